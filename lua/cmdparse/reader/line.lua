-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____words = require("cmdparse.reader.words")
local splitWords = ____words.splitWords
____exports.MAX_LINE_BYTES = 1024 * 1024
function ____exports.lineOf(input)
	if type(input) == "string" then
		return {text = input}
	end
	if input == nil then
		return {text = ""}
	end
	if type(input) ~= "table" then
		error(
			"cmdparse: expected text or a list of words, got " .. type(input),
			0
		)
	end
	if input.text ~= nil then
		return {text = input.text}
	end
	return {
		text = require("cmdparse.text.quoting").joinWords(input),
		isJoined = true
	}
end
function ____exports.wordsOf(line)
	return #line.text > ____exports.MAX_LINE_BYTES and ({}) or splitWords(line.text)
end
return ____exports

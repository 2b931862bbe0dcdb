-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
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
return ____exports

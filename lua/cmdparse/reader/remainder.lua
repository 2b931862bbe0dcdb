-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____words = require("cmdparse.reader.words")
local isSpace = ____words.isSpace
function ____exports.remainderToken(line, words, first)
	local ____opt_0 = words[first]
	local start = ____opt_0 and ____opt_0.start or #line.text + 1
	local stop = #line.text
	while stop >= start and isSpace(string.byte(line.text, stop)) do
		stop = stop - 1
	end
	local text = string.sub(line.text, start, stop)
	if line.isJoined == true then
		local texts = {}
		for index = first, #words do
			texts[#texts + 1] = words[index].text
		end
		text = table.concat(texts, " ")
	end
	return {word = {text = text, start = start, stop = stop}, value = text, valueCount = 1}
end
return ____exports

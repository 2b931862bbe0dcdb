-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.isSpace(byte)
	return byte == 32 or byte >= 9 and byte <= 13
end
function ____exports.endOfPlainText(line, start)
	for position = start, #line do
		local byte = string.byte(line, position)
		if byte == 34 or byte == 39 or byte == 92 or ____exports.isSpace(byte) then
			return position
		end
	end
	return #line + 1
end
local function readWord(line, start)
	local ____end = ____exports.endOfPlainText(line, start)
	if ____end > #line or ____exports.isSpace(string.byte(line, ____end)) then
		return {
			text = string.sub(line, start, ____end - 1),
			start = start,
			stop = ____end - 1
		}
	end
	return require("cmdparse.reader.quoted-word").readQuotedWord(line, start)
end
function ____exports.splitWords(line)
	local words = {}
	local position = 1
	while position <= #line do
		if not ____exports.isSpace(string.byte(line, position)) then
			local word = readWord(line, position)
			words[#words + 1] = word
			position = word.stop
		end
		position = position + 1
	end
	return words
end
return ____exports

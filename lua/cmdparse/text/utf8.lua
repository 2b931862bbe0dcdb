-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.characterLength(text, position)
	local lead = string.byte(text, position)
	if lead == nil or lead < 194 or lead > 244 then
		return 1
	end
	local length = lead < 224 and 2 or (lead < 240 and 3 or 4)
	for offset = 1, length - 1 do
		local byte = string.byte(text, position + offset)
		if byte == nil or byte < 128 or byte > 191 then
			return 1
		end
	end
	return length
end
function ____exports.charactersOf(text)
	local characters = {}
	local position = 1
	while position <= #text do
		local next = position + ____exports.characterLength(text, position)
		characters[#characters + 1] = string.sub(text, position, next - 1)
		position = next
	end
	return characters
end
return ____exports

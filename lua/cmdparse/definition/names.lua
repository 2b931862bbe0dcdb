-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local EQUALS = 61
function ____exports.isWordByte(byte)
	return byte >= 97 and byte <= 122 or byte >= 65 and byte <= 90 or byte >= 48 and byte <= 57 or byte == 95 or byte >= 128
end
function ____exports.isKeyName(name)
	return string.byte(name, -1) == EQUALS
end
function ____exports.prefixLength(name)
	local length = 0
	while length < #name and not ____exports.isWordByte(string.byte(name, length + 1)) do
		length = length + 1
	end
	return length
end
function ____exports.bareName(name)
	local bare = string.sub(
		name,
		____exports.prefixLength(name) + 1,
		____exports.isKeyName(name) and -2 or -1
	)
	return bare == "" and string.sub(name, -1) or bare
end
function ____exports.readName(name)
	local dashes, word = string.match(name, "^(%-*)(%w[%w_-]*)$")
	if word ~= nil then
		return dashes ~= "", word
	end
	if ____exports.isWordByte(string.byte(name)) and not ____exports.isKeyName(name) then
		return false, name
	end
	local typable = string.find(name, "^[^\"'= \t-\r][^= \t-\r]*=?$")
	local ____temp_0
	if typable == nil or name == "--" then
		____temp_0 = nil
	else
		____temp_0 = true
	end
	return ____temp_0, ____exports.bareName(name)
end
return ____exports

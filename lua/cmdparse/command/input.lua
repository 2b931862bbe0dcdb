-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local function argumentOf(____bindingPattern0)
	local value
	local name
	local word
	word = ____bindingPattern0.word
	name = ____bindingPattern0.name
	value = ____bindingPattern0.value
	local range = {start_column = word.start, end_column = word.stop}
	if name == nil then
		return {argument_type = "__position", value = value, range = range}
	end
	return {argument_type = value == nil and "__flag" or "__named", name = name, value = value, range = range}
end
function ____exports.inputOf(reading)
	local ____reading_0 = reading
	local line = ____reading_0.line
	local remainder = ____reading_0.remainder
	local found = {}
	for ____, token in ipairs(reading.tokens) do
		if token ~= remainder then
			found[#found + 1] = argumentOf(token)
		end
	end
	local value = remainder and remainder.value or ""
	local isRejoined = line.isJoined == true and remainder ~= nil
	local text = isRejoined and string.sub(line.text, 1, remainder.word.start - 1) .. value or line.text
	return {text = text, arguments = found, remainder = {value = value}}
end
return ____exports

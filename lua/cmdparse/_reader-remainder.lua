-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/reader/remainder.ts
modules["reader/remainder"] = function(import)
local ____exports = {}
local ____scope = import("reader/scope", "_definition")
local hasSubcommands = ____scope.hasSubcommands
local ____words = import("reader/words", "_definition")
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
function ____exports.strandedWord(____bindingPattern0)
	local helpScope
	local scope
	scope = ____bindingPattern0.scope
	helpScope = ____bindingPattern0.helpScope
	local ____scope_2 = scope
	local definition = ____scope_2.definition
	local values = ____scope_2.values
	if definition.remainder == nil or hasSubcommands(definition) or helpScope ~= nil then
		return nil
	end
	local uses = 0
	for index, ____temp_7 in ipairs(values) do
		local valueCount
		local parameter
		local word
		word = ____temp_7.word
		parameter = ____temp_7.parameter
		valueCount = ____temp_7.valueCount
		if parameter == nil then
			return word
		end
		local ____parameter_5 = parameter
		local ____opt_3 = values[index - 2 + 1]
		if ____parameter_5 ~= (____opt_3 and ____opt_3.parameter) then
			uses = 0
		end
		local ____temp_6 = valueCount ~= nil
		if ____temp_6 then
			uses = uses + 1
			____temp_6 = uses > parameter.minUses
		end
		if ____temp_6 and valueCount < parameter.minValues then
			return word
		end
	end
	return nil
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.isChoiceList(list)
	if type(list) ~= "table" then
		return false
	end
	for ____, item in ipairs(list) do
		local itemType = type(item)
		if itemType == "table" then
			itemType = type(item.value)
		end
		if itemType ~= "string" and itemType ~= "number" then
			return false
		end
	end
	return true
end
function ____exports.listOf(choices)
	return type(choices) == "string" and ({choices}) or choices
end
function ____exports.choiceText(choice)
	if type(choice) == "string" then
		return choice
	end
	return tostring(type(choice) == "table" and choice.value or choice)
end
function ____exports.choiceHelp(choice)
	return type(choice) == "table" and type(choice.help) == "string" and choice.help or nil
end
function ____exports.hasChoice(choices, text)
	for ____, choice in ipairs(choices) do
		if ____exports.choiceText(choice) == text then
			return true
		end
	end
	return false
end
function ____exports.callForChoices(lister, data, name)
	local succeeded, result = pcall(lister, data)
	if succeeded and (result == nil or result == false) then
		return nil, nil
	end
	if succeeded and (type(result) == "string" or ____exports.isChoiceList(result)) then
		return ____exports.listOf(result), nil
	end
	local failure = succeeded and ("it returned a " .. type(result)) .. " that is not a list of choices" or result
	local diagnostics = require("cmdparse.diagnostics")
	return nil, diagnostics.noteAuthorError("choices of " .. (name or "?"), failure)
end
local function wordContext(owner)
	if owner.kind == nil then
		return "parameter_names"
	end
	return owner.kind == "option" and "value_matching" or "position_matching"
end
function ____exports.listChoices(choices, owner, purpose, knownValues, currentValue)
	if type(choices) ~= "function" then
		return ____exports.listOf(choices), nil
	end
	local namespace = {}
	for key, value in pairs(knownValues()) do
		namespace[key] = value
	end
	local data = {
		current_value = currentValue,
		contexts = {
			purpose,
			wordContext(owner)
		},
		namespace = namespace
	}
	local ____exports_callForChoices_3 = ____exports.callForChoices
	local ____choices_2 = choices
	local ____opt_0 = owner.names
	local list, failure = ____exports_callForChoices_3(____choices_2, data, ____opt_0 and ____opt_0[1] or owner.name)
	return list or ({}), failure
end
return ____exports

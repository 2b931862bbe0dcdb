-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____choices = require("cmdparse.definition.choices")
local callForChoices = ____choices.callForChoices
local choiceText = ____choices.choiceText
local listChoices = ____choices.listChoices
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____strings = require("cmdparse.text.strings")
local splitAt = ____strings.splitAt
local ____offers = require("cmdparse.completion.offers")
local offerChoices = ____offers.offerChoices
local BOOLEANS = {"true", "false"}
local function pathRulesOf(parameter)
	local ____parameter_0 = parameter
	local complete = ____parameter_0.complete
	local valueType = ____parameter_0.type
	local ____temp_1
	if parameter.choices == nil then
		____temp_1 = complete or valueType
	else
		____temp_1 = nil
	end
	local kind = ____temp_1
	if kind ~= "file" and kind ~= "directory" and kind ~= "dir" then
		return nil
	end
	return {foldersOnly = kind ~= "file", isExpanded = valueType == "file" or valueType == "directory"}
end
local function suggestionsOf(parameter, known, prefix)
	local ____parameter_2 = parameter
	local choices = ____parameter_2.choices
	local complete = ____parameter_2.complete
	if choices == nil and type(complete) == "string" then
		local function lister(text)
			return host.editorWords(complete, text)
		end
		return (callForChoices(lister, prefix, parameter.names[1])) or ({})
	end
	local source = choices or complete or (parameter.type == "boolean" and BOOLEANS or ({}))
	return (listChoices(
		source,
		parameter,
		"auto_completing",
		known,
		prefix
	))
end
local function offerItem(offers, slot, parameter, known)
	local prefix = string.sub(offers.word.text, #slot.head + 1)
	local pathRules = pathRulesOf(parameter)
	if pathRules ~= nil then
		return require("cmdparse.completion.paths").offerPaths(offers, slot, pathRules, prefix)
	end
	local suggestions = suggestionsOf(parameter, known, prefix)
	local first = suggestions[1]
	local proposesAlternatives = parameter.kind == "option" and type(parameter.choices or parameter.complete) == "function" and first ~= nil and choiceText(first) == prefix
	offerChoices(offers, slot, suggestions, proposesAlternatives and "" or prefix)
end
local function lastItemSlot(slot, text, separator)
	local items = splitAt(
		string.sub(text, #slot.head + 1),
		separator
	)
	local head = string.sub(
		text,
		1,
		#text - #table.remove(items)
	)
	local present = {}
	for ____, item in ipairs(items) do
		present[item] = true
	end
	return {
		head = head,
		quoteOffset = slot.quoteOffset,
		judge = function(candidate)
			local item = string.sub(candidate, #head + 1)
			local isUsable = item ~= "" and not (present[item] ~= nil) and #splitAt(item, separator) == 1
			return isUsable and slot.judge(candidate) or "never"
		end
	}
end
function ____exports.offerValues(offers, slot, parameter, knownWith)
	local separator = parameter.separator
	if separator == nil then
		return offerItem(
			offers,
			slot,
			parameter,
			knownWith()
		)
	end
	local itemSlot = lastItemSlot(slot, offers.word.text, separator)
	local finished = string.sub(itemSlot.head, #slot.head + 1, -1 - #separator)
	offerItem(
		offers,
		itemSlot,
		parameter,
		knownWith(finished)
	)
end
return ____exports

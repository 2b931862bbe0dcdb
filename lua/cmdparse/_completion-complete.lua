-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/complete.ts
modules["completion/complete"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local ____cursor = import("reader/cursor", "_reader")
local splitAtCursor = ____cursor.splitAtCursor
local takersOfNextWord = ____cursor.takersOfNextWord
local ____line = import("reader/line", "_definition")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____options = import("reader/options", "_reader")
local matchOptions = ____options.matchOptions
local ____positionals = import("reader/positionals", "_reader")
local assignPositionals = ____positionals.assignPositionals
local ____read = import("reader/read", "_reader")
local lacksValue = ____read.lacksValue
local mayEnterSubcommand = ____read.mayEnterSubcommand
local readWords = ____read.readWords
local ____scope = import("reader/scope", "_definition")
local deepest = ____scope.deepest
local rootScope = ____scope.rootScope
local ____subcommands = import("reader/subcommands", "_reader")
local selectorsOf = ____subcommands.selectorsOf
local selectorsStartingWith = ____subcommands.selectorsStartingWith
local subcommandsOf = ____subcommands.subcommandsOf
local ____strings = import("text/strings", "_lualib")
local matches = ____strings.matches
local ____names = import("completion/names", "_completion")
local offerOptions = ____names.offerOptions
local offerSubcommands = ____names.offerSubcommands
local ____offers = import("completion/offers", "_completion")
local newOffers = ____offers.newOffers
local ____slots = import("completion/slots")
local attachedSlot = ____slots.attachedSlot
local wordSlot = ____slots.wordSlot
local ____values = import("completion/values")
local offerValues = ____values.offerValues
local function availabilityIn(reading)
	local function hasUses(it, pendingUses)
		if pendingUses == nil then
			pendingUses = 1
		end
		return (reading.uses[it] or 0) + pendingUses <= it.maxUses
	end
	if deepest(reading.scope, "hasRelations") == nil then
		return hasUses
	end
	local ____require_result_0 = import("namespace/relations", "_command")
	local firstUses = ____require_result_0.firstUses
	local rivalOf = ____require_result_0.rivalOf
	assignPositionals(reading.scope, 0)
	local used = firstUses(reading)
	return function(it, pendingUses) return hasUses(it, pendingUses) and rivalOf(it, used) == nil end
end
local function offerValuesOf(offers, reading, slot, parameter, coming)
	if coming == nil then
		coming = 0
	end
	offerValues(
		offers,
		slot,
		parameter,
		function(value)
			if value == nil then
				return knownValuesOf(reading, coming)
			end
			return knownValuesOf(reading, coming, {word = offers.word, value = value, parameter = parameter, valueCount = 1})
		end
	)
end
local function offerPlainWords(offers, reading, isAvailable)
	local ____reading_1 = reading
	local scope = ____reading_1.scope
	local openOption = ____reading_1.openOption
	local prefix = offers.word.text
	local selectors = mayEnterSubcommand(reading) and selectorsOf(
		subcommandsOf(scope.definition),
		"auto_completing",
		knownValuesOf(reading),
		prefix
	) or nil
	if openOption ~= nil then
		local option = openOption.parameter
		if isAvailable(option, 0) then
			offerValuesOf(
				offers,
				reading,
				wordSlot(reading, selectors),
				option
			)
		end
	elseif #scope.values < scope.definition.maxWords then
		local slot = wordSlot(reading, selectors)
		local takers = takersOfNextWord(scope)
		for ____, positional in ipairs(scope.definition.positionals) do
			local coming = takers[positional]
			if coming ~= nil and isAdvertised(positional) and isAvailable(positional) then
				offerValuesOf(
					offers,
					reading,
					slot,
					positional,
					coming
				)
			end
		end
	end
	if selectors ~= nil then
		offerSubcommands(
			offers,
			wordSlot(reading),
			selectorsStartingWith(scope.definition, selectors, prefix)
		)
	end
end
local function attachedOption(reading, offers)
	local ____opt_2 = matchOptions(reading.scope, offers.word)
	local option = ____opt_2 and table.remove(matchOptions(reading.scope, offers.word))
	local takesValue = (option and option.parameter) ~= nil and option.parameter.maxValues > 0
	return takesValue and option.value ~= nil and option or nil
end
local function offerNext(offers, reading, showsHelp)
	local isAvailable = availabilityIn(reading)
	local awaitsValue = reading.openOption ~= nil and lacksValue(reading.openOption)
	local takesOptions = reading.hasEndedOptions ~= true and not awaitsValue
	local ____takesOptions_6
	if takesOptions then
		____takesOptions_6 = attachedOption(reading, offers)
	else
		____takesOptions_6 = nil
	end
	local attached = ____takesOptions_6
	if attached == nil then
		offerPlainWords(offers, reading, isAvailable)
	else
		local option = attached.parameter
		if isAvailable(option) and option.minValues <= 1 then
			offerValuesOf(
				offers,
				reading,
				attachedSlot(reading, attached),
				option
			)
		end
	end
	local mayBeName = attached == nil or not matches(offers.word.text, "=")
	if takesOptions and mayBeName then
		offerOptions(offers, reading.scope, isAvailable, showsHelp)
	end
end
function ____exports.complete(root, before, after, showsHelp, items)
	local isTooLong = #before + #after > MAX_LINE_BYTES
	local finished, word = splitAtCursor(isTooLong and "" or before)
	local offers = newOffers(before, after, word, items)
	if isTooLong then
		return offers
	end
	local reading = readWords(root, {text = before}, finished, "auto_completing")
	if reading.isLost ~= true and reading.remainder == nil then
		offerNext(offers, reading, showsHelp)
	end
	return offers
end
function ____exports.completeText(parser, text, column, options, items)
	if column == nil then
		column = #text
	end
	local cursor = column > 0 and math.floor(math.min(column, #text)) or 0
	local before, after = string.sub(text, 1, cursor), string.sub(text, cursor + 1)
	local ____opt_7 = options and options.display
	local showsHelp = ____opt_7 and ____opt_7.help_flag
	return ____exports.complete(
		rootScope(parser),
		before,
		after,
		showsHelp,
		items
	)
end
return ____exports
end

-- src/cmdparse/completion/slots.ts
modules["completion/slots"] = function(import)
local ____exports = {}
local ____options = import("reader/options", "_reader")
local matchOptions = ____options.matchOptions
local ____subcommands = import("reader/subcommands", "_reader")
local selectorsStartingWith = ____subcommands.selectorsStartingWith
local function optionsOf(reading, text)
	return matchOptions(reading.scope, {text = text, start = 1, stop = #text})
end
local function judgeAgainstOptions(reading, text)
	if reading.hasEndedOptions == true then
		return "bare"
	end
	return (text == "--" or optionsOf(reading, text) ~= nil) and "quoted" or "bare"
end
function ____exports.wordSlot(reading, selectors)
	if selectors == nil then
		return {
			head = "",
			quoteOffset = 0,
			judge = function(text) return judgeAgainstOptions(reading, text) end
		}
	end
	local ____reading_scope_0 = reading.scope
	local definition = ____reading_scope_0.definition
	local allowsAbbreviations = ____reading_scope_0.allowsAbbreviations
	local taken = {}
	for ____, ____value in ipairs(selectors) do
		local word = ____value.word
		taken[word] = true
	end
	local function judge(text)
		if taken[text] ~= nil or definition.subcommandNamed[text] ~= nil then
			return "never"
		end
		local abbreviates = allowsAbbreviations == true and #selectorsStartingWith(definition, selectors, text) > 0
		return abbreviates and "quoted" or judgeAgainstOptions(reading, text)
	end
	return {head = "", quoteOffset = 0, judge = judge}
end
function ____exports.attachedSlot(reading, option)
	local typed = option.word.text
	local head = string.sub(typed, 1, #typed - #option.value)
	if string.sub(head, -1) == "=" then
		return {
			head = head,
			quoteOffset = #head,
			judge = function() return "bare" end
		}
	end
	local function judge(text)
		local ____opt_1 = optionsOf(reading, text)
		local read = ____opt_1 and table.remove(optionsOf(reading, text))
		local isSame = (read and read.parameter) == option.parameter and head .. (read and read.value or "=") == text
		return isSame and "bare" or "never"
	end
	return {head = head, judge = judge}
end
return ____exports
end

-- src/cmdparse/completion/values.ts
modules["completion/values"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_definition-checks")
local callForChoices = ____choices.callForChoices
local choiceText = ____choices.choiceText
local listChoices = ____choices.listChoices
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____strings = import("text/strings", "_lualib")
local splitAt = ____strings.splitAt
local ____offers = import("completion/offers", "_completion")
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
		return import("completion/paths", "_completion-paths").offerPaths(offers, slot, pathRules, prefix)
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
end

return modules

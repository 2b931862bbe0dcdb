-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____assembly = require("cmdparse.definition.assembly")
local isAdvertised = ____assembly.isAdvertised
local ____known = require("cmdparse.namespace.known")
local knownValuesOf = ____known.knownValuesOf
local ____cursor = require("cmdparse.reader.cursor")
local splitAtCursor = ____cursor.splitAtCursor
local takersOfNextWord = ____cursor.takersOfNextWord
local ____line = require("cmdparse.reader.line")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____options = require("cmdparse.reader.options")
local matchOptions = ____options.matchOptions
local ____positionals = require("cmdparse.reader.positionals")
local assignPositionals = ____positionals.assignPositionals
local ____read = require("cmdparse.reader.read")
local lacksValue = ____read.lacksValue
local mayEnterSubcommand = ____read.mayEnterSubcommand
local readWords = ____read.readWords
local ____scope = require("cmdparse.reader.scope")
local deepest = ____scope.deepest
local rootScope = ____scope.rootScope
local ____subcommands = require("cmdparse.reader.subcommands")
local selectorsOf = ____subcommands.selectorsOf
local selectorsStartingWith = ____subcommands.selectorsStartingWith
local subcommandsOf = ____subcommands.subcommandsOf
local ____strings = require("cmdparse.text.strings")
local matches = ____strings.matches
local ____names = require("cmdparse.completion.names")
local offerOptions = ____names.offerOptions
local offerSubcommands = ____names.offerSubcommands
local ____offers = require("cmdparse.completion.offers")
local newOffers = ____offers.newOffers
local ____slots = require("cmdparse.completion.slots")
local attachedSlot = ____slots.attachedSlot
local wordSlot = ____slots.wordSlot
local ____values = require("cmdparse.completion.values")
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
	local ____require_result_0 = require("cmdparse.namespace.relations")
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

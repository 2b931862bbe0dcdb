-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/complete.ts
modules["completion/complete"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local valuesSoFar = ____known.valuesSoFar
local ____options = import("reader/options", "_reader")
local lastOptionIn = ____options.lastOptionIn
local ____read = import("reader/read", "_reader")
local readToCursor = ____read.readToCursor
local ____reading = import("reader/reading", "_reader")
local awaitsValue = ____reading.awaitsValue
local hasRoom = ____reading.hasRoom
local mayEnterSubcommand = ____reading.mayEnterSubcommand
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local rootScope = ____scope.rootScope
local ____strings = import("text/strings", "_nvim")
local matches = ____strings.matches
local ____line = import("words/line", "_nvim")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____word = import("words/word", "_nvim")
local emptyWordAfter = ____word.emptyWordAfter
local ____names = import("completion/names")
local offerOptions = ____names.offerOptions
local offerSubcommands = ____names.offerSubcommands
local ____offers = import("completion/offers")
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
	local used = import("namespace/relations", "_lualib").firstUses(import("reader/suppose", "_command").tokensSupposing(reading, 0))
	return function(it, pendingUses) return hasUses(it, pendingUses) and import("namespace/relations", "_lualib").rivalOf(it, used) == nil end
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
			local word = import("lualib", "_lualib").__TS__ObjectAssign({}, offers.word, {text = value})
			local scope = reading.scope
			return knownValuesOf(reading, coming, {
				kind = "positional",
				word = word,
				scope = scope,
				parameter = parameter,
				valueCount = 1
			})
		end
	)
end
local function offerPlainWords(offers, reading, isAvailable)
	local ____reading_0 = reading
	local scope = ____reading_0.scope
	local openOption = ____reading_0.openOption
	local prefix = offers.word.text
	local selectors = mayEnterSubcommand(reading) and import("reader/subcommands", "_reader-subcommands").selectorsOf(
		import("reader/subcommands", "_reader-subcommands").subcommandsOf(scope.definition),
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
	elseif hasRoom(reading) then
		local slot = wordSlot(reading, selectors)
		local takers = import("reader/suppose", "_command").takersOfNextWord(reading)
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
			import("reader/subcommands", "_reader-subcommands").selectorsStartingWith(scope.definition, selectors, prefix)
		)
	end
end
local function attachedOption(reading, offers)
	local option = lastOptionIn(reading.scope, offers.word)
	return (option and option.value) ~= nil and option.parameter.maxValues > 0 and option or nil
end
local function offerNext(offers, reading, showsHelp)
	local isAvailable = availabilityIn(reading)
	local takesOptions = reading.hasEndedOptions ~= true and not awaitsValue(reading)
	local ____takesOptions_3
	if takesOptions then
		____takesOptions_3 = attachedOption(reading, offers)
	else
		____takesOptions_3 = nil
	end
	local attached = ____takesOptions_3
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
	if #before + #after > MAX_LINE_BYTES then
		return newOffers(
			"",
			"",
			emptyWordAfter(""),
			items
		)
	end
	local reading, word = readToCursor(root, {text = before}, "auto_completing", valuesSoFar)
	local offers = newOffers(before, after, word, items)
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
	local ____opt_4 = options and options.display
	local showsHelp = ____opt_4 and ____opt_4.help_flag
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

-- src/cmdparse/completion/names.ts
modules["completion/names"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local spellingsOf = ____assembly.spellingsOf
local ____current = import("host/current", "_nvim")
local host = ____current.host
local ____scope = import("reader/scope", "_reader")
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local optionsIn = ____scope.optionsIn
local ____names = import("text/names", "_definition")
local isKeyName = ____names.isKeyName
local ____strings = import("text/strings", "_nvim")
local startsWith = ____strings.startsWith
local ____offers = import("completion/offers")
local offer = ____offers.offer
local spell = ____offers.spell
function ____exports.offerSubcommands(offers, slot, selectors)
	table.sort(
		selectors,
		function(one, other) return one.word < other.word end
	)
	for ____, ____value in ipairs(selectors) do
		local word = ____value.word
		local subcommand = ____value.subcommand
		local help = ____value.help
		if isAdvertised(subcommand) then
			offer(
				offers,
				spell(offers, slot, word),
				"subcommand",
				help
			)
		end
	end
end
local function firstMatch(scope, option, prefix)
	for ____, name in ipairs(spellingsOf(option)) do
		if startsWith(name, prefix) and findOption(scope, name) == option then
			return name
		end
	end
	return nil
end
function ____exports.offerOptions(offers, scope, isAvailable, showsHelp)
	if offers.word.quoting ~= nil then
		return
	end
	local names = {}
	local helpName
	for ____, option in ipairs(optionsIn(scope)) do
		local name = firstMatch(scope, option, offers.word.text)
		if name ~= nil and isAdvertised(option) and isAvailable(option) then
			if option == HELP_OPTION then
				helpName = name
			else
				names[#names + 1] = name
			end
		end
	end
	table.sort(names)
	local ____temp_1 = helpName ~= nil
	if ____temp_1 then
		local ____showsHelp_0 = showsHelp
		if ____showsHelp_0 == nil then
			____showsHelp_0 = host.showsHelpFlag()
		end
		____temp_1 = ____showsHelp_0
	end
	if ____temp_1 then
		names[#names + 1] = helpName
	end
	for ____, name in ipairs(names) do
		local ____findOption_result_2 = findOption(scope, name)
		local minValues = ____findOption_result_2.minValues
		local maxValues = ____findOption_result_2.maxValues
		local help = ____findOption_result_2.help
		local takesOneValue = minValues == 1 and maxValues == 1 and not isKeyName(name)
		offer(offers, takesOneValue and name .. "=" or name, "option", help)
	end
end
return ____exports
end

-- src/cmdparse/completion/offers.ts
modules["completion/offers"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local ____strings = import("text/strings", "_nvim")
local startsWith = ____strings.startsWith
local ____split = import("words/split", "_nvim")
local endOfPlainText = ____split.endOfPlainText
function ____exports.newOffers(before, after, word, items)
	return {
		before = before,
		after = after,
		word = word,
		words = {},
		items = items,
		seen = {}
	}
end
function ____exports.offer(offers, word, kind, help)
	if word == nil or offers.seen[word] ~= nil then
		return
	end
	offers.seen[word] = true
	local ____offers_words_0 = offers.words
	____offers_words_0[#____offers_words_0 + 1] = word
	if offers.items ~= nil then
		local ____offers_items_1 = offers.items
		____offers_items_1[#____offers_items_1 + 1] = {word = word, kind = kind, help = help}
	end
end
function ____exports.spellQuoted(offers, slot, text, quote)
	local ____offers_2 = offers
	local word = ____offers_2.word
	local before = ____offers_2.before
	local after = ____offers_2.after
	local opened = word.quoting
	local keepsPlace = opened ~= nil and startsWith(
		text,
		string.sub(word.text, 1, opened.offset)
	) and (opened.isLiteral or slot.judge(text) == "bare")
	local offset = keepsPlace and opened.offset or slot.quoteOffset
	if offset == nil then
		return nil
	end
	local front = keepsPlace and string.sub(before, word.start, opened.position - 1) or string.sub(text, 1, offset)
	local inside = string.sub(text, offset + 1)
	local enclosed = import("words/spell", "_words").enclose(inside, quote)
	if enclosed == nil then
		return nil
	end
	if opened == nil or opened.isClosed or not startsWith(after, opened.quote) then
		return front .. enclosed
	end
	local endsInIt = quote == opened.quote and (quote == "\"" or enclosed == ("'" .. inside) .. "'")
	return endsInIt and front .. string.sub(enclosed, 1, -2) or nil
end
function ____exports.spellEscaped(slot, text)
	local isEmpty = #text == (slot.quoteOffset or #slot.head)
	if isEmpty or string.sub(text, -1) == "\\" or slot.judge(text) ~= "bare" then
		return nil
	end
	return import("words/spell", "_words").escapeWithBackslashes(text)
end
function ____exports.spell(offers, slot, text)
	local verdict = slot.judge(text)
	if verdict == "never" then
		return nil
	end
	local ____opt_3 = offers.word.quoting
	local quote = ____opt_3 and ____opt_3.quote
	if quote ~= nil then
		return ____exports.spellQuoted(offers, slot, text, quote) or ____exports.spellQuoted(offers, slot, text, "\"")
	end
	local isPlain = #text > #slot.head and endOfPlainText(text, 1) > #text
	if isPlain and verdict == "bare" then
		return text
	end
	local escaped = ____exports.spellEscaped(slot, text)
	return escaped == text and text or (____exports.spellQuoted(offers, slot, text, "\"") or escaped)
end
function ____exports.offerChoices(offers, slot, choices, prefix)
	local ____slot_5 = slot
	local head = ____slot_5.head
	for ____, choice in ipairs(choices) do
		local value = choiceText(choice)
		if startsWith(value, prefix) then
			____exports.offer(
				offers,
				____exports.spell(offers, slot, head == "" and value or head .. value),
				"value",
				choiceHelp(choice)
			)
		end
	end
end
return ____exports
end

-- src/cmdparse/completion/slots.ts
modules["completion/slots"] = function(import)
local ____exports = {}
local ____options = import("reader/options", "_reader")
local lastOptionIn = ____options.lastOptionIn
local matchOption = ____options.matchOption
local function wordOf(text)
	return {text = text, start = 1, stop = #text}
end
local function judgeAgainstOptions(reading, text)
	if reading.hasEndedOptions == true then
		return "bare"
	end
	return (text == "--" or matchOption(
		reading.scope,
		wordOf(text)
	) ~= nil) and "quoted" or "bare"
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
		local abbreviates = allowsAbbreviations == true and #import("reader/subcommands", "_reader-subcommands").selectorsStartingWith(definition, selectors, text) > 0
		return abbreviates and "quoted" or judgeAgainstOptions(reading, text)
	end
	return {head = "", quoteOffset = 0, judge = judge}
end
function ____exports.attachedSlot(reading, option)
	local typed = option.word.text
	local head = string.sub(typed, 1, #typed - #(option.value or ""))
	if string.sub(head, -1) == "=" then
		return {
			head = head,
			quoteOffset = #head,
			judge = function() return "bare" end
		}
	end
	local function judge(text)
		local read = lastOptionIn(
			reading.scope,
			wordOf(text)
		)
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
local ____choices = import("definition/choices", "_nvim")
local callForChoices = ____choices.callForChoices
local choiceText = ____choices.choiceText
local listChoices = ____choices.listChoices
local ____current = import("host/current", "_nvim")
local host = ____current.host
local ____strings = import("text/strings", "_nvim")
local splitAt = ____strings.splitAt
local ____offers = import("completion/offers")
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
		return import("completion/paths", "_completion").offerPaths(offers, slot, pathRules, prefix)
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

-- src/cmdparse/trees/complete.ts
modules["trees/complete"] = function(import)
local ____exports = {}
local ____offers = import("completion/offers")
local newOffers = ____offers.newOffers
local offer = ____offers.offer
local offerChoices = ____offers.offerChoices
local spell = ____offers.spell
local ____current = import("host/current", "_nvim")
local host = ____current.host
local ____scope = import("reader/scope", "_reader")
local HELP_OPTION = ____scope.HELP_OPTION
local ____strings = import("text/strings", "_nvim")
local startsWith = ____strings.startsWith
local ____line = import("words/line", "_nvim")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____word = import("words/word", "_nvim")
local emptyWordAfter = ____word.emptyWordAfter
local ____model = import("trees/model")
local childNames = ____model.childNames
local childOf = ____model.childOf
local flagsOf = ____model.flagsOf
local ____walk = import("trees/walk", "_trees")
local flagIndex = ____walk.flagIndex
local nextOpening = ____walk.nextOpening
local walkToCursor = ____walk.walkToCursor
local function offerFlags(offers, walk)
	if offers.word.quoting ~= nil then
		return
	end
	local prefix = offers.word.text
	local flags = flagsOf(walk.node)
	table.sort(flags)
	for ____, flag in ipairs(flags) do
		if startsWith(flag, prefix) then
			offer(offers, flag, "option")
		end
	end
	if walk.helpDepth == nil and startsWith("--help", prefix) and host.showsHelpFlag() then
		offer(offers, "--help", "option", HELP_OPTION.help)
	end
end
local function offerNext(offers, walk)
	local ____walk_0 = walk
	local node = ____walk_0.node
	local prefix = offers.word.text
	local takesSubcommand = walk.hasParameters ~= true
	local slot = {
		head = "",
		quoteOffset = 0,
		judge = function(text)
			if takesSubcommand and childOf(node, text) ~= nil then
				return "never"
			end
			return (text == "--help" or flagIndex(node, text) ~= nil) and "quoted" or "bare"
		end
	}
	local opening = nextOpening(walk)
	offerChoices(offers, slot, opening and opening.choices or ({}), prefix)
	if offers.word.start > offers.word.stop then
		local ____temp_5 = opening and opening.declaration or ({})
		local kind = ____temp_5.kind
		local name = ____temp_5.name
		if kind == "optional" then
			offer(offers, " ", "value")
		end
		if name ~= nil then
			offer(offers, ("[" .. name) .. "]", "value")
		end
	end
	local nameSlot = import("lualib", "_lualib").__TS__ObjectAssign(
		{},
		slot,
		{judge = function() return "bare" end}
	)
	for ____, name in ipairs(takesSubcommand and childNames(node) or ({})) do
		if startsWith(name, prefix) then
			offer(
				offers,
				spell(offers, nameSlot, name),
				"subcommand"
			)
		end
	end
	offerFlags(offers, walk)
end
function ____exports.completeTree(node, command, before, after)
	if #before + #after > MAX_LINE_BYTES then
		return newOffers(
			"",
			"",
			emptyWordAfter("")
		)
	end
	local walk, word = walkToCursor(node, command, before)
	local offers = newOffers(before, after, word)
	if walk.isLost ~= true then
		offerNext(offers, walk)
	end
	return offers
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/complete.ts
modules["completion/complete"] = function(import)
local ____exports = {}
local takesOptions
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
local ____strings = import("text/strings", "_nvim-commands")
local matches = ____strings.matches
local ____names = import("completion/names")
local offerOptions = ____names.offerOptions
local offerSubcommands = ____names.offerSubcommands
local ____offers = import("completion/offers")
local isOverLimit = ____offers.isOverLimit
local newOffers = ____offers.newOffers
local rankAcrossKinds = ____offers.rankAcrossKinds
local ____slots = import("completion/slots")
local attachedSlot = ____slots.attachedSlot
local wordSlot = ____slots.wordSlot
local ____values = import("completion/values")
local offerValues = ____values.offerValues
function takesOptions(reading)
	return reading.optionsEnd == nil and not awaitsValue(reading)
end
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
	local used = import("namespace/relations", "_completion-plain-options").firstUses(import("reader/suppose", "_command").tokensSupposing(reading, 0))
	return function(it, pendingUses) return hasUses(it, pendingUses) and import("namespace/relations", "_completion-plain-options").rivalOf(it, used) == nil end
end
local function offerPositionals(offers, reading, slot, isAvailable)
	local takers = import("reader/suppose", "_command").takersOfNextWord(reading)
	for ____, positional in ipairs(reading.scope.definition.positionals) do
		local coming = takers[positional]
		if coming ~= nil and isAdvertised(positional) and isAvailable(positional) then
			offerValues(
				offers,
				reading,
				slot,
				positional,
				coming
			)
		end
	end
end
local function offerPlainWords(offers, reading, isAvailable)
	local ____reading_0 = reading
	local scope = ____reading_0.scope
	local openOption = ____reading_0.openOption
	local ____offers_1 = offers
	local word = ____offers_1.word
	local selectors = mayEnterSubcommand(reading) and import("reader/subcommands", "_reader-subcommands").selectorsOf(
		import("reader/subcommands", "_reader-subcommands").subcommandsOf(scope.definition),
		"auto_completing",
		knownValuesOf(reading, word),
		word.text
	) or nil
	local takesPlainOptions = deepest(scope, "hasPlainOptions") == true and takesOptions(reading)
	local bareWords = takesPlainOptions and import("completion/plain-options", "_completion-plain-options").bareWordsAt(offers, reading) or nil
	local slot = wordSlot(
		reading,
		selectors,
		bareWords and import("completion/plain-options", "_completion-plain-options").plainOptionTest(reading, bareWords)
	)
	local function isOffered(it)
		return it ~= nil and isAdvertised(it) and isAvailable(it)
	end
	if openOption == nil then
		if hasRoom(reading) then
			offerPositionals(offers, reading, slot, isAvailable)
		end
	elseif isAvailable(openOption.parameter, 0) then
		offerValues(offers, reading, slot, openOption.parameter)
	end
	if bareWords ~= nil and word.quoting == nil then
		import("completion/plain-options", "_completion-plain-options").offerBareWords(
			offers,
			reading,
			slot,
			bareWords,
			isAvailable
		)
		local ____temp_2
		if openOption == nil then
			____temp_2 = import("reader/pairs", "_reader-listing").pairsIn(scope)
		else
			____temp_2 = nil
		end
		local ____pairs = ____temp_2
		if isOffered(____pairs) then
			import("completion/plain-options", "_completion-plain-options").offerKeys(offers, reading, slot, ____pairs)
		end
	end
	local ____scope_definition_3 = scope.definition
	local remainder = ____scope_definition_3.remainder
	if isOffered(remainder) then
		import("completion/remainder", "_completion-remainder").offerRemainderStart(offers, reading, slot, remainder)
	end
	if selectors ~= nil then
		offerSubcommands(
			offers,
			wordSlot(reading),
			scope,
			selectors
		)
	end
end
local function attachedOption(reading, ____bindingPattern0)
	local word
	word = ____bindingPattern0.word
	local option = lastOptionIn(reading.scope, word)
	if option == nil then
		return deepest(reading.scope, "pairs") and import("reader/pairs", "_reader-listing").matchPair(reading, word)
	end
	return option.value ~= nil and option.parameter.maxValues > 0 and option or nil
end
local function offerNext(offers, reading)
	local isAvailable = availabilityIn(reading)
	local ____takesOptions_result_4
	if takesOptions(reading) then
		____takesOptions_result_4 = attachedOption(reading, offers)
	else
		____takesOptions_result_4 = nil
	end
	local attached = ____takesOptions_result_4
	if attached == nil then
		offerPlainWords(offers, reading, isAvailable)
	else
		local option = attached.parameter
		if isAvailable(option) and option.minValues <= 1 then
			offerValues(
				offers,
				reading,
				attachedSlot(reading, attached),
				option
			)
		end
	end
	local mayBeName = attached == nil or not matches(offers.word.text, "=")
	local valueCount = #offers.words
	if takesOptions(reading) and mayBeName then
		offerOptions(offers, reading.scope, isAvailable)
	end
	local hasKinds = #offers.words > valueCount or mayEnterSubcommand(reading) or attached == nil and deepest(reading.scope, "hasPlainOptions") == true
	if hasKinds and offers.request.habits ~= nil then
		rankAcrossKinds(offers)
	end
end
function ____exports.complete(root, request)
	if isOverLimit(request) then
		return newOffers(request)
	end
	local reading, word = readToCursor(root, {text = request.before}, "auto_completing", valuesSoFar)
	local ____reading_5 = reading
	local remainder = ____reading_5.remainder
	local isLost = ____reading_5.isLost
	if remainder ~= nil and isLost ~= true then
		return import("completion/remainder", "_completion-remainder").completeRemainder(
			reading,
			request,
			word,
			remainder.parameter,
			remainder.word.start
		)
	end
	local offers = newOffers(request, word)
	if isLost ~= true and word.isTable ~= true then
		offerNext(offers, reading)
	end
	return offers
end
function ____exports.completeText(parser, text, column, options, wantsItems)
	if column == nil then
		column = #text
	end
	local cursor = column > 0 and math.floor(math.min(column, #text)) or 0
	local before, after = string.sub(text, 1, cursor), string.sub(text, cursor + 1)
	local ____opt_6 = options and options.display
	local showsHelp = ____opt_6 and ____opt_6.help_flag
	return ____exports.complete(
		rootScope(parser),
		{before = before, after = after, showsHelp = showsHelp, wantsItems = wantsItems}
	)
end
return ____exports
end

-- src/cmdparse/completion/matching.ts
modules["completion/matching"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____strings = import("text/strings", "_nvim-commands")
local contains = ____strings.contains
local endsWith = ____strings.endsWith
local splitAt = ____strings.splitAt
local startsWith = ____strings.startsWith
function ____exports.matcherFor(typed, habits, match, ignoresCase)
	if match == nil then
		match = "prefix"
	end
	if ignoresCase == nil then
		ignoresCase = false
	end
	if typed == "" or match == "none" then
		return {typed = typed, match = "none", ignoresCase = ignoresCase}
	end
	if match == "fuzzy" then
		return {
			typed = host.lower(typed),
			match = match,
			ignoresCase = true
		}
	end
	if habits ~= nil then
		if habits.isFuzzy then
			return {
				typed = ignoresCase and host.lower(typed) or typed,
				match = "fuzzy",
				ignoresCase = ignoresCase
			}
		end
		if not ignoresCase then
			ignoresCase = habits.ignoresCase and (not habits.hasSmartCase or host.lower(typed) == typed)
		end
	end
	return {
		typed = ignoresCase and host.lower(typed) or typed,
		match = match,
		ignoresCase = ignoresCase
	}
end
function ____exports.isMatch(matcher, text)
	local ____matcher_0 = matcher
	local typed = ____matcher_0.typed
	local match = ____matcher_0.match
	if match == "none" then
		return true
	end
	if match == "fuzzy" then
		return #host.fuzzy({text}, typed) > 0
	end
	if matcher.ignoresCase then
		text = host.lower(text)
	end
	local ____temp_1
	if match == "prefix" then
		____temp_1 = startsWith(text, typed)
	else
		____temp_1 = contains(text, typed)
	end
	return ____temp_1
end
local function fuzzyMatches(typed, items, textOf)
	local texts = {}
	for ____, item in ipairs(items) do
		texts[#texts + 1] = textOf(item)
	end
	local found = host.fuzzy(texts, typed)
	local itemsWith = {}
	for ____, text in ipairs(found) do
		itemsWith[text] = {}
	end
	for position, item in ipairs(items) do
		local ____opt_2 = itemsWith[texts[position] or ""]
		if ____opt_2 ~= nil then
			local ____itemsWith_index_3 = itemsWith[texts[position] or ""]
			____itemsWith_index_3[#____itemsWith_index_3 + 1] = item
		end
	end
	local ranked = {}
	for ____, text in ipairs(found) do
		for ____, item in ipairs(itemsWith[text] or ({})) do
			ranked[#ranked + 1] = item
		end
		itemsWith[text] = nil
	end
	return ranked
end
function ____exports.matchesOf(matcher, items, textOf)
	if matcher.match == "none" then
		return items
	end
	if matcher.match == "fuzzy" then
		return fuzzyMatches(matcher.typed, items, textOf)
	end
	local found = {}
	for ____, item in ipairs(items) do
		if ____exports.isMatch(
			matcher,
			textOf(item)
		) then
			found[#found + 1] = item
		end
	end
	return found
end
function ____exports.fitsWildcards(name, pattern, ignoresCase)
	if ignoresCase then
		name, pattern = host.lower(name), host.lower(pattern)
	end
	local pieces = splitAt(pattern, "*")
	local last = table.remove(pieces) or ""
	if #pieces == 0 then
		return name == last
	end
	local reach = 0
	for position, piece in ipairs(pieces) do
		local start, ____end = string.find(name, piece, reach + 1, true)
		if ____end == nil or position == 1 and start ~= 1 then
			return false
		end
		reach = ____end
	end
	return #name - #last >= reach and endsWith(name, last)
end
return ____exports
end

-- src/cmdparse/completion/names.ts
modules["completion/names"] = function(import)
local ____exports = {}
local insertSorted
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local spellingsOf = ____assembly.spellingsOf
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local newScope = ____scope.newScope
local optionsIn = ____scope.optionsIn
local ____names = import("text/names", "_definition")
local isKeyName = ____names.isKeyName
local ____matching = import("completion/matching")
local isMatch = ____matching.isMatch
local matcherFor = ____matching.matcherFor
local matchesOf = ____matching.matchesOf
local ____offers = import("completion/offers")
local offer = ____offers.offer
local spell = ____offers.spell
function insertSorted(list, item)
	local index = #list
	do
		while index > 0 and list[index].word > item.word do
			list[index + 1] = list[index]
			index = index - 1
		end
	end
	list[index + 1] = item
end
local function wordOf(it)
	return it.word
end
function ____exports.offerSubcommands(offers, slot, scope, selectors)
	local matcher = matcherFor(
		offers.word.text,
		offers.request.habits,
		deepest(scope, "match"),
		deepest(scope, "ignoresCase")
	)
	local found = import("reader/subcommands", "_reader-subcommands").matchingSelectors(
		scope.definition,
		selectors,
		function(word) return isMatch(matcher, word) end
	)
	table.sort(
		found,
		function(one, other) return one.word < other.word end
	)
	for ____, ____value in ipairs(matcher.match == "fuzzy" and matchesOf(matcher, found, wordOf) or found) do
		local word = ____value.word
		local subcommand = ____value.subcommand
		local help = ____value.help
		local isSuited = deepest(scope, "isParticular") == nil or import("reader/occasion", "_reader-occasion").suits(newScope(subcommand, word, scope))
		if isAdvertised(subcommand) and isSuited then
			offer(
				offers,
				spell(offers, slot, word),
				"subcommand",
				help,
				word
			)
		end
	end
end
local function firstMatch(scope, option, matcher)
	local isLoose = matcher.match ~= "prefix" and findOption(scope, matcher.typed) == option
	if isLoose then
		return matcher.typed
	end
	for ____, name in ipairs(spellingsOf(option)) do
		if isMatch(matcher, name) and findOption(scope, name) == option then
			return name
		end
	end
	return nil
end
function ____exports.offerOptions(offers, scope, isAvailable)
	if offers.word.quoting ~= nil then
		return
	end
	local ____offers_request_0 = offers.request
	local habits = ____offers_request_0.habits
	local showsHelp = ____offers_request_0.showsHelp
	local matcher = matcherFor(
		offers.word.text,
		habits,
		deepest(scope, "match")
	)
	local found = {}
	local helpName
	for ____, owner in ipairs(optionsIn(scope)) do
		local word = firstMatch(scope, owner, matcher)
		if word ~= nil and isAdvertised(owner) and isAvailable(owner) then
			if owner == HELP_OPTION then
				helpName = word
			else
				insertSorted(found, {word = word, owner = owner})
			end
		end
	end
	local ____temp_2 = helpName ~= nil
	if ____temp_2 then
		local ____showsHelp_1 = showsHelp
		if ____showsHelp_1 == nil then
			____showsHelp_1 = host.showsHelpFlag()
		end
		____temp_2 = ____showsHelp_1
	end
	if ____temp_2 then
		found[#found + 1] = {word = helpName, owner = HELP_OPTION}
	end
	for ____, ____value in ipairs(matcher.match == "fuzzy" and matchesOf(matcher, found, wordOf) or found) do
		local word = ____value.word
		local owner = ____value.owner
		local takesOneValue = owner.minValues == 1 and owner.maxValues == 1 and not isKeyName(word)
		offer(
			offers,
			takesOneValue and word .. "=" or word,
			"option",
			owner.help,
			word
		)
	end
end
return ____exports
end

-- src/cmdparse/completion/offers.ts
modules["completion/offers"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local ____strings = import("text/strings", "_nvim-commands")
local startsWith = ____strings.startsWith
local ____line = import("words/line", "_nvim-commands")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____split = import("words/split", "_nvim-commands")
local endOfPlainText = ____split.endOfPlainText
local ____word = import("words/word", "_nvim-commands")
local emptyWordAfter = ____word.emptyWordAfter
local ____matching = import("completion/matching")
local matcherFor = ____matching.matcherFor
local matchesOf = ____matching.matchesOf
function ____exports.newOffers(request, word)
	if word == nil then
		word = emptyWordAfter(request.before)
	end
	local items = request.wantsItems == true and ({}) or nil
	return {
		request = request,
		word = word,
		words = {},
		items = items,
		matched = {}
	}
end
function ____exports.isOverLimit(____bindingPattern0)
	local after
	local before
	before = ____bindingPattern0.before
	after = ____bindingPattern0.after
	return #before + #after > MAX_LINE_BYTES
end
function ____exports.offer(offers, word, kind, help, matched)
	if matched == nil then
		matched = ""
	end
	if word == nil or offers.matched[word] ~= nil then
		return
	end
	offers.matched[word] = matched
	local ____offers_words_0 = offers.words
	____offers_words_0[#____offers_words_0 + 1] = word
	if offers.items ~= nil then
		local ____offers_items_1 = offers.items
		____offers_items_1[#____offers_items_1 + 1] = {word = word, kind = kind, help = help}
	end
end
function ____exports.rankAcrossKinds(offers)
	local matcher = matcherFor(offers.word.text, offers.request.habits)
	if matcher.match ~= "fuzzy" then
		return
	end
	local placeOf = {}
	local ranked = matchesOf(
		matcher,
		offers.words,
		function(word) return offers.matched[word] or "" end
	)
	for place, word in ipairs(offers.words) do
		placeOf[word] = place - #offers.words
	end
	for place, word in ipairs(ranked) do
		placeOf[word] = place
	end
	local function isBefore(one, other)
		return (placeOf[one] or 0) < (placeOf[other] or 0)
	end
	table.sort(offers.words, isBefore)
	if offers.items ~= nil then
		table.sort(
			offers.items,
			function(one, other) return isBefore(one.word, other.word) end
		)
	end
end
function ____exports.spellQuoted(offers, slot, text, quote)
	local ____offers_2 = offers
	local word = ____offers_2.word
	local ____offers_request_3 = offers.request
	local before = ____offers_request_3.before
	local after = ____offers_request_3.after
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
	local enclosed = import("words/spell", "_nvim-settings").enclose(inside, quote)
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
	return import("words/spell", "_nvim-settings").escapeWithBackslashes(text)
end
function ____exports.spell(offers, slot, text)
	local verdict = slot.judge(text)
	if verdict == "never" then
		return nil
	end
	if verdict == "verbatim" then
		return text
	end
	local ____opt_4 = offers.word.quoting
	local quote = ____opt_4 and ____opt_4.quote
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
function ____exports.offerChoices(offers, slot, choices, matcher)
	local ____slot_6 = slot
	local head = ____slot_6.head
	local isChosen = matcher == nil or matcher.match == "none"
	for ____, choice in ipairs(isChosen and choices or matchesOf(matcher, choices, choiceText)) do
		local value = choiceText(choice)
		local word = ____exports.spell(offers, slot, head == "" and value or head .. value)
		____exports.offer(
			offers,
			word,
			"value",
			choiceHelp(choice),
			isChosen and "" or value
		)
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
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
function ____exports.wholeWord(text)
	return {text = text, start = 1, stop = #text}
end
local function judgeAgainstOptions(reading, text)
	if reading.optionsEnd ~= nil then
		return "bare"
	end
	return (text == "--" or matchOption(
		reading.scope,
		____exports.wholeWord(text)
	) ~= nil) and "quoted" or "bare"
end
function ____exports.wordSlot(reading, selectors, isPlainOption)
	local function judgeAsWord(text)
		return (isPlainOption and isPlainOption(text)) == true and "quoted" or judgeAgainstOptions(reading, text)
	end
	if selectors == nil then
		return {head = "", quoteOffset = 0, judge = judgeAsWord}
	end
	local ____reading_2 = reading
	local scope = ____reading_2.scope
	local allowsAbbreviations = deepest(scope, "allowsAbbreviations") == true
	local fold = import("reader/subcommands", "_reader-subcommands").caseIn(scope)
	local taken = {}
	for ____, ____value in ipairs(selectors) do
		local word = ____value.word
		taken[fold(word)] = true
	end
	for word in pairs(scope.definition.subcommandNamed) do
		taken[fold(word)] = true
	end
	local function judge(text)
		if taken[fold(text)] ~= nil then
			return "never"
		end
		local abbreviates = allowsAbbreviations and #import("reader/subcommands", "_reader-subcommands").selectorsStartingWith(scope, selectors, text) > 0
		return abbreviates and "quoted" or judgeAsWord(text)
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
			____exports.wholeWord(text)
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
local ____choices = import("definition/choices", "_nvim-commands")
local callForChoices = ____choices.callForChoices
local choiceText = ____choices.choiceText
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local ignoresCase = ____scope.ignoresCase
local ____strings = import("text/strings", "_nvim-commands")
local splitAt = ____strings.splitAt
local ____matching = import("completion/matching")
local matcherFor = ____matching.matcherFor
local ____offers = import("completion/offers")
local offerChoices = ____offers.offerChoices
local BOOLEANS = {"true", "false"}
function ____exports.pathRulesOf(parameter)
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
function ____exports.listEditorWords(parameter, completionType, text)
	local function lister(typed)
		return host.editorWords(completionType, typed)
	end
	return (callForChoices(lister, text, parameter.names[1])) or ({})
end
function ____exports.valueMatcher(offers, scope, parameter, typed)
	local match = parameter.match or deepest(scope, "match")
	return matcherFor(
		typed,
		offers.request.habits,
		match,
		ignoresCase(scope, parameter)
	)
end
local function offerItem(offers, slot, scope, parameter, known)
	local typed = string.sub(offers.word.text, #slot.head + 1)
	local pathRules = ____exports.pathRulesOf(parameter)
	if pathRules ~= nil then
		return import("completion/paths", "_completion").offerPaths(offers, slot, pathRules, typed)
	end
	local ____parameter_2 = parameter
	local choices = ____parameter_2.choices
	local complete = ____parameter_2.complete
	if choices == nil and type(complete) == "string" then
		return offerChoices(
			offers,
			slot,
			____exports.listEditorWords(parameter, complete, typed)
		)
	end
	local source = choices or complete or (parameter.type == "boolean" and BOOLEANS or ({}))
	local list = import("reader/listing", "_reader-listing").listChoices(
		source,
		parameter,
		"auto_completing",
		known,
		typed
	)
	local first = list[1]
	local proposesAlternatives = parameter.kind == "option" and type(source) == "function" and first ~= nil and choiceText(first) == typed
	local ____offerChoices_5 = offerChoices
	local ____array_4 = import("lualib", "_nvim-host-files").__TS__SparseArrayNew(offers, slot, list)
	local ____proposesAlternatives_3
	if proposesAlternatives then
		____proposesAlternatives_3 = nil
	else
		____proposesAlternatives_3 = ____exports.valueMatcher(offers, scope, parameter, typed)
	end
	import("lualib", "_nvim-host-files").__TS__SparseArrayPush(____array_4, ____proposesAlternatives_3)
	____offerChoices_5(import("lualib", "_nvim-host-files").__TS__SparseArraySpread(____array_4))
end
local function lastItemSlot(slot, text, separator, isAnyCase)
	local function fold(item)
		return isAnyCase and host.lower(item) or item
	end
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
		present[fold(item)] = true
	end
	return {
		head = head,
		quoteOffset = slot.quoteOffset,
		judge = function(candidate)
			local item = string.sub(candidate, #head + 1)
			local isUsable = item ~= "" and not (present[fold(item)] ~= nil) and #splitAt(item, separator) == 1
			return isUsable and slot.judge(candidate) or "never"
		end
	}
end
function ____exports.offerValues(offers, reading, slot, parameter, coming)
	if coming == nil then
		coming = 0
	end
	local ____reading_6 = reading
	local scope = ____reading_6.scope
	local ____offers_7 = offers
	local word = ____offers_7.word
	local separator = parameter.separator
	if parameter.type == "literal" then
		slot = import("completion/literal-slot", "_literals").literalSlot(slot, word)
	end
	if separator == nil then
		return offerItem(
			offers,
			slot,
			scope,
			parameter,
			knownValuesOf(reading, word, coming)
		)
	end
	local itemSlot = lastItemSlot(
		slot,
		offers.word.text,
		separator,
		ignoresCase(scope, parameter)
	)
	local finished = string.sub(itemSlot.head, #slot.head + 1, -1 - #separator)
	local items = {
		kind = "positional",
		word = import("lualib", "_nvim-host-files").__TS__ObjectAssign({}, word, {text = finished}),
		scope = scope,
		parameter = parameter,
		valueCount = 1
	}
	local ____knownValuesOf_10 = knownValuesOf
	local ____array_9 = import("lualib", "_nvim-host-files").__TS__SparseArrayNew(reading, word, coming)
	local ____temp_8
	if parameter.kind == "pairs" then
		____temp_8 = nil
	else
		____temp_8 = items
	end
	import("lualib", "_nvim-host-files").__TS__SparseArrayPush(____array_9, ____temp_8)
	local known = ____knownValuesOf_10(import("lualib", "_nvim-host-files").__TS__SparseArraySpread(____array_9))
	offerItem(
		offers,
		itemSlot,
		scope,
		parameter,
		known
	)
end
return ____exports
end

-- src/cmdparse/trees/complete.ts
modules["trees/complete"] = function(import)
local ____exports = {}
local ____matching = import("completion/matching")
local isMatch = ____matching.isMatch
local matcherFor = ____matching.matcherFor
local matchesOf = ____matching.matchesOf
local ____offers = import("completion/offers")
local isOverLimit = ____offers.isOverLimit
local newOffers = ____offers.newOffers
local offer = ____offers.offer
local offerChoices = ____offers.offerChoices
local rankAcrossKinds = ____offers.rankAcrossKinds
local spell = ____offers.spell
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____scope = import("reader/scope", "_reader")
local HELP_OPTION = ____scope.HELP_OPTION
local ____model = import("trees/model")
local childNames = ____model.childNames
local childOf = ____model.childOf
local flagsOf = ____model.flagsOf
local ____walk = import("trees/walk", "_trees")
local flagIndex = ____walk.flagIndex
local nextOpening = ____walk.nextOpening
local walkToCursor = ____walk.walkToCursor
local function itself(text)
	return text
end
local function offerFlags(offers, walk, matcher)
	if offers.word.quoting ~= nil then
		return
	end
	local flags = flagsOf(walk.node)
	table.sort(flags)
	for ____, flag in ipairs(matchesOf(matcher, flags, itself)) do
		offer(
			offers,
			flag,
			"option",
			nil,
			flag
		)
	end
	if walk.helpDepth == nil and isMatch(matcher, "--help") and host.showsHelpFlag() then
		offer(
			offers,
			"--help",
			"option",
			HELP_OPTION.help,
			"--help"
		)
	end
end
local function offerNext(offers, walk)
	local ____walk_0 = walk
	local node = ____walk_0.node
	local matcher = matcherFor(offers.word.text, offers.request.habits)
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
	offerChoices(offers, slot, opening and opening.choices or ({}), matcher)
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
	local nameSlot = import("lualib", "_nvim-host-files").__TS__ObjectAssign(
		{},
		slot,
		{judge = function() return "bare" end}
	)
	for ____, name in ipairs(matchesOf(
		matcher,
		takesSubcommand and childNames(node) or ({}),
		itself
	)) do
		offer(
			offers,
			spell(offers, nameSlot, name),
			"subcommand",
			nil,
			name
		)
	end
	offerFlags(offers, walk, matcher)
	rankAcrossKinds(offers)
end
function ____exports.completeTree(node, command, request)
	if isOverLimit(request) then
		return newOffers(request)
	end
	local walk, word = walkToCursor(node, command, request.before)
	local offers = newOffers(request, word)
	if walk.isLost ~= true then
		offerNext(offers, walk)
	end
	return offers
end
return ____exports
end

return modules

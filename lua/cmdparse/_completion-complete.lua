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
local ____offers = import("completion/offers", "_completion-offers")
local isOverLimit = ____offers.isOverLimit
local newOffers = ____offers.newOffers
local rankAcrossKinds = ____offers.rankAcrossKinds
local ____slots = import("completion/slots", "_completion-offers")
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
	local used = import("namespace/relations", "_nvim-host-files").firstUses(import("reader/suppose", "_nvim-host").tokensSupposing(reading, 0))
	return function(it, pendingUses) return hasUses(it, pendingUses) and import("namespace/relations", "_nvim-host-files").rivalOf(it, used) == nil end
end
local function offerPositionals(offers, reading, slot, isAvailable)
	local takers = import("reader/suppose", "_nvim-host").takersOfNextWord(reading)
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
	local word = offers.asked
	local selectors = mayEnterSubcommand(reading) and import("reader/subcommands", "_reader-listing").selectorsOf(
		import("reader/subcommands", "_reader-listing").subcommandsOf(scope.definition),
		"auto_completing",
		knownValuesOf(reading, word),
		word.text
	) or nil
	local takesPlainOptions = deepest(scope, "hasPlainOptions") == true and takesOptions(reading)
	local bareWords = takesPlainOptions and import("completion/plain-options").bareWordsAt(offers, reading) or nil
	local slot = wordSlot(
		reading,
		selectors,
		bareWords and import("completion/plain-options").plainOptionTest(reading, bareWords)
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
		import("completion/plain-options").offerBareWords(
			offers,
			reading,
			slot,
			bareWords,
			isAvailable
		)
		local ____temp_1
		if openOption == nil then
			____temp_1 = import("reader/pairs", "_command-preview").pairsIn(scope)
		else
			____temp_1 = nil
		end
		local ____pairs = ____temp_1
		if isOffered(____pairs) then
			import("completion/plain-options").offerKeys(offers, reading, slot, ____pairs)
		end
	end
	local ____scope_definition_2 = scope.definition
	local remainder = ____scope_definition_2.remainder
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
		return deepest(reading.scope, "pairs") and import("reader/pairs", "_command-preview").matchPair(reading, word)
	end
	return option.value ~= nil and option.parameter.maxValues > 0 and option or nil
end
local function offerNext(offers, reading)
	local isAvailable = availabilityIn(reading)
	local ____takesOptions_result_3
	if takesOptions(reading) then
		____takesOptions_result_3 = attachedOption(reading, offers)
	else
		____takesOptions_result_3 = nil
	end
	local attached = ____takesOptions_result_3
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
	local ____reading_4 = reading
	local remainder = ____reading_4.remainder
	local isLost = ____reading_4.isLost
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
	local ____opt_5 = options and options.display
	local showsHelp = ____opt_5 and ____opt_5.help_flag
	return ____exports.complete(
		rootScope(parser),
		{before = before, after = after, showsHelp = showsHelp, wantsItems = wantsItems}
	)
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
local ____matching = import("completion/matching", "_completion-offers")
local isMatch = ____matching.isMatch
local matcherFor = ____matching.matcherFor
local matchesOf = ____matching.matchesOf
local ____offers = import("completion/offers", "_completion-offers")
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
		offers.asked.text,
		offers.request.habits,
		deepest(scope, "match"),
		deepest(scope, "ignoresCase")
	)
	local found = import("reader/subcommands", "_reader-listing").matchingSelectors(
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
		local isSuited = deepest(scope, "isParticular") == nil or import("reader/occasion", "_definition-slow-lists").suits(newScope(subcommand, word, scope))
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
		offers.asked.text,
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

-- src/cmdparse/completion/plain-options.ts
modules["completion/plain-options"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local ____choices = import("definition/choices", "_nvim-commands")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local ____read = import("literals/read", "_literals")
local readLiteral = ____read.readLiteral
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local ____nesting = import("namespace/nesting", "_literals")
local valueAt = ____nesting.valueAt
local ____model = import("reader/model", "_reader")
local isNamed = ____model.isNamed
local ____options = import("reader/options", "_reader")
local lastOptionIn = ____options.lastOptionIn
local ____scope = import("reader/scope", "_reader")
local optionsIn = ____scope.optionsIn
local ____names = import("text/names", "_definition")
local isKeyName = ____names.isKeyName
local ____strings = import("text/strings", "_nvim-commands")
local splitAt = ____strings.splitAt
local ____matching = import("completion/matching", "_completion-offers")
local matchesOf = ____matching.matchesOf
local ____offers = import("completion/offers", "_completion-offers")
local listFor = ____offers.listFor
local offer = ____offers.offer
local spellEscaped = ____offers.spellEscaped
local ____slots = import("completion/slots", "_completion-offers")
local wholeWord = ____slots.wholeWord
local ____values = import("completion/values")
local valueMatcher = ____values.valueMatcher
function ____exports.bareWordsAt(offers, reading)
	local known = knownValuesOf(reading, offers.asked)
	return import("lualib", "_nvim-windows").__TS__ArrayConcat(
		import("reader/bare-words", "_definition-lazy").fixedBareWordsIn(reading.scope),
		import("reader/bare-words", "_definition-lazy").listedBareWords(known, "auto_completing", offers.asked.text)
	)
end
function ____exports.plainOptionTest(reading, words)
	local index = import("reader/bare-words", "_definition-lazy").indexBareWords(reading.scope, words)
	return function(text) return import("reader/bare-words", "_definition-lazy").findBareWord(index, text) ~= nil or import("reader/pairs", "_command-preview").matchPair(
		reading,
		wholeWord(text)
	) ~= nil end
end
local function isFreeWord(reading, slot, text)
	return text ~= "--" and slot.judge(text) ~= "never" and lastOptionIn(
		reading.scope,
		wholeWord(text)
	) == nil
end
function ____exports.offerBareWords(offers, reading, slot, words, isAvailable)
	local ____reading_0 = reading
	local scope = ____reading_0.scope
	local index = import("reader/bare-words", "_definition-lazy").indexBareWords(scope, words)
	local plain = {
		head = "",
		judge = function(text) return isFreeWord(reading, slot, text) and "bare" or "never" end
	}
	for ____, option in ipairs(optionsIn(scope)) do
		if option.isBare == true and isAdvertised(option) and isAvailable(option) then
			local own = import("lualib", "_nvim-windows").__TS__ArrayFilter(
				words,
				function(____, it) return it.option == option and import("reader/bare-words", "_definition-lazy").findBareWord(index, it.word) == it end
			)
			for ____, bare in ipairs(matchesOf(
				valueMatcher(offers, scope, option, offers.asked.text),
				own,
				function(it) return it.word end
			)) do
				offer(
					offers,
					spellEscaped(plain, bare.word),
					import("reader/bare-words", "_definition-lazy").isBareChoice(bare) and "value" or "option",
					bare.help,
					bare.word
				)
			end
		end
	end
end
local function isTaken(____bindingPattern0, key, isLiteral)
	local tokens
	tokens = ____bindingPattern0.tokens
	return import("lualib", "_nvim-windows").__TS__ArraySome(
		tokens,
		function(____, token)
			local ____isNamed_result_1
			if isNamed(token) then
				____isNamed_result_1 = import("definition/plain-options", "_command-fail").keyOf(token.name)
			else
				____isNamed_result_1 = nil
			end
			local used = ____isNamed_result_1
			if used == nil or not import("namespace/pairs", "_namespace").isOnPath(used, key) then
				return false
			end
			if #used >= #key then
				return used == key or not isLiteral
			end
			if token.word.isTable ~= true or not isNamed(token) then
				return true
			end
			local ____readLiteral_result_2 = readLiteral(token.value or "")
			local value = ____readLiteral_result_2.value
			return valueAt(
				value,
				splitAt(
					string.sub(key, #used + 2),
					"."
				)
			) ~= nil
		end
	)
end
function ____exports.offerKeys(offers, reading, slot, ____pairs)
	local word = offers.asked
	local keys = listFor(
		offers,
		____pairs.keys or ({}),
		____pairs,
		knownValuesOf(reading, word),
		word.text
	)
	local matcher = valueMatcher(offers, reading.scope, ____pairs, word.text)
	for ____, choice in ipairs(matchesOf(matcher, keys, choiceText)) do
		local text = choiceText(choice)
		local name = isKeyName(text) and text or text .. "="
		local key = string.sub(name, 1, -2)
		if import("definition/plain-options", "_command-fail").keyOf(name) == key and isFreeWord(reading, slot, name) and not isTaken(reading, key, ____pairs.type == "literal") then
			offer(
				offers,
				name,
				"option",
				choiceHelp(choice),
				text
			)
		end
	end
end
return ____exports
end

-- src/cmdparse/completion/values.ts
modules["completion/values"] = function(import)
local ____exports = {}
local offerMatches, BOOLEANS
local ____choices = import("definition/choices", "_nvim-commands")
local choiceText = ____choices.choiceText
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local ignoresCase = ____scope.ignoresCase
local ____strings = import("text/strings", "_nvim-commands")
local contains = ____strings.contains
local matches = ____strings.matches
local splitAt = ____strings.splitAt
local ____matching = import("completion/matching", "_completion-offers")
local matcherFor = ____matching.matcherFor
local ____offers = import("completion/offers", "_completion-offers")
local listFor = ____offers.listFor
local offerChoices = ____offers.offerChoices
local offerFor = ____offers.offerFor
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
	return import("definition/answers", "_command-preview").callForChoices(lister, text, parameter.names[1]).list or ({})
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
function offerMatches(offers, slot, parameter, known, typed)
	local ____known_3 = known
	local scope = ____known_3.scope
	local pathRules = ____exports.pathRulesOf(parameter)
	if pathRules ~= nil then
		return import("completion/paths", "_completion").offerPaths(offers, slot, pathRules, typed)
	end
	local ____parameter_4 = parameter
	local choices = ____parameter_4.choices
	local complete = ____parameter_4.complete
	if choices == nil and type(complete) == "string" then
		return offerChoices(
			offers,
			slot,
			____exports.listEditorWords(parameter, complete, typed)
		)
	end
	local source = choices or complete or (parameter.type == "boolean" and BOOLEANS or ({}))
	local list = listFor(
		offers,
		source,
		parameter,
		known,
		typed
	)
	local first = list[1]
	local proposesAlternatives = parameter.kind == "option" and type(source) == "function" and first ~= nil and choiceText(first) == typed
	local ____offerChoices_8 = offerChoices
	local ____offers_6 = offers
	local ____slot_7 = slot
	local ____proposesAlternatives_5
	if proposesAlternatives then
		____proposesAlternatives_5 = nil
	else
		____proposesAlternatives_5 = ____exports.valueMatcher(offers, scope, parameter, typed)
	end
	____offerChoices_8(____offers_6, ____slot_7, list, ____proposesAlternatives_5)
end
BOOLEANS = {"true", "false"}
function ____exports.needsWholeText(scope, parameter, typed)
	local ____parameter_2 = parameter
	local choices = ____parameter_2.choices
	local complete = ____parameter_2.complete
	if ____exports.pathRulesOf(parameter) ~= nil then
		return matches(typed, "^[%%#<~][^/]*$") or contains(typed, "*")
	end
	if choices == nil and type(complete) == "string" then
		return contains(" help shellcmd shellcmdline cmdline ", (" " .. complete) .. " ")
	end
	return (parameter.match or deepest(scope, "match")) == "none"
end
local function offerItem(offers, slot, scope, parameter, known)
	local typed = string.sub(offers.word.text, #slot.head + 1)
	if offers.request.leavesKeyword ~= true then
		return offerMatches(
			offers,
			slot,
			parameter,
			known,
			typed
		)
	end
	offerFor(
		offers,
		typed,
		____exports.needsWholeText(scope, parameter, typed),
		function(text)
			local word = import("lualib", "_nvim-windows").__TS__ObjectAssign({}, offers.word, {text = slot.head .. text})
			offerMatches(
				offers,
				slot,
				parameter,
				import("lualib", "_nvim-windows").__TS__ObjectAssign({}, known, {word = word}),
				text
			)
		end
	)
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
	local ____reading_9 = reading
	local scope = ____reading_9.scope
	local ____offers_10 = offers
	local word = ____offers_10.word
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
		word = import("lualib", "_nvim-windows").__TS__ObjectAssign({}, word, {text = finished}),
		scope = scope,
		parameter = parameter,
		valueCount = 1
	}
	local ____knownValuesOf_13 = knownValuesOf
	local ____array_12 = import("lualib", "_nvim-windows").__TS__SparseArrayNew(reading, word, coming)
	local ____temp_11
	if parameter.kind == "pairs" then
		____temp_11 = nil
	else
		____temp_11 = items
	end
	import("lualib", "_nvim-windows").__TS__SparseArrayPush(____array_12, ____temp_11)
	local known = ____knownValuesOf_13(import("lualib", "_nvim-windows").__TS__SparseArraySpread(____array_12))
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

return modules

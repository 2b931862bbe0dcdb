-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/availability.ts
modules["completion/availability"] = function(import)
local exports = {}
local isNamed = import("reader/model", "_reader").isNamed
local deepest = import("reader/scope", "_reader").deepest
local startsWith = import("text/strings", "_nvim-commands").startsWith
local function isKeyBlocked(option, tokens)
	local key = import("definition/plain-options", "_reader-subcommands").declaredKeyOf(option)
	if key == nil then
		return false
	end
	return import("lualib", "_lualib").__TS__ArraySome(
		tokens,
		function(__, token)
			if not isNamed(token) or token.parameter == option or token.word.isTable == true then
				return false
			end
			local used = deepest(token.scope, "pairs") and import("definition/plain-options", "_reader-subcommands").keyOf(token.name)
			return used ~= nil and startsWith(key .. ".", used .. ".")
		end
	)
end
function exports.availabilityIn(reading)
	local hasRelations = deepest(reading.scope, "hasRelations") ~= nil
	return {
		uses = reading.uses,
		used = hasRelations and import("namespace/relations", "_reader-clusters").firstUses(import("reader/suppose", "_reader-pairs").tokensSupposing(reading, 0)) or nil,
		pairTokens = deepest(reading.scope, "pairs") and reading.tokens
	}
end
function exports.isAvailable(_bindingPattern0, parameter, pendingUses)
	if pendingUses == nil then
		pendingUses = 1
	end
	local pairTokens
	local used
	local uses
	uses = _bindingPattern0.uses
	used = _bindingPattern0.used
	pairTokens = _bindingPattern0.pairTokens
	local hasUses = (uses[parameter] or 0) + pendingUses <= parameter.maxUses
	return hasUses and (used == nil or import("namespace/relations", "_reader-clusters").rivalOf(parameter, used) == nil) and (pairTokens == nil or not isKeyBlocked(parameter, pairTokens))
end
return exports
end

-- src/cmdparse/completion/complete.ts
modules["completion/complete"] = function(import)
local exports = {}
local takesOptions
local isAdvertised = import("definition/assembly", "_definition").isAdvertised
local _known = import("namespace/known", "_reader")
local knownValuesOf = _known.knownValuesOf
local valuesSoFar = _known.valuesSoFar
local lastOptionIn = import("reader/options", "_reader").lastOptionIn
local readToCursor = import("reader/read", "_reader").readToCursor
local _reading = import("reader/reading", "_reader")
local awaitsValue = _reading.awaitsValue
local hasRoom = _reading.hasRoom
local mayEnterSubcommand = _reading.mayEnterSubcommand
local _scope = import("reader/scope", "_reader")
local deepest = _scope.deepest
local rootScope = _scope.rootScope
local matches = import("text/strings", "_nvim-commands").matches
local _availability = import("completion/availability")
local availabilityIn = _availability.availabilityIn
local isAvailable = _availability.isAvailable
local _names = import("completion/names")
local offerOptions = _names.offerOptions
local offerSubcommands = _names.offerSubcommands
local _offers = import("completion/offers", "_completion-matching")
local isOverLimit = _offers.isOverLimit
local newOffers = _offers.newOffers
local rankAcrossKinds = _offers.rankAcrossKinds
local _slots = import("completion/slots", "_completion-matching")
local attachedSlot = _slots.attachedSlot
local wordSlot = _slots.wordSlot
local offerValues = import("completion/values").offerValues
function takesOptions(reading)
	return reading.optionsEnd == nil and not awaitsValue(reading)
end
local function offerPositionals(offers, reading, slot, free)
	local takers = import("reader/suppose", "_reader-pairs").takersOfNextWord(reading)
	for __, positional in ipairs(reading.scope.definition.positionals) do
		local coming = takers[positional]
		if coming ~= nil and isAdvertised(positional) and isAvailable(free, positional) then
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
local function offerPlainWords(offers, reading, free)
	local _reading_0 = reading
	local scope = _reading_0.scope
	local openOption = _reading_0.openOption
	local word = offers.asked
	local selectors = mayEnterSubcommand(reading) and import("reader/subcommands", "_reader-subcommands").selectorsOf(
		import("reader/subcommands", "_reader-subcommands").subcommandsOf(scope.definition),
		"auto_completing",
		knownValuesOf(reading, word),
		word.text
	) or nil
	local takesPlainOptions = deepest(scope, "hasPlainOptions") == true and takesOptions(reading)
	local bareWords = takesPlainOptions and import("completion/plain-options").bareWordsAt(offers, reading) or nil
	local isPlainOption = bareWords and import("completion/plain-options").plainOptionTest(reading, bareWords)
	local slot = wordSlot(reading, selectors, isPlainOption)
	local function isOffered(it)
		return it ~= nil and isAdvertised(it) and isAvailable(free, it)
	end
	if openOption == nil then
		if hasRoom(reading) then
			offerPositionals(offers, reading, slot, free)
		end
	elseif isAvailable(free, openOption.parameter, 0) then
		offerValues(offers, reading, slot, openOption.parameter)
	end
	if bareWords ~= nil and word.quoting == nil then
		import("completion/plain-options").offerBareWords(
			offers,
			reading,
			slot,
			bareWords,
			free
		)
		local _temp_1
		if openOption == nil then
			_temp_1 = import("reader/pairs", "_reader-pairs").pairsIn(scope)
		else
			_temp_1 = nil
		end
		local _pairs = _temp_1
		if isOffered(_pairs) then
			import("completion/plain-options").offerKeys(offers, reading, slot, _pairs)
		end
	end
	local _scope_definition_2 = scope.definition
	local remainder = _scope_definition_2.remainder
	if isOffered(remainder) then
		import("completion/remainder", "_completion-remainder").offerRemainderStart(
			offers,
			reading,
			slot,
			remainder,
			isPlainOption
		)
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
local function takesPlainWords(reading)
	local _reading_3 = reading
	local scope = _reading_3.scope
	local openOption = _reading_3.openOption
	local hasTaker = (openOption or scope.definition.remainder or deepest(scope, "hasPlainOptions")) ~= nil
	return hasTaker or hasRoom(reading) or mayEnterSubcommand(reading)
end
local function attachedOption(reading, _bindingPattern0)
	local word
	word = _bindingPattern0.word
	local option = lastOptionIn(reading.scope, word)
	if option == nil then
		return deepest(reading.scope, "pairs") and import("reader/pairs", "_reader-pairs").matchPair(reading, word)
	end
	return option.value ~= nil and option.parameter.maxValues > 0 and option or nil
end
local function offerNext(offers, reading)
	local free = availabilityIn(reading)
	local _takesOptions_result_4
	if takesOptions(reading) then
		_takesOptions_result_4 = attachedOption(reading, offers)
	else
		_takesOptions_result_4 = nil
	end
	local attached = _takesOptions_result_4
	if attached == nil then
		if takesPlainWords(reading) then
			offerPlainWords(offers, reading, free)
		end
	else
		local option = attached.parameter
		if isAvailable(free, option) and option.minValues <= 1 then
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
		offerOptions(offers, reading.scope, free)
	end
	local hasKinds = #offers.words > valueCount or mayEnterSubcommand(reading) or attached == nil and deepest(reading.scope, "hasPlainOptions") == true
	if hasKinds and offers.request.habits ~= nil then
		rankAcrossKinds(offers)
	end
end
function exports.complete(root, request)
	if isOverLimit(request) then
		return newOffers(request)
	end
	local reading, word = readToCursor(root, {text = request.before}, "auto_completing", valuesSoFar)
	local _reading_5 = reading
	local remainder = _reading_5.remainder
	local isLost = _reading_5.isLost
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
function exports.completeText(parser, text, column, options, wantsItems)
	if column == nil then
		column = #text
	end
	local cursor = column > 0 and math.floor(math.min(column, #text)) or 0
	local before, after = string.sub(text, 1, cursor), string.sub(text, cursor + 1)
	local _opt_6 = options and options.display
	local showsHelp = _opt_6 and _opt_6.help_flag
	return exports.complete(
		rootScope(parser),
		{before = before, after = after, showsHelp = showsHelp, wantsItems = wantsItems}
	)
end
return exports
end

-- src/cmdparse/completion/names.ts
modules["completion/names"] = function(import)
local exports = {}
local insertSorted
local _assembly = import("definition/assembly", "_definition")
local isAdvertised = _assembly.isAdvertised
local spellingsOf = _assembly.spellingsOf
local host = import("host/current", "_nvim-commands").host
local _scope = import("reader/scope", "_reader")
local deepest = _scope.deepest
local findOption = _scope.findOption
local HELP_OPTION = _scope.HELP_OPTION
local newScope = _scope.newScope
local optionsIn = _scope.optionsIn
local isKeyName = import("text/names", "_definition").isKeyName
local isAvailable = import("completion/availability").isAvailable
local _matching = import("completion/matching", "_completion-matching")
local isMatch = _matching.isMatch
local matcherFor = _matching.matcherFor
local matchesOf = _matching.matchesOf
local offer = import("completion/offers", "_completion-matching").offer
local spell = import("completion/spelling", "_completion-matching").spell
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
function exports.offerSubcommands(offers, slot, scope, selectors)
	local matcher = matcherFor(
		offers.asked.text,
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
	for __, _value in ipairs(matcher.match == "fuzzy" and matchesOf(matcher, found, wordOf) or found) do
		local word = _value.word
		local subcommand = _value.subcommand
		local help = _value.help
		local isSuited = deepest(scope, "isParticular") == nil or import("reader/occasion", "_definition-lazy").suits(newScope(subcommand, word, scope))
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
	for __, name in ipairs(spellingsOf(option)) do
		if isMatch(matcher, name) and findOption(scope, name) == option then
			return name
		end
	end
	return nil
end
function exports.offerOptions(offers, scope, free)
	if offers.word.quoting ~= nil then
		return
	end
	local _offers_request_0 = offers.request
	local habits = _offers_request_0.habits
	local showsHelp = _offers_request_0.showsHelp
	local matcher = matcherFor(
		offers.asked.text,
		habits,
		deepest(scope, "match")
	)
	local found = {}
	local helpName
	for __, owner in ipairs(optionsIn(scope)) do
		local word = firstMatch(scope, owner, matcher)
		if word ~= nil and isAdvertised(owner) and isAvailable(free, owner) then
			if owner == HELP_OPTION then
				helpName = word
			else
				insertSorted(found, {word = word, owner = owner})
			end
		end
	end
	local _temp_2 = helpName ~= nil
	if _temp_2 then
		local _showsHelp_1 = showsHelp
		if _showsHelp_1 == nil then
			_showsHelp_1 = host.showsHelpFlag()
		end
		_temp_2 = _showsHelp_1
	end
	if _temp_2 then
		found[#found + 1] = {word = helpName, owner = HELP_OPTION}
	end
	for __, _value in ipairs(matcher.match == "fuzzy" and matchesOf(matcher, found, wordOf) or found) do
		local word = _value.word
		local owner = _value.owner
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
return exports
end

-- src/cmdparse/completion/plain-options.ts
modules["completion/plain-options"] = function(import)
local exports = {}
local isAdvertised = import("definition/assembly", "_definition").isAdvertised
local _choices = import("definition/choices", "_nvim-commands")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local readLiteral = import("literals/read", "_literals").readLiteral
local knownValuesOf = import("namespace/known", "_reader").knownValuesOf
local valueAt = import("namespace/nesting", "_literals").valueAt
local isNamed = import("reader/model", "_reader").isNamed
local lastOptionIn = import("reader/options", "_reader").lastOptionIn
local optionsIn = import("reader/scope", "_reader").optionsIn
local isKeyName = import("text/names", "_definition").isKeyName
local _strings = import("text/strings", "_nvim-commands")
local contains = _strings.contains
local splitAt = _strings.splitAt
local isAvailable = import("completion/availability").isAvailable
local matchesOf = import("completion/matching", "_completion-matching").matchesOf
local offer = import("completion/offers", "_completion-matching").offer
local wholeWord = import("completion/slots", "_completion-matching").wholeWord
local spellEscaped = import("completion/spelling", "_completion-matching").spellEscaped
local _values = import("completion/values")
local listFor = _values.listFor
local valueMatcher = _values.valueMatcher
function exports.bareWordsAt(offers, reading)
	local known = knownValuesOf(reading, offers.asked)
	return import("lualib", "_lualib").__TS__ArrayConcat(
		import("reader/bare-words", "_reader-remainder").fixedBareWordsIn(reading.scope),
		import("reader/bare-words", "_reader-remainder").listedBareWords(known, "auto_completing", offers.asked.text)
	)
end
function exports.plainOptionTest(reading, words)
	local index = import("reader/bare-words", "_reader-remainder").indexBareWords(
		reading.scope,
		import("lualib", "_lualib").__TS__ArrayFilter(
			words,
			function(__, it) return not import("reader/bare-words", "_reader-remainder").goesToOpenOption(reading, it) end
		)
	)
	return function(text) return import("reader/bare-words", "_reader-remainder").findBareWord(index, text) ~= nil or import("reader/pairs", "_reader-pairs").matchPair(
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
local function isOneItem(_bindingPattern0)
	local value
	local option
	option = _bindingPattern0.option
	value = _bindingPattern0.value
	return option.separator == nil or not contains(value or "", option.separator)
end
function exports.offerBareWords(offers, reading, slot, words, free)
	local _reading_0 = reading
	local scope = _reading_0.scope
	local index = import("reader/bare-words", "_reader-remainder").indexBareWords(scope, words)
	local plain = {
		head = "",
		judge = function(text) return isFreeWord(reading, slot, text) and "bare" or "never" end
	}
	for __, option in ipairs(optionsIn(scope)) do
		if option.isBare == true and isAdvertised(option) and isAvailable(free, option) then
			local own = import("lualib", "_lualib").__TS__ArrayFilter(
				words,
				function(__, it) return it.option == option and import("reader/bare-words", "_reader-remainder").findBareWord(index, it.word) == it and isOneItem(it) end
			)
			for __, bare in ipairs(matchesOf(
				valueMatcher(offers, scope, option, offers.asked.text),
				own,
				function(it) return it.word end
			)) do
				offer(
					offers,
					spellEscaped(plain, bare.word),
					import("reader/bare-words", "_reader-remainder").isBareChoice(bare) and "value" or "option",
					bare.help,
					bare.word
				)
			end
		end
	end
end
local function isTaken(_bindingPattern0, key)
	local tokens
	tokens = _bindingPattern0.tokens
	return import("lualib", "_lualib").__TS__ArraySome(
		tokens,
		function(__, token)
			local _isNamed_result_1
			if isNamed(token) then
				_isNamed_result_1 = import("definition/plain-options", "_reader-subcommands").keyOf(token.name)
			else
				_isNamed_result_1 = nil
			end
			local used = _isNamed_result_1
			if used == nil or not import("definition/plain-options", "_reader-subcommands").isOnPath(used, key) then
				return false
			end
			if #used >= #key or token.word.isTable ~= true or not isNamed(token) then
				return true
			end
			local _readLiteral_result_2 = readLiteral(token.value or "")
			local value = _readLiteral_result_2.value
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
function exports.offerKeys(offers, reading, slot, _pairs)
	local word = offers.asked
	local keys = listFor(
		offers,
		_pairs.keys or ({}),
		_pairs,
		knownValuesOf(reading, word),
		word.text
	)
	local matcher = valueMatcher(offers, reading.scope, _pairs, word.text)
	for __, choice in ipairs(matchesOf(matcher, keys, choiceText)) do
		local text = choiceText(choice)
		local name = isKeyName(text) and text or text .. "="
		local key = string.sub(name, 1, -2)
		local isPair = import("definition/plain-options", "_reader-subcommands").keyOf(name) == key and isFreeWord(reading, slot, name)
		if isPair and not isTaken(reading, key) and not import("namespace/pairs", "_nvim-asking").isReservedKey(reading, _pairs, key) then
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
return exports
end

-- src/cmdparse/completion/values.ts
modules["completion/values"] = function(import)
local exports = {}
local offerMatches, BOOLEANS
local callForChoices = import("definition/answers", "_trees").callForChoices
local _choices = import("definition/choices", "_nvim-commands")
local choiceText = _choices.choiceText
local listOf = _choices.listOf
local host = import("host/current", "_nvim-commands").host
local knownValuesOf = import("namespace/known", "_reader").knownValuesOf
local _scope = import("reader/scope", "_reader")
local deepest = _scope.deepest
local ignoresCase = _scope.ignoresCase
local _strings = import("text/strings", "_nvim-commands")
local contains = _strings.contains
local matches = _strings.matches
local splitAt = _strings.splitAt
local matcherFor = import("completion/matching", "_completion-matching").matcherFor
local offerFor = import("completion/offers", "_completion-matching").offerFor
local offerChoices = import("completion/spelling", "_completion-matching").offerChoices
function exports.pathRulesOf(parameter)
	local _parameter_0 = parameter
	local complete = _parameter_0.complete
	local valueType = _parameter_0.type
	local _temp_1
	if parameter.choices == nil then
		_temp_1 = complete or valueType
	else
		_temp_1 = nil
	end
	local kind = _temp_1
	if kind ~= "file" and kind ~= "directory" and kind ~= "dir" then
		return nil
	end
	return {foldersOnly = kind ~= "file", isExpanded = valueType == "file" or valueType == "directory"}
end
function exports.listFor(offers, source, parameter, known, typed)
	return type(source) == "function" and import("completion/suggestions", "_completion-suggestions").suggestionsFrom(
		offers,
		source,
		parameter,
		known,
		typed
	) or listOf(source)
end
function exports.listEditorWords(parameter, completionType, text)
	local function lister(typed)
		return host.editorWords(completionType, typed)
	end
	return callForChoices(lister, text, parameter.names[1]).list or ({})
end
function exports.valueMatcher(offers, scope, parameter, typed)
	local match = parameter.match or deepest(scope, "match")
	return matcherFor(
		typed,
		offers.request.habits,
		match,
		ignoresCase(scope, parameter)
	)
end
function offerMatches(offers, slot, parameter, known, typed)
	local _known_3 = known
	local scope = _known_3.scope
	local pathRules = exports.pathRulesOf(parameter)
	if pathRules ~= nil then
		return import("completion/paths", "_completion-remainder").offerPaths(offers, slot, pathRules, typed)
	end
	local _parameter_4 = parameter
	local choices = _parameter_4.choices
	local complete = _parameter_4.complete
	if choices == nil and type(complete) == "string" then
		return offerChoices(
			offers,
			slot,
			exports.listEditorWords(parameter, complete, typed)
		)
	end
	local source = choices or complete or (parameter.type == "boolean" and BOOLEANS or ({}))
	local list = exports.listFor(
		offers,
		source,
		parameter,
		known,
		typed
	)
	local first = list[1]
	local proposesAlternatives = parameter.kind == "option" and type(source) == "function" and first ~= nil and choiceText(first) == typed
	local _offerChoices_8 = offerChoices
	local _offers_6 = offers
	local _slot_7 = slot
	local _proposesAlternatives_5
	if proposesAlternatives then
		_proposesAlternatives_5 = nil
	else
		_proposesAlternatives_5 = exports.valueMatcher(offers, scope, parameter, typed)
	end
	_offerChoices_8(_offers_6, _slot_7, list, _proposesAlternatives_5)
end
BOOLEANS = {"true", "false"}
function exports.needsWholeText(scope, parameter, typed)
	local _parameter_2 = parameter
	local choices = _parameter_2.choices
	local complete = _parameter_2.complete
	if exports.pathRulesOf(parameter) ~= nil then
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
		exports.needsWholeText(scope, parameter, typed),
		function(text)
			local word = import("lualib", "_lualib").__TS__ObjectAssign({}, offers.word, {text = slot.head .. text})
			offerMatches(
				offers,
				slot,
				parameter,
				import("lualib", "_lualib").__TS__ObjectAssign({}, known, {word = word}),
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
	for __, item in ipairs(items) do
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
function exports.offerValues(offers, reading, slot, parameter, coming)
	if coming == nil then
		coming = 0
	end
	local _reading_9 = reading
	local scope = _reading_9.scope
	local _offers_10 = offers
	local word = _offers_10.word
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
		word = import("lualib", "_lualib").__TS__ObjectAssign({}, word, {text = finished}),
		scope = scope,
		parameter = parameter,
		valueCount = 1
	}
	local _knownValuesOf_13 = knownValuesOf
	local _array_12 = import("lualib", "_lualib").__TS__SparseArrayNew(reading, word, coming)
	local _temp_11
	if parameter.kind == "pairs" then
		_temp_11 = nil
	else
		_temp_11 = items
	end
	import("lualib", "_lualib").__TS__SparseArrayPush(_array_12, _temp_11)
	local known = _knownValuesOf_13(import("lualib", "_lualib").__TS__SparseArraySpread(_array_12))
	offerItem(
		offers,
		itemSlot,
		scope,
		parameter,
		known
	)
end
return exports
end

return modules

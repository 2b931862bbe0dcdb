-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/completion/candidate-spelling.ts
modules["completion/candidate-spelling"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_core")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local _strings = import("text/strings", "_core")
local contains = _strings.contains
local endsWith = _strings.endsWith
local startsWith = _strings.startsWith
local endOfPlainText = import("words/split-words", "_core").endOfPlainText
local APOSTROPHE = import("words/word", "_core").APOSTROPHE
local matchesOf = import("completion/matching").matchesOf
local offer = import("completion/offers").offer
exports.ANY_WORD = {
	head = "",
	quoteOffset = 0,
	judge = function() return "plain" end
}
function exports.textWith(_bindingPattern0, value)
	local separator
	local head
	head = _bindingPattern0.head
	separator = _bindingPattern0.separator
	if separator ~= nil then
		return head .. import("words/separated-items", "_helpers").joinItems({value}, separator)
	end
	return head == "" and value or head .. value
end
function exports.spellQuoted(offers, slot, text, quote)
	local _offers_0 = offers
	local word = _offers_0.word
	local _offers_request_1 = offers.request
	local before = _offers_request_1.before
	local after = _offers_request_1.after
	local opened = word.quoting
	local keepsPlace = opened ~= nil and startsWith(
		text,
		string.sub(word.text, 1, opened.offset)
	) and (word.startsQuoted == true or slot.judge(text) == "plain")
	local offset = keepsPlace and opened.offset or slot.quoteOffset
	if offset == nil then
		return nil
	end
	local front = keepsPlace and string.sub(before, word.start, opened.position - 1) or import("words/write-words", "_helpers").escapeWithBackslashes(
		string.sub(text, 1, offset),
		offers.dialect
	)
	local inside = string.sub(text, offset + 1)
	local needsShells = word.lettersLength ~= nil or contains(word.typed or "", APOSTROPHE)
	local dialect = offers.dialect or (quote == "'" and needsShells and "shell" or nil)
	local enclosed = import("words/write-words", "_helpers").enclose(inside, quote, dialect)
	if enclosed == nil then
		return nil
	end
	if opened == nil or opened.isClosed or not startsWith(after, opened.quote) then
		return front .. enclosed
	end
	local endsInIt = quote == opened.quote and (quote == "\"" or dialect == "shell" or enclosed == ("'" .. inside) .. "'")
	return endsInIt and front .. string.sub(enclosed, 1, -2) or nil
end
function exports.spellEscaped(offers, slot, text)
	local isEmpty = #text == (slot.quoteOffset or #slot.head)
	local escapesSpace = endsWith(text, "\\") and offers.dialect == nil
	if isEmpty or escapesSpace or slot.judge(text) ~= "plain" then
		return nil
	end
	return import("words/write-words", "_helpers").escapeWithBackslashes(text, offers.dialect)
end
function exports.spell(offers, slot, text)
	local verdict = slot.judge(text)
	if verdict == "never" then
		return nil
	end
	if verdict == "verbatim" then
		return text
	end
	local _opt_2 = offers.word.quoting
	local quote = _opt_2 and _opt_2.quote
	if quote ~= nil then
		return exports.spellQuoted(offers, slot, text, quote) or exports.spellQuoted(offers, slot, text, "\"")
	end
	local isPlain = #text > #slot.head and endOfPlainText(text, 1) > #text
	if isPlain and verdict == "plain" then
		return text
	end
	local escaped = exports.spellEscaped(offers, slot, text)
	return escaped == text and text or (exports.spellQuoted(offers, slot, text, "\"") or escaped)
end
function exports.offerChoices(offers, slot, choices, matcher)
	local isChosen = matcher == nil or matcher.match == "none"
	for __, choice in ipairs(isChosen and choices or matchesOf(matcher, choices, choiceText)) do
		local value = choiceText(choice)
		local word = exports.spell(
			offers,
			slot,
			exports.textWith(slot, value)
		)
		offer(
			offers,
			word,
			"value",
			choiceHelp(choice),
			isChosen and "" or value
		)
	end
end
local IN_QUOTES = {quote = "\"", position = 1, offset = 0, isClosed = true}
local function wholeWord(text, quoting)
	return {
		text = text,
		start = 1,
		stop = #text,
		quoting = quoting,
		startsQuoted = quoting ~= nil
	}
end
function exports.wordSlot(reading, lists, isMeant)
	local function listsFor()
		return lists
	end
	local function judge(text)
		local joinsWordBefore = reading.hasPlainOptions == true and startsWith(text, "=") and import("reader/pair-words", "_pairs-and-literals").hasSpacedPairs(reading.scope)
		if not joinsWordBefore and isMeant(import("reader/word-meaning", "_parser").meaningOf(
			reading,
			wholeWord(text),
			listsFor
		)) then
			return "plain"
		end
		return isMeant(import("reader/word-meaning", "_parser").meaningOf(
			reading,
			wholeWord(text, IN_QUOTES),
			listsFor
		)) and "quoted" or "never"
	end
	return {head = "", quoteOffset = 0, judge = judge}
end
function exports.attachedSlot(reading, lists, option)
	if option.word.spacedValue ~= nil then
		return {
			head = "",
			quoteOffset = 0,
			judge = function(text) return import("reader/pair-spaces-and-commas", "_pairs-and-literals").isSpacedValue(
				reading,
				wholeWord(text)
			) and "plain" or "quoted" end
		}
	end
	local typed = option.word.text
	local head = string.sub(typed, 1, #typed - #(option.value or ""))
	local _endsWith_result_7 = endsWith(head, "=")
	if not _endsWith_result_7 then
		local _temp_6 = #head
		local _opt_4 = option.word.quoting
		_endsWith_result_7 = _temp_6 == (_opt_4 and _opt_4.offset)
	end
	if _endsWith_result_7 then
		return {
			head = head,
			quoteOffset = #head,
			judge = function() return "plain" end
		}
	end
	local function judge(text)
		local read = import("reader/word-meaning", "_parser").namedIn(import("reader/word-meaning", "_parser").meaningOf(
			reading,
			wholeWord(text),
			function() return lists end
		))
		local isSame = (read and read.parameter) == option.parameter and head .. (read and read.value or "=") == text
		return isSame and "plain" or "never"
	end
	return {head = head, judge = judge}
end
function exports.literalSlot(slot, word)
	local function judge(text)
		local verdict = slot.judge(text)
		local value = string.sub(text, #slot.head + 1)
		if verdict == "never" or not startsWith(value, "{") then
			return verdict
		end
		local isTable = verdict == "plain" and word.quoting == nil and import("literals/read-literal", "_pairs-and-literals").readLiteral(value).problem == nil
		return isTable and "verbatim" or "quoted"
	end
	return import("lualib", "_helpers").__TS__ObjectAssign({}, slot, {judge = judge})
end
return exports
end

-- src/cmdparse/completion/complete-line.ts
modules["completion/complete-line"] = function(import)
local exports = {}
local takesOptions
local matches = import("text/strings", "_core").matches
local _candidate_2Dspelling = import("completion/candidate-spelling")
local attachedSlot = _candidate_2Dspelling.attachedSlot
local wordSlot = _candidate_2Dspelling.wordSlot
local _name_2Dcandidates = import("completion/name-candidates")
local availabilityIn = _name_2Dcandidates.availabilityIn
local isOffered = _name_2Dcandidates.isOffered
local offerOptions = _name_2Dcandidates.offerOptions
local offerSubcommands = _name_2Dcandidates.offerSubcommands
local takesValue = _name_2Dcandidates.takesValue
local _offers = import("completion/offers")
local isOverLimit = _offers.isOverLimit
local newOffers = _offers.newOffers
local rankAcrossKinds = _offers.rankAcrossKinds
local offerValues = import("completion/value-candidates").offerValues
function takesOptions(reading)
	return reading.optionsEnd == nil and not import("reader/reading", "_parser").awaitsValue(reading)
end
local function offerPositionals(offers, reading, lists, free)
	local slot = wordSlot(
		reading,
		lists,
		function(_bindingPattern0)
			local kind
			kind = _bindingPattern0.kind
			return kind == "plain"
		end
	)
	local takers = import("reader/positionals", "_parser").takersOfNextWord(reading)
	for __, positional in ipairs(reading.scope.definition.positionals) do
		local coming = takers[positional]
		local isWanted = (offers.request.onlyFor or positional) == positional
		if coming ~= nil and isWanted and isOffered(free, positional) then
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
local function offerWholeWords(offers, reading, lists, free)
	local _reading_0 = reading
	local scope = _reading_0.scope
	local openOption = _reading_0.openOption
	if openOption == nil then
		if import("reader/reading", "_parser").hasRoom(reading) then
			offerPositionals(offers, reading, lists, free)
		end
	elseif takesValue(free, scope, openOption.parameter, 0) then
		local slot = wordSlot(
			reading,
			lists,
			function(_bindingPattern0)
				local kind
				kind = _bindingPattern0.kind
				return kind == "value"
			end
		)
		offerValues(offers, reading, slot, openOption.parameter)
	end
	if reading.hasPlainOptions == true and takesOptions(reading) and offers.word.quoting == nil then
		import("completion/bare-and-key-candidates", "_pairs-and-literals").offerBareWords(offers, reading, lists, free)
		local _temp_1
		if openOption == nil then
			_temp_1 = import("reader/pair-words", "_pairs-and-literals").pairsIn(scope)
		else
			_temp_1 = nil
		end
		local _pairs = _temp_1
		if _pairs ~= nil and isOffered(free, _pairs) then
			import("completion/bare-and-key-candidates", "_pairs-and-literals").offerKeys(
				offers,
				reading,
				lists,
				_pairs,
				free
			)
		end
	end
	local _scope_definition_2 = scope.definition
	local remainder = _scope_definition_2.remainder
	if remainder ~= nil and isOffered(free, remainder) then
		import("completion/remainder-candidates", "_line-completion").offerRemainderStart(offers, reading, lists, remainder)
	end
	if import("reader/reading", "_parser").mayEnterSubcommand(reading) then
		offerSubcommands(offers, reading, lists)
	end
end
local function attachedOption(reading, word)
	local _takesOptions_result_3
	if takesOptions(reading) then
		_takesOptions_result_3 = import("reader/word-meaning", "_parser").namedIn(import("reader/word-meaning", "_parser").meaningOf(reading, word))
	else
		_takesOptions_result_3 = nil
	end
	local named = _takesOptions_result_3
	local isLetter = (named and named.parameter.attached) == true and named.value == nil and matches(word.text, "^%-%w$")
	if isLetter then
		return import("lualib", "_helpers").__TS__ObjectAssign({}, named, {value = ""})
	end
	local hasValue = (named and named.value) ~= nil and named.parameter.maxValues > 0
	return hasValue and not import("reader/tokens", "_parser").isBareWord(named) and named or nil
end
local function offerNext(offers, reading, word)
	local free = availabilityIn(reading)
	local lists = import("namespace/collect-values", "_parser").listsAtCursor(reading, offers.asked)
	local attached = attachedOption(reading, word)
	if attached == nil then
		offerWholeWords(offers, reading, lists, free)
	elseif takesValue(free, reading.scope, attached.parameter, 1) and attached.parameter.minValues <= 1 then
		local parameter = attached.parameter
		if parameter.greedy == true then
			import("completion/remainder-candidates", "_line-completion").offerRawStart(
				offers,
				reading,
				parameter,
				import("reader/remainder", "_remainders").valueStartOf(reading.line, attached, word)
			)
		else
			offerValues(
				offers,
				reading,
				attachedSlot(reading, lists, attached),
				parameter
			)
		end
	end
	local mayBeName = attached == nil or not matches(word.text, "=")
	local valueCount = #offers.words
	if takesOptions(reading) and mayBeName then
		offerOptions(offers, reading.scope, free)
	end
	local hasKinds = #offers.words > valueCount or import("reader/reading", "_parser").mayEnterSubcommand(reading) or attached == nil and reading.hasPlainOptions == true
	if hasKinds and offers.request.matchOptions ~= nil then
		rankAcrossKinds(offers)
	end
end
function exports.complete(root, request)
	if isOverLimit(request) then
		return newOffers(request)
	end
	local reading, word = import("reader/read-line", "_parser").readToCursor(
		root,
		request.before,
		"auto_completing",
		import("namespace/collect-values", "_parser").valuesSoFar
	)
	local _reading_8 = reading
	local remainder = _reading_8.remainder
	local isLost = _reading_8.isLost
	if remainder ~= nil and isLost ~= true then
		return import("completion/remainder-candidates", "_line-completion").completeRemainder(
			reading,
			request,
			word,
			remainder.parameter,
			remainder.word.start
		)
	end
	local offers = newOffers(request, word.spacedValue or word, reading.line.dialect)
	if isLost ~= true and word.isTable ~= true then
		offerNext(offers, reading, word)
	end
	return offers
end
function exports.completeText(parser, text, column, options, wantsItems)
	if column == nil then
		column = #text
	end
	if type(text) ~= "string" or type(column) ~= "number" then
		error("cmdparse: get_completion takes the text and a column; for a command's `complete`, use make_parser_completer()", 0)
	end
	local cursor = column > 0 and math.floor(math.min(column, #text)) or 0
	local before, after = string.sub(text, 1, cursor), string.sub(text, cursor + 1)
	local _opt_9 = options and options.display
	local showsHelp = _opt_9 and _opt_9.help_flag
	return exports.complete(
		import("reader/scope", "_parser").rootScope(parser),
		{before = before, after = after, showsHelp = showsHelp, wantsItems = wantsItems}
	)
end
return exports
end

-- src/cmdparse/completion/matching.ts
modules["completion/matching"] = function(import)
local exports = {}
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local contains = _strings.contains
local endsWith = _strings.endsWith
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
function exports.matcherFor(typed, matchOptions, match, ignoresCase)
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
	if matchOptions ~= nil then
		if matchOptions.isFuzzy then
			return {
				typed = ignoresCase and host.lower(typed) or typed,
				match = "fuzzy",
				ignoresCase = ignoresCase
			}
		end
		if not ignoresCase then
			ignoresCase = matchOptions.ignoresCase and (not matchOptions.hasSmartCase or host.lower(typed) == typed)
		end
	end
	return {
		typed = ignoresCase and host.lower(typed) or typed,
		match = match,
		ignoresCase = ignoresCase
	}
end
function exports.isMatch(matcher, text)
	local _matcher_0 = matcher
	local typed = _matcher_0.typed
	local match = _matcher_0.match
	if match == "none" then
		return true
	end
	if match == "fuzzy" then
		return #host.fuzzy({text}, typed) > 0
	end
	if matcher.ignoresCase then
		text = host.lower(text)
	end
	local _temp_1
	if match == "prefix" then
		_temp_1 = startsWith(text, typed)
	else
		_temp_1 = contains(text, typed)
	end
	return _temp_1
end
local function fuzzyMatches(typed, items, textOf)
	local texts = {}
	for __, item in ipairs(items) do
		texts[#texts + 1] = textOf(item)
	end
	local found = host.fuzzy(texts, typed)
	local itemsWith = {}
	for __, text in ipairs(found) do
		itemsWith[text] = {}
	end
	for position, item in ipairs(items) do
		local _opt_2 = itemsWith[texts[position] or ""]
		if _opt_2 ~= nil then
			local _itemsWith_index_3 = itemsWith[texts[position] or ""]
			_itemsWith_index_3[#_itemsWith_index_3 + 1] = item
		end
	end
	local ranked = {}
	for __, text in ipairs(found) do
		for __, item in ipairs(itemsWith[text] or ({})) do
			ranked[#ranked + 1] = item
		end
		itemsWith[text] = nil
	end
	return ranked
end
function exports.matchesOf(matcher, items, textOf)
	if matcher.match == "none" then
		return items
	end
	if matcher.match == "fuzzy" then
		return fuzzyMatches(matcher.typed, items, textOf)
	end
	local found = {}
	for __, item in ipairs(items) do
		if exports.isMatch(
			matcher,
			textOf(item)
		) then
			found[#found + 1] = item
		end
	end
	return found
end
function exports.fitsWildcards(name, pattern, ignoresCase)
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
		local start, _end = string.find(name, piece, reach + 1, true)
		if _end == nil or position == 1 and start ~= 1 then
			return false
		end
		reach = _end
	end
	return #name - #last >= reach and endsWith(name, last)
end
return exports
end

-- src/cmdparse/completion/name-candidates.ts
modules["completion/name-candidates"] = function(import)
local exports = {}
local insertSorted
local host = import("host/current-host").host
local _candidate_2Dspelling = import("completion/candidate-spelling")
local spell = _candidate_2Dspelling.spell
local wordSlot = _candidate_2Dspelling.wordSlot
local _matching = import("completion/matching")
local isMatch = _matching.isMatch
local matcherFor = _matching.matcherFor
local matchesOf = _matching.matchesOf
local offer = import("completion/offers").offer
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
local function isKeyBlocked(option, tokens)
	local key = import("reader/pair-words", "_pairs-and-literals").declaredKeyOf(option)
	if key == nil then
		return false
	end
	return import("lualib", "_helpers").__TS__ArraySome(
		tokens,
		function(__, token)
			if not import("reader/tokens", "_parser").isNamed(token) or token.parameter == option or import("definition/definition-model", "_definitions").isNameless(token.parameter) or token.word.isTable == true then
				return false
			end
			local used = import("reader/scope", "_parser").deepest(token.scope, "pairs") and import("reader/pair-words", "_pairs-and-literals").keyOf(token.name)
			return used ~= nil and import("reader/pair-words", "_pairs-and-literals").isWithinKey(key, used)
		end
	)
end
function exports.availabilityIn(reading)
	local hasRelations = import("reader/scope", "_parser").deepest(reading.scope, "hasRelations") ~= nil
	return {
		uses = reading.uses,
		used = hasRelations and import("namespace/relations", "_relations").firstUses(import("reader/positionals", "_parser").tokensSupposing(reading, 0)) or nil,
		pairTokens = import("reader/scope", "_parser").deepest(reading.scope, "pairs") and reading.tokens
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
	return hasUses and (used == nil or import("namespace/relations", "_relations").rivalOf(parameter, used) == nil) and (pairTokens == nil or not isKeyBlocked(parameter, pairTokens))
end
function exports.takesValue(free, scope, parameter, pendingUses)
	if not import("reader/scope", "_parser").isReplaceable(scope, parameter) then
		return exports.isAvailable(free, parameter, pendingUses)
	end
	return exports.isAvailable({uses = {}, used = free.used}, parameter, pendingUses)
end
function exports.isOffered(free, parameter)
	return import("definition/definition-model", "_definitions").isAdvertised(parameter) and exports.isAvailable(free, parameter)
end
local function wordOf(it)
	return it.word
end
function exports.offerSubcommands(offers, reading, lists)
	local _reading_0 = reading
	local scope = _reading_0.scope
	local slot = wordSlot(
		reading,
		lists,
		function(_bindingPattern0)
			local kind
			kind = _bindingPattern0.kind
			return kind == "subcommand"
		end
	)
	local matcher = matcherFor(
		offers.asked.text,
		offers.request.matchOptions,
		import("reader/scope", "_parser").deepest(scope, "match"),
		import("reader/scope", "_parser").deepest(scope, "ignore_case")
	)
	local found = import("reader/subcommands", "_authors-functions").matchingSelectors(
		scope.definition,
		import("reader/subcommands", "_authors-functions").selectorsIn(lists),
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
		local isSuited = import("reader/scope", "_parser").deepest(scope, "checksRangeOrBang") == nil or import("reader/range-and-bang", "_relations").suits(import("reader/scope", "_parser").newScope(subcommand, word, scope))
		if import("definition/definition-model", "_definitions").isAdvertised(subcommand) and isSuited then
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
	local isLoose = matcher.match ~= "prefix" and import("reader/scope", "_parser").findOption(scope, matcher.typed) == option
	if isLoose then
		return matcher.typed
	end
	for __, name in ipairs(import("definition/definition-model", "_definitions").spellingsOf(option)) do
		if isMatch(matcher, name) and import("reader/scope", "_parser").findOption(scope, name) == option then
			return name
		end
	end
	return nil
end
function exports.offerOptions(offers, scope, free)
	if offers.word.quoting ~= nil then
		return
	end
	local _offers_request_1 = offers.request
	local matchOptions = _offers_request_1.matchOptions
	local showsHelp = _offers_request_1.showsHelp
	local matcher = matcherFor(
		offers.asked.text,
		matchOptions,
		import("reader/scope", "_parser").deepest(scope, "match")
	)
	local found = {}
	local helpName
	for __, owner in ipairs(import("reader/scope", "_parser").optionsIn(scope)) do
		local word = firstMatch(scope, owner, matcher)
		if word ~= nil and exports.isOffered(free, owner) then
			if owner == import("reader/scope", "_parser").HELP_OPTION then
				helpName = word
			else
				insertSorted(found, {word = word, owner = owner})
			end
		end
	end
	local _temp_3 = helpName ~= nil
	if _temp_3 then
		local _showsHelp_2 = showsHelp
		if _showsHelp_2 == nil then
			_showsHelp_2 = host.showsHelpFlag()
		end
		_temp_3 = _showsHelp_2
	end
	if _temp_3 then
		found[#found + 1] = {
			word = helpName,
			owner = import("reader/scope", "_parser").HELP_OPTION
		}
	end
	for __, _value in ipairs(matcher.match == "fuzzy" and matchesOf(matcher, found, wordOf) or found) do
		local word = _value.word
		local owner = _value.owner
		local takesOneValue = owner.minValues == 1 and owner.maxValues == 1 and not import("text/parameter-names", "_definitions").isKeyName(word)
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

-- src/cmdparse/completion/offers.ts
modules["completion/offers"] = function(import)
local exports = {}
local host = import("host/current-host").host
local MAX_LINE_BYTES = import("words/line", "_core").MAX_LINE_BYTES
local emptyWordAfter = import("words/word", "_core").emptyWordAfter
local _matching = import("completion/matching")
local matcherFor = _matching.matcherFor
local matchesOf = _matching.matchesOf
function exports.withoutKeyword(text)
	local length = #text
	while length > 0 and (import("text/parameter-names", "_definitions").isWordByte(string.byte(text, length)) or string.byte(text, length) == 45) do
		length = length - 1
	end
	while string.byte(text, length + 1) == 45 do
		length = length + 1
	end
	return string.sub(text, 1, length)
end
function exports.newOffers(request, word, dialect)
	if word == nil then
		word = emptyWordAfter(request.before)
	end
	local items = request.wantsItems == true and ({}) or nil
	local asked = request.leavesKeyword == true and import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		word,
		{text = exports.withoutKeyword(word.text)}
	) or word
	return {
		request = request,
		word = word,
		asked = asked,
		dialect = dialect,
		words = {},
		items = items,
		matched = {}
	}
end
function exports.offerFor(offers, typed, needsAll, offerWith)
	if offers.request.leavesKeyword ~= true then
		return offerWith(typed)
	end
	if not needsAll then
		return offerWith(exports.withoutKeyword(typed))
	end
	local count = #offers.words
	offerWith(typed)
	for __, word in ipairs(import("lualib", "_helpers").__TS__ArraySlice(offers.words, count)) do
		local _offers_0, _chosen_1 = offers, "chosen"
		if _offers_0[_chosen_1] == nil then
			_offers_0[_chosen_1] = {}
		end
		offers.chosen[word] = true
	end
end
function exports.isOverLimit(_bindingPattern0)
	local after
	local before
	before = _bindingPattern0.before
	after = _bindingPattern0.after
	return #before + #after > MAX_LINE_BYTES
end
function exports.offer(offers, word, kind, help, matched)
	if matched == nil then
		matched = ""
	end
	if word == nil or offers.matched[word] ~= nil then
		return
	end
	offers.matched[word] = matched
	local _offers_words_3 = offers.words
	_offers_words_3[#_offers_words_3 + 1] = word
	if offers.items ~= nil then
		local _offers_items_4 = offers.items
		_offers_items_4[#_offers_items_4 + 1] = {word = word, kind = kind, help = help}
	end
end
function exports.rankAcrossKinds(offers)
	local matcher = matcherFor(offers.word.text, offers.request.matchOptions)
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
local function waitFor(offers, pending, isRemembered)
	local clock = host.clock()
	if offers.deadline == nil then
		offers.deadline = clock.now() + import("definition/slow-lists", "_slow-lists").PATIENCE_MS
	end
	local stop = import("definition/slow-lists", "_slow-lists").listen(
		pending,
		function() return nil end
	)
	local outcome = clock.wait(
		offers.deadline - clock.now(),
		function() return pending.list ~= nil end
	)
	if outcome == "late" then
		import("definition/slow-lists", "_slow-lists").noteLateness(pending)
	end
	if outcome ~= "done" then
		offers.lacksList = true
	end
	if outcome == "given_up" or not isRemembered then
		stop()
	end
end
function exports.suggestionsFrom(offers, lister, parameter, soFar, typed)
	local _import_result_askForChoices_result_5 = import("reader/choice-lists", "_authors-functions").askForChoices(
		lister,
		parameter,
		"auto_completing",
		soFar,
		typed
	)
	local list = _import_result_askForChoices_result_5.list
	if list == nil then
		list = {}
	end
	local pending = _import_result_askForChoices_result_5.pending
	if pending == nil then
		return list
	end
	if pending.list == nil then
		local _offers_request_6 = offers.request
		local unanswered = _offers_request_6.unanswered
		if unanswered ~= nil then
			unanswered[#unanswered + 1] = pending
		elseif offers.lacksList ~= true then
			local _waitFor_11 = waitFor
			local _offers_9 = offers
			local _pending_10 = pending
			local _opt_7 = soFar.scope.command
			_waitFor_11(_offers_9, _pending_10, (_opt_7 and _opt_7.cache) ~= nil)
		end
	end
	return pending.list or ({})
end
function exports.listEditorWords(parameter, completionType, text)
	local function lister(typed)
		return host.editorWords(completionType, typed)
	end
	return import("definition/choice-functions", "_authors-functions").callForChoices(lister, text, parameter.names[1]).list or ({})
end
return exports
end

-- src/cmdparse/completion/value-candidates.ts
modules["completion/value-candidates"] = function(import)
local exports = {}
local offerMatches
local _choices = import("definition/choices", "_core")
local choiceText = _choices.choiceText
local listOf = _choices.listOf
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local contains = _strings.contains
local matches = _strings.matches
local _candidate_2Dspelling = import("completion/candidate-spelling")
local literalSlot = _candidate_2Dspelling.literalSlot
local offerChoices = _candidate_2Dspelling.offerChoices
local matcherFor = import("completion/matching").matcherFor
local _offers = import("completion/offers")
local listEditorWords = _offers.listEditorWords
local offerFor = _offers.offerFor
local suggestionsFrom = _offers.suggestionsFrom
function exports.pathRulesOf(parameter)
	if parameter.choices ~= nil then
		return nil
	end
	local kind = parameter.complete or import("definition/value-types", "_definitions").valueTypeOf(parameter).candidates
	if kind ~= "file" and kind ~= "directory" and kind ~= "dir" then
		return nil
	end
	return {
		foldersOnly = kind ~= "file",
		isExpanded = import("definition/value-types", "_definitions").isPath(parameter)
	}
end
function exports.listFor(offers, source, parameter, soFar, typed)
	return type(source) == "function" and suggestionsFrom(
		offers,
		source,
		parameter,
		soFar,
		typed
	) or listOf(source)
end
function exports.valueMatcher(offers, scope, parameter, typed)
	local match = parameter.match or import("reader/scope", "_parser").deepest(scope, "match")
	return matcherFor(
		typed,
		offers.request.matchOptions,
		match,
		import("reader/scope", "_parser").ignoresCase(scope, parameter)
	)
end
function offerMatches(offers, slot, parameter, soFar, typed)
	local _soFar_1 = soFar
	local scope = _soFar_1.scope
	local pathRules = exports.pathRulesOf(parameter)
	if pathRules ~= nil then
		return import("completion/path-candidates", "_path-completion").offerPaths(offers, slot, pathRules, typed)
	end
	local _parameter_2 = parameter
	local choices = _parameter_2.choices
	local complete = _parameter_2.complete
	if choices == nil and type(complete) == "string" then
		if complete == "shellcmdline" then
			return import("completion/shell-candidates", "_line-completion").offerShellLine(offers, slot, parameter, typed)
		end
		return offerChoices(
			offers,
			slot,
			listEditorWords(parameter, complete, typed)
		)
	end
	local source = choices or complete or import("definition/value-types", "_definitions").wordsOfType(parameter)
	local list = exports.listFor(
		offers,
		source,
		parameter,
		soFar,
		typed
	)
	local first = list[1]
	local proposesAlternatives = parameter.kind == "option" and type(source) == "function" and first ~= nil and choiceText(first) == typed
	local _offerChoices_6 = offerChoices
	local _offers_4 = offers
	local _slot_5 = slot
	local _proposesAlternatives_3
	if proposesAlternatives then
		_proposesAlternatives_3 = nil
	else
		_proposesAlternatives_3 = exports.valueMatcher(offers, scope, parameter, typed)
	end
	_offerChoices_6(_offers_4, _slot_5, list, _proposesAlternatives_3)
end
function exports.needsWholeText(scope, parameter, typed)
	local _parameter_0 = parameter
	local choices = _parameter_0.choices
	local complete = _parameter_0.complete
	if exports.pathRulesOf(parameter) ~= nil then
		return matches(typed, "^[%%#<~][^/]*$") or matches(typed, "%%[:<][^/]*$") or contains(typed, "*")
	end
	if choices == nil and type(complete) == "string" then
		return contains(" help shellcmd shellcmdline cmdline ", (" " .. complete) .. " ")
	end
	return (parameter.match or import("reader/scope", "_parser").deepest(scope, "match")) == "none"
end
local function offerItem(offers, slot, parameter, soFar, typed)
	if offers.request.leavesKeyword ~= true then
		return offerMatches(
			offers,
			slot,
			parameter,
			soFar,
			typed
		)
	end
	offerFor(
		offers,
		typed,
		exports.needsWholeText(soFar.scope, parameter, typed),
		function(text)
			local word = import("lualib", "_helpers").__TS__ObjectAssign({}, offers.word, {text = slot.head .. text})
			offerMatches(
				offers,
				slot,
				parameter,
				import("lualib", "_helpers").__TS__ObjectAssign({}, soFar, {word = word}),
				text
			)
		end
	)
end
local function lastItemSlot(slot, head, earlier, separator, isAnyCase)
	local function fold(item)
		return isAnyCase and host.lower(item) or item
	end
	local present = {}
	for __, item in ipairs(earlier) do
		present[fold(item.text)] = true
	end
	local function judge(candidate)
		local item, another = import("lualib", "_helpers").__TS__Unpack(import("words/separated-items", "_helpers").splitItems(
			string.sub(candidate, #head + 1),
			separator
		))
		local isUsable = item ~= nil and item.text ~= "" and not (present[fold(item.text)] ~= nil) and another == nil
		return isUsable and slot.judge(candidate) or "never"
	end
	return {head = head, quoteOffset = slot.quoteOffset, separator = separator, judge = judge}
end
function exports.offerValues(offers, reading, slot, parameter, coming)
	if coming == nil then
		coming = 0
	end
	local _reading_7 = reading
	local scope = _reading_7.scope
	local _offers_8 = offers
	local word = _offers_8.word
	if parameter.type == "literal" then
		slot = literalSlot(slot, word)
	end
	local typed = string.sub(word.text, #slot.head + 1)
	local separator = import("definition/value-types", "_definitions").separatorOf(parameter)
	if separator == nil then
		return offerItem(
			offers,
			slot,
			parameter,
			import("namespace/collect-values", "_parser").parseSoFar(reading, word, coming),
			typed
		)
	end
	local items = import("words/separated-items", "_helpers").splitItems(typed, separator)
	local last = table.remove(items)
	local front = string.sub(typed, 1, last.start - 1)
	local itemSlot = lastItemSlot(
		slot,
		slot.head .. front,
		items,
		separator,
		import("reader/scope", "_parser").ignoresCase(scope, parameter)
	)
	local finished = import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		word,
		{text = string.sub(front, 1, -1 - #separator.text)}
	)
	local use = {
		kind = "positional",
		word = finished,
		scope = scope,
		parameter = parameter,
		valueCount = 1
	}
	local _import_result_parseSoFar_11 = import("namespace/collect-values", "_parser").parseSoFar
	local _array_10 = import("lualib", "_helpers").__TS__SparseArrayNew(reading, word, coming)
	local _temp_9
	if parameter.kind == "pairs" then
		_temp_9 = nil
	else
		_temp_9 = use
	end
	import("lualib", "_helpers").__TS__SparseArrayPush(_array_10, _temp_9)
	local soFar = _import_result_parseSoFar_11(import("lualib", "_helpers").__TS__SparseArraySpread(_array_10))
	offerItem(
		offers,
		itemSlot,
		parameter,
		soFar,
		last.text
	)
end
return exports
end

-- src/cmdparse/nvim/cmdline/cmdline-state.ts
modules["nvim/cmdline/cmdline-state"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local contains = _strings.contains
local startsWith = _strings.startsWith
local ownName = import("nvim/registry").ownName
exports.cmdline = {hasPreview = false, isWaiting = false, served = {}}
function exports.quietly(source, work)
	local succeeded, result = pcall(work)
	if succeeded then
		return result
	end
	import("diagnostics/health-notes", "_diagnostics").noteAuthorError(source, result)
	return nil
end
function exports.forgetLine()
	local line = exports.cmdline.open
	if line == nil then
		return
	end
	exports.cmdline.open = nil
	vim.api.nvim_del_augroup_by_id(line.group)
	for __, cache in pairs(line.caches) do
		for __, _temp_0 in pairs(cache) do
			local pending
			pending = _temp_0.pending
			if pending ~= nil then
				import("definition/slow-lists", "_slow-lists").abandon(pending)
			end
		end
	end
end
function exports.openLine()
	if vim.fn.getcmdtype() ~= ":" then
		return nil
	end
	if exports.cmdline.open == nil then
		local group = vim.api.nvim_create_augroup(
			ownName("line"),
			{clear = true}
		)
		vim.api.nvim_create_autocmd({"CmdlineEnter", "CmdlineLeave", "CmdwinEnter"}, {group = group, pattern = ":", callback = exports.forgetLine})
		exports.cmdline.open = {group = group, caches = {}}
	end
	return exports.cmdline.open
end
function exports.withAnswerCache(command, otherwise)
	local _command_1 = command
	local name = _command_1.name
	local bang = _command_1.bang
	local range = _command_1.range
	local _opt_2 = exports.openLine()
	local caches = _opt_2 and _opt_2.caches
	local key = (((tostring(range) .. " ") .. name) .. " ") .. tostring(bang)
	local _temp_4
	if caches == nil then
		_temp_4 = otherwise
	else
		_temp_4 = caches[key] or ({})
	end
	local cache = _temp_4
	if cache ~= nil then
		if caches ~= nil then
			caches[key] = cache
		end
	end
	return {name = name, bang = bang, range = range, cache = cache}
end
function exports.markServed(front)
	local line = exports.openLine()
	local request = {front = front}
	if line == nil then
		exports.cmdline.served[request] = true
	else
		line.isServed = true
	end
	return function()
		exports.cmdline.served[request] = nil
		return true
	end
end
function exports.isServed(front)
	local line = exports.openLine()
	if line ~= nil then
		return line.isServed == true
	end
	for request in pairs(exports.cmdline.served) do
		if startsWith(request.front, front) then
			return true
		end
	end
	return false
end
function exports.isInCmdlineWindow()
	return vim.fn.win_gettype() == "command"
end
function exports.inTargetWindow(work)
	if not exports.isInCmdlineWindow() or vim.fn.getcmdtype() == ":" then
		return work()
	end
	local result
	vim.api.nvim_win_call(
		vim.fn.win_getid(vim.fn.winnr("#")),
		function()
			result = work()
		end
	)
	return result
end
function exports.userMatchOptions()
	local _vim_o_7 = vim.o
	local ignorecase = _vim_o_7.ignorecase
	local smartcase = _vim_o_7.smartcase
	local wildoptions = _vim_o_7.wildoptions
	return {
		ignoresCase = ignorecase,
		hasSmartCase = smartcase,
		isFuzzy = contains(wildoptions, "fuzzy")
	}
end
return exports
end

-- src/cmdparse/nvim/cmdline/command-lookup.ts
modules["nvim/cmdline/command-lookup"] = function(import)
local exports = {}
local matches = import("text/strings", "_core").matches
local registrations = import("nvim/registry").registrations
local _cmdline_2Dstate = import("nvim/cmdline/cmdline-state")
local isInCmdlineWindow = _cmdline_2Dstate.isInCmdlineWindow
local openLine = _cmdline_2Dstate.openLine
local SAMPLES = {{"1", " x"}, {"1", ""}, {"", " x"}, {"", ""}}
function exports.commandInfo(name)
	if not matches(name, "^%u%w*$") then
		return nil
	end
	for __, _value in ipairs(SAMPLES) do
		local front = _value[1]
		local back = _value[2]
		local isRight, parsed = pcall(vim.api.nvim_parse_cmd, (front .. name) .. back, {})
		if isRight and parsed.cmd == name then
			return {hasBar = parsed.magic.bar, hasCount = parsed.count ~= nil, hasRegister = parsed.reg ~= nil}
		end
	end
	return nil
end
local function commandBuffer()
	local window = isInCmdlineWindow() and vim.fn.win_getid(vim.fn.winnr("#")) or 0
	return vim.api.nvim_win_get_buf(window)
end
function exports.findCommand(name)
	local _opt_0 = registrations[commandBuffer()]
	local _local = _opt_0 and _opt_0[name]
	if _local ~= nil and import("nvim/live-commands", "_settings").isLive(_local) then
		return _local
	end
	local _opt_2 = registrations[0]
	local global = _opt_2 and _opt_2[name]
	if global == nil or not import("nvim/live-commands", "_settings").isLive(global) then
		return nil
	end
	local line = openLine()
	local locals = line and line.localCommands or vim.api.nvim_buf_get_commands(
		commandBuffer(),
		{}
	)
	if line ~= nil then
		line.localCommands = locals
	end
	return locals[name] == nil and global or nil
end
function exports.completionOf(name)
	local _opt_6 = vim.api.nvim_buf_get_commands(
		commandBuffer(),
		{}
	)[name] or vim.api.nvim_get_commands({})[name]
	return _opt_6 and _opt_6.complete
end
function exports.takesCommand(name, args)
	local _matches_result_10 = matches(args, "%u")
	if _matches_result_10 then
		local _opt_8 = registrations[0]
		_matches_result_10 = (_opt_8 and _opt_8[name] ~= nil) ~= true
	end
	local mayHaveOurs = _matches_result_10
	return mayHaveOurs and exports.completionOf(name) == "command"
end
return exports
end

-- src/cmdparse/nvim/cmdline/find-command.ts
modules["nvim/cmdline/find-command"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local MAX_LINE_BYTES = import("words/line", "_core").MAX_LINE_BYTES
local _command_2Dlookup = import("nvim/cmdline/command-lookup")
local commandInfo = _command_2Dlookup.commandInfo
local findCommand = _command_2Dlookup.findCommand
local takesCommand = _command_2Dlookup.takesCommand
local function setOf(words)
	local set = {}
	for word in string.gmatch(words, "%S+") do
		set[word] = true
	end
	return set
end
local FOLLOWED_BY_COMMAND = setOf(("aboveleft belowright botright browse confirm hide horizontal keepalt keepjumps keepmarks " .. "keeppatterns leftabove lockmarks noautocmd noswapfile rightbelow sandbox silent tab topleft ") .. "unsilent verbose vertical argdo bufdo cdo cfdo debug folddoclosed folddoopen ldo lfdo tabdo windo")
local FOLLOWED_BY_PATTERN = setOf("filter global vglobal")
local SUBSTITUTES = setOf("substitute smagic snomagic")
local TAKES_EXPRESSION = setOf("call const echo echoerr echomsg echon elseif eval execute for if let while")
local TAKES_WHOLE_LINE = setOf("autocmd command help lua luado normal perl python python3 ruby terminal")
local SHOWS_ANOTHER_BUFFER = setOf((((("edit enew ex view visual find drop recover terminal buffer bnext bNext bprevious bfirst brewind blast bmodified " .. "args argument argedit next Next previous first rewind last wnext wNext wprevious ") .. "tag tjump tselect tnext tNext tprevious tfirst trewind tlast pop ltag ") .. "cc cnext cNext cprevious cfirst crewind clast cnfile cNfile cpfile cfile cbuffer cexpr grep vimgrep make ") .. "ll lnext lNext lprevious lfirst lrewind llast lnfile lNfile lpfile lfile lbuffer lexpr lgrep lvimgrep lmake ") .. "argdo bufdo cdo cfdo ldo lfdo")
local MAX_COMMAND_OFFSET = 200
local function characterAt(line, position)
	return string.sub(line, position, position)
end
local function skip(line, position, pattern)
	local __, last = string.find(line, pattern, position)
	return last == nil and position or last + 1
end
local function findDelimiter(line, position, delimiter)
	while position <= #line and characterAt(line, position) ~= delimiter do
		position = position + (characterAt(line, position) == "\\" and 2 or 1)
	end
	return position
end
local function skipPattern(line, position)
	return findDelimiter(
		line,
		position + 1,
		characterAt(line, position)
	) + 1
end
local function skipRange(line, position, marks)
	local addresses = 0
	do
		while true do
			local plain = capture(line, "^[%s:%d.$%%,;*+-]+", position)
			position = position + #plain
			if matches(plain, "[%%,;*]") then
				addresses = 2
			end
			local character = characterAt(line, position)
			if contains(plain, "*") then
				local _opt_0 = marks
				if _opt_0 ~= nil then
					marks[#marks + 1] = "<"
				end
			end
			if character == "'" then
				local _opt_2 = marks
				if _opt_2 ~= nil then
					marks[#marks + 1] = characterAt(line, position + 1)
				end
			end
			if matches(plain, "[^%s:]") or matches(character, "['\\/?]") then
				addresses = math.max(addresses, 1)
			end
			if character == "'" or character == "\\" then
				position = position + 2
			elseif character == "/" or character == "?" then
				position = skipPattern(line, position)
			else
				return position, addresses
			end
		end
	end
end
local function skipToNextCommand(line, position, isExpression)
	while position <= #line do
		local character = characterAt(line, position)
		if isExpression and character == "\"" then
			position = findDelimiter(line, position + 1, "\"")
		elseif isExpression and character == "'" then
			position = skip(line, position + 1, "^[^']+")
		elseif character == "\\" or isExpression and string.sub(line, position, position + 1) == "||" then
			position = position + 1
		elseif character == "|" then
			break
		end
		position = position + 1
	end
	return position + 1
end
local function skipBuiltIn(line, position, name)
	if FOLLOWED_BY_COMMAND[name] ~= nil then
		return position
	end
	if TAKES_WHOLE_LINE[name] ~= nil then
		return #line + 1
	end
	local start = skip(line, position, "^%s+")
	local hasDelimiter = skip(line, start, "^[^%w|\"\\]") > start
	if FOLLOWED_BY_PATTERN[name] ~= nil then
		return hasDelimiter and skipPattern(line, start) or skip(line, start, "^%S+")
	end
	if SUBSTITUTES[name] ~= nil and hasDelimiter then
		position = findDelimiter(
			line,
			skipPattern(line, start),
			characterAt(line, start)
		)
	end
	return skipToNextCommand(line, position, TAKES_EXPRESSION[name] ~= nil)
end
function exports.findInvocation(line, survey)
	local position = 1
	while position <= #line do
		local start, range = skipRange(line, position, survey and survey.marks)
		if skip(line, start, "^[!\"]") > start then
			return nil
		end
		local isUserCommand = skip(line, start, "^%u") > start
		local nameEnd = skip(line, start, isUserCommand and "^%w+" or "^%a+")
		local typed = string.sub(line, start, nameEnd - 1)
		local fullName = typed == "" and "" or vim.fn.fullcommand(typed)
		local name = fullName == "" and typed or fullName
		local _end = skip(line, nameEnd, "^!")
		if survey ~= nil then
			if not survey.needsUsersWindow then
				survey.needsUsersWindow = isUserCommand or SHOWS_ANOTHER_BUFFER[name] ~= nil
			end
			survey.lastName = name
		end
		if not isUserCommand then
			position = skipBuiltIn(line, _end, name)
		elseif takesCommand(
			name,
			string.sub(line, _end, _end + MAX_COMMAND_OFFSET)
		) then
			position = _end
		else
			position = skipToNextCommand(line, _end, false)
			local hasBar = position <= #line + 1
			local _hasBar_8 = hasBar
			if _hasBar_8 then
				local _opt_6 = commandInfo(name)
				_hasBar_8 = (_opt_6 and _opt_6.hasBar) == true
			end
			if not _hasBar_8 then
				return {name = name, bang = _end > nameEnd, range = range, ["end"] = _end}
			end
		end
	end
	return nil
end
function exports.surveyLine(line)
	local survey = {marks = {}}
	exports.findInvocation(line, survey)
	return survey
end
function exports.guessInvocation(line)
	for typed, bang, _end in string.gmatch(line, "%f[%w](%u%w*)%f[%W](!?)()") do
		local name = vim.fn.fullcommand(typed)
		if name ~= "" then
			return {name = name, bang = bang == "!", range = 0, ["end"] = _end}
		end
	end
	local _end = skip(line, 1, "^%s*%S*")
	return {
		name = string.sub(line, 1, _end - 1),
		bang = false,
		range = 0,
		["end"] = _end
	}
end
local function dropRegisterAndCount(name, text)
	if not matches(text, "^%S%d*%s") then
		return text
	end
	local info = commandInfo(name)
	local hasCount = (info and info.hasCount) == true
	if (info and info.hasRegister) == true and not (hasCount and matches(text, "^%d")) then
		text = string.gsub(text, "^[%w\"*+_.%%#:/-]%s*", "")
	end
	return hasCount and (string.gsub(text, "^%d+%s+", "")) or text
end
function exports.isCutByBar(name, text)
	local _matches_result_15 = matches(text, "[\"|%c]")
	if _matches_result_15 then
		local _opt_13 = commandInfo(name)
		_matches_result_15 = (_opt_13 and _opt_13.hasBar) == true
	end
	return _matches_result_15
end
function exports.escapeBars(text)
	return (string.gsub(text, "[\"|]", "\\%0"))
end
function exports.argumentsOf(_bindingPattern0, line)
	local _end
	local name
	name = _bindingPattern0.name
	_end = _bindingPattern0["end"]
	local text = dropRegisterAndCount(
		name,
		capture(line, "^[ \t]*(.*)", _end)
	)
	return exports.isCutByBar(name, text) and (string.gsub(text, "\\([\"|])", "%1")) or text
end
function exports.commandAt(line, front)
	local _temp_16
	if #front > MAX_LINE_BYTES then
		_temp_16 = nil
	else
		_temp_16 = exports.findInvocation(front)
	end
	local invocation = _temp_16
	local isInArguments = invocation ~= nil and capture(line, "^[ \t]", invocation["end"]) ~= ""
	local _isInArguments_17
	if isInArguments then
		_isInArguments_17 = findCommand(invocation.name)
	else
		_isInArguments_17 = nil
	end
	local command = _isInArguments_17
	if command == nil or invocation == nil then
		return nil, nil
	end
	return command, invocation
end
return exports
end

-- src/cmdparse/nvim/completion/native-completer.ts
modules["nvim/completion/native-completer"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local hasControlCharacter = _strings.hasControlCharacter
local startsWith = _strings.startsWith
local MAX_LINE_BYTES = import("words/line", "_core").MAX_LINE_BYTES
local _cmdline_2Dstate = import("nvim/cmdline/cmdline-state")
local inTargetWindow = _cmdline_2Dstate.inTargetWindow
local isServed = _cmdline_2Dstate.isServed
local quietly = _cmdline_2Dstate.quietly
local userMatchOptions = _cmdline_2Dstate.userMatchOptions
local withAnswerCache = _cmdline_2Dstate.withAnswerCache
local _find_2Dcommand = import("nvim/cmdline/find-command")
local argumentsOf = _find_2Dcommand.argumentsOf
local escapeBars = _find_2Dcommand.escapeBars
local findInvocation = _find_2Dcommand.findInvocation
local guessInvocation = _find_2Dcommand.guessInvocation
local isCutByBar = _find_2Dcommand.isCutByBar
local function keptLength(text)
	local kept = 0
	local position = 1
	while position <= #text do
		local byte = string.byte(text, position)
		if byte == 32 then
			kept = position
		end
		position = position + (byte == 92 and 2 or 1)
	end
	return kept
end
local function completeLine(grammar, line, column)
	local front = string.sub(line, 1, column)
	local invocation = findInvocation(front) or guessInvocation(front)
	local before = argumentsOf(invocation, front)
	local after = string.sub(line, column + 1)
	local request = {
		before = before,
		after = after,
		matchOptions = userMatchOptions(),
		unanswered = isServed(front) and ({}) or nil
	}
	local _grammar_complete_result_0 = grammar.complete(
		withAnswerCache(invocation),
		request
	)
	local word = _grammar_complete_result_0.word
	local words = _grammar_complete_result_0.words
	local lacksList = _grammar_complete_result_0.lacksList
	if lacksList == true then
		return {}
	end
	local kept = keptLength(before)
	local keptOfWord = string.sub(before, word.start, kept)
	local lostBeforeWord = string.sub(before, kept + 1, word.start - 1)
	local hasBar = isCutByBar(
		invocation.name,
		table.concat(words)
	)
	local candidates = {}
	for __, candidate in ipairs(words) do
		if startsWith(candidate, keptOfWord) and not (hasBar and hasControlCharacter(candidate)) then
			local text = lostBeforeWord .. string.sub(candidate, #keptOfWord + 1)
			candidates[#candidates + 1] = hasBar and escapeBars(text) or text
		end
	end
	return candidates
end
function exports.completeCommand(grammar, line, column)
	if column == nil then
		column = #line
	end
	if #line > MAX_LINE_BYTES + 1024 then
		return {}
	end
	return inTargetWindow(function() return quietly(
		"completion",
		function() return completeLine(
			grammar(),
			line,
			column
		) end
	) end) or ({})
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/matching.ts
modules["completion/matching"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
local _strings = import("text/strings", "_nvim-commands")
local contains = _strings.contains
local endsWith = _strings.endsWith
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
function exports.matcherFor(typed, habits, match, ignoresCase)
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

-- src/cmdparse/completion/offers.ts
modules["completion/offers"] = function(import)
local exports = {}
local MAX_LINE_BYTES = import("words/line", "_nvim-commands").MAX_LINE_BYTES
local emptyWordAfter = import("words/word", "_nvim-commands").emptyWordAfter
local _matching = import("completion/matching")
local matcherFor = _matching.matcherFor
local matchesOf = _matching.matchesOf
function exports.newOffers(request, word)
	if word == nil then
		word = emptyWordAfter(request.before)
	end
	local items = request.wantsItems == true and ({}) or nil
	local asked = request.leavesKeyword == true and import("lualib", "_lualib").__TS__ObjectAssign(
		{},
		word,
		{text = import("completion/keyword", "_nvim-host-matching").withoutKeyword(word.text)}
	) or word
	return {
		request = request,
		word = word,
		asked = asked,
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
		return offerWith(import("completion/keyword", "_nvim-host-matching").withoutKeyword(typed))
	end
	local count = #offers.words
	offerWith(typed)
	for __, word in ipairs(import("lualib", "_lualib").__TS__ArraySlice(offers.words, count)) do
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
return exports
end

-- src/cmdparse/completion/slots.ts
modules["completion/slots"] = function(import)
local exports = {}
local _options = import("reader/options", "_reader")
local lastOptionIn = _options.lastOptionIn
local matchOption = _options.matchOption
local deepest = import("reader/scope", "_reader").deepest
function exports.wholeWord(text)
	return {text = text, start = 1, stop = #text}
end
local function judgeAgainstOptions(reading, text)
	if reading.optionsEnd ~= nil then
		return "bare"
	end
	return (text == "--" or matchOption(
		reading.scope,
		exports.wholeWord(text)
	) ~= nil) and "quoted" or "bare"
end
function exports.wordSlot(reading, selectors, isPlainOption)
	local function judgeAsWord(text)
		return (isPlainOption and isPlainOption(text)) == true and "quoted" or judgeAgainstOptions(reading, text)
	end
	if selectors == nil then
		return {head = "", quoteOffset = 0, judge = judgeAsWord}
	end
	local _reading_2 = reading
	local scope = _reading_2.scope
	local allowsAbbreviations = deepest(scope, "allowsAbbreviations") == true
	local fold = import("reader/subcommands", "_reader-subcommands").caseIn(scope)
	local taken = {}
	for __, _value in ipairs(selectors) do
		local word = _value.word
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
function exports.attachedSlot(reading, option)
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
			exports.wholeWord(text)
		)
		local isSame = (read and read.parameter) == option.parameter and head .. (read and read.value or "=") == text
		return isSame and "bare" or "never"
	end
	return {head = head, judge = judge}
end
return exports
end

-- src/cmdparse/completion/spelling.ts
modules["completion/spelling"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_nvim-commands")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local startsWith = import("text/strings", "_nvim-commands").startsWith
local endOfPlainText = import("words/split", "_nvim-commands").endOfPlainText
local matchesOf = import("completion/matching").matchesOf
local offer = import("completion/offers").offer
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
	) and (opened.isLiteral or slot.judge(text) == "bare")
	local offset = keepsPlace and opened.offset or slot.quoteOffset
	if offset == nil then
		return nil
	end
	local front = keepsPlace and string.sub(before, word.start, opened.position - 1) or string.sub(text, 1, offset)
	local inside = string.sub(text, offset + 1)
	local enclosed = import("words/spell", "_completion-suggestions").enclose(inside, quote)
	if enclosed == nil then
		return nil
	end
	if opened == nil or opened.isClosed or not startsWith(after, opened.quote) then
		return front .. enclosed
	end
	local endsInIt = quote == opened.quote and (quote == "\"" or enclosed == ("'" .. inside) .. "'")
	return endsInIt and front .. string.sub(enclosed, 1, -2) or nil
end
function exports.spellEscaped(slot, text)
	local isEmpty = #text == (slot.quoteOffset or #slot.head)
	if isEmpty or string.sub(text, -1) == "\\" or slot.judge(text) ~= "bare" then
		return nil
	end
	return import("words/spell", "_completion-suggestions").escapeWithBackslashes(text)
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
	if isPlain and verdict == "bare" then
		return text
	end
	local escaped = exports.spellEscaped(slot, text)
	return escaped == text and text or (exports.spellQuoted(offers, slot, text, "\"") or escaped)
end
function exports.offerChoices(offers, slot, choices, matcher)
	local _slot_4 = slot
	local head = _slot_4.head
	local isChosen = matcher == nil or matcher.match == "none"
	for __, choice in ipairs(isChosen and choices or matchesOf(matcher, choices, choiceText)) do
		local value = choiceText(choice)
		local word = exports.spell(offers, slot, head == "" and value or head .. value)
		offer(
			offers,
			word,
			"value",
			choiceHelp(choice),
			isChosen and "" or value
		)
	end
end
return exports
end

-- src/cmdparse/nvim/completion/cmdline.ts
modules["nvim/completion/cmdline"] = function(import)
local exports = {}
local newOffers = import("completion/offers").newOffers
local _strings = import("text/strings", "_nvim-commands")
local hasControlCharacter = _strings.hasControlCharacter
local startsWith = _strings.startsWith
local _arguments = import("nvim/cmdline/arguments", "_nvim-cmdline")
local argumentsOf = _arguments.argumentsOf
local commandAt = _arguments.commandAt
local escapeBars = _arguments.escapeBars
local completer = import("nvim/cmdline/state", "_nvim-host").completer
local markServed = import("nvim/completion/served", "_nvim-cmdline").markServed
local function placeAt(line, column, options)
	if column == nil then
		column = #line
	end
	if type(line) ~= "string" then
		error(
			"cmdparse: get_cmdline_completion needs a line, not a " .. type(line),
			0
		)
	end
	local cursor = column > 0 and math.floor(math.min(column, #line)) or 0
	local front = string.sub(line, 1, cursor)
	local command, invocation = commandAt(front, front)
	if command == nil or command.attributes.nargs == 0 then
		return nil
	end
	return {
		command = command,
		invocation = invocation,
		front = front,
		after = string.sub(line, cursor + 1),
		leavesKeyword = (options and options.filter) == false
	}
end
local function filterTextOf(offers, word, typed)
	local front = import("completion/keyword", "_nvim-host-matching").withoutKeyword(typed)
	local _opt_2 = offers.chosen
	if (_opt_2 and _opt_2[word] ~= nil) == true and front ~= typed then
		return string.sub(typed, #front + 1)
	end
	return startsWith(word, front) and string.sub(word, #front + 1) or word
end
local function completeAt(place, memory, unanswered)
	local _place_4 = place
	local command = _place_4.command
	local invocation = _place_4.invocation
	local front = _place_4.front
	local after = _place_4.after
	local leavesKeyword = _place_4.leavesKeyword
	local before = argumentsOf(invocation, front)
	local habits = leavesKeyword and ({ignoresCase = true, hasSmartCase = false, isFuzzy = false}) or import("nvim/host/matching", "_nvim-host-matching").userHabits()
	local request = {
		before = before,
		after = after,
		habits = habits,
		wantsItems = true,
		leavesKeyword = leavesKeyword,
		unanswered = unanswered
	}
	local offers = import("diagnostics/notes", "_reader-remainder").quietly(
		"completion",
		function() return command.grammar().complete(
			import("nvim/cmdline/open-line", "_completion-suggestions").withMemory(invocation, memory),
			request
		) end
	) or newOffers(request)
	local typed = string.sub(before, offers.word.start)
	local hasBar = command.attributes.bar == true
	local function raw(text)
		return hasBar and escapeBars(text) or text
	end
	local items = import("lualib", "_lualib").__TS__ArrayMap(
		import("lualib", "_lualib").__TS__ArrayFilter(
			offers.items or ({}),
			function(__, _bindingPattern0)
				local word
				word = _bindingPattern0.word
				return not (hasBar and hasControlCharacter(word))
			end
		),
		function(__, _bindingPattern0)
			local help
			local kind
			local word
			word = _bindingPattern0.word
			kind = _bindingPattern0.kind
			help = _bindingPattern0.help
			return {
				word = raw(word),
				kind = kind,
				help = help,
				filter_text = leavesKeyword and filterTextOf(offers, word, typed) or nil
			}
		end
	)
	local keyword_column = leavesKeyword and #import("completion/keyword", "_nvim-host-matching").withoutKeyword(front) + 1 or nil
	return {
		start_column = #front - #raw(typed) + 1,
		keyword_column = keyword_column,
		items = items
	}
end
local function completeLater(place, done)
	local release = markServed(place.front)
	local memory = {}
	local unanswered = {}
	local first = completeAt(place, memory, unanswered)
	local isOver = false
	local function finish()
		if isOver or import("lualib", "_lualib").__TS__ArraySome(
			unanswered,
			function(__, it) return it.list == nil end
		) then
			return
		end
		isOver = true
		vim.schedule(release)
		done(#unanswered == 0 and first or completeAt(place, memory, {}))
	end
	local stops = import("lualib", "_lualib").__TS__ArrayMap(
		unanswered,
		function(__, pending) return import("definition/slow-lists", "_definition-slow-lists").listen(
			pending,
			function()
				local _completer_isWaiting_5
				if completer.isWaiting then
					_completer_isWaiting_5 = vim.schedule(finish)
				else
					_completer_isWaiting_5 = import("nvim/notify", "_reader-pairs").whenSafe(finish)
				end
				return _completer_isWaiting_5
			end
		) end
	)
	finish()
	return function()
		isOver = true
		release()
		for __, stop in ipairs(stops) do
			stop()
		end
	end
end
function exports.completeCmdline(line, column, options)
	local place = placeAt(line, column, options)
	return place and completeAt(place)
end
function exports.completeCmdlineLater(line, column, done, options)
	local place = placeAt(line, column, options)
	if place ~= nil then
		return completeLater(place, done)
	end
	done(nil)
	return function() return nil end
end
return exports
end

-- src/cmdparse/trees/complete.ts
modules["trees/complete"] = function(import)
local exports = {}
local _matching = import("completion/matching")
local isMatch = _matching.isMatch
local matcherFor = _matching.matcherFor
local matchesOf = _matching.matchesOf
local _offers = import("completion/offers")
local isOverLimit = _offers.isOverLimit
local newOffers = _offers.newOffers
local offer = _offers.offer
local rankAcrossKinds = _offers.rankAcrossKinds
local _spelling = import("completion/spelling")
local offerChoices = _spelling.offerChoices
local spell = _spelling.spell
local host = import("host/current", "_nvim-commands").host
local HELP_OPTION = import("reader/scope", "_reader").HELP_OPTION
local _model = import("trees/model")
local childNames = _model.childNames
local childOf = _model.childOf
local flagsOf = _model.flagsOf
local _walk = import("trees/walk", "_trees")
local flagIndex = _walk.flagIndex
local nextOpening = _walk.nextOpening
local walkToCursor = _walk.walkToCursor
local function itself(text)
	return text
end
local function offerFlags(offers, walk, matcher)
	if offers.word.quoting ~= nil then
		return
	end
	for __, flag in ipairs(matchesOf(
		matcher,
		flagsOf(walk.node),
		itself
	)) do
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
	local _walk_0 = walk
	local node = _walk_0.node
	local matcher = matcherFor(offers.asked.text, offers.request.habits)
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
	if offers.word.start > offers.word.stop and offers.request.leavesKeyword ~= true then
		local _temp_5 = opening and opening.declaration or ({})
		local kind = _temp_5.kind
		local name = _temp_5.name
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
	for __, name in ipairs(matchesOf(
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
function exports.completeTree(node, command, request)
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
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/namespace/find-look-alikes.ts
modules["namespace/find-look-alikes"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_core")
local hasChoice = _choices.hasChoice
local listOf = _choices.listOf
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local endsWith = _strings.endsWith
local isAscii = _strings.isAscii
local matches = _strings.matches
local hasReadyWords = import("words/line", "_core").hasReadyWords
local _look_2Dalike_2Dtext = import("words/look-alike-text")
local closesCurlyQuote = _look_2Dalike_2Dtext.closesCurlyQuote
local lateQuote = _look_2Dalike_2Dtext.lateQuote
local opensCurlyQuote = _look_2Dalike_2Dtext.opensCurlyQuote
local swappedDash = _look_2Dalike_2Dtext.swappedDash
local swappedSpace = _look_2Dalike_2Dtext.swappedSpace
local withStraightQuotes = _look_2Dalike_2Dtext.withStraightQuotes
local wordFrom = import("words/split-words", "_core").wordFrom
local isUnquoted = import("words/word", "_core").isUnquoted
local MAX_SUGGESTED_BYTES = 60
local MAX_QUOTED_WORDS = 50
local function isFixedChoice(choices, text)
	return choices ~= nil and type(choices) ~= "function" and hasChoice(
		listOf(choices),
		text
	)
end
local function vocabularyAt(_bindingPattern0)
	local token
	local scope
	scope = _bindingPattern0.scope
	token = _bindingPattern0.token
	local _scope_definition_0 = scope.definition
	local subcommandNamed = _scope_definition_0.subcommandNamed
	local positionals = _scope_definition_0.positionals
	local takers = import("reader/tokens", "_parser").hasParameter(token) and token.parameter.kind == "option" and ({token.parameter}) or positionals
	return {
		isOption = function(text)
			local match = import("reader/word-meaning", "_parser").matchOption(scope, {text = text, start = 1, stop = #text})
			if (match and match.kind) ~= "cluster" then
				return (match and match.kind) == "option"
			end
			return import("lualib", "_helpers").__TS__ArrayEvery(
				match.options,
				function(__, option) return option.value == nil end
			)
		end,
		isWord = function(text) return subcommandNamed[text] ~= nil or import("lualib", "_helpers").__TS__ArraySome(
			takers,
			function(__, it) return isFixedChoice(it.choices, text) end
		) or import("lualib", "_helpers").__TS__ArraySome(
			import("reader/bare-word-lookup", "_pairs-and-literals").fixedBareWordsIn(scope),
			function(__, it) return it.word == text end
		) end
	}
end
local function goesToPath(token)
	return token ~= nil and import("reader/tokens", "_parser").hasParameter(token) and import("definition/value-types", "_definitions").isPath(token.parameter)
end
local function mayExplain(_bindingPattern0, last)
	local otherProblem
	local word
	word = _bindingPattern0.word
	otherProblem = _bindingPattern0.otherProblem
	if (otherProblem and otherProblem.word) == nil then
		return otherProblem ~= nil
	end
	local isAfter = otherProblem.word.start > (last or word).stop
	return otherProblem.word.stop >= word.start and not (isAfter and otherProblem.kind == "unknown_option")
end
local function isHarmful(suspect, other)
	return goesToPath(suspect.token) or goesToPath(other) or mayExplain(suspect, other and other.word)
end
local function curlyQuotes(suspect)
	local _suspect_9 = suspect
	local reading = _suspect_9.reading
	local tokens = _suspect_9.tokens
	local index = _suspect_9.index
	local word = _suspect_9.word
	if not opensCurlyQuote(word.text) or import("reader/scope", "_parser").dialectOf(reading.scope) == "fargs" then
		return nil
	end
	local closing = import("lualib", "_helpers").__TS__ArrayFind(
		import("lualib", "_helpers").__TS__ArraySlice(tokens, index, index + MAX_QUOTED_WORDS),
		function(__, it) return closesCurlyQuote(it.word.text) end
	)
	if not isHarmful(suspect, closing) then
		return nil
	end
	local last = closing and closing.word or word
	return {
		kind = "quotes",
		meant = withStraightQuotes(string.sub(reading.line.text, word.start, last.stop)),
		stop = last.stop
	}
end
local function quoteInMiddle(suspect)
	local _suspect_12 = suspect
	local reading = _suspect_12.reading
	local tokens = _suspect_12.tokens
	local index = _suspect_12.index
	local word = _suspect_12.word
	if not contains(word.text, "\"") then
		return nil
	end
	local near = import("lualib", "_helpers").__TS__ArraySlice(tokens, index, index + MAX_QUOTED_WORDS)
	local owner = table.remove(import("lualib", "_helpers").__TS__ArrayFilter(
		near,
		function(__, it) return it.word.start <= word.stop end
	))
	local value = owner ~= nil and import("reader/tokens", "_parser").isNamed(owner) and (owner.value or "") or word.text
	local last, swap = lateQuote(
		reading.line,
		word,
		string.sub(word.text, 1, -#value - 1),
		function(it) return goesToPath(owner) and import("paths/expand-path", "_paths").expandsOnlyUnquoted(it) end
	)
	if last == nil then
		return nil
	end
	local quoted = import("lualib", "_helpers").__TS__ArrayFilter(
		near,
		function(__, it) return it.word.start <= last.stop end
	)
	local pathWord = import("lualib", "_helpers").__TS__ArrayFind(
		quoted,
		function(__, it) return goesToPath(it) and not host.files().exists(it.word.text) end
	)
	local isHarm = pathWord ~= nil or mayExplain(suspect, last)
	return isHarm and import("lualib", "_helpers").__TS__ObjectAssign({}, swap, {stop = last.stop}) or nil
end
local function singleDash(_bindingPattern0)
	local word
	local index
	local tokens
	local token
	local scope
	scope = _bindingPattern0.scope
	token = _bindingPattern0.token
	tokens = _bindingPattern0.tokens
	index = _bindingPattern0.index
	word = _bindingPattern0.word
	local name = capture(
		string.sub(word.text, 1, word.lettersLength),
		"^%-[^-=][^=]+"
	)
	if name == "" or word.startsQuoted == true then
		return nil
	end
	if import("reader/scope", "_parser").findOption(scope, "-" .. name) == nil or import("reader/scope", "_parser").findOption(scope, name) ~= nil then
		return nil
	end
	local last = table.remove(import("lualib", "_helpers").__TS__ArrayFilter(
		import("lualib", "_helpers").__TS__ArraySlice(tokens, index, index + #name),
		function(__, it) return it.word.start <= word.stop end
	))
	local _temp_15
	if (last and last.kind) == "option" then
		_temp_15 = last.value
	else
		_temp_15 = nil
	end
	local value = _temp_15
	local isChoice = (last and last.kind) == "option" and isFixedChoice(last.parameter.choices, value or "")
	local _temp_18
	if token.kind == "stray" then
		_temp_18 = token.name ~= nil
	else
		_temp_18 = value ~= nil and not isChoice
	end
	local isMisread = _temp_18
	local rest = string.sub(word.typed or word.text, #name + 1)
	local meant = (("-" .. name) .. (word.lettersLength == nil and "" or "=")) .. rest
	return isMisread and ({kind = "single_dash", meant = meant}) or nil
end
local function spacedEquals(suspect)
	local _suspect_19 = suspect
	local line = _suspect_19.reading.line
	local scope = _suspect_19.scope
	local tokens = _suspect_19.tokens
	local index = _suspect_19.index
	local word = _suspect_19.word
	local key, front, back = string.match(line.text, "^([^=%s]+)(%s*)=(%s*)", word.start)
	if key == nil or not isUnquoted(word) or front == "" and back == "" then
		return nil
	end
	local isPair = import("reader/pair-words", "_pairs-and-literals").pairsIn(scope) ~= nil and import("reader/pair-words", "_pairs-and-literals").keyOf(key .. "=") ~= nil
	if not isPair and import("reader/scope", "_parser").findOption(scope, key .. "=") == nil then
		return nil
	end
	local start = word.start + #(((key .. tostring(front)) .. "=") .. tostring(back))
	local isTable = string.sub(line.text, start, start) == "{"
	if front == "" and (not isTable or word.stop >= start) then
		return nil
	end
	local parts = import("lualib", "_helpers").__TS__ArraySlice(tokens, index + 1, index + (front ~= "" and back ~= "" and 3 or 2))
	if not isHarmful(suspect, parts[#parts]) and not goesToPath(parts[1]) then
		return nil
	end
	local _isTable_22
	if isTable then
		_isTable_22 = import("literals/lexemes", "_pairs-and-literals").endOfTable(line.text, start)
	else
		local _opt_20 = wordFrom(line, start)
		_isTable_22 = _opt_20 and _opt_20.stop
	end
	local stop = _isTable_22 or #line.text
	local value = string.sub(line.text, start, stop)
	local isWhole = not isTable or endsWith(value, "}") and #key + #value < MAX_SUGGESTED_BYTES
	return {kind = "spaced_equals", meant = isWhole and (key .. "=") .. value or nil, stop = stop}
end
local function joiningBackslash(suspect)
	local _suspect_word_23 = suspect.word
	local typed = _suspect_word_23.typed
	if typed == nil then
		typed = ""
	end
	local hasDrive = matches(typed, "^%a:[/\\]") or matches(typed, "^[^=]*=%a:[/\\]")
	local path, rest = string.match(typed, "^(.*)\\ (.*)$")
	if not hasDrive or path == nil or rest == nil or suspect.reading.line.isJoined == true then
		return nil
	end
	if not vocabularyAt(suspect).isOption(rest) then
		return nil
	end
	return {
		kind = "backslash",
		meant = ((path .. (endsWith(path, ":") and "/" or "")) .. " ") .. rest
	}
end
local function isVouchedFor(_bindingPattern0)
	local otherProblem
	local word
	local token
	local reading
	reading = _bindingPattern0.reading
	token = _bindingPattern0.token
	word = _bindingPattern0.word
	otherProblem = _bindingPattern0.otherProblem
	if not import("reader/tokens", "_parser").hasParameter(token) then
		return host.files().exists(word.text)
	end
	local value = import("reader/tokens", "_parser").isNamed(token) and (token.value or "") or word.text
	local _token_parameter_24 = token.parameter
	local choices = _token_parameter_24.choices
	local complete = _token_parameter_24.complete
	local hasPassed = reading.problem == nil and (otherProblem and otherProblem.word) ~= token.word
	if choices ~= nil and hasPassed and value ~= "" then
		return true
	end
	local _isFixedChoice_29 = isFixedChoice
	local _choices_28 = choices
	if _choices_28 == nil then
		local _temp_27
		if type(complete) == "string" then
			_temp_27 = nil
		else
			_temp_27 = complete
		end
		_choices_28 = _temp_27
	end
	if _isFixedChoice_29(_choices_28, value) then
		return true
	end
	local path = import("paths/expand-path", "_paths").expandPath(
		value,
		{isReady = hasReadyWords(reading.line)}
	)
	return path ~= nil and host.files().exists(path)
end
local function examine(suspect)
	local _suspect_30 = suspect
	local token = _suspect_30.token
	local word = _suspect_30.word
	local function swapped()
		local vocabulary = vocabularyAt(suspect)
		local _isNamed_result_31
		if import("reader/tokens", "_parser").isNamed(token) then
			_isNamed_result_31 = contains(word.text, "=")
		else
			_isNamed_result_31 = import("reader/tokens", "_parser").hasParameter(token) and token.parameter.kind == "option" and token.parameter.choices == nil
		end
		local isValue = _isNamed_result_31
		local _temp_32
		if token.kind == "option" then
			_temp_32 = nil
		else
			_temp_32 = swappedDash(word.text, vocabulary)
		end
		return _temp_32 or swappedSpace(word.text, vocabulary, isValue) or curlyQuotes(suspect)
	end
	if token.word.spacedValue ~= nil then
		return nil
	end
	local _temp_37
	local _opt_35 = suspect.otherProblem
	local _opt_33 = _opt_35 and _opt_35.word
	if (_opt_33 and _opt_33.stop or 0) >= word.start then
		_temp_37 = spacedEquals(suspect)
	else
		_temp_37 = nil
	end
	local spaced = _temp_37
	if spaced ~= nil or import("reader/tokens", "_parser").isBareWord(token) then
		return spaced
	end
	if not isUnquoted(word) then
		return singleDash(suspect)
	end
	local _isAscii_result_38
	if isAscii(word.text) then
		_isAscii_result_38 = nil
	else
		_isAscii_result_38 = swapped()
	end
	local finding = _isAscii_result_38 or singleDash(suspect) or quoteInMiddle(suspect) or spacedEquals(suspect) or joiningBackslash(suspect)
	local _temp_39
	if finding == nil or isVouchedFor(suspect) then
		_temp_39 = nil
	else
		_temp_39 = finding
	end
	return _temp_39
end
function exports.findLookAlike(reading, tokens, otherProblem)
	local _math_min_43 = math.min
	local _temp_42 = reading.optionsEnd or math.huge
	local _opt_40 = reading.remainder
	local limit = _math_min_43(_temp_42, _opt_40 and _opt_40.word.start or math.huge)
	local depth = 0
	local _end = 0
	for position, token in ipairs(tokens) do
		local scope = reading.scopes[depth + 1] or reading.scope
		local _token_word_44 = token.word
		local start = _token_word_44.start
		if token.kind == "subcommand" then
			depth = depth + 1
		elseif import("reader/tokens", "_parser").isLeafUse(token) then
			_end = math.max(_end, token.word.stop)
		elseif start > _end and start < limit and token.word.isTable ~= true then
			local _temp_45
			if token.kind == "option" then
				_temp_45 = wordFrom(reading.line, start)
			else
				_temp_45 = nil
			end
			local word = _temp_45 or token.word
			_end = word.stop
			local finding = examine({
				reading = reading,
				tokens = tokens,
				index = position - 1,
				token = token,
				scope = scope,
				word = word,
				otherProblem = otherProblem
			})
			if finding ~= nil then
				local stop = finding.stop
				if stop == nil then
					stop = word.stop
				end
				local span = {
					text = string.sub(reading.line.text, start, stop),
					start = start,
					stop = stop
				}
				return {
					kind = "look_alike",
					scope = scope,
					word = span,
					swap = finding,
					otherProblem = otherProblem
				}
			end
		end
	end
	return nil
end
return exports
end

-- src/cmdparse/namespace/trial.ts
modules["namespace/trial"] = function(import)
local exports = {}
local matches = import("text/strings", "_core").matches
local isSpace = import("words/split-words", "_core").isSpace
local findLookAlike = import("namespace/find-look-alikes").findLookAlike
function exports.tryLine(root, line)
	local _import_result_topOf_result_0, _answers_1 = import("reader/scope", "_parser").topOf(root), "answers"
	if _import_result_topOf_result_0[_answers_1] == nil then
		_import_result_topOf_result_0[_answers_1] = {}
	end
	return import("reader/read-line", "_parser").readLine(
		import("lualib", "_helpers").__TS__ObjectAssign({}, root, {isTrial = true}),
		line,
		"parsing",
		import("namespace/collect-values", "_parser").valuesSoFar
	)
end
function exports.isWrongUpTo(reading, stop)
	if reading.helpScope ~= nil then
		return false
	end
	local unloaded = import("lualib", "_helpers").__TS__ArrayFindIndex(
		reading.scopes,
		function(__, it, depth) return depth > 0 and it.definition.load ~= nil end
	)
	local entry = import("lualib", "_helpers").__TS__ArrayFilter(
		reading.tokens,
		function(__, it) return it.kind == "subcommand" end
	)[unloaded]
	stop = math.min(stop, entry and entry.word.stop or math.huge)
	local tokens = import("lualib", "_helpers").__TS__ArrayFilter(
		reading.tokens,
		function(__, it) return it.word.start <= stop end
	)
	local further = reading.problem or import("namespace/evaluate-line", "_parser").findMissing(reading)
	local function isWithin(problem)
		local _opt_4 = problem and problem.word
		return (_opt_4 and _opt_4.start or math.huge) <= stop
	end
	local _temp_9 = isWithin(reading.problem) or import("lualib", "_helpers").__TS__ArraySome(
		tokens,
		function(__, it) return it.kind == "stray" and it.isPassedOver ~= true end
	) or isWithin(import("reader/scope", "_parser").deepest(reading.scope, "checksRangeOrBang") and import("reader/range-and-bang", "_relations").checkRangeAndBang(reading, true)) or isWithin(import("namespace/collect-values", "_parser").collect(reading, tokens, "strict").problem)
	if not _temp_9 then
		local _temp_8
		if import("reader/scope", "_parser").deepest(reading.scope, "hasRelations") == true then
			_temp_8 = import("namespace/relations", "_relations").checkRelations(reading)
		else
			_temp_8 = nil
		end
		_temp_9 = isWithin(_temp_8)
	end
	local _temp_9_11 = _temp_9
	if not _temp_9_11 then
		local _temp_10
		if further ~= nil or import("namespace/evaluate-line", "_parser").mayHaveLookAlike(reading) then
			_temp_10 = findLookAlike(reading, reading.tokens, further)
		else
			_temp_10 = nil
		end
		_temp_9_11 = isWithin(_temp_10)
	end
	return _temp_9_11
end
function exports.valueOf(token)
	if not import("reader/tokens", "_parser").hasParameter(token) or token.kind ~= "value" and token.valueCount == 0 then
		return nil
	end
	local _isNamed_result_12
	if import("reader/tokens", "_parser").isNamed(token) then
		_isNamed_result_12 = token.value
	else
		_isNamed_result_12 = token.word.text
	end
	return _isNamed_result_12
end
function exports.startOfWord(_bindingPattern0, token)
	local text
	text = _bindingPattern0.text
	local _token_word_13 = token.word
	local start = _token_word_13.start
	if token.kind ~= "option" or token.form ~= nil then
		return start
	end
	while start > 1 and not isSpace(string.byte(text, start - 1)) do
		start = start - 1
	end
	return start
end
function exports.startOfValue(line, token)
	local _token_14 = token
	local word = _token_14.word
	if not import("reader/tokens", "_parser").isNamed(token) or import("reader/tokens", "_parser").isLeafUse(token) or import("reader/tokens", "_parser").isBareWord(token) then
		return word.start
	end
	local _opt_15 = word.spacedValue
	return _opt_15 and _opt_15.start or exports.startOfWord(line, token) + #word.text - #(token.value or "")
end
function exports.spellingsOfValue(line, text)
	local quoted = import("words/write-words", "_helpers").quoteOrEscape(text, line.dialect)
	local isPlain = text ~= "" and not matches(text, "[%s\"\\]")
	return isPlain and ({text, quoted}) or ({quoted, text})
end
return exports
end

-- src/cmdparse/namespace/value-problems.ts
modules["namespace/value-problems"] = function(import)
local exports = {}
local function ownerOf(reading, parameter)
	local function isOwner(scope)
		return scope.definition.parameterNamed[parameter.names[1]] == parameter
	end
	return import("lualib", "_helpers").__TS__ArrayFind(
		reading.scopes,
		function(__, scope) return isOwner(scope) end
	) or reading.scope
end
local function literalProblem(line, token, text, problem)
	local span = problem.kind == "unclosed" and ({start = 1, stop = #text}) or problem
	local word = import("reader/table-words", "_pairs-and-literals").partOf(line, token.word, text, span)
	return {
		kind = "invalid_literal",
		scope = token.scope,
		word = word,
		token = token,
		variant = problem.kind,
		detail = problem.reason
	}
end
function exports.choiceProblem(reading, soFar, token, found, _error)
	local fields = {
		scope = ownerOf(reading, token.parameter),
		word = token.word,
		token = token,
		found = found,
		soFar = soFar
	}
	return _error == nil and import("lualib", "_helpers").__TS__ObjectAssign({kind = "invalid_choice"}, fields) or import("lualib", "_helpers").__TS__ObjectAssign({kind = "choices_error"}, fields, {detail = _error})
end
function exports.typeProblem(reading, soFar, token, found, _bindingPattern0)
	local reason
	local problem
	problem = _bindingPattern0.problem
	reason = _bindingPattern0.reason
	if problem ~= nil then
		return literalProblem(reading.line, token, found, problem)
	end
	local scope = ownerOf(reading, token.parameter)
	return {
		kind = "invalid_value",
		scope = scope,
		word = token.word,
		token = token,
		found = found,
		soFar = soFar,
		detail = reason
	}
end
return exports
end

-- src/cmdparse/words/look-alike-text.ts
modules["words/look-alike-text"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local charactersOf = _strings.charactersOf
local contains = _strings.contains
local endsWith = _strings.endsWith
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
local wordFrom = import("words/split-words", "_core").wordFrom
local DASHES = charactersOf("‐‑‒–—―−－")
local SPACES = charactersOf("            ​  　﻿")
local DOUBLE_QUOTES = charactersOf("“”„")
local SINGLE_QUOTES = charactersOf("‘’")
local function replaceEach(text, characters, replacement)
	for __, character in ipairs(characters) do
		text = table.concat(
			splitAt(text, character),
			replacement
		)
	end
	return text
end
function exports.swappedDash(text, vocabulary)
	local name = capture(text, "^[^=]*")
	local straight = replaceEach(name, DASHES, "-")
	if straight == name then
		return nil
	end
	local rest = capture(straight, "^%-*(.*)") .. string.sub(text, #name + 1)
	local spellings = startsWith(straight, "-") and ({"--" .. rest, "-" .. rest}) or ({rest})
	local meant = import("lualib", "_helpers").__TS__ArrayFind(
		spellings,
		function(__, it) return vocabulary.isOption(it) end
	)
	local _temp_0
	if meant == nil then
		_temp_0 = nil
	else
		_temp_0 = {kind = "dash", meant = meant}
	end
	return _temp_0
end
function exports.swappedSpace(text, vocabulary, isValue)
	if isValue == nil then
		isValue = false
	end
	local spaced = replaceEach(text, SPACES, "\0")
	if spaced == text then
		return nil
	end
	local pieces = splitAt(spaced, "\0")
	local function isKnown(piece, index)
		return (index > 0 or not isValue) and (vocabulary.isOption(piece) or vocabulary.isWord(piece))
	end
	if not import("lualib", "_helpers").__TS__ArraySome(
		pieces,
		function(__, piece, index) return isKnown(piece, index) end
	) then
		return nil
	end
	return {
		kind = "space",
		meant = table.concat(
			import("lualib", "_helpers").__TS__ArrayFilter(
				pieces,
				function(__, it) return it ~= "" end
			),
			" "
		)
	}
end
function exports.opensCurlyQuote(text)
	local value = capture(text, "^[^=]*=(.*)")
	return import("lualib", "_helpers").__TS__ArraySome(
		{"“", "„", "‘"},
		function(__, quote) return startsWith(text, quote) or startsWith(value, quote) end
	)
end
function exports.closesCurlyQuote(text)
	return import("lualib", "_helpers").__TS__ArraySome(
		{
			"”",
			"“",
			"’",
			"\"",
			"'"
		},
		function(__, quote) return endsWith(text, quote) end
	)
end
function exports.withStraightQuotes(text)
	local doubled = replaceEach(text, DOUBLE_QUOTES, "\"")
	return doubled == text and replaceEach(text, SINGLE_QUOTES, "'") or doubled
end
local function idleQuotesIn(line, word)
	local positions = {}
	if line.isJoined == true or line.dialect ~= nil or word.quoting ~= nil then
		return positions
	end
	for at in string.gmatch(word.typed or "", "()\"") do
		local position = word.start + at - 1
		if string.sub(line.text, position - 1, position - 1) ~= "\\" then
			positions[#positions + 1] = position
		end
	end
	return positions
end
function exports.lateQuote(line, word, head, needsEscapes)
	if #idleQuotesIn(line, word) % 2 == 0 then
		return nil, nil
	end
	local last = wordFrom(line, word.stop + 1)
	while last ~= nil and not contains(last.typed or "", "\"") do
		last = wordFrom(line, last.stop + 1)
	end
	if last == nil or #idleQuotesIn(line, last) == 0 then
		return nil, nil
	end
	local value = (string.gsub(
		string.sub(line.text, word.start + #head, last.stop),
		"\"",
		""
	))
	local _temp_3
	if (needsEscapes and needsEscapes(value)) == true then
		_temp_3 = nil
	else
		_temp_3 = import("words/write-words", "_helpers").enclose(value, "\"")
	end
	local quoted = _temp_3
	return last, {
		kind = "late_quote",
		meant = head .. (quoted or import("words/write-words", "_helpers").escapeWithBackslashes(value))
	}
end
return exports
end

return modules

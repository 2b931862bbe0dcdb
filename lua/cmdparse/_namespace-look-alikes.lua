-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/namespace/look-alikes.ts
modules["namespace/look-alikes"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
local hasChoice = ____choices.hasChoice
local listOf = ____choices.listOf
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____model = import("reader/model", "_reader")
local hasParameter = ____model.hasParameter
local isNamed = ____model.isNamed
local ____options = import("reader/options", "_reader")
local matchOption = ____options.matchOption
local ____scope = import("reader/scope", "_reader")
local findOption = ____scope.findOption
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local contains = ____strings.contains
local endsWith = ____strings.endsWith
local isAscii = ____strings.isAscii
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local ____look_2Dalikes = import("words/look-alikes")
local closesCurlyQuote = ____look_2Dalikes.closesCurlyQuote
local opensCurlyQuote = ____look_2Dalikes.opensCurlyQuote
local swappedDash = ____look_2Dalikes.swappedDash
local swappedSpace = ____look_2Dalikes.swappedSpace
local withStraightQuotes = ____look_2Dalikes.withStraightQuotes
local ____split = import("words/split", "_nvim-commands")
local wordFrom = ____split.wordFrom
local MAX_QUOTED_WORDS = 50
local function isFixedChoice(choices, text)
	return choices ~= nil and type(choices) ~= "function" and hasChoice(
		listOf(choices),
		text
	)
end
local function vocabularyAt(____bindingPattern0)
	local token
	local scope
	scope = ____bindingPattern0.scope
	token = ____bindingPattern0.token
	local ____scope_definition_0 = scope.definition
	local subcommandNamed = ____scope_definition_0.subcommandNamed
	local positionals = ____scope_definition_0.positionals
	local takers = hasParameter(token) and token.parameter.kind == "option" and ({token.parameter}) or positionals
	return {
		isOption = function(text)
			local match = matchOption(scope, {text = text, start = 1, stop = #text})
			if (match and match.kind) ~= "cluster" then
				return (match and match.kind) == "option"
			end
			return import("lualib", "_nvim-windows").__TS__ArrayEvery(
				match.options,
				function(____, option) return option.value == nil end
			)
		end,
		isWord = function(text) return subcommandNamed[text] ~= nil or import("lualib", "_nvim-windows").__TS__ArraySome(
			takers,
			function(____, it) return isFixedChoice(it.choices, text) end
		) or import("lualib", "_nvim-windows").__TS__ArraySome(
			import("reader/bare-words", "_definition-lazy").fixedBareWordsIn(scope),
			function(____, it) return it.word == text end
		) end
	}
end
local function goesToPath(token)
	local ____temp_5
	if token ~= nil and hasParameter(token) then
		____temp_5 = token.parameter.type
	else
		____temp_5 = nil
	end
	local valueType = ____temp_5
	return valueType == "file" or valueType == "directory"
end
local function isHarmful(____bindingPattern0, other)
	local refusal
	local word
	local token
	token = ____bindingPattern0.token
	word = ____bindingPattern0.word
	refusal = ____bindingPattern0.refusal
	if goesToPath(token) or goesToPath(other) then
		return true
	end
	if (refusal and refusal.word) == nil then
		return refusal ~= nil
	end
	local isAfter = refusal.word.start > (other and other.word or word).stop
	return refusal.word.stop >= word.start and not (isAfter and refusal.kind == "unknown_option")
end
local function curlyQuotes(suspect)
	local ____suspect_10 = suspect
	local reading = ____suspect_10.reading
	local tokens = ____suspect_10.tokens
	local index = ____suspect_10.index
	local word = ____suspect_10.word
	if not opensCurlyQuote(word.text) then
		return nil
	end
	local closing = import("lualib", "_nvim-windows").__TS__ArrayFind(
		import("lualib", "_nvim-windows").__TS__ArraySlice(tokens, index, index + MAX_QUOTED_WORDS),
		function(____, it) return closesCurlyQuote(it.word.text) end
	)
	if not isHarmful(suspect, closing) then
		return nil
	end
	local last = closing and closing.word or word
	return {
		cause = "quotes",
		meant = withStraightQuotes(string.sub(reading.line.text, word.start, last.stop)),
		last = last
	}
end
local function singleDash(____bindingPattern0)
	local word
	local index
	local tokens
	local token
	local scope
	scope = ____bindingPattern0.scope
	token = ____bindingPattern0.token
	tokens = ____bindingPattern0.tokens
	index = ____bindingPattern0.index
	word = ____bindingPattern0.word
	local name = capture(word.text, "^%-[^-=][^=]+")
	if name == "" or findOption(scope, "-" .. name) == nil then
		return nil
	end
	if findOption(scope, name) ~= nil then
		return nil
	end
	local cluster = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		import("lualib", "_nvim-windows").__TS__ArraySlice(tokens, index, index + #name),
		function(____, it) return it.word.stop <= word.stop end
	)
	local last = cluster[#cluster]
	local ____temp_15
	if (last and last.kind) == "option" then
		____temp_15 = last.value
	else
		____temp_15 = nil
	end
	local value = ____temp_15
	local isChoice = (last and last.kind) == "option" and isFixedChoice(last.parameter.choices, value or "")
	local ____temp_18
	if token.kind == "stray" then
		____temp_18 = token.name ~= nil
	else
		____temp_18 = value ~= nil and not isChoice
	end
	local isMisread = ____temp_18
	return isMisread and ({cause = "single_dash", meant = "-" .. word.text}) or nil
end
local function spacedEquals(suspect)
	local ____suspect_19 = suspect
	local scope = ____suspect_19.scope
	local tokens = ____suspect_19.tokens
	local index = ____suspect_19.index
	local word = ____suspect_19.word
	local ____opt_20 = tokens[index + 1 + 1]
	local next = ____opt_20 and ____opt_20.word
	local isApart = next ~= nil and startsWith(next.typed or next.text, "=") and not contains(word.text, "=")
	if not isApart then
		return nil
	end
	local key = word.text .. "="
	local isPair = import("reader/pairs", "_command-preview").pairsIn(scope) ~= nil and import("definition/plain-options", "_command-fail").keyOf(key) ~= nil
	if not isPair and findOption(scope, key) == nil then
		return nil
	end
	local parts = import("lualib", "_nvim-windows").__TS__ArraySlice(tokens, index + 1, index + (next.text == "=" and 3 or 2))
	local last = parts[#parts]
	if not isHarmful(suspect, last) and not goesToPath(parts[1]) then
		return nil
	end
	local meant = word.text .. table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			parts,
			function(____, it) return it.word.typed or it.word.text end
		),
		""
	)
	return {cause = "spaced_equals", meant = meant, last = last and last.word}
end
local function joiningBackslash(suspect)
	local ____suspect_word_24 = suspect.word
	local typed = ____suspect_word_24.typed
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
		cause = "backslash",
		meant = ((path .. (endsWith(path, ":") and "/" or "")) .. " ") .. rest
	}
end
local function isVouchedFor(____bindingPattern0)
	local refusal
	local word
	local token
	local reading
	reading = ____bindingPattern0.reading
	token = ____bindingPattern0.token
	word = ____bindingPattern0.word
	refusal = ____bindingPattern0.refusal
	if not hasParameter(token) then
		return host.files().exists(word.text)
	end
	local value = isNamed(token) and (token.value or "") or word.text
	local ____token_parameter_25 = token.parameter
	local choices = ____token_parameter_25.choices
	local complete = ____token_parameter_25.complete
	local hasPassed = reading.problem == nil and (refusal and refusal.word) ~= token.word
	if choices ~= nil and hasPassed and value ~= "" then
		return true
	end
	local ____isFixedChoice_30 = isFixedChoice
	local ____choices_29 = choices
	if ____choices_29 == nil then
		local ____temp_28
		if type(complete) == "string" then
			____temp_28 = nil
		else
			____temp_28 = complete
		end
		____choices_29 = ____temp_28
	end
	if ____isFixedChoice_30(____choices_29, value) then
		return true
	end
	local path = import("paths/expand", "_definition-refinements").expandPath(value, {isReady = reading.line.isJoined})
	return path ~= nil and host.files().exists(path)
end
local function hasTable(token)
	return token.word.isTable == true
end
local function examine(suspect)
	local ____suspect_31 = suspect
	local token = ____suspect_31.token
	local word = ____suspect_31.word
	local function swapped()
		local vocabulary = vocabularyAt(suspect)
		local ____isNamed_result_32
		if isNamed(token) then
			____isNamed_result_32 = contains(word.text, "=")
		else
			____isNamed_result_32 = hasParameter(token) and token.parameter.kind == "option" and token.parameter.choices == nil
		end
		local isValue = ____isNamed_result_32
		local ____temp_33
		if token.kind == "option" then
			____temp_33 = nil
		else
			____temp_33 = swappedDash(word.text, vocabulary)
		end
		return ____temp_33 or swappedSpace(word.text, vocabulary, isValue) or curlyQuotes(suspect)
	end
	local ____isAscii_result_34
	if isAscii(word.text) then
		____isAscii_result_34 = nil
	else
		____isAscii_result_34 = swapped()
	end
	local finding = ____isAscii_result_34 or singleDash(suspect) or spacedEquals(suspect) or joiningBackslash(suspect)
	local ____temp_35
	if finding == nil or isVouchedFor(suspect) then
		____temp_35 = nil
	else
		____temp_35 = finding
	end
	return ____temp_35
end
function ____exports.findLookAlike(reading, tokens, refusal)
	local ____math_min_39 = math.min
	local ____temp_38 = reading.optionsEnd or math.huge
	local ____opt_36 = reading.remainder
	local limit = ____math_min_39(____temp_38, ____opt_36 and ____opt_36.word.start or math.huge)
	local depth = 0
	local ____end = 0
	for position, token in ipairs(tokens) do
		local scope = reading.scopes[depth + 1] or reading.scope
		local ____token_word_40 = token.word
		local start = ____token_word_40.start
		local quoting = ____token_word_40.quoting
		if token.kind == "subcommand" then
			depth = depth + 1
		elseif token.kind == "option" and token.form ~= nil then
			____end = math.max(____end, token.word.stop)
		elseif start > ____end and start < limit and quoting == nil and not hasTable(token) then
			local ____temp_41
			if token.kind == "option" then
				____temp_41 = wordFrom(reading.line.text, start)
			else
				____temp_41 = nil
			end
			local word = ____temp_41 or token.word
			____end = word.stop
			local finding = examine({
				reading = reading,
				tokens = tokens,
				index = position - 1,
				token = token,
				scope = scope,
				word = word,
				refusal = refusal
			})
			if finding ~= nil then
				local span = {
					text = string.sub(reading.line.text, start, (finding.last or word).stop),
					start = start,
					stop = (finding.last or word).stop
				}
				return {
					kind = "look_alike",
					scope = scope,
					word = span,
					swap = finding,
					refusal = refusal
				}
			end
		end
	end
	return nil
end
return ____exports
end

-- src/cmdparse/trees/look-alikes.ts
modules["trees/look-alikes"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____look_2Dalikes = import("words/look-alikes")
local swappedDash = ____look_2Dalikes.swappedDash
local swappedSpace = ____look_2Dalikes.swappedSpace
local ____model = import("trees/model")
local childOf = ____model.childOf
local ____walk = import("trees/walk", "_trees")
local flagIndex = ____walk.flagIndex
function ____exports.noteLookAlike(walk)
	local ____walk_0 = walk
	local node = ____walk_0.node
	local refusal = ____walk_0.fault
	local vocabulary = {
		isOption = function(text) return text == "--help" or flagIndex(node, text) ~= nil end,
		isWord = function(text) return childOf(node, text) ~= nil end
	}
	for ____, word in ipairs(walk.freeWords or ({})) do
		local swap = swappedDash(word.text, vocabulary) or swappedSpace(word.text, vocabulary)
		if swap ~= nil and word.quoting == nil and not host.files().exists(word.text) then
			walk.fault = {kind = "look_alike", word = word, swap = swap, refusal = refusal}
			walk.faultDepth = #walk.path
			return
		end
	end
end
return ____exports
end

-- src/cmdparse/words/look-alikes.ts
modules["words/look-alikes"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local endsWith = ____strings.endsWith
local splitAt = ____strings.splitAt
local startsWith = ____strings.startsWith
local ____utf8 = import("text/utf8", "_text")
local charactersOf = ____utf8.charactersOf
local DASHES = charactersOf("‐‑‒–—―−－")
local SPACES = charactersOf("            ​  　﻿")
local DOUBLE_QUOTES = charactersOf("“”„")
local SINGLE_QUOTES = charactersOf("‘’")
local function replaceEach(text, characters, replacement)
	for ____, character in ipairs(characters) do
		text = table.concat(
			splitAt(text, character),
			replacement
		)
	end
	return text
end
function ____exports.swappedDash(text, vocabulary)
	local name = capture(text, "^[^=]*")
	local straight = replaceEach(name, DASHES, "-")
	if straight == name then
		return nil
	end
	local rest = capture(straight, "^%-*(.*)") .. string.sub(text, #name + 1)
	local spellings = startsWith(straight, "-") and ({"--" .. rest, "-" .. rest}) or ({rest})
	local meant = import("lualib", "_nvim-windows").__TS__ArrayFind(
		spellings,
		function(____, it) return vocabulary.isOption(it) end
	)
	local ____temp_0
	if meant == nil then
		____temp_0 = nil
	else
		____temp_0 = {cause = "dash", meant = meant}
	end
	return ____temp_0
end
function ____exports.swappedSpace(text, vocabulary, isValue)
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
	if not import("lualib", "_nvim-windows").__TS__ArraySome(
		pieces,
		function(____, piece, index) return isKnown(piece, index) end
	) then
		return nil
	end
	return {
		cause = "space",
		meant = table.concat(
			import("lualib", "_nvim-windows").__TS__ArrayFilter(
				pieces,
				function(____, it) return it ~= "" end
			),
			" "
		)
	}
end
function ____exports.opensCurlyQuote(text)
	local value = capture(text, "^[^=]*=(.*)")
	return import("lualib", "_nvim-windows").__TS__ArraySome(
		{"“", "„", "‘"},
		function(____, quote) return startsWith(text, quote) or startsWith(value, quote) end
	)
end
function ____exports.closesCurlyQuote(text)
	return import("lualib", "_nvim-windows").__TS__ArraySome(
		{
			"”",
			"“",
			"’",
			"\"",
			"'"
		},
		function(____, quote) return endsWith(text, quote) end
	)
end
function ____exports.withStraightQuotes(text)
	local doubled = replaceEach(text, DOUBLE_QUOTES, "\"")
	return doubled == text and replaceEach(text, SINGLE_QUOTES, "'") or doubled
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/completion/bare-and-key-candidates.ts
modules["completion/bare-and-key-candidates"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_core")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local readLiteral = import("literals/read-literal").readLiteral
local _pair_2Dtables = import("namespace/pair-tables")
local isReservedKey = _pair_2Dtables.isReservedKey
local valueAt = _pair_2Dtables.valueAt
local _bare_2Dword_2Dlookup = import("reader/bare-word-lookup")
local fixedBareWordsIn = _bare_2Dword_2Dlookup.fixedBareWordsIn
local isBareChoice = _bare_2Dword_2Dlookup.isBareChoice
local listedBareWords = _bare_2Dword_2Dlookup.listedBareWords
local _pair_2Dwords = import("reader/pair-words")
local isOnPath = _pair_2Dwords.isOnPath
local keyOf = _pair_2Dwords.keyOf
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local endsWith = _strings.endsWith
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
local function isOneItem(_bindingPattern0)
	local value
	local option
	option = _bindingPattern0.option
	value = _bindingPattern0.value
	return option.separator == nil or not contains(value or "", option.separator)
end
function exports.offerBareWords(offers, reading, lists, free)
	local _reading_0 = reading
	local scope = _reading_0.scope
	local words = import("lualib", "_helpers").__TS__ArrayConcat(
		fixedBareWordsIn(scope),
		listedBareWords(lists)
	)
	for __, option in ipairs(import("lualib", "_helpers").__TS__ArrayFilter(
		import("reader/scope", "_parser").optionsIn(scope),
		function(__, it) return import("definition/definition-model", "_definitions").isBare(it) and import("completion/name-candidates", "_completion").isOffered(free, it) end
	)) do
		local slot = import("completion/candidate-spelling", "_completion").wordSlot(
			reading,
			lists,
			function(it) return it.kind == "option" and import("reader/tokens", "_parser").isBareWord(it) and it.parameter == option end
		)
		local own = import("lualib", "_helpers").__TS__ArrayFilter(
			words,
			function(__, it) return it.option == option and isOneItem(it) end
		)
		local matcher = import("completion/value-candidates", "_completion").valueMatcher(offers, scope, option, offers.asked.text)
		for __, bare in ipairs(import("completion/matching", "_completion").matchesOf(
			matcher,
			own,
			function(it) return it.word end
		)) do
			local kind = isBareChoice(bare) and "value" or "option"
			local word = import("completion/candidate-spelling", "_completion").spellEscaped(offers, slot, bare.word)
			if offers.dialect ~= "shell" or not startsWith(word or "", "\\") then
				import("completion/offers", "_completion").offer(
					offers,
					word,
					kind,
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
	return import("lualib", "_helpers").__TS__ArraySome(
		tokens,
		function(__, token)
			local _temp_1
			if import("reader/tokens", "_parser").isNamed(token) and not import("definition/definition-model", "_definitions").isNameless(token.parameter) then
				_temp_1 = keyOf(token.name)
			else
				_temp_1 = nil
			end
			local used = _temp_1
			if used == nil or not isOnPath(used, key) then
				return false
			end
			if #used >= #key or token.word.isTable ~= true or not import("reader/tokens", "_parser").isNamed(token) then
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
function exports.offerKeys(offers, reading, lists, _pairs, free)
	local slot = import("completion/candidate-spelling", "_completion").wordSlot(
		reading,
		lists,
		function(_bindingPattern0)
			local kind
			kind = _bindingPattern0.kind
			return kind == "pair"
		end
	)
	local word = offers.asked
	local keys = import("completion/value-candidates", "_completion").listFor(
		offers,
		_pairs.keys or ({}),
		_pairs,
		lists.soFar,
		word.text
	)
	local matcher = import("completion/value-candidates", "_completion").valueMatcher(offers, reading.scope, _pairs, word.text)
	for __, choice in ipairs(import("completion/matching", "_completion").matchesOf(matcher, keys, choiceText)) do
		local text = choiceText(choice)
		local isLevel = endsWith(text, ".") and not contains(text, "=")
		local key = isLevel and text .. "_" or capture(text, "^[^=]*")
		local name = key .. "="
		local declared = import("reader/scope", "_parser").findOption(reading.scope, name)
		local _temp_3
		if declared == nil then
			_temp_3 = slot.judge(name) == "plain" and not isTaken(reading, key) and not isReservedKey(reading, _pairs, key)
		else
			_temp_3 = declared.hidden == true and import("completion/name-candidates", "_completion").isAvailable(free, declared)
		end
		local isFree = _temp_3
		local candidate = isLevel and text or (#text > #name and import("words/write-words", "_helpers").escapeWithBackslashes(text, offers.dialect) or name)
		if (declared ~= nil or keyOf(name) == key) and isFree and not (isLevel and text == word.text) then
			import("completion/offers", "_completion").offer(
				offers,
				candidate,
				"option",
				choiceHelp(choice) or declared and declared.help,
				text
			)
		end
	end
end
return exports
end

-- src/cmdparse/definition/bare-words.ts
modules["definition/bare-words"] = function(import)
local exports = {}
local charactersOf = import("text/strings", "_core").charactersOf
local _choices = import("definition/choices", "_core")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local listOf = _choices.listOf
function exports.bareNamesOf(option)
	local _option_0 = option
	local names = _option_0.names
	local negations = _option_0.negations
	if negations == nil then
		negations = {}
	end
	local maxValues = _option_0.maxValues
	local help = _option_0.help
	if maxValues > 0 and option.type ~= "boolean" then
		return {}
	end
	local _temp_1
	if maxValues == 0 then
		_temp_1 = nil
	else
		_temp_1 = "true"
	end
	local value = _temp_1
	local long = import("lualib", "_helpers").__TS__ArrayFilter(
		names,
		function(__, name) return #charactersOf(import("text/parameter-names", "_definitions").nameWithoutSigns(name)) > 1 end
	)
	return import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArrayConcat(#long > 0 and long or ({names[1]}), negations),
		function(__, name) return {
			word = import("text/parameter-names", "_definitions").nameWithoutSigns(name),
			option = option,
			name = name,
			value = value,
			help = help
		} end
	)
end
function exports.bareChoicesOf(option, choices)
	return import("lualib", "_helpers").__TS__ArrayMap(
		choices,
		function(__, choice)
			local word = choiceText(choice)
			return {
				word = word,
				option = option,
				name = option.names[1],
				value = word,
				help = choiceHelp(choice) or option.help
			}
		end
	)
end
function exports.fixedBareWordsOf(option)
	local _option_2 = option
	local choices = _option_2.choices
	if choices == nil then
		choices = {}
	end
	local fixed = (type(choices) == "function" or option.maxValues == 0) and ({}) or listOf(choices)
	return import("lualib", "_helpers").__TS__ArrayConcat(
		exports.bareChoicesOf(option, fixed),
		exports.bareNamesOf(option)
	)
end
function exports.checkBareWords(parser, parameter)
	local name = parameter.names[1]
	local words = {}
	for __, _value in ipairs(exports.fixedBareWordsOf(parameter)) do
		local word = _value.word
		words[word] = true
	end
	for __, other in ipairs(parser.parameters) do
		for __, _value in ipairs(import("definition/definition-model", "_definitions").isBare(other) and exports.fixedBareWordsOf(other) or ({})) do
			local word = _value.word
			if words[word] ~= nil then
				import("definition/mistakes", "_diagnostics").raiseMistake({noun = "parameter", name = name, parser = parser}, (("the bare word \"" .. word) .. "\" is already that of ") .. other.names[1])
			end
		end
	end
end
function exports.shownName(parameter)
	if not import("definition/definition-model", "_definitions").isNameless(parameter) then
		return parameter.names[1]
	end
	local words = import("lualib", "_helpers").__TS__ArrayMap(
		exports.fixedBareWordsOf(parameter),
		function(__, it) return it.word end
	)
	return #words > 0 and table.concat(words, "|") or (parameter.value_hint or "WORD")
end
return exports
end

-- src/cmdparse/literals/lexemes.ts
modules["literals/lexemes"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local characterLength = _strings.characterLength
local contains = _strings.contains
local matches = _strings.matches
local JSON_SCALARS = {
	"[-0-9][0-9.]*",
	"[-0-9][0-9.]*[eE][-+][0-9]+",
	"true",
	"false",
	"null"
}
local function opensLists(text, position)
	return capture(text, "^%s*[%[%]{\"]", position) ~= "" or import("lualib", "_helpers").__TS__ArraySome(
		JSON_SCALARS,
		function(__, scalar) return capture(text, ("^%s*" .. scalar) .. "%s*[,%]]", position) ~= "" end
	)
end
local function scanQuoted(text, start, quote)
	local special = quote == "\"" and "[\"\\]" or "['\\]"
	local found = string.find(text, special, start + 1)
	while found ~= nil and string.sub(text, found, found) ~= quote do
		found = string.find(text, special, found + 2)
	end
	return found == nil and "open_string" or "string", start, found or #text
end
local function scanBracket(text, start)
	local opening = capture(text, "^%[=*%[", start)
	if opening == "" or opening == "[[" and opensLists(text, start + 2) then
		return "[", start, start
	end
	local __, stop = string.find(
		text,
		("]" .. string.sub(opening, 2, -2)) .. "]",
		start + #opening,
		true
	)
	return stop == nil and "open_string" or "long_string", start, stop or #text
end
function exports.lexemeAt(text, position)
	local start = string.find(text, "[^ \t-\r]", position)
	if start == nil then
		return "end", #text + 1, #text
	end
	local first = string.sub(text, start, start)
	if first == "\"" or first == "'" then
		return scanQuoted(text, start, first)
	end
	if first == "[" then
		return scanBracket(text, start)
	end
	if contains("{}],;=:", first) then
		return first, start, start
	end
	local _end = string.find(text, "[ \t-\r{}%[%],;=:]", start)
	return "run", start, (_end or #text + 1) - 1
end
function exports.endOfTable(text, start)
	local depth = 0
	local position = start
	do
		while true do
			local kind, __, stop = exports.lexemeAt(text, position)
			if kind == "end" then
				return nil
			end
			if kind == "{" then
				depth = depth + 1
			end
			local _temp_0 = kind == "}"
			if _temp_0 then
				depth = depth - 1
				_temp_0 = depth == 0
			end
			if _temp_0 then
				return stop
			end
			position = stop + 1
		end
	end
end
function exports.withoutEscapedSpaces(text)
	local pieces = {}
	local position = 1
	do
		while true do
			local kind, __, stop = exports.lexemeAt(text, position)
			if kind == "end" then
				return table.concat(pieces) .. string.sub(text, position)
			end
			local piece = string.sub(text, position, stop)
			if kind == "run" and capture(text, "^\\[ \t]", stop) ~= "" then
				piece = string.sub(piece, 1, -2)
			end
			if kind == "string" then
				piece = string.gsub(
					piece,
					"\\(.)",
					function(it) return matches(it, "[ \t]") and it or "\\" .. it end
				)
			end
			import("lualib", "_helpers").__TS__ArrayPush(
				pieces,
				piece,
				string.rep(" ", stop - position + 1 - #piece)
			)
			position = stop + 1
		end
	end
end
local SIMPLE = {
	a = "",
	b = "\b",
	f = "\f",
	n = "\n",
	r = "\r",
	t = "\t",
	v = "\v",
	["\n"] = "\n",
	["\\"] = "\\",
	["\""] = "\"",
	["'"] = "'",
	["/"] = "/"
}
local HEX4 = "%x%x%x%x"
local function utf8Of(code)
	if code == nil or code > 1114111 or code >= 55296 and code < 57344 then
		return nil
	end
	if code < 128 then
		return string.char(code)
	end
	local tail, room = "", 64
	while code >= room do
		tail = string.char(128 + code % 64) .. tail
		code, room = math.floor(code / 64), math.floor(room / 2)
	end
	return string.char(256 - 2 * room + code) .. tail
end
local function readJsonCode(text, position)
	local high = tonumber(
		capture(text, ("^u(" .. HEX4) .. ")", position),
		16
	)
	local low = tonumber(
		capture(text, ("^u" .. HEX4) .. "\\u([dD][c-fC-F]%x%x)", position),
		16
	)
	if high == nil then
		return nil, 1
	end
	if low == nil or high < 55296 or high >= 56320 then
		return high, 5
	end
	return 65536 + (high - 55296) * 1024 + low - 56320, 11
end
local function readEscape(text, position)
	local first = string.sub(text, position, position)
	if first == "z" then
		return "", #capture(text, "^z%s*", position)
	end
	local braced = capture(text, "^u{(%x%x?%x?%x?%x?%x?)}", position)
	if braced ~= "" then
		return utf8Of(tonumber(braced, 16)), #braced + 3
	end
	if first == "u" then
		local code, length = readJsonCode(text, position)
		return utf8Of(code), length
	end
	local digits = capture(text, first == "x" and "^x%x%x" or "^%d%d?%d?", position)
	if digits == "" then
		return SIMPLE[first], characterLength(text, position)
	end
	local byte = tonumber(first == "x" and "0" .. digits or digits) or math.huge
	local _temp_1
	if byte > 255 then
		_temp_1 = nil
	else
		_temp_1 = string.char(byte)
	end
	return _temp_1, #digits
end
function exports.unescape(text, _bindingPattern0)
	local stop
	local start
	start = _bindingPattern0.start
	stop = _bindingPattern0.stop
	local inside = string.sub(text, start + 1, stop - 1)
	local pieces = {}
	local position = 1
	do
		while true do
			local backslash = string.find(inside, "\\", position, true)
			pieces[#pieces + 1] = string.sub(inside, position, (backslash or 0) - 1)
			if backslash == nil then
				return table.concat(pieces)
			end
			local meant, length = readEscape(inside, backslash + 1)
			if meant == nil then
				return {start = start + backslash, stop = start + backslash + length}
			end
			pieces[#pieces + 1] = meant
			position = backslash + 1 + length
		end
	end
end
return exports
end

-- src/cmdparse/literals/read-literal.ts
modules["literals/read-literal"] = function(import)
local exports = {}
local numberParts, numberOf, scalarOf, advance, stopAt, stopAtNext, skip, isUnquotedString, readScalar, readList, keyFrom, readTable, readValue, LARGEST
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local _lexemes = import("literals/lexemes")
local lexemeAt = _lexemes.lexemeAt
local unescape = _lexemes.unescape
function exports.isTable(value)
	return type(value) == "table" and not (exports.leafTables[value] ~= nil)
end
function numberParts(text)
	local whole = capture(text, "^%-?([0-9]*)")
	local fraction = capture(text, "^%-?[0-9]*(%.[0-9]+)")
	local exponent = string.sub(
		text,
		#capture(text, "^%-?") + #whole + #fraction + 1
	)
	local hasShape = exponent == "" or matches(exponent, fraction == "" and "^[eE][-+][0-9]+$" or "^[eE][-+]?[0-9]+$")
	if not hasShape or whole .. fraction == "" then
		return
	end
	return whole, fraction
end
function numberOf(text)
	local whole, fraction = numberParts(text)
	if fraction == nil then
		fraction = ""
	end
	if whole == nil or matches(whole, "^0.") or #whole > #LARGEST then
		return nil
	end
	if #whole == #LARGEST and whole .. fraction > LARGEST then
		return nil
	end
	local value = tonumber(text) or math.huge
	if math.abs(value) > 2 ^ 53 or value == 0 and matches(whole .. fraction, "[1-9]") then
		return nil
	end
	return value == 0 and 0 or value
end
function scalarOf(text)
	if text == "true" or text == "false" then
		return text == "true"
	end
	local _temp_0
	if text == "nil" then
		_temp_0 = nil
	else
		_temp_0 = numberOf(text) or text
	end
	return _temp_0
end
function advance(cursor)
	cursor.reach = cursor.stop
	local _temp_1 = {lexemeAt(cursor.text, cursor.stop + 1)}
	cursor.kind = _temp_1[1]
	cursor.start = _temp_1[2]
	cursor.stop = _temp_1[3]
end
function stopAt(cursor, kind, start, stop, reason)
	if cursor.problem == nil then
		cursor.problem = {kind = kind, start = start, stop = stop, reason = reason}
	end
	local _temp_2 = {"end", #cursor.text}
	cursor.kind = _temp_2[1]
	cursor.stop = _temp_2[2]
end
function stopAtNext(cursor)
	local _cursor_3 = cursor
	local kind = _cursor_3.kind
	local start = _cursor_3.start
	local stop = _cursor_3.stop
	stopAt(cursor, kind == "end" and "unclosed" or (kind == "open_string" and kind or "unexpected"), start, stop)
end
function skip(cursor, kind)
	if cursor.kind ~= kind then
		return false
	end
	advance(cursor)
	return true
end
function isUnquotedString(text)
	for position = 1, #text do
		if not import("text/parameter-names", "_definitions").isWordByte(string.byte(text, position)) and not contains(
			"-./*~@",
			string.sub(text, position, position)
		) then
			return false
		end
	end
	return true
end
function readScalar(cursor)
	local _cursor_4 = cursor
	local kind = _cursor_4.kind
	local text = _cursor_4.text
	local start = _cursor_4.start
	local stop = _cursor_4.stop
	local source = string.sub(text, start, stop)
	local value
	if kind == "string" then
		local inside = unescape(text, cursor)
		if type(inside) ~= "string" then
			return stopAt(cursor, "escape", inside.start, inside.stop)
		end
		value = inside
	elseif kind == "long_string" then
		local bracket = #capture(source, "^%[=*%[")
		value = string.sub(source, bracket + 1, -bracket - 1)
	elseif kind == "run" and (isUnquotedString(source) or (numberParts(source)) ~= nil) then
		local _temp_5
		if source == "null" then
			_temp_5 = nil
		else
			_temp_5 = scalarOf(source)
		end
		value = _temp_5
	else
		return stopAtNext(cursor)
	end
	advance(cursor)
	if kind ~= "run" or type(value) ~= "string" or cursor.kind == "=" or cursor.resolve == nil then
		return value
	end
	local resolved, reason = cursor.resolve(source, start)
	if resolved ~= nil then
		return resolved
	end
	return stopAt(
		cursor,
		"unresolved",
		start,
		stop,
		reason
	)
end
function readList(cursor, depth)
	local list = {}
	while not skip(cursor, "]") and cursor.problem == nil do
		local _cursor_6 = cursor
		local start = _cursor_6.start
		local item = readValue(cursor, depth)
		if item == nil then
			stopAt(cursor, "nil", start, cursor.reach)
		else
			list[#list + 1] = item
		end
		if cursor.kind ~= "]" and not skip(cursor, ",") then
			stopAtNext(cursor)
		end
	end
	return list
end
function keyFrom(cursor, kind, start, value)
	if cursor.kind == ":" then
		return kind == "string" and value or nil
	end
	if cursor.kind ~= "=" then
		return nil
	end
	if kind == "run" then
		return (string.match(
			string.sub(cursor.text, start, cursor.reach),
			"^[A-Za-z_][A-Za-z0-9_]*$"
		))
	end
	local list = kind == "[" and value or ({})
	local _temp_7
	if #list == 1 then
		_temp_7 = list[1]
	else
		_temp_7 = nil
	end
	local key = _temp_7
	local _temp_8
	if exports.isTable(key) or key ~= list[1] then
		_temp_8 = nil
	else
		_temp_8 = key
	end
	return _temp_8
end
function readTable(cursor, depth)
	local entries = {}
	local places = {}
	local count = 0
	while not skip(cursor, "}") and cursor.problem == nil do
		local _cursor_9 = cursor
		local kind = _cursor_9.kind
		local start = _cursor_9.start
		local value = readValue(cursor, kind == "[" and depth == exports.MAX_DEPTH and depth - 1 or depth)
		local stop = cursor.reach
		local key = keyFrom(cursor, kind, start, value)
		local valueStart = start
		if key ~= nil then
			advance(cursor)
			valueStart = cursor.start
			value = readValue(cursor, depth)
		else
			count = count + 1
			key = count
			if value == nil then
				stopAt(cursor, "nil", start, stop)
			end
			if kind == "[" and depth == exports.MAX_DEPTH then
				stopAt(cursor, "deep", start, start)
			end
		end
		if places[key] ~= nil then
			stopAt(cursor, "twice", start, stop)
		end
		places[key] = {start = valueStart, stop = cursor.reach}
		entries[key] = value
		if cursor.kind ~= "}" and not skip(cursor, ",") and not skip(cursor, ";") then
			stopAtNext(cursor)
		end
	end
	local _opt_10 = cursor.places
	if _opt_10 ~= nil then
		_opt_10[entries] = places
	end
	return entries
end
function readValue(cursor, depth)
	local _cursor_12 = cursor
	local kind = _cursor_12.kind
	local start = _cursor_12.start
	if kind ~= "{" and kind ~= "[" then
		return readScalar(cursor)
	end
	if depth == exports.MAX_DEPTH then
		return stopAt(cursor, "deep", start, start)
	end
	advance(cursor)
	return kind == "{" and readTable(cursor, depth + 1) or readList(cursor, depth + 1)
end
exports.leafTables = setmetatable({}, {__mode = "k"})
exports.MAX_DEPTH = 32
LARGEST = "9007199254740992"
function exports.readLiteral(text, keepsPlaces, resolve)
	if keepsPlaces == nil then
		keepsPlaces = false
	end
	if not startsWith(text, "{") then
		local scalar = scalarOf(text)
		if type(scalar) ~= "string" or resolve == nil then
			return {value = scalar}
		end
		local value, reason = resolve(text, 1)
		return value == nil and ({problem = {kind = "unresolved", start = 1, stop = #text, reason = reason}}) or ({value = value})
	end
	local places = keepsPlaces and ({}) or nil
	local cursor = {
		text = text,
		places = places,
		resolve = resolve,
		kind = "{",
		start = 1,
		stop = 1,
		reach = 0
	}
	local value = readValue(cursor, 0)
	if cursor.kind ~= "end" then
		stopAt(cursor, "unexpected", cursor.start, #text)
	end
	return cursor.problem == nil and ({value = value, places = places}) or ({problem = cursor.problem})
end
function exports.leafAt(_bindingPattern0, path)
	local places
	local value
	value = _bindingPattern0.value
	places = _bindingPattern0.places
	local span
	for __, key in ipairs(path) do
		if type(value) ~= "table" then
			return nil
		end
		local _opt_13 = places and places[value]
		span = _opt_13 and _opt_13[key]
		value = value[key]
	end
	local _temp_17
	if span == nil or value == nil then
		_temp_17 = nil
	else
		_temp_17 = import("lualib", "_helpers").__TS__ObjectAssign({}, span, {value = value})
	end
	return _temp_17
end
return exports
end

-- src/cmdparse/namespace/pair-tables.ts
modules["namespace/pair-tables"] = function(import)
local exports = {}
local _read_2Dliteral = import("literals/read-literal")
local isTable = _read_2Dliteral.isTable
local MAX_DEPTH = _read_2Dliteral.MAX_DEPTH
local _pair_2Dwords = import("reader/pair-words")
local declaredKeyOf = _pair_2Dwords.declaredKeyOf
local pairsIn = _pair_2Dwords.pairsIn
local _strings = import("text/strings", "_core")
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
local function nested(path, value)
	for index = #path, 1, -1 do
		local outer = {}
		outer[path[index]] = value
		value = outer
	end
	return value
end
function exports.valueAt(root, path)
	for __, key in ipairs(path) do
		local _isTable_result_0
		if isTable(root) then
			_isTable_result_0 = root[key]
		else
			_isTable_result_0 = nil
		end
		root = _isTable_result_0
	end
	return root
end
function exports.setAt(root, path, value)
	for depth, key in ipairs(path) do
		if depth == #path then
			root[key] = value
			return nil
		end
		if not isTable(root[key]) then
			root[key] = {}
		end
		root = root[key]
	end
end
local function merge(target, source)
	for key, value in pairs(source) do
		local present = target[key]
		if present == nil then
			target[key] = value
		elseif not isTable(present) or not isTable(value) then
			return {
				key = tostring(key),
				isRepeat = not isTable(present) and not isTable(value)
			}
		elseif present[1] ~= nil and value[1] ~= nil then
			return {
				key = tostring(key),
				isRepeat = true
			}
		else
			local clash = merge(present, value)
			if clash ~= nil then
				return import("lualib", "_helpers").__TS__ObjectAssign(
					{},
					clash,
					{key = (tostring(key) .. ".") .. clash.key}
				)
			end
		end
	end
	return nil
end
local function fillGaps(target, defaults)
	for key, value in pairs(defaults) do
		local present = target[key]
		if present == nil then
			target[key] = import("namespace/defaults-and-storing", "_parser").copyOf(value)
		elseif isTable(present) and isTable(value) and not (present[1] ~= nil) and not (value[1] ~= nil) then
			fillGaps(present, value)
		end
	end
end
local function placesOn(path)
	return import("lualib", "_helpers").__TS__ArrayMap(
		path,
		function(__, _, index) return table.concat(
			import("lualib", "_helpers").__TS__ArraySlice(path, 0, index + 1),
			"."
		) end
	)
end
local function keysTouchedBy(filling, value, front, found)
	if front == nil then
		front = ""
	end
	if found == nil then
		found = {}
	end
	if not isTable(value) then
		return found
	end
	for name, inner in pairs(value) do
		local place = front .. tostring(name)
		local keys = filling.declaredAt[place]
		for __, key in ipairs(keys or ({})) do
			found[#found + 1] = key
		end
		if keys ~= nil then
			keysTouchedBy(filling, inner, place .. ".", found)
		end
	end
	return found
end
local function declaredKeysOf(scopes, above)
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("lualib", "_helpers").__TS__ArrayConcat(above, scopes),
		function(__, scope) return import("lualib", "_helpers").__TS__ArrayFlatMap(
			scope.definition.parameters,
			function(__, option)
				local isValid = option.inherited == true or not import("lualib", "_helpers").__TS__ArrayIncludes(above, scope)
				local _isValid_1
				if isValid then
					_isValid_1 = declaredKeyOf(option)
				else
					_isValid_1 = nil
				end
				local key = _isValid_1
				return key == nil and ({}) or ({{
					option = option,
					key = key,
					path = splitAt(key, ".")
				}})
			end
		) end
	)
end
function exports.pairTablesOf(_bindingPattern0)
	local scopes
	scopes = _bindingPattern0.scopes
	local above = {}
	local _opt_2 = scopes[1]
	do
		local at = _opt_2 and _opt_2.parent
		while at ~= nil do
			import("lualib", "_helpers").__TS__ArrayUnshift(above, at)
			at = at.parent
		end
	end
	local tables = {}
	for depth, scope in ipairs(scopes) do
		local _temp_6
		if depth == 1 then
			_temp_6 = pairsIn(scope)
		else
			_temp_6 = scope.definition.pairs
		end
		local destination = _temp_6 and _temp_6.destination
		if destination ~= nil and not import("lualib", "_helpers").__TS__ArraySome(
			tables,
			function(__, it) return it.destination == destination end
		) then
			local owner = import("lualib", "_helpers").__TS__ArrayFindIndex(
				above,
				function(__, it)
					local _opt_7 = it.definition.pairs
					return (_opt_7 and _opt_7.destination) == destination
				end
			)
			local keys = declaredKeysOf(
				import("lualib", "_helpers").__TS__ArraySlice(scopes, depth - 1),
				owner < 0 and ({}) or import("lualib", "_helpers").__TS__ArraySlice(above, owner)
			)
			tables[#tables + 1] = {destination = destination, keys = keys}
		end
	end
	return tables
end
function exports.isReservedKey(reading, _pairs, key)
	local _opt_9 = import("lualib", "_helpers").__TS__ArrayFind(
		exports.pairTablesOf(reading),
		function(__, it) return it.destination == _pairs.destination end
	)
	local keys = _opt_9 and _opt_9.keys or ({})
	return import("lualib", "_helpers").__TS__ArraySome(
		keys,
		function(__, it) return key == it.key or it.option.type ~= "literal" and startsWith(key, it.key .. ".") end
	)
end
local function clashProblem(token, _bindingPattern0)
	local isRepeat
	local key
	key = _bindingPattern0.key
	isRepeat = _bindingPattern0.isRepeat
	local _token_11 = token
	local scope = _token_11.scope
	local word = _token_11.word
	return {
		kind = isRepeat and "repeated_key" or "clashing_key",
		scope = scope,
		word = word,
		token = token,
		key = key
	}
end
local function leavesAfter(tokens, index)
	local leaves = {}
	while true do
		local _import_result_isLeafUse_13 = import("reader/tokens", "_parser").isLeafUse
		local _tokens_12 = tokens
		index = index + 1
		if not _import_result_isLeafUse_13(_tokens_12[index + 1]) then
			break
		end
		leaves[#leaves + 1] = tokens[index + 1]
	end
	return leaves
end
local function entryOf(path, value, leaves)
	local entry = nested(
		path,
		import("namespace/defaults-and-storing", "_parser").copyOf(value, isTable)
	)
	for __, _value in ipairs(leaves) do
		local name = _value.name
		local leafPath = splitAt(
			string.sub(name, 1, -2),
			"."
		)
		if exports.valueAt(entry, leafPath) ~= nil then
			exports.setAt(entry, leafPath, nil)
		end
	end
	return entry
end
local function findMisplaced(token, entry, keys)
	for __, _value in ipairs(keys) do
		local option = _value.option
		local key = _value.key
		local path = _value.path
		local present = exports.valueAt(entry, path)
		if isTable(present) then
			if option.type ~= "literal" then
				return clashProblem(token, {key = key, isRepeat = false})
			end
		elseif present ~= nil then
			return {kind = "unknown_option", scope = token.scope, word = token.word, name = key .. "="}
		end
	end
	return nil
end
local function replaceAt(_bindingPattern0, key, path, value)
	local findings
	local declaredAt
	local typedWithin
	local typed
	local entries
	entries = _bindingPattern0.entries
	typed = _bindingPattern0.typed
	typedWithin = _bindingPattern0.typedWithin
	declaredAt = _bindingPattern0.declaredAt
	findings = _bindingPattern0.findings
	local function drop(_bindingPattern0)
		local option
		option = _bindingPattern0.option
		if typed[option] ~= nil then
			findings.replaced[option] = true
		end
		typed[option] = nil
	end
	for __, place in ipairs(import("lualib", "_helpers").__TS__ArraySlice(
		placesOn(path),
		0,
		-1
	)) do
		for __, above in ipairs(declaredAt[place] or ({})) do
			if not isTable(exports.valueAt(entries, above.path)) then
				drop(above)
			end
		end
	end
	for within in pairs(typedWithin[key] or ({})) do
		drop(within)
	end
	typedWithin[key] = nil
	exports.setAt(entries, path, value)
end
local function addEntry(filling, token, key, entry, isRepeat)
	local clash = isRepeat and ({key = key, isRepeat = isRepeat}) or merge(filling.entries, entry)
	if clash == nil then
		return
	end
	local path = splitAt(key, ".")
	if import("reader/scope", "_parser").deepest(token.scope, "allow_repeats") == true then
		replaceAt(
			filling,
			key,
			path,
			exports.valueAt(entry, path)
		)
	else
		local _filling_findings_14, _problem_15 = filling.findings, "problem"
		if _filling_findings_14[_problem_15] == nil then
			_filling_findings_14[_problem_15] = clashProblem(token, clash)
		end
	end
end
local function addDeclared(filling, token, declared, value, leaves)
	local _declared_16 = declared
	local option = _declared_16.option
	local key = _declared_16.key
	local path = _declared_16.path
	local _filling_typed_has_result_17
	if filling.typed[option] ~= nil then
		_filling_typed_has_result_17 = exports.valueAt(filling.entries, path)
	else
		_filling_typed_has_result_17 = nil
	end
	local earlier = _filling_typed_has_result_17
	if earlier ~= nil and not isTable(earlier) then
		exports.setAt(filling.entries, path, nil)
	end
	local inner = import("lualib", "_helpers").__TS__ArrayFilter(
		leaves,
		function(__, it) return startsWith(it.name, key .. ".") end
	)
	if value ~= nil then
		addEntry(
			filling,
			token,
			key,
			entryOf(path, value, inner),
			false
		)
	end
	filling.typed[option] = true
	for __, place in ipairs(placesOn(path)) do
		if not (filling.typedWithin[place] ~= nil) then
			filling.typedWithin[place] = {}
		end
		local _opt_18 = filling.typedWithin[place]
		if _opt_18 ~= nil then
			_opt_18[declared] = true
		end
	end
	filling.findings.replaced[option] = nil
end
local function addPair(filling, token, value, leaves)
	local _token_20 = token
	local scope = _token_20.scope
	local word = _token_20.word
	local key = string.sub(token.name, 1, -2)
	local path = splitAt(key, ".")
	if #path > MAX_DEPTH or import("lualib", "_helpers").__TS__ArrayIncludes(path, "") then
		local variant = #path > MAX_DEPTH and "deep" or "empty"
		local _filling_findings_21, _problem_22 = filling.findings, "problem"
		if _filling_findings_21[_problem_22] == nil then
			_filling_findings_21[_problem_22] = {
				kind = "invalid_key",
				scope = scope,
				word = word,
				token = token,
				variant = variant
			}
		end
		return
	end
	local entry = value == nil and ({}) or entryOf(path, value, leaves)
	local touched = keysTouchedBy(filling, entry)
	table.sort(
		touched,
		function(one, other) return one.key < other.key end
	)
	local misplaced = findMisplaced(token, entry, touched)
	if (misplaced and misplaced.kind) == "unknown_option" and import("reader/word-meaning", "_parser").mayIgnore(
		scope,
		import("lualib", "_helpers").__TS__ObjectAssign({}, word, {text = misplaced.name})
	) then
		local _filling_findings_passedOver_25 = filling.findings.passedOver
		_filling_findings_passedOver_25[#_filling_findings_passedOver_25 + 1] = misplaced
	else
		local _filling_findings_26, _problem_27 = filling.findings, "problem"
		if _filling_findings_26[_problem_27] == nil then
			_filling_findings_26[_problem_27] = misplaced
		end
	end
	if misplaced ~= nil then
		return
	end
	local _isTable_result_28
	if isTable(value) then
		_isTable_result_28 = import("lualib", "_helpers").__TS__ArraySome(
			leaves,
			function(__, it) return filling.typed[it.parameter] ~= nil and it.parameter.maxUses == 1 end
		)
	else
		_isTable_result_28 = filling.leaves[key] ~= nil
	end
	local isRepeat = _isTable_result_28
	if not isTable(value) then
		filling.leaves[key] = true
	end
	addEntry(
		filling,
		token,
		key,
		entry,
		isRepeat
	)
end
local function typedTable(_bindingPattern0, tokens, values, namespace, findings)
	local keys
	local destination
	destination = _bindingPattern0.destination
	keys = _bindingPattern0.keys
	local filling = {
		entries = {},
		leaves = {},
		typed = {},
		typedWithin = {},
		declaredAt = {},
		findings = findings
	}
	local declaredFor = {}
	for __, declared in ipairs(keys) do
		declaredFor[declared.option] = declared
		for __, place in ipairs(placesOn(declared.path)) do
			if not (filling.declaredAt[place] ~= nil) then
				filling.declaredAt[place] = {}
			end
		end
		local _opt_29 = filling.declaredAt[declared.key]
		if _opt_29 ~= nil then
			local _filling_declaredAt_declared_key_30 = filling.declaredAt[declared.key]
			_filling_declaredAt_declared_key_30[#_filling_declaredAt_declared_key_30 + 1] = declared
		end
	end
	local lastUses = {}
	for __, token in ipairs(tokens) do
		if token.kind == "option" then
			lastUses[token.parameter] = token
		end
	end
	for position, token in ipairs(tokens) do
		local pair = values[token]
		local leaves = import("reader/tokens", "_parser").isLeafUse(token) and ({}) or leavesAfter(tokens, position - 1)
		if token.kind == "pair" and pair ~= nil and token.parameter.destination == destination then
			addPair(filling, token, pair.value, leaves)
		end
		local _temp_32
		if token.kind == "option" then
			_temp_32 = declaredFor[token.parameter]
		else
			_temp_32 = nil
		end
		local declared = _temp_32
		if token.kind == "option" and declared ~= nil then
			local value = namespace[token.parameter.destination]
			local isSpared = isTable(value) and lastUses[token.parameter] ~= token
			local _addDeclared_35 = addDeclared
			local _token_34 = token
			local _isSpared_33
			if isSpared then
				_isSpared_33 = nil
			else
				_isSpared_33 = value
			end
			_addDeclared_35(
				filling,
				_token_34,
				declared,
				_isSpared_33,
				leaves
			)
		end
	end
	return filling
end
function exports.putPairTables(reading, tokens, values, namespace)
	local findings = {replaced = {}, passedOver = {}}
	for __, pairTable in ipairs(exports.pairTablesOf(reading)) do
		local _typedTable_result_36 = typedTable(
			pairTable,
			tokens,
			values,
			namespace,
			findings
		)
		local entries = _typedTable_result_36.entries
		local typed = _typedTable_result_36.typed
		local untyped = next(findings.replaced) == nil and ({}) or import("namespace/defaults-and-storing", "_parser").defaultsOf(reading)
		for _value in pairs(findings.replaced) do
			local destination = _value.destination
			namespace[destination] = untyped[destination]
		end
		for __, _value in ipairs(import("lualib", "_helpers").__TS__ArrayReverse(import("lualib", "_helpers").__TS__ArraySlice(pairTable.keys))) do
			local option = _value.option
			local path = _value.path
			local _typed_has_result_37
			if typed[option] ~= nil then
				_typed_has_result_37 = nil
			else
				_typed_has_result_37 = namespace[option.destination]
			end
			local value = _typed_has_result_37
			if value ~= nil then
				fillGaps(
					entries,
					nested(path, value)
				)
			end
		end
		local defaults = namespace[pairTable.destination]
		if isTable(defaults) then
			fillGaps(entries, defaults)
		end
		namespace[pairTable.destination] = entries
	end
	return findings
end
function exports.withoutUses(reading, parameters)
	local uses = {}
	for parameter, count in pairs(reading.uses) do
		if not (parameters[parameter] ~= nil) then
			uses[parameter] = count
		end
	end
	local tokens = import("lualib", "_helpers").__TS__ArrayFilter(
		reading.tokens,
		function(__, it) return not import("reader/tokens", "_parser").hasParameter(it) or not (parameters[it.parameter] ~= nil) end
	)
	return import("lualib", "_helpers").__TS__ObjectAssign({}, reading, {uses = uses, tokens = tokens})
end
function exports.firstTokens(tokens, count)
	while import("reader/tokens", "_parser").isLeafUse(tokens[count + 1]) do
		count = count - 1
	end
	return import("lualib", "_helpers").__TS__ArraySlice(tokens, 0, count)
end
return exports
end

-- src/cmdparse/reader/bare-word-lookup.ts
modules["reader/bare-word-lookup"] = function(import)
local exports = {}
local _bare_2Dwords = import("definition/bare-words")
local bareChoicesOf = _bare_2Dwords.bareChoicesOf
local fixedBareWordsOf = _bare_2Dwords.fixedBareWordsOf
local _choices = import("definition/choices", "_core")
local choiceText = _choices.choiceText
local hasChoice = _choices.hasChoice
local indexWords = _choices.indexWords
local listOf = _choices.listOf
local function bareOptionsIn(scope)
	local _scope_0, _bareOptions_1 = scope, "bareOptions"
	if _scope_0[_bareOptions_1] == nil then
		_scope_0[_bareOptions_1] = import("lualib", "_helpers").__TS__ArrayFilter(
			import("reader/scope", "_parser").optionsIn(scope),
			function(__, it) return import("definition/definition-model", "_definitions").isNameless(it) or import("definition/definition-model", "_definitions").isBare(it) and import("reader/scope", "_parser").findOption(scope, it.names[1]) == it end
		)
	end
	return scope.bareOptions
end
function exports.fixedBareWordsIn(scope)
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		bareOptionsIn(scope),
		function(__, option) return fixedBareWordsOf(option) end
	)
end
local function askForBareWords(_bindingPattern0, text)
	local purpose
	local soFar
	soFar = _bindingPattern0.soFar
	purpose = _bindingPattern0.purpose
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		bareOptionsIn(soFar.scope),
		function(__, option)
			if type(option.choices) ~= "function" then
				return {}
			end
			local _import_result_listChoices_6 = import("reader/choice-lists", "_authors-functions").listChoices
			local _array_5 = import("lualib", "_helpers").__TS__SparseArrayNew(option.choices, option, purpose, soFar)
			local _opt_3 = soFar.word
			import("lualib", "_helpers").__TS__SparseArrayPush(_array_5, _opt_3 and _opt_3.text)
			local choices = _import_result_listChoices_6(import("lualib", "_helpers").__TS__SparseArraySpread(_array_5))
			local isLeftOut = text ~= nil and not import("reader/scope", "_parser").ignoresCase(soFar.scope, option)
			return bareChoicesOf(
				option,
				isLeftOut and import("lualib", "_helpers").__TS__ArrayFilter(
					choices,
					function(__, it) return choiceText(it) == text end
				) or choices
			)
		end
	)
end
function exports.listedBareWords(lists)
	local _lists_7, _bareWords_8 = lists, "bareWords"
	if _lists_7[_bareWords_8] == nil then
		_lists_7[_bareWords_8] = askForBareWords(lists)
	end
	return lists.bareWords
end
function exports.isBareChoice(_bindingPattern0)
	local value
	local word
	word = _bindingPattern0.word
	value = _bindingPattern0.value
	return word == value
end
local function indexBareWords(scope, words)
	return indexWords(
		words,
		function(it) return it.word end,
		function(it) return exports.isBareChoice(it) and import("reader/scope", "_parser").ignoresCase(scope, it.option) end
	)
end
function exports.findBareWord(scope, word, listsFor)
	if scope.findBareWord == nil then
		scope.findBareWord = indexBareWords(
			scope,
			exports.fixedBareWordsIn(scope)
		)
	end
	local fixed = scope.findBareWord(word.text)
	local _temp_10
	if fixed == nil then
		_temp_10 = listsFor(word)
	else
		_temp_10 = nil
	end
	local lists = _temp_10
	if lists == nil then
		return fixed
	end
	if lists.isForOneWord == true then
		return indexBareWords(
			scope,
			askForBareWords(lists, word.text)
		)(word.text)
	end
	if lists.findBareWord == nil then
		lists.findBareWord = indexBareWords(
			scope,
			exports.listedBareWords(lists)
		)
	end
	return lists.findBareWord(word.text)
end
function exports.goesToOpenOption(_bindingPattern0, _bindingPattern1)
	local openOption
	openOption = _bindingPattern0.openOption
	local word
	local option
	option = _bindingPattern1.option
	word = _bindingPattern1.word
	local choices = openOption and openOption.parameter.choices
	if choices == nil then
		return false
	end
	return (openOption and openOption.parameter) == option or type(choices) ~= "function" and hasChoice(
		listOf(choices),
		word
	)
end
return exports
end

-- src/cmdparse/reader/pair-spaces-and-commas.ts
modules["reader/pair-spaces-and-commas"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_core")
local hasChoice = _choices.hasChoice
local listOf = _choices.listOf
local endOfTable = import("literals/lexemes").endOfTable
local readLiteral = import("literals/read-literal").readLiteral
local _strings = import("text/strings", "_core")
local endsWith = _strings.endsWith
local startsWith = _strings.startsWith
local wordFrom = import("words/split-words", "_core").wordFrom
local _word = import("words/word", "_core")
local emptyWordAfter = _word.emptyWordAfter
local isQuotedAt = _word.isQuotedAt
local _pair_2Dwords = import("reader/pair-words")
local keyOf = _pair_2Dwords.keyOf
local matchPair = _pair_2Dwords.matchPair
local pairsIn = _pair_2Dwords.pairsIn
local function isInSpacedTable(scope, option, isFound)
	if isFound == nil then
		isFound = false
	end
	if scope == nil then
		return false
	end
	local _scope_definition_0 = scope.definition
	local parameterNamed = _scope_definition_0.parameterNamed
	local _pairs = _scope_definition_0.pairs
	if not isFound then
		isFound = parameterNamed[option.names[1]] == option
	end
	return isFound and (_pairs and _pairs.spaced) == true or isInSpacedTable(scope.parent, option, isFound)
end
local function isSpacedKey(reading, key)
	local text = key .. "="
	if keyOf(text) ~= key then
		return false
	end
	local token = import("reader/word-meaning", "_parser").namedIn(import("reader/word-meaning", "_parser").meaningOf(reading, {text = text, start = 1, stop = #text}))
	if token == nil then
		return false
	end
	local _temp_3
	if token.kind == "pair" then
		_temp_3 = token.parameter.spaced == true
	else
		_temp_3 = isInSpacedTable(reading.scope, token.parameter)
	end
	return _temp_3
end
local function equalsAfter(reading, _bindingPattern0)
	local stop
	local typed
	local text
	text = _bindingPattern0.text
	typed = _bindingPattern0.typed
	stop = _bindingPattern0.stop
	if typed ~= nil then
		return nil
	end
	if endsWith(text, "=") then
		return isSpacedKey(
			reading,
			string.sub(text, 1, -2)
		) and stop or nil
	end
	local __, equals = string.find(reading.line.text, "^[ \t-\r]+=", stop + 1)
	return equals ~= nil and isSpacedKey(reading, text) and equals or nil
end
function exports.isSpacedValue(reading, word)
	if word.startsQuoted == true then
		return true
	end
	local afterKey = import("lualib", "_helpers").__TS__ObjectAssign({}, reading, {openOption = nil})
	return matchPair(afterKey, word) == nil and word.text ~= "--" and not startsWith(word.text, "=") and import("reader/word-meaning", "_parser").matchOption(reading.scope, word) == nil
end
local function joined(key, value)
	local head = endsWith(key.text, "=") and key.text or key.text .. "="
	local _temp_5 = head .. value.text
	local _key_start_6 = key.start
	local _value_stop_7 = value.stop
	local _temp_8 = value.quoting and import("lualib", "_helpers").__TS__ObjectAssign({}, value.quoting, {offset = #head + value.quoting.offset})
	local _temp_4
	if value.marks == nil then
		_temp_4 = nil
	else
		_temp_4 = string.rep(" ", #head) .. value.marks
	end
	return {
		text = _temp_5,
		start = _key_start_6,
		stop = _value_stop_7,
		quoting = _temp_8,
		marks = _temp_4,
		hasLoneBackslash = value.hasLoneBackslash,
		typed = value.typed,
		spacedValue = value
	}
end
function exports.throughSpaces(walk, word)
	local _walk_9 = walk
	local line = _walk_9.line
	local scope = _walk_9.scope
	local equals = equalsAfter(walk, word)
	if equals == nil or word.stop == #line.text then
		return word
	end
	local next = wordFrom(line, equals + 1)
	if next == nil and line.isUnfinished == true then
		return joined(
			word,
			emptyWordAfter(line.text)
		)
	end
	local isComparison = next ~= nil and startsWith(next.typed or next.text, "=")
	if isComparison then
		local typed = {
			text = string.sub(line.text, word.start, next.start),
			start = word.start,
			stop = next.start
		}
		import("reader/walk", "_parser").report(walk, {kind = "look_alike", scope = scope, word = typed, swap = {kind = "two_equals"}})
	end
	local isValue = next ~= nil and not isComparison and (next.start == equals + 1 or exports.isSpacedValue(walk, next) and equalsAfter(
		import("lualib", "_helpers").__TS__ObjectAssign({}, walk, {openOption = nil}),
		next
	) == nil)
	return joined(word, isValue and next or ({text = "", start = equals + 1, stop = equals}))
end
local function keyIn(reading, word)
	local token = import("reader/word-meaning", "_parser").namedIn(import("reader/word-meaning", "_parser").meaningOf(reading, word))
	return token ~= nil and import("text/parameter-names", "_definitions").isKeyName(token.name) and not import("reader/tokens", "_parser").isBareWord(token) and token or nil
end
local function isWholeLiteral(line, word, value)
	if word.isTable == true then
		return endOfTable(value, 1) == #value
	end
	if word.quoting ~= nil then
		return string.sub(line.text, word.stop, word.stop) == word.quoting.quote
	end
	return not startsWith(value, "{") and type(readLiteral(value).value) ~= "string"
end
local function endsValue(line, word, _bindingPattern0)
	local value
	local parameter
	local kind
	kind = _bindingPattern0.kind
	parameter = _bindingPattern0.parameter
	value = _bindingPattern0.value
	if value == nil then
		value = ""
	end
	local _parameter_10 = parameter
	local choices = _parameter_10.choices
	local valueType = _parameter_10.type
	if valueType == nil then
		valueType = "string"
	end
	if kind == "pair" then
		return valueType == "literal" and isWholeLiteral(line, word, value)
	end
	if parameter.greedy == true then
		return false
	end
	if choices ~= nil then
		return type(choices) == "function" or not hasChoice(
			listOf(choices),
			value .. ","
		)
	end
	if valueType == "string" or import("definition/value-types", "_definitions").isPath(parameter) then
		return false
	end
	local _temp_11
	if valueType == "literal" or type(valueType) == "function" then
		_temp_11 = isWholeLiteral(line, word, value)
	else
		_temp_11 = true
	end
	return _temp_11
end
function exports.withoutComma(walk, word)
	local _walk_12 = walk
	local line = _walk_12.line
	local _opt_13 = word.quoting
	local isBare = (_opt_13 and _opt_13.isClosed) ~= false and not isQuotedAt(word, #word.text)
	if not endsWith(word.text, ",") or string.sub(line.text, word.stop, word.stop) ~= "," or not isBare then
		return word
	end
	local _temp_17 = line.isJoined == true
	if not _temp_17 then
		local _opt_15 = pairsIn(walk.scope)
		_temp_17 = (_opt_15 and _opt_15.type) ~= "literal"
	end
	if _temp_17 then
		return word
	end
	local shorter = import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		word,
		{
			text = string.sub(word.text, 1, -2),
			stop = word.stop - 1
		}
	)
	local token = keyIn(walk, shorter)
	if token == nil or token.valueCount == 0 or not endsValue(line, shorter, token) then
		return word
	end
	local next = wordFrom(line, word.stop + 1)
	if line.isUnfinished == true and (next and next.stop or #line.text) == #line.text then
		return shorter
	end
	local after = import("lualib", "_helpers").__TS__ObjectAssign({}, walk, {openOption = nil})
	local isKeyNext = next ~= nil and (keyIn(after, next) or equalsAfter(after, next)) ~= nil
	return isKeyNext and shorter or word
end
return exports
end

-- src/cmdparse/reader/pair-words.ts
modules["reader/pair-words"] = function(import)
local exports = {}
local startsWith = import("text/strings", "_core").startsWith
local isQuotedAt = import("words/word", "_core").isQuotedAt
function exports.keyOf(text)
	local key = string.match(text, "^([A-Za-z_][A-Za-z0-9_.-]*)=")
	return key
end
function exports.isWithinKey(key, outer)
	return startsWith(key .. ".", outer .. ".")
end
function exports.isOnPath(one, other)
	return exports.isWithinKey(one, other) or exports.isWithinKey(other, one)
end
function exports.declaredKeyOf(option)
	if option.kind ~= "option" or import("definition/definition-model", "_definitions").isNameless(option) then
		return nil
	end
	for __, name in ipairs(option.names) do
		if import("text/parameter-names", "_definitions").isKeyName(name) and import("text/parameter-names", "_definitions").isWordByte(string.byte(name)) then
			return string.sub(name, 1, -2)
		end
	end
	return nil
end
function exports.pairsIn(scope)
	if scope.definition.pairs ~= nil then
		return scope.definition.pairs
	end
	do
		local above = scope.parent
		while above ~= nil do
			local _opt_0 = above.definition.pairs
			if (_opt_0 and _opt_0.inherited) == true then
				return above.definition.pairs
			end
			above = above.parent
		end
	end
	return nil
end
function exports.matchPair(_bindingPattern0, word)
	local optionsEnd
	local openOption
	local scope
	scope = _bindingPattern0.scope
	openOption = _bindingPattern0.openOption
	optionsEnd = _bindingPattern0.optionsEnd
	local _temp_2
	if (openOption or optionsEnd) == nil then
		_temp_2 = exports.pairsIn(scope)
	else
		_temp_2 = nil
	end
	local parameter = _temp_2
	local _temp_3
	if word.startsQuoted == true then
		_temp_3 = nil
	else
		_temp_3 = exports.keyOf(word.text)
	end
	local key = _temp_3
	if parameter == nil or key == nil or isQuotedAt(word, #key + 1) then
		return nil
	end
	local value = string.sub(word.text, #key + 2)
	local valueCount = import("reader/tokens", "_parser").isValueGiven(word, value) and 1 or 0
	return {
		kind = "pair",
		word = word,
		scope = scope,
		parameter = parameter,
		name = key .. "=",
		value = value,
		valueCount = valueCount
	}
end
function exports.hasSpacedPairs(scope)
	local _temp_6 = scope ~= nil
	if _temp_6 then
		local _opt_4 = scope.definition.pairs
		_temp_6 = (_opt_4 and _opt_4.spaced) == true or exports.hasSpacedPairs(scope.parent)
	end
	return _temp_6
end
return exports
end

-- src/cmdparse/reader/table-words.ts
modules["reader/table-words"] = function(import)
local exports = {}
local _lexemes = import("literals/lexemes")
local endOfTable = _lexemes.endOfTable
local withoutEscapedSpaces = _lexemes.withoutEscapedSpaces
local _read_2Dliteral = import("literals/read-literal")
local leafAt = _read_2Dliteral.leafAt
local readLiteral = _read_2Dliteral.readLiteral
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
local wordFrom = import("words/split-words", "_core").wordFrom
local keyOf = import("reader/pair-words").keyOf
local function isLiteral(parameter)
	return (parameter and parameter.type) == "literal"
end
local function mayGoToLiteral(_bindingPattern0)
	local plain
	local scope
	scope = _bindingPattern0.scope
	plain = _bindingPattern0.plain
	local fewest, most = 0, 0
	for __, positional in ipairs(scope.definition.positionals) do
		most = most + positional.maxUses * positional.maxValues
		if isLiteral(positional) and fewest <= #plain and #plain < most then
			return true
		end
		fewest = fewest + import("definition/definition-model", "_definitions").minWordsOf(positional)
	end
	return false
end
local function literalOffset(reading, word)
	local meaning = import("reader/word-meaning", "_parser").meaningOf(reading, word)
	local named = import("reader/word-meaning", "_parser").namedIn(meaning)
	if named ~= nil then
		return isLiteral(named.parameter) and #word.text - #(named.value or "") or nil
	end
	local isTaken = meaning.kind == "value" and isLiteral(meaning.option.parameter) or meaning.kind == "remainder" and isLiteral(meaning.parameter) or meaning.kind == "plain" and mayGoToLiteral(reading)
	if isTaken then
		return 0
	end
	local isUnknown = meaning.kind == "surplus" or meaning.kind == "stray" and meaning.name ~= nil
	if not isUnknown or not import("reader/scope", "_parser").allowsUnknown(reading.scope) then
		return nil
	end
	return startsWith(word.text, "{") and 0 or #capture(word.text, "^[^=]*=")
end
function exports.checkUnknownTable(walk, word)
	local _opt_2 = walk.tokens[#walk.tokens]
	if (_opt_2 and _opt_2.kind) ~= "stray" then
		return
	end
	local brace = startsWith(word.text, "{") and 1 or #capture(word.text, "^[^=]*=") + 1
	if endOfTable(word.text, brace) == nil then
		import("reader/walk", "_parser").report(walk, {kind = "unclosed_quote", scope = walk.scope, word = word})
	end
end
local function joinedTable(line, first, offset)
	local words = {first}
	do
		while true do
			local text = table.concat(
				import("lualib", "_helpers").__TS__ArrayMap(
					words,
					function(__, word) return word.text end
				),
				" "
			)
			local _end = endOfTable(text, offset + 1)
			local length = -1
			local last = first
			for __, word in ipairs(words) do
				if length < (_end or math.huge) then
					length, last = length + 1 + #word.text, word
				end
			end
			local _temp_4
			if _end == nil then
				_temp_4 = wordFrom(line, last.stop + 1)
			else
				_temp_4 = nil
			end
			local next = _temp_4
			if next == nil then
				return {
					text = string.sub(text, 1, length),
					start = first.start,
					stop = last.stop,
					isTable = true
				}
			end
			do
				local more = #words
				while more > 0 and next ~= nil do
					words[#words + 1] = next
					next = wordFrom(line, next.stop + 1)
					more = more - 1
				end
			end
		end
	end
end
function exports.throughTable(reading, word)
	local _reading_line_5 = reading.line
	local text = _reading_line_5.text
	local isJoined = _reading_line_5.isJoined
	local _contains_result_6
	if contains(word.text, "{") then
		_contains_result_6 = literalOffset(reading, word)
	else
		_contains_result_6 = nil
	end
	local offset = _contains_result_6
	if offset == nil then
		return word
	end
	local _opt_7 = word.spacedValue
	local brace = _opt_7 and _opt_7.start or word.start + offset
	if string.sub(text, brace, brace) ~= "{" then
		return word
	end
	if isJoined == true then
		return joinedTable(reading.line, word, offset)
	end
	local space = string.find(
		text,
		"[ \t-\r]",
		endOfTable(text, brace) or #text + 1
	)
	local stop = (space or #text + 1) - 1
	local typed = string.sub(text, brace, stop)
	local hasEscapes = reading.line.dialect == "fargs" and contains(typed, "\\")
	return {
		text = string.sub(word.text, 1, offset) .. (hasEscapes and withoutEscapedSpaces(typed) or typed),
		start = word.start,
		stop = stop,
		isTable = true
	}
end
function exports.partOf(line, word, value, _bindingPattern0)
	local stop
	local start
	start = _bindingPattern0.start
	stop = _bindingPattern0.stop
	local text = string.sub(value, start, stop)
	if line.isJoined == true then
		return {text = text, start = word.start, stop = word.stop}
	end
	local offset = word.stop - #value
	return {text = text, start = offset + start, stop = offset + stop}
end
local function separated(items, separator)
	if separator == nil or #items == 0 or import("lualib", "_helpers").__TS__ArraySome(
		items,
		function(__, it) return type(it) == "table" end
	) then
		return nil
	end
	return import("words/separated-items", "_helpers").joinItems(
		import("lualib", "_helpers").__TS__ArrayMap(
			items,
			function(__, it) return tostring(it) end
		),
		separator
	)
end
local function leafWord(line, owner, source, leaf, option)
	local word = exports.partOf(line, owner, source, leaf)
	if type(leaf.value) == "table" then
		local text = isLiteral(option) and ("{" .. string.sub(word.text, 2, -2)) .. "}" or separated(
			leaf.value,
			import("definition/value-types", "_definitions").separatorOf(option)
		)
		local _temp_9
		if text == nil then
			_temp_9 = nil
		else
			_temp_9 = import("lualib", "_helpers").__TS__ObjectAssign({}, word, {text = text})
		end
		return _temp_9
	end
	if type(leaf.value) ~= "string" or leaf.value == word.text then
		return word
	end
	local quote = startsWith(word.text, "\"") and "\"" or "'"
	local quoting = {quote = quote, position = word.start, offset = 0, isClosed = true}
	return import("lualib", "_helpers").__TS__ObjectAssign({}, word, {text = leaf.value, quoting = quoting})
end
local function indexKeysBelow(scope)
	local index = {}
	for __, option in ipairs(import("reader/scope", "_parser").optionsIn(scope)) do
		for __, name in ipairs(import("lualib", "_helpers").__TS__ArrayFilter(
			option.names,
			function(__, it) return import("text/parameter-names", "_definitions").isKeyName(it) and import("reader/scope", "_parser").findOption(scope, it) == option end
		)) do
			for dot in string.gmatch(name, "()%.") do
				local front = string.sub(name, 1, dot)
				if not (index[front] ~= nil) then
					index[front] = {}
				end
				local _opt_10 = index[front]
				if _opt_10 ~= nil then
					local _index_front_11 = index[front]
					_index_front_11[#_index_front_11 + 1] = name
				end
			end
		end
	end
	return index
end
function exports.readDeclaredLeaves(walk, word)
	local _walk_13 = walk
	local scope = _walk_13.scope
	local tokens = _walk_13.tokens
	local line = _walk_13.line
	local owner = tokens[#tokens]
	if owner == nil or not import("reader/tokens", "_parser").isNamed(owner) or import("reader/scope", "_parser").deepest(scope, "pairs") == nil then
		return
	end
	local front = (keyOf(owner.name) or "=") .. "."
	local source = owner.value or ""
	local literal
	if scope.keysBelow == nil then
		scope.keysBelow = indexKeysBelow(scope)
	end
	for __, name in ipairs(scope.keysBelow[front] or ({})) do
		local option = import("reader/scope", "_parser").findOption(scope, name)
		if literal == nil then
			literal = readLiteral(source, true)
		end
		local leaf = leafAt(
			literal,
			splitAt(
				string.sub(name, #front + 1, -2),
				"."
			)
		)
		local part = leaf and leafWord(
			line,
			word,
			source,
			leaf,
			option
		)
		if leaf ~= nil and part ~= nil then
			local _owner_word_14, _declared_15 = owner.word, "declared"
			if _owner_word_14[_declared_15] == nil then
				_owner_word_14[_declared_15] = {}
			end
			local _owner_word_declared_17 = owner.word.declared
			_owner_word_declared_17[#_owner_word_declared_17 + 1] = leaf
			import("reader/walk", "_parser").takeOption(
				walk,
				import("lualib", "_helpers").__TS__ObjectAssign(
					{},
					import("reader/tokens", "_parser").optionToken(
						scope,
						part,
						option,
						name,
						part.text
					),
					{form = "leaf"}
				)
			)
		end
	end
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/literal-slot.ts
modules["completion/literal-slot"] = function(import)
local exports = {}
local readLiteral = import("literals/read").readLiteral
local startsWith = import("text/strings", "_nvim-commands").startsWith
function exports.literalSlot(slot, word)
	local function judge(text)
		local verdict = slot.judge(text)
		local value = string.sub(text, #slot.head + 1)
		if verdict == "never" or not startsWith(value, "{") then
			return verdict
		end
		local isTable = verdict == "bare" and word.quoting == nil and readLiteral(value).fault == nil
		return isTable and "verbatim" or "quoted"
	end
	return import("lualib", "_lualib").__TS__ObjectAssign({}, slot, {judge = judge})
end
return exports
end

-- src/cmdparse/literals/escapes.ts
modules["literals/escapes"] = function(import)
local exports = {}
local capture = import("text/strings", "_nvim-commands").capture
local characterLength = import("text/utf8", "_text").characterLength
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
	local _temp_0
	if byte > 255 then
		_temp_0 = nil
	else
		_temp_0 = string.char(byte)
	end
	return _temp_0, #digits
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

-- src/cmdparse/literals/lexemes.ts
modules["literals/lexemes"] = function(import)
local exports = {}
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local JSON_SCALARS = {"[-0-9][0-9.]*", "true", "false", "null"}
local function opensLists(text, position)
	return capture(text, "^%s*[%[%]{\"]", position) ~= "" or import("lualib", "_lualib").__TS__ArraySome(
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
return exports
end

-- src/cmdparse/literals/read.ts
modules["literals/read"] = function(import)
local exports = {}
local numberOf, scalarOf, advance, refuse, refuseNext, skip, isBareWord, readScalar, readList, keyFrom, readTable, readValue, LARGEST
local isWordByte = import("text/names", "_definition").isWordByte
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local unescape = import("literals/escapes").unescape
local lexemeAt = import("literals/lexemes").lexemeAt
function numberOf(text)
	local whole, fraction = string.match(text, "^%-?([0-9]*)(.*)")
	if whole == nil then
		whole = ""
	end
	if fraction == nil then
		fraction = ""
	end
	local _temp_0
	if fraction == "" then
		_temp_0 = whole ~= ""
	else
		_temp_0 = matches(fraction, "^%.[0-9]+$")
	end
	local isDecimal = _temp_0
	if not isDecimal or matches(whole, "^0.") or #whole > #LARGEST then
		return nil
	end
	if #whole == #LARGEST and whole .. fraction > LARGEST then
		return nil
	end
	local value = tonumber(text)
	return value == 0 and 0 or value
end
function scalarOf(text)
	if text == "true" or text == "false" then
		return text == "true"
	end
	local _temp_1
	if text == "nil" then
		_temp_1 = nil
	else
		_temp_1 = numberOf(text) or text
	end
	return _temp_1
end
function advance(cursor)
	cursor.reach = cursor.stop
	local _temp_2 = {lexemeAt(cursor.text, cursor.stop + 1)}
	cursor.kind = _temp_2[1]
	cursor.start = _temp_2[2]
	cursor.stop = _temp_2[3]
end
function refuse(cursor, cause, start, stop)
	if cursor.fault == nil then
		cursor.fault = {cause = cause, start = start, stop = stop}
	end
	local _temp_3 = {"end", #cursor.text}
	cursor.kind = _temp_3[1]
	cursor.stop = _temp_3[2]
end
function refuseNext(cursor)
	local _cursor_4 = cursor
	local kind = _cursor_4.kind
	local start = _cursor_4.start
	local stop = _cursor_4.stop
	refuse(cursor, kind == "end" and "unclosed" or (kind == "open_string" and kind or "unexpected"), start, stop)
end
function skip(cursor, kind)
	if cursor.kind ~= kind then
		return false
	end
	advance(cursor)
	return true
end
function isBareWord(text)
	for position = 1, #text do
		if not isWordByte(string.byte(text, position)) and not contains(
			"-./*~@",
			string.sub(text, position, position)
		) then
			return false
		end
	end
	return true
end
function readScalar(cursor)
	local _cursor_5 = cursor
	local kind = _cursor_5.kind
	local text = _cursor_5.text
	local start = _cursor_5.start
	local stop = _cursor_5.stop
	local source = string.sub(text, start, stop)
	local value
	if kind == "string" then
		local inside = unescape(text, cursor)
		if type(inside) ~= "string" then
			return refuse(cursor, "escape", inside.start, inside.stop)
		end
		value = inside
	elseif kind == "long_string" then
		local bracket = #capture(source, "^%[=*%[")
		value = string.sub(source, bracket + 1, -bracket - 1)
	elseif kind == "run" and isBareWord(source) then
		local _temp_6
		if source == "null" then
			_temp_6 = nil
		else
			_temp_6 = scalarOf(source)
		end
		value = _temp_6
	else
		return refuseNext(cursor)
	end
	advance(cursor)
	return value
end
function readList(cursor, depth)
	local list = {}
	while not skip(cursor, "]") and cursor.fault == nil do
		local _cursor_7 = cursor
		local start = _cursor_7.start
		local item = readValue(cursor, depth)
		if item == nil then
			refuse(cursor, "nil", start, cursor.reach)
		else
			list[#list + 1] = item
		end
		if cursor.kind ~= "]" and not skip(cursor, ",") then
			refuseNext(cursor)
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
	local _temp_8
	if #list == 1 and type(list[1]) ~= "table" then
		_temp_8 = list[1]
	else
		_temp_8 = nil
	end
	return _temp_8
end
function readTable(cursor, depth)
	local entries = {}
	local places = {}
	local count = 0
	while not skip(cursor, "}") and cursor.fault == nil do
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
				refuse(cursor, "nil", start, stop)
			end
			if kind == "[" and depth == exports.MAX_DEPTH then
				refuse(cursor, "deep", start, start)
			end
		end
		if places[key] ~= nil then
			refuse(cursor, "twice", start, stop)
		end
		places[key] = {start = valueStart, stop = cursor.reach}
		entries[key] = value
		if cursor.kind ~= "}" and not skip(cursor, ",") and not skip(cursor, ";") then
			refuseNext(cursor)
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
		return refuse(cursor, "deep", start, start)
	end
	advance(cursor)
	return kind == "{" and readTable(cursor, depth + 1) or readList(cursor, depth + 1)
end
exports.MAX_DEPTH = 32
LARGEST = "9007199254740992"
function exports.readLiteral(text, keepsPlaces)
	if keepsPlaces == nil then
		keepsPlaces = false
	end
	if not startsWith(text, "{") then
		return {value = scalarOf(text)}
	end
	local places = keepsPlaces and ({}) or nil
	local cursor = {
		text = text,
		places = places,
		kind = "{",
		start = 1,
		stop = 1,
		reach = 0
	}
	local value = readValue(cursor, 0)
	if cursor.kind ~= "end" then
		refuse(cursor, "unexpected", cursor.start, #text)
	end
	return cursor.fault == nil and ({value = value, places = places}) or ({fault = cursor.fault})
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
		_temp_17 = import("lualib", "_lualib").__TS__ObjectAssign({}, span, {value = value})
	end
	return _temp_17
end
return exports
end

-- src/cmdparse/namespace/literal.ts
modules["namespace/literal"] = function(import)
local exports = {}
local readLiteral = import("literals/read").readLiteral
function exports.convertLiteral(line, token, text, isInList)
	local _token_0 = token
	local word = _token_0.word
	local scope = _token_0.scope
	local parameter = _token_0.parameter
	if word.quoting ~= nil then
		return text, nil
	end
	local _readLiteral_result_1 = readLiteral(text)
	local value = _readLiteral_result_1.value
	local fault = _readLiteral_result_1.fault
	if fault ~= nil then
		local place = import("reader/tables", "_nvim-windows").partOf(line, word, text, fault.cause == "unclosed" and ({start = 1, stop = #text}) or fault)
		return nil, {
			kind = "invalid_literal",
			scope = scope,
			word = place,
			token = token,
			fault = fault.cause
		}
	end
	local isItem = isInList or parameter.action == "append" or parameter.action == "extend"
	if value ~= nil or not isItem then
		return value, nil
	end
	return nil, {
		kind = "invalid_literal",
		scope = scope,
		word = word,
		token = token,
		fault = "nil"
	}
end
return exports
end

-- src/cmdparse/namespace/nesting.ts
modules["namespace/nesting"] = function(import)
local exports = {}
local copyOf = import("namespace/store", "_reader").copyOf
function exports.isTable(value)
	return type(value) == "table"
end
function exports.nested(path, value)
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
		if exports.isTable(root) then
			_isTable_result_0 = root[key]
		else
			_isTable_result_0 = nil
		end
		root = _isTable_result_0
	end
	return root
end
function exports.merge(target, source)
	for key, value in pairs(source) do
		local present = target[key]
		if present == nil then
			target[key] = value
		elseif not exports.isTable(present) or not exports.isTable(value) then
			return {
				key = tostring(key),
				isRepeat = not exports.isTable(present) and not exports.isTable(value)
			}
		elseif present[1] ~= nil and value[1] ~= nil then
			return {
				key = tostring(key),
				isRepeat = true
			}
		else
			local clash = exports.merge(present, value)
			if clash ~= nil then
				return import("lualib", "_lualib").__TS__ObjectAssign(
					{},
					clash,
					{key = (tostring(key) .. ".") .. clash.key}
				)
			end
		end
	end
	return nil
end
function exports.fillGaps(target, defaults)
	for key, value in pairs(defaults) do
		local present = target[key]
		if present == nil then
			target[key] = copyOf(value)
		elseif exports.isTable(present) and exports.isTable(value) and not (present[1] ~= nil) and not (value[1] ~= nil) then
			exports.fillGaps(present, value)
		end
	end
end
return exports
end

return modules

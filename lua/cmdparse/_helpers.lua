-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/command/run-from-lua.ts
modules["command/run-from-lua"] = function(import)
local exports = {}
local host = import("host/current-host").host
local plainHost = import("host/plain-host").plainHost
local splitAt = import("text/strings", "_core").splitAt
local _line = import("words/line", "_core")
local isTooLong = _line.isTooLong
local lineOf = _line.lineOf
local splitWords = import("words/split-words", "_core").splitWords
local SWITCHES = "browse confirm emsg_silent hide horizontal keepalt keepjumps keepmarks keeppatterns lockmarks " .. "noautocmd noswapfile sandbox silent unsilent vertical"
local function modifiersWith(given)
	if given == nil then
		given = {}
	end
	local modifiers = {split = "", tab = -1, verbose = -1}
	for __, name in ipairs(splitAt(SWITCHES, " ")) do
		modifiers[name] = false
	end
	return import("lualib").__TS__ObjectAssign({}, modifiers, given)
end
function exports.optionsFor(name, args, words, given)
	if given == nil then
		given = {}
	end
	import("definition/key-checks", "_definitions").checkTable(given, "run")
	local line1 = given.line1 or host.cursorLine()
	return import("lualib").__TS__ObjectAssign(
		{
			name = name,
			args = args,
			fargs = import("lualib").__TS__ArrayMap(
				words,
				function(__, word) return word.text end
			),
			bang = false,
			line1 = line1,
			line2 = line1,
			range = 0,
			count = -1,
			reg = "",
			mods = ""
		},
		given,
		{smods = modifiersWith(given.smods)}
	)
end
function exports.runGivenLine(parser, line, given, output)
	local words = isTooLong(line) and ({}) or splitWords(import("reader/scope", "_parser").withDialect(
		line,
		import("reader/scope", "_parser").rootScope(parser)
	))
	local options = exports.optionsFor(parser.name or "", line.text, words, given)
	return import("command/run-line", "_parser").runLine(
		import("reader/scope", "_parser").rootScope(parser, options),
		line,
		options,
		output
	)
end
local PROBLEM_STATUS = 2
function exports.runScript(parser)
	local status
	local output = {
		showMessage = function(lineMessage)
			plainHost.showMessage(lineMessage)
			status = PROBLEM_STATUS
		end,
		notify = function(message, level) return plainHost.notify(message, level) end,
		showHelp = function(view)
			plainHost.showHelp(view)
			status = 0
		end
	}
	exports.runGivenLine(
		parser,
		import("lualib").__TS__ObjectAssign(
			{},
			lineOf(_G.arg),
			{isFromShell = true}
		),
		nil,
		output
	)
	if status ~= nil then
		os.exit(status)
	end
end
return exports
end

-- src/cmdparse/host/host-interface.ts
modules["host/host-interface"] = function(import)
local exports = {}
function exports.textOf(pieces)
	return table.concat(
		import("lualib").__TS__ArrayMap(
			pieces,
			function(__, piece) return piece.text end
		),
		""
	)
end
return exports
end

-- src/cmdparse/host/plain-host.ts
modules["host/plain-host"] = function(import)
local exports = {}
local startsWith = import("text/strings", "_core").startsWith
exports.plainClock = {
	now = function() return 0 end,
	later = function() return nil end,
	wait = function(_, isDone) return isDone() and "done" or "given_up" end
}
exports.PLAIN_PATH_OPTIONS = {
	ignoresCase = false,
	ignoresFolderCase = false,
	sortsWithoutCase = false,
	slash = "/",
	isIgnored = function() return false end,
	isLast = function() return false end
}
exports.plainFiles = {
	isWindows = function() return startsWith(_G.package.config, "\\") end,
	variable = function(name) return os.getenv(name) end,
	variableNames = function() return {} end,
	homeOf = function() return nil end,
	exists = function(path)
		local file = io.open(path)
		if file ~= nil then
			file:close()
		end
		return file ~= nil
	end,
	list = function() return {} end,
	editorName = function() return "" end,
	modify = function() return "" end,
	pathOptions = function() return exports.PLAIN_PATH_OPTIONS end
}
exports.plainHost = {
	width = function(text) return import("host/unicode", "_help").plainWidth(text) end,
	lower = function(text) return import("host/unicode", "_help").plainLower(text) end,
	fuzzy = function(texts, typed) return import("host/unicode", "_help").plainFuzzy(texts, typed) end,
	showsHelpFlag = function() return true end,
	showMessage = function(lineMessage) return exports.plainHost.notify(
		lineMessage.describe({}).message,
		"error"
	) end,
	notify = function(message)
		io.stderr:write(message, "\n")
	end,
	showHelp = function(view)
		io.stdout:write(view.plain())
	end,
	log = function() return false end,
	files = function() return exports.plainFiles end,
	clock = function() return exports.plainClock end,
	editorWords = function() return {} end,
	completionTypes = function() return nil end,
	cursorLine = function() return 1 end,
	takesCount = function() return false end,
	leaveHelp = function() return nil end
}
return exports
end

-- TypeScriptToLua's helpers
modules["lualib"] = function(import)
local function __TS__ArrayMap(self, callbackfn, thisArg)
	local result = {}
	for i = 1, #self do
		result[i] = callbackfn(thisArg, self[i], i - 1, self)
	end
	return result
end

local function __TS__ArraySome(self, callbackfn, thisArg)
	for i = 1, #self do
		if callbackfn(thisArg, self[i], i - 1, self) then
			return true
		end
	end
	return false
end

local function __TS__ArrayFilter(self, callbackfn, thisArg)
	local result = {}
	local len = 0
	for i = 1, #self do
		if callbackfn(thisArg, self[i], i - 1, self) then
			len = len + 1
			result[len] = self[i]
		end
	end
	return result
end

local function __TS__ArrayIsArray(value)
	return type(value) == "table" and (value[1] ~= nil or next(value) == nil)
end

local function __TS__ArrayFlatMap(self, callback, thisArg)
	local result = {}
	local len = 0
	for i = 1, #self do
		local value = callback(thisArg, self[i], i - 1, self)
		if __TS__ArrayIsArray(value) then
			for j = 1, #value do
				len = len + 1
				result[len] = value[j]
			end
		else
			len = len + 1
			result[len] = value
		end
	end
	return result
end

local function __TS__ArrayIncludes(self, searchElement, fromIndex)
	if fromIndex == nil then
		fromIndex = 0
	end
	local len = #self
	local k = fromIndex
	if fromIndex < 0 then
		k = len + fromIndex
	end
	if k < 0 then
		k = 0
	end
	for i = k + 1, len do
		if self[i] == searchElement then
			return true
		end
	end
	return false
end

local function __TS__ArrayConcat(self, ...)
	local items = {...}
	local result = {}
	local len = 0
	for i = 1, #self do
		len = len + 1
		result[len] = self[i]
	end
	for i = 1, #items do
		local item = items[i]
		if __TS__ArrayIsArray(item) then
			for j = 1, #item do
				len = len + 1
				result[len] = item[j]
			end
		else
			len = len + 1
			result[len] = item
		end
	end
	return result
end

local function __TS__ArraySlice(self, first, last)
	local len = #self
	first = first or 0
	if first < 0 then
		first = len + first
		if first < 0 then
			first = 0
		end
	else
		if first > len then
			first = len
		end
	end
	last = last or len
	if last < 0 then
		last = len + last
		if last < 0 then
			last = 0
		end
	else
		if last > len then
			last = len
		end
	end
	local out = {}
	first = first + 1
	last = last + 1
	local n = 1
	while first < last do
		out[n] = self[first]
		first = first + 1
		n = n + 1
	end
	return out
end

local function __TS__ArrayJoin(self, separator)
	if separator == nil then
		separator = ","
	end
	local parts = {}
	for i = 1, #self do
		parts[i] = tostring(self[i])
	end
	return table.concat(parts, separator)
end

local function __TS__ObjectAssign(target, ...)
	local sources = {...}
	for i = 1, #sources do
		local source = sources[i]
		if type(source) == "table" then
			for key in pairs(source) do
				target[key] = source[key]
			end
		end
	end
	return target
end

local function __TS__ArrayFind(self, predicate, thisArg)
	for i = 1, #self do
		local elem = self[i]
		if predicate(thisArg, elem, i - 1, self) then
			return elem
		end
	end
	return nil
end

local function __TS__ObjectKeys(obj)
	local result = {}
	local len = 0
	for key in pairs(obj) do
		len = len + 1
		result[len] = key
	end
	return result
end

local function __TS__ArraySort(self, compareFn)
	if compareFn ~= nil then
		table.sort(
			self,
			function(a, b) return compareFn(nil, a, b) < 0 end
		)
	else
		table.sort(self)
	end
	return self
end

local function __TS__ArrayIndexOf(self, searchElement, fromIndex)
	if fromIndex == nil then
		fromIndex = 0
	end
	local len = #self
	if len == 0 then
		return -1
	end
	if fromIndex >= len then
		return -1
	end
	if fromIndex < 0 then
		fromIndex = len + fromIndex
		if fromIndex < 0 then
			fromIndex = 0
		end
	end
	for i = fromIndex + 1, len do
		if self[i] == searchElement then
			return i - 1
		end
	end
	return -1
end

local function __TS__ArrayPush(self, ...)
	local items = {...}
	local len = #self
	for i = 1, #items do
		len = len + 1
		self[len] = items[i]
	end
	return len
end

local __TS__Unpack = table.unpack or unpack

local function __TS__CountVarargs(...)
	return select("#", ...)
end

local function __TS__SparseArrayNew(...)
	local sparseArray = {...}
	sparseArray.sparseLength = __TS__CountVarargs(...)
	return sparseArray
end

local function __TS__SparseArrayPush(sparseArray, ...)
	local args = {...}
	local argsLen = __TS__CountVarargs(...)
	local listLen = sparseArray.sparseLength
	for i = 1, argsLen do
		sparseArray[listLen + i] = args[i]
	end
	sparseArray.sparseLength = listLen + argsLen
end

local function __TS__SparseArraySpread(sparseArray)
	local _unpack = unpack or table.unpack
	return _unpack(sparseArray, 1, sparseArray.sparseLength)
end

local function __TS__ArrayUnshift(self, ...)
	local items = {...}
	local numItemsToInsert = #items
	if numItemsToInsert == 0 then
		return #self
	end
	for i = #self, 1, -1 do
		self[i + numItemsToInsert] = self[i]
	end
	for i = 1, numItemsToInsert do
		self[i] = items[i]
	end
	return #self
end

local function __TS__ArrayFindIndex(self, callbackFn, thisArg)
	for i = 1, #self do
		if callbackFn(thisArg, self[i], i - 1, self) then
			return i - 1
		end
	end
	return -1
end

local function __TS__ArrayReverse(self)
	local i = 1
	local j = #self
	while i < j do
		local temp = self[j]
		self[j] = self[i]
		self[i] = temp
		i = i + 1
		j = j - 1
	end
	return self
end

local function __TS__ArrayEvery(self, callbackfn, thisArg)
	for i = 1, #self do
		if not callbackfn(thisArg, self[i], i - 1, self) then
			return false
		end
	end
	return true
end

local function __TS__ArrayReduce(self, callbackFn, ...)
	local len = #self
	local k = 0
	local accumulator = nil
	if __TS__CountVarargs(...) ~= 0 then
		accumulator = ...
	elseif len > 0 then
		accumulator = self[1]
		k = 1
	else
		error("Reduce of empty array with no initial value", 0)
	end
	for i = k + 1, len do
		accumulator = callbackFn(
			nil,
			accumulator,
			self[i],
			i - 1,
			self
		)
	end
	return accumulator
end

local function __TS__ObjectValues(obj)
	local result = {}
	local len = 0
	for key in pairs(obj) do
		len = len + 1
		result[len] = obj[key]
	end
	return result
end

return {
  __TS__ArrayMap = __TS__ArrayMap,
  __TS__ArraySome = __TS__ArraySome,
  __TS__ArrayFilter = __TS__ArrayFilter,
  __TS__ArrayFlatMap = __TS__ArrayFlatMap,
  __TS__ArrayIncludes = __TS__ArrayIncludes,
  __TS__ArrayConcat = __TS__ArrayConcat,
  __TS__ArraySlice = __TS__ArraySlice,
  __TS__ArrayJoin = __TS__ArrayJoin,
  __TS__ObjectAssign = __TS__ObjectAssign,
  __TS__ArrayFind = __TS__ArrayFind,
  __TS__ObjectKeys = __TS__ObjectKeys,
  __TS__ArraySort = __TS__ArraySort,
  __TS__ArrayIndexOf = __TS__ArrayIndexOf,
  __TS__ArrayPush = __TS__ArrayPush,
  __TS__Unpack = __TS__Unpack,
  __TS__SparseArrayNew = __TS__SparseArrayNew,
  __TS__SparseArrayPush = __TS__SparseArrayPush,
  __TS__SparseArraySpread = __TS__SparseArraySpread,
  __TS__ArrayUnshift = __TS__ArrayUnshift,
  __TS__ArrayFindIndex = __TS__ArrayFindIndex,
  __TS__ArrayReverse = __TS__ArrayReverse,
  __TS__ArrayEvery = __TS__ArrayEvery,
  __TS__ArrayReduce = __TS__ArrayReduce,
  __TS__ObjectValues = __TS__ObjectValues
}
end

-- src/cmdparse/words/fargs-words.ts
modules["words/fargs-words"] = function(import)
local exports = {}
local contains = import("text/strings", "_core").contains
function exports.readFargsWord(line, position)
	local start = string.find(line, "[^ \t]", position)
	if start == nil then
		return nil
	end
	local _end = string.find(line, "[ \t\\]", start)
	while _end ~= nil and string.byte(line, _end) == 92 do
		_end = string.find(line, "[ \t\\]", _end + 2)
	end
	local typed = string.sub(line, start, (_end or 0) - 1)
	local stop = start + #typed - 1
	if not contains(typed, "\\") then
		return {text = typed, start = start, stop = stop}
	end
	return {text = (string.gsub(typed, "\\([ \t\\])", "%1")), start = start, stop = stop, typed = typed}
end
return exports
end

-- src/cmdparse/words/separated-items.ts
modules["words/separated-items"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local backslashesAtEnd = _strings.backslashesAtEnd
local splitAt = _strings.splitAt
function exports.splitItems(value, separator)
	local pieces = splitAt(value, separator.text)
	local items = {}
	local parts, start, position = {}, 1, 1
	for index, piece in ipairs(pieces) do
		local count = separator.isEscapable and index < #pieces and backslashesAtEnd(piece) or 0
		parts[#parts + 1] = string.sub(
			piece,
			1,
			#piece - math.ceil(count / 2)
		)
		position = position + (#piece + #separator.text)
		if count % 2 == 0 then
			items[#items + 1] = {
				text = table.concat(parts, separator.text),
				start = start
			}
			parts, start = {}, position
		end
	end
	return items
end
function exports.joinItems(items, separator)
	if not separator.isEscapable then
		return table.concat(items, separator.text or ",")
	end
	local function beforeSeparator(text)
		return text .. string.rep(
			"\\",
			backslashesAtEnd(text)
		)
	end
	local written = import("lualib").__TS__ArrayMap(
		items,
		function(__, item, index)
			local pieces = splitAt(item, separator.text)
			local last = table.remove(pieces) or ""
			local front = table.concat(
				import("lualib").__TS__ArrayMap(
					pieces,
					function(__, piece) return (beforeSeparator(piece) .. "\\") .. separator.text end
				),
				""
			)
			return front .. (index < #items - 1 and beforeSeparator(last) or last)
		end
	)
	return table.concat(written, separator.text or ",")
end
return exports
end

-- src/cmdparse/words/shell-words.ts
modules["words/shell-words"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local matches = _strings.matches
local LETTERS_BEFORE_QUOTE = import("words/word", "_core").LETTERS_BEFORE_QUOTE
local SPECIAL = {[" "] = "[ \t-\r\"'\\]", ["'"] = "'", ["\""] = "[\"\\]"}
function exports.readShellWord(line, start)
	local pieces, marks = {}, {}
	local length = 0
	local function keep(text, mark)
		pieces[#pieces + 1] = text
		marks[#marks + 1] = string.rep(mark, #text)
		length = length + #text
	end
	local inside = " "
	local opened
	local hasLoneBackslash = false
	local position = start
	do
		while true do
			local _end = (string.find(line, SPECIAL[inside], position)) or #line + 1
			keep(
				string.sub(line, position, _end - 1),
				inside
			)
			local sign, next = string.sub(line, _end, _end), string.sub(line, _end + 1, _end + 1)
			position = _end + 1
			if sign == "\\" then
				local escapes = inside == " " or next == "\"" or next == "\\"
				keep(escapes and next or sign, inside == " " and "\\" or inside)
				hasLoneBackslash = next == ""
				if escapes and next ~= "" then
					position = position + 1
				end
			elseif sign == "\"" or sign == "'" then
				if inside == " " then
					opened = {quote = sign, position = _end, offset = length}
				end
				inside = inside == " " and sign or " "
			else
				local typed = string.sub(line, start, _end - 1)
				local letters = capture(typed, LETTERS_BEFORE_QUOTE)
				local _table_concat_result_1 = table.concat(pieces)
				local _start_2 = start
				local _temp_3 = _end - 1
				local _typed_4 = typed
				local _hasLoneBackslash_5 = hasLoneBackslash
				local _table_concat_result_6 = table.concat(marks)
				local _temp_7 = opened and import("lualib").__TS__ObjectAssign({}, opened, {isClosed = inside == " "})
				local _matches_result_8 = matches(typed, "^[\"'\\]")
				local _temp_0
				if letters == "" then
					_temp_0 = nil
				else
					_temp_0 = #letters
				end
				return {
					text = _table_concat_result_1,
					start = _start_2,
					stop = _temp_3,
					typed = _typed_4,
					hasLoneBackslash = _hasLoneBackslash_5,
					marks = _table_concat_result_6,
					quoting = _temp_7,
					startsQuoted = _matches_result_8,
					lettersLength = _temp_0
				}
			end
		end
	end
end
return exports
end

-- src/cmdparse/words/write-words.ts
modules["words/write-words"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local backslashesAtEnd = _strings.backslashesAtEnd
local contains = _strings.contains
local endsWith = _strings.endsWith
local matches = _strings.matches
local APOSTROPHE = import("words/word", "_core").APOSTROPHE
local function doubleBackslashes(text, before, orLong)
	if orLong == nil then
		orLong = false
	end
	local doubled = string.gsub(
		text,
		"(\\+)(.?)",
		function(run, next) return (next == "" or matches(next, before) or orLong and #run > 1) and (run .. run) .. next or run .. next end
	)
	return doubled
end
function exports.escapeWithBackslashes(text, dialect)
	if dialect == "fargs" then
		return (string.gsub(
			doubleBackslashes(text, "[ \t]", true),
			"[ \t]",
			"\\%0"
		))
	end
	if dialect == "shell" then
		return (string.gsub(text, "[ \t-\r\"'\\]", "\\%0"))
	end
	local spaced = string.gsub(
		doubleBackslashes(text, "[ \t-\r\"']"),
		"[ \t-\r]",
		"\\%0"
	)
	local assigned = string.gsub(spaced, "^([^=]*=)([\"'])", "%1\\%2")
	local lettered = string.gsub(assigned, "^(%-[A-Za-z]+)([\"'])", "%1\\%2")
	return matches(lettered, "^[\"']") and "\\" .. lettered or lettered
end
function exports.enclose(text, quote, dialect)
	if dialect == "fargs" then
		return nil
	end
	if dialect == "shell" and quote == "\"" then
		return ("\"" .. (string.gsub(text, "[\"\\]", "\\%0"))) .. "\""
	end
	if quote == "\"" then
		return ("\"" .. (string.gsub(
			doubleBackslashes(text, "\""),
			"\"",
			"\\\""
		))) .. "\""
	end
	local inner = string.find(text, "'", 1, true)
	if inner == nil or dialect == "shell" or contains(text, "''") then
		return ("'" .. (string.gsub(text, "'", APOSTROPHE))) .. "'"
	end
	if endsWith(text, "\\") then
		return nil
	end
	return (("'" .. string.sub(text, 1, inner - 1)) .. "'") .. exports.escapeWithBackslashes(string.sub(text, inner))
end
function exports.quoteOrEscape(text, dialect)
	return exports.enclose(text, "\"", dialect) or exports.escapeWithBackslashes(text, dialect)
end
function exports.joinWords(words, limit)
	local length = -1
	for count, word in ipairs(words) do
		length = length + (1 + #tostring(word))
		if length > limit then
			return import("lualib").__TS__ArrayJoin(
				import("lualib").__TS__ArraySlice(words, 0, count),
				" "
			)
		end
	end
	local escaped = {}
	for __, word in ipairs(words) do
		escaped[#escaped + 1] = word == "" and "\"\"" or exports.escapeWithBackslashes(tostring(word))
	end
	local run = backslashesAtEnd(tostring(words[#words]))
	return string.sub(
		table.concat(escaped, " "),
		1,
		-1 - run
	)
end
return exports
end

return modules

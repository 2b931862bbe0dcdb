-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- TypeScriptToLua's helpers
modules["lualib"] = function(import)
local function __TS__ArrayMap(self, callbackfn, thisArg)
	local result = {}
	for i = 1, #self do
		result[i] = callbackfn(thisArg, self[i], i - 1, self)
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

local function __TS__ArrayFind(self, predicate, thisArg)
	for i = 1, #self do
		local elem = self[i]
		if predicate(thisArg, elem, i - 1, self) then
			return elem
		end
	end
	return nil
end

local function __TS__ArraySome(self, callbackfn, thisArg)
	for i = 1, #self do
		if callbackfn(thisArg, self[i], i - 1, self) then
			return true
		end
	end
	return false
end

local __TS__Unpack = table.unpack or unpack

local function __TS__ArrayFindIndex(self, callbackFn, thisArg)
	for i = 1, #self do
		if callbackFn(thisArg, self[i], i - 1, self) then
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

local function __TS__ArrayEvery(self, callbackfn, thisArg)
	for i = 1, #self do
		if not callbackfn(thisArg, self[i], i - 1, self) then
			return false
		end
	end
	return true
end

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

local function __TS__ObjectKeys(obj)
	local result = {}
	local len = 0
	for key in pairs(obj) do
		len = len + 1
		result[len] = key
	end
	return result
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

return {
  __TS__ArrayMap = __TS__ArrayMap,
  __TS__ArrayIncludes = __TS__ArrayIncludes,
  __TS__ObjectAssign = __TS__ObjectAssign,
  __TS__ArraySlice = __TS__ArraySlice,
  __TS__ArrayFilter = __TS__ArrayFilter,
  __TS__ArrayFlatMap = __TS__ArrayFlatMap,
  __TS__ArrayConcat = __TS__ArrayConcat,
  __TS__ArrayIndexOf = __TS__ArrayIndexOf,
  __TS__ArrayFind = __TS__ArrayFind,
  __TS__ArraySome = __TS__ArraySome,
  __TS__Unpack = __TS__Unpack,
  __TS__ArrayFindIndex = __TS__ArrayFindIndex,
  __TS__ArrayPush = __TS__ArrayPush,
  __TS__ArrayEvery = __TS__ArrayEvery,
  __TS__SparseArrayNew = __TS__SparseArrayNew,
  __TS__SparseArrayPush = __TS__SparseArrayPush,
  __TS__SparseArraySpread = __TS__SparseArraySpread,
  __TS__ObjectKeys = __TS__ObjectKeys,
  __TS__ObjectValues = __TS__ObjectValues,
  __TS__ArrayUnshift = __TS__ArrayUnshift
}
end

-- src/cmdparse/paths/expand.ts
modules["paths/expand"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local SYMBOLS = {"^#%d+", "^[%%#]", "^<cfile>", "^<cword>"}
local NAMELESS = {["%"] = "the current buffer has no file name", ["#"] = "there is no alternate file", ["<cfile>"] = "there is no file name under the cursor", ["<cword>"] = "there is no word under the cursor"}
local ESCAPED = "*?[{`$%#|!<"
function exports.slashesOf(files)
	return files.isWindows() and "/\\" or "/"
end
local function expandVariables(text, files)
	local expanded = string.gsub(
		text,
		"%$({?)([A-Za-z_][A-Za-z0-9_]*)(}?)",
		function(open, name, close)
			local _temp_0
			if open == "{" and close == "" then
				_temp_0 = nil
			else
				_temp_0 = files.variable(name)
			end
			local value = _temp_0
			if value == nil then
				return (("$" .. open) .. name) .. close
			end
			return open == "" and value .. close or value
		end
	)
	return expanded
end
local function readPlainPart(text, spelling, files)
	local escaped = (files.isWindows() and "" or ESCAPED) .. (spelling.isReady == true and " \t\n'\"" or "")
	local pieces = {}
	local start = 1
	for position = 1, #text - 1 do
		local next = string.byte(text, position) == 92 and string.sub(text, position + 1, position + 1)
		if next ~= false and contains(escaped, next) then
			pieces[#pieces + 1] = expandVariables(
				string.sub(text, start, position - 1),
				files
			) .. next
			start = position + 2
		end
	end
	return table.concat(pieces) .. expandVariables(
		string.sub(text, start),
		files
	)
end
local function readHome(text, files)
	local typed = capture(text, "^~[%w_.-]*")
	local rest = string.sub(text, #typed + 1)
	if typed == "" or matches(
		rest,
		("^[^" .. exports.slashesOf(files)) .. "]"
	) then
		return ""
	end
	if typed == "~" then
		return typed, files.variable("HOME") or files.variable("USERPROFILE")
	end
	local home, reason = files.homeOf(string.sub(typed, 2))
	return typed, home, reason
end
local function withHome(text, files)
	local typed, home = readHome(text, files)
	return home == nil and text or home .. string.sub(text, #typed + 1)
end
local function readSymbol(text, files)
	local symbol = import("lualib").__TS__ArrayFind(
		import("lualib").__TS__ArrayMap(
			SYMBOLS,
			function(__, pattern) return capture(text, pattern) end
		),
		function(__, it) return it ~= "" end
	)
	if symbol == nil then
		return nil
	end
	local _end = #symbol
	while capture(text, "^:[phtre~.8S]", _end + 1) ~= "" do
		_end = _end + 2
	end
	local modifiers = string.sub(text, #symbol + 1, _end)
	local isSubstitution = capture(text .. " ", "^:g?s%W", _end + 1) ~= ""
	local dot = matches(symbol, "%d") and string.sub(text, _end + 1, _end + 1) ~= "<" and "" or "."
	local nameGoesOn = modifiers == "" and (("^[^" .. exports.slashesOf(files)) .. dot) .. "]" or "^[%w:]"
	if modifiers == "" and string.sub(text, _end + 1, _end + 1) == "<" then
		modifiers, _end = ":r", _end + 1
	end
	if not isSubstitution and capture(text, nameGoesOn, _end + 1) ~= "" then
		return nil
	end
	return {
		symbol = symbol,
		modifiers = modifiers,
		typed = string.sub(text, 1, _end),
		isSubstitution = isSubstitution
	}
end
local function expandSymbol(_bindingPattern0, files)
	local isSubstitution
	local modifiers
	local symbol
	symbol = _bindingPattern0.symbol
	modifiers = _bindingPattern0.modifiers
	isSubstitution = _bindingPattern0.isSubstitution
	if isSubstitution then
		return nil, "the modifiers :s and :gs are not supported"
	end
	local name, reason = files.editorName(symbol)
	if name == nil then
		return nil, reason
	end
	local hasFile = name ~= "" or symbol == "%" and startsWith(modifiers, ":p:h")
	local path = hasFile and files.modify(
		symbol == "<cfile>" and expandVariables(
			withHome(name, files),
			files
		) or name,
		modifiers
	) or ""
	if path ~= "" or name ~= "" then
		return path
	end
	return nil, NAMELESS[symbol] or "that buffer has no file name"
end
local function readFront(text, files)
	local symbol = readSymbol(text, files)
	if symbol ~= nil then
		local value, reason = expandSymbol(symbol, files)
		return symbol.typed, value, reason
	end
	local typed, home, reason = readHome(text, files)
	if (home or reason) ~= nil then
		return typed, home, reason
	end
	local isEscaped = not files.isWindows() and (matches(text, "^\\[+>]") or text == "\\-")
	return isEscaped and "\\" or "", ""
end
local function isAlwaysExpanded(text)
	local symbol = capture(text, "^[%%#~]") .. capture(text, "^<cfile>")
	local rest = string.sub(text, #symbol + 1)
	local isModified = matches(rest, "^:[phtre~.8S]") and not matches(rest, ":g?s%W")
	return symbol ~= "" and (rest == "" or startsWith(rest, "/") or isModified)
end
function exports.expandPath(text, spelling)
	if not contains(text, "$") and not contains(text, "\\") and not matches(text, "^[%%#<~]") then
		return text
	end
	local files = host.files()
	if spelling.quote ~= nil then
		local hasHome = spelling.quote == "\"" and matches(
			text,
			("^~[" .. exports.slashesOf(files)) .. "]"
		)
		return hasHome and withHome(text, files) or text
	end
	if not isAlwaysExpanded(text) then
		local asTyped = expandVariables(text, files)
		if files.exists(asTyped) then
			return asTyped
		end
	end
	local typed, front, reason = readFront(text, files)
	if front == nil then
		return nil, reason
	end
	return front .. readPlainPart(
		string.sub(text, #typed + 1),
		spelling,
		files
	)
end
return exports
end

return modules

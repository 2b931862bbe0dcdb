-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/help/pieces.ts
modules["help/pieces"] = function(import)
local ____lualib = import("lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
function ____exports.textOf(pieces)
	return table.concat(
		__TS__ArrayMap(
			pieces,
			function(____, piece) return piece.text end
		),
		""
	)
end
return ____exports
end

-- src/cmdparse/host/current.ts
modules["host/current"] = function(import)
local ____exports = {}
local isInNeovim = _G.vim ~= nil
____exports.host = isInNeovim and import("nvim/host", "_nvim-host").neovimHost or import("host/plain", "_host").plainHost
return ____exports
end

-- TypeScriptToLua's helpers
modules["lualib"] = function(import)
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

local function __TS__ArrayMap(self, callbackfn, thisArg)
	local result = {}
	for i = 1, #self do
		result[i] = callbackfn(thisArg, self[i], i - 1, self)
	end
	return result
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

local function __TS__ArrayEvery(self, callbackfn, thisArg)
	for i = 1, #self do
		if not callbackfn(thisArg, self[i], i - 1, self) then
			return false
		end
	end
	return true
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

local function __TS__ArrayFindIndex(self, callbackFn, thisArg)
	for i = 1, #self do
		if callbackFn(thisArg, self[i], i - 1, self) then
			return i - 1
		end
	end
	return -1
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

return {
  __TS__ArrayFilter = __TS__ArrayFilter,
  __TS__ArrayFlatMap = __TS__ArrayFlatMap,
  __TS__ObjectAssign = __TS__ObjectAssign,
  __TS__ArrayMap = __TS__ArrayMap,
  __TS__ArrayPush = __TS__ArrayPush,
  __TS__ArrayFind = __TS__ArrayFind,
  __TS__ArraySome = __TS__ArraySome,
  __TS__Unpack = __TS__Unpack,
  __TS__ArraySlice = __TS__ArraySlice,
  __TS__ArrayIncludes = __TS__ArrayIncludes,
  __TS__ArrayEvery = __TS__ArrayEvery,
  __TS__ArrayConcat = __TS__ArrayConcat,
  __TS__SparseArrayNew = __TS__SparseArrayNew,
  __TS__SparseArrayPush = __TS__SparseArrayPush,
  __TS__SparseArraySpread = __TS__SparseArraySpread,
  __TS__ArrayFindIndex = __TS__ArrayFindIndex,
  __TS__ObjectKeys = __TS__ObjectKeys
}
end

-- src/cmdparse/text/strings.ts
modules["text/strings"] = function(import)
local ____exports = {}
function ____exports.startsWith(text, prefix)
	return string.sub(text, 1, #prefix) == prefix
end
function ____exports.matches(text, pattern)
	local found = string.find(text, pattern)
	return found ~= nil
end
function ____exports.splitAt(text, separator)
	local pieces = {}
	local start = 1
	do
		while true do
			local found = string.find(text, separator, start, true)
			pieces[#pieces + 1] = string.sub(text, start, (found or 0) - 1)
			if found == nil then
				return pieces
			end
			start = found + #separator
		end
	end
end
function ____exports.capture(text, pattern, start)
	local captured = string.match(text, pattern, start)
	return captured or ""
end
return ____exports
end

-- src/cmdparse/text/utf8.ts
modules["text/utf8"] = function(import)
local ____exports = {}
function ____exports.characterLength(text, position)
	local lead = string.byte(text, position)
	if lead == nil or lead < 194 or lead > 244 then
		return 1
	end
	local length = lead < 224 and 2 or (lead < 240 and 3 or 4)
	for offset = 1, length - 1 do
		local byte = string.byte(text, position + offset)
		if byte == nil or byte < 128 or byte > 191 then
			return 1
		end
	end
	return length
end
function ____exports.charactersOf(text)
	local characters = {}
	local position = 1
	while position <= #text do
		local next = position + ____exports.characterLength(text, position)
		characters[#characters + 1] = string.sub(text, position, next - 1)
		position = next
	end
	return characters
end
return ____exports
end

return modules

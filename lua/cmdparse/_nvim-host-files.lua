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

local function __TS__ArrayPush(self, ...)
	local items = {...}
	local len = #self
	for i = 1, #items do
		len = len + 1
		self[len] = items[i]
	end
	return len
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
  __TS__ArrayPush = __TS__ArrayPush,
  __TS__ArrayFilter = __TS__ArrayFilter,
  __TS__ArrayConcat = __TS__ArrayConcat,
  __TS__ArrayFind = __TS__ArrayFind,
  __TS__ArraySome = __TS__ArraySome,
  __TS__Unpack = __TS__Unpack,
  __TS__ArraySlice = __TS__ArraySlice,
  __TS__ArrayFlatMap = __TS__ArrayFlatMap,
  __TS__ArrayEvery = __TS__ArrayEvery,
  __TS__SparseArrayNew = __TS__SparseArrayNew,
  __TS__SparseArrayPush = __TS__SparseArrayPush,
  __TS__SparseArraySpread = __TS__SparseArraySpread,
  __TS__ArrayFindIndex = __TS__ArrayFindIndex,
  __TS__ObjectKeys = __TS__ObjectKeys,
  __TS__ArrayUnshift = __TS__ArrayUnshift
}
end

-- src/cmdparse/nvim/host/files.ts
modules["nvim/host/files"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local contains = ____strings.contains
local endsWith = ____strings.endsWith
local matches = ____strings.matches
local splitAt = ____strings.splitAt
local startsWith = ____strings.startsWith
local OUT_OF_REACH = "the editor's state cannot be read in a fast event"
local function isPath(text)
	return not contains(text, "\0")
end
local isOnWindows
local function isWindows()
	if not vim.in_fast_event() then
		if isOnWindows == nil then
			isOnWindows = vim.fn.has("win32") == 1
		end
	end
	local ____isOnWindows_0 = isOnWindows
	if ____isOnWindows_0 == nil then
		____isOnWindows_0 = import("host/plain-files", "_nvim-host").plainFiles.isWindows()
	end
	return ____isOnWindows_0
end
local function list(folder)
	local entries = {}
	local ____isPath_result_1
	if isPath(folder) then
		____isPath_result_1 = vim.uv.fs_scandir(folder)
	else
		____isPath_result_1 = nil
	end
	local scan = ____isPath_result_1
	while scan ~= nil do
		local name, kind = vim.uv.fs_scandir_next(scan)
		if name == nil then
			break
		end
		local isKnown = kind == "file" or kind == "directory"
		local ____isKnown_4
		if isKnown then
			____isKnown_4 = kind
		else
			local ____opt_2 = vim.uv.fs_stat((folder .. "/") .. name)
			____isKnown_4 = ____opt_2 and ____opt_2.type
		end
		local target = ____isKnown_4
		entries[#entries + 1] = {name = name, isFolder = target == "directory"}
	end
	return entries
end
local function editorName(symbol)
	if vim.in_fast_event() then
		return nil, OUT_OF_REACH
	end
	local number = tonumber(string.sub(symbol, 2)) or 0
	if number > 0 then
		local exists = number < 2 ^ 31 and vim.fn.bufexists(number) == 1
		if exists then
			return vim.fn.bufname(number)
		end
		return nil, "there is no buffer " .. string.sub(symbol, 2)
	end
	local succeeded, name = pcall(function() return startsWith(symbol, "<") and vim.fn.expand(symbol, true) or vim.fn.bufname(string.sub(symbol, 1, 1)) end)
	return succeeded and name or ""
end
local function homeOf(user)
	if vim.in_fast_event() then
		return nil, OUT_OF_REACH
	end
	local isKnown = import("lualib").__TS__ArrayIncludes(
		vim.fn.getcompletion("", "user"),
		user
	)
	return isKnown and vim.fn.expand("~" .. user, true) or nil
end
local function itemsOf(option)
	local masked = string.gsub(option, "\\,", "\n")
	return import("lualib").__TS__ArrayMap(
		splitAt(masked, ","),
		function(____, item) return (string.gsub(item, "\n", ",")) end
	)
end
local function ignoredBy(patterns, ignoresCase)
	local tests = {}
	for ____, pattern in ipairs(patterns) do
		local isValid, regex = pcall(function() return vim.regex((ignoresCase and "\\c" or "\\C") .. vim.fn.glob2regpat(pattern)) end)
		if isValid and pattern ~= "" then
			local function isIn(text)
				return regex:match_str(text) ~= nil
			end
			tests[#tests + 1] = function(path)
				local ____contains_result_5
				if contains(pattern, "/") then
					____contains_result_5 = isIn(path) or isIn(vim.fs.normalize(
						vim.fn.fnamemodify(path, ":p"),
						{expand_env = false}
					) .. capture(path, "/$"))
				else
					____contains_result_5 = isIn(capture(path, "[^/]*$"))
				end
				return ____contains_result_5
			end
		end
	end
	return function(path) return import("lualib").__TS__ArraySome(
		tests,
		function(____, test) return test(path) end
	) end
end
local function slashOf()
	if not isWindows() then
		return "/"
	end
	local ____vim_o_6 = vim.o
	local completeslash = ____vim_o_6.completeslash
	local shellslash = ____vim_o_6.shellslash
	return (completeslash == "slash" or completeslash ~= "backslash" and shellslash) and "/" or "\\"
end
local function habits()
	if vim.in_fast_event() then
		return import("host/plain-files", "_nvim-host").PLAIN_HABITS
	end
	local ____vim_o_7 = vim.o
	local fileignorecase = ____vim_o_7.fileignorecase
	local suffixes = ____vim_o_7.suffixes
	local wildignore = ____vim_o_7.wildignore
	local wildignorecase = ____vim_o_7.wildignorecase
	local endings = suffixes == "" and ({}) or itemsOf(suffixes)
	return {
		ignoresCase = fileignorecase or wildignorecase,
		ignoresFolderCase = wildignorecase or fileignorecase and isWindows(),
		sortsWithoutCase = fileignorecase,
		slash = slashOf(),
		isIgnored = ignoredBy(
			itemsOf(wildignore),
			fileignorecase
		),
		isLast = function(path) return import("lualib").__TS__ArraySome(
			endings,
			function(____, it)
				local ____temp_8
				if it == "" then
					____temp_8 = not matches(path, "%.[^/]*$")
				else
					____temp_8 = endsWith(path, it)
				end
				return ____temp_8
			end
		) end
	}
end
____exports.neovimFiles = {
	isWindows = function() return isWindows() end,
	variable = function(name)
		local ____vim_in_fast_event_result_9
		if vim.in_fast_event() then
			____vim_in_fast_event_result_9 = vim.uv.os_getenv(name)
		else
			____vim_in_fast_event_result_9 = vim.env[name]
		end
		return ____vim_in_fast_event_result_9
	end,
	variableNames = function() return import("lualib").__TS__ObjectKeys(vim.uv.os_environ()) end,
	homeOf = function(user) return homeOf(user) end,
	exists = function(path) return isPath(path) and vim.uv.fs_lstat(path) ~= nil end,
	list = function(folder) return list(folder) end,
	editorName = function(symbol) return editorName(symbol) end,
	modify = function(name, modifiers) return vim.fn.fnamemodify(name, modifiers) end,
	habits = function() return habits() end
}
return ____exports
end

return modules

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

local function __TS__ArrayFind(self, predicate, thisArg)
	for i = 1, #self do
		local elem = self[i]
		if predicate(thisArg, elem, i - 1, self) then
			return elem
		end
	end
	return nil
end

local __TS__Unpack = table.unpack or unpack

local function __TS__ArraySome(self, callbackfn, thisArg)
	for i = 1, #self do
		if callbackfn(thisArg, self[i], i - 1, self) then
			return true
		end
	end
	return false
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

local function __TS__ArrayFindIndex(self, callbackFn, thisArg)
	for i = 1, #self do
		if callbackFn(thisArg, self[i], i - 1, self) then
			return i - 1
		end
	end
	return -1
end

return {
  __TS__ArrayMap = __TS__ArrayMap,
  __TS__ArrayIncludes = __TS__ArrayIncludes,
  __TS__ObjectAssign = __TS__ObjectAssign,
  __TS__ArrayPush = __TS__ArrayPush,
  __TS__ArrayFilter = __TS__ArrayFilter,
  __TS__ArrayFind = __TS__ArrayFind,
  __TS__Unpack = __TS__Unpack,
  __TS__ArraySome = __TS__ArraySome,
  __TS__ArraySlice = __TS__ArraySlice,
  __TS__ArrayFlatMap = __TS__ArrayFlatMap,
  __TS__ArrayConcat = __TS__ArrayConcat,
  __TS__ArrayEvery = __TS__ArrayEvery,
  __TS__SparseArrayNew = __TS__SparseArrayNew,
  __TS__SparseArrayPush = __TS__SparseArrayPush,
  __TS__SparseArraySpread = __TS__SparseArraySpread,
  __TS__ObjectKeys = __TS__ObjectKeys,
  __TS__ArrayFindIndex = __TS__ArrayFindIndex
}
end

-- src/cmdparse/namespace/relations.ts
modules["namespace/relations"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local anyBelow = ____assembly.anyBelow
local spellingsOf = ____assembly.spellingsOf
local ____model = import("reader/model", "_reader")
local hasParameter = ____model.hasParameter
local isNegation = ____model.isNegation
local typedName = ____model.typedName
local function findIn(definition, name)
	return definition.parameterNamed[name] or import("lualib").__TS__ArrayFind(
		definition.parameters,
		function(____, parameter) return parameter.destination == name end
	)
end
local function resolve(scope, name)
	return scope and (findIn(scope.definition, name) or resolve(scope.parent, name))
end
local function lists(names, other)
	local ____opt_0 = names
	return (____opt_0 and import("lualib").__TS__ArraySome(
		names,
		function(____, name) return name == other.destination or import("lualib").__TS__ArrayIncludes(
			spellingsOf(other),
			name
		) end
	)) == true
end
local function areInConflict(one, other)
	if one == other then
		return false
	end
	if one.exclusiveGroup ~= nil and one.exclusiveGroup == other.exclusiveGroup then
		return true
	end
	return lists(one.conflicts, other) or lists(other.conflicts, one)
end
function ____exports.firstUses(tokens)
	local seen = {}
	local uses = {}
	for ____, token in ipairs(tokens) do
		if hasParameter(token) and not (seen[token.parameter] ~= nil) then
			seen[token.parameter] = true
			uses[#uses + 1] = token
		end
	end
	return uses
end
function ____exports.rivalOf(parameter, used)
	return import("lualib").__TS__ArrayFind(
		used,
		function(____, token) return areInConflict(parameter, token.parameter) end
	)
end
function ____exports.findConflict(scope, tokens)
	local earlier = {}
	for ____, token in ipairs(____exports.firstUses(tokens)) do
		local other = ____exports.rivalOf(token.parameter, earlier)
		if other ~= nil then
			local rival = isNegation(other) and typedName(other) or other.parameter.names[1]
			return {
				kind = "conflict",
				scope = scope,
				word = token.word,
				token = token,
				rival = rival
			}
		end
		earlier[#earlier + 1] = token
	end
	return nil
end
local function findUndeclaredName(reading, scope, parameter)
	local root = reading.scopes[1].definition
	local ____array_2 = import("lualib").__TS__SparseArrayNew(import("lualib").__TS__Unpack(parameter.conflicts or ({})))
	import("lualib").__TS__SparseArrayPush(
		____array_2,
		import("lualib").__TS__Unpack(parameter.requires or ({}))
	)
	for ____, name in ipairs({import("lualib").__TS__SparseArraySpread(____array_2)}) do
		local function mayDeclare(it)
			return it.load ~= nil or findIn(it, name) ~= nil
		end
		if resolve(reading.scope, name) == nil and not anyBelow(root, mayDeclare) then
			return {kind = "undeclared_name", scope = scope, parameter = parameter, name = name}
		end
	end
	return nil
end
local function findUnmetNeed(reading, scope, parameter)
	local function isUsed(it)
		return reading.uses[it] ~= nil
	end
	local group = parameter.exclusiveGroup
	if (group and group.required) == true and not import("lualib").__TS__ArraySome(
		group.members,
		function(____, it) return isUsed(it) end
	) then
		return {kind = "missing_member", scope = scope, members = group.members}
	end
	local function useOf(it)
		return import("lualib").__TS__ArrayFind(
			reading.tokens,
			function(____, token) return hasParameter(token) and token.parameter == it and not isNegation(token) end
		)
	end
	local token = parameter.requires and useOf(parameter)
	if token == nil then
		return nil
	end
	for ____, name in ipairs(parameter.requires or ({})) do
		local other = resolve(reading.scope, name)
		if other == nil or useOf(other) == nil then
			local needed = other and other.names[1] or name
			return {
				kind = "missing_requirement",
				scope = scope,
				word = token.word,
				token = token,
				needed = needed
			}
		end
	end
	return nil
end
function ____exports.checkRelations(reading)
	local problem = ____exports.findConflict(reading.scope, reading.tokens)
	for ____, scope in ipairs(reading.scopes) do
		for ____, parameter in ipairs(scope.definition.parameters) do
			if problem == nil then
				problem = findUndeclaredName(reading, scope, parameter)
			end
			if problem == nil then
				problem = findUnmetNeed(reading, scope, parameter)
			end
		end
	end
	return problem
end
return ____exports
end

return modules

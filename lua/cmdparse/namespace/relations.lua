-- Generated from src/ by `make build`. Do not edit.
local function __TS__ArrayFind(self, predicate, thisArg)
	for i = 1, #self do
		local elem = self[i]
		if predicate(thisArg, elem, i - 1, self) then
			return elem
		end
	end
	return nil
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
local ____exports = {}
local ____assembly = require("cmdparse.definition.assembly")
local anyBelow = ____assembly.anyBelow
local function findIn(definition, name)
	return definition.parameterNamed[name] or __TS__ArrayFind(
		definition.parameters,
		function(____, parameter) return parameter.destination == name end
	)
end
local function resolve(scope, name)
	return scope and (findIn(scope.definition, name) or resolve(scope.parent, name))
end
local function lists(names, other)
	local ____opt_0 = names
	return (____opt_0 and __TS__ArraySome(
		names,
		function(____, name) return name == other.destination or __TS__ArrayIncludes(other.names, name) end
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
function ____exports.firstUses(reading)
	local seen = {}
	return __TS__ArrayFilter(
		reading.tokens,
		function(____, ____bindingPattern0)
			local parameter
			parameter = ____bindingPattern0.parameter
			if parameter == nil or seen[parameter] ~= nil then
				return false
			end
			seen[parameter] = true
			return true
		end
	)
end
function ____exports.rivalOf(parameter, used)
	local ____opt_2 = __TS__ArrayFind(
		used,
		function(____, token) return areInConflict(parameter, token.parameter) end
	)
	return ____opt_2 and ____opt_2.parameter
end
function ____exports.findConflict(reading)
	local earlier = {}
	for ____, token in ipairs(____exports.firstUses(reading)) do
		local rival = ____exports.rivalOf(token.parameter, earlier)
		if rival ~= nil then
			return {kind = "conflict", scope = reading.scope, token = token, others = {rival}}
		end
		earlier[#earlier + 1] = token
	end
	return nil
end
local function findUndeclaredName(reading, scope, parameter)
	local ____array_4 = __TS__SparseArrayNew(__TS__Unpack(parameter.conflicts or ({})))
	__TS__SparseArrayPush(
		____array_4,
		__TS__Unpack(parameter.requires or ({}))
	)
	for ____, name in ipairs({__TS__SparseArraySpread(____array_4)}) do
		local function mayDeclare(it)
			return it.load ~= nil or findIn(it, name) ~= nil
		end
		if resolve(reading.scope, name) == nil and not anyBelow(scope.definition, mayDeclare) then
			local detail = ("its conflicts or requires names \"" .. name) .. "\", which is not declared"
			return {kind = "author_error", scope = scope, parameter = parameter, detail = detail}
		end
	end
	return nil
end
local function findUnmetNeed(reading, scope, parameter)
	local function isUsed(it)
		return reading.uses[it] ~= nil
	end
	local group = parameter.exclusiveGroup
	if (group and group.required) == true and not __TS__ArraySome(
		group.members,
		function(____, it) return isUsed(it) end
	) then
		return {kind = "missing_parameter", scope = scope, others = group.members}
	end
	for ____, name in ipairs(isUsed(parameter) and (parameter.requires or ({})) or ({})) do
		local needed = resolve(reading.scope, name)
		if needed == nil or not isUsed(needed) then
			local token = __TS__ArrayFind(
				reading.tokens,
				function(____, it) return it.parameter == parameter end
			)
			return {kind = "missing_requirement", scope = scope, token = token, found = needed and needed.names[1] or name}
		end
	end
	return nil
end
function ____exports.checkRelations(reading)
	local problem = ____exports.findConflict(reading)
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

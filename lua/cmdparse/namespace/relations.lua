-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__Unpack = ____lualib.__TS__Unpack
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____assembly = require("cmdparse.definition.assembly")
local anyBelow = ____assembly.anyBelow
local spellingsOf = ____assembly.spellingsOf
local ____options = require("cmdparse.reader.options")
local isNegation = ____options.isNegation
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
		function(____, name) return name == other.destination or __TS__ArrayIncludes(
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
	return __TS__ArrayFind(
		used,
		function(____, token) return areInConflict(parameter, token.parameter) end
	)
end
function ____exports.findConflict(reading)
	local earlier = {}
	for ____, token in ipairs(____exports.firstUses(reading)) do
		local rival = ____exports.rivalOf(token.parameter, earlier)
		if rival ~= nil then
			local ____isNegation_result_4
			if isNegation(rival) then
				____isNegation_result_4 = rival.name
			else
				local ____opt_2 = rival.parameter
				____isNegation_result_4 = ____opt_2 and ____opt_2.names[1]
			end
			local found = ____isNegation_result_4
			return {kind = "conflict", scope = reading.scope, token = token, found = found}
		end
		earlier[#earlier + 1] = token
	end
	return nil
end
local function findUndeclaredName(reading, scope, parameter)
	local root = reading.scopes[1].definition
	local ____array_5 = __TS__SparseArrayNew(__TS__Unpack(parameter.conflicts or ({})))
	__TS__SparseArrayPush(
		____array_5,
		__TS__Unpack(parameter.requires or ({}))
	)
	for ____, name in ipairs({__TS__SparseArraySpread(____array_5)}) do
		local function mayDeclare(it)
			return it.load ~= nil or findIn(it, name) ~= nil
		end
		if resolve(reading.scope, name) == nil and not anyBelow(root, mayDeclare) then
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
	local function useOf(it)
		local ____isUsed_result_8
		if isUsed(it) then
			____isUsed_result_8 = __TS__ArrayFind(
				reading.tokens,
				function(____, token) return token.parameter == it and not isNegation(token) end
			)
		else
			____isUsed_result_8 = nil
		end
		return ____isUsed_result_8
	end
	local token = parameter.requires and useOf(parameter)
	for ____, name in ipairs(token == nil and ({}) or (parameter.requires or ({}))) do
		local needed = resolve(reading.scope, name)
		if needed == nil or useOf(needed) == nil then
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

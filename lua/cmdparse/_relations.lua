-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/namespace/relations.ts
modules["namespace/relations"] = function(import)
local exports = {}
local function findIn(definition, name)
	return definition.parameterNamed[name] or import("lualib", "_helpers").__TS__ArrayFind(
		definition.parameters,
		function(__, parameter) return parameter.destination == name end
	)
end
function exports.parameterCalled(scope, name)
	return scope and (findIn(scope.definition, name) or exports.parameterCalled(scope.parent, name))
end
local function isOnAnyScope(scope, test)
	return scope ~= nil and (test(scope) or isOnAnyScope(scope.parent, test))
end
local function lists(names, other)
	local _opt_0 = names
	return (_opt_0 and import("lualib", "_helpers").__TS__ArraySome(
		names,
		function(__, name) return name == other.destination or import("lualib", "_helpers").__TS__ArrayIncludes(
			import("definition/definition-model", "_definitions").spellingsOf(other),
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
function exports.firstUses(tokens)
	local seen = {}
	local uses = {}
	for __, token in ipairs(tokens) do
		if import("reader/tokens", "_parser").hasParameter(token) and not (seen[token.parameter] ~= nil) then
			seen[token.parameter] = true
			uses[#uses + 1] = token
		end
	end
	return uses
end
function exports.rivalOf(parameter, used)
	return import("lualib", "_helpers").__TS__ArrayFind(
		used,
		function(__, token) return areInConflict(parameter, token.parameter) end
	)
end
function exports.findConflict(scope, tokens)
	local earlier = {}
	for __, token in ipairs(exports.firstUses(tokens)) do
		local other = exports.rivalOf(token.parameter, earlier)
		if other ~= nil then
			local rival = (import("reader/tokens", "_parser").isNegation(other) or import("definition/definition-model", "_definitions").isNameless(other.parameter)) and import("reader/tokens", "_parser").typedName(other) or other.parameter.names[1]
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
	local _array_2 = import("lualib", "_helpers").__TS__SparseArrayNew(import("lualib", "_helpers").__TS__Unpack(parameter.conflicts or ({})))
	import("lualib", "_helpers").__TS__SparseArrayPush(
		_array_2,
		import("lualib", "_helpers").__TS__Unpack(parameter.requires or ({}))
	)
	for __, name in ipairs({import("lualib", "_helpers").__TS__SparseArraySpread(_array_2)}) do
		local function mayDeclare(it)
			return it.load ~= nil or findIn(it, name) ~= nil
		end
		if exports.parameterCalled(reading.scope, name) == nil and not import("definition/define-parser", "_definitions").anyBelow(root, mayDeclare) then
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
	if (group and group.required) == true and not import("lualib", "_helpers").__TS__ArraySome(
		group.members,
		function(__, it) return isUsed(it) end
	) then
		return {kind = "missing_member", scope = scope, members = group.members}
	end
	local function useOf(it)
		local uses = import("lualib", "_helpers").__TS__ArrayFilter(
			import("lualib", "_helpers").__TS__ArrayFilter(
				reading.tokens,
				function(__, token) return import("reader/tokens", "_parser").hasParameter(token) end
			),
			function(__, token) return token.parameter == it end
		)
		local last = uses[#uses]
		local isTakenBack = last ~= nil and import("reader/tokens", "_parser").isNegation(last) and import("reader/scope", "_parser").isReplaceable(last.scope, it)
		local _isTakenBack_5
		if isTakenBack then
			_isTakenBack_5 = nil
		else
			_isTakenBack_5 = import("lualib", "_helpers").__TS__ArrayFind(
				uses,
				function(__, token) return not import("reader/tokens", "_parser").isNegation(token) end
			)
		end
		return _isTakenBack_5
	end
	local token = parameter.requires and useOf(parameter)
	if token == nil then
		return nil
	end
	for __, name in ipairs(parameter.requires or ({})) do
		local function isMetIn(_bindingPattern0)
			local definition
			definition = _bindingPattern0.definition
			local other = findIn(definition, name)
			return other ~= nil and useOf(other) ~= nil
		end
		if not isOnAnyScope(reading.scope, isMetIn) then
			local other = exports.parameterCalled(reading.scope, name)
			local needed = other == nil and name or import("definition/bare-words", "_pairs-and-literals").shownName(other)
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
function exports.checkRelations(reading)
	local problem = exports.findConflict(reading.scope, reading.tokens)
	for __, scope in ipairs(reading.scopes) do
		for __, parameter in ipairs(scope.definition.parameters) do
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
return exports
end

-- src/cmdparse/reader/range-and-bang.ts
modules["reader/range-and-bang"] = function(import)
local exports = {}
local hasRange, variantIn, anySubcommandSuits
local host = import("host/current-host").host
function hasRange(scope, _bindingPattern0)
	local name
	local range
	range = _bindingPattern0.range
	if range == nil then
		range = 0
	end
	name = _bindingPattern0.name
	return range > 1 or range == 1 and not host.takesCount(name or scope.name or "")
end
function variantIn(scope)
	local _scope_0 = scope
	local command = _scope_0.command
	if command == nil then
		return nil
	end
	local range = import("reader/scope", "_parser").deepest(scope, "range")
	if range == "required" and not hasRange(scope, command) then
		return "no_range"
	end
	if range == false and hasRange(scope, command) then
		return "range"
	end
	return command.bang == true and import("reader/scope", "_parser").deepest(scope, "bang") == false and "bang" or nil
end
function anySubcommandSuits(scope)
	return import("lualib", "_helpers").__TS__ArraySome(
		import("reader/subcommands", "_authors-functions").subcommandsOf(scope.definition),
		function(__, it) return exports.suits(import("reader/scope", "_parser").newScope(it, it.name, scope)) end
	)
end
function exports.suits(scope)
	local _scope_1 = scope
	local definition = _scope_1.definition
	local needsMore = definition.hasSubcommands and import("lualib", "_helpers").__TS__ArraySome(
		definition.groups,
		function(__, it) return it.required end
	)
	return not needsMore and variantIn(scope) == nil or anySubcommandSuits(scope)
end
function exports.checkRangeAndBang(_bindingPattern0, mayGoOn)
	local tokens
	local scope
	scope = _bindingPattern0.scope
	tokens = _bindingPattern0.tokens
	local variant = variantIn(scope)
	if variant == nil or mayGoOn and anySubcommandSuits(scope) then
		return nil
	end
	local _opt_2 = table.remove(import("lualib", "_helpers").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.kind == "subcommand" end
	))
	local word = _opt_2 and _opt_2.word
	return word == nil and ({kind = "wrong_range_or_bang", scope = scope, variant = variant}) or ({kind = "wrong_range_or_bang", scope = scope, word = word, variant = variant})
end
return exports
end

return modules

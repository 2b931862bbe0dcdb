-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/hint.ts
modules["command/hint"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local spellingsOf = ____assembly.spellingsOf
local ____hint = import("help/hint", "_errors")
local problemHint = ____hint.problemHint
local usageHint = ____hint.usageHint
local ____collect = import("namespace/collect", "_reader")
local collect = ____collect.collect
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local ____relations = import("namespace/relations")
local findConflict = ____relations.findConflict
local ____cursor = import("reader/cursor", "_reader")
local horizonOf = ____cursor.horizonOf
local splitAtCursor = ____cursor.splitAtCursor
local ____options = import("reader/options", "_reader")
local matchOptions = ____options.matchOptions
local ____positionals = import("reader/positionals", "_reader")
local assignPositionals = ____positionals.assignPositionals
local ____read = import("reader/read", "_reader")
local mayEnterSubcommand = ____read.mayEnterSubcommand
local readWords = ____read.readWords
local ____scope = import("reader/scope", "_definition")
local deepest = ____scope.deepest
local hasSubcommands = ____scope.hasSubcommands
local optionsIn = ____scope.optionsIn
local ____subcommands = import("reader/subcommands", "_reader")
local selectorsOf = ____subcommands.selectorsOf
local selectorsStartingWith = ____subcommands.selectorsStartingWith
local ____strings = import("text/strings", "_lualib")
local startsWith = ____strings.startsWith
local function findProblem(reading)
	if reading.helpScope ~= nil then
		return nil
	end
	if reading.problem ~= nil then
		return reading.problem
	end
	local function problemWith(coming)
		assignPositionals(reading.scope, coming)
		return collect(reading, "strict").problem or findConflict(reading)
	end
	if problemWith(0) == nil then
		return nil
	end
	for coming = 1, horizonOf(reading.scope) do
		if problemWith(coming) == nil then
			return nil
		end
	end
	return problemWith(0)
end
local function optionBeingTyped(scope, word)
	local ____opt_2 = matchOptions(scope, word)
	local ____opt_0 = ____opt_2 and table.remove(matchOptions(scope, word))
	local matched = ____opt_0 and ____opt_0.parameter
	if matched ~= nil or word.text == "" or word.quoting ~= nil then
		return matched
	end
	local begun = __TS__ArrayFilter(
		optionsIn(scope),
		function(____, option) return isAdvertised(option) and __TS__ArraySome(
			spellingsOf(option),
			function(____, name) return startsWith(name, word.text) end
		) end
	)
	local ____temp_4
	if #begun == 1 then
		____temp_4 = begun[1]
	else
		____temp_4 = nil
	end
	return ____temp_4
end
local function subcommandHint(reading, word)
	local ____reading_5 = reading
	local scope = ____reading_5.scope
	local known = knownValuesOf(reading)
	for ____, group in ipairs(scope.definition.groups) do
		local selectors = selectorsOf(group.members, "auto_completing", known, word.text)
		local begun = __TS__ArrayFilter(
			selectorsStartingWith(scope.definition, selectors, word.text),
			function(____, ____bindingPattern0)
				local subcommand
				subcommand = ____bindingPattern0.subcommand
				return isAdvertised(subcommand) and __TS__ArrayIncludes(group.members, subcommand)
			end
		)
		local isSettled = #begun == 1 and word.text ~= ""
		if #begun > 0 then
			local ____usageHint_10 = usageHint
			local ____scope_9 = scope
			local ____isSettled_8
			if isSettled then
				local ____opt_6 = begun[1]
				____isSettled_8 = ____opt_6 and ____opt_6.help
			else
				____isSettled_8 = nil
			end
			return ____usageHint_10(____scope_9, known, group, ____isSettled_8)
		end
	end
	return nil
end
function ____exports.hintFor(root, before)
	local finished, word = splitAtCursor(before)
	local reading = readWords(root, {text = before}, finished, "parsing")
	local scope = reading.scope
	local problem = findProblem(reading)
	if problem ~= nil then
		return problemHint(
			problem,
			knownValuesOf(reading)
		)
	end
	local function hintAt(parameter)
		return usageHint(
			scope,
			knownValuesOf(reading),
			parameter
		)
	end
	if reading.remainder ~= nil then
		return hintAt(deepest(scope, "remainder"))
	end
	if reading.hasEndedOptions ~= true then
		local option = optionBeingTyped(scope, word)
		if option ~= nil or matchOptions(scope, word) ~= nil then
			return hintAt(option)
		end
	end
	local ____opt_11 = reading.openOption
	local taker = ____opt_11 and ____opt_11.parameter or assignPositionals(scope, 1)
	local mayBeSubcommand = mayEnterSubcommand(reading) and (taker == nil or word.text ~= "")
	local ____hasSubcommands_result_13
	if hasSubcommands(scope.definition) then
		____hasSubcommands_result_13 = nil
	else
		____hasSubcommands_result_13 = scope.definition.remainder
	end
	local ownRemainder = ____hasSubcommands_result_13
	local ____mayBeSubcommand_14
	if mayBeSubcommand then
		____mayBeSubcommand_14 = subcommandHint(reading, word)
	else
		____mayBeSubcommand_14 = nil
	end
	return ____mayBeSubcommand_14 or hintAt(taker or ownRemainder)
end
return ____exports
end

-- src/cmdparse/namespace/relations.ts
modules["namespace/relations"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__Unpack = ____lualib.__TS__Unpack
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local anyBelow = ____assembly.anyBelow
local spellingsOf = ____assembly.spellingsOf
local ____options = import("reader/options", "_reader")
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
end

return modules

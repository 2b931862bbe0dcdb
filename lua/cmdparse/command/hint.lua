-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____assembly = require("cmdparse.definition.assembly")
local isAdvertised = ____assembly.isAdvertised
local spellingsOf = ____assembly.spellingsOf
local ____hint = require("cmdparse.help.hint")
local problemHint = ____hint.problemHint
local usageHint = ____hint.usageHint
local ____collect = require("cmdparse.namespace.collect")
local collect = ____collect.collect
local ____known = require("cmdparse.namespace.known")
local knownValuesOf = ____known.knownValuesOf
local ____relations = require("cmdparse.namespace.relations")
local findConflict = ____relations.findConflict
local ____cursor = require("cmdparse.reader.cursor")
local horizonOf = ____cursor.horizonOf
local splitAtCursor = ____cursor.splitAtCursor
local ____options = require("cmdparse.reader.options")
local matchOptions = ____options.matchOptions
local ____positionals = require("cmdparse.reader.positionals")
local assignPositionals = ____positionals.assignPositionals
local ____read = require("cmdparse.reader.read")
local mayEnterSubcommand = ____read.mayEnterSubcommand
local readWords = ____read.readWords
local ____scope = require("cmdparse.reader.scope")
local deepest = ____scope.deepest
local hasSubcommands = ____scope.hasSubcommands
local optionsIn = ____scope.optionsIn
local ____subcommands = require("cmdparse.reader.subcommands")
local selectorsOf = ____subcommands.selectorsOf
local selectorsStartingWith = ____subcommands.selectorsStartingWith
local ____strings = require("cmdparse.text.strings")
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

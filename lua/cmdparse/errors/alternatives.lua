-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____assembly = require("cmdparse.definition.assembly")
local isAdvertised = ____assembly.isAdvertised
local ____choices = require("cmdparse.definition.choices")
local choiceText = ____choices.choiceText
local listChoices = ____choices.listChoices
local ____names = require("cmdparse.definition.names")
local isKeyName = ____names.isKeyName
local ____usage = require("cmdparse.help.usage")
local namesIn = ____usage.namesIn
local ____scope = require("cmdparse.reader.scope")
local findOption = ____scope.findOption
local optionsIn = ____scope.optionsIn
local ____subcommands = require("cmdparse.reader.subcommands")
local selectorsOf = ____subcommands.selectorsOf
local subcommandsOf = ____subcommands.subcommandsOf
local ____nearest = require("cmdparse.text.nearest")
local nearest = ____nearest.nearest
function ____exports.choicesFor(parameter, known)
	local choices = listChoices(parameter.choices or ({}), parameter, "error_message", known)
	return __TS__ArrayMap(
		choices,
		function(____, choice) return choiceText(choice) end
	)
end
function ____exports.subcommandNames(scope, known)
	local advertised = __TS__ArrayFilter(
		subcommandsOf(scope.definition),
		function(____, it) return isAdvertised(it) end
	)
	local names = __TS__ArrayMap(
		selectorsOf(advertised, "error_message", known),
		function(____, it) return it.word end
	)
	table.sort(names)
	return names
end
function ____exports.aliasesIn(scope)
	return __TS__ArrayFlatMap(
		subcommandsOf(scope.definition),
		function(____, it) return isAdvertised(it) and (it.aliases or ({})) or ({}) end
	)
end
function ____exports.optionNames(scope)
	return __TS__ArrayFlatMap(
		optionsIn(scope),
		function(____, option) return isAdvertised(option) and namesIn(scope, option) or ({}) end
	)
end
function ____exports.nearestKey(scope, text)
	local equals = string.find(text, "=", 1, true)
	if equals == nil then
		return nil
	end
	local names = ____exports.optionNames(scope)
	local keys = __TS__ArrayFilter(
		names,
		function(____, name) return isKeyName(name) end
	)
	local typed = string.sub(text, 1, equals)
	return nearest(typed, keys) or nearest(typed, names)
end
function ____exports.subcommandAfterOption(scope, name)
	local parent = scope.parent
	if parent == nil then
		return nil
	end
	local option = findOption(parent, name)
	return option ~= nil and option.hidden ~= true and scope or ____exports.subcommandAfterOption(parent, name)
end
function ____exports.subcommandWithOption(scope, name)
	return __TS__ArrayFind(
		subcommandsOf(scope.definition),
		function(____, subcommand)
			local option = subcommand.parameterNamed[name]
			return option ~= nil and isAdvertised(option) and isAdvertised(subcommand)
		end
	)
end
function ____exports.subcommandFailure(scope, known)
	for ____, subcommand in ipairs(scope.definition.dynamicSubcommands or ({})) do
		local ____, failure = listChoices(subcommand.choices or ({}), subcommand, "error_message", known)
		if failure ~= nil then
			return failure
		end
	end
	return nil
end
return ____exports

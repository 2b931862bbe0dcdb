-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__Unpack = ____lualib.__TS__Unpack
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____assembly = require("cmdparse.definition.assembly")
local isAdvertised = ____assembly.isAdvertised
local spellingsOf = ____assembly.spellingsOf
local ____choices = require("cmdparse.definition.choices")
local choiceText = ____choices.choiceText
local listChoices = ____choices.listChoices
local ____names = require("cmdparse.definition.names")
local bareName = ____names.bareName
local isKeyName = ____names.isKeyName
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____scope = require("cmdparse.reader.scope")
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local optionsIn = ____scope.optionsIn
____exports.MAX_SHOWN_CHOICES = 10
local MAX_REPEATED_NAMES = 10
function ____exports.newHelpContext(purpose, known)
	if known == nil then
		known = function() return {} end
	end
	return {purpose = purpose, known = known, asked = {}}
end
function ____exports.choicesOf(owner, context)
	local choices = context.asked[owner]
	if choices == nil then
		choices = listChoices(owner.choices or ({}), owner, context.purpose, context.known)
		context.asked[owner] = choices
	end
	return choices
end
local function capitals(name)
	local underscored = string.gsub(
		string.upper(bareName(name)),
		"%-",
		"_"
	)
	return underscored
end
local function braced(choices)
	if #choices == 0 or #choices > ____exports.MAX_SHOWN_CHOICES then
		return nil
	end
	return ("{" .. table.concat(
		__TS__ArrayMap(
			choices,
			function(____, choice) return choiceText(choice) end
		),
		","
	)) .. "}"
end
local function valuesLabel(parameter, context)
	local ____parameter_0 = parameter
	local minValues = ____parameter_0.minValues
	local maxValues = ____parameter_0.maxValues
	local separator = ____parameter_0.separator
	local names = ____parameter_0.names
	local value = parameter.valueHint or braced(____exports.choicesOf(parameter, context)) or capitals(names[1])
	if separator ~= nil then
		value = value .. ("[" .. separator) .. "...]"
	end
	if parameter.kind == "remainder" then
		return "-- " .. value
	end
	if minValues > MAX_REPEATED_NAMES then
		return ((value .. " (") .. tostring(minValues)) .. " times)"
	end
	if minValues == maxValues then
		return value .. string.rep(" " .. value, minValues - 1)
	end
	local isBare = parameter.kind == "positional" and minValues == 0
	local optional = maxValues == 1 and value or value .. " ..."
	if isBare and not parameter.required then
		return optional
	end
	return minValues == 0 and not isBare and ("[" .. optional) .. "]" or ((value .. " [") .. optional) .. "]"
end
function ____exports.positionalLabel(parameter, context)
	local repeats = parameter.maxUses > 1 and parameter.maxValues ~= math.huge
	local label = valuesLabel(parameter, context) .. (repeats and " ..." or "")
	return parameter.required and label or ("[" .. label) .. "]"
end
function ____exports.optionLabel(option, names, context)
	local label = table.concat(names, " ")
	if option.maxValues == 0 then
		return label
	end
	return (label .. (isKeyName(label) and "" or " ")) .. valuesLabel(option, context)
end
function ____exports.namesIn(scope, option)
	return __TS__ArrayFilter(
		spellingsOf(option),
		function(____, name) return findOption(scope, name) == option end
	)
end
function ____exports.sortedOptions(scope)
	local keys = {}
	local options = __TS__ArrayFilter(
		optionsIn(scope),
		function(____, option)
			local name = ____exports.namesIn(scope, option)[1]
			if name == nil or option.hidden == true then
				return false
			end
			keys[option] = name
			return option ~= HELP_OPTION
		end
	)
	table.sort(
		options,
		function(one, other) return keys[one] < keys[other] end
	)
	if keys[HELP_OPTION] ~= nil and host.showsHelpFlag() then
		options[#options + 1] = HELP_OPTION
	end
	return options
end
function ____exports.subcommandLabel(subcommand, context)
	return braced(____exports.choicesOf(subcommand, context)) or subcommand.name or "COMMAND"
end
local function groupLabel(group, context)
	local words = {}
	for ____, member in ipairs(__TS__ArrayFilter(
		group.members,
		function(____, it) return isAdvertised(it) end
	)) do
		local choices = ____exports.choicesOf(member, context)
		if braced(choices) == nil then
			words[#words + 1] = ____exports.subcommandLabel(member, context)
		else
			for ____, choice in ipairs(choices) do
				words[#words + 1] = choiceText(choice)
			end
		end
	end
	table.sort(words)
	local ____temp_1
	if #words == 0 then
		____temp_1 = nil
	else
		____temp_1 = braced(words) or capitals(group.name)
	end
	return ____temp_1
end
local function optionParts(scope, options, context)
	local ____options__1_2 = options[1]
	local required = ____options__1_2.required
	local exclusiveGroup = ____options__1_2.exclusiveGroup
	local open, close = __TS__Unpack(required and ({"", ""}) or ({"[", "]"}))
	local ____opt_3 = exclusiveGroup
	local hasPositional = (____opt_3 and __TS__ArraySome(
		exclusiveGroup and exclusiveGroup.members,
		function(____, it) return it.kind ~= "option" end
	)) == true
	if (exclusiveGroup and exclusiveGroup.required) == true and not hasPositional then
		open, close = "(", ")"
	end
	return __TS__ArrayMap(
		options,
		function(____, option, index)
			local label = ____exports.optionLabel(
				option,
				__TS__ArraySlice(
					____exports.namesIn(scope, option),
					0,
					1
				),
				context
			)
			if option.negations ~= nil then
				label = label .. " | " .. option.negations[1]
			end
			local text = ((index == 0 and open or "| ") .. label) .. (index == #options - 1 and close or "")
			return {text = text, subject = option}
		end
	)
end
function ____exports.pathWords(scope)
	local words = scope.parent == nil and ({}) or ____exports.pathWords(scope.parent)
	if scope.name ~= nil then
		words[#words + 1] = scope.name
	end
	return words
end
function ____exports.usageParts(scope, context)
	local ____scope_definition_9 = scope.definition
	local positionals = ____scope_definition_9.positionals
	local groups = ____scope_definition_9.groups
	local remainder = ____scope_definition_9.remainder
	local parts = __TS__ArrayMap(
		____exports.pathWords(scope),
		function(____, text) return {text = text} end
	)
	local function addPositional(subject)
		if isAdvertised(subject) then
			parts[#parts + 1] = {
				text = ____exports.positionalLabel(subject, context),
				subject = subject
			}
		end
	end
	for ____, positional in ipairs(positionals) do
		addPositional(positional)
	end
	local options = __TS__ArrayFilter(
		____exports.sortedOptions(scope),
		function(____, option) return isAdvertised(option) end
	)
	for ____, option in ipairs(options) do
		local group = option.exclusiveGroup
		local together = group == nil and ({option}) or __TS__ArrayFilter(
			options,
			function(____, it) return it.exclusiveGroup == group end
		)
		if together[1] == option and option ~= HELP_OPTION then
			for ____, part in ipairs(optionParts(scope, together, context)) do
				parts[#parts + 1] = part
			end
		end
	end
	for ____, subject in ipairs(groups) do
		local text = groupLabel(subject, context)
		if text ~= nil then
			parts[#parts + 1] = {text = text, subject = subject}
		end
	end
	if __TS__ArrayIncludes(options, HELP_OPTION) then
		parts[#parts + 1] = optionParts(scope, {HELP_OPTION}, context)[1]
	end
	if remainder ~= nil then
		addPositional(remainder)
	end
	return parts
end
function ____exports.usageLine(scope, context)
	return "Usage: " .. table.concat(
		__TS__ArrayMap(
			____exports.usageParts(scope, context),
			function(____, part) return part.text end
		),
		" "
	)
end
return ____exports

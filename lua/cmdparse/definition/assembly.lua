-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____choices = require("cmdparse.definition.choices")
local choiceText = ____choices.choiceText
local listOf = ____choices.listOf
local ____checks = require("cmdparse.definition.checks")
local mistake = ____checks.mistake
function ____exports.announcePreview(parser)
	if parser.hasPreview == true then
		return
	end
	parser.hasPreview = true
	local ____opt_7 = parser.onFirstPreview
	if ____opt_7 ~= nil then
		____opt_7()
	end
	if parser.parent ~= nil then
		____exports.announcePreview(parser.parent)
	end
end
local function claim(index, names, item)
	if #names == 1 and not (index[names[1]] ~= nil) then
		index[names[1]] = item
		return nil
	end
	for position, name in ipairs(names) do
		if index[name] ~= nil then
			for earlier = 1, position - 1 do
				index[names[earlier]] = nil
			end
			return name
		end
		index[name] = item
	end
	return nil
end
function ____exports.spellingsOf(parameter)
	if parameter.negations == nil then
		return parameter.names
	end
	local spellings = {}
	for ____, name in ipairs(parameter.names) do
		spellings[#spellings + 1] = name
	end
	for ____, name in ipairs(parameter.negations) do
		spellings[#spellings + 1] = name
	end
	return spellings
end
function ____exports.isAdvertised(item)
	return item.hidden ~= true and item.deprecated == nil
end
function ____exports.minWordsOf(positional)
	return positional.minUses * math.max(positional.minValues, 1)
end
function ____exports.attachParameter(parser, parameter)
	if parameter.kind == "remainder" and parser.remainder ~= nil then
		mistake("parameter", parameter.names[1], "a parser can have only one remainder")
	end
	local taken = claim(
		parser.parameterNamed,
		____exports.spellingsOf(parameter),
		parameter
	)
	if taken ~= nil then
		mistake("parameter", taken, "this name is declared twice")
	end
	local ____parser_parameters_0 = parser.parameters
	____parser_parameters_0[#____parser_parameters_0 + 1] = parameter
	if parameter.kind == "remainder" then
		parser.remainder = parameter
	end
	if parameter.kind == "positional" then
		local ____parser_positionals_1 = parser.positionals
		____parser_positionals_1[#____parser_positionals_1 + 1] = parameter
		parser.minWords = parser.minWords + ____exports.minWordsOf(parameter)
		parser.maxWords = parser.maxWords + parameter.maxUses * parameter.maxValues
	end
	if (parameter.conflicts or parameter.requires or parameter.exclusiveGroup) ~= nil then
		parser.hasRelations = true
	end
end
function ____exports.anyBelow(parser, test, seen)
	if seen == nil then
		seen = {}
	end
	if seen[parser] ~= nil then
		return false
	end
	seen[parser] = true
	if test(parser) then
		return true
	end
	for ____, group in ipairs(parser.groups) do
		for ____, member in ipairs(group.members) do
			if ____exports.anyBelow(member, test, seen) then
				return true
			end
		end
	end
	return false
end
local function isBelow(parser, other)
	return ____exports.anyBelow(
		other,
		function(it) return it == parser end
	)
end
local function fixedWordsOf(child)
	local words = {}
	if child.choices == nil then
		words[#words + 1] = child.name
	elseif type(child.choices) ~= "function" then
		for ____, choice in ipairs(listOf(child.choices)) do
			words[#words + 1] = choiceText(choice)
		end
	end
	for ____, alias in ipairs(child.aliases or ({})) do
		words[#words + 1] = alias
	end
	return words
end
function ____exports.attachSubcommand(group, child)
	local parser = group.owner
	if (child.name or "") == "" and child.choices == nil then
		mistake("subcommand of", parser.name, "it needs a name")
	end
	if child == parser or #child.groups > 0 and isBelow(parser, child) then
		mistake("subcommand", child.name, "a parser cannot be added below itself")
	end
	local taken = claim(
		parser.subcommandNamed,
		fixedWordsOf(child),
		child
	)
	if taken ~= nil then
		mistake("subcommand", taken, "this name is declared twice")
	end
	local ____group_members_2 = group.members
	____group_members_2[#____group_members_2 + 1] = child
	child.parent = parser
	if type(child.choices) == "function" then
		local ____parser_3, ____dynamicSubcommands_4 = parser, "dynamicSubcommands"
		if ____parser_3[____dynamicSubcommands_4] == nil then
			____parser_3[____dynamicSubcommands_4] = {}
		end
		local ____parser_dynamicSubcommands_6 = parser.dynamicSubcommands
		____parser_dynamicSubcommands_6[#____parser_dynamicSubcommands_6 + 1] = child
	end
	if child.hasPreview == true then
		____exports.announcePreview(parser)
	end
end
return ____exports

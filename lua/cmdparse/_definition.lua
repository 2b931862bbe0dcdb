-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/assembly.ts
modules["definition/assembly"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_definition-checks")
local choiceText = ____choices.choiceText
local listOf = ____choices.listOf
local ____checks = import("definition/checks", "_definition-checks")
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
end

-- src/cmdparse/definition/names.ts
modules["definition/names"] = function(import)
local ____exports = {}
local EQUALS = 61
function ____exports.isWordByte(byte)
	return byte >= 97 and byte <= 122 or byte >= 65 and byte <= 90 or byte >= 48 and byte <= 57 or byte == 95 or byte >= 128
end
function ____exports.isKeyName(name)
	return string.byte(name, -1) == EQUALS
end
function ____exports.prefixLength(name)
	local length = 0
	while length < #name and not ____exports.isWordByte(string.byte(name, length + 1)) do
		length = length + 1
	end
	return length
end
function ____exports.bareName(name)
	local bare = string.sub(
		name,
		____exports.prefixLength(name) + 1,
		____exports.isKeyName(name) and -2 or -1
	)
	return bare == "" and string.sub(name, -1) or bare
end
function ____exports.readName(name)
	local dashes, word = string.match(name, "^(%-*)(%w[%w_-]*)$")
	if word ~= nil then
		return dashes ~= "", word
	end
	if ____exports.isWordByte(string.byte(name)) and not ____exports.isKeyName(name) then
		return false, name
	end
	local typable = string.find(name, "^[^\"'= \t-\r][^= \t-\r]*=?$")
	local ____temp_0
	if typable == nil or name == "--" then
		____temp_0 = nil
	else
		____temp_0 = true
	end
	return ____temp_0, ____exports.bareName(name)
end
return ____exports
end

-- src/cmdparse/reader/line.ts
modules["reader/line"] = function(import)
local ____exports = {}
local ____words = import("reader/words")
local splitWords = ____words.splitWords
____exports.MAX_LINE_BYTES = 1024 * 1024
function ____exports.lineOf(input)
	if type(input) == "string" then
		return {text = input}
	end
	if input == nil then
		return {text = ""}
	end
	if type(input) ~= "table" then
		error(
			"cmdparse: expected text or a list of words, got " .. type(input),
			0
		)
	end
	if input.text ~= nil then
		return {text = input.text}
	end
	return {
		text = import("text/quoting", "_completion").joinWords(input),
		isJoined = true
	}
end
function ____exports.wordsOf(line)
	return #line.text > ____exports.MAX_LINE_BYTES and ({}) or splitWords(line.text)
end
return ____exports
end

-- src/cmdparse/reader/scope.ts
modules["reader/scope"] = function(import)
local ____exports = {}
____exports.HELP_OPTION = {
	names = {"--help", "-h"},
	kind = "option",
	destination = "help",
	action = "store_true",
	minValues = 0,
	maxValues = 0,
	minUses = 0,
	maxUses = 1,
	required = false,
	help = "Show this help message and exit."
}
function ____exports.newScope(definition, name, parent)
	local ____definition_allowsAbbreviations_2 = definition.allowsAbbreviations
	if ____definition_allowsAbbreviations_2 == nil then
		____definition_allowsAbbreviations_2 = parent and parent.allowsAbbreviations
	end
	local allowsAbbreviations = ____definition_allowsAbbreviations_2
	return {
		definition = definition,
		parent = parent,
		name = name,
		allowsAbbreviations = allowsAbbreviations,
		values = {}
	}
end
function ____exports.rootScope(definition, commandName)
	local ____temp_3
	if commandName == nil then
		____temp_3 = definition.parent
	else
		____temp_3 = nil
	end
	local parent = ____temp_3
	return ____exports.newScope(
		definition,
		commandName or definition.name,
		parent and ____exports.rootScope(parent)
	)
end
function ____exports.deepest(scope, key)
	local owner = scope
	while owner ~= nil and owner.definition[key] == nil do
		owner = owner.parent
	end
	return owner and owner.definition[key]
end
function ____exports.findOption(scope, name)
	local own = scope.definition.parameterNamed[name]
	if own ~= nil and own.kind == "option" then
		return own
	end
	local above = scope.parent
	while above ~= nil do
		local option = above.definition.parameterNamed[name]
		if option ~= nil and option.inherited == true then
			return option
		end
		above = above.parent
	end
	local isHelp = name == "--help" or name == "-h" and scope.definition.isTreeNode ~= true
	return isHelp and ____exports.HELP_OPTION or nil
end
function ____exports.optionsIn(scope)
	local options = {}
	local owner = scope
	while owner ~= nil do
		for ____, parameter in ipairs(owner.definition.parameters) do
			local ____temp_6
			if owner == scope then
				____temp_6 = parameter.kind == "option"
			else
				____temp_6 = parameter.inherited == true
			end
			local isValid = ____temp_6
			if isValid then
				options[#options + 1] = parameter
			end
		end
		owner = owner.parent
	end
	options[#options + 1] = ____exports.HELP_OPTION
	return options
end
function ____exports.hasSubcommands(definition)
	for ____, group in ipairs(definition.groups) do
		if #group.members > 0 then
			return true
		end
	end
	return false
end
return ____exports
end

-- src/cmdparse/reader/words.ts
modules["reader/words"] = function(import)
local ____exports = {}
function ____exports.isSpace(byte)
	return byte == 32 or byte >= 9 and byte <= 13
end
function ____exports.endOfPlainText(line, start)
	for position = start, #line do
		local byte = string.byte(line, position)
		if byte == 34 or byte == 39 or byte == 92 or ____exports.isSpace(byte) then
			return position
		end
	end
	return #line + 1
end
local function readWord(line, start)
	local ____end = ____exports.endOfPlainText(line, start)
	if ____end > #line or ____exports.isSpace(string.byte(line, ____end)) then
		return {
			text = string.sub(line, start, ____end - 1),
			start = start,
			stop = ____end - 1
		}
	end
	return import("reader/quoted-word", "_reader-quoted-word").readQuotedWord(line, start)
end
function ____exports.splitWords(line)
	local words = {}
	local position = 1
	while position <= #line do
		if not ____exports.isSpace(string.byte(line, position)) then
			local word = readWord(line, position)
			words[#words + 1] = word
			position = word.stop
		end
		position = position + 1
	end
	return words
end
return ____exports
end

return modules

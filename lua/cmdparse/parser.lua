-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local PARSER_KEYS, parserType
local ____assembly = require("cmdparse.definition.assembly")
local announcePreview = ____assembly.announcePreview
local attachParameter = ____assembly.attachParameter
local attachSubcommand = ____assembly.attachSubcommand
local ____checks = require("cmdparse.definition.checks")
local checkChoices = ____checks.checkChoices
local checkKeys = ____checks.checkKeys
local checkList = ____checks.checkList
local checkStrings = ____checks.checkStrings
local checkTable = ____checks.checkTable
local isCallable = ____checks.isCallable
local mistake = ____checks.mistake
local BOOLEAN = ____checks.BOOLEAN
local CHOICES = ____checks.CHOICES
local STRING = ____checks.STRING
local TABLE = ____checks.TABLE
local ____parameter = require("cmdparse.definition.parameter")
local defineParameter = ____parameter.defineParameter
function ____exports.newParser(options)
	if options == nil then
		options = {}
	end
	checkTable(options, "ParameterParser.new")
	local name = options.name or options[1]
	options = checkKeys(options, PARSER_KEYS, "parser", name)
	local fields = {
		name = name,
		help = options.help,
		parameters = {},
		positionals = {},
		parameterNamed = {},
		minWords = 0,
		maxWords = 0,
		groups = {},
		subcommandNamed = {},
		choices = options.choices,
		hidden = options.hidden,
		deprecated = options.deprecated,
		allowsAbbreviations = options.allow_abbreviations,
		load = options.load,
		execute = options.execute
	}
	local parser = setmetatable(fields, parserType)
	checkChoices(parser.choices, "choices", "parser", name)
	local ____options_2 = options
	local aliases = ____options_2.aliases
	local examples = ____options_2.examples
	local parameters = ____options_2.parameters
	local subcommands = ____options_2.subcommands
	local preview = ____options_2.preview
	if aliases ~= nil then
		parser.aliases = checkStrings(aliases, "aliases", "parser", name)
	end
	if examples ~= nil then
		parser.examples = checkStrings(examples, "examples", "parser", name)
	end
	if preview ~= nil then
		parser:set_preview(preview)
	end
	if parameters ~= nil then
		checkList(parameters, "parameters", "parser", name)
		for ____, parameter in ipairs(parameters) do
			parser:add_parameter(parameter)
		end
	end
	if subcommands ~= nil then
		checkList(subcommands, "subcommands", "parser", name)
		local group = parser:add_subparsers()
		for ____, subcommand in ipairs(subcommands) do
			group:add_parser(subcommand)
		end
	end
	return parser
end
PARSER_KEYS = {
	[1] = STRING,
	name = STRING,
	help = STRING,
	choices = CHOICES,
	aliases = TABLE,
	hidden = BOOLEAN,
	deprecated = STRING,
	allow_abbreviations = BOOLEAN,
	load = {["function"] = true},
	parameters = TABLE,
	subcommands = TABLE,
	execute = {["function"] = true},
	preview = {["function"] = true},
	examples = TABLE
}
local GROUP_KEYS = {
	[1] = STRING,
	name = STRING,
	destination = STRING,
	help = STRING,
	required = BOOLEAN
}
local function parsing()
	return require("cmdparse.parse")
end
local function completion()
	return require("cmdparse.completion.complete")
end
local function help()
	return require("cmdparse.help.show")
end
local function checkFunction(parser, call, value)
	if not isCallable(value) then
		mistake("parser", parser.name, call .. " needs a function")
	end
end
local subcommandGroupType = {__index = {add_parser = function(self, given)
	checkTable(given, "add_parser")
	local child = given.add_parameter ~= nil and given or ____exports.newParser(given)
	attachSubcommand(self, child)
	return child
end}}
local exclusiveGroupType = {__index = {add_parameter = function(self, options)
	local parameter = defineParameter(options)
	if parameter.required then
		mistake("parameter", parameter.names[1], "it cannot be required in an exclusive group")
	end
	parameter.exclusiveGroup = self
	attachParameter(self.owner, parameter)
	local ____self_members_0 = self.members
	____self_members_0[#____self_members_0 + 1] = parameter
	return parameter
end}}
local methods = {
	add_parameter = function(self, options)
		local parameter = defineParameter(options)
		attachParameter(self, parameter)
		return parameter
	end,
	add_subparsers = function(self, options)
		if options == nil then
			options = {}
		end
		checkTable(options, "add_subparsers")
		local name = options.name or options[1] or options.destination or "command"
		checkKeys(options, GROUP_KEYS, "group", name)
		local required = options.required == true
		local fields = {
			owner = self,
			name = name,
			help = options.help,
			required = required,
			members = {}
		}
		local group = setmetatable(fields, subcommandGroupType)
		local ____self_groups_1 = self.groups
		____self_groups_1[#____self_groups_1 + 1] = group
		return group
	end,
	add_mutually_exclusive_group = function(self, options)
		if options == nil then
			options = {}
		end
		checkTable(options, "add_mutually_exclusive_group")
		checkKeys(options, {required = BOOLEAN}, "exclusive group of", self.name)
		local fields = {owner = self, required = options.required == true, members = {}}
		return setmetatable(fields, exclusiveGroupType)
	end,
	set_execute = function(self, callback)
		checkFunction(self, "set_execute", callback)
		self.execute = callback
	end,
	set_preview = function(self, preview)
		checkFunction(self, "set_preview", preview)
		self.preview = preview
		announcePreview(self)
	end,
	set_defaults = function(self, defaults)
		checkTable(defaults, "set_defaults")
		if self.defaults == nil then
			self.defaults = {}
		end
		for key, value in pairs(defaults) do
			if key == "execute" then
				self:set_execute(value)
			else
				self.defaults[key] = value
			end
		end
	end,
	parse = function(self, input)
		return parsing().parse(self, input)
	end,
	parse_arguments = function(self, input)
		local result, failure = parsing().parse(self, input)
		if result == nil then
			error(failure.message, 0)
		end
		return result.namespace
	end,
	get_completion = function(self, text, column, options)
		if text == nil then
			text = ""
		end
		return completion().completeText(self, text, column, options).words
	end,
	get_completion_items = function(self, text, column, options)
		if text == nil then
			text = ""
		end
		return completion().completeText(
			self,
			text,
			column,
			options,
			{}
		).items or ({})
	end,
	get_full_help = function(self, text)
		return help().fullHelp(self, text)
	end,
	get_concise_help = function(self, text)
		return help().conciseHelp(self, text)
	end
}
parserType = {__index = methods}
return ____exports

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/assembly.ts
modules["definition/assembly"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_nvim-commands")
local choiceText = _choices.choiceText
local listOf = _choices.listOf
local mistake = import("definition/mistakes").mistake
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
function exports.spellingsOf(parameter)
	if parameter.negations == nil then
		return parameter.names
	end
	local spellings = {}
	for __, name in ipairs(parameter.names) do
		spellings[#spellings + 1] = name
	end
	for __, name in ipairs(parameter.negations) do
		spellings[#spellings + 1] = name
	end
	return spellings
end
function exports.isAdvertised(item)
	return item.hidden ~= true and item.deprecated == nil
end
function exports.minWordsOf(positional)
	return positional.minUses * math.max(positional.minValues, 1)
end
function exports.attachParameter(parser, parameter)
	if parameter.kind == "remainder" and parser.remainder ~= nil then
		mistake("parameter", parameter.names[1], "a parser can have only one remainder")
	end
	local isPlainOption = parameter.kind == "pairs" or parameter.isBare == true
	if isPlainOption or parser.pairs ~= nil then
		import("definition/plain-options", "_reader-subcommands").checkPlainOption(parser, parameter)
	end
	local taken = claim(
		parser.parameterNamed,
		exports.spellingsOf(parameter),
		parameter
	)
	if taken ~= nil then
		mistake("parameter", taken, "this name is declared twice")
	end
	local _parser_parameters_0 = parser.parameters
	_parser_parameters_0[#_parser_parameters_0 + 1] = parameter
	if isPlainOption then
		parser.hasPlainOptions = true
	end
	if parameter.kind == "pairs" then
		parser.pairs = parameter
	end
	if parameter.kind == "remainder" then
		parser.remainder = parameter
	end
	if parameter.kind == "positional" then
		local _parser_positionals_1 = parser.positionals
		_parser_positionals_1[#_parser_positionals_1 + 1] = parameter
		parser.minWords = parser.minWords + exports.minWordsOf(parameter)
		parser.maxWords = parser.maxWords + parameter.maxUses * parameter.maxValues
	end
	if (parameter.conflicts or parameter.requires or parameter.exclusiveGroup) ~= nil then
		parser.hasRelations = true
	end
end
function exports.anyBelow(parser, test, seen)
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
	for __, group in ipairs(parser.groups) do
		for __, member in ipairs(group.members) do
			if exports.anyBelow(member, test, seen) then
				return true
			end
		end
	end
	return false
end
local function isBelow(parser, other)
	return exports.anyBelow(
		other,
		function(it) return it == parser end
	)
end
local function fixedWordsOf(child)
	local words = {}
	if child.choices == nil then
		words[#words + 1] = child.name
	elseif type(child.choices) ~= "function" then
		for __, choice in ipairs(listOf(child.choices)) do
			words[#words + 1] = choiceText(choice)
		end
	end
	for __, alias in ipairs(child.aliases or ({})) do
		words[#words + 1] = alias
	end
	return words
end
function exports.attachSubcommand(group, child)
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
	local _group_members_2 = group.members
	_group_members_2[#_group_members_2 + 1] = child
	child.parent = parser
	if type(child.choices) == "function" then
		local _parser_3, _dynamicSubcommands_4 = parser, "dynamicSubcommands"
		if _parser_3[_dynamicSubcommands_4] == nil then
			_parser_3[_dynamicSubcommands_4] = {}
		end
		local _parser_dynamicSubcommands_6 = parser.dynamicSubcommands
		_parser_dynamicSubcommands_6[#_parser_dynamicSubcommands_6 + 1] = child
	end
	if child.hasTraits == true then
		import("definition/traits", "_completion-suggestions").passTraitsUp(child, parser)
	end
end
return exports
end

-- src/cmdparse/definition/checks.ts
modules["definition/checks"] = function(import)
local exports = {}
local isChoiceList = import("definition/choices", "_nvim-commands").isChoiceList
local _mistakes = import("definition/mistakes")
local isCallable = _mistakes.isCallable
local mistake = _mistakes.mistake
exports.STRING = {string = true}
exports.BOOLEAN = {boolean = true}
exports.TABLE = {table = true}
exports.CHOICES = {table = true, string = true, ["function"] = true}
exports.ANY = {}
local function withFunction(options, key)
	local copy = {}
	for other, value in pairs(options) do
		copy[other] = value
	end
	local callable = copy[key]
	copy[key] = function(argument) return callable(argument) end
	return copy
end
local function typeNames(types)
	local names = {}
	for name in pairs(types) do
		names[#names + 1] = name
	end
	table.sort(names)
	return table.concat(names, " or ")
end
function exports.checkKeys(options, keyTypes, subject, name)
	local checked = options
	for key, value in pairs(options) do
		local types = keyTypes[key]
		local actual = type(value)
		if types == nil then
			import("diagnostics/notes", "_reader-remainder").noteUnknownKey(subject, name, key, keyTypes)
		elseif actual == "table" and types["function"] == true and isCallable(value) then
			checked = withFunction(checked, key)
		elseif types[actual] == nil and types ~= exports.ANY then
			mistake(
				subject,
				name,
				(((key .. " must be a ") .. typeNames(types)) .. ", not a ") .. actual
			)
		end
	end
	return checked
end
function exports.checkList(list, key, subject, name)
	local firstKey = next(list)
	if firstKey ~= nil and #list == 0 then
		mistake(subject, name, key .. " must be a list")
	end
end
function exports.checkStrings(list, key, subject, name)
	exports.checkList(list, key, subject, name)
	local strings = {}
	for __, item in ipairs(list) do
		if type(item) ~= "string" or item == "" then
			mistake(subject, name, ("each item of " .. key) .. " must be a non-empty string")
		end
		strings[#strings + 1] = item
	end
	return strings
end
function exports.checkChoices(choices, key, subject, name)
	if type(choices) ~= "table" then
		return
	end
	exports.checkList(choices, key, subject, name)
	if not isChoiceList(choices) then
		mistake(subject, name, ("each item of " .. key) .. " must be a string, a number or { value, help }")
	end
end
return exports
end

-- src/cmdparse/definition/interpreted.ts
modules["definition/interpreted"] = function(import)
local exports = {}
function exports.keepInterpreted(functions)
	local jit = _G.jit
	if jit ~= nil then
		for __, code in ipairs(functions) do
			jit.off(code)
		end
	end
end
return exports
end

-- src/cmdparse/definition/parameter.ts
modules["definition/parameter"] = function(import)
local exports = {}
local _names = import("text/names")
local bareName = _names.bareName
local isKeyName = _names.isKeyName
local readName = _names.readName
local _checks = import("definition/checks")
local ANY = _checks.ANY
local BOOLEAN = _checks.BOOLEAN
local checkChoices = _checks.checkChoices
local checkKeys = _checks.checkKeys
local checkStrings = _checks.checkStrings
local CHOICES = _checks.CHOICES
local STRING = _checks.STRING
local TABLE = _checks.TABLE
local isChoiceList = import("definition/choices", "_nvim-commands").isChoiceList
local keepInterpreted = import("definition/interpreted").keepInterpreted
local _mistakes = import("definition/mistakes")
local checkTable = _mistakes.checkTable
local mistake = _mistakes.mistake
local NAMES = {string = true, table = true}
local KEY_TYPES = {
	[1] = NAMES,
	name = NAMES,
	names = NAMES,
	destination = STRING,
	nargs = {number = true, string = true},
	count = {number = true, string = true},
	action = {string = true, ["function"] = true},
	type = {string = true, ["function"] = true},
	choices = CHOICES,
	complete = CHOICES,
	match = STRING,
	ignore_case = BOOLEAN,
	required = BOOLEAN,
	default = ANY,
	const = ANY,
	help = STRING,
	value_hint = STRING,
	negatable = BOOLEAN,
	separator = STRING,
	bare = BOOLEAN,
	attached = BOOLEAN,
	split = BOOLEAN,
	greedy = BOOLEAN,
	conflicts = TABLE,
	requires = TABLE,
	inherited = BOOLEAN,
	hidden = BOOLEAN,
	deprecated = STRING
}
local ACTIONS = {
	store = {},
	store_true = {takesNoValue = true, default = false},
	store_false = {takesNoValue = true, default = true},
	store_const = {takesNoValue = true},
	count = {takesNoValue = true, repeats = true},
	append = {repeats = true},
	extend = {repeats = true}
}
local TYPES = {
	string = true,
	number = true,
	integer = true,
	boolean = true,
	file = true,
	directory = true,
	literal = true
}
local REMAINDER = "..."
local PAIRS = "key=value"
local UNTYPABLE = "this name cannot be typed as an option"
local VALUE_RANGES = {
	["?"] = {0, 1},
	["*"] = {0, math.huge},
	["+"] = {1, math.huge},
	[REMAINDER] = {0, 1},
	[PAIRS] = {1, 1}
}
local function refuse(name, problem)
	mistake("parameter", name, problem)
end
local function isWhole(value, least)
	return type(value) == "number" and value >= least and value % 1 == 0
end
local function namesOf(options)
	local given = options.names or options.name or options[1]
	if type(given) == "string" and given ~= "" then
		return {given}
	end
	local list = type(given) == "table" and given or ({})
	if #list == 0 then
		refuse(nil, "it needs a name")
	end
	return checkStrings(list, "names", "parameter", list[1])
end
local function readNames(names, nargs)
	local isOption, bare = readName(names[1])
	if nargs == REMAINDER then
		return "remainder", bare
	end
	if nargs == PAIRS then
		return "pairs", bare
	end
	if isOption == nil then
		refuse(names[1], UNTYPABLE)
	end
	for index = 2, #names do
		local name = names[index]
		local isAlsoOption = readName(name)
		if isAlsoOption == nil then
			refuse(name, UNTYPABLE)
		end
		if isAlsoOption ~= isOption then
			refuse(names[1], ("positional and option names cannot be mixed, as with \"" .. name) .. "\"")
		end
	end
	return isOption and "option" or "positional", bare
end
local function checkSwitch(parameter, name)
	local problem
	if parameter.kind ~= "option" then
		problem = "is for options, not positionals"
	elseif parameter.maxValues ~= 0 then
		problem = "takes no value, so nargs must be 0"
	elseif parameter.choices ~= nil then
		problem = "takes no value, so no choices"
	end
	if problem ~= nil then
		refuse(name, (("action \"" .. parameter.action) .. "\" ") .. problem)
	end
end
local function checkCombination(parameter, options, name)
	if options.required == true and options.default ~= nil then
		refuse(name, "a default cannot go with required = true")
	end
	if parameter.maxValues == 0 or parameter.minValues > 1 then
		if parameter.kind == "option" then
			for __, key in ipairs(parameter.names) do
				if isKeyName(key) then
					refuse(key, "a key=value option takes its one value in the same word")
				end
			end
		elseif parameter.maxValues == 0 then
			refuse(name, "a positional cannot have nargs = 0")
		end
	end
	if parameter.destination == "execute" and parameter.action ~= "store_const" and type(parameter.action) == "string" then
		refuse(name, "the namespace keeps the callback under \"execute\"; set another destination")
	end
end
local function isRefined(options)
	return options.action == "store_const" or options.const ~= nil or options.negatable == true or options.inherited == true or options.hidden == true or options.nargs == PAIRS or options.bare == true or options.attached == true or options.split == true or options.greedy == true or (options.complete or options.separator or options.deprecated) ~= nil or (options.conflicts or options.requires or options.match or options.ignore_case) ~= nil
end
local function mayHaveIdleKey(parameter, options)
	local _temp_0
	if options.names == nil then
		_temp_0 = options.name ~= nil and options[1]
	else
		_temp_0 = options.name or options[1]
	end
	local spare = _temp_0
	if spare ~= nil and spare ~= false then
		return true
	end
	if parameter.maxValues == 0 and (options.type or options.choices or options.value_hint or options.const) ~= nil then
		return true
	end
	if parameter.kind == "remainder" and options.count ~= nil then
		return true
	end
	local _temp_1
	if options.choices == nil then
		_temp_1 = options.match or options.ignore_case
	else
		_temp_1 = options.complete
	end
	return _temp_1 ~= nil
end
function exports.defineParameter(options)
	checkTable(options, "add_parameter")
	local names = namesOf(options)
	local name = names[1]
	options = checkKeys(options, KEY_TYPES, "parameter", name)
	local _options_2 = options
	local action = _options_2.action
	if action == nil then
		action = "store"
	end
	local choices = _options_2.choices
	local nargs = _options_2.nargs
	local valueType = _options_2.type
	local kind, bare = readNames(names, nargs)
	local traits = ACTIONS[type(action) == "string" and action or "store"]
	if traits == nil then
		local known = "store, store_true, store_false, store_const, count, append, extend"
		refuse(name, ((("unknown action \"" .. action) .. "\"; use ") .. known) .. " or a function")
	end
	if valueType ~= nil and type(valueType) == "string" and TYPES[valueType] == nil then
		local known = "string, number, integer, boolean, file, directory, literal"
		refuse(name, ((("unknown type \"" .. valueType) .. "\"; use ") .. known) .. " or a function")
	end
	if choices ~= nil then
		checkChoices(choices, "choices", "parameter", name)
	end
	local minValues = traits.takesNoValue == true and 0 or 1
	local maxValues = minValues
	if nargs ~= nil then
		local range = isWhole(nargs, 0) and ({nargs, nargs}) or VALUE_RANGES[nargs]
		if range == nil then
			refuse(
				name,
				("unknown nargs " .. tostring(nargs)) .. "; use a whole number, \"?\", \"*\", \"+\", REMAINDER or PAIRS"
			)
		end
		minValues = range[1]
		maxValues = nargs == REMAINDER and options.split == true and math.huge or range[2]
	end
	local repeats = kind == "pairs" or traits.repeats == true and kind == "option"
	local count = options.count or (repeats and "*" or 1)
	local isUnlimited = count == "*" or count == "+"
	if count ~= 1 and not isUnlimited and not isWhole(count, 1) then
		refuse(
			name,
			("unknown count " .. tostring(count)) .. "; use a whole number from 1, \"*\" or \"+\""
		)
	end
	local _options_required_3 = options.required
	if _options_required_3 == nil then
		_options_required_3 = kind == "positional" and options.default == nil and count ~= "*" and minValues > 0
	end
	local required = _options_required_3
	local absentValue = options.default
	if absentValue == nil and options.negatable ~= true then
		absentValue = traits.default
		if kind == "remainder" then
			absentValue = maxValues == 1 and "" or ({})
		end
		if kind == "pairs" or kind == "positional" and nargs == "*" then
			absentValue = {}
		end
	end
	local parameter = {
		names = names,
		kind = kind,
		destination = options.destination == nil and bare or bareName(options.destination),
		action = action,
		minValues = minValues,
		maxValues = maxValues,
		minUses = required and (isUnlimited and 1 or count) or 0,
		maxUses = isUnlimited and math.huge or count,
		required = required,
		default = absentValue,
		type = valueType,
		choices = choices,
		help = options.help,
		valueHint = options.value_hint
	}
	if traits.takesNoValue == true then
		checkSwitch(parameter, name)
	end
	checkCombination(parameter, options, name)
	if isRefined(options) then
		import("definition/refinements", "_definition-refinements").refine(parameter, options, name)
	end
	if mayHaveIdleKey(parameter, options) then
		import("definition/idle-keys", "_definition-slow-lists").noteIdleKeys(parameter, options)
	end
	return parameter
end
keepInterpreted({
	exports.defineParameter,
	readNames,
	readName,
	checkKeys,
	isChoiceList
})
return exports
end

-- src/cmdparse/definition/parser.ts
modules["definition/parser"] = function(import)
local exports = {}
local _checks = import("definition/checks")
local BOOLEAN = _checks.BOOLEAN
local checkChoices = _checks.checkChoices
local checkKeys = _checks.checkKeys
local checkStrings = _checks.checkStrings
local CHOICES = _checks.CHOICES
local STRING = _checks.STRING
local TABLE = _checks.TABLE
local checkTable = import("definition/mistakes").checkTable
local PARSER_KEYS = {
	[1] = STRING,
	name = STRING,
	help = STRING,
	choices = CHOICES,
	aliases = TABLE,
	hidden = BOOLEAN,
	deprecated = STRING,
	allow_abbreviations = BOOLEAN,
	match = STRING,
	ignore_case = BOOLEAN,
	range = {boolean = true, string = true},
	bang = BOOLEAN,
	ask = BOOLEAN,
	subcommand_required = BOOLEAN,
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
function exports.defineParser(options)
	checkTable(options, "ParameterParser.new")
	local name = options.name or options[1]
	options = checkKeys(options, PARSER_KEYS, "parser", name)
	if options.name ~= nil and options[1] ~= nil then
		import("definition/idle-keys", "_definition-slow-lists").noteSpareNames("parser", name, options, {"name", 1})
	end
	local parser = {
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
	checkChoices(parser.choices, "choices", "parser", name)
	local _options_0 = options
	local aliases = _options_0.aliases
	local examples = _options_0.examples
	local preview = _options_0.preview
	if aliases ~= nil then
		parser.aliases = checkStrings(aliases, "aliases", "parser", name)
	end
	if examples ~= nil then
		parser.examples = checkStrings(examples, "examples", "parser", name)
	end
	if options.match ~= nil then
		parser.match = import("definition/refinements", "_definition-refinements").checkMatch(options.match, "parser", name)
	end
	if options.ignore_case ~= nil then
		parser.ignoresCase = options.ignore_case
	end
	if options.ask ~= nil then
		parser.asks = options.ask
	end
	if options.subcommand_required == true then
		parser.requiresSubcommand = true
	end
	if options.range ~= nil or options.bang ~= nil then
		import("definition/traits", "_completion-suggestions").attachRangeAndBang(parser, options)
	end
	if preview ~= nil then
		import("definition/traits", "_completion-suggestions").attachPreview(parser, preview)
	end
	return parser
end
function exports.addGroup(owner, options)
	checkTable(options, "add_subparsers")
	local name = options.name or options[1] or options.destination or "command"
	checkKeys(options, GROUP_KEYS, "group", name)
	if (options[1] or name) ~= name or (options.destination or name) ~= name then
		import("definition/idle-keys", "_definition-slow-lists").noteSpareNames("group", name, options, {"name", 1, "destination"})
	end
	local _options_required_1 = options.required
	if _options_required_1 == nil then
		_options_required_1 = owner.requiresSubcommand == true
	end
	local required = _options_required_1
	local group = {
		owner = owner,
		name = name,
		help = options.help,
		required = required,
		members = {}
	}
	local _owner_groups_2 = owner.groups
	_owner_groups_2[#_owner_groups_2 + 1] = group
	return group
end
return exports
end

-- src/cmdparse/library.ts
modules["library"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
import("nvim/host/install", "_nvim-commands")
do
	local _parser = import("parser")
	exports.newParser = _parser.newParser
end
function exports.grammarOfParser(source)
	return import("command/parsers", "_reader").parserGrammar(source)
end
function exports.runParser(source, input, options)
	host.leaveHelp()
	return import("command/parsers", "_reader").runInput(source, input, options, host)
end
function exports.runMain(source)
	import("command/script", "_nvim-host-matching").runScript(source)
end
function exports.failWith(data, message, name)
	import("command/fail", "_reader-subcommands").reportFailure(data, message, name)
end
return exports
end

-- src/cmdparse/parser.ts
modules["parser"] = function(import)
local exports = {}
local parserType
local _assembly = import("definition/assembly")
local attachParameter = _assembly.attachParameter
local attachSubcommand = _assembly.attachSubcommand
local _checks = import("definition/checks")
local BOOLEAN = _checks.BOOLEAN
local checkKeys = _checks.checkKeys
local checkList = _checks.checkList
local _mistakes = import("definition/mistakes")
local checkTable = _mistakes.checkTable
local isCallable = _mistakes.isCallable
local mistake = _mistakes.mistake
local defineParameter = import("definition/parameter").defineParameter
local _parser = import("definition/parser")
local addGroup = _parser.addGroup
local defineParser = _parser.defineParser
function exports.newParser(options)
	if options == nil then
		options = {}
	end
	local parser = setmetatable(
		defineParser(options),
		parserType
	)
	local name = parser.name
	local _options_1 = options
	local parameters = _options_1.parameters
	local subcommands = _options_1.subcommands
	if parameters ~= nil then
		checkList(parameters, "parameters", "parser", name)
		for __, parameter in ipairs(parameters) do
			parser:add_parameter(parameter)
		end
	end
	if subcommands ~= nil then
		checkList(subcommands, "subcommands", "parser", name)
		local group = parser:add_subparsers()
		for __, subcommand in ipairs(subcommands) do
			group:add_parser(subcommand)
		end
	end
	return parser
end
local function checkFunction(parser, call, value)
	if not isCallable(value) then
		mistake("parser", parser.name, call .. " needs a function")
	end
end
local subcommandGroupType = {__index = {add_parser = function(self, given)
	checkTable(given, "add_parser")
	local child = given.add_parameter ~= nil and given or exports.newParser(given)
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
	local _self_members_0 = self.members
	_self_members_0[#_self_members_0 + 1] = parameter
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
		return setmetatable(
			addGroup(self, options),
			subcommandGroupType
		)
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
		import("definition/traits", "_completion-suggestions").attachPreview(self, preview)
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
		return import("command/parsers", "_reader").parse(self, input)
	end,
	parse_arguments = function(self, input)
		local result, failure = import("command/parsers", "_reader").parse(self, input)
		if result == nil then
			error(failure.message, 0)
		end
		return result.namespace
	end,
	get_completion = function(self, text, column, options)
		if text == nil then
			text = ""
		end
		return import("completion/complete", "_completion").completeText(self, text, column, options).words
	end,
	get_completion_items = function(self, text, column, options)
		if text == nil then
			text = ""
		end
		return import("completion/complete", "_completion").completeText(
			self,
			text,
			column,
			options,
			true
		).items or ({})
	end,
	get_full_help = function(self, text)
		return import("help/show", "_help-page").fullHelp(self, text)
	end,
	get_concise_help = function(self, text)
		return import("help/show", "_help-page").conciseHelp(self, text)
	end
}
parserType = {__index = methods}
return exports
end

-- src/cmdparse/text/names.ts
modules["text/names"] = function(import)
local exports = {}
local EQUALS = 61
function exports.isWordByte(byte)
	return byte >= 97 and byte <= 122 or byte >= 65 and byte <= 90 or byte >= 48 and byte <= 57 or byte == 95 or byte >= 128
end
function exports.isKeyName(name)
	return string.byte(name, -1) == EQUALS
end
function exports.prefixLength(name)
	local length = 0
	while length < #name and not exports.isWordByte(string.byte(name, length + 1)) do
		length = length + 1
	end
	return length
end
function exports.bareName(name)
	local bare = string.sub(
		name,
		exports.prefixLength(name) + 1,
		exports.isKeyName(name) and -2 or -1
	)
	return bare == "" and string.sub(name, -1) or bare
end
function exports.readName(name)
	local dashes, word = string.match(name, "^(%-*)(%w[%w_-]*)$")
	if word ~= nil then
		return dashes ~= "", word
	end
	if exports.isWordByte(string.byte(name)) and not exports.isKeyName(name) then
		return false, name
	end
	local typable = string.find(name, "^[^\"'= \t-\r][^= \t-\r]*=?$")
	local _temp_0
	if typable == nil or name == "--" then
		_temp_0 = nil
	else
		_temp_0 = true
	end
	return _temp_0, exports.bareName(name)
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/interpreted.ts
modules["definition/interpreted"] = function(import)
local ____exports = {}
function ____exports.keepInterpreted(functions)
	local jit = _G.jit
	if jit ~= nil then
		for ____, code in ipairs(functions) do
			jit.off(code)
		end
	end
end
return ____exports
end

-- src/cmdparse/definition/parameter.ts
modules["definition/parameter"] = function(import)
local ____exports = {}
local ____checks = import("definition/checks", "_definition-checks")
local ANY = ____checks.ANY
local checkChoices = ____checks.checkChoices
local checkKeys = ____checks.checkKeys
local checkStrings = ____checks.checkStrings
local checkTable = ____checks.checkTable
local BOOLEAN = ____checks.BOOLEAN
local CHOICES = ____checks.CHOICES
local mistake = ____checks.mistake
local STRING = ____checks.STRING
local TABLE = ____checks.TABLE
local ____choices = import("definition/choices", "_definition-checks")
local isChoiceList = ____choices.isChoiceList
local ____interpreted = import("definition/interpreted")
local keepInterpreted = ____interpreted.keepInterpreted
local ____names = import("definition/names", "_definition")
local bareName = ____names.bareName
local isKeyName = ____names.isKeyName
local readName = ____names.readName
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
	required = BOOLEAN,
	default = ANY,
	const = ANY,
	help = STRING,
	value_hint = STRING,
	negatable = BOOLEAN,
	separator = STRING,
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
	directory = true
}
local REMAINDER = "..."
local UNTYPABLE = "this name cannot be typed as an option"
local VALUE_RANGES = {["?"] = {0, 1}, ["*"] = {0, math.huge}, ["+"] = {1, math.huge}, [REMAINDER] = {0, 1}}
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
			for ____, key in ipairs(parameter.names) do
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
	return options.action == "store_const" or options.const ~= nil or options.negatable == true or options.inherited == true or options.hidden == true or (options.complete or options.separator or options.deprecated) ~= nil or (options.conflicts or options.requires) ~= nil
end
function ____exports.defineParameter(options)
	checkTable(options, "add_parameter")
	local names = namesOf(options)
	local name = names[1]
	options = checkKeys(options, KEY_TYPES, "parameter", name)
	local ____options_0 = options
	local action = ____options_0.action
	if action == nil then
		action = "store"
	end
	local choices = ____options_0.choices
	local nargs = ____options_0.nargs
	local valueType = ____options_0.type
	local kind, bare = readNames(names, nargs)
	local traits = ACTIONS[type(action) == "string" and action or "store"]
	if traits == nil then
		local known = "store, store_true, store_false, store_const, count, append, extend"
		refuse(name, ((("unknown action \"" .. action) .. "\"; use ") .. known) .. " or a function")
	end
	if valueType ~= nil and type(valueType) == "string" and TYPES[valueType] == nil then
		local known = "string, number, integer, boolean, file, directory"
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
				("unknown nargs " .. tostring(nargs)) .. "; use a whole number, \"?\", \"*\", \"+\" or REMAINDER"
			)
		end
		minValues = range[1]
		maxValues = range[2]
	end
	local count = options.count or (traits.repeats == true and kind == "option" and "*" or 1)
	local isUnlimited = count == "*" or count == "+"
	if count ~= 1 and not isUnlimited and not isWhole(count, 1) then
		refuse(
			name,
			("unknown count " .. tostring(count)) .. "; use a whole number from 1, \"*\" or \"+\""
		)
	end
	local ____options_required_1 = options.required
	if ____options_required_1 == nil then
		____options_required_1 = kind == "positional" and options.default == nil and count ~= "*" and minValues > 0
	end
	local required = ____options_required_1
	local absentValue = options.default
	if absentValue == nil and options.negatable ~= true then
		absentValue = traits.default
		if kind == "remainder" then
			absentValue = ""
		end
		if kind == "positional" and nargs == "*" then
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
	return parameter
end
keepInterpreted({
	____exports.defineParameter,
	readNames,
	readName,
	checkKeys,
	isChoiceList
})
return ____exports
end

-- src/cmdparse/parser.ts
modules["parser"] = function(import)
local ____exports = {}
local PARSER_KEYS, parserType
local ____assembly = import("definition/assembly", "_definition")
local announcePreview = ____assembly.announcePreview
local attachParameter = ____assembly.attachParameter
local attachSubcommand = ____assembly.attachSubcommand
local ____checks = import("definition/checks", "_definition-checks")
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
local ____parameter = import("definition/parameter")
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
	return import("parse", "_command-run")
end
local function completion()
	return import("completion/complete", "_completion-complete")
end
local function help()
	return import("help/show", "_help-page")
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
end

-- src/cmdparse/tree/definition.ts
modules["tree/definition"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____parser = import("parser")
local newParser = ____parser.newParser
local ____check = import("tree/check")
local isRequired = ____check.isRequired
function ____exports.declarationsOf(node)
	return node
end
function ____exports.childOf(node, name)
	local ____temp_0
	if name == "_callback" then
		____temp_0 = nil
	else
		____temp_0 = node[name]
	end
	return ____temp_0
end
local function positionalFor(declaration, index, args)
	local ____declaration_1 = declaration
	local kind = ____declaration_1.kind
	local choices = ____declaration_1.choices
	local name = ____declaration_1.name
	if name == nil then
		name = "arg" .. tostring(index)
	end
	local max = ____declaration_1.max
	if max == nil then
		max = math.huge
	end
	local function listForHelp()
		local succeeded, list = pcall(
			choices or (function() return nil end),
			args
		)
		local ____succeeded_2
		if succeeded then
			____succeeded_2 = list
		else
			____succeeded_2 = nil
		end
		return ____succeeded_2
	end
	local required = isRequired(declaration)
	return {
		names = {name},
		kind = "positional",
		destination = name,
		action = "store",
		minValues = 1,
		maxValues = 1,
		minUses = required and 1 or 0,
		maxUses = kind == "repeat" and max or 1,
		required = required,
		choices = listForHelp
	}
end
local function optionFor(flag)
	return {
		names = {flag},
		kind = "option",
		destination = flag,
		action = "count",
		minValues = 0,
		maxValues = 0,
		minUses = 0,
		maxUses = math.huge,
		required = false
	}
end
local function fill(parser, node, args)
	parser.isTreeNode = true
	for index, declaration in ipairs(____exports.declarationsOf(node)) do
		if declaration.kind ~= "flag" then
			local ____parser_positionals_3 = parser.positionals
			____parser_positionals_3[#____parser_positionals_3 + 1] = positionalFor(declaration, index, args)
		end
		for ____, flag in ipairs(__TS__ArrayFilter(
			declaration.flags or ({}),
			function(____, it) return not (parser.parameterNamed[it] ~= nil) end
		)) do
			local option = optionFor(flag)
			local ____parser_parameters_4 = parser.parameters
			____parser_parameters_4[#____parser_parameters_4 + 1] = option
			parser.parameterNamed[flag] = option
		end
	end
	local group = parser:add_subparsers()
	for name in pairs(node) do
		local ____temp_5
		if type(name) == "string" and name ~= "" then
			____temp_5 = ____exports.childOf(node, name)
		else
			____temp_5 = nil
		end
		local child = ____temp_5
		if child ~= nil then
			group:add_parser({
				name = name,
				load = function(it) return fill(it, child, args) end
			})
		end
	end
end
function ____exports.definitionOf(node, args)
	local parser = newParser()
	fill(parser, node, args)
	return parser
end
return ____exports
end

-- src/cmdparse/tree/grammar.ts
modules["tree/grammar"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____parser = import("parser")
local newParser = ____parser.newParser
local ____line = import("reader/line", "_definition")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____scope = import("reader/scope", "_definition")
local newScope = ____scope.newScope
local ____words = import("reader/words", "_definition")
local splitWords = ____words.splitWords
local ____walk = import("tree/walk")
local finish = ____walk.finish
local walkWords = ____walk.walkWords
local function errors()
	return import("errors/describe", "_errors")
end
local function cursor()
	return import("tree/cursor", "_completion")
end
local function run(node, line, options)
	if #line.text > MAX_LINE_BYTES then
		host.notify(
			errors().describeLongLine(
				newScope(newParser()),
				line
			).message,
			"error"
		)
		return false
	end
	local walk = walkWords(
		node,
		options,
		splitWords(line.text)
	)
	if walk.helpScope ~= nil then
		import("help/show", "_help-page").showHelp(walk.helpScope)
		return false
	end
	local problem = walk.problem or finish(walk)
	if problem ~= nil then
		host.notify(
			errors().describe(
				problem,
				walk.root,
				line,
				function() return {} end
			).message,
			"error"
		)
	else
		local ____opt_0 = walk.node._callback
		if ____opt_0 ~= nil then
			____opt_0(walk.args)
		end
	end
	return problem == nil
end
function ____exports.treeGrammar(node)
	return {
		run = function(line, options) return run(node, line, options) end,
		complete = function(command, before, after) return cursor().complete(node, command, before, after) end,
		hint = function(command, before) return cursor().hint(node, command, before) end
	}
end
return ____exports
end

-- src/cmdparse/tree/walk.ts
modules["tree/walk"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____choices = import("definition/choices", "_definition-checks")
local callForChoices = ____choices.callForChoices
local hasChoice = ____choices.hasChoice
local ____lazy = import("definition/lazy", "_text")
local loadSubcommand = ____lazy.loadSubcommand
local ____scope = import("reader/scope", "_definition")
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local newScope = ____scope.newScope
local ____check = import("tree/check")
local isRequired = ____check.isRequired
local ____definition = import("tree/definition")
local childOf = ____definition.childOf
local declarationsOf = ____definition.declarationsOf
local definitionOf = ____definition.definitionOf
local function addWord(walk, index, text)
	local ____walk_args_params_0, ____temp_1 = walk.args.params, index + 1
	if ____walk_args_params_0[____temp_1] == nil then
		____walk_args_params_0[____temp_1] = {}
	end
	local words = walk.args.params[index + 1]
	words[#words + 1] = text
	walk.hasParameters = true
	return #words
end
function ____exports.nextOpening(walk)
	do
		while true do
			local parameter = walk.scope.definition.positionals[walk.index + 1]
			if parameter == nil then
				return nil
			end
			local declaration = declarationsOf(walk.node)[walk.index + 1]
			if declaration.choices == nil then
				return {declaration = declaration, parameter = parameter}
			end
			local source = (walk.scope.name .. " ") .. parameter.destination
			local choices, failure = callForChoices(declaration.choices, walk.args, source)
			local isSkipped = choices == nil or #choices == 0 and not parameter.required
			if failure ~= nil or not isSkipped then
				return {declaration = declaration, parameter = parameter, choices = choices or ({}), failure = failure}
			end
			walk.index = walk.index + 1
		end
	end
end
function ____exports.flagOf(walk, word)
	local ____temp_5
	local ____opt_3 = word.quoting
	if (____opt_3 and ____opt_3.isLiteral) == true then
		____temp_5 = nil
	else
		____temp_5 = findOption(walk.scope, word.text)
	end
	return ____temp_5
end
local function readParameter(walk, word)
	local ____walk_6 = walk
	local scope = ____walk_6.scope
	local node = ____walk_6.node
	local args = ____walk_6.args
	local opening = ____exports.nextOpening(walk)
	local token = {word = word, parameter = opening and opening.parameter}
	if node._callback == nil and opening == nil then
		walk.isLost = true
		if walk.problem == nil then
			walk.problem = {kind = "unknown_subcommand", scope = scope, token = token}
		end
	elseif opening == nil then
		addWord(
			walk,
			#declarationsOf(node),
			word.text
		)
	else
		local declaration = opening.declaration
		local parameter = opening.parameter
		local choices = opening.choices
		local detail = opening.failure
		if choices ~= nil and not hasChoice(choices, word.text) then
			local kind = detail == nil and "invalid_choice" or "author_error"
			if walk.problem == nil then
				walk.problem = {
					kind = kind,
					scope = scope,
					token = token,
					found = word.text,
					choices = choices,
					detail = detail
				}
			end
		end
		if declaration.name ~= nil then
			args.positional[declaration.name] = word.text
		end
		if addWord(walk, walk.index, word.text) >= parameter.maxUses then
			walk.index = walk.index + 1
		end
	end
end
local function readWord(walk, word)
	local ____word_9 = word
	local text = ____word_9.text
	local flag = ____exports.flagOf(walk, word)
	local ____temp_10
	if walk.hasParameters == true then
		____temp_10 = nil
	else
		____temp_10 = walk.scope.definition.subcommandNamed[text]
	end
	local subcommand = ____temp_10
	if subcommand ~= nil then
		loadSubcommand(subcommand)
		walk.node = childOf(walk.node, text)
		walk.scope = newScope(subcommand, text, walk.scope)
	elseif flag == HELP_OPTION then
		if walk.helpScope == nil then
			walk.helpScope = walk.scope
		end
	elseif flag ~= nil then
		addWord(
			walk,
			__TS__ArrayFindIndex(
				declarationsOf(walk.node),
				function(____, it)
					local ____opt_11 = it.flags
					return (____opt_11 and __TS__ArrayIncludes(it.flags, text)) == true
				end
			),
			text
		)
	else
		readParameter(walk, word)
	end
end
function ____exports.walkWords(node, options, words)
	local args = __TS__ObjectAssign({}, options, {params = {}, positional = {}})
	local root = newScope(
		definitionOf(node, args),
		options.name
	)
	local walk = {
		args = args,
		root = root,
		node = node,
		scope = root,
		index = 0
	}
	for ____, word in ipairs(words) do
		local ____opt_13 = word.quoting
		if (____opt_13 and ____opt_13.isClosed) == false then
			if walk.problem == nil then
				walk.problem = {kind = "unclosed_quote", scope = walk.scope, token = {word = word}}
			end
		end
		readWord(walk, word)
	end
	return walk
end
function ____exports.finish(walk)
	local ____walk_15 = walk
	local scope = ____walk_15.scope
	local node = ____walk_15.node
	local args = ____walk_15.args
	if node._callback == nil then
		return {kind = "missing_subcommand", scope = scope}
	end
	for position, declaration in ipairs(declarationsOf(node)) do
		if declaration.kind == "optional" then
			local ____args_params_16, ____position_17 = args.params, position
			if ____args_params_16[____position_17] == nil then
				____args_params_16[____position_17] = {}
			end
		end
		if position > walk.index and isRequired(declaration) then
			local parameter = scope.definition.positionals[position]
			local lister = declaration.choices or (function() return {} end)
			local choices, failure = callForChoices(lister, args, parameter.destination)
			if (choices or failure) ~= nil then
				return {kind = "missing_parameter", scope = scope, parameter = parameter, choices = choices or ({})}
			end
		end
	end
	return nil
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/input.ts
modules["command/input"] = function(import)
local exports = {}
local isNamed = import("reader/model").isNamed
local isInRawText = import("reader/reading").isInRawText
local joinedInputs = import("words/line", "_core").joinedInputs
local function argumentOf(token)
	local _token_0 = token
	local word = _token_0.word
	local range = {start_column = word.start, end_column = word.stop}
	local isBareWord = token.kind == "option" and token.form == "bare"
	if not isNamed(token) and token.kind ~= "stray" or token.name == nil or isBareWord then
		return {argument_type = "__position", value = word.text, range = range}
	end
	local _token_1 = token
	local name = _token_1.name
	local value = _token_1.value
	return {argument_type = value == nil and "__flag" or "__named", name = name, value = value, range = range}
end
function exports.inputOf(reading)
	local _reading_2 = reading
	local line = _reading_2.line
	local remainder = _reading_2.remainder
	local found = {}
	for __, token in ipairs(reading.tokens) do
		local isLeaf = token.kind == "option" and token.form == "leaf"
		if not isLeaf and token.word.start < (remainder and remainder.word.start or math.huge) then
			found[#found + 1] = argumentOf(token)
		end
	end
	local value = remainder and remainder.word.text or ""
	local input = {text = line.text, arguments = found, remainder = {value = value}}
	if line.isJoined ~= true then
		return input
	end
	if remainder ~= nil and isInRawText(reading) then
		input.text = string.sub(line.text, 1, remainder.word.start - 1) .. value
	else
		joinedInputs[input] = true
	end
	return input
end
return exports
end

-- src/cmdparse/command/options.ts
modules["command/options"] = function(import)
local exports = {}
local checkTable = import("definition/mistakes").checkTable
local host = import("host/current", "_core").host
local splitAt = import("text/strings", "_core").splitAt
local SWITCHES = "browse confirm emsg_silent hide horizontal keepalt keepjumps keepmarks keeppatterns lockmarks " .. "noautocmd noswapfile sandbox silent unsilent vertical"
local function modifiersWith(given)
	if given == nil then
		given = {}
	end
	local modifiers = {split = "", tab = -1, verbose = -1}
	for __, name in ipairs(splitAt(SWITCHES, " ")) do
		modifiers[name] = false
	end
	return import("lualib", "_core").__TS__ObjectAssign({}, modifiers, given)
end
function exports.optionsFor(name, args, words, given)
	if given == nil then
		given = {}
	end
	checkTable(given, "run")
	local line1 = given.line1 or host.cursorLine()
	return import("lualib", "_core").__TS__ObjectAssign(
		{
			name = name,
			args = args,
			fargs = import("lualib", "_core").__TS__ArrayMap(
				words,
				function(__, word) return word.text end
			),
			bang = false,
			line1 = line1,
			line2 = line1,
			range = 0,
			count = -1,
			reg = "",
			mods = ""
		},
		given,
		{smods = modifiersWith(given.smods)}
	)
end
return exports
end

-- src/cmdparse/command/parse.ts
modules["command/parse"] = function(import)
local exports = {}
local host = import("host/current", "_core").host
local evaluate = import("namespace/evaluate").evaluate
local _so_2Dfar = import("namespace/so-far")
local parseSoFar = _so_2Dfar.parseSoFar
local valuesSoFar = _so_2Dfar.valuesSoFar
local readLine = import("reader/read").readLine
local isTooLong = import("words/line", "_core").isTooLong
local function helpScopeOf(_bindingPattern0)
	local problem
	local helpScope
	helpScope = _bindingPattern0.helpScope
	problem = _bindingPattern0.problem
	local _temp_2
	if (problem and problem.kind) == "failed_load" and problem.scope == helpScope then
		_temp_2 = nil
	else
		_temp_2 = helpScope
	end
	return _temp_2
end
function exports.parseLine(root, line)
	if isTooLong(line) then
		local reading = readLine(root, {text = ""}, "parsing", valuesSoFar)
		local problem = {kind = "line_too_long", scope = root, bytes = #line.text}
		return {
			root = root,
			line = line,
			reading = reading,
			namespace = {},
			problem = problem
		}
	end
	local reading = readLine(root, line, "parsing", valuesSoFar)
	local helpScope = helpScopeOf(reading)
	if helpScope ~= nil then
		local function execute()
			return host.showHelp(import("help/show", "_help").helpView(
				helpScope,
				parseSoFar(reading)
			))
		end
		return {
			root = root,
			line = line,
			reading = reading,
			namespace = {execute = execute},
			helpScope = helpScope
		}
	end
	local namespace, problem = evaluate(reading)
	return {
		root = root,
		line = line,
		reading = reading,
		namespace = namespace,
		problem = problem
	}
end
return exports
end

-- src/cmdparse/command/parsers.ts
modules["command/parsers"] = function(import)
local exports = {}
local pathOf = import("reader/reading").pathOf
local rootScope = import("reader/scope").rootScope
local _line = import("words/line", "_core")
local isTooLong = _line.isTooLong
local lineOf = _line.lineOf
local splitWords = import("words/split", "_core").splitWords
local optionsFor = import("command/options").optionsFor
local parseLine = import("command/parse").parseLine
local runLine = import("command/run").runLine
local parserFrom = import("command/source").parserFrom
function exports.parse(parser, input)
	local outcome = parseLine(
		rootScope(parser),
		lineOf(input)
	)
	if outcome.problem ~= nil then
		return nil, import("command/refusals", "_messages").errorOf(outcome, outcome.problem)
	end
	return {
		namespace = outcome.namespace,
		path = pathOf(outcome.reading)
	}, nil
end
function exports.runInput(source, input, given, output)
	local parser = parserFrom(source)
	local line = lineOf(input)
	local words = isTooLong(line) and ({}) or splitWords(line.text)
	local options = optionsFor(parser.name or "", line.text, words, given)
	return runLine(
		rootScope(parser, options),
		line,
		options,
		output
	)
end
function exports.parserGrammar(source)
	local parser = parserFrom(source)
	return {
		parser = parser,
		run = function(line, options, output) return runLine(
			rootScope(parser, options, options.name),
			line,
			options,
			output
		) end,
		complete = function(command, request) return import("completion/complete", "_completion").complete(
			rootScope(parser, command, command.name),
			request
		) end,
		hint = function(command, before) return import("hints/hint", "_hints").hintFor(
			rootScope(parser, command, command.name),
			before
		) end,
		preview = function(command, line, options, namespace, buffer) return import("command/preview", "_hints").previewLine(
			rootScope(parser, command, command.name),
			line,
			options,
			namespace,
			buffer
		) end
	}
end
return exports
end

-- src/cmdparse/command/run.ts
modules["command/run"] = function(import)
local exports = {}
local isCallable = import("definition/mistakes").isCallable
local parseSoFar = import("namespace/so-far").parseSoFar
local hasParameter = import("reader/model").hasParameter
local pathOf = import("reader/reading").pathOf
local inputOf = import("command/input").inputOf
local parseLine = import("command/parse").parseLine
local failureReporters = import("command/reporters", "_core").failureReporters
local function isDeprecated(_bindingPattern0)
	local tokens
	local scopes
	scopes = _bindingPattern0.scopes
	tokens = _bindingPattern0.tokens
	for __, _value in ipairs(scopes) do
		local definition = _value.definition
		if definition.deprecated ~= nil then
			return true
		end
	end
	for __, token in ipairs(tokens) do
		if hasParameter(token) and token.parameter.deprecated ~= nil then
			return true
		end
	end
	return false
end
function exports.runLine(root, line, options, output)
	local outcome = parseLine(root, line)
	if outcome.helpScope ~= nil then
		local _opt_0 = output.accept
		if _opt_0 ~= nil then
			_opt_0()
		end
		output.showHelp(import("help/show", "_help").helpView(
			outcome.helpScope,
			parseSoFar(outcome.reading)
		))
		return false
	end
	local namespace = outcome.namespace
	local reading = outcome.reading
	local problem = outcome.problem
	if not isCallable(namespace.execute) then
		if problem == nil then
			problem = {kind = "missing_subcommand", scope = reading.scope}
		end
	end
	if problem ~= nil then
		output.refuse(import("command/refusals", "_messages").refusalOf(outcome, problem, options, exports.runLine))
		return false
	end
	local _opt_2 = output.accept
	if _opt_2 ~= nil then
		_opt_2()
	end
	if isDeprecated(reading) then
		import("command/refusals", "_messages").warnOfDeprecations(reading, output)
	end
	local data = {
		namespace = namespace,
		path = pathOf(reading),
		options = options,
		input = inputOf(reading)
	}
	failureReporters[data] = function(_, message, name) return import("command/fail", "_messages").reportOnLine(reading, output, message, name) end
	namespace.execute(data)
	return true
end
return exports
end

-- src/cmdparse/command/script.ts
modules["command/script"] = function(import)
local exports = {}
local plainHost = import("host/plain", "_core").plainHost
local runInput = import("command/parsers").runInput
local MISTAKE_STATUS = 2
function exports.runScript(source)
	local status
	local output = {
		refuse = function(refusal)
			plainHost.refuse(refusal)
			status = MISTAKE_STATUS
		end,
		notify = function(message, level) return plainHost.notify(message, level) end,
		showHelp = function(view)
			plainHost.showHelp(view)
			status = 0
		end
	}
	runInput(source, _G.arg, nil, output)
	if status ~= nil then
		os.exit(status)
	end
end
return exports
end

-- src/cmdparse/command/source.ts
modules["command/source"] = function(import)
local exports = {}
local isCallable = import("definition/mistakes").isCallable
function exports.parserFrom(source)
	local parser = source
	if isCallable(source) then
		parser = source()
	end
	if type(parser) ~= "table" or not (parser.parameterNamed ~= nil) then
		error(
			"cmdparse: expected a parser, or a function that returns one, but got " .. type(parser),
			0
		)
	end
	return parser
end
return exports
end

-- src/cmdparse/definition/assembly.ts
modules["definition/assembly"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_core")
local choiceText = _choices.choiceText
local listOf = _choices.listOf
local mistake = import("definition/mistakes").mistake
local passTraitsUp = import("definition/traits").passTraitsUp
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
		import("definition/plain-options", "_pairs-and-literals").checkPlainOption(parser, parameter)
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
		passTraitsUp(child, parser)
	end
end
return exports
end

-- src/cmdparse/definition/checks.ts
modules["definition/checks"] = function(import)
local exports = {}
local isChoiceList = import("definition/choices", "_core").isChoiceList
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
			import("diagnostics/notes", "_diagnostics").noteUnknownKey(subject, name, key, keyTypes)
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

-- src/cmdparse/definition/idle-keys.ts
modules["definition/idle-keys"] = function(import)
local exports = {}
local wordsOfType = import("definition/value-types").wordsOfType
function exports.noteSpareNames(subject, name, options, keys)
	local given = import("lualib", "_core").__TS__ArrayFilter(
		keys,
		function(__, key) return options[key] ~= nil end
	)
	for __, key in ipairs(import("lualib", "_core").__TS__ArraySlice(given, 1)) do
		import("diagnostics/notes", "_diagnostics").noteIdleKey(
			subject,
			name,
			type(key) == "number" and ("[" .. tostring(key)) .. "]" or key,
			("beside \"" .. tostring(given[1])) .. "\""
		)
	end
end
function exports.noteIdleKeys(parameter, options)
	local _parameter_0 = parameter
	local action = _parameter_0.action
	local choices = _parameter_0.choices
	local complete = _parameter_0.complete
	local kind = _parameter_0.kind
	local maxValues = _parameter_0.maxValues
	local names = _parameter_0.names
	local function note(key, reason)
		if options[key] ~= nil then
			import("diagnostics/notes", "_diagnostics").noteIdleKey("parameter", names[1], key, reason)
		end
	end
	exports.noteSpareNames("parameter", names[1], options, {"names", "name", 1})
	if kind == "pairs" then
		return
	end
	if choices ~= nil then
		note("complete", "beside \"choices\"")
	end
	if kind == "remainder" then
		note("count", "on a remainder")
	end
	if action == "store_true" or action == "store_false" or action == "count" then
		note("const", ("with action \"" .. action) .. "\"")
	end
	if maxValues == 0 then
		for __, key in ipairs({
			"type",
			"choices",
			"value_hint",
			"match",
			"ignore_case"
		}) do
			note(key, "on an option that takes no value")
		end
	elseif choices == nil and #wordsOfType(parameter) == 0 and (complete == nil or type(complete) == "string") then
		for __, key in ipairs({"match", "ignore_case"}) do
			note(key, "with no list of values")
		end
	end
end
function exports.idleKeysOfCommand(parser)
	if parser.parent ~= nil then
		return {}
	end
	return import("lualib", "_core").__TS__ArrayFilter(
		{"aliases", "choices", "hidden", "load"},
		function(__, key) return parser[key] ~= nil end
	)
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

-- src/cmdparse/definition/lazy.ts
modules["definition/lazy"] = function(import)
local exports = {}
local contains = import("text/strings", "_core").contains
local STILL_LOADING = "it is still loading"
local function snapshot(tables)
	local copies = import("lualib", "_core").__TS__ArrayMap(
		tables,
		function(__, live) return {
			live = live,
			saved = import("lualib", "_core").__TS__ObjectAssign({}, live)
		} end
	)
	return function()
		for __, _value in ipairs(copies) do
			local live = _value.live
			local saved = _value.saved
			for key in pairs(live) do
				live[key] = nil
			end
			for key, value in pairs(saved) do
				live[key] = value
			end
		end
	end
end
local function snapshotOf(parser)
	local tables = {parser, parser.parameters, parser.positionals, parser.parameterNamed}
	import("lualib", "_core").__TS__ArrayPush(tables, parser.groups, parser.subcommandNamed)
	import("lualib", "_core").__TS__ArrayPush(tables, parser.dynamicSubcommands or ({}), parser.defaults or ({}))
	for __, group in ipairs(parser.groups) do
		tables[#tables + 1] = group.members
	end
	return snapshot(tables)
end
local attempts = setmetatable({}, {__mode = "k"})
function exports.loadSubcommand(parser)
	local load = parser.load
	if load == nil then
		return nil
	end
	local earlier = attempts[parser]
	local hasYielded = (earlier and earlier.thread) ~= nil and coroutine.status(earlier.thread) == "suspended"
	if earlier ~= nil and not hasYielded then
		return nil
	end
	local undo = snapshotOf(parser)
	if earlier ~= nil then
		earlier.undo()
	end
	local attempt = {
		thread = coroutine.running(),
		undo = earlier and earlier.undo or undo
	}
	attempts[parser] = attempt
	local succeeded, failure = pcall(load, parser)
	if attempts[parser] ~= attempt then
		local _temp_6
		if parser.load == nil then
			_temp_6 = nil
		else
			_temp_6 = STILL_LOADING
		end
		return _temp_6
	end
	local _parser_8 = parser
	local _succeeded_7
	if succeeded then
		_succeeded_7 = nil
	else
		_succeeded_7 = earlier
	end
	attempts[_parser_8] = _succeeded_7
	if succeeded then
		parser.load = nil
		return nil
	end
	undo()
	local isWaiting = earlier ~= nil and type(failure) == "string" and contains(failure, "yield")
	return isWaiting and STILL_LOADING or import("diagnostics/notes", "_diagnostics").noteAuthorError("load of " .. (parser.name or "?"), failure)
end
return exports
end

-- src/cmdparse/definition/parameter.ts
modules["definition/parameter"] = function(import)
local exports = {}
local _names = import("text/names", "_core")
local isKeyName = _names.isKeyName
local nameWithoutSigns = _names.nameWithoutSigns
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
local isChoiceList = import("definition/choices", "_core").isChoiceList
local noteIdleKeys = import("definition/idle-keys").noteIdleKeys
local keepInterpreted = import("definition/interpreted").keepInterpreted
local _mistakes = import("definition/mistakes")
local checkTable = _mistakes.checkTable
local mistake = _mistakes.mistake
local refine = import("definition/refinements").refine
local VALUE_TYPES = import("definition/value-types").VALUE_TYPES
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
	if valueType ~= nil and type(valueType) == "string" and not (VALUE_TYPES[valueType] ~= nil) then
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
		destination = options.destination == nil and bare or nameWithoutSigns(options.destination),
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
		refine(parameter, options, name)
	end
	if mayHaveIdleKey(parameter, options) then
		noteIdleKeys(parameter, options)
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
local noteSpareNames = import("definition/idle-keys").noteSpareNames
local checkTable = import("definition/mistakes").checkTable
local checkMatch = import("definition/refinements").checkMatch
local _traits = import("definition/traits")
local attachPreview = _traits.attachPreview
local attachRangeAndBang = _traits.attachRangeAndBang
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
		noteSpareNames("parser", name, options, {"name", 1})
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
		parser.match = checkMatch(options.match, "parser", name)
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
		attachRangeAndBang(parser, options)
	end
	if preview ~= nil then
		attachPreview(parser, preview)
	end
	return parser
end
function exports.addGroup(owner, options)
	checkTable(options, "add_subparsers")
	local name = options.name or options[1] or options.destination or "command"
	checkKeys(options, GROUP_KEYS, "group", name)
	if (options[1] or name) ~= name or (options.destination or name) ~= name then
		noteSpareNames("group", name, options, {"name", 1, "destination"})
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

-- src/cmdparse/definition/refinements.ts
modules["definition/refinements"] = function(import)
local exports = {}
local prefixLength = import("text/names", "_core").prefixLength
local characterLength = import("text/utf8", "_core").characterLength
local _checks = import("definition/checks")
local checkChoices = _checks.checkChoices
local checkStrings = _checks.checkStrings
local mistake = import("definition/mistakes").mistake
local function negationsOf(names)
	local negations = {}
	for __, name in ipairs(names) do
		local prefix = prefixLength(name)
		if #name > 1 + characterLength(name, 2) then
			negations[#negations + 1] = (string.sub(name, 1, prefix) .. "no-") .. string.sub(name, prefix + 1)
		end
	end
	return negations
end
local function relatedNames(parameter, key, names)
	if names == nil then
		return nil
	end
	local related = checkStrings(names, key, "parameter", parameter.names[1])
	for __, name in ipairs(related) do
		if import("lualib", "_core").__TS__ArrayIncludes(parameter.names, name) then
			mistake("parameter", name, "it lists itself in " .. key)
		end
	end
	return related
end
function exports.checkMatch(match, subject, name)
	if import("lualib", "_core").__TS__ArrayIncludes({"prefix", "substring", "fuzzy", "none"}, match) then
		return match
	end
	mistake(subject, name, ("unknown match \"" .. match) .. "\"; use prefix, substring, fuzzy or none")
end
local function refinePairs(parameter, options, refuse)
	if parameter.action ~= "store" then
		refuse("PAIRS makes one table, so it takes no action")
	end
	if options.count ~= nil then
		refuse("PAIRS takes any number of pairs, so it takes no count")
	end
	if type(parameter.default) ~= "table" then
		refuse("the default of PAIRS must be a table")
	end
	if type(options.complete) == "string" then
		refuse("complete lists the keys of PAIRS, so it must be a list or a function")
	end
	parameter.keys = parameter.complete
	parameter.complete = nil
end
local function refineGrammar(parameter, options, refuse)
	local _parameter_0 = parameter
	local kind = _parameter_0.kind
	local choices = _parameter_0.choices
	local minValues = _parameter_0.minValues
	local maxValues = _parameter_0.maxValues
	if options.bare == true then
		if kind ~= "option" then
			refuse("only an option can be bare")
		end
		if maxValues > 0 and choices == nil and parameter.type ~= "boolean" then
			refuse("bare needs choices, a switch or type = \"boolean\"")
		end
		if minValues > 1 then
			refuse("a bare word gives one value, and nargs asks for more")
		end
		parameter.isBare = true
	end
	if options.attached == true then
		if kind ~= "option" or options.nargs ~= "?" then
			refuse("attached is for an option with nargs = \"?\"")
		end
		parameter.isAttached = true
	end
	for __, key in ipairs({"split", "greedy"}) do
		if options[key] == true and kind ~= "remainder" then
			refuse(key .. " is for nargs = REMAINDER")
		end
	end
	parameter.isSplit = options.split
	parameter.isGreedy = options.greedy
	if parameter.type == "literal" and options.separator ~= nil then
		refuse("type \"literal\" has lists of its own, so it takes no separator")
	end
	if kind == "pairs" then
		refinePairs(parameter, options, refuse)
	end
end
function exports.refine(parameter, options, name)
	local function refuse(problem)
		return mistake("parameter", name, problem)
	end
	local isOption = parameter.kind == "option"
	local takesValues = parameter.maxValues > 0
	if options.const == nil then
		if options.action == "store_const" then
			refuse("action \"store_const\" needs a const")
		end
	elseif not isOption or takesValues and options.nargs ~= "?" then
		refuse("const is for an option with nargs = \"?\" or action = \"store_const\"")
	end
	parameter.const = options.const
	if options.negatable == true then
		if options.action ~= "store_true" then
			refuse("negatable needs action = \"store_true\"")
		end
		parameter.negations = negationsOf(parameter.names)
		if #parameter.negations == 0 then
			refuse("negatable needs a long name, such as --wrap")
		end
	end
	if options.complete ~= nil and not takesValues then
		refuse("it takes no value to complete")
	end
	parameter.complete = options.complete
	checkChoices(parameter.complete, "complete", "parameter", name)
	local isOurs = parameter.kind == "remainder" and options.complete == "shellcmdline"
	if type(options.complete) == "string" and not isOurs then
		import("diagnostics/completion-types", "_diagnostics").completionTypes[options.complete] = name
	end
	if options.match ~= nil then
		parameter.match = exports.checkMatch(options.match, "parameter", name)
	end
	parameter.ignoresCase = options.ignore_case
	if options.separator == "" then
		refuse("the separator cannot be empty")
	end
	if options.separator ~= nil and not takesValues then
		refuse("it takes no value to separate")
	end
	parameter.separator = options.separator
	if options.inherited == true and not isOption and parameter.kind ~= "pairs" then
		refuse("only an option can be inherited")
	end
	parameter.inherited = options.inherited
	parameter.conflicts = relatedNames(parameter, "conflicts", options.conflicts)
	parameter.requires = relatedNames(parameter, "requires", options.requires)
	for __, other in ipairs(parameter.requires or ({})) do
		local _opt_1 = parameter.conflicts
		if (_opt_1 and import("lualib", "_core").__TS__ArrayIncludes(parameter.conflicts, other)) == true then
			refuse(("it both requires and conflicts with \"" .. other) .. "\"")
		end
	end
	parameter.hidden = options.hidden
	parameter.deprecated = options.deprecated
	refineGrammar(parameter, options, refuse)
end
return exports
end

-- src/cmdparse/definition/traits.ts
modules["definition/traits"] = function(import)
local exports = {}
local mistake = import("definition/mistakes").mistake
local TRAITS = {"hasPreview", "wantsRange", "wantsBang", "checksRangeOrBang"}
local function announce(parser, trait)
	if parser[trait] == true then
		return
	end
	parser[trait] = true
	parser.hasTraits = true
	local _opt_0 = parser.onNewTrait
	if _opt_0 ~= nil then
		_opt_0()
	end
	if parser.parent ~= nil then
		announce(parser.parent, trait)
	end
end
function exports.passTraitsUp(child, parent)
	for __, trait in ipairs(TRAITS) do
		if child[trait] == true then
			announce(parent, trait)
		end
	end
end
function exports.attachPreview(parser, preview)
	parser.preview = preview
	announce(parser, "hasPreview")
end
function exports.attachRangeAndBang(parser, _bindingPattern0)
	local bang
	local range
	range = _bindingPattern0.range
	bang = _bindingPattern0.bang
	if type(range) == "string" and range ~= "required" then
		mistake("parser", parser.name, ("unknown range \"" .. range) .. "\"; use true, false or \"required\"")
	end
	parser.range = range
	parser.bang = bang
	if range == true or range == "required" then
		announce(parser, "wantsRange")
	end
	if bang == true then
		announce(parser, "wantsBang")
	end
	if range == false or range == "required" or bang == false then
		announce(parser, "checksRangeOrBang")
	end
end
return exports
end

-- src/cmdparse/definition/value-types.ts
modules["definition/value-types"] = function(import)
local exports = {}
local matches = import("text/strings", "_core").matches
local BOOLEANS = {
	["true"] = true,
	yes = true,
	on = true,
	["1"] = true,
	["false"] = false,
	no = false,
	off = false,
	["0"] = false
}
local MAX_INTEGER = 2 ^ 53 - 1
local function unlessNil(value, reason)
	return value, value == nil and ({reason = reason}) or nil
end
local function toNumber(text)
	local _matches_result_0
	if matches(text, "[^0-9.eE+-]") then
		_matches_result_0 = nil
	else
		_matches_result_0 = tonumber(text)
	end
	local value = _matches_result_0
	local _unlessNil_2 = unlessNil
	local _temp_1
	if value == math.huge or value == -math.huge then
		_temp_1 = nil
	else
		_temp_1 = value
	end
	return _unlessNil_2(_temp_1)
end
local function toInteger(text)
	if not matches(text, "^[-+]?[0-9]+$") then
		return unlessNil(nil)
	end
	local value = tonumber(text) or math.huge
	if math.abs(value) > MAX_INTEGER then
		return unlessNil(nil, "it is too large")
	end
	return value == 0 and 0 or value
end
local function toPath(text, spelling)
	local path, reason = import("paths/expand", "_paths").expandPath(text, spelling)
	return unlessNil(path, reason)
end
local function toLiteral(text, _bindingPattern0)
	local quote
	quote = _bindingPattern0.quote
	if quote ~= nil then
		return text
	end
	local _import_result_readLiteral_result_3 = import("literals/read", "_pairs-and-literals").readLiteral(text)
	local value = _import_result_readLiteral_result_3.value
	local fault = _import_result_readLiteral_result_3.fault
	return value, fault and ({fault = fault})
end
exports.VALUE_TYPES = {
	string = {
		convert = function(text) return text end,
		noun = nil,
		candidates = {}
	},
	number = {convert = toNumber, noun = "a number", candidates = {}},
	integer = {convert = toInteger, noun = "an integer", candidates = {}},
	boolean = {
		convert = function(text) return unlessNil(BOOLEANS[string.lower(text)]) end,
		noun = "true or false",
		candidates = {"true", "false"}
	},
	file = {convert = toPath, noun = "a file name", candidates = "file"},
	directory = {convert = toPath, noun = "a directory name", candidates = "directory"},
	literal = {convert = toLiteral, noun = nil, candidates = {}}
}
local AUTHORS_FUNCTION = {
	convert = function(text, _, parameter)
		local succeeded, value, reason = pcall(parameter.type, text)
		if succeeded and value ~= nil then
			return value
		end
		local _unlessNil_6 = unlessNil
		local _import_result_messageOf_5 = import("diagnostics/raised", "_diagnostics").messageOf
		local _succeeded_4
		if succeeded then
			_succeeded_4 = reason
		else
			_succeeded_4 = value
		end
		return _unlessNil_6(
			nil,
			_import_result_messageOf_5(_succeeded_4)
		)
	end,
	noun = nil,
	candidates = {}
}
function exports.valueTypeOf(_bindingPattern0)
	local given
	given = _bindingPattern0.type
	if given == nil then
		given = "string"
	end
	if type(given) == "string" then
		return exports.VALUE_TYPES[given]
	end
	return given == tonumber and import("lualib", "_core").__TS__ObjectAssign({}, AUTHORS_FUNCTION, {noun = exports.VALUE_TYPES.number.noun}) or AUTHORS_FUNCTION
end
function exports.isPath(parameter)
	return type(exports.valueTypeOf(parameter).candidates) == "string"
end
function exports.wordsOfType(parameter)
	local _exports_valueTypeOf_result_7 = exports.valueTypeOf(parameter)
	local candidates = _exports_valueTypeOf_result_7.candidates
	return type(candidates) == "string" and ({}) or candidates
end
return exports
end

-- src/cmdparse/library.ts
modules["library"] = function(import)
local exports = {}
local _parsers = import("command/parsers")
local parserGrammar = _parsers.parserGrammar
local runInput = _parsers.runInput
local runScript = import("command/script").runScript
local host = import("host/current", "_core").host
local newParser = import("parser").newParser
import("nvim/host/install", "_core")
function exports.makeParser(options)
	return newParser(options)
end
function exports.grammarOfParser(source)
	return parserGrammar(source)
end
function exports.runParser(source, input, options)
	host.leaveHelp()
	return runInput(source, input, options, host)
end
function exports.runMain(source)
	runScript(source)
end
function exports.failWith(data, message, name)
	import("command/fail", "_messages").reportFailure(data, message, name)
end
return exports
end

-- src/cmdparse/namespace/actions.ts
modules["namespace/actions"] = function(import)
local exports = {}
local _store = import("namespace/store")
local defaultsOf = _store.defaultsOf
local store = _store.store
function exports.replayWithActions(reading, steps)
	local namespace = defaultsOf(reading)
	for __, _value in ipairs(steps) do
		local token = _value.token
		local value = _value.value
		local _token_0 = token
		local parameter = _token_0.parameter
		local word = _token_0.word
		local _parameter_1 = parameter
		local action = _parameter_1.action
		local name = _parameter_1.destination
		if type(action) == "string" then
			store(namespace, parameter, value)
		else
			local succeeded, failure = pcall(action, {name = name, namespace = namespace, value = value})
			if not succeeded then
				local detail = import("diagnostics/notes", "_diagnostics").noteAuthorError("action of " .. parameter.names[1], failure)
				local scope = reading.scope
				return namespace, {
					kind = "failed_action",
					scope = scope,
					word = word,
					token = token,
					detail = detail
				}
			end
		end
	end
	return namespace, nil
end
return exports
end

-- src/cmdparse/namespace/choice-index.ts
modules["namespace/choice-index"] = function(import)
local exports = {}
local choiceText = import("definition/choices", "_core").choiceText
local host = import("host/current", "_core").host
function exports.lookUpChoice(choices, text, isAnyCase, indexes)
	local index = indexes and indexes[choices]
	if index == nil then
		index = {exact = {}}
		for __, choice in ipairs(choices) do
			index.exact[choiceText(choice)] = true
		end
		local _opt_2 = indexes
		if _opt_2 ~= nil then
			_opt_2[choices] = index
		end
	end
	if index.exact[text] ~= nil then
		return text
	end
	if not isAnyCase then
		return nil
	end
	if index.folded == nil then
		index.folded = {}
		for __, choice in ipairs(choices) do
			local folded = host.lower(choiceText(choice))
			if not (index.folded[folded] ~= nil) then
				index.folded[folded] = choiceText(choice)
			end
		end
	end
	return index.folded[host.lower(text)]
end
return exports
end

-- src/cmdparse/namespace/collect.ts
modules["namespace/collect"] = function(import)
local exports = {}
local soFarFor, literalProblem
local _choices = import("definition/choices", "_core")
local hasChoice = _choices.hasChoice
local listOf = _choices.listOf
local valueTypeOf = import("definition/value-types").valueTypeOf
local listChoices = import("reader/listing").listChoices
local _model = import("reader/model")
local hasParameter = _model.hasParameter
local isNamed = _model.isNamed
local isNegation = _model.isNegation
local soFarIn = import("reader/reading").soFarIn
local _scope = import("reader/scope")
local deepest = _scope.deepest
local HELP_OPTION = _scope.HELP_OPTION
local ignoresCase = _scope.ignoresCase
local splitAt = import("text/strings", "_core").splitAt
local lookUpChoice = import("namespace/choice-index").lookUpChoice
local _store = import("namespace/store")
local copyOf = _store.copyOf
local defaultsOf = _store.defaultsOf
local store = _store.store
function soFarFor(collection, token)
	return soFarIn(
		collection.reading,
		function() return collection.namespace end,
		token.word
	)
end
function literalProblem(line, token, text, fault)
	local span = fault.cause == "unclosed" and ({start = 1, stop = #text}) or fault
	local word = import("reader/tables", "_pairs-and-literals").partOf(line, token.word, text, span)
	return {
		kind = "invalid_literal",
		scope = token.scope,
		word = word,
		token = token,
		fault = fault.cause
	}
end
local LONG_LIST = 32
local function record(collection, token, value)
	if token.kind == "pair" then
		local _collection_0, _tables_1 = collection, "tables"
		if _collection_0[_tables_1] == nil then
			_collection_0[_tables_1] = {}
		end
		local tables = collection.tables
		local problem = import("namespace/pairs", "_pairs-and-literals").storePair(tables, collection.namespace, token, value)
		if collection.problem == nil then
			collection.problem = problem
		end
		value = collection.namespace[token.parameter.destination]
	end
	store(collection.namespace, token.parameter, value)
	local _opt_3 = collection.steps
	if _opt_3 ~= nil then
		local _collection_steps_4 = collection.steps
		_collection_steps_4[#_collection_steps_4 + 1] = {token = token, value = value}
	end
end
local function ownerOf(reading, parameter)
	local function isOwner(scope)
		return scope.definition.parameterNamed[parameter.names[1]] == parameter
	end
	return import("lualib", "_core").__TS__ArrayFind(
		reading.scopes,
		function(__, scope) return isOwner(scope) end
	) or reading.scope
end
local function blame(collection, token, found)
	local scope = ownerOf(collection.reading, token.parameter)
	return {
		scope = scope,
		word = token.word,
		token = token,
		found = found,
		soFar = soFarFor(collection, token)
	}
end
local function checkChoice(collection, token, text)
	local _token_6 = token
	local parameter = _token_6.parameter
	local choices = parameter.choices
	if choices == nil or token.kind == "option" and token.form == "bare" then
		return text
	end
	local isFixed = type(choices) ~= "function"
	local isAnyCase = ignoresCase(token.scope, parameter)
	if not isFixed and not isAnyCase and collection.strictness == "trusting" then
		return text
	end
	local list = isFixed and listOf(choices) or ({})
	local detail
	if not isFixed then
		list, detail = listChoices(
			choices,
			parameter,
			"parsing",
			soFarFor(collection, token),
			text
		)
	end
	local isShort = not isFixed or #list < LONG_LIST
	if isShort and hasChoice(list, text) then
		return text
	end
	if not isShort or isAnyCase then
		local _isFixed_10
		if isFixed then
			local _collection_7, _indexes_8 = collection, "indexes"
			if _collection_7[_indexes_8] == nil then
				_collection_7[_indexes_8] = {}
			end
			_isFixed_10 = collection.indexes
		else
			_isFixed_10 = nil
		end
		local indexes = _isFixed_10
		local spelling = lookUpChoice(list, text, isAnyCase, indexes)
		if spelling ~= nil then
			return spelling
		end
	end
	if collection.problem == nil then
		collection.problem = detail == nil and import("lualib", "_core").__TS__ObjectAssign(
			{kind = "invalid_choice"},
			blame(collection, token, text)
		) or import("lualib", "_core").__TS__ObjectAssign(
			{kind = "failed_choices"},
			blame(collection, token, text),
			{detail = detail}
		)
	end
	return nil
end
local function collectItem(collection, token, typed)
	local _token_11 = token
	local parameter = _token_11.parameter
	local word = _token_11.word
	local _collection_reading_12 = collection.reading
	local line = _collection_reading_12.line
	local text = checkChoice(collection, token, typed)
	if text == nil then
		return
	end
	local _opt_13 = word.quoting
	local spelling = {quote = _opt_13 and _opt_13.quote, isReady = line.isJoined}
	local value, rejection = valueTypeOf(parameter).convert(text, spelling, parameter)
	local _opt_15 = collection.openLists
	local list = _opt_15 and _opt_15[parameter]
	if rejection ~= nil then
		if collection.problem == nil then
			collection.problem = rejection.fault ~= nil and literalProblem(line, token, text, rejection.fault) or import("lualib", "_core").__TS__ObjectAssign(
				{kind = "invalid_value"},
				blame(collection, token, text),
				{detail = rejection.reason}
			)
		end
	elseif value ~= nil or token.kind == "pair" then
		if list == nil then
			record(collection, token, value)
		else
			list[#list + 1] = value
		end
	elseif list ~= nil or parameter.action == "append" or parameter.action == "extend" then
		if collection.problem == nil then
			collection.problem = {
				kind = "invalid_literal",
				scope = token.scope,
				word = word,
				token = token,
				fault = "nil"
			}
		end
	end
end
local function valueWhenAlone(token)
	local _token_17 = token
	local parameter = _token_17.parameter
	if parameter.action == "store_false" then
		return false
	end
	if parameter.action == "store_true" then
		return not isNegation(token)
	end
	if parameter.const ~= nil then
		return copyOf(parameter.const)
	end
	local _temp_18
	if parameter.maxValues == 0 then
		_temp_18 = true
	else
		_temp_18 = nil
	end
	return _temp_18
end
local function startUse(collection, token)
	local _token_19 = token
	local parameter = _token_19.parameter
	local hasNoValue = token.valueCount == 0 and parameter.maxValues <= 1
	if hasNoValue then
		if parameter.minValues == 0 then
			record(
				collection,
				token,
				valueWhenAlone(token)
			)
		end
	elseif parameter.action == "extend" then
		record(collection, token, nil)
	elseif parameter.maxValues > 1 or parameter.separator ~= nil then
		local list = {}
		local _collection_20, _openLists_21 = collection, "openLists"
		if _collection_20[_openLists_21] == nil then
			_collection_20[_openLists_21] = {}
		end
		collection.openLists[parameter] = list
		record(collection, token, list)
	end
end
local function collectToken(collection, token)
	local _token_23 = token
	local parameter = _token_23.parameter
	if token.kind ~= "value" then
		startUse(collection, token)
	end
	local _isNamed_result_24
	if isNamed(token) then
		_isNamed_result_24 = token.value
	else
		_isNamed_result_24 = token.word.text
	end
	local value = _isNamed_result_24
	if value == nil or isNamed(token) and token.valueCount == 0 then
		return
	end
	if parameter.separator == nil then
		return collectItem(collection, token, value)
	end
	if value == "" then
		return
	end
	for __, item in ipairs(splitAt(value, parameter.separator)) do
		collectItem(collection, token, item)
		if collection.problem ~= nil and collection.strictness == "strict" then
			return
		end
	end
end
function exports.collect(reading, tokens, strictness, steps)
	local collection = {
		reading = reading,
		strictness = strictness,
		namespace = defaultsOf(reading),
		steps = steps
	}
	for __, token in ipairs(tokens) do
		if hasParameter(token) and token.parameter ~= HELP_OPTION then
			collectToken(collection, token)
			if collection.problem ~= nil and strictness == "strict" then
				break
			end
		end
	end
	if deepest(reading.scope, "pairs") ~= nil then
		local _import_result_finishPairs_28 = import("namespace/pairs", "_pairs-and-literals").finishPairs
		local _collection_25, _tables_26 = collection, "tables"
		if _collection_25[_tables_26] == nil then
			_collection_25[_tables_26] = {}
		end
		local problem = _import_result_finishPairs_28(collection.tables, collection.namespace, reading, tokens)
		if collection.problem == nil then
			collection.problem = problem
		end
	end
	return collection
end
return exports
end

-- src/cmdparse/namespace/evaluate.ts
modules["namespace/evaluate"] = function(import)
local exports = {}
local hasParameter = import("reader/model").hasParameter
local deepest = import("reader/scope").deepest
local _strings = import("text/strings", "_core")
local contains = _strings.contains
local isAscii = _strings.isAscii
local replayWithActions = import("namespace/actions").replayWithActions
local collect = import("namespace/collect").collect
local function findMissing(reading)
	for __, scope in ipairs(reading.scopes) do
		for __, parameter in ipairs(scope.definition.parameters) do
			if parameter.minUses > 0 then
				local uses = reading.uses[parameter] or 0
				if uses < parameter.minUses then
					return {kind = "missing_parameter", scope = scope, parameter = parameter, uses = uses}
				end
			end
		end
	end
	local scope = reading.scope
	for __, group in ipairs(scope.definition.groups) do
		if group.required then
			return {kind = "missing_subcommand", scope = scope, group = group}
		end
	end
	local _temp_0
	if deepest(scope, "hasRelations") == nil then
		_temp_0 = nil
	else
		_temp_0 = import("namespace/relations", "_relations").checkRelations(reading)
	end
	return _temp_0
end
local function lacksSubcommand(scope)
	return deepest(scope, "execute") == nil or import("lualib", "_core").__TS__ArraySome(
		scope.definition.groups,
		function(__, it) return it.required end
	)
end
local function hasCustomAction(reading)
	for __, token in ipairs(reading.tokens) do
		if hasParameter(token) and type(token.parameter.action) ~= "string" then
			return true
		end
	end
	return false
end
local function mayHaveLookAlike(_bindingPattern0)
	local hasClusterValue
	local line
	line = _bindingPattern0.line
	hasClusterValue = _bindingPattern0.hasClusterValue
	local text = line.text
	return hasClusterValue == true or not isAscii(text) or contains(text, " =") or contains(text, "\\ ")
end
function exports.evaluate(reading)
	if reading.problem ~= nil then
		return {}, import("namespace/look-alikes", "_look-alikes").findLookAlike(reading, reading.tokens, reading.problem) or reading.problem
	end
	local unsuited = deepest(reading.scope, "checksRangeOrBang") and import("reader/range-and-bang", "_relations").checkRangeAndBang(
		reading,
		lacksSubcommand(reading.scope)
	)
	if unsuited ~= nil then
		return {}, unsuited
	end
	local steps = hasCustomAction(reading) and ({}) or nil
	local collection = collect(reading, reading.tokens, "strict", steps)
	local namespace = collection.namespace
	local problem = collection.problem or findMissing(reading)
	if problem ~= nil or mayHaveLookAlike(reading) then
		problem = import("namespace/look-alikes", "_look-alikes").findLookAlike(reading, reading.tokens, problem) or problem
	end
	if problem == nil and steps ~= nil then
		namespace, problem = replayWithActions(reading, steps)
		if collection.tables ~= nil then
			import("namespace/pairs", "_pairs-and-literals").finishPairs(collection.tables, namespace, reading, reading.tokens)
		end
	end
	if namespace.execute == nil then
		namespace.execute = deepest(reading.scope, "execute")
	end
	return namespace, problem
end
return exports
end

-- src/cmdparse/namespace/so-far.ts
modules["namespace/so-far"] = function(import)
local exports = {}
local soFarIn = import("reader/reading").soFarIn
local tokensSupposing = import("reader/suppose").tokensSupposing
local collect = import("namespace/collect").collect
function exports.parseSoFar(reading, word, coming, unfinished)
	if coming == nil then
		coming = 0
	end
	local namespace
	local function values()
		if namespace == nil then
			local tokens = tokensSupposing(reading, coming)
			if unfinished ~= nil then
				tokens[#tokens + 1] = unfinished
			end
			namespace = collect(reading, tokens, "trusting").namespace
		end
		return namespace
	end
	return soFarIn(reading, values, word)
end
function exports.valuesSoFar(reading)
	return exports.parseSoFar(reading).values()
end
return exports
end

-- src/cmdparse/namespace/store.ts
modules["namespace/store"] = function(import)
local exports = {}
function exports.copyOf(value, copies)
	if type(value) ~= "table" then
		return value
	end
	local original = value
	if copies == nil then
		copies = {}
	end
	local copy = copies[original]
	if copy ~= nil then
		return copy
	end
	copy = {}
	copies[original] = copy
	for key, item in pairs(original) do
		copy[key] = exports.copyOf(item, copies)
	end
	local metatable = getmetatable(original)
	return type(metatable) == "table" and setmetatable(copy, metatable) or copy
end
function exports.defaultsOf(_bindingPattern0)
	local scopes
	local last
	last = _bindingPattern0.scope
	scopes = _bindingPattern0.scopes
	local namespace = {}
	local _temp_2
	if last.command == nil then
		local _opt_0 = scopes[1]
		_temp_2 = _opt_0 and _opt_0.parent
	else
		_temp_2 = nil
	end
	local beyond = _temp_2
	do
		local scope = last
		while scope ~= nil and scope ~= beyond do
			local _scope_definition_3 = scope.definition
			local defaults = _scope_definition_3.defaults
			local parameters = _scope_definition_3.parameters
			if defaults ~= nil then
				for key, value in pairs(defaults) do
					if namespace[key] == nil then
						namespace[key] = exports.copyOf(value)
					end
				end
			end
			for __, parameter in ipairs(parameters) do
				if parameter.default ~= nil and namespace[parameter.destination] == nil then
					namespace[parameter.destination] = exports.copyOf(parameter.default)
				end
			end
			scope = scope.parent
		end
	end
	return namespace
end
function exports.store(namespace, parameter, value)
	local _parameter_4 = parameter
	local action = _parameter_4.action
	local destination = _parameter_4.destination
	local present = namespace[destination]
	if action == "append" or action == "extend" then
		local list = type(present) == "table" and present or ({})
		list[#list + 1] = value
		namespace[destination] = list
	elseif action == "count" then
		namespace[destination] = (type(present) == "number" and present or 0) + 1
	else
		namespace[destination] = value
	end
end
return exports
end

-- src/cmdparse/parser.ts
modules["parser"] = function(import)
local exports = {}
local parserType
local parse = import("command/parsers").parse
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
local attachPreview = import("definition/traits").attachPreview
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
		attachPreview(self, preview)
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
		return parse(self, input)
	end,
	parse_arguments = function(self, input)
		local result, failure = parse(self, input)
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
		return import("help/show", "_help").fullHelp(self, text)
	end,
	get_concise_help = function(self, text)
		return import("help/show", "_help").conciseHelp(self, text)
	end
}
parserType = {__index = methods}
return exports
end

-- src/cmdparse/reader/clusters.ts
modules["reader/clusters"] = function(import)
local exports = {}
local spellingsOf = import("definition/assembly").spellingsOf
local _names = import("text/names", "_core")
local isKeyName = _names.isKeyName
local prefixLength = _names.prefixLength
local _strings = import("text/strings", "_core")
local matches = _strings.matches
local startsWith = _strings.startsWith
local characterLength = import("text/utf8", "_core").characterLength
local optionToken = import("reader/model").optionToken
local _scope = import("reader/scope")
local deepest = _scope.deepest
local findOption = _scope.findOption
local optionsIn = _scope.optionsIn
function exports.matchCluster(scope, word)
	local _word_0 = word
	local text = _word_0.text
	local start = _word_0.start
	local quoting = _word_0.quoting
	local sign = string.sub(text, 1, 1)
	local tokens = {}
	local position = 2
	repeat
		do
			local _end = position + characterLength(text, position)
			local name = sign .. string.sub(text, position, _end - 1)
			local parameter = findOption(scope, name)
			if parameter == nil then
				return name
			end
			local hasEquals = string.sub(text, _end, _end) == "="
			local takesRest = _end <= #text and (parameter.maxValues > 0 or hasEquals)
			local value = takesRest and string.sub(text, hasEquals and _end + 1 or _end) or nil
			local _text_2 = text
			local _temp_3 = position == 2 and start or start + position - 1
			local _temp_4 = takesRest and word.stop or start + _end - 2
			local _quoting_5 = quoting
			local _takesRest_1
			if takesRest then
				_takesRest_1 = word.isTable
			else
				_takesRest_1 = nil
			end
			local part = {
				text = _text_2,
				start = _temp_3,
				stop = _temp_4,
				quoting = _quoting_5,
				isTable = _takesRest_1
			}
			tokens[#tokens + 1] = optionToken(
				scope,
				part,
				parameter,
				name,
				value
			)
			position = takesRest and #text + 1 or _end
		end
	until not (position <= #text)
	return tokens
end
local function expandAbbreviation(scope, prefix)
	local meanings = {}
	if deepest(scope, "allowsAbbreviations") ~= true or prefixLength(prefix) == #prefix then
		return meanings
	end
	local function addFirstMatch(option, spellings)
		local match = import("lualib", "_core").__TS__ArrayFind(
			spellings,
			function(__, name) return startsWith(name, prefix) and not isKeyName(name) and findOption(scope, name) == option end
		)
		if match ~= nil then
			meanings[#meanings + 1] = {match, option}
		end
	end
	for __, option in ipairs(optionsIn(scope)) do
		if option.hidden ~= true then
			addFirstMatch(option, option.names)
			addFirstMatch(option, option.negations or ({}))
		end
	end
	return meanings
end
local function declaresPlusOption(scope)
	return import("lualib", "_core").__TS__ArraySome(
		optionsIn(scope),
		function(__, option) return import("lualib", "_core").__TS__ArraySome(
			spellingsOf(option),
			function(__, it) return startsWith(it, "+") end
		) end
	)
end
function exports.matchSigned(scope, word, name, value)
	local text = word.text
	if #text == 1 then
		return nil
	end
	local cluster = exports.matchCluster(scope, word)
	if type(cluster) ~= "string" then
		return {kind = "cluster", options = cluster}
	end
	if matches(text, "^[-+][0-9.]") then
		return nil
	end
	local meanings = expandAbbreviation(scope, name)
	if #meanings > 1 then
		return {
			kind = "stray",
			word = word,
			name = name,
			value = value,
			meanings = import("lualib", "_core").__TS__ArrayMap(
				meanings,
				function(__, _bindingPattern0)
					local full
					full = _bindingPattern0[1]
					return full
				end
			)
		}
	end
	local meaning = meanings[1]
	if meaning ~= nil then
		return optionToken(
			scope,
			word,
			meaning[2],
			meaning[1],
			value
		)
	end
	local isUnknown = startsWith(text, "-") or startsWith(text, "+") and declaresPlusOption(scope)
	return isUnknown and ({kind = "stray", word = word, name = name, value = value}) or nil
end
return exports
end

-- src/cmdparse/reader/listing.ts
modules["reader/listing"] = function(import)
local exports = {}
local _answers = import("definition/answers", "_core")
local callForChoices = _answers.callForChoices
local recall = _answers.recall
local listOf = import("definition/choices", "_core").listOf
local hasParameter = import("reader/model").hasParameter
local WITHOUT_COMMAND = {__index = function(_, key) return key == "options" and ({bang = false, range = 0}) or nil end}
local function wordContext(owner)
	if not (owner.kind ~= nil) then
		return "parameter_names"
	end
	return owner.kind == "option" and "value_matching" or "position_matching"
end
local function dataFor(owner, purpose, soFar, currentValue)
	local namespace = {}
	for key, value in pairs(soFar.values()) do
		namespace[key] = value
	end
	local _soFar_scope_0 = soFar.scope
	local command = _soFar_scope_0.command
	local data = {
		current_value = currentValue,
		contexts = {
			purpose,
			wordContext(owner)
		},
		namespace = namespace,
		options = command and ({bang = command.bang == true, range = command.range or 0})
	}
	return command == nil and setmetatable(data, WITHOUT_COMMAND) or data
end
local function placeOf(owner, scope)
	if scope == nil then
		return ""
	end
	local _scope_definition_1 = scope.definition
	local parameters = _scope_definition_1.parameters
	local dynamicSubcommands = _scope_definition_1.dynamicSubcommands
	if dynamicSubcommands == nil then
		dynamicSubcommands = {}
	end
	local index = owner.kind ~= nil and import("lualib", "_core").__TS__ArrayIndexOf(parameters, owner) or import("lualib", "_core").__TS__ArrayIndexOf(dynamicSubcommands, owner)
	if index < 0 then
		return placeOf(owner, scope.parent)
	end
	local place = tostring(index)
	do
		local at = scope
		while at ~= nil do
			place = place .. " " .. (at.name or "")
			at = at.parent
		end
	end
	return place
end
local function lineFor(owner, _bindingPattern0)
	local word
	local tokens
	local line
	line = _bindingPattern0.line
	tokens = _bindingPattern0.tokens
	word = _bindingPattern0.word
	local _word_4 = word
	if _word_4 == nil then
		local _opt_2 = import("lualib", "_core").__TS__ArrayFind(
			tokens,
			function(__, it) return hasParameter(it) and it.parameter == owner end
		)
		_word_4 = _opt_2 and _opt_2.word
	end
	local own = _word_4
	if own ~= nil then
		return string.sub(line.text, 1, own.start - 1) .. own.text
	end
	local _string_sub_8 = string.sub
	local _line_text_7 = line.text
	local _opt_5 = tokens[#tokens]
	return _string_sub_8(_line_text_7, 1, _opt_5 and _opt_5.word.stop or 0)
end
function exports.askForChoices(lister, owner, purpose, soFar, currentValue)
	local isParameter = owner.kind ~= nil
	local function question()
		local place = (wordContext(owner) .. " ") .. placeOf(owner, soFar.scope)
		return table.concat(
			{
				purpose,
				place,
				tostring(lister == owner.choices),
				tostring(currentValue),
				lineFor(owner, soFar)
			},
			"\0"
		)
	end
	local _recall_11 = recall
	local _opt_9 = soFar.scope.command
	return _recall_11(
		_opt_9 and _opt_9.cache,
		question,
		function() return callForChoices(
			lister,
			dataFor(owner, purpose, soFar, currentValue),
			isParameter and owner.names[1] or owner.name,
			lister ~= owner.choices
		) end
	)
end
function exports.listChoices(choices, owner, purpose, soFar, currentValue)
	if type(choices) ~= "function" then
		return listOf(choices), nil
	end
	local _exports_askForChoices_result_12 = exports.askForChoices(
		choices,
		owner,
		purpose,
		soFar,
		currentValue
	)
	local list = _exports_askForChoices_result_12.list
	if list == nil then
		list = {}
	end
	local failure = _exports_askForChoices_result_12.failure
	return list, failure
end
return exports
end

-- src/cmdparse/reader/model.ts
modules["reader/model"] = function(import)
local exports = {}
function exports.isNamed(token)
	return token.kind == "option" or token.kind == "pair"
end
function exports.typedName(token)
	return exports.isNamed(token) and token.name or token.parameter.names[1]
end
function exports.optionToken(scope, word, parameter, name, value)
	local hasValue = value ~= nil and (value ~= "" or word.quoting ~= nil)
	local valueCount = hasValue and parameter.maxValues > 0 and 1 or 0
	return {
		kind = "option",
		word = word,
		scope = scope,
		parameter = parameter,
		name = name,
		value = value,
		valueCount = valueCount
	}
end
function exports.nothingParsed(scope)
	return {
		scope = scope,
		line = {text = ""},
		tokens = {},
		values = function() return {} end
	}
end
function exports.hasParameter(token)
	local kind = token.kind
	return kind == "option" or kind == "positional" or kind == "value" or kind == "pair"
end
function exports.lacksValue(use)
	return use.valueCount < use.parameter.minValues
end
function exports.isNegation(token)
	local negations = token.parameter.negations
	return negations ~= nil and import("lualib", "_core").__TS__ArrayIncludes(
		negations,
		exports.typedName(token)
	)
end
return exports
end

-- src/cmdparse/reader/options.ts
modules["reader/options"] = function(import)
local exports = {}
local isWordByte = import("text/names", "_core").isWordByte
local matchSigned = import("reader/clusters").matchSigned
local optionToken = import("reader/model").optionToken
local findOption = import("reader/scope").findOption
function exports.matchOption(scope, word)
	local text = word.text
	if text == "" or word.quoting ~= nil and word.quoting.startsWord then
		return nil
	end
	local equals = string.find(text, "=", 1, true)
	local name = equals == nil and text or string.sub(text, 1, equals - 1)
	local _temp_0
	if equals == nil then
		_temp_0 = nil
	else
		_temp_0 = string.sub(text, equals + 1)
	end
	local value = _temp_0
	local named = findOption(scope, name)
	if named ~= nil then
		return optionToken(
			scope,
			word,
			named,
			name,
			value
		)
	end
	if equals ~= nil then
		local key = string.sub(text, 1, equals)
		local keyed = findOption(scope, key)
		if keyed ~= nil then
			return optionToken(
				scope,
				word,
				keyed,
				key,
				value
			)
		end
	end
	local _isWordByte_result_1
	if isWordByte(string.byte(text)) then
		_isWordByte_result_1 = nil
	else
		_isWordByte_result_1 = matchSigned(scope, word, name, value)
	end
	return _isWordByte_result_1
end
function exports.lastOptionIn(scope, word)
	local match = exports.matchOption(scope, word)
	if match == nil or match.kind == "stray" then
		return nil
	end
	return match.kind == "option" and match or match.options[#match.options]
end
return exports
end

-- src/cmdparse/reader/positionals.ts
modules["reader/positionals"] = function(import)
local exports = {}
local minWordsOf = import("definition/assembly").minWordsOf
local function shareOf(positional, available)
	local _positional_0 = positional
	local minValues = _positional_0.minValues
	local maxValues = _positional_0.maxValues
	local most = math.min(available, maxValues * positional.maxUses)
	return math.max(
		minValues == maxValues and most - most % maxValues or most,
		minWordsOf(positional)
	)
end
local function fitAfter(positionals, index, needed, count)
	for __, positional in ipairs(import("lualib", "_core").__TS__ArraySlice(positionals, index)) do
		needed = needed - minWordsOf(positional)
		count = count - shareOf(positional, count - needed)
	end
	return count == 0
end
function exports.shareWords(_bindingPattern0, coming, tokens)
	local plain
	local scope
	scope = _bindingPattern0.scope
	plain = _bindingPattern0.plain
	local definition = scope.definition
	local total = #plain + coming
	local reserved = definition.minWords
	local next = 0
	for index, positional in ipairs(definition.positionals) do
		local _positional_1 = positional
		local maxValues = _positional_1.maxValues
		local maxUses = _positional_1.maxUses
		reserved = reserved - minWordsOf(positional)
		local isLast = index == #definition.positionals
		local share = isLast and maxValues * maxUses or shareOf(positional, total - next - reserved)
		local _end = math.min(next + share, total)
		local use
		local uses = 0
		while next < _end do
			local startsUse = use == nil or use.valueCount == maxValues
			if not startsUse and maxValues == math.huge then
				local owed = positional.minUses - uses
				local isAfterOption = plain[next].isBeforeOption
				startsUse = _end - next <= owed
				if isAfterOption and uses < maxUses and positional.action == "append" then
					startsUse = true
				end
				local mayEnd = isAfterOption and not startsUse and owed <= 0
				if mayEnd and fitAfter(definition.positionals, index, reserved, total - next) then
					break
				end
			end
			local token = plain[next + 1]
			if token == nil then
				return positional
			end
			local word = token.word
			if startsUse or use == nil then
				use = {
					kind = "positional",
					word = word,
					scope = scope,
					parameter = positional,
					valueCount = 1
				}
				uses = uses + 1
				if tokens ~= nil then
					tokens[token.index + 1] = use
				end
			else
				use.valueCount = use.valueCount + 1
				if tokens ~= nil then
					tokens[token.index + 1] = {kind = "value", word = word, scope = scope, parameter = positional}
				end
			end
			next = next + 1
		end
	end
	return nil
end
return exports
end

-- src/cmdparse/reader/read.ts
modules["reader/read"] = function(import)
local exports = {}
local contains = import("text/strings", "_core").contains
local wordFrom = import("words/split", "_core").wordFrom
local emptyWordAfter = import("words/word", "_core").emptyWordAfter
local matchOption = import("reader/options").matchOption
local _reading = import("reader/reading")
local hasRoom = _reading.hasRoom
local isInRawText = _reading.isInRawText
local mayEnterSubcommand = _reading.mayEnterSubcommand
local _remainder = import("reader/remainder")
local startRemainder = _remainder.startRemainder
local strandedWord = _remainder.strandedWord
local takeRemainderWord = _remainder.takeRemainderWord
local deepest = import("reader/scope").deepest
local searchSubcommands = import("reader/subcommands").searchSubcommands
local _walk = import("reader/walk")
local closeOption = _walk.closeOption
local closeScope = _walk.closeScope
local enterSubcommand = _walk.enterSubcommand
local soFarAt = _walk.soFarAt
local newWalk = _walk.newWalk
local report = _walk.report
local takeCluster = _walk.takeCluster
local takeOption = _walk.takeOption
local takeOptionValue = _walk.takeOptionValue
local takePlainWord = _walk.takePlainWord
local takeUnknown = _walk.takeUnknown
local function greedyRemainder(_bindingPattern0)
	local isLost
	local scope
	scope = _bindingPattern0.scope
	isLost = _bindingPattern0.isLost
	local _scope_definition_0 = scope.definition
	local remainder = _scope_definition_0.remainder
	return (remainder and remainder.isGreedy) == true and isLost ~= true and remainder or nil
end
local function readSubcommand(walk, word)
	local _walk_3 = walk
	local scope = _walk_3.scope
	local _scope_4 = scope
	local definition = _scope_4.definition
	local named = definition.subcommandNamed[word.text]
	if named ~= nil then
		enterSubcommand(walk, word, named, word.text)
		return true
	end
	local isLoose = deepest(scope, "allowsAbbreviations") == true or deepest(scope, "ignoresCase") == true
	if definition.dynamicSubcommands == nil and not isLoose then
		return false
	end
	local selectors = searchSubcommands(
		scope,
		word,
		walk.purpose,
		soFarAt(walk, word)
	)
	local first = selectors[1]
	if first == nil or #selectors > 1 and greedyRemainder(walk) ~= nil then
		return false
	end
	if #selectors == 1 then
		enterSubcommand(walk, word, first.subcommand, first.word)
	else
		takeUnknown(
			walk,
			{
				kind = "stray",
				word = word,
				meanings = import("lualib", "_core").__TS__ArrayMap(
					selectors,
					function(__, it) return it.word end
				)
			}
		)
	end
	return true
end
local function readValue(walk, word)
	local mayBeSubcommand = mayEnterSubcommand(walk)
	if mayBeSubcommand and readSubcommand(walk, word) then
		return
	end
	local _walk_5 = walk
	local scope = _walk_5.scope
	local openOption = _walk_5.openOption
	local remainder = scope.definition.remainder
	if openOption ~= nil then
		takeOptionValue(walk, openOption, word)
	elseif hasRoom(walk) then
		takePlainWord(walk, word)
	elseif mayBeSubcommand and greedyRemainder(walk) == nil then
		takeUnknown(walk, {kind = "stray", word = word})
	elseif remainder ~= nil and walk.isLost ~= true then
		startRemainder(walk, remainder, word.start)
	else
		local _walk_tokens_6 = walk.tokens
		_walk_tokens_6[#_walk_tokens_6 + 1] = {kind = "stray", word = word}
		report(walk, {kind = "unexpected_argument", scope = scope, word = word, isFull = true})
	end
end
local function endOptions(walk, word)
	closeOption(walk, word)
	walk.optionsEnd = word.start
	local remainder = deepest(walk.scope, "remainder")
	if remainder ~= nil then
		startRemainder(walk, remainder, word.stop + 1)
	end
end
local function readWord(walk, word)
	if walk.optionsEnd ~= nil then
		return readValue(walk, word)
	end
	if word.text == "--" and word.quoting == nil then
		return endOptions(walk, word)
	end
	local match = matchOption(walk.scope, word)
	if (match and match.kind) == "option" then
		return takeOption(walk, match)
	end
	if (match and match.kind) == "cluster" then
		return takeCluster(walk, match.options)
	end
	if walk.hasPlainOptions == true and import("reader/plain-options", "_pairs-and-literals").readPlainOption(walk, word) then
		return
	end
	if match == nil then
		return readValue(walk, word)
	end
	local remainder = greedyRemainder(walk)
	if remainder == nil then
		takeUnknown(walk, match)
	else
		startRemainder(walk, remainder, word.start)
	end
end
local function readWords(walk, start, limit)
	local _walk_line_11 = walk.line
	local text = _walk_line_11.text
	local mayHaveTable = contains(text, "{")
	local word
	while not isInRawText(walk) do
		local next = wordFrom(text, word == nil and start or word.stop + 1)
		if next == nil then
			break
		end
		word = mayHaveTable and import("reader/tables", "_pairs-and-literals").throughTable(walk, next) or next
		if word.stop >= limit then
			break
		end
		if walk.remainder == nil then
			readWord(walk, word)
		end
		local _walk_12 = walk
		local remainder = _walk_12.remainder
		if (remainder and remainder.parameter.isSplit) == true and word.start >= remainder.word.start then
			takeRemainderWord(walk, remainder.parameter, word)
		end
		if word.isTable == true then
			import("reader/tables", "_pairs-and-literals").readDeclaredLeaves(walk, word)
		end
	end
	return word
end
function exports.readToCursor(root, line, purpose, valuesOf)
	local walk = newWalk(root, line, purpose, valuesOf)
	local last = readWords(walk, 1, #line.text)
	local isTyping = last ~= nil and last.stop == #line.text
	return walk, isTyping and last or emptyWordAfter(line.text)
end
function exports.readLine(root, line, purpose, valuesOf)
	local walk = newWalk(root, line, purpose, valuesOf)
	local last = readWords(walk, 1, math.huge)
	closeScope(walk)
	local _temp_15
	if walk.problem == nil then
		_temp_15 = nil
	else
		_temp_15 = strandedWord(walk)
	end
	local stranded = _temp_15
	local remainder = walk.scope.definition.remainder
	if stranded ~= nil and remainder ~= nil then
		walk = newWalk(root, line, purpose, valuesOf)
		readWords(walk, 1, stranded.start)
		startRemainder(walk, remainder, stranded.start)
		last = readWords(walk, stranded.start, math.huge)
		closeScope(walk)
	end
	local _opt_16 = last and last.quoting
	if (_opt_16 and _opt_16.isClosed) == false and not isInRawText(walk) then
		local _opt_20 = walk.problem
		local blamed = _opt_20 and _opt_20.word
		if blamed == nil or blamed.start >= last.start then
			walk.problem = {kind = "unclosed_quote", scope = walk.scope, word = last}
		end
	end
	return walk
end
return exports
end

-- src/cmdparse/reader/reading.ts
modules["reader/reading"] = function(import)
local exports = {}
local lacksValue = import("reader/model").lacksValue
local hasSubcommands = import("reader/scope").hasSubcommands
function exports.soFarIn(_bindingPattern0, values, word)
	local tokens
	local line
	local scope
	scope = _bindingPattern0.scope
	line = _bindingPattern0.line
	tokens = _bindingPattern0.tokens
	return {
		scope = scope,
		line = line,
		tokens = tokens,
		word = word,
		values = values
	}
end
function exports.pathOf(reading)
	local path = {}
	for depth = 2, #reading.scopes do
		local _opt_0 = reading.scopes[depth]
		path[#path + 1] = _opt_0 and _opt_0.name or ""
	end
	return path
end
function exports.awaitsValue(_bindingPattern0)
	local openOption
	openOption = _bindingPattern0.openOption
	return openOption ~= nil and lacksValue(openOption)
end
function exports.isInRawText(_bindingPattern0)
	local remainder
	remainder = _bindingPattern0.remainder
	return remainder ~= nil and remainder.parameter.isSplit ~= true
end
function exports.hasRoom(_bindingPattern0)
	local scope
	local plain
	plain = _bindingPattern0.plain
	scope = _bindingPattern0.scope
	return #plain < scope.definition.maxWords
end
function exports.mayEnterSubcommand(reading)
	local _reading_scope_2 = reading.scope
	local definition = _reading_scope_2.definition
	return #reading.plain >= definition.minWords and hasSubcommands(definition) and not exports.awaitsValue(reading)
end
return exports
end

-- src/cmdparse/reader/remainder.ts
modules["reader/remainder"] = function(import)
local exports = {}
local _split = import("words/split", "_core")
local isSpace = _split.isSpace
local splitWords = _split.splitWords
local wordFrom = _split.wordFrom
local lacksValue = import("reader/model").lacksValue
local hasSubcommands = import("reader/scope").hasSubcommands
local _walk = import("reader/walk")
local closeOption = _walk.closeOption
local countUse = _walk.countUse
local function remainderFrom(line, position)
	local _opt_0 = wordFrom(line.text, position)
	local start = _opt_0 and _opt_0.start or #line.text + 1
	if line.isJoined == true then
		local texts = import("lualib", "_core").__TS__ArrayMap(
			splitWords(line.text, start),
			function(__, word) return word.text end
		)
		return {
			text = table.concat(texts, " "),
			start = start,
			stop = #line.text
		}
	end
	local stop = #line.text
	while stop >= start and isSpace(string.byte(line.text, stop)) do
		stop = stop - 1
	end
	return {
		text = string.sub(line.text, start, stop),
		start = start,
		stop = stop
	}
end
function exports.takeRemainderWord(walk, parameter, word)
	local _walk_2 = walk
	local scope = _walk_2.scope
	if walk.uses[parameter] ~= nil then
		local _walk_tokens_3 = walk.tokens
		_walk_tokens_3[#_walk_tokens_3 + 1] = {kind = "value", word = word, scope = scope, parameter = parameter}
	else
		local _walk_tokens_4 = walk.tokens
		_walk_tokens_4[#_walk_tokens_4 + 1] = {
			kind = "positional",
			word = word,
			scope = scope,
			parameter = parameter,
			valueCount = 1
		}
		countUse(walk, parameter)
	end
end
function exports.startRemainder(walk, parameter, position)
	local word = remainderFrom(walk.line, position)
	closeOption(
		walk,
		wordFrom(walk.line.text, position)
	)
	walk.remainder = {parameter = parameter, word = word}
	if word.text ~= "" and parameter.isSplit ~= true then
		exports.takeRemainderWord(walk, parameter, word)
	end
end
function exports.strandedWord(_bindingPattern0)
	local tokens
	local plain
	local helpScope
	local scope
	scope = _bindingPattern0.scope
	helpScope = _bindingPattern0.helpScope
	plain = _bindingPattern0.plain
	tokens = _bindingPattern0.tokens
	local _scope_5 = scope
	local definition = _scope_5.definition
	if definition.remainder == nil or helpScope ~= nil then
		return nil
	end
	if hasSubcommands(definition) and definition.remainder.isGreedy ~= true then
		return nil
	end
	local uses = {}
	for __, _value in ipairs(plain) do
		local index = _value.index
		local word = _value.word
		local token = tokens[index + 1]
		if (token and token.kind) == "plain" then
			return word
		end
		if (token and token.kind) == "positional" then
			local count = (uses[token.parameter] or 0) + 1
			if count > token.parameter.minUses and lacksValue(token) then
				return word
			end
			uses[token.parameter] = count
		end
	end
	return nil
end
return exports
end

-- src/cmdparse/reader/scope.ts
modules["reader/scope"] = function(import)
local exports = {}
function exports.deepest(scope, key)
	local owner = scope
	while owner ~= nil and owner.definition[key] == nil do
		owner = owner.parent
	end
	return owner and owner.definition[key]
end
exports.HELP_OPTION = {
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
function exports.newScope(definition, name, parent)
	return {definition = definition, parent = parent, name = name, command = parent and parent.command}
end
function exports.rootScope(definition, command, commandName)
	local _temp_2
	if commandName == nil then
		_temp_2 = definition.parent
	else
		_temp_2 = nil
	end
	local above = _temp_2
	local parent = above and exports.rootScope(above, command)
	return {definition = definition, parent = parent, name = commandName or definition.name, command = command}
end
function exports.ignoresCase(scope, parameter)
	local _parameter_ignoresCase_3 = parameter.ignoresCase
	if _parameter_ignoresCase_3 == nil then
		_parameter_ignoresCase_3 = exports.deepest(scope, "ignoresCase")
	end
	local _parameter_ignoresCase_3_4 = _parameter_ignoresCase_3
	if _parameter_ignoresCase_3_4 == nil then
		_parameter_ignoresCase_3_4 = false
	end
	return _parameter_ignoresCase_3_4
end
function exports.findOption(scope, name)
	local own = scope.definition.parameterNamed[name]
	if own ~= nil and own.kind == "option" then
		return own
	end
	local above = scope.parent
	while above ~= nil do
		local option = above.definition.parameterNamed[name]
		if (option and option.inherited) == true and option.kind == "option" then
			return option
		end
		above = above.parent
	end
	local isHelp = name == "--help" or name == "-h" and scope.definition.isTreeNode ~= true
	return isHelp and exports.HELP_OPTION or nil
end
function exports.optionsIn(scope)
	local options = {}
	local owner = scope
	while owner ~= nil do
		for __, parameter in ipairs(owner.definition.parameters) do
			local isValid = parameter.kind == "option" and (owner == scope or parameter.inherited == true)
			if isValid then
				options[#options + 1] = parameter
			end
		end
		owner = owner.parent
	end
	options[#options + 1] = exports.HELP_OPTION
	return options
end
function exports.hasSubcommands(definition)
	for __, group in ipairs(definition.groups) do
		if #group.members > 0 then
			return true
		end
	end
	return false
end
return exports
end

-- src/cmdparse/reader/subcommands.ts
modules["reader/subcommands"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_core")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local host = import("host/current", "_core").host
local startsWith = import("text/strings", "_core").startsWith
local listChoices = import("reader/listing").listChoices
local deepest = import("reader/scope").deepest
function exports.selectorsOf(members, purpose, soFar, currentValue)
	local selectors = {}
	for __, subcommand in ipairs(members) do
		local choices = subcommand.choices or subcommand.name or ({})
		local list = listChoices(
			choices,
			subcommand,
			purpose,
			soFar,
			currentValue
		)
		for __, choice in ipairs(list) do
			local help = choiceHelp(choice) or subcommand.help
			selectors[#selectors + 1] = {
				word = choiceText(choice),
				subcommand = subcommand,
				help = help
			}
		end
	end
	return selectors
end
function exports.subcommandsOf(definition)
	local subcommands = {}
	for __, group in ipairs(definition.groups) do
		for __, it in ipairs(group.members) do
			subcommands[#subcommands + 1] = it
		end
	end
	return subcommands
end
function exports.matchingSelectors(definition, selectors, passes)
	local found = import("lualib", "_core").__TS__ArrayFilter(
		selectors,
		function(__, it) return passes(it.word) end
	)
	local matched = {}
	for __, _value in ipairs(found) do
		local subcommand = _value.subcommand
		matched[subcommand] = true
	end
	for __, subcommand in ipairs(exports.subcommandsOf(definition)) do
		local _opt_0 = subcommand.aliases
		local alias = _opt_0 and import("lualib", "_core").__TS__ArrayFind(
			subcommand.aliases,
			function(__, it) return passes(it) end
		)
		if alias ~= nil and not (matched[subcommand] ~= nil) then
			found[#found + 1] = {word = alias, subcommand = subcommand, help = subcommand.help}
		end
	end
	return found
end
function exports.caseIn(scope)
	return deepest(scope, "ignoresCase") == true and (function(word) return host.lower(word) end) or (function(word) return word end)
end
function exports.selectorsStartingWith(scope, selectors, text)
	local fold = exports.caseIn(scope)
	local prefix = fold(text)
	return exports.matchingSelectors(
		scope.definition,
		selectors,
		function(word) return startsWith(
			fold(word),
			prefix
		) end
	)
end
function exports.searchSubcommands(scope, word, purpose, soFar)
	local _scope_2 = scope
	local definition = _scope_2.definition
	local mayAbbreviate = deepest(scope, "allowsAbbreviations") == true and word.quoting == nil
	local isLoose = mayAbbreviate or deepest(scope, "ignoresCase") == true
	local members = isLoose and exports.subcommandsOf(definition) or (definition.dynamicSubcommands or ({}))
	local selectors = exports.selectorsOf(members, purpose, soFar, word.text)
	local fold = exports.caseIn(scope)
	local typed = fold(word.text)
	local _TS__ArrayFind_result_4 = import("lualib", "_core").__TS__ArrayFind(
		selectors,
		function(__, it) return it.word == word.text end
	)
	if _TS__ArrayFind_result_4 == nil then
		local _isLoose_3
		if isLoose then
			_isLoose_3 = exports.matchingSelectors(
				definition,
				selectors,
				function(it) return fold(it) == typed end
			)[1]
		else
			_isLoose_3 = nil
		end
		_TS__ArrayFind_result_4 = _isLoose_3
	end
	local whole = _TS__ArrayFind_result_4
	if whole ~= nil then
		return {whole}
	end
	if not mayAbbreviate then
		return {}
	end
	return import("lualib", "_core").__TS__ArrayFilter(
		exports.selectorsStartingWith(scope, selectors, word.text),
		function(__, it) return it.subcommand.hidden ~= true end
	)
end
return exports
end

-- src/cmdparse/reader/suppose.ts
modules["reader/suppose"] = function(import)
local exports = {}
local minWordsOf = import("definition/assembly").minWordsOf
local shareWords = import("reader/positionals").shareWords
function exports.tokensSupposing(reading, coming)
	local tokens = import("lualib", "_core").__TS__ArraySlice(reading.tokens)
	shareWords(reading, coming, tokens)
	return tokens
end
function exports.horizonOf(_bindingPattern0)
	local plain
	local scope
	scope = _bindingPattern0.scope
	plain = _bindingPattern0.plain
	local words = 0
	for __, positional in ipairs(scope.definition.positionals) do
		words = words + math.max(
			minWordsOf(positional),
			positional.minValues,
			1
		)
	end
	return math.min(words, scope.definition.maxWords - #plain)
end
function exports.takersOfNextWord(reading)
	local takers = {}
	for coming = 1, exports.horizonOf(reading) do
		local positional = shareWords(reading, coming)
		if positional ~= nil and not (takers[positional] ~= nil) then
			takers[positional] = coming
		end
	end
	return takers
end
return exports
end

-- src/cmdparse/reader/walk.ts
modules["reader/walk"] = function(import)
local exports = {}
local loadSubcommand = import("definition/lazy").loadSubcommand
local lacksValue = import("reader/model").lacksValue
local shareWords = import("reader/positionals").shareWords
local _reading = import("reader/reading")
local hasRoom = _reading.hasRoom
local soFarIn = _reading.soFarIn
local _scope = import("reader/scope")
local deepest = _scope.deepest
local HELP_OPTION = _scope.HELP_OPTION
local newScope = _scope.newScope
local ALWAYS_FRESH_WORDS = 100
function exports.newWalk(scope, line, purpose, valuesOf)
	return {
		line = line,
		purpose = purpose,
		valuesOf = valuesOf,
		tokens = {},
		scopes = {scope},
		scope = scope,
		uses = {},
		plain = {},
		openOption = nil,
		hasPlainOptions = deepest(scope, "hasPlainOptions")
	}
end
function exports.soFarAt(walk, word)
	local function values()
		local count = #walk.tokens
		local recent = walk.recent
		if recent == nil or count <= ALWAYS_FRESH_WORDS or count >= 2 * recent.tokenCount then
			recent = {
				tokenCount = count,
				namespace = walk.valuesOf(walk)
			}
			walk.recent = recent
		end
		return recent.namespace
	end
	return soFarIn(walk, values, word)
end
function exports.report(walk, problem)
	if walk.problem == nil then
		walk.problem = problem
	end
end
function exports.countUse(walk, parameter)
	local uses = (walk.uses[parameter] or 0) + 1
	walk.uses[parameter] = uses
	return uses
end
function exports.closeOption(walk, next)
	local token = walk.openOption
	if token == nil then
		return
	end
	walk.openOption = nil
	if lacksValue(token) then
		local scope = token.scope
		local word = token.word
		exports.report(walk, {
			kind = "missing_value",
			scope = scope,
			word = word,
			token = token,
			next = next and next.text
		})
	end
end
function exports.closeScope(walk)
	exports.closeOption(walk)
	local _walk_2 = walk
	local scope = _walk_2.scope
	local plain = _walk_2.plain
	local tokens = _walk_2.tokens
	if #plain == 0 then
		return
	end
	shareWords(walk, 0, tokens)
	for __, _value in ipairs(plain) do
		local index = _value.index
		local word = _value.word
		local token = tokens[index + 1]
		if token.kind == "plain" then
			exports.report(
				walk,
				{
					kind = "unexpected_argument",
					scope = scope,
					word = word,
					isFull = not hasRoom(walk)
				}
			)
		elseif token.kind == "positional" then
			exports.countUse(walk, token.parameter)
			if lacksValue(token) then
				exports.report(walk, {kind = "missing_value", scope = scope, word = word, token = token})
			end
		end
	end
end
function exports.pushOption(walk, token)
	exports.closeOption(walk, token.word)
	local _walk_tokens_3 = walk.tokens
	_walk_tokens_3[#_walk_tokens_3 + 1] = token
	local last = walk.plain[#walk.plain]
	if last ~= nil then
		last.isBeforeOption = true
	end
end
function exports.takeOption(walk, token)
	local _token_4 = token
	local scope = _token_4.scope
	local word = _token_4.word
	local parameter = _token_4.parameter
	exports.pushOption(walk, token)
	if exports.countUse(walk, parameter) > parameter.maxUses then
		exports.report(walk, {kind = "too_many_uses", scope = scope, word = word, token = token})
	end
	if token.value == nil then
		if parameter == HELP_OPTION then
			if walk.helpScope == nil then
				walk.helpScope = scope
			end
		end
		if parameter.maxValues > 0 and parameter.isAttached ~= true then
			walk.openOption = token
		end
	elseif parameter.maxValues == 0 then
		exports.report(walk, {kind = "unexpected_value", scope = scope, word = word, token = token})
	elseif token.valueCount == 0 or lacksValue(token) then
		exports.report(walk, {kind = "missing_value", scope = scope, word = word, token = token})
	end
end
function exports.takeCluster(walk, options)
	for __, option in ipairs(options) do
		exports.takeOption(walk, option)
		if option.value ~= nil then
			walk.hasClusterValue = true
		end
	end
end
function exports.takeOptionValue(walk, option, word)
	local _option_5 = option
	local parameter = _option_5.parameter
	local scope = _option_5.scope
	local _walk_tokens_6 = walk.tokens
	_walk_tokens_6[#_walk_tokens_6 + 1] = {kind = "value", word = word, scope = scope, parameter = parameter}
	option.valueCount = option.valueCount + 1
	if option.valueCount == parameter.maxValues then
		walk.openOption = nil
	end
end
function exports.takePlainWord(walk, word)
	local index = #walk.tokens
	local token = {kind = "plain", word = word, index = index, isBeforeOption = false}
	local _walk_tokens_7 = walk.tokens
	_walk_tokens_7[#_walk_tokens_7 + 1] = token
	local _walk_plain_8 = walk.plain
	_walk_plain_8[#_walk_plain_8 + 1] = token
end
function exports.takeUnknown(walk, token)
	local _token_9 = token
	local word = _token_9.word
	local name = _token_9.name
	local meanings = _token_9.meanings
	local scope = walk.scope
	if name == nil then
		local _walk_tokens_10 = walk.tokens
		_walk_tokens_10[#_walk_tokens_10 + 1] = token
	else
		exports.pushOption(walk, token)
	end
	walk.isLost = true
	if meanings ~= nil then
		exports.report(walk, {
			kind = "ambiguous_name",
			scope = scope,
			word = word,
			name = name or word.text,
			meanings = meanings
		})
	elseif name == nil then
		exports.report(walk, {kind = "unknown_subcommand", scope = scope, word = word})
	else
		exports.report(
			walk,
			{
				kind = "unknown_option",
				scope = scope,
				word = word,
				name = name,
				hasRoom = hasRoom(walk)
			}
		)
	end
end
function exports.enterSubcommand(walk, word, subcommand, as)
	exports.closeScope(walk)
	local _temp_11
	if subcommand.choices == nil then
		_temp_11 = subcommand.name
	else
		_temp_11 = as
	end
	local name = _temp_11
	local scope = newScope(subcommand, name, walk.scope)
	walk.scope = scope
	local _walk_scopes_12 = walk.scopes
	_walk_scopes_12[#_walk_scopes_12 + 1] = scope
	local _walk_tokens_13 = walk.tokens
	_walk_tokens_13[#_walk_tokens_13 + 1] = {kind = "subcommand", word = word}
	walk.bareIndex = nil
	if #walk.plain > 0 then
		walk.plain = {}
	end
	local _temp_14
	if subcommand.load == nil then
		_temp_14 = nil
	else
		_temp_14 = loadSubcommand(subcommand)
	end
	local detail = _temp_14
	if walk.hasPlainOptions == nil then
		walk.hasPlainOptions = subcommand.hasPlainOptions
	end
	if detail == nil then
		return
	end
	walk.isLost = true
	exports.report(walk, {kind = "failed_load", scope = scope, word = word, detail = detail})
end
return exports
end

return modules

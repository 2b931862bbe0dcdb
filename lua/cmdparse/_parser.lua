-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/command/parse-line.ts
modules["command/parse-line"] = function(import)
local exports = {}
local host = import("host/current-host", "_core").host
local _collect_2Dvalues = import("namespace/collect-values")
local parseSoFar = _collect_2Dvalues.parseSoFar
local valuesSoFar = _collect_2Dvalues.valuesSoFar
local evaluate = import("namespace/evaluate-line").evaluate
local readLine = import("reader/read-line").readLine
local isTooLong = import("words/line", "_core").isTooLong
local function helpScopeOf(_bindingPattern0)
	local problem
	local helpScope
	helpScope = _bindingPattern0.helpScope
	problem = _bindingPattern0.problem
	local _temp_2
	if (problem and problem.kind) == "load_error" and problem.scope == helpScope then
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
			return host.showHelp(import("help/help-view", "_help").helpView(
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

-- src/cmdparse/command/parser-uses.ts
modules["command/parser-uses"] = function(import)
local exports = {}
local plainHost = import("host/current-host", "_core").plainHost
local _collect_2Dvalues = import("namespace/collect-values")
local collect = _collect_2Dvalues.collect
local valuesSoFar = _collect_2Dvalues.valuesSoFar
local mayHaveLookAlike = import("namespace/evaluate-line").mayHaveLookAlike
local readLine = import("reader/read-line").readLine
local pathOf = import("reader/reading").pathOf
local _scope = import("reader/scope")
local deepest = _scope.deepest
local rootScope = _scope.rootScope
local _line = import("words/line", "_core")
local isTooLong = _line.isTooLong
local lineOf = _line.lineOf
local splitWords = import("words/split-words", "_core").splitWords
local failHandlers = import("command/grammar", "_core").failHandlers
local parseLine = import("command/parse-line").parseLine
local _run_2Dline = import("command/run-line")
local inputOf = _run_2Dline.inputOf
local runLine = _run_2Dline.runLine
function exports.previewLine(root, line, options, previewNamespace, previewBuffer)
	if isTooLong(line) then
		return 0
	end
	local reading = readLine(root, line, "parsing", valuesSoFar)
	local preview = deepest(reading.scope, "preview")
	if preview == nil or reading.helpScope ~= nil then
		return 0
	end
	local _mayHaveLookAlike_result_2
	if mayHaveLookAlike(reading) then
		local _opt_0 = import("namespace/find-look-alikes", "_wrong-words").findLookAlike(reading, reading.tokens)
		_mayHaveLookAlike_result_2 = _opt_0 and _opt_0.word
	else
		_mayHaveLookAlike_result_2 = nil
	end
	local misread = _mayHaveLookAlike_result_2
	local tokens = import("lualib", "_helpers").__TS__ArrayFilter(
		reading.tokens,
		function(__, it) return it.word.start < (misread and misread.start or math.huge) end
	)
	local data = {
		namespace = collect(reading, tokens, "tolerant").namespace,
		path = pathOf(reading),
		options = options,
		input = inputOf(reading),
		preview_namespace = previewNamespace,
		preview_buffer = previewBuffer
	}
	failHandlers[data] = function() return nil end
	return preview(data)
end
function exports.parse(parser, input)
	local outcome = parseLine(
		rootScope(parser),
		lineOf(input)
	)
	if outcome.problem ~= nil then
		return nil, import("command/report-line", "_messages").errorOf(outcome, outcome.problem)
	end
	return {
		namespace = outcome.namespace,
		path = pathOf(outcome.reading)
	}, nil
end
function exports.runGivenLine(parser, line, given, output)
	local words = isTooLong(line) and ({}) or splitWords(line)
	local options = import("command/command-options", "_helpers").optionsFor(parser.name or "", line.text, words, given)
	return runLine(
		rootScope(parser, options),
		line,
		options,
		output
	)
end
function exports.parserGrammar(parser)
	return {
		parser = parser,
		run = function(line, options, output) return runLine(
			rootScope(parser, options, options.name),
			line,
			options,
			output
		) end,
		complete = function(command, request) return import("completion/complete-line", "_completion").complete(
			rootScope(parser, command, command.name),
			request
		) end,
		hint = function(command, before) return import("hints/hint-for-line", "_hints").hintFor(
			rootScope(parser, command, command.name),
			before
		) end,
		preview = function(command, line, options, namespace, buffer) return exports.previewLine(
			rootScope(parser, command, command.name),
			line,
			options,
			namespace,
			buffer
		) end
	}
end
local PROBLEM_STATUS = 2
function exports.runScript(parser)
	local status
	local output = {
		showMessage = function(lineMessage)
			plainHost.showMessage(lineMessage)
			status = PROBLEM_STATUS
		end,
		notify = function(message, level) return plainHost.notify(message, level) end,
		showHelp = function(view)
			plainHost.showHelp(view)
			status = 0
		end
	}
	exports.runGivenLine(
		parser,
		import("lualib", "_helpers").__TS__ObjectAssign(
			{},
			lineOf(_G.arg),
			{isFromShell = true}
		),
		nil,
		output
	)
	if status ~= nil then
		os.exit(status)
	end
end
return exports
end

-- src/cmdparse/command/run-line.ts
modules["command/run-line"] = function(import)
local exports = {}
local parseSoFar = import("namespace/collect-values").parseSoFar
local _reading = import("reader/reading")
local isInRawText = _reading.isInRawText
local pathOf = _reading.pathOf
local topOf = import("reader/scope").topOf
local _tokens = import("reader/tokens")
local hasParameter = _tokens.hasParameter
local isBareWord = _tokens.isBareWord
local isLeafUse = _tokens.isLeafUse
local isNamed = _tokens.isNamed
local isCallable = import("text/lua-values").isCallable
local joinedInputs = import("words/line", "_core").joinedInputs
local failHandlers = import("command/grammar", "_core").failHandlers
local parseLine = import("command/parse-line").parseLine
local function argumentOf(token)
	local _token_0 = token
	local word = _token_0.word
	local range = {start_column = word.start, end_column = word.stop}
	if not isNamed(token) and token.kind ~= "stray" or token.name == nil or isBareWord(token) then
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
	local _opt_3 = reading.remainder
	local remainder = (_opt_3 and _opt_3.parameter.kind) == "remainder" and reading.remainder or nil
	local found = {}
	for __, token in ipairs(reading.tokens) do
		local isRemainder = hasParameter(token) and token.parameter.kind == "remainder"
		if not isLeafUse(token) and not isRemainder then
			found[#found + 1] = argumentOf(token)
		end
	end
	local value = (remainder and remainder.dashes or "") .. (remainder and remainder.word.text or "")
	local input = {text = line.text, arguments = found, remainder = {value = value}}
	if line.isJoined ~= true then
		return input
	end
	local mustStayWords = line.isFromShell == true or topOf(reading.scope).definition.shell_quoting == true
	if remainder ~= nil and isInRawText(reading) and not mustStayWords then
		input.text = string.sub(line.text, 1, remainder.word.start - 1) .. remainder.word.text
	else
		joinedInputs[input] = line
	end
	return input
end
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
		local _opt_9 = output.accept
		if _opt_9 ~= nil then
			_opt_9()
		end
		output.showHelp(import("help/help-view", "_help").helpView(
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
		output.showMessage(import("command/report-line", "_messages").lineMessageOf(outcome, problem, options, exports.runLine))
		return false
	end
	local _opt_11 = output.accept
	if _opt_11 ~= nil then
		_opt_11()
	end
	if isDeprecated(reading) then
		import("command/report-line", "_messages").warnOfDeprecations(reading, output)
	end
	local data = {
		namespace = namespace,
		path = pathOf(reading),
		options = options,
		input = exports.inputOf(reading)
	}
	failHandlers[data] = function(_, message, name) return import("command/report-line", "_messages").reportOnLine(reading, output, message, name) end
	namespace.execute(data)
	return true
end
return exports
end

-- src/cmdparse/definition/define-parameter.ts
modules["definition/define-parameter"] = function(import)
if _G.jit then jit.off(true, true) end
local exports = {}
local withoutHoles = import("text/lua-values").withoutHoles
local _parameter_2Dnames = import("text/parameter-names", "_core")
local isKeyName = _parameter_2Dnames.isKeyName
local isWordByte = _parameter_2Dnames.isWordByte
local nameWithoutSigns = _parameter_2Dnames.nameWithoutSigns
local prefixLength = _parameter_2Dnames.prefixLength
local _strings = import("text/strings", "_core")
local characterLength = _strings.characterLength
local contains = _strings.contains
local matches = _strings.matches
local _key_2Dchecks = import("definition/key-checks")
local checkRules = _key_2Dchecks.checkRules
local copyKeys = _key_2Dchecks.copyKeys
local _parameter_2Dkeys = import("definition/parameter-keys")
local actionOf = _parameter_2Dkeys.actionOf
local PARAMETER_KEYS = _parameter_2Dkeys.PARAMETER_KEYS
local REMAINDER = "..."
local PAIRS = "key=value"
local VALUE_RANGES = {
	["?"] = {0, 1},
	["*"] = {0, math.huge},
	["+"] = {1, math.huge},
	[REMAINDER] = {0, 1},
	[PAIRS] = {1, 1}
}
local NO_NAME = {""}
local function isWhole(value, least)
	return type(value) == "number" and value >= least and value % 1 == 0
end
local function readName(name)
	local dashes, word = string.match(name, "^(%-*)(%w[%w_-]*)$")
	if word ~= nil then
		return dashes ~= "", word
	end
	if isWordByte(string.byte(name)) and not isKeyName(name) then
		return false, name
	end
	local isTypable = name ~= "--" and matches(name, "^[^\"'= \t-\r][^= \t-\r]*=?$")
	local _isTypable_0
	if isTypable then
		_isTypable_0 = true
	else
		_isTypable_0 = nil
	end
	return _isTypable_0, nameWithoutSigns(name)
end
local function setKind(it, subject, destination)
	local _it_1 = it
	local names = _it_1.names
	local nargs = _it_1.nargs
	local isOption, withoutSigns = readName(names[1])
	it.destination = destination == nil and withoutSigns or nameWithoutSigns(destination)
	if nargs == REMAINDER then
		it.kind = "remainder"
	elseif nargs == PAIRS then
		it.kind = "pairs"
	elseif isOption == true then
		it.kind = "option"
	end
	if it.kind == "remainder" or it.kind == "pairs" then
		return
	end
	for __, name in ipairs(names) do
		local _temp_2
		if name == names[1] then
			_temp_2 = isOption
		else
			_temp_2 = (readName(name))
		end
		local isAlsoOption = _temp_2
		if isAlsoOption == nil then
			import("definition/mistakes", "_diagnostics").raiseMistake(
				import("lualib", "_helpers").__TS__ObjectAssign({}, subject, {name = name}),
				"this name cannot be typed as an option; for several, write names = { \"--all\", \"-a\" }"
			)
		end
		if isAlsoOption ~= isOption then
			import("definition/mistakes", "_diagnostics").raiseMistake(subject, ("positional and option names cannot be mixed, as with \"" .. name) .. "\"")
		end
	end
end
local function setValueRange(it, subject)
	local nargs = it.nargs or (actionOf(it).takesNoValue == true and 0 or 1)
	local range = VALUE_RANGES[nargs]
	if range == nil and not isWhole(nargs, 0) then
		import("definition/mistakes", "_diagnostics").raiseMistake(subject, ("unknown nargs " .. nargs) .. "; use a whole number with no quotes, \"?\", \"*\", \"+\", REMAINDER or PAIRS")
	end
	it.minValues = range and range[1] or nargs
	it.maxValues = nargs == REMAINDER and it.split == true and math.huge or (range and range[2] or it.minValues)
end
local function setUseRange(it, subject)
	local repeats = it.kind == "pairs" or it.kind == "option" and actionOf(it).repeats == true
	local count = it.count or (repeats and "*" or 1)
	local isUnlimited = count == "*" or count == "+"
	if not isUnlimited and not isWhole(count, 1) then
		import("definition/mistakes", "_diagnostics").raiseMistake(
			subject,
			("unknown count " .. tostring(count)) .. "; use a whole number from 1, \"*\" or \"+\""
		)
	end
	it.minUses = it.required and (isUnlimited and 1 or count) or 0
	it.maxUses = isUnlimited and math.huge or count
end
local function absentValueOf(parameter)
	local _parameter_7 = parameter
	local kind = _parameter_7.kind
	local nargs = _parameter_7.nargs
	local split = _parameter_7.split
	local negatable = _parameter_7.negatable
	if kind == "remainder" then
		return split == true and ({}) or ""
	end
	if kind == "pairs" or kind == "positional" and nargs == "*" then
		return {}
	end
	local _temp_8
	if negatable == true then
		_temp_8 = nil
	else
		_temp_8 = actionOf(parameter).default
	end
	return _temp_8
end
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
local function checkNames(_bindingPattern0, subject)
	local action
	local destination
	local maxValues
	local minValues
	local names
	local kind
	kind = _bindingPattern0.kind
	names = _bindingPattern0.names
	minValues = _bindingPattern0.minValues
	maxValues = _bindingPattern0.maxValues
	destination = _bindingPattern0.destination
	action = _bindingPattern0.action
	if kind == "option" and (maxValues == 0 or minValues > 1) then
		for __, name in ipairs(names) do
			if isKeyName(name) then
				import("definition/mistakes", "_diagnostics").raiseMistake(
					import("lualib", "_helpers").__TS__ObjectAssign({}, subject, {name = name}),
					"a key=value option takes its one value in the same word"
				)
			end
		end
	end
	if destination == "execute" and action ~= "store_const" and type(action) == "string" then
		import("definition/mistakes", "_diagnostics").raiseMistake(subject, "the namespace keeps the callback under \"execute\"; set another destination")
	end
end
local function withItemsAsNames(parser, options)
	local copy = {}
	for key, value in pairs(options) do
		copy[key] = value
	end
	local names = {}
	for position, name in ipairs(options) do
		local _temp_9 = {name, nil}
		names[position] = _temp_9[1]
		copy[position] = _temp_9[2]
	end
	if type(names[2]) == "string" and contains(names[2], " ") then
		import("definition/mistakes", "_diagnostics").raiseMistake({noun = "parameter", name = names[1], parser = parser}, ("its second item is one more name; write help = \"" .. names[2]) .. "\"")
	end
	copy.names = names
	return setmetatable(
		copy,
		getmetatable(options)
	)
end
function exports.defineParameter(parser, options, position)
	if type(options) ~= "table" then
		import("definition/mistakes", "_diagnostics").raiseWrongParameter(parser, options, position)
	end
	local hasItems = parser.strict == true and options[2] ~= nil and (options.names or options.name) == nil
	if hasItems then
		options = withItemsAsNames(parser, options)
	end
	local given = options.names or options.name or options[1]
	local _temp_10
	if type(given) == "table" then
		_temp_10 = given[1] or withoutHoles(given)[1]
	else
		_temp_10 = given
	end
	local name = _temp_10 or ""
	if name == "" then
		import("definition/mistakes", "_diagnostics").raiseWrongParameter(parser, options, position)
	end
	local subject = {noun = "parameter", name = name, parser = parser}
	local it = {
		names = NO_NAME,
		kind = "positional",
		destination = name,
		action = "store",
		minValues = 1,
		maxValues = 1,
		minUses = 0,
		maxUses = 1,
		required = false
	}
	copyKeys(it, options, PARAMETER_KEYS, subject)
	local _temp_11
	if options.names == nil then
		_temp_11 = it.name or it[1]
	else
		_temp_11 = it.names
	end
	local names = _temp_11
	it.names = type(names) == "string" and ({names}) or names
	setKind(it, subject, options.destination)
	setValueRange(it, subject)
	local _options_required_12 = options.required
	if _options_required_12 == nil then
		_options_required_12 = it.kind == "positional" and it.default == nil and it.count ~= "*" and it.minValues > 0
	end
	it.required = _options_required_12
	setUseRange(it, subject)
	if it.default == nil then
		it.default = absentValueOf(it)
	end
	if it.negatable == true then
		it.negations = negationsOf(it.names)
	end
	checkRules(it, options, PARAMETER_KEYS, subject)
	checkNames(it, subject)
	if it.kind == "pairs" then
		local _temp_13 = {it.complete, nil}
		it.keys = _temp_13[1]
		it.complete = _temp_13[2]
	end
	if type(it.complete) == "string" and it.complete ~= "shellcmdline" then
		import("definition/mistakes", "_diagnostics").checkCompletionType(subject, it.complete)
	end
	return it
end
return exports
end

-- src/cmdparse/definition/define-parser.ts
modules["definition/define-parser"] = function(import)
if _G.jit then jit.off(true, true) end
local exports = {}
local _choices = import("definition/choices", "_core")
local choiceText = _choices.choiceText
local listOf = _choices.listOf
local _definition_2Dmodel = import("definition/definition-model")
local minWordsOf = _definition_2Dmodel.minWordsOf
local spellingsOf = _definition_2Dmodel.spellingsOf
local _key_2Dchecks = import("definition/key-checks")
local checkRules = _key_2Dchecks.checkRules
local checkTable = _key_2Dchecks.checkTable
local copyKeys = _key_2Dchecks.copyKeys
local _parser_2Dkeys = import("definition/parser-keys")
local EXCLUSIVE_GROUP_KEYS = _parser_2Dkeys.EXCLUSIVE_GROUP_KEYS
local GROUP_KEYS = _parser_2Dkeys.GROUP_KEYS
local PARSER_KEYS = _parser_2Dkeys.PARSER_KEYS
local subcommandKeysOf = _parser_2Dkeys.subcommandKeysOf
local TRAITS = {
	hasPreview = function(_bindingPattern0)
		local preview
		preview = _bindingPattern0.preview
		return preview ~= nil
	end,
	wantsRange = function(_bindingPattern0)
		local range
		range = _bindingPattern0.range
		return range == true or range == "required"
	end,
	wantsBang = function(_bindingPattern0)
		local bang
		bang = _bindingPattern0.bang
		return bang == true
	end,
	checksRangeOrBang = function(_bindingPattern0)
		local bang
		local range
		range = _bindingPattern0.range
		bang = _bindingPattern0.bang
		return range == false or range == "required" or bang == false
	end
}
function exports.updateTraits(parser, child)
	for trait, hasIt in pairs(TRAITS) do
		local _temp_1 = parser[trait] ~= true
		if _temp_1 then
			local _temp_0
			if child == nil then
				_temp_0 = hasIt(parser)
			else
				_temp_0 = child[trait] == true
			end
			_temp_1 = _temp_0
		end
		if _temp_1 then
			parser[trait] = true
			local _opt_2 = parser.onNewTrait
			if _opt_2 ~= nil then
				_opt_2()
			end
			if parser.parent ~= nil then
				exports.updateTraits(parser.parent, parser)
			end
		end
	end
end
function exports.defineParser(options, madeIn, isStrict)
	checkTable(options, "ParameterParser.new")
	local name = options.name or options[1]
	local _temp_10 = {}
	local _temp_11 = {}
	local _temp_12 = {}
	local _temp_13 = {}
	local _temp_14 = {}
	local _name_15 = name
	local _madeIn_16 = madeIn
	local _options_strict_6 = options.strict
	if _options_strict_6 == nil then
		_options_strict_6 = madeIn and madeIn.strict
	end
	local _options_strict_6_7 = _options_strict_6
	if _options_strict_6_7 == nil then
		_options_strict_6_7 = isStrict
	end
	local parser = {
		parameters = _temp_10,
		positionals = _temp_11,
		parameterNamed = _temp_12,
		minWords = 0,
		maxWords = 0,
		groups = _temp_13,
		hasSubcommands = false,
		subcommandNamed = _temp_14,
		name = _name_15,
		madeIn = _madeIn_16,
		strict = _options_strict_6_7,
		isLoaded = madeIn and madeIn.isLoaded
	}
	local subject = {noun = "parser", name = name, parser = parser}
	copyKeys(parser, options, PARSER_KEYS, subject)
	checkRules(parser, options, PARSER_KEYS, subject)
	exports.updateTraits(parser)
	return parser
end
function exports.checkAsCommand(parser)
	if parser.strict ~= true or parser.parent ~= nil then
		return
	end
	for __, key in ipairs(subcommandKeysOf(parser)) do
		import("definition/mistakes", "_diagnostics").reportIdleKey({noun = "parser", name = parser.name, parser = parser}, key, "outside a subcommand")
	end
end
function exports.addGroup(owner, options)
	checkTable(options, "add_subparsers")
	local name = options.name or options[1] or options.destination or "command"
	local subject = {noun = "group", name = name, parser = owner}
	local group = {owner = owner, name = name, required = owner.subcommand_required == true, members = {}}
	copyKeys(group, options, GROUP_KEYS, subject)
	checkRules(group, options, GROUP_KEYS, subject)
	local _owner_groups_17 = owner.groups
	_owner_groups_17[#_owner_groups_17 + 1] = group
	return group
end
function exports.defineExclusiveGroup(owner, options)
	checkTable(options, "add_mutually_exclusive_group")
	local subject = {noun = "exclusive group", name = nil, parser = owner}
	local group = {owner = owner, required = false, members = {}}
	copyKeys(group, options, EXCLUSIVE_GROUP_KEYS, subject)
	return group
end
local function claim(index, names, item)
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
local function checkPairs(parser, parameter)
	local subject = {noun = "parameter", name = parameter.names[1], parser = parser}
	if parameter.kind == "pairs" and parser.pairs ~= nil then
		import("definition/mistakes", "_diagnostics").raiseMistake(subject, "a parser can have only one PAIRS")
	end
	for __, other in ipairs(parameter.kind == "pairs" and parser.parameters or ({parser.pairs})) do
		if (other and other.destination) == parameter.destination then
			import("definition/mistakes", "_diagnostics").raiseMistake(subject, ("PAIRS cannot share its destination, \"" .. other.destination) .. "\"")
		end
	end
end
function exports.attachParameter(parser, parameter)
	if parameter.kind == "remainder" and parser.remainder ~= nil then
		import("definition/mistakes", "_diagnostics").raiseMistake({noun = "parameter", name = parameter.names[1], parser = parser}, "a parser can have only one remainder")
	end
	if parameter.kind == "pairs" or parser.pairs ~= nil then
		checkPairs(parser, parameter)
	end
	if parameter.bare == true then
		import("definition/bare-words", "_pairs-and-literals").checkBareWords(parser, parameter)
	end
	local taken = claim(
		parser.parameterNamed,
		spellingsOf(parameter),
		parameter
	)
	if taken ~= nil then
		import("definition/mistakes", "_diagnostics").raiseMistake({noun = "parameter", name = taken, parser = parser}, "this name is declared twice")
	end
	local _parser_parameters_20 = parser.parameters
	_parser_parameters_20[#_parser_parameters_20 + 1] = parameter
	if parameter.kind == "pairs" or parameter.bare == true then
		parser.hasPlainOptions = true
	end
	if parameter.kind == "pairs" then
		parser.pairs = parameter
	end
	if parameter.kind == "remainder" then
		parser.remainder = parameter
	end
	if parameter.kind == "positional" then
		local _parser_positionals_21 = parser.positionals
		_parser_positionals_21[#_parser_positionals_21 + 1] = parameter
		parser.minWords = parser.minWords + minWordsOf(parameter)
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
function exports.attachSubcommand(group, child, position)
	local parser = group.owner
	if (child.name or "") == "" and child.choices == nil then
		import("definition/mistakes", "_diagnostics").raiseWrongSubcommand(parser, child, position)
	end
	if child == parser or #child.groups > 0 and isBelow(parser, child) then
		import("definition/mistakes", "_diagnostics").raiseMistake({noun = "subcommand", name = child.name, parser = parser}, "a parser cannot be added below itself")
	end
	local taken = claim(
		parser.subcommandNamed,
		fixedWordsOf(child),
		child
	)
	if taken ~= nil then
		import("definition/mistakes", "_diagnostics").raiseMistake({noun = "subcommand", name = taken, parser = parser}, "this name is declared twice")
	end
	local _group_members_22 = group.members
	_group_members_22[#_group_members_22 + 1] = child
	parser.hasSubcommands = true
	child.parent = parser
	if type(child.choices) == "function" then
		local _parser_23, _dynamicSubcommands_24 = parser, "dynamicSubcommands"
		if _parser_23[_dynamicSubcommands_24] == nil then
			_parser_23[_dynamicSubcommands_24] = {}
		end
		local _parser_dynamicSubcommands_26 = parser.dynamicSubcommands
		_parser_dynamicSubcommands_26[#_parser_dynamicSubcommands_26 + 1] = child
	end
	exports.updateTraits(parser, child)
end
return exports
end

-- src/cmdparse/definition/definition-model.ts
modules["definition/definition-model"] = function(import)
local exports = {}
function exports.spellingsOf(_bindingPattern0)
	local negations
	local names
	names = _bindingPattern0.names
	negations = _bindingPattern0.negations
	return negations == nil and names or import("lualib", "_helpers").__TS__ArrayConcat(names, negations)
end
function exports.isAdvertised(item)
	return item.hidden ~= true and item.deprecated == nil
end
function exports.minWordsOf(positional)
	return positional.minUses * math.max(positional.minValues, 1)
end
return exports
end

-- src/cmdparse/definition/key-checks.ts
modules["definition/key-checks"] = function(import)
if _G.jit then jit.off(true, true) end
local exports = {}
local _lua_2Dvalues = import("text/lua-values")
local isCallable = _lua_2Dvalues.isCallable
local withoutHoles = _lua_2Dvalues.withoutHoles
local isChoiceList = import("definition/choices", "_core").isChoiceList
exports.BOOLEAN = {boolean = true}
exports.FUNCTION = {["function"] = true}
exports.STRING = {string = true}
exports.TABLE = {table = true}
exports.ANY = {}
local function checkedList(given, name, _bindingPattern0, subject)
	local listOf
	listOf = _bindingPattern0.listOf
	local list = withoutHoles(given)
	if #list == 0 and (next(list)) ~= nil then
		import("definition/mistakes", "_diagnostics").raiseMistake(subject, (name .. " must be a list, as in ") .. (listOf == "tables" and "{ { name = \"a\" } }" or "{ \"a\", \"b\" }"))
	end
	if listOf == "choices" and not isChoiceList(list) then
		import("definition/mistakes", "_diagnostics").raiseMistake(subject, ("each item of " .. name) .. " must be a string, a number or { value, help }")
	end
	if listOf == "choices" then
		return list
	end
	if listOf == "tables" then
		for key in pairs(given) do
			if type(key) ~= "number" then
				import("definition/mistakes", "_diagnostics").reportKeyInList(subject, name, key)
			end
		end
		return nil
	end
	local strings = {}
	for __, item in ipairs(list) do
		if type(item) ~= "string" or item == "" then
			import("definition/mistakes", "_diagnostics").raiseMistake(subject, ("each item of " .. name) .. " must be a non-empty string")
		end
		strings[#strings + 1] = item
	end
	return strings
end
local function checkedValue(value, name, key, subject)
	local actual = type(value)
	if actual == "table" and key.types["function"] == true and isCallable(value) then
		return function(argument) return value(argument) end
	end
	if key.types[actual] == nil and key.types ~= exports.ANY then
		import("definition/mistakes", "_diagnostics").raiseWrongType(subject, name, key.types, actual)
	end
	if actual == "string" and key.oneOf ~= nil and not (key.oneOf[value] ~= nil) then
		import("definition/mistakes", "_diagnostics").raiseUnknownWord(
			subject,
			name,
			value,
			key.oneOf,
			key.types
		)
	end
	if actual ~= "table" or key.listOf == nil then
		return value
	end
	return checkedList(value, name, key, subject)
end
local function withInherited(options, keys)
	local all = import("lualib", "_helpers").__TS__ObjectAssign({}, options)
	for name in pairs(keys) do
		all[name] = options[name]
	end
	return all
end
function exports.copyKeys(owner, options, keys, subject)
	local known = keys
	local given = getmetatable(options) == nil and options or withInherited(options, keys)
	local copy = owner
	for name, value in pairs(given) do
		local key = known[name]
		if key == nil then
			import("definition/mistakes", "_diagnostics").reportUnknownKey(subject, name, keys)
		else
			local _name_1 = name
			local _checkedValue_result_0 = checkedValue(value, name, key, subject)
			if _checkedValue_result_0 == nil then
				_checkedValue_result_0 = copy[name]
			end
			copy[_name_1] = _checkedValue_result_0
		end
	end
end
function exports.checkRules(owner, options, keys, subject)
	for name, value in pairs(options) do
		local key = keys[name]
		if key ~= nil then
			local _temp_4 = value ~= false or key.types ~= exports.BOOLEAN
			if _temp_4 then
				local _opt_2 = key.mistake
				_temp_4 = _opt_2 and _opt_2(owner, options)
			end
			local mistake = _temp_4
			if type(mistake) == "string" then
				import("definition/mistakes", "_diagnostics").raiseMistake(subject, mistake)
			end
			local _opt_5 = key.noEffect
			local place = _opt_5 and _opt_5(owner, options)
			if type(place) == "string" then
				import("definition/mistakes", "_diagnostics").reportIdleKey(subject, name, place)
			end
		end
	end
end
function exports.checkTable(options, call)
	if type(options) ~= "table" then
		import("definition/mistakes", "_diagnostics").raiseNamedMistake(
			call,
			nil,
			("expected a table, got " .. type(options)) .. "; write { key = value }"
		)
	end
end
return exports
end

-- src/cmdparse/definition/parameter-keys.ts
modules["definition/parameter-keys"] = function(import)
if _G.jit then jit.off(true, true) end
local exports = {}
local nameWithoutSigns = import("text/parameter-names", "_core").nameWithoutSigns
local _key_2Dchecks = import("definition/key-checks")
local ANY = _key_2Dchecks.ANY
local BOOLEAN = _key_2Dchecks.BOOLEAN
local FUNCTION = _key_2Dchecks.FUNCTION
local STRING = _key_2Dchecks.STRING
local TABLE = _key_2Dchecks.TABLE
local _value_2Dtypes = import("definition/value-types")
local VALUE_TYPES = _value_2Dtypes.VALUE_TYPES
local wordsOfType = _value_2Dtypes.wordsOfType
exports.ACTIONS = {
	store = {},
	store_true = {takesNoValue = true, default = false},
	store_false = {takesNoValue = true, default = true},
	store_const = {takesNoValue = true},
	count = {takesNoValue = true, repeats = true},
	append = {repeats = true},
	extend = {repeats = true}
}
function exports.actionOf(_bindingPattern0)
	local action
	action = _bindingPattern0.action
	return exports.ACTIONS[type(action) == "string" and action or "store"]
end
local NAMES = {string = true, table = true}
exports.CHOICES = {["function"] = true, string = true, table = true}
exports.MATCHES = {prefix = true, substring = true, fuzzy = true, none = true}
local function switchMistake(it)
	if it.kind ~= "option" then
		return "is for options, not positionals; start the name with \"--\""
	end
	if it.maxValues ~= 0 then
		return "takes no value, so nargs must be 0"
	end
	if it.choices ~= nil then
		return "takes no value, so no choices"
	end
	return it.action == "store_const" and it.const == nil and "needs a const"
end
local function actionMistake(it)
	if it.kind == "pairs" and it.action ~= "store" then
		return "PAIRS makes one table, so it takes no action"
	end
	local mistake = exports.actionOf(it).takesNoValue == true and switchMistake(it)
	return mistake ~= false and (("action \"" .. tostring(it.action)) .. "\" ") .. mistake
end
local function bareMistake(it)
	if it.kind ~= "option" then
		return "only an option can be bare"
	end
	if it.maxValues > 0 and it.choices == nil and it.type ~= "boolean" then
		return "bare needs choices, a switch or type = \"boolean\""
	end
	return it.minValues > 1 and "a bare word gives one value, and nargs asks for more"
end
local function completeMistake(it)
	if it.maxValues == 0 then
		return "it takes no value to complete"
	end
	return it.kind == "pairs" and type(it.complete) == "string" and "complete lists the keys of PAIRS, so it must be a list or a function"
end
local function separatorMistake(it)
	if it.separator == "" then
		return "the separator cannot be empty"
	end
	if it.maxValues == 0 then
		return "it takes no value to separate"
	end
	return it.type == "literal" and "type \"literal\" has lists of its own, so it takes no separator"
end
local function relationMistake(_bindingPattern0)
	local requires
	local conflicts
	local names
	names = _bindingPattern0.names
	conflicts = _bindingPattern0.conflicts
	if conflicts == nil then
		conflicts = {}
	end
	requires = _bindingPattern0.requires
	if requires == nil then
		requires = {}
	end
	if import("lualib", "_helpers").__TS__ArraySome(
		names,
		function(__, it) return import("lualib", "_helpers").__TS__ArrayIncludes(conflicts, it) end
	) then
		return "it lists itself in conflicts"
	end
	if import("lualib", "_helpers").__TS__ArraySome(
		names,
		function(__, it) return import("lualib", "_helpers").__TS__ArrayIncludes(requires, it) end
	) then
		return "it lists itself in requires"
	end
	local both = import("lualib", "_helpers").__TS__ArrayFind(
		requires,
		function(__, it) return import("lualib", "_helpers").__TS__ArrayIncludes(conflicts, it) end
	)
	return both ~= nil and ("it both requires and conflicts with \"" .. both) .. "\""
end
local function withoutValue(it)
	return it.maxValues == 0 and "on an option that takes no value"
end
local function withoutList(it)
	if it.maxValues == 0 then
		return withoutValue(it)
	end
	local isListed = it.choices ~= nil or it.complete ~= nil and type(it.complete) ~= "string"
	return not isListed and it.kind ~= "pairs" and #wordsOfType(it) == 0 and "with no list of values"
end
local MORE_NAMES = {
	types = ANY,
	noEffect = function() return "here. Did you mean \"names\"? Write names = { \"--all\", \"-a\" }" end
}
exports.PARAMETER_KEYS = {
	names = {types = NAMES, listOf = "strings"},
	name = {
		types = NAMES,
		listOf = "strings",
		noEffect = function(_, _bindingPattern0)
			local names
			names = _bindingPattern0.names
			return names ~= nil and "beside \"names\""
		end
	},
	[1] = {
		types = NAMES,
		listOf = "strings",
		noEffect = function(_, _bindingPattern0)
			local name
			local names
			names = _bindingPattern0.names
			name = _bindingPattern0.name
			return (names or name) ~= nil and ("beside \"" .. (names == nil and "name" or "names")) .. "\""
		end
	},
	[2] = MORE_NAMES,
	[3] = MORE_NAMES,
	destination = {types = STRING},
	nargs = {
		types = {number = true, string = true},
		mistake = function(it) return it.nargs == 0 and it.kind ~= "option" and "a positional cannot have nargs = 0" end,
		noEffect = function(it) return it.kind == "remainder" and nameWithoutSigns(it.names[1]) ~= it.names[1] and "as an option's, since a remainder's name is never typed; for an option that takes the rest of the line, use greedy = true" end
	},
	count = {
		types = {number = true, string = true},
		mistake = function(it) return it.kind == "pairs" and "PAIRS takes any number of pairs, so it takes no count" end,
		noEffect = function(it) return it.kind == "remainder" and "on a remainder" end
	},
	action = {types = {["function"] = true, string = true}, oneOf = exports.ACTIONS, mistake = actionMistake},
	type = {types = {["function"] = true, string = true}, oneOf = VALUE_TYPES, noEffect = withoutValue},
	choices = {types = exports.CHOICES, listOf = "choices", noEffect = withoutValue},
	complete = {
		types = exports.CHOICES,
		listOf = "choices",
		mistake = completeMistake,
		noEffect = function(it) return it.choices ~= nil and it.kind ~= "pairs" and "beside \"choices\"" end
	},
	match = {types = STRING, oneOf = exports.MATCHES, noEffect = withoutList},
	ignore_case = {types = BOOLEAN, noEffect = withoutList},
	required = {
		types = BOOLEAN,
		mistake = function(_, given) return given.default ~= nil and "a default cannot go with required = true" end
	},
	default = {
		types = ANY,
		mistake = function(it) return it.kind == "pairs" and type(it.default) ~= "table" and "the default of PAIRS must be a table" end
	},
	const = {
		types = ANY,
		mistake = function(it) return it.kind ~= "pairs" and (it.kind ~= "option" or it.maxValues > 0 and it.nargs ~= "?") and "const is for an option with nargs = \"?\" or action = \"store_const\", or for PAIRS" end,
		noEffect = function(it) return exports.actionOf(it).takesNoValue == true and it.action ~= "store_const" and ("with action \"" .. tostring(it.action)) .. "\"" end
	},
	help = {types = STRING},
	value_hint = {types = STRING, noEffect = withoutValue},
	negatable = {
		types = BOOLEAN,
		mistake = function(it)
			local _temp_2
			if it.action ~= "store_true" then
				_temp_2 = "negatable needs action = \"store_true\""
			else
				local _opt_0 = it.negations
				_temp_2 = (_opt_0 and #_opt_0) == 0 and "negatable needs a long name, such as --wrap"
			end
			return _temp_2
		end
	},
	separator = {types = STRING, mistake = separatorMistake},
	bare = {types = BOOLEAN, mistake = bareMistake},
	attached = {
		types = BOOLEAN,
		mistake = function(it) return (it.kind ~= "option" or it.nargs ~= "?") and "attached is for an option with nargs = \"?\"" end
	},
	split = {
		types = BOOLEAN,
		mistake = function(it) return it.kind ~= "remainder" and "split is for nargs = REMAINDER" end
	},
	greedy = {
		types = BOOLEAN,
		mistake = function(it) return it.kind ~= "remainder" and (it.kind ~= "option" or it.minValues ~= 1 or it.maxValues ~= 1) and "greedy is for nargs = REMAINDER, or for an option of one value" end
	},
	dashes = {
		types = STRING,
		oneOf = {keep = true, require = true},
		mistake = function(it) return it.kind ~= "remainder" and "dashes is for nargs = REMAINDER" or it.dashes == "require" and it.greedy == true and "a greedy remainder starts with no \"--\", so it cannot have dashes = \"require\"" end
	},
	spaced = {
		types = BOOLEAN,
		mistake = function(it) return it.kind ~= "pairs" and "spaced is for nargs = PAIRS" end
	},
	resolve = {
		types = FUNCTION,
		mistake = function(it) return it.type ~= "literal" and "resolve is for type = \"literal\"" end
	},
	conflicts = {types = TABLE, listOf = "strings", mistake = relationMistake},
	requires = {types = TABLE, listOf = "strings", mistake = relationMistake},
	inherited = {
		types = BOOLEAN,
		mistake = function(it) return it.kind ~= "option" and it.kind ~= "pairs" and "only an option can be inherited" end
	},
	hidden = {types = BOOLEAN},
	deprecated = {types = STRING}
}
return exports
end

-- src/cmdparse/definition/parser-keys.ts
modules["definition/parser-keys"] = function(import)
local exports = {}
local _key_2Dchecks = import("definition/key-checks")
local BOOLEAN = _key_2Dchecks.BOOLEAN
local FUNCTION = _key_2Dchecks.FUNCTION
local STRING = _key_2Dchecks.STRING
local TABLE = _key_2Dchecks.TABLE
local _parameter_2Dkeys = import("definition/parameter-keys")
local CHOICES = _parameter_2Dkeys.CHOICES
local MATCHES = _parameter_2Dkeys.MATCHES
local function belowTheTop(_bindingPattern0)
	local madeIn
	madeIn = _bindingPattern0.madeIn
	return madeIn ~= nil and "on a subcommand; put it on the command's top parser"
end
exports.PARSER_KEYS = {
	name = {types = STRING},
	[1] = {
		types = STRING,
		noEffect = function(_, _bindingPattern0)
			local name
			name = _bindingPattern0.name
			return name ~= nil and "beside \"name\""
		end
	},
	help = {types = STRING},
	choices = {types = CHOICES, listOf = "choices", isForSubcommands = true},
	aliases = {types = TABLE, listOf = "strings", isForSubcommands = true},
	hidden = {types = BOOLEAN, isForSubcommands = true},
	load = {types = FUNCTION, isForSubcommands = true},
	deprecated = {types = STRING},
	allow_abbreviations = {types = BOOLEAN},
	match = {types = STRING, oneOf = MATCHES},
	ignore_case = {types = BOOLEAN},
	range = {
		types = {boolean = true, string = true},
		mistake = function(_bindingPattern0)
			local range
			range = _bindingPattern0.range
			return type(range) == "string" and range ~= "required" and ("unknown range \"" .. range) .. "\"; use true, false or \"required\", and pass a default range among the attributes"
		end
	},
	bang = {types = BOOLEAN},
	shell_quoting = {types = BOOLEAN, noEffect = belowTheTop},
	add_help = {types = {boolean = true, string = true}, oneOf = {anywhere = true}},
	strict = {types = BOOLEAN},
	hints = {types = BOOLEAN, noEffect = belowTheTop},
	ask = {types = BOOLEAN},
	subcommand_required = {types = BOOLEAN},
	parameters = {types = TABLE, listOf = "tables"},
	subcommands = {types = TABLE, listOf = "tables"},
	execute = {types = FUNCTION},
	preview = {types = FUNCTION},
	examples = {types = TABLE, listOf = "strings"}
}
exports.GROUP_KEYS = {
	name = {types = STRING},
	[1] = {
		types = STRING,
		noEffect = function(it, given) return it.name ~= given[1] and "beside \"name\"" end
	},
	destination = {
		types = STRING,
		noEffect = function(it, given) return it.name ~= given.destination and "beside a name" end
	},
	help = {types = STRING},
	required = {types = BOOLEAN}
}
exports.EXCLUSIVE_GROUP_KEYS = {required = {types = BOOLEAN}}
function exports.subcommandKeysOf(parser)
	local found = {}
	for name, key in pairs(exports.PARSER_KEYS) do
		if key.isForSubcommands == true and parser[name] ~= nil then
			found[#found + 1] = name
		end
	end
	table.sort(found)
	return found
end
return exports
end

-- src/cmdparse/definition/value-types.ts
modules["definition/value-types"] = function(import)
local exports = {}
local host = import("host/current-host", "_core").host
local _strings = import("text/strings", "_core")
local matches = _strings.matches
local startsWith = _strings.startsWith
local function resolverOf(_bindingPattern0, declared)
	local resolve
	resolve = _bindingPattern0.resolve
	return function(word, start)
		if import("lualib", "_helpers").__TS__ArraySome(
			declared,
			function(__, it) return it.start <= start and start <= it.stop end
		) then
			return word
		end
		local succeeded, value, reason = pcall(resolve, word)
		if not succeeded then
			return nil, import("diagnostics/health-notes", "_diagnostics").messageOf(value)
		end
		if type(value) == "table" then
			import("literals/read-literal", "_pairs-and-literals").leafTables[value] = true
		end
		if value == nil and reason == nil then
			return word
		end
		return value, import("diagnostics/health-notes", "_diagnostics").messageOf(reason)
	end
end
function exports.toLiteral(text, _bindingPattern0, parameter)
	local declared
	local marks
	local quote
	quote = _bindingPattern0.quote
	marks = _bindingPattern0.marks
	if marks == nil then
		marks = ""
	end
	declared = _bindingPattern0.declared
	if declared == nil then
		declared = {}
	end
	local isEscapedBrace = startsWith(marks, "\\") and startsWith(text, "{")
	if quote ~= nil or isEscapedBrace then
		return text
	end
	local _import_result_readLiteral_result_0 = import("literals/read-literal", "_pairs-and-literals").readLiteral(
		text,
		false,
		parameter.resolve and resolverOf(parameter, declared)
	)
	local value = _import_result_readLiteral_result_0.value
	local problem = _import_result_readLiteral_result_0.problem
	return value, problem and ({problem = problem})
end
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
	local _matches_result_1
	if matches(text, "[^0-9.eE+-]") then
		_matches_result_1 = nil
	else
		_matches_result_1 = tonumber(text)
	end
	local value = _matches_result_1
	local _unlessNil_3 = unlessNil
	local _temp_2
	if value == math.huge or value == -math.huge then
		_temp_2 = nil
	else
		_temp_2 = value
	end
	return _unlessNil_3(_temp_2)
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
	local path, reason = import("paths/expand-path", "_paths").expandPath(text, spelling)
	return unlessNil(path, reason)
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
	literal = {
		convert = function(text, spelling, parameter) return exports.toLiteral(text, spelling, parameter) end,
		noun = nil,
		candidates = {}
	}
}
local AUTHORS_FUNCTION = {
	convert = function(text, _, parameter)
		local succeeded, value, reason = pcall(parameter.type, text)
		if succeeded and value ~= nil then
			return value
		end
		local _unlessNil_6 = unlessNil
		local _import_result_messageOf_5 = import("diagnostics/health-notes", "_diagnostics").messageOf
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
	return given == tonumber and import("lualib", "_helpers").__TS__ObjectAssign({}, AUTHORS_FUNCTION, {noun = exports.VALUE_TYPES.number.noun}) or AUTHORS_FUNCTION
end
function exports.isPath(parameter)
	return type(exports.valueTypeOf(parameter).candidates) == "string"
end
function exports.wordsOfType(parameter)
	local _exports_valueTypeOf_result_7 = exports.valueTypeOf(parameter)
	local candidates = _exports_valueTypeOf_result_7.candidates
	return type(candidates) == "string" and ({}) or candidates
end
function exports.separatorOf(parameter)
	local text = parameter.separator
	if text == nil then
		return nil
	end
	local isWindowsPath = exports.isPath(parameter) and host.files().isWindows()
	return {
		text = text,
		isEscapable = matches(text, "[^%s\\]") and not isWindowsPath
	}
end
function exports.takesAnyText(_bindingPattern0)
	local valueType
	local choices
	choices = _bindingPattern0.choices
	valueType = _bindingPattern0.type
	if valueType == nil then
		valueType = "string"
	end
	return choices == nil and (valueType == "string" or valueType == "literal")
end
function exports.asOneItem(parameter, value)
	local separator = exports.separatorOf(parameter)
	return separator == nil and value or import("words/separated-items", "_helpers").joinItems({value}, separator)
end
return exports
end

-- src/cmdparse/entry-points.ts
modules["entry-points"] = function(import)
local exports = {}
local _parser_2Duses = import("command/parser-uses")
local parserGrammar = _parser_2Duses.parserGrammar
local runGivenLine = _parser_2Duses.runGivenLine
local runScript = _parser_2Duses.runScript
local checkAsCommand = import("definition/define-parser").checkAsCommand
local host = import("host/current-host", "_core").host
local newParser = import("parser-methods").newParser
local isCallable = import("text/lua-values").isCallable
local lineOf = import("words/line", "_core").lineOf
import("nvim/host/neovim-host", "_core")
function exports.makeParser(options)
	return newParser(options)
end
function exports.parserFrom(source, call)
	local given = source
	if isCallable(source) then
		given = source()
	end
	if type(given) ~= "table" then
		error(
			"cmdparse: expected a parser, a table for one, or a function that returns either, but got " .. type(given),
			0
		)
	end
	local isReadyMade = given.parameterNamed ~= nil
	if call ~= nil and (given.PAIRS ~= nil or given.vimdoc ~= nil) then
		import("diagnostics/wrong-calls", "_diagnostics").checkNoColon(given, call)
	end
	local parser = isReadyMade and given or newParser(given, nil, true)
	if given ~= source or not isReadyMade then
		checkAsCommand(parser)
	end
	return parser
end
function exports.checked(source, call)
	local parser = exports.parserFrom(source, call)
	if parser == source then
		checkAsCommand(parser)
	end
	return parser
end
function exports.grammarOfParser(source, registeredAs)
	local parser = exports.parserFrom(source)
	if registeredAs ~= nil then
		parser.registeredAs = registeredAs
	end
	return parserGrammar(parser)
end
function exports.runParser(source, input, options)
	host.leaveHelp()
	return runGivenLine(
		exports.parserFrom(source, "run"),
		lineOf(input),
		options,
		host
	)
end
function exports.runMain(source)
	runScript(exports.parserFrom(source, "main"))
end
function exports.failWith(data, message, name)
	import("command/report-line", "_messages").handleFail(data, message, name)
end
return exports
end

-- src/cmdparse/namespace/collect-values.ts
modules["namespace/collect-values"] = function(import)
local exports = {}
local record, firstTokens, valuesIn, soFarFor, checkChoice, dashesOf, withDashes, collectItem, valueWhenAlone, startUse, collectToken, LONG_LIST
local _choices = import("definition/choices", "_core")
local choiceText = _choices.choiceText
local hasChoice = _choices.hasChoice
local indexWords = _choices.indexWords
local listOf = _choices.listOf
local _value_2Dtypes = import("definition/value-types")
local separatorOf = _value_2Dtypes.separatorOf
local valueTypeOf = _value_2Dtypes.valueTypeOf
local tokensSupposing = import("reader/positionals").tokensSupposing
local _reading = import("reader/reading")
local isStale = _reading.isStale
local soFarIn = _reading.soFarIn
local _scope = import("reader/scope")
local deepest = _scope.deepest
local HELP_OPTION = _scope.HELP_OPTION
local ignoresCase = _scope.ignoresCase
local _tokens = import("reader/tokens")
local hasParameter = _tokens.hasParameter
local isBareWord = _tokens.isBareWord
local isLeafUse = _tokens.isLeafUse
local isNamed = _tokens.isNamed
local isNegation = _tokens.isNegation
local standsForConst = _tokens.standsForConst
local spellingFrom = import("words/line", "_core").spellingFrom
local _defaults_2Dand_2Dstoring = import("namespace/defaults-and-storing")
local copyOf = _defaults_2Dand_2Dstoring.copyOf
local defaultsOf = _defaults_2Dand_2Dstoring.defaultsOf
local store = _defaults_2Dand_2Dstoring.store
function record(collection, token, value)
	if token.kind == "pair" then
		local _opt_0 = collection.pairValues
		if _opt_0 ~= nil then
			_opt_0[token] = {value = value}
			_opt_0 = nil
		end
		return _opt_0
	end
	store(collection, token.parameter, value)
	local _opt_2 = collection.steps
	if _opt_2 ~= nil then
		local _collection_steps_3 = collection.steps
		_collection_steps_3[#_collection_steps_3 + 1] = {token = token, value = value}
	end
end
function firstTokens(tokens, count)
	while isLeafUse(tokens[count + 1]) do
		count = count - 1
	end
	return import("lualib", "_helpers").__TS__ArraySlice(tokens, 0, count)
end
function valuesIn(collection)
	local _collection_5 = collection
	local reading = _collection_5.reading
	local tokens = _collection_5.tokens
	local count = _collection_5.count
	local pairValues = _collection_5.pairValues
	local namespace = _collection_5.namespace
	if pairValues == nil or count > #tokens then
		return namespace
	end
	local values = import("lualib", "_helpers").__TS__ObjectAssign({}, namespace)
	if collection.shown == nil or isStale(collection.shown.count, count) then
		import("namespace/pair-tables", "_pairs-and-literals").putPairTables(
			reading,
			firstTokens(tokens, count),
			pairValues,
			values
		)
		collection.shown = {count = count, namespace = values}
	end
	for __, _value in ipairs(import("namespace/pair-tables", "_pairs-and-literals").pairTablesOf(reading)) do
		local destination = _value.destination
		values[destination] = collection.shown.namespace[destination]
	end
	return values
end
function soFarFor(collection, token)
	return soFarIn(
		collection.reading,
		function() return valuesIn(collection) end,
		token.word
	)
end
function checkChoice(collection, token, text)
	local _token_6 = token
	local parameter = _token_6.parameter
	local choices = parameter.choices
	if choices == nil or isBareWord(token) then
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
		list, detail = import("reader/choice-lists", "_authors-functions").listChoices(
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
		local _opt_7 = collection.indexes
		local index = _opt_7 and _opt_7[parameter] or indexWords(
			list,
			choiceText,
			function() return true end
		)
		if isFixed then
			local _collection_9, _indexes_10 = collection, "indexes"
			if _collection_9[_indexes_10] == nil then
				_collection_9[_indexes_10] = {}
			end
			collection.indexes[parameter] = index
		end
		local choice = index(text)
		if choice ~= nil and (isAnyCase or choiceText(choice) == text) then
			return choiceText(choice)
		end
	end
	if collection.problem == nil then
		collection.problem = import("namespace/value-problems", "_wrong-words").choiceProblem(
			collection.reading,
			soFarFor(collection, token),
			token,
			text,
			detail
		)
	end
	return nil
end
function dashesOf(token)
	local _temp_12
	if token.kind == "positional" then
		_temp_12 = token.dashes
	else
		_temp_12 = nil
	end
	return _temp_12
end
function withDashes(token, value)
	local dashes = dashesOf(token)
	if dashes == nil or type(value) ~= "string" or token.parameter.action == "extend" then
		return value
	end
	return dashes .. value
end
function collectItem(collection, token, typed, position)
	local _token_13 = token
	local parameter = _token_13.parameter
	local word = _token_13.word
	local _collection_reading_14 = collection.reading
	local line = _collection_reading_14.line
	local text = checkChoice(collection, token, typed)
	if text == nil then
		return
	end
	local spelling = spellingFrom(line, word, position, #text)
	local value, valueProblem = valueTypeOf(parameter).convert(text, spelling, parameter)
	local _opt_15 = collection.openLists
	local list = _opt_15 and _opt_15[parameter]
	if valueProblem ~= nil then
		if collection.problem == nil then
			collection.problem = import("namespace/value-problems", "_wrong-words").typeProblem(
				collection.reading,
				soFarFor(collection, token),
				token,
				text,
				valueProblem
			)
		end
	elseif value ~= nil or token.kind == "pair" then
		if list == nil then
			record(
				collection,
				token,
				withDashes(token, value)
			)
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
				variant = "nil"
			}
		end
	end
end
function valueWhenAlone(token)
	local _token_17 = token
	local parameter = _token_17.parameter
	if dashesOf(token) ~= nil then
		return "--"
	end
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
function startUse(collection, token)
	local _token_19 = token
	local parameter = _token_19.parameter
	local hasNoValue = token.valueCount == 0 and parameter.maxValues <= 1
	if hasNoValue then
		if parameter.minValues == 0 or standsForConst(token) then
			record(
				collection,
				token,
				valueWhenAlone(token)
			)
		end
	elseif parameter.action == "extend" then
		local _record_23 = record
		local _collection_21 = collection
		local _token_22 = token
		local _temp_20
		if dashesOf(token) == nil then
			_temp_20 = nil
		else
			_temp_20 = "--"
		end
		_record_23(_collection_21, _token_22, _temp_20)
	elseif parameter.maxValues > 1 or parameter.separator ~= nil then
		local list = dashesOf(token) == nil and ({}) or ({"--"})
		local _collection_24, _openLists_25 = collection, "openLists"
		if _collection_24[_openLists_25] == nil then
			_collection_24[_openLists_25] = {}
		end
		collection.openLists[parameter] = list
		if token.kind == "pair" then
			import("literals/read-literal", "_pairs-and-literals").leafTables[list] = true
		end
		record(collection, token, list)
	end
end
function collectToken(collection, token)
	local _token_27 = token
	local parameter = _token_27.parameter
	if token.kind ~= "value" then
		startUse(collection, token)
	end
	local _isNamed_result_28
	if isNamed(token) then
		_isNamed_result_28 = token.value
	else
		_isNamed_result_28 = token.word.text
	end
	local value = _isNamed_result_28
	if value == nil or token.kind ~= "value" and token.valueCount == 0 then
		return
	end
	local position = #token.word.text - #value + 1
	local separator = separatorOf(parameter)
	if separator == nil or isBareWord(token) then
		return collectItem(collection, token, value, position)
	end
	if value == "" then
		return
	end
	for __, item in ipairs(import("words/separated-items", "_helpers").splitItems(value, separator)) do
		collectItem(collection, token, item.text, position + item.start - 1)
		if collection.problem ~= nil and collection.strictness == "strict" then
			return
		end
	end
end
function exports.collect(reading, tokens, strictness, steps)
	local namespace = defaultsOf(reading)
	local pairValues = deepest(reading.scope, "pairs") and ({})
	local collection = {
		reading = reading,
		strictness = strictness,
		namespace = namespace,
		steps = steps,
		pairValues = pairValues,
		tokens = tokens,
		count = 0
	}
	for __, token in ipairs(tokens) do
		collection.count = collection.count + 1
		if hasParameter(token) and token.parameter ~= HELP_OPTION then
			collectToken(collection, token)
			if collection.problem ~= nil and strictness == "strict" then
				break
			end
		end
	end
	if pairValues ~= nil then
		local isCutShort = collection.problem ~= nil and strictness == "strict"
		local accepted = isCutShort and firstTokens(tokens, collection.count - 1) or tokens
		collection.problem = import("namespace/pair-tables", "_pairs-and-literals").putPairTables(reading, accepted, pairValues, namespace) or collection.problem
		collection.count = math.huge
	end
	return collection
end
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
			namespace = exports.collect(reading, tokens, "trusting").namespace
		end
		return namespace
	end
	return soFarIn(reading, values, word)
end
LONG_LIST = 32
function exports.valuesSoFar(reading)
	return exports.parseSoFar(reading).values()
end
function exports.listsAtCursor(reading, word)
	return {
		soFar = exports.parseSoFar(reading, word),
		purpose = "auto_completing"
	}
end
return exports
end

-- src/cmdparse/namespace/defaults-and-storing.ts
modules["namespace/defaults-and-storing"] = function(import)
local exports = {}
local function isAnyTable(value)
	return type(value) == "table"
end
function exports.copyOf(value, isCopied, copies)
	if isCopied == nil then
		isCopied = isAnyTable
	end
	if not isCopied(value) then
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
		copy[key] = exports.copyOf(item, isCopied, copies)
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
local function ownList(target, present)
	if target.ownLists == nil then
		target.ownLists = {}
	end
	if type(present) ~= "table" then
		present = {}
	elseif not (target.ownLists[present] ~= nil) then
		present = exports.copyOf(
			present,
			function(it) return it == present end
		)
	end
	target.ownLists[present] = true
	return present
end
function exports.store(target, parameter, value)
	local _target_4 = target
	local namespace = _target_4.namespace
	local _parameter_5 = parameter
	local action = _parameter_5.action
	local destination = _parameter_5.destination
	local present = namespace[destination]
	if action == "append" or action == "extend" then
		local list = ownList(target, present)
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

-- src/cmdparse/namespace/evaluate-line.ts
modules["namespace/evaluate-line"] = function(import)
local exports = {}
local deepest = import("reader/scope").deepest
local hasParameter = import("reader/tokens").hasParameter
local _strings = import("text/strings", "_core")
local contains = _strings.contains
local isAscii = _strings.isAscii
local collect = import("namespace/collect-values").collect
function exports.findMissing(reading)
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
	return deepest(scope, "execute") == nil or import("lualib", "_helpers").__TS__ArraySome(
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
function exports.mayHaveLookAlike(_bindingPattern0)
	local hasClusterValue
	local tokens
	local line
	line = _bindingPattern0.line
	tokens = _bindingPattern0.tokens
	hasClusterValue = _bindingPattern0.hasClusterValue
	local text = line.text
	if contains(text, "\"") then
		for __, _value in ipairs(tokens) do
			local word = _value.word
			if contains(word.text, "\"") then
				return true
			end
		end
	end
	return hasClusterValue == true or not isAscii(text) or contains(text, " =") or contains(text, "\\ ")
end
function exports.evaluate(reading)
	if reading.problem ~= nil then
		return {}, import("namespace/find-look-alikes", "_wrong-words").findLookAlike(reading, reading.tokens, reading.problem) or reading.problem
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
	local problem = collection.problem or exports.findMissing(reading)
	if problem ~= nil or exports.mayHaveLookAlike(reading) then
		problem = import("namespace/find-look-alikes", "_wrong-words").findLookAlike(reading, reading.tokens, problem) or problem
	end
	if problem == nil and steps ~= nil then
		namespace, problem = import("namespace/custom-actions", "_authors-functions").replayWithActions(reading, steps, namespace)
	end
	if namespace.execute == nil then
		namespace.execute = deepest(reading.scope, "execute")
	end
	return namespace, problem
end
return exports
end

-- src/cmdparse/parser-methods.ts
modules["parser-methods"] = function(import)
if _G.jit then jit.off(true, true) end
local exports = {}
local addSubcommand, parserType
local parse = import("command/parser-uses").parse
local defineParameter = import("definition/define-parameter").defineParameter
local _define_2Dparser = import("definition/define-parser")
local addGroup = _define_2Dparser.addGroup
local attachParameter = _define_2Dparser.attachParameter
local attachSubcommand = _define_2Dparser.attachSubcommand
local defineExclusiveGroup = _define_2Dparser.defineExclusiveGroup
local defineParser = _define_2Dparser.defineParser
local updateTraits = _define_2Dparser.updateTraits
local checkTable = import("definition/key-checks").checkTable
local _lua_2Dvalues = import("text/lua-values")
local isCallable = _lua_2Dvalues.isCallable
local withoutHoles = _lua_2Dvalues.withoutHoles
function addSubcommand(group, given, position)
	if type(given) ~= "table" then
		import("definition/mistakes", "_diagnostics").raiseWrongSubcommand(group.owner, given, position)
	end
	local child = given.add_parameter ~= nil and given or exports.newParser(given, group.owner)
	attachSubcommand(group, child, position)
	return child
end
function exports.newParser(options, madeIn, isStrict)
	if options == nil then
		options = {}
	end
	local parser = setmetatable(
		defineParser(options, madeIn, isStrict),
		parserType
	)
	local _options_1 = options
	local parameters = _options_1.parameters
	if parameters == nil then
		parameters = {}
	end
	local subcommands = _options_1.subcommands
	for position, parameter in ipairs(withoutHoles(parameters)) do
		attachParameter(
			parser,
			defineParameter(parser, parameter, position)
		)
	end
	if subcommands ~= nil then
		local group = addGroup(parser, {})
		for position, subcommand in ipairs(withoutHoles(subcommands)) do
			addSubcommand(group, subcommand, position)
		end
	end
	return parser
end
local function checkFunction(parser, call, value)
	if not isCallable(value) then
		import("definition/mistakes", "_diagnostics").raiseMistake({noun = "parser", name = parser.name, parser = parser}, call .. " needs a function")
	end
end
local function needingColon(owner, methods)
	local checked = {}
	for name, method in pairs(methods) do
		checked[name] = function(object, first, second, third)
			if type(object) ~= "table" or not (object[name] ~= nil) then
				import("diagnostics/wrong-calls", "_diagnostics").raiseDotCall(owner, name)
			end
			return method(object, first, second, third)
		end
	end
	return checked
end
local subcommandGroupType = {__index = needingColon(
	"group",
	{add_parser = function(self, given)
		return addSubcommand(self, given)
	end}
)}
local exclusiveGroupType = {__index = needingColon(
	"group",
	{add_parameter = function(self, options)
		local parameter = defineParameter(self.owner, options)
		if parameter.required then
			local subject = {noun = "parameter", name = parameter.names[1], parser = self.owner}
			import("definition/mistakes", "_diagnostics").raiseMistake(subject, "it cannot be required in an exclusive group; make the group required")
		end
		parameter.exclusiveGroup = self
		attachParameter(self.owner, parameter)
		local _self_members_0 = self.members
		_self_members_0[#_self_members_0 + 1] = parameter
		return parameter
	end}
)}
local methods = {
	add_parameter = function(self, options)
		local parameter = defineParameter(self, options)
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
		return setmetatable(
			defineExclusiveGroup(self, options),
			exclusiveGroupType
		)
	end,
	set_execute = function(self, callback)
		checkFunction(self, "set_execute", callback)
		self.execute = callback
	end,
	set_preview = function(self, preview)
		checkFunction(self, "set_preview", preview)
		self.preview = preview
		updateTraits(self)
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
		local result, _error = parse(self, input)
		if result == nil then
			error(_error.message, 0)
		end
		return result.namespace
	end,
	get_completion = function(self, text, column, options)
		if text == nil then
			text = ""
		end
		return import("completion/complete-line", "_completion").completeText(self, text, column, options).words
	end,
	get_completion_items = function(self, text, column, options)
		if text == nil then
			text = ""
		end
		return import("completion/complete-line", "_completion").completeText(
			self,
			text,
			column,
			options,
			true
		).items or ({})
	end,
	get_full_help = function(self, text)
		return import("help/help-view", "_help").fullHelp(self, text)
	end,
	get_concise_help = function(self, text)
		return import("help/help-view", "_help").conciseHelp(self, text)
	end
}
local FOREIGN_METHODS = {
	add_argument = "add_parameter({ … })",
	argument = "add_parameter({ name = \"title\" })",
	option = "add_parameter({ name = \"--title\" })",
	flag = "add_parameter({ name = \"--all\", action = \"store_true\" })",
	add_parser = "add_subparsers():add_parser({ … })",
	command = "add_subparsers():add_parser({ … })",
	parse_args = "parse_arguments(text)"
}
parserType = {__index = needingColon("parser", methods)}
for name, instead in pairs(FOREIGN_METHODS) do
	rawset(
		parserType.__index,
		name,
		function() return import("diagnostics/wrong-calls", "_diagnostics").raiseForeignMethod(name, instead) end
	)
end
return exports
end

-- src/cmdparse/reader/positionals.ts
modules["reader/positionals"] = function(import)
local exports = {}
local minWordsOf = import("definition/definition-model").minWordsOf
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
	for __, positional in ipairs(import("lualib", "_helpers").__TS__ArraySlice(positionals, index)) do
		needed = needed - minWordsOf(positional)
		count = count - shareOf(positional, count - needed)
	end
	return count == 0
end
function exports.fitsExactly(_bindingPattern0, count)
	local minWords
	local positionals
	positionals = _bindingPattern0.positionals
	minWords = _bindingPattern0.minWords
	return fitAfter(positionals, 0, minWords, count)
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
function exports.tokensSupposing(reading, coming)
	local tokens = import("lualib", "_helpers").__TS__ArraySlice(reading.tokens)
	exports.shareWords(reading, coming, tokens)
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
		local fits = exports.fitsExactly(reading.scope.definition, #reading.plain + coming)
		local _fits_2
		if fits then
			_fits_2 = exports.shareWords(reading, coming)
		else
			_fits_2 = nil
		end
		local positional = _fits_2
		if positional ~= nil and not (takers[positional] ~= nil) then
			takers[positional] = coming
		end
	end
	return takers
end
return exports
end

-- src/cmdparse/reader/read-line.ts
modules["reader/read-line"] = function(import)
local exports = {}
local contains = import("text/strings", "_core").contains
local wordFrom = import("words/split-words", "_core").wordFrom
local emptyWordAfter = import("words/word", "_core").emptyWordAfter
local isInRawText = import("reader/reading").isInRawText
local deepest = import("reader/scope").deepest
local isBareWord = import("reader/tokens").isBareWord
local _walk = import("reader/walk")
local closeOption = _walk.closeOption
local closeScope = _walk.closeScope
local enterSubcommand = _walk.enterSubcommand
local newWalk = _walk.newWalk
local report = _walk.report
local soFarAt = _walk.soFarAt
local takeOption = _walk.takeOption
local takeOptionValue = _walk.takeOptionValue
local takePlainWord = _walk.takePlainWord
local takeUnknown = _walk.takeUnknown
local _word_2Dmeaning = import("reader/word-meaning")
local meaningOf = _word_2Dmeaning.meaningOf
local namedIn = _word_2Dmeaning.namedIn
local function endOptions(walk, word)
	closeOption(walk, word)
	walk.optionsEnd = word.start
	local remainder = deepest(walk.scope, "remainder")
	if remainder ~= nil then
		import("reader/remainder", "_remainders").startAfterDashes(walk, remainder, word)
	end
end
local function takeNamed(walk, token, word)
	local isGreedy = token.kind == "option" and token.parameter.greedy == true and not isBareWord(token)
	if isGreedy then
		import("reader/remainder", "_remainders").takeGreedyOption(walk, token, word)
	else
		takeOption(walk, token)
	end
end
local function takeWord(walk, word, meaning)
	repeat
		local _switch8 = meaning.kind
		local _cond8 = _switch8 == "option" or _switch8 == "pair"
		if _cond8 then
			return takeNamed(walk, meaning, word)
		end
		_cond8 = _cond8 or _switch8 == "cluster"
		if _cond8 then
			for __, option in ipairs(meaning.options) do
				takeNamed(walk, option, word)
			end
			local _walk_2, _hasClusterValue_3 = walk, "hasClusterValue"
			if not _walk_2[_hasClusterValue_3] then
				local _opt_0 = namedIn(meaning)
				_walk_2[_hasClusterValue_3] = (_opt_0 and _opt_0.value) ~= nil
			end
			return
		end
		_cond8 = _cond8 or _switch8 == "value"
		if _cond8 then
			return takeOptionValue(walk, meaning.option, word)
		end
		_cond8 = _cond8 or _switch8 == "plain"
		if _cond8 then
			return takePlainWord(walk, word)
		end
		_cond8 = _cond8 or _switch8 == "subcommand"
		if _cond8 then
			return enterSubcommand(walk, word, meaning.selector)
		end
		_cond8 = _cond8 or _switch8 == "end_of_options"
		if _cond8 then
			return endOptions(walk, word)
		end
		_cond8 = _cond8 or _switch8 == "remainder"
		if _cond8 then
			if walk.remainder == nil then
				import("reader/remainder", "_remainders").startRemainder(walk, meaning.parameter, word.start)
			end
			local _temp_4
			if meaning.parameter.split == true then
				_temp_4 = import("reader/remainder", "_remainders").takeRemainderWord(walk, meaning.parameter, word)
			else
				_temp_4 = nil
			end
			return _temp_4
		end
		_cond8 = _cond8 or _switch8 == "stray"
		if _cond8 then
			return takeUnknown(walk, meaning)
		end
		_cond8 = _cond8 or _switch8 == "surplus"
		if _cond8 then
			local _walk_tokens_5 = walk.tokens
			_walk_tokens_5[#_walk_tokens_5 + 1] = {kind = "stray", word = word}
			return report(walk, {kind = "unexpected_argument", scope = walk.scope, word = word, isFull = true})
		end
	until true
end
local function readWords(walk, start, limit)
	local _walk_line_6 = walk.line
	local text = _walk_line_6.text
	local mayHaveTable = contains(text, "{")
	local mayHaveComma = contains(text, ",")
	local function listsFor(word)
		return {
			soFar = soFarAt(walk, word),
			purpose = walk.purpose
		}
	end
	local word
	while not isInRawText(walk) do
		local next = wordFrom(walk.line, word == nil and start or word.stop + 1)
		if next == nil then
			break
		end
		word = walk.hasPlainOptions == true and import("reader/pair-words", "_pairs-and-literals").hasSpacedPairs(walk.scope) and import("reader/pair-spaces-and-commas", "_pairs-and-literals").throughSpaces(walk, next) or next
		if mayHaveTable then
			word = import("reader/table-words", "_pairs-and-literals").throughTable(walk, word)
		end
		if word.stop >= limit then
			break
		end
		local taken = mayHaveComma and walk.hasPlainOptions == true and import("reader/pair-spaces-and-commas", "_pairs-and-literals").withoutComma(walk, word) or word
		takeWord(
			walk,
			taken,
			meaningOf(walk, taken, listsFor)
		)
		if taken.isTable == true then
			import("reader/table-words", "_pairs-and-literals").readDeclaredLeaves(walk, taken)
		end
	end
	return word
end
function exports.readToCursor(root, text, purpose, valuesOf)
	local walk = newWalk(root, {text = text, isUnfinished = true}, purpose, valuesOf)
	local last = readWords(walk, 1, #text)
	return walk, (last and last.stop) == #text and last or emptyWordAfter(text)
end
function exports.readLine(root, line, purpose, valuesOf)
	local walk = newWalk(root, line, purpose, valuesOf)
	local last = readWords(walk, 1, math.huge)
	closeScope(walk, line.wordsToCome)
	local _temp_9
	if walk.problem == nil then
		_temp_9 = nil
	else
		_temp_9 = import("reader/remainder", "_remainders").strandedWord(walk)
	end
	local stranded = _temp_9
	local remainder = walk.scope.definition.remainder
	if stranded ~= nil and remainder ~= nil then
		walk = newWalk(root, line, purpose, valuesOf)
		readWords(walk, 1, stranded.start)
		import("reader/remainder", "_remainders").startRemainder(walk, remainder, stranded.start)
		last = readWords(walk, stranded.start, math.huge)
		closeScope(walk)
	end
	if walk.remainder ~= nil and deepest(walk.scope, "add_help") == "anywhere" and import("reader/remainder", "_remainders").endsInHelp(walk) then
		if walk.helpScope == nil then
			walk.helpScope = walk.scope
		end
	end
	local _opt_10 = last and last.quoting
	local isOpen = (_opt_10 and _opt_10.isClosed) == false or (last and last.hasLoneBackslash) == true
	if last ~= nil and isOpen and not isInRawText(walk) then
		local _opt_16 = walk.problem
		local marked = _opt_16 and _opt_16.word
		if marked == nil or marked.start >= last.start then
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
local lacksValue = import("reader/tokens").lacksValue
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
	return remainder ~= nil and remainder.parameter.split ~= true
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
	return #reading.plain >= definition.minWords and definition.hasSubcommands and not exports.awaitsValue(reading)
end
local ALWAYS_FRESH_WORDS = 100
function exports.isStale(_then, now)
	return now <= ALWAYS_FRESH_WORDS or now >= 2 * _then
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
	return {
		definition = definition,
		parent = parent,
		name = name,
		command = parent and parent.command,
		isTrial = parent and parent.isTrial
	}
end
function exports.rootScope(definition, command, commandName)
	local _temp_4
	if commandName == nil then
		_temp_4 = definition.parent
	else
		_temp_4 = nil
	end
	local above = _temp_4
	local parent = above and exports.rootScope(above, command)
	return {definition = definition, parent = parent, name = commandName or definition.name, command = command}
end
function exports.ignoresCase(scope, parameter)
	local _parameter_ignore_case_5 = parameter.ignore_case
	if _parameter_ignore_case_5 == nil then
		_parameter_ignore_case_5 = exports.deepest(scope, "ignore_case")
	end
	local _parameter_ignore_case_5_6 = _parameter_ignore_case_5
	if _parameter_ignore_case_5_6 == nil then
		_parameter_ignore_case_5_6 = false
	end
	return _parameter_ignore_case_5_6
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
	return isHelp and exports.deepest(scope, "add_help") ~= false and exports.HELP_OPTION or nil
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
	if exports.deepest(scope, "add_help") ~= false then
		options[#options + 1] = exports.HELP_OPTION
	end
	return options
end
function exports.topOf(scope)
	return scope.parent == nil and scope or exports.topOf(scope.parent)
end
return exports
end

-- src/cmdparse/reader/tokens.ts
modules["reader/tokens"] = function(import)
local exports = {}
local isKeyName = import("text/parameter-names", "_core").isKeyName
function exports.isNamed(token)
	return token.kind == "option" or token.kind == "pair"
end
function exports.typedName(token)
	return exports.isNamed(token) and token.name or token.parameter.names[1]
end
function exports.isValueGiven(word, value)
	local _temp_2 = value ~= ""
	if not _temp_2 then
		local _opt_0 = word.quoting
		_temp_2 = (_opt_0 and _opt_0.offset) == #word.text
	end
	return _temp_2
end
function exports.optionToken(scope, word, parameter, name, value)
	local hasValue = value ~= nil and exports.isValueGiven(word, value)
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
	return negations ~= nil and import("lualib", "_helpers").__TS__ArrayIncludes(
		negations,
		exports.typedName(token)
	)
end
function exports.isBareWord(token)
	return token.kind == "option" and token.form == "bare"
end
function exports.standsForConst(token)
	return token.valueCount == 0 and token.parameter.const ~= nil and exports.isNamed(token) and isKeyName(token.name)
end
function exports.isLeafUse(token)
	return (token and token.kind) == "option" and token.form == "leaf"
end
return exports
end

-- src/cmdparse/reader/walk.ts
modules["reader/walk"] = function(import)
local exports = {}
local shareWords = import("reader/positionals").shareWords
local _reading = import("reader/reading")
local hasRoom = _reading.hasRoom
local isStale = _reading.isStale
local soFarIn = _reading.soFarIn
local _scope = import("reader/scope")
local deepest = _scope.deepest
local HELP_OPTION = _scope.HELP_OPTION
local newScope = _scope.newScope
local topOf = _scope.topOf
local _tokens = import("reader/tokens")
local lacksValue = _tokens.lacksValue
local standsForConst = _tokens.standsForConst
function exports.newWalk(scope, line, purpose, valuesOf)
	local hasShellQuoting = topOf(scope).definition.shell_quoting == true and line.isJoined ~= true
	return {
		line = hasShellQuoting and import("lualib", "_helpers").__TS__ObjectAssign({}, line, {hasShellQuoting = hasShellQuoting}) or line,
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
		if recent == nil or isStale(recent.tokenCount, count) then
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
function exports.closeScope(walk, wordsToCome)
	if wordsToCome == nil then
		wordsToCome = 0
	end
	exports.closeOption(walk)
	local _walk_2 = walk
	local scope = _walk_2.scope
	local plain = _walk_2.plain
	local tokens = _walk_2.tokens
	if #plain == 0 then
		return
	end
	shareWords(walk, wordsToCome, tokens)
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
local function pushOption(walk, token)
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
	pushOption(walk, token)
	local uses = exports.countUse(walk, parameter)
	if token.kind == "option" and uses > parameter.maxUses then
		exports.report(walk, {kind = "too_many_uses", scope = scope, word = word, token = token})
	end
	if token.kind == "option" and token.value == nil then
		if parameter == HELP_OPTION then
			if walk.helpScope == nil then
				walk.helpScope = scope
			end
		end
		if parameter.maxValues > 0 and parameter.attached ~= true then
			walk.openOption = token
		end
	elseif token.kind == "option" and parameter.maxValues == 0 then
		exports.report(walk, {kind = "unexpected_value", scope = scope, word = word, token = token})
	elseif not standsForConst(token) and (token.valueCount == 0 or lacksValue(token)) then
		exports.report(walk, {kind = "missing_value", scope = scope, word = word, token = token})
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
		pushOption(walk, token)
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
		exports.report(walk, {kind = "unknown_option", scope = scope, word = word, name = name})
	end
end
function exports.enterSubcommand(walk, word, selector)
	local _selector_11 = selector
	local subcommand = _selector_11.subcommand
	exports.closeScope(walk)
	local _temp_12
	if subcommand.choices == nil then
		_temp_12 = subcommand.name
	else
		_temp_12 = selector.word
	end
	local name = _temp_12
	local scope = newScope(subcommand, name, walk.scope)
	walk.scope = scope
	local _walk_scopes_13 = walk.scopes
	_walk_scopes_13[#_walk_scopes_13 + 1] = scope
	local _walk_tokens_14 = walk.tokens
	_walk_tokens_14[#_walk_tokens_14 + 1] = {kind = "subcommand", word = word}
	if #walk.plain > 0 then
		walk.plain = {}
	end
	local _temp_15
	if subcommand.load == nil or scope.isTrial == true then
		_temp_15 = nil
	else
		_temp_15 = import("definition/lazy-subcommands", "_authors-functions").loadSubcommand(subcommand)
	end
	local detail = _temp_15
	if walk.hasPlainOptions == nil then
		walk.hasPlainOptions = subcommand.hasPlainOptions
	end
	if detail == nil then
		return
	end
	walk.isLost = true
	exports.report(walk, {kind = "load_error", scope = scope, word = word, detail = detail})
end
return exports
end

-- src/cmdparse/reader/word-meaning.ts
modules["reader/word-meaning"] = function(import)
local exports = {}
local isWordByte = import("text/parameter-names", "_core").isWordByte
local _word = import("words/word", "_core")
local isQuotedAt = _word.isQuotedAt
local isUnquoted = _word.isUnquoted
local _reading = import("reader/reading")
local awaitsValue = _reading.awaitsValue
local hasRoom = _reading.hasRoom
local mayEnterSubcommand = _reading.mayEnterSubcommand
local _scope = import("reader/scope")
local deepest = _scope.deepest
local findOption = _scope.findOption
local optionToken = import("reader/tokens").optionToken
function exports.matchOption(scope, word)
	local text = word.text
	if text == "" or word.startsQuoted == true then
		return nil
	end
	if word.lettersLength ~= nil then
		return import("reader/clusters", "_clusters").matchLettersAndQuote(scope, word, word.lettersLength)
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
	if equals ~= nil and not isQuotedAt(word, equals) then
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
		_isWordByte_result_1 = import("reader/clusters", "_clusters").matchSigned(scope, word, name, value)
	end
	return _isWordByte_result_1
end
local function greedyRemainder(_bindingPattern0)
	local isLost
	local scope
	scope = _bindingPattern0.scope
	isLost = _bindingPattern0.isLost
	local parameter = scope.definition.remainder
	return (parameter and parameter.greedy) == true and isLost ~= true and ({kind = "remainder", parameter = parameter}) or nil
end
local function namedSubcommand(reading, word, listsFor)
	local _reading_4 = reading
	local scope = _reading_4.scope
	local subcommand = scope.definition.subcommandNamed[word.text]
	if subcommand ~= nil then
		return {kind = "subcommand", selector = {word = word.text, subcommand = subcommand}}
	end
	local hasOthers = scope.definition.dynamicSubcommands ~= nil or deepest(scope, "ignore_case") == true
	local _hasOthers_5
	if hasOthers then
		_hasOthers_5 = listsFor(word)
	else
		_hasOthers_5 = nil
	end
	local lists = _hasOthers_5
	local selector = lists and import("reader/subcommands", "_authors-functions").findSelector(scope, word, lists)
	return selector and ({kind = "subcommand", selector = selector})
end
local function abbreviatedSubcommand(reading, word, listsFor)
	local mayAbbreviate = deepest(reading.scope, "allow_abbreviations") == true and isUnquoted(word)
	local _mayAbbreviate_6
	if mayAbbreviate then
		_mayAbbreviate_6 = listsFor(word)
	else
		_mayAbbreviate_6 = nil
	end
	local lists = _mayAbbreviate_6
	if lists == nil then
		return nil
	end
	local selectors = import("reader/subcommands", "_authors-functions").abbreviatedSelectors(reading.scope, word, lists)
	if #selectors <= 1 then
		return selectors[1] and ({kind = "subcommand", selector = selectors[1]})
	end
	return greedyRemainder(reading) == nil and ({
		kind = "stray",
		word = word,
		meanings = import("lualib", "_helpers").__TS__ArrayMap(
			selectors,
			function(__, it) return it.word end
		)
	}) or nil
end
local function plainOption(reading, word, listsFor)
	local _reading_7 = reading
	local scope = _reading_7.scope
	local openOption = _reading_7.openOption
	local mayBeBare = isUnquoted(word) and not awaitsValue(reading)
	local _mayBeBare_8
	if mayBeBare then
		_mayBeBare_8 = import("reader/bare-word-lookup", "_pairs-and-literals").findBareWord(scope, word, listsFor)
	else
		_mayBeBare_8 = nil
	end
	local bare = _mayBeBare_8
	if bare == nil then
		return import("reader/pair-words", "_pairs-and-literals").matchPair(reading, word)
	end
	if openOption ~= nil and import("reader/bare-word-lookup", "_pairs-and-literals").goesToOpenOption(reading, bare) then
		return {kind = "value", option = openOption}
	end
	return import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		optionToken(
			scope,
			word,
			bare.option,
			bare.name,
			bare.value
		),
		{form = "bare"}
	)
end
function exports.takerOf(reading, word)
	local _reading_9 = reading
	local scope = _reading_9.scope
	local openOption = _reading_9.openOption
	local isLost = _reading_9.isLost
	if openOption ~= nil then
		return {kind = "value", option = openOption}
	end
	if hasRoom(reading) then
		return {kind = "plain"}
	end
	if mayEnterSubcommand(reading) then
		return greedyRemainder(reading) or ({kind = "stray", word = word})
	end
	local parameter = scope.definition.remainder
	return (parameter == nil or isLost == true or parameter.dashes == "require") and ({kind = "surplus"}) or ({kind = "remainder", parameter = parameter})
end
local function NO_LISTS()
	return nil
end
function exports.meaningOf(reading, word, listsFor)
	if listsFor == nil then
		listsFor = NO_LISTS
	end
	local _reading_10 = reading
	local scope = _reading_10.scope
	local remainder = _reading_10.remainder
	if remainder ~= nil then
		return {kind = "remainder", parameter = remainder.parameter}
	end
	local mayEnter = mayEnterSubcommand(reading)
	if reading.optionsEnd == nil then
		if word.text == "--" and isUnquoted(word) then
			return {kind = "end_of_options"}
		end
		local match = exports.matchOption(scope, word)
		if match ~= nil and match.kind ~= "stray" then
			return match
		end
		local _temp_11
		if reading.hasPlainOptions == true then
			_temp_11 = plainOption(reading, word, listsFor)
		else
			_temp_11 = nil
		end
		local plain = _temp_11
		if plain ~= nil then
			local _mayEnter_12
			if mayEnter then
				_mayEnter_12 = namedSubcommand(reading, word, listsFor)
			else
				_mayEnter_12 = nil
			end
			return _mayEnter_12 or plain
		end
		if match ~= nil then
			return greedyRemainder(reading) or match
		end
	end
	if not mayEnter then
		return exports.takerOf(reading, word)
	end
	return namedSubcommand(reading, word, listsFor) or abbreviatedSubcommand(reading, word, listsFor) or exports.takerOf(reading, word)
end
function exports.namedIn(meaning)
	if meaning.kind == "cluster" then
		return meaning.options[#meaning.options]
	end
	return (meaning.kind == "option" or meaning.kind == "pair") and meaning or nil
end
return exports
end

return modules

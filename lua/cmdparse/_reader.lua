-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/input.ts
modules["command/input"] = function(import)
local ____exports = {}
local ____model = import("reader/model")
local isNamed = ____model.isNamed
local ____reading = import("reader/reading")
local isInRawText = ____reading.isInRawText
local ____line = import("words/line", "_nvim-commands")
local joinedInputs = ____line.joinedInputs
local function argumentOf(token)
	local ____token_0 = token
	local word = ____token_0.word
	local range = {start_column = word.start, end_column = word.stop}
	local isBare = token.kind == "option" and token.form == "bare"
	if not isNamed(token) and token.kind ~= "stray" or token.name == nil or isBare then
		return {argument_type = "__position", value = word.text, range = range}
	end
	local ____token_1 = token
	local name = ____token_1.name
	local value = ____token_1.value
	return {argument_type = value == nil and "__flag" or "__named", name = name, value = value, range = range}
end
function ____exports.inputOf(reading)
	local ____reading_2 = reading
	local line = ____reading_2.line
	local remainder = ____reading_2.remainder
	local found = {}
	for ____, token in ipairs(reading.tokens) do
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
return ____exports
end

-- src/cmdparse/command/parse.ts
modules["command/parse"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____evaluate = import("namespace/evaluate")
local evaluate = ____evaluate.evaluate
local ____known = import("namespace/known")
local knownValuesOf = ____known.knownValuesOf
local valuesSoFar = ____known.valuesSoFar
local ____read = import("reader/read")
local readLine = ____read.readLine
local ____line = import("words/line", "_nvim-commands")
local isTooLong = ____line.isTooLong
local function helpScopeOf(____bindingPattern0)
	local problem
	local helpScope
	helpScope = ____bindingPattern0.helpScope
	problem = ____bindingPattern0.problem
	local ____temp_2
	if (problem and problem.kind) == "failed_load" and problem.scope == helpScope then
		____temp_2 = nil
	else
		____temp_2 = helpScope
	end
	return ____temp_2
end
function ____exports.parseLine(root, line)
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
			return host.showHelp(import("help/show", "_help-page").helpView(
				helpScope,
				knownValuesOf(reading)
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
function ____exports.errorOf(____bindingPattern0, problem, width)
	local reading
	local line
	local root
	root = ____bindingPattern0.root
	line = ____bindingPattern0.line
	reading = ____bindingPattern0.reading
	return import("errors/describe", "_errors").describe(
		problem,
		root,
		line,
		reading.tokens,
		knownValuesOf(reading),
		width
	)
end
return ____exports
end

-- src/cmdparse/command/parsers.ts
modules["command/parsers"] = function(import)
local ____exports = {}
local ____reading = import("reader/reading")
local pathOf = ____reading.pathOf
local ____scope = import("reader/scope")
local rootScope = ____scope.rootScope
local ____line = import("words/line", "_nvim-commands")
local isTooLong = ____line.isTooLong
local lineOf = ____line.lineOf
local ____split = import("words/split", "_nvim-commands")
local splitWords = ____split.splitWords
local ____parse = import("command/parse")
local errorOf = ____parse.errorOf
local parseLine = ____parse.parseLine
local ____run = import("command/run")
local runLine = ____run.runLine
local ____source = import("command/source")
local parserFrom = ____source.parserFrom
function ____exports.parse(parser, input)
	local outcome = parseLine(
		rootScope(parser),
		lineOf(input)
	)
	if outcome.problem ~= nil then
		return nil, errorOf(outcome, outcome.problem)
	end
	return {
		namespace = outcome.namespace,
		path = pathOf(outcome.reading)
	}, nil
end
function ____exports.runInput(source, input, given, outlet)
	local parser = parserFrom(source)
	local line = lineOf(input)
	local words = isTooLong(line) and ({}) or splitWords(line.text)
	local options = import("command/options", "_command-preview").optionsFor(parser.name or "", line.text, words, given)
	return runLine(
		rootScope(parser, options),
		line,
		options,
		outlet
	)
end
function ____exports.parserGrammar(source)
	local parser = parserFrom(source)
	return {
		parser = parser,
		run = function(line, options, outlet) return runLine(
			rootScope(parser, options, options.name),
			line,
			options,
			outlet
		) end,
		complete = function(command, request) return import("completion/complete", "_completion-complete").complete(
			rootScope(parser, command, command.name),
			request
		) end,
		hint = function(command, before) return import("hints/hint", "_errors").hintFor(
			rootScope(parser, command, command.name),
			before
		) end,
		preview = function(command, line, options, namespace, buffer) return import("command/preview", "_command-preview").previewLine(
			rootScope(parser, command, command.name),
			line,
			options,
			namespace,
			buffer
		) end
	}
end
return ____exports
end

-- src/cmdparse/command/run.ts
modules["command/run"] = function(import)
local ____exports = {}
local warnOfDeprecations, isAsked
local ____mistakes = import("definition/mistakes")
local isCallable = ____mistakes.isCallable
local ____known = import("namespace/known")
local knownValuesOf = ____known.knownValuesOf
local ____model = import("reader/model")
local hasParameter = ____model.hasParameter
local typedName = ____model.typedName
local ____reading = import("reader/reading")
local pathOf = ____reading.pathOf
local ____scope = import("reader/scope")
local deepest = ____scope.deepest
local ____strings = import("text/strings", "_nvim-commands")
local startsWith = ____strings.startsWith
local ____input = import("command/input")
local inputOf = ____input.inputOf
local ____origins = import("command/origins", "_nvim-commands")
local origins = ____origins.origins
local ____parse = import("command/parse")
local errorOf = ____parse.errorOf
local parseLine = ____parse.parseLine
function warnOfDeprecations(reading, outlet)
	local warnings = {}
	local warned = {}
	local function check(item, name)
		if name == nil then
			name = "This command"
		end
		if (item and item.deprecated) == nil or warned[item] ~= nil then
			return
		end
		warned[item] = true
		warnings[#warnings + 1] = (name .. " is deprecated: ") .. item.deprecated
	end
	for ____, ____value in ipairs(reading.scopes) do
		local definition = ____value.definition
		local name = ____value.name
		check(definition, name)
	end
	for ____, token in ipairs(reading.tokens) do
		if hasParameter(token) then
			check(
				token.parameter,
				typedName(token)
			)
		end
	end
	if #warnings > 0 then
		outlet.notify(
			table.concat(warnings, "\n"),
			"warn"
		)
	end
end
function isAsked(outcome, problem, options, outlet)
	local inquiry = {
		isWanted = deepest(outcome.reading.scope, "asks") == true,
		options = options,
		question = function() return import("questions/question", "_questions").questionFor(outcome.root, outcome.reading, problem) end,
		run = function(text, newOptions, newOutlet) return ____exports.runLine(outcome.root, {text = text}, newOptions, newOutlet) end
	}
	local ____startsWith_result_4 = startsWith(problem.kind, "missing")
	if ____startsWith_result_4 then
		local ____opt_2 = outlet.ask
		____startsWith_result_4 = (____opt_2 and ____opt_2(inquiry, outlet)) == true
	end
	return ____startsWith_result_4
end
function ____exports.runLine(root, line, options, outlet)
	local outcome = parseLine(root, line)
	if outcome.helpScope ~= nil then
		outlet.showHelp(import("help/show", "_help-page").helpView(
			outcome.helpScope,
			knownValuesOf(outcome.reading)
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
	if problem ~= nil and isAsked(outcome, problem, options, outlet) then
		return false
	end
	local ____opt_5 = outlet.settle
	if ____opt_5 ~= nil then
		____opt_5()
	end
	if problem ~= nil then
		outlet.notify(
			errorOf(
				outcome,
				problem,
				outlet.columns()
			).message,
			"error"
		)
		return false
	end
	warnOfDeprecations(reading, outlet)
	local data = {
		namespace = namespace,
		path = pathOf(reading),
		options = options,
		input = inputOf(reading)
	}
	origins[data] = function(_, message, name) return import("command/fail", "_command-fail").reportOnLine(reading, outlet, message, name) end
	namespace.execute(data)
	return true
end
return ____exports
end

-- src/cmdparse/command/source.ts
modules["command/source"] = function(import)
local ____exports = {}
local ____mistakes = import("definition/mistakes")
local isCallable = ____mistakes.isCallable
function ____exports.parserFrom(source)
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
return ____exports
end

-- src/cmdparse/namespace/collect.ts
modules["namespace/collect"] = function(import)
local ____exports = {}
local knownFor
local ____choices = import("definition/choices", "_nvim-commands")
local hasChoice = ____choices.hasChoice
local listOf = ____choices.listOf
local ____model = import("reader/model")
local hasParameter = ____model.hasParameter
local isNamed = ____model.isNamed
local isNegation = ____model.isNegation
local ____reading = import("reader/reading")
local knownIn = ____reading.knownIn
local ____scope = import("reader/scope")
local deepest = ____scope.deepest
local HELP_OPTION = ____scope.HELP_OPTION
local ignoresCase = ____scope.ignoresCase
local ____strings = import("text/strings", "_nvim-commands")
local splitAt = ____strings.splitAt
local ____store = import("namespace/store")
local copyOf = ____store.copyOf
local defaultsOf = ____store.defaultsOf
local store = ____store.store
function knownFor(collection, token)
	return knownIn(
		collection.reading,
		function() return collection.namespace end,
		token.word
	)
end
local LONG_LIST = 32
local function record(collection, token, value)
	if token.kind == "pair" then
		local ____collection_0, ____tables_1 = collection, "tables"
		if ____collection_0[____tables_1] == nil then
			____collection_0[____tables_1] = {}
		end
		local tables = collection.tables
		local problem = import("namespace/pairs", "_namespace").storePair(tables, collection.namespace, token, value)
		if collection.problem == nil then
			collection.problem = problem
		end
		value = collection.namespace[token.parameter.destination]
	end
	store(collection.namespace, token.parameter, value)
	local ____opt_3 = collection.steps
	if ____opt_3 ~= nil then
		local ____collection_steps_4 = collection.steps
		____collection_steps_4[#____collection_steps_4 + 1] = {token = token, value = value}
	end
end
local function ownerOf(reading, parameter)
	local function isOwner(scope)
		return scope.definition.parameterNamed[parameter.names[1]] == parameter
	end
	return import("lualib", "_nvim-windows").__TS__ArrayFind(
		reading.scopes,
		function(____, scope) return isOwner(scope) end
	) or reading.scope
end
local function blame(collection, token, found)
	local scope = ownerOf(collection.reading, token.parameter)
	return {
		scope = scope,
		word = token.word,
		token = token,
		found = found,
		known = knownFor(collection, token)
	}
end
local function checkChoice(collection, token, text)
	local ____token_6 = token
	local parameter = ____token_6.parameter
	local choices = parameter.choices
	if choices == nil or token.kind == "option" and token.form == "bare" then
		return text
	end
	local isFixed = type(choices) ~= "function"
	local isAnyCase = ignoresCase(token.scope, parameter)
	if not isFixed and not isAnyCase and collection.rigour == "trusting" then
		return text
	end
	local list = isFixed and listOf(choices) or ({})
	local detail
	if not isFixed then
		list, detail = import("reader/listing", "_reader-listing").listChoices(
			choices,
			parameter,
			"parsing",
			knownFor(collection, token),
			text
		)
	end
	local isShort = not isFixed or #list < LONG_LIST
	if isShort and hasChoice(list, text) then
		return text
	end
	if not isShort or isAnyCase then
		local ____isFixed_10
		if isFixed then
			local ____collection_7, ____indexes_8 = collection, "indexes"
			if ____collection_7[____indexes_8] == nil then
				____collection_7[____indexes_8] = {}
			end
			____isFixed_10 = collection.indexes
		else
			____isFixed_10 = nil
		end
		local indexes = ____isFixed_10
		local spelling = import("namespace/choice-index", "_nvim-hints-switch").lookUpChoice(list, text, isAnyCase, indexes)
		if spelling ~= nil then
			return spelling
		end
	end
	if collection.problem == nil then
		collection.problem = detail == nil and import("lualib", "_nvim-windows").__TS__ObjectAssign(
			{kind = "invalid_choice"},
			blame(collection, token, text)
		) or import("lualib", "_nvim-windows").__TS__ObjectAssign(
			{kind = "failed_choices"},
			blame(collection, token, text),
			{detail = detail}
		)
	end
	return nil
end
local function collectItem(collection, token, typed)
	local ____token_11 = token
	local parameter = ____token_11.parameter
	local text = checkChoice(collection, token, typed)
	if text == nil then
		return
	end
	local ____opt_12 = collection.openLists
	local list = ____opt_12 and ____opt_12[parameter]
	local value = text
	if parameter.type == "literal" then
		local literal, problem = import("namespace/literal", "_literals").convertLiteral(collection.reading.line, token, text, list ~= nil)
		if collection.problem == nil then
			collection.problem = problem
		end
		if literal == nil and (problem ~= nil or token.kind ~= "pair") then
			return
		end
		value = literal
	elseif parameter.type ~= nil then
		local ____opt_14 = token.word.quoting
		local spelling = {quote = ____opt_14 and ____opt_14.quote, isReady = collection.reading.line.isJoined}
		local converted, detail = import("namespace/convert", "_diagnostics").convert(parameter.type, text, spelling)
		if converted == nil then
			if collection.problem == nil then
				collection.problem = import("lualib", "_nvim-windows").__TS__ObjectAssign(
					{kind = "invalid_value"},
					blame(collection, token, text),
					{detail = detail}
				)
			end
			return
		end
		value = converted
	end
	if list == nil then
		record(collection, token, value)
	else
		list[#list + 1] = value
	end
end
local function bareValueOf(token)
	local ____token_16 = token
	local parameter = ____token_16.parameter
	if parameter.action == "store_false" then
		return false
	end
	if parameter.action == "store_true" then
		return not isNegation(token)
	end
	if parameter.const ~= nil then
		return copyOf(parameter.const)
	end
	local ____temp_17
	if parameter.maxValues == 0 then
		____temp_17 = true
	else
		____temp_17 = nil
	end
	return ____temp_17
end
local function startUse(collection, token)
	local ____token_18 = token
	local parameter = ____token_18.parameter
	local isBare = token.valueCount == 0 and parameter.maxValues <= 1
	if isBare then
		if parameter.minValues == 0 then
			record(
				collection,
				token,
				bareValueOf(token)
			)
		end
	elseif parameter.action == "extend" then
		record(collection, token, nil)
	elseif parameter.maxValues > 1 or parameter.separator ~= nil then
		local list = {}
		local ____collection_19, ____openLists_20 = collection, "openLists"
		if ____collection_19[____openLists_20] == nil then
			____collection_19[____openLists_20] = {}
		end
		collection.openLists[parameter] = list
		record(collection, token, list)
	end
end
local function collectToken(collection, token)
	local ____token_22 = token
	local parameter = ____token_22.parameter
	if token.kind ~= "value" then
		startUse(collection, token)
	end
	local ____isNamed_result_23
	if isNamed(token) then
		____isNamed_result_23 = token.value
	else
		____isNamed_result_23 = token.word.text
	end
	local value = ____isNamed_result_23
	if value == nil or isNamed(token) and token.valueCount == 0 then
		return
	end
	if parameter.separator == nil then
		return collectItem(collection, token, value)
	end
	if value == "" then
		return
	end
	for ____, item in ipairs(splitAt(value, parameter.separator)) do
		collectItem(collection, token, item)
		if collection.problem ~= nil and collection.rigour == "strict" then
			return
		end
	end
end
function ____exports.collect(reading, tokens, rigour, steps)
	local collection = {
		reading = reading,
		rigour = rigour,
		namespace = defaultsOf(reading),
		steps = steps
	}
	for ____, token in ipairs(tokens) do
		if hasParameter(token) and token.parameter ~= HELP_OPTION then
			collectToken(collection, token)
			if collection.problem ~= nil and rigour == "strict" then
				break
			end
		end
	end
	if deepest(reading.scope, "pairs") ~= nil then
		local ____importLater_result_finishPairs_27 = import("namespace/pairs", "_namespace").finishPairs
		local ____collection_24, ____tables_25 = collection, "tables"
		if ____collection_24[____tables_25] == nil then
			____collection_24[____tables_25] = {}
		end
		local problem = ____importLater_result_finishPairs_27(collection.tables, collection.namespace, reading, tokens)
		if collection.problem == nil then
			collection.problem = problem
		end
	end
	return collection
end
return ____exports
end

-- src/cmdparse/namespace/evaluate.ts
modules["namespace/evaluate"] = function(import)
local ____exports = {}
local ____model = import("reader/model")
local hasParameter = ____model.hasParameter
local ____scope = import("reader/scope")
local deepest = ____scope.deepest
local ____strings = import("text/strings", "_nvim-commands")
local contains = ____strings.contains
local isAscii = ____strings.isAscii
local ____collect = import("namespace/collect")
local collect = ____collect.collect
local function findMissing(reading)
	for ____, scope in ipairs(reading.scopes) do
		for ____, parameter in ipairs(scope.definition.parameters) do
			if parameter.minUses > 0 then
				local uses = reading.uses[parameter] or 0
				if uses < parameter.minUses then
					return {kind = "missing_parameter", scope = scope, parameter = parameter, uses = uses}
				end
			end
		end
	end
	local scope = reading.scope
	for ____, group in ipairs(scope.definition.groups) do
		if group.required then
			return {kind = "missing_subcommand", scope = scope, group = group}
		end
	end
	local ____temp_0
	if deepest(scope, "hasRelations") == nil then
		____temp_0 = nil
	else
		____temp_0 = import("namespace/relations", "_nvim-host-files").checkRelations(reading)
	end
	return ____temp_0
end
local function lacksSubcommand(scope)
	return deepest(scope, "execute") == nil or import("lualib", "_nvim-windows").__TS__ArraySome(
		scope.definition.groups,
		function(____, it) return it.required end
	)
end
local function hasCustomAction(reading)
	for ____, token in ipairs(reading.tokens) do
		if hasParameter(token) and type(token.parameter.action) ~= "string" then
			return true
		end
	end
	return false
end
local function mayHaveLookAlike(____bindingPattern0)
	local hasClusterValue
	local line
	line = ____bindingPattern0.line
	hasClusterValue = ____bindingPattern0.hasClusterValue
	local text = line.text
	return hasClusterValue == true or not isAscii(text) or contains(text, " =") or contains(text, "\\ ")
end
function ____exports.evaluate(reading)
	if reading.problem ~= nil then
		return {}, import("namespace/look-alikes", "_namespace-look-alikes").findLookAlike(reading, reading.tokens, reading.problem) or reading.problem
	end
	local unsuited = deepest(reading.scope, "isParticular") and import("reader/occasion", "_definition-slow-lists").checkOccasion(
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
		problem = import("namespace/look-alikes", "_namespace-look-alikes").findLookAlike(reading, reading.tokens, problem) or problem
	end
	if problem == nil and steps ~= nil then
		namespace, problem = import("namespace/actions", "_nvim-host").replayWithActions(reading, steps)
		if collection.tables ~= nil then
			import("namespace/pairs", "_namespace").finishPairs(collection.tables, namespace, reading, reading.tokens)
		end
	end
	if namespace.execute == nil then
		namespace.execute = deepest(reading.scope, "execute")
	end
	return namespace, problem
end
return ____exports
end

-- src/cmdparse/namespace/known.ts
modules["namespace/known"] = function(import)
local ____exports = {}
local ____reading = import("reader/reading")
local knownIn = ____reading.knownIn
local ____collect = import("namespace/collect")
local collect = ____collect.collect
function ____exports.knownValuesOf(reading, word, coming, unfinished)
	if coming == nil then
		coming = 0
	end
	local namespace
	local function values()
		if namespace == nil then
			local tokens = import("reader/suppose", "_nvim-host").tokensSupposing(reading, coming)
			if unfinished ~= nil then
				tokens[#tokens + 1] = unfinished
			end
			namespace = collect(reading, tokens, "trusting").namespace
		end
		return namespace
	end
	return knownIn(reading, values, word)
end
function ____exports.valuesSoFar(reading)
	return ____exports.knownValuesOf(reading).values()
end
return ____exports
end

-- src/cmdparse/namespace/store.ts
modules["namespace/store"] = function(import)
local ____exports = {}
function ____exports.copyOf(value, copies)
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
		copy[key] = ____exports.copyOf(item, copies)
	end
	local metatable = getmetatable(original)
	return type(metatable) == "table" and setmetatable(copy, metatable) or copy
end
function ____exports.defaultsOf(____bindingPattern0)
	local scopes
	local last
	last = ____bindingPattern0.scope
	scopes = ____bindingPattern0.scopes
	local namespace = {}
	local ____temp_2
	if last.occasion == nil then
		local ____opt_0 = scopes[1]
		____temp_2 = ____opt_0 and ____opt_0.parent
	else
		____temp_2 = nil
	end
	local beyond = ____temp_2
	do
		local scope = last
		while scope ~= nil and scope ~= beyond do
			local ____scope_definition_3 = scope.definition
			local defaults = ____scope_definition_3.defaults
			local parameters = ____scope_definition_3.parameters
			if defaults ~= nil then
				for key, value in pairs(defaults) do
					if namespace[key] == nil then
						namespace[key] = ____exports.copyOf(value)
					end
				end
			end
			for ____, parameter in ipairs(parameters) do
				if parameter.default ~= nil and namespace[parameter.destination] == nil then
					namespace[parameter.destination] = ____exports.copyOf(parameter.default)
				end
			end
			scope = scope.parent
		end
	end
	return namespace
end
function ____exports.store(namespace, parameter, value)
	local ____parameter_4 = parameter
	local action = ____parameter_4.action
	local destination = ____parameter_4.destination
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
return ____exports
end

-- src/cmdparse/reader/model.ts
modules["reader/model"] = function(import)
local ____exports = {}
function ____exports.isNamed(token)
	return token.kind == "option" or token.kind == "pair"
end
function ____exports.typedName(token)
	return ____exports.isNamed(token) and token.name or token.parameter.names[1]
end
function ____exports.optionToken(scope, word, parameter, name, value)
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
function ____exports.nothingKnown(scope)
	return {
		scope = scope,
		line = {text = ""},
		tokens = {},
		values = function() return {} end
	}
end
function ____exports.hasParameter(token)
	local kind = token.kind
	return kind == "option" or kind == "positional" or kind == "value" or kind == "pair"
end
function ____exports.lacksValue(use)
	return use.valueCount < use.parameter.minValues
end
function ____exports.isNegation(token)
	local negations = token.parameter.negations
	return negations ~= nil and import("lualib", "_nvim-windows").__TS__ArrayIncludes(
		negations,
		____exports.typedName(token)
	)
end
return ____exports
end

-- src/cmdparse/reader/options.ts
modules["reader/options"] = function(import)
local ____exports = {}
local ____names = import("text/names", "_definition")
local isWordByte = ____names.isWordByte
local ____model = import("reader/model")
local optionToken = ____model.optionToken
local ____scope = import("reader/scope")
local findOption = ____scope.findOption
function ____exports.matchOption(scope, word)
	local text = word.text
	if text == "" or word.quoting ~= nil and word.quoting.isLiteral then
		return nil
	end
	local equals = string.find(text, "=", 1, true)
	local name = equals == nil and text or string.sub(text, 1, equals - 1)
	local ____temp_0
	if equals == nil then
		____temp_0 = nil
	else
		____temp_0 = string.sub(text, equals + 1)
	end
	local value = ____temp_0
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
	local ____isWordByte_result_1
	if isWordByte(string.byte(text)) then
		____isWordByte_result_1 = nil
	else
		____isWordByte_result_1 = import("reader/clusters", "_reader-clusters").matchSigned(scope, word, name, value)
	end
	return ____isWordByte_result_1
end
function ____exports.lastOptionIn(scope, word)
	local match = ____exports.matchOption(scope, word)
	if match == nil or match.kind == "stray" then
		return nil
	end
	return match.kind == "option" and match or match.options[#match.options]
end
return ____exports
end

-- src/cmdparse/reader/positionals.ts
modules["reader/positionals"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local minWordsOf = ____assembly.minWordsOf
local function shareOf(positional, available)
	local ____positional_0 = positional
	local minValues = ____positional_0.minValues
	local maxValues = ____positional_0.maxValues
	local most = math.min(available, maxValues * positional.maxUses)
	return math.max(
		minValues == maxValues and most - most % maxValues or most,
		minWordsOf(positional)
	)
end
local function fitAfter(positionals, index, needed, count)
	for ____, positional in ipairs(import("lualib", "_nvim-windows").__TS__ArraySlice(positionals, index)) do
		needed = needed - minWordsOf(positional)
		count = count - shareOf(positional, count - needed)
	end
	return count == 0
end
function ____exports.shareWords(____bindingPattern0, coming, tokens)
	local plain
	local scope
	scope = ____bindingPattern0.scope
	plain = ____bindingPattern0.plain
	local definition = scope.definition
	local total = #plain + coming
	local reserved = definition.minWords
	local next = 0
	for index, positional in ipairs(definition.positionals) do
		local ____positional_1 = positional
		local maxValues = ____positional_1.maxValues
		local maxUses = ____positional_1.maxUses
		reserved = reserved - minWordsOf(positional)
		local isLast = index == #definition.positionals
		local share = isLast and maxValues * maxUses or shareOf(positional, total - next - reserved)
		local ____end = math.min(next + share, total)
		local use
		local uses = 0
		while next < ____end do
			local startsUse = use == nil or use.valueCount == maxValues
			if not startsUse and maxValues == math.huge then
				local owed = positional.minUses - uses
				local isAfterOption = plain[next].isBeforeOption
				startsUse = ____end - next <= owed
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
return ____exports
end

-- src/cmdparse/reader/read.ts
modules["reader/read"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local contains = ____strings.contains
local ____split = import("words/split", "_nvim-commands")
local wordFrom = ____split.wordFrom
local ____word = import("words/word", "_nvim-commands")
local emptyWordAfter = ____word.emptyWordAfter
local ____options = import("reader/options")
local matchOption = ____options.matchOption
local ____reading = import("reader/reading")
local hasRoom = ____reading.hasRoom
local isInRawText = ____reading.isInRawText
local mayEnterSubcommand = ____reading.mayEnterSubcommand
local ____scope = import("reader/scope")
local deepest = ____scope.deepest
local ____walk = import("reader/walk")
local closeOption = ____walk.closeOption
local closeScope = ____walk.closeScope
local enterSubcommand = ____walk.enterSubcommand
local knownAt = ____walk.knownAt
local newWalk = ____walk.newWalk
local report = ____walk.report
local takeCluster = ____walk.takeCluster
local takeOption = ____walk.takeOption
local takeOptionValue = ____walk.takeOptionValue
local takePlainWord = ____walk.takePlainWord
local takeUnknown = ____walk.takeUnknown
local function greedyRemainder(____bindingPattern0)
	local isLost
	local scope
	scope = ____bindingPattern0.scope
	isLost = ____bindingPattern0.isLost
	local ____scope_definition_0 = scope.definition
	local remainder = ____scope_definition_0.remainder
	return (remainder and remainder.isGreedy) == true and isLost ~= true and remainder or nil
end
local function readSubcommand(walk, word)
	local ____walk_3 = walk
	local scope = ____walk_3.scope
	local ____scope_4 = scope
	local definition = ____scope_4.definition
	local named = definition.subcommandNamed[word.text]
	if named ~= nil then
		enterSubcommand(walk, word, named, word.text)
		return true
	end
	local isLoose = deepest(scope, "allowsAbbreviations") == true or deepest(scope, "ignoresCase") == true
	if definition.dynamicSubcommands == nil and not isLoose then
		return false
	end
	local selectors = import("reader/subcommands", "_reader-listing").searchSubcommands(
		scope,
		word,
		walk.purpose,
		knownAt(walk, word)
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
				meanings = import("lualib", "_nvim-windows").__TS__ArrayMap(
					selectors,
					function(____, it) return it.word end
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
	local ____walk_5 = walk
	local scope = ____walk_5.scope
	local openOption = ____walk_5.openOption
	local remainder = scope.definition.remainder
	if openOption ~= nil then
		takeOptionValue(walk, openOption, word)
	elseif hasRoom(walk) then
		takePlainWord(walk, word)
	elseif mayBeSubcommand and greedyRemainder(walk) == nil then
		takeUnknown(walk, {kind = "stray", word = word})
	elseif remainder ~= nil and walk.isLost ~= true then
		import("reader/remainder", "_reader-remainder").startRemainder(walk, remainder, word.start)
	else
		local ____walk_tokens_6 = walk.tokens
		____walk_tokens_6[#____walk_tokens_6 + 1] = {kind = "stray", word = word}
		report(walk, {kind = "unexpected_argument", scope = scope, word = word, isFull = true})
	end
end
local function endOptions(walk, word)
	closeOption(walk, word)
	walk.optionsEnd = word.start
	local remainder = deepest(walk.scope, "remainder")
	if remainder ~= nil then
		import("reader/remainder", "_reader-remainder").startRemainder(walk, remainder, word.stop + 1)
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
	if walk.hasPlainOptions == true and import("reader/plain-options", "_reader-plain-options").readPlainOption(walk, word) then
		return
	end
	if match == nil then
		return readValue(walk, word)
	end
	local remainder = greedyRemainder(walk)
	if remainder == nil then
		takeUnknown(walk, match)
	else
		import("reader/remainder", "_reader-remainder").startRemainder(walk, remainder, word.start)
	end
end
local function readWords(walk, start, limit)
	local ____walk_line_11 = walk.line
	local text = ____walk_line_11.text
	local mayHaveTable = contains(text, "{")
	local word
	while not isInRawText(walk) do
		local next = wordFrom(text, word == nil and start or word.stop + 1)
		if next == nil then
			break
		end
		word = mayHaveTable and import("reader/tables", "_reader-tables").throughTable(walk, next) or next
		if word.stop >= limit then
			break
		end
		if walk.remainder == nil then
			readWord(walk, word)
		end
		local ____walk_12 = walk
		local remainder = ____walk_12.remainder
		if (remainder and remainder.parameter.isSplit) == true and word.start >= remainder.word.start then
			import("reader/remainder", "_reader-remainder").takeRemainderWord(walk, remainder.parameter, word)
		end
		if word.isTable == true then
			import("reader/tables", "_reader-tables").readDeclaredLeaves(walk, word)
		end
	end
	return word
end
function ____exports.readToCursor(root, line, purpose, valuesOf)
	local walk = newWalk(root, line, purpose, valuesOf)
	local last = readWords(walk, 1, #line.text)
	local isTyping = last ~= nil and last.stop == #line.text
	return walk, isTyping and last or emptyWordAfter(line.text)
end
function ____exports.readLine(root, line, purpose, valuesOf)
	local walk = newWalk(root, line, purpose, valuesOf)
	local last = readWords(walk, 1, math.huge)
	closeScope(walk)
	local ____temp_15
	if walk.problem == nil then
		____temp_15 = nil
	else
		____temp_15 = import("reader/remainder", "_reader-remainder").strandedWord(walk)
	end
	local stranded = ____temp_15
	local remainder = walk.scope.definition.remainder
	if stranded ~= nil and remainder ~= nil then
		walk = newWalk(root, line, purpose, valuesOf)
		readWords(walk, 1, stranded.start)
		import("reader/remainder", "_reader-remainder").startRemainder(walk, remainder, stranded.start)
		last = readWords(walk, stranded.start, math.huge)
		closeScope(walk)
	end
	local ____opt_16 = last and last.quoting
	if (____opt_16 and ____opt_16.isClosed) == false and not isInRawText(walk) then
		local ____opt_20 = walk.problem
		local blamed = ____opt_20 and ____opt_20.word
		if blamed == nil or blamed.start >= last.start then
			walk.problem = {kind = "unclosed_quote", scope = walk.scope, word = last}
		end
	end
	return walk
end
return ____exports
end

-- src/cmdparse/reader/reading.ts
modules["reader/reading"] = function(import)
local ____exports = {}
local ____model = import("reader/model")
local lacksValue = ____model.lacksValue
local ____scope = import("reader/scope")
local hasSubcommands = ____scope.hasSubcommands
function ____exports.knownIn(____bindingPattern0, values, word)
	local tokens
	local line
	local scope
	scope = ____bindingPattern0.scope
	line = ____bindingPattern0.line
	tokens = ____bindingPattern0.tokens
	return {
		scope = scope,
		line = line,
		tokens = tokens,
		word = word,
		values = values
	}
end
function ____exports.pathOf(reading)
	local path = {}
	for depth = 2, #reading.scopes do
		local ____opt_0 = reading.scopes[depth]
		path[#path + 1] = ____opt_0 and ____opt_0.name or ""
	end
	return path
end
function ____exports.awaitsValue(____bindingPattern0)
	local openOption
	openOption = ____bindingPattern0.openOption
	return openOption ~= nil and lacksValue(openOption)
end
function ____exports.isInRawText(____bindingPattern0)
	local remainder
	remainder = ____bindingPattern0.remainder
	return remainder ~= nil and remainder.parameter.isSplit ~= true
end
function ____exports.hasRoom(____bindingPattern0)
	local scope
	local plain
	plain = ____bindingPattern0.plain
	scope = ____bindingPattern0.scope
	return #plain < scope.definition.maxWords
end
function ____exports.mayEnterSubcommand(reading)
	local ____reading_scope_2 = reading.scope
	local definition = ____reading_scope_2.definition
	return #reading.plain >= definition.minWords and hasSubcommands(definition) and not ____exports.awaitsValue(reading)
end
return ____exports
end

-- src/cmdparse/reader/scope.ts
modules["reader/scope"] = function(import)
local ____exports = {}
function ____exports.deepest(scope, key)
	local owner = scope
	while owner ~= nil and owner.definition[key] == nil do
		owner = owner.parent
	end
	return owner and owner.definition[key]
end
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
	return {definition = definition, parent = parent, name = name, occasion = parent and parent.occasion}
end
function ____exports.rootScope(definition, occasion, commandName)
	local ____temp_2
	if commandName == nil then
		____temp_2 = definition.parent
	else
		____temp_2 = nil
	end
	local above = ____temp_2
	local parent = above and ____exports.rootScope(above, occasion)
	return {definition = definition, parent = parent, name = commandName or definition.name, occasion = occasion}
end
function ____exports.ignoresCase(scope, parameter)
	local ____parameter_ignoresCase_3 = parameter.ignoresCase
	if ____parameter_ignoresCase_3 == nil then
		____parameter_ignoresCase_3 = ____exports.deepest(scope, "ignoresCase")
	end
	local ____parameter_ignoresCase_3_4 = ____parameter_ignoresCase_3
	if ____parameter_ignoresCase_3_4 == nil then
		____parameter_ignoresCase_3_4 = false
	end
	return ____parameter_ignoresCase_3_4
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
			local ____temp_7
			if owner == scope then
				____temp_7 = parameter.kind == "option"
			else
				____temp_7 = parameter.inherited == true
			end
			local isValid = ____temp_7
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

-- src/cmdparse/reader/walk.ts
modules["reader/walk"] = function(import)
local ____exports = {}
local ____model = import("reader/model")
local lacksValue = ____model.lacksValue
local ____positionals = import("reader/positionals")
local shareWords = ____positionals.shareWords
local ____reading = import("reader/reading")
local hasRoom = ____reading.hasRoom
local knownIn = ____reading.knownIn
local ____scope = import("reader/scope")
local deepest = ____scope.deepest
local HELP_OPTION = ____scope.HELP_OPTION
local newScope = ____scope.newScope
local ALWAYS_FRESH_WORDS = 100
function ____exports.newWalk(scope, line, purpose, valuesOf)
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
function ____exports.knownAt(walk, word)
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
	return knownIn(walk, values, word)
end
function ____exports.report(walk, problem)
	if walk.problem == nil then
		walk.problem = problem
	end
end
function ____exports.countUse(walk, parameter)
	local uses = (walk.uses[parameter] or 0) + 1
	walk.uses[parameter] = uses
	return uses
end
function ____exports.closeOption(walk, next)
	local token = walk.openOption
	if token == nil then
		return
	end
	walk.openOption = nil
	if lacksValue(token) then
		local scope = token.scope
		local word = token.word
		____exports.report(walk, {
			kind = "missing_value",
			scope = scope,
			word = word,
			token = token,
			next = next and next.text
		})
	end
end
function ____exports.closeScope(walk)
	____exports.closeOption(walk)
	local ____walk_2 = walk
	local scope = ____walk_2.scope
	local plain = ____walk_2.plain
	local tokens = ____walk_2.tokens
	if #plain == 0 then
		return
	end
	shareWords(walk, 0, tokens)
	for ____, ____value in ipairs(plain) do
		local index = ____value.index
		local word = ____value.word
		local token = tokens[index + 1]
		if token.kind == "plain" then
			____exports.report(
				walk,
				{
					kind = "unexpected_argument",
					scope = scope,
					word = word,
					isFull = not hasRoom(walk)
				}
			)
		elseif token.kind == "positional" then
			____exports.countUse(walk, token.parameter)
			if lacksValue(token) then
				____exports.report(walk, {kind = "missing_value", scope = scope, word = word, token = token})
			end
		end
	end
end
function ____exports.pushOption(walk, token)
	____exports.closeOption(walk, token.word)
	local ____walk_tokens_3 = walk.tokens
	____walk_tokens_3[#____walk_tokens_3 + 1] = token
	local last = walk.plain[#walk.plain]
	if last ~= nil then
		last.isBeforeOption = true
	end
end
function ____exports.takeOption(walk, token)
	local ____token_4 = token
	local scope = ____token_4.scope
	local word = ____token_4.word
	local parameter = ____token_4.parameter
	____exports.pushOption(walk, token)
	if ____exports.countUse(walk, parameter) > parameter.maxUses then
		____exports.report(walk, {kind = "too_many_uses", scope = scope, word = word, token = token})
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
		____exports.report(walk, {kind = "unexpected_value", scope = scope, word = word, token = token})
	elseif token.valueCount == 0 or lacksValue(token) then
		____exports.report(walk, {kind = "missing_value", scope = scope, word = word, token = token})
	end
end
function ____exports.takeCluster(walk, options)
	for ____, option in ipairs(options) do
		____exports.takeOption(walk, option)
		if option.value ~= nil then
			walk.hasClusterValue = true
		end
	end
end
function ____exports.takeOptionValue(walk, option, word)
	local ____option_5 = option
	local parameter = ____option_5.parameter
	local scope = ____option_5.scope
	local ____walk_tokens_6 = walk.tokens
	____walk_tokens_6[#____walk_tokens_6 + 1] = {kind = "value", word = word, scope = scope, parameter = parameter}
	option.valueCount = option.valueCount + 1
	if option.valueCount == parameter.maxValues then
		walk.openOption = nil
	end
end
function ____exports.takePlainWord(walk, word)
	local index = #walk.tokens
	local token = {kind = "plain", word = word, index = index, isBeforeOption = false}
	local ____walk_tokens_7 = walk.tokens
	____walk_tokens_7[#____walk_tokens_7 + 1] = token
	local ____walk_plain_8 = walk.plain
	____walk_plain_8[#____walk_plain_8 + 1] = token
end
function ____exports.takeUnknown(walk, token)
	local ____token_9 = token
	local word = ____token_9.word
	local name = ____token_9.name
	local meanings = ____token_9.meanings
	local scope = walk.scope
	if name == nil then
		local ____walk_tokens_10 = walk.tokens
		____walk_tokens_10[#____walk_tokens_10 + 1] = token
	else
		____exports.pushOption(walk, token)
	end
	walk.isLost = true
	if meanings ~= nil then
		____exports.report(walk, {
			kind = "ambiguous_name",
			scope = scope,
			word = word,
			name = name or word.text,
			meanings = meanings
		})
	elseif name == nil then
		____exports.report(walk, {kind = "unknown_subcommand", scope = scope, word = word})
	else
		____exports.report(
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
function ____exports.enterSubcommand(walk, word, subcommand, as)
	____exports.closeScope(walk)
	local ____temp_11
	if subcommand.choices == nil then
		____temp_11 = subcommand.name
	else
		____temp_11 = as
	end
	local name = ____temp_11
	local scope = newScope(subcommand, name, walk.scope)
	walk.scope = scope
	local ____walk_scopes_12 = walk.scopes
	____walk_scopes_12[#____walk_scopes_12 + 1] = scope
	local ____walk_tokens_13 = walk.tokens
	____walk_tokens_13[#____walk_tokens_13 + 1] = {kind = "subcommand", word = word}
	walk.bareIndex = nil
	if #walk.plain > 0 then
		walk.plain = {}
	end
	local ____temp_14
	if subcommand.load == nil then
		____temp_14 = nil
	else
		____temp_14 = import("definition/lazy", "_definition-lazy").loadSubcommand(subcommand)
	end
	local detail = ____temp_14
	if walk.hasPlainOptions == nil then
		walk.hasPlainOptions = subcommand.hasPlainOptions
	end
	if detail == nil then
		return
	end
	walk.isLost = true
	____exports.report(walk, {kind = "failed_load", scope = scope, word = word, detail = detail})
end
return ____exports
end

return modules

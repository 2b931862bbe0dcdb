-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/input.ts
modules["command/input"] = function(import)
local exports = {}
local isNamed = import("reader/model").isNamed
local isInRawText = import("reader/reading").isInRawText
local joinedInputs = import("words/line", "_nvim-commands").joinedInputs
local function argumentOf(token)
	local _token_0 = token
	local word = _token_0.word
	local range = {start_column = word.start, end_column = word.stop}
	local isBare = token.kind == "option" and token.form == "bare"
	if not isNamed(token) and token.kind ~= "stray" or token.name == nil or isBare then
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

-- src/cmdparse/command/parse.ts
modules["command/parse"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
local evaluate = import("namespace/evaluate").evaluate
local _known = import("namespace/known")
local knownValuesOf = _known.knownValuesOf
local valuesSoFar = _known.valuesSoFar
local readLine = import("reader/read").readLine
local isTooLong = import("words/line", "_nvim-commands").isTooLong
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
return exports
end

-- src/cmdparse/command/parsers.ts
modules["command/parsers"] = function(import)
local exports = {}
local pathOf = import("reader/reading").pathOf
local rootScope = import("reader/scope").rootScope
local _line = import("words/line", "_nvim-commands")
local isTooLong = _line.isTooLong
local lineOf = _line.lineOf
local splitWords = import("words/split", "_nvim-commands").splitWords
local parseLine = import("command/parse").parseLine
local runLine = import("command/run").runLine
local parserFrom = import("command/source").parserFrom
function exports.parse(parser, input)
	local outcome = parseLine(
		rootScope(parser),
		lineOf(input)
	)
	if outcome.problem ~= nil then
		return nil, import("command/refusals", "_definition-lazy").errorOf(outcome, outcome.problem)
	end
	return {
		namespace = outcome.namespace,
		path = pathOf(outcome.reading)
	}, nil
end
function exports.runInput(source, input, given, outlet)
	local parser = parserFrom(source)
	local line = lineOf(input)
	local words = isTooLong(line) and ({}) or splitWords(line.text)
	local options = import("command/options", "_reader-pairs").optionsFor(parser.name or "", line.text, words, given)
	return runLine(
		rootScope(parser, options),
		line,
		options,
		outlet
	)
end
function exports.parserGrammar(source)
	local parser = parserFrom(source)
	return {
		parser = parser,
		run = function(line, options, outlet) return runLine(
			rootScope(parser, options, options.name),
			line,
			options,
			outlet
		) end,
		complete = function(command, request) return import("completion/complete", "_completion").complete(
			rootScope(parser, command, command.name),
			request
		) end,
		hint = function(command, before) return import("hints/hint", "_errors").hintFor(
			rootScope(parser, command, command.name),
			before
		) end,
		preview = function(command, line, options, namespace, buffer) return import("command/preview", "_reader-pairs").previewLine(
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
local knownValuesOf = import("namespace/known").knownValuesOf
local hasParameter = import("reader/model").hasParameter
local pathOf = import("reader/reading").pathOf
local inputOf = import("command/input").inputOf
local origins = import("command/origins", "_nvim-commands").origins
local parseLine = import("command/parse").parseLine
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
function exports.runLine(root, line, options, outlet)
	local outcome = parseLine(root, line)
	if outcome.helpScope ~= nil then
		local _opt_0 = outlet.accept
		if _opt_0 ~= nil then
			_opt_0()
		end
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
	if problem ~= nil then
		outlet.refuse(import("command/refusals", "_definition-lazy").refusalOf(outcome, problem, options, exports.runLine))
		return false
	end
	local _opt_2 = outlet.accept
	if _opt_2 ~= nil then
		_opt_2()
	end
	if isDeprecated(reading) then
		import("command/refusals", "_definition-lazy").warnOfDeprecations(reading, outlet)
	end
	local data = {
		namespace = namespace,
		path = pathOf(reading),
		options = options,
		input = inputOf(reading)
	}
	origins[data] = function(_, message, name) return import("command/fail", "_reader-subcommands").reportOnLine(reading, outlet, message, name) end
	namespace.execute(data)
	return true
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

-- src/cmdparse/namespace/collect.ts
modules["namespace/collect"] = function(import)
local exports = {}
local knownFor
local _choices = import("definition/choices", "_nvim-commands")
local hasChoice = _choices.hasChoice
local listOf = _choices.listOf
local _model = import("reader/model")
local hasParameter = _model.hasParameter
local isNamed = _model.isNamed
local isNegation = _model.isNegation
local knownIn = import("reader/reading").knownIn
local _scope = import("reader/scope")
local deepest = _scope.deepest
local HELP_OPTION = _scope.HELP_OPTION
local ignoresCase = _scope.ignoresCase
local splitAt = import("text/strings", "_nvim-commands").splitAt
local _store = import("namespace/store")
local copyOf = _store.copyOf
local defaultsOf = _store.defaultsOf
local store = _store.store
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
		local _collection_0, _tables_1 = collection, "tables"
		if _collection_0[_tables_1] == nil then
			_collection_0[_tables_1] = {}
		end
		local tables = collection.tables
		local problem = import("namespace/pairs", "_nvim-asking").storePair(tables, collection.namespace, token, value)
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
	return import("lualib", "_lualib").__TS__ArrayFind(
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
		known = knownFor(collection, token)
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
	if not isFixed and not isAnyCase and collection.rigour == "trusting" then
		return text
	end
	local list = isFixed and listOf(choices) or ({})
	local detail
	if not isFixed then
		list, detail = import("reader/listing", "_reader-clusters").listChoices(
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
		local spelling = import("namespace/choice-index", "_nvim-host-matching").lookUpChoice(list, text, isAnyCase, indexes)
		if spelling ~= nil then
			return spelling
		end
	end
	if collection.problem == nil then
		collection.problem = detail == nil and import("lualib", "_lualib").__TS__ObjectAssign(
			{kind = "invalid_choice"},
			blame(collection, token, text)
		) or import("lualib", "_lualib").__TS__ObjectAssign(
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
	local text = checkChoice(collection, token, typed)
	if text == nil then
		return
	end
	local _opt_12 = collection.openLists
	local list = _opt_12 and _opt_12[parameter]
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
		local _opt_14 = token.word.quoting
		local spelling = {quote = _opt_14 and _opt_14.quote, isReady = collection.reading.line.isJoined}
		local converted, detail = import("namespace/convert", "_reader-remainder").convert(parameter.type, text, spelling)
		if converted == nil then
			if collection.problem == nil then
				collection.problem = import("lualib", "_lualib").__TS__ObjectAssign(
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
	local _token_16 = token
	local parameter = _token_16.parameter
	if parameter.action == "store_false" then
		return false
	end
	if parameter.action == "store_true" then
		return not isNegation(token)
	end
	if parameter.const ~= nil then
		return copyOf(parameter.const)
	end
	local _temp_17
	if parameter.maxValues == 0 then
		_temp_17 = true
	else
		_temp_17 = nil
	end
	return _temp_17
end
local function startUse(collection, token)
	local _token_18 = token
	local parameter = _token_18.parameter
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
		local _collection_19, _openLists_20 = collection, "openLists"
		if _collection_19[_openLists_20] == nil then
			_collection_19[_openLists_20] = {}
		end
		collection.openLists[parameter] = list
		record(collection, token, list)
	end
end
local function collectToken(collection, token)
	local _token_22 = token
	local parameter = _token_22.parameter
	if token.kind ~= "value" then
		startUse(collection, token)
	end
	local _isNamed_result_23
	if isNamed(token) then
		_isNamed_result_23 = token.value
	else
		_isNamed_result_23 = token.word.text
	end
	local value = _isNamed_result_23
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
		if collection.problem ~= nil and collection.rigour == "strict" then
			return
		end
	end
end
function exports.collect(reading, tokens, rigour, steps)
	local collection = {
		reading = reading,
		rigour = rigour,
		namespace = defaultsOf(reading),
		steps = steps
	}
	for __, token in ipairs(tokens) do
		if hasParameter(token) and token.parameter ~= HELP_OPTION then
			collectToken(collection, token)
			if collection.problem ~= nil and rigour == "strict" then
				break
			end
		end
	end
	if deepest(reading.scope, "pairs") ~= nil then
		local _importLater_result_finishPairs_27 = import("namespace/pairs", "_nvim-asking").finishPairs
		local _collection_24, _tables_25 = collection, "tables"
		if _collection_24[_tables_25] == nil then
			_collection_24[_tables_25] = {}
		end
		local problem = _importLater_result_finishPairs_27(collection.tables, collection.namespace, reading, tokens)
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
local _strings = import("text/strings", "_nvim-commands")
local contains = _strings.contains
local isAscii = _strings.isAscii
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
		_temp_0 = import("namespace/relations", "_reader-clusters").checkRelations(reading)
	end
	return _temp_0
end
local function lacksSubcommand(scope)
	return deepest(scope, "execute") == nil or import("lualib", "_lualib").__TS__ArraySome(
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
		return {}, import("namespace/look-alikes", "_namespace").findLookAlike(reading, reading.tokens, reading.problem) or reading.problem
	end
	local unsuited = deepest(reading.scope, "isParticular") and import("reader/occasion", "_definition-lazy").checkOccasion(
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
		problem = import("namespace/look-alikes", "_namespace").findLookAlike(reading, reading.tokens, problem) or problem
	end
	if problem == nil and steps ~= nil then
		namespace, problem = import("namespace/actions", "_reader-pairs").replayWithActions(reading, steps)
		if collection.tables ~= nil then
			import("namespace/pairs", "_nvim-asking").finishPairs(collection.tables, namespace, reading, reading.tokens)
		end
	end
	if namespace.execute == nil then
		namespace.execute = deepest(reading.scope, "execute")
	end
	return namespace, problem
end
return exports
end

-- src/cmdparse/namespace/known.ts
modules["namespace/known"] = function(import)
local exports = {}
local knownIn = import("reader/reading").knownIn
local collect = import("namespace/collect").collect
function exports.knownValuesOf(reading, word, coming, unfinished)
	if coming == nil then
		coming = 0
	end
	local namespace
	local function values()
		if namespace == nil then
			local tokens = import("reader/suppose", "_reader-pairs").tokensSupposing(reading, coming)
			if unfinished ~= nil then
				tokens[#tokens + 1] = unfinished
			end
			namespace = collect(reading, tokens, "trusting").namespace
		end
		return namespace
	end
	return knownIn(reading, values, word)
end
function exports.valuesSoFar(reading)
	return exports.knownValuesOf(reading).values()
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
	if last.occasion == nil then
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
function exports.nothingKnown(scope)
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
	return negations ~= nil and import("lualib", "_lualib").__TS__ArrayIncludes(
		negations,
		exports.typedName(token)
	)
end
return exports
end

-- src/cmdparse/reader/options.ts
modules["reader/options"] = function(import)
local exports = {}
local isWordByte = import("text/names", "_definition").isWordByte
local optionToken = import("reader/model").optionToken
local findOption = import("reader/scope").findOption
function exports.matchOption(scope, word)
	local text = word.text
	if text == "" or word.quoting ~= nil and word.quoting.isLiteral then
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
		_isWordByte_result_1 = import("reader/clusters", "_reader-clusters").matchSigned(scope, word, name, value)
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
local minWordsOf = import("definition/assembly", "_definition").minWordsOf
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
	for __, positional in ipairs(import("lualib", "_lualib").__TS__ArraySlice(positionals, index)) do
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
local contains = import("text/strings", "_nvim-commands").contains
local wordFrom = import("words/split", "_nvim-commands").wordFrom
local emptyWordAfter = import("words/word", "_nvim-commands").emptyWordAfter
local matchOption = import("reader/options").matchOption
local _reading = import("reader/reading")
local hasRoom = _reading.hasRoom
local isInRawText = _reading.isInRawText
local mayEnterSubcommand = _reading.mayEnterSubcommand
local deepest = import("reader/scope").deepest
local _walk = import("reader/walk")
local closeOption = _walk.closeOption
local closeScope = _walk.closeScope
local enterSubcommand = _walk.enterSubcommand
local knownAt = _walk.knownAt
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
	local selectors = import("reader/subcommands", "_reader-subcommands").searchSubcommands(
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
				meanings = import("lualib", "_lualib").__TS__ArrayMap(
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
		import("reader/remainder", "_reader-remainder").startRemainder(walk, remainder, word.start)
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
	if walk.hasPlainOptions == true and import("reader/plain-options", "_reader-subcommands").readPlainOption(walk, word) then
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
	local _walk_line_11 = walk.line
	local text = _walk_line_11.text
	local mayHaveTable = contains(text, "{")
	local word
	while not isInRawText(walk) do
		local next = wordFrom(text, word == nil and start or word.stop + 1)
		if next == nil then
			break
		end
		word = mayHaveTable and import("reader/tables", "_nvim-windows").throughTable(walk, next) or next
		if word.stop >= limit then
			break
		end
		if walk.remainder == nil then
			readWord(walk, word)
		end
		local _walk_12 = walk
		local remainder = _walk_12.remainder
		if (remainder and remainder.parameter.isSplit) == true and word.start >= remainder.word.start then
			import("reader/remainder", "_reader-remainder").takeRemainderWord(walk, remainder.parameter, word)
		end
		if word.isTable == true then
			import("reader/tables", "_nvim-windows").readDeclaredLeaves(walk, word)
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
		_temp_15 = import("reader/remainder", "_reader-remainder").strandedWord(walk)
	end
	local stranded = _temp_15
	local remainder = walk.scope.definition.remainder
	if stranded ~= nil and remainder ~= nil then
		walk = newWalk(root, line, purpose, valuesOf)
		readWords(walk, 1, stranded.start)
		import("reader/remainder", "_reader-remainder").startRemainder(walk, remainder, stranded.start)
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
function exports.knownIn(_bindingPattern0, values, word)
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
	return {definition = definition, parent = parent, name = name, occasion = parent and parent.occasion}
end
function exports.rootScope(definition, occasion, commandName)
	local _temp_2
	if commandName == nil then
		_temp_2 = definition.parent
	else
		_temp_2 = nil
	end
	local above = _temp_2
	local parent = above and exports.rootScope(above, occasion)
	return {definition = definition, parent = parent, name = commandName or definition.name, occasion = occasion}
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

-- src/cmdparse/reader/walk.ts
modules["reader/walk"] = function(import)
local exports = {}
local lacksValue = import("reader/model").lacksValue
local shareWords = import("reader/positionals").shareWords
local _reading = import("reader/reading")
local hasRoom = _reading.hasRoom
local knownIn = _reading.knownIn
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
function exports.knownAt(walk, word)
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
		_temp_14 = import("definition/lazy", "_definition-lazy").loadSubcommand(subcommand)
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

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/command/parse-line.ts
modules["command/parse-line"] = function(import)
local exports = {}
local host = import("host/current-host").host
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
		local problem = {kind = "line_too_long", scope = root, bytes = #line.text, isList = line.isJoined}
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
	local namespace, problem, passedOver = evaluate(reading)
	return {
		root = root,
		line = line,
		reading = reading,
		namespace = namespace,
		problem = problem,
		passedOver = passedOver
	}
end
return exports
end

-- src/cmdparse/command/parser-uses.ts
modules["command/parser-uses"] = function(import)
local exports = {}
local wordsPassedOver = import("namespace/evaluate-line").wordsPassedOver
local pathOf = import("reader/reading").pathOf
local rootScope = import("reader/scope").rootScope
local lineOf = import("words/line", "_core").lineOf
local parseLine = import("command/parse-line").parseLine
local runLine = import("command/run-line").runLine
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
		path = pathOf(outcome.reading),
		unknown = wordsPassedOver(outcome.passedOver)
	}, nil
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
		preview = function(command, line, options, namespace, buffer) return import("command/preview-line", "_hints").previewLine(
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

-- src/cmdparse/command/run-line.ts
modules["command/run-line"] = function(import)
local exports = {}
local parseSoFar = import("namespace/collect-values").parseSoFar
local wordsPassedOver = import("namespace/evaluate-line").wordsPassedOver
local _reading = import("reader/reading")
local isInRawText = _reading.isInRawText
local pathOf = _reading.pathOf
local dialectOf = import("reader/scope").dialectOf
local _tokens = import("reader/tokens")
local hasParameter = _tokens.hasParameter
local isBareWord = _tokens.isBareWord
local isLeafUse = _tokens.isLeafUse
local isNamed = _tokens.isNamed
local isCallable = import("text/callable").isCallable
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
	local mustStayWords = line.isFromShell == true or dialectOf(reading.scope) ~= nil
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
	local passedOver = outcome.passedOver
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
	if passedOver ~= nil then
		import("command/report-line", "_messages").warnOfUnknownWords(reading, passedOver, output)
	end
	local data = {
		namespace = namespace,
		path = pathOf(reading),
		unknown = wordsPassedOver(passedOver),
		options = options,
		input = exports.inputOf(reading)
	}
	failHandlers[data] = function(_, message, name) return import("command/report-line", "_messages").reportOnLine(reading, output, message, name) end
	namespace.execute(data)
	return true
end
return exports
end

-- src/cmdparse/namespace/collect-values.ts
modules["namespace/collect-values"] = function(import)
local exports = {}
local record, valuesIn, soFarFor, lookUp, isNumericChoice, checkChoice, dashesOf, withDashes, collectItem, valueWhenAlone, startUse, collectToken, LONG_LIST
local _choices = import("definition/choices", "_core")
local choiceText = _choices.choiceText
local hasChoice = _choices.hasChoice
local indexWords = _choices.indexWords
local listOf = _choices.listOf
local numbersIn = _choices.numbersIn
local _value_2Dtypes = import("definition/value-types", "_definitions")
local numberFor = _value_2Dtypes.numberFor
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
local isReplaceable = _scope.isReplaceable
local _tokens = import("reader/tokens")
local hasParameter = _tokens.hasParameter
local isBareWord = _tokens.isBareWord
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
			import("namespace/pair-tables", "_pairs-and-literals").firstTokens(tokens, count),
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
function lookUp(collection, parameter, list, text)
	local _opt_6 = collection.indexes
	local index = _opt_6 and _opt_6[parameter] or indexWords(
		list,
		choiceText,
		function() return true end
	)
	if type(parameter.choices) ~= "function" then
		local _collection_8, _indexes_9 = collection, "indexes"
		if _collection_8[_indexes_9] == nil then
			_collection_8[_indexes_9] = {}
		end
		collection.indexes[parameter] = index
	end
	return index(text)
end
function isNumericChoice(collection, parameter, list, text)
	local number = numberFor(parameter, text)
	if number == nil then
		return false
	end
	local _opt_11 = collection.numbers
	local numbers = _opt_11 and _opt_11[parameter] or numbersIn(list)
	if type(parameter.choices) ~= "function" then
		local _collection_13, _numbers_14 = collection, "numbers"
		if _collection_13[_numbers_14] == nil then
			_collection_13[_numbers_14] = {}
		end
		collection.numbers[parameter] = numbers
	end
	return numbers[number] ~= nil
end
function checkChoice(collection, token, text)
	local _token_16 = token
	local parameter = _token_16.parameter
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
	local _temp_17
	if not isShort or isAnyCase then
		_temp_17 = lookUp(collection, parameter, list, text)
	else
		_temp_17 = nil
	end
	local choice = _temp_17
	if choice ~= nil and (isAnyCase or choiceText(choice) == text) then
		return choiceText(choice)
	end
	if isNumericChoice(collection, parameter, list, text) then
		return text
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
	local _temp_18
	if token.kind == "positional" then
		_temp_18 = token.dashes
	else
		_temp_18 = nil
	end
	return _temp_18
end
function withDashes(token, value)
	local dashes = dashesOf(token)
	if dashes == nil or type(value) ~= "string" or token.parameter.action == "extend" then
		return value
	end
	return dashes .. value
end
function collectItem(collection, token, typed, position)
	local _token_19 = token
	local parameter = _token_19.parameter
	local word = _token_19.word
	local _collection_reading_20 = collection.reading
	local line = _collection_reading_20.line
	local text = checkChoice(collection, token, typed)
	if text == nil then
		return
	end
	local spelling = spellingFrom(line, word, position, #text)
	local value, valueProblem = valueTypeOf(parameter).convert(text, spelling, parameter)
	local _opt_21 = collection.openLists
	local list = _opt_21 and _opt_21[parameter]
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
	elseif isReplaceable(token.scope, parameter) and (collection.reading.uses[parameter] or 0) > 1 then
		collection.namespace[parameter.destination] = defaultsOf(collection.reading)[parameter.destination]
	end
end
function valueWhenAlone(token)
	local _token_23 = token
	local parameter = _token_23.parameter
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
	local _temp_24
	if parameter.maxValues == 0 then
		_temp_24 = true
	else
		_temp_24 = nil
	end
	return _temp_24
end
function startUse(collection, token)
	local _token_25 = token
	local parameter = _token_25.parameter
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
		local _record_29 = record
		local _collection_27 = collection
		local _token_28 = token
		local _temp_26
		if dashesOf(token) == nil then
			_temp_26 = nil
		else
			_temp_26 = "--"
		end
		_record_29(_collection_27, _token_28, _temp_26)
	elseif parameter.maxValues > 1 or parameter.separator ~= nil then
		local list = dashesOf(token) == nil and ({}) or ({"--"})
		local _collection_30, _openLists_31 = collection, "openLists"
		if _collection_30[_openLists_31] == nil then
			_collection_30[_openLists_31] = {}
		end
		collection.openLists[parameter] = list
		if token.kind == "pair" then
			import("literals/read-literal", "_pairs-and-literals").leafTables[list] = true
		end
		record(collection, token, list)
	end
end
function collectToken(collection, token)
	local _token_33 = token
	local parameter = _token_33.parameter
	if token.kind ~= "value" then
		startUse(collection, token)
	end
	local _isNamed_result_34
	if isNamed(token) then
		_isNamed_result_34 = token.value
	else
		_isNamed_result_34 = token.word.text
	end
	local value = _isNamed_result_34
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
		local accepted = isCutShort and import("namespace/pair-tables", "_pairs-and-literals").firstTokens(tokens, collection.count - 1) or tokens
		collection.pairs = import("namespace/pair-tables", "_pairs-and-literals").putPairTables(reading, accepted, pairValues, namespace)
		collection.problem = collection.pairs.problem or collection.problem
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
	local passedOver
	local hasClusterValue
	local tokens
	local line
	line = _bindingPattern0.line
	tokens = _bindingPattern0.tokens
	hasClusterValue = _bindingPattern0.hasClusterValue
	passedOver = _bindingPattern0.passedOver
	if passedOver ~= nil then
		return true
	end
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
function exports.allPassedOver(reading, _pairs)
	if reading.passedOver == nil and (_pairs and _pairs.passedOver[1]) == nil then
		return nil
	end
	local all = import("lualib", "_helpers").__TS__ArrayConcat(reading.passedOver or ({}), _pairs and _pairs.passedOver or ({}))
	table.sort(
		all,
		function(one, other) return one.word.start < other.word.start end
	)
	return all
end
function exports.wordsPassedOver(passedOver)
	local _opt_5 = passedOver
	return _opt_5 and import("lualib", "_helpers").__TS__ArrayMap(
		passedOver,
		function(__, it) return it.word.text end
	)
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
	local _opt_7 = collection.pairs
	local replaced = _opt_7 and _opt_7.replaced
	local typed = (replaced == nil or next(replaced) == nil) and reading or import("namespace/pair-tables", "_pairs-and-literals").withoutUses(reading, replaced)
	local problem = collection.problem or exports.findMissing(typed)
	if problem ~= nil or exports.mayHaveLookAlike(reading) then
		problem = import("namespace/find-look-alikes", "_wrong-words").findLookAlike(reading, reading.tokens, problem) or problem
	end
	if problem == nil and steps ~= nil then
		namespace, problem = import("namespace/custom-actions", "_authors-functions").replayWithActions(reading, steps, namespace, replaced)
	end
	if namespace.execute == nil then
		namespace.execute = deepest(reading.scope, "execute")
	end
	return namespace, problem, exports.allPassedOver(reading, collection.pairs)
end
return exports
end

-- src/cmdparse/reader/positionals.ts
modules["reader/positionals"] = function(import)
local exports = {}
local minWordsOf = import("definition/definition-model", "_definitions").minWordsOf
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
local function fitsExactly(_bindingPattern0, count)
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
		local fits = fitsExactly(reading.scope.definition, #reading.plain + coming)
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
local _reading = import("reader/reading")
local ALWAYS_FRESH_WORDS = _reading.ALWAYS_FRESH_WORDS
local isInRawText = _reading.isInRawText
local deepest = import("reader/scope").deepest
local isBareWord = import("reader/tokens").isBareWord
local _walk = import("reader/walk")
local closeOption = _walk.closeOption
local closeScope = _walk.closeScope
local enterSubcommand = _walk.enterSubcommand
local newWalk = _walk.newWalk
local soFarAt = _walk.soFarAt
local takeOption = _walk.takeOption
local takeOptionValue = _walk.takeOptionValue
local takePlainWord = _walk.takePlainWord
local takeSurplus = _walk.takeSurplus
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
			_walk_tokens_5[#_walk_tokens_5 + 1] = takeSurplus(walk, word, true)
			break
		end
	until true
end
local function readWords(walk, start, limit)
	local _walk_line_6 = walk.line
	local text = _walk_line_6.text
	local mayHaveTable = contains(text, "{")
	local mayHaveComma = contains(text, ",")
	local kept
	local function listsFor(word)
		if (kept and kept.soFar.scope) == walk.scope then
			return kept
		end
		local isForOneWord = walk.problem == nil or #walk.tokens < ALWAYS_FRESH_WORDS
		local lists = {
			soFar = soFarAt(walk, word),
			purpose = walk.purpose,
			isForOneWord = isForOneWord
		}
		if not isForOneWord then
			kept = lists
		end
		return lists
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
			import("reader/table-words", "_pairs-and-literals").checkUnknownTable(walk, taken)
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
	local _temp_11
	if (walk.problem or walk.passedOver) == nil then
		_temp_11 = nil
	else
		_temp_11 = import("reader/remainder", "_remainders").strandedWord(walk)
	end
	local stranded = _temp_11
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
	local _opt_12 = last and last.quoting
	local isOpen = (_opt_12 and _opt_12.isClosed) == false or (last and last.hasLoneBackslash) == true
	if last ~= nil and isOpen and not isInRawText(walk) then
		local _opt_18 = walk.problem
		local marked = _opt_18 and _opt_18.word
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
exports.ALWAYS_FRESH_WORDS = 100
function exports.isStale(_then, now)
	return now <= exports.ALWAYS_FRESH_WORDS or now >= 2 * _then
end
return exports
end

-- src/cmdparse/reader/scope.ts
modules["reader/scope"] = function(import)
local exports = {}
local isNameless = import("definition/definition-model", "_definitions").isNameless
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
	if own ~= nil and own.kind == "option" and not isNameless(own) then
		return own
	end
	local above = scope.parent
	while above ~= nil do
		local option = above.definition.parameterNamed[name]
		if (option and option.inherited) == true and option.kind == "option" and not isNameless(option) then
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
function exports.isReplaceable(scope, option)
	return option.maxUses == 1 and option.count == nil and option.kind == "option" and exports.deepest(scope, "allow_repeats") == true
end
function exports.allowsUnknown(scope)
	local _exports_deepest_result_11 = exports.deepest(scope, "allow_unknown")
	if _exports_deepest_result_11 == nil then
		_exports_deepest_result_11 = false
	end
	return _exports_deepest_result_11 ~= false
end
function exports.dialectOf(scope)
	local _exports_topOf_result_definition_12 = exports.topOf(scope).definition
	local quotes = _exports_topOf_result_definition_12.quotes
	local shell_quoting = _exports_topOf_result_definition_12.shell_quoting
	return shell_quoting == true and "shell" or (quotes == false and "fargs" or nil)
end
function exports.withDialect(line, scope)
	local _temp_13
	if line.isJoined == true then
		_temp_13 = nil
	else
		_temp_13 = exports.dialectOf(scope)
	end
	local dialect = _temp_13
	return dialect == nil and line or import("lualib", "_helpers").__TS__ObjectAssign({}, line, {dialect = dialect})
end
return exports
end

-- src/cmdparse/reader/tokens.ts
modules["reader/tokens"] = function(import)
local exports = {}
local isNameless = import("definition/definition-model", "_definitions").isNameless
local isKeyName = import("text/parameter-names", "_definitions").isKeyName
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
function exports.isNamed(token)
	return token.kind == "option" or token.kind == "pair"
end
function exports.lacksValue(use)
	return use.valueCount < use.parameter.minValues
end
function exports.isNegation(token)
	local negations = token.parameter.negations
	return negations ~= nil and exports.isNamed(token) and import("lualib", "_helpers").__TS__ArrayIncludes(negations, token.name)
end
function exports.typedName(token)
	if isNameless(token.parameter) then
		return token.word.text
	end
	return exports.isNamed(token) and token.name or token.parameter.names[1]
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
local allowsUnknown = _scope.allowsUnknown
local deepest = _scope.deepest
local HELP_OPTION = _scope.HELP_OPTION
local isReplaceable = _scope.isReplaceable
local newScope = _scope.newScope
local withDialect = _scope.withDialect
local _tokens = import("reader/tokens")
local lacksValue = _tokens.lacksValue
local standsForConst = _tokens.standsForConst
local mayIgnore = import("reader/word-meaning").mayIgnore
function exports.newWalk(scope, line, purpose, valuesOf)
	return {
		line = withDialect(line, scope),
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
function exports.takeSurplus(walk, word, isFull)
	local _walk_0 = walk
	local scope = _walk_0.scope
	local problem = {kind = "unexpected_argument", scope = scope, word = word, isFull = isFull}
	local isAfterDashes = word.start > (walk.optionsEnd or math.huge)
	local _isAfterDashes_1
	if isAfterDashes then
		_isAfterDashes_1 = allowsUnknown(scope)
	else
		_isAfterDashes_1 = mayIgnore(scope, word)
	end
	local isPassedOver = _isAfterDashes_1
	if isPassedOver then
		local _walk_2, _passedOver_3 = walk, "passedOver"
		if _walk_2[_passedOver_3] == nil then
			_walk_2[_passedOver_3] = {}
		end
		local _walk_passedOver_5 = walk.passedOver
		_walk_passedOver_5[#_walk_passedOver_5 + 1] = problem
	else
		exports.report(walk, problem)
	end
	return {kind = "stray", word = word, isPassedOver = isPassedOver}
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
	local _walk_8 = walk
	local scope = _walk_8.scope
	local plain = _walk_8.plain
	local tokens = _walk_8.tokens
	if #plain == 0 then
		return
	end
	shareWords(walk, wordsToCome, tokens)
	for __, _value in ipairs(plain) do
		local index = _value.index
		local word = _value.word
		local token = tokens[index + 1]
		if token.kind == "plain" then
			tokens[index + 1] = exports.takeSurplus(
				walk,
				word,
				not hasRoom(walk)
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
	local _walk_tokens_9 = walk.tokens
	_walk_tokens_9[#_walk_tokens_9 + 1] = token
	local last = walk.plain[#walk.plain]
	if last ~= nil then
		last.isBeforeOption = true
	end
end
function exports.takeOption(walk, token)
	local _token_10 = token
	local scope = _token_10.scope
	local word = _token_10.word
	local parameter = _token_10.parameter
	pushOption(walk, token)
	local uses = exports.countUse(walk, parameter)
	if token.kind == "option" and uses > parameter.maxUses and not isReplaceable(scope, parameter) then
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
	local _option_11 = option
	local parameter = _option_11.parameter
	local scope = _option_11.scope
	local _walk_tokens_12 = walk.tokens
	_walk_tokens_12[#_walk_tokens_12 + 1] = {kind = "value", word = word, scope = scope, parameter = parameter}
	option.valueCount = option.valueCount + 1
	if option.valueCount == parameter.maxValues then
		walk.openOption = nil
	end
end
function exports.takePlainWord(walk, word)
	local index = #walk.tokens
	local token = {kind = "plain", word = word, index = index, isBeforeOption = false}
	local _walk_tokens_13 = walk.tokens
	_walk_tokens_13[#_walk_tokens_13 + 1] = token
	local _walk_plain_14 = walk.plain
	_walk_plain_14[#_walk_plain_14 + 1] = token
end
function exports.takeUnknown(walk, token)
	local _token_15 = token
	local word = _token_15.word
	local name = _token_15.name
	local meanings = _token_15.meanings
	local scope = walk.scope
	if name ~= nil and meanings == nil and mayIgnore(scope, word) then
		local _walk_16, _passedOver_17 = walk, "passedOver"
		if _walk_16[_passedOver_17] == nil then
			_walk_16[_passedOver_17] = {}
		end
		local _walk_passedOver_19 = walk.passedOver
		_walk_passedOver_19[#_walk_passedOver_19 + 1] = {kind = "unknown_option", scope = scope, word = word, name = name}
		return pushOption(
			walk,
			import("lualib", "_helpers").__TS__ObjectAssign({}, token, {isPassedOver = true})
		)
	end
	if name == nil then
		local _walk_tokens_20 = walk.tokens
		_walk_tokens_20[#_walk_tokens_20 + 1] = token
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
	local _selector_21 = selector
	local subcommand = _selector_21.subcommand
	exports.closeScope(walk)
	local _temp_22
	if subcommand.choices == nil then
		_temp_22 = subcommand.name
	else
		_temp_22 = selector.word
	end
	local name = _temp_22
	local scope = newScope(subcommand, name, walk.scope)
	walk.scope = scope
	local _walk_scopes_23 = walk.scopes
	_walk_scopes_23[#_walk_scopes_23 + 1] = scope
	local _walk_tokens_24 = walk.tokens
	_walk_tokens_24[#_walk_tokens_24 + 1] = {kind = "subcommand", word = word}
	if #walk.plain > 0 then
		walk.plain = {}
	end
	local _temp_25
	if subcommand.load == nil or scope.isTrial == true then
		_temp_25 = nil
	else
		_temp_25 = import("definition/lazy-subcommands", "_authors-functions").loadSubcommand(subcommand)
	end
	local detail = _temp_25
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
local isWordByte = import("text/parameter-names", "_definitions").isWordByte
local _strings = import("text/strings", "_core")
local matches = _strings.matches
local startsWith = _strings.startsWith
local _word = import("words/word", "_core")
local isQuotedAt = _word.isQuotedAt
local isUnquoted = _word.isUnquoted
local _reading = import("reader/reading")
local awaitsValue = _reading.awaitsValue
local hasRoom = _reading.hasRoom
local mayEnterSubcommand = _reading.mayEnterSubcommand
local _scope = import("reader/scope")
local allowsUnknown = _scope.allowsUnknown
local deepest = _scope.deepest
local findOption = _scope.findOption
local HELP_OPTION = _scope.HELP_OPTION
local optionToken = import("reader/tokens").optionToken
function exports.namedIn(meaning)
	if meaning.kind == "cluster" then
		return meaning.options[#meaning.options]
	end
	return (meaning.kind == "option" or meaning.kind == "pair") and meaning or nil
end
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
	local isOwnKey = value == "" and named ~= nil and findOption(scope, text) == named
	if named ~= nil then
		return optionToken(
			scope,
			word,
			named,
			isOwnKey and text or name,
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
local function isOptionOf(scope, below, word)
	local match = exports.matchOption(scope, word)
	local _match_4 = match
	if _match_4 then
		local _opt_2 = exports.namedIn(match)
		_match_4 = _opt_2 and _opt_2.parameter
	end
	local option = _match_4
	if option ~= nil then
		return option ~= HELP_OPTION
	end
	if not isUnquoted(word) then
		return false
	end
	if scope.definition.hasPlainOptions == true and import("reader/bare-word-lookup", "_pairs-and-literals").findBareWord(
		scope,
		word,
		function() return nil end
	) ~= nil then
		return true
	end
	local letter = matches(word.text, "^%-[^-].") and import("reader/clusters", "_clusters").matchCluster(below, word) or nil
	if type(letter) ~= "string" or startsWith(word.text, letter) then
		return false
	end
	return (findOption(scope, letter) or HELP_OPTION) ~= HELP_OPTION
end
function exports.mayIgnore(scope, word)
	if not allowsUnknown(scope) then
		return false
	end
	do
		local above = scope.parent
		while above ~= nil do
			if allowsUnknown(above) and isOptionOf(above, scope, word) then
				return false
			end
			above = above.parent
		end
	end
	return true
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
	local _reading_7 = reading
	local scope = _reading_7.scope
	local subcommand = scope.definition.subcommandNamed[word.text]
	if subcommand ~= nil then
		return {kind = "subcommand", selector = {word = word.text, subcommand = subcommand}}
	end
	local hasOthers = scope.definition.dynamicSubcommands ~= nil or deepest(scope, "ignore_case") == true
	local _hasOthers_8
	if hasOthers then
		_hasOthers_8 = listsFor(word)
	else
		_hasOthers_8 = nil
	end
	local lists = _hasOthers_8
	local selector = lists and import("reader/subcommands", "_authors-functions").findSelector(scope, word, lists)
	return selector and ({kind = "subcommand", selector = selector})
end
local function abbreviatedSubcommand(reading, word, listsFor)
	local mayAbbreviate = deepest(reading.scope, "allow_abbreviations") == true and isUnquoted(word)
	local _mayAbbreviate_9
	if mayAbbreviate then
		_mayAbbreviate_9 = listsFor(word)
	else
		_mayAbbreviate_9 = nil
	end
	local lists = _mayAbbreviate_9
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
	local _reading_10 = reading
	local scope = _reading_10.scope
	local openOption = _reading_10.openOption
	local mayBeBare = isUnquoted(word) and not awaitsValue(reading)
	local _mayBeBare_11
	if mayBeBare then
		_mayBeBare_11 = import("reader/bare-word-lookup", "_pairs-and-literals").findBareWord(scope, word, listsFor)
	else
		_mayBeBare_11 = nil
	end
	local bare = _mayBeBare_11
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
	local _reading_12 = reading
	local scope = _reading_12.scope
	local openOption = _reading_12.openOption
	local isLost = _reading_12.isLost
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
	local _reading_13 = reading
	local scope = _reading_13.scope
	local remainder = _reading_13.remainder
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
		local _temp_14
		if reading.hasPlainOptions == true then
			_temp_14 = plainOption(reading, word, listsFor)
		else
			_temp_14 = nil
		end
		local plain = _temp_14
		if plain ~= nil then
			local _mayEnter_15
			if mayEnter then
				_mayEnter_15 = namedSubcommand(reading, word, listsFor)
			else
				_mayEnter_15 = nil
			end
			return _mayEnter_15 or plain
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
return exports
end

return modules

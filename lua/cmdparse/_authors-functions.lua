-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/definition/choice-functions.ts
modules["definition/choice-functions"] = function(import)
local exports = {}
local isCallable = import("text/callable").isCallable
local listOf = import("definition/choices", "_core").listOf
function exports.readList(result)
	if result == nil or result == false then
		return nil
	end
	local list = type(result) == "table" and import("text/lists", "_definitions").withoutHoles(result) or result
	if type(list) == "string" or import("text/lists", "_definitions").isChoiceList(list) then
		return listOf(list)
	end
	return nil, ("it returned a " .. type(result)) .. " that is not a list of choices"
end
local MAX_QUESTION_BYTES = 4096
function exports.recall(cache, question, ask)
	if cache == nil then
		return ask()
	end
	local key = question()
	local answer = cache[key] or ask()
	if #key <= MAX_QUESTION_BYTES or answer.pending ~= nil then
		cache[key] = answer
	end
	return answer
end
function exports.callForChoices(lister, data, name, mayBeSlow)
	if mayBeSlow == nil then
		mayBeSlow = false
	end
	local succeeded, result = pcall(lister, data)
	if succeeded and mayBeSlow and isCallable(result) then
		return {pending = {start = result, name = name or "?"}}
	end
	local list, listError = exports.readList(result)
	if succeeded and listError == nil then
		return {list = list}
	end
	local _import_result_noteAuthorError_2 = import("diagnostics/health-notes", "_diagnostics").noteAuthorError
	local _temp_1 = "choices of " .. (name or "?")
	local _succeeded_0
	if succeeded then
		_succeeded_0 = listError
	else
		_succeeded_0 = result
	end
	return {error = _import_result_noteAuthorError_2(_temp_1, _succeeded_0)}
end
return exports
end

-- src/cmdparse/definition/lazy-subcommands.ts
modules["definition/lazy-subcommands"] = function(import)
local exports = {}
local contains = import("text/strings", "_core").contains
local STILL_LOADING = "it is still loading"
local function snapshot(tables)
	local copies = import("lualib", "_helpers").__TS__ArrayMap(
		tables,
		function(__, live) return {
			live = live,
			saved = import("lualib", "_helpers").__TS__ObjectAssign({}, live)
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
	import("lualib", "_helpers").__TS__ArrayPush(tables, parser.groups, parser.subcommandNamed)
	import("lualib", "_helpers").__TS__ArrayPush(tables, parser.dynamicSubcommands or ({}), parser.defaults or ({}))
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
	parser.isLoaded = true
	local succeeded, _error = pcall(load, parser)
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
	local isWaiting = earlier ~= nil and type(_error) == "string" and contains(_error, "yield")
	return isWaiting and STILL_LOADING or import("diagnostics/health-notes", "_diagnostics").noteAuthorError("load of " .. (parser.name or "?"), _error)
end
return exports
end

-- src/cmdparse/namespace/custom-actions.ts
modules["namespace/custom-actions"] = function(import)
local exports = {}
local function takeOverTables(reading, collected, namespace)
	if import("reader/scope", "_parser").deepest(reading.scope, "pairs") == nil then
		return {}
	end
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("namespace/pair-tables", "_pairs-and-literals").pairTablesOf(reading),
		function(__, _bindingPattern0)
			local keys
			local destination
			destination = _bindingPattern0.destination
			keys = _bindingPattern0.keys
			namespace[destination] = collected[destination]
			return import("lualib", "_helpers").__TS__ArrayMap(
				keys,
				function(__, key) return import("lualib", "_helpers").__TS__ObjectAssign({}, key, {destination = destination}) end
			)
		end
	)
end
function exports.replayWithActions(reading, steps, collected, replaced)
	local namespace = import("namespace/defaults-and-storing", "_parser").defaultsOf(reading)
	local target = {namespace = namespace}
	local entries = takeOverTables(reading, collected, namespace)
	local followed = {}
	for __, _value in ipairs(steps) do
		local token = _value.token
		local value = _value.value
		do
			local __continue7
			repeat
				local _token_0 = token
				local parameter = _token_0.parameter
				local word = _token_0.word
				if (replaced and replaced[parameter] ~= nil) == true then
					__continue7 = true
					break
				end
				local _parameter_3 = parameter
				local action = _parameter_3.action
				local name = _parameter_3.destination
				if type(action) == "string" then
					import("namespace/defaults-and-storing", "_parser").store(target, parameter, value)
				else
					local before = import("lualib", "_helpers").__TS__ObjectAssign({}, namespace)
					local succeeded, _error = pcall(action, {name = name, namespace = namespace, value = value})
					if not succeeded then
						local detail = import("diagnostics/health-notes", "_diagnostics").noteAuthorError("action of " .. parameter.names[1], _error)
						local scope = reading.scope
						return namespace, {
							kind = "action_error",
							scope = scope,
							word = word,
							token = token,
							detail = detail
						}
					end
					for __, entry in ipairs(entries) do
						local key = entry.option.destination
						if entry.option == parameter or namespace[key] ~= before[key] then
							followed[entry] = true
						end
					end
				end
				for _value in pairs(followed) do
					local option = _value.option
					local path = _value.path
					local destination = _value.destination
					local _pairs = namespace[destination]
					if import("literals/read-literal", "_pairs-and-literals").isTable(_pairs) then
						import("namespace/pair-tables", "_pairs-and-literals").setAt(_pairs, path, namespace[option.destination])
					end
				end
				__continue7 = true
			until true
			if not __continue7 then
				break
			end
		end
	end
	return namespace, nil
end
return exports
end

-- src/cmdparse/reader/choice-lists.ts
modules["reader/choice-lists"] = function(import)
local exports = {}
local _choice_2Dfunctions = import("definition/choice-functions")
local callForChoices = _choice_2Dfunctions.callForChoices
local recall = _choice_2Dfunctions.recall
local _choices = import("definition/choices", "_core")
local hasChoice = _choices.hasChoice
local listOf = _choices.listOf
local MAX_TRIED_BYTES = import("words/line", "_core").MAX_TRIED_BYTES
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
	local index = owner.kind ~= nil and import("lualib", "_helpers").__TS__ArrayIndexOf(parameters, owner) or import("lualib", "_helpers").__TS__ArrayIndexOf(dynamicSubcommands, owner)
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
		local _opt_2 = import("lualib", "_helpers").__TS__ArrayFind(
			tokens,
			function(__, it) return import("reader/tokens", "_parser").hasParameter(it) and it.parameter == owner end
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
local function answersOf(owner, scope)
	local _import_result_topOf_result_9, _answers_10 = import("reader/scope", "_parser").topOf(scope), "answers"
	if _import_result_topOf_result_9[_answers_10] == nil then
		_import_result_topOf_result_9[_answers_10] = {}
	end
	local all = import("reader/scope", "_parser").topOf(scope).answers
	local answers = all[owner] or ({})
	all[owner] = answers
	return answers
end
local MAX_SEARCHED_ANSWERS = 8
local function earlierAnswer(answers, text)
	if text == nil then
		text = ""
	end
	if answers[text] ~= nil then
		return answers[text]
	end
	local count = 0
	for __, answer in pairs(answers) do
		if hasChoice(answer.list or ({}), text) then
			return answer
		end
		count = count + 1
		if count == MAX_SEARCHED_ANSWERS then
			break
		end
	end
	return nil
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
	local _recall_14 = recall
	local _opt_12 = soFar.scope.command
	return _recall_14(
		_opt_12 and _opt_12.cache,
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
	local _soFar_15 = soFar
	local scope = _soFar_15.scope
	local line = _soFar_15.line
	local _temp_16
	if #line.text > MAX_TRIED_BYTES then
		_temp_16 = nil
	else
		_temp_16 = answersOf(owner, scope)
	end
	local answers = _temp_16
	local _temp_17
	if answers and scope.isTrial == true then
		_temp_17 = earlierAnswer(answers, currentValue)
	else
		_temp_17 = nil
	end
	local earlier = _temp_17
	local answer = earlier or exports.askForChoices(
		choices,
		owner,
		purpose,
		soFar,
		currentValue
	)
	if answers ~= nil then
		answers[currentValue or false] = answer
	end
	return answer.list or ({}), answer.error
end
return exports
end

-- src/cmdparse/reader/subcommands.ts
modules["reader/subcommands"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_core")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local indexWords = _choices.indexWords
local host = import("host/current-host").host
local startsWith = import("text/strings", "_core").startsWith
local listChoices = import("reader/choice-lists").listChoices
function exports.subcommandsOf(definition)
	local subcommands = {}
	for __, group in ipairs(definition.groups) do
		for __, it in ipairs(group.members) do
			subcommands[#subcommands + 1] = it
		end
	end
	return subcommands
end
function exports.selectorsIn(lists)
	if lists.selectors ~= nil then
		return lists.selectors
	end
	local _lists_0 = lists
	local soFar = _lists_0.soFar
	local purpose = _lists_0.purpose
	local _opt_1 = soFar.word
	local typed = _opt_1 and _opt_1.text or ""
	local selectors = {}
	for __, subcommand in ipairs(exports.subcommandsOf(soFar.scope.definition)) do
		local list = listChoices(
			subcommand.choices or subcommand.name or ({}),
			subcommand,
			purpose,
			soFar,
			typed
		)
		for __, it in ipairs(list) do
			selectors[#selectors + 1] = {
				word = choiceText(it),
				subcommand = subcommand,
				help = choiceHelp(it) or subcommand.help
			}
		end
	end
	lists.selectors = selectors
	return selectors
end
local function aliasSelectors(definition)
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		exports.subcommandsOf(definition),
		function(__, subcommand) return import("lualib", "_helpers").__TS__ArrayMap(
			subcommand.aliases or ({}),
			function(__, word) return {word = word, subcommand = subcommand} end
		) end
	)
end
local function wordOf(selector)
	return selector.word
end
function exports.matchingSelectors(definition, selectors, passes)
	local found = import("lualib", "_helpers").__TS__ArrayFilter(
		selectors,
		function(__, it) return passes(it.word) end
	)
	local matched = {}
	for __, _value in ipairs(found) do
		local subcommand = _value.subcommand
		matched[subcommand] = true
	end
	for __, subcommand in ipairs(exports.subcommandsOf(definition)) do
		local _opt_3 = subcommand.aliases
		local alias = _opt_3 and import("lualib", "_helpers").__TS__ArrayFind(
			subcommand.aliases,
			function(__, it) return passes(it) end
		)
		if alias ~= nil and not (matched[subcommand] ~= nil) then
			found[#found + 1] = {word = alias, subcommand = subcommand, help = subcommand.help}
		end
	end
	return found
end
function exports.selectorsStartingWith(scope, selectors, text)
	local function fold(word)
		return import("reader/scope", "_parser").deepest(scope, "ignore_case") == true and host.lower(word) or word
	end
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
function exports.findSelector(scope, word, lists)
	local isAnyCase = import("reader/scope", "_parser").deepest(scope, "ignore_case") == true
	if lists.findSelector == nil then
		lists.findSelector = indexWords(
			isAnyCase and import("lualib", "_helpers").__TS__ArrayConcat(
				exports.selectorsIn(lists),
				aliasSelectors(scope.definition)
			) or exports.selectorsIn(lists),
			wordOf,
			function() return isAnyCase end
		)
	end
	return lists.findSelector(word.text)
end
function exports.abbreviatedSelectors(scope, word, lists)
	return import("lualib", "_helpers").__TS__ArrayFilter(
		exports.selectorsStartingWith(
			scope,
			exports.selectorsIn(lists),
			word.text
		),
		function(__, it) return it.subcommand.hidden ~= true end
	)
end
return exports
end

return modules

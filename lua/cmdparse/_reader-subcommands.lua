-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/fail.ts
modules["command/fail"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
local knownValuesOf = import("namespace/known", "_reader").knownValuesOf
local hasParameter = import("reader/model", "_reader").hasParameter
local origins = import("command/origins", "_nvim-commands").origins
local function isCalled(token, name)
	if token.kind == "pair" and (token.name == name or token.name == name .. "=") then
		return true
	end
	local _token_parameter_0 = token.parameter
	local destination = _token_parameter_0.destination
	local names = _token_parameter_0.names
	return destination == name or import("lualib", "_lualib").__TS__ArrayIncludes(names, name) or import("lualib", "_lualib").__TS__ArrayIncludes(names, name .. "=")
end
local function wordsOf(tokens, name)
	local own = import("lualib", "_lualib").__TS__ArrayFilter(
		import("lualib", "_lualib").__TS__ArrayFilter(
			tokens,
			function(__, it) return hasParameter(it) end
		),
		function(__, it) return isCalled(it, name) end
	)
	local function holder(it)
		return it.kind == "pair" and import("definition/plain-options").isOnPath(
			import("definition/plain-options").keyOf(it.name) or "",
			name
		)
	end
	if #own == 0 then
		return import("lualib", "_lualib").__TS__ArrayMap(
			import("lualib", "_lualib").__TS__ArraySlice(
				import("lualib", "_lualib").__TS__ArrayFilter(
					tokens,
					function(__, it) return holder(it) end
				),
				-1
			),
			function(__, it) return it.word end
		)
	end
	local words = {}
	for __, token in ipairs(own) do
		if token.kind ~= "value" or #words == 0 then
			words = {}
		end
		words[#words + 1] = token.word
	end
	local use = own[#own - #words + 1]
	return (use and use.kind) == "option" and #words > 1 and import("lualib", "_lualib").__TS__ArraySlice(words, 1) or words
end
function exports.reportedProblem(scope, line, message, words)
	local first, last = words[1], words[#words]
	if first == nil or last == nil then
		return {kind = "reported", scope = scope, message = message}
	end
	local word = {
		text = string.sub(line.text, first.start, last.stop),
		start = first.start,
		stop = last.stop
	}
	return {kind = "reported", scope = scope, word = word, message = message}
end
function exports.reportOnLine(reading, outlet, message, name)
	local _reading_3 = reading
	local scope = _reading_3.scope
	local scopes = _reading_3.scopes
	local line = _reading_3.line
	local tokens = _reading_3.tokens
	local words = name == nil and import("lualib", "_lualib").__TS__ArrayMap(
		tokens,
		function(__, it) return it.word end
	) or wordsOf(tokens, name)
	local problem = exports.reportedProblem(scope, line, message, words)
	local root = scopes[1] or scope
	outlet.refuse({
		command = root.name,
		describe = function(layout) return import("errors/describe", "_errors").describe(
			problem,
			root,
			line,
			tokens,
			knownValuesOf(reading),
			layout
		) end
	})
end
function exports.reportFailure(data, message, name)
	local _temp_4
	if type(data) == "table" then
		_temp_4 = origins[data]
	else
		_temp_4 = nil
	end
	local origin = _temp_4
	local _tostring_6 = tostring
	local _message_5 = message
	if _message_5 == nil then
		_message_5 = "The command failed."
	end
	local text = _tostring_6(_message_5)
	if origin == nil then
		host.notify(text, "error")
	else
		origin(
			data,
			text,
			type(name) == "string" and name or nil
		)
	end
end
return exports
end

-- src/cmdparse/definition/plain-options.ts
modules["definition/plain-options"] = function(import)
local exports = {}
local bareName = import("text/names", "_definition").bareName
local startsWith = import("text/strings", "_nvim-commands").startsWith
local charactersOf = import("text/utf8", "_text").charactersOf
local _choices = import("definition/choices", "_nvim-commands")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local listOf = _choices.listOf
local mistake = import("definition/mistakes").mistake
function exports.keyOf(text)
	local key = string.match(text, "^([A-Za-z_][A-Za-z0-9_.-]*)=")
	return key
end
function exports.isOnPath(one, other)
	return startsWith(one .. ".", other .. ".") or startsWith(other .. ".", one .. ".")
end
function exports.declaredKeyOf(option)
	if option.kind ~= "option" then
		return nil
	end
	for __, name in ipairs(option.names) do
		if exports.keyOf(name) ~= nil then
			return exports.keyOf(name)
		end
	end
	return nil
end
function exports.bareNamesOf(option)
	local _option_0 = option
	local names = _option_0.names
	local negations = _option_0.negations
	if negations == nil then
		negations = {}
	end
	local maxValues = _option_0.maxValues
	local help = _option_0.help
	if maxValues > 0 and option.type ~= "boolean" then
		return {}
	end
	local _temp_1
	if maxValues == 0 then
		_temp_1 = nil
	else
		_temp_1 = "true"
	end
	local value = _temp_1
	local long = import("lualib", "_lualib").__TS__ArrayFilter(
		names,
		function(__, name) return #charactersOf(bareName(name)) > 1 end
	)
	return import("lualib", "_lualib").__TS__ArrayMap(
		import("lualib", "_lualib").__TS__ArrayConcat(#long > 0 and long or ({names[1]}), negations),
		function(__, name) return {
			word = bareName(name),
			option = option,
			name = name,
			value = value,
			help = help
		} end
	)
end
function exports.bareChoicesOf(option, choices)
	return import("lualib", "_lualib").__TS__ArrayMap(
		choices,
		function(__, choice)
			local word = choiceText(choice)
			return {
				word = word,
				option = option,
				name = option.names[1],
				value = word,
				help = choiceHelp(choice) or option.help
			}
		end
	)
end
function exports.fixedBareWordsOf(option)
	local _option_2 = option
	local choices = _option_2.choices
	if choices == nil then
		choices = {}
	end
	local fixed = (type(choices) == "function" or option.maxValues == 0) and ({}) or listOf(choices)
	return import("lualib", "_lualib").__TS__ArrayConcat(
		exports.bareChoicesOf(option, fixed),
		exports.bareNamesOf(option)
	)
end
function exports.checkPlainOption(parser, parameter)
	local name = parameter.names[1]
	if parameter.kind == "pairs" and parser.pairs ~= nil then
		mistake("parameter", name, "a parser can have only one PAIRS")
	end
	for __, other in ipairs(parameter.kind == "pairs" and parser.parameters or ({parser.pairs})) do
		if (other and other.destination) == parameter.destination then
			mistake("parameter", name, ("PAIRS cannot share its destination, \"" .. other.destination) .. "\"")
		end
	end
	if parameter.isBare ~= true then
		return
	end
	local words = {}
	for __, _value in ipairs(exports.fixedBareWordsOf(parameter)) do
		local word = _value.word
		words[word] = true
	end
	for __, other in ipairs(parser.parameters) do
		for __, _value in ipairs(other.isBare == true and exports.fixedBareWordsOf(other) or ({})) do
			local word = _value.word
			if words[word] ~= nil then
				mistake("parameter", name, (("the bare word \"" .. word) .. "\" is already that of ") .. other.names[1])
			end
		end
	end
end
return exports
end

-- src/cmdparse/reader/plain-options.ts
modules["reader/plain-options"] = function(import)
local exports = {}
local optionToken = import("reader/model", "_reader").optionToken
local _reading = import("reader/reading", "_reader")
local awaitsValue = _reading.awaitsValue
local mayEnterSubcommand = _reading.mayEnterSubcommand
local _walk = import("reader/walk", "_reader")
local countUse = _walk.countUse
local knownAt = _walk.knownAt
local pushOption = _walk.pushOption
local report = _walk.report
local takeOption = _walk.takeOption
local takeOptionValue = _walk.takeOptionValue
local function matchBareWord(walk, word)
	if word.quoting ~= nil or awaitsValue(walk) then
		return nil
	end
	local _walk_0 = walk
	local scope = _walk_0.scope
	if walk.bareIndex == nil then
		walk.bareIndex = import("reader/bare-words", "_reader-remainder").indexBareWords(
			scope,
			import("reader/bare-words", "_reader-remainder").fixedBareWordsIn(scope)
		)
	end
	local fixed = import("reader/bare-words", "_reader-remainder").findBareWord(walk.bareIndex, word.text)
	if fixed ~= nil then
		return fixed
	end
	local listed = import("reader/bare-words", "_reader-remainder").listedBareWords(
		knownAt(walk, word),
		walk.purpose,
		word.text
	)
	return import("reader/bare-words", "_reader-remainder").findBareWord(
		import("reader/bare-words", "_reader-remainder").indexBareWords(scope, listed),
		word.text
	)
end
local function namesSubcommand(walk, word)
	if not mayEnterSubcommand(walk) then
		return false
	end
	local _walk_1 = walk
	local scope = _walk_1.scope
	if scope.definition.subcommandNamed[word.text] ~= nil then
		return true
	end
	local fold = import("reader/subcommands").caseIn(scope)
	local selectors = import("reader/subcommands").searchSubcommands(
		scope,
		word,
		walk.purpose,
		knownAt(walk, word)
	)
	return import("lualib", "_lualib").__TS__ArraySome(
		selectors,
		function(__, it) return fold(it.word) == fold(word.text) end
	)
end
local function takePair(walk, token)
	local _token_2 = token
	local scope = _token_2.scope
	local word = _token_2.word
	pushOption(walk, token)
	countUse(walk, token.parameter)
	if token.valueCount == 0 then
		report(walk, {kind = "missing_value", scope = scope, word = word, token = token})
	end
end
local function takeBareWord(walk, word, bare)
	local _walk_3 = walk
	local scope = _walk_3.scope
	local openOption = _walk_3.openOption
	if openOption ~= nil and import("reader/bare-words", "_reader-remainder").goesToOpenOption(walk, bare) then
		takeOptionValue(walk, openOption, word)
	else
		local token = optionToken(
			scope,
			word,
			bare.option,
			bare.name,
			bare.value
		)
		takeOption(
			walk,
			import("lualib", "_lualib").__TS__ObjectAssign({}, token, {form = "bare"})
		)
	end
end
function exports.readPlainOption(walk, word)
	local bare = matchBareWord(walk, word)
	local _temp_4
	if bare == nil then
		_temp_4 = import("reader/pairs", "_reader-pairs").matchPair(walk, word)
	else
		_temp_4 = nil
	end
	local pair = _temp_4
	if (bare or pair) == nil or namesSubcommand(walk, word) then
		return false
	end
	if bare ~= nil then
		takeBareWord(walk, word, bare)
	end
	if pair ~= nil then
		takePair(walk, pair)
	end
	return true
end
return exports
end

-- src/cmdparse/reader/subcommands.ts
modules["reader/subcommands"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_nvim-commands")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local host = import("host/current", "_nvim-commands").host
local startsWith = import("text/strings", "_nvim-commands").startsWith
local deepest = import("reader/scope", "_reader").deepest
function exports.selectorsOf(members, purpose, known, currentValue)
	local selectors = {}
	for __, subcommand in ipairs(members) do
		local choices = subcommand.choices or subcommand.name or ({})
		local list = import("reader/listing", "_reader-clusters").listChoices(
			choices,
			subcommand,
			purpose,
			known,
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
	local found = import("lualib", "_lualib").__TS__ArrayFilter(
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
		local alias = _opt_0 and import("lualib", "_lualib").__TS__ArrayFind(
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
function exports.searchSubcommands(scope, word, purpose, known)
	local _scope_2 = scope
	local definition = _scope_2.definition
	local mayAbbreviate = deepest(scope, "allowsAbbreviations") == true and word.quoting == nil
	local isLoose = mayAbbreviate or deepest(scope, "ignoresCase") == true
	local members = isLoose and exports.subcommandsOf(definition) or (definition.dynamicSubcommands or ({}))
	local selectors = exports.selectorsOf(members, purpose, known, word.text)
	local fold = exports.caseIn(scope)
	local typed = fold(word.text)
	local _TS__ArrayFind_result_4 = import("lualib", "_lualib").__TS__ArrayFind(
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
	return import("lualib", "_lualib").__TS__ArrayFilter(
		exports.selectorsStartingWith(scope, selectors, word.text),
		function(__, it) return it.subcommand.hidden ~= true end
	)
end
return exports
end

return modules

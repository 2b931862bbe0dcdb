-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/command/report-line.ts
modules["command/report-line"] = function(import)
local exports = {}
local host = import("host/current-host").host
local passedOverWarning = import("messages/advice-wording").passedOverWarning
local describe = import("messages/compose-message").describe
local startsWith = import("text/strings", "_core").startsWith
local failHandlers = import("command/grammar", "_core").failHandlers
function exports.errorOf(_bindingPattern0, problem, layout)
	if layout == nil then
		layout = {}
	end
	local reading
	local line
	local root
	root = _bindingPattern0.root
	line = _bindingPattern0.line
	reading = _bindingPattern0.reading
	return describe(
		problem,
		root,
		line,
		reading,
		layout
	)
end
function exports.lineMessageOf(outcome, problem, options, run)
	local _outcome_0 = outcome
	local root = _outcome_0.root
	local reading = _outcome_0.reading
	local inquiry = {
		isWanted = import("reader/scope", "_parser").deepest(reading.scope, "ask") == true,
		options = options,
		question = function() return import("questions/parser-question", "_questions").questionFor(
			reading,
			problem,
			function(line, newOptions, output) return run(root, line, newOptions, output) end
		) end
	}
	return {
		command = root.name,
		describe = function(layout) return exports.errorOf(outcome, problem, layout) end,
		inquiry = startsWith(problem.kind, "missing") and inquiry or nil
	}
end
function exports.warnOfDeprecations(reading, output)
	local warnings = {}
	local warned = {}
	local function check(item, name)
		if name == nil then
			name = "This command"
		end
		if item.deprecated == nil or warned[item] ~= nil then
			return
		end
		warned[item] = true
		warnings[#warnings + 1] = (name .. " is deprecated: ") .. item.deprecated
	end
	for __, _value in ipairs(reading.scopes) do
		local definition = _value.definition
		local name = _value.name
		check(definition, name)
	end
	for __, token in ipairs(reading.tokens) do
		if import("reader/tokens", "_parser").hasParameter(token) then
			check(
				token.parameter,
				import("reader/tokens", "_parser").typedName(token)
			)
		end
	end
	local _output_notify_4 = output.notify
	local _table_concat_result_3 = table.concat(warnings, "\n")
	local _opt_1 = reading.scopes[1]
	_output_notify_4(_table_concat_result_3, "warn", _opt_1 and _opt_1.name)
end
function exports.warnOfUnknownWords(reading, passedOver, output)
	local warned = import("lualib", "_helpers").__TS__ArrayFilter(
		passedOver,
		function(__, it) return import("reader/scope", "_parser").deepest(it.scope, "allow_unknown") == "warn" end
	)
	if #warned > 0 then
		local _output_notify_8 = output.notify
		local _passedOverWarning_result_7 = passedOverWarning(reading, warned)
		local _opt_5 = reading.scopes[1]
		_output_notify_8(_passedOverWarning_result_7, "warn", _opt_5 and _opt_5.name)
	end
end
local function isCalled(token, name)
	if token.kind == "pair" and (token.name == name or token.name == name .. "=") then
		return true
	end
	local _token_parameter_9 = token.parameter
	local destination = _token_parameter_9.destination
	local names = _token_parameter_9.names
	return destination == name or import("lualib", "_helpers").__TS__ArrayIncludes(names, name) or import("lualib", "_helpers").__TS__ArrayIncludes(names, name .. "=")
end
local function wordsOf(tokens, name)
	local own = import("lualib", "_helpers").__TS__ArrayFilter(
		import("lualib", "_helpers").__TS__ArrayFilter(
			tokens,
			function(__, it) return import("reader/tokens", "_parser").hasParameter(it) end
		),
		function(__, it) return isCalled(it, name) end
	)
	local function holder(it)
		return it.kind == "pair" and import("reader/pair-words", "_pairs-and-literals").isOnPath(
			import("reader/pair-words", "_pairs-and-literals").keyOf(it.name) or "",
			name
		)
	end
	if #own == 0 then
		return import("lualib", "_helpers").__TS__ArrayMap(
			import("lualib", "_helpers").__TS__ArraySlice(
				import("lualib", "_helpers").__TS__ArrayFilter(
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
	return (use and use.kind) == "option" and #words > 1 and import("lualib", "_helpers").__TS__ArraySlice(words, 1) or words
end
function exports.reportedProblem(scope, line, message, words, isNamed)
	local first, last = words[1], words[#words]
	if first == nil or last == nil then
		return {kind = "reported", scope = scope, message = message, isNamed = isNamed}
	end
	local word = {
		text = string.sub(line.text, first.start, last.stop),
		start = first.start,
		stop = last.stop
	}
	return {
		kind = "reported",
		scope = scope,
		word = word,
		message = message,
		isNamed = isNamed
	}
end
function exports.reportOnLine(reading, output, message, name)
	local _reading_12 = reading
	local scope = _reading_12.scope
	local scopes = _reading_12.scopes
	local line = _reading_12.line
	local tokens = _reading_12.tokens
	local words = name == nil and import("lualib", "_helpers").__TS__ArrayMap(
		tokens,
		function(__, it) return it.word end
	) or wordsOf(tokens, name)
	local problem = exports.reportedProblem(
		scope,
		line,
		message,
		words,
		name ~= nil
	)
	local root = scopes[1] or scope
	output.showMessage({
		command = root.name,
		describe = function(layout) return describe(
			problem,
			root,
			line,
			reading,
			layout
		) end
	})
end
function exports.handleFail(data, message, name)
	local _temp_13
	if type(data) == "table" then
		_temp_13 = failHandlers[data]
	else
		_temp_13 = nil
	end
	local report = _temp_13
	local _tostring_15 = tostring
	local _message_14 = message
	if _message_14 == nil then
		_message_14 = "The command failed."
	end
	local text = _tostring_15(_message_14)
	if report == nil then
		host.notify(text, "error")
	else
		report(
			data,
			text,
			type(name) == "string" and name or nil
		)
	end
end
return exports
end

-- src/cmdparse/mends/alternatives.ts
modules["mends/alternatives"] = function(import)
local exports = {}
local choiceText = import("definition/choices", "_core").choiceText
function exports.messageContextFor(problem, soFar, reading)
	local _temp_0
	if problem.soFar ~= nil then
		_temp_0 = problem.soFar
	else
		_temp_0 = nil
	end
	local before = _temp_0
	local listing = import("help/usage-labels", "_help").newHelpContext("error_message", before or soFar)
	if problem.kind == "invalid_choice" and problem.choices ~= nil then
		listing.asked[problem.token.parameter] = problem.choices
	end
	if problem.kind == "missing_parameter" and problem.choices ~= nil then
		listing.asked[problem.parameter] = problem.choices
	end
	return {tokens = soFar.tokens, reading = reading, listing = listing}
end
function exports.choicesFor(owner, _bindingPattern0)
	local listing
	listing = _bindingPattern0.listing
	return import("lualib", "_helpers").__TS__ArrayMap(
		import("help/usage-labels", "_help").choicesOf(owner, listing),
		function(__, choice) return choiceText(choice) end
	)
end
function exports.subcommandNames(scope, context)
	local names = import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("lualib", "_helpers").__TS__ArrayFilter(
			import("reader/subcommands", "_authors-functions").subcommandsOf(scope.definition),
			function(__, it) return import("definition/definition-model", "_definitions").isAdvertised(it) end
		),
		function(__, it) return it.choices == nil and ({it.name or ""}) or exports.choicesFor(it, context) end
	)
	table.sort(names)
	return names
end
function exports.aliasesIn(scope)
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("reader/subcommands", "_authors-functions").subcommandsOf(scope.definition),
		function(__, it) return import("definition/definition-model", "_definitions").isAdvertised(it) and (it.aliases or ({})) or ({}) end
	)
end
function exports.optionNames(scope)
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("reader/scope", "_parser").optionsIn(scope),
		function(__, option) return import("definition/definition-model", "_definitions").isAdvertised(option) and import("help/usage-labels", "_help").namesIn(scope, option) or ({}) end
	)
end
function exports.bareWords(scope, context)
	local listed = import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("reader/scope", "_parser").optionsIn(scope),
		function(__, option) return import("definition/definition-model", "_definitions").isBare(option) and type(option.choices) == "function" and import("definition/bare-words", "_pairs-and-literals").bareChoicesOf(
			option,
			import("help/usage-labels", "_help").choicesOf(option, context.listing)
		) or ({}) end
	)
	return import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArrayFilter(
			import("lualib", "_helpers").__TS__ArrayConcat(
				import("reader/bare-word-lookup", "_pairs-and-literals").fixedBareWordsIn(scope),
				listed
			),
			function(__, it) return import("definition/definition-model", "_definitions").isAdvertised(it.option) end
		),
		function(__, it) return it.word end
	)
end
function exports.nearestKey(scope, text)
	local equals = string.find(text, "=", 1, true)
	if equals == nil then
		return nil
	end
	local names = exports.optionNames(scope)
	local keys = import("lualib", "_helpers").__TS__ArrayFilter(
		names,
		function(__, name) return import("text/parameter-names", "_definitions").isKeyName(name) end
	)
	local typed = string.sub(text, 1, equals)
	return import("text/nearest", "_help").nearest(typed, keys) or import("text/nearest", "_help").nearest(typed, names)
end
function exports.subcommandError(scope, _bindingPattern0)
	local listing
	listing = _bindingPattern0.listing
	for __, subcommand in ipairs(scope.definition.dynamicSubcommands or ({})) do
		import("help/usage-labels", "_help").choicesOf(subcommand, listing)
		if listing.errors[subcommand] ~= nil then
			return listing.errors[subcommand]
		end
	end
	return nil
end
function exports.optionWithoutSigns(scope, text)
	return import("lualib", "_helpers").__TS__ArrayFind(
		exports.optionNames(scope),
		function(__, name) return import("text/parameter-names", "_definitions").nameWithoutSigns(name) == text end
	)
end
local MAX_SUSPECTS = 5
function exports.suspectsIn(scope, _bindingPattern0)
	local tokens
	tokens = _bindingPattern0.tokens
	return import("lualib", "_helpers").__TS__ArraySlice(
		import("lualib", "_helpers").__TS__ArrayFilter(
			import("lualib", "_helpers").__TS__ArrayFilter(
				tokens,
				function(__, it) return import("reader/tokens", "_parser").hasParameter(it) end
			),
			function(__, it) return it.scope == scope and it.parameter.kind == "positional" end
		),
		0,
		MAX_SUSPECTS
	)
end
return exports
end

-- src/cmdparse/mends/choose-mend.ts
modules["mends/choose-mend"] = function(import)
local exports = {}
local MAX_TRIED_BYTES = import("words/line", "_core").MAX_TRIED_BYTES
local firstThatHolds = import("mends/mend").firstThatHolds
local _moving = import("mends/moving")
local homeOf = _moving.homeOf
local moves = _moving.moves
local movesOfBang = _moving.movesOfBang
local _quoting = import("mends/quoting")
local dashes = _quoting.dashes
local quotes = _quoting.quotes
local _respelling = import("mends/respelling")
local respellings = _respelling.respellings
local suggestionFor = _respelling.suggestionFor
function exports.adviceFor(problem, context)
	local home = homeOf(problem, context)
	local isTriable = context.reading ~= nil and #context.reading.line.text <= MAX_TRIED_BYTES
	local reading = isTriable and context.reading or nil
	local function attempt(mends)
		return reading and firstThatHolds(reading, problem, mends)
	end
	local withBang = attempt(movesOfBang(problem, context))
	if withBang ~= nil then
		return {held = withBang}
	end
	local suggestion = suggestionFor(problem, context, home ~= nil)
	if reading == nil then
		return {suggestion = suggestion, home = home}
	end
	if suggestion ~= nil then
		return {
			suggestion = suggestion,
			home = home,
			held = attempt(respellings(reading.line, problem, suggestion))
		}
	end
	local held = attempt(moves(reading, problem, context, home)) or attempt(home == nil and quotes(reading, problem, context) or ({})) or attempt(dashes(reading, problem))
	return {home = home, held = held}
end
function exports.fixOf(_bindingPattern0)
	local held
	held = _bindingPattern0.held
	if held == nil or held.mend.kind == "move_bang" then
		return nil
	end
	local _temp_0
	if held.trial.line.isJoined == true then
		_temp_0 = nil
	else
		_temp_0 = held.trial.line.text
	end
	return _temp_0
end
return exports
end

-- src/cmdparse/mends/mend.ts
modules["mends/mend"] = function(import)
local exports = {}
local isSpace = import("words/split-words", "_core").isSpace
exports.MAX_TRIALS = 12
local function applyEdit(text, _bindingPattern0)
	local replacement
	local stop
	local start
	start = _bindingPattern0.start
	stop = _bindingPattern0.stop
	replacement = _bindingPattern0.text
	return (string.sub(text, 1, start - 1) .. replacement) .. string.sub(text, stop + 1)
end
function exports.moveEdit(text, start, stop, place)
	local words = string.sub(text, start, stop)
	local function trimmed(from, to)
		while from <= to and isSpace(string.byte(text, from)) do
			from = from + 1
		end
		while to >= from and isSpace(string.byte(text, to)) do
			to = to - 1
		end
		return string.sub(text, from, to)
	end
	if place < start then
		return {
			start = place,
			stop = stop,
			text = (words .. " ") .. trimmed(place, start - 1)
		}
	end
	local gap = place > #text and "" or " "
	return {
		start = start,
		stop = place - 1,
		text = ((trimmed(stop + 1, place - 1) .. " ") .. words) .. gap
	}
end
function exports.tokenAt(_bindingPattern0, position)
	local tokens
	tokens = _bindingPattern0.tokens
	return table.remove(import("lualib", "_helpers").__TS__ArrayFilter(
		import("lualib", "_helpers").__TS__ArrayFilter(
			tokens,
			function(__, it) return import("reader/tokens", "_parser").hasParameter(it) end
		),
		function(__, _bindingPattern0)
			local word
			word = _bindingPattern0.word
			return word.start <= position and position <= word.stop
		end
	))
end
local function lackOf(reading)
	local _reading_0 = reading
	local scope = _reading_0.scope
	local hasNothingToRun = scope.command ~= nil and scope.definition.hasSubcommands and import("reader/scope", "_parser").deepest(scope, "execute") == nil
	return import("namespace/evaluate-line", "_parser").findMissing(reading) or (hasNothingToRun and ({kind = "missing_subcommand", scope = scope}) or nil)
end
local function isStillLacking(problem, trial)
	if problem.kind == "missing_parameter" then
		return (trial.uses[problem.parameter] or 0) <= problem.uses
	end
	local wantsSubcommand = problem.kind == "missing_subcommand" or problem.kind == "unknown_subcommand"
	if not wantsSubcommand or trial.scope.definition ~= problem.scope.definition then
		return false
	end
	local _temp_3 = problem.kind == "missing_subcommand"
	if not _temp_3 then
		local _opt_1 = lackOf(trial)
		_temp_3 = (_opt_1 and _opt_1.kind) == "missing_subcommand"
	end
	return _temp_3
end
local function tryMend(reading, problem, mend)
	local _reading_4 = reading
	local line = _reading_4.line
	local scopes = _reading_4.scopes
	local _mend_5 = mend
	local edit = _mend_5.edit
	local reach = _mend_5.reach
	if reach == nil then
		reach = 0
	end
	local achieves = _mend_5.achieves
	local text = applyEdit(line.text, edit)
	local trial = import("namespace/trial", "_wrong-words").tryLine(
		scopes[1],
		import("lualib", "_helpers").__TS__ObjectAssign({}, line, {text = text, isUnfinished = false})
	)
	local _math_max_10 = math.max
	local _edit_stop_8 = edit.stop
	local _reach_9 = reach
	local _opt_6 = problem.word
	local stop = _math_max_10(_edit_stop_8, _reach_9, _opt_6 and _opt_6.stop or 0) + #text - #line.text
	local isGone = mend.kind == "respell" and problem.word ~= nil or not isStillLacking(problem, trial)
	return isGone and (achieves and achieves(trial)) ~= false and not import("namespace/trial", "_wrong-words").isWrongUpTo(trial, stop) and trial or nil
end
function exports.firstThatHolds(reading, problem, mends)
	local first
	for __, mend in ipairs(import("lualib", "_helpers").__TS__ArraySlice(mends, 0, exports.MAX_TRIALS)) do
		local trial = tryMend(reading, problem, mend)
		if trial ~= nil then
			if mend.kind == "respell" or (trial.problem or lackOf(trial)) == nil then
				return {mend = mend, trial = trial}
			end
			if first == nil then
				first = {mend = mend, trial = trial}
			end
		end
	end
	return first
end
return exports
end

-- src/cmdparse/mends/moving.ts
modules["mends/moving"] = function(import)
local exports = {}
local endsWith = import("text/strings", "_core").endsWith
local wordFrom = import("words/split-words", "_core").wordFrom
local suspectsIn = import("mends/alternatives").suspectsIn
local _mend = import("mends/mend")
local MAX_TRIALS = _mend.MAX_TRIALS
local moveEdit = _mend.moveEdit
local tokenAt = _mend.tokenAt
local function optionIn(scope, word, name)
	local match = import("reader/word-meaning", "_parser").matchOption(scope, word)
	local token = match and import("reader/word-meaning", "_parser").namedIn(match)
	local option = import("reader/scope", "_parser").findOption(scope, name) or token and token.parameter
	if option == nil or option.hidden == true or option == import("reader/scope", "_parser").HELP_OPTION then
		return nil
	end
	return {word = word, option = option, name = (match and match.kind) == "option" and match.name or name}
end
local function homeOnLine(scope, word, name, reading)
	local _temp_6 = word.startsQuoted == true
	if not _temp_6 then
		local _opt_4 = import("reader/word-meaning", "_parser").matchOption(scope, word)
		_temp_6 = (_opt_4 and _opt_4.kind) == "option"
	end
	if _temp_6 then
		return nil
	end
	do
		local below = scope
		while below.parent ~= nil do
			local found = optionIn(below.parent, word, name)
			if found ~= nil then
				return import("lualib", "_helpers").__TS__ObjectAssign({}, found, {side = "before", subcommand = below.name, scope = below.parent})
			end
			below = below.parent
		end
	end
	local scopes = reading and reading.scopes or ({})
	for __, later in ipairs(import("lualib", "_helpers").__TS__ArraySlice(
		scopes,
		import("lualib", "_helpers").__TS__ArrayIndexOf(scopes, scope) + 1
	)) do
		local found = optionIn(later, word, name)
		if found ~= nil then
			return import("lualib", "_helpers").__TS__ObjectAssign({}, found, {side = "after", subcommand = later.name, scope = later})
		end
	end
	return nil
end
function exports.homeOf(problem, context)
	local _problem_9 = problem
	local kind = _problem_9.kind
	local scope = _problem_9.scope
	local word = _problem_9.word
	if kind == "unknown_option" then
		local _problem_10 = problem
		local name = _problem_10.name
		local found = homeOnLine(scope, problem.word, name, context.reading)
		for __, subcommand in ipairs(found == nil and import("reader/subcommands", "_authors-functions").subcommandsOf(scope.definition) or ({})) do
			local option = subcommand.parameterNamed[name]
			if option ~= nil and import("definition/definition-model", "_definitions").isAdvertised(option) and not import("definition/definition-model", "_definitions").isNameless(option) and import("definition/definition-model", "_definitions").isAdvertised(subcommand) then
				return {
					word = problem.word,
					name = name,
					option = option,
					side = "after",
					subcommand = subcommand.name
				}
			end
		end
		return found
	end
	local isStray = kind == "unknown_subcommand" or kind == "unexpected_argument"
	local isValue = (kind == "invalid_choice" or kind == "invalid_value") and problem.token.parameter.kind == "positional"
	if word == nil or not (isStray or isValue) then
		return nil
	end
	for __, suspect in ipairs(import("lualib", "_helpers").__TS__ArrayConcat(
		{word},
		import("lualib", "_helpers").__TS__ArrayMap(
			suspectsIn(scope, context),
			function(__, it) return it.word end
		)
	)) do
		local found = homeOnLine(scope, suspect, suspect.text, context.reading)
		if found ~= nil then
			return found
		end
	end
	return nil
end
function exports.isPlainWord(token)
	if token == nil or import("reader/tokens", "_parser").isNamed(token) or token.kind == "subcommand" then
		return false
	end
	local _temp_11
	if token.kind == "stray" then
		_temp_11 = token.name == nil
	else
		_temp_11 = token.kind == "plain" or token.parameter.kind ~= "remainder"
	end
	return _temp_11
end
function exports.endOfPart(reading, scope)
	local _reading_12 = reading
	local tokens = _reading_12.tokens
	local scopes = _reading_12.scopes
	local optionsEnd = _reading_12.optionsEnd
	if optionsEnd == nil then
		optionsEnd = math.huge
	end
	local remainder = _reading_12.remainder
	local line = _reading_12.line
	local next = import("lualib", "_helpers").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.kind == "subcommand" end
	)[import("lualib", "_helpers").__TS__ArrayIndexOf(scopes, scope) + 1]
	local greedy = table.remove(import("lualib", "_helpers").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.kind == "option" and it.parameter == (remainder and remainder.parameter) end
	))
	local rest = greedy == nil and (remainder and remainder.word.start or math.huge) or import("namespace/trial", "_wrong-words").startOfWord(line, greedy)
	return math.min(next and next.word.start or #line.text + 1, optionsEnd, rest) - 1
end
local function movesHome(reading, _bindingPattern0)
	local side
	local scope
	local option
	local word
	word = _bindingPattern0.word
	option = _bindingPattern0.option
	scope = _bindingPattern0.scope
	side = _bindingPattern0.side
	local _reading_19 = reading
	local line = _reading_19.line
	local tokens = _reading_19.tokens
	local scopes = _reading_19.scopes
	if scope == nil or not import("lualib", "_helpers").__TS__ArrayIncludes(scopes, scope) then
		return {}
	end
	local index = import("lualib", "_helpers").__TS__ArrayFindIndex(
		tokens,
		function(__, it) return it.word.start == word.start end
	)
	local _opt_20 = import("reader/word-meaning", "_parser").namedIn(import("reader/word-meaning", "_parser").matchOption(scope, word) or ({kind = "plain"}))
	local hasOwnValue = (_opt_20 and _opt_20.value) ~= nil
	local stops = {word.stop}
	while not hasOwnValue and #stops <= option.maxValues and exports.isPlainWord(tokens[index + #stops + 1]) do
		stops[#stops + 1] = tokens[index + #stops + 1].word.stop
	end
	local places = {exports.endOfPart(reading, scope) + 1}
	local entry = import("lualib", "_helpers").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.kind == "subcommand" end
	)[import("lualib", "_helpers").__TS__ArrayIndexOf(scopes, scope)]
	if side == "after" and entry ~= nil then
		local _opt_22 = wordFrom(line, entry.word.stop + 1)
		import("lualib", "_helpers").__TS__ArrayUnshift(places, _opt_22 and _opt_22.start or #line.text + 1)
	end
	local function achieves(trial)
		return trial.uses[option] ~= nil and #trial.scopes >= #scopes
	end
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("lualib", "_helpers").__TS__ArraySlice(
			import("lualib", "_helpers").__TS__ArrayReverse(stops),
			0,
			MAX_TRIALS
		),
		function(__, stop) return import("lualib", "_helpers").__TS__ArrayMap(
			places,
			function(__, place) return {
				kind = "move_name",
				edit = moveEdit(line.text, word.start, stop, place),
				achieves = achieves
			} end
		) end
	)
end
local function movesOfSubcommand(reading, scope, context)
	local _reading_24 = reading
	local line = _reading_24.line
	local tokens = _reading_24.tokens
	local taken = import("lualib", "_helpers").__TS__ArrayFind(
		suspectsIn(scope, context),
		function(__, it) return scope.definition.subcommandNamed[it.word.text] ~= nil end
	)
	if taken == nil then
		return {}
	end
	local _taken_word_25 = taken.word
	local start = _taken_word_25.start
	local stop = _taken_word_25.stop
	local function achieves(trial)
		return #trial.scopes > import("lualib", "_helpers").__TS__ArrayIndexOf(reading.scopes, scope) + 1
	end
	return import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArrayMap(
			import("lualib", "_helpers").__TS__ArraySlice(
				import("lualib", "_helpers").__TS__ArrayFilter(
					tokens,
					function(__, it) return it.word.start > stop and exports.isPlainWord(it) end
				),
				0,
				MAX_TRIALS
			),
			function(__, _bindingPattern0)
				local word
				word = _bindingPattern0.word
				local _opt_26 = wordFrom(line, word.stop + 1)
				return _opt_26 and _opt_26.start or #line.text + 1
			end
		),
		function(__, place) return {
			kind = "move_name",
			edit = moveEdit(line.text, start, stop, place),
			achieves = achieves
		} end
	)
end
local function movesOutOfList(reading, scope, tokens, refused)
	local own = import("lualib", "_helpers").__TS__ArrayFilter(
		import("lualib", "_helpers").__TS__ArrayFilter(
			tokens,
			function(__, it) return import("reader/tokens", "_parser").hasParameter(it) end
		),
		function(__, it) return it.scope == scope end
	)
	local lacking = scope.definition.minWords - #import("lualib", "_helpers").__TS__ArrayFilter(
		own,
		function(__, it) return it.parameter.kind == "positional" end
	)
	local places = {}
	for position, token in ipairs(own) do
		places[token] = position
	end
	local options = import("lualib", "_helpers").__TS__ArrayReverse(import("lualib", "_helpers").__TS__ArrayFilter(
		import("lualib", "_helpers").__TS__ArrayFilter(
			own,
			function(__, it) return it.kind == "option" end
		),
		function(__, it) return it.form == nil end
	))
	local room = MAX_TRIALS
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		options,
		function(__, from, index)
			local first = places[from]
			local spare = from.value == nil and import("lualib", "_helpers").__TS__ArraySlice(own, first + from.parameter.minValues, first + from.valueCount) or ({})
			local moved = import("lualib", "_helpers").__TS__ArraySlice(
				spare,
				refused == nil and -math.max(lacking, 1) or import("lualib", "_helpers").__TS__ArrayFindIndex(
					spare,
					function(__, it) return it == refused end
				)
			)
			if #moved == 0 or (refused or moved[1]) ~= moved[1] then
				return {}
			end
			local words = import("lualib", "_helpers").__TS__ArrayMap(
				moved,
				function(__, it) return it.word end
			)
			local earlier = import("lualib", "_helpers").__TS__ArraySlice(options, index, index + room)
			room = room - #earlier
			return import("lualib", "_helpers").__TS__ArrayMap(
				earlier,
				function(__, before)
					local place = import("namespace/trial", "_wrong-words").startOfWord(reading.line, before)
					local edit = moveEdit(reading.line.text, words[1].start, words[#words].stop, place)
					local function achieves(trial)
						local _opt_28 = tokenAt(trial, place)
						return (_opt_28 and _opt_28.parameter.kind) == "positional"
					end
					return {
						kind = "move_values",
						from = from,
						before = before,
						words = words,
						edit = edit,
						achieves = achieves
					}
				end
			)
		end
	)
end
local function movesOutOfTheWay(_bindingPattern0, before)
	local tokens
	local line
	line = _bindingPattern0.line
	tokens = _bindingPattern0.tokens
	local index = import("lualib", "_helpers").__TS__ArrayIndexOf(tokens, before) + before.valueCount
	local option = tokens[index + 1 + 1]
	local isValueLeft = exports.isPlainWord(tokens[index + 2 + 1]) and import("lualib", "_helpers").__TS__ArraySome(
		tokens,
		function(__, it) return it.kind == "stray" end
	)
	if (option and option.kind) ~= "option" or not isValueLeft then
		return {}
	end
	local edit = moveEdit(
		line.text,
		option.word.start,
		option.word.stop,
		import("namespace/trial", "_wrong-words").startOfWord(line, before)
	)
	return {{
		kind = "move_option",
		option = option,
		before = before,
		edit = edit,
		reach = #line.text
	}}
end
function exports.movesOfBang(_bindingPattern0, context)
	local refused
	local scope
	scope = _bindingPattern0.scope
	refused = _bindingPattern0.word
	local words = import("lualib", "_helpers").__TS__ArrayConcat(
		import("lualib", "_helpers").__TS__ArrayMap(
			suspectsIn(scope, context),
			function(__, it) return it.word end
		),
		refused == nil and ({}) or ({refused})
	)
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		words,
		function(__, word)
			local name = endsWith(word.text, "!") and string.sub(word.text, 1, -2) or ""
			local found = scope.definition.subcommandNamed[name]
			local _found_33 = found
			if _found_33 then
				local _found_wantsBang_32 = found.wantsBang
				if _found_wantsBang_32 == nil then
					_found_wantsBang_32 = import("reader/scope", "_parser").deepest(
						import("reader/scope", "_parser").newScope(found, name, scope),
						"bang"
					)
				end
				_found_33 = _found_wantsBang_32
			end
			local isWelcome = _found_33
			local edit = {start = word.stop, stop = word.stop, text = ""}
			return isWelcome == true and ({{kind = "move_bang", subcommand = name, edit = edit}}) or ({})
		end
	)
end
function exports.moves(reading, problem, context, home)
	local _problem_34 = problem
	local scope = _problem_34.scope
	if home ~= nil then
		return import("lualib", "_helpers").__TS__ArrayConcat(
			movesHome(reading, home),
			movesOfSubcommand(reading, scope, context)
		)
	end
	repeat
		local _switch64 = problem.kind
		local _cond64 = _switch64 == "missing_parameter"
		if _cond64 then
			return problem.parameter.kind == "positional" and movesOutOfList(reading, scope, context.tokens) or ({})
		end
		_cond64 = _cond64 or (_switch64 == "invalid_choice" or _switch64 == "invalid_value")
		if _cond64 then
			return movesOutOfList(reading, problem.token.scope, context.tokens, problem.token)
		end
		_cond64 = _cond64 or _switch64 == "missing_value"
		if _cond64 then
			return problem.token.kind == "option" and movesOutOfTheWay(reading, problem.token) or ({})
		end
		_cond64 = _cond64 or (_switch64 == "unknown_subcommand" or _switch64 == "unknown_option" or _switch64 == "unexpected_argument")
		if _cond64 then
			return movesOfSubcommand(reading, scope, context)
		end
		do
			return {}
		end
	until true
end
return exports
end

-- src/cmdparse/mends/quoting.ts
modules["mends/quoting"] = function(import)
local exports = {}
local tokenAt = import("mends/mend").tokenAt
local _moving = import("mends/moving")
local endOfPart = _moving.endOfPart
local isPlainWord = _moving.isPlainWord
local function canEscape(line)
	return line.isJoined ~= true
end
local function canQuote(line)
	return canEscape(line) and line.dialect ~= "fargs"
end
local function hasValue(trial, position, value)
	local token = tokenAt(trial, position)
	return token ~= nil and token.parameter.kind ~= "remainder" and import("namespace/trial", "_wrong-words").valueOf(token) == value
end
local function quoteEdit(line, start, stop, value)
	return {
		start = start,
		stop = stop,
		text = import("words/write-words", "_helpers").enclose(value, "\"", line.dialect)
	}
end
local function isLeftOver(trial, next, growth)
	local _isPlainWord_result_2
	if isPlainWord(next) then
		local _opt_0 = tokenAt(trial, next.word.start + growth)
		_isPlainWord_result_2 = _opt_0 and _opt_0.parameter
	else
		_isPlainWord_result_2 = nil
	end
	local parameter = _isPlainWord_result_2
	return (parameter and parameter.required) == false and (import("definition/value-types", "_definitions").takesAnyText(parameter) or import("definition/value-types", "_definitions").isPath(parameter))
end
local function joinings(reading, tokens, index, surplus)
	local _reading_5 = reading
	local line = _reading_5.line
	local first = tokens[index + 1]
	local start = import("namespace/trial", "_wrong-words").startOfValue(line, first)
	local last = index
	while isPlainWord(tokens[last + 1 + 1]) do
		last = last + 1
	end
	local reach = tokens[last + 1].word.stop
	local mends = {}
	local value = import("namespace/trial", "_wrong-words").valueOf(first) or ""
	for _end = index + 1, math.min(last, index + surplus + 4) do
		local _tokens_index_word_6 = tokens[_end + 1].word
		local text = _tokens_index_word_6.text
		local typed = _tokens_index_word_6.typed
		local quoting = _tokens_index_word_6.quoting
		local from = _tokens_index_word_6.start
		local stop = _tokens_index_word_6.stop
		value = value .. string.sub(line.text, tokens[_end].word.stop + 1, from - 1) .. (quoting and typed or text)
		if _end - index >= surplus or _end == last then
			local joined = value
			local mustExpand = import("definition/value-types", "_definitions").isPath(first.parameter) and import("paths/expand-path", "_paths").expandsOnlyUnquoted(joined)
			local needsEscapes = mustExpand or not canQuote(line)
			local edit = needsEscapes and ({
				start = start,
				stop = stop,
				text = import("words/write-words", "_helpers").escapeWithBackslashes(joined, line.dialect)
			}) or quoteEdit(line, start, stop, joined)
			local function achieves(trial)
				return hasValue(trial, start, joined) and not isLeftOver(trial, tokens[_end + 1 + 1], #trial.line.text - #line.text) and import("lualib", "_helpers").__TS__ArrayEvery(
					first.scope.definition.positionals,
					function(__, it) return not it.required or trial.uses[it] ~= nil or not (reading.uses[it] ~= nil) end
				)
			end
			mends[#mends + 1] = {kind = needsEscapes and "escape_spaces" or "quote_words", edit = edit, reach = reach, achieves = achieves}
		end
	end
	return mends
end
local MAX_FIRST_WORDS = 4
local function quotesOfWords(reading, tokens, scope, refused)
	local _end = endOfPart(reading, scope)
	local surplus = #import("lualib", "_helpers").__TS__ArrayFilter(
		tokens,
		function(__, it) return not import("reader/tokens", "_parser").hasParameter(it) and isPlainWord(it) and it.word.start <= _end end
	)
	local function startsFor(kind)
		return import("lualib", "_helpers").__TS__ArrayFlatMap(
			tokens,
			function(__, token, index)
				if not import("reader/tokens", "_parser").hasParameter(token) or token.scope ~= scope or token.parameter.kind ~= kind then
					return {}
				end
				local _token_7 = token
				local word = _token_7.word
				local isLoose = word.quoting == nil and word.isTable ~= true and not import("reader/tokens", "_parser").isBareWord(token) and not import("reader/tokens", "_parser").isLeafUse(token)
				local mayStart = isLoose and import("namespace/trial", "_wrong-words").valueOf(token) ~= nil and word.start <= refused.start
				return mayStart and token.parameter.maxValues ~= math.huge and isPlainWord(tokens[index + 1 + 1]) and ({index}) or ({})
			end
		)
	end
	local _opt_8 = scope.definition.remainder
	local needsDashes = (_opt_8 and _opt_8.dashes) == "require"
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("lualib", "_helpers").__TS__ArraySlice(
			import("lualib", "_helpers").__TS__ArrayConcat(
				startsFor("option"),
				startsFor("pairs"),
				needsDashes and ({}) or startsFor("positional")
			),
			0,
			MAX_FIRST_WORDS
		),
		function(__, index) return joinings(reading, tokens, index, surplus) end
	)
end
local function quotesOfWord(line, _bindingPattern0)
	local text
	local stop
	local start
	start = _bindingPattern0.start
	stop = _bindingPattern0.stop
	text = _bindingPattern0.text
	local function achieves(trial)
		return hasValue(trial, start, text)
	end
	return canQuote(line) and ({{
		kind = "quote_word",
		edit = quoteEdit(line, start, stop, text),
		achieves = achieves
	}}) or ({})
end
local function mendsOfMissingValue(_bindingPattern0, token)
	local tokens
	local line
	line = _bindingPattern0.line
	tokens = _bindingPattern0.tokens
	local _token_10 = token
	local word = _token_10.word
	if not import("reader/tokens", "_parser").isNamed(token) then
		return {}
	end
	if token.value == nil then
		local next = tokens[import("lualib", "_helpers").__TS__ArrayIndexOf(tokens, token) + token.valueCount + 1 + 1]
		if (next and next.kind) ~= "stray" or next.name == nil then
			return {}
		end
		local edit = {start = word.stop + 1, stop = next.word.start - 1, text = "="}
		local attached = token.valueCount == 0 and ({{kind = "attach_value", edit = edit, reach = next.word.stop}}) or ({})
		return canQuote(line) and quotesOfWord(line, next.word) or attached
	end
	if token.valueCount > 0 then
		local start = import("namespace/trial", "_wrong-words").startOfValue(line, token)
		local hasEquals = string.sub(line.text, start - 1, start - 1) == "="
		return {{kind = "detach_value", edit = {start = hasEquals and start - 1 or start, stop = start - 1, text = " "}}}
	end
	local function achieves(trial)
		return hasValue(trial, word.start, "")
	end
	local edit = quoteEdit(line, word.stop + 1, word.stop, "")
	return canQuote(line) and import("text/parameter-names", "_definitions").isKeyName(token.name) and ({{kind = "empty_value", edit = edit, achieves = achieves}}) or ({})
end
function exports.quotes(reading, problem, _bindingPattern0)
	local tokens
	tokens = _bindingPattern0.tokens
	local _reading_13 = reading
	local line = _reading_13.line
	repeat
		local _switch28 = problem.kind
		local _cond28 = _switch28 == "unknown_option"
		if _cond28 then
			return quotesOfWord(line, problem.word)
		end
		_cond28 = _cond28 or _switch28 == "missing_value"
		if _cond28 then
			return mendsOfMissingValue(reading, problem.token)
		end
		_cond28 = _cond28 or _switch28 == "unclosed_quote"
		if _cond28 then
			do
				local _problem_word_14 = problem.word
				local stop = _problem_word_14.stop
				local hasLoneBackslash = _problem_word_14.hasLoneBackslash
				return hasLoneBackslash == true and ({{kind = "double_backslash", edit = {start = stop, stop = stop, text = "\\\\"}}}) or ({})
			end
		end
		_cond28 = _cond28 or (_switch28 == "invalid_choice" or _switch28 == "invalid_value")
		if _cond28 then
			return canEscape(line) and quotesOfWords(reading, tokens, problem.token.scope, problem.word) or ({})
		end
		_cond28 = _cond28 or (_switch28 == "unexpected_argument" or _switch28 == "unknown_subcommand")
		if _cond28 then
			return canEscape(line) and quotesOfWords(reading, tokens, problem.scope, problem.word) or ({})
		end
		do
			return {}
		end
	until true
end
function exports.dashes(_bindingPattern0, _bindingPattern1)
	local tokens
	tokens = _bindingPattern0.tokens
	local word
	word = _bindingPattern1.word
	if word == nil or not import("lualib", "_helpers").__TS__ArraySome(
		tokens,
		function(__, it) return it.kind == "stray" and it.word == word end
	) then
		return {}
	end
	local edit = {start = word.start, stop = word.start - 1, text = "-- "}
	local function achieves(trial)
		local _opt_15 = trial.remainder
		return (_opt_15 and _opt_15.dashes) == nil
	end
	return {{kind = "dashes", edit = edit, achieves = achieves}}
end
return exports
end

-- src/cmdparse/mends/respelling.ts
modules["mends/respelling"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local startsWith = _strings.startsWith
local MAX_TRIED_BYTES = import("words/line", "_core").MAX_TRIED_BYTES
local _alternatives = import("mends/alternatives")
local aliasesIn = _alternatives.aliasesIn
local bareWords = _alternatives.bareWords
local choicesFor = _alternatives.choicesFor
local nearestKey = _alternatives.nearestKey
local optionNames = _alternatives.optionNames
local optionWithoutSigns = _alternatives.optionWithoutSigns
local subcommandError = _alternatives.subcommandError
local subcommandNames = _alternatives.subcommandNames
local suspectsIn = _alternatives.suspectsIn
local tokenAt = import("mends/mend").tokenAt
local function suggest(role, word, meant)
	local _temp_0
	if meant == nil then
		_temp_0 = nil
	else
		_temp_0 = {role = role, word = word, meant = meant}
	end
	return _temp_0
end
local function nearestSwallowed(scope, context, names)
	for __, _value in ipairs(suspectsIn(scope, context)) do
		local word = _value.word
		local parameter = _value.parameter
		if import("lualib", "_helpers").__TS__ArrayIncludes(names, word.text) then
			return nil
		end
		local found = suggest(
			"word",
			word,
			import("text/nearest", "_help").nearest(word.text, names)
		)
		if found ~= nil then
			return import("lualib", "_helpers").__TS__ObjectAssign({}, found, {takenBy = parameter})
		end
	end
	return nil
end
local function nearestSwallowedKey(scope, context)
	for __, _value in ipairs(suspectsIn(scope, context)) do
		local word = _value.word
		local parameter = _value.parameter
		local _temp_1
		if word.startsQuoted == true then
			_temp_1 = nil
		else
			_temp_1 = suggest(
				"name",
				word,
				nearestKey(scope, word.text)
			)
		end
		local found = _temp_1
		if found ~= nil then
			return import("lualib", "_helpers").__TS__ObjectAssign({}, found, {takenBy = parameter})
		end
	end
	return nil
end
local function nearestOption(scope, word)
	return suggest(
		"name",
		word,
		nearestKey(scope, word.text) or optionWithoutSigns(scope, word.text)
	)
end
local function nearestValue(_bindingPattern0, values, context)
	local found
	local token
	local scope
	scope = _bindingPattern0.scope
	token = _bindingPattern0.token
	found = _bindingPattern0.found
	local _token_2 = token
	local parameter = _token_2.parameter
	local word = _token_2.word
	if import("definition/value-types", "_definitions").numberFor(parameter, found) ~= nil then
		return nil
	end
	local items = import("lualib", "_helpers").__TS__ArrayMap(
		values,
		function(__, it) return import("definition/value-types", "_definitions").asOneItem(parameter, it) end
	)
	local rest = string.sub(context.listing.soFar.line.text, word.start, word.start + MAX_TRIED_BYTES) .. " "
	local spelledOut = import("lualib", "_helpers").__TS__ArrayFind(
		items,
		function(__, it) return #it > #found and startsWith(rest, it .. " ") end
	)
	local value = suggest(
		"value",
		word,
		spelledOut or import("text/nearest", "_help").nearest(
			import("definition/value-types", "_definitions").asOneItem(parameter, found),
			items
		)
	)
	if parameter.kind ~= "positional" then
		return value
	end
	local _temp_3
	if #found > 1 then
		_temp_3 = suggest(
			"name",
			word,
			optionWithoutSigns(scope, found)
		)
	else
		_temp_3 = nil
	end
	return _temp_3 or value or suggest(
		"name",
		word,
		nearestKey(scope, found)
	) or suggest(
		"word",
		word,
		import("text/nearest", "_help").nearest(
			found,
			import("lualib", "_helpers").__TS__ArrayConcat(
				subcommandNames(scope, context),
				bareWords(scope, context)
			)
		)
	) or nearestSwallowedKey(scope, context)
end
function exports.suggestionFor(problem, context, isMisplaced)
	local _problem_4 = problem
	local scope = _problem_4.scope
	local function swallowedSubcommand()
		return nearestSwallowed(
			scope,
			context,
			subcommandNames(scope, context)
		)
	end
	if isMisplaced then
		return swallowedSubcommand()
	end
	repeat
		local _switch21 = problem.kind
		local _cond21 = _switch21 == "look_alike"
		if _cond21 then
			return suggest("text", problem.word, problem.swap.meant)
		end
		_cond21 = _cond21 or _switch21 == "invalid_choice"
		if _cond21 then
			return nearestValue(
				problem,
				choicesFor(problem.token.parameter, context),
				context
			)
		end
		_cond21 = _cond21 or _switch21 == "invalid_value"
		if _cond21 then
			return nearestValue(
				problem,
				import("definition/value-types", "_definitions").wordsOfType(problem.token.parameter),
				context
			)
		end
		_cond21 = _cond21 or _switch21 == "missing_subcommand"
		if _cond21 then
			return swallowedSubcommand()
		end
		_cond21 = _cond21 or _switch21 == "unknown_option"
		if _cond21 then
			return suggest(
				"name",
				problem.word,
				import("text/nearest", "_help").nearest(
					problem.name,
					optionNames(scope)
				)
			) or swallowedSubcommand()
		end
		_cond21 = _cond21 or _switch21 == "unexpected_argument"
		if _cond21 then
			do
				local _problem_5 = problem
				local word = _problem_5.word
				local bare = bareWords(scope, context)
				return nearestOption(scope, word) or suggest(
					"word",
					word,
					import("text/nearest", "_help").nearest(word.text, bare)
				) or nearestSwallowedKey(scope, context) or nearestSwallowed(scope, context, bare)
			end
		end
		_cond21 = _cond21 or _switch21 == "unknown_subcommand"
		if _cond21 then
			do
				local _problem_6 = problem
				local word = _problem_6.word
				local names = subcommandNames(scope, context)
				if import("lualib", "_helpers").__TS__ArrayIncludes(names, word.text) or subcommandError(scope, context) ~= nil then
					return nil
				end
				local others = startsWith(word.text, "-") and optionNames(scope) or import("lualib", "_helpers").__TS__ArrayConcat(
					aliasesIn(scope),
					bareWords(scope, context)
				)
				return nearestOption(scope, word) or suggest(
					"word",
					word,
					import("text/nearest", "_help").nearest(
						word.text,
						import("lualib", "_helpers").__TS__ArrayConcat(names, others)
					)
				) or swallowedSubcommand()
			end
		end
		do
			return nil
		end
	until true
end
local function nameEdit(_bindingPattern0, _bindingPattern1)
	local text
	text = _bindingPattern0.text
	local meant
	local word
	word = _bindingPattern1.word
	meant = _bindingPattern1.meant
	local _word_7 = word
	local start = _word_7.start
	local lettersLength = _word_7.lettersLength
	local stop = start + (lettersLength or #capture(word.text, "^[^=]*")) - 1
	local name = import("text/parameter-names", "_definitions").isKeyName(meant) and string.sub(meant, 1, -2) or meant
	if lettersLength ~= nil then
		return {start = start, stop = stop, text = name .. "="}
	end
	if stop < word.stop or not import("text/parameter-names", "_definitions").isKeyName(meant) then
		return {start = start, stop = stop, text = name}
	end
	return {
		start = start,
		stop = stop + #capture(text, "^%s*", stop + 1),
		text = meant
	}
end
local function withItem(token, found, meant)
	local separator = import("definition/value-types", "_definitions").separatorOf(token.parameter)
	if separator == nil then
		return meant
	end
	return table.concat(
		import("lualib", "_helpers").__TS__ArrayMap(
			import("words/separated-items", "_helpers").splitItems(
				import("namespace/trial", "_wrong-words").valueOf(token) or "",
				separator
			),
			function(__, it) return it.text == found and meant or import("definition/value-types", "_definitions").asOneItem(token.parameter, it.text) end
		),
		separator.text or ","
	)
end
function exports.respellings(line, problem, suggestion)
	local _suggestion_8 = suggestion
	local word = _suggestion_8.word
	local role = _suggestion_8.role
	if role == "name" then
		return {{
			kind = "respell",
			edit = nameEdit(line, suggestion)
		}}
	end
	if role == "text" then
		return {{
			kind = "respell",
			edit = import("lualib", "_helpers").__TS__ObjectAssign({}, word, {text = suggestion.meant})
		}}
	end
	local refused = role == "value" and problem.found ~= nil and problem or nil
	local meant = refused == nil and suggestion.meant or withItem(refused.token, refused.found, suggestion.meant)
	local start = refused == nil and word.start or import("namespace/trial", "_wrong-words").startOfValue(line, refused.token)
	local isSpelledOut = startsWith(
		string.sub(line.text, start) .. " ",
		meant .. " "
	)
	local stop = isSpelledOut and math.max(start + #meant - 1, word.stop) or word.stop
	local function achieves(trial)
		local token = tokenAt(trial, start)
		return refused == nil or (token and token.parameter) == refused.token.parameter and import("namespace/trial", "_wrong-words").valueOf(token) == meant
	end
	return import("lualib", "_helpers").__TS__ArrayMap(
		import("namespace/trial", "_wrong-words").spellingsOfValue(line, meant),
		function(__, text) return {kind = "respell", edit = {start = start, stop = stop, text = text}, achieves = achieves} end
	)
end
return exports
end

-- src/cmdparse/messages/advice-wording.ts
modules["messages/advice-wording"] = function(import)
local exports = {}
local messageContextFor = import("mends/alternatives").messageContextFor
local tokenAt = import("mends/mend").tokenAt
local suggestionFor = import("mends/respelling").suggestionFor
local _phrases = import("messages/phrases")
local firstLine = _phrases.firstLine
local MAX_LISTED = _phrases.MAX_LISTED
local quoted = _phrases.quoted
local series = _phrases.series
local shown = _phrases.shown
local function mendSentences(_bindingPattern0, problem)
	local trial
	local mend
	mend = _bindingPattern0.mend
	trial = _bindingPattern0.trial
	local _mend_edit_0 = mend.edit
	local start = _mend_edit_0.start
	local text = _mend_edit_0.text
	local taker = tokenAt(trial, mend.kind == "dashes" and start + #text or start)
	local name = shown(taker and import("reader/tokens", "_parser").typedName(taker))
	repeat
		local _switch3 = mend.kind
		local _cond3 = _switch3 == "respell" or _switch3 == "move_name"
		if _cond3 then
			return {}
		end
		_cond3 = _cond3 or _switch3 == "move_bang"
		if _cond3 then
			do
				local _TS__ArrayConcat_result_1 = import("lualib", "_helpers").__TS__ArrayConcat(
					import("help/usage", "_help").pathWords(problem.scope),
					{mend.subcommand}
				)
				local command = _TS__ArrayConcat_result_1[1]
				if command == nil then
					command = ""
				end
				local path = import("lualib", "_helpers").__TS__ArraySlice(_TS__ArrayConcat_result_1, 1)
				local rule = "The ! follows :" .. shown(command)
				return {
					((rule .. ", as in :") .. shown((command .. "! ") .. table.concat(path, " "))) .. ".",
					rule .. "."
				}
			end
		end
		_cond3 = _cond3 or _switch3 == "move_values"
		if _cond3 then
			do
				local words = quoted(table.concat(
					import("lualib", "_helpers").__TS__ArrayMap(
						mend.words,
						function(__, it) return it.text end
					),
					" "
				))
				local verb, pronoun = import("lualib", "_helpers").__TS__Unpack(#mend.words == 1 and ({"is", "it"}) or ({"are", "them"}))
				local place = ("before " .. shown(mend.before.name)) .. "."
				return {
					(((((((("If " .. words) .. " ") .. verb) .. " not for ") .. shown(mend.from.name)) .. ", put ") .. pronoun) .. " ") .. place,
					(("Put " .. words) .. " ") .. place
				}
			end
		end
		_cond3 = _cond3 or _switch3 == "move_option"
		if _cond3 then
			return {((("Put " .. shown(mend.option.word.text)) .. " before ") .. shown(import("reader/tokens", "_parser").typedName(mend.before))) .. "."}
		end
		_cond3 = _cond3 or _switch3 == "quote_words"
		if _cond3 then
			return {
				("To give " .. name) .. " several words, quote them.",
				("Try " .. shown(text)) .. "."
			}
		end
		_cond3 = _cond3 or _switch3 == "escape_spaces"
		if _cond3 then
			return {
				("To give " .. name) .. " several words, put a \\ before each space.",
				("Try " .. shown(text)) .. "."
			}
		end
		_cond3 = _cond3 or _switch3 == "quote_word"
		if _cond3 then
			return {("To pass " .. (problem.kind == "missing_value" and "that as the" or "it as a")) .. " value, quote it.", "Quote it."}
		end
		_cond3 = _cond3 or _switch3 == "attach_value"
		if _cond3 then
			return {
				("To pass that as the value, write " .. shown(taker and taker.word.text)) .. ".",
				("Try " .. shown(taker and taker.word.text)) .. "."
			}
		end
		_cond3 = _cond3 or _switch3 == "detach_value"
		if _cond3 then
			return {"Give them as separate words."}
		end
		_cond3 = _cond3 or _switch3 == "empty_value"
		if _cond3 then
			return {("For an empty one, write " .. name) .. "\"\"."}
		end
		_cond3 = _cond3 or _switch3 == "double_backslash"
		if _cond3 then
			return {"To keep a backslash, double it.", "Double it."}
		end
		_cond3 = _cond3 or _switch3 == "dashes"
		if _cond3 then
			do
				local _temp_8 = taker and taker.parameter or ({})
				local kind = _temp_8.kind
				local dashes = _temp_8.dashes
				local role = kind ~= "remainder" and "a value" or (dashes == "require" and name or "text")
				return {("To pass it as " .. role) .. ", put -- before it.", "Put -- before it."}
			end
		end
	until true
end
function exports.withAdvice(wording, problem, _bindingPattern0)
	local held
	local home
	local suggestion
	suggestion = _bindingPattern0.suggestion
	home = _bindingPattern0.home
	held = _bindingPattern0.held
	local misplaced = home and ({cause = (((("The option " .. quoted(home.name)) .. " must come ") .. home.side) .. " ") .. quoted(home.subcommand)})
	local taken = suggestion and suggestion.takenBy and ((quoted(suggestion.word.text) .. " was taken as ") .. shown(suggestion.takenBy.names[1])) .. "."
	local advice, shortAdvice = import("lualib", "_helpers").__TS__Unpack(held == nil and ({}) or mendSentences(held, problem))
	return import("lualib", "_helpers").__TS__ObjectAssign({}, misplaced or wording, {remark = taken or wording.remark, suggestion = suggestion and suggestion.meant, advice = advice, shortAdvice = shortAdvice})
end
function exports.passedOverWarning(reading, passedOver)
	local named = import("lualib", "_helpers").__TS__ArraySlice(passedOver, 0, MAX_LISTED)
	local context = messageContextFor(
		named[1],
		import("namespace/collect-values", "_parser").parseSoFar(reading)
	)
	local suggestion
	for __, problem in ipairs(named) do
		if suggestion == nil then
			suggestion = suggestionFor(problem, context, false)
		end
	end
	local words = import("lualib", "_helpers").__TS__ArrayMap(
		passedOver,
		function(__, it) return it.word.text end
	)
	return firstLine({
		cause = "Ignored " .. series(words, "and", quoted),
		suggestion = suggestion and suggestion.meant
	})
end
return exports
end

-- src/cmdparse/messages/compose-message.ts
modules["messages/compose-message"] = function(import)
local exports = {}
local host = import("host/current-host").host
local messageContextFor = import("mends/alternatives").messageContextFor
local _choose_2Dmend = import("mends/choose-mend")
local adviceFor = _choose_2Dmend.adviceFor
local fixOf = _choose_2Dmend.fixOf
local splitAt = import("text/strings", "_core").splitAt
local MAX_LINE_BYTES = import("words/line", "_core").MAX_LINE_BYTES
local _one_2Dline = import("messages/one-line")
local oneLine = _one_2Dline.oneLine
local oneLineReport = _one_2Dline.oneLineReport
local _phrases = import("messages/phrases")
local firstLine = _phrases.firstLine
local sentenceLines = _phrases.sentenceLines
local _problem_2Dwording = import("messages/problem-wording")
local sentencesOf = _problem_2Dwording.sentencesOf
local wordingOf = _problem_2Dwording.wordingOf
local INDENT = "  "
local MAX_WIDTH = 76
local MIN_WIDTH = 9
local WORD_WIDTH = 40
local function excerpt(command, text, range, columns, padsMarker)
	if columns == nil then
		columns = math.huge
	end
	if padsMarker == nil then
		padsMarker = false
	end
	local width = math.max(
		math.min(MAX_WIDTH, columns - #INDENT),
		MIN_WIDTH
	)
	local _range_0 = range
	local start = _range_0.start_column
	local stop = _range_0.end_column
	local rest = import("display/fit-text", "_help").revealed(string.sub(text, stop + 1))
	local gap = start > #text and text ~= "" and string.sub(text, -1) ~= " " and " " or ""
	local front = import("display/fit-text", "_help").revealed((command .. string.sub(text, 1, start - 1)) .. gap)
	local frontWidth = host.width(import("display/fit-text", "_help").clipFront(front, width))
	local restWidth = host.width(import("display/fit-text", "_help").clip(rest, width))
	local wordWidth = math.min(WORD_WIDTH, width - 4)
	local word = import("display/fit-text", "_help").clip(
		import("display/fit-text", "_help").revealed(string.sub(text, start, stop)),
		math.max(wordWidth, width - frontWidth - restWidth)
	)
	local room = width - host.width(word)
	local before = import("display/fit-text", "_help").clipFront(
		front,
		math.max(
			room - restWidth,
			math.floor(room / 2)
		)
	)
	local after = import("display/fit-text", "_help").clip(
		rest,
		room - host.width(before)
	)
	local line = string.gsub(((INDENT .. before) .. word) .. after, " +$", "")
	local marker = (INDENT .. string.rep(
		" ",
		host.width(before)
	)) .. string.rep(
		"^",
		math.max(
			host.width(word),
			1
		)
	)
	if not padsMarker then
		return (line .. "\n") .. marker
	end
	local gapWidth = host.width(line) - #marker
	return (((line .. string.rep(" ", -gapWidth)) .. "\n") .. marker) .. string.rep(" ", gapWidth)
end
local USAGE_WIDTH = 400
local function kindOf(problem)
	repeat
		local _switch5 = problem.kind
		local _cond5 = _switch5 == "look_alike"
		if _cond5 then
			return problem.otherProblem == nil and "invalid_value" or kindOf(problem.otherProblem)
		end
		_cond5 = _cond5 or (_switch5 == "invalid_literal" or _switch5 == "invalid_key" or _switch5 == "wrong_range_or_bang" or _switch5 == "reported")
		if _cond5 then
			return "invalid_value"
		end
		_cond5 = _cond5 or _switch5 == "repeated_key"
		if _cond5 then
			return "too_many_uses"
		end
		_cond5 = _cond5 or _switch5 == "clashing_key"
		if _cond5 then
			return "conflict"
		end
		_cond5 = _cond5 or _switch5 == "missing_member"
		if _cond5 then
			return "missing_parameter"
		end
		_cond5 = _cond5 or (_switch5 == "choices_error" or _switch5 == "action_error" or _switch5 == "load_error" or _switch5 == "undeclared_name")
		if _cond5 then
			return "author_error"
		end
		do
			return problem.kind
		end
	until true
end
local function wholeUsage(parts)
	return "Usage: " .. table.concat(
		import("lualib", "_helpers").__TS__ArrayMap(
			parts,
			function(__, part) return part.text end
		),
		" "
	)
end
local function usageText(parts, width)
	local whole = wholeUsage(parts)
	local usage = import("display/fit-text", "_help").clip(whole, USAGE_WIDTH)
	if width == nil or host.width(usage) <= width then
		return usage
	end
	local texts = usage == import("display/fit-text", "_help").printable(whole) and import("lualib", "_helpers").__TS__ArrayConcat(
		{"Usage:"},
		import("lualib", "_helpers").__TS__ArrayMap(
			parts,
			function(__, part) return part.text end
		)
	) or ({usage})
	local room = width - #INDENT
	local pieces = import("lualib", "_helpers").__TS__ArrayFlatMap(
		texts,
		function(__, text) return host.width(import("display/fit-text", "_help").printable(text)) > room and splitAt(text, " ") or ({text}) end
	)
	return table.concat(
		import("display/fit-text", "_help").fill(pieces, room),
		"\n" .. INDENT or ","
	)
end
local function fitsIn(message, _bindingPattern0)
	local lastColumns
	local rows
	rows = _bindingPattern0.rows
	lastColumns = _bindingPattern0.lastColumns
	local lines = splitAt(message, "\n")
	return #lines <= rows and host.width(lines[#lines]) <= lastColumns
end
function exports.describe(problem, root, line, reading, _bindingPattern0)
	local room
	local padsMarker
	local breaksCause
	local columns
	columns = _bindingPattern0.columns
	breaksCause = _bindingPattern0.breaksCause
	padsMarker = _bindingPattern0.padsMarker
	room = _bindingPattern0.room
	local kind = kindOf(problem)
	local context = messageContextFor(
		problem,
		reading == nil and import("lualib", "_helpers").__TS__ObjectAssign(
			{},
			import("reader/tokens", "_parser").nothingParsed(root),
			{line = line}
		) or import("namespace/collect-values", "_parser").parseSoFar(reading),
		reading
	)
	local usageParts = problem.kind == "line_too_long" and ({}) or import("help/usage", "_help").typableUsageParts(problem.scope, context.listing)
	local advice = adviceFor(problem, context)
	local _temp_1
	if columns == nil then
		_temp_1 = nil
	else
		_temp_1 = columns - 1
	end
	local width = _temp_1
	local wording = sentencesOf(problem, context, advice, breaksCause == "sentences" and sentenceLines or firstLine)
	if breaksCause == "words" and width ~= nil then
		wording = import("display/fit-text", "_help").breakLongLines(wording, width)
	end
	local _end = #line.text + 1
	local _opt_2 = problem.word
	local _temp_6 = _opt_2 and _opt_2.start or _end
	local _opt_4 = problem.word
	local range = {start_column = _temp_6, end_column = _opt_4 and _opt_4.stop or _end}
	local message = wording
	if problem.kind == "line_too_long" then
		range = {start_column = MAX_LINE_BYTES + 1, end_column = problem.bytes}
	else
		local marked = excerpt(
			root.name == nil and "" or root.name .. " ",
			line.text,
			range,
			width,
			padsMarker
		)
		message = message .. (("\n" .. marked) .. "\n") .. usageText(usageParts, width)
	end
	if room ~= nil and not fitsIn(message, room) then
		local usage = #usageParts == 0 and "" or import("display/fit-text", "_help").clip(
			wholeUsage(usageParts),
			room.lastColumns + 1
		)
		local _temp_12
		if problem.kind == "reported" then
			local _oneLineReport_11 = oneLineReport
			local _problem_message_10 = problem.message
			local _problem_isNamed_9
			if problem.isNamed then
				local _opt_7 = problem.word
				_problem_isNamed_9 = _opt_7 and _opt_7.text
			else
				_problem_isNamed_9 = nil
			end
			_temp_12 = _oneLineReport_11(_problem_message_10, _problem_isNamed_9, usage, room.lastColumns)
		else
			_temp_12 = oneLine(
				wordingOf(problem, context, advice),
				problem,
				usage,
				room.lastColumns
			)
		end
		message = _temp_12
	end
	return {
		kind = kind,
		message = message,
		range = range,
		fix = fixOf(advice)
	}
end
return exports
end

-- src/cmdparse/messages/one-line.ts
modules["messages/one-line"] = function(import)
local exports = {}
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local startsWith = _strings.startsWith
local _phrases = import("messages/phrases")
local questionOf = _phrases.questionOf
local reasonSentence = _phrases.reasonSentence
local sentence = _phrases.sentence
local shown = _phrases.shown
local suggested = _phrases.suggested
local MIN_WORD_WIDTH = 5
local MIN_CAUSE_WIDTH = 24
local MIN_REASON_WIDTH = 16
local function typedTextIn(cause, problem)
	local _problem_0 = problem
	local word = _problem_0.word
	local found = _problem_0.found
	local name = _problem_0.name
	local next = _problem_0.next
	local key = _problem_0.key
	local token = _problem_0.token
	local widest
	local texts = {
		whole = word and word.text,
		typed = word and word.typed,
		found = found,
		name = name,
		next = next,
		key = key,
		option = token and token.name,
		value = token and token.value
	}
	for __, text in pairs(texts) do
		local isWider = host.width(shown(text)) > host.width(shown(widest))
		if isWider and contains(
			cause,
			shown(text)
		) then
			widest = text
		end
	end
	return widest
end
local function shortened(cause, typed, width)
	local whole = sentence(cause)
	local start, stop = string.find(
		whole,
		shown(typed),
		1,
		true
	)
	local excess = host.width(whole) - width
	if excess <= 0 or typed == nil or start == nil then
		return whole
	end
	local word = import("display/fit-text", "_help").clipMiddle(
		import("display/fit-text", "_help").revealed(typed),
		math.max(
			host.width(shown(typed)) - excess,
			MIN_WORD_WIDTH
		)
	)
	return (string.sub(whole, 1, start - 1) .. word) .. string.sub(whole, stop + 1)
end
local function firstWords(cause, width)
	local words = capture(
		import("display/fit-text", "_help").clip(
			sentence(cause),
			width + 1
		),
		"^(.*%S) "
	)
	return words == "" and import("display/fit-text", "_help").clip(cause, width) or import("display/fit-text", "_help").clip(
		words .. import("display/fit-text", "_help").ELLIPSIS,
		width
	)
end
local function withSuggestion(cause, typed, suggestion, width)
	local forms = {
		{
			questionOf(suggestion),
			MIN_CAUSE_WIDTH
		},
		{
			("Try " .. suggested(suggestion)) .. ".",
			MIN_REASON_WIDTH / 2
		}
	}
	for __, _value in ipairs(forms) do
		local ending = _value[1]
		local leastWidth = _value[2]
		local room = width - host.width(ending) - 1
		local front = shortened(cause, typed, room)
		if host.width(front) <= room then
			return (front .. " ") .. ending
		end
		if room >= leastWidth then
			return (firstWords(cause, room) .. " ") .. ending
		end
	end
	return nil
end
local function withParts(line, parts, width)
	for __, part in ipairs(parts) do
		if part ~= "" and host.width((line .. " ") .. part) <= width then
			line = line .. " " .. part
		end
	end
	return line
end
function exports.oneLine(wording, problem, usage, width)
	local _wording_9 = wording
	local cause = _wording_9.cause
	local reason = _wording_9.reason
	local remark = _wording_9.remark
	if remark == nil then
		remark = ""
	end
	local advice = _wording_9.advice
	if advice == nil then
		advice = ""
	end
	local shortAdvice = _wording_9.shortAdvice
	if shortAdvice == nil then
		shortAdvice = ""
	end
	local suggestion = _wording_9.suggestion
	local typed = typedTextIn(cause, problem)
	local alone = import("display/fit-text", "_help").clip(
		shortened(cause, typed, width),
		width
	)
	local opening = suggestion == nil and withParts(
		alone,
		{host.width((alone .. " ") .. advice) <= width and advice or shortAdvice},
		width
	) or (withSuggestion(cause, typed, suggestion, width) or alone)
	if reason == nil then
		return withParts(opening, {remark, usage}, width)
	end
	if opening ~= sentence(cause) then
		return withParts(
			opening,
			{
				startsWith(reason, "expected") and reasonSentence(reason) or "",
				remark,
				usage
			},
			width
		)
	end
	local explained = sentence((cause .. ": ") .. reason)
	if host.width(explained) <= width then
		return withParts(explained, {remark, usage}, width)
	end
	local keepsReason = not startsWith(reason, "expected") and width - host.width(cause) >= MIN_REASON_WIDTH
	return keepsReason and import("display/fit-text", "_help").clip(explained, width) or withParts(opening, {remark, usage}, width)
end
function exports.oneLineReport(message, marked, usage, width)
	if contains(message, "\n") then
		return message
	end
	return withParts(
		message,
		{
			marked == nil and "" or ("(" .. suggested(marked)) .. ")",
			usage
		},
		width
	)
end
return exports
end

-- src/cmdparse/messages/phrases.ts
modules["messages/phrases"] = function(import)
local exports = {}
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local SHOWN_WIDTH = 60
local LISTED_WIDTH = 30
exports.MAX_LISTED = 8
local SUGGESTION_COLUMN = 72
function exports.shown(text)
	return import("display/fit-text", "_help").clip(
		import("display/fit-text", "_help").revealed(text or ""),
		SHOWN_WIDTH
	)
end
function exports.quoted(text)
	return ("\"" .. exports.shown(text)) .. "\""
end
function exports.sentence(text)
	return matches(text, "[.!?]$") and text or text .. "."
end
function exports.series(words, conjunction, show)
	local listed = import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArraySlice(words, 0, exports.MAX_LISTED),
		function(__, word) return show(word) end
	)
	if #words > exports.MAX_LISTED then
		listed[#listed + 1] = tostring(#words - exports.MAX_LISTED) .. " more"
	end
	local last = table.remove(listed) or ""
	return #listed == 0 and last or (((table.concat(listed, ", ") .. " ") .. conjunction) .. " ") .. last
end
function exports.oneOf(words)
	return exports.series(
		words,
		"or",
		function(word)
			local text = import("display/fit-text", "_help").clip(
				import("display/fit-text", "_help").revealed(word),
				LISTED_WIDTH
			)
			return (word == "" or matches(word, "[ ,]")) and ("\"" .. text) .. "\"" or text
		end
	)
end
function exports.expecting(words)
	return #words > 0 and "expected " .. exports.oneOf(words) or nil
end
local function joined(sentences)
	return table.concat(
		import("lualib", "_helpers").__TS__ArrayFilter(
			sentences,
			function(__, it) return it ~= "" end
		),
		" "
	)
end
function exports.reasonSentence(reason)
	return exports.sentence((string.gsub(reason, "^expected", "Expected")))
end
function exports.suggested(suggestion)
	return contains(suggestion, "\"") and exports.shown(suggestion) or exports.quoted(suggestion)
end
function exports.questionOf(suggestion)
	return ("Did you mean " .. exports.suggested(suggestion)) .. "?"
end
function exports.sentenceLines(_bindingPattern0)
	local suggestion
	local advice
	local remark
	local reason
	local cause
	cause = _bindingPattern0.cause
	reason = _bindingPattern0.reason
	remark = _bindingPattern0.remark
	advice = _bindingPattern0.advice
	suggestion = _bindingPattern0.suggestion
	local isExpectation = reason == nil or startsWith(reason, "expected")
	local lines = {
		isExpectation and exports.sentence(cause) or (cause .. ":\n") .. exports.sentence(reason),
		remark or "",
		suggestion == nil and "" or exports.questionOf(suggestion),
		isExpectation and reason ~= nil and exports.reasonSentence(reason) or "",
		advice or ""
	}
	return table.concat(
		import("lualib", "_helpers").__TS__ArrayFilter(
			lines,
			function(__, it) return it ~= "" end
		),
		"\n"
	)
end
function exports.firstLine(_bindingPattern0)
	local suggestion
	local advice
	local remark
	local reason
	local cause
	cause = _bindingPattern0.cause
	reason = _bindingPattern0.reason
	remark = _bindingPattern0.remark
	if remark == nil then
		remark = ""
	end
	advice = _bindingPattern0.advice
	if advice == nil then
		advice = ""
	end
	suggestion = _bindingPattern0.suggestion
	local opening = joined({
		exports.sentence(reason == nil and cause or (cause .. ": ") .. reason),
		remark
	})
	if suggestion == nil then
		return joined({opening, advice})
	end
	local question = exports.questionOf(suggestion)
	local function fits(front)
		return host.width((front .. " ") .. question) <= SUGGESTION_COLUMN
	end
	if fits(opening) then
		return joined({opening, question, advice})
	end
	local short = exports.sentence(cause)
	local late = reason == nil and "" or exports.reasonSentence(reason)
	return joined({
		fits(short) and (short .. " ") .. question or (question .. " ") .. short,
		remark,
		late,
		advice
	})
end
return exports
end

-- src/cmdparse/messages/problem-wording.ts
modules["messages/problem-wording"] = function(import)
local exports = {}
local _alternatives = import("mends/alternatives")
local bareWords = _alternatives.bareWords
local choicesFor = _alternatives.choicesFor
local subcommandError = _alternatives.subcommandError
local subcommandNames = _alternatives.subcommandNames
local suspectsIn = _alternatives.suspectsIn
local _strings = import("text/strings", "_core")
local matches = _strings.matches
local startsWith = _strings.startsWith
local withAdvice = import("messages/advice-wording").withAdvice
local _phrases = import("messages/phrases")
local expecting = _phrases.expecting
local firstLine = _phrases.firstLine
local oneOf = _phrases.oneOf
local quoted = _phrases.quoted
local sentence = _phrases.sentence
local shown = _phrases.shown
local function nameOf(token)
	local name, typed = token.parameter.names[1], import("reader/tokens", "_parser").typedName(token)
	if import("definition/definition-model", "_definitions").isNameless(token.parameter) then
		return quoted(typed)
	end
	return shown((typed == name or token.kind == "pair") and typed or (name .. "/") .. typed)
end
local function expectedType(parameter)
	local _import_result_valueTypeOf_result_0 = import("definition/value-types", "_definitions").valueTypeOf(parameter)
	local noun = _import_result_valueTypeOf_result_0.noun
	local _temp_1
	if noun == nil then
		_temp_1 = nil
	else
		_temp_1 = "expected " .. noun
	end
	return _temp_1
end
local function expectedValue(parameter, context)
	return expecting(choicesFor(parameter, context)) or expectedType(parameter)
end
local function swallowedSubcommand(scope, context)
	local names = subcommandNames(scope, context)
	local taken = import("lualib", "_helpers").__TS__ArrayFind(
		suspectsIn(scope, context),
		function(__, it) return import("lualib", "_helpers").__TS__ArrayIncludes(names, it.word.text) end
	)
	return taken and ((quoted(taken.word.text) .. " was taken as ") .. nameOf(taken)) .. ", which comes before the subcommand."
end
local function unknownOption(_bindingPattern0, context, _bindingPattern1)
	local word
	local name
	local scope
	scope = _bindingPattern0.scope
	name = _bindingPattern0.name
	word = _bindingPattern0.word
	local suggestion
	suggestion = _bindingPattern1.suggestion
	local letter = import("reader/clusters", "_clusters").matchCluster(scope, word)
	local isCluster = type(letter) == "string" and not startsWith(name, letter) and (suggestion and suggestion.role) ~= "name"
	return {
		cause = ("Unknown option " .. (isCluster and quoted(letter) .. " in " or "")) .. quoted(name),
		remark = swallowedSubcommand(scope, context)
	}
end
local function unknownSubcommand(_bindingPattern0, context, _bindingPattern1)
	local word
	local scope
	scope = _bindingPattern0.scope
	word = _bindingPattern0.word
	local held
	held = _bindingPattern1.held
	local names = subcommandNames(scope, context)
	if import("lualib", "_helpers").__TS__ArrayIncludes(names, word.text) then
		return {cause = ("The subcommand " .. quoted(word.text)) .. " must come before any other argument"}
	end
	local _error = subcommandError(scope, context)
	local _temp_8 = "Unknown subcommand " .. quoted(word.text)
	local _temp_6
	if (held and held.mend.kind) == "move_bang" then
		_temp_6 = nil
	else
		_temp_6 = expecting(import("lualib", "_helpers").__TS__ArrayConcat(
			names,
			bareWords(scope, context)
		))
	end
	local _temp_7
	if _error == nil then
		_temp_7 = swallowedSubcommand(scope, context)
	else
		_temp_7 = "Not all could be listed: " .. sentence(_error)
	end
	return {cause = _temp_8, reason = _temp_6, remark = _temp_7}
end
local function unexpectedArgument(_bindingPattern0, context, _bindingPattern1)
	local isFull
	local word
	local scope
	scope = _bindingPattern0.scope
	word = _bindingPattern0.word
	isFull = _bindingPattern0.isFull
	local suggestion
	suggestion = _bindingPattern1.suggestion
	local room = scope.definition.maxWords
	local takes = room == 0 and "no positional arguments" or (("only " .. tostring(room)) .. " argument") .. (room == 1 and "" or "s")
	local bare = bareWords(scope, context)
	local isTelling = isFull and (#bare == 0 or room > 0)
	local _temp_10 = "Unexpected argument " .. quoted(word.text)
	local _temp_9
	if suggestion == nil then
		_temp_9 = expecting(bare)
	else
		_temp_9 = nil
	end
	return {
		cause = _temp_10,
		reason = _temp_9 or (isTelling and (shown(scope.name or "the command") .. " takes ") .. takes or nil)
	}
end
local function missingSubcommand(_bindingPattern0, context)
	local group
	local scope
	scope = _bindingPattern0.scope
	group = _bindingPattern0.group
	local names = subcommandNames(scope, context)
	if group == nil and #names == 0 then
		return {
			cause = "Nothing to run",
			reason = shown(scope.name or "the command") .. " has no callback"
		}
	end
	local isTelling = group ~= nil and not matches(
		string.lower(group.name),
		"command"
	)
	local cause = "Missing subcommand" .. (isTelling and (" (" .. shown(group.name)) .. ")" or "")
	return {
		cause = cause,
		reason = expecting(names),
		remark = swallowedSubcommand(scope, context)
	}
end
local function missingValue(problem, context)
	local _problem_11 = problem
	local token = _problem_11.token
	local next = _problem_11.next
	local _token_parameter_12 = token.parameter
	local minValues = _token_parameter_12.minValues
	local maxValues = _token_parameter_12.maxValues
	local cause = nameOf(token) .. " needs "
	if minValues > 1 then
		cause = cause .. (tostring(minValues) .. " values, but got ") .. tostring(token.valueCount)
	else
		cause = cause .. (minValues == 1 and maxValues > 1 and "at least 1 value" or "a value")
	end
	if next ~= nil then
		cause = cause .. " before " .. quoted(next)
	end
	return {
		cause = cause,
		reason = expectedValue(token.parameter, context)
	}
end
local function missingParameter(_bindingPattern0, context)
	local uses
	local parameter
	parameter = _bindingPattern0.parameter
	uses = _bindingPattern0.uses
	local _parameter_13 = parameter
	local kind = _parameter_13.kind
	local minUses = _parameter_13.minUses
	local minValues = _parameter_13.minValues
	local name = shown(import("definition/bare-words", "_pairs-and-literals").shownName(parameter))
	if import("definition/definition-model", "_definitions").isNameless(parameter) and uses == 0 then
		return {
			cause = "Missing a word",
			reason = expecting(import("help/usage-labels", "_help").wordsOf(parameter, context.listing))
		}
	end
	if uses > 0 then
		return {cause = (((name .. " must be given ") .. tostring(minUses)) .. " times, but got ") .. tostring(uses)}
	end
	local amount = minValues > 1 and (" (" .. tostring(minValues)) .. " values)" or ""
	local noun = kind == "option" and "option" or (kind == "pairs" and "key=value for" or "argument")
	return {
		cause = ((("Missing required " .. noun) .. " ") .. name) .. amount,
		reason = expectedValue(parameter, context)
	}
end
local function invalidChoice(_bindingPattern0, context)
	local found
	local token
	token = _bindingPattern0.token
	found = _bindingPattern0.found
	local choices = import("lualib", "_helpers").__TS__ArrayMap(
		choicesFor(token.parameter, context),
		function(__, it) return import("definition/value-types", "_definitions").asOneItem(token.parameter, it) end
	)
	return {
		cause = (("Invalid value " .. quoted(found)) .. " for ") .. nameOf(token),
		reason = expecting(choices) or "there is nothing to choose from"
	}
end
local SWAPS = {
	dash = function(typed) return quoted(typed) .. " has a typographic dash" end,
	space = function(typed) return "Non-ASCII space in " .. quoted(typed) end,
	quotes = function() return "Curly quotes do not quote" end,
	late_quote = function() return "A quote cannot open inside a value" end,
	single_dash = function(typed) return quoted(typed) .. " has only one dash" end,
	spaced_equals = function() return "There can be no space around \"=\"" end,
	two_equals = function(typed) return quoted(typed) .. " has two \"=\", and a key takes one" end,
	backslash = function() return "The last backslash escapes the space" end
}
local LITERAL_PROBLEMS = {
	unexpected = function(text) return "unexpected " .. quoted(text) end,
	unclosed = function() return "the closing \"}\" is missing" end,
	open_string = function() return "a string is not closed" end,
	escape = function(text) return "unknown escape " .. quoted(text) end,
	deep = function() return ("a table can be only " .. tostring(import("literals/read-literal", "_pairs-and-literals").MAX_DEPTH)) .. " deep" end,
	["nil"] = function() return "a list cannot hold nil" end,
	twice = function(text) return ("the key " .. shown(text)) .. " is given twice" end
}
local RANGE_OR_BANG_PROBLEMS = {no_range = "needs a range, such as a Visual selection", range = "takes no range", bang = "takes no \"!\""}
local function tooManyUses(_bindingPattern0)
	local token
	token = _bindingPattern0.token
	local most = token.parameter.maxUses
	local limit = "can be given only " .. (most == 1 and "once" or tostring(most) .. " times")
	local name = import("definition/definition-model", "_definitions").isNameless(token.parameter) and shown(import("definition/bare-words", "_pairs-and-literals").shownName(token.parameter)) or nameOf(token)
	return {cause = token.form == "bare" and (((quoted(token.word.text) .. " sets ") .. name) .. ", which ") .. limit or (name .. " ") .. limit}
end
local WORDINGS = {
	line_too_long = function(_bindingPattern0)
		local isList
		local bytes
		bytes = _bindingPattern0.bytes
		isList = _bindingPattern0.isList
		return {
			cause = "The line is too long",
			reason = (("it has " .. (isList == true and "at least " or "")) .. tostring(bytes)) .. " bytes, and the limit is 1 MiB"
		}
	end,
	unclosed_quote = function(_bindingPattern0)
		local word
		word = _bindingPattern0.word
		if word.isTable == true then
			return {cause = "Missing the closing \"}\" in " .. shown(word.text)}
		end
		local _opt_14 = word.quoting
		return {cause = (_opt_14 and _opt_14.isClosed) == false and ((("Missing the closing quote (" .. word.quoting.quote) .. ") in ") .. shown(word.typed)) .. "." or "Missing a character after the last backslash in " .. shown(word.typed)}
	end,
	unknown_option = unknownOption,
	unknown_subcommand = unknownSubcommand,
	ambiguous_name = function(_bindingPattern0)
		local meanings
		local name
		name = _bindingPattern0.name
		meanings = _bindingPattern0.meanings
		local sorted = import("lualib", "_helpers").__TS__ArraySlice(meanings)
		table.sort(sorted)
		return {
			cause = quoted(name) .. " is ambiguous",
			reason = "it could be " .. oneOf(sorted)
		}
	end,
	unexpected_argument = unexpectedArgument,
	unexpected_value = function(_bindingPattern0)
		local token
		token = _bindingPattern0.token
		return {cause = (nameOf(token) .. " takes no value, but got ") .. quoted(token.value)}
	end,
	missing_value = missingValue,
	missing_parameter = missingParameter,
	missing_member = function(_bindingPattern0)
		local members
		members = _bindingPattern0.members
		local names = import("lualib", "_helpers").__TS__ArrayMap(
			import("lualib", "_helpers").__TS__ArrayFilter(
				members,
				function(__, it) return it.hidden ~= true end
			),
			function(__, it) return import("definition/bare-words", "_pairs-and-literals").shownName(it) end
		)
		return {
			cause = "Missing " .. oneOf(names),
			reason = "one of them is required"
		}
	end,
	missing_subcommand = missingSubcommand,
	too_many_uses = tooManyUses,
	repeated_key = function(_bindingPattern0)
		local key
		key = _bindingPattern0.key
		return {cause = shown(key) .. "= can be given only once"}
	end,
	clashing_key = function(_bindingPattern0)
		local key
		local token
		token = _bindingPattern0.token
		key = _bindingPattern0.key
		return {
			cause = "Cannot set " .. nameOf(token),
			reason = quoted(key) .. " would be both a value and a table"
		}
	end,
	invalid_key = function(_bindingPattern0)
		local variant
		local token
		token = _bindingPattern0.token
		variant = _bindingPattern0.variant
		return {
			cause = "Invalid key " .. quoted(import("reader/tokens", "_parser").typedName(token)),
			reason = variant == "deep" and ("a key can be only " .. tostring(import("literals/read-literal", "_pairs-and-literals").MAX_DEPTH)) .. " deep" or "a name must follow each dot"
		}
	end,
	invalid_literal = function(_bindingPattern0)
		local detail
		local variant
		local word
		local token
		token = _bindingPattern0.token
		word = _bindingPattern0.word
		variant = _bindingPattern0.variant
		detail = _bindingPattern0.detail
		return variant == "unresolved" and ({
			cause = (("Invalid value " .. quoted(word.text)) .. " for ") .. nameOf(token),
			reason = detail
		}) or ({
			cause = "Invalid value for " .. nameOf(token),
			reason = LITERAL_PROBLEMS[variant](word.text)
		})
	end,
	wrong_range_or_bang = function(_bindingPattern0)
		local variant
		local scope
		scope = _bindingPattern0.scope
		variant = _bindingPattern0.variant
		return {cause = (shown(table.concat(
			import("help/usage", "_help").pathWords(scope),
			" "
		)) .. " ") .. RANGE_OR_BANG_PROBLEMS[variant]}
	end,
	invalid_choice = invalidChoice,
	invalid_value = function(_bindingPattern0)
		local detail
		local found
		local token
		token = _bindingPattern0.token
		found = _bindingPattern0.found
		detail = _bindingPattern0.detail
		return {
			cause = (("Invalid value " .. quoted(found)) .. " for ") .. nameOf(token),
			reason = detail or expectedType(token.parameter)
		}
	end,
	look_alike = function(_bindingPattern0)
		local swap
		local word
		word = _bindingPattern0.word
		swap = _bindingPattern0.swap
		return {cause = SWAPS[swap.kind](word.text)}
	end,
	conflict = function(_bindingPattern0)
		local rival
		local token
		token = _bindingPattern0.token
		rival = _bindingPattern0.rival
		return {cause = (nameOf(token) .. " cannot be used with ") .. shown(rival)}
	end,
	missing_requirement = function(_bindingPattern0)
		local needed
		local token
		token = _bindingPattern0.token
		needed = _bindingPattern0.needed
		return {cause = (nameOf(token) .. " can be used only with ") .. shown(needed)}
	end,
	choices_error = function(_bindingPattern0)
		local detail
		local found
		local token
		token = _bindingPattern0.token
		found = _bindingPattern0.found
		detail = _bindingPattern0.detail
		return {
			cause = (("Cannot check " .. quoted(found)) .. " for ") .. nameOf(token),
			reason = detail
		}
	end,
	action_error = function(_bindingPattern0)
		local detail
		local token
		token = _bindingPattern0.token
		detail = _bindingPattern0.detail
		return {
			cause = "Cannot apply " .. nameOf(token),
			reason = detail
		}
	end,
	load_error = function(_bindingPattern0)
		local detail
		local scope
		scope = _bindingPattern0.scope
		detail = _bindingPattern0.detail
		return {
			cause = "Cannot load " .. quoted(scope.name),
			reason = detail
		}
	end,
	undeclared_name = function(_bindingPattern0)
		local name
		local parameter
		parameter = _bindingPattern0.parameter
		name = _bindingPattern0.name
		return {
			cause = shown(parameter.names[1]) .. " is wrongly defined",
			reason = ("its conflicts or requires names \"" .. name) .. "\", which is not declared"
		}
	end
}
local function inOurWords(problem, context, advice)
	return WORDINGS[problem.kind](problem, context, advice)
end
function exports.wordingOf(problem, context, advice)
	return withAdvice(
		inOurWords(problem, context, advice),
		problem,
		advice
	)
end
function exports.sentencesOf(problem, context, advice, join)
	if join == nil then
		join = firstLine
	end
	return problem.kind == "reported" and problem.message or join(exports.wordingOf(problem, context, advice))
end
return exports
end

-- src/cmdparse/nvim/notify.ts
modules["nvim/notify"] = function(import)
local exports = {}
function exports.whenSafe(work)
	if vim.in_fast_event() then
		vim.schedule(work)
	else
		work()
	end
end
function exports.hasOwnNotify()
	if type(vim.notify) ~= "function" then
		return false
	end
	local _debug_getinfo_result_0 = debug.getinfo(vim.notify, "Su")
	local source = _debug_getinfo_result_0.source
	local nups = _debug_getinfo_result_0.nups
	return source == debug.getinfo(vim.schedule_wrap, "S").source and nups == 0
end
function exports.hasNotifier()
	return not exports.hasOwnNotify() and #vim.api.nvim_list_uis() > 0
end
function exports.notify(message, level, command)
	exports.whenSafe(function()
		if not exports.hasNotifier() then
			return vim.notify(message, vim.log.levels[level])
		end
		local title = (command == nil or command == "") and "cmdparse" or command
		vim.notify(message, vim.log.levels[level], {title = title, ft = "text"})
	end)
end
return exports
end

-- src/cmdparse/nvim/pending-keys.ts
modules["nvim/pending-keys"] = function(import)
local exports = {}
local withOption = import("nvim/temporary-option").withOption
function exports.dropScriptedKeys()
	pcall(function() return withOption(
		"belloff",
		"all",
		function() return vim.cmd("noautocmd wincmd ?") end
	) end)
end
local NO_OPERATION = string.char(128, 253, 97)
local function isNextKeyTyped()
	local isTyped
	local listener = vim.on_key(function(_, typed)
		isTyped = typed ~= ""
	end)
	vim.api.nvim_feedkeys(NO_OPERATION, "int", false)
	pcall(vim.fn.getcharstr, 0)
	vim.on_key(nil, listener)
	return isTyped
end
function exports.areKeysScripted(mayDropKeys)
	if mayDropKeys == nil then
		mayDropKeys = false
	end
	if vim.fn.reg_executing() ~= "" then
		return true
	end
	local __, next = pcall(vim.fn.getcharstr, 1)
	if vim.fn.state("m") == "" then
		return next ~= ""
	end
	local isTyped = isNextKeyTyped()
	if isTyped ~= nil or not mayDropKeys then
		return isTyped == false
	end
	exports.dropScriptedKeys()
	return select(
		2,
		pcall(vim.fn.getcharstr, 1)
	) ~= next
end
return exports
end

-- src/cmdparse/nvim/show-message.ts
modules["nvim/show-message"] = function(import)
local exports = {}
local _notify = import("nvim/notify")
local hasNotifier = _notify.hasNotifier
local hasOwnNotify = _notify.hasOwnNotify
local notify = _notify.notify
local whenSafe = _notify.whenSafe
local function layoutHere()
	if hasNotifier() then
		return {breaksCause = "sentences", padsMarker = true}
	end
	if not hasOwnNotify() then
		return {columns = vim.o.columns}
	end
	local isBrief = #vim.api.nvim_list_uis() > 0 and import("nvim/settings/configuration", "_settings").readSettings()("cmdparse.errors.display") == "auto"
	local room = {rows = vim.o.cmdheight, lastColumns = vim.v.echospace}
	return {columns = vim.o.columns, breaksCause = "words", room = isBrief and room or nil}
end
function exports.showLineMessage(lineMessage)
	whenSafe(function() return notify(
		lineMessage.describe(layoutHere()).message,
		"ERROR",
		lineMessage.command
	) end)
end
return exports
end

-- src/cmdparse/nvim/temporary-option.ts
modules["nvim/temporary-option"] = function(import)
local exports = {}
function exports.withOption(name, value, work)
	local function set(text)
		return vim.cmd((("noautocmd let &" .. name) .. " = ") .. vim.fn.string(text))
	end
	local saved = vim.o[name]
	if saved == value then
		return work()
	end
	set(value)
	local succeeded, result = pcall(work)
	set(saved)
	if not succeeded then
		error(result, 0)
	end
	return result
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/command/fail.ts
modules["command/fail"] = function(import)
local exports = {}
local describe = import("errors/describe").describe
local host = import("host/current", "_core").host
local failureReporters = import("command/reporters", "_core").failureReporters
local function isCalled(token, name)
	if token.kind == "pair" and (token.name == name or token.name == name .. "=") then
		return true
	end
	local _token_parameter_0 = token.parameter
	local destination = _token_parameter_0.destination
	local names = _token_parameter_0.names
	return destination == name or import("lualib", "_helpers").__TS__ArrayIncludes(names, name) or import("lualib", "_helpers").__TS__ArrayIncludes(names, name .. "=")
end
local function wordsOf(tokens, name)
	local own = import("lualib", "_helpers").__TS__ArrayFilter(
		import("lualib", "_helpers").__TS__ArrayFilter(
			tokens,
			function(__, it) return import("reader/model", "_parser").hasParameter(it) end
		),
		function(__, it) return isCalled(it, name) end
	)
	local function holder(it)
		return it.kind == "pair" and import("definition/plain-options", "_pairs-and-literals").isOnPath(
			import("definition/plain-options", "_pairs-and-literals").keyOf(it.name) or "",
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
function exports.reportOnLine(reading, output, message, name)
	local _reading_3 = reading
	local scope = _reading_3.scope
	local scopes = _reading_3.scopes
	local line = _reading_3.line
	local tokens = _reading_3.tokens
	local words = name == nil and import("lualib", "_helpers").__TS__ArrayMap(
		tokens,
		function(__, it) return it.word end
	) or wordsOf(tokens, name)
	local problem = exports.reportedProblem(scope, line, message, words)
	local root = scopes[1] or scope
	output.refuse({
		command = root.name,
		describe = function(layout) return describe(
			problem,
			root,
			line,
			tokens,
			import("namespace/so-far", "_parser").parseSoFar(reading),
			layout
		) end
	})
end
function exports.reportFailure(data, message, name)
	local _temp_4
	if type(data) == "table" then
		_temp_4 = failureReporters[data]
	else
		_temp_4 = nil
	end
	local report = _temp_4
	local _tostring_6 = tostring
	local _message_5 = message
	if _message_5 == nil then
		_message_5 = "The command failed."
	end
	local text = _tostring_6(_message_5)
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

-- src/cmdparse/command/refusals.ts
modules["command/refusals"] = function(import)
local exports = {}
local describe = import("errors/describe").describe
local startsWith = import("text/strings", "_core").startsWith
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
		reading.tokens,
		import("namespace/so-far", "_parser").parseSoFar(reading),
		layout
	)
end
function exports.refusalOf(outcome, problem, options, run)
	local _outcome_0 = outcome
	local root = _outcome_0.root
	local reading = _outcome_0.reading
	local inquiry = {
		isWanted = import("reader/scope", "_parser").deepest(reading.scope, "ask") == true,
		options = options,
		question = function() return import("questions/question", "_questions").questionFor(root, reading, problem) end,
		run = function(text, newOptions, output) return run(root, {text = text}, newOptions, output) end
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
		if import("reader/model", "_parser").hasParameter(token) then
			check(
				token.parameter,
				import("reader/model", "_parser").typedName(token)
			)
		end
	end
	local _output_notify_4 = output.notify
	local _table_concat_result_3 = table.concat(warnings, "\n")
	local _opt_1 = reading.scopes[1]
	_output_notify_4(_table_concat_result_3, "warn", _opt_1 and _opt_1.name)
end
return exports
end

-- src/cmdparse/errors/advice.ts
modules["errors/advice"] = function(import)
local exports = {}
local _phrases = import("errors/phrases")
local quoted = _phrases.quoted
local shown = _phrases.shown
function exports.canQuote(_bindingPattern0)
	local listing
	listing = _bindingPattern0.listing
	return listing.soFar.line.isFromShell ~= true
end
local function valuesIn(scope, _bindingPattern0)
	local tokens
	tokens = _bindingPattern0.tokens
	return import("lualib", "_helpers").__TS__ArrayFilter(
		tokens,
		function(__, it) return import("reader/model", "_parser").hasParameter(it) and it.scope == scope end
	)
end
function exports.adviceOnList(scope, context, suspect)
	local tokens = valuesIn(scope, context)
	if #import("lualib", "_helpers").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.parameter.kind == "positional" end
	) >= scope.definition.minWords then
		return nil
	end
	local option = table.remove(import("lualib", "_helpers").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.kind == "option" and it.value == nil and it.valueCount > it.parameter.minValues end
	))
	local last = option and tokens[import("lualib", "_helpers").__TS__ArrayIndexOf(tokens, option) + option.valueCount + 1]
	if option == nil or last == nil or (suspect or last) ~= last then
		return nil
	end
	local name = shown(option.name)
	return ((((("If " .. quoted(last.word.text)) .. " is not for ") .. name) .. ", put it before ") .. name) .. "."
end
function exports.adviceOnQuotes(word, context)
	local value = table.remove(import("lualib", "_helpers").__TS__ArrayFilter(
		context.tokens,
		function(__, it) return it.word.start < word.start and not (import("reader/model", "_parser").hasParameter(it) and it.parameter.kind == "positional") end
	))
	if value == nil or not import("reader/model", "_parser").hasParameter(value) or import("reader/model", "_parser").isBareWord(value) then
		return nil
	end
	local isFreeText = value.parameter.maxValues == 1 and import("definition/value-types", "_parser").takesAnyText(value.parameter) and (value.kind == "value" or value.valueCount > 0)
	local isOneWord = value.word.quoting == nil and value.word.isTable ~= true
	return isFreeText and isOneWord and exports.canQuote(context) and ("To give " .. shown(import("reader/model", "_parser").typedName(value))) .. " several words, quote them." or nil
end
return exports
end

-- src/cmdparse/errors/alternatives.ts
modules["errors/alternatives"] = function(import)
local exports = {}
local choiceText = import("definition/choices", "_core").choiceText
local _names = import("text/names", "_core")
local isKeyName = _names.isKeyName
local nameWithoutSigns = _names.nameWithoutSigns
function exports.messageContextFor(problem, tokens, soFar)
	local _temp_0
	if problem.soFar ~= nil then
		_temp_0 = problem.soFar
	else
		_temp_0 = nil
	end
	local before = _temp_0
	local listing = import("help/labels", "_help").newHelpContext("error_message", before or soFar)
	if problem.kind == "invalid_choice" and problem.choices ~= nil then
		listing.asked[problem.token.parameter] = problem.choices
	end
	if problem.kind == "missing_parameter" and problem.choices ~= nil then
		listing.asked[problem.parameter] = problem.choices
	end
	return {tokens = tokens, listing = listing}
end
function exports.choicesFor(owner, _bindingPattern0)
	local listing
	listing = _bindingPattern0.listing
	return import("lualib", "_helpers").__TS__ArrayMap(
		import("help/labels", "_help").choicesOf(owner, listing),
		function(__, choice) return choiceText(choice) end
	)
end
function exports.subcommandNames(scope, context)
	local names = import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("lualib", "_helpers").__TS__ArrayFilter(
			import("reader/subcommands", "_authors-functions").subcommandsOf(scope.definition),
			function(__, it) return import("definition/model", "_parser").isAdvertised(it) end
		),
		function(__, it) return it.choices == nil and ({it.name or ""}) or exports.choicesFor(it, context) end
	)
	table.sort(names)
	return names
end
function exports.aliasesIn(scope)
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("reader/subcommands", "_authors-functions").subcommandsOf(scope.definition),
		function(__, it) return import("definition/model", "_parser").isAdvertised(it) and (it.aliases or ({})) or ({}) end
	)
end
function exports.optionNames(scope)
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("reader/scope", "_parser").optionsIn(scope),
		function(__, option) return import("definition/model", "_parser").isAdvertised(option) and import("help/labels", "_help").namesIn(scope, option) or ({}) end
	)
end
function exports.bareWords(scope, context)
	local listed = import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("reader/scope", "_parser").optionsIn(scope),
		function(__, option) return option.bare == true and type(option.choices) == "function" and import("definition/plain-options", "_pairs-and-literals").bareChoicesOf(
			option,
			import("help/labels", "_help").choicesOf(option, context.listing)
		) or ({}) end
	)
	return import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArrayFilter(
			import("lualib", "_helpers").__TS__ArrayConcat(
				import("reader/bare-words", "_pairs-and-literals").fixedBareWordsIn(scope),
				listed
			),
			function(__, it) return import("definition/model", "_parser").isAdvertised(it.option) end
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
		function(__, name) return isKeyName(name) end
	)
	local typed = string.sub(text, 1, equals)
	return import("text/nearest", "_help").nearest(typed, keys) or import("text/nearest", "_help").nearest(typed, names)
end
function exports.subcommandAfterOption(scope, name)
	local parent = scope.parent
	if parent == nil then
		return nil
	end
	local option = import("reader/scope", "_parser").findOption(parent, name)
	return option ~= nil and option.hidden ~= true and scope or exports.subcommandAfterOption(parent, name)
end
function exports.subcommandWithOption(scope, name)
	return import("lualib", "_helpers").__TS__ArrayFind(
		import("reader/subcommands", "_authors-functions").subcommandsOf(scope.definition),
		function(__, subcommand)
			local option = subcommand.parameterNamed[name]
			return option ~= nil and import("definition/model", "_parser").isAdvertised(option) and import("definition/model", "_parser").isAdvertised(subcommand)
		end
	)
end
function exports.subcommandFailure(scope, _bindingPattern0)
	local listing
	listing = _bindingPattern0.listing
	for __, subcommand in ipairs(scope.definition.dynamicSubcommands or ({})) do
		import("help/labels", "_help").choicesOf(subcommand, listing)
		if listing.failures[subcommand] ~= nil then
			return listing.failures[subcommand]
		end
	end
	return nil
end
function exports.optionWithoutSigns(scope, text)
	return import("lualib", "_helpers").__TS__ArrayFind(
		exports.optionNames(scope),
		function(__, name) return nameWithoutSigns(name) == text end
	)
end
return exports
end

-- src/cmdparse/errors/describe.ts
modules["errors/describe"] = function(import)
local exports = {}
local host = import("host/current", "_core").host
local splitAt = import("text/strings", "_core").splitAt
local MAX_LINE_BYTES = import("words/line", "_core").MAX_LINE_BYTES
local messageContextFor = import("errors/alternatives").messageContextFor
local excerpt = import("errors/excerpt").excerpt
local _phrases = import("errors/phrases")
local firstLine = _phrases.firstLine
local sentenceLines = _phrases.sentenceLines
local causeOf = import("errors/wording").causeOf
local USAGE_WIDTH = 400
local INDENT = "  "
local function kindOf(problem)
	repeat
		local _switch3 = problem.kind
		local _cond3 = _switch3 == "look_alike"
		if _cond3 then
			return problem.refusal == nil and "invalid_value" or kindOf(problem.refusal)
		end
		_cond3 = _cond3 or (_switch3 == "invalid_literal" or _switch3 == "invalid_key" or _switch3 == "wrong_range_or_bang" or _switch3 == "reported")
		if _cond3 then
			return "invalid_value"
		end
		_cond3 = _cond3 or _switch3 == "repeated_key"
		if _cond3 then
			return "too_many_uses"
		end
		_cond3 = _cond3 or _switch3 == "clashing_key"
		if _cond3 then
			return "conflict"
		end
		_cond3 = _cond3 or _switch3 == "missing_member"
		if _cond3 then
			return "missing_parameter"
		end
		_cond3 = _cond3 or (_switch3 == "failed_choices" or _switch3 == "failed_action" or _switch3 == "failed_load" or _switch3 == "undeclared_name")
		if _cond3 then
			return "author_error"
		end
		do
			return problem.kind
		end
	until true
end
local function usageText(parts, width)
	local whole = "Usage: " .. table.concat(
		import("lualib", "_helpers").__TS__ArrayMap(
			parts,
			function(__, part) return part.text end
		),
		" "
	)
	local usage = import("display/clip", "_help").clip(whole, USAGE_WIDTH)
	if width == nil or host.width(usage) <= width then
		return usage
	end
	local texts = usage == import("display/clip", "_help").printable(whole) and import("lualib", "_helpers").__TS__ArrayConcat(
		{"Usage:"},
		import("lualib", "_helpers").__TS__ArrayMap(
			parts,
			function(__, part) return part.text end
		)
	) or ({usage})
	local room = width - #INDENT
	local pieces = import("lualib", "_helpers").__TS__ArrayFlatMap(
		texts,
		function(__, text) return host.width(import("display/clip", "_help").printable(text)) > room and splitAt(text, " ") or ({text}) end
	)
	return table.concat(
		import("display/wrap", "_help").fill(pieces, room),
		"\n" .. INDENT or ","
	)
end
function exports.describe(problem, root, line, tokens, soFar, _bindingPattern0)
	local breaksCause
	local columns
	columns = _bindingPattern0.columns
	breaksCause = _bindingPattern0.breaksCause
	local kind = kindOf(problem)
	local context = messageContextFor(problem, tokens, soFar)
	local _temp_0
	if columns == nil then
		_temp_0 = nil
	else
		_temp_0 = columns - 1
	end
	local width = _temp_0
	local cause = causeOf(problem, context, breaksCause == "sentences" and sentenceLines or firstLine)
	if breaksCause == "words" and width ~= nil then
		cause = import("display/wrap", "_help").breakLongLines(cause, width)
	end
	if problem.kind == "line_too_long" then
		local unread = {start_column = MAX_LINE_BYTES + 1, end_column = problem.bytes}
		return {kind = kind, message = cause, range = unread}
	end
	local _end = #line.text + 1
	local _opt_1 = problem.word
	local _temp_5 = _opt_1 and _opt_1.start or _end
	local _opt_3 = problem.word
	local range = {start_column = _temp_5, end_column = _opt_3 and _opt_3.stop or _end}
	local marked = excerpt(root.name == nil and "" or root.name .. " ", line.text, range, width)
	local usage = usageText(
		import("help/usage", "_help").typableUsageParts(problem.scope, context.listing),
		width
	)
	return {kind = kind, message = (((cause .. "\n") .. marked) .. "\n") .. usage, range = range}
end
return exports
end

-- src/cmdparse/errors/excerpt.ts
modules["errors/excerpt"] = function(import)
local exports = {}
local host = import("host/current", "_core").host
local INDENT = "  "
local MAX_WIDTH = 76
local MIN_WIDTH = 9
local WORD_WIDTH = 40
function exports.excerpt(command, text, range, columns)
	if columns == nil then
		columns = math.huge
	end
	local width = math.max(
		math.min(MAX_WIDTH, columns - #INDENT),
		MIN_WIDTH
	)
	local _range_0 = range
	local start = _range_0.start_column
	local stop = _range_0.end_column
	local rest = import("display/reveal", "_help").revealed(string.sub(text, stop + 1))
	local gap = start > #text and text ~= "" and string.sub(text, -1) ~= " " and " " or ""
	local front = import("display/reveal", "_help").revealed((command .. string.sub(text, 1, start - 1)) .. gap)
	local frontWidth = host.width(import("display/clip", "_help").clipFront(front, width))
	local restWidth = host.width(import("display/clip", "_help").clip(rest, width))
	local wordWidth = math.min(WORD_WIDTH, width - 4)
	local word = import("display/clip", "_help").clip(
		import("display/reveal", "_help").revealed(string.sub(text, start, stop)),
		math.max(wordWidth, width - frontWidth - restWidth)
	)
	local room = width - host.width(word)
	local before = import("display/clip", "_help").clipFront(
		front,
		math.max(
			room - restWidth,
			math.floor(room / 2)
		)
	)
	local after = import("display/clip", "_help").clip(
		rest,
		room - host.width(before)
	)
	local line = string.gsub(((INDENT .. before) .. word) .. after, " +$", "")
	local marker = string.rep(
		"^",
		math.max(
			host.width(word),
			1
		)
	)
	return (((line .. "\n") .. INDENT) .. string.rep(
		" ",
		host.width(before)
	)) .. marker
end
return exports
end

-- src/cmdparse/errors/phrases.ts
modules["errors/phrases"] = function(import)
local exports = {}
local host = import("host/current", "_core").host
local _strings = import("text/strings", "_core")
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local WORD_WIDTH = 60
local LISTED_WIDTH = 30
local MAX_LISTED = 8
local SUGGESTION_COLUMN = 72
function exports.shown(text)
	return import("display/clip", "_help").clip(
		import("display/reveal", "_help").revealed(text or ""),
		WORD_WIDTH
	)
end
function exports.quoted(text)
	return ("\"" .. exports.shown(text)) .. "\""
end
function exports.sentence(text)
	return matches(text, "[.!?]$") and text or text .. "."
end
function exports.oneOf(words)
	local listed = import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArraySlice(words, 0, MAX_LISTED),
		function(__, word)
			local text = import("display/clip", "_help").clip(
				import("display/reveal", "_help").revealed(word),
				LISTED_WIDTH
			)
			return (word == "" or matches(word, "[ ,]")) and ("\"" .. text) .. "\"" or text
		end
	)
	if #words > MAX_LISTED then
		listed[#listed + 1] = tostring(#words - MAX_LISTED) .. " more"
	end
	local last = table.remove(listed) or ""
	return #listed == 0 and last or (table.concat(listed, ", ") .. " or ") .. last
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
local function reasonSentence(reason)
	return exports.sentence((string.gsub(reason, "^expected", "Expected")))
end
local function questionOf(suggestion)
	return ("Did you mean " .. (contains(suggestion, "\"") and exports.shown(suggestion) or exports.quoted(suggestion))) .. "?"
end
function exports.sentenceLines(_bindingPattern0)
	local suggestion
	local advice
	local remark
	local reason
	local fault
	fault = _bindingPattern0.fault
	reason = _bindingPattern0.reason
	remark = _bindingPattern0.remark
	advice = _bindingPattern0.advice
	suggestion = _bindingPattern0.suggestion
	local isExpectation = reason == nil or startsWith(reason, "expected")
	local lines = {
		isExpectation and exports.sentence(fault) or (fault .. ":\n") .. exports.sentence(reason),
		remark or "",
		suggestion == nil and "" or questionOf(suggestion),
		isExpectation and reason ~= nil and reasonSentence(reason) or "",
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
	local fault
	fault = _bindingPattern0.fault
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
		exports.sentence(reason == nil and fault or (fault .. ": ") .. reason),
		remark
	})
	if suggestion == nil then
		return joined({opening, advice})
	end
	local question = questionOf(suggestion)
	local function fits(front)
		return host.width((front .. " ") .. question) <= SUGGESTION_COLUMN
	end
	if fits(opening) then
		return joined({opening, question, advice})
	end
	local short = exports.sentence(fault)
	local late = reason == nil and "" or reasonSentence(reason)
	return joined({
		fits(short) and (short .. " ") .. question or (question .. " ") .. short,
		remark,
		late,
		advice
	})
end
return exports
end

-- src/cmdparse/errors/stray-words.ts
modules["errors/stray-words"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local matches = _strings.matches
local startsWith = _strings.startsWith
local _advice = import("errors/advice")
local adviceOnQuotes = _advice.adviceOnQuotes
local canQuote = _advice.canQuote
local _alternatives = import("errors/alternatives")
local aliasesIn = _alternatives.aliasesIn
local bareWords = _alternatives.bareWords
local nearestKey = _alternatives.nearestKey
local optionNames = _alternatives.optionNames
local optionWithoutSigns = _alternatives.optionWithoutSigns
local subcommandAfterOption = _alternatives.subcommandAfterOption
local subcommandFailure = _alternatives.subcommandFailure
local subcommandNames = _alternatives.subcommandNames
local subcommandWithOption = _alternatives.subcommandWithOption
local _phrases = import("errors/phrases")
local expecting = _phrases.expecting
local quoted = _phrases.quoted
local sentence = _phrases.sentence
local shown = _phrases.shown
local MAX_SUSPECTS = 5
local function swallowedSubcommand(scope, context)
	local suspects = import("lualib", "_helpers").__TS__ArrayFilter(
		context.tokens,
		function(__, it) return import("reader/model", "_parser").hasParameter(it) and it.scope == scope and it.parameter.kind == "positional" end
	)
	local names = subcommandNames(scope, context)
	for __, _value in ipairs(import("lualib", "_helpers").__TS__ArraySlice(suspects, 0, MAX_SUSPECTS)) do
		local word = _value.word
		local parameter = _value.parameter
		local taken = (quoted(word.text) .. " was taken as ") .. shown(parameter.names[1])
		if import("lualib", "_helpers").__TS__ArrayIncludes(names, word.text) then
			return {remark = taken .. ", which comes before the subcommand."}
		end
		local suggestion = import("text/nearest", "_help").nearest(word.text, names)
		if suggestion ~= nil then
			return {remark = taken .. ".", suggestion = suggestion}
		end
	end
	return {}
end
local function misplacedOption(scope, name)
	local following = subcommandAfterOption(scope, name)
	if following ~= nil then
		return (("The option " .. quoted(name)) .. " must come before ") .. quoted(following.name)
	end
	local owner = subcommandWithOption(scope, name)
	return owner and (("The option " .. quoted(name)) .. " must come after ") .. quoted(owner.name)
end
local function asText(scope)
	local remainder = import("reader/scope", "_parser").deepest(scope, "remainder")
	if remainder == nil or remainder.dashes == "keep" then
		return nil
	end
	return ("To pass it as " .. (remainder.dashes == "require" and shown(remainder.names[1]) or "text")) .. ", put -- before it."
end
function exports.unknownOption(problem, context)
	local _problem_0 = problem
	local scope = _problem_0.scope
	local name = _problem_0.name
	local word = _problem_0.word
	local hasRoom = _problem_0.hasRoom
	local advice = asText(scope)
	local misplaced = misplacedOption(scope, name)
	if misplaced ~= nil then
		return import("lualib", "_helpers").__TS__ObjectAssign(
			{fault = misplaced},
			swallowedSubcommand(scope, context),
			{advice = advice}
		)
	end
	local suggestion = import("text/nearest", "_help").nearest(
		name,
		optionNames(scope)
	)
	if suggestion ~= nil then
		return {
			fault = "Unknown option " .. quoted(name),
			suggestion = suggestion,
			advice = advice
		}
	end
	local cluster = import("reader/clusters", "_clusters").matchCluster(scope, word)
	local isCluster = type(cluster) == "string" and not startsWith(name, cluster)
	return import("lualib", "_helpers").__TS__ObjectAssign(
		{fault = ("Unknown option " .. (isCluster and quoted(cluster) .. " in " or "")) .. quoted(name)},
		swallowedSubcommand(scope, context),
		{advice = advice or (hasRoom and import("lualib", "_helpers").__TS__ArraySome(
			scope.definition.positionals,
			function(__, it) return import("definition/value-types", "_parser").takesAnyText(it) end
		) and ("To pass it as a value, " .. (canQuote(context) and "quote it" or "put -- before it")) .. "." or nil)}
	)
end
function exports.unknownSubcommand(_bindingPattern0, context)
	local word
	local scope
	scope = _bindingPattern0.scope
	word = _bindingPattern0.word
	local _word_1 = word
	local text = _word_1.text
	local names = subcommandNames(scope, context)
	if import("lualib", "_helpers").__TS__ArrayIncludes(names, text) then
		return {fault = ("The subcommand " .. quoted(text)) .. " must come before any other argument"}
	end
	local _temp_4
	local _opt_2 = scope.definition.remainder
	if (_opt_2 and _opt_2.dashes) == "require" then
		_temp_4 = asText(scope)
	else
		_temp_4 = nil
	end
	local advice = _temp_4
	local cause = {
		fault = "Unknown subcommand " .. quoted(text),
		reason = expecting(import("lualib", "_helpers").__TS__ArrayConcat(
			names,
			bareWords(scope, context)
		)),
		advice = advice
	}
	local failure = subcommandFailure(scope, context)
	if failure ~= nil then
		return import("lualib", "_helpers").__TS__ObjectAssign(
			{},
			cause,
			{remark = "Not all could be listed: " .. sentence(failure)}
		)
	end
	local candidates = startsWith(text, "-") and import("lualib", "_helpers").__TS__ArrayConcat(
		optionNames(scope),
		names
	) or import("lualib", "_helpers").__TS__ArrayConcat(
		names,
		aliasesIn(scope),
		bareWords(scope, context)
	)
	local suggestion = nearestKey(scope, text) or optionWithoutSigns(scope, text) or import("text/nearest", "_help").nearest(text, candidates)
	if suggestion ~= nil then
		return import("lualib", "_helpers").__TS__ObjectAssign({}, cause, {suggestion = suggestion})
	end
	local _temp_5
	if scope.definition.maxWords == 0 then
		_temp_5 = adviceOnQuotes(word, context)
	else
		_temp_5 = nil
	end
	local remark = _temp_5
	return import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		cause,
		{remark = remark},
		swallowedSubcommand(scope, context)
	)
end
function exports.unexpectedArgument(_bindingPattern0, context)
	local isFull
	local word
	local scope
	scope = _bindingPattern0.scope
	word = _bindingPattern0.word
	isFull = _bindingPattern0.isFull
	local _word_6 = word
	local text = _word_6.text
	local room = scope.definition.maxWords
	local takes = room == 0 and "no positional arguments" or (("only " .. tostring(room)) .. " argument") .. (room == 1 and "" or "s")
	local bare = bareWords(scope, context)
	local suggestion = nearestKey(scope, text) or optionWithoutSigns(scope, text) or import("text/nearest", "_help").nearest(text, bare)
	local fullness = isFull and (shown(scope.name or "the command") .. " takes ") .. takes or nil
	local _temp_7
	if suggestion == nil then
		_temp_7 = adviceOnQuotes(word, context)
	else
		_temp_7 = nil
	end
	local quoting = _temp_7
	local _temp_11 = "Unexpected argument " .. quoted(text)
	local _temp_8
	if suggestion == nil then
		_temp_8 = expecting(bare)
	else
		_temp_8 = nil
	end
	local _temp_8_10 = _temp_8
	if _temp_8_10 == nil then
		local _temp_9
		if #bare > 0 and room == 0 then
			_temp_9 = nil
		else
			_temp_9 = fullness
		end
		_temp_8_10 = _temp_9
	end
	return {
		fault = _temp_11,
		reason = _temp_8_10,
		suggestion = suggestion,
		remark = quoting,
		advice = asText(scope)
	}
end
function exports.missingSubcommand(_bindingPattern0, context)
	local group
	local scope
	scope = _bindingPattern0.scope
	group = _bindingPattern0.group
	local names = subcommandNames(scope, context)
	if group == nil and #names == 0 then
		return {
			fault = "Nothing to run",
			reason = shown(scope.name or "the command") .. " has no callback"
		}
	end
	local isTelling = group ~= nil and not matches(
		string.lower(group.name),
		"command"
	)
	local fault = "Missing subcommand" .. (isTelling and (" (" .. shown(group.name)) .. ")" or "")
	return import("lualib", "_helpers").__TS__ObjectAssign(
		{
			fault = fault,
			reason = expecting(names)
		},
		swallowedSubcommand(scope, context)
	)
end
return exports
end

-- src/cmdparse/errors/wording.ts
modules["errors/wording"] = function(import)
local exports = {}
local isKeyName = import("text/names", "_core").isKeyName
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local matches = _strings.matches
local _advice = import("errors/advice")
local adviceOnList = _advice.adviceOnList
local canQuote = _advice.canQuote
local _alternatives = import("errors/alternatives")
local bareWords = _alternatives.bareWords
local choicesFor = _alternatives.choicesFor
local nearestKey = _alternatives.nearestKey
local optionWithoutSigns = _alternatives.optionWithoutSigns
local subcommandNames = _alternatives.subcommandNames
local _phrases = import("errors/phrases")
local expecting = _phrases.expecting
local firstLine = _phrases.firstLine
local oneOf = _phrases.oneOf
local quoted = _phrases.quoted
local shown = _phrases.shown
local _stray_2Dwords = import("errors/stray-words")
local missingSubcommand = _stray_2Dwords.missingSubcommand
local unexpectedArgument = _stray_2Dwords.unexpectedArgument
local unknownOption = _stray_2Dwords.unknownOption
local unknownSubcommand = _stray_2Dwords.unknownSubcommand
local function nameOf(token)
	local name, typed = token.parameter.names[1], import("reader/model", "_parser").typedName(token)
	return shown((typed == name or token.kind == "pair") and typed or (name .. "/") .. typed)
end
local function expectedType(parameter)
	local _import_result_valueTypeOf_result_0 = import("definition/value-types", "_parser").valueTypeOf(parameter)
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
local function adviceOnValue(_bindingPattern0, context)
	local next
	local token
	local scope
	scope = _bindingPattern0.scope
	token = _bindingPattern0.token
	next = _bindingPattern0.next
	if next == nil then
		next = ""
	end
	local found = capture(next, "^[^=]*")
	if matches(found, "^[-+]") and found ~= "--" and import("reader/scope", "_parser").findOption(scope, found) == nil then
		if canQuote(context) then
			return "To pass that as the value, quote it."
		end
		if token.parameter.minValues == 1 then
			return ("To pass that as the value, write " .. shown((import("reader/model", "_parser").typedName(token) .. "=") .. next)) .. "."
		end
	end
	local mayBeEmpty = import("definition/value-types", "_parser").takesAnyText(token.parameter) and token.parameter.greedy ~= true and canQuote(context)
	if import("reader/model", "_parser").isNamed(token) and isKeyName(token.name) and mayBeEmpty then
		return ("For an empty one, write " .. shown(token.name)) .. "\"\"."
	end
	local isAttached = token.kind == "option" and token.value ~= nil and not isKeyName(token.name)
	return isAttached and token.parameter.minValues > 1 and "Give them as separate words." or nil
end
local function missingValue(problem, context)
	local _problem_2 = problem
	local token = _problem_2.token
	local next = _problem_2.next
	local _token_parameter_3 = token.parameter
	local minValues = _token_parameter_3.minValues
	local maxValues = _token_parameter_3.maxValues
	local fault = nameOf(token) .. " needs "
	if minValues > 1 then
		fault = fault .. (tostring(minValues) .. " values, but got ") .. tostring(token.valueCount)
	else
		fault = fault .. (minValues == 1 and maxValues > 1 and "at least 1 value" or "a value")
	end
	if next ~= nil then
		fault = fault .. " before " .. quoted(next)
	end
	return {
		fault = fault,
		reason = expectedValue(token.parameter, context),
		advice = adviceOnValue(problem, context)
	}
end
local function missingParameter(_bindingPattern0, context)
	local uses
	local parameter
	local scope
	scope = _bindingPattern0.scope
	parameter = _bindingPattern0.parameter
	uses = _bindingPattern0.uses
	local _parameter_4 = parameter
	local kind = _parameter_4.kind
	local minUses = _parameter_4.minUses
	local minValues = _parameter_4.minValues
	local name = shown(parameter.names[1])
	if uses > 0 then
		return {fault = (((name .. " must be given ") .. tostring(minUses)) .. " times, but got ") .. tostring(uses)}
	end
	local amount = minValues > 1 and (" (" .. tostring(minValues)) .. " values)" or ""
	local noun = kind == "option" and "option" or (kind == "pairs" and "key=value for" or "argument")
	local _temp_6 = ((("Missing required " .. noun) .. " ") .. name) .. amount
	local _expectedValue_result_7 = expectedValue(parameter, context)
	local _temp_5
	if kind == "positional" then
		_temp_5 = adviceOnList(scope, context)
	else
		_temp_5 = nil
	end
	return {fault = _temp_6, reason = _expectedValue_result_7, advice = _temp_5}
end
local function invalidChoice(_bindingPattern0, context)
	local found
	local token
	local scope
	scope = _bindingPattern0.scope
	token = _bindingPattern0.token
	found = _bindingPattern0.found
	local choices = import("lualib", "_helpers").__TS__ArrayMap(
		choicesFor(token.parameter, context),
		function(__, it) return import("definition/value-types", "_parser").asOneItem(token.parameter, it) end
	)
	local isPositional = token.parameter.kind == "positional"
	local _temp_8
	if isPositional and #found > 1 then
		_temp_8 = optionWithoutSigns(scope, found)
	else
		_temp_8 = nil
	end
	local suggestion = _temp_8 or import("text/nearest", "_help").nearest(
		import("definition/value-types", "_parser").asOneItem(token.parameter, found),
		choices
	)
	if isPositional then
		if suggestion == nil then
			suggestion = nearestKey(scope, found) or import("text/nearest", "_help").nearest(
				found,
				import("lualib", "_helpers").__TS__ArrayConcat(
					subcommandNames(scope, context),
					bareWords(scope, context)
				)
			)
		end
	end
	local reason = expecting(choices) or "there is nothing to choose from"
	return {
		fault = (("Invalid value " .. quoted(found)) .. " for ") .. nameOf(token),
		reason = reason,
		suggestion = suggestion,
		advice = adviceOnList(token.scope, context, token)
	}
end
local function invalidValue(_bindingPattern0, context)
	local detail
	local found
	local token
	token = _bindingPattern0.token
	found = _bindingPattern0.found
	detail = _bindingPattern0.detail
	local _token_9 = token
	local parameter = _token_9.parameter
	return {
		fault = (("Invalid value " .. quoted(found)) .. " for ") .. nameOf(token),
		reason = detail or expectedType(parameter),
		suggestion = import("text/nearest", "_help").nearest(
			found,
			import("definition/value-types", "_parser").wordsOfType(parameter)
		),
		advice = adviceOnList(token.scope, context, token)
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
local LITERAL_FAULTS = {
	unexpected = function(text) return "unexpected " .. quoted(text) end,
	unclosed = function() return "the closing \"}\" is missing" end,
	open_string = function() return "a string is not closed" end,
	escape = function(text) return "unknown escape " .. quoted(text) end,
	deep = function() return ("a table can be only " .. tostring(import("literals/read", "_pairs-and-literals").MAX_DEPTH)) .. " deep" end,
	["nil"] = function() return "a list cannot hold nil" end,
	twice = function(text) return ("the key " .. shown(text)) .. " is given twice" end
}
local RANGE_OR_BANG_FAULTS = {no_range = "needs a range, such as a Visual selection", range = "takes no range", bang = "takes no \"!\""}
local function tooManyUses(_bindingPattern0)
	local token
	token = _bindingPattern0.token
	local most = token.parameter.maxUses
	local limit = "can be given only " .. (most == 1 and "once" or tostring(most) .. " times")
	local name = nameOf(token)
	return {fault = token.form == "bare" and (((quoted(token.word.text) .. " sets ") .. name) .. ", which ") .. limit or (name .. " ") .. limit}
end
local WORDINGS = {
	line_too_long = function(_bindingPattern0)
		local bytes
		bytes = _bindingPattern0.bytes
		return {
			fault = "The line is too long",
			reason = ("it has " .. tostring(bytes)) .. " bytes, and the limit is 1 MiB"
		}
	end,
	unclosed_quote = function(_bindingPattern0)
		local word
		word = _bindingPattern0.word
		local _opt_10 = word.quoting
		local _temp_15 = (_opt_10 and _opt_10.isClosed) == false and ((("Missing the closing quote (" .. word.quoting.quote) .. ") in ") .. shown(word.typed)) .. "." or "Missing a character after the last backslash in " .. shown(word.typed)
		local _temp_14
		local _opt_12 = word.quoting
		if (_opt_12 and _opt_12.isClosed) == false then
			_temp_14 = nil
		else
			_temp_14 = "To keep a backslash, double or quote it."
		end
		return {fault = _temp_15, advice = _temp_14}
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
			fault = quoted(name) .. " is ambiguous",
			reason = "it could be " .. oneOf(sorted)
		}
	end,
	unexpected_argument = unexpectedArgument,
	unexpected_value = function(_bindingPattern0)
		local token
		token = _bindingPattern0.token
		return {fault = (nameOf(token) .. " takes no value, but got ") .. quoted(token.value)}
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
			function(__, it) return it.names[1] end
		)
		return {
			fault = "Missing " .. oneOf(names),
			reason = "one of them is required"
		}
	end,
	missing_subcommand = missingSubcommand,
	too_many_uses = tooManyUses,
	repeated_key = function(_bindingPattern0)
		local key
		key = _bindingPattern0.key
		return {fault = shown(key) .. "= can be given only once"}
	end,
	clashing_key = function(_bindingPattern0)
		local key
		local token
		token = _bindingPattern0.token
		key = _bindingPattern0.key
		return {
			fault = "Cannot set " .. nameOf(token),
			reason = quoted(key) .. " would be both a value and a table"
		}
	end,
	invalid_key = function(_bindingPattern0)
		local fault
		local token
		token = _bindingPattern0.token
		fault = _bindingPattern0.fault
		return {
			fault = "Invalid key " .. quoted(import("reader/model", "_parser").typedName(token)),
			reason = fault == "deep" and ("a key can be only " .. tostring(import("literals/read", "_pairs-and-literals").MAX_DEPTH)) .. " deep" or "a name must follow each dot"
		}
	end,
	invalid_literal = function(_bindingPattern0)
		local detail
		local fault
		local word
		local token
		token = _bindingPattern0.token
		word = _bindingPattern0.word
		fault = _bindingPattern0.fault
		detail = _bindingPattern0.detail
		return fault == "refused" and ({
			fault = (("Invalid value " .. quoted(word.text)) .. " for ") .. nameOf(token),
			reason = detail
		}) or ({
			fault = "Invalid value for " .. nameOf(token),
			reason = LITERAL_FAULTS[fault](word.text)
		})
	end,
	wrong_range_or_bang = function(_bindingPattern0)
		local fault
		local scope
		scope = _bindingPattern0.scope
		fault = _bindingPattern0.fault
		return {fault = (shown(table.concat(
			import("help/usage", "_help").pathWords(scope),
			" "
		)) .. " ") .. RANGE_OR_BANG_FAULTS[fault]}
	end,
	invalid_choice = invalidChoice,
	invalid_value = invalidValue,
	look_alike = function(_bindingPattern0)
		local swap
		local word
		word = _bindingPattern0.word
		swap = _bindingPattern0.swap
		return {
			fault = SWAPS[swap.cause](word.text),
			suggestion = swap.meant
		}
	end,
	conflict = function(_bindingPattern0)
		local rival
		local token
		token = _bindingPattern0.token
		rival = _bindingPattern0.rival
		return {fault = (nameOf(token) .. " cannot be used with ") .. shown(rival)}
	end,
	missing_requirement = function(_bindingPattern0)
		local needed
		local token
		token = _bindingPattern0.token
		needed = _bindingPattern0.needed
		return {fault = (nameOf(token) .. " can be used only with ") .. shown(needed)}
	end,
	failed_choices = function(_bindingPattern0)
		local detail
		local found
		local token
		token = _bindingPattern0.token
		found = _bindingPattern0.found
		detail = _bindingPattern0.detail
		return {
			fault = (("Cannot check " .. quoted(found)) .. " for ") .. nameOf(token),
			reason = detail
		}
	end,
	failed_action = function(_bindingPattern0)
		local detail
		local token
		token = _bindingPattern0.token
		detail = _bindingPattern0.detail
		return {
			fault = "Cannot apply " .. nameOf(token),
			reason = detail
		}
	end,
	failed_load = function(_bindingPattern0)
		local detail
		local scope
		scope = _bindingPattern0.scope
		detail = _bindingPattern0.detail
		return {
			fault = "Cannot load " .. quoted(scope.name),
			reason = detail
		}
	end,
	undeclared_name = function(_bindingPattern0)
		local name
		local parameter
		parameter = _bindingPattern0.parameter
		name = _bindingPattern0.name
		return {
			fault = shown(parameter.names[1]) .. " is wrongly defined",
			reason = ("its conflicts or requires names \"" .. name) .. "\", which is not declared"
		}
	end
}
local function inOurWords(problem, context)
	return WORDINGS[problem.kind](problem, context)
end
function exports.causeOf(problem, context, join)
	if join == nil then
		join = firstLine
	end
	return problem.kind == "reported" and problem.message or join(inOurWords(problem, context))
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
	local function sourceOf(code)
		return type(code) == "function" and debug.getinfo(code, "S").source
	end
	return sourceOf(vim.notify) == sourceOf(vim.schedule_wrap)
end
local function hasNotifier()
	return not exports.hasOwnNotify() and #vim.api.nvim_list_uis() > 0
end
function exports.notify(message, level, command)
	exports.whenSafe(function()
		if not hasNotifier() then
			return vim.notify(message, vim.log.levels[level])
		end
		local title = (command == nil or command == "") and "cmdparse" or command
		vim.notify(message, vim.log.levels[level], {title = title, ft = "text"})
	end)
end
local function messageLayout()
	if hasNotifier() then
		return {breaksCause = "sentences"}
	end
	return {
		columns = vim.o.columns,
		breaksCause = exports.hasOwnNotify() and "words" or nil
	}
end
function exports.reportRefusal(refusal)
	exports.whenSafe(function() return exports.notify(
		refusal.describe(messageLayout()).message,
		"ERROR",
		refusal.command
	) end)
end
return exports
end

-- src/cmdparse/nvim/options.ts
modules["nvim/options"] = function(import)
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

-- src/cmdparse/nvim/pending-keys.ts
modules["nvim/pending-keys"] = function(import)
local exports = {}
local withOption = import("nvim/options").withOption
function exports.dropScriptedKeys()
	pcall(function() return withOption(
		"belloff",
		"all",
		function() return vim.cmd("noautocmd wincmd ?") end
	) end)
end
local NO_OPERATION = string.char(128, 253, 97)
local function isNextKeyTyped()
	local isTyped = false
	local listener = vim.on_key(function(_, typed)
		isTyped = typed ~= ""
	end)
	vim.api.nvim_feedkeys(NO_OPERATION, "int", false)
	pcall(vim.fn.getcharstr, 0)
	vim.on_key(nil, listener)
	return isTyped
end
function exports.areKeysScripted()
	if vim.fn.reg_executing() ~= "" then
		return true
	end
	local __, next = pcall(vim.fn.getcharstr, 1)
	if vim.fn.state("m") == "" then
		return next ~= ""
	end
	return not isNextKeyTyped()
end
return exports
end

return modules

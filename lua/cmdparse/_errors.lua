-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/display/reveal.ts
modules["display/reveal"] = function(import)
local exports = {}
local isAscii = import("text/strings", "_nvim-commands").isAscii
local _utf8 = import("text/utf8", "_text")
local charactersOf = _utf8.charactersOf
local codeOf = _utf8.codeOf
local INVISIBLE = {
	{128, 160},
	{173, 173},
	{8192, 8204},
	{8206, 8207},
	{8232, 8239},
	{8287, 8303},
	{12288, 12288},
	{65279, 65279}
}
local MAX_BYTES = 1000
local function revealCharacter(character)
	local code = #character > 1 and codeOf(character) or 0
	local isInvisible = import("lualib", "_lualib").__TS__ArraySome(
		INVISIBLE,
		function(__, _bindingPattern0)
			local last
			local first
			first = _bindingPattern0[1]
			last = _bindingPattern0[2]
			return code >= first and code <= last
		end
	)
	return isInvisible and string.format("<U+%04X>", code) or character
end
function exports.revealed(text)
	if #text > 2 * MAX_BYTES then
		return exports.revealed(string.sub(text, 1, MAX_BYTES)) .. exports.revealed(string.sub(text, -MAX_BYTES))
	end
	return isAscii(text) and text or table.concat(
		import("lualib", "_lualib").__TS__ArrayMap(
			charactersOf(text),
			function(__, it) return revealCharacter(it) end
		),
		""
	)
end
return exports
end

-- src/cmdparse/errors/alternatives.ts
modules["errors/alternatives"] = function(import)
local exports = {}
local isAdvertised = import("definition/assembly", "_definition").isAdvertised
local choiceText = import("definition/choices", "_nvim-commands").choiceText
local _labels = import("help/labels", "_help")
local choicesOf = _labels.choicesOf
local namesIn = _labels.namesIn
local newHelpContext = _labels.newHelpContext
local _scope = import("reader/scope", "_reader")
local findOption = _scope.findOption
local optionsIn = _scope.optionsIn
local _names = import("text/names", "_definition")
local bareName = _names.bareName
local isKeyName = _names.isKeyName
local nearest = import("text/nearest", "_text").nearest
function exports.evidenceFor(problem, tokens, known)
	local _temp_0
	if problem.known ~= nil then
		_temp_0 = problem.known
	else
		_temp_0 = nil
	end
	local before = _temp_0
	local context = newHelpContext("error_message", before or known)
	if problem.kind == "invalid_choice" and problem.choices ~= nil then
		context.asked[problem.token.parameter] = problem.choices
	end
	if problem.kind == "missing_parameter" and problem.choices ~= nil then
		context.asked[problem.parameter] = problem.choices
	end
	return {tokens = tokens, context = context}
end
function exports.choicesFor(owner, _bindingPattern0)
	local context
	context = _bindingPattern0.context
	return import("lualib", "_lualib").__TS__ArrayMap(
		choicesOf(owner, context),
		function(__, choice) return choiceText(choice) end
	)
end
function exports.subcommandNames(scope, evidence)
	local names = import("lualib", "_lualib").__TS__ArrayFlatMap(
		import("lualib", "_lualib").__TS__ArrayFilter(
			import("reader/subcommands", "_reader-subcommands").subcommandsOf(scope.definition),
			function(__, it) return isAdvertised(it) end
		),
		function(__, it) return it.choices == nil and ({it.name or ""}) or exports.choicesFor(it, evidence) end
	)
	table.sort(names)
	return names
end
function exports.aliasesIn(scope)
	return import("lualib", "_lualib").__TS__ArrayFlatMap(
		import("reader/subcommands", "_reader-subcommands").subcommandsOf(scope.definition),
		function(__, it) return isAdvertised(it) and (it.aliases or ({})) or ({}) end
	)
end
function exports.optionNames(scope)
	return import("lualib", "_lualib").__TS__ArrayFlatMap(
		optionsIn(scope),
		function(__, option) return isAdvertised(option) and namesIn(scope, option) or ({}) end
	)
end
function exports.bareWords(scope, evidence)
	local listed = import("lualib", "_lualib").__TS__ArrayFlatMap(
		optionsIn(scope),
		function(__, option) return option.isBare == true and type(option.choices) == "function" and import("definition/plain-options", "_reader-subcommands").bareChoicesOf(
			option,
			choicesOf(option, evidence.context)
		) or ({}) end
	)
	return import("lualib", "_lualib").__TS__ArrayMap(
		import("lualib", "_lualib").__TS__ArrayFilter(
			import("lualib", "_lualib").__TS__ArrayConcat(
				import("reader/bare-words", "_reader-remainder").fixedBareWordsIn(scope),
				listed
			),
			function(__, it) return isAdvertised(it.option) end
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
	local keys = import("lualib", "_lualib").__TS__ArrayFilter(
		names,
		function(__, name) return isKeyName(name) end
	)
	local typed = string.sub(text, 1, equals)
	return nearest(typed, keys) or nearest(typed, names)
end
function exports.subcommandAfterOption(scope, name)
	local parent = scope.parent
	if parent == nil then
		return nil
	end
	local option = findOption(parent, name)
	return option ~= nil and option.hidden ~= true and scope or exports.subcommandAfterOption(parent, name)
end
function exports.subcommandWithOption(scope, name)
	return import("lualib", "_lualib").__TS__ArrayFind(
		import("reader/subcommands", "_reader-subcommands").subcommandsOf(scope.definition),
		function(__, subcommand)
			local option = subcommand.parameterNamed[name]
			return option ~= nil and isAdvertised(option) and isAdvertised(subcommand)
		end
	)
end
function exports.subcommandFailure(scope, _bindingPattern0)
	local context
	context = _bindingPattern0.context
	for __, subcommand in ipairs(scope.definition.dynamicSubcommands or ({})) do
		choicesOf(subcommand, context)
		if context.failures[subcommand] ~= nil then
			return context.failures[subcommand]
		end
	end
	return nil
end
function exports.optionWithoutSigns(scope, text)
	return import("lualib", "_lualib").__TS__ArrayFind(
		exports.optionNames(scope),
		function(__, name) return bareName(name) == text end
	)
end
return exports
end

-- src/cmdparse/errors/describe.ts
modules["errors/describe"] = function(import)
local exports = {}
local _clip = import("display/clip", "_text")
local clip = _clip.clip
local printable = _clip.printable
local _wrap = import("display/wrap", "_help")
local breakLongLines = _wrap.breakLongLines
local fill = _wrap.fill
local typableUsageParts = import("help/usage", "_help").typableUsageParts
local host = import("host/current", "_nvim-commands").host
local splitAt = import("text/strings", "_nvim-commands").splitAt
local MAX_LINE_BYTES = import("words/line", "_nvim-commands").MAX_LINE_BYTES
local evidenceFor = import("errors/alternatives").evidenceFor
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
		_cond3 = _cond3 or (_switch3 == "invalid_literal" or _switch3 == "invalid_key" or _switch3 == "wrong_occasion" or _switch3 == "reported")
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
		import("lualib", "_lualib").__TS__ArrayMap(
			parts,
			function(__, part) return part.text end
		),
		" "
	)
	local usage = clip(whole, USAGE_WIDTH)
	if width == nil or host.width(usage) <= width then
		return usage
	end
	local texts = usage == printable(whole) and import("lualib", "_lualib").__TS__ArrayConcat(
		{"Usage:"},
		import("lualib", "_lualib").__TS__ArrayMap(
			parts,
			function(__, part) return part.text end
		)
	) or ({usage})
	local room = width - #INDENT
	local pieces = import("lualib", "_lualib").__TS__ArrayFlatMap(
		texts,
		function(__, text) return host.width(printable(text)) > room and splitAt(text, " ") or ({text}) end
	)
	return table.concat(
		fill(pieces, room),
		"\n" .. INDENT or ","
	)
end
function exports.describe(problem, root, line, tokens, known, _bindingPattern0)
	local breaksCause
	local columns
	columns = _bindingPattern0.columns
	breaksCause = _bindingPattern0.breaksCause
	local kind = kindOf(problem)
	local evidence = evidenceFor(problem, tokens, known)
	local _temp_0
	if columns == nil then
		_temp_0 = nil
	else
		_temp_0 = columns - 1
	end
	local width = _temp_0
	local cause = causeOf(problem, evidence, breaksCause == "sentences" and sentenceLines or firstLine)
	if breaksCause == "words" and width ~= nil then
		cause = breakLongLines(cause, width)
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
		typableUsageParts(problem.scope, evidence.context),
		width
	)
	return {kind = kind, message = (((cause .. "\n") .. marked) .. "\n") .. usage, range = range}
end
return exports
end

-- src/cmdparse/errors/excerpt.ts
modules["errors/excerpt"] = function(import)
local exports = {}
local _clip = import("display/clip", "_text")
local clip = _clip.clip
local clipFront = _clip.clipFront
local revealed = import("display/reveal").revealed
local host = import("host/current", "_nvim-commands").host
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
	local rest = revealed(string.sub(text, stop + 1))
	local gap = start > #text and text ~= "" and string.sub(text, -1) ~= " " and " " or ""
	local front = revealed((command .. string.sub(text, 1, start - 1)) .. gap)
	local frontWidth = host.width(clipFront(front, width))
	local restWidth = host.width(clip(rest, width))
	local wordWidth = math.min(WORD_WIDTH, width - 4)
	local word = clip(
		revealed(string.sub(text, start, stop)),
		math.max(wordWidth, width - frontWidth - restWidth)
	)
	local room = width - host.width(word)
	local before = clipFront(
		front,
		math.max(
			room - restWidth,
			math.floor(room / 2)
		)
	)
	local after = clip(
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
local clip = import("display/clip", "_text").clip
local revealed = import("display/reveal").revealed
local host = import("host/current", "_nvim-commands").host
local _strings = import("text/strings", "_nvim-commands")
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local WORD_WIDTH = 60
local LISTED_WIDTH = 30
local MAX_LISTED = 8
local SUGGESTION_COLUMN = 72
function exports.shown(text)
	return clip(
		revealed(text or ""),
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
	local listed = import("lualib", "_lualib").__TS__ArrayMap(
		import("lualib", "_lualib").__TS__ArraySlice(words, 0, MAX_LISTED),
		function(__, word)
			local text = clip(
				revealed(word),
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
		import("lualib", "_lualib").__TS__ArrayFilter(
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
		import("lualib", "_lualib").__TS__ArrayFilter(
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
local hasParameter = import("reader/model", "_reader").hasParameter
local deepest = import("reader/scope", "_reader").deepest
local nearest = import("text/nearest", "_text").nearest
local _strings = import("text/strings", "_nvim-commands")
local matches = _strings.matches
local startsWith = _strings.startsWith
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
local AS_TEXT = "To pass it as text, put -- before it."
local MAX_SUSPECTS = 5
local function swallowedSubcommand(scope, evidence)
	local suspects = import("lualib", "_lualib").__TS__ArrayFilter(
		evidence.tokens,
		function(__, it) return hasParameter(it) and it.scope == scope and it.parameter.kind == "positional" end
	)
	local names = subcommandNames(scope, evidence)
	for __, _value in ipairs(import("lualib", "_lualib").__TS__ArraySlice(suspects, 0, MAX_SUSPECTS)) do
		local word = _value.word
		local parameter = _value.parameter
		local taken = (quoted(word.text) .. " was taken as ") .. shown(parameter.names[1])
		if import("lualib", "_lualib").__TS__ArrayIncludes(names, word.text) then
			return {remark = taken .. ", which comes before the subcommand."}
		end
		local suggestion = nearest(word.text, names)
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
local function takesAnyText(_bindingPattern0)
	local definition
	definition = _bindingPattern0.definition
	return import("lualib", "_lualib").__TS__ArraySome(
		definition.positionals,
		function(__, it) return (it.choices or it.type or "string") == "string" end
	)
end
local function asText(scope)
	local _temp_0
	if deepest(scope, "remainder") == nil then
		_temp_0 = nil
	else
		_temp_0 = AS_TEXT
	end
	return _temp_0
end
function exports.unknownOption(problem, evidence)
	local _problem_1 = problem
	local scope = _problem_1.scope
	local name = _problem_1.name
	local word = _problem_1.word
	local hasRoom = _problem_1.hasRoom
	local advice = asText(scope)
	local misplaced = misplacedOption(scope, name)
	if misplaced ~= nil then
		return import("lualib", "_lualib").__TS__ObjectAssign(
			{fault = misplaced},
			swallowedSubcommand(scope, evidence),
			{advice = advice}
		)
	end
	local suggestion = nearest(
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
	local cluster = import("reader/clusters", "_reader-clusters").matchCluster(scope, word)
	local isCluster = type(cluster) == "string" and not startsWith(name, cluster)
	return import("lualib", "_lualib").__TS__ObjectAssign(
		{fault = ("Unknown option " .. (isCluster and quoted(cluster) .. " in " or "")) .. quoted(name)},
		swallowedSubcommand(scope, evidence),
		{advice = advice or (hasRoom and takesAnyText(scope) and "To pass it as a value, quote it." or nil)}
	)
end
function exports.unknownSubcommand(_bindingPattern0, evidence)
	local word
	local scope
	scope = _bindingPattern0.scope
	word = _bindingPattern0.word
	local _word_2 = word
	local text = _word_2.text
	local names = subcommandNames(scope, evidence)
	if import("lualib", "_lualib").__TS__ArrayIncludes(names, text) then
		return {fault = ("The subcommand " .. quoted(text)) .. " must come before any other argument"}
	end
	local cause = {
		fault = "Unknown subcommand " .. quoted(text),
		reason = expecting(names)
	}
	local failure = subcommandFailure(scope, evidence)
	if failure ~= nil then
		return import("lualib", "_lualib").__TS__ObjectAssign(
			{},
			cause,
			{remark = "Not all could be listed: " .. sentence(failure)}
		)
	end
	local candidates = startsWith(text, "-") and import("lualib", "_lualib").__TS__ArrayConcat(
		optionNames(scope),
		names
	) or import("lualib", "_lualib").__TS__ArrayConcat(
		names,
		aliasesIn(scope),
		bareWords(scope, evidence)
	)
	local suggestion = nearestKey(scope, text) or optionWithoutSigns(scope, text) or nearest(text, candidates)
	return import("lualib", "_lualib").__TS__ObjectAssign(
		{},
		cause,
		suggestion == nil and swallowedSubcommand(scope, evidence) or ({suggestion = suggestion})
	)
end
function exports.unexpectedArgument(_bindingPattern0, evidence)
	local isFull
	local word
	local scope
	scope = _bindingPattern0.scope
	word = _bindingPattern0.word
	isFull = _bindingPattern0.isFull
	local _word_3 = word
	local text = _word_3.text
	local room = scope.definition.maxWords
	local takes = room == 0 and "no positional arguments" or (("only " .. tostring(room)) .. " argument") .. (room == 1 and "" or "s")
	return {
		fault = "Unexpected argument " .. quoted(text),
		reason = isFull and (shown(scope.name or "the command") .. " takes ") .. takes or nil,
		suggestion = nearestKey(scope, text) or optionWithoutSigns(scope, text) or nearest(
			text,
			bareWords(scope, evidence)
		),
		advice = asText(scope)
	}
end
function exports.missingSubcommand(_bindingPattern0, evidence)
	local group
	local scope
	scope = _bindingPattern0.scope
	group = _bindingPattern0.group
	local names = subcommandNames(scope, evidence)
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
	return import("lualib", "_lualib").__TS__ObjectAssign(
		{
			fault = fault,
			reason = expecting(names)
		},
		swallowedSubcommand(scope, evidence)
	)
end
return exports
end

-- src/cmdparse/errors/wording.ts
modules["errors/wording"] = function(import)
local exports = {}
local pathWords = import("help/usage", "_help").pathWords
local MAX_DEPTH = import("literals/read", "_literals").MAX_DEPTH
local typedName = import("reader/model", "_reader").typedName
local findOption = import("reader/scope", "_reader").findOption
local isKeyName = import("text/names", "_definition").isKeyName
local nearest = import("text/nearest", "_text").nearest
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local startsWith = _strings.startsWith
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
local TYPE_NOUNS = {
	string = nil,
	number = "a number",
	integer = "an integer",
	boolean = "true or false",
	file = "a file name",
	directory = "a directory name",
	literal = nil
}
local function nameOf(token)
	local name, typed = token.parameter.names[1], typedName(token)
	return shown((typed == name or token.kind == "pair") and typed or (name .. "/") .. typed)
end
local function expectedType(parameter)
	local valueType = parameter.type == tonumber and "number" or parameter.type
	local _temp_0
	if type(valueType) == "string" then
		_temp_0 = TYPE_NOUNS[valueType]
	else
		_temp_0 = nil
	end
	local noun = _temp_0
	local _temp_1
	if noun == nil then
		_temp_1 = nil
	else
		_temp_1 = "expected " .. noun
	end
	return _temp_1
end
local function expectedValue(parameter, evidence)
	return expecting(choicesFor(parameter, evidence)) or expectedType(parameter)
end
local function adviceOnValue(_bindingPattern0)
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
	if startsWith(found, "-") or startsWith(found, "+") then
		if found ~= "--" and findOption(scope, found) == nil then
			return "To pass that as the value, quote it."
		end
	end
	local isAttached = token.kind == "option" and token.value ~= nil and not isKeyName(token.name)
	return isAttached and token.parameter.minValues > 1 and "Give them as separate words." or nil
end
local function missingValue(problem, evidence)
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
		reason = expectedValue(token.parameter, evidence),
		advice = adviceOnValue(problem)
	}
end
local function missingParameter(_bindingPattern0, evidence)
	local uses
	local parameter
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
	return {
		fault = ((("Missing required " .. noun) .. " ") .. name) .. amount,
		reason = expectedValue(parameter, evidence)
	}
end
local function invalidChoice(_bindingPattern0, evidence)
	local found
	local token
	local scope
	scope = _bindingPattern0.scope
	token = _bindingPattern0.token
	found = _bindingPattern0.found
	local choices = choicesFor(token.parameter, evidence)
	local isPositional = token.parameter.kind == "positional"
	local _temp_5
	if isPositional and #found > 1 then
		_temp_5 = optionWithoutSigns(scope, found)
	else
		_temp_5 = nil
	end
	local suggestion = _temp_5 or nearest(found, choices)
	if isPositional then
		if suggestion == nil then
			suggestion = nearestKey(scope, found) or nearest(
				found,
				import("lualib", "_lualib").__TS__ArrayConcat(
					subcommandNames(scope, evidence),
					bareWords(scope, evidence)
				)
			)
		end
	end
	local reason = expecting(choices) or "there is nothing to choose from"
	return {
		fault = (("Invalid value " .. quoted(found)) .. " for ") .. nameOf(token),
		reason = reason,
		suggestion = suggestion
	}
end
local function invalidValue(_bindingPattern0)
	local detail
	local found
	local token
	token = _bindingPattern0.token
	found = _bindingPattern0.found
	detail = _bindingPattern0.detail
	local _token_6 = token
	local parameter = _token_6.parameter
	return {
		fault = (("Invalid value " .. quoted(found)) .. " for ") .. nameOf(token),
		reason = detail or expectedType(parameter),
		suggestion = nearest(found, parameter.type == "boolean" and ({"true", "false"}) or ({}))
	}
end
local SWAPS = {
	dash = function(typed) return quoted(typed) .. " has a typographic dash" end,
	space = function(typed) return "Non-ASCII space in " .. quoted(typed) end,
	quotes = function() return "Curly quotes do not quote" end,
	single_dash = function(typed) return quoted(typed) .. " has only one dash" end,
	spaced_equals = function() return "There can be no space around \"=\"" end,
	backslash = function() return "The last backslash escapes the space" end
}
local LITERAL_FAULTS = {
	unexpected = function(text) return "unexpected " .. quoted(text) end,
	unclosed = function() return "the closing \"}\" is missing" end,
	open_string = function() return "a string is not closed" end,
	escape = function(text) return "unknown escape " .. quoted(text) end,
	deep = function() return ("a table can be only " .. tostring(MAX_DEPTH)) .. " deep" end,
	["nil"] = function() return "a list cannot hold nil" end,
	twice = function(text) return ("the key " .. shown(text)) .. " is given twice" end
}
local OCCASION_FAULTS = {no_range = "needs a range, such as a Visual selection", range = "takes no range", bang = "takes no \"!\""}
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
		local _shown_9 = shown
		local _opt_7 = word.quoting
		return {fault = ((("Missing the closing quote (" .. _shown_9(_opt_7 and _opt_7.quote)) .. ") in ") .. shown(word.typed)) .. "."}
	end,
	unknown_option = unknownOption,
	unknown_subcommand = unknownSubcommand,
	ambiguous_name = function(_bindingPattern0)
		local meanings
		local name
		name = _bindingPattern0.name
		meanings = _bindingPattern0.meanings
		local sorted = import("lualib", "_lualib").__TS__ArraySlice(meanings)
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
		local names = import("lualib", "_lualib").__TS__ArrayMap(
			import("lualib", "_lualib").__TS__ArrayFilter(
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
			fault = "Invalid key " .. quoted(typedName(token)),
			reason = fault == "deep" and ("a key can be only " .. tostring(MAX_DEPTH)) .. " deep" or "a name must follow each dot"
		}
	end,
	invalid_literal = function(_bindingPattern0)
		local fault
		local word
		local token
		token = _bindingPattern0.token
		word = _bindingPattern0.word
		fault = _bindingPattern0.fault
		return {
			fault = "Invalid value for " .. nameOf(token),
			reason = LITERAL_FAULTS[fault](word.text)
		}
	end,
	wrong_occasion = function(_bindingPattern0)
		local fault
		local scope
		scope = _bindingPattern0.scope
		fault = _bindingPattern0.fault
		return {fault = (shown(table.concat(
			pathWords(scope),
			" "
		)) .. " ") .. OCCASION_FAULTS[fault]}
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
local function inOurWords(problem, evidence)
	return WORDINGS[problem.kind](problem, evidence)
end
function exports.causeOf(problem, evidence, join)
	if join == nil then
		join = firstLine
	end
	return problem.kind == "reported" and problem.message or join(inOurWords(problem, evidence))
end
return exports
end

-- src/cmdparse/hints/hint.ts
modules["hints/hint"] = function(import)
local exports = {}
local _assembly = import("definition/assembly", "_definition")
local isAdvertised = _assembly.isAdvertised
local spellingsOf = _assembly.spellingsOf
local collect = import("namespace/collect", "_reader").collect
local _known = import("namespace/known", "_reader")
local knownValuesOf = _known.knownValuesOf
local valuesSoFar = _known.valuesSoFar
local _options = import("reader/options", "_reader")
local lastOptionIn = _options.lastOptionIn
local matchOption = _options.matchOption
local shareWords = import("reader/positionals", "_reader").shareWords
local readToCursor = import("reader/read", "_reader").readToCursor
local _reading = import("reader/reading", "_reader")
local awaitsValue = _reading.awaitsValue
local mayEnterSubcommand = _reading.mayEnterSubcommand
local _scope = import("reader/scope", "_reader")
local deepest = _scope.deepest
local hasSubcommands = _scope.hasSubcommands
local optionsIn = _scope.optionsIn
local startsWith = import("text/strings", "_nvim-commands").startsWith
local _layout = import("hints/layout")
local problemHint = _layout.problemHint
local usageHint = _layout.usageHint
local function findProblem(reading)
	if reading.helpScope ~= nil then
		return nil
	end
	local known = reading.problem or deepest(reading.scope, "isParticular") and import("reader/occasion", "_definition-lazy").checkOccasion(reading, true)
	if known ~= nil then
		return known
	end
	local function problemWith(coming)
		local tokens = import("reader/suppose", "_reader-pairs").tokensSupposing(reading, coming)
		return collect(reading, tokens, "strict").problem or import("namespace/relations", "_reader-clusters").findConflict(reading.scope, tokens)
	end
	local problem = problemWith(0)
	if problem == nil then
		return nil
	end
	for coming = 1, import("reader/suppose", "_reader-pairs").horizonOf(reading) do
		if problemWith(coming) == nil then
			return nil
		end
	end
	return problem
end
local function optionBeingTyped(scope, word)
	local _opt_0 = lastOptionIn(scope, word)
	local matched = _opt_0 and _opt_0.parameter
	if matched ~= nil or word.text == "" or word.quoting ~= nil then
		return matched
	end
	local begun = import("lualib", "_lualib").__TS__ArrayFilter(
		optionsIn(scope),
		function(__, option) return isAdvertised(option) and import("lualib", "_lualib").__TS__ArraySome(
			spellingsOf(option),
			function(__, name) return startsWith(name, word.text) end
		) end
	)
	local _temp_2
	if #begun == 1 then
		_temp_2 = begun[1]
	else
		_temp_2 = nil
	end
	return _temp_2
end
local function plainOptionBeingTyped(reading, word)
	local _reading_3 = reading
	local scope = _reading_3.scope
	if deepest(scope, "hasPlainOptions") ~= true or awaitsValue(reading) then
		return nil
	end
	local words = word.quoting == nil and import("reader/bare-words", "_reader-remainder").fixedBareWordsIn(scope) or ({})
	local _opt_4 = import("reader/bare-words", "_reader-remainder").findBareWord(
		import("reader/bare-words", "_reader-remainder").indexBareWords(scope, words),
		word.text
	)
	local _temp_8 = _opt_4 and _opt_4.option
	if _temp_8 == nil then
		local _opt_6 = import("reader/pairs", "_reader-pairs").matchPair(reading, word)
		_temp_8 = _opt_6 and _opt_6.parameter
	end
	return _temp_8
end
local function subcommandHint(known, word)
	local _known_9 = known
	local scope = _known_9.scope
	for __, group in ipairs(scope.definition.groups) do
		local selectors = import("reader/subcommands", "_reader-subcommands").selectorsOf(
			group.members,
			"auto_completing",
			import("lualib", "_lualib").__TS__ObjectAssign({}, known, {word = word}),
			word.text
		)
		local begun = import("lualib", "_lualib").__TS__ArrayFilter(
			import("reader/subcommands", "_reader-subcommands").selectorsStartingWith(scope, selectors, word.text),
			function(__, _bindingPattern0)
				local subcommand
				subcommand = _bindingPattern0.subcommand
				return isAdvertised(subcommand) and import("lualib", "_lualib").__TS__ArrayIncludes(group.members, subcommand)
			end
		)
		local isSettled = #begun == 1 and word.text ~= ""
		if #begun > 0 then
			local _usageHint_15 = usageHint
			local _scope_13 = scope
			local _known_14 = known
			local _isSettled_12
			if isSettled then
				local _opt_10 = begun[1]
				_isSettled_12 = _opt_10 and _opt_10.help
			else
				_isSettled_12 = nil
			end
			return _usageHint_15(_scope_13, _known_14, group, _isSettled_12)
		end
	end
	return nil
end
function exports.hintFor(root, before)
	local reading, word = readToCursor(root, {text = before}, "parsing", valuesSoFar)
	local _reading_16 = reading
	local scope = _reading_16.scope
	local problem = findProblem(reading)
	local tokens = import("reader/suppose", "_reader-pairs").tokensSupposing(reading, 0)
	local _temp_17
	if reading.helpScope == nil then
		_temp_17 = import("namespace/look-alikes", "_namespace").findLookAlike(reading, tokens, problem)
	else
		_temp_17 = nil
	end
	local shown = _temp_17 or problem
	local known = import("lualib", "_lualib").__TS__ObjectAssign(
		{},
		knownValuesOf(reading),
		{tokens = tokens}
	)
	if shown ~= nil then
		return problemHint(shown, tokens, known)
	end
	local function hintAt(parameter)
		return usageHint(scope, known, parameter)
	end
	if reading.remainder ~= nil then
		return hintAt(reading.remainder.parameter)
	end
	local _scope_definition_18 = scope.definition
	local remainder = _scope_definition_18.remainder
	local greedy = (remainder and remainder.isGreedy) == true and remainder or nil
	if reading.optionsEnd == nil then
		local isDeclared = lastOptionIn(scope, word) ~= nil
		local _isDeclared_21
		if isDeclared then
			_isDeclared_21 = nil
		else
			_isDeclared_21 = plainOptionBeingTyped(reading, word)
		end
		local option = _isDeclared_21 or optionBeingTyped(scope, word)
		if option ~= nil or matchOption(scope, word) ~= nil then
			return hintAt(option or greedy)
		end
	end
	local _opt_22 = reading.openOption
	local taker = _opt_22 and _opt_22.parameter or shareWords(reading, 1)
	local mayBeSubcommand = mayEnterSubcommand(reading) and (taker == nil or word.text ~= "")
	local _hasSubcommands_result_24
	if hasSubcommands(scope.definition) then
		_hasSubcommands_result_24 = greedy
	else
		_hasSubcommands_result_24 = remainder
	end
	local ownRemainder = _hasSubcommands_result_24
	local _mayBeSubcommand_25
	if mayBeSubcommand then
		_mayBeSubcommand_25 = subcommandHint(known, word)
	else
		_mayBeSubcommand_25 = nil
	end
	return _mayBeSubcommand_25 or hintAt(taker or ownRemainder)
end
return exports
end

-- src/cmdparse/hints/layout.ts
modules["hints/layout"] = function(import)
local exports = {}
local _clip = import("display/clip", "_text")
local clip = _clip.clip
local ELLIPSIS = _clip.ELLIPSIS
local printable = _clip.printable
local wrap = import("display/wrap", "_help").wrap
local evidenceFor = import("errors/alternatives").evidenceFor
local causeOf = import("errors/wording").causeOf
local newHelpContext = import("help/labels", "_help").newHelpContext
local typableUsageParts = import("help/usage", "_help").typableUsageParts
local host = import("host/current", "_nvim-commands").host
local MAX_TEXT_LINES = 3
local MIN_SAVING = 4
local function textLines(text, width, style)
	local lines = wrap(
		clip((string.gsub(text, "\n", " ")), (width + 1) * MAX_TEXT_LINES),
		width
	)
	return import("lualib", "_lualib").__TS__ArrayMap(
		import("lualib", "_lualib").__TS__ArraySlice(lines, 0, MAX_TEXT_LINES),
		function(__, line, index)
			local isCut = index == MAX_TEXT_LINES - 1 and #lines > MAX_TEXT_LINES
			return {{
				text = isCut and clip((line .. " ") .. ELLIPSIS, width) or line,
				style = style
			}}
		end
	)
end
local function withShorterLists(parts, briefParts, current, width)
	local texts = import("lualib", "_lualib").__TS__ArrayMap(
		parts,
		function(__, part) return printable(part.text) end
	)
	local savings = import("lualib", "_lualib").__TS__ArrayFilter(
		import("lualib", "_lualib").__TS__ArrayMap(
			briefParts,
			function(__, part, index)
				local text = printable(part.text)
				return {
					index = index,
					text = text,
					cells = host.width(texts[index + 1] or "") - host.width(text)
				}
			end
		),
		function(__, _bindingPattern0)
			local cells
			cells = _bindingPattern0.cells
			return cells >= MIN_SAVING
		end
	)
	local function rank(_bindingPattern0)
		local cells
		local index
		index = _bindingPattern0.index
		cells = _bindingPattern0.cells
		return index == current and 0 or cells
	end
	table.sort(
		savings,
		function(one, other) return rank(one) > rank(other) end
	)
	for __, _value in ipairs(savings) do
		local index = _value.index
		local text = _value.text
		if host.width(table.concat(texts, " ")) > width then
			texts[index + 1] = text
		end
	end
	return texts
end
local function usagePieces(texts, current, width)
	local function cellsOf(index)
		return host.width(texts[index + 1]) + 1
	end
	local anchor = math.max(current, 0)
	local first, last = anchor, anchor
	local total = -1
	for index = 0, #texts - 1 do
		total = total + cellsOf(index)
	end
	local limit = total <= width and width or width - 4
	local room = limit - cellsOf(anchor) + 1
	while first > 0 and cellsOf(first - 1) <= room do
		first = first - 1
		room = room - cellsOf(first)
	end
	while last < #texts - 1 and cellsOf(last + 1) <= room do
		last = last + 1
		room = room - cellsOf(last)
	end
	local pieces = first > 0 and ({{text = ELLIPSIS .. " ", style = "HintUsage"}}) or ({})
	for index = first, last do
		if index > first then
			pieces[#pieces + 1] = {text = " "}
		end
		local style = index == current and "HintCurrent" or "HintUsage"
		pieces[#pieces + 1] = {
			text = clip(texts[index + 1], limit),
			style = style
		}
	end
	if last < #texts - 1 then
		pieces[#pieces + 1] = {text = " " .. ELLIPSIS, style = "HintUsage"}
	end
	return pieces
end
function exports.warningHint(text)
	return function(width) return textLines(text, width, "HintError") end
end
function exports.problemHint(problem, tokens, known)
	return exports.warningHint(causeOf(
		problem,
		evidenceFor(problem, tokens, known)
	))
end
function exports.usageHint(scope, known, current, help)
	if help == nil then
		help = current and current.help
	end
	local context = newHelpContext("help_message", known)
	local parts = typableUsageParts(scope, context)
	local briefParts = typableUsageParts(
		scope,
		import("lualib", "_lualib").__TS__ObjectAssign({}, context, {isBrief = true})
	)
	local index = import("lualib", "_lualib").__TS__ArrayFindIndex(
		parts,
		function(__, part) return current ~= nil and part.subject == current end
	)
	local text = help or scope.definition.help or ""
	return function(width) return import("lualib", "_lualib").__TS__ArrayConcat(
		{usagePieces(
			withShorterLists(parts, briefParts, index, width),
			index,
			width
		)},
		text == "" and ({}) or textLines(text, width, "HintHelp")
	) end
end
return exports
end

-- src/cmdparse/nvim/hints/follower.ts
modules["nvim/hints/follower"] = function(import)
local exports = {}
local hintAt, place, watchMenus, noteListing, update, stop, refresh, CUT_AT_QUOTE, WATCH_MS, keyListener, active
local warningHint = import("hints/layout").warningHint
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local _arguments = import("nvim/cmdline/arguments", "_nvim-cmdline")
local argumentsOf = _arguments.argumentsOf
local commandAt = _arguments.commandAt
local _state = import("nvim/cmdline/state", "_nvim-host")
local completer = _state.completer
local lastPreview = _state.lastPreview
import("nvim/host/install", "_nvim-commands")
local _hint = import("nvim/windows/hint")
local hideHint = _hint.hideHint
local showHint = _hint.showHint
local _place = import("nvim/hints/place")
local isLineWrapped = _place.isLineWrapped
local lookAround = _place.lookAround
local placeHint = _place.placeHint
function hintAt(line, cursor)
	local front = string.sub(line, 1, cursor) .. capture(line, "^[^ \t]*", cursor + 1)
	local command, invocation = commandAt(line, front)
	if command == nil then
		return nil
	end
	local isCut = command.attributes.bar == true and matches(
		string.sub(front, invocation["end"]),
		"[^\\]\""
	)
	if isCut then
		return warningHint(CUT_AT_QUOTE)
	end
	return command.grammar().hint(
		import("nvim/cmdline/open-line", "_completion-suggestions").withMemory(invocation),
		argumentsOf(invocation, front)
	)
end
function place(follower)
	if follower.hint == nil then
		return hideHint()
	end
	local around = lookAround()
	if vim.deep_equal(around, follower.around) then
		return false
	end
	follower.around = around
	local placed = placeHint(follower.hint, around)
	local _temp_0
	if placed == nil then
		_temp_0 = hideHint()
	else
		_temp_0 = showHint(placed)
	end
	return _temp_0
end
function watchMenus(follower)
	local mayChange = follower.hint ~= nil or completer.isWaiting
	if not mayChange or follower.isWatching == true then
		return
	end
	follower.isWatching = true
	vim.defer_fn(
		function()
			follower.isWatching = false
			if active == follower then
				refresh()
			end
		end,
		WATCH_MS
	)
end
function noteListing(follower)
	local hasScrolled = vim.fn.state("s") ~= ""
	if not follower.hasWrapped then
		follower.hasWrapped = isLineWrapped()
	end
	follower.isBelowListing = hasScrolled and (follower.isBelowListing == true or follower.hasWrapped ~= true)
end
function update(follower)
	local isTyped = vim.fn.reg_executing() == "" and vim.fn.state("m") == ""
	if not isTyped or completer.isWaiting or vim.fn.getcmdtype() ~= ":" then
		return
	end
	noteListing(follower)
	if follower.isBelowListing == true then
		import("diagnostics/notes", "_reader-remainder").quietly("hint", hideHint)
		follower.state = nil
		return
	end
	local line, cursor = vim.fn.getcmdline(), vim.fn.getcmdpos() - 1
	local state = (tostring(cursor) .. " ") .. line
	if state ~= follower.state then
		local _temp_1 = {state, nil}
		follower.state = _temp_1[1]
		follower.around = _temp_1[2]
		follower.hint = import("diagnostics/notes", "_reader-remainder").quietly(
			"hint",
			function() return hintAt(line, cursor) end
		)
	end
	if import("diagnostics/notes", "_reader-remainder").quietly(
		"hint",
		function() return place(follower) end
	) == true then
		follower.owedDraws = 2
		vim.cmd("redraw")
	end
end
function stop()
	if active ~= nil then
		vim.api.nvim_del_augroup_by_id(active.group)
	end
	active = nil
	vim.on_key(nil, keyListener)
	import("diagnostics/notes", "_reader-remainder").quietly("hint", hideHint)
	import("nvim/cmdline/open-line", "_completion-suggestions").forgetLine()
end
function refresh()
	local follower = active
	if follower == nil or vim.fn.getcmdtype() == "" then
		return stop()
	end
	update(follower)
	watchMenus(follower)
end
local HISTORY_KEYS = import("lualib", "_lualib").__TS__ArrayMap(
	{
		"<Up>",
		"<Down>",
		"<S-Up>",
		"<S-Down>",
		"<PageUp>",
		"<PageDown>",
		"<C-P>",
		"<C-N>"
	},
	function(__, name) return vim.keycode(name) end
)
CUT_AT_QUOTE = "Neovim ends this command at \". Quote with ' instead, or type \\\"."
WATCH_MS = 40
keyListener = vim.api.nvim_create_namespace(import("nvim/live", "_definition-slow-lists").ownName("hints"))
local function isMenuOpen()
	return vim.fn.wildmenumode() ~= 0 or vim.fn.pumvisible() ~= 0
end
local function listsMatches(key)
	return key == vim.keycode("<C-D>") or key == "\t" and contains(vim.o.wildmode, "list")
end
local function drawUnderPreview(follower)
	if vim.fn.getcmdtype() ~= ":" or follower.isBelowListing == true then
		return
	end
	if follower.owedDraws == 0 or isMenuOpen() or follower.isInHistory == true then
		return
	end
	follower.owedDraws = lastPreview.isShown and follower.owedDraws - 1 or 0
	if lastPreview.isShown then
		vim.api.nvim_feedkeys(
			vim.keycode("<C-R><C-R>_"),
			"in",
			false
		)
	end
end
local function updateWhenIdle()
	vim.schedule(refresh)
end
function exports.followCmdline()
	stop()
	updateWhenIdle()
	local group = vim.api.nvim_create_augroup(
		import("nvim/live", "_definition-slow-lists").ownName("hints.line"),
		{clear = true}
	)
	local follower = {
		group = group,
		owedDraws = 0,
		isBelowListing = vim.fn.state("s") ~= ""
	}
	active = follower
	lastPreview.isShown = false
	vim.api.nvim_create_autocmd("CmdlineLeave", {group = group, pattern = ":", callback = stop})
	vim.api.nvim_create_autocmd(
		"CmdlineChanged",
		{
			group = group,
			pattern = ":",
			callback = function() return update(follower) end
		}
	)
	vim.api.nvim_create_autocmd(
		"SafeState",
		{
			group = group,
			callback = function() return drawUnderPreview(follower) end
		}
	)
	vim.api.nvim_create_autocmd("VimResized", {group = group, callback = updateWhenIdle})
	vim.on_key(
		function(key)
			if listsMatches(key) then
				follower.isBelowListing = true
			end
			follower.isInHistory = import("lualib", "_lualib").__TS__ArrayIncludes(HISTORY_KEYS, key)
			if follower.isInHistory and not isMenuOpen() then
				import("diagnostics/notes", "_reader-remainder").quietly("hint", hideHint)
				follower.state = nil
			end
			updateWhenIdle()
		end,
		keyListener
	)
end
return exports
end

-- src/cmdparse/nvim/hints/place.ts
modules["nvim/hints/place"] = function(import)
local exports = {}
local isHintWindow = import("nvim/windows/hint").isHintWindow
local ORDINARY_LAYER = 50
local MIN_WIDTH = 20
local function floatBox(window)
	local _vim_api_nvim_win_get_config_result_0 = vim.api.nvim_win_get_config(window)
	local relative = _vim_api_nvim_win_get_config_result_0.relative
	local hide = _vim_api_nvim_win_get_config_result_0.hide
	local zindex = _vim_api_nvim_win_get_config_result_0.zindex
	if zindex == nil then
		zindex = 0
	end
	local border = _vim_api_nvim_win_get_config_result_0.border
	local width = _vim_api_nvim_win_get_config_result_0.width
	local height = _vim_api_nvim_win_get_config_result_0.height
	if relative == "" or hide == true or zindex <= ORDINARY_LAYER or isHintWindow(window) then
		return nil
	end
	local top, left = import("lualib", "_lualib").__TS__Unpack(vim.api.nvim_win_get_position(window))
	local function side(index)
		local _temp_1
		if type(border) == "table" then
			_temp_1 = border[index + 1]
		else
			_temp_1 = ""
		end
		local edge = _temp_1
		return (type(edge) == "table" and edge[1] or (edge or "")) == "" and 0 or 1
	end
	return {
		top = top,
		left = left,
		bottom = top + height + side(1) + side(5),
		right = left + width + side(3) + side(7)
	}
end
local function nativeMenu(cmdline)
	local _vim_fn_pum_getpos_result_2 = vim.fn.pum_getpos()
	local row = _vim_fn_pum_getpos_result_2.row
	local col = _vim_fn_pum_getpos_result_2.col
	if col == nil then
		col = 0
	end
	local height = _vim_fn_pum_getpos_result_2.height
	if height == nil then
		height = 0
	end
	local width = _vim_fn_pum_getpos_result_2.width
	if width == nil then
		width = 0
	end
	local hasBorder = vim.fn.exists("&pumborder") == 1 and not import("lualib", "_lualib").__TS__ArrayIncludes({"", "none"}, vim.o.pumborder)
	local border = hasBorder and 2 or 0
	if row ~= nil then
		return {top = row, bottom = row + height + border, left = col - 2, right = col + width + 2 + border}
	end
	local _temp_3
	if vim.fn.wildmenumode() == 0 then
		_temp_3 = nil
	else
		_temp_3 = import("lualib", "_lualib").__TS__ObjectAssign({}, cmdline, {top = cmdline.top - 1})
	end
	return _temp_3
end
local function rowsOfLine()
	return math.floor((vim.api.nvim_strwidth(vim.fn.getcmdline()) + 1) / vim.o.columns) + 1
end
function exports.isLineWrapped()
	return rowsOfLine() > math.max(vim.o.cmdheight, 1)
end
local function cmdlineBox(menus)
	local _vim_o_4 = vim.o
	local columns = _vim_o_4.columns
	local cmdheight = _vim_o_4.cmdheight
	local lines = _vim_o_4.lines
	local moved = vim.g.ui_cmdline_pos
	if moved ~= nil then
		local top, left = moved[1] - 1, moved[2]
		local frame = import("lualib", "_lualib").__TS__ArrayFind(
			menus,
			function(__, it) return it.top <= top and top < it.bottom and it.left <= left + 1 and left < it.right end
		)
		return {
			top = top,
			bottom = top + 1,
			left = math.min(
				frame and frame.left or left,
				math.max(columns - MIN_WIDTH, 0)
			),
			right = frame and frame.right or columns
		}
	end
	local rows = exports.isLineWrapped() and rowsOfLine() + 1 or math.max(cmdheight, 1)
	return {top = lines - rows, bottom = lines, left = 0, right = columns}
end
function exports.lookAround()
	local menus = {}
	for __, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
		local box = floatBox(window)
		if box ~= nil then
			menus[#menus + 1] = box
		end
	end
	local cmdline = cmdlineBox(menus)
	local native = nativeMenu(cmdline)
	return {
		cmdline = cmdline,
		menus = native == nil and menus or import("lualib", "_lualib").__TS__ArrayConcat(menus, {native}),
		rows = vim.o.lines
	}
end
local function overlap(one, other)
	return one.top < other.bottom and other.top < one.bottom and one.left < other.right and other.left < one.right
end
local function fit(_bindingPattern0, hint, left, right)
	local rows
	local menus
	local cmdline
	cmdline = _bindingPattern0.cmdline
	menus = _bindingPattern0.menus
	rows = _bindingPattern0.rows
	if right - left < math.min(MIN_WIDTH, cmdline.right - cmdline.left) then
		return nil
	end
	local lines = hint(right - left)
	local function isFree(top)
		return not import("lualib", "_lualib").__TS__ArraySome(
			menus,
			function(__, it) return overlap(it, {top = top, bottom = top + #lines, left = left, right = right}) end
		)
	end
	local function at(row)
		return {lines = lines, row = row, column = left, width = right - left}
	end
	for top = cmdline.top - #lines, 0, -1 do
		if isFree(top) then
			return at(top)
		end
	end
	for top = cmdline.bottom, rows - #lines do
		if isFree(top) then
			return at(top)
		end
	end
	return nil
end
function exports.placeHint(hint, around)
	local _around_cmdline_9 = around.cmdline
	local left = _around_cmdline_9.left
	local right = _around_cmdline_9.right
	local whole = fit(around, hint, left, right)
	if whole ~= nil then
		return whole
	end
	local first, last = right, left
	for __, menu in ipairs(around.menus) do
		first, last = math.min(first, menu.left), math.max(last, menu.right)
	end
	local _temp_10
	if first - left > right - last then
		_temp_10 = fit(around, hint, left, first)
	else
		_temp_10 = fit(around, hint, last, right)
	end
	return _temp_10
end
return exports
end

-- src/cmdparse/nvim/windows/hint.ts
modules["nvim/windows/hint"] = function(import)
local exports = {}
local _paint = import("nvim/windows/paint", "_nvim-host")
local paint = _paint.paint
local scratchBuffer = _paint.scratchBuffer
local LAYER = 90
local current
function exports.isHintWindow(window)
	return window == (current and current.window)
end
function exports.hideHint()
	if current == nil then
		return false
	end
	if vim.api.nvim_win_is_valid(current.window) then
		vim.api.nvim_win_close(current.window, true)
	end
	current = nil
	return true
end
function exports.showHint(_bindingPattern0)
	local width
	local column
	local row
	local lines
	lines = _bindingPattern0.lines
	row = _bindingPattern0.row
	column = _bindingPattern0.column
	width = _bindingPattern0.width
	local place = {
		relative = "editor",
		row = row,
		col = column,
		width = width,
		height = #lines
	}
	if current == nil or not vim.api.nvim_win_is_valid(current.window) then
		local buffer = scratchBuffer()
		local look = {
			style = "minimal",
			border = "none",
			focusable = false,
			noautocmd = true,
			zindex = LAYER
		}
		current = {
			buffer = buffer,
			window = vim.api.nvim_open_win(
				buffer,
				false,
				import("lualib", "_lualib").__TS__ObjectAssign({}, place, look)
			)
		}
	end
	local content = {place, lines}
	if vim.deep_equal(content, current.content) then
		return false
	end
	current.content = content
	vim.api.nvim_win_set_config(current.window, place)
	paint(current.buffer, lines)
	return true
end
return exports
end

-- src/cmdparse/trees/view.ts
modules["trees/view"] = function(import)
local exports = {}
local _assembly = import("definition/assembly", "_definition")
local attachParameter = _assembly.attachParameter
local attachSubcommand = _assembly.attachSubcommand
local _parser = import("definition/parser", "_definition")
local addGroup = _parser.addGroup
local defineParser = _parser.defineParser
local _layout = import("hints/layout")
local problemHint = _layout.problemHint
local usageHint = _layout.usageHint
local _model = import("reader/model", "_reader")
local nothingKnown = _model.nothingKnown
local _scope = import("reader/scope", "_reader")
local findOption = _scope.findOption
local hasSubcommands = _scope.hasSubcommands
local newScope = _scope.newScope
local capture = import("text/strings", "_nvim-commands").capture
local splitWords = import("words/split", "_nvim-commands").splitWords
local _model = import("trees/model")
local childNames = _model.childNames
local declarationsOf = _model.declarationsOf
local flagsOf = _model.flagsOf
local isRequired = _model.isRequired
local labelOf = _model.labelOf
local _walk = import("trees/walk", "_trees")
local askAt = _walk.askAt
local flagIndex = _walk.flagIndex
local nextOpening = _walk.nextOpening
local walkToCursor = _walk.walkToCursor
local function positionalFor(declaration, index, walk)
	local _declaration_0 = declaration
	local kind = _declaration_0.kind
	local choices = _declaration_0.choices
	local max = _declaration_0.max
	if max == nil then
		max = math.huge
	end
	local name = labelOf(declaration, index)
	local function listForHelp()
		local finished = import("lualib", "_lualib").__TS__ArrayFind(
			walk.taken,
			function(__, it) return it.index >= index end
		) or walk.taken[#walk.taken]
		local reach = finished and finished.word.stop or #capture(walk.args.args or "", "^.*%s")
		return askAt(
			import("lualib", "_lualib").__TS__ObjectAssign({}, walk, {reach = reach}),
			"help_message",
			index,
			function()
				local succeeded, list = pcall(
					choices or (function() return nil end),
					walk.args
				)
				local _succeeded_3
				if succeeded then
					_succeeded_3 = list
				else
					_succeeded_3 = nil
				end
				return {list = _succeeded_3}
			end
		).list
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
local function definitionOf(node, walk, name)
	local definition = defineParser({name = name})
	definition.load = function(parser)
		parser.isTreeNode = true
		for position, declaration in ipairs(declarationsOf(node)) do
			if declaration.kind ~= "flag" then
				local _parser_positionals_4 = parser.positionals
				_parser_positionals_4[#_parser_positionals_4 + 1] = positionalFor(declaration, position - 1, walk)
			end
		end
		for __, flag in ipairs(flagsOf(node)) do
			if not (parser.parameterNamed[flag] ~= nil) then
				attachParameter(
					parser,
					optionFor(flag)
				)
			end
		end
		local group = addGroup(parser, {})
		for __, child in ipairs(childNames(node)) do
			attachSubcommand(
				group,
				definitionOf(node[child], walk, child)
			)
		end
	end
	return definition
end
local function scopeAt(walk, depth)
	local _temp_5
	if depth == 0 then
		_temp_5 = nil
	else
		_temp_5 = scopeAt(walk, depth - 1)
	end
	local parent = _temp_5
	local name = walk.path[depth] or walk.args.name
	local definition = parent and parent.definition.subcommandNamed[name] or definitionOf(walk.root, walk)
	import("definition/lazy", "_definition-lazy").loadSubcommand(definition)
	return newScope(definition, name, parent)
end
local function problemOf(walk, fault)
	local scope = scopeAt(walk, walk.faultDepth or 0)
	if fault.kind == "look_alike" then
		return import("lualib", "_lualib").__TS__ObjectAssign(
			{},
			fault,
			{
				scope = scope,
				refusal = fault.refusal and problemOf(walk, fault.refusal)
			}
		)
	end
	if fault.kind ~= "invalid_choice" and fault.kind ~= "missing_parameter" then
		return import("lualib", "_lualib").__TS__ObjectAssign({}, fault, {scope = scope})
	end
	local _fault_opening_8 = fault.opening
	local index = _fault_opening_8.index
	local choices = _fault_opening_8.choices
	if choices == nil then
		choices = {}
	end
	local detail = _fault_opening_8.failure
	local parameter = scope.definition.positionals[index + 1]
	if fault.kind == "missing_parameter" then
		return {
			kind = fault.kind,
			scope = scope,
			parameter = parameter,
			uses = 0,
			choices = choices
		}
	end
	local _fault_9 = fault
	local word = _fault_9.word
	local token = {kind = "value", word = word, scope = scope, parameter = parameter}
	local blame = {scope = scope, word = word, token = token, found = word.text}
	return detail == nil and import("lualib", "_lualib").__TS__ObjectAssign({kind = "invalid_choice"}, blame, {choices = choices}) or import("lualib", "_lualib").__TS__ObjectAssign({kind = "failed_choices"}, blame, {detail = detail})
end
function exports.describeFault(walk, fault, line, layout)
	local root = scopeAt(walk, 0)
	return import("errors/describe").describe(
		problemOf(walk, fault),
		root,
		line,
		{},
		nothingKnown(root),
		layout
	)
end
function exports.describeReport(walk, line, message, name, layout)
	local index = import("lualib", "_lualib").__TS__ArrayFindIndex(
		declarationsOf(walk.node),
		function(__, it, at) return labelOf(it, at) == name end
	)
	local taken = import("lualib", "_lualib").__TS__ArrayFilter(
		walk.taken,
		function(__, it) return it.index == index or it.word.text == name and it.index == flagIndex(walk.node, name) end
	)
	local words = name == nil and splitWords(line.text) or import("lualib", "_lualib").__TS__ArrayMap(
		taken,
		function(__, it) return it.word end
	)
	local root = scopeAt(walk, 0)
	local problem = import("command/fail", "_reader-subcommands").reportedProblem(
		scopeAt(walk, #walk.path),
		line,
		message,
		words
	)
	return import("errors/describe").describe(
		problem,
		root,
		line,
		{},
		nothingKnown(root),
		layout
	)
end
function exports.treeHelp(walk, depth)
	return import("help/show", "_help-page").helpView(scopeAt(walk, depth))
end
function exports.treeHint(node, command, before)
	local walk, word = walkToCursor(node, command, before)
	if walk.fault ~= nil and walk.helpDepth == nil then
		local problem = problemOf(walk, walk.fault)
		return problemHint(
			problem,
			{},
			nothingKnown(problem.scope)
		)
	end
	local scope = scopeAt(walk, #walk.path)
	local definition = scope.definition
	local _temp_12
	local _opt_10 = word.quoting
	if (_opt_10 and _opt_10.isLiteral) == true then
		_temp_12 = nil
	else
		_temp_12 = findOption(scope, word.text)
	end
	local flag = _temp_12
	local _temp_13
	if flag == nil then
		_temp_13 = nextOpening(walk)
	else
		_temp_13 = nil
	end
	local opening = _temp_13
	local takesSubcommand = walk.hasParameters ~= true and hasSubcommands(definition)
	local _takesSubcommand_14
	if takesSubcommand then
		_takesSubcommand_14 = definition.groups[1]
	else
		_takesSubcommand_14 = nil
	end
	local group = _takesSubcommand_14
	return usageHint(
		scope,
		nothingKnown(scope),
		flag or opening and definition.positionals[opening.index + 1] or group
	)
end
return exports
end

return modules

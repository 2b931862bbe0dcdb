-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/display/reveal.ts
modules["display/reveal"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local isAscii = ____strings.isAscii
local ____utf8 = import("text/utf8", "_text")
local charactersOf = ____utf8.charactersOf
local codeOf = ____utf8.codeOf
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
	local isInvisible = import("lualib", "_nvim-windows").__TS__ArraySome(
		INVISIBLE,
		function(____, ____bindingPattern0)
			local last
			local first
			first = ____bindingPattern0[1]
			last = ____bindingPattern0[2]
			return code >= first and code <= last
		end
	)
	return isInvisible and string.format("<U+%04X>", code) or character
end
function ____exports.revealed(text)
	if #text > 2 * MAX_BYTES then
		return ____exports.revealed(string.sub(text, 1, MAX_BYTES)) .. ____exports.revealed(string.sub(text, -MAX_BYTES))
	end
	return isAscii(text) and text or table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			charactersOf(text),
			function(____, it) return revealCharacter(it) end
		),
		""
	)
end
return ____exports
end

-- src/cmdparse/errors/alternatives.ts
modules["errors/alternatives"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local ____choices = import("definition/choices", "_nvim-commands")
local choiceText = ____choices.choiceText
local ____usage = import("help/usage", "_help")
local choicesOf = ____usage.choicesOf
local namesIn = ____usage.namesIn
local newHelpContext = ____usage.newHelpContext
local ____scope = import("reader/scope", "_reader")
local findOption = ____scope.findOption
local optionsIn = ____scope.optionsIn
local ____names = import("text/names", "_definition")
local bareName = ____names.bareName
local isKeyName = ____names.isKeyName
local ____nearest = import("text/nearest", "_text")
local nearest = ____nearest.nearest
function ____exports.evidenceFor(problem, tokens, known)
	local ____temp_0
	if problem.known ~= nil then
		____temp_0 = problem.known
	else
		____temp_0 = nil
	end
	local before = ____temp_0
	local context = newHelpContext("error_message", before or known)
	if problem.kind == "invalid_choice" and problem.choices ~= nil then
		context.asked[problem.token.parameter] = problem.choices
	end
	if problem.kind == "missing_parameter" and problem.choices ~= nil then
		context.asked[problem.parameter] = problem.choices
	end
	return {tokens = tokens, context = context}
end
function ____exports.choicesFor(owner, ____bindingPattern0)
	local context
	context = ____bindingPattern0.context
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		choicesOf(owner, context),
		function(____, choice) return choiceText(choice) end
	)
end
function ____exports.subcommandNames(scope, evidence)
	local names = import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		import("lualib", "_nvim-windows").__TS__ArrayFilter(
			import("reader/subcommands", "_reader-listing").subcommandsOf(scope.definition),
			function(____, it) return isAdvertised(it) end
		),
		function(____, it) return it.choices == nil and ({it.name or ""}) or ____exports.choicesFor(it, evidence) end
	)
	table.sort(names)
	return names
end
function ____exports.aliasesIn(scope)
	return import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		import("reader/subcommands", "_reader-listing").subcommandsOf(scope.definition),
		function(____, it) return isAdvertised(it) and (it.aliases or ({})) or ({}) end
	)
end
function ____exports.optionNames(scope)
	return import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		optionsIn(scope),
		function(____, option) return isAdvertised(option) and namesIn(scope, option) or ({}) end
	)
end
function ____exports.bareWords(scope, evidence)
	local listed = import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		optionsIn(scope),
		function(____, option) return option.isBare == true and type(option.choices) == "function" and import("definition/plain-options", "_command-fail").bareChoicesOf(
			option,
			choicesOf(option, evidence.context)
		) or ({}) end
	)
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		import("lualib", "_nvim-windows").__TS__ArrayFilter(
			import("lualib", "_nvim-windows").__TS__ArrayConcat(
				import("reader/bare-words", "_definition-lazy").fixedBareWordsIn(scope),
				listed
			),
			function(____, it) return isAdvertised(it.option) end
		),
		function(____, it) return it.word end
	)
end
function ____exports.nearestKey(scope, text)
	local equals = string.find(text, "=", 1, true)
	if equals == nil then
		return nil
	end
	local names = ____exports.optionNames(scope)
	local keys = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		names,
		function(____, name) return isKeyName(name) end
	)
	local typed = string.sub(text, 1, equals)
	return nearest(typed, keys) or nearest(typed, names)
end
function ____exports.subcommandAfterOption(scope, name)
	local parent = scope.parent
	if parent == nil then
		return nil
	end
	local option = findOption(parent, name)
	return option ~= nil and option.hidden ~= true and scope or ____exports.subcommandAfterOption(parent, name)
end
function ____exports.subcommandWithOption(scope, name)
	return import("lualib", "_nvim-windows").__TS__ArrayFind(
		import("reader/subcommands", "_reader-listing").subcommandsOf(scope.definition),
		function(____, subcommand)
			local option = subcommand.parameterNamed[name]
			return option ~= nil and isAdvertised(option) and isAdvertised(subcommand)
		end
	)
end
function ____exports.subcommandFailure(scope, ____bindingPattern0)
	local context
	context = ____bindingPattern0.context
	for ____, subcommand in ipairs(scope.definition.dynamicSubcommands or ({})) do
		choicesOf(subcommand, context)
		if context.failures[subcommand] ~= nil then
			return context.failures[subcommand]
		end
	end
	return nil
end
function ____exports.optionWithoutSigns(scope, text)
	return import("lualib", "_nvim-windows").__TS__ArrayFind(
		____exports.optionNames(scope),
		function(____, name) return bareName(name) == text end
	)
end
return ____exports
end

-- src/cmdparse/errors/describe.ts
modules["errors/describe"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_text")
local clip = ____clip.clip
local printable = ____clip.printable
local ____wrap = import("display/wrap", "_help")
local fill = ____wrap.fill
local ____usage = import("help/usage", "_help")
local typableUsageParts = ____usage.typableUsageParts
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____strings = import("text/strings", "_nvim-commands")
local splitAt = ____strings.splitAt
local ____line = import("words/line", "_nvim-commands")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____alternatives = import("errors/alternatives")
local evidenceFor = ____alternatives.evidenceFor
local ____excerpt = import("errors/excerpt")
local excerpt = ____excerpt.excerpt
local ____wording = import("errors/wording")
local causeOf = ____wording.causeOf
local USAGE_WIDTH = 400
local INDENT = "  "
local function kindOf(problem)
	repeat
		local ____switch3 = problem.kind
		local ____cond3 = ____switch3 == "look_alike"
		if ____cond3 then
			return problem.refusal == nil and "invalid_value" or kindOf(problem.refusal)
		end
		____cond3 = ____cond3 or (____switch3 == "invalid_literal" or ____switch3 == "invalid_key" or ____switch3 == "wrong_occasion" or ____switch3 == "reported")
		if ____cond3 then
			return "invalid_value"
		end
		____cond3 = ____cond3 or ____switch3 == "repeated_key"
		if ____cond3 then
			return "too_many_uses"
		end
		____cond3 = ____cond3 or ____switch3 == "clashing_key"
		if ____cond3 then
			return "conflict"
		end
		____cond3 = ____cond3 or ____switch3 == "missing_member"
		if ____cond3 then
			return "missing_parameter"
		end
		____cond3 = ____cond3 or (____switch3 == "failed_choices" or ____switch3 == "failed_action" or ____switch3 == "failed_load" or ____switch3 == "undeclared_name")
		if ____cond3 then
			return "author_error"
		end
		do
			return problem.kind
		end
	until true
end
local function usageText(parts, width)
	local whole = "Usage: " .. table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			parts,
			function(____, part) return part.text end
		),
		" "
	)
	local usage = clip(whole, USAGE_WIDTH)
	if width == nil or host.width(usage) <= width then
		return usage
	end
	local texts = usage == printable(whole) and import("lualib", "_nvim-windows").__TS__ArrayConcat(
		{"Usage:"},
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			parts,
			function(____, part) return part.text end
		)
	) or ({usage})
	local room = width - #INDENT
	local pieces = import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		texts,
		function(____, text) return host.width(printable(text)) > room and splitAt(text, " ") or ({text}) end
	)
	return table.concat(
		fill(pieces, room),
		"\n" .. INDENT or ","
	)
end
function ____exports.describe(problem, root, line, tokens, known, columns)
	local kind = kindOf(problem)
	local evidence = evidenceFor(problem, tokens, known)
	local cause = causeOf(problem, evidence)
	if problem.kind == "line_too_long" then
		local unread = {start_column = MAX_LINE_BYTES + 1, end_column = problem.bytes}
		return {kind = kind, message = cause, range = unread}
	end
	local ____end = #line.text + 1
	local ____opt_0 = problem.word
	local ____temp_4 = ____opt_0 and ____opt_0.start or ____end
	local ____opt_2 = problem.word
	local range = {start_column = ____temp_4, end_column = ____opt_2 and ____opt_2.stop or ____end}
	local ____temp_5
	if columns == nil then
		____temp_5 = nil
	else
		____temp_5 = columns - 1
	end
	local width = ____temp_5
	local marked = excerpt(root.name == nil and "" or root.name .. " ", line.text, range, width)
	local usage = usageText(
		typableUsageParts(problem.scope, evidence.context),
		width
	)
	return {kind = kind, message = (((cause .. "\n") .. marked) .. "\n") .. usage, range = range}
end
return ____exports
end

-- src/cmdparse/errors/excerpt.ts
modules["errors/excerpt"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_text")
local clip = ____clip.clip
local clipFront = ____clip.clipFront
local ____reveal = import("display/reveal")
local revealed = ____reveal.revealed
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local INDENT = "  "
local MAX_WIDTH = 76
local MIN_WIDTH = 9
local WORD_WIDTH = 40
function ____exports.excerpt(command, text, range, columns)
	if columns == nil then
		columns = math.huge
	end
	local width = math.max(
		math.min(MAX_WIDTH, columns - #INDENT),
		MIN_WIDTH
	)
	local ____range_0 = range
	local start = ____range_0.start_column
	local stop = ____range_0.end_column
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
return ____exports
end

-- src/cmdparse/errors/phrases.ts
modules["errors/phrases"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_text")
local clip = ____clip.clip
local ____reveal = import("display/reveal")
local revealed = ____reveal.revealed
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____strings = import("text/strings", "_nvim-commands")
local contains = ____strings.contains
local matches = ____strings.matches
local WORD_WIDTH = 60
local LISTED_WIDTH = 30
local MAX_LISTED = 8
local SUGGESTION_COLUMN = 72
function ____exports.shown(text)
	return clip(
		revealed(text or ""),
		WORD_WIDTH
	)
end
function ____exports.quoted(text)
	return ("\"" .. ____exports.shown(text)) .. "\""
end
function ____exports.sentence(text)
	return matches(text, "[.!?]$") and text or text .. "."
end
function ____exports.oneOf(words)
	local listed = import("lualib", "_nvim-windows").__TS__ArrayMap(
		import("lualib", "_nvim-windows").__TS__ArraySlice(words, 0, MAX_LISTED),
		function(____, word)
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
function ____exports.expecting(words)
	return #words > 0 and "expected " .. ____exports.oneOf(words) or nil
end
local function joined(sentences)
	return table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayFilter(
			sentences,
			function(____, it) return it ~= "" end
		),
		" "
	)
end
function ____exports.firstLine(____bindingPattern0)
	local suggestion
	local advice
	local remark
	local reason
	local fault
	fault = ____bindingPattern0.fault
	reason = ____bindingPattern0.reason
	remark = ____bindingPattern0.remark
	if remark == nil then
		remark = ""
	end
	advice = ____bindingPattern0.advice
	if advice == nil then
		advice = ""
	end
	suggestion = ____bindingPattern0.suggestion
	local opening = joined({
		____exports.sentence(reason == nil and fault or (fault .. ": ") .. reason),
		remark
	})
	if suggestion == nil then
		return joined({opening, advice})
	end
	local question = ("Did you mean " .. (contains(suggestion, "\"") and ____exports.shown(suggestion) or ____exports.quoted(suggestion))) .. "?"
	local function fits(front)
		return host.width((front .. " ") .. question) <= SUGGESTION_COLUMN
	end
	if fits(opening) then
		return joined({opening, question, advice})
	end
	local short = ____exports.sentence(fault)
	local late = reason == nil and "" or ____exports.sentence((string.gsub(reason, "^expected", "Expected")))
	return joined({
		fits(short) and (short .. " ") .. question or (question .. " ") .. short,
		remark,
		late,
		advice
	})
end
return ____exports
end

-- src/cmdparse/errors/stray-words.ts
modules["errors/stray-words"] = function(import)
local ____exports = {}
local ____model = import("reader/model", "_reader")
local hasParameter = ____model.hasParameter
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local ____nearest = import("text/nearest", "_text")
local nearest = ____nearest.nearest
local ____strings = import("text/strings", "_nvim-commands")
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local ____alternatives = import("errors/alternatives")
local aliasesIn = ____alternatives.aliasesIn
local bareWords = ____alternatives.bareWords
local nearestKey = ____alternatives.nearestKey
local optionNames = ____alternatives.optionNames
local optionWithoutSigns = ____alternatives.optionWithoutSigns
local subcommandAfterOption = ____alternatives.subcommandAfterOption
local subcommandFailure = ____alternatives.subcommandFailure
local subcommandNames = ____alternatives.subcommandNames
local subcommandWithOption = ____alternatives.subcommandWithOption
local ____phrases = import("errors/phrases")
local expecting = ____phrases.expecting
local quoted = ____phrases.quoted
local sentence = ____phrases.sentence
local shown = ____phrases.shown
local AS_TEXT = "To pass it as text, put -- before it."
local MAX_SUSPECTS = 5
local function swallowedSubcommand(scope, evidence)
	local suspects = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		evidence.tokens,
		function(____, it) return hasParameter(it) and it.scope == scope and it.parameter.kind == "positional" end
	)
	local names = subcommandNames(scope, evidence)
	for ____, ____value in ipairs(import("lualib", "_nvim-windows").__TS__ArraySlice(suspects, 0, MAX_SUSPECTS)) do
		local word = ____value.word
		local parameter = ____value.parameter
		local taken = (quoted(word.text) .. " was taken as ") .. shown(parameter.names[1])
		if import("lualib", "_nvim-windows").__TS__ArrayIncludes(names, word.text) then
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
local function takesAnyText(____bindingPattern0)
	local definition
	definition = ____bindingPattern0.definition
	return import("lualib", "_nvim-windows").__TS__ArraySome(
		definition.positionals,
		function(____, it) return (it.choices or it.type or "string") == "string" end
	)
end
local function asText(scope)
	local ____temp_0
	if deepest(scope, "remainder") == nil then
		____temp_0 = nil
	else
		____temp_0 = AS_TEXT
	end
	return ____temp_0
end
function ____exports.unknownOption(problem, evidence)
	local ____problem_1 = problem
	local scope = ____problem_1.scope
	local name = ____problem_1.name
	local word = ____problem_1.word
	local hasRoom = ____problem_1.hasRoom
	local advice = asText(scope)
	local misplaced = misplacedOption(scope, name)
	if misplaced ~= nil then
		return import("lualib", "_nvim-windows").__TS__ObjectAssign(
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
	return import("lualib", "_nvim-windows").__TS__ObjectAssign(
		{fault = ("Unknown option " .. (isCluster and quoted(cluster) .. " in " or "")) .. quoted(name)},
		swallowedSubcommand(scope, evidence),
		{advice = advice or (hasRoom and takesAnyText(scope) and "To pass it as a value, quote it." or nil)}
	)
end
function ____exports.unknownSubcommand(____bindingPattern0, evidence)
	local word
	local scope
	scope = ____bindingPattern0.scope
	word = ____bindingPattern0.word
	local ____word_2 = word
	local text = ____word_2.text
	local names = subcommandNames(scope, evidence)
	if import("lualib", "_nvim-windows").__TS__ArrayIncludes(names, text) then
		return {fault = ("The subcommand " .. quoted(text)) .. " must come before any other argument"}
	end
	local cause = {
		fault = "Unknown subcommand " .. quoted(text),
		reason = expecting(names)
	}
	local failure = subcommandFailure(scope, evidence)
	if failure ~= nil then
		return import("lualib", "_nvim-windows").__TS__ObjectAssign(
			{},
			cause,
			{remark = "Not all could be listed: " .. sentence(failure)}
		)
	end
	local candidates = startsWith(text, "-") and import("lualib", "_nvim-windows").__TS__ArrayConcat(
		optionNames(scope),
		names
	) or import("lualib", "_nvim-windows").__TS__ArrayConcat(
		names,
		aliasesIn(scope),
		bareWords(scope, evidence)
	)
	local suggestion = nearestKey(scope, text) or optionWithoutSigns(scope, text) or nearest(text, candidates)
	return import("lualib", "_nvim-windows").__TS__ObjectAssign(
		{},
		cause,
		suggestion == nil and swallowedSubcommand(scope, evidence) or ({suggestion = suggestion})
	)
end
function ____exports.unexpectedArgument(____bindingPattern0, evidence)
	local isFull
	local word
	local scope
	scope = ____bindingPattern0.scope
	word = ____bindingPattern0.word
	isFull = ____bindingPattern0.isFull
	local ____word_3 = word
	local text = ____word_3.text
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
function ____exports.missingSubcommand(____bindingPattern0, evidence)
	local group
	local scope
	scope = ____bindingPattern0.scope
	group = ____bindingPattern0.group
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
	return import("lualib", "_nvim-windows").__TS__ObjectAssign(
		{
			fault = fault,
			reason = expecting(names)
		},
		swallowedSubcommand(scope, evidence)
	)
end
return ____exports
end

-- src/cmdparse/errors/wording.ts
modules["errors/wording"] = function(import)
local ____exports = {}
local ____usage = import("help/usage", "_help")
local pathWords = ____usage.pathWords
local ____read = import("literals/read", "_literals")
local MAX_DEPTH = ____read.MAX_DEPTH
local ____model = import("reader/model", "_reader")
local typedName = ____model.typedName
local ____scope = import("reader/scope", "_reader")
local findOption = ____scope.findOption
local ____names = import("text/names", "_definition")
local isKeyName = ____names.isKeyName
local ____nearest = import("text/nearest", "_text")
local nearest = ____nearest.nearest
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local startsWith = ____strings.startsWith
local ____alternatives = import("errors/alternatives")
local bareWords = ____alternatives.bareWords
local choicesFor = ____alternatives.choicesFor
local nearestKey = ____alternatives.nearestKey
local optionWithoutSigns = ____alternatives.optionWithoutSigns
local subcommandNames = ____alternatives.subcommandNames
local ____phrases = import("errors/phrases")
local expecting = ____phrases.expecting
local firstLine = ____phrases.firstLine
local oneOf = ____phrases.oneOf
local quoted = ____phrases.quoted
local shown = ____phrases.shown
local ____stray_2Dwords = import("errors/stray-words")
local missingSubcommand = ____stray_2Dwords.missingSubcommand
local unexpectedArgument = ____stray_2Dwords.unexpectedArgument
local unknownOption = ____stray_2Dwords.unknownOption
local unknownSubcommand = ____stray_2Dwords.unknownSubcommand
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
	local ____temp_0
	if type(valueType) == "string" then
		____temp_0 = TYPE_NOUNS[valueType]
	else
		____temp_0 = nil
	end
	local noun = ____temp_0
	local ____temp_1
	if noun == nil then
		____temp_1 = nil
	else
		____temp_1 = "expected " .. noun
	end
	return ____temp_1
end
local function expectedValue(parameter, evidence)
	return expecting(choicesFor(parameter, evidence)) or expectedType(parameter)
end
local function adviceOnValue(____bindingPattern0)
	local next
	local token
	local scope
	scope = ____bindingPattern0.scope
	token = ____bindingPattern0.token
	next = ____bindingPattern0.next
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
	local ____problem_2 = problem
	local token = ____problem_2.token
	local next = ____problem_2.next
	local ____token_parameter_3 = token.parameter
	local minValues = ____token_parameter_3.minValues
	local maxValues = ____token_parameter_3.maxValues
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
local function missingParameter(____bindingPattern0, evidence)
	local uses
	local parameter
	parameter = ____bindingPattern0.parameter
	uses = ____bindingPattern0.uses
	local ____parameter_4 = parameter
	local kind = ____parameter_4.kind
	local minUses = ____parameter_4.minUses
	local minValues = ____parameter_4.minValues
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
local function invalidChoice(____bindingPattern0, evidence)
	local found
	local token
	local scope
	scope = ____bindingPattern0.scope
	token = ____bindingPattern0.token
	found = ____bindingPattern0.found
	local choices = choicesFor(token.parameter, evidence)
	local isPositional = token.parameter.kind == "positional"
	local ____temp_5
	if isPositional and #found > 1 then
		____temp_5 = optionWithoutSigns(scope, found)
	else
		____temp_5 = nil
	end
	local suggestion = ____temp_5 or nearest(found, choices)
	if isPositional then
		if suggestion == nil then
			suggestion = nearestKey(scope, found) or nearest(
				found,
				import("lualib", "_nvim-windows").__TS__ArrayConcat(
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
local function invalidValue(____bindingPattern0)
	local detail
	local found
	local token
	token = ____bindingPattern0.token
	found = ____bindingPattern0.found
	detail = ____bindingPattern0.detail
	local ____token_6 = token
	local parameter = ____token_6.parameter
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
local function tooManyUses(____bindingPattern0)
	local token
	token = ____bindingPattern0.token
	local most = token.parameter.maxUses
	local limit = "can be given only " .. (most == 1 and "once" or tostring(most) .. " times")
	local name = nameOf(token)
	return {fault = token.form == "bare" and (((quoted(token.word.text) .. " sets ") .. name) .. ", which ") .. limit or (name .. " ") .. limit}
end
local WORDINGS = {
	line_too_long = function(____bindingPattern0)
		local bytes
		bytes = ____bindingPattern0.bytes
		return {
			fault = "The line is too long",
			reason = ("it has " .. tostring(bytes)) .. " bytes, and the limit is 1 MiB"
		}
	end,
	unclosed_quote = function(____bindingPattern0)
		local word
		word = ____bindingPattern0.word
		local ____shown_9 = shown
		local ____opt_7 = word.quoting
		return {fault = ((("Missing the closing quote (" .. ____shown_9(____opt_7 and ____opt_7.quote)) .. ") in ") .. shown(word.typed)) .. "."}
	end,
	unknown_option = unknownOption,
	unknown_subcommand = unknownSubcommand,
	ambiguous_name = function(____bindingPattern0)
		local meanings
		local name
		name = ____bindingPattern0.name
		meanings = ____bindingPattern0.meanings
		local sorted = import("lualib", "_nvim-windows").__TS__ArraySlice(meanings)
		table.sort(sorted)
		return {
			fault = quoted(name) .. " is ambiguous",
			reason = "it could be " .. oneOf(sorted)
		}
	end,
	unexpected_argument = unexpectedArgument,
	unexpected_value = function(____bindingPattern0)
		local token
		token = ____bindingPattern0.token
		return {fault = (nameOf(token) .. " takes no value, but got ") .. quoted(token.value)}
	end,
	missing_value = missingValue,
	missing_parameter = missingParameter,
	missing_member = function(____bindingPattern0)
		local members
		members = ____bindingPattern0.members
		local names = import("lualib", "_nvim-windows").__TS__ArrayMap(
			import("lualib", "_nvim-windows").__TS__ArrayFilter(
				members,
				function(____, it) return it.hidden ~= true end
			),
			function(____, it) return it.names[1] end
		)
		return {
			fault = "Missing " .. oneOf(names),
			reason = "one of them is required"
		}
	end,
	missing_subcommand = missingSubcommand,
	too_many_uses = tooManyUses,
	repeated_key = function(____bindingPattern0)
		local key
		key = ____bindingPattern0.key
		return {fault = shown(key) .. "= can be given only once"}
	end,
	clashing_key = function(____bindingPattern0)
		local key
		local token
		token = ____bindingPattern0.token
		key = ____bindingPattern0.key
		return {
			fault = "Cannot set " .. nameOf(token),
			reason = quoted(key) .. " would be both a value and a table"
		}
	end,
	invalid_key = function(____bindingPattern0)
		local fault
		local token
		token = ____bindingPattern0.token
		fault = ____bindingPattern0.fault
		return {
			fault = "Invalid key " .. quoted(typedName(token)),
			reason = fault == "deep" and ("a key can be only " .. tostring(MAX_DEPTH)) .. " deep" or "a name must follow each dot"
		}
	end,
	invalid_literal = function(____bindingPattern0)
		local fault
		local word
		local token
		token = ____bindingPattern0.token
		word = ____bindingPattern0.word
		fault = ____bindingPattern0.fault
		return {
			fault = "Invalid value for " .. nameOf(token),
			reason = LITERAL_FAULTS[fault](word.text)
		}
	end,
	wrong_occasion = function(____bindingPattern0)
		local fault
		local scope
		scope = ____bindingPattern0.scope
		fault = ____bindingPattern0.fault
		return {fault = (shown(table.concat(
			pathWords(scope),
			" "
		)) .. " ") .. OCCASION_FAULTS[fault]}
	end,
	invalid_choice = invalidChoice,
	invalid_value = invalidValue,
	look_alike = function(____bindingPattern0)
		local swap
		local word
		word = ____bindingPattern0.word
		swap = ____bindingPattern0.swap
		return {
			fault = SWAPS[swap.cause](word.text),
			suggestion = swap.meant
		}
	end,
	conflict = function(____bindingPattern0)
		local rival
		local token
		token = ____bindingPattern0.token
		rival = ____bindingPattern0.rival
		return {fault = (nameOf(token) .. " cannot be used with ") .. shown(rival)}
	end,
	missing_requirement = function(____bindingPattern0)
		local needed
		local token
		token = ____bindingPattern0.token
		needed = ____bindingPattern0.needed
		return {fault = (nameOf(token) .. " can be used only with ") .. shown(needed)}
	end,
	failed_choices = function(____bindingPattern0)
		local detail
		local found
		local token
		token = ____bindingPattern0.token
		found = ____bindingPattern0.found
		detail = ____bindingPattern0.detail
		return {
			fault = (("Cannot check " .. quoted(found)) .. " for ") .. nameOf(token),
			reason = detail
		}
	end,
	failed_action = function(____bindingPattern0)
		local detail
		local token
		token = ____bindingPattern0.token
		detail = ____bindingPattern0.detail
		return {
			fault = "Cannot apply " .. nameOf(token),
			reason = detail
		}
	end,
	failed_load = function(____bindingPattern0)
		local detail
		local scope
		scope = ____bindingPattern0.scope
		detail = ____bindingPattern0.detail
		return {
			fault = "Cannot load " .. quoted(scope.name),
			reason = detail
		}
	end,
	undeclared_name = function(____bindingPattern0)
		local name
		local parameter
		parameter = ____bindingPattern0.parameter
		name = ____bindingPattern0.name
		return {
			fault = shown(parameter.names[1]) .. " is wrongly defined",
			reason = ("its conflicts or requires names \"" .. name) .. "\", which is not declared"
		}
	end
}
local function inOurWords(problem, evidence)
	return firstLine(WORDINGS[problem.kind](problem, evidence))
end
function ____exports.causeOf(problem, evidence)
	return problem.kind == "reported" and problem.message or inOurWords(problem, evidence)
end
return ____exports
end

-- src/cmdparse/hints/hint.ts
modules["hints/hint"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local spellingsOf = ____assembly.spellingsOf
local ____collect = import("namespace/collect", "_reader")
local collect = ____collect.collect
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local valuesSoFar = ____known.valuesSoFar
local ____options = import("reader/options", "_reader")
local lastOptionIn = ____options.lastOptionIn
local matchOption = ____options.matchOption
local ____positionals = import("reader/positionals", "_reader")
local shareWords = ____positionals.shareWords
local ____read = import("reader/read", "_reader")
local readToCursor = ____read.readToCursor
local ____reading = import("reader/reading", "_reader")
local awaitsValue = ____reading.awaitsValue
local mayEnterSubcommand = ____reading.mayEnterSubcommand
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local hasSubcommands = ____scope.hasSubcommands
local optionsIn = ____scope.optionsIn
local ____strings = import("text/strings", "_nvim-commands")
local startsWith = ____strings.startsWith
local ____layout = import("hints/layout")
local problemHint = ____layout.problemHint
local usageHint = ____layout.usageHint
local function findProblem(reading)
	if reading.helpScope ~= nil then
		return nil
	end
	local known = reading.problem or deepest(reading.scope, "isParticular") and import("reader/occasion", "_definition-slow-lists").checkOccasion(reading, true)
	if known ~= nil then
		return known
	end
	local function problemWith(coming)
		local tokens = import("reader/suppose", "_nvim-host").tokensSupposing(reading, coming)
		return collect(reading, tokens, "strict").problem or import("namespace/relations", "_nvim-host-files").findConflict(reading.scope, tokens)
	end
	local problem = problemWith(0)
	if problem == nil then
		return nil
	end
	for coming = 1, import("reader/suppose", "_nvim-host").horizonOf(reading) do
		if problemWith(coming) == nil then
			return nil
		end
	end
	return problem
end
local function optionBeingTyped(scope, word)
	local ____opt_0 = lastOptionIn(scope, word)
	local matched = ____opt_0 and ____opt_0.parameter
	if matched ~= nil or word.text == "" or word.quoting ~= nil then
		return matched
	end
	local begun = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		optionsIn(scope),
		function(____, option) return isAdvertised(option) and import("lualib", "_nvim-windows").__TS__ArraySome(
			spellingsOf(option),
			function(____, name) return startsWith(name, word.text) end
		) end
	)
	local ____temp_2
	if #begun == 1 then
		____temp_2 = begun[1]
	else
		____temp_2 = nil
	end
	return ____temp_2
end
local function plainOptionBeingTyped(reading, word)
	local ____reading_3 = reading
	local scope = ____reading_3.scope
	if deepest(scope, "hasPlainOptions") ~= true or awaitsValue(reading) then
		return nil
	end
	local words = word.quoting == nil and import("reader/bare-words", "_definition-lazy").fixedBareWordsIn(scope) or ({})
	local ____opt_4 = import("reader/bare-words", "_definition-lazy").findBareWord(
		import("reader/bare-words", "_definition-lazy").indexBareWords(scope, words),
		word.text
	)
	local ____temp_8 = ____opt_4 and ____opt_4.option
	if ____temp_8 == nil then
		local ____opt_6 = import("reader/pairs", "_command-preview").matchPair(reading, word)
		____temp_8 = ____opt_6 and ____opt_6.parameter
	end
	return ____temp_8
end
local function subcommandHint(reading, word)
	local ____reading_9 = reading
	local scope = ____reading_9.scope
	local known = knownValuesOf(reading)
	for ____, group in ipairs(scope.definition.groups) do
		local selectors = import("reader/subcommands", "_reader-listing").selectorsOf(
			group.members,
			"auto_completing",
			import("lualib", "_nvim-windows").__TS__ObjectAssign({}, known, {word = word}),
			word.text
		)
		local begun = import("lualib", "_nvim-windows").__TS__ArrayFilter(
			import("reader/subcommands", "_reader-listing").selectorsStartingWith(scope, selectors, word.text),
			function(____, ____bindingPattern0)
				local subcommand
				subcommand = ____bindingPattern0.subcommand
				return isAdvertised(subcommand) and import("lualib", "_nvim-windows").__TS__ArrayIncludes(group.members, subcommand)
			end
		)
		local isSettled = #begun == 1 and word.text ~= ""
		if #begun > 0 then
			local ____usageHint_14 = usageHint
			local ____scope_13 = scope
			local ____isSettled_12
			if isSettled then
				local ____opt_10 = begun[1]
				____isSettled_12 = ____opt_10 and ____opt_10.help
			else
				____isSettled_12 = nil
			end
			return ____usageHint_14(____scope_13, known, group, ____isSettled_12)
		end
	end
	return nil
end
function ____exports.hintFor(root, before)
	local reading, word = readToCursor(root, {text = before}, "parsing", valuesSoFar)
	local ____reading_15 = reading
	local scope = ____reading_15.scope
	local problem = findProblem(reading)
	local tokens = import("reader/suppose", "_nvim-host").tokensSupposing(reading, 0)
	local ____temp_16
	if reading.helpScope == nil then
		____temp_16 = import("namespace/look-alikes", "_namespace-look-alikes").findLookAlike(reading, tokens, problem)
	else
		____temp_16 = nil
	end
	local shown = ____temp_16 or problem
	if shown ~= nil then
		return problemHint(
			shown,
			tokens,
			knownValuesOf(reading)
		)
	end
	local function hintAt(parameter)
		return usageHint(
			scope,
			knownValuesOf(reading),
			parameter
		)
	end
	if reading.remainder ~= nil then
		return hintAt(reading.remainder.parameter)
	end
	local ____scope_definition_17 = scope.definition
	local remainder = ____scope_definition_17.remainder
	local greedy = (remainder and remainder.isGreedy) == true and remainder or nil
	if reading.optionsEnd == nil then
		local isDeclared = lastOptionIn(scope, word) ~= nil
		local ____isDeclared_20
		if isDeclared then
			____isDeclared_20 = nil
		else
			____isDeclared_20 = plainOptionBeingTyped(reading, word)
		end
		local option = ____isDeclared_20 or optionBeingTyped(scope, word)
		if option ~= nil or matchOption(scope, word) ~= nil then
			return hintAt(option or greedy)
		end
	end
	local ____opt_21 = reading.openOption
	local taker = ____opt_21 and ____opt_21.parameter or shareWords(reading, 1)
	local mayBeSubcommand = mayEnterSubcommand(reading) and (taker == nil or word.text ~= "")
	local ____hasSubcommands_result_23
	if hasSubcommands(scope.definition) then
		____hasSubcommands_result_23 = greedy
	else
		____hasSubcommands_result_23 = remainder
	end
	local ownRemainder = ____hasSubcommands_result_23
	local ____mayBeSubcommand_24
	if mayBeSubcommand then
		____mayBeSubcommand_24 = subcommandHint(reading, word)
	else
		____mayBeSubcommand_24 = nil
	end
	return ____mayBeSubcommand_24 or hintAt(taker or ownRemainder)
end
return ____exports
end

-- src/cmdparse/hints/layout.ts
modules["hints/layout"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_text")
local clip = ____clip.clip
local ELLIPSIS = ____clip.ELLIPSIS
local printable = ____clip.printable
local ____wrap = import("display/wrap", "_help")
local wrap = ____wrap.wrap
local ____alternatives = import("errors/alternatives")
local evidenceFor = ____alternatives.evidenceFor
local ____wording = import("errors/wording")
local causeOf = ____wording.causeOf
local ____usage = import("help/usage", "_help")
local newHelpContext = ____usage.newHelpContext
local typableUsageParts = ____usage.typableUsageParts
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local MAX_TEXT_LINES = 3
local function textLines(text, width, style)
	local lines = wrap(
		clip((string.gsub(text, "\n", " ")), (width + 1) * MAX_TEXT_LINES),
		width
	)
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		import("lualib", "_nvim-windows").__TS__ArraySlice(lines, 0, MAX_TEXT_LINES),
		function(____, line, index)
			local isCut = index == MAX_TEXT_LINES - 1 and #lines > MAX_TEXT_LINES
			return {{
				text = isCut and clip((line .. " ") .. ELLIPSIS, width) or line,
				style = style
			}}
		end
	)
end
local function usagePieces(parts, current, width)
	local texts = import("lualib", "_nvim-windows").__TS__ArrayMap(
		parts,
		function(____, part) return printable(part.text) end
	)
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
function ____exports.warningHint(text)
	return function(width) return textLines(text, width, "HintError") end
end
function ____exports.problemHint(problem, tokens, known)
	return ____exports.warningHint(causeOf(
		problem,
		evidenceFor(problem, tokens, known)
	))
end
function ____exports.usageHint(scope, known, current, help)
	if help == nil then
		help = current and current.help
	end
	local parts = typableUsageParts(
		scope,
		newHelpContext("help_message", known)
	)
	local index = import("lualib", "_nvim-windows").__TS__ArrayFindIndex(
		parts,
		function(____, part) return current ~= nil and part.subject == current end
	)
	local text = help or scope.definition.help or ""
	return function(width) return import("lualib", "_nvim-windows").__TS__ArrayConcat(
		{usagePieces(parts, index, width)},
		text == "" and ({}) or textLines(text, width, "HintHelp")
	) end
end
return ____exports
end

return modules

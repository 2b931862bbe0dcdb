-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/errors/alternatives.ts
modules["errors/alternatives"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local ____choices = import("definition/choices", "_definition-checks")
local choiceText = ____choices.choiceText
local listChoices = ____choices.listChoices
local ____names = import("definition/names", "_definition")
local isKeyName = ____names.isKeyName
local ____usage = import("help/usage", "_help")
local namesIn = ____usage.namesIn
local ____scope = import("reader/scope", "_definition")
local findOption = ____scope.findOption
local optionsIn = ____scope.optionsIn
local ____subcommands = import("reader/subcommands", "_reader")
local selectorsOf = ____subcommands.selectorsOf
local subcommandsOf = ____subcommands.subcommandsOf
local ____nearest = import("text/nearest", "_text")
local nearest = ____nearest.nearest
function ____exports.choicesFor(parameter, known)
	local choices = listChoices(parameter.choices or ({}), parameter, "error_message", known)
	return __TS__ArrayMap(
		choices,
		function(____, choice) return choiceText(choice) end
	)
end
function ____exports.subcommandNames(scope, known)
	local advertised = __TS__ArrayFilter(
		subcommandsOf(scope.definition),
		function(____, it) return isAdvertised(it) end
	)
	local names = __TS__ArrayMap(
		selectorsOf(advertised, "error_message", known),
		function(____, it) return it.word end
	)
	table.sort(names)
	return names
end
function ____exports.aliasesIn(scope)
	return __TS__ArrayFlatMap(
		subcommandsOf(scope.definition),
		function(____, it) return isAdvertised(it) and (it.aliases or ({})) or ({}) end
	)
end
function ____exports.optionNames(scope)
	return __TS__ArrayFlatMap(
		optionsIn(scope),
		function(____, option) return isAdvertised(option) and namesIn(scope, option) or ({}) end
	)
end
function ____exports.nearestKey(scope, text)
	local equals = string.find(text, "=", 1, true)
	if equals == nil then
		return nil
	end
	local names = ____exports.optionNames(scope)
	local keys = __TS__ArrayFilter(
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
	return __TS__ArrayFind(
		subcommandsOf(scope.definition),
		function(____, subcommand)
			local option = subcommand.parameterNamed[name]
			return option ~= nil and isAdvertised(option) and isAdvertised(subcommand)
		end
	)
end
function ____exports.subcommandFailure(scope, known)
	for ____, subcommand in ipairs(scope.definition.dynamicSubcommands or ({})) do
		local ____, failure = listChoices(subcommand.choices or ({}), subcommand, "error_message", known)
		if failure ~= nil then
			return failure
		end
	end
	return nil
end
return ____exports
end

-- src/cmdparse/errors/describe.ts
modules["errors/describe"] = function(import)
local ____exports = {}
local ____usage = import("help/usage", "_help")
local newHelpContext = ____usage.newHelpContext
local usageLine = ____usage.usageLine
local ____line = import("reader/line", "_definition")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____display = import("text/display", "_text")
local clip = ____display.clip
local ____excerpt = import("errors/excerpt")
local excerpt = ____excerpt.excerpt
local ____wording = import("errors/wording")
local causeOf = ____wording.causeOf
local USAGE_WIDTH = 400
local function rangeOf(problem, line)
	local ____opt_0 = problem.token
	local word = ____opt_0 and ____opt_0.word
	local ____end = #line.text + 1
	return {start_column = word and word.start or ____end, end_column = word and word.stop or ____end}
end
function ____exports.describe(problem, root, line, known)
	local range = rangeOf(problem, line)
	local cause = causeOf(problem, known)
	local marked = excerpt(root.name == nil and "" or root.name .. " ", line.text, range)
	local usage = usageLine(
		problem.scope,
		newHelpContext("error_message", problem.knownValues or known)
	)
	return {
		kind = problem.kind,
		message = (((cause .. "\n") .. marked) .. "\n") .. clip(usage, USAGE_WIDTH),
		range = range
	}
end
function ____exports.describeLongLine(scope, line)
	local bytes = #line.text
	local kind = "line_too_long"
	local message = causeOf(
		{
			kind = kind,
			scope = scope,
			found = tostring(bytes)
		},
		function() return {} end
	)
	return {kind = kind, message = message, range = {start_column = MAX_LINE_BYTES + 1, end_column = bytes}}
end
return ____exports
end

-- src/cmdparse/errors/excerpt.ts
modules["errors/excerpt"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____display = import("text/display", "_text")
local clip = ____display.clip
local clipFront = ____display.clipFront
local INDENT = "  "
local WIDTH = 76
local WORD_WIDTH = 40
function ____exports.excerpt(command, text, range)
	local ____range_0 = range
	local start = ____range_0.start_column
	local stop = ____range_0.end_column
	local rest = string.sub(text, stop + 1)
	local gap = start > #text and text ~= "" and string.sub(text, -1) ~= " " and " " or ""
	local front = (command .. string.sub(text, 1, start - 1)) .. gap
	local frontWidth = host.width(clipFront(front, WIDTH))
	local restWidth = host.width(clip(rest, WIDTH))
	local word = clip(
		string.sub(text, start, stop),
		math.max(WORD_WIDTH, WIDTH - frontWidth - restWidth)
	)
	local room = WIDTH - host.width(word)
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
local ____lualib = import("lualib", "_lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____display = import("text/display", "_text")
local clip = ____display.clip
local ____strings = import("text/strings", "_lualib")
local matches = ____strings.matches
local WORD_WIDTH = 60
local LISTED_WIDTH = 30
local MAX_LISTED = 8
function ____exports.shown(text)
	return clip(text or "", WORD_WIDTH)
end
function ____exports.quoted(text)
	return ("\"" .. ____exports.shown(text)) .. "\""
end
function ____exports.didYouMean(name)
	return name == nil and "" or (" Did you mean " .. ____exports.quoted(name)) .. "?"
end
function ____exports.sentence(text)
	return matches(text, "[.!?]$") and text or text .. "."
end
function ____exports.oneOf(words)
	local listed = __TS__ArrayMap(
		__TS__ArraySlice(words, 0, MAX_LISTED),
		function(____, word)
			local text = clip(word, LISTED_WIDTH)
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
	return #words > 0 and ": expected " .. ____exports.oneOf(words) or ""
end
return ____exports
end

-- src/cmdparse/errors/stray-words.ts
modules["errors/stray-words"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____names = import("definition/names", "_definition")
local bareName = ____names.bareName
local ____compressed_2Doptions = import("reader/compressed-options", "_help")
local matchCluster = ____compressed_2Doptions.matchCluster
local ____scope = import("reader/scope", "_definition")
local deepest = ____scope.deepest
local ____nearest = import("text/nearest", "_text")
local nearest = ____nearest.nearest
local ____strings = import("text/strings", "_lualib")
local matches = ____strings.matches
local ____alternatives = import("errors/alternatives")
local aliasesIn = ____alternatives.aliasesIn
local nearestKey = ____alternatives.nearestKey
local optionNames = ____alternatives.optionNames
local subcommandAfterOption = ____alternatives.subcommandAfterOption
local subcommandFailure = ____alternatives.subcommandFailure
local subcommandNames = ____alternatives.subcommandNames
local subcommandWithOption = ____alternatives.subcommandWithOption
local ____phrases = import("errors/phrases")
local didYouMean = ____phrases.didYouMean
local expecting = ____phrases.expecting
local quoted = ____phrases.quoted
local sentence = ____phrases.sentence
local shown = ____phrases.shown
local AS_TEXT = " To pass it as text, put -- before it."
local MAX_SUSPECTS = 5
local function swallowedSubcommand(scope, names)
	for ____, ____value in ipairs(__TS__ArraySlice(scope.values, 0, MAX_SUSPECTS)) do
		local word = ____value.word
		local parameter = ____value.parameter
		local taken = ((" " .. quoted(word.text)) .. " was taken as ") .. shown(parameter and parameter.names[1] or "a value")
		if __TS__ArrayIncludes(names, word.text) then
			return taken .. ", which comes before the subcommand."
		end
		local suggestion = nearest(word.text, names)
		if suggestion ~= nil then
			return (taken .. ".") .. didYouMean(suggestion)
		end
	end
	return ""
end
local function misplacedOption(scope, name)
	local following = subcommandAfterOption(scope, name)
	if following ~= nil then
		return ((("The option " .. quoted(name)) .. " must come before ") .. quoted(following.name)) .. "."
	end
	local owner = subcommandWithOption(scope, name)
	return owner and ((("The option " .. quoted(name)) .. " must come after ") .. quoted(owner.name)) .. "."
end
local function takesAnyText(scope)
	local ____scope_definition_2 = scope.definition
	local positionals = ____scope_definition_2.positionals
	local maxWords = ____scope_definition_2.maxWords
	return #scope.values < maxWords and __TS__ArraySome(
		positionals,
		function(____, it) return (it.choices or it.type or "string") == "string" end
	)
end
function ____exports.unknownOption(____bindingPattern0, known)
	local token
	local scope
	scope = ____bindingPattern0.scope
	token = ____bindingPattern0.token
	local ____token_3 = token
	local name = ____token_3.name
	local word = ____token_3.word
	local ____temp_4
	if deepest(scope, "remainder") == nil then
		____temp_4 = nil
	else
		____temp_4 = AS_TEXT
	end
	local asText = ____temp_4
	local function swallowed()
		return swallowedSubcommand(
			scope,
			subcommandNames(scope, known)
		)
	end
	local misplaced = misplacedOption(scope, name)
	if misplaced ~= nil then
		return (misplaced .. swallowed()) .. (asText or "")
	end
	local suggestion = nearest(
		name,
		optionNames(scope)
	)
	if suggestion ~= nil then
		return ((("Unknown option " .. quoted(name)) .. ".") .. didYouMean(suggestion)) .. (asText or "")
	end
	local stranger = matchCluster(scope, word)
	local isCluster = stranger ~= string.sub(name, 1, #stranger)
	local cause = (("Unknown option " .. (isCluster and quoted(stranger) .. " in " or "")) .. quoted(name)) .. "."
	return (cause .. swallowed()) .. (asText or (takesAnyText(scope) and " To pass it as a value, quote it." or ""))
end
function ____exports.unknownSubcommand(____bindingPattern0, known)
	local token
	local scope
	scope = ____bindingPattern0.scope
	token = ____bindingPattern0.token
	local text = token.word.text
	local names = subcommandNames(scope, known)
	if __TS__ArrayIncludes(names, text) then
		return ("The subcommand " .. quoted(text)) .. " must come before any other argument."
	end
	local cause = (("Unknown subcommand " .. quoted(text)) .. expecting(names)) .. "."
	local failure = subcommandFailure(scope, known)
	if failure ~= nil then
		return (cause .. " Not all could be listed: ") .. sentence(failure)
	end
	local candidates = matches(text, "^%-") and __TS__ArrayConcat(
		optionNames(scope),
		names
	) or __TS__ArrayConcat(
		names,
		aliasesIn(scope)
	)
	local suggestion = nearestKey(scope, text) or nearest(text, candidates)
	return cause .. (suggestion == nil and swallowedSubcommand(scope, names) or didYouMean(suggestion))
end
function ____exports.unexpectedArgument(____bindingPattern0)
	local token
	local scope
	scope = ____bindingPattern0.scope
	token = ____bindingPattern0.token
	local text = token.word.text
	local room = scope.definition.maxWords
	local command = shown(scope.name or "the command")
	local cause = "Unexpected argument " .. quoted(text)
	if room == 0 then
		cause = cause .. (": " .. command) .. " takes no positional arguments"
	elseif #scope.values == room then
		cause = cause .. ((((": " .. command) .. " takes only ") .. tostring(room)) .. " argument") .. (room == 1 and "" or "s")
	end
	local suggestion = nearestKey(scope, text) or __TS__ArrayFind(
		optionNames(scope),
		function(____, name) return bareName(name) == text end
	)
	return ((cause .. ".") .. didYouMean(suggestion)) .. (deepest(scope, "remainder") == nil and "" or AS_TEXT)
end
function ____exports.missingSubcommand(____bindingPattern0, known)
	local group
	local scope
	scope = ____bindingPattern0.scope
	group = ____bindingPattern0.group
	local names = subcommandNames(scope, known)
	if group == nil and #names == 0 then
		return ("Nothing to run: " .. shown(scope.name or "the command")) .. " has no callback."
	end
	local isTelling = group ~= nil and not matches(
		string.lower(group.name),
		"command"
	)
	local which = isTelling and (" (" .. shown(group.name)) .. ")" or ""
	return ((("Missing subcommand" .. which) .. expecting(names)) .. ".") .. swallowedSubcommand(scope, names)
end
return ____exports
end

-- src/cmdparse/errors/wording.ts
modules["errors/wording"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____choices = import("definition/choices", "_definition-checks")
local choiceText = ____choices.choiceText
local ____names = import("definition/names", "_definition")
local isKeyName = ____names.isKeyName
local ____scope = import("reader/scope", "_definition")
local findOption = ____scope.findOption
local ____nearest = import("text/nearest", "_text")
local nearest = ____nearest.nearest
local ____strings = import("text/strings", "_lualib")
local capture = ____strings.capture
local ____alternatives = import("errors/alternatives")
local choicesFor = ____alternatives.choicesFor
local nearestKey = ____alternatives.nearestKey
local subcommandNames = ____alternatives.subcommandNames
local ____phrases = import("errors/phrases")
local didYouMean = ____phrases.didYouMean
local expecting = ____phrases.expecting
local oneOf = ____phrases.oneOf
local quoted = ____phrases.quoted
local sentence = ____phrases.sentence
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
	directory = "a directory name"
}
local function parameterOf(problem)
	local ____problem_parameter_2 = problem.parameter
	if ____problem_parameter_2 == nil then
		local ____opt_0 = problem.token
		____problem_parameter_2 = ____opt_0 and ____opt_0.parameter
	end
	return ____problem_parameter_2
end
local function nameOf(problem)
	local name = parameterOf(problem).names[1]
	local ____opt_3 = problem.token
	local typed = ____opt_3 and ____opt_3.name or name
	return shown(typed == name and name or (name .. "/") .. typed)
end
local function allowedValues(problem, known)
	local ____opt_5 = problem.choices
	local given = ____opt_5 and __TS__ArrayMap(
		problem.choices,
		function(____, choice) return choiceText(choice) end
	)
	return given or choicesFor(
		parameterOf(problem),
		problem.knownValues or known
	)
end
local function expectedType(parameter)
	local valueType = parameter.type == tonumber and "number" or parameter.type
	local ____temp_7
	if type(valueType) == "string" then
		____temp_7 = TYPE_NOUNS[valueType]
	else
		____temp_7 = nil
	end
	local noun = ____temp_7
	return noun == nil and "" or ": expected " .. noun
end
local function expectedValue(problem, known)
	local values = allowedValues(problem, known)
	return #values > 0 and expecting(values) or expectedType(parameterOf(problem))
end
local function missingValue(problem, known)
	local ____parameterOf_result_8 = parameterOf(problem)
	local minValues = ____parameterOf_result_8.minValues
	local maxValues = ____parameterOf_result_8.maxValues
	local ____problem_token_9 = problem.token
	local valueCount = ____problem_token_9.valueCount
	local name = ____problem_token_9.name
	local value = ____problem_token_9.value
	local cause = nameOf(problem) .. " needs "
	if minValues > 1 then
		cause = cause .. (tostring(minValues) .. " values, but got ") .. tostring(valueCount)
	else
		cause = cause .. (minValues == 1 and maxValues > 1 and "at least 1 value" or "a value")
	end
	if problem.found ~= nil then
		cause = cause .. " before " .. quoted(problem.found)
	end
	cause = cause .. expectedValue(problem, known) .. "."
	local found = capture(problem.found or "", "^[^=]*")
	if found ~= "" and found ~= "--" and findOption(problem.scope, found) == nil then
		return cause .. " To pass that as the value, quote it."
	end
	local isAttached = name ~= nil and value ~= nil and not isKeyName(name)
	return isAttached and minValues > 1 and cause .. " Give them as separate words." or cause
end
local function missingParameter(problem, known)
	if problem.others ~= nil then
		local advertised = __TS__ArrayFilter(
			problem.others,
			function(____, it) return it.hidden ~= true end
		)
		return ("Missing " .. oneOf(__TS__ArrayMap(
			advertised,
			function(____, it) return it.names[1] end
		))) .. ": one of them is required."
	end
	local ____parameterOf_result_10 = parameterOf(problem)
	local kind = ____parameterOf_result_10.kind
	local minUses = ____parameterOf_result_10.minUses
	local minValues = ____parameterOf_result_10.minValues
	local uses = problem.uses or 0
	if uses > 0 then
		return ((((nameOf(problem) .. " must be given ") .. tostring(minUses)) .. " times, but got ") .. tostring(uses)) .. "."
	end
	local amount = minValues > 1 and (" (" .. tostring(minValues)) .. " values)" or ""
	local noun = kind == "option" and "option" or "argument"
	return ((((("Missing required " .. noun) .. " ") .. nameOf(problem)) .. amount) .. expectedValue(problem, known)) .. "."
end
local function invalidChoice(problem, known)
	local ____problem_11 = problem
	local scope = ____problem_11.scope
	local found = problem.found
	local choices = allowedValues(problem, known)
	local suggestion = nearest(found, choices)
	if parameterOf(problem).kind == "positional" then
		if suggestion == nil then
			suggestion = nearestKey(scope, found) or nearest(
				found,
				subcommandNames(scope, known)
			)
		end
	end
	local expected = #choices > 0 and expecting(choices) or ": there is nothing to choose from"
	return ((((("Invalid value " .. quoted(found)) .. " for ") .. nameOf(problem)) .. expected) .. ".") .. didYouMean(suggestion)
end
local function invalidValue(problem)
	local ____problem_12 = problem
	local found = ____problem_12.found
	local detail = ____problem_12.detail
	local parameter = parameterOf(problem)
	local reason = detail == nil and expectedType(parameter) or ": " .. detail
	local suggestion = nearest(found, parameter.type == "boolean" and ({"true", "false"}) or ({}))
	return sentence(((("Invalid value " .. quoted(found)) .. " for ") .. nameOf(problem)) .. reason) .. didYouMean(suggestion)
end
local function authorError(problem)
	local ____problem_13 = problem
	local token = ____problem_13.token
	local scope = ____problem_13.scope
	local found = ____problem_13.found
	local parameter = ____problem_13.parameter
	local detail = problem.detail
	if parameter ~= nil then
		return (nameOf(problem) .. " is wrongly defined: ") .. sentence(detail)
	end
	if (token and token.parameter) == nil then
		return (("Cannot load " .. quoted(scope.name)) .. ": ") .. sentence(detail)
	end
	local what = found == nil and "apply" or ("check " .. quoted(found)) .. " for"
	return (((("Cannot " .. what) .. " ") .. nameOf(problem)) .. ": ") .. sentence(detail)
end
local WORDINGS = {
	line_too_long = function(____bindingPattern0)
		local found
		found = ____bindingPattern0.found
		return ("The line is too long: it has " .. shown(found)) .. " bytes, and the limit is 1 MiB."
	end,
	unclosed_quote = function(____bindingPattern0)
		local token
		token = ____bindingPattern0.token
		local ____opt_16 = token and token.word.quoting
		return ((("Missing the closing quote (" .. (____opt_16 and ____opt_16.quote)) .. ") in ") .. shown(token and token.word.typed)) .. "."
	end,
	unknown_option = unknownOption,
	unknown_subcommand = unknownSubcommand,
	ambiguous_name = function(____bindingPattern0)
		local token
		token = ____bindingPattern0.token
		local ____token_22 = token
		local word = ____token_22.word
		local meanings = ____token_22.meanings
		table.sort(meanings)
		return ((quoted(token and token.name or word.text) .. " is ambiguous: it could be ") .. oneOf(meanings)) .. "."
	end,
	unexpected_argument = unexpectedArgument,
	unexpected_value = function(problem)
		local ____nameOf_result_28 = nameOf(problem)
		local ____quoted_27 = quoted
		local ____opt_25 = problem.token
		return ((____nameOf_result_28 .. " takes no value, but got ") .. ____quoted_27(____opt_25 and ____opt_25.value)) .. "."
	end,
	missing_value = missingValue,
	missing_parameter = missingParameter,
	missing_subcommand = missingSubcommand,
	too_many_uses = function(problem)
		local most = parameterOf(problem).maxUses
		return ((nameOf(problem) .. " can be given only ") .. (most == 1 and "once" or tostring(most) .. " times")) .. "."
	end,
	invalid_choice = invalidChoice,
	invalid_value = invalidValue,
	conflict = function(problem) return ((nameOf(problem) .. " cannot be used with ") .. shown(problem.found)) .. "." end,
	missing_requirement = function(problem) return ((nameOf(problem) .. " can be used only with ") .. shown(problem.found)) .. "." end,
	author_error = authorError
}
function ____exports.causeOf(problem, known)
	return WORDINGS[problem.kind](problem, known)
end
return ____exports
end

-- src/cmdparse/help/hint.ts
modules["help/hint"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____wording = import("errors/wording")
local causeOf = ____wording.causeOf
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____display = import("text/display", "_text")
local clip = ____display.clip
local ELLIPSIS = ____display.ELLIPSIS
local printable = ____display.printable
local ____wrap = import("text/wrap", "_help")
local wrap = ____wrap.wrap
local ____usage = import("help/usage", "_help")
local newHelpContext = ____usage.newHelpContext
local usageParts = ____usage.usageParts
local MAX_TEXT_LINES = 3
local function textLines(text, width, style)
	local lines = wrap(
		clip((string.gsub(text, "\n", " ")), (width + 1) * MAX_TEXT_LINES),
		width
	)
	return __TS__ArrayMap(
		__TS__ArraySlice(lines, 0, MAX_TEXT_LINES),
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
	local texts = __TS__ArrayMap(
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
function ____exports.problemHint(problem, known)
	local cause = causeOf(problem, known)
	return function(width) return textLines(cause, width, "HintError") end
end
function ____exports.usageHint(scope, known, current, help)
	if help == nil then
		help = current and current.help
	end
	local parts = usageParts(
		scope,
		newHelpContext("help_message", known)
	)
	local index = __TS__ArrayFindIndex(
		parts,
		function(____, part) return current ~= nil and part.subject == current end
	)
	local text = help or scope.definition.help or ""
	return function(width) return __TS__ArrayConcat(
		{usagePieces(parts, index, width)},
		text == "" and ({}) or textLines(text, width, "HintHelp")
	) end
end
return ____exports
end

return modules

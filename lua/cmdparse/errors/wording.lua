-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____choices = require("cmdparse.definition.choices")
local choiceText = ____choices.choiceText
local ____names = require("cmdparse.definition.names")
local isKeyName = ____names.isKeyName
local ____compressed_2Doptions = require("cmdparse.reader.compressed-options")
local matchCluster = ____compressed_2Doptions.matchCluster
local ____scope = require("cmdparse.reader.scope")
local deepest = ____scope.deepest
local ____display = require("cmdparse.text.display")
local clip = ____display.clip
local ____nearest = require("cmdparse.text.nearest")
local nearest = ____nearest.nearest
local ____strings = require("cmdparse.text.strings")
local matches = ____strings.matches
local ____alternatives = require("cmdparse.errors.alternatives")
local choicesFor = ____alternatives.choicesFor
local nearestKey = ____alternatives.nearestKey
local optionNames = ____alternatives.optionNames
local subcommandAfterOption = ____alternatives.subcommandAfterOption
local aliasesIn = ____alternatives.aliasesIn
local subcommandNames = ____alternatives.subcommandNames
local WORD_WIDTH = 60
local MAX_LISTED = 8
local TYPE_NOUNS = {
	string = nil,
	number = "a number",
	integer = "an integer",
	boolean = "true or false",
	file = "a file name",
	directory = "a directory name"
}
local function shown(text)
	return clip(text or "", WORD_WIDTH)
end
local function quoted(text)
	return ("\"" .. shown(text)) .. "\""
end
local function counted(count, noun)
	return ((tostring(count) .. " ") .. noun) .. (count == 1 and "" or "s")
end
local function didYouMean(name)
	return name == nil and "" or (" Did you mean " .. quoted(name)) .. "?"
end
local function sentence(text)
	return matches(text, "[.!?]$") and text or text .. "."
end
local function oneOf(words)
	local listed = __TS__ArrayMap(
		__TS__ArraySlice(words, 0, MAX_LISTED),
		function(____, word) return (word == "" or matches(word, "[ ,]")) and ("\"" .. clip(word, 30)) .. "\"" or clip(word, 30) end
	)
	local last = #words > MAX_LISTED and tostring(#words - MAX_LISTED) .. " more" or table.remove(listed)
	return #listed == 0 and (last or "") or (table.concat(listed, ", ") .. " or ") .. last
end
local function expecting(words)
	return #words > 0 and ": expected " .. oneOf(words) or ""
end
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
	local ____temp_7
	if type(parameter.type) == "string" then
		____temp_7 = TYPE_NOUNS[parameter.type]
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
local function unknownOption(problem)
	local ____problem_8 = problem
	local scope = ____problem_8.scope
	local ____problem_token_9 = problem.token
	local name = ____problem_token_9.name
	if name == nil then
		name = ""
	end
	local word = ____problem_token_9.word
	local below = subcommandAfterOption(scope, name)
	local suggestion = nearest(
		name,
		optionNames(scope)
	)
	local stranger = matchCluster(scope, word)
	local cause = (("Unknown option " .. quoted(name)) .. ".") .. didYouMean(suggestion)
	if below ~= nil then
		cause = ((("The option " .. quoted(name)) .. " must come before ") .. quoted(below.name)) .. "."
	elseif suggestion == nil and stranger ~= string.sub(name, 1, #stranger) then
		cause = ((("Unknown option " .. quoted(stranger)) .. " in ") .. quoted(name)) .. "."
	end
	if deepest(scope, "remainder") ~= nil then
		return cause .. " To pass it as text, put -- before it."
	end
	local mayBeValue = below == nil and #scope.values < scope.definition.maxWords
	return mayBeValue and suggestion == nil and cause .. " To pass it as a value, quote it." or cause
end
local function unexpectedArgument(problem)
	local ____problem_10 = problem
	local scope = ____problem_10.scope
	local text = problem.token.word.text
	local room = scope.definition.maxWords
	local command = shown(scope.name or "the command")
	local cause = "Unexpected argument " .. quoted(text)
	if room == 0 then
		cause = cause .. (": " .. command) .. " takes no positional arguments"
	elseif #scope.values == room then
		cause = cause .. ((": " .. command) .. " takes only ") .. counted(room, "argument")
	end
	local suggestion = nearestKey(scope, text) or nearest(
		text,
		optionNames(scope)
	)
	if suggestion ~= nil then
		return (cause .. ".") .. didYouMean(suggestion)
	end
	local hasRemainder = deepest(scope, "remainder") ~= nil
	return hasRemainder and cause .. ". To pass it as text, put -- before it." or cause .. "."
end
local function missingValue(problem, known)
	local ____parameterOf_result_11 = parameterOf(problem)
	local minValues = ____parameterOf_result_11.minValues
	local maxValues = ____parameterOf_result_11.maxValues
	local ____problem_token_12 = problem.token
	local valueCount = ____problem_token_12.valueCount
	if valueCount == nil then
		valueCount = 0
	end
	local name = ____problem_token_12.name
	local value = ____problem_token_12.value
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
	local ____parameterOf_result_13 = parameterOf(problem)
	local kind = ____parameterOf_result_13.kind
	local minUses = ____parameterOf_result_13.minUses
	local uses = problem.uses or 0
	if uses > 0 then
		return ((((nameOf(problem) .. " must be given ") .. tostring(minUses)) .. " times, but got ") .. tostring(uses)) .. "."
	end
	local noun = kind == "option" and "option" or "argument"
	return (((("Missing required " .. noun) .. " ") .. nameOf(problem)) .. expectedValue(problem, known)) .. "."
end
local function missingSubcommand(problem, known)
	local ____problem_14 = problem
	local scope = ____problem_14.scope
	local group = ____problem_14.group
	local names = subcommandNames(scope, known)
	if group == nil and #names == 0 then
		return ("Nothing to run: " .. shown(scope.name or "the command")) .. " has no callback."
	end
	local isTelling = group ~= nil and not matches(
		string.lower(group.name),
		"command"
	)
	local ____opt_15 = scope.values[#scope.values]
	local lastWord = ____opt_15 and ____opt_15.word.text or ""
	local cause = (("Missing subcommand" .. (isTelling and (" (" .. shown(group.name)) .. ")" or "")) .. expecting(names)) .. "."
	return cause .. didYouMean(nearest(lastWord, names))
end
local function invalidChoice(problem, known)
	local ____problem_17 = problem
	local scope = ____problem_17.scope
	local found = ____problem_17.found
	if found == nil then
		found = ""
	end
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
local function authorError(problem)
	local ____problem_18 = problem
	local token = ____problem_18.token
	local scope = ____problem_18.scope
	local found = ____problem_18.found
	local parameter = ____problem_18.parameter
	local detail = ____problem_18.detail
	if detail == nil then
		detail = ""
	end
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
		if found == nil then
			found = ""
		end
		return ("The line is too long: it has " .. found) .. " bytes, and the limit is 1 MiB."
	end,
	unclosed_quote = function(____bindingPattern0)
		local found
		local token
		token = ____bindingPattern0.token
		found = ____bindingPattern0.found
		local ____opt_21 = token and token.word.quoting
		return ((("Missing the closing quote (" .. (____opt_21 and ____opt_21.quote)) .. ") in ") .. shown(found)) .. "."
	end,
	unknown_option = unknownOption,
	unknown_subcommand = function(____bindingPattern0, known)
		local token
		local scope
		scope = ____bindingPattern0.scope
		token = ____bindingPattern0.token
		local text = token.word.text
		local names = subcommandNames(scope, known)
		local suggestion = nearestKey(scope, text) or nearest(
			text,
			__TS__ArrayConcat(
				names,
				aliasesIn(scope)
			)
		)
		return ((("Unknown subcommand " .. quoted(text)) .. expecting(names)) .. ".") .. didYouMean(suggestion)
	end,
	ambiguous_name = function(____bindingPattern0)
		local token
		token = ____bindingPattern0.token
		local ____token_25 = token
		local name = ____token_25.name
		local word = ____token_25.word
		local meanings = ____token_25.meanings
		if meanings == nil then
			meanings = {}
		end
		table.sort(meanings)
		return ((quoted(name or word.text) .. " is ambiguous: it could be ") .. oneOf(meanings)) .. "."
	end,
	unexpected_argument = unexpectedArgument,
	unexpected_value = function(problem)
		local ____nameOf_result_28 = nameOf(problem)
		local ____opt_26 = problem.token
		return ((____nameOf_result_28 .. " takes no value, but got ") .. quoted(____opt_26 and ____opt_26.value)) .. "."
	end,
	missing_value = missingValue,
	missing_parameter = missingParameter,
	missing_subcommand = missingSubcommand,
	too_many_uses = function(problem)
		local most = parameterOf(problem).maxUses
		return ((nameOf(problem) .. " can be given only ") .. (most == 1 and "once" or tostring(most) .. " times")) .. "."
	end,
	invalid_choice = invalidChoice,
	invalid_value = function(problem)
		local ____problem_29 = problem
		local found = ____problem_29.found
		local detail = ____problem_29.detail
		local reason = detail == nil and expectedType(parameterOf(problem)) or ": " .. detail
		return sentence(((("Invalid value " .. quoted(found)) .. " for ") .. nameOf(problem)) .. reason)
	end,
	conflict = function(problem)
		local ____nameOf_result_34 = nameOf(problem)
		local ____opt_32 = problem.others
		local ____opt_30 = ____opt_32 and ____opt_32[1]
		return ((____nameOf_result_34 .. " cannot be used with ") .. shown(____opt_30 and ____opt_30.names[1])) .. "."
	end,
	missing_requirement = function(problem) return ((nameOf(problem) .. " can be used only with ") .. shown(problem.found)) .. "." end,
	author_error = authorError
}
function ____exports.causeOf(problem, known)
	return WORDINGS[problem.kind](problem, known)
end
return ____exports

-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____choices = require("cmdparse.definition.choices")
local choiceText = ____choices.choiceText
local ____names = require("cmdparse.definition.names")
local isKeyName = ____names.isKeyName
local ____scope = require("cmdparse.reader.scope")
local findOption = ____scope.findOption
local ____nearest = require("cmdparse.text.nearest")
local nearest = ____nearest.nearest
local ____strings = require("cmdparse.text.strings")
local capture = ____strings.capture
local ____alternatives = require("cmdparse.errors.alternatives")
local choicesFor = ____alternatives.choicesFor
local nearestKey = ____alternatives.nearestKey
local subcommandNames = ____alternatives.subcommandNames
local ____phrases = require("cmdparse.errors.phrases")
local didYouMean = ____phrases.didYouMean
local expecting = ____phrases.expecting
local oneOf = ____phrases.oneOf
local quoted = ____phrases.quoted
local sentence = ____phrases.sentence
local shown = ____phrases.shown
local ____stray_2Dwords = require("cmdparse.errors.stray-words")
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

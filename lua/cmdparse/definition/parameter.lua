-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____checks = require("cmdparse.definition.checks")
local ANY = ____checks.ANY
local checkChoices = ____checks.checkChoices
local checkKeys = ____checks.checkKeys
local checkStrings = ____checks.checkStrings
local checkTable = ____checks.checkTable
local BOOLEAN = ____checks.BOOLEAN
local CHOICES = ____checks.CHOICES
local mistake = ____checks.mistake
local STRING = ____checks.STRING
local TABLE = ____checks.TABLE
local ____choices = require("cmdparse.definition.choices")
local isChoiceList = ____choices.isChoiceList
local ____interpreted = require("cmdparse.definition.interpreted")
local keepInterpreted = ____interpreted.keepInterpreted
local ____names = require("cmdparse.definition.names")
local bareName = ____names.bareName
local isKeyName = ____names.isKeyName
local readName = ____names.readName
local NAMES = {string = true, table = true}
local KEY_TYPES = {
	[1] = NAMES,
	name = NAMES,
	names = NAMES,
	destination = STRING,
	nargs = {number = true, string = true},
	count = {number = true, string = true},
	action = {string = true, ["function"] = true},
	type = {string = true, ["function"] = true},
	choices = CHOICES,
	complete = CHOICES,
	required = BOOLEAN,
	default = ANY,
	const = ANY,
	help = STRING,
	value_hint = STRING,
	negatable = BOOLEAN,
	separator = STRING,
	conflicts = TABLE,
	requires = TABLE,
	inherited = BOOLEAN,
	hidden = BOOLEAN,
	deprecated = STRING
}
local ACTIONS = {
	store = {},
	store_true = {takesNoValue = true, default = false},
	store_false = {takesNoValue = true, default = true},
	store_const = {takesNoValue = true},
	count = {takesNoValue = true, repeats = true},
	append = {repeats = true},
	extend = {repeats = true}
}
local TYPES = {
	string = true,
	number = true,
	integer = true,
	boolean = true,
	file = true,
	directory = true
}
local REMAINDER = "..."
local UNTYPABLE = "this name cannot be typed as an option"
local VALUE_RANGES = {["?"] = {0, 1}, ["*"] = {0, math.huge}, ["+"] = {1, math.huge}, [REMAINDER] = {0, 1}}
local function refuse(name, problem)
	mistake("parameter", name, problem)
end
local function isWhole(value, least)
	return type(value) == "number" and value >= least and value % 1 == 0
end
local function namesOf(options)
	local given = options.names or options.name or options[1]
	if type(given) == "string" and given ~= "" then
		return {given}
	end
	local list = type(given) == "table" and given or ({})
	if #list == 0 then
		refuse(nil, "it needs a name")
	end
	return checkStrings(list, "names", "parameter", list[1])
end
local function readNames(names, nargs)
	local isOption, bare = readName(names[1])
	if nargs == REMAINDER then
		return "remainder", bare
	end
	if isOption == nil then
		refuse(names[1], UNTYPABLE)
	end
	for index = 2, #names do
		local name = names[index]
		local isAlsoOption = readName(name)
		if isAlsoOption == nil then
			refuse(name, UNTYPABLE)
		end
		if isAlsoOption ~= isOption then
			refuse(names[1], ("positional and option names cannot be mixed, as with \"" .. name) .. "\"")
		end
	end
	return isOption and "option" or "positional", bare
end
local function checkSwitch(parameter, name)
	local problem
	if parameter.kind ~= "option" then
		problem = "is for options, not positionals"
	elseif parameter.maxValues ~= 0 then
		problem = "takes no value, so nargs must be 0"
	elseif parameter.choices ~= nil then
		problem = "takes no value, so no choices"
	end
	if problem ~= nil then
		refuse(name, (("action \"" .. parameter.action) .. "\" ") .. problem)
	end
end
local function checkCombination(parameter, options, name)
	if options.required == true and options.default ~= nil then
		refuse(name, "a default cannot go with required = true")
	end
	if parameter.maxValues == 0 or parameter.minValues > 1 then
		if parameter.kind == "option" then
			for ____, key in ipairs(parameter.names) do
				if isKeyName(key) then
					refuse(key, "a key=value option takes its one value in the same word")
				end
			end
		elseif parameter.maxValues == 0 then
			refuse(name, "a positional cannot have nargs = 0")
		end
	end
	if parameter.destination == "execute" and parameter.action ~= "store_const" and type(parameter.action) == "string" then
		refuse(name, "the namespace keeps the callback under \"execute\"; set another destination")
	end
end
local function isRefined(options)
	return options.action == "store_const" or options.const ~= nil or options.negatable == true or options.inherited == true or options.hidden == true or (options.complete or options.separator or options.deprecated) ~= nil or (options.conflicts or options.requires) ~= nil
end
function ____exports.defineParameter(options)
	checkTable(options, "add_parameter")
	local names = namesOf(options)
	local name = names[1]
	options = checkKeys(options, KEY_TYPES, "parameter", name)
	local ____options_0 = options
	local action = ____options_0.action
	if action == nil then
		action = "store"
	end
	local choices = ____options_0.choices
	local nargs = ____options_0.nargs
	local valueType = ____options_0.type
	local kind, bare = readNames(names, nargs)
	local traits = ACTIONS[type(action) == "string" and action or "store"]
	if traits == nil then
		local known = "store, store_true, store_false, store_const, count, append, extend"
		refuse(name, ((("unknown action \"" .. action) .. "\"; use ") .. known) .. " or a function")
	end
	if valueType ~= nil and type(valueType) == "string" and TYPES[valueType] == nil then
		local known = "string, number, integer, boolean, file, directory"
		refuse(name, ((("unknown type \"" .. valueType) .. "\"; use ") .. known) .. " or a function")
	end
	if choices ~= nil then
		checkChoices(choices, "choices", "parameter", name)
	end
	local minValues = traits.takesNoValue == true and 0 or 1
	local maxValues = minValues
	if nargs ~= nil then
		local range = isWhole(nargs, 0) and ({nargs, nargs}) or VALUE_RANGES[nargs]
		if range == nil then
			refuse(
				name,
				("unknown nargs " .. tostring(nargs)) .. "; use a whole number, \"?\", \"*\", \"+\" or REMAINDER"
			)
		end
		minValues = range[1]
		maxValues = range[2]
	end
	local count = options.count or (traits.repeats == true and kind == "option" and "*" or 1)
	local isUnlimited = count == "*" or count == "+"
	if count ~= 1 and not isUnlimited and not isWhole(count, 1) then
		refuse(
			name,
			("unknown count " .. tostring(count)) .. "; use a whole number from 1, \"*\" or \"+\""
		)
	end
	local ____options_required_1 = options.required
	if ____options_required_1 == nil then
		____options_required_1 = kind == "positional" and options.default == nil and count ~= "*" and minValues > 0
	end
	local required = ____options_required_1
	local absentValue = options.default
	if absentValue == nil and options.negatable ~= true then
		absentValue = traits.default
		if kind == "remainder" then
			absentValue = ""
		end
		if kind == "positional" and nargs == "*" then
			absentValue = {}
		end
	end
	local parameter = {
		names = names,
		kind = kind,
		destination = options.destination == nil and bare or bareName(options.destination),
		action = action,
		minValues = minValues,
		maxValues = maxValues,
		minUses = required and (isUnlimited and 1 or count) or 0,
		maxUses = isUnlimited and math.huge or count,
		required = required,
		default = absentValue,
		type = valueType,
		choices = choices,
		help = options.help,
		valueHint = options.value_hint
	}
	if traits.takesNoValue == true then
		checkSwitch(parameter, name)
	end
	checkCombination(parameter, options, name)
	if isRefined(options) then
		require("cmdparse.definition.refinements").refine(parameter, options, name)
	end
	return parameter
end
keepInterpreted({
	____exports.defineParameter,
	readNames,
	readName,
	checkKeys,
	isChoiceList
})
return ____exports

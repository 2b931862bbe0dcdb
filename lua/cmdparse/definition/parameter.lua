-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____checks = require("cmdparse.definition.checks")
local ANY_TYPE = ____checks.ANY_TYPE
local checkChoices = ____checks.checkChoices
local checkKeys = ____checks.checkKeys
local checkStrings = ____checks.checkStrings
local checkTable = ____checks.checkTable
local ____checks = require("cmdparse.definition.checks")
local mistake = ____checks.mistake
local unwrapCallable = ____checks.unwrapCallable
local ____names = require("cmdparse.definition.names")
local bareName = ____names.bareName
local isKeyName = ____names.isKeyName
local isOptionName = ____names.isOptionName
local KEY_TYPES = {
    [1] = "string or table",
    name = "string or table",
    names = "string or table",
    destination = "string",
    nargs = "number or string",
    count = "number or string",
    action = "string or function",
    type = "string or function",
    choices = "table, string or function",
    complete = "table, string or function",
    required = "boolean",
    default = ANY_TYPE,
    const = ANY_TYPE,
    help = "string",
    value_hint = "string",
    negatable = "boolean",
    separator = "string",
    conflicts = "table",
    requires = "table",
    inherited = "boolean",
    hidden = "boolean",
    deprecated = "string"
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
    if type(given) ~= "table" or (given and #given) == 0 then
        refuse(nil, "it needs a name")
    end
    local list = given
    return checkStrings(list, "names", "parameter", list[1])
end
local function kindOf(names, nargs)
    local isOption = isOptionName(names[1])
    for ____, name in ipairs(names) do
        if isOptionName(name) ~= isOption then
            refuse(names[1], ("positional and option names cannot be mixed, as with \"" .. name) .. "\"")
        end
        if isOption and nargs ~= REMAINDER then
            local untypable = string.find(
                string.sub(name, 1, -2),
                "[= \t-\r]"
            )
            local badEnd = string.find(name, "^[^\"'=].*[^ \t-\r]$")
            if untypable ~= nil or badEnd == nil and #name > 1 or name == "--" then
                refuse(name, "this name cannot be typed as an option")
            end
        end
    end
    if nargs == REMAINDER then
        return "remainder"
    end
    return isOption and "option" or "positional"
end
local function valueRange(name, nargs)
    if isWhole(nargs, 0) then
        return nargs, nargs
    end
    if nargs == "?" or nargs == REMAINDER then
        return 0, 1
    end
    if nargs == "*" then
        return 0, math.huge
    end
    if nargs == "+" then
        return 1, math.huge
    end
    refuse(
        name,
        ("unknown nargs " .. tostring(nargs)) .. "; use a whole number, \"?\", \"*\", \"+\" or REMAINDER"
    )
end
local function traitsOf(name, action)
    if type(action) ~= "string" then
        return ACTIONS.store
    end
    local known = "store, store_true, store_false, store_const, count, append, extend"
    local traits = ACTIONS[action]
    return traits or refuse(name, ((("unknown action \"" .. action) .. "\"; use ") .. known) .. " or a function")
end
local function defaultOf(options, kind, traits)
    if options.default ~= nil or options.negatable == true then
        return options.default
    end
    if kind == "remainder" then
        return ""
    end
    if kind == "positional" and options.nargs == "*" then
        return {}
    end
    return traits.default
end
local function checkCombination(parameter, options, name)
    local ____parameter_2 = parameter
    local action = ____parameter_2.action
    local choices = ____parameter_2.choices
    local kind = ____parameter_2.kind
    local maxValues = ____parameter_2.maxValues
    if options.default ~= nil and options.required == true then
        refuse(name, "a default cannot go with required = true")
    end
    if traitsOf(name, action).takesNoValue == true then
        local what = action
        if kind ~= "option" then
            refuse(name, ("action \"" .. what) .. "\" is for options, not positionals")
        end
        if maxValues ~= 0 then
            refuse(name, ("action \"" .. what) .. "\" takes no value, so nargs must be 0")
        end
        if choices ~= nil then
            refuse(name, ("action \"" .. what) .. "\" takes no value, so no choices")
        end
    end
    if maxValues == 0 and kind ~= "option" then
        refuse(name, "a positional cannot have nargs = 0")
    end
    if maxValues == 0 or parameter.minValues > 1 then
        for ____, key in ipairs(parameter.names) do
            if isKeyName(key) then
                refuse(key, "a key=value option takes its one value in the same word")
            end
        end
    end
    local mayBeCallback = action == "store_const" or type(action) == "function"
    if parameter.destination == "execute" and not mayBeCallback then
        refuse(name, "the namespace keeps the callback under \"execute\"; set another destination")
    end
end
local function isRefined(options)
    local ____options_3 = options
    local complete = ____options_3.complete
    local separator = ____options_3.separator
    local conflicts = ____options_3.conflicts
    local requires = ____options_3.requires
    local deprecated = ____options_3.deprecated
    local ____options_const_4 = options.const
    if ____options_const_4 == nil then
        ____options_const_4 = complete
    end
    local ____temp_7 = (____options_const_4 or separator or conflicts or requires or deprecated) ~= nil
    if not ____temp_7 then
        local ____options_negatable_5 = options.negatable
        if ____options_negatable_5 == nil then
            ____options_negatable_5 = options.inherited
        end
        local ____options_negatable_5_6 = ____options_negatable_5
        if ____options_negatable_5_6 == nil then
            ____options_negatable_5_6 = options.hidden
        end
        ____temp_7 = ____options_negatable_5_6 ~= nil
    end
    return ____temp_7 or options.action == "store_const"
end
function ____exports.defineParameter(options)
    checkTable(options, "add_parameter")
    local names = namesOf(options)
    local name = names[1]
    checkKeys(options, KEY_TYPES, "parameter", name)
    local kind = kindOf(names, options.nargs)
    local action = unwrapCallable(options.action or "store")
    local traits = traitsOf(name, action)
    local nargs = options.nargs or (traits.takesNoValue == true and 0 or 1)
    local minValues, maxValues = valueRange(name, nargs)
    local count = options.count or (traits.repeats == true and kind == "option" and "*" or 1)
    local isCounted = isWhole(count, 1)
    if not isCounted and count ~= "*" and count ~= "+" then
        refuse(
            name,
            ("unknown count " .. tostring(count)) .. "; use a whole number from 1, \"*\" or \"+\""
        )
    end
    local valueType = unwrapCallable(options.type)
    if type(valueType) == "string" and TYPES[valueType] == nil then
        local known = "string, number, integer, boolean, file, directory"
        refuse(name, ((("unknown type \"" .. valueType) .. "\"; use ") .. known) .. " or a function")
    end
    local choices = unwrapCallable(options.choices)
    checkChoices(choices, "choices", "parameter", name)
    local ____options_required_8 = options.required
    if ____options_required_8 == nil then
        ____options_required_8 = kind == "positional" and options.default == nil and count ~= "*" and minValues > 0
    end
    local required = ____options_required_8
    local leastUses = isCounted and count or 1
    local parameter = {
        names = names,
        kind = kind,
        destination = bareName(options.destination or name),
        action = action,
        minValues = minValues,
        maxValues = maxValues,
        minUses = required and leastUses or 0,
        maxUses = isCounted and count or math.huge,
        required = required,
        default = defaultOf(options, kind, traits),
        type = valueType,
        choices = choices,
        help = options.help,
        valueHint = options.value_hint
    }
    checkCombination(parameter, options, name)
    if isRefined(options) then
        require("cmdparse.definition.refinements").refine(parameter, options, name)
    end
    return parameter
end
return ____exports

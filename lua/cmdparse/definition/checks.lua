-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.ANY_TYPE = "any value"
function ____exports.mistake(subject, name, problem)
    local which = type(name) == "string" and (" \"" .. name) .. "\"" or ""
    error(((("cmdparse: " .. subject) .. which) .. ": ") .. problem, 0)
end
function ____exports.isCallable(value)
    if type(value) ~= "table" then
        return type(value) == "function"
    end
    local metatable = getmetatable(value)
    return (metatable and metatable.__call) ~= nil
end
function ____exports.unwrapCallable(value)
    if type(value) ~= "table" or not ____exports.isCallable(value) then
        return value
    end
    return function(argument) return value(argument) end
end
function ____exports.checkKeys(options, types, subject, name)
    for key, value in pairs(options) do
        local expected = types[key]
        if expected == nil then
            local diagnostics = require("cmdparse.diagnostics")
            diagnostics.noteUnknownKey(subject, name, key, types)
        elseif expected ~= type(value) and expected ~= ____exports.ANY_TYPE then
            local actual = ____exports.isCallable(value) and "function" or type(value)
            local found = string.find(expected, actual, 1, true)
            if found == nil then
                ____exports.mistake(subject, name, (((key .. " must be a ") .. expected) .. ", not a ") .. actual)
            end
        end
    end
end
function ____exports.checkTable(options, call)
    if type(options) ~= "table" then
        ____exports.mistake(
            call,
            nil,
            "expected a table, got " .. type(options)
        )
    end
end
function ____exports.checkList(list, key, subject, name)
    local firstKey = next(list)
    if firstKey ~= nil and #list == 0 then
        ____exports.mistake(subject, name, key .. " must be a list")
    end
end
function ____exports.checkStrings(list, key, subject, name)
    ____exports.checkList(list, key, subject, name)
    local strings = {}
    for ____, item in ipairs(list) do
        if type(item) ~= "string" or item == "" then
            ____exports.mistake(subject, name, ("each item of " .. key) .. " must be a non-empty string")
        end
        strings[#strings + 1] = item
    end
    return strings
end
function ____exports.checkChoices(choices, key, subject, name)
    if type(choices) ~= "table" then
        return
    end
    ____exports.checkList(choices, key, subject, name)
    for ____, item in ipairs(choices) do
        local ____temp_2
        if type(item) == "table" then
            ____temp_2 = item.value
        else
            ____temp_2 = item
        end
        local value = ____temp_2
        if type(value) ~= "string" and type(value) ~= "number" then
            ____exports.mistake(subject, name, ("each item of " .. key) .. " must be a string, a number or { value, help }")
        end
    end
end
return ____exports

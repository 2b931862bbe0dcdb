-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____choices = require("cmdparse.definition.choices")
local isChoiceList = ____choices.isChoiceList
____exports.STRING = {string = true}
____exports.BOOLEAN = {boolean = true}
____exports.TABLE = {table = true}
____exports.CHOICES = {table = true, string = true, ["function"] = true}
____exports.ANY = {}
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
local function withFunction(options, key)
	local copy = {}
	for other, value in pairs(options) do
		copy[other] = value
	end
	local callable = copy[key]
	copy[key] = function(argument) return callable(argument) end
	return copy
end
local function typeNames(types)
	local names = {}
	for name in pairs(types) do
		names[#names + 1] = name
	end
	table.sort(names)
	return table.concat(names, " or ")
end
function ____exports.checkKeys(options, keyTypes, subject, name)
	local checked = options
	for key, value in pairs(options) do
		local types = keyTypes[key]
		local actual = type(value)
		if types == nil then
			require("cmdparse.diagnostics").noteUnknownKey(subject, name, key, keyTypes)
		elseif actual == "table" and types["function"] == true and ____exports.isCallable(value) then
			checked = withFunction(checked, key)
		elseif types[actual] == nil and types ~= ____exports.ANY then
			____exports.mistake(
				subject,
				name,
				(((key .. " must be a ") .. typeNames(types)) .. ", not a ") .. actual
			)
		end
	end
	return checked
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
	if not isChoiceList(choices) then
		____exports.mistake(subject, name, ("each item of " .. key) .. " must be a string, a number or { value, help }")
	end
end
return ____exports

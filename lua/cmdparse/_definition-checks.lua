-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/parser-grammar.ts
modules["command/parser-grammar"] = function(import)
local ____exports = {}
local ____scope = import("reader/scope", "_definition")
local rootScope = ____scope.rootScope
local ____source = import("command/source")
local parserFrom = ____source.parserFrom
function ____exports.parserGrammar(source)
	local parser = parserFrom(source)
	return {
		run = function(line, options) return import("command/run", "_command-run").runLine(
			rootScope(parser, options.name),
			line,
			options
		) end,
		complete = function(____bindingPattern0, before, after)
			local name
			name = ____bindingPattern0.name
			return import("completion/complete", "_completion-complete").complete(
				rootScope(parser, name),
				before,
				after
			)
		end,
		hint = function(____bindingPattern0, before)
			local name
			name = ____bindingPattern0.name
			return import("command/hint", "_command").hintFor(
				rootScope(parser, name),
				before
			)
		end,
		preview = function(line, options, namespace, buffer) return import("command/preview", "_command-run").previewLine(
			rootScope(parser, options.name),
			line,
			options,
			namespace,
			buffer
		) end
	}
end
return ____exports
end

-- src/cmdparse/command/source.ts
modules["command/source"] = function(import)
local ____exports = {}
local ____checks = import("definition/checks")
local isCallable = ____checks.isCallable
function ____exports.parserFrom(source)
	local parser = source
	if isCallable(source) then
		parser = source()
	end
	if type(parser) ~= "table" or not (parser.parameterNamed ~= nil) then
		error(
			"cmdparse: expected a parser, or a function that returns one, but got " .. type(parser),
			0
		)
	end
	return parser
end
return ____exports
end

-- src/cmdparse/definition/checks.ts
modules["definition/checks"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices")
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
			import("diagnostics", "_text").noteUnknownKey(subject, name, key, keyTypes)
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
end

-- src/cmdparse/definition/choices.ts
modules["definition/choices"] = function(import)
local ____exports = {}
function ____exports.isChoiceList(list)
	if type(list) ~= "table" then
		return false
	end
	for ____, item in ipairs(list) do
		local itemType = type(item)
		if itemType == "table" then
			itemType = type(item.value)
		end
		if itemType ~= "string" and itemType ~= "number" then
			return false
		end
	end
	return true
end
function ____exports.listOf(choices)
	return type(choices) == "string" and ({choices}) or choices
end
function ____exports.choiceText(choice)
	if type(choice) == "string" then
		return choice
	end
	return tostring(type(choice) == "table" and choice.value or choice)
end
function ____exports.choiceHelp(choice)
	return type(choice) == "table" and type(choice.help) == "string" and choice.help or nil
end
function ____exports.hasChoice(choices, text)
	for ____, choice in ipairs(choices) do
		if ____exports.choiceText(choice) == text then
			return true
		end
	end
	return false
end
function ____exports.callForChoices(lister, data, name)
	local succeeded, result = pcall(lister, data)
	if succeeded and (result == nil or result == false) then
		return nil, nil
	end
	if succeeded and (type(result) == "string" or ____exports.isChoiceList(result)) then
		return ____exports.listOf(result), nil
	end
	local failure = succeeded and ("it returned a " .. type(result)) .. " that is not a list of choices" or result
	local diagnostics = import("diagnostics", "_text")
	return nil, diagnostics.noteAuthorError("choices of " .. (name or "?"), failure)
end
local function wordContext(owner)
	if owner.kind == nil then
		return "parameter_names"
	end
	return owner.kind == "option" and "value_matching" or "position_matching"
end
function ____exports.listChoices(choices, owner, purpose, knownValues, currentValue)
	if type(choices) ~= "function" then
		return ____exports.listOf(choices), nil
	end
	local namespace = {}
	for key, value in pairs(knownValues()) do
		namespace[key] = value
	end
	local data = {
		current_value = currentValue,
		contexts = {
			purpose,
			wordContext(owner)
		},
		namespace = namespace
	}
	local ____exports_callForChoices_3 = ____exports.callForChoices
	local ____choices_2 = choices
	local ____opt_0 = owner.names
	local list, failure = ____exports_callForChoices_3(____choices_2, data, ____opt_0 and ____opt_0[1] or owner.name)
	return list or ({}), failure
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/preview.ts
modules["command/preview"] = function(import)
local ____exports = {}
local ____collect = import("namespace/collect", "_reader")
local collect = ____collect.collect
local ____known = import("namespace/known", "_reader")
local valuesSoFar = ____known.valuesSoFar
local ____read = import("reader/read", "_reader")
local readLine = ____read.readLine
local ____reading = import("reader/reading", "_reader")
local pathOf = ____reading.pathOf
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local ____line = import("words/line", "_nvim-commands")
local isTooLong = ____line.isTooLong
local ____input = import("command/input", "_reader")
local inputOf = ____input.inputOf
local ____origins = import("command/origins", "_nvim-commands")
local origins = ____origins.origins
function ____exports.previewLine(root, line, options, previewNamespace, previewBuffer)
	if isTooLong(line) then
		return 0
	end
	local reading = readLine(root, line, "parsing", valuesSoFar)
	local preview = deepest(reading.scope, "preview")
	if preview == nil or reading.helpScope ~= nil then
		return 0
	end
	local data = {
		namespace = collect(reading, reading.tokens, "tolerant").namespace,
		path = pathOf(reading),
		options = options,
		input = inputOf(reading),
		preview_namespace = previewNamespace,
		preview_buffer = previewBuffer
	}
	origins[data] = function() return nil end
	return preview(data)
end
return ____exports
end

-- src/cmdparse/definition/traits.ts
modules["definition/traits"] = function(import)
local ____exports = {}
local ____mistakes = import("definition/mistakes")
local mistake = ____mistakes.mistake
local TRAITS = {"hasPreview", "wantsRange", "wantsBang", "isParticular"}
local function announce(parser, trait)
	if parser[trait] == true then
		return
	end
	parser[trait] = true
	parser.hasTraits = true
	local ____opt_0 = parser.onNewTrait
	if ____opt_0 ~= nil then
		____opt_0()
	end
	if parser.parent ~= nil then
		announce(parser.parent, trait)
	end
end
function ____exports.passTraitsUp(child, parent)
	for ____, trait in ipairs(TRAITS) do
		if child[trait] == true then
			announce(parent, trait)
		end
	end
end
function ____exports.attachPreview(parser, preview)
	parser.preview = preview
	announce(parser, "hasPreview")
end
function ____exports.attachRangeAndBang(parser, ____bindingPattern0)
	local bang
	local range
	range = ____bindingPattern0.range
	bang = ____bindingPattern0.bang
	if type(range) == "string" and range ~= "required" then
		mistake("parser", parser.name, ("unknown range \"" .. range) .. "\"; use true, false or \"required\"")
	end
	parser.range = range
	parser.bang = bang
	if range == true or range == "required" then
		announce(parser, "wantsRange")
	end
	if bang == true then
		announce(parser, "wantsBang")
	end
	if range == false or range == "required" or bang == false then
		announce(parser, "isParticular")
	end
end
return ____exports
end

-- src/cmdparse/reader/listing.ts
modules["reader/listing"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
local callForChoices = ____choices.callForChoices
local listOf = ____choices.listOf
local WITHOUT_COMMAND = {__index = function(_, key) return key == "options" and ({bang = false, range = 0}) or nil end}
local function wordContext(owner)
	if not (owner.kind ~= nil) then
		return "parameter_names"
	end
	return owner.kind == "option" and "value_matching" or "position_matching"
end
local function dataFor(owner, purpose, known, currentValue)
	local namespace = {}
	for key, value in pairs(known.values()) do
		namespace[key] = value
	end
	local ____known_scope_0 = known.scope
	local occasion = ____known_scope_0.occasion
	local data = {
		current_value = currentValue,
		contexts = {
			purpose,
			wordContext(owner)
		},
		namespace = namespace,
		options = occasion and ({bang = occasion.bang == true, range = occasion.range or 0})
	}
	return occasion == nil and setmetatable(data, WITHOUT_COMMAND) or data
end
function ____exports.listChoices(choices, owner, purpose, known, currentValue)
	if type(choices) ~= "function" then
		return listOf(choices), nil
	end
	local name = owner.kind ~= nil and owner.names[1] or owner.name
	local list, failure = callForChoices(
		choices,
		dataFor(owner, purpose, known, currentValue),
		name
	)
	return list or ({}), failure
end
return ____exports
end

-- src/cmdparse/reader/pairs.ts
modules["reader/pairs"] = function(import)
local ____exports = {}
function ____exports.pairsIn(scope)
	if scope.definition.pairs ~= nil then
		return scope.definition.pairs
	end
	do
		local above = scope.parent
		while above ~= nil do
			local ____opt_0 = above.definition.pairs
			if (____opt_0 and ____opt_0.inherited) == true then
				return above.definition.pairs
			end
			above = above.parent
		end
	end
	return nil
end
function ____exports.matchPair(____bindingPattern0, word)
	local optionsEnd
	local openOption
	local scope
	scope = ____bindingPattern0.scope
	openOption = ____bindingPattern0.openOption
	optionsEnd = ____bindingPattern0.optionsEnd
	local ____temp_2
	if (openOption or optionsEnd) == nil then
		____temp_2 = ____exports.pairsIn(scope)
	else
		____temp_2 = nil
	end
	local parameter = ____temp_2
	local ____temp_5
	local ____opt_3 = word.quoting
	if (____opt_3 and ____opt_3.isLiteral) == true then
		____temp_5 = nil
	else
		____temp_5 = import("definition/plain-options", "_definition-plain-options").keyOf(word.text)
	end
	local key = ____temp_5
	if parameter == nil or key == nil then
		return nil
	end
	local value = string.sub(word.text, #key + 2)
	local valueCount = value == "" and word.quoting == nil and 0 or 1
	return {
		kind = "pair",
		word = word,
		scope = scope,
		parameter = parameter,
		name = key .. "=",
		value = value,
		valueCount = valueCount
	}
end
return ____exports
end

return modules

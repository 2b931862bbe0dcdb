-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____choices = require("cmdparse.definition.choices")
local choiceText = ____choices.choiceText
local hasChoice = ____choices.hasChoice
local listChoices = ____choices.listChoices
local listOf = ____choices.listOf
local ____options = require("cmdparse.reader.options")
local isNegation = ____options.isNegation
local ____scope = require("cmdparse.reader.scope")
local HELP_OPTION = ____scope.HELP_OPTION
local ____store = require("cmdparse.namespace.store")
local copyOf = ____store.copyOf
local defaultsOf = ____store.defaultsOf
local store = ____store.store
local LONG_LIST = 32
local function record(collection, token, value)
	store(collection.namespace, token.parameter, value)
	local ____opt_0 = collection.steps
	if ____opt_0 ~= nil then
		local ____collection_steps_1 = collection.steps
		____collection_steps_1[#____collection_steps_1 + 1] = {token = token, value = value}
	end
end
local function scopeOf(reading, parameter)
	for ____, scope in ipairs(reading.scopes) do
		if scope.definition.parameterNamed[parameter.names[1]] == parameter then
			return scope
		end
	end
	return reading.scope
end
local function refuse(collection, kind, token, found, detail)
	local scope = scopeOf(collection.reading, token.parameter)
	local function knownValues()
		return collection.namespace
	end
	if collection.problem == nil then
		collection.problem = {
			kind = kind,
			scope = scope,
			token = token,
			found = found,
			detail = detail,
			knownValues = knownValues
		}
	end
end
local function isListed(collection, choices, text)
	if #choices < LONG_LIST then
		return hasChoice(choices, text)
	end
	if collection.choiceSets == nil then
		collection.choiceSets = {}
	end
	local set = collection.choiceSets[choices]
	if set == nil then
		set = {}
		for ____, choice in ipairs(choices) do
			set[choiceText(choice)] = true
		end
		collection.choiceSets[choices] = set
	end
	return set[text] ~= nil
end
local function checkChoice(collection, token, text)
	local parameter = token.parameter
	local choices = parameter.choices
	if choices == nil then
		return true
	end
	if type(choices) ~= "function" then
		if isListed(
			collection,
			listOf(choices),
			text
		) then
			return true
		end
		refuse(collection, "invalid_choice", token, text)
		return false
	end
	if collection.rigour == "trusting" then
		return true
	end
	local function known()
		return collection.namespace
	end
	local list, failure = listChoices(
		choices,
		parameter,
		"parsing",
		known,
		text
	)
	if hasChoice(list, text) then
		return true
	end
	refuse(
		collection,
		failure == nil and "invalid_choice" or "author_error",
		token,
		text,
		failure
	)
	return false
end
local function collectItem(collection, token, text)
	local parameter = token.parameter
	if not checkChoice(collection, token, text) then
		return
	end
	local value = text
	if parameter.type ~= nil then
		local ____require_result_3 = require("cmdparse.namespace.convert")
		local convert = ____require_result_3.convert
		local ____convert_8 = convert
		local ____parameter_type_6 = parameter.type
		local ____text_7 = text
		local ____opt_4 = token.word.quoting
		local converted, detail = ____convert_8(____parameter_type_6, ____text_7, ____opt_4 and ____opt_4.quote)
		if converted == nil then
			return refuse(
				collection,
				"invalid_value",
				token,
				text,
				detail
			)
		end
		value = converted
	end
	local ____opt_9 = collection.openLists
	local list = ____opt_9 and ____opt_9[parameter]
	if list == nil then
		record(collection, token, value)
	else
		list[#list + 1] = value
	end
end
local function bareValueOf(token)
	local parameter = token.parameter
	if parameter.action == "store_false" then
		return false
	end
	if parameter.action == "store_true" then
		return not isNegation(token)
	end
	if parameter.const ~= nil then
		return copyOf(parameter.const)
	end
	local ____temp_11
	if parameter.maxValues == 0 then
		____temp_11 = true
	else
		____temp_11 = nil
	end
	return ____temp_11
end
local function startUse(collection, token)
	local parameter = token.parameter
	local isBare = token.valueCount == 0 and parameter.maxValues <= 1
	if isBare then
		if parameter.minValues == 0 then
			record(
				collection,
				token,
				bareValueOf(token)
			)
		end
	elseif parameter.action == "extend" then
		record(collection, token, nil)
	elseif parameter.maxValues > 1 or parameter.separator ~= nil then
		local list = {}
		local ____collection_12, ____openLists_13 = collection, "openLists"
		if ____collection_12[____openLists_13] == nil then
			____collection_12[____openLists_13] = {}
		end
		collection.openLists[parameter] = list
		record(collection, token, list)
	end
end
local function collectToken(collection, token, parameter)
	local ____token_15 = token
	local value = ____token_15.value
	local valueCount = ____token_15.valueCount
	if valueCount ~= nil then
		startUse(collection, token)
	end
	if value == nil or valueCount == 0 then
		return
	end
	if parameter.separator == nil then
		return collectItem(collection, token, value)
	end
	if value == "" then
		return
	end
	local ____require_result_16 = require("cmdparse.text.strings")
	local splitAt = ____require_result_16.splitAt
	for ____, item in ipairs(splitAt(value, parameter.separator)) do
		collectItem(collection, token, item)
		if collection.problem ~= nil and collection.rigour == "strict" then
			return
		end
	end
end
function ____exports.collect(reading, rigour, steps)
	local collection = {
		reading = reading,
		rigour = rigour,
		namespace = defaultsOf(reading.scopes),
		steps = steps
	}
	for ____, token in ipairs(reading.tokens) do
		local parameter = token.parameter
		if parameter ~= nil and parameter ~= HELP_OPTION then
			collectToken(collection, token, parameter)
			if collection.problem ~= nil and rigour == "strict" then
				break
			end
		end
	end
	return collection
end
return ____exports

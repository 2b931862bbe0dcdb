-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/namespace/convert.ts
modules["namespace/convert"] = function(import)
local ____exports = {}
local ____raised = import("diagnostics/raised", "_help")
local messageOf = ____raised.messageOf
local ____strings = import("text/strings", "_nvim")
local matches = ____strings.matches
local BOOLEANS = {
	["true"] = true,
	yes = true,
	on = true,
	["1"] = true,
	["false"] = false,
	no = false,
	off = false,
	["0"] = false
}
local MAX_INTEGER = 2 ^ 53 - 1
local function toNumber(text)
	local ____matches_result_0
	if matches(text, "[^0-9.eE+-]") then
		____matches_result_0 = nil
	else
		____matches_result_0 = tonumber(text)
	end
	local value = ____matches_result_0
	local ____temp_1
	if value == math.huge or value == -math.huge then
		____temp_1 = nil
	else
		____temp_1 = value
	end
	return ____temp_1
end
local function toInteger(text)
	if not matches(text, "^[-+]?[0-9]+$") then
		return nil
	end
	local value = tonumber(text) or math.huge
	if value > MAX_INTEGER or value < -MAX_INTEGER then
		return nil, "it is too large"
	end
	return value == 0 and 0 or value
end
local function callConverter(converter, text)
	local succeeded, value, advice = pcall(converter, text)
	if succeeded and value ~= nil then
		return value
	end
	local ____messageOf_3 = messageOf
	local ____succeeded_2
	if succeeded then
		____succeeded_2 = advice
	else
		____succeeded_2 = value
	end
	return nil, ____messageOf_3(____succeeded_2)
end
function ____exports.convert(valueType, text, quote)
	if type(valueType) ~= "string" then
		return callConverter(valueType, text)
	end
	if valueType == "string" then
		return text
	end
	if valueType == "number" then
		return toNumber(text)
	end
	if valueType == "integer" then
		return toInteger(text)
	end
	if valueType == "boolean" then
		return BOOLEANS[string.lower(text)]
	end
	return import("paths/expand", "_completion").expandPath(text, quote)
end
return ____exports
end

-- src/cmdparse/reader/remainder.ts
modules["reader/remainder"] = function(import)
local ____exports = {}
local ____split = import("words/split", "_nvim")
local isSpace = ____split.isSpace
local splitWords = ____split.splitWords
local wordFrom = ____split.wordFrom
local ____model = import("reader/model", "_reader")
local lacksValue = ____model.lacksValue
local ____scope = import("reader/scope", "_reader")
local hasSubcommands = ____scope.hasSubcommands
function ____exports.remainderFrom(line, position)
	local ____opt_0 = wordFrom(line.text, position)
	local start = ____opt_0 and ____opt_0.start or #line.text + 1
	if line.isJoined == true then
		local texts = import("lualib", "_lualib").__TS__ArrayMap(
			splitWords(line.text, start),
			function(____, word) return word.text end
		)
		return {
			text = table.concat(texts, " "),
			start = start,
			stop = #line.text
		}
	end
	local stop = #line.text
	while stop >= start and isSpace(string.byte(line.text, stop)) do
		stop = stop - 1
	end
	return {
		text = string.sub(line.text, start, stop),
		start = start,
		stop = stop
	}
end
function ____exports.strandedWord(____bindingPattern0)
	local tokens
	local plain
	local helpScope
	local scope
	scope = ____bindingPattern0.scope
	helpScope = ____bindingPattern0.helpScope
	plain = ____bindingPattern0.plain
	tokens = ____bindingPattern0.tokens
	local ____scope_2 = scope
	local definition = ____scope_2.definition
	if definition.remainder == nil or hasSubcommands(definition) or helpScope ~= nil then
		return nil
	end
	local uses = {}
	for ____, ____value in ipairs(plain) do
		local index = ____value.index
		local word = ____value.word
		local token = tokens[index + 1]
		if (token and token.kind) == "plain" then
			return word
		end
		if (token and token.kind) == "positional" then
			local count = (uses[token.parameter] or 0) + 1
			if count > token.parameter.minUses and lacksValue(token) then
				return word
			end
			uses[token.parameter] = count
		end
	end
	return nil
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/namespace/convert.ts
modules["namespace/convert"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_lualib")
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
	local ____require_result_2 = import("errors/raised", "_text")
	local messageOf = ____require_result_2.messageOf
	local ____messageOf_4 = messageOf
	local ____succeeded_3
	if succeeded then
		____succeeded_3 = advice
	else
		____succeeded_3 = value
	end
	return nil, ____messageOf_4(____succeeded_3)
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
	return import("paths/expand", "_completion-paths").expandPath(text, quote)
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/diagnostics/notes.ts
modules["diagnostics/notes"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_text")
local clip = ____clip.clip
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____nearest = import("text/nearest", "_text")
local nearest = ____nearest.nearest
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local startsWith = ____strings.startsWith
local ____raised = import("diagnostics/raised")
local messageOf = ____raised.messageOf
local MAX_IDLE_KEYS = 100
local MAX_ERRORS = 20
____exports.idleKeys = {}
____exports.recentErrors = {}
local isLogged = {}
local function callerPlace()
	local ____capture_2 = capture
	local ____opt_0 = debug.getinfo(1, "S")
	local ourFolder = ____capture_2(____opt_0 and ____opt_0.source or "", "^.*[/\\]")
	do
		local level = 2
		while true do
			local frame = debug.getinfo(level, "Sl")
			if frame == nil then
				return ""
			end
			local isAuthors = (frame.currentline or 0) > 0 and not startsWith(frame.source or "", ourFolder)
			if isAuthors then
				return (((" (" .. frame.short_src) .. ":") .. tostring(frame.currentline)) .. ")"
			end
			level = level + 1
		end
	end
end
local function noteOnce(subject, name, fault, advice)
	local owner = type(name) == "string" and ((subject .. " \"") .. name) .. "\"" or subject
	local message = ((((owner .. " ") .. fault) .. callerPlace()) .. ".") .. advice
	if not (isLogged[message] ~= nil) then
		if #____exports.idleKeys >= MAX_IDLE_KEYS then
			isLogged[table.remove(____exports.idleKeys, 1)] = nil
		end
		local ____exports_idleKeys_3 = ____exports.idleKeys
		____exports_idleKeys_3[#____exports_idleKeys_3 + 1] = message
	end
	isLogged[message] = isLogged[message] == true or host.log("warn", message)
end
function ____exports.noteIdleKey(subject, name, key, reason)
	noteOnce(subject, name, (("has the key \"" .. key) .. "\", which has no effect ") .. reason, "")
end
function ____exports.noteUnknownKey(subject, name, key, known)
	local knownKeys = {}
	for knownKey in pairs(known) do
		if type(knownKey) == "string" then
			knownKeys[#knownKeys + 1] = knownKey
		end
	end
	table.sort(knownKeys)
	local suggestion = nearest(
		tostring(key),
		knownKeys
	)
	local advice = suggestion == nil and "" or (" Did you mean \"" .. suggestion) .. "\"?"
	noteOnce(
		subject,
		name,
		("has the unknown key \"" .. tostring(key)) .. "\"",
		advice
	)
end
function ____exports.noteAuthorError(source, failure)
	local summary = messageOf(failure) or "it gave no reason"
	local message = (source .. ": ") .. clip(
		type(failure) == "string" and failure or summary,
		500
	)
	if not import("lualib", "_nvim-windows").__TS__ArrayIncludes(____exports.recentErrors, message) then
		if #____exports.recentErrors >= MAX_ERRORS then
			table.remove(____exports.recentErrors, 1)
		end
		local ____exports_recentErrors_4 = ____exports.recentErrors
		____exports_recentErrors_4[#____exports_recentErrors_4 + 1] = message
	end
	host.log("error", message)
	return summary
end
function ____exports.quietly(source, work)
	local succeeded, result = pcall(work)
	if succeeded then
		return result
	end
	____exports.noteAuthorError(source, result)
	return nil
end
return ____exports
end

-- src/cmdparse/diagnostics/raised.ts
modules["diagnostics/raised"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_text")
local clip = ____clip.clip
local MAX_WIDTH = 200
local POSITIONS = {"^.-%.lua:%d+: ", "^%[string \".-\"%]:%d+: ", "^[^%s:]*[^%s:%d]:%d+: "}
local function withoutPositions(message)
	for ____, position in ipairs(POSITIONS) do
		local ____, ____end = string.find(message, position)
		if ____end ~= nil then
			return withoutPositions(string.sub(message, ____end + 1))
		end
	end
	return message
end
local function textOf(raised)
	if type(raised) ~= "table" then
		return raised
	end
	local metatable = getmetatable(raised)
	if (metatable and metatable.__tostring) == nil then
		return raised.message
	end
	local ____, text = pcall(tostring, raised)
	return text
end
function ____exports.messageOf(raised)
	local text = textOf(raised)
	if type(text) ~= "string" then
		return nil
	end
	local firstLine = string.match(
		string.sub(text, 1, 10 * MAX_WIDTH),
		"[^\n]+"
	)
	local message = withoutPositions(firstLine or "")
	local ____temp_2
	if message == "" then
		____temp_2 = nil
	else
		____temp_2 = clip(message, MAX_WIDTH)
	end
	return ____temp_2
end
return ____exports
end

-- src/cmdparse/namespace/convert.ts
modules["namespace/convert"] = function(import)
local ____exports = {}
local ____raised = import("diagnostics/raised")
local messageOf = ____raised.messageOf
local ____strings = import("text/strings", "_nvim-commands")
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
function ____exports.convert(valueType, text, spelling)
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
	return import("paths/expand", "_definition-refinements").expandPath(text, spelling)
end
return ____exports
end

return modules

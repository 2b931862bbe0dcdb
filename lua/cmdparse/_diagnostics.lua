-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/diagnostics/notes.ts
modules["diagnostics/notes"] = function(import)
local exports = {}
local host = import("host/current", "_core").host
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local startsWith = _strings.startsWith
local messageOf = import("diagnostics/raised").messageOf
local MAX_IDLE_KEYS = 100
local MAX_ERRORS = 20
exports.notes = {idleKeys = {}, recentErrors = {}, isLogged = {}, completionTypes = {}}
local function callerPlace()
	local _capture_2 = capture
	local _opt_0 = debug.getinfo(1, "S")
	local ourFolder = _capture_2(_opt_0 and _opt_0.source or "", "^.*[/\\]")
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
	local idleKeys = exports.notes.idleKeys
	local isLogged = exports.notes.isLogged
	local owner = type(name) == "string" and ((subject .. " \"") .. name) .. "\"" or subject
	local message = ((((owner .. " ") .. fault) .. callerPlace()) .. ".") .. advice
	if not (isLogged[message] ~= nil) then
		if #idleKeys >= MAX_IDLE_KEYS then
			isLogged[table.remove(idleKeys, 1)] = nil
		end
		idleKeys[#idleKeys + 1] = message
	end
	isLogged[message] = isLogged[message] == true or host.log("warn", message)
end
function exports.noteIdleKey(subject, name, key, reason)
	local shown = type(key) == "string" and key or ("[" .. tostring(key)) .. "]"
	noteOnce(subject, name, (("has the key \"" .. shown) .. "\", which has no effect ") .. reason, "")
end
function exports.noteUnknownKey(subject, name, key, known)
	local knownKeys = {}
	for knownKey in pairs(known) do
		if type(knownKey) == "string" then
			knownKeys[#knownKeys + 1] = knownKey
		end
	end
	table.sort(knownKeys)
	local suggestion = import("text/nearest", "_help").nearest(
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
function exports.noteAuthorError(source, failure)
	local recentErrors = exports.notes.recentErrors
	local summary = messageOf(failure) or "it gave no reason"
	local message = (source .. ": ") .. import("display/clip", "_help").clip(
		type(failure) == "string" and failure or summary,
		500
	)
	if not import("lualib", "_helpers").__TS__ArrayIncludes(recentErrors, message) then
		if #recentErrors >= MAX_ERRORS then
			table.remove(recentErrors, 1)
		end
		recentErrors[#recentErrors + 1] = message
	end
	host.log("error", message)
	return summary
end
return exports
end

-- src/cmdparse/diagnostics/raised.ts
modules["diagnostics/raised"] = function(import)
local exports = {}
local MAX_WIDTH = 200
local POSITIONS = {"^.-%.lua:%d+: ", "^%[string \".-\"%]:%d+: ", "^[^%s:]*[^%s:%d]:%d+: "}
local function withoutPositions(message)
	for __, position in ipairs(POSITIONS) do
		local __, _end = string.find(message, position)
		if _end ~= nil then
			return withoutPositions(string.sub(message, _end + 1))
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
	local __, text = pcall(tostring, raised)
	return text
end
function exports.messageOf(raised)
	local text = textOf(raised)
	if type(text) ~= "string" then
		return nil
	end
	local firstLine = string.match(
		string.sub(text, 1, 10 * MAX_WIDTH),
		"[^\n]+"
	)
	local message = withoutPositions(firstLine or "")
	local _temp_2
	if message == "" then
		_temp_2 = nil
	else
		_temp_2 = import("display/clip", "_help").clip(message, MAX_WIDTH)
	end
	return _temp_2
end
return exports
end

return modules

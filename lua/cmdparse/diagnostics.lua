-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____raised = require("cmdparse.errors.raised")
local messageOf = ____raised.messageOf
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____display = require("cmdparse.text.display")
local clip = ____display.clip
local ____nearest = require("cmdparse.text.nearest")
local nearest = ____nearest.nearest
local ____strings = require("cmdparse.text.strings")
local capture = ____strings.capture
local startsWith = ____strings.startsWith
local MAX_UNKNOWN_KEYS = 100
local MAX_ERRORS = 20
____exports.unknownKeys = {}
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
	local owner = type(name) == "string" and ((subject .. " \"") .. name) .. "\"" or subject
	local advice = suggestion == nil and "" or (" Did you mean \"" .. suggestion) .. "\"?"
	local message = (((((owner .. " has the unknown key \"") .. tostring(key)) .. "\"") .. callerPlace()) .. ".") .. advice
	if not (isLogged[message] ~= nil) then
		if #____exports.unknownKeys >= MAX_UNKNOWN_KEYS then
			isLogged[table.remove(____exports.unknownKeys, 1)] = nil
		end
		local ____exports_unknownKeys_3 = ____exports.unknownKeys
		____exports_unknownKeys_3[#____exports_unknownKeys_3 + 1] = message
	end
	isLogged[message] = isLogged[message] == true or host.log("warn", message)
end
function ____exports.noteAuthorError(source, failure)
	local summary = messageOf(failure) or "it gave no reason"
	local message = (source .. ": ") .. clip(
		type(failure) == "string" and failure or summary,
		500
	)
	if not __TS__ArrayIncludes(____exports.recentErrors, message) then
		if #____exports.recentErrors >= MAX_ERRORS then
			table.remove(____exports.recentErrors, 1)
		end
		local ____exports_recentErrors_4 = ____exports.recentErrors
		____exports_recentErrors_4[#____exports_recentErrors_4 + 1] = message
	end
	host.log("error", message)
	return summary
end
return ____exports

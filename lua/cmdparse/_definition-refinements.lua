-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/refinements.ts
modules["definition/refinements"] = function(import)
local ____exports = {}
local ____names = import("text/names", "_definition")
local prefixLength = ____names.prefixLength
local ____utf8 = import("text/utf8", "_nvim")
local characterLength = ____utf8.characterLength
local ____checks = import("definition/checks", "_definition")
local checkChoices = ____checks.checkChoices
local checkStrings = ____checks.checkStrings
local ____mistakes = import("definition/mistakes")
local mistake = ____mistakes.mistake
local function negationsOf(names)
	local negations = {}
	for ____, name in ipairs(names) do
		local prefix = prefixLength(name)
		if #name > 1 + characterLength(name, 2) then
			negations[#negations + 1] = (string.sub(name, 1, prefix) .. "no-") .. string.sub(name, prefix + 1)
		end
	end
	return negations
end
local function relatedNames(parameter, key, names)
	if names == nil then
		return nil
	end
	local related = checkStrings(names, key, "parameter", parameter.names[1])
	for ____, name in ipairs(related) do
		if import("lualib", "_lualib").__TS__ArrayIncludes(parameter.names, name) then
			mistake("parameter", name, "it lists itself in " .. key)
		end
	end
	return related
end
function ____exports.refine(parameter, options, name)
	local function refuse(problem)
		return mistake("parameter", name, problem)
	end
	local isOption = parameter.kind == "option"
	local takesValues = parameter.maxValues > 0
	if options.const == nil then
		if options.action == "store_const" then
			refuse("action \"store_const\" needs a const")
		end
	elseif not isOption or takesValues and options.nargs ~= "?" then
		refuse("const is for an option with nargs = \"?\" or action = \"store_const\"")
	end
	parameter.const = options.const
	if options.negatable == true then
		if options.action ~= "store_true" then
			refuse("negatable needs action = \"store_true\"")
		end
		parameter.negations = negationsOf(parameter.names)
		if #parameter.negations == 0 then
			refuse("negatable needs a long name, such as --wrap")
		end
	end
	if options.complete ~= nil and not takesValues then
		refuse("it takes no value to complete")
	end
	parameter.complete = options.complete
	checkChoices(parameter.complete, "complete", "parameter", name)
	if options.separator == "" then
		refuse("the separator cannot be empty")
	end
	if options.separator ~= nil and not takesValues then
		refuse("it takes no value to separate")
	end
	parameter.separator = options.separator
	if options.inherited == true and not isOption then
		refuse("only an option can be inherited")
	end
	parameter.inherited = options.inherited
	parameter.conflicts = relatedNames(parameter, "conflicts", options.conflicts)
	parameter.requires = relatedNames(parameter, "requires", options.requires)
	for ____, other in ipairs(parameter.requires or ({})) do
		local ____opt_0 = parameter.conflicts
		if (____opt_0 and import("lualib", "_lualib").__TS__ArrayIncludes(parameter.conflicts, other)) == true then
			refuse(("it both requires and conflicts with \"" .. other) .. "\"")
		end
	end
	parameter.hidden = options.hidden
	parameter.deprecated = options.deprecated
end
return ____exports
end

-- src/cmdparse/diagnostics/notes.ts
modules["diagnostics/notes"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_help")
local clip = ____clip.clip
local ____current = import("host/current", "_nvim")
local host = ____current.host
local ____nearest = import("text/nearest", "_help")
local nearest = ____nearest.nearest
local ____strings = import("text/strings", "_nvim")
local capture = ____strings.capture
local startsWith = ____strings.startsWith
local ____raised = import("diagnostics/raised", "_help")
local messageOf = ____raised.messageOf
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
	if not import("lualib", "_lualib").__TS__ArrayIncludes(____exports.recentErrors, message) then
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

return modules

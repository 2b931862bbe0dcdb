-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/options.ts
modules["command/options"] = function(import)
local ____exports = {}
local ____mistakes = import("definition/mistakes")
local checkTable = ____mistakes.checkTable
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____strings = import("text/strings", "_nvim-commands")
local splitAt = ____strings.splitAt
local SWITCHES = "browse confirm emsg_silent hide horizontal keepalt keepjumps keepmarks keeppatterns lockmarks " .. "noautocmd noswapfile sandbox silent unsilent vertical"
local function modifiersWith(given)
	if given == nil then
		given = {}
	end
	local modifiers = {split = "", tab = -1, verbose = -1}
	for ____, name in ipairs(splitAt(SWITCHES, " ")) do
		modifiers[name] = false
	end
	return import("lualib", "_lualib").__TS__ObjectAssign({}, modifiers, given)
end
function ____exports.optionsFor(name, args, words, given)
	if given == nil then
		given = {}
	end
	checkTable(given, "run")
	local line1 = given.line1 or host.cursorLine()
	return import("lualib", "_lualib").__TS__ObjectAssign(
		{
			name = name,
			args = args,
			fargs = import("lualib", "_lualib").__TS__ArrayMap(
				words,
				function(____, word) return word.text end
			),
			bang = false,
			line1 = line1,
			line2 = line1,
			range = 0,
			count = -1,
			reg = "",
			mods = ""
		},
		given,
		{smods = modifiersWith(given.smods)}
	)
end
return ____exports
end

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
function ____exports.previewLine(root, line, options, previewNamespace, previewBuffer)
	if isTooLong(line) then
		return 0
	end
	local reading = readLine(root, line, "parsing", valuesSoFar)
	local preview = deepest(reading.scope, "preview")
	if preview == nil or reading.helpScope ~= nil then
		return 0
	end
	return preview({
		namespace = collect(reading, reading.tokens, "tolerant").namespace,
		path = pathOf(reading),
		options = options,
		input = inputOf(reading),
		preview_namespace = previewNamespace,
		preview_buffer = previewBuffer
	})
end
return ____exports
end

-- src/cmdparse/namespace/actions.ts
modules["namespace/actions"] = function(import)
local ____exports = {}
local ____store = import("namespace/store", "_reader")
local defaultsOf = ____store.defaultsOf
local store = ____store.store
function ____exports.replayWithActions(reading, steps)
	local namespace = defaultsOf(reading)
	for ____, ____value in ipairs(steps) do
		local token = ____value.token
		local value = ____value.value
		local ____token_0 = token
		local parameter = ____token_0.parameter
		local word = ____token_0.word
		local ____parameter_1 = parameter
		local action = ____parameter_1.action
		local name = ____parameter_1.destination
		if type(action) == "string" then
			store(namespace, parameter, value)
		else
			local succeeded, failure = pcall(action, {name = name, namespace = namespace, value = value})
			if not succeeded then
				local detail = import("diagnostics/notes", "_diagnostics").noteAuthorError("action of " .. parameter.names[1], failure)
				local scope = reading.scope
				return namespace, {
					kind = "failed_action",
					scope = scope,
					word = word,
					token = token,
					detail = detail
				}
			end
		end
	end
	return namespace, nil
end
return ____exports
end

-- src/cmdparse/nvim/live.ts
modules["nvim/live"] = function(import)
local ____exports = {}
local ____registry = import("nvim/registry")
local registrations = ____registry.registrations
function ____exports.ownName(name)
	return (("cmdparse." .. name) .. " ") .. string.sub(
		tostring(registrations),
		#"table: " + 1
	)
end
function ____exports.isLive(registration)
	for ____, held in pairs(debug.getregistry()) do
		if held == registration.run then
			return true
		end
	end
	return false
end
function ____exports.forgetWipedBuffers()
	for buffer in pairs(registrations) do
		if buffer ~= 0 and not vim.api.nvim_buf_is_valid(buffer) then
			registrations[buffer] = nil
		end
	end
end
function ____exports.liveCommands()
	____exports.forgetWipedBuffers()
	local live = {}
	for ____, named in pairs(registrations) do
		for ____, registration in pairs(named) do
			if ____exports.isLive(registration) then
				live[#live + 1] = registration
			end
		end
	end
	return live
end
function ____exports.hasLiveCommand()
	for ____, named in pairs(registrations) do
		for ____, registration in pairs(named) do
			if ____exports.isLive(registration) then
				return true
			end
		end
	end
	return false
end
return ____exports
end

return modules

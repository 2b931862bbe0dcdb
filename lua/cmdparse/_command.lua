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
	return import("lualib", "_nvim-host-files").__TS__ObjectAssign({}, modifiers, given)
end
function ____exports.optionsFor(name, args, words, given)
	if given == nil then
		given = {}
	end
	checkTable(given, "run")
	local line1 = given.line1 or host.cursorLine()
	return import("lualib", "_nvim-host-files").__TS__ObjectAssign(
		{
			name = name,
			args = args,
			fargs = import("lualib", "_nvim-host-files").__TS__ArrayMap(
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

-- src/cmdparse/reader/suppose.ts
modules["reader/suppose"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local minWordsOf = ____assembly.minWordsOf
local ____positionals = import("reader/positionals", "_reader")
local shareWords = ____positionals.shareWords
function ____exports.tokensSupposing(reading, coming)
	local tokens = import("lualib", "_nvim-host-files").__TS__ArraySlice(reading.tokens)
	shareWords(reading, coming, tokens)
	return tokens
end
function ____exports.horizonOf(____bindingPattern0)
	local plain
	local scope
	scope = ____bindingPattern0.scope
	plain = ____bindingPattern0.plain
	local words = 0
	for ____, positional in ipairs(scope.definition.positionals) do
		words = words + math.max(
			minWordsOf(positional),
			positional.minValues,
			1
		)
	end
	return math.min(words, scope.definition.maxWords - #plain)
end
function ____exports.takersOfNextWord(reading)
	local takers = {}
	for coming = 1, ____exports.horizonOf(reading) do
		local positional = shareWords(reading, coming)
		if positional ~= nil and not (takers[positional] ~= nil) then
			takers[positional] = coming
		end
	end
	return takers
end
return ____exports
end

return modules

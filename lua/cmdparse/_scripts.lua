-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/command/command-options.ts
modules["command/command-options"] = function(import)
local exports = {}
local host = import("host/current-host", "_core").host
local splitAt = import("text/strings", "_core").splitAt
local SWITCHES = "browse confirm emsg_silent hide horizontal keepalt keepjumps keepmarks keeppatterns lockmarks " .. "noautocmd noswapfile sandbox silent unsilent vertical"
local function modifiersWith(given)
	if given == nil then
		given = {}
	end
	local modifiers = {split = "", tab = -1, verbose = -1}
	for __, name in ipairs(splitAt(SWITCHES, " ")) do
		modifiers[name] = false
	end
	return import("lualib", "_helpers").__TS__ObjectAssign({}, modifiers, given)
end
function exports.optionsFor(name, args, words, given)
	if given == nil then
		given = {}
	end
	import("definition/key-checks", "_parser").checkTable(given, "run")
	local line1 = given.line1 or host.cursorLine()
	return import("lualib", "_helpers").__TS__ObjectAssign(
		{
			name = name,
			args = args,
			fargs = import("lualib", "_helpers").__TS__ArrayMap(
				words,
				function(__, word) return word.text end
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
return exports
end

-- src/cmdparse/command/script.ts
modules["command/script"] = function(import)
local exports = {}
local plainHost = import("host/current-host", "_core").plainHost
local lineOf = import("words/line-and-word", "_core").lineOf
local MISTAKE_STATUS = 2
function exports.runScript(parser)
	local status
	local output = {
		refuse = function(refusal)
			plainHost.refuse(refusal)
			status = MISTAKE_STATUS
		end,
		notify = function(message, level) return plainHost.notify(message, level) end,
		showHelp = function(view)
			plainHost.showHelp(view)
			status = 0
		end
	}
	import("command/parser-uses", "_parser").runGivenLine(
		parser,
		import("lualib", "_helpers").__TS__ObjectAssign(
			{},
			lineOf(_G.arg),
			{isFromShell = true}
		),
		nil,
		output
	)
	if status ~= nil then
		os.exit(status)
	end
end
return exports
end

return modules

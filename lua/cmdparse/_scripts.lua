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

return modules

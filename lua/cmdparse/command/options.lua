-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____current = require("cmdparse.host.current")
local host = ____current.host
function ____exports.optionsFor(name, args, words, bang)
	local fargs = {}
	for ____, word in ipairs(words) do
		fargs[#fargs + 1] = word.text
	end
	local line = host.cursorLine()
	return {
		name = name,
		args = args,
		fargs = fargs,
		bang = bang,
		line1 = line,
		line2 = line,
		range = 0,
		count = -1,
		reg = "",
		mods = "",
		smods = {}
	}
end
return ____exports

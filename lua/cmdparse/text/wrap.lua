-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____display = require("cmdparse.text.display")
local printable = ____display.printable
local ____strings = require("cmdparse.text.strings")
local splitAt = ____strings.splitAt
local ____utf8 = require("cmdparse.text.utf8")
local charactersOf = ____utf8.charactersOf
function ____exports.fill(pieces, width)
	local lines = {}
	local line = ""
	local function add(text, gap)
		if line ~= "" and host.width((line .. gap) .. text) > width then
			lines[#lines + 1] = line
			line = ""
		end
		line = line .. (line == "" and text or gap .. text)
	end
	for ____, piece in ipairs(pieces) do
		local shown = printable(piece)
		if host.width(shown) <= width then
			add(shown, " ")
		else
			for index, it in ipairs(charactersOf(shown)) do
				add(it, index == 1 and " " or "")
			end
		end
	end
	lines[#lines + 1] = line
	return lines
end
function ____exports.wrap(text, width)
	return __TS__ArrayFlatMap(
		splitAt(text, "\n"),
		function(____, paragraph) return ____exports.fill(
			__TS__ArrayFilter(
				splitAt(paragraph, " "),
				function(____, word) return word ~= "" end
			),
			width
		) end
	)
end
return ____exports

-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____display = require("cmdparse.text.display")
local clip = ____display.clip
local printable = ____display.printable
local ____strings = require("cmdparse.text.strings")
local matches = ____strings.matches
local ____layout = require("cmdparse.help.layout")
local layOut = ____layout.layOut
local ____pieces = require("cmdparse.help.pieces")
local textOf = ____pieces.textOf
local WIDTH = 78
local INDENT = "    "
local MARKUP = "[*|<>~`]"
local function blockLines(block)
	local body = __TS__ArrayMap(
		block.lines,
		function(____, line) return (string.gsub(
			INDENT .. textOf(line.pieces),
			" +$",
			""
		)) end
	)
	local heading = block.title == nil and ({}) or ({block.title .. " ~"})
	local isLiteral = __TS__ArraySome(
		body,
		function(____, line) return matches(line, MARKUP) end
	)
	return isLiteral and __TS__ArrayConcat(heading, {">"}, body, {"<"}) or __TS__ArrayConcat(heading, body, {""})
end
local function tagOf(page, taken)
	local joined = string.gsub(
		printable(table.concat(page.path, "-")),
		"[ *|\"]",
		"_"
	)
	local base = clip(":" .. joined, WIDTH - 8)
	local tag = base
	do
		local copy = 2
		while taken[tag] ~= nil do
			tag = (base .. "-") .. tostring(copy)
			copy = copy + 1
		end
	end
	taken[tag] = true
	return tag
end
local function titleLines(page, tag)
	local safe = string.gsub(
		printable(table.concat(page.path, " ")),
		MARKUP,
		"_"
	)
	local title = clip(":" .. safe, WIDTH)
	local room = WIDTH - host.width(tag) - 2
	local gap = room - host.width(title)
	if gap > 0 then
		return {(((title .. string.rep(" ", gap)) .. "*") .. tag) .. "*"}
	end
	return {
		((string.rep(" ", room) .. "*") .. tag) .. "*",
		title
	}
end
function ____exports.renderVimdoc(pages)
	local tags = {}
	local lines = __TS__ArrayFlatMap(
		pages,
		function(____, page, index) return __TS__ArrayConcat(
			{string.rep(index == 0 and "=" or "-", WIDTH)},
			titleLines(
				page,
				tagOf(page, tags)
			),
			{""},
			__TS__ArrayFlatMap(
				layOut(page, WIDTH - #INDENT),
				function(____, block) return blockLines(block) end
			)
		) end
	)
	return ((table.concat(lines, "\n") .. "\n vim:tw=") .. tostring(WIDTH)) .. ":ft=help:norl:\n"
end
return ____exports

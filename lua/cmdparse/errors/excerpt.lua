-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____display = require("cmdparse.text.display")
local clip = ____display.clip
local clipFront = ____display.clipFront
local INDENT = "  "
local WIDTH = 76
local WORD_WIDTH = 40
function ____exports.excerpt(command, text, range)
	local ____range_0 = range
	local start = ____range_0.start_column
	local stop = ____range_0.end_column
	local rest = string.sub(text, stop + 1)
	local gap = start > #text and text ~= "" and string.sub(text, -1) ~= " " and " " or ""
	local front = (command .. string.sub(text, 1, start - 1)) .. gap
	local frontWidth = host.width(clipFront(front, WIDTH))
	local restWidth = host.width(clip(rest, WIDTH))
	local word = clip(
		string.sub(text, start, stop),
		math.max(WORD_WIDTH, WIDTH - frontWidth - restWidth)
	)
	local room = WIDTH - host.width(word)
	local before = clipFront(
		front,
		math.max(
			room - restWidth,
			math.floor(room / 2)
		)
	)
	local after = clip(
		rest,
		room - host.width(before)
	)
	local line = string.gsub(((INDENT .. before) .. word) .. after, " +$", "")
	local marker = string.rep(
		"^",
		math.max(
			host.width(word),
			1
		)
	)
	return (((line .. "\n") .. INDENT) .. string.rep(
		" ",
		host.width(before)
	)) .. marker
end
return ____exports

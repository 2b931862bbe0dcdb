-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____strings = require("cmdparse.text.strings")
local matches = ____strings.matches
local ____utf8 = require("cmdparse.text.utf8")
local charactersOf = ____utf8.charactersOf
____exports.ELLIPSIS = "…"
local BYTES_PER_CELL = 4
local function showCharacter(character)
	local byte = string.byte(character)
	if #character > 1 or byte >= 32 and byte < 127 then
		return character
	end
	return byte == 9 and " " or string.format("<%02x>", byte)
end
local function shownCharacters(text)
	return __TS__ArrayMap(
		charactersOf(text),
		function(____, character) return showCharacter(character) end
	)
end
function ____exports.printable(text)
	return matches(text, "[^ -~]") and table.concat(shownCharacters(text)) or text
end
local function countFitting(characters, width, fromBack)
	local count = 0
	while count < #characters do
		width = width - host.width(characters[(fromBack and #characters - 1 - count or count) + 1])
		if width < 0 then
			break
		end
		count = count + 1
	end
	return count
end
local function clipSide(text, width, keepsBack)
	local limit = (width + 2) * BYTES_PER_CELL
	local shown = shownCharacters(keepsBack and string.sub(text, -limit) or string.sub(text, 1, limit))
	local whole = table.concat(shown)
	if #text <= limit and host.width(whole) <= width then
		return whole
	end
	local count = countFitting(shown, width - 1, keepsBack)
	return keepsBack and ____exports.ELLIPSIS .. table.concat(shown, "", #shown - count + 1) or table.concat(shown, "", 1, count) .. ____exports.ELLIPSIS
end
function ____exports.clip(text, width)
	return clipSide(text, width, false)
end
function ____exports.clipFront(text, width)
	return clipSide(text, width, true)
end
return ____exports

-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____display = require("cmdparse.text.display")
local clip = ____display.clip
local ____strings = require("cmdparse.text.strings")
local matches = ____strings.matches
local WORD_WIDTH = 60
local LISTED_WIDTH = 30
local MAX_LISTED = 8
function ____exports.shown(text)
	return clip(text or "", WORD_WIDTH)
end
function ____exports.quoted(text)
	return ("\"" .. ____exports.shown(text)) .. "\""
end
function ____exports.didYouMean(name)
	return name == nil and "" or (" Did you mean " .. ____exports.quoted(name)) .. "?"
end
function ____exports.sentence(text)
	return matches(text, "[.!?]$") and text or text .. "."
end
function ____exports.oneOf(words)
	local listed = __TS__ArrayMap(
		__TS__ArraySlice(words, 0, MAX_LISTED),
		function(____, word)
			local text = clip(word, LISTED_WIDTH)
			return (word == "" or matches(word, "[ ,]")) and ("\"" .. text) .. "\"" or text
		end
	)
	if #words > MAX_LISTED then
		listed[#listed + 1] = tostring(#words - MAX_LISTED) .. " more"
	end
	local last = table.remove(listed) or ""
	return #listed == 0 and last or (table.concat(listed, ", ") .. " or ") .. last
end
function ____exports.expecting(words)
	return #words > 0 and ": expected " .. ____exports.oneOf(words) or ""
end
return ____exports

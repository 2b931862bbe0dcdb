-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____wording = require("cmdparse.errors.wording")
local causeOf = ____wording.causeOf
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____display = require("cmdparse.text.display")
local clip = ____display.clip
local ELLIPSIS = ____display.ELLIPSIS
local printable = ____display.printable
local ____wrap = require("cmdparse.text.wrap")
local wrap = ____wrap.wrap
local ____usage = require("cmdparse.help.usage")
local newHelpContext = ____usage.newHelpContext
local usageParts = ____usage.usageParts
local MAX_TEXT_LINES = 3
local function textLines(text, width, style)
	local lines = wrap(
		clip((string.gsub(text, "\n", " ")), (width + 1) * MAX_TEXT_LINES),
		width
	)
	return __TS__ArrayMap(
		__TS__ArraySlice(lines, 0, MAX_TEXT_LINES),
		function(____, line, index)
			local isCut = index == MAX_TEXT_LINES - 1 and #lines > MAX_TEXT_LINES
			return {{
				text = isCut and clip((line .. " ") .. ELLIPSIS, width) or line,
				style = style
			}}
		end
	)
end
local function usagePieces(parts, current, width)
	local texts = __TS__ArrayMap(
		parts,
		function(____, part) return printable(part.text) end
	)
	local function cellsOf(index)
		return host.width(texts[index + 1]) + 1
	end
	local anchor = math.max(current, 0)
	local first, last = anchor, anchor
	local total = -1
	for index = 0, #texts - 1 do
		total = total + cellsOf(index)
	end
	local limit = total <= width and width or width - 4
	local room = limit - cellsOf(anchor) + 1
	while first > 0 and cellsOf(first - 1) <= room do
		first = first - 1
		room = room - cellsOf(first)
	end
	while last < #texts - 1 and cellsOf(last + 1) <= room do
		last = last + 1
		room = room - cellsOf(last)
	end
	local pieces = first > 0 and ({{text = ELLIPSIS .. " ", style = "HintUsage"}}) or ({})
	for index = first, last do
		if index > first then
			pieces[#pieces + 1] = {text = " "}
		end
		local style = index == current and "HintCurrent" or "HintUsage"
		pieces[#pieces + 1] = {
			text = clip(texts[index + 1], limit),
			style = style
		}
	end
	if last < #texts - 1 then
		pieces[#pieces + 1] = {text = " " .. ELLIPSIS, style = "HintUsage"}
	end
	return pieces
end
function ____exports.problemHint(problem, known)
	local cause = causeOf(problem, known)
	return function(width) return textLines(cause, width, "HintError") end
end
function ____exports.usageHint(scope, known, current, help)
	if help == nil then
		help = current and current.help
	end
	local parts = usageParts(
		scope,
		newHelpContext("help_message", known)
	)
	local index = __TS__ArrayFindIndex(
		parts,
		function(____, part) return current ~= nil and part.subject == current end
	)
	local text = help or scope.definition.help or ""
	return function(width) return __TS__ArrayConcat(
		{usagePieces(parts, index, width)},
		text == "" and ({}) or textLines(text, width, "HintHelp")
	) end
end
return ____exports

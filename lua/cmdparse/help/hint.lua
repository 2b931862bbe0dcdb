-- Generated from src/ by `make build`. Do not edit.
local function __TS__ArraySlice(self, first, last)
	local len = #self
	first = first or 0
	if first < 0 then
		first = len + first
		if first < 0 then
			first = 0
		end
	else
		if first > len then
			first = len
		end
	end
	last = last or len
	if last < 0 then
		last = len + last
		if last < 0 then
			last = 0
		end
	else
		if last > len then
			last = len
		end
	end
	local out = {}
	first = first + 1
	last = last + 1
	local n = 1
	while first < last do
		out[n] = self[first]
		first = first + 1
		n = n + 1
	end
	return out
end

local function __TS__ArrayMap(self, callbackfn, thisArg)
	local result = {}
	for i = 1, #self do
		result[i] = callbackfn(thisArg, self[i], i - 1, self)
	end
	return result
end

local function __TS__ArrayFindIndex(self, callbackFn, thisArg)
	for i = 1, #self do
		if callbackFn(thisArg, self[i], i - 1, self) then
			return i - 1
		end
	end
	return -1
end

local function __TS__ArrayIsArray(value)
	return type(value) == "table" and (value[1] ~= nil or next(value) == nil)
end

local function __TS__ArrayConcat(self, ...)
	local items = {...}
	local result = {}
	local len = 0
	for i = 1, #self do
		len = len + 1
		result[len] = self[i]
	end
	for i = 1, #items do
		local item = items[i]
		if __TS__ArrayIsArray(item) then
			for j = 1, #item do
				len = len + 1
				result[len] = item[j]
			end
		else
			len = len + 1
			result[len] = item
		end
	end
	return result
end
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

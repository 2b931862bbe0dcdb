-- Generated from src/ by `make build`. Do not edit.
local function __TS__ArrayMap(self, callbackfn, thisArg)
	local result = {}
	for i = 1, #self do
		result[i] = callbackfn(thisArg, self[i], i - 1, self)
	end
	return result
end

local function __TS__ArraySome(self, callbackfn, thisArg)
	for i = 1, #self do
		if callbackfn(thisArg, self[i], i - 1, self) then
			return true
		end
	end
	return false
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

local function __TS__ArrayFlatMap(self, callback, thisArg)
	local result = {}
	local len = 0
	for i = 1, #self do
		local value = callback(thisArg, self[i], i - 1, self)
		if __TS__ArrayIsArray(value) then
			for j = 1, #value do
				len = len + 1
				result[len] = value[j]
			end
		else
			len = len + 1
			result[len] = value
		end
	end
	return result
end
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
local textOf = ____layout.textOf
local WIDTH = 78
local INDENT = "    "
local MARKUP = "[*|<>~`]"
local function blockLines(block)
	local body = __TS__ArrayMap(
		block.lines,
		function(____, line) return (string.gsub(
			INDENT .. textOf(line),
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

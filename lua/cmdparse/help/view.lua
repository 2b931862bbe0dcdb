-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__Unpack = ____lualib.__TS__Unpack
local ____exports = {}
local ____display = require("cmdparse.text.display")
local printable = ____display.printable
local ____page = require("cmdparse.help.page")
local pageOf = ____page.pageOf
local ____plain = require("cmdparse.help.plain")
local renderPlain = ____plain.renderPlain
local ____usage = require("cmdparse.help.usage")
local newHelpContext = ____usage.newHelpContext
local INDENT = "  "
function ____exports.viewOf(scope, context)
	local page = pageOf(scope, context)
	local function lines(width)
		local result = {}
		local ____require_result_0 = require("cmdparse.help.layout")
		local layOut = ____require_result_0.layOut
		for ____, ____value in ipairs(layOut(page, width - #INDENT)) do
			local title = ____value.title
			local body = ____value.lines
			if #result > 0 then
				result[#result + 1] = {pieces = {}}
			end
			if title ~= nil then
				result[#result + 1] = {pieces = {{text = title .. ":", style = "Heading"}}}
			end
			for ____, ____value in ipairs(body) do
				local pieces = ____value.pieces
				local row = ____value.row
				local enter = row and row.enter
				result[#result + 1] = {
					pieces = title == nil and pieces or ({
						{text = INDENT},
						__TS__Unpack(pieces)
					}),
					open = enter and (function() return ____exports.viewOf(
						enter(),
						newHelpContext("help_message", context.known)
					) end)
				}
			end
		end
		return result
	end
	return {
		title = printable(table.concat(page.path, " ")),
		plain = function() return renderPlain(page) end,
		lines = lines
	}
end
return ____exports

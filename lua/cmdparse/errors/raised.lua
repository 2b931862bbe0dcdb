-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____display = require("cmdparse.text.display")
local clip = ____display.clip
local MAX_WIDTH = 200
local POSITIONS = {"^.-%.lua:%d+: ", "^%[string \".-\"%]:%d+: ", "^[^%s:]*[^%s:%d]:%d+: "}
local function withoutPositions(message)
	for ____, position in ipairs(POSITIONS) do
		local ____, ____end = string.find(message, position)
		if ____end ~= nil then
			return withoutPositions(string.sub(message, ____end + 1))
		end
	end
	return message
end
local function textOf(raised)
	if type(raised) ~= "table" then
		return raised
	end
	local metatable = getmetatable(raised)
	if (metatable and metatable.__tostring) == nil then
		return raised.message
	end
	local ____, text = pcall(tostring, raised)
	return text
end
function ____exports.messageOf(raised)
	local text = textOf(raised)
	if type(text) ~= "string" then
		return nil
	end
	local firstLine = string.match(
		string.sub(text, 1, 10 * MAX_WIDTH),
		"[^\n]+"
	)
	local message = withoutPositions(firstLine or "")
	local ____temp_2
	if message == "" then
		____temp_2 = nil
	else
		____temp_2 = clip(message, MAX_WIDTH)
	end
	return ____temp_2
end
return ____exports

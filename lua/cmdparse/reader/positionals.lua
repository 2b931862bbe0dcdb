-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____assembly = require("cmdparse.definition.assembly")
local minWordsOf = ____assembly.minWordsOf
local function shareOf(positional, available)
	local ____positional_0 = positional
	local minValues = ____positional_0.minValues
	local maxValues = ____positional_0.maxValues
	local most = math.min(available, maxValues * positional.maxUses)
	return math.max(
		minValues == maxValues and most - most % maxValues or most,
		minWordsOf(positional)
	)
end
local function fitAfter(positionals, index, needed, count)
	for later = index + 1, #positionals do
		local positional = positionals[later]
		needed = needed - minWordsOf(positional)
		count = count - shareOf(positional, count - needed)
	end
	return count == 0
end
function ____exports.assignPositionals(scope, coming)
	local ____scope_1 = scope
	local values = ____scope_1.values
	local definition = ____scope_1.definition
	local total = #values + coming
	local reserved = definition.minWords
	local next = 0
	for index, positional in ipairs(definition.positionals) do
		local ____positional_2 = positional
		local maxValues = ____positional_2.maxValues
		local maxUses = ____positional_2.maxUses
		reserved = reserved - minWordsOf(positional)
		local isLast = index == #definition.positionals
		local share = isLast and maxValues * maxUses or shareOf(positional, total - next - reserved)
		local ____end = math.min(next + share, total)
		local use
		local uses = 0
		while next < ____end do
			local startsUse = use == nil or use.valueCount == maxValues
			if not startsUse and maxValues == math.huge then
				local owed = positional.minUses - uses
				local isAfterOption = values[next].isBeforeOption == true
				startsUse = ____end - next <= owed
				if isAfterOption and uses < maxUses and positional.action == "append" then
					startsUse = true
				end
				local mayEnd = isAfterOption and not startsUse and owed <= 0
				if mayEnd and fitAfter(definition.positionals, index, reserved, total - next) then
					break
				end
			end
			local token = values[next + 1]
			if token == nil then
				return positional
			end
			token.parameter = positional
			token.valueCount = nil
			if startsUse or use == nil then
				use = token
				uses = uses + 1
			end
			use.valueCount = (use.valueCount or 0) + 1
			next = next + 1
		end
	end
	for unused = next + 1, #values do
		values[unused].parameter = nil
	end
	return nil
end
return ____exports

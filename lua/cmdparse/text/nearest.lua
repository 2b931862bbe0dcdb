-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____names = require("cmdparse.definition.names")
local bareName = ____names.bareName
local ____strings = require("cmdparse.text.strings")
local startsWith = ____strings.startsWith
local MAX_LENGTH = 64
local PREFIX_SCORE = 1.5
local LONGER_SCORE = 3.5
local function distance(one, other, limit)
	if math.abs(#one - #other) > limit then
		return math.huge
	end
	local twoBack = {}
	local previous = {}
	local current = {}
	for column = 0, #other do
		previous[column + 1] = column
	end
	for row = 1, #one do
		local byte = string.byte(one, row)
		local least = row
		current[1] = row
		for column = 1, #other do
			local otherByte = string.byte(other, column)
			local edits = math.min(previous[column + 1] + 1, current[column] + 1, previous[column] + (byte == otherByte and 0 or 1))
			local mayBeSwap = row > 1 and column > 1 and byte == string.byte(other, column - 1)
			if mayBeSwap and otherByte == string.byte(one, row - 1) then
				edits = math.min(edits, twoBack[column - 2 + 1] + 1)
			end
			current[column + 1] = edits
			least = math.min(least, edits)
		end
		if least > limit then
			return math.huge
		end
		twoBack, previous, current = previous, current, twoBack
	end
	return previous[#other + 1]
end
function ____exports.nearest(word, candidates)
	if word == "" or #word > MAX_LENGTH then
		return nil
	end
	local typed = string.lower(bareName(word))
	local limit = #typed == 1 and 0 or math.min(
		math.ceil(#typed / 3),
		3
	)
	local best
	local bestScore = math.huge
	for ____, candidate in ipairs(candidates) do
		local name = string.lower(bareName(candidate))
		local score = distance(
			typed,
			name,
			math.min(limit, bestScore)
		)
		if score > limit or score >= #name then
			score = math.huge
		end
		if startsWith(name, typed) and #typed > 1 then
			score = math.min(score, PREFIX_SCORE)
		end
		if startsWith(typed, name) and #name > 2 then
			score = math.min(score, LONGER_SCORE)
		end
		if score < bestScore and candidate ~= word then
			best, bestScore = candidate, score
		end
	end
	return best
end
return ____exports

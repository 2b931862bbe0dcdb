-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/diagnostics/completion-types.ts
modules["diagnostics/completion-types"] = function(import)
local exports = {}
exports.completionTypes = {}
return exports
end

-- src/cmdparse/display/clip.ts
modules["display/clip"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
local matches = import("text/strings", "_nvim-commands").matches
local charactersOf = import("text/utf8").charactersOf
exports.ELLIPSIS = "…"
local BYTES_PER_CELL = 4
local function showCharacter(character)
	local byte = string.byte(character)
	if #character > 1 or byte >= 32 and byte < 127 then
		return character
	end
	return byte == 9 and " " or string.format("<%02x>", byte)
end
local function shownCharacters(text)
	return import("lualib", "_lualib").__TS__ArrayMap(
		charactersOf(text),
		function(__, character) return showCharacter(character) end
	)
end
function exports.printable(text)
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
	return keepsBack and exports.ELLIPSIS .. table.concat(shown, "", #shown - count + 1) or table.concat(shown, "", 1, count) .. exports.ELLIPSIS
end
function exports.clip(text, width)
	return clipSide(text, width, false)
end
function exports.clipFront(text, width)
	return clipSide(text, width, true)
end
return exports
end

-- src/cmdparse/text/nearest.ts
modules["text/nearest"] = function(import)
local exports = {}
local bareName = import("text/names", "_definition").bareName
local startsWith = import("text/strings", "_nvim-commands").startsWith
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
function exports.nearest(word, candidates)
	if word == "" or #word > MAX_LENGTH then
		return nil
	end
	local typed = string.lower(bareName(word))
	local limit = math.min(
		math.floor((#typed + 1) / 3),
		3
	)
	local best
	local bestScore = math.huge
	for __, candidate in ipairs(candidates) do
		local name = string.lower(bareName(candidate))
		local score = distance(
			typed,
			name,
			math.min(limit, bestScore)
		)
		local startsAlike = string.byte(name) == string.byte(typed)
		if score > limit or score >= #name or score == limit and score > 1 and not startsAlike then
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
return exports
end

-- src/cmdparse/text/utf8.ts
modules["text/utf8"] = function(import)
local exports = {}
function exports.characterLength(text, position)
	local lead = string.byte(text, position)
	if lead == nil or lead < 194 or lead > 244 then
		return 1
	end
	local length = lead < 224 and 2 or (lead < 240 and 3 or 4)
	for offset = 1, length - 1 do
		local byte = string.byte(text, position + offset)
		if byte == nil or byte < 128 or byte > 191 then
			return 1
		end
	end
	return length
end
function exports.charactersOf(text)
	local characters = {}
	local position = 1
	while position <= #text do
		local next = position + exports.characterLength(text, position)
		characters[#characters + 1] = string.sub(text, position, next - 1)
		position = next
	end
	return characters
end
function exports.codeOf(character)
	if #character == 1 then
		return string.byte(character)
	end
	local code = string.byte(character) % 2 ^ (7 - #character)
	for index = 2, #character do
		code = code * 64 + string.byte(character, index) % 64
	end
	return code
end
return exports
end

return modules

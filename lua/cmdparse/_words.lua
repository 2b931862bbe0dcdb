-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/host/unicode.ts
modules["host/unicode"] = function(import)
local ____exports = {}
local TWO_BYTES
local ____utf8 = import("text/utf8", "_text")
local charactersOf = ____utf8.charactersOf
local codeOf = ____utf8.codeOf
local CELLS = {
	{768, 879, 0},
	{4352, 4447, 2},
	{8203, 8207, 0},
	{11904, 42191, 2},
	{44032, 55203, 2},
	{63744, 64255, 2},
	{65024, 65039, 0},
	{65072, 65135, 2},
	{65280, 65376, 2},
	{127744, 129791, 2},
	{131072, 262141, 2}
}
local CAPITALS = {
	{192, 214, 32},
	{216, 222, 32},
	{256, 302, 1},
	{313, 327, 1},
	{330, 374, 1},
	{377, 381, 1},
	{913, 939, 32},
	{1024, 1039, 80},
	{1040, 1071, 32}
}
local function cellsOf(character)
	local code = codeOf(character)
	for ____, ____value in ipairs(CELLS) do
		local first = ____value[1]
		local last = ____value[2]
		local cells = ____value[3]
		if code >= first and code <= last then
			return cells
		end
	end
	return 1
end
function ____exports.plainWidth(text)
	local cells = 0
	for ____, character in ipairs(charactersOf(text)) do
		cells = cells + cellsOf(character)
	end
	return cells
end
local function lowerOf(character)
	local code = codeOf(character)
	for ____, ____value in ipairs(CAPITALS) do
		local first = ____value[1]
		local last = ____value[2]
		local distance = ____value[3]
		if code >= first and code <= last and (distance > 1 or (code - first) % 2 == 0) then
			return string.char(
				192 + math.floor((code + distance) / 64),
				128 + (code + distance) % 64
			)
		end
	end
	return character
end
function ____exports.plainLower(text)
	local lowered = string.gsub(
		string.lower(text),
		TWO_BYTES,
		lowerOf
	)
	return lowered
end
TWO_BYTES = ((((((("[" .. string.char(194)) .. "-") .. string.char(223)) .. "][") .. string.char(128)) .. "-") .. string.char(191)) .. "]"
local function reachOf(text, characters)
	local reach = 0
	for ____, character in ipairs(characters) do
		local ____, ____end = string.find(text, character, reach + 1, true)
		if ____end == nil then
			return nil
		end
		reach = ____end
	end
	return reach
end
function ____exports.plainFuzzy(texts, typed)
	local characters = charactersOf(____exports.plainLower(typed))
	local found = {}
	for position, text in ipairs(texts) do
		local reach = reachOf(
			____exports.plainLower(text),
			characters
		)
		if reach ~= nil then
			found[#found + 1] = {text = text, score = reach * #texts + position}
		end
	end
	table.sort(
		found,
		function(one, other) return one.score < other.score end
	)
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		found,
		function(____, ____bindingPattern0)
			local text
			text = ____bindingPattern0.text
			return text
		end
	)
end
return ____exports
end

-- src/cmdparse/words/quoted.ts
modules["words/quoted"] = function(import)
local ____exports = {}
local function keep(scan, text)
	local ____scan_pieces_0 = scan.pieces
	____scan_pieces_0[#____scan_pieces_0 + 1] = text
	scan.length = scan.length + #text
end
local function keepUntil(scan, characterClass)
	local found = string.find(scan.line, characterClass, scan.position)
	local ____end = found or #scan.line + 1
	keep(
		scan,
		string.sub(scan.line, scan.position, ____end - 1)
	)
	scan.position = ____end
	return string.sub(scan.line, ____end, ____end)
end
local function keepOne(scan)
	keep(
		scan,
		string.sub(scan.line, scan.position, scan.position)
	)
	scan.position = scan.position + 1
end
local function readBackslashes(scan, escapable)
	local found = string.find(scan.line, "[^\\]", scan.position)
	local ____end = found or #scan.line + 1
	local count = ____end - scan.position
	local escapes = string.find(scan.line, escapable, ____end)
	scan.position = ____end
	keep(
		scan,
		string.rep(
			"\\",
			escapes == nil and count or math.floor(count / 2)
		)
	)
	if escapes ~= nil and count % 2 == 1 then
		keepOne(scan)
	end
end
local function readInsideQuotes(scan, quote)
	do
		while true do
			local character = keepUntil(scan, quote == "'" and "'" or "[\"\\]")
			if character == "" then
				return false
			end
			if character == quote then
				scan.position = scan.position + 1
				return true
			end
			readBackslashes(scan, "^\"")
		end
	end
end
local function readQuoteIfAny(scan, isLiteral)
	local ____scan_1 = scan
	local position = ____scan_1.position
	local offset = ____scan_1.length
	local quote = string.sub(scan.line, position, position)
	if quote ~= "\"" and quote ~= "'" then
		return nil
	end
	scan.position = scan.position + 1
	return {
		quote = quote,
		position = position,
		offset = offset,
		isClosed = readInsideQuotes(scan, quote),
		isLiteral = isLiteral
	}
end
function ____exports.readQuotedWord(line, start)
	local scan = {line = line, position = start, pieces = {}, length = 0}
	local quoting = readQuoteIfAny(scan, true)
	local quotedEquals = string.find(
		table.concat(scan.pieces),
		"=",
		1,
		true
	)
	local hasEquals = quotedEquals ~= nil
	do
		while true do
			local character = keepUntil(scan, hasEquals and "[ \t-\r\\]" or "[ \t-\r\\=]")
			if character == "\\" then
				readBackslashes(scan, "^[ \t-\r\"']")
			elseif character == "=" then
				hasEquals = true
				keepOne(scan)
				quoting = readQuoteIfAny(scan, quoting ~= nil) or quoting
			else
				local stop = scan.position - 1
				return {
					text = table.concat(scan.pieces),
					start = start,
					stop = stop,
					quoting = quoting,
					typed = string.sub(line, start, stop)
				}
			end
		end
	end
end
return ____exports
end

return modules

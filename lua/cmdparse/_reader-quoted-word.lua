-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/reader/quoted-word.ts
modules["reader/quoted-word"] = function(import)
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

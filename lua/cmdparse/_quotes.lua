-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/words/quoted-words.ts
modules["words/quoted-words"] = function(import)
local exports = {}
local capture = import("text/strings", "_core").capture
local _word = import("words/word", "_core")
local APOSTROPHE = _word.APOSTROPHE
local LETTERS_BEFORE_QUOTE = _word.LETTERS_BEFORE_QUOTE
local function keep(scan, text)
	local _scan_pieces_0 = scan.pieces
	_scan_pieces_0[#_scan_pieces_0 + 1] = text
	scan.length = scan.length + #text
end
local function keepUntil(scan, characterClass)
	local found = string.find(scan.line, characterClass, scan.position)
	local _end = found or #scan.line + 1
	keep(
		scan,
		string.sub(scan.line, scan.position, _end - 1)
	)
	scan.position = _end
	return string.sub(scan.line, _end, _end)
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
	local _end = found or #scan.line + 1
	local count = _end - scan.position
	local escapes = string.find(scan.line, escapable, _end)
	scan.position = _end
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
			if string.sub(scan.line, scan.position, scan.position + 3) == APOSTROPHE then
				keep(scan, "'")
				scan.position = scan.position + #APOSTROPHE
			elseif character == quote then
				scan.position = scan.position + 1
				return true
			else
				readBackslashes(scan, "^\"")
			end
		end
	end
end
local function readQuoteIfAny(scan)
	local _scan_1 = scan
	local position = _scan_1.position
	local offset = _scan_1.length
	local quote = string.sub(scan.line, position, position)
	if quote ~= "\"" and quote ~= "'" then
		return nil
	end
	scan.position = scan.position + 1
	return {
		quote = quote,
		position = position,
		offset = offset,
		isClosed = readInsideQuotes(scan, quote)
	}
end
local function readLettersAndQuote(_bindingPattern0, start)
	local isUnfinished
	local line
	line = _bindingPattern0.text
	isUnfinished = _bindingPattern0.isUnfinished
	local letters = capture(line, LETTERS_BEFORE_QUOTE, start)
	if letters == "" then
		return nil
	end
	local scan = {line = line, position = start + #letters, pieces = {letters}, length = #letters}
	local quoting = readQuoteIfAny(scan)
	local stop = scan.position - 1
	local _temp_4
	if (quoting and quoting.isClosed) == true then
		_temp_4 = capture(line, "^[^ \t-\r]", stop + 1) == ""
	else
		_temp_4 = isUnfinished == true
	end
	local isQuote = _temp_4
	if not isQuote then
		return nil
	end
	return {
		text = table.concat(scan.pieces),
		start = start,
		stop = stop,
		quoting = quoting,
		lettersLength = #letters,
		typed = string.sub(line, start, stop)
	}
end
local function readOtherWord(line, start)
	local scan = {line = line, position = start, pieces = {}, length = 0}
	local quoting = readQuoteIfAny(scan)
	local startsQuoted = quoting ~= nil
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
				quoting = readQuoteIfAny(scan) or quoting
			else
				local stop = scan.position - 1
				return {
					text = table.concat(scan.pieces),
					start = start,
					stop = stop,
					quoting = quoting,
					startsQuoted = startsQuoted,
					typed = string.sub(line, start, stop)
				}
			end
		end
	end
end
function exports.readQuotedWord(line, start)
	return readLettersAndQuote(line, start) or readOtherWord(line.text, start)
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/host/unicode.ts
modules["host/unicode"] = function(import)
local exports = {}
local TWO_BYTES
local _utf8 = import("text/utf8", "_text")
local charactersOf = _utf8.charactersOf
local codeOf = _utf8.codeOf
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
	for __, _value in ipairs(CELLS) do
		local first = _value[1]
		local last = _value[2]
		local cells = _value[3]
		if code >= first and code <= last then
			return cells
		end
	end
	return 1
end
function exports.plainWidth(text)
	local cells = 0
	for __, character in ipairs(charactersOf(text)) do
		cells = cells + cellsOf(character)
	end
	return cells
end
local function lowerOf(character)
	local code = codeOf(character)
	for __, _value in ipairs(CAPITALS) do
		local first = _value[1]
		local last = _value[2]
		local distance = _value[3]
		if code >= first and code <= last and (distance > 1 or (code - first) % 2 == 0) then
			return string.char(
				192 + math.floor((code + distance) / 64),
				128 + (code + distance) % 64
			)
		end
	end
	return character
end
function exports.plainLower(text)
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
	for __, character in ipairs(characters) do
		local __, _end = string.find(text, character, reach + 1, true)
		if _end == nil then
			return nil
		end
		reach = _end
	end
	return reach
end
function exports.plainFuzzy(texts, typed)
	local characters = charactersOf(exports.plainLower(typed))
	local found = {}
	for position, text in ipairs(texts) do
		local reach = reachOf(
			exports.plainLower(text),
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
	return import("lualib", "_lualib").__TS__ArrayMap(
		found,
		function(__, _bindingPattern0)
			local text
			text = _bindingPattern0.text
			return text
		end
	)
end
return exports
end

-- src/cmdparse/nvim/completion/native.ts
modules["nvim/completion/native"] = function(import)
local exports = {}
local _strings = import("text/strings", "_nvim-commands")
local hasControlCharacter = _strings.hasControlCharacter
local startsWith = _strings.startsWith
local MAX_LINE_BYTES = import("words/line", "_nvim-commands").MAX_LINE_BYTES
local _arguments = import("nvim/cmdline/arguments", "_nvim-cmdline")
local argumentsOf = _arguments.argumentsOf
local escapeBars = _arguments.escapeBars
local isCutByBar = _arguments.isCutByBar
local _ex_2Dsyntax = import("nvim/cmdline/ex-syntax", "_nvim-cmdline")
local findInvocation = _ex_2Dsyntax.findInvocation
local guessInvocation = _ex_2Dsyntax.guessInvocation
local isServed = import("nvim/completion/served", "_nvim-cmdline").isServed
local function keptLength(text)
	local kept = 0
	local position = 1
	while position <= #text do
		local byte = string.byte(text, position)
		if byte == 32 then
			kept = position
		end
		position = position + (byte == 92 and 2 or 1)
	end
	return kept
end
local function completeLine(grammar, line, column)
	local front = string.sub(line, 1, column)
	local invocation = findInvocation(front) or guessInvocation(front)
	local before = argumentsOf(invocation, front)
	local after = string.sub(line, column + 1)
	local request = {
		before = before,
		after = after,
		habits = import("nvim/host/matching", "_nvim-host-matching").userHabits(),
		unanswered = isServed(front) and ({}) or nil
	}
	local _grammar_complete_result_0 = grammar.complete(
		import("nvim/cmdline/open-line", "_completion-suggestions").withMemory(invocation),
		request
	)
	local word = _grammar_complete_result_0.word
	local words = _grammar_complete_result_0.words
	local lacksList = _grammar_complete_result_0.lacksList
	if lacksList == true then
		return {}
	end
	local kept = keptLength(before)
	local keptOfWord = string.sub(before, word.start, kept)
	local lostBeforeWord = string.sub(before, kept + 1, word.start - 1)
	local hasBar = isCutByBar(
		invocation.name,
		table.concat(words)
	)
	local candidates = {}
	for __, candidate in ipairs(words) do
		if startsWith(candidate, keptOfWord) and not (hasBar and hasControlCharacter(candidate)) then
			local text = lostBeforeWord .. string.sub(candidate, #keptOfWord + 1)
			candidates[#candidates + 1] = hasBar and escapeBars(text) or text
		end
	end
	return candidates
end
function exports.completeCommand(grammar, line, column)
	if column == nil then
		column = #line
	end
	if #line > MAX_LINE_BYTES + 1024 then
		return {}
	end
	return import("diagnostics/notes", "_reader-remainder").quietly(
		"completion",
		function() return completeLine(
			grammar(),
			line,
			column
		) end
	) or ({})
end
return exports
end

-- src/cmdparse/nvim/completion/sources.ts
modules["nvim/completion/sources"] = function(import)
local exports = {}
local printable = import("display/clip", "_text").printable
local capture = import("text/strings", "_nvim-commands").capture
local charactersOf = import("text/utf8", "_text").charactersOf
local KINDS = {value = {12, "Value"}, subcommand = {14, "Subcommand"}, option = {24, "Option"}}
local cancelLast
local function menuItems(_bindingPattern0, completion, adapt)
	local column
	local row
	local line
	line = _bindingPattern0.line
	row = _bindingPattern0.row
	column = _bindingPattern0.column
	local _completion_0 = completion
	local start = _completion_0.start_column
	local keyword = _completion_0.keyword_column
	if keyword == nil then
		keyword = start
	end
	local items = _completion_0.items
	local front = string.sub(line, start, keyword - 1)
	return import("lualib", "_lualib").__TS__ArrayMap(
		items,
		function(__, _bindingPattern0, index)
			local filter_text
			local help
			local kind
			local word
			word = _bindingPattern0.word
			kind = _bindingPattern0.kind
			help = _bindingPattern0.help
			filter_text = _bindingPattern0.filter_text
			local range = {start = {line = row, character = start - 1}, ["end"] = {line = row, character = column}}
			local _word_2 = word
			local _KINDS_kind__1_3 = KINDS[kind][1]
			local _temp_4 = filter_text or word
			local _string_format_result_5 = string.format("%07d", index)
			local _temp_1
			if help == nil then
				_temp_1 = nil
			else
				_temp_1 = {description = printable(capture(help, "[^\n]*"))}
			end
			local item = {
				label = _word_2,
				kind = _KINDS_kind__1_3,
				filterText = _temp_4,
				sortText = _string_format_result_5,
				labelDetails = _temp_1,
				textEdit = {newText = word, range = range}
			}
			return adapt(item, KINDS[kind][2], front)
		end
	)
end
local function typedLine()
	return vim.fn.getcmdtype() == "" and vim.api.nvim_get_current_line() or vim.fn.getcmdline()
end
function exports.serveMenu(cursor, adapt, done)
	local typed = typedLine()
	local earlier = cancelLast
	local function answer(completion)
		return done((completion == nil or typedLine() ~= typed) and ({}) or menuItems(cursor, completion, adapt))
	end
	local cancel = import("nvim/completion/cmdline", "_completion-matching").completeCmdlineLater(cursor.line, cursor.column, answer, {filter = false})
	if earlier ~= nil then
		earlier()
	end
	cancelLast = cancel
	return cancel
end
function exports.isOnExLine()
	local typing = vim.fn.getcmdtype()
	return (typing == "" and vim.fn.getcmdwintype() or typing) == ":"
end
function exports.triggerSigns()
	return charactersOf(" !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~")
end
return exports
end

-- src/cmdparse/words/quoted.ts
modules["words/quoted"] = function(import)
local exports = {}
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
			if character == quote then
				scan.position = scan.position + 1
				return true
			end
			readBackslashes(scan, "^\"")
		end
	end
end
local function readQuoteIfAny(scan, isLiteral)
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
		isClosed = readInsideQuotes(scan, quote),
		isLiteral = isLiteral
	}
end
function exports.readQuotedWord(line, start)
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
return exports
end

return modules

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
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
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
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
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
	local cancel = import("nvim/completion/cmdline", "_nvim-hints").completeCmdlineLater(cursor.line, cursor.column, answer, {filter = false})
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

-- src/cmdparse/nvim/host/editor-words.ts
modules["nvim/host/editor-words"] = function(import)
local exports = {}
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
function exports.knowsCompletionType(completionType)
	return (pcall(vim.fn.getcompletion, "cmdparse", completionType))
end
local MAX_TEXT_BYTES = 1000
local RUNS_CODE = {"[`\n\r]", "\\=", "%$[{%[(]"}
local function isInert(completionType, text)
	if #text > MAX_TEXT_BYTES or contains(text, "\0") then
		return false
	end
	return completionType == "help" or not import("lualib", "_nvim-windows").__TS__ArraySome(
		RUNS_CODE,
		function(__, pattern) return matches(text, pattern) end
	)
end
local function ask(completionType, text)
	local succeeded, words = pcall(vim.fn.getcompletion, text, completionType, true)
	if succeeded then
		return words
	end
	if not exports.knowsCompletionType(completionType) then
		error(words, 0)
	end
	return {}
end
local function frontOf(line, candidate)
	local lowered = string.lower(candidate)
	local wordStart = #capture(line, "^.*[^\\]%s") + 1
	for start = wordStart, #line do
		local isBoundary = start == wordStart or not matches(
			string.sub(line, start - 1, start),
			"%w%w"
		)
		if isBoundary and startsWith(
			lowered,
			string.lower(string.sub(line, start))
		) then
			return string.sub(line, 1, start - 1)
		end
	end
	local word = string.sub(line, wordStart)
	local isCode = matches(candidate, "^[%w_]+$")
	return string.sub(line, 1, wordStart - 1) .. capture(word, isCode and "^.*[=,(.]" or "^.*[=,(]")
end
local function exLines(line)
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		ask("cmdline", line),
		function(__, word)
			local isFile = matches(word, "[ %%#]") and vim.uv.fs_stat(word) ~= nil
			local candidate = isFile and vim.fn.fnameescape(word) or word
			return frontOf(line, candidate) .. candidate
		end
	)
end
function exports.editorWords(completionType, text)
	if vim.in_fast_event() or not isInert(completionType, text) then
		return {}
	end
	if completionType == "cmdline" or completionType == "command" then
		return exLines(text)
	end
	local words = ask(completionType, text)
	if completionType ~= "lua" then
		return words
	end
	local front = capture(text, "^.*[^%w_]")
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		words,
		function(__, word) return front .. word end
	)
end
return exports
end

-- src/cmdparse/reader/plain-options.ts
modules["reader/plain-options"] = function(import)
local exports = {}
local optionToken = import("reader/model", "_reader").optionToken
local _reading = import("reader/reading", "_reader")
local awaitsValue = _reading.awaitsValue
local mayEnterSubcommand = _reading.mayEnterSubcommand
local _walk = import("reader/walk", "_reader")
local countUse = _walk.countUse
local knownAt = _walk.knownAt
local pushOption = _walk.pushOption
local report = _walk.report
local takeOption = _walk.takeOption
local function matchBareWord(walk, word)
	if word.quoting ~= nil or awaitsValue(walk) then
		return nil
	end
	local _walk_0 = walk
	local scope = _walk_0.scope
	if walk.bareIndex == nil then
		walk.bareIndex = import("reader/bare-words", "_reader-bare-words").indexBareWords(
			scope,
			import("reader/bare-words", "_reader-bare-words").fixedBareWordsIn(scope)
		)
	end
	local bare = import("reader/bare-words", "_reader-bare-words").findBareWord(walk.bareIndex, word.text)
	if bare == nil then
		local listed = import("reader/bare-words", "_reader-bare-words").listedBareWords(
			knownAt(walk, word),
			walk.purpose,
			word.text
		)
		bare = import("reader/bare-words", "_reader-bare-words").findBareWord(
			import("reader/bare-words", "_reader-bare-words").indexBareWords(scope, listed),
			word.text
		)
	end
	return bare and import("lualib", "_nvim-windows").__TS__ObjectAssign(
		{},
		optionToken(
			scope,
			word,
			bare.option,
			bare.name,
			bare.value
		),
		{form = "bare"}
	)
end
local function namesSubcommand(walk, word)
	if not mayEnterSubcommand(walk) then
		return false
	end
	local _walk_1 = walk
	local scope = _walk_1.scope
	if scope.definition.subcommandNamed[word.text] ~= nil then
		return true
	end
	local fold = import("reader/subcommands", "_reader-listing").caseIn(scope)
	local selectors = import("reader/subcommands", "_reader-listing").searchSubcommands(
		scope,
		word,
		walk.purpose,
		knownAt(walk, word)
	)
	return import("lualib", "_nvim-windows").__TS__ArraySome(
		selectors,
		function(__, it) return fold(it.word) == fold(word.text) end
	)
end
local function takePair(walk, token)
	local _token_2 = token
	local scope = _token_2.scope
	local word = _token_2.word
	pushOption(walk, token)
	countUse(walk, token.parameter)
	if token.valueCount == 0 then
		report(walk, {kind = "missing_value", scope = scope, word = word, token = token})
	end
end
function exports.readPlainOption(walk, word)
	local token = matchBareWord(walk, word) or import("reader/pairs", "_reader-pairs").matchPair(walk, word)
	if token == nil or namesSubcommand(walk, word) then
		return false
	end
	if token.kind == "pair" then
		takePair(walk, token)
	else
		takeOption(walk, token)
	end
	return true
end
return exports
end

return modules

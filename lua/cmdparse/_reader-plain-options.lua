-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/host/editor-words.ts
modules["nvim/host/editor-words"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local contains = ____strings.contains
local matches = ____strings.matches
local startsWith = ____strings.startsWith
function ____exports.knowsCompletionType(completionType)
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
		function(____, pattern) return matches(text, pattern) end
	)
end
local function ask(completionType, text)
	local succeeded, words = pcall(vim.fn.getcompletion, text, completionType, true)
	if succeeded then
		return words
	end
	if not ____exports.knowsCompletionType(completionType) then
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
		function(____, word)
			local isFile = matches(word, "[ %%#]") and vim.uv.fs_stat(word) ~= nil
			local candidate = isFile and vim.fn.fnameescape(word) or word
			return frontOf(line, candidate) .. candidate
		end
	)
end
function ____exports.editorWords(completionType, text)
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
		function(____, word) return front .. word end
	)
end
return ____exports
end

-- src/cmdparse/reader/plain-options.ts
modules["reader/plain-options"] = function(import)
local ____exports = {}
local ____model = import("reader/model", "_reader")
local optionToken = ____model.optionToken
local ____reading = import("reader/reading", "_reader")
local awaitsValue = ____reading.awaitsValue
local mayEnterSubcommand = ____reading.mayEnterSubcommand
local ____walk = import("reader/walk", "_reader")
local countUse = ____walk.countUse
local knownAt = ____walk.knownAt
local pushOption = ____walk.pushOption
local report = ____walk.report
local takeOption = ____walk.takeOption
local function matchBareWord(walk, word)
	if word.quoting ~= nil or awaitsValue(walk) then
		return nil
	end
	local ____walk_0 = walk
	local scope = ____walk_0.scope
	if walk.bareIndex == nil then
		walk.bareIndex = import("reader/bare-words", "_definition-lazy").indexBareWords(
			scope,
			import("reader/bare-words", "_definition-lazy").fixedBareWordsIn(scope)
		)
	end
	local bare = import("reader/bare-words", "_definition-lazy").findBareWord(walk.bareIndex, word.text)
	if bare == nil then
		local listed = import("reader/bare-words", "_definition-lazy").listedBareWords(
			knownAt(walk, word),
			walk.purpose,
			word.text
		)
		bare = import("reader/bare-words", "_definition-lazy").findBareWord(
			import("reader/bare-words", "_definition-lazy").indexBareWords(scope, listed),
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
	local ____walk_1 = walk
	local scope = ____walk_1.scope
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
		function(____, it) return fold(it.word) == fold(word.text) end
	)
end
local function takePair(walk, token)
	local ____token_2 = token
	local scope = ____token_2.scope
	local word = ____token_2.word
	pushOption(walk, token)
	countUse(walk, token.parameter)
	if token.valueCount == 0 then
		report(walk, {kind = "missing_value", scope = scope, word = word, token = token})
	end
end
function ____exports.readPlainOption(walk, word)
	local token = matchBareWord(walk, word) or import("reader/pairs", "_command-preview").matchPair(walk, word)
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
return ____exports
end

return modules

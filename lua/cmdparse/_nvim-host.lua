-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/lazy.ts
modules["definition/lazy"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local contains = ____strings.contains
local STILL_LOADING = "it is still loading"
local function snapshot(tables)
	local copies = import("lualib", "_lualib").__TS__ArrayMap(
		tables,
		function(____, live) return {
			live = live,
			saved = import("lualib", "_lualib").__TS__ObjectAssign({}, live)
		} end
	)
	return function()
		for ____, ____value in ipairs(copies) do
			local live = ____value.live
			local saved = ____value.saved
			for key in pairs(live) do
				live[key] = nil
			end
			for key, value in pairs(saved) do
				live[key] = value
			end
		end
	end
end
local function snapshotOf(parser)
	local tables = {parser, parser.parameters, parser.positionals, parser.parameterNamed}
	import("lualib", "_lualib").__TS__ArrayPush(tables, parser.groups, parser.subcommandNamed)
	import("lualib", "_lualib").__TS__ArrayPush(tables, parser.dynamicSubcommands or ({}), parser.defaults or ({}))
	for ____, group in ipairs(parser.groups) do
		tables[#tables + 1] = group.members
	end
	return snapshot(tables)
end
local attempts = setmetatable({}, {__mode = "k"})
function ____exports.loadSubcommand(parser)
	local load = parser.load
	if load == nil then
		return nil
	end
	local earlier = attempts[parser]
	local hasYielded = (earlier and earlier.thread) ~= nil and coroutine.status(earlier.thread) == "suspended"
	if earlier ~= nil and not hasYielded then
		return nil
	end
	local undo = snapshotOf(parser)
	if earlier ~= nil then
		earlier.undo()
	end
	local attempt = {
		thread = coroutine.running(),
		undo = earlier and earlier.undo or undo
	}
	attempts[parser] = attempt
	local succeeded, failure = pcall(load, parser)
	if attempts[parser] ~= attempt then
		local ____temp_6
		if parser.load == nil then
			____temp_6 = nil
		else
			____temp_6 = STILL_LOADING
		end
		return ____temp_6
	end
	local ____parser_8 = parser
	local ____succeeded_7
	if succeeded then
		____succeeded_7 = nil
	else
		____succeeded_7 = earlier
	end
	attempts[____parser_8] = ____succeeded_7
	if succeeded then
		parser.load = nil
		return nil
	end
	undo()
	local isWaiting = earlier ~= nil and type(failure) == "string" and contains(failure, "yield")
	return isWaiting and STILL_LOADING or import("diagnostics/notes", "_diagnostics").noteAuthorError("load of " .. (parser.name or "?"), failure)
end
return ____exports
end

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
	return completionType == "help" or not import("lualib", "_lualib").__TS__ArraySome(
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
	return import("lualib", "_lualib").__TS__ArrayMap(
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
	return import("lualib", "_lualib").__TS__ArrayMap(
		words,
		function(____, word) return front .. word end
	)
end
return ____exports
end

return modules

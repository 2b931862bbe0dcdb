-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/options.ts
modules["command/options"] = function(import)
local ____exports = {}
local ____current = import("host/current")
local host = ____current.host
function ____exports.optionsFor(name, args, words, bang)
	local fargs = {}
	for ____, word in ipairs(words) do
		fargs[#fargs + 1] = word.text
	end
	local line = host.cursorLine()
	return {
		name = name,
		args = args,
		fargs = fargs,
		bang = bang,
		line1 = line,
		line2 = line,
		range = 0,
		count = -1,
		reg = "",
		mods = "",
		smods = {}
	}
end
return ____exports
end

-- src/cmdparse/definition/choices.ts
modules["definition/choices"] = function(import)
local ____exports = {}
function ____exports.isChoiceList(list)
	if type(list) ~= "table" then
		return false
	end
	for ____, item in ipairs(list) do
		local itemType = type(item)
		if itemType == "table" then
			itemType = type(item.value)
		end
		if itemType ~= "string" and itemType ~= "number" then
			return false
		end
	end
	return true
end
function ____exports.listOf(choices)
	return type(choices) == "string" and ({choices}) or choices
end
function ____exports.choiceText(choice)
	if type(choice) == "string" then
		return choice
	end
	return tostring(type(choice) == "table" and choice.value or choice)
end
function ____exports.choiceHelp(choice)
	return type(choice) == "table" and type(choice.help) == "string" and choice.help or nil
end
function ____exports.hasChoice(choices, text)
	for ____, choice in ipairs(choices) do
		if ____exports.choiceText(choice) == text then
			return true
		end
	end
	return false
end
function ____exports.callForChoices(lister, data, name)
	local succeeded, result = pcall(lister, data)
	if succeeded and (result == nil or result == false) then
		return nil, nil
	end
	if succeeded and (type(result) == "string" or ____exports.isChoiceList(result)) then
		return ____exports.listOf(result), nil
	end
	local failure = succeeded and ("it returned a " .. type(result)) .. " that is not a list of choices" or result
	return nil, import("diagnostics/notes", "_definition-refinements").noteAuthorError("choices of " .. (name or "?"), failure)
end
local function wordContext(owner)
	if owner.kind == nil then
		return "parameter_names"
	end
	return owner.kind == "option" and "value_matching" or "position_matching"
end
function ____exports.listChoices(choices, owner, purpose, knownValues, currentValue)
	if type(choices) ~= "function" then
		return ____exports.listOf(choices), nil
	end
	local namespace = {}
	for key, value in pairs(knownValues()) do
		namespace[key] = value
	end
	local data = {
		current_value = currentValue,
		contexts = {
			purpose,
			wordContext(owner)
		},
		namespace = namespace
	}
	local ____exports_callForChoices_3 = ____exports.callForChoices
	local ____choices_2 = choices
	local ____opt_0 = owner.names
	local list, failure = ____exports_callForChoices_3(____choices_2, data, ____opt_0 and ____opt_0[1] or owner.name)
	return list or ({}), failure
end
return ____exports
end

-- src/cmdparse/host/current.ts
modules["host/current"] = function(import)
local ____exports = {}
local ____plain = import("host/plain")
local plainHost = ____plain.plainHost
____exports.host = {}
function ____exports.installHost(given)
	for name, service in pairs(given) do
		____exports.host[name] = service
	end
end
____exports.installHost(plainHost)
return ____exports
end

-- src/cmdparse/host/plain.ts
modules["host/plain"] = function(import)
local ____exports = {}
local ____utf8 = import("text/utf8")
local charactersOf = ____utf8.charactersOf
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
local function cellsOf(character)
	if #character == 1 then
		return 1
	end
	local code = string.byte(character) % 2 ^ (7 - #character)
	for index = 2, #character do
		code = code * 64 + string.byte(character, index) % 64
	end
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
____exports.plainHost = {
	width = function(text)
		local cells = 0
		for ____, character in ipairs(charactersOf(text)) do
			cells = cells + cellsOf(character)
		end
		return cells
	end,
	showsHelpFlag = function() return true end,
	notify = function(message)
		io.stderr:write(message, "\n")
	end,
	showHelp = function(view)
		io.stdout:write(view.plain())
	end,
	log = function() return false end,
	listFolder = function() return {} end,
	editorFile = function() return nil end,
	editorWords = function() return {} end,
	cursorLine = function() return 1 end
}
return ____exports
end

-- src/cmdparse/nvim/cmdline/state.ts
modules["nvim/cmdline/state"] = function(import)
local ____exports = {}
____exports.lastPreview = {isShown = false}
return ____exports
end

-- src/cmdparse/nvim/commands/run.ts
modules["nvim/commands/run"] = function(import)
local ____exports = {}
local ____current = import("host/current")
local host = ____current.host
local ____strings = import("text/strings")
local matches = ____strings.matches
local ____line = import("words/line")
local lineOf = ____line.lineOf
local ____state = import("nvim/cmdline/state")
local lastPreview = ____state.lastPreview
import("nvim/host")
local function lineOfCommand(options)
	local ____options_0 = options
	local args = ____options_0.args
	local fargs = ____options_0.fargs
	if fargs == nil then
		fargs = {}
	end
	if args == nil then
		return lineOf(fargs)
	end
	local hasBoundaries = #fargs > 1 and (matches(args, "\\ ") or matches(
		table.concat(fargs, ""),
		"[ \t]"
	)) and table.concat(fargs, " ") == args
	return lineOf(hasBoundaries and fargs or args)
end
function ____exports.runCommand(grammar, options)
	local hasRun = grammar().run(
		lineOfCommand(options),
		options
	)
	host.log(
		"debug",
		(((":" .. tostring(options.name)) .. " ") .. (hasRun and "ran" or "did not run")) .. " its callback"
	)
end
function ____exports.previewCommand(grammar, options, namespace, buffer)
	local shown = import("diagnostics/notes", "_definition-refinements").quietly(
		"preview of :" .. options.name,
		function()
			local ____opt_1 = grammar().preview
			return ____opt_1 and ____opt_1(
				lineOfCommand(options),
				options,
				namespace,
				buffer
			)
		end
	)
	lastPreview.isShown = shown == 1 or shown == 2
	return lastPreview.isShown and shown or 0
end
return ____exports
end

-- src/cmdparse/nvim/host.ts
modules["nvim/host"] = function(import)
local ____exports = {}
local ____current = import("host/current")
local installHost = ____current.installHost
local ____strings = import("text/strings")
local capture = ____strings.capture
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local function isConfigured()
	return vim.g.cmdparse_configuration ~= nil
end
local function listFolder(path, prefix)
	local entries = {}
	local ____matches_result_0
	if matches(path, "%z") then
		____matches_result_0 = nil
	else
		____matches_result_0 = vim.uv.fs_scandir(path)
	end
	local scan = ____matches_result_0
	while scan ~= nil do
		local name, kind = vim.uv.fs_scandir_next(scan)
		if name == nil then
			break
		end
		if startsWith(name, prefix) then
			local isKnown = kind == "file" or kind == "directory"
			local ____isKnown_3
			if isKnown then
				____isKnown_3 = kind
			else
				local ____opt_1 = vim.uv.fs_stat((path .. "/") .. name)
				____isKnown_3 = ____opt_1 and ____opt_1.type
			end
			local target = ____isKnown_3
			entries[#entries + 1] = {name = name, isFolder = target == "directory"}
		end
	end
	return entries
end
local function editorFile(symbol, modifiers)
	local succeeded, name = pcall(function() return symbol == "<cfile>" and vim.fn.expand(symbol, true) or vim.fn.bufname(symbol) end)
	return succeeded and name ~= "" and vim.fn.fnamemodify(name, modifiers) or nil
end
local function editorWords(completionType, prefix)
	local inert = capture(
		string.sub(prefix, 1, 200),
		"^[%w_:/'.-]*"
	)
	return vim.fn.getcompletion(completionType == "buffer" and "" or inert, completionType)
end
local neovimHost = {
	width = function(text) return vim.api.nvim_strwidth(text) end,
	showsHelpFlag = function() return not isConfigured() or import("nvim/settings/configuration", "_nvim-settings").readSettings()("cmdparse.auto_complete.display.help_flag") end,
	notify = function(message, level)
		vim.notify(message, level == "error" and vim.log.levels.ERROR or vim.log.levels.WARN)
	end,
	showHelp = function(view)
		local display = import("nvim/settings/configuration", "_nvim-settings").readSettings()("cmdparse.help.display")
		if display == "window" or display == "auto" and #vim.api.nvim_list_uis() > 0 then
			import("nvim/windows/help", "_nvim-windows").openHelp(view)
		else
			vim.notify(
				view.plain(),
				vim.log.levels.INFO
			)
		end
	end,
	log = function(level, message)
		if not isConfigured() then
			return false
		end
		local setting = import("nvim/settings/configuration", "_nvim-settings").readSettings()
		local isOn = setting("logging.use_console") or setting("logging.use_file")
		return isOn and import("nvim/settings/log", "_words").writeLog(setting, level, message)
	end,
	listFolder = listFolder,
	editorFile = editorFile,
	editorWords = editorWords,
	cursorLine = function() return vim.fn.line(".") end
}
if _G.vim ~= nil then
	installHost(neovimHost)
end
return ____exports
end

-- src/cmdparse/text/strings.ts
modules["text/strings"] = function(import)
local ____exports = {}
function ____exports.startsWith(text, prefix)
	return string.sub(text, 1, #prefix) == prefix
end
function ____exports.matches(text, pattern)
	local found = string.find(text, pattern)
	return found ~= nil
end
function ____exports.splitAt(text, separator)
	local pieces = {}
	local start = 1
	do
		while true do
			local found = string.find(text, separator, start, true)
			pieces[#pieces + 1] = string.sub(text, start, (found or 0) - 1)
			if found == nil then
				return pieces
			end
			start = found + #separator
		end
	end
end
function ____exports.capture(text, pattern, start)
	local captured = string.match(text, pattern, start)
	return captured or ""
end
return ____exports
end

-- src/cmdparse/text/utf8.ts
modules["text/utf8"] = function(import)
local ____exports = {}
function ____exports.characterLength(text, position)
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
function ____exports.charactersOf(text)
	local characters = {}
	local position = 1
	while position <= #text do
		local next = position + ____exports.characterLength(text, position)
		characters[#characters + 1] = string.sub(text, position, next - 1)
		position = next
	end
	return characters
end
return ____exports
end

-- src/cmdparse/words/line.ts
modules["words/line"] = function(import)
local ____exports = {}
____exports.MAX_LINE_BYTES = 1024 * 1024
function ____exports.lineOf(input)
	if type(input) == "string" then
		return {text = input}
	end
	if input == nil then
		return {text = ""}
	end
	if type(input) ~= "table" then
		error(
			"cmdparse: expected text or a list of words, got " .. type(input),
			0
		)
	end
	if input.text ~= nil then
		return {text = input.text}
	end
	return {
		text = import("words/spell", "_words").joinWords(input),
		isJoined = true
	}
end
function ____exports.isTooLong(line)
	return #line.text > ____exports.MAX_LINE_BYTES
end
return ____exports
end

-- src/cmdparse/words/split.ts
modules["words/split"] = function(import)
local ____exports = {}
function ____exports.isSpace(byte)
	return byte == 32 or byte >= 9 and byte <= 13
end
function ____exports.endOfPlainText(line, start)
	for position = start, #line do
		local byte = string.byte(line, position)
		if byte == 34 or byte == 39 or byte == 92 or ____exports.isSpace(byte) then
			return position
		end
	end
	return #line + 1
end
function ____exports.wordFrom(line, start)
	while start <= #line and ____exports.isSpace(string.byte(line, start)) do
		start = start + 1
	end
	if start > #line then
		return nil
	end
	local ____end = ____exports.endOfPlainText(line, start)
	if ____end > #line or ____exports.isSpace(string.byte(line, ____end)) then
		return {
			text = string.sub(line, start, ____end - 1),
			start = start,
			stop = ____end - 1
		}
	end
	return import("words/quoted", "_reader-subcommands").readQuotedWord(line, start)
end
function ____exports.splitWords(line, start)
	if start == nil then
		start = 1
	end
	local words = {}
	do
		local word = ____exports.wordFrom(line, start)
		while word ~= nil do
			words[#words + 1] = word
			word = ____exports.wordFrom(line, word.stop + 1)
		end
	end
	return words
end
return ____exports
end

-- src/cmdparse/words/word.ts
modules["words/word"] = function(import)
local ____exports = {}
function ____exports.emptyWordAfter(text)
	return {text = "", start = #text + 1, stop = #text}
end
return ____exports
end

return modules

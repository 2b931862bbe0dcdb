-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/origins.ts
modules["command/origins"] = function(import)
local ____exports = {}
____exports.origins = setmetatable({}, {__mode = "k"})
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
function ____exports.readList(result)
	if result == nil or result == false then
		return nil
	end
	if type(result) == "string" or ____exports.isChoiceList(result) then
		return ____exports.listOf(result)
	end
	return nil, ("it returned a " .. type(result)) .. " that is not a list of choices"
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
____exports.plainHost = {
	width = function(text) return import("host/unicode", "_words").plainWidth(text) end,
	lower = function(text) return import("host/unicode", "_words").plainLower(text) end,
	fuzzy = function(texts, typed) return import("host/unicode", "_words").plainFuzzy(texts, typed) end,
	showsHelpFlag = function() return true end,
	columns = function() return nil end,
	notify = function(message)
		io.stderr:write(message, "\n")
	end,
	showHelp = function(view)
		io.stdout:write(view.plain())
	end,
	log = function() return false end,
	files = function() return import("host/plain-files", "_nvim-hints-switch").plainFiles end,
	clock = function() return import("host/plain-clock", "_command").plainClock end,
	editorWords = function() return {} end,
	cursorLine = function() return 1 end,
	takesCount = function() return false end,
	leaveHelp = function() return nil end
}
return ____exports
end

-- src/cmdparse/nvim/cmdline/state.ts
modules["nvim/cmdline/state"] = function(import)
local ____exports = {}
____exports.lastPreview = {isShown = false}
____exports.completer = {isWaiting = false}
return ____exports
end

-- src/cmdparse/nvim/commands/replay.ts
modules["nvim/commands/replay"] = function(import)
local ____exports = {}
local MAX_FRAMES = 16
local function isSameCall(stub, options)
	if stub == options or rawget(stub, "name") ~= options.name or type(stub.args) ~= "string" then
		return false
	end
	return stub.args == options.args or vim.deep_equal(stub.fargs, options.fargs)
end
function ____exports.replayedText(options)
	local isBeyondNeovim = false
	for level = 2, MAX_FRAMES do
		local frame = debug.getinfo(level, "S")
		if frame == nil then
			break
		end
		local ____, argument = debug.getlocal(level, 1)
		local stub = argument
		if isBeyondNeovim and type(stub) == "table" and isSameCall(stub, options) then
			return stub.args
		end
		if not isBeyondNeovim then
			isBeyondNeovim = frame.what == "C"
		end
	end
	return nil
end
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
import("nvim/host/install")
local ____replay = import("nvim/commands/replay")
local replayedText = ____replay.replayedText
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
local function afterStub()
	return import("lualib", "_nvim-windows").__TS__ObjectAssign(
		{},
		host,
		{notify = function(message, level) return vim.schedule(function() return host.notify(message, level) end) end}
	)
end
local hasBeenRun = setmetatable({}, {__mode = "k"})
function ____exports.runCommand(grammar, options)
	local ____hasBeenRun_has_result_1
	if hasBeenRun[grammar] ~= nil then
		____hasBeenRun_has_result_1 = nil
	else
		____hasBeenRun_has_result_1 = replayedText(options)
	end
	local text = ____hasBeenRun_has_result_1
	hasBeenRun[grammar] = true
	if vim.w.cmdparse_close_help ~= nil then
		options = import("nvim/host/help", "_nvim-host").leaveHelpFor(options)
	end
	local ____temp_2
	if text == nil then
		____temp_2 = grammar().run(
			lineOfCommand(options),
			options,
			host
		)
	else
		____temp_2 = grammar().run(
			{text = text},
			import("lualib", "_nvim-windows").__TS__ObjectAssign({}, options, {args = text}),
			afterStub()
		)
	end
	local hasRun = ____temp_2
	host.log(
		"debug",
		(((":" .. tostring(options.name)) .. " ") .. (hasRun and "ran" or "did not run")) .. " its callback"
	)
end
function ____exports.previewCommand(grammar, options, namespace, buffer)
	local shown = import("diagnostics/notes", "_diagnostics").quietly(
		"preview of :" .. options.name,
		function()
			local ____opt_3 = grammar().preview
			return ____opt_3 and ____opt_3(
				import("nvim/cmdline/open-line", "_completion-suggestions").withMemory(options),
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

-- src/cmdparse/nvim/host/install.ts
modules["nvim/host/install"] = function(import)
local ____exports = {}
local ____current = import("host/current")
local installHost = ____current.installHost
local ____plain = import("host/plain")
local plainHost = ____plain.plainHost
local function isConfigured()
	return vim.g.cmdparse_configuration ~= nil
end
local neovimHost = {
	width = function(text) return vim.in_fast_event() and plainHost.width(text) or vim.api.nvim_strwidth(text) end,
	lower = function(text) return import("nvim/host/matching", "_nvim-host").neovimLower(text) end,
	fuzzy = function(texts, typed) return import("nvim/host/matching", "_nvim-host").neovimFuzzy(texts, typed) end,
	showsHelpFlag = function() return not isConfigured() or import("nvim/settings/configuration", "_reader-clusters").readSettings()("cmdparse.auto_complete.display.help_flag") end,
	columns = function()
		local ____vim_in_fast_event_result_0
		if vim.in_fast_event() then
			____vim_in_fast_event_result_0 = nil
		else
			____vim_in_fast_event_result_0 = vim.o.columns
		end
		return ____vim_in_fast_event_result_0
	end,
	notify = function(message, level) return import("nvim/notify", "_command").notify(message, level == "error" and "ERROR" or "WARN") end,
	showHelp = function(view) return import("nvim/host/help", "_nvim-host").displayHelp(view) end,
	log = function(level, message) return isConfigured() and import("nvim/settings/log", "_definition-idle-keys").writeLog(
		import("nvim/settings/configuration", "_reader-clusters").readSettings(),
		level,
		message
	) end,
	ask = function(inquiry, outlet) return import("nvim/asking/ask", "_nvim-asking").askUser(inquiry, outlet) end,
	files = function() return import("nvim/host/files", "_nvim-host-files").neovimFiles end,
	clock = function() return import("nvim/host/clock", "_nvim-hints-switch").neovimClock end,
	editorWords = function(completionType, text) return import("nvim/host/editor-words", "_reader-plain-options").editorWords(completionType, text) end,
	cursorLine = function() return vim.in_fast_event() and 1 or vim.fn.line(".") end,
	takesCount = function(command)
		local ____temp_3 = not vim.in_fast_event()
		if ____temp_3 then
			local ____opt_1 = import("nvim/cmdline/lookup", "_words-spell").commandInfo(command)
			____temp_3 = (____opt_1 and ____opt_1.hasCount) == true
		end
		return ____temp_3
	end,
	leaveHelp = function()
		local ____vim_in_fast_event_result_6
		if vim.in_fast_event() then
			____vim_in_fast_event_result_6 = nil
		else
			local ____opt_4 = vim.w.cmdparse_close_help
			____vim_in_fast_event_result_6 = ____opt_4 and ____opt_4()
		end
		return ____vim_in_fast_event_result_6
	end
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
function ____exports.endsWith(text, suffix)
	return suffix == "" or string.sub(text, -#suffix) == suffix
end
function ____exports.contains(text, part)
	local found = string.find(text, part, 1, true)
	return found ~= nil
end
function ____exports.isAscii(text)
	for position = 1, #text do
		if string.byte(text, position) > 127 then
			return false
		end
	end
	return true
end
return ____exports
end

-- src/cmdparse/words/line.ts
modules["words/line"] = function(import)
local ____exports = {}
____exports.MAX_LINE_BYTES = 1024 * 1024
____exports.joinedInputs = setmetatable({}, {__mode = "k"})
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
		return {text = input.text, isJoined = ____exports.joinedInputs[input] ~= nil}
	end
	return {
		text = import("words/spell", "_words-spell").joinWords(input),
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
	return import("words/quoted", "_words").readQuotedWord(line, start)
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

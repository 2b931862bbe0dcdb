-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/command/grammar.ts
modules["command/grammar"] = function(import)
local exports = {}
exports.failHandlers = setmetatable({}, {__mode = "k"})
return exports
end

-- src/cmdparse/definition/choices.ts
modules["definition/choices"] = function(import)
local exports = {}
local host = import("host/current-host").host
function exports.listOf(choices)
	return type(choices) == "string" and ({choices}) or choices
end
function exports.choiceText(choice)
	if type(choice) == "string" then
		return choice
	end
	return tostring(type(choice) == "table" and choice.value or choice)
end
function exports.choiceHelp(choice)
	return type(choice) == "table" and type(choice.help) == "string" and choice.help or nil
end
function exports.hasChoice(choices, text)
	for __, choice in ipairs(choices) do
		if exports.choiceText(choice) == text then
			return true
		end
	end
	return false
end
function exports.numbersIn(choices)
	local numbers = {}
	for __, choice in ipairs(choices) do
		local value = type(choice) == "table" and choice.value or choice
		if type(value) == "number" then
			numbers[value] = true
		end
	end
	return numbers
end
function exports.indexWords(items, wordOf, isAnyCase)
	local exact = {}
	local folded
	for __, item in ipairs(items) do
		if not (exact[wordOf(item)] ~= nil) then
			exact[wordOf(item)] = item
		end
	end
	return function(text)
		if exact[text] ~= nil then
			return exact[text]
		end
		if folded == nil then
			folded = {}
			for __, item in ipairs(items) do
				local word = isAnyCase(item) and host.lower(wordOf(item))
				if word ~= false and not (folded[word] ~= nil) then
					folded[word] = item
				end
			end
		end
		local _folded_isEmpty_result_0
		if next(folded) == nil then
			_folded_isEmpty_result_0 = nil
		else
			_folded_isEmpty_result_0 = folded[host.lower(text)]
		end
		return _folded_isEmpty_result_0
	end
end
return exports
end

-- src/cmdparse/nvim/commands/following-commands.ts
modules["nvim/commands/following-commands"] = function(import)
local exports = {}
local _strings = import("text/strings")
local contains = _strings.contains
local matches = _strings.matches
local lastKey = import("nvim/registry").lastKey
local ENTER_KEYS = {
	"\r",
	"\n",
	string.char(128) .. "KA",
	string.char(128, 253, 104)
}
function exports.lineSentByKeys()
	local _lastKey_0 = lastKey
	local key = _lastKey_0.key
	local line = _lastKey_0.line
	local isBusy = _lastKey_0.isBusy
	local isFromOutside = _lastKey_0.isFromOutside
	if key == nil then
		return vim.v.vim_did_enter == 1 and vim.fn.state("S") ~= "" and ({}) or nil
	end
	local isSent = import("lualib", "_helpers").__TS__ArrayIncludes(ENTER_KEYS, key) and isBusy == true and isFromOutside ~= true
	return isSent and ({text = line}) or nil
end
local function isInsideApiCall()
	do
		local level = 2
		while true do
			local frame = debug.getinfo(level, "Sf")
			if frame == nil then
				return false
			end
			local passesErrors = import("lualib", "_helpers").__TS__ArrayIncludes({pcall, xpcall, vim.api.nvim_feedkeys}, frame.func)
			if frame.what == "C" and not passesErrors then
				return true
			end
			level = level + 1
		end
	end
end
local function isInsideVimscript()
	local hasStack, stack = pcall(vim.fn.expand, "<stack>", true)
	return hasStack and stack ~= ""
end
local function isInsideGlobal()
	local __, _error = pcall(vim.api.nvim_command, "1global")
	return contains(
		tostring(_error),
		"E147"
	)
end
local function giveEmptyError()
	local _vim_v_1 = vim.v
	local errmsg = _vim_v_1.errmsg
	if vim.fn.has("nvim-0.11") == 1 then
		vim.api.nvim_echo({{""}}, false, {err = true})
	else
		vim.api.nvim_err_writeln("")
	end
	vim.v.errmsg = errmsg
end
local function whenReturning(func, work)
	local hook, mask, count = debug.gethook()
	if type(hook) == "string" then
		return
	end
	debug.sethook(
		function()
			local _opt_2 = debug.getinfo(2, "f")
			if (_opt_2 and _opt_2.func) ~= func then
				return
			end
			debug.sethook(hook, mask, count)
			work()
		end,
		"r"
	)
end
function exports.mayHaveBar(_bindingPattern0, guess)
	local text
	text = _bindingPattern0.text
	local _temp_4
	if text == nil then
		_temp_4 = guess
	else
		_temp_4 = matches(text, "[|\n]")
	end
	return _temp_4
end
function exports.skipFollowingCommands(hasBar, stub)
	local function skip()
		if isInsideApiCall() or isInsideVimscript() then
			return
		end
		if hasBar or isInsideGlobal() then
			giveEmptyError()
		end
	end
	if stub == nil then
		skip()
	else
		whenReturning(stub.func, skip)
	end
end
return exports
end

-- src/cmdparse/nvim/commands/lazy-loading-stubs.ts
modules["nvim/commands/lazy-loading-stubs"] = function(import)
local exports = {}
local MAX_FRAMES = 16
local function runsExCommands(code)
	local _vim_api_0 = vim.api
	local nvim_cmd = _vim_api_0.nvim_cmd
	local nvim_command = _vim_api_0.nvim_command
	local nvim_exec = _vim_api_0.nvim_exec
	local nvim_exec2 = _vim_api_0.nvim_exec2
	for __, runner in ipairs({
		nvim_cmd,
		nvim_command,
		nvim_exec2,
		vim.call,
		nvim_exec
	}) do
		if code == runner then
			return true
		end
	end
	return false
end
local function isSameCall(stub, options)
	if stub == options or rawget(stub, "name") ~= options.name or type(stub.args) ~= "string" then
		return false
	end
	return stub.args == options.args or vim.deep_equal(stub.fargs, options.fargs)
end
function exports.findStub(options)
	local isBeyondExCommand = false
	for level = 2, MAX_FRAMES do
		local frame = debug.getinfo(level, "f")
		if frame == nil then
			break
		end
		local __, argument = debug.getlocal(level, 1)
		local stub = argument
		if isBeyondExCommand and type(stub) == "table" and isSameCall(stub, options) then
			return {func = frame.func, options = stub}
		end
		if not isBeyondExCommand then
			isBeyondExCommand = runsExCommands(frame.func)
		end
	end
	return nil
end
function exports.withStubsArguments(options, stub)
	local _stub_1 = stub
	local args = _stub_1.args
	local fargs = _stub_1.fargs
	if fargs == nil then
		fargs = {}
	end
	local isUnchanged = options.args == args or options.args == table.concat(fargs, " ")
	return isUnchanged and import("lualib", "_helpers").__TS__ObjectAssign({}, options, {args = stub.args, fargs = fargs}) or options
end
return exports
end

-- src/cmdparse/nvim/commands/run-command.ts
modules["nvim/commands/run-command"] = function(import)
local exports = {}
local host = import("host/current-host").host
local _strings = import("text/strings")
local contains = _strings.contains
local matches = _strings.matches
local _line = import("words/line")
local lineOf = _line.lineOf
local MAX_LINE_BYTES = _line.MAX_LINE_BYTES
local _following_2Dcommands = import("nvim/commands/following-commands")
local lineSentByKeys = _following_2Dcommands.lineSentByKeys
local mayHaveBar = _following_2Dcommands.mayHaveBar
local skipFollowingCommands = _following_2Dcommands.skipFollowingCommands
local _lazy_2Dloading_2Dstubs = import("nvim/commands/lazy-loading-stubs")
local findStub = _lazy_2Dloading_2Dstubs.findStub
local withStubsArguments = _lazy_2Dloading_2Dstubs.withStubsArguments
local function lineOfCommand(options, _bindingPattern0)
	local parser
	parser = _bindingPattern0.parser
	local _options_0 = options
	local args = _options_0.args
	local fargs = _options_0.fargs
	if fargs == nil then
		fargs = {}
	end
	if args == nil then
		return lineOf(fargs)
	end
	if #fargs < 2 or #args > MAX_LINE_BYTES then
		return lineOf(args)
	end
	local wouldChange = contains(args, "\\ ") or matches(
		table.concat(fargs, ""),
		"[ \t]"
	) or (parser and parser.quotes) == false and contains(args, "\\\\")
	return lineOf(wouldChange and table.concat(fargs, " ") == args and fargs or args)
end
local function report(run, lineMessage)
	local isOver = run.status == "over"
	if not isOver then
		run.status = "rejected"
	end
	if run.stub ~= nil and not run.isSilent then
		import("nvim/notify", "_messages").whenSafe(import("nvim/pending-keys", "_messages").dropScriptedKeys)
		vim.schedule(function() return import("nvim/show-message", "_messages").showLineMessage(lineMessage) end)
	elseif import("nvim/notify", "_messages").hasOwnNotify() then
		if not isOver then
			run.status = "raised"
		end
		local isHeld = not isOver and run.sent ~= nil and mayHaveBar(run.sent, true)
		local _isHeld_3
		if isHeld then
			_isHeld_3 = run.held
		else
			_isHeld_3 = lineMessage
		end
		local shown = _isHeld_3
		if isHeld then
			run.held = lineMessage
		end
		if shown ~= nil then
			import("nvim/show-message", "_messages").showLineMessage(shown)
		end
	elseif not run.isSilent then
		import("nvim/notify", "_messages").whenSafe(import("nvim/pending-keys", "_messages").dropScriptedKeys)
		import("nvim/show-message", "_messages").showLineMessage(lineMessage)
	end
end
local function outputFor(run)
	local listener = {
		report = function(lineMessage) return report(run, lineMessage) end,
		accept = function()
			if run.status == "asking" then
				run.status = "accepted"
			end
		end
	}
	return {
		showMessage = function(lineMessage)
			if run.status == "accepted" then
				run.status = "asking"
			end
			import("nvim/questions/ask-user", "_questions").askOrReport(lineMessage, listener)
		end,
		notify = function(message, level, command)
			if not run.isSilent or import("nvim/notify", "_messages").hasOwnNotify() then
				host.notify(message, level, command)
			end
		end,
		showHelp = function(view) return host.showHelp(view) end
	}
end
local function finish(run, name)
	if name == nil then
		name = ""
	end
	local _run_4 = run
	local sent = _run_4.sent
	local stub = _run_4.stub
	local status = _run_4.status
	local held = _run_4.held
	run.status = "over"
	if held ~= nil then
		import("nvim/show-message", "_messages").showLineMessage(held)
	end
	if sent == nil or status == "accepted" or status == "raised" then
		return
	end
	local _temp_7 = status == "rejected"
	if not _temp_7 then
		local _opt_5 = import("nvim/cmdline/command-lookup", "_completion").commandInfo(name)
		_temp_7 = (_opt_5 and _opt_5.hasBar) == true
	end
	local guess = _temp_7
	skipFollowingCommands(
		mayHaveBar(sent, guess),
		stub
	)
end
local hasBeenRun = setmetatable({}, {__mode = "k"})
function exports.runCommand(grammar, options)
	local sent = lineSentByKeys()
	local _hasBeenRun_has_result_8
	if hasBeenRun[grammar] ~= nil then
		_hasBeenRun_has_result_8 = nil
	else
		_hasBeenRun_has_result_8 = findStub(options)
	end
	local stub = _hasBeenRun_has_result_8
	hasBeenRun[grammar] = true
	if stub ~= nil then
		options = withStubsArguments(options, stub.options)
	end
	local _temp_11 = stub and stub.options or options
	local smods = _temp_11.smods
	local run = {sent = sent, stub = stub, isSilent = (smods and smods.emsg_silent) == true, status = "accepted"}
	local moved = vim.w.cmdparse_close_help == nil and options or import("nvim/windows/leaving-help", "_windows").leaveHelpForCommand(options)
	if moved == nil then
		run.status = "rejected"
	else
		local built = grammar()
		local hasRun = built.run(
			lineOfCommand(moved, built),
			moved,
			outputFor(run)
		)
		host.log(
			"debug",
			(((":" .. tostring(options.name)) .. " ") .. (hasRun and "ran" or "did not run")) .. " its callback"
		)
	end
	finish(run, options.name)
end
function exports.previewCommand(grammar, options, namespace, buffer)
	local shown = import("nvim/cmdline/cmdline-state", "_completion").quietly(
		"preview of :" .. options.name,
		function()
			local built = grammar()
			local _opt_14 = built.preview
			return _opt_14 and _opt_14(
				import("nvim/cmdline/cmdline-state", "_completion").withAnswerCache(options),
				lineOfCommand(options, built),
				options,
				namespace,
				buffer
			)
		end
	)
	import("nvim/cmdline/cmdline-state", "_completion").cmdline.hasPreview = shown == 1 or shown == 2
	return import("nvim/cmdline/cmdline-state", "_completion").cmdline.hasPreview and shown or 0
end
return exports
end

-- src/cmdparse/nvim/host/neovim-host.ts
modules["nvim/host/neovim-host"] = function(import)
local exports = {}
local _strings = import("text/strings")
local contains = _strings.contains
local isAscii = _strings.isAscii
local function isForVim(text)
	return not contains(text, "\0") and not vim.in_fast_event()
end
local function neovimLower(text)
	if isAscii(text) then
		return string.lower(text)
	end
	return isForVim(text) and vim.fn.tolower(text) or import("host/plain-host", "_helpers").plainHost.lower(text)
end
local function neovimFuzzy(texts, typed)
	return isForVim(typed) and vim.fn.matchfuzzy(texts, typed, {matchseq = 1}) or import("host/plain-host", "_helpers").plainHost.fuzzy(texts, typed)
end
local function isConfigured()
	return vim.g.cmdparse_configuration ~= nil
end
exports.neovimHost = {
	width = function(text) return vim.in_fast_event() and import("host/plain-host", "_helpers").plainHost.width(text) or vim.api.nvim_strwidth(text) end,
	lower = function(text) return neovimLower(text) end,
	fuzzy = function(texts, typed) return neovimFuzzy(texts, typed) end,
	showsHelpFlag = function() return not isConfigured() or import("nvim/settings/configuration", "_settings").readSettings()("cmdparse.auto_complete.display.help_flag") end,
	showMessage = function(lineMessage) return import("nvim/questions/ask-user", "_questions").askOrReport(
		lineMessage,
		{report = import("nvim/show-message", "_messages").showLineMessage}
	) end,
	notify = function(message, level, command) return import("nvim/notify", "_messages").notify(message, level == "error" and "ERROR" or "WARN", command) end,
	showHelp = function(view) return import("nvim/windows/help-window", "_windows").displayHelp(view) end,
	log = function(level, message) return isConfigured() and import("nvim/settings/log", "_settings").writeLog(
		import("nvim/settings/configuration", "_settings").readSettings(),
		level,
		message
	) end,
	files = function() return import("nvim/host/neovim-files", "_paths").neovimFiles end,
	clock = function() return import("nvim/host/neovim-clock", "_slow-lists").neovimClock end,
	editorWords = function(completionType, text) return import("nvim/host/getcompletion", "_line-completion").editorWords(completionType, text) end,
	completionTypes = function()
		local _vim_in_fast_event_result_0
		if vim.in_fast_event() then
			_vim_in_fast_event_result_0 = nil
		else
			_vim_in_fast_event_result_0 = import("nvim/host/getcompletion", "_line-completion").completionTypes()
		end
		return _vim_in_fast_event_result_0
	end,
	cursorLine = function() return vim.in_fast_event() and 1 or vim.fn.line(".") end,
	takesCount = function(command)
		local _temp_3 = not vim.in_fast_event()
		if _temp_3 then
			local _opt_1 = import("nvim/cmdline/command-lookup", "_completion").commandInfo(command)
			_temp_3 = (_opt_1 and _opt_1.hasCount) == true
		end
		return _temp_3
	end,
	leaveHelp = function()
		local _vim_in_fast_event_result_6
		if vim.in_fast_event() then
			_vim_in_fast_event_result_6 = nil
		else
			local _opt_4 = vim.w.cmdparse_close_help
			_vim_in_fast_event_result_6 = _opt_4 and _opt_4()
		end
		return _vim_in_fast_event_result_6
	end
}
return exports
end

-- src/cmdparse/text/strings.ts
modules["text/strings"] = function(import)
local exports = {}
function exports.startsWith(text, prefix)
	local last = #prefix
	return last == 0 or string.byte(text, last) == string.byte(prefix, last) and string.sub(text, 1, last) == prefix
end
function exports.matches(text, pattern)
	local found = string.find(text, pattern)
	return found ~= nil
end
function exports.splitAt(text, separator)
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
function exports.capture(text, pattern, start)
	local captured = string.match(text, pattern, start)
	return captured or ""
end
function exports.endsWith(text, suffix)
	return suffix == "" or string.sub(text, -#suffix) == suffix
end
function exports.contains(text, part)
	local found = string.find(text, part, 1, true)
	return found ~= nil
end
function exports.isAscii(text)
	for position = 1, #text do
		if string.byte(text, position) > 127 then
			return false
		end
	end
	return true
end
local HIGH_CONTROLS = ((((string.char(194) .. "[") .. string.char(128)) .. "-") .. string.char(159)) .. "]"
function exports.hasControlCharacter(text)
	return exports.matches(text, "[^%C\t]") or exports.matches(text, HIGH_CONTROLS)
end
function exports.backslashesAtEnd(text)
	local count = 0
	while count < #text and string.byte(text, -1 - count) == 92 do
		count = count + 1
	end
	return count
end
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

-- src/cmdparse/words/line.ts
modules["words/line"] = function(import)
local exports = {}
exports.MAX_LINE_BYTES = 1024 * 1024
exports.MAX_TRIED_BYTES = 4096
exports.joinedInputs = setmetatable({}, {__mode = "k"})
function exports.lineOf(input)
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
	if input.fargs ~= nil then
		error("cmdparse: expected text or a list of words, got a command's table; pass its args", 0)
	end
	if input.text ~= nil then
		return import("lualib", "_helpers").__TS__ObjectAssign({}, exports.joinedInputs[input], {text = input.text})
	end
	return {
		text = import("words/write-words", "_helpers").joinWords(input, exports.MAX_LINE_BYTES),
		isJoined = true
	}
end
function exports.isTooLong(line)
	return #line.text > exports.MAX_LINE_BYTES
end
function exports.hasReadyWords(line)
	local _line_isJoined_0 = line.isJoined
	if _line_isJoined_0 == nil then
		_line_isJoined_0 = line.dialect == "fargs"
	end
	return _line_isJoined_0
end
function exports.spellingFrom(line, word, position, length)
	local _temp_1
	if word.marks == nil then
		_temp_1 = nil
	else
		_temp_1 = string.sub(word.marks, position, position + length - 1)
	end
	local marks = _temp_1
	local _opt_2 = word.quoting
	return {
		quote = _opt_2 and _opt_2.quote,
		marks = marks,
		declared = word.declared,
		isReady = exports.hasReadyWords(line),
		isFromShell = line.isFromShell
	}
end
return exports
end

-- src/cmdparse/words/quoted-words.ts
modules["words/quoted-words"] = function(import)
local exports = {}
local capture = import("text/strings").capture
local _word = import("words/word")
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

-- src/cmdparse/words/split-words.ts
modules["words/split-words"] = function(import)
local exports = {}
local readQuotedWord = import("words/quoted-words").readQuotedWord
local emptyWordAfter = import("words/word").emptyWordAfter
function exports.isSpace(byte)
	return byte == 32 or byte >= 9 and byte <= 13
end
function exports.endOfPlainText(line, start)
	for position = start, #line do
		local byte = string.byte(line, position)
		if byte == 34 or byte == 39 or byte == 92 or exports.isSpace(byte) then
			return position
		end
	end
	return #line + 1
end
function exports.wordFrom(line, start)
	local _line_0 = line
	local text = _line_0.text
	if line.dialect == "fargs" then
		return import("words/fargs-words", "_helpers").readFargsWord(text, start)
	end
	while start <= #text and exports.isSpace(string.byte(text, start)) do
		start = start + 1
	end
	if start > #text then
		return nil
	end
	local _end = exports.endOfPlainText(text, start)
	if _end > #text or exports.isSpace(string.byte(text, _end)) then
		return {
			text = string.sub(text, start, _end - 1),
			start = start,
			stop = _end - 1
		}
	end
	return line.dialect == "shell" and import("words/shell-words", "_helpers").readShellWord(text, start) or readQuotedWord(line, start)
end
function exports.splitWords(line, start)
	if start == nil then
		start = 1
	end
	local words = {}
	do
		local word = exports.wordFrom(line, start)
		while word ~= nil do
			words[#words + 1] = word
			word = exports.wordFrom(line, word.stop + 1)
		end
	end
	return words
end
function exports.wordAtEnd(line, start)
	if start == nil then
		start = 1
	end
	local last = table.remove(exports.splitWords(line, start))
	return (last and last.stop) == #line.text and last or emptyWordAfter(line.text)
end
return exports
end

-- src/cmdparse/words/word.ts
modules["words/word"] = function(import)
local exports = {}
function exports.emptyWordAfter(text)
	return {text = "", start = #text + 1, stop = #text}
end
exports.APOSTROPHE = "'\\''"
exports.LETTERS_BEFORE_QUOTE = "^(%-[A-Za-z]+)[\"']"
function exports.isQuotedAt(_bindingPattern0, position)
	local marks
	marks = _bindingPattern0.marks
	return marks ~= nil and string.sub(marks, position, position) ~= " "
end
function exports.isUnquoted(word)
	return word.quoting == nil and word.startsQuoted ~= true
end
return exports
end

return modules

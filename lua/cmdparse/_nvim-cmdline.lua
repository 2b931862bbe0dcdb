-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/cmdline/arguments.ts
modules["nvim/cmdline/arguments"] = function(import)
local exports = {}
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local matches = _strings.matches
local MAX_LINE_BYTES = import("words/line", "_nvim-commands").MAX_LINE_BYTES
local findInvocation = import("nvim/cmdline/ex-syntax").findInvocation
local function dropRegisterAndCount(name, text)
	if not matches(text, "^%S%d*%s") then
		return text
	end
	local info = import("nvim/cmdline/lookup", "_reader-pairs").commandInfo(name)
	local hasCount = (info and info.hasCount) == true
	if (info and info.hasRegister) == true and not (hasCount and matches(text, "^%d")) then
		text = string.gsub(text, "^[%w\"*+_.%%#:/-]%s*", "")
	end
	return hasCount and (string.gsub(text, "^%d+%s+", "")) or text
end
function exports.isCutByBar(name, text)
	local _matches_result_6 = matches(text, "[\"|%c]")
	if _matches_result_6 then
		local _opt_4 = import("nvim/cmdline/lookup", "_reader-pairs").commandInfo(name)
		_matches_result_6 = (_opt_4 and _opt_4.hasBar) == true
	end
	return _matches_result_6
end
function exports.escapeBars(text)
	return (string.gsub(text, "[\"|]", "\\%0"))
end
function exports.argumentsOf(_bindingPattern0, line)
	local _end
	local name
	name = _bindingPattern0.name
	_end = _bindingPattern0["end"]
	local text = dropRegisterAndCount(
		name,
		capture(line, "^[ \t]*(.*)", _end)
	)
	return exports.isCutByBar(name, text) and (string.gsub(text, "\\([\"|])", "%1")) or text
end
function exports.commandAt(line, front)
	local _temp_7
	if #front > MAX_LINE_BYTES then
		_temp_7 = nil
	else
		_temp_7 = findInvocation(front)
	end
	local invocation = _temp_7
	local isInArguments = invocation ~= nil and capture(line, "^[ \t]", invocation["end"]) ~= ""
	local _isInArguments_8
	if isInArguments then
		_isInArguments_8 = import("nvim/cmdline/lookup", "_reader-pairs").findCommand(invocation.name)
	else
		_isInArguments_8 = nil
	end
	local command = _isInArguments_8
	if command == nil or invocation == nil then
		return nil, nil
	end
	return command, invocation
end
return exports
end

-- src/cmdparse/nvim/cmdline/ex-syntax.ts
modules["nvim/cmdline/ex-syntax"] = function(import)
local exports = {}
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local function setOf(words)
	local set = {}
	for word in string.gmatch(words, "%S+") do
		set[word] = true
	end
	return set
end
local FOLLOWED_BY_COMMAND = setOf(("aboveleft belowright botright browse confirm hide horizontal keepalt keepjumps keepmarks " .. "keeppatterns leftabove lockmarks noautocmd noswapfile rightbelow sandbox silent tab topleft ") .. "unsilent verbose vertical argdo bufdo cdo cfdo debug folddoclosed folddoopen ldo lfdo tabdo windo")
local FOLLOWED_BY_PATTERN = setOf("filter global vglobal")
local SUBSTITUTES = setOf("substitute smagic snomagic")
local TAKES_EXPRESSION = setOf("call const echo echoerr echomsg echon elseif eval execute for if let while")
local TAKES_WHOLE_LINE = setOf("autocmd command help lua luado normal perl python python3 ruby terminal")
local function characterAt(line, position)
	return string.sub(line, position, position)
end
local function skip(line, position, pattern)
	local __, last = string.find(line, pattern, position)
	return last == nil and position or last + 1
end
local function findDelimiter(line, position, delimiter)
	while position <= #line and characterAt(line, position) ~= delimiter do
		position = position + (characterAt(line, position) == "\\" and 2 or 1)
	end
	return position
end
local function skipPattern(line, position)
	return findDelimiter(
		line,
		position + 1,
		characterAt(line, position)
	) + 1
end
local function skipRange(line, position, marks)
	local addresses = 0
	do
		while true do
			local plain = capture(line, "^[%s:%d.$%%,;*+-]+", position)
			position = position + #plain
			if matches(plain, "[%%,;*]") then
				addresses = 2
			end
			local character = characterAt(line, position)
			if contains(plain, "*") then
				local _opt_0 = marks
				if _opt_0 ~= nil then
					marks[#marks + 1] = "<"
				end
			end
			if character == "'" then
				local _opt_2 = marks
				if _opt_2 ~= nil then
					marks[#marks + 1] = characterAt(line, position + 1)
				end
			end
			if matches(plain, "[^%s:]") or matches(character, "['\\/?]") then
				addresses = math.max(addresses, 1)
			end
			if character == "'" or character == "\\" then
				position = position + 2
			elseif character == "/" or character == "?" then
				position = skipPattern(line, position)
			else
				return position, addresses
			end
		end
	end
end
local function skipToNextCommand(line, position, isExpression)
	while position <= #line do
		local character = characterAt(line, position)
		if isExpression and character == "\"" then
			position = findDelimiter(line, position + 1, "\"")
		elseif isExpression and character == "'" then
			position = skip(line, position + 1, "^[^']+")
		elseif character == "\\" or isExpression and string.sub(line, position, position + 1) == "||" then
			position = position + 1
		elseif character == "|" then
			break
		end
		position = position + 1
	end
	return position + 1
end
local function skipBuiltIn(line, position, name)
	if FOLLOWED_BY_COMMAND[name] ~= nil then
		return position
	end
	if TAKES_WHOLE_LINE[name] ~= nil then
		return #line + 1
	end
	local start = skip(line, position, "^%s+")
	local hasDelimiter = skip(line, start, "^[^%w|\"\\]") > start
	if FOLLOWED_BY_PATTERN[name] ~= nil then
		return hasDelimiter and skipPattern(line, start) or skip(line, start, "^%S+")
	end
	if SUBSTITUTES[name] ~= nil and hasDelimiter then
		position = findDelimiter(
			line,
			skipPattern(line, start),
			characterAt(line, start)
		)
	end
	return skipToNextCommand(line, position, TAKES_EXPRESSION[name] ~= nil)
end
function exports.findInvocation(line, survey)
	local position = 1
	while position <= #line do
		local start, range = skipRange(line, position, survey and survey.marks)
		if skip(line, start, "^[!\"]") > start then
			return nil
		end
		local isUserCommand = skip(line, start, "^%u") > start
		if isUserCommand and survey ~= nil then
			survey.hasUserCommand = true
		end
		local nameEnd = skip(line, start, isUserCommand and "^%w+" or "^%a+")
		local typed = string.sub(line, start, nameEnd - 1)
		local fullName = typed == "" and "" or vim.fn.fullcommand(typed)
		local name = fullName == "" and typed or fullName
		local _end = skip(line, nameEnd, "^!")
		position = isUserCommand and skipToNextCommand(line, _end, false) or skipBuiltIn(line, _end, name)
		local hasBar = position <= #line + 1
		local _isUserCommand_9 = isUserCommand
		if _isUserCommand_9 then
			local _hasBar_8 = hasBar
			if _hasBar_8 then
				local _opt_6 = import("nvim/cmdline/lookup", "_reader-pairs").commandInfo(name)
				_hasBar_8 = (_opt_6 and _opt_6.hasBar) == true
			end
			_isUserCommand_9 = not _hasBar_8
		end
		if _isUserCommand_9 then
			return {name = name, bang = _end > nameEnd, range = range, ["end"] = _end}
		end
	end
	return nil
end
function exports.surveyLine(line)
	local survey = {marks = {}}
	exports.findInvocation(line, survey)
	return survey
end
function exports.guessInvocation(line)
	for typed, bang, _end in string.gmatch(line, "%f[%w](%u%w*)%f[%W](!?)()") do
		local name = vim.fn.fullcommand(typed)
		if name ~= "" then
			return {name = name, bang = bang == "!", range = 0, ["end"] = _end}
		end
	end
	local _end = skip(line, 1, "^%s*%S*")
	return {
		name = string.sub(line, 1, _end - 1),
		bang = false,
		range = 0,
		["end"] = _end
	}
end
return exports
end

-- src/cmdparse/nvim/completion/served.ts
modules["nvim/completion/served"] = function(import)
local exports = {}
local startsWith = import("text/strings", "_nvim-commands").startsWith
local served = {}
function exports.markServed(front)
	local line = import("nvim/cmdline/open-line", "_completion-suggestions").openLine()
	local request = {front = front}
	if line == nil then
		served[request] = true
	else
		line.isServed = true
	end
	return function()
		served[request] = nil
		return true
	end
end
function exports.isServed(front)
	local line = import("nvim/cmdline/open-line", "_completion-suggestions").openLine()
	if line ~= nil then
		return line.isServed == true
	end
	for request in pairs(served) do
		if startsWith(request.front, front) then
			return true
		end
	end
	return false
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
local getCompletion = import("nvim/host/getcompletion").getCompletion
local function keptLength(line)
	local front = capture(line, "^.*[^\\]%s")
	local word = string.sub(line, #front + 1)
	if matches(front, "%f[%a]set?%s") or matches(front, "%f[%a]set[lg]%a*%s") then
		return #front + #capture(word, "^no") + #capture(word, "^inv")
	end
	local range = string.gsub(word, "'.", "00")
	return front == "" and #capture(range, "^[%d,;.$%%+-]*") or #front
end
local function frontOf(line, candidate)
	local lowered = string.lower(candidate)
	local wordStart = keptLength(line) + 1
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
local function isFile(name)
	return vim.uv.fs_lstat(vim.fs.normalize(name, {expand_env = false})) ~= nil or vim.fn.bufexists(name) == 1 or vim.fn.findfile(name) ~= ""
end
local function escapedFor(line, word)
	local isForShell = contains(line, "!") or matches(line, "%f[%a]ter%a*%s")
	local escaped = vim.fn.escape(
		vim.fn.fnameescape(word),
		isForShell and ">();&" or ""
	)
	return escaped ~= word and isFile(word) and escaped or word
end
local function exLines(line)
	return import("lualib", "_lualib").__TS__ArrayMap(
		getCompletion("cmdline", line),
		function(__, word)
			local candidate = escapedFor(line, word)
			return frontOf(line, candidate) .. candidate
		end
	)
end
function exports.editorWords(completionType, text)
	if vim.in_fast_event() then
		return {}
	end
	if completionType == "cmdline" or completionType == "command" then
		return exLines(text)
	end
	local words = getCompletion(completionType, text)
	if completionType ~= "lua" then
		return words
	end
	local front = capture(text, "^.*[^%w_]")
	return import("lualib", "_lualib").__TS__ArrayMap(
		words,
		function(__, word) return front .. word end
	)
end
return exports
end

-- src/cmdparse/nvim/host/getcompletion.ts
modules["nvim/host/getcompletion"] = function(import)
local exports = {}
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local hasControlCharacter = _strings.hasControlCharacter
local matches = _strings.matches
local startsWith = _strings.startsWith
local findInvocation = import("nvim/cmdline/ex-syntax").findInvocation
local withOption = import("nvim/options").withOption
local MAX_TEXT_BYTES = 1000
local RUNS_CODE = {"[`\n\r]", "\\=", "%$[{%[(]"}
function exports.lastWordOf(line)
	return string.sub(
		line,
		#capture(line, "^.*[^\\]%s") + 1
	)
end
local function standsForCode(word)
	for position = 1, #word do
		local symbol = capture(word, "^[%%#<].*", position)
		local isKnown, name = import("lualib", "_lualib").__TS__Unpack(symbol == "" and ({false, ""}) or ({pcall(vim.fn.expand, symbol, true)}))
		if isKnown and contains(name, "`") then
			return true
		end
	end
	return false
end
local function isInert(completionType, text)
	if #text > MAX_TEXT_BYTES or contains(text, "\0") then
		return false
	end
	if completionType == "help" then
		return true
	end
	return not import("lualib", "_lualib").__TS__ArraySome(
		RUNS_CODE,
		function(__, pattern) return matches(text, pattern) end
	) and not standsForCode(exports.lastWordOf(text))
end
local function mayUseShell(completionType, text)
	if completionType ~= "cmdline" then
		return completionType == "locale" or startsWith(completionType, "custom")
	end
	local _opt_0 = findInvocation(text)
	local name = _opt_0 and _opt_0.name
	if name == nil then
		return matches(text, "^[%s:]*lan%a*%s")
	end
	local command = vim.api.nvim_buf_get_commands(0, {})[name] or vim.api.nvim_get_commands({})[name]
	return type(command and command.complete) ~= "string" or not matches(command.complete, "^[%l_]+$") or startsWith(command.complete, "custom")
end
local function getCompletionWithoutShell(completionType, text)
	local function ask()
		return vim.fn.getcompletion(text, completionType, true)
	end
	return mayUseShell(completionType, text) and ask() or withOption("shell", "", ask)
end
function exports.knowsCompletionType(completionType)
	local succeeded, failure = pcall(getCompletionWithoutShell, completionType, "cmdparse")
	return succeeded or not contains(
		tostring(failure),
		"E475"
	)
end
local function tryCompletion(completionType, text)
	local succeeded, words = pcall(getCompletionWithoutShell, completionType, text)
	if succeeded then
		return import("lualib", "_lualib").__TS__ArrayFilter(
			words,
			function(__, it) return not hasControlCharacter(it) end
		)
	end
	if exports.knowsCompletionType(completionType) then
		return {}
	end
	error(("Neovim has no type of completion \"" .. completionType) .. "\"", 0)
end
function exports.getCompletion(completionType, text)
	if not isInert(completionType, text) then
		return {}
	end
	local words = tryCompletion(completionType, text)
	local word = exports.lastWordOf(text)
	if #words > 0 or not contains(word, "'") then
		return words
	end
	local pattern = string.sub(text, 1, #text - #word) .. (string.gsub(word, "\\?'", "?"))
	return import("lualib", "_lualib").__TS__ArrayFilter(
		tryCompletion(completionType, pattern),
		function(__, it) return contains(it, "'") end
	)
end
return exports
end

-- src/cmdparse/nvim/options.ts
modules["nvim/options"] = function(import)
local exports = {}
function exports.withOption(name, value, work)
	local function set(text)
		return vim.cmd((("noautocmd let &" .. name) .. " = ") .. vim.fn.string(text))
	end
	local saved = vim.o[name]
	if saved == value then
		return work()
	end
	set(value)
	local succeeded, result = pcall(work)
	set(saved)
	if not succeeded then
		error(result, 0)
	end
	return result
end
return exports
end

-- src/cmdparse/nvim/pending-keys.ts
modules["nvim/pending-keys"] = function(import)
local exports = {}
local withOption = import("nvim/options").withOption
function exports.dropScriptedKeys()
	pcall(function() return withOption(
		"belloff",
		"all",
		function() return vim.cmd("noautocmd wincmd ?") end
	) end)
end
local NO_OPERATION = string.char(128, 253, 97)
local function isNextKeyTyped()
	local isTyped = false
	local listener = vim.on_key(function(_, typed)
		isTyped = typed ~= ""
	end)
	vim.api.nvim_feedkeys(NO_OPERATION, "int", false)
	pcall(vim.fn.getcharstr, 0)
	vim.on_key(nil, listener)
	return isTyped
end
function exports.areKeysScripted()
	if vim.fn.reg_executing() ~= "" then
		return true
	end
	local __, next = pcall(vim.fn.getcharstr, 1)
	if vim.fn.state("m") == "" then
		return next ~= ""
	end
	return not isNextKeyTyped()
end
return exports
end

return modules

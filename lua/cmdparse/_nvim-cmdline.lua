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
	local info = import("nvim/cmdline/lookup", "_nvim").commandInfo(name)
	local hasCount = (info and info.hasCount) == true
	if (info and info.hasRegister) == true and not (hasCount and matches(text, "^%d")) then
		text = string.gsub(text, "^[%w\"*+_.%%#:/-]%s*", "")
	end
	return hasCount and (string.gsub(text, "^%d+%s+", "")) or text
end
function exports.needsBarEscapes(name, text)
	local _matches_result_6 = matches(text, "[\"|]")
	if _matches_result_6 then
		local _opt_4 = import("nvim/cmdline/lookup", "_nvim").commandInfo(name)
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
	return exports.needsBarEscapes(name, text) and (string.gsub(text, "\\([\"|])", "%1")) or text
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
		_isInArguments_8 = import("nvim/cmdline/lookup", "_nvim").findCommand(invocation.name)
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
				local _opt_6 = import("nvim/cmdline/lookup", "_nvim").commandInfo(name)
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

-- src/cmdparse/nvim/completion/native.ts
modules["nvim/completion/native"] = function(import)
local exports = {}
local startsWith = import("text/strings", "_nvim-commands").startsWith
local MAX_LINE_BYTES = import("words/line", "_nvim-commands").MAX_LINE_BYTES
local _arguments = import("nvim/cmdline/arguments")
local argumentsOf = _arguments.argumentsOf
local escapeBars = _arguments.escapeBars
local needsBarEscapes = _arguments.needsBarEscapes
local _ex_2Dsyntax = import("nvim/cmdline/ex-syntax")
local findInvocation = _ex_2Dsyntax.findInvocation
local guessInvocation = _ex_2Dsyntax.guessInvocation
local isServed = import("nvim/completion/served").isServed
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
		import("nvim/cmdline/open-line", "_words").withMemory(invocation),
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
	local escapesBar = needsBarEscapes(
		invocation.name,
		table.concat(words)
	)
	local candidates = {}
	for __, candidate in ipairs(words) do
		if startsWith(candidate, keptOfWord) then
			local text = lostBeforeWord .. string.sub(candidate, #keptOfWord + 1)
			candidates[#candidates + 1] = escapesBar and escapeBars(text) or text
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
	return import("diagnostics/notes", "_diagnostics").quietly(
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

-- src/cmdparse/nvim/completion/served.ts
modules["nvim/completion/served"] = function(import)
local exports = {}
local startsWith = import("text/strings", "_nvim-commands").startsWith
local served = {}
function exports.markServed(front)
	local line = import("nvim/cmdline/open-line", "_words").openLine()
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
	local line = import("nvim/cmdline/open-line", "_words").openLine()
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

-- src/cmdparse/nvim/windows/leave-help.ts
modules["nvim/windows/leave-help"] = function(import)
local exports = {}
local charactersOf = import("text/utf8", "_text").charactersOf
local surveyLine = import("nvim/cmdline/ex-syntax").surveyLine
local function isSetHere(mark)
	local buffer, line = import("lualib", "_lualib").__TS__Unpack(vim.fn.getpos("'" .. mark))
	return line > 0 and (buffer == 0 or buffer == vim.api.nvim_get_current_buf())
end
local function refuseRange()
	import("nvim/pending-keys", "_nvim").dropScriptedKeys()
	vim.schedule(function()
		vim.cmd("redraw")
		import("nvim/notify", "_nvim").notify("Not run: its range was set in the help window.", "ERROR")
	end)
end
function exports.leaveHelpForLine(closeHelp)
	if vim.fn.getcmdtype() ~= ":" or vim.v.event.abort == true then
		return
	end
	local _surveyLine_result_0 = surveyLine(vim.fn.getcmdline())
	local hasUserCommand = _surveyLine_result_0.hasUserCommand
	local marks = _surveyLine_result_0.marks
	if hasUserCommand ~= true then
		return
	end
	if vim.w.cmdparse_close_help == nil or not import("lualib", "_lualib").__TS__ArraySome(
		marks,
		function(__, mark) return isSetHere(mark) end
	) then
		return closeHelp()
	end
	vim.cmd("let v:event.abort = v:true")
	refuseRange()
end
function exports.leaveHelpForCommand(options)
	local _options_1 = options
	local line1 = _options_1.line1
	local line2 = _options_1.line2
	local range = _options_1.range
	if range == nil then
		range = 0
	end
	local function isMarked(line)
		return import("lualib", "_lualib").__TS__ArraySome(
			charactersOf("<>abcdefghijklmnopqrstuvwxyz"),
			function(__, mark) return vim.fn.line("'" .. mark) == line end
		)
	end
	if range > 0 and (isMarked(line1) or isMarked(line2)) then
		refuseRange()
		return nil
	end
	local isWhole = line1 == 1 and line2 == vim.fn.line("$")
	local isCursor = line1 == vim.fn.line(".") and line2 == line1
	local _opt_2 = vim.w.cmdparse_close_help
	if _opt_2 ~= nil then
		_opt_2()
	end
	if isWhole then
		return import("lualib", "_lualib").__TS__ObjectAssign(
			{},
			options,
			{line2 = vim.fn.line("$")}
		)
	end
	return isCursor and import("lualib", "_lualib").__TS__ObjectAssign(
		{},
		options,
		{
			line1 = vim.fn.line("."),
			line2 = vim.fn.line(".")
		}
	) or options
end
return exports
end

return modules

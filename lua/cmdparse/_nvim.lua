-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/cmdline.ts
modules["nvim/cmdline"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_lualib")
local capture = ____strings.capture
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local ____ex_2Dsyntax = import("nvim/ex-syntax")
local findInvocation = ____ex_2Dsyntax.findInvocation
local guessInvocation = ____ex_2Dsyntax.guessInvocation
local ____registry = import("nvim/registry")
local commandInfo = ____registry.commandInfo
local function dropRegisterAndCount(name, text)
	if not matches(text, "^%S%d*%s") then
		return text
	end
	local info = commandInfo(name)
	local hasCount = (info and info.count) ~= nil
	if (info and info.register) == true and not (hasCount and matches(text, "^%d")) then
		text = string.gsub(text, "^[%w\"*+_.%%#:/-]%s*", "")
	end
	return hasCount and (string.gsub(text, "^%d+%s+", "")) or text
end
local function needsBarEscapes(name, text)
	local ____matches_result_6 = matches(text, "[\"|]")
	if ____matches_result_6 then
		local ____opt_4 = commandInfo(name)
		____matches_result_6 = (____opt_4 and ____opt_4.bar) == true
	end
	return ____matches_result_6
end
function ____exports.argumentsOf(____bindingPattern0, line)
	local ____end
	local name
	name = ____bindingPattern0.name
	____end = ____bindingPattern0["end"]
	local text = dropRegisterAndCount(
		name,
		capture(line, "^[ \t]*(.*)", ____end)
	)
	return needsBarEscapes(name, text) and (string.gsub(text, "\\([\"|])", "%1")) or text
end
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
function ____exports.completeLine(grammar, line, column)
	local front = string.sub(line, 1, column)
	local invocation = findInvocation(front) or guessInvocation(front)
	local before = ____exports.argumentsOf(invocation, front)
	local ____grammar_complete_result_7 = grammar.complete(
		invocation,
		before,
		string.sub(line, column + 1)
	)
	local word = ____grammar_complete_result_7.word
	local words = ____grammar_complete_result_7.words
	local kept = keptLength(before)
	local keptOfWord = string.sub(before, word.start, kept)
	local lostBeforeWord = string.sub(before, kept + 1, word.start - 1)
	local escapesBar = needsBarEscapes(
		invocation.name,
		table.concat(words)
	)
	local candidates = {}
	for ____, candidate in ipairs(words) do
		if startsWith(candidate, keptOfWord) then
			local text = lostBeforeWord .. string.sub(candidate, #keptOfWord + 1)
			candidates[#candidates + 1] = escapesBar and (string.gsub(text, "[\"|]", "\\%0")) or text
		end
	end
	return candidates
end
return ____exports
end

-- src/cmdparse/nvim/ex-syntax.ts
modules["nvim/ex-syntax"] = function(import)
local ____exports = {}
local ____registry = import("nvim/registry")
local commandInfo = ____registry.commandInfo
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
	local ____, last = string.find(line, pattern, position)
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
local function skipRange(line, position)
	do
		while true do
			position = skip(line, position, "^[%s:%d.$%%,;*+-]+")
			local character = characterAt(line, position)
			if character == "'" or character == "\\" then
				position = position + 2
			elseif character == "/" or character == "?" then
				position = skipPattern(line, position)
			else
				return position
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
function ____exports.findInvocation(line)
	local position = 1
	while position <= #line do
		local start = skipRange(line, position)
		if skip(line, start, "^[!\"]") > start then
			return nil
		end
		local isUserCommand = skip(line, start, "^%u") > start
		local nameEnd = skip(line, start, isUserCommand and "^%w+" or "^%a+")
		local typed = string.sub(line, start, nameEnd - 1)
		local fullName = typed == "" and "" or vim.fn.fullcommand(typed)
		local name = fullName == "" and typed or fullName
		local ____end = skip(line, nameEnd, "^!")
		position = isUserCommand and skipToNextCommand(line, ____end, false) or skipBuiltIn(line, ____end, name)
		local hasBar = position <= #line + 1
		local ____isUserCommand_3 = isUserCommand
		if ____isUserCommand_3 then
			local ____hasBar_2 = hasBar
			if ____hasBar_2 then
				local ____opt_0 = commandInfo(name)
				____hasBar_2 = (____opt_0 and ____opt_0.bar) == true
			end
			____isUserCommand_3 = not ____hasBar_2
		end
		if ____isUserCommand_3 then
			return {name = name, bang = ____end > nameEnd, ["end"] = ____end}
		end
	end
	return nil
end
function ____exports.guessInvocation(line)
	for typed, bang, ____end in string.gmatch(line, "%f[%w](%u%w*)%f[%W](!?)()") do
		local name = vim.fn.fullcommand(typed)
		if name ~= "" then
			return {name = name, bang = bang == "!", ["end"] = ____end}
		end
	end
	local ____end = skip(line, 1, "^%s*%S*")
	return {
		name = string.sub(line, 1, ____end - 1),
		bang = false,
		["end"] = ____end
	}
end
return ____exports
end

-- src/cmdparse/nvim/paint.ts
modules["nvim/paint"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____pieces = import("help/pieces", "_lualib")
local textOf = ____pieces.textOf
local LINKS = {
	Heading = "Title",
	Usage = "Statement",
	Label = "Identifier",
	Command = "Function",
	Deprecated = "DiagnosticDeprecated",
	Choice = "Constant",
	Note = "Comment",
	Example = "String",
	HintUsage = "NormalFloat",
	HintCurrent = "LspSignatureActiveParameter",
	HintHelp = "Comment",
	HintError = "DiagnosticError"
}
local namespace = vim.api.nvim_create_namespace("cmdparse")
function ____exports.scratchBuffer()
	for style, link in pairs(LINKS) do
		vim.api.nvim_set_hl(0, "Cmdparse" .. style, {link = link, default = true})
	end
	local buffer = vim.api.nvim_create_buf(false, true)
	vim.api.nvim_set_option_value("bufhidden", "wipe", {buf = buffer})
	return buffer
end
function ____exports.paint(buffer, lines)
	vim.api.nvim_set_option_value("modifiable", true, {buf = buffer})
	vim.api.nvim_buf_set_lines(
		buffer,
		0,
		-1,
		false,
		__TS__ArrayMap(
			lines,
			function(____, pieces) return textOf(pieces) end
		)
	)
	vim.api.nvim_set_option_value("modifiable", false, {buf = buffer})
	vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
	for row, pieces in ipairs(lines) do
		local column = 0
		for ____, ____value in ipairs(pieces) do
			local text = ____value.text
			local style = ____value.style
			if style ~= nil then
				local mark = {end_col = column + #text, hl_group = "Cmdparse" .. style}
				vim.api.nvim_buf_set_extmark(
					buffer,
					namespace,
					row - 1,
					column,
					mark
				)
			end
			column = column + #text
		end
	end
end
return ____exports
end

-- src/cmdparse/nvim/registry.ts
modules["nvim/registry"] = function(import)
local ____exports = {}
local function commandsOf(buffer)
	return buffer == nil and vim.api.nvim_get_commands({}) or vim.api.nvim_buf_get_commands(buffer, {})
end
function ____exports.commandInfo(name)
	return commandsOf(0)[name] or commandsOf(nil)[name]
end
local function isLive(registration, info)
	if info == nil then
		return false
	end
	if info.callback ~= nil then
		return info.callback == registration.run
	end
	for ____, held in pairs(debug.getregistry()) do
		if held == registration.run then
			return true
		end
	end
	return false
end
function ____exports.forgetWipedBuffers(registrations)
	for buffer in pairs(registrations) do
		if buffer ~= 0 and not vim.api.nvim_buf_is_valid(buffer) then
			registrations[buffer] = nil
		end
	end
end
function ____exports.liveCommands(registrations)
	____exports.forgetWipedBuffers(registrations)
	local live = {}
	for buffer, named in pairs(registrations) do
		local ____commandsOf_1 = commandsOf
		local ____temp_0
		if buffer == 0 then
			____temp_0 = nil
		else
			____temp_0 = buffer
		end
		local infos = ____commandsOf_1(____temp_0)
		for name, registration in pairs(named) do
			if isLive(registration, infos[name]) then
				live[#live + 1] = registration
			end
		end
	end
	return live
end
function ____exports.findCommand(registrations, name)
	local buffer = vim.api.nvim_get_current_buf()
	local ____local = commandsOf(buffer)[name]
	local ____opt_2 = registrations[____local == nil and 0 or buffer]
	local registration = ____opt_2 and ____opt_2[name]
	return registration and isLive(
		registration,
		____local or commandsOf(nil)[name]
	) and registration or nil
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____registry = require("cmdparse.nvim.registry")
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

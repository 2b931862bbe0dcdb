-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/nvim/host/neovim-files.ts
modules["nvim/host/neovim-files"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local contains = _strings.contains
local startsWith = _strings.startsWith
local OUT_OF_REACH = "the editor's state cannot be read in a fast event"
local function hasNoNul(text)
	return not contains(text, "\0")
end
local function isWindows()
	local _vim_in_fast_event_result_0
	if vim.in_fast_event() then
		_vim_in_fast_event_result_0 = import("host/plain-host", "_helpers").plainFiles.isWindows()
	else
		_vim_in_fast_event_result_0 = vim.fn.has("win32") == 1
	end
	return _vim_in_fast_event_result_0
end
local function editorName(symbol)
	if vim.in_fast_event() then
		return nil, OUT_OF_REACH
	end
	local number = tonumber(string.sub(symbol, 2)) or 0
	if number > 0 then
		local exists = number < 2 ^ 31 and vim.fn.bufexists(number) == 1
		if exists then
			return vim.fn.bufname(number)
		end
		return nil, "there is no buffer " .. string.sub(symbol, 2)
	end
	local succeeded, name = pcall(function() return startsWith(symbol, "<") and vim.fn.expand(symbol, true) or vim.fn.bufname(string.sub(symbol, 1, 1)) end)
	return succeeded and name or ""
end
local function homeOf(user)
	if vim.in_fast_event() then
		return nil, OUT_OF_REACH
	end
	local isKnown = import("lualib", "_helpers").__TS__ArrayIncludes(
		vim.fn.getcompletion("", "user"),
		user
	)
	return isKnown and vim.fn.expand("~" .. user, true) or nil
end
exports.neovimFiles = {
	isWindows = isWindows,
	homeOf = homeOf,
	list = function(folder) return hasNoNul(folder) and import("nvim/host/neovim-folders", "_path-completion").entriesOf(folder) or ({}) end,
	editorName = editorName,
	pathOptions = function() return import("nvim/host/neovim-folders", "_path-completion").pathOptionsOf(isWindows()) end,
	variable = function(name)
		local _vim_in_fast_event_result_1
		if vim.in_fast_event() then
			_vim_in_fast_event_result_1 = vim.uv.os_getenv(name)
		else
			_vim_in_fast_event_result_1 = vim.env[name]
		end
		return _vim_in_fast_event_result_1
	end,
	variableNames = function() return import("lualib", "_helpers").__TS__ObjectKeys(vim.uv.os_environ()) end,
	exists = function(path) return hasNoNul(path) and vim.uv.fs_lstat(path) ~= nil end,
	modify = function(name, modifiers) return vim.fn.fnamemodify(name, modifiers) end
}
return exports
end

-- src/cmdparse/paths/expand-path.ts
modules["paths/expand-path"] = function(import)
local exports = {}
local symbolNameAt, readVariable, readBackslash, readHome, expandUnderCursor, fileOf, readSign, expandSigns, SYMBOLS, ESCAPED
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
function symbolNameAt(text, start)
	local buffer = capture(text, "^#%d+", start)
	local name = capture(text, "^[%%#]", start) .. capture(text, "^<%a+>", start)
	return buffer == "" and SYMBOLS[name] ~= nil and name or buffer
end
function exports.readSymbol(text, start, slashes)
	local function has(pattern, position)
		return capture(text, pattern, position) ~= ""
	end
	local name = symbolNameAt(text, start)
	if name == "" then
		return nil
	end
	local _end = start + #name
	while has("^:[phtre~.8S]", _end) and not has("^:8:?%d", _end) do
		_end = _end + 2
	end
	local modifiers = string.sub(text, start + #name, _end - 1)
	local isSubstitution = has("^:g?s%W", _end) or has("^:g?s$", _end)
	local dot = matches(name, "%d") and not has("^<", _end) and "" or "."
	local nameGoesOn = modifiers == "" and (("^[^" .. slashes) .. dot) .. "]" or "^[%w:]"
	if modifiers == "" and has("^<", _end) then
		modifiers, _end = ":r", _end + 1
	end
	local hasLineNumber = not startsWith(name, "<") and has("^:%d+%f[^%w_]", _end)
	if not isSubstitution and not hasLineNumber and has(nameGoesOn, _end) then
		return nil
	end
	return {name = name, modifiers = modifiers, length = _end - start, isSubstitution = isSubstitution}
end
function exports.slashesOf(files)
	return files.isWindows() and "/\\" or "/"
end
function readVariable(_bindingPattern0, position)
	local files
	local open
	open = _bindingPattern0.open
	files = _bindingPattern0.files
	local brace, name, close = string.match(open, "^%$({?)([A-Za-z_][A-Za-z0-9_]*)(}?)", position)
	local _temp_0
	if name == nil or brace == "{" and close == "" then
		_temp_0 = nil
	else
		_temp_0 = files.variable(name)
	end
	local value = _temp_0
	if name == nil or value == nil then
		return 1, "$"
	end
	return #name + (brace == "{" and 3 or 1), value
end
function readBackslash(_bindingPattern0, position)
	local files
	local isReady
	local open
	open = _bindingPattern0.open
	isReady = _bindingPattern0.isReady
	files = _bindingPattern0.files
	local escaped = (files.isWindows() and "" or ESCAPED) .. (isReady == true and " \t\n'\"" or "")
	local next = string.sub(open, position + 1, position + 1)
	if next ~= "" and contains(escaped, next) then
		return 2, next
	end
	return 1, "\\"
end
function readHome(_bindingPattern0)
	local files
	local open
	open = _bindingPattern0.open
	files = _bindingPattern0.files
	local typed = capture(open, "^~[%w_.-]*")
	if typed == "" or capture(
		open,
		("^[^" .. exports.slashesOf(files)) .. "]",
		#typed + 1
	) ~= "" then
		return 0, ""
	end
	local home, reason = files.variable("HOME") or files.variable("USERPROFILE"), nil
	if typed ~= "~" then
		home, reason = files.homeOf(string.sub(typed, 2))
	end
	if (home or reason) == nil then
		return 0, ""
	end
	return #typed, home, reason
end
function expandUnderCursor(name, files)
	local path = {text = name, open = name, files = files}
	local length, home = readHome(path)
	return home == nil and name or home .. ((expandSigns(path, length + 1, "%$")) or "")
end
function fileOf(symbol, files)
	local _symbol_1 = symbol
	local typed = _symbol_1.name
	local modifiers = _symbol_1.modifiers
	local length = _symbol_1.length
	if symbol.isSubstitution then
		return length, nil, "the modifiers :s and :gs are not supported"
	end
	local name, reason = files.editorName(typed)
	if name == nil then
		return length, nil, reason
	end
	local hasFile = name ~= "" or typed == "%" and startsWith(modifiers, ":p:h")
	local path = hasFile and files.modify(
		typed == "<cfile>" and expandUnderCursor(name, files) or name,
		modifiers
	) or ""
	if path ~= "" or name ~= "" then
		return length, path
	end
	return length, nil, SYMBOLS[typed] or "that buffer has no file name"
end
function readSign(path, position)
	local sign = string.sub(path.open, position, position)
	if sign == "$" then
		return readVariable(path, position)
	end
	if sign == "\\" then
		return readBackslash(path, position)
	end
	local symbol = exports.readSymbol(
		path.open,
		position,
		exports.slashesOf(path.files)
	)
	if symbol == nil or symbol.length == 1 and not symbol.isSubstitution then
		return 1, "%"
	end
	return fileOf(symbol, path.files)
end
function expandSigns(path, position, signs)
	local pieces = {}
	do
		while true do
			local found = string.find(path.open, signs, position)
			pieces[#pieces + 1] = string.sub(path.text, position, (found or 0) - 1)
			if found == nil then
				return table.concat(pieces)
			end
			local length, value, reason = readSign(path, found)
			if value == nil then
				return nil, reason
			end
			pieces[#pieces + 1] = value
			position = found + length
		end
	end
end
SYMBOLS = {
	["%"] = "the current buffer has no file name",
	["#"] = "there is no alternate file",
	["<cfile>"] = "there is no file name under the cursor",
	["<cword>"] = "there is no word under the cursor",
	["<cWORD>"] = "there is no word under the cursor",
	["<afile>"] = "no autocommand has given it a file name",
	["<amatch>"] = "no autocommand has given it a match"
}
local SIGNS = "[$\\%%]"
ESCAPED = "*?[{`$%#|!<"
local function readFront(path)
	local _path_2 = path
	local open = _path_2.open
	local files = _path_2.files
	local symbol = exports.readSymbol(
		open,
		1,
		exports.slashesOf(files)
	)
	if symbol ~= nil then
		return fileOf(symbol, files)
	end
	if not files.isWindows() and (matches(open, "^\\[+>]") or open == "\\-") then
		return 1, ""
	end
	return readHome(path)
end
local function openPartOf(text, _bindingPattern0)
	local marks
	local quote = _bindingPattern0.quote
	marks = _bindingPattern0.marks
	if marks == nil then
		marks = string.rep(quote or "", #text)
	end
	if marks == "" then
		return text
	end
	local slashes = exports.slashesOf(host.files())
	local blanked = string.gsub(text, ("[^" .. slashes) .. ".]", " ")
	local hasHome = startsWith(marks, "\"") and matches(text, ("^~[" .. slashes) .. "]")
	local open = string.gsub(
		text,
		"().",
		function(found)
			local at = found
			local isOpen = string.sub(marks, at, at) == " " or hasHome and at == 1
			return string.sub(isOpen and text or blanked, at, at)
		end
	)
	return open
end
local function isAlwaysExpanded(text)
	local symbol = startsWith(text, "<") and symbolNameAt(text, 1) or capture(text, "^[%%#~]")
	local rest = string.sub(text, #symbol + 1)
	local isModified = matches(rest, "^:[phtre~.8S]") and not matches(rest, ":g?s%W")
	return symbol ~= "" and symbol ~= "<cword>" and (rest == "" or startsWith(rest, "/") or isModified)
end
function exports.expandPath(text, spelling)
	if not matches(text, SIGNS) and not matches(text, "^[#<~]") then
		return text
	end
	if spelling.isFromShell == true then
		local home = #capture(text, "^~[%w_.-]*")
		spelling = {marks = string.rep(" ", home) .. string.rep("'", #text - home)}
	end
	local path = {
		text = text,
		open = openPartOf(text, spelling),
		isReady = spelling.isReady,
		files = host.files()
	}
	if not isAlwaysExpanded(path.open) then
		local asTyped = expandSigns(path, 1, "%$")
		if asTyped == nil then
			asTyped = text
		end
		if path.files.exists(asTyped) then
			return asTyped
		end
	end
	local length, front, reason = readFront(path)
	if front == nil then
		return nil, reason
	end
	local rest, _error = expandSigns(path, length + 1, SIGNS)
	local _temp_3
	if rest == nil then
		_temp_3 = nil
	else
		_temp_3 = front .. rest
	end
	return _temp_3, _error
end
function exports.expandsOnlyUnquoted(text)
	return (exports.expandPath(text, {})) ~= (exports.expandPath(text, {quote = "\""}))
end
return exports
end

return modules

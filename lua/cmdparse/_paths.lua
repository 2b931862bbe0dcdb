-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/host/plain-files.ts
modules["host/plain-files"] = function(import)
local exports = {}
local startsWith = import("text/strings", "_core").startsWith
exports.PLAIN_PATH_OPTIONS = {
	ignoresCase = false,
	ignoresFolderCase = false,
	sortsWithoutCase = false,
	slash = "/",
	isIgnored = function() return false end,
	isLast = function() return false end
}
exports.plainFiles = {
	isWindows = function() return startsWith(_G.package.config, "\\") end,
	variable = function(name) return os.getenv(name) end,
	variableNames = function() return {} end,
	homeOf = function() return nil end,
	exists = function(path)
		local file = io.open(path)
		if file ~= nil then
			file:close()
		end
		return file ~= nil
	end,
	list = function() return {} end,
	editorName = function() return "" end,
	modify = function() return "" end,
	pathOptions = function() return exports.PLAIN_PATH_OPTIONS end
}
return exports
end

-- src/cmdparse/nvim/host/files.ts
modules["nvim/host/files"] = function(import)
local exports = {}
local _plain_2Dfiles = import("host/plain-files")
local PLAIN_PATH_OPTIONS = _plain_2Dfiles.PLAIN_PATH_OPTIONS
local plainFiles = _plain_2Dfiles.plainFiles
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local endsWith = _strings.endsWith
local matches = _strings.matches
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
local OUT_OF_REACH = "the editor's state cannot be read in a fast event"
local function hasNoNul(text)
	return not contains(text, "\0")
end
local function isWindows()
	local _vim_in_fast_event_result_0
	if vim.in_fast_event() then
		_vim_in_fast_event_result_0 = plainFiles.isWindows()
	else
		_vim_in_fast_event_result_0 = vim.fn.has("win32") == 1
	end
	return _vim_in_fast_event_result_0
end
local function list(folder)
	local entries = {}
	local _hasNoNul_result_1
	if hasNoNul(folder) then
		_hasNoNul_result_1 = vim.uv.fs_scandir(folder)
	else
		_hasNoNul_result_1 = nil
	end
	local scan = _hasNoNul_result_1
	while scan ~= nil do
		local name, kind = vim.uv.fs_scandir_next(scan)
		if name == nil then
			break
		end
		local isKnown = kind == "file" or kind == "directory"
		local _isKnown_4
		if isKnown then
			_isKnown_4 = kind
		else
			local _opt_2 = vim.uv.fs_stat((folder .. "/") .. name)
			_isKnown_4 = _opt_2 and _opt_2.type
		end
		local target = _isKnown_4
		entries[#entries + 1] = {name = name, isFolder = target == "directory"}
	end
	return entries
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
local function itemsOf(option)
	local masked = string.gsub(option, "\\,", "\n")
	return import("lualib", "_helpers").__TS__ArrayMap(
		splitAt(masked, ","),
		function(__, item) return (string.gsub(
			capture(item, "^ *(.*)"),
			"\n",
			","
		)) end
	)
end
local function ignoredBy(patterns, ignoresCase)
	local tests = {}
	for __, pattern in ipairs(patterns) do
		local isValid, regex = pcall(function() return vim.regex((ignoresCase and "\\c" or "\\C") .. vim.fn.glob2regpat(pattern)) end)
		if isValid and pattern ~= "" then
			local function isIn(text)
				return regex:match_str(text) ~= nil
			end
			tests[#tests + 1] = function(path)
				local _contains_result_5
				if contains(pattern, "/") then
					_contains_result_5 = isIn(path) or isIn(vim.fs.normalize(
						vim.fn.fnamemodify(path, ":p"),
						{expand_env = false}
					))
				else
					_contains_result_5 = isIn(capture(path, "[^/]*$"))
				end
				return _contains_result_5
			end
		end
	end
	return function(path) return import("lualib", "_helpers").__TS__ArraySome(
		tests,
		function(__, test) return test(path) end
	) end
end
local function slashOf()
	if not isWindows() then
		return "/"
	end
	local _vim_o_6 = vim.o
	local completeslash = _vim_o_6.completeslash
	local shellslash = _vim_o_6.shellslash
	return (completeslash == "slash" or completeslash ~= "backslash" and shellslash) and "/" or "\\"
end
local function pathOptions()
	if vim.in_fast_event() then
		return PLAIN_PATH_OPTIONS
	end
	local _vim_o_7 = vim.o
	local fileignorecase = _vim_o_7.fileignorecase
	local suffixes = _vim_o_7.suffixes
	local wildignore = _vim_o_7.wildignore
	local wildignorecase = _vim_o_7.wildignorecase
	local endings = suffixes == "" and ({}) or itemsOf(suffixes)
	return {
		ignoresCase = fileignorecase or wildignorecase,
		ignoresFolderCase = wildignorecase or fileignorecase and isWindows(),
		sortsWithoutCase = fileignorecase,
		slash = slashOf(),
		isIgnored = ignoredBy(
			itemsOf(wildignore),
			fileignorecase
		),
		isLast = function(path) return import("lualib", "_helpers").__TS__ArraySome(
			endings,
			function(__, it)
				local _temp_8
				if it == "" then
					_temp_8 = not matches(path, "%.[^/]*$")
				else
					_temp_8 = endsWith(path, it)
				end
				return _temp_8
			end
		) end
	}
end
exports.neovimFiles = {
	isWindows = isWindows,
	homeOf = homeOf,
	list = list,
	editorName = editorName,
	pathOptions = pathOptions,
	variable = function(name)
		local _vim_in_fast_event_result_9
		if vim.in_fast_event() then
			_vim_in_fast_event_result_9 = vim.uv.os_getenv(name)
		else
			_vim_in_fast_event_result_9 = vim.env[name]
		end
		return _vim_in_fast_event_result_9
	end,
	variableNames = function() return import("lualib", "_helpers").__TS__ObjectKeys(vim.uv.os_environ()) end,
	exists = function(path) return hasNoNul(path) and vim.uv.fs_lstat(path) ~= nil end,
	modify = function(name, modifiers) return vim.fn.fnamemodify(name, modifiers) end
}
return exports
end

-- src/cmdparse/paths/expand.ts
modules["paths/expand"] = function(import)
local exports = {}
local host = import("host/current", "_core").host
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local SYMBOLS = {"^#%d+", "^[%%#]", "^<cfile>", "^<cword>"}
local NAMELESS = {["%"] = "the current buffer has no file name", ["#"] = "there is no alternate file", ["<cfile>"] = "there is no file name under the cursor", ["<cword>"] = "there is no word under the cursor"}
local ESCAPED = "*?[{`$%#|!<"
function exports.slashesOf(files)
	return files.isWindows() and "/\\" or "/"
end
local function expandVariables(text, files)
	local expanded = string.gsub(
		text,
		"%$({?)([A-Za-z_][A-Za-z0-9_]*)(}?)",
		function(open, name, close)
			local _temp_0
			if open == "{" and close == "" then
				_temp_0 = nil
			else
				_temp_0 = files.variable(name)
			end
			local value = _temp_0
			if value == nil then
				return (("$" .. open) .. name) .. close
			end
			return open == "" and value .. close or value
		end
	)
	return expanded
end
local function readPlainPart(text, spelling, files)
	local escaped = (files.isWindows() and "" or ESCAPED) .. (spelling.isReady == true and " \t\n'\"" or "")
	local pieces = {}
	local start = 1
	for position = 1, #text - 1 do
		local next = string.byte(text, position) == 92 and string.sub(text, position + 1, position + 1)
		if next ~= false and contains(escaped, next) then
			pieces[#pieces + 1] = expandVariables(
				string.sub(text, start, position - 1),
				files
			) .. next
			start = position + 2
		end
	end
	return table.concat(pieces) .. expandVariables(
		string.sub(text, start),
		files
	)
end
local function readHome(text, files)
	local typed = capture(text, "^~[%w_.-]*")
	local rest = string.sub(text, #typed + 1)
	if typed == "" or matches(
		rest,
		("^[^" .. exports.slashesOf(files)) .. "]"
	) then
		return ""
	end
	if typed == "~" then
		return typed, files.variable("HOME") or files.variable("USERPROFILE")
	end
	local home, reason = files.homeOf(string.sub(typed, 2))
	return typed, home, reason
end
local function withHome(text, files)
	local typed, home = readHome(text, files)
	return home == nil and text or home .. string.sub(text, #typed + 1)
end
local function readSymbol(text, files)
	local symbol = import("lualib", "_helpers").__TS__ArrayFind(
		import("lualib", "_helpers").__TS__ArrayMap(
			SYMBOLS,
			function(__, pattern) return capture(text, pattern) end
		),
		function(__, it) return it ~= "" end
	)
	if symbol == nil then
		return nil
	end
	local _end = #symbol
	while capture(text, "^:[phtre~.8S]", _end + 1) ~= "" do
		_end = _end + 2
	end
	local modifiers = string.sub(text, #symbol + 1, _end)
	local isSubstitution = capture(text .. " ", "^:g?s%W", _end + 1) ~= ""
	local dot = matches(symbol, "%d") and string.sub(text, _end + 1, _end + 1) ~= "<" and "" or "."
	local nameGoesOn = modifiers == "" and (("^[^" .. exports.slashesOf(files)) .. dot) .. "]" or "^[%w:]"
	if modifiers == "" and string.sub(text, _end + 1, _end + 1) == "<" then
		modifiers, _end = ":r", _end + 1
	end
	if not isSubstitution and capture(text, nameGoesOn, _end + 1) ~= "" then
		return nil
	end
	return {
		symbol = symbol,
		modifiers = modifiers,
		typed = string.sub(text, 1, _end),
		isSubstitution = isSubstitution
	}
end
local function expandSymbol(_bindingPattern0, files)
	local isSubstitution
	local modifiers
	local symbol
	symbol = _bindingPattern0.symbol
	modifiers = _bindingPattern0.modifiers
	isSubstitution = _bindingPattern0.isSubstitution
	if isSubstitution then
		return nil, "the modifiers :s and :gs are not supported"
	end
	local name, reason = files.editorName(symbol)
	if name == nil then
		return nil, reason
	end
	local hasFile = name ~= "" or symbol == "%" and startsWith(modifiers, ":p:h")
	local path = hasFile and files.modify(
		symbol == "<cfile>" and expandVariables(
			withHome(name, files),
			files
		) or name,
		modifiers
	) or ""
	if path ~= "" or name ~= "" then
		return path
	end
	return nil, NAMELESS[symbol] or "that buffer has no file name"
end
local function readFront(text, files)
	local symbol = readSymbol(text, files)
	if symbol ~= nil then
		local value, reason = expandSymbol(symbol, files)
		return symbol.typed, value, reason
	end
	local typed, home, reason = readHome(text, files)
	if (home or reason) ~= nil then
		return typed, home, reason
	end
	local isEscaped = not files.isWindows() and (matches(text, "^\\[+>]") or text == "\\-")
	return isEscaped and "\\" or "", ""
end
local function isAlwaysExpanded(text)
	local symbol = capture(text, "^[%%#~]") .. capture(text, "^<cfile>")
	local rest = string.sub(text, #symbol + 1)
	local isModified = matches(rest, "^:[phtre~.8S]") and not matches(rest, ":g?s%W")
	return symbol ~= "" and (rest == "" or startsWith(rest, "/") or isModified)
end
function exports.expandPath(text, spelling)
	if not contains(text, "$") and not contains(text, "\\") and not matches(text, "^[%%#<~]") then
		return text
	end
	local files = host.files()
	if spelling.quote ~= nil then
		local hasHome = spelling.quote == "\"" and matches(
			text,
			("^~[" .. exports.slashesOf(files)) .. "]"
		)
		return hasHome and withHome(text, files) or text
	end
	if not isAlwaysExpanded(text) then
		local asTyped = expandVariables(text, files)
		if files.exists(asTyped) then
			return asTyped
		end
	end
	local typed, front, reason = readFront(text, files)
	if front == nil then
		return nil, reason
	end
	return front .. readPlainPart(
		string.sub(text, #typed + 1),
		spelling,
		files
	)
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/host/files.ts
modules["nvim/host/files"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local contains = ____strings.contains
local endsWith = ____strings.endsWith
local matches = ____strings.matches
local splitAt = ____strings.splitAt
local startsWith = ____strings.startsWith
local OUT_OF_REACH = "the editor's state cannot be read in a fast event"
local function isPath(text)
	return not contains(text, "\0")
end
local isOnWindows
local function isWindows()
	if not vim.in_fast_event() then
		if isOnWindows == nil then
			isOnWindows = vim.fn.has("win32") == 1
		end
	end
	local ____isOnWindows_0 = isOnWindows
	if ____isOnWindows_0 == nil then
		____isOnWindows_0 = import("host/plain-files", "_host").plainFiles.isWindows()
	end
	return ____isOnWindows_0
end
local function list(folder)
	local entries = {}
	local ____isPath_result_1
	if isPath(folder) then
		____isPath_result_1 = vim.uv.fs_scandir(folder)
	else
		____isPath_result_1 = nil
	end
	local scan = ____isPath_result_1
	while scan ~= nil do
		local name, kind = vim.uv.fs_scandir_next(scan)
		if name == nil then
			break
		end
		local isKnown = kind == "file" or kind == "directory"
		local ____isKnown_4
		if isKnown then
			____isKnown_4 = kind
		else
			local ____opt_2 = vim.uv.fs_stat((folder .. "/") .. name)
			____isKnown_4 = ____opt_2 and ____opt_2.type
		end
		local target = ____isKnown_4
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
	local isKnown = import("lualib", "_lualib").__TS__ArrayIncludes(
		vim.fn.getcompletion("", "user"),
		user
	)
	return isKnown and vim.fn.expand("~" .. user, true) or nil
end
local function itemsOf(option)
	local masked = string.gsub(option, "\\,", "\n")
	return import("lualib", "_lualib").__TS__ArrayMap(
		splitAt(masked, ","),
		function(____, item) return (string.gsub(item, "\n", ",")) end
	)
end
local function ignoredBy(patterns, ignoresCase)
	local tests = {}
	for ____, pattern in ipairs(patterns) do
		local isValid, regex = pcall(function() return vim.regex((ignoresCase and "\\c" or "\\C") .. vim.fn.glob2regpat(pattern)) end)
		if isValid and pattern ~= "" then
			local function isIn(text)
				return regex:match_str(text) ~= nil
			end
			tests[#tests + 1] = function(path)
				local ____contains_result_5
				if contains(pattern, "/") then
					____contains_result_5 = isIn(path) or isIn(vim.fs.normalize(
						vim.fn.fnamemodify(path, ":p"),
						{expand_env = false}
					) .. capture(path, "/$"))
				else
					____contains_result_5 = isIn(capture(path, "[^/]*$"))
				end
				return ____contains_result_5
			end
		end
	end
	return function(path) return import("lualib", "_lualib").__TS__ArraySome(
		tests,
		function(____, test) return test(path) end
	) end
end
local function slashOf()
	if not isWindows() then
		return "/"
	end
	local ____vim_o_6 = vim.o
	local completeslash = ____vim_o_6.completeslash
	local shellslash = ____vim_o_6.shellslash
	return (completeslash == "slash" or completeslash ~= "backslash" and shellslash) and "/" or "\\"
end
local function habits()
	if vim.in_fast_event() then
		return import("host/plain-files", "_host").PLAIN_HABITS
	end
	local ____vim_o_7 = vim.o
	local fileignorecase = ____vim_o_7.fileignorecase
	local suffixes = ____vim_o_7.suffixes
	local wildignore = ____vim_o_7.wildignore
	local wildignorecase = ____vim_o_7.wildignorecase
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
		isLast = function(path) return import("lualib", "_lualib").__TS__ArraySome(
			endings,
			function(____, it)
				local ____temp_8
				if it == "" then
					____temp_8 = not matches(path, "%.[^/]*$")
				else
					____temp_8 = endsWith(path, it)
				end
				return ____temp_8
			end
		) end
	}
end
____exports.neovimFiles = {
	isWindows = function() return isWindows() end,
	variable = function(name)
		local ____vim_in_fast_event_result_9
		if vim.in_fast_event() then
			____vim_in_fast_event_result_9 = vim.uv.os_getenv(name)
		else
			____vim_in_fast_event_result_9 = vim.env[name]
		end
		return ____vim_in_fast_event_result_9
	end,
	variableNames = function() return import("lualib", "_lualib").__TS__ObjectKeys(vim.uv.os_environ()) end,
	homeOf = function(user) return homeOf(user) end,
	exists = function(path) return isPath(path) and vim.uv.fs_lstat(path) ~= nil end,
	list = function(folder) return list(folder) end,
	editorName = function(symbol) return editorName(symbol) end,
	modify = function(name, modifiers) return vim.fn.fnamemodify(name, modifiers) end,
	habits = function() return habits() end
}
return ____exports
end

-- src/cmdparse/paths/expand.ts
modules["paths/expand"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local contains = ____strings.contains
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local SYMBOLS = {"^#%d+", "^[%%#]", "^<cfile>", "^<cword>"}
local NAMELESS = {["%"] = "the current buffer has no file name", ["#"] = "there is no alternate file", ["<cfile>"] = "there is no file name under the cursor", ["<cword>"] = "there is no word under the cursor"}
local ESCAPED = "*?[{`$%#|!<"
function ____exports.slashesOf(files)
	return files.isWindows() and "/\\" or "/"
end
local function expandVariables(text, files)
	local expanded = string.gsub(
		text,
		"%$({?)([A-Za-z_][A-Za-z0-9_]*)(}?)",
		function(open, name, close)
			local ____temp_0
			if open == "{" and close == "" then
				____temp_0 = nil
			else
				____temp_0 = files.variable(name)
			end
			local value = ____temp_0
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
		("^[^" .. ____exports.slashesOf(files)) .. "]"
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
	local symbol = import("lualib", "_lualib").__TS__ArrayFind(
		import("lualib", "_lualib").__TS__ArrayMap(
			SYMBOLS,
			function(____, pattern) return capture(text, pattern) end
		),
		function(____, it) return it ~= "" end
	)
	if symbol == nil then
		return nil
	end
	local ____end = #symbol
	while capture(text, "^:[phtre~.8S]", ____end + 1) ~= "" do
		____end = ____end + 2
	end
	local modifiers = string.sub(text, #symbol + 1, ____end)
	local isSubstitution = capture(text .. " ", "^:g?s%W", ____end + 1) ~= ""
	local dot = matches(symbol, "%d") and string.sub(text, ____end + 1, ____end + 1) ~= "<" and "" or "."
	local nameGoesOn = modifiers == "" and (("^[^" .. ____exports.slashesOf(files)) .. dot) .. "]" or "^[%w:]"
	if modifiers == "" and string.sub(text, ____end + 1, ____end + 1) == "<" then
		modifiers, ____end = ":r", ____end + 1
	end
	if not isSubstitution and capture(text, nameGoesOn, ____end + 1) ~= "" then
		return nil
	end
	return {
		symbol = symbol,
		modifiers = modifiers,
		typed = string.sub(text, 1, ____end),
		isSubstitution = isSubstitution
	}
end
local function expandSymbol(____bindingPattern0, files)
	local isSubstitution
	local modifiers
	local symbol
	symbol = ____bindingPattern0.symbol
	modifiers = ____bindingPattern0.modifiers
	isSubstitution = ____bindingPattern0.isSubstitution
	if isSubstitution then
		return nil, "the modifiers :s and :gs are not supported"
	end
	local name, reason = files.editorName(symbol)
	if name == nil then
		return nil, reason
	end
	local hasFile = name ~= "" or symbol == "%" and startsWith(modifiers, ":p:h")
	local path = hasFile and files.modify(
		symbol == "<cfile>" and withHome(name, files) or name,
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
function ____exports.expandPath(text, spelling)
	if not contains(text, "$") and not contains(text, "\\") and not matches(text, "^[%%#<~]") then
		return text
	end
	local files = host.files()
	if spelling.quote ~= nil then
		local hasHome = spelling.quote == "\"" and matches(
			text,
			("^~[" .. ____exports.slashesOf(files)) .. "]"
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
return ____exports
end

return modules

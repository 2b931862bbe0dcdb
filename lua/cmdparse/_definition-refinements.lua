-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/refinements.ts
modules["definition/refinements"] = function(import)
local exports = {}
local completionTypes = import("diagnostics/completion-types", "_text").completionTypes
local prefixLength = import("text/names", "_definition").prefixLength
local characterLength = import("text/utf8", "_text").characterLength
local _checks = import("definition/checks", "_definition")
local checkChoices = _checks.checkChoices
local checkStrings = _checks.checkStrings
local mistake = import("definition/mistakes").mistake
local function negationsOf(names)
	local negations = {}
	for __, name in ipairs(names) do
		local prefix = prefixLength(name)
		if #name > 1 + characterLength(name, 2) then
			negations[#negations + 1] = (string.sub(name, 1, prefix) .. "no-") .. string.sub(name, prefix + 1)
		end
	end
	return negations
end
local function relatedNames(parameter, key, names)
	if names == nil then
		return nil
	end
	local related = checkStrings(names, key, "parameter", parameter.names[1])
	for __, name in ipairs(related) do
		if import("lualib", "_lualib").__TS__ArrayIncludes(parameter.names, name) then
			mistake("parameter", name, "it lists itself in " .. key)
		end
	end
	return related
end
function exports.checkMatch(match, subject, name)
	if import("lualib", "_lualib").__TS__ArrayIncludes({"prefix", "substring", "fuzzy", "none"}, match) then
		return match
	end
	mistake(subject, name, ("unknown match \"" .. match) .. "\"; use prefix, substring, fuzzy or none")
end
local function refinePairs(parameter, options, refuse)
	if parameter.action ~= "store" then
		refuse("PAIRS makes one table, so it takes no action")
	end
	if options.count ~= nil then
		refuse("PAIRS takes any number of pairs, so it takes no count")
	end
	if type(parameter.default) ~= "table" then
		refuse("the default of PAIRS must be a table")
	end
	if type(options.complete) == "string" then
		refuse("complete lists the keys of PAIRS, so it must be a list or a function")
	end
	parameter.keys = parameter.complete
	parameter.complete = nil
end
local function refineGrammar(parameter, options, refuse)
	local _parameter_0 = parameter
	local kind = _parameter_0.kind
	local choices = _parameter_0.choices
	local minValues = _parameter_0.minValues
	local maxValues = _parameter_0.maxValues
	if options.bare == true then
		if kind ~= "option" then
			refuse("only an option can be bare")
		end
		if maxValues > 0 and choices == nil and parameter.type ~= "boolean" then
			refuse("bare needs choices, a switch or type = \"boolean\"")
		end
		if minValues > 1 then
			refuse("a bare word gives one value, and nargs asks for more")
		end
		parameter.isBare = true
	end
	if options.attached == true then
		if kind ~= "option" or options.nargs ~= "?" then
			refuse("attached is for an option with nargs = \"?\"")
		end
		parameter.isAttached = true
	end
	for __, key in ipairs({"split", "greedy"}) do
		if options[key] == true and kind ~= "remainder" then
			refuse(key .. " is for nargs = REMAINDER")
		end
	end
	parameter.isSplit = options.split
	parameter.isGreedy = options.greedy
	if parameter.type == "literal" and options.separator ~= nil then
		refuse("type \"literal\" has lists of its own, so it takes no separator")
	end
	if kind == "pairs" then
		refinePairs(parameter, options, refuse)
	end
end
function exports.refine(parameter, options, name)
	local function refuse(problem)
		return mistake("parameter", name, problem)
	end
	local isOption = parameter.kind == "option"
	local takesValues = parameter.maxValues > 0
	if options.const == nil then
		if options.action == "store_const" then
			refuse("action \"store_const\" needs a const")
		end
	elseif not isOption or takesValues and options.nargs ~= "?" then
		refuse("const is for an option with nargs = \"?\" or action = \"store_const\"")
	end
	parameter.const = options.const
	if options.negatable == true then
		if options.action ~= "store_true" then
			refuse("negatable needs action = \"store_true\"")
		end
		parameter.negations = negationsOf(parameter.names)
		if #parameter.negations == 0 then
			refuse("negatable needs a long name, such as --wrap")
		end
	end
	if options.complete ~= nil and not takesValues then
		refuse("it takes no value to complete")
	end
	parameter.complete = options.complete
	checkChoices(parameter.complete, "complete", "parameter", name)
	local isOurs = parameter.kind == "remainder" and options.complete == "shellcmdline"
	if type(options.complete) == "string" and not isOurs then
		completionTypes[options.complete] = name
	end
	if options.match ~= nil then
		parameter.match = exports.checkMatch(options.match, "parameter", name)
	end
	parameter.ignoresCase = options.ignore_case
	if options.separator == "" then
		refuse("the separator cannot be empty")
	end
	if options.separator ~= nil and not takesValues then
		refuse("it takes no value to separate")
	end
	parameter.separator = options.separator
	if options.inherited == true and not isOption and parameter.kind ~= "pairs" then
		refuse("only an option can be inherited")
	end
	parameter.inherited = options.inherited
	parameter.conflicts = relatedNames(parameter, "conflicts", options.conflicts)
	parameter.requires = relatedNames(parameter, "requires", options.requires)
	for __, other in ipairs(parameter.requires or ({})) do
		local _opt_1 = parameter.conflicts
		if (_opt_1 and import("lualib", "_lualib").__TS__ArrayIncludes(parameter.conflicts, other)) == true then
			refuse(("it both requires and conflicts with \"" .. other) .. "\"")
		end
	end
	parameter.hidden = options.hidden
	parameter.deprecated = options.deprecated
	refineGrammar(parameter, options, refuse)
end
return exports
end

-- src/cmdparse/nvim/host/files.ts
modules["nvim/host/files"] = function(import)
local exports = {}
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local endsWith = _strings.endsWith
local matches = _strings.matches
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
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
	local _isOnWindows_0 = isOnWindows
	if _isOnWindows_0 == nil then
		_isOnWindows_0 = import("host/plain-files", "_nvim-host-matching").plainFiles.isWindows()
	end
	return _isOnWindows_0
end
local function list(folder)
	local entries = {}
	local _isPath_result_1
	if isPath(folder) then
		_isPath_result_1 = vim.uv.fs_scandir(folder)
	else
		_isPath_result_1 = nil
	end
	local scan = _isPath_result_1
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
	return function(path) return import("lualib", "_lualib").__TS__ArraySome(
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
local function habits()
	if vim.in_fast_event() then
		return import("host/plain-files", "_nvim-host-matching").PLAIN_HABITS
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
		isLast = function(path) return import("lualib", "_lualib").__TS__ArraySome(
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
	isWindows = function() return isWindows() end,
	variable = function(name)
		local _vim_in_fast_event_result_9
		if vim.in_fast_event() then
			_vim_in_fast_event_result_9 = vim.uv.os_getenv(name)
		else
			_vim_in_fast_event_result_9 = vim.env[name]
		end
		return _vim_in_fast_event_result_9
	end,
	variableNames = function() return import("lualib", "_lualib").__TS__ObjectKeys(vim.uv.os_environ()) end,
	homeOf = function(user) return homeOf(user) end,
	exists = function(path) return isPath(path) and vim.uv.fs_lstat(path) ~= nil end,
	list = function(folder) return list(folder) end,
	editorName = function(symbol) return editorName(symbol) end,
	modify = function(name, modifiers) return vim.fn.fnamemodify(name, modifiers) end,
	habits = function() return habits() end
}
return exports
end

return modules

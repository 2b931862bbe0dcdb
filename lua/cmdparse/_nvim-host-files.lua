-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/namespace/relations.ts
modules["namespace/relations"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local anyBelow = ____assembly.anyBelow
local spellingsOf = ____assembly.spellingsOf
local ____model = import("reader/model", "_reader")
local hasParameter = ____model.hasParameter
local isNegation = ____model.isNegation
local typedName = ____model.typedName
local function findIn(definition, name)
	return definition.parameterNamed[name] or import("lualib", "_nvim-windows").__TS__ArrayFind(
		definition.parameters,
		function(____, parameter) return parameter.destination == name end
	)
end
local function resolve(scope, name)
	return scope and (findIn(scope.definition, name) or resolve(scope.parent, name))
end
local function lists(names, other)
	local ____opt_0 = names
	return (____opt_0 and import("lualib", "_nvim-windows").__TS__ArraySome(
		names,
		function(____, name) return name == other.destination or import("lualib", "_nvim-windows").__TS__ArrayIncludes(
			spellingsOf(other),
			name
		) end
	)) == true
end
local function areInConflict(one, other)
	if one == other then
		return false
	end
	if one.exclusiveGroup ~= nil and one.exclusiveGroup == other.exclusiveGroup then
		return true
	end
	return lists(one.conflicts, other) or lists(other.conflicts, one)
end
function ____exports.firstUses(tokens)
	local seen = {}
	local uses = {}
	for ____, token in ipairs(tokens) do
		if hasParameter(token) and not (seen[token.parameter] ~= nil) then
			seen[token.parameter] = true
			uses[#uses + 1] = token
		end
	end
	return uses
end
function ____exports.rivalOf(parameter, used)
	return import("lualib", "_nvim-windows").__TS__ArrayFind(
		used,
		function(____, token) return areInConflict(parameter, token.parameter) end
	)
end
function ____exports.findConflict(scope, tokens)
	local earlier = {}
	for ____, token in ipairs(____exports.firstUses(tokens)) do
		local other = ____exports.rivalOf(token.parameter, earlier)
		if other ~= nil then
			local rival = isNegation(other) and typedName(other) or other.parameter.names[1]
			return {
				kind = "conflict",
				scope = scope,
				word = token.word,
				token = token,
				rival = rival
			}
		end
		earlier[#earlier + 1] = token
	end
	return nil
end
local function findUndeclaredName(reading, scope, parameter)
	local root = reading.scopes[1].definition
	local ____array_2 = import("lualib", "_nvim-windows").__TS__SparseArrayNew(import("lualib", "_nvim-windows").__TS__Unpack(parameter.conflicts or ({})))
	import("lualib", "_nvim-windows").__TS__SparseArrayPush(
		____array_2,
		import("lualib", "_nvim-windows").__TS__Unpack(parameter.requires or ({}))
	)
	for ____, name in ipairs({import("lualib", "_nvim-windows").__TS__SparseArraySpread(____array_2)}) do
		local function mayDeclare(it)
			return it.load ~= nil or findIn(it, name) ~= nil
		end
		if resolve(reading.scope, name) == nil and not anyBelow(root, mayDeclare) then
			return {kind = "undeclared_name", scope = scope, parameter = parameter, name = name}
		end
	end
	return nil
end
local function findUnmetNeed(reading, scope, parameter)
	local function isUsed(it)
		return reading.uses[it] ~= nil
	end
	local group = parameter.exclusiveGroup
	if (group and group.required) == true and not import("lualib", "_nvim-windows").__TS__ArraySome(
		group.members,
		function(____, it) return isUsed(it) end
	) then
		return {kind = "missing_member", scope = scope, members = group.members}
	end
	local function useOf(it)
		return import("lualib", "_nvim-windows").__TS__ArrayFind(
			reading.tokens,
			function(____, token) return hasParameter(token) and token.parameter == it and not isNegation(token) end
		)
	end
	local token = parameter.requires and useOf(parameter)
	if token == nil then
		return nil
	end
	for ____, name in ipairs(parameter.requires or ({})) do
		local other = resolve(reading.scope, name)
		if other == nil or useOf(other) == nil then
			local needed = other and other.names[1] or name
			return {
				kind = "missing_requirement",
				scope = scope,
				word = token.word,
				token = token,
				needed = needed
			}
		end
	end
	return nil
end
function ____exports.checkRelations(reading)
	local problem = ____exports.findConflict(reading.scope, reading.tokens)
	for ____, scope in ipairs(reading.scopes) do
		for ____, parameter in ipairs(scope.definition.parameters) do
			if problem == nil then
				problem = findUndeclaredName(reading, scope, parameter)
			end
			if problem == nil then
				problem = findUnmetNeed(reading, scope, parameter)
			end
		end
	end
	return problem
end
return ____exports
end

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
		____isOnWindows_0 = import("host/plain-files", "_nvim-hints-switch").plainFiles.isWindows()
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
	local isKnown = import("lualib", "_nvim-windows").__TS__ArrayIncludes(
		vim.fn.getcompletion("", "user"),
		user
	)
	return isKnown and vim.fn.expand("~" .. user, true) or nil
end
local function itemsOf(option)
	local masked = string.gsub(option, "\\,", "\n")
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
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
	return function(path) return import("lualib", "_nvim-windows").__TS__ArraySome(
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
		return import("host/plain-files", "_nvim-hints-switch").PLAIN_HABITS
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
		isLast = function(path) return import("lualib", "_nvim-windows").__TS__ArraySome(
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
	variableNames = function() return import("lualib", "_nvim-windows").__TS__ObjectKeys(vim.uv.os_environ()) end,
	homeOf = function(user) return homeOf(user) end,
	exists = function(path) return isPath(path) and vim.uv.fs_lstat(path) ~= nil end,
	list = function(folder) return list(folder) end,
	editorName = function(symbol) return editorName(symbol) end,
	modify = function(name, modifiers) return vim.fn.fnamemodify(name, modifiers) end,
	habits = function() return habits() end
}
return ____exports
end

return modules

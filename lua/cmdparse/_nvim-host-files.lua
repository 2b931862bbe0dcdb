-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/namespace/relations.ts
modules["namespace/relations"] = function(import)
local exports = {}
local _assembly = import("definition/assembly", "_definition")
local anyBelow = _assembly.anyBelow
local spellingsOf = _assembly.spellingsOf
local _model = import("reader/model", "_reader")
local hasParameter = _model.hasParameter
local isNegation = _model.isNegation
local typedName = _model.typedName
local function findIn(definition, name)
	return definition.parameterNamed[name] or import("lualib", "_nvim-windows").__TS__ArrayFind(
		definition.parameters,
		function(__, parameter) return parameter.destination == name end
	)
end
local function resolve(scope, name)
	return scope and (findIn(scope.definition, name) or resolve(scope.parent, name))
end
local function lists(names, other)
	local _opt_0 = names
	return (_opt_0 and import("lualib", "_nvim-windows").__TS__ArraySome(
		names,
		function(__, name) return name == other.destination or import("lualib", "_nvim-windows").__TS__ArrayIncludes(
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
function exports.firstUses(tokens)
	local seen = {}
	local uses = {}
	for __, token in ipairs(tokens) do
		if hasParameter(token) and not (seen[token.parameter] ~= nil) then
			seen[token.parameter] = true
			uses[#uses + 1] = token
		end
	end
	return uses
end
function exports.rivalOf(parameter, used)
	return import("lualib", "_nvim-windows").__TS__ArrayFind(
		used,
		function(__, token) return areInConflict(parameter, token.parameter) end
	)
end
function exports.findConflict(scope, tokens)
	local earlier = {}
	for __, token in ipairs(exports.firstUses(tokens)) do
		local other = exports.rivalOf(token.parameter, earlier)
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
	local _array_2 = import("lualib", "_nvim-windows").__TS__SparseArrayNew(import("lualib", "_nvim-windows").__TS__Unpack(parameter.conflicts or ({})))
	import("lualib", "_nvim-windows").__TS__SparseArrayPush(
		_array_2,
		import("lualib", "_nvim-windows").__TS__Unpack(parameter.requires or ({}))
	)
	for __, name in ipairs({import("lualib", "_nvim-windows").__TS__SparseArraySpread(_array_2)}) do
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
		function(__, it) return isUsed(it) end
	) then
		return {kind = "missing_member", scope = scope, members = group.members}
	end
	local function useOf(it)
		return import("lualib", "_nvim-windows").__TS__ArrayFind(
			reading.tokens,
			function(__, token) return hasParameter(token) and token.parameter == it and not isNegation(token) end
		)
	end
	local token = parameter.requires and useOf(parameter)
	if token == nil then
		return nil
	end
	for __, name in ipairs(parameter.requires or ({})) do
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
function exports.checkRelations(reading)
	local problem = exports.findConflict(reading.scope, reading.tokens)
	for __, scope in ipairs(reading.scopes) do
		for __, parameter in ipairs(scope.definition.parameters) do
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
		_isOnWindows_0 = import("host/plain-files", "_host-plain-files").plainFiles.isWindows()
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
		function(__, item) return (string.gsub(item, "\n", ",")) end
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
					) .. capture(path, "/$"))
				else
					_contains_result_5 = isIn(capture(path, "[^/]*$"))
				end
				return _contains_result_5
			end
		end
	end
	return function(path) return import("lualib", "_nvim-windows").__TS__ArraySome(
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
		return import("host/plain-files", "_host-plain-files").PLAIN_HABITS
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
		isLast = function(path) return import("lualib", "_nvim-windows").__TS__ArraySome(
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
	variableNames = function() return import("lualib", "_nvim-windows").__TS__ObjectKeys(vim.uv.os_environ()) end,
	homeOf = function(user) return homeOf(user) end,
	exists = function(path) return isPath(path) and vim.uv.fs_lstat(path) ~= nil end,
	list = function(folder) return list(folder) end,
	editorName = function(symbol) return editorName(symbol) end,
	modify = function(name, modifiers) return vim.fn.fnamemodify(name, modifiers) end,
	habits = function() return habits() end
}
return exports
end

-- src/cmdparse/nvim/settings/configuration.ts
modules["nvim/settings/configuration"] = function(import)
local exports = {}
exports.LOG_LEVELS = {
	trace = 0,
	debug = 1,
	info = 2,
	warn = 3,
	warning = 3,
	error = 4,
	fatal = 5
}
local function flag(byDefault)
	return {
		default = byDefault,
		expected = "true or false",
		accepts = function(it) return type(it) == "boolean" end
	}
end
exports.RULES = {
	["cmdparse.auto_complete.display.help_flag"] = flag(true),
	["cmdparse.ask"] = {
		default = "auto",
		expected = "\"auto\", \"always\" or \"never\"",
		accepts = function(it) return it == "auto" or it == "always" or it == "never" end
	},
	["cmdparse.help.display"] = {
		default = "auto",
		expected = "\"auto\", \"window\" or \"notify\"",
		accepts = function(it) return it == "auto" or it == "window" or it == "notify" end
	},
	["cmdparse.hints.enabled"] = flag(false),
	["logging.level"] = {
		default = "info",
		expected = "trace, debug, info, warn, error, fatal or a vim.log.levels number",
		accepts = function(it)
			local _temp_0
			if type(it) == "number" then
				_temp_0 = it % 1 == 0 and it >= 0 and it <= 5
			else
				_temp_0 = exports.LOG_LEVELS[it] ~= nil
			end
			return _temp_0
		end
	},
	["logging.use_console"] = flag(false),
	["logging.use_file"] = flag(false),
	["logging.output_path"] = {
		expected = "a path",
		accepts = function(it) return type(it) == "string" and it ~= "" end
	}
}
local ROOT = "vim.g.cmdparse_configuration"
local function isSection(path)
	for known in pairs(exports.RULES) do
		if string.sub(known, 1, #path + 1) == path .. "." then
			return true
		end
	end
	return false
end
local function noteWrong(inspection, path, expected, value)
	local shown = type(value) == "string" and ("\"" .. value) .. "\"" or (type(value) == "table" and "a table" or tostring(value))
	local _inspection_wrong_1 = inspection.wrong
	_inspection_wrong_1[#_inspection_wrong_1 + 1] = ((((path .. " must be ") .. expected) .. ", not ") .. shown) .. ". The default is used."
end
local function inspectSection(inspection, section, prefix)
	if type(section) ~= "table" then
		return noteWrong(
			inspection,
			prefix == "" and ROOT or string.sub(prefix, 1, -2),
			"a table",
			section
		)
	end
	for key, value in pairs(section) do
		local path = prefix .. tostring(key)
		local rule = exports.RULES[path]
		if (rule and rule.accepts(value)) == true then
			inspection.settings[path] = value
		elseif rule ~= nil then
			noteWrong(inspection, path, rule.expected, value)
		elseif isSection(path) then
			inspectSection(inspection, value, path .. ".")
		else
			local _inspection_unknown_4 = inspection.unknown
			_inspection_unknown_4[#_inspection_unknown_4 + 1] = path
		end
	end
end
function exports.inspectConfiguration()
	local inspection = {settings = {}, wrong = {}, unknown = {}}
	local given = vim.g.cmdparse_configuration
	if type(given) == "function" then
		local succeeded, result = pcall(given)
		if not succeeded then
			local _inspection_wrong_5 = inspection.wrong
			_inspection_wrong_5[#_inspection_wrong_5 + 1] = (ROOT .. " raised: ") .. tostring(result)
		end
		local _succeeded_6
		if succeeded then
			_succeeded_6 = result
		else
			_succeeded_6 = nil
		end
		given = _succeeded_6
	end
	if given ~= nil then
		inspectSection(inspection, given, "")
	end
	return inspection
end
local reported = {}
function exports.readSettings()
	local _exports_inspectConfiguration_result_7 = exports.inspectConfiguration()
	local settings = _exports_inspectConfiguration_result_7.settings
	local wrong = _exports_inspectConfiguration_result_7.wrong
	for __, message in ipairs(wrong) do
		if not (reported[message] ~= nil) then
			reported[message] = true
			import("nvim/notify", "_command").notify("cmdparse: " .. message, "WARN")
		end
	end
	return function(path)
		local _settings_path_10 = settings[path]
		if _settings_path_10 == nil then
			local _opt_8 = exports.RULES[path]
			_settings_path_10 = _opt_8 and _opt_8.default
		end
		return _settings_path_10
	end
end
return exports
end

-- src/cmdparse/reader/clusters.ts
modules["reader/clusters"] = function(import)
local exports = {}
local spellingsOf = import("definition/assembly", "_definition").spellingsOf
local _names = import("text/names", "_definition")
local isKeyName = _names.isKeyName
local prefixLength = _names.prefixLength
local _strings = import("text/strings", "_nvim-commands")
local matches = _strings.matches
local startsWith = _strings.startsWith
local characterLength = import("text/utf8", "_text").characterLength
local optionToken = import("reader/model", "_reader").optionToken
local _scope = import("reader/scope", "_reader")
local deepest = _scope.deepest
local findOption = _scope.findOption
local optionsIn = _scope.optionsIn
function exports.matchCluster(scope, word)
	local _word_0 = word
	local text = _word_0.text
	local start = _word_0.start
	local quoting = _word_0.quoting
	local sign = string.sub(text, 1, 1)
	local tokens = {}
	local position = 2
	repeat
		do
			local _end = position + characterLength(text, position)
			local name = sign .. string.sub(text, position, _end - 1)
			local parameter = findOption(scope, name)
			if parameter == nil then
				return name
			end
			local hasEquals = string.sub(text, _end, _end) == "="
			local takesRest = _end <= #text and (parameter.maxValues > 0 or hasEquals)
			local value = takesRest and string.sub(text, hasEquals and _end + 1 or _end) or nil
			local _text_2 = text
			local _temp_3 = position == 2 and start or start + position - 1
			local _temp_4 = takesRest and word.stop or start + _end - 2
			local _quoting_5 = quoting
			local _takesRest_1
			if takesRest then
				_takesRest_1 = word.isTable
			else
				_takesRest_1 = nil
			end
			local part = {
				text = _text_2,
				start = _temp_3,
				stop = _temp_4,
				quoting = _quoting_5,
				isTable = _takesRest_1
			}
			tokens[#tokens + 1] = optionToken(
				scope,
				part,
				parameter,
				name,
				value
			)
			position = takesRest and #text + 1 or _end
		end
	until not (position <= #text)
	return tokens
end
local function expandAbbreviation(scope, prefix)
	local meanings = {}
	if deepest(scope, "allowsAbbreviations") ~= true or prefixLength(prefix) == #prefix then
		return meanings
	end
	local function addFirstMatch(option, spellings)
		local match = import("lualib", "_nvim-windows").__TS__ArrayFind(
			spellings,
			function(__, name) return startsWith(name, prefix) and not isKeyName(name) and findOption(scope, name) == option end
		)
		if match ~= nil then
			meanings[#meanings + 1] = {match, option}
		end
	end
	for __, option in ipairs(optionsIn(scope)) do
		if option.hidden ~= true then
			addFirstMatch(option, option.names)
			addFirstMatch(option, option.negations or ({}))
		end
	end
	return meanings
end
local function declaresPlusOption(scope)
	return import("lualib", "_nvim-windows").__TS__ArraySome(
		optionsIn(scope),
		function(__, option) return import("lualib", "_nvim-windows").__TS__ArraySome(
			spellingsOf(option),
			function(__, it) return startsWith(it, "+") end
		) end
	)
end
function exports.matchSigned(scope, word, name, value)
	local text = word.text
	if #text == 1 then
		return nil
	end
	local cluster = exports.matchCluster(scope, word)
	if type(cluster) ~= "string" then
		return {kind = "cluster", options = cluster}
	end
	if matches(text, "^[-+][0-9.]") then
		return nil
	end
	local meanings = expandAbbreviation(scope, name)
	if #meanings > 1 then
		return {
			kind = "stray",
			word = word,
			name = name,
			value = value,
			meanings = import("lualib", "_nvim-windows").__TS__ArrayMap(
				meanings,
				function(__, _bindingPattern0)
					local full
					full = _bindingPattern0[1]
					return full
				end
			)
		}
	end
	local meaning = meanings[1]
	if meaning ~= nil then
		return optionToken(
			scope,
			word,
			meaning[2],
			meaning[1],
			value
		)
	end
	local isUnknown = startsWith(text, "-") or startsWith(text, "+") and declaresPlusOption(scope)
	return isUnknown and ({kind = "stray", word = word, name = name, value = value}) or nil
end
return exports
end

return modules

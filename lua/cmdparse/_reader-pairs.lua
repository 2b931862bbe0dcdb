-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/options.ts
modules["command/options"] = function(import)
local exports = {}
local checkTable = import("definition/mistakes").checkTable
local host = import("host/current", "_nvim-commands").host
local splitAt = import("text/strings", "_nvim-commands").splitAt
local SWITCHES = "browse confirm emsg_silent hide horizontal keepalt keepjumps keepmarks keeppatterns lockmarks " .. "noautocmd noswapfile sandbox silent unsilent vertical"
local function modifiersWith(given)
	if given == nil then
		given = {}
	end
	local modifiers = {split = "", tab = -1, verbose = -1}
	for __, name in ipairs(splitAt(SWITCHES, " ")) do
		modifiers[name] = false
	end
	return import("lualib", "_lualib").__TS__ObjectAssign({}, modifiers, given)
end
function exports.optionsFor(name, args, words, given)
	if given == nil then
		given = {}
	end
	checkTable(given, "run")
	local line1 = given.line1 or host.cursorLine()
	return import("lualib", "_lualib").__TS__ObjectAssign(
		{
			name = name,
			args = args,
			fargs = import("lualib", "_lualib").__TS__ArrayMap(
				words,
				function(__, word) return word.text end
			),
			bang = false,
			line1 = line1,
			line2 = line1,
			range = 0,
			count = -1,
			reg = "",
			mods = ""
		},
		given,
		{smods = modifiersWith(given.smods)}
	)
end
return exports
end

-- src/cmdparse/command/preview.ts
modules["command/preview"] = function(import)
local exports = {}
local collect = import("namespace/collect", "_reader").collect
local valuesSoFar = import("namespace/known", "_reader").valuesSoFar
local readLine = import("reader/read", "_reader").readLine
local pathOf = import("reader/reading", "_reader").pathOf
local deepest = import("reader/scope", "_reader").deepest
local isTooLong = import("words/line", "_nvim-commands").isTooLong
local inputOf = import("command/input", "_reader").inputOf
local origins = import("command/origins", "_nvim-commands").origins
function exports.previewLine(root, line, options, previewNamespace, previewBuffer)
	if isTooLong(line) then
		return 0
	end
	local reading = readLine(root, line, "parsing", valuesSoFar)
	local preview = deepest(reading.scope, "preview")
	if preview == nil or reading.helpScope ~= nil then
		return 0
	end
	local data = {
		namespace = collect(reading, reading.tokens, "tolerant").namespace,
		path = pathOf(reading),
		options = options,
		input = inputOf(reading),
		preview_namespace = previewNamespace,
		preview_buffer = previewBuffer
	}
	origins[data] = function() return nil end
	return preview(data)
end
return exports
end

-- src/cmdparse/namespace/actions.ts
modules["namespace/actions"] = function(import)
local exports = {}
local _store = import("namespace/store", "_reader")
local defaultsOf = _store.defaultsOf
local store = _store.store
function exports.replayWithActions(reading, steps)
	local namespace = defaultsOf(reading)
	for __, _value in ipairs(steps) do
		local token = _value.token
		local value = _value.value
		local _token_0 = token
		local parameter = _token_0.parameter
		local word = _token_0.word
		local _parameter_1 = parameter
		local action = _parameter_1.action
		local name = _parameter_1.destination
		if type(action) == "string" then
			store(namespace, parameter, value)
		else
			local succeeded, failure = pcall(action, {name = name, namespace = namespace, value = value})
			if not succeeded then
				local detail = import("diagnostics/notes", "_reader-remainder").noteAuthorError("action of " .. parameter.names[1], failure)
				local scope = reading.scope
				return namespace, {
					kind = "failed_action",
					scope = scope,
					word = word,
					token = token,
					detail = detail
				}
			end
		end
	end
	return namespace, nil
end
return exports
end

-- src/cmdparse/nvim/cmdline/lookup.ts
modules["nvim/cmdline/lookup"] = function(import)
local exports = {}
local matches = import("text/strings", "_nvim-commands").matches
local registrations = import("nvim/registry").registrations
local SAMPLES = {{"1", " x"}, {"1", ""}, {"", " x"}, {"", ""}}
function exports.commandInfo(name)
	if not matches(name, "^%u%w*$") then
		return nil
	end
	for __, _value in ipairs(SAMPLES) do
		local front = _value[1]
		local back = _value[2]
		local isRight, parsed = pcall(vim.api.nvim_parse_cmd, (front .. name) .. back, {})
		if isRight and parsed.cmd == name then
			return {hasBar = parsed.magic.bar, hasCount = parsed.count ~= nil, hasRegister = parsed.reg ~= nil}
		end
	end
	return nil
end
function exports.findCommand(name)
	local _opt_0 = registrations[vim.api.nvim_get_current_buf()]
	local _local = _opt_0 and _opt_0[name]
	if _local ~= nil and import("nvim/live", "_definition-slow-lists").isLive(_local) then
		return _local
	end
	local _opt_2 = registrations[0]
	local global = _opt_2 and _opt_2[name]
	if global == nil or not import("nvim/live", "_definition-slow-lists").isLive(global) then
		return nil
	end
	local line = import("nvim/cmdline/open-line", "_completion-suggestions").openLine()
	local locals = line and line.localCommands or vim.api.nvim_buf_get_commands(0, {})
	if line ~= nil then
		line.localCommands = locals
	end
	return locals[name] == nil and global or nil
end
return exports
end

-- src/cmdparse/nvim/hints/switch.ts
modules["nvim/hints/switch"] = function(import)
local exports = {}
local group
local function switchOff()
	if group ~= nil then
		vim.api.nvim_del_augroup_by_id(group)
	end
	group = nil
end
local function areHintsWanted()
	return import("nvim/settings/configuration", "_reader-clusters").readSettings()("cmdparse.hints.enabled") and import("nvim/live", "_definition-slow-lists").hasLiveCommand()
end
function exports.switchHints()
	if not areHintsWanted() then
		return switchOff()
	end
	if group ~= nil then
		return
	end
	group = vim.api.nvim_create_augroup(
		import("nvim/live", "_definition-slow-lists").ownName("hints"),
		{clear = true}
	)
	vim.api.nvim_create_autocmd(
		"CmdlineEnter",
		{
			group = group,
			pattern = ":",
			desc = "Show hints for cmdparse commands",
			callback = function()
				local _areHintsWanted_result_0
				if areHintsWanted() then
					_areHintsWanted_result_0 = import("nvim/hints/follower", "_errors").followCmdline()
				else
					_areHintsWanted_result_0 = switchOff()
				end
				return _areHintsWanted_result_0
			end
		}
	)
	if vim.fn.getcmdtype() == ":" then
		import("nvim/hints/follower", "_errors").followCmdline()
	end
end
return exports
end

-- src/cmdparse/nvim/notify.ts
modules["nvim/notify"] = function(import)
local exports = {}
function exports.whenSafe(work)
	if vim.in_fast_event() then
		vim.schedule(work)
	else
		work()
	end
end
function exports.hasOwnNotify()
	local function sourceOf(code)
		return type(code) == "function" and debug.getinfo(code, "S").source
	end
	return sourceOf(vim.notify) == sourceOf(vim.schedule_wrap)
end
local function hasNotifier()
	return not exports.hasOwnNotify() and #vim.api.nvim_list_uis() > 0
end
function exports.notify(message, level, command)
	exports.whenSafe(function()
		if not hasNotifier() then
			return vim.notify(message, vim.log.levels[level])
		end
		local title = (command == nil or command == "") and "cmdparse" or command
		vim.notify(message, vim.log.levels[level], {title = title, ft = "text"})
	end)
end
local function messageLayout()
	if hasNotifier() then
		return {breaksCause = "sentences"}
	end
	return {
		columns = vim.o.columns,
		breaksCause = exports.hasOwnNotify() and "words" or nil
	}
end
function exports.reportRefusal(refusal)
	exports.whenSafe(function() return exports.notify(
		refusal.describe(messageLayout()).message,
		"ERROR",
		refusal.command
	) end)
end
return exports
end

-- src/cmdparse/reader/pairs.ts
modules["reader/pairs"] = function(import)
local exports = {}
function exports.pairsIn(scope)
	if scope.definition.pairs ~= nil then
		return scope.definition.pairs
	end
	do
		local above = scope.parent
		while above ~= nil do
			local _opt_0 = above.definition.pairs
			if (_opt_0 and _opt_0.inherited) == true then
				return above.definition.pairs
			end
			above = above.parent
		end
	end
	return nil
end
function exports.matchPair(_bindingPattern0, word)
	local optionsEnd
	local openOption
	local scope
	scope = _bindingPattern0.scope
	openOption = _bindingPattern0.openOption
	optionsEnd = _bindingPattern0.optionsEnd
	local _temp_2
	if (openOption or optionsEnd) == nil then
		_temp_2 = exports.pairsIn(scope)
	else
		_temp_2 = nil
	end
	local parameter = _temp_2
	local _temp_5
	local _opt_3 = word.quoting
	if (_opt_3 and _opt_3.isLiteral) == true then
		_temp_5 = nil
	else
		_temp_5 = import("definition/plain-options", "_reader-subcommands").keyOf(word.text)
	end
	local key = _temp_5
	if parameter == nil or key == nil then
		return nil
	end
	local value = string.sub(word.text, #key + 2)
	local valueCount = value == "" and word.quoting == nil and 0 or 1
	return {
		kind = "pair",
		word = word,
		scope = scope,
		parameter = parameter,
		name = key .. "=",
		value = value,
		valueCount = valueCount
	}
end
return exports
end

-- src/cmdparse/reader/suppose.ts
modules["reader/suppose"] = function(import)
local exports = {}
local minWordsOf = import("definition/assembly", "_definition").minWordsOf
local shareWords = import("reader/positionals", "_reader").shareWords
function exports.tokensSupposing(reading, coming)
	local tokens = import("lualib", "_lualib").__TS__ArraySlice(reading.tokens)
	shareWords(reading, coming, tokens)
	return tokens
end
function exports.horizonOf(_bindingPattern0)
	local plain
	local scope
	scope = _bindingPattern0.scope
	plain = _bindingPattern0.plain
	local words = 0
	for __, positional in ipairs(scope.definition.positionals) do
		words = words + math.max(
			minWordsOf(positional),
			positional.minValues,
			1
		)
	end
	return math.min(words, scope.definition.maxWords - #plain)
end
function exports.takersOfNextWord(reading)
	local takers = {}
	for coming = 1, exports.horizonOf(reading) do
		local positional = shareWords(reading, coming)
		if positional ~= nil and not (takers[positional] ~= nil) then
			takers[positional] = coming
		end
	end
	return takers
end
return exports
end

return modules

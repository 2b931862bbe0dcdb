-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/idle-keys.ts
modules["definition/idle-keys"] = function(import)
local exports = {}
function exports.noteSpareNames(subject, name, options, keys)
	local given = import("lualib", "_lualib").__TS__ArrayFilter(
		keys,
		function(__, key) return options[key] ~= nil end
	)
	for __, key in ipairs(import("lualib", "_lualib").__TS__ArraySlice(given, 1)) do
		import("diagnostics/notes", "_reader-remainder").noteIdleKey(
			subject,
			name,
			type(key) == "number" and ("[" .. tostring(key)) .. "]" or key,
			("beside \"" .. tostring(given[1])) .. "\""
		)
	end
end
function exports.noteIdleKeys(parameter, options)
	local _parameter_0 = parameter
	local action = _parameter_0.action
	local choices = _parameter_0.choices
	local complete = _parameter_0.complete
	local kind = _parameter_0.kind
	local maxValues = _parameter_0.maxValues
	local names = _parameter_0.names
	local function note(key, reason)
		if options[key] ~= nil then
			import("diagnostics/notes", "_reader-remainder").noteIdleKey("parameter", names[1], key, reason)
		end
	end
	exports.noteSpareNames("parameter", names[1], options, {"names", "name", 1})
	if kind == "pairs" then
		return
	end
	if choices ~= nil then
		note("complete", "beside \"choices\"")
	end
	if kind == "remainder" then
		note("count", "on a remainder")
	end
	if action == "store_true" or action == "store_false" or action == "count" then
		note("const", ("with action \"" .. action) .. "\"")
	end
	if maxValues == 0 then
		for __, key in ipairs({
			"type",
			"choices",
			"value_hint",
			"match",
			"ignore_case"
		}) do
			note(key, "on an option that takes no value")
		end
	elseif choices == nil and parameter.type ~= "boolean" and (complete == nil or type(complete) == "string") then
		for __, key in ipairs({"match", "ignore_case"}) do
			note(key, "with no list of values")
		end
	end
end
function exports.idleKeysOfCommand(parser)
	if parser.parent ~= nil then
		return {}
	end
	return import("lualib", "_lualib").__TS__ArrayFilter(
		{"aliases", "choices", "hidden", "load"},
		function(__, key) return parser[key] ~= nil end
	)
end
return exports
end

-- src/cmdparse/definition/slow-lists.ts
modules["definition/slow-lists"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
local readList = import("definition/choices", "_nvim-commands").readList
local isCallable = import("definition/mistakes").isCallable
exports.PATIENCE_MS = 1000
function exports.newPendingList(start, name)
	return {start = start, name = name}
end
local function note(pending, fault)
	import("diagnostics/notes", "_reader-remainder").noteAuthorError("slow list of " .. pending.name, fault)
end
function exports.noteLateness(pending)
	note(pending, "it did not answer within a second")
end
local function settle(pending, run, list)
	if pending.run ~= run then
		return
	end
	local _temp_0 = {list, nil}
	pending.list = _temp_0[1]
	pending.run = _temp_0[2]
	for listener in pairs(run.listeners) do
		listener()
	end
end
local function begin(pending, run)
	local hasAnswered = false
	local function done(result)
		local list, fault = readList(result)
		if list == nil then
			list = {}
		end
		if hasAnswered then
			return note(pending, "it answered twice")
		end
		hasAnswered = true
		if fault ~= nil then
			note(pending, fault)
		end
		settle(pending, run, list)
	end
	pending.run = run
	local succeeded, result = pcall(pending.start, done)
	if not succeeded then
		note(pending, result)
		return settle(pending, run, {})
	end
	run.cancel = result
	host.clock().later(
		exports.PATIENCE_MS,
		function()
			local _temp_1
			if pending.run == run then
				_temp_1 = exports.noteLateness(pending)
			else
				_temp_1 = nil
			end
			return _temp_1
		end
	)
end
function exports.abandon(pending)
	local _opt_2 = pending.run
	local cancel = _opt_2 and _opt_2.cancel
	pending.run = nil
	if isCallable(cancel) then
		import("diagnostics/notes", "_reader-remainder").quietly("slow list of " .. pending.name, cancel)
	end
end
function exports.listen(pending, listener)
	local run = pending.run or ({listeners = {}})
	run.listeners[listener] = true
	if pending.run == nil then
		begin(pending, run)
	end
	return function()
		run.listeners[listener] = nil
		if pending.run == run and next(run.listeners) == nil then
			exports.abandon(pending)
		end
	end
end
return exports
end

-- src/cmdparse/nvim/live.ts
modules["nvim/live"] = function(import)
local exports = {}
local registrations = import("nvim/registry").registrations
function exports.ownName(name)
	return (("cmdparse." .. name) .. " ") .. string.sub(
		tostring(registrations),
		#"table: " + 1
	)
end
function exports.isLive(registration)
	local _registration_0 = registration
	local run = _registration_0.run
	local slot = _registration_0.slot
	local held = debug.getregistry()
	if slot == false or slot ~= nil and held[slot] == run then
		return slot ~= false
	end
	registration.slot = false
	for key, value in pairs(held) do
		if value == run then
			registration.slot = key
		end
	end
	return registration.slot ~= false
end
local function forgetWipedBuffers()
	for buffer in pairs(registrations) do
		if buffer ~= 0 and not vim.api.nvim_buf_is_valid(buffer) then
			registrations[buffer] = nil
		end
	end
end
function exports.liveCommands()
	forgetWipedBuffers()
	local live = {}
	for __, named in pairs(registrations) do
		for __, registration in pairs(named) do
			if exports.isLive(registration) then
				live[#live + 1] = registration
			end
		end
	end
	return live
end
function exports.bufferFor(given)
	if given == false then
		return 0
	end
	forgetWipedBuffers()
	return (given == true or given == 0) and vim.api.nvim_get_current_buf() or given
end
function exports.createAgain(parser, create)
	for __, command in ipairs(exports.liveCommands()) do
		if command.parser == parser then
			command.attributes.force = true
			create(command)
		end
	end
end
function exports.hasLiveCommand()
	for __, named in pairs(registrations) do
		for __, registration in pairs(named) do
			if exports.isLive(registration) then
				return true
			end
		end
	end
	return false
end
return exports
end

-- src/cmdparse/nvim/settings/log.ts
modules["nvim/settings/log"] = function(import)
local exports = {}
local MAX_FILE_BYTES = 512 * 1024
exports.status = {}
function exports.logPath(setting)
	return vim.fs.normalize(setting("logging.output_path") or vim.fn.stdpath("log") .. "/cmdparse.log")
end
local function append(path, line)
	vim.fn.mkdir(
		vim.fs.dirname(path),
		"p"
	)
	local existing = vim.uv.fs_stat(path)
	if (existing and existing.type) == "file" and existing.size >= MAX_FILE_BYTES then
		vim.uv.fs_rename(path, path .. ".old")
	end
	local file, reason = io.open(path, "a")
	if file == nil then
		error(reason, 0)
	end
	file:write(line, "\n")
	file:close()
end
local function write(setting, entry)
	if setting("logging.use_console") then
		vim.api.nvim_echo({{"cmdparse: " .. entry}}, true, {})
	end
	if setting("logging.use_file") then
		local succeeded, reason = pcall(
			append,
			exports.logPath(setting),
			(os.date("%Y-%m-%d %H:%M:%S") .. " ") .. entry
		)
		local _succeeded_2
		if succeeded then
			_succeeded_2 = nil
		else
			_succeeded_2 = reason
		end
		exports.status.failure = _succeeded_2
	end
end
function exports.writeLog(setting, level, message)
	if not setting("logging.use_console") and not setting("logging.use_file") then
		return false
	end
	local least = setting("logging.level")
	local threshold = type(least) == "number" and least or import("nvim/settings/configuration", "_reader-clusters").LOG_LEVELS[least]
	if import("nvim/settings/configuration", "_reader-clusters").LOG_LEVELS[level] < threshold then
		return false
	end
	import("nvim/notify", "_reader-pairs").whenSafe(function() return write(
		setting,
		(("[" .. string.upper(level)) .. "] ") .. message
	) end)
	return true
end
return exports
end

return modules

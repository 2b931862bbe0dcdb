-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/nvim/live-commands.ts
modules["nvim/live-commands"] = function(import)
local exports = {}
local registrations = import("nvim/registry").registrations
local readSettings = import("nvim/settings/configuration").readSettings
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
function exports.wantsHints(command, setting)
	if setting == nil then
		setting = readSettings()
	end
	local enabled = setting("cmdparse.hints.enabled")
	local _temp_1
	if enabled == "auto" then
		_temp_1 = command.hasHints
	else
		_temp_1 = enabled
	end
	return _temp_1
end
function exports.areAnyHintsWanted()
	local setting = readSettings()
	for __, named in pairs(registrations) do
		for __, command in pairs(named) do
			if exports.wantsHints(command, setting) and exports.isLive(command) then
				return true
			end
		end
	end
	return false
end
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
	["cmdparse.errors.display"] = {
		default = "auto",
		expected = "\"auto\" or \"full\"",
		accepts = function(it) return it == "auto" or it == "full" end
	},
	["cmdparse.help.display"] = {
		default = "auto",
		expected = "\"auto\", \"window\" or \"notify\"",
		accepts = function(it) return it == "auto" or it == "window" or it == "notify" end
	},
	["cmdparse.hints.enabled"] = import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		flag(false),
		{
			default = "auto",
			accepts = function(it) return type(it) == "boolean" or it == "auto" end
		}
	),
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
	local _opt_1 = exports.RULES[path]
	local byDefault = _opt_1 and _opt_1.default
	local which = type(byDefault) == "string" and (", \"" .. byDefault) .. "\"," or ""
	local _inspection_wrong_3 = inspection.wrong
	_inspection_wrong_3[#_inspection_wrong_3 + 1] = ((((((path .. " must be ") .. expected) .. ", not ") .. shown) .. ". The default") .. which) .. " is used."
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
			local _inspection_unknown_6 = inspection.unknown
			_inspection_unknown_6[#_inspection_unknown_6 + 1] = path
		end
	end
end
function exports.inspectConfiguration()
	local inspection = {settings = {}, wrong = {}, unknown = {}}
	local given = vim.g.cmdparse_configuration
	if type(given) == "function" then
		local succeeded, result = pcall(given)
		if not succeeded then
			local _inspection_wrong_7 = inspection.wrong
			_inspection_wrong_7[#_inspection_wrong_7 + 1] = (ROOT .. " raised: ") .. tostring(result)
		end
		local _succeeded_8
		if succeeded then
			_succeeded_8 = result
		else
			_succeeded_8 = nil
		end
		given = _succeeded_8
	end
	if given ~= nil then
		inspectSection(inspection, given, "")
	end
	return inspection
end
local reported = {}
function exports.readSettings()
	local _exports_inspectConfiguration_result_9 = exports.inspectConfiguration()
	local settings = _exports_inspectConfiguration_result_9.settings
	local wrong = _exports_inspectConfiguration_result_9.wrong
	for __, message in ipairs(wrong) do
		if not (reported[message] ~= nil) then
			reported[message] = true
			import("nvim/notify", "_messages").notify("cmdparse: " .. message, "WARN")
		end
	end
	return function(path)
		local _settings_path_12 = settings[path]
		if _settings_path_12 == nil then
			local _opt_10 = exports.RULES[path]
			_settings_path_12 = _opt_10 and _opt_10.default
		end
		return _settings_path_12
	end
end
return exports
end

-- src/cmdparse/nvim/settings/log.ts
modules["nvim/settings/log"] = function(import)
local exports = {}
local LOG_LEVELS = import("nvim/settings/configuration").LOG_LEVELS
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
		exports.status.error = _succeeded_2
	end
end
function exports.writeLog(setting, level, message)
	if not setting("logging.use_console") and not setting("logging.use_file") then
		return false
	end
	local least = setting("logging.level")
	local threshold = type(least) == "number" and least or LOG_LEVELS[least]
	if LOG_LEVELS[level] < threshold then
		return false
	end
	import("nvim/notify", "_messages").whenSafe(function() return write(
		setting,
		(("[" .. string.upper(level)) .. "] ") .. message
	) end)
	return true
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/hints/switch.ts
modules["nvim/hints/switch"] = function(import)
local exports = {}
local readSettings = import("nvim/settings/configuration").readSettings
local group
local function switchOff()
	if group ~= nil then
		vim.api.nvim_del_augroup_by_id(group)
	end
	group = nil
end
local function areHintsWanted()
	return readSettings()("cmdparse.hints.enabled") and import("nvim/live", "_completion").hasLiveCommand()
end
function exports.switchHints()
	if not areHintsWanted() then
		return switchOff()
	end
	if group ~= nil then
		return
	end
	group = vim.api.nvim_create_augroup(
		import("nvim/live", "_completion").ownName("hints"),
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
					_areHintsWanted_result_0 = import("nvim/hints/follower", "_hints").followCmdline()
				else
					_areHintsWanted_result_0 = switchOff()
				end
				return _areHintsWanted_result_0
			end
		}
	)
	if vim.fn.getcmdtype() == ":" then
		import("nvim/hints/follower", "_hints").followCmdline()
	end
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
			import("nvim/notify", "_messages").notify("cmdparse: " .. message, "WARN")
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
		exports.status.failure = _succeeded_2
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

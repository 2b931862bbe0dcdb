-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/configuration.ts
modules["nvim/configuration"] = function(import)
local ____exports = {}
____exports.LOG_LEVELS = {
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
____exports.RULES = {
	["cmdparse.auto_complete.display.help_flag"] = flag(true),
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
			local ____temp_0
			if type(it) == "number" then
				____temp_0 = it % 1 == 0 and it >= 0 and it <= 5
			else
				____temp_0 = ____exports.LOG_LEVELS[it] ~= nil
			end
			return ____temp_0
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
	for known in pairs(____exports.RULES) do
		if string.sub(known, 1, #path + 1) == path .. "." then
			return true
		end
	end
	return false
end
local function noteWrong(inspection, path, expected, value)
	local shown = type(value) == "string" and ("\"" .. value) .. "\"" or (type(value) == "table" and "a table" or tostring(value))
	local ____inspection_wrong_1 = inspection.wrong
	____inspection_wrong_1[#____inspection_wrong_1 + 1] = ((((path .. " must be ") .. expected) .. ", not ") .. shown) .. ". The default is used."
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
		local rule = ____exports.RULES[path]
		if (rule and rule.accepts(value)) == true then
			inspection.settings[path] = value
		elseif rule ~= nil then
			noteWrong(inspection, path, rule.expected, value)
		elseif isSection(path) then
			inspectSection(inspection, value, path .. ".")
		else
			local ____inspection_unknown_4 = inspection.unknown
			____inspection_unknown_4[#____inspection_unknown_4 + 1] = path
		end
	end
end
function ____exports.inspectConfiguration()
	local inspection = {settings = {}, wrong = {}, unknown = {}}
	local given = vim.g.cmdparse_configuration
	if type(given) == "function" then
		local succeeded, result = pcall(given)
		if not succeeded then
			local ____inspection_wrong_5 = inspection.wrong
			____inspection_wrong_5[#____inspection_wrong_5 + 1] = (ROOT .. " raised: ") .. tostring(result)
		end
		local ____succeeded_6
		if succeeded then
			____succeeded_6 = result
		else
			____succeeded_6 = nil
		end
		given = ____succeeded_6
	end
	if given ~= nil then
		inspectSection(inspection, given, "")
	end
	return inspection
end
local reported = {}
function ____exports.readSettings()
	local ____exports_inspectConfiguration_result_7 = ____exports.inspectConfiguration()
	local settings = ____exports_inspectConfiguration_result_7.settings
	local wrong = ____exports_inspectConfiguration_result_7.wrong
	for ____, message in ipairs(wrong) do
		if not (reported[message] ~= nil) then
			reported[message] = true
			vim.notify("cmdparse: " .. message, vim.log.levels.WARN)
		end
	end
	return function(path)
		local ____settings_path_10 = settings[path]
		if ____settings_path_10 == nil then
			local ____opt_8 = ____exports.RULES[path]
			____settings_path_10 = ____opt_8 and ____opt_8.default
		end
		return ____settings_path_10
	end
end
return ____exports
end

-- src/cmdparse/nvim/hint-switch.ts
modules["nvim/hint-switch"] = function(import)
local ____exports = {}
local ____configuration = import("nvim/configuration")
local readSettings = ____configuration.readSettings
local group
function ____exports.switchHints(registrations)
	local isWanted = readSettings()("cmdparse.hints.enabled")
	if isWanted == (group ~= nil) then
		return
	end
	if group ~= nil then
		vim.api.nvim_del_augroup_by_id(group)
		group = nil
		return
	end
	group = vim.api.nvim_create_augroup("cmdparse.hints", {clear = true})
	vim.api.nvim_create_autocmd(
		"CmdlineEnter",
		{
			group = group,
			pattern = ":",
			desc = "Show hints for cmdparse commands",
			callback = function()
				____exports.switchHints(registrations)
				if group ~= nil then
					import("nvim/hint-follower", "_nvim-hint-follower").followCmdline(registrations)
				end
			end
		}
	)
end
return ____exports
end

-- src/cmdparse/nvim/log.ts
modules["nvim/log"] = function(import)
local ____exports = {}
local ____configuration = import("nvim/configuration")
local LOG_LEVELS = ____configuration.LOG_LEVELS
local MAX_FILE_BYTES = 512 * 1024
____exports.status = {}
function ____exports.logPath(setting)
	return vim.fs.normalize(setting("logging.output_path") or vim.fn.stdpath("log") .. "/cmdparse.log")
end
local function append(path, line)
	vim.fn.mkdir(
		vim.fs.dirname(path),
		"p"
	)
	local existing = vim.uv.fs_stat(path)
	if (existing and existing.type) == "file" and existing.size >= MAX_FILE_BYTES then
		os.rename(path, path .. ".old")
	end
	local file, reason = io.open(path, "a")
	if file == nil then
		error(reason, 0)
	end
	file:write(line, "\n")
	file:close()
end
function ____exports.write(setting, level, message)
	local least = setting("logging.level")
	local threshold = type(least) == "number" and least or LOG_LEVELS[least]
	if LOG_LEVELS[level] < threshold then
		return false
	end
	local entry = (("[" .. string.upper(level)) .. "] ") .. message
	if setting("logging.use_console") then
		vim.api.nvim_echo({{"cmdparse: " .. entry}}, true, {})
	end
	if setting("logging.use_file") then
		local succeeded, reason = pcall(
			append,
			____exports.logPath(setting),
			(os.date("%Y-%m-%d %H:%M:%S") .. " ") .. entry
		)
		local ____succeeded_2
		if succeeded then
			____succeeded_2 = nil
		else
			____succeeded_2 = reason
		end
		____exports.status.failure = ____succeeded_2
	end
	return true
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____configuration = require("cmdparse.nvim.configuration")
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

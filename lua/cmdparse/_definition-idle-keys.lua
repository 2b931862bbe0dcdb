-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/idle-keys.ts
modules["definition/idle-keys"] = function(import)
local ____exports = {}
function ____exports.noteSpareNames(subject, name, options, keys)
	local given = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		keys,
		function(____, key) return options[key] ~= nil end
	)
	for ____, key in ipairs(import("lualib", "_nvim-windows").__TS__ArraySlice(given, 1)) do
		import("diagnostics/notes", "_diagnostics").noteIdleKey(
			subject,
			name,
			type(key) == "number" and ("[" .. tostring(key)) .. "]" or key,
			("beside \"" .. tostring(given[1])) .. "\""
		)
	end
end
function ____exports.noteIdleKeys(parameter, options)
	local ____parameter_0 = parameter
	local action = ____parameter_0.action
	local choices = ____parameter_0.choices
	local complete = ____parameter_0.complete
	local kind = ____parameter_0.kind
	local maxValues = ____parameter_0.maxValues
	local names = ____parameter_0.names
	local function note(key, reason)
		if options[key] ~= nil then
			import("diagnostics/notes", "_diagnostics").noteIdleKey("parameter", names[1], key, reason)
		end
	end
	____exports.noteSpareNames("parameter", names[1], options, {"names", "name", 1})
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
		for ____, key in ipairs({
			"type",
			"choices",
			"value_hint",
			"match",
			"ignore_case"
		}) do
			note(key, "on an option that takes no value")
		end
	elseif choices == nil and parameter.type ~= "boolean" and (complete == nil or type(complete) == "string") then
		for ____, key in ipairs({"match", "ignore_case"}) do
			note(key, "with no list of values")
		end
	end
end
function ____exports.idleKeysOfCommand(parser)
	if parser.parent ~= nil then
		return {}
	end
	return import("lualib", "_nvim-windows").__TS__ArrayFilter(
		{"aliases", "choices", "hidden", "load"},
		function(____, key) return parser[key] ~= nil end
	)
end
return ____exports
end

-- src/cmdparse/nvim/settings/log.ts
modules["nvim/settings/log"] = function(import)
local ____exports = {}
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
end
function ____exports.writeLog(setting, level, message)
	if not setting("logging.use_console") and not setting("logging.use_file") then
		return false
	end
	local least = setting("logging.level")
	local threshold = type(least) == "number" and least or import("nvim/settings/configuration", "_reader-clusters").LOG_LEVELS[least]
	if import("nvim/settings/configuration", "_reader-clusters").LOG_LEVELS[level] < threshold then
		return false
	end
	import("nvim/notify", "_command").whenSafe(function() return write(
		setting,
		(("[" .. string.upper(level)) .. "] ") .. message
	) end)
	return true
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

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
	import("nvim/notify", "_nvim-hints").whenSafe(function() return write(
		setting,
		(("[" .. string.upper(level)) .. "] ") .. message
	) end)
	return true
end
return ____exports
end

-- src/cmdparse/words/spell.ts
modules["words/spell"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local matches = ____strings.matches
local function doubleBackslashes(text, before)
	local doubled = string.gsub(
		text,
		"(\\+)(.?)",
		function(run, next) return (next == "" or matches(next, before)) and (run .. run) .. next or run .. next end
	)
	return doubled
end
function ____exports.escapeWithBackslashes(text)
	local spaced = string.gsub(
		doubleBackslashes(text, "[ \t-\r\"']"),
		"[ \t-\r]",
		"\\%0"
	)
	local assigned = string.gsub(spaced, "^([^=]*=)([\"'])", "%1\\%2")
	return matches(assigned, "^[\"']") and "\\" .. assigned or assigned
end
function ____exports.enclose(text, quote)
	if quote == "\"" then
		local escaped = string.gsub(
			doubleBackslashes(text, "\""),
			"\"",
			"\\\""
		)
		return ("\"" .. escaped) .. "\""
	end
	local inner = string.find(text, "'", 1, true)
	if inner == nil then
		return ("'" .. text) .. "'"
	end
	if string.sub(text, -1) == "\\" then
		return nil
	end
	return (("'" .. string.sub(text, 1, inner - 1)) .. "'") .. ____exports.escapeWithBackslashes(string.sub(text, inner))
end
function ____exports.joinWords(words)
	local escaped = {}
	for ____, word in ipairs(words) do
		escaped[#escaped + 1] = word == "" and "\"\"" or ____exports.escapeWithBackslashes(tostring(word))
	end
	local last = tostring(words[#words])
	local run = 0
	while run < #last and string.byte(last, -1 - run) == 92 do
		run = run + 1
	end
	return string.sub(
		table.concat(escaped, " "),
		1,
		-1 - run
	)
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/lazy.ts
modules["definition/lazy"] = function(import)
local ____exports = {}
local function snapshot(tables)
	local copies = import("lualib", "_lualib").__TS__ArrayMap(
		tables,
		function(____, live) return {
			live = live,
			saved = import("lualib", "_lualib").__TS__ObjectAssign({}, live)
		} end
	)
	return function()
		for ____, ____value in ipairs(copies) do
			local live = ____value.live
			local saved = ____value.saved
			for key in pairs(live) do
				live[key] = nil
			end
			for key, value in pairs(saved) do
				live[key] = value
			end
		end
	end
end
function ____exports.loadSubcommand(parser)
	local load = parser.load
	if load == nil then
		return nil
	end
	local tables = {parser, parser.parameters, parser.positionals, parser.parameterNamed}
	import("lualib", "_lualib").__TS__ArrayPush(tables, parser.groups, parser.subcommandNamed)
	import("lualib", "_lualib").__TS__ArrayPush(tables, parser.dynamicSubcommands or ({}), parser.defaults or ({}))
	for ____, group in ipairs(parser.groups) do
		tables[#tables + 1] = group.members
	end
	local restore = snapshot(tables)
	parser.load = nil
	local succeeded, failure = pcall(load, parser)
	if succeeded then
		return nil
	end
	restore()
	return import("diagnostics/notes", "_definition-refinements").noteAuthorError("load of " .. (parser.name or "?"), failure)
end
return ____exports
end

-- src/cmdparse/nvim/live.ts
modules["nvim/live"] = function(import)
local ____exports = {}
local ____registry = import("nvim/registry")
local registrations = ____registry.registrations
function ____exports.ownName(name)
	return (("cmdparse." .. name) .. " ") .. string.sub(
		tostring(registrations),
		#"table: " + 1
	)
end
function ____exports.isLive(registration)
	for ____, held in pairs(debug.getregistry()) do
		if held == registration.run then
			return true
		end
	end
	return false
end
function ____exports.forgetWipedBuffers()
	for buffer in pairs(registrations) do
		if buffer ~= 0 and not vim.api.nvim_buf_is_valid(buffer) then
			registrations[buffer] = nil
		end
	end
end
function ____exports.liveCommands()
	____exports.forgetWipedBuffers()
	local live = {}
	for ____, named in pairs(registrations) do
		for ____, registration in pairs(named) do
			if ____exports.isLive(registration) then
				live[#live + 1] = registration
			end
		end
	end
	return live
end
function ____exports.hasLiveCommand()
	for ____, named in pairs(registrations) do
		for ____, registration in pairs(named) do
			if ____exports.isLive(registration) then
				return true
			end
		end
	end
	return false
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
		os.rename(path, path .. ".old")
	end
	local file, reason = io.open(path, "a")
	if file == nil then
		error(reason, 0)
	end
	file:write(line, "\n")
	file:close()
end
function ____exports.writeLog(setting, level, message)
	local least = setting("logging.level")
	local threshold = type(least) == "number" and least or import("nvim/settings/configuration", "_nvim-settings").LOG_LEVELS[least]
	if import("nvim/settings/configuration", "_nvim-settings").LOG_LEVELS[level] < threshold then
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

-- src/cmdparse/words/spell.ts
modules["words/spell"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim")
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

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/host.ts
modules["nvim/host"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_lualib")
local capture = ____strings.capture
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local function readSettings()
	return import("nvim/configuration", "_nvim-configuration").readSettings()
end
local function isConfigured()
	return vim.g.cmdparse_configuration ~= nil
end
local function listFolder(path, prefix)
	local entries = {}
	local ____matches_result_0
	if matches(path, "%z") then
		____matches_result_0 = nil
	else
		____matches_result_0 = vim.uv.fs_scandir(path)
	end
	local scan = ____matches_result_0
	while scan ~= nil do
		local name, kind = vim.uv.fs_scandir_next(scan)
		if name == nil then
			break
		end
		if startsWith(name, prefix) then
			local isKnown = kind == "file" or kind == "directory"
			local ____isKnown_3
			if isKnown then
				____isKnown_3 = kind
			else
				local ____opt_1 = vim.uv.fs_stat((path .. "/") .. name)
				____isKnown_3 = ____opt_1 and ____opt_1.type
			end
			local target = ____isKnown_3
			entries[#entries + 1] = {name = name, isFolder = target == "directory"}
		end
	end
	return entries
end
local function editorFile(symbol, modifiers)
	local succeeded, name = pcall(function() return symbol == "<cfile>" and vim.fn.expand(symbol, true) or vim.fn.bufname(symbol) end)
	return succeeded and name ~= "" and vim.fn.fnamemodify(name, modifiers) or nil
end
local function editorWords(completionType, prefix)
	local inert = capture(
		string.sub(prefix, 1, 200),
		"^[%w_:/'.-]*"
	)
	return vim.fn.getcompletion(completionType == "buffer" and "" or inert, completionType)
end
____exports.neovimHost = {
	width = function(text) return vim.api.nvim_strwidth(text) end,
	showsHelpFlag = function() return not isConfigured() or readSettings()("cmdparse.auto_complete.display.help_flag") end,
	notify = function(message, level)
		vim.notify(message, level == "error" and vim.log.levels.ERROR or vim.log.levels.WARN)
	end,
	showHelp = function(view)
		local display = readSettings()("cmdparse.help.display")
		if display == "window" or display == "auto" and #vim.api.nvim_list_uis() > 0 then
			import("nvim/help-window", "_nvim-help-window").openHelp(view)
		else
			vim.notify(
				view.plain(),
				vim.log.levels.INFO
			)
		end
	end,
	log = function(level, message)
		if not isConfigured() then
			return false
		end
		local setting = readSettings()
		local isOn = setting("logging.use_console") or setting("logging.use_file")
		return isOn and import("nvim/log", "_nvim-configuration").write(setting, level, message)
	end,
	listFolder = listFolder,
	editorFile = editorFile,
	editorWords = editorWords,
	cursorLine = function() return vim.fn.line(".") end
}
return ____exports
end

return modules

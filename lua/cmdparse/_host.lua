-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/script.ts
modules["command/script"] = function(import)
local ____exports = {}
local ____plain = import("host/plain", "_nvim-commands")
local plainHost = ____plain.plainHost
local MISTAKE_STATUS = 2
function ____exports.runScript(source)
	local status
	local outlet = {
		columns = function() return nil end,
		notify = function(message, level)
			plainHost.notify(message, level)
			if level == "error" then
				status = MISTAKE_STATUS
			end
		end,
		showHelp = function(view)
			plainHost.showHelp(view)
			status = 0
		end
	}
	import("command/parsers", "_reader").runInput(source, _G.arg, nil, outlet)
	if status ~= nil then
		os.exit(status)
	end
end
return ____exports
end

-- src/cmdparse/host/plain-files.ts
modules["host/plain-files"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local startsWith = ____strings.startsWith
____exports.PLAIN_HABITS = {
	ignoresCase = false,
	ignoresFolderCase = false,
	sortsWithoutCase = false,
	slash = "/",
	isIgnored = function() return false end,
	isLast = function() return false end
}
____exports.plainFiles = {
	isWindows = function() return startsWith(_G.package.config, "\\") end,
	variable = function(name) return os.getenv(name) end,
	variableNames = function() return {} end,
	homeOf = function() return nil end,
	exists = function(path)
		local file = io.open(path)
		if file ~= nil then
			file:close()
		end
		return file ~= nil
	end,
	list = function() return {} end,
	editorName = function() return "" end,
	modify = function() return "" end,
	habits = function() return ____exports.PLAIN_HABITS end
}
return ____exports
end

-- src/cmdparse/nvim/hints/switch.ts
modules["nvim/hints/switch"] = function(import)
local ____exports = {}
local group
local function switchOff()
	if group ~= nil then
		vim.api.nvim_del_augroup_by_id(group)
	end
	group = nil
end
function ____exports.switchHints()
	if not import("nvim/settings/configuration", "_nvim-settings-configuration").readSettings()("cmdparse.hints.enabled") then
		return switchOff()
	end
	if group ~= nil then
		return
	end
	group = vim.api.nvim_create_augroup(
		import("nvim/live", "_command").ownName("hints"),
		{clear = true}
	)
	vim.api.nvim_create_autocmd(
		"CmdlineEnter",
		{
			group = group,
			pattern = ":",
			desc = "Show hints for cmdparse commands",
			callback = function()
				if import("nvim/settings/configuration", "_nvim-settings-configuration").readSettings()("cmdparse.hints.enabled") and import("nvim/live", "_command").hasLiveCommand() then
					import("nvim/hints/follower", "_nvim-windows").followCmdline()
				else
					switchOff()
				end
			end
		}
	)
end
return ____exports
end

-- src/cmdparse/nvim/notify.ts
modules["nvim/notify"] = function(import)
local ____exports = {}
function ____exports.whenSafe(work)
	if vim.in_fast_event() then
		vim.schedule(work)
	else
		work()
	end
end
function ____exports.notify(message, level)
	____exports.whenSafe(function() return vim.notify(message, vim.log.levels[level]) end)
end
return ____exports
end

return modules

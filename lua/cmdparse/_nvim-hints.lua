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

-- src/cmdparse/nvim/cmdline/lookup.ts
modules["nvim/cmdline/lookup"] = function(import)
local ____exports = {}
local ____registry = import("nvim/registry")
local registrations = ____registry.registrations
function ____exports.commandInfo(name)
	return vim.api.nvim_buf_get_commands(0, {})[name] or vim.api.nvim_get_commands({})[name]
end
function ____exports.findCommand(name)
	local isLocal = vim.api.nvim_buf_get_commands(0, {})[name] ~= nil
	local ____opt_0 = registrations[isLocal and vim.api.nvim_get_current_buf() or 0]
	local registration = ____opt_0 and ____opt_0[name]
	return registration and import("nvim/live", "_command").isLive(registration) and registration or nil
end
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
	if not import("nvim/settings/configuration", "_reader-clusters").readSettings()("cmdparse.hints.enabled") then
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
				if import("nvim/settings/configuration", "_reader-clusters").readSettings()("cmdparse.hints.enabled") and import("nvim/live", "_command").hasLiveCommand() then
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

-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____configuration = require("cmdparse.nvim.configuration")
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
					require("cmdparse.nvim.hint-follower").followCmdline(registrations)
				end
			end
		}
	)
end
return ____exports

-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____line = require("cmdparse.reader.line")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____strings = require("cmdparse.text.strings")
local capture = ____strings.capture
local matches = ____strings.matches
local ____callbacks = require("cmdparse.nvim.callbacks")
local lastPreview = ____callbacks.lastPreview
local quietly = ____callbacks.quietly
local ____cmdline = require("cmdparse.nvim.cmdline")
local argumentsOf = ____cmdline.argumentsOf
local ____ex_2Dsyntax = require("cmdparse.nvim.ex-syntax")
local findInvocation = ____ex_2Dsyntax.findInvocation
local ____hint_2Dwindow = require("cmdparse.nvim.hint-window")
local hideHint = ____hint_2Dwindow.hideHint
local showHint = ____hint_2Dwindow.showHint
local ____registry = require("cmdparse.nvim.registry")
local findCommand = ____registry.findCommand
local HISTORY_KEYS = __TS__ArrayMap(
	{
		"<Up>",
		"<Down>",
		"<S-Up>",
		"<S-Down>",
		"<PageUp>",
		"<PageDown>",
		"<C-P>",
		"<C-N>"
	},
	function(____, name) return vim.keycode(name) end
)
local keyListener = vim.api.nvim_create_namespace("cmdparse.hints")
local active
local function isMenuOpen()
	return vim.fn.wildmenumode() ~= 0 or vim.fn.pumvisible() ~= 0
end
local function linesFor(registrations, line, cursor)
	local front = string.sub(line, 1, cursor) .. capture(line, "^[^ \t]*", cursor + 1)
	local ____temp_0
	if #front > MAX_LINE_BYTES then
		____temp_0 = nil
	else
		____temp_0 = findInvocation(front)
	end
	local invocation = ____temp_0
	if invocation == nil or not matches(
		string.sub(line, invocation["end"]),
		"^[ \t]"
	) then
		return nil
	end
	local command = findCommand(registrations, invocation.name)
	return command and command.grammar().hint(
		invocation,
		argumentsOf(invocation, front)
	)(vim.o.columns)
end
local function update(follower)
	local isTyped = vim.fn.reg_executing() == "" and vim.fn.state("m") == ""
	if not isTyped or vim.fn.getcmdtype() ~= ":" then
		return
	end
	local line, cursor, hasMenu = vim.fn.getcmdline(), vim.fn.getcmdpos() - 1, isMenuOpen()
	local state = (((((tostring(vim.o.columns) .. " ") .. tostring(vim.o.lines)) .. " ") .. tostring(hasMenu and "menu" or cursor)) .. " ") .. line
	if state == follower.state then
		return
	end
	follower.state = state
	local ____hasMenu_3
	if hasMenu then
		____hasMenu_3 = nil
	else
		____hasMenu_3 = quietly(
			"hint",
			function() return linesFor(follower.registrations, line, cursor) end
		)
	end
	local lines = ____hasMenu_3
	if quietly(
		"hint",
		function()
			local ____temp_4
			if lines == nil then
				____temp_4 = hideHint()
			else
				____temp_4 = showHint(lines)
			end
			return ____temp_4
		end
	) == true then
		follower.owedDraws = 2
		vim.cmd("redraw")
	end
end
local function drawUnderPreview(follower)
	if follower.owedDraws == 0 or isMenuOpen() or follower.isInHistory == true then
		return
	end
	follower.owedDraws = lastPreview.isShown and follower.owedDraws - 1 or 0
	if lastPreview.isShown then
		vim.api.nvim_feedkeys(
			vim.keycode("<C-R><C-R>_"),
			"in",
			false
		)
	end
end
local function stop()
	if active ~= nil then
		vim.api.nvim_del_augroup_by_id(active.group)
	end
	active = nil
	vim.on_key(nil, keyListener)
	quietly("hint", hideHint)
end
local function updateWhenIdle()
	vim.schedule(function()
		if active == nil or vim.fn.getcmdtype() == "" then
			return stop()
		end
		update(active)
		if vim.fn.getcmdtype() == ":" then
			drawUnderPreview(active)
		end
	end)
end
function ____exports.followCmdline(registrations)
	stop()
	local group = vim.api.nvim_create_augroup("cmdparse.hints.line", {clear = true})
	local follower = {registrations = registrations, group = group, owedDraws = 0}
	active = follower
	lastPreview.isShown = false
	vim.api.nvim_create_autocmd("CmdlineLeave", {group = group, pattern = ":", callback = stop})
	vim.api.nvim_create_autocmd(
		"CmdlineChanged",
		{
			group = group,
			pattern = ":",
			callback = function() return update(follower) end
		}
	)
	vim.api.nvim_create_autocmd("VimResized", {group = group, callback = updateWhenIdle})
	vim.on_key(
		function(key)
			follower.isInHistory = __TS__ArrayIncludes(HISTORY_KEYS, key)
			if follower.isInHistory and not isMenuOpen() then
				quietly("hint", hideHint)
				follower.state = nil
			end
			updateWhenIdle()
		end,
		keyListener
	)
end
return ____exports

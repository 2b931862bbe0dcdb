-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/callbacks.ts
modules["nvim/callbacks"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____line = import("reader/line", "_definition")
local lineOf = ____line.lineOf
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____strings = import("text/strings", "_lualib")
local matches = ____strings.matches
local function lineOfCommand(options)
	local ____options_0 = options
	local args = ____options_0.args
	local fargs = ____options_0.fargs
	if fargs == nil then
		fargs = {}
	end
	if args == nil then
		return lineOf(fargs)
	end
	local hasBoundaries = #fargs > 1 and (matches(args, "\\ ") or matches(
		table.concat(fargs, ""),
		"[ \t]"
	)) and table.concat(fargs, " ") == args
	return lineOf(hasBoundaries and fargs or args)
end
function ____exports.quietly(source, work)
	local succeeded, result = pcall(work)
	if succeeded then
		return result
	end
	import("diagnostics", "_text").noteAuthorError(source, result)
	return nil
end
function ____exports.run(grammar, options)
	local hasRun = grammar().run(
		lineOfCommand(options),
		options
	)
	host.log(
		"debug",
		(((":" .. tostring(options.name)) .. " ") .. (hasRun and "ran" or "did not run")) .. " its callback"
	)
end
function ____exports.complete(grammar, line, column)
	if column == nil then
		column = #line
	end
	if #line > MAX_LINE_BYTES + 1024 then
		return {}
	end
	local ____require_result_1 = import("nvim/cmdline", "_nvim")
	local completeLine = ____require_result_1.completeLine
	return ____exports.quietly(
		"completion",
		function() return completeLine(
			grammar(),
			line,
			column
		) end
	) or ({})
end
____exports.lastPreview = {isShown = false}
function ____exports.preview(grammar, options, namespace, buffer)
	local shown = ____exports.quietly(
		"preview of :" .. options.name,
		function()
			local ____opt_2 = grammar().preview
			return ____opt_2 and ____opt_2(
				lineOfCommand(options),
				options,
				namespace,
				buffer
			)
		end
	)
	____exports.lastPreview.isShown = shown == 1 or shown == 2
	return ____exports.lastPreview.isShown and shown or 0
end
return ____exports
end

-- src/cmdparse/nvim/hint-follower.ts
modules["nvim/hint-follower"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____line = import("reader/line", "_definition")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____strings = import("text/strings", "_lualib")
local capture = ____strings.capture
local matches = ____strings.matches
local ____callbacks = import("nvim/callbacks")
local lastPreview = ____callbacks.lastPreview
local quietly = ____callbacks.quietly
local ____cmdline = import("nvim/cmdline", "_nvim")
local argumentsOf = ____cmdline.argumentsOf
local ____ex_2Dsyntax = import("nvim/ex-syntax", "_nvim")
local findInvocation = ____ex_2Dsyntax.findInvocation
local ____hint_2Dwindow = import("nvim/hint-window")
local hideHint = ____hint_2Dwindow.hideHint
local showHint = ____hint_2Dwindow.showHint
local ____registry = import("nvim/registry", "_nvim")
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
end

-- src/cmdparse/nvim/hint-window.ts
modules["nvim/hint-window"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____paint = import("nvim/paint", "_nvim")
local paint = ____paint.paint
local scratchBuffer = ____paint.scratchBuffer
local LAYER = 90
local current
function ____exports.hideHint()
	if current == nil then
		return false
	end
	if vim.api.nvim_win_is_valid(current.window) then
		vim.api.nvim_win_close(current.window, true)
	end
	current = nil
	return true
end
function ____exports.showHint(lines)
	local ____vim_o_0 = vim.o
	local columns = ____vim_o_0.columns
	local cmdheight = ____vim_o_0.cmdheight
	local lineRows = math.floor((vim.api.nvim_strwidth(vim.fn.getcmdline()) + 1) / columns) + 1
	local hasOutgrown = lineRows > math.max(cmdheight, 1)
	local row = vim.o.lines - (hasOutgrown and lineRows + 1 or math.max(cmdheight, 1)) - #lines
	if row < 0 then
		return ____exports.hideHint()
	end
	local place = {
		relative = "editor",
		row = row,
		col = 0,
		width = columns,
		height = #lines
	}
	if current == nil or not vim.api.nvim_win_is_valid(current.window) then
		local buffer = scratchBuffer()
		local look = {
			style = "minimal",
			border = "none",
			focusable = false,
			noautocmd = true,
			zindex = LAYER
		}
		current = {
			buffer = buffer,
			window = vim.api.nvim_open_win(
				buffer,
				false,
				__TS__ObjectAssign({}, place, look)
			)
		}
	end
	local content = {place, lines}
	if vim.deep_equal(content, current.content) then
		return false
	end
	current.content = content
	vim.api.nvim_win_set_config(current.window, place)
	paint(current.buffer, lines)
	return true
end
return ____exports
end

return modules

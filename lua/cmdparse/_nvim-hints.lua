-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/hints/follower.ts
modules["nvim/hints/follower"] = function(import)
local ____exports = {}
local isMenuOpen, hintAt, place, watchMenus, update, drawUnderPreview, stop, refresh, CUT_AT_QUOTE, WATCH_MS, keyListener, active
local ____layout = import("hints/layout", "_errors")
local warningHint = ____layout.warningHint
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local matches = ____strings.matches
local ____arguments = import("nvim/cmdline/arguments", "_nvim-cmdline")
local argumentsOf = ____arguments.argumentsOf
local commandAt = ____arguments.commandAt
local ____state = import("nvim/cmdline/state", "_nvim-commands")
local completer = ____state.completer
local lastPreview = ____state.lastPreview
import("nvim/host/install", "_nvim-commands")
local ____hint = import("nvim/windows/hint")
local hideHint = ____hint.hideHint
local showHint = ____hint.showHint
local ____place = import("nvim/hints/place")
local lookAround = ____place.lookAround
local placeHint = ____place.placeHint
function isMenuOpen()
	return vim.fn.wildmenumode() ~= 0 or vim.fn.pumvisible() ~= 0
end
function hintAt(line, cursor)
	local front = string.sub(line, 1, cursor) .. capture(line, "^[^ \t]*", cursor + 1)
	local command, invocation = commandAt(line, front)
	if command == nil then
		return nil
	end
	local isCut = command.attributes.bar == true and matches(
		string.sub(front, invocation["end"]),
		"[^\\]\""
	)
	if isCut then
		return warningHint(CUT_AT_QUOTE)
	end
	return command.grammar().hint(
		import("nvim/cmdline/open-line", "_completion-suggestions").withMemory(invocation),
		argumentsOf(invocation, front)
	)
end
function place(follower)
	if follower.hint == nil then
		return hideHint()
	end
	local around = lookAround()
	if vim.deep_equal(around, follower.around) then
		return false
	end
	follower.around = around
	local placed = placeHint(follower.hint, around)
	local ____temp_0
	if placed == nil then
		____temp_0 = hideHint()
	else
		____temp_0 = showHint(placed)
	end
	return ____temp_0
end
function watchMenus(follower)
	if follower.hint == nil or follower.isWatching == true then
		return
	end
	follower.isWatching = true
	vim.defer_fn(
		function()
			follower.isWatching = false
			if active == follower then
				refresh()
			end
		end,
		WATCH_MS
	)
end
function update(follower)
	local isTyped = vim.fn.reg_executing() == "" and vim.fn.state("m") == ""
	if not isTyped or completer.isWaiting or vim.fn.getcmdtype() ~= ":" then
		return
	end
	local line, cursor = vim.fn.getcmdline(), vim.fn.getcmdpos() - 1
	local state = (tostring(cursor) .. " ") .. line
	if state ~= follower.state then
		local ____temp_1 = {state, nil}
		follower.state = ____temp_1[1]
		follower.around = ____temp_1[2]
		follower.hint = import("diagnostics/notes", "_diagnostics").quietly(
			"hint",
			function() return hintAt(line, cursor) end
		)
	end
	if import("diagnostics/notes", "_diagnostics").quietly(
		"hint",
		function() return place(follower) end
	) == true then
		follower.owedDraws = 2
		vim.cmd("redraw")
	end
end
function drawUnderPreview(follower)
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
function stop()
	if active ~= nil then
		vim.api.nvim_del_augroup_by_id(active.group)
	end
	active = nil
	vim.on_key(nil, keyListener)
	import("diagnostics/notes", "_diagnostics").quietly("hint", hideHint)
	import("nvim/cmdline/open-line", "_completion-suggestions").forgetLine()
end
function refresh()
	local follower = active
	if follower == nil or vim.fn.getcmdtype() == "" then
		return stop()
	end
	update(follower)
	if vim.fn.getcmdtype() == ":" then
		drawUnderPreview(follower)
	end
	watchMenus(follower)
end
local HISTORY_KEYS = import("lualib", "_nvim-windows").__TS__ArrayMap(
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
CUT_AT_QUOTE = "Neovim ends this command at \". Quote with ' instead, or type \\\"."
WATCH_MS = 40
keyListener = vim.api.nvim_create_namespace(import("nvim/live", "_words-spell").ownName("hints"))
local function updateWhenIdle()
	vim.schedule(refresh)
end
function ____exports.followCmdline()
	stop()
	updateWhenIdle()
	local group = vim.api.nvim_create_augroup(
		import("nvim/live", "_words-spell").ownName("hints.line"),
		{clear = true}
	)
	local follower = {group = group, owedDraws = 0}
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
			follower.isInHistory = import("lualib", "_nvim-windows").__TS__ArrayIncludes(HISTORY_KEYS, key)
			if follower.isInHistory and not isMenuOpen() then
				import("diagnostics/notes", "_diagnostics").quietly("hint", hideHint)
				follower.state = nil
			end
			updateWhenIdle()
		end,
		keyListener
	)
end
return ____exports
end

-- src/cmdparse/nvim/hints/place.ts
modules["nvim/hints/place"] = function(import)
local ____exports = {}
local ____hint = import("nvim/windows/hint")
local isHintWindow = ____hint.isHintWindow
local ORDINARY_LAYER = 50
local MIN_WIDTH = 20
local function floatBox(window)
	local ____vim_api_nvim_win_get_config_result_0 = vim.api.nvim_win_get_config(window)
	local relative = ____vim_api_nvim_win_get_config_result_0.relative
	local hide = ____vim_api_nvim_win_get_config_result_0.hide
	local zindex = ____vim_api_nvim_win_get_config_result_0.zindex
	if zindex == nil then
		zindex = 0
	end
	local border = ____vim_api_nvim_win_get_config_result_0.border
	local width = ____vim_api_nvim_win_get_config_result_0.width
	local height = ____vim_api_nvim_win_get_config_result_0.height
	if relative == "" or hide == true or zindex <= ORDINARY_LAYER or isHintWindow(window) then
		return nil
	end
	local top, left = import("lualib", "_nvim-windows").__TS__Unpack(vim.api.nvim_win_get_position(window))
	local function side(index)
		local ____temp_1
		if type(border) == "table" then
			____temp_1 = border[index + 1]
		else
			____temp_1 = ""
		end
		local edge = ____temp_1
		return (type(edge) == "table" and edge[1] or (edge or "")) == "" and 0 or 1
	end
	return {
		top = top,
		left = left,
		bottom = top + height + side(1) + side(5),
		right = left + width + side(3) + side(7)
	}
end
local function nativeMenu(cmdline)
	local ____vim_fn_pum_getpos_result_2 = vim.fn.pum_getpos()
	local row = ____vim_fn_pum_getpos_result_2.row
	local col = ____vim_fn_pum_getpos_result_2.col
	if col == nil then
		col = 0
	end
	local height = ____vim_fn_pum_getpos_result_2.height
	if height == nil then
		height = 0
	end
	local width = ____vim_fn_pum_getpos_result_2.width
	if width == nil then
		width = 0
	end
	if row ~= nil then
		return {top = row, bottom = row + height, left = col - 2, right = col + width + 2}
	end
	local ____temp_3
	if vim.fn.wildmenumode() == 0 then
		____temp_3 = nil
	else
		____temp_3 = import("lualib", "_nvim-windows").__TS__ObjectAssign({}, cmdline, {top = cmdline.top - 1})
	end
	return ____temp_3
end
local function cmdlineBox(menus)
	local ____vim_o_4 = vim.o
	local columns = ____vim_o_4.columns
	local cmdheight = ____vim_o_4.cmdheight
	local lines = ____vim_o_4.lines
	local moved = vim.g.ui_cmdline_pos
	if moved ~= nil then
		local top, left = moved[1] - 1, moved[2]
		local frame = import("lualib", "_nvim-windows").__TS__ArrayFind(
			menus,
			function(____, it) return it.top <= top and top < it.bottom and it.left <= left + 1 and left < it.right end
		)
		return {
			top = top,
			bottom = top + 1,
			left = math.min(
				frame and frame.left or left,
				math.max(columns - MIN_WIDTH, 0)
			),
			right = frame and frame.right or columns
		}
	end
	local lineRows = math.floor((vim.api.nvim_strwidth(vim.fn.getcmdline()) + 1) / columns) + 1
	local rows = lineRows > math.max(cmdheight, 1) and lineRows + 1 or math.max(cmdheight, 1)
	return {top = lines - rows, bottom = lines, left = 0, right = columns}
end
function ____exports.lookAround()
	local menus = {}
	for ____, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
		local box = floatBox(window)
		if box ~= nil then
			menus[#menus + 1] = box
		end
	end
	local cmdline = cmdlineBox(menus)
	local native = nativeMenu(cmdline)
	return {
		cmdline = cmdline,
		menus = native == nil and menus or import("lualib", "_nvim-windows").__TS__ArrayConcat(menus, {native}),
		rows = vim.o.lines
	}
end
local function overlap(one, other)
	return one.top < other.bottom and other.top < one.bottom and one.left < other.right and other.left < one.right
end
local function fit(____bindingPattern0, hint, left, right)
	local rows
	local menus
	local cmdline
	cmdline = ____bindingPattern0.cmdline
	menus = ____bindingPattern0.menus
	rows = ____bindingPattern0.rows
	if right - left < math.min(MIN_WIDTH, cmdline.right - cmdline.left) then
		return nil
	end
	local lines = hint(right - left)
	local function isFree(top)
		return not import("lualib", "_nvim-windows").__TS__ArraySome(
			menus,
			function(____, it) return overlap(it, {top = top, bottom = top + #lines, left = left, right = right}) end
		)
	end
	local function at(row)
		return {lines = lines, row = row, column = left, width = right - left}
	end
	for top = cmdline.top - #lines, 0, -1 do
		if isFree(top) then
			return at(top)
		end
	end
	for top = cmdline.bottom, rows - #lines do
		if isFree(top) then
			return at(top)
		end
	end
	return nil
end
function ____exports.placeHint(hint, around)
	local ____around_cmdline_9 = around.cmdline
	local left = ____around_cmdline_9.left
	local right = ____around_cmdline_9.right
	local whole = fit(around, hint, left, right)
	if whole ~= nil then
		return whole
	end
	local first, last = right, left
	for ____, menu in ipairs(around.menus) do
		first, last = math.min(first, menu.left), math.max(last, menu.right)
	end
	local ____temp_10
	if first - left > right - last then
		____temp_10 = fit(around, hint, left, first)
	else
		____temp_10 = fit(around, hint, last, right)
	end
	return ____temp_10
end
return ____exports
end

-- src/cmdparse/nvim/windows/hint.ts
modules["nvim/windows/hint"] = function(import)
local ____exports = {}
local ____paint = import("nvim/windows/paint", "_nvim-cmdline")
local paint = ____paint.paint
local scratchBuffer = ____paint.scratchBuffer
local LAYER = 90
local current
function ____exports.isHintWindow(window)
	return window == (current and current.window)
end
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
function ____exports.showHint(____bindingPattern0)
	local width
	local column
	local row
	local lines
	lines = ____bindingPattern0.lines
	row = ____bindingPattern0.row
	column = ____bindingPattern0.column
	width = ____bindingPattern0.width
	local place = {
		relative = "editor",
		row = row,
		col = column,
		width = width,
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
				import("lualib", "_nvim-windows").__TS__ObjectAssign({}, place, look)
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

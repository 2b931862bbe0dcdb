-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/help-window.ts
modules["nvim/help-window"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__Unpack = ____lualib.__TS__Unpack
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pieces = import("help/pieces", "_lualib")
local textOf = ____pieces.textOf
local ____ex_2Dsyntax = import("nvim/ex-syntax", "_nvim")
local findInvocation = ____ex_2Dsyntax.findInvocation
local ____paint = import("nvim/paint", "_nvim")
local paint = ____paint.paint
local scratchBuffer = ____paint.scratchBuffer
local MAX_WIDTH = 100
local MIN_WIDTH = 20
local BORDER = 2
local KEYS = " q close "
local KEYS_IN = "  <CR> open "
local KEYS_OUT = "  <BS> back "
local current
local function arrange(visits)
	local ____visits_index_0 = visits[#visits]
	local view = ____visits_index_0.view
	local ____vim_o_1 = vim.o
	local columns = ____vim_o_1.columns
	local cmdheight = ____vim_o_1.cmdheight
	local maxWidth = math.max(
		math.min(columns - BORDER, MAX_WIDTH),
		1
	)
	local lines = view.lines(math.max(maxWidth, MIN_WIDTH))
	local hasLinks = __TS__ArraySome(
		lines,
		function(____, line) return line.open ~= nil end
	)
	local footer = (KEYS .. (hasLinks and KEYS_IN or "")) .. (#visits > 1 and KEYS_OUT or "")
	local title = view.title == "" and " Help " or (" :" .. view.title) .. " "
	local width = math.max(
		#footer,
		vim.api.nvim_strwidth(title)
	)
	for ____, ____value in ipairs(lines) do
		local pieces = ____value.pieces
		width = math.max(
			width,
			vim.api.nvim_strwidth(textOf(pieces))
		)
	end
	width = math.min(width, maxWidth)
	local rows = vim.o.lines - cmdheight - BORDER
	local height = math.max(
		math.min(#lines, rows),
		1
	)
	local row, col = math.floor((rows - height) / 2), math.floor((columns - BORDER - width) / 2)
	return lines, {
		relative = "editor",
		row = row,
		col = col,
		width = width,
		height = height,
		border = "rounded",
		title = title,
		footer = footer
	}
end
local function draw(help)
	local lines, config = arrange(help.visits)
	help.lines = lines
	paint(
		help.buffer,
		__TS__ArrayMap(
			lines,
			function(____, line) return line.pieces end
		)
	)
	vim.api.nvim_win_set_config(help.window, config)
	local ____help_visits_index_2 = help.visits[#help.visits]
	local row = ____help_visits_index_2.row
	vim.api.nvim_win_set_cursor(
		help.window,
		{
			math.min(row, #lines),
			0
		}
	)
end
local function rememberRow(help)
	local row = __TS__Unpack(vim.api.nvim_win_get_cursor(help.window))
	help.visits[#help.visits].row = row
	return row
end
local function close(help)
	if vim.fn.getcmdwintype() ~= "" then
		return
	end
	if vim.api.nvim_win_is_valid(help.window) then
		pcall(vim.api.nvim_win_close, help.window, true)
	end
	if vim.api.nvim_buf_is_valid(help.buffer) then
		vim.api.nvim_buf_delete(help.buffer, {force = true})
	end
end
local function mapKeys(help)
	local function map(keys, desc, action)
		return vim.keymap.set("n", keys, action, {buffer = help.buffer, nowait = true, desc = desc})
	end
	map(
		"q",
		"Close the help",
		function() return close(help) end
	)
	map(
		"<Esc>",
		"Close the help",
		function() return close(help) end
	)
	map(
		"<CR>",
		"Show the help of this subcommand",
		function()
			local ____opt_3 = help.lines[rememberRow(help)]
			local open = ____opt_3 and ____opt_3.open
			if open == nil then
				return
			end
			local isLoaded, view = pcall(open)
			if not isLoaded then
				return vim.notify(view, vim.log.levels.ERROR)
			end
			local ____help_visits_5 = help.visits
			____help_visits_5[#____help_visits_5 + 1] = {view = view, row = 1}
			draw(help)
		end
	)
	map(
		"<BS>",
		"Go back to the help before",
		function()
			if #help.visits == 1 then
				return
			end
			table.remove(help.visits)
			draw(help)
		end
	)
end
local function watch(help)
	local group = vim.api.nvim_create_augroup("cmdparse.help", {clear = true})
	local function on(event, buffer, callback)
		return vim.api.nvim_create_autocmd(event, {group = group, buffer = buffer, callback = callback})
	end
	on(
		"VimResized",
		nil,
		function()
			rememberRow(help)
			draw(help)
		end
	)
	on(
		"WinEnter",
		nil,
		function() return vim.schedule(function()
			if vim.api.nvim_get_current_win() ~= help.window then
				close(help)
			end
		end) end
	)
	on(
		"CmdlineLeave",
		nil,
		function()
			local isRun = vim.fn.getcmdtype() == ":" and vim.v.event.abort ~= true
			if isRun and findInvocation(vim.fn.getcmdline()) ~= nil then
				close(help)
			end
		end
	)
	on(
		"CmdwinEnter",
		nil,
		function() return vim.api.nvim_win_set_config(help.window, {hide = true}) end
	)
	on(
		"CmdwinLeave",
		nil,
		function() return vim.api.nvim_win_set_config(help.window, {hide = false}) end
	)
	on(
		"BufWipeout",
		help.buffer,
		function()
			vim.api.nvim_del_augroup_by_id(group)
			current = nil
			vim.schedule(function() return close(help) end)
		end
	)
end
local function open(view)
	if current ~= nil then
		close(current)
	end
	local visits = {{view = view, row = 1}}
	local lines, config = arrange(visits)
	local buffer = scratchBuffer()
	local isOpen, window = pcall(
		vim.api.nvim_open_win,
		buffer,
		true,
		__TS__ObjectAssign({}, config, {style = "minimal"})
	)
	if not isOpen then
		vim.schedule(function() return vim.api.nvim_buf_delete(buffer, {force = true}) end)
		return vim.notify(
			view.plain(),
			vim.log.levels.INFO
		)
	end
	local help = {window = window, buffer = buffer, visits = visits, lines = lines}
	current = help
	local options = {
		wrap = false,
		foldenable = false,
		winfixbuf = true,
		scrollbind = false,
		cursorbind = false
	}
	for name, value in pairs(options) do
		vim.api.nvim_set_option_value(name, value, {win = window, scope = "local"})
	end
	vim.cmd("stopinsert")
	draw(help)
	mapKeys(help)
	watch(help)
	vim.api.nvim_set_option_value("filetype", "cmdparse-help", {buf = buffer})
end
function ____exports.openHelp(view)
	if vim.fn.getcmdwintype() == "" then
		return open(view)
	end
	vim.cmd("quit")
	vim.schedule(function() return open(view) end)
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/nvim/windows/help-window.ts
modules["nvim/windows/help-window"] = function(import)
local exports = {}
local previousWindow
local _strings = import("text/strings", "_core")
local contains = _strings.contains
local splitAt = _strings.splitAt
local ownName = import("nvim/registry").ownName
local leaveHelpForLine = import("nvim/windows/leaving-help").leaveHelpForLine
local _painting = import("nvim/windows/painting")
local paint = _painting.paint
local scratchBuffer = _painting.scratchBuffer
function previousWindow()
	return vim.fn.win_getid(vim.fn.winnr("#"))
end
local MAX_WIDTH = 100
local MIN_WIDTH = 20
local BORDER = 2
local PADDING = 2
local MORE = "  ↓ more "
local KEYS = " q close "
local KEYS_IN = "  <CR> open "
local KEYS_OUT = "  <BS> back "
local current
local function border()
	local wanted = vim.fn.exists("&winborder") == 1 and vim.o.winborder or ""
	if wanted == "" or wanted == "none" then
		return "rounded"
	end
	return contains(wanted, ",") and splitAt(wanted, ",") or wanted
end
local function footerOf(visits, lines, hasMore)
	local hasLinks = import("lualib", "_helpers").__TS__ArraySome(
		lines,
		function(__, line) return line.open ~= nil end
	)
	return ((KEYS .. (hasLinks and KEYS_IN or "")) .. (#visits > 1 and KEYS_OUT or "")) .. (hasMore and MORE or "")
end
local function updateFooter(_bindingPattern0)
	local lines
	local visits
	local window
	window = _bindingPattern0.window
	visits = _bindingPattern0.visits
	lines = _bindingPattern0.lines
	if not vim.api.nvim_win_is_valid(window) then
		return
	end
	local hasMore = vim.fn.line("w$", window) < #lines
	vim.api.nvim_win_set_config(
		window,
		{
			border = border(),
			footer = footerOf(visits, lines, hasMore)
		}
	)
end
local function arrange(visits)
	local _visits_index_0 = visits[#visits]
	local view = _visits_index_0.view
	local _vim_o_1 = vim.o
	local columns = _vim_o_1.columns
	local cmdheight = _vim_o_1.cmdheight
	local maxWidth = math.max(
		math.min(columns - BORDER, MAX_WIDTH),
		1
	)
	local lines = view.lines(math.max(maxWidth - PADDING, MIN_WIDTH))
	local rows = vim.o.lines - cmdheight - BORDER
	local footer = footerOf(visits, lines, #lines > rows)
	local title = view.title == "" and " Help " or (" :" .. view.title) .. " "
	local width = math.max(
		vim.api.nvim_strwidth(footer),
		vim.api.nvim_strwidth(title)
	)
	for __, _value in ipairs(lines) do
		local pieces = _value.pieces
		width = math.max(
			width,
			vim.api.nvim_strwidth(import("host/host-interface", "_helpers").textOf(pieces)) + PADDING
		)
	end
	width = math.min(width, maxWidth)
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
		border = border(),
		title = title,
		footer = footer
	}
end
local function draw(help)
	local lines, config = arrange(help.visits)
	help.lines = lines
	paint(
		help.buffer,
		import("lualib", "_helpers").__TS__ArrayMap(
			lines,
			function(__, line) return line.pieces end
		)
	)
	vim.api.nvim_win_set_config(help.window, config)
	local _help_visits_index_2 = help.visits[#help.visits]
	local row = _help_visits_index_2.row
	vim.api.nvim_win_set_cursor(
		help.window,
		{
			math.min(row, #lines),
			0
		}
	)
	updateFooter(help)
end
local function rememberRow(help)
	local row = import("lualib", "_helpers").__TS__Unpack(vim.api.nvim_win_get_cursor(help.window))
	help.visits[#help.visits].row = row
	return row
end
local function forget()
	current = nil
	vim.api.nvim_del_augroup_by_name(ownName("help"))
end
local function restorePreviousWindow(_bindingPattern0)
	local previous
	local origin
	origin = _bindingPattern0.usersWindows[1]
	previous = _bindingPattern0.usersWindows[2]
	local here = vim.api.nvim_get_current_win()
	local wanted = here == origin and previous or origin
	local isPossible = wanted ~= here and import("lualib", "_helpers").__TS__ArrayIncludes(
		vim.api.nvim_tabpage_list_wins(0),
		wanted
	)
	if not isPossible or previousWindow() == wanted then
		return
	end
	local sizes = vim.fn.winrestcmd()
	vim.cmd((((("noautocmd call win_gotoid(" .. tostring(wanted)) .. ") | noautocmd call win_gotoid(") .. tostring(here)) .. ") | ") .. sizes)
end
local function deleteBuffer(buffer)
	if not vim.api.nvim_buf_is_valid(buffer) or (pcall(vim.api.nvim_buf_delete, buffer, {force = true})) then
		return
	end
	local function callback()
		return vim.schedule(function() return deleteBuffer(buffer) end)
	end
	vim.api.nvim_create_autocmd("CmdwinLeave", {once = true, callback = callback})
end
local function close(help)
	if import("nvim/cmdline/cmdline-state", "_completion").isInCmdlineWindow() then
		return
	end
	if current == help then
		forget()
	end
	if help.isClosed == true then
		return
	end
	help.isClosed = true
	if vim.api.nvim_win_is_valid(help.window) then
		pcall(vim.api.nvim_win_close, help.window, true)
	end
	deleteBuffer(help.buffer)
	if current == nil then
		pcall(restorePreviousWindow, help)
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
			local _opt_3 = help.lines[rememberRow(help)]
			local open = _opt_3 and _opt_3.open
			if open == nil then
				return
			end
			local isLoaded, view = pcall(open)
			if not isLoaded then
				local _import_result_notify_8 = import("nvim/notify", "_messages").notify
				local _view_7 = view
				local _opt_5 = help.visits[1]
				return _import_result_notify_8(_view_7, "ERROR", _opt_5 and _opt_5.view.title)
			end
			local _help_visits_9 = help.visits
			_help_visits_9[#_help_visits_9 + 1] = {view = view, row = 1}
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
	local group = vim.api.nvim_create_augroup(
		ownName("help"),
		{clear = true}
	)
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
		"WinScrolled",
		nil,
		function() return updateFooter(help) end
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
		function() return leaveHelpForLine(function() return close(help) end) end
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
			forget()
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
	local usersWindows = {
		vim.api.nvim_get_current_win(),
		previousWindow()
	}
	local buffer = scratchBuffer()
	local isOpen, window = pcall(
		vim.api.nvim_open_win,
		buffer,
		true,
		import("lualib", "_helpers").__TS__ObjectAssign({}, config, {style = "minimal"})
	)
	if not isOpen then
		vim.schedule(function() return deleteBuffer(buffer) end)
		return import("nvim/notify", "_messages").notify(
			view.plain(),
			"INFO",
			view.title
		)
	end
	local help = {
		window = window,
		buffer = buffer,
		visits = visits,
		lines = lines,
		usersWindows = usersWindows
	}
	current = help
	local options = {
		statuscolumn = "%#NormalFloat# ",
		wrap = false,
		foldenable = false,
		winfixbuf = true,
		scrollbind = false,
		cursorbind = false
	}
	for name, value in pairs(options) do
		vim.api.nvim_set_option_value(name, value, {win = window, scope = "local"})
	end
	vim.w.cmdparse_close_help = function() return close(help) end
	vim.cmd("stopinsert")
	draw(help)
	mapKeys(help)
	watch(help)
	vim.api.nvim_set_option_value("filetype", "cmdparse-help", {buf = buffer})
end
local function openHelp(view)
	local hasLeft = import("nvim/cmdline/cmdline-state", "_completion").isInCmdlineWindow() and (pcall(function() return vim.cmd("quit") end))
	if hasLeft then
		vim.schedule(function() return open(view) end)
	else
		open(view)
	end
end
local function canShowWindow()
	local _vim_o_10 = vim.o
	local lines = _vim_o_10.lines
	local cmdheight = _vim_o_10.cmdheight
	return #vim.api.nvim_list_uis() > 0 and vim.g.vscode == nil and lines - cmdheight > BORDER
end
function exports.displayHelp(view)
	import("nvim/notify", "_messages").whenSafe(function()
		local display = import("nvim/settings/configuration", "_settings").readSettings()("cmdparse.help.display")
		if display == "window" or display == "auto" and canShowWindow() then
			openHelp(view)
		else
			import("nvim/notify", "_messages").notify(
				view.plain(),
				"INFO",
				view.title
			)
		end
	end)
end
return exports
end

-- src/cmdparse/nvim/windows/leaving-help.ts
modules["nvim/windows/leaving-help"] = function(import)
local exports = {}
local charactersOf = import("text/strings", "_core").charactersOf
local function isSetHere(mark)
	local buffer, line = import("lualib", "_helpers").__TS__Unpack(vim.fn.getpos("'" .. mark))
	return line > 0 and (buffer == 0 or buffer == vim.api.nvim_get_current_buf())
end
local function stopForRange()
	import("nvim/pending-keys", "_messages").dropScriptedKeys()
	vim.schedule(function()
		vim.cmd("redraw")
		import("nvim/notify", "_messages").notify("Not run: its range was set in the help window.", "ERROR")
	end)
end
function exports.leaveHelpForLine(closeHelp)
	if vim.fn.getcmdtype() ~= ":" or vim.v.event.abort == true then
		return
	end
	local _import_result_surveyLine_result_0 = import("nvim/cmdline/find-command", "_completion").surveyLine(vim.fn.getcmdline())
	local needsUsersWindow = _import_result_surveyLine_result_0.needsUsersWindow
	local marks = _import_result_surveyLine_result_0.marks
	if needsUsersWindow ~= true then
		return
	end
	if vim.w.cmdparse_close_help == nil or not import("lualib", "_helpers").__TS__ArraySome(
		marks,
		function(__, mark) return isSetHere(mark) end
	) then
		return closeHelp()
	end
	vim.cmd("let v:event.abort = v:true")
	stopForRange()
end
function exports.leaveHelpForCommand(options)
	local _options_1 = options
	local line1 = _options_1.line1
	local line2 = _options_1.line2
	local range = _options_1.range
	if range == nil then
		range = 0
	end
	local function isMarked(line)
		return import("lualib", "_helpers").__TS__ArraySome(
			charactersOf("<>abcdefghijklmnopqrstuvwxyz"),
			function(__, mark) return vim.fn.line("'" .. mark) == line end
		)
	end
	if range > 0 and (isMarked(line1) or isMarked(line2)) then
		stopForRange()
		return nil
	end
	local isWhole = line1 == 1 and line2 == vim.fn.line("$")
	local isCursor = line1 == vim.fn.line(".") and line2 == line1
	local _opt_2 = vim.w.cmdparse_close_help
	if _opt_2 ~= nil then
		_opt_2()
	end
	if isWhole then
		return import("lualib", "_helpers").__TS__ObjectAssign(
			{},
			options,
			{line2 = vim.fn.line("$")}
		)
	end
	return isCursor and import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		options,
		{
			line1 = vim.fn.line("."),
			line2 = vim.fn.line(".")
		}
	) or options
end
return exports
end

-- src/cmdparse/nvim/windows/painting.ts
modules["nvim/windows/painting"] = function(import)
local exports = {}
local LINKS = {
	Heading = "Title",
	Usage = "Statement",
	Label = "Identifier",
	Command = "Function",
	Deprecated = "DiagnosticDeprecated",
	Choice = "Constant",
	Note = "Comment",
	Example = "String",
	HintUsage = "NormalFloat",
	HintCurrent = "LspSignatureActiveParameter",
	HintHelp = "Comment",
	HintError = "DiagnosticError"
}
function exports.scratchBuffer()
	for style, link in pairs(LINKS) do
		vim.api.nvim_set_hl(0, "Cmdparse" .. style, {link = link, default = true})
	end
	local buffer = vim.api.nvim_create_buf(false, true)
	vim.api.nvim_set_option_value("bufhidden", "wipe", {buf = buffer})
	return buffer
end
function exports.paint(buffer, lines)
	vim.api.nvim_set_option_value("modifiable", true, {buf = buffer})
	vim.api.nvim_buf_set_lines(
		buffer,
		0,
		-1,
		false,
		import("lualib", "_helpers").__TS__ArrayMap(
			lines,
			function(__, pieces) return import("host/host-interface", "_helpers").textOf(pieces) end
		)
	)
	vim.api.nvim_set_option_value("modifiable", false, {buf = buffer})
	local namespace = vim.api.nvim_create_namespace("cmdparse")
	vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
	for row, pieces in ipairs(lines) do
		local column = 0
		for __, _value in ipairs(pieces) do
			local text = _value.text
			local style = _value.style
			if style ~= nil then
				local mark = {end_col = column + #text, hl_group = "Cmdparse" .. style}
				vim.api.nvim_buf_set_extmark(
					buffer,
					namespace,
					row - 1,
					column,
					mark
				)
			end
			column = column + #text
		end
	end
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/cmdline/state.ts
modules["nvim/cmdline/state"] = function(import)
local exports = {}
exports.lastPreview = {isShown = false}
exports.completer = {isWaiting = false}
return exports
end

-- src/cmdparse/nvim/commands/preview.ts
modules["nvim/commands/preview"] = function(import)
local exports = {}
local lastPreview = import("nvim/cmdline/state").lastPreview
function exports.previewCommand(grammar, options, namespace, buffer)
	local shown = import("diagnostics/notes", "_diagnostics").quietly(
		"preview of :" .. options.name,
		function()
			local _opt_0 = grammar().preview
			return _opt_0 and _opt_0(
				import("nvim/cmdline/open-line", "_words").withMemory(options),
				import("nvim/commands/run", "_nvim-commands").lineOfCommand(options),
				options,
				namespace,
				buffer
			)
		end
	)
	lastPreview.isShown = shown == 1 or shown == 2
	return lastPreview.isShown and shown or 0
end
return exports
end

-- src/cmdparse/nvim/completion/cmdline.ts
modules["nvim/completion/cmdline"] = function(import)
local exports = {}
local newOffers = import("completion/offers", "_completion").newOffers
local startsWith = import("text/strings", "_nvim-commands").startsWith
local _arguments = import("nvim/cmdline/arguments", "_nvim-cmdline")
local argumentsOf = _arguments.argumentsOf
local commandAt = _arguments.commandAt
local escapeBars = _arguments.escapeBars
local completer = import("nvim/cmdline/state").completer
local markServed = import("nvim/completion/served", "_nvim-cmdline").markServed
local function placeAt(line, column, options)
	if column == nil then
		column = #line
	end
	if type(line) ~= "string" then
		error(
			"cmdparse: get_cmdline_completion needs a line, not a " .. type(line),
			0
		)
	end
	local cursor = column > 0 and math.floor(math.min(column, #line)) or 0
	local front = string.sub(line, 1, cursor)
	local command, invocation = commandAt(front, front)
	if command == nil or command.attributes.nargs == 0 then
		return nil
	end
	return {
		command = command,
		invocation = invocation,
		front = front,
		after = string.sub(line, cursor + 1),
		leavesKeyword = (options and options.filter) == false
	}
end
local function filterTextOf(offers, word, typed)
	local front = import("completion/keyword", "_host").withoutKeyword(typed)
	local _opt_2 = offers.chosen
	if (_opt_2 and _opt_2[word] ~= nil) == true and front ~= typed then
		return string.sub(typed, #front + 1)
	end
	return startsWith(word, front) and string.sub(word, #front + 1) or word
end
local function completeAt(place, memory, unanswered)
	local _place_4 = place
	local command = _place_4.command
	local invocation = _place_4.invocation
	local front = _place_4.front
	local after = _place_4.after
	local leavesKeyword = _place_4.leavesKeyword
	local before = argumentsOf(invocation, front)
	local habits = leavesKeyword and ({ignoresCase = true, hasSmartCase = false, isFuzzy = false}) or import("nvim/host/matching", "_host").userHabits()
	local request = {
		before = before,
		after = after,
		habits = habits,
		wantsItems = true,
		leavesKeyword = leavesKeyword,
		unanswered = unanswered
	}
	local offers = import("diagnostics/notes", "_diagnostics").quietly(
		"completion",
		function() return command.grammar().complete(
			import("nvim/cmdline/open-line", "_words").withMemory(invocation, memory),
			request
		) end
	) or newOffers(request)
	local typed = string.sub(before, offers.word.start)
	local function raw(text)
		return command.attributes.bar == true and escapeBars(text) or text
	end
	local items = import("lualib", "_lualib").__TS__ArrayMap(
		offers.items or ({}),
		function(__, _bindingPattern0)
			local help
			local kind
			local word
			word = _bindingPattern0.word
			kind = _bindingPattern0.kind
			help = _bindingPattern0.help
			return {
				word = raw(word),
				kind = kind,
				help = help,
				filter_text = leavesKeyword and filterTextOf(offers, word, typed) or nil
			}
		end
	)
	local keyword_column = leavesKeyword and #import("completion/keyword", "_host").withoutKeyword(front) + 1 or nil
	return {
		start_column = #front - #raw(typed) + 1,
		keyword_column = keyword_column,
		items = items
	}
end
local function completeLater(place, done)
	local release = markServed(place.front)
	local memory = {}
	local unanswered = {}
	local first = completeAt(place, memory, unanswered)
	local isOver = false
	local function finish()
		if isOver or import("lualib", "_lualib").__TS__ArraySome(
			unanswered,
			function(__, it) return it.list == nil end
		) then
			return
		end
		isOver = true
		vim.schedule(release)
		done(#unanswered == 0 and first or completeAt(place, memory, {}))
	end
	local stops = import("lualib", "_lualib").__TS__ArrayMap(
		unanswered,
		function(__, pending) return import("definition/slow-lists", "_definition-lazy").listen(
			pending,
			function()
				local _completer_isWaiting_5
				if completer.isWaiting then
					_completer_isWaiting_5 = vim.schedule(finish)
				else
					_completer_isWaiting_5 = import("nvim/notify", "_nvim").whenSafe(finish)
				end
				return _completer_isWaiting_5
			end
		) end
	)
	finish()
	return function()
		isOver = true
		release()
		for __, stop in ipairs(stops) do
			stop()
		end
	end
end
function exports.completeCmdline(line, column, options)
	local place = placeAt(line, column, options)
	return place and completeAt(place)
end
function exports.completeCmdlineLater(line, column, done, options)
	local place = placeAt(line, column, options)
	if place ~= nil then
		return completeLater(place, done)
	end
	done(nil)
	return function() return nil end
end
return exports
end

-- src/cmdparse/nvim/hints/follower.ts
modules["nvim/hints/follower"] = function(import)
local exports = {}
local isMenuOpen, hintAt, place, watchMenus, update, drawUnderPreview, stop, refresh, CUT_AT_QUOTE, WATCH_MS, keyListener, active
local warningHint = import("hints/layout", "_errors").warningHint
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local matches = _strings.matches
local _arguments = import("nvim/cmdline/arguments", "_nvim-cmdline")
local argumentsOf = _arguments.argumentsOf
local commandAt = _arguments.commandAt
local _state = import("nvim/cmdline/state")
local completer = _state.completer
local lastPreview = _state.lastPreview
import("nvim/host/install", "_nvim-commands")
local _hint = import("nvim/windows/hint")
local hideHint = _hint.hideHint
local showHint = _hint.showHint
local _place = import("nvim/hints/place")
local lookAround = _place.lookAround
local placeHint = _place.placeHint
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
		import("nvim/cmdline/open-line", "_words").withMemory(invocation),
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
	local _temp_0
	if placed == nil then
		_temp_0 = hideHint()
	else
		_temp_0 = showHint(placed)
	end
	return _temp_0
end
function watchMenus(follower)
	local mayChange = follower.hint ~= nil or completer.isWaiting
	if not mayChange or follower.isWatching == true then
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
		local _temp_1 = {state, nil}
		follower.state = _temp_1[1]
		follower.around = _temp_1[2]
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
	import("nvim/cmdline/open-line", "_words").forgetLine()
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
local HISTORY_KEYS = import("lualib", "_lualib").__TS__ArrayMap(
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
	function(__, name) return vim.keycode(name) end
)
CUT_AT_QUOTE = "Neovim ends this command at \". Quote with ' instead, or type \\\"."
WATCH_MS = 40
keyListener = vim.api.nvim_create_namespace(import("nvim/live", "_definition-idle-keys").ownName("hints"))
local function updateWhenIdle()
	vim.schedule(refresh)
end
function exports.followCmdline()
	stop()
	updateWhenIdle()
	local group = vim.api.nvim_create_augroup(
		import("nvim/live", "_definition-idle-keys").ownName("hints.line"),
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
			follower.isInHistory = import("lualib", "_lualib").__TS__ArrayIncludes(HISTORY_KEYS, key)
			if follower.isInHistory and not isMenuOpen() then
				import("diagnostics/notes", "_diagnostics").quietly("hint", hideHint)
				follower.state = nil
			end
			updateWhenIdle()
		end,
		keyListener
	)
end
return exports
end

-- src/cmdparse/nvim/hints/place.ts
modules["nvim/hints/place"] = function(import)
local exports = {}
local isHintWindow = import("nvim/windows/hint").isHintWindow
local ORDINARY_LAYER = 50
local MIN_WIDTH = 20
local function floatBox(window)
	local _vim_api_nvim_win_get_config_result_0 = vim.api.nvim_win_get_config(window)
	local relative = _vim_api_nvim_win_get_config_result_0.relative
	local hide = _vim_api_nvim_win_get_config_result_0.hide
	local zindex = _vim_api_nvim_win_get_config_result_0.zindex
	if zindex == nil then
		zindex = 0
	end
	local border = _vim_api_nvim_win_get_config_result_0.border
	local width = _vim_api_nvim_win_get_config_result_0.width
	local height = _vim_api_nvim_win_get_config_result_0.height
	if relative == "" or hide == true or zindex <= ORDINARY_LAYER or isHintWindow(window) then
		return nil
	end
	local top, left = import("lualib", "_lualib").__TS__Unpack(vim.api.nvim_win_get_position(window))
	local function side(index)
		local _temp_1
		if type(border) == "table" then
			_temp_1 = border[index + 1]
		else
			_temp_1 = ""
		end
		local edge = _temp_1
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
	local _vim_fn_pum_getpos_result_2 = vim.fn.pum_getpos()
	local row = _vim_fn_pum_getpos_result_2.row
	local col = _vim_fn_pum_getpos_result_2.col
	if col == nil then
		col = 0
	end
	local height = _vim_fn_pum_getpos_result_2.height
	if height == nil then
		height = 0
	end
	local width = _vim_fn_pum_getpos_result_2.width
	if width == nil then
		width = 0
	end
	if row ~= nil then
		return {top = row, bottom = row + height, left = col - 2, right = col + width + 2}
	end
	local _temp_3
	if vim.fn.wildmenumode() == 0 then
		_temp_3 = nil
	else
		_temp_3 = import("lualib", "_lualib").__TS__ObjectAssign({}, cmdline, {top = cmdline.top - 1})
	end
	return _temp_3
end
local function cmdlineBox(menus)
	local _vim_o_4 = vim.o
	local columns = _vim_o_4.columns
	local cmdheight = _vim_o_4.cmdheight
	local lines = _vim_o_4.lines
	local moved = vim.g.ui_cmdline_pos
	if moved ~= nil then
		local top, left = moved[1] - 1, moved[2]
		local frame = import("lualib", "_lualib").__TS__ArrayFind(
			menus,
			function(__, it) return it.top <= top and top < it.bottom and it.left <= left + 1 and left < it.right end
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
function exports.lookAround()
	local menus = {}
	for __, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
		local box = floatBox(window)
		if box ~= nil then
			menus[#menus + 1] = box
		end
	end
	local cmdline = cmdlineBox(menus)
	local native = nativeMenu(cmdline)
	return {
		cmdline = cmdline,
		menus = native == nil and menus or import("lualib", "_lualib").__TS__ArrayConcat(menus, {native}),
		rows = vim.o.lines
	}
end
local function overlap(one, other)
	return one.top < other.bottom and other.top < one.bottom and one.left < other.right and other.left < one.right
end
local function fit(_bindingPattern0, hint, left, right)
	local rows
	local menus
	local cmdline
	cmdline = _bindingPattern0.cmdline
	menus = _bindingPattern0.menus
	rows = _bindingPattern0.rows
	if right - left < math.min(MIN_WIDTH, cmdline.right - cmdline.left) then
		return nil
	end
	local lines = hint(right - left)
	local function isFree(top)
		return not import("lualib", "_lualib").__TS__ArraySome(
			menus,
			function(__, it) return overlap(it, {top = top, bottom = top + #lines, left = left, right = right}) end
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
function exports.placeHint(hint, around)
	local _around_cmdline_9 = around.cmdline
	local left = _around_cmdline_9.left
	local right = _around_cmdline_9.right
	local whole = fit(around, hint, left, right)
	if whole ~= nil then
		return whole
	end
	local first, last = right, left
	for __, menu in ipairs(around.menus) do
		first, last = math.min(first, menu.left), math.max(last, menu.right)
	end
	local _temp_10
	if first - left > right - last then
		_temp_10 = fit(around, hint, left, first)
	else
		_temp_10 = fit(around, hint, last, right)
	end
	return _temp_10
end
return exports
end

-- src/cmdparse/nvim/host/clock.ts
modules["nvim/host/clock"] = function(import)
local exports = {}
local completer = import("nvim/cmdline/state").completer
local TIMED_OUT = -1
exports.neovimClock = {
	now = function() return vim.uv.hrtime() / 1000000 end,
	later = function(milliseconds, work) return vim.defer_fn(work, milliseconds) end,
	wait = function(milliseconds, isDone)
		if isDone() or vim.in_fast_event() then
			return import("host/plain-clock", "_host").plainClock.wait(milliseconds, isDone)
		end
		completer.isWaiting = true
		local hasEnded, reason = vim.wait(
			math.max(
				math.floor(milliseconds),
				0
			),
			isDone,
			5
		)
		completer.isWaiting = false
		return hasEnded and "done" or (reason == TIMED_OUT and "late" or "given_up")
	end
}
return exports
end

-- src/cmdparse/nvim/windows/hint.ts
modules["nvim/windows/hint"] = function(import)
local exports = {}
local _paint = import("nvim/windows/paint", "_nvim-cmdline")
local paint = _paint.paint
local scratchBuffer = _paint.scratchBuffer
local LAYER = 90
local current
function exports.isHintWindow(window)
	return window == (current and current.window)
end
function exports.hideHint()
	if current == nil then
		return false
	end
	if vim.api.nvim_win_is_valid(current.window) then
		vim.api.nvim_win_close(current.window, true)
	end
	current = nil
	return true
end
function exports.showHint(_bindingPattern0)
	local width
	local column
	local row
	local lines
	lines = _bindingPattern0.lines
	row = _bindingPattern0.row
	column = _bindingPattern0.column
	width = _bindingPattern0.width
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
				import("lualib", "_lualib").__TS__ObjectAssign({}, place, look)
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
return exports
end

return modules

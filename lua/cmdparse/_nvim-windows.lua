-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/windows/help.ts
modules["nvim/windows/help"] = function(import)
local exports = {}
local previousWindow
local textOf = import("text/pieces", "_nvim-host").textOf
local _paint = import("nvim/windows/paint", "_nvim-host")
local paint = _paint.paint
local scratchBuffer = _paint.scratchBuffer
function previousWindow()
	return vim.fn.win_getid(vim.fn.winnr("#"))
end
local MAX_WIDTH = 100
local MIN_WIDTH = 20
local BORDER = 2
local KEYS = " q close "
local KEYS_IN = "  <CR> open "
local KEYS_OUT = "  <BS> back "
local current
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
	local lines = view.lines(math.max(maxWidth, MIN_WIDTH))
	local hasLinks = import("lualib", "_lualib").__TS__ArraySome(
		lines,
		function(__, line) return line.open ~= nil end
	)
	local footer = (KEYS .. (hasLinks and KEYS_IN or "")) .. (#visits > 1 and KEYS_OUT or "")
	local title = view.title == "" and " Help " or (" :" .. view.title) .. " "
	local width = math.max(
		#footer,
		vim.api.nvim_strwidth(title)
	)
	for __, _value in ipairs(lines) do
		local pieces = _value.pieces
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
		import("lualib", "_lualib").__TS__ArrayMap(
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
end
local function rememberRow(help)
	local row = import("lualib", "_lualib").__TS__Unpack(vim.api.nvim_win_get_cursor(help.window))
	help.visits[#help.visits].row = row
	return row
end
local function forget()
	current = nil
	vim.api.nvim_del_augroup_by_name(import("nvim/live", "_definition-slow-lists").ownName("help"))
end
local function restorePreviousWindow(_bindingPattern0)
	local previous
	local origin
	origin = _bindingPattern0.usersWindows[1]
	previous = _bindingPattern0.usersWindows[2]
	local here = vim.api.nvim_get_current_win()
	local wanted = here == origin and previous or origin
	local isPossible = wanted ~= here and import("lualib", "_lualib").__TS__ArrayIncludes(
		vim.api.nvim_tabpage_list_wins(0),
		wanted
	)
	if not isPossible or previousWindow() == wanted then
		return
	end
	local sizes = vim.fn.winrestcmd()
	vim.cmd((((("noautocmd call win_gotoid(" .. tostring(wanted)) .. ") | noautocmd call win_gotoid(") .. tostring(here)) .. ") | ") .. sizes)
end
local function close(help)
	if vim.fn.getcmdwintype() ~= "" then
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
	if vim.api.nvim_buf_is_valid(help.buffer) then
		vim.api.nvim_buf_delete(help.buffer, {force = true})
	end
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
				local _importLater_result_notify_8 = import("nvim/notify", "_reader-pairs").notify
				local _view_7 = view
				local _opt_5 = help.visits[1]
				return _importLater_result_notify_8(_view_7, "ERROR", _opt_5 and _opt_5.view.title)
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
		import("nvim/live", "_definition-slow-lists").ownName("help"),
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
		function() return import("nvim/windows/leave-help", "_definition-lazy").leaveHelpForLine(function() return close(help) end) end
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
		import("lualib", "_lualib").__TS__ObjectAssign({}, config, {style = "minimal"})
	)
	if not isOpen then
		vim.schedule(function() return vim.api.nvim_buf_delete(buffer, {force = true}) end)
		return import("nvim/notify", "_reader-pairs").notify(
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
function exports.openHelp(view)
	if vim.fn.getcmdwintype() == "" then
		return open(view)
	end
	vim.cmd("quit")
	vim.schedule(function() return open(view) end)
end
return exports
end

-- src/cmdparse/reader/tables.ts
modules["reader/tables"] = function(import)
local exports = {}
local minWordsOf = import("definition/assembly", "_definition").minWordsOf
local endOfTable = import("literals/lexemes", "_literals").endOfTable
local _read = import("literals/read", "_literals")
local leafAt = _read.leafAt
local readLiteral = _read.readLiteral
local isKeyName = import("text/names", "_definition").isKeyName
local _strings = import("text/strings", "_nvim-commands")
local contains = _strings.contains
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
local wordFrom = import("words/split", "_nvim-commands").wordFrom
local _model = import("reader/model", "_reader")
local isNamed = _model.isNamed
local optionToken = _model.optionToken
local lastOptionIn = import("reader/options", "_reader").lastOptionIn
local hasRoom = import("reader/reading", "_reader").hasRoom
local _scope = import("reader/scope", "_reader")
local deepest = _scope.deepest
local findOption = _scope.findOption
local optionsIn = _scope.optionsIn
local takeOption = import("reader/walk", "_reader").takeOption
local function isLiteral(parameter)
	return (parameter and parameter.type) == "literal"
end
local function mayGoToLiteral(_bindingPattern0)
	local plain
	local scope
	scope = _bindingPattern0.scope
	plain = _bindingPattern0.plain
	local fewest, most = 0, 0
	for __, positional in ipairs(scope.definition.positionals) do
		most = most + positional.maxUses * positional.maxValues
		if isLiteral(positional) and fewest <= #plain and #plain < most then
			return true
		end
		fewest = fewest + minWordsOf(positional)
	end
	return false
end
local function literalOffset(reading, word)
	local _reading_2 = reading
	local scope = _reading_2.scope
	local remainder = _reading_2.remainder
	local openOption = _reading_2.openOption
	if remainder ~= nil then
		return isLiteral(remainder.parameter) and 0 or nil
	end
	local _temp_3
	if reading.optionsEnd == nil then
		_temp_3 = lastOptionIn(scope, word) or import("reader/pairs", "_reader-pairs").matchPair(reading, word)
	else
		_temp_3 = nil
	end
	local named = _temp_3
	if named ~= nil then
		return isLiteral(named.parameter) and #word.text - #(named.value or "") or nil
	end
	if openOption ~= nil then
		return isLiteral(openOption.parameter) and 0 or nil
	end
	local _hasRoom_result_4
	if hasRoom(reading) then
		_hasRoom_result_4 = mayGoToLiteral(reading)
	else
		_hasRoom_result_4 = isLiteral(scope.definition.remainder)
	end
	return _hasRoom_result_4 and 0 or nil
end
local function joinedTable(line, first, offset)
	local words = {first}
	do
		while true do
			local text = table.concat(
				import("lualib", "_lualib").__TS__ArrayMap(
					words,
					function(__, word) return word.text end
				),
				" "
			)
			local _end = endOfTable(text, offset + 1)
			local length = -1
			local last = first
			for __, word in ipairs(words) do
				if length < (_end or math.huge) then
					length, last = length + 1 + #word.text, word
				end
			end
			local _temp_5
			if _end == nil then
				_temp_5 = wordFrom(line, last.stop + 1)
			else
				_temp_5 = nil
			end
			local next = _temp_5
			if next == nil then
				return {
					text = string.sub(text, 1, length),
					start = first.start,
					stop = last.stop,
					isTable = true
				}
			end
			do
				local more = #words
				while more > 0 and next ~= nil do
					words[#words + 1] = next
					next = wordFrom(line, next.stop + 1)
					more = more - 1
				end
			end
		end
	end
end
function exports.throughTable(reading, word)
	local _reading_line_6 = reading.line
	local text = _reading_line_6.text
	local isJoined = _reading_line_6.isJoined
	local _contains_result_7
	if contains(word.text, "{") then
		_contains_result_7 = literalOffset(reading, word)
	else
		_contains_result_7 = nil
	end
	local offset = _contains_result_7
	local _word_8 = word
	local start = _word_8.start
	if offset == nil or string.sub(text, start + offset, start + offset) ~= "{" then
		return word
	end
	if isJoined == true then
		return joinedTable(text, word, offset)
	end
	local space = string.find(
		text,
		"[ \t-\r]",
		endOfTable(text, start + offset) or #text + 1
	)
	local stop = (space or #text + 1) - 1
	return {
		text = string.sub(text, start, stop),
		start = start,
		stop = stop,
		isTable = true
	}
end
function exports.partOf(line, word, value, _bindingPattern0)
	local stop
	local start
	start = _bindingPattern0.start
	stop = _bindingPattern0.stop
	local text = string.sub(value, start, stop)
	if line.isJoined == true then
		return {text = text, start = word.start, stop = word.stop}
	end
	local offset = word.stop - #value
	return {text = text, start = offset + start, stop = offset + stop}
end
local function separated(items, separator)
	if separator == nil or #items == 0 or import("lualib", "_lualib").__TS__ArraySome(
		items,
		function(__, it) return type(it) == "table" end
	) then
		return nil
	end
	return table.concat(
		import("lualib", "_lualib").__TS__ArrayMap(
			items,
			function(__, it) return tostring(it) end
		),
		separator or ","
	)
end
local function leafWord(line, owner, source, leaf, option)
	local word = exports.partOf(line, owner, source, leaf)
	if type(leaf.value) == "table" then
		local text = isLiteral(option) and ("{" .. string.sub(word.text, 2, -2)) .. "}" or separated(leaf.value, option.separator)
		local _temp_9
		if text == nil then
			_temp_9 = nil
		else
			_temp_9 = import("lualib", "_lualib").__TS__ObjectAssign({}, word, {text = text})
		end
		return _temp_9
	end
	if type(leaf.value) ~= "string" or leaf.value == word.text then
		return word
	end
	local quote = startsWith(word.text, "\"") and "\"" or "'"
	local quoting = {
		quote = quote,
		position = word.start,
		offset = 0,
		isClosed = true,
		isLiteral = true
	}
	return import("lualib", "_lualib").__TS__ObjectAssign({}, word, {text = leaf.value, quoting = quoting})
end
function exports.readDeclaredLeaves(walk, word)
	local _walk_10 = walk
	local scope = _walk_10.scope
	local tokens = _walk_10.tokens
	local line = _walk_10.line
	local owner = tokens[#tokens]
	if owner == nil or not isNamed(owner) or deepest(scope, "pairs") == nil then
		return
	end
	local front = (import("definition/plain-options", "_reader-subcommands").keyOf(owner.name) or "=") .. "."
	local source = owner.value or ""
	local literal
	for __, option in ipairs(optionsIn(scope)) do
		for __, name in ipairs(option.names) do
			if startsWith(name, front) and isKeyName(name) and findOption(scope, name) == option then
				if literal == nil then
					literal = readLiteral(source, true)
				end
				local leaf = leafAt(
					literal,
					splitAt(
						string.sub(name, #front + 1, -2),
						"."
					)
				)
				local part = leaf and leafWord(
					line,
					word,
					source,
					leaf,
					option
				)
				if part ~= nil then
					takeOption(
						walk,
						import("lualib", "_lualib").__TS__ObjectAssign(
							{},
							optionToken(
								scope,
								part,
								option,
								name,
								part.text
							),
							{form = "leaf"}
						)
					)
				end
			end
		end
	end
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/cmdline/arguments.ts
modules["nvim/cmdline/arguments"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local ____ex_2Dsyntax = import("nvim/cmdline/ex-syntax")
local findInvocation = ____ex_2Dsyntax.findInvocation
local guessInvocation = ____ex_2Dsyntax.guessInvocation
local function dropRegisterAndCount(name, text)
	if not matches(text, "^%S%d*%s") then
		return text
	end
	local info = import("nvim/cmdline/lookup", "_nvim-hints").commandInfo(name)
	local hasCount = (info and info.count) ~= nil
	if (info and info.register) == true and not (hasCount and matches(text, "^%d")) then
		text = string.gsub(text, "^[%w\"*+_.%%#:/-]%s*", "")
	end
	return hasCount and (string.gsub(text, "^%d+%s+", "")) or text
end
local function needsBarEscapes(name, text)
	local ____matches_result_6 = matches(text, "[\"|]")
	if ____matches_result_6 then
		local ____opt_4 = import("nvim/cmdline/lookup", "_nvim-hints").commandInfo(name)
		____matches_result_6 = (____opt_4 and ____opt_4.bar) == true
	end
	return ____matches_result_6
end
function ____exports.argumentsOf(____bindingPattern0, line)
	local ____end
	local name
	name = ____bindingPattern0.name
	____end = ____bindingPattern0["end"]
	local text = dropRegisterAndCount(
		name,
		capture(line, "^[ \t]*(.*)", ____end)
	)
	return needsBarEscapes(name, text) and (string.gsub(text, "\\([\"|])", "%1")) or text
end
local function keptLength(text)
	local kept = 0
	local position = 1
	while position <= #text do
		local byte = string.byte(text, position)
		if byte == 32 then
			kept = position
		end
		position = position + (byte == 92 and 2 or 1)
	end
	return kept
end
function ____exports.completeLine(grammar, line, column, habits)
	local front = string.sub(line, 1, column)
	local invocation = findInvocation(front) or guessInvocation(front)
	local before = ____exports.argumentsOf(invocation, front)
	local after = string.sub(line, column + 1)
	local ____grammar_complete_result_7 = grammar.complete(invocation, {before = before, after = after, habits = habits})
	local word = ____grammar_complete_result_7.word
	local words = ____grammar_complete_result_7.words
	local kept = keptLength(before)
	local keptOfWord = string.sub(before, word.start, kept)
	local lostBeforeWord = string.sub(before, kept + 1, word.start - 1)
	local escapesBar = needsBarEscapes(
		invocation.name,
		table.concat(words)
	)
	local candidates = {}
	for ____, candidate in ipairs(words) do
		if startsWith(candidate, keptOfWord) then
			local text = lostBeforeWord .. string.sub(candidate, #keptOfWord + 1)
			candidates[#candidates + 1] = escapesBar and (string.gsub(text, "[\"|]", "\\%0")) or text
		end
	end
	return candidates
end
return ____exports
end

-- src/cmdparse/nvim/cmdline/ex-syntax.ts
modules["nvim/cmdline/ex-syntax"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local matches = ____strings.matches
local function setOf(words)
	local set = {}
	for word in string.gmatch(words, "%S+") do
		set[word] = true
	end
	return set
end
local FOLLOWED_BY_COMMAND = setOf(("aboveleft belowright botright browse confirm hide horizontal keepalt keepjumps keepmarks " .. "keeppatterns leftabove lockmarks noautocmd noswapfile rightbelow sandbox silent tab topleft ") .. "unsilent verbose vertical argdo bufdo cdo cfdo debug folddoclosed folddoopen ldo lfdo tabdo windo")
local FOLLOWED_BY_PATTERN = setOf("filter global vglobal")
local SUBSTITUTES = setOf("substitute smagic snomagic")
local TAKES_EXPRESSION = setOf("call const echo echoerr echomsg echon elseif eval execute for if let while")
local TAKES_WHOLE_LINE = setOf("autocmd command help lua luado normal perl python python3 ruby terminal")
local function characterAt(line, position)
	return string.sub(line, position, position)
end
local function skip(line, position, pattern)
	local ____, last = string.find(line, pattern, position)
	return last == nil and position or last + 1
end
local function findDelimiter(line, position, delimiter)
	while position <= #line and characterAt(line, position) ~= delimiter do
		position = position + (characterAt(line, position) == "\\" and 2 or 1)
	end
	return position
end
local function skipPattern(line, position)
	return findDelimiter(
		line,
		position + 1,
		characterAt(line, position)
	) + 1
end
local function skipRange(line, position)
	local addresses = 0
	do
		while true do
			local plain = capture(line, "^[%s:%d.$%%,;*+-]+", position)
			position = position + #plain
			if matches(plain, "[%%,;*]") then
				addresses = 2
			end
			local character = characterAt(line, position)
			if matches(plain, "[^%s:]") or matches(character, "['\\/?]") then
				addresses = math.max(addresses, 1)
			end
			if character == "'" or character == "\\" then
				position = position + 2
			elseif character == "/" or character == "?" then
				position = skipPattern(line, position)
			else
				return position, addresses
			end
		end
	end
end
local function skipToNextCommand(line, position, isExpression)
	while position <= #line do
		local character = characterAt(line, position)
		if isExpression and character == "\"" then
			position = findDelimiter(line, position + 1, "\"")
		elseif isExpression and character == "'" then
			position = skip(line, position + 1, "^[^']+")
		elseif character == "\\" or isExpression and string.sub(line, position, position + 1) == "||" then
			position = position + 1
		elseif character == "|" then
			break
		end
		position = position + 1
	end
	return position + 1
end
local function skipBuiltIn(line, position, name)
	if FOLLOWED_BY_COMMAND[name] ~= nil then
		return position
	end
	if TAKES_WHOLE_LINE[name] ~= nil then
		return #line + 1
	end
	local start = skip(line, position, "^%s+")
	local hasDelimiter = skip(line, start, "^[^%w|\"\\]") > start
	if FOLLOWED_BY_PATTERN[name] ~= nil then
		return hasDelimiter and skipPattern(line, start) or skip(line, start, "^%S+")
	end
	if SUBSTITUTES[name] ~= nil and hasDelimiter then
		position = findDelimiter(
			line,
			skipPattern(line, start),
			characterAt(line, start)
		)
	end
	return skipToNextCommand(line, position, TAKES_EXPRESSION[name] ~= nil)
end
function ____exports.findInvocation(line)
	local position = 1
	while position <= #line do
		local start, range = skipRange(line, position)
		if skip(line, start, "^[!\"]") > start then
			return nil
		end
		local isUserCommand = skip(line, start, "^%u") > start
		local nameEnd = skip(line, start, isUserCommand and "^%w+" or "^%a+")
		local typed = string.sub(line, start, nameEnd - 1)
		local fullName = typed == "" and "" or vim.fn.fullcommand(typed)
		local name = fullName == "" and typed or fullName
		local ____end = skip(line, nameEnd, "^!")
		position = isUserCommand and skipToNextCommand(line, ____end, false) or skipBuiltIn(line, ____end, name)
		local hasBar = position <= #line + 1
		local ____isUserCommand_3 = isUserCommand
		if ____isUserCommand_3 then
			local ____hasBar_2 = hasBar
			if ____hasBar_2 then
				local ____opt_0 = import("nvim/cmdline/lookup", "_nvim-hints").commandInfo(name)
				____hasBar_2 = (____opt_0 and ____opt_0.bar) == true
			end
			____isUserCommand_3 = not ____hasBar_2
		end
		if ____isUserCommand_3 then
			return {name = name, bang = ____end > nameEnd, range = range, ["end"] = ____end}
		end
	end
	return nil
end
function ____exports.guessInvocation(line)
	for typed, bang, ____end in string.gmatch(line, "%f[%w](%u%w*)%f[%W](!?)()") do
		local name = vim.fn.fullcommand(typed)
		if name ~= "" then
			return {name = name, bang = bang == "!", range = 0, ["end"] = ____end}
		end
	end
	local ____end = skip(line, 1, "^%s*%S*")
	return {
		name = string.sub(line, 1, ____end - 1),
		bang = false,
		range = 0,
		["end"] = ____end
	}
end
return ____exports
end

-- src/cmdparse/nvim/commands/typing.ts
modules["nvim/commands/typing"] = function(import)
local ____exports = {}
local ____line = import("words/line", "_nvim-commands")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____arguments = import("nvim/cmdline/arguments")
local completeLine = ____arguments.completeLine
import("nvim/host/install", "_nvim-commands")
function ____exports.completeCommand(grammar, line, column)
	if column == nil then
		column = #line
	end
	if #line > MAX_LINE_BYTES + 1024 then
		return {}
	end
	return import("diagnostics/notes", "_diagnostics").quietly(
		"completion",
		function() return completeLine(
			grammar(),
			line,
			column,
			import("nvim/host/matching", "_nvim-host").userHabits()
		) end
	) or ({})
end
return ____exports
end

-- src/cmdparse/nvim/hints/follower.ts
modules["nvim/hints/follower"] = function(import)
local ____exports = {}
local ____layout = import("hints/layout", "_errors")
local warningHint = ____layout.warningHint
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local matches = ____strings.matches
local ____line = import("words/line", "_nvim-commands")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____arguments = import("nvim/cmdline/arguments")
local argumentsOf = ____arguments.argumentsOf
local ____ex_2Dsyntax = import("nvim/cmdline/ex-syntax")
local findInvocation = ____ex_2Dsyntax.findInvocation
local ____state = import("nvim/cmdline/state", "_nvim-commands")
local lastPreview = ____state.lastPreview
import("nvim/host/install", "_nvim-commands")
local ____hint = import("nvim/windows/hint")
local hideHint = ____hint.hideHint
local showHint = ____hint.showHint
local HISTORY_KEYS = import("lualib", "_nvim-host-files").__TS__ArrayMap(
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
local CUT_AT_QUOTE = "Neovim ends this command at \". Quote with ' instead, or type \\\"."
local keyListener = vim.api.nvim_create_namespace(import("nvim/live", "_command").ownName("hints"))
local active
local function isMenuOpen()
	return vim.fn.wildmenumode() ~= 0 or vim.fn.pumvisible() ~= 0
end
local function linesFor(line, cursor)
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
	local command = import("nvim/cmdline/lookup", "_nvim-hints").findCommand(invocation.name)
	local isCut = (command and command.attributes.bar) == true and matches(
		string.sub(front, invocation["end"]),
		"[^\\]\""
	)
	if isCut then
		return warningHint(CUT_AT_QUOTE)(vim.o.columns)
	end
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
	local ____hasMenu_5
	if hasMenu then
		____hasMenu_5 = nil
	else
		____hasMenu_5 = import("diagnostics/notes", "_diagnostics").quietly(
			"hint",
			function() return linesFor(line, cursor) end
		)
	end
	local lines = ____hasMenu_5
	if import("diagnostics/notes", "_diagnostics").quietly(
		"hint",
		function()
			local ____temp_6
			if lines == nil then
				____temp_6 = hideHint()
			else
				____temp_6 = showHint(lines)
			end
			return ____temp_6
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
	import("diagnostics/notes", "_diagnostics").quietly("hint", hideHint)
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
function ____exports.followCmdline()
	stop()
	local group = vim.api.nvim_create_augroup(
		import("nvim/live", "_command").ownName("hints.line"),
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
			follower.isInHistory = import("lualib", "_nvim-host-files").__TS__ArrayIncludes(HISTORY_KEYS, key)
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

-- src/cmdparse/nvim/windows/help.ts
modules["nvim/windows/help"] = function(import)
local ____exports = {}
local ____pieces = import("text/pieces", "_text")
local textOf = ____pieces.textOf
local ____ex_2Dsyntax = import("nvim/cmdline/ex-syntax")
local findInvocation = ____ex_2Dsyntax.findInvocation
local ____paint = import("nvim/windows/paint")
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
	local hasLinks = import("lualib", "_nvim-host-files").__TS__ArraySome(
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
		import("lualib", "_nvim-host-files").__TS__ArrayMap(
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
	local row = import("lualib", "_nvim-host-files").__TS__Unpack(vim.api.nvim_win_get_cursor(help.window))
	help.visits[#help.visits].row = row
	return row
end
local function forget()
	current = nil
	vim.api.nvim_del_augroup_by_name(import("nvim/live", "_command").ownName("help"))
end
local function close(help)
	if vim.fn.getcmdwintype() ~= "" then
		return
	end
	if current == help then
		forget()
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
	local group = vim.api.nvim_create_augroup(
		import("nvim/live", "_command").ownName("help"),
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
	local buffer = scratchBuffer()
	local isOpen, window = pcall(
		vim.api.nvim_open_win,
		buffer,
		true,
		import("lualib", "_nvim-host-files").__TS__ObjectAssign({}, config, {style = "minimal"})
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
	vim.w.cmdparse_close_help = function() return close(help) end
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

-- src/cmdparse/nvim/windows/hint.ts
modules["nvim/windows/hint"] = function(import)
local ____exports = {}
local ____paint = import("nvim/windows/paint")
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
				import("lualib", "_nvim-host-files").__TS__ObjectAssign({}, place, look)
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

-- src/cmdparse/nvim/windows/paint.ts
modules["nvim/windows/paint"] = function(import)
local ____exports = {}
local ____pieces = import("text/pieces", "_text")
local textOf = ____pieces.textOf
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
local namespace = vim.api.nvim_create_namespace("cmdparse")
function ____exports.scratchBuffer()
	for style, link in pairs(LINKS) do
		vim.api.nvim_set_hl(0, "Cmdparse" .. style, {link = link, default = true})
	end
	local buffer = vim.api.nvim_create_buf(false, true)
	vim.api.nvim_set_option_value("bufhidden", "wipe", {buf = buffer})
	return buffer
end
function ____exports.paint(buffer, lines)
	vim.api.nvim_set_option_value("modifiable", true, {buf = buffer})
	vim.api.nvim_buf_set_lines(
		buffer,
		0,
		-1,
		false,
		import("lualib", "_nvim-host-files").__TS__ArrayMap(
			lines,
			function(____, pieces) return textOf(pieces) end
		)
	)
	vim.api.nvim_set_option_value("modifiable", false, {buf = buffer})
	vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
	for row, pieces in ipairs(lines) do
		local column = 0
		for ____, ____value in ipairs(pieces) do
			local text = ____value.text
			local style = ____value.style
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
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/command/preview-line.ts
modules["command/preview-line"] = function(import)
local exports = {}
local isTooLong = import("words/line", "_core").isTooLong
local failHandlers = import("command/grammar", "_core").failHandlers
function exports.previewLine(root, line, options, previewNamespace, previewBuffer)
	if isTooLong(line) then
		return 0
	end
	local reading = import("reader/read-line", "_parser").readLine(
		root,
		line,
		"parsing",
		import("namespace/collect-values", "_parser").valuesSoFar
	)
	local preview = import("reader/scope", "_parser").deepest(reading.scope, "preview")
	if preview == nil or reading.helpScope ~= nil then
		return 0
	end
	local _mayHaveLookAlike_result_2
	if import("namespace/evaluate-line", "_parser").mayHaveLookAlike(reading) then
		local _opt_0 = import("namespace/find-look-alikes", "_wrong-words").findLookAlike(reading, reading.tokens)
		_mayHaveLookAlike_result_2 = _opt_0 and _opt_0.word
	else
		_mayHaveLookAlike_result_2 = nil
	end
	local misread = _mayHaveLookAlike_result_2
	local tokens = import("lualib", "_helpers").__TS__ArrayFilter(
		reading.tokens,
		function(__, it) return it.word.start < (misread and misread.start or math.huge) end
	)
	local _import_result_collect_result_5 = import("namespace/collect-values", "_parser").collect(reading, tokens, "tolerant")
	local namespace = _import_result_collect_result_5.namespace
	local _pairs = _import_result_collect_result_5.pairs
	local data = {
		namespace = namespace,
		unknown = import("namespace/evaluate-line", "_parser").wordsPassedOver(import("namespace/evaluate-line", "_parser").allPassedOver(reading, _pairs)),
		path = import("reader/reading", "_parser").pathOf(reading),
		options = options,
		input = import("command/run-line", "_parser").inputOf(reading),
		preview_namespace = previewNamespace,
		preview_buffer = previewBuffer
	}
	failHandlers[data] = function() return nil end
	return preview(data)
end
return exports
end

-- src/cmdparse/hints/hint-for-line.ts
modules["hints/hint-for-line"] = function(import)
local exports = {}
local host = import("host/current-host").host
local startsWith = import("text/strings", "_core").startsWith
local MAX_TEXT_LINES = 3
local MIN_SAVING = 4
local function textLines(text, width, style)
	local lines = import("display/fit-text", "_help").wrap(
		import("display/fit-text", "_help").clip((string.gsub(text, "\n", " ")), (width + 1) * MAX_TEXT_LINES),
		width
	)
	return import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArraySlice(lines, 0, MAX_TEXT_LINES),
		function(__, line, index)
			local isCut = index == MAX_TEXT_LINES - 1 and #lines > MAX_TEXT_LINES
			return {{
				text = isCut and import("display/fit-text", "_help").clip(
					(line .. " ") .. import("display/fit-text", "_help").ELLIPSIS,
					width
				) or line,
				style = style
			}}
		end
	)
end
local function withShorterLists(parts, briefParts, current, width)
	local texts = import("lualib", "_helpers").__TS__ArrayMap(
		parts,
		function(__, part) return import("display/fit-text", "_help").printable(part.text) end
	)
	local savings = import("lualib", "_helpers").__TS__ArrayFilter(
		import("lualib", "_helpers").__TS__ArrayMap(
			briefParts,
			function(__, part, index)
				local text = import("display/fit-text", "_help").printable(part.text)
				return {
					index = index,
					text = text,
					cells = host.width(texts[index + 1] or "") - host.width(text)
				}
			end
		),
		function(__, _bindingPattern0)
			local cells
			cells = _bindingPattern0.cells
			return cells >= MIN_SAVING
		end
	)
	local function rank(_bindingPattern0)
		local cells
		local index
		index = _bindingPattern0.index
		cells = _bindingPattern0.cells
		return index == current and 0 or cells
	end
	table.sort(
		savings,
		function(one, other) return rank(one) > rank(other) end
	)
	for __, _value in ipairs(savings) do
		local index = _value.index
		local text = _value.text
		if host.width(table.concat(texts, " ")) > width then
			texts[index + 1] = text
		end
	end
	return texts
end
local function usagePieces(texts, current, width)
	local function cellsOf(index)
		return host.width(texts[index + 1]) + 1
	end
	local anchor = math.max(current, 0)
	local first, last = anchor, anchor
	local total = -1
	for index = 0, #texts - 1 do
		total = total + cellsOf(index)
	end
	local limit = total <= width and width or width - 4
	local room = limit - cellsOf(anchor) + 1
	while first > 0 and cellsOf(first - 1) <= room do
		first = first - 1
		room = room - cellsOf(first)
	end
	while last < #texts - 1 and cellsOf(last + 1) <= room do
		last = last + 1
		room = room - cellsOf(last)
	end
	local pieces = first > 0 and ({{
		text = import("display/fit-text", "_help").ELLIPSIS .. " ",
		style = "HintUsage"
	}}) or ({})
	for index = first, last do
		if index > first then
			pieces[#pieces + 1] = {text = " "}
		end
		local style = index == current and "HintCurrent" or "HintUsage"
		pieces[#pieces + 1] = {
			text = import("display/fit-text", "_help").clip(texts[index + 1], limit),
			style = style
		}
	end
	if last < #texts - 1 then
		pieces[#pieces + 1] = {
			text = " " .. import("display/fit-text", "_help").ELLIPSIS,
			style = "HintUsage"
		}
	end
	return pieces
end
function exports.warningHint(text)
	return function(width) return textLines(text, width, "HintError") end
end
function exports.problemHint(problem, soFar, reading)
	local context = import("mends/alternatives", "_messages").messageContextFor(problem, soFar, reading)
	return exports.warningHint(import("messages/problem-wording", "_messages").sentencesOf(
		problem,
		context,
		import("mends/choose-mend", "_messages").adviceFor(problem, context)
	))
end
function exports.usageHint(scope, soFar, current, help)
	if help == nil then
		help = current and current.help
	end
	local context = import("help/usage-labels", "_help").newHelpContext("help_message", soFar)
	local parts = import("help/usage", "_help").typableUsageParts(scope, context)
	local briefParts = import("help/usage", "_help").typableUsageParts(
		scope,
		import("lualib", "_helpers").__TS__ObjectAssign({}, context, {isBrief = true})
	)
	local index = import("lualib", "_helpers").__TS__ArrayFindIndex(
		parts,
		function(__, part) return current ~= nil and part.subject == current end
	)
	local text = help or scope.definition.help or ""
	return function(width) return import("lualib", "_helpers").__TS__ArrayConcat(
		{usagePieces(
			withShorterLists(parts, briefParts, index, width),
			index,
			width
		)},
		text == "" and ({}) or textLines(text, width, "HintHelp")
	) end
end
local function findProblem(reading)
	if reading.helpScope ~= nil then
		return nil
	end
	local certain = reading.problem or import("reader/scope", "_parser").deepest(reading.scope, "checksRangeOrBang") and import("reader/range-and-bang", "_relations").checkRangeAndBang(reading, true)
	if certain ~= nil then
		return certain
	end
	local function problemWith(coming)
		local tokens = import("reader/positionals", "_parser").tokensSupposing(reading, coming)
		local finished = import("reader/reading", "_parser").isInRawText(reading) and import("lualib", "_helpers").__TS__ArrayFilter(
			tokens,
			function(__, it)
				local _it_word_stop_4 = it.word.stop
				local _opt_2 = reading.remainder
				return _it_word_stop_4 < (_opt_2 and _opt_2.word.start or 0)
			end
		) or tokens
		return import("namespace/collect-values", "_parser").collect(reading, finished, "strict").problem or import("namespace/relations", "_relations").findConflict(reading.scope, tokens)
	end
	local problem = problemWith(0)
	if problem == nil then
		return nil
	end
	for coming = 1, import("reader/positionals", "_parser").horizonOf(reading) do
		if problemWith(coming) == nil then
			return nil
		end
	end
	return problem
end
local function optionBegunBy(word, _bindingPattern0)
	local optionsEnd
	local scope
	scope = _bindingPattern0.scope
	optionsEnd = _bindingPattern0.optionsEnd
	if word.text == "" or (word.quoting or optionsEnd) ~= nil then
		return nil
	end
	local begun = import("lualib", "_helpers").__TS__ArrayFilter(
		import("reader/scope", "_parser").optionsIn(scope),
		function(__, option) return import("definition/definition-model", "_definitions").isAdvertised(option) and import("lualib", "_helpers").__TS__ArraySome(
			import("help/usage-labels", "_help").namesIn(scope, option),
			function(__, name) return startsWith(name, word.text) end
		) end
	)
	local _temp_5
	if #begun == 1 then
		_temp_5 = begun[1]
	else
		_temp_5 = nil
	end
	return _temp_5
end
local function subcommandHint(soFar, word)
	local _soFar_6 = soFar
	local scope = _soFar_6.scope
	local selectors = import("reader/subcommands", "_authors-functions").selectorsIn({
		soFar = import("lualib", "_helpers").__TS__ObjectAssign({}, soFar, {word = word}),
		purpose = "auto_completing"
	})
	local all = import("lualib", "_helpers").__TS__ArrayFilter(
		import("reader/subcommands", "_authors-functions").selectorsStartingWith(scope, selectors, word.text),
		function(__, it) return import("definition/definition-model", "_definitions").isAdvertised(it.subcommand) end
	)
	for __, group in ipairs(scope.definition.groups) do
		local begun = import("lualib", "_helpers").__TS__ArrayFilter(
			all,
			function(__, _bindingPattern0)
				local subcommand
				subcommand = _bindingPattern0.subcommand
				return import("lualib", "_helpers").__TS__ArrayIncludes(group.members, subcommand)
			end
		)
		local isSettled = #begun == 1 and word.text ~= ""
		if #begun > 0 then
			local _exports_usageHint_12 = exports.usageHint
			local _scope_10 = scope
			local _soFar_11 = soFar
			local _isSettled_9
			if isSettled then
				local _opt_7 = begun[1]
				_isSettled_9 = _opt_7 and _opt_7.help
			else
				_isSettled_9 = nil
			end
			return _exports_usageHint_12(_scope_10, _soFar_11, group, _isSettled_9)
		end
	end
	return nil
end
local function parameterFor(reading, meaning)
	if meaning.kind == "value" then
		return meaning.option.parameter
	end
	if meaning.kind == "remainder" then
		return meaning.parameter
	end
	local _temp_13
	if meaning.kind == "plain" then
		_temp_13 = import("reader/positionals", "_parser").shareWords(reading, 1)
	else
		_temp_13 = nil
	end
	return _temp_13
end
function exports.hintFor(root, before)
	local reading, word = import("reader/read-line", "_parser").readToCursor(
		root,
		before,
		"parsing",
		import("namespace/collect-values", "_parser").valuesSoFar
	)
	local _reading_14 = reading
	local scope = _reading_14.scope
	local problem = findProblem(reading)
	local tokens = import("reader/positionals", "_parser").tokensSupposing(reading, 0)
	local _temp_15
	if reading.helpScope == nil then
		_temp_15 = import("namespace/find-look-alikes", "_wrong-words").findLookAlike(reading, tokens, problem)
	else
		_temp_15 = nil
	end
	local shown = _temp_15 or problem
	local soFar = import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		import("namespace/collect-values", "_parser").parseSoFar(reading),
		{tokens = tokens}
	)
	if shown ~= nil then
		return exports.problemHint(shown, soFar, reading)
	end
	local function hintAt(parameter)
		return exports.usageHint(scope, soFar, parameter)
	end
	if reading.remainder ~= nil then
		return hintAt(reading.remainder.parameter)
	end
	local meaning = import("reader/word-meaning", "_parser").meaningOf(reading, word)
	local _opt_16 = import("reader/word-meaning", "_parser").namedIn(meaning)
	local option = _opt_16 and _opt_16.parameter or optionBegunBy(word, reading)
	if option ~= nil then
		return hintAt(option)
	end
	local hasTaker = meaning.kind == "value" or meaning.kind == "plain"
	local mayBeSubcommand = import("reader/reading", "_parser").mayEnterSubcommand(reading) and (word.text ~= "" or not hasTaker)
	local _mayBeSubcommand_18
	if mayBeSubcommand then
		_mayBeSubcommand_18 = subcommandHint(soFar, word)
	else
		_mayBeSubcommand_18 = nil
	end
	return _mayBeSubcommand_18 or hintAt(parameterFor(reading, meaning))
end
return exports
end

-- src/cmdparse/nvim/hints/hint-follower.ts
modules["nvim/hints/hint-follower"] = function(import)
local exports = {}
local hintAt, place, watchMenus, noteListing, update, stop, refresh, CUT_AT_QUOTE, WATCH_MS, keyListener, active
local warningHint = import("hints/hint-for-line").warningHint
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local ownName = import("nvim/registry").ownName
local _hint_2Dwindow = import("nvim/hints/hint-window")
local hideHint = _hint_2Dwindow.hideHint
local isLineWrapped = _hint_2Dwindow.isLineWrapped
local lookAround = _hint_2Dwindow.lookAround
local placeHint = _hint_2Dwindow.placeHint
local showHint = _hint_2Dwindow.showHint
function hintAt(line, cursor)
	local front = string.sub(line, 1, cursor) .. capture(line, "^[^ \t]*", cursor + 1)
	local command, invocation = import("nvim/cmdline/find-command", "_completion").commandAt(line, front)
	if command == nil or not import("nvim/live-commands", "_settings").wantsHints(command) then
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
		import("nvim/cmdline/cmdline-state", "_completion").withAnswerCache(invocation),
		import("nvim/cmdline/find-command", "_completion").argumentsOf(invocation, front)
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
	local mayChange = follower.hint ~= nil or import("nvim/cmdline/cmdline-state", "_completion").cmdline.isWaiting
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
function noteListing(follower)
	local hasScrolled = vim.fn.state("s") ~= ""
	if not follower.hasWrapped then
		follower.hasWrapped = isLineWrapped() or vim.o.cmdheight == 0
	end
	follower.isBelowListing = hasScrolled and (follower.isBelowListing == true or follower.hasWrapped ~= true)
end
function update(follower)
	local isTyped = vim.fn.reg_executing() == "" and vim.fn.state("m") == ""
	if not isTyped or import("nvim/cmdline/cmdline-state", "_completion").cmdline.isWaiting or vim.fn.getcmdtype() ~= ":" then
		return
	end
	noteListing(follower)
	if follower.isBelowListing == true then
		import("nvim/cmdline/cmdline-state", "_completion").quietly("hint", hideHint)
		follower.state = nil
		return
	end
	local line, cursor = vim.fn.getcmdline(), vim.fn.getcmdpos() - 1
	local state = (tostring(cursor) .. " ") .. line
	if state ~= follower.state then
		local _temp_1 = {state, nil}
		follower.state = _temp_1[1]
		follower.around = _temp_1[2]
		follower.hint = import("nvim/cmdline/cmdline-state", "_completion").quietly(
			"hint",
			function() return hintAt(line, cursor) end
		)
	end
	if import("nvim/cmdline/cmdline-state", "_completion").quietly(
		"hint",
		function() return place(follower) end
	) == true then
		follower.owedDraws = 2
		vim.cmd("redraw")
	end
end
function stop()
	if active ~= nil then
		vim.api.nvim_del_augroup_by_id(active.group)
	end
	active = nil
	vim.on_key(nil, keyListener)
	import("nvim/cmdline/cmdline-state", "_completion").quietly("hint", hideHint)
	import("nvim/cmdline/cmdline-state", "_completion").forgetLine()
end
function refresh()
	local follower = active
	if follower == nil or vim.fn.getcmdtype() == "" then
		return stop()
	end
	update(follower)
	watchMenus(follower)
end
local HISTORY_KEYS = import("lualib", "_helpers").__TS__ArrayMap(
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
keyListener = vim.api.nvim_create_namespace(ownName("hints"))
local function isMenuOpen()
	return vim.fn.wildmenumode() ~= 0 or vim.fn.pumvisible() ~= 0
end
local function listsMatches(key)
	return key == vim.keycode("<C-D>") or key == "\t" and contains(vim.o.wildmode, "list")
end
local function drawUnderPreview(follower)
	if vim.fn.getcmdtype() ~= ":" or follower.isBelowListing == true then
		return
	end
	if follower.owedDraws == 0 or isMenuOpen() or follower.isInHistory == true then
		return
	end
	follower.owedDraws = import("nvim/cmdline/cmdline-state", "_completion").cmdline.hasPreview and follower.owedDraws - 1 or 0
	if import("nvim/cmdline/cmdline-state", "_completion").cmdline.hasPreview then
		vim.api.nvim_feedkeys(
			vim.keycode("<C-R><C-R>_"),
			"in",
			false
		)
	end
end
local function updateWhenIdle()
	vim.schedule(refresh)
end
function exports.followCmdline()
	stop()
	updateWhenIdle()
	local group = vim.api.nvim_create_augroup(
		ownName("hints.line"),
		{clear = true}
	)
	local isBelowListing = vim.fn.state("s") ~= "" and vim.o.cmdheight > 0
	local follower = {group = group, owedDraws = 0, isBelowListing = isBelowListing}
	active = follower
	import("nvim/cmdline/cmdline-state", "_completion").cmdline.hasPreview = false
	vim.api.nvim_create_autocmd("CmdlineLeave", {group = group, pattern = ":", callback = stop})
	vim.api.nvim_create_autocmd(
		"CmdlineChanged",
		{
			group = group,
			pattern = ":",
			callback = function() return update(follower) end
		}
	)
	vim.api.nvim_create_autocmd(
		"SafeState",
		{
			group = group,
			callback = function() return drawUnderPreview(follower) end
		}
	)
	vim.api.nvim_create_autocmd("VimResized", {group = group, callback = updateWhenIdle})
	vim.on_key(
		function(key)
			if listsMatches(key) then
				follower.isBelowListing = true
			end
			follower.isInHistory = import("lualib", "_helpers").__TS__ArrayIncludes(HISTORY_KEYS, key)
			if follower.isInHistory and not isMenuOpen() then
				import("nvim/cmdline/cmdline-state", "_completion").quietly("hint", hideHint)
				follower.state = nil
			end
			updateWhenIdle()
		end,
		keyListener
	)
end
return exports
end

-- src/cmdparse/nvim/hints/hint-window.ts
modules["nvim/hints/hint-window"] = function(import)
local exports = {}
local LAYER = 90
local current
local function isHintWindow(window)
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
		local buffer = import("nvim/windows/painting", "_windows").scratchBuffer()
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
				import("lualib", "_helpers").__TS__ObjectAssign({}, place, look)
			)
		}
	end
	local content = {place, lines}
	if vim.deep_equal(content, current.content) then
		return false
	end
	current.content = content
	vim.api.nvim_win_set_config(current.window, place)
	import("nvim/windows/painting", "_windows").paint(current.buffer, lines)
	return true
end
local ORDINARY_LAYER = 50
local MIN_WIDTH = 20
local function floatBox(window)
	local _vim_api_nvim_win_get_config_result_2 = vim.api.nvim_win_get_config(window)
	local relative = _vim_api_nvim_win_get_config_result_2.relative
	local hide = _vim_api_nvim_win_get_config_result_2.hide
	local zindex = _vim_api_nvim_win_get_config_result_2.zindex
	if zindex == nil then
		zindex = 0
	end
	local border = _vim_api_nvim_win_get_config_result_2.border
	local width = _vim_api_nvim_win_get_config_result_2.width
	local height = _vim_api_nvim_win_get_config_result_2.height
	if relative == "" or hide == true or zindex <= ORDINARY_LAYER or isHintWindow(window) then
		return nil
	end
	local top, left = import("lualib", "_helpers").__TS__Unpack(vim.api.nvim_win_get_position(window))
	local function side(index)
		local _temp_3
		if type(border) == "table" then
			_temp_3 = border[index + 1]
		else
			_temp_3 = ""
		end
		local edge = _temp_3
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
	local _vim_fn_pum_getpos_result_4 = vim.fn.pum_getpos()
	local row = _vim_fn_pum_getpos_result_4.row
	local col = _vim_fn_pum_getpos_result_4.col
	if col == nil then
		col = 0
	end
	local height = _vim_fn_pum_getpos_result_4.height
	if height == nil then
		height = 0
	end
	local width = _vim_fn_pum_getpos_result_4.width
	if width == nil then
		width = 0
	end
	local hasBorder = vim.fn.exists("&pumborder") == 1 and not import("lualib", "_helpers").__TS__ArrayIncludes({"", "none"}, vim.o.pumborder)
	local border = hasBorder and 2 or 0
	if row ~= nil then
		return {top = row, bottom = row + height + border, left = col - 2, right = col + width + 2 + border}
	end
	local _temp_5
	if vim.fn.wildmenumode() == 0 then
		_temp_5 = nil
	else
		_temp_5 = import("lualib", "_helpers").__TS__ObjectAssign({}, cmdline, {top = cmdline.top - 1})
	end
	return _temp_5
end
local function rowsOfLine()
	return math.floor((vim.api.nvim_strwidth(vim.fn.getcmdline()) + 1) / vim.o.columns) + 1
end
function exports.isLineWrapped()
	return rowsOfLine() > math.max(vim.o.cmdheight, 1)
end
local function movedCmdline()
	local _G_package_6 = _G.package
	local loaded = _G_package_6.loaded
	local noice = loaded["noice.config"]
	local _temp_9
	if (noice and noice.is_running) ~= nil and noice.is_running() ~= true then
		_temp_9 = nil
	else
		_temp_9 = vim.g.ui_cmdline_pos
	end
	return _temp_9
end
local function cmdlineBox(menus)
	local _vim_o_10 = vim.o
	local columns = _vim_o_10.columns
	local cmdheight = _vim_o_10.cmdheight
	local lines = _vim_o_10.lines
	local moved = movedCmdline()
	if moved ~= nil then
		local top, left = moved[1] - 1, moved[2]
		local frame = import("lualib", "_helpers").__TS__ArrayFind(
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
	local rows = exports.isLineWrapped() and rowsOfLine() + 1 or math.max(cmdheight, 1)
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
		menus = native == nil and menus or import("lualib", "_helpers").__TS__ArrayConcat(menus, {native}),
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
		return not import("lualib", "_helpers").__TS__ArraySome(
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
	local _around_cmdline_15 = around.cmdline
	local left = _around_cmdline_15.left
	local right = _around_cmdline_15.right
	local whole = fit(around, hint, left, right)
	if whole ~= nil then
		return whole
	end
	local first, last = right, left
	for __, menu in ipairs(around.menus) do
		first, last = math.min(first, menu.left), math.max(last, menu.right)
	end
	local _temp_16
	if first - left > right - last then
		_temp_16 = fit(around, hint, left, first)
	else
		_temp_16 = fit(around, hint, last, right)
	end
	return _temp_16
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/find-paths.ts
modules["completion/find-paths"] = function(import)
local exports = {}
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local _matching = import("completion/matching", "_completion")
local matcherFor = _matching.matcherFor
local matchesOf = _matching.matchesOf
local searchPaths = import("completion/search").searchPaths
function exports.withSlashes(path, slash, files)
	return files.isWindows() and (string.gsub(path, "[/\\]", slash)) or path
end
local function folderOf(path, files)
	local folder = capture(
		path,
		("^.*[" .. import("paths/expand", "_paths").slashesOf(files)) .. "]"
	)
	return folder == "" and files.isWindows() and capture(path, "^%a:") or folder
end
local function entriesLike(path, files, _bindingPattern0)
	local ignoresCase
	ignoresCase = _bindingPattern0.ignoresCase
	local folder = folderOf(path, files)
	local start = string.sub(path, #folder + 1)
	local matcher = matcherFor(start, nil, "prefix", ignoresCase)
	local paths = import("lualib", "_nvim-windows").__TS__ArrayMap(
		import("lualib", "_nvim-windows").__TS__ArrayFilter(
			matchesOf(
				matcher,
				files.list(folder == "" and "." or folder),
				function(it) return it.name end
			),
			function(__, _bindingPattern0)
				local name
				name = _bindingPattern0.name
				return start ~= "" or not startsWith(name, ".")
			end
		),
		function(__, _bindingPattern0)
			local isFolder
			local name
			name = _bindingPattern0.name
			isFolder = _bindingPattern0.isFolder
			return (folder .. name) .. (isFolder and "/" or "")
		end
	)
	if start == ".." then
		paths[#paths + 1] = folder .. "../"
	end
	return paths
end
local function pathsMeantBy(typed, quote, files, habits)
	local expanded = import("paths/expand", "_paths").expandPath(typed, {quote = quote})
	if expanded == nil then
		expanded = typed
	end
	local path = exports.withSlashes(expanded, "/", files)
	local paths = expanded == typed and ({}) or entriesLike(path, files, habits)
	if matches(typed, "^~") and import("lualib", "_nvim-windows").__TS__ArrayIncludes(paths, path .. "/") then
		return {path .. "/"}
	end
	if #paths > 0 then
		return paths
	end
	local isEscaped = quote ~= nil or contains(typed, "\\*") and not files.isWindows()
	local _contains_result_0
	if contains(path, "*") then
		_contains_result_0 = not isEscaped
	else
		_contains_result_0 = habits.ignoresFolderCase
	end
	local maySearch = _contains_result_0
	return maySearch and searchPaths(files, path, habits.ignoresCase) or ({})
end
local function sortPaths(paths, habits)
	local keys = {}
	for __, path in ipairs(paths) do
		local name = habits.sortsWithoutCase and (string.upper(path) .. "/") .. path or path
		keys[path] = (habits.isLast(path) and "1" or "0") .. (string.gsub(name, "/", ""))
	end
	table.sort(
		paths,
		function(one, other) return (keys[one] or "") < (keys[other] or "") end
	)
end
function exports.findPaths(typed, quote, files, habits)
	local typedFolder = folderOf(typed, files)
	local expanded = import("paths/expand", "_paths").expandPath(typedFolder, {quote = quote})
	if expanded == nil then
		return {paths = {}, typedFolder = typedFolder, folder = typedFolder}
	end
	local folder = exports.withSlashes(expanded, "/", files)
	local named = entriesLike(
		folder .. string.sub(typed, #typedFolder + 1),
		files,
		habits
	)
	local all = #named > 0 and named or pathsMeantBy(typed, quote, files, habits)
	local _matches_result_1
	if matches(typed, "^[%%#<]") then
		_matches_result_1 = (import("paths/expand", "_paths").expandPath(typed, {quote = quote}))
	else
		_matches_result_1 = nil
	end
	local meant = _matches_result_1
	local paths = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		all,
		function(__, path) return path == meant or not habits.isIgnored(path) end
	)
	sortPaths(paths, habits)
	return {paths = paths, typedFolder = typedFolder, folder = folder}
end
return exports
end

-- src/cmdparse/completion/paths.ts
modules["completion/paths"] = function(import)
local exports = {}
local spellBare
local host = import("host/current", "_nvim-commands").host
local _strings = import("text/strings", "_nvim-commands")
local endsWith = _strings.endsWith
local matches = _strings.matches
local startsWith = _strings.startsWith
local _find_2Dpaths = import("completion/find-paths")
local findPaths = _find_2Dpaths.findPaths
local withSlashes = _find_2Dpaths.withSlashes
local _matching = import("completion/matching", "_completion")
local matcherFor = _matching.matcherFor
local matchesOf = _matching.matchesOf
local offer = import("completion/offers", "_completion").offer
local _spelling = import("completion/spelling", "_completion")
local spellEscaped = _spelling.spellEscaped
local spellQuoted = _spelling.spellQuoted
function spellBare(offers, slot, text)
	local isOpenFolder = endsWith(text, "\\") and offers.request.after == "" and host.files().isWindows()
	local word = spellEscaped(
		slot,
		isOpenFolder and string.sub(text, 1, -2) or text
	)
	return word ~= nil and isOpenFolder and word .. "\\" or word
end
local MAX_PATH_BYTES = 4096
local function quoteOf(style)
	local _temp_0
	if style == "bare" then
		_temp_0 = nil
	else
		_temp_0 = style
	end
	return _temp_0
end
local function spellPath(offers, slot, forms, readsBack)
	if slot.judge(slot.head .. forms[1]) == "never" then
		return nil
	end
	local _opt_1 = offers.word.quoting
	local styles = {_opt_1 and _opt_1.quote or "bare", "\"", "'"}
	for __, style in ipairs(styles) do
		local quote = quoteOf(style)
		for __, path in ipairs(forms) do
			if readsBack(path, quote) then
				local text = slot.head .. path
				local _temp_3
				if quote == nil then
					_temp_3 = spellBare(offers, slot, text)
				else
					_temp_3 = spellQuoted(offers, slot, text, quote)
				end
				local word = _temp_3
				if word ~= nil then
					return word
				end
			end
		end
	end
	return nil
end
local function offerVariables(offers, slot, typed)
	local names = import("lualib", "_nvim-windows").__TS__ArrayMap(
		host.files().variableNames(),
		function(__, name) return "$" .. name end
	)
	table.sort(names)
	for __, name in ipairs(matchesOf(
		matcherFor(typed, offers.request.habits),
		names,
		function(it) return it end
	)) do
		offer(
			offers,
			spellEscaped(slot, slot.head .. name),
			"value"
		)
	end
end
function exports.offerPaths(offers, slot, rules, typed)
	if #typed > MAX_PATH_BYTES then
		return
	end
	local files = host.files()
	local habits = files.habits()
	local _opt_4 = offers.word.quoting
	local quote = _opt_4 and _opt_4.quote
	if quote == nil and matches(typed, "^%$[%w_]*$") then
		if not import("lualib", "_nvim-windows").__TS__ArraySome(
			files.list("."),
			function(__, _bindingPattern0)
				local name
				name = _bindingPattern0.name
				return startsWith(name, typed)
			end
		) then
			return offerVariables(offers, slot, typed)
		end
	end
	local _findPaths_result_6 = findPaths(typed, quote, files, habits)
	local paths = _findPaths_result_6.paths
	local typedFolder = _findPaths_result_6.typedFolder
	local folder = _findPaths_result_6.folder
	local function written(path)
		return withSlashes(path, habits.slash, files)
	end
	for __, path in ipairs(paths) do
		if not rules.foldersOnly or endsWith(path, "/") then
			local kept = startsWith(path, folder) and typedFolder .. string.sub(path, #folder + 1) or path
			local function readsBack(text, style)
				return not rules.isExpanded or written((import("paths/expand", "_paths").expandPath(text, {quote = style})) or "") == written(path)
			end
			offer(
				offers,
				spellPath(
					offers,
					slot,
					{
						written(kept),
						written(path)
					},
					readsBack
				),
				"value"
			)
		end
	end
end
return exports
end

-- src/cmdparse/completion/search.ts
modules["completion/search"] = function(import)
local exports = {}
local _strings = import("text/strings", "_nvim-commands")
local contains = _strings.contains
local endsWith = _strings.endsWith
local matches = _strings.matches
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
local fitsWildcards = import("completion/matching", "_completion").fitsWildcards
local MAX_FOLDERS = 2000
local function entriesOf(search, folder)
	local entries = search.listed[folder]
	if entries == nil then
		local _search_0, _foldersLeft_1 = search, "foldersLeft"
		local _search_foldersLeft_2 = _search_0[_foldersLeft_1]
		_search_0[_foldersLeft_1] = _search_foldersLeft_2 - 1
		entries = _search_foldersLeft_2 > 0 and search.files.list(folder == "" and "." or folder) or ({})
		search.listed[folder] = entries
	end
	return entries
end
local function isVisible(name, part)
	return not startsWith(name, ".") or startsWith(part, ".")
end
local function withAllBelow(search, tops)
	local folders = import("lualib", "_nvim-windows").__TS__ArraySlice(tops)
	local seen = {}
	for __, folder in ipairs(folders) do
		seen[folder] = true
	end
	for __, folder in ipairs(folders) do
		for __, _value in ipairs(entriesOf(search, folder)) do
			local name = _value.name
			local isFolder = _value.isFolder
			local path = (folder .. name) .. "/"
			if isFolder and isVisible(name, "") and not (seen[path] ~= nil) then
				folders[#folders + 1] = path
			end
		end
	end
	return folders
end
local function step(search, folders, part, isLast)
	if startsWith(part, "**") then
		folders = withAllBelow(search, folders)
	end
	if part == "**" and not isLast then
		return import("lualib", "_nvim-windows").__TS__ArraySlice(folders)
	end
	local isPlain = not isLast and not contains(part, "*") and (not search.ignoresCase or matches(part, "^%.*$") or endsWith(part, ":"))
	if isPlain then
		return import("lualib", "_nvim-windows").__TS__ArrayMap(
			folders,
			function(__, folder) return (folder .. part) .. "/" end
		)
	end
	return import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		folders,
		function(__, folder) return import("lualib", "_nvim-windows").__TS__ArrayMap(
			import("lualib", "_nvim-windows").__TS__ArrayFilter(
				import("lualib", "_nvim-windows").__TS__ArrayFilter(
					entriesOf(search, folder),
					function(__, _bindingPattern0)
						local isFolder
						local name
						name = _bindingPattern0.name
						isFolder = _bindingPattern0.isFolder
						return (isFolder or isLast) and isVisible(name, part)
					end
				),
				function(__, _bindingPattern0)
					local name
					name = _bindingPattern0.name
					return fitsWildcards(name, part, search.ignoresCase)
				end
			),
			function(__, _bindingPattern0)
				local isFolder
				local name
				name = _bindingPattern0.name
				isFolder = _bindingPattern0.isFolder
				return (folder .. name) .. (isFolder and "/" or "")
			end
		) end
	)
end
function exports.searchPaths(files, pattern, ignoresCase)
	local parts = splitAt(
		endsWith(pattern, "*") and pattern or pattern .. "*",
		"/"
	)
	local search = {files = files, ignoresCase = ignoresCase, listed = {}, foldersLeft = MAX_FOLDERS}
	local paths = {""}
	for position, part in ipairs(parts) do
		paths = step(search, paths, part, position == #parts)
	end
	return paths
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
local _arguments = import("nvim/cmdline/arguments", "_nvim-completion")
local argumentsOf = _arguments.argumentsOf
local commandAt = _arguments.commandAt
local _state = import("nvim/cmdline/state", "_nvim-completion")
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
		follower.hint = import("diagnostics/notes", "_reader-plain-options").quietly(
			"hint",
			function() return hintAt(line, cursor) end
		)
	end
	if import("diagnostics/notes", "_reader-plain-options").quietly(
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
	import("diagnostics/notes", "_reader-plain-options").quietly("hint", hideHint)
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
	function(__, name) return vim.keycode(name) end
)
CUT_AT_QUOTE = "Neovim ends this command at \". Quote with ' instead, or type \\\"."
WATCH_MS = 40
keyListener = vim.api.nvim_create_namespace(import("nvim/live", "_definition-slow-lists").ownName("hints"))
local function updateWhenIdle()
	vim.schedule(refresh)
end
function exports.followCmdline()
	stop()
	updateWhenIdle()
	local group = vim.api.nvim_create_augroup(
		import("nvim/live", "_definition-slow-lists").ownName("hints.line"),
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
				import("diagnostics/notes", "_reader-plain-options").quietly("hint", hideHint)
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
	local top, left = import("lualib", "_nvim-windows").__TS__Unpack(vim.api.nvim_win_get_position(window))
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
		_temp_3 = import("lualib", "_nvim-windows").__TS__ObjectAssign({}, cmdline, {top = cmdline.top - 1})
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
		local frame = import("lualib", "_nvim-windows").__TS__ArrayFind(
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
		menus = native == nil and menus or import("lualib", "_nvim-windows").__TS__ArrayConcat(menus, {native}),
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
		return not import("lualib", "_nvim-windows").__TS__ArraySome(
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

-- src/cmdparse/nvim/windows/hint.ts
modules["nvim/windows/hint"] = function(import)
local exports = {}
local _paint = import("nvim/windows/paint", "_nvim-completion")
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
return exports
end

return modules

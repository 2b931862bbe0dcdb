-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- TypeScriptToLua's helpers
modules["lualib"] = function(import)
local function __TS__ArrayMap(self, callbackfn, thisArg)
	local result = {}
	for i = 1, #self do
		result[i] = callbackfn(thisArg, self[i], i - 1, self)
	end
	return result
end

local function __TS__ArrayIncludes(self, searchElement, fromIndex)
	if fromIndex == nil then
		fromIndex = 0
	end
	local len = #self
	local k = fromIndex
	if fromIndex < 0 then
		k = len + fromIndex
	end
	if k < 0 then
		k = 0
	end
	for i = k + 1, len do
		if self[i] == searchElement then
			return true
		end
	end
	return false
end

local function __TS__ObjectAssign(target, ...)
	local sources = {...}
	for i = 1, #sources do
		local source = sources[i]
		if type(source) == "table" then
			for key in pairs(source) do
				target[key] = source[key]
			end
		end
	end
	return target
end

local function __TS__ArraySlice(self, first, last)
	local len = #self
	first = first or 0
	if first < 0 then
		first = len + first
		if first < 0 then
			first = 0
		end
	else
		if first > len then
			first = len
		end
	end
	last = last or len
	if last < 0 then
		last = len + last
		if last < 0 then
			last = 0
		end
	else
		if last > len then
			last = len
		end
	end
	local out = {}
	first = first + 1
	last = last + 1
	local n = 1
	while first < last do
		out[n] = self[first]
		first = first + 1
		n = n + 1
	end
	return out
end

local function __TS__ArrayFilter(self, callbackfn, thisArg)
	local result = {}
	local len = 0
	for i = 1, #self do
		if callbackfn(thisArg, self[i], i - 1, self) then
			len = len + 1
			result[len] = self[i]
		end
	end
	return result
end

local function __TS__ArrayIsArray(value)
	return type(value) == "table" and (value[1] ~= nil or next(value) == nil)
end

local function __TS__ArrayFlatMap(self, callback, thisArg)
	local result = {}
	local len = 0
	for i = 1, #self do
		local value = callback(thisArg, self[i], i - 1, self)
		if __TS__ArrayIsArray(value) then
			for j = 1, #value do
				len = len + 1
				result[len] = value[j]
			end
		else
			len = len + 1
			result[len] = value
		end
	end
	return result
end

local function __TS__ArrayConcat(self, ...)
	local items = {...}
	local result = {}
	local len = 0
	for i = 1, #self do
		len = len + 1
		result[len] = self[i]
	end
	for i = 1, #items do
		local item = items[i]
		if __TS__ArrayIsArray(item) then
			for j = 1, #item do
				len = len + 1
				result[len] = item[j]
			end
		else
			len = len + 1
			result[len] = item
		end
	end
	return result
end

local function __TS__ArrayIndexOf(self, searchElement, fromIndex)
	if fromIndex == nil then
		fromIndex = 0
	end
	local len = #self
	if len == 0 then
		return -1
	end
	if fromIndex >= len then
		return -1
	end
	if fromIndex < 0 then
		fromIndex = len + fromIndex
		if fromIndex < 0 then
			fromIndex = 0
		end
	end
	for i = fromIndex + 1, len do
		if self[i] == searchElement then
			return i - 1
		end
	end
	return -1
end

local function __TS__ArrayFind(self, predicate, thisArg)
	for i = 1, #self do
		local elem = self[i]
		if predicate(thisArg, elem, i - 1, self) then
			return elem
		end
	end
	return nil
end

local function __TS__ArraySome(self, callbackfn, thisArg)
	for i = 1, #self do
		if callbackfn(thisArg, self[i], i - 1, self) then
			return true
		end
	end
	return false
end

local __TS__Unpack = table.unpack or unpack

local function __TS__ArrayFindIndex(self, callbackFn, thisArg)
	for i = 1, #self do
		if callbackFn(thisArg, self[i], i - 1, self) then
			return i - 1
		end
	end
	return -1
end

local function __TS__ArrayPush(self, ...)
	local items = {...}
	local len = #self
	for i = 1, #items do
		len = len + 1
		self[len] = items[i]
	end
	return len
end

local function __TS__ArrayEvery(self, callbackfn, thisArg)
	for i = 1, #self do
		if not callbackfn(thisArg, self[i], i - 1, self) then
			return false
		end
	end
	return true
end

local function __TS__CountVarargs(...)
	return select("#", ...)
end

local function __TS__SparseArrayNew(...)
	local sparseArray = {...}
	sparseArray.sparseLength = __TS__CountVarargs(...)
	return sparseArray
end

local function __TS__SparseArrayPush(sparseArray, ...)
	local args = {...}
	local argsLen = __TS__CountVarargs(...)
	local listLen = sparseArray.sparseLength
	for i = 1, argsLen do
		sparseArray[listLen + i] = args[i]
	end
	sparseArray.sparseLength = listLen + argsLen
end

local function __TS__SparseArraySpread(sparseArray)
	local _unpack = unpack or table.unpack
	return _unpack(sparseArray, 1, sparseArray.sparseLength)
end

local function __TS__ObjectKeys(obj)
	local result = {}
	local len = 0
	for key in pairs(obj) do
		len = len + 1
		result[len] = key
	end
	return result
end

local function __TS__ObjectValues(obj)
	local result = {}
	local len = 0
	for key in pairs(obj) do
		len = len + 1
		result[len] = obj[key]
	end
	return result
end

local function __TS__ArrayUnshift(self, ...)
	local items = {...}
	local numItemsToInsert = #items
	if numItemsToInsert == 0 then
		return #self
	end
	for i = #self, 1, -1 do
		self[i + numItemsToInsert] = self[i]
	end
	for i = 1, numItemsToInsert do
		self[i] = items[i]
	end
	return #self
end

return {
  __TS__ArrayMap = __TS__ArrayMap,
  __TS__ArrayIncludes = __TS__ArrayIncludes,
  __TS__ObjectAssign = __TS__ObjectAssign,
  __TS__ArraySlice = __TS__ArraySlice,
  __TS__ArrayFilter = __TS__ArrayFilter,
  __TS__ArrayFlatMap = __TS__ArrayFlatMap,
  __TS__ArrayConcat = __TS__ArrayConcat,
  __TS__ArrayIndexOf = __TS__ArrayIndexOf,
  __TS__ArrayFind = __TS__ArrayFind,
  __TS__ArraySome = __TS__ArraySome,
  __TS__Unpack = __TS__Unpack,
  __TS__ArrayFindIndex = __TS__ArrayFindIndex,
  __TS__ArrayPush = __TS__ArrayPush,
  __TS__ArrayEvery = __TS__ArrayEvery,
  __TS__SparseArrayNew = __TS__SparseArrayNew,
  __TS__SparseArrayPush = __TS__SparseArrayPush,
  __TS__SparseArraySpread = __TS__SparseArraySpread,
  __TS__ObjectKeys = __TS__ObjectKeys,
  __TS__ObjectValues = __TS__ObjectValues,
  __TS__ArrayUnshift = __TS__ArrayUnshift
}
end

-- src/cmdparse/nvim/windows/help.ts
modules["nvim/windows/help"] = function(import)
local exports = {}
local textOf = import("text/pieces", "_nvim-completion").textOf
local findInvocation = import("nvim/cmdline/ex-syntax", "_nvim-completion").findInvocation
local _paint = import("nvim/windows/paint", "_nvim-completion")
local paint = _paint.paint
local scratchBuffer = _paint.scratchBuffer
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
	local hasLinks = import("lualib").__TS__ArraySome(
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
		import("lualib").__TS__ArrayMap(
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
	local row = import("lualib").__TS__Unpack(vim.api.nvim_win_get_cursor(help.window))
	help.visits[#help.visits].row = row
	return row
end
local function forget()
	current = nil
	vim.api.nvim_del_augroup_by_name(import("nvim/live", "_definition-slow-lists").ownName("help"))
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
			local _opt_3 = help.lines[rememberRow(help)]
			local open = _opt_3 and _opt_3.open
			if open == nil then
				return
			end
			local isLoaded, view = pcall(open)
			if not isLoaded then
				local _importLater_result_notify_8 = import("nvim/notify", "_command").notify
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
		import("lualib").__TS__ObjectAssign({}, config, {style = "minimal"})
	)
	if not isOpen then
		vim.schedule(function() return vim.api.nvim_buf_delete(buffer, {force = true}) end)
		return import("nvim/notify", "_command").notify(
			view.plain(),
			"INFO",
			view.title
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
function exports.openHelp(view)
	if vim.fn.getcmdwintype() == "" then
		return open(view)
	end
	vim.cmd("quit")
	vim.schedule(function() return open(view) end)
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____paint = require("cmdparse.nvim.paint")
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

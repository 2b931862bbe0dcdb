-- Lines of the current buffer.
local M = {}

---@class tidy.Range
---@field line1? integer The first line. The default is 1.
---@field line2? integer The last line. The default is the buffer's last.

---@param range tidy.Range
---@return string[]
function M.get(range)
  return vim.api.nvim_buf_get_lines(0, (range.line1 or 1) - 1, range.line2 or -1, true)
end

---@param range tidy.Range
---@param lines string[]
function M.set(range, lines)
  vim.api.nvim_buf_set_lines(0, (range.line1 or 1) - 1, range.line2 or -1, true, lines)
end

---@param line string
---@param text string
---@param ignores_case? boolean
---@return boolean
function M.has(line, text, ignores_case)
  local fold = ignores_case and vim.fn.tolower or tostring
  return fold(line):find(fold(text), 1, true) ~= nil
end

return M

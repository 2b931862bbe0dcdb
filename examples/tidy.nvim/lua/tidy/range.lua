-- The lines that a :Tidy command was given.
local M = {}

function M.get(data)
  return vim.api.nvim_buf_get_lines(0, data.options.line1 - 1, data.options.line2, true)
end

function M.set(data, lines)
  vim.api.nvim_buf_set_lines(0, data.options.line1 - 1, data.options.line2, true, lines)
end

function M.report(data, verb, count)
  if not data.namespace.quiet then
    vim.notify(("%s %d %s."):format(verb, count, count == 1 and "line" or "lines"))
  end
end

return M

local range = require("tidy.range")

local M = {}

local saved = {}

function M.choices()
  local choices = {}
  for name, lines in vim.spairs(saved) do
    table.insert(choices, { value = name, help = lines[1] })
  end
  return choices
end

function M.save(data)
  saved[data.namespace.name] = range.get(data)
  range.report(data, "Saved", #saved[data.namespace.name])
end

function M.put(data)
  vim.api.nvim_put(saved[data.namespace.name], "l", true, false)
  range.report(data, "Put", #saved[data.namespace.name])
end

function M.remove(data)
  range.report(data, "Forgot", #saved[data.namespace.name])
  saved[data.namespace.name] = nil
end

return M

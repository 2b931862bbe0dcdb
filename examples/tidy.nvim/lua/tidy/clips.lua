-- Lines that are kept under a name until Neovim exits.
local M = {}

---@type table<string, string[]>
M.saved = {}

---@return cmdparse.Choice[]
function M.choices()
  local choices = {}
  for name, lines in vim.spairs(M.saved) do
    table.insert(choices, { value = name, help = lines[1] })
  end
  return choices
end

return M

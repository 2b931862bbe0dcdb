-- `:checkhealth tidy`.
local M = {}

function M.check()
  vim.health.start("tidy")
  if vim.fn.has("nvim-0.10") == 1 then
    vim.health.ok("Neovim is 0.10 or later")
  else
    vim.health.error("Neovim 0.10 or later is needed")
  end
  local is_installed, cmdparse = pcall(require, "cmdparse")
  if is_installed and cmdparse.fail then
    vim.health.ok("cmdparse 1.1 or later is installed")
  else
    return vim.health.error("cmdparse 1.2 or later is needed for :Tidy", "Install it as you did this plugin.")
  end
  if pcall(cmdparse.run, { execute = function() end }, "") then
    vim.health.ok("It takes a table as a command, as 1.2 does")
  else
    vim.health.error("cmdparse 1.2 or later is needed for :Tidy", "Update it.")
  end
end

return M

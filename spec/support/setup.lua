-- Runs once, before the specs.
assert(vim, "The specs run inside Neovim: start busted from the top of the checkout.")

-- Specs change the working folder, so nothing may be looked up from it later.
local root = vim.fn.getcwd()
vim.env.CMDPARSE_ROOT = root
package.path = root .. "/?.lua;" .. package.path

-- The plugins for Lua, Markdown and help files start Treesitter, and this Neovim may have no parsers.
vim.cmd("filetype plugin off")

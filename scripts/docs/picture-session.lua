-- The Neovim in doc/screen.svg: the README's first command, and nvim-cmp with our source.
vim.opt.runtimepath:prepend({ vim.fn.getcwd(), vim.env.PLUGINS .. "/nvim-cmp" })
vim.cmd.runtime("plugin/cmp.lua")
assert(loadstring(assert(io.open("README.md")):read("*a"):match("```lua\n(.-)```")))()

-- Set, since what Neovim detects depends on the terminal.
vim.o.termguicolors = true
vim.o.background = "dark"

-- Neovim's default scheme leaves most of these grey, and its other schemes differ between versions.
-- Most of the colours are Catppuccin Mocha's.
for group, colours in pairs({
  Normal = { fg = "#cdd6f4", bg = "#181825" },
  NormalFloat = { fg = "#cdd6f4", bg = "#242438" },
  FloatBorder = { fg = "#7f849c", bg = "#242438" },
  FloatTitle = { fg = "#89b4fa", bg = "#242438", bold = true },
  Pmenu = { fg = "#cdd6f4", bg = "#383a52" },
  LspSignatureActiveParameter = { fg = "#181825", bg = "#89b4fa" },
  Title = { fg = "#89b4fa", bold = true },
  Statement = { fg = "#cba6f7" },
  Identifier = { fg = "#94e2d5" },
  Constant = { fg = "#fab387" },
  String = { fg = "#a6e3a1" },
  Comment = { fg = "#9ca3bf" },
}) do
  vim.api.nvim_set_hl(0, group, colours)
end

local cmp = require("cmp")
cmp.register_source("cmdparse", require("cmdparse.cmp"))
cmp.setup.cmdline(":", { sources = { { name = "cmdparse" } } })

vim.bo.buftype = "nofile"
vim.wo.number = true
vim.o.laststatus = 0
vim.o.ruler = false
vim.opt.fillchars = { eob = " " }
vim.api.nvim_buf_set_lines(0, 0, -1, false, { "pear", "apple", "fig", "prickly pear" })

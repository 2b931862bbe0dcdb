-- `make demo` at a terminal: the example plugin, with a buffer to try it on.
vim.opt.runtimepath:prepend({ vim.fn.getcwd(), vim.fn.getcwd() .. "/examples/tidy.nvim" })
vim.cmd.runtime("plugin/tidy.lua")

vim.bo.buftype = "nofile"
vim.wo.number = true
vim.api.nvim_buf_set_lines(0, 0, -1, false, {
  "cmdparse, with its example plugin. Things to try:",
  "",
  "  :Tidy <Tab>              subcommands, then options and values; or <CR>, for a menu",
  "  :Tidy --help             the help window; <CR> opens a subcommand",
  "  :Tidy drop pear          a preview of the lines that would go",
  "  :11,$Tidy sort --unique  a range",
  "  :11,12Tidy clip save 'my fruit', then :Tidy clip put <Tab>",
  "  :Tidy sort --by=lenght   a mistake",
  "  :q                       leave",
  "",
  "pear",
  "apple",
  "fig",
  "apple",
  "prickly pear",
})

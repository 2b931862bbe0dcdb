-- All that runs at start-up. The rest of the plugin loads when it is first used.
require("cmdparse").create_user_command(function()
  return require("tidy.command")
end, "Tidy", { range = "%", preview = true, hints = true, desc = "Sort, filter and keep lines." })

-- No key is taken: a user maps their own to these.
vim.keymap.set("n", "<Plug>(TidySort)", function()
  require("tidy").sort()
end, { desc = "Sort the buffer's lines" })

vim.keymap.set("n", "<Plug>(TidyDropWord)", function()
  require("tidy").drop(vim.fn.expand("<cword>"))
end, { desc = "Delete the lines that have the word under the cursor" })

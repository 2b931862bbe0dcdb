-- `make demo` with no terminal: types at the example plugin, and prints what happens.
vim.opt.runtimepath:prepend(vim.fn.getcwd() .. "/examples/tidy.nvim")
vim.cmd.runtime("plugin/tidy.lua")

local function say(text)
  io.write(vim.trim(text), "\n")
end
vim.notify = say

local function run(line)
  io.write("\n:", line, "\n")
  vim.cmd(line)
end

local function complete(line)
  io.write("\n:", line, "<Tab>\n")
  say(table.concat(vim.fn.getcompletion(line, "cmdline"), "  "))
end

local function show_buffer()
  say("The buffer: " .. table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), " / "))
end

vim.api.nvim_buf_set_lines(0, 0, -1, false, { "pear", "apple", "fig", "apple" })
show_buffer()
run("Tidy sort --unique")
show_buffer()
run("1,2Tidy clip save 'my fruit'")
complete("Tidy ")
complete("Tidy sort --by=")
complete("Tidy clip put ")
run("Tidy sort --by=lenght")
run("Tidy --help")
run("Tidy sort --help")

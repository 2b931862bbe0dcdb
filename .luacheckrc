std = "luajit"
globals = { "vim" }
max_line_length = 120
exclude_files = { "examples/wordcount.nvim/lua", "examples/wordcount.nvim/node_modules" }
files[".busted"] = { globals = { "arg" } }
files["spec"] = { std = "+busted" }
files["scripts/build"] = { ignore = { "211", "231" } } -- The build appends the code that uses these.

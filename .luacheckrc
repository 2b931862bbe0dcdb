std = "luajit"
globals = { "vim" }
max_line_length = 120
files[".busted"] = { globals = { "arg" } }
files["spec"] = { std = "+busted" }

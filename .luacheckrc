std = "luajit"
globals = { "vim" }
max_line_length = 120
files[".busted"] = { globals = { "arg" } }
files["spec"] = { std = "+busted" }
files["scripts/build"] = { ignore = { "211", "231" } } -- The build appends the code that uses these.

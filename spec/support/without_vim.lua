-- Uses the core with no `vim`, in any Lua from 5.1 on. The library must be on package.path.
local cmdparse = require("cmdparse")

local parser = cmdparse.ParameterParser.new({
  name = "tool",
  allow_abbreviations = true,
  parameters = {
    { "words", nargs = "+" },
    { "--times", type = "integer", default = 1 },
    { "--mode", choices = { "two words", "fast" }, requires = { "--times" } },
    { "--out", type = "file", complete = "buffer" },
    { "--in", type = "directory" },
    { "--pair", nargs = 2, type = "number", hlep = "an unknown key" },
  },
  execute = function(data)
    print(table.concat(data.namespace.words, "+"):rep(data.namespace.times), data.namespace.out)
  end,
})

print(cmdparse.run(parser, { "a b", "c", "--tim", "2", "--out=~/x" }))
print(table.concat(parser:get_completion("x --mode=t"), " "))
print(#parser:get_completion("x --out=") + #parser:get_completion("x --in="))
print(select(2, parser:parse("ñ日本😊e\204\129 --times 1 --mode fats")).message)
print((select(2, parser:parse("x --pair 1")).message:match("[^\n]*")))
print(cmdparse.run(parser, "--out % x"))
cmdparse.run(parser, "--help")
print(#require("cmdparse.doc").vimdoc(parser) > 0, #require("cmdparse.doc").markdown(parser) > 0)

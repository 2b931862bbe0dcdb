local define = require("spec.support.define")

describe("a separator #grammar", function()
  local parser = define.parser({ "--only", separator = ",", choices = { "lua", "vim", "a b", "x,y" } })

  it("makes a list of one word", function()
    assert.same({ only = { "lua", "vim" } }, parser:parse_arguments("--only=lua,vim"))
    assert.same({ only = { "lua" } }, parser:parse_arguments("--only lua"))
    assert.same({ only = {} }, parser:parse_arguments("--only ''"))
  end)

  it("is plain text, and each item is converted", function()
    local numbers = define.parser({ "n", separator = "..", type = "number", nargs = "+" })
    assert.same({ n = { 1.5, 2, 3 } }, numbers:parse_arguments("1.5..2 3"))
  end)

  it("gives a list for each use with append, and one with extend", function()
    for action, expected in pairs({ append = { { "a", "b" }, { "c" } }, extend = { "a", "b", "c" } }) do
      assert.same(
        { t = expected },
        define.parser({ "-t", separator = ",", action = action }):parse_arguments("-t a,b -t c")
      )
    end
  end)

  it("names the wrong item", function()
    assert.matches('^Invalid value "vin" for %-%-only%. Did you mean "vim"%?', define.cause(parser, "--only=lua,vin,x"))
  end)

  it("completes the last item, without those already there", function()
    assert.same({ "--only=lua,vim", '--only="lua,a b"', [[--only=lua,x\,y]] }, parser:get_completion("--only=lua,"))
    assert.same({ "vim,lua" }, parser:get_completion("--only vim,l"))
  end)

  it("shows a function the items before", function()
    local choices, calls = define.recorder({ "a" })
    define.parser({ "list", separator = ",", choices = choices }):get_completion("a,b,c")
    assert.same({ "c", { list = { "a", "b" } } }, { calls[1].current_value, calls[1].namespace })
  end)

  it("is in the help", function()
    assert.equal("Usage: Foo [-t T[,...]] [--help]", define.parser({ "-t", separator = "," }):get_concise_help())
  end)

  it("is part of an item after an odd backslash", function()
    local tags = define.parser({ "t", separator = "," })
    for typed, items in pairs({
      [ [[a\,b,c]] ] = { "a,b", "c" },
      [ [[a\\,b\\\,c\\]] ] = { [[a\]], [[b\,c\\]] },
      [ [[a\b,c]] ] = { [[a\b]], "c" },
    }) do
      assert.same(items, tags:parse_arguments(typed).t)
      assert.same(items, tags:parse_arguments("'" .. typed .. "'").t)
      assert.same(items, tags:parse_arguments({ typed }).t)
    end
  end)

  it("cannot be escaped if it is white space or backslashes", function()
    assert.same({ [[a\]], "b" }, define.parser({ "t", separator = " " }):parse_arguments([['a\ b']]).t)
    assert.same({ "a", "", "b" }, define.parser({ "t", separator = "\\" }):parse_arguments([[a\\b]]).t)
  end)

  it("is escaped in a candidate", function()
    assert.same({ [[x\,y]] }, parser:get_completion([[--only x\,]]))
    assert.same({ only = { "x,y" } }, parser:parse_arguments([[--only x\,y]]))
  end)

  it("is escaped in a suggestion", function()
    assert.matches([[Did you mean "x\,y"?]], define.cause(parser, [[--only x\,z]]), 1, true)
  end)

  it("does not split a bare word, or an item of a table", function()
    local both = define.parser(
      { "opts", nargs = "key=value", type = "literal" },
      { "v.tags=", separator = ",", bare = true, choices = { "a,b", "c" } }
    )
    assert.same({ "a,b" }, both:parse_arguments("a,b")["v.tags"])
    assert.same({ "a,b", "c" }, both:parse_arguments('v={ tags = { "a,b", c } }')["v.tags"])
  end)
end)

local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local cause = define.cause

describe("key=value #grammar", function()
  local parser = define.parser({ "picker", required = false }, { { "cwd=", "--cwd" } }, { "hidden=", type = "boolean" })

  it("is an option, which may share a parameter with dashed names", function()
    assert.same({ cwd = "a b", hidden = false }, parser:parse_arguments('hidden=no cwd="a b"'))
    assert.same({ cwd = "x=y" }, parser:parse_arguments("--cwd x=y"))
    assert.equal("cwd=/--cwd can be given only once.", cause(parser, "cwd=a --cwd b"))
    assert.equal('cwd= needs a value. For an empty one, write cwd="".', cause(parser, "x cwd="))
    assert.equal('cwd= needs a value. Did you mean "cwd=x"?', cause(parser, "cwd= x"))
  end)

  it("is a plain value if it is undeclared, quoted or has no =", function()
    for text, value in pairs({ ["a=b"] = "a=b", ["'cwd=x'"] = "cwd=x", cwd = "cwd" }) do
      assert.same({ picker = value }, parser:parse_arguments(text))
    end
  end)

  it("is suggested for a mistyped key that nothing takes", function()
    assert.matches('Did you mean "hidden="?', cause(parser, "files hiden=true"), 1, true)
    local nested = define.command({ parameters = { { "cwd=" } }, subcommands = { { "go" } } })
    assert.matches('Did you mean "cwd="?', cause(nested, "cdw=x"), 1, true)
  end)

  it("completes its name and its values", function()
    assert.same({ "cwd=", "hidden=", "--help" }, parser:get_completion(""))
    assert.same({ "hidden=true", "hidden=false" }, parser:get_completion("hidden="))
  end)

  it("is written with no space in the help", function()
    assert.equal("Usage: Foo [PICKER] [cwd=CWD] [hidden=HIDDEN] [--help]", parser:get_concise_help())
    assert.matches("    cwd= --cwd CWD\n    hidden=HIDDEN\n", parser:get_full_help(), 1, true)
  end)
end)

describe("the default of PAIRS #grammar", function()
  local default = { list = { "a", "b" }, win = { side = "left" } }
  local parser = define.parser({ "opts", nargs = cmdparse.PAIRS, type = "literal", default = default })

  it("fills the gaps of a typed table", function()
    assert.same({ side = "left", size = 1 }, parser:parse_arguments("win.size=1").opts.win)
  end)

  it("is not merged if either side is a list", function()
    assert.same({ "x" }, parser:parse_arguments("list={ x }").opts.list)
    assert.same({ n = 1 }, parser:parse_arguments("list={ n = 1 }").opts.list)
    assert.same({ "x" }, parser:parse_arguments("win={ x }").opts.win)
  end)
end)

describe("a declared key under allow_repeats #grammar", function()
  local parameters = { { "opts", nargs = cmdparse.PAIRS }, { "win=", type = "literal", default = 0 } }
  local parser = define.command({ allow_repeats = true, parameters = parameters })

  it("counts as not typed once a pair has made a table of its value", function()
    assert.same({ win = 0, opts = { win = { size = "2" } } }, parser:parse_arguments("win=1 win.size=2"))
  end)
end)

describe("the table of pairs that a choices function sees on a long line #grammar", function()
  it("has at least the first half of the pairs", function()
    local seen
    local function choices(data)
      seen = vim.tbl_count(data.namespace.opts)
      return { "x" }
    end
    local words = {}
    for index = 1, 150 do
      words[index] = ("k%d=x"):format(index)
    end
    define.parser({ "opts", nargs = cmdparse.PAIRS, choices = choices }):parse_arguments(words)
    assert.is_true(seen >= 75 and seen < 150, seen)
  end)
end)

local define = require("spec.support.define")
local cause, switch = define.cause, define.switch

describe("abbreviations #grammar", function()
  local function build(allowed)
    return define.command({
      allow_abbreviations = allowed,
      parameters = { { { "--color", "--colour" } }, { "--count" }, { "--co" }, { "--secret", hidden = true } },
      subcommands = {
        { "start", parameters = { switch("--wrap", { negatable = true }) } },
        { "stop", aliases = { "halt" } },
        { "sleep", hidden = true },
      },
    })
  end
  local parser = build(true)

  it("are off by default", function()
    assert.matches("^Unknown option", cause(build(nil), "--col x"))
    assert.matches("^Unknown subcommand", cause(build(nil), "sta"))
  end)

  it("select by a unique prefix, here and below", function()
    assert.same({ namespace = { color = "x", wrap = false }, path = { "start" } }, (parser:parse("--col=x sta --no")))
    assert.same({ "stop" }, parser:parse("ha").path)
  end)

  it("give way to an exact name", function()
    assert.same({ co = "x" }, parser:parse_arguments("--co x"))
  end)

  it("list the matches of an ambiguous prefix", function()
    assert.equal('"--c" is ambiguous: it could be --co, --color or --count.', cause(parser, "--c x"))
    assert.equal('"s" is ambiguous: it could be start or stop.', cause(parser, "s"))
    assert.equal("ambiguous_name", select(2, parser:parse("s")).kind)
  end)

  it("are ambiguous even where a positional could take the word", function()
    local mixed = build(true)
    mixed:add_parameter({ "files", nargs = "*" })
    assert.matches("is ambiguous", cause(mixed, "st"))
  end)

  it("do not reach what is hidden", function()
    assert.matches("^Unknown option", cause(parser, "--sec x"))
    assert.matches("^Unknown subcommand", cause(parser, "sl"))
  end)

  it("are followed by completion and help", function()
    assert.same({ "--wrap", "--help" }, parser:get_completion("sta "))
    assert.same({ "--co=", "--count=" }, parser:get_completion("--col x --c"))
    assert.matches("^Usage: Foo start ", parser:get_concise_help("sta"))
  end)

  it("do not take a quoted value, which is how such a value is offered", function()
    local mixed = define.command({
      allow_abbreviations = true,
      parameters = { { "a", nargs = "?", choices = { "st" } } },
      subcommands = { { "start" } },
    })
    assert.same({ '"st"', "start" }, mixed:get_completion("s"))
    assert.same({ a = "st" }, mixed:parse_arguments('"st"'))
  end)
end)

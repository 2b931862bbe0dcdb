local REMAINDER = require("cmdparse").REMAINDER
local define = require("spec.support.define")
local cause = define.cause

describe("the remainder #core", function()
  local parser = define.parser({ "who" }, { "-q", action = "count" }, { "text", nargs = REMAINDER })

  it("is empty when absent", function()
    assert.same({ who = "me", text = "" }, parser:parse_arguments("me"))
    assert.same({ who = "me", text = "" }, parser:parse_arguments("me --  "))
  end)

  it("is raw, trimmed text after --", function()
    assert.same(
      { who = "me", text = [[-q  "a\ --help -- à]] },
      parser:parse_arguments([[me --  -q  "a\ --help -- à  ]])
    )
  end)

  it("starts at the first value that nothing else takes", function()
    assert.same({ who = "me", q = 1, text = [['tis -q]] }, parser:parse_arguments([[me -q 'tis -q]]))
  end)

  it("takes the words that are too few for an optional positional", function()
    local at, rest = { "at", nargs = 2, required = false }, { "rest", nargs = REMAINDER }
    assert.same({ who = "me", rest = "hi" }, define.parser(at, { "who" }, rest):parse_arguments("me hi"))
    assert.same({ rest = "'hi" }, define.parser(at, rest):parse_arguments("'hi"))
    assert.equal("at needs 2 values, but got 1.", cause(define.parser({ "at", nargs = 2 }, rest), "hi"))
  end)

  it("mentions -- for an unknown option before it", function()
    assert.equal('Unknown option "-la". To pass it as text, put -- before it.', cause(parser, "me -la x"))
  end)

  it("does not hide --help after an unknown option", function()
    assert.is_function(parser:parse_arguments("me --nope x --help").execute)
  end)

  it("may be required or have a default", function()
    local required = define.parser({ "text", nargs = REMAINDER, required = true })
    assert.equal("Missing required argument text.", cause(required, "--"))
    assert.same({ text = "hi" }, define.parser({ "text", nargs = REMAINDER, default = "hi" }):parse_arguments(""))
  end)

  it("belongs to the nearest parser on the path that has one", function()
    local nested = define.command({
      parameters = { { "outer", nargs = REMAINDER } },
      subcommands = { { "plain" }, { "own", parameters = { { "inner", nargs = REMAINDER } } } },
    })
    assert.same({ outer = "a b" }, nested:parse_arguments("plain -- a b"))
    assert.same({ outer = "", inner = "a b" }, nested:parse_arguments("own -- a b"))
    assert.matches("^Unknown subcommand", cause(nested, "a b"))
    assert.matches("put -- before it", cause(nested, "plain a"), 1, true)
  end)

  it("joins ready-split words with spaces", function()
    assert.equal([[a b "c]], parser:parse_arguments({ "me", "a b", '"c' }).text)
  end)

  it("is not completed", function()
    assert.same({}, parser:get_completion("me -- "))
    assert.same({}, parser:get_completion("me some -"))
    assert.same({ "-q", "--help" }, parser:get_completion("me "))
  end)

  it("ends the usage line", function()
    assert.equal("Usage: Foo WHO [-q] [--help] [-- TEXT]", parser:get_concise_help())
  end)
end)

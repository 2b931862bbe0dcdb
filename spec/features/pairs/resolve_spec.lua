local cmdparse = require("cmdparse")
local define = require("spec.support.define")

describe("resolve #grammar", function()
  local SHARED = { size = 1 }
  local asked
  local function resolve(word)
    table.insert(asked, word)
    if word == "raise" then
      error("no such thing")
    end
    return ({ ["level.HIGH"] = 1, off = false, shared = SHARED })[word], word == "bad" and "it is bad" or nil
  end
  local parser = define.parser(
    { "opts", nargs = cmdparse.PAIRS, type = "literal", resolve = resolve, default = { w = { more = 2 } } },
    { "win.type=", choices = { "bad", "off" } }
  )

  before_each(function()
    asked = {}
  end)

  it("gets each unquoted word that would be a string, but no key's name", function()
    local opts = parser:parse_arguments("a=level.HIGH b='off' c={ off, off = low, 'q' } w={ [level.HIGH] = 2 }").opts
    assert.same({ a = 1, b = "off", c = { false, "q", off = "low" }, w = { 2 } }, opts)
    assert.same({ "level.HIGH", "off", "low", "level.HIGH" }, asked)
  end)

  it("gives a table that is neither copied nor merged into", function()
    assert.equal(SHARED, parser:parse_arguments("w=shared").opts.w)
    assert.equal("conflict", select(2, parser:parse("w=shared w.more=3")).kind)
    assert.same({ size = 1 }, SHARED)
  end)

  it("refuses a word by raising, or with a reason", function()
    assert.equal('Invalid value "raise" for a=: no such thing.', define.cause(parser, "a=raise"))
    local _, failure = parser:parse("a={ 1, bad }")
    assert.matches('^Invalid value "bad" for a=: it is bad%.', failure.message)
    assert.same({ "invalid_value", 8 }, { failure.kind, failure.range.start_column })
  end)

  it("leaves the text to choices and to declared keys", function()
    assert.same({ type = "bad", a = false }, parser:parse_arguments("win={ type = bad, a = off }").opts.win)
    local listed = define.parser({ "a", type = "literal", choices = { "off" }, resolve = resolve })
    assert.same({ a = false }, listed:parse_arguments("off"))
  end)

  it("is only for a literal", function()
    assert.error_matches(function()
      define.parser({ "a", resolve = resolve })
    end, 'resolve is for type = "literal"')
  end)
end)

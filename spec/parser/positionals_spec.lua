local define = require("spec.support.define")
local cause = define.cause

describe("positionals #core", function()
  local function parser_with(...)
    return define.parser({ "-f", action = "count" }, ...)
  end
  local function parse(parser, text)
    local namespace = parser:parse_arguments(text)
    namespace.f = nil
    return namespace
  end

  it("start with a letter, a digit, _ or a non-ASCII character, and take words in order", function()
    local parser = parser_with({ "a" }, { "1st" }, { "_b" }, { "ñ" })
    assert.same({ a = "w", ["1st"] = "x", _b = "y", ["ñ"] = "z" }, parse(parser, "w x -f y z"))
    assert.equal("Missing required argument _b.", cause(parser, "w x"))
  end)

  it("are optional with a default, count *, nargs * or required = false", function()
    local parser = parser_with({ "a", default = false }, { "b", required = false }, { "c", nargs = "*" })
    assert.same({ a = false, c = {} }, parse(parser, ""))
    assert.same({}, parse(parser_with({ "a", count = "*" }), ""))
    assert.same({ a = { "x" } }, parse(parser_with({ "a", nargs = "*", default = { "x" } }), ""))
  end)

  it("leave enough for the required ones after them", function()
    local parser = parser_with({ "a", required = false }, { "b", nargs = "+" }, { "c", nargs = 2 })
    assert.same({ b = { "1" }, c = { "2", "3" } }, parse(parser, "1 2 3"))
    assert.same({ a = "1", b = { "2", "3" }, c = { "4", "5" } }, parse(parser, "1 2 3 4 5"))
    assert.equal("c needs 2 values, but got 1.", cause(parser, "1 2"))
  end)

  it("pass over an optional group that the words cannot fill", function()
    local parser = parser_with({ "pair", nargs = 2, required = false }, { "last" })
    assert.same({ last = "1" }, parse(parser, "1"))
    assert.equal('Unexpected argument "2". To give last several words, quote them.', cause(parser, "1 2"))
  end)

  it("end a list at an option if the rest fits", function()
    local parser = parser_with({ "list", nargs = "+" }, { "last", required = false })
    assert.same({ list = { "a", "b" }, last = "c" }, parse(parser, "a b -f c"))
    assert.same({ list = { "a", "b", "c" } }, parse(parser, "a -f b c"))
    assert.same({ list = { "a", "b" }, last = "c" }, parse(parser, "a -f b -f c"))
  end)

  it("go on with a list if the rest does not fit exactly", function()
    local parser = parser_with({ "list", nargs = "+" }, { "pair", nargs = 2, required = false })
    assert.same({ list = { "a", "b" } }, parse(parser, "a -f b"))
    assert.same({ list = { "a" }, pair = { "b", "c" } }, parse(parser, "a -f b c"))
  end)

  it("start the next group at an option, with append and uses left", function()
    local parser = parser_with({ "groups", nargs = "+", count = 2, action = "append" })
    assert.same({ groups = { { "a", "b" }, { "c", "d" } } }, parse(parser, "a b -f c -f d"))
    assert.same({ groups = { { "a", "b" }, { "c" } } }, parse(parser, "a b c"))
    assert.equal("groups must be given 2 times, but got 1.", cause(parser, "a"))
  end)

  it("repeat by count", function()
    local parser = parser_with({ "points", nargs = 2, count = "+", action = "append" })
    assert.same({ points = { { "1", "2" }, { "3", "4" } } }, parse(parser, "1 2 3 4"))
    assert.equal("points needs 2 values, but got 1.", cause(parser, "1 2 3"))
  end)

  it("refuse a word too many", function()
    assert.equal(
      'Unexpected argument "y": Foo takes only 1 argument. To give a several words, quote them.',
      cause(parser_with({ "a" }), "x y")
    )
    assert.equal('Unexpected argument "x": Foo takes no positional arguments.', cause(parser_with(), "x"))
  end)

  it("offer a value only where a whole use could hold it", function()
    local parser = define.parser(
      { "a", nargs = 2, required = false, choices = { "x" } },
      { "b", nargs = 2, required = false, choices = { "y" } }
    )
    assert.same({ "x", "--help" }, parser:get_completion(""))
    assert.same({ "y", "--help" }, parser:get_completion("x x "))
  end)
end)

describe("a list that must occur several times #core", function()
  local function parser_with(count)
    local list = { "lists", nargs = "+", count = count, action = "append", required = true }
    return define.parser(list, define.switch("-v"))
  end

  it("keeps one word for each occurrence that is still required", function()
    assert.same({ { "a" }, { "b" } }, parser_with(2):parse_arguments("a b").lists)
    assert.same({ { "a", "b" }, { "c" } }, parser_with(2):parse_arguments("a b c").lists)
    assert.same({ { "a" }, { "b", "c" }, { "d" } }, parser_with(3):parse_arguments("a -v b c d").lists)
  end)

  it("is rejected with one word too few", function()
    assert.equal("lists must be given 3 times, but got 2.", define.cause(parser_with(3), "a b"))
  end)
end)

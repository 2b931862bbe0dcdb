local define = require("spec.support.define")
local cause, parser_with, switch = define.cause, define.parser, define.switch

describe("options #core", function()
  it("may start with any sign", function()
    local parser = parser_with({ "--foo" }, { "-f" }, { "++bar" }, { "-long" }, { "@x" }, { "--😊" }, { "-?" })
    assert.same(
      { foo = "1", f = "2", bar = "3", long = "4", x = "5", ["😊"] = "6", ["?"] = "7" },
      parser:parse_arguments("--foo 1 -f=2 ++bar=3 -long 4 @x 5 --😊 6 -? 7")
    )
  end)

  it("store under their first name or their destination, without the prefix", function()
    local parser = parser_with({ { "-o", "--out" } }, { "--dry-run" }, { "--in", destination = "--source" })
    assert.same({ o = "a", ["dry-run"] = "b", source = "c" }, parser:parse_arguments("--out a --dry-run b --in c"))
  end)

  it("are tried by exact name before a cluster", function()
    local parser = parser_with({ "-ab", action = "count" }, { "-a", action = "count" }, { "-b", action = "count" })
    assert.same({ ab = 1 }, parser:parse_arguments("-ab"))
    assert.same({ a = 1, b = 1 }, parser:parse_arguments("-ba"))
  end)

  it("cluster, and the last may take a value", function()
    local parser = parser_with({ "-v", action = "count" }, { "-é", action = "count" }, { "-n" })
    assert.same({ v = 2, ["é"] = 1, n = "x" }, parser:parse_arguments("-vévn x"))
    assert.same({ v = 1, n = "v" }, parser:parse_arguments("-vnv"))
    assert.same({ v = 1, n = "a b" }, parser:parse_arguments('-vn="a b"'))
    assert.same({ n = "k=v" }, parser:parse_arguments("-nk=v"))
    assert.equal('-v takes no value, but got "1".', cause(parser, "-vv=1"))
  end)

  it("may be any one character, but not a lead byte with other text after it", function()
    local parser = parser_with({ "-ÿ", action = "count" }, { "-À", action = "count" }, { "-\195" })
    assert.same({ ["ÿ"] = 2, ["À"] = 1 }, parser:parse_arguments("-ÿÀÿ"))
    assert.same({ ["\195"] = "x" }, parser:parse_arguments("-\195x"))
    assert.same({ ["\195"] = "é" }, parser:parse_arguments("-\195é"))
  end)

  it("leave signs and negative numbers to be values", function()
    local parser = parser_with({ "words", nargs = "*" }, { "+x" }, { "--n" })
    assert.same(
      { words = { "-", "+", "-1", "-.5", "-2h", "+3", "@y" }, n = "-4" },
      parser:parse_arguments("- + -1 -.5 -2h +3 @y --n -4")
    )
  end)

  it("are unknown after + only where a + option is declared", function()
    assert.same({ a = "+y" }, parser_with({ "a" }):parse_arguments("+y"))
    assert.matches('^Unknown option "%+y"', cause(parser_with({ "a" }, { "++enc" }), "+y"))
  end)

  it("never take another option as their value", function()
    local parser = parser_with({ "--name" }, switch("-f"))
    assert.equal('--name needs a value before "-f".', cause(parser, "--name -f"))
    assert.equal('--name needs a value before "--".', cause(parser, "--name -- x"))
    assert.same({ name = "-f", f = false }, parser:parse_arguments("--name=-f"))
    assert.same({ name = "-f", f = false }, parser:parse_arguments("--name '-f'"))
  end)

  it("tell a lacking value from an empty one", function()
    local parser = parser_with({ "--name" }, { "rest", nargs = "*" })
    assert.equal("--name needs a value.", cause(parser, "x --name="))
    assert.equal('--name needs a value. Did you mean "--name=x"?', cause(parser, "--name= x"))
    assert.same({ name = "", rest = {} }, parser:parse_arguments('--name=""'))
  end)

  it("end at --", function()
    assert.same({ words = { "-x", "--", "-h" } }, parser_with({ "words", nargs = "+" }):parse_arguments("-- -x -- -h"))
  end)

  it("give a list for more than one value, * and +", function()
    local parser = parser_with({ "--two", nargs = 2 }, { "--any", nargs = "*" }, { "--some", nargs = "+" })
    assert.same({ two = { "a", "b" }, any = {}, some = { "c" } }, parser:parse_arguments("--two a b --any --some c"))
    assert.same({ any = { "a" }, some = { "b" } }, parser:parse_arguments("--any=a --some=b"))
    assert.equal("--some needs at least 1 value.", cause(parser, "--some"))
  end)

  it("take only one value in their own word", function()
    local parser = parser_with({ "--some", nargs = "+" }, { "--two", nargs = 2 }, { "a", required = false })
    assert.same({ some = { "x" }, a = "y" }, parser:parse_arguments("--some=x y"))
    assert.equal("--two needs 2 values, but got 1. Give them as separate words.", cause(parser, "--two=x y"))
  end)

  it("are limited by count", function()
    local parser = parser_with({ { "--one", "-o" } }, { "--two", count = 2 }, { "--any", count = "+" })
    assert.same({ two = "b", any = "e" }, parser:parse_arguments("--two a --two b --any c --any d --any e"))
    assert.equal("--one/-o can be given only once.", cause(parser, "--one a -o b"))
    assert.equal("--two can be given only 2 times.", cause(parser, "--two a --two b --two c"))
  end)

  it("must reach their count if they are required", function()
    local parser = parser_with({ "--at", count = 2, required = true, action = "append" })
    assert.equal("Missing required option --at.", cause(parser, ""))
    assert.equal("--at must be given 2 times, but got 1.", cause(parser, "--at x"))
    assert.same({ at = { "x", "y" } }, parser:parse_arguments("--at x --at y"))
  end)
end)

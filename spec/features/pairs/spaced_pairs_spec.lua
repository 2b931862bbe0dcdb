local cmdparse = require("cmdparse")
local define = require("spec.support.define")

local function parser_with(spaced)
  return define.command({
    parameters = {
      { "opts", nargs = cmdparse.PAIRS, type = "literal", spaced = spaced },
      { "act=", choices = { "filter", "open" }, bare = true },
      { "win.type=", choices = { "split", "float", "a=b", "two words" } },
      { "-v", nargs = 0 },
    },
    subcommands = { { "go", parameters = { { "far=", type = "integer" } } } },
  })
end

describe("spaced = true #grammar", function()
  local parser = parser_with(true)

  for line, opts in pairs({
    ["a = 1 b =2 c= 3 d=4"] = { a = 1, b = 2, c = 3, d = 4 },
    ["open filter = { tag = { A, B } }"] = { act = "open", filter = { tag = { "A", "B" } } },
    ["go = open a = go"] = { go = "open", a = "go" },
    ["win.type = split"] = { win = { type = "split" } },
    ["win = { type = float }"] = { win = { type = "float" } },
    ["a = '1' b ='x y' c = '' d = -1 e =-v"] = { a = "1", b = "x y", c = "", d = -1, e = "-v" },
    ["go far = 2"] = { far = 2 },
  }) do
    it("reads " .. line, function()
      assert.same(opts, parser:parse_arguments(line).opts)
    end)
  end

  it("reads ready-split words", function()
    assert.same({ a = "x y", b = { 1 } }, parser:parse_arguments({ "a", "=", "x y", "b", "={", "1", "}" }).opts)
  end)

  it("takes no --, option or pair as the value", function()
    for _, line in ipairs({ "a =", "a = --", "a = -v", "a= b=1", "a = b = 1", "a = win.type =split" }) do
      assert.matches("^a= needs a value", define.cause(parser, line))
    end
  end)

  it("refuses a comparison, and a quoted key", function()
    assert.equal('"a ==" has two "=", and a key takes one.', define.cause(parser, "a == 1"))
    assert.is_nil(parser:parse("'a' = 1"))
  end)

  it("marks a fault inside the value", function()
    assert.same({ start_column = 7, end_column = 7 }, select(2, parser:parse("a = { ! }")).range)
  end)

  it("completes the value as after key=", function()
    assert.same({ "split", "float", '"a=b"', '"two words"' }, parser:get_completion("win.type = "))
    for _, line in ipairs({ "win.type = f", "win.type= f", "win.type =f" }) do
      assert.same({ "float" }, parser:get_completion(line))
    end
    assert.same({ "=float" }, cmdparse.make_parser_completer(parser)("", "Foo win.type =f"))
    assert.same({ "filter" }, parser:get_completion("fil"))
  end)

  it("is only for PAIRS", function()
    assert.error_matches(function()
      define.parser({ "a=", spaced = true })
    end, "spaced is for nargs = PAIRS")
  end)
end)

describe("spaces around = with no spaced #grammar", function()
  local parser = parser_with(nil)

  it("are named as the cause, with the whole table", function()
    for _, line in ipairs({ "filter = { a = 1 }", "open filter ={ a = 1 }", "filter= { a = 1 }" }) do
      assert.equal('There can be no space around "=". Did you mean "filter={ a = 1 }"?', define.cause(parser, line))
    end
  end)

  it("get no suggestion that would be half a table", function()
    assert.equal('There can be no space around "=".', define.cause(parser, "win = { a = 1"))
    assert.equal('There can be no space around "=".', define.cause(parser, "win = { " .. ("a, "):rep(30) .. "}"))
  end)
end)

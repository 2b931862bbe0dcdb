local cmdparse = require("cmdparse")
local define = require("spec.support.define")

describe("a key that ends in a dot #grammar", function()
  local function keys(data)
    return data.current_value:find("^win%.") and { "win.type", "win.size" } or { "win.", "wrap" }
  end
  local parser = define.parser(
    { "opts", nargs = cmdparse.PAIRS, type = "literal", complete = keys },
    { "win.type=", hidden = true, complete = { "float" } }
  )

  it("is offered with no =, and then what is below it", function()
    assert.same({ "win.", "wrap=" }, parser:get_completion("w"))
    assert.same({ "win.type=", "win.size=" }, parser:get_completion("win."))
    assert.same({ "win.type=float" }, parser:get_completion("win.type="))
  end)

  it("is offered again while there is room below it", function()
    assert.same({ "win." }, parser:get_completion("win.type=x wi"))
    assert.same({ "win.size=" }, parser:get_completion("win.type=x win."))
    assert.same({}, parser:get_completion("win=false wi"))
  end)
end)

describe("the keys that a port needs #grammar", function()
  it("may be listed with a value, and a level does not offer itself", function()
    local parser =
      define.parser({ "opts", nargs = cmdparse.PAIRS, complete = { "new=true", "a=b c", "win.", "win.type" } })
    assert.same({ "new=true", [[a=b\ c]], "win.", "win.type=", "--help" }, parser:get_completion(""))
    assert.same({}, parser:get_completion("new=false n"))
    assert.same({ "win.type=" }, parser:get_completion("win."))
  end)

  it("go into the table of pairs with any sign in them, once they are declared", function()
    local parser = define.parser(
      { "opts", nargs = cmdparse.PAIRS, complete = { "keys.<F1>" } },
      { "keys.<F1>=", hidden = true }
    )
    assert.same({ keys = { ["<F1>"] = "help" } }, parser:parse_arguments("keys.<F1>=help").opts)
    assert.same({ "keys.<F1>=" }, parser:get_completion("k"))
  end)

  it("may be a dashed name with its =, for an empty value", function()
    local parser = define.parser({ names = { "--author", "--author=" }, nargs = "?", const = "" })
    assert.same(
      { { author = "" }, { author = "me" } },
      { parser:parse_arguments("--author="), parser:parse_arguments("--author me") }
    )
  end)
end)

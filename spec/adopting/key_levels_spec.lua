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

local define = require("spec.support.define")
local parser_with = define.parser

describe("actions #core", function()
  it("have their own values when absent", function()
    local parser = parser_with(
      { "-t", action = "store_true" },
      { "-f", action = "store_false" },
      { "-c", action = "count" }
    )
    assert.same({ t = false, f = true }, parser:parse_arguments(""))
    assert.same({ t = true, f = false, c = 3 }, parser:parse_arguments("-tfcc -c"))
  end)

  it("count from the default", function()
    assert.same({ v = 3 }, parser_with({ "-v", action = "count", default = 2 }):parse_arguments("-v"))
  end)

  it("append to a copy of the default", function()
    local default = { "base" }
    local parser = parser_with({ "--tag", action = "append", default = default })
    assert.same({ tag = { "base", "a", "b" } }, parser:parse_arguments("--tag a --tag b"))
    assert.same({ tag = { "base" } }, parser:parse_arguments(""))
    assert.same({ "base" }, default)
  end)

  it("store true for an option with no values", function()
    assert.same({ now = true }, parser_with({ "--now", nargs = 0 }):parse_arguments("--now"))
  end)

  describe("of the author's", function()
    it("get the destination, the namespace so far and the converted value", function()
      local seen = {}
      local function action(data)
        table.insert(seen, vim.deepcopy(data))
        data.namespace.size = #data.value
      end
      local parser = parser_with({ "--at", nargs = "+", type = "number", action = action }, { "--size", default = 0 })
      assert.same({ size = 2 }, parser:parse_arguments("--at 1 2"))
      assert.same({ { name = "at", namespace = { size = 0 }, value = { 1, 2 } } }, seen)
    end)

    it("run in the order of the line", function()
      local function fast(data)
        data.namespace.speed = "9"
      end
      local parser = parser_with({ "--fast", nargs = 0, action = fast }, { "--speed" })
      assert.same({ speed = "3" }, parser:parse_arguments("--fast --speed 3"))
      assert.same({ speed = "9" }, parser:parse_arguments("--speed 3 --fast"))
    end)

    it("do not run for a wrong line", function()
      local action, calls = define.recorder()
      local parser = parser_with({ "--go", action = action }, { "n", type = "number" })
      assert.is_nil((parser:parse("--go x")))
      assert.is_nil((parser:parse("--go x one")))
      assert.same({}, calls)
    end)

    it("refuse the line by raising", function()
      local parser = parser_with({
        "--go",
        action = function()
          error("not now")
        end,
      })
      assert.equal("Cannot apply --go: not now.", define.cause(parser, "--go x"))
    end)
  end)
end)

describe("optional values and constants #grammar", function()
  it("give const for a bare ? option, and the default for an absent one", function()
    local parser = parser_with({ "--color", nargs = "?", const = "auto", default = "never" })
    assert.same({ color = "never" }, parser:parse_arguments(""))
    assert.same({ color = "auto" }, parser:parse_arguments("--color"))
    assert.same({ color = "on" }, parser:parse_arguments("--color on"))
    assert.same({ "--color" }, parser:get_completion("--c"))
    assert.equal("Usage: Foo [--color [COLOR]] [--help]", parser:get_concise_help())
  end)

  it("give nil for a bare ? option with no const", function()
    assert.same({}, parser_with({ "--color", nargs = "?", default = "x" }):parse_arguments("--color"))
  end)

  it("make a ? positional optional", function()
    local parser = parser_with({ "a", nargs = "?", default = "none" }, { "b" })
    assert.same({ a = "none", b = "x" }, parser:parse_arguments("x"))
    assert.equal("Usage: Foo [A] B [--help]", parser:get_concise_help())
  end)

  it("store a copy of const, which may be false", function()
    local parser = parser_with(
      { "--all", action = "store_const", const = { 1 }, destination = "which" },
      { "--none", action = "store_const", const = false, destination = "which" }
    )
    table.insert(parser:parse_arguments("--all").which, 2)
    assert.same({ which = { 1 } }, parser:parse_arguments("--all"))
    assert.same({ which = false }, parser:parse_arguments("--none"))
  end)

  it("extend one flat list", function()
    local parser = parser_with({ "--in", action = "extend", nargs = "*" })
    assert.same({ ["in"] = { "a", "b", "c" } }, parser:parse_arguments("--in a b --in c"))
    assert.same({ ["in"] = {} }, parser:parse_arguments("--in"))
  end)
end)

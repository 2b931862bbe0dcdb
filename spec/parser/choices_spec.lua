local define = require("spec.support.define")
local cause, parser_with = define.cause, define.parser

describe("choices #core", function()
  it("are a list, one string or a function", function()
    for _, choices in ipairs({ { "only" }, "only", (define.recorder({ "only" })), (define.recorder("only")) }) do
      local parser = parser_with({ "a", choices = choices })
      assert.same({ a = "only" }, parser:parse_arguments("only"))
      assert.equal('Invalid value "xyz" for a: expected only.', cause(parser, "xyz"))
    end
  end)

  it("are checked on the text, before the type", function()
    local parser = parser_with({ "n", choices = { 1, "02" }, type = "number" })
    assert.same({ { n = 1 }, { n = 2 } }, { parser:parse_arguments("1"), parser:parse_arguments("02") })
    assert.matches("expected 1 or 02", cause(parser, "2"))
  end)

  it("may come from a callable table", function()
    local choices = spy.new(function()
      return { "x" }
    end)
    assert.same({ a = "x" }, parser_with({ "a", choices = choices }):parse_arguments("x"))
    assert.spy(choices).was.called(1)
  end)

  it("tell a function why it is asked", function()
    for name, matching in pairs({ ["--a"] = "value_matching", a = "position_matching" }) do
      local choices, calls = define.recorder({ "one" })
      local parser = parser_with({ name, choices = choices })
      local front = name == "a" and "" or "--a="
      parser:parse(front .. "two")
      parser:get_completion(front .. "o")
      parser:get_full_help()
      assert.same({ current_value = "two", contexts = { "parsing", matching }, namespace = {} }, calls[1])
      assert.same({ contexts = { "error_message", matching }, namespace = {} }, calls[2])
      assert.same(
        { current_value = "o", contexts = { "auto_completing", matching }, namespace = {} },
        calls[#calls - 1]
      )
      assert.same({ contexts = { "help_message", matching }, namespace = {} }, calls[#calls])
    end
  end)

  it("show a function the defaults and the converted values so far", function()
    local choices, calls = define.recorder({ "x" })
    local parser = parser_with({ "n", type = "number" }, { "a", choices = choices }, { "--b", default = 0 })
    parser:parse_arguments("7 x --b later")
    parser:get_completion("7 ")
    parser:get_completion("wrong ")
    assert.same({ n = 7, b = 0 }, calls[1].namespace)
    assert.same({ n = 7, b = 0 }, calls[2].namespace)
    assert.same({ b = 0 }, calls[3].namespace)
  end)

  it("show a function the earlier items of its own list", function()
    local function next_step(data)
      return { "step" .. #(data.namespace.steps or {}) + 1 }
    end
    local parser = parser_with({ "steps", nargs = "+", choices = next_step })
    assert.same({ "step3" }, parser:get_completion("step1 step2 s"))
    assert.same({ steps = { "step1", "step2" } }, parser:parse_arguments("step1 step2"))
  end)

  it("keep the result from a function that changes its namespace", function()
    local function meddle(data)
      data.namespace.extra = true
      return { "x" }
    end
    assert.same({ a = "x" }, parser_with({ "a", choices = meddle }):parse_arguments("x"))
  end)

  it("explain a function that fails or has nothing", function()
    local function broken()
      error("no repository")
    end
    assert.equal('Cannot check "x" for a: no repository.', cause(parser_with({ "a", choices = broken }), "x"))
    assert.matches("returned a number", cause(parser_with({ "a", choices = (define.recorder(4)) }), "x"))
    assert.matches("no values are available", cause(parser_with({ "a", choices = (define.recorder()) }), "x"))
  end)

  it("that are numbers are compared as numbers, if the type is a number", function()
    local parser = define.parser(
      { "month", type = "integer", choices = { 1, { value = 2 }, 12, "03" } },
      { "--zoom", type = "number", choices = define.recorder({ 0.5, 1 }) },
      { "--text", choices = { 2 } }
    )
    assert.same({ month = 2, zoom = 1 }, parser:parse_arguments("02 --zoom 1.0"))
    assert.same({ month = 3, zoom = 0.5 }, parser:parse_arguments("03 --zoom=.50"))
    for _, line in ipairs({ "2.0", "3", "1 --text 02" }) do
      assert.equal("invalid_choice", select(2, parser:parse(line)).kind, line)
    end
    assert.equal('Invalid value "13" for month: expected 1, 2, 12 or 03.', define.cause(parser, "13"))
  end)
end)

describe("descriptions #grammar", function()
  local parser = define.command({
    parameters = {
      { "mode", required = false, choices = { { value = "fast", help = "Quick." }, "slow" } },
      { "--to", complete = { { value = "a b", help = "Spaced." } }, help = "Where." },
    },
    subcommands = { { name = "go", help = "Start." } },
  })

  it("leave the value to be typed", function()
    assert.same({ mode = "fast" }, parser:parse_arguments("fast"))
    assert.matches("expected fast or slow", cause(parser, "x"))
  end)

  it("come with each candidate", function()
    assert.same({
      { word = "fast", kind = "value", help = "Quick." },
      { word = "slow", kind = "value" },
      { word = "go", kind = "subcommand", help = "Start." },
      { word = "--to=", kind = "option", help = "Where." },
      { word = "--help", kind = "option", help = "Show this help message and exit." },
    }, parser:get_completion_items(""))
    assert.same({ { word = '--to="a b"', kind = "value", help = "Spaced." } }, parser:get_completion_items("--to=x", 5))
  end)

  it("are in the help", function()
    assert.matches("[{fast,slow}]\n        fast    Quick.\n", parser:get_full_help(), 1, true)
    assert.matches("Where.\n        a b    Spaced.\n", parser:get_full_help(), 1, true)
  end)
end)

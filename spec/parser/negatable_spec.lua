local define = require("spec.support.define")

describe("a negatable option #grammar", function()
  local parser = define.parser(define.switch({ "--wrap", "-w" }, { negatable = true }))

  it("is true, false or absent", function()
    assert.same({ wrap = true }, parser:parse_arguments("-w"))
    assert.same({ wrap = false }, parser:parse_arguments("--no-wrap"))
    assert.same({}, parser:parse_arguments(""))
    assert.same(
      { on = true },
      define.parser(define.switch("--on", { negatable = true, default = true })):parse_arguments("")
    )
  end)

  it("is one option in both forms", function()
    assert.equal("--wrap/--no-wrap can be given only once.", define.cause(parser, "--wrap --no-wrap"))
    assert.same({ "--no-wrap" }, parser:get_completion("--n"))
    assert.same({ "--help" }, parser:get_completion("--no-wrap "))
  end)

  it("has both forms in help and in suggestions", function()
    assert.equal("Usage: Foo [--wrap | --no-wrap] [--help]", parser:get_concise_help())
    assert.matches("    --wrap -w --no-wrap\n", parser:get_full_help(), 1, true)
    assert.matches('Did you mean "--no-wrap"?', define.cause(parser, "--nowrap"), 1, true)
  end)
end)

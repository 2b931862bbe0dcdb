local define = require("spec.support.define")
local cause, switch = define.cause, define.switch

describe("conflicts and requirements #grammar", function()
  local parser = define.parser(
    switch("--json", { conflicts = { "-t", "file" } }),
    switch({ "--text", "-t" }),
    { "--indent", requires = { "--json" }, help = "Spaces." },
    { "file", required = false, choices = { "f" } }
  )

  it("refuse a conflict in either order", function()
    assert.equal("--text cannot be used with --json.", cause(parser, "--json --text"))
    assert.equal("--json cannot be used with --text.", cause(parser, "--text --json"))
    assert.equal("--json cannot be used with file.", cause(parser, "f --json"))
  end)

  it("accept a requirement in either order", function()
    assert.equal("2", parser:parse_arguments("--indent 2 --json").indent)
    assert.equal("--indent can be used only with --json.", cause(parser, "--indent 2"))
  end)

  it("hide a rival from completion, both ways", function()
    assert.same({ "--indent=", "--help" }, parser:get_completion("--json "))
    assert.same({ "--indent=", "--text", "--help" }, parser:get_completion("f "))
  end)

  it("are in the help", function()
    assert.matches(
      "Spaces. (requires --json)\n    --json    (conflicts with -t, file)",
      parser:get_full_help(),
      1,
      true
    )
  end)

  it("reach between a parser and its subcommands", function()
    local nested = define.command({
      parameters = { switch("-q", { conflicts = { "-v" } }), switch("-d") },
      subcommands = { { "a", parameters = { switch("-v", { requires = { "-d" } }) } }, { "b" } },
    })
    assert.equal("-v cannot be used with -q.", cause(nested, "-q a -v"))
    assert.equal("-v can be used only with -d.", cause(nested, "a -v"))
    assert.is_true(nested:parse_arguments("-q b").q)
  end)

  it("tell a negation from its option", function()
    local wrap = define.parser(
      switch("--wrap", { negatable = true }),
      switch("-x", { requires = { "--wrap" } }),
      switch("-y", { conflicts = { "--wrap" } })
    )
    assert.equal("-x can be used only with --wrap.", cause(wrap, "--no-wrap -x"))
    assert.equal("-y cannot be used with --no-wrap.", cause(wrap, "--no-wrap -y"))
  end)

  it("may name an option of another subcommand", function()
    local shared = switch("-a", { conflicts = { "-b" } })
    local nested = define.command({
      subcommands = { { "one", parameters = { shared } }, { "two", parameters = { shared, switch("-b") } } },
    })
    assert.same({ a = true }, nested:parse_arguments("one -a"))
  end)

  it("report a name that is declared nowhere", function()
    assert.equal(
      '-a is wrongly defined: its conflicts or requires names "--typo", which is not declared.',
      cause(define.parser(switch("-a", { conflicts = { "--typo" } })), "-a")
    )
  end)
end)

describe("an exclusive group #grammar", function()
  local function with_group(options)
    local parser = define.parser(switch("--m"))
    local group = parser:add_mutually_exclusive_group(options)
    group:add_parameter(switch("--a"))
    group:add_parameter({ "--z" })
    return parser, group
  end

  it("allows one member", function()
    local parser = with_group()
    assert.same({ a = false, m = false }, parser:parse_arguments(""))
    assert.equal("--a cannot be used with --z.", cause(parser, "--z 1 --a"))
    assert.same({ "--m", "--help" }, parser:get_completion("--a "))
    parser:add_mutually_exclusive_group():add_parameter({ "-v", action = "count" })
    assert.same({ "-v" }, parser:get_completion("-v -v"))
    parser = with_group()
    assert.equal("Usage: Foo [--a | --z Z] [--m] [--help]", parser:get_concise_help())
  end)

  it("needs one if it is required", function()
    local parser = with_group({ required = true })
    assert.equal("Missing --a or --z: one of them is required.", cause(parser, "--m"))
    assert.is_true(parser:parse_arguments("--a").a)
    assert.equal("Usage: Foo (--a | --z Z) [--m] [--help]", parser:get_concise_help())
  end)

  it("refuses a required member", function()
    local _, group = with_group()
    assert.error_matches(function()
      group:add_parameter({ "file" })
    end, '"file": it cannot be required')
  end)
end)

describe("a required name that two parsers have #grammar", function()
  local parser = define.command({
    parameters = { { "--out" }, { "--fmt", requires = { "--out" } } },
    subcommands = { { "sub", parameters = { { "--out", destination = "inner" } } } },
  })

  it("is met by either", function()
    assert.same({ fmt = "a", out = "b" }, parser:parse_arguments("--fmt a --out b sub"))
    assert.same({ fmt = "a", inner = "b" }, parser:parse_arguments("--fmt a sub --out b"))
    assert.equal("--fmt can be used only with --out.", cause(parser, "--fmt a sub"))
  end)
end)

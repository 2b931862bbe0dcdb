local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local switch = define.switch

local function with(...)
  return define.command({ allow_repeats = true, parameters = { ... } })
end

local function kind(parser, line)
  return select(2, parser:parse(line)).kind
end

describe("allow_repeats #grammar", function()
  local at = { "--at", choices = { "left", "right" }, bare = true }

  it("lets the last option or bare word win", function()
    local parser = with({ "--base" }, at, { "--tags", nargs = "+" }, switch("--wrap", { negatable = true }))
    assert.same(
      { base = "b", at = "right", tags = { "z" }, wrap = false },
      parser:parse_arguments("--base=a left --tags x y --wrap --base b right --tags z --no-wrap")
    )
    assert.same({ v = 9 }, with({ "--v", type = "literal", default = 9 }):parse_arguments("--v 1 --v nil"))
  end)

  it("still checks each use, and refuses a conflict", function()
    assert.equal("invalid_choice", kind(with(at), "--at=up --at=left"))
    assert.equal("conflict", kind(with(switch("-a", { conflicts = { "-b" } }), switch("-b")), "-a -b -a"))
    local parser = with(switch("--wrap", { negatable = true }), { "--width", requires = { "--wrap" } })
    assert.equal("missing_requirement", kind(parser, "--wrap --width 1 --no-wrap"))
  end)

  it("leaves an option that has a count, or that adds up, as it was", function()
    local parser = with({ "--in", action = "append" }, { "-v", action = "count" }, { "--once", count = 1 })
    assert.same({ ["in"] = { "a", "b" }, v = 2 }, parser:parse_arguments("--in a --in b -vv"))
    assert.equal("too_many_uses", kind(parser, "--once a --once b"))
  end)

  it("does not offer a used option again, but completes its value", function()
    assert.same({ "--help" }, with(at):get_completion("left "))
    assert.same({ "right" }, with(at):get_completion("left --at r"))
    assert.same({ "--at=right" }, with(at):get_completion("left --at=r"))
  end)

  it("holds below, unless a subcommand sets it again", function()
    local parameters = { { "--x" } }
    local subcommands = { { "a", parameters = parameters }, { "b", parameters = parameters, allow_repeats = false } }
    local parser = define.command({ allow_repeats = true, subcommands = subcommands })
    assert.same({ x = "2" }, parser:parse_arguments("a --x 1 --x 2"))
    assert.equal("too_many_uses", kind(parser, "b --x 1 --x 2"))
    assert.is_false(pcall(cmdparse.ParameterParser.new, { allow_repeats = "yes" }))
  end)
end)

describe("a pair under allow_repeats #grammar", function()
  local opts = { "opts", nargs = cmdparse.PAIRS, type = "literal" }

  for line, expected in pairs({
    ["a=1 a=2"] = { a = 2 },
    ["a.b=1 a=2"] = { a = 2 },
    ["a=1 a.b=2"] = { a = { b = 2 } },
    ["a=1 a=nil"] = {},
    ["a={ x, y } a={ z }"] = { a = { "z" } },
    ["a={ x = 1, y = 1 } a.x=2"] = { a = { x = 2, y = 1 } },
    ["a={ x = 1, y = 1 } a={ x = 2 }"] = { a = { x = 2 } },
    ["a.b=1 a={ c = 2 }"] = { a = { b = 1, c = 2 } },
    ["win.type=x win.type=y"] = { win = { type = "y" } },
    ["win=false win.type=x"] = { win = { type = "x" } },
    ["win.type=x win={ a = 1 }"] = { win = { type = "x", a = 1 } },
    ["win={ type = x, a = 1 } win={ type = y }"] = { win = { type = "y" } },
    ["win={ type = x, a = 1 } win.type=y"] = { win = { type = "y", a = 1 } },
  }) do
    it("replaces what it cannot be merged with, in " .. line, function()
      assert.same(expected, with(opts, { "win.type=" }):parse_arguments(line).opts)
    end)
  end

  it("makes a declared key that it replaces count as not typed", function()
    local action, calls = define.recorder()
    local parser = with(
      opts,
      { "win.type=", default = "split" },
      { "win.n=", action = action, requires = { "win.type=" } }
    )
    assert.same(
      { ["win.type"] = "split", opts = { win = false } },
      parser:parse_arguments("win.type=x win.n=1 win=false")
    )
    assert.same(
      { win = { type = "split", a = 2 } },
      parser:parse_arguments("win={ type = x, a = 1 } win={ a = 2 }").opts
    )
    assert.same({}, calls)
    assert.equal("missing_parameter", kind(with(opts, { "win.type=", required = true }), "win.type=x win=false"))
  end)
end)

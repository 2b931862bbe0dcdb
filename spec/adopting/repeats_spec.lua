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

local cmdparse = require("cmdparse")
local define = require("spec.support.define")

local function rest(keys)
  return vim.tbl_extend("force", { "args", nargs = cmdparse.REMAINDER, split = true }, keys)
end

describe("add_help = false #grammar", function()
  local parser = define.command({
    add_help = false,
    subcommands = { { "run", parameters = { rest({ greedy = true }) } }, { "own", add_help = true } },
  })

  it("leaves --help and -h to a greedy remainder", function()
    assert.same({ args = { "-h", "--help" } }, parser:parse_arguments("run -h --help"))
    assert.equal("unknown_option", select(2, parser:parse("--help")).kind)
  end)

  it("keeps them out of completion and help, unless a deeper parser wants them", function()
    assert.same({}, parser:get_completion("run --h"))
    assert.equal("Usage: Foo run [ARGS ...]", parser:get_full_help("run"):match("[^\n]*"))
    assert.same({ "--help" }, parser:get_completion("own --h"))
  end)
end)

describe('dashes = "keep" #grammar', function()
  it("keeps the -- that starts a remainder", function()
    local parser = define.parser(rest({ greedy = true, dashes = "keep" }))
    for line, args in pairs({ ["-- main"] = { "--", "main" }, ["a -- b"] = { "a", "--", "b" }, ["--"] = { "--" } }) do
      assert.same({ args = args }, parser:parse_arguments(line))
    end
    local raw = define.parser(rest({ split = false, dashes = "keep" }))
    assert.same({ "--  a b", "--" }, { raw:parse_arguments("--  a b ").args, raw:parse_arguments("-- ").args })
  end)

  it("neither checks nor converts it, nor counts it as a value", function()
    local parser = define.parser(rest({ dashes = "keep", type = "integer", choices = { 1 }, required = true }))
    assert.same({ args = { "--", 1 } }, parser:parse_arguments("-- 1"))
    assert.equal("missing_parameter", select(2, parser:parse("--")).kind)
    assert.same(
      { args = "-- A" },
      define
        .parser(rest({ split = false, dashes = "keep", choices = "a", type = string.upper }))
        :parse_arguments("-- a")
    )
  end)

  it("leaves it out of current_value", function()
    local complete, calls = define.recorder({})
    define.parser(rest({ split = false, dashes = "keep", complete = complete })):get_completion("-- a b")
    assert.equal("a b", calls[1].current_value)
  end)

  it("is never advised", function()
    local parser = define.parser(rest({ dashes = "keep" }))
    assert.equal('Unknown option "-x".', define.cause(parser, "-x"))
    assert.equal("Usage: Foo [--help] [[--] ARGS ...]", parser:get_concise_help())
  end)
end)

describe('dashes = "require" #grammar', function()
  local parser = define.parser({ "rev", nargs = "?" }, rest({ dashes = "require", complete = { "src" } }))

  it("starts a remainder only after --", function()
    assert.same({ rev = "dev", args = { "src" } }, parser:parse_arguments("dev -- src"))
    assert.matches("To pass it as args, put -- before it.", define.cause(parser, "dev src"), 1, true)
    assert.same({ {}, { "src" } }, { parser:get_completion("dev s"), parser:get_completion("dev -- s") })
  end)

  it("is a mistake with greedy, as either value is on another parameter", function()
    for message, options in pairs({
      ["cannot have dashes"] = rest({ dashes = "require", greedy = true }),
      ["dashes is for nargs = REMAINDER"] = { "a", dashes = "keep" },
      ['unknown dashes "drop"; use keep, require'] = rest({ dashes = "drop" }),
    }) do
      assert.error_matches(function()
        define.parser(options)
      end, message)
    end
  end)
end)

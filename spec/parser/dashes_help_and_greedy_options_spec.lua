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

describe("a greedy option #grammar", function()
  local parser = define.parser(
    { "--tool" },
    { "-v", nargs = 0 },
    { { "-query", "-q", "query=" }, greedy = true, complete = { "fix", "foo bar" } },
    { "-program", greedy = true }
  )

  for line, expected in pairs({
    ["--tool rg -query 'a  b' --tool "] = { tool = "rg", query = "'a  b' --tool" },
    ["-program=rg -query"] = { program = "rg -query" },
    ["-query= it's -h"] = { query = "it's -h" },
    ['query="a" -- b'] = { query = '"a" -- b' },
    ["-vq a b"] = { v = true, query = "a b" },
    ['-vq"a" b'] = { v = true, query = '"a" b' },
  }) do
    it("takes the rest of " .. line, function()
      assert.same(expected, parser:parse_arguments(line))
    end)
  end

  it("joins ready-split words", function()
    assert.same({ query = [[a="b" c d\]] }, parser:parse_arguments({ '-query=a="b"', [[c d\]] }))
    assert.same({ query = "a b 'c'" }, parser:parse_arguments({ "-query", "a b", "'c'" }))
  end)

  it("needs its value", function()
    for _, line in ipairs({ "-query", "-query ", "-query=", "query= " }) do
      assert.equal("missing_value", select(2, parser:parse(line)).kind)
    end
  end)

  it("is completed as a raw remainder is", function()
    assert.same({ "fix", "foo bar" }, parser:get_completion("-query "))
    assert.same({ "fix" }, parser:get_completion("-query it's fi"))
    assert.same({ "bar" }, parser:get_completion("-query=foo b"))
    assert.same({ "-query=fix" }, parser:get_completion("-query=fi"))
    assert.same({}, parser:get_completion("-program a --t"))
  end)

  it("says so in the help", function()
    assert.matches("-program PROGRAM    (takes the rest of the line)", parser:get_full_help(), 1, true)
  end)

  it("must take one value", function()
    for _, nargs in ipairs({ 0, 2, "?", "+" }) do
      assert.error_matches(function()
        define.parser({ "-a", nargs = nargs, greedy = true })
      end, "an option of one value")
    end
  end)
end)

describe('add_help = "anywhere" #grammar', function()
  local function with(parameter, add_help)
    return define.command({ add_help = add_help or "anywhere", subcommands = { { "go", parameters = { parameter } } } })
  end
  local raw, split = { "text", nargs = "..." }, { "text", nargs = "...", split = true }
  local greedy = { "--text", greedy = true }

  it("takes a last --help from a remainder or a greedy option", function()
    for _, line in ipairs({ "go pear --help", "go 'tis --help ", { "go", "a", "--help" } }) do
      assert.is_nil(with(raw):parse_arguments(line).text)
    end
    assert.is_nil(with(split):parse_arguments("go a b --help").text)
    assert.is_nil(with(greedy):parse_arguments("go --text a --help").text)
    assert.is_nil(with(greedy):parse_arguments("go --text --help").text)
  end)

  it("leaves one that is quoted, not last, not a word, or after --", function()
    for _, text in ipairs({
      'a "--help"',
      '"a --help"',
      "a --help b",
      "a--help",
      "a -- b --help",
      "'tis -- --help",
      "a -h",
    }) do
      assert.equal(text, with(raw):parse_arguments("go " .. text).text)
    end
    assert.equal("pear --help", with(raw):parse_arguments("go -- pear --help").text)
    assert.equal("a --help", with(raw):parse_arguments({ "go", "a --help" }).text)
    assert.same({ "a", "--help" }, with(split):parse_arguments("go a '--help'").text)
    assert.equal("--help", with(greedy):parse_arguments("go --text=--help").text)
  end)

  it("is not the default, and takes no other word", function()
    assert.equal("make --help", with(raw, true):parse_arguments("go make --help").text)
    assert.matches('unknown add_help "last"', select(2, pcall(with, raw, "last")), 1, true)
  end)
end)

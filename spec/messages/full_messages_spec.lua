local define = require("spec.support.define")
local cause, parser_with, switch = define.cause, define.parser, define.switch

describe("errors #core", function()
  local parser = define.command({
    subcommands = {
      {
        "open",
        parameters = { { "title" }, { { "--split", "-s" }, choices = { "left", "right" } }, switch("-f") },
      },
    },
  })

  it("have the cause, the line with a marker, and the usage", function()
    local result, failure = parser:parse("open x -s rihgt -f")
    assert.is_nil(result)
    assert.same({
      kind = "invalid_choice",
      fix = "open x -s right -f",
      range = { start_column = 11, end_column = 15 },
      message = [=[
Invalid value "rihgt" for --split. Did you mean "right"? Expected left or right.
  Foo open x -s rihgt -f
                ^^^^^
Usage: Foo open TITLE [--split {left,right}] [-f] [--help]]=],
    }, failure)
  end)

  it("are raised by parse_arguments as a string with no position", function()
    local _, failure = parser:parse("nope")
    assert.same({ false, failure.message }, { pcall(parser.parse_arguments, parser, "nope") })
  end)

  local function excerpt(text)
    local _, failure = parser:parse(text)
    return failure.message:match("\n(.*)\n")
  end

  it("mark the place of what is missing", function()
    assert.equal("  Foo open\n           ^", excerpt("open"))
  end)

  it("mark by display width", function()
    assert.equal("  Foo open 日本é 語\n                 ^^", excerpt("open 日本é 語"))
  end)

  it("mark one option of a cluster", function()
    assert.equal("  Foo open x -ff\n               ^", excerpt("open x -ff"))
  end)

  it("show control characters and broken bytes", function()
    assert.equal("  Foo open x <e6>y\n             ^^^^^", excerpt("open x \230y"))
    assert.equal("  Foo open<0a>x <1b><ff>\n                ^^^^^^^^", excerpt("open\nx \27\255"))
  end)

  it("clip a long line around the word", function()
    local line, marker = excerpt("open " .. ("é"):rep(500) .. " bad " .. ("y"):rep(500)):match("(.*)\n(.*)")
    assert.matches("^  …é.* bad y+…$", line)
    assert.equal(78, vim.fn.strwidth(line))
    assert.equal(vim.fn.strwidth(line:match("(.*)bad")), #marker:match("^ *"))
  end)

  it("keep typed text out of patterns and formats", function()
    assert.matches('"%s%1[(" for', cause(parser, "open x -s %s%1[("), 1, true)
  end)

  local causes = {
    { "opne", "unknown_subcommand", 'Unknown subcommand "opne": expected open. Did you mean "open"?' },
    { "open --spilt=x", "unknown_option", 'Unknown option "--spilt". Did you mean "--split"?' },
    { "open --spl", "unknown_option", 'Unknown option "--spl". Did you mean "--split"?' },
    { "open --splitting", "unknown_option", 'Unknown option "--splitting". Did you mean "--split"?' },
    { "-f", "unknown_option", 'The option "-f" must come after "open".' },
    { "-f open x", "unknown_option", 'The option "-f" must come after "open".' },
    {
      "open x hello",
      "unexpected_argument",
      'Unexpected argument "hello": open takes only 1 argument. To give title several words, quote them.',
    },
    { "open x -fz", "unknown_option", 'Unknown option "-z" in "-fz".' },
    { "open x --f", "unknown_option", 'Unknown option "--f". Did you mean "-f"?' },
    { "open -note", "unknown_option", 'Unknown option "-note". To pass it as a value, quote it.' },
    {
      "open x split",
      "unexpected_argument",
      'Unexpected argument "split". Did you mean "--split"? open takes only 1 argument.',
    },
    { "open x -s", "missing_value", "--split/-s needs a value: expected left or right." },
    { "open x -f=1", "unexpected_value", '-f takes no value, but got "1".' },
    { "open x -f -f", "too_many_uses", "-f can be given only once." },
    { "open", "missing_parameter", "Missing required argument title." },
    { "open 'x", "unclosed_quote", "Missing the closing quote (') in 'x." },
    { "zzz 'x", "unknown_subcommand", 'Unknown subcommand "zzz": expected open.' },
  }
  for _, case in ipairs(causes) do
    it("explain " .. case[1], function()
      local _, failure = parser:parse(case[1])
      assert.same({ case[2], case[3] }, { failure.kind, cause(parser, case[1]) })
    end)
  end

  it("say what type a missing value has", function()
    assert.equal("--n needs a value: expected a number.", cause(parser_with({ "--n", type = "number" }), "--n"))
  end)

  it("advise quotes only where they would help", function()
    assert.equal(
      '--n needs a value before "-x". To pass that as the value, quote it.',
      cause(parser_with({ "--n" }), "--n -x")
    )
    assert.equal('Unknown option "-inf".', cause(parser_with({ "n", type = "number" }), "-inf"))
  end)

  it("say how many values a missing positional has", function()
    assert.equal("Missing required argument at (2 values).", cause(parser_with({ "at", nargs = 2 }), ""))
  end)

  it("say why subcommands cannot be listed", function()
    local function broken()
      error("no repository")
    end
    assert.equal(
      'Unknown subcommand "a". Not all could be listed: no repository.',
      cause(define.command({ subcommands = { { "any", choices = broken } } }), "a")
    )
  end)

  it("suggest a subcommand that an optional positional took", function()
    local optional = parser_with({ "where", required = false })
    optional:add_subparsers({ required = true }):add_parser({ "open" })
    local advice = 'Did you mean "open"? "opne" was taken as where.'
    assert.equal("Missing subcommand. " .. advice .. " Expected open.", cause(optional, "opne"))
    assert.equal('Unknown subcommand "x". ' .. advice .. " Expected open.", cause(optional, "opne x"))
    assert.matches('"opne" was taken as where. Did you mean "open"?', cause(optional, "opne --zzz"), 1, true)
    local required = define.command({ parameters = { { "where" } }, subcommands = { { "open" } } })
    assert.matches('"open" was taken as where, which comes before the subcommand', cause(required, "open x"))
  end)

  it("suggest nothing for a word over 64 bytes", function()
    for length, is_suggested in pairs({ [64] = true, [65] = false }) do
      local message = cause(parser_with({ "a", choices = { ("x"):rep(length) } }), ("x"):rep(length - 1) .. "y")
      assert.equal(is_suggested, message:find("Did you mean") ~= nil)
    end
  end)

  it("cut a long list of choices short", function()
    local wide = parser_with({ "n", choices = vim.fn.range(100, 199) })
    assert.equal(
      'Invalid value "x" for n: expected 100, 101, 102, 103, 104, 105, 106, 107 or 92 more.',
      cause(wide, "x")
    )
  end)

  it("show the usage of the parser that the mistake is in", function()
    local nested = define.command({ parameters = { { "--n", type = "number" } }, subcommands = { { "go" } } })
    local _, failure = nested:parse("--n x go")
    assert.matches("\nUsage: Foo [--n N] {go} [--help]", failure.message, 1, true)
  end)
end)

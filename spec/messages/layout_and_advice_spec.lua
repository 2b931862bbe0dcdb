local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("a message #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("has its suggestion within 72 columns, whatever else is long", function()
    local names = { "checkout", "cherry-pick", "commit", "describe", "format-patch", "range-diff", ("long"):rep(10) }
    local subcommands = vim.tbl_map(function(name)
      return { name }
    end, names)
    local parsers = { define.parser({ "a", choices = names }), define.command({ subcommands = subcommands }) }
    for _, parser in ipairs(parsers) do
      for _, name in ipairs(names) do
        assert.matches(('Did you mean "%s"?'):format(name), define.cause(parser, name .. "x"):sub(1, 72), 1, true)
      end
    end
  end)

  it("suggests what a person would", function()
    local parser = define.command({ subcommands = { { "keep" }, { "drop" } } })
    assert.matches('Did you mean "--help"?', define.cause(parser, "help"), 1, true)
    assert.equal('Unknown subcommand "heap": expected drop or keep.', define.cause(parser, "heap"))
  end)

  it("fits the screen below its first line, but not as parse returns it", function()
    local parser = define.parser({ "--alpha" }, { "--beta" }, { "--gamma" }, { "--delta" })
    cmdparse.create_user_command(parser)
    editor.set({ columns = 40 })
    local line = "--alpha one --beta two --gamma three --nope"
    assert.equal(
      [=[
Unknown option "--nope".
  … one --beta two --gamma three --nope
                                 ^^^^^^
Usage: Foo [--alpha ALPHA]
  [--beta BETA] [--delta DELTA]
  [--gamma GAMMA] [--help]]=],
      editor.refusal("Foo " .. line)
    )
    assert.equal(4, #vim.split(select(2, parser:parse(line)).message, "\n"))
  end)

  it("has a usage that can be typed, while plain help keeps its own", function()
    local parser = define.command({
      parameters = {
        { "host" },
        { "--port", required = true },
        { "--quiet" },
        { "--key", required = true, inherited = true },
      },
      subcommands = { { "ping" } },
    })
    assert.matches(
      "\nUsage: Foo HOST --port PORT ping --key KEY [--help]",
      select(2, parser:parse("a ping x")).message,
      1,
      true
    )
    assert.equal("Usage: Foo ping --key KEY [--help]", parser:get_concise_help("a ping"))
  end)

  it("asks the function of a wrong value twice", function()
    local choices, calls = define.recorder({ "main" })
    define.parser({ "branch", choices = choices }):parse("mian")
    assert.equal(2, #calls)
  end)
end)

describe("advice #core", function()
  local cause = define.cause

  it("puts a positional's word before the list that took it", function()
    local advice = 'If "notes.md" is not for --tags, put it before --tags.'
    local free = define.parser({ "--tags", nargs = "+" }, { "file" })
    assert.equal("Missing required argument file. " .. advice, cause(free, "--tags a b notes.md"))
    assert.equal("Missing required argument file.", cause(free, "--tags a"))
    local listed = define.parser({ "--tags", nargs = "+", choices = { "a" } }, { "file" })
    assert.matches(advice, cause(listed, "--tags a notes.md"), 1, true)
  end)

  it("quotes the words that are left over after free text", function()
    local parser = define.parser({ "-m" }, { "-n", type = "integer" }, { "file", type = "file", nargs = "?" })
    assert.matches("To give -m several words, quote them.", cause(parser, "-m fix the bug"), 1, true)
    local for_the_file = 'Unexpected argument "bug": Foo takes only 1 argument. To give file several words, quote them.'
    assert.equal(for_the_file, cause(parser, "-n 1 the bug"))
    assert.equal(for_the_file, cause(parser, "-m 'fix' the bug"))
  end)

  it("names the nearest bare word, or else all of them", function()
    local parser = define.parser({ "side=", choices = { "left", "right" }, bare = true })
    assert.equal('Unexpected argument "rihgt". Did you mean "right"?', cause(parser, "rihgt"))
    assert.equal('Unexpected argument "up": expected left or right.', cause(parser, "up"))
  end)
end)

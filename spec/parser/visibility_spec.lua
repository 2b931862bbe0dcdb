local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")
local cause, switch = define.cause, define.switch

describe("an inherited option #grammar", function()
  local parser = define.command({
    parameters = { { { "--level", "-l" }, inherited = true, required = true, choices = { "x" } } },
    subcommands = { { "a", subcommands = { { "b" } } }, { "own", parameters = { switch("-l") } } },
  })

  it("is accepted once, at any depth", function()
    assert.same({ level = "x" }, parser:parse_arguments("a b -lx"))
    assert.equal("--level can be given only once.", cause(parser, "-l x a --level x"))
    assert.equal("Missing required option --level: expected x.", cause(parser, "a b"))
  end)

  it("is offered, documented and suggested below", function()
    assert.same({ "--level=", "--help" }, parser:get_completion("a b "))
    assert.equal("Usage: Foo a b --level {x} [--help]", parser:get_concise_help("a b"))
    assert.matches('Did you mean "--level"?', cause(parser, "a b --levle"), 1, true)
  end)

  it("gives way to a subcommand's own name", function()
    assert.same({ level = "x", l = true }, parser:parse_arguments("own -l --level x"))
    assert.matches("    --level {x}\n    -l\n", parser:get_full_help("own"), 1, true)
  end)
end)

describe("what is hidden or deprecated #grammar", function()
  before_each(editor.reset)
  after_each(editor.restore)

  local function with(key, value)
    return define.command({
      parameters = {
        { "--debug", action = "count", [key] = value },
        { "a", nargs = "?", choices = "x", [key] = value },
      },
      subcommands = { { "secret", [key] = value }, { "open" } },
      execute = function() end,
    })
  end

  for key, value in pairs({ hidden = true, deprecated = "use open" }) do
    it("works, but is not offered, listed or suggested, if " .. key, function()
      local parser = with(key, value)
      assert.same({ "secret" }, parser:parse("--debug x secret").path)
      assert.same({ "open", "--help" }, parser:get_completion(""))
      assert.equal(define.command({ subcommands = { { "open" } } }):get_full_help(), parser:get_full_help())
      assert.equal('Unknown subcommand "secrt": expected open.', cause(parser, "x secrt"))
      assert.equal('Unknown option "--debg".', cause(parser, "x --debg"))
    end)
  end

  it("warns once, and only when the command runs", function()
    local parser = with("deprecated", "use open")
    parser:parse("--debug secret")
    parser:get_completion("--debug secret ")
    cmdparse.run(parser, "open")
    assert.same({}, editor.notes)
    assert.is_true(cmdparse.run(parser, "--debug --debug secret"))
    local message = "secret is deprecated: use open\n--debug is deprecated: use open"
    assert.same({ { message = message, level = vim.log.levels.WARN } }, editor.notes)
  end)
end)

describe("the options of a subcommand two levels down #grammar", function()
  local function with(inherited)
    return define.command({
      allow_abbreviations = true,
      parameters = {
        { "--verbose", nargs = 0, inherited = inherited },
        { "+plus", nargs = 0, inherited = inherited },
        { "--side", choices = { "left" }, bare = true, inherited = inherited },
      },
      subcommands = { { "a", subcommands = { { "b", parameters = { { "word", nargs = "?" } } } } } },
    })
  end

  it("include the inherited ones, wherever options are listed", function()
    local parser = with(true)
    assert.same({ "left", "+plus", "--side=", "--verbose", "--help" }, parser:get_completion("a b "))
    assert.matches("[--verbose]", parser:get_concise_help("a b"), 1, true)
    assert.same({ verbose = true, side = "left" }, parser:parse_arguments("a b --verb left"))
    assert.equal("a b --verbose", select(2, parser:parse("a b --vrebose")).fix)
    assert.equal("unknown_option", select(2, parser:parse("a b +other")).kind)
  end)

  it("include no other option of a parent", function()
    local parser = with(false)
    assert.same({ "--help" }, parser:get_completion("a b "))
    assert.equal("Usage: Foo a b [WORD] [--help]", parser:get_concise_help("a b"))
    assert.same({ word = "left" }, parser:parse_arguments("a b left"))
    assert.same({ word = "+other" }, parser:parse_arguments("a b +other"))
  end)
end)

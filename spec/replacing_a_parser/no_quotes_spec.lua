local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

local function with(...)
  return define.command({ quotes = false, parameters = { ... } })
end

describe("quotes = false #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("makes a quote an ordinary character", function()
    assert.same(
      { text = [['tis "so"]], words = { '"a', 'b"', [[\d\]], [[\"]] } },
      with({ "text=" }, { "words", nargs = "*" }):parse_arguments([[text='tis\ "so" "a b" \d\\ \"]])
    )
  end)

  it("keeps a literal's table and its strings, and the quotes of any other literal", function()
    local parser = with({ "opts", nargs = cmdparse.PAIRS, type = "literal" })
    assert.same({ a = { "x y", 1 }, b = '"1"', c = 1 }, parser:parse_arguments([[a={ "x y", 1 } b="1" c=1]]).opts)
  end)

  it("counts no look-alike about quotes, but the others", function()
    local parser = with({ "paths", nargs = "*", type = "file" }, define.switch("--all"))
    assert.same({ "“a", "b”", 'c"d', 'e"' }, parser:parse_arguments('“a b” c"d e"').paths)
    assert.matches("typographic dash", define.cause(parser, "—all"))
  end)

  it("writes a candidate with backslashes, or leaves it out", function()
    assert.same(
      { [[it's\ so]], [[a\\]], "--help" },
      with({ "v", choices = { "it's so", "", "-x", [[a\]] } }):get_completion("")
    )
    editor.enter_folder({ "%", "it's so" })
    local parser = with({ "path", type = "file" })
    assert.same({ [[\%]], [[it's\ so]], "--help" }, parser:get_completion(""))
    assert.equal("it's so", parser:parse_arguments(vim.fn.fnameescape("it's so")).path)
  end)

  it("writes a mend with backslashes", function()
    local parser = with({ "title" }, { "-m" })
    assert.equal([[my\ day]], select(2, parser:parse("my day")).fix)
    assert.matches([[put a \ before each space]], define.cause(parser, "my day"), 1, true)
    assert.equal("x -m=-z", select(2, parser:parse("x -m -z")).fix)
    assert.equal("-- -z", select(2, parser:parse("-z")).fix)
  end)

  it("is a mistake beside shell_quoting, and idle on a subcommand", function()
    assert.matches(
      "cannot go with quotes = false",
      select(2, pcall(define.command, { quotes = false, shell_quoting = true }))
    )
    assert.matches(
      "top parser",
      select(2, pcall(define.command, { strict = true, subcommands = { { "a", quotes = false } } }))
    )
  end)
end)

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

  it("writes a fix with backslashes", function()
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

  it("reads an escaped space inside a table as a space", function()
    local parser = define.command({ quotes = false, parameters = { { "a=", type = "literal" } } })
    assert.same({ w = 1, h = 2 }, parser:parse_arguments([[a={\ w=1,\ h=2\ }]]).a)
    assert.same({ "a b", [[c\ d]], [[e\ f]] }, parser:parse_arguments([==[a={"a\ b",'c\\ d',[[e\ f]]}]==]).a)
    assert.same({ start_column = 13, end_column = 15 }, select(2, parser:parse([[a={"a\ b",\ f()}]])).range)
    assert.is_nil((define.parser({ "a=", type = "literal" }):parse([[a={w=1,\ h=2}]])))
  end)

  it("keeps the backslashes of a list that vim.cmd() was given", function()
    local execute, calls = define.recorder()
    local command = { name = "Foo", quotes = false, parameters = { { "words", nargs = "*" } }, execute = execute }
    require("cmdparse").create_user_command(command)
    vim.cmd.Foo({ "open", [[\\srv\share]] })
    vim.cmd([[Foo open \\srv\share]])
    vim.cmd.delcommand("Foo")
    assert.same({ [[\\srv\share]], [[\srv\share]] }, { calls[1].namespace.words[2], calls[2].namespace.words[2] })
  end)
end)

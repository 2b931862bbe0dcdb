local define = require("spec.support.define")
local editor = require("spec.support.editor")
local command, parser_with, switch = define.command, define.parser, define.switch

describe("plain help #core", function()
  before_each(editor.reset)
  after_each(editor.restore)

  local notes = command({
    name = "Notes",
    subcommands = {
      {
        name = "export",
        parameters = {
          { "title", help = "Which note." },
          { "extra", nargs = "*", help = "Other notes." },
          { "--tag", nargs = "+", help = "Tags to keep." },
          { "--out", required = true, help = "Where to write." },
          { { "--format", "-f" }, choices = { "html", "md" }, help = "The format." },
        },
        subcommands = { { "one", help = "One section." }, { "all", help = "Every section." } },
      },
    },
  })

  it("has the fixed layout", function()
    local expected = [=[
Usage: Notes export TITLE [EXTRA ...] [--format {html,md}] --out OUT [--tag TAG [TAG ...]] {all,one} [--help]

Positional Arguments:
    TITLE    Which note.
    [EXTRA ...]    Other notes.

Commands:
    all    Every section.
    one    One section.

Options:
    --format -f {html,md}    The format.
    --out OUT    Where to write.
    --tag TAG [TAG ...]    Tags to keep.
    --help -h    Show this help message and exit.
]=]
    assert.equal(expected, notes:get_full_help("export"))
    assert.equal(expected:match("[^\n]*"), notes:get_concise_help("export x --nope"))
  end)

  it("leaves out empty sections and absent help", function()
    assert.equal(
      "Usage: Foo [-a] [--help]\n\nOptions:\n    -a\n    --help -h    Show this help message and exit.\n",
      parser_with(switch("-a")):get_full_help()
    )
  end)

  it("shows the whole path when a subcommand is asked directly", function()
    assert.equal("Usage: Foo go [--help]", define.parser():add_subparsers():add_parser({ "go" }):get_concise_help())
  end)

  local usages = {
    { { "dry-run" }, "DRY_RUN" },
    { { "a", choices = { "z", "y" } }, "{z,y}" },
    { { "a", choices = { "z" }, value_hint = "Z" }, "Z" },
    { { "a", choices = vim.fn.range(10) }, "{0,1,2,3,4,5,6,7,8,9}" },
    { { "a", choices = vim.fn.range(11) }, "A" },
    { { "a", choices = error }, "A" },
    { { "a", nargs = 2 }, "A A" },
    { { "a", nargs = 12 }, "A (12 times)" },
    { { "a", nargs = "+" }, "A [A ...]" },
    { { "a", nargs = "+", required = false }, "[A [A ...]]" },
    { { "a", count = "*" }, "[A ...]" },
    { { "--a", nargs = "*" }, "[--a [A ...]]" },
    { { "--in", destination = "source", required = true }, "--in IN" },
  }
  for _, case in ipairs(usages) do
    it("writes " .. case[2], function()
      assert.equal("Usage: Foo " .. case[2] .. " [--help]", parser_with(case[1]):get_concise_help())
    end)
  end

  it("names a group of more than ten subcommands", function()
    local parser = parser_with()
    local group = parser:add_subparsers({ destination = "my-task" })
    for index = 1, 11 do
      group:add_parser({ "task" .. index })
    end
    assert.equal("Usage: Foo MY_TASK [--help]", parser:get_concise_help())
  end)

  it("shows the choices of a subcommand", function()
    local help =
      command({ subcommands = { { "any", choices = { "b", "c" }, help = "Any." }, { "a" } } }):get_full_help()
    assert.matches("Usage: Foo {a,b,c} [--help]\n\nCommands:\n    a\n    {b,c}    Any.\n", help, 1, true)
  end)

  it("ends with the examples #grammar", function()
    assert.matches("exit.\n\nExamples:\n    Foo %-x\n$", command({ examples = { "Foo -x" } }):get_full_help())
  end)

  describe("from --help", function()
    local function shown(parser, text)
      parser:parse_arguments(text).execute()
      return table.remove(editor.notes).message
    end

    it("is that of the parser in which the word stood", function()
      assert.equal(notes:get_full_help(""), shown(notes, "-h export"))
      assert.equal(notes:get_full_help("export"), shown(notes, "export --help x one"))
    end)

    it("wins over any error", function()
      for _, text in ipairs({ "--nope -h", "--out -h", "-f pdf -h", "-h 'open", "-f md -f md -hh" }) do
        assert.equal(notes:get_full_help("export"), shown(notes, "export " .. text))
      end
      assert.equal(notes:get_full_help(""), shown(notes, "nope --help"))
    end)

    it("runs no action, callback or converter", function()
      local watch, calls = define.recorder()
      shown(
        command({ parameters = { { "a", type = watch }, { "--b", action = watch } }, execute = watch }),
        "x --b y -h"
      )
      assert.same({}, calls)
    end)

    it("gives way to a parser's own name", function()
      local parser = parser_with({ { "--host", "-h" } })
      assert.same({ host = "box" }, parser:parse_arguments("-h box"))
      assert.matches("\n    --help    Show", shown(parser, "--help"), 1, true)
      assert.same({ help = "me" }, parser_with({ "--help" }):parse_arguments("--help me"))
    end)
  end)
end)

describe("a key in plain help #core", function()
  it("has one value, which is optional only beside a const", function()
    local parser = define.parser(
      { "a=", nargs = "+" },
      { "b=", nargs = "?" },
      { "c=", nargs = "*" },
      { "d=", nargs = "?", attached = true },
      { "e=", nargs = "?", const = 1 }
    )
    assert.equal("Usage: Foo [a=A] [b=B] [c=C] [d=D] [e=[E]] [--help]", parser:get_concise_help())
  end)
end)

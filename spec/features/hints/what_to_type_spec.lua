local cmdparse = require("cmdparse")
local editor = require("spec.support.editor")

describe("a hint says what to type #editor", function()
  before_each(function()
    editor.reset()
    local colours = vim.split("amber black blue brown cyan green grey olive orange pink purple red teal white", " ")
    cmdparse.create_user_command({
      "Log",
      help = "Show commits.",
      hints = true,
      parameters = {
        { "rev", nargs = "?", choices = { "main", "feature/login", "feature/logout" } },
        { "--all-the-branches", action = "store_true" },
        { "--author-or-committer" },
        { "--colour", choices = colours, default = "red" },
        { "--max-count", "-n", type = "integer", default = 20, help = "How many." },
        { "--notes", "-N", type = "file", help = ("Long. "):rep(60) },
        { "--side", choices = { "left", "right" }, help = "Where." },
        { "--title", required = true },
      },
    })
  end)
  after_each(editor.restore)

  it("keeps a required option in the usage until the line has it", function()
    assert.matches("^Log .*… %-%-title TITLE", editor.hint("Log ").CmdparseHintUsage)
    assert.not_matches("title", editor.hint("Log --title x ").CmdparseHintUsage)
  end)

  it("has the names, the help, the type and the default", function()
    assert.equal("--max-count, -n: How many. (an integer; default: 20)", editor.hint("Log -n ").CmdparseHintHelp)
  end)

  it("has the choices only if the usage does not show them", function()
    cmdparse.create_user_command({
      "Go",
      hints = true,
      parameters = { { "side", choices = { "left" }, help = "Where." } },
    })
    assert.equal("Where.", editor.hint("Go ").CmdparseHintHelp)
    assert.equal("Where. (choices: left, right)", editor.hint("Log --side ").CmdparseHintHelp)
    assert.matches("^%(choices: amber, black, .*…; default: red%)$", editor.hint("Log --colour ").CmdparseHintHelp)
  end)

  it("cuts a long help before the type", function()
    assert.matches("^%-%-notes, %-N: Long%..*… %(a file name%)$", editor.hint("Log -N ").CmdparseHintHelp)
  end)

  local function fix_in(line, column)
    local text = editor.hint(line, column).CmdparseHintUsage or ""
    return text:match("<Tab>.*") or text:match("Try:.*")
  end

  it("has the result of <Tab>, if that would fix the line", function()
    assert.equal("<Tab> changes this to: --side=left", fix_in("Log --sied=left"))
    assert.equal("<Tab> changes this to: feature/login", fix_in("Log login"))
  end)

  it("has no result if <Tab> would complete, or would leave the line alone", function()
    for _, line in ipairs({ "Log mai", "Log log", "Log main", "Log --side=", "Log --title a | b" }) do
      assert.is_nil(fix_in(line), line)
    end
    assert.is_nil(fix_in("Log --sied=left", 13))
  end)

  it("does not name <Tab> if the key is mapped, or is not 'wildchar'", function()
    vim.keymap.set("c", "<Tab>", "<Nop>", { buffer = true })
    assert.equal("Try: --side=left", fix_in("Log --sied=left"))
    vim.keymap.del("c", "<Tab>", { buffer = true })
    editor.set({ wildchar = 5 })
    assert.equal("Try: --side=left", fix_in("Log --sied=left"))
  end)
end)

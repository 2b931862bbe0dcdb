local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("configuration #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  local parser = define.parser(define.switch("-a"))
  local no_help = { cmdparse = { auto_complete = { display = { help_flag = false } } } }

  it("hides --help from completion and help, where it still works", function()
    vim.g.cmdparse_configuration = no_help
    assert.same({ "-a" }, parser:get_completion(""))
    assert.same({ "-a", "--help" }, parser:get_completion("", nil, { display = { help_flag = true } }))
    cmdparse.run(parser, "--help")
    assert.equal("Usage: Foo [-a]\n\nOptions:\n    -a\n", editor.notes[1].message)
  end)

  it("may be a function", function()
    vim.g.cmdparse_configuration = define.recorder(no_help)
    assert.same({ "-a" }, parser:get_completion(""))
  end)

  local wrong = {
    {
      { cmdparse = { auto_complete = { display = { help_flag = "no" } } } },
      'cmdparse.auto_complete.display.help_flag must be true or false, not "no"',
    },
    {
      { cmdparse = { help = { display = {} } } },
      'cmdparse.help.display must be "auto", "window" or "notify", not a table',
    },
    { { cmdparse = { hints = true } }, "cmdparse.hints must be a table, not true" },
    { { logging = { level = 9 } }, "logging.level must be trace, debug" },
    { { logging = { output_path = 1 } }, "logging.output_path must be a path, not 1" },
    { "text", "vim.g.cmdparse_configuration must be a table" },
    { error, "vim.g.cmdparse_configuration raised" },
  }
  for _, case in ipairs(wrong) do
    it("falls back and reports once that " .. case[2], function()
      vim.g.cmdparse_configuration = case[1]
      assert.same({ "-a", "--help" }, parser:get_completion(""))
      parser:get_completion("")
      assert.equal(1, #editor.notes)
      assert.matches(case[2], editor.notes[1].message, 1, true)
    end)
  end
end)

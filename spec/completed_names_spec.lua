-- What completion puts on the line for a file is that file, to whoever reads it.
local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("a completed name #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("has no control character but a tab", function()
    editor.enter_folder({ "a\nlet g:ran = 1", "a\27[2J", "a\194\133", "a\tb" })
    for _, keys in ipairs({ { type = "file" }, { complete = "file" }, { complete = "file_in_path" } }) do
      local parser = define.parser(vim.tbl_extend("keep", { "a" }, keys))
      local found = vim.tbl_map(function(word)
        return parser:parse_arguments(word).a
      end, parser:get_completion("a"))
      assert.same({ "a\tb" }, found)
    end
  end)

  it("has none on the command line if it is from a list, either", function()
    cmdparse.create_user_command(define.parser({ "a", complete = { "a\nb", "ab" } }), nil, { bar = true })
    assert.same({ "ab" }, editor.offers("Foo a"))
    assert.same({ { word = "ab", kind = "value" } }, cmdparse.get_cmdline_completion("Foo a").items)
  end)
end)

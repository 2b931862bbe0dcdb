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

  it("has %, # and $NAME written out where the type is no path", function()
    editor.enter_folder({ "sub/one.txt", "sub/other.txt", "sub/deep/", "old/two.txt" })
    vim.cmd("silent edit old/two.txt | silent edit sub/one.txt")
    vim.env.CMDPARSE_FOLDER = "sub"
    local files, folders = define.parser({ "a", complete = "file" }), define.parser({ "a", complete = "dir" })
    assert.same({ "sub/other.txt" }, files:get_completion("%:h/ot"))
    assert.same({ "old/two.txt" }, files:get_completion("#:h/t"))
    assert.same({ "sub/other.txt" }, files:get_completion("$CMDPARSE_FOLDER/ot"))
    assert.same({ "sub/deep/" }, folders:get_completion("%:h/d"))
    assert.same({ "%:h/other.txt" }, define.parser({ "a", type = "file" }):get_completion("%:h/ot"))
  end)

  it("keeps them in the name of a folder that exists", function()
    editor.enter_folder({ "%:h/own.txt", "$HOME/own.txt", "sub/one.txt" })
    vim.cmd("silent edit sub/one.txt")
    local parser = define.parser({ "a", complete = "file" })
    assert.same({ "%:h/own.txt" }, parser:get_completion("%:h/o"))
    assert.same({ "$HOME/own.txt" }, parser:get_completion("$HOME/o"))
  end)

  it("is that file to a shell, in a shell line", function()
    local parser = define.parser({ "line", nargs = cmdparse.REMAINDER, complete = "shellcmdline" })
    for _, name in ipairs({ "a$(touch ran)", "a`touch ran`", "a it's", 'a"b', [[a\b]], "a;b&c", "a$HOME", "a*" }) do
      editor.enter_folder({ name })
      for _, typed in ipairs({ "a", '"a', "'a" }) do
        local words = parser:get_completion("cat " .. typed)
        assert.equal(1, #words)
        assert.equal(name, vim.system({ "sh", "-c", "printf %s " .. words[1] }):wait().stdout)
      end
    end
  end)
end)

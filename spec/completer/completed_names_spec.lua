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

  it("has none from a list either, where bar would run what follows", function()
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

describe("a random file's name #editor #property", function()
  local property = require("spec.support.property")(it)
  before_each(editor.reset)
  after_each(editor.restore)

  local PIECES = { "%", "#", "$HOME", "~", "<cfile>", "`touch ran`", "|let g:ran=1", "\nlet g:ran=1", "é", "\t", " " }

  local function by_source(line)
    local answer = cmdparse.get_cmdline_completion(line)
    local item = answer.items[1]
    return item and line:sub(1, answer.start_column - 1) .. item.word or line
  end

  property("gives that file when it is completed and run, and runs nothing else", function(random, input)
    vim.g.cmdparse_configuration = { cmdparse = { auto_complete = { display = { help_flag = false } } } }
    input.name = table.concat(random:list(1, 4, function()
      return random:one_in(3) and random:pick(PIECES) or string.char(31 + random:upto(95)):gsub("[/.]", "x")
    end))
    input.keys = random:pick({ { type = "file" }, { complete = "file" } })
    input.bar, input.typed = random:one_in(2), random:pick({ "", "'", "--in=" })
    local folder = editor.enter_folder({ input.name })
    local execute, calls = define.recorder()
    local parameter = vim.tbl_extend("keep", { input.typed == "--in=" and "--in" or "in" }, input.keys)
    cmdparse.create_user_command(
      define.command({ parameters = { parameter }, execute = execute }),
      nil,
      { bar = input.bar }
    )

    for _, complete in ipairs({ editor.tab, by_source }) do
      input.line = complete("Foo " .. input.typed):gsub("^(Foo " .. vim.pesc(input.typed) .. ")\t$", "%1")
      if input.name:find("\n") then
        assert.equal("Foo " .. input.typed, input.line)
      else
        vim.cmd(input.line)
        assert.equal(input.name, assert(table.remove(calls), vim.inspect(editor.notes)).namespace["in"])
      end
    end
    assert.is_nil(vim.g.ran)
    assert.same({ input.name }, vim.fn.readdir("."))
    vim.api.nvim_set_current_dir(vim.env.CMDPARSE_ROOT)
    vim.fn.delete(folder, "rf")
  end)
end)

local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")
local complete = define.complete

describe("paths #grammar", function()
  local parser = define.parser({ "path", type = "file", required = false }, { "--into", type = "directory" }, { "--m" })
  local function path(text)
    return parser:parse_arguments(text).path
  end
  local function offers(text)
    return parser:get_completion(text, nil, { display = { help_flag = false } })
  end

  local home = vim.env.HOME
  before_each(editor.reset)
  after_each(function()
    vim.env.HOME, vim.env.PLACE = home, nil
    editor.restore()
  end)

  describe("expand", function()
    before_each(function()
      editor.enter_folder({ "src/main file.lua", "other.txt" })
      vim.env.HOME, vim.env.PLACE = "/home/a b", "/x y"
      vim.cmd("silent edit other.txt | silent edit src/main\\ file.lua")
      vim.api.nvim_set_current_line("notes/today.md")
    end)

    local expanded = {
      ["%"] = "src/main file.lua",
      ["%:h/new.lua"] = "src/new.lua",
      ["%:t:r.bak"] = "main file.bak",
      ["#"] = "other.txt",
      ["#:e"] = "txt",
      ["<cfile>:t"] = "today.md",
      ["~"] = "/home/a b",
      ["~/$PLACE"] = "/home/a b//x y",
      ['"~/$PLACE"'] = "/home/a b/$PLACE",
      ["$PLACE/f"] = "/x y/f",
      ["a/${PLACE}b"] = "a//x yb",
    }
    for text, expected in pairs(expanded) do
      it(text, function()
        assert.equal(expected, path(text))
      end)
    end

    it("nothing else", function()
      local kept = { "#notes.md", "%20x", "%:hello", "~x", "a/%", "$UNSET_X", "${PLACE", "`pwd`", "*.txt" }
      for _, text in ipairs(kept) do
        assert.equal(text, path(text))
      end
      assert.same({ "%", "~/x", "$PLACE" }, { path('"%"'), path("'~/x'"), path('"$PLACE"') })
      assert.same({ m = "%", into = "%" }, parser:parse_arguments('--m=% --into="%"'))
    end)
  end)

  it("explain a symbol that stands for nothing", function()
    assert.equal('Invalid value "%:h" for path: the current buffer has no file name.', define.cause(parser, "%:h"))
    assert.matches("no alternate file", define.cause(parser, "#"))
    assert.matches("no file name under the cursor", define.cause(parser, "<cfile>"))
    assert.equal("--into needs a value: expected a directory name.", define.cause(parser, "--into"))
  end)

  it("complete sorted, with / after folders and dot files only after a dot", function()
    editor.enter_folder({ "b.txt", "a b/c", ".secret", "B/" })
    vim.uv.fs_symlink("B", "link")
    assert.same({ "B/", [[a\ b/]], "b.txt", "link/", "--into=", "--m=" }, offers(""))
    assert.same({ "--into=B/", [[--into=a\ b/]], "--into=link/" }, offers("--into="))
    assert.same({ { ".secret" }, { "../" } }, { offers("."), offers("..") })
    assert.same({ { [[a\ b/c]] }, { '"a b/c"' } }, { offers([[a\ b/]]), offers('"a b/') })
  end)

  it("complete under what a symbol stands for, and keep the symbol", function()
    local folder = editor.enter_folder({ "src/main.lua", "src/$HOME" })
    vim.env.HOME, vim.env.PLACE = folder, folder
    vim.cmd("silent edit src/main.lua")
    for _, front in ipairs({ "%:h/", "~/src/", "$PLACE/src/" }) do
      assert.same({ front .. "main.lua" }, offers(front .. "m"))
    end
    assert.same({ '"src/$HOME"' }, offers("%:h/$"))
  end)

  it("complete in a separated list, without those already there", function()
    editor.enter_folder({ "a", "b", "c,d" })
    assert.same({ "a,b", [[a,c\,d]] }, complete(define.parser({ "files", type = "file", separator = "," }), "a,"))
  end)

  it("are not offered where they cannot be written", function()
    editor.enter_folder({ "%", "x" })
    assert.same({ "-fx" }, complete(define.parser({ "-f", type = "file" }), "-fx"))
    assert.same({}, complete(define.parser({ "-f", type = "file" }), "-f%"))
  end)

  it("offer nothing in a folder that cannot be read", function()
    editor.enter_folder({ "file" })
    for _, text in ipairs({ "missing/", "file/", "%/", "HEAD@{", "./\0/" }) do
      assert.same({}, offers(text))
    end
  end)

  it("complete for the file and dir types of complete, without expansion", function()
    editor.enter_folder({ "%", "d/" })
    assert.same({ "%", "d/", "--help" }, complete(define.parser({ "a", complete = "file" }), ""))
    assert.same({ "d/", "--help" }, complete(define.parser({ "a", complete = "dir" }), ""))
  end)

  local names =
    { "a b", "it's", '"q"', "[x]", "#", "#1", "%", "%:h", "$HOME", "~/", "é日", "-f", "x\\", "a\\ b", "k='v'", "a|b" }
  for _, name in ipairs(names) do
    it("complete " .. name .. " by <Tab> and read it back", function()
      editor.enter_folder({ name })
      local callback, calls = define.recorder()
      cmdparse.create_user_command(define.command({ parameters = { { "path", type = "file" } }, execute = callback }))
      vim.cmd(editor.tab("Foo "))
      assert.equal(name, calls[1].namespace.path)
    end)
  end

  it("complete a folder of 10,000 files", function()
    editor.enter_folder(vim.tbl_map(tostring, vim.fn.range(10000, 19999)))
    local found = offers("1")
    assert.same({ 10000, "10000", "19999" }, { #found, found[1], found[10000] })
  end)
end)

describe("% after the start of a path #editor", function()
  local parser = define.parser({ "to", type = "file" })

  before_each(function()
    editor.reset()
    editor.enter_folder({ "pkg/db/conn.go", "a%:t" })
    vim.cmd.edit("pkg/db/conn.go")
  end)
  after_each(editor.restore)

  local function assert_paths(paths)
    for typed, expected in pairs(paths) do
      assert.equal(expected == true and typed or expected, parser:parse_arguments(typed).to)
    end
  end

  it("expands with a modifier or <", function()
    assert_paths({ ["./%:h"] = "./pkg/db", ["build/%:t:r.o"] = "build/conn.o", ["old_%:t"] = "old_conn.go" })
    assert_paths({ ["%:h/old_%:t"] = "pkg/db/old_conn.go", ["out/%<.o"] = "out/pkg/db/conn.o" })
    assert.same({ "./%:h/conn.go" }, parser:get_completion("./%:h/c"))
  end)

  it("stays with none, in quotes, after a backslash, and in the name of a file", function()
    assert_paths({ ["obj/%.o"] = true, ["50%.txt"] = true, ["50%:high"] = true, ["a%:t"] = true, ["a/#:t"] = true })
    assert_paths({ ["'./%:h'"] = "./%:h", ["./\\%:h"] = "./%:h" })
  end)

  it("is refused where the buffer has no name", function()
    vim.cmd.enew()
    assert.matches("the current buffer has no file name", define.cause(parser, "build/%:t"))
  end)

  it("may have a line number after it", function()
    vim.cmd("balt other.go")
    assert_paths({ ["#:7"] = "other.go:7" })
    assert_paths({ ["%:42"] = "pkg/db/conn.go:42", ["%:t:80"] = "conn.go:80", ["./%:t:8:3"] = "./conn.go:8:3" })
    assert_paths({ ["%:8"] = "pkg/db/conn.go", ["%:42nd"] = true, ["a/%:42"] = true })
  end)
end)

describe("Vim's other names in a path #editor", function()
  local parser = define.parser({ "path", type = "file" })

  before_each(function()
    editor.reset()
    editor.enter_folder({ "src/a.c" })
  end)
  after_each(editor.restore)

  it("expand in an autocommand, with modifiers too", function()
    local execute, calls = define.recorder()
    require("cmdparse").create_user_command({
      "Foo",
      parameters = { { "to", nargs = 3, type = "file" } },
      execute = execute,
    })
    vim.cmd("autocmd BufWritePost * ++once Foo <afile> <afile>:r.o <amatch>")
    vim.cmd("silent edit src/a.c | silent write")
    assert.same({ "src/a.c", "src/a.o", vim.fn.expand("%:p") }, calls[1].namespace.to)
  end)

  it("give the WORD under the cursor, and run nothing in it", function()
    vim.api.nvim_set_current_line("a+`b`* c")
    assert.equal("a+`b`*", parser:parse_arguments("<cWORD>").path)
  end)

  it("refuse the line where they stand for nothing", function()
    for _, name in ipairs({ "<afile>", "<amatch>", "<cWORD>" }) do
      assert.matches(('Invalid value "%s" for path: '):format(name), define.cause(parser, name), 1, true)
      assert.equal(name, parser:parse_arguments("'" .. name .. "'").path)
    end
    assert.equal("<other>", parser:parse_arguments("<other>").path)
  end)
end)

describe("the current name, where no file has it #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("is completed as :edit completes it", function()
    editor.enter_folder({ "other" })
    vim.cmd("silent edit src/new.c")
    require("cmdparse").create_user_command(define.parser({ "to", type = "file" }))
    for typed, path in pairs({ ["%"] = "src/new.c", ["%:t"] = "new.c", ["%:r"] = "src/new" }) do
      assert.equal("Foo " .. path, editor.tab("Foo " .. typed))
    end
    assert.same({}, editor.offers("Foo '%:t"))
  end)
end)

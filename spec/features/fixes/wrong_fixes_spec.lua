local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

local function fix(parser, line)
  return select(2, parser:parse(line)).fix
end

describe("a fix or a message that could mislead #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("quotes the words that name a file, and leaves an existing file alone", function()
    editor.enter_folder({ "a.c", "my file.txt" })
    local parser = define.parser({ "src", type = "file" }, { "dst", type = "file" })
    assert.equal('a.c "my file.txt"', fix(parser, "a.c my file.txt"))
    assert.equal('"my file.txt" b.c', fix(parser, "my file.txt b.c"))
    assert.equal('new.c "my file.txt"', fix(parser, "new.c my file.txt"))
    assert.equal('a.c "new file.txt"', fix(parser, "a.c new file.txt"))
  end)

  it("quotes two names with spaces one at a time", function()
    editor.enter_folder({ "my file.txt", "my notes/to do.md" })
    local parser = define.parser({ "src", type = "file" }, { "dst", type = "file" })
    assert.equal('"my file.txt" my notes/to do.md', fix(parser, "my file.txt my notes/to do.md"))
    assert.equal('"my file.txt" "my notes/to do.md"', fix(parser, '"my file.txt" my notes/to do.md'))
  end)

  it("quotes a name at the start of an optional list, if validate accepts the rest", function()
    editor.enter_folder({ "a.c", "my file.txt" })
    local function list(name, nargs)
      return define.parser({ name, nargs = nargs, type = "file", validate = vim.uv.fs_stat })
    end
    assert.equal('"my file.txt" a.c', fix(list("files", "*"), "my file.txt a.c"))
    assert.equal('--in "my file.txt" a.c', fix(list("--in", "+"), "--in my file.txt a.c"))
  end)

  it("does not take a number for a part of another number", function()
    local parser = define.parser({ "--port", type = "integer", choices = { 8080, 443 } })
    assert.equal('Invalid value "808" for --port: expected 8080 or 443.', define.cause(parser, "--port 808"))
    assert.is_nil(fix(parser, "--port 808"))
  end)

  it("shows a completed choice as it must be typed with quotes = false", function()
    local parser = define.command({ quotes = false, parameters = { { "c=", choices = { "warm white" } } } })
    assert.matches([[Did you mean "warm\ white"?]], define.cause(parser, "c=white"), 1, true)
  end)

  it("does not put -- inside quotes", function()
    assert.equal('-m a -- "b c"', fix(define.parser({ "-m" }, { "title" }), "-m a -- b c"))
  end)

  it("moves a flag out of an option's way only if a word is left over", function()
    local parser = define.parser({ "--by" }, define.switch("-r"), { "title", nargs = "?" })
    assert.equal("-r --by name x", fix(parser, "--by -r name x"))
    assert.is_nil(fix(parser, "--by -r name"))
  end)

  it("does not take punctuation for an empty choice", function()
    assert.is_nil(fix(define.parser({ "--at", choices = { "", "x" } }), "}"))
  end)

  it("does not get a word ignored", function()
    local parameters = { define.switch("--force"), { "--format" } }
    local parser = define.command({ allow_unknown = true, allow_abbreviations = true, parameters = parameters })
    assert.is_nil(fix(parser, "--for"))
  end)

  it("shows values as they are typed with quotes = false", function()
    local parser = define.command({ quotes = false, parameters = { { "colour", choices = { "red", "warm white" } } } })
    assert.equal([[Invalid value "x" for colour: expected red or warm\ white.]], define.cause(parser, "x"))
    assert.matches([[Did you mean "warm\ white"?]], define.cause(parser, [[warm\ whte]]), 1, true)
  end)

  it("advises single quotes for a command with bar", function()
    local command = { "Foo", parameters = { { "cwd=" }, { "-m" } }, execute = print }
    cmdparse.create_user_command(command, nil, { bar = true })
    assert.matches("write cwd=''.", editor.refusal('Foo cwd=""'), 1, true)
    assert.matches("quote them with '.", editor.refusal("Foo -m a b"), 1, true)
  end)

  it("gives the reason of a type function before the suggestion", function()
    local function window()
      return nil, "no such window is open in this tab page"
    end
    assert.equal(
      'Invalid value "postion=left" for to: no such window is open in this tab page. Did you mean "position="?',
      define.cause(define.parser({ "to", type = window }, { "position=" }), "postion=left")
    )
  end)

  it("says what a key needs when it gets a table", function()
    local parser = define.parser(
      { "opts", nargs = cmdparse.PAIRS, type = "literal" },
      { "win.size=", type = "integer" }
    )
    assert.equal("win.size= needs an integer, but got a table.", define.cause(parser, "win={size={0,2}}"))
  end)

  it("says that no second command may follow", function()
    local parser = define.command({ subcommands = { { "status" }, { "log", parameters = { { "rev" } } } } })
    assert.equal('Unexpected "|": no second command may follow.', define.cause(parser, "status | only"))
    assert.equal('Unexpected "&&": no second command may follow.', define.cause(parser, "status && pull"))
    assert.matches("no second command may follow", define.cause(parser, "log | only"))
    assert.matches("takes no positional arguments", define.cause(parser, 'status "|"'))
  end)
end)

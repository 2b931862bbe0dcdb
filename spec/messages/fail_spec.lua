local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("cmdparse.fail #editor", function()
  local execute, calls

  --- The part of the line that the message marks.
  local function marked(data, name)
    editor.notes = {}
    cmdparse.fail(data, "No.", name)
    local line, marker = editor.notes[1].message:match("^No%.\n(.-)\n(.-)\n")
    return line:sub(marker:find("%^+"))
  end

  before_each(function()
    editor.reset()
    execute, calls = define.recorder()
  end)
  after_each(editor.restore)

  it("reports as a wrong line is reported, and returns", function()
    local function refuse(data)
      cmdparse.fail(data, "There is no such note.", "title")
      execute(data)
    end
    cmdparse.create_user_command(
      define.command({ subcommands = { { "open", parameters = { { "title" } }, execute = refuse } } })
    )
    assert.equal(
      'There is no such note.\n  Foo open "my day"\n           ^^^^^^^^\nUsage: Foo open TITLE [--help]',
      editor.refusal('Foo open "my day"')
    )
    assert.equal(1, #calls)
  end)

  it("marks a parameter by its name, destination or key, also later", function()
    local parameters = {
      { "files", nargs = "*" },
      { "--depth", destination = "levels" },
      { "--absent" },
      { "opts", nargs = cmdparse.PAIRS, type = "literal" },
    }
    cmdparse.run(define.command({ parameters = parameters, execute = execute }), "a b --depth 3 x.y=1 w={ h = 1 }")
    collectgarbage()
    for name, word in pairs({
      files = "a b",
      ["--depth"] = "3",
      levels = "3",
      ["x.y"] = "x.y=1",
      x = "x.y=1",
      ["w.h"] = "w={ h = 1 }",
      absent = "",
    }) do
      assert.equal(word, marked(calls[1], name))
    end
    assert.equal("a b --depth 3 x.y=1 w={ h = 1 }", marked(calls[1]))
  end)

  it("works for a tree", function()
    local tree = require("cmdparse.tree")
    tree.createCmd({ Foo = { go = { tree.positionalParam("where"), tree.flagParam({ "-a" }), _callback = execute } } })
    vim.cmd("Foo go -a home")
    assert.same({ "home", "-a" }, { marked(calls[1], "where"), marked(calls[1], "-a") })
  end)

  it("shows the message alone for a table that it does not know", function()
    cmdparse.fail({}, "No.")
    assert.same({ { message = "No.", level = vim.log.levels.ERROR } }, editor.notes)
  end)

  it("keeps no callback's table alive", function()
    cmdparse.run(define.command({ execute = execute }), "")
    require("cmdparse.tree").createCmd({ Foo = { _callback = execute } })
    vim.cmd("Foo")
    setmetatable(calls, { __mode = "v" })
    collectgarbage()
    assert.is_nil(next(calls))
  end)

  it("ends a script with status 2", function()
    local code = [[
      local cmdparse = require("cmdparse")
      cmdparse.main(cmdparse.ParameterParser.new({ execute = function(data) cmdparse.fail(data, "No.") end }))
    ]]
    local result = vim.system({ "scripts/tools/nvim-lua", "-" }, { stdin = code }):wait()
    assert.same({ 2, "No." }, { result.code, result.stderr:match("[^\n]*") })
  end)
end)

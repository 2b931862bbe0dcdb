local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("a command #editor", function()
  local calls, parser

  before_each(function()
    editor.reset()
    local execute
    execute, calls = define.recorder()
    local parameters = {
      { "words", nargs = "*" },
      { "--name" },
      { "-a", action = "count" },
      { "-b", action = "count" },
      { "rest", nargs = cmdparse.REMAINDER },
    }
    parser = define.command({ help = "Do it.", subcommands = { { "go", parameters = parameters, execute = execute } } })
  end)
  after_each(editor.restore)

  it("gives its callback the namespace, the path, Neovim's table and the input", function()
    cmdparse.create_user_command(parser, nil, { range = true, bang = true })
    vim.cmd("vertical 1Foo! go 'é x' -ab --name=n -- the  end")
    local data = calls[1]
    data.namespace.execute = nil
    assert.same({ words = { "é x" }, a = 1, b = 1, name = "n", rest = "the  end" }, data.namespace)
    assert.same({ "go" }, data.path)
    assert.same({ true, 1, true }, { data.options.bang, data.options.range, data.options.smods.vertical })
    local function at(first, last)
      return { start_column = first, end_column = last }
    end
    assert.same({
      text = "go 'é x' -ab --name=n -- the  end",
      arguments = {
        { argument_type = "__position", value = "go", range = at(1, 2) },
        { argument_type = "__position", value = "é x", range = at(4, 9) },
        { argument_type = "__flag", name = "-a", range = at(11, 12) },
        { argument_type = "__flag", name = "-b", range = at(13, 13) },
        { argument_type = "__named", name = "--name", value = "n", range = at(15, 22) },
      },
      remainder = { value = "the  end" },
    }, data.input)
  end)

  it("gives an input that parses to the same namespace", function()
    cmdparse.run(parser, "go 'a b' -- c  'd")
    cmdparse.run(parser, { "go", "a b", "--", "c d", "'e" })
    for _, data in ipairs(calls) do
      assert.same(data.namespace, parser:parse_arguments(data.input))
    end
    assert.equal(2, #calls)
  end)

  it("keeps the word boundaries of vim.cmd, but reads a single item as text", function()
    cmdparse.create_user_command(parser)
    vim.cmd({ cmd = "Foo", args = { "go", "a b", "'c" } })
    vim.cmd({ cmd = "Foo", args = { "go", "dir\\", "x" } })
    vim.cmd.Foo("go 'a b' c")
    vim.cmd([[Foo go a\ b "c d"]])
    local words = vim.tbl_map(function(data)
      return data.namespace.words
    end, calls)
    assert.same({ { "a b", "'c" }, { "dir\\", "x" }, { "a b", "c" }, { "a b", "c d" } }, words)
  end)

  it("reports wrong input once, under its own name, and runs nothing", function()
    cmdparse.create_user_command(parser, "Bar")
    assert.matches("\n  Bar go %-%-name\n.*\nUsage: Bar go ", editor.refusal("Bar go --name"))
    assert.same({}, calls)
  end)

  it("shows the usage for a line that reaches no callback", function()
    cmdparse.create_user_command(parser)
    assert.equal("Missing subcommand: expected go.\n  Foo\n      ^\nUsage: Foo {go} [--help]", editor.refusal("Foo"))
    cmdparse.create_user_command(define.parser())
    assert.matches("^Nothing to run: Foo has no callback", editor.refusal("Foo"))
  end)

  it("shows help through vim.notify when there is no UI", function()
    cmdparse.create_user_command(parser)
    vim.cmd("Foo go -h")
    assert.same({ { message = parser:get_full_help("go"), level = vim.log.levels.INFO } }, editor.notes)
    assert.same({}, calls)
  end)

  it("leaves an error in the callback its traceback", function()
    parser:set_execute(function()
      error("mine")
    end)
    cmdparse.create_user_command(parser)
    local _, message = pcall(vim.cmd, "Foo")
    assert.matches("command_spec.lua:%d+: mine.*traceback", message)
  end)

  it("never evaluates what was typed", function()
    cmdparse.create_user_command(parser)
    vim.cmd("Foo go `=Boom()` %s <cword> | let g:was_run = 1")
    assert.same({ "`=Boom()`", "%s", "<cword>", "|", "let", "g:was_run", "=", "1" }, calls[1].namespace.words)
    assert.is_nil(vim.g.was_run)
  end)

  it("takes its description from the help, and leaves the attributes alone", function()
    local attributes = { bang = true, buffer = false }
    cmdparse.create_user_command(parser, nil, attributes)
    cmdparse.create_user_command(parser, "Bar", { desc = "Other." })
    local commands = vim.api.nvim_get_commands({})
    assert.same({ "Do it.", "Other." }, { commands.Foo.definition, commands.Bar.definition })
    assert.same({ bang = true, buffer = false }, attributes)
  end)

  it("can be local to a buffer", function()
    local other = vim.api.nvim_create_buf(true, true)
    cmdparse.create_user_command(parser, "Here", { buffer = true })
    cmdparse.create_user_command(parser, "There", { buffer = other })
    assert.same({ 2, 0 }, { vim.fn.exists(":Here"), vim.fn.exists(":There") })
    vim.api.nvim_set_current_buf(other)
    assert.same({ 0, 2 }, { vim.fn.exists(":Here"), vim.fn.exists(":There") })
  end)

  it("calls a factory afresh for each use, and not before", function()
    local factory, builds = define.recorder(parser)
    cmdparse.create_user_command(function()
      return factory(true)
    end, "Foo")
    assert.equal(0, #builds)
    vim.cmd("Foo go")
    editor.offers("Foo g")
    assert.equal(2, #builds)
  end)

  it("refuses to be made from the wrong things", function()
    assert.error_matches(function()
      cmdparse.create_user_command(define.recorder(parser), nil)
    end, "needs a name")
    assert.error_matches(function()
      cmdparse.create_user_command("Foo")
    end, "needs a parser")
    assert.error_matches(function()
      cmdparse.run(function() end, "")
    end, "expected a parser")
  end)

  it("can be registered by hand", function()
    local complete = cmdparse.make_parser_completer(parser)
    vim.api.nvim_create_user_command("Own", cmdparse.make_parser_triager(parser), { nargs = "*", complete = complete })
    vim.cmd("Own go x")
    assert.same({ "x" }, calls[1].namespace.words)
    assert.same({ "go" }, editor.offers("silent Own g"))
    assert.same({ "go" }, complete("", "unregistered g"))
    cmdparse.make_parser_triager(parser)({ fargs = { "go", "a b" } })
    cmdparse.make_parser_triager(parser)({ args = "go 'a b'" })
    assert.same({ { "a b" }, { "a b" } }, { calls[2].namespace.words, calls[3].namespace.words })
  end)

  describe("run from Lua #grammar", function()
    it("returns whether the callback ran", function()
      assert.same(
        { true, false, false },
        { cmdparse.run(parser, "go"), cmdparse.run(parser, "-h"), cmdparse.run(parser, "x") }
      )
      assert.equal(1, #calls)
      assert.same({ vim.log.levels.INFO, vim.log.levels.ERROR }, { editor.notes[1].level, editor.notes[2].level })
    end)

    it("gives the callback a table like Neovim's", function()
      vim.api.nvim_buf_set_lines(0, 0, -1, true, { "a", "b" })
      vim.cmd("2")
      cmdparse.run(define.recorder(parser), "go 'a b'")
      local options = calls[1].options
      assert.same(
        { "Foo", false, 2, 2, { "go", "a b" } },
        { options.name, options.bang, options.line1, options.line2, options.fargs }
      )
    end)
  end)
end)

local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("range and bang #editor", function()
  local execute, calls, parser

  local function cause(line)
    return editor.refusal(line):match("[^\n]*")
  end

  before_each(function()
    editor.reset()
    vim.api.nvim_buf_set_lines(0, 0, -1, true, { "a", "b", "c" })
    execute, calls = define.recorder()
    parser = define.command({
      execute = execute,
      subcommand_required = true,
      subcommands = {
        { "extract", range = "required", help = "Move." },
        { "open", range = false, bang = false, subcommands = { { "all", bang = true } } },
        { "sync" },
      },
    })
  end)
  after_each(editor.restore)

  it("give the command its attributes, and refuse a line that breaks the deepest rule", function()
    cmdparse.create_user_command(parser)
    vim.cmd("1,2Foo extract\nFoo open\nFoo! open all\n1Foo! sync")
    assert.equal(4, #calls)
    assert.equal(
      "Foo extract needs a range, such as a Visual selection.\n"
        .. "  Foo extract\n      ^^^^^^^\nUsage: Foo extract [--help]",
      editor.refusal("Foo extract")
    )
    assert.equal("Foo open all takes no range.", cause("%Foo open all"))
    assert.equal('Foo open takes no "!".', cause("Foo! open"))
    assert.matches("^Missing subcommand", cause("Foo"))
    assert.equal(4, #calls)
  end)

  it("leave out of completion what the line cannot reach", function()
    cmdparse.create_user_command(parser)
    assert.same({ "open", "sync", "--help" }, editor.offers("Foo "))
    assert.same({ "extract", "sync", "--help" }, editor.offers("'<,'>Foo "))
    assert.same({ "open" }, editor.offers("Foo! o"))
  end)

  it("are not checked by parse, and are by run", function()
    assert.truthy(parser:parse("extract"))
    assert.same({ "extract" }, parser:get_completion("e"))
    assert.is_false(cmdparse.run(parser, "extract"))
    assert.is_true(cmdparse.run(parser, "extract", { range = 2 }))
  end)

  it("keep the author's attributes, and take a lone count for no range", function()
    cmdparse.create_user_command(parser, nil, { count = true })
    vim.cmd("2Foo open\nFoo 2 open\n1,2Foo extract")
    assert.equal(3, #calls)
    assert.matches("needs a range", cause("2Foo extract"))
    assert.same({ "open", "sync", "--help" }, editor.offers("2Foo "))
    cmdparse.create_user_command(parser, nil, { range = "%" })
    vim.cmd("Foo sync")
    assert.equal(3, calls[4].options.line2)
  end)

  it("reach a command from a subcommand that is added later", function()
    local late = define.command({ execute = execute })
    cmdparse.create_user_command(late)
    late:add_subparsers():add_parser({ "go", range = true, bang = true })
    vim.cmd("1Foo! go")
    assert.is_true(calls[1].options.bang)
  end)

  it("show in help", function()
    assert.matches("extract    Move. (needs a range)", parser:get_full_help(), 1, true)
    assert.matches("\nIt takes no range and takes a bang (!).\n", parser:get_full_help("open all"), 1, true)
    assert.matches("It needs a range.", require("cmdparse.doc").markdown(parser), 1, true)
  end)

  it("are told to choices and complete functions", function()
    local complete, asked = define.recorder({})
    local listing = define.parser({ "what", complete = complete })
    cmdparse.create_user_command(listing, nil, { range = true, bang = true })
    editor.offers("1,$Foo! ")
    listing:get_completion("")
    assert.same({ { bang = true, range = 2 }, { bang = false, range = 0 } }, { asked[1].options, asked[2].options })
  end)

  it("are checked at definition", function()
    assert.error_matches(function()
      define.command({ range = "%" })
    end, 'unknown range "%%"')
  end)
end)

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

describe("a range and a bang that are known only when the line runs #editor", function()
  local options

  local function execute(data)
    options = data.options
  end

  local function run(line)
    options = nil
    vim.cmd(line)
    return assert(options, vim.inspect(editor.notes))
  end

  local function register(command, attributes)
    cmdparse.create_user_command(function()
      return vim.tbl_extend("keep", command, { execute = execute })
    end, "Foo", attributes)
  end

  before_each(function()
    editor.reset()
    vim.api.nvim_buf_set_lines(0, 0, -1, true, { "a", "b", "c" })
    vim.cmd("3")
  end)
  after_each(editor.restore)

  it("work in a factory's table", function()
    register({ range = true, bang = true })
    assert.same({ 1, 2, true }, { run("1,2Foo!").line1, options.line2, options.bang })
    assert.same({ 3, 3 }, { run("Foo").line1, options.line2 })
  end)

  it("work for the whole command if one subcommand wants them, as in a table", function()
    register({ subcommands = { { "a", range = true, bang = true }, { "b" }, { "c", range = false } } })
    assert.equal(2, run("1,2Foo! b").range)
    assert.matches("Foo c takes no range", editor.refusal("1,2Foo c"))
  end)

  it("are rejected if no parser wants them, before anything else is asked for", function()
    register({ parameters = { { "title" } } })
    assert.matches("Foo takes no range", editor.refusal("1,2Foo"))
    assert.matches("Foo takes no range", editor.refusal("2Foo x"))
    assert.matches('Foo takes no "!"', editor.refusal("Foo! x"))
  end)

  it("leave data.options as Neovim gives it to a command with no range", function()
    local native
    vim.api.nvim_create_user_command("Foo", function(given)
      native = given
    end, { nargs = "*" })
    vim.cmd("Foo")
    register({})
    assert.same(native, run("Foo"))
  end)

  it("follow the author's attributes", function()
    register({}, { range = "%", bang = true })
    assert.same({ 1, 3, true }, { run("Foo!").line1, options.line2, options.bang })
    register({}, { count = 4 })
    assert.equal(7, run("7Foo").count)
    register({}, { addr = "buffers" })
    assert.equal(1, run(".Foo").range)
    register({ range = true, bang = true }, { range = false, bang = false })
    assert.error_matches(function()
      vim.cmd("1,2Foo")
    end, "E481")
    assert.error_matches(function()
      vim.cmd("Foo!")
    end, "E477")
  end)

  it("count for the lines that enter a subcommand, if its load adds them", function()
    local function load(parser)
      parser:add_subparsers({ "what" }):add_parser({ "lines", range = true, bang = true })
    end
    cmdparse.create_user_command({ "Foo", execute = execute, subcommands = { { "lazy", load = load }, { "plain" } } })
    for _ = 1, 2 do
      assert.matches("Foo plain takes no range", editor.refusal("1,2Foo plain"))
      assert.matches('Foo plain takes no "!"', editor.refusal("Foo! plain"))
      assert.equal(1, run("Foo plain").line1)
      assert.same({ 2, true }, { run("1,2Foo! lazy lines").range, options.bang })
      assert.equal(3, run("Foo lazy lines").line1)
    end
  end)
end)

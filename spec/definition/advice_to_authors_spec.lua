local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

local function message_of(work, ...)
  local succeeded, message = pcall(work, ...)
  assert.is_false(succeeded)
  return message
end

local function assert_says(expected, work, ...)
  assert.matches(expected, message_of(work, ...), 1, true)
end

describe("a mistake inside a table #core", function()
  for expected, open in pairs({
    ["Notes open: parameter 2 needs a name"] = { parameters = { { "a" }, { help = "x" } } },
    ["Notes open: parameter 1 must be a table, not a string"] = { parameters = { "a" } },
    ['Notes open: parameter "a": unknown type "int"'] = { parameters = { { "a", type = "int" } } },
    ['Notes open: parameter "a": this name is declared twice'] = { parameters = { { "a" }, { "a" } } },
    ['Notes open: parser "open": help must be a string'] = { help = 1 },
    ["Notes open: subcommand 1 must be a table"] = { subcommands = { "a" } },
    ['"Notes open": it needs a name, as in { name = "open" }; subcommand 2 has none'] = {
      subcommands = { { "a" }, {} },
    },
  }) do
    it("names its place: " .. expected, function()
      assert_says(
        expected,
        define.command,
        { name = "Notes", subcommands = { vim.tbl_extend("error", { "open" }, open) } }
      )
    end)
  end
end)

describe("an unknown key #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("is answered with the key that was meant, also for other libraries' words", function()
    define.command({
      required = true,
      callback = print,
      description = "",
      bar = true,
      parameters = { { "--verbose", "-v", dest = "x", metavar = "X", desc = "", callback = print } },
    })
    local report = editor.health()
    for _, expected in ipairs({
      'parser "Foo" has the unknown key "required" %b(). Did you mean "subcommand_required"',
      'parser "Foo" has the unknown key "callback" %b(). Did you mean "execute"',
      '"description" %b(). Did you mean "help"',
      '"bar" %b(). Pass it among the attributes',
      '"%[2%]", which has no effect here. Did you mean "names"',
      '"dest" %b(). Did you mean "destination"',
      '"metavar" %b(). Did you mean "value_hint"',
      '"desc" %b(). Did you mean "help"',
      'verbose" has the unknown key "callback" %b(). Did you mean "action"',
    }) do
      assert.matches(expected, report)
    end
  end)
end)

describe("strict = true #core", function()
  local function strict(keys)
    return define.command(vim.tbl_extend("error", { strict = true }, keys))
  end

  for expected, parameter in pairs({
    ['Foo go: parameter "a" has the unknown key "choises". Did you mean "choices"?'] = { "a", choises = {} },
    ['"type", which has no effect on an option that takes no value'] = define.switch("-a", { type = "number" }),
    ["use greedy = true"] = { "--rest", nargs = "..." },
    ['Neovim has no such type. Did you mean "file"?'] = { "a", complete = "files" },
  }) do
    it("raises in a subcommand too: " .. expected, function()
      assert_says(expected, strict, { subcommands = { { "go", parameters = { parameter } } } })
    end)
  end

  it("raises for a parser's key, a group's, and a later call", function()
    assert_says('parser "Foo" has the unknown key "desc". Did you mean "help"?', strict, { desc = "" })
    assert_says("put it on the command's top parser", strict, { subcommands = { { "go", shell_quoting = true } } })
    local parser = strict({})
    assert_says('"dest"', parser.add_subparsers, parser, { dest = "x" })
    assert_says('"dest"', parser.add_parameter, parser, { "a", dest = "x" })
  end)

  it("takes more items as more names", function()
    local parser = strict({ parameters = { { "--verbose", "-v", "-w", "-x", nargs = 0, count = "*" } } })
    assert.same({ verbose = true }, parser:parse_arguments("-v -x"))
    assert.is_nil(define.parser({ "--verbose", "-v", nargs = 0 }):parse("-v"))
  end)

  it("spares a lenient subcommand, a ready-made parser, and what load adds", function()
    local ready = define.command({ name = "ready" })
    local function load(parser)
      parser:add_parameter({ "--all", "-a", nargs = 0, colour = "red" })
      parser:add_subparsers():add_parser({ "deep", colour = "red" })
    end
    local parser =
      strict({ subcommands = { ready, { "own", strict = false, colour = "red" }, { "lazy", load = load } } })
    ready:add_parameter({ "a", colour = "red" })
    assert.same({ all = true }, parser:parse_arguments("lazy -a deep"))
  end)
end)

describe("a table in the place of a parser #editor", function()
  local execute, calls
  local function command(keys)
    return vim.tbl_extend(
      "force",
      { name = "Foo", parameters = { { "--all", "-a", nargs = 0 } }, execute = execute },
      keys or {}
    )
  end

  before_each(function()
    editor.reset()
    execute, calls = define.recorder()
  end)
  after_each(editor.restore)

  it("makes a command, and gives its parser", function()
    local parser = cmdparse.create_user_command(command())
    parser:add_parameter({ "word" })
    vim.cmd("Foo -a x")
    assert.same({ true, "x" }, { calls[1].namespace.all, calls[1].namespace.word })
    assert.equal(0, select("#", cmdparse.create_user_command(parser)))
  end)

  it("serves each function that takes a parser, and a factory may return it", function()
    cmdparse.create_user_command(function()
      return command()
    end, "Foo")
    vim.cmd("Foo -a")
    cmdparse.run(command(), "-a")
    cmdparse.make_parser_triager(command())({ args = "-a" })
    assert.equal(3, #calls)
    assert.same({ "--all" }, cmdparse.make_parser_completer(command())("", "Foo --a"))
    assert.matches("--all -a", require("cmdparse.doc").markdown(command()), 1, true)
  end)

  it("is strict at once, unless it says otherwise", function()
    for _, name in ipairs({ "create_user_command", "make_parser_triager", "make_parser_completer", "run", "main" }) do
      assert_says('unknown key "hlep"', cmdparse[name], command({ hlep = "" }))
    end
    assert_says(
      '"aliases", which has no effect outside a subcommand',
      cmdparse.create_user_command,
      command({ aliases = {} })
    )
    assert.equal(0, vim.fn.exists(":Foo"))
    cmdparse.create_user_command(command({ hlep = "", strict = false }))
    assert.equal(2, vim.fn.exists(":Foo"))
  end)
end)

describe("a call of the wrong shape #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  local COLON, DOT = "with a colon, not a dot", "with a dot, not a colon"
  for code, expected in pairs({
    ["parser.set_execute(print)"] = COLON,
    ["parser.add_parameter({ 'a' })"] = COLON,
    ["parser.parse_arguments('a')"] = COLON,
    ["parser.get_full_help()"] = COLON,
    ["parser:add_subparsers().add_parser({ 'a' })"] = COLON,
    ["parser:add_mutually_exclusive_group().add_parameter({ '-a' })"] = COLON,
    ["cmdparse:create_user_command(parser)"] = DOT,
    ["cmdparse:run(parser, '')"] = DOT,
    ["cmdparse:make_parser_completer(parser)"] = DOT,
    ["cmdparse:get_cmdline_completion('Foo ')"] = DOT,
    ["require('cmdparse.doc'):vimdoc(parser)"] = DOT,
    ["require('cmdparse.tree'):createCmd({})"] = DOT,
    ["require('cmdparse.tree'):flagParam({ '-a' })"] = DOT,
    ["cmdparse.create_user_command(parser, { bang = true })"] = "attributes are in the place of the name",
    ["cmdparse.create_user_command(print, { bang = true })"] = "attributes are in the place of the name",
    ["cmdparse.create_user_command('Foo', print, {})"] = "needs a parser, a table or a factory first",
    ["cmdparse.create_user_command({ name = 'foo' })"] = "must start with an uppercase letter, and have only letters",
    ["cmdparse.create_user_command(parser, nil, { bnag = true })"] = 'bnag.* Did you mean "bang"',
    ["cmdparse.create_user_command(parser, nil, { hints = 'yes' })"] = "hints must be a boolean",
    ["cmdparse.ParameterParser({ name = 'Foo' })"] = "ParameterParser.new",
    ["parser:add_argument('-a')"] = "use add_parameter",
  }) do
    it("is explained at the author's line: " .. code, function()
      local chunk = assert(loadstring("local cmdparse, parser = ...\n" .. code, "@plugin.lua"))
      assert.matches("^plugin.lua:2: cmdparse: .*" .. expected, message_of(chunk, cmdparse, define.parser()))
    end)
  end

  it("works for ParameterParser:new()", function()
    assert.equal("Foo", cmdparse.ParameterParser:new({ name = "Foo" }).name)
  end)
end)

describe("a habit from another library #core", function()
  for code, expected in pairs({
    ["cmdparse.run({ parameters = { { 'a', 'Some help.' } } })"] = 'write help = "Some help."',
    ["cmdparse.run({ 'Foo', 'Some help.' })"] = "Only the name needs no key",
    ["cmdparse.run({ parameters = { { 'a', type = 'float' } } })"] = 'Did you mean "number"?',
    ["cmdparse.run({ parameters = { { 'a', nargs = '1' } } })"] = "a whole number with no quotes",
    ["cmdparse.run({ parameters = { { '-v --verbose' } } })"] = "for several, write names",
    ["cmdparse.run({ subcommands = { open = {} } })"] = "must be a list, as in",
    ["cmdparse.run({ range = '%' })"] = "among the attributes",
    ["cmdparse.run(function() end)"] = "but got nil",
    ["parser:parse({ args = 'a', fargs = { 'a' } })"] = "pass its args",
    ["parser:get_completion('a', 'Foo a', 5)"] = "use make_parser_completer()",
    ["require('cmdparse.doc').vimdoc(parser, { fiel = 'a' })"] = 'Did you mean "file"?',
  }) do
    it("is told how to fix it: " .. code, function()
      assert_says(expected, assert(loadstring("local cmdparse, parser = ... " .. code)), cmdparse, define.parser())
    end)
  end
end)

local Screen = require("spec.support.screen")
local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("ways in #editor", function()
  local execute, calls

  before_each(function()
    editor.reset()
    execute, calls = define.recorder()
  end)
  after_each(editor.restore)

  describe("a lazy-loading stub", function()
    local function stub()
      vim.api.nvim_create_user_command("Foo", function(event)
        vim.api.nvim_del_user_command("Foo")
        local parameters = { { "words", nargs = "*" }, { "--t" }, { "rest", nargs = cmdparse.REMAINDER } }
        cmdparse.create_user_command(define.command({ parameters = parameters, execute = execute }))
        vim.cmd({ cmd = "Foo", mods = event.smods, args = event.fargs })
      end, { nargs = "*" })
    end

    for _, text in ipairs({ [[my\ file]], [[a\ b "c d"]], '--t="a  b"', [[\\srv\x]], "-- two  spaces", "" }) do
      it("gives the first run the values of later ones: " .. text, function()
        stub()
        vim.cmd("Foo " .. text)
        vim.cmd("Foo " .. text)
        assert.same(calls[2].namespace, calls[1].namespace)
        assert.same(calls[2].input, calls[1].input)
      end)
    end

    it("keeps the words of a list in the first run", function()
      stub()
      vim.cmd({ cmd = "Foo", args = { "rm", "my file.txt" } })
      assert.same({ "rm", "my file.txt" }, calls[1].namespace.words)
    end)

    for way, call in pairs({
      pcall = pcall,
      nvim_buf_call = function(triager, options)
        vim.api.nvim_buf_call(0, function()
          triager(options)
        end)
      end,
    }) do
      it("is not what a wrapper is that changes args, and calls the triager through " .. way, function()
        local parser = define.command({ parameters = { { "words", nargs = "*" } }, execute = execute })
        local triager = cmdparse.make_parser_triager(parser)
        vim.api.nvim_create_user_command("Foo", function(options)
          call(triager, vim.tbl_extend("force", options, { args = "first " .. options.args }))
        end, { nargs = "*" })
        vim.cmd("Foo x")
        assert.same({ "first", "x" }, calls[1].namespace.words)
      end)
    end

    it("gives the same message for a mistake, with no traceback", function()
      stub()
      local notify = vim.notify
      editor.restore()
      stub()
      assert.is_true((pcall(vim.cmd, [[Foo a\ b --nope]])))
      vim.notify = notify
      assert.is_true(vim.wait(1000, function()
        return #editor.notes > 0
      end))
      assert.equal(editor.notes[1].message, editor.refusal([[Foo a\ b --nope]]))
    end)

    it("is not what another command is that passes its words on", function()
      cmdparse.create_user_command(define.command({ parameters = { { "words", nargs = "*" } }, execute = execute }))
      vim.api.nvim_create_user_command("Bar", function(event)
        vim.cmd({ cmd = "Foo", args = event.fargs })
      end, { nargs = "*" })
      vim.cmd([[Bar a\ b "c d"]])
      assert.same({ "a b", '"c', 'd"' }, calls[1].namespace.words)
    end)
  end)

  it("cmdparse.run gives a whole options table, under the caller's", function()
    local parser = define.command({ execute = execute })
    cmdparse.create_user_command(parser)
    vim.cmd("vertical Foo")
    cmdparse.run(parser, "", { mods = "vertical", smods = { vertical = true } })
    calls[1].options.nargs = nil -- Only Neovim 0.12 has it.
    assert.same(calls[1].options, calls[2].options)
    cmdparse.run(parser, "", { bang = true, range = 1, line1 = 7 })
    local options = calls[3].options
    assert.same({ true, 1, 7, 7 }, { options.bang, options.range, options.line1, options.line2 })
  end)

  it("cmdparse.run keeps the defaults of a subcommand's parents", function()
    local child = define.parser({ "--level", default = 3 }):add_subparsers():add_parser({ "go", execute = execute })
    cmdparse.run(child, "")
    assert.equal(3, calls[1].namespace.level)
    assert.is_nil(child:parse_arguments("").level)
  end)

  it("cmdparse.main has a program's outputs and statuses", function()
    local script = vim.fn.tempname()
    local code = [[
      local cmdparse = require("cmdparse")
      cmdparse.main(cmdparse.ParameterParser.new({
        name = "tool", parameters = { { "a" } }, execute = function(data) io.write(data.namespace.a) end,
      }))
    ]]
    vim.fn.writefile(vim.split(code, "\n"), script)
    local function run(...)
      local result = vim.system({ "scripts/tools/nvim-lua", script, ... }):wait()
      return { result.code, result.stdout:match("[^\n]*"), result.stderr:match("[^\n]*") }
    end
    assert.same({ 0, "a b", "" }, run("a b"))
    assert.same({ 0, "Usage: tool A [--help]", "" }, run("--help"))
    assert.same({ 2, "", "Missing required argument a." }, run())
  end)

  it("a fast event can parse, complete and get help", function()
    vim.g.cmdparse_configuration = { logging = { use_console = "wrong in a timer" } }
    local parser = define.parser(
      { "a", choices = { "Été" }, ignore_case = true, match = "fuzzy" },
      { "--in", type = "file" }
    )
    local answers
    local timer = vim.uv.new_timer()
    timer:start(0, 0, function()
      timer:close()
      answers = {
        pcall(function()
          local help = parser:get_full_help():match("[^\n]*")
          return define.cause(parser, "yé"), define.cause(parser, "été --in %"), parser:get_completion("t")[1], help
        end),
      }
    end)
    vim.wait(1000, function()
      return answers ~= nil and #editor.notes > 0
    end)
    assert.same({
      true,
      'Invalid value "yé" for a: expected Été.',
      'Invalid value "%" for --in: the editor\'s state cannot be read in a fast event.',
      "Été",
      "Usage: Foo {Été} [--in IN] [--help]",
    }, answers)
  end)

  it("nargs = 0 registers a command with no completion", function()
    cmdparse.create_user_command(define.command({ execute = execute }), nil, { nargs = 0 })
    require("cmdparse.tree").createCmd({ Tree = { _callback = execute } }, { nargs = 0 })
    vim.cmd("Foo\nTree")
    assert.equal(2, #calls)
  end)

  describe("a load function that yields", function()
    local function parser_with(pauses)
      local function load(heavy)
        heavy:add_parameter({ "--early" })
        if pauses() then
          coroutine.yield()
        end
        heavy:add_parameter({ "--late" })
      end
      local parser = define.command({ subcommands = { { "heavy", load = load } } })
      local first = coroutine.wrap(function()
        return parser:parse_arguments("heavy --late 1")
      end)
      first()
      return parser, first
    end

    it("is run afresh by the next line", function()
      local parser, first = parser_with(coroutine.isyieldable)
      assert.same({ early = "1", late = "2" }, parser:parse_arguments("heavy --early 1 --late 2"))
      assert.same({ late = "1" }, first())
    end)

    it("refuses a line that cannot wait, and goes on", function()
      local parser, first = parser_with(os.time)
      assert.equal('Cannot load "heavy": it is still loading.', define.cause(parser, "heavy --late 2"))
      assert.same({ late = "1" }, first())
      assert.same({ early = "1" }, parser:parse_arguments("heavy --early 1"))
    end)
  end)

  it(":checkhealth lists the keys that have no effect", function()
    define.parser(
      { names = { "--both" }, name = "--dropped" },
      { "--nosuch", complete = "nosuch" },
      { "--listed", choices = { "a" }, complete = { "b" } },
      define.switch("--switch", { type = "number" }),
      { "--free", match = "fuzzy" }
    )
    cmdparse.create_user_command(define.command({ aliases = { "Bar" } }))
    local report = editor.health()
    for name, key in pairs({ both = "name", listed = "complete", switch = "type", free = "match" }) do
      assert.matches(('"--%s" has the key "%s", which has no effect'):format(name, key), report, 1, true)
    end
    assert.matches('"--nosuch" has complete = "nosuch", which has no effect', report, 1, true)
    assert.matches(':Foo has the key "aliases", which has no effect', report, 1, true)
  end)
end)

describe("on the screen #screen", function()
  local screen
  local COMMAND = [[
    vim.g.cmdparse_configuration = { cmdparse = { hints = { enabled = true } } }
    vim.api.nvim_buf_set_lines(0, 0, -1, true, { "one", "two" })
    local cmdparse = require("cmdparse")
    local function execute(data) _G.got = { vim.bo.filetype, data.options.line1, data.options.line2 } end
    local go = { "go", execute = execute }
    local parser = cmdparse.ParameterParser.new({ name = "Foo", parameters = { { "host" } }, subcommands = { go } })
    cmdparse.create_user_command(parser, nil, { range = "%", bar = true })
    vim.keymap.set("n", "C", "<Cmd>Foo a go<CR>")
    vim.keymap.set("n", "R", function() cmdparse.run(parser, "a go") end)
  ]]

  before_each(function()
    screen = Screen.start(70, 20, COMMAND)
  end)
  after_each(function()
    screen:stop()
  end)

  for key, last_line in pairs({ C = 2, R = 1 }) do
    it("a mapping in the help window acts on the user's buffer: " .. key, function()
      screen:type(":Foo a go -h<CR>")
      screen:expect_text("│   Foo HOST go [--help]")
      screen:type("G" .. key)
      screen:expect_lua("return got", { "", 1, last_line })
      screen:expect_lua(Screen.LEFTOVERS, Screen.NOTHING_LEFT)
    end)
  end

  it("a hint shows where bar cuts the line", function()
    screen:type(":Foo a go ")
    screen:expect_text("Foo HOST go [--help]")
    screen:type('"')
    screen:expect_text('Neovim ends this command at "')
  end)
end)

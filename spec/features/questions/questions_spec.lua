local Screen = require("spec.support.screen")
local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("asking #editor", function()
  local real = { ui = vim.ui, list_uis = vim.api.nvim_list_uis }
  local questions, execute, calls

  local function register(options, attributes)
    local parser = define.command(vim.tbl_extend("keep", options, { ask = true, execute = execute }))
    cmdparse.create_user_command(parser, nil, attributes)
    return parser
  end

  --- Runs a line, and answers each question later, as a picker does.
  local function converse(line, ...)
    vim.cmd(line)
    for index, answer in ipairs({ ... }) do
      assert(questions[index], vim.inspect(editor.notes)).reply(answer)
    end
  end

  before_each(function()
    editor.reset()
    questions = {}
    execute, calls = define.recorder()
    vim.api.nvim_list_uis = define.recorder({ {} })
    vim.ui = {
      progress_status = real.ui.progress_status,
      select = function(items, options, reply)
        table.insert(questions, { options = options, shown = vim.tbl_map(options.format_item, items), reply = reply })
      end,
      input = function(options, reply)
        table.insert(questions, { options = options, reply = reply })
      end,
    }
  end)
  after_each(function()
    vim.ui, vim.api.nvim_list_uis = real.ui, real.list_uis
    editor.restore()
  end)

  it("makes a bare command a menu, and goes on to the values", function()
    local open = { "open", help = "Open one.", parameters = { { "title", help = "Which note." } } }
    local subcommands = { { "sync" }, open, { "debug", hidden = true }, { "cut", range = "required" } }
    register({ subcommand_required = true, subcommands = subcommands })
    converse("Foo", "open", "my day")
    assert.same({ "open  Open one.", "sync" }, questions[1].shown)
    assert.equal("Foo open title (Which note): ", questions[2].options.prompt)
    assert.same({ 1, "my day" }, { #calls, calls[1].namespace.title })
    assert.equal('Foo open "my day"', vim.fn.histget(":"))
    assert.same({}, editor.notes)
  end)

  local rest = { "rest", nargs = cmdparse.REMAINDER }
  for _, case in ipairs({
    { { { "a" }, { "--list", nargs = "*" } }, "--list x", { "-y" }, '"-y" --list x' },
    { { { "a" }, { "b" }, rest }, "1 -- more", { "2" }, "1 2 -- more" },
    { { { "a" }, { "opts", nargs = cmdparse.PAIRS } }, "", { "k=v" }, '"k=v"' },
    { { { "a" }, { "b" } }, [[C:\dir\]], { "x" }, [[C:\dir\\ x]] },
    { { { "a", type = "file" } }, "", { "~/my file" }, [[~/my\ file]] },
    { { { "a", type = "literal" } }, "", { "{ a = 1 }" }, "{ a = 1 }" },
    { { { "a", nargs = "+" } }, "", { "x 'y z'" }, "x 'y z'" },
    { { { "--to", required = true }, rest }, "some text", { 'a "b"' }, [[--to="a \"b\"" some text]] },
    { { { "--to" }, define.switch("-v") }, "--to -v", { "x" }, "--to x -v" },
    { { { "k=", type = "boolean" }, define.switch("-v") }, "k= -v", { "true" }, "k=true -v" },
    { { { "--at", nargs = 2, choices = { 1, 2 }, required = true } }, "", { "1", "2" }, "--at 1 2" },
    { { { "rest", nargs = cmdparse.REMAINDER, required = true } }, "", { "isn't -x" }, "-- isn't -x" },
  }) do
    it(("finishes %q as %s"):format(case[2], case[4]), function()
      register({ parameters = case[1] })
      converse("Foo " .. case[2], unpack(case[3]))
      assert.equal(case[4], assert(calls[1], vim.inspect(editor.notes)).input.text)
    end)
  end

  it("puts a parent's option before the subcommand, and offers a required group", function()
    local parser = register({ parameters = { { "--host", required = true } }, subcommands = { { "ping" } } })
    local group = parser:add_mutually_exclusive_group({ required = true })
    group:add_parameter(define.switch("--tcp"))
    group:add_parameter(define.switch("--udp"))
    converse("Foo ping", "h", "--udp")
    assert.equal("--host=h --udp ping", calls[1].input.text)
  end)

  it("completes an answer as the value that it is", function()
    editor.enter_folder({ "my notes/today.md" })
    register({ parameters = { { "--file", type = "file", required = true } } })
    converse("Foo")
    assert.same({ "my notes/today.md" }, vim.fn.getcompletion("my notes/t", questions[1].options.completion))
  end)

  it("keeps the line's range, bang, register, modifiers and buffer, and runs it once", function()
    local buffer, ran_in = vim.api.nvim_get_current_buf(), nil
    vim.api.nvim_buf_set_lines(0, 0, -1, true, { "a", "b", "c" })
    local function note_buffer(data)
      ran_in = vim.api.nvim_get_current_buf()
      execute(data)
    end
    register({ parameters = { { "word" } }, execute = note_buffer }, { range = true, bang = true, register = true })
    converse("vertical 2,3Foo! z")
    vim.cmd("enew!")
    vim.fn.bufload(buffer)
    vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { "a", "b", "c" })
    questions[1].reply("x")
    questions[1].reply("y")
    local options = calls[1].options
    assert.same(
      { 1, buffer, 2, 3, true, "z", true, "x" },
      { #calls, ran_in, options.line1, options.line2, options.bang, options.reg, options.smods.vertical, options.args }
    )
    assert.equal("vertical 2,3Foo! z x", vim.fn.histget(":"))
  end)

  for _, attributes in ipairs({ { register = true }, { count = 1 }, { register = true, count = 1, bar = true } }) do
    it(
      "leaves a line in the history that gives the same value, with " .. table.concat(vim.tbl_keys(attributes)),
      function()
        register({ parameters = { { "word" } } }, attributes)
        for _, answer in ipairs({ "hello", "7", "a b|c" }) do
          questions = {}
          converse("Foo", answer)
          vim.cmd(vim.fn.histget(":"))
          assert.same({ answer, answer }, { calls[#calls - 1].namespace.word, calls[#calls].namespace.word })
        end
      end
    )
  end

  it("asks the next question from where the user is now", function()
    register({ parameters = { { "a" }, { "b" } } })
    converse("Foo")
    vim.cmd.new()
    local asked_in
    function vim.ui.input()
      asked_in = vim.api.nvim_get_current_win()
    end
    questions[1].reply("x")
    assert.equal(vim.api.nvim_get_current_win(), asked_in)
  end)

  it("runs nothing if the buffer or the lines are gone", function()
    register({ parameters = { { "word" } } }, { range = true })
    vim.api.nvim_buf_set_lines(0, 0, -1, true, { "a", "b" })
    converse("2Foo\nFoo")
    vim.cmd("silent 2delete")
    questions[1].reply("x")
    vim.cmd("bwipeout!")
    questions[2].reply("x")
    assert.same({}, calls)
    assert.same(
      { ":Foo did not run: its lines are gone.", ":Foo did not run: its buffer was closed." },
      { editor.notes[1].message, editor.notes[2].message }
    )
  end)

  it("says nothing when cancelled", function()
    register({ parameters = { { "n", type = "integer" } } })
    converse("Foo")
    questions[1].reply(nil)
    assert.same({ {}, {} }, { editor.notes, calls })
  end)

  it("asks again for a wrong answer, with the cause in the prompt", function()
    register({ parameters = { { "name" }, { "--n", type = "integer", required = true } } })
    converse("Foo", "me", "x", "y", "3")
    assert.equal('Invalid value "x" for --n: expected an integer. Foo --n: ', questions[3].options.prompt)
    assert.equal('Invalid value "y" for --n: expected an integer. Foo --n: ', questions[4].options.prompt)
    assert.same({ {}, "me --n=3" }, { editor.notes, calls[1].input.text })
  end)

  it("ends with the message at the same wrong answer twice", function()
    register({ parameters = { { "n", type = "integer" } } })
    converse("Foo", "x", "x")
    assert.matches('Invalid value "x" for n', editor.notes[1].message)
    assert.same({ 2, 1, {} }, { #questions, #editor.notes, calls })
  end)

  it("does not ask again for a mistake that is elsewhere, or that the callback finds", function()
    local function refuse(data)
      cmdparse.fail(data, "No such note.", "to")
    end
    register({ parameters = { { "--to" }, { "--n", type = "integer" } }, execute = refuse })
    converse("Foo --to --n=x\nFoo --to", "a", "b")
    assert.matches('Invalid value "x"', editor.notes[1].message)
    assert.matches("No such note", editor.notes[2].message)
    assert.equal(2, #questions)
  end)

  it("is for the user to turn on or off, for trees too", function()
    local tree = require("cmdparse.tree")
    local go = { tree.requiredParams(define.recorder({ "a b" })), tree.positionalParam("p", true), _callback = execute }
    tree.createCmd({ Tree = { go = go } })
    register({ parameters = { { "word" } } })
    editor.refusal("Tree")
    vim.g.cmdparse_configuration = { cmdparse = { ask = "never" } }
    editor.refusal("Foo")
    vim.g.cmdparse_configuration = { cmdparse = { ask = "always" } }
    converse("Tree", "go", "a b", "--help")
    assert.same({ { "a b" }, { "--help" } }, calls[1].params)
  end)

  it("does not happen in a parse, a macro or a sourced script, or with no UI", function()
    local parser = register({ parameters = { { "word" } } })
    assert.is_nil((parser:parse("")))
    vim.fn.setreg("q", ":Foo\r")
    editor.refusal("silent normal @q")
    local script = vim.fn.tempname()
    vim.fn.writefile({ "Foo" }, script)
    editor.refusal("source " .. script)
    vim.api.nvim_list_uis = real.list_uis
    editor.refusal("Foo")
    assert.same({}, questions)
  end)

  for _, parameter in ipairs({
    { "dir", type = "directory" },
    { "words", nargs = "+" },
    { "--to", required = true },
    { "n", type = "integer" },
    { "side", choices = { "left" } },
    { "rest", nargs = cmdparse.REMAINDER, required = true },
  }) do
    it("is cancelled by an empty answer for " .. parameter[1], function()
      register({ parameters = { parameter } })
      converse("Foo", "")
      assert.same({ 1, {}, {} }, { #questions, editor.notes, calls })
    end)
  end

  it("runs a line with a range only if the text at those numbers is the same", function()
    register({ parameters = { { "word" } } }, { range = true })
    vim.api.nvim_buf_set_lines(0, 0, -1, true, { "a", "b", "c" })
    converse("2,3Foo\n1Foo\nFoo")
    vim.api.nvim_buf_set_lines(0, 1, 1, true, { "new" })
    for index, answer in ipairs({ "moved", "same", "no range" }) do
      questions[index].reply(answer)
    end
    assert.same({ 2, "same", "no range" }, { #calls, calls[1].namespace.word, calls[2].namespace.word })
    assert.equal(":Foo did not run: its lines have changed.", editor.notes[1].message)
  end)

  it("does not take a count for a range", function()
    register({ parameters = { { "word" } } }, { count = true })
    converse("1Foo")
    vim.api.nvim_buf_set_lines(0, 0, -1, true, { "new" })
    questions[1].reply("x")
    assert.equal(1, calls[1].options.count)
  end)

  for name, case in pairs({
    ["a count and no quotes"] = { { quotes = false, parameters = { { "a" } } }, { count = 5 }, "Foo", "7" },
    ["a count that was typed"] = { { quotes = false, parameters = { { "a" } } }, { count = 5 }, "3Foo", "7" },
    ["a count and a literal"] = { { parameters = { { "a", type = "literal" } } }, { count = true }, "Foo", "7" },
    ["a register and a list"] = { { parameters = { { "a", nargs = "+" } } }, { register = true }, "Foo", " one two" },
  }) do
    it("leaves a line in the history that gives the same values, with " .. name, function()
      register(case[1], case[2])
      converse(case[3], case[4])
      vim.cmd(vim.fn.histget(":"))
      assert.same({ calls[1].namespace, calls[1].options.count }, { calls[2].namespace, calls[2].options.count })
    end)
  end
end)

describe("asking with Neovim's own prompts #screen", function()
  it("shows a menu, then completes an answer", function()
    local screen = Screen.start(
      80,
      10,
      [[
      local cmdparse = require("cmdparse")
      local open = { "open", help = "Open one.", parameters = { { "title", complete = { "my day" } } } }
      function open.execute(data) print("got " .. data.namespace.title) end
      cmdparse.create_user_command(cmdparse.ParameterParser.new({ name = "Foo", ask = true, subcommands = { open } }))
    ]]
    )
    finally(function()
      screen:stop()
    end)
    screen:type(":Foo<CR>")
    screen:expect_text("1: open  Open one.")
    screen:type("<C-c>")
    screen:expect_gone("1: open")
    screen:expect_lua("return vim.v.errmsg", "")
    screen:type(":Foo<CR>")
    screen:expect_text("1: open  Open one.")
    screen:type("1<CR>")
    screen:expect("Foo open title:")
    screen:type("m<Tab><CR>")
    screen:expect("got my day")
  end)
end)

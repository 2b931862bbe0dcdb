local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("a slow list #editor", function()
  local runs

  --- Registers a command whose list is started by `start`. Each run is kept in `runs`.
  local function register(name, start)
    local function slow(done)
      local run = { done = done }
      table.insert(runs, run)
      if start then
        start(done)
      end
      return function()
        run.is_cancelled = true
      end
    end
    local parser = define.parser({ name, complete = define.recorder(slow) })
    cmdparse.create_user_command(parser)
    return parser
  end

  local function ask_blink(line)
    local done, answers = define.recorder()
    return answers, require("cmdparse.blink").new():get_completions({ line = line, cursor = { 1, #line } }, done)
  end

  before_each(function()
    editor.reset()
    runs = {}
  end)
  after_each(function()
    vim.wait(1)
    editor.restore()
  end)

  it("is waited for by <Tab> and get_completion, and never started by a parse", function()
    local parser = register("pr", function(done)
      vim.system({ "true" }, {}, function()
        done({ "first", "second" })
      end)
    end)
    parser:parse("x y")
    parser:get_full_help()
    assert.same({}, runs)
    assert.equal("Foo second", editor.tab("Foo s"))
    assert.same({ "first" }, parser:get_completion("f"))
  end)

  it("is handed to done when it answers, also from a fast event", function()
    register("pr")
    local done, answers = define.recorder()
    cmdparse.get_cmdline_completion("Foo f", nil, done)
    assert.same({}, answers)
    vim.system({ "true" }, {}, function()
      runs[1].done({ { value = "first", help = "One." }, "second" })
    end)
    assert.is_true(vim.wait(5000, function()
      return #answers > 0
    end))
    assert.same({ { start_column = 5, items = { { word = "first", kind = "value", help = "One." } } } }, answers)
    assert.equal(1, #runs)
  end)

  it("is cancelled with its request, and its late answer is dropped", function()
    register("pr")
    local answers, cancel = ask_blink("Foo ")
    cancel()
    runs[1].done({ "late" })
    assert.same({ {}, true }, { answers, runs[1].is_cancelled })
  end)

  it("gives way to a source's next request", function()
    register("pr")
    local old = ask_blink("Foo a/")
    local new = ask_blink("Foo b/")
    runs[1].done({ "a/1" })
    runs[2].done({ "b/1" })
    assert.same({ {}, true, "b/1" }, { old, runs[1].is_cancelled, new[1].items[1].label })
  end)

  it("is not shown for a line that has changed", function()
    register("pr")
    local answers = ask_blink("Foo ")
    vim.api.nvim_set_current_line("Foo other")
    runs[1].done({ "late" })
    assert.same({}, answers[1].items)
  end)

  it("is left alone by the native completer while a source serves the line", function()
    register("pr")
    local _, cancel = ask_blink("Foo ma")
    assert.same({ "--help" }, editor.offers("Foo "))
    assert.equal(1, #runs)
    cancel()
  end)

  it("runs once for a word on an open line, and is cancelled when that closes", function()
    register("pr")
    vim.keymap.set("c", "<F5>", function()
      ask_blink(vim.fn.getcmdline())
      editor.offers(vim.fn.getcmdline())
    end)
    vim.cmd([[silent call feedkeys(":Foo \<F5>m\<F5>a\<F5>\<C-c>", "tx")]])
    assert.same({ 1, true }, { #runs, runs[1].is_cancelled })
  end)

  for fault, start in pairs({
    ["no server"] = function()
      error("no server")
    end,
    ["it answered twice"] = function(done)
      done({})
      done({ "again" })
    end,
    ["it returned a number that is not a list"] = function(done)
      done(5)
    end,
    ["it did not answer within a second"] = function() end,
  }) do
    it("shows in :checkhealth if " .. fault, function()
      register("faulty", start)
      assert.same(fault:find("within") and {} or { "--help" }, editor.offers("Foo "))
      assert.matches("slow list of faulty: [^\n]*" .. fault, editor.health())
    end)
  end

  it("is not for choices, which a parse needs at once", function()
    local parser = define.parser({ "a", choices = define.recorder(print) })
    assert.matches("not a list of choices", define.cause(parser, "x"))
  end)
end)

describe("on an open line #screen", function()
  local Screen = require("spec.support.screen")
  local screen

  before_each(function()
    screen = Screen.start(
      80,
      10,
      [[
      vim.g.cmdparse_configuration = { cmdparse = { hints = { enabled = true } } }
      local cmdparse, tree = require("cmdparse"), require("cmdparse.tree")
      asked, branches = 0, { "main" }
      local function list() asked = asked + 1 return branches end
      local function never() return function() started = true return function() cancelled = true end end end
      local parameters = { { "branch", choices = list }, { "--message" }, { "--pr", complete = never } }
      cmdparse.create_user_command(function()
        return cmdparse.ParameterParser.new({ subcommands = { { "switch", parameters = parameters } } })
      end, "Git", { count = true })
      tree.createCmd({ Tree = { tree.requiredParams(list), tree.positionalParam("message"), _callback = print } })
    ]]
    )
  end)
  after_each(function()
    screen:stop()
  end)

  local function type_slowly(line)
    for length = 1, #line do
      screen:type(line:sub(length, length))
      screen:expect_lua("return ':' .. vim.fn.getcmdline()", line:sub(1, length))
    end
  end

  it("a function is not asked the same twice, and is asked anew on the next", function()
    type_slowly(":Git switch main --message a-long-message-to-type")
    local asked = screen:lua("return asked")
    assert.is_true(asked <= 8)
    screen:type(" --pr 1 ")
    screen:expect_text("--pr 1")
    assert.equal(asked, screen:lua("return asked"))
    screen:type("<Esc>")
    screen:expect_lua(Screen.LEFTOVERS, Screen.NOTHING_LEFT)
    screen:lua("branches = { 'dev' }")
    screen:type(":Git switch ")
    screen:expect_text("{dev}")
  end)

  it("a tree's function is not asked for the words after its own", function()
    type_slowly(":Tree main a")
    local asked = screen:lua("return asked")
    screen:type("-long-message")
    screen:expect_text("message")
    assert.equal(asked, screen:lua("return asked"))
  end)

  it("no key lists all commands", function()
    screen:lua("vim.api.nvim_get_commands = error")
    screen:type(":Git 3 switch --message a|b ")
    screen:expect_text("Git switch {main}")
  end)

  it("<C-c> ends the wait for a slow list", function()
    screen:type(":Git switch --pr <Tab>")
    screen:expect_lua("return started", true)
    screen:type("<C-c>")
    screen:expect_lua("return cancelled", true)
    assert.equal("", screen:lua("return vim.v.errmsg"))
  end)
end)

describe("the wait for a slow list #screen", function()
  local Screen = require("spec.support.screen")
  local screen

  -- Each way that a wait ends is counted, so that no spec needs a clock.
  local COMMAND = [[
    local cmdparse, wait = require("cmdparse"), vim.wait
    lists, waits = {}, {}
    function vim.wait(_, ...)
      local has_ended, reason = wait(patience or 60000, ...)
      table.insert(waits, has_ended)
      return has_ended, reason
    end
    local function slow() return function(done) table.insert(lists, done) end end
    local parameters = { { "branch", complete = slow }, { "--force", nargs = 0 } }
    cmdparse.create_user_command(cmdparse.ParameterParser.new({ "Foo", parameters = parameters }))
  ]]
  local MENUS = {
    ["getcompletion()"] = "vim.schedule(function() vim.fn.getcompletion(vim.fn.getcmdline(), 'cmdline') end)",
    ["a fed <C-z>"] = [[if vim.fn.getcmdline() == "Foo " then vim.api.nvim_feedkeys("\26", "nt", false) end]],
    ["wildtrigger()"] = vim.fn.exists("*wildtrigger") == 1 and "vim.fn.wildtrigger()" or nil,
  }
  local function menu(code)
    return ("vim.api.nvim_create_autocmd('CmdlineChanged', { callback = function() %s end })"):format(code)
  end

  after_each(function()
    screen:stop()
  end)

  for name, code in vim.spairs(MENUS) do
    it("is ended by a key, under a menu that uses " .. name, function()
      screen = Screen.start(60, 8, COMMAND .. menu(code))
      screen:type(":Foo ")
      screen:expect_lua("return #lists", 1)
      screen:type("m")
      screen:expect_lua("return { waits[1], vim.fn.getcmdline():sub(-1) }", { true, "m" })
      assert.not_matches("force", screen:lua("return vim.fn.getcmdline()"))
    end)
  end

  it("is ended by a key that was typed ahead, where vim.on_key() does not hear getchar()", function()
    screen = Screen.start(60, 8, Screen.UNHEARD_GETCHAR .. COMMAND .. [[
      vim.keymap.set("c", "<F2>", function() vim.fn.getcompletion(vim.fn.getcmdline(), "cmdline") end)
    ]])
    screen:type(":Foo <F2>m")
    screen:expect_lua("return { waits[1], vim.fn.getcmdline() }", { true, "Foo m" })
  end)

  for way, keys in vim.spairs({ ["a typed <Tab>"] = ":Foo <Tab>", ["a macro"] = "@c", ["a mapping"] = "Q" }) do
    it("goes on past a key for " .. way, function()
      screen = Screen.start(60, 8, COMMAND .. [[
        vim.o.wildcharm = 9
        vim.fn.setreg("c", ":Foo \t")
        vim.keymap.set("n", "Q", ":Foo <C-z>")
      ]])
      screen:type(keys)
      screen:expect_lua("return #lists", 1)
      screen:type("!")
      vim.wait(50)
      screen:lua("lists[1]({ 'main' })")
      screen:expect_lua("return vim.fn.getcmdline()", "Foo main!")
    end)
  end

  for ending, keys in vim.spairs({ ["<C-c>"] = "<C-c>", ["the time limit"] = "" }) do
    it("leaves no other candidate on the line after " .. ending, function()
      screen = Screen.start(60, 8, COMMAND .. (keys == "" and "patience = 1" or ""))
      screen:type(":Foo <Tab>")
      screen:expect_lua("return #lists", 1)
      screen:type(keys)
      screen:expect_lua("return waits", { false })
      screen:type("!")
      screen:expect_lua("return (vim.fn.getcmdline():gsub('\\t', ''))", "Foo !")
    end)
  end
end)

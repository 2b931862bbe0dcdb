local Screen = require("spec.support.screen")

local COMMAND = [[
  _G.runs = 0
  local function count() _G.runs = _G.runs + 1 end
  local cmdparse, tree = require("cmdparse"), require("cmdparse.tree")
  cmdparse.create_user_command(cmdparse.ParameterParser.new({
    name = "Git",
    help = "Version control.",
    subcommands = {
      {
        "push",
        help = "Send commits.",
        execute = count,
        parameters = {
          { "remote", default = "up", choices = { "up" }, help = "Where to." },
          { "branch", choices = { "main" }, help = "What to send." },
          { "--depth", type = "number", action = count, help = "How far back." },
          { "--broken", choices = error },
          { "note", nargs = cmdparse.REMAINDER, help = ("Long. "):rep(50) },
        },
      },
      { "status", help = "Show changes." },
    },
  }), nil, { range = true })
  cmdparse.create_user_command(error, "Broken")
  tree.createCmd({ Tree = { go = { tree.requiredParams(function() return { "a" } end), _callback = count } } })
]]
local ON = "vim.g.cmdparse_configuration = { cmdparse = { hints = { enabled = true } } }\n"

local CURRENT_PART = [[
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    local buffer = vim.api.nvim_win_get_buf(window)
    for _, mark in ipairs(vim.api.nvim_buf_get_extmarks(buffer, -1, 0, -1, { details = true })) do
      if mark[4].hl_group == "CmdparseHintCurrent" then
        return vim.api.nvim_buf_get_text(buffer, mark[2], mark[3], mark[2], mark[4].end_col, {})[1]
      end
    end
  end
]]

describe("hints #screen", function()
  local screen

  after_each(function()
    screen:stop()
  end)

  local function start(width, height)
    screen = Screen.start(width or 80, height or 10, ON .. COMMAND)
  end

  it("show the usage and the current parameter's help", function()
    start()
    screen:type(":%Git ")
    screen:expect("Git {push,status} [--help]\nVersion control.\n:%Git")
    screen:type("p")
    screen:expect("Git {push,status} [--help]\nSend commits.\n:%Git p")
    screen:expect_lua(CURRENT_PART, "{push,status}")
    screen:type("ush --dep")
    screen:expect([[
Git push [{up}] {main} [--broken BROKEN] [--depth DEPTH] [--help] [-- NOTE]
How far back. (a number)
:%Git push --dep]])
    screen:expect_lua(CURRENT_PART, "[--depth DEPTH]")
  end)

  it("follow the cursor", function()
    start()
    screen:type(":Git push main --depth 3")
    screen:expect_text("How far back.")
    screen:type(("<Left>"):rep(12))
    screen:expect_text("What to send.")
    screen:expect_lua(CURRENT_PART, "{main}")
  end)

  it("show the error of a finished word, but not of one that may still be right", function()
    start()
    screen:type(":Git push up ")
    screen:expect_text("What to send.")
    screen:type("mian")
    screen:expect_text(":Git push up mian")
    screen:expect_text("What to send.")
    screen:type(" ")
    screen:expect('Invalid value "mian" for branch: expected main. Did you mean "main"?\n:Git push up mian')
  end)

  it("show an unknown word as an error, unless --help is on the line", function()
    start()
    screen:type(":Git puhs ")
    screen:expect(
      'Unknown subcommand "puhs": expected push or status. Did you mean "push"?\n<Tab> changes this to: push\n:Git puhs'
    )
    screen:type("-h z")
    screen:expect("Git {push,status} [--help]\nVersion control.\n:Git puhs -h z")
  end)

  it("cut the usage on the right, and go when the line leaves no room", function()
    start(40, 6)
    screen:type(":Git push ")
    screen:expect("Git push [{up}] {main} …\nWhat to send.\n:Git push")
    screen:type((" "):rep(170))
    screen:expect_lua("return #vim.api.nvim_list_wins()", 1)
  end)

  it("keep the current part in view at 40 by 10", function()
    start(40, 10)
    screen:type(":Git push main -- x")
    screen:expect([[
… [--depth DEPTH] [--help] [-- NOTE]
Long. Long. Long. Long. Long. Long.
Long. Long. Long. Long. Long. Long.
Long. Long. Long. Long. Long. Long. …
:Git push main -- x]])
  end)

  it("stay whole above a line that wraps", function()
    start(40, 10)
    screen:type(":Git push main" .. (" "):rep(30) .. "--depth ")
    screen:expect_text("How far back.")
  end)

  it("stand clear of the completion menu", function()
    start()
    screen:type(":Git ")
    screen:expect_text("Version control.")
    screen:type("<Tab>")
    screen:expect("Git {push,status} [--help]\nSend commits.\n     push\n     status\n     --help\n:Git push")
    screen:type("<C-y>")
    screen:expect_text("Send commits.")
  end)

  for _, keys in ipairs({ "<CR>", "<Esc>", "<C-c>", "<C-u><BS>", "<C-\\><C-n>", "<C-f>:quit<CR>" }) do
    it("are gone after " .. keys, function()
      start()
      screen:type(":Git push main")
      screen:expect_text("What to send.")
      screen:type(keys)
      screen:expect_gone("What to send.")
      screen:expect_lua(Screen.LEFTOVERS, Screen.NOTHING_LEFT)
    end)
  end

  it("run no callback or action, and never raise", function()
    start()
    screen:type(":Broken x<C-u>Git push --depth 3 --broken x ")
    screen:expect_text('Cannot check "x" for --broken')
    screen:type("<C-u>Broken x")
    screen:expect(":Broken x")
    assert.same({ 0, "" }, screen:lua("return { runs, vim.v.errmsg }"))
  end)

  it("are only for our commands", function()
    start()
    screen:lua("vim.cmd('command -buffer -nargs=* Git echo')")
    for _, line in ipairs({ "Git push", "echo 'a | Tree go", "!ls | Tree go", "lua Tree go" }) do
      screen:type("<Esc>:Tree ")
      screen:expect_text("Tree {go}")
      screen:type("<C-u>" .. line)
      screen:expect(":" .. line)
    end
  end)

  it("work for trees", function()
    start()
    screen:type(":Tree go ")
    screen:expect("Tree go {a} [--help]\n:Tree go")
    screen:expect_lua(CURRENT_PART, "{a}")
    screen:type("b ")
    screen:expect('Invalid value "b" for arg1: expected a.\n:Tree go b')
  end)

  it("do nothing in macros, mappings and scripts", function()
    start()
    screen:lua([[
      vim.fn.setreg("q", ":Git push main\r")
      vim.keymap.set("n", "M", ":Git push main<CR>")
      vim.cmd("normal :Git push main\r")
    ]])
    screen:type("@qM")
    screen:expect_lua("return runs", 3)
    -- Each hint has a new buffer, so the next number shows whether there was any.
    assert.equal(2, screen:lua("return vim.api.nvim_create_buf(false, true)"))
  end)

  it("install no autocommand while they are off", function()
    local count = [[return #vim.tbl_filter(function(it)
      return (it.group_name or ""):find("^cmdparse")
    end, vim.api.nvim_get_autocmds({}))]]
    screen = Screen.start(80, 10, COMMAND)
    screen:type(":Git push main<CR>")
    screen:expect_lua("return runs", 1)
    assert.equal(0, screen:lua(count))
    screen:lua(ON)
    screen:type(":Git push main<CR>")
    screen:expect_lua(count, 1)
    screen:lua("vim.g.cmdparse_configuration = nil")
    screen:type(":<Esc>")
    screen:expect_lua(count, 0)
  end)

  it("neither linger nor disturb a walk through the history", function()
    screen = Screen.start(70, 10, ON .. [[
      vim.cmd.runtime("plugin/tidy.lua")
      for _, line in ipairs({ "Tidy clip ", "Tidy drop x", "Tidy sort " }) do vim.fn.histadd(":", line) end
    ]])
    screen:type(":<Up>")
    screen:expect_text("Sort the lines.")
    screen:type("<Up>")
    screen:expect_text(":Tidy drop x")
    screen:expect_gone("Sort the lines.")
    screen:type("<Up>")
    screen:expect_text("Keep lines under a name")
  end)

  it("stay in step under a preview", function()
    screen = Screen.start(70, 10, ON .. [[vim.cmd.runtime("plugin/tidy.lua") vim.api.nvim_set_current_line("pear")]])
    screen:type(":Tidy drop -i pe")
    screen:expect_text("Plain text, not a pattern.")
    screen:type(("<Left>"):rep(4))
    screen:expect_text("Match in any case.")
  end)
end)

describe("a hint and the validator #editor", function()
  local editor = require("spec.support.editor")
  before_each(editor.reset)
  after_each(editor.restore)

  it("agree about a declared key that a later pair has replaced", function()
    local cmdparse = require("cmdparse")
    local parameters = { { "opts", nargs = cmdparse.PAIRS }, { "a.b=", conflicts = { "--x" } }, { "--x", nargs = 0 } }
    cmdparse.create_user_command({ "Foo", hints = true, allow_repeats = true, parameters = parameters })
    assert.is_nil(editor.hint("Foo a.b=1 a=2 --x ").CmdparseHintError)
    assert.is_nil(editor.hint("Foo a.b=1 --x a=2").CmdparseHintError)
    assert.equal("--x cannot be used with a.b=.", editor.hint("Foo a.b=1 --x ").CmdparseHintError)
  end)
end)

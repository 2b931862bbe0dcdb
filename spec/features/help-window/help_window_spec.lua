local Screen = require("spec.support.screen")

local COMMAND = [[
  local function load(parser)
    parser:add_parameter({ "title", help = "Which note." })
  end
  require("cmdparse").create_user_command(require("cmdparse").ParameterParser.new({
    name = "Notes",
    help = "Keep notes.",
    parameters = {
      { "--語言", default = "中文", help = "The language of new notes, unless a note says otherwise." },
      { "--😊", choices = { { value = "是", help = "Smile." }, { value = "no", help = "Do not." } } },
      { "--key", required = true, inherited = true },
      { "--old", action = "count", count = 1, deprecated = "use --key" },
    },
    subcommands = { { "open", aliases = { "o" }, help = "Open one.", load = load } },
    examples = { "Notes --key k open today" },
  }))
]]

describe("the help window #screen", function()
  local screen

  after_each(function()
    screen:stop()
  end)

  local function open(width, height, code)
    screen = Screen.start(width, height, COMMAND .. (code or ""))
    screen:type(":Notes --help<CR>")
    screen:expect_text("╭ :Notes ")
  end

  it("shows everything in aligned columns, with no prompt", function()
    open(80, 23)
    screen:expect(
      [=[
  ╭ :Notes ──────────────────────────────────────────────────────────────────╮
  │ Keep notes.                                                              │
  │                                                                          │
  │ Usage:                                                                   │
  │   Notes --key KEY [--語言 語言] [--😊 {是,no}] {open} [--help]           │
  │                                                                          │
  │ Commands:                                                                │
  │   open          Open one.                                                │
  │                 (alias: o)                                               │
  │                                                                          │
  │ Options:                                                                 │
  │   --key KEY     (required)                                               │
  │   --old         (deprecated: use --key)                                  │
  │   --語言 語言   The language of new notes, unless a note says otherwise. │
  │                 (default: 中文)                                          │
  │   --😊 {是,no}  是  Smile.                                               │
  │                 no  Do not.                                              │
  │   --help -h     Show this help.                                          │
  │                                                                          │
  │ Examples:                                                                │
  │   Notes --key k open today                                               │
  ╰ q close   <CR> open ─────────────────────────────────────────────────────╯]=]
    )
  end)

  it("follows a subcommand with <CR> and comes back with <BS>", function()
    open(60, 23)
    screen:type("<BS><CR>/Open one<CR><CR>")
    screen:expect_text("╭ :Notes open ")
    screen:expect_text("TITLE")
    screen:expect_text("(required; inherited)")
    screen:type("<BS>")
    screen:expect_text("Keep notes.")
    screen:expect_lua("return vim.api.nvim_get_current_line():match('Open one')", "Open one")
  end)

  it("fits 40 by 10, and scrolls", function()
    open(40, 10)
    screen:expect_text("╰ q close   <CR> open   ↓ more ─")
    screen:type("G")
    screen:expect([=[
╭ :Notes ──────────────────────────────╮
│                 (default: 中文)      │
│   --😊 {是,no}  是  Smile.           │
│                 no  Do not.          │
│   --help -h     Show this help.      │
│                                      │
│ Examples:                            │
│   Notes --key k open today           │
╰ q close   <CR> open ─────────────────╯]=])
  end)

  it("follows 'winborder', unless that is none", function()
    open(60, 23)
    if vim.fn.exists("&winborder") == 0 then
      return pending("this Neovim has no 'winborder'")
    end
    screen:type("q:set winborder=double<CR>:Notes -h<CR>")
    screen:expect_text("╔ :Notes ")
    screen:type("q:set winborder=none<CR>:Notes -h<CR>")
    screen:expect_text("╭ :Notes ")
  end)

  it("is laid out again after a resize", function()
    open(80, 23)
    screen:expect_text("notes, unless a note says otherwise.")
    screen:resize(40, 10)
    screen:expect_lua(
      "return { vim.o.columns, vim.api.nvim_win_get_width(0) <= 38, vim.fn.winheight(0) }",
      { 40, true, 7 }
    )
    screen:resize(80, 23)
    screen:expect_text("notes, unless a note says otherwise.")
  end)

  for _, keys in ipairs({
    "q",
    "<Esc>",
    "<C-w>p",
    ":quit<CR>",
    ":Notes open -h<CR>q",
    ":bwipeout<CR>",
    "<C-w>s",
    "<C-w>T",
  }) do
    it("leaves nothing behind after " .. keys, function()
      open(60, 23)
      screen:type(keys)
      screen:expect_gone("╭")
      screen:expect_lua(Screen.LEFTOVERS, Screen.NOTHING_LEFT)
    end)
  end

  for _, keys in ipairs({ "q:iNotes -h<CR>", "q::Notes -h<CR>" }) do
    it("opens from the command-line window by " .. keys, function()
      screen = Screen.start(60, 23, COMMAND)
      screen:type(keys)
      screen:expect_text("Keep notes.")
      screen:type("q")
      screen:expect_lua(Screen.LEFTOVERS, Screen.NOTHING_LEFT)
    end)
  end

  for _, keys in ipairs({ ":edit other<CR>", ":silent e other<CR>", ":badd other | bnext<CR>" }) do
    it("closes for " .. keys .. ", which edits in the user's window", function()
      open(60, 23)
      screen:type(keys)
      screen:expect_lua("return { vim.fn.bufname(), #vim.api.nvim_list_wins(), vim.v.errmsg }", { "other", 1, "" })
    end)
  end

  it("leaves the command-line window open if another is the current one, and is then plain", function()
    screen = Screen.start(
      60,
      23,
      COMMAND .. "first = vim.api.nvim_get_current_win() function vim.notify(text) told = text end"
    )
    screen:type("q:")
    screen:expect_lua("return vim.fn.getcmdwintype()", ":")
    screen:lua("vim.api.nvim_win_call(first, function() vim.cmd('Notes -h') end)")
    screen:expect_lua("return { told:sub(1, 12), vim.fn.getcmdwintype() }", { "Usage: Notes", ":" })
    screen:type(":quit<CR>")
    screen:expect_lua(Screen.LEFTOVERS, Screen.NOTHING_LEFT)
  end)

  it("closes before a plugin's command runs, so that it acts on the user's buffer", function()
    open(60, 23, "vim.cmd('command Mark call setline(1, 123)')")
    screen:type(":5<CR>")
    screen:expect_lua("return { vim.bo.filetype, vim.fn.line('.') }", { "cmdparse-help", 5 })
    screen:type(":Mark<CR>")
    screen:expect("123" .. ("\n"):rep(22) .. ":Mark")
  end)

  for _, keys in ipairs({ "q", ":quit<CR>", "<C-w>p", ":Notes open -h<CR>q" }) do
    it("keeps the previous window after " .. keys, function()
      open(60, 23, "vim.cmd('vsplit | vsplit | 3wincmd w | 2wincmd w')")
      screen:type(keys)
      screen:expect_gone("╭")
      screen:expect_lua("return { vim.fn.winnr(), vim.fn.winnr('#') }", { 2, 3 })
    end)
  end

  local COUNT = [[
    vim.api.nvim_buf_set_lines(0, 0, -1, true, { "a", "b", "c", "d" })
    vim.cmd("2mark < | 3mark > | 3mark a")
    local function execute(data) _G.got = { data.options.line1, data.options.line2 } end
    local cmdparse = require("cmdparse")
    cmdparse.create_user_command(cmdparse.ParameterParser.new({ "Cut", execute = execute }), nil, { range = true })
    vim.keymap.set("x", "C", "<Esc><Cmd>'<,'>Cut<CR>")
  ]]
  local RANGES = { "Vj:Cut<CR>", "Vj<Esc>:*Cut<CR>", "ma:1,'aCut<CR>", "mA:'ACut<CR>", "Vj:g/./Cut<CR>", "VjC" }
  for _, keys in ipairs(RANGES) do
    it("runs no line whose range was set in it: " .. keys, function()
      open(70, 23, COUNT)
      screen:type(keys)
      screen:expect_text("its range was set in the help window")
      assert.same({ "cmdparse-help" }, screen:lua("return { vim.bo.filetype, got }"))
    end)
  end

  it("leaves a range with the user's own marks to their buffer", function()
    open(70, 23, COUNT)
    screen:type(":'<lt>,'aCut<CR>")
    screen:expect_lua("return got", { 2, 3 })
  end)

  it("makes way for the command-line window, and comes back", function()
    open(60, 23)
    screen:type("/<C-f>")
    screen:expect_gone("Keep notes.")
    screen:type("iOpen one<CR>")
    screen:expect_text("Keep notes.")
  end)

  it("opens in Normal mode from Insert mode", function()
    screen = Screen.start(60, 23, COMMAND)
    screen:type("i<Cmd>Notes -h<CR>")
    screen:expect_text("Keep notes.")
    screen:type("q")
    screen:expect_lua(Screen.LEFTOVERS, Screen.NOTHING_LEFT)
  end)

  it("says when a subcommand cannot be loaded", function()
    screen = Screen.start(
      60,
      20,
      [[
      local cmdparse = require("cmdparse")
      local function load() error("no module", 0) end
      cmdparse.run(cmdparse.ParameterParser.new({ subcommands = { { "heavy", load = load } } }), "-h")
    ]]
    )
    screen:type("/^  heavy<CR><CR>")
    screen:expect_text('cannot load "heavy": no module')
  end)

  it("has its own filetype, and highlights that are default links", function()
    open(60, 23, "vim.api.nvim_set_hl(0, 'CmdparseLabel', { link = 'Error' })")
    local code =
      "return { vim.bo.filetype, vim.bo.modifiable, vim.api.nvim_get_hl(0, { name = 'CmdparseLabel' }).link }"
    assert.same({ "cmdparse-help", false, "Error" }, screen:lua(code))
    local mark = screen:lua("return vim.inspect_pos(0, 2, 0).extmarks[1].opts")
    assert.same({ "CmdparseHeading", "Title" }, { mark.hl_group, mark.hl_group_link })
  end)

  it("gives way to vim.notify if the configuration says so, or if windows are locked", function()
    screen = Screen.start(60, 23, COMMAND .. [[
      vim.notify = function(message) vim.g.told = message end
      vim.keymap.set("n", "H", function()
        require("cmdparse").run(require("cmdparse").ParameterParser.new({ "Locked" }), "-h")
      end, { expr = true })
    ]])
    screen:type("H")
    screen:expect_lua("return vim.g.told and vim.g.told:sub(1, 13)", "Usage: Locked")
    screen:lua("vim.g.cmdparse_configuration = { cmdparse = { help = { display = 'notify' } } }")
    screen:type(":Notes -h<CR>")
    screen:expect_lua("return vim.g.told:sub(1, 12)", "Usage: Notes")
    screen:expect_lua(Screen.LEFTOVERS, Screen.NOTHING_LEFT)
  end)
end)

describe("help with no use for a window #screen", function()
  for name, case in pairs({ ["in VS Code"] = { 12, "vim.g.vscode = true" }, ["on three rows"] = { 3, "" } }) do
    it("is plain " .. name, function()
      local screen = Screen.start(60, case[1], case[2] .. [[
        function vim.notify(message) shown = message end
        require("cmdparse").create_user_command({ "Foo" })
      ]])
      finally(function()
        screen:stop()
      end)
      screen:type(":Foo --help<CR>")
      screen:expect_lua(
        "return { shown and shown:match('[^\\n]*'), #vim.api.nvim_list_wins() }",
        { "Usage: Foo [--help]", 1 }
      )
    end)
  end
end)

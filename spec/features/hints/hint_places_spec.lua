local Screen = require("spec.support.screen")

local HINTS = "vim.g.cmdparse_configuration = { cmdparse = { hints = { enabled = true } } }\n"
local COMMAND = [[
  local cmdparse = require("cmdparse")
  local parameters = { { "word", choices = { "aa", "ab" }, help = "Which." } }
  cmdparse.create_user_command(cmdparse.ParameterParser.new({ name = "Foo", parameters = parameters }))
]]
local MENU = [[
  local row, height = ...
  local buffer = vim.api.nvim_create_buf(false, true)
  vim.api.nvim_buf_set_lines(buffer, 0, -1, true, vim.fn["repeat"]({ "menu" }, height))
  local place = { relative = "editor", row = row, col = 0, width = 6, height = height, zindex = 1001 }
  menu = vim.api.nvim_open_win(buffer, false, place)
  vim.cmd.redraw()
]]

describe("a hint #screen", function()
  local screen

  after_each(function()
    screen:stop()
  end)

  local function show(code)
    screen = Screen.start(60, 8, HINTS .. COMMAND .. (code or ""))
    screen:type(":Foo ")
    screen:expect_text("Which.")
  end

  it("moves above a plugin's menu, and back", function()
    show()
    screen:lua(MENU, 5, 2)
    screen:expect("Foo {aa,ab} [--help]\nWhich.\nmenu\nmenu\n:Foo")
    screen:lua("vim.api.nvim_win_close(menu, true)")
    screen:expect("Foo {aa,ab} [--help]\nWhich.\n:Foo")
  end)

  it("goes beside a menu that leaves no room above", function()
    show()
    screen:lua(MENU, 0, 7)
    screen:expect(("menu\n"):rep(5) .. "menu  Foo {aa,ab} [--help]\nmenu  Which.\n:Foo")
  end)

  it("follows a command line that a plugin has moved", function()
    show("vim.g.ui_cmdline_pos = { 4, 10 }")
    screen:expect("          Foo {aa,ab} [--help]\n          Which.\n\n\n\n\n:Foo")
  end)

  it("follows the real line once that plugin has stopped", function()
    show(
      [[vim.g.ui_cmdline_pos = { 4, 10 } package.loaded["noice.config"] = { is_running = function() return false end }]]
    )
    screen:expect("Foo {aa,ab} [--help]\nWhich.\n:Foo")
  end)

  it("shows with cmdheight=0", function()
    show("vim.o.cmdheight = 0")
    screen:expect("Foo {aa,ab} [--help]\nWhich.\n:Foo")
    screen:type("x y")
    screen:expect_text('Invalid value "x"')
    screen:type("<Esc>")
    screen:expect_lua(Screen.LEFTOVERS, Screen.NOTHING_LEFT)
  end)

  it("does not stop an automatic menu", function()
    if vim.fn.exists("*wildtrigger") == 0 then
      show()
      return pending("this Neovim has no wildtrigger()")
    end
    show([[vim.cmd("set wildmode=noselect:lastused,full | autocmd CmdlineChanged : call wildtrigger()")]])
    screen:type("a")
    screen:expect("Foo {aa,ab} [--help]\nWhich.\n     aa\n     ab\n:Foo a")
  end)

  it("stands clear of a menu's border", function()
    if vim.fn.exists("&pumborder") == 0 then
      show()
      return pending("this Neovim has no 'pumborder'")
    end
    screen = Screen.start(60, 12, HINTS .. COMMAND .. "vim.o.pumborder = 'single'")
    screen:type(":Foo a<Tab>")
    screen:wait("the hint above the border", function()
      return screen:text():find("^Foo {aa,ab} %[%-%-help%]\nWhich%.\n *┌") ~= nil
    end)
  end)

  for keys, listed in pairs({ [":ls<CR>:Foo "] = "No Name", [":Foo a<C-d>"] = "aa  ab" }) do
    it("leaves what was listed by " .. keys, function()
      show()
      screen:type("<Esc>" .. keys)
      screen:expect_text(listed)
      screen:type("aa --")
      screen:expect_text("aa --")
      screen:expect_lua("return #vim.api.nvim_list_wins()", 1)
      assert.matches(listed, screen:text(), 1, true)
      screen:type("<Esc>:Foo ")
      screen:expect_text("Which.")
    end)
  end

  -- With cmdheight=0 the screen has always scrolled, so only the key shows that something was listed.
  it("stays after a <Tab> that lists nothing", function()
    show("vim.cmd('set cmdheight=0 wildmode=longest')")
    screen:type("a<Tab>")
    screen:expect_text(":Foo a")
    screen:type("b --h")
    screen:expect_text("--help, -h")
  end)

  it("leaves what a <Tab> has listed, and stays for other keys, with wildmode=list", function()
    show("vim.cmd('set cmdheight=0 wildmode=list nowildmenu')")
    screen:type("--h")
    screen:expect_text("--help, -h")
    screen:type("<BS><BS><BS>a<Tab>")
    screen:expect_text("aa  ab")
    screen:expect_lua("return #vim.api.nvim_list_wins()", 1)
  end)

  it("drops long lists of choices before options", function()
    screen = Screen.start(50, 8, HINTS .. [[
      local parameters = {
        { "side", choices = { "up", "down" } },
        { "--by", choices = { "alphabet", "number", "length", "random" } },
        { "--unique", nargs = 0 },
      }
      local cmdparse = require("cmdparse")
      cmdparse.create_user_command(cmdparse.ParameterParser.new({ "Foo", parameters = parameters }))
    ]])
    screen:type(":Foo ")
    screen:expect("Foo {up,down} [--by BY] [--unique] [--help]\n:Foo")
  end)

  it("gives no key to a mapping that waits for one, under a preview", function()
    screen = Screen.start(70, 10, HINTS .. [[
      vim.cmd.runtime("plugin/tidy.lua")
      vim.api.nvim_set_current_line("pear")
      vim.fn.histadd(":", "Tidy drop pe")
      vim.keymap.set("c", "<F2>", function()
        vim.defer_fn(function() vim.api.nvim_input("a") end, 200)
        got = vim.fn.getcharstr()
      end)
    ]])
    screen:type(":<Up>")
    screen:expect_text(":Tidy drop pe")
    screen:type("<F2>")
    vim.wait(300)
    screen:expect_lua("return { got, vim.fn.getcmdline() }", { "a", "Tidy drop pe" })
  end)

  it("shows on the line during which its plugin was loaded", function()
    screen = Screen.start(60, 8, HINTS)
    screen:type(":Foo ")
    screen:expect(":Foo")
    screen:lua(COMMAND)
    screen:expect_text("Which.")
  end)
end)

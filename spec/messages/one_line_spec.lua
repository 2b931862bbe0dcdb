local Screen = require("spec.support.screen")
local editor = require("spec.support.editor")

local COMMANDS = [[
  local cmdparse = require("cmdparse")
  vim.cmd.runtime("plugin/tidy.lua")
  vim.o.showcmd = true
  local function execute(data) cmdparse.fail(data, message or "No such note.", name) end
  cmdparse.create_user_command({ "Note", parameters = { { "title" } }, execute = execute })
  local function colour() return nil, "a colour is a hash sign and then three or six hexadecimal digits" end
  cmdparse.create_user_command({ "Foo", execute = print, parameters = {
    { "--to", choices = { "東京都千代田区丸の内", "大阪" } }, { "--n", type = "integer" }, { "--colour", type = colour },
  } })
  require("cmdparse.tree").createCmd({ Tree = { start = { _callback = print } } })
]]

describe("a message in a plain Neovim #screen", function()
  local screen

  after_each(function()
    screen:stop()
  end)

  local function expect_line(keys, text)
    screen:type(keys)
    screen:expect(text)
    screen:expect_lua("return vim.api.nvim_get_mode().mode", "n")
  end

  it("is one line with no prompt: the cause, the suggestion, what is expected, the usage", function()
    screen = Screen.start(80, 10, COMMANDS)
    expect_line(":Tidy srot<CR>", 'Unknown subcommand "srot". Did you mean "sort"?')
    expect_line(":Note<CR>", "Missing required argument title. Usage: Note TITLE [--help]")
    expect_line(":Note my day<CR>", 'Unexpected argument "day". To give title several words, quote them.')
    expect_line(":Foo --n x<CR>", 'Invalid value "x" for --n: expected an integer.')
    expect_line(":Tree strat<CR>", 'Unknown subcommand "strat". Did you mean "start"? Expected start.')
    expect_line(":Foo --colour x<CR>", 'Invalid value "x" for --colour: a colour is a hash sign and then th…')
  end)

  it("keeps the advice when the explanation does not fit", function()
    screen = Screen.start(80, 10, COMMANDS .. [[
      cmdparse.create_user_command({ "Git", execute = print, parameters = { { "--message" }, { "cwd=" } } })
      cmdparse.create_user_command({ "Open", execute = print, parameters = { { "file" }, { "cwd=" } } })
      local function window() return nil, "no such window" end
      cmdparse.create_user_command({ "Go", execute = print, parameters = { { "to", type = window }, { "side=" } } })
    ]])
    expect_line(
      ":Git --message describe internationalization of the whole parser<CR>",
      'Unexpected argument "internationalization". Quote the words.'
    )
    expect_line(":Open cdw=src notes.md<CR>", '"cdw=src" was taken as file. Did you mean "cwd="?')
    expect_line(":Go sid=a<CR>", 'Invalid value "sid=a" for to: no such window. Did you mean "side="?')
  end)

  it("has no prompt from a mapping either", function()
    screen = Screen.start(80, 10, COMMANDS .. [[vim.cmd("nmap a :Tidy srot<CR>\nnmap b <Cmd>Note<CR>")]])
    expect_line("a", 'Unknown subcommand "srot". Did you mean "sort"?')
    expect_line("b", "Missing required argument title. Usage: Note TITLE [--help]")
  end)

  it("shortens the user's word in its middle, and keeps a suggestion at 70 columns", function()
    screen = Screen.start(70, 10, COMMANDS)
    expect_line(":Tidy a" .. ("x"):rep(50) .. "z<CR>", 'Unknown subcommand "axxxxxxxxxxxxxxxxx…xxxxxxxxxxxxxxxxz".')
    expect_line(":Tidy export-everything-now<CR>", 'Unknown subcommand "export…ng-now". Did you mean "export"?')
    screen:type(":Foo --to 東京都千代田区丸の外<CR>")
    screen:expect_text('"東京都千代田区丸の内"')
    screen:expect_lua("return vim.fn.strwidth(vim.v.errmsg) <= vim.v.echospace", true)
  end)

  it("keeps a suggestion at 50 columns, in fewer words", function()
    screen = Screen.start(50, 10, COMMANDS)
    expect_line(":Tidy srot<CR>", 'Unknown subcommand "srot". Try "sort".')
    expect_line(":Tidy sort --revrse<CR>", 'Unknown option… Try "--reverse".')
  end)

  it("has advice in fewer words where it does not fit", function()
    screen = Screen.start(80, 10, COMMANDS)
    expect_line(":Tidy export! x<CR>", 'Unknown subcommand "export!". The ! follows :Tidy.')
    expect_line(":Tidy export my file.txt<CR>", 'Unexpected argument "file.txt". Try "my file.txt".')
  end)

  it("has all of a callback's text, and then the word that it marks", function()
    screen = Screen.start(60, 10, COMMANDS)
    expect_line(":Note x<CR>", "No such note. Usage: Note TITLE [--help]")
    screen:lua("name = 'title'")
    expect_line(":Note milk<CR>", 'No such note. ("milk")')
    screen:lua("message = ('long '):rep(20) .. 'text'")
    screen:type(":Note x<CR>")
    screen:expect_text("long text")
  end)

  it("is the full form where 'cmdheight' has room, or the user asks for it", function()
    local full = "Missing required argument title.\n  Note\n       ^\nUsage: Note TITLE [--help]"
    screen = Screen.start(80, 10, COMMANDS .. "vim.o.cmdheight = 4")
    expect_line(":Note<CR>", full)
    screen:lua([[vim.o.cmdheight, vim.g.cmdparse_configuration = 1, { cmdparse = { errors = { display = "full" } } }]])
    screen:type(":Note<CR>")
    screen:expect_text(full .. "\nPress ENTER")
  end)
end)

describe("cmdparse.errors.display #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("is checked in the health report", function()
    vim.g.cmdparse_configuration = { cmdparse = { errors = { display = "short" } } }
    assert.matches('cmdparse.errors.display must be "auto" or "full", not "short".', editor.health(), 1, true)
  end)
end)

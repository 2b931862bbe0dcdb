local Screen = require("spec.support.screen")

local COMMAND = [[
  local cmdparse = require("cmdparse")
  local function execute(data) cmdparse.fail(data, ("No such note. "):rep(4)) end
  local parameters = { { "file", choices = { "__init__.py", "setup.py" } }, { "--old", nargs = 0, deprecated = "no" } }
  cmdparse.create_user_command(cmdparse.ParameterParser.new({ "Foo", parameters = parameters, execute = execute }))
  local tree = require("cmdparse.tree")
  tree.createCmd({ Tree = { start = { _callback = print } } })
]]
local NOTIFIER = [[
  notes = {}
  vim.notify = setmetatable({}, { __call = function(_, message, _, options)
    table.insert(notes, { vim.split(message, "\n"), options })
  end })
]]

describe("a message #screen", function()
  local screen

  after_each(function()
    screen:stop()
  end)

  it("has a line for each sentence, a title and no markup, under a notifier", function()
    screen = Screen.start(30, 10, COMMAND .. NOTIFIER)
    screen:type(":Foo __init__.pi<CR>")
    screen:expect_lua("return notes[1]", {
      {
        'Invalid value "__init__.pi" for file.',
        'Did you mean "__init__.py"?',
        "Expected __init__.py or setup.py.",
        "  Foo __init__.pi",
        "      ^^^^^^^^^^^",
        "Usage: Foo {__init__.py,setup.py} [--help]",
      },
      { title = "Foo", ft = "text" },
    })
  end)

  for name, snacks in pairs({
    ["snacks.nvim"] = "",
    ["noice.nvim"] = "Snacks = { config = { notifier = { enabled = true } } }",
  }) do
    it("fits the 30 columns that snacks.nvim shows, when it comes through " .. name, function()
      local notifier = ("vim.notify = load('note = ...', '@%s')\n"):format(name)
      screen = Screen.start(80, 10, COMMAND .. notifier .. snacks)
      screen:type(":Foo --old                    __init__.pi<CR>")
      screen:expect_lua("return note and vim.split(note, '\\n')", {
        'Invalid value "__init__.pi"',
        "for file.",
        'Did you mean "__init__.py"?',
        "Expected __init__.py or",
        "setup.py.",
        "  …                __init__.pi",
        "                   ^^^^^^^^^^^",
        "Usage: Foo",
        "  {__init__.py,setup.py}",
        "  [--help]",
      })
    end)
  end

  it("has a marker that is as wide as its line, for a notifier that aligns lines to the right", function()
    screen = Screen.start(60, 10, COMMAND .. NOTIFIER)
    screen:type(":Foo --nope 日本<CR>:Foo<CR>")
    screen:expect_lua("return #notes", 2)
    local lines = screen:lua("return vim.list_extend(notes[1][1], notes[2][1])")
    assert.matches("\n  Foo --nope 日本\n      ^^^^^^     \n", table.concat(lines, "\n"), 1, true)
    assert.matches("\n  Foo  \n      ^\n", table.concat(lines, "\n"), 1, true)
  end)

  it("has them too when it is a tree's, a warning or a callback's", function()
    screen = Screen.start(60, 10, COMMAND .. NOTIFIER)
    screen:type(":Tree strat<CR>:Foo setup.py --old<CR>")
    screen:expect_lua("return vim.tbl_map(function(it) return it[2].title .. it[2].ft end, notes)", {
      "Treetext",
      "Footext",
      "Footext",
    })
    assert.equal('Did you mean "start"?', screen:lua("return notes[1][1][2]"))
  end)

  it("does not reach a notifier under :silent!", function()
    screen = Screen.start(60, 10, COMMAND .. NOTIFIER)
    screen:type(":silent! Foo --nope<CR>:silent! Foo setup.py --old<CR>:silent! Tree x<CR>:silent Tree last<CR>")
    screen:expect_lua("return { #notes, notes[1] and notes[1][1][1] }", { 1, 'Unknown subcommand "last".' })
  end)

  it("treats a function from vim.schedule_wrap as a notifier", function()
    screen = Screen.start(60, 10, COMMAND .. NOTIFIER .. "vim.notify = vim.schedule_wrap(vim.notify)")
    screen:type(":silent! Foo --nope<CR>:Tree strat<CR>")
    screen:expect_lua("return { #notes, notes[1] and notes[1][1][2] }", { 1, 'Did you mean "start"?' })
  end)

  it("breaks between words with Neovim's own vim.notify", function()
    screen =
      Screen.start(44, 14, COMMAND .. 'vim.g.cmdparse_configuration = { cmdparse = { errors = { display = "full" } } }')
    screen:type(":Foo __init__.pi<CR>")
    screen:expect_text('for file. Did\nyou mean "__init__.py"? Expected\n__init__.py or setup.py.\n')
    screen:type("<CR>:Foo setup.py<CR>")
    screen:expect_text("No such note. No such note. No such note.\nNo such note.")
  end)
end)

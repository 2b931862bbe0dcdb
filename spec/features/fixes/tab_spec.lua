local Screen = require("spec.support.screen")
local cmdparse = require("cmdparse")
local editor = require("spec.support.editor")

local COMMAND = [[
  local cmdparse = require("cmdparse")
  local branches = { "main", "feature/login", "feature/logout", "my topic", "unlock", "note1", "note2" }
  return { "Git", subcommand_required = true, execute = function(data) ran = data.input.text end, subcommands = {
    { "status", parameters = { { "-s", nargs = 0 } } },
    { "commit", parameters = { { "-m" }, { "--amend", nargs = 0 }, { "cwd=" } } },
    { "checkout", parameters = { { "branch", choices = branches }, { "--from", choices = branches } } },
    { "cherry-pick", parameters = { { "rev" }, { "--tags", nargs = "+" } } },
    { "log", parameters = { { "rev", nargs = "?" }, { "--format", choices = { "oneline" } } } },
    { "run", parameters = { { "rest", nargs = cmdparse.REMAINDER, dashes = "require" } } },
    { "open", parameters = { { "opts", nargs = cmdparse.PAIRS, type = "literal" } } },
    { "add", bang = true, parameters = { { "name", complete = { "my-plan" } } } },
  } }
]]

describe("a typed <Tab> with no candidate #editor", function()
  local function create(attributes)
    cmdparse.create_user_command(assert(loadstring(COMMAND))(), nil, attributes or { range = true })
  end

  before_each(function()
    editor.reset()
    create()
  end)
  after_each(editor.restore)

  for _, case in ipairs({
    { "Git stauts", "Git status" },
    { "Git stauts -s ", "Git status -s " },
    { "set nu | silent 1,1Gi commit --amned", "set nu | silent 1,1Gi commit --amend" },
    { "Git commit -m fix the crash", 'Git commit -m "fix the crash"' },
    { "Git commit -m café au lait", 'Git commit -m "café au lait"' },
    { "Git commit cwd= src", "Git commit cwd=src" },
    { "Git log --oneline", "Git log --format=oneline" },
    { "Git run make all", "Git run -- make all" },
    { "Git stauts | only", "Git status | only" },
    { "Git checkout login", "Git checkout feature/login" },
    { "Git checkout top", 'Git checkout "my topic"' },
    { "Git checkout main --from=OGOU", "Git checkout main --from=feature/logout" },
    { "Git checkout login▮ --from main", "Git checkout feature/login --from main" },
    { "Git pick", "Git cherry-pick" },
  }) do
    it(("makes %s into %s"):format(case[1], case[2]), function()
      assert.equal(case[2], editor.tab(case[1]))
    end)
  end

  it("cycles through the choices that contain the word", function()
    assert.equal("Git checkout feature/login", editor.tab("Git checkout log"))
    assert.equal("Git checkout feature/logout", editor.tab("Git checkout log", 2))
  end)

  it("fixes one mistake for each press", function()
    assert.equal("Git commit --amend", editor.tab("Git comit --amned", 2))
  end)

  for line, reason in pairs({
    ["Git commit -m stauts"] = "it is valid",
    ["Git add plan"] = "it is valid, and `complete` only suggests",
    ["Git checkout login▮ --help"] = "it is valid as a whole",
    ['Git comit -m "fix the'] = "a quote is open",
    ['Git checkout "login'] = "the word's own quote is open",
    ["Git opne win={ side"] = "a table is open",
    ["Git commit cwd="] = "only a value is missing",
    ["Git cherry-pick --tags a b"] = "only a positional is missing",
    ["Git log --zz"] = "the fix quotes an unknown option",
    ["Git commit -m --zz"] = "the fix gives an unknown option to -m",
    ["Git run make --zz"] = "the fix puts an unknown option behind --",
    ["Git log a | only"] = "the fix quotes a bar",
    ["Git run make && ls"] = "the fix puts && behind --",
    ["Git checkout note3"] = "two spellings are equally near",
    ["Git checkout lock"] = "the choice is the opposite",
    ["Git checkout gi"] = "the part is too short",
    ["Git stauts▮ -s"] = "the cursor is not at the end",
    ["Git checkout ogi▮n"] = "the cursor is inside the word",
    ["Git add! x"] = "the bang is outside the arguments",
  }) do
    it(("leaves %s alone, because %s"):format(line, reason), function()
      assert.equal((line:gsub("▮", "")), editor.tab(line))
    end)
  end

  it("keeps a count and a register, and the escapes that bar needs", function()
    create({ count = true, register = true, bar = true })
    assert.equal("Git a 3 status", editor.tab("Git a 3 stauts"))
    assert.equal("Git a commit -m 'x y'", editor.tab("Git a commit -m x y"))
    assert.equal([[Git a commit -m \"x\|y\"]], editor.tab([[Git a comit -m \"x\|y\"]]))
  end)

  it("is not imitated by a script", function()
    assert.same({}, editor.offers("Git checkout login"))
  end)
end)

describe("<Tab> on a wrong line #screen", function()
  local screen

  after_each(function()
    screen:stop()
  end)

  local function start(code)
    screen = Screen.start(
      70,
      8,
      ("require('cmdparse').create_user_command((function() %s end)())\n%s"):format(COMMAND, code or "")
    )
  end

  it("recovers from a typo with :<Up><Tab><CR>, and runs nothing before the <CR>", function()
    start()
    screen:type(":Git stauts -s<CR>")
    screen:expect_text("Did you mean")
    screen:type(":<Up><Tab>")
    screen:expect(":Git status -s")
    screen:expect_lua("return ran == nil", true)
    screen:type("<CR>")
    screen:expect_lua("return ran", "status -s")
  end)

  for name, case in pairs({
    ["a macro"] = { [[vim.o.wildcharm = 9 vim.fn.setreg("q", ":Git stauts\t")]], "@q" },
    ["a mapping"] = { [[vim.o.wildcharm = 9 vim.cmd("cnoremap <C-j> <Tab>")]], ":Git stauts<C-j>" },
    ["a mapping of <Tab>"] = { [[vim.o.wildcharm = 9 vim.cmd("cnoremap <Tab> <Tab>")]], ":Git stauts<Tab>" },
    ["a completion plugin"] = {
      [[vim.keymap.set("c", "<Tab>", function() vim.fn.getcompletion(vim.fn.getcmdline(), "cmdline") end)]],
      ":Git stauts<Tab>",
    },
    ["a prompt that completes commands"] = { "", ":call input('> ', '', 'command')<CR>Git stauts<Tab>" },
    ["another completion key"] = { "", ":Git stauts<C-l>" },
  }) do
    it("changes nothing if it comes from " .. name, function()
      start(case[1])
      screen:type(case[2] .. "!")
      screen:expect_text("!")
      screen:expect_lua("return vim.fn.getcmdline():find('status') == nil", true)
    end)
  end
end)

local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("the command line #editor", function()
  local calls

  local function register(attributes)
    local execute
    execute, calls = define.recorder()
    local label = { "label", choices = { "needs triage", "a|b", "naïve" } }
    local subcommands = { { "show" }, { "tag", parameters = { label, { "--as", choices = { "two words" } } } } }
    cmdparse.create_user_command(define.command({ subcommands = subcommands, execute = execute }), nil, attributes)
  end

  before_each(function()
    editor.reset()
    register({ range = true, bang = true })
  end)
  after_each(editor.restore)

  local fronts = {
    "Foo",
    "Fo",
    " :: Foo  ",
    "Foo!",
    "%Foo",
    "'<,'>Foo",
    "'A,.+1;$-2Foo",
    "/Foo b/,?Foo \\? c?Foo",
    "silent! vert 3verbose 1,3Foo!",
    "filter /Foo x/ Foo",
    "set nu | Foo",
    "nohlsearch | windo Foo",
    "s/a|Foo b/c/g | Foo",
    "g/Foo x/Foo",
    "v#a#silent Foo",
    "autocmd BufEnter * Foo",
  }
  for _, front in ipairs(fronts) do
    it("completes after " .. front, function()
      assert.equal(front .. " show", editor.tab(front .. " s"))
      assert.same({ "show" }, editor.offers(front .. " s"))
    end)
  end

  it("is not misled by a string in an earlier expression", function()
    local complete = cmdparse.make_parser_completer(define.command({ subcommands = { { "show" } } }))
    assert.same({ "show" }, complete("", [[echo "\"|Foo x" || 'a|Foo y' | Foo s]]))
  end)

  local lines = {
    { "Foo s▮ later", "Foo show later" },
    { "Foo tag é日 --a", "Foo tag é日 --as=" },
    { "Foo tag ne", 'Foo tag "needs triage"' },
    { "Foo tag 'needs tr", "Foo tag 'needs triage'" },
    { 'Foo tag "needs ▮" x', 'Foo tag "needs triage" x' },
    { [[Foo tag needs\ t]], 'Foo tag "needs triage"' },
    { 'Foo tag --as="two ', 'Foo tag --as="two words"' },
    { "Foo tag a|", "Foo tag a|b" },
    { "Foo tag\22\tna", "Foo tag\tnaïve" },
    { "Foo nope s", "Foo nope s" },
  }
  for _, case in ipairs(lines) do
    it("completes " .. vim.inspect(case[1]), function()
      assert.equal(case[2], editor.tab(case[1]))
    end)
  end

  it("completes in the command-line window", function()
    vim.cmd([[silent call feedkeys("q:iFoo tag ne\<C-x>\<C-v>\<CR>", "tx")]])
    assert.equal("needs triage", calls[1].namespace.label)
  end)

  it("passes over a count and a register", function()
    register({ count = 0, register = true })
    for _, front in ipairs({ "Foo 12", "Foo x", "Foo x 3", "3Foo" }) do
      assert.same({ "show" }, editor.offers(front .. " sh"))
    end
    register({})
    assert.same({}, editor.offers("Foo 12 sh"))
  end)

  it("escapes what would end a command that has bar", function()
    register({ bar = true })
    assert.equal("Foo show | Foo tag", editor.tab("Foo show | Foo t"))
    vim.cmd(editor.tab("Foo tag ne"))
    vim.cmd(editor.tab([[Foo tag \"needs t]]))
    vim.cmd(editor.tab("Foo tag a"))
    assert.same({ "needs triage", "needs triage", "a|b" }, {
      calls[1].namespace.label,
      calls[2].namespace.label,
      calls[3].namespace.label,
    })
  end)

  it("offers nothing when the factory raises", function()
    cmdparse.create_user_command(error, "Broken")
    assert.equal("Broken x", editor.tab("Broken x"))
  end)
end)

describe("behind a command that completes commands #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("the arguments start after our own name", function()
    local parser = define.parser({ "a", choices = { "first" } }, { "b", choices = { "second" } })
    cmdparse.create_user_command(parser)
    vim.cmd("command -nargs=1 -complete=command Redir <args>")
    assert.equal("Redir Foo first", editor.tab("Redir Foo "))
    assert.equal("Redir silent Redir Foo first second", editor.tab("Redir silent Redir Foo first "))
    assert.equal("first", cmdparse.get_cmdline_completion("Redir Foo ").items[1].word)
  end)
end)

describe("the answers that are kept while a line is open #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("are kept apart by the command, its bang, its range and the words before", function()
    local asked = 0
    for _, name in ipairs({ "Foo", "Bar" }) do
      local function choices(data)
        asked = asked + 1
        return { ("%s-%s-%d-%s"):format(name, data.options.bang, data.options.range, data.namespace.a) }
      end
      local parser = define.parser({ "a" }, { "b", choices = choices })
      cmdparse.create_user_command(parser, name, { bang = true, range = true })
    end
    local offered = {}
    vim.keymap.set("c", "<F4>", function()
      for _, line in ipairs({ "Foo x ", "Foo! x ", "1Foo x ", "Bar x ", "Foo y ", "Foo x " }) do
        table.insert(offered, editor.offers(line)[1])
      end
    end)
    vim.cmd([[silent call feedkeys(":\<F4>\<C-c>", "tx")]])
    assert.same(
      { "Foo-false-0-x", "Foo-true-0-x", "Foo-false-1-x", "Bar-false-0-x", "Foo-false-0-y", "Foo-false-0-x" },
      offered
    )
    assert.equal(5, asked)
  end)
end)

describe("completion in the command-line window #screen", function()
  it("uses the buffer in which the line will run", function()
    local screen = require("spec.support.screen").start(
      60,
      16,
      [[
      vim.cmd("filetype plugin off | syntax off | file notes.md | let b:mark = 'mine'")
      local function marks() return { "listed-" .. tostring(vim.b.mark) } end
      require("cmdparse").create_user_command(function()
        local parameters = { { "--in", type = "file" }, { "--mark", choices = marks } }
        return { parameters = parameters, subcommands = { { "made-" .. tostring(vim.b.mark) } } }
      end, "Foo")
    ]]
    )
    finally(function()
      screen:stop()
    end)
    screen:type("q:iFoo --in %<C-x><C-v> --mark l<C-x><C-v> m<C-x><C-v>")
    screen:expect_lua("return vim.fn.getline('.')", "Foo --in notes.md --mark listed-mine made-mine")
    assert.equal("made-mine", screen:lua("return require('cmdparse').get_cmdline_completion('Foo m').items[1].word"))
  end)
end)

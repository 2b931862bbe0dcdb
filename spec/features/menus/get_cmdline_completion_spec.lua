local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

local function register(attributes)
  local function search(data)
    return { "found " .. #data.current_value }
  end
  local open = {
    "open",
    help = "Open it.",
    parameters = {
      { "file", type = "file" },
      { "--by", choices = { { value = "text", help = "Bytes." }, "two words", "a|b" } },
      { "--search", complete = search, match = "none" },
      define.switch("--reverse", { help = "Last first." }),
    },
  }
  cmdparse.create_user_command(define.command({ subcommands = { open } }), nil, attributes)
end

describe("completion for a raw command line #editor", function()
  before_each(function()
    editor.reset()
    editor.enter_folder({ "my notes/today.md", "日本/語.md" })
    register({ range = true })
  end)
  after_each(editor.restore)

  describe("from get_cmdline_completion", function()
    local get = cmdparse.get_cmdline_completion

    it("has where the word starts, and each candidate's kind and description", function()
      local items = { { word = "open", kind = "subcommand", help = "Open it." } }
      assert.same({ start_column = 5, items = items }, get("Foo o"))
      assert.same({ start_column = 22, items = items }, get("set nu | sil 1,2Fo   o x", 22))
      assert.same({ start_column = 10, items = { { word = '"my notes/"', kind = "value" } } }, get('Foo open "my n'))
    end)

    it("is nil anywhere but in the arguments of a command of ours", function()
      vim.cmd("command -nargs=* Other :")
      for _, line in ipairs({ "", "Foo", "Other ", "edit Foo ", "!Foo " }) do
        assert.is_nil(get(line), line)
      end
      assert.is_nil(get("Foo o", 3))
      vim.cmd("command! -nargs=* Foo :")
      assert.is_nil(get("Foo o"))
    end)

    it("allows for a count and for escaped bars", function()
      register({ count = true, bar = true })
      local line = [[Foo 3 open x --by=a\|]]
      assert.same({ start_column = 14, items = { { word = [[--by=a\|b]], kind = "value" } } }, get(line))
    end)

    it("serves trees", function()
      require("cmdparse.tree").createCmd({ Tree = { go = { _callback = print } } })
      assert.same({ start_column = 6, items = { { word = "go", kind = "subcommand" } } }, get("Tree g"))
    end)

    it("hands its answer to done", function()
      local done, answers = define.recorder()
      assert.is_function(get("Foo o", nil, done))
      assert.same({ get("Foo o") }, answers)
    end)
  end)

  --- Each asks a source as its plugin does, and returns the items.
  local sources = {
    ["blink.cmp"] = function(line)
      local done, answers = define.recorder()
      require("cmdparse.blink").new():get_completions({ line = line, cursor = { 3, #line } }, done)
      return answers[1].items
    end,
    ["nvim-cmp"] = function(line)
      local done, answers = define.recorder()
      local context = { cursor_line = line, cursor = { row = 3, col = #line + 1 } }
      assert.equal("utf-8", require("cmdparse.cmp"):get_position_encoding_kind())
      require("cmdparse.cmp"):complete({ context = context }, done)
      return answers[1].items
    end,
  }

  for plugin, ask in pairs(sources) do
    describe("in " .. plugin, function()
      local function accept(line, item)
        local range = item.textEdit.range
        assert.same({ 2, 2 }, { range.start.line, range["end"].line })
        return line:sub(1, range.start.character) .. item.textEdit.newText .. line:sub(range["end"].character + 1)
      end

      it("has every candidate, in our order, with its description", function()
        local items = ask("Foo open x --rvs")
        table.sort(items, function(one, other)
          return one.sortText < other.sortText
        end)
        local labels = vim.tbl_map(function(item)
          return item.label
        end, items)
        assert.same({ "--by=", "--reverse", "--search=", "--help" }, labels)
        assert.equal("Last first.", items[2].labelDetails.description)
        assert.equal(plugin == "nvim-cmp" and "--reverse" or "reverse", items[2].filterText)
        assert.are_not.equal(items[1].kind, ask("Foo ")[1].kind)
      end)

      for line, expected in pairs({
        [ [[Foo open my\ notes/tdy]] ] = [[Foo open my\ notes/today.md]],
        ['Foo open "my notes/to'] = 'Foo open "my notes/today.md"',
        ["Foo open 日本/語"] = "Foo open 日本/語.md",
        [ [[Foo open 日本 --by=two\ w]] ] = 'Foo open 日本 --by="two words"',
        ["Foo open **/tod"] = [[Foo open my\ notes/today.md]],
      }) do
        it("replaces the whole word in " .. line, function()
          assert.equal(expected, accept(line, ask(line)[1]))
        end)
      end

      it("keeps a list that is already chosen from being filtered again", function()
        local item = ask("Foo open x --search abc")[1]
        assert.same({ '"found 3"', "abc" }, { item.label, item.filterText })
      end)

      it("stands aside for other commands", function()
        assert.same({}, ask("edit my"))
      end)
    end)
  end

  it("is for Ex lines only", function()
    local states = {}
    vim.keymap.set({ "c", "n" }, "<F4>", function()
      table.insert(states, { require("cmdparse.blink").new():enabled(), require("cmdparse.cmp"):is_available() })
    end)
    vim.cmd([[silent call feedkeys("\<F4>:\<F4>\<C-c>/\<F4>\<C-c>", "tx")]])
    vim.cmd([[silent call feedkeys("q:\<F4>:quit\<CR>", "tx")]])
    assert.same({ { false, false }, { true, true }, { false, false }, { true, true } }, states)
  end)

  it("loads nothing for a source until it is asked", function()
    local output = editor.run_fresh([[
      require("cmdparse.blink").new()
      require("cmdparse.cmp")
      for name in vim.spairs(package.loaded) do io.write(name:match("^cmdparse.*") or "") end
    ]])
    assert.equal("cmdparse.blinkcmdparse.cmp", output)
  end)

  it("is advised by :checkhealth where a plugin lacks its source", function()
    local output = editor.run_fresh([[
      local function report()
        vim.cmd("silent checkhealth cmdparse")
        io.write(table.concat(vim.fn.getline(1, "$"), "\n"))
      end
      package.loaded["blink.cmp"], package.loaded.cmp = {}, {}
      report()
      package.loaded["blink.cmp.config"] = { sources = { providers = { any = { module = "cmdparse.blink" } } } }
      require("cmdparse.cmp")
      report()
    ]])
    assert.matches('add the source "cmdparse.blink".*add the source "cmdparse.cmp".*cmp has the.*cmp has the', output)
  end)
end)

describe("a buffer's own command in q: #screen", function()
  it("has its candidates", function()
    local screen = require("spec.support.screen").start(
      60,
      20,
      [[
      local cmdparse = require("cmdparse")
      cmdparse.create_user_command({ "Foo", parameters = { { "a", choices = { "global" } } } })
      cmdparse.create_user_command({ "Foo", parameters = { { "a", choices = { "local" } } } }, nil, { buffer = true })
    ]]
    )
    finally(function()
      screen:stop()
    end)
    screen:type("q:")
    screen:expect_lua("return vim.fn.getcmdwintype()", ":")
    assert.equal("local", screen:lua("return require('cmdparse').get_cmdline_completion('Foo ').items[1].word"))
  end)
end)

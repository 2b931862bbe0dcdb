local Screen = require("spec.support.screen")

local COMMAND = [[
  vim.api.nvim_buf_set_lines(0, 0, -1, true, { "one", "two" })
  runs = {}
  local function execute(data)
    if data.namespace.word == "bad" then return require("cmdparse").fail(data, "It is bad.") end
    table.insert(runs, data.namespace.word)
  end
  local options = { "Foo", ask = true, parameters = { { "word" } }, execute = execute }
  parser = require("cmdparse").ParameterParser.new(options)
  function register() require("cmdparse").create_user_command(parser) end
  require("cmdparse.tree").createCmd({ Tree = { go = { _callback = print } } })
]]
local NOTIFIER = "notes = 0 function vim.notify() notes = notes + 1 end\n"
local STUB = [[
  vim.api.nvim_create_user_command("Foo", function(event)
    register()
    vim.cmd({ cmd = "Foo", mods = event.smods, args = event.fargs })
  end, { nargs = "*" })
]]

--- Ways to give keys that were not typed. Each takes them in <> notation, and returns what to type.
local SCRIPTS = {
  ["a macro"] = function(screen, keys)
    screen:lua("vim.fn.setreg('c', vim.keycode(...))", keys)
    return "@c"
  end,
  ["a mapping"] = function(screen, keys)
    screen:lua("vim.keymap.set('n', 'Q', ...)", keys)
    return "Q"
  end,
  [":normal"] = function(screen, keys)
    screen:lua("vim.g.keys = vim.keycode(...)", keys)
    return ":exe 'normal' g:keys<CR>"
  end,
}

describe("keys that are still to come #screen", function()
  local screen

  local function start(code)
    screen = Screen.start(70, 12, COMMAND .. code)
  end

  --- Types keys and then, in the same burst, a word at the end of the buffer. Returns the buffer.
  local function text_after(keys)
    screen:type(keys .. "GAtyped<Esc>")
    screen:expect_lua("return vim.fn.getline('$'):sub(-5)", "typed")
    return screen:lua("return vim.fn.join(vim.fn.getline(1, '$'))")
  end

  after_each(function()
    screen:stop()
  end)

  for way, script in vim.spairs(SCRIPTS) do
    for _, line in ipairs({ "Foo --nope", "Foo bad", "Tree nope" }) do
      it(("are dropped from %s by :%s, and typed ones stay"):format(way, line), function()
        start(NOTIFIER .. "register() vim.o.belloff = ''")
        assert.equal("one twotyped", text_after(script(screen, ":" .. line .. "<CR>dd")))
        assert.same({ 1, "", "" }, screen:lua("return { notes, vim.v.errmsg, vim.o.belloff }"))
      end)
    end

    for notifier, code in pairs({ ["a notifier"] = NOTIFIER, ["Neovim's own vim.notify"] = "vim.o.cmdheight = 8\n" }) do
      it(("are dropped from %s behind a stub, with %s"):format(way, notifier), function()
        start(code .. STUB)
        assert.equal("one twotyped", text_after(script(screen, ":Foo --nope<CR>dd")))
      end)
    end

    it(("are dropped from %s if the notifier is wrapped in vim.schedule_wrap"):format(way), function()
      start(NOTIFIER .. "vim.notify = vim.schedule_wrap(vim.notify) register()")
      assert.equal("one twotyped", text_after(script(screen, ":Foo --nope<CR>dd")))
    end)

    it(("answer no question from %s"):format(way), function()
      start(NOTIFIER .. "register()")
      assert.equal("one twotyped", text_after(script(screen, ":Foo<CR>:echo 1<CR>")))
      assert.same({ {}, 1 }, screen:lua("return { runs, notes }"))
    end)

    it(("go on in %s under :silent!"):format(way), function()
      start(NOTIFIER .. "register()")
      assert.equal("twotyped", text_after(script(screen, ":silent! Foo --nope<CR>dd")))
    end)
  end

  it("are not asked for at the end of :normal", function()
    start(NOTIFIER .. "register()")
    screen:type(SCRIPTS[":normal"](screen, ":Foo<CR>"))
    screen:expect_lua("return notes", 1)
  end)

  for _, keys in ipairs({ ":Foo<CR>", "Q", "W" }) do
    it("answer a question if they were typed, after " .. keys, function()
      start("register() vim.cmd('nnoremap Q :Foo<CR>') vim.cmd('nnoremap W <Cmd>Foo<CR>')")
      screen:type(keys .. "ahead<CR>")
      screen:expect_lua("return runs", { "ahead" })
      screen:type(keys)
      screen:expect_text("Foo word:")
      screen:type("later<CR>")
      screen:expect_lua("return runs", { "ahead", "later" })
    end)
  end

  describe("in a Neovim whose getchar() is not heard by vim.on_key()", function()
    for _, keys in ipairs({ ":Foo<CR>", "W" }) do
      it("answer a question if they were typed, after " .. keys, function()
        start(Screen.UNHEARD_GETCHAR .. "register() vim.cmd('nnoremap W <Cmd>Foo<CR>')")
        screen:type(keys .. "ahead<CR>")
        screen:expect_lua("return runs", { "ahead" })
      end)
    end

    it("answer no question from a mapping", function()
      start(Screen.UNHEARD_GETCHAR .. NOTIFIER .. "register()")
      assert.equal("one twotyped", text_after(SCRIPTS["a mapping"](screen, ":Foo<CR>:echo 1<CR>")))
      assert.same({ {}, 1 }, screen:lua("return { runs, notes }"))
    end)
  end)

  it("go on after cmdparse.run, and vim.cmd does not raise", function()
    start(NOTIFIER .. "register()")
    local keys = ":lua require('cmdparse').run(parser, '--nope')<CR>dd"
    assert.equal("twotyped", text_after(SCRIPTS["a macro"](screen, keys)))
    assert.is_true(screen:lua("return (pcall(vim.cmd, 'Foo --nope'))"))
  end)
end)

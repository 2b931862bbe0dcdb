local Screen = require("spec.support.screen")

local COMMANDS = [[
  local cmdparse = require("cmdparse")
  vim.api.nvim_buf_set_lines(0, 0, -1, true, { "x", "x", "x" })
  vim.g.after, notes, prompts, runs = 0, 0, 0, 0
  local function execute(data)
    runs = runs + 1
    if data.namespace.word == "bad" then cmdparse.fail(data, "It is bad.") end
    -- Any Vimscript function makes Neovim forget an earlier error.
    vim.fn.line(".")
  end
  parser = cmdparse.ParameterParser.new({ "Save", ask = true, parameters = { { "word" } }, execute = execute })
  function register() cmdparse.create_user_command(parser, nil, { bar = true }) end
  function register_tree()
    require("cmdparse.tree").createCmd({ Save = { go = { _callback = execute } } }, { bar = true })
  end
  function register_stub()
    vim.api.nvim_create_user_command("Save", function(event)
      register()
      vim.cmd({ cmd = "Save", mods = event.smods, args = event.fargs })
    end, { nargs = "*", bar = true })
  end
]]
local NOTIFIER = "function vim.notify() notes = notes + 1 end "
local PICKER = "function vim.ui.input() prompts = prompts + 1 end "
local AFTER = " | let g:after = 1"

describe("the commands after a line #screen", function()
  local screen

  local function start(code)
    screen = Screen.start(70, 12, COMMANDS .. code)
  end

  --- Types keys, and then returns a Lua expression's value once Neovim has read them all.
  local function value_after(keys, expression)
    screen:type(keys .. ":let g:done = 1<CR>")
    screen:expect_lua("return vim.g.done", 1)
    return screen:lua("return " .. expression)
  end

  after_each(function()
    screen:stop()
  end)

  for _, way in ipairs({ "register", "register_tree", "register_stub" }) do
    for notifier, code in vim.spairs({ ["a notifier"] = NOTIFIER, ["no notifier"] = "" }) do
      it(("do not run if it is rejected, after %s() and with %s"):format(way, notifier), function()
        start(code .. way .. "()")
        assert.equal(0, value_after(":Save --bad" .. AFTER .. "<CR>", "vim.g.after"))
        assert.not_matches("traceback", screen:lua("return vim.fn.execute('messages')"))
      end)
    end

    it("end a :global with one message, after " .. way .. "()", function()
      start(NOTIFIER .. way .. "()")
      value_after(":g/x/Save --bad<CR>", "nil")
      screen:expect_lua("return notes", 1)
    end)
  end

  for name, case in
    vim.spairs({
      ["the callback fails"] = { NOTIFIER, ":Save bad" .. AFTER .. "<CR>" },
      ["the callback fails, with no notifier"] = { "", ":Save bad" .. AFTER .. "<CR>" },
      ["a question is cancelled"] = { "", ":Save" .. AFTER .. "<CR><Esc>" },
      ["a question is still open"] = { PICKER, ":Save" .. AFTER .. "<CR>" },
      ["an answer makes the callback fail"] = { NOTIFIER, ":Save" .. AFTER .. "<CR>bad<CR>" },
      [":execute has it"] = { NOTIFIER, ":execute 'Save --bad'" .. AFTER .. "<CR>" },
      ["<Cmd> has sent it"] = { NOTIFIER .. "vim.keymap.set('n', 'Q', '<Cmd>Save --bad" .. AFTER .. "<CR>')", "Q" },
      ["a macro has sent it"] = { NOTIFIER .. "vim.fn.setreg('c', ':Save --bad" .. AFTER .. "\\r')", "@c" },
      ["a user's own command has it"] = { NOTIFIER .. "vim.cmd('command W Save --bad" .. AFTER .. "')", ":W<CR>" },
      ["a user's own command is cancelled"] = { "vim.cmd('command W Save" .. AFTER .. "')", ":W<CR><Esc>" },
      ["it was typed in q:"] = { NOTIFIER, "q:iSave --bad" .. AFTER .. "<CR>" },
    })
  do
    it("do not run if " .. name, function()
      start(case[1] .. " register()")
      assert.equal(0, value_after(case[2], "vim.g.after"))
    end)
  end

  it("do not run if it was typed in q:, with no key typed ahead", function()
    start(NOTIFIER .. "register()")
    screen:type("q:iSave --bad" .. AFTER)
    screen:expect_lua("return vim.api.nvim_get_current_line()", "Save --bad" .. AFTER)
    screen:type("<CR>")
    screen:expect_lua("return notes", 1)
    assert.equal(0, value_after("", "vim.g.after"))
  end)

  it("open one prompt under :global", function()
    start(PICKER .. "register()")
    assert.equal(1, value_after(":g/x/Save<CR>", "prompts"))
  end)

  for name, keys in
    vim.spairs({
      ["it is right"] = ":Save good" .. AFTER .. "<CR>",
      ["it has :silent!"] = ":silent! Save --bad" .. AFTER .. "<CR>",
      ["it asks for help"] = ":Save --help" .. AFTER .. "<CR>",
      ["its question is answered at once"] = ":Save" .. AFTER .. "<CR>good<CR>",
      ["cmdparse.run() has it"] = [[:execute "lua require('cmdparse').run(parser, '--bad')"]] .. AFTER .. "<CR>",
      ["vim.cmd() has it"] = ":lua vim.cmd('Save --bad" .. AFTER .. "')<CR>",
    })
  do
    it("still run if " .. name, function()
      start(NOTIFIER .. "register()")
      assert.same({ 1, "" }, value_after(keys, "{ vim.g.after, vim.v.errmsg }"))
    end)
  end

  it("still run in an RPC call, which does not raise", function()
    start(NOTIFIER .. "register() vim.fn.setreg('c', ':Save --bad" .. AFTER .. "\\r')")
    for _, line in ipairs({ "Save --bad" .. AFTER, "normal @c" }) do
      value_after(":let g:after = 0<CR>", "vim.cmd('unlet g:done')")
      vim.rpcrequest(screen.channel, "nvim_command", line)
      assert.equal(1, screen:lua("return vim.g.after"))
    end
  end)

  it("leave Neovim's own message on the screen and in v:errmsg", function()
    start("register()")
    screen:type(":Save --bad" .. AFTER .. "<CR>")
    screen:expect_text('Unknown option "--bad".')
    screen:expect_lua("return vim.v.errmsg:match('^%a+')", "Unknown")
  end)
end)

local install = require("spec.install.support")
local support = require("spec.plugins.support")

local PLUGIN = [[
  local cmdparse = require("cmdparse")
  cmdparse.create_user_command(cmdparse.ParameterParser.new({
    name = "Foo",
    parameters = { { "words", nargs = "*" }, { "--title", help = "A title." } },
    execute = function(data) _G.words = data.namespace.words end,
  }))
]]

describe("lazy.nvim", function()
  if support.missing({ "lazy.nvim" }) then
    return pending(support.missing({ "lazy.nvim" }))
  end
  local screen, home

  setup(function()
    home = install.new_folder()
    install.clone(home .. "/src/cmdparse")
    vim.fn.mkdir(home .. "/foo/plugin", "p")
    vim.fn.writefile(vim.split(PLUGIN, "\n"), home .. "/foo/plugin/foo.lua")
  end)

  -- The library comes from the README's lines, and the plugin loads on its command.
  before_each(function()
    screen = support.start({ "lazy.nvim" }, support.HINTS .. ([[
        vim.env.HOME, vim.go.loadplugins = %q, true
        require("lazy").setup({ (function() %s end)(), { dir = vim.env.HOME .. "/foo", cmd = "Foo" } }, {
          root = vim.env.HOME .. "/lazy",
          lockfile = vim.env.HOME .. "/lock.json",
          checker = { enabled = false },
          change_detection = { enabled = false },
          rocks = { hererocks = false },
        })
        vim.cmd("silent! only")
      ]]):format(home, support.readme_block("lazy = ")))
  end)
  after_each(function()
    screen:stop()
  end)

  it("has :help cmdparse and :checkhealth cmdparse", function()
    assert.equal(
      home .. "/lazy/cmdparse/doc/cmdparse.txt",
      screen:lua("vim.cmd('noautocmd help cmdparse') return vim.api.nvim_buf_get_name(0)")
    )
    screen:lua("vim.cmd('silent checkhealth cmdparse')")
    assert.matches("OK cmdparse %d", screen:lua("return vim.fn.join(vim.fn.getline(1, '$'))"))
  end)

  it("gives the first run the line as it was typed", function()
    screen:type([[:Foo a\ b "c  d" \\srv\x<CR>]])
    screen:expect_lua("return words", { "a b", "c  d", [[\\srv\x]] })
  end)

  it("shows a mistake in the first run with no traceback", function()
    screen:type(":Foo --titel<CR>")
    screen:expect_text('Did you mean "--title"?')
    assert.not_matches("traceback", screen:text())
  end)

  it("has hints on the line that loads the plugin", function()
    screen:type(":Foo --t<Tab>")
    screen:expect_text("A title.")
  end)
end)

local manual = require("spec.support.manual")
local support = require("spec.plugins.support")

local COMMANDS = [[
  vim.cmd.runtime("plugin/tidy.lua")
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder .. "/my notes", "p")
  vim.fn.writefile({}, folder .. "/my notes/today.md")
  vim.fn.writefile({}, folder .. "/my notes/日本.md")
  vim.api.nvim_set_current_dir(folder)
  runs = {}
  local function slow() return function(done) table.insert(runs, done) end end
  local cmdparse = require("cmdparse")
  cmdparse.create_user_command(cmdparse.ParameterParser.new({ parameters = { { "id", complete = slow } } }), "Pr")
]]

local MENUS = {
  {
    checkouts = { "blink.cmp" },
    setup = ([[
      local options = (function() %s end)().opts
      options.fuzzy = { implementation = "lua", prebuilt_binaries = { download = false } }
      options.cmdline.completion = { menu = { auto_show = true } }
      require("blink.cmp").setup(options)
    ]]):format(manual.block("cmdparse.blink")),
  },
  {
    checkouts = { "nvim-cmp", "cmp-cmdline" },
    setup = 'require("cmp").register_source("cmdline", require("cmp_cmdline").new())\n' .. manual.block("cmdparse.cmp"),
  },
}

for _, menu in ipairs(MENUS) do
  describe(menu.checkouts[1], function()
    if support.missing(menu.checkouts) then
      return pending(support.missing(menu.checkouts))
    end
    local screen

    before_each(function()
      screen = support.start(menu.checkouts, support.HINTS .. COMMANDS .. menu.setup)
      vim.wait(200)
    end)
    after_each(function()
      screen:stop()
    end)

    local function expect_line(pattern)
      screen:wait(pattern, function()
        return screen:text():find(pattern) ~= nil
      end)
    end

    it("shows descriptions in our order, with the hint clear of them", function()
      support.type_slowly(screen, ":Tidy sort --by=")
      expect_line(
        "Tidy sort %[.*\nWhat to compare%. %(choices: .*\n.*=text .*Byte by byte.*\n.*=number .*\n.*=length .*Shortest"
      )
    end)

    for _, case in ipairs({
      { "Tidy sort --rvs", "%-%-reverse .*Last first", "Tidy sort --reverse" },
      { [[Tidy export my\ notes/to]], "today%.md", [[Tidy export my\ notes/today.md]] },
      { 'Tidy export "my notes/日', "日本%.md", 'Tidy export "my notes/日本.md"' },
      { "colorscheme haba", "habamax", "colorscheme habamax" },
    }) do
      it(("completes %s to %s"):format(case[1], case[3]), function()
        support.type_slowly(screen, ":" .. case[1])
        expect_line(case[2] .. ".*\n:")
        vim.wait(200)
        screen:type("<Tab>")
        screen:expect_lua("return vim.fn.getcmdline()", case[3])
      end)
    end

    it("takes keys while a slow list runs, with the stock source beside ours", function()
      support.type_slowly(screen, ":Pr fi")
      screen:expect_text(":Pr fi")
      screen:lua("for _, done in ipairs(runs) do done({ { value = 'first', help = 'The oldest.' } }) end")
      expect_line("first .*The oldest")
      assert.equal(1, screen:lua("return #runs"))
    end)

    it("is seen by :checkhealth", function()
      screen:lua("vim.cmd('silent checkhealth cmdparse')")
      assert.matches("cmp has the source", screen:lua("return vim.fn.join(vim.fn.getline(1, '$'))"))
    end)
  end)
end

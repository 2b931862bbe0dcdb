local Screen = require("spec.support.screen")

local PARSER = [[
  vim.api.nvim_set_current_line("original")
  local cmdparse = require("cmdparse")
  local parser = cmdparse.ParameterParser.new({ name = "Foo", subcommands = { { "plain" } } })
  local say = parser:add_subparsers():add_parser({
    "say",
    parameters = {
      { "word" },
      { "--times", type = "integer", default = 1 },
      { "--do", action = function() _G.acted = true end },
    },
  })
  local function preview(data)
    _G.seen = data
    assert(data.namespace.word ~= "boom", "preview broke")
    vim.api.nvim_set_current_line((data.namespace.word or "?"):rep(data.namespace.times))
    if data.preview_buffer then
      vim.api.nvim_buf_set_lines(data.preview_buffer, 0, -1, true, { "in the split" })
    end
    return 2
  end
]]
local REGISTERED = PARSER .. "say:set_preview(preview) cmdparse.create_user_command(parser, nil, { bang = true })"

describe("a preview #screen", function()
  local screen

  after_each(function()
    screen:stop()
  end)

  local function expect_first_line(text)
    screen:wait("the first line to be " .. text, function()
      return screen:text():match("[^\n]*") == text
    end)
  end

  it("is drawn on each key with the values that are valid so far, and then undone", function()
    screen = Screen.start(60, 12, REGISTERED)
    local steps = { { ":Foo! say ", "?" }, { "'ab", "ab" }, { "' --times 2", "abab" }, { "x --do y", "ab" } }
    for _, step in ipairs(steps) do
      screen:type(step[1])
      expect_first_line(step[2])
    end
    local code = "return { seen.path, seen.options.bang, seen.input.text, type(seen.preview_namespace), acted == nil }"
    screen:expect_lua(code, { { "say" }, true, "say 'ab' --times 2x --do y", "number", true })
    screen:type("<Esc>")
    expect_first_line("original")
  end)

  it("of the example plugin highlights the lines that would go", function()
    screen = Screen.start(
      40,
      10,
      [[
      vim.cmd.runtime("plugin/tidy.lua")
      vim.api.nvim_buf_set_lines(0, 0, -1, true, { "fig", "pear", "apple" })
    ]]
    )
    local unlike_first = "local at = vim.fn.screenattr return { at(2, 1) ~= at(1, 1), at(3, 1) ~= at(1, 1) }"
    screen:type(":Tidy drop ear")
    screen:expect_lua(unlike_first, { true, false })
    screen:type("<Esc>")
    screen:expect_lua(unlike_first, { false, false })
  end)

  it("gets a buffer with inccommand=split", function()
    screen = Screen.start(60, 16, REGISTERED .. " vim.o.inccommand = 'split'")
    screen:type(":Foo say x")
    screen:expect_text("in the split")
  end)

  it("is only for its own subcommand, and not for --help", function()
    screen = Screen.start(60, 12, REGISTERED)
    for _, keys in ipairs({ "<C-u>Foo plain", " --help" }) do
      screen:type("<Esc>:Foo say x")
      expect_first_line("x")
      screen:type(keys)
      expect_first_line("original")
    end
  end)

  it("keeps its errors for the health check", function()
    screen = Screen.start(60, 12, REGISTERED)
    screen:type(":Foo say boom")
    screen:expect_lua("return seen and seen.namespace.word", "boom")
    screen:type("<Esc>:checkhealth cmdparse<CR>")
    screen:expect_lua("return vim.fn.search('preview of :Foo.*preview broke', 'nw') > 0", true)
  end)

  it("may be set after the command is registered", function()
    screen = Screen.start(60, 12, PARSER .. [[
      cmdparse.create_user_command(parser)
      _G.before = vim.api.nvim_get_commands({}).Foo.preview or false
      say:set_preview(preview)
    ]])
    screen:type(":Foo say late")
    expect_first_line("late")
    assert.is_false(screen:lua("return before"))
  end)

  it("needs preview = true with a factory", function()
    screen = Screen.start(60, 12, PARSER .. [[
      say:set_preview(preview)
      cmdparse.create_user_command(function() return parser end, "On", { preview = true })
      cmdparse.create_user_command(function() return parser end, "Off")
      cmdparse.create_user_command(parser, "Refused", { preview = false })
    ]])
    for _, name in ipairs({ "Off", "Refused" }) do
      screen:type("<Esc>:On say x")
      expect_first_line("x")
      screen:type("<C-u>" .. name .. " say x")
      screen:expect_text(name .. " say x")
      expect_first_line("original")
    end
  end)
end)

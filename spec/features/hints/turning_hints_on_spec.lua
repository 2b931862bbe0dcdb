local Screen = require("spec.support.screen")

describe("a command's own hints #screen", function()
  local screen
  local COMMANDS = [[
    local cmdparse = require("cmdparse")
    local function command(name, hints)
      return { name = name, hints = hints, parameters = { { "word" } } }
    end
    cmdparse.create_user_command(command("Own", true))
    cmdparse.create_user_command(command("None"))
    cmdparse.create_user_command(command("Overruled", true), nil, { hints = false })
    cmdparse.create_user_command(function() return command("Made") end, "Made", { hints = true })
    local tree = require("cmdparse.tree")
    tree.createCmd({ Tree = { tree.positionalParam("word", true), _callback = print } }, { hints = true })
  ]]

  after_each(function()
    screen:stop()
  end)

  for setting, hinted in pairs({
    ["nil"] = { Own = true, Made = true, Tree = true },
    ["'auto'"] = { Own = true, Made = true, Tree = true },
    ["true"] = { Own = true, None = true, Overruled = true, Made = true, Tree = true },
    ["false"] = {},
  }) do
    it("follow hints.enabled = " .. setting, function()
      local configuration = "vim.g.cmdparse_configuration = { cmdparse = { hints = { enabled = %s } } }\n"
      screen = Screen.start(60, 10, (setting == "nil" and "" or configuration:format(setting)) .. COMMANDS)
      for _, name in ipairs({ "Own", "None", "Overruled", "Made", "Tree" }) do
        screen:type(":" .. name .. " x")
        screen:expect_text(hinted[name] and name .. " WORD [--help]" or ":" .. name .. " x")
        screen:expect_lua("return #vim.api.nvim_list_wins()", hinted[name] and 2 or 1)
        screen:type("<Esc>")
      end
    end)
  end

  it("do not judge a greedy option's value while it is being typed", function()
    screen = Screen.start(
      60,
      10,
      [[
      require("cmdparse").create_user_command({
        name = "Foo", hints = true, parameters = { { "-n", greedy = true, type = "integer", help = "How many." } },
      })
    ]]
    )
    screen:type(":Foo -n -")
    screen:expect_text("How many.")
  end)
end)

local define = require("spec.support.define")

local function message_of(work, ...)
  local succeeded, message = pcall(work, ...)
  assert.is_false(succeeded)
  return message
end

local function assert_says(expected, work, ...)
  assert.matches(expected, message_of(work, ...), 1, true)
end

describe("a mistake inside a table #core", function()
  for expected, open in pairs({
    ["Notes open: parameter 2 needs a name"] = { parameters = { { "a" }, { help = "x" } } },
    ["Notes open: parameter 1 must be a table, not a string"] = { parameters = { "a" } },
    ['Notes open: parameter "a": unknown type "int"'] = { parameters = { { "a", type = "int" } } },
    ['Notes open: parameter "a": this name is declared twice'] = { parameters = { { "a" }, { "a" } } },
    ['Notes open: parser "open": help must be a string'] = { help = 1 },
    ["Notes open: subcommand 1 must be a table"] = { subcommands = { "a" } },
    ['"Notes open": it needs a name, as in { name = "open" }; subcommand 2 has none'] = {
      subcommands = { { "a" }, {} },
    },
  }) do
    it("names its place: " .. expected, function()
      assert_says(
        expected,
        define.command,
        { name = "Notes", subcommands = { vim.tbl_extend("error", { "open" }, open) } }
      )
    end)
  end
end)

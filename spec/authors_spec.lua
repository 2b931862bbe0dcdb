local define = require("spec.support.define")
local editor = require("spec.support.editor")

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

describe("an unknown key #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("is answered with the key that was meant, also for other libraries' words", function()
    define.command({
      required = true,
      callback = print,
      description = "",
      bar = true,
      parameters = { { "--verbose", "-v", dest = "x", metavar = "X", desc = "", callback = print } },
    })
    local report = editor.health()
    for _, expected in ipairs({
      'parser "Foo" has the unknown key "required" %b(). Did you mean "subcommand_required"',
      'parser "Foo" has the unknown key "callback" %b(). Did you mean "execute"',
      '"description" %b(). Did you mean "help"',
      '"bar" %b(). Pass it among the attributes',
      '"2" %b(). Did you mean "names"',
      '"dest" %b(). Did you mean "destination"',
      '"metavar" %b(). Did you mean "value_hint"',
      '"desc" %b(). Did you mean "help"',
      'verbose" has the unknown key "callback" %b(). Did you mean "action"',
    }) do
      assert.matches(expected, report)
    end
  end)
end)

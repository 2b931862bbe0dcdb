local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe(":checkhealth cmdparse #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  local function assert_reports(...)
    local report = editor.health()
    for _, text in ipairs({ ... }) do
      assert.matches(text, report, 1, true)
    end
    return report
  end

  it("reports the versions, and nothing wrong in a new Neovim", function()
    local version = vim.json.decode(table.concat(vim.fn.readfile("package.json"))).version
    local report = editor.run_fresh([[
      vim.cmd("silent checkhealth cmdparse")
      io.write(table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n"))
    ]])
    assert.matches("OK cmdparse " .. version, report, 1, true)
    assert.matches("OK Neovim 0." .. vim.version().minor, report, 1, true)
    assert.is_nil(report:find("WARNING") or report:find("ERROR"))
  end)

  it("is the only check that a plain :checkhealth finds in the library", function()
    local report = editor.run_fresh([[
      vim.cmd("silent checkhealth cmdparse*")
      io.write(table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n"))
    ]])
    assert.matches("OK cmdparse", report, 1, true)
    assert.is_nil(report:find("ERROR"), report)
  end)

  it("reports wrong and unknown configuration keys by path", function()
    vim.g.cmdparse_configuration = { cmdparse = { hints = { enabled = 1, enabeld = true } }, zzz = 1, help = {} }
    assert_reports(
      "ERROR cmdparse.hints.enabled must be true or false, not 1",
      "Unknown key cmdparse.hints.enabeld. Did you mean cmdparse.hints.enabled?",
      "Unknown key help. Did you mean cmdparse.help?",
      "Unknown key zzz.\n"
    )
  end)

  it("lists the commands that are still ours", function()
    for _, name in ipairs({ "Kept", "Deleted", "Replaced" }) do
      cmdparse.create_user_command(define.parser(), name)
    end
    cmdparse.create_user_command(define.parser(), "Local", { buffer = true })
    cmdparse.create_user_command(error, "Broken")
    require("cmdparse.tree").createCmd({ Tree = { _callback = print } })
    vim.api.nvim_del_user_command("Deleted")
    vim.cmd("command! Replaced echo")
    local buffer = vim.api.nvim_get_current_buf()
    local report = assert_reports(":Kept\n", ":Tree\n", ":Local (buffer " .. buffer .. ")", ":Broken cannot be built")
    assert.is_nil(report:find("Deleted") or report:find("Replaced"))
  end)

  it("finds unknown keys, also in a factory that has not run", function()
    cmdparse.create_user_command(function()
      local parser = define.parser()
      parser:add_parameter({ "--checked", chioces = { "x" } })
      return parser
    end, "Foo")
    local report = assert_reports('parameter "--checked" has the unknown key "chioces" (', '). Did you mean "choices"?')
    assert.matches('"chioces" %([^)]*health_spec.lua:%d+%)', report)
  end)

  it("keeps the last 100 unknown keys", function()
    for index = 1, 101 do
      define.parser({ "a", ["key" .. index] = true })
    end
    assert.is_nil(assert_reports('"key2"', '"key101"'):find('"key1"'))
  end)

  it("forgets the commands of a buffer that is gone", function()
    local buffer = vim.api.nvim_create_buf(false, true)
    cmdparse.create_user_command(define.parser(), "Gone", { buffer = buffer })
    vim.api.nvim_buf_delete(buffer, {})
    assert.is_nil(editor.health():find(":Gone"))
  end)

  it("keeps the last 20 errors from authors' functions, with their positions", function()
    for index = 1, 21 do
      local function broken()
        error("failure " .. index .. ".")
      end
      define.parser({ "--branch", choices = broken }):get_completion("--branch=")
    end
    local report = assert_reports("failure 2.", "failure 21.", "choices of --branch: ", "health_spec.lua:")
    assert.is_nil(report:find("failure 1.", 1, true))
  end)

  it("advises greedy for a remainder that is named as an option", function()
    local parser = define.parser({ "--query", nargs = cmdparse.REMAINDER })
    assert.same({ query = "a b" }, parser:parse_arguments("a b"))
    assert_reports('parameter "--query" has the key "nargs", which has no effect', "use greedy = true")
  end)

  it("forgets the keys of a command that has been replaced", function()
    local function with(key)
      return define.command({ subcommands = { { "go", parameters = { { "a", [key] = true } } } } })
    end
    cmdparse.create_user_command(with("first_key"))
    assert_reports("first_key")
    cmdparse.create_user_command(function()
      return with("second_key")
    end, "Foo")
    assert.is_nil(assert_reports("second_key"):find("first_key"))
    cmdparse.create_user_command(with("third_key"))
    assert.is_nil(assert_reports("third_key"):find("second_key"))
  end)

  it("tells a factory to pass hints as an attribute", function()
    cmdparse.create_user_command(function()
      return { hints = true }
    end, "Foo")
    assert_reports(':Foo has the key "hints", which has no effect in a factory')
  end)
end)

describe("the health report of a factory #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  local function factory()
    return { subcommands = { { "a", range = "required" }, { "b", bang = true, preview = function() end } } }
  end

  it("lists each attribute that its parser wants and its command lacks", function()
    cmdparse.create_user_command(factory, "Foo")
    assert.matches('create_user_command(factory, "Foo", { preview = true })', editor.health(), 1, true)
  end)

  it("keeps the attributes that were given in the call that it shows", function()
    cmdparse.create_user_command(factory, "Foo", { range = "%" })
    assert.matches('create_user_command(factory, "Foo", { preview = true, range = "%" })', editor.health(), 1, true)
  end)

  it("lists none that was given, or that a table's command got by itself", function()
    cmdparse.create_user_command(factory, "Foo", { range = "%", bang = true, preview = true })
    cmdparse.create_user_command(factory(), "Bar")
    assert.is_nil(editor.health():find("no effect in a factory"))
  end)
end)

local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("the log #editor", function()
  local path

  local function configure(logging)
    vim.g.cmdparse_configuration =
      { logging = vim.tbl_extend("keep", logging, { use_file = true, output_path = path }) }
  end
  local function logged()
    return vim.uv.fs_stat(path) and table.concat(vim.fn.readfile(path), "\n") or ""
  end
  local function fail(message)
    local function broken()
      error(message, 0)
    end
    return define.parser({ "a", choices = broken }):get_completion("x")
  end

  before_each(function()
    editor.reset()
    path = vim.fn.tempname() .. "/new folder/cmdparse.log"
  end)
  after_each(editor.restore)

  it("gets errors in completion, and each unknown key once", function()
    configure({})
    fail("100% broken")
    for _ = 1, 2 do
      define.parser({ "logged", hlep = "x" })
    end
    assert.matches(
      '^[%d: -]+ %[ERROR%] choices of a: 100%% broken\n[%d: -]+ %[WARN%] [^\n]* key "hlep"[^\n]*$',
      logged()
    )
  end)

  it("follows the level, as a name or a number", function()
    cmdparse.create_user_command(define.command({ execute = function() end }))
    for _, level in ipairs({ "info", "warning", vim.log.levels.ERROR }) do
      configure({ level = level })
      vim.cmd("Foo")
    end
    configure({ level = "fatal" })
    fail("quiet")
    assert.equal("", logged())
    configure({ level = vim.log.levels.DEBUG })
    vim.cmd("Foo")
    assert.matches("[DEBUG] :Foo ran its callback", logged(), 1, true)
    assert.matches("The log goes to " .. path, editor.health(), 1, true)
  end)

  it("goes to the console, or by default under stdpath('log')", function()
    local output, messages = editor.run_fresh([[
      vim.g.cmdparse_configuration = { logging = { use_console = true, use_file = true } }
      require("cmdparse").ParameterParser.new({ nmae = "x" })
      io.write(vim.fn.readfile(vim.fn.stdpath("log") .. "/cmdparse.log")[1])
    ]])
    assert.matches('unknown key "nmae"', output)
    assert.matches('cmdparse: %[WARN%] parser has the unknown key "nmae"', messages)
  end)

  it("writes nothing when it is off", function()
    local output = editor.run_fresh(
      [[
      vim.g.cmdparse_configuration = { logging = { level = "trace" } }
      require("cmdparse").ParameterParser.new({ nmae = "x" })
      io.write(tostring(vim.uv.fs_stat(vim.fn.stdpath("log") .. "/cmdparse.log")))
    ]],
      { env = { XDG_STATE_HOME = vim.fn.tempname() } }
    )
    assert.equal("nil", output)
  end)

  it("keeps its file bounded", function()
    configure({})
    for _ = 1, 3000 do
      fail(("x"):rep(400))
    end
    assert.is_true(vim.uv.fs_stat(path).size + vim.uv.fs_stat(path .. ".old").size < 1024 * 1024 + 1000)
  end)

  it("survives a path that cannot be written, which the health check reports", function()
    for _, unwritable in ipairs({ "/dev/null/cmdparse.log", vim.fs.dirname(vim.fn.tempname()) }) do
      configure({ output_path = unwritable })
      assert.same({}, fail("lost"))
      assert.same({}, editor.notes)
      assert.matches("The log cannot be written to " .. unwritable, editor.health(), 1, true)
    end
  end)
end)

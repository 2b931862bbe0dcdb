local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")
local tree = require("cmdparse.tree")

describe("an author's list #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("may have a nil among its parameters or subcommands", function()
    local parser = define.command({
      parameters = { nil, { "--a" }, nil, { "--c" } },
      subcommands = { { "x" }, [3] = { "z" } },
    })
    assert.same({ "x", "z", "--a=", "--c=", "--help" }, parser:get_completion(""))
  end)

  it("may have a nil among its choices, which stays in the author's table", function()
    local list = { "a", nil, "c" }
    for _, key in ipairs({ "choices", "complete" }) do
      for _, source in ipairs({ list, (define.recorder(list)) }) do
        local parser = define.parser({ "--k", [key] = source })
        assert.same({ "a", "c" }, parser:get_completion("--k "))
        assert.same({ k = "c" }, parser:parse_arguments("--k c"))
      end
    end
    assert.same({ "a", nil, "c" }, list)
  end)

  it("may have a nil in a tree", function()
    local execute, calls = define.recorder()
    local choice = tree.requiredParams(define.recorder({ "a", nil, "c" }))
    tree.createCmd({ Foo = { choice, nil, tree.flagParam({ "-a", nil, "-c" }), _callback = execute } })
    vim.cmd("Foo -c c")
    assert.same({ { "c" }, { "-c" } }, calls[1].params)
  end)

  it("with a named key makes a strict parser warn once, and is in the health report", function()
    cmdparse.create_user_command(function()
      return { "Braces", parameters = { { "a" }, choices = { "x" } }, execute = function() end }
    end, "Braces")
    vim.cmd("Braces y\nBraces y")
    local message = 'parser "Braces" has the key "choices" in its parameters, where it has no effect'
    assert.same(
      { { message = "cmdparse: " .. message .. ". Is a brace misplaced?", level = vim.log.levels.WARN } },
      editor.notes
    )
    assert.matches(message, editor.health(), 1, true)
  end)

  it("with a named key is only in the health report, for a lenient parser", function()
    cmdparse.create_user_command(define.command({ subcommands = { { "a" }, help = "Lost." } }))
    assert.same({}, editor.notes)
    assert.matches('has the key "help" in its subcommands', editor.health(), 1, true)
  end)
end)

describe("the copy of a table #core", function()
  local class = {}

  it("keeps the metatable of a default or a const, at any depth", function()
    local value = setmetatable({ inner = setmetatable({}, class) }, class)
    local parser = define.parser({ "--a", default = value }, { "--b", action = "store_const", const = value })
    for _, copy in pairs(parser:parse_arguments("--b")) do
      assert.not_equal(value, copy)
      assert.equal(class, getmetatable(copy))
      assert.equal(class, getmetatable(copy.inner))
    end
  end)
end)

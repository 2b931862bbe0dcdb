local cmdparse = require("cmdparse")
local editor = require("spec.support.editor")

describe("a hint for a choices function #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("asks the function again when an earlier word changes", function()
    local asked = {}
    local function choices(data)
      asked[data.namespace.remote or ""] = true
      return { "main" }
    end
    local parameters = { { "action" }, { "remote" }, { "branch", choices = choices } }
    cmdparse.create_user_command({ "Foo", hints = true, parameters = parameters })
    vim.keymap.set("c", "<F3>", function()
      vim.fn.setcmdline("Foo push one ")
      vim.fn.setcmdline("Foo push two ")
    end)
    vim.cmd([[silent call feedkeys(":\<F3>", "tx")]])
    assert.same({ one = true, two = true }, asked)
  end)
end)

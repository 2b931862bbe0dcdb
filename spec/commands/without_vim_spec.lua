local editor = require("spec.support.editor")

describe("with no vim #core", function()
  it("parses, completes, explains and helps", function()
    local output, messages = editor.run_fresh(
      [[
        local editor = vim
        package.path = "lua/?.lua;lua/?/init.lua"
        table.remove(package.loaders, 2) -- Neovim's own.
        function print(one, ...)
          io.write(tostring(one), select("#", ...) > 0 and "\t" .. tostring(...) or "", "\n")
        end
        vim = nil
        dofile("spec/support/without_vim.lua")
        vim = editor
      ]],
      { env = { HOME = "/home" } }
    )
    assert.equal(assert(io.open("spec/support/without_vim.txt")):read("*a"), output)
    assert.matches("no file name", messages)
  end)
end)

local support = require("spec.install.support")

describe("plain Lua", function()
  local clone = support.clone(support.new_folder())

  for _, interpreter in ipairs({ "lua5.1", "lua5.2", "lua5.3", "lua5.4", "luajit" }) do
    it("parses, completes, explains and helps in " .. interpreter, function()
      local env = { LUA_PATH = clone .. "/lua/?.lua;" .. clone .. "/lua/?/init.lua", HOME = "/home" }
      local output = support.run({ interpreter, clone .. "/spec/support/without_vim.lua" }, { cwd = "/", env = env })
      assert.equal(assert(io.open("spec/support/without_vim.txt")):read("*a"), output)
    end)
  end
end)

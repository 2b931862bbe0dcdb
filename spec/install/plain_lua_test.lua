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

  it("runs the manual's recipe for busted", function()
    local manual, plugin = require("spec.support.manual"), support.new_folder()
    manual.write_files(plugin, ".")
    vim.uv.fs_symlink(clone, plugin .. "/deps")
    -- Of our own LUA_PATH, busted needs its library; the recipe has to find cmdparse.
    local line = manual.TEXT:match("\n  (busted [^\n]*)"):gsub("busted", 'lua5.1 "$0"')
    local output = support.run({ "bash", "-c", line, vim.fn.getcwd() .. "/scripts/test/busted.lua" }, { cwd = plugin })
    assert.matches("3 successes / 0 failures / 0 errors", output, 1, true)
  end)
end)

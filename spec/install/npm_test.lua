local support = require("spec.install.support")

describe("the npm package", function()
  it("gives another TypeScriptToLua project its types, and Lua that runs", function()
    local root, project = vim.fn.getcwd(), support.new_folder()
    local package = project .. "/node_modules/cmdparse"
    local tarball =
      vim.trim(support.run({ "npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", project }))
    vim.fn.mkdir(package, "p")
    support.run({ "tar", "-xf", project .. "/" .. tarball, "-C", package, "--strip-components=1" })
    for _, name in ipairs({ "lua-types", "@typescript-to-lua" }) do
      vim.uv.fs_symlink(root .. "/node_modules/" .. name, project .. "/node_modules/" .. name)
    end
    support.run({ "cp", "-R", root .. "/spec/consumer/.", project })

    -- This also checks the type tests in namespaces.ts.
    support.run({ root .. "/node_modules/.bin/tstl" }, { cwd = project })
    local output = support.neovim(([[
      vim.opt.runtimepath:prepend({ %q, %q })
      vim.notify = function(message) io.write(message) end
      require("plugin")
      vim.cmd("Sum 1 2")
      vim.cmd("Tree a")
      vim.cmd("Sum --help")
    ]]):format(package, project))
    assert.matches("^# `:Sum`\n3\na\nUsage: Sum NUMBERS", output)
  end)
end)

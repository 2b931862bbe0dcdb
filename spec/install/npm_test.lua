local support = require("spec.install.support")

describe("the npm package", function()
  local function pack(project)
    return project .. "/" .. vim.trim(support.run({ "npm", "pack", "--silent", "--pack-destination", project }))
  end

  local function install(project, source)
    vim.fn.writefile({ "{}" }, project .. "/package.json")
    support.run({ "npm", "install", "--offline", "--no-audit", source or pack(project) }, { cwd = project })
    for _, name in ipairs({ "lua-types", "@typescript-to-lua" }) do
      vim.uv.fs_symlink(vim.fn.getcwd() .. "/node_modules/" .. name, project .. "/node_modules/" .. name)
    end
  end

  --- Builds spec/consumer, which has the type tests too, against the package. Then runs all of it.
  local function build_and_run(is_bundled, source)
    local root, project = vim.fn.getcwd(), support.new_folder()
    local package = project .. "/node_modules/cmdparse"
    install(project, source)
    support.run({ "cp", "-R", root .. "/spec/consumer/.", project })

    local config = is_bundled and "tsconfig.bundled.json" or "tsconfig.json"
    support.run({ root .. "/node_modules/.bin/tstl", "--project", config }, { cwd = project })
    local output = support.neovim(([[
      vim.opt.runtimepath:prepend({ %q, %q })
      vim.notify = function(message) io.write(message) end
      require("functions")
      require("namespaces")
      require("validate")
      require("plugin")
      vim.cmd("Sum 1 2")
      vim.cmd("Tree a")
      vim.cmd("Sum --help")
    ]]):format(is_bundled and project or package, project))
    assert.matches("^# `:Sum`\n3\na\nUsage: Sum NUMBERS", output)
  end

  it("gives another TypeScriptToLua project its types, to require the plugin at run time", function()
    build_and_run(false)
  end)

  it("has its types when it is installed from a git URL", function()
    build_and_run(false, "git+file://" .. support.repository())
  end)

  it("can also be copied into that project's Lua", function()
    build_and_run(true)
  end)
end)

local support = require("spec.install.support")

describe("luarocks", function()
  local version = vim.json.decode(table.concat(vim.fn.readfile("package.json"))).version
  local clone, tree

  before_each(function()
    clone, tree = support.clone(support.new_folder()), support.new_folder()
  end)

  local function in_clone(...)
    return support.run({ ... }, { cwd = clone, env = support.without_node() })
  end

  local function assert_installed(rock_version)
    support.assert_command_works(
      ("package.path = '%s/?.lua;%s/?/init.lua'"):format(tree .. "/share/lua/5.1", tree .. "/share/lua/5.1")
    )
    assert.equal(
      1,
      vim.fn.filereadable(("%s/lib/luarocks/rocks-5.1/cmdparse/%s/doc/cmdparse.txt"):format(tree, rock_version))
    )
    assert.equal(1, vim.fn.filereadable(tree .. "/share/lua/5.1/cmdparse/types/cmdparse.lua"))

    -- With no server to ask, luarocks can make this rock only if ours satisfies it.
    local plugin = support.new_folder()
    vim.fn.writefile({
      'package, version, source = "plugin", "1.0-1", { url = "file://." }',
      'build = { type = "builtin", modules = {} }',
      table.concat(vim.fn.readfile("README.md"), "\n"):match("\n(dependencies = .-)\n"),
    }, plugin .. "/plugin-1.0-1.rockspec")
    support.run(
      { "luarocks", "--lua-version=5.1", "--only-server=" .. plugin, "make", "--tree", tree },
      { cwd = plugin }
    )
  end

  it("makes the rockspec, which passes its lint, with no Node", function()
    in_clone("luarocks", "lint", ("cmdparse-%s-1.rockspec"):format(version))
    in_clone("luarocks", "--lua-version=5.1", "make", "--tree", tree)
    assert_installed(version .. "-1")
  end)

  it("installs the rock that make rock builds", function()
    in_clone("make", "rock")
    in_clone("luarocks", "--lua-version=5.1", "install", "--tree", tree, ("cmdparse-%s-1.all.rock"):format(version))
    assert_installed(version .. "-1")
    assert.equal("", in_clone("git", "status", "--porcelain"))
  end)
end)

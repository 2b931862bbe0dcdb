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
  end

  it("makes the rockspec, which passes its lint, with no Node", function()
    in_clone("luarocks", "lint", "cmdparse-scm-1.rockspec")
    in_clone("luarocks", "--lua-version=5.1", "make", "--tree", tree)
    assert_installed("scm-1")
  end)

  it("installs the rock that make rock builds", function()
    in_clone("make", "rock")
    in_clone("luarocks", "--lua-version=5.1", "install", "--tree", tree, ("cmdparse-%s-1.all.rock"):format(version))
    assert_installed(version .. "-1")
    assert.equal("", in_clone("git", "status", "--porcelain"))
  end)
end)

local support = require("spec.install.support")

describe("a git clone on packpath", function()
  it("works with no build step, and has its manual", function()
    local site = support.new_folder()
    local clone = support.clone(site .. "/pack/plugins/start/cmdparse")
    local prelude = ("vim.opt.packpath:prepend(%q) vim.cmd('packloadall!')"):format(site)
    support.assert_command_works(prelude)
    local topic =
      support.neovim(prelude .. (" vim.cmd.helptags(%q) vim.cmd.help('cmdparse')"):format(clone .. "/doc") .. [[
      io.write(vim.fn.expand("%:t"))
    ]])
    assert.equal("cmdparse.txt", topic)
  end)
end)

local editor = require("spec.support.editor")

describe("the example plugin #example", function()
  local function lines()
    return vim.api.nvim_buf_get_lines(0, 0, -1, true)
  end

  before_each(function()
    editor.reset()
    vim.opt.runtimepath:prepend(vim.env.CMDPARSE_ROOT .. "/examples/tidy.nvim")
    vim.cmd.runtime("plugin/tidy.lua")
    vim.api.nvim_buf_set_lines(0, 0, -1, true, { "pear 10", "Fig 9", "apple", "pear 10" })
  end)
  after_each(editor.restore)

  it("sorts a range", function()
    vim.cmd("1,2Tidy sort --by=number")
    assert.same({ "Fig 9", "pear 10", "apple", "pear 10" }, lines())
    vim.cmd("Tidy -q sort -ru")
    assert.same({ "pear 10", "apple", "Fig 9" }, lines())
    assert.same({ { message = "Sorted 2 lines." } }, editor.notes)
  end)

  it("filters by plain text", function()
    vim.cmd("Tidy drop r 1")
    vim.cmd("Tidy keep -i fig")
    assert.same({ "Fig 9" }, lines())
  end)

  it("completes the clips that exist now", function()
    vim.cmd("2Tidy clip save 'my fig'")
    vim.cmd(editor.tab("Tidy clip put m"))
    assert.equal("Fig 9", lines()[2])
    assert.equal(5, #lines())
    vim.cmd("Tidy clip rm my\\ fig")
    assert.same({}, editor.offers("Tidy clip put m"))
  end)

  it("exports, and replaces a file only with !", function()
    editor.enter_folder({ "out.txt" })
    assert.matches("exists", editor.refusal("Tidy export out.txt"))
    assert.matches("it is a folder", editor.refusal("Tidy! export ."))
    vim.cmd("3Tidy! export out.txt")
    assert.same({ "apple" }, vim.fn.readfile("out.txt"))
  end)

  it("saves a clip only from a range", function()
    assert.matches("needs a range", editor.refusal("Tidy clip save all"))
  end)

  it("has a Lua interface, <Plug> mappings and a health check", function()
    assert.equal(3, require("tidy").sort({ unique = true }))
    assert.same({ "Fig 9", "apple", "pear 10" }, lines())
    vim.cmd([[execute "normal gg\<Plug>(TidyDropWord)"]])
    assert.same({ "apple", "pear 10" }, lines())
    vim.cmd("silent checkhealth tidy")
    assert.matches("OK cmdparse 1.1 or later", table.concat(lines(), "\n"))
  end)

  it("loads nothing at start-up but the command", function()
    local output = editor.run_fresh([[
      vim.opt.runtimepath:append("examples/tidy.nvim")
      vim.cmd.runtime("plugin/tidy.lua")
      for name in pairs(package.loaded) do io.write(name:match("^cmdparse.*") or name:match("^tidy.*") or "") end
    ]])
    assert.equal("cmdparse", output)
  end)

  it("is what make demo shows without a terminal", function()
    local result = vim.system({ "scripts/demo/start" }):wait()
    assert.equal(0, result.code)
    for _, text in ipairs({ "apple / fig / pear", "--by=text  --by=number", "Did you mean", "Commands:" }) do
      assert.matches(text, result.stdout, 1, true)
    end
  end)

  it("has a help file that :help local-additions can list", function()
    assert.matches("^%*tidy.txt%*  Sort, filter", vim.fn.readfile("examples/tidy.nvim/doc/tidy.txt")[1])
  end)
end)

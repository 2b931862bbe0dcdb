describe("a script's words #core", function()
  local script = vim.fn.tempname()
  local CODE = [[
    require("cmdparse").main({
      name = "tool",
      parameters = { { "--sep" }, { "--to", type = "file" }, { "k=" }, { "word", nargs = "?" } },
      execute = function(data) io.write(data.namespace.to) end,
    })
  ]]

  local function output_for(...)
    vim.fn.writefile(vim.split(CODE, "\n"), script)
    local result = vim.system({ "scripts/tools/nvim-lua", script, ... }):wait()
    return (result.stdout .. result.stderr):match("[^\n]*")
  end

  it("have only a leading ~ expanded in a path", function()
    assert.equal(vim.env.HOME .. "/$HOME/%:h", output_for("--to=~/$HOME/%:h"))
    for _, path in ipairs({ "%", "#", "$HOME", "a\\ b\\%" }) do
      assert.equal(path, output_for("--to", path))
    end
  end)

  it("get no advice to quote them", function()
    assert.matches("write --sep=-x.", output_for("--sep", "-x"), 1, true)
    assert.matches("put -- before it", output_for("-x"), 1, true)
    assert.is_nil(output_for("--sep", "a", "b", "c"):find("quote") or output_for("k="):find('""'))
  end)
end)

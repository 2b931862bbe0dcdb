describe("the build's groups", function()
  it("refuse a module that is in none", function()
    local script = "require('./scripts/build/files.cjs').fileOf('elsewhere/new')"
    local result = vim.system({ "node", "-e", script }):wait()
    assert.matches("Put elsewhere/new in a group", result.stderr, 1, true)
  end)
end)

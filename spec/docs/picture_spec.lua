describe("the README's picture", function()
  local svg = table.concat(vim.fn.readfile("doc/screen.svg"), "\n")

  it("is small, and refers to nothing outside itself", function()
    assert.is_true(#svg < 100 * 1000)
    local rest = svg:gsub('xmlns="http://www%.w3%.org/2000/svg"', "")
    for _, reference in ipairs({ "//", "url(", "href", "@import", "@font-face" }) do
      assert.is_nil(rest:find(reference, 1, true), reference)
    end
  end)

  it("shows the menu under its hint, and the help window", function()
    local text = svg:gsub("<.->", ""):gsub("&#160;", " ")
    assert.matches("Notes TITLE %[.-%-%-split=[^\n]*Where to open it%..-:Notes today %-%-", text)
    assert.matches("Open a note%..-Usage:.-Options:.-Allow no changes%..-q close", text)
  end)
end)

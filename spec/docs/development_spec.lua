local PAGE = assert(io.open("doc/development.md")):read("*a")

describe("the page for contributors #doc", function()
  it("lists the folders of the source, and each feature has a folder of specs", function()
    local listing = PAGE:match("```text\n(.-)```")
    for _, path in ipairs(vim.fn.globpath("src/cmdparse,src/cmdparse/features", "*/", true, true)) do
      local folder = path:match("^src/cmdparse/(.*)")
      assert.matches(folder, listing, 1, true)
      assert.truthy(not folder:find("^features") or vim.uv.fs_stat("spec/" .. folder), folder)
    end
  end)

  it("names only source files that exist, in its text too", function()
    local count = 0
    for name in PAGE:gmatch("`([%w/-]+%.ts)`") do
      assert.truthy(vim.uv.fs_stat("src/cmdparse/" .. name), name)
      count = count + 1
    end
    assert.is_true(count > 0)
  end)

  it("lists every make target", function()
    for target in assert(io.open("Makefile")):read("*a"):match("%.PHONY:([^\n]*)"):gmatch("%S+") do
      assert.matches("| `make " .. target .. "`", PAGE, 1, true)
    end
  end)

  it("has no table that is wider than a screen", function()
    for line in PAGE:gmatch("\n(|[^\n]*)") do
      assert.is_true(vim.fn.strwidth(line) <= 100, line)
    end
  end)
end)

local PAGE = assert(io.open("doc/development.md")):read("*a")

describe("the page for contributors #doc", function()
  it("names sources and specs that exist, for each feature", function()
    local count = 0
    for sources, specs in PAGE:match("| Feature.-\n\n"):gmatch("\n|[^|`]*|([^|]*`[^|]*)|([^|]*)|") do
      for folder, case in pairs({ ["src/cmdparse/"] = { sources, ".ts" }, ["spec/"] = { specs, "_spec.lua" } }) do
        for name in case[1]:gmatch("`(.-)`") do
          local path = folder .. name .. (vim.endswith(name, "/") and "" or case[2])
          assert.truthy(vim.uv.fs_stat(path), path)
          count = count + 1
        end
      end
    end
    assert.is_true(count > 50)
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

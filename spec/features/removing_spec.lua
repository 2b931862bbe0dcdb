local editor = require("spec.support.editor")

local FEATURES = vim.tbl_map(function(file)
  return (file:gsub("%.lua$", ""))
end, vim.fn.readdir("lua/cmdparse/features"))

--- Makes a copy of the library without some files. Returns the Lua that loads it as `cmdparse`, and its folder.
local function copy_without(features)
  local folder = vim.fn.tempname() .. "/lua/myplugin"
  vim.fn.mkdir(folder, "p")
  assert.equal(0, vim.system({ "cp", "-R", "lua/cmdparse", folder }):wait().code)
  vim.fn.delete(folder .. "/cmdparse/types", "rf")
  for _, name in ipairs(features) do
    assert.equal(0, vim.fn.delete(("%s/cmdparse/features/%s.lua"):format(folder, name)))
  end
  return ([[
    vim.opt.runtimepath:remove(vim.env.CMDPARSE_ROOT)
    vim.opt.runtimepath:prepend(%q)
    local cmdparse = require("myplugin.cmdparse")
  ]]):format(vim.fs.dirname(vim.fs.dirname(folder))),
    folder .. "/cmdparse"
end

describe("a copy of the library #core", function()
  local core = assert(io.open("spec/support/core_behaviour.lua")):read("*a")

  it("has one file for each folder of features", function()
    assert.same(vim.fn.readdir("src/cmdparse/features"), FEATURES)
  end)

  --- The bytes of code in some files, without comments and indentation.
  local function size_of(pattern)
    local bytes = 0
    for _, path in ipairs(vim.fn.glob("lua/cmdparse/" .. pattern, true, true)) do
      for line in io.lines(path) do
        bytes = bytes + ((line:find("^%s*%-%-") or line == "") and 0 or #vim.trim(line) + 1)
      end
    end
    return bytes
  end

  it("has the sizes of the core and the whole in the README, to within 10 KB", function()
    local readme = table.concat(vim.fn.readfile("README.md"), " ")
    local stated_core, stated_whole = readme:match("The core is (%d+) KB.-the whole library is (%d+) KB")
    assert.is_near(size_of("*.lua") / 1000, tonumber(stated_core), 10)
    assert.is_near((size_of("*.lua") + size_of("features/*.lua")) / 1000, tonumber(stated_whole), 10)
  end)

  it("has the size of each file in the manual, to within a tenth or 2 KB", function()
    local manual = require("spec.support.manual").TEXT
    local function check(row, pattern)
      local bytes = size_of(pattern)
      local stated = tonumber(manual:match("\n  " .. vim.pesc(row) .. "  [^\n]- (%d+)\n"))
      assert.is_true(math.abs(stated - bytes / 1000) <= math.max(stated / 10, 2), row .. " has " .. bytes)
    end
    check("(the core)", "*.lua")
    for _, name in ipairs(FEATURES) do
      check(name .. ".lua", "features/" .. name .. ".lua")
    end
  end)

  for _, name in ipairs(FEATURES) do
    it("works without " .. name, function()
      assert.equal("ok", editor.run_fresh(copy_without({ name }) .. core))
    end)
  end

  it("works without any feature", function()
    assert.equal("ok", editor.run_fresh(copy_without(FEATURES) .. core))
  end)

  it("skips what only improves on the core", function()
    local output = editor.run_fresh(copy_without(FEATURES) .. [[
      local parameters = { { "--dry-run", nargs = 0 }, { "a", nargs = "?", complete = function() return print end } }
      local parser = cmdparse.ParameterParser.new({ parameters = parameters })
      io.write(parser:parse_arguments("—dry-run").a, " ", tostring(select(2, parser:parse("--dry-rnu")).fix), " ")
      io.write(parser:get_completion("")[1])
    ]])
    assert.equal("—dry-run nil --dry-run", output)
  end)

  it("rejects an unknown word with a table, if it cannot find where the table ends", function()
    local output = editor.run_fresh(copy_without({ "pairs" }) .. [[
      local parser = cmdparse.ParameterParser.new({ allow_unknown = true, parameters = { { "focus=" } } })
      io.write(select(2, parser:parse("old={ focus=true }")).kind)
    ]])
    assert.equal("unexpected_argument", output)
  end)

  local function with(keys)
    return ("cmdparse.ParameterParser.new({ parameters = { { %s } } })"):format(keys)
  end
  for _, case in ipairs({
    { "paths", with('"a", type = "file"'), 'type = "file"' },
    { "paths", with('"a", complete = "dir"'), 'complete = "dir"' },
    { "paths", with('"a", complete = "shellcmdline"'), 'complete = "shellcmdline"' },
    { "native-completion", with('"a", complete = "color"'), 'complete = "color"' },
    { "pairs", with('"a", nargs = cmdparse.PAIRS'), "nargs = PAIRS" },
    { "pairs", with('"a", type = "literal"'), 'type = "literal"' },
    { "pairs", with('"--a", nargs = 0, bare = true'), "bare = true" },
    { "menus", 'cmdparse.get_cmdline_completion("Foo ")', "get_cmdline_completion()" },
    { "menus", 'require("myplugin.cmdparse.blink")', 'require("cmdparse.blink")' },
    { "menus", 'require("myplugin.cmdparse.cmp")', 'require("cmdparse.cmp")' },
    { "trees", 'require("myplugin.cmdparse.tree")', 'require("cmdparse.tree")' },
    { "docs", 'require("myplugin.cmdparse.doc")', 'require("cmdparse.doc")' },
    { "help-window", 'require("myplugin.cmdparse.doc")', 'require("cmdparse.doc")' },
  }) do
    local name, code, subject = unpack(case)
    it(("says that %s needs %s"):format(subject, name), function()
      local message =
        editor.run_fresh(copy_without({ name }) .. ("io.write((select(2, pcall(function() %s end))))"):format(code))
      local ending = ("%s needs features/%s.lua, which this copy of cmdparse does not have."):format(subject, name)
      assert.equal(ending, message:sub(-#ending))
    end)
  end

  it("does not load a feature to see that it is there", function()
    local code = with('"a", type = "file"') .. ' io.write(tostring(package.loaded["myplugin.cmdparse.features.paths"]))'
    assert.equal("nil", editor.run_fresh(copy_without({}) .. code))
  end)

  it("raises for a feature that is there but does not load", function()
    local prelude, folder = copy_without({})
    vim.fn.writefile({ "error('damaged')" }, folder .. "/features/look-alikes.lua")
    local code = "local parser = %s io.write((select(2, pcall(parser.parse, parser, '—x'))))"
    assert.matches("damaged", editor.run_fresh(prelude .. code:format(with('"a"'))))
  end)

  it("lists its features in the health report", function()
    local report = editor.run_fresh(copy_without({ "health-report", "trees" }) .. [[
      vim.cmd("silent checkhealth myplugin.cmdparse")
      io.write(table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n"))
    ]])
    assert.matches("This copy has: docs, fixes, help%-window, .* slow%-lists\n", report)
    assert.matches("This copy does not have: health-report, trees\n", report, 1, true)
  end)

  it("has no internal error on random lines without any feature", function()
    local output = editor.run_fresh(copy_without(FEATURES) .. [[
      package.loaded.cmdparse, package.loaded["cmdparse.tree"] = cmdparse, {}
      local generate, Random = dofile("spec/support/generate.lua"), dofile("spec/support/random.lua")
      local built = 0
      for seed = 1, 600 do
        local random = Random.new(seed)
        local is_built, parser = pcall(cmdparse.ParameterParser.new, generate.definition(random, "Foo", seed % 2 + 1))
        assert(is_built or parser:find("which this copy of cmdparse does not have"), parser)
        for _ = 1, is_built and 5 or 0 do
          local line = generate.line(random)
          built = built + 1
          parser:parse(line)
          parser:get_completion(line)
          parser:get_full_help(line)
        end
      end
      io.write(built)
    ]])
    assert.is_true(tonumber(output) > 50, output)
  end)
end)

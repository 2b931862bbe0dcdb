local editor = require("spec.support.editor")
local manual = require("spec.support.manual")

local function read(path)
  return assert(io.open(path)):read("*a")
end

local PAGES = vim.list_extend({ "README.md" }, vim.fn.glob("doc/*.md", true, true))

describe("the documentation #doc", function()
  local examples = {}
  for _, file in ipairs(manual.FILES) do
    for code in file.text:gmatch(">lua\n(.-)\n<") do
      table.insert(examples, { file.name, code })
    end
  end
  for _, page in ipairs(PAGES) do
    for code in read(page):gmatch("```lua\n(.-)```") do
      table.insert(examples, { page, code })
    end
  end
  assert(#examples > 30)

  for index, example in ipairs(examples) do
    local code = example[2]
    it(("has an example that runs, in %s (%d)"):format(example[1], index), function()
      if code:find("vim.pack") and not vim.pack then
        return pending("this Neovim has no vim.pack")
      end
      local home = vim.fn.tempname()
      vim.fn.mkdir(home, "p")
      manual.write_files(home, "^lua/")
      if code:find("vim.pack") then
        require("spec.install.support").clone(home .. "/src/cmdparse")
      end
      local checked = code:gsub("([^\n]*) %-%-> ([^\n]*)", "check(%2, (%1))")
      local prelude = [[
        local function check(expected, actual) assert(vim.deep_equal(expected, actual), vim.inspect(actual)) end
        vim.opt.runtimepath:append(vim.fn.getcwd())
        vim.notify = error
        vim.fn.confirm = function() return 1 end
      ]] .. examples[1][2]
      local output = editor.run_fresh(("%s\n;(function()\n%s\nend)() io.write('ran')"):format(prelude, checked), {
        cwd = home,
        env = { HOME = home, XDG_DATA_HOME = home, XDG_CONFIG_HOME = home },
      })
      assert.matches("ran$", output)
    end)
  end

  it("has a whole plugin that loads its module only when it is used", function()
    local plugin = vim.fn.tempname()
    manual.write_files(plugin, "notes")
    local code = [[
      vim.opt.runtimepath:append(%q)
      _G.print = io.write
      vim.cmd.runtime("plugin/notes.lua")
      io.write(tostring(package.loaded["notes.command"]), " ")
      vim.cmd("Notes milk -d 2")
    ]]
    assert.equal("nil Opening milk", editor.run_fresh(code:format(plugin)))
  end)

  it("has what the program shows now", function()
    for path, text in pairs(dofile("scripts/docs/generated-docs.lua")) do
      assert.equal(text, read(path), "run make docs")
    end
  end)

  it("has links between pages that resolve", function()
    for _, page in ipairs(PAGES) do
      for target in read(page):gmatch("%]%(([^)]+)%)") do
        local heading = target:match("^#(.*)")
        local found = heading and read(page):lower():find("# " .. heading .. "\n", 1, true)
        assert.truthy(found or vim.uv.fs_stat(vim.fs.dirname(page) .. "/" .. target), page .. ": " .. target)
      end
    end
  end)

  describe("in the manual", function()
    local tags = {}
    setup(function()
      local folder = vim.fn.tempname()
      vim.fn.mkdir(folder)
      for _, file in ipairs(manual.FILES) do
        vim.uv.fs_copyfile("doc/" .. file.name, folder .. "/" .. file.name)
      end
      vim.cmd.helptags(folder)
      for _, file in ipairs({ folder .. "/tags", vim.env.VIMRUNTIME .. "/doc/tags" }) do
        for line in io.lines(file) do
          tags[line:match("%S+")] = true
        end
      end
    end)

    it("has links that resolve, also from the other pages", function()
      for link in manual.TEXT:gmatch("|([^%s|]+)|") do
        assert.is_true(tags[link], link)
      end
      for _, page in ipairs(PAGES) do
        for link in read(page):gmatch("`:help ([^`]+)`") do
          assert.is_true(tags[link], link)
        end
      end
    end)

    it("has a tag for each public function and each key of a parameter or parser", function()
      for module, file in pairs({ cmdparse = "cmdparse", ["cmdparse.tree"] = "tree", ["cmdparse.doc"] = "doc" }) do
        local types = read("lua/cmdparse/types/" .. file .. ".lua")
        for name, value in pairs(require(module)) do
          assert.matches("M." .. name, types, 1, true)
          local tag = module .. "." .. name .. (({ table = ".new()", string = "" })[type(value)] or "()")
          assert.is_true(tags[tag], tag)
        end
      end
      local types = read("lua/cmdparse/types/cmdparse.lua")
      for method in types:gmatch("\nfunction (%a+:[%a_]+)") do
        assert.is_true(tags["cmdparse." .. method .. "()"], method)
      end
      for _, class in ipairs({ "ParameterOptions", "ParserOptions" }) do
        for key in types:match("class cmdparse." .. class .. "\n(.-)\n\n"):gmatch("@field ([%a_]+)") do
          assert.is_true(tags["cmdparse-key-" .. key], key)
        end
      end
    end)

    it("has a section for each feature", function()
      for _, path in ipairs(vim.fn.glob("lua/cmdparse/features/*.lua", true, true)) do
        assert.is_true(tags["cmdparse-feature-" .. vim.fn.fnamemodify(path, ":t:r")], path)
      end
    end)

    it("has a guide of at most 1,400 lines, and three files for looking things up", function()
      assert.is_true(#vim.fn.readfile("doc/cmdparse.txt") <= 1400)
      assert.equal(4, #manual.FILES)
    end)

    it("fits 78 columns", function()
      for line in vim.gsplit(manual.TEXT, "\n") do
        assert.is_true(vim.fn.strwidth(line) <= 78, line)
      end
    end)
  end)
end)

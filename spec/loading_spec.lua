local editor = require("spec.support.editor")

describe("loading #core", function()
  local modules = {}
  for name, kind in vim.fs.dir("lua", { depth = 9 }) do
    if kind == "file" then
      modules[name:gsub("%.lua$", ""):gsub("/init$", ""):gsub("/", ".")] = "lua/" .. name
    end
  end

  --- The modules of ours that some Lua loads in a new Neovim.
  local function loaded_by(code)
    local names = vim.split(
      editor.run_fresh(code .. [[

      for name in pairs(package.loaded) do io.write(name, " ") end]]),
      " "
    )
    return vim.fn.sort(vim.tbl_filter(function(name)
      return modules[name] ~= nil
    end, names))
  end

  it("puts only cmdparse/ at the top of lua/", function()
    assert.same({ "cmdparse" }, vim.fn.readdir("lua"))
  end)

  it("works for each file on its own, and sets no global", function()
    local code = [[
      setmetatable(_G, {
        __newindex = function(_, name) error("sets " .. name) end,
        __index = function(_, name) error("reads " .. name) end,
      })
      local count = 0
      for _, name in ipairs(%s) do
        for loaded in pairs(package.loaded) do
          if loaded:find("^cmdparse") then package.loaded[loaded] = nil end
        end
        require(name)
        count = count + 1
      end
      io.write(count)
    ]]
    assert.equal(tostring(vim.tbl_count(modules)), (editor.run_fresh(code:format(vim.inspect(vim.tbl_keys(modules))))))
  end)

  it("has no cycle, even among the modules that load on first use", function()
    local state = {}
    local function visit(name, path)
      assert(state[name] ~= "open", path)
      if not state[name] then
        state[name] = "open"
        for needed in table.concat(vim.fn.readfile(modules[name])):gmatch('require%("(cmdparse[^"]*)"%)') do
          visit(needed, path .. " -> " .. needed)
        end
        state[name] = "done"
      end
    end
    for name in pairs(modules) do
      visit(name, name)
    end
  end)

  it("is one file for require, and one more to register a factory", function()
    assert.same({ "cmdparse" }, loaded_by('require("cmdparse")'))
    assert.same(
      { "cmdparse", "cmdparse.nvim.register" },
      loaded_by('require("cmdparse").create_user_command(error, "Foo")')
    )
  end)

  it("takes under 60 KB to parse a correct line, and no help, wording, completion, tree or helper", function()
    local bytes = 0
    for _, name in
      ipairs(loaded_by([[
      local cmdparse = require("cmdparse")
      cmdparse.ParameterParser.new({ subcommands = {
        { "go", parameters = { { "a", choices = { "x" } }, { "--b" } } },
      } }):parse_arguments("go x --b=y")
    ]]))
    do
      assert.is_nil(
        name:find("%.help")
          or name:find("%.errors")
          or name:find("%.completion")
          or name:find("%.tree")
          or name:find("lualib"),
        name
      )
      bytes = bytes + vim.uv.fs_stat(modules[name]).size
    end
    assert.is_true(bytes < 60 * 1024, bytes .. " bytes")
  end)
end)

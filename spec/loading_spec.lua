local editor = require("spec.support.editor")

local COMMAND = [[
  local cmdparse = require(%q)
  cmdparse.create_user_command(function()
    return cmdparse.ParameterParser.new({
      help = "From %s.",
      parameters = { { "a", choices = { "x" } }, { "--n", type = "integer" } },
      execute = function(data) io.write(data.namespace.a, " ") end,
    })
  end, %q)
]]
local TREE = [[
  local tree = require(%q)
  tree.createCmd({ Tree = { go = { tree.positionalParam("a", true), _callback = function() io.write("tree ") end } } })
]]

local function command(module, name)
  return COMMAND:format(module, module, name or "Foo")
end

--- A plugin that has the library as lua/myplugin/cmdparse/. Returns the Lua that installs it.
local function plugin_with_copy()
  local plugin = vim.fn.tempname()
  vim.fn.mkdir(plugin .. "/lua/myplugin", "p")
  assert.equal(0, vim.system({ "cp", "-R", "lua/cmdparse", plugin .. "/lua/myplugin" }):wait().code)
  return ("vim.opt.runtimepath:prepend(%q)\n"):format(plugin)
end

describe("loading #core", function()
  it("puts only cmdparse/ at the top of lua/", function()
    assert.same({ "cmdparse" }, vim.fn.readdir("lua"))
  end)

  it("works for each file on its own, and sets no global", function()
    local files = vim.fn.glob("lua/cmdparse/*.lua", true, true)
    local code = [[
      setmetatable(_G, {
        __newindex = function(_, name) error("sets " .. name) end,
        __index = function(_, name) error("reads " .. name) end,
      })
      for _, file in ipairs(%s) do
        for loaded in pairs(package.loaded) do
          if loaded:find("^cmdparse") then package.loaded[loaded] = nil end
        end
        local exports = require("cmdparse." .. file:match("([^/]*)%%.lua"))
        for name in pairs(file:find("/_") and exports or {}) do
          getmetatable(require("cmdparse")).import(name, file:match("([^/]*)%%.lua"))
        end
        io.write("#")
      end
    ]]
    assert.equal(#files, #editor.run_fresh(code:format(vim.inspect(files))))
  end)

  it("names the source of each part of a file", function()
    for _, file in ipairs(vim.fn.glob("lua/cmdparse/*.lua", true, true)) do
      for comment, name in table.concat(vim.fn.readfile(file), "\n"):gmatch('([^\n]*)\nmodules%["(.-)"%] =') do
        assert.truthy(name == "lualib" or comment == "-- src/cmdparse/" .. name .. ".ts", comment)
      end
    end
  end)

  it("works as a copy inside a plugin, with no other cmdparse", function()
    local output = editor.run_fresh(
      plugin_with_copy()
        .. "vim.opt.runtimepath:remove(vim.env.CMDPARSE_ROOT)"
        .. command("myplugin.cmdparse")
        .. TREE:format("myplugin.cmdparse.tree")
        .. [[
        function vim.notify(message) io.write(message:match("%S+"), " ") end
        vim.cmd("Foo x\nTree go x\nFoo y\nFoo -h")
        io.write(vim.fn.getcompletion("Foo ", "cmdline")[1], " ", tostring(pcall(require, "cmdparse")))
      ]]
    )
    assert.equal("x tree Invalid Usage: x false", output)
  end)
end)

local Screen = require("spec.support.screen")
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
  --- How many files of ours some Lua loads in a new Neovim.
  local function files_loaded_by(code)
    local output = editor.run_fresh(code .. [[

      for name in pairs(package.loaded) do io.write(name:find("^cmdparse") and "#" or "") end]])
    return #output:gsub("[^#]", "")
  end

  it("puts only cmdparse/ at the top of lua/", function()
    assert.same({ "cmdparse" }, vim.fn.readdir("lua"))
  end)

  it("sets no global, in any file or on any way in", function()
    local files = vim.fn.glob("lua/cmdparse/*.lua", true, true)
    local trap = [[
      setmetatable(_G, {
        __newindex = function(_, name) error("sets " .. name) end,
        __index = function(_, name) error("reads " .. name) end,
      })
      for _, file in ipairs(%s) do
        require("cmdparse." .. file:match("([^/]*)%%.lua"))
        io.write("#")
      end
    ]]
    local output =
      editor.run_fresh(trap:format(vim.inspect(files)) .. command("cmdparse") .. TREE:format("cmdparse.tree") .. [[
      function vim.notify() io.write("! ") end
      vim.cmd("Foo x\nFoo y\nFoo -h\nTree go x\nTree no")
      io.write(vim.fn.getcompletion("Foo ", "cmdline")[1], vim.fn.getcompletion("Tree ", "cmdline")[1])
    ]])
    assert.equal(("#"):rep(#files) .. "x ! ! tree ! xgo", output)
  end)

  it("takes one file to register a command, and two for a tree", function()
    assert.equal(1, files_loaded_by(command("cmdparse")))
    assert.equal(2, files_loaded_by(TREE:format("cmdparse.tree")))
  end)

  it("takes only what checks a definition to register a table", function()
    local code = [[require("cmdparse").create_user_command({
      name = "Foo",
      subcommands = { { "open", parameters = { { "title" }, { "--split", "-s", choices = { "left" } }, { "cwd=" } } } },
    })]]
    assert.equal(2, files_loaded_by(code))
  end)

  it("takes a few files up to the end of a first run", function()
    assert.is_true(files_loaded_by(command("cmdparse") .. "vim.cmd('Foo x')") <= 4)
    assert.is_true(files_loaded_by(TREE:format("cmdparse.tree") .. "vim.cmd('Tree go x')") <= 4)
  end)

  it("reads no more code for a plain run than its budget", function()
    local names = editor.run_fresh(command("cmdparse") .. [[vim.cmd("Foo x")
      for name in pairs(package.loaded) do io.write(name:match("^cmdparse.*") or "", " ") end]])
    local bytes = 0
    for name in names:gmatch("cmdparse%S*") do
      for line in io.lines(vim.loader.find(name)[1].modpath) do
        -- Comments and indentation cost next to nothing.
        bytes = bytes + (line:find("^%s*%-%-") and 0 or #vim.trim(line))
      end
    end
    assert.is_true(bytes > 50000 and bytes < 125000, tostring(bytes))
  end)

  it("has Neovim as its host when a tree is completed before anything has run", function()
    local code = TREE:format("cmdparse.tree")
      .. [[
      vim.g.cmdparse_configuration = { cmdparse = { auto_complete = { display = { help_flag = false } } } }
      io.write(table.concat(vim.fn.getcompletion("Tree ", "cmdline"), " "))
    ]]
    assert.equal("go", editor.run_fresh(code))
  end)

  it("names the source of each part of a file", function()
    for _, file in ipairs(vim.fn.glob("lua/cmdparse/**/*.lua", true, true)) do
      for comment, name in table.concat(vim.fn.readfile(file), "\n"):gmatch('(%S[^\n]*)\n *modules%["(.-)"%] =') do
        assert.truthy(name == "lualib" or comment == "-- src/cmdparse/" .. name .. ".ts", comment)
      end
    end
  end)

  it("has none of the compiler's own names, and no line much wider than 120 columns", function()
    for _, file in ipairs(vim.fn.globpath("lua/cmdparse,lua/cmdparse/features", "*.lua", true, true)) do
      for _, line in ipairs(vim.fn.readfile(file)) do
        assert.is_nil(line:match("____%w*") or line:match("bindingPattern") or line:match("__TS__"), line)
        assert.is_true(vim.fn.strchars(line) <= 130, line)
      end
    end
  end)

  it("keeps one key listener for each copy, however often it is reloaded", function()
    local unload =
      "for name in pairs(package.loaded) do if name:find('cmdparse') then package.loaded[name] = nil end end "
    local both = unload .. command("cmdparse") .. command("myplugin.cmdparse", "Bar")
    assert.equal("2", editor.run_fresh(plugin_with_copy() .. both:rep(3) .. "io.write(vim.on_key())"))
  end)

  it("advises a copy's own source in its health report", function()
    local report = editor.run_fresh(plugin_with_copy() .. [[
      package.loaded["blink.cmp"], package.loaded["cmdparse.blink"] = {}, {}
      vim.cmd("silent checkhealth myplugin.cmdparse")
      io.write(table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n"))
    ]])
    assert.matches('add the source "myplugin.cmdparse.blink"', report, 1, true)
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

describe("two copies #screen", function()
  local HINTS = "vim.g.cmdparse_configuration = { cmdparse = { hints = { enabled = true } } }\n"
  local UNLOAD = [[
    for name in pairs(package.loaded) do
      if name:find("^cmdparse") then package.loaded[name] = nil end
    end
  ]]
  local screen

  after_each(function()
    screen:stop()
  end)

  for way, second in pairs({
    ["side by side"] = function()
      return plugin_with_copy() .. command("myplugin.cmdparse", "Bar")
    end,
    ["after a reload"] = function()
      return UNLOAD .. command("cmdparse", "Bar")
    end,
  }) do
    it("each keep their hints and their help window, " .. way, function()
      screen = Screen.start(60, 20, HINTS .. command("cmdparse"))
      screen:type(":Foo -h<CR>")
      screen:expect_text("╭ :Foo ")
      screen:lua(second())
      screen:type(":Bar -h<CR>")
      screen:expect_text("╭ :Bar ")
      screen:type("q")
      for _, name in ipairs({ "Foo", "Bar", "Foo" }) do
        screen:type(":" .. name .. " ")
        screen:expect_text(name .. " {x} [--n N]")
        screen:type("<Esc>")
        screen:expect_lua(Screen.LEFTOVERS, Screen.NOTHING_LEFT)
      end
    end)
  end

  it("do not pile up autocommands when a command is reloaded", function()
    screen = Screen.start(60, 20, HINTS .. (UNLOAD .. command("cmdparse")):rep(3))
    screen:type(":Foo ")
    screen:expect_text("Foo {x} [--n N]")
    local ours = [[vim.iter(vim.api.nvim_get_autocmds({ event = "CmdlineEnter" })):filter(function(it)
      return (it.group_name or ""):find("^cmdparse.hints")
    end):totable()]]
    screen:expect_lua("return #" .. ours, 1)
  end)
end)

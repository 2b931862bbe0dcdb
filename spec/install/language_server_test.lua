local support = require("spec.install.support")

describe("lua-language-server", function()
  --- `prepare` puts the library in place, and may return a folder to add to the workspace.
  local function check(module, prepare)
    local plugin, output = support.new_folder(), support.new_folder()
    vim.fn.mkdir(plugin .. "/lua/myplugin", "p")
    local library = { vim.env.VIMRUNTIME .. "/lua", prepare(plugin) }
    if vim.fn.has("nvim-0.11") == 0 then
      local class = { "---@class vim.api.keyset.create_user_command.command_args", "---@field nargs string" }
      vim.fn.writefile(class, plugin .. "/lua/neovim_0_11.lua")
    end
    local settings = { ["runtime.version"] = "LuaJIT", ["workspace.library"] = library }
    vim.fn.writefile({ vim.json.encode(settings) }, plugin .. "/.luarc.json")
    local lines, planted = {}, {}
    for line in io.lines("spec/install/planted-mistakes.txt") do
      table.insert(lines, (line:gsub("MODULE", module)))
      planted["command.lua:" .. #lines] = line:find("-- bad", 1, true) and true
    end
    vim.fn.writefile(lines, plugin .. "/lua/myplugin/command.lua")

    local paths = { "--logpath=" .. output, "--metapath=" .. output .. "/meta" }
    vim.system({ "lua-language-server", "--check", plugin, "--check_format=json", unpack(paths) }):wait()
    local warned = {}
    for file, warnings in pairs(vim.json.decode(table.concat(vim.fn.readfile(output .. "/check.json")))) do
      for _, warning in ipairs(warnings) do
        warned[vim.fs.basename(file) .. ":" .. warning.range.start.line + 1] = true
      end
    end
    assert.same(planted, warned)
  end

  for way, test in pairs({
    installed = function()
      check("cmdparse", function()
        return vim.fn.getcwd() .. "/lua"
      end)
    end,
    copied = function()
      check("myplugin.cmdparse", function(plugin)
        support.run({ "cp", "-R", "lua/cmdparse", plugin .. "/lua/myplugin" })
      end)
    end,
  }) do
    it("warns of each planted mistake and of nothing else, with the library " .. way, function()
      if vim.fn.executable("lua-language-server") == 0 then
        return pending("lua-language-server is not on PATH")
      end
      test()
    end)
  end
end)

-- Ways to use the library from outside the checkout.
local M = {}

function M.run(command, options)
  local result = vim.system(command, options):wait()
  assert(result.code == 0, table.concat(command, " ") .. "\n" .. result.stdout .. result.stderr)
  return result.stdout
end

function M.new_folder()
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder, "p")
  return folder
end

--- A git repository of the files as they are now, committed or not.
function M.repository()
  local folder = M.new_folder()
  local copy =
    "git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -x -C "
  M.run({ "bash", "-c", copy .. '"$0"', folder })
  local commit = "git init -q && git add -A && git -c user.name=spec -c user.email=spec@invalid commit -qm copy"
  M.run({ "bash", "-c", commit }, { cwd = folder })
  return folder
end

function M.clone(target)
  M.run({ "git", "clone", "-q", "file://" .. M.repository(), target })
  return target
end

--- An environment in which starting Node fails.
function M.without_node()
  local folder = M.new_folder()
  for _, name in ipairs({ "node", "npm", "npx" }) do
    vim.uv.fs_symlink("/bin/false", folder .. "/" .. name)
  end
  return { PATH = folder .. ":" .. vim.env.PATH }
end

--- Runs Lua in a Neovim that knows nothing of the checkout.
function M.neovim(code)
  local options = { cwd = M.new_folder(), stdin = code, env = { LUA_PATH = ";;" } }
  return M.run({ vim.env.NEOVIM, "--clean", "-n", "-l", "-" }, options)
end

--- Registers a command after `prelude`, and checks that it runs and has its help.
function M.assert_command_works(prelude)
  local output = M.neovim(prelude .. [[

    vim.notify = function(message) io.write(message) end
    require("cmdparse").create_user_command(require("cmdparse").ParameterParser.new({
      name = "Hello",
      parameters = { { name = "who" } },
      execute = function(data) io.write("Hello, ", data.namespace.who, "\n") end,
    }))
    vim.cmd("Hello 'you two'")
    vim.cmd("Hello --help")
  ]])
  require("luassert").matches("^Hello, you two\nUsage: Hello WHO %[%-%-help%]\n", output)
end

return M

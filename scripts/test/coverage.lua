-- `make coverage`: lists the lines of lua/ that no spec reaches, in this Neovim or in a child.
-- Debian has no luacov, and half of the editor features run only in child processes.
local bytecode = require("jit.util")

local hits_path, launcher = vim.fn.tempname(), vim.fn.tempname()
local hook = vim.fn.getcwd() .. "/scripts/test/coverage-hook.lua"
vim.fn.writefile({ "#!/bin/sh", ('exec "%s" --cmd "luafile %s" "$@"'):format(vim.env.NEOVIM, hook) }, launcher)
vim.fn.setfperm(launcher, "rwx------")

-- Random input does not count as a test of a line, and the limits need the hook for themselves.
local command = { "scripts/tools/nvim-lua", "scripts/test/busted.lua", "--ignore-lua", "--exclude-tags=property,large" }
local result = vim.system(command, { env = { NEOVIM = launcher, CMDPARSE_HITS = hits_path } }):wait()
assert(result.code == 0, result.stdout)

local is_hit = {}
for place in io.lines(hits_path) do
  is_hit[place] = true
end

--- Adds the lines that have code, in a function and those inside it.
local function add_code_lines(prototype, lines)
  local info = bytecode.funcinfo(prototype)
  for position = 1, info.bytecodes - 1 do
    lines[bytecode.funcinfo(prototype, position).currentline] = true
  end
  for index = 1, info.gcconsts do
    local constant = bytecode.funck(prototype, -index)
    if type(constant) == "proto" then
      add_code_lines(constant, lines)
    end
  end
  return lines
end

--- The source file of each line. The compiler's helpers and the build's own lines have none.
local function origins_in(source)
  local origins = {}
  for line, code in ipairs(source) do
    local is_helper = code:find("^%s*%-%- JavaScript's built%-in")
    origins[line] = code:match("^%s*%-%- src/cmdparse/(.*)") or not is_helper and origins[line - 1]
  end
  return origins
end

local total, reached = 0, 0
for _, file in ipairs(vim.fn.glob("lua/cmdparse/**/*.lua", true, true)) do
  local source = vim.fn.readfile(file)
  local origins = origins_in(source)
  for line in vim.spairs(add_code_lines(assert(loadfile(file)), {})) do
    local code = vim.trim(source[line])
    if origins[line] and code ~= "end" and code ~= "else" then
      total = total + 1
      if is_hit[file .. ":" .. line] then
        reached = reached + 1
      else
        io.write(("%s:%d: %s: %s\n"):format(file, line, origins[line], code))
      end
    end
  end
end
io.write(("%d of %d lines are reached (%.1f%%).\n"):format(reached, total, 100 * reached / total))

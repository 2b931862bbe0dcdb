-- `make coverage`: lists the lines of lua/ that no spec reaches, in this Neovim or in a child.
-- Debian has no luacov, and half of the editor features run only in child processes.
local bytecode = require("jit.util")

local hits_path, launcher = vim.fn.tempname(), vim.fn.tempname()
local hook = vim.fn.getcwd() .. "/scripts/coverage-hook.lua"
vim.fn.writefile({ "#!/bin/sh", ('exec "%s" --cmd "luafile %s" "$@"'):format(vim.env.NEOVIM, hook) }, launcher)
vim.fn.setfperm(launcher, "rwx------")

-- Random input does not count as a test of a line, and the limits need the hook for themselves.
local command = { "scripts/nvim-lua", "scripts/busted.lua", "--ignore-lua", "--exclude-tags=property,large" }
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

local total, reached = 0, 0
for _, file in ipairs(vim.fn.glob("lua/**/*.lua", true, true)) do
  local source = vim.fn.readfile(file)
  local is_ours = not (file:find("/types/") or file:find("lualib"))
  for line in vim.spairs(is_ours and add_code_lines(assert(loadfile(file)), {}) or {}) do
    local code = vim.trim(source[line])
    if code ~= "end" and code ~= "else" then
      total = total + 1
      if is_hit[file .. ":" .. line] then
        reached = reached + 1
      else
        io.write(("%s:%d: %s\n"):format(file, line, code))
      end
    end
  end
end
io.write(("%d of %d lines are reached (%.1f%%).\n"):format(reached, total, 100 * reached / total))

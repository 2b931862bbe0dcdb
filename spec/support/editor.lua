-- The Neovim that the specs run in, used as a person or a plugin would use it.
local M = {}

local real_notify = vim.notify

--- What `vim.notify` got since the last reset, as `{ message, level }`.
M.notes = {}

--- Puts Neovim back as it started, and collects notifications.
function M.reset()
  M.restore()
  M.notes = {}
  vim.notify = function(message, level)
    table.insert(M.notes, { message = message, level = level })
  end
end

local saved_options = {}

--- Sets options until the next restore.
function M.set(options)
  for name, value in pairs(options) do
    saved_options[name] = saved_options[name] or { vim.o[name] }
    vim.o[name] = value
  end
end

function M.restore()
  for name, saved in pairs(saved_options) do
    vim.o[name] = saved[1]
  end
  saved_options = {}
  vim.notify = real_notify
  vim.g.cmdparse_configuration = nil
  vim.api.nvim_set_current_dir(vim.env.CMDPARSE_ROOT)
  vim.cmd("silent! only! | silent! %bwipeout! | comclear")
end

--- Runs a command line that must be refused, and returns the message.
function M.refusal(line)
  M.notes = {}
  vim.cmd(line)
  assert(#M.notes == 1 and M.notes[1].level == vim.log.levels.ERROR, vim.inspect(M.notes))
  return M.notes[1].message
end

function M.offers(line)
  return vim.fn.getcompletion(line, "cmdline")
end

--- Types a command line and <Tab>, at ▮ or at the end. Returns the line afterwards.
function M.tab(line, times)
  local before, after = line:match("^(.-)▮(.*)$")
  local keys = before and before .. after .. vim.keycode("<Left>"):rep(vim.fn.strchars(after)) or line
  local result
  vim.keymap.set("c", "<F2>", function()
    result = vim.fn.getcmdline()
  end)
  vim.v.errmsg = ""
  local ending = ([[ .. "%s\<F2>\<C-c>"]]):format(([[\<Tab>]]):rep(times or 1))
  vim.cmd(("silent call feedkeys(%s, 'tx')"):format(vim.fn.string(":" .. keys) .. ending))
  assert(vim.v.errmsg == "", vim.v.errmsg)
  return result
end

--- Puts a line on the command line, with the cursor after `column` bytes. Returns its hint's text, by highlight group.
function M.hint(line, column)
  local texts = {}
  vim.keymap.set("c", "<F3>", function()
    vim.fn.setcmdline(line, (column or #line) + 1)
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      local buffer = vim.api.nvim_win_get_buf(window)
      for _, mark in ipairs(vim.api.nvim_buf_get_extmarks(buffer, -1, 0, -1, { details = true })) do
        local text = vim.api.nvim_buf_get_text(buffer, mark[2], mark[3], mark[2], mark[4].end_col, {})[1]
        texts[mark[4].hl_group] = vim.trim((texts[mark[4].hl_group] or "") .. " " .. text)
      end
    end
  end)
  vim.cmd([[silent call feedkeys(":\<F3>", "tx")]])
  assert(next(texts), "there is no hint")
  return texts
end

--- Makes a folder with these files, or folders if they end in `/`, and goes into it.
function M.enter_folder(names)
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder, "p")
  vim.api.nvim_set_current_dir(folder)
  for _, name in ipairs(names) do
    local parent = ""
    for part in name:gmatch("[^/]*/") do
      parent = parent .. part
      vim.uv.fs_mkdir(parent, tonumber("755", 8))
    end
    if name ~= parent then
      assert(io.open(name, "w")):close()
    end
  end
  return folder
end

--- Runs Lua in a new Neovim with the library on its path. Returns what it wrote.
function M.run_fresh(code, options)
  local prelude = ("lua vim.opt.runtimepath:prepend(%q)"):format(vim.env.CMDPARSE_ROOT)
  local command = { vim.env.NEOVIM, "--clean", "-n", "--cmd", prelude, "-l", "-" }
  local result = vim.system(command, vim.tbl_extend("keep", options or {}, { stdin = code, timeout = 120000 })):wait()
  assert(result.code == 0 and result.signal == 0, result.stderr .. result.stdout)
  return result.stdout, result.stderr
end

--- The text of `:checkhealth cmdparse`.
function M.health()
  vim.cmd("silent checkhealth cmdparse")
  local text = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")
  vim.cmd("silent bwipeout!")
  return text
end

return M

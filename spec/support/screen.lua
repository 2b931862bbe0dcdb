-- A child Neovim with its own terminal UI. What a spec reads is what a person would see.
local Screen = {}
Screen.__index = Screen

local TIMEOUT = 10000

local function place(width, height)
  -- Neovim 0.12 corrupts its heap if a headless screen is made larger, so a terminal must fit in it.
  assert(width <= vim.o.columns and height < vim.o.lines)
  return { relative = "editor", row = 0, col = 0, width = width, height = height }
end

--- Starts a child with the library and the example plugin on its path, and runs some Lua in it.
function Screen.start(width, height, code)
  local root = vim.env.CMDPARSE_ROOT or vim.fn.getcwd()
  local buffer = vim.api.nvim_create_buf(false, true)
  local window =
    vim.api.nvim_open_win(buffer, true, vim.tbl_extend("keep", place(width, height), { style = "minimal" }))
  local socket = vim.fn.tempname()
  local command =
    { vim.env.NEOVIM, "--clean", "-n", "--listen", socket, "--cmd", "set shortmess+=I laststatus=0 noruler" }
  local job = vim.fn.has("nvim-0.11") == 1 and vim.fn.jobstart(command, { term = true }) or vim.fn.termopen(command)

  local self = setmetatable({ buffer = buffer, window = window, job = job }, Screen)
  self:wait("the child to start", function()
    local connected, channel = pcall(vim.fn.sockconnect, "pipe", socket, { rpc = true })
    self.channel = connected and channel or nil
    return connected
  end)
  self:wait("its UI", function()
    return self:lua("return vim.v.vim_did_enter == 1 and #vim.api.nvim_list_uis() == 1")
  end)
  self:lua("vim.o.fillchars = 'eob: '; vim.opt.runtimepath:prepend({ ... })", root, root .. "/examples/tidy.nvim")
  self:lua(code)
  return self
end

function Screen:stop()
  vim.fn.chanclose(self.channel)
  vim.fn.jobstop(self.job)
  vim.api.nvim_buf_delete(self.buffer, { force = true })
end

function Screen:lua(code, ...)
  -- A request would hang at a prompt.
  self:wait("the child to be free", function()
    return not vim.rpcrequest(self.channel, "nvim_get_mode").blocking
  end)
  return vim.rpcrequest(self.channel, "nvim_exec_lua", code, { ... })
end

function Screen:type(keys)
  vim.rpcrequest(self.channel, "nvim_input", keys)
end

function Screen:resize(width, height)
  vim.api.nvim_win_set_config(self.window, place(width, height))
  vim.fn.jobresize(self.job, width, height)
end

--- The screen, without the spaces at the ends of lines and the empty lines around it.
function Screen:text()
  local height = vim.api.nvim_win_get_height(self.window)
  local lines = vim.api.nvim_buf_get_lines(self.buffer, -height - 1, -1, false)
  return (table.concat(lines, "\n"):gsub(" +\n", "\n"):gsub("^\n+", ""):gsub("%s+$", ""))
end

function Screen:wait(what, is_done)
  -- Not `vim.wait(TIMEOUT, is_done)`, which may never time out if `is_done` makes a request.
  local deadline = vim.uv.hrtime() + TIMEOUT * 1e6
  while not is_done() do
    if vim.uv.hrtime() > deadline then
      error(("Timed out waiting for %s\nThe screen:\n%s"):format(what, self:text()), 3)
    end
    vim.wait(10)
  end
end

--- Waits for the whole screen to be this.
function Screen:expect(text)
  text = text:gsub("%s+$", "")
  self:wait("this screen:\n" .. text, function()
    return self:text() == text
  end)
end

function Screen:expect_text(text)
  self:wait(text, function()
    return self:text():find(text, 1, true) ~= nil
  end)
end

function Screen:expect_gone(text)
  self:wait(text .. " to go", function()
    return self:text():find(text, 1, true) == nil
  end)
end

--- Waits for some Lua in the child to return a value.
function Screen:expect_lua(code, expected)
  self:wait(code .. " to be " .. vim.inspect(expected), function()
    return vim.deep_equal(self:lua(code), expected)
  end)
end

--- Lua that makes a child behave as Neovim does after 0.12: `vim.on_key()` does not hear `getchar()`.
Screen.UNHEARD_GETCHAR = [[
  local on_key, getcharstr, is_reading = vim.on_key, vim.fn.getcharstr, false
  function vim.on_key(listener, ...)
    return on_key(listener and function(...) if not is_reading then listener(...) end end, ...)
  end
  function vim.fn.getcharstr(...)
    is_reading = true
    local key = getcharstr(...)
    is_reading = false
    return key
  end
]]

--- Lua that counts what a feature could leave behind.
Screen.LEFTOVERS = [[
  local ours = vim.tbl_filter(function(it)
    return (it.group_name or ""):find("^cmdparse") and it.event ~= "CmdlineEnter"
  end, vim.api.nvim_get_autocmds({}))
  return { windows = #vim.api.nvim_list_wins(), buffers = #vim.api.nvim_list_bufs(), autocommands = #ours }
]]
Screen.NOTHING_LEFT = { windows = 1, buffers = 1, autocommands = 0 }

return Screen

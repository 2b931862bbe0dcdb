-- What each subcommand of :Tidy does with its values.
local clips = require("tidy.clips")
local cmdparse = require("cmdparse")
local lines = require("tidy.lines")
local tidy = require("tidy")

local M = {}

---@param data cmdparse.CallbackData
---@param options? table
---@return table options With the line's range.
local function in_range(data, options)
  return vim.tbl_extend("error", options or {}, { line1 = data.options.line1, line2 = data.options.line2 })
end

---@param data cmdparse.CallbackData
---@param verb string
---@param count integer
local function report(data, verb, count)
  if not data.namespace.quiet then
    vim.notify(("%s %d %s."):format(verb, count, count == 1 and "line" or "lines"))
  end
end

---@type cmdparse.Callback
function M.sort(data)
  local values = data.namespace
  local options = { by = values.by, reverse = values.reverse, unique = values.unique }
  report(data, "Sorted", tidy.sort(in_range(data, options)))
end

---@type cmdparse.Callback
function M.filter(data)
  local filter = data.path[1] == "drop" and tidy.drop or tidy.keep
  report(data, "Deleted", filter(data.namespace.text, in_range(data, { ignore_case = data.namespace.ignore_case })))
end

---@type cmdparse.Preview
function M.preview_filter(data)
  if data.namespace.text == "" then
    return 0
  end
  for index, line in ipairs(lines.get(in_range(data))) do
    if lines.has(line, data.namespace.text, data.namespace.ignore_case) == (data.path[1] == "drop") then
      local row = data.options.line1 + index - 2
      vim.api.nvim_buf_set_extmark(0, data.preview_namespace, row, 0, { end_col = #line, hl_group = "Substitute" })
    end
  end
  return 1
end

---@type cmdparse.Callback
function M.export(data)
  local file, exported = data.namespace.file, lines.get(in_range(data))
  if vim.uv.fs_stat(file) and not data.options.bang then
    return cmdparse.fail(data, "The file exists. Use :Tidy! to replace it.", "file")
  end
  if not pcall(vim.fn.writefile, exported, file) then
    return cmdparse.fail(data, "The file cannot be written.", "file")
  end
  report(data, "Wrote", #exported)
end

---@type cmdparse.Callback
function M.save_clip(data)
  clips.saved[data.namespace.name] = lines.get(in_range(data))
  report(data, "Saved", #clips.saved[data.namespace.name])
end

---@type cmdparse.Callback
function M.put_clip(data)
  vim.api.nvim_put(clips.saved[data.namespace.name], "l", true, false)
  report(data, "Put", #clips.saved[data.namespace.name])
end

---@type cmdparse.Callback
function M.remove_clip(data)
  report(data, "Forgot", #clips.saved[data.namespace.name])
  clips.saved[data.namespace.name] = nil
end

return M

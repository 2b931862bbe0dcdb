local range = require("tidy.range")

local M = {}

local sort_keys = {
  text = tostring,
  length = vim.fn.strchars,
  number = function(line)
    return tonumber(line:match("%-?%d+%.?%d*")) or -math.huge
  end,
}

function M.sort(data)
  local lines, keys = {}, {}
  for _, line in ipairs(range.get(data)) do
    if not (data.namespace.unique and keys[line]) then
      keys[line] = sort_keys[data.namespace.by](line)
      table.insert(lines, line)
    end
  end
  table.sort(lines, function(one, other)
    if data.namespace.reverse then
      one, other = other, one
    end
    return keys[one] < keys[other] or (keys[one] == keys[other] and one < other)
  end)
  range.set(data, lines)
  range.report(data, "Sorted", #lines)
end

local function is_dropped(data, line, drops_matches)
  local fold = data.namespace["ignore-case"] and vim.fn.tolower or tostring
  return (fold(line):find(fold(data.namespace.text), 1, true) ~= nil) == drops_matches
end

function M.filter(data, drops_matches)
  local lines = range.get(data)
  local kept = vim.tbl_filter(function(line)
    return not is_dropped(data, line, drops_matches)
  end, lines)
  range.set(data, kept)
  range.report(data, "Deleted", #lines - #kept)
end

function M.preview_filter(data, drops_matches)
  if data.namespace.text == "" then
    return 0
  end
  for index, line in ipairs(range.get(data)) do
    if is_dropped(data, line, drops_matches) then
      local row = data.options.line1 + index - 2
      vim.api.nvim_buf_set_extmark(0, data.preview_namespace, row, 0, { end_col = #line, hl_group = "Substitute" })
    end
  end
  return 1
end

function M.export(data)
  local file, lines = data.namespace.file, range.get(data)
  if vim.uv.fs_stat(file) and not data.options.bang then
    return vim.notify(file .. " exists. Use :Tidy! to replace it.", vim.log.levels.ERROR)
  end
  if not pcall(vim.fn.writefile, lines, file) then
    return vim.notify("Cannot write " .. file, vim.log.levels.ERROR)
  end
  range.report(data, "Wrote", #lines)
end

return M

-- The plugin's Lua interface. The command and the mappings both call it, and it needs no setup().
local lines = require("tidy.lines")

---@class tidy
local M = {}

---@class tidy.SortOptions: tidy.Range
---@field by? "text"|"number"|"length" What to compare. The default is "text".
---@field reverse? boolean Last first.
---@field unique? boolean Drop repeated lines.

---@class tidy.FilterOptions: tidy.Range
---@field ignore_case? boolean Match in any case.

---@type table<string, fun(line: string): string|number>
local sort_keys = {
  text = tostring,
  length = vim.fn.strchars,
  number = function(line)
    return tonumber(line:match("%-?%d+%.?%d*")) or -math.huge
  end,
}

---Sorts lines of the current buffer.
---@param options? tidy.SortOptions
---@return integer count How many lines there now are.
function M.sort(options)
  options = options or {}
  local sorted, keys = {}, {}
  for _, line in ipairs(lines.get(options)) do
    if not (options.unique and keys[line]) then
      keys[line] = sort_keys[options.by or "text"](line)
      table.insert(sorted, line)
    end
  end
  table.sort(sorted, function(one, other)
    if options.reverse then
      one, other = other, one
    end
    return keys[one] < keys[other] or (keys[one] == keys[other] and one < other)
  end)
  lines.set(options, sorted)
  return #sorted
end

---@param text string
---@param options tidy.FilterOptions
---@param keeps_matches boolean
---@return integer
local function filter(text, options, keeps_matches)
  local all = lines.get(options)
  local kept = vim.tbl_filter(function(line)
    return lines.has(line, text, options.ignore_case) == keeps_matches
  end, all)
  lines.set(options, kept)
  return #all - #kept
end

---Deletes the lines that have a text.
---@param text string Plain text, not a pattern.
---@param options? tidy.FilterOptions
---@return integer count How many lines were deleted.
function M.drop(text, options)
  return text == "" and 0 or filter(text, options or {}, false)
end

---Deletes the lines that lack a text.
---@param text string Plain text, not a pattern.
---@param options? tidy.FilterOptions
---@return integer count How many lines were deleted.
function M.keep(text, options)
  return filter(text, options or {}, true)
end

return M

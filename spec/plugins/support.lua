-- Real plugins, from the checkouts in $PLUGINS.
local Screen = require("spec.support.screen")

local M = {}

M.HINTS = "vim.g.cmdparse_configuration = { cmdparse = { hints = { enabled = true } } }\n"

function M.folder(name)
  return vim.fn.fnamemodify(vim.fs.normalize(vim.env.PLUGINS), ":p") .. name
end

--- What to report in place of the specs, if a checkout is not there.
function M.missing(names)
  local missing = vim.tbl_filter(function(name)
    return vim.fn.isdirectory(M.folder(name)) == 0
  end, names)
  return #missing > 0 and ("Not found in %s: %s"):format(vim.env.PLUGINS, table.concat(missing, ", ")) or nil
end

function M.start(names, code)
  local folders = vim.inspect(vim.tbl_map(M.folder, names))
  return Screen.start(78, 14, ("vim.opt.runtimepath:append(%s)\n%s"):format(folders, code))
end

--- Completion plugins skip the keys that come in one burst.
function M.type_slowly(screen, text)
  for _, character in ipairs(vim.fn.split(text, [[\zs]])) do
    screen:type(character)
    vim.wait(15)
  end
end

--- The README's first block of Lua that has a text.
function M.readme_block(text)
  for code in assert(io.open("README.md")):read("*a"):gmatch("```lua[^\n]*\n(.-)```") do
    if code:find(text, 1, true) then
      return code
    end
  end
  error("The README has no block with " .. text)
end

return M

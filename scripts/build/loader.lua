-- The other files are found beside this one, under whatever name the folder has.
local folder = (... or "cmdparse"):gsub("/", "."):gsub("%.init$", "")

-- For each module whose file has been read: a function that fills the module's table.
local modules = {}

local imported, names, files = {}, {}, {}
local import

-- A module is loaded when one of its fields is first read. After that, it is an ordinary table.
local NOT_LOADED = {
  __index = function(module, field)
    local name = names[module]
    if not modules[name] then require(folder .. "." .. files[module])(import, modules) end
    modules[name](setmetatable(module, nil))
    return module[field]
  end,
}

-- Returns the tables of some modules of one file, and loads nothing yet. A name without a folder is
-- in the folder of the name before it, so "util/host", "names" gives util/host and util/names.
function import(file, name, following, ...)
  if not name then return end
  if not imported[name] then
    local module = setmetatable({}, NOT_LOADED)
    imported[name], names[module], files[module] = module, name, file
  end
  if following and not following:find("/") then following = name:match(".*/") .. following end
  return imported[name], import(file, following, ...)
end

-- The main file has the loader. It is beside this file, under whatever name the folder has.
local folder = (... or ""):gsub("/", "."):match("^(.*)%.")
local modules, loader = {}, nil

-- Returns stand-ins for some modules of one file. The main file is loaded when a field is first read.
local function import(file, name, ...)
  if not name then return end
  local function read(_, field)
    if not loader then
      local isBeside, main = pcall(require, folder)
      loader = getmetatable(isBeside and main or require("cmdparse"))
    end
    return loader.import(file, name)[field]
  end
  return setmetatable({}, { __index = read }), import(file, ...)
end

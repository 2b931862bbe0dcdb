-- The main file has the loader. It is beside this file, under whatever name the folder has.
local folder = (... or ""):gsub("/", "."):match("^(.*)%.")
local modules, loader = {}, nil

-- Returns a stand-in for a module. The main file is loaded when a field is first read.
local function import(file, name)
  local function read(_, field)
    if not loader then
      local isBeside, main = pcall(require, folder)
      loader = getmetatable(isBeside and main or require("cmdparse"))
    end
    return loader.import(file, name)[field]
  end
  return setmetatable({}, { __index = read })
end

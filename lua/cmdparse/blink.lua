-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

-- The main file has the loader. It is beside this file, under whatever name the folder has.
local folder = (... or ""):gsub("/", "."):match("^(.*)%.")
local modules, loader = {}, nil

-- Returns a stand-in for a module. The main file is loaded when a field is first read.
local function import(name, file)
  local function read(_, field)
    if not loader then
      local isBeside, main = pcall(require, folder)
      loader = getmetatable(isBeside and main or require("cmdparse"))
      for own, fill in pairs(modules) do
        loader.modules[own] = fill
      end
    end
    return loader.import(name, file)[field]
  end
  return setmetatable({}, { __index = read })
end

local Lualib = import("lualib", "_helpers")
local MenuCompletion = import("nvim/completion/menu-completion", "_menus")

-- src/cmdparse/blink.ts
modules["blink"] = function(M)
  -- A source for blink.cmp: `providers = { cmdparse = { module = "cmdparse.blink" } }`.

  local source = {
    enabled = function() return MenuCompletion.isOnExLine() end,
    -- blink.cmp closes its menu at any other character that is not part of a keyword.
    get_trigger_characters = function() return MenuCompletion.triggerSigns() end,
    get_completions = function(self, bindingPattern, done)
      local line = bindingPattern.line
      local cursor = bindingPattern.cursor

      return MenuCompletion.serveMenu(
        { line = line, row = cursor[1] - 1, column = cursor[2] },
        function(item, kind_name) return Lualib.objectAssign({}, item, { kind_name = kind_name }) end,
        function(items) return done({ items = items, is_incomplete_forward = true, is_incomplete_backward = true }) end
      )
    end,
  }

  local function create()
    return setmetatable({}, { __index = source })
  end
  M.new = create
end

local public = {}
modules["blink"](public)
return public

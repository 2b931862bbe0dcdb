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

-- src/cmdparse/cmp.ts
modules["cmp"] = function(M)
  -- A source for nvim-cmp: `cmp.register_source("cmdparse", require("cmdparse.cmp"))`.

  function M.is_available(self)
    return MenuCompletion.isOnExLine()
  end

  function M.get_position_encoding_kind(self)
    return "utf-8"
  end

  function M.get_keyword_pattern(self)
    return "[^[:blank:]]*"
  end

  -- Every byte: while an answer is awaited, nvim-cmp asks again only after one of these.
  function M.get_trigger_characters(self)
    local characters = {}

    for byte = 32, 255 do
      characters[#characters + 1] = string.char(byte)
    end

    return characters
  end

  function M.complete(self, parameters, done)
    local context = parameters.context

    MenuCompletion.serveMenu(
      { line = context.cursor_line, row = context.cursor.row - 1, column = context.cursor.col - 1 },
      function(item, kind_text, front)
        return Lualib.objectAssign(
          {},
          item,
          { word = item.label, filterText = front .. item.filterText, cmp = { kind_text = kind_text } }
        )
      end,
      function(items) return done({ items = items, isIncomplete = true }) end
    )
  end
end

local public = {}
modules["cmp"](public)
return public

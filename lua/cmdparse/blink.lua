-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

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

local JS = import("_helpers", "lualib")
local MenuCompletion = import("features.menus", "features/menus/menu-completion")

-- src/cmdparse/util/features.ts
local Features = {}
do
  local M = Features
  -- Tells which files of features/ this copy of the library has. A plugin that carries a copy may
  -- have deleted any of them, so each call into a feature is guarded, either by `hasFeature` or by a
  -- key that needs the feature.

  -- ENOENT, as `io.open` returns it.
  local NO_SUCH_FILE = 2

  local known = {}

  -- Whether a file exists in the folder of the running Lua file. An unreadable file counts as
  -- present, so that loading it reports the real error.
  local function isBeside(name)
    local folder = string.match((debug.getinfo(1, "S") or {}).source or "", "^@(.*[/\\])")
    local file, _, code = io.open((folder or "") .. name)
    if file ~= nil then file:close() end
    return code ~= NO_SUCH_FILE
  end

  -- Whether `features/NAME.lua` exists. The file is not loaded.
  function M.hasFeature(name)
    -- A library that was bundled into one file has no `_core.lua`, and has every feature.
    if known[name] == nil then known[name] = isBeside("features/" .. name .. ".lua") or not isBeside("_core.lua") end
    return known[name] == true
  end

  -- `subject` is what needs the feature, such as `type = "file"`.
  function M.missingFeatureText(subject, name)
    return subject .. " needs features/" .. name .. ".lua, which this copy of cmdparse does not have."
  end

  -- Raises an error if the feature's file has been deleted.
  function M.needFeature(subject, name)
    if not M.hasFeature(name) then error("cmdparse: " .. M.missingFeatureText(subject, name), 0) end
  end
end

-- src/cmdparse/blink.ts
modules["blink"] = function(M)
  -- The completion source for blink.cmp, which calls `new()` and then the methods of the result.
  --
  --   providers = { cmdparse = { module = "cmdparse.blink" } }

  Features.needFeature('require("cmdparse.blink")', "menus")

  local source = {
    enabled = function() return MenuCompletion.isOnExLine() end,
    -- blink.cmp closes its menu at a character that is neither a trigger nor part of a keyword.
    get_trigger_characters = function() return MenuCompletion.triggerSigns() end,
    get_completions = function(self, context, done)
      local cursor = context.cursor
      return MenuCompletion.serveMenu(
        { line = context.line, row = cursor[1] - 1, column = cursor[2] },
        function(item, kind_name) return JS.assign({}, item, { kind_name = kind_name }) end,
        function(items) return done({ items = items, is_incomplete_forward = true, is_incomplete_backward = true }) end
      )
    end,
  }

  local function create() return setmetatable({}, { __index = source }) end
  M.new = create
end

local public = {}
modules["blink"](public)
return public

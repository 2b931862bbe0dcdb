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

local EntryPoints = import("commands/entry-points", "_definition")
local GeneratedPages = import("features/docs/generated-pages", "features.docs")
local Pages = import("features/docs/pages", "features.docs")
local Features = import("util/features")

-- src/cmdparse/doc.ts
modules["doc"] = function(M)
  -- `require("cmdparse.doc")`: a command's reference, made from its definition.

  Features.needFeature('require("cmdparse.doc")', "docs")

  Features.needFeature('require("cmdparse.doc")', "help-window")

  -- Returns the whole reference of a command as a Vim help file, with a tag for each subcommand.
  function M.vimdoc(parser, options)
    return GeneratedPages.renderVimdoc(
      Pages.pagesOf(EntryPoints.parserFrom(parser, "vimdoc"), options or {}),
      options and options.file
    )
  end

  -- Returns the whole reference of a command as Markdown, with a heading for each subcommand.
  function M.markdown(parser, options)
    return GeneratedPages.renderMarkdown(Pages.pagesOf(EntryPoints.parserFrom(parser, "markdown"), options or {}))
  end
end

---@type cmdparse.doc
local public = {}
modules["doc"](public)
return public

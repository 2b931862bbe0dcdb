-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

-- The main file has the loader. It is beside this file, under whatever name the folder has.
local isBeside, main = pcall(require, (... or ""):gsub("/", "."):match("^(.*)%."))
local loader = getmetatable(isBeside and main or require("cmdparse"))
local import, modules = loader.import, loader.modules

local EntryPoints = import("_definition", "commands/entry-points")
local GeneratedPages, Pages = import("features.docs", "features/docs/generated-pages", "features/docs/pages")
local Features = import("init", "util/features")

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

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

-- The main file has the loader. It is beside this file, under whatever name the folder has.
local isBeside, main = pcall(require, (... or ""):gsub("/", "."):match("^(.*)%."))
local loader = getmetatable(isBeside and main or require("cmdparse"))
local import, modules = loader.import, loader.modules

local EntryPoints = import("_definition", "commands/entry-points")
local GeneratedPages, Pages = import("features.docs", "features/docs/generated-pages", "pages")
local Features = import("init", "util/features")

-- src/cmdparse/doc.ts
modules["doc"] = function(M)
  -- The module `require("cmdparse.doc")`, which generates a command's reference from its definition.

  Features.needFeature('require("cmdparse.doc")', "docs")
  Features.needFeature('require("cmdparse.doc")', "help-window")

  -- Returns the reference of a command and all its subcommands as a Vim help file, with tags such as
  -- `:Foo-open`.
  function M.vimdoc(parser, options)
    return GeneratedPages.renderVimdoc(
      Pages.pagesOf(EntryPoints.parserFrom(parser, "vimdoc"), options or {}),
      options and options.file
    )
  end

  -- Returns the reference of a command and all its subcommands as Markdown, with a heading for each
  -- subcommand.
  function M.markdown(parser, options)
    return GeneratedPages.renderMarkdown(Pages.pagesOf(EntryPoints.parserFrom(parser, "markdown"), options or {}))
  end
end

---@type cmdparse.doc
local public = {}
modules["doc"](public)
return public

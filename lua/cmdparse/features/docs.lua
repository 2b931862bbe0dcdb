-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Strings = import("_core", "util/strings")
  local Keys = import("_definition", "definition/keys")
  local JS = import("_helpers", "lualib")
  local Labels, Display = import("_messages", "help/labels", "util/display")
  local Scope, Tokens = import("_parser", "parser/scope", "tokens")
  local PageFacts, PageLayout = import("features.help-window", "features/help-window/page-facts", "page-layout")
  local Host = import("init", "util/host")

  -- src/cmdparse/features/docs/generated-pages.ts
  modules["features/docs/generated-pages"] = function(M)
    -- Renders help pages as Markdown, or as a Vim help file.
    --
    --   the page of `Foo add`  ->  the heading "## `:Foo add`", or the help tag `*:Foo-add*`

    local MAX_HEADING_LEVEL = 6

    local function oneLine(text) return Display.printable((text:gsub("[ \t-\r]+", " "))) end

    -- Escapes Markdown: `*.lua` gives `\*.lua`.
    local function escape(text)
      local inline = string.gsub(oneLine(text), "[\\`*_%[%]<>|#&~$]", "\\%0")
      -- `- a` and `1. a` start a list, but only at the start of a line.
      local listless = inline:gsub("^ ?([-+=])", "\\%1")
      return (listless:gsub("^ ?(%d+)([.)])", "%1\\%2"))
    end

    -- Escapes text, and keeps its line breaks.
    local function paragraph(text, indent)
      indent = indent or ""
      local lines = JS.filter(Strings.splitAt(text, "\n"), function(line) return Strings.hasPattern(line, "%S") end)
      return table.concat(JS.map(lines, function(line) return escape(line) end), "\\\n" .. indent or ",")
    end

    -- A run of backticks that is longer than any in the text.
    local function fenceFor(text, least)
      local length = least
      for run in text:gmatch("`+") do
        length = math.max(length, #run + 1)
      end
      return string.rep("`", length)
    end

    -- Inline code. A text that has backticks needs a longer fence, and a space on each side.
    local function code(text)
      local edge = Strings.hasPattern(text, "`") and " " or ""
      return fenceFor(text, 1) .. edge .. oneLine(text) .. edge .. fenceFor(text, 1)
    end

    local function codeBlock(text) return fenceFor(text, 3) .. "\n" .. text .. "\n" .. fenceFor(text, 3) end

    local function listItem(row)
      local notes = JS.concat(row.facts or {}, row.rules)
      local words = (not row.help or row.help == "") and {} or { row.help }
      if #notes > 0 then words[#words + 1] = "(" .. table.concat(notes, "; ") .. ")" end
      local text = #words > 0 and ": " .. paragraph(table.concat(words, " "), "  ") or ""
      local choices = JS.map(
        row.describedChoices,
        function(it) return "\n  - " .. code(it.value) .. ": " .. escape(it.help) end
      )
      return "- " .. code(row.label) .. text .. table.concat(choices, "")
    end

    local function pageBlocks(page)
      local level = math.min(math.max(#page.path, 1), MAX_HEADING_LEVEL)
      local blocks = { string.rep("#", level) .. " " .. code(":" .. table.concat(page.path, " ")) }
      if page.description and page.description ~= "" then blocks[#blocks + 1] = paragraph(page.description) end
      if page.rangeAndBang then blocks[#blocks + 1] = paragraph(page.rangeAndBang) end
      blocks[#blocks + 1] = codeBlock(table.concat(page.usage, " "))
      for _, value in ipairs(page.sections) do
        local rows = value.rows
        blocks[#blocks + 1] = "**"
          .. value.title
          .. "**\n\n"
          .. table.concat(JS.map(rows, function(row) return listItem(row) end), "\n")
      end
      if #page.examples > 0 then
        blocks[#blocks + 1] = "**Examples**\n\n" .. codeBlock(table.concat(page.examples, "\n"))
      end
      return blocks
    end

    function M.renderMarkdown(pages)
      return table.concat(JS.flatMap(pages, function(page) return pageBlocks(page) end), "\n\n") .. "\n"
    end

    local WIDTH = 78
    local INDENT = "    "

    -- These characters make tags, links, headings and code. Vim help has no escapes, so text that has
    -- any of them goes in a literal block.
    local MARKUP = "[*|<>~`]"

    local function blockLines(block)
      local body = JS.map(
        block.lines,
        function(line) return (string.gsub(INDENT .. Display.textOf(line.pieces), " +$", "")) end
      )
      local heading = not block.title and {} or { block.title .. " ~" }
      local isCodeBlock = JS.some(body, function(line) return Strings.hasPattern(line, MARKUP) end)
      return isCodeBlock and JS.concat(heading, { ">" }, body, { "<" }) or JS.concat(heading, body, { "" })
    end

    -- `:Foo-sub`. If `taken` has that tag already, `:Foo-sub-2`. Adds the result to `taken`.
    local function tagOf(page, taken)
      local joined = string.gsub(Display.printable(table.concat(page.path, "-")), '[ *|"]', "_")
      local base = Display.clip(":" .. joined, WIDTH - 8)
      local tag = base
      do
        local copy = 2
        while taken[tag] ~= nil do
          tag = base .. "-" .. tostring(copy)
          copy = copy + 1
        end
      end
      taken[tag] = true
      return tag
    end

    -- The title with its tag at the right margin, or with the tag above if both do not fit.
    local function titleLines(page, tag)
      local safe = string.gsub(Display.printable(table.concat(page.path, " ")), MARKUP, "_")
      local title = Display.clip(":" .. safe, WIDTH)
      local room = WIDTH - Host.host.width(tag) - 2
      local gap = room - Host.host.width(title)
      if gap > 0 then return { title .. string.rep(" ", gap) .. "*" .. tag .. "*" } end
      return { string.rep(" ", room) .. "*" .. tag .. "*", title }
    end

    -- The first line of a help file, which `:help local-additions` lists.
    local function fileTitle(file, page)
      local path, description = page.path, page.description
      if description == nil then description = "" end
      local summary = Strings.capture(description, "[^\n]+")
      local safe = string.gsub(summary == "" and ":" .. table.concat(path, " ") or summary, MARKUP, "_")
      local tag = string.gsub(Strings.capture(file, "[^/\\]*$"), '[ *|"]', "_")
      return Display.clip("*" .. tag .. "*  " .. safe, WIDTH)
    end

    function M.renderVimdoc(pages, file)
      local tags = {}
      local lines = JS.flatMap(pages, function(page, index)
        return JS.concat(
          { string.rep(index == 0 and "=" or "-", WIDTH) },
          titleLines(page, tagOf(page, tags)),
          { "" },
          JS.flatMap(PageLayout.layOut(page, WIDTH - #INDENT), function(block) return blockLines(block) end)
        )
      end)
      if file then JS.unshift(lines, fileTitle(file, pages[1]), "") end
      return table.concat(lines, "\n") .. "\n vim:tw=" .. tostring(WIDTH) .. ":ft=help:norl:\n"
    end
  end

  -- src/cmdparse/features/docs/pages.ts
  modules["features/docs/pages"] = function(M)
    -- Collects the help pages of a command and all its subcommands, for generated documentation.
    --
    --   `:Foo`, with the subcommand `add`  ->  the pages of `Foo` and `Foo add`

    local PAGE_KEYS = { file = { types = Keys.STRING }, dynamic = { types = Keys.BOOLEAN } }

    -- Adds a scope's page, and then its subcommands' pages. Lazy subcommands are loaded.
    local function pagesFrom(scope, isStatic, pages)
      pages = pages or {}
      local page = PageFacts.fullPageOf(
        scope,
        JS.assign({}, Labels.newHelpContext("help_message", Tokens.nothingParsed(scope)), { isStatic = isStatic })
      )
      pages[#pages + 1] = page
      for _, value in ipairs(page.sections) do
        local rows = value.rows
        for _, value in ipairs(rows) do
          local enter = value.enter
          if enter then pagesFrom(enter(), isStatic, pages) end
        end
      end
      return pages
    end

    function M.pagesOf(parser, options)
      Keys.checkTable(options, "the options of a page")
      -- The copy is not used. This call only raises for a wrong or unknown key.
      Keys.copyKeys({}, options, PAGE_KEYS, { noun = "the table of options", name = nil, isStrict = true })
      return pagesFrom(Scope.rootScope(parser), options.dynamic == false)
    end
  end
end

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Cmdline, FindCommand = import("_completer", "nvim/cmdline", "find-command")
  local Strings = import("_core", "util/strings")
  local Configuration, Notify, Painting = import("_editor", "nvim/configuration", "notify", "painting")
  local PendingKeys = import("_editor", "nvim/pending-keys")
  local JS = import("_helpers", "lualib")
  local HelpPage, Labels, Usage, Display = import("_messages", "help/help-page", "labels", "usage", "util/display")
  local Scope = import("_parser", "parser/scope")
  local LazySubcommands = import("_subcommands", "definition/lazy-subcommands")
  local LeavingHelp, PageFacts = import("features.help-window", "features/help-window/leaving-help", "page-facts")
  local PageLayout = import("features.help-window", "features/help-window/page-layout")
  local Registry, Host = import("init", "nvim/registry", "util/host")

  -- src/cmdparse/features/help-window/help-window.ts
  modules["features/help-window/help-window"] = function(M)
    -- The floating window that `--help` opens. <CR> shows a subcommand's page, <BS> goes back, and `q`,
    -- <Esc> or leaving the window closes it.

    local MAX_WIDTH = 100
    local MIN_WIDTH = 20
    local BORDER = 2
    -- One column on each side of the text.
    local PADDING = 2
    local MORE = "  ↓ more "
    local KEYS = " q close "
    local KEYS_IN = "  <CR> open "
    local KEYS_OUT = "  <BS> back "

    local current

    local function shownVisit(visits) return visits[#visits] end

    -- The user's 'winborder', or "rounded" if that is none, since the title and footer need a border.
    local function border()
      local wanted = vim.fn.exists("&winborder") == 1 and vim.o.winborder or ""
      if wanted == "" or wanted == "none" then return "rounded" end
      return Strings.contains(wanted, ",") and Strings.splitAt(wanted, ",") or wanted
    end

    local function footerOf(visits, lines, hasMore)
      local hasLinks = JS.some(lines, function(line) return line.open ~= nil end)
      return KEYS .. (hasLinks and KEYS_IN or "") .. (#visits > 1 and KEYS_OUT or "") .. (hasMore and MORE or "")
    end

    -- Shows "↓ more" in the footer while there are lines below the window.
    local function updateFooter(helpWindow)
      local window, visits, lines = helpWindow.window, helpWindow.visits, helpWindow.lines
      if not vim.api.nvim_win_is_valid(window) then return end
      local hasMore = vim.fn.line("w$", window) < #lines
      vim.api.nvim_win_set_config(window, { border = border(), footer = footerOf(visits, lines, hasMore) })
    end

    -- Lays out the shown page for the current screen. Returns the lines, and the window's config.
    local function arrange(visits)
      local view = shownVisit(visits).view
      local columns, cmdheight = vim.o.columns, vim.o.cmdheight
      local maxWidth = math.max(math.min(columns - BORDER, MAX_WIDTH), 1)
      local lines = view.lines(math.max(maxWidth - PADDING, MIN_WIDTH))
      local rows = vim.o.lines - cmdheight - BORDER
      local footer = footerOf(visits, lines, #lines > rows)
      local title = view.title == "" and " Help " or " :" .. view.title .. " "
      local width = math.max(vim.api.nvim_strwidth(footer), vim.api.nvim_strwidth(title))
      for _, value in ipairs(lines) do
        local pieces = value.pieces
        width = math.max(width, vim.api.nvim_strwidth(Display.textOf(pieces)) + PADDING)
      end
      width = math.min(width, maxWidth)

      local height = math.max(math.min(#lines, rows), 1)
      local row, col = math.floor((rows - height) / 2), math.floor((columns - BORDER - width) / 2)
      return lines,
        {
          relative = "editor",
          row = row,
          col = col,
          width = width,
          height = height,
          border = border(),
          title = title,
          footer = footer,
        }
    end

    local function draw(help)
      local lines, config = arrange(help.visits)
      help.lines = lines
      Painting.paint(help.buffer, JS.map(lines, function(line) return line.pieces end))
      vim.api.nvim_win_set_config(help.window, config)
      local row = shownVisit(help.visits).row
      vim.api.nvim_win_set_cursor(help.window, { math.min(row, #lines), 0 })
      updateFooter(help)
    end

    -- Saves the cursor's row, so that the page can be drawn again as it was.
    local function rememberRow(help) shownVisit(help.visits).row = vim.api.nvim_win_get_cursor(help.window)[1] end

    local function forget()
      current = nil
      vim.api.nvim_del_augroup_by_name(Registry.ownName("help"))
    end

    local function previousWindow() return vim.fn.win_getid(vim.fn.winnr("#")) end

    -- Makes `<C-w>p` go where it would if the help had never opened.
    local function restorePreviousWindow(helpWindow)
      local origin = helpWindow.usersWindows[1]
      local previous = helpWindow.usersWindows[2]
      local here = vim.api.nvim_get_current_win()
      local wanted = here == origin and previous or origin
      local isPossible = wanted ~= here and JS.includes(vim.api.nvim_tabpage_list_wins(0), wanted)
      if not isPossible or previousWindow() == wanted then return end
      -- Only entering a window makes it the previous window, and entering may widen it to 'winwidth'.
      local sizes = vim.fn.winrestcmd()
      vim.cmd(
        "noautocmd call win_gotoid("
          .. tostring(wanted)
          .. ") | noautocmd call win_gotoid("
          .. tostring(here)
          .. ") | "
          .. sizes
      )
    end

    -- No buffer can be deleted while the command-line window is open, so this retries after it closes.
    local function deleteBuffer(buffer)
      if not vim.api.nvim_buf_is_valid(buffer) then return end
      local isDeleted = pcall(vim.api.nvim_buf_delete, buffer, { force = true })
      if isDeleted then return end
      local function callback()
        return vim.schedule(function() return deleteBuffer(buffer) end)
      end
      vim.api.nvim_create_autocmd("CmdwinLeave", { once = true, callback = callback })
    end

    local function close(help)
      -- No window can be closed from the command-line window. Leaving that window calls `close` again.
      if Cmdline.isInCmdlineWindow() then return end
      -- BufWipeout normally calls `forget`, but does not fire inside another autocommand.
      if current == help then forget() end
      if help.isClosed then return end
      help.isClosed = true
      if vim.api.nvim_win_is_valid(help.window) then pcall(vim.api.nvim_win_close, help.window, true) end
      -- A split may still show the buffer.
      deleteBuffer(help.buffer)
      if not current then pcall(restorePreviousWindow, help) end
    end

    local function mapKeys(help)
      local function map(keys, desc, action)
        return vim.keymap.set("n", keys, action, { buffer = help.buffer, nowait = true, desc = desc })
      end
      map("q", "Close the help", function() return close(help) end)
      map("<Esc>", "Close the help", function() return close(help) end)
      map("<CR>", "Show the help of this subcommand", function()
        rememberRow(help)
        local open = (help.lines[shownVisit(help.visits).row] or {}).open
        if not open then return end
        local isLoaded, view = pcall(open)
        if not isLoaded then
          local view2 = view
          local item = help.visits[1]
          return Notify.notify(view2, "ERROR", item and item.view.title)
        end
        help.visits[#help.visits + 1] = { view = view, row = 1 }
        draw(help)
      end)
      map("<BS>", "Go back to the help before", function()
        if #help.visits == 1 then return end
        table.remove(help.visits)
        draw(help)
      end)
    end

    -- Keeps the window laid out as the screen changes, and closes it when the user goes elsewhere.
    local function watch(help)
      local group = vim.api.nvim_create_augroup(Registry.ownName("help"), { clear = true })
      local function on(event, buffer, callback)
        return vim.api.nvim_create_autocmd(event, { group = group, buffer = buffer, callback = callback })
      end
      on("VimResized", nil, function()
        rememberRow(help)
        draw(help)
      end)
      on("WinScrolled", nil, function() return updateFooter(help) end)
      -- Scheduled, since a window cannot be closed while it is being left.
      on("WinEnter", nil, function()
        return vim.schedule(function()
          if vim.api.nvim_get_current_win() ~= help.window then close(help) end
        end)
      end)
      on("CmdlineLeave", nil, function()
        return LeavingHelp.leaveHelpForLine(function() return close(help) end)
      end)
      -- A float would cover the command-line window.
      on("CmdwinEnter", nil, function() return vim.api.nvim_win_set_config(help.window, { hide = true }) end)
      on("CmdwinLeave", nil, function() return vim.api.nvim_win_set_config(help.window, { hide = false }) end)
      on("BufWipeout", help.buffer, function()
        forget()
        vim.schedule(function() return close(help) end)
      end)
    end

    local function open(view)
      if current then close(current) end
      local visits = { { view = PageLayout.windowPageOf(view.source), row = 1 } }
      local lines, config = arrange(visits)
      local usersWindows = { vim.api.nvim_get_current_win(), previousWindow() }
      local buffer = Painting.scratchBuffer()
      local isOpen, window = pcall(vim.api.nvim_open_win, buffer, true, JS.assign({}, config, { style = "minimal" }))
      if not isOpen then
        -- Windows are locked here, as they are in an expression mapping.
        vim.schedule(function() return deleteBuffer(buffer) end)
        return Notify.notify(view.plain(), "INFO", view.title)
      end
      local help = { window = window, buffer = buffer, visits = visits, lines = lines, usersWindows = usersWindows }
      current = help
      local options = {
        statuscolumn = "%#NormalFloat# ",
        wrap = false,
        foldenable = false,
        winfixbuf = true,
        scrollbind = false,
        cursorbind = false,
      }
      for name, value in pairs(options) do
        vim.api.nvim_set_option_value(name, value, { win = window, scope = "local" })
      end
      -- A window variable lets a command from any copy of the library close this help.
      vim.w.cmdparse_close_help = function() return close(help) end
      vim.cmd("stopinsert")
      draw(help)
      mapKeys(help)
      watch(help)
      vim.api.nvim_set_option_value("filetype", "cmdparse-help", { buf = buffer })
    end

    local function openHelp(view)
      -- No other window can be entered from the command-line window, so close that window first.
      local hasLeft = Cmdline.isInCmdlineWindow() and (pcall(function() return vim.cmd("quit") end))
      if hasLeft then
        vim.schedule(function() return open(view) end)
      else
        open(view)
      end
    end

    local function canShowWindow()
      local lines, cmdheight = vim.o.lines, vim.o.cmdheight
      -- vscode-neovim would open the help's buffer in an editor of its own.
      return #vim.api.nvim_list_uis() > 0 and vim.g.vscode == nil and lines - cmdheight > BORDER
    end

    -- Opens the window if the configuration and the screen allow it. Returns false if the caller must
    -- show plain help instead.
    function M.showInWindow(view)
      local display = Configuration.readSettings()("cmdparse.help.display")
      local isWanted = display == "window" or display == "auto" and canShowWindow()
      if isWanted then openHelp(view) end
      return isWanted
    end
  end

  -- src/cmdparse/features/help-window/leaving-help.ts
  modules["features/help-window/leaving-help"] = function(M)
    -- Closes the help window before a command runs in it, so that the command acts on the user's own
    -- buffer. This applies to user commands, and to built-in commands such as `:edit`.

    local function isSetHere(mark)
      local buffer, line = JS.unpack(vim.fn.getpos("'" .. mark))
      return line > 0 and (buffer == 0 or buffer == vim.api.nvim_get_current_buf())
    end

    -- The built-in commands that would fail in the help window, because it has 'winfixbuf'.
    local SHOWS_ANOTHER_BUFFER = FindCommand.setOf(
      "edit enew ex view visual find drop recover terminal buffer bnext bNext bprevious bfirst brewind blast bmodified "
        .. "args argument argedit next Next previous first rewind last wnext wNext wprevious "
        .. "tag tjump tselect tnext tNext tprevious tfirst trewind tlast pop ltag "
        .. "cc cnext cNext cprevious cfirst crewind clast cnfile cNfile cpfile cfile cbuffer cexpr grep vimgrep make "
        .. "ll lnext lNext lprevious lfirst lrewind llast lnfile lNfile lpfile lfile lbuffer lexpr lgrep lvimgrep lmake "
        .. "argdo bufdo cdo cfdo ldo lfdo"
    )

    -- Refuses a range from the help's marks, which would mean unrelated lines in the user's buffer.
    local function stopForRange()
      PendingKeys.dropScriptedKeys()
      -- Scheduled, since an error inside an autocommand is shown with a traceback.
      vim.schedule(function()
        vim.cmd("redraw")
        Notify.notify("Not run: its range was set in the help window.", "ERROR")
      end)
    end

    -- Runs on CmdlineLeave, and closes the help if the line needs the user's window. A line such as
    -- `:'<,'>Foo` is aborted instead, if its marks were set in the help.
    function M.leaveHelpForLine(closeHelp)
      if vim.fn.getcmdtype() ~= ":" or vim.v.event.abort then return end
      local result = FindCommand.surveyLine(vim.fn.getcmdline())
      local names, marks = result.names, result.marks
      if
        not JS.some(
          names,
          function(name) return Strings.hasPattern(name, "^%u") or SHOWS_ANOTHER_BUFFER[name] ~= nil end
        )
      then
        return
      end
      if not vim.w.cmdparse_close_help or not JS.some(marks, function(mark) return isSetHere(mark) end) then
        return closeHelp()
      end
      vim.cmd("let v:event.abort = v:true")
      stopForRange()
    end

    -- For a command that was not typed, such as one from a `<Cmd>` mapping: closes the help, and moves
    -- a range of `%` or `.` to the user's buffer. Returns nil if the range may have come from a mark.
    -- Neovim has already turned the range into numbers, so any line with a mark on it counts.
    function M.leaveHelpForCommand(options)
      local line1, line2 = options.line1, options.line2
      local range = options.range or 0
      local function isMarked(line)
        return JS.some(
          Strings.charactersOf("<>abcdefghijklmnopqrstuvwxyz"),
          function(mark) return vim.fn.line("'" .. mark) == line end
        )
      end
      if range > 0 and (isMarked(line1) or isMarked(line2)) then
        stopForRange()
        return nil
      end

      local isWhole = line1 == 1 and line2 == vim.fn.line("$")
      local isCursor = line1 == vim.fn.line(".") and line2 == line1
      if vim.w.cmdparse_close_help ~= nil then vim.w.cmdparse_close_help() end
      if isWhole then return JS.assign({}, options, { line2 = vim.fn.line("$") }) end
      return isCursor and JS.assign({}, options, { line1 = vim.fn.line("."), line2 = vim.fn.line(".") }) or options
    end
  end

  -- src/cmdparse/features/help-window/page-facts.ts
  modules["features/help-window/page-facts"] = function(M)
    -- Builds the page for the help window and generated docs. It adds facts that plain help lacks, and
    -- a usage line that can be typed.
    --
    --   { "--limit", type = "integer", default = 10 }  ->  the facts "integer" and "default: 10"

    local function factsOf(scope, parameter, context)
      local names, valueType = parameter.names, parameter.type
      local facts = {}

      if parameter.required then facts[#facts + 1] = "required" end
      if type(valueType) == "string" and valueType ~= "string" then facts[#facts + 1] = valueType end

      -- A flag's default is obvious, unless the flag also has a `--no-` form.
      local shownDefault = HelpPage.defaultOf(parameter)
      if shownDefault then facts[#facts + 1] = "default: " .. shownDefault end
      local shownConst = parameter.maxValues > 0 and HelpPage.showValue(parameter.const) or nil
      if shownConst then facts[#facts + 1] = "without a value: " .. shownConst end
      if parameter.kind == "option" and parameter.maxCount > 1 then facts[#facts + 1] = "repeatable" end
      local isOwn = scope.definition.parameterNamed[names[1]] == parameter
      if parameter.inherited and not isOwn then facts[#facts + 1] = "inherited" end

      local choices = Labels.choicesOf(parameter, context)
      -- List the choices only if the label does not show them all.
      if #choices > (not parameter.value_hint and Labels.MAX_SHOWN_CHOICES or 0) then
        facts[#facts + 1] = "choices: " .. HelpPage.listed(choices)
      end
      return facts
    end

    -- The usage, with the range and the bang written as in Vim's help: `:[range]Mark[!] add`.
    local function pageUsage(scope, context)
      local texts = JS.map(Usage.typableUsageParts(scope, context), function(part) return part.text end)
      local wanted = Scope.deepest(scope, "range")
      local range = wanted == "required" and "{range}" or (wanted and "[range]" or "")
      local bang = Scope.deepest(scope, "bang") and "[!]" or ""
      if range .. bang ~= "" and Scope.topOf(scope).name then texts[1] = ":" .. range .. texts[1] .. bang end
      return texts
    end

    -- The scope of a subcommand, which is loaded first if it is lazy.
    local function enter(scope, subcommand, label)
      local error_ = LazySubcommands.loadSubcommand(subcommand)
      if error_ then error('cmdparse: cannot load "' .. label .. '": ' .. error_, 0) end
      return Scope.newScope(subcommand, label, scope)
    end

    function M.fullPageOf(scope, given)
      local context = JS.assign({}, given, { typableIn = scope })
      local page = HelpPage.pageOf(scope, context)
      for _, row in ipairs(JS.flatMap(page.sections, function(it) return it.rows end)) do
        local subject = row.subject
        row.facts = not subject.deprecated and {} or { "deprecated: " .. subject.deprecated }
        if subject.kind ~= nil then
          row.facts = JS.concat(row.facts, factsOf(scope, subject, context))
        else
          row.enter = function() return enter(scope, subject, row.label) end
        end
      end
      return JS.assign({}, page, { usage = pageUsage(scope, context) })
    end
  end

  -- src/cmdparse/features/help-window/page-layout.ts
  modules["features/help-window/page-layout"] = function(M)
    -- Lays out a help page in aligned columns, wrapped to a width, for the help window and for vimdoc.
    --
    --   --limit LIMIT  How many to show.
    --                  (integer; default: 10)

    -- The cells between the two columns, and the indent of a continued line.
    local GAP = 2
    -- A label that is wider than this share of the page gets a line of its own.
    local MAX_LABEL_SHARE = 0.4

    local function spaces(count) return { text = string.rep(" ", count) } end

    local function styled(texts, style)
      return JS.map(texts, function(text) return { { text = text, style = style } } end)
    end

    -- Indents each line after the first. The caller has wrapped the lines `GAP` narrower.
    local function hang(lines)
      return JS.map(
        lines,
        function(pieces, index) return index == 0 and pieces or { spaces(GAP), JS.unpack(pieces) } end
      )
    end

    -- The width of the left column: that of the widest label within `MAX_LABEL_SHARE`.
    local function columnFor(labels, width)
      local column = GAP
      for _, label in ipairs(labels) do
        local cells = Host.host.width(Display.printable(label))
        if cells <= width * MAX_LABEL_SHARE then column = math.max(column, cells) end
      end
      return column
    end

    -- Puts the text to the right of a label, or below a label that is wider than the column.
    local function beside(label, style, text, column, width)
      local shown = Display.printable(label)
      local cells = Host.host.width(shown)
      local sharesLine = cells <= column and #text > 0
      local fits = cells <= width
      local lines = sharesLine and {} or hang(styled(fits and { shown } or Display.wrap(shown, width - GAP), style))
      for index, pieces in ipairs(text) do
        local isFirst = sharesLine and index == 1
        local left = isFirst and { { text = shown, style = style }, spaces(column + GAP - cells) }
          or { spaces(column + GAP) }
        lines[#lines + 1] = JS.concat(left, pieces)
      end
      return lines
    end

    -- A row's right column: its help, its facts and rules, and then each choice that has help.
    local function rowText(row, width)
      local lines = (not row.help or row.help == "") and {} or styled(Display.wrap(row.help, width))
      local notes = JS.concat(row.facts or {}, row.rules)
      if #notes > 0 then
        lines = JS.concat(lines, styled(Display.wrap("(" .. table.concat(notes, "; ") .. ")", width), "Note"))
      end

      local column = columnFor(JS.map(row.describedChoices, function(it) return it.value end), width)
      for _, value2 in ipairs(row.describedChoices) do
        local value, help = value2.value, value2.help
        local text = styled(Display.wrap(help, width - column - GAP))
        lines = JS.concat(lines, beside(value, "Choice", text, column, width))
      end
      return lines
    end

    local function rowLines(row, column, width)
      local kindStyle = not row.enter and "Label" or "Command"
      local text = rowText(row, width - column - GAP)
      local lines = beside(row.label, row.subject.deprecated and "Deprecated" or kindStyle, text, column, width)
      return JS.map(lines, function(pieces) return { pieces = pieces, row = row } end)
    end

    -- The page's blocks, with no line wider than `width`. A renderer adds titles and indents.
    function M.layOut(page, width)
      local function withoutRows(lines)
        return JS.map(lines, function(pieces) return { pieces = pieces } end)
      end
      local blocks = {}
      if page.description and page.description ~= "" then
        blocks[#blocks + 1] = { lines = withoutRows(styled(Display.wrap(page.description, width))) }
      end
      if page.rangeAndBang then
        blocks[#blocks + 1] = { lines = withoutRows(styled(Display.wrap(page.rangeAndBang, width), "Note")) }
      end
      blocks[#blocks + 1] = {
        title = "Usage",
        lines = withoutRows(hang(styled(Display.fill(page.usage, width - GAP), "Usage"))),
      }

      -- All sections share one column width, so that their text lines up.
      local labels = JS.flatMap(page.sections, function(section)
        return JS.map(section.rows, function(row) return row.label end)
      end)
      local column = columnFor(labels, width)
      for _, value in ipairs(page.sections) do
        local rows = value.rows
        blocks[#blocks + 1] = {
          title = value.title,
          lines = JS.flatMap(rows, function(row) return rowLines(row, column, width) end),
        }
      end

      local examples = JS.flatMap(
        page.examples,
        function(it) return hang(styled(Display.wrap(it, width - GAP), "Example")) end
      )
      if #examples > 0 then blocks[#blocks + 1] = { title = "Examples", lines = withoutRows(examples) } end
      return blocks
    end

    local INDENT = "  "

    function M.windowPageOf(helpSource)
      local scope, context = helpSource.scope, helpSource.context
      local page = PageFacts.fullPageOf(scope, context)
      -- The usual text says that `--help` exits, which is not true of a window.
      for _, row in ipairs(JS.flatMap(page.sections, function(it) return it.rows end)) do
        if row.subject == Scope.HELP_OPTION then row.help = "Show this help." end
      end

      local function lines(width)
        local result = {}
        for _, value in ipairs(M.layOut(page, width - #INDENT)) do
          local title, body = value.title, value.lines
          if #result > 0 then result[#result + 1] = { pieces = {} } end
          if title then result[#result + 1] = { pieces = { { text = title .. ":", style = "Heading" } } } end
          for _, value in ipairs(body) do
            local pieces, row = value.pieces, value.row
            local enter = row and row.enter
            result[#result + 1] = {
              pieces = not title and pieces or { { text = INDENT }, JS.unpack(pieces) },
              open = enter and function()
                return M.windowPageOf({
                  scope = enter(),
                  context = Labels.newHelpContext("help_message", context.partial),
                })
              end,
            }
          end
        end
        return result
      end
      return { title = Display.printable(table.concat(page.path, " ")), lines = lines }
    end
  end
end

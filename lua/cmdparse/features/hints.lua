-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Cmdline, FindCommand = import("_completer", "nvim/cmdline", "nvim/find-command")
  local Strings = import("_core", "util/strings")
  local Model = import("_definition", "definition/model")
  local LiveCommands, Painting = import("_editor", "nvim/live-commands", "nvim/painting")
  local JS = import("_helpers", "lualib")
  local Labels, Usage, Advice = import("_messages", "help/labels", "help/usage", "messages/advice")
  local ProblemWording, Alternatives = import("_messages", "messages/problem-wording", "suggestions/alternatives")
  local Display = import("_messages", "util/display")
  local MatchLine, Matches, Meaning = import("_parser", "parser/match-line", "parser/matches", "parser/meaning")
  local Positionals, Scope, Values = import("_parser", "parser/positionals", "parser/scope", "parser/values")
  local Validate = import("_parser", "validator/validate")
  local Subcommands = import("_subcommands", "parser/subcommands")
  local DryRun = import("_syntax", "validator/dry-run")
  local HintForLine = import("features.hints", "features/hints/hint-for-line")
  local HintWindow = import("features.hints", "features/hints/hint-window")
  local Registry, Host = import("init", "nvim/registry", "util/host")

  -- src/cmdparse/features/hints/hint-follower.ts
  modules["features/hints/hint-follower"] = function(M)
    -- Keeps the hint in step with the command line, from entering the line to leaving it.

    local hintAt, place, watchMenus, noteListing, update, stop, refresh, CUT_AT_QUOTE, WATCH_MS, keyListener, active
    function hintAt(line, cursor)
      -- A word that the cursor is in counts whole, so that `--sp▮lit` is known for what it is.
      local front = string.sub(line, 1, cursor) .. Strings.capture(line, "^[^ \t]*", cursor + 1)

      local command, invocation = FindCommand.commandAt(line, front)

      if not command or not LiveCommands.wantsHints(command) then return nil end
      -- A backslash would keep the quote.
      local isCut = command.attributes.bar == true
        and Strings.hasPattern(string.sub(front, invocation["end"]), '[^\\]"')

      if isCut then return HintForLine.warningHint(CUT_AT_QUOTE) end

      return command.grammar().hint(
        Cmdline.withAnswerCache(invocation),
        FindCommand.argumentsOf(invocation, front),
        FindCommand.argumentsOf(invocation, line)
      )
    end
    function place(follower)
      if not follower.hint then return HintWindow.hideHint() end

      local around = HintWindow.lookAround()

      if vim.deep_equal(around, follower.around) then return false end

      follower.around = around

      local placed = HintWindow.placeHint(follower.hint, around)

      if not placed then return (HintWindow.hideHint()) end
      return (HintWindow.showHint(placed))
    end
    function watchMenus(follower)
      local mayChange = follower.hint ~= nil or Cmdline.cmdline.isWaiting

      if not mayChange or follower.isWatching then return end

      follower.isWatching = true

      vim.defer_fn(function()
        follower.isWatching = false

        if active == follower then refresh() end
      end, WATCH_MS)
    end
    function noteListing(follower)
      local hasScrolled = vim.fn.state("s") ~= ""
      -- With no rows of its own, the command line scrolls the screen as it opens.
      if not follower.hasWrapped then follower.hasWrapped = HintWindow.isLineWrapped() or vim.o.cmdheight == 0 end

      follower.isBelowListing = hasScrolled and (follower.isBelowListing == true or not follower.hasWrapped)
    end
    function update(follower)
      -- Keys from a macro, a mapping or a script come faster than anyone could read a hint.
      local isTyped = vim.fn.reg_executing() == "" and vim.fn.state("m") == ""

      if not isTyped or Cmdline.cmdline.isWaiting or vim.fn.getcmdtype() ~= ":" then return end

      noteListing(follower)

      if follower.isBelowListing then
        Cmdline.quietly("hint", HintWindow.hideHint)

        follower.state = nil

        return
      end

      local line, cursor = vim.fn.getcmdline(), vim.fn.getcmdpos() - 1

      local state = tostring(cursor) .. " " .. line

      if state ~= follower.state then
        local value = { state, nil }
        follower.state = value[1]
        follower.around = value[2]

        follower.hint = Cmdline.quietly("hint", function() return hintAt(line, cursor) end)
      end

      if Cmdline.quietly("hint", function() return place(follower) end) then
        -- Neovim 0.12 places a new window in one drawing, and fills it in the next.
        follower.owedDraws = 2

        vim.cmd("redraw")
      end
    end
    function stop()
      if active then vim.api.nvim_del_augroup_by_id(active.group) end

      active = nil

      vim.on_key(nil, keyListener)

      Cmdline.quietly("hint", HintWindow.hideHint)

      Cmdline.forgetLine()
    end
    function refresh()
      local follower = active
      -- Some ways out of the command line send no event.
      if not follower or vim.fn.getcmdtype() == "" then return stop() end

      update(follower)

      watchMenus(follower)
    end

    local HISTORY_KEYS = JS.map(
      { "<Up>", "<Down>", "<S-Up>", "<S-Down>", "<PageUp>", "<PageDown>", "<C-P>", "<C-N>" },
      function(name) return vim.keycode(name) end
    )
    CUT_AT_QUOTE = 'Neovim ends this command at ". Quote with \' instead, or type \\".'
    WATCH_MS = 40
    keyListener = vim.api.nvim_create_namespace(Registry.ownName("hints"))

    local function isMenuOpen()
      return vim.fn.wildmenumode() ~= 0 or vim.fn.pumvisible() ~= 0
    end

    local function listsMatches(key)
      return key == vim.keycode("<C-D>") or key == "\t" and Strings.contains(vim.o.wildmode, "list")
    end

    -- Neovim ignores `:redraw` under a preview, but draws both after an empty register is inserted.
    -- That key would close a menu or end a walk through the history, so there it waits. It is fed only
    -- in `SafeState`, when no mapping or plugin is waiting for a key.
    local function drawUnderPreview(follower)
      if vim.fn.getcmdtype() ~= ":" or follower.isBelowListing then return end

      if follower.owedDraws == 0 or isMenuOpen() or follower.isInHistory then return end

      follower.owedDraws = Cmdline.cmdline.hasPreview and follower.owedDraws - 1 or 0

      if Cmdline.cmdline.hasPreview then vim.api.nvim_feedkeys(vim.keycode("<C-R><C-R>_"), "in", false) end
    end

    local function updateWhenIdle()
      vim.schedule(refresh)
    end

    function M.followCmdline()
      stop()
      -- The line may have text already, from a mapping or from before the plugin was loaded.
      updateWhenIdle()

      local group = vim.api.nvim_create_augroup(Registry.ownName("hints.line"), { clear = true })

      local isBelowListing = vim.fn.state("s") ~= "" and vim.o.cmdheight > 0

      local follower = { group = group, owedDraws = 0, isBelowListing = isBelowListing }

      active = follower

      Cmdline.cmdline.hasPreview = false

      vim.api.nvim_create_autocmd("CmdlineLeave", { group = group, pattern = ":", callback = stop })

      vim.api.nvim_create_autocmd(
        "CmdlineChanged",
        { group = group, pattern = ":", callback = function() return update(follower) end }
      )

      vim.api.nvim_create_autocmd(
        "SafeState",
        { group = group, callback = function() return drawUnderPreview(follower) end }
      )

      vim.api.nvim_create_autocmd("VimResized", { group = group, callback = updateWhenIdle })
      -- Neovim 0.10 has no event for the cursor or the menu.
      vim.on_key(function(key)
        if listsMatches(key) then follower.isBelowListing = true end

        follower.isInHistory = JS.includes(HISTORY_KEYS, key)

        if follower.isInHistory and not isMenuOpen() then
          -- If that line has a preview, its hint may come too late to be drawn; the old one must not stay.
          Cmdline.quietly("hint", HintWindow.hideHint)

          follower.state = nil
        end

        updateWhenIdle()
      end, keyListener)
    end
  end

  -- src/cmdparse/features/hints/hint-for-line.ts
  modules["features/hints/hint-for-line"] = function(M)
    -- What to show above the command line: a line's problem, or else the usage with the current part marked.

    local MAX_TEXT_LINES = 3

    -- A list of choices that is hardly longer than its name is worth its cells.
    local MIN_SAVING = 4

    local function textLines(text, width, style)
      local lines = Display.wrap(Display.clip((string.gsub(text, "\n", " ")), (width + 1) * MAX_TEXT_LINES), width)

      return JS.map(JS.slice(lines, 0, MAX_TEXT_LINES), function(line, index)
        local isCut = index == MAX_TEXT_LINES - 1 and #lines > MAX_TEXT_LINES

        return { { text = isCut and Display.clip(line .. " " .. Display.ELLIPSIS, width) or line, style = style } }
      end)
    end

    -- Puts names in the place of lists of choices until the usage fits: the longest first, the current one last.
    local function withShorterLists(parts, briefParts, current, width)
      local texts = JS.map(parts, function(part) return Display.printable(part.text) end)

      local savings = JS.filter(
        JS.map(briefParts, function(part, index)
          local text = Display.printable(part.text)

          return { index = index, text = text, cells = Host.host.width(texts[index + 1] or "") - Host.host.width(text) }
        end),
        function(fields)
          local cells = fields.cells
          return cells >= MIN_SAVING
        end
      )

      local function rank(fields2)
        local index, cells = fields2.index, fields2.cells
        return index == current and 0 or cells
      end

      table.sort(savings, function(one, other) return rank(one) > rank(other) end)

      for _, value in ipairs(savings) do
        local index, text = value.index, value.text

        if Host.host.width(table.concat(texts, " ")) > width then texts[index + 1] = text end
      end

      return texts
    end

    -- One line of the usage. If it is too long, the parts farthest from the current one give way.
    local function usagePieces(texts, current, width)
      local function cellsOf(index) return Host.host.width(texts[index + 1]) + 1 end

      local anchor = math.max(current, 0)

      local first, last = anchor, anchor

      local total = -1

      for index = 0, #texts - 1 do
        total = total + cellsOf(index)
      end

      -- Each side that is cut ends in a space and an ellipsis.
      local limit = total <= width and width or width - 4

      local room = limit - cellsOf(anchor) + 1

      while first > 0 and cellsOf(first - 1) <= room do
        first = first - 1
        room = room - cellsOf(first)
      end

      while last < #texts - 1 and cellsOf(last + 1) <= room do
        last = last + 1
        room = room - cellsOf(last)
      end

      local pieces = first > 0 and { { text = Display.ELLIPSIS .. " ", style = "HintUsage" } } or {}

      for index = first, last do
        if index > first then pieces[#pieces + 1] = { text = " " } end

        local style = index == current and "HintCurrent" or "HintUsage"

        pieces[#pieces + 1] = { text = Display.clip(texts[index + 1], limit), style = style }
      end

      if last < #texts - 1 then pieces[#pieces + 1] = { text = " " .. Display.ELLIPSIS, style = "HintUsage" } end

      return pieces
    end

    function M.warningHint(text)
      return function(width) return textLines(text, width, "HintError") end
    end

    function M.problemHint(problem, partial, matches)
      local context = Alternatives.messageContextFor(problem, partial, matches)

      return M.warningHint(ProblemWording.sentencesOf(problem, context, Advice.adviceFor(problem, context)))
    end

    -- With no current part, or no help for it, the parser's own help is shown.
    function M.usageHint(scope, partial, current, help)
      if help == nil then help = current and current.help end

      local context = Labels.newHelpContext("help_message", partial)

      local parts = Usage.typableUsageParts(scope, context)

      local briefParts = Usage.typableUsageParts(scope, JS.assign({}, context, { isBrief = true }))

      local index = JS.findIndex(parts, function(part) return current ~= nil and part.subject == current end)

      local text = help or scope.definition.help or ""

      return function(width)
        return JS.concat(
          { usagePieces(withShorterLists(parts, briefParts, index, width), index, width) },
          text == "" and {} or textLines(text, width, "HintHelp")
        )
      end
    end

    -- The only option that an unfinished word can still become.
    local function optionBegunBy(word, matches)
      local scope, optionsEnd = matches.scope, matches.optionsEnd

      if word.text == "" or (word.quoting or optionsEnd) then return nil end

      local begun = JS.filter(Scope.optionsIn(scope), function(option)
        return Model.isAdvertised(option)
          and JS.some(Labels.namesIn(scope, option), function(name) return Strings.startsWith(name, word.text) end)
      end)

      if #begun == 1 then return begun[1] end
      return nil
    end

    local function subcommandHint(partial, word)
      local scope = partial.scope

      local selectors =
        Subcommands.selectorsIn({ partial = JS.assign({}, partial, { word = word }), purpose = "auto_completing" })

      local all = JS.filter(
        Subcommands.selectorsStartingWith(scope, selectors, word.text),
        function(it) return Model.isAdvertised(it.subcommand) end
      )

      for _, group in ipairs(scope.definition.groups) do
        local begun = JS.filter(all, function(selector)
          local subcommand = selector.subcommand
          return JS.includes(group.members, subcommand)
        end)

        local isSettled = #begun == 1 and word.text ~= ""

        if #begun > 0 then
          local scope2 = scope
          local partial2 = partial
          local isSettled2
          if isSettled then
            local item = begun[1]
            isSettled2 = item and item.help
          end
          return M.usageHint(scope2, partial2, group, isSettled2)
        end
      end

      return nil
    end

    -- The parameter that would take a word as its value.
    local function parameterFor(matches, meaning)
      if meaning.kind == "value" then return meaning.option.parameter end

      if meaning.kind == "remainder" then return meaning.parameter end

      if meaning.kind == "positional_word" then return (Positionals.shareWords(matches, 1)) end
      return nil
    end

    -- A finished word is wrong only if no words that may follow would give it another meaning.
    local function findProblem(matches)
      if matches.helpScope then return nil end

      local function problemWith(coming)
        return Validate.validate(JS.assign({}, matches, { tokens = Positionals.tokensSupposing(matches, coming) })).problem
      end

      local problem = problemWith(0)

      if not problem then return nil end

      for coming = 1, Positionals.horizonOf(matches) do
        if not problemWith(coming) then return nil end
      end

      return problem
    end

    -- The words from the cursor on may put the earlier ones right, as `--help` does in `--nope --help`.
    local function isAccepted(root, text)
      local dryRun = DryRun.dryRunLine(root, { text = text })

      return dryRun.helpScope ~= nil or not Validate.validate(dryRun).problem
    end

    function M.hintFor(root, before, whole)
      local matches, word = MatchLine.matchToCursor(root, before, "parsing", Values.partialValues)

      local scope = matches.scope

      local problem = findProblem(matches)

      local tokens = Positionals.tokensSupposing(matches, 0)
      -- With the positionals' words in place, a function is not asked again for the words after its own.
      local partial = JS.assign({}, Values.partialParse(matches), { tokens = tokens })

      if problem and not isAccepted(root, whole) then return M.problemHint(problem, partial, matches) end

      local function hintAt(parameter) return M.usageHint(scope, partial, parameter) end

      if matches.remainder then return hintAt(matches.remainder.parameter) end
      -- The word is not finished, so no function is asked about it.
      local meaning = Meaning.meaningOf(matches, word)

      local result = Meaning.namedIn(meaning)
      local option = result and result.parameter or optionBegunBy(word, matches)

      if option then return hintAt(option) end

      local hasConsumer = meaning.kind == "value" or meaning.kind == "positional_word"

      local mayBeSubcommand = Matches.mayEnterSubcommand(matches) and (word.text ~= "" or not hasConsumer)

      local mayBeSubcommand2
      if mayBeSubcommand then mayBeSubcommand2 = subcommandHint(partial, word) end
      return mayBeSubcommand2 or hintAt(parameterFor(matches, meaning))
    end
  end

  -- src/cmdparse/features/hints/hint-window.ts
  modules["features/hints/hint-window"] = function(M)
    -- The window that holds a hint, and room for it: next to the command line, and clear of every menu.

    -- Above ordinary floats, and below the menus of Neovim (100 and up) and of completion plugins.
    local LAYER = 90

    local current

    local function isHintWindow(window)
      return window == (current and current.window)
    end

    -- Returns whether there was a window to close.
    function M.hideHint()
      if not current then return false end

      if vim.api.nvim_win_is_valid(current.window) then vim.api.nvim_win_close(current.window, true) end

      current = nil

      return true
    end

    -- Returns whether anything changed.
    function M.showHint(placedHint)
      local lines, row, column = placedHint.lines, placedHint.row, placedHint.column
      local width = placedHint.width

      local place = { relative = "editor", row = row, col = column, width = width, height = #lines }

      if not current or not vim.api.nvim_win_is_valid(current.window) then
        local buffer = Painting.scratchBuffer()

        local look = { style = "minimal", border = "none", focusable = false, noautocmd = true, zindex = LAYER }

        current = { buffer = buffer, window = vim.api.nvim_open_win(buffer, false, JS.assign({}, place, look)) }
      end

      local content = { place, lines }

      if vim.deep_equal(content, current.content) then return false end

      current.content = content

      vim.api.nvim_win_set_config(current.window, place)

      Painting.paint(current.buffer, lines)

      return true
    end

    -- An ordinary float is at 50. What is put above that is a menu or the like.
    local ORDINARY_LAYER = 50

    local MIN_WIDTH = 20

    local function floatBox(window)
      local result = vim.api.nvim_win_get_config(window)
      local relative, hide, zindex = result.relative, result.hide, result.zindex
      if zindex == nil then zindex = 0 end
      local border, width, height = result.border, result.width, result.height

      if relative == "" or hide or zindex <= ORDINARY_LAYER or isHintWindow(window) then return nil end

      local top, left = JS.unpack(vim.api.nvim_win_get_position(window))
      -- A side with no character takes no room.
      local function side(index)
        local edge
        if type(border) == "table" then
          edge = border[index + 1]
        else
          edge = ""
        end

        return (type(edge) == "table" and edge[1] or (edge or "")) == "" and 0 or 1
      end

      return {
        top = top,
        left = left,
        bottom = top + height + side(1) + side(5),
        right = left + width + side(3) + side(7),
      }
    end

    local function nativeMenu(cmdline)
      local result = vim.fn.pum_getpos()
      local row, col = result.row, result.col
      if col == nil then col = 0 end
      local height = result.height
      if height == nil then height = 0 end
      local width = result.width
      if width == nil then width = 0 end
      -- Its size leaves out its margin, its scroll bar and its border.
      local hasBorder = vim.fn.exists("&pumborder") == 1 and not JS.includes({ "", "none" }, vim.o.pumborder)

      local border = hasBorder and 2 or 0

      if row then
        return { top = row, bottom = row + height + border, left = col - 2, right = col + width + 2 + border }
      end

      if vim.fn.wildmenumode() == 0 then return nil end
      return (JS.assign({}, cmdline, { top = cmdline.top - 1 }))
    end

    local function rowsOfLine()
      return math.floor((vim.api.nvim_strwidth(vim.fn.getcmdline()) + 1) / vim.o.columns) + 1
    end

    -- A line that outgrows its place pushes the screen up, and has a separator above it.
    function M.isLineWrapped()
      return rowsOfLine() > math.max(vim.o.cmdheight, 1)
    end

    -- Where a plugin draws the command line. noice.nvim leaves its last place behind when it is disabled.
    local function movedCmdline()
      local loaded = _G.package.loaded

      local noice = loaded["noice.config"]

      if noice and noice.is_running and noice.is_running() ~= true then return nil end
      return vim.g.ui_cmdline_pos
    end

    local function cmdlineBox(menus)
      local columns, cmdheight, lines = vim.o.columns, vim.o.cmdheight, vim.o.lines

      local moved = movedCmdline()

      if moved then
        local top, left = moved[1] - 1, moved[2]

        local frame = JS.find(
          menus,
          function(it) return it.top <= top and top < it.bottom and it.left <= left + 1 and left < it.right end
        )

        return {
          top = top,
          bottom = top + 1,
          left = math.min(frame and frame.left or left, math.max(columns - MIN_WIDTH, 0)),
          right = frame and frame.right or columns,
        }
      end

      local rows = M.isLineWrapped() and rowsOfLine() + 1 or math.max(cmdheight, 1)

      return { top = lines - rows, bottom = lines, left = 0, right = columns }
    end

    function M.lookAround()
      local menus = {}

      for _, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
        local box = floatBox(window)

        if box then menus[#menus + 1] = box end
      end

      local cmdline = cmdlineBox(menus)

      local native = nativeMenu(cmdline)

      return { cmdline = cmdline, menus = not native and menus or JS.concat(menus, { native }), rows = vim.o.lines }
    end

    local function overlap(one, other)
      return one.top < other.bottom and other.top < one.bottom and one.left < other.right and other.left < one.right
    end

    -- The nearest free rows above the command line, or else below it, between two columns.
    local function fit(surroundings, hint, left, right)
      local cmdline, menus, rows = surroundings.cmdline, surroundings.menus, surroundings.rows

      if right - left < math.min(MIN_WIDTH, cmdline.right - cmdline.left) then return nil end

      local lines = hint(right - left)

      local function isFree(top)
        return not JS.some(
          menus,
          function(it) return overlap(it, { top = top, bottom = top + #lines, left = left, right = right }) end
        )
      end

      local function at(row) return { lines = lines, row = row, column = left, width = right - left } end

      for top = cmdline.top - #lines, 0, -1 do
        if isFree(top) then return at(top) end
      end

      for top = cmdline.bottom, rows - #lines do
        if isFree(top) then return at(top) end
      end

      return nil
    end

    -- With no room above the menus, the hint goes beside them.
    function M.placeHint(hint, around)
      local left, right = around.cmdline.left, around.cmdline.right

      local whole = fit(around, hint, left, right)

      if whole then return whole end

      local first, last = right, left

      for _, menu in ipairs(around.menus) do
        first, last = math.min(first, menu.left), math.max(last, menu.right)
      end

      if first - left > right - last then return (fit(around, hint, left, first)) end
      return (fit(around, hint, last, right))
    end
  end
end

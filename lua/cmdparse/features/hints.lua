-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Candidates, CompleteLine = import("_completer", "candidates/candidates", "completer/complete-line")
  local Cmdline, FindCommand = import("_completer", "nvim/cmdline", "find-command")
  local Choices, Strings = import("_core", "candidates/choices", "util/strings")
  local Model, Types = import("_definition", "definition/model", "types")
  local LiveCommands, Painting = import("_editor", "nvim/live-commands", "painting")
  local JS = import("_helpers", "lualib")
  local HelpPage, Labels, Usage, Advice = import("_messages", "help/help-page", "labels", "usage", "messages/advice")
  local ProblemWording, Alternatives = import("_messages", "messages/problem-wording", "suggestions/alternatives")
  local Display = import("_messages", "util/display")
  local MatchLine, Matches, Meaning = import("_parser", "parser/match-line", "matches", "meaning")
  local Positionals, Scope, Tokens, Values = import("_parser", "parser/positionals", "scope", "tokens", "values")
  local Validate = import("_parser", "validator/validate")
  local Subcommands = import("_subcommands", "parser/subcommands")
  local DryRun = import("_syntax", "validator/dry-run")
  local TabChanges, TypedTab = import("features.fixes", "features/fixes/tab-changes", "typed-tab")
  local HintText, HintWindow = import("features.hints", "features/hints/hint-text", "hint-window")
  local UsageLine = import("features.hints", "features/hints/usage-line")
  local Registry, Features, Host = import("init", "nvim/registry", "util/features", "host")

  -- src/cmdparse/features/hints/hint-follower.ts
  modules["features/hints/hint-follower"] = function(M)
    -- Updates the hint after each change of the command line or the cursor, until the user leaves the line.

    local hintAt, place, watchMenus, noteListing, update, stop
    local refresh, CUT_AT_QUOTE, WATCH_MS, keyListener, active
    function hintAt(line, cursor)
      -- The whole word at the cursor counts, so that `--sp▮lit` gets the hint for `--split`.
      local front = line:sub(1, cursor) .. Strings.capture(line, "^[^ \t]*", cursor + 1)
      local command, invocation = FindCommand.commandAt(line, front)
      if not command or not LiveCommands.wantsHints(command) then return nil end
      -- With `bar`, Neovim ends the command at `"`, but not at `\"`.
      local isCut = command.attributes.bar == true and Strings.hasPattern(front:sub(invocation["end"]), '[^\\]"')
      if isCut then return HintText.warningHint(CUT_AT_QUOTE) end
      -- A grammar is the command's parser or tree. For a factory, this calls the factory.
      return command.grammar().hint(
        Cmdline.withAnswerCache(invocation),
        FindCommand.argumentsOf(invocation, front),
        FindCommand.argumentsOf(invocation, line),
        cursor == #line
      )
    end
    function place(follower)
      if not follower.hint then return HintWindow.hideHint() end
      local around = HintWindow.lookAround()
      if vim.deep_equal(around, follower.surroundings) then return false end
      follower.surroundings = around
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
      -- "s" means that messages have scrolled the screen.
      local hasScrolled = vim.fn.state("s") ~= ""
      if not follower.scrollsByItself then
        follower.scrollsByItself = HintWindow.isLineWrapped() or vim.o.cmdheight == 0
      end
      follower.isBelowListing = hasScrolled and (follower.isBelowListing == true or not follower.scrollsByItself)
    end
    function update(follower)
      -- Keys from a macro, a mapping or a script come faster than anyone could read a hint.
      local isTyped = vim.fn.reg_executing() == "" and vim.fn.state("m") == ""
      if not isTyped or Cmdline.cmdline.isWaiting or vim.fn.getcmdtype() ~= ":" then return end

      noteListing(follower)
      if follower.isBelowListing then
        Cmdline.quietly("hint", HintWindow.hideHint)
        follower.lastLine = nil
        return
      end

      local line, cursor = vim.fn.getcmdline(), vim.fn.getcmdpos() - 1
      local current = tostring(cursor) .. " " .. line
      if current ~= follower.lastLine then
        local value = { current, nil }
        follower.lastLine = value[1]
        follower.surroundings = value[2]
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

    local function isMenuOpen() return vim.fn.wildmenumode() ~= 0 or vim.fn.pumvisible() ~= 0 end

    local function listsMatches(key)
      return key == vim.keycode("<C-D>") or key == "\t" and Strings.contains(vim.o.wildmode, "list")
    end

    -- While a preview is shown, Neovim ignores `:redraw`. So this feeds keys that insert an empty
    -- register, after which Neovim draws the preview and the hint. Those keys would close a menu, or
    -- disturb <Up> and <Down>, so they wait. They are fed only in `SafeState`, when no mapping or plugin
    -- is waiting for a key.
    local function drawUnderPreview(follower)
      if vim.fn.getcmdtype() ~= ":" or follower.isBelowListing then return end
      if follower.owedDraws == 0 or isMenuOpen() or follower.isInHistory then return end
      follower.owedDraws = Cmdline.cmdline.hasPreview and follower.owedDraws - 1 or 0
      if Cmdline.cmdline.hasPreview then vim.api.nvim_feedkeys(vim.keycode("<C-R><C-R>_"), "in", false) end
    end

    local function updateWhenIdle() vim.schedule(refresh) end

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
      -- Neovim 0.10 has no event for a moved cursor or an opened menu, so any key triggers an update.
      -- This listener changes no key, and is removed when the command line closes.
      vim.on_key(function(key)
        if listsMatches(key) then follower.isBelowListing = true end
        follower.isInHistory = JS.includes(HISTORY_KEYS, key)
        if follower.isInHistory and not isMenuOpen() then
          -- If the recalled line has a preview, its hint may be drawn late. The old hint must not stay.
          Cmdline.quietly("hint", HintWindow.hideHint)
          follower.lastLine = nil
        end
        updateWhenIdle()
      end, keyListener)
    end
  end

  -- src/cmdparse/features/hints/hint-for-line.ts
  modules["features/hints/hint-for-line"] = function(M)
    -- Decides what the hint for a line is about: a mistake in a finished word, or else the parameter at
    -- the cursor. If <Tab> would fix the line, the hint also shows the result.

    -- The only option that an unfinished word can still become: `--depth` for `--dep`.
    local function optionBegunBy(word, matches)
      local scope = matches.scope
      if word.text == "" or (word.quoting or matches.optionsEnd) then return nil end
      local begun = JS.filter(Scope.optionsIn(scope), function(option)
        return Model.isAdvertised(option)
          and JS.some(Labels.namesIn(scope, option), function(name) return Strings.startsWith(name, word.text) end)
      end)
      if #begun == 1 then return begun[1] end
      return nil
    end

    -- If only one subcommand starts with the word, the hint has that subcommand's help.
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
          return HintText.usageHint(scope, partial, group, isSettled and (begun[1] or {}).help or nil)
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

    -- The problem in the finished words, unless more words could solve it. With `[COUNT] NAME`, the `3`
    -- in `3 ` may be a wrong NAME now, but is a valid COUNT after one more word.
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

    -- The words after the cursor may solve a problem before it, as `--help` does in `--nope --help`.
    local function isAccepted(root, text)
      local dryRun = DryRun.dryRunLine(root, { text = text })
      return dryRun.helpScope ~= nil or not Validate.validate(dryRun).problem
    end

    local function hintAtCursor(root, before, whole)
      local matches, word = MatchLine.matchToCursor(root, before, "parsing", Values.partialValues)
      local scope = matches.scope
      local problem = findProblem(matches)
      local tokens = Positionals.tokensSupposing(matches, 0)
      -- With these tokens, a `choices` function gets the same data as before, so its answer is reused.
      local partial = JS.assign({}, Values.partialParse(matches), { tokens = tokens })
      if problem and not isAccepted(root, whole) then return HintText.problemHint(problem, partial, matches) end

      local function hintAt(parameter) return HintText.usageHint(scope, partial, parameter) end
      if matches.remainder then return hintAt(matches.remainder.parameter) end
      -- The word is not finished, so no `choices` function is called to decide its meaning.
      local meaning = Meaning.meaningOf(matches, word)
      local option = (Meaning.namedIn(meaning) or {}).parameter or optionBegunBy(word, matches)
      if option then return hintAt(option) end

      local hasConsumer = meaning.kind == "value" or meaning.kind == "positional_word"
      local mayBeSubcommand = Matches.mayEnterSubcommand(matches) and (word.text ~= "" or not hasConsumer)
      return mayBeSubcommand and subcommandHint(partial, word) or hintAt(parameterFor(matches, meaning))
    end

    -- The arguments after a <Tab> at their end, if that would fix them.
    local function fixedByTab(root, text)
      if not Features.hasFeature("fixes") then return nil end
      -- A `choices` function may be slow, so it is not called again for each letter of the last word.
      local fixed, another =
        JS.unpack((TabChanges.tabChanges(JS.assign({}, root, { reusesHelpLists = true }), text, "") or {}).texts or {})
      -- `sta` is on its way to `status`, and needs no fix.
      if not fixed or another or Strings.startsWith(fixed, text) then return nil end
      -- <Tab> prefers any ordinary candidate. With `unanswered`, no slow list is started.
      local request = { before = text, after = "", matchOptions = Cmdline.userMatchOptions(), unanswered = {} }
      local candidates = CompleteLine.complete(root, request)
      return Candidates.hasNothingNew(candidates) and #request.unanswered == 0 and fixed or nil
    end

    -- `before` is the start of the arguments `whole`, up to the end of the word at the cursor.
    function M.hintFor(root, before, whole, isAtEnd)
      local hint = hintAtCursor(root, before, whole)
      local fixed = isAtEnd and fixedByTab(root, whole) or nil
      if not fixed then return hint end
      local text = (TypedTab.isTabNative() and "<Tab> changes this to" or "Try") .. ": " .. fixed
      return function(width) return JS.concat(hint(width), HintText.textLines(text, width, "HintUsage", 2)) end
    end
  end

  -- src/cmdparse/features/hints/hint-text.ts
  modules["features/hints/hint-text"] = function(M)
    -- Writes the lines of a hint: the usage with a description of the current parameter, or an error.
    --
    --   Git log [REV] [--max-count MAX_COUNT] [--help]
    --   --max-count, -n: Limit the number of commits. (an integer; default: 20)

    local MAX_TEXT_LINES = 3

    -- Wraps a text into at most `most` lines. If the text is longer, the last line ends in an ellipsis.
    function M.textLines(text, width, style, most)
      if most == nil then most = MAX_TEXT_LINES end
      if text == "" then return {} end
      local lines = Display.wrap(Display.clip((text:gsub("\n", " ")), (width + 1) * most), width)
      return JS.map(JS.slice(lines, 0, most), function(line, index)
        local isCut = index == most - 1 and #lines > most
        return { { text = isCut and Display.clip(line .. " " .. Display.ELLIPSIS, width) or line, style = style } }
      end)
    end

    function M.warningHint(text)
      return function(width) return M.textLines(text, width, "HintError") end
    end

    function M.problemHint(problem, partial, matches)
      local context = Alternatives.messageContextFor(problem, partial, matches)
      return M.warningHint(ProblemWording.sentencesOf(problem, context, Advice.adviceFor(problem, context)))
    end

    -- The indexes of the parts that the line must have, and does not have yet.
    local function lackingParts(parts, partialParse)
      local tokens = partialParse.tokens
      local given = {}
      for _, token in ipairs(tokens) do
        if Tokens.hasParameter(token) then given[token.parameter] = true end
      end
      local function isLacking(subject)
        if subject.kind == nil then return subject.required end
        local group = subject.exclusiveGroup
        if group and group.required then return not JS.some(group.members, function(it) return given[it] ~= nil end) end
        return subject.required and given[subject] == nil
      end
      return JS.flatMap(parts, function(usagePart, index)
        local subject = usagePart.subject
        return subject and isLacking(subject) and { index } or {}
      end)
    end

    -- `(an integer; default: 20)`, in one line. Choices are left out if `label`, from the usage, has them.
    local function factsOf(parameter, context, label, width)
      local choices = Labels.choicesOf(parameter, context)
      local value = HelpPage.defaultOf(parameter)
      local facts = not value and {} or { "default: " .. value }
      local noun = Types.valueTypeOf(parameter).noun
      if #choices == 0 then
        if noun and parameter.maxValues > 0 then JS.unshift(facts, noun) end
      elseif not JS.every(choices, function(it) return Strings.contains(label, Choices.choiceText(it)) end) then
        local room = width - Host.host.width("(; " .. table.concat(facts, "") .. ")")
        JS.unshift(facts, Display.clip("choices: " .. HelpPage.listed(choices), math.max(room, width / 2)))
      end
      return #facts == 0 and "" or Display.printable("(" .. table.concat(facts, "; ") .. ")")
    end

    -- The names, help and facts of a parameter. The usage shows one name, so a lone name is left out.
    local function describeParameter(scope, parameter, facts, width)
      local names = parameter.kind == "option" and not Model.isNameless(parameter) and Labels.namesIn(scope, parameter)
        or {}
      local about = table.concat(
        JS.filter(
          { #names > 1 and table.concat(names, ", ") or "", parameter.help or "" },
          function(it) return it ~= "" end
        ),
        ": "
      )
      local whole = (about == "" or facts == "") and about .. facts or about .. " " .. facts
      if facts == "" or Host.host.width(whole) <= width then return M.textLines(whole, width, "HintHelp") end
      -- The facts get their own line, so that a long help cannot push them out.
      return JS.concat(
        M.textLines(about, width, "HintHelp", MAX_TEXT_LINES - 1),
        M.textLines(facts, width, "HintHelp", 1)
      )
    end

    -- If there is nothing to say about `current`, the hint has `help`, or else the parser's own help.
    function M.usageHint(scope, partial, current, help)
      if help == nil then help = current and current.help end
      local context = Labels.newHelpContext("help_message", partial)
      local parts = Usage.typableUsageParts(scope, context)
      local briefParts = Usage.typableUsageParts(scope, JS.assign({}, context, { isBrief = true }))
      local found = JS.findIndex(parts, function(part) return current ~= nil and part.subject == current end)
      local index = found >= 0 and found or nil
      local lacking = lackingParts(parts, partial)
      return function(width)
        local texts = UsageLine.withShorterLists(parts, briefParts, index, width)
        local lines = {}
        if current and current.kind ~= nil then
          local label = Display.clip(not index and "" or texts[index + 1], width)
          lines = describeParameter(scope, current, factsOf(current, context, label, width), width)
        end
        if #lines == 0 then lines = M.textLines(help or scope.definition.help or "", width, "HintHelp") end
        return JS.concat({ UsageLine.usageLine(texts, index, lacking, width) }, lines)
      end
    end
  end

  -- src/cmdparse/features/hints/hint-window.ts
  modules["features/hints/hint-window"] = function(M)
    -- Shows a hint in a floating window, and finds a place for that window: next to the command line,
    -- without covering a completion menu.

    -- Above ordinary floats, and below the menus of Neovim (100 and up) and of completion plugins.
    local LAYER = 90

    local current

    local function isHintWindow(window) return window == (current and current.window) end

    -- Returns whether there was a window to close.
    function M.hideHint()
      if not current then return false end
      if vim.api.nvim_win_is_valid(current.window) then vim.api.nvim_win_close(current.window, true) end
      current = nil
      return true
    end

    -- Returns whether anything changed.
    function M.showHint(placedHint)
      local lines = placedHint.lines
      local place = {
        relative = "editor",
        row = placedHint.row,
        col = placedHint.column,
        width = placedHint.width,
        height = #lines,
      }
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

    -- An ordinary floating window has the zindex 50. A window above that is taken to be a menu.
    local ORDINARY_LAYER = 50
    local MIN_WIDTH = 20

    local function floatBox(window)
      local result = vim.api.nvim_win_get_config(window)
      local zindex = result.zindex or 0
      local border, width, height = result.border, result.width, result.height
      if result.relative == "" or result.hide or zindex <= ORDINARY_LAYER or isHintWindow(window) then return nil end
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
      local row = result.row
      local col = result.col or 0
      local height = result.height or 0
      local width = result.width or 0
      -- The size from `pum_getpos()` leaves out the margin, the scroll bar and the border.
      local hasBorder = vim.fn.exists("&pumborder") == 1 and not JS.includes({ "", "none" }, vim.o.pumborder)
      local border = hasBorder and 2 or 0
      if row then
        return { top = row, bottom = row + height + border, left = col - 2, right = col + width + 2 + border }
      end
      if vim.fn.wildmenumode() == 0 then return nil end
      return (JS.assign({}, cmdline, { top = cmdline.top - 1 }))
    end

    local function rowsOfLine() return math.floor((vim.api.nvim_strwidth(vim.fn.getcmdline()) + 1) / vim.o.columns) + 1 end

    -- A line that needs more rows than 'cmdheight' pushes the screen up, and has a separator above it.
    function M.isLineWrapped() return rowsOfLine() > math.max(vim.o.cmdheight, 1) end

    -- Where a plugin draws the command line. noice.nvim leaves its last place behind when it is disabled.
    local function movedCmdline()
      local noice = _G.package.loaded["noice.config"]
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

  -- src/cmdparse/features/hints/usage-line.ts
  modules["features/hints/usage-line"] = function(M)
    -- Fits a usage into the first line of a hint.
    --
    --   Git commit [--amend] [--author AUTHOR] --message MESSAGE [--help]
    --   Git commit [--amend] … --message MESSAGE …                            in a narrower window

    -- A list of choices is replaced by its name only if that saves this many columns.
    local MIN_SAVING = 4

    -- The texts of the parts. Until they fit, `{left,right}` becomes `SIDE`: the longest list first, and
    -- the list at the index `current` last. `briefParts` are the same parts without lists.
    function M.withShorterLists(parts, briefParts, current, width)
      local texts = JS.map(parts, function(part) return Display.printable(part.text) end)
      local savings = JS.filter(
        JS.map(briefParts, function(part, index)
          local text = Display.printable(part.text)
          return {
            index = index,
            text = text,
            columns = Host.host.width(texts[index + 1] or "") - Host.host.width(text),
          }
        end),
        function(fields) return fields.columns >= MIN_SAVING end
      )
      local function rank(fields2) return fields2.index == current and 0 or fields2.columns end
      table.sort(savings, function(one, other) return rank(one) > rank(other) end)
      for _, value in ipairs(savings) do
        local index, text = value.index, value.text
        if Host.host.width(table.concat(texts, " ")) > width then texts[index + 1] = text end
      end
      return texts
    end

    -- The parts that are kept, with one ellipsis for each run of other parts.
    local function piecesOf(texts, kept, current)
      local pieces = {}
      for index = 0, #texts - 1 do
        local isKept = kept[index] ~= nil
        if isKept or index == 0 or kept[index - 1] ~= nil then
          if index > 0 then pieces[#pieces + 1] = { text = " " } end
          local text = isKept and texts[index + 1] or Display.ELLIPSIS
          pieces[#pieces + 1] = { text = text, style = index == current and "HintCurrent" or "HintUsage" }
        end
      end
      return pieces
    end

    -- One line of the usage. If the usage is too long, the line keeps the current part, then the parts
    -- at the indexes `lacking`, and then the neighbours of the current part.
    function M.usageLine(wholeTexts, current, lacking, width)
      local fitsWhole = Host.host.width(table.concat(wholeTexts, " ")) <= width
      -- A single part must leave room for an ellipsis and a space on each side.
      local texts = fitsWhole and wholeTexts or JS.map(wholeTexts, function(it) return Display.clip(it, width - 4) end)
      local anchor = current or 0
      local kept = {}
      kept[anchor] = true
      local function keepIfRoom(index)
        if kept[index] ~= nil then return true end
        kept[index] = true
        if
          fitsWhole
          or Host.host.width(table.concat(JS.map(piecesOf(texts, kept), function(it) return it.text end), ""))
            <= width
        then
          return true
        end
        kept[index] = nil
        return false
      end
      for _, index in ipairs(lacking) do
        keepIfRoom(index)
      end
      for index = anchor - 1, 0, -1 do
        if not keepIfRoom(index) then break end
      end
      for index = anchor + 1, #texts - 1 do
        if not keepIfRoom(index) then break end
      end
      return piecesOf(texts, kept, current)
    end
  end
end

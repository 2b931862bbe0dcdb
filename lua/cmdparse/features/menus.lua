-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Candidates, Cmdline = import("_completer", "candidates/candidates", "nvim/cmdline")
  local FindCommand = import("_completer", "nvim/find-command")
  local Strings = import("_core", "util/strings")
  local Notify = import("_editor", "nvim/notify")
  local JS = import("_helpers", "lualib")
  local Display, WrongCalls = import("_messages", "util/display", "wrong-calls")
  local SlowLists = import("features.slow-lists", "features/slow-lists/slow-lists")

  -- src/cmdparse/features/menus/menu-completion.ts
  modules["features/menus/menu-completion"] = function(M)
    -- The candidates for a raw command line, with descriptions. `get_cmdline_completion` returns them
    -- directly, and blink.cmp and nvim-cmp get them as LSP completion items.
    --
    --   `Foo --li`  ->  { start_column = 5, items = { { word = "--limit=", kind = "option", … } } }

    local function placeAt(line, column, options)
      if column == nil then column = #line end
      if type(line) ~= "string" then
        WrongCalls.checkNoColon(line, "get_cmdline_completion")
        error("cmdparse: get_cmdline_completion needs a line, not a " .. type(line), 0)
      end
      local cursor = column > 0 and math.floor(math.min(column, #line)) or 0
      local front = line:sub(1, cursor)
      local command, invocation = FindCommand.commandAt(front, front)
      if not command or command.attributes.nargs == 0 then return nil end
      return {
        command = command,
        invocation = invocation,
        front = front,
        after = line:sub(cursor + 1),
        leavesKeyword = (options and options.filter) == false,
      }
    end

    -- The text that a plugin matches its keyword against: `lua` for the candidate `--only=lua`.
    local function filterTextOf(candidates, word, typed)
      local front = Candidates.withoutKeyword(typed)
      -- This candidate has been matched already, so return the typed keyword, which always matches.
      local chosen = candidates.chosen
      if chosen and chosen[word] ~= nil and front ~= typed then return typed:sub(#front + 1) end
      return Strings.startsWith(word, front) and word:sub(#front + 1) or word
    end

    local function completeAt(place, cache, unanswered)
      local command, invocation, front = place.command, place.invocation, place.front
      local after, leavesKeyword = place.after, place.leavesKeyword
      local before = FindCommand.argumentsOf(invocation, front)
      local matchOptions = leavesKeyword and { ignoresCase = true, hasSmartCase = false, isFuzzy = false }
        or Cmdline.userMatchOptions()
      local request = {
        before = before,
        after = after,
        matchOptions = matchOptions,
        wantsItems = true,
        leavesKeyword = leavesKeyword,
        unanswered = unanswered,
      }
      local candidates = Cmdline.inTargetWindow(function()
        return Cmdline.quietly(
          "completion",
          function() return command.grammar().complete(Cmdline.withAnswerCache(invocation, cache), request) end
        )
      end) or Candidates.newCandidates(request)

      local typed = before:sub(candidates.word.start)
      local hasBar = command.attributes.bar == true
      local function raw(text) return hasBar and FindCommand.escapeBars(text) or text end
      local items = JS.map(
        JS.filter(candidates.items or {}, function(completionItem)
          local word = completionItem.word
          return not (hasBar and Strings.hasControlCharacter(word))
        end),
        function(completionItem2)
          local word, kind, help = completionItem2.word, completionItem2.kind, completionItem2.help
          return {
            word = raw(word),
            kind = kind,
            help = help,
            filter_text = leavesKeyword and filterTextOf(candidates, word, typed) or nil,
          }
        end
      )
      local keyword_column = leavesKeyword and #Candidates.withoutKeyword(front) + 1 or nil
      return { start_column = #front - #raw(typed) + 1, keyword_column = keyword_column, items = items }
    end

    -- Records that a completion plugin gets this line's candidates from us. The plugin's stock source
    -- also calls our native completer, which must then not wait for slow lists. Returns a function that
    -- removes the record; on an open line, the record stays until the line closes.
    local function markServed(front)
      local line = Cmdline.openLine()
      local request = { front = front }
      if not line then
        Cmdline.cmdline.served[request] = true
      else
        line.isServed = true
      end
      return function()
        Cmdline.cmdline.served[request] = nil
        return true
      end
    end

    -- Calls `done` when every slow list has answered. Returns a function that cancels the request.
    local function completeLater(place, done)
      local release = markServed(place.front)
      -- With no open line, this cache lets the second `completeAt` find the lists' answers.
      local cache = {}
      local unanswered = {}
      local first = completeAt(place, cache, unanswered)

      local isOver = false
      local function finish()
        if isOver or JS.some(unanswered, function(it) return not it.list end) then return end
        isOver = true
        -- The plugin may call its stock source straight after this answer, so release later.
        vim.schedule(release)
        done(#unanswered == 0 and first or completeAt(place, cache, {}))
      end
      local stops = JS.map(unanswered, function(pending)
        return SlowLists.listen(pending, function()
          if Cmdline.cmdline.isWaiting then return (vim.schedule(finish)) end
          return (Notify.whenSafe(finish))
        end)
      end)
      finish()
      return function()
        isOver = true
        release()
        for _, stop in ipairs(stops) do
          stop()
        end
      end
    end

    function M.completeCmdline(line, column, options)
      local place = placeAt(line, column, options)
      return place and completeAt(place)
    end

    function M.completeCmdlineLater(line, column, done, options)
      local place = placeAt(line, column, options)
      if place then return completeLater(place, done) end
      done(nil)
      return function() return nil end
    end

    -- The LSP kinds Value, Keyword and Operator. nvim-cmp sorts by these numbers before `sortText`.
    local KINDS = { value = { 12, "Value" }, subcommand = { 14, "Subcommand" }, option = { 24, "Option" } }

    local function menuItems(menuCursor, completion, adapt)
      local line, row, column = menuCursor.line, menuCursor.row, menuCursor.column
      local start, keyword = completion.start_column, completion.keyword_column
      if keyword == nil then keyword = start end
      local items = completion.items
      local front = line:sub(start, keyword - 1)
      return JS.map(items, function(cmdlineItem, index)
        local word, kind, help = cmdlineItem.word, cmdlineItem.kind, cmdlineItem.help
        local range = { start = { line = row, character = start - 1 }, ["end"] = { line = row, character = column } }
        local item = {
          label = word,
          kind = KINDS[kind][1],
          filterText = cmdlineItem.filter_text or word,
          sortText = string.format("%07d", index),
          labelDetails = help and { description = Display.printable(Strings.capture(help, "[^\n]*")) } or nil,
          textEdit = { newText = word, range = range },
        }
        return adapt(item, KINDS[kind][2], front)
      end)
    end

    local function typedLine()
      return vim.fn.getcmdtype() == "" and vim.api.nvim_get_current_line() or vim.fn.getcmdline()
    end

    -- Answers a plugin's request. `done` gets no items if the command is not ours, or if the line has
    -- changed in the meantime.
    function M.serveMenu(cursor, adapt, done)
      local typed = typedLine()
      local earlier = Cmdline.cmdline.cancelMenu
      local function answer(completion)
        return done((not completion or typedLine() ~= typed) and {} or menuItems(cursor, completion, adapt))
      end
      local cancel = M.completeCmdlineLater(cursor.line, cursor.column, answer, { filter = false })
      -- Cancel the earlier request only now, so that a slow list that both need keeps running.
      if earlier ~= nil then earlier() end
      Cmdline.cmdline.cancelMenu = cancel
      return cancel
    end

    -- Whether the user is typing an Ex command, after `:` or in `q:`.
    function M.isOnExLine()
      local typing = vim.fn.getcmdtype()
      return (typing == "" and Cmdline.isInCmdlineWindow() and vim.fn.getcmdwintype() or typing) == ":"
    end

    -- The characters after which a plugin must ask again, since a new keyword starts there.
    function M.triggerSigns() return Strings.charactersOf(" !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~") end
  end
end

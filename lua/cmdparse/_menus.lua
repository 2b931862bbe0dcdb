-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Offers = import("completion/offers", "_completion")
  local SlowLists = import("definition/slow-lists", "_slow-lists")
  local WrongCalls = import("diagnostics/wrong-calls", "_diagnostics")
  local FitText = import("display/fit-text", "_help")
  local Lualib = import("lualib", "_helpers")
  local CmdlineState = import("nvim/cmdline/cmdline-state", "_completion")
  local FindCommand = import("nvim/cmdline/find-command", "_completion")
  local Notify = import("nvim/notify", "_messages")
  local Strings = import("text/strings", "_core")

  -- src/cmdparse/nvim/completion/menu-completion.ts
  modules["nvim/completion/menu-completion"] = function(M)
    local function placeAt(line, column, options)
      if column == nil then column = #line end
      if type(line) ~= "string" then
        WrongCalls.checkNoColon(line, "get_cmdline_completion")
        error("cmdparse: get_cmdline_completion needs a line, not a " .. type(line), 0)
      end
      local cursor = column > 0 and math.floor(math.min(column, #line)) or 0
      local front = string.sub(line, 1, cursor)
      local command, invocation = FindCommand.commandAt(front, front)
      if command == nil or command.attributes.nargs == 0 then return nil end
      return {
        command = command,
        invocation = invocation,
        front = front,
        after = string.sub(line, cursor + 1),
        leavesKeyword = (options and options.filter) == false,
      }
    end
    --- What a plugin should match the keyword against: the part of a candidate that is yet to be typed.
    local function filterTextOf(offers, word, typed)
      local front = Offers.withoutKeyword(typed)
      local ____opt_2 = offers.chosen
      if (____opt_2 and ____opt_2[word] ~= nil) == true and front ~= typed then return string.sub(typed, #front + 1) end
      return Strings.startsWith(word, front) and string.sub(word, #front + 1) or word
    end
    local function completeAt(place, cache, unanswered)
      local ____place_4 = place
      local command = ____place_4.command
      local invocation = ____place_4.invocation
      local front = ____place_4.front
      local after = ____place_4.after
      local leavesKeyword = ____place_4.leavesKeyword
      local before = FindCommand.argumentsOf(invocation, front)
      local matchOptions = leavesKeyword and { ignoresCase = true, hasSmartCase = false, isFuzzy = false }
        or CmdlineState.userMatchOptions()
      local request = {
        before = before,
        after = after,
        matchOptions = matchOptions,
        wantsItems = true,
        leavesKeyword = leavesKeyword,
        unanswered = unanswered,
      }
      local offers = CmdlineState.inTargetWindow(function()
        return CmdlineState.quietly(
          "completion",
          function() return command.grammar().complete(CmdlineState.withAnswerCache(invocation, cache), request) end
        )
      end) or Offers.newOffers(request)
      local typed = string.sub(before, offers.word.start)
      local hasBar = command.attributes.bar == true
      local function raw(text) return hasBar and FindCommand.escapeBars(text) or text end
      local items = Lualib.arrayMap(
        Lualib.arrayFilter(offers.items or {}, function(_, ____bindingPattern0)
          local word
          word = ____bindingPattern0.word
          return not (hasBar and Strings.hasControlCharacter(word))
        end),
        function(_, ____bindingPattern0)
          local help
          local kind
          local word
          word = ____bindingPattern0.word
          kind = ____bindingPattern0.kind
          help = ____bindingPattern0.help
          return {
            word = raw(word),
            kind = kind,
            help = help,
            filter_text = leavesKeyword and filterTextOf(offers, word, typed) or nil,
          }
        end
      )
      local keyword_column = leavesKeyword and #Offers.withoutKeyword(front) + 1 or nil
      return {
        start_column = #front - #raw(typed) + 1,
        keyword_column = keyword_column,
        items = items,
      }
    end
    --- Answers once every slow list has.
    local function completeLater(place, done)
      local release = CmdlineState.markServed(place.front)
      local cache = {}
      local unanswered = {}
      local first = completeAt(place, cache, unanswered)
      local isOver = false
      local function finish()
        if isOver or Lualib.arraySome(unanswered, function(_, it) return it.list == nil end) then return end
        isOver = true
        vim.schedule(release)
        done(#unanswered == 0 and first or completeAt(place, cache, {}))
      end
      local stops = Lualib.arrayMap(unanswered, function(_, pending)
        return SlowLists.listen(pending, function()
          local ____cmdline_isWaiting_5
          if CmdlineState.cmdline.isWaiting then
            ____cmdline_isWaiting_5 = vim.schedule(finish)
          else
            ____cmdline_isWaiting_5 = Notify.whenSafe(finish)
          end
          return ____cmdline_isWaiting_5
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
      if place ~= nil then return completeLater(place, done) end
      done(nil)
      return function() return nil end
    end
    local KINDS = { value = { 12, "Value" }, subcommand = { 14, "Subcommand" }, option = { 24, "Option" } }
    local function menuItems(____bindingPattern0, completion, adapt)
      local column
      local row
      local line
      line = ____bindingPattern0.line
      row = ____bindingPattern0.row
      column = ____bindingPattern0.column
      local ____completion_6 = completion
      local start = ____completion_6.start_column
      local keyword = ____completion_6.keyword_column
      if keyword == nil then keyword = start end
      local items = ____completion_6.items
      local front = string.sub(line, start, keyword - 1)
      return Lualib.arrayMap(items, function(_, ____bindingPattern0, index)
        local filter_text
        local help
        local kind
        local word
        word = ____bindingPattern0.word
        kind = ____bindingPattern0.kind
        help = ____bindingPattern0.help
        filter_text = ____bindingPattern0.filter_text
        local range = { start = { line = row, character = start - 1 }, ["end"] = { line = row, character = column } }
        local ____word_8 = word
        local ____KINDS_kind__1_9 = KINDS[kind][1]
        local ____temp_10 = filter_text or word
        local ____string_format_result_11 = string.format("%07d", index)
        local ____temp_7
        if help == nil then
          ____temp_7 = nil
        else
          ____temp_7 = { description = FitText.printable(Strings.capture(help, "[^\n]*")) }
        end
        local item = {
          label = ____word_8,
          kind = ____KINDS_kind__1_9,
          filterText = ____temp_10,
          sortText = ____string_format_result_11,
          labelDetails = ____temp_7,
          textEdit = { newText = word, range = range },
        }
        return adapt(item, KINDS[kind][2], front)
      end)
    end
    local function typedLine()
      return vim.fn.getcmdtype() == "" and vim.api.nvim_get_current_line() or vim.fn.getcmdline()
    end
    --- `done` gets no items for another command, or if the line has changed meanwhile.
    function M.serveMenu(cursor, adapt, done)
      local typed = typedLine()
      local earlier = CmdlineState.cmdline.cancelMenu
      local function answer(completion)
        return done((completion == nil or typedLine() ~= typed) and {} or menuItems(cursor, completion, adapt))
      end
      local cancel = M.completeCmdlineLater(cursor.line, cursor.column, answer, { filter = false })
      if earlier ~= nil then earlier() end
      CmdlineState.cmdline.cancelMenu = cancel
      return cancel
    end
    function M.isOnExLine()
      local typing = vim.fn.getcmdtype()
      return (typing == "" and CmdlineState.isInCmdlineWindow() and vim.fn.getcmdwintype() or typing) == ":"
    end
    --- The characters that start a new keyword.
    function M.triggerSigns() return Strings.charactersOf(" !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~") end
  end
end

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local CompleteLine, Cmdline = import("_completer", "completer/complete-line", "nvim/cmdline")
  local CommandLookup, FindCommand = import("_completer", "nvim/command-lookup", "find-command")
  local Choices, Line, Split = import("_core", "candidates/choices", "tokenizer/line", "split")
  local Strings = import("_core", "util/strings")
  local Model, Types, Names = import("_definition", "definition/model", "types", "util/names")
  local Configuration, Notify, PendingKeys = import("_editor", "nvim/configuration", "notify", "pending-keys")
  local JS, Quote = import("_helpers", "lualib", "tokenizer/quote")
  local Labels, Usage, Display = import("_messages", "help/labels", "usage", "util/display")
  local MatchLine, Matches, Scope, Tokens = import("_parser", "parser/match-line", "matches", "scope", "tokens")
  local Values, Validate = import("_parser", "parser/values", "validator/validate")
  local ChoiceLists, Subcommands = import("_subcommands", "parser/choice-lists", "subcommands")
  local DryRun, RangeAndBang = import("_syntax", "validator/dry-run", "range-and-bang")
  local ExpandPath = import("features.paths", "features/paths/expand-path")
  local AnswerDryRun = import("features.questions", "features/questions/answer-dry-run")
  local AnswerPlaces = import("features.questions", "features/questions/answer-places")
  local AnsweredLine = import("features.questions", "features/questions/answered-line")
  local QuestionParts = import("features.questions", "features/questions/question-parts")
  local Host = import("init", "util/host")

  -- src/cmdparse/features/questions/answer-dry-run.ts
  modules["features/questions/answer-dry-run"] = function(M)
    -- Inserts an answer into a line, and checks with a dry run that the answer goes to the parameter
    -- that was asked for, and that the other values stay where they were.
    --
    --   the answer `my day`, for the option `--title`  ->  `--title="my day"`

    -- The value that a token gives its parameter. A file path is expanded first.
    local function meantBy(matches, token)
      local line = matches.line
      local value = token.kind == "subcommand" and token.word.text or DryRun.valueOf(token)
      if not value or not Tokens.hasParameter(token) or not Types.isPath(token.parameter) then return value end
      local position = #token.word.text - #value + 1
      return (ExpandPath.expandPath(value, Line.spellingFrom(line, token.word, position, #value))) or value
    end

    -- Whether `tokens` of a dry run give the same values to the same parameters as `matches` does.
    local function keepsValues(matches, dryRun, tokens)
      if tokens == nil then tokens = dryRun.tokens end
      local function hasValue(it) return it.kind == "subcommand" or DryRun.valueOf(it) ~= nil end
      local function ownerOf(it) return Tokens.hasParameter(it) and it.parameter or nil end
      local before, after =
        JS.filter(matches.tokens, function(it) return hasValue(it) end),
        JS.filter(tokens, function(it) return hasValue(it) end)
      return #before == #after
        and JS.every(before, function(one, index)
          local other = after[index + 1]
          return ownerOf(one) == ownerOf(other) and meantBy(matches, one) == meantBy(dryRun, other)
        end)
    end

    -- The line with `words` inserted at a place. Returns nil unless `isMeant` accepts the tokens of the
    -- new words, and the other words keep their values.
    function M.lineWithWords(matches, fields, words, isMeant)
      local front, back, wordsToCome = fields.front, fields.back, fields.wordsToCome
      if wordsToCome == nil then wordsToCome = matches.line.wordsToCome end
      local line = JS.assign({}, matches.line, { text = front .. words .. back, wordsToCome = wordsToCome })
      local dryRun = DryRun.dryRunLine(matches.scopes[1], line)
      local function isInside(token)
        local word = token.word
        return word.stop > #front and word.start <= #front + #words
      end
      local others = JS.filter(dryRun.tokens, function(it) return not isInside(it) end)
      if not isMeant(JS.filter(dryRun.tokens, function(it) return isInside(it) end)) then return nil end
      return keepsValues(matches, dryRun, others) and line or nil
    end

    -- Whether a token may be part of a verbatim answer, such as `a b --force` for a list. An unknown
    -- word passes here, so that running the line reports it.
    local function isMeantFor(parameter, token)
      if not Tokens.hasParameter(token) then return token.kind == "unknown" and not token.isIgnored end
      return token.parameter == parameter or token.parameter.kind == "option" or token.kind == "pair"
    end

    -- The line with an answer in its gap. Returns nil if no spelling of the answer reaches the
    -- parameter.
    function M.lineWithAnswer(matches, gap, answer)
      local parameter, head = gap.parameter, gap.head
      if gap.isVerbatim then
        return M.lineWithWords(matches, gap, head .. answer, function(tokens)
          return JS.every(tokens, function(it) return isMeantFor(parameter, it) end)
        end)
      end

      local function isMeant(tokens)
        return JS.some(
          tokens,
          function(it) return Tokens.hasParameter(it) and it.parameter == parameter and DryRun.valueOf(it) == answer end
        )
      end
      local spellings = DryRun.spellingsOfValue(matches.line, answer)
      -- Try paths and tables without quotes first. In quotes, `%` would not expand, and `{ a }` would
      -- be a string.
      if Types.isPath(parameter) then
        JS.unshift(spellings, Quote.escapeWithBackslashes(answer, matches.line.dialect))
      end
      if parameter.type == "literal" and Strings.startsWith(answer, "{") then JS.unshift(spellings, answer) end
      for _, spelling in ipairs(spellings) do
        local line = M.lineWithWords(matches, gap, head .. spelling, isMeant)
        if line then return line end
      end
      return nil
    end

    -- Writes one word of a list of words as a user would type it. `token` is the word's last token.
    local function typedWord(matches, word, token, dialect)
      local remainder = matches.remainder
      local isRaw = Matches.isInRawText(matches) and word.stop >= (remainder and remainder.word.start or math.huge)
      if isRaw or token and token.word.isTable then return word.text end

      local value = token and DryRun.valueOf(token) or word.text
      local isEscapedPath = token ~= nil
        and Tokens.hasParameter(token)
        and Types.isPath(token.parameter)
        and Strings.contains(value, "\\")
      -- An empty word needs quotes. So does a path with a backslash, and `a=1,`, whose comma would
      -- otherwise be read as a separator.
      local needsQuotes = word.text == "" or isEscapedPath or Strings.endsWith(value, ",")
      if dialect == "fargs" or not needsQuotes then return Quote.escapeWithBackslashes(word.text, dialect) end
      local head = word.text:sub(1, #word.text - #value)
      return head .. Quote.enclose(token and meantBy(matches, token) or value, "'", "shell")
    end

    -- Writes a list of words as a typed line, which can take an answer and go into the history. Returns
    -- the matches of that line, or nil if a value would change.
    function M.asTyped(matches)
      local root = matches.scopes[1]
      local tokens = JS.filter(matches.tokens, function(it) return not Tokens.isLeafToken(it) end)
      -- Words and tokens are both in the order of the line, so one pass finds each word's last token.
      local count = 0
      local latest
      local words = JS.map(Split.splitWords(matches.line), function(word)
        while true do
          local item = tokens[count + 1]
          if not ((item and item.word.start or math.huge) <= word.stop) then break end
          latest = tokens[count + 1]
          count = count + 1
        end
        local token = latest and latest.word.stop >= word.start and latest or nil
        return typedWord(matches, word, token, Scope.dialectOf(root))
      end)
      -- With a space at the end, backslashes in the last word are read as they are in the other words.
      local dryRun = DryRun.dryRunLine(root, { text = table.concat(words, " ") .. " " })
      return keepsValues(matches, dryRun) and dryRun or nil
    end
  end

  -- src/cmdparse/features/questions/answer-places.ts
  modules["features/questions/answer-places"] = function(M)
    -- Finds the gap for a missing value: the place on the line where the answer goes.
    --
    --   `a` lacks the option `--by`   ->  `a --by=ANSWER`
    --   `a --force` lacks `dest`      ->  `a ANSWER --force`

    -- The fewest words that the positionals after `positional` need.
    local function wordsAfter(scope, positional)
      local positionals = scope.definition.positionals
      local words = 0
      for _, later in ipairs(JS.slice(positionals, JS.indexOf(positionals, positional) + 1)) do
        words = words + Model.minWordsOf(later)
      end
      return words
    end

    -- The gap after byte `stop`. `before` is any text to insert before the value's word, such as `-- `.
    local function gapAfter(matches, stop, scope, parameter, before, head)
      before = before or ""
      head = head or ""
      local line = matches.line
      local result = QuestionParts.placeAfter(line, stop)
      local takesSeveral = parameter.maxValues > 1 and not parameter.choices
      return {
        parameter = parameter,
        scope = scope,
        front = result.front .. before,
        back = result.back,
        head = head,
        isVerbatim = parameter.greedy == true or head == "" and (takesSeveral or parameter.kind == "pairs"),
        wordsToCome = parameter.kind == "positional" and wordsAfter(scope, parameter) or line.wordsToCome,
      }
    end

    -- Directly after the last positional word, since an option at the end might take the answer.
    local function positionalGap(matches, parameter)
      local positionalWords, scope = matches.positionalWords, matches.scope
      local last = (positionalWords[#positionalWords] or {}).word or scope.word
      return gapAfter(matches, last and last.stop or 0, scope, parameter)
    end

    local function remainderGap(matches, scope, parameter)
      local line = matches.line
      -- `--` keeps the answer from being read as options. With `dashes = "keep"`, it would change the
      -- value.
      local dashes = not matches.optionsEnd and parameter.dashes ~= "keep" and "-- " or ""
      local gap = gapAfter(matches, #line.text, scope, parameter, dashes)
      return JS.assign({}, gap, { isVerbatim = not parameter.split or not parameter.choices })
    end

    -- The gap for a required parameter that was not typed. Returns nil for a flag, which has no value.
    function M.gapForParameter(matches, scope, parameter)
      local kind, names, minValues = parameter.kind, parameter.names, parameter.minValues
      local maxValues = parameter.maxValues
      if kind == "positional" then return positionalGap(matches, parameter) end
      if kind == "remainder" then return remainderGap(matches, scope, parameter) end
      if maxValues == 0 then return nil end

      -- A greedy option takes the rest of the line. If it is inherited, it can go after the
      -- subcommands.
      local isLast = parameter.greedy == true and parameter.inherited == true
      local stop = DryRun.endOfPart(matches, isLast and matches.scope or scope)
      if kind == "pairs" then return gapAfter(matches, stop, scope, parameter) end
      local name = JS.unpack(names)
      -- `--size 1 2` needs separate words. A single value is attached instead: `--by=ANSWER`.
      if minValues > 1 or maxValues > 1 and not Names.isKeyName(name) then
        return gapAfter(matches, stop, scope, parameter, name .. " ")
      end
      return gapAfter(matches, stop, scope, parameter, "", Names.isKeyName(name) and name or name .. "=")
    end

    -- The gap for a parameter that was typed with too few values, such as `--by` or `--by=`.
    function M.gapForValue(matches, occurrence)
      local parameter, scope, word = occurrence.parameter, occurrence.scope, occurrence.word
      -- The answer's word replaces `--by=`. That form can hold only one value.
      if Tokens.isNamed(occurrence) and occurrence.value then
        local front = matches.line.text:sub(1, DryRun.startOfWord(matches.line, occurrence) - 1)
        local gap = gapAfter(matches, word.stop, scope, parameter, "", word.text)
        if parameter.minValues > 1 then return nil end
        return (JS.assign({}, gap, { front = front }))
      end
      local own = JS.filter(
        JS.slice(matches.tokens, JS.indexOf(matches.tokens, occurrence)),
        function(it) return Tokens.hasParameter(it) and it.parameter == parameter end
      )
      -- An option's first token is its name, but a positional's first token is already a value.
      local last = own[(occurrence.kind == "positional" and occurrence.valueCount - 1 or occurrence.valueCount) + 1]
        or occurrence
      return gapAfter(matches, last.word.stop, scope, parameter)
    end
  end

  -- src/cmdparse/features/questions/answered-line.ts
  modules["features/questions/answered-line"] = function(M)
    -- Runs a line after its questions have been answered, and adds the line to the command-line
    -- history. A picker may answer much later, so the line must go back to the window and buffer where
    -- it was typed.

    local function textOfRange(buffer, options)
      local name = options.name or ""
      local range = options.range or 0
      local line1 = options.line1 or 1
      local line2 = options.line2 or 0
      -- The 3 in `:3Foo` may be a count instead of a line number.
      if range == 0 or range == 1 and Host.host.takesCount(name) then return nil end
      return vim.api.nvim_buf_get_lines(buffer, math.max(line1 - 1, 0), line2, false)
    end

    function M.currentPlace(options)
      local nvim_get_current_buf, nvim_buf_line_count = vim.api.nvim_get_current_buf, vim.api.nvim_buf_line_count
      return {
        window = vim.api.nvim_get_current_win(),
        buffer = nvim_get_current_buf(),
        lineCount = nvim_buf_line_count(0),
        rangeText = textOfRange(0, options),
      }
    end

    -- Calls `work` in the line's window, or else in its buffer. If the buffer is gone or the range has
    -- changed, returns the reason instead.
    function M.runAtPlace(editorPlace, options, work)
      local window, buffer, lineCount = editorPlace.window, editorPlace.buffer, editorPlace.lineCount
      local rangeText = editorPlace.rangeText
      if not vim.api.nvim_buf_is_loaded(buffer) then return "its buffer was closed" end
      local line2 = options.line2 or 0
      if line2 <= lineCount and line2 > vim.api.nvim_buf_line_count(buffer) then return "its lines are gone" end
      if rangeText and not vim.deep_equal(rangeText, textOfRange(buffer, options)) then
        return "its lines have changed"
      end

      local isShown = vim.api.nvim_win_is_valid(window) and vim.api.nvim_win_get_buf(window) == buffer
      if not isShown then
        vim.api.nvim_buf_call(buffer, work)
      elseif vim.api.nvim_get_current_win() == window then
        work()
      else
        vim.api.nvim_win_call(window, work)
      end
      return nil
    end

    -- The part of a command line before the arguments, such as `vertical 1,5Foo!`.
    local function commandOf(fields)
      local name, mods, range = fields.name, fields.mods, fields.range
      local line1, line2, bang = fields.line1, fields.line2, fields.bang
      local reg = fields.reg
      local addresses = range == 2 and tostring(line1) .. "," .. tostring(line2)
        or (range == 1 and tostring(line2) or "")
      local words = { mods or "", addresses .. tostring(name) .. (bang and "!" or ""), reg or "" }
      return table.concat(JS.filter(words, function(it) return it ~= "" end), " ")
    end

    -- Keeps Neovim from reading the first argument as a register or a count, by putting a register or a
    -- count before it. For a command with `-count`, `5 a` becomes `0 5 a`.
    local function guardedArguments(fields, info)
      local args, reg = fields.args, fields.reg
      if reg == nil then reg = "" end
      local count = fields.count
      if count == nil then count = 0 end
      -- Neovim skips white space, and then takes at most one register and one count.
      local text = Strings.capture(args, "^[ \t]*(.*)")
      if info.hasRegister and reg == "" and Strings.hasPattern(text, '^[%w"*+_.%%#:/-]') then
        local isCount = info.hasCount and Strings.hasPattern(text, "^%d")
        if not isCount then text = '" ' .. text end
      end
      if info.hasCount and Strings.hasPattern(text, "^%d") then text = tostring(math.max(count, 0)) .. " " .. text end
      return info.hasBar and FindCommand.escapeBars(text) or text
    end

    function M.addToHistory(options)
      local info = CommandLookup.commandInfo(options.name)
      if info then vim.fn.histadd(":", commandOf(options) .. " " .. guardedArguments(options, info)) end
    end
  end

  -- src/cmdparse/features/questions/ask-user.ts
  modules["features/questions/ask-user"] = function(M)
    -- Asks the user for what a line lacks, through `vim.ui.select` or `vim.ui.input`. The line then
    -- runs again with the answer in it, which may lead to another question.
    --
    --   `:Theme`, and the answer "dark"  ->  runs `:Theme dark`

    -- The help texts in a menu are aligned, but not further to the right than this.
    local MAX_WORD_COLUMN = 30

    local function select(prompt, choices, reply)
      local helpOf = {}
      local column = 0
      for _, value in ipairs(choices) do
        local word = value.word
        helpOf[word] = value.help
        column = math.max(column, math.min(Host.host.width(Display.printable(word)), MAX_WORD_COLUMN))
      end
      local function format_item(word)
        local label, help = Display.printable(word), helpOf[word]
        return not help and label
          or label
            .. string.rep(" ", column - Host.host.width(label))
            .. "  "
            .. Display.printable(help)
      end
      vim.ui.select(
        JS.map(choices, function(it) return it.word end),
        { prompt = prompt, format_item = format_item, kind = "cmdparse" },
        reply
      )
    end

    -- `input()` takes its completer by name. A temporary module gives it a name without a global.
    local function input(question, reply)
      local completer = {
        complete = function(typed)
          return Cmdline.quietly("completion", function() return question.complete(typed) end) or {}
        end,
      }
      local name = "cmdparse_question_" .. Strings.capture(tostring(completer), "%w+$")
      local modules = _G.package.loaded
      modules[name] = completer
      vim.ui.input(
        { prompt = question.prompt, completion = "customlist,v:lua.require'" .. name .. "'.complete" },
        function(answer)
          modules[name] = nil
          reply(answer)
        end
      )
    end

    -- Calls `onAnswer` at most once, and not at all if the user cancels.
    local function showQuestion(question, onAnswer)
      local function handOn(answer)
        return Notify.whenSafe(function()
          -- Neovim's own prompts stay on the screen, and the next message would continue their last
          -- line.
          vim.cmd("redraw")
          -- An empty answer cancels, unless the user has picked an empty choice.
          local isEmpty = answer == ""
          if isEmpty then
            local choices2 = question.choices
            isEmpty = not (choices2 and JS.some(question.choices, function(it) return it.word == "" end))
          end
          if type(answer) == "string" and not isEmpty then onAnswer(answer) end
        end)
      end
      -- Neovim's own prompts reply before they return, and a plugin's picker replies later. An early
      -- reply waits until after the pcall, so that an error in the callback keeps its traceback.
      local firstReply
      local hasReturned = false
      local function reply(answer)
        if firstReply then return end
        firstReply = { answer = answer }
        if hasReturned then handOn(answer) end
      end

      local prompt, choices = question.prompt, question.choices
      local succeeded, error_ = pcall(function()
        if not choices then return (input(question, reply)) end
        return (select(prompt, choices, reply))
      end)
      hasReturned = true
      -- Neovim's own menu raises on <C-c>.
      if not succeeded and not Strings.hasPattern(tostring(error_), "[Ii]nterrupt") then error(error_, 0) end
      if not succeeded or firstReply then handOn(firstReply and firstReply.answer) end
    end

    local function isInSourcedScript()
      -- With 'verbose' set, `expand()` raises if the stack is empty.
      local hasStack, frames = pcall(vim.fn.expand, "<stack>", true)
      -- "called at" names the script that defined a mapping. That script is not being sourced now.
      local stack = string.gsub(hasStack and frames or "", " called at .-:%d+", "")
      return Strings.hasPattern(stack, "[/\\]") or Strings.contains(stack, ":source")
    end

    -- Whether a user is there to answer, and the settings allow it. `isWanted` is the parser's `ask`.
    local function mayAsk(isWanted)
      if vim.in_fast_event() or #vim.api.nvim_list_uis() == 0 then return false end
      local setting = Configuration.readSettings()("cmdparse.ask")
      if setting == "never" or setting == "auto" and not isWanted then return false end
      -- The check may drop a macro's pending keys. That is harmless, since rejecting the line drops
      -- them too.
      return not isInSourcedScript() and not PendingKeys.areKeysScripted(true)
    end

    -- Returns nil if there is nothing to ask, or asking is not allowed.
    local function exchangeFor(lineMessage, listener)
      local questionSource = lineMessage.questionSource
      if not questionSource or not mayAsk(questionSource.isWanted) then return nil end
      local question = questionSource.question()
      return question
        and {
          questionSource = questionSource,
          question = question,
          place = AnsweredLine.currentPlace(questionSource.options),
          listener = listener,
          wrongAnswers = {},
        }
    end

    -- Repeats the question. Returns nil for a wrong answer that was given before, which ends the
    -- questions.
    local function retryFor(exchange, answer, cause)
      if JS.includes(exchange.wrongAnswers, answer) or not mayAsk(true) then return nil end
      return JS.assign({}, exchange, { wrongAnswers = JS.concat(exchange.wrongAnswers, { answer }), cause = cause })
    end

    -- The first line of a message, if the message marks a part of the answer.
    local function causeInAnswer(answeredLine, lineMessage)
      local answer = answeredLine.range
      local result = lineMessage.describe({})
      local message, range = result.message, result.range
      local isInAnswer = range.end_column >= answer.start_column and range.start_column <= answer.end_column
      return isInAnswer and result.kind ~= "author_error" and Strings.capture(message, "[^\n]*") or nil
    end

    -- Runs the line with an answer. If that fails, returns the next question or reports the problem.
    local function runAnswer(exchange, answer)
      local questionSource, question, place = exchange.questionSource, exchange.question, exchange.place
      local listener, name = exchange.listener, questionSource.options.name
      local next

      local function runLine(line)
        local options = JS.assign({}, questionSource.options, { args = line.args, fargs = line.fargs })
        local isAccepted = false
        line.run(options, {
          notify = function(message, level, command) return Host.host.notify(message, level, command) end,
          showHelp = function(view) return Host.host.showHelp(view) end,
          accept = function()
            isAccepted = true
            if listener.accept ~= nil then listener.accept() end
            AnsweredLine.addToHistory(options)
          end,
          showMessage = function(lineMessage)
            -- A problem that the callback reports leads to no question, since the command has already
            -- run.
            if isAccepted then return listener.report(lineMessage) end
            next = exchangeFor(lineMessage, listener)
            local cause = not next and causeInAnswer(line, lineMessage) or nil
            if cause then next = retryFor(exchange, answer, cause) end
            if next then return end
            if line.isTypable then AnsweredLine.addToHistory(options) end
            listener.report(lineMessage)
          end,
        })
      end

      local obstacle = AnsweredLine.runAtPlace(place, questionSource.options, function()
        local line = question.lineWith(answer)
        if not line then return end
        if line.cause == nil then return runLine(line) end
        next = retryFor(exchange, answer, line.cause)
        if not next then Host.host.notify(line.cause, "error", name) end
      end)
      if obstacle then Host.host.notify(":" .. name .. " did not run: " .. obstacle .. ".", "warn", name) end
      return next
    end

    local function ask(exchange)
      local question, cause = exchange.question, exchange.cause
      local prompt = not cause and question.prompt or cause .. " " .. question.prompt
      showQuestion(JS.assign({}, question, { prompt = prompt }), function(answer)
        -- Ask only after `runAnswer` has restored the current window, or a picker would lose the focus.
        local next = runAnswer(exchange, answer)
        if next then ask(next) end
      end)
    end

    -- Asks for what a line lacks. If there is nothing to ask, or nobody to answer, reports the problem.
    function M.askIfPossible(lineMessage, listener)
      local exchange = exchangeFor(lineMessage, listener)
      if not exchange then return listener.report(lineMessage) end
      local smods = exchange.questionSource.options.smods
      -- Under `:silent`, Neovim's own prompts would not be seen.
      if (smods and smods.silent) == true then
        vim.schedule(function() return ask(exchange) end)
      else
        ask(exchange)
      end
    end
  end

  -- src/cmdparse/features/questions/parser-question.ts
  modules["features/questions/parser-question"] = function(M)
    -- Makes the question for a line that lacks a subcommand or a required value. A question has a
    -- prompt, perhaps some choices, and a function that puts an answer into the line. ask-user.ts shows
    -- it.
    --
    --   `:Theme`  ->  the prompt "Theme shade: ", with the choices "dark" and "light"

    -- An answer for a dry run. If even this word cannot reach the parameter, no question is asked.
    local SAMPLE = "cmdparse"

    -- Completes an answer as if it were typed in its gap. Each result replaces the whole answer.
    local function completeAnswer(matches, gap, text)
      local parameter, front, head = gap.parameter, gap.front, gap.head
      local isVerbatim, dialect = gap.isVerbatim, matches.line.dialect
      local before = front .. head .. (isVerbatim and text or Quote.escapeWithBackslashes(text, dialect))
      local request = { before = before, after = "", wantsItems = true, onlyFor = parameter }
      local result = CompleteLine.complete(matches.scopes[1], request)
      local word = result.word
      local items = result.items or {}
      if result.lacksList then return {} end
      return JS.map(
        JS.filter(items, function(completionItem)
          local kind = completionItem.kind
          return kind == "value" or isVerbatim and kind == "option"
        end),
        function(item)
          return isVerbatim
              and string.sub(before:sub(1, word.start - 1) .. item.word, #(front .. head) + 1)
            or string.sub((Split.wordFrom({ text = item.word, dialect = dialect }, 1) or {}).text or "", #head + 1)
        end
      )
    end

    -- The choices for a gap, or nil if the answer is free text.
    local function choicesAt(matches, gap)
      local parameter, front, head = gap.parameter, gap.front, gap.head
      local wordsToCome = gap.wordsToCome
      if wordsToCome == nil then wordsToCome = 0 end
      local words = Types.wordsOfType(parameter)
      local source = parameter.choices or (#words > 0 and words or nil)
      if not source or parameter.kind == "pairs" and head == "" then return nil end
      local before = MatchLine.matchToCursor(matches.scopes[1], front, "auto_completing", Values.partialValues)
      local coming = wordsToCome + (parameter.kind == "positional" and 1 or 0)
      return (
        ChoiceLists.listChoices(source, parameter, "auto_completing", Values.partialParse(before, nil, coming), "")
      )
    end

    -- Asks for a parameter's value. Returns nil if no answer could reach the parameter.
    local function valueQuestion(matches, gap, run)
      if not gap then return nil end
      local parameter, scope, head = gap.parameter, gap.scope, gap.head
      local isVerbatim = gap.isVerbatim
      local choices = choicesAt(matches, gap)
      -- The choice `a,b` is one item, even if the parameter has `separator = ","`.
      local function lineWith(answer)
        return AnswerDryRun.lineWithAnswer(matches, gap, not choices and answer or Types.asOneItem(parameter, answer))
      end
      local samples = choices or { parameter.kind == "pairs" and isVerbatim and SAMPLE .. "=1" or SAMPLE }
      if not JS.some(samples, function(it) return lineWith(Choices.choiceText(it)) ~= nil end) then return nil end

      -- For the pair `width=`, the prompt names the key, and not the PAIRS parameter.
      local name = parameter.kind == "pairs" and head ~= "" and head or parameter.names[1]
      return {
        prompt = QuestionParts.promptFor(Usage.pathWords(scope), name, parameter.help),
        choices = choices and QuestionParts.described(choices),
        complete = function(text) return completeAnswer(matches, gap, text) end,
        lineWith = function(answer)
          if isVerbatim and not Strings.hasPattern(answer, "%S") then return nil end
          local line = lineWith(answer)
          return not line and QuestionParts.wrongAnswer(answer, name) or QuestionParts.answeredLine(line, gap, run)
        end,
      }
    end

    -- Asks the user to pick a subcommand or an option by its name.
    local function nameQuestion(matches, scope, names, kind, run)
      local place = QuestionParts.placeAfter(matches.line, DryRun.endOfPart(matches, scope))
      local function isMeant(tokens) return #tokens == 1 and (tokens[1] or {}).kind == kind end
      local function lineWith(answer)
        local word = Quote.escapeWithBackslashes(answer, matches.line.dialect)
        -- If `--by` would take the next word as its value, try `--by=`. The next question asks for the
        -- value.
        local other = kind == "option" and word .. "=" or Quote.quoteOrEscape(answer, matches.line.dialect)
        return AnswerDryRun.lineWithWords(matches, place, word, isMeant)
          or AnswerDryRun.lineWithWords(matches, place, other, isMeant)
      end
      if
        not JS.some(names, function(fields)
          local word = fields.word
          return lineWith(word) ~= nil
        end)
      then
        return nil
      end
      return {
        prompt = QuestionParts.promptFor(Usage.pathWords(scope)),
        choices = names,
        complete = function() return {} end,
        lineWith = function(answer)
          local line = lineWith(answer)
          return not line
              and QuestionParts.wrongAnswer(answer, table.concat(Usage.pathWords(scope), " "))
            or QuestionParts.answeredLine(line, place, run)
        end,
      }
    end

    local function subcommandQuestion(matches, run)
      local scope = matches.scope
      local choices = JS.filter(Subcommands.selectorsIn(Values.listsAtCursor(matches)), function(selector)
        local subcommand, word = selector.subcommand, selector.word
        return Model.isAdvertised(subcommand) and RangeAndBang.suits(Scope.newScope(subcommand, word, scope))
      end)
      table.sort(choices, function(one, other) return one.word < other.word end)
      return nameQuestion(matches, scope, choices, "subcommand", run)
    end

    -- Asks which of `options` to give. An option with `bare = "only"` is listed by its bare words.
    local function optionQuestion(matches, scope, options, run)
      local context = Labels.newHelpContext("auto_completing", Values.partialParse(matches))
      local names = JS.flatMap(
        JS.filter(options, function(it) return it.kind == "option" and Model.isAdvertised(it) end),
        function(it)
          return JS.map(
            Model.isNameless(it) and Labels.wordsOf(it, context) or { it.names[1] },
            function(word) return { word = word, help = it.help } end
          )
        end
      )
      return nameQuestion(matches, scope, names, "option", run)
    end

    -- Returns nil if no answer can solve the problem. `run` gets the line with the answer in it.
    function M.questionFor(matches, problem, run)
      if matches.isLost then return nil end
      -- An answer is inserted into text, so a list of words is first written as text.
      if matches.line.isJoined then
        local typed = AnswerDryRun.asTyped(matches)
        return typed
          and M.questionFor(
            typed,
            Validate.validate(typed).problem or JS.assign({}, problem, { scope = typed.scope }),
            run
          )
      end
      if problem.kind == "missing_subcommand" then
        return subcommandQuestion(matches, run)
      elseif problem.kind == "missing_parameter" then
        if Model.isNameless(problem.parameter) then
          return optionQuestion(matches, problem.scope, { problem.parameter }, run)
        end
        return valueQuestion(matches, AnswerPlaces.gapForParameter(matches, problem.scope, problem.parameter), run)
      elseif problem.kind == "missing_value" then
        return valueQuestion(matches, AnswerPlaces.gapForValue(matches, problem.token), run)
      elseif problem.kind == "missing_member" then
        return optionQuestion(matches, problem.scope, problem.members, run)
      else
        return nil
      end
    end
  end

  -- src/cmdparse/features/questions/question-parts.ts
  modules["features/questions/question-parts"] = function(M)
    -- What the questions for parsers and for command trees share: the prompt, the place for an answer
    -- on the line, and the line that results.

    local ANSWER_WIDTH = 30

    -- A prompt such as "Note add title (Which note): ". `path` is the command and its subcommands.
    function M.promptFor(path, name, help)
      local subject = table.concat(not name and path or JS.concat(path, { name }), " ")
      local meaning = (string.gsub(help or "", "%.$", ""))
      return Display.printable(meaning == "" and subject .. ": " or subject .. " (" .. meaning .. "): ")
    end

    function M.described(choices)
      return JS.map(
        choices,
        function(choice) return { word = Choices.choiceText(choice), help = Choices.choiceHelp(choice) } end
      )
    end

    -- The words up to byte `stop`, followed by a space.
    local function frontAt(whole, stop)
      local line = whole.text
      local last = table.remove(Split.splitWords(JS.assign({}, whole, { text = line:sub(1, stop) })))
      if not last then return "" end
      -- In a line that ends in `a\`, the backslash would escape the new space, so it is doubled.
      local typed = line:sub(1, last.stop)
      local run = last.stop == #line and whole.dialect ~= "shell" and Strings.backslashesAtEnd(typed) or 0
      return typed .. string.rep("\\", whole.dialect == "fargs" and run % 2 or run) .. " "
    end

    -- The place for a new word after byte `stop`. In `a b`, byte 1 gives "a " and " b".
    function M.placeAfter(line, stop)
      local back = Strings.capture(line.text, "^%s*(.*)", stop + 1)
      return { front = frontAt(line, stop), back = back == "" and "" or " " .. back }
    end

    function M.answeredLine(line, place, run)
      local front, back = place.front, place.back
      return {
        args = line.text,
        fargs = JS.map(Split.splitWords(line), function(it) return it.text end),
        range = { start_column = #front + 1, end_column = #line.text - #back },
        isTypable = (line.wordsToCome or 0) == 0,
        run = function(options, output)
          run(line, options, output)
          return nil
        end,
      }
    end

    function M.wrongAnswer(answer, name)
      return {
        cause = '"'
          .. Display.clip(answer, ANSWER_WIDTH)
          .. '" cannot be given to '
          .. Display.printable(name)
          .. " here.",
      }
    end
  end
end

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local CompleteLine, Cmdline = import("_completer", "completer/complete-line", "nvim/cmdline")
  local CommandLookup, FindCommand = import("_completer", "nvim/command-lookup", "nvim/find-command")
  local Choices, Line, Split = import("_core", "candidates/choices", "tokenizer/line", "tokenizer/split")
  local Strings = import("_core", "util/strings")
  local Model, Types, Names = import("_definition", "definition/model", "definition/types", "util/names")
  local Configuration, Notify = import("_editor", "nvim/configuration", "nvim/notify")
  local PendingKeys = import("_editor", "nvim/pending-keys")
  local JS, Quote = import("_helpers", "lualib", "tokenizer/quote")
  local Labels, Usage, Display = import("_messages", "help/labels", "help/usage", "util/display")
  local MatchLine, Matches, Scope = import("_parser", "parser/match-line", "parser/matches", "parser/scope")
  local Tokens, Values, Validate = import("_parser", "parser/tokens", "parser/values", "validator/validate")
  local ChoiceLists, Subcommands = import("_subcommands", "parser/choice-lists", "parser/subcommands")
  local DryRun, RangeAndBang = import("_syntax", "validator/dry-run", "validator/range-and-bang")
  local ExpandPath = import("features.paths", "features/paths/expand-path")
  local AnswerDryRun = import("features.questions", "features/questions/answer-dry-run")
  local AnswerPlaces = import("features.questions", "features/questions/answer-places")
  local AnsweredLine = import("features.questions", "features/questions/answered-line")
  local QuestionParts = import("features.questions", "features/questions/question-parts")
  local Host = import("init", "util/host")

  -- src/cmdparse/features/questions/answer-dry-run.ts
  modules["features/questions/answer-dry-run"] = function(M)
    -- Puts an answer into a line, and asks the reader whether each value then goes where it is meant to.

    -- What a token gives its parameter. A path counts as what it expands to.
    local function meantBy(matches, token)
      local line = matches.line

      local value = token.kind == "subcommand" and token.word.text or DryRun.valueOf(token)

      if not value or not Tokens.hasParameter(token) or not Types.isPath(token.parameter) then return value end

      local position = #token.word.text - #value + 1

      return (ExpandPath.expandPath(value, Line.spellingFrom(line, token.word, position, #value))) or value
    end

    -- Whether some tokens of a trial give the same values to the same parameters as all of a reading's.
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

    -- Tries some words at a place. `isMeant` judges their tokens; those of the rest must stay as they were.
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

      local holds = isMeant(JS.filter(dryRun.tokens, function(it) return isInside(it) end))
        and keepsValues(matches, dryRun, others)

      return holds and line or nil
    end

    -- An answer for a list may have options in it. A word that nothing takes is refused when the line runs.
    local function isMeantFor(parameter, token)
      if not Tokens.hasParameter(token) then return token.kind == "unknown" and not token.isIgnored end

      return token.parameter == parameter or token.parameter.kind == "option" or token.kind == "pair"
    end

    -- The line with an answer in its gap, unless no way to write the answer gives it to the gap's parameter.
    function M.lineWithAnswer(matches, gap, answer)
      local parameter, head = gap.parameter, gap.head

      if gap.isOpen then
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
      -- In quotes, `%` and `$HOME` would not expand, and a table would be a string.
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

    -- Writes one word of a list as it would be typed. `token` is the last that stands in it.
    local function typedWord(matches, word, token, dialect)
      local remainder = matches.remainder

      local isRaw = Matches.isInRawText(matches) and word.stop >= (remainder and remainder.word.start or math.huge)

      if isRaw or token and token.word.isTable then return word.text end

      local value = token and DryRun.valueOf(token) or word.text

      local isEscapedPath = token ~= nil
        and Tokens.hasParameter(token)
        and Types.isPath(token.parameter)
        and Strings.contains(value, "\\")
      -- A comma at the end of a pair could be read as a separator.
      if dialect == "fargs" or word.text ~= "" and not isEscapedPath and not Strings.endsWith(value, ",") then
        return Quote.escapeWithBackslashes(word.text, dialect)
      end

      local head = string.sub(word.text, 1, #word.text - #value)

      return head .. Quote.enclose(token and meantBy(matches, token) or value, "'", "shell")
    end

    -- A list of words as text that gives the same values, so that answers and the history can have it.
    function M.asTyped(matches)
      local root = matches.scopes[1]

      local tokens = JS.filter(matches.tokens, function(it) return not Tokens.isLeafToken(it) end)

      local index = -1

      local words = JS.map(Split.splitWords(matches.line), function(word)
        while true do
          local item = tokens[index + 1 + 1]
          if not ((item and item.word.start or math.huge) <= word.stop) then break end

          index = index + 1
        end

        local token
        local item2 = tokens[index + 1]
        if (item2 and item2.word.stop or 0) >= word.start then
          token = tokens[index + 1]
        else
          token = nil
        end

        return typedWord(matches, word, token, Scope.dialectOf(root))
      end)
      -- The space ends a last run of backslashes, as it does any other.
      local dryRun = DryRun.dryRunLine(root, { text = table.concat(words, " ") .. " " })

      return keepsValues(matches, dryRun) and dryRun or nil
    end
  end

  -- src/cmdparse/features/questions/answer-places.ts
  modules["features/questions/answer-places"] = function(M)
    -- Where on a line the thing that it lacks belongs.

    -- The fewest words that the positionals after one need.
    local function wordsAfter(scope, positional)
      local positionals = scope.definition.positionals

      local words = 0

      for _, later in ipairs(JS.slice(positionals, JS.indexOf(positionals, positional) + 1)) do
        words = words + Model.minWordsOf(later)
      end

      return words
    end

    -- `before` is what must be written between the line's front and the value's word.
    local function gapAfter(matches, stop, scope, parameter, before, head)
      if before == nil then before = "" end
      if head == nil then head = "" end

      local line = matches.line

      local result = QuestionParts.placeAfter(line, stop)
      local front, back = result.front, result.back

      local takesSeveral = parameter.maxValues > 1 and not parameter.choices

      return {
        parameter = parameter,
        scope = scope,
        front = front .. before,
        back = back,
        head = head,
        isOpen = parameter.greedy == true or head == "" and (takesSeveral or parameter.kind == "pairs"),
        wordsToCome = parameter.kind == "positional" and wordsAfter(scope, parameter) or line.wordsToCome,
      }
    end

    -- Straight after the other plain words, since an option at the end might take the word.
    local function positionalGap(matches, parameter)
      local positionalWords, scope = matches.positionalWords, matches.scope

      local item = positionalWords[#positionalWords]
      local last = item and item.word or scope.word

      return gapAfter(matches, last and last.stop or 0, scope, parameter)
    end

    local function remainderGap(matches, scope, parameter)
      local line, optionsEnd = matches.line, matches.optionsEnd
      -- A `--` that is kept would change the value.
      local dashes = not optionsEnd and parameter.dashes ~= "keep" and "-- " or ""

      local gap = gapAfter(matches, #line.text, scope, parameter, dashes)

      return JS.assign({}, gap, { isOpen = not parameter.split or not parameter.choices })
    end

    function M.gapForParameter(matches, scope, parameter)
      local kind, names, minValues = parameter.kind, parameter.names, parameter.minValues
      local maxValues = parameter.maxValues

      if kind == "positional" then return positionalGap(matches, parameter) end

      if kind == "remainder" then return remainderGap(matches, scope, parameter) end

      if maxValues == 0 then return nil end

      -- A greedy option must come last, which it can if the last subcommand inherits it.
      local isLast = parameter.greedy == true and parameter.inherited == true

      local stop = DryRun.endOfPart(matches, isLast and matches.scope or scope)

      if kind == "pairs" then return gapAfter(matches, stop, scope, parameter) end

      local name = JS.unpack(names)

      if minValues > 1 or maxValues > 1 and not Names.isKeyName(name) then
        return gapAfter(matches, stop, scope, parameter, name .. " ")
      end

      return gapAfter(matches, stop, scope, parameter, "", Names.isKeyName(name) and name or name .. "=")
    end

    function M.gapForValue(matches, occurrence)
      local parameter, scope, word = occurrence.parameter, occurrence.scope, occurrence.word

      if Tokens.isNamed(occurrence) and occurrence.value then
        local front = string.sub(matches.line.text, 1, DryRun.startOfWord(matches.line, occurrence) - 1)

        local gap = gapAfter(matches, word.stop, scope, parameter, "", word.text)

        if parameter.minValues > 1 then return nil end
        return (JS.assign({}, gap, { front = front }))
      end

      local own = JS.filter(
        JS.slice(matches.tokens, JS.indexOf(matches.tokens, occurrence)),
        function(it) return Tokens.hasParameter(it) and it.parameter == parameter end
      )
      -- A positional's first token is a value too.
      local last = own[(occurrence.kind == "positional" and occurrence.valueCount - 1 or occurrence.valueCount) + 1]
        or occurrence

      return gapAfter(matches, last.word.stop, scope, parameter)
    end
  end

  -- src/cmdparse/features/questions/answered-line.ts
  modules["features/questions/answered-line"] = function(M)
    -- A line that questions have finished: it runs where it was typed, and goes into the history.

    local function textOfRange(buffer, options)
      local name = options.name
      if name == nil then name = "" end
      local range = options.range
      if range == nil then range = 0 end
      local line1 = options.line1
      if line1 == nil then line1 = 1 end
      local line2 = options.line2
      if line2 == nil then line2 = 0 end
      -- The 3 of `:3Foo` may be a count.
      if range == 0 or range == 1 and Host.host.takesCount(name) then return nil end

      return vim.api.nvim_buf_get_lines(buffer, math.max(line1 - 1, 0), line2, false)
    end

    function M.currentPlace(options)
      local nvim_get_current_win, nvim_get_current_buf, nvim_buf_line_count =
        vim.api.nvim_get_current_win, vim.api.nvim_get_current_buf, vim.api.nvim_buf_line_count

      return {
        window = nvim_get_current_win(),
        buffer = nvim_get_current_buf(),
        lineCount = nvim_buf_line_count(0),
        rangeText = textOfRange(0, options),
      }
    end

    -- Returns why the work could not be done, if it could not.
    function M.runAtPlace(editorPlace, options, work)
      local window, buffer, lineCount = editorPlace.window, editorPlace.buffer, editorPlace.lineCount
      local rangeText = editorPlace.rangeText

      if not vim.api.nvim_buf_is_loaded(buffer) then return "its buffer was closed" end

      local line2 = options.line2
      if line2 == nil then line2 = 0 end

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

    -- What stands before the arguments on a line that would give the same options.
    local function commandOf(fields)
      local name, mods, range = fields.name, fields.mods, fields.range
      local line1, line2, bang = fields.line1, fields.line2, fields.bang
      local reg = fields.reg

      local addresses = range == 2 and tostring(line1) .. "," .. tostring(line2)
        or (range == 1 and tostring(line2) or "")

      local words = { mods or "", addresses .. tostring(name) .. (bang and "!" or ""), reg or "" }

      return table.concat(JS.filter(words, function(it) return it ~= "" end), " ")
    end

    -- Keeps Neovim from taking the start of the arguments for a register or a count.
    local function guardedArguments(fields, info)
      local args, reg = fields.args, fields.reg
      if reg == nil then reg = "" end
      local count = fields.count
      if count == nil then count = 0 end
      -- Neovim skips white space before it looks for either, and takes each only once.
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
    -- Asks the user for what a line lacks, through `vim.ui`, and runs the finished line.

    local select, input, pose, isInSourcedScript, mayAsk, exchangeFor, retryFor, causeInAnswer, runAnswer, ask, MAX_WORD_COLUMN
    function select(prompt, choices, reply)
      local helpOf = {}

      local column = 0

      for _, value in ipairs(choices) do
        local word, help = value.word, value.help

        helpOf[word] = help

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
    function input(question, reply)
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
    function pose(question, onAnswer)
      local function handOn(answer)
        return Notify.whenSafe(function()
          -- Neovim's own prompts stay on the screen, and what comes next would join their last line.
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

      local isOpen = true

      local isPosing = true

      local early

      local function reply(answer)
        if not isOpen then return end

        isOpen = false
        -- Only the prompt is in the pcall, so that an error in the callback keeps its traceback.
        if isPosing then
          early = answer
        else
          handOn(answer)
        end
      end

      local prompt, choices = question.prompt, question.choices

      local succeeded, error_ = pcall(function()
        if not choices then return (input(question, reply)) end
        return (select(prompt, choices, reply))
      end)

      isPosing = false
      -- Neovim's own menu raises on <C-c>.
      if not succeeded and not Strings.hasPattern(tostring(error_), "[Ii]nterrupt") then error(error_, 0) end

      if not succeeded or not isOpen then handOn(early) end
    end
    function isInSourcedScript()
      -- With 'verbose' set, an empty stack is an error.
      local hasStack, frames = pcall(vim.fn.expand, "<stack>", true)
      -- "called at" names the script that a mapping came from, which is not being sourced.
      local stack = string.gsub(hasStack and frames or "", " called at .-:%d+", "")

      return Strings.hasPattern(stack, "[/\\]") or Strings.contains(stack, ":source")
    end
    function mayAsk(isWanted)
      if vim.in_fast_event() or #vim.api.nvim_list_uis() == 0 then return false end

      local setting = Configuration.readSettings()("cmdparse.ask")

      if setting == "never" or setting == "auto" and not isWanted then return false end
      -- If keys are scripted, the line is rejected, which drops them in any case.
      return not isInSourcedScript() and not PendingKeys.areKeysScripted(true)
    end
    function exchangeFor(lineMessage, listener)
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
    function retryFor(exchange, answer, cause)
      if JS.includes(exchange.wrongAnswers, answer) or not mayAsk(true) then return nil end

      return JS.assign({}, exchange, { wrongAnswers = JS.concat(exchange.wrongAnswers, { answer }), cause = cause })
    end
    function causeInAnswer(answeredLine, lineMessage)
      local answer = answeredLine.range

      local result = lineMessage.describe({})
      local kind, message, range = result.kind, result.message, result.range

      local isInAnswer = range.end_column >= answer.start_column and range.start_column <= answer.end_column

      return isInAnswer and kind ~= "author_error" and Strings.capture(message, "[^\n]*") or nil
    end
    function runAnswer(exchange, answer)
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

            local accept = listener.accept
            if accept ~= nil then accept() end

            AnsweredLine.addToHistory(options)
          end,
          showMessage = function(lineMessage)
            -- What the callback itself finds wrong is only reported.
            if isAccepted then return listener.report(lineMessage) end

            next = exchangeFor(lineMessage, listener)

            local cause
            if not next then cause = causeInAnswer(line, lineMessage) end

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

        if not (line.cause ~= nil) then return runLine(line) end

        next = retryFor(exchange, answer, line.cause)

        if not next then Host.host.notify(line.cause, "error", name) end
      end)

      if obstacle then Host.host.notify(":" .. name .. " did not run: " .. obstacle .. ".", "warn", name) end
      -- The next question waits until here: a picker that opened during the visit to the line's window would lose the focus.
      if next then ask(next) end
    end
    function ask(exchange)
      local question, cause = exchange.question, exchange.cause

      local prompt = not cause and question.prompt or cause .. " " .. question.prompt

      pose(JS.assign({}, question, { prompt = prompt }), function(answer) return runAnswer(exchange, answer) end)
    end
    MAX_WORD_COLUMN = 30

    -- Asks for what a line lacks. If there is nothing to ask, or nobody could answer, reports the line.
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
    -- What to ask for a line that lacks a subcommand or a required value.

    -- To find out whether any answer could reach a parameter.
    local SAMPLE = "cmdparse"

    local function completeAnswer(matches, gap, text)
      local parameter, front, head = gap.parameter, gap.front, gap.head
      local isOpen, dialect = gap.isOpen, matches.line.dialect

      local before = front .. head .. (isOpen and text or Quote.escapeWithBackslashes(text, dialect))

      local request = { before = before, after = "", wantsItems = true, onlyFor = parameter }

      local result = CompleteLine.complete(matches.scopes[1], request)
      local word, items = result.word, result.items
      if items == nil then items = {} end
      local lacksList = result.lacksList

      if lacksList then return {} end

      return JS.map(
        JS.filter(items, function(completionItem)
          local kind = completionItem.kind
          return kind == "value" or isOpen and kind == "option"
        end),
        function(item)
          if isOpen then
            return (string.sub(string.sub(before, 1, word.start - 1) .. item.word, #(front .. head) + 1))
          end
          local sub = string.sub
          local result2 = Split.wordFrom({ text = item.word, dialect = dialect }, 1)
          return (sub(result2 and result2.text or "", #head + 1))
        end
      )
    end

    -- The values to choose from, if there is a list.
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

    local function valueQuestion(matches, gap, run)
      if not gap then return nil end

      local parameter, scope, head = gap.parameter, gap.scope, gap.head
      local isOpen = gap.isOpen

      local choices = choicesAt(matches, gap)
      -- A choice is one item, whatever it holds.
      local function lineWith(answer)
        return AnswerDryRun.lineWithAnswer(matches, gap, not choices and answer or Types.asOneItem(parameter, answer))
      end

      local samples = choices or { parameter.kind == "pairs" and isOpen and SAMPLE .. "=1" or SAMPLE }

      if not JS.some(samples, function(it) return lineWith(Choices.choiceText(it)) ~= nil end) then return nil end

      local name = parameter.kind == "pairs" and head ~= "" and head or parameter.names[1]

      return {
        prompt = QuestionParts.promptFor(Usage.pathWords(scope), name, parameter.help),
        choices = choices and QuestionParts.described(choices),
        complete = function(text) return completeAnswer(matches, gap, text) end,
        lineWith = function(answer)
          if isOpen and not Strings.hasPattern(answer, "%S") then return nil end

          local line = lineWith(answer)

          return not line and QuestionParts.wrongAnswer(answer, name) or QuestionParts.answeredLine(line, gap, run)
        end,
      }
    end

    -- A question whose answer is the name of a subcommand, or of an option.
    local function nameQuestion(matches, scope, names, kind, run)
      local place = QuestionParts.placeAfter(matches.line, DryRun.endOfPart(matches, scope))

      local function isMeant(tokens)
        local value = #tokens == 1
        if value then
          local item = tokens[1]
          value = (item and item.kind) == kind
        end
        return value
      end

      local function lineWith(answer)
        local word = Quote.escapeWithBackslashes(answer, matches.line.dialect)
        -- With its `=`, an option does not take the next word, and its value is asked for.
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

    -- Asks which of some options to give. One that has no name is there with each of its words.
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

    function M.questionFor(matches, problem, run)
      if matches.isLost then return nil end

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
    -- The parts that questions about parsers and about trees share.

    local ANSWER_WIDTH = 30

    -- `path` is the command and its subcommands, and `name` the parameter that is asked for.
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

    -- The text up to a byte, ready for one more word.
    local function frontAt(whole, stop)
      local line = whole.text

      local last = table.remove(Split.splitWords(JS.assign({}, whole, { text = string.sub(line, 1, stop) })))

      if not last then return "" end
      -- Backslashes at the end of a line would escape the space.
      local typed = string.sub(line, 1, last.stop)

      local run = last.stop == #line and whole.dialect ~= "shell" and Strings.backslashesAtEnd(typed) or 0

      return typed .. string.rep("\\", whole.dialect == "fargs" and run % 2 or run) .. " "
    end

    -- The place for a new word after a byte.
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

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Grammar = import("command/grammar", "_core")
  local BareWords = import("definition/bare-words", "_pairs-and-literals")
  local Choices = import("definition/choices", "_core")
  local DefinitionModel = import("definition/definition-model", "_definitions")
  local ValueTypes = import("definition/value-types", "_definitions")
  local FitText = import("display/fit-text", "_help")
  local Usage = import("help/usage", "_help")
  local UsageLabels = import("help/usage-labels", "_help")
  local CurrentHost = import("host/current-host")
  local ReadLiteral = import("literals/read-literal", "_pairs-and-literals")
  local Lualib = import("lualib", "_helpers")
  local Alternatives = import("mends/alternatives")
  local ChooseMend = import("mends/choose-mend")
  local Mend = import("mends/mend")
  local Moving = import("mends/moving")
  local Quoting = import("mends/quoting")
  local Respelling = import("mends/respelling")
  local AdviceWording = import("messages/advice-wording")
  local ComposeMessage = import("messages/compose-message")
  local OneLine = import("messages/one-line")
  local Phrases = import("messages/phrases")
  local ProblemWording = import("messages/problem-wording")
  local CollectValues = import("namespace/collect-values", "_parser")
  local EvaluateLine = import("namespace/evaluate-line", "_parser")
  local Trial = import("namespace/trial", "_wrong-words")
  local Notify = import("nvim/notify")
  local Configuration = import("nvim/settings/configuration", "_settings")
  local TemporaryOption = import("nvim/temporary-option")
  local ExpandPath = import("paths/expand-path", "_paths")
  local ParserQuestion = import("questions/parser-question", "_questions")
  local BareWordLookup = import("reader/bare-word-lookup", "_pairs-and-literals")
  local Clusters = import("reader/clusters", "_clusters")
  local PairWords = import("reader/pair-words", "_pairs-and-literals")
  local Scope = import("reader/scope", "_parser")
  local Subcommands = import("reader/subcommands", "_authors-functions")
  local Tokens = import("reader/tokens", "_parser")
  local WordMeaning = import("reader/word-meaning", "_parser")
  local Nearest = import("text/nearest", "_help")
  local ParameterNames = import("text/parameter-names", "_definitions")
  local Strings = import("text/strings", "_core")
  local Line = import("words/line", "_core")
  local SeparatedItems = import("words/separated-items", "_helpers")
  local SplitWords = import("words/split-words", "_core")
  local WriteWords = import("words/write-words", "_helpers")

  -- src/cmdparse/command/report-line.ts
  modules["command/report-line"] = function(M)
    -- What the user hears of a line: its problem, a deprecation, or what its callback finds wrong.

    function M.errorOf(outcome, problem, layout)
      if layout == nil then layout = {} end

      local root = outcome.root
      local line = outcome.line
      local matches = outcome.matches

      return ComposeMessage.describe(problem, root, line, matches, layout)
    end

    -- `run` gets the line again if the user is asked, and answers.
    function M.lineMessageOf(outcome, problem, options, run)
      local root = outcome.root
      local matches = outcome.matches

      local questionSource = {
        isWanted = Scope.deepest(matches.scope, "ask") == true,
        options = options,
        question = function()
          return ParserQuestion.questionFor(
            matches,
            problem,
            function(line, newOptions, output) return run(root, line, newOptions, output) end
          )
        end,
      }

      return {
        command = root.name,
        describe = function(layout) return M.errorOf(outcome, problem, layout) end,
        questionSource = Strings.startsWith(problem.kind, "missing") and questionSource or nil,
      }
    end

    -- One warning for all that is deprecated on the line, however often it was used.
    function M.warnOfDeprecations(matches, output)
      local warnings = {}

      local warned = {}

      local function check(item, name)
        if name == nil then name = "This command" end

        if item.deprecated == nil or warned[item] ~= nil then return end

        warned[item] = true

        warnings[#warnings + 1] = name .. " is deprecated: " .. item.deprecated
      end

      for _, value in ipairs(matches.scopes) do
        local definition = value.definition
        local name = value.name

        check(definition, name)
      end

      for _, token in ipairs(matches.tokens) do
        if Tokens.hasParameter(token) then check(token.parameter, Tokens.typedName(token)) end
      end

      local notify = output.notify
      local result = table.concat(warnings, "\n")
      local item2 = matches.scopes[1]
      notify(result, "warn", item2 and item2.name)
    end

    -- For `allow_unknown = "warn"`.
    function M.warnOfUnknownWords(matches, ignored, output)
      local warned = Lualib.arrayFilter(
        ignored,
        function(_, it) return Scope.deepest(it.scope, "allow_unknown") == "warn" end
      )

      if #warned > 0 then
        local notify = output.notify
        local result = AdviceWording.ignoredWarning(matches, warned)
        local item = matches.scopes[1]
        notify(result, "warn", item and item.name)
      end
    end

    local function isCalled(token, name)
      if token.kind == "pair" and (token.name == name or token.name == name .. "=") then return true end

      local destination = token.parameter.destination
      local names = token.parameter.names

      return destination == name or Lualib.arrayIncludes(names, name) or Lualib.arrayIncludes(names, name .. "=")
    end

    -- The values of a parameter's last use, or its own word if it has none apart.
    local function wordsOf(tokens, name)
      local own = Lualib.arrayFilter(
        Lualib.arrayFilter(tokens, function(_, it) return Tokens.hasParameter(it) end),
        function(_, it) return isCalled(it, name) end
      )
      -- A key may be inside a table, or be the table of other keys.
      local function holder(it) return it.kind == "pair" and PairWords.isOnPath(PairWords.keyOf(it.name) or "", name) end

      if #own == 0 then
        return Lualib.arrayMap(
          Lualib.arraySlice(Lualib.arrayFilter(tokens, function(_, it) return holder(it) end), -1),
          function(_, it) return it.word end
        )
      end

      local words = {}

      for _, token in ipairs(own) do
        if token.kind ~= "value" or #words == 0 then words = {} end

        words[#words + 1] = token.word
      end

      local occurrence = own[#own - #words + 1]

      return (occurrence and occurrence.kind) == "option" and #words > 1 and Lualib.arraySlice(words, 1) or words
    end

    -- A callback's problem, marked from the first of some words to the last. With none, the line's end is marked.
    function M.reportedProblem(scope, line, message, words, isNamed)
      local first, last = words[1], words[#words]

      if first == nil or last == nil then
        return { kind = "reported", scope = scope, message = message, isNamed = isNamed }
      end

      local word = { text = string.sub(line.text, first.start, last.stop), start = first.start, stop = last.stop }

      return { kind = "reported", scope = scope, word = word, message = message, isNamed = isNamed }
    end

    function M.reportOnLine(matches, output, message, name)
      local scope = matches.scope
      local scopes = matches.scopes
      local line = matches.line
      local tokens = matches.tokens

      local words = name == nil and Lualib.arrayMap(tokens, function(_, it) return it.word end) or wordsOf(tokens, name)

      local problem = M.reportedProblem(scope, line, message, words, name ~= nil)

      local root = scopes[1] or scope

      output.showMessage({
        command = root.name,
        describe = function(layout) return ComposeMessage.describe(problem, root, line, matches, layout) end,
      })
    end

    -- A table that is not one of ours, such as a copy, still gets its message shown.
    function M.handleFail(data, message, name)
      local report
      if type(data) == "table" then
        report = Grammar.failHandlers[data]
      else
        report = nil
      end

      local message2 = message
      if message2 == nil then message2 = "The command failed." end
      local text = tostring(message2)

      if report == nil then
        CurrentHost.host.notify(text, "error")
      else
        report(data, text, type(name) == "string" and name or nil)
      end
    end
  end

  -- src/cmdparse/mends/alternatives.ts
  modules["mends/alternatives"] = function(M)
    -- What could have stood in the place of a wrong word.

    function M.messageContextFor(problem, partial, matches)
      local before
      if problem.partial ~= nil then
        before = problem.partial
      else
        before = nil
      end

      local listing = UsageLabels.newHelpContext("error_message", before or partial)

      if problem.kind == "invalid_choice" and problem.choices ~= nil then
        listing.asked[problem.token.parameter] = problem.choices
      end

      if problem.kind == "missing_parameter" and problem.choices ~= nil then
        listing.asked[problem.parameter] = problem.choices
      end

      return { tokens = partial.tokens, matches = matches, listing = listing }
    end

    function M.choicesFor(owner, messageContext)
      local listing = messageContext.listing

      return Lualib.arrayMap(
        UsageLabels.choicesOf(owner, listing),
        function(_, choice) return Choices.choiceText(choice) end
      )
    end

    function M.subcommandNames(scope, context)
      local names = Lualib.arrayFlatMap(
        Lualib.arrayFilter(
          Subcommands.subcommandsOf(scope.definition),
          function(_, it) return DefinitionModel.isAdvertised(it) end
        ),
        function(_, it) return it.choices == nil and { it.name or "" } or M.choicesFor(it, context) end
      )

      table.sort(names)

      return names
    end

    -- Aliases are not listed, but one may be what was meant.
    function M.aliasesIn(scope)
      return Lualib.arrayFlatMap(
        Subcommands.subcommandsOf(scope.definition),
        function(_, it) return DefinitionModel.isAdvertised(it) and (it.aliases or {}) or {} end
      )
    end

    function M.optionNames(scope)
      return Lualib.arrayFlatMap(
        Scope.optionsIn(scope),
        function(_, option) return DefinitionModel.isAdvertised(option) and UsageLabels.namesIn(scope, option) or {} end
      )
    end

    -- The words that stand for an option on their own.
    function M.bareWords(scope, context)
      local listed = Lualib.arrayFlatMap(
        Scope.optionsIn(scope),
        function(_, option)
          return DefinitionModel.isBare(option)
              and type(option.choices) == "function"
              and BareWords.bareChoicesOf(option, UsageLabels.choicesOf(option, context.listing))
            or {}
        end
      )

      return Lualib.arrayMap(
        Lualib.arrayFilter(
          Lualib.arrayConcat(BareWordLookup.fixedBareWordsIn(scope), listed),
          function(_, it) return DefinitionModel.isAdvertised(it.option) end
        ),
        function(_, it) return it.word end
      )
    end

    -- For an `a=b` that nothing takes, the option that `a=` is closest to, keys first.
    function M.nearestKey(scope, text)
      local equals = string.find(text, "=", 1, true)

      if equals == nil then return nil end

      local names = M.optionNames(scope)

      local keys = Lualib.arrayFilter(names, function(_, name) return ParameterNames.isKeyName(name) end)

      local typed = string.sub(text, 1, equals)

      return Nearest.nearest(typed, keys) or Nearest.nearest(typed, names)
    end

    -- What a function for the names of a subcommand raised, if one does.
    function M.subcommandError(scope, messageContext)
      local listing = messageContext.listing

      for _, subcommand in ipairs(scope.definition.dynamicSubcommands or {}) do
        UsageLabels.choicesOf(subcommand, listing)

        if listing.errors[subcommand] ~= nil then return listing.errors[subcommand] end
      end

      return nil
    end

    -- The option that a word is but for its dashes, as `help` is `--help`.
    function M.optionWithoutSigns(scope, text)
      return Lualib.arrayFind(
        M.optionNames(scope),
        function(_, name) return ParameterNames.nameWithoutSigns(name) == text end
      )
    end

    local MAX_SUSPECTS = 5

    -- The first words that a parser's positionals took. One of them may have been meant as a name.
    function M.suspectsIn(scope, messageContext)
      local tokens = messageContext.tokens

      return Lualib.arraySlice(
        Lualib.arrayFilter(
          Lualib.arrayFilter(tokens, function(_, it) return Tokens.hasParameter(it) end),
          function(_, it) return it.scope == scope and it.parameter.kind == "positional" end
        ),
        0,
        MAX_SUSPECTS
      )
    end
  end

  -- src/cmdparse/mends/choose-mend.ts
  modules["mends/choose-mend"] = function(M)
    -- Finds what to advise for a problem: the nearest word, or else the first mend that holds.

    function M.adviceFor(problem, context)
      local home = Moving.homeOf(problem, context)

      local allowsDryRun = context.matches ~= nil and #context.matches.line.text <= Line.MAX_DRY_RUN_BYTES

      local matches = allowsDryRun and context.matches or nil

      local function attempt(fixes) return matches and Mend.firstThatWorks(matches, problem, fixes) end

      local withBang = attempt(Moving.movesOfBang(problem, context))

      if withBang ~= nil then return { working = withBang } end

      local suggestion = Respelling.suggestionFor(problem, context, home ~= nil)

      if matches == nil then return { suggestion = suggestion, home = home } end
      -- The nearest word is named even if it does not hold, and a message words one mend at most.
      if suggestion ~= nil then
        return {
          suggestion = suggestion,
          home = home,
          working = attempt(Respelling.respellings(matches.line, problem, suggestion)),
        }
      end

      local working = attempt(Moving.moves(matches, problem, context, home))
        or attempt(home == nil and Quoting.quotes(matches, problem, context) or {})
        or attempt(Quoting.dashes(matches, problem))

      return { home = home, working = working }
    end

    -- The whole mended text. A list of words has none.
    function M.fixOf(advice)
      local working = advice.working

      if working == nil or working.fix.kind == "move_bang" then return nil end

      if working.dryRun.line.isJoined == true then return nil end
      return working.dryRun.line.text
    end
  end

  -- src/cmdparse/mends/mend.ts
  modules["mends/mend"] = function(M)
    -- A mend is one change to a refused line. It is advised only if it holds when it is tried.

    -- A wrong line is explained at a key press, so only so many mends of one kind are tried.
    M.MAX_DRY_RUNS = 12

    local function applyEdit(text, edit)
      local start = edit.start
      local stop = edit.stop
      local replacement = edit.text

      return string.sub(text, 1, start - 1) .. replacement .. string.sub(text, stop + 1)
    end

    -- Moves the words from `start` to `stop`, to stand before the word at `place` or at the line's end.
    function M.moveEdit(text, start, stop, place)
      local words = string.sub(text, start, stop)

      local function trimmed(from, to)
        while from <= to and SplitWords.isSpace(string.byte(text, from)) do
          from = from + 1
        end

        while to >= from and SplitWords.isSpace(string.byte(text, to)) do
          to = to - 1
        end

        return string.sub(text, from, to)
      end

      if place < start then return { start = place, stop = stop, text = words .. " " .. trimmed(place, start - 1) } end

      local gap = place > #text and "" or " "

      return { start = start, stop = place - 1, text = trimmed(stop + 1, place - 1) .. " " .. words .. gap }
    end

    -- The token of a trial that holds the byte at a position.
    function M.tokenAt(matches, position)
      local tokens = matches.tokens

      return table.remove(
        Lualib.arrayFilter(
          Lualib.arrayFilter(tokens, function(_, it) return Tokens.hasParameter(it) end),
          function(_, parameterToken)
            local word = parameterToken.word
            return word.start <= position and position <= word.stop
          end
        )
      )
    end

    -- What a line lacks. For a command, that may be a subcommand with a callback.
    local function lackOf(matches)
      local scope = matches.scope

      local hasNothingToRun = scope.command ~= nil
        and scope.definition.hasSubcommands
        and Scope.deepest(scope, "execute") == nil

      return EvaluateLine.findMissing(matches)
        or (hasNothingToRun and { kind = "missing_subcommand", scope = scope } or nil)
    end

    local function isStillLacking(problem, dryRun)
      if problem.kind == "missing_parameter" then
        return (dryRun.occurrences[problem.parameter] or 0) <= problem.occurrences
      end

      local wantsSubcommand = problem.kind == "missing_subcommand" or problem.kind == "unknown_subcommand"

      if not wantsSubcommand or dryRun.scope.definition ~= problem.scope.definition then return false end

      local value = problem.kind == "missing_subcommand"
      if not value then
        local result = lackOf(dryRun)
        value = (result and result.kind) == "missing_subcommand"
      end
      return value
    end

    -- Returns the trial if a mend holds: the problem is gone, and the words that it touched, and those before them, have none.
    local function tryFix(matches, problem, fix)
      local line = matches.line
      local scopes = matches.scopes

      local edit = fix.edit
      local reach = fix.reach
      if reach == nil then reach = 0 end
      local achieves = fix.achieves

      local text = applyEdit(line.text, edit)

      local dryRun = Trial.dryRunLine(scopes[1], Lualib.objectAssign({}, line, { text = text, isUnfinished = false }))

      local max = math.max
      local stop2 = edit.stop
      local reach2 = reach
      local word = problem.word
      local stop = max(stop2, reach2, word and word.stop or 0) + #text - #line.text
      -- "Did you mean" may name an option in the place of a subcommand.
      local isGone = fix.kind == "respell" and problem.word ~= nil or not isStillLacking(problem, dryRun)

      return isGone and (achieves and achieves(dryRun)) ~= false and not Trial.isWrongUpTo(dryRun, stop) and dryRun
        or nil
    end

    -- The first mend after which the line lacks nothing, or else the first that holds.
    function M.firstThatWorks(matches, problem, fixes)
      local first

      for _, fix in ipairs(Lualib.arraySlice(fixes, 0, M.MAX_DRY_RUNS)) do
        local dryRun = tryFix(matches, problem, fix)

        if dryRun ~= nil then
          if fix.kind == "respell" or (dryRun.problem or lackOf(dryRun)) == nil then
            return { fix = fix, dryRun = dryRun }
          end

          if first == nil then first = { fix = fix, dryRun = dryRun } end
        end
      end

      return first
    end
  end

  -- src/cmdparse/mends/moving.ts
  modules["mends/moving"] = function(M)
    -- Mends that move a word to another place on the line.

    -- The option that a word would be in a parser, and the name that it is typed by.
    local function optionIn(scope, word, name)
      local match = WordMeaning.matchOption(scope, word)

      local token = match and WordMeaning.namedIn(match)

      local option = Scope.findOption(scope, name) or token and token.parameter

      if option == nil or option.hidden == true or option == Scope.HELP_OPTION then return nil end

      return { word = word, option = option, name = (match and match.kind) == "option" and match.name or name }
    end

    -- The parser above or further on the line in which a word is an option.
    local function homeOnLine(scope, word, name, matches)
      local value = word.startsQuoted == true
      if not value then
        local result = WordMeaning.matchOption(scope, word)
        value = (result and result.kind) == "option"
      end
      if value then return nil end

      do
        local below = scope
        while below.parent ~= nil do
          local found = optionIn(below.parent, word, name)

          if found ~= nil then
            return Lualib.objectAssign({}, found, { side = "before", subcommand = below.name, scope = below.parent })
          end
          below = below.parent
        end
      end

      local scopes = matches and matches.scopes or {}

      for _, later in ipairs(Lualib.arraySlice(scopes, Lualib.arrayIndexOf(scopes, scope) + 1)) do
        local found = optionIn(later, word, name)

        if found ~= nil then
          return Lualib.objectAssign({}, found, { side = "after", subcommand = later.name, scope = later })
        end
      end

      return nil
    end

    function M.homeOf(problem, context)
      local kind = problem.kind
      local scope = problem.scope
      local word = problem.word

      if kind == "unknown_option" then
        local name = problem.name

        local found = homeOnLine(scope, problem.word, name, context.matches)
        -- A subcommand that has not loaded has no options.
        for _, subcommand in ipairs(found == nil and Subcommands.subcommandsOf(scope.definition) or {}) do
          local option = subcommand.parameterNamed[name]

          if
            option ~= nil
            and DefinitionModel.isAdvertised(option)
            and not DefinitionModel.isNameless(option)
            and DefinitionModel.isAdvertised(subcommand)
          then
            return { word = problem.word, name = name, option = option, side = "after", subcommand = subcommand.name }
          end
        end

        return found
      end
      -- A key looks like a plain word, so a positional may have taken it.
      local isUnknown = kind == "unknown_subcommand" or kind == "unexpected_argument"

      local isValue = (kind == "invalid_choice" or kind == "invalid_value")
        and problem.token.parameter.kind == "positional"

      if word == nil or not (isUnknown or isValue) then return nil end

      for _, suspect in
        ipairs(
          Lualib.arrayConcat(
            { word },
            Lualib.arrayMap(Alternatives.suspectsIn(scope, context), function(_, it) return it.word end)
          )
        )
      do
        local found = homeOnLine(scope, suspect, suspect.text, context.matches)

        if found ~= nil then return found end
      end

      return nil
    end

    -- A word that is no option and no subcommand.
    function M.isPlainWord(token)
      if token == nil or Tokens.isNamed(token) or token.kind == "subcommand" then return false end

      if token.kind == "unknown" then return token.name == nil end
      return token.kind == "plain" or token.parameter.kind ~= "remainder"
    end

    -- The last byte before the next subcommand, `--`, the remainder or a greedy option.
    function M.endOfPart(matches, scope)
      local tokens = matches.tokens
      local scopes = matches.scopes
      local optionsEnd = matches.optionsEnd
      if optionsEnd == nil then optionsEnd = math.huge end
      local remainder = matches.remainder
      local line = matches.line

      local next = Lualib.arrayFilter(tokens, function(_, it) return it.kind == "subcommand" end)[Lualib.arrayIndexOf(
        scopes,
        scope
      ) + 1]

      local greedy = table.remove(
        Lualib.arrayFilter(
          tokens,
          function(_, it) return it.kind == "option" and it.parameter == (remainder and remainder.parameter) end
        )
      )

      local rest = greedy == nil and (remainder and remainder.word.start or math.huge)
        or Trial.startOfWord(line, greedy)

      return math.min(next and next.word.start or #line.text + 1, optionsEnd, rest) - 1
    end

    -- Moves an option, with each number of the words after it that could be its values.
    local function movesHome(matches, home)
      local word = home.word
      local option = home.option
      local scope = home.scope
      local side = home.side

      local line = matches.line
      local tokens = matches.tokens
      local scopes = matches.scopes

      if scope == nil or not Lualib.arrayIncludes(scopes, scope) then return {} end

      local index = Lualib.arrayFindIndex(tokens, function(_, it) return it.word.start == word.start end)

      local result = WordMeaning.namedIn(WordMeaning.matchOption(scope, word) or { kind = "plain" })
      local hasOwnValue = (result and result.value) ~= nil

      local stops = { word.stop }

      while not hasOwnValue and #stops <= option.maxValues and M.isPlainWord(tokens[index + #stops + 1]) do
        stops[#stops + 1] = tokens[index + #stops + 1].word.stop
      end

      local places = { M.endOfPart(matches, scope) + 1 }

      local entry = Lualib.arrayFilter(tokens, function(_, it) return it.kind == "subcommand" end)[Lualib.arrayIndexOf(
        scopes,
        scope
      )]

      if side == "after" and entry ~= nil then
        local result2 = SplitWords.wordFrom(line, entry.word.stop + 1)
        Lualib.arrayUnshift(places, result2 and result2.start or #line.text + 1)
      end

      local function achieves(dryRun) return dryRun.occurrences[option] ~= nil and #dryRun.scopes >= #scopes end

      return Lualib.arrayFlatMap(Lualib.arraySlice(Lualib.arrayReverse(stops), 0, Mend.MAX_DRY_RUNS), function(_, stop)
        return Lualib.arrayMap(
          places,
          function(_, place)
            return { kind = "move_name", edit = Mend.moveEdit(line.text, word.start, stop, place), achieves = achieves }
          end
        )
      end)
    end

    -- `open x`, where a required positional has taken the subcommand's name.
    local function movesOfSubcommand(matches, scope, context)
      local line = matches.line
      local tokens = matches.tokens

      local taken = Lualib.arrayFind(
        Alternatives.suspectsIn(scope, context),
        function(_, it) return scope.definition.subcommandNamed[it.word.text] ~= nil end
      )

      if taken == nil then return {} end

      local start = taken.word.start
      local stop = taken.word.stop

      local function achieves(dryRun) return #dryRun.scopes > Lualib.arrayIndexOf(matches.scopes, scope) + 1 end

      return Lualib.arrayMap(
        Lualib.arrayMap(
          Lualib.arraySlice(
            Lualib.arrayFilter(tokens, function(_, it) return it.word.start > stop and M.isPlainWord(it) end),
            0,
            Mend.MAX_DRY_RUNS
          ),
          function(_, token)
            local word = token.word
            local result = SplitWords.wordFrom(line, word.stop + 1)
            return result and result.start or #line.text + 1
          end
        ),
        function(_, place)
          return { kind = "move_name", edit = Mend.moveEdit(line.text, start, stop, place), achieves = achieves }
        end
      )
    end

    -- `--tags a b notes.md`: an option's list has taken words that are a positional's.
    local function movesOutOfList(matches, scope, tokens, refused)
      local own = Lualib.arrayFilter(
        Lualib.arrayFilter(tokens, function(_, it) return Tokens.hasParameter(it) end),
        function(_, it) return it.scope == scope end
      )

      local lacking = scope.definition.minWords
        - #Lualib.arrayFilter(own, function(_, it) return it.parameter.kind == "positional" end)

      local places = {}

      for position, token in ipairs(own) do
        places[token] = position
      end

      local options = Lualib.arrayReverse(
        Lualib.arrayFilter(
          Lualib.arrayFilter(own, function(_, it) return it.kind == "option" end),
          function(_, it) return it.form == nil end
        )
      )

      local room = Mend.MAX_DRY_RUNS

      return Lualib.arrayFlatMap(options, function(_, from, index)
        local first = places[from]

        local spare = from.value == nil
            and Lualib.arraySlice(own, first + from.parameter.minValues, first + from.valueCount)
          or {}

        local moved = Lualib.arraySlice(
          spare,
          refused == nil and -math.max(lacking, 1)
            or Lualib.arrayFindIndex(spare, function(_, it) return it == refused end)
        )

        if #moved == 0 or (refused or moved[1]) ~= moved[1] then return {} end

        local words = Lualib.arrayMap(moved, function(_, it) return it.word end)

        local earlier = Lualib.arraySlice(options, index, index + room)

        room = room - #earlier

        return Lualib.arrayMap(earlier, function(_, before)
          local place = Trial.startOfWord(matches.line, before)

          local edit = Mend.moveEdit(matches.line.text, words[1].start, words[#words].stop, place)

          local function achieves(dryRun)
            local result = Mend.tokenAt(dryRun, place)
            return (result and result.parameter.kind) == "positional"
          end

          return { kind = "move_values", from = from, before = before, words = words, edit = edit, achieves = achieves }
        end)
      end)
    end

    -- `--by -r name`: a switch stands between an option and its value, which nothing else takes.
    local function movesOutOfTheWay(matches, before)
      local line = matches.line
      local tokens = matches.tokens

      local index = Lualib.arrayIndexOf(tokens, before) + before.valueCount

      local option = tokens[index + 1 + 1]

      local isValueLeft = M.isPlainWord(tokens[index + 2 + 1])
        and Lualib.arraySome(tokens, function(_, it) return it.kind == "unknown" end)

      if (option and option.kind) ~= "option" or not isValueLeft then return {} end

      local edit = Mend.moveEdit(line.text, option.word.start, option.word.stop, Trial.startOfWord(line, before))

      return { { kind = "move_option", option = option, before = before, edit = edit, reach = #line.text } }
    end

    -- `:Note add! x`.
    function M.movesOfBang(problem, context)
      local scope = problem.scope
      local refused = problem.word

      local words = Lualib.arrayConcat(
        Lualib.arrayMap(Alternatives.suspectsIn(scope, context), function(_, it) return it.word end),
        refused == nil and {} or { refused }
      )

      return Lualib.arrayFlatMap(words, function(_, word)
        local name = Strings.endsWith(word.text, "!") and string.sub(word.text, 1, -2) or ""

        local found = scope.definition.subcommandNamed[name]

        local isWelcome = found
        if isWelcome then
          local wantsBang = found.wantsBang
          if wantsBang == nil then wantsBang = Scope.deepest(Scope.newScope(found, name, scope), "bang") end
          isWelcome = wantsBang
        end

        local edit = { start = word.stop, stop = word.stop, text = "" }

        return isWelcome == true and { { kind = "move_bang", subcommand = name, edit = edit } } or {}
      end)
    end

    function M.moves(matches, problem, context, home)
      local scope = problem.scope

      if home ~= nil then
        return Lualib.arrayConcat(movesHome(matches, home), movesOfSubcommand(matches, scope, context))
      end

      if problem.kind == "missing_parameter" then
        return problem.parameter.kind == "positional" and movesOutOfList(matches, scope, context.tokens) or {}
      elseif problem.kind == "invalid_choice" or problem.kind == "invalid_value" then
        return movesOutOfList(matches, problem.token.scope, context.tokens, problem.token)
      elseif problem.kind == "missing_value" then
        return problem.token.kind == "option" and movesOutOfTheWay(matches, problem.token) or {}
      elseif
        problem.kind == "unknown_subcommand"
        or problem.kind == "unknown_option"
        or problem.kind == "unexpected_argument"
      then
        return movesOfSubcommand(matches, scope, context)
      else
        return {}
      end
    end
  end

  -- src/cmdparse/mends/quoting.ts
  modules["mends/quoting"] = function(M)
    -- Mends that make words a value: with quotes, with an `=`, or with a `--` before them.

    -- The words of a list have no quotes or escapes, and a script's have lost theirs to the shell.
    local function canEscape(line) return line.isJoined ~= true end

    local function canQuote(line) return canEscape(line) and line.dialect ~= "fargs" end

    -- Whether a trial has a text as one value at a position. Raw text would keep the quotes.
    local function hasValue(dryRun, position, value)
      local token = Mend.tokenAt(dryRun, position)

      return token ~= nil and token.parameter.kind ~= "remainder" and Trial.valueOf(token) == value
    end

    local function quoteEdit(line, start, stop, value)
      return { start = start, stop = stop, text = WriteWords.enclose(value, '"', line.dialect) }
    end

    -- Whether the word after some quotes is left to a positional that merely has room for it.
    local function isLeftOver(dryRun, next, growth)
      local parameter
      if Moving.isPlainWord(next) then
        local result = Mend.tokenAt(dryRun, next.word.start + growth)
        parameter = result and result.parameter
      else
        parameter = nil
      end

      return (parameter and parameter.required) == false
        and (ValueTypes.takesAnyText(parameter) or ValueTypes.isPath(parameter))
    end

    -- Joins a value with the plain words after it: first as few as could be enough, then more.
    local function joinings(matches, tokens, index, extraCount)
      local line = matches.line

      local first = tokens[index + 1]

      local start = Trial.startOfValue(line, first)

      local last = index

      while Moving.isPlainWord(tokens[last + 1 + 1]) do
        last = last + 1
      end

      local reach = tokens[last + 1].word.stop

      local fixes = {}

      local value = Trial.valueOf(first) or ""

      for end_ = index + 1, math.min(last, index + extraCount + 4) do
        local word = tokens[end_ + 1].word
        local text = word.text
        local typed = word.typed
        local quoting = word.quoting
        local from = word.start
        local stop = word.stop

        value = value .. string.sub(line.text, tokens[end_].word.stop + 1, from - 1) .. (quoting and typed or text)

        if end_ - index >= extraCount or end_ == last then
          local joined = value

          local mustExpand = ValueTypes.isPath(first.parameter) and ExpandPath.expandsOnlyUnquoted(joined)

          local needsEscapes = mustExpand or not canQuote(line)

          local edit = needsEscapes
              and { start = start, stop = stop, text = WriteWords.escapeWithBackslashes(joined, line.dialect) }
            or quoteEdit(line, start, stop, joined)

          local function achieves(dryRun)
            return hasValue(dryRun, start, joined)
              and not isLeftOver(dryRun, tokens[end_ + 1 + 1], #dryRun.line.text - #line.text)
              and Lualib.arrayEvery(
                first.scope.definition.positionals,
                function(_, it)
                  return not it.required or dryRun.occurrences[it] ~= nil or not (matches.occurrences[it] ~= nil)
                end
              )
          end

          fixes[#fixes + 1] = {
            kind = needsEscapes and "escape_spaces" or "quote_words",
            edit = edit,
            reach = reach,
            achieves = achieves,
          }
        end
      end

      return fixes
    end

    local MAX_FIRST_WORDS = 4

    -- `-m fix the bug`, or `my day`: a value has lost its quotes, and its other words went astray.
    local function quotesOfWords(matches, tokens, scope, refused)
      local end_ = Moving.endOfPart(matches, scope)

      local extraCount = #Lualib.arrayFilter(
        tokens,
        function(_, it) return not Tokens.hasParameter(it) and Moving.isPlainWord(it) and it.word.start <= end_ end
      )

      local function startsFor(kind)
        return Lualib.arrayFlatMap(tokens, function(_, token, index)
          if not Tokens.hasParameter(token) or token.scope ~= scope or token.parameter.kind ~= kind then return {} end

          local word = token.word

          local isLoose = word.quoting == nil
            and word.isTable ~= true
            and not Tokens.isBareWord(token)
            and not Tokens.isLeafToken(token)

          local mayStart = isLoose and Trial.valueOf(token) ~= nil and word.start <= refused.start

          return mayStart
              and token.parameter.maxValues ~= math.huge
              and Moving.isPlainWord(tokens[index + 1 + 1])
              and { index }
            or {}
        end)
      end
      -- Where the remainder needs a `--`, a word after the positionals is more likely meant for it.
      local remainder = scope.definition.remainder
      local needsDashes = (remainder and remainder.dashes) == "require"

      return Lualib.arrayFlatMap(
        Lualib.arraySlice(
          Lualib.arrayConcat(startsFor("option"), startsFor("pairs"), needsDashes and {} or startsFor("positional")),
          0,
          MAX_FIRST_WORDS
        ),
        function(_, index) return joinings(matches, tokens, index, extraCount) end
      )
    end

    -- A word that looks like an option, and is meant as a value.
    local function quotesOfWord(line, word)
      local start = word.start
      local stop = word.stop
      local text = word.text

      local function achieves(dryRun) return hasValue(dryRun, start, text) end

      return canQuote(line)
          and { { kind = "quote_word", edit = quoteEdit(line, start, stop, text), achieves = achieves } }
        or {}
    end

    local function fixesOfMissingValue(matches, token)
      local line = matches.line
      local tokens = matches.tokens

      local word = token.word

      if not Tokens.isNamed(token) then return {} end

      if token.value == nil then
        local next = tokens[Lualib.arrayIndexOf(tokens, token) + token.valueCount + 1 + 1]

        if (next and next.kind) ~= "unknown" or next.name == nil then return {} end

        local edit = { start = word.stop + 1, stop = next.word.start - 1, text = "=" }

        local attached = token.valueCount == 0 and { { kind = "attach_value", edit = edit, reach = next.word.stop } }
          or {}

        return canQuote(line) and quotesOfWord(line, next.word) or attached
      end

      if token.valueCount > 0 then
        local start = Trial.startOfValue(line, token)

        local hasEquals = string.sub(line.text, start - 1, start - 1) == "="

        return {
          { kind = "detach_value", edit = { start = hasEquals and start - 1 or start, stop = start - 1, text = " " } },
        }
      end

      local function achieves(dryRun) return hasValue(dryRun, word.start, "") end

      local edit = quoteEdit(line, word.stop + 1, word.stop, "")

      return canQuote(line)
          and ParameterNames.isKeyName(token.name)
          and { { kind = "empty_value", edit = edit, achieves = achieves } }
        or {}
    end

    function M.quotes(matches, problem, messageContext)
      local tokens = messageContext.tokens

      local line = matches.line

      if problem.kind == "unknown_option" then
        return quotesOfWord(line, problem.word)
      elseif problem.kind == "missing_value" then
        return fixesOfMissingValue(matches, problem.token)
      elseif problem.kind == "unclosed_quote" then
        local stop = problem.word.stop
        local hasLoneBackslash = problem.word.hasLoneBackslash

        return hasLoneBackslash == true
            and { { kind = "double_backslash", edit = { start = stop, stop = stop, text = "\\\\" } } }
          or {}
      elseif problem.kind == "invalid_choice" or problem.kind == "invalid_value" then
        return canEscape(line) and quotesOfWords(matches, tokens, problem.token.scope, problem.word) or {}
      elseif problem.kind == "unexpected_argument" or problem.kind == "unknown_subcommand" then
        return canEscape(line) and quotesOfWords(matches, tokens, problem.scope, problem.word) or {}
      else
        return {}
      end
    end

    -- Puts `--` before a word that nothing takes.
    function M.dashes(matches, problem)
      local tokens = matches.tokens

      local word = problem.word

      if
        word == nil
        or not Lualib.arraySome(tokens, function(_, it) return it.kind == "unknown" and it.word == word end)
      then
        return {}
      end

      local edit = { start = word.start, stop = word.start - 1, text = "-- " }
      -- A `--` that is kept would change the value.
      local function achieves(dryRun)
        local remainder = dryRun.remainder
        return (remainder and remainder.dashes) == nil
      end

      return { { kind = "dashes", edit = edit, achieves = achieves } }
    end
  end

  -- src/cmdparse/mends/respelling.ts
  modules["mends/respelling"] = function(M)
    -- "Did you mean": the nearest word that would be right, and the edit that puts it in.

    local function suggest(role, word, meant)
      if meant == nil then return nil end
      return { role = role, word = word, meant = meant }
    end

    local function nearestSwallowed(scope, context, names)
      for _, value in ipairs(Alternatives.suspectsIn(scope, context)) do
        local word = value.word
        local parameter = value.parameter

        if Lualib.arrayIncludes(names, word.text) then return nil end

        local found = suggest("word", word, Nearest.nearest(word.text, names))

        if found ~= nil then return Lualib.objectAssign({}, found, { takenBy = parameter }) end
      end

      return nil
    end

    local function nearestSwallowedKey(scope, context)
      for _, value in ipairs(Alternatives.suspectsIn(scope, context)) do
        local word = value.word
        local parameter = value.parameter

        local found
        if word.startsQuoted == true then
          found = nil
        else
          found = suggest("name", word, Alternatives.nearestKey(scope, word.text))
        end

        if found ~= nil then return Lualib.objectAssign({}, found, { takenBy = parameter }) end
      end

      return nil
    end

    -- For a plain word that was meant as an option: a key, or a name without its dashes.
    local function nearestOption(scope, word)
      return suggest(
        "name",
        word,
        Alternatives.nearestKey(scope, word.text) or Alternatives.optionWithoutSigns(scope, word.text)
      )
    end

    local function nearestValue(problem, values, context)
      local scope = problem.scope
      local token = problem.token
      local found = problem.found

      local parameter = token.parameter
      local word = token.word
      -- 13 is no misspelling of 12.
      if ValueTypes.numberFor(parameter, found) ~= nil then return nil end

      local items = Lualib.arrayMap(values, function(_, it) return ValueTypes.asOneItem(parameter, it) end)
      -- The rest of a choice may follow as more words, which have lost their quotes.
      local rest = string.sub(context.listing.partial.line.text, word.start, word.start + Line.MAX_DRY_RUN_BYTES) .. " "

      local spelledOut = Lualib.arrayFind(
        items,
        function(_, it) return #it > #found and Strings.startsWith(rest, it .. " ") end
      )

      local value = suggest("value", word, spelledOut or Nearest.nearest(ValueTypes.asOneItem(parameter, found), items))

      if parameter.kind ~= "positional" then return value end

      local value2
      if #found > 1 then
        value2 = suggest("name", word, Alternatives.optionWithoutSigns(scope, found))
      else
        value2 = nil
      end
      return value2
        or value
        or suggest("name", word, Alternatives.nearestKey(scope, found))
        or suggest(
          "word",
          word,
          Nearest.nearest(
            found,
            Lualib.arrayConcat(Alternatives.subcommandNames(scope, context), Alternatives.bareWords(scope, context))
          )
        )
        or nearestSwallowedKey(scope, context)
    end

    -- `isMisplaced` says that the offending word is spelled right, and belongs to another parser.
    function M.suggestionFor(problem, context, isMisplaced)
      local scope = problem.scope

      local function swallowedSubcommand()
        return nearestSwallowed(scope, context, Alternatives.subcommandNames(scope, context))
      end

      if isMisplaced then return swallowedSubcommand() end

      if problem.kind == "look_alike" then
        return suggest("text", problem.word, problem.swap.meant)
      elseif problem.kind == "invalid_choice" then
        return nearestValue(problem, Alternatives.choicesFor(problem.token.parameter, context), context)
      elseif problem.kind == "invalid_value" then
        return nearestValue(problem, ValueTypes.wordsOfType(problem.token.parameter), context)
      elseif problem.kind == "missing_subcommand" then
        return swallowedSubcommand()
      elseif problem.kind == "unknown_option" then
        return suggest("name", problem.word, Nearest.nearest(problem.name, Alternatives.optionNames(scope)))
          or swallowedSubcommand()
      elseif problem.kind == "unexpected_argument" then
        local word = problem.word

        local bare = Alternatives.bareWords(scope, context)

        return nearestOption(scope, word)
          or suggest("word", word, Nearest.nearest(word.text, bare))
          or nearestSwallowedKey(scope, context)
          or nearestSwallowed(scope, context, bare)
      elseif problem.kind == "unknown_subcommand" then
        local word = problem.word

        local names = Alternatives.subcommandNames(scope, context)

        if Lualib.arrayIncludes(names, word.text) or Alternatives.subcommandError(scope, context) ~= nil then
          return nil
        end

        local others = Strings.startsWith(word.text, "-") and Alternatives.optionNames(scope)
          or Lualib.arrayConcat(Alternatives.aliasesIn(scope), Alternatives.bareWords(scope, context))

        return nearestOption(scope, word)
          or suggest("word", word, Nearest.nearest(word.text, Lualib.arrayConcat(names, others)))
          or swallowedSubcommand()
      else
        return nil
      end
    end

    -- Changes an option's name, and keeps the value that its word has.
    local function nameEdit(line, suggestion)
      local text = line.text

      local word = suggestion.word
      local meant = suggestion.meant

      local start = word.start
      local lettersLength = word.lettersLength

      local stop = start + (lettersLength or #Strings.capture(word.text, "^[^=]*")) - 1

      local name = ParameterNames.isKeyName(meant) and string.sub(meant, 1, -2) or meant

      if lettersLength ~= nil then return { start = start, stop = stop, text = name .. "=" } end

      if stop < word.stop or not ParameterNames.isKeyName(meant) then
        return { start = start, stop = stop, text = name }
      end
      -- A key has its value in its own word.
      return { start = start, stop = stop + #Strings.capture(text, "^%s*", stop + 1), text = meant }
    end

    -- A value, with its refused item changed.
    local function withItem(token, found, meant)
      local separator = ValueTypes.separatorOf(token.parameter)

      if separator == nil then return meant end

      return table.concat(
        Lualib.arrayMap(
          SeparatedItems.splitItems(Trial.valueOf(token) or "", separator),
          function(_, it) return it.text == found and meant or ValueTypes.asOneItem(token.parameter, it.text) end
        ),
        separator.text or ","
      )
    end

    function M.respellings(line, problem, suggestion)
      local word = suggestion.word
      local role = suggestion.role

      if role == "name" then return { { kind = "respell", edit = nameEdit(line, suggestion) } } end

      if role == "text" then
        return { { kind = "respell", edit = Lualib.objectAssign({}, word, { text = suggestion.meant }) } }
      end

      local refused = role == "value" and problem.found ~= nil and problem or nil

      local meant = refused == nil and suggestion.meant or withItem(refused.token, refused.found, suggestion.meant)

      local start = refused == nil and word.start or Trial.startOfValue(line, refused.token)

      local isSpelledOut = Strings.startsWith(string.sub(line.text, start) .. " ", meant .. " ")

      local stop = isSpelledOut and math.max(start + #meant - 1, word.stop) or word.stop

      local function achieves(dryRun)
        local token = Mend.tokenAt(dryRun, start)

        return refused == nil
          or (token and token.parameter) == refused.token.parameter and Trial.valueOf(token) == meant
      end

      return Lualib.arrayMap(
        Trial.spellingsOfValue(line, meant),
        function(_, text)
          return { kind = "respell", edit = { start = start, stop = stop, text = text }, achieves = achieves }
        end
      )
    end
  end

  -- src/cmdparse/messages/advice-wording.ts
  modules["messages/advice-wording"] = function(M)
    -- A mend that holds, in words.

    -- The sentence for a mend, and perhaps a shorter one. "Did you mean" and the problem's own sentence
    -- word the others.
    local function fixSentences(workingFix, problem)
      local fix = workingFix.fix
      local dryRun = workingFix.dryRun

      local start = fix.edit.start
      local text = fix.edit.text

      local consumer = Mend.tokenAt(dryRun, fix.kind == "dashes" and start + #text or start)

      local name = Phrases.shown(consumer and Tokens.typedName(consumer))

      if fix.kind == "respell" or fix.kind == "move_name" then
        return {}
      elseif fix.kind == "move_bang" then
        local result = Lualib.arrayConcat(Usage.pathWords(problem.scope), { fix.subcommand })
        local command = result[1]
        if command == nil then command = "" end
        local path = Lualib.arraySlice(result, 1)

        local rule = "The ! follows :" .. Phrases.shown(command)

        return { rule .. ", as in :" .. Phrases.shown(command .. "! " .. table.concat(path, " ")) .. ".", rule .. "." }
      elseif fix.kind == "move_values" then
        local words = Phrases.quoted(table.concat(Lualib.arrayMap(fix.words, function(_, it) return it.text end), " "))

        local verb, pronoun = Lualib.unpack(#fix.words == 1 and { "is", "it" } or { "are", "them" })

        local place = "before " .. Phrases.shown(fix.before.name) .. "."

        return {
          "If "
            .. words
            .. " "
            .. verb
            .. " not for "
            .. Phrases.shown(fix.from.name)
            .. ", put "
            .. pronoun
            .. " "
            .. place,
          "Put " .. words .. " " .. place,
        }
      elseif fix.kind == "move_option" then
        return {
          "Put "
            .. Phrases.shown(fix.option.word.text)
            .. " before "
            .. Phrases.shown(Tokens.typedName(fix.before))
            .. ".",
        }
      elseif fix.kind == "quote_words" then
        return { "To give " .. name .. " several words, quote them.", "Try " .. Phrases.shown(text) .. "." }
      elseif fix.kind == "escape_spaces" then
        return {
          "To give " .. name .. " several words, put a \\ before each space.",
          "Try " .. Phrases.shown(text) .. ".",
        }
      elseif fix.kind == "quote_word" then
        return {
          "To pass " .. (problem.kind == "missing_value" and "that as the" or "it as a") .. " value, quote it.",
          "Quote it.",
        }
      elseif fix.kind == "attach_value" then
        return {
          "To pass that as the value, write " .. Phrases.shown(consumer and consumer.word.text) .. ".",
          "Try " .. Phrases.shown(consumer and consumer.word.text) .. ".",
        }
      elseif fix.kind == "detach_value" then
        return { "Give them as separate words." }
      elseif fix.kind == "empty_value" then
        return { "For an empty one, write " .. name .. '"".' }
      elseif fix.kind == "double_backslash" then
        return { "To keep a backslash, double it.", "Double it." }
      elseif fix.kind == "dashes" then
        local value = consumer and consumer.parameter or {}
        local kind = value.kind
        local dashes = value.dashes

        local role = kind ~= "remainder" and "a value" or (dashes == "require" and name or "text")

        return { "To pass it as " .. role .. ", put -- before it.", "Put -- before it." }
      end
    end

    -- Adds the advice to what is said of a problem.
    function M.withAdvice(wording, problem, advice2)
      local suggestion = advice2.suggestion
      local home = advice2.home
      local working = advice2.working

      local misplaced = home
        and {
          cause = "The option " .. Phrases.quoted(home.name) .. " must come " .. home.side .. " " .. Phrases.quoted(
            home.subcommand
          ),
        }

      local taken = suggestion
        and suggestion.takenBy
        and Phrases.quoted(suggestion.word.text)
          .. " was taken as "
          .. Phrases.shown(suggestion.takenBy.names[1])
          .. "."

      local advice, shortAdvice = Lualib.unpack(working == nil and {} or fixSentences(working, problem))

      return Lualib.objectAssign(
        {},
        misplaced or wording,
        {
          remark = taken or wording.remark,
          suggestion = suggestion and suggestion.meant,
          advice = advice,
          shortAdvice = shortAdvice,
        }
      )
    end

    -- Names the words that a line ran without, and the first thing that one of them may have meant.
    function M.ignoredWarning(matches, ignored)
      local named = Lualib.arraySlice(ignored, 0, Phrases.MAX_LISTED)

      local context = Alternatives.messageContextFor(named[1], CollectValues.partialParse(matches))

      local suggestion

      for _, problem in ipairs(named) do
        if suggestion == nil then suggestion = Respelling.suggestionFor(problem, context, false) end
      end

      local words = Lualib.arrayMap(ignored, function(_, it) return it.word.text end)

      return Phrases.firstLine({
        cause = "Ignored " .. Phrases.series(words, "and", Phrases.quoted),
        suggestion = suggestion and suggestion.meant,
      })
    end
  end

  -- src/cmdparse/messages/compose-message.ts
  modules["messages/compose-message"] = function(M)
    -- A whole message: the cause, the line with a marker under the offending word, and the usage.

    local INDENT = "  "

    local MAX_WIDTH = 76

    local MIN_WIDTH = 9

    local WORD_WIDTH = 40

    -- `command` is what stood before the text, such as `Foo `.
    local function excerpt(command, text, range, columns, padsMarker)
      if columns == nil then columns = math.huge end
      if padsMarker == nil then padsMarker = false end

      local width = math.max(math.min(MAX_WIDTH, columns - #INDENT), MIN_WIDTH)

      local start = range.start_column
      local stop = range.end_column

      local rest = FitText.revealed(string.sub(text, stop + 1))
      -- What is missing is marked where it would be typed.
      local gap = start > #text and text ~= "" and string.sub(text, -1) ~= " " and " " or ""

      local front = FitText.revealed(command .. string.sub(text, 1, start - 1) .. gap)

      local frontWidth = CurrentHost.host.width(FitText.clipFront(front, width))

      local restWidth = CurrentHost.host.width(FitText.clip(rest, width))

      local wordWidth = math.min(WORD_WIDTH, width - 4)

      local word = FitText.clip(
        FitText.revealed(string.sub(text, start, stop)),
        math.max(wordWidth, width - frontWidth - restWidth)
      )

      local room = width - CurrentHost.host.width(word)

      local before = FitText.clipFront(front, math.max(room - restWidth, math.floor(room / 2)))

      local after = FitText.clip(rest, room - CurrentHost.host.width(before))

      local line = string.gsub(INDENT .. before .. word .. after, " +$", "")

      local marker = INDENT
        .. string.rep(" ", CurrentHost.host.width(before))
        .. string.rep("^", math.max(CurrentHost.host.width(word), 1))

      if not padsMarker then return line .. "\n" .. marker end
      -- The marker of something that is missing is beyond the end of the line.
      local gapWidth = CurrentHost.host.width(line) - #marker

      return line .. string.rep(" ", -gapWidth) .. "\n" .. marker .. string.rep(" ", gapWidth)
    end

    local USAGE_WIDTH = 400

    -- The public kinds are fewer than ours.
    local function kindOf(problem)
      if problem.kind == "look_alike" then
        return problem.otherProblem == nil and "invalid_value" or kindOf(problem.otherProblem)
      elseif
        problem.kind == "invalid_literal"
        or problem.kind == "invalid_key"
        or problem.kind == "wrong_range_or_bang"
        or problem.kind == "reported"
      then
        return "invalid_value"
      elseif problem.kind == "repeated_key" then
        return "too_many_uses"
      elseif problem.kind == "clashing_key" then
        return "conflict"
      elseif problem.kind == "missing_member" then
        return "missing_parameter"
      elseif
        problem.kind == "choices_error"
        or problem.kind == "action_error"
        or problem.kind == "load_error"
        or problem.kind == "undeclared_name"
      then
        return "author_error"
      else
        return problem.kind
      end
    end

    local function wholeUsage(parts)
      return "Usage: " .. table.concat(Lualib.arrayMap(parts, function(_, part) return part.text end), " ")
    end

    local function usageText(parts, width)
      local whole = wholeUsage(parts)

      local usage = FitText.clip(whole, USAGE_WIDTH)

      if width == nil or CurrentHost.host.width(usage) <= width then return usage end
      -- An option stays with its value, unless the two are too wide or the usage is cut short.
      local texts = usage == FitText.printable(whole)
          and Lualib.arrayConcat({ "Usage:" }, Lualib.arrayMap(parts, function(_, part) return part.text end))
        or { usage }

      local room = width - #INDENT

      local pieces = Lualib.arrayFlatMap(
        texts,
        function(_, text)
          return CurrentHost.host.width(FitText.printable(text)) > room and Strings.splitAt(text, " ") or { text }
        end
      )

      return table.concat(FitText.fill(pieces, room), "\n" .. INDENT or ",")
    end

    local function fitsIn(message, fields)
      local rows = fields.rows
      local lastColumns = fields.lastColumns

      local lines = Strings.splitAt(message, "\n")

      return #lines <= rows and CurrentHost.host.width(lines[#lines]) <= lastColumns
    end

    -- `root` is the parser that the line was given to. A tree's line has no reading.
    function M.describe(problem, root, line, matches, messageLayout)
      local columns = messageLayout.columns
      local breaksCause = messageLayout.breaksCause
      local padsMarker = messageLayout.padsMarker
      local room = messageLayout.room

      local kind = kindOf(problem)

      local context = Alternatives.messageContextFor(
        problem,
        matches == nil
            and Lualib.objectAssign({}, Tokens.nothingParsed(root), { line = line })
          or CollectValues.partialParse(matches),
        matches
      )
      -- First, so that a trial finds the lists that the usage has asked for.
      local usageParts = problem.kind == "line_too_long" and {}
        or Usage.typableUsageParts(problem.scope, context.listing)

      local advice = ChooseMend.adviceFor(problem, context)
      -- A line that fills the screen's last column makes Neovim start another.
      local width
      if columns == nil then
        width = nil
      else
        width = columns - 1
      end

      local wording = ProblemWording.sentencesOf(
        problem,
        context,
        advice,
        breaksCause == "sentences" and Phrases.sentenceLines or Phrases.firstLine
      )

      if breaksCause == "words" and width ~= nil then wording = FitText.breakLongLines(wording, width) end

      local end_ = #line.text + 1

      local word = problem.word
      local end2 = word and word.start or end_
      local word2 = problem.word
      local range = { start_column = end2, end_column = word2 and word2.stop or end_ }

      local message = wording

      if problem.kind == "line_too_long" then
        range = { start_column = Line.MAX_LINE_BYTES + 1, end_column = problem.bytes }
      else
        local marked = excerpt(root.name == nil and "" or root.name .. " ", line.text, range, width, padsMarker)

        message = message .. "\n" .. marked .. "\n" .. usageText(usageParts, width)
      end

      if room ~= nil and not fitsIn(message, room) then
        local usage = #usageParts == 0 and "" or FitText.clip(wholeUsage(usageParts), room.lastColumns + 1)

        local value
        if problem.kind == "reported" then
          local message2 = problem.message
          local isNamed
          if problem.isNamed then
            local word3 = problem.word
            isNamed = word3 and word3.text
          else
            isNamed = nil
          end
          value = OneLine.oneLineReport(message2, isNamed, usage, room.lastColumns)
        else
          value = OneLine.oneLine(ProblemWording.wordingOf(problem, context, advice), problem, usage, room.lastColumns)
        end
        message = value
      end

      return { kind = kind, message = message, range = range, fix = ChooseMend.fixOf(advice) }
    end
  end

  -- src/cmdparse/messages/one-line.ts
  modules["messages/one-line"] = function(M)
    -- A message in one line, so that Neovim does not ask for a key.

    local MIN_WORD_WIDTH = 5
    -- With less room than this, a cause that is cut short no longer says what is wrong.
    local MIN_CAUSE_WIDTH = 24

    local MIN_REASON_WIDTH = 16

    -- The widest of the user's own texts that a cause shows.
    local function typedTextIn(cause, problem)
      local word = problem.word
      local found = problem.found
      local name = problem.name
      local next = problem.next
      local key = problem.key
      local token = problem.token

      local widest

      local texts = {
        whole = word and word.text,
        typed = word and word.typed,
        found = found,
        name = name,
        next = next,
        key = key,
        option = token and token.name,
        value = token and token.value,
      }

      for _, text in pairs(texts) do
        local isWider = CurrentHost.host.width(Phrases.shown(text)) > CurrentHost.host.width(Phrases.shown(widest))

        if isWider and Strings.contains(cause, Phrases.shown(text)) then widest = text end
      end

      return widest
    end

    -- A cause as a sentence, with the user's word shortened as far as a width needs and allows.
    local function shortened(cause, typed, width)
      local whole = Phrases.sentence(cause)

      local start, stop = string.find(whole, Phrases.shown(typed), 1, true)

      local excess = CurrentHost.host.width(whole) - width

      if excess <= 0 or typed == nil or start == nil then return whole end

      local word = FitText.clipMiddle(
        FitText.revealed(typed),
        math.max(CurrentHost.host.width(Phrases.shown(typed)) - excess, MIN_WORD_WIDTH)
      )

      return string.sub(whole, 1, start - 1) .. word .. string.sub(whole, stop + 1)
    end

    -- The first words of a cause that is too wide even with its word shortened.
    local function firstWords(cause, width)
      local words = Strings.capture(FitText.clip(Phrases.sentence(cause), width + 1), "^(.*%S) ")

      return words == "" and FitText.clip(cause, width) or FitText.clip(words .. FitText.ELLIPSIS, width)
    end

    -- The cause and the suggestion, in the longest form that fits.
    local function withSuggestion(cause, typed, suggestion, width)
      local forms = {
        { Phrases.questionOf(suggestion), MIN_CAUSE_WIDTH },
        { "Try " .. Phrases.suggested(suggestion) .. ".", MIN_REASON_WIDTH / 2 },
      }

      for _, value in ipairs(forms) do
        local ending = value[1]
        local leastWidth = value[2]

        local room = width - CurrentHost.host.width(ending) - 1

        local front = shortened(cause, typed, room)

        if CurrentHost.host.width(front) <= room then return front .. " " .. ending end

        if room >= leastWidth then return firstWords(cause, room) .. " " .. ending end
      end

      return nil
    end

    -- Adds each part that fits whole.
    local function withParts(line, parts, width)
      for _, part in ipairs(parts) do
        if part ~= "" and CurrentHost.host.width(line .. " " .. part) <= width then line = line .. " " .. part end
      end

      return line
    end

    -- The cause; the suggestion or the advice; what is expected; and the usage.
    function M.oneLine(wording, problem, usage, width)
      local cause = wording.cause
      local reason = wording.reason
      local remark = wording.remark
      if remark == nil then remark = "" end
      local advice = wording.advice
      if advice == nil then advice = "" end
      local shortAdvice = wording.shortAdvice
      if shortAdvice == nil then shortAdvice = "" end
      local suggestion = wording.suggestion

      local typed = typedTextIn(cause, problem)

      local alone = FitText.clip(shortened(cause, typed, width), width)

      local opening = suggestion == nil
          and withParts(
            alone,
            { CurrentHost.host.width(alone .. " " .. advice) <= width and advice or shortAdvice },
            width
          )
        or (withSuggestion(cause, typed, suggestion, width) or alone)

      if reason == nil then return withParts(opening, { remark, usage }, width) end

      if opening ~= Phrases.sentence(cause) then
        return withParts(
          opening,
          { Strings.startsWith(reason, "expected") and Phrases.reasonSentence(reason) or "", remark, usage },
          width
        )
      end

      local explained = Phrases.sentence(cause .. ": " .. reason)

      if CurrentHost.host.width(explained) <= width then return withParts(explained, { remark, usage }, width) end
      -- Any other reason, such as an author's, is the only thing that says why, so its start is kept.
      local keepsReason = not Strings.startsWith(reason, "expected")
        and width - CurrentHost.host.width(cause) >= MIN_REASON_WIDTH

      return keepsReason and FitText.clip(explained, width) or withParts(opening, { remark, usage }, width)
    end

    -- What a callback has said is never cut. `marked` is the word that it is about.
    function M.oneLineReport(message, marked, usage, width)
      if Strings.contains(message, "\n") then return message end

      return withParts(message, { marked == nil and "" or "(" .. Phrases.suggested(marked) .. ")", usage }, width)
    end
  end

  -- src/cmdparse/messages/phrases.ts
  modules["messages/phrases"] = function(M)
    -- The parts that messages are made of. Whatever was typed goes through `shown`, to stay short.

    local SHOWN_WIDTH = 60

    local LISTED_WIDTH = 30

    M.MAX_LISTED = 8

    local SUGGESTION_COLUMN = 72

    function M.shown(text)
      return FitText.clip(FitText.revealed(text or ""), SHOWN_WIDTH)
    end

    function M.quoted(text)
      return '"' .. M.shown(text) .. '"'
    end

    -- Ends a sentence whose last words may be an author's.
    function M.sentence(text)
      return Strings.hasPattern(text, "[.!?]$") and text or text .. "."
    end

    -- `a, b or c`, cut short if it is long.
    function M.series(words, conjunction, show)
      local listed = Lualib.arrayMap(Lualib.arraySlice(words, 0, M.MAX_LISTED), function(_, word) return show(word) end)

      if #words > M.MAX_LISTED then listed[#listed + 1] = tostring(#words - M.MAX_LISTED) .. " more" end

      local last = table.remove(listed) or ""

      return #listed == 0 and last or table.concat(listed, ", ") .. " " .. conjunction .. " " .. last
    end

    function M.oneOf(words)
      return M.series(words, "or", function(word)
        local text = FitText.clip(FitText.revealed(word), LISTED_WIDTH)

        return (word == "" or Strings.hasPattern(word, "[ ,]")) and '"' .. text .. '"' or text
      end)
    end

    function M.expecting(words)
      return #words > 0 and "expected " .. M.oneOf(words) or nil
    end

    local function joined(sentences)
      return table.concat(Lualib.arrayFilter(sentences, function(_, it) return it ~= "" end), " ")
    end

    -- `expected a or b` as a sentence of its own. Any other reason may start with an author's word.
    function M.reasonSentence(reason)
      return M.sentence((string.gsub(reason, "^expected", "Expected")))
    end

    -- A suggestion in quotes, unless it has its own.
    function M.suggested(suggestion)
      return Strings.contains(suggestion, '"') and M.shown(suggestion) or M.quoted(suggestion)
    end

    function M.questionOf(suggestion)
      return "Did you mean " .. M.suggested(suggestion) .. "?"
    end

    -- Each sentence on a line of its own, for a notification window that is narrow and does not wrap.
    function M.sentenceLines(wording)
      local cause = wording.cause
      local reason = wording.reason
      local remark = wording.remark
      local advice = wording.advice
      local suggestion = wording.suggestion

      local isExpectation = reason == nil or Strings.startsWith(reason, "expected")

      local lines = {
        isExpectation and M.sentence(cause) or cause .. ":\n" .. M.sentence(reason),
        remark or "",
        suggestion == nil and "" or M.questionOf(suggestion),
        isExpectation and reason ~= nil and M.reasonSentence(reason) or "",
        advice or "",
      }

      return table.concat(Lualib.arrayFilter(lines, function(_, it) return it ~= "" end), "\n")
    end

    -- Notification plugins cut a line short, so all else gives way to the suggestion.
    function M.firstLine(wording)
      local cause = wording.cause
      local reason = wording.reason
      local remark = wording.remark
      if remark == nil then remark = "" end
      local advice = wording.advice
      if advice == nil then advice = "" end
      local suggestion = wording.suggestion

      local opening = joined({ M.sentence(reason == nil and cause or cause .. ": " .. reason), remark })

      if suggestion == nil then return joined({ opening, advice }) end

      local question = M.questionOf(suggestion)

      local function fits(front) return CurrentHost.host.width(front .. " " .. question) <= SUGGESTION_COLUMN end

      if fits(opening) then return joined({ opening, question, advice }) end

      local short = M.sentence(cause)

      local late = reason == nil and "" or M.reasonSentence(reason)

      return joined({ fits(short) and short .. " " .. question or question .. " " .. short, remark, late, advice })
    end
  end

  -- src/cmdparse/messages/problem-wording.ts
  modules["messages/problem-wording"] = function(M)
    -- The first line of every message about a wrong line.

    -- The parameter's first name, and the one that was typed if that is another.
    local function nameOf(token)
      local name, typed = token.parameter.names[1], Tokens.typedName(token)

      if DefinitionModel.isNameless(token.parameter) then return Phrases.quoted(typed) end

      return Phrases.shown((typed == name or token.kind == "pair") and typed or name .. "/" .. typed)
    end

    local function expectedType(parameter)
      local result = ValueTypes.valueTypeOf(parameter)
      local noun = result.noun

      if noun == nil then return nil end
      return "expected " .. noun
    end

    local function expectedValue(parameter, context)
      return Phrases.expecting(Alternatives.choicesFor(parameter, context)) or expectedType(parameter)
    end

    -- A required positional may have taken the name of a subcommand.
    local function swallowedSubcommand(scope, context)
      local names = Alternatives.subcommandNames(scope, context)

      local taken = Lualib.arrayFind(
        Alternatives.suspectsIn(scope, context),
        function(_, it) return Lualib.arrayIncludes(names, it.word.text) end
      )

      return taken
        and Phrases.quoted(taken.word.text)
          .. " was taken as "
          .. nameOf(taken)
          .. ", which comes before the subcommand."
    end

    local function unknownOption(fields, context, advice)
      local scope = fields.scope
      local name = fields.name
      local word = fields.word

      local suggestion = advice.suggestion
      -- In a cluster that starts well, it is one letter that is unknown.
      local letter = Clusters.matchCluster(scope, word)

      local isCluster = type(letter) == "string"
        and not Strings.startsWith(name, letter)
        and (suggestion and suggestion.role) ~= "name"

      return {
        cause = "Unknown option " .. (isCluster and Phrases.quoted(letter) .. " in " or "") .. Phrases.quoted(name),
        remark = swallowedSubcommand(scope, context),
      }
    end

    local function unknownSubcommand(fields, context, advice)
      local scope = fields.scope
      local word = fields.word

      local working = advice.working

      local names = Alternatives.subcommandNames(scope, context)
      -- In a tree, a parameter or a flag ends the search for a subcommand.
      if Lualib.arrayIncludes(names, word.text) then
        return { cause = "The subcommand " .. Phrases.quoted(word.text) .. " must come before any other argument" }
      end

      local error_ = Alternatives.subcommandError(scope, context)

      local result = "Unknown subcommand " .. Phrases.quoted(word.text)
      local value
      if (working and working.fix.kind) == "move_bang" then
        value = nil
      else
        value = Phrases.expecting(Lualib.arrayConcat(names, Alternatives.bareWords(scope, context)))
      end
      local value2
      if error_ == nil then
        value2 = swallowedSubcommand(scope, context)
      else
        value2 = "Not all could be listed: " .. Phrases.sentence(error_)
      end
      return { cause = result, reason = value, remark = value2 }
    end

    local function unexpectedArgument(fields, context, advice)
      local scope = fields.scope
      local word = fields.word
      local isFull = fields.isFull

      local suggestion = advice.suggestion

      local room = scope.definition.maxWords

      local takes = room == 0 and "no positional arguments"
        or "only " .. tostring(room) .. " argument" .. (room == 1 and "" or "s")

      local bare = Alternatives.bareWords(scope, context)

      local isTelling = isFull and (#bare == 0 or room > 0)

      local result = "Unexpected argument " .. Phrases.quoted(word.text)
      local value
      if suggestion == nil then
        value = Phrases.expecting(bare)
      else
        value = nil
      end
      return {
        cause = result,
        reason = value or (isTelling and Phrases.shown(scope.name or "the command") .. " takes " .. takes or nil),
      }
    end

    local function missingSubcommand(fields, context)
      local scope = fields.scope
      local group = fields.group

      local names = Alternatives.subcommandNames(scope, context)

      if group == nil and #names == 0 then
        return { cause = "Nothing to run", reason = Phrases.shown(scope.name or "the command") .. " has no callback" }
      end

      local isTelling = group ~= nil and not Strings.hasPattern(string.lower(group.name), "command")

      local cause = "Missing subcommand" .. (isTelling and " (" .. Phrases.shown(group.name) .. ")" or "")

      return { cause = cause, reason = Phrases.expecting(names), remark = swallowedSubcommand(scope, context) }
    end

    local function missingValue(problem, context)
      local token = problem.token
      local next = problem.next

      local minValues = token.parameter.minValues
      local maxValues = token.parameter.maxValues

      local cause = nameOf(token) .. " needs "

      if minValues > 1 then
        cause = cause .. tostring(minValues) .. " values, but got " .. tostring(token.valueCount)
      else
        cause = cause .. (minValues == 1 and maxValues > 1 and "at least 1 value" or "a value")
      end

      if next ~= nil then cause = cause .. " before " .. Phrases.quoted(next) end

      return { cause = cause, reason = expectedValue(token.parameter, context) }
    end

    local function missingParameter(fields, context)
      local parameter = fields.parameter
      local occurrences = fields.occurrences

      local kind = parameter.kind
      local minCount = parameter.minCount
      local minValues = parameter.minValues

      local name = Phrases.shown(BareWords.shownName(parameter))

      if DefinitionModel.isNameless(parameter) and occurrences == 0 then
        return { cause = "Missing a word", reason = Phrases.expecting(UsageLabels.wordsOf(parameter, context.listing)) }
      end

      if occurrences > 0 then
        return { cause = name .. " must be given " .. tostring(minCount) .. " times, but got " .. tostring(occurrences) }
      end

      local amount = minValues > 1 and " (" .. tostring(minValues) .. " values)" or ""

      local noun = kind == "option" and "option" or (kind == "pairs" and "key=value for" or "argument")

      return { cause = "Missing required " .. noun .. " " .. name .. amount, reason = expectedValue(parameter, context) }
    end

    local function invalidChoice(fields, context)
      local token = fields.token
      local found = fields.found

      local choices = Lualib.arrayMap(
        Alternatives.choicesFor(token.parameter, context),
        function(_, it) return ValueTypes.asOneItem(token.parameter, it) end
      )

      return {
        cause = "Invalid value " .. Phrases.quoted(found) .. " for " .. nameOf(token),
        reason = Phrases.expecting(choices) or "there is nothing to choose from",
      }
    end

    local SWAPS = {
      dash = function(typed) return Phrases.quoted(typed) .. " has a typographic dash" end,
      space = function(typed) return "Non-ASCII space in " .. Phrases.quoted(typed) end,
      quotes = function() return "Curly quotes do not quote" end,
      late_quote = function() return "A quote cannot open inside a value" end,
      single_dash = function(typed) return Phrases.quoted(typed) .. " has only one dash" end,
      spaced_equals = function() return 'There can be no space around "="' end,
      two_equals = function(typed) return Phrases.quoted(typed) .. ' has two "=", and a key takes one' end,
      backslash = function() return "The last backslash escapes the space" end,
    }

    local LITERAL_PROBLEMS = {
      unexpected = function(text) return "unexpected " .. Phrases.quoted(text) end,
      unclosed = function() return 'the closing "}" is missing' end,
      open_string = function() return "a string is not closed" end,
      escape = function(text) return "unknown escape " .. Phrases.quoted(text) end,
      deep = function() return "a table can be only " .. tostring(ReadLiteral.MAX_DEPTH) .. " deep" end,
      ["nil"] = function() return "a list cannot hold nil" end,
      twice = function(text) return "the key " .. Phrases.shown(text) .. " is given twice" end,
    }

    local RANGE_OR_BANG_PROBLEMS =
      { no_range = "needs a range, such as a Visual selection", range = "takes no range", bang = 'takes no "!"' }

    local function tooManyUses(fields)
      local token = fields.token

      local most = token.parameter.maxCount

      local limit = "can be given only " .. (most == 1 and "once" or tostring(most) .. " times")

      local name = DefinitionModel.isNameless(token.parameter) and Phrases.shown(BareWords.shownName(token.parameter))
        or nameOf(token)

      return {
        cause = token.form == "bare" and Phrases.quoted(token.word.text) .. " sets " .. name .. ", which " .. limit
          or name .. " " .. limit,
      }
    end

    local WORDINGS = {
      line_too_long = function(fields)
        local bytes = fields.bytes
        local isList = fields.isList
        return {
          cause = "The line is too long",
          reason = "it has "
            .. (isList == true and "at least " or "")
            .. tostring(bytes)
            .. " bytes, and the limit is 1 MiB",
        }
      end,
      unclosed_quote = function(fields2)
        local word = fields2.word

        if word.isTable == true then return { cause = 'Missing the closing "}" in ' .. Phrases.shown(word.text) } end

        local quoting = word.quoting
        return {
          cause = (quoting and quoting.isClosed) == false
              and "Missing the closing quote (" .. word.quoting.quote .. ") in " .. Phrases.shown(word.typed) .. "."
            or "Missing a character after the last backslash in " .. Phrases.shown(word.typed),
        }
      end,
      unknown_option = unknownOption,
      unknown_subcommand = unknownSubcommand,
      ambiguous_name = function(fields3)
        local name = fields3.name
        local meanings = fields3.meanings

        local sorted = Lualib.arraySlice(meanings)

        table.sort(sorted)

        return { cause = Phrases.quoted(name) .. " is ambiguous", reason = "it could be " .. Phrases.oneOf(sorted) }
      end,
      unexpected_argument = unexpectedArgument,
      unexpected_value = function(fields4)
        local token = fields4.token
        return { cause = nameOf(token) .. " takes no value, but got " .. Phrases.quoted(token.value) }
      end,
      missing_value = missingValue,
      missing_parameter = missingParameter,
      missing_member = function(fields5)
        local members = fields5.members

        local names = Lualib.arrayMap(
          Lualib.arrayFilter(members, function(_, it) return it.hidden ~= true end),
          function(_, it) return BareWords.shownName(it) end
        )

        return { cause = "Missing " .. Phrases.oneOf(names), reason = "one of them is required" }
      end,
      missing_subcommand = missingSubcommand,
      too_many_uses = tooManyUses,
      repeated_key = function(fields6)
        local key = fields6.key
        return { cause = Phrases.shown(key) .. "= can be given only once" }
      end,
      clashing_key = function(fields7)
        local token = fields7.token
        local key = fields7.key
        return {
          cause = "Cannot set " .. nameOf(token),
          reason = Phrases.quoted(key) .. " would be both a value and a table",
        }
      end,
      invalid_key = function(fields8)
        local token = fields8.token
        local variant = fields8.variant
        return {
          cause = "Invalid key " .. Phrases.quoted(Tokens.typedName(token)),
          reason = variant == "deep" and "a key can be only " .. tostring(ReadLiteral.MAX_DEPTH) .. " deep"
            or "a name must follow each dot",
        }
      end,
      invalid_literal = function(fields9)
        local token = fields9.token
        local word = fields9.word
        local variant = fields9.variant
        local detail = fields9.detail
        return variant == "unresolved"
            and { cause = "Invalid value " .. Phrases.quoted(word.text) .. " for " .. nameOf(token), reason = detail }
          or { cause = "Invalid value for " .. nameOf(token), reason = LITERAL_PROBLEMS[variant](word.text) }
      end,
      wrong_range_or_bang = function(fields10)
        local scope = fields10.scope
        local variant = fields10.variant
        return {
          cause = Phrases.shown(table.concat(Usage.pathWords(scope), " ")) .. " " .. RANGE_OR_BANG_PROBLEMS[variant],
        }
      end,
      invalid_choice = invalidChoice,
      invalid_value = function(fields11)
        local token = fields11.token
        local found = fields11.found
        local detail = fields11.detail
        return {
          cause = "Invalid value " .. Phrases.quoted(found) .. " for " .. nameOf(token),
          reason = detail or expectedType(token.parameter),
        }
      end,
      look_alike = function(fields12)
        local word = fields12.word
        local swap = fields12.swap
        return { cause = SWAPS[swap.kind](word.text) }
      end,
      conflict = function(fields13)
        local token = fields13.token
        local rival = fields13.rival
        return { cause = nameOf(token) .. " cannot be used with " .. Phrases.shown(rival) }
      end,
      missing_requirement = function(fields14)
        local token = fields14.token
        local needed = fields14.needed
        return { cause = nameOf(token) .. " can be used only with " .. Phrases.shown(needed) }
      end,
      choices_error = function(fields15)
        local token = fields15.token
        local found = fields15.found
        local detail = fields15.detail
        return { cause = "Cannot check " .. Phrases.quoted(found) .. " for " .. nameOf(token), reason = detail }
      end,
      action_error = function(fields16)
        local token = fields16.token
        local detail = fields16.detail
        return { cause = "Cannot apply " .. nameOf(token), reason = detail }
      end,
      load_error = function(fields17)
        local scope = fields17.scope
        local detail = fields17.detail
        return { cause = "Cannot load " .. Phrases.quoted(scope.name), reason = detail }
      end,
      undeclared_name = function(fields18)
        local parameter = fields18.parameter
        local name = fields18.name
        return {
          cause = Phrases.shown(parameter.names[1]) .. " is wrongly defined",
          reason = 'its conflicts or requires names "' .. name .. '", which is not declared',
        }
      end,
    }

    local function inOurWords(problem, context, advice)
      return WORDINGS[problem.kind](problem, context, advice)
    end

    -- The parts of a message's first line. Each form of the message is made from these.
    function M.wordingOf(problem, context, advice)
      return AdviceWording.withAdvice(inOurWords(problem, context, advice), problem, advice)
    end

    function M.sentencesOf(problem, context, advice, join)
      if join == nil then join = Phrases.firstLine end

      return problem.kind == "reported" and problem.message or join(M.wordingOf(problem, context, advice))
    end
  end

  -- src/cmdparse/nvim/notify.ts
  modules["nvim/notify"] = function(M)
    -- Shows messages through `vim.notify`, also those that arise in a fast event.

    function M.whenSafe(work)
      if vim.in_fast_event() then
        vim.schedule(work)
      else
        work()
      end
    end

    -- Whether no plugin has replaced `vim.notify`.
    function M.hasOwnNotify()
      if type(vim.notify) ~= "function" then return false end
      -- The name of Neovim's file differs between builds, so it is taken from a function beside it.
      -- `vim.schedule_wrap(notifier)` comes from that file too, but keeps the notifier as an upvalue.
      local result = debug.getinfo(vim.notify, "Su")
      local source = result.source
      local nups = result.nups

      return source == debug.getinfo(vim.schedule_wrap, "S").source and nups == 0
    end

    -- Whether a plugin such as snacks.nvim draws the messages, in windows of its own width.
    function M.hasNotifier()
      return not M.hasOwnNotify() and #vim.api.nvim_list_uis() > 0
    end

    function M.notify(message, level, command)
      M.whenSafe(function()
        if not M.hasNotifier() then return vim.notify(message, vim.log.levels[level]) end

        local title = (command == nil or command == "") and "cmdparse" or command
        -- As Markdown, `__init__.py` would lose its underscores.
        vim.notify(message, vim.log.levels[level], { title = title, ft = "text" })
      end)
    end
  end

  -- src/cmdparse/nvim/pending-keys.ts
  modules["nvim/pending-keys"] = function(M)
    -- The keys that are still to come from a macro, a mapping or `:normal`. Neovim has no interface
    -- for them, so each function here leans on a side effect, which spec/interface/pending_keys_spec.lua pins.

    -- Drops those keys as a failed Ex command does. Typed keys stay, and under `:silent!` all do.
    function M.dropScriptedKeys()
      -- An unknown window command beeps, and each beep drops those keys.
      pcall(function()
        return TemporaryOption.withOption("belloff", "all", function() return vim.cmd("noautocmd wincmd ?") end)
      end)
    end

    -- A key that does nothing, even if it ends up in a recorded macro.
    local NO_OPERATION = string.char(128, 253, 97)

    -- A key that is put in front of the others counts as typed only if no mapping has keys left.
    -- Returns nil after Neovim 0.12, where `vim.on_key()` does not hear what `getchar()` reads.
    local function isNextKeyTyped()
      local isTyped

      local listener = vim.on_key(function(_, typed)
        isTyped = typed ~= ""
      end)

      vim.api.nvim_feedkeys(NO_OPERATION, "int", false)

      pcall(vim.fn.getcharstr, 0)

      vim.on_key(nil, listener)

      return isTyped
    end

    -- Whether a macro or `:normal` is running, or a mapping has keys left. Keys typed ahead do not count.
    -- With `mayDropKeys`, a mapping may lose its keys where there is no other way to find them.
    function M.areKeysScripted(mayDropKeys)
      if mayDropKeys == nil then mayDropKeys = false end

      if vim.fn.reg_executing() ~= "" then return true end

      local _, next = pcall(vim.fn.getcharstr, 1)
      -- When `:normal` has run out of keys, it makes up an <Esc> that is in no queue.
      if vim.fn.state("m") == "" then return next ~= "" end

      local isTyped = isNextKeyTyped()

      if isTyped ~= nil or not mayDropKeys then return isTyped == false end

      M.dropScriptedKeys()

      return select(2, pcall(vim.fn.getcharstr, 1)) ~= next
    end
  end

  -- src/cmdparse/nvim/show-message.ts
  modules["nvim/show-message"] = function(M)
    -- Shows the message for a wrong line, in the form that suits whoever draws it.

    local function layoutHere()
      if Notify.hasNotifier() then return { breaksCause = "sentences", padsMarker = true } end

      if not Notify.hasOwnNotify() then return { columns = vim.o.columns } end

      local isBrief = #vim.api.nvim_list_uis() > 0 and Configuration.readSettings()("cmdparse.errors.display") == "auto"

      local room = { rows = vim.o.cmdheight, lastColumns = vim.v.echospace }

      return { columns = vim.o.columns, breaksCause = "words", room = isBrief and room or nil }
    end

    function M.showLineMessage(lineMessage)
      Notify.whenSafe(
        function() return Notify.notify(lineMessage.describe(layoutHere()).message, "ERROR", lineMessage.command) end
      )
    end
  end

  -- src/cmdparse/nvim/temporary-option.ts
  modules["nvim/temporary-option"] = function(M)
    -- Changes one of the user's options for a moment.

    -- No autocommand hears of the change, and the option is put back even if the work raises.
    function M.withOption(name, value, work)
      local function set(text) return vim.cmd("noautocmd let &" .. name .. " = " .. vim.fn.string(text)) end

      local saved = vim.o[name]

      if saved == value then return work() end

      set(value)

      local succeeded, result = pcall(work)

      set(saved)

      if not succeeded then error(result, 0) end

      return result
    end
  end
end

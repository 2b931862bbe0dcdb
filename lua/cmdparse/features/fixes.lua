-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Cmdline, FindCommand = import("_completer", "nvim/cmdline", "find-command")
  local Line, Split, Word, Strings = import("_core", "tokenizer/line", "split", "word", "util/strings")
  local Model, Types, Names = import("_definition", "definition/model", "types", "util/names")
  local JS, Items, Quote = import("_helpers", "lualib", "tokenizer/items", "quote")
  local Labels, Usage, Alternatives = import("_messages", "help/labels", "usage", "suggestions/alternatives")
  local DidYouMean, Nearest, Phrases = import("_messages", "suggestions/did-you-mean", "util/nearest", "phrases")
  local MatchLine, Matches, Meaning, Scope = import("_parser", "parser/match-line", "matches", "meaning", "scope")
  local Tokens, Values, Validate = import("_parser", "parser/tokens", "values", "validator/validate")
  local Subcommands = import("_subcommands", "parser/subcommands")
  local DryRun = import("_syntax", "validator/dry-run")
  local ChooseFix, Fix, FixWording = import("features.fixes", "features/fixes/choose-fix", "fix", "fix-wording")
  local Moving, Quoting, Respelling = import("features.fixes", "features/fixes/moving", "quoting", "respelling")
  local RightWords, TabChanges = import("features.fixes", "features/fixes/right-words", "tab-changes")
  local ExpandPath = import("features.paths", "features/paths/expand-path")
  local Host = import("init", "util/host")

  -- src/cmdparse/features/fixes/choose-fix.ts
  modules["features/fixes/choose-fix"] = function(M)
    -- Chooses the fix for a rejected line: `--forse` becomes `--force`. The other files in this folder
    -- propose fixes as data. This file tries the proposals in order, and a dry run decides each.

    -- `advice` is what the core has found: the nearest word, or the parser that an option belongs to.
    function M.chooseFix(matches, problem, context, advice)
      local suggestion, home = advice.suggestion, advice.home
      if #matches.line.text > Line.MAX_DRY_RUN_BYTES then return nil end
      local function attempt(fixes) return Fix.firstThatWorks(matches, problem, fixes) end

      -- These two come first, because `add!` and `help` would be respelled as `add` and `--help`.
      local early = attempt(Moving.movesOfBang(problem, context))
        or attempt(RightWords.helpBeforePath(matches, problem))
      if early then return early end

      -- "Did you mean" stays in the message if it fails the dry run, so advice to move or quote a word
      -- would contradict it.
      if suggestion then
        return attempt(Respelling.respellings(matches.line, problem, suggestion))
          or RightWords.rightWordFix(matches, problem, context)
      end
      if home then
        return attempt(Moving.moves(matches, problem, context, home)) or attempt(Quoting.dashes(matches, problem))
      end
      return attempt(Moving.moves(matches, problem, context))
        or RightWords.rightWordFix(matches, problem, context)
        or attempt(Quoting.quotes(matches, problem, context))
        or attempt(Quoting.dashes(matches, problem))
    end

    -- Adds the fix, if there is one, to the core's advice.
    function M.withFix(matches, problem, context, advice)
      local working = M.chooseFix(matches, problem, context, advice)
      if not working then return advice end
      local fix, dryRun = working.fix, working.dryRun
      local sentences = FixWording.fixSentences(working, problem)
      if fix.kind == "move_bang" then return { isForBang = true, sentences = sentences } end

      local text = not dryRun.line.isJoined and dryRun.line.text or nil
      if fix.kind ~= "replace" then return JS.assign({}, advice, { sentences = sentences, fix = text }) end
      return { suggestion = { role = "text", word = problem.word, meant = fix.meant }, fix = text }
    end
  end

  -- src/cmdparse/features/fixes/fix.ts
  modules["features/fixes/fix"] = function(M)
    -- A fix is one change to a rejected line. This file has the type of a proposed fix, and the dry run
    -- that decides whether a proposal works.

    -- A hint looks for a fix on every key, so only this many proposals of one kind are tried.
    M.MAX_DRY_RUNS = 12

    local function applyEdit(text, edit)
      local stop, replacement = edit.stop, edit.text
      return text:sub(1, edit.start - 1) .. replacement .. text:sub(stop + 1)
    end

    -- Moves the words from `start` to `stop` in front of the word at `place`, or to the line's end.
    function M.moveEdit(text, start, stop, place)
      local words = text:sub(start, stop)
      local function trimmed(from, to)
        while from <= to and Split.isSpace(text:byte(from)) do
          from = from + 1
        end
        while to >= from and Split.isSpace(text:byte(to)) do
          to = to - 1
        end
        return text:sub(from, to)
      end
      if place < start then return { start = place, stop = stop, text = words .. " " .. trimmed(place, start - 1) } end
      local gap = place > #text and "" or " "
      return { start = start, stop = place - 1, text = trimmed(stop + 1, place - 1) .. " " .. words .. gap }
    end

    -- Where a token's value starts on the line: at the `3` of `--limit=3`.
    function M.startOfValue(line, token)
      local word = token.word
      if not Tokens.isNamed(token) or Tokens.isLeafToken(token) or Tokens.isBareWord(token) then return word.start end
      return word.spacedValue and word.spacedValue.start
        or DryRun.startOfWord(line, token) + #word.text - #(token.value or "")
    end

    -- The parameter's token that covers a byte of the line.
    function M.tokenAt(matches, position)
      local tokens = matches.tokens
      return table.remove(JS.filter(JS.filter(tokens, Tokens.hasParameter), function(parameterToken)
        local word = parameterToken.word
        return word.start <= position and position <= word.stop
      end))
    end

    -- What a line lacks. For a command, that may be a subcommand with a callback.
    local function lackOf(matches)
      local scope = matches.scope
      local hasNothingToRun = scope.command ~= nil
        and scope.definition.hasSubcommands
        and not Scope.deepest(scope, "execute")
      return Validate.checkWholeLine(matches)
        or (hasNothingToRun and { kind = "missing_subcommand", scope = scope } or nil)
    end

    function M.isAccepted(dryRun)
      return dryRun.helpScope ~= nil or not (Validate.validate(dryRun).problem or lackOf(dryRun))
    end

    -- Whether the corrected line still lacks the parameter or the subcommand that `problem` is about.
    local function isStillLacking(problem, dryRun)
      if problem.kind == "missing_parameter" then
        return (dryRun.occurrences[problem.parameter] or 0) <= problem.occurrences
      end
      local wantsSubcommand = problem.kind == "missing_subcommand" or problem.kind == "unknown_subcommand"
      if not wantsSubcommand or dryRun.scope.definition ~= problem.scope.definition then return false end
      return problem.kind == "missing_subcommand" or (lackOf(dryRun) or {}).kind == "missing_subcommand"
    end

    -- Whether any word that starts at or before the byte `stop` has a problem.
    local function isWrongUpTo(matches, stop)
      if matches.helpScope then return false end
      -- The words after a lazy subcommand cannot be checked until the subcommand has loaded.
      local unloaded = JS.find(matches.scopes, function(it, depth) return depth > 0 and it.definition.load ~= nil end)
      local stop2 = stop
      local word = unloaded and unloaded.word
      local limit = math.min(stop2, word and word.stop or math.huge)
      -- The parser keeps only one problem, and an unknown word may come before that problem's word.
      local function isUnknown(it) return it.kind == "unknown" and not it.isIgnored and it.word.start <= limit end
      return JS.some(matches.tokens, function(it) return isUnknown(it) end)
        or Validate.validate(matches, limit).problem ~= nil
    end

    -- Whether `allow_unknown` ignores a word only because of the fix, as `--for` in `-- --for`.
    local function hidesWord(matches, dryRun, stop)
      local before = Matches.ignoredTexts(matches.ignored) or {}
      return JS.some(dryRun.ignored or {}, function(ignoredWord)
        local word = ignoredWord.word
        return word.start <= stop and not JS.includes(before, word.text)
      end)
    end

    -- Returns the parse of the corrected line if a fix works: the problem is gone, and there is no
    -- problem in the changed words or before them.
    local function tryFix(matches, problem, fix)
      local line, scopes, edit = matches.line, matches.scopes, fix.edit
      local reach = fix.reach or 0
      local achieves = fix.achieves
      local text = applyEdit(line.text, edit)
      local dryRun = DryRun.dryRunLine(scopes[1], JS.assign({}, line, { text = text, isUnfinished = false }))
      local growth = #text - #line.text
      local stop = math.max(edit.stop, reach, problem.word and problem.word.stop or 0) + growth
      -- "Did you mean" may name an option in the place of a subcommand.
      local isGone = fix.kind == "respell" and problem.word ~= nil or not isStillLacking(problem, dryRun)
      if not isGone or (achieves and achieves(dryRun)) == false then return nil end
      if isWrongUpTo(dryRun, stop) or hidesWord(matches, dryRun, stop) then return nil end
      return dryRun
    end

    -- The proposals that work. Of several spellings of one correction, only the first is kept.
    function M.workingFixes(matches, problem, fixes)
      local working = {}
      local corrections = {}
      for _, fix in ipairs(fixes) do
        local meant = fix.kind == "replace" and fix.meant or fix.edit.text
        local dryRun = corrections[meant] == nil and tryFix(matches, problem, fix) or nil
        if dryRun then
          corrections[meant] = true
          working[#working + 1] = { fix = fix, dryRun = dryRun }
        end
      end
      return working
    end

    -- The first fix after which the line lacks nothing, or else the first fix that works.
    function M.firstThatWorks(matches, problem, fixes)
      local first
      for _, fix in ipairs(JS.slice(fixes, 0, M.MAX_DRY_RUNS)) do
        local dryRun = tryFix(matches, problem, fix)
        if dryRun then
          if fix.kind == "respell" or not (dryRun.problem or lackOf(dryRun)) then
            return { fix = fix, dryRun = dryRun }
          end
          if first == nil then first = { fix = fix, dryRun = dryRun } end
        end
      end
      return first
    end

    -- The quote to advise. With the attribute `bar`, Neovim ends the command at a double quote.
    function M.quoteFor(scope)
      local command = scope.command
      return command and command.name and Host.host.hasBar(command.name) and "'" or '"'
    end
  end

  -- src/cmdparse/features/fixes/fix-wording.ts
  modules["features/fixes/fix-wording"] = function(M)
    -- Describes a fix in a sentence, such as `To give -m several words, quote them.`

    -- The sentence for a fix, followed by shorter forms. Empty if the message already describes the fix.
    function M.fixSentences(workingFix, problem)
      local fix, dryRun = workingFix.fix, workingFix.dryRun
      local start, text = fix.edit.start, fix.edit.text
      local consumer = Fix.tokenAt(dryRun, fix.kind == "dashes" and start + #text or start)
      local name = Phrases.shown(consumer and Tokens.typedName(consumer))
      local how = Strings.startsWith(text, "'") and " with '" or ""
      -- An example that is cut short cannot be typed.
      local example = Phrases.shown(text) == text and { "Try " .. text .. "." } or {}
      if fix.kind == "respell" or fix.kind == "replace" or fix.kind == "move_name" then
        return {}
      elseif fix.kind == "move_bang" then
        local result = JS.concat(Usage.pathWords(problem.scope), { fix.subcommand })
        local command = result[1]
        if command == nil then command = "" end
        local path = JS.slice(result, 1)
        local rule = "The ! follows :" .. Phrases.shown(command)
        return { rule .. ", as in :" .. Phrases.shown(command .. "! " .. table.concat(path, " ")) .. ".", rule .. "." }
      elseif fix.kind == "move_values" then
        local words = Phrases.quoted(table.concat(JS.map(fix.words, function(it) return it.text end), " "))
        local verb, pronoun = JS.unpack(#fix.words == 1 and { "is", "it" } or { "are", "them" })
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
        return JS.concat(
          { "To give " .. name .. " several words, quote them" .. how .. "." },
          example,
          { "Quote the words" .. how .. "." }
        )
      elseif fix.kind == "escape_spaces" then
        return JS.concat(
          { "To give " .. name .. " several words, put a \\ before each space." },
          example,
          { "Put \\ before each space." }
        )
      elseif fix.kind == "quote_word" then
        return {
          "To pass "
            .. (problem.kind == "missing_value" and "that as the" or "it as a")
            .. " value, quote it"
            .. how
            .. ".",
          "Quote it" .. how .. ".",
        }
      elseif fix.kind == "attach_value" then
        return {
          "To pass that as the value, write " .. Phrases.shown(consumer and consumer.word.text) .. ".",
          "Try " .. Phrases.shown(consumer and consumer.word.text) .. ".",
        }
      elseif fix.kind == "detach_value" then
        return { "Give them as separate words." }
      elseif fix.kind == "empty_value" then
        return { "For an empty one, write " .. name .. text .. "." }
      elseif fix.kind == "double_backslash" then
        return { "To keep a backslash, double it.", "Double it." }
      elseif fix.kind == "dashes" then
        local value = consumer and consumer.parameter or {}
        local role = value.kind ~= "remainder" and "a value" or (value.dashes == "require" and name or "text")
        return { "To pass it as " .. role .. ", put -- before it.", "Put -- before it." }
      end
    end
  end

  -- src/cmdparse/features/fixes/moving.ts
  modules["features/fixes/moving"] = function(M)
    -- Proposes fixes that move words: `open x -q a` becomes `-q a open x` if `-q` belongs to the parent.

    -- Whether a token is a positional word: not an option, a subcommand or a part of the remainder.
    function M.isPositionalWord(token)
      if not token or Tokens.isNamed(token) or token.kind == "subcommand" then return false end
      if token.kind == "unknown" then return not token.name end
      return token.kind == "positional_word" or token.parameter.kind ~= "remainder"
    end

    -- Moves an option to its own parser, together with the most words that could be its values first.
    local function movesHome(matches, home)
      local word, option, scope = home.word, home.option, home.scope
      local side, line, tokens = home.side, matches.line, matches.tokens
      local scopes = matches.scopes
      if not scope or not JS.includes(scopes, scope) then return {} end
      local index = JS.findIndex(tokens, function(it) return it.word.start == word.start end)
      local hasOwnValue = (Meaning.namedIn(Meaning.matchOption(scope, word) or { kind = "positional_word" }) or {}).value
        ~= nil
      local stops = { word.stop }
      while not hasOwnValue and #stops <= option.maxValues and M.isPositionalWord(tokens[index + #stops + 1]) do
        stops[#stops + 1] = tokens[index + #stops + 1].word.stop
      end

      local places = { DryRun.endOfPart(matches, scope) + 1 }
      if side == "after" and scope.word then
        JS.unshift(places, (Split.wordFrom(line, scope.word.stop + 1) or {}).start or #line.text + 1)
      end
      local function achieves(dryRun) return dryRun.occurrences[option] ~= nil and #dryRun.scopes >= #scopes end
      return JS.flatMap(JS.slice(JS.reverse(stops), 0, Fix.MAX_DRY_RUNS), function(stop)
        return JS.map(
          places,
          function(place)
            return { kind = "move_name", edit = Fix.moveEdit(line.text, word.start, stop, place), achieves = achieves }
          end
        )
      end)
    end

    -- `open x` becomes `x open`, if a required positional has taken the subcommand's name.
    local function movesOfSubcommand(matches, scope, context)
      local line, tokens = matches.line, matches.tokens
      local taken = JS.find(
        Alternatives.suspectsIn(scope, context),
        function(it) return scope.definition.subcommandNamed[it.word.text] ~= nil end
      )
      if not taken then return {} end
      local start, stop = taken.word.start, taken.word.stop
      local function achieves(dryRun) return #dryRun.scopes > JS.indexOf(matches.scopes, scope) + 1 end
      return JS.map(
        JS.map(
          JS.slice(
            JS.filter(tokens, function(it) return it.word.start > stop and M.isPositionalWord(it) end),
            0,
            Fix.MAX_DRY_RUNS
          ),
          function(token) return (Split.wordFrom(line, token.word.stop + 1) or {}).start or #line.text + 1 end
        ),
        function(place)
          return { kind = "move_name", edit = Fix.moveEdit(line.text, start, stop, place), achieves = achieves }
        end
      )
    end

    -- The end of an option's list that may be meant for the positionals.
    local function wordsToMove(spare, lacking, rejected)
      local words = JS.map(spare, function(it) return it.word end)
      if not rejected then return JS.slice(words, -math.max(lacking, 1)) end
      local index = JS.findIndex(spare, function(it) return it == rejected end)
      return index >= 0 and JS.slice(words, index) or {}
    end

    -- `--tags a b notes.md` becomes `notes.md --tags a b`: the list has taken a positional's word.
    local function movesOutOfList(matches, scope, tokens, rejected)
      local own = JS.filter(JS.filter(tokens, Tokens.hasParameter), function(it) return it.scope == scope end)
      local lacking = scope.definition.minWords
        - #JS.filter(own, function(it) return it.parameter.kind == "positional" end)
      local places = {}
      for position, token in ipairs(own) do
        places[token] = position
      end
      local options = JS.reverse(
        JS.filter(JS.filter(own, function(it) return it.kind == "option" end), function(it) return not it.form end)
      )
      local room = Fix.MAX_DRY_RUNS
      return JS.flatMap(options, function(from, index)
        local first = places[from]
        local spare = not from.value and JS.slice(own, first + from.parameter.minValues, first + from.valueCount) or {}
        local words = wordsToMove(spare, lacking, rejected)
        if #words == 0 then return {} end
        -- The words go before this option, or before an earlier option if that one takes a list too.
        local earlier = JS.slice(options, index, index + room)
        room = room - #earlier
        return JS.map(earlier, function(before)
          local place = DryRun.startOfWord(matches.line, before)
          local edit = Fix.moveEdit(matches.line.text, words[1].start, words[#words].stop, place)
          local function achieves(dryRun)
            local result = Fix.tokenAt(dryRun, place)
            return (result and result.parameter.kind) == "positional"
          end
          return { kind = "move_values", from = from, before = before, words = words, edit = edit, achieves = achieves }
        end)
      end)
    end

    -- `--by -r name` becomes `-r --by name`: a flag was between an option and its value.
    local function movesOutOfTheWay(matches, before)
      local line, tokens = matches.line, matches.tokens
      local index = JS.indexOf(tokens, before) + before.valueCount
      local option = tokens[index + 2]
      local isValueLeft = M.isPositionalWord(tokens[index + 3])
        and JS.some(tokens, function(it) return it.kind == "unknown" end)
      if (option and option.kind) ~= "option" or not isValueLeft then return {} end
      local edit = Fix.moveEdit(line.text, option.word.start, option.word.stop, DryRun.startOfWord(line, before))
      return { { kind = "move_option", option = option, before = before, edit = edit, reach = #line.text } }
    end

    -- For `:Note add! x`, where `:Note! add x` was meant.
    function M.movesOfBang(problem, context)
      local scope, rejected = problem.scope, problem.word
      local words = JS.concat(
        JS.map(Alternatives.suspectsIn(scope, context), function(it) return it.word end),
        not rejected and {} or { rejected }
      )
      return JS.flatMap(words, function(word)
        local name = Strings.endsWith(word.text, "!") and word.text:sub(1, -2) or ""
        local found = scope.definition.subcommandNamed[name]
        local takesBang = found
        if takesBang then
          local wantsBang = found.wantsBang
          if wantsBang == nil then wantsBang = Scope.deepest(Scope.newScope(found, name, scope), "bang") end
          takesBang = wantsBang
        end
        local edit = { start = word.stop, stop = word.stop, text = "" }
        return takesBang == true and { { kind = "move_bang", subcommand = name, edit = edit } } or {}
      end)
    end

    function M.moves(matches, problem, context, home)
      local scope = problem.scope
      if home then return JS.concat(movesHome(matches, home), movesOfSubcommand(matches, scope, context)) end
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

  -- src/cmdparse/features/fixes/quoting.ts
  modules["features/fixes/quoting"] = function(M)
    -- Proposes fixes that turn words into a value: with quotes (`-m "fix it"`), with an `=` (`-m=-z`), or
    -- with `--` in front (`-- -z`).

    -- Input that is a list of words, such as a script's arguments, has no quotes or escapes to add.
    local function canEscape(line) return not line.isJoined end
    local function canQuote(line) return canEscape(line) and line.dialect ~= "fargs" end

    -- Whether a line has `value` as one value at a byte. A remainder does not count: it keeps quotes.
    local function hasValue(dryRun, position, value)
      local token = Fix.tokenAt(dryRun, position)
      return token ~= nil and token.parameter.kind ~= "remainder" and DryRun.valueOf(token) == value
    end

    local function quoteEdit(matches, start, stop, value)
      local line, scope = matches.line, matches.scope
      local text = Quote.enclose(value, Fix.quoteFor(scope), line.dialect) or Quote.quoteOrEscape(value, line.dialect)
      return { start = start, stop = stop, text = text }
    end

    -- Whether each required positional that had a value still has one.
    local function keepsRequired(scope, before, after)
      return JS.every(
        scope.definition.positionals,
        function(it) return not it.required or after.occurrences[it] ~= nil or before.occurrences[it] == nil end
      )
    end

    local function namesExistingPath(parameter, text)
      if not Types.isPath(parameter) then return false end
      local path = Types.valueTypeOf(parameter).convert(text, {}, parameter)
      return type(path) == "string" and Host.host.exists(path)
    end

    -- Whether any quoted text is a valid value, and stays a string.
    local function takesAnyText(parameter)
      local choices, valueType = parameter.choices, parameter.type
      if valueType == nil then valueType = "string" end
      return not choices and (valueType == "string" or valueType == "literal")
    end

    -- Whether an optional positional takes the next word only by chance, as `it` in `-m "fix all" it`.
    local function isLeftOver(dryRun, next, growth)
      local parameter = Moving.isPositionalWord(next)
          and (Fix.tokenAt(dryRun, next.word.start + growth) or {}).parameter
        or nil
      -- A word that `validate` accepts is there on purpose.
      if (parameter and parameter.required) ~= false or parameter.validate then return false end
      return takesAnyText(parameter) or Types.isPath(parameter)
    end

    -- How many more words than the rejected ones a value may be joined with.
    local MAX_SPARE_WORDS = 4
    local MAX_FIRST_WORDS = 4

    -- Proposes to quote the value `tokens[index]` together with the words after it, fewest first.
    local function joinings(matches, tokens, index, extraCount)
      local line, optionsEnd = matches.line, matches.optionsEnd
      if optionsEnd == nil then optionsEnd = math.huge end
      local first = tokens[index + 1]
      local start = Fix.startOfValue(line, first)
      -- In `-m a -- b`, the `--` separates `a` from `b`.
      local function mayJoin(token)
        return Moving.isPositionalWord(token) and token.word.start < optionsEnd == (start < optionsEnd)
      end
      local last = index
      while mayJoin(tokens[last + 2]) do
        last = last + 1
      end
      local reach = tokens[last + 1].word.stop

      local fixes = {}
      local value = DryRun.valueOf(first) or ""
      local function namesFile(text) return namesExistingPath(first.parameter, text) end
      local isFileAlone = namesFile(value)
      for end_ = index + 1, math.min(last, index + extraCount + MAX_SPARE_WORDS) do
        local word = tokens[end_ + 1].word
        local text, typed, quoting = word.text, word.typed, word.quoting
        local from, stop = word.start, word.stop
        local gap = line.text:sub(tokens[end_].word.stop + 1, from - 1)
        value = value .. gap .. (quoting and typed or text)
        local usesExtraWords = end_ - index >= extraCount or end_ == last
        local isFile = (usesExtraWords or end_ - index <= MAX_SPARE_WORDS) and namesFile(value)
        if usesExtraWords or isFile then
          local joined = value
          -- `$HOME/a b` would not be expanded in quotes.
          local mustExpand = Types.isPath(first.parameter) and ExpandPath.expandsOnlyUnquoted(joined)
          local needsEscapes = mustExpand or not canQuote(line)
          local edit = needsEscapes
              and { start = start, stop = stop, text = Quote.escapeWithBackslashes(joined, line.dialect) }
            or quoteEdit(matches, start, stop, joined)
          local function achieves(dryRun)
            return hasValue(dryRun, start, joined)
              and not isLeftOver(dryRun, tokens[end_ + 2], #dryRun.line.text - #line.text)
              and keepsRequired(first.scope, matches, dryRun)
          end
          local kind = needsEscapes and "escape_spaces" or "quote_words"
          local rank = isFile and "likely" or (isFileAlone and "unlikely" or "ordinary")
          -- In `my a.txt my b.txt`, the quotes for the second file are left to another fix.
          fixes[#fixes + 1] =
            { kind = kind, edit = edit, reach = usesExtraWords and reach or stop, achieves = achieves, rank = rank }
        end
      end
      return fixes
    end

    -- Whether a token could be the first word of a value that has lost its quotes.
    local function mayStartValue(token)
      local word = token.word
      if word.quoting or word.isTable then return false end
      return not Tokens.isBareWord(token) and not Tokens.isLeafToken(token) and DryRun.valueOf(token) ~= nil
    end

    -- `-m fix the bug`, or `my day`: a value has lost its quotes, so its other words were rejected.
    local function quotesOfWords(matches, tokens, scope, rejected)
      local end_ = DryRun.endOfPart(matches, scope)
      local extraCount = #JS.filter(
        tokens,
        function(it) return not Tokens.hasParameter(it) and Moving.isPositionalWord(it) and it.word.start <= end_ end
      )
      local function startsFor(kind)
        return JS.flatMap(tokens, function(token, index)
          if not Tokens.hasParameter(token) or token.scope ~= scope or token.parameter.kind ~= kind then return {} end
          if token.word.start > rejected.start then return {} end
          -- A list takes any number of words, so only `validate` can show that some belong together.
          local isAtRejected = token.word == rejected or (tokens[index + 2] or {}).word == rejected
          if token.parameter.maxValues == math.huge and not (token.parameter.validate and isAtRejected) then
            return {}
          end
          return mayStartValue(token) and Moving.isPositionalWord(tokens[index + 2]) and { index } or {}
        end)
      end
      -- If the remainder needs `--`, a word after the positionals was probably meant for the remainder.
      local needsDashes = (scope.definition.remainder and scope.definition.remainder.dashes) == "require"
      local fixes = JS.flatMap(
        JS.slice(
          JS.concat(startsFor("option"), startsFor("pairs"), needsDashes and {} or startsFor("positional")),
          0,
          MAX_FIRST_WORDS
        ),
        function(index) return joinings(matches, tokens, index, extraCount) end
      )
      local function ranked(rank)
        return JS.filter(fixes, function(it) return it.rank == rank end)
      end
      -- Any other quotes would split the name of a file that exists.
      local likely = ranked("likely")
      return #likely > 0 and likely or JS.concat(ranked("ordinary"), ranked("unlikely"))
    end

    -- `-zip` becomes `"-zip"`: the word looks like an option, but may be meant as a value.
    local function quotesOfWord(matches, word)
      local start, stop, text = word.start, word.stop, word.text
      local function achieves(dryRun) return hasValue(dryRun, start, text) end
      return canQuote(matches.line)
          and { { kind = "quote_word", edit = quoteEdit(matches, start, stop, text), achieves = achieves } }
        or {}
    end

    local function fixesOfMissingValue(matches, token)
      local line, tokens, word = matches.line, matches.tokens, token.word
      if not Tokens.isNamed(token) then return {} end
      -- `-m -z` becomes `-m "-z"`, or `-m=-z` if the line cannot have quotes.
      if not token.value then
        local next = tokens[JS.indexOf(tokens, token) + token.valueCount + 2]
        if (next and next.kind) ~= "unknown" or not next.name then return {} end
        local edit = { start = word.stop + 1, stop = next.word.start - 1, text = "=" }
        local attached = token.valueCount == 0 and { { kind = "attach_value", edit = edit, reach = next.word.stop } }
          or {}
        return canQuote(line) and quotesOfWord(matches, next.word) or attached
      end
      -- With `nargs = 2`, `--size=1 2` becomes `--size 1 2`.
      if token.valueCount > 0 then
        local start = Fix.startOfValue(line, token)
        local hasEquals = line.text:sub(start - 1, start - 1) == "="
        return {
          { kind = "detach_value", edit = { start = hasEquals and start - 1 or start, stop = start - 1, text = " " } },
        }
      end
      -- `cwd=` becomes `cwd=""`.
      local function achieves(dryRun) return hasValue(dryRun, word.start, "") end
      local edit = quoteEdit(matches, word.stop + 1, word.stop, "")
      return canQuote(line)
          and Names.isKeyName(token.name)
          and { { kind = "empty_value", edit = edit, achieves = achieves } }
        or {}
    end

    function M.quotes(matches, problem, messageContext)
      local tokens, line = messageContext.tokens, matches.line
      if problem.kind == "unknown_option" then
        return quotesOfWord(matches, problem.word)
      elseif problem.kind == "missing_value" then
        return fixesOfMissingValue(matches, problem.token)
      elseif problem.kind == "unclosed_quote" then
        local stop = problem.word.stop
        return problem.word.hasLoneBackslash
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
      local tokens, word = matches.tokens, problem.word
      if not word or not JS.some(tokens, function(it) return it.kind == "unknown" and it.word == word end) then
        return {}
      end
      local edit = { start = word.start, stop = word.start - 1, text = "-- " }
      -- With `dashes = "keep"`, the `--` would become a part of the value.
      local function achieves(dryRun) return not (dryRun.remainder and dryRun.remainder.dashes) end
      return { { kind = "dashes", edit = edit, achieves = achieves } }
    end
  end

  -- src/cmdparse/features/fixes/respelling.ts
  modules["features/fixes/respelling"] = function(M)
    -- Proposes fixes that put another spelling of a word into the line: `--force` for `--forse`, or
    -- `feature/login` for `login`.

    local MIN_PART_LENGTH = 3

    -- Changes an option's name, and keeps its value: `--bye=x` becomes `--by=x`.
    local function nameEdit(line, suggestion)
      local text, word, meant = line.text, suggestion.word, suggestion.meant
      local start, lettersLength = word.start, word.lettersLength
      local stop = start + (lettersLength or #Strings.capture(word.text, "^[^=]*")) - 1
      local name = Names.isKeyName(meant) and meant:sub(1, -2) or meant
      if lettersLength then return { start = start, stop = stop, text = name .. "=" } end
      if stop < word.stop or not Names.isKeyName(meant) then return { start = start, stop = stop, text = name } end
      -- A key and its value are one word, so `--cdw a` becomes `cwd=a`.
      return { start = start, stop = stop + #Strings.capture(text, "^%s*", stop + 1), text = meant }
    end

    -- The token's value with one item changed: `lua,vmi` becomes `lua,vim`.
    local function withItem(token, found, meant)
      local separator = Types.separatorOf(token.parameter)
      if not separator then return meant end
      return table.concat(
        JS.map(
          Items.splitItems(DryRun.valueOf(token) or "", separator),
          function(it) return it.text == found and meant or Types.asOneItem(token.parameter, it.text) end
        ),
        separator.text or ","
      )
    end

    -- The ways to write a suggestion into the line. A value is proposed with and without quotes.
    function M.respellings(line, problem, suggestion)
      local word, role = suggestion.word, suggestion.role
      if role == "name" then return { { kind = "respell", edit = nameEdit(line, suggestion) } } end
      if role == "text" then
        return { { kind = "respell", edit = JS.assign({}, word, { text = suggestion.meant }) } }
      end

      local rejected = role == "value" and problem.found ~= nil and problem or nil
      local meant = not rejected and suggestion.meant or withItem(rejected.token, rejected.found, suggestion.meant)
      local start = not rejected and word.start or Fix.startOfValue(line, rejected.token)
      -- In `--by my day`, the choice "my day" replaces both words.
      local isSpelledOut = Strings.startsWith(line.text:sub(start) .. " ", meant .. " ")
      local stop = isSpelledOut and math.max(start + #meant - 1, word.stop) or word.stop
      local function achieves(dryRun)
        local token = Fix.tokenAt(dryRun, start)
        return not rejected
          or (token and token.parameter) == rejected.token.parameter and DryRun.valueOf(token) == meant
      end
      return JS.map(
        DryRun.spellingsOfValue(line, meant),
        function(text)
          return { kind = "respell", edit = { start = start, stop = stop, text = text }, achieves = achieves }
        end
      )
    end

    -- Whether `part` is in `word`, other than behind a negating prefix as `lock` is in `unlock`.
    local function isPartOf(part, word)
      local start = word:find(part, 1, true)
      return start ~= nil and not JS.includes(Nearest.NEGATING_PREFIXES, word:sub(1, start - 1))
    end

    -- The rejected text, and the choices and subcommands that could have been in its place.
    local function alternativesFor(problem, context)
      local scope = problem.scope
      if problem.kind == "invalid_choice" then
        local parameter = problem.token.parameter
        -- 808 is a number of its own, and not a part of 8080.
        if Types.numberFor(parameter, problem.found) then return { "", {} } end
        return {
          problem.found,
          JS.map(Alternatives.choicesFor(parameter, context), function(it) return Types.asOneItem(parameter, it) end),
        }
      end
      if problem.kind ~= "unknown_subcommand" and problem.kind ~= "unexpected_argument" then return { "", {} } end
      return {
        problem.word.text,
        JS.concat(Alternatives.subcommandNames(scope, context), Alternatives.bareWords(scope, context)),
      }
    end

    -- Proposes each choice or subcommand that contains the rejected word, in any case.
    function M.partsOfChoices(matches, problem, context)
      local line = matches.line
      local found, words = JS.unpack(alternativesFor(problem, context))
      if #Strings.charactersOf(found) < MIN_PART_LENGTH then return {} end
      local word, part = problem.word, Host.host.lower(found)
      return JS.flatMap(JS.filter(words, function(it) return isPartOf(part, Host.host.lower(it)) end), function(choice)
        -- With `quotes = false`, the message must show `warm\ white`.
        local meant = line.dialect == "fargs" and Quote.escapeWithBackslashes(choice, "fargs") or choice
        return JS.map(
          M.respellings(line, problem, { role = "value", word = word, meant = choice }),
          function(fix) return { kind = "replace", meant = meant, edit = fix.edit, achieves = fix.achieves } end
        )
      end)
    end
  end

  -- src/cmdparse/features/fixes/right-words.ts
  modules["features/fixes/right-words"] = function(M)
    -- Proposes fixes for the right word in the wrong place: `log --oneline` for `log --format=oneline`,
    -- `pop` for `stash pop`, or `push main origin` for `push origin main`.

    local function replacement(start, stop, text, achieves)
      return { kind = "replace", meant = text, edit = { start = start, stop = stop, text = text }, achieves = achieves }
    end

    local function asTyped(matches, word)
      local start, stop = word.start, word.stop
      return matches.line.text:sub(start, stop)
    end

    -- The rejected word, if nothing takes it or a positional rejects it.
    local function unknownWord(problem)
      if
        problem.kind == "unknown_option"
        or problem.kind == "unknown_subcommand"
        or problem.kind == "unexpected_argument"
      then
        return problem.word
      elseif problem.kind == "invalid_choice" or problem.kind == "invalid_value" then
        return problem.token.parameter.kind == "positional" and problem.word or nil
      else
        return nil
      end
    end

    -- `help stash pop` becomes `stash pop --help`.
    function M.helpBeforePath(matches, problem)
      local word = unknownWord(problem)
      if (word and word.text) ~= "help" then return {} end
      local path = Split.splitWords(matches.line, word.stop + 1)
      local last = path[#path]
      if not last then return {} end
      local text = matches.line.text:sub((path[1] or {}).start or 1, last.stop) .. " --help"
      -- `help commit x` becomes `commit x --help`, which shows the same help.
      local function achieves(matches2)
        local helpScope = matches2.helpScope
        return helpScope ~= nil and helpScope.definition ~= problem.scope.definition
      end
      return { replacement(word.start, last.stop, text, achieves) }
    end

    -- Joins a token with the words after it, wherever a space is next to its `=` or its separator.
    local function joinedWithNext(matches, index)
      local line, tokens = matches.line, matches.tokens
      local token = tokens[index + 1]
      if not Tokens.hasParameter(token) then return {} end
      local separator = (Types.separatorOf(token.parameter) or {}).text
      local lacksValue = Tokens.isNamed(token) and token.value == "" and token.valueCount == 0
      if not lacksValue and not DryRun.valueOf(token) then return {} end

      local start = DryRun.startOfWord(line, token)
      local stop = token.word.stop
      local text = line.text:sub(start, stop)
      for _, next in ipairs(JS.slice(tokens, index + 1)) do
        local isAfterEquals = lacksValue and stop == token.word.stop
        local isAtSeparator = separator ~= nil
          and (Strings.endsWith(text, separator) or Strings.startsWith(next.word.text, separator))
        if not Moving.isPositionalWord(next) or not (isAfterEquals or isAtSeparator) then break end
        text = text .. asTyped(matches, next.word)
        stop = next.word.stop
      end
      local end_ = start + #text - 1
      local function achieves(dryRun)
        local joined = Fix.tokenAt(dryRun, end_)
        return (joined and joined.parameter) == token.parameter and joined.word.start <= token.word.start
      end
      return stop == token.word.stop and {} or { replacement(start, stop, text, achieves) }
    end

    -- `cwd= src` becomes `cwd=src`, and `--tags a, b` becomes `--tags a,b`.
    local function withoutSpaces(matches, problem)
      local word = problem.word
      for position, token in ipairs(matches.tokens) do
        if not word or token.word.start > word.start then break end
        local fixes = joinedWithNext(matches, position - 1)
        if #fixes > 0 then return fixes end
      end
      return {}
    end

    -- The options that can be given once more, each with the name to type for it.
    local function unusedOptions(matches, problem)
      local scope = problem.scope
      return JS.flatMap(Scope.optionsIn(scope), function(option)
        local name = JS.unpack(Labels.namesIn(scope, option))
        local hasRoom = (matches.occurrences[option] or 0) < option.maxCount
        return name and hasRoom and Model.isAdvertised(option) and { { option, name } } or {}
      end)
    end

    -- `--oneline` or `oneline` becomes `--format=oneline`.
    local function asChoiceOfOption(matches, problem, context)
      local rejected = unknownWord(problem)
      if not rejected then return {} end
      -- In `log oneline HEAD`, a positional takes `oneline`, and `HEAD` is the word that is rejected.
      local taken = problem.kind == "unexpected_argument" and Alternatives.suspectsIn(problem.scope, context) or {}
      local fixes = {}
      for _, value2 in ipairs(JS.concat({ rejected }, JS.map(taken, function(it) return it.word end))) do
        local text, start, stop = value2.text, value2.start, value2.stop
        local wanted = { Host.host.lower(text), Host.host.lower(Names.nameWithoutSigns(text)) }
        for _, value2 in ipairs(unusedOptions(matches, problem)) do
          local option = value2[1]
          local name = value2[2]
          local choice = JS.find(
            Alternatives.choicesFor(option, context),
            function(it) return JS.includes(wanted, Host.host.lower(it)) end
          )
          if choice then
            local value = JS.unpack(DryRun.spellingsOfValue(matches.line, Types.asOneItem(option, choice)))
            fixes[#fixes + 1] = replacement(start, stop, name .. (Names.isKeyName(name) and "" or "=") .. (value or ""))
          end
        end
      end
      return fixes
    end

    -- The subcommand paths below a parser that lead to a parser with the subcommand `name`.
    local function pathsTo(name, definition)
      return JS.flatMap(Subcommands.subcommandsOf(definition), function(child)
        if not Model.isAdvertised(child) or not child.name or child.choices then return {} end
        local found = child.subcommandNamed[name]
        local paths = JS.map(pathsTo(name, child), function(rest) return child.name .. " " .. rest end)
        return found and Model.isAdvertised(found) and JS.concat(paths, { child.name }) or paths
      end)
    end

    -- `pop` becomes `stash pop`.
    local function asDeeperSubcommand(matches, problem)
      local word = unknownWord(problem)
      if not word then return {} end
      return JS.map(
        pathsTo(word.text, problem.scope.definition),
        function(path) return replacement(word.start, word.stop, path .. " " .. asTyped(matches, word)) end
      )
    end

    -- Puts the name of a missing required option before a word, if the line then lacks nothing.
    local function withRequiredName(matches, problem, word)
      if Word.isShellOperator(word) then return {} end
      return JS.flatMap(unusedOptions(matches, problem), function(fields)
        local option = fields[1]
        local name = fields[2]
        if not option.required or option.maxValues == 0 or matches.occurrences[option] ~= nil then return {} end
        local gap = Names.isKeyName(name) and "" or (option.attached and "=" or " ")
        return {
          replacement(word.start, word.stop, name .. gap .. asTyped(matches, word), Fix.isAccepted),
        }
      end)
    end

    -- `commit "a fix"` becomes `commit --message "a fix"`.
    local function asRequiredOption(matches, problem)
      local word = problem.kind ~= "unknown_option" and unknownWord(problem) or nil
      return not word and {} or withRequiredName(matches, problem, word)
    end

    -- `note "a fix" 4` becomes `note --text "a fix" 4`: a positional has taken the option's value.
    local function takenAsRequiredOption(matches, problem, context)
      local taken = problem.kind == "unexpected_argument" and Alternatives.suspectsIn(problem.scope, context) or {}
      return JS.flatMap(taken, function(parameterToken)
        local word = parameterToken.word
        return withRequiredName(matches, problem, word)
      end)
    end

    -- `push main origin` becomes `push origin main`. The rejected word may be either of the two.
    local function swapped(matches, problem, context)
      if problem.kind ~= "invalid_choice" and problem.kind ~= "invalid_value" then return {} end
      local positionals = JS.filter(
        JS.filter(context.tokens, Tokens.hasParameter),
        function(it) return it.scope == problem.token.scope and it.parameter.kind == "positional" end
      )
      local rejected = JS.findIndex(positionals, function(it) return it.word == problem.word end)
      return JS.flatMap({ rejected - 1, rejected }, function(index)
        local first, second = (positionals[index + 1] or {}).word, (positionals[index + 2] or {}).word
        if not first or not second then return {} end
        local between = matches.line.text:sub(first.stop + 1, second.start - 1)
        local text = asTyped(matches, second) .. between .. asTyped(matches, first)
        return { replacement(first.start, second.stop, text) }
      end)
    end

    -- `checkout login` becomes `checkout feature/login`.
    local function asPartOfChoice(matches, problem, context)
      return problem.kind == "unknown_subcommand" and {} or Respelling.partsOfChoices(matches, problem, context)
    end

    -- The fix from the first of these rules that has exactly one correction.
    function M.rightWordFix(matches, problem, context)
      local rules = {
        withoutSpaces,
        asChoiceOfOption,
        asDeeperSubcommand,
        asRequiredOption,
        takenAsRequiredOption,
        swapped,
        asPartOfChoice,
      }
      for _, propose in ipairs(rules) do
        local fixes = propose(matches, problem, context)
        local working = #fixes > Fix.MAX_DRY_RUNS and {} or Fix.workingFixes(matches, problem, fixes)
        if #working == 1 then return working[1] end
      end
      return nil
    end
  end

  -- src/cmdparse/features/fixes/tab-changes.ts
  modules["features/fixes/tab-changes"] = function(M)
    -- Decides what <Tab> does to a rejected line when there is nothing to complete.
    --
    --   `checkout log`  ->  the candidates `checkout feature/login` and `checkout feature/logout`
    --   `stauts -s`     ->  the fix `status -s`

    -- Each candidate needs a dry run, so only this many spellings are tried.
    local MAX_PARTS = 200

    -- Whether a line ends inside a quote or a table, as `-m "fix the` and `win={ side` do.
    local function endsInQuote(matches)
      local tokens, problem = matches.tokens, matches.problem
      local last = (tokens[#tokens] or {}).word
      if last and last.isTable then return not Strings.hasPattern(last.text, "^[^{]*%b{}") end
      local value = (problem and problem.kind) == "unclosed_quote"
      if not value then
        local quoting = last and last.quoting
        value = (quoting and quoting.isClosed) == false
      end
      return value
    end

    -- Whether more typing at the end would solve the problem, as after `cwd=`.
    local function onlyLacksEnd(matches, problem)
      local tokens = matches.tokens
      if problem.kind ~= "missing_value" then return not problem.word end
      return JS.every(
        JS.slice(tokens, JS.indexOf(tokens, problem.token) + 1),
        function(it) return it.kind == "value" end
      )
    end

    -- Whether a fix makes a value of `--zz` or `|`. The user more likely meant an option or a command.
    local function makesValueOfSyntax(matches, fix)
      local tokens, kind, edit = matches.tokens, fix.kind, fix.edit
      if kind == "respell" or kind == "replace" then return false end
      -- Everything after `--` is a value. An `=` attaches the next word.
      local stop = kind == "dashes" and math.huge or edit.stop + 1
      local function isSyntax(it)
        return Word.isShellOperator(it.word) or kind ~= "move_name" and it.kind == "unknown" and it.name ~= nil
      end
      return JS.some(
        tokens,
        function(it) return edit.start <= it.word.start and it.word.start <= stop and isSyntax(it) end
      )
    end

    -- `before` and `after` are the arguments around the cursor. Returns nil to leave the line alone.
    function M.tabChanges(root, before, after)
      if #before + #after > Line.MAX_DRY_RUN_BYTES or Strings.hasPattern(after, "^%S") then return nil end
      local matches = MatchLine.matchLine(root, { text = before }, "parsing", Values.partialValues)
      local problem = not matches.helpScope and Validate.validate(matches).problem or nil
      if not problem or endsInQuote(matches) or onlyLacksEnd(matches, problem) then return nil end
      -- In `login▮ --help`, the words after the cursor make the line valid.
      if after ~= "" and Fix.isAccepted(DryRun.dryRunLine(root, { text = before .. after })) then return nil end

      local context = Alternatives.messageContextFor(problem, Values.partialParse(matches), matches)
      if (problem.word and problem.word.stop) == #before then
        local parts = JS.slice(Respelling.partsOfChoices(matches, problem, context), 0, MAX_PARTS)
        local texts = JS.map(Fix.workingFixes(matches, problem, parts), function(it) return it.dryRun.line.text end)
        if #texts > 0 then return { texts = texts, isFix = false } end
      end
      if after ~= "" then return nil end

      local advice = DidYouMean.coreAdvice(problem, context)
      local working = ChooseFix.chooseFix(matches, problem, context, advice)
      if not working then return nil end
      local fix, dryRun = working.fix, working.dryRun
      local isGuess = fix.kind == "respell" and (advice.suggestion and advice.suggestion.isTied) == true
      -- A `!` belongs outside the arguments.
      if isGuess or fix.kind == "move_bang" or makesValueOfSyntax(matches, fix) then return nil end
      local text = dryRun.line.text
      if endsInQuote(dryRun) or Strings.hasControlCharacter(text) then return nil end
      return { texts = { text }, isFix = true }
    end
  end

  -- src/cmdparse/features/fixes/typed-tab.ts
  modules["features/fixes/typed-tab"] = function(M)
    -- Applies a fix to the command line when the user presses <Tab>: `:Git stauts` becomes `:Git status`.

    -- Whether <Tab> starts Neovim's own completion. Completion plugins map the key.
    function M.isTabNative() return vim.o.wildchar == 9 and vim.fn.maparg("<Tab>", "c") == "" end

    -- Replaces the arguments at the end of the line. The range, modifiers and earlier commands stay.
    local function replaceArguments(invocation, line, old, text)
      local name = invocation.name
      local function escaped(it) return FindCommand.isCutByBar(name, it) and FindCommand.escapeBars(it) or it end
      -- With `bar`, an unescaped `"` starts a comment, so the command would not get these arguments.
      if not Strings.endsWith(line, escaped(old)) then return end
      vim.fn.setcmdline(line:sub(1, #line - #escaped(old)) .. escaped(text))
      -- Neovim remembers the old line for a second <Tab>, until it reads another key.
      vim.api.nvim_feedkeys(vim.keycode("<End>"), "int", false)
    end

    -- For a <Tab> that found no candidates. Returns new candidates, as whole arguments up to the cursor,
    -- or nil to keep the old result. Neovim accepts `setcmdline()` only if the list is then empty.
    function M.onTypedTab(parser, invocation, line, column)
      if vim.fn.getcmdtype() ~= ":" or vim.fn.reg_executing() ~= "" or not M.isTabNative() then return nil end
      local root = Scope.rootScope(parser, Cmdline.withAnswerCache(invocation), invocation.name)
      local before = FindCommand.argumentsOf(invocation, line:sub(1, column))
      local changes = TabChanges.tabChanges(root, before, line:sub(column + 1))
      if not (changes and changes.isFix) then return changes and changes.texts end
      replaceArguments(invocation, line, before, changes.texts[1])
      return {}
    end
  end
end

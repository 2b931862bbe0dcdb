-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Split, Strings = import("_core", "tokenizer/split", "util/strings")
  local Types, Names = import("_definition", "definition/types", "util/names")
  local JS, Items, Quote = import("_helpers", "lualib", "tokenizer/items", "tokenizer/quote")
  local Usage, Alternatives, Phrases = import("_messages", "help/usage", "suggestions/alternatives", "util/phrases")
  local Meaning, Scope, Tokens = import("_parser", "parser/meaning", "parser/scope", "parser/tokens")
  local Validate = import("_parser", "validator/validate")
  local DryRun = import("_syntax", "validator/dry-run")
  local Fix, FixWording = import("features.fixes", "features/fixes/fix", "features/fixes/fix-wording")
  local Moving, Quoting = import("features.fixes", "features/fixes/moving", "features/fixes/quoting")
  local Respelling = import("features.fixes", "features/fixes/respelling")
  local ExpandPath = import("features.paths", "features/paths/expand-path")

  -- src/cmdparse/features/fixes/choose-fix.ts
  modules["features/fixes/choose-fix"] = function(M)
    -- Finds the first fix that works for a problem, and the advice that goes with it.

    -- `advice` is what the core has found: the nearest word, or the parser that an option belongs to.
    function M.withFix(matches, problem, context, advice)
      local suggestion, home = advice.suggestion, advice.home

      local function attempt(fixes) return Fix.firstThatWorks(matches, problem, fixes) end

      local withBang = attempt(Moving.movesOfBang(problem, context))

      if withBang then return { isForBang = true, sentences = FixWording.fixSentences(withBang, problem) } end

      -- The nearest word is named even if it does not work, and a message words one fix at most.
      local working
      if suggestion then
        working = attempt(Respelling.respellings(matches.line, problem, suggestion))
      else
        working = attempt(Moving.moves(matches, problem, context, home))
          or attempt(not home and Quoting.quotes(matches, problem, context) or {})
          or attempt(Quoting.dashes(matches, problem))
      end

      if not working then return advice end

      local text, isJoined = working.dryRun.line.text, working.dryRun.line.isJoined

      local advice2 = advice
      local result = FixWording.fixSentences(working, problem)
      local value
      if isJoined then
        value = nil
      else
        value = text
      end
      return JS.assign({}, advice2, { sentences = result, fix = value })
    end
  end

  -- src/cmdparse/features/fixes/fix.ts
  modules["features/fixes/fix"] = function(M)
    -- A mend is one change to a refused line. It is advised only if it holds when it is tried.

    -- A wrong line is explained at a key press, so only so many mends of one kind are tried.
    M.MAX_DRY_RUNS = 12

    local function applyEdit(text, edit)
      local start, stop, replacement = edit.start, edit.stop, edit.text

      return string.sub(text, 1, start - 1) .. replacement .. string.sub(text, stop + 1)
    end

    -- Moves the words from `start` to `stop`, to stand before the word at `place` or at the line's end.
    function M.moveEdit(text, start, stop, place)
      local words = string.sub(text, start, stop)

      local function trimmed(from, to)
        while from <= to and Split.isSpace(string.byte(text, from)) do
          from = from + 1
        end

        while to >= from and Split.isSpace(string.byte(text, to)) do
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
        JS.filter(JS.filter(tokens, function(it) return Tokens.hasParameter(it) end), function(parameterToken)
          local word = parameterToken.word
          return word.start <= position and position <= word.stop
        end)
      )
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
      local line, scopes, edit = matches.line, matches.scopes, fix.edit
      local reach = fix.reach
      if reach == nil then reach = 0 end
      local achieves = fix.achieves

      local text = applyEdit(line.text, edit)

      local dryRun = DryRun.dryRunLine(scopes[1], JS.assign({}, line, { text = text, isUnfinished = false }))

      local max, stop2 = math.max, edit.stop
      local reach2 = reach
      local word = problem.word
      local stop = max(stop2, reach2, word and word.stop or 0) + #text - #line.text
      -- "Did you mean" may name an option in the place of a subcommand.
      local isGone = fix.kind == "respell" and problem.word ~= nil or not isStillLacking(problem, dryRun)

      return isGone and (achieves and achieves(dryRun)) ~= false and not DryRun.isWrongUpTo(dryRun, stop) and dryRun
        or nil
    end

    -- The first mend after which the line lacks nothing, or else the first that holds.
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
  end

  -- src/cmdparse/features/fixes/fix-wording.ts
  modules["features/fixes/fix-wording"] = function(M)
    -- A mend that holds, in words.

    -- The sentence for a mend, and perhaps a shorter one. "Did you mean" and the problem's own sentence
    -- word the others.
    function M.fixSentences(workingFix, problem)
      local fix, dryRun = workingFix.fix, workingFix.dryRun

      local start, text = fix.edit.start, fix.edit.text

      local consumer = Fix.tokenAt(dryRun, fix.kind == "dashes" and start + #text or start)

      local name = Phrases.shown(consumer and Tokens.typedName(consumer))

      if fix.kind == "respell" or fix.kind == "move_name" then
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
        local kind, dashes = value.kind, value.dashes

        local role = kind ~= "remainder" and "a value" or (dashes == "require" and name or "text")

        return { "To pass it as " .. role .. ", put -- before it.", "Put -- before it." }
      end
    end
  end

  -- src/cmdparse/features/fixes/moving.ts
  modules["features/fixes/moving"] = function(M)
    -- Mends that move a word to another place on the line.

    -- A word that is no option and no subcommand.
    function M.isPositionalWord(token)
      if not token or Tokens.isNamed(token) or token.kind == "subcommand" then return false end

      if token.kind == "unknown" then return not token.name end
      return token.kind == "positional_word" or token.parameter.kind ~= "remainder"
    end

    -- Moves an option, with each number of the words after it that could be its values.
    local function movesHome(matches, home)
      local word, option, scope = home.word, home.option, home.scope
      local side, line, tokens = home.side, matches.line, matches.tokens
      local scopes = matches.scopes

      if not scope or not JS.includes(scopes, scope) then return {} end

      local index = JS.findIndex(tokens, function(it) return it.word.start == word.start end)

      local result = Meaning.namedIn(Meaning.matchOption(scope, word) or { kind = "positional_word" })
      local hasOwnValue = (result and result.value) ~= nil

      local stops = { word.stop }

      while not hasOwnValue and #stops <= option.maxValues and M.isPositionalWord(tokens[index + #stops + 1]) do
        stops[#stops + 1] = tokens[index + #stops + 1].word.stop
      end

      local places = { DryRun.endOfPart(matches, scope) + 1 }

      if side == "after" and scope.word then
        local result2 = Split.wordFrom(line, scope.word.stop + 1)
        JS.unshift(places, result2 and result2.start or #line.text + 1)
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

    -- `open x`, where a required positional has taken the subcommand's name.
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
          function(token)
            local word = token.word
            local result = Split.wordFrom(line, word.stop + 1)
            return result and result.start or #line.text + 1
          end
        ),
        function(place)
          return { kind = "move_name", edit = Fix.moveEdit(line.text, start, stop, place), achieves = achieves }
        end
      )
    end

    -- `--tags a b notes.md`: an option's list has taken words that are a positional's.
    local function movesOutOfList(matches, scope, tokens, refused)
      local own = JS.filter(
        JS.filter(tokens, function(it) return Tokens.hasParameter(it) end),
        function(it) return it.scope == scope end
      )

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

        local moved = JS.slice(
          spare,
          not refused and -math.max(lacking, 1) or JS.findIndex(spare, function(it) return it == refused end)
        )

        if #moved == 0 or (refused or moved[1]) ~= moved[1] then return {} end

        local words = JS.map(moved, function(it) return it.word end)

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

    -- `--by -r name`: a switch stands between an option and its value, which nothing else takes.
    local function movesOutOfTheWay(matches, before)
      local line, tokens = matches.line, matches.tokens

      local index = JS.indexOf(tokens, before) + before.valueCount

      local option = tokens[index + 1 + 1]

      local isValueLeft = M.isPositionalWord(tokens[index + 2 + 1])
        and JS.some(tokens, function(it) return it.kind == "unknown" end)

      if (option and option.kind) ~= "option" or not isValueLeft then return {} end

      local edit = Fix.moveEdit(line.text, option.word.start, option.word.stop, DryRun.startOfWord(line, before))

      return { { kind = "move_option", option = option, before = before, edit = edit, reach = #line.text } }
    end

    -- `:Note add! x`.
    function M.movesOfBang(problem, context)
      local scope, refused = problem.scope, problem.word

      local words = JS.concat(
        JS.map(Alternatives.suspectsIn(scope, context), function(it) return it.word end),
        not refused and {} or { refused }
      )

      return JS.flatMap(words, function(word)
        local name = Strings.endsWith(word.text, "!") and string.sub(word.text, 1, -2) or ""

        local found = scope.definition.subcommandNamed[name]

        local isWelcome = found
        if isWelcome then
          local wantsBang = found.wantsBang
          if wantsBang == nil then wantsBang = Scope.deepest(Scope.newScope(found, name, scope), "bang") end
          isWelcome = wantsBang
        end

        local edit = { start = word.stop, stop = word.stop, text = "" }

        return isWelcome and { { kind = "move_bang", subcommand = name, edit = edit } } or {}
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
    -- Mends that make words a value: with quotes, with an `=`, or with a `--` before them.

    -- The words of a list have no quotes or escapes, and a script's have lost theirs to the shell.
    local function canEscape(line) return not line.isJoined end

    local function canQuote(line) return canEscape(line) and line.dialect ~= "fargs" end

    -- Whether a trial has a text as one value at a position. Raw text would keep the quotes.
    local function hasValue(dryRun, position, value)
      local token = Fix.tokenAt(dryRun, position)

      return token ~= nil and token.parameter.kind ~= "remainder" and DryRun.valueOf(token) == value
    end

    local function quoteEdit(line, start, stop, value)
      return { start = start, stop = stop, text = Quote.enclose(value, '"', line.dialect) }
    end

    -- Whether the word after some quotes is left to a positional that merely has room for it.
    local function isLeftOver(dryRun, next, growth)
      local parameter
      if Moving.isPositionalWord(next) then
        local result = Fix.tokenAt(dryRun, next.word.start + growth)
        parameter = result and result.parameter
      end

      return (parameter and parameter.required) == false and (Types.takesAnyText(parameter) or Types.isPath(parameter))
    end

    -- Joins a value with the plain words after it: first as few as could be enough, then more.
    local function joinings(matches, tokens, index, extraCount)
      local line = matches.line

      local first = tokens[index + 1]

      local start = DryRun.startOfValue(line, first)

      local last = index

      while Moving.isPositionalWord(tokens[last + 1 + 1]) do
        last = last + 1
      end

      local reach = tokens[last + 1].word.stop

      local fixes = {}

      local value = DryRun.valueOf(first) or ""

      for end_ = index + 1, math.min(last, index + extraCount + 4) do
        local word = tokens[end_ + 1].word
        local text, typed, quoting = word.text, word.typed, word.quoting
        local from, stop = word.start, word.stop

        value = value .. string.sub(line.text, tokens[end_].word.stop + 1, from - 1) .. (quoting and typed or text)

        if end_ - index >= extraCount or end_ == last then
          local joined = value

          local mustExpand = Types.isPath(first.parameter) and ExpandPath.expandsOnlyUnquoted(joined)

          local needsEscapes = mustExpand or not canQuote(line)

          local edit = needsEscapes
              and { start = start, stop = stop, text = Quote.escapeWithBackslashes(joined, line.dialect) }
            or quoteEdit(line, start, stop, joined)

          local function achieves(dryRun)
            return hasValue(dryRun, start, joined)
              and not isLeftOver(dryRun, tokens[end_ + 1 + 1], #dryRun.line.text - #line.text)
              and JS.every(
                first.scope.definition.positionals,
                function(it)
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
      local end_ = DryRun.endOfPart(matches, scope)

      local extraCount = #JS.filter(
        tokens,
        function(it) return not Tokens.hasParameter(it) and Moving.isPositionalWord(it) and it.word.start <= end_ end
      )

      local function startsFor(kind)
        return JS.flatMap(tokens, function(token, index)
          if not Tokens.hasParameter(token) or token.scope ~= scope or token.parameter.kind ~= kind then return {} end

          local word = token.word

          local isLoose = not word.quoting
            and not word.isTable
            and not Tokens.isBareWord(token)
            and not Tokens.isLeafToken(token)

          local mayStart = isLoose and DryRun.valueOf(token) ~= nil and word.start <= refused.start

          return mayStart
              and token.parameter.maxValues ~= math.huge
              and Moving.isPositionalWord(tokens[index + 1 + 1])
              and { index }
            or {}
        end)
      end
      -- Where the remainder needs a `--`, a word after the positionals is more likely meant for it.
      local remainder = scope.definition.remainder
      local needsDashes = (remainder and remainder.dashes) == "require"

      return JS.flatMap(
        JS.slice(
          JS.concat(startsFor("option"), startsFor("pairs"), needsDashes and {} or startsFor("positional")),
          0,
          MAX_FIRST_WORDS
        ),
        function(index) return joinings(matches, tokens, index, extraCount) end
      )
    end

    -- A word that looks like an option, and is meant as a value.
    local function quotesOfWord(line, word)
      local start, stop, text = word.start, word.stop, word.text

      local function achieves(dryRun) return hasValue(dryRun, start, text) end

      return canQuote(line)
          and { { kind = "quote_word", edit = quoteEdit(line, start, stop, text), achieves = achieves } }
        or {}
    end

    local function fixesOfMissingValue(matches, token)
      local line, tokens, word = matches.line, matches.tokens, token.word

      if not Tokens.isNamed(token) then return {} end

      if not token.value then
        local next = tokens[JS.indexOf(tokens, token) + token.valueCount + 1 + 1]

        if (next and next.kind) ~= "unknown" or not next.name then return {} end

        local edit = { start = word.stop + 1, stop = next.word.start - 1, text = "=" }

        local attached = token.valueCount == 0 and { { kind = "attach_value", edit = edit, reach = next.word.stop } }
          or {}

        return canQuote(line) and quotesOfWord(line, next.word) or attached
      end

      if token.valueCount > 0 then
        local start = DryRun.startOfValue(line, token)

        local hasEquals = string.sub(line.text, start - 1, start - 1) == "="

        return {
          { kind = "detach_value", edit = { start = hasEquals and start - 1 or start, stop = start - 1, text = " " } },
        }
      end

      local function achieves(dryRun) return hasValue(dryRun, word.start, "") end

      local edit = quoteEdit(line, word.stop + 1, word.stop, "")

      return canQuote(line)
          and Names.isKeyName(token.name)
          and { { kind = "empty_value", edit = edit, achieves = achieves } }
        or {}
    end

    function M.quotes(matches, problem, messageContext)
      local tokens, line = messageContext.tokens, matches.line

      if problem.kind == "unknown_option" then
        return quotesOfWord(line, problem.word)
      elseif problem.kind == "missing_value" then
        return fixesOfMissingValue(matches, problem.token)
      elseif problem.kind == "unclosed_quote" then
        local stop, hasLoneBackslash = problem.word.stop, problem.word.hasLoneBackslash

        return hasLoneBackslash and { { kind = "double_backslash", edit = { start = stop, stop = stop, text = "\\\\" } } }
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
      -- A `--` that is kept would change the value.
      local function achieves(dryRun)
        local remainder = dryRun.remainder
        return not (remainder and remainder.dashes)
      end

      return { { kind = "dashes", edit = edit, achieves = achieves } }
    end
  end

  -- src/cmdparse/features/fixes/respelling.ts
  modules["features/fixes/respelling"] = function(M)
    -- The fixes that put the word from "Did you mean" into the line.

    -- Changes an option's name, and keeps the value that its word has.
    local function nameEdit(line, suggestion)
      local text, word, meant = line.text, suggestion.word, suggestion.meant

      local start, lettersLength = word.start, word.lettersLength

      local stop = start + (lettersLength or #Strings.capture(word.text, "^[^=]*")) - 1

      local name = Names.isKeyName(meant) and string.sub(meant, 1, -2) or meant

      if lettersLength then return { start = start, stop = stop, text = name .. "=" } end

      if stop < word.stop or not Names.isKeyName(meant) then return { start = start, stop = stop, text = name } end
      -- A key has its value in its own word.
      return { start = start, stop = stop + #Strings.capture(text, "^%s*", stop + 1), text = meant }
    end

    -- A value, with its refused item changed.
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

    function M.respellings(line, problem, suggestion)
      local word, role = suggestion.word, suggestion.role

      if role == "name" then return { { kind = "respell", edit = nameEdit(line, suggestion) } } end

      if role == "text" then
        return { { kind = "respell", edit = JS.assign({}, word, { text = suggestion.meant }) } }
      end

      local refused = role == "value" and problem.found ~= nil and problem or nil

      local meant = not refused and suggestion.meant or withItem(refused.token, refused.found, suggestion.meant)

      local start = not refused and word.start or DryRun.startOfValue(line, refused.token)

      local isSpelledOut = Strings.startsWith(string.sub(line.text, start) .. " ", meant .. " ")

      local stop = isSpelledOut and math.max(start + #meant - 1, word.stop) or word.stop

      local function achieves(dryRun)
        local token = Fix.tokenAt(dryRun, start)

        return not refused or (token and token.parameter) == refused.token.parameter and DryRun.valueOf(token) == meant
      end

      return JS.map(
        DryRun.spellingsOfValue(line, meant),
        function(text)
          return { kind = "respell", edit = { start = start, stop = stop, text = text }, achieves = achieves }
        end
      )
    end
  end
end

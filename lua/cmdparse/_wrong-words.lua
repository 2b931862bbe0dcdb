-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Choices = import("definition/choices", "_core")
  local ValueTypes = import("definition/value-types", "_definitions")
  local CurrentHost = import("host/current-host")
  local Lexemes = import("literals/lexemes", "_pairs-and-literals")
  local Lualib = import("lualib", "_helpers")
  local CollectValues = import("namespace/collect-values", "_parser")
  local EvaluateLine = import("namespace/evaluate-line", "_parser")
  local FindLookAlikes = import("namespace/find-look-alikes")
  local Relations = import("namespace/relations", "_relations")
  local ExpandPath = import("paths/expand-path", "_paths")
  local BareWordLookup = import("reader/bare-word-lookup", "_pairs-and-literals")
  local PairWords = import("reader/pair-words", "_pairs-and-literals")
  local RangeAndBang = import("reader/range-and-bang", "_relations")
  local ReadLine = import("reader/read-line", "_parser")
  local Scope = import("reader/scope", "_parser")
  local TableWords = import("reader/table-words", "_pairs-and-literals")
  local Tokens = import("reader/tokens", "_parser")
  local WordMeaning = import("reader/word-meaning", "_parser")
  local Strings = import("text/strings", "_core")
  local Line = import("words/line", "_core")
  local LookAlikeText = import("words/look-alike-text")
  local SplitWords = import("words/split-words", "_core")
  local Word = import("words/word", "_core")
  local WriteWords = import("words/write-words", "_helpers")

  -- src/cmdparse/namespace/find-look-alikes.ts
  modules["namespace/find-look-alikes"] = function(M)
    -- Finds the words that look right to a person but would be read as something else.

    local MAX_SUGGESTED_BYTES = 60

    -- A quote that is not closed within this many words is marked alone.
    local MAX_QUOTED_WORDS = 50

    local function isFixedChoice(choices, text)
      return choices ~= nil and type(choices) ~= "function" and Choices.hasChoice(Choices.listOf(choices), text)
    end

    local function vocabularyAt(suspect)
      local scope = suspect.scope
      local token = suspect.token

      local subcommandNamed = scope.definition.subcommandNamed
      local positionals = scope.definition.positionals

      local consumers = Tokens.hasParameter(token) and token.parameter.kind == "option" and { token.parameter }
        or positionals

      return {
        isOption = function(text)
          local match = WordMeaning.matchOption(scope, { text = text, start = 1, stop = #text })

          if (match and match.kind) ~= "cluster" then return (match and match.kind) == "option" end
          -- `—other` is not `-o ther`.
          return Lualib.arrayEvery(match.options, function(_, option) return option.value == nil end)
        end,
        isWord = function(text)
          return subcommandNamed[text] ~= nil
            or Lualib.arraySome(consumers, function(_, it) return isFixedChoice(it.choices, text) end)
            or Lualib.arraySome(BareWordLookup.fixedBareWordsIn(scope), function(_, it) return it.word == text end)
        end,
      }
    end

    local function goesToPath(token)
      return token ~= nil and Tokens.hasParameter(token) and ValueTypes.isPath(token.parameter)
    end

    -- Whether the words from a suspect to `last` may be why the line is refused.
    local function mayExplain(suspect, last)
      local word = suspect.word
      local otherProblem = suspect.otherProblem

      if (otherProblem and otherProblem.word) == nil then return otherProblem ~= nil end

      local isAfter = otherProblem.word.start > (last or word).stop

      return otherProblem.word.stop >= word.start and not (isAfter and otherProblem.kind == "unknown_option")
    end

    -- Text may well have these marks, so they count only in a path or where they may explain another problem.
    local function isHarmful(suspect, other)
      return goesToPath(suspect.token) or goesToPath(other) or mayExplain(suspect, other and other.word)
    end

    local function curlyQuotes(suspect)
      local matches = suspect.matches
      local tokens = suspect.tokens
      local index = suspect.index
      local word = suspect.word

      if not LookAlikeText.opensCurlyQuote(word.text) or Scope.dialectOf(matches.scope) == "fargs" then return nil end

      local closing = Lualib.arrayFind(
        Lualib.arraySlice(tokens, index, index + MAX_QUOTED_WORDS),
        function(_, it) return LookAlikeText.closesCurlyQuote(it.word.text) end
      )

      if not isHarmful(suspect, closing) then return nil end

      local last = closing and closing.word or word

      return {
        kind = "quotes",
        meant = LookAlikeText.withStraightQuotes(string.sub(matches.line.text, word.start, last.stop)),
        stop = last.stop,
      }
    end

    local function quoteInMiddle(suspect)
      local matches = suspect.matches
      local tokens = suspect.tokens
      local index = suspect.index
      local word = suspect.word

      if not Strings.contains(word.text, '"') then return nil end

      local near = Lualib.arraySlice(tokens, index, index + MAX_QUOTED_WORDS)

      local owner = table.remove(Lualib.arrayFilter(near, function(_, it) return it.word.start <= word.stop end))

      local value = owner ~= nil and Tokens.isNamed(owner) and (owner.value or "") or word.text

      local last, swap = LookAlikeText.lateQuote(
        matches.line,
        word,
        string.sub(word.text, 1, -#value - 1),
        function(it) return goesToPath(owner) and ExpandPath.expandsOnlyUnquoted(it) end
      )

      if last == nil then return nil end

      local quoted = Lualib.arrayFilter(near, function(_, it) return it.word.start <= last.stop end)

      local pathWord = Lualib.arrayFind(
        quoted,
        function(_, it) return goesToPath(it) and not CurrentHost.host.files().exists(it.word.text) end
      )

      local isHarm = pathWord ~= nil or mayExplain(suspect, last)

      return isHarm and Lualib.objectAssign({}, swap, { stop = last.stop }) or nil
    end

    local function singleDash(suspect)
      local scope = suspect.scope
      local token = suspect.token
      local tokens = suspect.tokens
      local index = suspect.index
      local word = suspect.word

      local name = Strings.capture(string.sub(word.text, 1, word.lettersLength), "^%-[^-=][^=]+")

      if name == "" or word.startsQuoted == true then return nil end

      if Scope.findOption(scope, "-" .. name) == nil or Scope.findOption(scope, name) ~= nil then return nil end

      local last = table.remove(
        Lualib.arrayFilter(
          Lualib.arraySlice(tokens, index, index + #name),
          function(_, it) return it.word.start <= word.stop end
        )
      )

      local value
      if (last and last.kind) == "option" then
        value = last.value
      else
        value = nil
      end

      local isChoice = (last and last.kind) == "option" and isFixedChoice(last.parameter.choices, value or "")

      local isMisread
      if token.kind == "unknown" then
        isMisread = token.name ~= nil
      else
        isMisread = value ~= nil and not isChoice
      end

      local rest = string.sub(word.typed or word.text, #name + 1)

      local meant = "-" .. name .. (word.lettersLength == nil and "" or "=") .. rest

      return isMisread and { kind = "single_dash", meant = meant } or nil
    end

    local function spacedEquals(suspect)
      local line = suspect.matches.line
      local scope = suspect.scope
      local tokens = suspect.tokens
      local index = suspect.index
      local word = suspect.word

      local key, front, back = string.match(line.text, "^([^=%s]+)(%s*)=(%s*)", word.start)

      if key == nil or not Word.isUnquoted(word) or front == "" and back == "" then return nil end

      local isPair = PairWords.pairsIn(scope) ~= nil and PairWords.keyOf(key .. "=") ~= nil

      if not isPair and Scope.findOption(scope, key .. "=") == nil then return nil end

      local start = word.start + #(key .. tostring(front) .. "=" .. tostring(back))

      local isTable = string.sub(line.text, start, start) == "{"
      -- `title= x` lacks its value, and is told so.
      if front == "" and (not isTable or word.stop >= start) then return nil end

      local parts = Lualib.arraySlice(tokens, index + 1, index + (front ~= "" and back ~= "" and 3 or 2))

      if not isHarmful(suspect, parts[#parts]) and not goesToPath(parts[1]) then return nil end

      -- Half a table is no use as a suggestion.
      local isTable2
      if isTable then
        isTable2 = Lexemes.endOfTable(line.text, start)
      else
        local result = SplitWords.wordFrom(line, start)
        isTable2 = result and result.stop
      end
      local stop = isTable2 or #line.text

      local value = string.sub(line.text, start, stop)

      local isWhole = not isTable or Strings.endsWith(value, "}") and #key + #value < MAX_SUGGESTED_BYTES

      return { kind = "spaced_equals", meant = isWhole and key .. "=" .. value or nil, stop = stop }
    end

    -- `C:\dir\ --dry-run` is one word, since the backslash that ends the folder escapes the space.
    local function joiningBackslash(suspect)
      local typed = suspect.word.typed
      if typed == nil then typed = "" end

      local hasDrive = Strings.hasPattern(typed, "^%a:[/\\]") or Strings.hasPattern(typed, "^[^=]*=%a:[/\\]")

      local path, rest = string.match(typed, "^(.*)\\ (.*)$")

      if not hasDrive or path == nil or rest == nil or suspect.matches.line.isJoined == true then return nil end

      if not vocabularyAt(suspect).isOption(rest) then return nil end
      -- A drive's root needs a slash of some kind.
      return { kind = "backslash", meant = path .. (Strings.endsWith(path, ":") and "/" or "") .. " " .. rest }
    end

    -- Whether the word is known to be right: a choice, or the name of something that exists.
    local function isVouchedFor(suspect)
      local matches = suspect.matches
      local token = suspect.token
      local word = suspect.word
      local otherProblem = suspect.otherProblem

      if not Tokens.hasParameter(token) then return CurrentHost.host.files().exists(word.text) end

      local value = Tokens.isNamed(token) and (token.value or "") or word.text

      local choices = token.parameter.choices
      local complete = token.parameter.complete

      local hasPassed = matches.problem == nil and (otherProblem and otherProblem.word) ~= token.word

      if choices ~= nil and hasPassed and value ~= "" then return true end

      local choices2 = choices
      if choices2 == nil then
        local value2
        if type(complete) == "string" then
          value2 = nil
        else
          value2 = complete
        end
        choices2 = value2
      end
      if isFixedChoice(choices2, value) then return true end

      local path = ExpandPath.expandPath(value, { isReady = Line.hasReadyWords(matches.line) })

      return path ~= nil and CurrentHost.host.files().exists(path)
    end

    local function examine(suspect)
      local token = suspect.token
      local word = suspect.word

      local function swapped()
        local vocabulary = vocabularyAt(suspect)
        -- In `--title=a b` the space is beside a value; in `-s b` it is beside the option.
        local isValue
        if Tokens.isNamed(token) then
          isValue = Strings.contains(word.text, "=")
        else
          isValue = Tokens.hasParameter(token) and token.parameter.kind == "option" and token.parameter.choices == nil
        end

        local value
        if token.kind == "option" then
          value = nil
        else
          value = LookAlikeText.swappedDash(word.text, vocabulary)
        end
        return value or LookAlikeText.swappedSpace(word.text, vocabulary, isValue) or curlyQuotes(suspect)
      end

      if token.word.spacedValue ~= nil then return nil end
      -- A word that is right by itself was still meant as a key, if it or what follows is refused.
      local spaced
      local otherProblem = suspect.otherProblem
      local word2 = otherProblem and otherProblem.word
      if (word2 and word2.stop or 0) >= word.start then
        spaced = spacedEquals(suspect)
      else
        spaced = nil
      end

      if spaced ~= nil or Tokens.isBareWord(token) then return spaced end

      if not Word.isUnquoted(word) then return singleDash(suspect) end

      local result
      if Strings.isAscii(word.text) then
        result = nil
      else
        result = swapped()
      end
      local finding = result
        or singleDash(suspect)
        or quoteInMiddle(suspect)
        or spacedEquals(suspect)
        or joiningBackslash(suspect)

      if finding == nil or isVouchedFor(suspect) then return nil end
      return finding
    end

    function M.findLookAlike(matches, tokens, otherProblem)
      local min = math.min
      local huge = matches.optionsEnd or math.huge
      local remainder = matches.remainder
      local limit = min(huge, remainder and remainder.word.start or math.huge)

      local depth = 0

      local end_ = 0

      for position, token in ipairs(tokens) do
        local scope = matches.scopes[depth + 1] or matches.scope

        local start = token.word.start

        if token.kind == "subcommand" then
          depth = depth + 1
        elseif Tokens.isLeafToken(token) then
          end_ = math.max(end_, token.word.stop)
        elseif start > end_ and start < limit and token.word.isTable ~= true then
          local value
          if token.kind == "option" then
            value = SplitWords.wordFrom(matches.line, start)
          else
            value = nil
          end
          local word = value or token.word

          end_ = word.stop

          local finding = examine({
            matches = matches,
            tokens = tokens,
            index = position - 1,
            token = token,
            scope = scope,
            word = word,
            otherProblem = otherProblem,
          })

          if finding ~= nil then
            local stop = finding.stop
            if stop == nil then stop = word.stop end

            local span = { text = string.sub(matches.line.text, start, stop), start = start, stop = stop }

            return { kind = "look_alike", scope = scope, word = span, swap = finding, otherProblem = otherProblem }
          end
        end
      end

      return nil
    end
  end

  -- src/cmdparse/namespace/trial.ts
  modules["namespace/trial"] = function(M)
    -- What another line would mean. Mends and answers are tried here before they are advised or run.

    -- Reads a line in the place of the one that `root` was given. It runs no action and loads nothing.
    function M.dryRunLine(root, line)
      local result = Scope.topOf(root)
      if result.answers == nil then result.answers = {} end

      return ReadLine.matchLine(
        Lualib.objectAssign({}, root, { isDryRun = true }),
        line,
        "parsing",
        CollectValues.partialValues
      )
    end

    -- Whether anything is wrong with the words that start at or before a byte.
    function M.isWrongUpTo(matches, stop)
      if matches.helpScope ~= nil then return false end
      -- Nothing can be known of the words after a subcommand that has not loaded.
      local unloaded = Lualib.arrayFindIndex(
        matches.scopes,
        function(_, it, depth) return depth > 0 and it.definition.load ~= nil end
      )

      local entry = Lualib.arrayFilter(matches.tokens, function(_, it) return it.kind == "subcommand" end)[unloaded]

      stop = math.min(stop, entry and entry.word.stop or math.huge)

      local tokens = Lualib.arrayFilter(matches.tokens, function(_, it) return it.word.start <= stop end)

      local further = matches.problem or EvaluateLine.findMissing(matches)

      local function isWithin(problem)
        local word = problem and problem.word
        return (word and word.start or math.huge) <= stop
      end

      local value = isWithin(matches.problem)
        or Lualib.arraySome(tokens, function(_, it) return it.kind == "unknown" and it.isIgnored ~= true end)
        or isWithin(Scope.deepest(matches.scope, "checksRangeOrBang") and RangeAndBang.checkRangeAndBang(matches, true))
        or isWithin(CollectValues.collect(matches, tokens, "strict").problem)
      if not value then
        local value2
        if Scope.deepest(matches.scope, "hasRelations") == true then
          value2 = Relations.checkRelations(matches)
        else
          value2 = nil
        end
        value = isWithin(value2)
      end

      if not value then
        local value3
        if further ~= nil or EvaluateLine.mayHaveLookAlike(matches) then
          value3 = FindLookAlikes.findLookAlike(matches, matches.tokens, further)
        else
          value3 = nil
        end
        value = isWithin(value3)
      end
      return value
    end

    -- The text that a token gives its parameter, if it gives one.
    function M.valueOf(token)
      if not Tokens.hasParameter(token) or token.kind ~= "value" and token.valueCount == 0 then return nil end

      if Tokens.isNamed(token) then return token.value end
      return token.word.text
    end

    -- Where the word starts that a token stands in. An option of a cluster is only a part of its word.
    function M.startOfWord(line, token)
      local text = line.text

      local start = token.word.start

      if token.kind ~= "option" or token.form ~= nil then return start end

      while start > 1 and not SplitWords.isSpace(string.byte(text, start - 1)) do
        start = start - 1
      end

      return start
    end

    -- Where a token's value starts on the line.
    function M.startOfValue(line, token)
      local word = token.word

      if not Tokens.isNamed(token) or Tokens.isLeafToken(token) or Tokens.isBareWord(token) then return word.start end

      local spacedValue = word.spacedValue
      return spacedValue and spacedValue.start or M.startOfWord(line, token) + #word.text - #(token.value or "")
    end

    -- The ways to write a text as one value on a line, the likelier first. Only a trial can tell which is right.
    function M.spellingsOfValue(line, text)
      local quoted = WriteWords.quoteOrEscape(text, line.dialect)

      local isPlain = text ~= "" and not Strings.hasPattern(text, '[%s"\\]')

      return isPlain and { text, quoted } or { quoted, text }
    end
  end

  -- src/cmdparse/namespace/value-problems.ts
  modules["namespace/value-problems"] = function(M)
    -- Makes the problem of a value that has been refused.

    local function ownerOf(matches, parameter)
      local function isOwner(scope) return scope.definition.parameterNamed[parameter.names[1]] == parameter end

      return Lualib.arrayFind(matches.scopes, function(_, scope) return isOwner(scope) end) or matches.scope
    end

    -- Marks the place inside a literal's text, or all of a table that is not closed.
    local function literalProblem(line, token, text, problem)
      local span = problem.kind == "unclosed" and { start = 1, stop = #text } or problem

      local word = TableWords.partOf(line, token.word, text, span)

      return {
        kind = "invalid_literal",
        scope = token.scope,
        word = word,
        token = token,
        variant = problem.kind,
        detail = problem.reason,
      }
    end

    -- `error` is what a `choices` function has raised, if that is why the text is not among them.
    function M.choiceProblem(matches, partial, token, found, error_)
      local fields = {
        scope = ownerOf(matches, token.parameter),
        word = token.word,
        token = token,
        found = found,
        partial = partial,
      }

      return error_ == nil and Lualib.objectAssign({ kind = "invalid_choice" }, fields)
        or Lualib.objectAssign({ kind = "choices_error" }, fields, { detail = error_ })
    end

    function M.typeProblem(matches, partial, token, found, valueProblem)
      local problem = valueProblem.problem
      local reason = valueProblem.reason

      if problem ~= nil then return literalProblem(matches.line, token, found, problem) end

      local scope = ownerOf(matches, token.parameter)

      return {
        kind = "invalid_value",
        scope = scope,
        word = token.word,
        token = token,
        found = found,
        partial = partial,
        detail = reason,
      }
    end
  end

  -- src/cmdparse/words/look-alike-text.ts
  modules["words/look-alike-text"] = function(M)
    -- Characters that keyboards and web pages put in the place of ours.

    local DASHES = Strings.charactersOf("‐‑‒–—―−－")

    local SPACES = Strings.charactersOf("            ​  　﻿")

    local DOUBLE_QUOTES = Strings.charactersOf("“”„")

    local SINGLE_QUOTES = Strings.charactersOf("‘’")

    local function replaceEach(text, characters, replacement)
      for _, character in ipairs(characters) do
        text = table.concat(Strings.splitAt(text, character), replacement)
      end

      return text
    end

    function M.swappedDash(text, vocabulary)
      local name = Strings.capture(text, "^[^=]*")

      local straight = replaceEach(name, DASHES, "-")

      if straight == name then return nil end

      local rest = Strings.capture(straight, "^%-*(.*)") .. string.sub(text, #name + 1)
      -- One long dash may stand for two short ones, and the other way round.
      local spellings = Strings.startsWith(straight, "-") and { "--" .. rest, "-" .. rest } or { rest }

      local meant = Lualib.arrayFind(spellings, function(_, it) return vocabulary.isOption(it) end)

      if meant == nil then return nil end
      return { kind = "dash", meant = meant }
    end

    -- `isValue` says that the word's start is an option's value, whatever it resembles.
    function M.swappedSpace(text, vocabulary, isValue)
      if isValue == nil then isValue = false end

      local spaced = replaceEach(text, SPACES, "\0")

      if spaced == text then return nil end

      local pieces = Strings.splitAt(spaced, "\0")

      local function isKnown(piece, index)
        return (index > 0 or not isValue) and (vocabulary.isOption(piece) or vocabulary.isWord(piece))
      end

      if not Lualib.arraySome(pieces, function(_, piece, index) return isKnown(piece, index) end) then return nil end

      return {
        kind = "space",
        meant = table.concat(Lualib.arrayFilter(pieces, function(_, it) return it ~= "" end), " "),
      }
    end

    -- Whether a word has a curly quote where a straight one would open.
    function M.opensCurlyQuote(text)
      local value = Strings.capture(text, "^[^=]*=(.*)")

      return Lualib.arraySome(
        { "“", "„", "‘" },
        function(_, quote) return Strings.startsWith(text, quote) or Strings.startsWith(value, quote) end
      )
    end

    function M.closesCurlyQuote(text)
      return Lualib.arraySome(
        { "”", "“", "’", '"', "'" },
        function(_, quote) return Strings.endsWith(text, quote) end
      )
    end

    function M.withStraightQuotes(text)
      local doubled = replaceEach(text, DOUBLE_QUOTES, '"')
      -- Inside double quotes, a curly single one is an apostrophe.
      return doubled == text and replaceEach(text, SINGLE_QUOTES, "'") or doubled
    end

    -- The positions on the line of a word's `"` that are neither escaped nor quotes to the reader.
    local function idleQuotesIn(line, word)
      local positions = {}

      if line.isJoined == true or line.dialect ~= nil or word.quoting ~= nil then return positions end

      for at in string.gmatch(word.typed or "", '()"') do
        local position = word.start + at - 1

        if string.sub(line.text, position - 1, position - 1) ~= "\\" then positions[#positions + 1] = position end
      end

      return positions
    end

    -- For a `"` that opens in the middle of a word, as in `-L1,3:"my file.c"`: the later word that it
    -- closes in, and the same text with all that follows `head` written as one value.
    function M.lateQuote(line, word, head, needsEscapes)
      if #idleQuotesIn(line, word) % 2 == 0 then return nil, nil end

      local last = SplitWords.wordFrom(line, word.stop + 1)

      while last ~= nil and not Strings.contains(last.typed or "", '"') do
        last = SplitWords.wordFrom(line, last.stop + 1)
      end

      if last == nil or #idleQuotesIn(line, last) == 0 then return nil, nil end

      local value = (string.gsub(string.sub(line.text, word.start + #head, last.stop), '"', ""))

      local quoted
      if (needsEscapes and needsEscapes(value)) == true then
        quoted = nil
      else
        quoted = WriteWords.enclose(value, '"')
      end

      return last, { kind = "late_quote", meant = head .. (quoted or WriteWords.escapeWithBackslashes(value)) }
    end
  end
end

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Choices, Line, Split, Word = import("_core", "candidates/choices", "tokenizer/line", "split", "word")
  local Strings = import("_core", "util/strings")
  local Types = import("_definition", "definition/types")
  local JS, Quote = import("_helpers", "lualib", "tokenizer/quote")
  local Phrases = import("_messages", "util/phrases")
  local Meaning, Scope, Tokens = import("_parser", "parser/meaning", "scope", "tokens")
  local LookAlikeText = import("features.look-alikes", "features/look-alikes/look-alike-text")
  local BareWordLookup, Lexemes = import("features.pairs", "features/pairs/bare-word-lookup", "lexemes")
  local PairWords = import("features.pairs", "features/pairs/pair-words")
  local ExpandPath = import("features.paths", "features/paths/expand-path")
  local Features, Host = import("init", "util/features", "host")

  -- src/cmdparse/features/look-alikes/find-look-alikes.ts
  modules["features/look-alikes/find-look-alikes"] = function(M)
    -- Finds the first word that looks right to a person, but that the parser reads as something else.
    -- Such a line is rejected: if `—dry-run` were read as a file name, the command would run for real.
    --
    --   `—dry-run`   ->  `--dry-run`      `-split left`  ->  `--split left`
    --   `“my day”`   ->  `"my day"`       `depth = 2`    ->  `depth=2`

    -- For `win = { … }` with a longer table, the message does not suggest a spelling.
    local MAX_SUGGESTED_BYTES = 60

    -- How many words are searched for a closing quote.
    local MAX_QUOTED_WORDS = 50

    local function isFixedChoice(choices, text)
      return choices ~= nil and type(choices) ~= "function" and Choices.hasChoice(Choices.listOf(choices), text)
    end

    local function vocabularyAt(suspect)
      local scope, token = suspect.scope, suspect.token
      local subcommandNamed, positionals = scope.definition.subcommandNamed, scope.definition.positionals
      local consumers = Tokens.hasParameter(token) and token.parameter.kind == "option" and { token.parameter }
        or positionals
      return {
        isOption = function(text)
          local match = Meaning.matchOption(scope, { text = text, start = 1, stop = #text })
          if (match and match.kind) ~= "cluster" then return (match and match.kind) == "option" end
          -- `—other` must not be corrected to `-other`, which means `-o ther`.
          return JS.every(match.options, function(option) return not option.value end)
        end,
        isWord = function(text)
          return subcommandNamed[text] ~= nil
            or JS.some(consumers, function(it) return isFixedChoice(it.choices, text) end)
            or Scope.deepest(scope, "hasUnprefixedOptions") == true
              and JS.some(BareWordLookup.fixedBareWordsIn(scope), function(it) return it.word == text end)
        end,
      }
    end

    local function goesToPath(token)
      return token ~= nil and Tokens.hasParameter(token) and Types.isPath(token.parameter)
    end

    -- Whether the words from the suspect to `last` may be the cause of the line's other problem. They
    -- cannot cause a problem that comes before them, or an unknown option after them.
    local function mayExplain(suspect, last)
      local word, otherProblem = suspect.word, suspect.otherProblem
      if not (otherProblem and otherProblem.word) then return otherProblem ~= nil end
      local isAfter = otherProblem.word.start > (last or word).stop
      return otherProblem.word.stop >= word.start and not (isAfter and otherProblem.kind == "unknown_option")
    end

    -- Curly quotes and a spaced `=` may be intended in free text. So they count only in a file path, or
    -- if they may explain another problem. `other` is a later token of the same look-alike.
    local function isHarmful(suspect, other)
      return goesToPath(suspect.token) or goesToPath(other) or mayExplain(suspect, other and other.word)
    end

    -- `“my day”` is two words, since curly quotes do not quote.
    local function curlyQuotes(suspect)
      local matches, tokens, index = suspect.matches, suspect.tokens, suspect.index
      local word = suspect.word
      if not LookAlikeText.opensCurlyQuote(word.text) or Scope.dialectOf(matches.scope) == "fargs" then return nil end
      local closing = JS.find(
        JS.slice(tokens, index, index + MAX_QUOTED_WORDS),
        function(it) return LookAlikeText.closesCurlyQuote(it.word.text) end
      )
      if not isHarmful(suspect, closing) then return nil end
      local last = closing and closing.word or word
      return {
        kind = "quotes",
        meant = LookAlikeText.withStraightQuotes(matches.line.text:sub(word.start, last.stop)),
        stop = last.stop,
      }
    end

    -- `-L1,3:"my file.c"` is two words, since a quote cannot open inside a value.
    local function quoteInMiddle(suspect)
      local matches, tokens, index = suspect.matches, suspect.tokens, suspect.index
      local word = suspect.word
      if not Strings.contains(word.text, '"') then return nil end
      local near = JS.slice(tokens, index, index + MAX_QUOTED_WORDS)
      local owner = table.remove(JS.filter(near, function(it) return it.word.start <= word.stop end))
      local value = owner and Tokens.isNamed(owner) and (owner.value or "") or word.text
      local last, swap = LookAlikeText.lateQuote(
        matches.line,
        word,
        word.text:sub(1, -#value - 1),
        function(it) return goesToPath(owner) and ExpandPath.expandsOnlyUnquoted(it) end
      )
      if not last then return nil end
      local quoted = JS.filter(near, function(it) return it.word.start <= last.stop end)
      local pathWord = JS.find(quoted, function(it) return goesToPath(it) and not Host.host.exists(it.word.text) end)
      if not pathWord and not mayExplain(suspect, last) then return nil end
      return JS.assign({}, swap, { stop = last.stop })
    end

    -- `-split` is read as `-s plit`, or as an unknown option, although `--split` is declared.
    local function singleDash(suspect)
      local scope, token, tokens = suspect.scope, suspect.token, suspect.tokens
      local index, word = suspect.index, suspect.word
      local name = Strings.capture(word.text:sub(1, word.lettersLength), "^%-[^-=][^=]+")
      if name == "" or word.startsQuoted then return nil end
      if not Scope.findOption(scope, "-" .. name) or Scope.findOption(scope, name) then return nil end

      -- The last option of the cluster is the one that takes the rest of the word as its value.
      local last = table.remove(
        JS.filter(JS.slice(tokens, index, index + #name), function(it) return it.word.start <= word.stop end)
      )
      local value = (last and last.kind) == "option" and last.value or nil
      local isChoice = (last and last.kind) == "option" and isFixedChoice(last.parameter.choices, value or "")
      local isMisread
      if token.kind == "unknown" then
        isMisread = token.name ~= nil
      else
        isMisread = value ~= nil and not isChoice
      end
      local rest = string.sub(word.typed or word.text, #name + 1)
      -- `-message"fix it"` becomes `--message="fix it"`.
      local meant = "-" .. name .. (not word.lettersLength and "" or "=") .. rest
      return isMisread and { kind = "single_dash", meant = meant } or nil
    end

    -- `depth = 2` is three words, unless the parser has spaced pairs.
    local function spacedEquals(suspect)
      local line, scope, tokens = suspect.matches.line, suspect.scope, suspect.tokens
      local index, word = suspect.index, suspect.word
      local key, front, back = line.text:match("^([^=%s]+)(%s*)=(%s*)", word.start)
      if not key or not Word.isUnquoted(word) or front == "" and back == "" then return nil end
      local isPair = Scope.pairsIn(scope) ~= nil and PairWords.keyOf(key .. "=") ~= nil
      if not isPair and not Scope.findOption(scope, key .. "=") then return nil end

      local start = word.start + #(key .. tostring(front) .. "=" .. tostring(back))
      local isTable = line.text:sub(start, start) == "{" and Features.hasFeature("pairs")
      -- `title= x` already gets the message that `title=` needs a value.
      if front == "" and (not isTable or word.stop >= start) then return nil end
      local parts = JS.slice(tokens, index + 1, index + (front ~= "" and back ~= "" and 3 or 2))
      if not isHarmful(suspect, parts[#parts]) and not goesToPath(parts[1]) then return nil end

      -- Suggest the whole table or nothing.
      local isTable2
      if isTable then
        isTable2 = Lexemes.endOfTable(line.text, start)
      else
        isTable2 = (Split.wordFrom(line, start) or {}).stop
      end
      local stop = isTable2 or #line.text
      local value = line.text:sub(start, stop)
      local isWhole = not isTable or Strings.endsWith(value, "}") and #key + #value < MAX_SUGGESTED_BYTES
      return { kind = "spaced_equals", meant = isWhole and key .. "=" .. value or nil, stop = stop }
    end

    -- `C:\dir\ --dry-run` is one word, since the backslash that ends the folder escapes the space.
    local function joiningBackslash(suspect)
      local word = suspect.word
      local typed = word.typed or ""
      local hasDrive = Strings.hasPattern(typed, "^%a:[/\\]") or Strings.hasPattern(typed, "^[^=]*=%a:[/\\]")
      local path, rest = typed:match("^(.*)\\ (.*)$")
      if not hasDrive or not path or not rest then return nil end
      -- In a joined line, the backslash was added by us and not by the user.
      if suspect.matches.line.isJoined then return nil end
      if not vocabularyAt(suspect).isOption(rest) then return nil end
      -- `C:\ --dry-run` becomes `C:/ --dry-run`, since `C:` alone is not the drive's root.
      return { kind = "backslash", meant = path .. (Strings.endsWith(path, ":") and "/" or "") .. " " .. rest }
    end

    -- Whether the word is right as it is: a choice, a listed candidate, or a path that exists.
    local function isKnownValue(suspect)
      local matches, token, word = suspect.matches, suspect.token, suspect.word
      local otherProblem = suspect.otherProblem
      if not Tokens.hasParameter(token) then return Host.host.exists(word.text) end
      local value = Tokens.isNamed(token) and (token.value or "") or word.text
      local choices, complete = token.parameter.choices, token.parameter.complete
      local hasPassed = not matches.problem and (otherProblem and otherProblem.word) ~= token.word
      if choices and hasPassed and value ~= "" then return true end
      if isFixedChoice(choices or (type(complete) ~= "string" and complete or nil), value) then return true end
      local path
      if Features.hasFeature("paths") then
        path = (ExpandPath.expandPath(value, { isReady = Line.hasReadyWords(matches.line) }))
      else
        path = value
      end
      return path ~= nil and Host.host.exists(path)
    end

    -- The checks for a word with non-ASCII characters: long dashes, other spaces, and curly quotes.
    local function swappedCharacter(suspect)
      local token, word = suspect.token, suspect.word
      local vocabulary = vocabularyAt(suspect)
      -- With a non-ASCII space, `--title=a b` is one value, but `-s b` was meant as two words.
      local isValue
      if Tokens.isNamed(token) then
        isValue = Strings.contains(word.text, "=")
      else
        isValue = Tokens.hasParameter(token) and token.parameter.kind == "option" and not token.parameter.choices
      end
      return token.kind ~= "option" and LookAlikeText.swappedDash(word.text, vocabulary)
        or LookAlikeText.swappedSpace(word.text, vocabulary, isValue)
        or curlyQuotes(suspect)
    end

    -- Runs each check on one word, and returns the first finding.
    local function examine(suspect)
      local token, word, otherProblem = suspect.token, suspect.word, suspect.otherProblem
      if token.word.spacedValue then return nil end
      -- In `reveal = true`, `reveal` may be valid alone. If the line is rejected there or later, the
      -- word was still meant as a key.
      local isRejectedFromHere = (otherProblem and otherProblem.word) ~= nil and otherProblem.word.stop >= word.start
      local spaced = isRejectedFromHere and spacedEquals(suspect) or nil
      if spaced or Tokens.isBareWord(token) then return spaced end
      if not Word.isUnquoted(word) then return singleDash(suspect) end
      local finding = not Strings.isAscii(word.text) and swappedCharacter(suspect)
        or singleDash(suspect)
        or quoteInMiddle(suspect)
        or spacedEquals(suspect)
        or joiningBackslash(suspect)
      if not finding or isKnownValue(suspect) then return nil end
      return finding
    end

    -- `allow_unknown` must not ignore `delete —dry-run`, if `--dry-run` is an option of the parent.
    local function examineWithParents(suspect)
      local token = suspect.token
      local finding = examine(suspect)
      if token.kind ~= "unknown" or not token.isIgnored then return finding end
      do
        local scope = suspect.scope.parent
        while scope do
          if Scope.allowsUnknown(scope) then
            if finding == nil then finding = examine(JS.assign({}, suspect, { scope = scope })) end
          end
          scope = scope.parent
        end
      end
      return finding
    end

    -- Returns the first look-alike as a problem. Words after `--` and in the remainder are skipped.
    function M.findLookAlike(matches, otherProblem)
      local tokens = matches.tokens
      local huge = matches.optionsEnd or math.huge
      local remainder = matches.remainder
      local limit = math.min(huge, remainder and remainder.word.start or math.huge)
      local depth = 0
      -- The options of a cluster share a word, which is examined only once.
      local examinedTo = 0
      for position, token in ipairs(tokens) do
        local scope = matches.scopes[depth + 1] or matches.scope
        local start = token.word.start
        if token.kind == "subcommand" then
          depth = depth + 1
        elseif Tokens.isLeafToken(token) then
          examinedTo = math.max(examinedTo, token.word.stop)
        elseif start > examinedTo and start < limit and not token.word.isTable then
          local word = token.kind == "option" and Split.wordFrom(matches.line, start) or token.word
          examinedTo = word.stop
          local finding = examineWithParents({
            matches = matches,
            tokens = tokens,
            index = position - 1,
            token = token,
            scope = scope,
            word = word,
            otherProblem = otherProblem,
          })
          if finding then
            local stop = finding.stop
            if stop == nil then stop = word.stop end
            local span = { text = matches.line.text:sub(start, stop), start = start, stop = stop }
            return { kind = "look_alike", scope = scope, word = span, swap = finding, otherProblem = otherProblem }
          end
        end
      end
      return nil
    end
  end

  -- src/cmdparse/features/look-alikes/look-alike-text.ts
  modules["features/look-alikes/look-alike-text"] = function(M)
    -- The checks for look-alikes that need only the text of a word, and the wording of their messages.
    -- Parsers and command trees share them. A `Swap` says which look-alike it is, and what was meant.
    --
    --   `—force`  ->  { kind = "dash", meant = "--force" }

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

    -- Finds a typographic dash in the name of a declared option: `—force`, or `--dry‑run`.
    function M.swappedDash(text, vocabulary)
      local name = Strings.capture(text, "^[^=]*")
      local straight = replaceEach(name, DASHES, "-")
      if straight == name then return nil end
      local rest = Strings.capture(straight, "^%-*(.*)") .. text:sub(#name + 1)
      -- The number of dashes may be wrong too: `—force` means `--force`, and `––f` means `-f`.
      local spellings = Strings.startsWith(straight, "-") and { "--" .. rest, "-" .. rest } or { rest }
      local meant = JS.find(spellings, function(it) return vocabulary.isOption(it) end)
      if not meant then return nil end
      return { kind = "dash", meant = meant }
    end

    -- Finds a non-ASCII space next to a known word, as in `a --force` with a no-break space. If
    -- `isValue` is true, the text before the first space is a value, and so does not count as known.
    function M.swappedSpace(text, vocabulary, isValue)
      if isValue == nil then isValue = false end
      local spaced = replaceEach(text, SPACES, "\0")
      if spaced == text then return nil end
      local pieces = Strings.splitAt(spaced, "\0")
      local function isKnown(piece, index)
        return (index > 0 or not isValue) and (vocabulary.isOption(piece) or vocabulary.isWord(piece))
      end
      if not JS.some(pieces, function(piece, index) return isKnown(piece, index) end) then return nil end
      return {
        kind = "space",
        meant = table.concat(JS.filter(pieces, function(it) return it ~= "" end), " "),
      }
    end

    -- Whether a word or its value starts with a curly quote: `“my` or `--title=“my`.
    function M.opensCurlyQuote(text)
      local value = Strings.capture(text, "^[^=]*=(.*)")
      return JS.some(
        { "“", "„", "‘" },
        function(quote) return Strings.startsWith(text, quote) or Strings.startsWith(value, quote) end
      )
    end

    -- A straight quote counts too, since a keyboard may replace only the opening quote.
    function M.closesCurlyQuote(text)
      return JS.some({ "”", "“", "’", '"', "'" }, function(quote) return Strings.endsWith(text, quote) end)
    end

    function M.withStraightQuotes(text)
      local doubled = replaceEach(text, DOUBLE_QUOTES, '"')
      -- In `“it’s”`, the single quote is an apostrophe, and stays as it is.
      return doubled == text and replaceEach(text, SINGLE_QUOTES, "'") or doubled
    end

    -- Counts the unescaped `"` that the tokenizer took as text, such as the one in `1,3:"my`.
    local function countLiteralQuotes(line, word)
      if line.isJoined or line.dialect or word.quoting then return 0 end
      local count = 0
      for at in string.gmatch(word.typed or "", '()"') do
        local position = word.start + at - 1
        if line.text:sub(position - 1, position - 1) ~= "\\" then count = count + 1 end
      end
      return count
    end

    -- Finds a `"` that opens in the middle of a word and closes in a later word. Returns that later
    -- word, and a spelling in which everything after `head` is one value. With the head `-L`,
    -- `-L1,3:"my file.c"` gives `-L"1,3:my file.c"`. `needsEscapes` asks for backslashes instead of
    -- quotes.
    function M.lateQuote(line, word, head, needsEscapes)
      if countLiteralQuotes(line, word) % 2 == 0 then return nil, nil end
      local last = Split.wordFrom(line, word.stop + 1)
      while last and not Strings.contains(last.typed or "", '"') do
        last = Split.wordFrom(line, last.stop + 1)
      end
      if not last or countLiteralQuotes(line, last) == 0 then return nil, nil end
      local value = (string.gsub(line.text:sub(word.start + #head, last.stop), '"', ""))
      local quoted = not (needsEscapes and needsEscapes(value)) and Quote.enclose(value, '"') or nil
      return last, { kind = "late_quote", meant = head .. (quoted or Quote.escapeWithBackslashes(value)) }
    end

    -- The first sentence of the message for each kind of look-alike.
    M.SWAPS = {
      dash = function(typed) return Phrases.quoted(typed) .. " has a typographic dash" end,
      space = function(typed) return "Non-ASCII space in " .. Phrases.quoted(typed) end,
      quotes = function() return "Curly quotes do not quote" end,
      late_quote = function() return "A quote cannot open inside a value" end,
      single_dash = function(typed) return Phrases.quoted(typed) .. " has only one dash" end,
      spaced_equals = function() return 'There can be no space around "="' end,
      two_equals = function(typed) return Phrases.quoted(typed) .. ' has two "=", and a key takes one' end,
      backslash = function() return "The last backslash escapes the space" end,
    }
  end
end

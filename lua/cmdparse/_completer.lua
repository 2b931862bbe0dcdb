-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Candidates, Matching, RawText = import("_completer", "candidates/candidates", "matching", "raw-text")
  local Spelling, NameCandidates = import("_completer", "candidates/spelling", "completer/name-candidates")
  local RemainderCandidates, Slots = import("_completer", "completer/remainder-candidates", "slots")
  local ValueCandidates, Cmdline = import("_completer", "completer/value-candidates", "nvim/cmdline")
  local CommandLookup, FindCommand = import("_completer", "nvim/command-lookup", "find-command")
  local Choices, Line, Split, Word = import("_core", "candidates/choices", "tokenizer/line", "split", "word")
  local Strings = import("_core", "util/strings")
  local Model, Types, Names = import("_definition", "definition/model", "types", "util/names")
  local LiveCommands = import("_editor", "nvim/live-commands")
  local JS, Items, Quote = import("_helpers", "lualib", "tokenizer/items", "quote")
  local Notes = import("_messages", "util/notes")
  local MatchLine, Matches, Meaning = import("_parser", "parser/match-line", "matches", "meaning")
  local Positionals, Scope, Tokens, Values = import("_parser", "parser/positionals", "scope", "tokens", "values")
  local ChoiceLists, Subcommands = import("_subcommands", "parser/choice-lists", "subcommands")
  local Remainder, RangeAndBang = import("_syntax", "parser/remainder", "validator/range-and-bang")
  local Relations = import("_syntax", "validator/relations")
  local TypedTab = import("features.fixes", "features/fixes/typed-tab")
  local EditorText = import("features.native-completion", "features/native-completion/editor-text")
  local Getcompletion = import("features.native-completion", "features/native-completion/getcompletion")
  local ShellCandidates = import("features.native-completion", "features/native-completion/shell-candidates")
  local LiteralValue, PairCandidates = import("features.pairs", "features/pairs/literal-value", "pair-candidates")
  local PairWords, SpacesAndCommas = import("features.pairs", "features/pairs/pair-words", "spaces-and-commas")
  local PathCandidates = import("features.paths", "features/paths/path-candidates")
  local Waiting = import("features.slow-lists", "features/slow-lists/waiting")
  local LastKey, Registry, Features, Host = import("init", "nvim/last-key", "registry", "util/features", "host")

  -- src/cmdparse/candidates/candidates.ts
  modules["candidates/candidates"] = function(M)
    -- A request for completion, and the list of candidates that is collected for the request.

    -- Removes the keyword that a completion plugin matches by itself: `--only=lu` gives `--only=`, and
    -- `--dry-r` gives `--`. As in blink.cmp, a keyword has letters, digits, `_` and `-`, and does not
    -- start with `-`.
    function M.withoutKeyword(text)
      local length = #text
      while length > 0 and (Names.isWordByte(text:byte(length)) or text:byte(length) == 45) do
        length = length - 1
      end
      while text:byte(length + 1) == 45 do
        length = length + 1
      end
      return text:sub(1, length)
    end

    function M.newCandidates(request, word, dialect)
      if word == nil then word = Word.emptyWordAfter(request.before) end
      local items = request.wantsItems and {} or nil
      local asked = request.leavesKeyword and JS.assign({}, word, { text = M.withoutKeyword(word.text) }) or word
      return {
        request = request,
        word = word,
        asked = asked,
        dialect = dialect,
        words = {},
        items = items,
        matched = {},
      }
    end

    -- Calls `addWith` with the text to match. For a completion plugin, that is `typed` without its
    -- keyword, which the plugin matches itself. `needsAll` keeps the keyword, for candidates that
    -- depend on the whole text.
    function M.withTextToMatch(candidates, typed, needsAll, addWith)
      if not candidates.request.leavesKeyword then return addWith(typed) end
      if not needsAll then return addWith(M.withoutKeyword(typed)) end
      local count = #candidates.words
      addWith(typed)
      for _, word in ipairs(JS.slice(candidates.words, count)) do
        if candidates.chosen == nil then candidates.chosen = {} end
        candidates.chosen[word] = true
      end
    end

    function M.isOverLimit(request) return #request.before + #request.after > Line.MAX_LINE_BYTES end

    -- Ignores a nil or repeated `word`. `matched` is the part of the word that matched the typed text,
    -- such as `lua` in `--only=lua`.
    function M.addCandidate(candidates, word, kind, help, matched)
      matched = matched or ""
      if not word or candidates.matched[word] ~= nil then return end
      candidates.matched[word] = matched
      candidates.words[#candidates.words + 1] = word
      if candidates.items then candidates.items[#candidates.items + 1] = { word = word, kind = kind, help = help } end
    end

    -- Under the user's fuzzy matching, sorts options, subcommands and values together, best first.
    function M.rankAcrossKinds(candidates)
      local matcher = Matching.matcherFor(candidates.word.text, candidates.request.matchOptions)
      if matcher.match ~= "fuzzy" then return end
      local placeOf = {}
      local ranked = Matching.filterMatching(
        matcher,
        candidates.words,
        function(word) return candidates.matched[word] or "" end
      )
      -- A candidate that was not matched here, such as a path, keeps a place below 1 and so comes
      -- first.
      for place, word in ipairs(candidates.words) do
        placeOf[word] = place - #candidates.words
      end
      for place, word in ipairs(ranked) do
        placeOf[word] = place
      end
      local function isBefore(one, other) return (placeOf[one] or 0) < (placeOf[other] or 0) end
      table.sort(candidates.words, isBefore)
      if candidates.items then
        table.sort(candidates.items, function(one, other) return isBefore(one.word, other.word) end)
      end
    end

    -- Whether there is no candidate other than the word as it was typed.
    function M.hasNothingNew(candidates)
      local request, word, words = candidates.request, candidates.word, candidates.words
      return JS.every(words, function(it) return it == request.before:sub(word.start) end)
    end
  end

  -- src/cmdparse/candidates/matching.ts
  modules["candidates/matching"] = function(M)
    -- Decides which candidates match the typed text. Names, values, paths and trees all match here.
    --
    --   "remote" matches `re` as a prefix, `mot` as a substring, and `rmt` fuzzily.

    -- Combines the author's `match` and `ignore_case` with the user's options. `matchOptions` is nil
    -- outside the command line.
    function M.matcherFor(typed, matchOptions, match, ignoresCase)
      match = match or "prefix"
      if ignoresCase == nil then ignoresCase = false end
      if typed == "" or match == "none" then return { typed = typed, match = "none", ignoresCase = ignoresCase } end
      if match == "fuzzy" then return { typed = Host.host.lower(typed), match = match, ignoresCase = true } end
      if matchOptions then
        if matchOptions.isFuzzy then
          return { typed = ignoresCase and Host.host.lower(typed) or typed, match = "fuzzy", ignoresCase = ignoresCase }
        end
        if not ignoresCase then
          ignoresCase = matchOptions.ignoresCase and (not matchOptions.hasSmartCase or Host.host.lower(typed) == typed)
        end
      end
      return { typed = ignoresCase and Host.host.lower(typed) or typed, match = match, ignoresCase = ignoresCase }
    end

    function M.isMatch(matcher, text)
      local typed, match = matcher.typed, matcher.match
      if match == "none" then return true end
      if match == "fuzzy" then return #Host.host.fuzzy({ text }, typed) > 0 end
      if matcher.ignoresCase then text = Host.host.lower(text) end
      if match == "prefix" then return (Strings.startsWith(text, typed)) end
      return (Strings.contains(text, typed))
    end

    local function fuzzyMatches(typed, items, textOf)
      local texts = {}
      for _, item in ipairs(items) do
        texts[#texts + 1] = textOf(item)
      end
      local found = Host.host.fuzzy(texts, typed)

      -- The host ranks texts, and several items may have the same text.
      local itemsWith = {}
      for _, text in ipairs(found) do
        itemsWith[text] = {}
      end
      for position, item in ipairs(items) do
        local item2 = itemsWith[texts[position] or ""]
        if item2 ~= nil then
          local index = itemsWith[texts[position] or ""]
          index[#index + 1] = item
        end
      end
      local ranked = {}
      for _, text in ipairs(found) do
        for _, item in ipairs(itemsWith[text] or {}) do
          ranked[#ranked + 1] = item
        end
        itemsWith[text] = nil
      end
      return ranked
    end

    -- The items that match, in their original order. A fuzzy match puts the best first instead.
    function M.filterMatching(matcher, items, textOf)
      if matcher.match == "none" then return items end
      if matcher.match == "fuzzy" then return fuzzyMatches(matcher.typed, items, textOf) end
      local found = {}
      for _, item in ipairs(items) do
        if M.isMatch(matcher, textOf(item)) then found[#found + 1] = item end
      end
      return found
    end
  end

  -- src/cmdparse/candidates/raw-text.ts
  modules["candidates/raw-text"] = function(M)
    -- Fits candidates of several words to raw text, where Neovim replaces only the last word.
    --
    --   the choice "fix the bug", after `fix t`  ->  the candidate `the bug`

    local MAX_WORD_BYTES = 200

    -- The text after the last unescaped white space: `a b\ c` gives `b\ c`.
    function M.lastRawWord(line, start)
      local position = start
      while position <= #line do
        local byte = line:byte(position)
        position = position + (byte == 92 and 2 or 1)
        if Split.isSpace(byte) then start = position end
      end
      return { text = line:sub(start), start = start, stop = #line }
    end

    -- The choices that start with `front`, with `front` removed.
    function M.endsAfter(front, choices, isAnyCase)
      if isAnyCase == nil then isAnyCase = false end
      local function fold(text) return isAnyCase and Host.host.lower(text) or text end
      return JS.map(
        JS.filter(
          choices,
          function(choice) return fold(string.sub(Choices.choiceText(choice), 1, #front)) == fold(front) end
        ),
        function(choice)
          return {
            value = string.sub(Choices.choiceText(choice), #front + 1),
            help = Choices.choiceHelp(choice),
          }
        end
      )
    end

    -- Whether replacing the `last` word with a choice would repeat the words in `front`. After
    -- `fix the b`, the choice "the bug" would give `fix the the bug`.
    function M.repeats(front, last, choice, matcher)
      if front == "" then return false end
      local text = Host.host.lower(Choices.choiceText(choice))
      local before = Host.host.lower(Strings.capture(front:sub(-MAX_WORD_BYTES), "(%S*)%s*$"))
      if Strings.startsWith(text, Host.host.lower(front)) or Strings.contains(" " .. text, " " .. before .. " ") then
        return true
      end
      -- With fuzzy matching, `fx th` also stands for the start of "fix the bug".
      local isLoose = (matcher and matcher.match) == "fuzzy" and not Strings.startsWith(text, Host.host.lower(last))
      return isLoose and #Host.host.fuzzy({ text }, before .. " " .. Host.host.lower(last)) > 0
    end
  end

  -- src/cmdparse/candidates/spelling.ts
  modules["candidates/spelling"] = function(M)
    -- Quotes or escapes a candidate, so that the parser reads it back as the intended value.
    --
    --   the choice "a b", after `--to=`  ->  `--to="a b"`      after `--to='`  ->  `--to='a b'`

    -- The slot for a whole word that means the same with or without quotes.
    M.ANY_WORD = { head = "", quoteOffset = 0, judge = function() return "unquoted" end }

    -- The text of the whole word, with a value in its slot.
    function M.textWith(slot, value)
      local head, separator = slot.head, slot.separator
      if separator then return head .. Items.joinItems({ value }, separator) end
      -- Even `"" .. value` makes Lua intern the string again, which slows a long list by about a third.
      return head == "" and value or head .. value
    end

    -- Writes a word's text in quotes. The quote opens where the user opened one, if that still works,
    -- and otherwise at the slot's `quoteOffset`. Returns nil if the text cannot be quoted.
    function M.spellQuoted(candidates, slot, text, quote)
      local word, before, after = candidates.word, candidates.request.before, candidates.request.after
      local opened = word.quoting
      -- The user's quote can stay if the candidate has the same text before the quote.
      local keepsPlace = opened ~= nil
        and Strings.startsWith(text, word.text:sub(1, opened.offset))
        and (word.startsQuoted == true or slot.judge(text) == "unquoted")
      local offset = keepsPlace and opened.offset or slot.quoteOffset
      if not offset then return nil end

      local front = keepsPlace and before:sub(word.start, opened.position - 1)
        or Quote.escapeWithBackslashes(text:sub(1, offset), candidates.dialect)
      local inside = text:sub(offset + 1)
      -- In `-m'…'` the closing quote must end the word, so an apostrophe needs the shell's form,
      -- `'\''`. That form is also kept if the user has typed it.
      local needsShellForm = word.lettersLength ~= nil or Strings.contains(word.typed or "", Word.APOSTROPHE)
      local dialect = candidates.dialect or (quote == "'" and needsShellForm and "shell" or nil)
      local enclosed = Quote.enclose(inside, quote, dialect)
      if not enclosed then return nil end
      if not opened or opened.isClosed or not Strings.startsWith(after, opened.quote) then return front .. enclosed end
      -- In `"a|"`, with the cursor at `|`, the closing quote is already there. The candidate must end
      -- in that same quote, which is then left off.
      local endsInThatQuote = quote == opened.quote
        and (quote == '"' or dialect == "shell" or enclosed == "'" .. inside .. "'")
      return endsInThatQuote and front .. enclosed:sub(1, -2) or nil
    end

    -- Writes a word's text with backslashes instead of quotes, or returns nil if that is impossible.
    function M.spellEscaped(candidates, slot, text)
      local isEmpty = #text == (slot.quoteOffset or #slot.head)
      -- A final backslash would escape the space that the user types next.
      local escapesSpace = Strings.endsWith(text, "\\") and not candidates.dialect
      if isEmpty or escapesSpace or slot.judge(text) ~= "unquoted" then return nil end
      return Quote.escapeWithBackslashes(text, candidates.dialect)
    end

    -- Writes a word's text, with quotes only if the user has opened one or the text needs them.
    function M.spell(candidates, slot, text)
      local verdict = slot.judge(text)
      if verdict == "never" then return nil end
      if verdict == "verbatim" then return text end
      local quote = candidates.word.quoting and candidates.word.quoting.quote
      if quote then
        return M.spellQuoted(candidates, slot, text, quote) or M.spellQuoted(candidates, slot, text, '"')
      end
      -- The quick path: most candidates have nothing in them that could need a quote.
      local isOrdinary = #text > #slot.head and Split.endOfOrdinaryText(text, 1) > #text
      if isOrdinary and verdict == "unquoted" then return text end
      local escaped = M.spellEscaped(candidates, slot, text)
      return escaped == text and text or (M.spellQuoted(candidates, slot, text, '"') or escaped)
    end

    -- Adds the choices that match. With no `matcher`, adds all the choices.
    function M.addChoices(candidates, slot, choices, matcher)
      local takesAll = not matcher or matcher.match == "none"
      for _, choice in ipairs(takesAll and choices or Matching.filterMatching(matcher, choices, Choices.choiceText)) do
        local value = Choices.choiceText(choice)
        local accepts = slot.accepts
        local word = (accepts and accepts(value)) ~= false and M.spell(candidates, slot, M.textWith(slot, value)) or nil
        Candidates.addCandidate(candidates, word, "value", Choices.choiceHelp(choice), takesAll and "" or value)
      end
    end
  end

  -- src/cmdparse/commands/complete-command.ts
  modules["commands/complete-command"] = function(M)
    -- The `complete` function of a command: turns Neovim's command line into a request, and the
    -- candidates into the form that Neovim inserts.

    -- How many bytes Neovim keeps when it inserts a candidate: up to the last unescaped space.
    local function keptLength(text)
      local kept = 0
      local position = 1
      while position <= #text do
        local byte = text:byte(position)
        if byte == 32 then kept = position end
        position = position + (byte == 92 and 2 or 1)
      end
      return kept
    end

    -- Converts words that replace the arguments from byte `start` on. Neovim replaces from the last
    -- space even inside a quote, so after `"my d` the word `"my day"` becomes the candidate `day"`.
    local function forNeovim(command, before, start, words)
      local kept = keptLength(before)
      local keptOfWord = before:sub(start, kept)
      local lostBeforeWord = before:sub(kept + 1, start - 1)
      local hasBar = FindCommand.isCutByBar(command, table.concat(words))
      local candidates = {}
      for _, candidate in ipairs(words) do
        if Strings.startsWith(candidate, keptOfWord) and not (hasBar and Strings.hasControlCharacter(candidate)) then
          local text = lostBeforeWord .. candidate:sub(#keptOfWord + 1)
          candidates[#candidates + 1] = hasBar and FindCommand.escapeBars(text) or text
        end
      end
      return candidates
    end

    local function completeLine(grammar, line, column)
      -- Only the first call after a <Tab> is Neovim's own. Later calls come from `getcompletion()`.
      local isTypedTab = LastKey.lastKey.tabLine == line
      LastKey.lastKey.tabLine = nil

      local front = line:sub(1, column)
      local invocation = FindCommand.findInvocation(front) or FindCommand.guessInvocation(front)
      local before = FindCommand.argumentsOf(invocation, front)
      local after = line:sub(column + 1)
      local request = {
        before = before,
        after = after,
        matchOptions = Cmdline.userMatchOptions(),
        unanswered = Cmdline.isServed(front) and {} or nil,
      }
      local candidates = grammar.complete(Cmdline.withAnswerCache(invocation), request)
      -- A slow list has not answered. Neovim would insert another candidate, such as `--force`, instead.
      if candidates.lacksList then return {} end

      if isTypedTab and grammar.parser and Candidates.hasNothingNew(candidates) and Features.hasFeature("fixes") then
        local texts = TypedTab.onTypedTab(grammar.parser, invocation, line, column)
        if texts then return forNeovim(invocation.name, before, 1, texts) end
      end
      return forNeovim(invocation.name, before, candidates.word.start, candidates.words)
    end

    function M.completeCommand(grammar, line, column)
      if column == nil then column = #line end
      -- The extra bytes are for the range, the modifiers and the name. The grammar checks the exact limit.
      if #line > Line.MAX_LINE_BYTES + 1024 then return {} end
      return Cmdline.inTargetWindow(function()
        return Cmdline.quietly("completion", function() return completeLine(grammar(), line, column) end)
      end) or {}
    end
  end

  -- src/cmdparse/completer/complete-line.ts
  modules["completer/complete-line"] = function(M)
    -- Completes a line: parses the finished words, and lists what the parser would accept next.
    --
    --   `open --s▮`  ->  { "--side=", "--split" }

    local function addPositionals(candidates, matches, lists, free)
      local slot = Slots.wordSlot(matches, lists, function(meaning) return meaning.kind == "positional_word" end)
      local consumers = Positionals.consumersOfNextWord(matches)
      for _, positional in ipairs(matches.scope.definition.positionals) do
        local coming = consumers[positional]
        local isWanted = (candidates.request.onlyFor or positional) == positional
        if coming and isWanted and NameCandidates.isCandidate(free, positional) then
          ValueCandidates.addValues(candidates, matches, slot, positional, coming)
        end
      end
    end

    local function takesOptions(matches) return not matches.optionsEnd and not Matches.awaitsValue(matches) end

    -- Adds the values, bare words, keys and subcommands that a whole word could be.
    local function addWholeWords(candidates, matches, lists, free)
      local scope, pendingOption = matches.scope, matches.pendingOption
      if not pendingOption then
        if Matches.hasRoom(matches) then addPositionals(candidates, matches, lists, free) end
      elseif NameCandidates.takesValue(free, scope, pendingOption.parameter, 0) then
        local slot = Slots.wordSlot(matches, lists, function(meaning) return meaning.kind == "value" end)
        ValueCandidates.addValues(candidates, matches, slot, pendingOption.parameter)
      end
      local mayBeOption = takesOptions(matches) and not candidates.word.quoting
      if mayBeOption and matches.hasUnprefixedOptions then
        PairCandidates.addBareWords(candidates, matches, lists, free)
        local pairs_ = not pendingOption and Scope.pairsIn(scope) or nil
        if pairs_ and NameCandidates.isCandidate(free, pairs_) then
          PairCandidates.addKeys(candidates, matches, lists, pairs_, free)
        end
      end
      local remainder = scope.definition.remainder
      if remainder and NameCandidates.isCandidate(free, remainder) then
        RemainderCandidates.addRemainderStart(candidates, matches, lists, remainder)
      end
      if Matches.mayEnterSubcommand(matches) then NameCandidates.addSubcommands(candidates, matches, lists) end
    end

    -- The option or pair whose value is being typed in the same word, as in `--side=l` or `cwd=s`.
    local function attachedOption(matches, word)
      local named = takesOptions(matches) and Meaning.namedIn(Meaning.meaningOf(matches, word)) or nil
      -- An `attached` letter can have a value only in this word, so `-u` is completed to `-uno`.
      local isLetter = (named and named.parameter.attached) == true
        and not named.value
        and Strings.hasPattern(word.text, "^%-%w$")
      if isLetter then return JS.assign({}, named, { value = "" }) end
      local hasValue = (named and named.value) ~= nil and named.parameter.maxValues > 0
      return hasValue and not Tokens.isBareWord(named) and named or nil
    end

    -- `word` is the word being typed. If that is `key = value`, the candidates replace only the value.
    local function addNextWords(candidates, matches, word)
      local free = NameCandidates.availabilityIn(matches)
      local lists = Values.listsAtCursor(matches, candidates.asked)
      local attached = attachedOption(matches, word)
      if not attached then
        addWholeWords(candidates, matches, lists, free)
      elseif
        NameCandidates.takesValue(free, matches.scope, attached.parameter, 1) and attached.parameter.minValues <= 1
      then
        local parameter = attached.parameter
        if parameter.greedy then
          RemainderCandidates.addRawStart(
            candidates,
            matches,
            parameter,
            Remainder.valueStartOf(matches.line, attached, word)
          )
        else
          ValueCandidates.addValues(candidates, matches, Slots.attachedSlot(matches, lists, attached), parameter)
        end
      end

      -- `-al` may be `-a` with a value or the start of `-all`; after an `=` there is no such doubt.
      local mayBeName = not attached or not Strings.hasPattern(word.text, "=")
      local valueCount = #candidates.words
      if takesOptions(matches) and mayBeName then NameCandidates.addOptions(candidates, matches.scope, free) end
      -- A list that has only values keeps the order that its parameter gave it.
      local hasKinds = #candidates.words > valueCount
        or Matches.mayEnterSubcommand(matches)
        or not attached and matches.hasUnprefixedOptions == true
      if hasKinds and candidates.request.matchOptions then Candidates.rankAcrossKinds(candidates) end
    end

    function M.complete(root, request)
      if Candidates.isOverLimit(request) then return Candidates.newCandidates(request) end
      local matches, word = MatchLine.matchToCursor(root, request.before, "auto_completing", Values.partialValues)
      local remainder, isLost = matches.remainder, matches.isLost
      if remainder and not isLost then
        return RemainderCandidates.completeRemainder(matches, request, word, remainder.parameter, remainder.word.start)
      end
      local candidates = Candidates.newCandidates(request, word.spacedValue or word, matches.line.dialect)
      if not isLost and not word.isTable then addNextWords(candidates, matches, word) end
      return candidates
    end

    -- For `get_completion()`, which takes the arguments and a column instead of a command line.
    function M.completeText(parser, text, column, options, wantsItems)
      if column == nil then column = #text end
      if type(text) ~= "string" or type(column) ~= "number" then
        error(
          "cmdparse: get_completion takes the text and a column; for a command's `complete`, use make_parser_completer()",
          0
        )
      end
      local cursor = column > 0 and math.floor(math.min(column, #text)) or 0
      local before, after = text:sub(1, cursor), text:sub(cursor + 1)
      local display = options and options.display
      local showsHelp = display and display.help_flag
      return M.complete(
        Scope.rootScope(parser),
        { before = before, after = after, showsHelp = showsHelp, wantsItems = wantsItems }
      )
    end
  end

  -- src/cmdparse/completer/name-candidates.ts
  modules["completer/name-candidates"] = function(M)
    -- Completes the names of subcommands and options. An option that cannot be used again is left out.
    --
    --   `--force --f▮`  ->  { "--format=" }

    function M.availabilityIn(matches)
      local hasRelations = Scope.deepest(matches.scope, "hasRelations") ~= nil
      return {
        occurrences = matches.occurrences,
        used = hasRelations and Relations.firstOccurrences(Positionals.tokensSupposing(matches, 0)) or nil,
        pairTokens = Scope.deepest(matches.scope, "pairs") and matches.tokens,
      }
    end

    -- `pendingCount` is 1 for a new use of a parameter, and 0 for one that was counted already.
    function M.isAvailable(availability, parameter, pendingCount)
      pendingCount = pendingCount or 1
      local used, pairTokens = availability.used, availability.pairTokens
      local mayOccur = (availability.occurrences[parameter] or 0) + pendingCount <= parameter.maxCount
      return mayOccur
        and (not used or not Relations.rivalOf(parameter, used))
        and (not pairTokens or not PairWords.isKeyBlocked(parameter, pairTokens))
    end

    -- Whether to complete the value of an option that has been typed. Under `allow_repeats`, a used
    -- option's name is not a candidate again, but `--side=left --side=▮` still lists the values.
    function M.takesValue(free, scope, parameter, pendingCount)
      if not Scope.isReplaceable(scope, parameter) then return M.isAvailable(free, parameter, pendingCount) end
      return M.isAvailable({ occurrences = {}, used = free.used }, parameter, pendingCount)
    end

    -- Whether completion shows a new use of a parameter.
    function M.isCandidate(free, parameter) return Model.isAdvertised(parameter) and M.isAvailable(free, parameter) end

    -- Only a fuzzy match changes the alphabetical order.
    local function bestFirst(matcher, names)
      return matcher.match == "fuzzy"
          and Matching.filterMatching(matcher, names, function(it) return it.word end)
        or names
    end

    function M.addSubcommands(candidates, matches, lists)
      local scope = matches.scope
      local slot = Slots.wordSlot(matches, lists, function(meaning) return meaning.kind == "subcommand" end)
      local matcher = Matching.matcherFor(
        candidates.asked.text,
        candidates.request.matchOptions,
        Scope.deepest(scope, "match"),
        Scope.deepest(scope, "ignore_case")
      )
      local found = Subcommands.matchingSelectors(
        scope.definition,
        Subcommands.selectorsIn(lists),
        function(word) return Matching.isMatch(matcher, word) end
      )
      table.sort(found, function(one, other) return one.word < other.word end)
      for _, value in ipairs(bestFirst(matcher, found)) do
        local word, subcommand, help = value.word, value.subcommand, value.help
        local isSuited = Scope.deepest(scope, "checksRangeOrBang") == nil
          or RangeAndBang.suits(Scope.newScope(subcommand, word, scope))
        if Model.isAdvertised(subcommand) and isSuited then
          Candidates.addCandidate(candidates, Spelling.spell(candidates, slot, word), "subcommand", help, word)
        end
      end
    end

    -- The first name of an option that matches the typed text. Each option is listed only once.
    local function firstMatch(scope, option, matcher)
      -- `-r` is inside `--reverse`, but if `-r` is a name too, that name is preferred.
      local isLoose = matcher.match ~= "prefix" and Scope.findOption(scope, matcher.typed) == option
      if isLoose then return matcher.typed end
      for _, name in ipairs(Model.spellingsOf(option)) do
        if Matching.isMatch(matcher, name) and Scope.findOption(scope, name) == option then return name end
      end
      return nil
    end

    function M.addOptions(candidates, scope, free)
      if candidates.word.quoting then return end
      local matchOptions, showsHelp = candidates.request.matchOptions, candidates.request.showsHelp
      local matcher = Matching.matcherFor(candidates.asked.text, matchOptions, Scope.deepest(scope, "match"))
      local found = {}
      local helpName
      for _, owner in ipairs(Scope.optionsIn(scope)) do
        local word = firstMatch(scope, owner, matcher)
        if word and M.isCandidate(free, owner) then
          if owner == Scope.HELP_OPTION then
            helpName = word
          else
            found[#found + 1] = { word = word, owner = owner }
          end
        end
      end
      table.sort(found, function(one, other) return one.word < other.word end)
      local helpName2 = helpName
      if helpName2 then
        local showsHelp2 = showsHelp
        if showsHelp2 == nil then showsHelp2 = Host.host.showsHelpFlag() end
        helpName2 = showsHelp2
      end
      if helpName2 then found[#found + 1] = { word = helpName, owner = Scope.HELP_OPTION } end
      for _, value in ipairs(bestFirst(matcher, found)) do
        local word, owner = value.word, value.owner
        local takesOneValue = owner.minValues == 1 and owner.maxValues == 1 and not Names.isKeyName(word)
        Candidates.addCandidate(candidates, takesOneValue and word .. "=" or word, "option", owner.help, word)
      end
    end
  end

  -- src/cmdparse/completer/remainder-candidates.ts
  modules["completer/remainder-candidates"] = function(M)
    -- Completes a remainder that has begun, or that would begin with the word being typed.
    --
    --   `fix t▮`, with `complete = { "fix the bug" }`  ->  { "the bug" }

    -- A candidate is matched against the whole text so far, or else against its last word.
    local function addListedText(candidates, matches, slot, parameter, front, text)
      local word = JS.assign({}, candidates.word, { text = text })
      local partial = Values.partialParse(matches, word)
      local list = ValueCandidates.listFor(candidates, parameter.complete or {}, parameter, partial, front .. word.text)
      local matcher = ValueCandidates.valueMatcher(candidates, matches.scope, parameter, word.text)
      local isAnyCase =
        ValueCandidates.valueMatcher(candidates, matches.scope, parameter, front .. word.text).ignoresCase
      local ends = front == "" and {}
        or Matching.filterMatching(matcher, RawText.endsAfter(front, list, isAnyCase), Choices.choiceText)
      Spelling.addChoices(candidates, slot, ends)
      local others = JS.filter(list, function(choice) return not RawText.repeats(front, text, choice, matcher) end)
      Spelling.addChoices(candidates, slot, others, matcher)
    end

    -- Whether candidates are inserted as they are, with no quotes or escapes.
    local function isRawText(parameter)
      local complete = parameter.complete
      if complete == "shellcmdline" or parameter.choices then return false end
      if parameter.split then return complete == "cmdline" end
      -- With `complete = "file"` and no such type, each word is a path of its own.
      local isExpanded = (ValueCandidates.pathRulesOf(parameter) or {}).isExpanded
      if isExpanded == nil then isExpanded = complete ~= nil end
      return isExpanded
    end

    -- Adds the candidates for the last word of a remainder that begins at the byte `start`.
    local function addWords(candidates, matches, slot, parameter, start)
      local complete, choices = parameter.complete, parameter.choices
      local front = matches.line.text:sub(start, candidates.word.start - 1)
      local typed = candidates.word.text
      local needsAll = ValueCandidates.needsWholeText(matches.scope, parameter, typed)
      if not choices and complete == "shellcmdline" then
        return Candidates.withTextToMatch(
          candidates,
          typed,
          needsAll,
          function() return ShellCandidates.addShellWords(candidates, slot, parameter, front) end
        )
      end
      if not isRawText(parameter) then
        if parameter.split or complete and not choices then
          ValueCandidates.addValues(candidates, matches, slot, parameter)
        end
        return
      end
      local function judge(text)
        return text ~= "" and slot.judge(Strings.capture(text, "^%S*")) == "unquoted" and "verbatim" or "never"
      end
      local raw = { head = "", judge = judge }
      Candidates.withTextToMatch(candidates, typed, needsAll, function(text)
        local rules = ValueCandidates.pathRulesOf(parameter)
        if rules then
          PathCandidates.addRawPaths(candidates, ValueCandidates.withValidate(raw, parameter), rules, front, text)
        elseif type(complete) == "string" then
          EditorText.addEditorText(candidates, raw, parameter, complete, front, text)
        else
          addListedText(
            candidates,
            matches,
            ValueCandidates.withValidate(raw, parameter, front),
            parameter,
            front,
            text
          )
        end
      end)
    end

    -- `word` is the last word as the parser split it. A remainder that is one text has its own rules.
    function M.completeRemainder(matches, request, word, parameter, start)
      local text = matches.line.text
      if isRawText(parameter) then
        word = RawText.lastRawWord(text, start)
      elseif not parameter.split then
        word = Split.wordAtEnd({ text = text, isUnfinished = true }, start)
      end
      local candidates = Candidates.newCandidates(request, word, parameter.split and matches.line.dialect or nil)
      if not word.isTable then addWords(candidates, matches, Spelling.ANY_WORD, parameter, start) end
      return candidates
    end

    -- Adds candidates for raw text that starts inside the word being typed, as in `--run=ma`. Raw text
    -- has no quotes, so `"a b` is two words here.
    function M.addRawStart(candidates, matches, parameter, start)
      local word, request = candidates.word, candidates.request
      local last = M.completeRemainder(matches, request, word, parameter, start)
      local front = request.before:sub(word.start, last.word.start - 1)
      if not candidates.lacksList then candidates.lacksList = last.lacksList end
      for index, candidate in ipairs(last.words) do
        local candidates2 = candidates
        local candidate2 = front .. candidate
        local items = last.items
        local item = items and items[index]
        Candidates.addCandidate(candidates2, candidate2, "value", item and item.help)
      end
    end

    -- Adds the words that would start a parser's own remainder.
    function M.addRemainderStart(candidates, matches, lists, parameter)
      local word = candidates.word
      -- Where something else takes a positional word, only an unknown option starts a greedy remainder.
      local takesPositionalWord = Meaning.consumerOf(matches, word).kind == "remainder"
      if Matches.awaitsValue(matches) or not takesPositionalWord and not parameter.greedy then return end

      if isRawText(parameter) and word.typed then
        if takesPositionalWord then M.addRawStart(candidates, matches, parameter, word.start) end
        return
      end

      local slot = Slots.wordSlot(matches, lists, function(meaning) return meaning.kind == "remainder" end)
      -- A remainder that is one text would keep quotes, so a candidate that needs them is left out.
      local function judge(text)
        local verdict = slot.judge(text)
        local staysUnquoted = not word.quoting and Quote.escapeWithBackslashes(text, candidates.dialect) == text
        local mayBeQuoted = takesPositionalWord and (parameter.split == true or verdict == "unquoted")
        return (mayBeQuoted or verdict == "unquoted" and staysUnquoted) and verdict or "never"
      end
      addWords(candidates, matches, JS.assign({}, slot, { judge = judge }), parameter, candidates.word.start)
    end
  end

  -- src/cmdparse/completer/slots.ts
  modules["completer/slots"] = function(M)
    -- Asks the parser how a candidate must be written, as a whole word or after `--name=`. For example,
    -- the choice `-x` must be quoted if `-x` would be read as an option.

    local IN_QUOTES = { quote = '"', position = 1, offset = 0, isClosed = true }

    local function wholeWord(text, quoting)
      return { text = text, start = 1, stop = #text, quoting = quoting, startsQuoted = quoting ~= nil }
    end

    -- The slot for a whole word. `isMeant` tests whether the parser gives the word the intended meaning.
    function M.wordSlot(matches, lists, isMeant)
      local function listsFor() return lists end
      local function judge(text)
        -- With spaced pairs, a leading `=` would make a key of the word before.
        local joinsWordBefore = matches.hasUnprefixedOptions == true
          and Strings.startsWith(text, "=")
          and PairWords.hasSpacedPairs(matches.scope)
        if not joinsWordBefore and isMeant(Meaning.meaningOf(matches, wholeWord(text), listsFor)) then
          return "unquoted"
        end
        return isMeant(Meaning.meaningOf(matches, wholeWord(text, IN_QUOTES), listsFor)) and "quoted" or "never"
      end
      return { head = "", quoteOffset = 0, judge = judge }
    end

    -- The slot for the value in an option's own word: `--name=x`, `cwd=x` or `-nx`.
    function M.attachedSlot(matches, lists, option)
      if option.word.spacedValue then
        return {
          head = "",
          quoteOffset = 0,
          judge = function(text)
            return SpacesAndCommas.isSpacedValue(matches, wholeWord(text)) and "unquoted" or "quoted"
          end,
        }
      end
      local typed = option.word.text
      local head = typed:sub(1, #typed - #(option.value or ""))
      if Strings.endsWith(head, "=") or #head == (option.word.quoting and option.word.quoting.offset) then
        return { head = head, quoteOffset = #head, judge = function() return "unquoted" end }
      end

      -- In a cluster, a value could spell another option's name: `-a` with the value `ll` is `-all`.
      local function judge(text)
        local read = Meaning.namedIn(Meaning.meaningOf(matches, wholeWord(text), function() return lists end))
        local isSame = (read and read.parameter) == option.parameter and head .. (read and read.value or "=") == text
        return isSame and "unquoted" or "never"
      end
      return { head = head, judge = judge }
    end
  end

  -- src/cmdparse/completer/value-candidates.ts
  modules["completer/value-candidates"] = function(M)
    -- Completes the values of one parameter: from its `choices`, its `complete`, or its type.
    --
    --   `--only=lua,v▮`, with `separator = ","`  ->  { "--only=lua,vim" }

    -- Nil unless a parameter completes paths. Neovim's own completion is not used: it runs backticks.
    function M.pathRulesOf(parameter)
      if parameter.choices then return nil end
      local kind = parameter.complete or Types.valueTypeOf(parameter).candidates
      if kind ~= "file" and kind ~= "directory" and kind ~= "dir" then return nil end
      return { foldersOnly = kind ~= "file", isExpanded = Types.isPath(parameter) }
    end

    -- Calls a `choices` or `complete` function. If that returns a slow list, waits for the list.
    local function suggestionsFrom(candidates, completer, parameter, partial, typed)
      local result = ChoiceLists.askForChoices(completer, parameter, "auto_completing", partial, typed)
      local list = result.list or {}
      local pending = result.pending
      if not pending then return list end
      if not Features.hasFeature("slow-lists") then
        Notes.noteAuthorError("complete of " .. pending.name, Features.missingFeatureText("a slow list", "slow-lists"))
      elseif not pending.list then
        local unanswered = candidates.request.unanswered
        if unanswered then
          unanswered[#unanswered + 1] = pending
        elseif not candidates.lacksList then
          Waiting.waitFor(candidates, pending, (partial.scope.command and partial.scope.command.cache) ~= nil)
        end
      end
      return pending.list or {}
    end

    -- The list behind `choices` or `complete`.
    function M.listFor(candidates, source, parameter, partial, typed)
      return type(source) == "function"
          and suggestionsFrom(candidates, source, parameter, partial, typed)
        or Choices.listOf(source)
    end

    -- Whether the candidates depend on all of the typed text, as for `%:h` or `*.c`. Otherwise a
    -- completion plugin asks without the last keyword, and matches that keyword itself.
    function M.needsWholeText(scope, parameter, typed)
      local choices, complete = parameter.choices, parameter.complete
      if M.pathRulesOf(parameter) then
        return Strings.hasPattern(typed, "^[%%#<~][^/]*$")
          or Strings.hasPattern(typed, "%%[:<][^/]*$")
          or Strings.contains(typed, "*")
      end
      -- These types of completion have too many candidates to list, or complete whole lines.
      if not choices and type(complete) == "string" then
        return Strings.contains(" help shellcmd shellcmdline cmdline ", " " .. complete .. " ")
      end
      return (parameter.match or Scope.deepest(scope, "match")) == "none"
    end

    -- How a parameter's values match a text.
    function M.valueMatcher(candidates, scope, parameter, typed)
      local match = parameter.match or Scope.deepest(scope, "match")
      return Matching.matcherFor(typed, candidates.request.matchOptions, match, Scope.ignoresCase(scope, parameter))
    end

    -- A slot that leaves out the values that `validate` rejects. `front` is the start of each value.
    function M.withValidate(slot, parameter, front)
      front = front or ""
      if not parameter.validate then return slot end
      return JS.assign(
        {},
        slot,
        { accepts = function(value, spelling) return Types.passesValidate(parameter, front .. value, spelling) end }
      )
    end

    local function addMatches(candidates, slot, parameter, partial, typed)
      local scope = partial.scope
      if parameter.complete ~= "shellcmdline" then slot = M.withValidate(slot, parameter) end
      local pathRules = M.pathRulesOf(parameter)
      if pathRules then return PathCandidates.addPaths(candidates, slot, pathRules, typed) end

      local choices, complete = parameter.choices, parameter.complete
      if not choices and type(complete) == "string" then
        if complete == "shellcmdline" then return ShellCandidates.addShellLine(candidates, slot, parameter, typed) end
        return Spelling.addChoices(candidates, slot, Getcompletion.listEditorWords(parameter, complete, typed))
      end
      local source = choices or complete or Types.wordsOfType(parameter)
      local list = M.listFor(candidates, source, parameter, partial, typed)
      local first = list[1]
      -- A function may answer `--depth=5` with 5, 6 and 7. The typed text as its first item says so.
      local proposesAlternatives = parameter.kind == "option"
        and type(source) == "function"
        and first ~= nil
        and Choices.choiceText(first) == typed
      Spelling.addChoices(
        candidates,
        slot,
        list,
        not proposesAlternatives and M.valueMatcher(candidates, scope, parameter, typed) or nil
      )
    end

    local function addItem(candidates, slot, parameter, partial, typed)
      if not candidates.request.leavesKeyword then return addMatches(candidates, slot, parameter, partial, typed) end
      Candidates.withTextToMatch(candidates, typed, M.needsWholeText(partial.scope, parameter, typed), function(text)
        local word = JS.assign({}, candidates.word, { text = slot.head .. text })
        addMatches(candidates, slot, parameter, JS.assign({}, partial, { word = word }), text)
      end)
    end

    -- Narrows a slot to the last of a word's items, and rules out the items before it.
    local function lastItemSlot(slot, head, earlier, separator, isAnyCase)
      local function fold(item) return isAnyCase and Host.host.lower(item) or item end
      local present = {}
      for _, item in ipairs(earlier) do
        present[fold(item.text)] = true
      end
      local function judge(candidate)
        local item, another = JS.unpack(Items.splitItems(candidate:sub(#head + 1), separator))
        local isUsable = item ~= nil and item.text ~= "" and present[fold(item.text)] == nil and not another
        return isUsable and slot.judge(candidate) or "never"
      end
      return { head = head, quoteOffset = slot.quoteOffset, separator = separator, judge = judge }
    end

    -- `coming` is how many more positional words to suppose, for the namespace that a function gets.
    function M.addValues(candidates, matches, slot, parameter, coming)
      coming = coming or 0
      local scope, word = matches.scope, candidates.word
      if parameter.type == "literal" then slot = LiteralValue.literalSlot(slot, word) end
      local typed = word.text:sub(#slot.head + 1)
      local separator = Types.separatorOf(parameter)
      if not separator then
        return addItem(candidates, slot, parameter, Values.partialParse(matches, word, coming), typed)
      end

      local items = Items.splitItems(typed, separator)
      local last = table.remove(items)
      local front = typed:sub(1, last.start - 1)
      local itemSlot = lastItemSlot(slot, slot.head .. front, items, separator, Scope.ignoresCase(scope, parameter))
      -- In `lua,v`, a function's namespace has the finished item `lua`.
      local finished = JS.assign({}, word, { text = front:sub(1, -1 - #separator.text) })
      local occurrence = { kind = "positional", word = finished, scope = scope, parameter = parameter, valueCount = 1 }
      local unfinished = parameter.kind ~= "pairs" and occurrence or nil
      local partial = Values.partialParse(matches, word, coming, unfinished)
      addItem(candidates, itemSlot, parameter, partial, last.text)
    end
  end

  -- src/cmdparse/nvim/cmdline.ts
  modules["nvim/cmdline"] = function(M)
    -- The state of Neovim's command line, which completion, previews and hints share.

    M.cmdline = { hasPreview = false, isWaiting = false, served = {} }

    -- Runs `work`, and records any error, since Neovim hides errors in completion, previews and hints.
    function M.quietly(source, work)
      local succeeded, result = pcall(work)
      if succeeded then return result end
      Notes.noteAuthorError(source, result)
      return nil
    end

    -- Drops the open line's caches, and stops its slow lists.
    function M.forgetLine()
      local line = M.cmdline.open
      if not line then return end
      M.cmdline.open = nil
      vim.api.nvim_del_augroup_by_id(line.group)
      for _, cache in pairs(line.caches) do
        for _, value in pairs(cache) do
          local pending = value.pending
          local run = pending and pending.run
          if run ~= nil then run.abandon() end
        end
      end
    end

    -- The state of the open `:` line, made at first use. Nil in `q:`, and when no line is open.
    function M.openLine()
      if vim.fn.getcmdtype() ~= ":" then return nil end
      if not M.cmdline.open then
        local group = vim.api.nvim_create_augroup(Registry.ownName("line"), { clear = true })
        -- Some ways of leaving a line send no CmdlineLeave, so the next CmdlineEnter also resets the
        -- state.
        vim.api.nvim_create_autocmd(
          { "CmdlineEnter", "CmdlineLeave", "CmdwinEnter" },
          { group = group, pattern = ":", callback = M.forgetLine }
        )
        M.cmdline.open = { group = group, caches = {} }
      end
      return M.cmdline.open
    end

    -- Adds the open line's cache to a command. If no line is open, the cache is `otherwise`.
    function M.withAnswerCache(command, otherwise)
      local name, bang, range = command.name, command.bang, command.range
      local caches = (M.openLine() or {}).caches
      local key = tostring(range) .. " " .. name .. " " .. tostring(bang)
      local cache
      if not caches then
        cache = otherwise
      else
        cache = caches[key] or {}
      end
      if cache then
        if caches ~= nil then caches[key] = cache end
      end
      return { name = name, bang = bang, range = range, cache = cache }
    end

    -- Whether a completion plugin is getting the candidates for `front` from features/menus.
    function M.isServed(front)
      local line = M.openLine()
      if line then return line.isServed == true end
      -- The plugin's stock source asks without the last keyword: `Foo ` for `Foo ad`.
      for request in pairs(M.cmdline.served) do
        if Strings.startsWith(request.front, front) then return true end
      end
      return false
    end

    -- Whether `q:` is the current window. After Neovim 0.12, `getcmdwintype()` cannot tell that.
    function M.isInCmdlineWindow() return vim.fn.win_gettype() == "command" end

    -- Runs `work` in the window where the line will run. For `q:`, that is the previous window.
    function M.inTargetWindow(work)
      -- A `:` that is typed inside `q:` starts a line for that window itself.
      if not M.isInCmdlineWindow() or vim.fn.getcmdtype() == ":" then return work() end
      local result
      vim.api.nvim_win_call(vim.fn.win_getid(vim.fn.winnr("#")), function() result = work() end)
      return result
    end

    function M.userMatchOptions()
      local wildoptions = vim.o.wildoptions
      return {
        ignoresCase = vim.o.ignorecase,
        hasSmartCase = vim.o.smartcase,
        isFuzzy = Strings.contains(wildoptions, "fuzzy"),
      }
    end
  end

  -- src/cmdparse/nvim/command-lookup.ts
  modules["nvim/command-lookup"] = function(M)
    -- Looks up a user command by its full name, as Neovim would in the current buffer. Listing all
    -- commands is avoided where possible, since that takes a millisecond for 500 commands.

    -- The text before and after the name, for test lines such as `1Foo x`. Neovim parses only a line
    -- that the command accepts, and reports a count only if the line could have one.
    local SAMPLES = { { "1", " x" }, { "1", "" }, { "", " x" }, { "", "" } }

    -- Whether a user command has `bar`, `count` and `register`. Nil if there is no such command.
    function M.commandInfo(name)
      if not Strings.hasPattern(name, "^%u%w*$") then return nil end
      for _, value in ipairs(SAMPLES) do
        local front = value[1]
        local back = value[2]
        local isRight, parsed = pcall(vim.api.nvim_parse_cmd, front .. name .. back, {})
        if isRight and parsed.cmd == name then
          return { hasBar = parsed.magic.bar, hasCount = parsed.count ~= nil, hasRegister = parsed.reg ~= nil }
        end
      end
      return nil
    end

    -- The buffer whose local commands apply. In `q:`, that is the previous window's buffer.
    local function commandBuffer()
      local window = Cmdline.isInCmdlineWindow() and vim.fn.win_getid(vim.fn.winnr("#")) or 0
      return vim.api.nvim_win_get_buf(window)
    end

    -- The command with this name, if this copy of the library registered it.
    function M.findCommand(name)
      local item = Registry.registrations[commandBuffer()]
      local local_ = item and item[name]
      if local_ and LiveCommands.isLive(local_) then return local_ end
      local item2 = Registry.registrations[0]
      local global = item2 and item2[name]
      if not global or not LiveCommands.isLive(global) then return nil end

      -- Another plugin's buffer-local command hides our global command.
      local line = Cmdline.openLine()
      local locals = line and line.localCommands or vim.api.nvim_buf_get_commands(commandBuffer(), {})
      if line then line.localCommands = locals end
      return locals[name] == nil and global or nil
    end

    -- A user command's `complete` attribute. This lists all commands, so it is slow.
    function M.completionOf(name)
      return (vim.api.nvim_buf_get_commands(commandBuffer(), {})[name] or vim.api.nvim_get_commands({})[name] or {}).complete
    end

    -- Whether a user command's arguments are another command, as in `:Redir Foo x`.
    function M.takesCommand(name, args)
      -- Skip the slow look-up if the arguments have no capital letter, or the command is ours.
      local mayHaveOurs = Strings.hasPattern(args, "%u")
      if mayHaveOurs then
        local item = Registry.registrations[0]
        mayHaveOurs = not (item and item[name] ~= nil)
      end
      return mayHaveOurs and M.completionOf(name) == "command"
    end
  end

  -- src/cmdparse/nvim/find-command.ts
  modules["nvim/find-command"] = function(M)
    -- Finds the user command at the end of a raw command line, and its arguments. `nvim_parse_cmd`
    -- cannot do this: it gives no positions, and raises on an unset mark or an unmatched pattern.
    --
    --   `set nu | silent 1,2Fo! a b`  ->  the command `Foo`, a bang, two addresses, and `a b`

    -- Makes a set from words that are separated by spaces.
    function M.setOf(words)
      local set = {}
      for word in words:gmatch("%S+") do
        set[word] = true
      end
      return set
    end

    -- As in `silent Foo` and `windo Foo`.
    local FOLLOWED_BY_COMMAND = M.setOf(
      "aboveleft belowright botright browse confirm hide horizontal keepalt keepjumps keepmarks "
        .. "keeppatterns leftabove lockmarks noautocmd noswapfile rightbelow sandbox silent tab topleft "
        .. "unsilent verbose vertical argdo bufdo cdo cfdo debug folddoclosed folddoopen ldo lfdo tabdo windo"
    )
    -- As in `global/x/Foo`.
    local FOLLOWED_BY_PATTERN = M.setOf("filter global vglobal")
    -- The `|` in `s/a|b/c/` does not end the command.
    local SUBSTITUTES = M.setOf("substitute smagic snomagic")
    -- Neither does the `|` in `echo "a|b"`.
    local TAKES_EXPRESSION = M.setOf("call const echo echoerr echomsg echon elseif eval execute for if let while")
    -- No `|` ends these commands.
    local TAKES_WHOLE_LINE = M.setOf("autocmd command help lua luado normal perl python python3 ruby terminal")

    -- For `:Redir Foo`: how many bytes of the outer command's arguments are searched for our command.
    local MAX_COMMAND_OFFSET = 200

    local function characterAt(line, position) return line:sub(position, position) end

    -- The position after a match of an anchored Lua pattern, or `position` if there is no match.
    local function skip(line, position, pattern)
      local _, last = line:find(pattern, position)
      return not last and position or last + 1
    end

    -- The position of the next delimiter that no backslash escapes.
    local function findDelimiter(line, position, delimiter)
      while position <= #line and characterAt(line, position) ~= delimiter do
        position = position + (characterAt(line, position) == "\\" and 2 or 1)
      end
      return position
    end

    -- Skips `/pattern/` from its first delimiter.
    local function skipPattern(line, position) return findDelimiter(line, position + 1, characterAt(line, position)) + 1 end

    -- Returns the position after a range, and the range's number of addresses: 2 for `'a,/x/`. Adds the
    -- range's marks to `marks`.
    local function skipRange(line, position, marks)
      local addresses = 0
      while true do
        local numbers = Strings.capture(line, "^[%s:%d.$%%,;*+-]+", position)
        position = position + #numbers
        if Strings.hasPattern(numbers, "[%%,;*]") then addresses = 2 end
        local character = characterAt(line, position)
        -- `*` is short for `'<,'>`.
        if Strings.contains(numbers, "*") then marks[#marks + 1] = "<" end
        if character == "'" then marks[#marks + 1] = characterAt(line, position + 1) end
        if Strings.hasPattern(numbers, "[^%s:]") or Strings.hasPattern(character, "['\\/?]") then
          addresses = math.max(addresses, 1)
        end
        if character == "'" or character == "\\" then
          position = position + 2
        elseif character == "/" or character == "?" then
          position = skipPattern(line, position)
        else
          return position, addresses
        end
      end
    end

    -- The position of the `|` that ends a command, or else a position past the end of the line. `\|`
    -- does not count, and in an expression neither do strings and `||`.
    local function findBar(line, position, isExpression)
      while position <= #line do
        local character = characterAt(line, position)
        local isOr = isExpression and line:sub(position, position + 1) == "||"
        if isExpression and character == '"' then
          position = findDelimiter(line, position + 1, '"')
        elseif isExpression and character == "'" then
          position = skip(line, position + 1, "^[^']+")
        elseif character == "\\" or isOr then
          position = position + 1
        elseif character == "|" then
          break
        end
        position = position + 1
      end
      return position
    end

    -- Where the next command starts, after a built-in command whose name ends before `position`.
    local function skipBuiltIn(line, position, name)
      if FOLLOWED_BY_COMMAND[name] ~= nil then return position end
      if TAKES_WHOLE_LINE[name] ~= nil then return #line + 1 end
      local start = skip(line, position, "^%s+")
      local hasDelimiter = skip(line, start, '^[^%w|"\\]') > start
      if FOLLOWED_BY_PATTERN[name] ~= nil then
        return hasDelimiter and skipPattern(line, start) or skip(line, start, "^%S+")
      end
      if SUBSTITUTES[name] ~= nil and hasDelimiter then
        position = findDelimiter(line, skipPattern(line, start), characterAt(line, start))
      end
      return findBar(line, position, TAKES_EXPRESSION[name] ~= nil) + 1
    end

    -- Walks through the commands on a line. `'a,'bs/x/y/ | Foo` has two names and two marks.
    function M.surveyLine(line)
      local names = {}
      local marks = {}
      local position = 1
      while position <= #line do
        local start, range = skipRange(line, position, marks)
        -- A shell command or a comment takes the rest of the line.
        if skip(line, start, '^[!"]') > start then break end
        local isUserCommand = skip(line, start, "^%u") > start

        local nameEnd = skip(line, start, isUserCommand and "^%w+" or "^%a+")
        local typed = line:sub(start, nameEnd - 1)
        local fullName = typed == "" and "" or vim.fn.fullcommand(typed)
        local name = fullName == "" and typed or fullName
        local end_ = skip(line, nameEnd, "^!")
        names[#names + 1] = name

        if not isUserCommand then
          position = skipBuiltIn(line, end_, name)
        elseif CommandLookup.takesCommand(name, line:sub(end_, end_ + MAX_COMMAND_OFFSET)) then
          position = end_
        else
          -- A `|` ends a user command only if the command has the `bar` attribute.
          local bar = findBar(line, end_, false)
          local endsAtBar = bar <= #line and (CommandLookup.commandInfo(name) or {}).hasBar == true
          if not endsAtBar then
            return {
              names = names,
              marks = marks,
              invocation = { name = name, bang = end_ > nameEnd, range = range, ["end"] = end_ },
            }
          end
          position = bar + 1
        end
      end
      return { names = names, marks = marks }
    end

    -- The user command in whose arguments a line ends.
    function M.findInvocation(line) return M.surveyLine(line).invocation end

    -- The fallback for a line such as `autocmd BufEnter * Foo x`: the first user command on the line.
    function M.guessInvocation(line)
      for typed, bang, end_ in line:gmatch("%f[%w](%u%w*)%f[%W](!?)()") do
        local name = vim.fn.fullcommand(typed)
        if name ~= "" then return { name = name, bang = bang == "!", range = 0, ["end"] = end_ } end
      end
      local end_ = skip(line, 1, "^%s*%S*")
      return { name = line:sub(1, end_ - 1), bang = false, range = 0, ["end"] = end_ }
    end

    -- Drops what the `register` and `count` attributes take from the arguments: the `3` of `Foo 3 x`.
    local function dropRegisterAndCount(name, text)
      if not Strings.hasPattern(text, "^%S%d*%s") then return text end
      local info = CommandLookup.commandInfo(name)
      local hasCount = (info and info.hasCount) == true
      if info and info.hasRegister and not (hasCount and Strings.hasPattern(text, "^%d")) then
        text = text:gsub('^[%w"*+_.%%#:/-]%s*', "")
      end
      return hasCount and (text:gsub("^%d+%s+", "")) or text
    end

    -- Whether Neovim would cut the text short. With `bar`, a command ends at `"`, `|` or a line break.
    function M.isCutByBar(name, text)
      return Strings.hasPattern(text, '["|%c]') and (CommandLookup.commandInfo(name) or {}).hasBar == true
    end

    -- Escapes a text for a command that has `bar`: `a|b` gives `a\|b`.
    function M.escapeBars(text) return (text:gsub('["|]', "\\%0")) end

    -- The arguments so far, as the command would get them.
    function M.argumentsOf(invocation, line)
      local name, end_ = invocation.name, invocation["end"]
      local text = dropRegisterAndCount(name, Strings.capture(line, "^[ \t]*(.*)", end_))
      return M.isCutByBar(name, text) and (text:gsub('\\(["|])', "%1")) or text
    end

    -- Our command, if the cursor is in its arguments. `front` is the part of `line` before the cursor.
    function M.commandAt(line, front)
      local invocation = #front <= Line.MAX_LINE_BYTES and M.findInvocation(front) or nil
      local isInArguments = invocation ~= nil and Strings.capture(line, "^[ \t]", invocation["end"]) ~= ""
      local command = isInArguments and CommandLookup.findCommand(invocation.name) or nil
      if not command or not invocation then return nil, nil end
      return command, invocation
    end
  end
end

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Candidates, Matching = import("_completer", "candidates/candidates", "candidates/matching")
  local Spelling, NameCandidates = import("_completer", "candidates/spelling", "completer/name-candidates")
  local Slots, ValueCandidates = import("_completer", "completer/slots", "completer/value-candidates")
  local Choices, Split, Word = import("_core", "candidates/choices", "tokenizer/split", "tokenizer/word")
  local Strings = import("_core", "util/strings")
  local Model, Types, Names = import("_definition", "definition/model", "definition/types", "util/names")
  local JS, Items, Quote = import("_helpers", "lualib", "tokenizer/items", "tokenizer/quote")
  local Mistakes, Notes, Phrases = import("_messages", "definition/mistakes", "util/notes", "util/phrases")
  local Matches, Meaning, Scope = import("_parser", "parser/matches", "parser/meaning", "parser/scope")
  local State, Storing, Tokens = import("_parser", "parser/state", "parser/storing", "parser/tokens")
  local ChoiceLists = import("_subcommands", "parser/choice-lists")
  local BareWordLookup = import("features.pairs", "features/pairs/bare-word-lookup")
  local BareWords, Escapes = import("features.pairs", "features/pairs/bare-words", "features/pairs/escapes")
  local Lexemes, PairTables = import("features.pairs", "features/pairs/lexemes", "features/pairs/pair-tables")
  local PairWords, ReadLiteral = import("features.pairs", "features/pairs/pair-words", "features/pairs/read-literal")
  local TableWords, Tables = import("features.pairs", "features/pairs/table-words", "features/pairs/tables")

  -- src/cmdparse/features/pairs/bare-word-lookup.ts
  modules["features/pairs/bare-word-lookup"] = function(M)
    -- Which words stand for an option in a parser.

    local function bareOptionsIn(scope)
      local scope2 = scope
      if scope2.bareOptions == nil then
        scope2.bareOptions = JS.filter(
          Scope.optionsIn(scope),
          function(it) return Model.isNameless(it) or Model.isBare(it) and Scope.findOption(scope, it.names[1]) == it end
        )
      end
      return scope.bareOptions
    end

    function M.fixedBareWordsIn(scope)
      return JS.flatMap(bareOptionsIn(scope), function(option) return BareWords.fixedBareWordsOf(option) end)
    end

    -- The words that the options' functions list at a place. With `text`, those that cannot be it are left out.
    local function askForBareWords(wordLists, text)
      local partial, purpose = wordLists.partial, wordLists.purpose

      return JS.flatMap(bareOptionsIn(partial.scope), function(option)
        if type(option.choices) ~= "function" then return {} end

        local word = partial.word
        local typed = word and word.text

        local choices = ChoiceLists.listChoices(option.choices, option, purpose, partial, typed)

        local isLeftOut = text ~= nil and not Scope.ignoresCase(partial.scope, option)

        return BareWords.bareChoicesOf(
          option,
          isLeftOut and JS.filter(choices, function(it) return Choices.choiceText(it) == text end) or choices
        )
      end)
    end

    -- All those words. The functions are asked once.
    function M.listedBareWords(lists)
      local lists2 = lists
      if lists2.bareWords == nil then lists2.bareWords = askForBareWords(lists) end
      return lists.bareWords
    end

    -- Whether it is one of an option's choices, and not its name.
    function M.isBareChoice(bareWord)
      local word, value = bareWord.word, bareWord.value

      return word == value
    end

    local function indexBareWords(scope, words)
      return Choices.indexWords(
        words,
        function(it) return it.word end,
        function(it) return M.isBareChoice(it) and Scope.ignoresCase(scope, it.option) end
      )
    end

    -- A fixed word wins, and then no function is asked.
    function M.findBareWord(scope, word, listsFor)
      if scope.findBareWord == nil then scope.findBareWord = indexBareWords(scope, M.fixedBareWordsIn(scope)) end

      local fixed = scope.findBareWord(word.text)

      local lists
      if not fixed then lists = listsFor(word) end

      if not lists then return fixed end
      -- A list that serves one word alone is not worth an index.
      if lists.isForOneWord then return indexBareWords(scope, askForBareWords(lists, word.text))(word.text) end

      if lists.findBareWord == nil then lists.findBareWord = indexBareWords(scope, M.listedBareWords(lists)) end

      return lists.findBareWord(word.text)
    end

    -- An option that can still take a value takes its own choices first.
    function M.goesToPendingOption(matches, bareWord)
      local pendingOption, option, word = matches.pendingOption, bareWord.option, bareWord.word

      local choices = pendingOption and pendingOption.parameter.choices

      if not choices then return false end

      return (pendingOption and pendingOption.parameter) == option
        or type(choices) ~= "function" and Choices.hasChoice(Choices.listOf(choices), word)
    end

    -- The bare words that a message may list. `listOf` asks an option's function.
    function M.advertisedBareWords(scope, listOf)
      local listed = JS.flatMap(
        Scope.optionsIn(scope),
        function(option)
          return Model.isBare(option)
              and type(option.choices) == "function"
              and BareWords.bareChoicesOf(option, listOf(option))
            or {}
        end
      )

      return JS.map(
        JS.filter(JS.concat(M.fixedBareWordsIn(scope), listed), function(it) return Model.isAdvertised(it.option) end),
        function(it) return it.word end
      )
    end
  end

  -- src/cmdparse/features/pairs/bare-words.ts
  modules["features/pairs/bare-words"] = function(M)
    -- The words that stand for a bare option, as `left` does for `side=left`.

    -- A switch's or a boolean's names with no signs. A letter counts only if there is no longer one.
    function M.bareNamesOf(option)
      local names, negations = option.names, option.negations
      if negations == nil then negations = {} end
      local maxValues, help = option.maxValues, option.help

      if maxValues > 0 and option.type ~= "boolean" then return {} end

      local value
      if maxValues == 0 then
        value = nil
      else
        value = "true"
      end

      local long = JS.filter(names, function(name) return #Strings.charactersOf(Names.nameWithoutSigns(name)) > 1 end)

      return JS.map(
        JS.concat(#long > 0 and long or { names[1] }, negations),
        function(name)
          return { word = Names.nameWithoutSigns(name), option = option, name = name, value = value, help = help }
        end
      )
    end

    function M.bareChoicesOf(option, choices)
      return JS.map(choices, function(choice)
        local word = Choices.choiceText(choice)

        return {
          word = word,
          option = option,
          name = option.names[1],
          value = word,
          help = Choices.choiceHelp(choice) or option.help,
        }
      end)
    end

    -- The words of a bare option that no function lists.
    function M.fixedBareWordsOf(option)
      local choices = option.choices
      if choices == nil then choices = {} end

      local fixed = (type(choices) == "function" or option.maxValues == 0) and {} or Choices.listOf(choices)

      return JS.concat(M.bareChoicesOf(option, fixed), M.bareNamesOf(option))
    end

    function M.bareRules(option)
      local names = JS.map(M.bareNamesOf(option), function(it) return it.word end)

      local words = not option.choices and names or JS.concat({ "a choice" }, names)

      return { "or just " .. table.concat(words, " or ") }
    end
  end

  -- src/cmdparse/features/pairs/declared-leaves.ts
  modules["features/pairs/declared-leaves"] = function(M)
    -- Finds the declared keys inside a table: `win={ side = left }` counts as `win.side=left`.

    -- A list as an option with a separator takes it.
    local function separated(items, separator)
      if not separator or #items == 0 or JS.some(items, function(it) return type(it) == "table" end) then return nil end

      return Items.joinItems(JS.map(items, function(it) return tostring(it) end), separator)
    end

    -- The text that a leaf would be as an option's value, and where it stands.
    local function leafWord(line, owner, source, leaf, option)
      local word = TableWords.partOf(line, owner, source, leaf)

      if type(leaf.value) == "table" then
        -- JSON's brackets hold a list only inside a table.
        local text = TableWords.isLiteral(option) and "{" .. string.sub(word.text, 2, -2) .. "}"
          or separated(leaf.value, Types.separatorOf(option))

        if not text then return nil end
        return (JS.assign({}, word, { text = text }))
      end

      if type(leaf.value) ~= "string" or leaf.value == word.text then return word end

      local quote = Strings.startsWith(word.text, '"') and '"' or "'"

      local quoting = { quote = quote, position = word.start, offset = 0, isClosed = true }

      return JS.assign({}, word, { text = leaf.value, quoting = quoting })
    end

    local function indexKeysBelow(scope)
      local index = {}

      for _, option in ipairs(Scope.optionsIn(scope)) do
        for _, name in
          ipairs(
            JS.filter(
              option.names,
              function(it) return Names.isKeyName(it) and Scope.findOption(scope, it) == option end
            )
          )
        do
          for dot in string.gmatch(name, "()%.") do
            local front = string.sub(name, 1, dot)

            if not (index[front] ~= nil) then index[front] = {} end

            local item = index[front]
            if item ~= nil then
              local front2 = index[front]
              front2[#front2 + 1] = name
            end
          end
        end
      end

      return index
    end

    -- After `view={ side = left }`: counts each leaf that names a declared key as that option.
    function M.readDeclaredLeaves(state, word)
      local scope, tokens, line = state.scope, state.tokens, state.line

      local owner = tokens[#tokens]

      if not owner or not Tokens.isNamed(owner) then return end

      local front = (PairWords.keyOf(owner.name) or "=") .. "."

      local source = owner.value or ""

      local literal

      if scope.keysBelow == nil then scope.keysBelow = indexKeysBelow(scope) end

      for _, name in ipairs(scope.keysBelow[front] or {}) do
        local option = Scope.findOption(scope, name)

        if literal == nil then literal = ReadLiteral.readLiteral(source, true) end

        local leaf = ReadLiteral.leafAt(literal, Strings.splitAt(string.sub(name, #front + 1, -2), "."))

        local part = leaf and leafWord(line, word, source, leaf, option)

        if leaf and part then
          local word2 = owner.word
          if word2.declared == nil then word2.declared = {} end

          owner.word.declared[#owner.word.declared + 1] = leaf

          State.takeOption(
            state,
            JS.assign({}, Tokens.optionToken(scope, part, option, name, part.text), { form = "leaf" })
          )
        end
      end
    end
  end

  -- src/cmdparse/features/pairs/escapes.ts
  modules["features/pairs/escapes"] = function(M)
    -- Reads the backslash escapes in the strings of a table, as Lua and JSON write them.

    -- For `quotes = false`: a table with each `\ ` made a space, as in `{w=1,\ h=2}` and `{"a\ b"}`.
    -- Spaces between the lexemes keep the length as it was, so that a marker finds its place.
    function M.withoutEscapedSpaces(text)
      local pieces = {}

      local position = 1

      while true do
        local kind, _, stop = Lexemes.lexemeAt(text, position)

        if kind == "end" then return table.concat(pieces) .. string.sub(text, position) end

        local piece = string.sub(text, position, stop)

        if kind == "run" and Strings.capture(text, "^\\[ \t]", stop) ~= "" then piece = string.sub(piece, 1, -2) end

        if kind == "string" then
          piece = string.gsub(
            piece,
            "\\(.)",
            function(it) return Strings.hasPattern(it, "[ \t]") and it or "\\" .. it end
          )
        end

        JS.push(pieces, piece, string.rep(" ", stop - position + 1 - #piece))

        position = stop + 1
      end
    end

    local SIMPLE = {
      a = "",
      b = "\b",
      f = "\f",
      n = "\n",
      r = "\r",
      t = "\t",
      v = "\v",
      ["\n"] = "\n",
      ["\\"] = "\\",
      ['"'] = '"',
      ["'"] = "'",
      ["/"] = "/",
    }

    local HEX4 = "%x%x%x%x"

    local function utf8Of(code)
      if not code or code > 1114111 or code >= 55296 and code < 57344 then return nil end

      if code < 128 then return string.char(code) end

      local tail, room = "", 64

      while code >= room do
        tail = string.char(128 + code % 64) .. tail

        code, room = math.floor(code / 64), math.floor(room / 2)
      end

      return string.char(256 - 2 * room + code) .. tail
    end

    -- JSON writes a character beyond 16 bits as two halves.
    local function readJsonCode(text, position)
      local high = tonumber(Strings.capture(text, "^u(" .. HEX4 .. ")", position), 16)

      local low = tonumber(Strings.capture(text, "^u" .. HEX4 .. "\\u([dD][c-fC-F]%x%x)", position), 16)

      if not high then return nil, 1 end

      if not low or high < 55296 or high >= 56320 then return high, 5 end

      return 65536 + (high - 55296) * 1024 + low - 56320, 11
    end

    -- What the text after a backslash stands for, if anything, and how long that text is.
    local function readEscape(text, position)
      local first = string.sub(text, position, position)

      if first == "z" then return "", #Strings.capture(text, "^z%s*", position) end

      local braced = Strings.capture(text, "^u{(%x%x?%x?%x?%x?%x?)}", position)

      if braced ~= "" then return utf8Of(tonumber(braced, 16)), #braced + 3 end

      if first == "u" then
        local code, length = readJsonCode(text, position)

        return utf8Of(code), length
      end

      local digits = Strings.capture(text, first == "x" and "^x%x%x" or "^%d%d?%d?", position)

      if digits == "" then return SIMPLE[first], Strings.characterLength(text, position) end

      local byte = tonumber(first == "x" and "0" .. digits or digits) or math.huge

      local value
      if byte > 255 then
        value = nil
      else
        value = string.char(byte)
      end
      return value, #digits
    end

    -- Returns the string that stands between two quotes, or the place of an unknown escape.
    function M.unescape(text, span)
      local start, stop = span.start, span.stop

      local inside = string.sub(text, start + 1, stop - 1)

      local pieces = {}

      local position = 1

      while true do
        local backslash = string.find(inside, "\\", position, true)

        pieces[#pieces + 1] = string.sub(inside, position, (backslash or 0) - 1)

        if not backslash then return table.concat(pieces) end

        local meant, length = readEscape(inside, backslash + 1)

        if not meant then return { start = start + backslash, stop = start + backslash + length } end

        pieces[#pieces + 1] = meant

        position = backslash + 1 + length
      end
    end
  end

  -- src/cmdparse/features/pairs/lexemes.ts
  modules["features/pairs/lexemes"] = function(M)
    -- Cuts the text of a table into its smallest parts, to find where the table ends.

    local JSON_SCALARS = { "[-0-9][0-9.]*", "[-0-9][0-9.]*[eE][-+][0-9]+", "true", "false", "null" }

    -- `[[` opens a list of lists where JSON could go on so, and otherwise a string.
    local function opensLists(text, position)
      return Strings.capture(text, '^%s*[%[%]{"]', position) ~= ""
        or JS.some(
          JSON_SCALARS,
          function(scalar) return Strings.capture(text, "^%s*" .. scalar .. "%s*[,%]]", position) ~= "" end
        )
    end

    local function scanQuoted(text, start, quote)
      local special = quote == '"' and '["\\]' or "['\\]"

      local found = string.find(text, special, start + 1)

      while found and string.sub(text, found, found) ~= quote do
        found = string.find(text, special, found + 2)
      end

      return not found and "open_string" or "string", start, found or #text
    end

    local function scanBracket(text, start)
      local opening = Strings.capture(text, "^%[=*%[", start)

      if opening == "" or opening == "[[" and opensLists(text, start + 2) then return "[", start, start end

      local _, stop = string.find(text, "]" .. string.sub(opening, 2, -2) .. "]", start + #opening, true)

      return not stop and "open_string" or "long_string", start, stop or #text
    end

    -- The first lexeme at or after a position.
    function M.lexemeAt(text, position)
      local start = string.find(text, "[^ \t-\r]", position)

      if not start then return "end", #text + 1, #text end

      local first = string.sub(text, start, start)

      if first == '"' or first == "'" then return scanQuoted(text, start, first) end

      if first == "[" then return scanBracket(text, start) end

      if Strings.contains("{}],;=:", first) then return first, start, start end

      local end_ = string.find(text, "[ \t-\r{}%[%],;=:]", start)

      return "run", start, (end_ or #text + 1) - 1
    end

    -- The position of the `}` that matches the `{` at `start`, whatever else is wrong inside.
    function M.endOfTable(text, start)
      local depth = 0

      local position = start

      while true do
        local kind, _, stop = M.lexemeAt(text, position)

        if kind == "end" then return nil end

        if kind == "{" then depth = depth + 1 end

        local value = kind == "}"
        if value then
          depth = depth - 1
          value = depth == 0
        end
        if value then return stop end

        position = stop + 1
      end
    end
  end

  -- src/cmdparse/features/pairs/literal-value.ts
  modules["features/pairs/literal-value"] = function(M)
    -- What the core asks of the type "literal": a value, the spelling of a candidate, and the words
    -- for a problem.

    -- A whole table goes in as it is. Other text that starts with `{` would take the words after it.
    function M.literalSlot(slot, word)
      local function judge(text)
        local verdict = slot.judge(text)

        local value = string.sub(text, #slot.head + 1)

        if verdict == "never" or not Strings.startsWith(value, "{") then return verdict end

        local isTable = verdict == "unquoted" and not word.quoting and not ReadLiteral.readLiteral(value).problem

        return isTable and "verbatim" or "quoted"
      end

      return JS.assign({}, slot, { judge = judge })
    end

    M.LITERAL_PROBLEMS = {
      unexpected = function(text) return "unexpected " .. Phrases.quoted(text) end,
      unclosed = function() return 'the closing "}" is missing' end,
      open_string = function() return "a string is not closed" end,
      escape = function(text) return "unknown escape " .. Phrases.quoted(text) end,
      deep = function() return "a table can be only " .. tostring(Tables.MAX_DEPTH) .. " deep" end,
      ["nil"] = function() return "a list cannot hold nil" end,
      twice = function(text) return "the key " .. Phrases.shown(text) .. " is given twice" end,
    }

    -- Asks the author's `resolve`, but not about the leaves that are the values of declared keys.
    local function resolverOf(resolve, declared)
      return function(word, start)
        if JS.some(declared, function(it) return it.start <= start and start <= it.stop end) then return word end

        local succeeded, value, reason = pcall(resolve, word)

        if not succeeded then return nil, Notes.messageOf(value) end

        if type(value) == "table" then Tables.leafTables[value] = true end

        if value == nil and reason == nil then return word end

        return value, Notes.messageOf(reason)
      end
    end

    -- The value of a word. Text that was quoted is a string: `"true"` gives "true".
    function M.literalOf(text, spelling, resolve)
      local quote, marks = spelling.quote, spelling.marks
      if marks == nil then marks = "" end
      local declared = spelling.declared
      if declared == nil then declared = {} end

      local isEscapedBrace = Strings.startsWith(marks, "\\") and Strings.startsWith(text, "{")

      if quote or isEscapedBrace then return { value = text } end

      return ReadLiteral.readLiteral(text, false, resolve and resolverOf(resolve, declared))
    end
  end

  -- src/cmdparse/features/pairs/pair-actions.ts
  modules["features/pairs/pair-actions"] = function(M)
    -- Keeps a table of pairs in step with the custom actions that change its declared keys.

    -- Gives `namespace` the finished tables of pairs from `collected`, and follows the actions from there.
    function M.followTables(matches, collected, namespace)
      local entries = JS.flatMap(PairTables.pairTablesOf(matches), function(pairTable)
        local destination, keys = pairTable.destination, pairTable.keys

        namespace[destination] = collected[destination]

        return JS.map(keys, function(key) return JS.assign({}, key, { destination = destination }) end)
      end)

      local followed = {}

      return {
        noteAction = function(parameter, before)
          for _, entry in ipairs(entries) do
            local key = entry.option.destination

            if entry.option == parameter or namespace[key] ~= before[key] then followed[entry] = true end
          end
        end,
        update = function()
          for value in pairs(followed) do
            local option, path, destination = value.option, value.path, value.destination

            local pairs_ = namespace[destination]

            if Tables.isTable(pairs_) then PairTables.setAt(pairs_, path, namespace[option.destination]) end
          end
        end,
      }
    end
  end

  -- src/cmdparse/features/pairs/pair-candidates.ts
  modules["features/pairs/pair-candidates"] = function(M)
    -- Offers the options that look like plain words: bare words, and the keys of pairs.

    -- A word with the separator would look like two items, and a bare word has no escapes.
    local function isOneItem(bareWord)
      local option, value = bareWord.option, bareWord.value

      return not option.separator or not Strings.contains(value or "", option.separator)
    end

    function M.addBareWords(candidates, matches, lists, free)
      local scope = matches.scope

      local words = JS.concat(BareWordLookup.fixedBareWordsIn(scope), BareWordLookup.listedBareWords(lists))

      for _, option in
        ipairs(
          JS.filter(
            Scope.optionsIn(scope),
            function(it) return Model.isBare(it) and NameCandidates.isCandidate(free, it) end
          )
        )
      do
        local slot = Slots.wordSlot(
          matches,
          lists,
          function(it) return it.kind == "option" and Tokens.isBareWord(it) and it.parameter == option end
        )

        local own = JS.filter(words, function(it) return it.option == option and isOneItem(it) end)

        local matcher = ValueCandidates.valueMatcher(candidates, scope, option, candidates.asked.text)

        for _, bare in ipairs(Matching.filterMatching(matcher, own, function(it) return it.word end)) do
          local kind = BareWordLookup.isBareChoice(bare) and "value" or "option"

          local word = Spelling.spellEscaped(candidates, slot, bare.word)
          -- Under shell quoting, a word that starts with a backslash is no option.
          if candidates.dialect ~= "shell" or not Strings.startsWith(word or "", "\\") then
            Candidates.addCandidate(candidates, word, kind, bare.help, bare.word)
          end
        end
      end
    end

    -- Whether the line has a key already, a key below it, or a leaf in its way.
    local function isTaken(matches, key)
      local tokens = matches.tokens

      return JS.some(tokens, function(token)
        local used
        if Tokens.isNamed(token) and not Model.isNameless(token.parameter) then used = PairWords.keyOf(token.name) end

        if not used or not PairWords.isOnPath(used, key) then return false end

        if #used >= #key or not token.word.isTable or not Tokens.isNamed(token) then return true end

        local value = ReadLiteral.readLiteral(token.value or "").value

        return PairTables.valueAt(value, Strings.splitAt(string.sub(key, #used + 2), ".")) ~= nil
      end)
    end

    function M.addKeys(candidates, matches, lists, pairs_, free)
      local slot = Slots.wordSlot(matches, lists, function(meaning)
        local kind = meaning.kind
        return kind == "pair"
      end)

      local word = candidates.asked

      local keys = ValueCandidates.listFor(candidates, pairs_.keys or {}, pairs_, lists.partial, word.text)

      local matcher = ValueCandidates.valueMatcher(candidates, matches.scope, pairs_, word.text)

      for _, choice in ipairs(Matching.filterMatching(matcher, keys, Choices.choiceText)) do
        local text = Choices.choiceText(choice)
        -- A level such as `win.` is offered if some key below it could be.
        local isLevel = Strings.endsWith(text, ".") and not Strings.contains(text, "=")

        local key = isLevel and text .. "_" or Strings.capture(text, "^[^=]*")

        local name = key .. "="

        local declared = Scope.findOption(matches.scope, name)

        local isFree
        if not declared then
          isFree = slot.judge(name) == "unquoted"
            and not isTaken(matches, key)
            and not PairTables.isReservedKey(matches, pairs_, key)
        else
          isFree = declared.hidden == true and NameCandidates.isAvailable(free, declared)
        end

        local candidate = isLevel and text
          or (#text > #name and Quote.escapeWithBackslashes(text, candidates.dialect) or name)

        if (declared or PairWords.keyOf(name) == key) and isFree and not (isLevel and text == word.text) then
          Candidates.addCandidate(
            candidates,
            candidate,
            "option",
            Choices.choiceHelp(choice) or declared and declared.help,
            text
          )
        end
      end
    end
  end

  -- src/cmdparse/features/pairs/pair-definition.ts
  modules["features/pairs/pair-definition"] = function(M)
    -- Checks PAIRS and bare words against the other parameters of their parser.

    -- Raises if a new parameter would be a second PAIRS, or would share a destination with PAIRS.
    function M.checkPairs(parser, parameter)
      local subject = { noun = "parameter", name = parameter.names[1], parser = parser }

      if parameter.kind == "pairs" and parser.pairs then
        Mistakes.raiseMistake(subject, "a parser can have only one PAIRS")
      end

      for _, other in ipairs(parameter.kind == "pairs" and parser.parameters or { parser.pairs }) do
        if (other and other.destination) == parameter.destination then
          Mistakes.raiseMistake(subject, 'PAIRS cannot share its destination, "' .. other.destination .. '"')
        end
      end
    end

    -- Raises if another option of the parser has one of this option's bare words.
    function M.checkBareWords(parser, parameter)
      local name = parameter.names[1]

      local words = {}

      for _, value in ipairs(BareWords.fixedBareWordsOf(parameter)) do
        local word = value.word

        words[word] = true
      end

      for _, other in ipairs(parser.parameters) do
        for _, value in ipairs(Model.isBare(other) and BareWords.fixedBareWordsOf(other) or {}) do
          local word = value.word

          if words[word] ~= nil then
            Mistakes.raiseMistake(
              { noun = "parameter", name = name, parser = parser },
              'the bare word "' .. word .. '" is already that of ' .. other.names[1]
            )
          end
        end
      end
    end

    function M.bareMistake(it)
      if it.kind ~= "option" then return "only an option can be bare" end

      if it.bare == "only" and (it.greedy or it.attached) then
        return 'with bare = "only" its name is never typed, so it cannot be greedy or attached'
      end

      if it.maxValues > 0 and not it.choices and it.type ~= "boolean" then
        return 'bare needs choices, a switch or type = "boolean"'
      end

      return it.minValues > 1 and "a bare word gives one value, and nargs asks for more"
    end
  end

  -- src/cmdparse/features/pairs/pair-tables.ts
  modules["features/pairs/pair-tables"] = function(M)
    -- Makes the table of a parameter with `nargs = PAIRS`, from its pairs and its declared keys.

    -- `{ a = { b = value } }` for the keys `a` and `b`.
    local function nested(path, value)
      for index = #path, 1, -1 do
        local outer = {}

        outer[path[index]] = value

        value = outer
      end

      return value
    end

    function M.valueAt(root, path)
      for _, key in ipairs(path) do
        local result
        if Tables.isTable(root) then result = root[key] end
        root = result
      end

      return root
    end

    -- Puts a value at a path, in the place of whatever is there or in its way.
    function M.setAt(root, path, value)
      for depth, key in ipairs(path) do
        if depth == #path then
          root[key] = value
          return nil
        end

        if not Tables.isTable(root[key]) then root[key] = {} end

        root = root[key]
      end
    end

    -- Moves one table's entries into another, as far as the first that is there already.
    local function merge(target, source)
      for key, value in pairs(source) do
        local present = target[key]

        if present == nil then
          target[key] = value
        elseif not Tables.isTable(present) or not Tables.isTable(value) then
          return { key = tostring(key), isRepeat = not Tables.isTable(present) and not Tables.isTable(value) }
        elseif present[1] ~= nil and value[1] ~= nil then
          return { key = tostring(key), isRepeat = true }
        else
          local clash = merge(present, value)

          if clash then return JS.assign({}, clash, { key = tostring(key) .. "." .. clash.key }) end
        end
      end

      return nil
    end

    -- Adds the defaults that a table leaves room for. A list is never added to.
    local function fillGaps(target, defaults)
      for key, value in pairs(defaults) do
        local present = target[key]

        if present == nil then
          target[key] = Storing.copyOf(value)
        elseif
          Tables.isTable(present)
          and Tables.isTable(value)
          and not (present[1] ~= nil)
          and not (value[1] ~= nil)
        then
          fillGaps(present, value)
        end
      end
    end

    -- `win` and `win.size`, for the path of `win.size`.
    local function placesOn(path)
      return JS.map(path, function(_, index) return table.concat(JS.slice(path, 0, index + 1), ".") end)
    end

    -- The declared keys at the places that a table has.
    local function keysTouchedBy(filling, value, front, found)
      if front == nil then front = "" end
      if found == nil then found = {} end

      if not Tables.isTable(value) then return found end

      for name, inner in pairs(value) do
        local place = front .. tostring(name)

        local keys = filling.declaredAt[place]

        for _, key in ipairs(keys or {}) do
          found[#found + 1] = key
        end

        if keys then keysTouchedBy(filling, inner, place .. ".", found) end
      end

      return found
    end

    local function declaredKeysOf(scopes, above)
      return JS.flatMap(JS.concat(above, scopes), function(scope)
        return JS.flatMap(scope.definition.parameters, function(option)
          local isValid = option.inherited == true or not JS.includes(above, scope)

          local key
          if isValid then key = PairWords.declaredKeyOf(option) end

          return not key and {} or { { option = option, key = key, path = Strings.splitAt(key, ".") } }
        end)
      end)
    end

    function M.pairTablesOf(matches)
      local scopes = matches.scopes
      -- A subcommand's parser that is given a line has what it inherits from its parents.
      local above = {}

      local item = scopes[1]
      do
        local at = item and item.parent
        while at do
          JS.unshift(above, at)
          at = at.parent
        end
      end

      local tables = {}

      for depth, scope in ipairs(scopes) do
        local value
        if depth == 1 then
          value = Scope.pairsIn(scope)
        else
          value = scope.definition.pairs
        end
        local destination = value and value.destination

        if destination and not JS.some(tables, function(it) return it.destination == destination end) then
          local owner = JS.findIndex(above, function(it)
            local pairs_ = it.definition.pairs
            return (pairs_ and pairs_.destination) == destination
          end)

          local keys = declaredKeysOf(JS.slice(scopes, depth - 1), owner < 0 and {} or JS.slice(above, owner))

          tables[#tables + 1] = { destination = destination, keys = keys }
        end
      end

      return tables
    end

    -- Whether a declared key holds this place in the table, so that no pair may have it.
    function M.isReservedKey(matches, pairs_, key)
      local result = JS.find(M.pairTablesOf(matches), function(it) return it.destination == pairs_.destination end)
      local keys = result and result.keys or {}

      return JS.some(
        keys,
        function(it) return key == it.key or it.option.type ~= "literal" and Strings.startsWith(key, it.key .. ".") end
      )
    end

    local function clashProblem(token, clash)
      local key, isRepeat, scope = clash.key, clash.isRepeat, token.scope
      local word = token.word

      return {
        kind = isRepeat and "repeated_key" or "clashing_key",
        scope = scope,
        word = word,
        token = token,
        key = key,
      }
    end

    -- The uses of declared keys that stand inside the table of the token at an index.
    local function leavesAfter(tokens, index)
      local leaves = {}

      while true do
        index = index + 1
        if not Tokens.isLeafToken(tokens[index + 1]) then break end

        leaves[#leaves + 1] = tokens[index + 1]
      end

      return leaves
    end

    -- A copy of a value, at its path. Declared keys are left out: each is converted and added alone.
    local function entryOf(path, value, leaves)
      local entry = nested(path, Storing.copyOf(value, Tables.isTable))

      for _, value2 in ipairs(leaves) do
        local name = value2.name

        local leafPath = Strings.splitAt(string.sub(name, 1, -2), ".")

        if M.valueAt(entry, leafPath) ~= nil then M.setAt(entry, leafPath, nil) end
      end

      return entry
    end

    -- A declared key that is typed outside its parser must not get past its checks as a pair.
    local function findMisplaced(token, entry, keys)
      for _, value in ipairs(keys) do
        local option, key, path = value.option, value.key, value.path

        local present = M.valueAt(entry, path)

        if Tables.isTable(present) then
          if option.type ~= "literal" then return clashProblem(token, { key = key, isRepeat = false }) end
        elseif present ~= nil then
          return { kind = "unknown_option", scope = token.scope, word = token.word, name = key .. "=" }
        end
      end

      return nil
    end

    -- Puts a value in the place of all that is at its key, or in the way of that key.
    local function replaceAt(filling, key, path, value)
      local entries, typed, typedWithin = filling.entries, filling.typed, filling.typedWithin
      local declaredAt, findings = filling.declaredAt, filling.findings

      local function drop(declaredKey)
        local option = declaredKey.option

        if typed[option] ~= nil then findings.replaced[option] = true end

        typed[option] = nil
      end

      for _, place in ipairs(JS.slice(placesOn(path), 0, -1)) do
        for _, above in ipairs(declaredAt[place] or {}) do
          if not Tables.isTable(M.valueAt(entries, above.path)) then drop(above) end
        end
      end

      for within in pairs(typedWithin[key] or {}) do
        drop(within)
      end

      typedWithin[key] = nil

      M.setAt(entries, path, value)
    end

    -- Merges an entry into the table. `isRepeat` says that it clashes in a way that the table cannot show.
    local function addEntry(filling, token, key, entry, isRepeat)
      local clash = isRepeat and { key = key, isRepeat = isRepeat } or merge(filling.entries, entry)

      if not clash then return end

      local path = Strings.splitAt(key, ".")

      if Scope.deepest(token.scope, "allow_repeats") then
        replaceAt(filling, key, path, M.valueAt(entry, path))
      else
        local findings = filling.findings
        if findings.problem == nil then findings.problem = clashProblem(token, clash) end
      end
    end

    -- Adds one use of a declared key. `value` is that of its last use, since that is the one that stays.
    local function addDeclared(filling, token, declared, value, leaves)
      local option, key, path = declared.option, declared.key, declared.path

      local earlier
      if filling.typed[option] ~= nil then earlier = M.valueAt(filling.entries, path) end

      if earlier ~= nil and not Tables.isTable(earlier) then M.setAt(filling.entries, path, nil) end

      local inner = JS.filter(leaves, function(it) return Strings.startsWith(it.name, key .. ".") end)

      if value ~= nil then addEntry(filling, token, key, entryOf(path, value, inner), false) end

      filling.typed[option] = true

      for _, place in ipairs(placesOn(path)) do
        if not (filling.typedWithin[place] ~= nil) then filling.typedWithin[place] = {} end

        local item = filling.typedWithin[place]
        if item ~= nil then item[declared] = true end
      end

      filling.findings.replaced[option] = nil
    end

    local function addPair(filling, token, value, leaves)
      local scope, word = token.scope, token.word

      local key = string.sub(token.name, 1, -2)

      local path = Strings.splitAt(key, ".")

      if #path > Tables.MAX_DEPTH or JS.includes(path, "") then
        local variant = #path > Tables.MAX_DEPTH and "deep" or "empty"

        local findings = filling.findings
        if findings.problem == nil then
          findings.problem = { kind = "invalid_key", scope = scope, word = word, token = token, variant = variant }
        end

        return
      end

      local entry = value == nil and {} or entryOf(path, value, leaves)

      local touched = keysTouchedBy(filling, entry)

      table.sort(touched, function(one, other) return one.key < other.key end)

      local misplaced = findMisplaced(token, entry, touched)

      if
        (misplaced and misplaced.kind) == "unknown_option"
        and Meaning.mayIgnore(scope, JS.assign({}, word, { text = misplaced.name }))
      then
        filling.findings.ignored[#filling.findings.ignored + 1] = misplaced
      else
        local findings2 = filling.findings
        if findings2.problem == nil then findings2.problem = misplaced end
      end

      if misplaced then return end

      local isRepeat
      if Tables.isTable(value) then
        isRepeat = JS.some(
          leaves,
          function(it) return filling.typed[it.parameter] ~= nil and it.parameter.maxCount == 1 end
        )
      else
        isRepeat = filling.leaves[key] ~= nil
      end

      if not Tables.isTable(value) then filling.leaves[key] = true end

      addEntry(filling, token, key, entry, isRepeat)
    end

    -- The table of what was typed.
    local function typedTable(pairTable, tokens, values, namespace, findings)
      local destination, keys = pairTable.destination, pairTable.keys

      local filling = { entries = {}, leaves = {}, typed = {}, typedWithin = {}, declaredAt = {}, findings = findings }

      local declaredFor = {}

      for _, declared in ipairs(keys) do
        declaredFor[declared.option] = declared

        for _, place in ipairs(placesOn(declared.path)) do
          if not (filling.declaredAt[place] ~= nil) then filling.declaredAt[place] = {} end
        end

        local item = filling.declaredAt[declared.key]
        if item ~= nil then
          local key = filling.declaredAt[declared.key]
          key[#key + 1] = declared
        end
      end

      local lastOccurrences = {}

      for _, token in ipairs(tokens) do
        if token.kind == "option" then lastOccurrences[token.parameter] = token end
      end

      for position, token in ipairs(tokens) do
        local pair = values[token]

        local leaves = Tokens.isLeafToken(token) and {} or leavesAfter(tokens, position - 1)

        if token.kind == "pair" and pair and token.parameter.destination == destination then
          addPair(filling, token, pair.value, leaves)
        end

        local declared
        if token.kind == "option" then declared = declaredFor[token.parameter] end

        if token.kind == "option" and declared then
          local value = namespace[token.parameter.destination]
          -- A table is copied only once, or a list that grows with each use would take quadratic time.
          local isSpared = Tables.isTable(value) and lastOccurrences[token.parameter] ~= token

          local token2 = token
          local isSpared2
          if isSpared then
            isSpared2 = nil
          else
            isSpared2 = value
          end
          addDeclared(filling, token2, declared, isSpared2, leaves)
        end
      end

      return filling
    end

    -- Puts each table of pairs into a namespace, and changes no value that it is given. What was typed
    -- comes first, then the declared keys' defaults, and then the table's own.
    function M.putPairTables(matches, tokens, values, namespace)
      local findings = { replaced = {}, ignored = {} }

      for _, pairTable in ipairs(M.pairTablesOf(matches)) do
        local result = typedTable(pairTable, tokens, values, namespace, findings)
        local entries, typed = result.entries, result.typed

        local untyped = next(findings.replaced) == nil and {} or Storing.defaultsOf(matches)

        for value2 in pairs(findings.replaced) do
          local destination = value2.destination

          namespace[destination] = untyped[destination]
        end

        for _, value2 in ipairs(JS.reverse(JS.slice(pairTable.keys))) do
          local option, path = value2.option, value2.path

          local value
          if typed[option] ~= nil then
            value = nil
          else
            value = namespace[option.destination]
          end

          if value ~= nil then fillGaps(entries, nested(path, value)) end
        end

        local defaults = namespace[pairTable.destination]

        if Tables.isTable(defaults) then fillGaps(entries, defaults) end

        namespace[pairTable.destination] = entries
      end

      return findings
    end

    -- A reading less the uses of some parameters.
    function M.withoutOccurrences(matches, parameters)
      local occurrences = {}

      for parameter, count in pairs(matches.occurrences) do
        if not (parameters[parameter] ~= nil) then occurrences[parameter] = count end
      end

      local tokens = JS.filter(
        matches.tokens,
        function(it) return not Tokens.hasParameter(it) or not (parameters[it.parameter] ~= nil) end
      )

      return JS.assign({}, matches, { occurrences = occurrences, tokens = tokens })
    end

    -- The first `count` tokens, or fewer, so that a table is never parted from its declared keys.
    function M.firstTokens(tokens, count)
      while Tokens.isLeafToken(tokens[count + 1]) do
        count = count - 1
      end

      return JS.slice(tokens, 0, count)
    end

    -- Puts the tables of the first `count` tokens into a namespace. On a long line, the `earlier` ones may serve again.
    function M.showTablesSoFar(matches, tokens, count, values, namespace, earlier)
      if not earlier or Matches.isStale(earlier.count, count) then
        M.putPairTables(matches, M.firstTokens(tokens, count), values, namespace)

        return { count = count, namespace = namespace }
      end

      for _, value in ipairs(M.pairTablesOf(matches)) do
        local destination = value.destination

        namespace[destination] = earlier.namespace[destination]
      end

      return earlier
    end
  end

  -- src/cmdparse/features/pairs/pair-wording.ts
  modules["features/pairs/pair-wording"] = function(M)
    -- The messages for a key that cannot go into a table of pairs, such as `a.b=2` after `a=1`.

    -- `name` is what a message calls the problem's token.
    function M.keyWording(problem, name)
      if problem.kind == "repeated_key" then
        return { cause = Phrases.shown(problem.key) .. "= can be given only once" }
      end

      if problem.kind == "clashing_key" then
        local key, token = problem.key, problem.token
        -- `win={position={0,2}}` puts a table where the declared key `win.position=` needs a value.
        local declared = Scope.findOption(token.scope, key .. "=")

        local isInTable = token.word.isTable == true and token.parameter ~= declared

        if declared and declared.type ~= "literal" and isInTable then
          return {
            cause = Phrases.shown(key)
              .. "= needs "
              .. (Types.valueTypeOf(declared).noun or "a string")
              .. ", but got a table",
          }
        end

        return { cause = "Cannot set " .. name, reason = Phrases.quoted(key) .. " would be both a value and a table" }
      end

      return {
        cause = "Invalid key " .. Phrases.quoted(Tokens.typedName(problem.token)),
        reason = problem.variant == "deep" and "a key can be only " .. tostring(Tables.MAX_DEPTH) .. " deep"
          or "a name must follow each dot",
      }
    end
  end

  -- src/cmdparse/features/pairs/pair-words.ts
  modules["features/pairs/pair-words"] = function(M)
    -- Decides whether a word is a `key=value` pair.

    -- The key of a word that has the shape of a pair.
    function M.keyOf(text)
      local key = string.match(text, "^([A-Za-z_][A-Za-z0-9_.-]*)=")

      return key
    end

    -- Whether a dotted key is `outer`, or lies below it, as `win.size` lies below `win`.
    local function isWithinKey(key, outer)
      return Strings.startsWith(key .. ".", outer .. ".")
    end

    -- Whether one dotted key is the other, or leads to it.
    function M.isOnPath(one, other)
      return isWithinKey(one, other) or isWithinKey(other, one)
    end

    -- The key under which an option also goes into a table of pairs.
    function M.declaredKeyOf(option)
      if option.kind ~= "option" or Model.isNameless(option) then return nil end

      for _, name in ipairs(option.names) do
        if Names.isKeyName(name) and Names.isWordByte(string.byte(name)) then return string.sub(name, 1, -2) end
      end

      return nil
    end

    -- What a word that is no declared option would be as a pair, at the end of a reading.
    function M.matchPair(matches, word)
      local scope, pendingOption, optionsEnd = matches.scope, matches.pendingOption, matches.optionsEnd

      local parameter
      if not (pendingOption or optionsEnd) then parameter = Scope.pairsIn(scope) end

      local key
      if word.startsQuoted then
        key = nil
      else
        key = M.keyOf(word.text)
      end

      if not parameter or not key or Word.isQuotedAt(word, #key + 1) then return nil end

      local value = string.sub(word.text, #key + 2)

      local valueCount = Tokens.isValueGiven(word, value) and 1 or 0

      return {
        kind = "pair",
        word = word,
        scope = scope,
        parameter = parameter,
        name = key .. "=",
        value = value,
        valueCount = valueCount,
      }
    end

    function M.hasSpacedPairs(scope)
      local value = scope ~= nil
      if value then
        local pairs_ = scope.definition.pairs
        value = (pairs_ and pairs_.spaced) == true or M.hasSpacedPairs(scope.parent)
      end
      return value
    end

    -- Whether another parameter has put a value at a declared key's place in the table, or above it.
    function M.isKeyBlocked(option, tokens)
      local key = M.declaredKeyOf(option)

      if not key then return false end

      return JS.some(tokens, function(token)
        if
          not Tokens.isNamed(token)
          or token.parameter == option
          or Model.isNameless(token.parameter)
          or token.word.isTable
        then
          return false
        end

        local used = Scope.deepest(token.scope, "pairs") and M.keyOf(token.name)

        return used ~= nil and isWithinKey(key, used)
      end)
    end
  end

  -- src/cmdparse/features/pairs/read-literal.ts
  modules["features/pairs/read-literal"] = function(M)
    -- Reads a literal as data. Nothing here, or anywhere else, evaluates it.

    local numberParts, numberOf, scalarOf, advance, stopAt, stopAtNext, skip, isUnquotedString, readScalar, readList, keyFrom, readTable, readValue, LARGEST
    function numberParts(text)
      local whole = Strings.capture(text, "^%-?([0-9]*)")

      local fraction = Strings.capture(text, "^%-?[0-9]*(%.[0-9]+)")

      local exponent = string.sub(text, #Strings.capture(text, "^%-?") + #whole + #fraction + 1)
      -- With no sign and no dot, it could be a hash such as `1234e56`.
      local hasShape = exponent == ""
        or Strings.hasPattern(exponent, fraction == "" and "^[eE][-+][0-9]+$" or "^[eE][-+]?[0-9]+$")

      if not hasShape or whole .. fraction == "" then return end

      return whole, fraction
    end
    function numberOf(text)
      local whole, fraction = numberParts(text)
      if fraction == nil then fraction = "" end

      if not whole or Strings.hasPattern(whole, "^0.") or #whole > #LARGEST then return nil end

      if #whole == #LARGEST and whole .. fraction > LARGEST then return nil end

      local value = tonumber(text) or math.huge

      if math.abs(value) > 2 ^ 53 or value == 0 and Strings.hasPattern(whole .. fraction, "[1-9]") then return nil end
      -- "-0" would keep its sign.
      return value == 0 and 0 or value
    end
    function scalarOf(text)
      if text == "true" or text == "false" then return text == "true" end

      if text == "nil" then return nil end
      return numberOf(text) or text
    end
    function advance(cursor)
      cursor.reach = cursor.stop

      local value = { Lexemes.lexemeAt(cursor.text, cursor.stop + 1) }
      cursor.kind = value[1]
      cursor.start = value[2]
      cursor.stop = value[3]
    end
    function stopAt(cursor, kind, start, stop, reason)
      if cursor.problem == nil then cursor.problem = { kind = kind, start = start, stop = stop, reason = reason } end

      local value = { "end", #cursor.text }
      cursor.kind = value[1]
      cursor.stop = value[2]
    end
    function stopAtNext(cursor)
      local kind, start, stop = cursor.kind, cursor.start, cursor.stop

      stopAt(cursor, kind == "end" and "unclosed" or (kind == "open_string" and kind or "unexpected"), start, stop)
    end
    function skip(cursor, kind)
      if cursor.kind ~= kind then return false end

      advance(cursor)

      return true
    end
    function isUnquotedString(text)
      for position = 1, #text do
        if
          not Names.isWordByte(string.byte(text, position))
          and not Strings.contains("-./*~@", string.sub(text, position, position))
        then
          return false
        end
      end

      return true
    end
    function readScalar(cursor)
      local kind, text, start = cursor.kind, cursor.text, cursor.start
      local stop = cursor.stop

      local source = string.sub(text, start, stop)

      local value

      if kind == "string" then
        local inside = Escapes.unescape(text, cursor)

        if type(inside) ~= "string" then return stopAt(cursor, "escape", inside.start, inside.stop) end

        value = inside
      elseif kind == "long_string" then
        local bracket = #Strings.capture(source, "^%[=*%[")

        value = string.sub(source, bracket + 1, -bracket - 1)
      elseif kind == "run" and (isUnquotedString(source) or (numberParts(source))) then
        local value2
        if source == "null" then
          value2 = nil
        else
          value2 = scalarOf(source)
        end
        value = value2
      else
        return stopAtNext(cursor)
      end

      advance(cursor)
      -- Before `=`, the word is a key's name.
      if kind ~= "run" or type(value) ~= "string" or cursor.kind == "=" or not cursor.resolve then return value end

      local resolved, reason = cursor.resolve(source, start)

      if resolved ~= nil then return resolved end

      return stopAt(cursor, "unresolved", start, stop, reason)
    end
    function readList(cursor, depth)
      local list = {}

      while not skip(cursor, "]") and not cursor.problem do
        local start = cursor.start

        local item = readValue(cursor, depth)

        if item == nil then
          stopAt(cursor, "nil", start, cursor.reach)
        else
          list[#list + 1] = item
        end

        if cursor.kind ~= "]" and not skip(cursor, ",") then stopAtNext(cursor) end
      end

      return list
    end
    function keyFrom(cursor, kind, start, value)
      if cursor.kind == ":" then return kind == "string" and value or nil end

      if cursor.kind ~= "=" then return nil end

      if kind == "run" then
        return (string.match(string.sub(cursor.text, start, cursor.reach), "^[A-Za-z_][A-Za-z0-9_]*$"))
      end

      local list = kind == "[" and value or {}

      local key
      if #list == 1 then key = list[1] end
      -- NaN differs from itself, and can be no key.
      if Tables.isTable(key) or key ~= list[1] then return nil end
      return key
    end
    function readTable(cursor, depth)
      local entries = {}

      local places = {}

      local count = 0

      while not skip(cursor, "}") and not cursor.problem do
        local kind, start = cursor.kind, cursor.start
        -- The brackets of a key are no level of nesting.
        local value = readValue(cursor, kind == "[" and depth == Tables.MAX_DEPTH and depth - 1 or depth)

        local stop = cursor.reach

        local key = keyFrom(cursor, kind, start, value)

        local valueStart = start

        if key ~= nil then
          advance(cursor)

          valueStart = cursor.start

          value = readValue(cursor, depth)
        else
          count = count + 1
          key = count

          if value == nil then stopAt(cursor, "nil", start, stop) end

          if kind == "[" and depth == Tables.MAX_DEPTH then stopAt(cursor, "deep", start, start) end
        end

        if places[key] ~= nil then stopAt(cursor, "twice", start, stop) end

        places[key] = { start = valueStart, stop = cursor.reach }

        entries[key] = value

        if cursor.kind ~= "}" and not skip(cursor, ",") and not skip(cursor, ";") then stopAtNext(cursor) end
      end

      local places2 = cursor.places
      if places2 ~= nil then places2[entries] = places end

      return entries
    end
    function readValue(cursor, depth)
      local kind, start = cursor.kind, cursor.start

      if kind ~= "{" and kind ~= "[" then return readScalar(cursor) end

      if depth == Tables.MAX_DEPTH then return stopAt(cursor, "deep", start, start) end

      advance(cursor)

      return kind == "{" and readTable(cursor, depth + 1) or readList(cursor, depth + 1)
    end
    LARGEST = "9007199254740992"

    -- Reads a text that was not quoted.
    function M.readLiteral(text, keepsPlaces, resolve)
      if keepsPlaces == nil then keepsPlaces = false end

      if not Strings.startsWith(text, "{") then
        local scalar = scalarOf(text)

        if type(scalar) ~= "string" or not resolve then return { value = scalar } end

        local value, reason = resolve(text, 1)

        return value == nil and { problem = { kind = "unresolved", start = 1, stop = #text, reason = reason } }
          or { value = value }
      end

      local places = keepsPlaces and {} or nil

      local cursor = { text = text, places = places, resolve = resolve, kind = "{", start = 1, stop = 1, reach = 0 }

      local value = readValue(cursor, 0)

      if cursor.kind ~= "end" then stopAt(cursor, "unexpected", cursor.start, #text) end

      return not cursor.problem and { value = value, places = places } or { problem = cursor.problem }
    end

    -- The entry at a path of keys, in a literal that was read with its places.
    function M.leafAt(literal, path)
      local value, places = literal.value, literal.places

      local span

      for _, key in ipairs(path) do
        if type(value) ~= "table" then return nil end

        local item = places and places[value]
        span = item and item[key]

        value = value[key]
      end

      if not span or value == nil then return nil end
      return (JS.assign({}, span, { value = value }))
    end
  end

  -- src/cmdparse/features/pairs/spaces-and-commas.ts
  modules["features/pairs/spaces-and-commas"] = function(M)
    -- Pairs as they are written in Lua: `key = value` with `spaced = true`, and a comma between two.

    -- Whether an option is declared in a parser with spaced pairs, or below one, and so is in their table.
    local function isInSpacedTable(scope, option, isFound)
      if isFound == nil then isFound = false end

      if not scope then return false end

      local parameterNamed, pairs_ = scope.definition.parameterNamed, scope.definition.pairs

      if not isFound then isFound = parameterNamed[option.names[1]] == option end

      return isFound and (pairs_ and pairs_.spaced) == true or isInSpacedTable(scope.parent, option, isFound)
    end

    -- Whether `key=` would be a spaced pair, or a declared key in the table of such pairs.
    local function isSpacedKey(matches, key)
      local text = key .. "="

      if PairWords.keyOf(text) ~= key then return false end

      local token = Meaning.namedIn(Meaning.meaningOf(matches, { text = text, start = 1, stop = #text }))

      if not token then return false end

      if token.kind == "pair" then return token.parameter.spaced == true end
      return (isInSpacedTable(matches.scope, token.parameter))
    end

    -- If a word is a spaced key, with its `=` or before it: where that `=` stands.
    local function equalsAfter(matches, word)
      local text, typed, stop = word.text, word.typed, word.stop

      if typed then return nil end

      if Strings.endsWith(text, "=") then return isSpacedKey(matches, string.sub(text, 1, -2)) and stop or nil end

      local _, equals = string.find(matches.line.text, "^[ \t-\r]+=", stop + 1)

      return equals and isSpacedKey(matches, text) and equals or nil
    end

    -- Whether a word that stands after a spaced `=` is its value. `--`, an option and a pair are not.
    function M.isSpacedValue(matches, word)
      if word.startsQuoted then return true end

      local afterKey = JS.assign({}, matches, { pendingOption = nil })

      return not PairWords.matchPair(afterKey, word)
        and word.text ~= "--"
        and not Strings.startsWith(word.text, "=")
        and not Meaning.matchOption(matches.scope, word)
    end

    local function joined(key, value)
      local head = Strings.endsWith(key.text, "=") and key.text or key.text .. "="

      local text = head .. value.text
      local start, stop = key.start, value.stop
      local result = value.quoting and JS.assign({}, value.quoting, { offset = #head + value.quoting.offset })
      local value2
      if not value.marks then
        value2 = nil
      else
        value2 = string.rep(" ", #head) .. value.marks
      end
      return {
        text = text,
        start = start,
        stop = stop,
        quoting = result,
        marks = value2,
        hasLoneBackslash = value.hasLoneBackslash,
        typed = value.typed,
        spacedValue = value,
      }
    end

    -- The word itself; or if it is a spaced key, that with its `=` and its value.
    function M.throughSpaces(state, word)
      local line, scope = state.line, state.scope

      local equals = equalsAfter(state, word)
      -- `key=` at a cursor is as any other.
      if not equals or word.stop == #line.text then return word end

      local next = Split.wordFrom(line, equals + 1)

      if not next and line.isUnfinished then return joined(word, Word.emptyWordAfter(line.text)) end

      local isComparison = next ~= nil and Strings.startsWith(next.typed or next.text, "=")

      if isComparison then
        local typed = { text = string.sub(line.text, word.start, next.start), start = word.start, stop = next.start }

        State.report(state, { kind = "look_alike", scope = scope, word = typed, swap = { kind = "two_equals" } })
      end

      local isValue = next ~= nil
        and not isComparison
        and (
          next.start == equals + 1
          or M.isSpacedValue(state, next)
            and not equalsAfter(JS.assign({}, state, { pendingOption = nil }), next)
        )

      return joined(word, isValue and next or { text = "", start = equals + 1, stop = equals })
    end

    -- The pair or the declared key that a word is.
    local function keyIn(matches, word)
      local token = Meaning.namedIn(Meaning.meaningOf(matches, word))

      return token and Names.isKeyName(token.name) and not Tokens.isBareWord(token) and token or nil
    end

    -- Whether a value is a whole boolean, nil, number or table, or ends in a closed quote.
    local function isWholeLiteral(line, word, value)
      if word.isTable then return Lexemes.endOfTable(value, 1) == #value end

      if word.quoting then return string.sub(line.text, word.stop, word.stop) == word.quoting.quote end

      return not Strings.startsWith(value, "{") and type(ReadLiteral.readLiteral(value).value) ~= "string"
    end

    -- Whether a comma after this value cannot be meant as a part of it.
    local function endsValue(line, word, fields)
      local kind, parameter, value = fields.kind, fields.parameter, fields.value
      if value == nil then value = "" end

      local choices, valueType = parameter.choices, parameter.type
      if valueType == nil then valueType = "string" end

      if kind == "pair" then return valueType == "literal" and isWholeLiteral(line, word, value) end

      if parameter.greedy then return false end

      if choices then
        return type(choices) == "function" or not Choices.hasChoice(Choices.listOf(choices), value .. ",")
      end

      if valueType == "string" or Types.isPath(parameter) then return false end

      if valueType == "literal" or type(valueType) == "function" then return (isWholeLiteral(line, word, value)) end
      return true
    end

    -- The word itself, or the word less a last comma that only separates it from the next pair.
    function M.withoutComma(state, word)
      local line, quoting = state.line, word.quoting
      local isBare = (quoting and quoting.isClosed) ~= false and not Word.isQuotedAt(word, #word.text)

      if not Strings.endsWith(word.text, ",") or string.sub(line.text, word.stop, word.stop) ~= "," or not isBare then
        return word
      end

      local isJoined = line.isJoined
      if not isJoined then
        local result = Scope.pairsIn(state.scope)
        isJoined = (result and result.type) ~= "literal"
      end
      if isJoined then return word end

      local shorter = JS.assign({}, word, { text = string.sub(word.text, 1, -2), stop = word.stop - 1 })

      local token = keyIn(state, shorter)

      if not token or token.valueCount == 0 or not endsValue(line, shorter, token) then return word end

      local next = Split.wordFrom(line, word.stop + 1)
      -- At a cursor, the next word may yet become a pair.
      if line.isUnfinished and (next and next.stop or #line.text) == #line.text then return shorter end

      local after = JS.assign({}, state, { pendingOption = nil })

      local isKeyNext = next ~= nil and (keyIn(after, next) or equalsAfter(after, next)) ~= nil

      return isKeyNext and shorter or word
    end
  end

  -- src/cmdparse/features/pairs/table-words.ts
  modules["features/pairs/table-words"] = function(M)
    -- Values of the type "literal" that start with `{`, and so run across white space.

    -- A part of the value at the end of a word, by its place in that value.
    function M.partOf(line, word, value, span)
      local start, stop = span.start, span.stop

      local text = string.sub(value, start, stop)

      if line.isJoined then return { text = text, start = word.start, stop = word.stop } end

      local offset = word.stop - #value

      return { text = text, start = offset + start, stop = offset + stop }
    end

    M.isLiteral = function(parameter) return (parameter and parameter.type) == "literal" end

    -- Which positional has a word depends on the words after it, so any that could have it counts.
    local function mayGoToLiteral(matches)
      local scope, positionalWords = matches.scope, matches.positionalWords

      local fewest, most = 0, 0

      for _, positional in ipairs(scope.definition.positionals) do
        most = most + positional.maxCount * positional.maxValues

        if M.isLiteral(positional) and fewest <= #positionalWords and #positionalWords < most then return true end

        fewest = fewest + Model.minWordsOf(positional)
      end

      return false
    end

    -- How many bytes of a word stand before a literal's value, if it has one.
    local function literalOffset(matches, word)
      -- Only a part of the word is known yet, so no function is asked about it.
      local meaning = Meaning.meaningOf(matches, word)

      local named = Meaning.namedIn(meaning)

      if named then return M.isLiteral(named.parameter) and #word.text - #(named.value or "") or nil end

      local isTaken = meaning.kind == "value" and M.isLiteral(meaning.option.parameter)
        or meaning.kind == "remainder" and M.isLiteral(meaning.parameter)
        or meaning.kind == "positional_word" and mayGoToLiteral(matches)

      if isTaken then return 0 end
      -- `old={ focus=true }` is ignored as a whole, or its inside would be read as options.
      local isUnknown = meaning.kind == "extra" or meaning.kind == "unknown" and meaning.name ~= nil

      if not isUnknown or not Scope.allowsUnknown(matches.scope) then return nil end

      return Strings.startsWith(word.text, "{") and 0 or #Strings.capture(word.text, "^[^=]*=")
    end

    -- An unknown word is not ignored if its table is still open at the end of the line.
    function M.checkUnknownTable(state, word)
      local item = state.tokens[#state.tokens]
      if (item and item.kind) ~= "unknown" then return end

      local brace = Strings.startsWith(word.text, "{") and 1 or #Strings.capture(word.text, "^[^=]*=") + 1

      if not Lexemes.endOfTable(word.text, brace) then
        State.report(state, { kind = "unclosed_quote", scope = state.scope, word = word })
      end
    end

    -- The escapes in a joined line are not the caller's, so there the words are joined without them.
    local function joinedTable(line, first, offset)
      local words = { first }

      while true do
        local text = table.concat(JS.map(words, function(word) return word.text end), " ")

        local end_ = Lexemes.endOfTable(text, offset + 1)

        local length = -1

        local last = first

        for _, word in ipairs(words) do
          if length < (end_ or math.huge) then
            length, last = length + 1 + #word.text, word
          end
        end

        local next
        if not end_ then next = Split.wordFrom(line, last.stop + 1) end

        if not next then
          return { text = string.sub(text, 1, length), start = first.start, stop = last.stop, isTable = true }
        end

        -- Twice as many words are added each time, so that the scans together take linear time.
        do
          local more = #words
          while more > 0 and next do
            words[#words + 1] = next

            next = Split.wordFrom(line, next.stop + 1)
            more = more - 1
          end
        end
      end
    end

    -- The word itself; or if a table starts in it, all up to that table's end or the line's.
    function M.throughTable(matches, word)
      local text, isJoined = matches.line.text, matches.line.isJoined

      local offset
      if Strings.contains(word.text, "{") then offset = literalOffset(matches, word) end

      if not offset then return word end

      local spacedValue = word.spacedValue
      local brace = spacedValue and spacedValue.start or word.start + offset

      if string.sub(text, brace, brace) ~= "{" then return word end

      if isJoined then return joinedTable(matches.line, word, offset) end

      local space = string.find(text, "[ \t-\r]", Lexemes.endOfTable(text, brace) or #text + 1)

      local stop = (space or #text + 1) - 1

      local typed = string.sub(text, brace, stop)

      local hasEscapes = matches.line.dialect == "fargs" and Strings.contains(typed, "\\")

      return {
        text = string.sub(word.text, 1, offset) .. (hasEscapes and Escapes.withoutEscapedSpaces(typed) or typed),
        start = word.start,
        stop = stop,
        isTable = true,
      }
    end

    -- Marks the place inside a literal's text, or all of a table that is not closed.
    function M.literalProblem(line, token, text, problem)
      local span = problem.kind == "unclosed" and { start = 1, stop = #text } or problem

      local word = M.partOf(line, token.word, text, span)

      return {
        kind = "invalid_literal",
        scope = token.scope,
        word = word,
        token = token,
        variant = problem.kind,
        detail = problem.reason,
      }
    end
  end

  -- src/cmdparse/features/pairs/tables.ts
  modules["features/pairs/tables"] = function(M)
    -- What literals and pairs both need to know about nested tables.

    -- What `resolve` returns, and a separated list: never copied, looked into or merged into.
    M.leafTables = setmetatable({}, { __mode = "k" })

    function M.isTable(value)
      return type(value) == "table" and not (M.leafTables[value] ~= nil)
    end

    M.MAX_DEPTH = 32
  end
end

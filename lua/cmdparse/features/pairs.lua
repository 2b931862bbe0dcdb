-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Candidates, Matching, Spelling = import("_completer", "candidates/candidates", "matching", "spelling")
  local NameCandidates, Slots = import("_completer", "completer/name-candidates", "slots")
  local ValueCandidates = import("_completer", "completer/value-candidates")
  local Choices, Split, Word = import("_core", "candidates/choices", "tokenizer/split", "word")
  local Strings = import("_core", "util/strings")
  local Model, Types, Names = import("_definition", "definition/model", "types", "util/names")
  local JS, Items, Quote = import("_helpers", "lualib", "tokenizer/items", "quote")
  local Mistakes, Notes, Phrases = import("_messages", "definition/mistakes", "util/notes", "phrases")
  local Matches, Meaning, Scope, State = import("_parser", "parser/matches", "meaning", "scope", "state")
  local Storing, Tokens = import("_parser", "parser/storing", "tokens")
  local ChoiceLists = import("_subcommands", "parser/choice-lists")
  local BareWordLookup, BareWords = import("features.pairs", "features/pairs/bare-word-lookup", "bare-words")
  local DeclaredKeys, Escapes = import("features.pairs", "features/pairs/declared-keys", "escapes")
  local Lexemes, PairWords = import("features.pairs", "features/pairs/lexemes", "pair-words")
  local ReadLiteral, TableWords = import("features.pairs", "features/pairs/read-literal", "table-words")
  local Tables, TypedPairs = import("features.pairs", "features/pairs/tables", "typed-pairs")

  -- src/cmdparse/features/pairs/bare-word-lookup.ts
  modules["features/pairs/bare-word-lookup"] = function(M)
    -- Looks up a word among the bare words of all the options that a parser accepts.
    --
    --   `left`  ->  the option `--side`, with the value "left"

    -- The bare options of a scope, except a parent's option whose name another option has taken.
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

    -- Calls the `choices` functions of the bare options. With `text`, leaves out the choices that
    -- cannot match that text.
    local function askForBareWords(wordLists, text)
      local partial, purpose = wordLists.partial, wordLists.purpose
      return JS.flatMap(bareOptionsIn(partial.scope), function(option)
        if type(option.choices) ~= "function" then return {} end
        local typed = partial.word and partial.word.text
        local choices = ChoiceLists.listChoices(option.choices, option, purpose, partial, typed)
        local isLeftOut = text ~= nil and not Scope.ignoresCase(partial.scope, option)
        return BareWords.bareChoicesOf(
          option,
          isLeftOut and JS.filter(choices, function(it) return Choices.choiceText(it) == text end) or choices
        )
      end)
    end

    -- The bare words from `choices` functions. Each function is called once for each `lists`.
    function M.listedBareWords(lists)
      local lists2 = lists
      if lists2.bareWords == nil then lists2.bareWords = askForBareWords(lists) end
      return lists.bareWords
    end

    -- True for the choice `left`, and false for `reveal`, which is an option's name.
    function M.isBareChoice(bareWord) return bareWord.word == bareWord.value end

    -- `ignore_case` applies to choices, but not to the names of options.
    local function indexBareWords(scope, words)
      return Choices.indexWords(
        words,
        function(it) return it.word end,
        function(it) return M.isBareChoice(it) and Scope.ignoresCase(scope, it.option) end
      )
    end

    -- Tries the fixed words first, so that a `choices` function is called only if none matches.
    function M.findBareWord(scope, word, listsFor)
      if scope.findBareWord == nil then scope.findBareWord = indexBareWords(scope, M.fixedBareWordsIn(scope)) end
      local fixed = scope.findBareWord(word.text)
      local lists = not fixed and listsFor(word) or nil
      if not lists then return fixed end
      -- For a single look-up, index only the choices that can match.
      if lists.isForOneWord then return indexBareWords(scope, askForBareWords(lists, word.text))(word.text) end
      if lists.findBareWord == nil then lists.findBareWord = indexBareWords(scope, M.listedBareWords(lists)) end
      return lists.findBareWord(word.text)
    end

    -- Whether a bare word is a value of the pending option instead. In `--sides left right`, `right`
    -- goes to `--sides` if it is one of that option's choices.
    function M.goesToPendingOption(matches, bareWord)
      local pendingOption, word = matches.pendingOption, bareWord.word
      local choices = pendingOption and pendingOption.parameter.choices
      if not choices then return false end
      return (pendingOption and pendingOption.parameter) == bareWord.option
        or type(choices) ~= "function" and Choices.hasChoice(Choices.listOf(choices), word)
    end

    -- The bare words that a message may suggest. `listOf` calls an option's `choices` function.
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
    -- Lists the bare words of one option. A bare word sets the option without the option's name.
    --
    --   `--side` with the choice "left"  ->  `left`      the flag `--reveal`  ->  `reveal`

    -- The names of a flag or a boolean, without their prefixes. `-r --reveal` gives only `reveal`: a
    -- one-letter name counts only if the option has no longer name.
    function M.bareNamesOf(option)
      local names = option.names
      local negations = option.negations or {}
      local maxValues, help = option.maxValues, option.help
      if maxValues > 0 and option.type ~= "boolean" then return {} end
      local value = maxValues ~= 0 and "true" or nil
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

    -- An option's bare words, except those that come from a `choices` function.
    function M.fixedBareWordsOf(option)
      local choices = option.choices or {}
      local fixed = (type(choices) == "function" or option.maxValues == 0) and {} or Choices.listOf(choices)
      return JS.concat(M.bareChoicesOf(option, fixed), M.bareNamesOf(option))
    end

    -- The note in the help of a bare option: "or just reveal".
    function M.bareRules(option)
      local names = JS.map(M.bareNamesOf(option), function(it) return it.word end)
      local words = not option.choices and names or JS.concat({ "a choice" }, names)
      return { "or just " .. table.concat(words, " or ") }
    end
  end

  -- src/cmdparse/features/pairs/declared-keys.ts
  modules["features/pairs/declared-keys"] = function(M)
    -- Lists the tables of pairs that a line fills, and the declared keys of each table. A declared key
    -- is an option whose name ends in `=`. Its value is stored in the table too.
    --
    --   `limit=3 a=x`, where `limit=` is declared  ->  { limit = "3", opts = { limit = "3", a = "x" } }

    -- All the declared keys of `scopes`, after the inherited keys of the parsers `above` them.
    local function declaredKeysOf(scopes, above)
      return JS.flatMap(JS.concat(above, scopes), function(scope)
        return JS.flatMap(scope.definition.parameters, function(option)
          local applies = option.inherited == true or not JS.includes(above, scope)
          local key = applies and PairWords.declaredKeyOf(option) or nil
          return not key and {} or { { option = option, key = key, path = Strings.splitAt(key, ".") } }
        end)
      end)
    end

    -- The tables of the parsers on a line's subcommand path, outermost first.
    function M.pairTablesOf(matches)
      local scopes = matches.scopes
      -- If `parse()` is called on a subcommand's parser, `scopes` lacks the parents that it inherits
      -- from.
      local above = {}
      do
        local at = (scopes[1] or {}).parent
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
          local owner = JS.findIndex(
            above,
            function(it) return (it.definition.pairs and it.definition.pairs.destination) == destination end
          )
          local keys = declaredKeysOf(JS.slice(scopes, depth - 1), owner < 0 and {} or JS.slice(above, owner))
          tables[#tables + 1] = { destination = destination, keys = keys }
        end
      end
      return tables
    end

    -- Whether a declared key rules out a pair with this key. `limit=` rules out `limit` and `limit.x`.
    -- A literal can be a table, so it allows the keys below it.
    function M.isReservedKey(matches, pairs_, key)
      local keys = (
        JS.find(M.pairTablesOf(matches), function(it) return it.destination == pairs_.destination end) or {}
      ).keys or {}
      return JS.some(
        keys,
        function(it) return key == it.key or it.option.type ~= "literal" and Strings.startsWith(key, it.key .. ".") end
      )
    end
  end

  -- src/cmdparse/features/pairs/declared-leaves.ts
  modules["features/pairs/declared-leaves"] = function(M)
    -- Finds the declared keys inside a typed table, and adds a token for each, so that they are checked
    -- like any other option. A leaf is the value that the table has at such a key, with its position.
    --
    --   `win={ side = left }`  ->  one more token, as if `win.side=left` had been typed

    -- Writes a list for an option that has a separator: `{ a, b }` gives `a,b`.
    local function separated(items, separator)
      if not separator or #items == 0 or JS.some(items, function(it) return type(it) == "table" end) then return nil end
      return Items.joinItems(JS.map(items, tostring), separator)
    end

    -- Returns a word for one leaf: `left` for `win={ side = left }`. `source` is the table's text, and
    -- `owner` is the whole word. Returns nil if the leaf is a table that the option cannot take.
    local function leafWord(line, owner, source, leaf, option)
      local word = TableWords.partOf(line, owner, source, leaf)
      if type(leaf.value) == "table" then
        -- A list may be written `[1, 2]` inside a table, but a word of its own must be `{1, 2}`.
        local text = TableWords.isLiteral(option) and "{" .. word.text:sub(2, -2) .. "}"
          or separated(leaf.value, Types.separatorOf(option))
        if not text then return nil end
        return (JS.assign({}, word, { text = text }))
      end
      if type(leaf.value) ~= "string" or leaf.value == word.text then return word end
      -- A quoted string stays marked as quoted, so that a literal reads `"true"` as a string.
      local quote = Strings.startsWith(word.text, '"') and '"' or "'"
      local quoting = { quote = quote, position = word.start, offset = 0, isClosed = true }
      return JS.assign({}, word, { text = leaf.value, quoting = quoting })
    end

    -- Indexes the declared keys by prefix: `a.b.c=` is listed under "a." and under "a.b.".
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
          for dot in name:gmatch("()%.") do
            local front = name:sub(1, dot)
            if index[front] == nil then index[front] = {} end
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

    -- Adds a token for each declared key in the table of `word`, which the parser has just taken.
    function M.readDeclaredLeaves(state, word)
      local scope, tokens, line = state.scope, state.tokens, state.line
      local pair = tokens[#tokens]
      if not pair or not Tokens.isNamed(pair) then return end
      local key = PairWords.keyOf(pair.name)
      if not key then return end
      local front = key .. "."
      local source = pair.value or ""

      local literal
      if scope.keysBelow == nil then scope.keysBelow = indexKeysBelow(scope) end
      for _, name in ipairs(scope.keysBelow[front] or {}) do
        local option = Scope.findOption(scope, name)
        if literal == nil then literal = ReadLiteral.readLiteral(source, true) end
        -- Below `win.`, the name `win.size.x=` has the path `{ "size", "x" }`.
        local leaf = ReadLiteral.leafAt(literal, Strings.splitAt(name:sub(#front + 1, -2), "."))
        local part = leaf and leafWord(line, word, source, leaf, option)
        if leaf and part then
          -- The option converts this part of the table, so the table's own `resolve` must skip it.
          local word2 = pair.word
          if word2.declared == nil then word2.declared = {} end
          pair.word.declared[#pair.word.declared + 1] = leaf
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
    -- Decodes the backslash escapes of Lua and JSON, in the strings inside a literal's table.
    --
    --   `"a\tb"`  ->  a tab between a and b      `"\u00e9"`  ->  "é"      `"\q"`  ->  a problem

    -- For `quotes = false`: turns each `\ ` in a table into a space, as in `{w=1,\ h=2}` and
    -- `{"a\ b"}`. Each lexeme is padded to its old length, so that a message can still mark the right
    -- bytes.
    function M.withoutEscapedSpaces(text)
      local pieces = {}
      local position = 1
      while true do
        local kind, _, stop = Lexemes.lexemeAt(text, position)
        if kind == "end" then return table.concat(pieces) .. text:sub(position) end
        local piece = text:sub(position, stop)
        if kind == "run" and Strings.capture(text, "^\\[ \t]", stop) ~= "" then piece = piece:sub(1, -2) end
        if kind == "string" then
          piece = piece:gsub("\\(.)", function(it) return Strings.hasPattern(it, "[ \t]") and it or "\\" .. it end)
        end
        pieces[#pieces + 1] = piece .. string.rep(" ", stop - position + 1 - #piece)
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

    -- Encodes a code point. Returns nil for a surrogate, or for a code beyond Unicode.
    local function utf8Of(code)
      if not code or code > 1114111 or code >= 55296 and code < 57344 then return nil end
      if code < 128 then return string.char(code) end
      -- The first byte holds a number below `room`, which halves with each continuation byte.
      local tail, room = "", 64
      while code >= room do
        tail = string.char(128 + code % 64) .. tail
        code, room = math.floor(code / 64), math.floor(room / 2)
      end
      return string.char(256 - 2 * room + code) .. tail
    end

    -- Reads `u00e9`, or a surrogate pair such as `ud83d\ude00`. Returns the code point and the number
    -- of bytes read.
    local function readJsonCode(text, position)
      local high = tonumber(Strings.capture(text, "^u(" .. HEX4 .. ")", position), 16)
      local low = tonumber(Strings.capture(text, "^u" .. HEX4 .. "\\u([dD][c-fC-F]%x%x)", position), 16)
      if not high then return nil, 1 end
      if not low or high < 55296 or high >= 56320 then return high, 5 end
      return 65536 + (high - 55296) * 1024 + low - 56320, 11
    end

    -- Reads the text after a backslash. Returns its meaning, or nil if it has none, and its length.
    local function readEscape(text, position)
      local first = text:sub(position, position)
      -- `\z` skips the white space after it.
      if first == "z" then return "", #Strings.capture(text, "^z%s*", position) end
      -- `\u{e9}`
      local braced = Strings.capture(text, "^u{(%x%x?%x?%x?%x?%x?)}", position)
      if braced ~= "" then return utf8Of(tonumber(braced, 16)), #braced + 3 end
      if first == "u" then
        local code, length = readJsonCode(text, position)
        return utf8Of(code), length
      end
      -- `\x41` or `\65`; otherwise one character, as in `\n`.
      local digits = Strings.capture(text, first == "x" and "^x%x%x" or "^%d%d?%d?", position)
      if digits == "" then return SIMPLE[first], Strings.characterLength(text, position) end
      local byte = tonumber(first == "x" and "0" .. digits or digits) or math.huge
      return byte <= 255 and string.char(byte) or nil, #digits
    end

    -- Returns the string between the quotes of a span, or else the span of an unknown escape.
    function M.unescape(text, span)
      local start = span.start
      local inside = text:sub(start + 1, span.stop - 1)
      local pieces = {}
      local position = 1
      while true do
        local backslash = inside:find("\\", position, true)
        -- With no backslash left, the piece ends at -1, which is the last byte.
        pieces[#pieces + 1] = inside:sub(position, (backslash or 0) - 1)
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
    -- The lexer for the tables in literals. It also finds where a table ends, for table-words.ts.
    --
    --   `{ a = "x y" }`  ->  "{", "run", "=", "string", "}"

    local JSON_SCALARS = { "[-0-9][0-9.]*", "[-0-9][0-9.]*[eE][-+][0-9]+", "true", "false", "null" }

    -- Whether the text after `[[` could be JSON. `[[1, 2]]` is a list of lists, and `[[a b]]` is a
    -- string.
    local function opensLists(text, position)
      return Strings.capture(text, '^%s*[%[%]{"]', position) ~= ""
        or JS.some(
          JSON_SCALARS,
          function(scalar) return Strings.capture(text, "^%s*" .. scalar .. "%s*[,%]]", position) ~= "" end
        )
    end

    local function scanQuoted(text, start, quote)
      local special = quote == '"' and '["\\]' or "['\\]"
      local found = text:find(special, start + 1)
      while found and text:sub(found, found) ~= quote do
        found = text:find(special, found + 2)
      end
      return not found and "open_string" or "string", start, found or #text
    end

    -- Scans a long string, such as `[[a]]` or `[=[a]=]`, or else the single `[`.
    local function scanBracket(text, start)
      local opening = Strings.capture(text, "^%[=*%[", start)
      if opening == "" or opening == "[[" and opensLists(text, start + 2) then return "[", start, start end
      local _, stop = text:find("]" .. opening:sub(2, -2) .. "]", start + #opening, true)
      return not stop and "open_string" or "long_string", start, stop or #text
    end

    -- The first lexeme at or after a position.
    function M.lexemeAt(text, position)
      local start = text:find("[^ \t-\r]", position)
      if not start then return "end", #text + 1, #text end
      local first = text:sub(start, start)
      if first == '"' or first == "'" then return scanQuoted(text, start, first) end
      if first == "[" then return scanBracket(text, start) end
      if Strings.contains("{}],;=:", first) then return first, start, start end
      local end_ = text:find("[ \t-\r{}%[%],;=:]", start)
      return "run", start, (end_ or #text + 1) - 1
    end

    -- The position of the `}` that matches the `{` at `start`, even if the table is not valid.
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
    -- Connects the type "literal" to the core: converts a value, decides how to quote a candidate, and
    -- gives the wording of each problem. read-literal.ts does the parsing.

    -- Decides how to insert a candidate that starts with `{`. The table `{ a = 1 }` is inserted as it
    -- is. `{a` is quoted, since an open table would take the words after it.
    function M.literalSlot(slot, word)
      local function judge(text)
        local verdict = slot.judge(text)
        local value = text:sub(#slot.head + 1)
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

    -- Wraps the author's `resolve`. The values of declared keys are skipped, since those keys have
    -- their own `type` and `resolve`.
    local function resolverOf(resolve, declared)
      return function(word, start)
        if JS.some(declared, function(it) return it.start <= start and start <= it.stop end) then return word end
        local succeeded, value, reason = pcall(resolve, word)
        if not succeeded then return nil, Notes.messageOf(value) end
        if type(value) == "table" then Tables.leafTables[value] = true end
        -- Nil with no reason keeps the word as a string.
        if value == nil and reason == nil then return word end
        return value, Notes.messageOf(reason)
      end
    end

    -- Converts a value. Quoted text is a string: `"true"` gives "true".
    function M.literalOf(text, spelling, resolve)
      local quote, marks = spelling.quote, spelling.marks
      if marks == nil then marks = "" end
      local declared = spelling.declared
      if declared == nil then declared = {} end
      -- Under shell quoting, `\{a}` is a string too.
      local isEscapedBrace = Strings.startsWith(marks, "\\") and Strings.startsWith(text, "{")
      if quote or isEscapedBrace then return { value = text } end
      return ReadLiteral.readLiteral(text, false, resolve and resolverOf(resolve, declared))
    end
  end

  -- src/cmdparse/features/pairs/pair-actions.ts
  modules["features/pairs/pair-actions"] = function(M)
    -- Keeps a table of pairs up to date while custom actions run. If an action sets `namespace.limit`
    -- to 5, and `limit=` is a declared key, then `opts.limit` becomes 5 too.

    -- Puts the finished tables of pairs from `collected` into `namespace`, so that each action sees all
    -- the pairs.
    function M.followTables(matches, collected, namespace)
      local entries = JS.flatMap(DeclaredKeys.pairTablesOf(matches), function(pairTable)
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
            local option, path = value.option, value.path
            local pairs_ = namespace[value.destination]
            if Tables.isTable(pairs_) then Tables.setAt(pairs_, path, namespace[option.destination]) end
          end
        end,
      }
    end
  end

  -- src/cmdparse/features/pairs/pair-candidates.ts
  modules["features/pairs/pair-candidates"] = function(M)
    -- Adds the completion candidates for bare words, and for the keys that a PAIRS parameter lists.
    --
    --   `le<Tab>`  ->  `left`      `w<Tab>`, with `complete = { "wrap" }`  ->  `wrap=`

    -- With `separator = ","`, the bare word `a,b` would look like two items, so it is left out.
    local function isOneItem(bareWord)
      local option = bareWord.option
      return not option.separator or not Strings.contains(bareWord.value or "", option.separator)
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
          local isValid = kind == "option" or Types.passesValidate(option, bare.word)
          local word = isValid and Spelling.spellEscaped(candidates, slot, bare.word) or nil
          -- Under shell quoting, a leading backslash counts as a quote, and a quoted word is not bare.
          if candidates.dialect ~= "shell" or not Strings.startsWith(word or "", "\\") then
            Candidates.addCandidate(candidates, word, kind, bare.help, bare.word)
          end
        end
      end
    end

    -- Whether a key would clash with the line. `a.b` clashes with `a.b=1`, `a.b.c=1`, `a=1` and
    -- `a={ b = 1 }`, but not with `a={ c = 1 }`.
    local function isTaken(matches, key)
      local tokens = matches.tokens
      return JS.some(tokens, function(token)
        if not Tokens.isNamed(token) or Model.isNameless(token.parameter) then return false end
        local used = PairWords.keyOf(token.name)
        if not used or not PairWords.isOnPath(used, key) then return false end
        if #used >= #key or not token.word.isTable then return true end
        local value = ReadLiteral.readLiteral(token.value or "").value
        return Tables.valueAt(value, Strings.splitAt(key:sub(#used + 2), ".")) ~= nil
      end)
    end

    function M.addKeys(candidates, matches, lists, pairs_, free)
      local slot = Slots.wordSlot(matches, lists, function(meaning) return meaning.kind == "pair" end)
      local word = candidates.asked
      local keys = ValueCandidates.listFor(candidates, pairs_.keys or {}, pairs_, lists.partial, word.text)
      local matcher = ValueCandidates.valueMatcher(candidates, matches.scope, pairs_, word.text)
      local function isFreeKey(key)
        return PairWords.keyOf(key .. "=") == key
          and slot.judge(key .. "=") == "unquoted"
          and not isTaken(matches, key)
          and not DeclaredKeys.isReservedKey(matches, pairs_, key)
      end

      for _, choice in ipairs(Matching.filterMatching(matcher, keys, Choices.choiceText)) do
        do
          local __continue21
          repeat
            local text = Choices.choiceText(choice)
            -- A level such as `win.` is a candidate if a key below it would be. `win._` is such a key.
            local isLevel = Strings.endsWith(text, ".") and not Strings.contains(text, "=")
            if isLevel and text == word.text then
              __continue21 = true
              break
            end
            local key = isLevel and text .. "_" or Strings.capture(text, "^[^=]*")
            local name = key .. "="
            -- A declared key that is not hidden is already among the options' candidates.
            local declared = Scope.findOption(matches.scope, name)
            local isFree
            if not declared then
              isFree = isFreeKey(key)
            else
              isFree = declared.hidden == true and NameCandidates.isAvailable(free, declared)
            end
            if not isFree then
              __continue21 = true
              break
            end

            local candidate = isLevel and text or name
            -- A whole pair, such as `new=true`.
            if #text > #name then candidate = Quote.escapeWithBackslashes(text, candidates.dialect) end
            Candidates.addCandidate(
              candidates,
              candidate,
              "option",
              Choices.choiceHelp(choice) or declared and declared.help,
              text
            )
            __continue21 = true
          until true
          if not __continue21 then break end
        end
      end
    end
  end

  -- src/cmdparse/features/pairs/pair-definition.ts
  modules["features/pairs/pair-definition"] = function(M)
    -- Finds an author's mistakes in PAIRS and in `bare`, such as two options with the bare word `left`.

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

    -- Raises if a new option has a bare word that another option of the parser already has.
    function M.checkBareWords(parser, parameter)
      local name = parameter.names[1]

      local words = {}
      for _, value in ipairs(BareWords.fixedBareWordsOf(parameter)) do
        words[value.word] = true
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

    -- The `mistake` rule of the key `bare`. Returns false if the parameter can be bare.
    function M.bareMistake(it)
      if it.kind ~= "option" then return "only an option can be bare" end
      if it.bare == "only" and (it.greedy or it.attached) then
        return 'with bare = "only" its name is never typed, so it cannot be greedy or attached'
      end
      if it.maxValues > 0 and not it.choices and it.type ~= "boolean" then
        return 'bare needs choices, a flag or type = "boolean"'
      end
      return it.minValues > 1 and "a bare word gives one value, and nargs asks for more"
    end
  end

  -- src/cmdparse/features/pairs/pair-tables.ts
  modules["features/pairs/pair-tables"] = function(M)
    -- Puts the table of a parameter with `nargs = PAIRS` into the namespace: the typed pairs, and then
    -- the defaults. Also makes the partial table that a `choices` function sees.
    --
    --   `win.size=3`, with `default = { win = { side = "left" } }`
    --     ->  { win = { size = 3, side = "left" } }

    -- Puts each table of pairs into `namespace`. A typed value wins over a declared key's default,
    -- which wins over the `default` of the PAIRS parameter. The tables in `values` are not changed.
    function M.putPairTables(matches, tokens, values, namespace)
      local findings = { replaced = {}, ignored = {} }
      for _, pairTable in ipairs(DeclaredKeys.pairTablesOf(matches)) do
        local result = TypedPairs.typedTable(pairTable, tokens, values, namespace, findings)
        local entries, typed = result.entries, result.typed
        -- A declared key that a later pair has replaced goes back to its default.
        local untyped = next(findings.replaced) == nil and {} or Storing.defaultsOf(matches)
        for value2 in pairs(findings.replaced) do
          local destination = value2.destination
          namespace[destination] = untyped[destination]
        end
        -- In reverse, so that a subcommand's default wins over its parent's.
        for _, value2 in ipairs(JS.reverse(JS.slice(pairTable.keys))) do
          local option, path = value2.option, value2.path
          local value
          if typed[option] ~= nil then
            value = nil
          else
            value = namespace[option.destination]
          end
          if value ~= nil then Tables.fillGaps(entries, Tables.nested(path, value)) end
        end
        local defaults = namespace[pairTable.destination]
        if Tables.isTable(defaults) then Tables.fillGaps(entries, defaults) end
        namespace[pairTable.destination] = entries
      end
      return findings
    end

    -- A copy of `matches` in which `parameters` were not typed.
    function M.withoutOccurrences(matches, parameters)
      local occurrences = {}
      for parameter, count in pairs(matches.occurrences) do
        if parameters[parameter] == nil then occurrences[parameter] = count end
      end
      local tokens = JS.filter(
        matches.tokens,
        function(it) return not Tokens.hasParameter(it) or parameters[it.parameter] == nil end
      )
      return JS.assign({}, matches, { occurrences = occurrences, tokens = tokens })
    end

    -- The first `count` tokens, or fewer if the cut would separate a table from the tokens of the
    -- declared keys inside it.
    function M.firstTokens(tokens, count)
      while Tokens.isLeafToken(tokens[count + 1]) do
        count = count - 1
      end
      return JS.slice(tokens, 0, count)
    end

    -- Puts the tables of the first `count` tokens into `namespace`. A long line reuses the `earlier`
    -- tables, since building them for each word would take quadratic time.
    function M.showTablesSoFar(matches, tokens, count, values, namespace, earlier)
      if not earlier or Matches.isStale(earlier.count, count) then
        M.putPairTables(matches, M.firstTokens(tokens, count), values, namespace)
        return { count = count, namespace = namespace }
      end
      for _, value in ipairs(DeclaredKeys.pairTablesOf(matches)) do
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
    -- Decides whether a word is a `key=value` pair, and compares dotted keys.
    --
    --   `win.size=3`  ->  a pair with the key "win.size"      `"a=b"` and `1=2`  ->  not pairs

    -- `win.size=3` gives "win.size". Returns nil if the text does not start with a key and `=`.
    function M.keyOf(text)
      local key = text:match("^([A-Za-z_][A-Za-z0-9_.-]*)=")
      return key
    end

    -- Whether a dotted key is `outer` or is below it, as `win.size` is below `win`.
    local function isWithinKey(key, outer) return Strings.startsWith(key .. ".", outer .. ".") end

    -- True for `win` and `win.size`, in either order, and for equal keys. False for `a.b` and `a.c`.
    function M.isOnPath(one, other) return isWithinKey(one, other) or isWithinKey(other, one) end

    -- An option's key in a table of pairs: "limit" for `limit=`, and nil for `--limit`.
    function M.declaredKeyOf(option)
      if option.kind ~= "option" or Model.isNameless(option) then return nil end
      for _, name in ipairs(option.names) do
        if Names.isKeyName(name) and Names.isWordByte(name:byte()) then return name:sub(1, -2) end
      end
      return nil
    end

    -- Matches the next word as a pair. The caller has already ruled out the declared options.
    function M.matchPair(matches, word)
      local scope = matches.scope
      -- In `--title a=b` and in `-- a=b`, the word is not a pair.
      local parameter = not (matches.pendingOption or matches.optionsEnd) and Scope.pairsIn(scope) or nil
      -- Neither is `"a=b"`, or `a\=b` under shell quoting.
      local key = not word.startsQuoted and M.keyOf(word.text) or nil
      if not parameter or not key or Word.isQuotedAt(word, #key + 1) then return nil end
      local value = word.text:sub(#key + 2)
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

    -- Whether this parser or one of its ancestors has PAIRS with `spaced = true`.
    function M.hasSpacedPairs(scope)
      return scope ~= nil
        and ((scope.definition.pairs and scope.definition.pairs.spaced) == true or M.hasSpacedPairs(scope.parent))
    end

    -- Whether a declared key would clash with an earlier word, and so is not a candidate. `win=1`
    -- blocks `win.size=`, but `win={}` does not.
    function M.isKeyBlocked(option, tokens)
      local key = M.declaredKeyOf(option)
      if not key then return false end
      return JS.some(tokens, function(token)
        if not Tokens.isNamed(token) or token.word.isTable then return false end
        if token.parameter == option or Model.isNameless(token.parameter) then return false end
        local used = Scope.deepest(token.scope, "pairs") and M.keyOf(token.name)
        return used ~= nil and isWithinKey(key, used)
      end)
    end
  end

  -- src/cmdparse/features/pairs/read-literal.ts
  modules["features/pairs/read-literal"] = function(M)
    -- Parses the text of a literal by recursive descent. The text is data, and is never evaluated.
    --
    --   `0.5`           ->  0.5                   `{ a, n = 1 }`  ->  { "a", n = 1 }
    --   `{"k": [1, 2]}` ->  { k = { 1, 2 } }      `{ f() }`       ->  a problem at `f()`

    local numberParts, numberOf, scalarOf, advance, stopAt, stopAtNext
    local skip, isUnquotedString, readScalar, readList, keyFrom, readTable
    local readValue, LARGEST
    function numberParts(text)
      local whole = Strings.capture(text, "^%-?([0-9]*)")
      local fraction = Strings.capture(text, "^%-?[0-9]*(%.[0-9]+)")
      local exponent = text:sub(#Strings.capture(text, "^%-?") + #whole + #fraction + 1)
      -- An exponent needs a sign or a fraction, since `1234e56` may be a git hash.
      local hasShape = exponent == ""
        or Strings.hasPattern(exponent, fraction == "" and "^[eE][-+][0-9]+$" or "^[eE][-+]?[0-9]+$")
      if not hasShape or whole .. fraction == "" then return end
      return whole, fraction
    end
    function numberOf(text)
      local whole, fraction = numberParts(text)
      if fraction == nil then fraction = "" end
      if not whole or Strings.hasPattern(whole, "^0.") or #whole > #LARGEST then return nil end
      -- Compare the digits, since `tonumber` rounds 2^53 + 1 down to 2^53.
      if #whole == #LARGEST and whole .. fraction > LARGEST then return nil end
      local value = tonumber(text) or math.huge
      if math.abs(value) > 2 ^ 53 or value == 0 and Strings.hasPattern(whole .. fraction, "[1-9]") then return nil end
      -- `-0` gives 0, without the sign.
      return value == 0 and 0 or value
    end
    function scalarOf(text)
      if text == "true" or text == "false" then return text == "true" end
      if text == "nil" then return nil end
      return numberOf(text) or text
    end
    function advance(cursor)
      cursor.previousStop = cursor.stop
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
          not Names.isWordByte(text:byte(position))
          and not Strings.contains("-./*~@", text:sub(position, position))
        then
          return false
        end
      end
      return true
    end
    function readScalar(cursor)
      local kind, text, start = cursor.kind, cursor.text, cursor.start
      local stop = cursor.stop
      local source = text:sub(start, stop)
      local value
      if kind == "string" then
        local inside = Escapes.unescape(text, cursor)
        if type(inside) ~= "string" then return stopAt(cursor, "escape", inside.start, inside.stop) end
        value = inside
      elseif kind == "long_string" then
        local bracket = #Strings.capture(source, "^%[=*%[")
        value = source:sub(bracket + 1, -bracket - 1)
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
      -- In `{ side = left }`, `resolve` gets `left`, but not the key `side`.
      local isUnquotedValue = kind == "run" and type(value) == "string" and cursor.kind ~= "="
      if not isUnquotedValue or not cursor.resolve then return value end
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
          stopAt(cursor, "nil", start, cursor.previousStop)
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
        return (string.match(cursor.text:sub(start, cursor.previousStop), "^[A-Za-z_][A-Za-z0-9_]*$"))
      end
      local list = kind == "[" and value or {}
      local key
      if #list == 1 then key = list[1] end
      -- A table cannot be a key. Neither can a NaN from `resolve`, which differs from itself.
      if Tables.isTable(key) or key ~= list[1] then return nil end
      return key
    end
    function readTable(cursor, depth)
      local entries = {}
      local places = {}
      local count = 0
      while not skip(cursor, "}") and not cursor.problem do
        local kind, start = cursor.kind, cursor.start
        -- The brackets in `[1] = x` are not a level of nesting, so allow them at the limit for now.
        local value = readValue(cursor, kind == "[" and depth == Tables.MAX_DEPTH and depth - 1 or depth)
        local stop = cursor.previousStop
        local key = keyFrom(cursor, kind, start, value)
        local valueStart = start
        if key ~= nil then
          advance(cursor)
          valueStart = cursor.start
          value = readValue(cursor, depth)
        else
          -- An item with no key, such as `a` in `{ a, n = 1 }`.
          count = count + 1
          key = count
          if value == nil then stopAt(cursor, "nil", start, stop) end
          if kind == "[" and depth == Tables.MAX_DEPTH then stopAt(cursor, "deep", start, start) end
        end
        if places[key] ~= nil then stopAt(cursor, "twice", start, stop) end
        places[key] = { start = valueStart, stop = cursor.previousStop }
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

    -- Parses a value that was not quoted. `keepsPlaces` records the positions that `leafAt` needs.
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
      local cursor =
        { text = text, places = places, resolve = resolve, kind = "{", start = 1, stop = 1, previousStop = 0 }
      local value = readValue(cursor, 0)
      if cursor.kind ~= "end" then stopAt(cursor, "unexpected", cursor.start, #text) end
      return not cursor.problem and { value = value, places = places } or { problem = cursor.problem }
    end

    -- The value at a path of keys. The literal must have been read with `keepsPlaces`.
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
    -- Lets pairs be written as in Lua. Each word is adjusted before the parser looks up its meaning.
    --
    --   `width = 3`  ->  the one word `width=3`, if the PAIRS parameter has `spaced = true`
    --   `a=1, b=2`   ->  `a=1` and `b=2`, if it has `type = "literal"`

    -- Whether the parser that declares an option has spaced pairs, or is below a parser that has.
    local function isInSpacedTable(scope, option)
      local owner = scope
      while owner and owner.definition.parameterNamed[option.names[1]] ~= option do
        owner = owner.parent
      end
      return PairWords.hasSpacedPairs(owner)
    end

    -- Whether spaces are allowed around the `=` after this key, whether it is declared or not.
    local function isSpacedKey(matches, key)
      local text = key .. "="
      if PairWords.keyOf(text) ~= key then return false end
      local token = Meaning.namedIn(Meaning.meaningOf(matches, { text = text, start = 1, stop = #text }))
      if not token then return false end
      if token.kind == "pair" then return token.parameter.spaced == true end
      return (isInSpacedTable(matches.scope, token.parameter))
    end

    -- The position on the line of the `=` in `a =` or `a=`, if `word` is such a spaced key.
    local function equalsAfter(matches, word)
      local text, stop = word.text, word.stop
      if word.typed then return nil end
      if Strings.endsWith(text, "=") then return isSpacedKey(matches, text:sub(1, -2)) and stop or nil end
      local _, equals = matches.line.text:find("^[ \t-\r]+=", stop + 1)
      return equals and isSpacedKey(matches, text) and equals or nil
    end

    -- Whether the word after `a =` is the value. `--`, `--force`, `b=1` and `=x` are not values.
    function M.isSpacedValue(matches, word)
      if word.startsQuoted then return true end
      local afterKey = JS.assign({}, matches, { pendingOption = nil })
      return not PairWords.matchPair(afterKey, word)
        and word.text ~= "--"
        and not Strings.startsWith(word.text, "=")
        and not Meaning.matchOption(matches.scope, word)
    end

    -- Makes the word `a=x` from the words `a` and `x`. It covers all of `a = x` on the line.
    local function joined(key, value)
      local head = Strings.endsWith(key.text, "=") and key.text or key.text .. "="
      return {
        text = head .. value.text,
        start = key.start,
        stop = value.stop,
        quoting = value.quoting and JS.assign({}, value.quoting, { offset = #head + value.quoting.offset }),
        marks = value.marks and string.rep(" ", #head) .. value.marks or nil,
        hasLoneBackslash = value.hasLoneBackslash,
        typed = value.typed,
        spacedValue = value,
      }
    end

    -- Extends a spaced key over its `=` and its value. Returns any other word unchanged.
    function M.throughSpaces(state, word)
      local line, scope = state.line, state.scope
      local equals = equalsAfter(state, word)
      -- `a=` at the end of the line has nothing to join.
      if not equals or word.stop == #line.text then return word end
      local next = Split.wordFrom(line, equals + 1)
      local noValue = { text = "", start = equals + 1, stop = equals }
      if not next then return joined(word, line.isUnfinished and Word.emptyWordAfter(line.text) or noValue) end

      -- `a == x`
      if Strings.startsWith(next.typed or next.text, "=") then
        local typed = { text = line.text:sub(word.start, next.start), start = word.start, stop = next.start }
        State.report(state, { kind = "look_alike", scope = scope, word = typed, swap = { kind = "two_equals" } })
        return joined(word, noValue)
      end
      -- In `a =--x`, the value touches the `=`, so it cannot be anything else.
      if next.start == equals + 1 then return joined(word, next) end
      -- In `a = b = x`, `b` is the next key, and `a` has no value.
      local isValue = M.isSpacedValue(state, next)
        and not equalsAfter(JS.assign({}, state, { pendingOption = nil }), next)
      return joined(word, isValue and next or noValue)
    end

    -- The token that a word would give, if the word is a pair or a declared key.
    local function keyIn(matches, word)
      local token = Meaning.namedIn(Meaning.meaningOf(matches, word))
      return token and Names.isKeyName(token.name) and not Tokens.isBareWord(token) and token or nil
    end

    -- Whether a value is a whole boolean, nil, number or table, or ends in a closed quote.
    local function isWholeLiteral(line, word, value)
      if word.isTable then return Lexemes.endOfTable(value, 1) == #value end
      if word.quoting then return line.text:sub(word.stop, word.stop) == word.quoting.quote end
      return not Strings.startsWith(value, "{") and type(ReadLiteral.readLiteral(value).value) ~= "string"
    end

    -- Whether a comma after this value must be a separator. That is so for `a=1,` but not for `a=Hi,`.
    local function endsValue(line, word, fields)
      local kind, parameter, value = fields.kind, fields.parameter, fields.value
      if value == nil then value = "" end
      local choices = parameter.choices
      local valueType = parameter.type or "string"
      if kind == "pair" then return valueType == "literal" and isWholeLiteral(line, word, value) end
      if parameter.greedy then return false end
      if choices then
        return type(choices) == "function" or not Choices.hasChoice(Choices.listOf(choices), value .. ",")
      end
      if valueType == "string" or Types.isPath(parameter) then return false end
      local mayBeText = valueType == "literal" or type(valueType) == "function"
      return not mayBeText or isWholeLiteral(line, word, value)
    end

    local function endsWithUnquotedComma(line, word)
      local isQuoted = (word.quoting and word.quoting.isClosed) == false or Word.isQuotedAt(word, #word.text)
      return not isQuoted and Strings.endsWith(word.text, ",") and line.text:sub(word.stop, word.stop) == ","
    end

    -- Removes the comma from `a=1,` if another pair follows. Returns any other word unchanged.
    function M.withoutComma(state, word)
      local line = state.line
      if not endsWithUnquotedComma(line, word) then return word end
      if line.isJoined or (Scope.pairsIn(state.scope) or {}).type ~= "literal" then return word end

      local shorter = JS.assign({}, word, { text = word.text:sub(1, -2), stop = word.stop - 1 })
      local token = keyIn(state, shorter)
      if not token or token.valueCount == 0 or not endsValue(line, shorter, token) then return word end

      local next = Split.wordFrom(line, word.stop + 1)
      -- With the cursor after `a=1, b`, the last word may still become a pair.
      if line.isUnfinished and (next and next.stop or #line.text) == #line.text then return shorter end
      local after = JS.assign({}, state, { pendingOption = nil })
      local isKeyNext = next ~= nil and (keyIn(after, next) or equalsAfter(after, next)) ~= nil
      return isKeyNext and shorter or word
    end
  end

  -- src/cmdparse/features/pairs/table-words.ts
  modules["features/pairs/table-words"] = function(M)
    -- Makes one word of a literal's table, which may contain white space. Also maps a position in the
    -- table back to the line, so that a message can mark it.
    --
    --   `win={ size = 3 } next`  ->  the words `win={ size = 3 }` and `next`

    M.isLiteral = function(parameter) return (parameter and parameter.type) == "literal" end

    -- Whether the next positional word could go to a literal. Which positional takes a word depends on
    -- the later words, so every positional that could take it counts.
    local function mayGoToLiteral(matches)
      local positionalWords = matches.positionalWords
      local fewest, most = 0, 0
      for _, positional in ipairs(matches.scope.definition.positionals) do
        most = most + positional.maxCount * positional.maxValues
        if M.isLiteral(positional) and fewest <= #positionalWords and #positionalWords < most then return true end
        fewest = fewest + Model.minWordsOf(positional)
      end
      return false
    end

    -- How many bytes of a word come before a literal's value: 4 for `win={`. Returns nil if the word
    -- does not go to a literal.
    local function literalOffset(matches, word)
      -- The word is still incomplete, so no `choices` function is called for it.
      local meaning = Meaning.meaningOf(matches, word)
      local named = Meaning.namedIn(meaning)
      if named then return M.isLiteral(named.parameter) and #word.text - #(named.value or "") or nil end
      local isTaken = meaning.kind == "value" and M.isLiteral(meaning.option.parameter)
        or meaning.kind == "remainder" and M.isLiteral(meaning.parameter)
        or meaning.kind == "positional_word" and mayGoToLiteral(matches)
      if isTaken then return 0 end
      -- `allow_unknown` must ignore all of `old={ focus=true }`, or `focus=true` would be read as an
      -- option.
      local isUnknown = meaning.kind == "extra" or meaning.kind == "unknown" and meaning.name ~= nil
      if not isUnknown or not Scope.allowsUnknown(matches.scope) then return nil end
      return Strings.startsWith(word.text, "{") and 0 or #Strings.capture(word.text, "^[^=]*=")
    end

    -- Rejects an unknown word with an open table, such as `old={ a`, which has taken the rest of the
    -- line.
    function M.checkUnknownTable(state, word)
      if (state.tokens[#state.tokens] or {}).kind ~= "unknown" then return end
      local brace = Strings.startsWith(word.text, "{") and 1 or #Strings.capture(word.text, "^[^=]*=") + 1
      if not Lexemes.endOfTable(word.text, brace) then
        State.report(state, { kind = "unclosed_quote", scope = state.scope, word = word })
      end
    end

    -- Like `throughTable`, for input that is a list of words. The line then has backslashes that the
    -- caller did not write, so the table is made from the texts of the words.
    local function joinedTable(line, first, offset)
      local words = { first }
      while true do
        local text = table.concat(JS.map(words, function(word) return word.text end), " ")
        local end_ = Lexemes.endOfTable(text, offset + 1)
        -- Some of the words may come after the table's end.
        local last = first
        local length = #first.text
        for _, word in ipairs(JS.slice(words, 1)) do
          if end_ and length >= end_ then break end
          last = word
          length = length + (1 + #word.text)
        end
        local next = not end_ and Split.wordFrom(line, last.stop + 1) or nil
        if not next then
          return { text = text:sub(1, length), start = first.start, stop = last.stop, isTable = true }
        end

        -- Double the number of words, so that all the scans together take linear time.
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

    -- If a literal's table starts in `word`, extends the word to the first white space after the table,
    -- or to the end of the line. Returns any other word unchanged.
    function M.throughTable(matches, word)
      local text, isJoined = matches.line.text, matches.line.isJoined
      local offset = Strings.contains(word.text, "{") and literalOffset(matches, word) or nil
      if not offset then return word end
      local brace = word.spacedValue and word.spacedValue.start or word.start + offset
      if text:sub(brace, brace) ~= "{" then return word end
      if isJoined then return joinedTable(matches.line, word, offset) end
      local space = text:find("[ \t-\r]", Lexemes.endOfTable(text, brace) or #text + 1)
      local stop = (space or #text + 1) - 1
      local typed = text:sub(brace, stop)
      local hasEscapes = matches.line.dialect == "fargs" and Strings.contains(typed, "\\")
      return {
        text = word.text:sub(1, offset) .. (hasEscapes and Escapes.withoutEscapedSpaces(typed) or typed),
        start = word.start,
        stop = stop,
        isTable = true,
      }
    end

    -- Makes a word of a span of `value`, which is the text at the end of `word`.
    function M.partOf(line, word, value, span)
      local start, stop = span.start, span.stop
      local text = value:sub(start, stop)
      -- A joined line has added backslashes, which shift the positions, so mark the whole word.
      if line.isJoined then return { text = text, start = word.start, stop = word.stop } end
      local offset = word.stop - #value
      return { text = text, start = offset + start, stop = offset + stop }
    end

    -- Makes a problem that marks the wrong part of a literal, or all of a table that is not closed.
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
    -- Reads, writes and merges the nested tables that pairs and literals make. A path is a list of
    -- keys: `win.size` has the path `{ "win", "size" }`.

    -- Tables that count as one value, and so are never copied or merged: the results of `resolve`, and
    -- the list that a `separator` makes of a pair's value.
    M.leafTables = setmetatable({}, { __mode = "k" })

    -- Whether a value is a table that may be copied and merged.
    function M.isTable(value) return type(value) == "table" and M.leafTables[value] == nil end

    -- The limit on nested braces in a literal, and on the levels of a dotted key.
    M.MAX_DEPTH = 32

    -- Wraps a value in a table for each key: the path `a.b` gives `{ a = { b = value } }`.
    function M.nested(path, value)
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
        if M.isTable(root) then result = root[key] end
        root = result
      end
      return root
    end

    -- Sets the value at a path. Setting `a.b` in `{ a = 1 }` replaces the 1 with a table.
    function M.setAt(root, path, value)
      for depth, key in ipairs(path) do
        if depth == #path then
          root[key] = value
          return nil
        end
        if not M.isTable(root[key]) then root[key] = {} end
        root = root[key]
      end
    end

    -- Moves the entries of `source` into `target`. Stops at the first clash, and returns the clash.
    function M.merge(target, source)
      for key, value in pairs(source) do
        local present = target[key]
        if present == nil then
          target[key] = value
        elseif not M.isTable(present) or not M.isTable(value) then
          return { key = tostring(key), isRepeat = not M.isTable(present) and not M.isTable(value) }
        elseif present[1] ~= nil and value[1] ~= nil then
          -- Two lists are not merged: `a={ x } a={ y }` repeats `a`.
          return { key = tostring(key), isRepeat = true }
        else
          local clash = M.merge(present, value)
          if clash then return JS.assign({}, clash, { key = tostring(key) .. "." .. clash.key }) end
        end
      end
      return nil
    end

    -- Copies into `target` the defaults that it lacks, at any depth. Lists are not merged.
    function M.fillGaps(target, defaults)
      for key, value in pairs(defaults) do
        local present = target[key]
        if present == nil then
          target[key] = Storing.copyOf(value)
        elseif M.isTable(present) and M.isTable(value) and present[1] == nil and value[1] == nil then
          M.fillGaps(present, value)
        end
      end
    end
  end

  -- src/cmdparse/features/pairs/typed-pairs.ts
  modules["features/pairs/typed-pairs"] = function(M)
    -- Merges the pairs and declared keys of a line into one table, in the order in which they were
    -- typed, and finds the keys that clash. pair-tables.ts adds the defaults afterwards.
    --
    --   `b.c=1 b={ d = 2 }`  ->  { b = { c = 1, d = 2 } }
    --   `a=1 a.b=2`          ->  a clash; or with `allow_repeats`, { a = { b = 2 } }

    -- The path of `win.size` gives "win" and "win.size".
    local function prefixesOf(path)
      return JS.map(path, function(_, index) return table.concat(JS.slice(path, 0, index + 1), ".") end)
    end

    -- The declared keys for which the table `value` has an entry: `win.size=` for
    -- `{ win = { size = 3 } }`.
    local function keysTouchedBy(target, value, front, found)
      front = front or ""
      found = found or {}
      if not Tables.isTable(value) then return found end
      for name, inner in pairs(value) do
        local place = front .. tostring(name)
        local keys = target.declaredAt[place]
        for _, key in ipairs(keys or {}) do
          found[#found + 1] = key
        end
        if keys then keysTouchedBy(target, inner, place .. ".", found) end
      end
      return found
    end

    local function clashProblem(token, clash)
      return {
        kind = clash.isRepeat and "repeated_key" or "clashing_key",
        scope = token.scope,
        word = token.word,
        token = token,
        key = clash.key,
      }
    end

    -- The tokens that declared-leaves.ts has added for the table in the token at a 0-based index.
    local function leavesAfter(tokens, index)
      local leaves = {}
      while true do
        index = index + 1
        if not Tokens.isLeafToken(tokens[index + 1]) then break end
        leaves[#leaves + 1] = tokens[index + 1]
      end
      return leaves
    end

    -- Nests a copy of a value at its path. The declared keys inside the value are left out, since each
    -- has its own token and its own type.
    local function entryOf(path, value, leaves)
      local entry = Tables.nested(path, Storing.copyOf(value, Tables.isTable))
      for _, value2 in ipairs(leaves) do
        local name = value2.name
        local leafPath = Strings.splitAt(name:sub(1, -2), ".")
        if Tables.valueAt(entry, leafPath) ~= nil then Tables.setAt(entry, leafPath, nil) end
      end
      return entry
    end

    -- Keeps a pair from setting a declared key, which would bypass that key's checks. If `limit=`
    -- belongs to the subcommand `go`, then `limit=3 go` has an unknown option, and `limit.x=3 go` has a
    -- clash.
    local function findMisplaced(token, entry, keys)
      for _, value in ipairs(keys) do
        local option, key, path = value.option, value.key, value.path
        local present = Tables.valueAt(entry, path)
        if Tables.isTable(present) then
          if option.type ~= "literal" then return clashProblem(token, { key = key, isRepeat = false }) end
        elseif present ~= nil then
          return { kind = "unknown_option", scope = token.scope, word = token.word, name = key .. "=" }
        end
      end
      return nil
    end

    -- For `allow_repeats`: overwrites a key, and records the declared keys that lose their values.
    local function replaceAt(typedTable, key, path, value)
      local entries, typed, typedWithin = typedTable.entries, typedTable.typed, typedTable.typedWithin
      local declaredAt, findings = typedTable.declaredAt, typedTable.findings
      local function drop(declaredKey)
        local option = declaredKey.option
        if typed[option] ~= nil then findings.replaced[option] = true end
        typed[option] = nil
      end
      -- In `a=1 a.b=2`, the declared key `a=` loses its value.
      for _, place in ipairs(JS.slice(prefixesOf(path), 0, -1)) do
        for _, above in ipairs(declaredAt[place] or {}) do
          if not Tables.isTable(Tables.valueAt(entries, above.path)) then drop(above) end
        end
      end
      -- In `a.b=1 a=2`, the declared key `a.b=` loses its value.
      for within in pairs(typedWithin[key] or {}) do
        drop(within)
      end
      typedWithin[key] = nil
      Tables.setAt(entries, path, value)
    end

    -- Merges an entry into the table. A clash is a problem, unless the parser has `allow_repeats`.
    -- `isRepeat` is for a repeat that `merge` cannot see, such as `a=nil a=1`.
    local function addEntry(target, token, key, entry, isRepeat)
      local clash = isRepeat and { key = key, isRepeat = isRepeat } or Tables.merge(target.entries, entry)
      if not clash then return end
      local path = Strings.splitAt(key, ".")
      if Scope.deepest(token.scope, "allow_repeats") then
        replaceAt(target, key, path, Tables.valueAt(entry, path))
      else
        local findings = target.findings
        if findings.problem == nil then findings.problem = clashProblem(token, clash) end
      end
    end

    -- Adds one occurrence of a declared key. `value` is from the namespace, so it is the result of all
    -- the key's occurrences.
    local function addDeclared(target, token, declared, value, leaves)
      local option, key, path = declared.option, declared.key, declared.path
      -- The parser decides whether a declared key may be repeated, so the key must not clash with
      -- itself.
      local earlier
      if target.typed[option] ~= nil then earlier = Tables.valueAt(target.entries, path) end
      if earlier ~= nil and not Tables.isTable(earlier) then Tables.setAt(target.entries, path, nil) end
      local inner = JS.filter(leaves, function(it) return Strings.startsWith(it.name, key .. ".") end)
      if value ~= nil then addEntry(target, token, key, entryOf(path, value, inner), false) end
      target.typed[option] = true
      for _, place in ipairs(prefixesOf(path)) do
        if target.typedWithin[place] == nil then target.typedWithin[place] = {} end
        local item = target.typedWithin[place]
        if item ~= nil then item[declared] = true end
      end
      target.findings.replaced[option] = nil
    end

    local function addPair(target, token, value, leaves)
      local scope, word = token.scope, token.word
      local key = token.name:sub(1, -2)
      local path = Strings.splitAt(key, ".")
      if #path > Tables.MAX_DEPTH or JS.includes(path, "") then
        local variant = #path > Tables.MAX_DEPTH and "deep" or "empty"
        local findings = target.findings
        if findings.problem == nil then
          findings.problem = { kind = "invalid_key", scope = scope, word = word, token = token, variant = variant }
        end
        return
      end
      local entry = value == nil and {} or entryOf(path, value, leaves)
      local touched = keysTouchedBy(target, entry)
      -- Lua's order of keys varies, and a line should always get the same message.
      table.sort(touched, function(one, other) return one.key < other.key end)
      local misplaced = findMisplaced(token, entry, touched)
      if misplaced then
        if
          misplaced.kind == "unknown_option"
          and Meaning.mayIgnore(scope, JS.assign({}, word, { text = misplaced.name }))
        then
          target.findings.ignored[#target.findings.ignored + 1] = misplaced
        else
          local findings2 = target.findings
          if findings2.problem == nil then findings2.problem = misplaced end
        end
        return
      end
      -- `win.size=1 win={ size = 2 }` is a repeat, although `entry` leaves the declared key out.
      local isRepeat
      if Tables.isTable(value) then
        isRepeat = JS.some(
          leaves,
          function(it) return target.typed[it.parameter] ~= nil and it.parameter.maxCount == 1 end
        )
      else
        isRepeat = target.scalarKeys[key] ~= nil
      end
      if not Tables.isTable(value) then target.scalarKeys[key] = true end
      addEntry(target, token, key, entry, isRepeat)
    end

    -- Builds a table of pairs from the tokens. Adds any problem to `findings`.
    function M.typedTable(pairTable, tokens, values, namespace, findings)
      local destination, keys = pairTable.destination, pairTable.keys
      local target =
        { entries = {}, scalarKeys = {}, typed = {}, typedWithin = {}, declaredAt = {}, findings = findings }
      local declaredFor = {}
      for _, declared in ipairs(keys) do
        declaredFor[declared.option] = declared
        for _, place in ipairs(prefixesOf(declared.path)) do
          if target.declaredAt[place] == nil then target.declaredAt[place] = {} end
        end
        local item = target.declaredAt[declared.key]
        if item ~= nil then
          local key = target.declaredAt[declared.key]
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
          addPair(target, token, pair.value, leaves)
        end
        local declared = token.kind == "option" and declaredFor[token.parameter] or nil
        if token.kind == "option" and declared then
          local value = namespace[token.parameter.destination]
          -- A list is added only at the key's last occurrence. A copy for each would take quadratic
          -- time.
          local isSkipped = Tables.isTable(value) and lastOccurrences[token.parameter] ~= token
          local token2 = token
          local isSkipped2
          if isSkipped then
            isSkipped2 = nil
          else
            isSkipped2 = value
          end
          addDeclared(target, token2, declared, isSkipped2, leaves)
        end
      end
      return target
    end
  end
end

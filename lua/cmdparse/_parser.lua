-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Clusters = import("_clusters", "parser/clusters")
  local CompleteLine = import("_completer", "completer/complete-line")
  local Choices, Grammar, Line = import("_core", "candidates/choices", "nvim/grammar", "tokenizer/line")
  local Split, Word, Strings = import("_core", "tokenizer/split", "word", "util/strings")
  local Model, Types, Names = import("_definition", "definition/model", "types", "util/names")
  local JS, Items = import("_helpers", "lualib", "tokenizer/items")
  local PreviewLine, ReportLine = import("_messages", "commands/preview-line", "report-line")
  local PlainHelp = import("_messages", "help/plain-help")
  local ParseLine, RunLine, MatchLine = import("_parser", "commands/parse-line", "run-line", "parser/match-line")
  local Matches, Meaning, Positionals, Scope = import("_parser", "parser/matches", "meaning", "positionals", "scope")
  local State, Storing, Tokens, Values = import("_parser", "parser/state", "storing", "tokens", "values")
  local Validate = import("_parser", "validator/validate")
  local LazySubcommands, ChoiceLists = import("_subcommands", "definition/lazy-subcommands", "parser/choice-lists")
  local Subcommands = import("_subcommands", "parser/subcommands")
  local CustomActions, Remainder = import("_syntax", "parser/custom-actions", "remainder")
  local ValueProblems, RangeAndBang = import("_syntax", "parser/value-problems", "validator/range-and-bang")
  local Relations = import("_syntax", "validator/relations")
  local HintForLine = import("features.hints", "features/hints/hint-for-line")
  local FindLookAlikes = import("features.look-alikes", "features/look-alikes/find-look-alikes")
  local BareWordLookup, BareWords = import("features.pairs", "features/pairs/bare-word-lookup", "bare-words")
  local DeclaredLeaves, PairTables = import("features.pairs", "features/pairs/declared-leaves", "pair-tables")
  local PairWords, SpacesAndCommas = import("features.pairs", "features/pairs/pair-words", "spaces-and-commas")
  local TableWords, Tables = import("features.pairs", "features/pairs/table-words", "tables")
  local Features, Host, LuaValues = import("init", "util/features", "host", "lua-values")

  -- src/cmdparse/commands/parse-line.ts
  modules["commands/parse-line"] = function(M)
    -- Parses a whole line. The outcome is a namespace, a request for help, or a problem.
    --
    --   `--limit=3`  ->  { namespace = { limit = 3 } }
    --   `--limit=x`  ->  { problem = { kind = "invalid_value", ... } }

    -- The parser in which `--help` was typed, unless that subcommand failed to load and so has no help to show.
    local function helpScopeOf(matches)
      local helpScope, problem = matches.helpScope, matches.problem
      if (problem and problem.kind) == "load_error" and problem.scope == helpScope then return nil end
      return helpScope
    end

    local function hasCustomAction(matches)
      for _, token in ipairs(matches.tokens) do
        if Tokens.hasParameter(token) and type(token.parameter.action) ~= "string" then return true end
      end
      return false
    end

    function M.parseLine(root, line)
      if Line.isTooLong(line) then
        local matches = MatchLine.matchLine(root, { text = "" }, "parsing", Values.partialValues)
        local problem = { kind = "line_too_long", scope = root, bytes = #line.text, isList = line.isJoined }
        return { root = root, line = line, matches = matches, namespace = {}, problem = problem }
      end
      local matches = MatchLine.matchLine(root, line, "parsing", Values.partialValues)
      local helpScope = helpScopeOf(matches)
      if helpScope then
        local function execute() return Host.host.showHelp(PlainHelp.helpView(helpScope, Values.partialParse(matches))) end
        return { root = root, line = line, matches = matches, namespace = { execute = execute }, helpScope = helpScope }
      end
      local steps = hasCustomAction(matches) and {} or nil
      local result = Validate.validate(matches, nil, steps)
      local problem, collection = result.problem, result.collection
      if problem or not collection then
        return { root = root, line = line, matches = matches, namespace = {}, problem = problem }
      end

      local namespace = collection.namespace
      local actionProblem
      if steps then
        namespace, actionProblem =
          CustomActions.replayWithActions(matches, steps, namespace, collection.pairs and collection.pairs.replaced)
      end
      if namespace.execute == nil then namespace.execute = Scope.deepest(matches.scope, "execute") end
      local ignored = Values.allIgnored(matches, collection.pairs)
      return {
        root = root,
        line = line,
        matches = matches,
        namespace = namespace,
        problem = actionProblem,
        ignored = ignored,
      }
    end
  end

  -- src/cmdparse/commands/parser-grammar.ts
  modules["commands/parser-grammar"] = function(M)
    -- Connects a parser to its uses: `parse()`, and running, completing, hints and previews as a command.

    function M.parse(parser, input)
      local outcome = ParseLine.parseLine(Scope.rootScope(parser), Line.lineOf(input))
      if outcome.problem then return nil, ReportLine.errorOf(outcome, outcome.problem) end
      return {
        namespace = outcome.namespace,
        path = Matches.pathOf(outcome.matches),
        unknown = Matches.ignoredTexts(outcome.ignored),
      },
        nil
    end

    -- `attributes` is nil if the author has registered the command, and not `create_user_command()`.
    function M.parserGrammar(parser, attributes)
      local function rootFor(command)
        local name = command.name
        return Scope.rootScope(
          parser,
          { name = name, bang = command.bang, range = command.range, cache = command.cache, attributes = attributes },
          name
        )
      end
      return {
        parser = parser,
        run = function(line, options, output) return RunLine.runLine(rootFor(options), line, options, output) end,
        complete = function(command, request) return CompleteLine.complete(rootFor(command), request) end,
        hint = function(command, before, whole, isAtEnd)
          return HintForLine.hintFor(rootFor(command), before, whole, isAtEnd)
        end,
        preview = function(command, line, options, namespace, buffer)
          return PreviewLine.previewLine(rootFor(command), line, options, namespace, buffer)
        end,
      }
    end
  end

  -- src/cmdparse/commands/run-line.ts
  modules["commands/run-line"] = function(M)
    -- Runs a line: calls the callback with its data, shows the help, or shows one error message.

    local function argumentOf(token)
      local word = token.word
      local range = { start_column = word.start, end_column = word.stop }
      local hasName = token.kind == "unknown" or Tokens.isNamed(token) and not Tokens.isBareWord(token)
      if not hasName or not token.name then
        return { argument_type = "__position", value = word.text, range = range }
      end
      local value = token.value
      return { argument_type = not value and "__flag" or "__named", name = token.name, value = value, range = range }
    end

    -- Builds `data.input`: the text, and each argument as it was typed.
    function M.inputOf(matches)
      local line, remainder2 = matches.line, matches.remainder
      local remainder = (remainder2 and remainder2.parameter.kind) == "remainder" and matches.remainder or nil
      local found = {}
      for _, token in ipairs(matches.tokens) do
        local isRemainder = Tokens.hasParameter(token) and token.parameter.kind == "remainder"
        if not Tokens.isLeafToken(token) and not isRemainder then found[#found + 1] = argumentOf(token) end
      end

      local value = (remainder and remainder.dashes or "") .. (remainder and remainder.word.text or "")
      local input = { text = line.text, arguments = found, remainder = { value = value } }
      if not line.isJoined then return input end
      -- The input was a list of words, and `input` must give the same values if it is parsed again.
      -- Normally it is remembered as a list. A remainder is put into the text without our escapes instead,
      -- unless other quoting rules or a second expansion would then change the words before it.
      local mustStayWords = line.isFromShell == true or Scope.dialectOf(matches.scope) ~= nil
      if remainder and Matches.isInRawText(matches) and not mustStayWords then
        input.text = line.text:sub(1, remainder.word.start - 1) .. remainder.word.text
      else
        Line.joinedInputs[input] = line
      end
      return input
    end

    -- Builds `data.options`. Neovim gives the cursor's line as `line1` and `line2` to a command that lets
    -- a range through, but 1 to a command that takes no range.
    function M.optionsOf(matches, options)
      local scope = matches.scope
      local attributes = scope.command and scope.command.attributes
      if not attributes or options.line2 == 1 or not Scope.takesNoRange(scope, attributes) then return options end
      return JS.assign({}, options, { line1 = 1, line2 = 1 })
    end

    -- A quick test, so that a normal run does not load the code for messages.
    local function isDeprecated(matches)
      local scopes, tokens = matches.scopes, matches.tokens
      for _, value in ipairs(scopes) do
        if value.definition.deprecated then return true end
      end
      for _, token in ipairs(tokens) do
        if Tokens.hasParameter(token) and token.parameter.deprecated then return true end
      end
      return false
    end

    function M.runLine(root, line, options, output)
      local outcome = ParseLine.parseLine(root, line)
      if outcome.helpScope then
        if output.accept ~= nil then output.accept() end
        output.showHelp(PlainHelp.helpView(outcome.helpScope, Values.partialParse(outcome.matches)))
        return false
      end
      local namespace, matches, ignored = outcome.namespace, outcome.matches, outcome.ignored
      local problem = outcome.problem
      if not LuaValues.isCallable(namespace.execute) then
        if problem == nil then problem = { kind = "missing_subcommand", scope = matches.scope } end
      end
      if problem then
        output.showMessage(ReportLine.lineMessageOf(outcome, problem, options, M.runLine))
        return false
      end
      if output.accept ~= nil then output.accept() end
      if isDeprecated(matches) then ReportLine.warnOfDeprecations(matches, output) end
      if ignored then ReportLine.warnOfUnknownWords(matches, ignored, output) end
      local data = {
        namespace = namespace,
        path = Matches.pathOf(matches),
        unknown = Matches.ignoredTexts(ignored),
        options = M.optionsOf(matches, options),
        input = M.inputOf(matches),
      }
      Grammar.failHandlers[data] = function(_, message, name)
        return ReportLine.reportOnLine(matches, output, message, name)
      end
      -- There is no pcall, so that the author gets the traceback of an error in the callback.
      namespace.execute(data)
      return true
    end
  end

  -- src/cmdparse/parser/match-line.ts
  modules["parser/match-line"] = function(M)
    -- The parser's main loop, which matches each word of a line to a parameter or a subcommand. Running
    -- a line, completion, help, hints and previews all start here.
    --
    --   `add --limit 3 a.txt`  ->  the tokens subcommand, option, value, positional
    --
    -- meaning.ts decides what a word is, state.ts records it, and values.ts converts the values later.

    -- Handles the word `--`.
    local function endOptions(state, word)
      State.closeOption(state, word)
      state.optionsEnd = word.start
      local remainder = Scope.deepest(state.scope, "remainder")
      if remainder then Remainder.startAfterDashes(state, remainder, word) end
    end

    local function takeNamed(state, token, word)
      local isGreedy = token.kind == "option" and token.parameter.greedy == true and not Tokens.isBareWord(token)
      if isGreedy then
        Remainder.takeGreedyOption(state, token, word)
      else
        State.takeOption(state, token)
      end
    end

    local function takeWord(state, word, meaning)
      if meaning.kind == "option" or meaning.kind == "pair" then
        return takeNamed(state, meaning, word)
      elseif meaning.kind == "cluster" then
        for _, option in ipairs(meaning.options) do
          takeNamed(state, option, word)
        end
        if not state.hasClusterValue then state.hasClusterValue = (Meaning.namedIn(meaning) or {}).value ~= nil end
        return
      elseif meaning.kind == "value" then
        return State.takeOptionValue(state, meaning.option, word)
      elseif meaning.kind == "positional_word" then
        return State.takePositionalWord(state, word)
      elseif meaning.kind == "subcommand" then
        return State.enterSubcommand(state, word, meaning.selector)
      elseif meaning.kind == "end_of_options" then
        return endOptions(state, word)
      elseif meaning.kind == "remainder" then
        if not state.remainder then Remainder.startRemainder(state, meaning.parameter, word.start) end
        if meaning.parameter.split then return (Remainder.takeRemainderWord(state, meaning.parameter, word)) end
        return nil
      elseif meaning.kind == "unknown" then
        return State.takeUnknown(state, meaning)
      elseif meaning.kind == "extra" then
        local tokens = state.tokens
        tokens[#tokens + 1] = State.takeExtra(state, word, true)
      end
    end

    -- Parses the words that end before byte `limit`. Returns the last word found, parsed or not.
    local function matchWords(state, start, limit)
      local text = state.line.text
      local mayHaveTable = Strings.contains(text, "{") and Features.hasFeature("pairs")
      local mayHaveComma = Strings.contains(text, ",")
      local kept
      local function listsFor(word)
        if (kept and kept.partial.scope) == state.scope then return kept end
        -- A long line that already has a problem will not run, so its later words share one answer.
        local isForOneWord = not state.problem or #state.tokens < Matches.SHORT_LINE_TOKENS
        local lists = { partial = State.partialAt(state, word), purpose = state.purpose, isForOneWord = isForOneWord }
        if not isForOneWord then kept = lists end
        return lists
      end
      local word
      while not Matches.isInRawText(state) do
        local next = Split.wordFrom(state.line, not word and start or word.stop + 1)
        if not next then break end
        -- With spaced pairs, `width = 3` is one word. So is a table, such as `win={ a = 1 }`.
        word = state.hasUnprefixedOptions
            and PairWords.hasSpacedPairs(state.scope)
            and SpacesAndCommas.throughSpaces(state, next)
          or next
        if mayHaveTable then word = TableWords.throughTable(state, word) end
        if word.stop >= limit then break end

        -- In `a=1, b=2`, the comma is not part of the first value.
        local taken = mayHaveComma and state.hasUnprefixedOptions and SpacesAndCommas.withoutComma(state, word) or word
        takeWord(state, taken, Meaning.meaningOf(state, taken, listsFor))
        if taken.isTable then
          TableWords.checkUnknownTable(state, taken)
          if Scope.deepest(state.scope, "pairs") then DeclaredLeaves.readDeclaredLeaves(state, taken) end
        end
      end
      return word
    end

    -- Parses the finished words before a cursor. Also returns the word that is being typed.
    function M.matchToCursor(root, text, purpose, valuesOf)
      local state = State.newState(root, { text = text, isUnfinished = true }, purpose, valuesOf)
      local last = matchWords(state, 1, #text)
      return state, (last and last.stop) == #text and last or Word.emptyWordAfter(text)
    end

    -- Parses a whole line. It does not check values or required parameters: validator/ does that.
    function M.matchLine(root, line, purpose, valuesOf)
      local state = State.newState(root, line, purpose, valuesOf)
      local last = matchWords(state, 1, math.huge)
      State.closeScope(state, line.wordsToCome)

      -- If words were held for a positional that cannot use them, parse again with the remainder
      -- starting at the first of those words.
      local hasUnusedWords = (state.problem or state.ignored) ~= nil
      local stranded = hasUnusedWords and Remainder.strandedWord(state) or nil
      local remainder = state.scope.definition.remainder
      if stranded and remainder then
        state = State.newState(root, line, purpose, valuesOf)
        matchWords(state, 1, stranded.start)
        Remainder.startRemainder(state, remainder, stranded.start)
        last = matchWords(state, stranded.start, math.huge)
        State.closeScope(state)
      end

      if state.remainder and Scope.deepest(state.scope, "add_help") == "anywhere" and Remainder.endsInHelp(state) then
        if state.helpScope == nil then state.helpScope = state.scope end
      end

      -- An unclosed quote, as in `"a b`, runs to the end of the line. It replaces any problem with its
      -- own word, but not a problem with an earlier word.
      local quoting = last and last.quoting
      local isOpen = (quoting and quoting.isClosed) == false or (last and last.hasLoneBackslash) == true
      if last and isOpen and not Matches.isInRawText(state) then
        local marked = state.problem and state.problem.word
        if not marked or marked.start >= last.start then
          state.problem = { kind = "unclosed_quote", scope = state.scope, word = last }
        end
      end
      return state
    end
  end

  -- src/cmdparse/parser/matches.ts
  modules["parser/matches"] = function(M)
    -- The result of parsing a line, to its end or to a cursor, and simple queries about that result.

    -- What a `choices` function is shown of a line: its tokens, and the `word` that it is asked about.
    function M.partialParseOf(matches, values, word)
      return { scope = matches.scope, line = matches.line, tokens = matches.tokens, word = word, values = values }
    end

    -- The names of the chosen subcommands: `remote add x` gives `{ "remote", "add" }`.
    function M.pathOf(matches)
      local path = {}
      for depth = 2, #matches.scopes do
        path[#path + 1] = (matches.scopes[depth] or {}).name or ""
      end
      return path
    end

    -- Whether the pending option still needs a value, as it does after `--limit`.
    function M.awaitsValue(matches)
      local pendingOption = matches.pendingOption
      return pendingOption ~= nil and Tokens.lacksValue(pendingOption)
    end

    -- Whether the rest of the line is taken as typed, without being split into words.
    function M.isInRawText(matches)
      local remainder = matches.remainder
      return remainder ~= nil and not remainder.parameter.split
    end

    -- Whether the positionals can take another word.
    function M.hasRoom(matches) return #matches.positionalWords < matches.scope.definition.maxWords end

    -- Whether a word that names a subcommand would enter it here.
    function M.mayEnterSubcommand(matches)
      local definition = matches.scope.definition
      return #matches.positionalWords >= definition.minWords
        and definition.hasSubcommands
        and not M.awaitsValue(matches)
    end

    -- Up to this many tokens, a `choices` function always sees an up-to-date namespace.
    M.SHORT_LINE_TOKENS = 100

    -- Whether to compute a `choices` function's namespace again, now that the line has `count` tokens
    -- instead of `oldCount`. A short line always does. A long line waits until the count has doubled,
    -- since doing it for each word takes quadratic time.
    function M.isStale(oldCount, count) return count <= M.SHORT_LINE_TOKENS or count >= 2 * oldCount end

    function M.ignoredTexts(ignored)
      local ignored2 = ignored
      return ignored2 and JS.map(ignored, function(it) return it.word.text end)
    end
  end

  -- src/cmdparse/parser/meaning.ts
  modules["parser/meaning"] = function(M)
    -- Decides what a word means after the words that have been parsed so far, without changing any
    -- state. The parser, completion and hints all ask here.
    --
    --   `--limit=3`  ->  an option      `3` after `--limit`  ->  a value
    --   `-vf`        ->  a cluster      `--`                 ->  the end of the options

    -- A greedy remainder also starts at a word that would otherwise be unknown.
    local function greedyRemainder(matches)
      local parameter = matches.scope.definition.remainder
      return parameter and parameter.greedy and not matches.isLost and { kind = "remainder", parameter = parameter }
        or nil
    end

    -- The option or pair that can have a value inside the word. For the cluster `-vnx`, that is `-n`.
    function M.namedIn(meaning)
      if meaning.kind == "cluster" then return meaning.options[#meaning.options] end
      return (meaning.kind == "option" or meaning.kind == "pair") and meaning or nil
    end

    -- Splits at the first `=`: `--flag=a=b` gives "--flag" and "a=b". `--flag` has a nil value.
    local function splitAtEquals(text)
      local equals = text:find("=", 1, true)
      if not equals then return text, nil end
      return text:sub(1, equals - 1), text:sub(equals + 1)
    end

    -- Matches a word as an option, a cluster or an unknown option. Returns nil if it is a value.
    function M.matchOption(scope, word)
      local text = word.text
      -- `"--flag"` is a value.
      if text == "" or word.startsQuoted then return nil end

      -- `-m"fix it"`
      if word.lettersLength then return Clusters.matchLettersAndQuote(scope, word, word.lettersLength) end

      -- `--flag` or `--flag=value`
      local name, value = splitAtEquals(text)
      local named = Scope.findOption(scope, name)
      if named then
        -- If the option is declared as both `--author` and `--author=`, then `--author=` is the latter.
        local isOwnKey = value == "" and Scope.findOption(scope, text) == named
        return Tokens.optionToken(scope, word, named, isOwnKey and text or name, value)
      end

      -- `width=3`, for an option that is declared as `width=`. In `width\=3`, the `=` is only text.
      if value and not Word.isQuotedAt(word, #name + 1) then
        local key = name .. "="
        local keyed = Scope.findOption(scope, key)
        if keyed then return Tokens.optionToken(scope, word, keyed, key, value) end
      end

      -- `-vf`, `--verb` or `--nope`
      if Names.isWordByte(text:byte()) then return nil end
      return (Clusters.matchSigned(scope, word, name, value))
    end

    -- Whether a cluster starts with options of the parser `first`, and goes on with one of `second`.
    local function isSharedCluster(word, first, second)
      local letter = Strings.hasPattern(word.text, "^%-[^-].") and Clusters.matchCluster(first, word) or nil
      if type(letter) ~= "string" or Strings.startsWith(word.text, letter) then return false end
      return (Scope.findOption(second, letter) or Scope.HELP_OPTION) ~= Scope.HELP_OPTION
    end

    -- Whether a word that was typed in the subcommand `below` is an option of its ancestor `scope`.
    -- That includes `-vn` and `-nv`, where `-v` belongs to `below` and `-n` to `scope`.
    local function isOptionOf(scope, below, word)
      local match = M.matchOption(scope, word)
      local option = match and (M.namedIn(match) or {}).parameter
      if option then return option ~= Scope.HELP_OPTION end
      if not Word.isUnquoted(word) then return false end
      if
        scope.definition.hasUnprefixedOptions
        and BareWordLookup.findBareWord(scope, word, function() return nil end)
      then
        return true
      end
      return isSharedCluster(word, below, scope) or isSharedCluster(word, scope, below)
    end

    -- Whether `allow_unknown` lets a line run without a word that nothing takes. A parent's option is
    -- not ignored: `delete --dry-run` must not delete. The exception is a parent without
    -- `allow_unknown`, since its subcommand may be passing words on to another program.
    function M.mayIgnore(scope, word)
      if not Scope.allowsUnknown(scope) then return false end
      -- Only features/pairs can find the end of the table in `old={ focus=true }`.
      if Strings.contains(word.text, "{") and not Features.hasFeature("pairs") then return false end
      do
        local above = scope.parent
        while above do
          if Scope.allowsUnknown(above) and isOptionOf(above, scope, word) then return false end
          above = above.parent
        end
      end
      return true
    end

    -- The subcommand that a word names in full.
    local function namedSubcommand(matches, word, listsFor)
      local scope = matches.scope
      local subcommand = scope.definition.subcommandNamed[word.text]
      if subcommand then return { kind = "subcommand", selector = { word = word.text, subcommand = subcommand } } end
      local hasOthers = scope.definition.dynamicSubcommands ~= nil or Scope.deepest(scope, "ignore_case") == true
      local lists = hasOthers and listsFor(word) or nil
      local selector = lists and Subcommands.findSelector(scope, word, lists)
      return selector and { kind = "subcommand", selector = selector }
    end

    -- The subcommand that a word abbreviates, as `rem` does `remote`. Several matches are an error.
    local function abbreviatedSubcommand(matches, word, listsFor)
      local mayAbbreviate = Scope.deepest(matches.scope, "allow_abbreviations") == true and Word.isUnquoted(word)
      local lists = mayAbbreviate and listsFor(word) or nil
      if not lists then return nil end
      local selectors = Subcommands.abbreviatedSelectors(matches.scope, word, lists)
      if #selectors <= 1 then return selectors[1] and { kind = "subcommand", selector = selectors[1] } end
      return not greedyRemainder(matches)
          and {
            kind = "unknown",
            word = word,
            meanings = JS.map(selectors, function(it) return it.word end),
          }
        or nil
    end

    -- Matches the options that have no prefix: a bare word (`left`), or a pair (`width=3`).
    local function unprefixedOption(matches, word, listsFor)
      local scope, pendingOption = matches.scope, matches.pendingOption
      local mayBeBare = Word.isUnquoted(word) and not Matches.awaitsValue(matches)
      local bare = mayBeBare and BareWordLookup.findBareWord(scope, word, listsFor) or nil
      if not bare then return PairWords.matchPair(matches, word) end
      if pendingOption and BareWordLookup.goesToPendingOption(matches, bare) then
        return { kind = "value", option = pendingOption }
      end
      return JS.assign({}, Tokens.optionToken(scope, word, bare.option, bare.name, bare.value), { form = "bare" })
    end

    -- Which parameter takes a word that is neither an option nor a subcommand.
    function M.consumerOf(matches, word)
      local scope, pendingOption, isLost = matches.scope, matches.pendingOption, matches.isLost
      if pendingOption then return { kind = "value", option = pendingOption } end
      if Matches.hasRoom(matches) then return { kind = "positional_word" } end
      if Matches.mayEnterSubcommand(matches) then
        return greedyRemainder(matches) or { kind = "unknown", word = word }
      end
      local parameter = scope.definition.remainder
      -- In `--nope x --help`, `x` may be the unknown option's value. A remainder that started at `x`
      -- would swallow the `--help`.
      return (not parameter or isLost or parameter.dashes == "require") and { kind = "extra" }
        or { kind = "remainder", parameter = parameter }
    end

    local function NO_LISTS() return nil end

    -- What `word` means as the next word. With no `listsFor`, no `choices` function is called.
    function M.meaningOf(matches, word, listsFor)
      if listsFor == nil then listsFor = NO_LISTS end
      local scope, remainder = matches.scope, matches.remainder
      if remainder then return { kind = "remainder", parameter = remainder.parameter } end

      local mayEnter = Matches.mayEnterSubcommand(matches)
      if not matches.optionsEnd then
        if word.text == "--" and Word.isUnquoted(word) then return { kind = "end_of_options" } end
        local match = M.matchOption(scope, word)
        if match and match.kind ~= "unknown" then return match end
        local unprefixed = matches.hasUnprefixedOptions and unprefixedOption(matches, word, listsFor) or nil
        -- A subcommand's full name wins over a bare word or a pair, but an abbreviation does not.
        if unprefixed then return mayEnter and namedSubcommand(matches, word, listsFor) or unprefixed end
        if match then return greedyRemainder(matches) or match end
      end
      if not mayEnter then return M.consumerOf(matches, word) end
      return namedSubcommand(matches, word, listsFor)
        or abbreviatedSubcommand(matches, word, listsFor)
        or M.consumerOf(matches, word)
    end
  end

  -- src/cmdparse/parser/positionals.ts
  modules["parser/positionals"] = function(M)
    -- Divides a parser's positional words among its positionals. That depends on the number of words,
    -- so it happens when the parser's part of the line ends. With `files` (nargs = "+") and `target`:
    --
    --   `a b c`  ->  files = a b, target = c
    --
    -- Completion and hints also ask what would happen if `coming` more words followed.

    -- How many of the `available` words go to a positional. If `nargs = 2` repeats, 5 words give 4.
    local function shareOf(positional, available)
      local minValues, maxValues = positional.minValues, positional.maxValues
      local most = math.min(available, maxValues * positional.maxCount)
      return math.max(minValues == maxValues and most - most % maxValues or most, Model.minWordsOf(positional))
    end

    -- Whether the positionals from the 0-based `index` on would use exactly `count` words, with no
    -- incomplete occurrence. `needed` is the fewest words that those positionals require.
    local function fitAfter(positionals, index, needed, count)
      for _, positional in ipairs(JS.slice(positionals, index)) do
        needed = needed - Model.minWordsOf(positional)
        count = count - shareOf(positional, count - needed)
      end
      return count == 0
    end

    -- Groups the positional words into occurrences, supposing that `coming` more words follow. Returns
    -- the positional that would take the first coming word, and the occurrences in order. Each
    -- occurrence has the next `valueCount` words. It changes nothing.
    function M.shareWords(matches, coming)
      local scope, positionalWords = matches.scope, matches.positionalWords
      local positionals = scope.definition.positionals
      local total = #positionalWords + coming
      local occurrences = {}
      -- The words that later positionals require.
      local reserved = scope.definition.minWords
      local next = 0

      for position, positional in ipairs(positionals) do
        local maxValues, maxCount = positional.maxValues, positional.maxCount
        reserved = reserved - Model.minWordsOf(positional)
        -- The last positional also takes an incomplete group, so that the error can say what is missing.
        local isLast = position == #positionals
        local share = isLast and maxValues * maxCount or shareOf(positional, total - next - reserved)
        local end_ = math.min(next + share, total)

        local current
        local count = 0
        while next < end_ do
          local startsOccurrence = not current or current.valueCount == maxValues

          -- A list such as `nargs = "+"` is never full, so three other rules can end it.
          if not startsOccurrence and maxValues == math.huge then
            local owed = positional.minCount - count
            local isAfterOption = positionalWords[next].isBeforeOption
            if end_ - next <= owed then
              -- Each occurrence that is still required needs a word: with `count = 2`, `a b c` gives
              -- `a b` and `c`.
              startsOccurrence = true
            elseif isAfterOption and count < maxCount and positional.action == "append" then
              -- An option separates two lists: `a b --flag c` gives `a b` and `c`.
              startsOccurrence = true
            elseif isAfterOption and owed <= 0 then
              -- In `a --flag b c`, later positionals get `b c`, if they can take exactly those words.
              if fitAfter(positionals, position, reserved, total - next) then break end
            end
          end

          local word = (positionalWords[next + 1] or {}).word
          if not word then return positional, occurrences end
          if startsOccurrence or not current then
            current = { kind = "positional", word = word, scope = scope, parameter = positional, valueCount = 0 }
            occurrences[#occurrences + 1] = current
            count = count + 1
          end
          current.valueCount = current.valueCount + 1
          next = next + 1
        end
      end
      return nil, occurrences
    end

    -- In `tokens`, replaces each "positional_word" with a token that has the word's positional. A word
    -- that no positional takes keeps its token.
    function M.assignPositionals(matches, coming, tokens)
      local _, occurrences = M.shareWords(matches, coming)
      local next = 0
      for _, occurrence in ipairs(occurrences) do
        local scope, parameter = occurrence.scope, occurrence.parameter
        for nth = 1, occurrence.valueCount do
          local index = matches.positionalWords[next + 1]
          tokens[index.index + 1] = nth == 1 and occurrence
            or { kind = "value", word = index.word, scope = scope, parameter = parameter }
          next = next + 1
        end
      end
    end

    -- The line's tokens, as they would be if `coming` more positional words followed.
    function M.tokensSupposing(matches, coming)
      local tokens = JS.slice(matches.tokens)
      M.assignPositionals(matches, coming, tokens)
      return tokens
    end

    -- The largest `coming` worth trying. Further words do not change which positional has a word.
    function M.horizonOf(matches)
      local scope, positionalWords = matches.scope, matches.positionalWords
      local words = 0
      for _, positional in ipairs(scope.definition.positionals) do
        words = words + math.max(Model.minWordsOf(positional), positional.minValues, 1)
      end
      return math.min(words, scope.definition.maxWords - #positionalWords)
    end

    -- Each positional that could take the next word, with the fewest words that must come for that.
    function M.consumersOfNextWord(matches)
      local positionals, minWords = matches.scope.definition.positionals, matches.scope.definition.minWords
      local consumers = {}
      for coming = 1, M.horizonOf(matches) do
        if fitAfter(positionals, 0, minWords, #matches.positionalWords + coming) then
          local positional = M.shareWords(matches, coming)
          if positional and consumers[positional] == nil then consumers[positional] = coming end
        end
      end
      return consumers
    end
  end

  -- src/cmdparse/parser/scope.ts
  modules["parser/scope"] = function(M)
    -- A scope is a parser together with the subcommand path that led to it. This file creates scopes,
    -- and looks up the options and settings that a scope has or inherits.

    -- Every parser has this option, under each of the names that the parser does not use itself.
    M.HELP_OPTION = {
      names = { "--help", "-h" },
      kind = "option",
      destination = "help",
      action = "store_true",
      minValues = 0,
      maxValues = 0,
      minCount = 0,
      maxCount = 1,
      required = false,
      help = "Show this help message and exit.",
    }

    function M.newScope(definition, name, parent, word)
      return {
        definition = definition,
        parent = parent,
        name = name,
        word = word,
        command = parent and parent.command,
        isDryRun = parent and parent.isDryRun,
      }
    end

    -- The scope in which a line starts. A registered command has a `commandName` and no parent. Without
    -- that name, a subcommand's parser keeps its parents, and so inherits from them.
    function M.rootScope(definition, command, commandName)
      local above = not commandName and definition.parent or nil
      local parent = above and M.rootScope(above, command)
      return { definition = definition, parent = parent, name = commandName or definition.name, command = command }
    end

    -- The value of `key` in the deepest parser on the subcommand path that sets it.
    function M.deepest(scope, key)
      local owner = scope
      while owner and owner.definition[key] == nil do
        owner = owner.parent
      end
      return owner and owner.definition[key]
    end

    -- The scope of the command's own parser.
    function M.topOf(scope) return not scope.parent and scope or M.topOf(scope.parent) end

    -- Whether a parameter's choices may be typed in any case.
    function M.ignoresCase(scope, parameter)
      local value = parameter.ignore_case
      if value == nil then value = M.deepest(scope, "ignore_case") end
      if value == nil then value = false end
      return value
    end

    -- Finds an option by its exact name: the parser's own, then an inherited option, then `--help`.
    function M.findOption(scope, name)
      local own = scope.definition.parameterNamed[name]
      if own and own.kind == "option" and not Model.isNameless(own) then return own end
      local above = scope.parent
      while above do
        local option = above.definition.parameterNamed[name]
        if option and option.inherited and option.kind == "option" and not Model.isNameless(option) then
          return option
        end
        above = above.parent
      end
      local isHelp = name == "--help" or name == "-h" and not scope.definition.isTreeNode
      return isHelp and M.deepest(scope, "add_help") ~= false and M.HELP_OPTION or nil
    end

    -- The parser's own options, then the inherited ones, then `--help`. A name may be shadowed.
    function M.optionsIn(scope)
      local options = {}
      local owner = scope
      while owner do
        for _, parameter in ipairs(owner.definition.parameters) do
          local isValid = parameter.kind == "option" and (owner == scope or parameter.inherited == true)
          if isValid then options[#options + 1] = parameter end
        end
        owner = owner.parent
      end
      if M.deepest(scope, "add_help") ~= false then options[#options + 1] = M.HELP_OPTION end
      return options
    end

    -- Whether `allow_repeats` lets a later occurrence replace an earlier one, as in `-n 1 -n 2`.
    function M.isReplaceable(scope, option)
      return option.maxCount == 1
        and not option.count
        and option.kind == "option"
        and M.deepest(scope, "allow_repeats") == true
    end

    -- Whether neither the author's attributes nor a parser on the subcommand path ask for a range.
    function M.takesNoRange(scope, commandAttributes)
      local addr, value = commandAttributes.addr, commandAttributes.range
      if value == nil then value = commandAttributes.count end
      if value == nil then value = addr end
      if value == nil then value = M.deepest(scope, "wantsRange") end
      return value == nil
    end

    function M.allowsUnknown(scope)
      local result = M.deepest(scope, "allow_unknown")
      if result == nil then result = false end
      return result ~= false
    end

    -- The quoting rules of a command's typed lines. Nil means the default rules.
    function M.dialectOf(scope)
      local definition = M.topOf(scope).definition
      return definition.shell_quoting and "shell" or (definition.quotes == false and "fargs" or nil)
    end

    -- Sets a line's quoting rules. A line that was joined from a list of words keeps the default.
    function M.withDialect(line, scope)
      local dialect = not line.isJoined and M.dialectOf(scope) or nil
      return not dialect and line or JS.assign({}, line, { dialect = dialect })
    end

    -- The PAIRS parameter of a scope: the parser's own, or the nearest inherited one.
    function M.pairsIn(scope)
      if scope.definition.pairs then return scope.definition.pairs end
      do
        local above = scope.parent
        while above do
          if above.definition.pairs and above.definition.pairs.inherited then return above.definition.pairs end
          above = above.parent
        end
      end
      return nil
    end
  end

  -- src/cmdparse/parser/state.ts
  modules["parser/state"] = function(M)
    -- The parser state, and the steps that change it. match-line.ts calls one step for each word:
    -- `--limit 3` is `takeOption`, then `takeOptionValue`.

    function M.newState(scope, line, purpose, valuesOf)
      return {
        line = Scope.withDialect(line, scope),
        purpose = purpose,
        valuesOf = valuesOf,
        tokens = {},
        scopes = { scope },
        scope = scope,
        occurrences = {},
        positionalWords = {},
        pendingOption = nil,
        hasUnprefixedOptions = Scope.deepest(scope, "hasUnprefixedOptions"),
      }
    end

    -- The partial parse that a `choices` function sees when it is asked about `word`.
    function M.partialAt(state, word)
      local function values()
        local count = #state.tokens
        local recent = state.recent
        if not recent or Matches.isStale(recent.tokenCount, count) then
          recent = { tokenCount = count, namespace = state.valuesOf(state) }
          state.recent = recent
        end
        return recent.namespace
      end
      return Matches.partialParseOf(state, values, word)
    end

    -- Records a problem, unless the line already has one.
    function M.report(state, problem)
      if state.problem == nil then state.problem = problem end
    end

    -- Reports a word that nothing takes, or ignores it under `allow_unknown`. Returns its token.
    function M.takeExtra(state, word, isFull)
      local scope = state.scope
      local problem = { kind = "unexpected_argument", scope = scope, word = word, isFull = isFull }
      local isAfterDashes = word.start > (state.optionsEnd or math.huge)
      local isIgnored
      if isAfterDashes then
        isIgnored = Scope.allowsUnknown(scope)
      else
        isIgnored = Meaning.mayIgnore(scope, word)
      end
      if isIgnored then
        if state.ignored == nil then state.ignored = {} end
        state.ignored[#state.ignored + 1] = problem
      else
        M.report(state, problem)
      end
      return { kind = "unknown", word = word, isIgnored = isIgnored }
    end

    function M.countOccurrence(state, parameter)
      local occurrences = (state.occurrences[parameter] or 0) + 1
      state.occurrences[parameter] = occurrences
      return occurrences
    end

    -- Ends the pending option's values. `next` is the word that ends them, if any.
    function M.closeOption(state, next)
      local token = state.pendingOption
      if not token then return end
      state.pendingOption = nil
      if Tokens.lacksValue(token) then
        M.report(
          state,
          { kind = "missing_value", scope = token.scope, word = token.word, token = token, next = next and next.text }
        )
      end
    end

    -- Ends a parser's part of the line. Only now is it known which positional has which word.
    function M.closeScope(state, wordsToCome)
      wordsToCome = wordsToCome or 0
      M.closeOption(state)
      local scope, positionalWords, tokens = state.scope, state.positionalWords, state.tokens
      if #positionalWords == 0 then return end
      Positionals.assignPositionals(state, wordsToCome, tokens)
      for _, value in ipairs(positionalWords) do
        local index, word = value.index, value.word
        local token = tokens[index + 1]
        if token.kind == "positional_word" then
          tokens[index + 1] = M.takeExtra(state, word, not Matches.hasRoom(state))
        elseif token.kind == "positional" then
          M.countOccurrence(state, token.parameter)
          if Tokens.lacksValue(token) then
            M.report(state, { kind = "missing_value", scope = scope, word = word, token = token })
          end
        end
      end
    end

    -- Any option ends the values of the pending option, and may end a positional's list.
    local function pushOption(state, token)
      M.closeOption(state, token.word)
      state.tokens[#state.tokens + 1] = token
      local last = state.positionalWords[#state.positionalWords]
      if last then last.isBeforeOption = true end
    end

    function M.takeOption(state, token)
      local scope, word, parameter = token.scope, token.word, token.parameter
      pushOption(state, token)
      local occurrences = M.countOccurrence(state, parameter)
      if token.kind == "option" and occurrences > parameter.maxCount and not Scope.isReplaceable(scope, parameter) then
        M.report(state, { kind = "too_many_uses", scope = scope, word = word, token = token })
      end

      if token.kind == "option" and not token.value then
        -- `--limit`: any values are in the next words.
        if parameter == Scope.HELP_OPTION then
          if state.helpScope == nil then state.helpScope = scope end
        end
        if parameter.maxValues > 0 and not parameter.attached then state.pendingOption = token end
      elseif token.kind == "option" and parameter.maxValues == 0 then
        -- `--force=yes`
        M.report(state, { kind = "unexpected_value", scope = scope, word = word, token = token })
      elseif not Tokens.standsForConst(token) and (token.valueCount == 0 or Tokens.lacksValue(token)) then
        -- `--limit=`, or `--size=1` with `nargs = 2`. After an `=`, the next word is never a value.
        M.report(state, { kind = "missing_value", scope = scope, word = word, token = token })
      end
    end

    function M.takeOptionValue(state, option, word)
      local parameter = option.parameter
      state.tokens[#state.tokens + 1] = { kind = "value", word = word, scope = option.scope, parameter = parameter }
      option.valueCount = option.valueCount + 1
      if option.valueCount == parameter.maxValues then state.pendingOption = nil end
    end

    function M.takePositionalWord(state, word)
      local index = #state.tokens
      local token = { kind = "positional_word", word = word, index = index, isBeforeOption = false }
      state.tokens[#state.tokens + 1] = token
      state.positionalWords[#state.positionalWords + 1] = token
    end

    -- Takes an unknown option, which has a `name`, or an unknown subcommand, which has none. With
    -- `meanings`, the word is an ambiguous abbreviation.
    function M.takeUnknown(state, token)
      local word, name, meanings = token.word, token.name, token.meanings
      local scope = state.scope
      if name and not meanings and Meaning.mayIgnore(scope, word) then
        if state.ignored == nil then state.ignored = {} end
        state.ignored[#state.ignored + 1] = { kind = "unknown_option", scope = scope, word = word, name = name }
        return pushOption(state, JS.assign({}, token, { isIgnored = true }))
      end
      if not name then
        state.tokens[#state.tokens + 1] = token
      else
        pushOption(state, token)
      end
      state.isLost = true
      if meanings then
        M.report(
          state,
          { kind = "ambiguous_name", scope = scope, word = word, name = name or word.text, meanings = meanings }
        )
      elseif not name then
        M.report(state, { kind = "unknown_subcommand", scope = scope, word = word })
      else
        M.report(state, { kind = "unknown_option", scope = scope, word = word, name = name })
      end
    end

    function M.enterSubcommand(state, word, selector)
      local subcommand = selector.subcommand
      M.closeScope(state)
      local name
      if not subcommand.choices then
        name = subcommand.name
      else
        name = selector.word
      end
      local scope = Scope.newScope(subcommand, name, state.scope, word)
      state.scope = scope
      state.scopes[#state.scopes + 1] = scope
      state.tokens[#state.tokens + 1] = { kind = "subcommand", word = word }
      if #state.positionalWords > 0 then state.positionalWords = {} end

      -- A lazy subcommand loads now, except in a dry run. `detail` is the error, if loading fails.
      local detail = not (not subcommand.load or scope.isDryRun) and LazySubcommands.loadSubcommand(subcommand) or nil
      if state.hasUnprefixedOptions == nil then state.hasUnprefixedOptions = subcommand.hasUnprefixedOptions end
      if not detail then return end
      state.isLost = true
      M.report(state, { kind = "load_error", scope = scope, word = word, detail = detail })
    end
  end

  -- src/cmdparse/parser/storing.ts
  modules["parser/storing"] = function(M)
    -- Puts defaults into a namespace, and applies the built-in actions to it.
    --
    --   "append": `--tag a --tag b`  ->  { tag = { "a", "b" } }
    --   "count":  `-v -v`            ->  { v = 2 }

    local function isAnyTable(value) return type(value) == "table" end

    -- A deep copy, so that one parse cannot change a `default` or a `const` for the next. Metatables
    -- are kept, and `copies` makes cycles safe.
    function M.copyOf(value, shouldCopy, copies)
      if shouldCopy == nil then shouldCopy = isAnyTable end
      if not shouldCopy(value) then return value end
      local original = value
      if copies == nil then copies = {} end
      local copy = copies[original]
      if copy then return copy end
      copy = {}
      copies[original] = copy
      for key, item in pairs(original) do
        copy[key] = M.copyOf(item, shouldCopy, copies)
      end
      local metatable = getmetatable(original)
      return type(metatable) == "table" and setmetatable(copy, metatable) or copy
    end

    -- A namespace of defaults. The deepest parser wins. Within a parser, `set_defaults` wins, and then
    -- the first parameter with that destination.
    function M.defaultsOf(matches)
      local last = matches.scope
      local namespace = {}
      -- `cmdparse.run(subcommand, "x")` has a `command`, and gets the defaults of all the parents.
      -- `subcommand:parse("x")` has none, and gets no defaults from above that subcommand.
      local firstSkipped = not last.command and (matches.scopes[1] or {}).parent or nil
      do
        local scope = last
        while scope and scope ~= firstSkipped do
          local defaults, parameters = scope.definition.defaults, scope.definition.parameters
          if defaults ~= nil then
            for key, value in pairs(defaults) do
              if namespace[key] == nil then namespace[key] = M.copyOf(value) end
            end
          end
          for _, parameter in ipairs(parameters) do
            if parameter.default ~= nil and namespace[parameter.destination] == nil then
              namespace[parameter.destination] = M.copyOf(parameter.default)
            end
          end
          scope = scope.parent
        end
      end
      return namespace
    end

    -- A list that is safe to add to: `present` itself, a shallow copy of `present`, or a new list.
    local function ownList(target, present)
      if target.ownLists == nil then target.ownLists = {} end
      if type(present) ~= "table" then
        present = {}
      elseif target.ownLists[present] == nil then
        -- Only the list itself passes this test, so the copy shares its items.
        present = M.copyOf(present, function(it) return it == present end)
      end
      target.ownLists[present] = true
      return present
    end

    -- Stores one value. A custom action counts as "store" here; custom-actions.ts runs it later.
    function M.store(target, parameter, value)
      local namespace, action, destination = target.namespace, parameter.action, parameter.destination
      local present = namespace[destination]
      -- For "append", values.ts passes a whole occurrence. For "extend", it passes each value.
      if action == "append" or action == "extend" then
        local list = ownList(target, present)
        list[#list + 1] = value
        namespace[destination] = list
      elseif action == "count" then
        namespace[destination] = (type(present) == "number" and present or 0) + 1
      else
        namespace[destination] = value
      end
    end
  end

  -- src/cmdparse/parser/tokens.ts
  modules["parser/tokens"] = function(M)
    -- The parser's data types: the tokens that it makes from words, and the scopes that they belong to.
    -- Simple queries about a token follow the types.
    --
    --   `--limit 3`  ->  an "option" token and a "value" token
    --   `--limit=3`  ->  one "option" token, with `value = "3"`

    -- `--name=` has no value, but `--name=""` has an empty value.
    function M.isValueGiven(word, value) return value ~= "" or (word.quoting and word.quoting.offset) == #word.text end

    function M.optionToken(scope, word, parameter, name, value)
      local hasValue = value ~= nil and M.isValueGiven(word, value)
      local valueCount = hasValue and parameter.maxValues > 0 and 1 or 0
      return {
        kind = "option",
        word = word,
        scope = scope,
        parameter = parameter,
        name = name,
        value = value,
        valueCount = valueCount,
      }
    end

    function M.nothingParsed(scope)
      return { scope = scope, line = { text = "" }, tokens = {}, values = function() return {} end }
    end

    function M.hasParameter(token)
      local kind = token.kind
      return kind == "option" or kind == "positional" or kind == "value" or kind == "pair"
    end

    -- Whether a token is an option or a pair, and so can have a value inside its word.
    function M.isNamed(token) return token.kind == "option" or token.kind == "pair" end

    function M.isBareWord(token) return token.kind == "option" and token.form == "bare" end

    -- Whether a token is a declared key inside a table, as `win.side=` is in `win={ side = left }`.
    function M.isLeafToken(token) return (token and token.kind) == "option" and token.form == "leaf" end

    function M.lacksValue(occurrence) return occurrence.valueCount < occurrence.parameter.minValues end

    -- Whether an option was typed in its `--no-` form.
    function M.isNegation(token)
      local negations = token.parameter.negations
      return negations ~= nil and M.isNamed(token) and JS.includes(negations, token.name)
    end

    -- The name that the user typed for a parameter, or else the parameter's first name.
    function M.typedName(token)
      if Model.isNameless(token.parameter) then return token.word.text end
      return M.isNamed(token) and token.name or token.parameter.names[1]
    end

    -- Whether a token is a `key=` with no value, whose parameter has a `const` to use instead.
    function M.standsForConst(token)
      return token.valueCount == 0 and token.parameter.const ~= nil and M.isNamed(token) and Names.isKeyName(token.name)
    end

    -- A parameter's name in messages. An option with `bare = "only"` shows its words: `open|close`.
    function M.shownName(parameter)
      if not Model.isNameless(parameter) then return parameter.names[1] end
      local words = JS.map(BareWords.fixedBareWordsOf(parameter), function(it) return it.word end)
      return #words > 0 and table.concat(words, "|") or (parameter.value_hint or "WORD")
    end
  end

  -- src/cmdparse/parser/values.ts
  modules["parser/values"] = function(M)
    -- Turns tokens into a namespace: checks each value against its choices, converts it, and stores it.
    -- The line may be unfinished.
    --
    --   `--limit=3 a b`  ->  { limit = 3, files = { "a", "b" } }

    -- A fixed list with this many choices gets an index. A shorter list is searched.
    local LONG_LIST = 32

    local function record(collection, token, value)
      if token.kind == "pair" then
        local pairValues = collection.pairValues
        if pairValues ~= nil then pairValues[token] = { value = value } end
      else
        Storing.store(collection, token.parameter, value)
        local steps = collection.steps
        if steps ~= nil then collection.steps[#collection.steps + 1] = { token = token, value = value } end
      end
    end

    -- The partial namespace, including the tables of pairs.
    local function valuesIn(collection)
      local matches, tokens, count = collection.matches, collection.tokens, collection.count
      local pairValues, namespace = collection.pairValues, collection.namespace
      -- Once `pairs` is set, the namespace already has its tables.
      if not pairValues or collection.pairs then return namespace end
      local values = JS.assign({}, namespace)
      collection.shown = PairTables.showTablesSoFar(matches, tokens, count, pairValues, values, collection.shown)
      return values
    end

    local function partialFor(collection, token)
      return Matches.partialParseOf(collection.matches, function() return valuesIn(collection) end, token.word)
    end

    -- Finds a choice by its text, or else by that text in another case.
    local function lookUp(collection, parameter, list, text)
      local indexes = collection.indexes
      local index = indexes and indexes[parameter]
        or Choices.indexWords(list, Choices.choiceText, function() return true end)
      if type(parameter.choices) ~= "function" then
        if collection.indexes == nil then collection.indexes = {} end
        collection.indexes[parameter] = index
      end
      return index(text)
    end

    -- Whether a text is another spelling of a numeric choice: `02` for 2.
    local function isNumericChoice(collection, parameter, list, text)
      local number = Types.numberFor(parameter, text)
      if not number then return false end
      local numbers2 = collection.numbers
      local numbers = numbers2 and numbers2[parameter] or Choices.numbersIn(list)
      if type(parameter.choices) ~= "function" then
        if collection.numbers == nil then collection.numbers = {} end
        collection.numbers[parameter] = numbers
      end
      return numbers[number] ~= nil
    end

    -- Returns the declared spelling of a choice. If `text` is no choice, records the problem and
    -- returns nil.
    local function checkChoice(collection, token, text)
      local parameter = token.parameter
      local choices = parameter.choices
      -- The parser has already found a bare word among the choices.
      if not choices or Tokens.isBareWord(token) then return text end
      local isFixed = type(choices) ~= "function"
      local isAnyCase = Scope.ignoresCase(token.scope, parameter)
      if not isFixed and not isAnyCase and collection.strictness == "trusting" then return text end

      local list = isFixed and Choices.listOf(choices) or {}
      local detail
      if not isFixed then
        list, detail = ChoiceLists.listChoices(choices, parameter, "parsing", partialFor(collection, token), text)
      end

      -- Try the exact text, then the index, which ignores case, and then the text as a number.
      local isShort = not isFixed or #list < LONG_LIST
      if isShort and Choices.hasChoice(list, text) then return text end
      local choice = (not isShort or isAnyCase) and lookUp(collection, parameter, list, text) or nil
      if choice and (isAnyCase or Choices.choiceText(choice) == text) then return Choices.choiceText(choice) end
      if isNumericChoice(collection, parameter, list, text) then return text end
      if collection.problem == nil then
        collection.problem =
          ValueProblems.choiceProblem(collection.matches, partialFor(collection, token), token, text, detail)
      end
      return nil
    end

    local function dashesOf(token)
      if token.kind == "positional" then return token.dashes end
      return nil
    end

    -- Puts a kept `--` back in front of raw text. That comes last, since `--` is not converted.
    local function withDashes(token, value)
      local dashes = dashesOf(token)
      if not dashes or type(value) ~= "string" or token.parameter.action == "extend" then return value end
      return dashes .. value
    end

    -- Checks, converts and stores one value. `position` is the byte of its word at which it starts.
    local function collectItem(collection, token, typed, position)
      local parameter, word, line = token.parameter, token.word, collection.matches.line
      local text = checkChoice(collection, token, typed)
      if not text then return end

      local spelling = Line.spellingFrom(line, word, position, #text)
      local value, wrongType = Types.valueTypeOf(parameter).convert(text, spelling, parameter)
      local valueProblem = wrongType or parameter.validate and Types.rejectionOf(parameter, value)
      local openLists = collection.openLists
      local list = openLists and openLists[parameter]
      if valueProblem then
        if collection.problem == nil then
          collection.problem = ValueProblems.typeProblem(
            collection.matches,
            partialFor(collection, token),
            token,
            text,
            position,
            valueProblem
          )
        end
      elseif value ~= nil or token.kind == "pair" then
        if not list then
          record(collection, token, withDashes(token, value))
        else
          list[#list + 1] = value
        end
      elseif list or parameter.action == "append" or parameter.action == "extend" then
        -- The literal `nil` cannot be an item of a list.
        if collection.problem == nil then
          collection.problem =
            { kind = "invalid_literal", scope = token.scope, word = word, token = token, variant = "nil" }
        end
      elseif Scope.isReplaceable(token.scope, parameter) and (collection.matches.occurrences[parameter] or 0) > 1 then
        -- Under `allow_repeats`, `width=3 width=nil` restores the default.
        collection.namespace[parameter.destination] = Storing.defaultsOf(collection.matches)[parameter.destination]
      end
    end

    -- The value of an occurrence that has no value word, such as `--force` or a kept `--`.
    local function valueWhenAlone(token)
      local parameter = token.parameter
      if dashesOf(token) then return "--" end
      if parameter.action == "store_false" then return false end
      if parameter.action == "store_true" then return not Tokens.isNegation(token) end
      if parameter.const ~= nil then return Storing.copyOf(parameter.const) end
      if parameter.maxValues == 0 then return true end
      return nil
    end

    -- Stores what an occurrence gives before its values: a flag's value, or a list to fill.
    local function startOccurrence(collection, token)
      local parameter = token.parameter
      local hasNoValue = token.valueCount == 0 and parameter.maxValues <= 1
      if hasNoValue then
        if parameter.minValues == 0 or Tokens.standsForConst(token) then
          record(collection, token, valueWhenAlone(token))
        end
      elseif parameter.action == "extend" then
        -- The values are stored one by one. This call makes the list, in case there are no values.
        record(collection, token, dashesOf(token) and "--" or nil)
      elseif parameter.maxValues > 1 or parameter.separator then
        -- The list is stored before it is filled, so that a `choices` function sees the earlier items.
        local list = not dashesOf(token) and {} or { "--" }
        if collection.openLists == nil then collection.openLists = {} end
        collection.openLists[parameter] = list
        if token.kind == "pair" then Tables.leafTables[list] = true end
        record(collection, token, list)
      end
    end

    local function collectToken(collection, token)
      local parameter = token.parameter
      if token.kind ~= "value" then startOccurrence(collection, token) end
      local value
      if Tokens.isNamed(token) then
        value = token.value
      else
        value = token.word.text
      end
      if not value or token.kind ~= "value" and token.valueCount == 0 then return end
      local position = #token.word.text - #value + 1
      local separator = Types.separatorOf(parameter)
      if not separator or Tokens.isBareWord(token) then return collectItem(collection, token, value, position) end
      if value == "" then return end

      -- With `separator = ","`, `--tags=a,b` has two items.
      for _, item in ipairs(Items.splitItems(value, separator)) do
        collectItem(collection, token, item.text, position + item.start - 1)
        if collection.problem and collection.strictness == "strict" then return end
      end
    end

    -- Builds the namespace. `tokens` are `matches.tokens`, a part of them, or `tokensSupposing(…)`.
    function M.collect(matches, tokens, strictness, steps)
      local namespace = Storing.defaultsOf(matches)
      local pairValues = Scope.deepest(matches.scope, "pairs") and {}
      local collection = {
        matches = matches,
        strictness = strictness,
        namespace = namespace,
        steps = steps,
        pairValues = pairValues,
        tokens = tokens,
        count = 0,
      }
      for _, token in ipairs(tokens) do
        collection.count = collection.count + 1
        if Tokens.hasParameter(token) and token.parameter ~= Scope.HELP_OPTION then
          collectToken(collection, token)
          if collection.problem and strictness == "strict" then break end
        end
      end
      if pairValues then
        local isCutShort = collection.problem ~= nil and strictness == "strict"
        local accepted = isCutShort and PairTables.firstTokens(tokens, collection.count - 1) or tokens
        collection.pairs = PairTables.putPairTables(matches, accepted, pairValues, namespace)
        collection.problem = collection.pairs.problem or collection.problem
      end
      return collection
    end

    -- A partial parse, whose values are computed once and on demand. `coming` is how many more
    -- positional words to suppose. `unfinished` is a token for what is already typed at the cursor.
    function M.partialParse(matches, word, coming, unfinished)
      coming = coming or 0
      local namespace
      local function values()
        if namespace == nil then
          local tokens = Positionals.tokensSupposing(matches, coming)
          if unfinished then tokens[#tokens + 1] = unfinished end
          namespace = M.collect(matches, tokens, "trusting").namespace
        end
        return namespace
      end
      return Matches.partialParseOf(matches, values, word)
    end

    -- The `ValuesOf` function that the parser needs for subcommands and bare words with `choices`.
    function M.partialValues(matches) return M.partialParse(matches).values() end

    -- The lists at a cursor, where `word` is being typed.
    function M.listsAtCursor(matches, word)
      return { partial = M.partialParse(matches, word), purpose = "auto_completing" }
    end

    -- All the words that `allow_unknown` has ignored, in the order of the line.
    function M.allIgnored(matches, pairs_)
      if not matches.ignored and not (pairs_ and pairs_.ignored[1]) then return nil end
      local all = JS.concat(matches.ignored or {}, pairs_ and pairs_.ignored or {})
      table.sort(all, function(one, other) return one.word.start < other.word.start end)
      return all
    end
  end

  -- src/cmdparse/validator/validate.ts
  modules["validator/validate"] = function(M)
    -- Runs the checks of a whole line, in order, and returns the first problem. Running a line, hints,
    -- fixes and questions all call `validate`, so they cannot disagree.

    -- The context of a line that is only parsed, and so has no range and no bang.
    local NO_COMMAND = {}

    -- Whether the line cannot run unless a subcommand follows.
    local function lacksSubcommand(scope)
      return not Scope.deepest(scope, "execute")
        or JS.some(scope.definition.groups, function(it) return it.required end)
    end

    -- A cheap test that spares most correct lines the search for look-alikes. True for an ignored word,
    -- a `"` that stayed in a word, a value in a cluster, non-ASCII text, `a =b` and `a\ b`.
    local function mayHaveLookAlike(matches)
      local tokens, hasClusterValue = matches.tokens, matches.hasClusterValue
      if matches.ignored then return true end
      local text = matches.line.text
      if Strings.contains(text, '"') then
        for _, value in ipairs(tokens) do
          if Strings.contains(value.word.text, '"') then return true end
        end
      end
      return hasClusterValue == true
        or not Strings.isAscii(text)
        or Strings.contains(text, " =")
        or Strings.contains(text, "\\ ")
    end

    -- The first required parameter or subcommand that the line lacks.
    local function findMissing(matches)
      for _, scope in ipairs(matches.scopes) do
        for _, parameter in ipairs(scope.definition.parameters) do
          if parameter.minCount > 0 then
            local occurrences = matches.occurrences[parameter] or 0
            if occurrences < parameter.minCount then
              return { kind = "missing_parameter", scope = scope, parameter = parameter, occurrences = occurrences }
            end
          end
        end
      end
      local scope = matches.scope
      for _, group in ipairs(scope.definition.groups) do
        if group.required then return { kind = "missing_subcommand", scope = scope, group = group } end
      end
      return nil
    end

    -- A broken `conflicts` or `requires`. An unfinished line is checked only for conflicts.
    local function findBrokenRelation(matches)
      if not Scope.deepest(matches.scope, "hasRelations") then return nil end
      if matches.line.isUnfinished then return (Relations.findConflict(matches.scope, matches.tokens)) end
      return (Relations.checkRelations(matches))
    end

    -- A missing parameter or subcommand, or else a broken relation.
    function M.checkWholeLine(matches)
      return not matches.line.isUnfinished and findMissing(matches) or findBrokenRelation(matches)
    end

    -- The first word that looks right to a person but is read as something else, such as `—force`.
    function M.checkLookAlikes(matches, otherProblem)
      local isWorthSearching = otherProblem ~= nil or mayHaveLookAlike(matches)
      if not isWorthSearching or not Features.hasFeature("look-alikes") then return nil end
      return FindLookAlikes.findLookAlike(matches, otherProblem)
    end

    -- The tokens whose values are checked. Raw text that reaches the cursor is left out, as unfinished.
    local function tokensToCheck(matches, limit)
      local tokens, line, remainder = matches.tokens, matches.line, matches.remainder
      if line.isUnfinished and remainder and Matches.isInRawText(matches) then
        return JS.filter(tokens, function(it) return it.word.stop < remainder.word.start end)
      end
      return not limit and tokens or JS.filter(tokens, function(it) return it.word.start <= limit end)
    end

    -- Drops a problem whose word starts after `limit`. A missing parameter comes after every word.
    local function within(limit, problem)
      local value
      local value2 = not limit
      if not value2 then
        local word = problem and problem.word
        value2 = (word and word.start or math.huge) <= limit
      end
      if value2 then
        value = problem
      else
        value = nil
      end
      return value
    end

    -- Finds the first problem of a line. With a `limit`, checks only the words that start at or before
    -- that byte. `steps` is filled for a line that has custom actions.
    function M.validate(matches, limit, steps)
      local scope, line = matches.scope, matches.line

      -- 1. A word that no parameter takes, such as `--nope`.
      local wordProblem = within(limit, matches.problem)
      if wordProblem then
        return {
          problem = within(limit, M.checkLookAlikes(matches, wordProblem)) or wordProblem,
        }
      end

      -- 2. The range and the bang. A subcommand that is still to come may accept them.
      local value = scope.command or NO_COMMAND
      local range = value.range or 0
      if value.bang or range > 0 or Scope.deepest(scope, "checksRangeOrBang") then
        local mayGoOn = line.isUnfinished == true or limit ~= nil or lacksSubcommand(scope)
        local unsuited = within(limit, RangeAndBang.checkRangeAndBang(matches, mayGoOn))
        if unsuited then return { problem = unsuited } end
      end

      -- 3. The values, such as `--limit=x`.
      local collection = Values.collect(matches, tokensToCheck(matches, limit), "strict", steps)

      -- 4. The line as a whole. In `a.b=1 a=2`, the declared key `a.b=` counts as not typed.
      local replaced = collection.pairs and collection.pairs.replaced
      local typed = (not replaced or next(replaced) == nil) and matches
        or PairTables.withoutOccurrences(matches, replaced)
      local problem = collection.problem or M.checkWholeLine(typed)

      -- With a limit, a missing parameter does not count, and must not hide a conflict.
      local counted
      if not limit then
        counted = problem
      else
        counted = within(limit, problem) or within(limit, findBrokenRelation(typed))
      end

      -- 5. A look-alike, such as `—force`, is a problem by itself, and is the likely cause of any
      -- problem from steps 3 and 4.
      local lookAlike = M.checkLookAlikes(matches, collection.problem or matches.problem or problem)
      return { problem = within(limit, lookAlike) or counted, collection = collection }
    end
  end
end

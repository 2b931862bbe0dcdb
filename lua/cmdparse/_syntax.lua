-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Split, Word, Strings = import("_core", "tokenizer/split", "word", "util/strings")
  local DefineParser, Model = import("_definition", "definition/define-parser", "model")
  local JS, Quote = import("_helpers", "lualib", "tokenizer/quote")
  local Notes = import("_messages", "util/notes")
  local MatchLine, Scope, State, Storing = import("_parser", "parser/match-line", "scope", "state", "storing")
  local Tokens, Values = import("_parser", "parser/tokens", "values")
  local Subcommands = import("_subcommands", "parser/subcommands")
  local PairActions, TableWords = import("features.pairs", "features/pairs/pair-actions", "table-words")
  local Host = import("init", "util/host")

  -- src/cmdparse/parser/custom-actions.ts
  modules["parser/custom-actions"] = function(M)
    -- Runs the author's custom actions. They run only after the whole line has been validated, so a
    -- rejected line has no side effects.

    -- Builds the namespace again, step by step, so that each action sees the values before it.
    -- `collected` is the namespace without the actions. The steps of `replaced` parameters are skipped,
    -- since a later pair has overwritten their values.
    function M.replayWithActions(matches, steps, collected, replaced)
      local namespace = Storing.defaultsOf(matches)
      local target = { namespace = namespace }
      local tables = Scope.deepest(matches.scope, "pairs") and PairActions.followTables(matches, collected, namespace)

      for _, value2 in ipairs(steps) do
        local token, value = value2.token, value2.value
        do
          local __continue3
          repeat
            local parameter, word = token.parameter, token.word
            if replaced and replaced[parameter] ~= nil then
              __continue3 = true
              break
            end
            local action, name = parameter.action, parameter.destination
            if type(action) == "string" then
              Storing.store(target, parameter, value)
            else
              local before = JS.assign({}, namespace)
              local succeeded, error_ = pcall(action, { name = name, namespace = namespace, value = value })
              if not succeeded then
                local detail = Notes.noteAuthorError("action of " .. parameter.names[1], error_)
                return namespace,
                  { kind = "action_error", scope = matches.scope, word = word, token = token, detail = detail }
              end
              if tables ~= nil then tables.noteAction(parameter, before) end
            end
            if tables ~= nil then tables.update() end
            __continue3 = true
          until true
          if not __continue3 then break end
        end
      end
      return namespace, nil
    end
  end

  -- src/cmdparse/parser/remainder.ts
  modules["parser/remainder"] = function(M)
    -- Parses the end of a line in which nothing is an option: a remainder, or a greedy option's value.
    --
    --   `-- ls  -l`  ->  the raw text "ls  -l", or with `split = true` the words "ls" and "-l"

    -- The text from `position` to the end of the line, trimmed, as one word.
    local function remainderFrom(line, position)
      local start = (Split.wordFrom(line, position) or {}).start or #line.text + 1
      if line.isJoined then
        -- The caller passed a list of words, and did not write the escapes that joining them added.
        local texts = JS.map(Split.splitWords(line, start), function(word) return word.text end)
        return { text = table.concat(texts, " "), start = start, stop = #line.text }
      end
      local stop = #line.text
      while stop >= start and Split.isSpace(line.text:byte(stop)) do
        stop = stop - 1
      end
      return { text = line.text:sub(start, stop), start = start, stop = stop }
    end

    function M.takeRemainderWord(state, parameter, word)
      local scope = state.scope
      if state.occurrences[parameter] ~= nil then
        state.tokens[#state.tokens + 1] = { kind = "value", word = word, scope = scope, parameter = parameter }
      else
        state.tokens[#state.tokens + 1] = {
          kind = "positional",
          word = word,
          scope = scope,
          parameter = parameter,
          valueCount = 1,
          dashes = state.remainder and state.remainder.dashes,
        }
        State.countOccurrence(state, parameter)
      end
    end

    -- Starts the remainder at `position`. Raw text is taken at once. With `split = true`, the caller
    -- goes on to pass each word to `takeRemainderWord`.
    function M.startRemainder(state, parameter, position, dashes)
      local word = remainderFrom(state.line, position)
      State.closeOption(state, Split.wordFrom(state.line, position))
      state.remainder = { parameter = parameter, word = word, dashes = dashes }
      if word.text ~= "" and not parameter.split then M.takeRemainderWord(state, parameter, word) end
    end

    -- Starts the remainder after the word `--`.
    function M.startAfterDashes(state, parameter, word)
      if parameter.dashes ~= "keep" then return M.startRemainder(state, parameter, word.stop + 1) end
      local next = Split.wordFrom(state.line, word.stop + 1)
      local dashes = not next and "--" or state.line.text:sub(word.start, next.start - 1)
      M.startRemainder(state, parameter, word.stop + 1, dashes)
      -- A kept `--` with nothing after it is the whole value.
      if not next then
        state.tokens[#state.tokens + 1] = {
          kind = "positional",
          word = word,
          scope = state.scope,
          parameter = parameter,
          valueCount = 0,
          dashes = dashes,
        }
      end
    end

    -- The first word that was held for a positional which cannot use it, such as the lone `a` for an
    -- optional positional with `nargs = 2`. The remainder starts at that word instead. This is known
    -- only at the end of the line.
    function M.strandedWord(matches)
      local positionalWords, tokens, definition = matches.positionalWords, matches.tokens, matches.scope.definition
      if not definition.remainder or matches.helpScope then return nil end
      if definition.remainder.dashes == "require" then return nil end
      if definition.hasSubcommands and not definition.remainder.greedy then return nil end
      local occurrences = {}
      for _, value in ipairs(positionalWords) do
        local word = value.word
        local token = tokens[value.index + 1]
        if (token and token.kind) == "unknown" then return word end
        if (token and token.kind) == "positional" then
          local count = (occurrences[token.parameter] or 0) + 1
          if count > token.parameter.minCount and Tokens.lacksValue(token) then return word end
          occurrences[token.parameter] = count
        end
      end
      return nil
    end

    -- The byte at which an option's value starts: after `--name=`, after `-n` in `-nx`, or else after
    -- the word.
    function M.valueStartOf(line, fields, word)
      local value = fields.value
      if not value then return word.stop + 1 end
      local head = word.text:sub(1, #word.text - #value)
      if not Strings.endsWith(head, "=") then return word.start + #head end
      return ((line.text:find("=", word.start, true)) or word.stop) + 1
    end

    -- Takes an option whose value is the rest of the line, as in `-m fix the bug`. If the option ends a
    -- cluster, `word` is the whole cluster.
    function M.takeGreedyOption(state, token, word)
      local parameter, scope = token.parameter, token.scope
      -- Start at the word, not at the value: a joined line splits differently from inside a word.
      local whole = remainderFrom(state.line, word.start)
      local start = M.valueStartOf(state.line, token, word)
      local text = Strings.capture(whole.text, "^[ \t-\r]*(.*)", start - word.start + 1)
      local rest = {
        text = text,
        start = (state.line.isJoined or text == "") and start or whole.stop - #text + 1,
        stop = whole.stop,
      }
      if token.value and text ~= "" then
        local own = { text = whole.text, start = token.word.start, stop = whole.stop }
        State.takeOption(state, Tokens.optionToken(scope, own, parameter, token.name, text))
      else
        -- With no text, the option stays pending, and lacks its value if the line ends here.
        local open = Tokens.optionToken(scope, token.word, parameter, token.name)
        State.takeOption(state, open)
        if text ~= "" then State.takeOptionValue(state, open, rest) end
      end
      state.remainder = { parameter = parameter, word = text == "" and Word.emptyWordAfter(state.line.text) or rest }
    end

    -- For `add_help = "anywhere"`: whether the remainder ends in `--help`, with no `--` before it.
    function M.endsInHelp(matches)
      local line, scope, remainder = matches.line, matches.scope, matches.remainder
      if not remainder or matches.optionsEnd then return false end
      if Scope.findOption(scope, "--help") ~= Scope.HELP_OPTION then return false end
      if not Strings.hasPattern(" " .. line.text, "%s%-%-help%s*$") then return false end
      -- In raw text such as `don't --help`, a quote or a backslash does not hide the `--help`.
      local isRaw = not remainder.parameter.split and not line.isJoined
      local words = Split.splitWords(line, remainder.word.start)
      local function is(text, word) return (word and word.text) == text and Word.isUnquoted(word) end
      local last = words[#words]
      -- An unclosed quote does not hide the `--` in `don't -- --help`.
      local quoting = last and last.quoting
      local isOpenBefore = (quoting and quoting.isClosed) == false and Strings.hasPattern(last.typed or "", "%s%-%-%s")
      return (isRaw or is("--help", last))
        and not isOpenBefore
        and not JS.some(words, function(it) return is("--", it) end)
    end
  end

  -- src/cmdparse/parser/value-problems.ts
  modules["parser/value-problems"] = function(M)
    -- Builds the problem for a rejected value: "invalid_choice" for `--color=pink`, or "invalid_value"
    -- for `--limit=x`.

    -- The scope that declares a parameter. For an inherited option, that is above the token's scope.
    local function ownerOf(matches, parameter)
      local scopes, scope = matches.scopes, matches.scope
      local name = parameter.names[1]
      return JS.find(scopes, function(it) return it.definition.parameterNamed[name] == parameter end) or scope
    end

    -- `error` is set if the `choices` function raised an error instead of returning a list.
    function M.choiceProblem(matches, partial, token, found, error_)
      local fields = {
        scope = ownerOf(matches, token.parameter),
        word = token.word,
        token = token,
        found = found,
        partial = partial,
      }
      return not error_ and JS.assign({ kind = "invalid_choice" }, fields)
        or JS.assign({ kind = "choices_error" }, fields, { detail = error_ })
    end

    -- The bytes of the line that hold one value of a word: `0` in `--ports=80,0`. Nil if quotes hide them.
    local function rangeOfValue(matches, word, found, position)
      local start = word.stop - #word.text + position
      local stop = start + #found - 1
      local isThere = found ~= "" and matches.line.text:sub(start, stop) == found
      return isThere and { start_column = start, end_column = stop } or nil
    end

    -- `position` is the byte of the word's text at which `found` starts.
    function M.typeProblem(matches, partial, token, found, position, valueProblem)
      local problem, reason, isRejection = valueProblem.problem, valueProblem.reason, valueProblem.isRejection
      if problem then return TableWords.literalProblem(matches.line, token, found, problem) end
      local scope = ownerOf(matches, token.parameter)
      local word = token.word
      local marked = isRejection and rangeOfValue(matches, word, found, position) or nil
      return {
        kind = "invalid_value",
        scope = scope,
        word = word,
        token = token,
        found = found,
        partial = partial,
        detail = reason,
        marked = marked,
      }
    end
  end

  -- src/cmdparse/validator/dry-run.ts
  modules["validator/dry-run"] = function(M)
    -- Parses a changed line without running anything, to check a fix before it is suggested or an
    -- answer before it is used. Also finds the positions on a line at which to make such changes.

    -- Parses `line` instead of the line that `root` was given. Calls no action and no `load` function.
    function M.dryRunLine(root, line)
      local result = Scope.topOf(root)
      if result.answers == nil then result.answers = {} end
      return MatchLine.matchLine(JS.assign({}, root, { isDryRun = true }), line, "parsing", Values.partialValues)
    end

    -- The text that a token gives its parameter: "3" for `--limit=3`, and nil for a flag.
    function M.valueOf(token)
      if not Tokens.hasParameter(token) or token.kind ~= "value" and token.valueCount == 0 then return nil end
      if Tokens.isNamed(token) then return token.value end
      return token.word.text
    end

    -- Where a token's whole word starts. For the `-f` of the cluster `-vf`, that is at the `-`.
    function M.startOfWord(line, token)
      local text, start = line.text, token.word.start
      if token.kind ~= "option" or token.form then return start end
      while start > 1 and not Split.isSpace(text:byte(start - 1)) do
        start = start - 1
      end
      return start
    end

    -- A text with and without quotes, with the likelier form first. A dry run tells which form works.
    function M.spellingsOfValue(line, text)
      local quoted = Quote.quoteOrEscape(text, line.dialect)
      local isOrdinary = text ~= "" and not Strings.hasPattern(text, '[%s"\\]')
      return isOrdinary and { text, quoted } or { quoted, text }
    end

    -- The last byte at which a word can be added for `scope`. That is before the next subcommand, `--`,
    -- the remainder or a greedy option, or else the end of the line.
    function M.endOfPart(matches, scope)
      local tokens, scopes, optionsEnd = matches.tokens, matches.scopes, matches.optionsEnd
      if optionsEnd == nil then optionsEnd = math.huge end
      local remainder, line = matches.remainder, matches.line
      local next = scopes[JS.indexOf(scopes, scope) + 2]
      local greedy = table.remove(
        JS.filter(
          tokens,
          function(it) return it.kind == "option" and it.parameter == (remainder and remainder.parameter) end
        )
      )
      local rest = not greedy and (remainder and remainder.word.start or math.huge) or M.startOfWord(line, greedy)
      local word = next and next.word
      return math.min(word and word.start or #line.text + 1, optionsEnd, rest) - 1
    end
  end

  -- src/cmdparse/validator/range-and-bang.ts
  modules["validator/range-and-bang"] = function(M)
    -- Checks a line's range and bang against the parser's `range` and `bang` keys.
    --
    --   `:1,2Foo list`, where `list` has `range = false`  ->  a problem

    local hasRange, variantIn, anySubcommandSuits
    function hasRange(scope, commandContext)
      local range = commandContext.range
      if range == nil then range = 0 end
      return range > 1 or range == 1 and not Host.host.takesCount(commandContext.name or scope.name or "")
    end
    function variantIn(scope)
      local command = scope.command
      if not command then return nil end
      local range = Scope.deepest(scope, "range")
      if range == "required" and not hasRange(scope, command) then return "no_range" end
      -- A subcommand that has not loaded may still ask for a range or a bang.
      local attributes = not scope.definition.load and command.attributes or nil
      local rejectsRange = range == false or attributes ~= nil and Scope.takesNoRange(scope, attributes)
      if rejectsRange and hasRange(scope, command) then return "range" end
      local isBangUnwanted = attributes ~= nil
      if isBangUnwanted then
        local bang = attributes.bang
        if bang == nil then bang = Scope.deepest(scope, "wantsBang") end
        isBangUnwanted = bang == nil
      end
      return command.bang and (Scope.deepest(scope, "bang") == false or isBangUnwanted) and "bang" or nil
    end
    function anySubcommandSuits(scope)
      return JS.some(
        Subcommands.subcommandsOf(scope.definition),
        function(it) return M.suits(Scope.newScope(it, it.name, scope)) end
      )
    end

    -- Whether the scope, or a subcommand below it, accepts the line's range and bang.
    function M.suits(scope)
      local definition = scope.definition
      local needsMore = definition.hasSubcommands and JS.some(definition.groups, function(it) return it.required end)
      return not needsMore and not variantIn(scope) or anySubcommandSuits(scope)
    end

    -- With `mayGoOn`, there is no problem yet if a later subcommand could accept the range and bang.
    function M.checkRangeAndBang(matches, mayGoOn)
      local scope = matches.scope
      local variant = variantIn(scope)
      if not variant or mayGoOn and anySubcommandSuits(scope) then return nil end
      local word = scope.word
      return not word and { kind = "wrong_range_or_bang", scope = scope, variant = variant }
        or { kind = "wrong_range_or_bang", scope = scope, word = word, variant = variant }
    end
  end

  -- src/cmdparse/validator/relations.ts
  modules["validator/relations"] = function(M)
    -- Checks the relations between parameters: `conflicts`, `requires` and exclusive groups.
    --
    --   `--json --text`, where `--json` has `conflicts = { "--text" }`  ->  a conflict at `--text`

    -- `conflicts` and `requires` may give a name, `--dry-run`, or a destination, `dry_run`.
    local function findIn(definition, name)
      return definition.parameterNamed[name]
        or JS.find(definition.parameters, function(parameter) return parameter.destination == name end)
    end

    -- The parameter for a name in `conflicts` or `requires`. The deepest subcommand's wins.
    function M.parameterCalled(scope, name)
      return scope and (findIn(scope.definition, name) or M.parameterCalled(scope.parent, name))
    end

    local function isOnAnyScope(scope, test) return scope ~= nil and (test(scope) or isOnAnyScope(scope.parent, test)) end

    -- Whether a `conflicts` list names the parameter `other`.
    local function lists(names, other)
      local names2 = names
      return (
        names2
        and JS.some(
          names,
          function(name) return name == other.destination or JS.includes(Model.spellingsOf(other), name) end
        )
      ) == true
    end

    local function areInConflict(one, other)
      if one == other then return false end
      if one.exclusiveGroup and one.exclusiveGroup == other.exclusiveGroup then return true end
      return lists(one.conflicts, other) or lists(other.conflicts, one)
    end

    -- The first occurrence of each parameter on the line, in order.
    function M.firstOccurrences(tokens)
      local seen = {}
      local occurrences = {}
      for _, token in ipairs(tokens) do
        if Tokens.hasParameter(token) and seen[token.parameter] == nil then
          seen[token.parameter] = true
          occurrences[#occurrences + 1] = token
        end
      end
      return occurrences
    end

    -- The first token in `used` that conflicts with `parameter`.
    function M.rivalOf(parameter, used)
      return JS.find(used, function(token) return areInConflict(parameter, token.parameter) end)
    end

    function M.findConflict(scope, tokens)
      local earlier = {}
      for _, token in ipairs(M.firstOccurrences(tokens)) do
        local other = M.rivalOf(token.parameter, earlier)
        if other then
          local rival = (Tokens.isNegation(other) or Model.isNameless(other.parameter)) and Tokens.typedName(other)
            or other.parameter.names[1]
          return { kind = "conflict", scope = scope, word = token.word, token = token, rival = rival }
        end
        earlier[#earlier + 1] = token
      end
      return nil
    end

    -- Finds a name in `conflicts` or `requires` that no parser declares. This cannot be checked at
    -- definition time, since the name may be declared after the parameter that lists it.
    local function findUndeclaredName(matches, scope, parameter)
      local root = matches.scopes[1].definition
      for _, name in ipairs(JS.concat(parameter.conflicts or {}, parameter.requires or {})) do
        -- A lazy subcommand that has not loaded might declare any name.
        local function mayDeclare(it) return it.load ~= nil or findIn(it, name) ~= nil end
        if not M.parameterCalled(matches.scope, name) and not DefineParser.anyBelow(root, mayDeclare) then
          return { kind = "undeclared_name", scope = scope, parameter = parameter, name = name }
        end
      end
      return nil
    end

    -- Finds a required group with no member on the line, or a `requires` that is not satisfied.
    local function findUnmetNeed(matches, scope, parameter)
      local function isUsed(it) return matches.occurrences[it] ~= nil end
      local group = parameter.exclusiveGroup
      if group and group.required and not JS.some(group.members, isUsed) then
        return { kind = "missing_member", scope = scope, members = group.members }
      end
      -- `--no-wrap` does not count as an occurrence of `--wrap`. In `--wrap --no-wrap`, it also cancels
      -- the `--wrap`, if the option may be replaced.
      local function occurrenceOf(it)
        local occurrences = JS.filter(
          JS.filter(matches.tokens, Tokens.hasParameter),
          function(token) return token.parameter == it end
        )
        local last = occurrences[#occurrences]
        local isTakenBack = last ~= nil and Tokens.isNegation(last) and Scope.isReplaceable(last.scope, it)
        if isTakenBack then return nil end
        return (JS.find(occurrences, function(token) return not Tokens.isNegation(token) end))
      end
      local token = parameter.requires and occurrenceOf(parameter)
      if not token then return nil end
      for _, name in ipairs(parameter.requires or {}) do
        local function isMetIn(scope2)
          local definition = scope2.definition
          local other = findIn(definition, name)
          return other ~= nil and occurrenceOf(other) ~= nil
        end
        -- If a command and its subcommand both define `--json`, either one satisfies `requires`.
        if not isOnAnyScope(matches.scope, isMetIn) then
          local other = M.parameterCalled(matches.scope, name)
          local needed = not other and name or Tokens.shownName(other)
          return { kind = "missing_requirement", scope = scope, word = token.word, token = token, needed = needed }
        end
      end
      return nil
    end

    function M.checkRelations(matches)
      local problem = M.findConflict(matches.scope, matches.tokens)
      for _, scope in ipairs(matches.scopes) do
        for _, parameter in ipairs(scope.definition.parameters) do
          if problem == nil then problem = findUndeclaredName(matches, scope, parameter) end
          if problem == nil then problem = findUnmetNeed(matches, scope, parameter) end
        end
      end
      return problem
    end
  end
end

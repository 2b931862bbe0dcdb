-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local ChoiceFunctions, Choices, Line = import("_core", "candidates/choice-functions", "choices", "tokenizer/line")
  local Strings = import("_core", "util/strings")
  local JS = import("_helpers", "lualib")
  local Notes = import("_messages", "util/notes")
  local Scope, Tokens = import("_parser", "parser/scope", "tokens")
  local ChoiceLists = import("_subcommands", "parser/choice-lists")
  local Host = import("init", "util/host")

  -- src/cmdparse/definition/lazy-subcommands.ts
  modules["definition/lazy-subcommands"] = function(M)
    -- Calls a subcommand's `load` function, which adds the rest of the definition on first use.
    --
    --   { "push", load = function(parser) parser:add_parameter({ "remote" }) end }
    --
    -- `load` may raise or yield halfway. Its additions are then undone before the next call, which
    -- would otherwise fail with "this name is declared twice".

    local STILL_LOADING = "it is still loading"

    -- Returns a function that restores the current contents of `tables`, one level deep.
    local function snapshot(tables)
      local copies = JS.map(tables, function(live) return { live = live, saved = JS.assign({}, live) } end)
      return function()
        for _, value2 in ipairs(copies) do
          local live, saved = value2.live, value2.saved
          for key in pairs(live) do
            live[key] = nil
          end
          for key, value in pairs(saved) do
            live[key] = value
          end
        end
      end
    end

    -- A snapshot of every table that a parser's methods can change.
    local function snapshotOf(parser)
      local tables = {
        parser,
        parser.parameters,
        parser.positionals,
        parser.parameterNamed,
        parser.groups,
        parser.subcommandNamed,
        parser.dynamicSubcommands or {},
        parser.defaults or {},
      }
      for _, group in ipairs(parser.groups) do
        tables[#tables + 1] = group.members
      end
      return snapshot(tables)
    end

    local attempts = setmetatable({}, { __mode = "k" })

    -- Runs `load`, unless it has already succeeded. Returns the reason if the subcommand cannot be
    -- used. After a failure, the next line tries again.
    function M.loadSubcommand(parser)
      local load = parser.load
      if not load then return nil end
      local earlier = attempts[parser]
      local hasYielded = (earlier and earlier.thread) ~= nil and coroutine.status(earlier.thread) == "suspended"
      -- `load` is running, and is itself parsing a line that selects this subcommand.
      if earlier and not hasYielded then return nil end

      -- A `load` that has yielded may never be resumed, so we start again without its additions. If the
      -- new call raises, `undo` puts those additions back, and the earlier call can still finish.
      local undo = snapshotOf(parser)
      if earlier ~= nil then earlier.undo() end
      local attempt = { thread = coroutine.running(), undo = earlier and earlier.undo or undo }
      attempts[parser] = attempt
      parser.isLoaded = true
      parser.hasRunLoad = true
      local succeeded, error_ = pcall(load, parser)
      -- This call yielded, and a later line has started its own call since.
      if attempts[parser] ~= attempt then
        if not parser.load then return nil end
        return STILL_LOADING
      end

      attempts[parser] = not succeeded and earlier or nil
      if succeeded then
        parser.load = nil
        return nil
      end
      undo()
      -- Outside a coroutine, a `load` that yields raises an error such as "attempt to yield across …".
      local isWaiting = earlier ~= nil and type(error_) == "string" and Strings.contains(error_, "yield")
      return isWaiting and STILL_LOADING or Notes.noteAuthorError("load of " .. (parser.name or "?"), error_)
    end
  end

  -- src/cmdparse/parser/choice-lists.ts
  modules["parser/choice-lists"] = function(M)
    -- Gets the list behind `choices` or `complete`. If that is a function, this file builds its `data`
    -- argument, calls it, and keeps the answer for completion and for dry runs.

    -- The manual promises `data.options` everywhere, but released plugins' tests compare the whole
    -- `data` table. So when there is no command, `options` comes from a metatable.
    local WITHOUT_COMMAND =
      { __index = function(_, key) return key == "options" and { bang = false, range = 0 } or nil end }

    local function wordContext(owner)
      if owner.kind == nil then return "parameter_names" end
      return owner.kind == "option" and "value_matching" or "position_matching"
    end

    -- The argument of a `choices` or `complete` function.
    local function dataFor(owner, purpose, partial, currentValue)
      -- A shallow copy, so that the function can keep it. A deep copy would take quadratic time.
      local namespace = {}
      for key, value in pairs(partial.values()) do
        namespace[key] = value
      end
      local command = partial.scope.command
      local data = {
        current_value = currentValue,
        contexts = { purpose, wordContext(owner) },
        namespace = namespace,
        options = command and { bang = command.bang == true, range = command.range or 0 },
      }
      return not command and setmetatable(data, WITHOUT_COMMAND) or data
    end

    -- Identifies an owner by its index and its subcommand path, for a cache key. The owner itself is no
    -- use as a key, since a parser factory makes new parameters on each keystroke.
    local function placeOf(owner, scope)
      if not scope then return "" end
      local definition = scope.definition
      local parameters = definition.parameters
      local dynamicSubcommands = definition.dynamicSubcommands or {}
      local index = owner.kind ~= nil and JS.indexOf(parameters, owner) or JS.indexOf(dynamicSubcommands, owner)
      if index < 0 then return placeOf(owner, scope.parent) end
      local place = tostring(index)
      do
        local at = scope
        while at do
          place = place .. " " .. (at.name or "")
          at = at.parent
        end
      end
      return place
    end

    -- The line up to and including the owner's word. If there is no such word, all the parsed text.
    local function lineFor(owner, partialParse)
      local line, tokens = partialParse.line, partialParse.tokens
      local own = partialParse.word
        or (JS.find(tokens, function(it) return Tokens.hasParameter(it) and it.parameter == owner end) or {}).word
      if own then return line.text:sub(1, own.start - 1) .. own.text end
      local text = line.text
      local item = tokens[#tokens]
      return text:sub(1, item and item.word.stop or 0)
    end

    -- The answers that an owner's function gave on this line, by `current_value` (false for nil).
    local function answersOf(owner, scope)
      local result = Scope.topOf(scope)
      if result.answers == nil then result.answers = {} end
      local all = Scope.topOf(scope).answers
      local answers = all[owner] or {}
      all[owner] = answers
      return answers
    end

    -- A bare option's function has one answer for each word, so a full search would be quadratic.
    local MAX_SEARCHED_ANSWERS = 8

    -- The answer that was given for `text`, or else any answer that lists `text`.
    local function earlierAnswer(answers, text)
      text = text or ""
      if answers[text] ~= nil then return answers[text] end
      local count = 0
      for _, answer in pairs(answers) do
        if Choices.hasChoice(answer.list or {}, text) then return answer end
        count = count + 1
        if count == MAX_SEARCHED_ANSWERS then break end
      end
      return nil
    end

    -- Calls a `choices` or `complete` function, unless the command's cache has the answer.
    function M.askForChoices(completer, owner, purpose, partial, currentValue)
      local isParameter = owner.kind ~= nil
      local function question()
        local place = wordContext(owner) .. " " .. placeOf(owner, partial.scope)
        return table.concat(
          { purpose, place, tostring(completer == owner.choices), tostring(currentValue), lineFor(owner, partial) },
          "\0"
        )
      end
      return ChoiceFunctions.recall(
        partial.scope.command and partial.scope.command.cache,
        question,
        function()
          return ChoiceFunctions.callForChoices(
            completer,
            dataFor(owner, purpose, partial, currentValue),
            isParameter and owner.names[1] or owner.name,
            completer ~= owner.choices
          )
        end
      )
    end

    -- Returns the choices. If their function raised an error, returns an empty list and that error.
    function M.listChoices(choices, owner, purpose, partial, currentValue)
      if type(choices) ~= "function" then return Choices.listOf(choices), nil end
      local scope = partial.scope
      local answers = #partial.line.text <= Line.MAX_DRY_RUN_BYTES and answersOf(owner, scope) or nil
      -- A dry run reuses what the function answered for the real line.
      local earlier = answers and scope.isDryRun and earlierAnswer(answers, currentValue) or nil
      local fromHelp = Scope.topOf(scope).reusesHelpLists and (answers and answers[false]) or nil
      local answer = earlier or fromHelp or M.askForChoices(choices, owner, purpose, partial, currentValue)
      if answers ~= nil then answers[currentValue or false] = answer end
      return answer.list or {}, answer.error
    end
  end

  -- src/cmdparse/parser/subcommands.ts
  modules["parser/subcommands"] = function(M)
    -- Finds the subcommand that a word selects: by name, by alias, by abbreviation (`rem` for
    -- `remote`), or from the subcommand's `choices`.

    function M.subcommandsOf(definition)
      local subcommands = {}
      for _, group in ipairs(definition.groups) do
        for _, it in ipairs(group.members) do
          subcommands[#subcommands + 1] = it
        end
      end
      return subcommands
    end

    -- The main words of each subcommand, hidden or not: its name or its choices, without aliases.
    function M.selectorsIn(lists)
      if lists.selectors then return lists.selectors end
      local partial, purpose = lists.partial, lists.purpose
      local typed = partial.word and partial.word.text or ""
      local selectors = {}
      for _, subcommand in ipairs(M.subcommandsOf(partial.scope.definition)) do
        local list =
          ChoiceLists.listChoices(subcommand.choices or subcommand.name or {}, subcommand, purpose, partial, typed)
        for _, it in ipairs(list) do
          selectors[#selectors + 1] =
            { word = Choices.choiceText(it), subcommand = subcommand, help = Choices.choiceHelp(it) or subcommand.help }
        end
      end
      lists.selectors = selectors
      return selectors
    end

    local function aliasSelectors(definition)
      return JS.flatMap(M.subcommandsOf(definition), function(subcommand)
        return JS.map(subcommand.aliases or {}, function(word) return { word = word, subcommand = subcommand } end)
      end)
    end

    local function wordOf(selector) return selector.word end

    -- The selectors whose words pass a test. An alias counts only if no main word of its subcommand
    -- passes.
    function M.matchingSelectors(definition, selectors, passes)
      local found = JS.filter(selectors, function(it) return passes(it.word) end)
      local matched = {}
      for _, value in ipairs(found) do
        matched[value.subcommand] = true
      end
      for _, subcommand in ipairs(M.subcommandsOf(definition)) do
        local aliases = subcommand.aliases
        local alias = aliases and JS.find(subcommand.aliases, passes)
        if alias and matched[subcommand] == nil then
          found[#found + 1] = { word = alias, subcommand = subcommand, help = subcommand.help }
        end
      end
      return found
    end

    function M.selectorsStartingWith(scope, selectors, text)
      local function fold(word) return Scope.deepest(scope, "ignore_case") and Host.host.lower(word) or word end
      local prefix = fold(text)
      return M.matchingSelectors(
        scope.definition,
        selectors,
        function(word) return Strings.startsWith(fold(word), prefix) end
      )
    end

    -- The subcommand that a word selects through `choices` or `ignore_case`. The caller has already
    -- tried the exact names.
    function M.findSelector(scope, word, lists)
      local isAnyCase = Scope.deepest(scope, "ignore_case") == true
      if lists.findSelector == nil then
        lists.findSelector = Choices.indexWords(
          isAnyCase and JS.concat(M.selectorsIn(lists), aliasSelectors(scope.definition)) or M.selectorsIn(lists),
          wordOf,
          function() return isAnyCase end
        )
      end
      return lists.findSelector(word.text)
    end

    -- The subcommands that a word abbreviates. A hidden subcommand must be typed in full.
    function M.abbreviatedSelectors(scope, word, lists)
      return JS.filter(
        M.selectorsStartingWith(scope, M.selectorsIn(lists), word.text),
        function(it) return not it.subcommand.hidden end
      )
    end
  end
end

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local CompleteLine = import("_completer", "completer/complete-line")
  local Choices, Line, Strings = import("_core", "candidates/choices", "tokenizer/line", "util/strings")
  local ParserMethods = import("_definition", "commands/parser-methods")
  local DefineParameter, DefineParser = import("_definition", "definition/define-parameter", "define-parser")
  local Keys, Model, ParameterKeys = import("_definition", "definition/keys", "model", "parameter-keys")
  local ParserKeys, Types, Names = import("_definition", "definition/parser-keys", "types", "util/names")
  local JS, Items = import("_helpers", "lualib", "tokenizer/items")
  local RunFromLua, Mistakes = import("_messages", "commands/run-from-lua", "definition/mistakes")
  local PlainHelp, Notes, WrongCalls = import("_messages", "help/plain-help", "util/notes", "wrong-calls")
  local ParserGrammar = import("_parser", "commands/parser-grammar")
  local LiteralValue, PairDefinition = import("features.pairs", "features/pairs/literal-value", "pair-definition")
  local ExpandPath, FileSystem = import("features.paths", "features/paths/expand-path", "file-system")
  local Features, Host, LuaValues = import("init", "util/features", "host", "lua-values")

  -- src/cmdparse/commands/entry-points.ts
  modules["commands/entry-points"] = function(M)
    -- Turns the first argument of a public function into a parser. That argument may be a parser, a
    -- table such as `{ name = "Foo" }`, or a factory that returns either. init.ts calls these functions
    -- instead of having them, so that registering a factory does not load this code.

    -- Returns the parser for `source`. A factory is called, and a table makes a strict parser. `call`
    -- is the name of the public function, for error messages.
    function M.parserFrom(source, call)
      local given = source
      if LuaValues.isCallable(source) then given = source() end
      if type(given) ~= "table" then
        error(
          "cmdparse: expected a parser, a table for one, or a function that returns either, but got " .. type(given),
          0
        )
      end
      local isReadyMade = given.parameterNamed ~= nil
      -- After `cmdparse:run(…)`, the first argument is our module. No author's table has these keys.
      if call ~= nil and (given.PAIRS ~= nil or given.vimdoc ~= nil) then WrongCalls.checkNoColon(given, call) end
      local parser = isReadyMade and given or ParserMethods.newParser(given, nil, true)
      -- A parser that is passed directly may be a subcommand, as in `cmdparse.run(subcommand, "x")`.
      if given ~= source or not isReadyMade then DefineParser.checkAsCommand(parser) end
      return parser
    end

    -- Like `parserFrom`, for a parser that becomes a command, and so cannot be a subcommand.
    function M.checked(source, call)
      local parser = M.parserFrom(source, call)
      -- `parserFrom` has already checked a parser that came from a table or a factory.
      if parser == source then DefineParser.checkAsCommand(parser) end
      return parser
    end

    function M.grammarOfParser(source, registeredAs, attributes)
      local parser = M.parserFrom(source)
      if registeredAs ~= nil then parser.registeredAs = registeredAs end
      return ParserGrammar.parserGrammar(parser, attributes)
    end

    -- The body of `cmdparse.run()`.
    function M.runParser(source, input, options)
      Host.host.leaveHelp()
      return RunFromLua.runGivenLine(M.parserFrom(source, "run"), Line.lineOf(input), options, Host.host)
    end
  end

  -- src/cmdparse/commands/parser-methods.ts
  modules["commands/parser-methods"] = function(M)
    if _G.jit then jit.off(true, true) end
    -- The methods of the objects that an author holds: parsers, groups of subcommands, and exclusive
    -- groups. A parser is its `Definition` with a metatable, and api/parser-types.ts documents each
    -- method.

    local addSubcommand, parserType
    function addSubcommand(group, given, position)
      if type(given) ~= "table" then Mistakes.raiseWrongSubcommand(group.owner, given, position) end
      local child = given.add_parameter ~= nil and given or M.newParser(given, group.owner)
      DefineParser.attachSubcommand(group, child, position)
      return child
    end

    -- Makes a parser, with its `parameters` and `subcommands`. `isStrict` applies if neither `options`
    -- nor `madeIn` sets `strict`.
    function M.newParser(options, madeIn, isStrict)
      if options == nil then options = {} end
      local parser = setmetatable(DefineParser.defineParser(options, madeIn, isStrict), parserType)
      local subcommands = options.subcommands
      for position, parameter in ipairs(LuaValues.withoutHoles(options.parameters or {})) do
        DefineParser.attachParameter(parser, DefineParameter.defineParameter(parser, parameter, position))
      end
      if subcommands ~= nil then
        local group = DefineParser.addGroup(parser, {})
        for position, subcommand in ipairs(LuaValues.withoutHoles(subcommands)) do
          addSubcommand(group, subcommand, position)
        end
      end
      return parser
    end

    local function checkFunction(parser, call, value)
      if not LuaValues.isCallable(value) then
        Mistakes.raiseMistake({ noun = "parser", name = parser.name, parser = parser }, call .. " needs a function")
      end
    end

    -- Wraps each method, so that `parser.parse("x")` raises an error about the missing colon.
    local function needingColon(owner, methods)
      local checked = {}
      for name, method in pairs(methods) do
        checked[name] = function(object, first, second, third)
          if type(object) ~= "table" or object[name] == nil then WrongCalls.raiseDotCall(owner, name) end
          return method(object, first, second, third)
        end
      end
      return checked
    end

    local subcommandGroupType = {
      __index = needingColon("group", {
        add_parser = function(self, given) return addSubcommand(self, given) end,
      }),
    }

    local exclusiveGroupType = {
      __index = needingColon("group", {
        add_parameter = function(self, options)
          local parameter = DefineParameter.defineParameter(self.owner, options)
          if parameter.required then
            local subject = { noun = "parameter", name = parameter.names[1], parser = self.owner }
            Mistakes.raiseMistake(subject, "it cannot be required in an exclusive group; make the group required")
          end
          parameter.exclusiveGroup = self
          DefineParser.attachParameter(self.owner, parameter)
          self.members[#self.members + 1] = parameter
          return parameter
        end,
      }),
    }

    local methods = {
      add_parameter = function(self, options)
        local parameter = DefineParameter.defineParameter(self, options)
        DefineParser.attachParameter(self, parameter)
        return parameter
      end,
      add_subparsers = function(self, options)
        if options == nil then options = {} end
        return setmetatable(DefineParser.addGroup(self, options), subcommandGroupType)
      end,
      add_mutually_exclusive_group = function(self, options)
        if options == nil then options = {} end
        return setmetatable(DefineParser.defineExclusiveGroup(self, options), exclusiveGroupType)
      end,
      set_execute = function(self, callback)
        checkFunction(self, "set_execute", callback)
        self.execute = callback
      end,
      set_preview = function(self, preview)
        checkFunction(self, "set_preview", preview)
        self.preview = preview
        DefineParser.updateTraits(self)
      end,
      set_defaults = function(self, defaults)
        Keys.checkTable(defaults, "set_defaults")
        if self.defaults == nil then self.defaults = {} end
        for key, value in pairs(defaults) do
          if key == "execute" then
            self:set_execute(value)
          else
            self.defaults[key] = value
          end
        end
      end,
      parse = function(self, input) return ParserGrammar.parse(self, input) end,
      parse_arguments = function(self, input)
        local result, error_ = ParserGrammar.parse(self, input)
        if result == nil then error(error_.message, 0) end
        return result.namespace
      end,
      get_completion = function(self, text, column, options)
        if text == nil then text = "" end
        return CompleteLine.completeText(self, text, column, options).words
      end,
      get_completion_items = function(self, text, column, options)
        if text == nil then text = "" end
        return CompleteLine.completeText(self, text, column, options, true).items or {}
      end,
      get_full_help = function(self, text) return PlainHelp.fullHelp(self, text) end,
      get_concise_help = function(self, text) return PlainHelp.conciseHelp(self, text) end,
    }

    -- Methods of argparse and lua-argparse. Calling one raises an error that names our equivalent.
    local FOREIGN_METHODS = {
      add_argument = "add_parameter({ … })",
      argument = 'add_parameter({ name = "title" })',
      option = 'add_parameter({ name = "--title" })',
      flag = 'add_parameter({ name = "--all", action = "store_true" })',
      add_parser = "add_subparsers():add_parser({ … })",
      command = "add_subparsers():add_parser({ … })",
      parse_args = "parse_arguments(text)",
    }
    parserType = { __index = needingColon("parser", methods) }
    for name, instead in pairs(FOREIGN_METHODS) do
      rawset(parserType.__index, name, function() return WrongCalls.raiseForeignMethod(name, instead) end)
    end
  end

  -- src/cmdparse/definition/define-parameter.ts
  modules["definition/define-parameter"] = function(M)
    if _G.jit then jit.off(true, true) end
    -- Checks the table that an author gives to `add_parameter()`, and works out the fields that the
    -- rest of the library reads.
    --
    --   { "--tag", nargs = "+" }  ->  { kind = "option", destination = "tag", minValues = 1, … }

    local REMAINDER = "..."
    local PAIRS = "key=value"

    -- How many values each `nargs` takes. The raw text of a remainder counts as one value.
    local VALUE_RANGES = {
      ["?"] = { 0, 1 },
      ["*"] = { 0, math.huge },
      ["+"] = { 1, math.huge },
      [REMAINDER] = { 0, 1 },
      [PAIRS] = { 1, 1 },
    }

    local NO_NAME = { "" }

    local function isWhole(value, least) return type(value) == "number" and value >= least and value % 1 == 0 end

    -- What kind of parameter a name declares, and the name without its prefix or final `=`. `title` is
    -- a positional, `--all` and `cwd=` are options, and `--a b` cannot be typed as one word.
    local function readName(name)
      -- A fast path for the usual names, which saves a tenth of the time to define 500 options.
      local dashes, word = string.match(name, "^(%-*)(%w[%w_-]*)$")
      if word ~= nil then return dashes == "" and "positional" or "option", word end
      if Names.isWordByte(string.byte(name)) and not Names.isKeyName(name) then return "positional", name end
      local isTypable = name ~= "--" and (string.find(name, "^[^\"'= \t-\r][^= \t-\r]*=?$")) ~= nil
      return isTypable and "option" or "untypable", Names.nameWithoutSigns(name)
    end

    -- Sets `kind` and `destination`, and rejects a mix of names such as `{ "title", "--title" }`.
    local function setKind(it, subject, destination)
      local names, nargs = it.names, it.nargs
      local firstKind, withoutSigns = readName(names[1])
      it.destination = destination == nil and withoutSigns or Names.nameWithoutSigns(destination)
      -- The user never types the name of a remainder or of PAIRS, so any name is allowed.
      if nargs == REMAINDER then
        it.kind = "remainder"
      elseif nargs == PAIRS then
        it.kind = "pairs"
      elseif firstKind == "option" then
        it.kind = "option"
      end
      if it.kind == "remainder" or it.kind == "pairs" then return end
      for _, name in ipairs(names) do
        local kind = name == names[1] and firstKind or (readName(name))
        if kind == "untypable" then
          Mistakes.raiseMistake(
            JS.assign({}, subject, { name = name }),
            'this name cannot be typed as an option; for several, write names = { "--all", "-a" }'
          )
        end
        if kind ~= firstKind then
          Mistakes.raiseMistake(subject, 'positional and option names cannot be mixed, as with "' .. name .. '"')
        end
      end
    end

    -- Sets how many values one occurrence takes. `nargs = "?"` gives 0 to 1.
    local function setValueRange(it, subject)
      local nargs = it.nargs or (ParameterKeys.actionOf(it).takesNoValue == true and 0 or 1)
      local range = VALUE_RANGES[nargs]
      if range == nil and not isWhole(nargs, 0) then
        Mistakes.raiseMistake(
          subject,
          "unknown nargs " .. nargs .. '; use a whole number with no quotes, "?", "*", "+", REMAINDER or PAIRS'
        )
      end
      it.minValues = range and range[1] or nargs
      it.maxValues = nargs == REMAINDER and it.split == true and math.huge or (range and range[2] or it.minValues)
    end

    -- Sets how many occurrences a line may have. `count = 2` gives 0 to 2, or exactly 2 if required.
    local function setCountRange(it, subject)
      local repeats = it.kind == "pairs" or it.kind == "option" and ParameterKeys.actionOf(it).repeats == true
      local count = it.count or (repeats and "*" or 1)
      local isUnlimited = count == "*" or count == "+"
      if not isUnlimited and not isWhole(count, 1) then
        Mistakes.raiseMistake(subject, "unknown count " .. tostring(count) .. '; use a whole number from 1, "*" or "+"')
      end
      it.minCount = it.required and (isUnlimited and 1 or count) or 0
      it.maxCount = isUnlimited and math.huge or count
    end

    -- The value of an absent parameter that has no `default`.
    local function absentValueOf(parameter)
      local kind = parameter.kind
      if kind == "remainder" then return parameter.split == true and {} or "" end
      if kind == "pairs" or kind == "positional" and parameter.nargs == "*" then return {} end
      if parameter.negatable == true then return nil end
      return ParameterKeys.actionOf(parameter).default
    end

    -- `--wrap` gives `--no-wrap`. A one-character option such as `-w` has no negation.
    local function negationsOf(names)
      local negations = {}
      for _, name in ipairs(names) do
        local prefix = Names.prefixLength(name)
        if #name > 1 + Strings.characterLength(name, 2) then
          negations[#negations + 1] = string.sub(name, 1, prefix) .. "no-" .. string.sub(name, prefix + 1)
        end
      end
      return negations
    end

    -- Checks the rules that depend on a name, which parameter-keys.ts cannot assign to one key.
    local function checkNames(parameter, subject)
      local names, destination, action = parameter.names, parameter.destination, parameter.action
      -- `cwd=` has room for exactly one value, so it cannot be a flag or have `nargs = 2`.
      if parameter.kind == "option" and (parameter.maxValues == 0 or parameter.minValues > 1) then
        for _, name in ipairs(names) do
          if Names.isKeyName(name) then
            Mistakes.raiseMistake(
              JS.assign({}, subject, { name = name }),
              "a key=value option takes its one value in the same word"
            )
          end
        end
      end
      -- `--execute` would overwrite the callback. `store_const` and an action function may mean to.
      if destination == "execute" and action ~= "store_const" and type(action) == "string" then
        Mistakes.raiseMistake(subject, 'the namespace keeps the callback under "execute"; set another destination')
      end
    end

    -- Rewrites `{ "--verbose", "-v" }` as `{ names = { "--verbose", "-v" } }`.
    local function withItemsAsNames(parser, options)
      local copy = {}
      for key, value in pairs(options) do
        copy[key] = value
      end
      local names = {}
      for position, name in ipairs(options) do
        local value2 = { name, nil }
        names[position] = value2[1]
        copy[position] = value2[2]
      end
      -- `{ "--all", "Show all." }` is a habit from lua-argparse, where the description comes second.
      if type(names[2]) == "string" and (string.find(names[2], " ")) ~= nil then
        Mistakes.raiseMistake(
          { noun = "parameter", name = names[1], parser = parser },
          'its second item is one more name; write help = "' .. names[2] .. '"'
        )
      end
      copy.names = names
      return setmetatable(copy, getmetatable(options))
    end

    -- Returns the checked parameter, or raises the author's mistake. The parameter is not yet added to
    -- `parser`. `position` is the table's index in `parameters`, for error messages.
    function M.defineParameter(parser, options, position)
      if type(options) ~= "table" then Mistakes.raiseWrongParameter(parser, options, position) end
      local hasItems = parser.strict == true and options[2] ~= nil and (options.names or options.name) == nil
      if hasItems then options = withItemsAsNames(parser, options) end
      local given = options.names or options.name or options[1]
      local value
      if type(given) == "table" then
        value = given[1] or LuaValues.withoutHoles(given)[1]
      else
        value = given
      end
      local name = value or ""
      if name == "" then Mistakes.raiseWrongParameter(parser, options, position) end
      local subject = { noun = "parameter", name = name, parser = parser }

      -- `copyKeys` overwrites these defaults. Each later step reads what the steps before it have set.
      local it = {
        names = NO_NAME,
        kind = "positional",
        destination = name,
        action = "store",
        minValues = 1,
        maxValues = 1,
        minCount = 0,
        maxCount = 1,
        required = false,
      }
      Keys.copyKeys(it, options, ParameterKeys.PARAMETER_KEYS, subject)
      local names
      if options.names == nil then
        names = it.name or it[1]
      else
        names = it.names
      end
      it.names = type(names) == "string" and { names } or names
      setKind(it, subject, options.destination)
      setValueRange(it, subject)
      local required = options.required
      if required == nil then
        required = it.kind == "positional" and it.default == nil and it.count ~= "*" and it.minValues > 0
      end
      it.required = required
      setCountRange(it, subject)
      if it.default == nil then it.default = absentValueOf(it) end
      if it.negatable == true then it.negations = negationsOf(it.names) end
      Keys.checkRules(it, options, ParameterKeys.PARAMETER_KEYS, subject)
      checkNames(it, subject)

      -- The `complete` of PAIRS lists keys, so it must not be used to complete values.
      if it.kind == "pairs" then
        local value2 = { it.complete, nil }
        it.keys = value2[1]
        it.complete = value2[2]
      end
      -- We complete "shellcmdline" ourselves, so Neovim need not know that type.
      if type(it.complete) == "string" and it.complete ~= "shellcmdline" then
        Mistakes.checkCompletionType(subject, it.complete)
      end
      return it
    end
  end

  -- src/cmdparse/definition/define-parser.ts
  modules["definition/define-parser"] = function(M)
    if _G.jit then jit.off(true, true) end
    -- Makes a parser's `Definition` from an author's table, and adds parameters and subcommands to the
    -- definition. Names are indexed here, so that parsing a word needs only a table look-up.
    --
    --   { names = { "--all", "-a" } }     ->  `parameterNamed` gains "--all" and "-a"
    --   { "remove", aliases = { "rm" } }  ->  `subcommandNamed` gains "remove" and "rm"

    -- For each trait, whether a parser's own keys give it that trait.
    local TRAITS = {
      hasPreview = function(definition) return definition.preview ~= nil end,
      wantsRange = function(definition)
        local range = definition.range
        return range == true or range == "required"
      end,
      wantsBang = function(definition) return definition.bang == true end,
      hasLoad = function(definition) return definition.load ~= nil end,
      checksRangeOrBang = function(definition)
        local range = definition.range
        return range == false or range == "required" or definition.bang == false
      end,
    }

    -- Sets the traits that come from a parser's own keys, or from its new subcommand `child`, and
    -- passes them up. A subcommand with `bang = true` thus makes the whole command accept a `!`.
    function M.updateTraits(parser, child)
      for trait, hasIt in pairs(TRAITS) do
        local applies
        if child == nil then
          applies = hasIt(parser)
        else
          applies = child[trait] == true
        end
        local isNew = applies and parser[trait] == nil
        if isNew and parser.hasRunLoad == true and (trait == "wantsRange" or trait == "wantsBang") then
          -- Other lines must not behave differently once this subcommand has loaded.
          parser[trait] = "loaded"
        elseif isNew then
          parser[trait] = true
          if parser.onNewTrait ~= nil then parser.onNewTrait() end
          if parser.parent ~= nil then M.updateTraits(parser.parent, parser) end
        end
      end
    end

    -- Returns an empty parser with the author's keys. The caller adds `parameters` and `subcommands`.
    -- `isStrict` applies if neither `options` nor `madeIn` sets `strict`.
    function M.defineParser(options, madeIn, isStrict)
      Keys.checkTable(options, "ParameterParser.new")
      local name = options.name or options[1]
      local value = {}
      local value2 = {}
      local value3 = {}
      local value4 = {}
      local value5 = {}
      local value6 = options.strict
      if value6 == nil then value6 = madeIn and madeIn.strict end
      if value6 == nil then value6 = isStrict end
      local parser = {
        parameters = value,
        positionals = value2,
        parameterNamed = value3,
        minWords = 0,
        maxWords = 0,
        groups = value4,
        hasSubcommands = false,
        subcommandNamed = value5,
        name = name,
        madeIn = madeIn,
        strict = value6,
        isLoaded = madeIn and madeIn.isLoaded,
      }
      local subject = { noun = "parser", name = name, parser = parser }
      Keys.copyKeys(parser, options, ParserKeys.PARSER_KEYS, subject)
      Keys.checkRules(parser, options, ParserKeys.PARSER_KEYS, subject)
      M.updateTraits(parser)
      return parser
    end

    -- Rejects a key such as `aliases` on a strict top-level parser. `defineParser` cannot check this,
    -- because any parser may still be added to another as a subcommand.
    function M.checkAsCommand(parser)
      if parser.strict ~= true or parser.parent ~= nil then return end
      for _, key in ipairs(ParserKeys.subcommandKeysOf(parser)) do
        Mistakes.reportIdleKey({ noun = "parser", name = parser.name, parser = parser }, key, "outside a subcommand")
      end
    end

    function M.addGroup(owner, options)
      Keys.checkTable(options, "add_subparsers")
      local name = options.name or options[1] or options.destination or "command"
      local subject = { noun = "group", name = name, parser = owner }
      local group = { owner = owner, name = name, required = owner.subcommand_required == true, members = {} }
      Keys.copyKeys(group, options, ParserKeys.GROUP_KEYS, subject)
      Keys.checkRules(group, options, ParserKeys.GROUP_KEYS, subject)
      owner.groups[#owner.groups + 1] = group
      return group
    end

    function M.defineExclusiveGroup(owner, options)
      Keys.checkTable(options, "add_mutually_exclusive_group")
      local subject = { noun = "exclusive group", name = nil, parser = owner }
      local group = { owner = owner, required = false, members = {} }
      Keys.copyKeys(group, options, ParserKeys.EXCLUSIVE_GROUP_KEYS, subject)
      return group
    end

    -- Adds `item` to `index` under all of `names`. If a name is already taken, returns that name and
    -- leaves `index` as it was, since the author may catch the error and keep using the parser.
    local function claim(index, names, item)
      for position, name in ipairs(names) do
        if index[name] ~= nil then
          for earlier = 1, position - 1 do
            index[names[earlier]] = nil
          end
          return name
        end
        index[name] = item
      end
      return nil
    end

    -- Adds a parameter to a parser. All checks come first, so a mistake leaves the parser unchanged.
    function M.attachParameter(parser, parameter)
      if parameter.kind == "remainder" and parser.remainder ~= nil then
        Mistakes.raiseMistake(
          { noun = "parameter", name = parameter.names[1], parser = parser },
          "a parser can have only one remainder"
        )
      end
      if parameter.kind == "pairs" or parser.pairs ~= nil then PairDefinition.checkPairs(parser, parameter) end
      local hasBareWords = Model.isBare(parameter)
      if hasBareWords then PairDefinition.checkBareWords(parser, parameter) end
      local taken = claim(parser.parameterNamed, Model.spellingsOf(parameter), parameter)
      if taken ~= nil then
        Mistakes.raiseMistake({ noun = "parameter", name = taken, parser = parser }, "this name is declared twice")
      end

      parser.parameters[#parser.parameters + 1] = parameter
      if parameter.kind == "pairs" or hasBareWords then parser.hasUnprefixedOptions = true end
      if parameter.kind == "pairs" then parser.pairs = parameter end
      if parameter.kind == "remainder" then parser.remainder = parameter end
      if parameter.kind == "positional" then
        parser.positionals[#parser.positionals + 1] = parameter
        parser.minWords = parser.minWords + Model.minWordsOf(parameter)
        parser.maxWords = parser.maxWords + parameter.maxCount * parameter.maxValues
      end
      if (parameter.conflicts or parameter.requires or parameter.exclusiveGroup) ~= nil then
        parser.hasRelations = true
      end
    end

    -- Whether `test` is true for a parser or for any of its subcommands, at any depth.
    function M.anyBelow(parser, test, seen)
      if seen == nil then seen = {} end
      if seen[parser] ~= nil then return false end
      seen[parser] = true
      if test(parser) then return true end
      for _, group in ipairs(parser.groups) do
        for _, member in ipairs(group.members) do
          if M.anyBelow(member, test, seen) then return true end
        end
      end
      return false
    end

    -- The words that select a subcommand: its name or its list of `choices`, and its aliases.
    local function fixedWordsOf(child)
      local words = {}
      if child.choices == nil then
        words[#words + 1] = child.name
      elseif type(child.choices) ~= "function" then
        for _, choice in ipairs(Choices.listOf(child.choices)) do
          words[#words + 1] = Choices.choiceText(choice)
        end
      end
      for _, alias in ipairs(child.aliases or {}) do
        words[#words + 1] = alias
      end
      return words
    end

    -- Adds `child` to a group. `position` is its index in `subcommands`, for error messages.
    function M.attachSubcommand(group, child, position)
      local parser = group.owner
      if (child.name or "") == "" and child.choices == nil then
        Mistakes.raiseWrongSubcommand(parser, child, position)
      end
      if child == parser or #child.groups > 0 and M.anyBelow(child, function(it) return it == parser end) then
        Mistakes.raiseMistake(
          { noun = "subcommand", name = child.name, parser = parser },
          "a parser cannot be added below itself"
        )
      end
      local taken = claim(parser.subcommandNamed, fixedWordsOf(child), child)
      if taken ~= nil then
        Mistakes.raiseMistake({ noun = "subcommand", name = taken, parser = parser }, "this name is declared twice")
      end

      group.members[#group.members + 1] = child
      parser.hasSubcommands = true
      child.parent = parser
      if type(child.choices) == "function" then
        if parser.dynamicSubcommands == nil then parser.dynamicSubcommands = {} end
        parser.dynamicSubcommands[#parser.dynamicSubcommands + 1] = child
      end
      M.updateTraits(parser, child)
    end
  end

  -- src/cmdparse/definition/keys.ts
  modules["definition/keys"] = function(M)
    if _G.jit then jit.off(true, true) end
    -- Checks an author's table against a table of known keys, from parameter-keys.ts or parser-keys.ts.
    -- `copyKeys` checks each value alone, and `checkRules` then checks how the keys combine.
    --
    --   { "--all", help = 1 }      ->  help must be a string, not a number
    --   { "--all", split = true }  ->  split is for nargs = REMAINDER

    M.BOOLEAN = { boolean = true }
    M.FUNCTION = { ["function"] = true }
    M.STRING = { string = true }
    M.TABLE = { table = true }
    -- Allows every type. `checkedValue` recognizes this table by identity.
    M.ANY = {}

    -- Checks a list, and returns the list to store. Strings are copied, so that the author may reuse
    -- the table. Returns nil for `parameters` and `subcommands`, whose items `newParser` adds.
    local function checkedList(given, name, anyKey, subject)
      local listOf = anyKey.listOf
      local list = LuaValues.withoutHoles(given)
      -- `choices = { a = 1 }` would otherwise be taken for an empty list.
      if #list == 0 and (next(list)) ~= nil then
        Mistakes.raiseMistake(
          subject,
          name .. " must be a list, as in " .. (listOf == "tables" and '{ { name = "a" } }' or '{ "a", "b" }')
        )
      end
      if listOf == "choices" and not LuaValues.isChoiceList(list) then
        Mistakes.raiseMistake(subject, "each item of " .. name .. " must be a string, a number or { value, help }")
      end
      if listOf == "choices" then return list end
      if listOf == "tables" then
        for key in pairs(given) do
          if type(key) ~= "number" then Mistakes.reportKeyInList(subject, name, key) end
        end
        return nil
      end
      local strings = {}
      for _, item in ipairs(list) do
        if type(item) ~= "string" or item == "" then
          Mistakes.raiseMistake(subject, "each item of " .. name .. " must be a non-empty string")
        end
        strings[#strings + 1] = item
      end
      return strings
    end

    -- Checks the value of one key, and returns the value to store, or nil to store nothing.
    local function checkedValue(value, name, key, subject)
      local actual = type(value)
      if actual == "table" and key.types["function"] == true and LuaValues.isCallable(value) then
        -- A callable table, such as a test's spy, is wrapped so that later code does not see a list.
        return function(argument) return value(argument) end
      end
      if key.types[actual] == nil and key.types ~= M.ANY then
        Mistakes.raiseWrongType(subject, name, key.types, actual)
      end
      if actual == "string" and key.oneOf ~= nil and key.oneOf[value] == nil then
        Mistakes.raiseUnknownWord(subject, name, value, key.oneOf, key.types)
      end
      if actual ~= "table" or key.listOf == nil then return value end
      return checkedList(value, name, key, subject)
    end

    -- A copy with the known keys that `options` inherits through `__index`, which `pairs` skips.
    local function withInherited(options, keys)
      local all = JS.assign({}, options)
      for name in pairs(keys) do
        all[name] = options[name]
      end
      return all
    end

    -- Checks each known key and copies it into `owner`. Reports each unknown key.
    function M.copyKeys(owner, options, keys, subject)
      local known = keys
      local given = getmetatable(options) == nil and options or withInherited(options, keys)
      local copy = owner

      for name, value in pairs(given) do
        local key = known[name]
        if key == nil then
          Mistakes.reportUnknownKey(subject, name, keys)
        else
          local name2 = name
          local result = checkedValue(value, name, key, subject)
          if result == nil then result = copy[name] end
          copy[name2] = result
        end
      end
    end

    local function checkFeatures(features, subject, key, value)
      for _, feature in ipairs(features) do
        if not Features.hasFeature(feature) then Mistakes.raiseMissingFeature(subject, key, value, feature) end
      end
    end

    -- Runs the `needs`, `mistake` and `noEffect` rules of each given key. `owner` must be complete.
    function M.checkRules(owner, options, keys, subject)
      for name, value in pairs(options) do
        local key = keys[name]
        if key ~= nil then
          local needs = key.needs
          local features = needs and needs(owner)
          if features ~= nil then checkFeatures(features, subject, name, value) end
          local isTurnedOff = value == false and key.types == M.BOOLEAN
          local mistake = not isTurnedOff
          if mistake then
            local mistake2 = key.mistake
            mistake = mistake2 and mistake2(owner, options)
          end
          if type(mistake) == "string" then Mistakes.raiseMistake(subject, mistake) end
          local noEffect = key.noEffect
          local place = noEffect and noEffect(owner, options)
          if type(place) == "string" then Mistakes.reportIdleKey(subject, name, place) end
        end
      end
    end

    -- Raises unless `options` is a table. `call` is the public function that the message names.
    function M.checkTable(options, call)
      if type(options) ~= "table" then
        Mistakes.raiseNamedMistake(call, nil, "expected a table, got " .. type(options) .. "; write { key = value }")
      end
    end
  end

  -- src/cmdparse/definition/model.ts
  modules["definition/model"] = function(M)
    -- The types of a checked definition, which the rest of the library reads. A definition has the
    -- author's keys, plus fields that are derived from those keys. Only a `load` function changes a
    -- definition during a parse.

    -- A parameter's names and their negations, such as `--wrap`, `-w` and `--no-wrap`.
    function M.spellingsOf(parameter)
      local names, negations = parameter.names, parameter.negations
      return not negations and names or JS.concat(names, negations)
    end

    function M.isAdvertised(item) return not item.hidden and not item.deprecated end

    -- The fewest words that a positional needs: 2 for `nargs = 2`, or 0 if it is not required.
    function M.minWordsOf(positional) return positional.minCount * math.max(positional.minValues, 1) end

    function M.isBare(parameter)
      local bare = parameter.bare
      return bare ~= nil and bare ~= false
    end

    -- Whether an option is typed only as a bare word: `left`, and never `--side=left`.
    function M.isNameless(parameter) return parameter.bare == "only" end
  end

  -- src/cmdparse/definition/parameter-keys.ts
  modules["definition/parameter-keys"] = function(M)
    if _G.jit then jit.off(true, true) end
    -- Declares each key of `add_parameter()` with its rules, which keys.ts applies. A `mistake` rule
    -- returns a whole message, and a `noEffect` rule returns the end of "… has no effect".
    --
    --   { "title", inherited = true }             ->  only an option can be inherited
    --   { "--all", nargs = 0, type = "integer" }  ->  … has no effect on an option that takes no value

    local ACTIONS = {
      store = {},
      store_true = { takesNoValue = true, default = false },
      store_false = { takesNoValue = true, default = true },
      store_const = { takesNoValue = true },
      count = { takesNoValue = true, repeats = true },
      append = { repeats = true },
      extend = { repeats = true },
    }

    -- An action that is a function follows the rules of `store`.
    function M.actionOf(fields)
      local action = fields.action
      return ACTIONS[type(action) == "string" and action or "store"]
    end

    local NAMES = { string = true, table = true }
    M.CHOICES = { ["function"] = true, string = true, table = true }
    M.MATCHES = { prefix = true, substring = true, fuzzy = true, none = true }

    -- The mistake in a parameter whose action takes no value. The text follows `action "count"`.
    local function flagMistake(it)
      if it.kind ~= "option" then return 'is for options, not positionals; start the name with "--"' end
      if it.maxValues ~= 0 then return "takes no value, so nargs must be 0" end
      if it.choices then return "takes no value, so no choices" end
      return it.action == "store_const" and it.const == nil and "needs a const"
    end

    local function actionMistake(it)
      if it.kind == "pairs" and it.action ~= "store" then return "PAIRS makes one table, so it takes no action" end
      local mistake = M.actionOf(it).takesNoValue == true and flagMistake(it)
      return mistake ~= false and 'action "' .. tostring(it.action) .. '" ' .. mistake
    end

    local function completeMistake(it)
      if it.maxValues == 0 then return "it takes no value to complete" end
      return it.kind == "pairs"
        and type(it.complete) == "string"
        and "complete lists the keys of PAIRS, so it must be a list or a function"
    end

    local function separatorMistake(it)
      if it.separator == "" then return "the separator cannot be empty" end
      if it.maxValues == 0 then return "it takes no value to separate" end
      return it.type == "literal" and 'type "literal" has lists of its own, so it takes no separator'
    end

    local function relationMistake(parameter)
      local names, conflicts = parameter.names, parameter.conflicts
      if conflicts == nil then conflicts = {} end
      local requires = parameter.requires
      if requires == nil then requires = {} end
      if JS.some(names, function(it) return JS.includes(conflicts, it) end) then
        return "it lists itself in conflicts"
      end
      if JS.some(names, function(it) return JS.includes(requires, it) end) then return "it lists itself in requires" end
      local both = JS.find(requires, function(it) return JS.includes(conflicts, it) end)
      return both ~= nil and 'it both requires and conflicts with "' .. both .. '"'
    end

    local function withoutValue(it) return it.maxValues == 0 and "on an option that takes no value" end

    -- The `noEffect` rule of `match` and `ignore_case`. Both need a list that we filter ourselves, and
    -- `complete = "color"` is filtered by Neovim.
    local function withoutList(it)
      if it.maxValues == 0 then return withoutValue(it) end
      local isListed = it.choices ~= nil or it.complete ~= nil and type(it.complete) ~= "string"
      if isListed or it.kind == "pairs" then return false end
      return #Types.wordsOfType(it) == 0 and "with no list of values"
    end

    local function featuresOfType(it)
      local feature = Types.valueTypeOf(it).feature
      if not feature then return nil end
      return { feature }
    end

    -- A string such as `complete = "color"` needs a feature. A list or a function does not.
    local function featuresOfCompletion(parameter)
      local complete = parameter.complete
      if type(complete) ~= "string" then return nil end
      if complete == "file" or complete == "dir" or complete == "directory" then return { "paths" } end
      return complete == "shellcmdline" and { "native-completion", "paths" } or { "native-completion" }
    end

    -- The keys `[2]` and `[3]`, as in `{ "--all", "-a" }`. In a strict parser, `withItemsAsNames` has
    -- normally moved them into `names` already.
    local MORE_NAMES = {
      types = Keys.ANY,
      noEffect = function() return 'here. Did you mean "names"? Write names = { "--all", "-a" }' end,
    }

    M.PARAMETER_KEYS = {
      names = { types = NAMES, listOf = "strings" },
      name = {
        types = NAMES,
        listOf = "strings",
        noEffect = function(_, parameterOptions) return parameterOptions.names ~= nil and 'beside "names"' end,
      },
      [1] = {
        types = NAMES,
        listOf = "strings",
        noEffect = function(_, parameterOptions)
          local names = parameterOptions.names
          return (names or parameterOptions.name) ~= nil and 'beside "' .. (not names and "name" or "names") .. '"'
        end,
      },
      [2] = MORE_NAMES,
      [3] = MORE_NAMES,
      destination = { types = Keys.STRING },
      nargs = {
        types = { number = true, string = true },
        mistake = function(it) return it.nargs == 0 and it.kind ~= "option" and "a positional cannot have nargs = 0" end,
        needs = function(it) return it.kind == "pairs" and { "pairs" } or nil end,
        noEffect = function(it)
          return it.kind == "remainder"
            and Names.nameWithoutSigns(it.names[1]) ~= it.names[1]
            and "as an option's, since a remainder's name is never typed; "
              .. "for an option that takes the rest of the line, use greedy = true"
        end,
      },
      count = {
        types = { number = true, string = true },
        mistake = function(it) return it.kind == "pairs" and "PAIRS takes any number of pairs, so it takes no count" end,
        noEffect = function(it) return it.kind == "remainder" and "on a remainder" end,
      },
      action = { types = { ["function"] = true, string = true }, oneOf = ACTIONS, mistake = actionMistake },
      type = {
        types = { ["function"] = true, string = true },
        oneOf = Types.VALUE_TYPES,
        needs = featuresOfType,
        noEffect = withoutValue,
      },
      validate = {
        types = Keys.FUNCTION,
        noEffect = function(it) return it.kind == "pairs" and "on PAIRS" or withoutValue(it) end,
      },
      choices = { types = M.CHOICES, listOf = "choices", noEffect = withoutValue },
      complete = {
        types = M.CHOICES,
        listOf = "choices",
        mistake = completeMistake,
        needs = featuresOfCompletion,
        noEffect = function(it) return it.choices ~= nil and it.kind ~= "pairs" and 'beside "choices"' end,
      },
      match = { types = Keys.STRING, oneOf = M.MATCHES, noEffect = withoutList },
      ignore_case = { types = Keys.BOOLEAN, noEffect = withoutList },
      required = {
        types = Keys.BOOLEAN,
        mistake = function(_, given) return given.default ~= nil and "a default cannot go with required = true" end,
      },
      default = {
        types = Keys.ANY,
        mistake = function(it)
          return it.kind == "pairs" and type(it.default) ~= "table" and "the default of PAIRS must be a table"
        end,
      },
      const = {
        types = Keys.ANY,
        mistake = function(it)
          return it.kind ~= "pairs"
            and (it.kind ~= "option" or it.maxValues > 0 and it.nargs ~= "?")
            and 'const is for an option with nargs = "?" or action = "store_const", or for PAIRS'
        end,
        noEffect = function(it)
          return M.actionOf(it).takesNoValue == true
            and it.action ~= "store_const"
            and 'with action "' .. tostring(it.action) .. '"'
        end,
      },
      help = { types = Keys.STRING },
      value_hint = { types = Keys.STRING, noEffect = withoutValue },
      negatable = {
        types = Keys.BOOLEAN,
        mistake = function(it)
          if it.action ~= "store_true" then return 'negatable needs action = "store_true"' end
          local negations = it.negations
          return (negations and #negations) == 0 and "negatable needs a long name, such as --wrap"
        end,
      },
      separator = { types = Keys.STRING, mistake = separatorMistake },
      bare = {
        types = { boolean = true, string = true },
        oneOf = { only = true },
        mistake = function(it) return Model.isBare(it) and PairDefinition.bareMistake(it) end,
        needs = function(it) return Model.isBare(it) and { "pairs" } or nil end,
      },
      attached = {
        types = Keys.BOOLEAN,
        mistake = function(it)
          return (it.kind ~= "option" or it.nargs ~= "?") and 'attached is for an option with nargs = "?"'
        end,
      },
      split = {
        types = Keys.BOOLEAN,
        mistake = function(it) return it.kind ~= "remainder" and "split is for nargs = REMAINDER" end,
      },
      greedy = {
        types = Keys.BOOLEAN,
        mistake = function(it)
          return it.kind ~= "remainder"
            and (it.kind ~= "option" or it.minValues ~= 1 or it.maxValues ~= 1)
            and "greedy is for nargs = REMAINDER, or for an option of one value"
        end,
      },
      dashes = {
        types = Keys.STRING,
        oneOf = { keep = true, require = true },
        mistake = function(it)
          return it.kind ~= "remainder" and "dashes is for nargs = REMAINDER"
            or it.dashes == "require"
              and it.greedy == true
              and 'a greedy remainder starts with no "--", so it cannot have dashes = "require"'
        end,
      },
      spaced = {
        types = Keys.BOOLEAN,
        mistake = function(it) return it.kind ~= "pairs" and "spaced is for nargs = PAIRS" end,
      },
      resolve = {
        types = Keys.FUNCTION,
        mistake = function(it) return it.type ~= "literal" and 'resolve is for type = "literal"' end,
      },
      conflicts = { types = Keys.TABLE, listOf = "strings", mistake = relationMistake },
      requires = { types = Keys.TABLE, listOf = "strings", mistake = relationMistake },
      inherited = {
        types = Keys.BOOLEAN,
        mistake = function(it) return it.kind ~= "option" and it.kind ~= "pairs" and "only an option can be inherited" end,
      },
      hidden = { types = Keys.BOOLEAN },
      deprecated = { types = Keys.STRING },
    }
  end

  -- src/cmdparse/definition/parser-keys.ts
  modules["definition/parser-keys"] = function(M)
    -- Declares the keys of a parser, a group of subcommands and an exclusive group. keys.ts applies the
    -- rules.
    --
    --   { "Foo", shell_quoting = true, quotes = false }  ->  … cannot go with quotes = false

    -- The `noEffect` rule of a key that applies to the whole line, such as `quotes`.
    local function belowTheTop(definition)
      return definition.madeIn ~= nil and "on a subcommand; put it on the command's top parser"
    end

    M.PARSER_KEYS = {
      name = { types = Keys.STRING },
      [1] = {
        types = Keys.STRING,
        noEffect = function(_, parserOptions) return parserOptions.name ~= nil and 'beside "name"' end,
      },
      help = { types = Keys.STRING },
      choices = { types = ParameterKeys.CHOICES, listOf = "choices", isForSubcommands = true },
      aliases = { types = Keys.TABLE, listOf = "strings", isForSubcommands = true },
      hidden = { types = Keys.BOOLEAN, isForSubcommands = true },
      load = { types = Keys.FUNCTION, isForSubcommands = true },
      deprecated = { types = Keys.STRING },
      allow_abbreviations = { types = Keys.BOOLEAN },
      allow_repeats = { types = Keys.BOOLEAN },
      allow_unknown = { types = { boolean = true, string = true }, oneOf = { warn = true } },
      match = { types = Keys.STRING, oneOf = ParameterKeys.MATCHES },
      ignore_case = { types = Keys.BOOLEAN },
      range = {
        types = { boolean = true, string = true },
        mistake = function(definition)
          local range = definition.range
          return type(range) == "string"
            and range ~= "required"
            and 'unknown range "'
              .. range
              .. '"; use true, false or "required", and pass a default range among the attributes'
        end,
      },
      bang = { types = Keys.BOOLEAN },
      shell_quoting = {
        types = Keys.BOOLEAN,
        mistake = function(definition)
          return definition.quotes == false and "shell_quoting reads quotes, so it cannot go with quotes = false"
        end,
        noEffect = belowTheTop,
      },
      quotes = { types = Keys.BOOLEAN, noEffect = belowTheTop },
      add_help = { types = { boolean = true, string = true }, oneOf = { anywhere = true } },
      strict = { types = Keys.BOOLEAN },
      hints = { types = Keys.BOOLEAN, noEffect = belowTheTop },
      ask = { types = Keys.BOOLEAN },
      subcommand_required = { types = Keys.BOOLEAN },
      parameters = { types = Keys.TABLE, listOf = "tables" },
      subcommands = { types = Keys.TABLE, listOf = "tables" },
      execute = { types = Keys.FUNCTION },
      preview = { types = Keys.FUNCTION },
      examples = { types = Keys.TABLE, listOf = "strings" },
    }

    M.GROUP_KEYS = {
      name = { types = Keys.STRING },
      [1] = { types = Keys.STRING, noEffect = function(it, given) return it.name ~= given[1] and 'beside "name"' end },
      destination = {
        types = Keys.STRING,
        noEffect = function(it, given) return it.name ~= given.destination and "beside a name" end,
      },
      help = { types = Keys.STRING },
      required = { types = Keys.BOOLEAN },
    }

    M.EXCLUSIVE_GROUP_KEYS = { required = { types = Keys.BOOLEAN } }

    -- The parser's keys that have an effect only on a subcommand, such as `aliases`, sorted.
    function M.subcommandKeysOf(parser)
      local found = {}
      for name, key in pairs(M.PARSER_KEYS) do
        if key.isForSubcommands and parser[name] ~= nil then found[#found + 1] = name end
      end
      table.sort(found)
      return found
    end
  end

  -- src/cmdparse/definition/types.ts
  modules["definition/types"] = function(M)
    -- The values of the `type` key. Each has a converter, a noun for messages, and its candidates.
    --
    --   "integer": `42`  ->  42      "boolean": `off`  ->  false      "number": `1e3`  ->  1000

    local BOOLEANS = {
      ["true"] = true,
      yes = true,
      on = true,
      ["1"] = true,
      ["false"] = false,
      no = false,
      off = false,
      ["0"] = false,
    }

    -- Above this, a float cannot represent every whole number.
    local MAX_INTEGER = 2 ^ 53 - 1

    -- Returns the value, or a problem with `reason` if the value is nil.
    local function unlessNil(value, reason) return value, value == nil and { reason = reason } or nil end

    -- Accepts only decimal numbers. Lua versions disagree about other text, such as `inf` and `0b1`.
    local function toNumber(text)
      local value = not Strings.hasPattern(text, "[^0-9.eE+-]") and tonumber(text) or nil
      return unlessNil(not (value == math.huge or value == -math.huge) and value or nil)
    end

    local function toInteger(text)
      if not Strings.hasPattern(text, "^[-+]?[0-9]+$") then return unlessNil(nil) end
      local value = tonumber(text) or math.huge
      if math.abs(value) > MAX_INTEGER then return unlessNil(nil, "it is too large") end
      -- `-0` would otherwise give a negative zero, which prints as "-0".
      return value == 0 and 0 or value
    end

    local function toPath(text, spelling)
      local path, reason = ExpandPath.expandPath(text, spelling)
      return unlessNil(path, reason)
    end

    local function toLiteral(text, spelling, parameter)
      local result = LiteralValue.literalOf(text, spelling, parameter.resolve)
      local problem = result.problem
      return result.value, problem and { problem = problem }
    end

    M.VALUE_TYPES = {
      string = { convert = function(text) return text end, noun = nil, candidates = {} },
      number = { convert = toNumber, noun = "a number", candidates = {} },
      integer = { convert = toInteger, noun = "an integer", candidates = {} },
      boolean = {
        convert = function(text) return unlessNil(BOOLEANS[text:lower()]) end,
        noun = "true or false",
        candidates = { "true", "false" },
      },
      file = { convert = toPath, noun = "a file name", candidates = "file", feature = "paths" },
      directory = { convert = toPath, noun = "a directory name", candidates = "directory", feature = "paths" },
      literal = { convert = toLiteral, feature = "pairs", noun = nil, candidates = {} },
    }

    -- The type for `type = function`. The function rejects a text by raising, or by returning nil.
    local AUTHORS_FUNCTION = {
      convert = function(text, _, parameter)
        local succeeded, value, reason = pcall(parameter.type, text)
        if succeeded and value ~= nil then return value end
        local succeeded2
        if succeeded then
          succeeded2 = reason
        else
          succeeded2 = value
        end
        return unlessNil(nil, Notes.messageOf(succeeded2))
      end,
      noun = nil,
      candidates = {},
    }

    function M.valueTypeOf(parameter)
      local given = parameter.type
      if given == nil then given = "string" end
      if type(given) == "string" then return M.VALUE_TYPES[given] end
      -- `type = tonumber` is common and gives no reason, so its message says "expected a number".
      return given == tonumber and JS.assign({}, AUTHORS_FUNCTION, { noun = M.VALUE_TYPES.number.noun })
        or AUTHORS_FUNCTION
    end

    -- Converts a text if the parameter's type is "integer" or "number". Otherwise, returns nil.
    function M.numberFor(parameter, text)
      local valueType = parameter.type
      if valueType ~= "integer" and valueType ~= "number" then return nil end
      return ((valueType == "integer" and toInteger or toNumber)(text))
    end

    -- Calls a parameter's `validate`, if it has one. Returns nil if the value is accepted.
    function M.rejectionOf(parameter, value)
      local validate = parameter.validate
      if not validate or value == nil or parameter.kind == "pairs" then return nil end
      local succeeded, result, reason = pcall(validate, value)
      if succeeded and result ~= nil and result ~= false then return nil end
      local succeeded2
      if succeeded then
        succeeded2 = reason
      else
        succeeded2 = result
      end
      return { reason = Notes.messageOf(succeeded2) or "it is not allowed", isRejection = true }
    end

    -- Whether completion may list a text. A folder always stays, since it leads to files.
    function M.passesValidate(parameter, text, spelling)
      spelling = spelling or {}
      if not parameter.validate or Strings.hasPattern(text, "[/\\]$") then return true end
      local value = M.valueTypeOf(parameter).convert(text, spelling, parameter)
      return not M.rejectionOf(parameter, value)
    end

    function M.isPath(parameter) return type(M.valueTypeOf(parameter).candidates) == "string" end

    -- The words that a parameter's type suggests, such as `true` and `false`.
    function M.wordsOfType(parameter)
      local candidates = M.valueTypeOf(parameter).candidates
      return type(candidates) == "string" and {} or candidates
    end

    -- A parameter's `separator`, and whether a backslash escapes it, as in `a\,b`.
    function M.separatorOf(parameter)
      local text = parameter.separator
      if not text then return nil end
      -- In the Windows paths `src\,doc\`, each backslash ends a folder's name.
      local isWindowsPath = M.isPath(parameter) and FileSystem.fileSystem().isWindows()
      return { text = text, isEscapable = Strings.hasPattern(text, "[^%s\\]") and not isWindowsPath }
    end

    -- Escapes the parameter's separator in a value. With `separator = ","`, `a,b` gives `a\,b`.
    function M.asOneItem(parameter, value)
      local separator = M.separatorOf(parameter)
      return not separator and value or Items.joinItems({ value }, separator)
    end
  end

  -- src/cmdparse/util/names.ts
  modules["util/names"] = function(M)
    -- Takes a parameter's name apart: `--foo` has the prefix `--`, and `cwd=` ends in `=`.

    -- Whether a byte is a letter, a digit, `_` or part of a non-ASCII character.
    function M.isWordByte(byte)
      return byte >= 97 and byte <= 122
        or byte >= 65 and byte <= 90
        or byte >= 48 and byte <= 57
        or byte == 95
        or byte > 127
    end

    -- Whether a name ends in `=`, so that the name and its value are one word: `cwd=/tmp`.
    function M.isKeyName(name) return name:byte(-1) == 61 end

    -- The length of a name's prefix: 2 for `--foo`, and 0 for `title`.
    function M.prefixLength(name)
      local length = 0
      while length < #name and not M.isWordByte(name:byte(length + 1)) do
        length = length + 1
      end
      return length
    end

    -- `--foo` and `foo=` give "foo". A name of only punctuation keeps its last byte: `-?` gives "?".
    function M.nameWithoutSigns(name)
      local bare = name:sub(M.prefixLength(name) + 1, M.isKeyName(name) and -2 or -1)
      return bare == "" and name:sub(-1) or bare
    end
  end
end

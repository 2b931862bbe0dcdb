-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local CompleteLine = import("_completer", "completer/complete-line")
  local Choices, Line, Strings = import("_core", "candidates/choices", "tokenizer/line", "util/strings")
  local ParserMethods = import("_definition", "commands/parser-methods")
  local DefineParameter = import("_definition", "definition/define-parameter")
  local DefineParser, Keys = import("_definition", "definition/define-parser", "definition/keys")
  local Model, ParameterKeys = import("_definition", "definition/model", "definition/parameter-keys")
  local ParserKeys, Types, Names = import("_definition", "definition/parser-keys", "definition/types", "util/names")
  local JS, Items = import("_helpers", "lualib", "tokenizer/items")
  local RunFromLua, Mistakes = import("_messages", "commands/run-from-lua", "definition/mistakes")
  local PlainHelp, Notes, WrongCalls = import("_messages", "help/plain-help", "util/notes", "util/wrong-calls")
  local ParserGrammar = import("_parser", "commands/parser-grammar")
  local LiteralValue = import("features.pairs", "features/pairs/literal-value")
  local PairDefinition = import("features.pairs", "features/pairs/pair-definition")
  local ExpandPath, FileSystem = import("features.paths", "features/paths/expand-path", "features/paths/file-system")
  local Features, Host, LuaValues = import("init", "util/features", "util/host", "util/lua-values")

  -- src/cmdparse/commands/entry-points.ts
  modules["commands/entry-points"] = function(M)
    -- The author's objects and their uses, on Neovim if that is there.

    -- The parser itself, a strict one from a table, or either from a factory. `call` is who was given it.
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
      -- After a colon, the first argument is our module. An author's table never has these two keys.
      if call ~= nil and (given.PAIRS ~= nil or given.vimdoc ~= nil) then WrongCalls.checkNoColon(given, call) end

      local parser = isReadyMade and given or ParserMethods.newParser(given, nil, true)
      -- A ready-made one may be a subcommand that is being tried alone.
      if given ~= source or not isReadyMade then DefineParser.checkAsCommand(parser) end

      return parser
    end

    -- A table is made into a parser now, so that its mistakes raise at once.
    function M.checked(source, call)
      local parser = M.parserFrom(source, call)
      -- `parserFrom` has checked a parser that it made from a table.
      if parser == source then DefineParser.checkAsCommand(parser) end

      return parser
    end

    function M.grammarOfParser(source, registeredAs)
      local parser = M.parserFrom(source)

      if registeredAs ~= nil then parser.registeredAs = registeredAs end

      return ParserGrammar.parserGrammar(parser)
    end

    function M.runParser(source, input, options)
      Host.host.leaveHelp()

      return RunFromLua.runGivenLine(M.parserFrom(source, "run"), Line.lineOf(input), options, Host.host)
    end
  end

  -- src/cmdparse/commands/parser-methods.ts
  modules["commands/parser-methods"] = function(M)
    if _G.jit then jit.off(true, true) end
    -- The objects that an author holds.

    local addSubcommand, parserType
    function addSubcommand(group, given, position)
      if type(given) ~= "table" then Mistakes.raiseWrongSubcommand(group.owner, given, position) end

      local child = given.add_parameter ~= nil and given or M.newParser(given, group.owner)

      DefineParser.attachSubcommand(group, child, position)

      return child
    end

    -- `isStrict` is the default of `strict`, for a parser that is made in no other.
    function M.newParser(options, madeIn, isStrict)
      if options == nil then options = {} end

      local parser = setmetatable(DefineParser.defineParser(options, madeIn, isStrict), parserType)

      local parameters, subcommands = options.parameters, options.subcommands

      for position, parameter in ipairs(parameters == nil and {} or LuaValues.withoutHoles(parameters)) do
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

    -- Makes each method say so if it is called with a dot, which leaves it without its object.
    local function needingColon(owner, methods)
      local checked = {}

      for name, method in pairs(methods) do
        checked[name] = function(object, first, second, third)
          if type(object) ~= "table" or not (object[name] ~= nil) then WrongCalls.raiseDotCall(owner, name) end

          return method(object, first, second, third)
        end
      end

      return checked
    end

    local subcommandGroupType = {
      __index = needingColon(
        "group",
        { add_parser = function(self, given)
          return addSubcommand(self, given)
        end }
      ),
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
      parse = function(self, input)
        return ParserGrammar.parse(self, input)
      end,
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
      get_full_help = function(self, text)
        return PlainHelp.fullHelp(self, text)
      end,
      get_concise_help = function(self, text)
        return PlainHelp.conciseHelp(self, text)
      end,
    }

    -- The methods that someone from argparse or lua-argparse tries first, and ours for each.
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
    -- Turns the table given to `add_parameter` into a checked parameter.

    local REMAINDER = "..."

    local PAIRS = "key=value"

    local VALUE_RANGES = {
      ["?"] = { 0, 1 },
      ["*"] = { 0, math.huge },
      ["+"] = { 1, math.huge },
      [REMAINDER] = { 0, 1 },
      [PAIRS] = { 1, 1 },
    }

    local NO_NAME = { "" }

    local function isWhole(value, least)
      return type(value) == "number" and value >= least and value % 1 == 0
    end

    -- Whether a name is an option's, and the name without its signs. The first is nil if it cannot be typed.
    local function readName(name)
      -- The benchmark needs this short cut: a command has hundreds of names, nearly all of this shape.
      local dashes, word = string.match(name, "^(%-*)(%w[%w_-]*)$")

      if word ~= nil then return dashes ~= "", word end

      if Names.isWordByte(string.byte(name)) and not Names.isKeyName(name) then return false, name end

      local isTypable = name ~= "--" and (string.find(name, "^[^\"'= \t-\r][^= \t-\r]*=?$")) ~= nil

      local isTypable2
      if isTypable then isTypable2 = true end
      return isTypable2, Names.nameWithoutSigns(name)
    end

    -- Sets the kind and the destination, which follow from the names.
    local function setKind(it, subject, destination)
      local names, nargs = it.names, it.nargs

      local isOption, withoutSigns = readName(names[1])

      it.destination = destination == nil and withoutSigns or Names.nameWithoutSigns(destination)
      -- The names of these two are never typed.
      if nargs == REMAINDER then
        it.kind = "remainder"
      elseif nargs == PAIRS then
        it.kind = "pairs"
      elseif isOption == true then
        it.kind = "option"
      end

      if it.kind == "remainder" or it.kind == "pairs" then return end

      for _, name in ipairs(names) do
        local isAlsoOption
        if name == names[1] then
          isAlsoOption = isOption
        else
          isAlsoOption = (readName(name))
        end

        if isAlsoOption == nil then
          Mistakes.raiseMistake(
            JS.assign({}, subject, { name = name }),
            'this name cannot be typed as an option; for several, write names = { "--all", "-a" }'
          )
        end

        if isAlsoOption ~= isOption then
          Mistakes.raiseMistake(subject, 'positional and option names cannot be mixed, as with "' .. name .. '"')
        end
      end
    end

    -- Sets the fewest and the most values of one use.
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

    -- Sets the fewest and the most uses on a line.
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
      local kind, nargs, split = parameter.kind, parameter.nargs, parameter.split
      local negatable = parameter.negatable

      if kind == "remainder" then return split == true and {} or "" end

      if kind == "pairs" or kind == "positional" and nargs == "*" then return {} end

      if negatable == true then return nil end
      return ParameterKeys.actionOf(parameter).default
    end

    -- `--wrap` gives `--no-wrap`. A one-character option has no such form.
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

    -- The rules that no one key breaks alone.
    local function checkNames(parameter, subject)
      local kind, names, minValues = parameter.kind, parameter.names, parameter.minValues
      local maxValues, destination, action = parameter.maxValues, parameter.destination, parameter.action

      if kind == "option" and (maxValues == 0 or minValues > 1) then
        for _, name in ipairs(names) do
          if Names.isKeyName(name) then
            Mistakes.raiseMistake(
              JS.assign({}, subject, { name = name }),
              "a key=value option takes its one value in the same word"
            )
          end
        end
      end

      if destination == "execute" and action ~= "store_const" and type(action) == "string" then
        Mistakes.raiseMistake(subject, 'the namespace keeps the callback under "execute"; set another destination')
      end
    end

    -- `{ "--verbose", "-v" }` as if it were `{ names = { "--verbose", "-v" } }`.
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
      -- In lua-argparse, the second argument is the description.
      if type(names[2]) == "string" and (string.find(names[2], " ")) ~= nil then
        Mistakes.raiseMistake(
          { noun = "parameter", name = names[1], parser = parser },
          'its second item is one more name; write help = "' .. names[2] .. '"'
        )
      end

      copy.names = names

      return setmetatable(copy, getmetatable(options))
    end

    -- `position` is its place in the parser's `parameters`, for a message.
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

      -- The author's keys are laid over these, and then the rest is worked out.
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

      if it.kind == "pairs" then
        local value2 = { it.complete, nil }
        it.keys = value2[1]
        it.complete = value2[2]
      end

      if type(it.complete) == "string" and it.complete ~= "shellcmdline" then
        Mistakes.checkCompletionType(subject, it.complete)
      end

      return it
    end
  end

  -- src/cmdparse/definition/define-parser.ts
  modules["definition/define-parser"] = function(M)
    if _G.jit then jit.off(true, true) end
    -- Makes a parser's definition from an author's table, and adds parameters and subcommands to it.

    local TRAITS = {
      hasPreview = function(definition)
        local preview = definition.preview
        return preview ~= nil
      end,
      wantsRange = function(definition2)
        local range = definition2.range
        return range == true or range == "required"
      end,
      wantsBang = function(definition3)
        local bang = definition3.bang
        return bang == true
      end,
      checksRangeOrBang = function(definition4)
        local range, bang = definition4.range, definition4.bang
        return range == false or range == "required" or bang == false
      end,
    }

    -- Gives a parser, and those above it, the traits of its own keys and of a new subcommand.
    function M.updateTraits(parser, child)
      for trait, hasIt in pairs(TRAITS) do
        local value = parser[trait] ~= true
        if value then
          local value2
          if child == nil then
            value2 = hasIt(parser)
          else
            value2 = child[trait] == true
          end
          value = value2
        end
        if value then
          parser[trait] = true

          local onNewTrait = parser.onNewTrait
          if onNewTrait ~= nil then onNewTrait() end

          if parser.parent ~= nil then M.updateTraits(parser.parent, parser) end
        end
      end
    end

    -- A parser with nothing in it yet. Its `parameters` and `subcommands` are the caller's to add.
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

    -- Once a strict parser is known to be a command: refuses the keys that only a subcommand has.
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

    -- Indexes an item under each name, or under none if one is taken. Returns the taken name.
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

    -- Whether a parser, or any parser below it, passes a test.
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

    local function isBelow(parser, other)
      return M.anyBelow(other, function(it) return it == parser end)
    end

    -- The words that select a subcommand without asking a function.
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

    function M.attachSubcommand(group, child, position)
      local parser = group.owner

      if (child.name or "") == "" and child.choices == nil then
        Mistakes.raiseWrongSubcommand(parser, child, position)
      end

      if child == parser or #child.groups > 0 and isBelow(parser, child) then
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
    -- How the keys of an author's table are declared, and checked against that.

    M.BOOLEAN = { boolean = true }

    M.FUNCTION = { ["function"] = true }

    M.STRING = { string = true }

    M.TABLE = { table = true }

    M.ANY = {}

    -- A list of strings is copied, so that the caller's stays the caller's.
    local function checkedList(given, name, anyKey, subject)
      local listOf = anyKey.listOf

      local list = LuaValues.withoutHoles(given)
      -- The items of a table with keys would be passed over.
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

    local function checkedValue(value, name, key, subject)
      local actual = type(value)

      if actual == "table" and key.types["function"] == true and LuaValues.isCallable(value) then
        -- A callable table, such as a test's spy, must not be taken for a list.
        return function(argument) return value(argument) end
      end

      if key.types[actual] == nil and key.types ~= M.ANY then
        Mistakes.raiseWrongType(subject, name, key.types, actual)
      end

      if actual == "string" and key.oneOf ~= nil and not (key.oneOf[value] ~= nil) then
        Mistakes.raiseUnknownWord(subject, name, value, key.oneOf, key.types)
      end

      if actual ~= "table" or key.listOf == nil then return value end

      return checkedList(value, name, key, subject)
    end

    -- `pairs` does not see the keys that a table gets from its metatable.
    local function withInherited(options, keys)
      local all = JS.assign({}, options)

      for name in pairs(keys) do
        all[name] = options[name]
      end

      return all
    end

    -- Copies the known keys into `owner`, each checked by itself. The others are noted.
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

    -- Asks the rules of each key that was given, once what they belong to has been made.
    function M.checkRules(owner, options, keys, subject)
      for name, value in pairs(options) do
        local key = keys[name]

        if key ~= nil then
          local needs = key.needs
          local features = needs and needs(owner)

          if features ~= nil then checkFeatures(features, subject, name, value) end

          local mistake = value ~= false or key.types ~= M.BOOLEAN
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

    function M.checkTable(options, call)
      if type(options) ~= "table" then
        Mistakes.raiseNamedMistake(call, nil, "expected a table, got " .. type(options) .. "; write { key = value }")
      end
    end
  end

  -- src/cmdparse/definition/model.ts
  modules["definition/model"] = function(M)
    -- A definition is data: checked once, indexed by name, and never changed by a parse.

    -- Every way to type a parameter's name.
    function M.spellingsOf(parameter)
      local names, negations = parameter.names, parameter.negations

      return negations == nil and names or JS.concat(names, negations)
    end

    function M.isAdvertised(item)
      return item.hidden ~= true and item.deprecated == nil
    end

    -- The fewest words that a positional needs.
    function M.minWordsOf(positional)
      return positional.minCount * math.max(positional.minValues, 1)
    end

    function M.isBare(parameter)
      local bare = parameter.bare

      return bare ~= nil and bare ~= false
    end

    -- Whether an option is known by its bare words alone.
    function M.isNameless(parameter)
      local bare = parameter.bare

      return bare == "only"
    end
  end

  -- src/cmdparse/definition/parameter-keys.ts
  modules["definition/parameter-keys"] = function(M)
    if _G.jit then jit.off(true, true) end
    -- Each key of `add_parameter`, with its rules, and what each built-in `action` means for them.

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

    local function switchMistake(it)
      if it.kind ~= "option" then return 'is for options, not positionals; start the name with "--"' end

      if it.maxValues ~= 0 then return "takes no value, so nargs must be 0" end

      if it.choices ~= nil then return "takes no value, so no choices" end

      return it.action == "store_const" and it.const == nil and "needs a const"
    end

    local function actionMistake(it)
      if it.kind == "pairs" and it.action ~= "store" then return "PAIRS makes one table, so it takes no action" end

      local mistake = M.actionOf(it).takesNoValue == true and switchMistake(it)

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

    local function withoutValue(it)
      return it.maxValues == 0 and "on an option that takes no value"
    end

    local function withoutList(it)
      if it.maxValues == 0 then return withoutValue(it) end

      local isListed = it.choices ~= nil or it.complete ~= nil and type(it.complete) ~= "string"

      return not isListed and it.kind ~= "pairs" and #Types.wordsOfType(it) == 0 and "with no list of values"
    end

    local function featuresOfType(it)
      local feature = Types.valueTypeOf(it).feature

      if feature == nil then return nil end
      return { feature }
    end

    local function featuresOfCompletion(parameter)
      local complete = parameter.complete

      if type(complete) ~= "string" then return nil end

      if complete == "file" or complete == "dir" or complete == "directory" then return { "paths" } end

      return complete == "shellcmdline" and { "native-completion", "paths" } or { "native-completion" }
    end

    -- `[2]` and on, as in `{ "--all", "-a" }`. A strict parser has made names of them by now.
    local MORE_NAMES = {
      types = Keys.ANY,
      noEffect = function() return 'here. Did you mean "names"? Write names = { "--all", "-a" }' end,
    }

    M.PARAMETER_KEYS = {
      names = { types = NAMES, listOf = "strings" },
      name = {
        types = NAMES,
        listOf = "strings",
        noEffect = function(_, parameterOptions)
          local names = parameterOptions.names
          return names ~= nil and 'beside "names"'
        end,
      },
      [1] = {
        types = NAMES,
        listOf = "strings",
        noEffect = function(_, parameterOptions2)
          local names, name = parameterOptions2.names, parameterOptions2.name
          return (names or name) ~= nil and 'beside "' .. (names == nil and "name" or "names") .. '"'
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
            and "as an option's, since a remainder's name is never typed; for an option that takes the rest of the line, use greedy = true"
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
    -- Each key of a parser and of its groups, with its rules.

    local function belowTheTop(definition)
      local madeIn = definition.madeIn

      return madeIn ~= nil and "on a subcommand; put it on the command's top parser"
    end

    M.PARSER_KEYS = {
      name = { types = Keys.STRING },
      [1] = {
        types = Keys.STRING,
        noEffect = function(_, parserOptions)
          local name = parserOptions.name
          return name ~= nil and 'beside "name"'
        end,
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
        mistake = function(definition2)
          local quotes = definition2.quotes
          return quotes == false and "shell_quoting reads quotes, so it cannot go with quotes = false"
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

    -- The keys that a parser was given and that mean something only on a subcommand.
    function M.subcommandKeysOf(parser)
      local found = {}

      for name, key in pairs(M.PARSER_KEYS) do
        if key.isForSubcommands == true and parser[name] ~= nil then found[#found + 1] = name end
      end

      table.sort(found)

      return found
    end
  end

  -- src/cmdparse/definition/types.ts
  modules["definition/types"] = function(M)
    -- Each value of `type`: how it converts a text, what messages call it, and what is offered for it.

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

    -- Beyond this, a float no longer holds every whole number.
    local MAX_INTEGER = 2 ^ 53 - 1

    -- Makes a conversion's nil, and its reason if there is one, the value's problem.
    local function unlessNil(value, reason)
      return value, value == nil and { reason = reason } or nil
    end

    -- Decimal only: what `tonumber` reads besides differs between Lua versions.
    local function toNumber(text)
      local value
      if Strings.hasPattern(text, "[^0-9.eE+-]") then
        value = nil
      else
        value = tonumber(text)
      end

      local value2
      if value == math.huge or value == -math.huge then
        value2 = nil
      else
        value2 = value
      end
      return unlessNil(value2)
    end

    local function toInteger(text)
      if not Strings.hasPattern(text, "^[-+]?[0-9]+$") then return unlessNil(nil) end

      local value = tonumber(text) or math.huge

      if math.abs(value) > MAX_INTEGER then return unlessNil(nil, "it is too large") end
      -- "-0" would keep its sign.
      return value == 0 and 0 or value
    end

    local function toPath(text, spelling)
      local path, reason = ExpandPath.expandPath(text, spelling)

      return unlessNil(path, reason)
    end

    local function toLiteral(text, spelling, parameter)
      local result = LiteralValue.literalOf(text, spelling, parameter.resolve)
      local value, problem = result.value, result.problem

      return value, problem and { problem = problem }
    end

    M.VALUE_TYPES = {
      string = { convert = function(text) return text end, noun = nil, candidates = {} },
      number = { convert = toNumber, noun = "a number", candidates = {} },
      integer = { convert = toInteger, noun = "an integer", candidates = {} },
      boolean = {
        convert = function(text) return unlessNil(BOOLEANS[string.lower(text)]) end,
        noun = "true or false",
        candidates = { "true", "false" },
      },
      file = { convert = toPath, noun = "a file name", candidates = "file", feature = "paths" },
      directory = { convert = toPath, noun = "a directory name", candidates = "directory", feature = "paths" },
      literal = { convert = toLiteral, feature = "pairs", noun = nil, candidates = {} },
    }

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
      -- `type = tonumber` is common, and gives no reason of its own for a message.
      return given == tonumber and JS.assign({}, AUTHORS_FUNCTION, { noun = M.VALUE_TYPES.number.noun })
        or AUTHORS_FUNCTION
    end

    -- The number that a text is, if the parameter's type is "integer" or "number".
    function M.numberFor(parameter, text)
      local valueType = parameter.type

      if valueType ~= "integer" and valueType ~= "number" then return nil end

      return ((valueType == "integer" and toInteger or toNumber)(text))
    end

    function M.isPath(parameter)
      return type(M.valueTypeOf(parameter).candidates) == "string"
    end

    -- The words that a parameter's type suggests, such as `true` and `false`.
    function M.wordsOfType(parameter)
      local candidates = M.valueTypeOf(parameter).candidates

      return type(candidates) == "string" and {} or candidates
    end

    function M.separatorOf(parameter)
      local text = parameter.separator

      if text == nil then return nil end
      -- On Windows, a backslash before it ends a folder's name.
      local isWindowsPath = M.isPath(parameter) and FileSystem.fileSystem().isWindows()

      return { text = text, isEscapable = Strings.hasPattern(text, "[^%s\\]") and not isWindowsPath }
    end

    -- Whether every text is a value of it, and stays a string at least when it is quoted.
    function M.takesAnyText(parameter)
      local choices, valueType = parameter.choices, parameter.type
      if valueType == nil then valueType = "string" end

      return choices == nil and (valueType == "string" or valueType == "literal")
    end

    -- A value as it has to be typed to be one item, if the parameter has a separator.
    function M.asOneItem(parameter, value)
      local separator = M.separatorOf(parameter)

      return separator == nil and value or Items.joinItems({ value }, separator)
    end
  end

  -- src/cmdparse/util/names.ts
  modules["util/names"] = function(M)
    -- What the shape of a parameter's name says about it.

    -- Whether a byte is a letter, a digit, `_` or part of a non-ASCII character.
    function M.isWordByte(byte)
      return byte >= 97 and byte <= 122
        or byte >= 65 and byte <= 90
        or byte >= 48 and byte <= 57
        or byte == 95
        or byte > 127
    end

    -- Whether a name is typed with its value in one word, as `cwd=` is.
    function M.isKeyName(name)
      return string.byte(name, -1) == 61
    end

    -- The number of signs that start a name: 2 for `--foo`, 0 for `title`.
    function M.prefixLength(name)
      local length = 0

      while length < #name and not M.isWordByte(string.byte(name, length + 1)) do
        length = length + 1
      end

      return length
    end

    -- A name without its prefix or final `=`. One that is all signs, such as `-?`, keeps the last.
    function M.nameWithoutSigns(name)
      local bare = string.sub(name, M.prefixLength(name) + 1, M.isKeyName(name) and -2 or -1)

      return bare == "" and string.sub(name, -1) or bare
    end
  end
end

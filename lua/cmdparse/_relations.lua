-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local BareWords = import("definition/bare-words", "_pairs-and-literals")
  local DefineParser = import("definition/define-parser", "_definitions")
  local DefinitionModel = import("definition/definition-model", "_definitions")
  local CurrentHost = import("host/current-host")
  local Lualib = import("lualib", "_helpers")
  local Scope = import("reader/scope", "_parser")
  local Subcommands = import("reader/subcommands", "_authors-functions")
  local Tokens = import("reader/tokens", "_parser")

  -- src/cmdparse/namespace/relations.ts
  modules["namespace/relations"] = function(M)
    -- Conflicts, requirements and exclusive groups.

    local function findIn(definition, name)
      return definition.parameterNamed[name]
        or Lualib.arrayFind(definition.parameters, function(_, parameter) return parameter.destination == name end)
    end

    -- The parameter that a name in `conflicts` or `requires` means: the deepest on the path.
    function M.parameterCalled(scope, name)
      return scope and (findIn(scope.definition, name) or M.parameterCalled(scope.parent, name))
    end

    local function isOnAnyScope(scope, test)
      return scope ~= nil and (test(scope) or isOnAnyScope(scope.parent, test))
    end

    local function lists(names, other)
      local names2 = names
      return (
        names2
        and Lualib.arraySome(
          names,
          function(_, name)
            return name == other.destination or Lualib.arrayIncludes(DefinitionModel.spellingsOf(other), name)
          end
        )
      ) == true
    end

    local function areInConflict(one, other)
      if one == other then return false end

      if one.exclusiveGroup ~= nil and one.exclusiveGroup == other.exclusiveGroup then return true end

      return lists(one.conflicts, other) or lists(other.conflicts, one)
    end

    -- The first use of each parameter on the line, in order.
    function M.firstOccurrences(tokens)
      local seen = {}

      local occurrences = {}

      for _, token in ipairs(tokens) do
        if Tokens.hasParameter(token) and not (seen[token.parameter] ~= nil) then
          seen[token.parameter] = true

          occurrences[#occurrences + 1] = token
        end
      end

      return occurrences
    end

    -- The first of the used parameters that rules this one out.
    function M.rivalOf(parameter, used)
      return Lualib.arrayFind(used, function(_, token) return areInConflict(parameter, token.parameter) end)
    end

    function M.findConflict(scope, tokens)
      local earlier = {}

      for _, token in ipairs(M.firstOccurrences(tokens)) do
        local other = M.rivalOf(token.parameter, earlier)

        if other ~= nil then
          local rival = (Tokens.isNegation(other) or DefinitionModel.isNameless(other.parameter))
              and Tokens.typedName(other)
            or other.parameter.names[1]

          return { kind = "conflict", scope = scope, word = token.word, token = token, rival = rival }
        end

        earlier[#earlier + 1] = token
      end

      return nil
    end

    -- A name may be declared after the parameter that lists it, so only a parse can find a typo.
    local function findUndeclaredName(matches, scope, parameter)
      local root = matches.scopes[1].definition

      local array = Lualib.sparseArrayNew(Lualib.unpack(parameter.conflicts or {}))
      Lualib.sparseArrayPush(array, Lualib.unpack(parameter.requires or {}))
      for _, name in ipairs({ Lualib.sparseArraySpread(array) }) do
        local function mayDeclare(it) return it.load ~= nil or findIn(it, name) ~= nil end

        if M.parameterCalled(matches.scope, name) == nil and not DefineParser.anyBelow(root, mayDeclare) then
          return { kind = "undeclared_name", scope = scope, parameter = parameter, name = name }
        end
      end

      return nil
    end

    local function findUnmetNeed(matches, scope, parameter)
      local function isUsed(it) return matches.occurrences[it] ~= nil end

      local group = parameter.exclusiveGroup

      if
        (group and group.required) == true
        and not Lualib.arraySome(group.members, function(_, it) return isUsed(it) end)
      then
        return { kind = "missing_member", scope = scope, members = group.members }
      end
      -- `--no-wrap` neither has the needs of `--wrap` nor meets a need for it.
      local function occurrenceOf(it)
        local occurrences = Lualib.arrayFilter(
          Lualib.arrayFilter(matches.tokens, function(_, token) return Tokens.hasParameter(token) end),
          function(_, token) return token.parameter == it end
        )

        local last = occurrences[#occurrences]

        local isTakenBack = last ~= nil and Tokens.isNegation(last) and Scope.isReplaceable(last.scope, it)

        if isTakenBack then return nil end
        return (Lualib.arrayFind(occurrences, function(_, token) return not Tokens.isNegation(token) end))
      end

      local token = parameter.requires and occurrenceOf(parameter)

      if token == nil then return nil end

      for _, name in ipairs(parameter.requires or {}) do
        local function isMetIn(scope2)
          local definition = scope2.definition

          local other = findIn(definition, name)

          return other ~= nil and occurrenceOf(other) ~= nil
        end

        if not isOnAnyScope(matches.scope, isMetIn) then
          local other = M.parameterCalled(matches.scope, name)

          local needed = other == nil and name or BareWords.shownName(other)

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

  -- src/cmdparse/reader/range-and-bang.ts
  modules["reader/range-and-bang"] = function(M)
    -- Whether a line's range and bang suit a parser.

    local hasRange, variantIn, anySubcommandSuits
    function hasRange(scope, commandContext)
      local range = commandContext.range
      if range == nil then range = 0 end
      local name = commandContext.name

      return range > 1 or range == 1 and not CurrentHost.host.takesCount(name or scope.name or "")
    end
    function variantIn(scope)
      local command = scope.command

      if command == nil then return nil end

      local range = Scope.deepest(scope, "range")

      if range == "required" and not hasRange(scope, command) then return "no_range" end

      if range == false and hasRange(scope, command) then return "range" end

      return command.bang == true and Scope.deepest(scope, "bang") == false and "bang" or nil
    end
    function anySubcommandSuits(scope)
      return Lualib.arraySome(
        Subcommands.subcommandsOf(scope.definition),
        function(_, it) return M.suits(Scope.newScope(it, it.name, scope)) end
      )
    end

    -- Whether a line with this range and bang can end in a parser, or below it.
    function M.suits(scope)
      local definition = scope.definition

      local needsMore = definition.hasSubcommands
        and Lualib.arraySome(definition.groups, function(_, it) return it.required end)

      return not needsMore and variantIn(scope) == nil or anySubcommandSuits(scope)
    end

    -- With `mayGoOn`, there is no problem yet if a subcommand that follows could put it right.
    function M.checkRangeAndBang(matches, mayGoOn)
      local scope = matches.scope
      local tokens = matches.tokens

      local variant = variantIn(scope)

      if variant == nil or mayGoOn and anySubcommandSuits(scope) then return nil end

      local result = table.remove(Lualib.arrayFilter(tokens, function(_, it) return it.kind == "subcommand" end))
      local word = result and result.word

      return word == nil and { kind = "wrong_range_or_bang", scope = scope, variant = variant }
        or { kind = "wrong_range_or_bang", scope = scope, word = word, variant = variant }
    end
  end
end

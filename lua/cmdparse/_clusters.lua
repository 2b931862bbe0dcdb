-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local DefinitionModel = import("definition/definition-model", "_definitions")
  local Lualib = import("lualib", "_helpers")
  local Scope = import("reader/scope", "_parser")
  local Tokens = import("reader/tokens", "_parser")
  local ParameterNames = import("text/parameter-names", "_definitions")
  local Strings = import("text/strings", "_core")

  -- src/cmdparse/reader/clusters.ts
  modules["reader/clusters"] = function(M)
    -- A word that starts with a sign and is no option's name: a cluster, an abbreviation, an unknown
    -- option or a value, in that order.

    -- Reads `-vfn` or `-vnx`. If that cannot be done, it returns the first name in it that is no option.
    function M.matchCluster(scope, word)
      local text = word.text
      local start = word.start
      local quoting = word.quoting

      local sign = string.sub(text, 1, 1)

      local tokens = {}

      local position = 2
      repeat
        do
          local end_ = position + Strings.characterLength(text, position)

          local name = sign .. string.sub(text, position, end_ - 1)

          local parameter = Scope.findOption(scope, name)

          if parameter == nil then return name end

          local isAtQuote = end_ - 1 == word.lettersLength

          local hasEquals = not isAtQuote and string.sub(text, end_, end_) == "="

          local takesRest = isAtQuote or end_ <= #text and (parameter.maxValues > 0 or hasEquals)

          local value = takesRest and string.sub(text, hasEquals and end_ + 1 or end_) or nil

          local value2 = position == 2 and start or start + position - 1
          local value3 = takesRest and word.stop or start + end_ - 2

          local marks = word.marks
          local takesRest2
          if takesRest then
            takesRest2 = word.isTable
          else
            takesRest2 = nil
          end
          local part =
            { text = text, start = value2, stop = value3, quoting = quoting, marks = marks, isTable = takesRest2 }

          tokens[#tokens + 1] = Tokens.optionToken(scope, part, parameter, name, value)

          position = takesRest and #text + 1 or end_
        end
      until not (position <= #text)

      return tokens
    end

    -- The options that a prefix could stand for, by full name: one for each meaning.
    local function expandAbbreviation(scope, prefix)
      local meanings = {}

      if Scope.deepest(scope, "allow_abbreviations") ~= true or ParameterNames.prefixLength(prefix) == #prefix then
        return meanings
      end

      local function addFirstMatch(option, spellings)
        local match = Lualib.arrayFind(
          spellings,
          function(_, name)
            return Strings.startsWith(name, prefix)
              and not ParameterNames.isKeyName(name)
              and Scope.findOption(scope, name) == option
          end
        )

        if match ~= nil then meanings[#meanings + 1] = { match, option } end
      end

      for _, option in ipairs(Scope.optionsIn(scope)) do
        if option.hidden ~= true then
          addFirstMatch(option, option.names)

          addFirstMatch(option, option.negations or {})
        end
      end

      return meanings
    end

    local function declaresPlusOption(scope)
      return Lualib.arraySome(Scope.optionsIn(scope), function(_, option)
        return Lualib.arraySome(
          DefinitionModel.spellingsOf(option),
          function(_, it) return Strings.startsWith(it, "+") end
        )
      end)
    end

    -- `name` and `value` are the word's two sides of its first `=`.
    function M.matchSigned(scope, word, name, value)
      local text = word.text

      if #text == 1 then return nil end

      local cluster = M.matchCluster(scope, word)

      if type(cluster) ~= "string" then return { kind = "cluster", options = cluster } end

      if Strings.hasPattern(text, "^[-+][0-9.]") then return nil end

      local meanings = expandAbbreviation(scope, name)

      if #meanings > 1 then
        return {
          kind = "unknown",
          word = word,
          name = name,
          value = value,
          meanings = Lualib.arrayMap(meanings, function(_, fields)
            local full = fields[1]
            return full
          end),
        }
      end

      local meaning = meanings[1]

      if meaning ~= nil then return Tokens.optionToken(scope, word, meaning[2], meaning[1], value) end

      local isUnknown = Strings.startsWith(text, "-") or Strings.startsWith(text, "+") and declaresPlusOption(scope)

      return isUnknown and { kind = "unknown", word = word, name = name, value = value } or nil
    end

    -- `-am"fix it"`: the quoted part is a value, whatever it looks like.
    function M.matchLettersAndQuote(scope, word, length)
      local name, value = string.sub(word.text, 1, length), string.sub(word.text, length + 1)

      local named = Scope.findOption(scope, name)

      if named == nil then return (M.matchSigned(scope, word, name, value)) end
      return (Tokens.optionToken(scope, word, named, name, value))
    end
  end
end

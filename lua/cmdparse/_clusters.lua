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
    --- Reads `-vfn` or `-vnx`. If that cannot be done, it returns the first name in it that is no option.
    function M.matchCluster(scope, word)
      local ____word_0 = word
      local text = ____word_0.text
      local start = ____word_0.start
      local quoting = ____word_0.quoting
      local sign = string.sub(text, 1, 1)
      local tokens = {}
      local position = 2
      repeat
        do
          local ____end = position + Strings.characterLength(text, position)
          local name = sign .. string.sub(text, position, ____end - 1)
          local parameter = Scope.findOption(scope, name)
          if parameter == nil then return name end
          local isAtQuote = ____end - 1 == word.lettersLength
          local hasEquals = not isAtQuote and string.sub(text, ____end, ____end) == "="
          local takesRest = isAtQuote or ____end <= #text and (parameter.maxValues > 0 or hasEquals)
          local value = takesRest and string.sub(text, hasEquals and ____end + 1 or ____end) or nil
          local ____text_2 = text
          local ____temp_3 = position == 2 and start or start + position - 1
          local ____temp_4 = takesRest and word.stop or start + ____end - 2
          local ____quoting_5 = quoting
          local ____word_marks_6 = word.marks
          local ____takesRest_1
          if takesRest then
            ____takesRest_1 = word.isTable
          else
            ____takesRest_1 = nil
          end
          local part = {
            text = ____text_2,
            start = ____temp_3,
            stop = ____temp_4,
            quoting = ____quoting_5,
            marks = ____word_marks_6,
            isTable = ____takesRest_1,
          }
          tokens[#tokens + 1] = Tokens.optionToken(scope, part, parameter, name, value)
          position = takesRest and #text + 1 or ____end
        end
      until not (position <= #text)
      return tokens
    end
    --- The options that a prefix could stand for, by full name: one for each meaning.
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
    --- `name` and `value` are the word's two sides of its first `=`.
    function M.matchSigned(scope, word, name, value)
      local text = word.text
      if #text == 1 then return nil end
      local cluster = M.matchCluster(scope, word)
      if type(cluster) ~= "string" then return { kind = "cluster", options = cluster } end
      if Strings.matches(text, "^[-+][0-9.]") then return nil end
      local meanings = expandAbbreviation(scope, name)
      if #meanings > 1 then
        return {
          kind = "stray",
          word = word,
          name = name,
          value = value,
          meanings = Lualib.arrayMap(meanings, function(_, ____bindingPattern0)
            local full
            full = ____bindingPattern0[1]
            return full
          end),
        }
      end
      local meaning = meanings[1]
      if meaning ~= nil then return Tokens.optionToken(scope, word, meaning[2], meaning[1], value) end
      local isUnknown = Strings.startsWith(text, "-") or Strings.startsWith(text, "+") and declaresPlusOption(scope)
      return isUnknown and { kind = "stray", word = word, name = name, value = value } or nil
    end
    --- `-am"fix it"`: the quoted part is a value, whatever it looks like.
    function M.matchLettersAndQuote(scope, word, length)
      local name, value = string.sub(word.text, 1, length), string.sub(word.text, length + 1)
      local named = Scope.findOption(scope, name)
      local ____temp_7
      if named == nil then
        ____temp_7 = M.matchSigned(scope, word, name, value)
      else
        ____temp_7 = Tokens.optionToken(scope, word, named, name, value)
      end
      return ____temp_7
    end
  end
end

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Strings = import("_core", "util/strings")
  local Model, Names = import("_definition", "definition/model", "util/names")
  local JS = import("_helpers", "lualib")
  local Scope, Tokens = import("_parser", "parser/scope", "tokens")

  -- src/cmdparse/parser/clusters.ts
  modules["parser/clusters"] = function(M)
    -- Matches a word that starts with a prefix such as `-`, but is not an option's name. In order, the
    -- word is tried as a cluster (`-vf`), an abbreviation (`--verb`), and an unknown option (`--nope`).
    -- A negative number (`-5`) and a lone `-` are values.

    -- Splits a cluster into options: `-vfn` gives `-v`, `-f` and `-n`. If `-n` takes a value, `-vnx`
    -- gives `-v` and `-n x`. If a letter is not an option, returns its name instead, such as "-q".
    function M.matchCluster(scope, word)
      local text, start, quoting = word.text, word.start, word.quoting
      local sign = text:sub(1, 1)
      local tokens = {}
      local position = 2
      repeat
        do
          local end_ = position + Strings.characterLength(text, position)
          local name = sign .. text:sub(position, end_ - 1)
          local parameter = Scope.findOption(scope, name)
          if not parameter then return name end

          -- The rest of the word is this option's value in `-n"x"`, `-n=x` and `-nx`.
          local isAtQuote = end_ - 1 == word.lettersLength
          local hasEquals = not isAtQuote and text:sub(end_, end_) == "="
          local takesRest = isAtQuote or end_ <= #text and (parameter.maxValues > 0 or hasEquals)
          local value = takesRest and text:sub(hasEquals and end_ + 1 or end_) or nil
          local value2 = position == 2 and start or start + position - 1
          local value3 = takesRest and word.stop or start + end_ - 2
          local marks = word.marks
          local takesRest2
          if takesRest then takesRest2 = word.isTable end
          local part =
            { text = text, start = value2, stop = value3, quoting = quoting, marks = marks, isTable = takesRest2 }
          tokens[#tokens + 1] = Tokens.optionToken(scope, part, parameter, name, value)
          position = takesRest and #text + 1 or end_
        end
      until not (position <= #text)
      return tokens
    end

    -- The options that `--verb` could abbreviate, with their full names. A negation counts separately.
    local function expandAbbreviation(scope, prefix)
      local meanings = {}
      if not Scope.deepest(scope, "allow_abbreviations") or Names.prefixLength(prefix) == #prefix then
        return meanings
      end

      local function addFirstMatch(option, spellings)
        local match = JS.find(
          spellings,
          function(name)
            return Strings.startsWith(name, prefix)
              and not Names.isKeyName(name)
              and Scope.findOption(scope, name) == option
          end
        )
        if match then meanings[#meanings + 1] = { match, option } end
      end
      for _, option in ipairs(Scope.optionsIn(scope)) do
        if not option.hidden then
          addFirstMatch(option, option.names)
          addFirstMatch(option, option.negations or {})
        end
      end
      return meanings
    end

    local function declaresPlusOption(scope)
      return JS.some(Scope.optionsIn(scope), function(option)
        return JS.some(Model.spellingsOf(option), function(it) return Strings.startsWith(it, "+") end)
      end)
    end

    -- Returns nil if the word is a value. For `--lim=3`, `name` is "--lim" and `value` is "3".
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
          meanings = JS.map(meanings, function(fields)
            local full = fields[1]
            return full
          end),
        }
      end
      local meaning = meanings[1]
      if meaning then return Tokens.optionToken(scope, word, meaning[2], meaning[1], value) end
      -- `+x` is a value, unless some option starts with `+`.
      local isUnknown = Strings.startsWith(text, "-") or Strings.startsWith(text, "+") and declaresPlusOption(scope)
      return isUnknown and { kind = "unknown", word = word, name = name, value = value } or nil
    end

    -- Matches `-am"fix it"`. The quoted part is a value, whatever it looks like.
    function M.matchLettersAndQuote(scope, word, length)
      local name, value = word.text:sub(1, length), word.text:sub(length + 1)
      local named = Scope.findOption(scope, name)
      if not named then return (M.matchSigned(scope, word, name, value)) end
      return (Tokens.optionToken(scope, word, named, name, value))
    end
  end
end

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Lualib = import("lualib", "_helpers")
  local Scope = import("reader/scope", "_parser")
  local Tokens = import("reader/tokens", "_parser")
  local Walk = import("reader/walk", "_parser")
  local Strings = import("text/strings", "_core")
  local SplitWords = import("words/split-words", "_core")
  local Word = import("words/word", "_core")

  -- src/cmdparse/reader/remainder.ts
  modules["reader/remainder"] = function(M)
    -- The end of a line: raw text, or words that are never options.

    -- Where an option's value starts on the line, or would: in the option's own word, or after it.
    function M.valueStartOf(line, fields, word)
      local value = fields.value

      if value == nil then return word.stop + 1 end

      local head = string.sub(word.text, 1, #word.text - #value)

      if not Strings.endsWith(head, "=") then return word.start + #head end

      return ((string.find(line.text, "=", word.start, true)) or word.stop) + 1
    end

    -- Everything from a position on, as one word with no white space around it.
    local function remainderFrom(line, position)
      local result = SplitWords.wordFrom(line, position)
      local start = result and result.start or #line.text + 1

      if line.isJoined == true then
        -- The escapes in a joined line are not the caller's, so the words are joined again without them.
        local texts = Lualib.arrayMap(SplitWords.splitWords(line, start), function(_, word) return word.text end)

        return { text = table.concat(texts, " "), start = start, stop = #line.text }
      end

      local stop = #line.text

      while stop >= start and SplitWords.isSpace(string.byte(line.text, stop)) do
        stop = stop - 1
      end

      return { text = string.sub(line.text, start, stop), start = start, stop = stop }
    end

    function M.takeRemainderWord(state, parameter, word)
      local scope = state.scope

      if state.occurrences[parameter] ~= nil then
        state.tokens[#state.tokens + 1] = { kind = "value", word = word, scope = scope, parameter = parameter }
      else
        local remainder = state.remainder
        state.tokens[#state.tokens + 1] = {
          kind = "positional",
          word = word,
          scope = scope,
          parameter = parameter,
          valueCount = 1,
          dashes = remainder and remainder.dashes,
        }

        Walk.countOccurrence(state, parameter)
      end
    end

    -- Starts the remainder at `position`. Raw text is taken at once; the caller reads a split one word by word.
    function M.startRemainder(state, parameter, position, dashes)
      local word = remainderFrom(state.line, position)

      Walk.closeOption(state, SplitWords.wordFrom(state.line, position))

      state.remainder = { parameter = parameter, word = word, dashes = dashes }

      if word.text ~= "" and parameter.split ~= true then M.takeRemainderWord(state, parameter, word) end
    end

    -- Starts the remainder after the word `--`.
    function M.startAfterDashes(state, parameter, word)
      if parameter.dashes ~= "keep" then return M.startRemainder(state, parameter, word.stop + 1) end

      local next = SplitWords.wordFrom(state.line, word.stop + 1)

      local dashes = next == nil and "--" or string.sub(state.line.text, word.start, next.start - 1)

      M.startRemainder(state, parameter, word.stop + 1, dashes)

      if next == nil then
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

    -- The first word that was kept for an optional positional of several values, which then had too
    -- few. Nothing takes it after all, so the remainder starts there. Only the line's end can tell.
    function M.strandedWord(matches)
      local scope = matches.scope
      local helpScope = matches.helpScope
      local plain = matches.plain
      local tokens = matches.tokens

      local definition = scope.definition

      if definition.remainder == nil or helpScope ~= nil then return nil end

      if definition.remainder.dashes == "require" then return nil end

      if definition.hasSubcommands and definition.remainder.greedy ~= true then return nil end

      local occurrences = {}

      for _, value in ipairs(plain) do
        local index = value.index
        local word = value.word

        local token = tokens[index + 1]

        if (token and token.kind) == "unknown" then return word end

        if (token and token.kind) == "positional" then
          local count = (occurrences[token.parameter] or 0) + 1

          if count > token.parameter.minCount and Tokens.lacksValue(token) then return word end

          occurrences[token.parameter] = count
        end
      end

      return nil
    end

    -- Takes an option whose value is the rest of the line. `word` is the one that it ends.
    function M.takeGreedyOption(state, token, word)
      local parameter = token.parameter
      local scope = token.scope
      -- Read from the start of the word, since in a joined line its middle would be split otherwise.
      local whole = remainderFrom(state.line, word.start)

      local start = M.valueStartOf(state.line, token, word)

      local text = Strings.capture(whole.text, "^[ \t-\r]*(.*)", start - word.start + 1)

      local rest = {
        text = text,
        start = (state.line.isJoined == true or text == "") and start or whole.stop - #text + 1,
        stop = whole.stop,
      }

      if token.value ~= nil and text ~= "" then
        local own = { text = whole.text, start = token.word.start, stop = whole.stop }

        Walk.takeOption(state, Tokens.optionToken(scope, own, parameter, token.name, text))
      else
        -- With no text, the option stays open, and lacks its value if the line ends there.
        local open = Tokens.optionToken(scope, token.word, parameter, token.name)

        Walk.takeOption(state, open)

        if text ~= "" then Walk.takeOptionValue(state, open, rest) end
      end

      state.remainder = { parameter = parameter, word = text == "" and Word.emptyWordAfter(state.line.text) or rest }
    end

    -- For `add_help = "anywhere"`: whether the rest of a line ends in `--help`, with no `--` before it.
    function M.endsInHelp(matches)
      local line = matches.line
      local scope = matches.scope
      local optionsEnd = matches.optionsEnd
      local remainder = matches.remainder

      if remainder == nil or optionsEnd ~= nil then return false end

      if Scope.findOption(scope, "--help") ~= Scope.HELP_OPTION then return false end

      if not Strings.hasPattern(" " .. line.text, "%s%-%-help%s*$") then return false end
      -- In raw text, an apostrophe or a backslash does not join the last word to those before it.
      local isRaw = remainder.parameter.split ~= true and line.isJoined ~= true

      local words = SplitWords.splitWords(line, remainder.word.start)

      local function is(text, word) return (word and word.text) == text and Word.isUnquoted(word) end

      local last = words[#words]
      -- A quote that is never closed hides no `--`.
      local quoting = last and last.quoting
      local isOpenBefore = (quoting and quoting.isClosed) == false and Strings.hasPattern(last.typed or "", "%s%-%-%s")

      return (isRaw or is("--help", last))
        and not isOpenBefore
        and not Lualib.arraySome(words, function(_, it) return is("--", it) end)
    end
  end
end

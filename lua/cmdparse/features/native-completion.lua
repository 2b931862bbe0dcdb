-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Candidates, RawText = import("_completer", "candidates/candidates", "candidates/raw-text")
  local Spelling, CommandLookup = import("_completer", "candidates/spelling", "nvim/command-lookup")
  local FindCommand = import("_completer", "nvim/find-command")
  local ChoiceFunctions, Split = import("_core", "candidates/choice-functions", "tokenizer/split")
  local Strings = import("_core", "util/strings")
  local TemporaryOption = import("_editor", "nvim/temporary-option")
  local JS = import("_helpers", "lualib")
  local Getcompletion = import("features.native-completion", "features/native-completion/getcompletion")
  local FileSystem = import("features.paths", "features/paths/file-system")
  local PathCandidates = import("features.paths", "features/paths/path-candidates")
  local Host = import("init", "util/host")

  -- src/cmdparse/features/native-completion/editor-text.ts
  modules["features/native-completion/editor-text"] = function(M)
    -- Candidates from `getcompletion()` for raw text, as in `:Run colorscheme haba`.

    -- Neovim's types that complete a whole line of their own.
    local LINE_TYPES = { "cmdline", "command", "lua", "expression" }

    function M.addEditorText(candidates, slot, parameter, completionType, front, text)
      local ends = RawText.endsAfter(front, Getcompletion.listEditorWords(parameter, completionType, front .. text))

      local isSettled = #ends > 0 or front == "" or JS.includes(LINE_TYPES, completionType)

      Spelling.addChoices(
        candidates,
        slot,
        isSettled and ends
          or JS.filter(
            Getcompletion.listEditorWords(parameter, completionType, text),
            function(it) return not RawText.repeats(front, text, it) end
          )
      )
    end
  end

  -- src/cmdparse/features/native-completion/getcompletion.ts
  modules["features/native-completion/getcompletion"] = function(M)
    -- Neovim's own kinds of completion, such as "buffer" and "help". `getcompletion()` is called so that
    -- nothing runs, whatever the text is or stands for.

    -- The types that `:command` does not list, in some version or in all. A plugin that uses a later
    -- Neovim's type must still load in an earlier Neovim.
    local UNLISTED = "cmdline directory dir_in_path filetypecmd retab shellcmdline"

    function M.completionTypes()
      return JS.concat(vim.fn.getcompletion("command -complete=", "cmdline"), Strings.splitAt(UNLISTED, " "))
    end

    local MAX_TEXT_BYTES = 1000

    -- What Neovim or its shell would run while expanding a file name: backticks, `%:s?x?\=…?`, a
    -- shell's substitutions, and a second line.
    local RUNS_CODE = { "[`\n\r]", "\\=", "%$[{%[(]" }

    -- The text after the last white space that no backslash escapes.
    local function lastWordOf(line)
      return string.sub(line, #Strings.capture(line, "^.*[^\\]%s") + 1)
    end

    -- Whether a `%`, `#`, `<cWORD>` or the like in a word stands for text with a backtick.
    local function standsForCode(word)
      for position = 1, #word do
        local symbol = Strings.capture(word, "^[%%#<].*", position)
        -- Given such a start, `expand()` only looks the name up.
        local isKnown, name = JS.unpack(symbol == "" and { false, "" } or { pcall(vim.fn.expand, symbol, true) })

        if isKnown and Strings.contains(name, "`") then return true end
      end

      return false
    end

    local function isInert(completionType, text)
      if #text > MAX_TEXT_BYTES or Strings.contains(text, "\0") then return false end

      if completionType == "help" then return true end

      return not JS.some(RUNS_CODE, function(pattern) return Strings.hasPattern(text, pattern) end)
        and not standsForCode(lastWordOf(text))
    end

    -- Whether a line ends in the name of a file that the user's 'findfunc' completes.
    local function endsInFindFunction(line)
      local hasFunction = vim.fn.exists("&findfunc") == 1 and vim.o.findfunc ~= ""
      -- After a `+`, Neovim completes a command or an option.
      return hasFunction
        and not Strings.hasPattern(line, "%s%+")
        and JS.includes({ "find", "sfind", "tabfind" }, table.remove(FindCommand.surveyLine(line).names) or "")
    end

    -- Whether the candidates come from a plugin's or the user's own function, or from `locale -a`. None is given our text to run.
    local function mayUseShell(completionType, text)
      if completionType ~= "cmdline" then
        return completionType == "locale" or Strings.startsWith(completionType, "custom")
      end

      local result = FindCommand.findInvocation(text)
      local name = result and result.name
      -- Neovim keeps a list of locales for good, even one that it failed to get.
      if not name then return Strings.hasPattern(text, "^[%s:]*lan%a*%s") or endsInFindFunction(text) end

      local complete = CommandLookup.completionOf(name)

      return type(complete) ~= "string"
        or not Strings.hasPattern(complete, "^[%l_]+$")
        or Strings.startsWith(complete, "custom")
    end

    -- Neovim hands the shell any pattern with a quote, braces or an unset variable, also where that
    -- comes from 'path' or a variable. With no 'shell' it cannot.
    local function getCompletionWithoutShell(completionType, text)
      local function ask() return vim.fn.getcompletion(text, completionType, true) end

      return mayUseShell(completionType, text) and ask() or TemporaryOption.withOption("shell", "", ask)
    end

    function M.knowsCompletionType(completionType)
      local succeeded, error_ = pcall(getCompletionWithoutShell, completionType, "cmdparse")

      return succeeded or not Strings.contains(tostring(error_), "E475")
    end

    local function tryCompletion(completionType, text)
      -- Neovim raises on a half-typed pattern, and where it would need a shell.
      local succeeded, words = pcall(getCompletionWithoutShell, completionType, text)

      if succeeded then
        return JS.filter(words, function(it) return not Strings.hasControlCharacter(it) end)
      end

      if M.knowsCompletionType(completionType) then return {} end

      error('Neovim has no type of completion "' .. completionType .. '"', 0)
    end

    local function getCompletion(completionType, text)
      if not isInert(completionType, text) then return {} end

      local words = tryCompletion(completionType, text)

      local word = lastWordOf(text)

      if #words > 0 or not Strings.contains(word, "'") then return words end
      -- A wildcard in the place of an apostrophe needs no shell.
      local pattern = string.sub(text, 1, #text - #word) .. (string.gsub(word, "\\?'", "?"))

      return JS.filter(tryCompletion(completionType, pattern), function(it) return Strings.contains(it, "'") end)
    end

    local LAST_WORD_TYPES = { "expression", "runtime", "sign", "breakpoint" }

    -- How much of a line stays in any case: up to its last word, less a range or the `no` of `:set`.
    local function keptLength(line)
      local front = Strings.capture(line, "^.*[^\\]%s")

      local word = string.sub(line, #front + 1)

      if Strings.hasPattern(front, "%f[%a]set?%s") or Strings.hasPattern(front, "%f[%a]set[lg]%a*%s") then
        return #front + #Strings.capture(word, "^no") + #Strings.capture(word, "^inv")
      end

      local range = string.gsub(word, "'.", "00")

      return front == "" and #Strings.capture(range, "^[%d,;.$%%+-]*") or #front
    end

    -- Neovim does not say what a candidate for an Ex line replaces, so its start has to show it.
    local function frontOf(line, candidate)
      local lowered = string.lower(candidate)

      local wordStart = keptLength(line) + 1

      for start = wordStart, #line do
        local isBoundary = start == wordStart or not Strings.hasPattern(string.sub(line, start - 1, start), "%w%w")

        if isBoundary and Strings.startsWith(lowered, string.lower(string.sub(line, start))) then
          return string.sub(line, 1, start - 1)
        end
      end
      -- A pattern or a fuzzy match replaces its word, or what follows a sign that starts a new item.
      local word = string.sub(line, wordStart)

      local isCode = Strings.hasPattern(candidate, "^[%w_]+$")

      return string.sub(line, 1, wordStart - 1) .. Strings.capture(word, isCode and "^.*[=,(.]" or "^.*[=,(]")
    end

    local function isFile(name)
      return vim.uv.fs_lstat(vim.fs.normalize(name, { expand_env = false })) ~= nil
        or vim.fn.bufexists(name) == 1
        or vim.fn.findfile(name) ~= ""
    end

    -- `getcompletion()` gives a file's name as it is, in which Neovim or a shell would run a part.
    local function escapedFor(line, word)
      local isForShell = Strings.contains(line, "!") or Strings.hasPattern(line, "%f[%a]ter%a*%s")

      local escaped = vim.fn.escape(vim.fn.fnameescape(word), isForShell and ">();&" or "")

      return escaped ~= word and isFile(word) and escaped or word
    end

    local function exLines(line)
      return JS.map(getCompletion("cmdline", line), function(word)
        local candidate = escapedFor(line, word)

        return frontOf(line, candidate) .. candidate
      end)
    end

    local function editorWords(completionType, text)
      if not Host.hasNeovim() or vim.in_fast_event() then return {} end

      if completionType == "cmdline" or completionType == "command" then return exLines(text) end

      local words = getCompletion(completionType, text)
      -- For a Lua expression, Neovim gives only the last name.
      if completionType == "lua" then
        return JS.map(words, function(word) return Strings.capture(text, "^.*[^%w_]") .. word end)
      end

      -- Some types answer for the last word alone, and must not lose those before it.
      local front = Strings.capture(text, "^.*%s")

      if JS.includes(LAST_WORD_TYPES, completionType) then
        return JS.map(words, function(word) return front .. word end)
      end

      return JS.filter(words, function(word) return Strings.contains(string.lower(word), string.lower(front)) end)
    end

    -- What Neovim's completion of a type would put in the place of a whole text.
    function M.listEditorWords(parameter, completionType, text)
      local function completer(typed) return editorWords(completionType, typed) end

      return ChoiceFunctions.callForChoices(completer, text, parameter.names[1]).list or {}
    end
  end

  -- src/cmdparse/features/native-completion/shell-candidates.ts
  modules["features/native-completion/shell-candidates"] = function(M)
    -- Offers the commands and the files of a shell line. No shell is asked.

    local SHELL_SIGNS = "[ \t\"'\\$%%()&;|<>`*?!#%[%]{}]"
    -- Enough to see past the white space after a sign.
    local LOOK_BACK_BYTES = 100

    -- Writes a path for a POSIX shell, which gives more signs a meaning than we do.
    local function spellForShell(pathCandidate, quote)
      local path, short = pathCandidate.path, pathCandidate.short

      if quote == "'" then return "'" .. (string.gsub(path, "'", "'\\''")) .. "'" end

      if quote == '"' then return '"' .. (string.gsub(path, '["\\$`]', "\\%0")) .. '"' end

      local escaped = string.gsub(short, SHELL_SIGNS, "\\%0")

      return Strings.startsWith(path, "~") and "\\" .. escaped or escaped
    end

    -- `front` is the part of the remainder before the word being typed.
    function M.addShellWords(candidates, wordSlot, parameter, front)
      local quoting = candidates.word.quoting
      -- A shell's sign may stand in the same word, as in `>notes.md` and `ls|sort`.
      local head = not quoting and string.sub(Strings.capture(" " .. candidates.word.text, "^.*[^\\][<>|;&(]"), 2) or ""

      local text = string.sub(candidates.word.text, #head + 1)

      local slot = head == "" and wordSlot or { head = head, judge = wordSlot.judge }

      local isCommand = Strings.hasPattern("|" .. string.sub(front .. head, -LOOK_BACK_BYTES), "[|;&(]%s*$")

      if isCommand and not Strings.contains(text, "/") then
        return Spelling.addChoices(candidates, slot, Getcompletion.listEditorWords(parameter, "shellcmd", text))
      end

      local rules = { foldersOnly = false, isExpanded = false }
      -- The words of a split remainder are read by our rules, so they are spelled by ours too.
      if parameter.split or FileSystem.fileSystem().isWindows() then
        return PathCandidates.addPaths(candidates, slot, rules, text)
      end

      if PathCandidates.addVariables(candidates, slot, text) then return end

      local quote = quoting and quoting.quote

      local typed = quote == "'" and text or (string.gsub(text, "\\(" .. SHELL_SIGNS .. ")", "%1"))

      local isClosedAhead = (quoting and quoting.isClosed) == false
        and Strings.startsWith(candidates.request.after, quoting.quote)

      for _, candidate in ipairs(PathCandidates.pathCandidates(rules, typed, { quote = quote })) do
        local word = head .. spellForShell(candidate, quote)

        if slot.judge(head .. candidate.short) == "unquoted" then
          Candidates.addCandidate(candidates, isClosedAhead and string.sub(word, 1, -2) or word, "value")
        end
      end
    end

    -- Offers for a value that is a whole shell line, as in `cmd="cat REA`. Only its last word changes.
    function M.addShellLine(candidates, slot, parameter, typed)
      local word = Split.wordAtEnd({ text = typed, isUnfinished = true })

      local front = string.sub(typed, 1, word.start - 1)

      local inner = Candidates.newCandidates({ before = typed, after = "" }, word)

      M.addShellWords(inner, Spelling.ANY_WORD, JS.assign({}, parameter, { split = false }), front)

      Spelling.addChoices(candidates, slot, JS.map(inner.words, function(it) return front .. it end))
    end
  end
end

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Candidates, RawText, Spelling = import("_completer", "candidates/candidates", "raw-text", "spelling")
  local CommandLookup, FindCommand = import("_completer", "nvim/command-lookup", "find-command")
  local ChoiceFunctions, Split = import("_core", "candidates/choice-functions", "tokenizer/split")
  local Strings = import("_core", "util/strings")
  local TemporaryOption = import("_editor", "nvim/temporary-option")
  local JS = import("_helpers", "lualib")
  local Getcompletion = import("features.native-completion", "features/native-completion/getcompletion")
  local FileSystem, PathCandidates = import("features.paths", "features/paths/file-system", "path-candidates")
  local Host = import("init", "util/host")

  -- src/cmdparse/features/native-completion/editor-text.ts
  modules["features/native-completion/editor-text"] = function(M)
    -- Adds candidates from `getcompletion()` for raw text, where only the last word is replaced.
    --
    --   `:Run colorscheme haba`, with `complete = "cmdline"`  ->  `habamax`

    -- The completion types that work on a whole line, and not on single words.
    local LINE_TYPES = { "cmdline", "command", "lua", "expression" }

    -- `text` is the word being typed, and `front` is the raw text before that word.
    function M.addEditorText(candidates, slot, parameter, completionType, front, text)
      local ends = RawText.endsAfter(front, Getcompletion.listEditorWords(parameter, completionType, front .. text))
      if #ends > 0 or front == "" or JS.includes(LINE_TYPES, completionType) then
        return Spelling.addChoices(candidates, slot, ends)
      end
      -- Nothing continues the whole text, so complete its last word alone.
      local words = Getcompletion.listEditorWords(parameter, completionType, text)
      Spelling.addChoices(
        candidates,
        slot,
        JS.filter(words, function(it) return not RawText.repeats(front, text, it) end)
      )
    end
  end

  -- src/cmdparse/features/native-completion/getcompletion.ts
  modules["features/native-completion/getcompletion"] = function(M)
    -- Gets candidates from Neovim's own completion types, such as "buffer" and "help".
    --
    -- `getcompletion()` can run backticks, expressions and the shell while it expands a text. A
    -- completion plugin calls us on every key, so this file makes sure that typed text is never run.

    -- The types that some or all versions of `:command` do not list. A plugin that uses a newer
    -- Neovim's type must still load in an older Neovim.
    local UNLISTED = "cmdline directory dir_in_path filetypecmd retab shellcmdline"

    function M.completionTypes()
      return JS.concat(vim.fn.getcompletion("command -complete=", "cmdline"), Strings.splitAt(UNLISTED, " "))
    end

    local MAX_TEXT_BYTES = 1000

    -- What Neovim or the shell would run while expanding a file name: backticks, a second line,
    -- `%:s?x?\=…?`, and `$(…)`, `${…}` or `$[…]`.
    local RUNS_CODE = { "[`\n\r]", "\\=", "%$[{%[(]" }

    -- The text after the last white space that no backslash escapes.
    local function lastWordOf(line) return line:sub(#Strings.capture(line, "^.*[^\\]%s") + 1) end

    -- Whether a `%`, `#` or `<cWORD>` in a word expands to text that has a backtick.
    local function standsForCode(word)
      for position = 1, #word do
        local symbol = Strings.capture(word, "^[%%#<].*", position)
        -- For a text that starts with a symbol, `expand()` only looks the name up, and runs nothing.
        local isKnown, name = JS.unpack(symbol == "" and { false, "" } or { pcall(vim.fn.expand, symbol, true) })
        if isKnown and Strings.contains(name, "`") then return true end
      end
      return false
    end

    -- Whether a text is safe to pass to `getcompletion()`. A help tag is never expanded.
    local function isInert(completionType, text)
      if #text > MAX_TEXT_BYTES or Strings.contains(text, "\0") then return false end
      if completionType == "help" then return true end
      return not JS.some(RUNS_CODE, function(pattern) return Strings.hasPattern(text, pattern) end)
        and not standsForCode(lastWordOf(text))
    end

    -- Whether a line such as `find ma` is completed by the user's 'findfunc'.
    local function endsInFindFunction(line)
      local hasFunction = vim.fn.exists("&findfunc") == 1 and vim.o.findfunc ~= ""
      -- In `find +se`, Neovim completes a command or an option instead.
      return hasFunction
        and not Strings.hasPattern(line, "%s%+")
        and JS.includes({ "find", "sfind", "tabfind" }, table.remove(FindCommand.surveyLine(line).names) or "")
    end

    -- Whether the candidates come from a plugin's or the user's function, or from `locale -a`. Those
    -- need a working 'shell', and Neovim does not give them the typed text to run.
    local function mayUseShell(completionType, text)
      if completionType ~= "cmdline" then
        return completionType == "locale" or Strings.startsWith(completionType, "custom")
      end
      local name = (FindCommand.findInvocation(text) or {}).name
      -- For `:language`, Neovim caches the list of locales for good, even if listing them failed.
      if not name then return Strings.hasPattern(text, "^[%s:]*lan%a*%s") or endsInFindFunction(text) end
      local complete = CommandLookup.completionOf(name)
      return type(complete) ~= "string"
        or not Strings.hasPattern(complete, "^[%l_]+$")
        or Strings.startsWith(complete, "custom")
    end

    -- Neovim starts the shell for any pattern with a quote, braces or an unset variable, even a pattern
    -- that comes from 'path' or a variable. An empty 'shell' prevents that.
    local function getCompletionWithoutShell(completionType, text)
      local function ask() return vim.fn.getcompletion(text, completionType, true) end
      return mayUseShell(completionType, text) and ask() or TemporaryOption.withOption("shell", "", ask)
    end

    -- Neovim raises E475 for a type that it does not have.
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
      -- `it's` finds nothing without a shell, so search for `it?s` instead.
      local pattern = text:sub(1, #text - #word) .. (word:gsub("\\?'", "?"))
      return JS.filter(tryCompletion(completionType, pattern), function(it) return Strings.contains(it, "'") end)
    end

    -- The types whose candidates replace only the last word of the text.
    local LAST_WORD_TYPES = { "expression", "runtime", "sign", "breakpoint" }

    -- How many bytes of an Ex line no candidate replaces: `set no` in `set nonu`, and `1,2` in
    -- `1,2del`.
    local function keptLength(line)
      local front = Strings.capture(line, "^.*[^\\]%s")
      local word = line:sub(#front + 1)
      if Strings.hasPattern(front, "%f[%a]set?%s") or Strings.hasPattern(front, "%f[%a]set[lg]%a*%s") then
        return #front + #Strings.capture(word, "^no") + #Strings.capture(word, "^inv")
      end
      local range = word:gsub("'.", "00")
      return front == "" and #Strings.capture(range, "^[%d,;.$%%+-]*") or #front
    end

    -- The part of an Ex line that stays before a candidate. Neovim does not report that, so look for an
    -- end of the line that starts the candidate: `set ft=lu` and "lua" give `set ft=`.
    local function frontOf(line, candidate)
      local lowered = candidate:lower()
      local wordStart = keptLength(line) + 1
      for start = wordStart, #line do
        local isBoundary = start == wordStart or not Strings.hasPattern(line:sub(start - 1, start), "%w%w")
        if isBoundary and Strings.startsWith(lowered, string.lower(line:sub(start))) then
          return line:sub(1, start - 1)
        end
      end
      -- A wildcard or fuzzy match replaces the whole word, or the part after `=`, `,`, `(` or `.`.
      local word = line:sub(wordStart)
      local isCode = Strings.hasPattern(candidate, "^[%w_]+$")
      return line:sub(1, wordStart - 1) .. Strings.capture(word, isCode and "^.*[=,(.]" or "^.*[=,(]")
    end

    local function isFile(name)
      return vim.uv.fs_lstat(vim.fs.normalize(name, { expand_env = false })) ~= nil
        or vim.fn.bufexists(name) == 1
        or vim.fn.findfile(name) ~= ""
    end

    -- Escapes a candidate that is a file name. `getcompletion()` returns names unescaped, and Neovim or
    -- the shell would run a part of a name such as `a|b`.
    local function escapedFor(line, word)
      local isForShell = Strings.contains(line, "!") or Strings.hasPattern(line, "%f[%a]ter%a*%s")
      local escaped = vim.fn.escape(vim.fn.fnameescape(word), isForShell and ">();&" or "")
      return escaped ~= word and isFile(word) and escaped or word
    end

    -- Completes an Ex line to whole lines: `colorscheme haba` gives `colorscheme habamax`.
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
      -- For `vim.ap`, Neovim gives only "api".
      if completionType == "lua" then
        return JS.map(words, function(word) return Strings.capture(text, "^.*[^%w_]") .. word end)
      end

      -- Some types complete only the last word, and the words before it must not be lost.
      local front = Strings.capture(text, "^.*%s")
      if JS.includes(LAST_WORD_TYPES, completionType) then
        return JS.map(words, function(word) return front .. word end)
      end
      return JS.filter(words, function(word) return Strings.contains(word:lower(), front:lower()) end)
    end

    -- Neovim's candidates of one type, each as a replacement for the whole of `text`.
    function M.listEditorWords(parameter, completionType, text)
      local function completer(typed) return editorWords(completionType, typed) end
      return ChoiceFunctions.callForChoices(completer, text, parameter.names[1]).list or {}
    end
  end

  -- src/cmdparse/features/native-completion/shell-candidates.ts
  modules["features/native-completion/shell-candidates"] = function(M)
    -- Completes commands and files on a shell line, for `complete = "shellcmdline"`. No shell is run.
    --
    --   `ls | so`  ->  the command `sort`      `cat REA`  ->  the file `README.md`

    local SHELL_SIGNS = "[ \t\"'\\$%%()&;|<>`*?!#%[%]{}]"
    -- How far to look back, past white space, for the `|`, `;`, `&` or `(` that starts a command.
    local LOOK_BACK_BYTES = 100

    -- Quotes a path for a POSIX shell, which has more special characters than our tokenizer.
    local function spellForShell(pathCandidate, quote)
      local path, short = pathCandidate.path, pathCandidate.short
      if quote == "'" then return "'" .. (path:gsub("'", "'\\''")) .. "'" end
      if quote == '"' then return '"' .. (path:gsub('["\\$`]', "\\%0")) .. '"' end
      local escaped = short:gsub(SHELL_SIGNS, "\\%0")
      return Strings.startsWith(path, "~") and "\\" .. escaped or escaped
    end

    -- `front` is the part of the remainder before the word being typed.
    function M.addShellWords(candidates, wordSlot, parameter, front)
      local quoting = candidates.word.quoting
      -- An operator may be part of the word: `head` is `>` in `>notes.md`, and `ls|` in `ls|sort`.
      local head = not quoting and string.sub(Strings.capture(" " .. candidates.word.text, "^.*[^\\][<>|;&(]"), 2) or ""
      local text = candidates.word.text:sub(#head + 1)
      local slot = head == "" and wordSlot or { head = head, judge = wordSlot.judge }
      local isCommand = Strings.hasPattern("|" .. string.sub(front .. head, -LOOK_BACK_BYTES), "[|;&(]%s*$")
      if isCommand and not Strings.contains(text, "/") then
        return Spelling.addChoices(candidates, slot, Getcompletion.listEditorWords(parameter, "shellcmd", text))
      end

      local rules = { foldersOnly = false, isExpanded = false }
      -- Our tokenizer reads the words of a split remainder, so they are quoted by our rules.
      if parameter.split or FileSystem.fileSystem().isWindows() then
        return PathCandidates.addPaths(candidates, slot, rules, text)
      end
      if PathCandidates.addVariables(candidates, slot, text) then return end
      local quote = quoting and quoting.quote
      local typed = quote == "'" and text or (text:gsub("\\(" .. SHELL_SIGNS .. ")", "%1"))
      local isClosedAhead = (quoting and quoting.isClosed) == false
        and Strings.startsWith(candidates.request.after, quoting.quote)
      for _, candidate in ipairs(PathCandidates.pathCandidates(rules, typed, { quote = quote })) do
        local word = head .. spellForShell(candidate, quote)
        if slot.judge(head .. candidate.short) == "unquoted" then
          Candidates.addCandidate(candidates, isClosedAhead and word:sub(1, -2) or word, "value")
        end
      end
    end

    -- Completes the last word of a value that is a whole shell line, as in `cmd="cat REA`.
    function M.addShellLine(candidates, slot, parameter, typed)
      local word = Split.wordAtEnd({ text = typed, isUnfinished = true })
      local front = typed:sub(1, word.start - 1)
      local inner = Candidates.newCandidates({ before = typed, after = "" }, word)
      M.addShellWords(inner, Spelling.ANY_WORD, JS.assign({}, parameter, { split = false }), front)
      Spelling.addChoices(candidates, slot, JS.map(inner.words, function(it) return front .. it end))
    end
  end
end

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Candidates, Matching, Spelling = import("_completer", "candidates/candidates", "matching", "spelling")
  local Line, Split, Strings = import("_core", "tokenizer/line", "split", "util/strings")
  local JS = import("_helpers", "lualib")
  local ExpandPath, FileSystem = import("features.paths", "features/paths/expand-path", "file-system")
  local Folders, PathSearch = import("features.paths", "features/paths/folders", "path-search")
  local Host = import("init", "util/host")

  -- src/cmdparse/features/paths/expand-path.ts
  modules["features/paths/expand-path"] = function(M)
    -- Expands a path much as `:edit` does, but runs no code and expands no wildcards.
    --
    --   `%:h/new.lua`  ->  `src/new.lua`      `~/notes`  ->  `/home/me/notes`
    --   `$HOME/notes`  ->  `/home/me/notes`   `"%"`      ->  `%`

    local symbolNameAt, readVariable, readBackslash, readHome, expandUnderCursor, fileOf
    local readSign, expandSigns, SYMBOLS, ESCAPED
    function symbolNameAt(text, start)
      local buffer = Strings.capture(text, "^#%d+", start)
      local name = Strings.capture(text, "^[%%#]", start) .. Strings.capture(text, "^<%a+>", start)
      return buffer == "" and SYMBOLS[name] ~= nil and name or buffer
    end

    -- Reads the `%:h` of `%:h/new.lua`. Returns nil for `%20x` and `#notes.md`, which are file names.
    function M.readSymbol(text, start, slashes)
      local function has(pattern, position) return Strings.capture(text, pattern, position) ~= "" end
      local name = symbolNameAt(text, start)
      if name == "" then return nil end

      local end_ = start + #name
      -- `:8` is a modifier, unless it starts a line number, as in `%:80` or `%:8:3`.
      while has("^:[phtre~.8S]", end_) and not has("^:8:?%d", end_) do
        end_ = end_ + 2
      end
      local modifiers = text:sub(start + #name, end_ - 1)
      local isSubstitution = has("^:g?s%W", end_) or has("^:g?s$", end_)
      -- A slash or a dot may follow a symbol, as in `%.bak`. But `#1.md` is a file name.
      local dot = Strings.hasPattern(name, "%d") and not has("^<", end_) and "" or "."
      local nameGoesOn = modifiers == "" and "^[^" .. slashes .. dot .. "]" or "^[%w:]"
      -- `%<` is short for `%:r`.
      if modifiers == "" and has("^<", end_) then
        modifiers, end_ = ":r", end_ + 1
      end
      -- `%:12` is the current file, followed by a line number.
      local hasLineNumber = not Strings.startsWith(name, "<") and has("^:%d+%f[^%w_]", end_)
      if not isSubstitution and not hasLineNumber and has(nameGoesOn, end_) then return nil end
      return { name = name, modifiers = modifiers, length = end_ - start, isSubstitution = isSubstitution }
    end

    -- The folder separators, for use inside a Lua character class.
    function M.slashesOf(files) return files.isWindows() and "/\\" or "/" end
    function readVariable(path, position)
      local open, files = path.open, path.files
      local brace, name, close = open:match("^%$({?)([A-Za-z_][A-Za-z0-9_]*)(}?)", position)
      local value = not (not name or brace == "{" and close == "") and files.variable(name) or nil
      if not name or not value then return 1, "$" end
      return #name + (brace == "{" and 3 or 1), value
    end
    function readBackslash(path, position)
      local open, isReady = path.open, path.isReady
      local escaped = (path.files.isWindows() and "" or ESCAPED) .. (isReady and " \t\n'\"" or "")
      local next = open:sub(position + 1, position + 1)
      if next ~= "" and Strings.contains(escaped, next) then return 2, next end
      return 1, "\\"
    end
    function readHome(path)
      local open, files = path.open, path.files
      local typed = Strings.capture(open, "^~[%w_.-]*")
      if typed == "" or Strings.capture(open, "^[^" .. M.slashesOf(files) .. "]", #typed + 1) ~= "" then
        return 0, ""
      end
      if typed == "~" then
        local own = files.variable("HOME") or files.variable("USERPROFILE")
        if not own then return 0, "" end
        return 1, own
      end
      local home, reason = files.homeOf(typed:sub(2))
      if not (home or reason) then return 0, "" end
      return #typed, home, reason
    end
    function expandUnderCursor(name, files)
      local path = { text = name, open = name, files = files }
      local length, home = readHome(path)
      return not home and name or home .. ((expandSigns(path, length + 1, "%$")) or "")
    end
    function fileOf(symbol, files)
      local typed, modifiers, length = symbol.name, symbol.modifiers, symbol.length
      if symbol.isSubstitution then return length, nil, "the modifiers :s and :gs are not supported" end
      local name, reason = files.editorName(typed)
      if not name then return length, nil, reason end
      -- `%:p:h` works in a buffer with no name, where it gives the current folder.
      local hasFile = name ~= "" or typed == "%" and Strings.startsWith(modifiers, ":p:h")
      local path = hasFile
          and files.modify(typed == "<cfile>" and expandUnderCursor(name, files) or name, modifiers)
        or ""
      if path ~= "" or name ~= "" then return length, path end
      return length, nil, SYMBOLS[typed] or "that buffer has no file name"
    end
    function readSign(path, position)
      local sign = path.open:sub(position, position)
      if sign == "$" then return readVariable(path, position) end
      if sign == "\\" then return readBackslash(path, position) end
      -- After the start, `%` needs a modifier, so that `50%.txt` and `obj/%.o` stay as they are.
      local symbol = M.readSymbol(path.open, position, M.slashesOf(path.files))
      if not symbol or symbol.length == 1 and not symbol.isSubstitution then return 1, "%" end
      return fileOf(symbol, path.files)
    end
    function expandSigns(path, position, signs)
      local pieces = {}
      while true do
        local found = path.open:find(signs, position)
        pieces[#pieces + 1] = path.text:sub(position, (found or 0) - 1)
        if not found then return table.concat(pieces) end
        local length, value, reason = readSign(path, found)
        if not value then return nil, reason end
        pieces[#pieces + 1] = value
        position = found + length
      end
    end
    SYMBOLS = {
      ["%"] = "the current buffer has no file name",
      ["#"] = "there is no alternate file",
      ["<cfile>"] = "there is no file name under the cursor",
      ["<cword>"] = "there is no word under the cursor",
      ["<cWORD>"] = "there is no word under the cursor",
      ["<afile>"] = "no autocommand has given it a file name",
      ["<amatch>"] = "no autocommand has given it a match",
    }

    -- The characters that are special anywhere in a path. `~`, `#` and `<` are special only at the
    -- start.
    local SIGNS = "[$\\%%]"
    ESCAPED = "*?[{`$%#|!<"

    -- Reads the symbol or the `~` at the start of a path. The length is 0 if there is neither.
    local function readFront(path)
      local open, files = path.open, path.files
      local symbol = M.readSymbol(open, 1, M.slashesOf(files))
      if symbol then return fileOf(symbol, files) end
      -- `fnameescape()` writes `\+x`, `\>x` and `\-`, which `:edit` or `:cd` would otherwise misread.
      if not files.isWindows() and (Strings.hasPattern(open, "^\\[+>]") or open == "\\-") then return 1, "" end
      return readHome(path)
    end

    -- Blanks out the quoted bytes. Slashes and dots stay, and so does the `~` of `"~/a b"`.
    local function openPartOf(text, spelling)
      local marks = spelling.marks
      if marks == nil then marks = string.rep(spelling.quote or "", #text) end
      if marks == "" then return text end
      local slashes = M.slashesOf(FileSystem.fileSystem())
      local blanked = text:gsub("[^" .. slashes .. ".]", " ")
      local hasHome = Strings.startsWith(marks, '"') and Strings.hasPattern(text, "^~[" .. slashes .. "]")
      local open = text:gsub("().", function(found)
        local at = found
        local isOpen = marks:sub(at, at) == " " or hasHome and at == 1
        return string.sub(isOpen and text or blanked, at, at)
      end)
      return open
    end

    -- Whether a path is expanded even if a file has that exact name, as `%`, `%:h` and `~/a` are.
    local function isAlwaysExpanded(text)
      local symbol = Strings.startsWith(text, "<") and symbolNameAt(text, 1) or Strings.capture(text, "^[%%#~]")
      local rest = text:sub(#symbol + 1)
      local isModified = Strings.hasPattern(rest, "^:[phtre~.8S]") and not Strings.hasPattern(rest, ":g?s%W")
      if symbol == "" or symbol == "<cword>" then return false end
      return rest == "" or Strings.startsWith(rest, "/") or isModified
    end

    -- Returns the expanded path, or nil and the reason.
    function M.expandPath(text, spelling)
      -- Most paths have nothing to expand, and completion calls this for each file in a folder.
      if not Strings.hasPattern(text, SIGNS) and not Strings.hasPattern(text, "^[#<~]") then return text end
      if spelling.isFromShell then
        -- The shell has done its expansions, except for the `~` of `--to=~/a`. Treat the rest as
        -- quoted.
        local home = #Strings.capture(text, "^~[%w_.-]*")
        spelling = { marks = string.rep(" ", home) .. string.rep("'", #text - home) }
      end
      local path =
        { text = text, open = openPartOf(text, spelling), isReady = spelling.isReady, files = FileSystem.fileSystem() }
      -- An existing file wins: `%.bak` is not expanded if a file has that name.
      if not isAlwaysExpanded(path.open) then
        local asTyped = expandSigns(path, 1, "%$")
        if asTyped == nil then asTyped = text end
        if Host.host.exists(asTyped) then return asTyped end
      end
      local length, front, reason = readFront(path)
      if not front then return nil, reason end
      local rest, error_ = expandSigns(path, length + 1, SIGNS)
      return rest and front .. rest or nil, error_
    end

    -- Whether quotes would change a path's meaning, as they do for `%` and `$HOME`.
    function M.expandsOnlyUnquoted(text) return (M.expandPath(text, {})) ~= (M.expandPath(text, { quote = '"' })) end
  end

  -- src/cmdparse/features/paths/file-system.ts
  modules["features/paths/file-system"] = function(M)
    -- Access to files, variables and buffer names, in two versions: for Neovim, and for plain Lua,
    -- which has variables but cannot list a folder.

    local OUT_OF_REACH = "the editor's state cannot be read in a fast event"

    local luaFiles = {
      isWindows = function() return Strings.startsWith(_G.package.config, "\\") end,
      variable = function(name) return os.getenv(name) end,
      variableNames = function() return {} end,
      homeOf = function() return nil end,
      list = function() return {} end,
      editorName = function() return "" end,
      modify = function() return "" end,
      pathOptions = function() return Folders.DEFAULT_PATH_OPTIONS end,
    }

    local function isWindows()
      if vim.in_fast_event() then return (luaFiles.isWindows()) end
      return vim.fn.has("win32") == 1
    end

    local function editorName(symbol)
      if vim.in_fast_event() then return nil, OUT_OF_REACH end
      local number = tonumber(symbol:sub(2)) or 0
      if number > 0 then
        local exists = number < 2 ^ 31 and vim.fn.bufexists(number) == 1
        if exists then return vim.fn.bufname(number) end
        return nil, "there is no buffer " .. symbol:sub(2)
      end
      local succeeded, name = pcall(
        function()
          return Strings.startsWith(symbol, "<") and vim.fn.expand(symbol, true) or vim.fn.bufname(symbol:sub(1, 1))
        end
      )
      return succeeded and name or ""
    end

    local function homeOf(user)
      if vim.in_fast_event() then return nil, OUT_OF_REACH end
      -- For an unknown user, `expand()` would start a shell.
      local isKnown = JS.includes(vim.fn.getcompletion("", "user"), user)
      return isKnown and vim.fn.expand("~" .. user, true) or nil
    end

    local neovimFiles = {
      isWindows = isWindows,
      homeOf = homeOf,
      -- The system would cut the path at a NUL, and list another folder.
      list = function(folder) return Strings.contains(folder, "\0") and {} or Folders.entriesOf(folder) end,
      editorName = editorName,
      pathOptions = function() return Folders.pathOptionsOf(isWindows()) end,
      variable = function(name)
        if vim.in_fast_event() then return (vim.uv.os_getenv(name)) end
        return vim.env[name]
      end,
      variableNames = function() return JS.keys(vim.uv.os_environ()) end,
      modify = function(name, modifiers) return vim.fn.fnamemodify(name, modifiers) end,
    }

    function M.fileSystem() return Host.hasNeovim() and neovimFiles or luaFiles end
  end

  -- src/cmdparse/features/paths/folders.ts
  modules["features/paths/folders"] = function(M)
    -- Lists a folder, and reads the user's options for completing paths, such as 'wildignore'.

    function M.entriesOf(folder)
      local entries = {}
      local scan = vim.uv.fs_scandir(folder)
      while scan do
        local name, kind = vim.uv.fs_scandir_next(scan)
        if not name then break end
        -- A link counts as its target, and some file systems do not report a kind.
        local isKnown = kind == "file" or kind == "directory"
        local target = isKnown and kind or (vim.uv.fs_stat(folder .. "/" .. name) or {}).type
        entries[#entries + 1] = { name = name, isFolder = target == "directory" }
      end
      return entries
    end

    -- Splits an option at its commas: `a\,b, c` gives "a,b" and "c".
    local function itemsOf(option)
      local masked = option:gsub("\\,", "\n")
      return JS.map(
        Strings.splitAt(masked, ","),
        function(item) return (string.gsub(Strings.capture(item, "^ *(.*)"), "\n", ",")) end
      )
    end

    -- As in 'wildignore', `*.o` is matched against the last name, and `obj/a.o` against the whole
    -- path.
    local function ignoredBy(patterns, ignoresCase)
      local tests = {}
      for _, pattern in ipairs(patterns) do
        local isValid, regex = pcall(
          function() return vim.regex((ignoresCase and "\\c" or "\\C") .. vim.fn.glob2regpat(pattern)) end
        )
        if isValid and pattern ~= "" then
          local function isIn(text) return regex:match_str(text) ~= nil end
          tests[#tests + 1] = function(path)
            if Strings.contains(pattern, "/") then
              return isIn(path) or isIn(vim.fs.normalize(vim.fn.fnamemodify(path, ":p"), { expand_env = false }))
            end
            return (isIn(Strings.capture(path, "[^/]*$")))
          end
        end
      end
      return function(path)
        return JS.some(tests, function(test) return test(path) end)
      end
    end

    local function slashOf(isWindows)
      if not isWindows then return "/" end
      -- The command line ignores a buffer's own 'completeslash'.
      local value = { vim.go, vim.o }
      local completeslash = value[1].completeslash
      local shellslash = value[2].shellslash
      return (completeslash == "slash" or completeslash ~= "backslash" and shellslash) and "/" or "\\"
    end

    M.DEFAULT_PATH_OPTIONS = {
      ignoresCase = false,
      ignoresFolderCase = false,
      sortsWithoutCase = false,
      slash = "/",
      isIgnored = function() return false end,
      isLast = function() return false end,
    }

    function M.pathOptionsOf(isWindows)
      if vim.in_fast_event() then return M.DEFAULT_PATH_OPTIONS end
      local fileignorecase, suffixes, wildignore = vim.o.fileignorecase, vim.o.suffixes, vim.o.wildignore
      local wildignorecase = vim.o.wildignorecase
      local endings = suffixes == "" and {} or itemsOf(suffixes)
      return {
        ignoresCase = fileignorecase or wildignorecase,
        ignoresFolderCase = wildignorecase or fileignorecase and isWindows,
        sortsWithoutCase = fileignorecase,
        slash = slashOf(isWindows),
        isIgnored = ignoredBy(itemsOf(wildignore), fileignorecase),
        -- An empty item in 'suffixes' matches the names that have no dot.
        isLast = function(path)
          return JS.some(endings, function(it)
            if it == "" then return not Strings.hasPattern(path, "%.[^/]*$") end
            return (Strings.endsWith(path, it))
          end)
        end,
      }
    end
  end

  -- src/cmdparse/features/paths/path-candidates.ts
  modules["features/paths/path-candidates"] = function(M)
    -- Adds paths as candidates, each written so that the parser reads it back as the same file.
    --
    --   `my`, where the folder "my notes" exists  ->  `my\ notes/`

    local MAX_PATH_BYTES = 4096

    -- On Windows a folder ends in a backslash, which needs no quotes at the end of the line.
    local function spellUnquoted(candidates, slot, text)
      local isOpenFolder = Strings.endsWith(text, "\\")
        and candidates.request.after == ""
        and not candidates.dialect
        and FileSystem.fileSystem().isWindows()
      local word = Spelling.spellEscaped(candidates, slot, isOpenFolder and text:sub(1, -2) or text)
      return word and isOpenFolder and word .. "\\" or word
    end

    -- Tries each form of a path in the user's quoting style, and then in double and single quotes.
    -- Returns the first word that reads back as the same file.
    local function spellPath(candidates, slot, forms, readsBack)
      if slot.judge(Spelling.textWith(slot, forms[1])) == "never" then return nil end
      local styles = { candidates.word.quoting and candidates.word.quoting.quote or "unquoted", '"', "'" }
      for _, style in ipairs(styles) do
        for _, path in ipairs(forms) do
          local text = Spelling.textWith(slot, path)
          local word
          if style == "unquoted" then
            word = spellUnquoted(candidates, slot, text)
          else
            word = Spelling.spellQuoted(candidates, slot, text, style)
          end
          if word and readsBack(word, path) then return word end
        end
      end
      return nil
    end

    -- The paths that `typed` could become, without quotes or escapes.
    function M.pathCandidates(rules, typed, spelling)
      if #typed > MAX_PATH_BYTES then return {} end
      local files = FileSystem.fileSystem()
      local pathOptions = files.pathOptions()
      local result = PathSearch.findPaths(typed, spelling, rules.isExpanded, files, pathOptions)
      local paths, typedFolder, folder = result.paths, result.typedFolder, result.folder
      -- If the parser will not expand `%:h` or `$HOME`, they are written out, as for a native command.
      local keepsFolder = rules.isExpanded or Strings.hasPattern(typedFolder, "^~[^$\\]*$")
      return JS.map(
        JS.filter(
          paths,
          function(path)
            return (not rules.foldersOnly or Strings.endsWith(path, "/")) and not Strings.hasControlCharacter(path)
          end
        ),
        function(path)
          local isShort = keepsFolder and Strings.startsWith(path, folder)
          local short = isShort and typedFolder .. path:sub(#folder + 1) or path
          return {
            path = PathSearch.withSlashes(path, pathOptions.slash, files),
            short = PathSearch.withSlashes(short, pathOptions.slash, files),
          }
        end
      )
    end

    -- Completes `$HO` to `$HOME`, unless a file's name starts with `$HO`. Returns whether the word was
    -- taken as a variable, in which case the caller adds no paths.
    function M.addVariables(candidates, slot, typed)
      if candidates.word.quoting or not Strings.hasPattern(typed, "^%$[%w_]*$") then return false end
      local files = FileSystem.fileSystem()
      if
        JS.some(files.list("."), function(folderEntry)
          local name = folderEntry.name
          return Strings.startsWith(name, typed)
        end)
      then
        return false
      end
      local names = JS.map(files.variableNames(), function(name) return "$" .. name end)
      table.sort(names)
      for _, name in
        ipairs(
          Matching.filterMatching(
            Matching.matcherFor(typed, candidates.request.matchOptions),
            names,
            function(it) return it end
          )
        )
      do
        Candidates.addCandidate(candidates, Spelling.spellEscaped(candidates, slot, slot.head .. name), "value")
      end
      return true
    end

    -- Whether the parser would expand `text` to `path`.
    local function readsAs(text, spelling, path)
      local files = FileSystem.fileSystem()
      local read = ExpandPath.expandPath(text, spelling)
      if read == nil then read = "" end
      return PathSearch.withSlashes(read, "/", files) == PathSearch.withSlashes(path, "/", files)
    end

    -- Whether `validate` accepts the value that a path would give. In single quotes, `%` is a plain name.
    local function isValid(slot, rules, pathCandidate)
      local accepts = slot.accepts
      return (accepts and accepts(rules.isExpanded and pathCandidate.path or pathCandidate.short, { quote = "'" }))
        ~= false
    end

    function M.addPaths(candidates, slot, rules, typed)
      if M.addVariables(candidates, slot, typed) then return end
      local line = { text = "", dialect = candidates.dialect, isUnfinished = true }
      local function spellingOf(word, text) return Line.spellingFrom(line, word, #slot.head + 1, #text) end
      local paths = M.pathCandidates(rules, typed, spellingOf(candidates.word, typed))
      for _, value in ipairs(JS.filter(paths, function(it) return isValid(slot, rules, it) end)) do
        local path, short = value.path, value.short
        local function readsBack(candidate, text)
          local word = rules.isExpanded and Split.wordFrom(JS.assign({}, line, { text = candidate }), 1) or nil
          return not word or readsAs(text, spellingOf(word, text), path)
        end
        -- The "fargs" dialect has no quotes, so only a backslash can keep `%` from being expanded.
        local escaped = candidates.dialect == "fargs" and { (path:gsub("[%%#$<]", "\\%0")) } or {}
        Candidates.addCandidate(
          candidates,
          spellPath(candidates, slot, { short, path, JS.unpack(escaped) }, readsBack),
          "value"
        )
      end
    end

    -- For raw text that is a single path, with no escapes. In `my notes/to`, `front` is `my `.
    function M.addRawPaths(candidates, slot, rules, front, typed)
      if front == "" and M.addVariables(candidates, slot, typed) then return end
      local paths = M.pathCandidates(rules, front .. typed, {})
      for _, value in ipairs(JS.filter(paths, function(it) return isValid(slot, rules, it) end)) do
        local path = value.path
        local text = JS.find(
          { value.short, path },
          function(it) return Strings.startsWith(it, front) and readsAs(it, {}, path) end
        )
        -- Raw text cannot keep white space at either of its ends.
        if text and not Strings.hasPattern(text, "^%s") and not Strings.hasPattern(text, "%s$") then
          local end_ = text:sub(#front + 1)
          if slot.judge(end_) == "verbatim" then Candidates.addCandidate(candidates, end_, "value") end
        end
      end
    end
  end

  -- src/cmdparse/features/paths/path-search.ts
  modules["features/paths/path-search"] = function(M)
    -- Finds the paths that a typed text could become. `glob()` is not used, since it may start a shell.
    -- In the results, the separator is `/`, and a folder ends in `/`.
    --
    --   `sr`  ->  `src/`      `**/ini`  ->  `src/init.lua`

    -- The most folders that one search lists, so that `/**` does not freeze the editor.
    local MAX_FOLDERS = 2000

    local function entriesOf(search, folder)
      local entries = search.listed[folder]
      if not entries then
        local foldersLeft = search.foldersLeft
        search.foldersLeft = foldersLeft - 1
        entries = foldersLeft > 0 and search.files.list(folder == "" and "." or folder) or {}
        search.listed[folder] = entries
      end
      return entries
    end

    -- A dot file matches only if the typed part starts with a dot.
    local function isVisible(name, part) return not Strings.startsWith(name, ".") or Strings.startsWith(part, ".") end

    -- The folders `tops`, and all the visible folders below them.
    local function withAllBelow(search, tops)
      local folders = JS.slice(tops)
      local seen = {}
      for _, folder in ipairs(folders) do
        seen[folder] = true
      end
      for _, folder in ipairs(folders) do
        -- `folders` grows during the outer loop, which makes the search breadth-first.
        for _, value in ipairs(entriesOf(search, folder)) do
          local name = value.name
          local path = folder .. name .. "/"
          if value.isFolder and isVisible(name, "") and seen[path] == nil then folders[#folders + 1] = path end
        end
      end
      return folders
    end

    -- Whether a name matches a pattern such as `a*.lua`. Only `*` is special.
    local function fitsWildcards(name, pattern, ignoresCase)
      if ignoresCase then
        name, pattern = Host.host.lower(name), Host.host.lower(pattern)
      end
      local pieces = Strings.splitAt(pattern, "*")
      local last = table.remove(pieces) or ""
      if #pieces == 0 then return name == last end
      local reach = 0
      for position, piece in ipairs(pieces) do
        local start, end_ = name:find(piece, reach + 1, true)
        if not end_ or position == 1 and start ~= 1 then return false end
        reach = end_
      end
      return #name - #last >= reach and Strings.endsWith(name, last)
    end

    -- Matches one part of a pattern, such as the `*.lua` of `src/*.lua`, in each of the folders.
    local function matchPart(search, folders, part, isLast)
      if Strings.startsWith(part, "**") then folders = withAllBelow(search, folders) end
      if part == "**" and not isLast then return JS.slice(folders) end
      -- A listing never has the root, `..` or a drive. Other names need a listing only to ignore case.
      local isUnlisted = Strings.hasPattern(part, "^%.*$") or Strings.endsWith(part, ":")
      local isExact = not Strings.contains(part, "*") and (not search.ignoresCase or isUnlisted)
      if isExact and not isLast then
        return JS.map(folders, function(folder) return folder .. part .. "/" end)
      end
      return JS.flatMap(folders, function(folder)
        return JS.map(
          JS.filter(
            JS.filter(entriesOf(search, folder), function(folderEntry)
              local name = folderEntry.name
              return (folderEntry.isFolder or isLast) and isVisible(name, part)
            end),
            function(folderEntry2)
              local name = folderEntry2.name
              return fitsWildcards(name, part, search.ignoresCase)
            end
          ),
          function(folderEntry3) return folder .. folderEntry3.name .. (folderEntry3.isFolder and "/" or "") end
        )
      end)
    end

    -- The paths whose start matches a pattern with `*` or `**`.
    local function searchPaths(files, pattern, ignoresCase)
      local parts = Strings.splitAt(Strings.endsWith(pattern, "*") and pattern or pattern .. "*", "/")
      local search = { files = files, ignoresCase = ignoresCase, listed = {}, foldersLeft = MAX_FOLDERS }
      local paths = { "" }
      for position, part in ipairs(parts) do
        paths = matchPart(search, paths, part, position == #parts)
      end
      return paths
    end

    -- On Windows, makes every separator `slash`.
    function M.withSlashes(path, slash, files) return files.isWindows() and (path:gsub("[/\\]", slash)) or path end

    -- `src/ma` gives `src/`. On Windows, `C:ma` gives `C:`.
    local function folderOf(path, files)
      local folder = Strings.capture(path, "^.*[" .. ExpandPath.slashesOf(files) .. "]")
      return folder == "" and files.isWindows() and Strings.capture(path, "^%a:") or folder
    end

    -- The entries whose path starts with `path`. A dot file needs a typed dot.
    local function entriesLike(path, files, pathOptions)
      local ignoresCase = pathOptions.ignoresCase
      local folder = folderOf(path, files)
      local start = path:sub(#folder + 1)
      local matcher = Matching.matcherFor(start, nil, "prefix", ignoresCase)
      local paths = JS.map(
        JS.filter(
          Matching.filterMatching(matcher, files.list(folder == "" and "." or folder), function(it) return it.name end),
          function(folderEntry)
            local name = folderEntry.name
            return start ~= "" or not Strings.startsWith(name, ".")
          end
        ),
        function(folderEntry2) return folder .. folderEntry2.name .. (folderEntry2.isFolder and "/" or "") end
      )
      if start == ".." then paths[#paths + 1] = folder .. "../" end
      return paths
    end

    -- The fallback if no entry starts with the typed text: expands `%:h` or `50\%`, or searches for
    -- `*`.
    local function pathsMeantBy(typed, spelling, files, pathOptions)
      local expanded = ExpandPath.expandPath(typed, spelling)
      if expanded == nil then expanded = typed end
      local path = M.withSlashes(expanded, "/", files)
      local paths = expanded == typed and {} or entriesLike(path, files, pathOptions)
      -- `~` gives `/home/me/`, and not also `/home/meg/`.
      if Strings.hasPattern(typed, "^~") and JS.includes(paths, path .. "/") then return { path .. "/" } end
      if #paths > 0 then return paths end

      local isQuoted = spelling.quote ~= nil or Strings.contains(spelling.marks or "", "\\")
      local isEscaped = isQuoted or Strings.contains(typed, "\\*") and not files.isWindows()
      local maySearch
      if Strings.contains(path, "*") then
        maySearch = not isEscaped
      else
        maySearch = pathOptions.ignoresFolderCase
      end
      return maySearch and searchPaths(files, path, pathOptions.ignoresCase) or {}
    end

    -- Sorts as Neovim does: a slash before any other character, and the files of 'suffixes' last.
    local function sortPaths(paths, pathOptions)
      local keys = {}
      for _, path in ipairs(paths) do
        local name = pathOptions.sortsWithoutCase and path:upper() .. "/" .. path or path
        keys[path] = (pathOptions.isLast(path) and "1" or "0") .. (name:gsub("/", ""))
      end
      table.sort(paths, function(one, other) return (keys[one] or "") < (keys[other] or "") end)
    end

    -- `isExpanded` is false if the parser will not expand the value. A folder that is really named
    -- `$HOME` then wins over the variable.
    function M.findPaths(typed, spelling, isExpanded, files, pathOptions)
      local typedFolder = folderOf(typed, files)
      local isOwnName = not isExpanded and not Strings.startsWith(typedFolder, "~") and Host.host.exists(typedFolder)
      local expanded = isOwnName and typedFolder or (ExpandPath.expandPath(typedFolder, spelling))
      if not expanded then return { paths = {}, typedFolder = typedFolder, folder = typedFolder } end

      local folder = M.withSlashes(expanded, "/", files)
      local named = entriesLike(folder .. typed:sub(#typedFolder + 1), files, pathOptions)
      local all = #named > 0 and named or pathsMeantBy(typed, spelling, files, pathOptions)
      -- `%` completes to its file even if 'wildignore' matches that file.
      local meant = Strings.hasPattern(typed, "^[%%#<]") and (ExpandPath.expandPath(typed, spelling)) or nil
      local paths = JS.filter(all, function(path) return path == meant or not pathOptions.isIgnored(path) end)
      local result = ExpandPath.readSymbol(typed, 1, ExpandPath.slashesOf(files))
      local isOneSymbol = (result and result.length) == #typed
      local hasName = meant ~= nil and meant ~= typed and meant ~= ""
      -- `%` also completes to the name of a buffer that has not been written yet.
      if #paths == 0 and isOneSymbol and hasName then paths[#paths + 1] = meant end
      sortPaths(paths, pathOptions)
      return { paths = paths, typedFolder = typedFolder, folder = folder }
    end
  end
end

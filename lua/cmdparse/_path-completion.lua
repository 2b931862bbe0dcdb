-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local CandidateSpelling = import("completion/candidate-spelling", "_completion")
  local Matching = import("completion/matching", "_completion")
  local Offers = import("completion/offers", "_completion")
  local PathSearch = import("completion/path-search")
  local CurrentHost = import("host/current-host")
  local PlainHost = import("host/plain-host", "_helpers")
  local Lualib = import("lualib", "_helpers")
  local ExpandPath = import("paths/expand-path", "_paths")
  local Strings = import("text/strings", "_core")
  local Line = import("words/line", "_core")
  local SplitWords = import("words/split-words", "_core")

  -- src/cmdparse/completion/path-candidates.ts
  modules["completion/path-candidates"] = function(M)
    -- Offers paths, each written so that it reads back as that file.

    local function spellUnquoted(candidates, slot, text)
      local isOpenFolder = Strings.endsWith(text, "\\")
        and candidates.request.after == ""
        and candidates.dialect == nil
        and CurrentHost.host.files().isWindows()

      local word = CandidateSpelling.spellEscaped(candidates, slot, isOpenFolder and string.sub(text, 1, -2) or text)

      return word ~= nil and isOpenFolder and word .. "\\" or word
    end

    local MAX_PATH_BYTES = 4096

    local function quoteOf(style)
      if style == "plain" then return nil end
      return style
    end

    -- Writes a path as it was begun if that leads to the same file, else in the next style that does.
    local function spellPath(candidates, slot, forms, readsBack)
      if slot.judge(CandidateSpelling.textWith(slot, forms[1])) == "never" then return nil end

      local quoting = candidates.word.quoting
      local styles = { quoting and quoting.quote or "plain", '"', "'" }

      for _, style in ipairs(styles) do
        local quote = quoteOf(style)

        for _, path in ipairs(forms) do
          local text = CandidateSpelling.textWith(slot, path)

          local word
          if quote == nil then
            word = spellUnquoted(candidates, slot, text)
          else
            word = CandidateSpelling.spellQuoted(candidates, slot, text, quote)
          end

          if word ~= nil and readsBack(word, path) then return word end
        end
      end

      return nil
    end

    function M.pathCandidates(rules, typed, spelling)
      if #typed > MAX_PATH_BYTES then return {} end

      local files = CurrentHost.host.files()

      local pathOptions = files.pathOptions()

      local result = PathSearch.findPaths(typed, spelling, rules.isExpanded, files, pathOptions)
      local paths = result.paths
      local typedFolder = result.typedFolder
      local folder = result.folder
      -- Where nothing will expand `%:h` or `$HOME`, they are written out, as a native command's are.
      local keepsFolder = rules.isExpanded or Strings.hasPattern(typedFolder, "^~[^$\\]*$")

      return Lualib.arrayMap(
        Lualib.arrayFilter(
          paths,
          function(_, path)
            return (not rules.foldersOnly or Strings.endsWith(path, "/")) and not Strings.hasControlCharacter(path)
          end
        ),
        function(_, path)
          local isShort = keepsFolder and Strings.startsWith(path, folder)

          local short = isShort and typedFolder .. string.sub(path, #folder + 1) or path

          return {
            path = PathSearch.withSlashes(path, pathOptions.slash, files),
            short = PathSearch.withSlashes(short, pathOptions.slash, files),
          }
        end
      )
    end

    -- Offers the names of variables for `$HO`, unless a file starts so. Returns whether it did.
    function M.addVariables(candidates, slot, typed)
      if candidates.word.quoting ~= nil or not Strings.hasPattern(typed, "^%$[%w_]*$") then return false end

      local files = CurrentHost.host.files()

      if
        Lualib.arraySome(files.list("."), function(_, folderEntry)
          local name = folderEntry.name
          return Strings.startsWith(name, typed)
        end)
      then
        return false
      end

      local names = Lualib.arrayMap(files.variableNames(), function(_, name) return "$" .. name end)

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
        Offers.addCandidate(candidates, CandidateSpelling.spellEscaped(candidates, slot, slot.head .. name), "value")
      end

      return true
    end

    -- Whether the parser would read a text as a path.
    local function readsAs(text, spelling, path)
      local files = CurrentHost.host.files()

      local read = ExpandPath.expandPath(text, spelling)
      if read == nil then read = "" end

      return PathSearch.withSlashes(read, "/", files) == PathSearch.withSlashes(path, "/", files)
    end

    function M.addPaths(candidates, slot, rules, typed)
      if M.addVariables(candidates, slot, typed) then return end

      local line = { text = "", dialect = candidates.dialect, isUnfinished = true }

      local function spellingOf(word, text) return Line.spellingFrom(line, word, #slot.head + 1, #text) end

      for _, value in ipairs(M.pathCandidates(rules, typed, spellingOf(candidates.word, typed))) do
        local path = value.path
        local short = value.short

        local function readsBack(candidate, text)
          local word
          if rules.isExpanded then
            word = SplitWords.wordFrom(Lualib.objectAssign({}, line, { text = candidate }), 1)
          else
            word = nil
          end

          return word == nil or readsAs(text, spellingOf(word, text), path)
        end
        -- With no quotes, only a backslash can keep a sign from being expanded.
        local escaped = candidates.dialect == "fargs" and { (string.gsub(path, "[%%#$<]", "\\%0")) } or {}

        Offers.addCandidate(
          candidates,
          spellPath(candidates, slot, { short, path, Lualib.unpack(escaped) }, readsBack),
          "value"
        )
      end
    end

    -- For raw text that is one path, and so has no escapes. `front` is its part before the last word.
    function M.addRawPaths(candidates, slot, rules, front, typed)
      if front == "" and M.addVariables(candidates, slot, typed) then return end

      for _, value in ipairs(M.pathCandidates(rules, front .. typed, {})) do
        local path = value.path
        local short = value.short

        local text = Lualib.arrayFind(
          { short, path },
          function(_, it) return Strings.startsWith(it, front) and readsAs(it, {}, path) end
        )

        local end_ = (text == nil or Strings.hasPattern(text, "^%s") or Strings.hasPattern(text, "%s$")) and ""
          or string.sub(text, #front + 1)

        if slot.judge(end_) == "verbatim" then Offers.addCandidate(candidates, end_, "value") end
      end
    end
  end

  -- src/cmdparse/completion/path-search.ts
  modules["completion/path-search"] = function(M)
    -- Finds the paths that a typed text could become, also through `*` and `**`. Neovim's `glob()` may
    -- start a shell, so it is not used. Folders are separated by `/`, and end in one.

    -- A `**` near the top of a disk must not freeze a key.
    local MAX_FOLDERS = 2000

    local function entriesOf(search, folder)
      local entries = search.listed[folder]

      if entries == nil then
        local foldersLeft = search.foldersLeft
        search.foldersLeft = foldersLeft - 1
        entries = foldersLeft > 0 and search.files.list(folder == "" and "." or folder) or {}

        search.listed[folder] = entries
      end

      return entries
    end

    local function isVisible(name, part) return not Strings.startsWith(name, ".") or Strings.startsWith(part, ".") end

    -- The folders, each with its `/`, and all that is below them.
    local function withAllBelow(search, tops)
      local folders = Lualib.arraySlice(tops)

      local seen = {}

      for _, folder in ipairs(folders) do
        seen[folder] = true
      end

      for _, folder in ipairs(folders) do
        for _, value in ipairs(entriesOf(search, folder)) do
          local name = value.name
          local isFolder = value.isFolder

          local path = folder .. name .. "/"

          if isFolder and isVisible(name, "") and not (seen[path] ~= nil) then folders[#folders + 1] = path end
        end
      end

      return folders
    end

    local function step(search, folders, part, isLast)
      if Strings.startsWith(part, "**") then folders = withAllBelow(search, folders) end

      if part == "**" and not isLast then return Lualib.arraySlice(folders) end
      -- No listing has the root, `..` or a drive, and a name in one case needs none.
      local isPlain = not isLast
        and not Strings.contains(part, "*")
        and (not search.ignoresCase or Strings.hasPattern(part, "^%.*$") or Strings.endsWith(part, ":"))

      if isPlain then
        return Lualib.arrayMap(folders, function(_, folder) return folder .. part .. "/" end)
      end

      return Lualib.arrayFlatMap(folders, function(_, folder)
        return Lualib.arrayMap(
          Lualib.arrayFilter(
            Lualib.arrayFilter(entriesOf(search, folder), function(_, folderEntry)
              local name = folderEntry.name
              local isFolder = folderEntry.isFolder
              return (isFolder or isLast) and isVisible(name, part)
            end),
            function(_, folderEntry2)
              local name = folderEntry2.name
              return Matching.fitsWildcards(name, part, search.ignoresCase)
            end
          ),
          function(_, folderEntry3)
            local name = folderEntry3.name
            local isFolder = folderEntry3.isFolder
            return folder .. name .. (isFolder and "/" or "")
          end
        )
      end)
    end

    -- The paths that start as a pattern says. Folders are separated by `/`, and end in one.
    local function searchPaths(files, pattern, ignoresCase)
      local parts = Strings.splitAt(Strings.endsWith(pattern, "*") and pattern or pattern .. "*", "/")

      local search = { files = files, ignoresCase = ignoresCase, listed = {}, foldersLeft = MAX_FOLDERS }

      local paths = { "" }

      for position, part in ipairs(parts) do
        paths = step(search, paths, part, position == #parts)
      end

      return paths
    end

    function M.withSlashes(path, slash, files)
      return files.isWindows() and (string.gsub(path, "[/\\]", slash)) or path
    end

    local function folderOf(path, files)
      local folder = Strings.capture(path, "^.*[" .. ExpandPath.slashesOf(files) .. "]")

      return folder == "" and files.isWindows() and Strings.capture(path, "^%a:") or folder
    end

    -- The entries that start as a path does. Dot files need a typed dot.
    local function entriesLike(path, files, pathOptions)
      local ignoresCase = pathOptions.ignoresCase

      local folder = folderOf(path, files)

      local start = string.sub(path, #folder + 1)

      local matcher = Matching.matcherFor(start, nil, "prefix", ignoresCase)

      local paths = Lualib.arrayMap(
        Lualib.arrayFilter(
          Matching.filterMatching(matcher, files.list(folder == "" and "." or folder), function(it) return it.name end),
          function(_, folderEntry)
            local name = folderEntry.name
            return start ~= "" or not Strings.startsWith(name, ".")
          end
        ),
        function(_, folderEntry2)
          local name = folderEntry2.name
          local isFolder = folderEntry2.isFolder
          return folder .. name .. (isFolder and "/" or "")
        end
      )

      if start == ".." then paths[#paths + 1] = folder .. "../" end

      return paths
    end

    -- With no entry of the typed name, the text may stand for something: `%:h`, `50\%` or a search.
    local function pathsMeantBy(typed, spelling, files, pathOptions)
      local expanded = ExpandPath.expandPath(typed, spelling)
      if expanded == nil then expanded = typed end

      local path = M.withSlashes(expanded, "/", files)

      local paths = expanded == typed and {} or entriesLike(path, files, pathOptions)
      -- `~` names one folder, and is not the start of a name.
      if Strings.hasPattern(typed, "^~") and Lualib.arrayIncludes(paths, path .. "/") then return { path .. "/" } end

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

    -- In Neovim's order: a slash before any other character, and backups last.
    local function sortPaths(paths, pathOptions)
      local keys = {}

      for _, path in ipairs(paths) do
        local name = pathOptions.sortsWithoutCase and string.upper(path) .. "/" .. path or path

        keys[path] = (pathOptions.isLast(path) and "1" or "0") .. (string.gsub(name, "/", ""))
      end

      table.sort(paths, function(one, other) return (keys[one] or "") < (keys[other] or "") end)
    end

    -- `isExpanded` is false for a value that is no path to the parser. There a folder's own name wins.
    function M.findPaths(typed, spelling, isExpanded, files, pathOptions)
      local typedFolder = folderOf(typed, files)

      local isOwnName = not isExpanded and not Strings.startsWith(typedFolder, "~") and files.exists(typedFolder)

      local expanded = isOwnName and typedFolder or (ExpandPath.expandPath(typedFolder, spelling))

      if expanded == nil then return { paths = {}, typedFolder = typedFolder, folder = typedFolder } end

      local folder = M.withSlashes(expanded, "/", files)

      local named = entriesLike(folder .. string.sub(typed, #typedFolder + 1), files, pathOptions)

      local all = #named > 0 and named or pathsMeantBy(typed, spelling, files, pathOptions)
      -- `%` names its file, whatever 'wildignore' says.
      local meant
      if Strings.hasPattern(typed, "^[%%#<]") then
        meant = (ExpandPath.expandPath(typed, spelling))
      else
        meant = nil
      end

      local paths = Lualib.arrayFilter(
        all,
        function(_, path) return path == meant or not pathOptions.isIgnored(path) end
      )

      local result = ExpandPath.readSymbol(typed, 1, ExpandPath.slashesOf(files))
      local isOneSymbol = (result and result.length) == #typed

      if #paths == 0 and isOneSymbol and meant ~= nil and meant ~= typed and meant ~= "" then
        paths[#paths + 1] = meant
      end

      sortPaths(paths, pathOptions)

      return { paths = paths, typedFolder = typedFolder, folder = folder }
    end
  end

  -- src/cmdparse/nvim/host/neovim-folders.ts
  modules["nvim/host/neovim-folders"] = function(M)
    -- What is in a folder, and the user's options that say how its entries are completed.

    function M.entriesOf(folder)
      local entries = {}

      local scan = vim.uv.fs_scandir(folder)

      while scan ~= nil do
        local name, kind = vim.uv.fs_scandir_next(scan)

        if name == nil then break end

        local isKnown = kind == "file" or kind == "directory"

        local target
        if isKnown then
          target = kind
        else
          local result = vim.uv.fs_stat(folder .. "/" .. name)
          target = result and result.type
        end

        entries[#entries + 1] = { name = name, isFolder = target == "directory" }
      end

      return entries
    end

    -- The items of an option, in which `\,` is a comma and spaces after a comma do not count.
    local function itemsOf(option)
      local masked = string.gsub(option, "\\,", "\n")

      return Lualib.arrayMap(
        Strings.splitAt(masked, ","),
        function(_, item) return (string.gsub(Strings.capture(item, "^ *(.*)"), "\n", ",")) end
      )
    end

    -- As in 'wildignore': a pattern is matched against the last name, or with a slash the whole path.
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
        return Lualib.arraySome(tests, function(_, test) return test(path) end)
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

    function M.pathOptionsOf(isWindows)
      if vim.in_fast_event() then return PlainHost.PLAIN_PATH_OPTIONS end

      local fileignorecase = vim.o.fileignorecase
      local suffixes = vim.o.suffixes
      local wildignore = vim.o.wildignore
      local wildignorecase = vim.o.wildignorecase

      local endings = suffixes == "" and {} or itemsOf(suffixes)

      return {
        ignoresCase = fileignorecase or wildignorecase,
        ignoresFolderCase = wildignorecase or fileignorecase and isWindows,
        sortsWithoutCase = fileignorecase,
        slash = slashOf(isWindows),
        isIgnored = ignoredBy(itemsOf(wildignore), fileignorecase),
        -- An empty item stands for the names that have no dot.
        isLast = function(path)
          return Lualib.arraySome(endings, function(_, it)
            if it == "" then return not Strings.hasPattern(path, "%.[^/]*$") end
            return (Strings.endsWith(path, it))
          end)
        end,
      }
    end
  end
end

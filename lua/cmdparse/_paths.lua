-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local CurrentHost = import("host/current-host")
  local PlainHost = import("host/plain-host", "_helpers")
  local Lualib = import("lualib", "_helpers")
  local NeovimFolders = import("nvim/host/neovim-folders", "_path-completion")
  local Strings = import("text/strings", "_core")

  -- src/cmdparse/nvim/host/neovim-files.ts
  modules["nvim/host/neovim-files"] = function(M)
    -- Files as Neovim sees them.

    local OUT_OF_REACH = "the editor's state cannot be read in a fast event"

    -- The system would read a path only as far as a NUL.
    local function hasNoNul(text) return not Strings.contains(text, "\0") end

    local function isWindows()
      if vim.in_fast_event() then return (PlainHost.plainFiles.isWindows()) end
      return vim.fn.has("win32") == 1
    end

    local function editorName(symbol)
      if vim.in_fast_event() then return nil, OUT_OF_REACH end

      local number = tonumber(string.sub(symbol, 2)) or 0

      if number > 0 then
        local exists = number < 2 ^ 31 and vim.fn.bufexists(number) == 1

        if exists then return vim.fn.bufname(number) end

        return nil, "there is no buffer " .. string.sub(symbol, 2)
      end

      local succeeded, name = pcall(
        function()
          return Strings.startsWith(symbol, "<") and vim.fn.expand(symbol, true)
            or vim.fn.bufname(string.sub(symbol, 1, 1))
        end
      )

      return succeeded and name or ""
    end

    local function homeOf(user)
      if vim.in_fast_event() then return nil, OUT_OF_REACH end
      -- For a name that it does not know, Neovim would ask the shell.
      local isKnown = Lualib.arrayIncludes(vim.fn.getcompletion("", "user"), user)

      return isKnown and vim.fn.expand("~" .. user, true) or nil
    end

    M.neovimFiles = {
      isWindows = isWindows,
      homeOf = homeOf,
      list = function(folder) return hasNoNul(folder) and NeovimFolders.entriesOf(folder) or {} end,
      editorName = editorName,
      pathOptions = function() return NeovimFolders.pathOptionsOf(isWindows()) end,
      variable = function(name)
        if vim.in_fast_event() then return (vim.uv.os_getenv(name)) end
        return vim.env[name]
      end,
      variableNames = function() return Lualib.objectKeys(vim.uv.os_environ()) end,
      exists = function(path) return hasNoNul(path) and vim.uv.fs_lstat(path) ~= nil end,
      modify = function(name, modifiers) return vim.fn.fnamemodify(name, modifiers) end,
    }
  end

  -- src/cmdparse/paths/expand-path.ts
  modules["paths/expand-path"] = function(M)
    -- Reads a path much as `:edit` does, less whatever runs code or is a pattern.

    local symbolNameAt, readVariable, readBackslash, readHome, expandUnderCursor, fileOf, readSign, expandSigns, SYMBOLS, ESCAPED
    function symbolNameAt(text, start)
      local buffer = Strings.capture(text, "^#%d+", start)

      local name = Strings.capture(text, "^[%%#]", start) .. Strings.capture(text, "^<%a+>", start)

      return buffer == "" and SYMBOLS[name] ~= nil and name or buffer
    end

    -- The `%:h` of `%:h/new.lua`. `%20x` and `#notes.md` have none.
    function M.readSymbol(text, start, slashes)
      local function has(pattern, position) return Strings.capture(text, pattern, position) ~= "" end

      local name = symbolNameAt(text, start)

      if name == "" then return nil end

      local end_ = start + #name
      -- `:8` is a modifier, unless it starts a place such as `:80` or `:8:3`.
      while has("^:[phtre~.8S]", end_) and not has("^:8:?%d", end_) do
        end_ = end_ + 2
      end

      local modifiers = string.sub(text, start + #name, end_ - 1)

      local isSubstitution = has("^:g?s%W", end_) or has("^:g?s$", end_)

      local dot = Strings.hasPattern(name, "%d") and not has("^<", end_) and "" or "."

      local nameGoesOn = modifiers == "" and "^[^" .. slashes .. dot .. "]" or "^[%w:]"

      if modifiers == "" and has("^<", end_) then
        modifiers, end_ = ":r", end_ + 1
      end

      local hasLineNumber = not Strings.startsWith(name, "<") and has("^:%d+%f[^%w_]", end_)

      if not isSubstitution and not hasLineNumber and has(nameGoesOn, end_) then return nil end

      return { name = name, modifiers = modifiers, length = end_ - start, isSubstitution = isSubstitution }
    end

    -- What separates folders, as the inside of a character class.
    function M.slashesOf(files)
      return files.isWindows() and "/\\" or "/"
    end
    function readVariable(path, position)
      local open = path.open
      local files = path.files

      local brace, name, close = string.match(open, "^%$({?)([A-Za-z_][A-Za-z0-9_]*)(}?)", position)

      local value
      if name == nil or brace == "{" and close == "" then
        value = nil
      else
        value = files.variable(name)
      end

      if name == nil or value == nil then return 1, "$" end

      return #name + (brace == "{" and 3 or 1), value
    end
    function readBackslash(path, position)
      local open = path.open
      local isReady = path.isReady
      local files = path.files

      local escaped = (files.isWindows() and "" or ESCAPED) .. (isReady == true and " \t\n'\"" or "")

      local next = string.sub(open, position + 1, position + 1)

      if next ~= "" and Strings.contains(escaped, next) then return 2, next end

      return 1, "\\"
    end
    function readHome(path)
      local open = path.open
      local files = path.files

      local typed = Strings.capture(open, "^~[%w_.-]*")

      if typed == "" or Strings.capture(open, "^[^" .. M.slashesOf(files) .. "]", #typed + 1) ~= "" then
        return 0, ""
      end

      local home, reason = files.variable("HOME") or files.variable("USERPROFILE"), nil

      if typed ~= "~" then
        home, reason = files.homeOf(string.sub(typed, 2))
      end

      if (home or reason) == nil then return 0, "" end

      return #typed, home, reason
    end
    function expandUnderCursor(name, files)
      local path = { text = name, open = name, files = files }

      local length, home = readHome(path)

      return home == nil and name or home .. ((expandSigns(path, length + 1, "%$")) or "")
    end
    function fileOf(symbol, files)
      local typed = symbol.name
      local modifiers = symbol.modifiers
      local length = symbol.length

      if symbol.isSubstitution then return length, nil, "the modifiers :s and :gs are not supported" end

      local name, reason = files.editorName(typed)

      if name == nil then return length, nil, reason end
      -- A buffer with no name is still in a folder.
      local hasFile = name ~= "" or typed == "%" and Strings.startsWith(modifiers, ":p:h")

      local path = hasFile
          and files.modify(typed == "<cfile>" and expandUnderCursor(name, files) or name, modifiers)
        or ""

      if path ~= "" or name ~= "" then return length, path end

      return length, nil, SYMBOLS[typed] or "that buffer has no file name"
    end
    function readSign(path, position)
      local sign = string.sub(path.open, position, position)

      if sign == "$" then return readVariable(path, position) end

      if sign == "\\" then return readBackslash(path, position) end
      -- With no modifier, a `%` is the ordinary sign of `50%.txt` and of a pattern such as `obj/%.o`.
      local symbol = M.readSymbol(path.open, position, M.slashesOf(path.files))

      if symbol == nil or symbol.length == 1 and not symbol.isSubstitution then return 1, "%" end

      return fileOf(symbol, path.files)
    end
    function expandSigns(path, position, signs)
      local pieces = {}

      while true do
        local found = string.find(path.open, signs, position)

        pieces[#pieces + 1] = string.sub(path.text, position, (found or 0) - 1)

        if found == nil then return table.concat(pieces) end

        local length, value, reason = readSign(path, found)

        if value == nil then return nil, reason end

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

    -- What may stand for something after the start of a path.
    local SIGNS = "[$\\%%]"
    ESCAPED = "*?[{`$%#|!<"

    -- What stands for a file or a folder at the start of a path.
    local function readFront(path)
      local open = path.open
      local files = path.files

      local symbol = M.readSymbol(open, 1, M.slashesOf(files))

      if symbol ~= nil then return fileOf(symbol, files) end
      -- `fnameescape()` escapes these only where `:edit` or `:cd` would take them for more than a name.
      if not files.isWindows() and (Strings.hasPattern(open, "^\\[+>]") or open == "\\-") then return 1, "" end

      return readHome(path)
    end

    -- Blanks out what was quoted. Slashes and dots stay, and so does a leading `~/` inside "…".
    local function openPartOf(text, spelling)
      local quote = spelling.quote
      local marks = spelling.marks
      if marks == nil then marks = string.rep(quote or "", #text) end

      if marks == "" then return text end

      local slashes = M.slashesOf(CurrentHost.host.files())

      local blanked = string.gsub(text, "[^" .. slashes .. ".]", " ")

      local hasHome = Strings.startsWith(marks, '"') and Strings.hasPattern(text, "^~[" .. slashes .. "]")

      local open = string.gsub(text, "().", function(found)
        local at = found

        local isOpen = string.sub(marks, at, at) == " " or hasHome and at == 1

        return string.sub(isOpen and text or blanked, at, at)
      end)

      return open
    end

    -- Whether a path starts with something that is expanded even if a file has that very name.
    local function isAlwaysExpanded(text)
      local symbol = Strings.startsWith(text, "<") and symbolNameAt(text, 1) or Strings.capture(text, "^[%%#~]")

      local rest = string.sub(text, #symbol + 1)

      local isModified = Strings.hasPattern(rest, "^:[phtre~.8S]") and not Strings.hasPattern(rest, ":g?s%W")

      return symbol ~= "" and symbol ~= "<cword>" and (rest == "" or Strings.startsWith(rest, "/") or isModified)
    end

    -- Returns the path, or nil and the reason.
    function M.expandPath(text, spelling)
      -- Most paths have nothing to expand, and completion asks this of each file in a folder.
      if not Strings.hasPattern(text, SIGNS) and not Strings.hasPattern(text, "^[#<~]") then return text end

      if spelling.isFromShell == true then
        -- A shell leaves `~` alone after `--to=`, and has expanded all else that its user wanted.
        local home = #Strings.capture(text, "^~[%w_.-]*")

        spelling = { marks = string.rep(" ", home) .. string.rep("'", #text - home) }
      end

      local path =
        { text = text, open = openPartOf(text, spelling), isReady = spelling.isReady, files = CurrentHost.host.files() }

      if not isAlwaysExpanded(path.open) then
        local asTyped = expandSigns(path, 1, "%$")
        if asTyped == nil then asTyped = text end

        if path.files.exists(asTyped) then return asTyped end
      end

      local length, front, reason = readFront(path)

      if front == nil then return nil, reason end

      local rest, error_ = expandSigns(path, length + 1, SIGNS)

      local value
      if rest == nil then
        value = nil
      else
        value = front .. rest
      end
      return value, error_
    end

    -- Whether quotes would change a path, since `%` and `$HOME` do not expand in them.
    function M.expandsOnlyUnquoted(text)
      return (M.expandPath(text, {})) ~= (M.expandPath(text, { quote = '"' }))
    end
  end
end

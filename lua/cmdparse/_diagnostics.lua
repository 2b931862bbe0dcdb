-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local HealthNotes = import("diagnostics/health-notes")
  local WrongCalls = import("diagnostics/wrong-calls")
  local FitText = import("display/fit-text", "_help")
  local CurrentHost = import("host/current-host")
  local Lualib = import("lualib", "_helpers")
  local Nearest = import("text/nearest", "_help")
  local Strings = import("text/strings", "_core")

  -- src/cmdparse/definition/mistakes.ts
  modules["definition/mistakes"] = function(M)
    -- Puts an author's mistake into words, with its place, and raises or notes it.

    -- Raises a mistake in a definition. The message starts with `subject "name"`, as in `tree "Foo"`.
    function M.raiseNamedMistake(subject, name, mistake)
      local which = type(name) == "string" and ' "' .. name .. '"' or ""

      error("cmdparse: " .. subject .. which .. ": " .. mistake, 0)
    end

    local PARAMETER = '{ name = "--title" }'

    local SUBCOMMAND = '{ name = "open" }'

    function M.parserAbove(parser)
      return parser.madeIn or parser.parent
    end

    -- The names of a parser and of those above it, such as `Notes open`.
    local function placeOf(parser)
      if parser == nil then return "" end

      local names = { placeOf(M.parserAbove(parser)), type(parser.name) == "string" and parser.name or "" }

      return table.concat(Lualib.arrayFilter(names, function(_, it) return it ~= "" end), " ")
    end

    -- Raises a message about something in a parser.
    local function raiseIn(parser, message)
      local place = placeOf(parser)

      error("cmdparse: " .. (place == "" and "" or place .. ": ") .. message, 0)
    end

    local function titleOf(subject)
      local noun = subject.noun
      local name = subject.name

      return type(name) == "string" and noun .. ' "' .. name .. '"' or noun
    end

    -- The parser that a message names as the place. A top parser's own mistake needs none.
    local function holderOf(subject)
      local noun = subject.noun
      local parser = subject.parser

      if noun == "parser" and parser ~= nil and M.parserAbove(parser) == nil then return nil end
      return parser
    end

    function M.raiseMistake(subject, mistake)
      raiseIn(holderOf(subject), titleOf(subject) .. ": " .. mistake)
    end

    function M.raiseWrongType(subject, key, types, actual)
      local shown = type(key) == "string" and key or "its name"

      M.raiseMistake(
        subject,
        shown
          .. " must be a "
          .. table.concat(Lualib.arraySort(Lualib.objectKeys(types)), " or ")
          .. ", not a "
          .. actual
      )
    end

    -- Raises for a string that is not among `allowed`. `types` are the Lua types that the key takes.
    function M.raiseUnknownWord(subject, key, word, allowed, types)
      local words = Lualib.arraySort(Lualib.objectKeys(allowed))

      local others = Lualib.arrayMap(
        Lualib.objectKeys(types),
        function(_, it) return it == "string" and "" or " or a " .. it end
      )

      M.raiseMistake(
        subject,
        "unknown "
          .. key
          .. ' "'
          .. word
          .. '"; use '
          .. table.concat(words, ", ")
          .. table.concat(others, "")
          .. "."
          .. WrongCalls.adviceOn(word, words)
      )
    end

    -- Raises for an item of `parameters` that is no table, or has no name.
    function M.raiseWrongParameter(parser, options, position)
      if position == nil and type(options) == "table" then
        raiseIn(parser, "parameter: it needs a name, as in " .. PARAMETER)
      end

      if position == nil then
        raiseIn(
          parser,
          "add_parameter: expected a table, got " .. type(options) .. "; write add_parameter(" .. PARAMETER .. ")"
        )
      end

      local mistake = type(options) == "table" and "needs a name" or "must be a table, not a " .. type(options)

      raiseIn(parser, "parameter " .. tostring(position) .. " " .. mistake .. ", as in " .. PARAMETER)
    end

    -- Raises for an item of `subcommands` that is no table, or has no name.
    function M.raiseWrongSubcommand(parser, options, position)
      if type(options) == "table" then
        local which = position == nil and "" or "; subcommand " .. tostring(position) .. " has none"

        M.raiseNamedMistake("subcommand of", placeOf(parser), "it needs a name, as in " .. SUBCOMMAND .. which)
      end

      if position == nil then
        raiseIn(
          parser,
          "add_parser: expected a table, got " .. type(options) .. "; write add_parser(" .. SUBCOMMAND .. ")"
        )
      end

      raiseIn(
        parser,
        "subcommand " .. tostring(position) .. " must be a table, not a " .. type(options) .. ", as in " .. SUBCOMMAND
      )
    end

    -- A key that does nothing raises in a strict parser. Elsewhere the health check lists it.
    local function reportKey(subject, mistake, advice)
      if advice == nil then advice = "" end

      local parser = subject.parser

      local message = titleOf(subject) .. " " .. mistake

      local isStrict = subject.isStrict
      if isStrict == nil then isStrict = (parser and parser.strict) == true and parser.isLoaded ~= true end
      if isStrict then raiseIn(holderOf(subject), message .. "." .. advice) end

      HealthNotes.noteKey(message, advice, parser)
    end

    function M.reportIdleKey(subject, key, place)
      local shown = type(key) == "string" and key or "[" .. tostring(key) .. "]"

      reportKey(subject, 'has the key "' .. shown .. '", which has no effect ' .. place)
    end

    -- For `parameters = { { "a" }, choices = {} }`. Released programs may have one, so it never raises.
    function M.reportKeyInList(subject, list, key)
      local message = titleOf(subject)
        .. ' has the key "'
        .. tostring(key)
        .. '" in its '
        .. list
        .. ", where it has no effect"

      local advice = " Is a brace misplaced?"

      local isNew = HealthNotes.noteKey(message, advice, subject.parser)

      local isNew2 = isNew
      if isNew2 then
        local parser = subject.parser
        isNew2 = (parser and parser.strict) == true
      end
      if isNew2 then CurrentHost.host.notify("cmdparse: " .. message .. "." .. advice, "warn") end
    end

    function M.reportUnknownKey(subject, key, keys)
      local known =
        Lualib.arraySort(Lualib.arrayFilter(Lualib.objectKeys(keys), function(_, it) return type(it) == "string" end))

      reportKey(subject, 'has the unknown key "' .. tostring(key) .. '"', WrongCalls.adviceOn(key, known))
    end

    -- Trying a type of `getcompletion()` can be slow, so for a lenient parser only the health check does.
    function M.checkCompletionType(subject, name)
      local types
      local parser = subject.parser
      if (parser and parser.strict) == true then
        types = CurrentHost.host.completionTypes()
      else
        types = nil
      end

      if types == nil then
        HealthNotes.notes.completionTypes[name] = { parameter = subject.name, owner = subject.parser }
      elseif not Lualib.arrayIncludes(types, name) and not Strings.startsWith(name, "custom") then
        reportKey(
          subject,
          'has complete = "' .. name .. '", which has no effect: Neovim has no such type',
          WrongCalls.adviceOn(name, types)
        )
      end
    end
  end

  -- src/cmdparse/diagnostics/health-notes.ts
  modules["diagnostics/health-notes"] = function(M)
    -- Authors' mistakes that are not fatal, and the errors of their functions. They go to the log, and
    -- are kept for `:checkhealth`.

    local MAX_WIDTH = 200

    -- The front of `path/file.lua:12: `, `[string "…"]:12: ` or `chunk:12: `.
    local POSITIONS = { "^.-%.lua:%d+: ", '^%[string ".-"%]:%d+: ', "^[^%s:]*[^%s:%d]:%d+: " }

    local function withoutPositions(message)
      for _, position in ipairs(POSITIONS) do
        local _, end_ = string.find(message, position)

        if end_ ~= nil then return withoutPositions(string.sub(message, end_ + 1)) end
      end

      return message
    end

    local function textOf(raised)
      if type(raised) ~= "table" then return raised end

      local metatable = getmetatable(raised)

      if (metatable and metatable.__tostring) == nil then return raised.message end

      local _, text = pcall(tostring, raised)

      return text
    end

    function M.messageOf(raised)
      local text = textOf(raised)

      if type(text) ~= "string" then return nil end

      local firstLine = string.match(string.sub(text, 1, 10 * MAX_WIDTH), "[^\n]+")

      local message = withoutPositions(firstLine or "")

      if message == "" then return nil end
      return (FitText.clip(message, MAX_WIDTH))
    end

    local MAX_IDLE_KEYS = 100

    local MAX_ERRORS = 20

    M.notes = {
      idleKeys = {},
      -- For each message in `idleKeys`, the parser that last had that key.
      owners = {},
      recentErrors = {},
      -- A factory makes the same mistake on each key press, so each is logged once.
      isLogged = {},
      -- A parameter for each `getcompletion()` type in use. Only `:checkhealth` has time to try them.
      completionTypes = {},
    }

    -- The `file.lua:12` from which the author's code has called us.
    function M.callerLine()
      local result = debug.getinfo(1, "S")
      local ourFolder = Strings.capture(result and result.source or "", "^.*[/\\]")

      do
        local level = 2
        while true do
          local frame = debug.getinfo(level, "Sl")

          if frame == nil then return nil end

          local isAuthors = (frame.currentline or 0) > 0 and not Strings.startsWith(frame.source or "", ourFolder)

          if isAuthors then return frame.short_src .. ":" .. tostring(frame.currentline) end
          level = level + 1
        end
      end
    end

    -- Notes a key that does nothing, and returns whether that is news. `advice` goes after the place in
    -- the author's code.
    function M.noteKey(mistake, advice, owner)
      local idleKeys = M.notes.idleKeys
      local isLogged = M.notes.isLogged
      local owners = M.notes.owners
      -- A name alone does not say which plugin.
      local line = M.callerLine()

      local message = mistake .. (line == nil and "" or " (" .. line .. ")") .. "." .. advice

      local isNew = not Lualib.arraySome(idleKeys, function(_, it) return Strings.startsWith(it, mistake) end)

      if not (isLogged[message] ~= nil) then
        local oldest
        if #idleKeys >= MAX_IDLE_KEYS then
          oldest = table.remove(idleKeys, 1)
        else
          oldest = nil
        end

        if oldest ~= nil then
          isLogged[oldest] = nil

          owners[oldest] = nil
        end

        idleKeys[#idleKeys + 1] = message
      end

      owners[message] = owner

      isLogged[message] = isLogged[message] == true or CurrentHost.host.log("warn", message)

      return isNew
    end

    -- Notes that an author's function raised. Returns what it said, fit for a user to read.
    function M.noteAuthorError(source, error_)
      local recentErrors = M.notes.recentErrors

      local summary = M.messageOf(error_) or "it gave no reason"
      -- The author gets the file position that the user is spared.
      local message = source .. ": " .. FitText.clip(type(error_) == "string" and error_ or summary, 500)

      if not Lualib.arrayIncludes(recentErrors, message) then
        if #recentErrors >= MAX_ERRORS then table.remove(recentErrors, 1) end

        recentErrors[#recentErrors + 1] = message
      end

      CurrentHost.host.log("error", message)

      return summary
    end
  end

  -- src/cmdparse/diagnostics/wrong-calls.ts
  modules["diagnostics/wrong-calls"] = function(M)
    -- Tells an author what a wrong call or an unknown key was meant to be.

    -- The words of argparse, lua-argparse and Neovim, under the word of ours that they may stand for.
    local FOREIGN_WORDS = {
      { "names", "alias aliases short long flag flags" },
      { "name", "prog command cmd title" },
      { "help", "desc description summary doc" },
      { "destination", "dest target key" },
      { "value_hint", "metavar argname placeholder" },
      { "nargs", "args" },
      { "type", "convert converter validate" },
      { "choices", "options values enum" },
      { "complete", "completion completer completions" },
      { "action", "callback execute" },
      { "default", "init" },
      { "required", "optional" },
      { "execute", "callback _callback action func fn handler impl run" },
      { "parameters", "args arguments params options flags nargs complete type default" },
      { "subcommands", "commands subparsers children" },
      { "subcommand_required", "required require_command" },
      { "examples", "epilog usage" },
      { "number", "float double" },
      { "file", "path filename" },
    }

    local ONLY_ATTRIBUTES = "addr bar buffer count force keepscript register"

    local function hasWord(words, word) return Strings.contains(" " .. words .. " ", " " .. word .. " ") end

    local function meantBy(word, known)
      local found = Lualib.arrayFind(FOREIGN_WORDS, function(_, fields)
        local ours = fields[1]
        local theirs = fields[2]
        return hasWord(theirs, word) and Lualib.arrayIncludes(known, ours)
      end)

      return found and found[1] or Nearest.nearest(word, known)
    end

    -- A sentence to add to a message, with a space before it; or `""`.
    function M.adviceOn(word, known)
      if Lualib.arrayIncludes(known, "subcommands") and hasWord(ONLY_ATTRIBUTES, tostring(word)) then
        return " Pass it among the attributes, which are the third argument of create_user_command()."
      end

      if type(word) ~= "string" then
        return Lualib.arrayIncludes(known, "names") and ' Did you mean "names"?'
          or " Only the name needs no key, so write help = … or the like."
      end

      local meant = meantBy(word, known)

      return meant == nil and "" or ' Did you mean "' .. meant .. '"?'
    end

    function M.raiseWrongCall(mistake)
      local line = HealthNotes.callerLine()

      error((line == nil and "" or line .. ": ") .. "cmdparse: " .. mistake, 0)
    end

    function M.raiseDotCall(owner, method)
      M.raiseWrongCall(
        method .. " is a method, so call it with a colon, not a dot: " .. owner .. ":" .. method .. "(…)"
      )
    end

    -- Raises if a function's first argument is its own module, as after a colon.
    function M.checkNoColon(first, name)
      if type(first) == "table" and type(rawget(first, name)) == "function" then
        M.raiseWrongCall(name .. " is no method, so call it with a dot, not a colon: ." .. name .. "(…)")
      end
    end

    function M.raiseForeignMethod(method, instead)
      M.raiseWrongCall("a parser has no method " .. method .. "; use " .. instead)
    end

    -- Raises for arguments of `create_user_command` that are known to be wrong, and says which one is.
    function M.raiseWrongRegistration(parser, name, attributes)
      local call = "create_user_command"

      if type(parser) ~= "table" and type(parser) ~= "function" then
        M.raiseWrongCall(
          call
            .. " needs a parser, a table or a factory first, and then the name: "
            .. call
            .. '({ name = "Foo", execute = … })'
        )
      end

      if type(name) == "table" then
        M.raiseWrongCall(
          "the attributes are in the place of the name. They come third: "
            .. call
            .. "(parser, "
            .. (type(parser) == "function" and '"Foo"' or "nil")
            .. ", { … })"
        )
      end

      if type(name) ~= "string" then
        M.raiseWrongCall(
          "a command needs a name: give its parser one, or with a factory pass one: " .. call .. '(factory, "Foo")'
        )
      end

      local attributes2 = attributes
      if attributes2 == nil then attributes2 = {} end
      if type(attributes2) ~= "table" then
        M.raiseWrongCall("the attributes of " .. call .. " must be a table, not a " .. type(attributes))
      end

      M.raiseWrongCall(
        "the command's name \"" .. name .. '" must start with an uppercase letter, and have only letters and digits'
      )
    end

    local ATTRIBUTES = "addr bang bar buffer complete count desc force hints keepscript nargs preview range register"

    -- `error` is what Neovim said of a new command, and mostly of its attributes.
    function M.raiseWrongAttributes(name, error_)
      local key = Strings.capture(tostring(error_), "[Ii]nvalid key: '?([%w_]+)")

      local advice = key == "" and "" or M.adviceOn(key, Strings.splitAt(ATTRIBUTES, " "))

      local mistake = key == "hints" and "hints must be a boolean" or (HealthNotes.messageOf(error_) or "")

      M.raiseWrongCall("Neovim refuses :" .. name .. ": " .. mistake .. "." .. advice)
    end
  end
end

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Cmdline, CommandLookup = import("_completer", "nvim/cmdline", "command-lookup")
  local Choices, SentLine, Stubs = import("_core", "candidates/choices", "commands/sent-line", "stubs")
  local Line, QuotedWords, Word, Strings = import("_core", "tokenizer/line", "quoted-words", "word", "util/strings")
  local Configuration, Notify, PendingKeys = import("_editor", "nvim/configuration", "notify", "pending-keys")
  local JS, FargsWords, Quote = import("_helpers", "lualib", "tokenizer/fargs-words", "quote")
  local ShellWords = import("_helpers", "tokenizer/shell-words")
  local FollowingCommands, ShowMessage = import("_messages", "commands/following-commands", "show-message")
  local LuaHost, Notes = import("_messages", "util/lua-host", "notes")
  local Log = import("features.health-report", "features/health-report/log")
  local LeavingHelp = import("features.help-window", "features/help-window/leaving-help")
  local Getcompletion = import("features.native-completion", "features/native-completion/getcompletion")
  local LastKey, Features, Host, LuaValues = import("init", "nvim/last-key", "util/features", "host", "lua-values")

  -- src/cmdparse/candidates/choice-functions.ts
  modules["candidates/choice-functions"] = function(M)
    -- Calls an author's `choices` or `complete` function, and caches the answer while a command line is
    -- open.

    -- Checks a function's result. Returns the list, or nil for no list, or nil and what is wrong.
    function M.readList(result)
      if result == nil or result == false then return nil end
      local list = type(result) == "table" and LuaValues.withoutHoles(result) or result
      if type(list) == "string" or LuaValues.isChoiceList(list) then return Choices.listOf(list) end
      return nil, "it returned a " .. type(result) .. " that is not a list of choices"
    end

    -- Each key contains the line, so caching for every word of a long line would take quadratic memory.
    local MAX_QUESTION_BYTES = 4096

    -- Returns the cached answer, or calls `ask` and caches its answer. `question` makes the key.
    function M.recall(cache, question, ask)
      if not cache then return ask() end
      local key = question()
      local answer = cache[key] or ask()
      -- A slow list is always cached, since its answer has to be found again later.
      if #key <= MAX_QUESTION_BYTES or answer.pending then cache[key] = answer end
      return answer
    end

    -- Calls an author's function for a list, and records any error for the author. `mayBeSlow` is for a
    -- `complete` function, which may return a slow list instead.
    function M.callForChoices(completer, data, name, mayBeSlow)
      if mayBeSlow == nil then mayBeSlow = false end
      local succeeded, result = pcall(completer, data)
      if succeeded and mayBeSlow and LuaValues.isCallable(result) then
        return { pending = { start = result, name = name or "?" } }
      end
      local list, listError = M.readList(result)
      if succeeded and not listError then return { list = list } end
      local value = "choices of " .. (name or "?")
      local succeeded2
      if succeeded then
        succeeded2 = listError
      else
        succeeded2 = result
      end
      return { error = Notes.noteAuthorError(value, succeeded2) }
    end
  end

  -- src/cmdparse/candidates/choices.ts
  modules["candidates/choices"] = function(M)
    -- Reads lists of choices. A choice is a string, a number, or a table:
    -- `{ value = "a", help = "…" }`.

    -- A single string counts as a list with one choice.
    function M.listOf(choices) return type(choices) == "string" and { choices } or choices end

    function M.choiceText(choice)
      if type(choice) == "string" then return choice end
      return tostring(type(choice) == "table" and choice.value or choice)
    end

    function M.choiceHelp(choice)
      return type(choice) == "table" and type(choice.help) == "string" and choice.help or nil
    end

    function M.hasChoice(choices, text)
      for _, choice in ipairs(choices) do
        if M.choiceText(choice) == text then return true end
      end
      return false
    end

    function M.numbersIn(choices)
      local numbers = {}
      for _, choice in ipairs(choices) do
        local value = type(choice) == "table" and choice.value or choice
        if type(value) == "number" then numbers[value] = true end
      end
      return numbers
    end

    -- Indexes a list for repeated look-ups. Case is ignored only for the items that pass `isAnyCase`.
    function M.indexWords(items, wordOf, isAnyCase)
      local exact = {}
      -- The lower-case index is built at the first miss, since most look-ups match exactly.
      local folded
      for _, item in ipairs(items) do
        if exact[wordOf(item)] == nil then exact[wordOf(item)] = item end
      end
      return function(text)
        if exact[text] ~= nil then return exact[text] end
        if not folded then
          folded = {}
          for _, item in ipairs(items) do
            local word = isAnyCase(item) and Host.host.lower(wordOf(item))
            if word ~= false and folded[word] == nil then folded[word] = item end
          end
        end
        if next(folded) == nil then return nil end
        return folded[Host.host.lower(text)]
      end
    end
  end

  -- src/cmdparse/commands/neovim-host.ts
  modules["commands/neovim-host"] = function(M)
    -- The `Host` that the library uses inside Neovim. util/lua-host.ts has the version for plain Lua.
    --
    -- In a fast event, such as a `vim.uv` callback, most of Neovim's functions raise an error. There,
    -- each function falls back on plain Lua or on a default, or waits until the call is safe.

    -- Whether `vim.fn` can take the text now. A string with a NUL byte would arrive as a Blob.
    local function isForVim(text) return not Strings.contains(text, "\0") and not vim.in_fast_event() end

    local function neovimLower(text)
      if Strings.isAscii(text) then return text:lower() end
      return isForVim(text) and vim.fn.tolower(text) or LuaHost.luaHost.lower(text)
    end

    local function neovimFuzzy(texts, typed)
      -- With `matchseq`, `a b` is one pattern instead of two words, as on the command line.
      return isForVim(typed) and vim.fn.matchfuzzy(texts, typed, { matchseq = 1 })
        or LuaHost.luaHost.fuzzy(texts, typed)
    end

    -- Without a configuration, the defaults apply, and the code for settings need not load.
    local function isConfigured() return vim.g.cmdparse_configuration ~= nil end

    local function log(level, message)
      local setting = Configuration.readSettings()
      local isWanted = setting("logging.use_console") or setting("logging.use_file")
      return isWanted and Features.hasFeature("health-report") and Log.writeLog(setting, level, message)
    end

    M.neovimHost = {
      width = function(text) return vim.in_fast_event() and LuaHost.luaHost.width(text) or vim.api.nvim_strwidth(text) end,
      lower = neovimLower,
      fuzzy = neovimFuzzy,
      showsHelpFlag = function()
        return not isConfigured() or Configuration.readSettings()("cmdparse.auto_complete.display.help_flag")
      end,
      showMessage = function(lineMessage)
        return ShowMessage.askOrReport(lineMessage, { report = ShowMessage.showLineMessage })
      end,
      notify = function(message, level, command)
        return Notify.notify(message, level == "error" and "ERROR" or "WARN", command)
      end,
      showHelp = function(view) return ShowMessage.displayHelp(view) end,
      log = function(level, message) return isConfigured() and log(level, message) end,
      -- The system would stop reading the path at a NUL byte, and find another file.
      exists = function(path) return not Strings.contains(path, "\0") and vim.uv.fs_lstat(path) ~= nil end,
      completionTypes = function()
        if vim.in_fast_event() or not Features.hasFeature("native-completion") then return nil end
        return (Getcompletion.completionTypes())
      end,
      cursorLine = function() return vim.in_fast_event() and 1 or vim.fn.line(".") end,
      takesCount = function(command)
        return not vim.in_fast_event() and (CommandLookup.commandInfo(command) or {}).hasCount == true
      end,
      hasBar = function(command)
        return not vim.in_fast_event() and (CommandLookup.commandInfo(command) or {}).hasBar == true
      end,
      leaveHelp = function()
        if vim.in_fast_event() then return nil end
        local help = vim.w.cmdparse_close_help
        return help and help()
      end,
    }
  end

  -- src/cmdparse/commands/run-command.ts
  modules["commands/run-command"] = function(M)
    -- The callbacks that Neovim calls to run or preview a command. The grammar parses the line. This
    -- file decides how a wrong line is shown, and whether the commands after it still run.
    --
    --   :Save --bad | q!  ->  one error message, and `q!` does not run

    -- The line to parse, which is normally the raw text `args`.
    -- `vim.cmd{ args = { "a b", "c" } }` gives the text `a b c`, so only `fargs` has the real words. We
    -- recognize that call because joining `fargs` gives `args` again. For the typed line `a\ b c` it
    -- does not, since `fargs` has lost the backslash.
    local function lineOfCommand(options, grammar)
      local parser = grammar.parser
      -- A plugin's tests may call the callback with only `args` or only `fargs`.
      local args = options.args
      local fargs = options.fargs or {}
      if not args then return Line.lineOf(fargs) end
      if #fargs < 2 or #args > Line.MAX_LINE_BYTES then return Line.lineOf(args) end
      -- Whether parsing `args` would split or unescape the words. `quotes = false` reads `\\` as `\`.
      local wouldChange = Strings.contains(args, "\\ ")
        or Strings.hasPattern(table.concat(fargs, ""), "[ \t]")
        or (parser and parser.quotes) == false and Strings.contains(args, "\\\\")
      return Line.lineOf(wouldChange and table.concat(fargs, " ") == args and fargs or args)
    end

    -- Shows a message through Neovim's own `vim.notify`, where it counts as an error.
    local function showAsError(run, lineMessage)
      if run.status == "over" then return ShowMessage.showLineMessage(lineMessage) end
      run.status = "raised"
      if not run.sent or not SentLine.mayHaveBar(run.sent, run.name, true) then
        return ShowMessage.showLineMessage(lineMessage)
      end
      -- A callback may go on after `cmdparse.fail()`, and call a Vimscript function, which makes Neovim
      -- forget the error. So the last message waits for the end of the run.
      local earlier = run.held
      run.held = lineMessage
      if earlier then ShowMessage.showLineMessage(earlier) end
    end

    -- Shows why a line does not run.
    local function report(run, lineMessage)
      if run.status ~= "over" then run.status = "rejected" end
      if run.stub and not run.isSilent then
        -- An error inside the stub's `vim.cmd` would raise with a traceback, so the message waits.
        Notify.whenSafe(PendingKeys.dropScriptedKeys)
        vim.schedule(function() return ShowMessage.showLineMessage(lineMessage) end)
      elseif Notify.hasOwnNotify() then
        showAsError(run, lineMessage)
      elseif not run.isSilent then
        -- A plugin's `vim.notify` gives no real error, so we must stop a running macro ourselves.
        Notify.whenSafe(PendingKeys.dropScriptedKeys)
        ShowMessage.showLineMessage(lineMessage)
      end
    end

    -- Where the grammar sends its messages and help during this run.
    local function outputFor(run)
      local listener = {
        report = function(lineMessage) return report(run, lineMessage) end,
        accept = function()
          if run.status == "asking" then run.status = "accepted" end
        end,
      }
      return {
        showMessage = function(lineMessage)
          if run.status == "accepted" then run.status = "asking" end
          ShowMessage.askOrReport(lineMessage, listener)
        end,
        notify = function(message, level, command)
          -- Under `:silent!`, Neovim silences its own `vim.notify`, but not a plugin's.
          if not run.isSilent or Notify.hasOwnNotify() then Host.host.notify(message, level, command) end
        end,
        showHelp = function(view) return Host.host.showHelp(view) end,
      }
    end

    -- Ends a run. This is the only place that decides whether the following commands still run.
    local function finish(run)
      local name, sent, stub = run.name, run.sent, run.stub
      local status, held = run.status, run.held
      run.status = "over"
      if held then ShowMessage.showLineMessage(held) end
      if not sent or status == "accepted" or status == "raised" then return end
      -- The text of `<Cmd>Foo<CR>` is unknown, so we guess whether a `|` follows. While a question is
      -- open, an error would disturb the picker, so we guess yes only if the command has `bar`.
      local guess = status == "rejected" or (CommandLookup.commandInfo(name) or {}).hasBar == true
      FollowingCommands.skipFollowingCommands(SentLine.mayHaveBar(sent, name, guess), stub)
    end

    -- A lazy-loading stub deletes itself, so only a command's first run needs to search for a stub.
    local hasBeenRun = setmetatable({}, { __mode = "k" })

    function M.runCommand(grammar, options)
      local sent = SentLine.lineSentByKeys()
      local stub = hasBeenRun[grammar] == nil and Stubs.findStub(options) or nil
      hasBeenRun[grammar] = true
      if stub then options = Stubs.withStubsArguments(options, stub.options) end

      local options2 = stub and stub.options or options
      local smods = options2.smods
      -- A plugin's tests may call the callback with no `name`.
      local name = tostring(options.name)
      local run =
        { name = name, sent = sent, stub = stub, isSilent = (smods and smods.emsg_silent) == true, status = "accepted" }
      -- A command that is run from the help window must act on the user's own buffer.
      local isInHelp = vim.w.cmdparse_close_help ~= nil and Features.hasFeature("help-window")
      local moved
      if isInHelp then
        moved = LeavingHelp.leaveHelpForCommand(options)
      else
        moved = options
      end
      if not moved then
        run.status = "rejected"
      else
        local built = grammar()
        local hasRun = built.run(lineOfCommand(moved, built), moved, outputFor(run))
        -- The arguments stay out of the log: they may be anything that the user typed.
        Host.host.log("debug", ":" .. name .. " " .. (hasRun and "ran" or "did not run") .. " its callback")
      end

      finish(run)
    end

    -- Returns 0, 1 or 2, as `:help :command-preview` describes. An error counts as 0.
    function M.previewCommand(grammar, options, namespace, buffer)
      local shown = Cmdline.quietly("preview of :" .. options.name, function()
        local built = grammar()
        local preview = built.preview
        return preview
          and preview(Cmdline.withAnswerCache(options), lineOfCommand(options, built), options, namespace, buffer)
      end)
      Cmdline.cmdline.hasPreview = shown == 1 or shown == 2
      return Cmdline.cmdline.hasPreview and shown or 0
    end
  end

  -- src/cmdparse/commands/sent-line.ts
  modules["commands/sent-line"] = function(M)
    -- Finds out whether keys have sent the running command line, as in `:Foo<CR>` or `<Cmd>Foo<CR>`, or
    -- whether a script or an RPC call runs the command. Neovim does not say, so we look at the last
    -- key, which the `vim.on_key` listener in nvim/last-key.ts records.

    -- The keys that run a command line: `<CR>`, `<NL>`, `<kEnter>` and `<Cmd>`.
    local ENTER_KEYS = { "\r", "\n", string.char(128) .. "KA", string.char(128, 253, 104) }

    -- The line that keys have just sent, or nil. Call this before any code that may read a key.
    function M.lineSentByKeys()
      local key, line, isBusy = LastKey.lastKey.key, LastKey.lastKey.line, LastKey.lastKey.isBusy
      local isFromOutside = LastKey.lastKey.isFromOutside
      -- Behind a lazy-loading stub, the keys were read before our listener existed. We assume that keys
      -- sent the line if start-up is over and Neovim is not idle.
      if not key then return vim.v.vim_did_enter == 1 and vim.fn.state("S") ~= "" and {} or nil end
      -- If Neovim has been idle since the `<CR>`, this command comes from elsewhere, such as RPC.
      local isSent = JS.includes(ENTER_KEYS, key) and isBusy == true and not isFromOutside
      return isSent and { text = line } or nil
    end

    -- Whether another command may follow the command `name`, as in `Foo | q`. Returns `guess` if the
    -- text is unknown or lacks that name, as when the user types `:W` for `command W Foo | q`.
    function M.mayHaveBar(sentLine, name, guess)
      local text = sentLine.text
      if text == nil then text = "" end
      return Strings.hasPattern(text, "[|\n]") or guess and not Strings.contains(text, name)
    end
  end

  -- src/cmdparse/commands/stubs.ts
  modules["commands/stubs"] = function(M)
    -- Recovers the typed arguments of a command that a lazy-loading stub replays.
    --
    -- A stub, such as lazy.nvim's for `cmd =`, deletes itself, loads the plugin, and passes its own
    -- `fargs` to `vim.cmd`. That can change the text: `a\ b` arrives as `a b`. The stub is still on the
    -- Lua stack at that point, so we read its argument, which has the original text.

    -- Between a stub and us are only `vim.cmd` and a few wrappers.
    local MAX_FRAMES = 16

    local function runsExCommands(code)
      for _, runner in ipairs({
        vim.api.nvim_cmd,
        vim.api.nvim_command,
        vim.api.nvim_exec2,
        vim.call,
        vim.api.nvim_exec,
      }) do
        if code == runner then return true end
      end
      return false
    end

    -- Whether `stub` is Neovim's table for an earlier call with the same name and arguments.
    local function isSameCall(stub, options)
      if stub == options or rawget(stub, "name") ~= options.name or type(stub.args) ~= "string" then return false end
      return stub.args == options.args or vim.deep_equal(stub.fargs, options.fargs)
    end

    -- The stub of the same name that is replaying this call, if there is one.
    function M.findStub(options)
      -- An author's wrapper also has such a table, but calls us directly, with no `vim.cmd` in between.
      local isBeyondExCommand = false
      for level = 2, MAX_FRAMES do
        local frame = debug.getinfo(level, "f")
        if not frame then break end
        -- `debug.getlocal` reads the frame's first local, which is its first argument. Neovim has no
        -- other way to get the stub's table. The table is only read.
        local _, argument = debug.getlocal(level, 1)
        local stub = argument
        if isBeyondExCommand and type(stub) == "table" and isSameCall(stub, options) then
          return { func = frame.func, options = stub }
        end
        if not isBeyondExCommand then isBeyondExCommand = runsExCommands(frame.func) end
      end
      return nil
    end

    -- Restores the stub's `args` and `fargs`, unless an author's wrapper has changed `args`.
    function M.withStubsArguments(options, stub)
      local fargs = stub.fargs or {}
      local isUnchanged = options.args == stub.args or options.args == table.concat(fargs, " ")
      return isUnchanged and JS.assign({}, options, { args = stub.args, fargs = fargs }) or options
    end
  end

  -- src/cmdparse/nvim/grammar.ts
  modules["nvim/grammar"] = function(M)
    -- The interface through which a registered command runs, completes and hints. Parsers and trees
    -- both implement it.

    -- The handler for each `data` that a callback has been given.
    M.failHandlers = setmetatable({}, { __mode = "k" })
  end

  -- src/cmdparse/tokenizer/line.ts
  modules["tokenizer/line"] = function(M)
    -- A line of arguments. Every form of input becomes text, so that the parser has only one form to
    -- read.
    --
    --   { "add", "a b" }  ->  the text `add a\ b`

    M.MAX_LINE_BYTES = 1024 * 1024

    -- A longer line gets no fix, since each dry run parses the whole line and caches its lists.
    M.MAX_DRY_RUN_BYTES = 4096

    -- The line behind each `data.input` that came from a list of words. If an author parses that input
    -- again, the line is still treated as a list.
    M.joinedInputs = setmetatable({}, { __mode = "k" })

    -- Accepts text, a list of words, or the `data.input` of an earlier parse.
    function M.lineOf(input)
      if type(input) == "string" then return { text = input } end
      if input == nil then return { text = "" } end
      if type(input) ~= "table" then error("cmdparse: expected text or a list of words, got " .. type(input), 0) end
      if input.fargs ~= nil then
        error("cmdparse: expected text or a list of words, got a command's table; pass its args", 0)
      end
      if input.text ~= nil then return JS.assign({}, M.joinedInputs[input], { text = input.text }) end
      return { text = Quote.joinWords(input, M.MAX_LINE_BYTES), isJoined = true }
    end

    function M.isTooLong(line) return #line.text > M.MAX_LINE_BYTES end

    -- Whether the words were split by a caller or by Neovim's rules, so that quotes in them are text.
    function M.hasReadyWords(line)
      local isJoined = line.isJoined
      if isJoined == nil then isJoined = line.dialect == "fargs" end
      return isJoined
    end

    -- How `length` bytes of a word's text were quoted, from the 1-based `position` in that text.
    function M.spellingFrom(line, word, position, length)
      local marks
      if word.marks == nil then
        marks = nil
      else
        marks = string.sub(word.marks, position, position + length - 1)
      end
      return {
        quote = word.quoting and word.quoting.quote,
        marks = marks,
        declared = word.declared,
        isReady = M.hasReadyWords(line),
        isFromShell = line.isFromShell,
      }
    end
  end

  -- src/cmdparse/tokenizer/quoted-words.ts
  modules["tokenizer/quoted-words"] = function(M)
    -- Reads one word that has quotes or backslashes, by the default rules. A quote opens only at the
    -- start of a word, after the first `=`, or after the letters of a short option. A backslash escapes
    -- only white space and quotes, so apostrophes and Windows paths can be typed as they are.
    --
    --   `"a b"`  ->  `a b`      `--to="a b"`  ->  `--to=a b`      `-m"a b"`  ->  `-ma b`
    --   `a\ b`   ->  `a b`      `it's`        ->  `it's`          `C:\new`   ->  `C:\new`

    local function keep(scan, text)
      scan.pieces[#scan.pieces + 1] = text
      scan.length = scan.length + #text
    end

    -- Keeps the text up to the next character of a class. Returns that character, or `""` at the end.
    local function keepUntil(scan, characterClass)
      local found = scan.line:find(characterClass, scan.position)
      local end_ = found or #scan.line + 1
      keep(scan, scan.line:sub(scan.position, end_ - 1))
      scan.position = end_
      return scan.line:sub(end_, end_)
    end

    local function keepOne(scan)
      keep(scan, scan.line:sub(scan.position, scan.position))
      scan.position = scan.position + 1
    end

    -- Reads a run of backslashes. Before an `escapable` character, each pair gives one backslash, and
    -- an odd backslash escapes the character: `\\\"` gives `\"`. Elsewhere the run is ordinary text.
    local function readBackslashes(scan, escapable)
      local found = scan.line:find("[^\\]", scan.position)
      local end_ = found or #scan.line + 1
      local count = end_ - scan.position
      local escapes = scan.line:find(escapable, end_)
      scan.position = end_
      keep(scan, string.rep("\\", not escapes and count or math.floor(count / 2)))
      if escapes and count % 2 == 1 then keepOne(scan) end
    end

    -- Starts after an opening quote. Returns whether the closing quote was found.
    local function readInsideQuotes(scan, quote)
      while true do
        local character = keepUntil(scan, quote == "'" and "'" or '["\\]')
        if character == "" then return false end
        -- `'it'\''s'` gives `it's`.
        if scan.line:sub(scan.position, scan.position + 3) == Word.APOSTROPHE then
          keep(scan, "'")
          scan.position = scan.position + #Word.APOSTROPHE
        elseif character == quote then
          scan.position = scan.position + 1
          return true
        else
          readBackslashes(scan, '^"')
        end
      end
    end

    local function readQuoteIfAny(scan)
      local position, offset = scan.position, scan.length
      local quote = scan.line:sub(position, position)
      if quote ~= '"' and quote ~= "'" then return nil end
      scan.position = scan.position + 1
      return { quote = quote, position = position, offset = offset, isClosed = readInsideQuotes(scan, quote) }
    end

    -- Reads `-m"fix it"`. The closing quote must end the word, so this returns nil for `-m' 'a b'`. An
    -- unclosed quote counts only while the line is still being typed.
    local function readLettersAndQuote(line2, start)
      local line, isUnfinished = line2.text, line2.isUnfinished
      local letters = Strings.capture(line, Word.LETTERS_BEFORE_QUOTE, start)
      if letters == "" then return nil end
      local scan = { line = line, position = start + #letters, pieces = { letters }, length = #letters }
      local quoting = readQuoteIfAny(scan)
      local stop = scan.position - 1
      local isQuote
      if quoting and quoting.isClosed then
        isQuote = Strings.capture(line, "^[^ \t-\r]", stop + 1) == ""
      else
        isQuote = isUnfinished == true
      end
      if not isQuote then return nil end
      return {
        text = table.concat(scan.pieces),
        start = start,
        stop = stop,
        quoting = quoting,
        lettersLength = #letters,
        typed = line:sub(start, stop),
      }
    end

    local function readOtherWord(line, start)
      local scan = { line = line, position = start, pieces = {}, length = 0 }
      local quoting = readQuoteIfAny(scan)
      local startsQuoted = quoting ~= nil
      local quotedEquals = string.find(table.concat(scan.pieces), "=", 1, true)
      -- Only the word's first `=` can be followed by an opening quote: in `a=b="c`, the `"` is text.
      local hasEquals = quotedEquals ~= nil

      while true do
        local character = keepUntil(scan, hasEquals and "[ \t-\r\\]" or "[ \t-\r\\=]")
        if character == "\\" then
          readBackslashes(scan, "^[ \t-\r\"']")
        elseif character == "=" then
          hasEquals = true
          keepOne(scan)
          quoting = readQuoteIfAny(scan) or quoting
        else
          local stop = scan.position - 1
          return {
            text = table.concat(scan.pieces),
            start = start,
            stop = stop,
            quoting = quoting,
            startsQuoted = startsQuoted,
            typed = line:sub(start, stop),
          }
        end
      end
    end

    function M.readQuotedWord(line, start) return readLettersAndQuote(line, start) or readOtherWord(line.text, start) end
  end

  -- src/cmdparse/tokenizer/split.ts
  modules["tokenizer/split"] = function(M)
    -- Splits a line into words. A word with a quote or a backslash is read by the line's dialect.
    --
    --   `add "a b" c`  ->  `add`, `a b` and `c`

    function M.isSpace(byte) return byte == 32 or byte >= 9 and byte <= 13 end

    -- The position of the next white space, quote or backslash, or else `line.length + 1`.
    function M.endOfOrdinaryText(line, start)
      for position = start, #line do
        local byte = line:byte(position)
        if byte == 34 or byte == 39 or byte == 92 or M.isSpace(byte) then return position end
      end
      return #line + 1
    end

    -- The first word that starts at or after a position.
    function M.wordFrom(line, start)
      local text = line.text
      if line.dialect == "fargs" then return FargsWords.readFargsWord(text, start) end
      while start <= #text and M.isSpace(text:byte(start)) do
        start = start + 1
      end
      if start > #text then return nil end
      local end_ = M.endOfOrdinaryText(text, start)
      if end_ > #text or M.isSpace(text:byte(end_)) then
        return { text = text:sub(start, end_ - 1), start = start, stop = end_ - 1 }
      end
      return line.dialect == "shell" and ShellWords.readShellWord(text, start)
        or QuotedWords.readQuotedWord(line, start)
    end

    function M.splitWords(line, start)
      start = start or 1
      local words = {}
      do
        local word = M.wordFrom(line, start)
        while word do
          words[#words + 1] = word
          word = M.wordFrom(line, word.stop + 1)
        end
      end
      return words
    end

    -- The word that is being typed at the end of the line: `b` for `a b`, and an empty word for `a `.
    function M.wordAtEnd(line, start)
      start = start or 1
      local last = table.remove(M.splitWords(line, start))
      return (last and last.stop) == #line.text and last or Word.emptyWordAfter(line.text)
    end
  end

  -- src/cmdparse/tokenizer/word.ts
  modules["tokenizer/word"] = function(M)
    -- One word of a line: its text, its position, and how it was quoted.
    --
    --   the second word of `add "a b"`  ->  { text = "a b", start = 5, stop = 9, … }

    -- The word that a cursor after white space is about to start.
    function M.emptyWordAfter(text) return { text = "", start = #text + 1, stop = #text } end

    -- An apostrophe inside single quotes, as `shellescape()` writes it.
    M.APOSTROPHE = "'\\''"

    -- Captures the `-am` of `-am"fix it"`.
    M.LETTERS_BEFORE_QUOTE = "^(%-[A-Za-z]+)[\"']"

    -- Under shell quoting: whether a byte of the text was quoted or escaped, as the `=` of `a\=b` is.
    function M.isQuotedAt(word, position)
      local marks = word.marks
      return marks ~= nil and marks:sub(position, position) ~= " "
    end

    function M.isUnquoted(word) return not word.quoting and not word.startsQuoted end

    -- Whether a word is an unquoted `|`, `||` or `&&`, which the user meant to start a second command.
    function M.isShellOperator(word) return not word.typed and JS.includes({ "|", "||", "&&" }, word.text) end
  end

  -- src/cmdparse/util/strings.ts
  modules["util/strings"] = function(M)
    -- String functions that work on bytes or on UTF-8 characters. Use these instead of JavaScript's
    -- string methods, some of which corrupt UTF-8 in Lua.

    function M.startsWith(text, prefix)
      -- Comparing one byte first rejects most candidates without allocating a substring.
      local last = #prefix
      return last == 0 or text:byte(last) == prefix:byte(last) and text:sub(1, last) == prefix
    end

    -- Whether a Lua pattern matches. The pattern must never come from a user.
    function M.hasPattern(text, pattern)
      local found = text:find(pattern)
      return found ~= nil
    end

    -- Splits at a literal separator, and keeps empty pieces: "a,,b" gives "a", "" and "b".
    function M.splitAt(text, separator)
      local pieces = {}
      local start = 1
      while true do
        local found = text:find(separator, start, true)
        pieces[#pieces + 1] = text:sub(start, (found or 0) - 1)
        if not found then return pieces end
        start = found + #separator
      end
    end

    -- The first capture of a Lua pattern, or `""` if there is no match.
    function M.capture(text, pattern, start)
      local captured = text:match(pattern, start)
      return captured or ""
    end

    function M.endsWith(text, suffix) return suffix == "" or text:sub(-#suffix) == suffix end

    function M.contains(text, part)
      local found = text:find(part, 1, true)
      return found ~= nil
    end

    function M.isAscii(text)
      for position = 1, #text do
        if text:byte(position) > 127 then return false end
      end
      return true
    end

    -- The control characters U+0080 to U+009F, in UTF-8.
    local HIGH_CONTROLS = string.char(194) .. "[" .. string.char(128) .. "-" .. string.char(159) .. "]"

    -- Whether a text has a control character other than a tab. Such a text is unsafe on a command line,
    -- where a line break starts another command.
    function M.hasControlCharacter(text) return M.hasPattern(text, "[^%C\t]") or M.hasPattern(text, HIGH_CONTROLS) end

    function M.backslashesAtEnd(text)
      local count = 0
      while count < #text and text:byte(-1 - count) == 92 do
        count = count + 1
      end
      return count
    end

    -- The length in bytes of the character at a 1-based position. Invalid UTF-8 gives 1.
    function M.characterLength(text, position)
      local lead = text:byte(position)
      if not lead or lead < 194 or lead > 244 then return 1 end
      local length = lead < 224 and 2 or (lead < 240 and 3 or 4)
      for offset = 1, length - 1 do
        local byte = text:byte(position + offset)
        if not byte or byte < 128 or byte > 191 then return 1 end
      end
      return length
    end

    function M.charactersOf(text)
      local characters = {}
      local position = 1
      while position <= #text do
        local next = position + M.characterLength(text, position)
        characters[#characters + 1] = text:sub(position, next - 1)
        position = next
      end
      return characters
    end

    -- The code point of one UTF-8 character: "é" gives 0xE9.
    function M.codeOf(character)
      if #character == 1 then return character:byte() end
      local code = character:byte() % 2 ^ (7 - #character)
      for index = 2, #character do
        code = code * 64 + character:byte(index) % 64
      end
      return code
    end
  end
end

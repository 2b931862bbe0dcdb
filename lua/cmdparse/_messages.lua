-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Clusters = import("_clusters", "parser/clusters")
  local Choices, Grammar, Line = import("_core", "candidates/choices", "nvim/grammar", "tokenizer/line")
  local Split, Word, Strings = import("_core", "tokenizer/split", "word", "util/strings")
  local Keys, Model, Types, Names = import("_definition", "definition/keys", "model", "types", "util/names")
  local Configuration, Notify = import("_editor", "nvim/configuration", "notify")
  local JS, Quote = import("_helpers", "lualib", "tokenizer/quote")
  local HelpPage, Labels, Usage, Advice = import("_messages", "help/help-page", "labels", "usage", "messages/advice")
  local ComposeMessage, OneLine = import("_messages", "messages/compose-message", "one-line")
  local ProblemWording, Sentences = import("_messages", "messages/problem-wording", "sentences")
  local Alternatives, DidYouMean = import("_messages", "suggestions/alternatives", "did-you-mean")
  local Misplaced, Display, LuaHost = import("_messages", "suggestions/misplaced", "util/display", "lua-host")
  local Nearest, Notes, Phrases, Unicode = import("_messages", "util/nearest", "notes", "phrases", "unicode")
  local WrongCalls = import("_messages", "util/wrong-calls")
  local RunLine, MatchLine, Matches = import("_parser", "commands/run-line", "parser/match-line", "matches")
  local Meaning, Scope, Tokens, Values = import("_parser", "parser/meaning", "scope", "tokens", "values")
  local Validate = import("_parser", "validator/validate")
  local ChoiceLists, Subcommands = import("_subcommands", "parser/choice-lists", "subcommands")
  local Relations = import("_syntax", "validator/relations")
  local ChooseFix = import("features.fixes", "features/fixes/choose-fix")
  local HelpWindow = import("features.help-window", "features/help-window/help-window")
  local LookAlikeText = import("features.look-alikes", "features/look-alikes/look-alike-text")
  local BareWordLookup, BareWords = import("features.pairs", "features/pairs/bare-word-lookup", "bare-words")
  local LiteralValue, PairWording = import("features.pairs", "features/pairs/literal-value", "pair-wording")
  local PairWords = import("features.pairs", "features/pairs/pair-words")
  local AskUser, ParserQuestion = import("features.questions", "features/questions/ask-user", "parser-question")
  local Features, Host = import("init", "util/features", "host")

  -- src/cmdparse/commands/following-commands.ts
  modules["commands/following-commands"] = function(M)
    -- After a line that did not run, skips the commands that follow: the `q!` of `:Save --bad | q!`,
    -- and the other matches of `:g/x/Save --bad`.
    --
    -- Neovim skips those only after an error, so we give an error with an empty message. An error would
    -- also make `vim.cmd()` or an RPC call raise, so this is only for lines that keys have sent.

    -- Whether a C function such as `vim.cmd()` is on the Lua stack, and would raise our error.
    local function isInsideApiCall()
      do
        local level = 2
        while true do
          local frame = debug.getinfo(level, "Sf")
          if not frame then return false end
          local passesErrors = JS.includes({ pcall, xpcall, vim.api.nvim_feedkeys }, frame.func)
          if frame.what == "C" and not passesErrors then return true end
          level = level + 1
        end
      end
    end

    -- In a function, an autocommand or a script, Neovim would print where our empty error is from.
    local function isInsideVimscript()
      local hasStack, stack = pcall(vim.fn.expand, "<stack>", true)
      return hasStack and stack ~= ""
    end

    -- Inside `:global`, `:1global` fails with E147. Elsewhere, it fails for its missing pattern.
    local function isInsideGlobal()
      local _, error_ = pcall(vim.api.nvim_command, "1global")
      return Strings.contains(tostring(error_), "E147")
    end

    -- Makes Neovim see an error, but shows no text and leaves `v:errmsg` as it was.
    local function giveEmptyError()
      local errmsg = vim.v.errmsg
      if vim.fn.has("nvim-0.11") == 1 then
        vim.api.nvim_echo({ { "" } }, false, { err = true })
      else
        vim.api.nvim_err_writeln("")
      end
      vim.v.errmsg = errmsg
    end

    -- Calls `work` when `func`, which is on the Lua stack, returns. `func` is another plugin's code, so
    -- the only way to run at that moment is `debug.sethook`. The hook is called at each return, and
    -- puts the previous hook back as soon as `func` returns.
    local function whenReturning(func, work)
      local hook, mask, count = debug.gethook()
      -- A hook that was set from C, such as a debugger's, could not be put back.
      if type(hook) == "string" then return end
      debug.sethook(function()
        if (debug.getinfo(2, "f") or {}).func ~= func then return end
        debug.sethook(hook, mask, count)
        work()
      end, "r")
    end

    -- Call this last: any Vimscript function that runs afterwards makes Neovim forget the error.
    function M.skipFollowingCommands(hasBar, stub)
      local function skip()
        if isInsideApiCall() or isInsideVimscript() then return end
        -- Even an empty error delays the next redraw, so it is given only where a command may follow.
        if hasBar or isInsideGlobal() then giveEmptyError() end
      end
      -- The stub's own `vim.cmd()` must not raise, so the error waits until the stub returns.
      if not stub then
        skip()
      else
        whenReturning(stub.func, skip)
      end
    end
  end

  -- src/cmdparse/commands/preview-line.ts
  modules["commands/preview-line"] = function(M)
    -- Calls the author's `preview` function for a line that is still being typed. The line may be
    -- incomplete or wrong, so the namespace has only the values that are already valid.
    --
    --   `foo --limit=x`, where `--limit` is an integer  ->  { pattern = "foo" }

    function M.previewLine(root, line, options, previewNamespace, previewBuffer)
      if Line.isTooLong(line) then return 0 end
      local matches = MatchLine.matchLine(root, line, "parsing", Values.partialValues)
      local preview = Scope.deepest(matches.scope, "preview")
      if not preview or matches.helpScope then return 0 end
      -- A look-alike, such as `—all` for `--all`, is left out, and so are the words after it.
      local misread = (Validate.checkLookAlikes(matches) or {}).word
      local tokens = JS.filter(
        matches.tokens,
        function(it) return it.word.start < (misread and misread.start or math.huge) end
      )
      local result = Values.collect(matches, tokens, "tolerant")
      local pairs_ = result.pairs
      local data = {
        namespace = result.namespace,
        unknown = Matches.ignoredTexts(Values.allIgnored(matches, pairs_)),
        path = Matches.pathOf(matches),
        options = RunLine.optionsOf(matches, options),
        input = RunLine.inputOf(matches),
        preview_namespace = previewNamespace,
        preview_buffer = previewBuffer,
      }
      -- A preview may share code with the callback, but `cmdparse.fail()` must stay silent here.
      Grammar.failHandlers[data] = function() return nil end
      return preview(data)
    end
  end

  -- src/cmdparse/commands/report-line.ts
  modules["commands/report-line"] = function(M)
    -- Reports on a line to the user: an error, a warning for deprecated or ignored words, or the message
    -- that a callback gives to `cmdparse.fail()`.

    function M.errorOf(outcome, problem, layout)
      layout = layout or {}
      local root, line, matches = outcome.root, outcome.line, outcome.matches
      return ComposeMessage.describe(problem, root, line, matches, layout)
    end

    -- If the user answers a question for a missing argument, `run` is called with the completed line.
    function M.lineMessageOf(outcome, problem, options, run)
      local root, matches = outcome.root, outcome.matches
      local questionSource = {
        isWanted = Scope.deepest(matches.scope, "ask") == true,
        options = options,
        question = function()
          return ParserQuestion.questionFor(
            matches,
            problem,
            function(line, newOptions, output) return run(root, line, newOptions, output) end
          )
        end,
      }
      return {
        command = root.name,
        describe = function(layout) return M.errorOf(outcome, problem, layout) end,
        questionSource = Strings.startsWith(problem.kind, "missing") and questionSource or nil,
      }
    end

    -- Shows one warning for the whole line. Each deprecated parameter or subcommand is named once.
    function M.warnOfDeprecations(matches, output)
      local warnings = {}
      local warned = {}
      local function check(item, name)
        name = name or "This command"
        if not item.deprecated or warned[item] ~= nil then return end
        warned[item] = true
        warnings[#warnings + 1] = name .. " is deprecated: " .. item.deprecated
      end
      for _, value in ipairs(matches.scopes) do
        local definition, name = value.definition, value.name
        check(definition, name)
      end
      for _, token in ipairs(matches.tokens) do
        if Tokens.hasParameter(token) then check(token.parameter, Tokens.typedName(token)) end
      end
      output.notify(table.concat(warnings, "\n"), "warn", (matches.scopes[1] or {}).name)
    end

    -- For `allow_unknown = "warn"`.
    function M.warnOfUnknownWords(matches, ignored, output)
      local warned = JS.filter(ignored, function(it) return Scope.deepest(it.scope, "allow_unknown") == "warn" end)
      if #warned > 0 then
        output.notify(Advice.ignoredWarning(matches, warned), "warn", (matches.scopes[1] or {}).name)
      end
    end

    local function isCalled(token, name)
      if token.kind == "pair" and (token.name == name or token.name == name .. "=") then return true end
      local names = token.parameter.names
      return token.parameter.destination == name or JS.includes(names, name) or JS.includes(names, name .. "=")
    end

    -- The words to mark for `fail(data, message, name)`: `a b` in `--tags a b`, but all of `--tags=a`.
    local function wordsOf(tokens, name)
      local own = JS.filter(JS.filter(tokens, Tokens.hasParameter), function(it) return isCalled(it, name) end)
      -- The key "win.side" may have been typed as `win={ side = left }`, and "win" as `win.side=left`.
      local function holder(it) return it.kind == "pair" and PairWords.isOnPath(PairWords.keyOf(it.name) or "", name) end
      if #own == 0 then
        return JS.map(JS.slice(JS.filter(tokens, holder), -1), function(it) return it.word end)
      end

      local words = {}
      for _, token in ipairs(own) do
        if token.kind ~= "value" or #words == 0 then words = {} end
        words[#words + 1] = token.word
      end
      local occurrence = own[#own - #words + 1]
      return (occurrence and occurrence.kind) == "option" and #words > 1 and JS.slice(words, 1) or words
    end

    -- The problem for `cmdparse.fail()`. The marker covers `words`, or is at the line's end if there are none.
    function M.reportedProblem(scope, line, message, words, isNamed)
      local first, last = words[1], words[#words]
      if not first or not last then
        return { kind = "reported", scope = scope, message = message, isNamed = isNamed }
      end
      local word = { text = line.text:sub(first.start, last.stop), start = first.start, stop = last.stop }
      return { kind = "reported", scope = scope, word = word, message = message, isNamed = isNamed }
    end

    function M.reportOnLine(matches, output, message, name)
      local scope, scopes, line = matches.scope, matches.scopes, matches.line
      local tokens = matches.tokens
      local words = not name and JS.map(tokens, function(it) return it.word end) or wordsOf(tokens, name)
      local problem = M.reportedProblem(scope, line, message, words, name ~= nil)
      local root = scopes[1] or scope
      output.showMessage({
        command = root.name,
        describe = function(layout) return ComposeMessage.describe(problem, root, line, matches, layout) end,
      })
    end

    -- `cmdparse.fail()`. If `data` is not a callback's own table, the message is shown without the line.
    function M.handleFail(data, message, name)
      local report = type(data) == "table" and Grammar.failHandlers[data] or nil
      local message2 = message
      if message2 == nil then message2 = "The command failed." end
      local text = tostring(message2)
      if not report then
        Host.host.notify(text, "error")
      else
        report(data, text, type(name) == "string" and name or nil)
      end
    end
  end

  -- src/cmdparse/commands/run-from-lua.ts
  modules["commands/run-from-lua"] = function(M)
    -- Runs a line for `cmdparse.run()` or `cmdparse.main()`. No user command is involved, so this file
    -- builds the table that Neovim would have passed as `data.options`.
    --
    --   run(parser, "a b", { bang = true })  ->  { args = "a b", bang = true, range = 0, … }

    local BOOLEAN_MODIFIERS = "browse confirm emsg_silent hide horizontal keepalt keepjumps keepmarks keeppatterns lockmarks "
      .. "noautocmd noswapfile sandbox silent unsilent vertical"

    -- The `smods` of a command with no modifiers, overridden by `given`.
    local function modifiersWith(given)
      if given == nil then given = {} end
      local modifiers = { split = "", tab = -1, verbose = -1 }
      for _, name in ipairs(Strings.splitAt(BOOLEAN_MODIFIERS, " ")) do
        modifiers[name] = false
      end
      return JS.assign({}, modifiers, given)
    end

    -- Neovim's table for a command with no range, count or modifiers, overridden by `given`.
    function M.optionsFor(name, args, words, given)
      if given == nil then given = {} end
      Keys.checkTable(given, "run")
      local line1 = given.line1 or Host.host.cursorLine()
      return JS.assign(
        {
          name = name,
          args = args,
          fargs = JS.map(words, function(word) return word.text end),
          bang = false,
          line1 = line1,
          line2 = line1,
          range = 0,
          count = -1,
          reg = "",
          mods = "",
        },
        given,
        { smods = modifiersWith(given.smods) }
      )
    end

    -- Runs a line that did not come from the command line. Returns whether the callback ran.
    function M.runGivenLine(parser, line, given, output)
      local words = Line.isTooLong(line) and {} or Split.splitWords(Scope.withDialect(line, Scope.rootScope(parser)))
      local options = M.optionsFor(parser.name or "", line.text, words, given)
      return RunLine.runLine(Scope.rootScope(parser, options), line, options, output)
    end

    -- The exit status for a wrong line, as in argparse.
    local PROBLEM_STATUS = 2

    -- Runs a script's `arg`. Exits after help or an error message, and otherwise returns.
    function M.runScript(parser)
      local status
      local output = {
        showMessage = function(lineMessage)
          LuaHost.luaHost.showMessage(lineMessage)
          status = PROBLEM_STATUS
        end,
        notify = function(message, level) return LuaHost.luaHost.notify(message, level) end,
        showHelp = function(view)
          LuaHost.luaHost.showHelp(view)
          status = 0
        end,
      }
      M.runGivenLine(parser, JS.assign({}, Line.lineOf(_G.arg), { isFromShell = true }), nil, output)
      if status ~= nil then os.exit(status) end
    end
  end

  -- src/cmdparse/commands/show-message.ts
  modules["commands/show-message"] = function(M)
    -- Shows messages and help. The layout depends on what draws them: Neovim or a notification plugin.

    -- The width of snacks.nvim's notifications, which do not wrap. Nil for any other notifier.
    local function snacksWidth()
      local Snacks = _G.Snacks
      local config2 = Snacks and Snacks.config
      local config = config2 and config2.notifier
      local source = type(vim.notify) == "function" and (debug.getinfo(vim.notify, "S").source or "") or ""
      -- noice.nvim passes its notifications on to snacks.nvim, if that notifier is enabled.
      if
        not Strings.contains(source, "snacks")
        and not (Strings.contains(source, "noice") and (config and config.enabled))
      then
        return nil
      end
      -- A width below 1 is a share of the screen. The window's padding takes two columns, and
      -- every message leaves one column free by itself.
      local width = config and config.width
      local most = width and width.max or 0.4
      return math.floor(most < 1 and most * vim.o.columns or most) - 1
    end

    local function layoutHere()
      if Notify.hasNotifier() then return { columns = snacksWidth(), breaksCause = "sentences", padsMarker = true } end
      if not Notify.hasOwnNotify() then return { columns = vim.o.columns } end
      local isBrief = #vim.api.nvim_list_uis() > 0 and Configuration.readSettings()("cmdparse.errors.display") == "auto"
      local room = { rows = vim.o.cmdheight, lastColumns = vim.v.echospace }
      return { columns = vim.o.columns, breaksCause = "words", room = isBrief and room or nil }
    end

    function M.showLineMessage(lineMessage)
      Notify.whenSafe(
        function() return Notify.notify(lineMessage.describe(layoutHere()).message, "ERROR", lineMessage.command) end
      )
    end

    function M.askOrReport(lineMessage, listener)
      if lineMessage.questionSource and Features.hasFeature("questions") then
        AskUser.askIfPossible(lineMessage, listener)
      else
        listener.report(lineMessage)
      end
    end

    function M.displayHelp(view)
      Notify.whenSafe(function()
        if not (Features.hasFeature("help-window") and HelpWindow.showInWindow(view)) then
          Notify.notify(view.plain(), "INFO", view.title)
        end
      end)
    end
  end

  -- src/cmdparse/definition/mistakes.ts
  modules["definition/mistakes"] = function(M)
    -- Words the mistakes in an author's definition. A `raise…` function always raises. A `report…`
    -- function is for a key that does nothing, which may only be noted for `:checkhealth`.
    --
    --   cmdparse: Notes open: parameter "--all": split is for nargs = REMAINDER

    -- Raises a mistake that belongs to no parser, as in `cmdparse: tree "Foo": …`.
    function M.raiseNamedMistake(subject, name, mistake)
      local which = type(name) == "string" and ' "' .. name .. '"' or ""
      error("cmdparse: " .. subject .. which .. ": " .. mistake, 0)
    end

    local PARAMETER = '{ name = "--title" }'
    local SUBCOMMAND = '{ name = "open" }'

    -- The parent of a parser, even while the parser is being defined and has not been added yet.
    function M.parserAbove(parser) return parser.madeIn or parser.parent end

    -- The subcommand path of a parser, such as `Notes open`.
    local function placeOf(parser)
      if parser == nil then return "" end
      local names = { placeOf(M.parserAbove(parser)), type(parser.name) == "string" and parser.name or "" }
      return table.concat(JS.filter(names, function(it) return it ~= "" end), " ")
    end

    -- Raises `message`, with the parser's subcommand path in front.
    local function raiseIn(parser, message)
      local place = placeOf(parser)
      error("cmdparse: " .. (place == "" and "" or place .. ": ") .. message, 0)
    end

    local function titleOf(subject)
      local noun, name = subject.noun, subject.name
      return type(name) == "string" and noun .. ' "' .. name .. '"' or noun
    end

    -- The parser whose path starts the message. Nil avoids the repetition `Foo: parser "Foo"`.
    local function holderOf(subject)
      local parser = subject.parser
      if subject.noun == "parser" and parser ~= nil and M.parserAbove(parser) == nil then return nil end
      return parser
    end

    function M.raiseMistake(subject, mistake) raiseIn(holderOf(subject), titleOf(subject) .. ": " .. mistake) end

    -- Raises for a key such as `type = "file"`, if the feature's file has been deleted.
    function M.raiseMissingFeature(subject, key, value, feature)
      local shown = key == "nargs" and "PAIRS" or (type(value) == "string" and '"' .. value .. '"' or tostring(value))
      M.raiseMistake(subject, Features.missingFeatureText(key .. " = " .. shown, feature))
    end

    function M.raiseWrongType(subject, key, types, actual)
      -- The only numeric key that has a type is `[1]`, the name.
      local shown = type(key) == "string" and key or "its name"
      M.raiseMistake(
        subject,
        shown .. " must be a " .. table.concat(JS.sort(JS.keys(types)), " or ") .. ", not a " .. actual
      )
    end

    -- Raises for a string that is not a key of `allowed`, as in `action = "apend"`. The message also
    -- lists the other Lua types in `types`.
    function M.raiseUnknownWord(subject, key, word, allowed, types)
      local words = JS.sort(JS.keys(allowed))
      local others = JS.map(JS.keys(types), function(it) return it == "string" and "" or " or a " .. it end)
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

    -- Raises for a parameter that is not a table, or has no name. `position` is its index in
    -- `parameters`, or nil for a call of `add_parameter()`.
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

    -- Like `raiseWrongParameter`, for an item of `subcommands` or a call of `add_parser()`.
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

    -- Raises for a key that does nothing, if the parser is strict. Otherwise, notes the key for
    -- `:checkhealth`. A key that `load` adds is only noted, since the error would reach a user.
    local function reportKey(subject, mistake, advice)
      if advice == nil then advice = "" end
      local parser = subject.parser
      local message = titleOf(subject) .. " " .. mistake
      local isStrict = subject.isStrict
      if isStrict == nil then isStrict = (parser and parser.strict) == true and parser.isLoaded ~= true end
      if isStrict then raiseIn(holderOf(subject), message .. "." .. advice) end
      Notes.noteKey(message, advice, parser)
    end

    -- Reports a known key that has no effect. `place` ends the sentence, as in "on a remainder".
    function M.reportIdleKey(subject, key, place)
      local shown = type(key) == "string" and key or "[" .. tostring(key) .. "]"
      reportKey(subject, 'has the key "' .. shown .. '", which has no effect ' .. place)
    end

    -- Reports the `choices` in `parameters = { { "a" }, choices = {} }`. Released plugins may have such
    -- a key, so even a strict parser only warns.
    function M.reportKeyInList(subject, list, key)
      local message = titleOf(subject)
        .. ' has the key "'
        .. tostring(key)
        .. '" in its '
        .. list
        .. ", where it has no effect"
      local advice = " Is a brace misplaced?"
      local isNew = Notes.noteKey(message, advice, subject.parser)
      if isNew and (subject.parser and subject.parser.strict) == true then
        Host.host.notify("cmdparse: " .. message .. "." .. advice, "warn")
      end
    end

    function M.reportUnknownKey(subject, key, keys)
      local known = JS.sort(JS.filter(JS.keys(keys), function(it) return type(it) == "string" end))
      reportKey(subject, 'has the unknown key "' .. tostring(key) .. '"', WrongCalls.adviceOn(key, known))
    end

    -- Reports a type that `getcompletion()` does not know, as in `complete = "colour"`. Asking Neovim
    -- can be slow, so unless the parser is strict, the check is left to `:checkhealth`.
    function M.checkCompletionType(subject, name)
      local types
      if (subject.parser and subject.parser.strict) == true then types = Host.host.completionTypes() end
      if types == nil then
        Notes.notes.completionTypes[name] = { parameter = subject.name, owner = subject.parser }
      elseif not JS.includes(types, name) and not Strings.startsWith(name, "custom") then
        reportKey(
          subject,
          'has complete = "' .. name .. '", which has no effect: Neovim has no such type',
          WrongCalls.adviceOn(name, types)
        )
      end
    end
  end

  -- src/cmdparse/help/help-page.ts
  modules["help/help-page"] = function(M)
    -- Collects the help of one parser as data: a usage line, and sections of rows. Plain help, the help
    -- window and the generated docs each lay out this page in their own way.
    --
    --   { "--who", help = "Whom to greet." }  ->  a row in "Options", with the label `--who WHO`

    local MAX_LISTED_CHOICES = 50
    local MAX_VALUE_WIDTH = 60

    -- Joins choices with commas. A long list ends in a count, such as "and 7 more".
    function M.listed(choices)
      local texts = JS.map(JS.slice(choices, 0, MAX_LISTED_CHOICES), Choices.choiceText)
      if #choices > #texts then texts[#texts + 1] = "and " .. tostring(#choices - #texts) .. " more" end
      return table.concat(texts, ", ")
    end

    -- A value as a user would type it, or nil if the value is empty or has no such form.
    function M.showValue(value)
      local function isScalar(it) return JS.includes({ "string", "number", "boolean" }, type(it)) end
      local items = type(value) == "table" and value or { value }
      if not JS.every(items, isScalar) then return nil end
      local text = table.concat(JS.map(items, tostring), ", ")
      if text == "" then return nil end
      return (Display.clip(text, MAX_VALUE_WIDTH))
    end

    -- A parameter's default, if it is worth showing. A flag's default follows from its action.
    function M.defaultOf(parameter)
      local action, value = parameter.action, parameter.default
      local isFlag = action == "store_false" or action == "store_true" and not parameter.negations
      if isFlag then return nil end
      return (M.showValue(value))
    end

    local function rangeAndBangRules(range, bang)
      local rules = {}
      if range == "required" then
        rules[#rules + 1] = "needs a range"
      elseif range ~= nil then
        rules[#rules + 1] = range and "takes a range" or "takes no range"
      end
      if bang ~= nil then rules[#rules + 1] = bang and "takes a bang (!)" or "takes no bang (!)" end
      return rules
    end

    -- Joins the names in `conflicts` or `requires`. An option with `bare = "only"` is shown as its
    -- words: `open|close`.
    local function shownNames(scope, names)
      return table.concat(
        JS.map(names, function(name)
          local other = Relations.parameterCalled(scope, name)
          return other and Model.isNameless(other) and Tokens.shownName(other) or name
        end),
        ", "
      )
    end

    local function parameterRow(scope, parameter, context)
      -- For PAIRS, the author's `complete` is stored as `keys`.
      local conflicts = parameter.conflicts or {}
      local requires = parameter.requires or {}
      local keys, complete = parameter.keys, parameter.complete
      if complete == nil then complete = keys end
      local rules = parameter.bare == true and BareWords.bareRules(parameter) or {}
      if type(keys) == "table" and #keys > 0 then rules[#rules + 1] = "keys: " .. M.listed(keys) end
      if parameter.kind == "option" and parameter.greedy then rules[#rules + 1] = "takes the rest of the line" end
      if #requires > 0 then rules[#rules + 1] = "requires " .. shownNames(scope, requires) end
      if #conflicts > 0 then rules[#rules + 1] = "conflicts with " .. shownNames(scope, conflicts) end

      local hasSuggestions = not parameter.choices and type(complete) == "table"
      local describedChoices = {}
      for _, choice in ipairs(hasSuggestions and complete or Labels.choicesOf(parameter, context)) do
        local help = Choices.choiceHelp(choice)
        if help and #describedChoices < MAX_LISTED_CHOICES then
          describedChoices[#describedChoices + 1] = { value = Choices.choiceText(choice), help = help }
        end
      end
      return {
        label = parameter.kind == "option"
            and Labels.optionLabel(parameter, Labels.namesIn(scope, parameter), context)
          or Labels.positionalLabel(parameter, context),
        help = parameter.help,
        rules = rules,
        describedChoices = describedChoices,
        subject = parameter,
      }
    end

    local function subcommandRow(subcommand, context)
      local aliases = subcommand.aliases or {}
      local rules = rangeAndBangRules(subcommand.range, subcommand.bang)
      if #aliases > 0 then
        JS.unshift(rules, (#aliases > 1 and "aliases" or "alias") .. ": " .. table.concat(aliases, ", "))
      end
      return {
        label = Labels.subcommandLabel(subcommand, context),
        help = subcommand.help,
        rules = rules,
        describedChoices = {},
        subject = subcommand,
      }
    end

    local function subcommandRows(scope, context)
      local shown = JS.filter(Subcommands.subcommandsOf(scope.definition), function(it) return not it.hidden end)
      local rows = JS.map(shown, function(it) return subcommandRow(it, context) end)
      -- A subcommand with `choices` has a label such as `{a,b}`, which sorts under "a".
      local function firstName(row) return Strings.capture(row.label, "^{?(.*)") end
      table.sort(rows, function(one, other) return firstName(one) < firstName(other) end)
      return rows
    end

    -- Builds the page. Hidden parameters and empty sections are left out.
    function M.pageOf(scope, context)
      local definition = scope.definition
      local remainder, help = definition.remainder, definition.help
      local examples = definition.examples or {}
      local rules = rangeAndBangRules(Scope.deepest(scope, "range"), Scope.deepest(scope, "bang"))
      local function rowsOf(parameters)
        return JS.map(
          JS.filter(parameters, function(it) return not it.hidden end),
          function(it) return parameterRow(scope, it, context) end
        )
      end

      local sections = {
        {
          title = "Positional Arguments",
          rows = rowsOf(JS.concat(Usage.unnamedIn(scope), remainder and { remainder } or {})),
        },
        { title = "Commands", rows = subcommandRows(scope, context) },
        { title = "Options", rows = rowsOf(Labels.sortedOptions(scope)) },
      }
      return {
        path = Usage.pathWords(scope),
        description = help,
        rangeAndBang = #rules ~= 0 and "It " .. table.concat(rules, " and ") .. "." or nil,
        usage = JS.map(Usage.usageParts(scope, context), function(part) return part.text end),
        sections = JS.filter(sections, function(section) return #section.rows > 0 end),
        examples = examples,
      }
    end
  end

  -- src/cmdparse/help/labels.ts
  modules["help/labels"] = function(M)
    -- Writes the label of a parameter or a subcommand, for the usage line and for the rows of the help.
    --
    --   { "--limit" }            ->  `--limit LIMIT`
    --   { "file", nargs = "*" }  ->  `[FILE ...]`
    --   `choices = { "a", "b" }` ->  `{a,b}`

    M.MAX_SHOWN_CHOICES = 10
    local MAX_REPEATED_NAMES = 10

    function M.newHelpContext(purpose, partial) return { purpose = purpose, partial = partial, asked = {}, errors = {} } end

    function M.choicesOf(owner, context)
      if context.isStatic and type(owner.choices) == "function" then return {} end
      local choices = context.asked[owner]
      if not choices then
        local list, error_ = ChoiceLists.listChoices(owner.choices or {}, owner, context.purpose, context.partial)
        choices = list
        context.errors[owner] = error_
        context.asked[owner] = choices
      end
      return choices
    end

    -- `--dry-run` gives "DRY_RUN".
    local function capitals(name)
      local underscored = string.gsub(string.upper(Names.nameWithoutSigns(name)), "%-", "_")
      return underscored
    end

    -- In a typable usage, quotes a word such as `a b` or `-x`. A bare word gets backslashes instead,
    -- since a quoted word is not bare.
    function M.typable(word, helpContext, isBareWord)
      if isBareWord == nil then isBareWord = false end
      local typableIn = helpContext.typableIn
      if not typableIn then return word end
      local needsQuotes = word == "" or Strings.hasPattern(word, "[ \t-\r]") or Strings.hasPattern(word, "^[\"']")
      local looksLikeOption = not isBareWord and Strings.hasPattern(word, "^%-[^%d.]")
      if not needsQuotes and not looksLikeOption then return word end
      local dialect = Scope.dialectOf(typableIn)
      return isBareWord and Quote.escapeWithBackslashes(word, dialect) or Quote.quoteOrEscape(word, dialect)
    end

    -- `{a,b}`, or nil if there are no choices or too many.
    local function braced(choices, write)
      if write == nil then write = function(word) return word end end
      if #choices == 0 or #choices > M.MAX_SHOWN_CHOICES then return nil end
      return "{"
        .. table.concat(JS.map(choices, function(choice) return write(Choices.choiceText(choice)) end), ",")
        .. "}"
    end

    -- The label of one value: its `value_hint`, its choices, or its name in capitals.
    local function valueLabel(parameter, context)
      local separator, names = parameter.separator, parameter.names
      -- Raw text is taken as typed, so its choices must not be quoted.
      local isRaw
      if parameter.kind == "remainder" then
        isRaw = not parameter.split
      else
        isRaw = parameter.greedy == true
      end
      local function write(word) return isRaw and word or M.typable(word, context) end
      local isPairs = parameter.kind == "pairs"
      local value = parameter.value_hint
        or (not context.isBrief and braced(M.choicesOf(parameter, context), write) or nil)
        or (isPairs and "VALUE" or capitals(names[1]))
      if separator then value = value .. "[" .. separator .. "...]" end
      return isPairs and not Strings.contains(value, "=") and "KEY=" .. value or value
    end

    -- Whether the remainder needs a `--` before it. Without the `--`, its first word could be taken for
    -- a subcommand, or go to a parameter that has room for one more value.
    local function needsDashes(scope, remainder)
      local definition = scope.definition
      if remainder ~= definition.remainder or remainder.dashes == "require" then return true end
      if definition.hasSubcommands and not remainder.greedy then return true end
      local function isOpenEnded(it)
        return it.minValues < it.maxValues
          and not it.attached
          and not Names.isKeyName(it.names[1])
          and not Model.isNameless(it)
      end
      return definition.minWords < definition.maxWords or JS.some(Scope.optionsIn(scope), isOpenEnded)
    end

    -- What comes before a remainder's value: `-- `, `[--] ` or nothing.
    local function dashesLabel(remainder, helpContext)
      local typableIn = helpContext.typableIn
      if typableIn and needsDashes(typableIn, remainder) then return "-- " end
      if remainder.greedy then return "" end
      if remainder.dashes == "keep" then return "[--] " end
      return not typableIn and "-- " or ""
    end

    -- The values of one occurrence: `X X` for `nargs = 2`, `[X]` for "?", and `X [X ...]` for "+".
    local function valuesLabel(parameter, context)
      local minValues, maxValues = parameter.minValues, parameter.maxValues
      local value = valueLabel(parameter, context)
      if parameter.kind == "remainder" then
        return dashesLabel(parameter, context) .. value .. (parameter.split and " ..." or "")
      end
      if minValues > MAX_REPEATED_NAMES then return value .. " (" .. tostring(minValues) .. " times)" end
      if minValues == maxValues then return value .. string.rep(" " .. value, minValues - 1) end
      -- `positionalLabel` puts brackets around an optional positional, so avoid `[[X]]`.
      local hasOwnBrackets = parameter.kind == "positional" and minValues == 0
      local optional = maxValues == 1 and value or value .. " ..."
      if hasOwnBrackets and not parameter.required then return optional end
      return minValues == 0 and not hasOwnBrackets and "[" .. optional .. "]" or value .. " [" .. optional .. "]"
    end

    -- The label of a positional, of PAIRS or of a remainder.
    function M.positionalLabel(parameter, context)
      local repeats = parameter.maxCount > 1 and parameter.maxValues ~= math.huge
      local one = valuesLabel(parameter, context)
      -- For a positional that must appear twice, a typable usage has `FILE FILE` instead of `FILE ...`.
      local isCounted = context.typableIn ~= nil and parameter.minCount > 1 and parameter.minCount <= MAX_REPEATED_NAMES
      local label = isCounted and one .. string.rep(" " .. one, parameter.minCount - 1)
        or one .. (repeats and " ..." or "")
      return parameter.required and label or "[" .. label .. "]"
    end

    -- All the bare words of an option, including those from its `choices` function.
    function M.wordsOf(option, context)
      local choices = option.maxValues == 0 and {} or M.choicesOf(option, context)
      return JS.map(
        JS.concat(BareWords.bareChoicesOf(option, choices), BareWords.bareNamesOf(option)),
        function(it) return it.word end
      )
    end

    -- The label of an option with `bare = "only"`: `open|close`.
    local function wordsLabel(option, context)
      local words = M.wordsOf(option, context)
      local most = context.isBrief and 1 or M.MAX_SHOWN_CHOICES
      local isListed = #words > 0 and #words <= most
      return option.value_hint
        or (
          isListed
            and table.concat(JS.map(words, function(it) return M.typable(it, context, true) end), "|")
          or "WORD"
        )
    end

    -- The given names of an option, then its values: `--limit -l LIMIT`.
    function M.optionLabel(option, names, context)
      if Model.isNameless(option) then return wordsLabel(option, context) end
      local label = table.concat(names, " ")
      if option.maxValues == 0 then return label end
      local takesRest = option.greedy == true and context.typableIn ~= nil
      local value = valueLabel(option, context) .. (takesRest and "..." or "")
      -- `width=WIDTH`, or `width=[WIDTH]` if the key has a `const`.
      if Names.isKeyName(label) then return label .. (option.const == nil and value or "[" .. value .. "]") end
      return option.attached and label .. "[=" .. value .. "]"
        or label .. " " .. (takesRest and value or valuesLabel(option, context))
    end

    -- The names that select an option in this scope. A subcommand's option may have taken the others.
    function M.namesIn(scope, option)
      return JS.filter(Model.spellingsOf(option), function(name) return Scope.findOption(scope, name) == option end)
    end

    -- The options that are not hidden, sorted by their first names, with `--help` last.
    function M.sortedOptions(scope)
      local keys = {}
      local options = JS.filter(Scope.optionsIn(scope), function(option)
        local name = Model.isNameless(option) and Tokens.shownName(option) or M.namesIn(scope, option)[1]
        if not name or option.hidden then return false end
        keys[option] = name
        return option ~= Scope.HELP_OPTION
      end)
      table.sort(options, function(one, other) return keys[one] < keys[other] end)
      if keys[Scope.HELP_OPTION] ~= nil and Host.host.showsHelpFlag() then options[#options + 1] = Scope.HELP_OPTION end
      return options
    end

    function M.subcommandLabel(subcommand, context)
      return braced(M.choicesOf(subcommand, context)) or subcommand.name or "COMMAND"
    end

    -- `{add,rm}`, or the group's name if the list is too long. Nil if no subcommand is shown.
    function M.groupLabel(group, context)
      local words = {}
      for _, member in ipairs(JS.filter(group.members, Model.isAdvertised)) do
        local choices = M.choicesOf(member, context)
        if not braced(choices) then
          words[#words + 1] = M.subcommandLabel(member, context)
        else
          for _, choice in ipairs(choices) do
            words[#words + 1] = Choices.choiceText(choice)
          end
        end
      end
      table.sort(words)
      if #words == 0 then return nil end
      return not context.isBrief and braced(words, function(it) return M.typable(it, context) end)
        or capitals(group.name)
    end
  end

  -- src/cmdparse/help/plain-help.ts
  modules["help/plain-help"] = function(M)
    -- Renders help as plain text. Plugins compare this text in their tests, so the layout is public.
    --
    --   Usage: Foo FILE [--help]
    --
    --   Positional Arguments:
    --       FILE    What to open.

    local GAP = "    "

    local function rowLines(row)
      local words = (not row.help or row.help == "") and {} or { row.help }
      if #row.rules > 0 then words[#words + 1] = "(" .. table.concat(row.rules, "; ") .. ")" end
      local line = GAP .. row.label .. (#words > 0 and GAP .. table.concat(words, " ") or "")
      return JS.concat(
        { line },
        JS.map(row.describedChoices, function(it) return GAP .. GAP .. it.value .. GAP .. it.help end)
      )
    end

    local function renderPlain(page)
      local blocks = { "Usage: " .. table.concat(page.usage, " ") }
      if page.rangeAndBang then blocks[#blocks + 1] = page.rangeAndBang end
      local function addBlock(title, lines)
        if #lines > 0 then blocks[#blocks + 1] = title .. ":\n" .. table.concat(lines, "\n") end
      end
      for _, value in ipairs(page.sections) do
        local title, rows = value.title, value.rows
        addBlock(title, JS.flatMap(rows, function(row) return row.subject.deprecated and {} or rowLines(row) end))
      end
      addBlock("Examples", JS.map(page.examples, function(example) return GAP .. example end))
      return table.concat(blocks, "\n\n") .. "\n"
    end

    -- Finds the subcommand that a line selects, since `remote add` asks for the help of `add`.
    local function scopeFor(parser, text)
      local line = Line.lineOf(text)
      local shortLine = Line.isTooLong(line) and { text = "" } or line
      local matches = MatchLine.matchLine(Scope.rootScope(parser), shortLine, "help_message", Values.partialValues)
      return matches.scope, Labels.newHelpContext("help_message", Values.partialParse(matches))
    end

    function M.fullHelp(parser, text)
      local scope, context = scopeFor(parser, text)
      return renderPlain(HelpPage.pageOf(scope, context))
    end

    function M.conciseHelp(parser, text)
      local scope, context = scopeFor(parser, text)
      return Usage.usageLine(Usage.usageParts(scope, context))
    end

    -- The help for a `--help`. Nothing is rendered until the host decides how to show the help.
    function M.helpView(scope, partial)
      if partial == nil then partial = Tokens.nothingParsed(scope) end
      local source = { scope = scope, context = Labels.newHelpContext("help_message", partial) }
      return {
        title = Display.printable(table.concat(Usage.pathWords(scope), " ")),
        plain = function() return renderPlain(HelpPage.pageOf(scope, source.context)) end,
        source = source,
      }
    end
  end

  -- src/cmdparse/help/usage.ts
  modules["help/usage"] = function(M)
    -- Writes the usage line, in two forms. The form for plain help has a fixed layout. The typable
    -- form, for messages, hints and the help window, also has the arguments that the parent parsers
    -- need.
    --
    --   plain    `Foo add FILE [--help]`
    --   typable  `Foo REPO --user USER add FILE [--help]`

    -- The parts for one option, or for the options of an exclusive group: `[--json | --text]`.
    local function optionParts(scope, options, context)
      local first = options[1]
      local required, group = first.required, first.exclusiveGroup
      -- If a positional can satisfy a required group, the group's options are optional.
      local isRequiredGroup = (group and group.required) == true
        and not JS.some(group.members, function(it) return it.kind ~= "option" end)
      -- `(open|close)`
      local isRequiredWord = required
        and Model.isNameless(first)
        and Strings.contains(Labels.optionLabel(first, {}, context), "|")
      local open, close = JS.unpack(required and { "", "" } or { "[", "]" })
      if isRequiredGroup or isRequiredWord then
        open, close = "(", ")"
      end
      return JS.map(options, function(option, index)
        local label = Labels.optionLabel(option, JS.slice(Labels.namesIn(scope, option), 0, 1), context)
        if option.negations and not Model.isNameless(option) then label = label .. " | " .. option.negations[1] end
        local text = (index == 0 and open or "| ") .. label .. (index == #options - 1 and close or "")
        return { text = text, subject = option }
      end)
    end

    -- The command's name and the subcommand path, such as "Git", "remote", "add".
    function M.pathWords(scope)
      local words = not scope.parent and {} or M.pathWords(scope.parent)
      if scope.name then words[#words + 1] = scope.name end
      return words
    end

    local function positionalParts(parameters, context)
      return JS.map(
        parameters,
        function(subject) return { text = Labels.positionalLabel(subject, context), subject = subject } end
      )
    end

    -- The parts for some options. An exclusive group is written at the place of its first option.
    local function groupedParts(scope, options, context)
      return JS.flatMap(options, function(option)
        local group = option.exclusiveGroup
        local together = not group and { option }
          or JS.filter(options, function(it) return it.exclusiveGroup == group end)
        local parts = together[1] == option and optionParts(scope, together, context) or {}
        -- A typable usage repeats an option that must be given several times.
        local occurrences = not context.typableIn and 1 or math.min(option.minCount, Labels.MAX_SHOWN_CHOICES)
        do
          local occurrence = 1
          while occurrence < occurrences do
            parts[#parts + 1] = parts[1]
            occurrence = occurrence + 1
          end
        end
        return parts
      end)
    end

    -- The positionals, and then the PAIRS parameter.
    function M.unnamedIn(scope)
      local pairs_ = Scope.pairsIn(scope)
      return JS.concat(scope.definition.positionals, not pairs_ and {} or { pairs_ })
    end

    -- The usage after the subcommand path: positionals, options, subcommands, and the remainder.
    local function ownParts(scope, context)
      local isTypable = context.typableIn ~= nil
      -- A deprecated parameter stays in a typable usage if the line cannot run without it.
      local function isShown(it) return Model.isAdvertised(it) or isTypable and it.required and not it.hidden end
      local options = JS.filter(Labels.sortedOptions(scope), isShown)
      -- A greedy option takes the rest of the line, so a typable usage has it after the other options.
      local function comesLast(it) return isTypable and it.greedy == true and not it.exclusiveGroup end
      local function precedesSubcommand(it) return scope.definition.hasSubcommands and not it.inherited end
      local function optionsWhere(test) return groupedParts(scope, JS.filter(options, test), context) end
      local subcommands = JS.flatMap(scope.definition.groups, function(subject)
        local text = Labels.groupLabel(subject, context)
        return not text and {} or { { text = text, subject = subject } }
      end)

      -- A parent's remainder is listed only if the line must have it.
      local nearest = Scope.deepest(scope, "remainder")
      local remainder = isTypable and (nearest and nearest.required) and nearest or scope.definition.remainder
      local rest = positionalParts(remainder and isShown(remainder) and { remainder } or {}, context)
      -- Only one greedy option or remainder can be typed, so a required one comes first.
      local optionalGreedy = optionsWhere(
        function(it) return comesLast(it) and not it.required and not precedesSubcommand(it) end
      )
      return JS.concat(
        positionalParts(JS.filter(M.unnamedIn(scope), isShown), context),
        optionsWhere(function(it) return it ~= Scope.HELP_OPTION and not comesLast(it) end),
        optionsWhere(function(it) return comesLast(it) and precedesSubcommand(it) end),
        subcommands,
        optionsWhere(function(it) return it == Scope.HELP_OPTION end),
        optionsWhere(function(it) return comesLast(it) and it.required and not precedesSubcommand(it) end),
        remainder and remainder.required and JS.concat(rest, optionalGreedy) or JS.concat(optionalGreedy, rest)
      )
    end

    -- The usage for plain help.
    function M.usageParts(scope, context)
      return JS.concat(JS.map(M.pathWords(scope), function(text) return { text = text } end), ownParts(scope, context))
    end

    -- The subcommand path, with the positionals and the required options of each parent.
    local function typablePath(scope, context)
      local own = not scope.name and {} or { { text = Labels.typable(scope.name, context) } }
      local parent = scope.parent
      if not parent then return own end
      local front = typablePath(parent, context)
      local parameters = parent.definition.parameters
      -- In a tree, no parameter can come before a subcommand.
      if parent.definition.isTreeNode then return JS.concat(front, own) end
      -- An inherited option is shown after the subcommand instead.
      local function isNeeded(it)
        return not it.inherited and (it.required or (it.exclusiveGroup and it.exclusiveGroup.required) == true)
      end
      local function isShown(it) return isNeeded(it) or it.kind == "positional" and Model.isAdvertised(it) end
      return JS.concat(
        front,
        positionalParts(JS.filter(M.unnamedIn(parent), isShown), context),
        groupedParts(
          parent,
          JS.filter(parameters, function(it) return it.kind == "option" and isNeeded(it) end),
          context
        ),
        own
      )
    end

    -- The typable usage, whose parts are in an order that the parser accepts.
    function M.typableUsageParts(scope, context)
      context = JS.assign({}, context, { typableIn = scope })
      return JS.concat(typablePath(scope, context), ownParts(scope, context))
    end

    function M.usageLine(parts)
      return "Usage: " .. table.concat(JS.map(parts, function(part) return part.text end), " ")
    end
  end

  -- src/cmdparse/messages/advice.ts
  modules["messages/advice"] = function(M)
    -- Finds the advice for a problem, such as `Did you mean "--force"?`, and adds it to the wording.

    function M.adviceFor(problem, context)
      local advice = DidYouMean.coreAdvice(problem, context)
      local matches = context.matches
      if not matches or not Features.hasFeature("fixes") then return advice end
      return ChooseFix.withFix(matches, problem, context, advice)
    end

    function M.withAdvice(wording, advice, spell)
      local suggestion, home, sentences = advice.suggestion, advice.home, advice.sentences
      local misplaced = home
        and {
          cause = "The option " .. Phrases.quoted(home.name) .. " must come " .. home.side .. " " .. Phrases.quoted(
            home.subcommand
          ),
        }
      local taken = suggestion
        and suggestion.takenBy
        and Phrases.quoted(suggestion.word.text)
          .. " was taken as "
          .. Phrases.shown(suggestion.takenBy.names[1])
          .. "."
      return JS.assign(
        {},
        misplaced or wording,
        {
          remark = taken or wording.remark,
          isRemarkNeeded = taken ~= nil,
          suggestion = (suggestion and suggestion.role) == "value" and spell(suggestion.meant)
            or suggestion and suggestion.meant,
          advice = sentences,
        }
      )
    end

    -- For `allow_unknown = "warn"`: `Ignored "--forse". Did you mean "--force"?`
    function M.ignoredWarning(matches, ignored)
      local named = JS.slice(ignored, 0, Phrases.MAX_LISTED)
      local context = Alternatives.messageContextFor(named[1], Values.partialParse(matches))
      local suggestion
      for _, problem in ipairs(named) do
        if suggestion == nil then suggestion = DidYouMean.suggestionFor(problem, context, false) end
      end
      local words = JS.map(ignored, function(it) return it.word.text end)
      return Sentences.firstLine({
        cause = "Ignored " .. Phrases.series(words, "and", Phrases.quoted),
        suggestion = suggestion and suggestion.meant,
      })
    end
  end

  -- src/cmdparse/messages/compose-message.ts
  modules["messages/compose-message"] = function(M)
    -- Builds a whole message: the cause, the line with a marker under the offending word, and the usage.
    --
    --   Unknown option "--forse". Did you mean "--force"?
    --     Foo a --forse
    --           ^^^^^^^
    --   Usage: Foo TITLE [--force] [--help]

    local INDENT = "  "
    local MAX_WIDTH = 76
    local MIN_WIDTH = 9
    local WORD_WIDTH = 40

    -- The line and its marker, cut to fit around the marked word. `command` is a prefix such as `Foo `.
    local function excerpt(command, text, range, columns, padsMarker)
      if columns == nil then columns = math.huge end
      if padsMarker == nil then padsMarker = false end
      local width = math.max(math.min(MAX_WIDTH, columns - #INDENT), MIN_WIDTH)
      local start, stop = range.start_column, range.end_column
      local rest = Display.revealed(text:sub(stop + 1))
      -- What is missing is marked where it would be typed.
      local gap = start > #text and text ~= "" and text:sub(-1) ~= " " and " " or ""
      local front = Display.revealed(command .. text:sub(1, start - 1) .. gap)

      local frontWidth = Host.host.width(Display.clipFront(front, width))
      local restWidth = Host.host.width(Display.clip(rest, width))
      local wordWidth = math.min(WORD_WIDTH, width - 4)
      local word =
        Display.clip(Display.revealed(text:sub(start, stop)), math.max(wordWidth, width - frontWidth - restWidth))
      local room = width - Host.host.width(word)
      local before = Display.clipFront(front, math.max(room - restWidth, math.floor(room / 2)))
      local after = Display.clip(rest, room - Host.host.width(before))

      local line = string.gsub(INDENT .. before .. word .. after, " +$", "")
      local marker = INDENT
        .. string.rep(" ", Host.host.width(before))
        .. string.rep("^", math.max(Host.host.width(word), 1))
      if not padsMarker then return line .. "\n" .. marker end
      -- The marker of something that is missing is beyond the end of the line.
      local gapWidth = Host.host.width(line) - #marker
      return line .. string.rep(" ", -gapWidth) .. "\n" .. marker .. string.rep(" ", gapWidth)
    end

    local USAGE_WIDTH = 400

    -- The public `kind` of a problem. Several internal kinds share one public kind.
    local function kindOf(problem)
      if problem.kind == "look_alike" then
        return not problem.otherProblem and "invalid_value" or kindOf(problem.otherProblem)
      elseif
        problem.kind == "invalid_literal"
        or problem.kind == "invalid_key"
        or problem.kind == "wrong_range_or_bang"
        or problem.kind == "reported"
      then
        return "invalid_value"
      elseif problem.kind == "repeated_key" then
        return "too_many_uses"
      elseif problem.kind == "clashing_key" then
        return "conflict"
      elseif problem.kind == "missing_member" then
        return "missing_parameter"
      elseif
        problem.kind == "choices_error"
        or problem.kind == "action_error"
        or problem.kind == "load_error"
        or problem.kind == "undeclared_name"
      then
        return "author_error"
      else
        return problem.kind
      end
    end

    local function usageText(parts, width)
      local whole = Usage.usageLine(parts)
      local usage = Display.clip(whole, USAGE_WIDTH)
      if not width or Host.host.width(usage) <= width then return usage end
      -- An option stays with its value, unless the two are too wide or the usage is cut short.
      local texts = usage == Display.printable(whole)
          and JS.concat({ "Usage:" }, JS.map(parts, function(part) return part.text end))
        or { usage }
      local room = width - #INDENT
      local pieces = JS.flatMap(
        texts,
        function(text) return Host.host.width(Display.printable(text)) > room and Strings.splitAt(text, " ") or { text } end
      )
      return table.concat(Display.fill(pieces, room), "\n" .. INDENT or ",")
    end

    local function fitsIn(message, fields)
      local rows, lastColumns = fields.rows, fields.lastColumns
      local lines = Strings.splitAt(message, "\n")
      return #lines <= rows and Host.host.width(lines[#lines]) <= lastColumns
    end

    -- `root` is the parser that the line was given to. A command tree has no `matches`.
    function M.describe(problem, root, line, matches, messageLayout)
      local columns, breaksCause, padsMarker =
        messageLayout.columns, messageLayout.breaksCause, messageLayout.padsMarker
      local room = messageLayout.room
      local kind = kindOf(problem)
      local context = Alternatives.messageContextFor(
        problem,
        not matches and JS.assign({}, Tokens.nothingParsed(root), { line = line }) or Values.partialParse(matches),
        matches
      )
      -- The usage comes first, so that dry runs can reuse the results of its `choices` functions.
      local usageParts = problem.kind == "line_too_long" and {}
        or Usage.typableUsageParts(problem.scope, context.listing)
      local advice = Advice.adviceFor(problem, context)
      -- A line that fills the screen's last column makes Neovim start another.
      local width = columns and columns - 1 or nil
      local wording = ProblemWording.sentencesOf(
        problem,
        context,
        advice,
        breaksCause == "sentences" and Sentences.sentenceLines or Sentences.firstLine
      )
      if breaksCause and width then wording = Display.breakLongLines(wording, width) end
      local end_ = #line.text + 1
      local range = {
        start_column = problem.word and problem.word.start or end_,
        end_column = problem.word and problem.word.stop or end_,
      }
      if problem.kind == "invalid_value" then range = problem.marked or range end
      local message = wording
      if problem.kind == "line_too_long" then
        range = { start_column = Line.MAX_LINE_BYTES + 1, end_column = problem.bytes }
      else
        local marked = excerpt(not root.name and "" or root.name .. " ", line.text, range, width, padsMarker)
        message = message .. "\n" .. marked .. "\n" .. usageText(usageParts, width)
      end

      if room and not fitsIn(message, room) then
        local usage = #usageParts == 0 and "" or Display.clip(Usage.usageLine(usageParts), room.lastColumns + 1)
        message = problem.kind == "reported"
            and OneLine.oneLineReport(
              problem.message,
              problem.isNamed and (problem.word and problem.word.text) or nil,
              usage,
              room.lastColumns
            )
          or OneLine.oneLine(ProblemWording.wordingOf(problem, context, advice), problem, usage, room.lastColumns)
      end
      return { kind = kind, message = message, range = range, fix = advice.fix }
    end
  end

  -- src/cmdparse/messages/one-line.ts
  modules["messages/one-line"] = function(M)
    -- Fits a message into one line, so that Neovim does not ask the user to press Enter. The advice is
    -- kept first, then the cause, and then the valid values and the usage.

    local MIN_WORD_WIDTH = 5
    -- With less room than this, a cause that is cut short no longer says what is wrong.
    local MIN_CAUSE_WIDTH = 24
    local MIN_REASON_WIDTH = 16

    -- The widest typed text that a cause quotes. That text is shortened first.
    local function typedTextIn(cause, problem)
      local word, token = problem.word, problem.token
      local widest
      local texts = {
        whole = word and word.text,
        typed = word and word.typed,
        found = problem.found,
        name = problem.name,
        next = problem.next,
        key = problem.key,
        option = token and token.name,
        value = token and token.value,
      }
      for _, text in pairs(texts) do
        local isWider = Host.host.width(Phrases.shown(text)) > Host.host.width(Phrases.shown(widest))
        if isWider and Strings.contains(cause, Phrases.shown(text)) then widest = text end
      end
      return widest
    end

    -- The cause as a sentence. To fit `width`, the middle of the typed text is left out.
    local function shortened(cause, typed, width)
      local whole = Phrases.sentence(cause)
      local start, stop = whole:find(Phrases.shown(typed), 1, true)
      local excess = Host.host.width(whole) - width
      if excess <= 0 or not typed or not start then return whole end
      local word = Display.clipMiddle(
        Display.revealed(typed),
        math.max(Host.host.width(Phrases.shown(typed)) - excess, MIN_WORD_WIDTH)
      )
      return whole:sub(1, start - 1) .. word .. whole:sub(stop + 1)
    end

    -- The first words of a cause that is too wide even with its word shortened.
    local function firstWords(cause, width)
      local words = Strings.capture(Display.clip(Phrases.sentence(cause), width + 1), "^(.*%S) ")
      return words == "" and Display.clip(cause, width) or Display.clip(words .. Display.ELLIPSIS, width)
    end

    -- The cause followed by an ending, if at least `leastWidth` columns are left for the cause.
    local function withEnding(cause, typed, ending, width, leastWidth)
      local room = width - Host.host.width(ending) - 1
      local front = shortened(cause, typed, room)
      if Host.host.width(front) <= room then return front .. " " .. ending end
      return room >= leastWidth and firstWords(cause, room) .. " " .. ending or nil
    end

    -- The cause with the suggestion or the advice, in the longest form that fits.
    local function withAdvice(cause, typed, wording, width)
      local suggestion, advice = wording.suggestion, wording.advice
      if advice == nil then advice = {} end
      if suggestion then
        return withEnding(cause, typed, Sentences.questionOf(suggestion), width, MIN_CAUSE_WIDTH)
          or withEnding(cause, typed, "Try " .. Sentences.suggested(suggestion) .. ".", width, MIN_REASON_WIDTH / 2)
      end
      local whole = JS.find(
        JS.map(advice, function(it) return Phrases.sentence(cause) .. " " .. it end),
        function(it) return Host.host.width(it) <= width end
      )
      local shortest = advice[#advice]
      if whole or not shortest then return whole end
      return withEnding(cause, typed, shortest, width, MIN_CAUSE_WIDTH)
    end

    -- Adds each part that fits whole.
    local function withParts(line, parts, width)
      for _, part in ipairs(parts) do
        if part ~= "" and Host.host.width(line .. " " .. part) <= width then line = line .. " " .. part end
      end
      return line
    end

    -- The start of the line, if the wording has advice. A reason that explains the problem stays if it can.
    local function opening(wording, typed, width)
      local cause, reason, remark = wording.cause, wording.reason, wording.remark
      local suggestion = wording.suggestion
      -- In `cdw=src notes.md`, the cause is about `notes.md`, but the suggestion is for `cdw=src`.
      if wording.isRemarkNeeded then return withAdvice(remark or cause, nil, wording, width) end
      if suggestion and wording.isReasonNeeded then
        return withAdvice(cause .. ": " .. (reason or ""), nil, wording, width)
      end
      return withAdvice(cause, typed, wording, width)
    end

    function M.oneLine(wording, problem, usage, width)
      local cause = wording.cause
      local reason = wording.reason or ""
      local remark = wording.remark or ""
      local typed = typedTextIn(cause, problem)
      local expected = Sentences.isExpectation(reason) and Sentences.reasonSentence(reason) or ""
      local advised = opening(wording, typed, width)
      if advised then
        local function isNew(part) return not Strings.contains(advised:lower(), part:lower()) end
        return withParts(advised, JS.filter({ expected, remark, usage }, isNew), width)
      end

      local alone = Display.clip(shortened(cause, typed, width), width)
      if reason == "" or alone ~= Phrases.sentence(cause) then
        return withParts(alone, { expected, remark, usage }, width)
      end
      local explained = Phrases.sentence(cause .. ": " .. reason)
      if Host.host.width(explained) <= width then return withParts(explained, { remark, usage }, width) end
      -- An author's reason is the only thing that says why the value is wrong, so its start is kept.
      local keepsReason = expected == "" and width - Host.host.width(cause) >= MIN_REASON_WIDTH
      return keepsReason and Display.clip(explained, width) or withParts(alone, { remark, usage }, width)
    end

    -- For `cmdparse.fail()`, whose message is never cut. `marked` is the word that the message is about.
    function M.oneLineReport(message, marked, usage, width)
      if Strings.contains(message, "\n") then return message end
      return withParts(message, { not marked and "" or "(" .. Sentences.suggested(marked) .. ")", usage }, width)
    end
  end

  -- src/cmdparse/messages/problem-wording.ts
  modules["messages/problem-wording"] = function(M)
    -- The wording for each kind of problem.
    --
    --   an "invalid_choice"  ->  { cause = 'Invalid value "x" for --by', reason = "expected name or size" }

    -- A parameter's name in a message. If the user typed another name, both are shown: `--limit/-n`.
    local function nameOf(token)
      local name, typed = token.parameter.names[1], Tokens.typedName(token)
      if Model.isNameless(token.parameter) then return Phrases.quoted(typed) end
      return Phrases.shown((typed == name or token.kind == "pair") and typed or name .. "/" .. typed)
    end

    -- A value as it must be typed. With `quotes = false`, "warm white" is `warm\ white`.
    local function typedForm(value, messageContext)
      local dialect = messageContext.listing.partial.line.dialect
      return dialect == "fargs" and Quote.escapeWithBackslashes(value, dialect) or value
    end

    local function expectedWords(words, context)
      return Phrases.expecting(JS.map(words, function(it) return typedForm(it, context) end))
    end

    local function expectedType(parameter)
      local noun = Types.valueTypeOf(parameter).noun
      if not noun then return nil end
      return "expected " .. noun
    end

    local function expectedValue(parameter, context)
      return expectedWords(Alternatives.choicesFor(parameter, context), context) or expectedType(parameter)
    end

    -- A required positional may have taken the name of a subcommand.
    local function swallowedSubcommand(scope, context)
      local names = Alternatives.subcommandNames(scope, context)
      local taken = JS.find(
        Alternatives.suspectsIn(scope, context),
        function(it) return JS.includes(names, it.word.text) end
      )
      return taken
        and Phrases.quoted(taken.word.text)
          .. " was taken as "
          .. nameOf(taken)
          .. ", which comes before the subcommand."
    end

    local function unknownOption(fields, context, advice)
      local scope, name, word = fields.scope, fields.name, fields.word
      local suggestion = advice.suggestion
      -- If `-v` is known, the message for `-vz` names the letter `-z`.
      local letter = Clusters.matchCluster(scope, word)
      local isCluster = type(letter) == "string"
        and not Strings.startsWith(name, letter)
        and (suggestion and suggestion.role) ~= "name"
      return {
        cause = "Unknown option " .. (isCluster and Phrases.quoted(letter) .. " in " or "") .. Phrases.quoted(name),
        remark = swallowedSubcommand(scope, context),
      }
    end

    local function unknownSubcommand(fields, context, advice)
      local scope, word, isForBang = fields.scope, fields.word, advice.isForBang
      local names = Alternatives.subcommandNames(scope, context)
      -- In a tree, a parameter or a flag ends the search for a subcommand.
      if JS.includes(names, word.text) then
        return { cause = "The subcommand " .. Phrases.quoted(word.text) .. " must come before any other argument" }
      end
      local error_ = Alternatives.subcommandError(scope, context)
      local result = "Unknown subcommand " .. Phrases.quoted(word.text)
      local value = not isForBang
          and expectedWords(JS.concat(names, Alternatives.bareWords(scope, context)), context)
        or nil
      local value2
      if not error_ then
        value2 = swallowedSubcommand(scope, context)
      else
        value2 = "Not all could be listed: " .. Phrases.sentence(error_)
      end
      return { cause = result, reason = value, remark = value2 }
    end

    local function unexpectedArgument(fields, context, advice)
      local scope, word, isFull = fields.scope, fields.word, fields.isFull
      local suggestion, room = advice.suggestion, scope.definition.maxWords
      local takes = room == 0 and "no positional arguments"
        or "only " .. tostring(room) .. " argument" .. (room == 1 and "" or "s")
      local bare = Alternatives.bareWords(scope, context)
      local isAboutCount = isFull and (#bare == 0 or room > 0)
      return {
        cause = "Unexpected argument " .. Phrases.quoted(word.text),
        reason = not suggestion and expectedWords(bare, context)
          or (isAboutCount and Phrases.shown(scope.name or "the command") .. " takes " .. takes or nil),
      }
    end

    local function missingSubcommand(fields, context)
      local scope, group = fields.scope, fields.group
      local names = Alternatives.subcommandNames(scope, context)
      if not group and #names == 0 then
        return { cause = "Nothing to run", reason = Phrases.shown(scope.name or "the command") .. " has no callback" }
      end
      -- A group's name such as "action" adds something, but "commands" does not.
      local hasOwnName = group ~= nil and not Strings.hasPattern(group.name:lower(), "command")
      local cause = "Missing subcommand" .. (hasOwnName and " (" .. Phrases.shown(group.name) .. ")" or "")
      return { cause = cause, reason = expectedWords(names, context), remark = swallowedSubcommand(scope, context) }
    end

    local function missingValue(problem, context)
      local token, next = problem.token, problem.next
      local minValues, maxValues = token.parameter.minValues, token.parameter.maxValues
      local cause = nameOf(token) .. " needs "
      if minValues > 1 then
        cause = cause .. tostring(minValues) .. " values, but got " .. tostring(token.valueCount)
      else
        cause = cause .. (minValues == 1 and maxValues > 1 and "at least 1 value" or "a value")
      end
      if next then cause = cause .. " before " .. Phrases.quoted(next) end
      return { cause = cause, reason = expectedValue(token.parameter, context) }
    end

    local function missingParameter(fields, context)
      local parameter, occurrences = fields.parameter, fields.occurrences
      local kind, minCount, minValues = parameter.kind, parameter.minCount, parameter.minValues
      local name = Phrases.shown(Tokens.shownName(parameter))
      if Model.isNameless(parameter) and occurrences == 0 then
        return {
          cause = "Missing a word",
          reason = expectedWords(Labels.wordsOf(parameter, context.listing), context),
        }
      end
      if occurrences > 0 then
        return { cause = name .. " must be given " .. tostring(minCount) .. " times, but got " .. tostring(occurrences) }
      end
      local amount = minValues > 1 and " (" .. tostring(minValues) .. " values)" or ""
      local noun = kind == "option" and "option" or (kind == "pairs" and "key=value for" or "argument")
      return { cause = "Missing required " .. noun .. " " .. name .. amount, reason = expectedValue(parameter, context) }
    end

    local function invalidChoice(fields, context)
      local token, found = fields.token, fields.found
      local choices = JS.map(
        Alternatives.choicesFor(token.parameter, context),
        function(it) return Types.asOneItem(token.parameter, it) end
      )
      return {
        cause = "Invalid value " .. Phrases.quoted(found) .. " for " .. nameOf(token),
        reason = expectedWords(choices, context) or "no values are available",
      }
    end

    local RANGE_OR_BANG_PROBLEMS =
      { no_range = "needs a range, such as a Visual selection", range = "takes no range", bang = 'takes no "!"' }

    local function tooManyUses(fields)
      local token = fields.token
      local most = token.parameter.maxCount
      local limit = "can be given only " .. (most == 1 and "once" or tostring(most) .. " times")
      local name = Model.isNameless(token.parameter) and Phrases.shown(Tokens.shownName(token.parameter))
        or nameOf(token)
      return {
        cause = token.form == "bare" and Phrases.quoted(token.word.text) .. " sets " .. name .. ", which " .. limit
          or name .. " " .. limit,
      }
    end

    local WORDINGS = {
      line_too_long = function(fields)
        local bytes = fields.bytes
        return {
          cause = "The line is too long",
          reason = "it has "
            .. (fields.isList and "at least " or "")
            .. tostring(bytes)
            .. " bytes, and the limit is 1 MiB",
        }
      end,
      unclosed_quote = function(fields)
        local word = fields.word
        if word.isTable then return { cause = 'Missing the closing "}" in ' .. Phrases.shown(word.text) } end
        return {
          cause = (word.quoting and word.quoting.isClosed) == false
              and "Missing the closing quote (" .. word.quoting.quote .. ") in " .. Phrases.shown(word.typed) .. "."
            or "Missing a character after the last backslash in " .. Phrases.shown(word.typed),
        }
      end,
      unknown_option = unknownOption,
      unknown_subcommand = unknownSubcommand,
      ambiguous_name = function(fields)
        local name, meanings = fields.name, fields.meanings
        local sorted = JS.slice(meanings)
        table.sort(sorted)
        return { cause = Phrases.quoted(name) .. " is ambiguous", reason = "it could be " .. Phrases.oneOf(sorted) }
      end,
      unexpected_argument = unexpectedArgument,
      unexpected_value = function(fields)
        local token = fields.token
        return { cause = nameOf(token) .. " takes no value, but got " .. Phrases.quoted(token.value) }
      end,
      missing_value = missingValue,
      missing_parameter = missingParameter,
      missing_member = function(fields)
        local members = fields.members
        local names = JS.map(JS.filter(members, function(it) return not it.hidden end), Tokens.shownName)
        return { cause = "Missing " .. Phrases.oneOf(names), reason = "one of them is required" }
      end,
      missing_subcommand = missingSubcommand,
      too_many_uses = tooManyUses,
      repeated_key = function(problem) return PairWording.keyWording(problem, nameOf(problem.token)) end,
      clashing_key = function(problem) return PairWording.keyWording(problem, nameOf(problem.token)) end,
      invalid_key = function(problem) return PairWording.keyWording(problem, nameOf(problem.token)) end,
      invalid_literal = function(fields)
        local token, word, variant = fields.token, fields.word, fields.variant
        local detail = fields.detail
        return variant == "unresolved"
            and { cause = "Invalid value " .. Phrases.quoted(word.text) .. " for " .. nameOf(token), reason = detail }
          or {
            cause = "Invalid value for " .. nameOf(token),
            reason = LiteralValue.LITERAL_PROBLEMS[variant](word.text),
          }
      end,
      wrong_range_or_bang = function(fields)
        local scope, variant = fields.scope, fields.variant
        return {
          cause = Phrases.shown(table.concat(Usage.pathWords(scope), " ")) .. " " .. RANGE_OR_BANG_PROBLEMS[variant],
        }
      end,
      invalid_choice = invalidChoice,
      invalid_value = function(fields)
        local token, found, detail = fields.token, fields.found, fields.detail
        return {
          cause = "Invalid value " .. Phrases.quoted(found) .. " for " .. nameOf(token),
          reason = detail or expectedType(token.parameter),
          isReasonNeeded = detail ~= nil,
        }
      end,
      look_alike = function(fields) return { cause = LookAlikeText.SWAPS[fields.swap.kind](fields.word.text) } end,
      conflict = function(fields)
        local token, rival = fields.token, fields.rival
        return { cause = nameOf(token) .. " cannot be used with " .. Phrases.shown(rival) }
      end,
      missing_requirement = function(fields)
        local token, needed = fields.token, fields.needed
        return { cause = nameOf(token) .. " can be used only with " .. Phrases.shown(needed) }
      end,
      choices_error = function(fields)
        local token, found, detail = fields.token, fields.found, fields.detail
        return { cause = "Cannot check " .. Phrases.quoted(found) .. " for " .. nameOf(token), reason = detail }
      end,
      action_error = function(fields)
        local token, detail = fields.token, fields.detail
        return { cause = "Cannot apply " .. nameOf(token), reason = detail }
      end,
      load_error = function(fields)
        local detail = fields.detail
        return { cause = "Cannot load " .. Phrases.quoted(fields.scope.name), reason = detail }
      end,
      undeclared_name = function(fields)
        local name = fields.name
        return {
          cause = Phrases.shown(fields.parameter.names[1]) .. " is wrongly defined",
          reason = 'its conflicts or requires names "' .. name .. '", which is not declared',
        }
      end,
    }

    local function wordingOfKind(problem, context, advice) return WORDINGS[problem.kind](problem, context, advice) end

    -- For `status | only`. In `log | only`, a positional takes the `|`, and `only` is the rejected word.
    local function secondCommand(problem, context)
      local scope, word = problem.scope, problem.word
      if not word then return nil end
      local words = JS.map(Alternatives.suspectsIn(scope, context), function(it) return it.word end)
      local operator = JS.find(
        JS.concat(words, { word }),
        function(it) return it.start <= word.start and Word.isShellOperator(it) end
      )
      return operator
        and { cause = "Unexpected " .. Phrases.quoted(operator.text), reason = "no second command may follow" }
    end

    -- The parts of a message's first line. Each form of the message is made from these.
    function M.wordingOf(problem, context, advice)
      local wording = secondCommand(problem, context) or wordingOfKind(problem, context, advice)
      return Advice.withAdvice(wording, advice, function(word) return typedForm(word, context) end)
    end

    function M.sentencesOf(problem, context, advice, join)
      if join == nil then join = Sentences.firstLine end
      return problem.kind == "reported" and problem.message or join(M.wordingOf(problem, context, advice))
    end
  end

  -- src/cmdparse/messages/sentences.ts
  modules["messages/sentences"] = function(M)
    -- Joins the parts of a wording into sentences.
    --
    --   Invalid value "nmae" for --by: expected name or size. Did you mean "name"?

    local SUGGESTION_COLUMN = 72

    local function joined(sentences)
      return table.concat(JS.filter(sentences, function(it) return it ~= "" end), " ")
    end

    -- Whether a reason only lists the valid values. Any other reason explains the problem.
    function M.isExpectation(reason) return Strings.startsWith(reason, "expected") end

    -- `Expected a or b.` Any other reason keeps its case, since it may start with an author's word.
    function M.reasonSentence(reason) return Phrases.sentence((reason:gsub("^expected", "Expected"))) end

    -- A suggestion in quotes, unless it has its own.
    function M.suggested(suggestion)
      return Strings.contains(suggestion, '"') and Phrases.shown(suggestion) or Phrases.quoted(suggestion)
    end

    function M.questionOf(suggestion) return "Did you mean " .. M.suggested(suggestion) .. "?" end

    -- Each sentence on a line of its own, for a notification window that is narrow and does not wrap.
    function M.sentenceLines(wording)
      local cause, reason, remark = wording.cause, wording.reason, wording.remark
      local advice, suggestion = wording.advice, wording.suggestion
      local explains = reason ~= nil and not M.isExpectation(reason)
      local lines = {
        explains and cause .. ":\n" .. Phrases.sentence(reason) or Phrases.sentence(cause),
        remark or "",
        not suggestion and "" or M.questionOf(suggestion),
        (explains or not reason) and "" or M.reasonSentence(reason),
        advice and advice[1] or "",
      }
      return table.concat(JS.filter(lines, function(it) return it ~= "" end), "\n")
    end

    -- A long line may be cut short, so the suggestion moves in front of a long list of valid values.
    function M.firstLine(wording)
      local cause, reason = wording.cause, wording.reason
      local remark = wording.remark or ""
      local suggestion, advice2 = wording.suggestion, wording.advice
      local advice = advice2 and advice2[1] or ""
      local opening = joined({ Phrases.sentence(not reason and cause or cause .. ": " .. reason), remark })
      if not suggestion then return joined({ opening, advice }) end

      local question = M.questionOf(suggestion)
      local function fits(front) return Host.host.width(front .. " " .. question) <= SUGGESTION_COLUMN end
      if wording.isReasonNeeded or fits(opening) then return joined({ opening, question, advice }) end
      local short = Phrases.sentence(cause)
      local late = not reason and "" or M.reasonSentence(reason)
      return joined({ fits(short) and short .. " " .. question or question .. " " .. short, remark, late, advice })
    end
  end

  -- src/cmdparse/suggestions/alternatives.ts
  modules["suggestions/alternatives"] = function(M)
    -- Lists the words that would have been valid in the place of a wrong word: choices, subcommands and
    -- option names. Messages show these lists, and "Did you mean" picks from them.

    function M.messageContextFor(problem, partial, matches)
      local before = problem.partial ~= nil and problem.partial or nil
      local listing = Labels.newHelpContext("error_message", before or partial)
      if problem.kind == "invalid_choice" and problem.choices then
        listing.asked[problem.token.parameter] = problem.choices
      end
      if problem.kind == "missing_parameter" and problem.choices then
        listing.asked[problem.parameter] = problem.choices
      end
      return { tokens = partial.tokens, matches = matches, listing = listing }
    end

    function M.choicesFor(owner, messageContext)
      local listing = messageContext.listing
      return JS.map(Labels.choicesOf(owner, listing), Choices.choiceText)
    end

    function M.subcommandNames(scope, context)
      local names = JS.flatMap(
        JS.filter(Subcommands.subcommandsOf(scope.definition), Model.isAdvertised),
        function(it) return not it.choices and { it.name or "" } or M.choicesFor(it, context) end
      )
      table.sort(names)
      return names
    end

    -- Messages do not list aliases, but "Did you mean" may name an alias.
    function M.aliasesIn(scope)
      return JS.flatMap(
        Subcommands.subcommandsOf(scope.definition),
        function(it) return Model.isAdvertised(it) and (it.aliases or {}) or {} end
      )
    end

    function M.optionNames(scope)
      return JS.flatMap(
        Scope.optionsIn(scope),
        function(option) return Model.isAdvertised(option) and Labels.namesIn(scope, option) or {} end
      )
    end

    -- The words that set an option without its name: `left` for `--side=left`.
    function M.bareWords(scope, context)
      if Scope.deepest(scope, "hasUnprefixedOptions") == nil then return {} end
      return BareWordLookup.advertisedBareWords(
        scope,
        function(option) return Labels.choicesOf(option, context.listing) end
      )
    end

    -- The options that are closest to the `cdw=` of `cdw=src`. A key such as `cwd=` beats `--cwd`.
    function M.nearestKeys(scope, text)
      local typed = Strings.capture(text, "^[^=]*=")
      local names = M.optionNames(scope)
      local keys = Nearest.allNearest(typed, JS.filter(names, Names.isKeyName))
      return #keys > 0 and keys or Nearest.allNearest(typed, names)
    end

    -- The error that a subcommand's `choices` function raised, if any.
    function M.subcommandError(scope, messageContext)
      local listing = messageContext.listing
      for _, subcommand in ipairs(scope.definition.dynamicSubcommands or {}) do
        Labels.choicesOf(subcommand, listing)
        if listing.errors[subcommand] ~= nil then return listing.errors[subcommand] end
      end
      return nil
    end

    -- The options that differ from a word only in their dashes: `--help` for `help`.
    function M.optionsWithoutDashes(scope, text)
      return JS.filter(M.optionNames(scope), function(name) return Names.nameWithoutSigns(name) == text end)
    end

    local MAX_SUSPECTS = 5

    -- The first words that a parser's positionals took. Such a word may be the real mistake: in
    -- `cdw=src notes.md`, a positional takes `cdw=src`, and so `notes.md` is rejected.
    function M.suspectsIn(scope, messageContext)
      local tokens = messageContext.tokens
      return JS.slice(
        JS.filter(
          JS.filter(tokens, Tokens.hasParameter),
          function(it) return it.scope == scope and it.parameter.kind == "positional" end
        ),
        0,
        MAX_SUSPECTS
      )
    end
  end

  -- src/cmdparse/suggestions/did-you-mean.ts
  modules["suggestions/did-you-mean"] = function(M)
    -- "Did you mean": the nearest word that would be right, as `--force` is for `--forse`.

    -- Suggests the first of the nearest words, if there are any.
    local function suggest(role, word, nearest)
      local meant = JS.unpack(nearest)
      if not meant then return nil end
      return {
        role = role,
        word = word,
        meant = meant,
        isTied = JS.some(nearest, function(it) return it ~= meant end),
      }
    end

    -- For a misspelled subcommand or bare word that a positional has taken as its value.
    local function nearestSwallowed(scope, context, names)
      for _, value in ipairs(Alternatives.suspectsIn(scope, context)) do
        local word, parameter = value.word, value.parameter
        if JS.includes(names, word.text) then return nil end
        local found = suggest("word", word, Nearest.allNearest(word.text, names))
        if found then return JS.assign({}, found, { takenBy = parameter }) end
      end
      return nil
    end

    local function nearestSwallowedKey(scope, context)
      for _, value in ipairs(Alternatives.suspectsIn(scope, context)) do
        local word, parameter = value.word, value.parameter
        local found = not word.startsQuoted and suggest("name", word, Alternatives.nearestKeys(scope, word.text)) or nil
        if found then return JS.assign({}, found, { takenBy = parameter }) end
      end
      return nil
    end

    -- For a word that was meant as an option: `cdw=src` for `cwd=src`, or `amend` for `--amend`.
    local function nearestOption(scope, word)
      return suggest("name", word, Alternatives.nearestKeys(scope, word.text))
        or suggest("name", word, Alternatives.optionsWithoutDashes(scope, word.text))
    end

    local function nearestValue(problem, values, context)
      local scope, token, found = problem.scope, problem.token, problem.found
      local parameter, word = token.parameter, token.word
      -- 13 is no misspelling of 12.
      if Types.numberFor(parameter, found) then return nil end
      local items = JS.map(values, function(it) return Types.asOneItem(parameter, it) end)
      -- A choice may have been typed without its quotes: `my day` is rejected as `my`.
      local rest = context.listing.partial.line.text:sub(word.start, word.start + Line.MAX_DRY_RUN_BYTES) .. " "
      local spelledOut = JS.find(items, function(it) return #it > #found and Strings.startsWith(rest, it .. " ") end)
      local nearest = not spelledOut and Nearest.allNearest(Types.asOneItem(parameter, found), items) or { spelledOut }
      local value = suggest("value", word, nearest)
      if parameter.kind ~= "positional" then return value end
      return #found > 1
          and suggest("name", word, Alternatives.optionsWithoutDashes(scope, found))
        or value
        or suggest("name", word, Alternatives.nearestKeys(scope, found))
        or suggest(
          "word",
          word,
          Nearest.allNearest(
            found,
            JS.concat(Alternatives.subcommandNames(scope, context), Alternatives.bareWords(scope, context))
          )
        )
        or nearestSwallowedKey(scope, context)
    end

    -- `isMisplaced` says that the offending word is spelled right, and belongs to another parser.
    function M.suggestionFor(problem, context, isMisplaced)
      local scope = problem.scope
      local function swallowedSubcommand()
        return nearestSwallowed(scope, context, Alternatives.subcommandNames(scope, context))
      end
      if isMisplaced then return swallowedSubcommand() end
      if problem.kind == "look_alike" then
        return suggest("text", problem.word, not problem.swap.meant and {} or { problem.swap.meant })
      elseif problem.kind == "invalid_choice" then
        return nearestValue(problem, Alternatives.choicesFor(problem.token.parameter, context), context)
      elseif problem.kind == "invalid_value" then
        return nearestValue(problem, Types.wordsOfType(problem.token.parameter), context)
      elseif problem.kind == "missing_subcommand" then
        return swallowedSubcommand()
      elseif problem.kind == "unknown_option" then
        return suggest("name", problem.word, Nearest.allNearest(problem.name, Alternatives.optionNames(scope)))
          or swallowedSubcommand()
      elseif problem.kind == "unexpected_argument" then
        local word = problem.word
        local bare = Alternatives.bareWords(scope, context)
        return nearestOption(scope, word)
          or suggest("word", word, Nearest.allNearest(word.text, bare))
          or nearestSwallowedKey(scope, context)
          or nearestSwallowed(scope, context, bare)
      elseif problem.kind == "unknown_subcommand" then
        local word = problem.word
        local names = Alternatives.subcommandNames(scope, context)
        if JS.includes(names, word.text) or Alternatives.subcommandError(scope, context) then return nil end
        local others = Strings.startsWith(word.text, "-") and Alternatives.optionNames(scope)
          or JS.concat(Alternatives.aliasesIn(scope), Alternatives.bareWords(scope, context))
        return nearestOption(scope, word)
          or suggest("word", word, Nearest.allNearest(word.text, JS.concat(names, others)))
          or swallowedSubcommand()
      else
        return nil
      end
    end

    -- The advice that the core gives without features/fixes.
    function M.coreAdvice(problem, context)
      local home = Misplaced.homeOf(problem, context)
      return { home = home, suggestion = M.suggestionFor(problem, context, home ~= nil) }
    end
  end

  -- src/cmdparse/suggestions/misplaced.ts
  modules["suggestions/misplaced"] = function(M)
    -- Finds the parser that an option belongs to: in `delete --dry-run`, the one before `delete`.

    -- The option that a word would be in a parser, and the name that it is typed by.
    local function optionIn(scope, word, name)
      local match = Meaning.matchOption(scope, word)
      local token = match and Meaning.namedIn(match)
      local option = Scope.findOption(scope, name) or token and token.parameter
      if not option or option.hidden or option == Scope.HELP_OPTION then return nil end
      return { word = word, option = option, name = (match and match.kind) == "option" and match.name or name }
    end

    -- Looks for the option in the other parsers that the line enters: first above, then below.
    local function homeOnLine(scope, word, name, matches)
      if word.startsQuoted or (Meaning.matchOption(scope, word) or {}).kind == "option" then return nil end

      do
        local below = scope
        while below.parent do
          local found = optionIn(below.parent, word, name)
          if found then
            return JS.assign({}, found, { side = "before", subcommand = below.name, scope = below.parent })
          end
          below = below.parent
        end
      end
      local scopes = matches and matches.scopes or {}
      for _, later in ipairs(JS.slice(scopes, JS.indexOf(scopes, scope) + 1)) do
        local found = optionIn(later, word, name)
        if found then return JS.assign({}, found, { side = "after", subcommand = later.name, scope = later }) end
      end
      return nil
    end

    function M.homeOf(problem, context)
      local kind, scope, word = problem.kind, problem.scope, problem.word
      if kind == "unknown_option" then
        local name = problem.name
        local found = homeOnLine(scope, problem.word, name, context.matches)
        -- Then try the subcommands that the line did not enter. One that has not loaded has no options.
        for _, subcommand in ipairs(not found and Subcommands.subcommandsOf(scope.definition) or {}) do
          local option = subcommand.parameterNamed[name]
          if
            option
            and Model.isAdvertised(option)
            and not Model.isNameless(option)
            and Model.isAdvertised(subcommand)
          then
            return { word = problem.word, name = name, option = option, side = "after", subcommand = subcommand.name }
          end
        end
        return found
      end
      -- A key such as `cwd=src` looks like a positional word, so a positional may have taken it.
      local isUnknown = kind == "unknown_subcommand" or kind == "unexpected_argument"
      local isValue = (kind == "invalid_choice" or kind == "invalid_value")
        and problem.token.parameter.kind == "positional"
      if not word or not (isUnknown or isValue) then return nil end
      for _, suspect in
        ipairs(JS.concat({ word }, JS.map(Alternatives.suspectsIn(scope, context), function(it) return it.word end)))
      do
        local found = homeOnLine(scope, suspect, suspect.text, context.matches)
        if found then return found end
      end
      return nil
    end
  end

  -- src/cmdparse/util/display.ts
  modules["util/display"] = function(M)
    -- Prepares any bytes for display: makes them printable, clips them to a width, or wraps them. All
    -- widths are in screen cells.
    --
    --   printable("a\nb")  ->  "a<0a>b"      clip("abcdefgh", 5)  ->  "abcd…"

    M.ELLIPSIS = "…"

    -- The most bytes that one cell can take, apart from combining marks.
    local BYTES_PER_CELL = 4

    local function showCharacter(character)
      local byte = character:byte()
      if #character > 1 or byte >= 32 and byte < 127 then return character end
      return byte == 9 and " " or string.format("<%02x>", byte)
    end

    local function shownCharacters(text) return JS.map(Strings.charactersOf(text), showCharacter) end

    -- Shows control characters and invalid UTF-8 in the form `<1b>`, and a tab as a space.
    function M.printable(text) return Strings.hasPattern(text, "[^ -~]") and table.concat(shownCharacters(text)) or text end

    -- How many characters fit in `width`, counted from the front or from the back.
    local function countFitting(characters, width, fromBack)
      local count = 0
      while count < #characters do
        width = width - Host.host.width(characters[(fromBack and #characters - 1 - count or count) + 1])
        if width < 0 then break end
        count = count + 1
      end
      return count
    end

    local function clipSide(text, width, keepsBack)
      -- The text may be a megabyte long, so look only at the bytes that could be shown.
      local limit = (width + 2) * BYTES_PER_CELL
      local shown = shownCharacters(keepsBack and text:sub(-limit) or text:sub(1, limit))
      local whole = table.concat(shown)
      if #text <= limit and Host.host.width(whole) <= width then return whole end
      local count = countFitting(shown, width - 1, keepsBack)
      return keepsBack and M.ELLIPSIS .. table.concat(shown, "", #shown - count + 1)
        or table.concat(shown, "", 1, count) .. M.ELLIPSIS
    end

    -- Makes a text printable, and cuts its end to fit: "abcdefgh" in 5 cells is "abcd…".
    function M.clip(text, width) return clipSide(text, width, false) end

    -- Like `clip`, but cuts the start: "…efgh".
    function M.clipFront(text, width) return clipSide(text, width, true) end

    -- Like `clip`, but cuts the middle: "ab…gh".
    function M.clipMiddle(text, width)
      local start = M.clip(text, width)
      -- Either the whole text fits, or there is no room to show both ends.
      if start == M.printable(text:sub(1, #start + 1)) or width < 3 then return start end
      -- Drop this half's ellipsis, since `clipFront` adds its own.
      local front = string.sub(M.clip(text, math.floor(width / 2) + 1), 1, -#M.ELLIPSIS - 1)
      return front .. M.clipFront(text, width - Host.host.width(front))
    end

    -- Code points that look like a space or like nothing, such as the no-break space.
    local INVISIBLE =
      { { 128, 160 }, { 173, 173 }, { 8192, 8204 }, { 8206, 8207 }, { 8232, 8239 }, { 8287, 8303 }, { 12288, 12288 }, {
        65279,
        65279,
      } }

    -- No message shows this many bytes of either end of a text.
    local MAX_BYTES = 1000

    local function revealCharacter(character)
      local code = #character > 1 and Strings.codeOf(character) or 0
      local isInvisible = JS.some(INVISIBLE, function(fields)
        local first = fields[1]
        local last = fields[2]
        return code >= first and code <= last
      end)
      return isInvisible and string.format("<U+%04X>", code) or character
    end

    -- Shows invisible characters in the form `<U+00A0>`. A very long text loses its middle.
    function M.revealed(text)
      if #text > 2 * MAX_BYTES then return M.revealed(text:sub(1, MAX_BYTES)) .. M.revealed(text:sub(-MAX_BYTES)) end
      return Strings.isAscii(text) and text or table.concat(JS.map(Strings.charactersOf(text), revealCharacter), "")
    end

    -- Joins pieces with spaces, into lines that fit `width`. A piece such as `[--limit N]` is broken
    -- only if it is wider than a whole line.
    function M.fill(pieces, width)
      local lines = {}
      local line = ""
      local function add(text, gap)
        if line ~= "" and Host.host.width(line .. gap .. text) > width then
          lines[#lines + 1] = line
          line = ""
        end
        line = line .. (line == "" and text or gap .. text)
      end
      for _, piece in ipairs(pieces) do
        local shown = M.printable(piece)
        if Host.host.width(shown) <= width then
          add(shown, " ")
        else
          for index, it in ipairs(Strings.charactersOf(shown)) do
            add(it, index == 1 and " " or "")
          end
        end
      end
      lines[#lines + 1] = line
      return lines
    end

    -- Wraps text at spaces, and keeps the line breaks that the text already has.
    function M.wrap(text, width)
      return JS.flatMap(Strings.splitAt(text, "\n"), function(paragraph)
        return M.fill(JS.filter(Strings.splitAt(paragraph, " "), function(word) return word ~= "" end), width)
      end)
    end

    -- Wraps only the lines that are too wide, so that the other lines keep their spacing.
    function M.breakLongLines(text, width)
      return table.concat(
        JS.flatMap(
          Strings.splitAt(text, "\n"),
          function(line)
            return Host.host.width(M.printable(line)) > width and M.fill(Strings.splitAt(line, " "), width) or line
          end
        ),
        "\n"
      )
    end

    function M.textOf(pieces)
      return table.concat(JS.map(pieces, function(piece) return piece.text end), "")
    end
  end

  -- src/cmdparse/util/lua-host.ts
  modules["util/lua-host"] = function(M)
    -- The host for plain Lua, outside Neovim. Errors go to stderr, and help goes to stdout.

    M.luaHost = {
      width = Unicode.luaWidth,
      lower = Unicode.luaLower,
      fuzzy = Unicode.luaFuzzy,
      showsHelpFlag = function() return true end,
      showMessage = function(lineMessage) return M.luaHost.notify(lineMessage.describe({}).message, "error") end,
      notify = function(message) io.stderr:write(message, "\n") end,
      showHelp = function(view) io.stdout:write(view.plain()) end,
      log = function() return false end,
      exists = function(path)
        local file = io.open(path)
        if file ~= nil then file:close() end
        return file ~= nil
      end,
      completionTypes = function() return nil end,
      cursorLine = function() return 1 end,
      takesCount = function() return false end,
      hasBar = function() return false end,
      leaveHelp = function() return nil end,
    }
  end

  -- src/cmdparse/util/nearest.ts
  modules["util/nearest"] = function(M)
    -- Finds the words that are closest to a misspelled word: `status` for `stauts`.

    -- Nobody mistypes a longer word, and the cost of a comparison grows with its square.
    local MAX_LENGTH = 64

    -- A lower score is better, and each edit costs 1. `--verb` for `--verbose` ranks after one edit.
    local PREFIX_SCORE = 1.5
    -- A word that continues after a whole name, such as `--output` for `--out`, ranks last.
    local LONGER_SCORE = 3.5

    -- One of these in front of a word reverses its meaning.
    M.NEGATING_PREFIXES = { "un", "de", "dis", "in", "en", "non", "non-", "no-" }

    -- The word, and the word without each negating prefix that it has.
    local function stemsOf(word)
      local prefixes = JS.filter(
        M.NEGATING_PREFIXES,
        function(it) return Strings.startsWith(word, it) and word ~= it end
      )
      return JS.concat(JS.map(prefixes, function(it) return word:sub(#it + 1) end), { word })
    end

    -- `install` and `uninstall` are opposites, and so are `enable` and `disable`.
    local function areOpposites(one, other)
      return one ~= other and JS.some(stemsOf(one), function(stem) return JS.includes(stemsOf(other), stem) end)
    end

    -- The number of edits between two texts, or infinity above `limit`. `ab` to `ba` is one edit.
    local function distance(one, other, limit)
      if math.abs(#one - #other) > limit then return math.huge end
      local twoBack = {}
      local previous = {}
      local current = {}
      for column = 0, #other do
        previous[column + 1] = column
      end

      for row = 1, #one do
        local byte = one:byte(row)
        local least = row
        current[1] = row
        for column = 1, #other do
          local otherByte = other:byte(column)
          local edits =
            math.min(previous[column + 1] + 1, current[column] + 1, previous[column] + (byte == otherByte and 0 or 1))
          local mayBeSwap = row > 1 and column > 1 and byte == other:byte(column - 1)
          if mayBeSwap and otherByte == one:byte(row - 1) then edits = math.min(edits, twoBack[column - 2 + 1] + 1) end
          current[column + 1] = edits
          least = math.min(least, edits)
        end
        if least > limit then return math.huge end
        twoBack, previous, current = previous, current, twoBack
      end
      return previous[#other + 1]
    end

    -- How far a name is from the typed word. Infinity means that the name is too far to suggest.
    local function scoreOf(typed, name)
      -- One edit turns any single letter into any other, and two turn `help` into `keep`.
      local limit = math.min(math.floor((#typed + 1) / 3), 3)
      local score = distance(typed, name, limit)
      -- People seldom miss the first letter, unless that is their only mistake.
      local isUnlikely = score == limit and score > 1 and name:byte() ~= typed:byte()
      if score > limit or score >= #name or isUnlikely then score = math.huge end
      if Strings.startsWith(name, typed) and #typed > 1 then score = math.min(score, PREFIX_SCORE) end
      if Strings.startsWith(typed, name) and #name > 2 then score = math.min(score, LONGER_SCORE) end
      return (score == math.huge or areOpposites(typed, name)) and math.huge or score
    end

    -- The candidates that are equally close, in their order. Case, dashes and a final `=` are ignored.
    function M.allNearest(word, candidates)
      local best = {}
      if word == "" or #word > MAX_LENGTH then return best end
      local typed = string.lower(Names.nameWithoutSigns(word))
      local bestScore = LONGER_SCORE
      for _, candidate in ipairs(candidates) do
        local name = string.lower(Names.nameWithoutSigns(candidate))
        local score = candidate == word and math.huge or scoreOf(typed, name)
        if score < bestScore then
          best, bestScore = {}, score
        end
        if score == bestScore then best[#best + 1] = candidate end
      end
      return best
    end

    function M.nearest(word, candidates) return M.allNearest(word, candidates)[1] end
  end

  -- src/cmdparse/util/notes.ts
  modules["util/notes"] = function(M)
    -- Records an author's non-fatal mistakes, and the errors that an author's functions raise. Each is
    -- logged, and kept for `:checkhealth`.

    local MAX_WIDTH = 200

    -- The positions that Lua puts before an error: `path/file.lua:12: `, `[string "…"]:12: ` and
    -- `chunk:12: `.
    local POSITIONS = { "^.-%.lua:%d+: ", '^%[string ".-"%]:%d+: ', "^[^%s:]*[^%s:%d]:%d+: " }

    local function withoutPositions(message)
      for _, position in ipairs(POSITIONS) do
        local _, end_ = message:find(position)
        if end_ then return withoutPositions(message:sub(end_ + 1)) end
      end
      return message
    end

    -- The text of a raised value. A table gives its `__tostring`, or else its `message` field.
    local function textOf(raised)
      if type(raised) ~= "table" then return raised end
      local metatable = getmetatable(raised)
      if (metatable and metatable.__tostring) == nil then return raised.message end
      local _, text = pcall(tostring, raised)
      return text
    end

    -- The first line of an error, for a user to read: "init.lua:12: no repo" gives "no repo".
    function M.messageOf(raised)
      local text = textOf(raised)
      if type(text) ~= "string" then return nil end
      local firstLine = string.match(text:sub(1, 10 * MAX_WIDTH), "[^\n]+")
      local message = withoutPositions(firstLine or "")
      if message == "" then return nil end
      return (Display.clip(message, MAX_WIDTH))
    end

    local MAX_IDLE_KEYS = 100
    local MAX_ERRORS = 20

    M.notes = {
      -- A message for each key that has no effect, with the oldest first.
      idleKeys = {},
      -- For each message in `idleKeys`, the parser that last had that key.
      owners = {},
      recentErrors = {},
      -- A factory repeats its mistakes on each key press, so each message is logged only once.
      isLogged = {},
      -- For each `getcompletion()` type in use, a parameter that uses it. Trying a type is slow, so
      -- that is left to `:checkhealth`.
      completionTypes = {},
    }

    -- The `file.lua:12` of the author's call: the nearest Lua frame outside the library's folder.
    function M.callerLine()
      local ourFolder = Strings.capture((debug.getinfo(1, "S") or {}).source or "", "^.*[/\\]")
      do
        local level = 2
        while true do
          local frame = debug.getinfo(level, "Sl")
          if not frame then return nil end
          local isAuthors = (frame.currentline or 0) > 0 and not Strings.startsWith(frame.source or "", ourFolder)
          if isAuthors then return frame.short_src .. ":" .. tostring(frame.currentline) end
          level = level + 1
        end
      end
    end

    -- Records a key that has no effect, as "MISTAKE (file.lua:12).ADVICE". Returns whether the mistake
    -- is new.
    function M.noteKey(mistake, advice, owner)
      local idleKeys, isLogged, owners = M.notes.idleKeys, M.notes.isLogged, M.notes.owners
      -- The file tells the user which plugin has the mistake.
      local line = M.callerLine()
      local message = mistake .. (not line and "" or " (" .. line .. ")") .. "." .. advice
      local isNew = not JS.some(idleKeys, function(it) return Strings.startsWith(it, mistake) end)
      if isLogged[message] == nil then
        local oldest = #idleKeys >= MAX_IDLE_KEYS and table.remove(idleKeys, 1) or nil
        if oldest then
          isLogged[oldest] = nil
          owners[oldest] = nil
        end
        idleKeys[#idleKeys + 1] = message
      end
      owners[message] = owner
      isLogged[message] = isLogged[message] == true or Host.host.log("warn", message)
      return isNew
    end

    -- Records an error from an author's function. Returns the error's text, for a user to read.
    function M.noteAuthorError(source, error_)
      local recentErrors = M.notes.recentErrors
      local summary = M.messageOf(error_) or "it gave no reason"
      -- The log is for the author, so it keeps the file position that `summary` has lost.
      local message = source .. ": " .. Display.clip(type(error_) == "string" and error_ or summary, 500)
      if not JS.includes(recentErrors, message) then
        if #recentErrors >= MAX_ERRORS then table.remove(recentErrors, 1) end
        recentErrors[#recentErrors + 1] = message
      end
      Host.host.log("error", message)
      return summary
    end
  end

  -- src/cmdparse/util/phrases.ts
  modules["util/phrases"] = function(M)
    -- The phrases that messages are made of, such as `expected a, b or c`. Typed text always goes through
    -- `shown`, which shortens the text and makes its control characters visible.

    local SHOWN_WIDTH = 60
    local LISTED_WIDTH = 30
    M.MAX_LISTED = 8

    function M.shown(text) return Display.clip(Display.revealed(text or ""), SHOWN_WIDTH) end

    function M.quoted(text) return '"' .. M.shown(text) .. '"' end

    -- Adds a full stop, unless the text has its own ending. An author's reason may have either form.
    function M.sentence(text) return Strings.hasPattern(text, "[.!?]$") and text or text .. "." end

    -- `a, b or c`, cut short if it is long.
    function M.series(words, conjunction, show)
      local listed = JS.map(JS.slice(words, 0, M.MAX_LISTED), show)
      if #words > M.MAX_LISTED then listed[#listed + 1] = tostring(#words - M.MAX_LISTED) .. " more" end
      local last = table.remove(listed) or ""
      return #listed == 0 and last or table.concat(listed, ", ") .. " " .. conjunction .. " " .. last
    end

    function M.oneOf(words)
      return M.series(words, "or", function(word)
        local text = Display.clip(Display.revealed(word), LISTED_WIDTH)
        -- `warm\ white` is escaped already.
        return (word == "" or Strings.hasPattern(" " .. word, "[^\\][ ,]")) and '"' .. text .. '"' or text
      end)
    end

    function M.expecting(words) return #words > 0 and "expected " .. M.oneOf(words) or nil end
  end

  -- src/cmdparse/util/unicode.ts
  modules["util/unicode"] = function(M)
    -- Display width, lower case and fuzzy matching for plain Lua, where Neovim's functions are missing.
    -- The tables cover only the most common parts of Unicode.
    --
    --   luaWidth("日本")  ->  4      luaLower("ÉTÉ")  ->  "été"

    -- The ranges of code points that are not one cell wide.
    local CELLS = {
      { 768, 879, 0 },
      { 4352, 4447, 2 },
      { 8203, 8207, 0 },
      { 11904, 42191, 2 },
      { 44032, 55203, 2 },
      { 63744, 64255, 2 },
      { 65024, 65039, 0 },
      { 65072, 65135, 2 },
      { 65280, 65376, 2 },
      { 127744, 129791, 2 },
      { 131072, 262141, 2 },
    }

    -- Latin, Greek and Cyrillic capitals, with the distance to their lower case. In a range with a
    -- distance of 1, capitals and small letters alternate: Ā ā Ă ă.
    local CAPITALS = {
      { 192, 214, 32 },
      { 216, 222, 32 },
      { 256, 302, 1 },
      { 313, 327, 1 },
      { 330, 374, 1 },
      { 377, 381, 1 },
      { 913, 939, 32 },
      { 1024, 1039, 80 },
      { 1040, 1071, 32 },
    }

    local function cellsOf(character)
      local code = Strings.codeOf(character)
      for _, value in ipairs(CELLS) do
        local first = value[1]
        local last = value[2]
        local cells = value[3]
        if code >= first and code <= last then return cells end
      end
      return 1
    end

    function M.luaWidth(text)
      local cells = 0
      for _, character in ipairs(Strings.charactersOf(text)) do
        cells = cells + cellsOf(character)
      end
      return cells
    end

    local function lowerOf(character)
      local code = Strings.codeOf(character)
      for _, value in ipairs(CAPITALS) do
        local first = value[1]
        local last = value[2]
        local distance = value[3]
        if code >= first and code <= last and (distance > 1 or (code - first) % 2 == 0) then
          -- Encode the small letter as two bytes of UTF-8.
          return string.char(192 + math.floor((code + distance) / 64), 128 + (code + distance) % 64)
        end
      end
      return character
    end

    -- A character of two bytes. All of `CAPITALS` are that long.
    local TWO_BYTES = "["
      .. string.char(194)
      .. "-"
      .. string.char(223)
      .. "]["
      .. string.char(128)
      .. "-"
      .. string.char(191)
      .. "]"

    function M.luaLower(text)
      local lowered = string.gsub(text:lower(), TWO_BYTES, lowerOf)
      return lowered
    end

    -- The byte at which an in-order match of the characters ends: "f" and "b" in "foobar" give 4.
    local function reachOf(text, characters)
      local reach = 0
      for _, character in ipairs(characters) do
        local _, end_ = text:find(character, reach + 1, true)
        if not end_ then return nil end
        reach = end_
      end
      return reach
    end

    -- The texts that contain the typed characters in order. The match that ends earliest is first.
    function M.luaFuzzy(texts, typed)
      local characters = Strings.charactersOf(M.luaLower(typed))
      local found = {}
      for position, text in ipairs(texts) do
        local reach = reachOf(M.luaLower(text), characters)
        -- The position breaks ties, since `table.sort` is not stable.
        if reach then found[#found + 1] = { text = text, score = reach * #texts + position } end
      end
      table.sort(found, function(one, other) return one.score < other.score end)
      return JS.map(found, function(fields) return fields.text end)
    end
  end

  -- src/cmdparse/util/wrong-calls.ts
  modules["util/wrong-calls"] = function(M)
    -- The errors for an author who calls the library wrongly, and the advice for an unknown key.
    --
    --   the key `metavar`  ->  Did you mean "value_hint"?

    -- Each of our keys and types, with the words that argparse, lua-argparse or Neovim have for it.
    local FOREIGN_WORDS = {
      { "names", "alias aliases short long flag flags" },
      { "name", "prog command cmd title" },
      { "help", "desc description summary doc" },
      { "destination", "dest target key" },
      { "value_hint", "metavar argname placeholder" },
      { "nargs", "args" },
      { "type", "convert converter" },
      { "validate", "min max exists check validator" },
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

    -- The attributes of a Neovim command that are not also keys of a parser.
    local ONLY_ATTRIBUTES = "addr bar buffer count force keepscript register"

    local function hasWord(words, word) return Strings.contains(" " .. words .. " ", " " .. word .. " ") end

    -- The known word that the author probably meant: another library's word first, and then a typo.
    local function meantBy(word, known)
      local found = JS.find(FOREIGN_WORDS, function(fields)
        local ours = fields[1]
        local theirs = fields[2]
        return hasWord(theirs, word) and JS.includes(known, ours)
      end)
      return found and found[1] or Nearest.nearest(word, known)
    end

    -- Advice for an unknown key or type, as a sentence with a leading space, or `""`.
    function M.adviceOn(word, known)
      if JS.includes(known, "subcommands") and hasWord(ONLY_ATTRIBUTES, tostring(word)) then
        return " Pass it among the attributes, which are the third argument of create_user_command()."
      end
      -- A second item with no key, as in `{ "--force", "-f" }` or `{ "Foo", "Does foo." }`.
      if type(word) ~= "string" then
        return JS.includes(known, "names") and ' Did you mean "names"?'
          or " Only the name needs no key, so write help = … or the like."
      end
      local meant = meantBy(word, known)
      return not meant and "" or ' Did you mean "' .. meant .. '"?'
    end

    -- Raises an error that starts with the author's file and line.
    function M.raiseWrongCall(mistake)
      local line = Notes.callerLine()
      error((not line and "" or line .. ": ") .. "cmdparse: " .. mistake, 0)
    end

    -- For `parser.parse(…)`, which should be `parser:parse(…)`.
    function M.raiseDotCall(owner, method)
      M.raiseWrongCall(
        method .. " is a method, so call it with a colon, not a dot: " .. owner .. ":" .. method .. "(…)"
      )
    end

    -- Raises for `cmdparse:NAME(…)`, where the colon has made the module the first argument.
    function M.checkNoColon(first, name)
      if type(first) == "table" and type(rawget(first, name)) == "function" then
        M.raiseWrongCall(name .. " is no method, so call it with a dot, not a colon: ." .. name .. "(…)")
      end
    end

    function M.raiseForeignMethod(method, instead)
      M.raiseWrongCall("a parser has no method " .. method .. "; use " .. instead)
    end

    -- Says which argument of `create_user_command` is wrong. The caller knows that one of them is.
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

    -- Rewords the `error` with which Neovim refused a new command, usually for a wrong attribute.
    function M.raiseWrongAttributes(name, error_)
      local key = Strings.capture(tostring(error_), "[Ii]nvalid key: '?([%w_]+)")
      local advice = key == "" and "" or M.adviceOn(key, Strings.splitAt(ATTRIBUTES, " "))
      local mistake = key == "hints" and "hints must be a boolean" or (Notes.messageOf(error_) or "")
      M.raiseWrongCall("Neovim refuses :" .. name .. ": " .. mistake .. "." .. advice)
    end
  end
end

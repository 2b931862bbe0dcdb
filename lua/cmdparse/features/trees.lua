-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Candidates, Matching, Spelling = import("_completer", "candidates/candidates", "matching", "spelling")
  local ChoiceFunctions, Choices, Grammar = import("_core", "candidates/choice-functions", "choices", "nvim/grammar")
  local Line, Split, Word, Strings = import("_core", "tokenizer/line", "split", "word", "util/strings")
  local DefineParser = import("_definition", "definition/define-parser")
  local JS = import("_helpers", "lualib")
  local ReportLine, RunFromLua = import("_messages", "commands/report-line", "run-from-lua")
  local PlainHelp, ComposeMessage = import("_messages", "help/plain-help", "messages/compose-message")
  local Scope, Tokens = import("_parser", "parser/scope", "tokens")
  local LazySubcommands = import("_subcommands", "definition/lazy-subcommands")
  local DryRun = import("_syntax", "validator/dry-run")
  local HintText = import("features.hints", "features/hints/hint-text")
  local LookAlikeText = import("features.look-alikes", "features/look-alikes/look-alike-text")
  local QuestionParts = import("features.questions", "features/questions/question-parts")
  local TreeAsParser, TreeCompletion = import("features.trees", "features/trees/tree-as-parser", "tree-completion")
  local TreeNodes, TreeParser = import("features.trees", "features/trees/tree-nodes", "tree-parser")
  local TreeProblems = import("features.trees", "features/trees/tree-problems")
  local Features, Host = import("init", "util/features", "host")
  local TreeModel = import("tree", "definition/tree-model")

  -- src/cmdparse/features/trees/tree-as-parser.ts
  modules["features/trees/tree-as-parser"] = function(M)
    -- Describes a node of a tree as a parser, so that trees get the same help, messages and hints as
    -- parsers. These parsers are only shown, and never parse a line.
    --
    --   { tree.positionalParam("who", true), tree.flagParam({ "-x" }) }  ->  `WHO [-x] [--help]`

    local function positionalFor(declaration, index, state)
      local kind, choices, max = declaration.kind, declaration.choices, declaration.max
      if max == nil then max = math.huge end
      local name = TreeNodes.labelOf(declaration, index)
      -- Help calls a function even if the earlier words that it needs are missing. So an error here is
      -- ignored, and is not reported to the author.
      local function listForHelp()
        local finished = JS.find(state.taken, function(it) return it.index >= index end) or state.taken[#state.taken]
        local knownTo = finished and finished.word.stop or #Strings.capture(state.args.args or "", "^.*%s")
        return TreeParser.askAt(JS.assign({}, state, { knownTo = knownTo }), "help_message", index, function()
          local succeeded, list = pcall(choices or function() return nil end, state.args)
          return { list = succeeded and list or nil }
        end).list
      end
      local required = TreeModel.isRequired(declaration)
      return {
        names = { name },
        kind = "positional",
        destination = name,
        action = "store",
        minValues = 1,
        maxValues = 1,
        minCount = required and 1 or 0,
        maxCount = kind == "repeat" and max or 1,
        required = required,
        choices = listForHelp,
      }
    end

    local function optionFor(flag)
      return {
        names = { flag },
        kind = "option",
        destination = flag,
        action = "count",
        minValues = 0,
        maxValues = 0,
        minCount = 0,
        maxCount = math.huge,
        required = false,
      }
    end

    -- The definition is lazy, so that only the nodes on the line's path are converted.
    local function definitionOf(node, state, name)
      local definition = DefineParser.defineParser({ name = name })
      definition.load = function(parser)
        parser.isTreeNode = true
        for position, declaration in ipairs(TreeModel.declarationsOf(node)) do
          if declaration.kind ~= "flag" then
            parser.positionals[#parser.positionals + 1] = positionalFor(declaration, position - 1, state)
          end
        end
        for _, flag in ipairs(TreeNodes.flagsOf(node)) do
          if parser.parameterNamed[flag] == nil then DefineParser.attachParameter(parser, optionFor(flag)) end
        end
        local group = DefineParser.addGroup(parser, {})
        for _, child in ipairs(TreeNodes.childNames(node)) do
          DefineParser.attachSubcommand(group, definitionOf(node[child], state, child))
        end
      end
      return definition
    end

    -- The scope for the node that the first `depth` subcommands select.
    local function scopeAt(state, depth)
      local parent = depth ~= 0 and scopeAt(state, depth - 1) or nil
      local name = depth == 0 and state.args.name or state.path[depth]
      local definition = parent and parent.definition.subcommandNamed[name] or definitionOf(state.root, state)
      LazySubcommands.loadSubcommand(definition)
      return Scope.newScope(definition, name, parent)
    end

    local function asParserProblem(state, problem)
      local scope = scopeAt(state, state.problemDepth or 0)
      if problem.kind == "look_alike" then
        return JS.assign(
          {},
          problem,
          { scope = scope, otherProblem = problem.otherProblem and asParserProblem(state, problem.otherProblem) }
        )
      end
      if problem.kind ~= "invalid_choice" and problem.kind ~= "missing_parameter" then
        return JS.assign({}, problem, { scope = scope })
      end

      local consumer = problem.consumer
      local choices = consumer.choices or {}
      local detail = consumer.error
      local parameter = scope.definition.positionals[consumer.index + 1]
      if problem.kind == "missing_parameter" then
        return { kind = problem.kind, scope = scope, parameter = parameter, occurrences = 0, choices = choices }
      end
      local word = problem.word
      local token = { kind = "value", word = word, scope = scope, parameter = parameter }
      local fields = { scope = scope, word = word, token = token, found = word.text }
      return not detail and JS.assign({ kind = "invalid_choice" }, fields, { choices = choices })
        or JS.assign({ kind = "choices_error" }, fields, { detail = detail })
    end

    function M.describeProblem(state, problem, line, layout)
      local root = scopeAt(state, 0)
      return ComposeMessage.describe(asParserProblem(state, problem), root, line, nil, layout)
    end

    -- The message for `cmdparse.fail`. It marks the words of `name`, which is the name of a
    -- `positionalParam`, a flag, or a label such as "arg1". With no name, it marks the whole line.
    function M.describeReport(state, line, message, name, layout)
      -- If no parameter has the name, the index is -1 and matches no word.
      local index = JS.findIndex(
        TreeModel.declarationsOf(state.node),
        function(it, at) return TreeNodes.labelOf(it, at) == name end
      )
      local taken = JS.filter(
        state.taken,
        function(it)
          return it.index == index or it.word.text == name and it.index == TreeParser.flagIndex(state.node, name)
        end
      )
      local words = not name and Split.splitWords(line) or JS.map(taken, function(it) return it.word end)
      local root = scopeAt(state, 0)
      local problem = ReportLine.reportedProblem(scopeAt(state, #state.path), line, message, words, name ~= nil)
      return ComposeMessage.describe(problem, root, line, nil, layout)
    end

    function M.treeHelp(state, depth) return PlainHelp.helpView(scopeAt(state, depth)) end

    -- The hint at a cursor: the line's problem, or else the usage with the current part highlighted.
    function M.treeHint(node, command, before)
      local state, word = TreeParser.parseTreeToCursor(node, command, before)
      if state.problem and not state.helpDepth then
        local problem = asParserProblem(state, state.problem)
        return HintText.problemHint(problem, Tokens.nothingParsed(problem.scope))
      end
      local scope = scopeAt(state, #state.path)
      local definition = scope.definition
      local flag = not word.startsQuoted and Scope.findOption(scope, word.text) or nil
      local consumer = not flag and TreeParser.advanceToParameter(state) or nil
      local takesSubcommand = not state.hasParameters and definition.hasSubcommands
      local group = takesSubcommand and definition.groups[1] or nil
      return HintText.usageHint(
        scope,
        Tokens.nothingParsed(scope),
        flag or consumer and definition.positionals[consumer.index + 1] or group
      )
    end
  end

  -- src/cmdparse/features/trees/tree-completion.ts
  modules["features/trees/tree-completion"] = function(M)
    -- Lists a tree's candidates for the word at the cursor: the next parameter's choices, then
    -- subcommands, then flags.
    --
    --   `:Lamp set <Tab>`  ->  `red`, `"warm white"`, `-slowly`, `--help`

    local function itself(text) return text end

    local function addFlags(candidates, state, matcher)
      if candidates.word.quoting then return end
      for _, flag in ipairs(Matching.filterMatching(matcher, TreeNodes.flagsOf(state.node), itself)) do
        Candidates.addCandidate(candidates, flag, "option", nil, flag)
      end
      if not state.helpDepth and Matching.isMatch(matcher, "--help") and Host.host.showsHelpFlag() then
        Candidates.addCandidate(candidates, "--help", "option", Scope.HELP_OPTION.help, "--help")
      end
    end

    local function addNextWords(candidates, state)
      local node = state.node
      local matcher = Matching.matcherFor(candidates.asked.text, candidates.request.matchOptions)
      local takesSubcommand = not state.hasParameters
      -- A choice that is spelled like a flag needs quotes. A subcommand's name wins even in quotes, so
      -- a choice with that name is left out.
      local slot = {
        head = "",
        quoteOffset = 0,
        judge = function(text)
          if takesSubcommand and TreeNodes.childOf(node, text) then return "never" end
          return (text == "--help" or TreeParser.flagIndex(node, text)) and "quoted" or "unquoted"
        end,
      }

      local consumer = TreeParser.advanceToParameter(state)
      Spelling.addChoices(candidates, slot, consumer and consumer.choices or {}, matcher)
      -- For an empty word, cmdTree offers " " for an optional parameter and `[name]` for a positional.
      -- Those are only reminders, so the menus of completion plugins do not get them.
      if candidates.word.start > candidates.word.stop and not candidates.request.leavesKeyword then
        local value = consumer and consumer.declaration or {}
        local name = value.name
        if value.kind == "optional" then Candidates.addCandidate(candidates, " ", "value") end
        if name then Candidates.addCandidate(candidates, "[" .. name .. "]", "value") end
      end
      local nameSlot = JS.assign({}, slot, { judge = function() return "unquoted" end })
      for _, name in
        ipairs(Matching.filterMatching(matcher, takesSubcommand and TreeNodes.childNames(node) or {}, itself))
      do
        Candidates.addCandidate(candidates, Spelling.spell(candidates, nameSlot, name), "subcommand", nil, name)
      end
      addFlags(candidates, state, matcher)
      Candidates.rankAcrossKinds(candidates)
    end

    function M.completeTree(node, command, request)
      if Candidates.isOverLimit(request) then return Candidates.newCandidates(request) end
      local state, word = TreeParser.parseTreeToCursor(node, command, request.before)
      local candidates = Candidates.newCandidates(request, word)
      if not state.isLost then addNextWords(candidates, state) end
      return candidates
    end
  end

  -- src/cmdparse/features/trees/tree-grammar.ts
  modules["features/trees/tree-grammar"] = function(M)
    -- Makes a `Grammar` of a command tree: the functions with which a command runs, completes and
    -- hints. A parser has the same interface, so commands/ can treat both alike.

    -- Makes the handler for `cmdparse.fail(args, …)`. The handler is stored under `args` in a weak
    -- table, so it must not refer to `args`, or neither would ever be collected.
    local function reporterFor(treeState, line, output)
      local root, node, path = treeState.root, treeState.node, treeState.path
      local index, taken = treeState.index, treeState.taken
      return function(args, message, name)
        local state = { root = root, node = node, path = path, index = index, taken = taken, args = args }
        output.showMessage({
          command = state.args.name,
          describe = function(layout) return TreeAsParser.describeReport(state, line, message, name, layout) end,
        })
      end
    end

    -- Parses a line and calls the node's callback. Returns false if help or a message is shown instead.
    local function run(node, line, options, output)
      local state = TreeParser.parseTreeWords(node, options, Line.isTooLong(line) and {} or Split.splitWords(line))
      if Line.isTooLong(line) then TreeParser.noteProblem(state, { kind = "line_too_long", bytes = #line.text }) end
      if state.helpDepth then
        output.showHelp(TreeAsParser.treeHelp(state, state.helpDepth))
        return false
      end
      if not state.problem then TreeParser.finishTree(state) end
      -- In a line with no problem, only a non-ASCII character can be a look-alike.
      if (state.problem or not Strings.isAscii(line.text)) and Features.hasFeature("look-alikes") then
        TreeProblems.noteLookAlike(state, line)
      end
      if state.problem then
        output.showMessage(TreeProblems.treeMessage(state, state.problem, line, options, run))
        return false
      end
      if output.accept ~= nil then output.accept() end
      Grammar.failHandlers[state.args] = reporterFor(state, line, output)
      if state.node._callback ~= nil then state.node._callback(state.args) end
      return true
    end

    function M.treeGrammar(node)
      return {
        run = function(line, options, output) return run(node, line, options, output) end,
        complete = function(command, request) return TreeCompletion.completeTree(node, command, request) end,
        hint = function(command, before) return TreeAsParser.treeHint(node, command, before) end,
      }
    end
  end

  -- src/cmdparse/features/trees/tree-nodes.ts
  modules["features/trees/tree-nodes"] = function(M)
    -- Reads a node of a command tree. A node is the author's table: its string keys are subcommands,
    -- its list items are parameters, and `_callback` is the function to run.

    function M.childOf(node, name)
      if name == "_callback" or name == "" then return nil end
      return node[name]
    end

    -- The names of a node's subcommands, sorted.
    function M.childNames(node)
      local names = {}
      for name in pairs(node) do
        if type(name) == "string" and M.childOf(node, name) then names[#names + 1] = name end
      end
      table.sort(names)
      return names
    end

    -- The flags of all of a node's `flagParam`s, in the author's order.
    function M.flagsOf(node)
      local flags = {}
      for _, declaration in ipairs(TreeModel.declarationsOf(node)) do
        for _, flag in ipairs(declaration.flags or {}) do
          flags[#flags + 1] = flag
        end
      end
      return flags
    end

    -- A parameter's name in messages: that of a `positionalParam`, or else "arg1" for index 0.
    function M.labelOf(declaration, index) return declaration.name or "arg" .. tostring(index + 1) end
  end

  -- src/cmdparse/features/trees/tree-parser.ts
  modules["features/trees/tree-parser"] = function(M)
    -- Matches words to the subcommands and parameters of a command tree, by the rules of cmdTree.nvim.
    -- Running, completion and hints all use this. The core's parser is not involved.
    --
    --   `set -slowly red`  ->  the node `set`, with params = { { "red" }, { "-slowly" } }

    -- Only the first problem is kept.
    function M.noteProblem(state, problem)
      if state.problem == nil then state.problem = problem end
      if state.problemDepth == nil then state.problemDepth = #state.path end
    end

    -- Gives a word to the parameter at `index`. Returns how many words that parameter now has.
    local function addWord(state, index, word)
      local params, value = state.args.params, index + 1
      if params[value] == nil then params[value] = {} end
      local words = state.args.params[index + 1]
      words[#words + 1] = word.text
      state.taken[#state.taken + 1] = { index = index, word = word }
      state.hasParameters = true
      return #words
    end

    -- Calls `ask`, or reuses its answer for the same parameter and text while the command line is open.
    function M.askAt(state, purpose, index, ask)
      local function question()
        return table.concat({ purpose, #state.path, index, state.args.args:sub(1, state.knownTo) }, " ")
      end
      return ChoiceFunctions.recall(state.cache, question, ask)
    end

    -- Calls a parameter's function. Returns nil if the parameter is skipped: the function returned nil,
    -- or an empty list for a parameter that is not required.
    local function parameterAt(state, declaration, index)
      local completer = declaration.choices
      if not completer then return { declaration = declaration, index = index } end
      local source = (state.path[#state.path] or state.args.name) .. " " .. TreeNodes.labelOf(declaration, index)
      local result = M.askAt(
        state,
        "parsing",
        index,
        function() return ChoiceFunctions.callForChoices(completer, state.args, source) end
      )
      local choices, error_ = result.list, result.error
      local isSkipped = not choices or #choices == 0 and not TreeModel.isRequired(declaration)
      if isSkipped and not error_ then return nil end
      return { declaration = declaration, index = index, choices = choices or {}, error = error_ }
    end

    -- Moves `state.index` past the skipped parameters, and returns the parameter that it stops at.
    function M.advanceToParameter(state)
      while true do
        local declaration = TreeModel.declarationsOf(state.node)[state.index + 1]
        if not declaration or declaration.kind == "flag" then return nil end
        local consumer = parameterAt(state, declaration, state.index)
        if consumer then return consumer end
        state.index = state.index + 1
      end
    end

    -- The 0-based index of the `flagParam` that lists `text`.
    function M.flagIndex(node, text)
      for position, value in ipairs(TreeModel.declarationsOf(node)) do
        local flags = value.flags
        if flags then
          for _, flag in ipairs(flags) do
            if flag == text then return position - 1 end
          end
        end
      end
      return nil
    end

    local function readParameter(state, word)
      local node, args = state.node, state.args
      local consumer = M.advanceToParameter(state)
      local isListed = (consumer and consumer.choices) ~= nil and Choices.hasChoice(consumer.choices, word.text)
      if not isListed then
        if state.freeWords == nil then state.freeWords = {} end
        state.freeWords[#state.freeWords + 1] = word
      end
      if consumer then
        local declaration = consumer.declaration
        if consumer.choices and not isListed then
          M.noteProblem(state, { kind = "invalid_choice", word = word, consumer = consumer })
        end
        if declaration.name then args.positional[declaration.name] = word.text end
        local most = declaration.kind == "repeat" and (declaration.max or math.huge) or 1
        if addWord(state, state.index, word) >= most then state.index = state.index + 1 end
      elseif not node._callback then
        state.isLost = true
        M.noteProblem(state, { kind = "unknown_subcommand", word = word })
      else
        -- Extra words go into one more list, after those of the parameters.
        addWord(state, #TreeModel.declarationsOf(node), word)
      end
    end

    local function readWord(state, word)
      local text, quoting = word.text, word.quoting
      if (quoting and quoting.isClosed) == false then M.noteProblem(state, { kind = "unclosed_quote", word = word }) end
      local child = not state.hasParameters and TreeNodes.childOf(state.node, text) or nil
      if child then
        state.node = child
        state.path[#state.path + 1] = text
        return
      end
      -- `"-slowly"` in quotes is a value.
      local mayBeFlag = not word.startsQuoted
      local flag = mayBeFlag and M.flagIndex(state.node, text) or nil
      if flag then
        addWord(state, flag, word)
      elseif mayBeFlag and text == "--help" then
        if state.helpDepth == nil then state.helpDepth = #state.path end
      else
        readParameter(state, word)
      end
    end

    -- Reads all the words. `finishTree` then checks for what is missing.
    function M.parseTreeWords(root, options, words, cache)
      local args = { params = {}, positional = {} }
      for key, value in pairs(options) do
        if args[key] == nil then args[key] = value end
      end
      local state = { args = args, root = root, path = {}, node = root, index = 0, taken = {}, cache = cache }
      for _, word in ipairs(words) do
        state.knownTo = word.stop
        readWord(state, word)
      end
      state.knownTo = nil
      return state
    end

    -- Reads the finished words before a cursor. Also returns the word that is being typed.
    function M.parseTreeToCursor(root, command, before)
      local words = Split.splitWords({ text = before, isUnfinished = true })
      local isTyping = (words[#words] or {}).stop == #before
      local word = isTyping and table.remove(words) or Word.emptyWordAfter(before)
      local options = RunFromLua.optionsFor(command.name, before, words, { bang = command.bang, range = command.range })
      return M.parseTreeWords(root, options, words, command.cache), word
    end

    -- Reports a missing subcommand or parameter, and gives `{}` to an unused `optionalParams`.
    function M.finishTree(state)
      local node, args = state.node, state.args
      if not node._callback then return M.noteProblem(state, { kind = "missing_subcommand" }) end
      for position, declaration in ipairs(TreeModel.declarationsOf(node)) do
        if declaration.kind == "optional" then
          local params = args.params
          if params[position] == nil then params[position] = {} end
        end
        if position > state.index and TreeModel.isRequired(declaration) then
          local consumer = parameterAt(state, declaration, position - 1)
          if consumer then return M.noteProblem(state, { kind = "missing_parameter", consumer = consumer }) end
        end
      end
    end
  end

  -- src/cmdparse/features/trees/tree-problems.ts
  modules["features/trees/tree-problems"] = function(M)
    -- Handles a wrong line for a command tree: looks for a look-alike such as `—slowly`, makes the
    -- message, and makes the question for a missing subcommand or parameter.

    -- Makes the first look-alike the line's problem. Any earlier problem becomes its `otherProblem`.
    function M.noteLookAlike(state, line)
      local node, otherProblem = state.node, state.problem
      local vocabulary = {
        isOption = function(text) return text == "--help" or TreeParser.flagIndex(node, text) ~= nil end,
        isWord = function(text) return TreeNodes.childOf(node, text) ~= nil end,
      }
      for _, word in ipairs(state.freeWords or {}) do
        -- The quote in `a"b c"` may be intended, so it counts only if it may be why the line is
        -- rejected.
        local mayExplain = otherProblem ~= nil and otherProblem.word ~= nil and otherProblem.word.stop >= word.start
        local last, late = LookAlikeText.lateQuote(line, word, "")
        local isLate = mayExplain and last ~= nil
        local swap = isLate and late
          or (LookAlikeText.swappedDash(word.text, vocabulary) or LookAlikeText.swappedSpace(word.text, vocabulary))
        if swap and not word.quoting and not Host.host.exists(word.text) then
          state.problem = {
            kind = "look_alike",
            word = isLate and JS.assign({}, word, { stop = last.stop }) or word,
            swap = swap,
            otherProblem = otherProblem,
          }
          state.problemDepth = #state.path
          return
        end
      end
    end

    -- Asks for a missing subcommand or parameter. The answer goes at the end of the line.
    local function treeQuestion(state, line, run)
      local problem, root, node = state.problem, state.root, state.node
      local args, path = state.args, state.path
      local consumer = (problem and problem.kind) == "missing_parameter" and problem.consumer or nil
      if not consumer and (problem and problem.kind) ~= "missing_subcommand" then return nil end
      local choices = not consumer and TreeNodes.childNames(node) or consumer.choices
      local place = QuestionParts.placeAfter(line, #line.text)

      -- Whether a dry run has given the answer to the missing subcommand or parameter.
      local function isTaken(dryRun, answer)
        if not consumer then return #dryRun.path > #path end
        if #dryRun.taken ~= #state.taken + 1 then return false end
        local last = dryRun.taken[#state.taken + 1]
        return (last and last.index) == consumer.index and last.word.text == answer
      end
      local function lineWith(answer)
        for _, spelling in ipairs(DryRun.spellingsOfValue(line, answer)) do
          local text = place.front .. spelling
          local options = JS.assign({}, args, { args = text, params = nil, positional = nil })
          if isTaken(TreeParser.parseTreeWords(root, options, Split.splitWords({ text = text })), answer) then
            return { text = text }
          end
        end
        return nil
      end
      -- Ask only if some answer would work. With no choices, try a sample word.
      if not JS.some(choices or { "cmdparse" }, function(it) return lineWith(Choices.choiceText(it)) ~= nil end) then
        return nil
      end

      local name = consumer and TreeNodes.labelOf(consumer.declaration, consumer.index)
      return {
        prompt = QuestionParts.promptFor(JS.concat({ args.name }, path), name),
        choices = choices and QuestionParts.described(choices),
        complete = function() return {} end,
        lineWith = function(answer)
          local answered = lineWith(answer)
          return not answered and QuestionParts.wrongAnswer(answer, name or args.name)
            or QuestionParts.answeredLine(answered, place, run)
        end,
      }
    end

    -- The message for a problem. If the user answers a question instead, `run` gets the new line.
    function M.treeMessage(state, problem, line, options, run)
      local questionSource = {
        -- A tree has no `ask` key, so only the user's setting can turn questions on.
        isWanted = false,
        options = options,
        question = function()
          return treeQuestion(
            state,
            line,
            function(answered, newOptions, output) return run(state.root, answered, newOptions, output) end
          )
        end,
      }
      return {
        command = options.name,
        describe = function(layout) return TreeAsParser.describeProblem(state, problem, line, layout) end,
        questionSource = Strings.startsWith(problem.kind, "missing") and questionSource or nil,
      }
    end
  end
end

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local ReportLine = import("command/report-line", "_messages")
  local CandidateSpelling = import("completion/candidate-spelling", "_completion")
  local Matching = import("completion/matching", "_completion")
  local Offers = import("completion/offers", "_completion")
  local Choices = import("definition/choices", "_core")
  local DefineParser = import("definition/define-parser", "_definitions")
  local LazySubcommands = import("definition/lazy-subcommands", "_authors-functions")
  local HelpView = import("help/help-view", "_help")
  local HintForLine = import("hints/hint-for-line", "_hints")
  local CurrentHost = import("host/current-host")
  local Lualib = import("lualib", "_helpers")
  local ComposeMessage = import("messages/compose-message", "_messages")
  local Trial = import("namespace/trial", "_wrong-words")
  local QuestionParts = import("questions/question-parts", "_questions")
  local Scope = import("reader/scope", "_parser")
  local Tokens = import("reader/tokens", "_parser")
  local Strings = import("text/strings", "_core")
  local TreeAsParser = import("trees/tree-as-parser")
  local TreeModel = import("trees/tree-model")
  local TreeWalk = import("trees/tree-walk", "_trees")
  local LookAlikeText = import("words/look-alike-text", "_wrong-words")
  local SplitWords = import("words/split-words", "_core")

  -- src/cmdparse/trees/tree-as-parser.ts
  modules["trees/tree-as-parser"] = function(M)
    -- Describes a node as a parser, so that it shares the parsers' help, messages and hints.

    local function positionalFor(declaration, index, state)
      local kind = declaration.kind
      local choices = declaration.choices
      local max = declaration.max
      if max == nil then max = math.huge end

      local name = TreeModel.labelOf(declaration, index)
      -- Help asks before the words that a function depends on are there, so an error here is not the author's mistake.
      local function listForHelp()
        local finished = Lualib.arrayFind(state.taken, function(_, it) return it.index >= index end)
          or state.taken[#state.taken]

        local reach = finished and finished.word.stop or #Strings.capture(state.args.args or "", "^.*%s")

        return TreeWalk.askAt(Lualib.objectAssign({}, state, { reach = reach }), "help_message", index, function()
          local succeeded, list = pcall(choices or function() return nil end, state.args)

          local succeeded2
          if succeeded then
            succeeded2 = list
          else
            succeeded2 = nil
          end
          return { list = succeeded2 }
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

    -- Subcommands are filled when they are entered.
    local function definitionOf(node, state, name)
      local definition = DefineParser.defineParser({ name = name })

      definition.load = function(parser)
        parser.isTreeNode = true

        for position, declaration in ipairs(TreeModel.declarationsOf(node)) do
          if declaration.kind ~= "flag" then
            parser.positionals[#parser.positionals + 1] = positionalFor(declaration, position - 1, state)
          end
        end

        for _, flag in ipairs(TreeModel.flagsOf(node)) do
          if not (parser.parameterNamed[flag] ~= nil) then DefineParser.attachParameter(parser, optionFor(flag)) end
        end

        local group = DefineParser.addGroup(parser, {})

        for _, child in ipairs(TreeModel.childNames(node)) do
          DefineParser.attachSubcommand(group, definitionOf(node[child], state, child))
        end
      end

      return definition
    end

    -- The parser that stands for the node after `depth` subcommands.
    local function scopeAt(state, depth)
      local parent
      if depth == 0 then
        parent = nil
      else
        parent = scopeAt(state, depth - 1)
      end

      local name = state.path[depth] or state.args.name

      local definition = parent and parent.definition.subcommandNamed[name] or definitionOf(state.root, state)

      LazySubcommands.loadSubcommand(definition)

      return Scope.newScope(definition, name, parent)
    end

    local function asParserProblem(state, problem)
      local scope = scopeAt(state, state.problemDepth or 0)

      if problem.kind == "look_alike" then
        return Lualib.objectAssign(
          {},
          problem,
          { scope = scope, otherProblem = problem.otherProblem and asParserProblem(state, problem.otherProblem) }
        )
      end

      if problem.kind ~= "invalid_choice" and problem.kind ~= "missing_parameter" then
        return Lualib.objectAssign({}, problem, { scope = scope })
      end

      local consumer = problem.consumer
      local index = consumer.index
      local choices = consumer.choices
      if choices == nil then choices = {} end
      local detail = consumer.error

      local parameter = scope.definition.positionals[index + 1]

      if problem.kind == "missing_parameter" then
        return { kind = problem.kind, scope = scope, parameter = parameter, occurrences = 0, choices = choices }
      end

      local word = problem.word

      local token = { kind = "value", word = word, scope = scope, parameter = parameter }

      local fields = { scope = scope, word = word, token = token, found = word.text }

      return detail == nil and Lualib.objectAssign({ kind = "invalid_choice" }, fields, { choices = choices })
        or Lualib.objectAssign({ kind = "choices_error" }, fields, { detail = detail })
    end

    function M.describeProblem(state, problem, line, layout)
      local root = scopeAt(state, 0)

      return ComposeMessage.describe(asParserProblem(state, problem), root, line, nil, layout)
    end

    -- For `cmdparse.fail`. `name` is that of a `positionalParam`, a flag, or `arg1` and so on.
    function M.describeReport(state, line, message, name, layout)
      local index = Lualib.arrayFindIndex(
        TreeModel.declarationsOf(state.node),
        function(_, it, at) return TreeModel.labelOf(it, at) == name end
      )

      local taken = Lualib.arrayFilter(
        state.taken,
        function(_, it)
          return it.index == index or it.word.text == name and it.index == TreeWalk.flagIndex(state.node, name)
        end
      )

      local words = name == nil and SplitWords.splitWords(line)
        or Lualib.arrayMap(taken, function(_, it) return it.word end)

      local root = scopeAt(state, 0)

      local problem = ReportLine.reportedProblem(scopeAt(state, #state.path), line, message, words, name ~= nil)

      return ComposeMessage.describe(problem, root, line, nil, layout)
    end

    function M.treeHelp(state, depth)
      return HelpView.helpView(scopeAt(state, depth))
    end

    function M.treeHint(node, command, before)
      local state, word = TreeWalk.parseTreeToCursor(node, command, before)

      if state.problem ~= nil and state.helpDepth == nil then
        local problem = asParserProblem(state, state.problem)

        return HintForLine.problemHint(problem, Tokens.nothingParsed(problem.scope))
      end

      local scope = scopeAt(state, #state.path)

      local definition = scope.definition

      local flag
      if word.startsQuoted == true then
        flag = nil
      else
        flag = Scope.findOption(scope, word.text)
      end

      local consumer
      if flag == nil then
        consumer = TreeWalk.nextParameter(state)
      else
        consumer = nil
      end

      local takesSubcommand = state.hasParameters ~= true and definition.hasSubcommands

      local group
      if takesSubcommand then
        group = definition.groups[1]
      else
        group = nil
      end

      return HintForLine.usageHint(
        scope,
        Tokens.nothingParsed(scope),
        flag or consumer and definition.positionals[consumer.index + 1] or group
      )
    end
  end

  -- src/cmdparse/trees/tree-completion.ts
  modules["trees/tree-completion"] = function(M)
    -- What a tree offers for the word under the cursor.

    local function itself(text) return text end

    local function addFlags(candidates, state, matcher)
      if candidates.word.quoting ~= nil then return end

      for _, flag in ipairs(Matching.filterMatching(matcher, TreeModel.flagsOf(state.node), itself)) do
        Offers.addCandidate(candidates, flag, "option", nil, flag)
      end

      if state.helpDepth == nil and Matching.isMatch(matcher, "--help") and CurrentHost.host.showsHelpFlag() then
        Offers.addCandidate(candidates, "--help", "option", Scope.HELP_OPTION.help, "--help")
      end
    end

    local function addNextWords(candidates, state)
      local node = state.node

      local matcher = Matching.matcherFor(candidates.asked.text, candidates.request.matchOptions)

      local takesSubcommand = state.hasParameters ~= true

      local slot = {
        head = "",
        quoteOffset = 0,
        judge = function(text)
          if takesSubcommand and TreeModel.childOf(node, text) ~= nil then return "never" end

          return (text == "--help" or TreeWalk.flagIndex(node, text) ~= nil) and "quoted" or "plain"
        end,
      }

      local consumer = TreeWalk.nextParameter(state)

      CandidateSpelling.addChoices(candidates, slot, consumer and consumer.choices or {}, matcher)
      -- cmdTree's reminders are no words, so a menu with kinds and descriptions is spared them.
      if candidates.word.start > candidates.word.stop and candidates.request.leavesKeyword ~= true then
        local value = consumer and consumer.declaration or {}
        local kind = value.kind
        local name = value.name

        if kind == "optional" then Offers.addCandidate(candidates, " ", "value") end

        if name ~= nil then Offers.addCandidate(candidates, "[" .. name .. "]", "value") end
      end

      local nameSlot = Lualib.objectAssign({}, slot, { judge = function() return "plain" end })

      for _, name in
        ipairs(Matching.filterMatching(matcher, takesSubcommand and TreeModel.childNames(node) or {}, itself))
      do
        Offers.addCandidate(candidates, CandidateSpelling.spell(candidates, nameSlot, name), "subcommand", nil, name)
      end

      addFlags(candidates, state, matcher)

      Offers.rankAcrossKinds(candidates)
    end

    function M.completeTree(node, command, request)
      if Offers.isOverLimit(request) then return Offers.newCandidates(request) end

      local state, word = TreeWalk.parseTreeToCursor(node, command, request.before)

      local candidates = Offers.newCandidates(request, word)

      if state.isLost ~= true then addNextWords(candidates, state) end

      return candidates
    end
  end

  -- src/cmdparse/trees/tree-problems.ts
  modules["trees/tree-problems"] = function(M)
    -- A tree's line that is wrong: its look-alikes, its message, and what to ask for.

    function M.noteLookAlike(state, line)
      local node = state.node
      local otherProblem = state.problem

      local vocabulary = {
        isOption = function(text) return text == "--help" or TreeWalk.flagIndex(node, text) ~= nil end,
        isWord = function(text) return TreeModel.childOf(node, text) ~= nil end,
      }

      for _, word in ipairs(state.freeWords or {}) do
        -- A tree has no paths, so such a quote counts only where it may be why the line is refused.
        local mayExplain = otherProblem ~= nil and otherProblem.word ~= nil and otherProblem.word.stop >= word.start

        local last, late = LookAlikeText.lateQuote(line, word, "")

        local isLate = mayExplain and last ~= nil

        local swap = isLate and late
          or (LookAlikeText.swappedDash(word.text, vocabulary) or LookAlikeText.swappedSpace(word.text, vocabulary))

        if swap ~= nil and word.quoting == nil and not CurrentHost.host.files().exists(word.text) then
          state.problem = {
            kind = "look_alike",
            word = isLate and Lualib.objectAssign({}, word, { stop = last.stop }) or word,
            swap = swap,
            otherProblem = otherProblem,
          }

          state.problemDepth = #state.path

          return
        end
      end
    end

    local function treeQuestion(state, line, run)
      local problem = state.problem
      local root = state.root
      local node = state.node
      local args = state.args
      local path = state.path

      local consumer = (problem and problem.kind) == "missing_parameter" and problem.consumer or nil

      if consumer == nil and (problem and problem.kind) ~= "missing_subcommand" then return nil end

      local choices = consumer == nil and TreeModel.childNames(node) or consumer.choices

      local place = QuestionParts.placeAfter(line, #line.text)

      -- The line with an answer, if the walk then gives that to what was asked for.
      local function lineWith(answer)
        for _, spelling in ipairs(Trial.spellingsOfValue(line, answer)) do
          local text = place.front .. spelling

          local options = Lualib.objectAssign({}, args, { args = text, params = nil, positional = nil })

          local dryRun = TreeWalk.parseTreeWords(root, options, SplitWords.splitWords({ text = text }))

          local last = dryRun.taken[#dryRun.taken]

          local isTaken = #dryRun.taken == #state.taken + 1
            and (last and last.index) == (consumer and consumer.index)
            and (last and last.word.text) == answer

          local value
          if consumer == nil then
            value = #dryRun.path > #path
          else
            value = isTaken
          end
          if value then return { text = text } end
        end

        return nil
      end

      if
        not Lualib.arraySome(
          choices or { "cmdparse" },
          function(_, it) return lineWith(Choices.choiceText(it)) ~= nil end
        )
      then
        return nil
      end

      local name = consumer and TreeModel.labelOf(consumer.declaration, consumer.index)

      return {
        prompt = QuestionParts.promptFor(Lualib.arrayConcat({ args.name }, path), name),
        choices = choices and QuestionParts.described(choices),
        complete = function() return {} end,
        lineWith = function(answer)
          local answered = lineWith(answer)

          return answered == nil and QuestionParts.wrongAnswer(answer, name or args.name)
            or QuestionParts.answeredLine(answered, place, run)
        end,
      }
    end

    -- `run` gets the line again if the user is asked, and answers.
    function M.treeMessage(state, problem, line, options, run)
      local questionSource = {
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

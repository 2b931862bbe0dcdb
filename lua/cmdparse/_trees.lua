-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Grammar = import("command/grammar", "_core")
  local RunFromLua = import("command/run-from-lua", "_helpers")
  local ChoiceFunctions = import("definition/choice-functions", "_core")
  local Choices = import("definition/choices", "_core")
  local Strings = import("text/strings", "_core")
  local TreeAsParser = import("trees/tree-as-parser", "_tree-interface")
  local TreeCompletion = import("trees/tree-completion", "_tree-interface")
  local TreeModel = import("trees/tree-model")
  local TreeProblems = import("trees/tree-problems", "_tree-interface")
  local TreeWalk = import("trees/tree-walk")
  local Line = import("words/line", "_core")
  local SplitWords = import("words/split-words", "_core")
  local Word = import("words/word", "_core")

  -- src/cmdparse/trees/tree-grammar.ts
  modules["trees/tree-grammar"] = function(M)
    -- A tree as a command.

    local function reporterFor(treeState, line, output)
      local root = treeState.root
      local node = treeState.node
      local path = treeState.path
      local index = treeState.index
      local taken = treeState.taken

      return function(args, message, name)
        local state = { root = root, node = node, path = path, index = index, taken = taken, args = args }

        output.showMessage({
          command = state.args.name,
          describe = function(layout) return TreeAsParser.describeReport(state, line, message, name, layout) end,
        })
      end
    end

    local function run(node, line, options, output)
      local state = TreeWalk.parseTreeWords(node, options, Line.isTooLong(line) and {} or SplitWords.splitWords(line))

      if Line.isTooLong(line) then TreeWalk.noteProblem(state, { kind = "line_too_long", bytes = #line.text }) end

      if state.helpDepth ~= nil then
        output.showHelp(TreeAsParser.treeHelp(state, state.helpDepth))

        return false
      end

      if state.problem == nil then TreeWalk.finishTree(state) end

      if state.problem ~= nil or not Strings.isAscii(line.text) then TreeProblems.noteLookAlike(state, line) end

      if state.problem ~= nil then
        output.showMessage(TreeProblems.treeMessage(state, state.problem, line, options, run))

        return false
      end

      local accept = output.accept
      if accept ~= nil then accept() end

      Grammar.failHandlers[state.args] = reporterFor(state, line, output)

      local callback = state.node._callback
      if callback ~= nil then callback(state.args) end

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

  -- src/cmdparse/trees/tree-walk.ts
  modules["trees/tree-walk"] = function(M)
    -- The one walk over a tree's words, for running, completing and hints. It needs no parser.

    function M.noteProblem(state, problem)
      if state.problem == nil then state.problem = problem end

      if state.problemDepth == nil then state.problemDepth = #state.path end
    end

    local function addWord(state, index, word)
      local params, value = state.args.params, index + 1
      if params[value] == nil then params[value] = {} end
      local words = state.args.params[index + 1]

      words[#words + 1] = word.text

      state.taken[#state.taken + 1] = { index = index, word = word }

      state.hasParameters = true

      return #words
    end

    -- Asks once for each place on an open line.
    function M.askAt(state, purpose, index, ask)
      local function question()
        return table.concat({ purpose, #state.path, index, string.sub(state.args.args, 1, state.reach) }, " ")
      end

      return ChoiceFunctions.recall(state.cache, question, ask)
    end

    -- The parameter at an index, unless its function has it skipped.
    local function parameterAt(state, declaration, index)
      local completer = declaration.choices

      if completer == nil then return { declaration = declaration, index = index } end

      local source = (state.path[#state.path] or state.args.name) .. " " .. TreeModel.labelOf(declaration, index)

      local result = M.askAt(
        state,
        "parsing",
        index,
        function() return ChoiceFunctions.callForChoices(completer, state.args, source) end
      )
      local choices = result.list
      local error_ = result.error

      local isSkipped = choices == nil or #choices == 0 and not TreeModel.isRequired(declaration)

      if isSkipped and error_ == nil then return nil end

      return { declaration = declaration, index = index, choices = choices or {}, error = error_ }
    end

    -- Passes over the parameters whose functions have nothing to offer.
    function M.nextParameter(state)
      while true do
        local declaration = TreeModel.declarationsOf(state.node)[state.index + 1]

        if declaration == nil or declaration.kind == "flag" then return nil end

        local consumer = parameterAt(state, declaration, state.index)

        if consumer ~= nil then return consumer end
        state.index = state.index + 1
      end
    end

    -- The index of the declaration that has a flag.
    function M.flagIndex(node, text)
      for position, value in ipairs(TreeModel.declarationsOf(node)) do
        local flags = value.flags

        if flags ~= nil then
          for _, flag in ipairs(flags) do
            if flag == text then return position - 1 end
          end
        end
      end

      return nil
    end

    local function readParameter(state, word)
      local node = state.node
      local args = state.args

      local consumer = M.nextParameter(state)

      local isListed = (consumer and consumer.choices) ~= nil and Choices.hasChoice(consumer.choices, word.text)

      if not isListed then
        if state.freeWords == nil then state.freeWords = {} end

        state.freeWords[#state.freeWords + 1] = word
      end

      if consumer ~= nil then
        local declaration = consumer.declaration
        local choices = consumer.choices

        if choices ~= nil and not isListed then
          M.noteProblem(state, { kind = "invalid_choice", word = word, consumer = consumer })
        end

        if declaration.name ~= nil then args.positional[declaration.name] = word.text end

        local most = declaration.kind == "repeat" and (declaration.max or math.huge) or 1

        if addWord(state, state.index, word) >= most then state.index = state.index + 1 end
      elseif node._callback == nil then
        state.isLost = true

        M.noteProblem(state, { kind = "unknown_subcommand", word = word })
      else
        addWord(state, #TreeModel.declarationsOf(node), word)
      end
    end

    local function readWord(state, word)
      local text = word.text
      local quoting = word.quoting

      if (quoting and quoting.isClosed) == false then M.noteProblem(state, { kind = "unclosed_quote", word = word }) end

      local child
      if state.hasParameters == true then
        child = nil
      else
        child = TreeModel.childOf(state.node, text)
      end

      if child ~= nil then
        state.node = child

        state.path[#state.path + 1] = text

        return
      end

      local mayBeFlag = word.startsQuoted ~= true

      local flag
      if mayBeFlag then
        flag = M.flagIndex(state.node, text)
      else
        flag = nil
      end

      if flag ~= nil then
        addWord(state, flag, word)
      elseif mayBeFlag and text == "--help" then
        if state.helpDepth == nil then state.helpDepth = #state.path end
      else
        readParameter(state, word)
      end
    end

    function M.parseTreeWords(root, options, words, cache)
      local args = { params = {}, positional = {} }

      for key, value in pairs(options) do
        if args[key] == nil then args[key] = value end
      end

      local state = { args = args, root = root, path = {}, node = root, index = 0, taken = {}, cache = cache }

      for _, word in ipairs(words) do
        state.reach = word.stop

        readWord(state, word)
      end

      state.reach = nil

      return state
    end

    -- Walks the finished words before a cursor. Also returns the one being typed.
    function M.parseTreeToCursor(root, command, before)
      local words = SplitWords.splitWords({ text = before, isUnfinished = true })

      local item = words[#words]
      local isTyping = (item and item.stop) == #before

      local isTyping2
      if isTyping then
        isTyping2 = table.remove(words)
      else
        isTyping2 = nil
      end
      local word = isTyping2 or Word.emptyWordAfter(before)

      local options = RunFromLua.optionsFor(command.name, before, words, { bang = command.bang, range = command.range })

      return M.parseTreeWords(root, options, words, command.cache), word
    end

    -- At the end of the line: finds what is missing, and fills the slots of absent parameters.
    function M.finishTree(state)
      local node = state.node
      local args = state.args

      if node._callback == nil then return M.noteProblem(state, { kind = "missing_subcommand" }) end

      for position, declaration in ipairs(TreeModel.declarationsOf(node)) do
        if declaration.kind == "optional" then
          local params = args.params
          if params[position] == nil then params[position] = {} end
        end

        if position > state.index and TreeModel.isRequired(declaration) then
          local consumer = parameterAt(state, declaration, position - 1)

          if consumer ~= nil then return M.noteProblem(state, { kind = "missing_parameter", consumer = consumer }) end
        end
      end
    end
  end
end

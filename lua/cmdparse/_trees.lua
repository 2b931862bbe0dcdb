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
    local function reporterFor(____bindingPattern0, line, output)
      local taken
      local index
      local path
      local node
      local root
      root = ____bindingPattern0.root
      node = ____bindingPattern0.node
      path = ____bindingPattern0.path
      index = ____bindingPattern0.index
      taken = ____bindingPattern0.taken
      return function(args, message, name)
        local walk = {
          root = root,
          node = node,
          path = path,
          index = index,
          taken = taken,
          args = args,
        }
        output.showMessage({
          command = walk.args.name,
          describe = function(layout) return TreeAsParser.describeReport(walk, line, message, name, layout) end,
        })
      end
    end
    local function run(node, line, options, output)
      local walk = TreeWalk.walkWords(node, options, Line.isTooLong(line) and {} or SplitWords.splitWords(line))
      if Line.isTooLong(line) then TreeWalk.noteProblem(walk, { kind = "line_too_long", bytes = #line.text }) end
      if walk.helpDepth ~= nil then
        output.showHelp(TreeAsParser.treeHelp(walk, walk.helpDepth))
        return false
      end
      if walk.problem == nil then TreeWalk.finishWalk(walk) end
      if walk.problem ~= nil or not Strings.isAscii(line.text) then TreeProblems.noteLookAlike(walk, line) end
      if walk.problem ~= nil then
        output.showMessage(TreeProblems.treeMessage(walk, walk.problem, line, options, run))
        return false
      end
      local ____opt_0 = output.accept
      if ____opt_0 ~= nil then ____opt_0() end
      Grammar.failHandlers[walk.args] = reporterFor(walk, line, output)
      local ____opt_2 = walk.node._callback
      if ____opt_2 ~= nil then ____opt_2(walk.args) end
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
    function M.noteProblem(walk, problem)
      if walk.problem == nil then walk.problem = problem end
      if walk.problemDepth == nil then walk.problemDepth = #walk.path end
    end
    local function addWord(walk, index, word)
      local ____walk_args_params_0, ____temp_1 = walk.args.params, index + 1
      if ____walk_args_params_0[____temp_1] == nil then ____walk_args_params_0[____temp_1] = {} end
      local words = walk.args.params[index + 1]
      words[#words + 1] = word.text
      local ____walk_taken_3 = walk.taken
      ____walk_taken_3[#____walk_taken_3 + 1] = { index = index, word = word }
      walk.hasParameters = true
      return #words
    end
    --- Asks once for each place on an open line.
    function M.askAt(walk, purpose, index, ask)
      local function question()
        return table.concat({
          purpose,
          #walk.path,
          index,
          string.sub(walk.args.args, 1, walk.reach),
        }, " ")
      end
      return ChoiceFunctions.recall(walk.cache, question, ask)
    end
    --- The parameter at an index, unless its function has it skipped.
    local function parameterAt(walk, declaration, index)
      local lister = declaration.choices
      if lister == nil then return { declaration = declaration, index = index } end
      local source = ((walk.path[#walk.path] or walk.args.name) .. " ") .. TreeModel.labelOf(declaration, index)
      local ____exports_askAt_result_4 = M.askAt(
        walk,
        "parsing",
        index,
        function() return ChoiceFunctions.callForChoices(lister, walk.args, source) end
      )
      local choices = ____exports_askAt_result_4.list
      local ____error = ____exports_askAt_result_4.error
      local isSkipped = choices == nil or #choices == 0 and not TreeModel.isRequired(declaration)
      if isSkipped and ____error == nil then return nil end
      return { declaration = declaration, index = index, choices = choices or {}, error = ____error }
    end
    --- Passes over the parameters whose functions have nothing to offer.
    function M.nextParameter(walk)
      do
        while true do
          local declaration = TreeModel.declarationsOf(walk.node)[walk.index + 1]
          if declaration == nil or declaration.kind == "flag" then return nil end
          local taker = parameterAt(walk, declaration, walk.index)
          if taker ~= nil then return taker end
          walk.index = walk.index + 1
        end
      end
    end
    --- The index of the declaration that has a flag.
    function M.flagIndex(node, text)
      for position, ____temp_5 in ipairs(TreeModel.declarationsOf(node)) do
        local flags
        flags = ____temp_5.flags
        if flags ~= nil then
          for _, flag in ipairs(flags) do
            if flag == text then return position - 1 end
          end
        end
      end
      return nil
    end
    local function readParameter(walk, word)
      local ____walk_6 = walk
      local node = ____walk_6.node
      local args = ____walk_6.args
      local taker = M.nextParameter(walk)
      local isListed = (taker and taker.choices) ~= nil and Choices.hasChoice(taker.choices, word.text)
      if not isListed then
        local ____walk_9, ____freeWords_10 = walk, "freeWords"
        if ____walk_9[____freeWords_10] == nil then ____walk_9[____freeWords_10] = {} end
        local ____walk_freeWords_12 = walk.freeWords
        ____walk_freeWords_12[#____walk_freeWords_12 + 1] = word
      end
      if taker ~= nil then
        local declaration = taker.declaration
        local choices = taker.choices
        if choices ~= nil and not isListed then
          M.noteProblem(walk, { kind = "invalid_choice", word = word, taker = taker })
        end
        if declaration.name ~= nil then args.positional[declaration.name] = word.text end
        local most = declaration.kind == "repeat" and (declaration.max or math.huge) or 1
        if addWord(walk, walk.index, word) >= most then walk.index = walk.index + 1 end
      elseif node._callback == nil then
        walk.isLost = true
        M.noteProblem(walk, { kind = "unknown_subcommand", word = word })
      else
        addWord(walk, #TreeModel.declarationsOf(node), word)
      end
    end
    local function readWord(walk, word)
      local ____word_13 = word
      local text = ____word_13.text
      local quoting = ____word_13.quoting
      if (quoting and quoting.isClosed) == false then M.noteProblem(walk, { kind = "unclosed_quote", word = word }) end
      local ____temp_16
      if walk.hasParameters == true then
        ____temp_16 = nil
      else
        ____temp_16 = TreeModel.childOf(walk.node, text)
      end
      local child = ____temp_16
      if child ~= nil then
        walk.node = child
        local ____walk_path_17 = walk.path
        ____walk_path_17[#____walk_path_17 + 1] = text
        return
      end
      local mayBeFlag = word.startsQuoted ~= true
      local ____mayBeFlag_18
      if mayBeFlag then
        ____mayBeFlag_18 = M.flagIndex(walk.node, text)
      else
        ____mayBeFlag_18 = nil
      end
      local flag = ____mayBeFlag_18
      if flag ~= nil then
        addWord(walk, flag, word)
      elseif mayBeFlag and text == "--help" then
        if walk.helpDepth == nil then walk.helpDepth = #walk.path end
      else
        readParameter(walk, word)
      end
    end
    function M.walkWords(root, options, words, cache)
      local args = { params = {}, positional = {} }
      for key, value in pairs(options) do
        if args[key] == nil then args[key] = value end
      end
      local walk = {
        args = args,
        root = root,
        path = {},
        node = root,
        index = 0,
        taken = {},
        cache = cache,
      }
      for _, word in ipairs(words) do
        walk.reach = word.stop
        readWord(walk, word)
      end
      walk.reach = nil
      return walk
    end
    --- Walks the finished words before a cursor. Also returns the one being typed.
    function M.walkToCursor(root, command, before)
      local words = SplitWords.splitWords({ text = before, isUnfinished = true })
      local ____opt_19 = words[#words]
      local isTyping = (____opt_19 and ____opt_19.stop) == #before
      local ____isTyping_21
      if isTyping then
        ____isTyping_21 = table.remove(words)
      else
        ____isTyping_21 = nil
      end
      local word = ____isTyping_21 or Word.emptyWordAfter(before)
      local options = RunFromLua.optionsFor(command.name, before, words, { bang = command.bang, range = command.range })
      return M.walkWords(root, options, words, command.cache), word
    end
    --- At the end of the line: finds what is missing, and fills the slots of absent parameters.
    function M.finishWalk(walk)
      local ____walk_22 = walk
      local node = ____walk_22.node
      local args = ____walk_22.args
      if node._callback == nil then return M.noteProblem(walk, { kind = "missing_subcommand" }) end
      for position, declaration in ipairs(TreeModel.declarationsOf(node)) do
        if declaration.kind == "optional" then
          local ____args_params_23, ____position_24 = args.params, position
          if ____args_params_23[____position_24] == nil then ____args_params_23[____position_24] = {} end
        end
        if position > walk.index and TreeModel.isRequired(declaration) then
          local taker = parameterAt(walk, declaration, position - 1)
          if taker ~= nil then return M.noteProblem(walk, { kind = "missing_parameter", taker = taker }) end
        end
      end
    end
  end
end

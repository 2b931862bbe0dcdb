-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/definition/choice-functions.ts
modules["definition/choice-functions"] = function(import)
local exports = {}
local isCallable = import("text/callable").isCallable
local listOf = import("definition/choices", "_core").listOf
function exports.readList(result)
	if result == nil or result == false then
		return nil
	end
	local list = type(result) == "table" and import("text/lists", "_definitions").withoutHoles(result) or result
	if type(list) == "string" or import("text/lists", "_definitions").isChoiceList(list) then
		return listOf(list)
	end
	return nil, ("it returned a " .. type(result)) .. " that is not a list of choices"
end
local MAX_QUESTION_BYTES = 4096
function exports.recall(cache, question, ask)
	if cache == nil then
		return ask()
	end
	local key = question()
	local answer = cache[key] or ask()
	if #key <= MAX_QUESTION_BYTES or answer.pending ~= nil then
		cache[key] = answer
	end
	return answer
end
function exports.callForChoices(lister, data, name, mayBeSlow)
	if mayBeSlow == nil then
		mayBeSlow = false
	end
	local succeeded, result = pcall(lister, data)
	if succeeded and mayBeSlow and isCallable(result) then
		return {pending = {start = result, name = name or "?"}}
	end
	local list, listError = exports.readList(result)
	if succeeded and listError == nil then
		return {list = list}
	end
	local _import_result_noteAuthorError_2 = import("diagnostics/health-notes", "_diagnostics").noteAuthorError
	local _temp_1 = "choices of " .. (name or "?")
	local _succeeded_0
	if succeeded then
		_succeeded_0 = listError
	else
		_succeeded_0 = result
	end
	return {error = _import_result_noteAuthorError_2(_temp_1, _succeeded_0)}
end
return exports
end

-- src/cmdparse/trees/tree-grammar.ts
modules["trees/tree-grammar"] = function(import)
local exports = {}
local failHandlers = import("command/grammar", "_core").failHandlers
local isAscii = import("text/strings", "_core").isAscii
local isTooLong = import("words/line", "_core").isTooLong
local splitWords = import("words/split-words", "_core").splitWords
local _tree_2Dwalk = import("trees/tree-walk")
local finishWalk = _tree_2Dwalk.finishWalk
local noteProblem = _tree_2Dwalk.noteProblem
local walkWords = _tree_2Dwalk.walkWords
local function reporterFor(_bindingPattern0, line, output)
	local taken
	local index
	local path
	local node
	local root
	root = _bindingPattern0.root
	node = _bindingPattern0.node
	path = _bindingPattern0.path
	index = _bindingPattern0.index
	taken = _bindingPattern0.taken
	return function(args, message, name)
		local walk = {
			root = root,
			node = node,
			path = path,
			index = index,
			taken = taken,
			args = args
		}
		output.showMessage({
			command = walk.args.name,
			describe = function(layout) return import("trees/tree-as-parser", "_tree-interface").describeReport(
				walk,
				line,
				message,
				name,
				layout
			) end
		})
	end
end
local function run(node, line, options, output)
	local walk = walkWords(
		node,
		options,
		isTooLong(line) and ({}) or splitWords(line)
	)
	if isTooLong(line) then
		noteProblem(walk, {kind = "line_too_long", bytes = #line.text})
	end
	if walk.helpDepth ~= nil then
		output.showHelp(import("trees/tree-as-parser", "_tree-interface").treeHelp(walk, walk.helpDepth))
		return false
	end
	if walk.problem == nil then
		finishWalk(walk)
	end
	if walk.problem ~= nil or not isAscii(line.text) then
		import("trees/tree-problems", "_tree-interface").noteLookAlike(walk, line)
	end
	if walk.problem ~= nil then
		output.showMessage(import("trees/tree-problems", "_tree-interface").treeMessage(
			walk,
			walk.problem,
			line,
			options,
			run
		))
		return false
	end
	local _opt_0 = output.accept
	if _opt_0 ~= nil then
		_opt_0()
	end
	failHandlers[walk.args] = reporterFor(walk, line, output)
	local _opt_2 = walk.node._callback
	if _opt_2 ~= nil then
		_opt_2(walk.args)
	end
	return true
end
function exports.treeGrammar(node)
	return {
		run = function(line, options, output) return run(node, line, options, output) end,
		complete = function(command, request) return import("trees/tree-completion", "_tree-interface").completeTree(node, command, request) end,
		hint = function(command, before) return import("trees/tree-as-parser", "_tree-interface").treeHint(node, command, before) end
	}
end
return exports
end

-- src/cmdparse/trees/tree-walk.ts
modules["trees/tree-walk"] = function(import)
local exports = {}
local _choice_2Dfunctions = import("definition/choice-functions")
local callForChoices = _choice_2Dfunctions.callForChoices
local recall = _choice_2Dfunctions.recall
local hasChoice = import("definition/choices", "_core").hasChoice
local splitWords = import("words/split-words", "_core").splitWords
local emptyWordAfter = import("words/word", "_core").emptyWordAfter
function exports.noteProblem(walk, problem)
	if walk.problem == nil then
		walk.problem = problem
	end
	if walk.problemDepth == nil then
		walk.problemDepth = #walk.path
	end
end
local function addWord(walk, index, word)
	local _walk_args_params_0, _temp_1 = walk.args.params, index + 1
	if _walk_args_params_0[_temp_1] == nil then
		_walk_args_params_0[_temp_1] = {}
	end
	local words = walk.args.params[index + 1]
	words[#words + 1] = word.text
	local _walk_taken_3 = walk.taken
	_walk_taken_3[#_walk_taken_3 + 1] = {index = index, word = word}
	walk.hasParameters = true
	return #words
end
function exports.askAt(walk, purpose, index, ask)
	local function question()
		return table.concat(
			{
				purpose,
				#walk.path,
				index,
				string.sub(walk.args.args, 1, walk.reach)
			},
			" "
		)
	end
	return recall(walk.cache, question, ask)
end
local function parameterAt(walk, declaration, index)
	local lister = declaration.choices
	if lister == nil then
		return {declaration = declaration, index = index}
	end
	local source = ((walk.path[#walk.path] or walk.args.name) .. " ") .. import("trees/tree-model").labelOf(declaration, index)
	local _exports_askAt_result_4 = exports.askAt(
		walk,
		"parsing",
		index,
		function() return callForChoices(lister, walk.args, source) end
	)
	local choices = _exports_askAt_result_4.list
	local _error = _exports_askAt_result_4.error
	local isSkipped = choices == nil or #choices == 0 and not import("trees/tree-model").isRequired(declaration)
	if isSkipped and _error == nil then
		return nil
	end
	return {declaration = declaration, index = index, choices = choices or ({}), error = _error}
end
function exports.nextParameter(walk)
	do
		while true do
			local declaration = import("trees/tree-model").declarationsOf(walk.node)[walk.index + 1]
			if declaration == nil or declaration.kind == "flag" then
				return nil
			end
			local taker = parameterAt(walk, declaration, walk.index)
			if taker ~= nil then
				return taker
			end
			walk.index = walk.index + 1
		end
	end
end
function exports.flagIndex(node, text)
	for position, _temp_5 in ipairs(import("trees/tree-model").declarationsOf(node)) do
		local flags
		flags = _temp_5.flags
		if flags ~= nil then
			for __, flag in ipairs(flags) do
				if flag == text then
					return position - 1
				end
			end
		end
	end
	return nil
end
local function readParameter(walk, word)
	local _walk_6 = walk
	local node = _walk_6.node
	local args = _walk_6.args
	local taker = exports.nextParameter(walk)
	local isListed = (taker and taker.choices) ~= nil and hasChoice(taker.choices, word.text)
	if not isListed then
		local _walk_9, _freeWords_10 = walk, "freeWords"
		if _walk_9[_freeWords_10] == nil then
			_walk_9[_freeWords_10] = {}
		end
		local _walk_freeWords_12 = walk.freeWords
		_walk_freeWords_12[#_walk_freeWords_12 + 1] = word
	end
	if taker ~= nil then
		local declaration = taker.declaration
		local choices = taker.choices
		if choices ~= nil and not isListed then
			exports.noteProblem(walk, {kind = "invalid_choice", word = word, taker = taker})
		end
		if declaration.name ~= nil then
			args.positional[declaration.name] = word.text
		end
		local most = declaration.kind == "repeat" and (declaration.max or math.huge) or 1
		if addWord(walk, walk.index, word) >= most then
			walk.index = walk.index + 1
		end
	elseif node._callback == nil then
		walk.isLost = true
		exports.noteProblem(walk, {kind = "unknown_subcommand", word = word})
	else
		addWord(
			walk,
			#import("trees/tree-model").declarationsOf(node),
			word
		)
	end
end
local function readWord(walk, word)
	local _word_13 = word
	local text = _word_13.text
	local quoting = _word_13.quoting
	if (quoting and quoting.isClosed) == false then
		exports.noteProblem(walk, {kind = "unclosed_quote", word = word})
	end
	local _temp_16
	if walk.hasParameters == true then
		_temp_16 = nil
	else
		_temp_16 = import("trees/tree-model").childOf(walk.node, text)
	end
	local child = _temp_16
	if child ~= nil then
		walk.node = child
		local _walk_path_17 = walk.path
		_walk_path_17[#_walk_path_17 + 1] = text
		return
	end
	local mayBeFlag = word.startsQuoted ~= true
	local _mayBeFlag_18
	if mayBeFlag then
		_mayBeFlag_18 = exports.flagIndex(walk.node, text)
	else
		_mayBeFlag_18 = nil
	end
	local flag = _mayBeFlag_18
	if flag ~= nil then
		addWord(walk, flag, word)
	elseif mayBeFlag and text == "--help" then
		if walk.helpDepth == nil then
			walk.helpDepth = #walk.path
		end
	else
		readParameter(walk, word)
	end
end
function exports.walkWords(root, options, words, cache)
	local args = {params = {}, positional = {}}
	for key, value in pairs(options) do
		if args[key] == nil then
			args[key] = value
		end
	end
	local walk = {
		args = args,
		root = root,
		path = {},
		node = root,
		index = 0,
		taken = {},
		cache = cache
	}
	for __, word in ipairs(words) do
		walk.reach = word.stop
		readWord(walk, word)
	end
	walk.reach = nil
	return walk
end
function exports.walkToCursor(root, command, before)
	local words = splitWords({text = before, isUnfinished = true})
	local _opt_19 = words[#words]
	local isTyping = (_opt_19 and _opt_19.stop) == #before
	local _isTyping_21
	if isTyping then
		_isTyping_21 = table.remove(words)
	else
		_isTyping_21 = nil
	end
	local word = _isTyping_21 or emptyWordAfter(before)
	local options = import("command/run-from-lua", "_helpers").optionsFor(command.name, before, words, {bang = command.bang, range = command.range})
	return exports.walkWords(root, options, words, command.cache), word
end
function exports.finishWalk(walk)
	local _walk_22 = walk
	local node = _walk_22.node
	local args = _walk_22.args
	if node._callback == nil then
		return exports.noteProblem(walk, {kind = "missing_subcommand"})
	end
	for position, declaration in ipairs(import("trees/tree-model").declarationsOf(node)) do
		if declaration.kind == "optional" then
			local _args_params_23, _position_24 = args.params, position
			if _args_params_23[_position_24] == nil then
				_args_params_23[_position_24] = {}
			end
		end
		if position > walk.index and import("trees/tree-model").isRequired(declaration) then
			local taker = parameterAt(walk, declaration, position - 1)
			if taker ~= nil then
				return exports.noteProblem(walk, {kind = "missing_parameter", taker = taker})
			end
		end
	end
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/trees/grammar.ts
modules["trees/grammar"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim")
local host = ____current.host
local ____line = import("words/line", "_nvim")
local isTooLong = ____line.isTooLong
local ____split = import("words/split", "_nvim")
local splitWords = ____split.splitWords
local ____walk = import("trees/walk")
local finishWalk = ____walk.finishWalk
local noteFault = ____walk.noteFault
local walkWords = ____walk.walkWords
local function run(node, line, options)
	local walk = walkWords(
		node,
		options,
		isTooLong(line) and ({}) or splitWords(line.text)
	)
	if isTooLong(line) then
		noteFault(walk, {kind = "line_too_long", bytes = #line.text})
	end
	if walk.helpDepth ~= nil then
		import("trees/view", "_errors").showTreeHelp(walk, walk.helpDepth)
		return false
	end
	if walk.fault == nil then
		finishWalk(walk)
	end
	if walk.fault ~= nil then
		host.notify(
			import("trees/view", "_errors").describeFault(walk, walk.fault, line).message,
			"error"
		)
		return false
	end
	local ____opt_0 = walk.node._callback
	if ____opt_0 ~= nil then
		____opt_0(walk.args)
	end
	return true
end
function ____exports.treeGrammar(node)
	return {
		run = function(line, options) return run(node, line, options) end,
		complete = function(command, before, after) return import("trees/complete", "_completion-complete").completeTree(node, command, before, after) end,
		hint = function(command, before) return import("trees/view", "_errors").treeHint(node, command, before) end
	}
end
return ____exports
end

-- src/cmdparse/trees/walk.ts
modules["trees/walk"] = function(import)
local ____exports = {}
local ____options = import("command/options", "_nvim")
local optionsFor = ____options.optionsFor
local ____choices = import("definition/choices", "_nvim")
local callForChoices = ____choices.callForChoices
local hasChoice = ____choices.hasChoice
local ____split = import("words/split", "_nvim")
local splitWords = ____split.splitWords
local ____word = import("words/word", "_nvim")
local emptyWordAfter = ____word.emptyWordAfter
local ____model = import("trees/model")
local childOf = ____model.childOf
local declarationsOf = ____model.declarationsOf
local isRequired = ____model.isRequired
local labelOf = ____model.labelOf
function ____exports.noteFault(walk, fault)
	if walk.fault == nil then
		walk.fault = fault
	end
	if walk.faultDepth == nil then
		walk.faultDepth = #walk.path
	end
end
local function addWord(walk, index, text)
	local ____walk_args_params_0, ____temp_1 = walk.args.params, index + 1
	if ____walk_args_params_0[____temp_1] == nil then
		____walk_args_params_0[____temp_1] = {}
	end
	local words = walk.args.params[index + 1]
	words[#words + 1] = text
	walk.hasParameters = true
	return #words
end
local function openingAt(walk, declaration, index)
	if declaration.choices == nil then
		return {declaration = declaration, index = index}
	end
	local source = ((walk.path[#walk.path] or walk.args.name) .. " ") .. labelOf(declaration, index)
	local choices, failure = callForChoices(declaration.choices, walk.args, source)
	local isSkipped = choices == nil or #choices == 0 and not isRequired(declaration)
	if isSkipped and failure == nil then
		return nil
	end
	return {declaration = declaration, index = index, choices = choices or ({}), failure = failure}
end
function ____exports.nextOpening(walk)
	do
		while true do
			local declaration = declarationsOf(walk.node)[walk.index + 1]
			if declaration == nil or declaration.kind == "flag" then
				return nil
			end
			local opening = openingAt(walk, declaration, walk.index)
			if opening ~= nil then
				return opening
			end
			walk.index = walk.index + 1
		end
	end
end
function ____exports.flagIndex(node, text)
	for position, ____temp_3 in ipairs(declarationsOf(node)) do
		local flags
		flags = ____temp_3.flags
		if flags ~= nil then
			for ____, flag in ipairs(flags) do
				if flag == text then
					return position - 1
				end
			end
		end
	end
	return nil
end
local function readParameter(walk, word)
	local ____walk_4 = walk
	local node = ____walk_4.node
	local args = ____walk_4.args
	local opening = ____exports.nextOpening(walk)
	if opening ~= nil then
		local declaration = opening.declaration
		local choices = opening.choices
		if choices ~= nil and not hasChoice(choices, word.text) then
			____exports.noteFault(walk, {kind = "invalid_choice", word = word, opening = opening})
		end
		if declaration.name ~= nil then
			args.positional[declaration.name] = word.text
		end
		local most = declaration.kind == "repeat" and (declaration.max or math.huge) or 1
		if addWord(walk, walk.index, word.text) >= most then
			walk.index = walk.index + 1
		end
	elseif node._callback == nil then
		walk.isLost = true
		____exports.noteFault(walk, {kind = "unknown_subcommand", word = word})
	else
		addWord(
			walk,
			#declarationsOf(node),
			word.text
		)
	end
end
local function readWord(walk, word)
	local ____word_5 = word
	local text = ____word_5.text
	local quoting = ____word_5.quoting
	if (quoting and quoting.isClosed) == false then
		____exports.noteFault(walk, {kind = "unclosed_quote", word = word})
	end
	local ____temp_8
	if walk.hasParameters == true then
		____temp_8 = nil
	else
		____temp_8 = childOf(walk.node, text)
	end
	local child = ____temp_8
	if child ~= nil then
		walk.node = child
		local ____walk_path_9 = walk.path
		____walk_path_9[#____walk_path_9 + 1] = text
		return
	end
	local mayBeFlag = (quoting and quoting.isLiteral) ~= true
	local ____mayBeFlag_12
	if mayBeFlag then
		____mayBeFlag_12 = ____exports.flagIndex(walk.node, text)
	else
		____mayBeFlag_12 = nil
	end
	local flag = ____mayBeFlag_12
	if flag ~= nil then
		addWord(walk, flag, text)
	elseif mayBeFlag and text == "--help" then
		if walk.helpDepth == nil then
			walk.helpDepth = #walk.path
		end
	else
		readParameter(walk, word)
	end
end
function ____exports.walkWords(root, options, words)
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
		index = 0
	}
	for ____, word in ipairs(words) do
		readWord(walk, word)
	end
	return walk
end
function ____exports.walkToCursor(root, command, before)
	local words = splitWords(before)
	local ____opt_13 = words[#words]
	local isTyping = (____opt_13 and ____opt_13.stop) == #before
	local ____isTyping_15
	if isTyping then
		____isTyping_15 = table.remove(words)
	else
		____isTyping_15 = nil
	end
	local word = ____isTyping_15 or emptyWordAfter(before)
	local options = optionsFor(command.name, before, words, command.bang)
	return ____exports.walkWords(root, options, words), word
end
function ____exports.finishWalk(walk)
	local ____walk_16 = walk
	local node = ____walk_16.node
	local args = ____walk_16.args
	if node._callback == nil then
		return ____exports.noteFault(walk, {kind = "missing_subcommand"})
	end
	for position, declaration in ipairs(declarationsOf(node)) do
		if declaration.kind == "optional" then
			local ____args_params_17, ____position_18 = args.params, position
			if ____args_params_17[____position_18] == nil then
				____args_params_17[____position_18] = {}
			end
		end
		if position > walk.index and isRequired(declaration) then
			local opening = openingAt(walk, declaration, position - 1)
			if opening ~= nil then
				return ____exports.noteFault(walk, {kind = "missing_parameter", opening = opening})
			end
		end
	end
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/trees/grammar.ts
modules["trees/grammar"] = function(import)
local ____exports = {}
local ____origins = import("command/origins", "_nvim-commands")
local origins = ____origins.origins
local ____strings = import("text/strings", "_nvim-commands")
local isAscii = ____strings.isAscii
local ____line = import("words/line", "_nvim-commands")
local isTooLong = ____line.isTooLong
local ____split = import("words/split", "_nvim-commands")
local splitWords = ____split.splitWords
local ____walk = import("trees/walk")
local finishWalk = ____walk.finishWalk
local noteFault = ____walk.noteFault
local walkWords = ____walk.walkWords
local function originOf(____bindingPattern0, line, outlet)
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
			args = args
		}
		outlet.notify(
			import("trees/view", "_trees-view").describeReport(
				walk,
				line,
				message,
				name,
				outlet.columns()
			).message,
			"error"
		)
	end
end
local function run(node, line, options, outlet)
	local walk = walkWords(
		node,
		options,
		isTooLong(line) and ({}) or splitWords(line.text)
	)
	if isTooLong(line) then
		noteFault(walk, {kind = "line_too_long", bytes = #line.text})
	end
	if walk.helpDepth ~= nil then
		outlet.showHelp(import("trees/view", "_trees-view").treeHelp(walk, walk.helpDepth))
		return false
	end
	if walk.fault == nil then
		finishWalk(walk)
	end
	if not isAscii(line.text) then
		import("trees/look-alikes", "_namespace-look-alikes").noteLookAlike(walk)
	end
	if walk.fault ~= nil then
		outlet.notify(
			import("trees/view", "_trees-view").describeFault(
				walk,
				walk.fault,
				line,
				outlet.columns()
			).message,
			"error"
		)
		return false
	end
	origins[walk.args] = originOf(walk, line, outlet)
	local ____opt_0 = walk.node._callback
	if ____opt_0 ~= nil then
		____opt_0(walk.args)
	end
	return true
end
function ____exports.treeGrammar(node)
	return {
		run = function(line, options, outlet) return run(node, line, options, outlet) end,
		complete = function(command, request) return import("trees/complete", "_completion-complete").completeTree(node, command, request) end,
		hint = function(command, before) return import("trees/view", "_trees-view").treeHint(node, command, before) end
	}
end
return ____exports
end

-- src/cmdparse/trees/walk.ts
modules["trees/walk"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
local callForChoices = ____choices.callForChoices
local hasChoice = ____choices.hasChoice
local ____split = import("words/split", "_nvim-commands")
local splitWords = ____split.splitWords
local ____word = import("words/word", "_nvim-commands")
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
local function addWord(walk, index, word)
	local ____walk_args_params_0, ____temp_1 = walk.args.params, index + 1
	if ____walk_args_params_0[____temp_1] == nil then
		____walk_args_params_0[____temp_1] = {}
	end
	local words = walk.args.params[index + 1]
	words[#words + 1] = word.text
	local ____walk_taken_3 = walk.taken
	____walk_taken_3[#____walk_taken_3 + 1] = {index = index, word = word}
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
	for position, ____temp_4 in ipairs(declarationsOf(node)) do
		local flags
		flags = ____temp_4.flags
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
	local ____walk_5 = walk
	local node = ____walk_5.node
	local args = ____walk_5.args
	local opening = ____exports.nextOpening(walk)
	local isListed = (opening and opening.choices) ~= nil and hasChoice(opening.choices, word.text)
	if not isListed then
		local ____walk_8, ____freeWords_9 = walk, "freeWords"
		if ____walk_8[____freeWords_9] == nil then
			____walk_8[____freeWords_9] = {}
		end
		local ____walk_freeWords_11 = walk.freeWords
		____walk_freeWords_11[#____walk_freeWords_11 + 1] = word
	end
	if opening ~= nil then
		local declaration = opening.declaration
		local choices = opening.choices
		if choices ~= nil and not isListed then
			____exports.noteFault(walk, {kind = "invalid_choice", word = word, opening = opening})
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
		____exports.noteFault(walk, {kind = "unknown_subcommand", word = word})
	else
		addWord(
			walk,
			#declarationsOf(node),
			word
		)
	end
end
local function readWord(walk, word)
	local ____word_12 = word
	local text = ____word_12.text
	local quoting = ____word_12.quoting
	if (quoting and quoting.isClosed) == false then
		____exports.noteFault(walk, {kind = "unclosed_quote", word = word})
	end
	local ____temp_15
	if walk.hasParameters == true then
		____temp_15 = nil
	else
		____temp_15 = childOf(walk.node, text)
	end
	local child = ____temp_15
	if child ~= nil then
		walk.node = child
		local ____walk_path_16 = walk.path
		____walk_path_16[#____walk_path_16 + 1] = text
		return
	end
	local mayBeFlag = (quoting and quoting.isLiteral) ~= true
	local ____mayBeFlag_19
	if mayBeFlag then
		____mayBeFlag_19 = ____exports.flagIndex(walk.node, text)
	else
		____mayBeFlag_19 = nil
	end
	local flag = ____mayBeFlag_19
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
		index = 0,
		taken = {}
	}
	for ____, word in ipairs(words) do
		readWord(walk, word)
	end
	return walk
end
function ____exports.walkToCursor(root, command, before)
	local words = splitWords(before)
	local ____opt_20 = words[#words]
	local isTyping = (____opt_20 and ____opt_20.stop) == #before
	local ____isTyping_22
	if isTyping then
		____isTyping_22 = table.remove(words)
	else
		____isTyping_22 = nil
	end
	local word = ____isTyping_22 or emptyWordAfter(before)
	local options = import("command/options", "_command").optionsFor(command.name, before, words, {bang = command.bang, range = command.range})
	return ____exports.walkWords(root, options, words), word
end
function ____exports.finishWalk(walk)
	local ____walk_23 = walk
	local node = ____walk_23.node
	local args = ____walk_23.args
	if node._callback == nil then
		return ____exports.noteFault(walk, {kind = "missing_subcommand"})
	end
	for position, declaration in ipairs(declarationsOf(node)) do
		if declaration.kind == "optional" then
			local ____args_params_24, ____position_25 = args.params, position
			if ____args_params_24[____position_25] == nil then
				____args_params_24[____position_25] = {}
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

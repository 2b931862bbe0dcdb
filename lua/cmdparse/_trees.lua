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
		local inquiry = {
			isWanted = false,
			options = options,
			question = function() return import("trees/question", "_questions").treeQuestion(walk, line) end,
			run = function(text, newOptions, newOutlet) return run(node, {text = text}, newOptions, newOutlet) end
		}
		local ____opt_0 = outlet.ask
		if (____opt_0 and ____opt_0(inquiry, outlet)) == true then
			return false
		end
	end
	local ____opt_2 = outlet.settle
	if ____opt_2 ~= nil then
		____opt_2()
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
	local ____opt_4 = walk.node._callback
	if ____opt_4 ~= nil then
		____opt_4(walk.args)
	end
	return true
end
function ____exports.treeGrammar(node)
	return {
		run = function(line, options, outlet) return run(node, line, options, outlet) end,
		complete = function(command, request) return import("trees/complete", "_completion-offers").completeTree(node, command, request) end,
		hint = function(command, before) return import("trees/view", "_trees-view").treeHint(node, command, before) end
	}
end
return ____exports
end

-- src/cmdparse/trees/walk.ts
modules["trees/walk"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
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
function ____exports.askAt(walk, purpose, index, ask)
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
	return import("definition/answers", "_command-preview").recall(walk.memory, question, ask)
end
local function openingAt(walk, declaration, index)
	local lister = declaration.choices
	if lister == nil then
		return {declaration = declaration, index = index}
	end
	local source = ((walk.path[#walk.path] or walk.args.name) .. " ") .. labelOf(declaration, index)
	local ____exports_askAt_result_4 = ____exports.askAt(
		walk,
		"parsing",
		index,
		function() return import("definition/answers", "_command-preview").callForChoices(lister, walk.args, source) end
	)
	local choices = ____exports_askAt_result_4.list
	local failure = ____exports_askAt_result_4.failure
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
	for position, ____temp_5 in ipairs(declarationsOf(node)) do
		local flags
		flags = ____temp_5.flags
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
	local ____walk_6 = walk
	local node = ____walk_6.node
	local args = ____walk_6.args
	local opening = ____exports.nextOpening(walk)
	local isListed = (opening and opening.choices) ~= nil and hasChoice(opening.choices, word.text)
	if not isListed then
		local ____walk_9, ____freeWords_10 = walk, "freeWords"
		if ____walk_9[____freeWords_10] == nil then
			____walk_9[____freeWords_10] = {}
		end
		local ____walk_freeWords_12 = walk.freeWords
		____walk_freeWords_12[#____walk_freeWords_12 + 1] = word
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
	local ____word_13 = word
	local text = ____word_13.text
	local quoting = ____word_13.quoting
	if (quoting and quoting.isClosed) == false then
		____exports.noteFault(walk, {kind = "unclosed_quote", word = word})
	end
	local ____temp_16
	if walk.hasParameters == true then
		____temp_16 = nil
	else
		____temp_16 = childOf(walk.node, text)
	end
	local child = ____temp_16
	if child ~= nil then
		walk.node = child
		local ____walk_path_17 = walk.path
		____walk_path_17[#____walk_path_17 + 1] = text
		return
	end
	local mayBeFlag = (quoting and quoting.isLiteral) ~= true
	local ____mayBeFlag_20
	if mayBeFlag then
		____mayBeFlag_20 = ____exports.flagIndex(walk.node, text)
	else
		____mayBeFlag_20 = nil
	end
	local flag = ____mayBeFlag_20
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
function ____exports.walkWords(root, options, words, memory)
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
		memory = memory
	}
	for ____, word in ipairs(words) do
		walk.reach = word.stop
		readWord(walk, word)
	end
	walk.reach = nil
	return walk
end
function ____exports.walkToCursor(root, command, before)
	local words = splitWords(before)
	local ____opt_21 = words[#words]
	local isTyping = (____opt_21 and ____opt_21.stop) == #before
	local ____isTyping_23
	if isTyping then
		____isTyping_23 = table.remove(words)
	else
		____isTyping_23 = nil
	end
	local word = ____isTyping_23 or emptyWordAfter(before)
	local options = import("command/options", "_command-preview").optionsFor(command.name, before, words, {bang = command.bang, range = command.range})
	return ____exports.walkWords(root, options, words, command.memory), word
end
function ____exports.finishWalk(walk)
	local ____walk_24 = walk
	local node = ____walk_24.node
	local args = ____walk_24.args
	if node._callback == nil then
		return ____exports.noteFault(walk, {kind = "missing_subcommand"})
	end
	for position, declaration in ipairs(declarationsOf(node)) do
		if declaration.kind == "optional" then
			local ____args_params_25, ____position_26 = args.params, position
			if ____args_params_25[____position_26] == nil then
				____args_params_25[____position_26] = {}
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

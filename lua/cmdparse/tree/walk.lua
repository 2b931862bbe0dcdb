-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____choices = require("cmdparse.definition.choices")
local callForChoices = ____choices.callForChoices
local hasChoice = ____choices.hasChoice
local ____lazy = require("cmdparse.definition.lazy")
local loadSubcommand = ____lazy.loadSubcommand
local ____scope = require("cmdparse.reader.scope")
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local newScope = ____scope.newScope
local ____check = require("cmdparse.tree.check")
local isRequired = ____check.isRequired
local ____definition = require("cmdparse.tree.definition")
local childOf = ____definition.childOf
local declarationsOf = ____definition.declarationsOf
local definitionOf = ____definition.definitionOf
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
function ____exports.nextOpening(walk)
	do
		while true do
			local parameter = walk.scope.definition.positionals[walk.index + 1]
			if parameter == nil then
				return nil
			end
			local declaration = declarationsOf(walk.node)[walk.index + 1]
			if declaration.choices == nil then
				return {declaration = declaration, parameter = parameter}
			end
			local source = (walk.scope.name .. " ") .. parameter.destination
			local choices, failure = callForChoices(declaration.choices, walk.args, source)
			local isSkipped = choices == nil or #choices == 0 and not parameter.required
			if failure ~= nil or not isSkipped then
				return {declaration = declaration, parameter = parameter, choices = choices or ({}), failure = failure}
			end
			walk.index = walk.index + 1
		end
	end
end
function ____exports.flagOf(walk, word)
	local ____temp_5
	local ____opt_3 = word.quoting
	if (____opt_3 and ____opt_3.isLiteral) == true then
		____temp_5 = nil
	else
		____temp_5 = findOption(walk.scope, word.text)
	end
	return ____temp_5
end
local function readParameter(walk, word)
	local ____walk_6 = walk
	local scope = ____walk_6.scope
	local node = ____walk_6.node
	local args = ____walk_6.args
	local opening = ____exports.nextOpening(walk)
	local token = {word = word, parameter = opening and opening.parameter}
	if node._callback == nil and opening == nil then
		walk.isLost = true
		if walk.problem == nil then
			walk.problem = {kind = "unknown_subcommand", scope = scope, token = token}
		end
	elseif opening == nil then
		addWord(
			walk,
			#declarationsOf(node),
			word.text
		)
	else
		local declaration = opening.declaration
		local parameter = opening.parameter
		local choices = opening.choices
		local detail = opening.failure
		if choices ~= nil and not hasChoice(choices, word.text) then
			local kind = detail == nil and "invalid_choice" or "author_error"
			if walk.problem == nil then
				walk.problem = {
					kind = kind,
					scope = scope,
					token = token,
					found = word.text,
					choices = choices,
					detail = detail
				}
			end
		end
		if declaration.name ~= nil then
			args.positional[declaration.name] = word.text
		end
		if addWord(walk, walk.index, word.text) >= parameter.maxUses then
			walk.index = walk.index + 1
		end
	end
end
local function readWord(walk, word)
	local ____word_9 = word
	local text = ____word_9.text
	local flag = ____exports.flagOf(walk, word)
	local ____temp_10
	if walk.hasParameters == true then
		____temp_10 = nil
	else
		____temp_10 = walk.scope.definition.subcommandNamed[text]
	end
	local subcommand = ____temp_10
	if subcommand ~= nil then
		loadSubcommand(subcommand)
		walk.node = childOf(walk.node, text)
		walk.scope = newScope(subcommand, text, walk.scope)
	elseif flag == HELP_OPTION then
		if walk.helpScope == nil then
			walk.helpScope = walk.scope
		end
	elseif flag ~= nil then
		addWord(
			walk,
			__TS__ArrayFindIndex(
				declarationsOf(walk.node),
				function(____, it)
					local ____opt_11 = it.flags
					return (____opt_11 and __TS__ArrayIncludes(it.flags, text)) == true
				end
			),
			text
		)
	else
		readParameter(walk, word)
	end
end
function ____exports.walkWords(node, options, words)
	local args = __TS__ObjectAssign({}, options, {params = {}, positional = {}})
	local root = newScope(
		definitionOf(node, args),
		options.name
	)
	local walk = {
		args = args,
		root = root,
		node = node,
		scope = root,
		index = 0
	}
	for ____, word in ipairs(words) do
		local ____opt_13 = word.quoting
		if (____opt_13 and ____opt_13.isClosed) == false then
			if walk.problem == nil then
				walk.problem = {kind = "unclosed_quote", scope = walk.scope, token = {word = word}}
			end
		end
		readWord(walk, word)
	end
	return walk
end
function ____exports.finish(walk)
	local ____walk_15 = walk
	local scope = ____walk_15.scope
	local node = ____walk_15.node
	local args = ____walk_15.args
	if node._callback == nil then
		return {kind = "missing_subcommand", scope = scope}
	end
	for position, declaration in ipairs(declarationsOf(node)) do
		if declaration.kind == "optional" then
			local ____args_params_16, ____position_17 = args.params, position
			if ____args_params_16[____position_17] == nil then
				____args_params_16[____position_17] = {}
			end
		end
		if position > walk.index and isRequired(declaration) then
			local parameter = scope.definition.positionals[position]
			local lister = declaration.choices or (function() return {} end)
			local choices, failure = callForChoices(lister, args, parameter.destination)
			if (choices or failure) ~= nil then
				return {kind = "missing_parameter", scope = scope, parameter = parameter, choices = choices or ({})}
			end
		end
	end
	return nil
end
return ____exports

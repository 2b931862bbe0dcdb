-- Generated from src/ by `make build`. Do not edit.
local function __TS__ArrayMap(self, callbackfn, thisArg)
	local result = {}
	for i = 1, #self do
		result[i] = callbackfn(thisArg, self[i], i - 1, self)
	end
	return result
end

local function __TS__ObjectAssign(target, ...)
	local sources = {...}
	for i = 1, #sources do
		local source = sources[i]
		if type(source) == "table" then
			for key in pairs(source) do
				target[key] = source[key]
			end
		end
	end
	return target
end
local ____exports = {}
local ____names = require("cmdparse.completion.names")
local offerOptions = ____names.offerOptions
local offerSubcommands = ____names.offerSubcommands
local ____offers = require("cmdparse.completion.offers")
local newOffers = ____offers.newOffers
local offer = ____offers.offer
local offerChoices = ____offers.offerChoices
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____cursor = require("cmdparse.reader.cursor")
local splitAtCursor = ____cursor.splitAtCursor
local ____line = require("cmdparse.reader.line")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____scope = require("cmdparse.reader.scope")
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local hasSubcommands = ____scope.hasSubcommands
local newScope = ____scope.newScope
local ____subcommands = require("cmdparse.reader.subcommands")
local selectorsOf = ____subcommands.selectorsOf
local selectorsStartingWith = ____subcommands.selectorsStartingWith
local subcommandsOf = ____subcommands.subcommandsOf
local ____words = require("cmdparse.reader.words")
local splitWords = ____words.splitWords
local ____parser = require("cmdparse.parser")
local newParser = ____parser.newParser
local ____walk = require("cmdparse.tree.walk")
local finish = ____walk.finish
local flagOf = ____walk.flagOf
local nextOpening = ____walk.nextOpening
local walkWords = ____walk.walkWords
local function noValues()
	return {}
end
local function errors()
	return require("cmdparse.errors.describe")
end
local function run(node, line, options)
	if #line.text > MAX_LINE_BYTES then
		host.notify(
			errors().describeLongLine(
				newScope(newParser()),
				line
			).message,
			"error"
		)
		return false
	end
	local walk = walkWords(
		node,
		options,
		splitWords(line.text)
	)
	if walk.helpScope ~= nil then
		require("cmdparse.help.show").showHelp(walk.helpScope)
		return false
	end
	local problem = walk.problem or finish(walk)
	if problem ~= nil then
		host.notify(
			errors().describe(problem, walk.root, line, noValues).message,
			"error"
		)
	else
		local ____opt_0 = walk.node._callback
		if ____opt_0 ~= nil then
			____opt_0(walk.args)
		end
	end
	return problem == nil
end
local function walkToCursor(node, name, before)
	local finished, word = splitAtCursor(before)
	local fargs = __TS__ArrayMap(
		finished,
		function(____, it) return it.text end
	)
	return walkWords(
		node,
		host.commandOptions(name, before, fargs),
		finished
	), word
end
local function offerNext(offers, walk)
	local ____walk_2 = walk
	local scope = ____walk_2.scope
	local ____scope_3 = scope
	local definition = ____scope_3.definition
	local prefix = offers.word.text
	local takesSubcommand = walk.hasParameters ~= true
	local slot = {
		head = "",
		quoteOffset = 0,
		judge = function(text)
			if takesSubcommand and definition.subcommandNamed[text] ~= nil then
				return "never"
			end
			return findOption(scope, text) == nil and "bare" or "quoted"
		end
	}
	local opening = nextOpening(walk)
	offerChoices(offers, slot, opening and opening.choices or ({}), prefix)
	if offers.word.start > offers.word.stop then
		local ____temp_8 = opening and opening.declaration or ({})
		local kind = ____temp_8.kind
		local name = ____temp_8.name
		if kind == "optional" then
			offer(offers, " ", "value")
		end
		if name ~= nil then
			offer(offers, ("[" .. name) .. "]", "value")
		end
	end
	if takesSubcommand then
		local selectors = selectorsOf(
			subcommandsOf(definition),
			"auto_completing",
			noValues
		)
		offerSubcommands(
			offers,
			__TS__ObjectAssign(
				{},
				slot,
				{judge = function() return "bare" end}
			),
			selectorsStartingWith(definition, selectors, prefix)
		)
	end
	offerOptions(
		offers,
		scope,
		function(option) return option ~= HELP_OPTION or walk.helpScope == nil end
	)
end
local function complete(node, name, before, after)
	local isTooLong = #before + #after > MAX_LINE_BYTES
	local walk, word = walkToCursor(node, name, isTooLong and "" or before)
	local offers = newOffers(before, after, word)
	if not isTooLong and walk.isLost ~= true then
		offerNext(offers, walk)
	end
	return offers
end
local function hint(node, name, before)
	local ____require_result_9 = require("cmdparse.help.hint")
	local problemHint = ____require_result_9.problemHint
	local usageHint = ____require_result_9.usageHint
	local walk, word = walkToCursor(node, name, before)
	if walk.problem ~= nil and walk.helpScope == nil then
		return problemHint(walk.problem, noValues)
	end
	local ____walk_scope_10 = walk.scope
	local definition = ____walk_scope_10.definition
	local ____temp_11
	if walk.hasParameters ~= true and hasSubcommands(definition) then
		____temp_11 = definition.groups[1]
	else
		____temp_11 = nil
	end
	local group = ____temp_11
	local ____usageHint_16 = usageHint
	local ____walk_scope_15 = walk.scope
	local ____flagOf_result_14 = flagOf(walk, word)
	if ____flagOf_result_14 == nil then
		local ____opt_12 = nextOpening(walk)
		____flagOf_result_14 = ____opt_12 and ____opt_12.parameter
	end
	return ____usageHint_16(____walk_scope_15, nil, ____flagOf_result_14 or group)
end
function ____exports.treeGrammar(node)
	return {
		run = function(line, options) return run(node, line, options) end,
		complete = function(name, before, after) return complete(node, name, before, after) end,
		hint = function(name, before) return hint(node, name, before) end
	}
end
return ____exports

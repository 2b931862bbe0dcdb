-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____options = require("cmdparse.command.options")
local optionsFor = ____options.optionsFor
local ____names = require("cmdparse.completion.names")
local offerOptions = ____names.offerOptions
local offerSubcommands = ____names.offerSubcommands
local ____offers = require("cmdparse.completion.offers")
local newOffers = ____offers.newOffers
local offer = ____offers.offer
local offerChoices = ____offers.offerChoices
local ____cursor = require("cmdparse.reader.cursor")
local splitAtCursor = ____cursor.splitAtCursor
local ____line = require("cmdparse.reader.line")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____scope = require("cmdparse.reader.scope")
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local hasSubcommands = ____scope.hasSubcommands
local ____subcommands = require("cmdparse.reader.subcommands")
local selectorsOf = ____subcommands.selectorsOf
local selectorsStartingWith = ____subcommands.selectorsStartingWith
local subcommandsOf = ____subcommands.subcommandsOf
local ____walk = require("cmdparse.tree.walk")
local flagOf = ____walk.flagOf
local nextOpening = ____walk.nextOpening
local walkWords = ____walk.walkWords
local function noValues()
	return {}
end
local function walkToCursor(node, command, before)
	local finished, word = splitAtCursor(before)
	local options = optionsFor(command.name, before, finished, command.bang)
	return walkWords(node, options, finished), word
end
local function offerNext(offers, walk)
	local ____walk_0 = walk
	local scope = ____walk_0.scope
	local ____scope_1 = scope
	local definition = ____scope_1.definition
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
		local ____temp_6 = opening and opening.declaration or ({})
		local kind = ____temp_6.kind
		local name = ____temp_6.name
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
function ____exports.complete(node, command, before, after)
	local isTooLong = #before + #after > MAX_LINE_BYTES
	local walk, word = walkToCursor(node, command, isTooLong and "" or before)
	local offers = newOffers(before, after, word)
	if not isTooLong and walk.isLost ~= true then
		offerNext(offers, walk)
	end
	return offers
end
function ____exports.hint(node, command, before)
	local ____require_result_7 = require("cmdparse.help.hint")
	local problemHint = ____require_result_7.problemHint
	local usageHint = ____require_result_7.usageHint
	local walk, word = walkToCursor(node, command, before)
	if walk.problem ~= nil and walk.helpScope == nil then
		return problemHint(walk.problem, noValues)
	end
	local ____walk_scope_8 = walk.scope
	local definition = ____walk_scope_8.definition
	local ____temp_9
	if walk.hasParameters ~= true and hasSubcommands(definition) then
		____temp_9 = definition.groups[1]
	else
		____temp_9 = nil
	end
	local group = ____temp_9
	local ____usageHint_14 = usageHint
	local ____walk_scope_13 = walk.scope
	local ____flagOf_result_12 = flagOf(walk, word)
	if ____flagOf_result_12 == nil then
		local ____opt_10 = nextOpening(walk)
		____flagOf_result_12 = ____opt_10 and ____opt_10.parameter
	end
	return ____usageHint_14(____walk_scope_13, nil, ____flagOf_result_12 or group)
end
return ____exports

-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____choices = require("cmdparse.definition.choices")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local hasChoice = ____choices.hasChoice
local listChoices = ____choices.listChoices
local ____known = require("cmdparse.namespace.known")
local knownValuesOf = ____known.knownValuesOf
local ____strings = require("cmdparse.text.strings")
local startsWith = ____strings.startsWith
function ____exports.selectorsOf(members, purpose, knownValues, currentValue)
	local selectors = {}
	for ____, subcommand in ipairs(members) do
		local choices = subcommand.choices or subcommand.name or ({})
		local list = listChoices(
			choices,
			subcommand,
			purpose,
			knownValues,
			currentValue
		)
		for ____, choice in ipairs(list) do
			local help = choiceHelp(choice) or subcommand.help
			selectors[#selectors + 1] = {
				word = choiceText(choice),
				subcommand = subcommand,
				help = help
			}
		end
	end
	return selectors
end
function ____exports.subcommandsOf(definition)
	local subcommands = {}
	for ____, group in ipairs(definition.groups) do
		for ____, it in ipairs(group.members) do
			subcommands[#subcommands + 1] = it
		end
	end
	return subcommands
end
function ____exports.selectorsStartingWith(definition, selectors, prefix)
	local found = __TS__ArrayFilter(
		selectors,
		function(____, it) return startsWith(it.word, prefix) end
	)
	local matched = {}
	for ____, ____value in ipairs(found) do
		local subcommand = ____value.subcommand
		matched[subcommand] = true
	end
	for ____, subcommand in ipairs(____exports.subcommandsOf(definition)) do
		local ____opt_0 = subcommand.aliases
		local alias = ____opt_0 and __TS__ArrayFind(
			subcommand.aliases,
			function(____, it) return startsWith(it, prefix) end
		)
		if alias ~= nil and not (matched[subcommand] ~= nil) then
			found[#found + 1] = {word = alias, subcommand = subcommand, help = subcommand.help}
		end
	end
	return found
end
local ALWAYS_FRESH_WORDS = 100
local function recentValues(reading)
	return function()
		local count = #reading.tokens
		local known = reading.recentValues
		if known == nil or count <= ALWAYS_FRESH_WORDS or count >= 2 * known.tokenCount then
			known = {
				tokenCount = count,
				namespace = knownValuesOf(reading)()
			}
			reading.recentValues = known
		end
		return known.namespace
	end
end
function ____exports.searchSubcommands(reading, word)
	local ____reading_2 = reading
	local purpose = ____reading_2.purpose
	local scope = ____reading_2.scope
	local ____scope_3 = scope
	local definition = ____scope_3.definition
	local known = recentValues(reading)
	for ____, subcommand in ipairs(definition.dynamicSubcommands or ({})) do
		local list = listChoices(
			subcommand.choices or ({}),
			subcommand,
			purpose,
			known,
			word.text
		)
		if hasChoice(list, word.text) then
			return {{word = word.text, subcommand = subcommand}}
		end
	end
	if scope.allowsAbbreviations ~= true or word.quoting ~= nil then
		return {}
	end
	local selectors = ____exports.selectorsOf(
		____exports.subcommandsOf(definition),
		purpose,
		known,
		word.text
	)
	local found = ____exports.selectorsStartingWith(definition, selectors, word.text)
	return __TS__ArrayFilter(
		found,
		function(____, it) return it.subcommand.hidden ~= true end
	)
end
return ____exports

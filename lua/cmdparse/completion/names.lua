-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____assembly = require("cmdparse.definition.assembly")
local isAdvertised = ____assembly.isAdvertised
local spellingsOf = ____assembly.spellingsOf
local ____names = require("cmdparse.definition.names")
local isKeyName = ____names.isKeyName
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____scope = require("cmdparse.reader.scope")
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local optionsIn = ____scope.optionsIn
local ____strings = require("cmdparse.text.strings")
local startsWith = ____strings.startsWith
local ____offers = require("cmdparse.completion.offers")
local offer = ____offers.offer
local spell = ____offers.spell
function ____exports.offerSubcommands(offers, slot, selectors)
	table.sort(
		selectors,
		function(one, other) return one.word < other.word end
	)
	for ____, ____value in ipairs(selectors) do
		local word = ____value.word
		local subcommand = ____value.subcommand
		local help = ____value.help
		if isAdvertised(subcommand) then
			offer(
				offers,
				spell(offers, slot, word),
				"subcommand",
				help
			)
		end
	end
end
local function firstMatch(scope, option, prefix)
	for ____, name in ipairs(spellingsOf(option)) do
		if startsWith(name, prefix) and findOption(scope, name) == option then
			return name
		end
	end
	return nil
end
function ____exports.offerOptions(offers, scope, isAvailable, showsHelp)
	if offers.word.quoting ~= nil then
		return
	end
	local names = {}
	local helpName
	for ____, option in ipairs(optionsIn(scope)) do
		local name = firstMatch(scope, option, offers.word.text)
		if name ~= nil and isAdvertised(option) and isAvailable(option) then
			if option == HELP_OPTION then
				helpName = name
			else
				names[#names + 1] = name
			end
		end
	end
	table.sort(names)
	local ____temp_1 = helpName ~= nil
	if ____temp_1 then
		local ____showsHelp_0 = showsHelp
		if ____showsHelp_0 == nil then
			____showsHelp_0 = host.showsHelpFlag()
		end
		____temp_1 = ____showsHelp_0
	end
	if ____temp_1 then
		names[#names + 1] = helpName
	end
	for ____, name in ipairs(names) do
		local ____findOption_result_2 = findOption(scope, name)
		local minValues = ____findOption_result_2.minValues
		local maxValues = ____findOption_result_2.maxValues
		local help = ____findOption_result_2.help
		local takesOneValue = minValues == 1 and maxValues == 1 and not isKeyName(name)
		offer(offers, takesOneValue and name .. "=" or name, "option", help)
	end
end
return ____exports

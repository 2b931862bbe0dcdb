-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.HELP_OPTION = {
	names = {"--help", "-h"},
	kind = "option",
	destination = "help",
	action = "store_true",
	minValues = 0,
	maxValues = 0,
	minUses = 0,
	maxUses = 1,
	required = false,
	help = "Show this help message and exit."
}
function ____exports.newScope(definition, name, parent)
	local ____definition_allowsAbbreviations_2 = definition.allowsAbbreviations
	if ____definition_allowsAbbreviations_2 == nil then
		____definition_allowsAbbreviations_2 = parent and parent.allowsAbbreviations
	end
	local allowsAbbreviations = ____definition_allowsAbbreviations_2
	return {
		definition = definition,
		parent = parent,
		name = name,
		allowsAbbreviations = allowsAbbreviations,
		values = {}
	}
end
function ____exports.rootScope(definition, commandName)
	local ____temp_3
	if commandName == nil then
		____temp_3 = definition.parent
	else
		____temp_3 = nil
	end
	local parent = ____temp_3
	return ____exports.newScope(
		definition,
		commandName or definition.name,
		parent and ____exports.rootScope(parent)
	)
end
function ____exports.deepest(scope, key)
	local owner = scope
	while owner ~= nil and owner.definition[key] == nil do
		owner = owner.parent
	end
	return owner and owner.definition[key]
end
function ____exports.findOption(scope, name)
	local own = scope.definition.parameterNamed[name]
	if own ~= nil and own.kind == "option" then
		return own
	end
	local above = scope.parent
	while above ~= nil do
		local option = above.definition.parameterNamed[name]
		if option ~= nil and option.inherited == true then
			return option
		end
		above = above.parent
	end
	local isHelp = name == "--help" or name == "-h" and scope.definition.isTreeNode ~= true
	return isHelp and ____exports.HELP_OPTION or nil
end
function ____exports.optionsIn(scope)
	local options = {}
	local owner = scope
	while owner ~= nil do
		for ____, parameter in ipairs(owner.definition.parameters) do
			local ____temp_6
			if owner == scope then
				____temp_6 = parameter.kind == "option"
			else
				____temp_6 = parameter.inherited == true
			end
			local isValid = ____temp_6
			if isValid then
				options[#options + 1] = parameter
			end
		end
		owner = owner.parent
	end
	options[#options + 1] = ____exports.HELP_OPTION
	return options
end
function ____exports.hasSubcommands(definition)
	for ____, group in ipairs(definition.groups) do
		if #group.members > 0 then
			return true
		end
	end
	return false
end
return ____exports

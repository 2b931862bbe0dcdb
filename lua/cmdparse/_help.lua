-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/display/wrap.ts
modules["display/wrap"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____strings = import("text/strings", "_nvim-commands")
local splitAt = ____strings.splitAt
local ____utf8 = import("text/utf8", "_text")
local charactersOf = ____utf8.charactersOf
local ____clip = import("display/clip", "_text")
local printable = ____clip.printable
function ____exports.fill(pieces, width)
	local lines = {}
	local line = ""
	local function add(text, gap)
		if line ~= "" and host.width((line .. gap) .. text) > width then
			lines[#lines + 1] = line
			line = ""
		end
		line = line .. (line == "" and text or gap .. text)
	end
	for ____, piece in ipairs(pieces) do
		local shown = printable(piece)
		if host.width(shown) <= width then
			add(shown, " ")
		else
			for index, it in ipairs(charactersOf(shown)) do
				add(it, index == 1 and " " or "")
			end
		end
	end
	lines[#lines + 1] = line
	return lines
end
function ____exports.wrap(text, width)
	return import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		splitAt(text, "\n"),
		function(____, paragraph) return ____exports.fill(
			import("lualib", "_nvim-windows").__TS__ArrayFilter(
				splitAt(paragraph, " "),
				function(____, word) return word ~= "" end
			),
			width
		) end
	)
end
return ____exports
end

-- src/cmdparse/help/usage.ts
modules["help/usage"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local spellingsOf = ____assembly.spellingsOf
local ____choices = import("definition/choices", "_nvim-commands")
local choiceText = ____choices.choiceText
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local optionsIn = ____scope.optionsIn
local ____names = import("text/names", "_definition")
local bareName = ____names.bareName
local isKeyName = ____names.isKeyName
local ____strings = import("text/strings", "_nvim-commands")
local contains = ____strings.contains
____exports.MAX_SHOWN_CHOICES = 10
local MAX_REPEATED_NAMES = 10
function ____exports.newHelpContext(purpose, known)
	return {purpose = purpose, known = known, asked = {}, failures = {}}
end
function ____exports.choicesOf(owner, context)
	local choices = context.asked[owner]
	if choices == nil then
		local list, failure = import("reader/listing", "_reader-listing").listChoices(owner.choices or ({}), owner, context.purpose, context.known)
		choices = list
		context.failures[owner] = failure
		context.asked[owner] = choices
	end
	return choices
end
local function capitals(name)
	local underscored = string.gsub(
		string.upper(bareName(name)),
		"%-",
		"_"
	)
	return underscored
end
local function braced(choices)
	if #choices == 0 or #choices > ____exports.MAX_SHOWN_CHOICES then
		return nil
	end
	return ("{" .. table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			choices,
			function(____, choice) return choiceText(choice) end
		),
		","
	)) .. "}"
end
local function valuesLabel(parameter, context)
	local ____parameter_0 = parameter
	local minValues = ____parameter_0.minValues
	local maxValues = ____parameter_0.maxValues
	local separator = ____parameter_0.separator
	local names = ____parameter_0.names
	local isPairs = parameter.kind == "pairs"
	local value = parameter.valueHint or braced(____exports.choicesOf(parameter, context)) or (isPairs and "VALUE" or capitals(names[1]))
	if separator ~= nil then
		value = value .. ("[" .. separator) .. "...]"
	end
	if isPairs then
		return contains(value, "=") and value or "KEY=" .. value
	end
	if parameter.isAttached == true then
		return value
	end
	if parameter.kind == "remainder" then
		return ((parameter.isGreedy == true and "" or "-- ") .. value) .. (parameter.isSplit == true and " ..." or "")
	end
	if minValues > MAX_REPEATED_NAMES then
		return ((value .. " (") .. tostring(minValues)) .. " times)"
	end
	if minValues == maxValues then
		return value .. string.rep(" " .. value, minValues - 1)
	end
	local isBare = parameter.kind == "positional" and minValues == 0
	local optional = maxValues == 1 and value or value .. " ..."
	if isBare and not parameter.required then
		return optional
	end
	return minValues == 0 and not isBare and ("[" .. optional) .. "]" or ((value .. " [") .. optional) .. "]"
end
function ____exports.positionalLabel(parameter, context)
	local repeats = parameter.maxUses > 1 and parameter.maxValues ~= math.huge
	local label = valuesLabel(parameter, context) .. (repeats and " ..." or "")
	return parameter.required and label or ("[" .. label) .. "]"
end
function ____exports.optionLabel(option, names, context)
	local label = table.concat(names, " ")
	if option.maxValues == 0 then
		return label
	end
	local values = valuesLabel(option, context)
	if option.isAttached == true then
		return (((label .. "[") .. (isKeyName(label) and "" or "=")) .. values) .. "]"
	end
	return (label .. (isKeyName(label) and "" or " ")) .. values
end
function ____exports.namesIn(scope, option)
	return import("lualib", "_nvim-windows").__TS__ArrayFilter(
		spellingsOf(option),
		function(____, name) return findOption(scope, name) == option end
	)
end
function ____exports.sortedOptions(scope)
	local keys = {}
	local options = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		optionsIn(scope),
		function(____, option)
			local name = ____exports.namesIn(scope, option)[1]
			if name == nil or option.hidden == true then
				return false
			end
			keys[option] = name
			return option ~= HELP_OPTION
		end
	)
	table.sort(
		options,
		function(one, other) return keys[one] < keys[other] end
	)
	if keys[HELP_OPTION] ~= nil and host.showsHelpFlag() then
		options[#options + 1] = HELP_OPTION
	end
	return options
end
function ____exports.subcommandLabel(subcommand, context)
	return braced(____exports.choicesOf(subcommand, context)) or subcommand.name or "COMMAND"
end
local function groupLabel(group, context)
	local words = {}
	for ____, member in ipairs(import("lualib", "_nvim-windows").__TS__ArrayFilter(
		group.members,
		function(____, it) return isAdvertised(it) end
	)) do
		local choices = ____exports.choicesOf(member, context)
		if braced(choices) == nil then
			words[#words + 1] = ____exports.subcommandLabel(member, context)
		else
			for ____, choice in ipairs(choices) do
				words[#words + 1] = choiceText(choice)
			end
		end
	end
	table.sort(words)
	local ____temp_1
	if #words == 0 then
		____temp_1 = nil
	else
		____temp_1 = braced(words) or capitals(group.name)
	end
	return ____temp_1
end
local function optionParts(scope, options, context)
	local ____options__1_2 = options[1]
	local required = ____options__1_2.required
	local exclusiveGroup = ____options__1_2.exclusiveGroup
	local open, close = import("lualib", "_nvim-windows").__TS__Unpack(required and ({"", ""}) or ({"[", "]"}))
	local ____opt_3 = exclusiveGroup
	local hasPositional = (____opt_3 and import("lualib", "_nvim-windows").__TS__ArraySome(
		exclusiveGroup and exclusiveGroup.members,
		function(____, it) return it.kind ~= "option" end
	)) == true
	if (exclusiveGroup and exclusiveGroup.required) == true and not hasPositional then
		open, close = "(", ")"
	end
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		options,
		function(____, option, index)
			local label = ____exports.optionLabel(
				option,
				import("lualib", "_nvim-windows").__TS__ArraySlice(
					____exports.namesIn(scope, option),
					0,
					1
				),
				context
			)
			if option.negations ~= nil then
				label = label .. " | " .. option.negations[1]
			end
			local text = ((index == 0 and open or "| ") .. label) .. (index == #options - 1 and close or "")
			return {text = text, subject = option}
		end
	)
end
function ____exports.pathWords(scope)
	local words = scope.parent == nil and ({}) or ____exports.pathWords(scope.parent)
	if scope.name ~= nil then
		words[#words + 1] = scope.name
	end
	return words
end
local function positionalParts(parameters, context)
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		parameters,
		function(____, subject) return {
			text = ____exports.positionalLabel(subject, context),
			subject = subject
		} end
	)
end
local function groupedParts(scope, options, context)
	return import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		options,
		function(____, option)
			local group = option.exclusiveGroup
			local together = group == nil and ({option}) or import("lualib", "_nvim-windows").__TS__ArrayFilter(
				options,
				function(____, it) return it.exclusiveGroup == group end
			)
			return together[1] == option and optionParts(scope, together, context) or ({})
		end
	)
end
function ____exports.unnamedIn(scope)
	local ____pairs = import("reader/pairs", "_command-preview").pairsIn(scope)
	return import("lualib", "_nvim-windows").__TS__ArrayConcat(scope.definition.positionals, ____pairs == nil and ({}) or ({____pairs}))
end
local function ownParts(scope, context)
	local ____scope_definition_9 = scope.definition
	local groups = ____scope_definition_9.groups
	local remainder = ____scope_definition_9.remainder
	local options = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		____exports.sortedOptions(scope),
		function(____, option) return isAdvertised(option) end
	)
	local subcommands = import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		groups,
		function(____, subject)
			local text = groupLabel(subject, context)
			return text == nil and ({}) or ({{text = text, subject = subject}})
		end
	)
	return import("lualib", "_nvim-windows").__TS__ArrayConcat(
		positionalParts(
			import("lualib", "_nvim-windows").__TS__ArrayFilter(
				____exports.unnamedIn(scope),
				function(____, it) return isAdvertised(it) end
			),
			context
		),
		groupedParts(
			scope,
			import("lualib", "_nvim-windows").__TS__ArrayFilter(
				options,
				function(____, it) return it ~= HELP_OPTION end
			),
			context
		),
		subcommands,
		groupedParts(
			scope,
			import("lualib", "_nvim-windows").__TS__ArrayFilter(
				options,
				function(____, it) return it == HELP_OPTION end
			),
			context
		),
		positionalParts(
			remainder ~= nil and isAdvertised(remainder) and ({remainder}) or ({}),
			context
		)
	)
end
function ____exports.usageParts(scope, context)
	return import("lualib", "_nvim-windows").__TS__ArrayConcat(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			____exports.pathWords(scope),
			function(____, text) return {text = text} end
		),
		ownParts(scope, context)
	)
end
local function typablePath(scope, context)
	local own = scope.name == nil and ({}) or ({{text = scope.name}})
	local ____scope_10 = scope
	local parent = ____scope_10.parent
	if parent == nil then
		return own
	end
	local ____parent_definition_11 = parent.definition
	local parameters = ____parent_definition_11.parameters
	local isTreeNode = ____parent_definition_11.isTreeNode
	local function isNeeded(it)
		local ____temp_15 = isTreeNode ~= true and it.inherited ~= true
		if ____temp_15 then
			local ____it_required_14 = it.required
			if not ____it_required_14 then
				local ____opt_12 = it.exclusiveGroup
				____it_required_14 = (____opt_12 and ____opt_12.required) == true
			end
			____temp_15 = ____it_required_14
		end
		return ____temp_15
	end
	return import("lualib", "_nvim-windows").__TS__ArrayConcat(
		typablePath(parent, context),
		positionalParts(
			import("lualib", "_nvim-windows").__TS__ArrayFilter(
				____exports.unnamedIn(parent),
				function(____, it) return isNeeded(it) end
			),
			context
		),
		groupedParts(
			parent,
			import("lualib", "_nvim-windows").__TS__ArrayFilter(
				parameters,
				function(____, it) return it.kind == "option" and isNeeded(it) end
			),
			context
		),
		own
	)
end
function ____exports.typableUsageParts(scope, context)
	local remainder = deepest(scope, "remainder")
	local isOwed = (remainder and remainder.required) == true and remainder ~= scope.definition.remainder
	return import("lualib", "_nvim-windows").__TS__ArrayConcat(
		typablePath(scope, context),
		ownParts(scope, context),
		positionalParts(isOwed and ({remainder}) or ({}), context)
	)
end
function ____exports.usageLine(scope, context)
	return "Usage: " .. table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			____exports.usageParts(scope, context),
			function(____, part) return part.text end
		),
		" "
	)
end
return ____exports
end

return modules

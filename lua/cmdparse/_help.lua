-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/display/wrap.ts
modules["display/wrap"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
local splitAt = import("text/strings", "_nvim-commands").splitAt
local charactersOf = import("text/utf8", "_text").charactersOf
local printable = import("display/clip", "_text").printable
function exports.fill(pieces, width)
	local lines = {}
	local line = ""
	local function add(text, gap)
		if line ~= "" and host.width((line .. gap) .. text) > width then
			lines[#lines + 1] = line
			line = ""
		end
		line = line .. (line == "" and text or gap .. text)
	end
	for __, piece in ipairs(pieces) do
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
function exports.wrap(text, width)
	return import("lualib", "_lualib").__TS__ArrayFlatMap(
		splitAt(text, "\n"),
		function(__, paragraph) return exports.fill(
			import("lualib", "_lualib").__TS__ArrayFilter(
				splitAt(paragraph, " "),
				function(__, word) return word ~= "" end
			),
			width
		) end
	)
end
function exports.breakLongLines(text, width)
	return table.concat(
		import("lualib", "_lualib").__TS__ArrayFlatMap(
			splitAt(text, "\n"),
			function(__, line) return host.width(printable(line)) > width and exports.fill(
				splitAt(line, " "),
				width
			) or line end
		),
		"\n"
	)
end
return exports
end

-- src/cmdparse/help/labels.ts
modules["help/labels"] = function(import)
local exports = {}
local _assembly = import("definition/assembly", "_definition")
local isAdvertised = _assembly.isAdvertised
local spellingsOf = _assembly.spellingsOf
local choiceText = import("definition/choices", "_nvim-commands").choiceText
local host = import("host/current", "_nvim-commands").host
local _scope = import("reader/scope", "_reader")
local findOption = _scope.findOption
local HELP_OPTION = _scope.HELP_OPTION
local optionsIn = _scope.optionsIn
local _names = import("text/names", "_definition")
local bareName = _names.bareName
local isKeyName = _names.isKeyName
local contains = import("text/strings", "_nvim-commands").contains
exports.MAX_SHOWN_CHOICES = 10
local MAX_REPEATED_NAMES = 10
function exports.newHelpContext(purpose, known)
	return {purpose = purpose, known = known, asked = {}, failures = {}}
end
function exports.choicesOf(owner, context)
	local choices = context.asked[owner]
	if choices == nil then
		local list, failure = import("reader/listing", "_reader-clusters").listChoices(owner.choices or ({}), owner, context.purpose, context.known)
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
	if #choices == 0 or #choices > exports.MAX_SHOWN_CHOICES then
		return nil
	end
	return ("{" .. table.concat(
		import("lualib", "_lualib").__TS__ArrayMap(
			choices,
			function(__, choice) return choiceText(choice) end
		),
		","
	)) .. "}"
end
local function valuesLabel(parameter, context)
	local _parameter_0 = parameter
	local minValues = _parameter_0.minValues
	local maxValues = _parameter_0.maxValues
	local separator = _parameter_0.separator
	local names = _parameter_0.names
	local isPairs = parameter.kind == "pairs"
	local _parameter_valueHint_2 = parameter.valueHint
	if _parameter_valueHint_2 == nil then
		local _temp_1
		if context.isBrief == true then
			_temp_1 = nil
		else
			_temp_1 = braced(exports.choicesOf(parameter, context))
		end
		_parameter_valueHint_2 = _temp_1
	end
	local value = _parameter_valueHint_2 or (isPairs and "VALUE" or capitals(names[1]))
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
function exports.positionalLabel(parameter, context)
	local repeats = parameter.maxUses > 1 and parameter.maxValues ~= math.huge
	local label = valuesLabel(parameter, context) .. (repeats and " ..." or "")
	return parameter.required and label or ("[" .. label) .. "]"
end
function exports.optionLabel(option, names, context)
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
function exports.namesIn(scope, option)
	return import("lualib", "_lualib").__TS__ArrayFilter(
		spellingsOf(option),
		function(__, name) return findOption(scope, name) == option end
	)
end
function exports.sortedOptions(scope)
	local keys = {}
	local options = import("lualib", "_lualib").__TS__ArrayFilter(
		optionsIn(scope),
		function(__, option)
			local name = exports.namesIn(scope, option)[1]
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
function exports.subcommandLabel(subcommand, context)
	return braced(exports.choicesOf(subcommand, context)) or subcommand.name or "COMMAND"
end
function exports.groupLabel(group, context)
	local words = {}
	for __, member in ipairs(import("lualib", "_lualib").__TS__ArrayFilter(
		group.members,
		function(__, it) return isAdvertised(it) end
	)) do
		local choices = exports.choicesOf(member, context)
		if braced(choices) == nil then
			words[#words + 1] = exports.subcommandLabel(member, context)
		else
			for __, choice in ipairs(choices) do
				words[#words + 1] = choiceText(choice)
			end
		end
	end
	table.sort(words)
	if #words == 0 then
		return nil
	end
	local _temp_3
	if context.isBrief == true then
		_temp_3 = nil
	else
		_temp_3 = braced(words)
	end
	return _temp_3 or capitals(group.name)
end
return exports
end

-- src/cmdparse/help/usage.ts
modules["help/usage"] = function(import)
local exports = {}
local isAdvertised = import("definition/assembly", "_definition").isAdvertised
local _scope = import("reader/scope", "_reader")
local deepest = _scope.deepest
local HELP_OPTION = _scope.HELP_OPTION
local _labels = import("help/labels")
local groupLabel = _labels.groupLabel
local namesIn = _labels.namesIn
local optionLabel = _labels.optionLabel
local positionalLabel = _labels.positionalLabel
local sortedOptions = _labels.sortedOptions
local function optionParts(scope, options, context)
	local _options__1_0 = options[1]
	local required = _options__1_0.required
	local exclusiveGroup = _options__1_0.exclusiveGroup
	local open, close = import("lualib", "_lualib").__TS__Unpack(required and ({"", ""}) or ({"[", "]"}))
	local _opt_1 = exclusiveGroup
	local hasPositional = (_opt_1 and import("lualib", "_lualib").__TS__ArraySome(
		exclusiveGroup and exclusiveGroup.members,
		function(__, it) return it.kind ~= "option" end
	)) == true
	if (exclusiveGroup and exclusiveGroup.required) == true and not hasPositional then
		open, close = "(", ")"
	end
	return import("lualib", "_lualib").__TS__ArrayMap(
		options,
		function(__, option, index)
			local label = optionLabel(
				option,
				import("lualib", "_lualib").__TS__ArraySlice(
					namesIn(scope, option),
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
function exports.pathWords(scope)
	local words = scope.parent == nil and ({}) or exports.pathWords(scope.parent)
	if scope.name ~= nil then
		words[#words + 1] = scope.name
	end
	return words
end
local function positionalParts(parameters, context)
	return import("lualib", "_lualib").__TS__ArrayMap(
		parameters,
		function(__, subject) return {
			text = positionalLabel(subject, context),
			subject = subject
		} end
	)
end
local function groupedParts(scope, options, context)
	return import("lualib", "_lualib").__TS__ArrayFlatMap(
		options,
		function(__, option)
			local group = option.exclusiveGroup
			local together = group == nil and ({option}) or import("lualib", "_lualib").__TS__ArrayFilter(
				options,
				function(__, it) return it.exclusiveGroup == group end
			)
			return together[1] == option and optionParts(scope, together, context) or ({})
		end
	)
end
function exports.unnamedIn(scope)
	local _pairs = import("reader/pairs", "_reader-pairs").pairsIn(scope)
	return import("lualib", "_lualib").__TS__ArrayConcat(scope.definition.positionals, _pairs == nil and ({}) or ({_pairs}))
end
local function ownParts(scope, context)
	local _scope_definition_7 = scope.definition
	local groups = _scope_definition_7.groups
	local remainder = _scope_definition_7.remainder
	local options = import("lualib", "_lualib").__TS__ArrayFilter(
		sortedOptions(scope),
		function(__, option) return isAdvertised(option) end
	)
	local subcommands = import("lualib", "_lualib").__TS__ArrayFlatMap(
		groups,
		function(__, subject)
			local text = groupLabel(subject, context)
			return text == nil and ({}) or ({{text = text, subject = subject}})
		end
	)
	return import("lualib", "_lualib").__TS__ArrayConcat(
		positionalParts(
			import("lualib", "_lualib").__TS__ArrayFilter(
				exports.unnamedIn(scope),
				function(__, it) return isAdvertised(it) end
			),
			context
		),
		groupedParts(
			scope,
			import("lualib", "_lualib").__TS__ArrayFilter(
				options,
				function(__, it) return it ~= HELP_OPTION end
			),
			context
		),
		subcommands,
		groupedParts(
			scope,
			import("lualib", "_lualib").__TS__ArrayFilter(
				options,
				function(__, it) return it == HELP_OPTION end
			),
			context
		),
		positionalParts(
			remainder ~= nil and isAdvertised(remainder) and ({remainder}) or ({}),
			context
		)
	)
end
function exports.usageParts(scope, context)
	return import("lualib", "_lualib").__TS__ArrayConcat(
		import("lualib", "_lualib").__TS__ArrayMap(
			exports.pathWords(scope),
			function(__, text) return {text = text} end
		),
		ownParts(scope, context)
	)
end
local function typablePath(scope, context)
	local own = scope.name == nil and ({}) or ({{text = scope.name}})
	local _scope_8 = scope
	local parent = _scope_8.parent
	if parent == nil then
		return own
	end
	local _parent_definition_9 = parent.definition
	local parameters = _parent_definition_9.parameters
	local isTreeNode = _parent_definition_9.isTreeNode
	local function isNeeded(it)
		local _temp_13 = isTreeNode ~= true and it.inherited ~= true
		if _temp_13 then
			local _it_required_12 = it.required
			if not _it_required_12 then
				local _opt_10 = it.exclusiveGroup
				_it_required_12 = (_opt_10 and _opt_10.required) == true
			end
			_temp_13 = _it_required_12
		end
		return _temp_13
	end
	return import("lualib", "_lualib").__TS__ArrayConcat(
		typablePath(parent, context),
		positionalParts(
			import("lualib", "_lualib").__TS__ArrayFilter(
				exports.unnamedIn(parent),
				function(__, it) return isNeeded(it) end
			),
			context
		),
		groupedParts(
			parent,
			import("lualib", "_lualib").__TS__ArrayFilter(
				parameters,
				function(__, it) return it.kind == "option" and isNeeded(it) end
			),
			context
		),
		own
	)
end
function exports.typableUsageParts(scope, context)
	local remainder = deepest(scope, "remainder")
	local isOwed = (remainder and remainder.required) == true and remainder ~= scope.definition.remainder
	return import("lualib", "_lualib").__TS__ArrayConcat(
		typablePath(scope, context),
		ownParts(scope, context),
		positionalParts(isOwed and ({remainder}) or ({}), context)
	)
end
function exports.usageLine(scope, context)
	return "Usage: " .. table.concat(
		import("lualib", "_lualib").__TS__ArrayMap(
			exports.usageParts(scope, context),
			function(__, part) return part.text end
		),
		" "
	)
end
return exports
end

return modules

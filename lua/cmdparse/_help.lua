-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/help/layout.ts
modules["help/layout"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__Unpack = ____lualib.__TS__Unpack
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____display = import("text/display", "_text")
local printable = ____display.printable
local ____wrap = import("text/wrap")
local fill = ____wrap.fill
local wrap = ____wrap.wrap
local GAP = 2
local MAX_LABEL_SHARE = 0.4
local function spaces(count)
	return {text = string.rep(" ", count)}
end
local function styled(texts, style)
	return __TS__ArrayMap(
		texts,
		function(____, text) return {{text = text, style = style}} end
	)
end
local function hang(lines)
	return __TS__ArrayMap(
		lines,
		function(____, pieces, index) return index == 0 and pieces or ({
			spaces(GAP),
			__TS__Unpack(pieces)
		}) end
	)
end
local function columnFor(labels, width)
	local column = GAP
	for ____, label in ipairs(labels) do
		local cells = host.width(printable(label))
		if cells <= width * MAX_LABEL_SHARE then
			column = math.max(column, cells)
		end
	end
	return column
end
local function beside(label, style, text, column, width)
	local shown = printable(label)
	local cells = host.width(shown)
	local sharesLine = cells <= column and #text > 0
	local fits = cells <= width
	local lines = sharesLine and ({}) or hang(styled(
		fits and ({shown}) or wrap(shown, width - GAP),
		style
	))
	for index, pieces in ipairs(text) do
		local isFirst = sharesLine and index == 1
		local left = isFirst and ({
			{text = shown, style = style},
			spaces(column + GAP - cells)
		}) or ({spaces(column + GAP)})
		local ____array_0 = __TS__SparseArrayNew(__TS__Unpack(left))
		__TS__SparseArrayPush(
			____array_0,
			__TS__Unpack(pieces)
		)
		lines[#lines + 1] = {__TS__SparseArraySpread(____array_0)}
	end
	return lines
end
local function rowText(row, width)
	local lines = (row.help == nil or row.help == "") and ({}) or styled(wrap(row.help, width))
	local notes = __TS__ArrayConcat(row.facts, row.rules)
	if #notes > 0 then
		lines = __TS__ArrayConcat(
			lines,
			styled(
				wrap(
					("(" .. table.concat(notes, "; ")) .. ")",
					width
				),
				"Note"
			)
		)
	end
	local column = columnFor(
		__TS__ArrayMap(
			row.describedChoices,
			function(____, it) return it.value end
		),
		width
	)
	for ____, ____value in ipairs(row.describedChoices) do
		local value = ____value.value
		local help = ____value.help
		local text = styled(wrap(help, width - column - GAP))
		lines = __TS__ArrayConcat(
			lines,
			beside(
				value,
				"Choice",
				text,
				column,
				width
			)
		)
	end
	return lines
end
local function rowLines(row, column, width)
	local kindStyle = row.enter == nil and "Label" or "Command"
	local text = rowText(row, width - column - GAP)
	local lines = beside(
		row.label,
		row.isDeprecated and "Deprecated" or kindStyle,
		text,
		column,
		width
	)
	return __TS__ArrayMap(
		lines,
		function(____, pieces) return {pieces = pieces, row = row} end
	)
end
function ____exports.layOut(page, width)
	local function plainLines(lines)
		return __TS__ArrayMap(
			lines,
			function(____, pieces) return {pieces = pieces} end
		)
	end
	local blocks = {}
	if page.description ~= nil and page.description ~= "" then
		blocks[#blocks + 1] = {lines = plainLines(styled(wrap(page.description, width)))}
	end
	blocks[#blocks + 1] = {
		title = "Usage",
		lines = plainLines(hang(styled(
			fill(page.usage, width - GAP),
			"Usage"
		)))
	}
	local labels = __TS__ArrayFlatMap(
		page.sections,
		function(____, section) return __TS__ArrayMap(
			section.rows,
			function(____, row) return row.label end
		) end
	)
	local column = columnFor(labels, width)
	for ____, ____value in ipairs(page.sections) do
		local title = ____value.title
		local rows = ____value.rows
		blocks[#blocks + 1] = {
			title = title,
			lines = __TS__ArrayFlatMap(
				rows,
				function(____, row) return rowLines(row, column, width) end
			)
		}
	end
	local examples = __TS__ArrayFlatMap(
		page.examples,
		function(____, it) return hang(styled(
			wrap(it, width - GAP),
			"Example"
		)) end
	)
	if #examples > 0 then
		blocks[#blocks + 1] = {
			title = "Examples",
			lines = plainLines(examples)
		}
	end
	return blocks
end
return ____exports
end

-- src/cmdparse/help/usage.ts
modules["help/usage"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__Unpack = ____lualib.__TS__Unpack
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local spellingsOf = ____assembly.spellingsOf
local ____choices = import("definition/choices", "_definition-checks")
local choiceText = ____choices.choiceText
local listChoices = ____choices.listChoices
local ____names = import("definition/names", "_definition")
local bareName = ____names.bareName
local isKeyName = ____names.isKeyName
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____scope = import("reader/scope", "_definition")
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local optionsIn = ____scope.optionsIn
____exports.MAX_SHOWN_CHOICES = 10
local MAX_REPEATED_NAMES = 10
function ____exports.newHelpContext(purpose, known)
	if known == nil then
		known = function() return {} end
	end
	return {purpose = purpose, known = known, asked = {}}
end
function ____exports.choicesOf(owner, context)
	local choices = context.asked[owner]
	if choices == nil then
		choices = listChoices(owner.choices or ({}), owner, context.purpose, context.known)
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
		__TS__ArrayMap(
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
	local value = parameter.valueHint or braced(____exports.choicesOf(parameter, context)) or capitals(names[1])
	if separator ~= nil then
		value = value .. ("[" .. separator) .. "...]"
	end
	if parameter.kind == "remainder" then
		return "-- " .. value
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
	return (label .. (isKeyName(label) and "" or " ")) .. valuesLabel(option, context)
end
function ____exports.namesIn(scope, option)
	return __TS__ArrayFilter(
		spellingsOf(option),
		function(____, name) return findOption(scope, name) == option end
	)
end
function ____exports.sortedOptions(scope)
	local keys = {}
	local options = __TS__ArrayFilter(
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
	for ____, member in ipairs(__TS__ArrayFilter(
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
	local open, close = __TS__Unpack(required and ({"", ""}) or ({"[", "]"}))
	local ____opt_3 = exclusiveGroup
	local hasPositional = (____opt_3 and __TS__ArraySome(
		exclusiveGroup and exclusiveGroup.members,
		function(____, it) return it.kind ~= "option" end
	)) == true
	if (exclusiveGroup and exclusiveGroup.required) == true and not hasPositional then
		open, close = "(", ")"
	end
	return __TS__ArrayMap(
		options,
		function(____, option, index)
			local label = ____exports.optionLabel(
				option,
				__TS__ArraySlice(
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
function ____exports.usageParts(scope, context)
	local ____scope_definition_9 = scope.definition
	local positionals = ____scope_definition_9.positionals
	local groups = ____scope_definition_9.groups
	local remainder = ____scope_definition_9.remainder
	local parts = __TS__ArrayMap(
		____exports.pathWords(scope),
		function(____, text) return {text = text} end
	)
	local function addPositional(subject)
		if isAdvertised(subject) then
			parts[#parts + 1] = {
				text = ____exports.positionalLabel(subject, context),
				subject = subject
			}
		end
	end
	for ____, positional in ipairs(positionals) do
		addPositional(positional)
	end
	local options = __TS__ArrayFilter(
		____exports.sortedOptions(scope),
		function(____, option) return isAdvertised(option) end
	)
	for ____, option in ipairs(options) do
		local group = option.exclusiveGroup
		local together = group == nil and ({option}) or __TS__ArrayFilter(
			options,
			function(____, it) return it.exclusiveGroup == group end
		)
		if together[1] == option and option ~= HELP_OPTION then
			for ____, part in ipairs(optionParts(scope, together, context)) do
				parts[#parts + 1] = part
			end
		end
	end
	for ____, subject in ipairs(groups) do
		local text = groupLabel(subject, context)
		if text ~= nil then
			parts[#parts + 1] = {text = text, subject = subject}
		end
	end
	if __TS__ArrayIncludes(options, HELP_OPTION) then
		parts[#parts + 1] = optionParts(scope, {HELP_OPTION}, context)[1]
	end
	if remainder ~= nil then
		addPositional(remainder)
	end
	return parts
end
function ____exports.usageLine(scope, context)
	return "Usage: " .. table.concat(
		__TS__ArrayMap(
			____exports.usageParts(scope, context),
			function(____, part) return part.text end
		),
		" "
	)
end
return ____exports
end

-- src/cmdparse/reader/compressed-options.ts
modules["reader/compressed-options"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local spellingsOf = ____assembly.spellingsOf
local ____names = import("definition/names", "_definition")
local isKeyName = ____names.isKeyName
local prefixLength = ____names.prefixLength
local ____strings = import("text/strings", "_lualib")
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local ____utf8 = import("text/utf8", "_lualib")
local characterLength = ____utf8.characterLength
local ____scope = import("reader/scope", "_definition")
local findOption = ____scope.findOption
local optionsIn = ____scope.optionsIn
function ____exports.matchCluster(scope, word)
	local ____word_0 = word
	local text = ____word_0.text
	local start = ____word_0.start
	local quoting = ____word_0.quoting
	local sign = string.sub(text, 1, 1)
	local tokens = {}
	local position = 2
	repeat
		do
			local ____end = position + characterLength(text, position)
			local name = sign .. string.sub(text, position, ____end - 1)
			local parameter = findOption(scope, name)
			if parameter == nil then
				return name
			end
			local hasEquals = string.sub(text, ____end, ____end) == "="
			local takesRest = ____end <= #text and (parameter.maxValues > 0 or hasEquals)
			local value = takesRest and string.sub(text, hasEquals and ____end + 1 or ____end) or nil
			local part = {text = text, start = position == 2 and start or start + position - 1, stop = takesRest and word.stop or start + ____end - 2, quoting = quoting}
			tokens[#tokens + 1] = {
				word = part,
				name = name,
				value = value,
				parameter = parameter,
				valueCount = 0
			}
			position = takesRest and #text + 1 or ____end
		end
	until not (position <= #text)
	return tokens
end
local function expandAbbreviation(scope, prefix)
	local names = {}
	local signs = prefixLength(prefix)
	if scope.allowsAbbreviations ~= true or signs == #prefix then
		return names
	end
	local function addFirstMatch(option, spellings)
		local match = __TS__ArrayFind(
			spellings,
			function(____, name) return startsWith(name, prefix) and not isKeyName(name) and findOption(scope, name) == option end
		)
		if match ~= nil then
			names[#names + 1] = match
		end
	end
	for ____, option in ipairs(optionsIn(scope)) do
		if option.hidden ~= true then
			addFirstMatch(option, option.names)
			addFirstMatch(option, option.negations or ({}))
		end
	end
	return names
end
local function declaresPlusOption(scope)
	return __TS__ArraySome(
		optionsIn(scope),
		function(____, option) return __TS__ArraySome(
			spellingsOf(option),
			function(____, it) return startsWith(it, "+") end
		) end
	)
end
function ____exports.matchCompressed(scope, word)
	local text = word.text
	if #text == 1 then
		return nil
	end
	local cluster = ____exports.matchCluster(scope, word)
	if type(cluster) ~= "string" then
		return cluster
	end
	if matches(text, "^[-+][0-9.]") then
		return nil
	end
	local equals = string.find(text, "=", 1, true)
	local typedName = string.sub(text, 1, (equals or 0) - 1)
	local ____temp_1
	if equals == nil then
		____temp_1 = nil
	else
		____temp_1 = string.sub(text, equals + 1)
	end
	local value = ____temp_1
	local meanings = expandAbbreviation(scope, typedName)
	if #meanings > 1 then
		return {{word = word, name = typedName, value = value, meanings = meanings}}
	end
	local name = meanings[1]
	if name ~= nil then
		return {{
			word = word,
			name = name,
			value = value,
			parameter = findOption(scope, name),
			valueCount = 0
		}}
	end
	local isUnknown = startsWith(text, "-") or startsWith(text, "+") and declaresPlusOption(scope)
	return isUnknown and ({{word = word, name = typedName, value = value}}) or nil
end
return ____exports
end

-- src/cmdparse/text/wrap.ts
modules["text/wrap"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____display = import("text/display", "_text")
local printable = ____display.printable
local ____strings = import("text/strings", "_lualib")
local splitAt = ____strings.splitAt
local ____utf8 = import("text/utf8", "_lualib")
local charactersOf = ____utf8.charactersOf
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
	return __TS__ArrayFlatMap(
		splitAt(text, "\n"),
		function(____, paragraph) return ____exports.fill(
			__TS__ArrayFilter(
				splitAt(paragraph, " "),
				function(____, word) return word ~= "" end
			),
			width
		) end
	)
end
return ____exports
end

return modules

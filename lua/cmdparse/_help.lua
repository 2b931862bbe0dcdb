-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/display/fit-text.ts
modules["display/fit-text"] = function(import)
local exports = {}
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local charactersOf = _strings.charactersOf
local codeOf = _strings.codeOf
local isAscii = _strings.isAscii
local matches = _strings.matches
local splitAt = _strings.splitAt
exports.ELLIPSIS = "…"
local BYTES_PER_CELL = 4
local function showCharacter(character)
	local byte = string.byte(character)
	if #character > 1 or byte >= 32 and byte < 127 then
		return character
	end
	return byte == 9 and " " or string.format("<%02x>", byte)
end
local function shownCharacters(text)
	return import("lualib", "_helpers").__TS__ArrayMap(
		charactersOf(text),
		function(__, character) return showCharacter(character) end
	)
end
function exports.printable(text)
	return matches(text, "[^ -~]") and table.concat(shownCharacters(text)) or text
end
local function countFitting(characters, width, fromBack)
	local count = 0
	while count < #characters do
		width = width - host.width(characters[(fromBack and #characters - 1 - count or count) + 1])
		if width < 0 then
			break
		end
		count = count + 1
	end
	return count
end
local function clipSide(text, width, keepsBack)
	local limit = (width + 2) * BYTES_PER_CELL
	local shown = shownCharacters(keepsBack and string.sub(text, -limit) or string.sub(text, 1, limit))
	local whole = table.concat(shown)
	if #text <= limit and host.width(whole) <= width then
		return whole
	end
	local count = countFitting(shown, width - 1, keepsBack)
	return keepsBack and exports.ELLIPSIS .. table.concat(shown, "", #shown - count + 1) or table.concat(shown, "", 1, count) .. exports.ELLIPSIS
end
function exports.clip(text, width)
	return clipSide(text, width, false)
end
function exports.clipFront(text, width)
	return clipSide(text, width, true)
end
function exports.clipMiddle(text, width)
	local start = exports.clip(text, width)
	if start == exports.printable(string.sub(text, 1, #start + 1)) or width < 3 then
		return start
	end
	local front = string.sub(
		exports.clip(
			text,
			math.floor(width / 2) + 1
		),
		1,
		-#exports.ELLIPSIS - 1
	)
	return front .. exports.clipFront(
		text,
		width - host.width(front)
	)
end
local INVISIBLE = {
	{128, 160},
	{173, 173},
	{8192, 8204},
	{8206, 8207},
	{8232, 8239},
	{8287, 8303},
	{12288, 12288},
	{65279, 65279}
}
local MAX_BYTES = 1000
local function revealCharacter(character)
	local code = #character > 1 and codeOf(character) or 0
	local isInvisible = import("lualib", "_helpers").__TS__ArraySome(
		INVISIBLE,
		function(__, _bindingPattern0)
			local last
			local first
			first = _bindingPattern0[1]
			last = _bindingPattern0[2]
			return code >= first and code <= last
		end
	)
	return isInvisible and string.format("<U+%04X>", code) or character
end
function exports.revealed(text)
	if #text > 2 * MAX_BYTES then
		return exports.revealed(string.sub(text, 1, MAX_BYTES)) .. exports.revealed(string.sub(text, -MAX_BYTES))
	end
	return isAscii(text) and text or table.concat(
		import("lualib", "_helpers").__TS__ArrayMap(
			charactersOf(text),
			function(__, it) return revealCharacter(it) end
		),
		""
	)
end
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
		local shown = exports.printable(piece)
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
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		splitAt(text, "\n"),
		function(__, paragraph) return exports.fill(
			import("lualib", "_helpers").__TS__ArrayFilter(
				splitAt(paragraph, " "),
				function(__, word) return word ~= "" end
			),
			width
		) end
	)
end
function exports.breakLongLines(text, width)
	return table.concat(
		import("lualib", "_helpers").__TS__ArrayFlatMap(
			splitAt(text, "\n"),
			function(__, line) return host.width(exports.printable(line)) > width and exports.fill(
				splitAt(line, " "),
				width
			) or line end
		),
		"\n"
	)
end
return exports
end

-- src/cmdparse/help/help-page.ts
modules["help/help-page"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_core")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local clip = import("display/fit-text").clip
local capture = import("text/strings", "_core").capture
local _usage = import("help/usage")
local pageUsage = _usage.pageUsage
local pathWords = _usage.pathWords
local unnamedIn = _usage.unnamedIn
local usageParts = _usage.usageParts
local _usage_2Dlabels = import("help/usage-labels")
local choicesOf = _usage_2Dlabels.choicesOf
local MAX_SHOWN_CHOICES = _usage_2Dlabels.MAX_SHOWN_CHOICES
local namesIn = _usage_2Dlabels.namesIn
local optionLabel = _usage_2Dlabels.optionLabel
local positionalLabel = _usage_2Dlabels.positionalLabel
local sortedOptions = _usage_2Dlabels.sortedOptions
local subcommandLabel = _usage_2Dlabels.subcommandLabel
local MAX_LISTED_CHOICES = 50
local DEFAULT_WIDTH = 60
local function showDefault(value)
	local function isScalar(it)
		return import("lualib", "_helpers").__TS__ArrayIncludes(
			{"string", "number", "boolean"},
			type(it)
		)
	end
	local items = type(value) == "table" and value or ({value})
	if not import("lualib", "_helpers").__TS__ArrayEvery(
		items,
		function(__, item) return isScalar(item) end
	) then
		return nil
	end
	local text = table.concat(
		import("lualib", "_helpers").__TS__ArrayMap(
			items,
			function(__, item) return tostring(item) end
		),
		", "
	)
	local _temp_0
	if text == "" then
		_temp_0 = nil
	else
		_temp_0 = clip(text, DEFAULT_WIDTH)
	end
	return _temp_0
end
local function listed(choices)
	local texts = import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArraySlice(choices, 0, MAX_LISTED_CHOICES),
		function(__, choice) return choiceText(choice) end
	)
	if #choices > #texts then
		texts[#texts + 1] = ("and " .. tostring(#choices - #texts)) .. " more"
	end
	return table.concat(texts, ", ")
end
local function rangeAndBangRules(range, bang)
	local rules = {}
	if range == "required" then
		rules[#rules + 1] = "needs a range"
	elseif range ~= nil then
		rules[#rules + 1] = range and "takes a range" or "takes no range"
	end
	if bang ~= nil then
		rules[#rules + 1] = bang and "takes a bang (!)" or "takes no bang (!)"
	end
	return rules
end
local function bareRules(option)
	if option.bare ~= true then
		return {}
	end
	local names = import("lualib", "_helpers").__TS__ArrayMap(
		import("definition/bare-words", "_pairs-and-literals").bareNamesOf(option),
		function(__, it) return it.word end
	)
	local words = option.choices == nil and names or import("lualib", "_helpers").__TS__ArrayConcat({"a choice"}, names)
	return {"or just " .. table.concat(words, " or ")}
end
local function factsOf(scope, parameter, context)
	local _parameter_1 = parameter
	local action = _parameter_1.action
	local names = _parameter_1.names
	local valueType = _parameter_1.type
	local facts = {}
	if parameter.deprecated ~= nil then
		facts[#facts + 1] = "deprecated: " .. parameter.deprecated
	end
	if parameter.required then
		facts[#facts + 1] = "required"
	end
	if type(valueType) == "string" and valueType ~= "string" then
		facts[#facts + 1] = valueType
	end
	local isSwitch = action == "store_false" or action == "store_true" and parameter.negations == nil
	local _isSwitch_2
	if isSwitch then
		_isSwitch_2 = nil
	else
		_isSwitch_2 = showDefault(parameter.default)
	end
	local shownDefault = _isSwitch_2
	if shownDefault ~= nil then
		facts[#facts + 1] = "default: " .. shownDefault
	end
	local _temp_3
	if parameter.maxValues > 0 then
		_temp_3 = showDefault(parameter.const)
	else
		_temp_3 = nil
	end
	local shownConst = _temp_3
	if shownConst ~= nil then
		facts[#facts + 1] = "without a value: " .. shownConst
	end
	if parameter.kind == "option" and parameter.maxUses > 1 then
		facts[#facts + 1] = "repeatable"
	end
	local isOwn = scope.definition.parameterNamed[names[1]] == parameter
	if parameter.inherited == true and not isOwn then
		facts[#facts + 1] = "inherited"
	end
	local choices = choicesOf(parameter, context)
	if #choices > (parameter.value_hint == nil and MAX_SHOWN_CHOICES or 0) then
		facts[#facts + 1] = "choices: " .. listed(choices)
	end
	return facts
end
local function shownNames(scope, names)
	return table.concat(
		import("lualib", "_helpers").__TS__ArrayMap(
			names,
			function(__, name)
				local other = import("namespace/relations", "_relations").parameterCalled(scope, name)
				return other ~= nil and import("definition/definition-model", "_definitions").isNameless(other) and import("definition/bare-words", "_pairs-and-literals").shownName(other) or name
			end
		),
		", "
	)
end
local function parameterRow(scope, parameter, context)
	local _parameter_4 = parameter
	local conflicts = _parameter_4.conflicts
	if conflicts == nil then
		conflicts = {}
	end
	local requires = _parameter_4.requires
	if requires == nil then
		requires = {}
	end
	local keys = _parameter_4.keys
	local complete = _parameter_4.complete
	if complete == nil then
		complete = keys
	end
	local rules = bareRules(parameter)
	if type(keys) == "table" and #keys > 0 then
		rules[#rules + 1] = "keys: " .. listed(keys)
	end
	if parameter.kind == "option" and parameter.greedy == true then
		rules[#rules + 1] = "takes the rest of the line"
	end
	if #requires > 0 then
		rules[#rules + 1] = "requires " .. shownNames(scope, requires)
	end
	if #conflicts > 0 then
		rules[#rules + 1] = "conflicts with " .. shownNames(scope, conflicts)
	end
	local hasSuggestions = parameter.choices == nil and type(complete) == "table"
	local describedChoices = {}
	for __, choice in ipairs(hasSuggestions and complete or choicesOf(parameter, context)) do
		local help = choiceHelp(choice)
		if help ~= nil and #describedChoices < MAX_LISTED_CHOICES then
			describedChoices[#describedChoices + 1] = {
				value = choiceText(choice),
				help = help
			}
		end
	end
	return {
		label = parameter.kind == "option" and optionLabel(
			parameter,
			namesIn(scope, parameter),
			context
		) or positionalLabel(parameter, context),
		help = parameter == import("reader/scope", "_parser").HELP_OPTION and context.isForWindow == true and "Show this help." or parameter.help,
		rules = rules,
		facts = factsOf(scope, parameter, context),
		describedChoices = describedChoices,
		isDeprecated = parameter.deprecated ~= nil
	}
end
local function subcommandRow(scope, subcommand, context)
	local _subcommand_5 = subcommand
	local aliases = _subcommand_5.aliases
	if aliases == nil then
		aliases = {}
	end
	local deprecated = _subcommand_5.deprecated
	local label = subcommandLabel(subcommand, context)
	return {
		label = label,
		help = subcommand.help,
		rules = import("lualib", "_helpers").__TS__ArrayConcat(
			#aliases > 0 and ({((#aliases > 1 and "aliases" or "alias") .. ": ") .. table.concat(aliases, ", ")}) or ({}),
			rangeAndBangRules(subcommand.range, subcommand.bang)
		),
		facts = deprecated == nil and ({}) or ({"deprecated: " .. deprecated}),
		describedChoices = {},
		isDeprecated = deprecated ~= nil,
		enter = function()
			local _error = import("definition/lazy-subcommands", "_authors-functions").loadSubcommand(subcommand)
			if _error ~= nil then
				error((("cmdparse: cannot load \"" .. label) .. "\": ") .. _error, 0)
			end
			return import("reader/scope", "_parser").newScope(subcommand, label, scope)
		end
	}
end
local function subcommandRows(scope, context)
	local shown = import("lualib", "_helpers").__TS__ArrayFilter(
		import("reader/subcommands", "_authors-functions").subcommandsOf(scope.definition),
		function(__, it) return it.hidden ~= true end
	)
	local rows = import("lualib", "_helpers").__TS__ArrayMap(
		shown,
		function(__, it) return subcommandRow(scope, it, context) end
	)
	local function firstName(row)
		return capture(row.label, "^{?(.*)")
	end
	table.sort(
		rows,
		function(one, other) return firstName(one) < firstName(other) end
	)
	return rows
end
function exports.pageOf(scope, given, isPlain)
	if isPlain == nil then
		isPlain = false
	end
	local context = isPlain and given or import("lualib", "_helpers").__TS__ObjectAssign({}, given, {typableIn = scope})
	local _scope_definition_6 = scope.definition
	local remainder = _scope_definition_6.remainder
	local help = _scope_definition_6.help
	local examples = _scope_definition_6.examples
	if examples == nil then
		examples = {}
	end
	local rules = rangeAndBangRules(
		import("reader/scope", "_parser").deepest(scope, "range"),
		import("reader/scope", "_parser").deepest(scope, "bang")
	)
	local function rowsOf(parameters)
		return import("lualib", "_helpers").__TS__ArrayMap(
			import("lualib", "_helpers").__TS__ArrayFilter(
				parameters,
				function(__, it) return it.hidden ~= true end
			),
			function(__, it) return parameterRow(scope, it, context) end
		)
	end
	local sections = {
		{
			title = "Positional Arguments",
			rows = rowsOf(import("lualib", "_helpers").__TS__ArrayConcat(
				unnamedIn(scope),
				remainder and ({remainder}) or ({})
			))
		},
		{
			title = "Commands",
			rows = subcommandRows(scope, context)
		},
		{
			title = "Options",
			rows = rowsOf(sortedOptions(scope))
		}
	}
	local _pathWords_result_8 = pathWords(scope)
	local _help_9 = help
	local _temp_7
	if #rules == 0 then
		_temp_7 = nil
	else
		_temp_7 = ("It " .. table.concat(rules, " and ")) .. "."
	end
	return {
		path = _pathWords_result_8,
		description = _help_9,
		rangeAndBang = _temp_7,
		usage = isPlain and import("lualib", "_helpers").__TS__ArrayMap(
			usageParts(scope, context),
			function(__, part) return part.text end
		) or pageUsage(scope, context),
		sections = import("lualib", "_helpers").__TS__ArrayFilter(
			sections,
			function(__, section) return #section.rows > 0 end
		),
		examples = examples
	}
end
return exports
end

-- src/cmdparse/help/help-view.ts
modules["help/help-view"] = function(import)
local exports = {}
local printable = import("display/fit-text").printable
local _line = import("words/line", "_core")
local isTooLong = _line.isTooLong
local lineOf = _line.lineOf
local pageOf = import("help/help-page").pageOf
local layOut = import("help/page-layout").layOut
local usageLine = import("help/usage").usageLine
local newHelpContext = import("help/usage-labels").newHelpContext
local GAP = "    "
local function rowLines(row)
	local words = (row.help == nil or row.help == "") and ({}) or ({row.help})
	if #row.rules > 0 then
		words[#words + 1] = ("(" .. table.concat(row.rules, "; ")) .. ")"
	end
	local line = (GAP .. row.label) .. (#words > 0 and GAP .. table.concat(words, " ") or "")
	return import("lualib", "_helpers").__TS__ArrayConcat(
		{line},
		import("lualib", "_helpers").__TS__ArrayMap(
			row.describedChoices,
			function(__, it) return (((GAP .. GAP) .. it.value) .. GAP) .. it.help end
		)
	)
end
local function renderPlain(page)
	local blocks = {"Usage: " .. table.concat(page.usage, " ")}
	if page.rangeAndBang ~= nil then
		blocks[#blocks + 1] = page.rangeAndBang
	end
	local function addBlock(title, lines)
		if #lines > 0 then
			blocks[#blocks + 1] = (title .. ":\n") .. table.concat(lines, "\n")
		end
	end
	for __, _value in ipairs(page.sections) do
		local title = _value.title
		local rows = _value.rows
		addBlock(
			title,
			import("lualib", "_helpers").__TS__ArrayFlatMap(
				rows,
				function(__, row) return row.isDeprecated and ({}) or rowLines(row) end
			)
		)
	end
	addBlock(
		"Examples",
		import("lualib", "_helpers").__TS__ArrayMap(
			page.examples,
			function(__, example) return GAP .. example end
		)
	)
	return table.concat(blocks, "\n\n") .. "\n"
end
local INDENT = "  "
local function viewOf(scope, context)
	local page = pageOf(
		scope,
		import("lualib", "_helpers").__TS__ObjectAssign({}, context, {isForWindow = true})
	)
	local function lines(width)
		local result = {}
		for __, _value in ipairs(layOut(page, width - #INDENT)) do
			local title = _value.title
			local body = _value.lines
			if #result > 0 then
				result[#result + 1] = {pieces = {}}
			end
			if title ~= nil then
				result[#result + 1] = {pieces = {{text = title .. ":", style = "Heading"}}}
			end
			for __, _value in ipairs(body) do
				local pieces = _value.pieces
				local row = _value.row
				local enter = row and row.enter
				result[#result + 1] = {
					pieces = title == nil and pieces or ({
						{text = INDENT},
						import("lualib", "_helpers").__TS__Unpack(pieces)
					}),
					open = enter and (function() return viewOf(
						enter(),
						newHelpContext("help_message", context.soFar)
					) end)
				}
			end
		end
		return result
	end
	return {
		title = printable(table.concat(page.path, " ")),
		plain = function() return renderPlain(pageOf(scope, context, true)) end,
		lines = lines
	}
end
local function reach(parser, text)
	local line = lineOf(text)
	local shortLine = isTooLong(line) and ({text = ""}) or line
	local reading = import("reader/read-line", "_parser").readLine(
		import("reader/scope", "_parser").rootScope(parser),
		shortLine,
		"help_message",
		import("namespace/collect-values", "_parser").valuesSoFar
	)
	return reading.scope, newHelpContext(
		"help_message",
		import("namespace/collect-values", "_parser").parseSoFar(reading)
	)
end
function exports.fullHelp(parser, text)
	local scope, context = reach(parser, text)
	return renderPlain(pageOf(scope, context, true))
end
function exports.conciseHelp(parser, text)
	local scope, context = reach(parser, text)
	return usageLine(scope, context)
end
function exports.helpView(scope, soFar)
	if soFar == nil then
		soFar = import("reader/tokens", "_parser").nothingParsed(scope)
	end
	return viewOf(
		scope,
		newHelpContext("help_message", soFar)
	)
end
return exports
end

-- src/cmdparse/help/page-layout.ts
modules["help/page-layout"] = function(import)
local exports = {}
local _fit_2Dtext = import("display/fit-text")
local fill = _fit_2Dtext.fill
local printable = _fit_2Dtext.printable
local wrap = _fit_2Dtext.wrap
local host = import("host/current-host").host
local GAP = 2
local MAX_LABEL_SHARE = 0.4
local function spaces(count)
	return {text = string.rep(" ", count)}
end
local function styled(texts, style)
	return import("lualib", "_helpers").__TS__ArrayMap(
		texts,
		function(__, text) return {{text = text, style = style}} end
	)
end
local function hang(lines)
	return import("lualib", "_helpers").__TS__ArrayMap(
		lines,
		function(__, pieces, index) return index == 0 and pieces or ({
			spaces(GAP),
			import("lualib", "_helpers").__TS__Unpack(pieces)
		}) end
	)
end
local function columnFor(labels, width)
	local column = GAP
	for __, label in ipairs(labels) do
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
		local _array_0 = import("lualib", "_helpers").__TS__SparseArrayNew(import("lualib", "_helpers").__TS__Unpack(left))
		import("lualib", "_helpers").__TS__SparseArrayPush(
			_array_0,
			import("lualib", "_helpers").__TS__Unpack(pieces)
		)
		lines[#lines + 1] = {import("lualib", "_helpers").__TS__SparseArraySpread(_array_0)}
	end
	return lines
end
local function rowText(row, width)
	local lines = (row.help == nil or row.help == "") and ({}) or styled(wrap(row.help, width))
	local notes = import("lualib", "_helpers").__TS__ArrayConcat(row.facts, row.rules)
	if #notes > 0 then
		lines = import("lualib", "_helpers").__TS__ArrayConcat(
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
		import("lualib", "_helpers").__TS__ArrayMap(
			row.describedChoices,
			function(__, it) return it.value end
		),
		width
	)
	for __, _value in ipairs(row.describedChoices) do
		local value = _value.value
		local help = _value.help
		local text = styled(wrap(help, width - column - GAP))
		lines = import("lualib", "_helpers").__TS__ArrayConcat(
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
	return import("lualib", "_helpers").__TS__ArrayMap(
		lines,
		function(__, pieces) return {pieces = pieces, row = row} end
	)
end
function exports.layOut(page, width)
	local function plainLines(lines)
		return import("lualib", "_helpers").__TS__ArrayMap(
			lines,
			function(__, pieces) return {pieces = pieces} end
		)
	end
	local blocks = {}
	if page.description ~= nil and page.description ~= "" then
		blocks[#blocks + 1] = {lines = plainLines(styled(wrap(page.description, width)))}
	end
	if page.rangeAndBang ~= nil then
		blocks[#blocks + 1] = {lines = plainLines(styled(
			wrap(page.rangeAndBang, width),
			"Note"
		))}
	end
	blocks[#blocks + 1] = {
		title = "Usage",
		lines = plainLines(hang(styled(
			fill(page.usage, width - GAP),
			"Usage"
		)))
	}
	local labels = import("lualib", "_helpers").__TS__ArrayFlatMap(
		page.sections,
		function(__, section) return import("lualib", "_helpers").__TS__ArrayMap(
			section.rows,
			function(__, row) return row.label end
		) end
	)
	local column = columnFor(labels, width)
	for __, _value in ipairs(page.sections) do
		local title = _value.title
		local rows = _value.rows
		blocks[#blocks + 1] = {
			title = title,
			lines = import("lualib", "_helpers").__TS__ArrayFlatMap(
				rows,
				function(__, row) return rowLines(row, column, width) end
			)
		}
	end
	local examples = import("lualib", "_helpers").__TS__ArrayFlatMap(
		page.examples,
		function(__, it) return hang(styled(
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
return exports
end

-- src/cmdparse/help/usage.ts
modules["help/usage"] = function(import)
local exports = {}
local contains = import("text/strings", "_core").contains
local _usage_2Dlabels = import("help/usage-labels")
local groupLabel = _usage_2Dlabels.groupLabel
local MAX_SHOWN_CHOICES = _usage_2Dlabels.MAX_SHOWN_CHOICES
local namesIn = _usage_2Dlabels.namesIn
local optionLabel = _usage_2Dlabels.optionLabel
local positionalLabel = _usage_2Dlabels.positionalLabel
local sortedOptions = _usage_2Dlabels.sortedOptions
local typable = _usage_2Dlabels.typable
local function optionParts(scope, options, context)
	local _options__1_0 = options[1]
	local required = _options__1_0.required
	local exclusiveGroup = _options__1_0.exclusiveGroup
	local open, close = import("lualib", "_helpers").__TS__Unpack(required and ({"", ""}) or ({"[", "]"}))
	local _opt_1 = exclusiveGroup
	local hasPositional = (_opt_1 and import("lualib", "_helpers").__TS__ArraySome(
		exclusiveGroup and exclusiveGroup.members,
		function(__, it) return it.kind ~= "option" end
	)) == true
	if (exclusiveGroup and exclusiveGroup.required) == true and not hasPositional then
		open, close = "(", ")"
	end
	local first = options[1]
	if required and import("definition/definition-model", "_definitions").isNameless(first) and contains(
		optionLabel(first, {}, context),
		"|"
	) then
		open, close = "(", ")"
	end
	return import("lualib", "_helpers").__TS__ArrayMap(
		options,
		function(__, option, index)
			local label = optionLabel(
				option,
				import("lualib", "_helpers").__TS__ArraySlice(
					namesIn(scope, option),
					0,
					1
				),
				context
			)
			if option.negations ~= nil and not import("definition/definition-model", "_definitions").isNameless(option) then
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
	return import("lualib", "_helpers").__TS__ArrayMap(
		parameters,
		function(__, subject) return {
			text = positionalLabel(subject, context),
			subject = subject
		} end
	)
end
local function groupedParts(scope, options, context)
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		options,
		function(__, option)
			local group = option.exclusiveGroup
			local together = group == nil and ({option}) or import("lualib", "_helpers").__TS__ArrayFilter(
				options,
				function(__, it) return it.exclusiveGroup == group end
			)
			local parts = together[1] == option and optionParts(scope, together, context) or ({})
			local uses = context.typableIn == nil and 1 or math.min(option.minUses, MAX_SHOWN_CHOICES)
			do
				local use = 1
				while use < uses do
					parts[#parts + 1] = parts[1]
					use = use + 1
				end
			end
			return parts
		end
	)
end
function exports.unnamedIn(scope)
	local _pairs = import("reader/pair-words", "_pairs-and-literals").pairsIn(scope)
	return import("lualib", "_helpers").__TS__ArrayConcat(scope.definition.positionals, _pairs == nil and ({}) or ({_pairs}))
end
local function ownParts(scope, context)
	local isTypable = context.typableIn ~= nil
	local function isShown(it)
		return import("definition/definition-model", "_definitions").isAdvertised(it) or isTypable and it.required and it.hidden ~= true
	end
	local options = import("lualib", "_helpers").__TS__ArrayFilter(
		sortedOptions(scope),
		function(__, it) return isShown(it) end
	)
	local function comesLast(it)
		return isTypable and it.greedy == true and it.exclusiveGroup == nil
	end
	local function precedesSubcommand(it)
		return scope.definition.hasSubcommands and it.inherited ~= true
	end
	local function optionsWhere(test)
		return groupedParts(
			scope,
			import("lualib", "_helpers").__TS__ArrayFilter(
				options,
				function(__, it) return test(it) end
			),
			context
		)
	end
	local subcommands = import("lualib", "_helpers").__TS__ArrayFlatMap(
		scope.definition.groups,
		function(__, subject)
			local text = groupLabel(subject, context)
			return text == nil and ({}) or ({{text = text, subject = subject}})
		end
	)
	local nearest = import("reader/scope", "_parser").deepest(scope, "remainder")
	local remainder = isTypable and (nearest and nearest.required) == true and nearest or scope.definition.remainder
	local rest = positionalParts(
		remainder ~= nil and isShown(remainder) and ({remainder}) or ({}),
		context
	)
	local optionalGreedy = optionsWhere(function(it) return comesLast(it) and not it.required and not precedesSubcommand(it) end)
	return import("lualib", "_helpers").__TS__ArrayConcat(
		positionalParts(
			import("lualib", "_helpers").__TS__ArrayFilter(
				exports.unnamedIn(scope),
				function(__, it) return isShown(it) end
			),
			context
		),
		optionsWhere(function(it) return it ~= import("reader/scope", "_parser").HELP_OPTION and not comesLast(it) end),
		optionsWhere(function(it) return comesLast(it) and precedesSubcommand(it) end),
		subcommands,
		optionsWhere(function(it) return it == import("reader/scope", "_parser").HELP_OPTION end),
		optionsWhere(function(it) return comesLast(it) and it.required and not precedesSubcommand(it) end),
		(remainder and remainder.required) == true and import("lualib", "_helpers").__TS__ArrayConcat(rest, optionalGreedy) or import("lualib", "_helpers").__TS__ArrayConcat(optionalGreedy, rest)
	)
end
function exports.usageParts(scope, context)
	return import("lualib", "_helpers").__TS__ArrayConcat(
		import("lualib", "_helpers").__TS__ArrayMap(
			exports.pathWords(scope),
			function(__, text) return {text = text} end
		),
		ownParts(scope, context)
	)
end
local function typablePath(scope, context)
	local own = scope.name == nil and ({}) or ({{text = typable(scope.name, context)}})
	local _scope_11 = scope
	local parent = _scope_11.parent
	if parent == nil then
		return own
	end
	local _parent_definition_12 = parent.definition
	local parameters = _parent_definition_12.parameters
	local isTreeNode = _parent_definition_12.isTreeNode
	local function isNeeded(it)
		local _temp_16 = isTreeNode ~= true and it.inherited ~= true
		if _temp_16 then
			local _it_required_15 = it.required
			if not _it_required_15 then
				local _opt_13 = it.exclusiveGroup
				_it_required_15 = (_opt_13 and _opt_13.required) == true
			end
			_temp_16 = _it_required_15
		end
		return _temp_16
	end
	local function isShown(it)
		return isNeeded(it) or isTreeNode ~= true and it.kind == "positional" and import("definition/definition-model", "_definitions").isAdvertised(it)
	end
	return import("lualib", "_helpers").__TS__ArrayConcat(
		typablePath(parent, context),
		positionalParts(
			import("lualib", "_helpers").__TS__ArrayFilter(
				exports.unnamedIn(parent),
				function(__, it) return isShown(it) end
			),
			context
		),
		groupedParts(
			parent,
			import("lualib", "_helpers").__TS__ArrayFilter(
				parameters,
				function(__, it) return it.kind == "option" and isNeeded(it) end
			),
			context
		),
		own
	)
end
function exports.typableUsageParts(scope, context)
	local typableContext = import("lualib", "_helpers").__TS__ObjectAssign({}, context, {typableIn = scope})
	return import("lualib", "_helpers").__TS__ArrayConcat(
		typablePath(scope, typableContext),
		ownParts(scope, typableContext)
	)
end
function exports.pageUsage(scope, context)
	local texts = import("lualib", "_helpers").__TS__ArrayMap(
		exports.typableUsageParts(scope, context),
		function(__, part) return part.text end
	)
	local wanted = import("reader/scope", "_parser").deepest(scope, "range")
	local range = wanted == "required" and "{range}" or (wanted == true and "[range]" or "")
	local bang = import("reader/scope", "_parser").deepest(scope, "bang") == true and "[!]" or ""
	if range .. bang ~= "" and import("reader/scope", "_parser").topOf(scope).name ~= nil then
		texts[1] = ((":" .. range) .. texts[1]) .. bang
	end
	return texts
end
function exports.usageLine(scope, context)
	return "Usage: " .. table.concat(
		import("lualib", "_helpers").__TS__ArrayMap(
			exports.usageParts(scope, context),
			function(__, part) return part.text end
		),
		" "
	)
end
return exports
end

-- src/cmdparse/help/usage-labels.ts
modules["help/usage-labels"] = function(import)
local exports = {}
local choiceText = import("definition/choices", "_core").choiceText
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local contains = _strings.contains
local matches = _strings.matches
exports.MAX_SHOWN_CHOICES = 10
local MAX_REPEATED_NAMES = 10
function exports.newHelpContext(purpose, soFar)
	return {purpose = purpose, soFar = soFar, asked = {}, errors = {}}
end
function exports.choicesOf(owner, context)
	if context.isStatic == true and type(owner.choices) == "function" then
		return {}
	end
	local choices = context.asked[owner]
	if choices == nil then
		local list, _error = import("reader/choice-lists", "_authors-functions").listChoices(owner.choices or ({}), owner, context.purpose, context.soFar)
		choices = list
		context.errors[owner] = _error
		context.asked[owner] = choices
	end
	return choices
end
local function capitals(name)
	local underscored = string.gsub(
		string.upper(import("text/parameter-names", "_definitions").nameWithoutSigns(name)),
		"%-",
		"_"
	)
	return underscored
end
function exports.typable(word, _bindingPattern0, isBareWord)
	if isBareWord == nil then
		isBareWord = false
	end
	local typableIn
	typableIn = _bindingPattern0.typableIn
	local isAwkward = word == "" or matches(word, "[ \t-\r]") or matches(word, "^[\"']") or not isBareWord and matches(word, "^%-[^%d.]")
	if typableIn == nil or not isAwkward then
		return word
	end
	local dialect = import("reader/scope", "_parser").dialectOf(typableIn)
	return isBareWord and import("words/write-words", "_helpers").escapeWithBackslashes(word, dialect) or import("words/write-words", "_helpers").quoteOrEscape(word, dialect)
end
local function braced(choices, write)
	if write == nil then
		write = function(word) return word end
	end
	if #choices == 0 or #choices > exports.MAX_SHOWN_CHOICES then
		return nil
	end
	return ("{" .. table.concat(
		import("lualib", "_helpers").__TS__ArrayMap(
			choices,
			function(__, choice) return write(choiceText(choice)) end
		),
		","
	)) .. "}"
end
local function valueLabel(parameter, context)
	local _parameter_0 = parameter
	local separator = _parameter_0.separator
	local names = _parameter_0.names
	local _temp_1
	if parameter.kind == "remainder" then
		_temp_1 = parameter.split ~= true
	else
		_temp_1 = parameter.greedy == true
	end
	local isRaw = _temp_1
	local function write(word)
		return isRaw and word or exports.typable(word, context)
	end
	local isPairs = parameter.kind == "pairs"
	local _parameter_value_hint_3 = parameter.value_hint
	if _parameter_value_hint_3 == nil then
		local _temp_2
		if context.isBrief == true then
			_temp_2 = nil
		else
			_temp_2 = braced(
				exports.choicesOf(parameter, context),
				write
			)
		end
		_parameter_value_hint_3 = _temp_2
	end
	local value = _parameter_value_hint_3 or (isPairs and "VALUE" or capitals(names[1]))
	if separator ~= nil then
		value = value .. ("[" .. separator) .. "...]"
	end
	return isPairs and not contains(value, "=") and "KEY=" .. value or value
end
local function needsDashes(scope, remainder)
	local _scope_4 = scope
	local definition = _scope_4.definition
	if remainder ~= definition.remainder or remainder.dashes == "require" then
		return true
	end
	if definition.hasSubcommands and remainder.greedy ~= true then
		return true
	end
	local function isOpenEnded(it)
		return it.minValues < it.maxValues and it.attached ~= true and not import("text/parameter-names", "_definitions").isKeyName(it.names[1]) and not import("definition/definition-model", "_definitions").isNameless(it)
	end
	return definition.minWords < definition.maxWords or import("lualib", "_helpers").__TS__ArraySome(
		import("reader/scope", "_parser").optionsIn(scope),
		function(__, it) return isOpenEnded(it) end
	)
end
local function dashesLabel(remainder, _bindingPattern0)
	local typableIn
	typableIn = _bindingPattern0.typableIn
	local isKept = remainder.dashes == "keep"
	if typableIn == nil then
		return remainder.greedy == true and "" or (isKept and "[--] " or "-- ")
	end
	return needsDashes(typableIn, remainder) and "-- " or (isKept and remainder.greedy ~= true and "[--] " or "")
end
local function valuesLabel(parameter, context)
	local _parameter_5 = parameter
	local minValues = _parameter_5.minValues
	local maxValues = _parameter_5.maxValues
	local value = valueLabel(parameter, context)
	if parameter.kind == "remainder" then
		return (dashesLabel(parameter, context) .. value) .. (parameter.split == true and " ..." or "")
	end
	if minValues > MAX_REPEATED_NAMES then
		return ((value .. " (") .. tostring(minValues)) .. " times)"
	end
	if minValues == maxValues then
		return value .. string.rep(" " .. value, minValues - 1)
	end
	local hasOwnBrackets = parameter.kind == "positional" and minValues == 0
	local optional = maxValues == 1 and value or value .. " ..."
	if hasOwnBrackets and not parameter.required then
		return optional
	end
	return minValues == 0 and not hasOwnBrackets and ("[" .. optional) .. "]" or ((value .. " [") .. optional) .. "]"
end
function exports.positionalLabel(parameter, context)
	local repeats = parameter.maxUses > 1 and parameter.maxValues ~= math.huge
	local one = valuesLabel(parameter, context)
	local isCounted = context.typableIn ~= nil and parameter.minUses > 1 and parameter.minUses <= MAX_REPEATED_NAMES
	local label = isCounted and one .. string.rep(" " .. one, parameter.minUses - 1) or one .. (repeats and " ..." or "")
	return parameter.required and label or ("[" .. label) .. "]"
end
function exports.wordsOf(option, context)
	local choices = option.maxValues == 0 and ({}) or exports.choicesOf(option, context)
	return import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArrayConcat(
			import("definition/bare-words", "_pairs-and-literals").bareChoicesOf(option, choices),
			import("definition/bare-words", "_pairs-and-literals").bareNamesOf(option)
		),
		function(__, it) return it.word end
	)
end
local function wordsLabel(option, context)
	local words = exports.wordsOf(option, context)
	local isListed = #words > 0 and #words <= exports.MAX_SHOWN_CHOICES and (context.isBrief ~= true or #words == 1)
	return option.value_hint or (isListed and table.concat(
		import("lualib", "_helpers").__TS__ArrayMap(
			words,
			function(__, it) return exports.typable(it, context, true) end
		),
		"|"
	) or "WORD")
end
function exports.optionLabel(option, names, context)
	if import("definition/definition-model", "_definitions").isNameless(option) then
		return wordsLabel(option, context)
	end
	local label = table.concat(names, " ")
	if option.maxValues == 0 then
		return label
	end
	local takesRest = option.greedy == true and context.typableIn ~= nil
	local value = valueLabel(option, context) .. (takesRest and "..." or "")
	if import("text/parameter-names", "_definitions").isKeyName(label) then
		return label .. (option.const == nil and value or ("[" .. value) .. "]")
	end
	return option.attached == true and ((label .. "[=") .. value) .. "]" or (label .. " ") .. (takesRest and value or valuesLabel(option, context))
end
function exports.namesIn(scope, option)
	return import("lualib", "_helpers").__TS__ArrayFilter(
		import("definition/definition-model", "_definitions").spellingsOf(option),
		function(__, name) return import("reader/scope", "_parser").findOption(scope, name) == option end
	)
end
function exports.sortedOptions(scope)
	local keys = {}
	local options = import("lualib", "_helpers").__TS__ArrayFilter(
		import("reader/scope", "_parser").optionsIn(scope),
		function(__, option)
			local name = import("definition/definition-model", "_definitions").isNameless(option) and import("definition/bare-words", "_pairs-and-literals").shownName(option) or exports.namesIn(scope, option)[1]
			if name == nil or option.hidden == true then
				return false
			end
			keys[option] = name
			return option ~= import("reader/scope", "_parser").HELP_OPTION
		end
	)
	table.sort(
		options,
		function(one, other) return keys[one] < keys[other] end
	)
	if keys[import("reader/scope", "_parser").HELP_OPTION] ~= nil and host.showsHelpFlag() then
		options[#options + 1] = import("reader/scope", "_parser").HELP_OPTION
	end
	return options
end
function exports.subcommandLabel(subcommand, context)
	return braced(exports.choicesOf(subcommand, context)) or subcommand.name or "COMMAND"
end
function exports.groupLabel(group, context)
	local words = {}
	for __, member in ipairs(import("lualib", "_helpers").__TS__ArrayFilter(
		group.members,
		function(__, it) return import("definition/definition-model", "_definitions").isAdvertised(it) end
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
	local _temp_6
	if context.isBrief == true then
		_temp_6 = nil
	else
		_temp_6 = braced(
			words,
			function(it) return exports.typable(it, context) end
		)
	end
	return _temp_6 or capitals(group.name)
end
return exports
end

-- src/cmdparse/host/unicode.ts
modules["host/unicode"] = function(import)
local exports = {}
local TWO_BYTES
local _strings = import("text/strings", "_core")
local charactersOf = _strings.charactersOf
local codeOf = _strings.codeOf
local CELLS = {
	{768, 879, 0},
	{4352, 4447, 2},
	{8203, 8207, 0},
	{11904, 42191, 2},
	{44032, 55203, 2},
	{63744, 64255, 2},
	{65024, 65039, 0},
	{65072, 65135, 2},
	{65280, 65376, 2},
	{127744, 129791, 2},
	{131072, 262141, 2}
}
local CAPITALS = {
	{192, 214, 32},
	{216, 222, 32},
	{256, 302, 1},
	{313, 327, 1},
	{330, 374, 1},
	{377, 381, 1},
	{913, 939, 32},
	{1024, 1039, 80},
	{1040, 1071, 32}
}
local function cellsOf(character)
	local code = codeOf(character)
	for __, _value in ipairs(CELLS) do
		local first = _value[1]
		local last = _value[2]
		local cells = _value[3]
		if code >= first and code <= last then
			return cells
		end
	end
	return 1
end
function exports.plainWidth(text)
	local cells = 0
	for __, character in ipairs(charactersOf(text)) do
		cells = cells + cellsOf(character)
	end
	return cells
end
local function lowerOf(character)
	local code = codeOf(character)
	for __, _value in ipairs(CAPITALS) do
		local first = _value[1]
		local last = _value[2]
		local distance = _value[3]
		if code >= first and code <= last and (distance > 1 or (code - first) % 2 == 0) then
			return string.char(
				192 + math.floor((code + distance) / 64),
				128 + (code + distance) % 64
			)
		end
	end
	return character
end
function exports.plainLower(text)
	local lowered = string.gsub(
		string.lower(text),
		TWO_BYTES,
		lowerOf
	)
	return lowered
end
TWO_BYTES = ((((((("[" .. string.char(194)) .. "-") .. string.char(223)) .. "][") .. string.char(128)) .. "-") .. string.char(191)) .. "]"
local function reachOf(text, characters)
	local reach = 0
	for __, character in ipairs(characters) do
		local __, _end = string.find(text, character, reach + 1, true)
		if _end == nil then
			return nil
		end
		reach = _end
	end
	return reach
end
function exports.plainFuzzy(texts, typed)
	local characters = charactersOf(exports.plainLower(typed))
	local found = {}
	for position, text in ipairs(texts) do
		local reach = reachOf(
			exports.plainLower(text),
			characters
		)
		if reach ~= nil then
			found[#found + 1] = {text = text, score = reach * #texts + position}
		end
	end
	table.sort(
		found,
		function(one, other) return one.score < other.score end
	)
	return import("lualib", "_helpers").__TS__ArrayMap(
		found,
		function(__, _bindingPattern0)
			local text
			text = _bindingPattern0.text
			return text
		end
	)
end
return exports
end

-- src/cmdparse/text/nearest.ts
modules["text/nearest"] = function(import)
local exports = {}
local startsWith = import("text/strings", "_core").startsWith
local MAX_LENGTH = 64
local PREFIX_SCORE = 1.5
local LONGER_SCORE = 3.5
local function distance(one, other, limit)
	if math.abs(#one - #other) > limit then
		return math.huge
	end
	local twoBack = {}
	local previous = {}
	local current = {}
	for column = 0, #other do
		previous[column + 1] = column
	end
	for row = 1, #one do
		local byte = string.byte(one, row)
		local least = row
		current[1] = row
		for column = 1, #other do
			local otherByte = string.byte(other, column)
			local edits = math.min(previous[column + 1] + 1, current[column] + 1, previous[column] + (byte == otherByte and 0 or 1))
			local mayBeSwap = row > 1 and column > 1 and byte == string.byte(other, column - 1)
			if mayBeSwap and otherByte == string.byte(one, row - 1) then
				edits = math.min(edits, twoBack[column - 2 + 1] + 1)
			end
			current[column + 1] = edits
			least = math.min(least, edits)
		end
		if least > limit then
			return math.huge
		end
		twoBack, previous, current = previous, current, twoBack
	end
	return previous[#other + 1]
end
function exports.nearest(word, candidates)
	if word == "" or #word > MAX_LENGTH then
		return nil
	end
	local typed = string.lower(import("text/parameter-names", "_definitions").nameWithoutSigns(word))
	local limit = math.min(
		math.floor((#typed + 1) / 3),
		3
	)
	local best
	local bestScore = math.huge
	for __, candidate in ipairs(candidates) do
		local name = string.lower(import("text/parameter-names", "_definitions").nameWithoutSigns(candidate))
		local score = distance(
			typed,
			name,
			math.min(limit, bestScore)
		)
		local startsAlike = string.byte(name) == string.byte(typed)
		if score > limit or score >= #name or score == limit and score > 1 and not startsAlike then
			score = math.huge
		end
		if startsWith(name, typed) and #typed > 1 then
			score = math.min(score, PREFIX_SCORE)
		end
		if startsWith(typed, name) and #name > 2 then
			score = math.min(score, LONGER_SCORE)
		end
		if score < bestScore and candidate ~= word then
			best, bestScore = candidate, score
		end
	end
	return best
end
return exports
end

return modules

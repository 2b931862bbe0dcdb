-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/help/layout.ts
modules["help/layout"] = function(import)
local exports = {}
local printable = import("display/clip", "_text").printable
local _wrap = import("display/wrap", "_help")
local fill = _wrap.fill
local wrap = _wrap.wrap
local host = import("host/current", "_nvim-commands").host
local GAP = 2
local MAX_LABEL_SHARE = 0.4
local function spaces(count)
	return {text = string.rep(" ", count)}
end
local function styled(texts, style)
	return import("lualib", "_lualib").__TS__ArrayMap(
		texts,
		function(__, text) return {{text = text, style = style}} end
	)
end
local function hang(lines)
	return import("lualib", "_lualib").__TS__ArrayMap(
		lines,
		function(__, pieces, index) return index == 0 and pieces or ({
			spaces(GAP),
			import("lualib", "_lualib").__TS__Unpack(pieces)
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
		local _array_0 = import("lualib", "_lualib").__TS__SparseArrayNew(import("lualib", "_lualib").__TS__Unpack(left))
		import("lualib", "_lualib").__TS__SparseArrayPush(
			_array_0,
			import("lualib", "_lualib").__TS__Unpack(pieces)
		)
		lines[#lines + 1] = {import("lualib", "_lualib").__TS__SparseArraySpread(_array_0)}
	end
	return lines
end
local function rowText(row, width)
	local lines = (row.help == nil or row.help == "") and ({}) or styled(wrap(row.help, width))
	local notes = import("lualib", "_lualib").__TS__ArrayConcat(row.facts, row.rules)
	if #notes > 0 then
		lines = import("lualib", "_lualib").__TS__ArrayConcat(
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
		import("lualib", "_lualib").__TS__ArrayMap(
			row.describedChoices,
			function(__, it) return it.value end
		),
		width
	)
	for __, _value in ipairs(row.describedChoices) do
		local value = _value.value
		local help = _value.help
		local text = styled(wrap(help, width - column - GAP))
		lines = import("lualib", "_lualib").__TS__ArrayConcat(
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
	return import("lualib", "_lualib").__TS__ArrayMap(
		lines,
		function(__, pieces) return {pieces = pieces, row = row} end
	)
end
function exports.layOut(page, width)
	local function plainLines(lines)
		return import("lualib", "_lualib").__TS__ArrayMap(
			lines,
			function(__, pieces) return {pieces = pieces} end
		)
	end
	local blocks = {}
	if page.description ~= nil and page.description ~= "" then
		blocks[#blocks + 1] = {lines = plainLines(styled(wrap(page.description, width)))}
	end
	if page.occasion ~= nil then
		blocks[#blocks + 1] = {lines = plainLines(styled(
			wrap(page.occasion, width),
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
	local labels = import("lualib", "_lualib").__TS__ArrayFlatMap(
		page.sections,
		function(__, section) return import("lualib", "_lualib").__TS__ArrayMap(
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
			lines = import("lualib", "_lualib").__TS__ArrayFlatMap(
				rows,
				function(__, row) return rowLines(row, column, width) end
			)
		}
	end
	local examples = import("lualib", "_lualib").__TS__ArrayFlatMap(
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

-- src/cmdparse/help/page.ts
modules["help/page"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_nvim-commands")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local clip = import("display/clip", "_text").clip
local _scope = import("reader/scope", "_reader")
local deepest = _scope.deepest
local newScope = _scope.newScope
local capture = import("text/strings", "_nvim-commands").capture
local _labels = import("help/labels", "_help")
local choicesOf = _labels.choicesOf
local MAX_SHOWN_CHOICES = _labels.MAX_SHOWN_CHOICES
local namesIn = _labels.namesIn
local optionLabel = _labels.optionLabel
local positionalLabel = _labels.positionalLabel
local sortedOptions = _labels.sortedOptions
local subcommandLabel = _labels.subcommandLabel
local _usage = import("help/usage", "_help")
local pathWords = _usage.pathWords
local unnamedIn = _usage.unnamedIn
local usageParts = _usage.usageParts
local MAX_LISTED_CHOICES = 50
local DEFAULT_WIDTH = 60
local function showDefault(value)
	local function isScalar(it)
		return import("lualib", "_lualib").__TS__ArrayIncludes(
			{"string", "number", "boolean"},
			type(it)
		)
	end
	local items = type(value) == "table" and value or ({value})
	if not import("lualib", "_lualib").__TS__ArrayEvery(
		items,
		function(__, item) return isScalar(item) end
	) then
		return nil
	end
	local text = table.concat(
		import("lualib", "_lualib").__TS__ArrayMap(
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
	local texts = import("lualib", "_lualib").__TS__ArrayMap(
		import("lualib", "_lualib").__TS__ArraySlice(choices, 0, MAX_LISTED_CHOICES),
		function(__, choice) return choiceText(choice) end
	)
	if #choices > #texts then
		texts[#texts + 1] = ("and " .. tostring(#choices - #texts)) .. " more"
	end
	return table.concat(texts, ", ")
end
local function occasionRules(range, bang)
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
	if option.isBare ~= true then
		return {}
	end
	local names = import("lualib", "_lualib").__TS__ArrayMap(
		import("definition/plain-options", "_reader-subcommands").bareNamesOf(option),
		function(__, it) return it.word end
	)
	local words = option.choices == nil and names or import("lualib", "_lualib").__TS__ArrayConcat({"a choice"}, names)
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
	if #choices > (parameter.valueHint == nil and MAX_SHOWN_CHOICES or 0) then
		facts[#facts + 1] = "choices: " .. listed(choices)
	end
	return facts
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
	if #requires > 0 then
		rules[#rules + 1] = "requires " .. table.concat(requires, ", ")
	end
	if #conflicts > 0 then
		rules[#rules + 1] = "conflicts with " .. table.concat(conflicts, ", ")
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
		help = parameter.help,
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
		rules = import("lualib", "_lualib").__TS__ArrayConcat(
			#aliases > 0 and ({((#aliases > 1 and "aliases" or "alias") .. ": ") .. table.concat(aliases, ", ")}) or ({}),
			occasionRules(subcommand.range, subcommand.bang)
		),
		facts = deprecated == nil and ({}) or ({"deprecated: " .. deprecated}),
		describedChoices = {},
		isDeprecated = deprecated ~= nil,
		enter = function()
			local failure = import("definition/lazy", "_definition-lazy").loadSubcommand(subcommand)
			if failure ~= nil then
				error((("cmdparse: cannot load \"" .. label) .. "\": ") .. failure, 0)
			end
			return newScope(subcommand, label, scope)
		end
	}
end
local function subcommandRows(scope, context)
	local shown = import("lualib", "_lualib").__TS__ArrayFilter(
		import("reader/subcommands", "_reader-subcommands").subcommandsOf(scope.definition),
		function(__, it) return it.hidden ~= true end
	)
	local rows = import("lualib", "_lualib").__TS__ArrayMap(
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
function exports.pageOf(scope, context)
	local _scope_definition_6 = scope.definition
	local remainder = _scope_definition_6.remainder
	local help = _scope_definition_6.help
	local examples = _scope_definition_6.examples
	if examples == nil then
		examples = {}
	end
	local rules = occasionRules(
		deepest(scope, "range"),
		deepest(scope, "bang")
	)
	local function rowsOf(parameters)
		return import("lualib", "_lualib").__TS__ArrayMap(
			import("lualib", "_lualib").__TS__ArrayFilter(
				parameters,
				function(__, it) return it.hidden ~= true end
			),
			function(__, it) return parameterRow(scope, it, context) end
		)
	end
	local sections = {
		{
			title = "Positional Arguments",
			rows = rowsOf(import("lualib", "_lualib").__TS__ArrayConcat(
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
		occasion = _temp_7,
		usage = import("lualib", "_lualib").__TS__ArrayMap(
			usageParts(scope, context),
			function(__, part) return part.text end
		),
		sections = import("lualib", "_lualib").__TS__ArrayFilter(
			sections,
			function(__, section) return #section.rows > 0 end
		),
		examples = examples
	}
end
return exports
end

-- src/cmdparse/help/plain.ts
modules["help/plain"] = function(import)
local exports = {}
local GAP = "    "
local function rowLines(row)
	local words = (row.help == nil or row.help == "") and ({}) or ({row.help})
	if #row.rules > 0 then
		words[#words + 1] = ("(" .. table.concat(row.rules, "; ")) .. ")"
	end
	local line = (GAP .. row.label) .. (#words > 0 and GAP .. table.concat(words, " ") or "")
	return import("lualib", "_lualib").__TS__ArrayConcat(
		{line},
		import("lualib", "_lualib").__TS__ArrayMap(
			row.describedChoices,
			function(__, it) return (((GAP .. GAP) .. it.value) .. GAP) .. it.help end
		)
	)
end
function exports.renderPlain(page)
	local blocks = {"Usage: " .. table.concat(page.usage, " ")}
	if page.occasion ~= nil then
		blocks[#blocks + 1] = page.occasion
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
			import("lualib", "_lualib").__TS__ArrayFlatMap(
				rows,
				function(__, row) return row.isDeprecated and ({}) or rowLines(row) end
			)
		)
	end
	addBlock(
		"Examples",
		import("lualib", "_lualib").__TS__ArrayMap(
			page.examples,
			function(__, example) return GAP .. example end
		)
	)
	return table.concat(blocks, "\n\n") .. "\n"
end
return exports
end

-- src/cmdparse/help/show.ts
modules["help/show"] = function(import)
local exports = {}
local _known = import("namespace/known", "_reader")
local knownValuesOf = _known.knownValuesOf
local valuesSoFar = _known.valuesSoFar
local nothingKnown = import("reader/model", "_reader").nothingKnown
local readLine = import("reader/read", "_reader").readLine
local rootScope = import("reader/scope", "_reader").rootScope
local _line = import("words/line", "_nvim-commands")
local isTooLong = _line.isTooLong
local lineOf = _line.lineOf
local newHelpContext = import("help/labels", "_help").newHelpContext
local usageLine = import("help/usage", "_help").usageLine
local viewOf = import("help/view").viewOf
local function reach(parser, text)
	local line = lineOf(text)
	local shortLine = isTooLong(line) and ({text = ""}) or line
	local reading = readLine(
		rootScope(parser),
		shortLine,
		"help_message",
		valuesSoFar
	)
	return reading.scope, newHelpContext(
		"help_message",
		knownValuesOf(reading)
	)
end
function exports.fullHelp(parser, text)
	local scope, context = reach(parser, text)
	return viewOf(scope, context).plain()
end
function exports.conciseHelp(parser, text)
	local scope, context = reach(parser, text)
	return usageLine(scope, context)
end
function exports.helpView(scope, known)
	if known == nil then
		known = nothingKnown(scope)
	end
	return viewOf(
		scope,
		newHelpContext("help_message", known)
	)
end
return exports
end

-- src/cmdparse/help/view.ts
modules["help/view"] = function(import)
local exports = {}
local printable = import("display/clip", "_text").printable
local newHelpContext = import("help/labels", "_help").newHelpContext
local layOut = import("help/layout").layOut
local pageOf = import("help/page").pageOf
local renderPlain = import("help/plain").renderPlain
local typableUsageParts = import("help/usage", "_help").typableUsageParts
local INDENT = "  "
function exports.viewOf(scope, context)
	local page = pageOf(scope, context)
	local function lines(width)
		local result = {}
		local usage = import("lualib", "_lualib").__TS__ArrayMap(
			typableUsageParts(scope, context),
			function(__, part) return part.text end
		)
		for __, _value in ipairs(layOut(
			import("lualib", "_lualib").__TS__ObjectAssign({}, page, {usage = usage}),
			width - #INDENT
		)) do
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
						import("lualib", "_lualib").__TS__Unpack(pieces)
					}),
					open = enter and (function() return exports.viewOf(
						enter(),
						newHelpContext("help_message", context.known)
					) end)
				}
			end
		end
		return result
	end
	return {
		title = printable(table.concat(page.path, " ")),
		plain = function() return renderPlain(page) end,
		lines = lines
	}
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/help/layout.ts
modules["help/layout"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_text")
local printable = ____clip.printable
local ____wrap = import("display/wrap", "_help")
local fill = ____wrap.fill
local wrap = ____wrap.wrap
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local GAP = 2
local MAX_LABEL_SHARE = 0.4
local function spaces(count)
	return {text = string.rep(" ", count)}
end
local function styled(texts, style)
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		texts,
		function(____, text) return {{text = text, style = style}} end
	)
end
local function hang(lines)
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		lines,
		function(____, pieces, index) return index == 0 and pieces or ({
			spaces(GAP),
			import("lualib", "_nvim-windows").__TS__Unpack(pieces)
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
		local ____array_0 = import("lualib", "_nvim-windows").__TS__SparseArrayNew(import("lualib", "_nvim-windows").__TS__Unpack(left))
		import("lualib", "_nvim-windows").__TS__SparseArrayPush(
			____array_0,
			import("lualib", "_nvim-windows").__TS__Unpack(pieces)
		)
		lines[#lines + 1] = {import("lualib", "_nvim-windows").__TS__SparseArraySpread(____array_0)}
	end
	return lines
end
local function rowText(row, width)
	local lines = (row.help == nil or row.help == "") and ({}) or styled(wrap(row.help, width))
	local notes = import("lualib", "_nvim-windows").__TS__ArrayConcat(row.facts, row.rules)
	if #notes > 0 then
		lines = import("lualib", "_nvim-windows").__TS__ArrayConcat(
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
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			row.describedChoices,
			function(____, it) return it.value end
		),
		width
	)
	for ____, ____value in ipairs(row.describedChoices) do
		local value = ____value.value
		local help = ____value.help
		local text = styled(wrap(help, width - column - GAP))
		lines = import("lualib", "_nvim-windows").__TS__ArrayConcat(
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
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		lines,
		function(____, pieces) return {pieces = pieces, row = row} end
	)
end
function ____exports.layOut(page, width)
	local function plainLines(lines)
		return import("lualib", "_nvim-windows").__TS__ArrayMap(
			lines,
			function(____, pieces) return {pieces = pieces} end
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
	local labels = import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		page.sections,
		function(____, section) return import("lualib", "_nvim-windows").__TS__ArrayMap(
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
			lines = import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
				rows,
				function(____, row) return rowLines(row, column, width) end
			)
		}
	end
	local examples = import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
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

-- src/cmdparse/help/page.ts
modules["help/page"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local ____clip = import("display/clip", "_text")
local clip = ____clip.clip
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local newScope = ____scope.newScope
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local ____usage = import("help/usage", "_help")
local choicesOf = ____usage.choicesOf
local MAX_SHOWN_CHOICES = ____usage.MAX_SHOWN_CHOICES
local namesIn = ____usage.namesIn
local optionLabel = ____usage.optionLabel
local pathWords = ____usage.pathWords
local positionalLabel = ____usage.positionalLabel
local sortedOptions = ____usage.sortedOptions
local subcommandLabel = ____usage.subcommandLabel
local unnamedIn = ____usage.unnamedIn
local usageParts = ____usage.usageParts
local MAX_LISTED_CHOICES = 50
local DEFAULT_WIDTH = 60
local function showDefault(value)
	local function isScalar(it)
		return import("lualib", "_nvim-windows").__TS__ArrayIncludes(
			{"string", "number", "boolean"},
			type(it)
		)
	end
	local items = type(value) == "table" and value or ({value})
	if not import("lualib", "_nvim-windows").__TS__ArrayEvery(
		items,
		function(____, item) return isScalar(item) end
	) then
		return nil
	end
	local text = table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			items,
			function(____, item) return tostring(item) end
		),
		", "
	)
	local ____temp_0
	if text == "" then
		____temp_0 = nil
	else
		____temp_0 = clip(text, DEFAULT_WIDTH)
	end
	return ____temp_0
end
local function listed(choices)
	local texts = import("lualib", "_nvim-windows").__TS__ArrayMap(
		import("lualib", "_nvim-windows").__TS__ArraySlice(choices, 0, MAX_LISTED_CHOICES),
		function(____, choice) return choiceText(choice) end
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
	local names = import("lualib", "_nvim-windows").__TS__ArrayMap(
		import("definition/plain-options", "_command-fail").bareNamesOf(option),
		function(____, it) return it.word end
	)
	local words = option.choices == nil and names or import("lualib", "_nvim-windows").__TS__ArrayConcat({"a choice"}, names)
	return {"or just " .. table.concat(words, " or ")}
end
local function factsOf(scope, parameter, context)
	local ____parameter_1 = parameter
	local action = ____parameter_1.action
	local names = ____parameter_1.names
	local valueType = ____parameter_1.type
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
	local ____isSwitch_2
	if isSwitch then
		____isSwitch_2 = nil
	else
		____isSwitch_2 = showDefault(parameter.default)
	end
	local shownDefault = ____isSwitch_2
	if shownDefault ~= nil then
		facts[#facts + 1] = "default: " .. shownDefault
	end
	local ____temp_3
	if parameter.maxValues > 0 then
		____temp_3 = showDefault(parameter.const)
	else
		____temp_3 = nil
	end
	local shownConst = ____temp_3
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
	local ____parameter_4 = parameter
	local conflicts = ____parameter_4.conflicts
	if conflicts == nil then
		conflicts = {}
	end
	local requires = ____parameter_4.requires
	if requires == nil then
		requires = {}
	end
	local keys = ____parameter_4.keys
	local complete = ____parameter_4.complete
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
	for ____, choice in ipairs(hasSuggestions and complete or choicesOf(parameter, context)) do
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
	local ____subcommand_5 = subcommand
	local aliases = ____subcommand_5.aliases
	if aliases == nil then
		aliases = {}
	end
	local deprecated = ____subcommand_5.deprecated
	local label = subcommandLabel(subcommand, context)
	return {
		label = label,
		help = subcommand.help,
		rules = import("lualib", "_nvim-windows").__TS__ArrayConcat(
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
	local shown = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		import("reader/subcommands", "_reader-listing").subcommandsOf(scope.definition),
		function(____, it) return it.hidden ~= true end
	)
	local rows = import("lualib", "_nvim-windows").__TS__ArrayMap(
		shown,
		function(____, it) return subcommandRow(scope, it, context) end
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
function ____exports.pageOf(scope, context)
	local ____scope_definition_6 = scope.definition
	local remainder = ____scope_definition_6.remainder
	local help = ____scope_definition_6.help
	local examples = ____scope_definition_6.examples
	if examples == nil then
		examples = {}
	end
	local rules = occasionRules(
		deepest(scope, "range"),
		deepest(scope, "bang")
	)
	local function rowsOf(parameters)
		return import("lualib", "_nvim-windows").__TS__ArrayMap(
			import("lualib", "_nvim-windows").__TS__ArrayFilter(
				parameters,
				function(____, it) return it.hidden ~= true end
			),
			function(____, it) return parameterRow(scope, it, context) end
		)
	end
	local sections = {
		{
			title = "Positional Arguments",
			rows = rowsOf(import("lualib", "_nvim-windows").__TS__ArrayConcat(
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
	local ____pathWords_result_8 = pathWords(scope)
	local ____help_9 = help
	local ____temp_7
	if #rules == 0 then
		____temp_7 = nil
	else
		____temp_7 = ("It " .. table.concat(rules, " and ")) .. "."
	end
	return {
		path = ____pathWords_result_8,
		description = ____help_9,
		occasion = ____temp_7,
		usage = import("lualib", "_nvim-windows").__TS__ArrayMap(
			usageParts(scope, context),
			function(____, part) return part.text end
		),
		sections = import("lualib", "_nvim-windows").__TS__ArrayFilter(
			sections,
			function(____, section) return #section.rows > 0 end
		),
		examples = examples
	}
end
return ____exports
end

-- src/cmdparse/help/plain.ts
modules["help/plain"] = function(import)
local ____exports = {}
local GAP = "    "
local function rowLines(row)
	local words = (row.help == nil or row.help == "") and ({}) or ({row.help})
	if #row.rules > 0 then
		words[#words + 1] = ("(" .. table.concat(row.rules, "; ")) .. ")"
	end
	local line = (GAP .. row.label) .. (#words > 0 and GAP .. table.concat(words, " ") or "")
	return import("lualib", "_nvim-windows").__TS__ArrayConcat(
		{line},
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			row.describedChoices,
			function(____, it) return (((GAP .. GAP) .. it.value) .. GAP) .. it.help end
		)
	)
end
function ____exports.renderPlain(page)
	local blocks = {"Usage: " .. table.concat(page.usage, " ")}
	if page.occasion ~= nil then
		blocks[#blocks + 1] = page.occasion
	end
	local function addBlock(title, lines)
		if #lines > 0 then
			blocks[#blocks + 1] = (title .. ":\n") .. table.concat(lines, "\n")
		end
	end
	for ____, ____value in ipairs(page.sections) do
		local title = ____value.title
		local rows = ____value.rows
		addBlock(
			title,
			import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
				rows,
				function(____, row) return row.isDeprecated and ({}) or rowLines(row) end
			)
		)
	end
	addBlock(
		"Examples",
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			page.examples,
			function(____, example) return GAP .. example end
		)
	)
	return table.concat(blocks, "\n\n") .. "\n"
end
return ____exports
end

-- src/cmdparse/help/show.ts
modules["help/show"] = function(import)
local ____exports = {}
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local valuesSoFar = ____known.valuesSoFar
local ____model = import("reader/model", "_reader")
local nothingKnown = ____model.nothingKnown
local ____read = import("reader/read", "_reader")
local readLine = ____read.readLine
local ____scope = import("reader/scope", "_reader")
local rootScope = ____scope.rootScope
local ____line = import("words/line", "_nvim-commands")
local isTooLong = ____line.isTooLong
local lineOf = ____line.lineOf
local ____usage = import("help/usage", "_help")
local newHelpContext = ____usage.newHelpContext
local usageLine = ____usage.usageLine
local ____view = import("help/view")
local viewOf = ____view.viewOf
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
function ____exports.fullHelp(parser, text)
	local scope, context = reach(parser, text)
	return viewOf(scope, context).plain()
end
function ____exports.conciseHelp(parser, text)
	local scope, context = reach(parser, text)
	return usageLine(scope, context)
end
function ____exports.helpView(scope, known)
	if known == nil then
		known = nothingKnown(scope)
	end
	return viewOf(
		scope,
		newHelpContext("help_message", known)
	)
end
return ____exports
end

-- src/cmdparse/help/view.ts
modules["help/view"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_text")
local printable = ____clip.printable
local ____layout = import("help/layout")
local layOut = ____layout.layOut
local ____page = import("help/page")
local pageOf = ____page.pageOf
local ____plain = import("help/plain")
local renderPlain = ____plain.renderPlain
local ____usage = import("help/usage", "_help")
local newHelpContext = ____usage.newHelpContext
local typableUsageParts = ____usage.typableUsageParts
local INDENT = "  "
function ____exports.viewOf(scope, context)
	local page = pageOf(scope, context)
	local function lines(width)
		local result = {}
		local usage = import("lualib", "_nvim-windows").__TS__ArrayMap(
			typableUsageParts(scope, context),
			function(____, part) return part.text end
		)
		for ____, ____value in ipairs(layOut(
			import("lualib", "_nvim-windows").__TS__ObjectAssign({}, page, {usage = usage}),
			width - #INDENT
		)) do
			local title = ____value.title
			local body = ____value.lines
			if #result > 0 then
				result[#result + 1] = {pieces = {}}
			end
			if title ~= nil then
				result[#result + 1] = {pieces = {{text = title .. ":", style = "Heading"}}}
			end
			for ____, ____value in ipairs(body) do
				local pieces = ____value.pieces
				local row = ____value.row
				local enter = row and row.enter
				result[#result + 1] = {
					pieces = title == nil and pieces or ({
						{text = INDENT},
						import("lualib", "_nvim-windows").__TS__Unpack(pieces)
					}),
					open = enter and (function() return ____exports.viewOf(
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
return ____exports
end

return modules

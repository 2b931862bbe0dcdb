-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/help/page.ts
modules["help/page"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____choices = import("definition/choices", "_definition-checks")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local ____lazy = import("definition/lazy", "_text")
local loadSubcommand = ____lazy.loadSubcommand
local ____scope = import("reader/scope", "_definition")
local newScope = ____scope.newScope
local ____subcommands = import("reader/subcommands", "_reader")
local subcommandsOf = ____subcommands.subcommandsOf
local ____display = import("text/display", "_text")
local clip = ____display.clip
local ____strings = import("text/strings", "_lualib")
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
local usageParts = ____usage.usageParts
local MAX_LISTED_CHOICES = 50
local DEFAULT_WIDTH = 60
local function showDefault(value)
	local function isScalar(it)
		return __TS__ArrayIncludes(
			{"string", "number", "boolean"},
			type(it)
		)
	end
	local items = type(value) == "table" and value or ({value})
	if not __TS__ArrayEvery(
		items,
		function(____, item) return isScalar(item) end
	) then
		return nil
	end
	local text = table.concat(
		__TS__ArrayMap(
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
		local listed = __TS__ArrayMap(
			__TS__ArraySlice(choices, 0, MAX_LISTED_CHOICES),
			function(____, choice) return choiceText(choice) end
		)
		if #choices > #listed then
			listed[#listed + 1] = ("and " .. tostring(#choices - #listed)) .. " more"
		end
		facts[#facts + 1] = "choices: " .. table.concat(listed, ", ")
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
	local complete = ____parameter_4.complete
	local rules = {}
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
		rules = #aliases > 0 and ({((#aliases > 1 and "aliases" or "alias") .. ": ") .. table.concat(aliases, ", ")}) or ({}),
		facts = deprecated == nil and ({}) or ({"deprecated: " .. deprecated}),
		describedChoices = {},
		isDeprecated = deprecated ~= nil,
		enter = function()
			local failure = loadSubcommand(subcommand)
			if failure ~= nil then
				error((("cmdparse: cannot load \"" .. label) .. "\": ") .. failure, 0)
			end
			return newScope(subcommand, label, scope)
		end
	}
end
local function subcommandRows(scope, context)
	local listed = __TS__ArrayFilter(
		subcommandsOf(scope.definition),
		function(____, it) return it.hidden ~= true end
	)
	local rows = __TS__ArrayMap(
		listed,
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
	local positionals = ____scope_definition_6.positionals
	local remainder = ____scope_definition_6.remainder
	local help = ____scope_definition_6.help
	local examples = ____scope_definition_6.examples
	if examples == nil then
		examples = {}
	end
	local function rowsOf(parameters)
		return __TS__ArrayMap(
			__TS__ArrayFilter(
				parameters,
				function(____, it) return it.hidden ~= true end
			),
			function(____, it) return parameterRow(scope, it, context) end
		)
	end
	local sections = {
		{
			title = "Positional Arguments",
			rows = rowsOf(__TS__ArrayConcat(positionals, remainder and ({remainder}) or ({})))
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
	return {
		path = pathWords(scope),
		description = help,
		usage = __TS__ArrayMap(
			usageParts(scope, context),
			function(____, part) return part.text end
		),
		sections = __TS__ArrayFilter(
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
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local GAP = "    "
local function rowLines(row)
	local words = (row.help == nil or row.help == "") and ({}) or ({row.help})
	if #row.rules > 0 then
		words[#words + 1] = ("(" .. table.concat(row.rules, "; ")) .. ")"
	end
	local line = (GAP .. row.label) .. (#words > 0 and GAP .. table.concat(words, " ") or "")
	return __TS__ArrayConcat(
		{line},
		__TS__ArrayMap(
			row.describedChoices,
			function(____, it) return (((GAP .. GAP) .. it.value) .. GAP) .. it.help end
		)
	)
end
function ____exports.renderPlain(page)
	local blocks = {"Usage: " .. table.concat(page.usage, " ")}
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
			__TS__ArrayFlatMap(
				rows,
				function(____, row) return row.isDeprecated and ({}) or rowLines(row) end
			)
		)
	end
	addBlock(
		"Examples",
		__TS__ArrayMap(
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
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local ____line = import("reader/line", "_definition")
local lineOf = ____line.lineOf
local wordsOf = ____line.wordsOf
local ____read = import("reader/read", "_reader")
local readWords = ____read.readWords
local ____scope = import("reader/scope", "_definition")
local rootScope = ____scope.rootScope
local ____usage = import("help/usage", "_help")
local newHelpContext = ____usage.newHelpContext
local usageLine = ____usage.usageLine
local ____view = import("help/view")
local viewOf = ____view.viewOf
local function reach(parser, text)
	local line = lineOf(text)
	local reading = readWords(
		rootScope(parser),
		line,
		wordsOf(line),
		"help_message"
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
function ____exports.showHelp(scope, known)
	host.showHelp(viewOf(
		scope,
		newHelpContext("help_message", known)
	))
end
return ____exports
end

-- src/cmdparse/help/view.ts
modules["help/view"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__Unpack = ____lualib.__TS__Unpack
local ____exports = {}
local ____display = import("text/display", "_text")
local printable = ____display.printable
local ____page = import("help/page")
local pageOf = ____page.pageOf
local ____plain = import("help/plain")
local renderPlain = ____plain.renderPlain
local ____usage = import("help/usage", "_help")
local newHelpContext = ____usage.newHelpContext
local INDENT = "  "
function ____exports.viewOf(scope, context)
	local page = pageOf(scope, context)
	local function lines(width)
		local result = {}
		local ____require_result_0 = import("help/layout", "_help")
		local layOut = ____require_result_0.layOut
		for ____, ____value in ipairs(layOut(page, width - #INDENT)) do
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
						__TS__Unpack(pieces)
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

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/reader/listing.ts
modules["reader/listing"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
local listOf = ____choices.listOf
local ____model = import("reader/model", "_reader")
local hasParameter = ____model.hasParameter
local WITHOUT_COMMAND = {__index = function(_, key) return key == "options" and ({bang = false, range = 0}) or nil end}
local function wordContext(owner)
	if not (owner.kind ~= nil) then
		return "parameter_names"
	end
	return owner.kind == "option" and "value_matching" or "position_matching"
end
local function dataFor(owner, purpose, known, currentValue)
	local namespace = {}
	for key, value in pairs(known.values()) do
		namespace[key] = value
	end
	local ____known_scope_0 = known.scope
	local occasion = ____known_scope_0.occasion
	local data = {
		current_value = currentValue,
		contexts = {
			purpose,
			wordContext(owner)
		},
		namespace = namespace,
		options = occasion and ({bang = occasion.bang == true, range = occasion.range or 0})
	}
	return occasion == nil and setmetatable(data, WITHOUT_COMMAND) or data
end
local function placeOf(owner, scope)
	if scope == nil then
		return ""
	end
	local ____scope_definition_1 = scope.definition
	local parameters = ____scope_definition_1.parameters
	local dynamicSubcommands = ____scope_definition_1.dynamicSubcommands
	if dynamicSubcommands == nil then
		dynamicSubcommands = {}
	end
	local index = owner.kind ~= nil and import("lualib", "_nvim-windows").__TS__ArrayIndexOf(parameters, owner) or import("lualib", "_nvim-windows").__TS__ArrayIndexOf(dynamicSubcommands, owner)
	if index < 0 then
		return placeOf(owner, scope.parent)
	end
	local place = tostring(index)
	do
		local at = scope
		while at ~= nil do
			place = place .. " " .. (at.name or "")
			at = at.parent
		end
	end
	return place
end
local function lineFor(owner, ____bindingPattern0)
	local word
	local tokens
	local line
	line = ____bindingPattern0.line
	tokens = ____bindingPattern0.tokens
	word = ____bindingPattern0.word
	local ____word_4 = word
	if ____word_4 == nil then
		local ____opt_2 = import("lualib", "_nvim-windows").__TS__ArrayFind(
			tokens,
			function(____, it) return hasParameter(it) and it.parameter == owner end
		)
		____word_4 = ____opt_2 and ____opt_2.word
	end
	local own = ____word_4
	if own ~= nil then
		return string.sub(line.text, 1, own.start - 1) .. own.text
	end
	local ____string_sub_8 = string.sub
	local ____line_text_7 = line.text
	local ____opt_5 = tokens[#tokens]
	return ____string_sub_8(____line_text_7, 1, ____opt_5 and ____opt_5.word.stop or 0)
end
function ____exports.askForChoices(lister, owner, purpose, known, currentValue)
	local isParameter = owner.kind ~= nil
	local function question()
		local place = (wordContext(owner) .. " ") .. placeOf(owner, known.scope)
		return table.concat(
			{
				purpose,
				place,
				tostring(lister == owner.choices),
				tostring(currentValue),
				lineFor(owner, known)
			},
			"\0"
		)
	end
	local ____importLater_result_recall_11 = import("definition/answers", "_command-preview").recall
	local ____opt_9 = known.scope.occasion
	return ____importLater_result_recall_11(
		____opt_9 and ____opt_9.memory,
		question,
		function() return import("definition/answers", "_command-preview").callForChoices(
			lister,
			dataFor(owner, purpose, known, currentValue),
			isParameter and owner.names[1] or owner.name,
			lister ~= owner.choices
		) end
	)
end
function ____exports.listChoices(choices, owner, purpose, known, currentValue)
	if type(choices) ~= "function" then
		return listOf(choices), nil
	end
	local ____exports_askForChoices_result_12 = ____exports.askForChoices(
		choices,
		owner,
		purpose,
		known,
		currentValue
	)
	local list = ____exports_askForChoices_result_12.list
	if list == nil then
		list = {}
	end
	local failure = ____exports_askForChoices_result_12.failure
	return list, failure
end
return ____exports
end

-- src/cmdparse/reader/subcommands.ts
modules["reader/subcommands"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____strings = import("text/strings", "_nvim-commands")
local startsWith = ____strings.startsWith
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
function ____exports.selectorsOf(members, purpose, known, currentValue)
	local selectors = {}
	for ____, subcommand in ipairs(members) do
		local choices = subcommand.choices or subcommand.name or ({})
		local list = import("reader/listing").listChoices(
			choices,
			subcommand,
			purpose,
			known,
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
function ____exports.matchingSelectors(definition, selectors, passes)
	local found = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		selectors,
		function(____, it) return passes(it.word) end
	)
	local matched = {}
	for ____, ____value in ipairs(found) do
		local subcommand = ____value.subcommand
		matched[subcommand] = true
	end
	for ____, subcommand in ipairs(____exports.subcommandsOf(definition)) do
		local ____opt_0 = subcommand.aliases
		local alias = ____opt_0 and import("lualib", "_nvim-windows").__TS__ArrayFind(
			subcommand.aliases,
			function(____, it) return passes(it) end
		)
		if alias ~= nil and not (matched[subcommand] ~= nil) then
			found[#found + 1] = {word = alias, subcommand = subcommand, help = subcommand.help}
		end
	end
	return found
end
function ____exports.caseIn(scope)
	return deepest(scope, "ignoresCase") == true and (function(word) return host.lower(word) end) or (function(word) return word end)
end
function ____exports.selectorsStartingWith(scope, selectors, text)
	local fold = ____exports.caseIn(scope)
	local prefix = fold(text)
	return ____exports.matchingSelectors(
		scope.definition,
		selectors,
		function(word) return startsWith(
			fold(word),
			prefix
		) end
	)
end
function ____exports.searchSubcommands(scope, word, purpose, known)
	local ____scope_2 = scope
	local definition = ____scope_2.definition
	local mayAbbreviate = deepest(scope, "allowsAbbreviations") == true and word.quoting == nil
	local isLoose = mayAbbreviate or deepest(scope, "ignoresCase") == true
	local members = isLoose and ____exports.subcommandsOf(definition) or (definition.dynamicSubcommands or ({}))
	local selectors = ____exports.selectorsOf(members, purpose, known, word.text)
	local fold = ____exports.caseIn(scope)
	local typed = fold(word.text)
	local ____TS__ArrayFind_result_4 = import("lualib", "_nvim-windows").__TS__ArrayFind(
		selectors,
		function(____, it) return it.word == word.text end
	)
	if ____TS__ArrayFind_result_4 == nil then
		local ____isLoose_3
		if isLoose then
			____isLoose_3 = ____exports.matchingSelectors(
				definition,
				selectors,
				function(it) return fold(it) == typed end
			)[1]
		else
			____isLoose_3 = nil
		end
		____TS__ArrayFind_result_4 = ____isLoose_3
	end
	local whole = ____TS__ArrayFind_result_4
	if whole ~= nil then
		return {whole}
	end
	if not mayAbbreviate then
		return {}
	end
	return import("lualib", "_nvim-windows").__TS__ArrayFilter(
		____exports.selectorsStartingWith(scope, selectors, word.text),
		function(____, it) return it.subcommand.hidden ~= true end
	)
end
return ____exports
end

return modules

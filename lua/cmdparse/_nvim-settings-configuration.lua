-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/settings/configuration.ts
modules["nvim/settings/configuration"] = function(import)
local ____exports = {}
____exports.LOG_LEVELS = {
	trace = 0,
	debug = 1,
	info = 2,
	warn = 3,
	warning = 3,
	error = 4,
	fatal = 5
}
local function flag(byDefault)
	return {
		default = byDefault,
		expected = "true or false",
		accepts = function(it) return type(it) == "boolean" end
	}
end
____exports.RULES = {
	["cmdparse.auto_complete.display.help_flag"] = flag(true),
	["cmdparse.help.display"] = {
		default = "auto",
		expected = "\"auto\", \"window\" or \"notify\"",
		accepts = function(it) return it == "auto" or it == "window" or it == "notify" end
	},
	["cmdparse.hints.enabled"] = flag(false),
	["logging.level"] = {
		default = "info",
		expected = "trace, debug, info, warn, error, fatal or a vim.log.levels number",
		accepts = function(it)
			local ____temp_0
			if type(it) == "number" then
				____temp_0 = it % 1 == 0 and it >= 0 and it <= 5
			else
				____temp_0 = ____exports.LOG_LEVELS[it] ~= nil
			end
			return ____temp_0
		end
	},
	["logging.use_console"] = flag(false),
	["logging.use_file"] = flag(false),
	["logging.output_path"] = {
		expected = "a path",
		accepts = function(it) return type(it) == "string" and it ~= "" end
	}
}
local ROOT = "vim.g.cmdparse_configuration"
local function isSection(path)
	for known in pairs(____exports.RULES) do
		if string.sub(known, 1, #path + 1) == path .. "." then
			return true
		end
	end
	return false
end
local function noteWrong(inspection, path, expected, value)
	local shown = type(value) == "string" and ("\"" .. value) .. "\"" or (type(value) == "table" and "a table" or tostring(value))
	local ____inspection_wrong_1 = inspection.wrong
	____inspection_wrong_1[#____inspection_wrong_1 + 1] = ((((path .. " must be ") .. expected) .. ", not ") .. shown) .. ". The default is used."
end
local function inspectSection(inspection, section, prefix)
	if type(section) ~= "table" then
		return noteWrong(
			inspection,
			prefix == "" and ROOT or string.sub(prefix, 1, -2),
			"a table",
			section
		)
	end
	for key, value in pairs(section) do
		local path = prefix .. tostring(key)
		local rule = ____exports.RULES[path]
		if (rule and rule.accepts(value)) == true then
			inspection.settings[path] = value
		elseif rule ~= nil then
			noteWrong(inspection, path, rule.expected, value)
		elseif isSection(path) then
			inspectSection(inspection, value, path .. ".")
		else
			local ____inspection_unknown_4 = inspection.unknown
			____inspection_unknown_4[#____inspection_unknown_4 + 1] = path
		end
	end
end
function ____exports.inspectConfiguration()
	local inspection = {settings = {}, wrong = {}, unknown = {}}
	local given = vim.g.cmdparse_configuration
	if type(given) == "function" then
		local succeeded, result = pcall(given)
		if not succeeded then
			local ____inspection_wrong_5 = inspection.wrong
			____inspection_wrong_5[#____inspection_wrong_5 + 1] = (ROOT .. " raised: ") .. tostring(result)
		end
		local ____succeeded_6
		if succeeded then
			____succeeded_6 = result
		else
			____succeeded_6 = nil
		end
		given = ____succeeded_6
	end
	if given ~= nil then
		inspectSection(inspection, given, "")
	end
	return inspection
end
local reported = {}
function ____exports.readSettings()
	local ____exports_inspectConfiguration_result_7 = ____exports.inspectConfiguration()
	local settings = ____exports_inspectConfiguration_result_7.settings
	local wrong = ____exports_inspectConfiguration_result_7.wrong
	for ____, message in ipairs(wrong) do
		if not (reported[message] ~= nil) then
			reported[message] = true
			import("nvim/notify", "_host").notify("cmdparse: " .. message, "WARN")
		end
	end
	return function(path)
		local ____settings_path_10 = settings[path]
		if ____settings_path_10 == nil then
			local ____opt_8 = ____exports.RULES[path]
			____settings_path_10 = ____opt_8 and ____opt_8.default
		end
		return ____settings_path_10
	end
end
return ____exports
end

-- src/cmdparse/reader/subcommands.ts
modules["reader/subcommands"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local listChoices = ____choices.listChoices
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____strings = import("text/strings", "_nvim-commands")
local startsWith = ____strings.startsWith
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
function ____exports.selectorsOf(members, purpose, knownValues, currentValue)
	local selectors = {}
	for ____, subcommand in ipairs(members) do
		local choices = subcommand.choices or subcommand.name or ({})
		local list = listChoices(
			choices,
			subcommand,
			purpose,
			knownValues,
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
	local found = import("lualib", "_lualib").__TS__ArrayFilter(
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
		local alias = ____opt_0 and import("lualib", "_lualib").__TS__ArrayFind(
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
	local ____TS__ArrayFind_result_4 = import("lualib", "_lualib").__TS__ArrayFind(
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
	return import("lualib", "_lualib").__TS__ArrayFilter(
		____exports.selectorsStartingWith(scope, selectors, word.text),
		function(____, it) return it.subcommand.hidden ~= true end
	)
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/namespace/relations.ts
modules["namespace/relations"] = function(import)
local exports = {}
local _assembly = import("definition/assembly", "_definition")
local anyBelow = _assembly.anyBelow
local spellingsOf = _assembly.spellingsOf
local _model = import("reader/model", "_reader")
local hasParameter = _model.hasParameter
local isNegation = _model.isNegation
local typedName = _model.typedName
local function findIn(definition, name)
	return definition.parameterNamed[name] or import("lualib", "_lualib").__TS__ArrayFind(
		definition.parameters,
		function(__, parameter) return parameter.destination == name end
	)
end
local function resolve(scope, name)
	return scope and (findIn(scope.definition, name) or resolve(scope.parent, name))
end
local function lists(names, other)
	local _opt_0 = names
	return (_opt_0 and import("lualib", "_lualib").__TS__ArraySome(
		names,
		function(__, name) return name == other.destination or import("lualib", "_lualib").__TS__ArrayIncludes(
			spellingsOf(other),
			name
		) end
	)) == true
end
local function areInConflict(one, other)
	if one == other then
		return false
	end
	if one.exclusiveGroup ~= nil and one.exclusiveGroup == other.exclusiveGroup then
		return true
	end
	return lists(one.conflicts, other) or lists(other.conflicts, one)
end
function exports.firstUses(tokens)
	local seen = {}
	local uses = {}
	for __, token in ipairs(tokens) do
		if hasParameter(token) and not (seen[token.parameter] ~= nil) then
			seen[token.parameter] = true
			uses[#uses + 1] = token
		end
	end
	return uses
end
function exports.rivalOf(parameter, used)
	return import("lualib", "_lualib").__TS__ArrayFind(
		used,
		function(__, token) return areInConflict(parameter, token.parameter) end
	)
end
function exports.findConflict(scope, tokens)
	local earlier = {}
	for __, token in ipairs(exports.firstUses(tokens)) do
		local other = exports.rivalOf(token.parameter, earlier)
		if other ~= nil then
			local rival = isNegation(other) and typedName(other) or other.parameter.names[1]
			return {
				kind = "conflict",
				scope = scope,
				word = token.word,
				token = token,
				rival = rival
			}
		end
		earlier[#earlier + 1] = token
	end
	return nil
end
local function findUndeclaredName(reading, scope, parameter)
	local root = reading.scopes[1].definition
	local _array_2 = import("lualib", "_lualib").__TS__SparseArrayNew(import("lualib", "_lualib").__TS__Unpack(parameter.conflicts or ({})))
	import("lualib", "_lualib").__TS__SparseArrayPush(
		_array_2,
		import("lualib", "_lualib").__TS__Unpack(parameter.requires or ({}))
	)
	for __, name in ipairs({import("lualib", "_lualib").__TS__SparseArraySpread(_array_2)}) do
		local function mayDeclare(it)
			return it.load ~= nil or findIn(it, name) ~= nil
		end
		if resolve(reading.scope, name) == nil and not anyBelow(root, mayDeclare) then
			return {kind = "undeclared_name", scope = scope, parameter = parameter, name = name}
		end
	end
	return nil
end
local function findUnmetNeed(reading, scope, parameter)
	local function isUsed(it)
		return reading.uses[it] ~= nil
	end
	local group = parameter.exclusiveGroup
	if (group and group.required) == true and not import("lualib", "_lualib").__TS__ArraySome(
		group.members,
		function(__, it) return isUsed(it) end
	) then
		return {kind = "missing_member", scope = scope, members = group.members}
	end
	local function useOf(it)
		return import("lualib", "_lualib").__TS__ArrayFind(
			reading.tokens,
			function(__, token) return hasParameter(token) and token.parameter == it and not isNegation(token) end
		)
	end
	local token = parameter.requires and useOf(parameter)
	if token == nil then
		return nil
	end
	for __, name in ipairs(parameter.requires or ({})) do
		local other = resolve(reading.scope, name)
		if other == nil or useOf(other) == nil then
			local needed = other and other.names[1] or name
			return {
				kind = "missing_requirement",
				scope = scope,
				word = token.word,
				token = token,
				needed = needed
			}
		end
	end
	return nil
end
function exports.checkRelations(reading)
	local problem = exports.findConflict(reading.scope, reading.tokens)
	for __, scope in ipairs(reading.scopes) do
		for __, parameter in ipairs(scope.definition.parameters) do
			if problem == nil then
				problem = findUndeclaredName(reading, scope, parameter)
			end
			if problem == nil then
				problem = findUnmetNeed(reading, scope, parameter)
			end
		end
	end
	return problem
end
return exports
end

-- src/cmdparse/nvim/settings/configuration.ts
modules["nvim/settings/configuration"] = function(import)
local exports = {}
exports.LOG_LEVELS = {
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
exports.RULES = {
	["cmdparse.auto_complete.display.help_flag"] = flag(true),
	["cmdparse.ask"] = {
		default = "auto",
		expected = "\"auto\", \"always\" or \"never\"",
		accepts = function(it) return it == "auto" or it == "always" or it == "never" end
	},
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
			local _temp_0
			if type(it) == "number" then
				_temp_0 = it % 1 == 0 and it >= 0 and it <= 5
			else
				_temp_0 = exports.LOG_LEVELS[it] ~= nil
			end
			return _temp_0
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
	for known in pairs(exports.RULES) do
		if string.sub(known, 1, #path + 1) == path .. "." then
			return true
		end
	end
	return false
end
local function noteWrong(inspection, path, expected, value)
	local shown = type(value) == "string" and ("\"" .. value) .. "\"" or (type(value) == "table" and "a table" or tostring(value))
	local _inspection_wrong_1 = inspection.wrong
	_inspection_wrong_1[#_inspection_wrong_1 + 1] = ((((path .. " must be ") .. expected) .. ", not ") .. shown) .. ". The default is used."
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
		local rule = exports.RULES[path]
		if (rule and rule.accepts(value)) == true then
			inspection.settings[path] = value
		elseif rule ~= nil then
			noteWrong(inspection, path, rule.expected, value)
		elseif isSection(path) then
			inspectSection(inspection, value, path .. ".")
		else
			local _inspection_unknown_4 = inspection.unknown
			_inspection_unknown_4[#_inspection_unknown_4 + 1] = path
		end
	end
end
function exports.inspectConfiguration()
	local inspection = {settings = {}, wrong = {}, unknown = {}}
	local given = vim.g.cmdparse_configuration
	if type(given) == "function" then
		local succeeded, result = pcall(given)
		if not succeeded then
			local _inspection_wrong_5 = inspection.wrong
			_inspection_wrong_5[#_inspection_wrong_5 + 1] = (ROOT .. " raised: ") .. tostring(result)
		end
		local _succeeded_6
		if succeeded then
			_succeeded_6 = result
		else
			_succeeded_6 = nil
		end
		given = _succeeded_6
	end
	if given ~= nil then
		inspectSection(inspection, given, "")
	end
	return inspection
end
local reported = {}
function exports.readSettings()
	local _exports_inspectConfiguration_result_7 = exports.inspectConfiguration()
	local settings = _exports_inspectConfiguration_result_7.settings
	local wrong = _exports_inspectConfiguration_result_7.wrong
	for __, message in ipairs(wrong) do
		if not (reported[message] ~= nil) then
			reported[message] = true
			import("nvim/notify", "_reader-pairs").notify("cmdparse: " .. message, "WARN")
		end
	end
	return function(path)
		local _settings_path_10 = settings[path]
		if _settings_path_10 == nil then
			local _opt_8 = exports.RULES[path]
			_settings_path_10 = _opt_8 and _opt_8.default
		end
		return _settings_path_10
	end
end
return exports
end

-- src/cmdparse/reader/clusters.ts
modules["reader/clusters"] = function(import)
local exports = {}
local spellingsOf = import("definition/assembly", "_definition").spellingsOf
local _names = import("text/names", "_definition")
local isKeyName = _names.isKeyName
local prefixLength = _names.prefixLength
local _strings = import("text/strings", "_nvim-commands")
local matches = _strings.matches
local startsWith = _strings.startsWith
local characterLength = import("text/utf8", "_text").characterLength
local optionToken = import("reader/model", "_reader").optionToken
local _scope = import("reader/scope", "_reader")
local deepest = _scope.deepest
local findOption = _scope.findOption
local optionsIn = _scope.optionsIn
function exports.matchCluster(scope, word)
	local _word_0 = word
	local text = _word_0.text
	local start = _word_0.start
	local quoting = _word_0.quoting
	local sign = string.sub(text, 1, 1)
	local tokens = {}
	local position = 2
	repeat
		do
			local _end = position + characterLength(text, position)
			local name = sign .. string.sub(text, position, _end - 1)
			local parameter = findOption(scope, name)
			if parameter == nil then
				return name
			end
			local hasEquals = string.sub(text, _end, _end) == "="
			local takesRest = _end <= #text and (parameter.maxValues > 0 or hasEquals)
			local value = takesRest and string.sub(text, hasEquals and _end + 1 or _end) or nil
			local _text_2 = text
			local _temp_3 = position == 2 and start or start + position - 1
			local _temp_4 = takesRest and word.stop or start + _end - 2
			local _quoting_5 = quoting
			local _takesRest_1
			if takesRest then
				_takesRest_1 = word.isTable
			else
				_takesRest_1 = nil
			end
			local part = {
				text = _text_2,
				start = _temp_3,
				stop = _temp_4,
				quoting = _quoting_5,
				isTable = _takesRest_1
			}
			tokens[#tokens + 1] = optionToken(
				scope,
				part,
				parameter,
				name,
				value
			)
			position = takesRest and #text + 1 or _end
		end
	until not (position <= #text)
	return tokens
end
local function expandAbbreviation(scope, prefix)
	local meanings = {}
	if deepest(scope, "allowsAbbreviations") ~= true or prefixLength(prefix) == #prefix then
		return meanings
	end
	local function addFirstMatch(option, spellings)
		local match = import("lualib", "_lualib").__TS__ArrayFind(
			spellings,
			function(__, name) return startsWith(name, prefix) and not isKeyName(name) and findOption(scope, name) == option end
		)
		if match ~= nil then
			meanings[#meanings + 1] = {match, option}
		end
	end
	for __, option in ipairs(optionsIn(scope)) do
		if option.hidden ~= true then
			addFirstMatch(option, option.names)
			addFirstMatch(option, option.negations or ({}))
		end
	end
	return meanings
end
local function declaresPlusOption(scope)
	return import("lualib", "_lualib").__TS__ArraySome(
		optionsIn(scope),
		function(__, option) return import("lualib", "_lualib").__TS__ArraySome(
			spellingsOf(option),
			function(__, it) return startsWith(it, "+") end
		) end
	)
end
function exports.matchSigned(scope, word, name, value)
	local text = word.text
	if #text == 1 then
		return nil
	end
	local cluster = exports.matchCluster(scope, word)
	if type(cluster) ~= "string" then
		return {kind = "cluster", options = cluster}
	end
	if matches(text, "^[-+][0-9.]") then
		return nil
	end
	local meanings = expandAbbreviation(scope, name)
	if #meanings > 1 then
		return {
			kind = "stray",
			word = word,
			name = name,
			value = value,
			meanings = import("lualib", "_lualib").__TS__ArrayMap(
				meanings,
				function(__, _bindingPattern0)
					local full
					full = _bindingPattern0[1]
					return full
				end
			)
		}
	end
	local meaning = meanings[1]
	if meaning ~= nil then
		return optionToken(
			scope,
			word,
			meaning[2],
			meaning[1],
			value
		)
	end
	local isUnknown = startsWith(text, "-") or startsWith(text, "+") and declaresPlusOption(scope)
	return isUnknown and ({kind = "stray", word = word, name = name, value = value}) or nil
end
return exports
end

-- src/cmdparse/reader/listing.ts
modules["reader/listing"] = function(import)
local exports = {}
local _answers = import("definition/answers", "_trees")
local callForChoices = _answers.callForChoices
local recall = _answers.recall
local listOf = import("definition/choices", "_nvim-commands").listOf
local hasParameter = import("reader/model", "_reader").hasParameter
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
	local _known_scope_0 = known.scope
	local occasion = _known_scope_0.occasion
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
	local _scope_definition_1 = scope.definition
	local parameters = _scope_definition_1.parameters
	local dynamicSubcommands = _scope_definition_1.dynamicSubcommands
	if dynamicSubcommands == nil then
		dynamicSubcommands = {}
	end
	local index = owner.kind ~= nil and import("lualib", "_lualib").__TS__ArrayIndexOf(parameters, owner) or import("lualib", "_lualib").__TS__ArrayIndexOf(dynamicSubcommands, owner)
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
local function lineFor(owner, _bindingPattern0)
	local word
	local tokens
	local line
	line = _bindingPattern0.line
	tokens = _bindingPattern0.tokens
	word = _bindingPattern0.word
	local _word_4 = word
	if _word_4 == nil then
		local _opt_2 = import("lualib", "_lualib").__TS__ArrayFind(
			tokens,
			function(__, it) return hasParameter(it) and it.parameter == owner end
		)
		_word_4 = _opt_2 and _opt_2.word
	end
	local own = _word_4
	if own ~= nil then
		return string.sub(line.text, 1, own.start - 1) .. own.text
	end
	local _string_sub_8 = string.sub
	local _line_text_7 = line.text
	local _opt_5 = tokens[#tokens]
	return _string_sub_8(_line_text_7, 1, _opt_5 and _opt_5.word.stop or 0)
end
function exports.askForChoices(lister, owner, purpose, known, currentValue)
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
	local _recall_11 = recall
	local _opt_9 = known.scope.occasion
	return _recall_11(
		_opt_9 and _opt_9.memory,
		question,
		function() return callForChoices(
			lister,
			dataFor(owner, purpose, known, currentValue),
			isParameter and owner.names[1] or owner.name,
			lister ~= owner.choices
		) end
	)
end
function exports.listChoices(choices, owner, purpose, known, currentValue)
	if type(choices) ~= "function" then
		return listOf(choices), nil
	end
	local _exports_askForChoices_result_12 = exports.askForChoices(
		choices,
		owner,
		purpose,
		known,
		currentValue
	)
	local list = _exports_askForChoices_result_12.list
	if list == nil then
		list = {}
	end
	local failure = _exports_askForChoices_result_12.failure
	return list, failure
end
return exports
end

return modules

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
			import("nvim/notify", "_command").notify("cmdparse: " .. message, "WARN")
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

-- src/cmdparse/reader/clusters.ts
modules["reader/clusters"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local spellingsOf = ____assembly.spellingsOf
local ____names = import("text/names", "_definition")
local isKeyName = ____names.isKeyName
local prefixLength = ____names.prefixLength
local ____strings = import("text/strings", "_nvim-commands")
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local ____utf8 = import("text/utf8", "_text")
local characterLength = ____utf8.characterLength
local ____model = import("reader/model", "_reader")
local optionToken = ____model.optionToken
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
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
			local ____text_2 = text
			local ____temp_3 = position == 2 and start or start + position - 1
			local ____temp_4 = takesRest and word.stop or start + ____end - 2
			local ____quoting_5 = quoting
			local ____takesRest_1
			if takesRest then
				____takesRest_1 = word.isTable
			else
				____takesRest_1 = nil
			end
			local part = {
				text = ____text_2,
				start = ____temp_3,
				stop = ____temp_4,
				quoting = ____quoting_5,
				isTable = ____takesRest_1
			}
			tokens[#tokens + 1] = optionToken(
				scope,
				part,
				parameter,
				name,
				value
			)
			position = takesRest and #text + 1 or ____end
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
		local match = import("lualib", "_nvim-windows").__TS__ArrayFind(
			spellings,
			function(____, name) return startsWith(name, prefix) and not isKeyName(name) and findOption(scope, name) == option end
		)
		if match ~= nil then
			meanings[#meanings + 1] = {match, option}
		end
	end
	for ____, option in ipairs(optionsIn(scope)) do
		if option.hidden ~= true then
			addFirstMatch(option, option.names)
			addFirstMatch(option, option.negations or ({}))
		end
	end
	return meanings
end
local function declaresPlusOption(scope)
	return import("lualib", "_nvim-windows").__TS__ArraySome(
		optionsIn(scope),
		function(____, option) return import("lualib", "_nvim-windows").__TS__ArraySome(
			spellingsOf(option),
			function(____, it) return startsWith(it, "+") end
		) end
	)
end
function ____exports.matchSigned(scope, word, name, value)
	local text = word.text
	if #text == 1 then
		return nil
	end
	local cluster = ____exports.matchCluster(scope, word)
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
			meanings = import("lualib", "_nvim-windows").__TS__ArrayMap(
				meanings,
				function(____, ____bindingPattern0)
					local full
					full = ____bindingPattern0[1]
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
return ____exports
end

return modules

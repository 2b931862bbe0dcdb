-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____assembly = require("cmdparse.definition.assembly")
local spellingsOf = ____assembly.spellingsOf
local ____names = require("cmdparse.definition.names")
local isKeyName = ____names.isKeyName
local prefixLength = ____names.prefixLength
local ____strings = require("cmdparse.text.strings")
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local ____utf8 = require("cmdparse.text.utf8")
local characterLength = ____utf8.characterLength
local ____scope = require("cmdparse.reader.scope")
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

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/reader/clusters.ts
modules["reader/clusters"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local characterLength = _strings.characterLength
local matches = _strings.matches
local startsWith = _strings.startsWith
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
			local parameter = import("reader/scope", "_parser").findOption(scope, name)
			if parameter == nil then
				return name
			end
			local isAtQuote = _end - 1 == word.lettersLength
			local hasEquals = not isAtQuote and string.sub(text, _end, _end) == "="
			local takesRest = isAtQuote or _end <= #text and (parameter.maxValues > 0 or hasEquals)
			local value = takesRest and string.sub(text, hasEquals and _end + 1 or _end) or nil
			local _text_2 = text
			local _temp_3 = position == 2 and start or start + position - 1
			local _temp_4 = takesRest and word.stop or start + _end - 2
			local _quoting_5 = quoting
			local _word_marks_6 = word.marks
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
				marks = _word_marks_6,
				isTable = _takesRest_1
			}
			tokens[#tokens + 1] = import("reader/tokens", "_parser").optionToken(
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
	if import("reader/scope", "_parser").deepest(scope, "allow_abbreviations") ~= true or import("text/parameter-names", "_definitions").prefixLength(prefix) == #prefix then
		return meanings
	end
	local function addFirstMatch(option, spellings)
		local match = import("lualib", "_helpers").__TS__ArrayFind(
			spellings,
			function(__, name) return startsWith(name, prefix) and not import("text/parameter-names", "_definitions").isKeyName(name) and import("reader/scope", "_parser").findOption(scope, name) == option end
		)
		if match ~= nil then
			meanings[#meanings + 1] = {match, option}
		end
	end
	for __, option in ipairs(import("reader/scope", "_parser").optionsIn(scope)) do
		if option.hidden ~= true then
			addFirstMatch(option, option.names)
			addFirstMatch(option, option.negations or ({}))
		end
	end
	return meanings
end
local function declaresPlusOption(scope)
	return import("lualib", "_helpers").__TS__ArraySome(
		import("reader/scope", "_parser").optionsIn(scope),
		function(__, option) return import("lualib", "_helpers").__TS__ArraySome(
			import("definition/definition-model", "_definitions").spellingsOf(option),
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
			meanings = import("lualib", "_helpers").__TS__ArrayMap(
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
		return import("reader/tokens", "_parser").optionToken(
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
function exports.matchLettersAndQuote(scope, word, length)
	local name, value = string.sub(word.text, 1, length), string.sub(word.text, length + 1)
	local named = import("reader/scope", "_parser").findOption(scope, name)
	local _temp_7
	if named == nil then
		_temp_7 = exports.matchSigned(scope, word, name, value)
	else
		_temp_7 = import("reader/tokens", "_parser").optionToken(
			scope,
			word,
			named,
			name,
			value
		)
	end
	return _temp_7
end
return exports
end

return modules

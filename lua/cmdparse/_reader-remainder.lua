-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/diagnostics/notes.ts
modules["diagnostics/notes"] = function(import)
local exports = {}
local clip = import("display/clip", "_text").clip
local host = import("host/current", "_nvim-commands").host
local nearest = import("text/nearest", "_text").nearest
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local startsWith = _strings.startsWith
local messageOf = import("diagnostics/raised").messageOf
local MAX_IDLE_KEYS = 100
local MAX_ERRORS = 20
exports.idleKeys = {}
exports.recentErrors = {}
local isLogged = {}
local function callerPlace()
	local _capture_2 = capture
	local _opt_0 = debug.getinfo(1, "S")
	local ourFolder = _capture_2(_opt_0 and _opt_0.source or "", "^.*[/\\]")
	do
		local level = 2
		while true do
			local frame = debug.getinfo(level, "Sl")
			if frame == nil then
				return ""
			end
			local isAuthors = (frame.currentline or 0) > 0 and not startsWith(frame.source or "", ourFolder)
			if isAuthors then
				return (((" (" .. frame.short_src) .. ":") .. tostring(frame.currentline)) .. ")"
			end
			level = level + 1
		end
	end
end
local function noteOnce(subject, name, fault, advice)
	local owner = type(name) == "string" and ((subject .. " \"") .. name) .. "\"" or subject
	local message = ((((owner .. " ") .. fault) .. callerPlace()) .. ".") .. advice
	if not (isLogged[message] ~= nil) then
		if #exports.idleKeys >= MAX_IDLE_KEYS then
			isLogged[table.remove(exports.idleKeys, 1)] = nil
		end
		local _exports_idleKeys_3 = exports.idleKeys
		_exports_idleKeys_3[#_exports_idleKeys_3 + 1] = message
	end
	isLogged[message] = isLogged[message] == true or host.log("warn", message)
end
function exports.noteIdleKey(subject, name, key, reason)
	noteOnce(subject, name, (("has the key \"" .. key) .. "\", which has no effect ") .. reason, "")
end
function exports.noteUnknownKey(subject, name, key, known)
	local knownKeys = {}
	for knownKey in pairs(known) do
		if type(knownKey) == "string" then
			knownKeys[#knownKeys + 1] = knownKey
		end
	end
	table.sort(knownKeys)
	local suggestion = nearest(
		tostring(key),
		knownKeys
	)
	local advice = suggestion == nil and "" or (" Did you mean \"" .. suggestion) .. "\"?"
	noteOnce(
		subject,
		name,
		("has the unknown key \"" .. tostring(key)) .. "\"",
		advice
	)
end
function exports.noteAuthorError(source, failure)
	local summary = messageOf(failure) or "it gave no reason"
	local message = (source .. ": ") .. clip(
		type(failure) == "string" and failure or summary,
		500
	)
	if not import("lualib", "_lualib").__TS__ArrayIncludes(exports.recentErrors, message) then
		if #exports.recentErrors >= MAX_ERRORS then
			table.remove(exports.recentErrors, 1)
		end
		local _exports_recentErrors_4 = exports.recentErrors
		_exports_recentErrors_4[#_exports_recentErrors_4 + 1] = message
	end
	host.log("error", message)
	return summary
end
function exports.quietly(source, work)
	local succeeded, result = pcall(work)
	if succeeded then
		return result
	end
	exports.noteAuthorError(source, result)
	return nil
end
return exports
end

-- src/cmdparse/diagnostics/raised.ts
modules["diagnostics/raised"] = function(import)
local exports = {}
local clip = import("display/clip", "_text").clip
local MAX_WIDTH = 200
local POSITIONS = {"^.-%.lua:%d+: ", "^%[string \".-\"%]:%d+: ", "^[^%s:]*[^%s:%d]:%d+: "}
local function withoutPositions(message)
	for __, position in ipairs(POSITIONS) do
		local __, _end = string.find(message, position)
		if _end ~= nil then
			return withoutPositions(string.sub(message, _end + 1))
		end
	end
	return message
end
local function textOf(raised)
	if type(raised) ~= "table" then
		return raised
	end
	local metatable = getmetatable(raised)
	if (metatable and metatable.__tostring) == nil then
		return raised.message
	end
	local __, text = pcall(tostring, raised)
	return text
end
function exports.messageOf(raised)
	local text = textOf(raised)
	if type(text) ~= "string" then
		return nil
	end
	local firstLine = string.match(
		string.sub(text, 1, 10 * MAX_WIDTH),
		"[^\n]+"
	)
	local message = withoutPositions(firstLine or "")
	local _temp_2
	if message == "" then
		_temp_2 = nil
	else
		_temp_2 = clip(message, MAX_WIDTH)
	end
	return _temp_2
end
return exports
end

-- src/cmdparse/namespace/convert.ts
modules["namespace/convert"] = function(import)
local exports = {}
local messageOf = import("diagnostics/raised").messageOf
local matches = import("text/strings", "_nvim-commands").matches
local BOOLEANS = {
	["true"] = true,
	yes = true,
	on = true,
	["1"] = true,
	["false"] = false,
	no = false,
	off = false,
	["0"] = false
}
local MAX_INTEGER = 2 ^ 53 - 1
local function toNumber(text)
	local _matches_result_0
	if matches(text, "[^0-9.eE+-]") then
		_matches_result_0 = nil
	else
		_matches_result_0 = tonumber(text)
	end
	local value = _matches_result_0
	local _temp_1
	if value == math.huge or value == -math.huge then
		_temp_1 = nil
	else
		_temp_1 = value
	end
	return _temp_1
end
local function toInteger(text)
	if not matches(text, "^[-+]?[0-9]+$") then
		return nil
	end
	local value = tonumber(text) or math.huge
	if value > MAX_INTEGER or value < -MAX_INTEGER then
		return nil, "it is too large"
	end
	return value == 0 and 0 or value
end
local function callConverter(converter, text)
	local succeeded, value, advice = pcall(converter, text)
	if succeeded and value ~= nil then
		return value
	end
	local _messageOf_3 = messageOf
	local _succeeded_2
	if succeeded then
		_succeeded_2 = advice
	else
		_succeeded_2 = value
	end
	return nil, _messageOf_3(_succeeded_2)
end
function exports.convert(valueType, text, spelling)
	if type(valueType) ~= "string" then
		return callConverter(valueType, text)
	end
	if valueType == "string" then
		return text
	end
	if valueType == "number" then
		return toNumber(text)
	end
	if valueType == "integer" then
		return toInteger(text)
	end
	if valueType == "boolean" then
		return BOOLEANS[string.lower(text)]
	end
	return import("paths/expand", "_lualib").expandPath(text, spelling)
end
return exports
end

-- src/cmdparse/reader/bare-words.ts
modules["reader/bare-words"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_nvim-commands")
local hasChoice = _choices.hasChoice
local listOf = _choices.listOf
local host = import("host/current", "_nvim-commands").host
local _scope = import("reader/scope", "_reader")
local findOption = _scope.findOption
local ignoresCase = _scope.ignoresCase
local optionsIn = _scope.optionsIn
local function bareOptionsIn(scope)
	return import("lualib", "_lualib").__TS__ArrayFilter(
		optionsIn(scope),
		function(__, it) return it.isBare == true and findOption(scope, it.names[1]) == it end
	)
end
function exports.fixedBareWordsIn(scope)
	return import("lualib", "_lualib").__TS__ArrayFlatMap(
		bareOptionsIn(scope),
		function(__, option) return import("definition/plain-options", "_reader-subcommands").fixedBareWordsOf(option) end
	)
end
function exports.listedBareWords(known, purpose, text)
	return import("lualib", "_lualib").__TS__ArrayFlatMap(
		bareOptionsIn(known.scope),
		function(__, option)
			if type(option.choices) ~= "function" then
				return {}
			end
			local choices = import("reader/listing", "_reader-clusters").listChoices(
				option.choices,
				option,
				purpose,
				known,
				text
			)
			return import("definition/plain-options", "_reader-subcommands").bareChoicesOf(option, choices)
		end
	)
end
function exports.isBareChoice(_bindingPattern0)
	local value
	local word
	word = _bindingPattern0.word
	value = _bindingPattern0.value
	return word == value
end
function exports.indexBareWords(scope, words)
	local index = {exact = {}, folded = {}}
	for __, bare in ipairs(words) do
		if not (index.exact[bare.word] ~= nil) then
			index.exact[bare.word] = bare
		end
		local folded = exports.isBareChoice(bare) and ignoresCase(scope, bare.option) and host.lower(bare.word)
		if folded ~= false and not (index.folded[folded] ~= nil) then
			index.folded[folded] = bare
		end
	end
	return index
end
function exports.findBareWord(_bindingPattern0, text)
	local folded
	local exact
	exact = _bindingPattern0.exact
	folded = _bindingPattern0.folded
	local _exact_text_1 = exact[text]
	if _exact_text_1 == nil then
		local _folded_isEmpty_result_0
		if next(folded) == nil then
			_folded_isEmpty_result_0 = nil
		else
			_folded_isEmpty_result_0 = folded[host.lower(text)]
		end
		_exact_text_1 = _folded_isEmpty_result_0
	end
	return _exact_text_1
end
function exports.goesToOpenOption(_bindingPattern0, _bindingPattern1)
	local openOption
	openOption = _bindingPattern0.openOption
	local word
	local option
	option = _bindingPattern1.option
	word = _bindingPattern1.word
	local choices = openOption and openOption.parameter.choices
	if choices == nil then
		return false
	end
	return (openOption and openOption.parameter) == option or type(choices) ~= "function" and hasChoice(
		listOf(choices),
		word
	)
end
return exports
end

-- src/cmdparse/reader/remainder.ts
modules["reader/remainder"] = function(import)
local exports = {}
local _split = import("words/split", "_nvim-commands")
local isSpace = _split.isSpace
local splitWords = _split.splitWords
local wordFrom = _split.wordFrom
local lacksValue = import("reader/model", "_reader").lacksValue
local hasSubcommands = import("reader/scope", "_reader").hasSubcommands
local _walk = import("reader/walk", "_reader")
local closeOption = _walk.closeOption
local countUse = _walk.countUse
local function remainderFrom(line, position)
	local _opt_0 = wordFrom(line.text, position)
	local start = _opt_0 and _opt_0.start or #line.text + 1
	if line.isJoined == true then
		local texts = import("lualib", "_lualib").__TS__ArrayMap(
			splitWords(line.text, start),
			function(__, word) return word.text end
		)
		return {
			text = table.concat(texts, " "),
			start = start,
			stop = #line.text
		}
	end
	local stop = #line.text
	while stop >= start and isSpace(string.byte(line.text, stop)) do
		stop = stop - 1
	end
	return {
		text = string.sub(line.text, start, stop),
		start = start,
		stop = stop
	}
end
function exports.takeRemainderWord(walk, parameter, word)
	local _walk_2 = walk
	local scope = _walk_2.scope
	if walk.uses[parameter] ~= nil then
		local _walk_tokens_3 = walk.tokens
		_walk_tokens_3[#_walk_tokens_3 + 1] = {kind = "value", word = word, scope = scope, parameter = parameter}
	else
		local _walk_tokens_4 = walk.tokens
		_walk_tokens_4[#_walk_tokens_4 + 1] = {
			kind = "positional",
			word = word,
			scope = scope,
			parameter = parameter,
			valueCount = 1
		}
		countUse(walk, parameter)
	end
end
function exports.startRemainder(walk, parameter, position)
	local word = remainderFrom(walk.line, position)
	closeOption(
		walk,
		wordFrom(walk.line.text, position)
	)
	walk.remainder = {parameter = parameter, word = word}
	if word.text ~= "" and parameter.isSplit ~= true then
		exports.takeRemainderWord(walk, parameter, word)
	end
end
function exports.strandedWord(_bindingPattern0)
	local tokens
	local plain
	local helpScope
	local scope
	scope = _bindingPattern0.scope
	helpScope = _bindingPattern0.helpScope
	plain = _bindingPattern0.plain
	tokens = _bindingPattern0.tokens
	local _scope_5 = scope
	local definition = _scope_5.definition
	if definition.remainder == nil or helpScope ~= nil then
		return nil
	end
	if hasSubcommands(definition) and definition.remainder.isGreedy ~= true then
		return nil
	end
	local uses = {}
	for __, _value in ipairs(plain) do
		local index = _value.index
		local word = _value.word
		local token = tokens[index + 1]
		if (token and token.kind) == "plain" then
			return word
		end
		if (token and token.kind) == "positional" then
			local count = (uses[token.parameter] or 0) + 1
			if count > token.parameter.minUses and lacksValue(token) then
				return word
			end
			uses[token.parameter] = count
		end
	end
	return nil
end
return exports
end

return modules

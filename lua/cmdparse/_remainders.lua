-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/reader/remainder.ts
modules["reader/remainder"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local endsWith = _strings.endsWith
local matches = _strings.matches
local _split_2Dwords = import("words/split-words", "_core")
local isSpace = _split_2Dwords.isSpace
local splitWords = _split_2Dwords.splitWords
local wordFrom = _split_2Dwords.wordFrom
local _word = import("words/word", "_core")
local emptyWordAfter = _word.emptyWordAfter
local isUnquoted = _word.isUnquoted
function exports.valueStartOf(line, _bindingPattern0, word)
	local value
	value = _bindingPattern0.value
	if value == nil then
		return word.stop + 1
	end
	local head = string.sub(word.text, 1, #word.text - #value)
	if not endsWith(head, "=") then
		return word.start + #head
	end
	return ((string.find(line.text, "=", word.start, true)) or word.stop) + 1
end
local function remainderFrom(line, position)
	local _opt_0 = wordFrom(line, position)
	local start = _opt_0 and _opt_0.start or #line.text + 1
	if line.isJoined == true then
		local texts = import("lualib", "_helpers").__TS__ArrayMap(
			splitWords(line, start),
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
		local _walk_tokens_9 = walk.tokens
		local _word_6 = word
		local _scope_7 = scope
		local _parameter_8 = parameter
		local _opt_4 = walk.remainder
		_walk_tokens_9[#_walk_tokens_9 + 1] = {
			kind = "positional",
			word = _word_6,
			scope = _scope_7,
			parameter = _parameter_8,
			valueCount = 1,
			dashes = _opt_4 and _opt_4.dashes
		}
		import("reader/walk", "_parser").countUse(walk, parameter)
	end
end
function exports.startRemainder(walk, parameter, position, dashes)
	local word = remainderFrom(walk.line, position)
	import("reader/walk", "_parser").closeOption(
		walk,
		wordFrom(walk.line, position)
	)
	walk.remainder = {parameter = parameter, word = word, dashes = dashes}
	if word.text ~= "" and parameter.split ~= true then
		exports.takeRemainderWord(walk, parameter, word)
	end
end
function exports.startAfterDashes(walk, parameter, word)
	if parameter.dashes ~= "keep" then
		return exports.startRemainder(walk, parameter, word.stop + 1)
	end
	local next = wordFrom(walk.line, word.stop + 1)
	local dashes = next == nil and "--" or string.sub(walk.line.text, word.start, next.start - 1)
	exports.startRemainder(walk, parameter, word.stop + 1, dashes)
	if next == nil then
		local _walk_tokens_10 = walk.tokens
		_walk_tokens_10[#_walk_tokens_10 + 1] = {
			kind = "positional",
			word = word,
			scope = walk.scope,
			parameter = parameter,
			valueCount = 0,
			dashes = dashes
		}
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
	local _scope_11 = scope
	local definition = _scope_11.definition
	if definition.remainder == nil or helpScope ~= nil then
		return nil
	end
	if definition.remainder.dashes == "require" then
		return nil
	end
	if definition.hasSubcommands and definition.remainder.greedy ~= true then
		return nil
	end
	local uses = {}
	for __, _value in ipairs(plain) do
		local index = _value.index
		local word = _value.word
		local token = tokens[index + 1]
		if (token and token.kind) == "stray" then
			return word
		end
		if (token and token.kind) == "positional" then
			local count = (uses[token.parameter] or 0) + 1
			if count > token.parameter.minUses and import("reader/tokens", "_parser").lacksValue(token) then
				return word
			end
			uses[token.parameter] = count
		end
	end
	return nil
end
function exports.takeGreedyOption(walk, token, word)
	local _token_16 = token
	local parameter = _token_16.parameter
	local scope = _token_16.scope
	local whole = remainderFrom(walk.line, word.start)
	local start = exports.valueStartOf(walk.line, token, word)
	local text = capture(whole.text, "^[ \t-\r]*(.*)", start - word.start + 1)
	local rest = {text = text, start = (walk.line.isJoined == true or text == "") and start or whole.stop - #text + 1, stop = whole.stop}
	if token.value ~= nil and text ~= "" then
		local own = {text = whole.text, start = token.word.start, stop = whole.stop}
		import("reader/walk", "_parser").takeOption(
			walk,
			import("reader/tokens", "_parser").optionToken(
				scope,
				own,
				parameter,
				token.name,
				text
			)
		)
	else
		local open = import("reader/tokens", "_parser").optionToken(scope, token.word, parameter, token.name)
		import("reader/walk", "_parser").takeOption(walk, open)
		if text ~= "" then
			import("reader/walk", "_parser").takeOptionValue(walk, open, rest)
		end
	end
	walk.remainder = {
		parameter = parameter,
		word = text == "" and emptyWordAfter(walk.line.text) or rest
	}
end
function exports.endsInHelp(_bindingPattern0)
	local remainder
	local optionsEnd
	local scope
	local line
	line = _bindingPattern0.line
	scope = _bindingPattern0.scope
	optionsEnd = _bindingPattern0.optionsEnd
	remainder = _bindingPattern0.remainder
	if remainder == nil or optionsEnd ~= nil then
		return false
	end
	if import("reader/scope", "_parser").findOption(scope, "--help") ~= import("reader/scope", "_parser").HELP_OPTION then
		return false
	end
	if not matches(" " .. line.text, "%s%-%-help%s*$") then
		return false
	end
	local isRaw = remainder.parameter.split ~= true and line.isJoined ~= true
	local words = splitWords(line, remainder.word.start)
	local function is(text, word)
		return (word and word.text) == text and isUnquoted(word)
	end
	local last = words[#words]
	local _opt_19 = last and last.quoting
	local isOpenBefore = (_opt_19 and _opt_19.isClosed) == false and matches(last.typed or "", "%s%-%-%s")
	return (isRaw or is("--help", last)) and not isOpenBefore and not import("lualib", "_helpers").__TS__ArraySome(
		words,
		function(__, it) return is("--", it) end
	)
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/plain-options.ts
modules["definition/plain-options"] = function(import)
local ____exports = {}
local ____names = import("text/names", "_definition")
local bareName = ____names.bareName
local ____utf8 = import("text/utf8", "_text")
local charactersOf = ____utf8.charactersOf
local ____choices = import("definition/choices", "_nvim-commands")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local listOf = ____choices.listOf
local ____mistakes = import("definition/mistakes")
local mistake = ____mistakes.mistake
function ____exports.keyOf(text)
	local key = string.match(text, "^([A-Za-z_][A-Za-z0-9_.-]*)=")
	return key
end
function ____exports.declaredKeyOf(option)
	if option.kind ~= "option" then
		return nil
	end
	for ____, name in ipairs(option.names) do
		if ____exports.keyOf(name) ~= nil then
			return ____exports.keyOf(name)
		end
	end
	return nil
end
function ____exports.bareNamesOf(option)
	local ____option_0 = option
	local names = ____option_0.names
	local negations = ____option_0.negations
	if negations == nil then
		negations = {}
	end
	local maxValues = ____option_0.maxValues
	local help = ____option_0.help
	if maxValues > 0 and option.type ~= "boolean" then
		return {}
	end
	local ____temp_1
	if maxValues == 0 then
		____temp_1 = nil
	else
		____temp_1 = "true"
	end
	local value = ____temp_1
	local long = import("lualib", "_nvim-host-files").__TS__ArrayFilter(
		names,
		function(____, name) return #charactersOf(bareName(name)) > 1 end
	)
	return import("lualib", "_nvim-host-files").__TS__ArrayMap(
		import("lualib", "_nvim-host-files").__TS__ArrayConcat(#long > 0 and long or ({names[1]}), negations),
		function(____, name) return {
			word = bareName(name),
			option = option,
			name = name,
			value = value,
			help = help
		} end
	)
end
function ____exports.bareChoicesOf(option, choices)
	return import("lualib", "_nvim-host-files").__TS__ArrayMap(
		choices,
		function(____, choice)
			local word = choiceText(choice)
			return {
				word = word,
				option = option,
				name = option.names[1],
				value = word,
				help = choiceHelp(choice) or option.help
			}
		end
	)
end
function ____exports.fixedBareWordsOf(option)
	local ____option_2 = option
	local choices = ____option_2.choices
	if choices == nil then
		choices = {}
	end
	local fixed = (type(choices) == "function" or option.maxValues == 0) and ({}) or listOf(choices)
	return import("lualib", "_nvim-host-files").__TS__ArrayConcat(
		____exports.bareChoicesOf(option, fixed),
		____exports.bareNamesOf(option)
	)
end
function ____exports.checkPlainOption(parser, parameter)
	local name = parameter.names[1]
	if parameter.kind == "pairs" then
		if parser.pairs ~= nil then
			mistake("parameter", name, "a parser can have only one PAIRS")
		end
		return
	end
	local words = {}
	for ____, ____value in ipairs(____exports.fixedBareWordsOf(parameter)) do
		local word = ____value.word
		words[word] = true
	end
	for ____, other in ipairs(parser.parameters) do
		for ____, ____value in ipairs(other.isBare == true and ____exports.fixedBareWordsOf(other) or ({})) do
			local word = ____value.word
			if words[word] ~= nil then
				mistake("parameter", name, (("the bare word \"" .. word) .. "\" is already that of ") .. other.names[1])
			end
		end
	end
end
return ____exports
end

-- src/cmdparse/reader/remainder.ts
modules["reader/remainder"] = function(import)
local ____exports = {}
local ____split = import("words/split", "_nvim-commands")
local isSpace = ____split.isSpace
local splitWords = ____split.splitWords
local wordFrom = ____split.wordFrom
local ____model = import("reader/model", "_reader")
local lacksValue = ____model.lacksValue
local ____scope = import("reader/scope", "_reader")
local hasSubcommands = ____scope.hasSubcommands
local ____walk = import("reader/walk", "_reader")
local closeOption = ____walk.closeOption
local countUse = ____walk.countUse
local function remainderFrom(line, position)
	local ____opt_0 = wordFrom(line.text, position)
	local start = ____opt_0 and ____opt_0.start or #line.text + 1
	if line.isJoined == true then
		local texts = import("lualib", "_nvim-host-files").__TS__ArrayMap(
			splitWords(line.text, start),
			function(____, word) return word.text end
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
function ____exports.takeRemainderWord(walk, parameter, word)
	local ____walk_2 = walk
	local scope = ____walk_2.scope
	if walk.uses[parameter] ~= nil then
		local ____walk_tokens_3 = walk.tokens
		____walk_tokens_3[#____walk_tokens_3 + 1] = {kind = "value", word = word, scope = scope, parameter = parameter}
	else
		local ____walk_tokens_4 = walk.tokens
		____walk_tokens_4[#____walk_tokens_4 + 1] = {
			kind = "positional",
			word = word,
			scope = scope,
			parameter = parameter,
			valueCount = 1
		}
		countUse(walk, parameter)
	end
end
function ____exports.startRemainder(walk, parameter, position)
	local word = remainderFrom(walk.line, position)
	closeOption(
		walk,
		wordFrom(walk.line.text, position)
	)
	walk.remainder = {parameter = parameter, word = word}
	if word.text ~= "" and parameter.isSplit ~= true then
		____exports.takeRemainderWord(walk, parameter, word)
	end
end
function ____exports.strandedWord(____bindingPattern0)
	local tokens
	local plain
	local helpScope
	local scope
	scope = ____bindingPattern0.scope
	helpScope = ____bindingPattern0.helpScope
	plain = ____bindingPattern0.plain
	tokens = ____bindingPattern0.tokens
	local ____scope_5 = scope
	local definition = ____scope_5.definition
	if definition.remainder == nil or helpScope ~= nil then
		return nil
	end
	if hasSubcommands(definition) and definition.remainder.isGreedy ~= true then
		return nil
	end
	local uses = {}
	for ____, ____value in ipairs(plain) do
		local index = ____value.index
		local word = ____value.word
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
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/plain-options.ts
modules["completion/plain-options"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local ____choices = import("definition/choices", "_nvim-commands")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local ____read = import("literals/read", "_literals")
local readLiteral = ____read.readLiteral
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local ____nesting = import("namespace/nesting", "_literals")
local valueAt = ____nesting.valueAt
local ____model = import("reader/model", "_reader")
local isNamed = ____model.isNamed
local ____options = import("reader/options", "_reader")
local lastOptionIn = ____options.lastOptionIn
local ____scope = import("reader/scope", "_reader")
local optionsIn = ____scope.optionsIn
local ____names = import("text/names", "_definition")
local isKeyName = ____names.isKeyName
local ____strings = import("text/strings", "_nvim-commands")
local splitAt = ____strings.splitAt
local ____matching = import("completion/matching", "_completion-complete")
local matchesOf = ____matching.matchesOf
local ____offers = import("completion/offers", "_completion-complete")
local offer = ____offers.offer
local spellEscaped = ____offers.spellEscaped
local ____slots = import("completion/slots", "_completion-complete")
local wholeWord = ____slots.wholeWord
local ____values = import("completion/values", "_completion-complete")
local valueMatcher = ____values.valueMatcher
function ____exports.bareWordsAt(offers, reading)
	local known = knownValuesOf(reading, offers.word)
	return import("lualib", "_nvim-host-files").__TS__ArrayConcat(
		import("reader/bare-words", "_definition-lazy").fixedBareWordsIn(reading.scope),
		import("reader/bare-words", "_definition-lazy").listedBareWords(known, "auto_completing", offers.word.text)
	)
end
function ____exports.plainOptionTest(reading, words)
	local index = import("reader/bare-words", "_definition-lazy").indexBareWords(reading.scope, words)
	return function(text) return import("reader/bare-words", "_definition-lazy").findBareWord(index, text) ~= nil or import("reader/pairs", "_reader-listing").matchPair(
		reading,
		wholeWord(text)
	) ~= nil end
end
local function isFreeWord(reading, slot, text)
	return text ~= "--" and slot.judge(text) ~= "never" and lastOptionIn(
		reading.scope,
		wholeWord(text)
	) == nil
end
function ____exports.offerBareWords(offers, reading, slot, words, isAvailable)
	local ____reading_0 = reading
	local scope = ____reading_0.scope
	local index = import("reader/bare-words", "_definition-lazy").indexBareWords(scope, words)
	local plain = {
		head = "",
		judge = function(text) return isFreeWord(reading, slot, text) and "bare" or "never" end
	}
	for ____, option in ipairs(optionsIn(scope)) do
		if option.isBare == true and isAdvertised(option) and isAvailable(option) then
			local own = import("lualib", "_nvim-host-files").__TS__ArrayFilter(
				words,
				function(____, it) return it.option == option and import("reader/bare-words", "_definition-lazy").findBareWord(index, it.word) == it end
			)
			for ____, bare in ipairs(matchesOf(
				valueMatcher(offers, scope, option, offers.word.text),
				own,
				function(it) return it.word end
			)) do
				offer(
					offers,
					spellEscaped(plain, bare.word),
					import("reader/bare-words", "_definition-lazy").isBareChoice(bare) and "value" or "option",
					bare.help,
					bare.word
				)
			end
		end
	end
end
local function isTaken(____bindingPattern0, key, isLiteral)
	local tokens
	tokens = ____bindingPattern0.tokens
	return import("lualib", "_nvim-host-files").__TS__ArraySome(
		tokens,
		function(____, token)
			local ____isNamed_result_1
			if isNamed(token) then
				____isNamed_result_1 = import("definition/plain-options", "_definition-plain-options").keyOf(token.name)
			else
				____isNamed_result_1 = nil
			end
			local used = ____isNamed_result_1
			if used == nil or not import("namespace/pairs", "_namespace").isOnPath(used, key) then
				return false
			end
			if #used >= #key then
				return used == key or not isLiteral
			end
			if token.word.isTable ~= true or not isNamed(token) then
				return true
			end
			local ____readLiteral_result_2 = readLiteral(token.value or "")
			local value = ____readLiteral_result_2.value
			return valueAt(
				value,
				splitAt(
					string.sub(key, #used + 2),
					"."
				)
			) ~= nil
		end
	)
end
function ____exports.offerKeys(offers, reading, slot, ____pairs)
	local ____offers_3 = offers
	local word = ____offers_3.word
	local keys = import("reader/listing", "_reader-listing").listChoices(
		____pairs.keys or ({}),
		____pairs,
		"auto_completing",
		knownValuesOf(reading, word),
		word.text
	)
	local matcher = valueMatcher(offers, reading.scope, ____pairs, word.text)
	for ____, choice in ipairs(matchesOf(matcher, keys, choiceText)) do
		local text = choiceText(choice)
		local name = isKeyName(text) and text or text .. "="
		local key = string.sub(name, 1, -2)
		if import("definition/plain-options", "_definition-plain-options").keyOf(name) == key and isFreeWord(reading, slot, name) and not isTaken(reading, key, ____pairs.type == "literal") then
			offer(
				offers,
				name,
				"option",
				choiceHelp(choice),
				text
			)
		end
	end
end
return ____exports
end

-- src/cmdparse/namespace/relations.ts
modules["namespace/relations"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local anyBelow = ____assembly.anyBelow
local spellingsOf = ____assembly.spellingsOf
local ____model = import("reader/model", "_reader")
local hasParameter = ____model.hasParameter
local isNegation = ____model.isNegation
local typedName = ____model.typedName
local function findIn(definition, name)
	return definition.parameterNamed[name] or import("lualib", "_nvim-host-files").__TS__ArrayFind(
		definition.parameters,
		function(____, parameter) return parameter.destination == name end
	)
end
local function resolve(scope, name)
	return scope and (findIn(scope.definition, name) or resolve(scope.parent, name))
end
local function lists(names, other)
	local ____opt_0 = names
	return (____opt_0 and import("lualib", "_nvim-host-files").__TS__ArraySome(
		names,
		function(____, name) return name == other.destination or import("lualib", "_nvim-host-files").__TS__ArrayIncludes(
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
function ____exports.firstUses(tokens)
	local seen = {}
	local uses = {}
	for ____, token in ipairs(tokens) do
		if hasParameter(token) and not (seen[token.parameter] ~= nil) then
			seen[token.parameter] = true
			uses[#uses + 1] = token
		end
	end
	return uses
end
function ____exports.rivalOf(parameter, used)
	return import("lualib", "_nvim-host-files").__TS__ArrayFind(
		used,
		function(____, token) return areInConflict(parameter, token.parameter) end
	)
end
function ____exports.findConflict(scope, tokens)
	local earlier = {}
	for ____, token in ipairs(____exports.firstUses(tokens)) do
		local other = ____exports.rivalOf(token.parameter, earlier)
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
	local ____array_2 = import("lualib", "_nvim-host-files").__TS__SparseArrayNew(import("lualib", "_nvim-host-files").__TS__Unpack(parameter.conflicts or ({})))
	import("lualib", "_nvim-host-files").__TS__SparseArrayPush(
		____array_2,
		import("lualib", "_nvim-host-files").__TS__Unpack(parameter.requires or ({}))
	)
	for ____, name in ipairs({import("lualib", "_nvim-host-files").__TS__SparseArraySpread(____array_2)}) do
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
	if (group and group.required) == true and not import("lualib", "_nvim-host-files").__TS__ArraySome(
		group.members,
		function(____, it) return isUsed(it) end
	) then
		return {kind = "missing_member", scope = scope, members = group.members}
	end
	local function useOf(it)
		return import("lualib", "_nvim-host-files").__TS__ArrayFind(
			reading.tokens,
			function(____, token) return hasParameter(token) and token.parameter == it and not isNegation(token) end
		)
	end
	local token = parameter.requires and useOf(parameter)
	if token == nil then
		return nil
	end
	for ____, name in ipairs(parameter.requires or ({})) do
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
function ____exports.checkRelations(reading)
	local problem = ____exports.findConflict(reading.scope, reading.tokens)
	for ____, scope in ipairs(reading.scopes) do
		for ____, parameter in ipairs(scope.definition.parameters) do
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
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/options.ts
modules["command/options"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_lualib")
local host = ____current.host
function ____exports.optionsFor(name, args, words, bang)
	local fargs = {}
	for ____, word in ipairs(words) do
		fargs[#fargs + 1] = word.text
	end
	local line = host.cursorLine()
	return {
		name = name,
		args = args,
		fargs = fargs,
		bang = bang,
		line1 = line,
		line2 = line,
		range = 0,
		count = -1,
		reg = "",
		mods = "",
		smods = {}
	}
end
return ____exports
end

-- src/cmdparse/namespace/collect.ts
modules["namespace/collect"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_definition-checks")
local choiceText = ____choices.choiceText
local hasChoice = ____choices.hasChoice
local listChoices = ____choices.listChoices
local listOf = ____choices.listOf
local ____options = import("reader/options")
local isNegation = ____options.isNegation
local ____scope = import("reader/scope", "_definition")
local HELP_OPTION = ____scope.HELP_OPTION
local ____store = import("namespace/store")
local copyOf = ____store.copyOf
local defaultsOf = ____store.defaultsOf
local store = ____store.store
local LONG_LIST = 32
local function record(collection, token, value)
	store(collection.namespace, token.parameter, value)
	local ____opt_0 = collection.steps
	if ____opt_0 ~= nil then
		local ____collection_steps_1 = collection.steps
		____collection_steps_1[#____collection_steps_1 + 1] = {token = token, value = value}
	end
end
local function scopeOf(reading, parameter)
	for ____, scope in ipairs(reading.scopes) do
		if scope.definition.parameterNamed[parameter.names[1]] == parameter then
			return scope
		end
	end
	return reading.scope
end
local function refuse(collection, kind, token, found, detail)
	local scope = scopeOf(collection.reading, token.parameter)
	local function knownValues()
		return collection.namespace
	end
	if collection.problem == nil then
		collection.problem = {
			kind = kind,
			scope = scope,
			token = token,
			found = found,
			detail = detail,
			knownValues = knownValues
		}
	end
end
local function isListed(collection, choices, text)
	if #choices < LONG_LIST then
		return hasChoice(choices, text)
	end
	if collection.choiceSets == nil then
		collection.choiceSets = {}
	end
	local set = collection.choiceSets[choices]
	if set == nil then
		set = {}
		for ____, choice in ipairs(choices) do
			set[choiceText(choice)] = true
		end
		collection.choiceSets[choices] = set
	end
	return set[text] ~= nil
end
local function checkChoice(collection, token, text)
	local parameter = token.parameter
	local choices = parameter.choices
	if choices == nil then
		return true
	end
	if type(choices) ~= "function" then
		if isListed(
			collection,
			listOf(choices),
			text
		) then
			return true
		end
		refuse(collection, "invalid_choice", token, text)
		return false
	end
	if collection.rigour == "trusting" then
		return true
	end
	local function known()
		return collection.namespace
	end
	local list, failure = listChoices(
		choices,
		parameter,
		"parsing",
		known,
		text
	)
	if hasChoice(list, text) then
		return true
	end
	refuse(
		collection,
		failure == nil and "invalid_choice" or "author_error",
		token,
		text,
		failure
	)
	return false
end
local function collectItem(collection, token, text)
	local parameter = token.parameter
	if not checkChoice(collection, token, text) then
		return
	end
	local value = text
	if parameter.type ~= nil then
		local ____require_result_3 = import("namespace/convert", "_namespace")
		local convert = ____require_result_3.convert
		local ____convert_8 = convert
		local ____parameter_type_6 = parameter.type
		local ____text_7 = text
		local ____opt_4 = token.word.quoting
		local converted, detail = ____convert_8(____parameter_type_6, ____text_7, ____opt_4 and ____opt_4.quote)
		if converted == nil then
			return refuse(
				collection,
				"invalid_value",
				token,
				text,
				detail
			)
		end
		value = converted
	end
	local ____opt_9 = collection.openLists
	local list = ____opt_9 and ____opt_9[parameter]
	if list == nil then
		record(collection, token, value)
	else
		list[#list + 1] = value
	end
end
local function bareValueOf(token)
	local parameter = token.parameter
	if parameter.action == "store_false" then
		return false
	end
	if parameter.action == "store_true" then
		return not isNegation(token)
	end
	if parameter.const ~= nil then
		return copyOf(parameter.const)
	end
	local ____temp_11
	if parameter.maxValues == 0 then
		____temp_11 = true
	else
		____temp_11 = nil
	end
	return ____temp_11
end
local function startUse(collection, token)
	local parameter = token.parameter
	local isBare = token.valueCount == 0 and parameter.maxValues <= 1
	if isBare then
		if parameter.minValues == 0 then
			record(
				collection,
				token,
				bareValueOf(token)
			)
		end
	elseif parameter.action == "extend" then
		record(collection, token, nil)
	elseif parameter.maxValues > 1 or parameter.separator ~= nil then
		local list = {}
		local ____collection_12, ____openLists_13 = collection, "openLists"
		if ____collection_12[____openLists_13] == nil then
			____collection_12[____openLists_13] = {}
		end
		collection.openLists[parameter] = list
		record(collection, token, list)
	end
end
local function collectToken(collection, token, parameter)
	local ____token_15 = token
	local value = ____token_15.value
	local valueCount = ____token_15.valueCount
	if valueCount ~= nil then
		startUse(collection, token)
	end
	if value == nil or valueCount == 0 then
		return
	end
	if parameter.separator == nil then
		return collectItem(collection, token, value)
	end
	if value == "" then
		return
	end
	local ____require_result_16 = import("text/strings", "_lualib")
	local splitAt = ____require_result_16.splitAt
	for ____, item in ipairs(splitAt(value, parameter.separator)) do
		collectItem(collection, token, item)
		if collection.problem ~= nil and collection.rigour == "strict" then
			return
		end
	end
end
function ____exports.collect(reading, rigour, steps)
	local collection = {
		reading = reading,
		rigour = rigour,
		namespace = defaultsOf(reading.scopes),
		steps = steps
	}
	for ____, token in ipairs(reading.tokens) do
		local parameter = token.parameter
		if parameter ~= nil and parameter ~= HELP_OPTION then
			collectToken(collection, token, parameter)
			if collection.problem ~= nil and rigour == "strict" then
				break
			end
		end
	end
	return collection
end
return ____exports
end

-- src/cmdparse/namespace/known.ts
modules["namespace/known"] = function(import)
local ____exports = {}
local ____positionals = import("reader/positionals")
local assignPositionals = ____positionals.assignPositionals
local ____collect = import("namespace/collect")
local collect = ____collect.collect
function ____exports.knownValuesOf(reading, coming, unfinished)
	if coming == nil then
		coming = 0
	end
	local namespace
	return function()
		if namespace == nil then
			assignPositionals(reading.scope, coming)
			if unfinished ~= nil then
				local ____reading_tokens_0 = reading.tokens
				____reading_tokens_0[#____reading_tokens_0 + 1] = unfinished
			end
			namespace = collect(reading, "trusting").namespace
			if unfinished ~= nil then
				table.remove(reading.tokens)
			end
		end
		return namespace
	end
end
return ____exports
end

-- src/cmdparse/namespace/store.ts
modules["namespace/store"] = function(import)
local ____exports = {}
function ____exports.copyOf(value, copies)
	if type(value) ~= "table" then
		return value
	end
	local original = value
	if copies == nil then
		copies = {}
	end
	local copy = copies[original]
	if copy ~= nil then
		return copy
	end
	copy = {}
	copies[original] = copy
	for key, item in pairs(original) do
		copy[key] = ____exports.copyOf(item, copies)
	end
	local metatable = getmetatable(original)
	return type(metatable) == "table" and setmetatable(copy, metatable) or copy
end
function ____exports.defaultsOf(scopes)
	local namespace = {}
	for depth = #scopes, 1, -1 do
		local ____scopes_depth_definition_0 = scopes[depth].definition
		local defaults = ____scopes_depth_definition_0.defaults
		local parameters = ____scopes_depth_definition_0.parameters
		if defaults ~= nil then
			for key, value in pairs(defaults) do
				if namespace[key] == nil then
					namespace[key] = ____exports.copyOf(value)
				end
			end
		end
		for ____, parameter in ipairs(parameters) do
			if parameter.default ~= nil and namespace[parameter.destination] == nil then
				namespace[parameter.destination] = ____exports.copyOf(parameter.default)
			end
		end
	end
	return namespace
end
function ____exports.store(namespace, parameter, value)
	local ____parameter_1 = parameter
	local action = ____parameter_1.action
	local destination = ____parameter_1.destination
	local present = namespace[destination]
	if action == "append" or action == "extend" then
		local list = type(present) == "table" and present or ({})
		list[#list + 1] = value
		namespace[destination] = list
	elseif action == "count" then
		namespace[destination] = (type(present) == "number" and present or 0) + 1
	else
		namespace[destination] = value
	end
end
return ____exports
end

-- src/cmdparse/reader/cursor.ts
modules["reader/cursor"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local minWordsOf = ____assembly.minWordsOf
local ____positionals = import("reader/positionals")
local assignPositionals = ____positionals.assignPositionals
local ____words = import("reader/words", "_definition")
local splitWords = ____words.splitWords
function ____exports.splitAtCursor(before)
	local words = splitWords(before)
	local last = words[#words]
	if last == nil or last.stop < #before then
		return words, {text = "", start = #before + 1, stop = #before}
	end
	table.remove(words)
	return words, last
end
function ____exports.horizonOf(scope)
	local words = 0
	for ____, positional in ipairs(scope.definition.positionals) do
		words = words + math.max(
			minWordsOf(positional),
			positional.minValues,
			1
		)
	end
	return math.min(words, scope.definition.maxWords - #scope.values)
end
function ____exports.takersOfNextWord(scope)
	local takers = {}
	for coming = 1, ____exports.horizonOf(scope) do
		local positional = assignPositionals(scope, coming)
		if positional ~= nil and not (takers[positional] ~= nil) then
			takers[positional] = coming
		end
	end
	return takers
end
return ____exports
end

-- src/cmdparse/reader/options.ts
modules["reader/options"] = function(import)
local ____exports = {}
local ____names = import("definition/names", "_definition")
local isWordByte = ____names.isWordByte
local ____scope = import("reader/scope", "_definition")
local findOption = ____scope.findOption
function ____exports.isNegation(token)
	local ____opt_0 = token.parameter
	local negations = ____opt_0 and ____opt_0.negations
	if negations ~= nil then
		for ____, name in ipairs(negations) do
			if name == token.name then
				return true
			end
		end
	end
	return false
end
function ____exports.matchOptions(scope, word)
	local text = word.text
	local ____temp_4 = text == ""
	if not ____temp_4 then
		local ____opt_2 = word.quoting
		____temp_4 = (____opt_2 and ____opt_2.isLiteral) == true
	end
	if ____temp_4 then
		return nil
	end
	local equals = string.find(text, "=", 1, true)
	if equals == nil then
		local parameter = findOption(scope, text)
		if parameter ~= nil then
			return {{word = word, name = text, parameter = parameter, valueCount = 0}}
		end
	else
		local name = string.sub(text, 1, equals - 1)
		local parameter = findOption(scope, name)
		if parameter == nil then
			name = name .. "="
			parameter = findOption(scope, name)
		end
		local value = string.sub(text, equals + 1)
		if parameter ~= nil then
			return {{
				word = word,
				name = name,
				value = value,
				parameter = parameter,
				valueCount = 0
			}}
		end
	end
	if isWordByte(string.byte(text)) then
		return nil
	end
	return import("reader/compressed-options", "_help").matchCompressed(scope, word)
end
return ____exports
end

-- src/cmdparse/reader/positionals.ts
modules["reader/positionals"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local minWordsOf = ____assembly.minWordsOf
local function shareOf(positional, available)
	local ____positional_0 = positional
	local minValues = ____positional_0.minValues
	local maxValues = ____positional_0.maxValues
	local most = math.min(available, maxValues * positional.maxUses)
	return math.max(
		minValues == maxValues and most - most % maxValues or most,
		minWordsOf(positional)
	)
end
local function fitAfter(positionals, index, needed, count)
	for later = index + 1, #positionals do
		local positional = positionals[later]
		needed = needed - minWordsOf(positional)
		count = count - shareOf(positional, count - needed)
	end
	return count == 0
end
function ____exports.assignPositionals(scope, coming)
	local ____scope_1 = scope
	local values = ____scope_1.values
	local definition = ____scope_1.definition
	local total = #values + coming
	local reserved = definition.minWords
	local next = 0
	for index, positional in ipairs(definition.positionals) do
		local ____positional_2 = positional
		local maxValues = ____positional_2.maxValues
		local maxUses = ____positional_2.maxUses
		reserved = reserved - minWordsOf(positional)
		local isLast = index == #definition.positionals
		local share = isLast and maxValues * maxUses or shareOf(positional, total - next - reserved)
		local ____end = math.min(next + share, total)
		local use
		local uses = 0
		while next < ____end do
			local startsUse = use == nil or use.valueCount == maxValues
			if not startsUse and maxValues == math.huge then
				local owed = positional.minUses - uses
				local isAfterOption = values[next].isBeforeOption == true
				startsUse = ____end - next <= owed
				if isAfterOption and uses < maxUses and positional.action == "append" then
					startsUse = true
				end
				local mayEnd = isAfterOption and not startsUse and owed <= 0
				if mayEnd and fitAfter(definition.positionals, index, reserved, total - next) then
					break
				end
			end
			local token = values[next + 1]
			if token == nil then
				return positional
			end
			token.parameter = positional
			token.valueCount = nil
			if startsUse or use == nil then
				use = token
				uses = uses + 1
			end
			use.valueCount = (use.valueCount or 0) + 1
			next = next + 1
		end
	end
	for unused = next + 1, #values do
		values[unused].parameter = nil
	end
	return nil
end
return ____exports
end

-- src/cmdparse/reader/read.ts
modules["reader/read"] = function(import)
local ____exports = {}
local ____options = import("reader/options")
local matchOptions = ____options.matchOptions
local ____positionals = import("reader/positionals")
local assignPositionals = ____positionals.assignPositionals
local ____scope = import("reader/scope", "_definition")
local deepest = ____scope.deepest
local hasSubcommands = ____scope.hasSubcommands
local HELP_OPTION = ____scope.HELP_OPTION
local newScope = ____scope.newScope
local function remainders()
	return import("reader/remainder", "_reader-remainder")
end
local function report(reading, problem)
	if reading.problem == nil then
		reading.problem = problem
	end
end
local function reportUnknown(reading, kind, token)
	reading.isLost = true
	local isAmbiguous = token.meanings ~= nil
	report(reading, {kind = isAmbiguous and "ambiguous_name" or kind, scope = reading.scope, token = token})
end
local function countUse(reading, parameter)
	local uses = (reading.uses[parameter] or 0) + 1
	reading.uses[parameter] = uses
	return uses
end
function ____exports.lacksValue(use)
	return use.valueCount < use.parameter.minValues
end
local function closeOption(reading, next)
	local token = reading.openOption
	if token == nil then
		return
	end
	reading.openOption = nil
	if ____exports.lacksValue(token) then
		report(reading, {kind = "missing_value", scope = reading.scope, token = token, found = next and next.text})
	end
end
local function closeScope(reading)
	closeOption(reading)
	local scope = reading.scope
	assignPositionals(scope, 0)
	for ____, token in ipairs(scope.values) do
		if token.parameter == nil then
			report(reading, {kind = "unexpected_argument", scope = scope, token = token})
		elseif token.valueCount ~= nil then
			countUse(reading, token.parameter)
			if ____exports.lacksValue(token) then
				report(reading, {kind = "missing_value", scope = scope, token = token})
			end
		end
	end
end
local function readOption(reading, token)
	local ____reading_2 = reading
	local scope = ____reading_2.scope
	local ____token_3 = token
	local parameter = ____token_3.parameter
	local value = ____token_3.value
	closeOption(reading, token.word)
	local ____reading_tokens_4 = reading.tokens
	____reading_tokens_4[#____reading_tokens_4 + 1] = token
	local lastValue = scope.values[#scope.values]
	if lastValue ~= nil then
		lastValue.isBeforeOption = true
	end
	if parameter == nil then
		return reportUnknown(reading, "unknown_option", token)
	end
	if countUse(reading, parameter) > parameter.maxUses then
		report(reading, {kind = "too_many_uses", scope = scope, token = token})
	end
	if value == nil then
		if parameter == HELP_OPTION then
			if reading.helpScope == nil then
				reading.helpScope = scope
			end
		end
		if parameter.maxValues > 0 then
			reading.openOption = token
		end
	elseif parameter.maxValues == 0 then
		report(reading, {kind = "unexpected_value", scope = scope, token = token})
	else
		local hasValue = value ~= "" or token.word.quoting ~= nil
		if hasValue then
			token.valueCount = 1
		end
		if not hasValue or ____exports.lacksValue(token) then
			report(reading, {kind = "missing_value", scope = scope, token = token})
		end
	end
end
function ____exports.mayEnterSubcommand(reading)
	local ____reading_5 = reading
	local scope = ____reading_5.scope
	local openOption = ____reading_5.openOption
	return #scope.values >= scope.definition.minWords and hasSubcommands(scope.definition) and (openOption == nil or not ____exports.lacksValue(openOption))
end
local function enter(reading, subcommand, token, selector)
	closeScope(reading)
	local ____temp_6
	if subcommand.choices == nil then
		____temp_6 = subcommand.name
	else
		____temp_6 = selector
	end
	local name = ____temp_6
	reading.scope = newScope(subcommand, name, reading.scope)
	local ____reading_scopes_7 = reading.scopes
	____reading_scopes_7[#____reading_scopes_7 + 1] = reading.scope
	local ____reading_tokens_8 = reading.tokens
	____reading_tokens_8[#____reading_tokens_8 + 1] = token
	if subcommand.load == nil then
		return
	end
	local detail = import("definition/lazy", "_text").loadSubcommand(subcommand)
	if detail == nil then
		return
	end
	reading.isLost = true
	report(reading, {kind = "author_error", scope = reading.scope, token = token, detail = detail})
end
local function findSubcommands(reading, word)
	local ____reading_scope_9 = reading.scope
	local definition = ____reading_scope_9.definition
	local allowsAbbreviations = ____reading_scope_9.allowsAbbreviations
	local subcommand = definition.subcommandNamed[word.text]
	if subcommand ~= nil then
		return {{word = word.text, subcommand = subcommand}}
	end
	if definition.dynamicSubcommands == nil and allowsAbbreviations ~= true then
		return {}
	end
	return import("reader/subcommands").searchSubcommands(reading, word)
end
local function readValue(reading, word)
	local ____reading_10 = reading
	local scope = ____reading_10.scope
	local openOption = ____reading_10.openOption
	local token = {word = word, value = word.text, parameter = nil, valueCount = nil}
	local selectors = ____exports.mayEnterSubcommand(reading) and findSubcommands(reading, word) or nil
	if (selectors and #selectors) == 1 then
		local selector = selectors[1]
		enter(reading, selector.subcommand, token, selector.word)
		return true
	end
	if selectors ~= nil and #selectors > 1 then
		token.meanings = {}
		for ____, selector in ipairs(selectors) do
			local ____token_meanings_13 = token.meanings
			____token_meanings_13[#____token_meanings_13 + 1] = selector.word
		end
		reportUnknown(reading, "unknown_subcommand", token)
	elseif openOption ~= nil then
		local option = openOption.parameter
		token.parameter = option
		openOption.valueCount = openOption.valueCount + 1
		if openOption.valueCount == option.maxValues then
			reading.openOption = nil
		end
	elseif #scope.values < scope.definition.maxWords then
		local ____scope_values_14 = scope.values
		____scope_values_14[#____scope_values_14 + 1] = token
	elseif selectors ~= nil then
		reportUnknown(reading, "unknown_subcommand", token)
	elseif scope.definition.remainder ~= nil and reading.isLost ~= true then
		return false
	else
		report(reading, {kind = "unexpected_argument", scope = scope, token = token})
	end
	local ____reading_tokens_15 = reading.tokens
	____reading_tokens_15[#____reading_tokens_15 + 1] = token
	return true
end
local function readRemainder(reading, parameter, words, first)
	local token = remainders().remainderToken(reading.line, words, first)
	reading.remainder = token
	if token.value == "" then
		return
	end
	token.parameter = parameter
	local ____reading_tokens_16 = reading.tokens
	____reading_tokens_16[#____reading_tokens_16 + 1] = token
	countUse(reading, parameter)
end
function ____exports.readWords(scope, line, words, purpose)
	local reading = {
		line = line,
		purpose = purpose,
		tokens = {},
		scopes = {scope},
		scope = scope,
		uses = {},
		openOption = nil
	}
	for index, word in ipairs(words) do
		local takesOptions = reading.hasEndedOptions ~= true
		if takesOptions and word.text == "--" and word.quoting == nil then
			closeOption(reading, word)
			reading.hasEndedOptions = true
			local remainder = deepest(reading.scope, "remainder")
			if remainder ~= nil then
				readRemainder(reading, remainder, words, index + 1)
			end
		else
			local ____takesOptions_17
			if takesOptions then
				____takesOptions_17 = matchOptions(reading.scope, word)
			else
				____takesOptions_17 = nil
			end
			local options = ____takesOptions_17
			if options ~= nil then
				for ____, token in ipairs(options) do
					readOption(reading, token)
				end
			elseif not readValue(reading, word) then
				readRemainder(reading, reading.scope.definition.remainder, words, index)
			end
		end
		if reading.remainder ~= nil then
			break
		end
	end
	return reading
end
function ____exports.readLine(scope, line, words, purpose)
	local reading = ____exports.readWords(scope, line, words, purpose)
	closeScope(reading)
	local stranded = reading.problem and remainders().strandedWord(reading)
	if stranded ~= nil then
		local before = {}
		for ____, word in ipairs(words) do
			if word.start < stranded.start then
				before[#before + 1] = word
			end
		end
		reading = ____exports.readWords(
			newScope(scope.definition, scope.name, scope.parent),
			line,
			before,
			purpose
		)
		readRemainder(reading, reading.scope.definition.remainder, words, #before + 1)
		closeScope(reading)
	end
	local word = words[#words]
	local ____opt_18 = word and word.quoting
	if (____opt_18 and ____opt_18.isClosed) == false and reading.remainder == nil then
		local ____opt_24 = reading.problem
		local ____opt_22 = ____opt_24 and ____opt_24.token
		local blamed = ____opt_22 and ____opt_22.word
		if blamed == nil or blamed.start >= word.start then
			reading.problem = {kind = "unclosed_quote", scope = reading.scope, token = {word = word}}
		end
	end
	return reading
end
return ____exports
end

-- src/cmdparse/reader/subcommands.ts
modules["reader/subcommands"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____choices = import("definition/choices", "_definition-checks")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local hasChoice = ____choices.hasChoice
local listChoices = ____choices.listChoices
local ____known = import("namespace/known")
local knownValuesOf = ____known.knownValuesOf
local ____strings = import("text/strings", "_lualib")
local startsWith = ____strings.startsWith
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
function ____exports.selectorsStartingWith(definition, selectors, prefix)
	local found = __TS__ArrayFilter(
		selectors,
		function(____, it) return startsWith(it.word, prefix) end
	)
	local matched = {}
	for ____, ____value in ipairs(found) do
		local subcommand = ____value.subcommand
		matched[subcommand] = true
	end
	for ____, subcommand in ipairs(____exports.subcommandsOf(definition)) do
		local ____opt_0 = subcommand.aliases
		local alias = ____opt_0 and __TS__ArrayFind(
			subcommand.aliases,
			function(____, it) return startsWith(it, prefix) end
		)
		if alias ~= nil and not (matched[subcommand] ~= nil) then
			found[#found + 1] = {word = alias, subcommand = subcommand, help = subcommand.help}
		end
	end
	return found
end
local ALWAYS_FRESH_WORDS = 100
local function recentValues(reading)
	return function()
		local count = #reading.tokens
		local known = reading.recentValues
		if known == nil or count <= ALWAYS_FRESH_WORDS or count >= 2 * known.tokenCount then
			known = {
				tokenCount = count,
				namespace = knownValuesOf(reading)()
			}
			reading.recentValues = known
		end
		return known.namespace
	end
end
function ____exports.searchSubcommands(reading, word)
	local ____reading_2 = reading
	local purpose = ____reading_2.purpose
	local scope = ____reading_2.scope
	local ____scope_3 = scope
	local definition = ____scope_3.definition
	local known = recentValues(reading)
	for ____, subcommand in ipairs(definition.dynamicSubcommands or ({})) do
		local list = listChoices(
			subcommand.choices or ({}),
			subcommand,
			purpose,
			known,
			word.text
		)
		if hasChoice(list, word.text) then
			return {{word = word.text, subcommand = subcommand}}
		end
	end
	if scope.allowsAbbreviations ~= true or word.quoting ~= nil then
		return {}
	end
	local selectors = ____exports.selectorsOf(
		____exports.subcommandsOf(definition),
		purpose,
		known,
		word.text
	)
	local found = ____exports.selectorsStartingWith(definition, selectors, word.text)
	return __TS__ArrayFilter(
		found,
		function(____, it) return it.subcommand.hidden ~= true end
	)
end
return ____exports
end

return modules

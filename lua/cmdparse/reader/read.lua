-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____options = require("cmdparse.reader.options")
local matchOptions = ____options.matchOptions
local ____positionals = require("cmdparse.reader.positionals")
local assignPositionals = ____positionals.assignPositionals
local ____scope = require("cmdparse.reader.scope")
local deepest = ____scope.deepest
local hasSubcommands = ____scope.hasSubcommands
local HELP_OPTION = ____scope.HELP_OPTION
local newScope = ____scope.newScope
local function remainders()
	return require("cmdparse.reader.remainder")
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
	local detail = require("cmdparse.definition.lazy").loadSubcommand(subcommand)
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
	return require("cmdparse.reader.subcommands").searchSubcommands(reading, word)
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

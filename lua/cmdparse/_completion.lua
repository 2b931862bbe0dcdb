-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/names.ts
modules["completion/names"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local spellingsOf = ____assembly.spellingsOf
local ____names = import("definition/names", "_definition")
local isKeyName = ____names.isKeyName
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____scope = import("reader/scope", "_definition")
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local optionsIn = ____scope.optionsIn
local ____strings = import("text/strings", "_lualib")
local startsWith = ____strings.startsWith
local ____offers = import("completion/offers")
local offer = ____offers.offer
local spell = ____offers.spell
function ____exports.offerSubcommands(offers, slot, selectors)
	table.sort(
		selectors,
		function(one, other) return one.word < other.word end
	)
	for ____, ____value in ipairs(selectors) do
		local word = ____value.word
		local subcommand = ____value.subcommand
		local help = ____value.help
		if isAdvertised(subcommand) then
			offer(
				offers,
				spell(offers, slot, word),
				"subcommand",
				help
			)
		end
	end
end
local function firstMatch(scope, option, prefix)
	for ____, name in ipairs(spellingsOf(option)) do
		if startsWith(name, prefix) and findOption(scope, name) == option then
			return name
		end
	end
	return nil
end
function ____exports.offerOptions(offers, scope, isAvailable, showsHelp)
	if offers.word.quoting ~= nil then
		return
	end
	local names = {}
	local helpName
	for ____, option in ipairs(optionsIn(scope)) do
		local name = firstMatch(scope, option, offers.word.text)
		if name ~= nil and isAdvertised(option) and isAvailable(option) then
			if option == HELP_OPTION then
				helpName = name
			else
				names[#names + 1] = name
			end
		end
	end
	table.sort(names)
	local ____temp_1 = helpName ~= nil
	if ____temp_1 then
		local ____showsHelp_0 = showsHelp
		if ____showsHelp_0 == nil then
			____showsHelp_0 = host.showsHelpFlag()
		end
		____temp_1 = ____showsHelp_0
	end
	if ____temp_1 then
		names[#names + 1] = helpName
	end
	for ____, name in ipairs(names) do
		local ____findOption_result_2 = findOption(scope, name)
		local minValues = ____findOption_result_2.minValues
		local maxValues = ____findOption_result_2.maxValues
		local help = ____findOption_result_2.help
		local takesOneValue = minValues == 1 and maxValues == 1 and not isKeyName(name)
		offer(offers, takesOneValue and name .. "=" or name, "option", help)
	end
end
return ____exports
end

-- src/cmdparse/completion/offers.ts
modules["completion/offers"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_definition-checks")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local ____words = import("reader/words", "_definition")
local endOfPlainText = ____words.endOfPlainText
local ____quoting = import("text/quoting")
local enclose = ____quoting.enclose
local escapeWithBackslashes = ____quoting.escapeWithBackslashes
local ____strings = import("text/strings", "_lualib")
local startsWith = ____strings.startsWith
function ____exports.newOffers(before, after, word, items)
	return {
		before = before,
		after = after,
		word = word,
		words = {},
		items = items,
		seen = {}
	}
end
function ____exports.offer(offers, word, kind, help)
	if word == nil or offers.seen[word] ~= nil then
		return
	end
	offers.seen[word] = true
	local ____offers_words_0 = offers.words
	____offers_words_0[#____offers_words_0 + 1] = word
	if offers.items ~= nil then
		local ____offers_items_1 = offers.items
		____offers_items_1[#____offers_items_1 + 1] = {word = word, kind = kind, help = help}
	end
end
function ____exports.spellQuoted(offers, slot, text, quote)
	local ____offers_2 = offers
	local word = ____offers_2.word
	local before = ____offers_2.before
	local after = ____offers_2.after
	local opened = word.quoting
	local keepsPlace = opened ~= nil and startsWith(
		text,
		string.sub(word.text, 1, opened.offset)
	) and (opened.isLiteral or slot.judge(text) == "bare")
	local offset = keepsPlace and opened.offset or slot.quoteOffset
	if offset == nil then
		return nil
	end
	local front = keepsPlace and string.sub(before, word.start, opened.position - 1) or string.sub(text, 1, offset)
	local inside = string.sub(text, offset + 1)
	local enclosed = enclose(inside, quote)
	if enclosed == nil then
		return nil
	end
	if opened == nil or opened.isClosed or not startsWith(after, opened.quote) then
		return front .. enclosed
	end
	local endsInIt = quote == opened.quote and (quote == "\"" or enclosed == ("'" .. inside) .. "'")
	return endsInIt and front .. string.sub(enclosed, 1, -2) or nil
end
function ____exports.spellEscaped(slot, text)
	local isEmpty = #text == (slot.quoteOffset or #slot.head)
	if isEmpty or string.sub(text, -1) == "\\" or slot.judge(text) ~= "bare" then
		return nil
	end
	return escapeWithBackslashes(text)
end
function ____exports.spell(offers, slot, text)
	local verdict = slot.judge(text)
	if verdict == "never" then
		return nil
	end
	local ____opt_3 = offers.word.quoting
	local quote = ____opt_3 and ____opt_3.quote
	if quote ~= nil then
		return ____exports.spellQuoted(offers, slot, text, quote) or ____exports.spellQuoted(offers, slot, text, "\"")
	end
	local isPlain = #text > #slot.head and endOfPlainText(text, 1) > #text
	if isPlain and verdict == "bare" then
		return text
	end
	local escaped = ____exports.spellEscaped(slot, text)
	return escaped == text and text or (____exports.spellQuoted(offers, slot, text, "\"") or escaped)
end
function ____exports.offerChoices(offers, slot, choices, prefix)
	local ____slot_5 = slot
	local head = ____slot_5.head
	for ____, choice in ipairs(choices) do
		local value = choiceText(choice)
		if startsWith(value, prefix) then
			____exports.offer(
				offers,
				____exports.spell(offers, slot, head == "" and value or head .. value),
				"value",
				choiceHelp(choice)
			)
		end
	end
end
return ____exports
end

-- src/cmdparse/text/quoting.ts
modules["text/quoting"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_lualib")
local matches = ____strings.matches
local function doubleBackslashes(text, before)
	local doubled = string.gsub(
		text,
		"(\\+)(.?)",
		function(run, next) return (next == "" or matches(next, before)) and (run .. run) .. next or run .. next end
	)
	return doubled
end
function ____exports.escapeWithBackslashes(text)
	local spaced = string.gsub(
		doubleBackslashes(text, "[ \t-\r\"']"),
		"[ \t-\r]",
		"\\%0"
	)
	local assigned = string.gsub(spaced, "^([^=]*=)([\"'])", "%1\\%2")
	return matches(assigned, "^[\"']") and "\\" .. assigned or assigned
end
function ____exports.enclose(text, quote)
	if quote == "\"" then
		local escaped = string.gsub(
			doubleBackslashes(text, "\""),
			"\"",
			"\\\""
		)
		return ("\"" .. escaped) .. "\""
	end
	local inner = string.find(text, "'", 1, true)
	if inner == nil then
		return ("'" .. text) .. "'"
	end
	if string.sub(text, -1) == "\\" then
		return nil
	end
	return (("'" .. string.sub(text, 1, inner - 1)) .. "'") .. ____exports.escapeWithBackslashes(string.sub(text, inner))
end
function ____exports.joinWords(words)
	local escaped = {}
	for ____, word in ipairs(words) do
		escaped[#escaped + 1] = word == "" and "\"\"" or ____exports.escapeWithBackslashes(tostring(word))
	end
	local last = tostring(words[#words])
	local run = 0
	while run < #last and string.byte(last, -1 - run) == 92 do
		run = run + 1
	end
	return string.sub(
		table.concat(escaped, " "),
		1,
		-1 - run
	)
end
return ____exports
end

-- src/cmdparse/tree/cursor.ts
modules["tree/cursor"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____options = import("command/options", "_reader")
local optionsFor = ____options.optionsFor
local ____names = import("completion/names")
local offerOptions = ____names.offerOptions
local offerSubcommands = ____names.offerSubcommands
local ____offers = import("completion/offers")
local newOffers = ____offers.newOffers
local offer = ____offers.offer
local offerChoices = ____offers.offerChoices
local ____cursor = import("reader/cursor", "_reader")
local splitAtCursor = ____cursor.splitAtCursor
local ____line = import("reader/line", "_definition")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____scope = import("reader/scope", "_definition")
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local hasSubcommands = ____scope.hasSubcommands
local ____subcommands = import("reader/subcommands", "_reader")
local selectorsOf = ____subcommands.selectorsOf
local selectorsStartingWith = ____subcommands.selectorsStartingWith
local subcommandsOf = ____subcommands.subcommandsOf
local ____walk = import("tree/walk", "_tree")
local flagOf = ____walk.flagOf
local nextOpening = ____walk.nextOpening
local walkWords = ____walk.walkWords
local function noValues()
	return {}
end
local function walkToCursor(node, command, before)
	local finished, word = splitAtCursor(before)
	local options = optionsFor(command.name, before, finished, command.bang)
	return walkWords(node, options, finished), word
end
local function offerNext(offers, walk)
	local ____walk_0 = walk
	local scope = ____walk_0.scope
	local ____scope_1 = scope
	local definition = ____scope_1.definition
	local prefix = offers.word.text
	local takesSubcommand = walk.hasParameters ~= true
	local slot = {
		head = "",
		quoteOffset = 0,
		judge = function(text)
			if takesSubcommand and definition.subcommandNamed[text] ~= nil then
				return "never"
			end
			return findOption(scope, text) == nil and "bare" or "quoted"
		end
	}
	local opening = nextOpening(walk)
	offerChoices(offers, slot, opening and opening.choices or ({}), prefix)
	if offers.word.start > offers.word.stop then
		local ____temp_6 = opening and opening.declaration or ({})
		local kind = ____temp_6.kind
		local name = ____temp_6.name
		if kind == "optional" then
			offer(offers, " ", "value")
		end
		if name ~= nil then
			offer(offers, ("[" .. name) .. "]", "value")
		end
	end
	if takesSubcommand then
		local selectors = selectorsOf(
			subcommandsOf(definition),
			"auto_completing",
			noValues
		)
		offerSubcommands(
			offers,
			__TS__ObjectAssign(
				{},
				slot,
				{judge = function() return "bare" end}
			),
			selectorsStartingWith(definition, selectors, prefix)
		)
	end
	offerOptions(
		offers,
		scope,
		function(option) return option ~= HELP_OPTION or walk.helpScope == nil end
	)
end
function ____exports.complete(node, command, before, after)
	local isTooLong = #before + #after > MAX_LINE_BYTES
	local walk, word = walkToCursor(node, command, isTooLong and "" or before)
	local offers = newOffers(before, after, word)
	if not isTooLong and walk.isLost ~= true then
		offerNext(offers, walk)
	end
	return offers
end
function ____exports.hint(node, command, before)
	local ____require_result_7 = import("help/hint", "_errors")
	local problemHint = ____require_result_7.problemHint
	local usageHint = ____require_result_7.usageHint
	local walk, word = walkToCursor(node, command, before)
	if walk.problem ~= nil and walk.helpScope == nil then
		return problemHint(walk.problem, noValues)
	end
	local ____walk_scope_8 = walk.scope
	local definition = ____walk_scope_8.definition
	local ____temp_9
	if walk.hasParameters ~= true and hasSubcommands(definition) then
		____temp_9 = definition.groups[1]
	else
		____temp_9 = nil
	end
	local group = ____temp_9
	local ____usageHint_14 = usageHint
	local ____walk_scope_13 = walk.scope
	local ____flagOf_result_12 = flagOf(walk, word)
	if ____flagOf_result_12 == nil then
		local ____opt_10 = nextOpening(walk)
		____flagOf_result_12 = ____opt_10 and ____opt_10.parameter
	end
	return ____usageHint_14(____walk_scope_13, nil, ____flagOf_result_12 or group)
end
return ____exports
end

return modules

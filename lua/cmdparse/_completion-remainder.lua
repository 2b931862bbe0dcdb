-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/remainder.ts
modules["completion/remainder"] = function(import)
local ____exports = {}
local isRawText
local ____choices = import("definition/choices", "_nvim-commands")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local ____options = import("reader/options", "_reader")
local matchOption = ____options.matchOption
local ____reading = import("reader/reading", "_reader")
local awaitsValue = ____reading.awaitsValue
local hasRoom = ____reading.hasRoom
local mayEnterSubcommand = ____reading.mayEnterSubcommand
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local contains = ____strings.contains
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local ____split = import("words/split", "_nvim-commands")
local isSpace = ____split.isSpace
local splitWords = ____split.splitWords
local ____word = import("words/word", "_nvim-commands")
local emptyWordAfter = ____word.emptyWordAfter
local ____matching = import("completion/matching", "_completion-offers")
local matchesOf = ____matching.matchesOf
local ____offers = import("completion/offers", "_completion-offers")
local listFor = ____offers.listFor
local newOffers = ____offers.newOffers
local offer = ____offers.offer
local offerChoices = ____offers.offerChoices
local offerFor = ____offers.offerFor
local ____slots = import("completion/slots", "_completion-offers")
local wholeWord = ____slots.wholeWord
local ____values = import("completion/values", "_completion-complete")
local listEditorWords = ____values.listEditorWords
local needsWholeText = ____values.needsWholeText
local offerValues = ____values.offerValues
local pathRulesOf = ____values.pathRulesOf
local valueMatcher = ____values.valueMatcher
function isRawText(parameter)
	local ____parameter_2 = parameter
	local complete = ____parameter_2.complete
	if complete == nil or complete == "shellcmdline" or parameter.choices ~= nil then
		return false
	end
	local ____temp_3
	if parameter.isSplit == true then
		____temp_3 = complete == "cmdline"
	else
		____temp_3 = pathRulesOf(parameter) == nil
	end
	return ____temp_3
end
local LINE_TYPES = {"cmdline", "command", "lua", "expression"}
local SHELL_SIGNS = "[()&;|<>`*?!#%[%]{}]"
local ANY_WORD = {
	head = "",
	quoteOffset = 0,
	judge = function() return "bare" end
}
local function lastRawWord(line, start)
	local position = start
	while position <= #line do
		local byte = string.byte(line, position)
		position = position + (byte == 92 and 2 or 1)
		if isSpace(byte) then
			start = position
		end
	end
	return {
		text = string.sub(line, start),
		start = start,
		stop = #line
	}
end
local function offerShellWords(offers, slot, parameter, front)
	local ____offers_word_0 = offers.word
	local text = ____offers_word_0.text
	local quoting = ____offers_word_0.quoting
	local startsCommand = matches(
		"|" .. string.sub(front, -100),
		"[|;&(]%s*$"
	)
	if startsCommand and not contains(text, "/") then
		return offerChoices(
			offers,
			slot,
			listEditorWords(parameter, "shellcmd", text)
		)
	end
	local rules = {foldersOnly = false, isExpanded = false}
	if quoting ~= nil or parameter.isSplit == true or host.files().isWindows() then
		return import("completion/paths", "_completion").offerPaths(offers, slot, rules, text)
	end
	local paths = newOffers(offers.request, offers.word)
	import("completion/paths", "_completion").offerPaths(paths, slot, rules, (string.gsub(text, ("\\(" .. SHELL_SIGNS) .. ")", "%1")))
	for ____, path in ipairs(paths.words) do
		offer(
			offers,
			startsWith(path, "\"") and path or (string.gsub(path, SHELL_SIGNS, "\\%0")),
			"value"
		)
	end
end
local function endsAfter(front, choices, isAnyCase)
	if isAnyCase == nil then
		isAnyCase = false
	end
	local function fold(text)
		return isAnyCase and host.lower(text) or text
	end
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		import("lualib", "_nvim-windows").__TS__ArrayFilter(
			choices,
			function(____, choice) return fold(string.sub(
				choiceText(choice),
				1,
				#front
			)) == fold(front) end
		),
		function(____, choice) return {
			value = string.sub(
				choiceText(choice),
				#front + 1
			),
			help = choiceHelp(choice)
		} end
	)
end
local function offerEditorText(offers, slot, parameter, completionType, front, text)
	local ends = endsAfter(
		front,
		listEditorWords(parameter, completionType, front .. text)
	)
	local isSettled = #ends > 0 or front == "" or import("lualib", "_nvim-windows").__TS__ArrayIncludes(LINE_TYPES, completionType)
	offerChoices(
		offers,
		slot,
		isSettled and ends or listEditorWords(parameter, completionType, text)
	)
end
local function offerListedText(offers, reading, slot, parameter, front, text)
	local word = import("lualib", "_nvim-windows").__TS__ObjectAssign({}, offers.word, {text = text})
	local known = knownValuesOf(reading, word)
	local list = listFor(
		offers,
		parameter.complete or ({}),
		parameter,
		known,
		front .. word.text
	)
	local matcher = valueMatcher(offers, reading.scope, parameter, word.text)
	local isAnyCase = valueMatcher(offers, reading.scope, parameter, front .. word.text).ignoresCase
	local ends = front == "" and ({}) or matchesOf(
		matcher,
		endsAfter(front, list, isAnyCase),
		choiceText
	)
	offerChoices(offers, slot, ends)
	local function goesOn(choice)
		return #ends > 0 and #endsAfter(front, {choice}, isAnyCase) > 0
	end
	offerChoices(
		offers,
		slot,
		import("lualib", "_nvim-windows").__TS__ArrayFilter(
			list,
			function(____, choice) return not goesOn(choice) end
		),
		matcher
	)
end
local function offerWords(offers, reading, slot, parameter, start)
	local ____parameter_1 = parameter
	local complete = ____parameter_1.complete
	local choices = ____parameter_1.choices
	local front = string.sub(reading.line.text, start, offers.word.start - 1)
	local typed = offers.word.text
	local needsAll = needsWholeText(reading.scope, parameter, typed)
	if choices == nil and complete == "shellcmdline" then
		return offerFor(
			offers,
			typed,
			needsAll,
			function() return offerShellWords(offers, slot, parameter, front) end
		)
	end
	if not isRawText(parameter) then
		if parameter.isSplit == true or complete ~= nil and choices == nil then
			offerValues(offers, reading, slot, parameter)
		end
		return
	end
	local function judge(text)
		return text ~= "" and slot.judge(capture(text, "^%S*")) == "bare" and "verbatim" or "never"
	end
	local raw = {head = "", judge = judge}
	offerFor(
		offers,
		typed,
		needsAll,
		function(text)
			if type(complete) == "string" then
				offerEditorText(
					offers,
					raw,
					parameter,
					complete,
					front,
					text
				)
			else
				offerListedText(
					offers,
					reading,
					raw,
					parameter,
					front,
					text
				)
			end
		end
	)
end
function ____exports.completeRemainder(reading, request, word, parameter, start)
	local ____reading_line_4 = reading.line
	local text = ____reading_line_4.text
	if isRawText(parameter) then
		word = lastRawWord(text, start)
	elseif parameter.isSplit ~= true then
		local last = table.remove(splitWords(text, start))
		word = (last and last.stop) == #text and last or emptyWordAfter(text)
	end
	local offers = newOffers(request, word)
	if word.isTable ~= true then
		offerWords(
			offers,
			reading,
			ANY_WORD,
			parameter,
			start
		)
	end
	return offers
end
function ____exports.offerRemainderStart(offers, reading, slot, parameter)
	local ____reading_7 = reading
	local scope = ____reading_7.scope
	local openOption = ____reading_7.openOption
	local optionsEnd = ____reading_7.optionsEnd
	local isGreedy = parameter.isGreedy == true
	local takesPlainWord = openOption == nil and not hasRoom(reading) and (isGreedy or not mayEnterSubcommand(reading))
	local isRaw = parameter.isSplit ~= true
	if awaitsValue(reading) or not takesPlainWord and not isGreedy or isRawText(parameter) and offers.word.typed ~= nil then
		return
	end
	local function judge(text)
		local verdict = slot.judge(text)
		local ____temp_10 = optionsEnd == nil and text ~= "--"
		if ____temp_10 then
			local ____opt_8 = matchOption(
				scope,
				wholeWord(text)
			)
			____temp_10 = (____opt_8 and ____opt_8.kind) == "stray"
		end
		local isUnknown = ____temp_10
		if isGreedy and isUnknown and verdict ~= "never" and offers.word.quoting == nil then
			return "bare"
		end
		return (not takesPlainWord or isRaw and verdict == "quoted") and "never" or verdict
	end
	offerWords(
		offers,
		reading,
		import("lualib", "_nvim-windows").__TS__ObjectAssign({}, slot, {judge = judge}),
		parameter,
		offers.word.start
	)
end
return ____exports
end

return modules

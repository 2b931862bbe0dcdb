-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/completion/remainder-candidates.ts
modules["completion/remainder-candidates"] = function(import)
local exports = {}
local isRawText
local _choices = import("definition/choices", "_core")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local startsWith = _strings.startsWith
local _split_2Dwords = import("words/split-words", "_core")
local isSpace = _split_2Dwords.isSpace
local wordAtEnd = _split_2Dwords.wordAtEnd
local offerShellWords = import("completion/shell-candidates").offerShellWords
function isRawText(parameter)
	local _parameter_3 = parameter
	local complete = _parameter_3.complete
	if complete == "shellcmdline" or parameter.choices ~= nil then
		return false
	end
	if parameter.split == true then
		return complete == "cmdline"
	end
	local _opt_4 = import("completion/value-candidates", "_completion").pathRulesOf(parameter)
	local _temp_6 = _opt_4 and _opt_4.isExpanded
	if _temp_6 == nil then
		_temp_6 = complete ~= nil
	end
	return _temp_6
end
local LINE_TYPES = {"cmdline", "command", "lua", "expression"}
local MAX_WORD_BYTES = 200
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
local function endsAfter(front, choices, isAnyCase)
	if isAnyCase == nil then
		isAnyCase = false
	end
	local function fold(text)
		return isAnyCase and host.lower(text) or text
	end
	return import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArrayFilter(
			choices,
			function(__, choice) return fold(string.sub(
				choiceText(choice),
				1,
				#front
			)) == fold(front) end
		),
		function(__, choice) return {
			value = string.sub(
				choiceText(choice),
				#front + 1
			),
			help = choiceHelp(choice)
		} end
	)
end
local function repeats(front, last, choice, matcher)
	if front == "" then
		return false
	end
	local text = host.lower(choiceText(choice))
	local before = host.lower(capture(
		string.sub(front, -MAX_WORD_BYTES),
		"(%S*)%s*$"
	))
	if startsWith(
		text,
		host.lower(front)
	) or contains(" " .. text, (" " .. before) .. " ") then
		return true
	end
	local isLoose = (matcher and matcher.match) == "fuzzy" and not startsWith(
		text,
		host.lower(last)
	)
	return isLoose and #host.fuzzy(
		{text},
		(before .. " ") .. host.lower(last)
	) > 0
end
local function offerEditorText(offers, slot, parameter, completionType, front, text)
	local ends = endsAfter(
		front,
		import("completion/offers", "_completion").listEditorWords(parameter, completionType, front .. text)
	)
	local isSettled = #ends > 0 or front == "" or import("lualib", "_helpers").__TS__ArrayIncludes(LINE_TYPES, completionType)
	import("completion/candidate-spelling", "_completion").offerChoices(
		offers,
		slot,
		isSettled and ends or import("lualib", "_helpers").__TS__ArrayFilter(
			import("completion/offers", "_completion").listEditorWords(parameter, completionType, text),
			function(__, it) return not repeats(front, text, it) end
		)
	)
end
local function offerListedText(offers, reading, slot, parameter, front, text)
	local word = import("lualib", "_helpers").__TS__ObjectAssign({}, offers.word, {text = text})
	local soFar = import("namespace/collect-values", "_parser").parseSoFar(reading, word)
	local list = import("completion/value-candidates", "_completion").listFor(
		offers,
		parameter.complete or ({}),
		parameter,
		soFar,
		front .. word.text
	)
	local matcher = import("completion/value-candidates", "_completion").valueMatcher(offers, reading.scope, parameter, word.text)
	local isAnyCase = import("completion/value-candidates", "_completion").valueMatcher(offers, reading.scope, parameter, front .. word.text).ignoresCase
	local ends = front == "" and ({}) or import("completion/matching", "_completion").matchesOf(
		matcher,
		endsAfter(front, list, isAnyCase),
		choiceText
	)
	import("completion/candidate-spelling", "_completion").offerChoices(offers, slot, ends)
	local others = import("lualib", "_helpers").__TS__ArrayFilter(
		list,
		function(__, choice) return not repeats(front, text, choice, matcher) end
	)
	import("completion/candidate-spelling", "_completion").offerChoices(offers, slot, others, matcher)
end
local function offerWords(offers, reading, slot, parameter, start)
	local _parameter_2 = parameter
	local complete = _parameter_2.complete
	local choices = _parameter_2.choices
	local front = string.sub(reading.line.text, start, offers.word.start - 1)
	local typed = offers.word.text
	local needsAll = import("completion/value-candidates", "_completion").needsWholeText(reading.scope, parameter, typed)
	if choices == nil and complete == "shellcmdline" then
		return import("completion/offers", "_completion").offerFor(
			offers,
			typed,
			needsAll,
			function() return offerShellWords(offers, slot, parameter, front) end
		)
	end
	if not isRawText(parameter) then
		if parameter.split == true or complete ~= nil and choices == nil then
			import("completion/value-candidates", "_completion").offerValues(offers, reading, slot, parameter)
		end
		return
	end
	local function judge(text)
		return text ~= "" and slot.judge(capture(text, "^%S*")) == "plain" and "verbatim" or "never"
	end
	local raw = {head = "", judge = judge}
	import("completion/offers", "_completion").offerFor(
		offers,
		typed,
		needsAll,
		function(text)
			local rules = import("completion/value-candidates", "_completion").pathRulesOf(parameter)
			if rules ~= nil then
				import("completion/path-candidates", "_path-completion").offerRawPaths(
					offers,
					raw,
					rules,
					front,
					text
				)
			elseif type(complete) == "string" then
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
function exports.completeRemainder(reading, request, word, parameter, start)
	local _reading_line_7 = reading.line
	local text = _reading_line_7.text
	if isRawText(parameter) then
		word = lastRawWord(text, start)
	elseif parameter.split ~= true then
		word = wordAtEnd({text = text, isUnfinished = true}, start)
	end
	local _import_result_newOffers_11 = import("completion/offers", "_completion").newOffers
	local _request_9 = request
	local _word_10 = word
	local _temp_8
	if parameter.split == true then
		_temp_8 = reading.line.dialect
	else
		_temp_8 = nil
	end
	local offers = _import_result_newOffers_11(_request_9, _word_10, _temp_8)
	if word.isTable ~= true then
		offerWords(
			offers,
			reading,
			import("completion/candidate-spelling", "_completion").ANY_WORD,
			parameter,
			start
		)
	end
	return offers
end
function exports.offerRawStart(offers, reading, parameter, start)
	local _offers_12 = offers
	local word = _offers_12.word
	local request = _offers_12.request
	local last = exports.completeRemainder(
		reading,
		request,
		word,
		parameter,
		start
	)
	local front = string.sub(request.before, word.start, last.word.start - 1)
	if not offers.lacksList then
		offers.lacksList = last.lacksList
	end
	for index, candidate in ipairs(last.words) do
		local _import_result_offer_19 = import("completion/offers", "_completion").offer
		local _offers_17 = offers
		local _temp_18 = front .. candidate
		local _opt_15 = last.items
		local _opt_13 = _opt_15 and _opt_15[index]
		_import_result_offer_19(_offers_17, _temp_18, "value", _opt_13 and _opt_13.help)
	end
end
function exports.offerRemainderStart(offers, reading, lists, parameter)
	local _offers_20 = offers
	local word = _offers_20.word
	local takesPlainWord = import("reader/word-meaning", "_parser").takerOf(reading, word).kind == "remainder"
	if import("reader/reading", "_parser").awaitsValue(reading) or not takesPlainWord and parameter.greedy ~= true then
		return
	end
	if isRawText(parameter) and word.typed ~= nil then
		if takesPlainWord then
			exports.offerRawStart(offers, reading, parameter, word.start)
		end
		return
	end
	local slot = import("completion/candidate-spelling", "_completion").wordSlot(
		reading,
		lists,
		function(_bindingPattern0)
			local kind
			kind = _bindingPattern0.kind
			return kind == "remainder"
		end
	)
	local function judge(text)
		local verdict = slot.judge(text)
		local staysUnquoted = word.quoting == nil and import("words/write-words", "_helpers").escapeWithBackslashes(text, offers.dialect) == text
		local mayBeQuoted = takesPlainWord and (parameter.split == true or verdict == "plain")
		return (mayBeQuoted or verdict == "plain" and staysUnquoted) and verdict or "never"
	end
	offerWords(
		offers,
		reading,
		import("lualib", "_helpers").__TS__ObjectAssign({}, slot, {judge = judge}),
		parameter,
		offers.word.start
	)
end
return exports
end

-- src/cmdparse/completion/shell-candidates.ts
modules["completion/shell-candidates"] = function(import)
local exports = {}
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local wordAtEnd = import("words/split-words", "_core").wordAtEnd
local SHELL_SIGNS = "[ \t\"'\\$%%()&;|<>`*?!#%[%]{}]"
local LOOK_BACK_BYTES = 100
local function spellForShell(_bindingPattern0, quote)
	local short
	local path
	path = _bindingPattern0.path
	short = _bindingPattern0.short
	if quote == "'" then
		return ("'" .. (string.gsub(path, "'", "'\\''"))) .. "'"
	end
	if quote == "\"" then
		return ("\"" .. (string.gsub(path, "[\"\\$`]", "\\%0"))) .. "\""
	end
	local escaped = string.gsub(short, SHELL_SIGNS, "\\%0")
	return startsWith(path, "~") and "\\" .. escaped or escaped
end
function exports.offerShellWords(offers, wordSlot, parameter, front)
	local _offers_word_0 = offers.word
	local quoting = _offers_word_0.quoting
	local head = quoting == nil and string.sub(
		capture(" " .. offers.word.text, "^.*[^\\][<>|;&(]"),
		2
	) or ""
	local text = string.sub(offers.word.text, #head + 1)
	local slot = head == "" and wordSlot or ({head = head, judge = wordSlot.judge})
	local isCommand = matches(
		"|" .. string.sub(front .. head, -LOOK_BACK_BYTES),
		"[|;&(]%s*$"
	)
	if isCommand and not contains(text, "/") then
		return import("completion/candidate-spelling", "_completion").offerChoices(
			offers,
			slot,
			import("completion/offers", "_completion").listEditorWords(parameter, "shellcmd", text)
		)
	end
	local rules = {foldersOnly = false, isExpanded = false}
	if parameter.split == true or host.files().isWindows() then
		return import("completion/path-candidates", "_path-completion").offerPaths(offers, slot, rules, text)
	end
	if import("completion/path-candidates", "_path-completion").offerVariables(offers, slot, text) then
		return
	end
	local quote = quoting and quoting.quote
	local typed = quote == "'" and text or (string.gsub(text, ("\\(" .. SHELL_SIGNS) .. ")", "%1"))
	local isClosedAhead = (quoting and quoting.isClosed) == false and startsWith(offers.request.after, quoting.quote)
	for __, candidate in ipairs(import("completion/path-candidates", "_path-completion").pathCandidates(rules, typed, {quote = quote})) do
		local word = head .. spellForShell(candidate, quote)
		if slot.judge(head .. candidate.short) == "plain" then
			import("completion/offers", "_completion").offer(
				offers,
				isClosedAhead and string.sub(word, 1, -2) or word,
				"value"
			)
		end
	end
end
function exports.offerShellLine(offers, slot, parameter, typed)
	local word = wordAtEnd({text = typed, isUnfinished = true})
	local front = string.sub(typed, 1, word.start - 1)
	local inner = import("completion/offers", "_completion").newOffers({before = typed, after = ""}, word)
	exports.offerShellWords(
		inner,
		import("completion/candidate-spelling", "_completion").ANY_WORD,
		import("lualib", "_helpers").__TS__ObjectAssign({}, parameter, {split = false}),
		front
	)
	import("completion/candidate-spelling", "_completion").offerChoices(
		offers,
		slot,
		import("lualib", "_helpers").__TS__ArrayMap(
			inner.words,
			function(__, it) return front .. it end
		)
	)
end
return exports
end

-- src/cmdparse/nvim/host/getcompletion.ts
modules["nvim/host/getcompletion"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local hasControlCharacter = _strings.hasControlCharacter
local matches = _strings.matches
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
local UNLISTED = "cmdline directory dir_in_path filetypecmd retab shellcmdline"
function exports.completionTypes()
	return import("lualib", "_helpers").__TS__ArrayConcat(
		vim.fn.getcompletion("command -complete=", "cmdline"),
		splitAt(UNLISTED, " ")
	)
end
local MAX_TEXT_BYTES = 1000
local RUNS_CODE = {"[`\n\r]", "\\=", "%$[{%[(]"}
local function lastWordOf(line)
	return string.sub(
		line,
		#capture(line, "^.*[^\\]%s") + 1
	)
end
local function standsForCode(word)
	for position = 1, #word do
		local symbol = capture(word, "^[%%#<].*", position)
		local isKnown, name = import("lualib", "_helpers").__TS__Unpack(symbol == "" and ({false, ""}) or ({pcall(vim.fn.expand, symbol, true)}))
		if isKnown and contains(name, "`") then
			return true
		end
	end
	return false
end
local function isInert(completionType, text)
	if #text > MAX_TEXT_BYTES or contains(text, "\0") then
		return false
	end
	if completionType == "help" then
		return true
	end
	return not import("lualib", "_helpers").__TS__ArraySome(
		RUNS_CODE,
		function(__, pattern) return matches(text, pattern) end
	) and not standsForCode(lastWordOf(text))
end
local function endsInFindFunction(line)
	local hasFunction = vim.fn.exists("&findfunc") == 1 and vim.o.findfunc ~= ""
	return hasFunction and not matches(line, "%s%+") and import("lualib", "_helpers").__TS__ArrayIncludes(
		{"find", "sfind", "tabfind"},
		import("nvim/cmdline/find-command", "_completion").surveyLine(line).lastName or ""
	)
end
local function mayUseShell(completionType, text)
	if completionType ~= "cmdline" then
		return completionType == "locale" or startsWith(completionType, "custom")
	end
	local _opt_0 = import("nvim/cmdline/find-command", "_completion").findInvocation(text)
	local name = _opt_0 and _opt_0.name
	if name == nil then
		return matches(text, "^[%s:]*lan%a*%s") or endsInFindFunction(text)
	end
	local complete = import("nvim/cmdline/command-lookup", "_completion").completionOf(name)
	return type(complete) ~= "string" or not matches(complete, "^[%l_]+$") or startsWith(complete, "custom")
end
local function getCompletionWithoutShell(completionType, text)
	local function ask()
		return vim.fn.getcompletion(text, completionType, true)
	end
	return mayUseShell(completionType, text) and ask() or import("nvim/temporary-option", "_messages").withOption("shell", "", ask)
end
function exports.knowsCompletionType(completionType)
	local succeeded, _error = pcall(getCompletionWithoutShell, completionType, "cmdparse")
	return succeeded or not contains(
		tostring(_error),
		"E475"
	)
end
local function tryCompletion(completionType, text)
	local succeeded, words = pcall(getCompletionWithoutShell, completionType, text)
	if succeeded then
		return import("lualib", "_helpers").__TS__ArrayFilter(
			words,
			function(__, it) return not hasControlCharacter(it) end
		)
	end
	if exports.knowsCompletionType(completionType) then
		return {}
	end
	error(("Neovim has no type of completion \"" .. completionType) .. "\"", 0)
end
local function getCompletion(completionType, text)
	if not isInert(completionType, text) then
		return {}
	end
	local words = tryCompletion(completionType, text)
	local word = lastWordOf(text)
	if #words > 0 or not contains(word, "'") then
		return words
	end
	local pattern = string.sub(text, 1, #text - #word) .. (string.gsub(word, "\\?'", "?"))
	return import("lualib", "_helpers").__TS__ArrayFilter(
		tryCompletion(completionType, pattern),
		function(__, it) return contains(it, "'") end
	)
end
local LAST_WORD_TYPES = {"expression", "runtime", "sign", "breakpoint"}
local function keptLength(line)
	local front = capture(line, "^.*[^\\]%s")
	local word = string.sub(line, #front + 1)
	if matches(front, "%f[%a]set?%s") or matches(front, "%f[%a]set[lg]%a*%s") then
		return #front + #capture(word, "^no") + #capture(word, "^inv")
	end
	local range = string.gsub(word, "'.", "00")
	return front == "" and #capture(range, "^[%d,;.$%%+-]*") or #front
end
local function frontOf(line, candidate)
	local lowered = string.lower(candidate)
	local wordStart = keptLength(line) + 1
	for start = wordStart, #line do
		local isBoundary = start == wordStart or not matches(
			string.sub(line, start - 1, start),
			"%w%w"
		)
		if isBoundary and startsWith(
			lowered,
			string.lower(string.sub(line, start))
		) then
			return string.sub(line, 1, start - 1)
		end
	end
	local word = string.sub(line, wordStart)
	local isCode = matches(candidate, "^[%w_]+$")
	return string.sub(line, 1, wordStart - 1) .. capture(word, isCode and "^.*[=,(.]" or "^.*[=,(]")
end
local function isFile(name)
	return vim.uv.fs_lstat(vim.fs.normalize(name, {expand_env = false})) ~= nil or vim.fn.bufexists(name) == 1 or vim.fn.findfile(name) ~= ""
end
local function escapedFor(line, word)
	local isForShell = contains(line, "!") or matches(line, "%f[%a]ter%a*%s")
	local escaped = vim.fn.escape(
		vim.fn.fnameescape(word),
		isForShell and ">();&" or ""
	)
	return escaped ~= word and isFile(word) and escaped or word
end
local function exLines(line)
	return import("lualib", "_helpers").__TS__ArrayMap(
		getCompletion("cmdline", line),
		function(__, word)
			local candidate = escapedFor(line, word)
			return frontOf(line, candidate) .. candidate
		end
	)
end
function exports.editorWords(completionType, text)
	if vim.in_fast_event() then
		return {}
	end
	if completionType == "cmdline" or completionType == "command" then
		return exLines(text)
	end
	local words = getCompletion(completionType, text)
	if completionType == "lua" then
		return import("lualib", "_helpers").__TS__ArrayMap(
			words,
			function(__, word) return capture(text, "^.*[^%w_]") .. word end
		)
	end
	local front = capture(text, "^.*%s")
	if import("lualib", "_helpers").__TS__ArrayIncludes(LAST_WORD_TYPES, completionType) then
		return import("lualib", "_helpers").__TS__ArrayMap(
			words,
			function(__, word) return front .. word end
		)
	end
	return import("lualib", "_helpers").__TS__ArrayFilter(
		words,
		function(__, word) return contains(
			string.lower(word),
			string.lower(front)
		) end
	)
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/remainder.ts
modules["completion/remainder"] = function(import)
local exports = {}
local isRawText
local _choices = import("definition/choices", "_nvim-commands")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local host = import("host/current", "_nvim-commands").host
local knownValuesOf = import("namespace/known", "_reader").knownValuesOf
local matchOption = import("reader/options", "_reader").matchOption
local _reading = import("reader/reading", "_reader")
local awaitsValue = _reading.awaitsValue
local hasRoom = _reading.hasRoom
local mayEnterSubcommand = _reading.mayEnterSubcommand
local capture = import("text/strings", "_nvim-commands").capture
local _split = import("words/split", "_nvim-commands")
local isSpace = _split.isSpace
local splitWords = _split.splitWords
local emptyWordAfter = import("words/word", "_nvim-commands").emptyWordAfter
local matchesOf = import("completion/matching", "_completion").matchesOf
local _offers = import("completion/offers", "_completion")
local newOffers = _offers.newOffers
local offer = _offers.offer
local offerFor = _offers.offerFor
local offerShellWords = import("completion/shell").offerShellWords
local wholeWord = import("completion/slots", "_completion").wholeWord
local offerChoices = import("completion/spelling", "_completion").offerChoices
local _values = import("completion/values", "_completion-complete")
local listEditorWords = _values.listEditorWords
local listFor = _values.listFor
local needsWholeText = _values.needsWholeText
local offerValues = _values.offerValues
local pathRulesOf = _values.pathRulesOf
local valueMatcher = _values.valueMatcher
function isRawText(parameter)
	local _parameter_1 = parameter
	local complete = _parameter_1.complete
	if complete == nil or complete == "shellcmdline" or parameter.choices ~= nil then
		return false
	end
	local _temp_2
	if parameter.isSplit == true then
		_temp_2 = complete == "cmdline"
	else
		_temp_2 = pathRulesOf(parameter) == nil
	end
	return _temp_2
end
local LINE_TYPES = {"cmdline", "command", "lua", "expression"}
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
			function(__, choice) return not goesOn(choice) end
		),
		matcher
	)
end
local function offerWords(offers, reading, slot, parameter, start)
	local _parameter_0 = parameter
	local complete = _parameter_0.complete
	local choices = _parameter_0.choices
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
function exports.completeRemainder(reading, request, word, parameter, start)
	local _reading_line_3 = reading.line
	local text = _reading_line_3.text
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
function exports.offerRemainderStart(offers, reading, slot, parameter, isPlainOption)
	local _reading_6 = reading
	local scope = _reading_6.scope
	local openOption = _reading_6.openOption
	local optionsEnd = _reading_6.optionsEnd
	local isGreedy = parameter.isGreedy == true
	local takesPlainWord = openOption == nil and not hasRoom(reading) and (isGreedy or not mayEnterSubcommand(reading))
	local isRaw = parameter.isSplit ~= true
	if awaitsValue(reading) or not takesPlainWord and not isGreedy then
		return
	end
	local _offers_7 = offers
	local word = _offers_7.word
	local request = _offers_7.request
	if isRawText(parameter) and word.typed ~= nil then
		if not takesPlainWord then
			return
		end
		local last = exports.completeRemainder(
			reading,
			request,
			word,
			parameter,
			word.start
		)
		local front = string.sub(request.before, word.start, last.word.start - 1)
		for __, candidate in ipairs(last.words) do
			offer(offers, front .. candidate, "value")
		end
		return
	end
	local function judge(text)
		local verdict = slot.judge(text)
		local _temp_10 = optionsEnd == nil and text ~= "--"
		if _temp_10 then
			local _opt_8 = matchOption(
				scope,
				wholeWord(text)
			)
			_temp_10 = (_opt_8 and _opt_8.kind) == "stray"
		end
		local isUnknown = _temp_10 and (isPlainOption and isPlainOption(text)) ~= true
		local staysUnquoted = word.quoting == nil and import("words/spell", "_completion-suggestions").escapeWithBackslashes(text) == text
		if isGreedy and isUnknown and verdict ~= "never" and staysUnquoted then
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
return exports
end

-- src/cmdparse/completion/shell.ts
modules["completion/shell"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local _offers = import("completion/offers", "_completion")
local newOffers = _offers.newOffers
local offer = _offers.offer
local offerChoices = import("completion/spelling", "_completion").offerChoices
local listEditorWords = import("completion/values", "_completion-complete").listEditorWords
local SHELL_SIGNS = "[()&;|<>`*?!#%[%]{}]"
local LOOK_BACK_BYTES = 100
function exports.offerShellWords(offers, wordSlot, parameter, front)
	local _offers_word_0 = offers.word
	local quoting = _offers_word_0.quoting
	local head = quoting == nil and string.sub(
		capture(" " .. offers.word.text, "^.*[^\\][<>|;&(]"),
		2
	) or ""
	local text = string.sub(offers.word.text, #head + 1)
	local slot = head == "" and wordSlot or ({head = head, judge = wordSlot.judge})
	if matches(
		"|" .. string.sub(front .. head, -LOOK_BACK_BYTES),
		"[|;&(]%s*$"
	) and not contains(text, "/") then
		return offerChoices(
			offers,
			slot,
			listEditorWords(parameter, "shellcmd", text)
		)
	end
	local rules = {foldersOnly = false, isExpanded = false}
	if quoting ~= nil or parameter.isSplit == true or host.files().isWindows() then
		return import("completion/paths", "_completion-find-paths").offerPaths(offers, slot, rules, text)
	end
	local paths = newOffers(offers.request, offers.word)
	import("completion/paths", "_completion-find-paths").offerPaths(paths, slot, rules, (string.gsub(text, ("\\(" .. SHELL_SIGNS) .. ")", "%1")))
	for __, path in ipairs(paths.words) do
		local escaped = string.gsub(
			string.sub(path, #head + 1),
			SHELL_SIGNS,
			"\\%0"
		)
		offer(
			offers,
			startsWith(path, "\"") and path or head .. escaped,
			"value"
		)
	end
end
return exports
end

-- src/cmdparse/nvim/asking/ask.ts
modules["nvim/asking/ask"] = function(import)
local exports = {}
local isInSourcedScript, mayAsk, exchangeFor, runAnswer, ask
local host = import("host/current", "_nvim-commands").host
local _strings = import("text/strings", "_nvim-commands")
local contains = _strings.contains
local matches = _strings.matches
local splitWords = import("words/split", "_nvim-commands").splitWords
local addToHistory = import("nvim/asking/history").addToHistory
local _origin = import("nvim/asking/origin")
local currentOrigin = _origin.currentOrigin
local runAtOrigin = _origin.runAtOrigin
local pose = import("nvim/asking/pose").pose
function isInSourcedScript()
	local hasStack, frames = pcall(vim.fn.expand, "<stack>", true)
	local stack = string.gsub(hasStack and frames or "", " called at .-:%d+", "")
	return matches(stack, "[/\\]") or contains(stack, ":source")
end
function mayAsk(isWanted)
	if vim.in_fast_event() or #vim.api.nvim_list_uis() == 0 then
		return false
	end
	local setting = import("nvim/settings/configuration", "_nvim-host-files").readSettings()("cmdparse.ask")
	if setting == "never" or setting == "auto" and not isWanted then
		return false
	end
	return vim.fn.reg_executing() == "" and not isInSourcedScript()
end
function exchangeFor(_bindingPattern0, report)
	local inquiry
	inquiry = _bindingPattern0.inquiry
	if inquiry == nil or not mayAsk(inquiry.isWanted) then
		return nil
	end
	local question = inquiry.question()
	return question and ({
		inquiry = inquiry,
		question = question,
		origin = currentOrigin(),
		report = report
	})
end
function runAnswer(_bindingPattern0, answer)
	local report
	local origin
	local question
	local inquiry
	inquiry = _bindingPattern0.inquiry
	question = _bindingPattern0.question
	origin = _bindingPattern0.origin
	report = _bindingPattern0.report
	local text = question.lineWith(answer)
	if text == nil then
		return
	end
	local options = import("lualib", "_nvim-windows").__TS__ObjectAssign(
		{},
		inquiry.options,
		{
			args = text,
			fargs = import("lualib", "_nvim-windows").__TS__ArrayMap(
				splitWords(text),
				function(__, it) return it.text end
			)
		}
	)
	local next
	local outlet = import("lualib", "_nvim-windows").__TS__ObjectAssign(
		{},
		host,
		{
			accept = function() return addToHistory(options) end,
			refuse = function(refusal)
				next = exchangeFor(refusal, report)
				if next ~= nil then
					return
				end
				addToHistory(options)
				report(refusal)
			end
		}
	)
	local obstacle = runAtOrigin(
		origin,
		options,
		function() return inquiry.run(text, options, outlet) end
	)
	if obstacle ~= nil then
		host.notify((((":" .. options.name) .. " did not run: ") .. obstacle) .. ".", "warn", options.name)
	end
	if next ~= nil then
		ask(next)
	end
end
function ask(exchange)
	pose(
		exchange.question,
		function(answer) return runAnswer(exchange, answer) end
	)
end
function exports.askOrReport(refusal, report)
	local exchange = exchangeFor(refusal, report)
	if exchange == nil then
		return report(refusal)
	end
	local _exchange_inquiry_options_0 = exchange.inquiry.options
	local smods = _exchange_inquiry_options_0.smods
	if (smods and smods.silent) == true then
		vim.schedule(function() return ask(exchange) end)
	else
		ask(exchange)
	end
end
return exports
end

-- src/cmdparse/nvim/asking/history.ts
modules["nvim/asking/history"] = function(import)
local exports = {}
local matches = import("text/strings", "_nvim-commands").matches
local escapeBars = import("nvim/cmdline/arguments", "_nvim-completion").escapeBars
local function commandOf(_bindingPattern0)
	local reg
	local bang
	local line2
	local line1
	local range
	local mods
	local name
	name = _bindingPattern0.name
	mods = _bindingPattern0.mods
	range = _bindingPattern0.range
	line1 = _bindingPattern0.line1
	line2 = _bindingPattern0.line2
	bang = _bindingPattern0.bang
	reg = _bindingPattern0.reg
	local addresses = range == 2 and (tostring(line1) .. ",") .. tostring(line2) or (range == 1 and tostring(line2) or "")
	local words = {
		mods or "",
		(addresses .. tostring(name)) .. (bang == true and "!" or ""),
		reg or ""
	}
	return table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayFilter(
			words,
			function(__, it) return it ~= "" end
		),
		" "
	)
end
local function guardedArguments(_bindingPattern0, info)
	local reg
	local args
	args = _bindingPattern0.args
	reg = _bindingPattern0.reg
	if reg == nil then
		reg = ""
	end
	local text = info.hasCount and (string.gsub(args, "^%d[^%s'\\]*", "'%0'")) or args
	if info.hasRegister and reg == "" and matches(text, "^[%w\"*+_.%%#:/-]") then
		text = "\" " .. text
	end
	return info.hasBar and escapeBars(text) or text
end
function exports.addToHistory(options)
	local info = import("nvim/cmdline/lookup", "_command").commandInfo(options.name)
	if info ~= nil then
		vim.fn.histadd(
			":",
			(commandOf(options) .. " ") .. guardedArguments(options, info)
		)
	end
end
return exports
end

-- src/cmdparse/nvim/asking/origin.ts
modules["nvim/asking/origin"] = function(import)
local exports = {}
function exports.currentOrigin()
	local _vim_api_0 = vim.api
	local nvim_get_current_win = _vim_api_0.nvim_get_current_win
	local nvim_get_current_buf = _vim_api_0.nvim_get_current_buf
	local nvim_buf_line_count = _vim_api_0.nvim_buf_line_count
	return {
		window = nvim_get_current_win(),
		buffer = nvim_get_current_buf(),
		lineCount = nvim_buf_line_count(0)
	}
end
function exports.runAtOrigin(_bindingPattern0, _bindingPattern1, work)
	local lineCount
	local buffer
	local window
	window = _bindingPattern0.window
	buffer = _bindingPattern0.buffer
	lineCount = _bindingPattern0.lineCount
	local line2
	line2 = _bindingPattern1.line2
	if line2 == nil then
		line2 = 0
	end
	if not vim.api.nvim_buf_is_loaded(buffer) then
		return "its buffer was closed"
	end
	if line2 <= lineCount and line2 > vim.api.nvim_buf_line_count(buffer) then
		return "its lines are gone"
	end
	local isShown = vim.api.nvim_win_is_valid(window) and vim.api.nvim_win_get_buf(window) == buffer
	if not isShown then
		vim.api.nvim_buf_call(buffer, work)
	elseif vim.api.nvim_get_current_win() == window then
		work()
	else
		vim.api.nvim_win_call(window, work)
	end
	return nil
end
return exports
end

-- src/cmdparse/nvim/asking/pose.ts
modules["nvim/asking/pose"] = function(import)
local exports = {}
local printable = import("display/clip", "_text").printable
local host = import("host/current", "_nvim-commands").host
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local matches = _strings.matches
local MAX_WORD_COLUMN = 30
local function select(prompt, choices, reply)
	local helpOf = {}
	local column = 0
	for __, _value in ipairs(choices) do
		local word = _value.word
		local help = _value.help
		helpOf[word] = help
		column = math.max(
			column,
			math.min(
				host.width(printable(word)),
				MAX_WORD_COLUMN
			)
		)
	end
	local function format_item(word)
		local label, help = printable(word), helpOf[word]
		return help == nil and label or ((label .. string.rep(
			" ",
			column - host.width(label)
		)) .. "  ") .. printable(help)
	end
	vim.ui.select(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			choices,
			function(__, it) return it.word end
		),
		{prompt = prompt, format_item = format_item, kind = "cmdparse"},
		reply
	)
end
local function input(question, reply)
	local completer = {complete = function(typed) return import("diagnostics/notes", "_reader-plain-options").quietly(
		"completion",
		function() return question.complete(typed) end
	) or ({}) end}
	local name = "cmdparse_question_" .. capture(
		tostring(completer),
		"%w+$"
	)
	local modules = _G.package.loaded
	modules[name] = completer
	vim.ui.input(
		{prompt = question.prompt, completion = ("customlist,v:lua.require'" .. name) .. "'.complete"},
		function(answer)
			modules[name] = nil
			reply(answer)
		end
	)
end
function exports.pose(question, onAnswer)
	local function handOn(answer)
		return import("nvim/notify", "_command").whenSafe(function()
			vim.cmd("redraw")
			if type(answer) == "string" then
				onAnswer(answer)
			end
		end)
	end
	local isOpen = true
	local isPosing = true
	local early
	local function reply(answer)
		if not isOpen then
			return
		end
		isOpen = false
		if isPosing then
			early = answer
		else
			handOn(answer)
		end
	end
	local _question_0 = question
	local prompt = _question_0.prompt
	local choices = _question_0.choices
	local succeeded, failure = pcall(function()
		local _temp_1
		if choices == nil then
			_temp_1 = input(question, reply)
		else
			_temp_1 = select(prompt, choices, reply)
		end
		return _temp_1
	end)
	isPosing = false
	if not succeeded and not matches(
		tostring(failure),
		"[Ii]nterrupt"
	) then
		error(failure, 0)
	end
	if not succeeded or not isOpen then
		handOn(early)
	end
end
return exports
end

return modules

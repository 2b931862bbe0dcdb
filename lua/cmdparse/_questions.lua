-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/nvim/questions/answered-line.ts
modules["nvim/questions/answered-line"] = function(import)
local exports = {}
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local matches = _strings.matches
local function textOfRange(buffer, options)
	local _options_0 = options
	local name = _options_0.name
	if name == nil then
		name = ""
	end
	local range = _options_0.range
	if range == nil then
		range = 0
	end
	local line1 = _options_0.line1
	if line1 == nil then
		line1 = 1
	end
	local line2 = _options_0.line2
	if line2 == nil then
		line2 = 0
	end
	if range == 0 or range == 1 and host.takesCount(name) then
		return nil
	end
	return vim.api.nvim_buf_get_lines(
		buffer,
		math.max(line1 - 1, 0),
		line2,
		false
	)
end
function exports.currentPlace(options)
	local _vim_api_1 = vim.api
	local nvim_get_current_win = _vim_api_1.nvim_get_current_win
	local nvim_get_current_buf = _vim_api_1.nvim_get_current_buf
	local nvim_buf_line_count = _vim_api_1.nvim_buf_line_count
	return {
		window = nvim_get_current_win(),
		buffer = nvim_get_current_buf(),
		lineCount = nvim_buf_line_count(0),
		rangeText = textOfRange(0, options)
	}
end
function exports.runAtPlace(_bindingPattern0, options, work)
	local rangeText
	local lineCount
	local buffer
	local window
	window = _bindingPattern0.window
	buffer = _bindingPattern0.buffer
	lineCount = _bindingPattern0.lineCount
	rangeText = _bindingPattern0.rangeText
	if not vim.api.nvim_buf_is_loaded(buffer) then
		return "its buffer was closed"
	end
	local _options_2 = options
	local line2 = _options_2.line2
	if line2 == nil then
		line2 = 0
	end
	if line2 <= lineCount and line2 > vim.api.nvim_buf_line_count(buffer) then
		return "its lines are gone"
	end
	if rangeText ~= nil and not vim.deep_equal(
		rangeText,
		textOfRange(buffer, options)
	) then
		return "its lines have changed"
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
		import("lualib", "_helpers").__TS__ArrayFilter(
			words,
			function(__, it) return it ~= "" end
		),
		" "
	)
end
local function guardedArguments(_bindingPattern0, info)
	local count
	local reg
	local args
	args = _bindingPattern0.args
	reg = _bindingPattern0.reg
	if reg == nil then
		reg = ""
	end
	count = _bindingPattern0.count
	if count == nil then
		count = 0
	end
	local text = capture(args, "^[ \t]*(.*)")
	if info.hasRegister and reg == "" and matches(text, "^[%w\"*+_.%%#:/-]") then
		local isCount = info.hasCount and matches(text, "^%d")
		if not isCount then
			text = "\" " .. text
		end
	end
	if info.hasCount and matches(text, "^%d") then
		text = (tostring(math.max(count, 0)) .. " ") .. text
	end
	return info.hasBar and import("nvim/cmdline/find-command", "_completion").escapeBars(text) or text
end
function exports.addToHistory(options)
	local info = import("nvim/cmdline/command-lookup", "_completion").commandInfo(options.name)
	if info ~= nil then
		vim.fn.histadd(
			":",
			(commandOf(options) .. " ") .. guardedArguments(options, info)
		)
	end
end
return exports
end

-- src/cmdparse/nvim/questions/ask-user.ts
modules["nvim/questions/ask-user"] = function(import)
local exports = {}
local select, input, pose, isInSourcedScript, mayAsk, exchangeFor, retryFor, causeInAnswer, runAnswer, ask, MAX_WORD_COLUMN
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local _answered_2Dline = import("nvim/questions/answered-line")
local addToHistory = _answered_2Dline.addToHistory
local currentPlace = _answered_2Dline.currentPlace
local runAtPlace = _answered_2Dline.runAtPlace
function select(prompt, choices, reply)
	local helpOf = {}
	local column = 0
	for __, _value in ipairs(choices) do
		local word = _value.word
		local help = _value.help
		helpOf[word] = help
		column = math.max(
			column,
			math.min(
				host.width(import("display/fit-text", "_help").printable(word)),
				MAX_WORD_COLUMN
			)
		)
	end
	local function format_item(word)
		local label, help = import("display/fit-text", "_help").printable(word), helpOf[word]
		return help == nil and label or ((label .. string.rep(
			" ",
			column - host.width(label)
		)) .. "  ") .. import("display/fit-text", "_help").printable(help)
	end
	vim.ui.select(
		import("lualib", "_helpers").__TS__ArrayMap(
			choices,
			function(__, it) return it.word end
		),
		{prompt = prompt, format_item = format_item, kind = "cmdparse"},
		reply
	)
end
function input(question, reply)
	local completer = {complete = function(typed) return import("nvim/cmdline/cmdline-state", "_completion").quietly(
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
function pose(question, onAnswer)
	local function handOn(answer)
		return import("nvim/notify", "_messages").whenSafe(function()
			vim.cmd("redraw")
			local _temp_2 = answer == ""
			if _temp_2 then
				local _opt_0 = question.choices
				_temp_2 = (_opt_0 and import("lualib", "_helpers").__TS__ArraySome(
					question.choices,
					function(__, it) return it.word == "" end
				)) ~= true
			end
			local isEmpty = _temp_2
			if type(answer) == "string" and not isEmpty then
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
	local _question_3 = question
	local prompt = _question_3.prompt
	local choices = _question_3.choices
	local succeeded, _error = pcall(function()
		local _temp_4
		if choices == nil then
			_temp_4 = input(question, reply)
		else
			_temp_4 = select(prompt, choices, reply)
		end
		return _temp_4
	end)
	isPosing = false
	if not succeeded and not matches(
		tostring(_error),
		"[Ii]nterrupt"
	) then
		error(_error, 0)
	end
	if not succeeded or not isOpen then
		handOn(early)
	end
end
function isInSourcedScript()
	local hasStack, frames = pcall(vim.fn.expand, "<stack>", true)
	local stack = string.gsub(hasStack and frames or "", " called at .-:%d+", "")
	return matches(stack, "[/\\]") or contains(stack, ":source")
end
function mayAsk(isWanted)
	if vim.in_fast_event() or #vim.api.nvim_list_uis() == 0 then
		return false
	end
	local setting = import("nvim/settings/configuration", "_settings").readSettings()("cmdparse.ask")
	if setting == "never" or setting == "auto" and not isWanted then
		return false
	end
	return not isInSourcedScript() and not import("nvim/pending-keys", "_messages").areKeysScripted(true)
end
function exchangeFor(_bindingPattern0, listener)
	local inquiry
	inquiry = _bindingPattern0.inquiry
	if inquiry == nil or not mayAsk(inquiry.isWanted) then
		return nil
	end
	local question = inquiry.question()
	return question and ({
		inquiry = inquiry,
		question = question,
		place = currentPlace(inquiry.options),
		listener = listener,
		wrongAnswers = {}
	})
end
function retryFor(exchange, answer, cause)
	if import("lualib", "_helpers").__TS__ArrayIncludes(exchange.wrongAnswers, answer) or not mayAsk(true) then
		return nil
	end
	return import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		exchange,
		{
			wrongAnswers = import("lualib", "_helpers").__TS__ArrayConcat(exchange.wrongAnswers, {answer}),
			cause = cause
		}
	)
end
function causeInAnswer(_bindingPattern0, lineMessage)
	local answer
	answer = _bindingPattern0.range
	local _lineMessage_describe_result_5 = lineMessage.describe({})
	local kind = _lineMessage_describe_result_5.kind
	local message = _lineMessage_describe_result_5.message
	local range = _lineMessage_describe_result_5.range
	local isInAnswer = range.end_column >= answer.start_column and range.start_column <= answer.end_column
	return isInAnswer and kind ~= "author_error" and capture(message, "[^\n]*") or nil
end
function runAnswer(exchange, answer)
	local _exchange_6 = exchange
	local inquiry = _exchange_6.inquiry
	local question = _exchange_6.question
	local place = _exchange_6.place
	local listener = _exchange_6.listener
	local _inquiry_options_7 = inquiry.options
	local name = _inquiry_options_7.name
	local next
	local function runLine(line)
		local options = import("lualib", "_helpers").__TS__ObjectAssign({}, inquiry.options, {args = line.args, fargs = line.fargs})
		local isAccepted = false
		line.run(
			options,
			{
				notify = function(message, level, command) return host.notify(message, level, command) end,
				showHelp = function(view) return host.showHelp(view) end,
				accept = function()
					isAccepted = true
					local _opt_8 = listener.accept
					if _opt_8 ~= nil then
						_opt_8()
					end
					addToHistory(options)
				end,
				showMessage = function(lineMessage)
					if isAccepted then
						return listener.report(lineMessage)
					end
					next = exchangeFor(lineMessage, listener)
					local _temp_10
					if next == nil then
						_temp_10 = causeInAnswer(line, lineMessage)
					else
						_temp_10 = nil
					end
					local cause = _temp_10
					if cause ~= nil then
						next = retryFor(exchange, answer, cause)
					end
					if next ~= nil then
						return
					end
					if line.isTypable then
						addToHistory(options)
					end
					listener.report(lineMessage)
				end
			}
		)
	end
	local obstacle = runAtPlace(
		place,
		inquiry.options,
		function()
			local line = question.lineWith(answer)
			if line == nil then
				return
			end
			if not (line.cause ~= nil) then
				return runLine(line)
			end
			next = retryFor(exchange, answer, line.cause)
			if next == nil then
				host.notify(line.cause, "error", name)
			end
		end
	)
	if obstacle ~= nil then
		host.notify((((":" .. name) .. " did not run: ") .. obstacle) .. ".", "warn", name)
	end
	if next ~= nil then
		ask(next)
	end
end
function ask(exchange)
	local _exchange_11 = exchange
	local question = _exchange_11.question
	local cause = _exchange_11.cause
	local prompt = cause == nil and question.prompt or (cause .. " ") .. question.prompt
	pose(
		import("lualib", "_helpers").__TS__ObjectAssign({}, question, {prompt = prompt}),
		function(answer) return runAnswer(exchange, answer) end
	)
end
MAX_WORD_COLUMN = 30
function exports.askOrReport(lineMessage, listener)
	local exchange = exchangeFor(lineMessage, listener)
	if exchange == nil then
		return listener.report(lineMessage)
	end
	local _exchange_inquiry_options_12 = exchange.inquiry.options
	local smods = _exchange_inquiry_options_12.smods
	if (smods and smods.silent) == true then
		vim.schedule(function() return ask(exchange) end)
	else
		ask(exchange)
	end
end
return exports
end

-- src/cmdparse/questions/answer-places.ts
modules["questions/answer-places"] = function(import)
local exports = {}
local placeAfter = import("questions/question-parts").placeAfter
local function wordsAfter(_bindingPattern0, positional)
	local positionals
	positionals = _bindingPattern0.definition.positionals
	return import("lualib", "_helpers").__TS__ArrayReduce(
		import("lualib", "_helpers").__TS__ArraySlice(
			positionals,
			import("lualib", "_helpers").__TS__ArrayIndexOf(positionals, positional) + 1
		),
		function(__, sum, it) return sum + import("definition/definition-model", "_definitions").minWordsOf(it) end,
		0
	)
end
local function gapAfter(_bindingPattern0, stop, scope, parameter, before, head)
	if before == nil then
		before = ""
	end
	if head == nil then
		head = ""
	end
	local line
	line = _bindingPattern0.line
	local _placeAfter_result_0 = placeAfter(line, stop)
	local front = _placeAfter_result_0.front
	local back = _placeAfter_result_0.back
	local takesSeveral = parameter.maxValues > 1 and parameter.choices == nil
	return {
		parameter = parameter,
		scope = scope,
		front = front .. before,
		back = back,
		head = head,
		isOpen = parameter.greedy == true or head == "" and (takesSeveral or parameter.kind == "pairs"),
		wordsToCome = parameter.kind == "positional" and wordsAfter(scope, parameter) or line.wordsToCome
	}
end
local function positionalGap(reading, parameter)
	local _reading_1 = reading
	local tokens = _reading_1.tokens
	local plain = _reading_1.plain
	local scope = _reading_1.scope
	local last = plain[#plain] or table.remove(import("lualib", "_helpers").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.kind == "subcommand" end
	))
	return gapAfter(reading, last and last.word.stop or 0, scope, parameter)
end
local function remainderGap(reading, scope, parameter)
	local _reading_4 = reading
	local line = _reading_4.line
	local optionsEnd = _reading_4.optionsEnd
	local dashes = optionsEnd == nil and parameter.dashes ~= "keep" and "-- " or ""
	local gap = gapAfter(
		reading,
		#line.text,
		scope,
		parameter,
		dashes
	)
	return import("lualib", "_helpers").__TS__ObjectAssign({}, gap, {isOpen = parameter.split ~= true or parameter.choices == nil})
end
function exports.gapForParameter(reading, scope, parameter)
	local _parameter_5 = parameter
	local kind = _parameter_5.kind
	local names = _parameter_5.names
	local minValues = _parameter_5.minValues
	local maxValues = _parameter_5.maxValues
	if kind == "positional" then
		return positionalGap(reading, parameter)
	end
	if kind == "remainder" then
		return remainderGap(reading, scope, parameter)
	end
	if maxValues == 0 then
		return nil
	end
	local isLast = parameter.greedy == true and parameter.inherited == true
	local stop = import("mends/moving", "_messages").endOfPart(reading, isLast and reading.scope or scope)
	if kind == "pairs" then
		return gapAfter(reading, stop, scope, parameter)
	end
	local name = import("lualib", "_helpers").__TS__Unpack(names)
	if minValues > 1 or maxValues > 1 and not import("text/parameter-names", "_definitions").isKeyName(name) then
		return gapAfter(
			reading,
			stop,
			scope,
			parameter,
			name .. " "
		)
	end
	return gapAfter(
		reading,
		stop,
		scope,
		parameter,
		"",
		import("text/parameter-names", "_definitions").isKeyName(name) and name or name .. "="
	)
end
function exports.gapForValue(reading, use)
	local _use_6 = use
	local parameter = _use_6.parameter
	local scope = _use_6.scope
	local word = _use_6.word
	if import("reader/tokens", "_parser").isNamed(use) and use.value ~= nil then
		local front = string.sub(
			reading.line.text,
			1,
			import("namespace/trial", "_wrong-words").startOfWord(reading.line, use) - 1
		)
		local gap = gapAfter(
			reading,
			word.stop,
			scope,
			parameter,
			"",
			word.text
		)
		local _temp_7
		if parameter.minValues > 1 then
			_temp_7 = nil
		else
			_temp_7 = import("lualib", "_helpers").__TS__ObjectAssign({}, gap, {front = front})
		end
		return _temp_7
	end
	local own = import("lualib", "_helpers").__TS__ArrayFilter(
		import("lualib", "_helpers").__TS__ArraySlice(
			reading.tokens,
			import("lualib", "_helpers").__TS__ArrayIndexOf(reading.tokens, use)
		),
		function(__, it) return import("reader/tokens", "_parser").hasParameter(it) and it.parameter == parameter end
	)
	local last = own[(use.kind == "positional" and use.valueCount - 1 or use.valueCount) + 1] or use
	return gapAfter(reading, last.word.stop, scope, parameter)
end
return exports
end

-- src/cmdparse/questions/answer-trial.ts
modules["questions/answer-trial"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local contains = _strings.contains
local endsWith = _strings.endsWith
local startsWith = _strings.startsWith
local spellingFrom = import("words/line", "_core").spellingFrom
local splitWords = import("words/split-words", "_core").splitWords
local function meantBy(_bindingPattern0, token)
	local line
	line = _bindingPattern0.line
	local value = token.kind == "subcommand" and token.word.text or import("namespace/trial", "_wrong-words").valueOf(token)
	if value == nil or not import("reader/tokens", "_parser").hasParameter(token) or not import("definition/value-types", "_definitions").isPath(token.parameter) then
		return value
	end
	local position = #token.word.text - #value + 1
	return (import("paths/expand-path", "_paths").expandPath(
		value,
		spellingFrom(line, token.word, position, #value)
	)) or value
end
local function keepsValues(reading, trial, tokens)
	if tokens == nil then
		tokens = trial.tokens
	end
	local function hasValue(it)
		return it.kind == "subcommand" or import("namespace/trial", "_wrong-words").valueOf(it) ~= nil
	end
	local function ownerOf(it)
		return import("reader/tokens", "_parser").hasParameter(it) and it.parameter or nil
	end
	local before, after = import("lualib", "_helpers").__TS__ArrayFilter(
		reading.tokens,
		function(__, it) return hasValue(it) end
	), import("lualib", "_helpers").__TS__ArrayFilter(
		tokens,
		function(__, it) return hasValue(it) end
	)
	return #before == #after and import("lualib", "_helpers").__TS__ArrayEvery(
		before,
		function(__, one, index)
			local other = after[index + 1]
			return ownerOf(one) == ownerOf(other) and meantBy(reading, one) == meantBy(trial, other)
		end
	)
end
function exports.lineWithWords(reading, _bindingPattern0, words, isMeant)
	local wordsToCome
	local back
	local front
	front = _bindingPattern0.front
	back = _bindingPattern0.back
	wordsToCome = _bindingPattern0.wordsToCome
	if wordsToCome == nil then
		wordsToCome = reading.line.wordsToCome
	end
	local line = import("lualib", "_helpers").__TS__ObjectAssign({}, reading.line, {text = (front .. words) .. back, wordsToCome = wordsToCome})
	local trial = import("namespace/trial", "_wrong-words").tryLine(reading.scopes[1], line)
	local function isInside(_bindingPattern0)
		local word
		word = _bindingPattern0.word
		return word.stop > #front and word.start <= #front + #words
	end
	local others = import("lualib", "_helpers").__TS__ArrayFilter(
		trial.tokens,
		function(__, it) return not isInside(it) end
	)
	local holds = isMeant(import("lualib", "_helpers").__TS__ArrayFilter(
		trial.tokens,
		function(__, it) return isInside(it) end
	)) and keepsValues(reading, trial, others)
	return holds and line or nil
end
local function isMeantFor(parameter, token)
	if not import("reader/tokens", "_parser").hasParameter(token) then
		return token.kind == "stray" and token.isPassedOver ~= true
	end
	return token.parameter == parameter or token.parameter.kind == "option" or token.kind == "pair"
end
function exports.lineWithAnswer(reading, gap, answer)
	local _gap_0 = gap
	local parameter = _gap_0.parameter
	local head = _gap_0.head
	if gap.isOpen then
		return exports.lineWithWords(
			reading,
			gap,
			head .. answer,
			function(tokens) return import("lualib", "_helpers").__TS__ArrayEvery(
				tokens,
				function(__, it) return isMeantFor(parameter, it) end
			) end
		)
	end
	local function isMeant(tokens)
		return import("lualib", "_helpers").__TS__ArraySome(
			tokens,
			function(__, it) return import("reader/tokens", "_parser").hasParameter(it) and it.parameter == parameter and import("namespace/trial", "_wrong-words").valueOf(it) == answer end
		)
	end
	local spellings = import("namespace/trial", "_wrong-words").spellingsOfValue(reading.line, answer)
	if import("definition/value-types", "_definitions").isPath(parameter) then
		import("lualib", "_helpers").__TS__ArrayUnshift(
			spellings,
			import("words/write-words", "_helpers").escapeWithBackslashes(answer, reading.line.dialect)
		)
	end
	if parameter.type == "literal" and startsWith(answer, "{") then
		import("lualib", "_helpers").__TS__ArrayUnshift(spellings, answer)
	end
	for __, spelling in ipairs(spellings) do
		local line = exports.lineWithWords(reading, gap, head .. spelling, isMeant)
		if line ~= nil then
			return line
		end
	end
	return nil
end
local function typedWord(reading, word, token, dialect)
	local _reading_1 = reading
	local remainder = _reading_1.remainder
	local isRaw = import("reader/reading", "_parser").isInRawText(reading) and word.stop >= (remainder and remainder.word.start or math.huge)
	if isRaw or (token and token.word.isTable) == true then
		return word.text
	end
	local value = token and import("namespace/trial", "_wrong-words").valueOf(token) or word.text
	local isEscapedPath = token ~= nil and import("reader/tokens", "_parser").hasParameter(token) and import("definition/value-types", "_definitions").isPath(token.parameter) and contains(value, "\\")
	if dialect == "fargs" or word.text ~= "" and not isEscapedPath and not endsWith(value, ",") then
		return import("words/write-words", "_helpers").escapeWithBackslashes(word.text, dialect)
	end
	local head = string.sub(word.text, 1, #word.text - #value)
	return head .. import("words/write-words", "_helpers").enclose(
		token and meantBy(reading, token) or value,
		"'",
		"shell"
	)
end
function exports.asTyped(reading)
	local root = reading.scopes[1]
	local tokens = import("lualib", "_helpers").__TS__ArrayFilter(
		reading.tokens,
		function(__, it) return not import("reader/tokens", "_parser").isLeafUse(it) end
	)
	local index = -1
	local words = import("lualib", "_helpers").__TS__ArrayMap(
		splitWords(reading.line),
		function(__, word)
			while true do
				local _opt_6 = tokens[index + 1 + 1]
				if not ((_opt_6 and _opt_6.word.start or math.huge) <= word.stop) then
					break
				end
				index = index + 1
			end
			local _temp_10
			local _opt_8 = tokens[index + 1]
			if (_opt_8 and _opt_8.word.stop or 0) >= word.start then
				_temp_10 = tokens[index + 1]
			else
				_temp_10 = nil
			end
			local token = _temp_10
			return typedWord(
				reading,
				word,
				token,
				import("reader/scope", "_parser").dialectOf(root)
			)
		end
	)
	local trial = import("namespace/trial", "_wrong-words").tryLine(
		root,
		{text = table.concat(words, " ") .. " "}
	)
	return keepsValues(reading, trial) and trial or nil
end
return exports
end

-- src/cmdparse/questions/parser-question.ts
modules["questions/parser-question"] = function(import)
local exports = {}
local choiceText = import("definition/choices", "_core").choiceText
local matches = import("text/strings", "_core").matches
local wordFrom = import("words/split-words", "_core").wordFrom
local _answer_2Dplaces = import("questions/answer-places")
local gapForParameter = _answer_2Dplaces.gapForParameter
local gapForValue = _answer_2Dplaces.gapForValue
local _answer_2Dtrial = import("questions/answer-trial")
local asTyped = _answer_2Dtrial.asTyped
local lineWithAnswer = _answer_2Dtrial.lineWithAnswer
local lineWithWords = _answer_2Dtrial.lineWithWords
local _question_2Dparts = import("questions/question-parts")
local answeredLine = _question_2Dparts.answeredLine
local described = _question_2Dparts.described
local placeAfter = _question_2Dparts.placeAfter
local promptFor = _question_2Dparts.promptFor
local wrongAnswer = _question_2Dparts.wrongAnswer
local SAMPLE = "cmdparse"
local function completeAnswer(reading, _bindingPattern0, text)
	local isOpen
	local head
	local front
	local parameter
	parameter = _bindingPattern0.parameter
	front = _bindingPattern0.front
	head = _bindingPattern0.head
	isOpen = _bindingPattern0.isOpen
	local _reading_line_0 = reading.line
	local dialect = _reading_line_0.dialect
	local before = (front .. head) .. (isOpen and text or import("words/write-words", "_helpers").escapeWithBackslashes(text, dialect))
	local request = {before = before, after = "", wantsItems = true, onlyFor = parameter}
	local _import_result_complete_result_1 = import("completion/complete-line", "_completion").complete(reading.scopes[1], request)
	local word = _import_result_complete_result_1.word
	local items = _import_result_complete_result_1.items
	if items == nil then
		items = {}
	end
	local lacksList = _import_result_complete_result_1.lacksList
	if lacksList == true then
		return {}
	end
	return import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArrayFilter(
			items,
			function(__, _bindingPattern0)
				local kind
				kind = _bindingPattern0.kind
				return kind == "value" or isOpen and kind == "option"
			end
		),
		function(__, item)
			local _isOpen_5
			if isOpen then
				_isOpen_5 = string.sub(
					string.sub(before, 1, word.start - 1) .. item.word,
					#(front .. head) + 1
				)
			else
				local _string_sub_4 = string.sub
				local _opt_2 = wordFrom({text = item.word, dialect = dialect}, 1)
				_isOpen_5 = _string_sub_4(_opt_2 and _opt_2.text or "", #head + 1)
			end
			return _isOpen_5
		end
	)
end
local function choicesAt(reading, _bindingPattern0)
	local wordsToCome
	local head
	local front
	local parameter
	parameter = _bindingPattern0.parameter
	front = _bindingPattern0.front
	head = _bindingPattern0.head
	wordsToCome = _bindingPattern0.wordsToCome
	if wordsToCome == nil then
		wordsToCome = 0
	end
	local words = import("definition/value-types", "_definitions").wordsOfType(parameter)
	local source = parameter.choices or (#words > 0 and words or nil)
	if source == nil or parameter.kind == "pairs" and head == "" then
		return nil
	end
	local before = import("reader/read-line", "_parser").readToCursor(
		reading.scopes[1],
		front,
		"auto_completing",
		import("namespace/collect-values", "_parser").valuesSoFar
	)
	local coming = wordsToCome + (parameter.kind == "positional" and 1 or 0)
	return (import("reader/choice-lists", "_authors-functions").listChoices(
		source,
		parameter,
		"auto_completing",
		import("namespace/collect-values", "_parser").parseSoFar(before, nil, coming),
		""
	))
end
local function valueQuestion(reading, gap, run)
	if gap == nil then
		return nil
	end
	local _gap_6 = gap
	local parameter = _gap_6.parameter
	local scope = _gap_6.scope
	local head = _gap_6.head
	local isOpen = _gap_6.isOpen
	local choices = choicesAt(reading, gap)
	local function lineWith(answer)
		return lineWithAnswer(
			reading,
			gap,
			choices == nil and answer or import("definition/value-types", "_definitions").asOneItem(parameter, answer)
		)
	end
	local samples = choices or ({parameter.kind == "pairs" and isOpen and SAMPLE .. "=1" or SAMPLE})
	if not import("lualib", "_helpers").__TS__ArraySome(
		samples,
		function(__, it) return lineWith(choiceText(it)) ~= nil end
	) then
		return nil
	end
	local name = parameter.kind == "pairs" and head ~= "" and head or parameter.names[1]
	return {
		prompt = promptFor(
			import("help/usage", "_help").pathWords(scope),
			name,
			parameter.help
		),
		choices = choices and described(choices),
		complete = function(text) return completeAnswer(reading, gap, text) end,
		lineWith = function(answer)
			if isOpen and not matches(answer, "%S") then
				return nil
			end
			local line = lineWith(answer)
			return line == nil and wrongAnswer(answer, name) or answeredLine(line, gap, run)
		end
	}
end
local function nameQuestion(reading, scope, names, kind, run)
	local place = placeAfter(
		reading.line,
		import("mends/moving", "_messages").endOfPart(reading, scope)
	)
	local function isMeant(tokens)
		local _temp_9 = #tokens == 1
		if _temp_9 then
			local _opt_7 = tokens[1]
			_temp_9 = (_opt_7 and _opt_7.kind) == kind
		end
		return _temp_9
	end
	local function lineWith(answer)
		local word = import("words/write-words", "_helpers").escapeWithBackslashes(answer, reading.line.dialect)
		local other = kind == "option" and word .. "=" or import("words/write-words", "_helpers").quoteOrEscape(answer, reading.line.dialect)
		return lineWithWords(reading, place, word, isMeant) or lineWithWords(reading, place, other, isMeant)
	end
	if not import("lualib", "_helpers").__TS__ArraySome(
		names,
		function(__, _bindingPattern0)
			local word
			word = _bindingPattern0.word
			return lineWith(word) ~= nil
		end
	) then
		return nil
	end
	return {
		prompt = promptFor(import("help/usage", "_help").pathWords(scope)),
		choices = names,
		complete = function() return {} end,
		lineWith = function(answer)
			local line = lineWith(answer)
			return line == nil and wrongAnswer(
				answer,
				table.concat(
					import("help/usage", "_help").pathWords(scope),
					" "
				)
			) or answeredLine(line, place, run)
		end
	}
end
local function subcommandQuestion(reading, run)
	local _reading_10 = reading
	local scope = _reading_10.scope
	local choices = import("lualib", "_helpers").__TS__ArrayFilter(
		import("reader/subcommands", "_authors-functions").selectorsIn(import("namespace/collect-values", "_parser").listsAtCursor(reading)),
		function(__, _bindingPattern0)
			local word
			local subcommand
			subcommand = _bindingPattern0.subcommand
			word = _bindingPattern0.word
			return import("definition/definition-model", "_definitions").isAdvertised(subcommand) and import("reader/range-and-bang", "_relations").suits(import("reader/scope", "_parser").newScope(subcommand, word, scope))
		end
	)
	table.sort(
		choices,
		function(one, other) return one.word < other.word end
	)
	return nameQuestion(
		reading,
		scope,
		choices,
		"subcommand",
		run
	)
end
local function optionQuestion(reading, scope, options, run)
	local context = import("help/usage-labels", "_help").newHelpContext(
		"auto_completing",
		import("namespace/collect-values", "_parser").parseSoFar(reading)
	)
	local names = import("lualib", "_helpers").__TS__ArrayFlatMap(
		import("lualib", "_helpers").__TS__ArrayFilter(
			options,
			function(__, it) return it.kind == "option" and import("definition/definition-model", "_definitions").isAdvertised(it) end
		),
		function(__, it) return import("lualib", "_helpers").__TS__ArrayMap(
			import("definition/definition-model", "_definitions").isNameless(it) and import("help/usage-labels", "_help").wordsOf(it, context) or ({it.names[1]}),
			function(__, word) return {word = word, help = it.help} end
		) end
	)
	return nameQuestion(
		reading,
		scope,
		names,
		"option",
		run
	)
end
function exports.questionFor(reading, problem, run)
	if reading.isLost == true then
		return nil
	end
	if reading.line.isJoined == true then
		local typed = asTyped(reading)
		return typed and exports.questionFor(
			typed,
			typed.problem or import("namespace/evaluate-line", "_parser").findMissing(typed) or import("lualib", "_helpers").__TS__ObjectAssign({}, problem, {scope = typed.scope}),
			run
		)
	end
	repeat
		local _switch33 = problem.kind
		local _cond33 = _switch33 == "missing_subcommand"
		if _cond33 then
			return subcommandQuestion(reading, run)
		end
		_cond33 = _cond33 or _switch33 == "missing_parameter"
		if _cond33 then
			if import("definition/definition-model", "_definitions").isNameless(problem.parameter) then
				return optionQuestion(reading, problem.scope, {problem.parameter}, run)
			end
			return valueQuestion(
				reading,
				gapForParameter(reading, problem.scope, problem.parameter),
				run
			)
		end
		_cond33 = _cond33 or _switch33 == "missing_value"
		if _cond33 then
			return valueQuestion(
				reading,
				gapForValue(reading, problem.token),
				run
			)
		end
		_cond33 = _cond33 or _switch33 == "missing_member"
		if _cond33 then
			return optionQuestion(reading, problem.scope, problem.members, run)
		end
		do
			return nil
		end
	until true
end
return exports
end

-- src/cmdparse/questions/question-parts.ts
modules["questions/question-parts"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_core")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local _strings = import("text/strings", "_core")
local backslashesAtEnd = _strings.backslashesAtEnd
local capture = _strings.capture
local splitWords = import("words/split-words", "_core").splitWords
local ANSWER_WIDTH = 30
function exports.promptFor(path, name, help)
	local subject = table.concat(
		name == nil and path or import("lualib", "_helpers").__TS__ArrayConcat(path, {name}),
		" "
	)
	local meaning = (string.gsub(help or "", "%.$", ""))
	return import("display/fit-text", "_help").printable(meaning == "" and subject .. ": " or ((subject .. " (") .. meaning) .. "): ")
end
function exports.described(choices)
	return import("lualib", "_helpers").__TS__ArrayMap(
		choices,
		function(__, choice) return {
			word = choiceText(choice),
			help = choiceHelp(choice)
		} end
	)
end
local function frontAt(whole, stop)
	local line = whole.text
	local last = table.remove(splitWords(import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		whole,
		{text = string.sub(line, 1, stop)}
	)))
	if last == nil then
		return ""
	end
	local typed = string.sub(line, 1, last.stop)
	local run = last.stop == #line and whole.dialect ~= "shell" and backslashesAtEnd(typed) or 0
	return (typed .. string.rep("\\", whole.dialect == "fargs" and run % 2 or run)) .. " "
end
function exports.placeAfter(line, stop)
	local back = capture(line.text, "^%s*(.*)", stop + 1)
	return {
		front = frontAt(line, stop),
		back = back == "" and "" or " " .. back
	}
end
function exports.answeredLine(line, _bindingPattern0, run)
	local back
	local front
	front = _bindingPattern0.front
	back = _bindingPattern0.back
	return {
		args = line.text,
		fargs = import("lualib", "_helpers").__TS__ArrayMap(
			splitWords(line),
			function(__, it) return it.text end
		),
		range = {start_column = #front + 1, end_column = #line.text - #back},
		isTypable = (line.wordsToCome or 0) == 0,
		run = function(options, output)
			run(line, options, output)
			return nil
		end
	}
end
function exports.wrongAnswer(answer, name)
	return {cause = ((("\"" .. import("display/fit-text", "_help").clip(answer, ANSWER_WIDTH)) .. "\" cannot be given to ") .. import("display/fit-text", "_help").printable(name)) .. " here."}
end
return exports
end

return modules

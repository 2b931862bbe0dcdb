-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/nvim/asking/ask.ts
modules["nvim/asking/ask"] = function(import)
local exports = {}
local isInSourcedScript, mayAsk, exchangeFor, retryFor, runAnswer, ask
local host = import("host/current", "_core").host
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local splitWords = import("words/split", "_core").splitWords
local addToHistory = import("nvim/asking/history").addToHistory
local _place = import("nvim/asking/place")
local currentPlace = _place.currentPlace
local runAtPlace = _place.runAtPlace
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
	local setting = import("nvim/settings/configuration", "_settings").readSettings()("cmdparse.ask")
	if setting == "never" or setting == "auto" and not isWanted then
		return false
	end
	return not import("nvim/pending-keys", "_messages").areKeysScripted() and not isInSourcedScript()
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
		place = currentPlace(),
		report = report,
		wrongAnswers = {}
	})
end
function retryFor(exchange, answer, _bindingPattern0, refusal)
	local words
	local front
	front = _bindingPattern0.front
	words = _bindingPattern0.words
	if import("lualib", "_helpers").__TS__ArrayIncludes(exchange.wrongAnswers, answer) or not mayAsk(true) then
		return nil
	end
	local _refusal_describe_result_0 = refusal.describe({})
	local kind = _refusal_describe_result_0.kind
	local message = _refusal_describe_result_0.message
	local range = _refusal_describe_result_0.range
	local isInAnswer = range.end_column > #front and range.start_column <= #(front .. words)
	if not isInAnswer or kind == "author_error" then
		return nil
	end
	local wrongAnswers = import("lualib", "_helpers").__TS__ArrayConcat(exchange.wrongAnswers, {answer})
	return import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		exchange,
		{
			wrongAnswers = wrongAnswers,
			cause = capture(message, "[^\n]*")
		}
	)
end
function runAnswer(exchange, answer)
	local _exchange_1 = exchange
	local inquiry = _exchange_1.inquiry
	local question = _exchange_1.question
	local place = _exchange_1.place
	local report = _exchange_1.report
	local line = question.lineWith(answer)
	if line == nil then
		return
	end
	local text = (line.front .. line.words) .. line.back
	local options = import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		inquiry.options,
		{
			args = text,
			fargs = import("lualib", "_helpers").__TS__ArrayMap(
				splitWords({text = text}),
				function(__, it) return it.text end
			)
		}
	)
	local next
	local isAccepted = false
	local output = import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		host,
		{
			accept = function()
				isAccepted = true
				addToHistory(options)
			end,
			refuse = function(refusal)
				if isAccepted then
					return report(refusal)
				end
				next = exchangeFor(refusal, report) or retryFor(exchange, answer, line, refusal)
				if next ~= nil then
					return
				end
				addToHistory(options)
				report(refusal)
			end
		}
	)
	local obstacle = runAtPlace(
		place,
		options,
		function() return inquiry.run(text, options, output) end
	)
	if obstacle ~= nil then
		host.notify((((":" .. options.name) .. " did not run: ") .. obstacle) .. ".", "warn", options.name)
	end
	if next ~= nil then
		ask(next)
	end
end
function ask(exchange)
	local _exchange_2 = exchange
	local question = _exchange_2.question
	local cause = _exchange_2.cause
	local prompt = cause == nil and question.prompt or (cause .. " ") .. question.prompt
	pose(
		import("lualib", "_helpers").__TS__ObjectAssign({}, question, {prompt = prompt}),
		function(answer) return runAnswer(exchange, answer) end
	)
end
function exports.askOrReport(refusal, report)
	local exchange = exchangeFor(refusal, report)
	if exchange == nil then
		return report(refusal)
	end
	local _exchange_inquiry_options_3 = exchange.inquiry.options
	local smods = _exchange_inquiry_options_3.smods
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
local matches = import("text/strings", "_core").matches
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
	return info.hasBar and import("nvim/cmdline/arguments", "_completion").escapeBars(text) or text
end
function exports.addToHistory(options)
	local info = import("nvim/cmdline/lookup", "_completion").commandInfo(options.name)
	if info ~= nil then
		vim.fn.histadd(
			":",
			(commandOf(options) .. " ") .. guardedArguments(options, info)
		)
	end
end
return exports
end

-- src/cmdparse/nvim/asking/place.ts
modules["nvim/asking/place"] = function(import)
local exports = {}
function exports.currentPlace()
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
function exports.runAtPlace(_bindingPattern0, _bindingPattern1, work)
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
local host = import("host/current", "_core").host
local _strings = import("text/strings", "_core")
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
				host.width(import("display/clip", "_help").printable(word)),
				MAX_WORD_COLUMN
			)
		)
	end
	local function format_item(word)
		local label, help = import("display/clip", "_help").printable(word), helpOf[word]
		return help == nil and label or ((label .. string.rep(
			" ",
			column - host.width(label)
		)) .. "  ") .. import("display/clip", "_help").printable(help)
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
local function input(question, reply)
	local completer = {complete = function(typed) return import("diagnostics/quietly", "_completion").quietly(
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
		return import("nvim/notify", "_messages").whenSafe(function()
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

-- src/cmdparse/questions/gaps.ts
modules["questions/gaps"] = function(import)
local exports = {}
local isKeyName = import("text/names", "_core").isKeyName
local capture = import("text/strings", "_core").capture
local frontAt = import("questions/prompts").frontAt
local function frontOfWord(line, _bindingPattern0)
	local start
	start = _bindingPattern0.start
	return capture(
		string.sub(line.text, 1, start),
		"^.*%s"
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
	local rest = capture(line.text, "^%s*(.*)", stop + 1)
	local takesSeveral = parameter.maxValues > 1 and parameter.choices == nil
	return {
		parameter = parameter,
		scope = scope,
		front = frontAt(line, stop) .. before,
		back = rest == "" and "" or " " .. rest,
		head = head,
		isOpen = parameter.greedy == true or head == "" and (takesSeveral or parameter.kind == "pairs")
	}
end
local function positionalGap(reading, parameter)
	local _reading_0 = reading
	local tokens = _reading_0.tokens
	local plain = _reading_0.plain
	local scope = _reading_0.scope
	local last = plain[#plain] or table.remove(import("lualib", "_helpers").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.kind == "subcommand" end
	))
	return gapAfter(reading, last and last.word.stop or 0, scope, parameter)
end
local function remainderGap(reading, scope, parameter)
	local _reading_3 = reading
	local line = _reading_3.line
	local optionsEnd = _reading_3.optionsEnd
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
	local _parameter_4 = parameter
	local kind = _parameter_4.kind
	local names = _parameter_4.names
	local minValues = _parameter_4.minValues
	local maxValues = _parameter_4.maxValues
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
	local stop = import("mends/move", "_messages").endOfPart(reading, isLast and reading.scope or scope)
	if kind == "pairs" then
		return gapAfter(reading, stop, scope, parameter)
	end
	if minValues > 1 or maxValues > 1 and not isKeyName(names[1]) then
		return gapAfter(
			reading,
			stop,
			scope,
			parameter,
			names[1] .. " "
		)
	end
	return gapAfter(
		reading,
		stop,
		scope,
		parameter,
		"",
		isKeyName(names[1]) and names[1] or names[1] .. "="
	)
end
function exports.gapForValue(reading, use)
	local _use_5 = use
	local parameter = _use_5.parameter
	local scope = _use_5.scope
	local word = _use_5.word
	if import("reader/model", "_parser").isNamed(use) and use.value ~= nil then
		local front = frontOfWord(reading.line, word)
		local gap = gapAfter(
			reading,
			word.stop,
			scope,
			parameter,
			"",
			word.text
		)
		local _temp_6
		if parameter.minValues > 1 then
			_temp_6 = nil
		else
			_temp_6 = import("lualib", "_helpers").__TS__ObjectAssign({}, gap, {front = front})
		end
		return _temp_6
	end
	local own = import("lualib", "_helpers").__TS__ArrayFilter(
		import("lualib", "_helpers").__TS__ArraySlice(
			reading.tokens,
			import("lualib", "_helpers").__TS__ArrayIndexOf(reading.tokens, use)
		),
		function(__, it) return import("reader/model", "_parser").hasParameter(it) and it.parameter == parameter end
	)
	local last = own[(use.kind == "positional" and use.valueCount - 1 or use.valueCount) + 1] or use
	return gapAfter(reading, last.word.stop, scope, parameter)
end
return exports
end

-- src/cmdparse/questions/prompts.ts
modules["questions/prompts"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_core")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local _strings = import("text/strings", "_core")
local backslashesAtEnd = _strings.backslashesAtEnd
local capture = _strings.capture
local splitWords = import("words/split", "_core").splitWords
function exports.promptFor(path, name, help)
	local subject = table.concat(
		name == nil and path or import("lualib", "_helpers").__TS__ArrayConcat(path, {name}),
		" "
	)
	local meaning = (string.gsub(help or "", "%.$", ""))
	return import("display/clip", "_help").printable(meaning == "" and subject .. ": " or ((subject .. " (") .. meaning) .. "): ")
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
function exports.frontAt(whole, stop)
	local line = whole.text
	local last = table.remove(splitWords(import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		whole,
		{text = string.sub(line, 1, stop)}
	)))
	if last == nil then
		return ""
	end
	local run = last.stop == #line and backslashesAtEnd(last.text) or 0
	local isOpen = whole.hasShellQuoting ~= true and string.sub(line, last.stop, last.stop) == "\\"
	return (string.sub(line, 1, last.stop) .. string.rep("\\", isOpen and run or 0)) .. " "
end
function exports.insertWords(line, stop, words)
	local back = capture(line.text, "^%s*(.*)", stop + 1)
	return {
		front = exports.frontAt(line, stop),
		words = words,
		back = back == "" and "" or " " .. back
	}
end
return exports
end

-- src/cmdparse/questions/question.ts
modules["questions/question"] = function(import)
local exports = {}
local matches = import("text/strings", "_core").matches
local wordFrom = import("words/split", "_core").wordFrom
local emptyWordAfter = import("words/word", "_core").emptyWordAfter
local _gaps = import("questions/gaps")
local gapForParameter = _gaps.gapForParameter
local gapForValue = _gaps.gapForValue
local _prompts = import("questions/prompts")
local described = _prompts.described
local frontAt = _prompts.frontAt
local insertWords = _prompts.insertWords
local promptFor = _prompts.promptFor
local function readTo(root, front)
	return (import("reader/read", "_parser").readToCursor(
		root,
		front,
		"auto_completing",
		import("namespace/so-far", "_parser").valuesSoFar
	))
end
local function spellAnswer(root, _bindingPattern0, answer)
	local head
	local front
	local parameter
	parameter = _bindingPattern0.parameter
	front = _bindingPattern0.front
	head = _bindingPattern0.head
	local reading = readTo(root, front)
	local offers = import("completion/offers", "_completion").newOffers({before = front, after = ""}, nil, reading.line.hasShellQuoting)
	local function isValue(_bindingPattern0)
		local kind
		kind = _bindingPattern0.kind
		return import("lualib", "_helpers").__TS__ArrayIncludes({"plain", "value", "remainder"}, kind)
	end
	local slot = head == "" and import("completion/slots", "_completion").wordSlot(
		reading,
		import("namespace/so-far", "_parser").listsAtCursor(reading, offers.word),
		isValue
	) or ({
		head = head,
		quoteOffset = #head,
		judge = function() return "plain" end
	})
	if parameter.type == "literal" then
		slot = import("completion/literal-slot", "_pairs-and-literals").literalSlot(slot, offers.word)
	end
	local _isPath_result_0
	if import("definition/value-types", "_parser").isPath(parameter) then
		_isPath_result_0 = import("completion/spelling", "_completion").spellEscaped(offers, slot, head .. answer)
	else
		_isPath_result_0 = nil
	end
	return _isPath_result_0 or import("completion/spelling", "_completion").spell(offers, slot, head .. answer)
end
local function completeAnswer(root, _bindingPattern0, text)
	local isOpen
	local head
	local front
	front = _bindingPattern0.front
	head = _bindingPattern0.head
	isOpen = _bindingPattern0.isOpen
	local hasShellQuoting = import("reader/scope", "_parser").topOf(root).definition.shell_quoting
	local before = (front .. head) .. (isOpen and text or import("words/spell", "_helpers").escapeWithBackslashes(text, hasShellQuoting))
	local _import_result_complete_result_1 = import("completion/complete", "_completion").complete(root, {before = before, after = "", wantsItems = true})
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
				return kind == "value" or isOpen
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
				local _opt_2 = wordFrom({text = item.word, hasShellQuoting = hasShellQuoting}, 1)
				_isOpen_5 = _string_sub_4(_opt_2 and _opt_2.text or "", #head + 1)
			end
			return _isOpen_5
		end
	)
end
local function startsRemainder(reading, parameter)
	local meaning = import("reader/meaning", "_parser").meaningOf(
		reading,
		emptyWordAfter(reading.line.text)
	)
	return meaning.kind == "remainder" and meaning.parameter == parameter
end
local function endsInKey(root, front)
	return select(
		2,
		import("reader/read", "_parser").readToCursor(
			root,
			front,
			"auto_completing",
			import("namespace/so-far", "_parser").valuesSoFar
		)
	).spacedValue ~= nil
end
local function valueQuestion(root, gap)
	if gap == nil then
		return nil
	end
	local _gap_6 = gap
	local parameter = _gap_6.parameter
	local scope = _gap_6.scope
	local front = _gap_6.front
	local back = _gap_6.back
	local head = _gap_6.head
	local isOpen = _gap_6.isOpen
	if parameter.kind == "remainder" and not startsRemainder(
		readTo(root, front),
		parameter
	) then
		return nil
	end
	if parameter.greedy == true and back ~= "" or head == "" and endsInKey(root, front) then
		return nil
	end
	local words = import("definition/value-types", "_parser").wordsOfType(parameter)
	local source = parameter.choices or (#words > 0 and words or nil)
	local isChosen = source ~= nil and (parameter.kind ~= "pairs" or head ~= "")
	local choices = isChosen and (import("reader/listing", "_authors-functions").listChoices(
		source,
		parameter,
		"auto_completing",
		import("namespace/so-far", "_parser").parseSoFar(readTo(root, front)),
		""
	)) or nil
	if (choices and #choices) == 0 then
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
		complete = function(text) return completeAnswer(root, gap, text) end,
		lineWith = function(answer)
			if isOpen and not matches(answer, "%S") then
				return nil
			end
			local value = choices == nil and answer or import("definition/value-types", "_parser").asOneItem(parameter, answer)
			local words = isOpen and head .. answer or spellAnswer(root, gap, value)
			local _temp_9
			if words == nil then
				_temp_9 = nil
			else
				_temp_9 = {front = front, words = words, back = back}
			end
			return _temp_9
		end
	}
end
local function nameQuestion(reading, scope, choices)
	if #choices == 0 then
		return nil
	end
	return {
		prompt = promptFor(import("help/usage", "_help").pathWords(scope)),
		choices = choices,
		complete = function() return {} end,
		lineWith = function(answer) return insertWords(
			reading.line,
			import("mends/move", "_messages").endOfPart(reading, scope),
			import("words/spell", "_helpers").escapeWithBackslashes(answer, reading.line.hasShellQuoting)
		) end
	}
end
local function subcommandQuestion(root, reading)
	local _reading_10 = reading
	local scope = _reading_10.scope
	local _opt_11 = reading.remainder
	local greedy = _opt_11 and _opt_11.parameter
	local front = frontAt(
		reading.line,
		import("mends/move", "_messages").endOfPart(reading, scope)
	)
	if (greedy and greedy.kind) == "option" and greedy.inherited ~= true or endsInKey(root, front) then
		return nil
	end
	local choices = import("lualib", "_helpers").__TS__ArrayFilter(
		import("reader/subcommands", "_authors-functions").selectorsIn(import("namespace/so-far", "_parser").listsAtCursor(reading)),
		function(__, _bindingPattern0)
			local word
			local subcommand
			subcommand = _bindingPattern0.subcommand
			word = _bindingPattern0.word
			return import("definition/model", "_parser").isAdvertised(subcommand) and import("reader/range-and-bang", "_relations").suits(import("reader/scope", "_parser").newScope(subcommand, word, scope))
		end
	)
	table.sort(
		choices,
		function(one, other) return one.word < other.word end
	)
	return nameQuestion(reading, scope, choices)
end
function exports.questionFor(root, reading, problem)
	if reading.isLost == true then
		return nil
	end
	repeat
		local _switch31 = problem.kind
		local _cond31 = _switch31 == "missing_subcommand"
		if _cond31 then
			return subcommandQuestion(root, reading)
		end
		_cond31 = _cond31 or _switch31 == "missing_parameter"
		if _cond31 then
			return valueQuestion(
				root,
				gapForParameter(reading, problem.scope, problem.parameter)
			)
		end
		_cond31 = _cond31 or _switch31 == "missing_value"
		if _cond31 then
			return valueQuestion(
				root,
				gapForValue(reading, problem.token)
			)
		end
		_cond31 = _cond31 or _switch31 == "missing_member"
		if _cond31 then
			do
				local options = import("lualib", "_helpers").__TS__ArrayFilter(
					problem.members,
					function(__, it) return it.kind == "option" and import("definition/model", "_parser").isAdvertised(it) end
				)
				return nameQuestion(
					reading,
					problem.scope,
					import("lualib", "_helpers").__TS__ArrayMap(
						options,
						function(__, _bindingPattern0)
							local help
							local names
							names = _bindingPattern0.names
							help = _bindingPattern0.help
							return {word = names[1], help = help}
						end
					)
				)
			end
		end
		do
			return nil
		end
	until true
end
return exports
end

return modules

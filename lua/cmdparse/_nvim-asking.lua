-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/namespace/pairs.ts
modules["namespace/pairs"] = function(import)
local exports = {}
local MAX_DEPTH = import("literals/read", "_literals").MAX_DEPTH
local _strings = import("text/strings", "_nvim-commands")
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
local _nesting = import("namespace/nesting", "_literals")
local fillGaps = _nesting.fillGaps
local isTable = _nesting.isTable
local merge = _nesting.merge
local nested = _nesting.nested
local valueAt = _nesting.valueAt
local copyOf = import("namespace/store", "_reader").copyOf
local function tableAt(tables, namespace, destination)
	local found = tables[destination] or ({typed = {}, defaults = namespace[destination], leaves = {}})
	tables[destination] = found
	return found
end
local function problemOf(token, clash)
	local _token_0 = token
	local scope = _token_0.scope
	local word = _token_0.word
	return clash and ({
		kind = clash.isRepeat and "repeated_key" or "clashing_key",
		scope = scope,
		word = word,
		token = token,
		key = clash.key
	})
end
function exports.storePair(tables, namespace, token, value)
	local _token_1 = token
	local scope = _token_1.scope
	local word = _token_1.word
	local parameter = _token_1.parameter
	local _tableAt_result_2 = tableAt(tables, namespace, parameter.destination)
	local typed = _tableAt_result_2.typed
	local leaves = _tableAt_result_2.leaves
	namespace[parameter.destination] = typed
	local key = string.sub(token.name, 1, -2)
	local path = splitAt(key, ".")
	if #path > MAX_DEPTH then
		return {
			kind = "invalid_key",
			scope = scope,
			word = word,
			token = token,
			fault = "deep"
		}
	end
	if import("lualib", "_lualib").__TS__ArrayIncludes(path, "") then
		return {
			kind = "invalid_key",
			scope = scope,
			word = word,
			token = token,
			fault = "empty"
		}
	end
	if parameter.separator ~= nil and not (leaves[key] ~= nil) then
		local inTheWay = import("lualib", "_lualib").__TS__ArrayFind(
			import("lualib", "_lualib").__TS__ArrayMap(
				path,
				function(__, _, index) return table.concat(
					import("lualib", "_lualib").__TS__ArraySlice(path, 0, index + 1),
					"."
				) end
			),
			function(__, it) return leaves[it] ~= nil end
		)
		if inTheWay ~= nil or valueAt(typed, path) ~= nil then
			return problemOf(token, {key = inTheWay or key, isRepeat = false})
		end
	end
	if not isTable(value) or parameter.separator ~= nil then
		if leaves[key] ~= nil then
			return problemOf(token, {key = key, isRepeat = true})
		end
		leaves[key] = true
	end
	local _temp_3
	if value == nil then
		_temp_3 = nil
	else
		_temp_3 = problemOf(
			token,
			merge(
				typed,
				nested(path, value)
			)
		)
	end
	return _temp_3
end
local function declaredKeysOf(scopes)
	return import("lualib", "_lualib").__TS__ArrayFlatMap(
		scopes,
		function(__, _bindingPattern0)
			local definition
			definition = _bindingPattern0.definition
			return import("lualib", "_lualib").__TS__ArrayFlatMap(
				definition.parameters,
				function(__, option)
					local key = import("definition/plain-options", "_reader-subcommands").declaredKeyOf(option)
					return key == nil and ({}) or ({{
						option = option,
						path = splitAt(key, ".")
					}})
				end
			)
		end
	)
end
function exports.isReservedKey(_bindingPattern0, _pairs, key)
	local scopes
	scopes = _bindingPattern0.scopes
	local first = import("lualib", "_lualib").__TS__ArrayFindIndex(
		scopes,
		function(__, it)
			local _opt_4 = import("reader/pairs", "_reader-pairs").pairsIn(it)
			return (_opt_4 and _opt_4.destination) == _pairs.destination
		end
	)
	return import("lualib", "_lualib").__TS__ArraySome(
		declaredKeysOf(import("lualib", "_lualib").__TS__ArraySlice(scopes, first)),
		function(__, _bindingPattern0)
			local path
			local option
			option = _bindingPattern0.option
			path = _bindingPattern0.path
			local declared = table.concat(path, ".")
			return key == declared or option.type ~= "literal" and startsWith(key, declared .. ".")
		end
	)
end
local function withoutLeaves(root, leaves)
	for __, _value in ipairs(leaves) do
		local name = _value.name
		local path = splitAt(
			string.sub(name, 1, -2),
			"."
		)
		local last = table.remove(path) or ""
		local holder = valueAt(root, path)
		if isTable(holder) then
			holder[last] = nil
		end
	end
	return root
end
local function findMisplaced(_bindingPattern0, typed, tokens)
	local path
	local option
	option = _bindingPattern0.option
	path = _bindingPattern0.path
	local present = valueAt(typed, path)
	if present == nil or isTable(present) and option.type == "literal" then
		return nil
	end
	local key = table.concat(path, ".")
	local token = import("lualib", "_lualib").__TS__ArrayFind(
		tokens,
		function(__, it) return it.kind == "pair" and import("definition/plain-options", "_reader-subcommands").isOnPath(
			string.sub(it.name, 1, -2),
			key
		) end
	)
	if token == nil then
		return nil
	end
	if isTable(present) then
		return problemOf(token, {key = key, isRepeat = false})
	end
	return {
		kind = "unknown_option",
		scope = token.scope,
		word = token.word,
		name = key .. "=",
		hasRoom = false
	}
end
local function finishTable(pairTable, keys, namespace, tokens)
	local uses = import("lualib", "_lualib").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.kind == "option" end
	)
	local leaves = import("lualib", "_lualib").__TS__ArrayFilter(
		uses,
		function(__, it) return it.form == "leaf" end
	)
	local result = withoutLeaves(
		copyOf(pairTable.typed),
		leaves
	)
	local problem
	for __, key in ipairs(keys) do
		if problem == nil then
			problem = findMisplaced(key, result, tokens)
		end
	end
	local defaults = {}
	for __, _value in ipairs(keys) do
		local option = _value.option
		local path = _value.path
		local value = namespace[option.destination]
		local use = import("lualib", "_lualib").__TS__ArrayFind(
			uses,
			function(__, it) return it.parameter == option end
		)
		if value ~= nil and use == nil then
			import("lualib", "_lualib").__TS__ArrayUnshift(
				defaults,
				nested(path, value)
			)
		end
		if value ~= nil and use ~= nil then
			local inner = import("lualib", "_lualib").__TS__ArrayFilter(
				leaves,
				function(__, it) return startsWith(
					it.name,
					table.concat(path, ".") .. "."
				) end
			)
			local clash = merge(
				result,
				withoutLeaves(
					nested(
						path,
						copyOf(value)
					),
					inner
				)
			)
			if problem == nil then
				problem = problemOf(use, clash)
			end
		end
	end
	if isTable(pairTable.defaults) then
		defaults[#defaults + 1] = pairTable.defaults
	end
	for __, more in ipairs(defaults) do
		fillGaps(result, more)
	end
	return result, problem
end
function exports.finishPairs(tables, namespace, _bindingPattern0, tokens)
	local scopes
	scopes = _bindingPattern0.scopes
	local done = {}
	local problem
	for depth, scope in ipairs(scopes) do
		local _temp_8
		if depth == 1 then
			_temp_8 = import("reader/pairs", "_reader-pairs").pairsIn(scope)
		else
			_temp_8 = scope.definition.pairs
		end
		local destination = _temp_8 and _temp_8.destination
		if destination ~= nil and not (done[destination] ~= nil) then
			done[destination] = true
			local keys = declaredKeysOf(import("lualib", "_lualib").__TS__ArraySlice(scopes, depth - 1))
			local result, found = finishTable(
				tableAt(tables, namespace, destination),
				keys,
				namespace,
				tokens
			)
			namespace[destination] = result
			if problem == nil then
				problem = found
			end
		end
	end
	return problem
end
return exports
end

-- src/cmdparse/nvim/asking/ask.ts
modules["nvim/asking/ask"] = function(import)
local exports = {}
local isInSourcedScript, mayAsk, exchangeFor, retryFor, runAnswer, ask
local host = import("host/current", "_nvim-commands").host
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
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
	local setting = import("nvim/settings/configuration", "_reader-clusters").readSettings()("cmdparse.ask")
	if setting == "never" or setting == "auto" and not isWanted then
		return false
	end
	return not import("nvim/pending-keys", "_nvim-cmdline").areKeysScripted() and not isInSourcedScript()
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
		report = report,
		wrongAnswers = {}
	})
end
function retryFor(exchange, answer, _bindingPattern0, refusal)
	local words
	local front
	front = _bindingPattern0.front
	words = _bindingPattern0.words
	if import("lualib", "_lualib").__TS__ArrayIncludes(exchange.wrongAnswers, answer) or not mayAsk(true) then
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
	local wrongAnswers = import("lualib", "_lualib").__TS__ArrayConcat(exchange.wrongAnswers, {answer})
	return import("lualib", "_lualib").__TS__ObjectAssign(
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
	local origin = _exchange_1.origin
	local report = _exchange_1.report
	local line = question.lineWith(answer)
	if line == nil then
		return
	end
	local text = (line.front .. line.words) .. line.back
	local options = import("lualib", "_lualib").__TS__ObjectAssign(
		{},
		inquiry.options,
		{
			args = text,
			fargs = import("lualib", "_lualib").__TS__ArrayMap(
				splitWords(text),
				function(__, it) return it.text end
			)
		}
	)
	local next
	local isAccepted = false
	local outlet = import("lualib", "_lualib").__TS__ObjectAssign(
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
	local _exchange_2 = exchange
	local question = _exchange_2.question
	local cause = _exchange_2.cause
	local prompt = cause == nil and question.prompt or (cause .. " ") .. question.prompt
	pose(
		import("lualib", "_lualib").__TS__ObjectAssign({}, question, {prompt = prompt}),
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
local matches = import("text/strings", "_nvim-commands").matches
local escapeBars = import("nvim/cmdline/arguments", "_nvim-cmdline").escapeBars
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
		import("lualib", "_lualib").__TS__ArrayFilter(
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
	local info = import("nvim/cmdline/lookup", "_reader-pairs").commandInfo(options.name)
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
		import("lualib", "_lualib").__TS__ArrayMap(
			choices,
			function(__, it) return it.word end
		),
		{prompt = prompt, format_item = format_item, kind = "cmdparse"},
		reply
	)
end
local function input(question, reply)
	local completer = {complete = function(typed) return import("diagnostics/notes", "_reader-remainder").quietly(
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
		return import("nvim/notify", "_reader-pairs").whenSafe(function()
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

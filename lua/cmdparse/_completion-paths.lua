-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/find-paths.ts
modules["completion/find-paths"] = function(import)
local exports = {}
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local _matching = import("completion/matching", "_completion-matching")
local matcherFor = _matching.matcherFor
local matchesOf = _matching.matchesOf
local searchPaths = import("completion/search").searchPaths
function exports.withSlashes(path, slash, files)
	return files.isWindows() and (string.gsub(path, "[/\\]", slash)) or path
end
local function folderOf(path, files)
	local folder = capture(
		path,
		("^.*[" .. import("paths/expand", "_lualib").slashesOf(files)) .. "]"
	)
	return folder == "" and files.isWindows() and capture(path, "^%a:") or folder
end
local function entriesLike(path, files, _bindingPattern0)
	local ignoresCase
	ignoresCase = _bindingPattern0.ignoresCase
	local folder = folderOf(path, files)
	local start = string.sub(path, #folder + 1)
	local matcher = matcherFor(start, nil, "prefix", ignoresCase)
	local paths = import("lualib", "_lualib").__TS__ArrayMap(
		import("lualib", "_lualib").__TS__ArrayFilter(
			matchesOf(
				matcher,
				files.list(folder == "" and "." or folder),
				function(it) return it.name end
			),
			function(__, _bindingPattern0)
				local name
				name = _bindingPattern0.name
				return start ~= "" or not startsWith(name, ".")
			end
		),
		function(__, _bindingPattern0)
			local isFolder
			local name
			name = _bindingPattern0.name
			isFolder = _bindingPattern0.isFolder
			return (folder .. name) .. (isFolder and "/" or "")
		end
	)
	if start == ".." then
		paths[#paths + 1] = folder .. "../"
	end
	return paths
end
local function pathsMeantBy(typed, quote, files, habits)
	local expanded = import("paths/expand", "_lualib").expandPath(typed, {quote = quote})
	if expanded == nil then
		expanded = typed
	end
	local path = exports.withSlashes(expanded, "/", files)
	local paths = expanded == typed and ({}) or entriesLike(path, files, habits)
	if matches(typed, "^~") and import("lualib", "_lualib").__TS__ArrayIncludes(paths, path .. "/") then
		return {path .. "/"}
	end
	if #paths > 0 then
		return paths
	end
	local isEscaped = quote ~= nil or contains(typed, "\\*") and not files.isWindows()
	local _contains_result_0
	if contains(path, "*") then
		_contains_result_0 = not isEscaped
	else
		_contains_result_0 = habits.ignoresFolderCase
	end
	local maySearch = _contains_result_0
	return maySearch and searchPaths(files, path, habits.ignoresCase) or ({})
end
local function sortPaths(paths, habits)
	local keys = {}
	for __, path in ipairs(paths) do
		local name = habits.sortsWithoutCase and (string.upper(path) .. "/") .. path or path
		keys[path] = (habits.isLast(path) and "1" or "0") .. (string.gsub(name, "/", ""))
	end
	table.sort(
		paths,
		function(one, other) return (keys[one] or "") < (keys[other] or "") end
	)
end
function exports.findPaths(typed, quote, isExpanded, files, habits)
	local typedFolder = folderOf(typed, files)
	local isOwnName = not isExpanded and not startsWith(typedFolder, "~") and files.exists(typedFolder)
	local expanded = isOwnName and typedFolder or (import("paths/expand", "_lualib").expandPath(typedFolder, {quote = quote}))
	if expanded == nil then
		return {paths = {}, typedFolder = typedFolder, folder = typedFolder}
	end
	local folder = exports.withSlashes(expanded, "/", files)
	local named = entriesLike(
		folder .. string.sub(typed, #typedFolder + 1),
		files,
		habits
	)
	local all = #named > 0 and named or pathsMeantBy(typed, quote, files, habits)
	local _matches_result_1
	if matches(typed, "^[%%#<]") then
		_matches_result_1 = (import("paths/expand", "_lualib").expandPath(typed, {quote = quote}))
	else
		_matches_result_1 = nil
	end
	local meant = _matches_result_1
	local paths = import("lualib", "_lualib").__TS__ArrayFilter(
		all,
		function(__, path) return path == meant or not habits.isIgnored(path) end
	)
	sortPaths(paths, habits)
	return {paths = paths, typedFolder = typedFolder, folder = folder}
end
return exports
end

-- src/cmdparse/completion/paths.ts
modules["completion/paths"] = function(import)
local exports = {}
local spellBare
local host = import("host/current", "_nvim-commands").host
local _strings = import("text/strings", "_nvim-commands")
local endsWith = _strings.endsWith
local hasControlCharacter = _strings.hasControlCharacter
local matches = _strings.matches
local startsWith = _strings.startsWith
local _find_2Dpaths = import("completion/find-paths")
local findPaths = _find_2Dpaths.findPaths
local withSlashes = _find_2Dpaths.withSlashes
local _matching = import("completion/matching", "_completion-matching")
local matcherFor = _matching.matcherFor
local matchesOf = _matching.matchesOf
local offer = import("completion/offers", "_completion-matching").offer
local _spelling = import("completion/spelling", "_completion-matching")
local spellEscaped = _spelling.spellEscaped
local spellQuoted = _spelling.spellQuoted
function spellBare(offers, slot, text)
	local isOpenFolder = endsWith(text, "\\") and offers.request.after == "" and host.files().isWindows()
	local word = spellEscaped(
		slot,
		isOpenFolder and string.sub(text, 1, -2) or text
	)
	return word ~= nil and isOpenFolder and word .. "\\" or word
end
local MAX_PATH_BYTES = 4096
local function quoteOf(style)
	local _temp_0
	if style == "bare" then
		_temp_0 = nil
	else
		_temp_0 = style
	end
	return _temp_0
end
local function spellPath(offers, slot, forms, readsBack)
	if slot.judge(slot.head .. forms[1]) == "never" then
		return nil
	end
	local _opt_1 = offers.word.quoting
	local styles = {_opt_1 and _opt_1.quote or "bare", "\"", "'"}
	for __, style in ipairs(styles) do
		local quote = quoteOf(style)
		for __, path in ipairs(forms) do
			if readsBack(path, quote) then
				local text = slot.head .. path
				local _temp_3
				if quote == nil then
					_temp_3 = spellBare(offers, slot, text)
				else
					_temp_3 = spellQuoted(offers, slot, text, quote)
				end
				local word = _temp_3
				if word ~= nil then
					return word
				end
			end
		end
	end
	return nil
end
function exports.pathCandidates(rules, typed, quote)
	if #typed > MAX_PATH_BYTES then
		return {}
	end
	local files = host.files()
	local habits = files.habits()
	local _findPaths_result_4 = findPaths(
		typed,
		quote,
		rules.isExpanded,
		files,
		habits
	)
	local paths = _findPaths_result_4.paths
	local typedFolder = _findPaths_result_4.typedFolder
	local folder = _findPaths_result_4.folder
	local keepsFolder = rules.isExpanded or matches(typedFolder, "^~[^$\\]*$")
	return import("lualib", "_lualib").__TS__ArrayMap(
		import("lualib", "_lualib").__TS__ArrayFilter(
			paths,
			function(__, path) return (not rules.foldersOnly or endsWith(path, "/")) and not hasControlCharacter(path) end
		),
		function(__, path)
			local isShort = keepsFolder and startsWith(path, folder)
			local short = isShort and typedFolder .. string.sub(path, #folder + 1) or path
			return {
				path = withSlashes(path, habits.slash, files),
				short = withSlashes(short, habits.slash, files)
			}
		end
	)
end
function exports.offerVariables(offers, slot, typed)
	if offers.word.quoting ~= nil or not matches(typed, "^%$[%w_]*$") then
		return false
	end
	local files = host.files()
	if import("lualib", "_lualib").__TS__ArraySome(
		files.list("."),
		function(__, _bindingPattern0)
			local name
			name = _bindingPattern0.name
			return startsWith(name, typed)
		end
	) then
		return false
	end
	local names = import("lualib", "_lualib").__TS__ArrayMap(
		files.variableNames(),
		function(__, name) return "$" .. name end
	)
	table.sort(names)
	for __, name in ipairs(matchesOf(
		matcherFor(typed, offers.request.habits),
		names,
		function(it) return it end
	)) do
		offer(
			offers,
			spellEscaped(slot, slot.head .. name),
			"value"
		)
	end
	return true
end
function exports.offerPaths(offers, slot, rules, typed)
	if exports.offerVariables(offers, slot, typed) then
		return
	end
	local files = host.files()
	local _exports_pathCandidates_9 = exports.pathCandidates
	local _rules_7 = rules
	local _typed_8 = typed
	local _opt_5 = offers.word.quoting
	for __, _value in ipairs(_exports_pathCandidates_9(_rules_7, _typed_8, _opt_5 and _opt_5.quote)) do
		local path = _value.path
		local short = _value.short
		local function readsBack(text, quote)
			return not rules.isExpanded or withSlashes((import("paths/expand", "_lualib").expandPath(text, {quote = quote})) or "", "/", files) == withSlashes(path, "/", files)
		end
		offer(
			offers,
			spellPath(offers, slot, {short, path}, readsBack),
			"value"
		)
	end
end
return exports
end

-- src/cmdparse/completion/search.ts
modules["completion/search"] = function(import)
local exports = {}
local _strings = import("text/strings", "_nvim-commands")
local contains = _strings.contains
local endsWith = _strings.endsWith
local matches = _strings.matches
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
local fitsWildcards = import("completion/matching", "_completion-matching").fitsWildcards
local MAX_FOLDERS = 2000
local function entriesOf(search, folder)
	local entries = search.listed[folder]
	if entries == nil then
		local _search_0, _foldersLeft_1 = search, "foldersLeft"
		local _search_foldersLeft_2 = _search_0[_foldersLeft_1]
		_search_0[_foldersLeft_1] = _search_foldersLeft_2 - 1
		entries = _search_foldersLeft_2 > 0 and search.files.list(folder == "" and "." or folder) or ({})
		search.listed[folder] = entries
	end
	return entries
end
local function isVisible(name, part)
	return not startsWith(name, ".") or startsWith(part, ".")
end
local function withAllBelow(search, tops)
	local folders = import("lualib", "_lualib").__TS__ArraySlice(tops)
	local seen = {}
	for __, folder in ipairs(folders) do
		seen[folder] = true
	end
	for __, folder in ipairs(folders) do
		for __, _value in ipairs(entriesOf(search, folder)) do
			local name = _value.name
			local isFolder = _value.isFolder
			local path = (folder .. name) .. "/"
			if isFolder and isVisible(name, "") and not (seen[path] ~= nil) then
				folders[#folders + 1] = path
			end
		end
	end
	return folders
end
local function step(search, folders, part, isLast)
	if startsWith(part, "**") then
		folders = withAllBelow(search, folders)
	end
	if part == "**" and not isLast then
		return import("lualib", "_lualib").__TS__ArraySlice(folders)
	end
	local isPlain = not isLast and not contains(part, "*") and (not search.ignoresCase or matches(part, "^%.*$") or endsWith(part, ":"))
	if isPlain then
		return import("lualib", "_lualib").__TS__ArrayMap(
			folders,
			function(__, folder) return (folder .. part) .. "/" end
		)
	end
	return import("lualib", "_lualib").__TS__ArrayFlatMap(
		folders,
		function(__, folder) return import("lualib", "_lualib").__TS__ArrayMap(
			import("lualib", "_lualib").__TS__ArrayFilter(
				import("lualib", "_lualib").__TS__ArrayFilter(
					entriesOf(search, folder),
					function(__, _bindingPattern0)
						local isFolder
						local name
						name = _bindingPattern0.name
						isFolder = _bindingPattern0.isFolder
						return (isFolder or isLast) and isVisible(name, part)
					end
				),
				function(__, _bindingPattern0)
					local name
					name = _bindingPattern0.name
					return fitsWildcards(name, part, search.ignoresCase)
				end
			),
			function(__, _bindingPattern0)
				local isFolder
				local name
				name = _bindingPattern0.name
				isFolder = _bindingPattern0.isFolder
				return (folder .. name) .. (isFolder and "/" or "")
			end
		) end
	)
end
function exports.searchPaths(files, pattern, ignoresCase)
	local parts = splitAt(
		endsWith(pattern, "*") and pattern or pattern .. "*",
		"/"
	)
	local search = {files = files, ignoresCase = ignoresCase, listed = {}, foldersLeft = MAX_FOLDERS}
	local paths = {""}
	for position, part in ipairs(parts) do
		paths = step(search, paths, part, position == #parts)
	end
	return paths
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

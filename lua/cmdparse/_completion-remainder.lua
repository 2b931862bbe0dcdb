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
local matchesOf = import("completion/matching", "_completion-matching").matchesOf
local _offers = import("completion/offers", "_completion-matching")
local newOffers = _offers.newOffers
local offer = _offers.offer
local offerFor = _offers.offerFor
local offerShellWords = import("completion/shell").offerShellWords
local wholeWord = import("completion/slots", "_completion-matching").wholeWord
local offerChoices = import("completion/spelling", "_completion-matching").offerChoices
local _values = import("completion/values", "_completion")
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
	return import("lualib", "_lualib").__TS__ArrayMap(
		import("lualib", "_lualib").__TS__ArrayFilter(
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
	local isSettled = #ends > 0 or front == "" or import("lualib", "_lualib").__TS__ArrayIncludes(LINE_TYPES, completionType)
	offerChoices(
		offers,
		slot,
		isSettled and ends or listEditorWords(parameter, completionType, text)
	)
end
local function offerListedText(offers, reading, slot, parameter, front, text)
	local word = import("lualib", "_lualib").__TS__ObjectAssign({}, offers.word, {text = text})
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
		import("lualib", "_lualib").__TS__ArrayFilter(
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
		if not offers.lacksList then
			offers.lacksList = last.lacksList
		end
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
		import("lualib", "_lualib").__TS__ObjectAssign({}, slot, {judge = judge}),
		parameter,
		offers.word.start
	)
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

-- src/cmdparse/completion/shell.ts
modules["completion/shell"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local offer = import("completion/offers", "_completion-matching").offer
local offerChoices = import("completion/spelling", "_completion-matching").offerChoices
local listEditorWords = import("completion/values", "_completion").listEditorWords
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
		return offerChoices(
			offers,
			slot,
			listEditorWords(parameter, "shellcmd", text)
		)
	end
	local rules = {foldersOnly = false, isExpanded = false}
	if parameter.isSplit == true or host.files().isWindows() then
		return import("completion/paths").offerPaths(offers, slot, rules, text)
	end
	if import("completion/paths").offerVariables(offers, slot, text) then
		return
	end
	local quote = quoting and quoting.quote
	local typed = quote == "'" and text or (string.gsub(text, ("\\(" .. SHELL_SIGNS) .. ")", "%1"))
	local isClosedAhead = (quoting and quoting.isClosed) == false and startsWith(offers.request.after, quoting.quote)
	for __, candidate in ipairs(import("completion/paths").pathCandidates(rules, typed, quote)) do
		local word = head .. spellForShell(candidate, quote)
		if slot.judge(head .. candidate.short) == "bare" then
			offer(
				offers,
				isClosedAhead and string.sub(word, 1, -2) or word,
				"value"
			)
		end
	end
end
return exports
end

return modules

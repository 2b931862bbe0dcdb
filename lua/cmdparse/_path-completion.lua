-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/completion/path-candidates.ts
modules["completion/path-candidates"] = function(import)
local exports = {}
local spellUnquoted
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local endsWith = _strings.endsWith
local hasControlCharacter = _strings.hasControlCharacter
local matches = _strings.matches
local startsWith = _strings.startsWith
local spellingFrom = import("words/line", "_core").spellingFrom
local wordFrom = import("words/split-words", "_core").wordFrom
local _path_2Dsearch = import("completion/path-search")
local findPaths = _path_2Dsearch.findPaths
local withSlashes = _path_2Dsearch.withSlashes
function spellUnquoted(offers, slot, text)
	local isOpenFolder = endsWith(text, "\\") and offers.request.after == "" and offers.dialect == nil and host.files().isWindows()
	local word = import("completion/candidate-spelling", "_completion").spellEscaped(
		offers,
		slot,
		isOpenFolder and string.sub(text, 1, -2) or text
	)
	return word ~= nil and isOpenFolder and word .. "\\" or word
end
local MAX_PATH_BYTES = 4096
local function quoteOf(style)
	local _temp_0
	if style == "plain" then
		_temp_0 = nil
	else
		_temp_0 = style
	end
	return _temp_0
end
local function spellPath(offers, slot, forms, readsBack)
	if slot.judge(import("completion/candidate-spelling", "_completion").textWith(slot, forms[1])) == "never" then
		return nil
	end
	local _opt_1 = offers.word.quoting
	local styles = {_opt_1 and _opt_1.quote or "plain", "\"", "'"}
	for __, style in ipairs(styles) do
		local quote = quoteOf(style)
		for __, path in ipairs(forms) do
			local text = import("completion/candidate-spelling", "_completion").textWith(slot, path)
			local _temp_3
			if quote == nil then
				_temp_3 = spellUnquoted(offers, slot, text)
			else
				_temp_3 = import("completion/candidate-spelling", "_completion").spellQuoted(offers, slot, text, quote)
			end
			local word = _temp_3
			if word ~= nil and readsBack(word, path) then
				return word
			end
		end
	end
	return nil
end
function exports.pathCandidates(rules, typed, spelling)
	if #typed > MAX_PATH_BYTES then
		return {}
	end
	local files = host.files()
	local pathOptions = files.pathOptions()
	local _findPaths_result_4 = findPaths(
		typed,
		spelling,
		rules.isExpanded,
		files,
		pathOptions
	)
	local paths = _findPaths_result_4.paths
	local typedFolder = _findPaths_result_4.typedFolder
	local folder = _findPaths_result_4.folder
	local keepsFolder = rules.isExpanded or matches(typedFolder, "^~[^$\\]*$")
	return import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArrayFilter(
			paths,
			function(__, path) return (not rules.foldersOnly or endsWith(path, "/")) and not hasControlCharacter(path) end
		),
		function(__, path)
			local isShort = keepsFolder and startsWith(path, folder)
			local short = isShort and typedFolder .. string.sub(path, #folder + 1) or path
			return {
				path = withSlashes(path, pathOptions.slash, files),
				short = withSlashes(short, pathOptions.slash, files)
			}
		end
	)
end
function exports.offerVariables(offers, slot, typed)
	if offers.word.quoting ~= nil or not matches(typed, "^%$[%w_]*$") then
		return false
	end
	local files = host.files()
	if import("lualib", "_helpers").__TS__ArraySome(
		files.list("."),
		function(__, _bindingPattern0)
			local name
			name = _bindingPattern0.name
			return startsWith(name, typed)
		end
	) then
		return false
	end
	local names = import("lualib", "_helpers").__TS__ArrayMap(
		files.variableNames(),
		function(__, name) return "$" .. name end
	)
	table.sort(names)
	for __, name in ipairs(import("completion/matching", "_completion").matchesOf(
		import("completion/matching", "_completion").matcherFor(typed, offers.request.matchOptions),
		names,
		function(it) return it end
	)) do
		import("completion/offers", "_completion").offer(
			offers,
			import("completion/candidate-spelling", "_completion").spellEscaped(offers, slot, slot.head .. name),
			"value"
		)
	end
	return true
end
local function readsAs(text, spelling, path)
	local files = host.files()
	local read = import("paths/expand-path", "_paths").expandPath(text, spelling)
	if read == nil then
		read = ""
	end
	return withSlashes(read, "/", files) == withSlashes(path, "/", files)
end
function exports.offerPaths(offers, slot, rules, typed)
	if exports.offerVariables(offers, slot, typed) then
		return
	end
	local line = {text = "", dialect = offers.dialect, isUnfinished = true}
	local function spellingOf(word, text)
		return spellingFrom(line, word, #slot.head + 1, #text)
	end
	for __, _value in ipairs(exports.pathCandidates(
		rules,
		typed,
		spellingOf(offers.word, typed)
	)) do
		local path = _value.path
		local short = _value.short
		local function readsBack(candidate, text)
			local _rules_isExpanded_5
			if rules.isExpanded then
				_rules_isExpanded_5 = wordFrom(
					import("lualib", "_helpers").__TS__ObjectAssign({}, line, {text = candidate}),
					1
				)
			else
				_rules_isExpanded_5 = nil
			end
			local word = _rules_isExpanded_5
			return word == nil or readsAs(
				text,
				spellingOf(word, text),
				path
			)
		end
		local escaped = offers.dialect == "fargs" and ({(string.gsub(path, "[%%#$<]", "\\%0"))}) or ({})
		import("completion/offers", "_completion").offer(
			offers,
			spellPath(
				offers,
				slot,
				{
					short,
					path,
					import("lualib", "_helpers").__TS__Unpack(escaped)
				},
				readsBack
			),
			"value"
		)
	end
end
function exports.offerRawPaths(offers, slot, rules, front, typed)
	if front == "" and exports.offerVariables(offers, slot, typed) then
		return
	end
	for __, _value in ipairs(exports.pathCandidates(rules, front .. typed, {})) do
		local path = _value.path
		local short = _value.short
		local text = import("lualib", "_helpers").__TS__ArrayFind(
			{short, path},
			function(__, it) return startsWith(it, front) and readsAs(it, {}, path) end
		)
		local _end = (text == nil or matches(text, "^%s") or matches(text, "%s$")) and "" or string.sub(text, #front + 1)
		if slot.judge(_end) == "verbatim" then
			import("completion/offers", "_completion").offer(offers, _end, "value")
		end
	end
end
return exports
end

-- src/cmdparse/completion/path-search.ts
modules["completion/path-search"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local endsWith = _strings.endsWith
local matches = _strings.matches
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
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
	local folders = import("lualib", "_helpers").__TS__ArraySlice(tops)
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
		return import("lualib", "_helpers").__TS__ArraySlice(folders)
	end
	local isPlain = not isLast and not contains(part, "*") and (not search.ignoresCase or matches(part, "^%.*$") or endsWith(part, ":"))
	if isPlain then
		return import("lualib", "_helpers").__TS__ArrayMap(
			folders,
			function(__, folder) return (folder .. part) .. "/" end
		)
	end
	return import("lualib", "_helpers").__TS__ArrayFlatMap(
		folders,
		function(__, folder) return import("lualib", "_helpers").__TS__ArrayMap(
			import("lualib", "_helpers").__TS__ArrayFilter(
				import("lualib", "_helpers").__TS__ArrayFilter(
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
					return import("completion/matching", "_completion").fitsWildcards(name, part, search.ignoresCase)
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
local function searchPaths(files, pattern, ignoresCase)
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
function exports.withSlashes(path, slash, files)
	return files.isWindows() and (string.gsub(path, "[/\\]", slash)) or path
end
local function folderOf(path, files)
	local folder = capture(
		path,
		("^.*[" .. import("paths/expand-path", "_paths").slashesOf(files)) .. "]"
	)
	return folder == "" and files.isWindows() and capture(path, "^%a:") or folder
end
local function entriesLike(path, files, _bindingPattern0)
	local ignoresCase
	ignoresCase = _bindingPattern0.ignoresCase
	local folder = folderOf(path, files)
	local start = string.sub(path, #folder + 1)
	local matcher = import("completion/matching", "_completion").matcherFor(start, nil, "prefix", ignoresCase)
	local paths = import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArrayFilter(
			import("completion/matching", "_completion").matchesOf(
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
local function pathsMeantBy(typed, spelling, files, pathOptions)
	local expanded = import("paths/expand-path", "_paths").expandPath(typed, spelling)
	if expanded == nil then
		expanded = typed
	end
	local path = exports.withSlashes(expanded, "/", files)
	local paths = expanded == typed and ({}) or entriesLike(path, files, pathOptions)
	if matches(typed, "^~") and import("lualib", "_helpers").__TS__ArrayIncludes(paths, path .. "/") then
		return {path .. "/"}
	end
	if #paths > 0 then
		return paths
	end
	local isQuoted = spelling.quote ~= nil or contains(spelling.marks or "", "\\")
	local isEscaped = isQuoted or contains(typed, "\\*") and not files.isWindows()
	local _contains_result_3
	if contains(path, "*") then
		_contains_result_3 = not isEscaped
	else
		_contains_result_3 = pathOptions.ignoresFolderCase
	end
	local maySearch = _contains_result_3
	return maySearch and searchPaths(files, path, pathOptions.ignoresCase) or ({})
end
local function sortPaths(paths, pathOptions)
	local keys = {}
	for __, path in ipairs(paths) do
		local name = pathOptions.sortsWithoutCase and (string.upper(path) .. "/") .. path or path
		keys[path] = (pathOptions.isLast(path) and "1" or "0") .. (string.gsub(name, "/", ""))
	end
	table.sort(
		paths,
		function(one, other) return (keys[one] or "") < (keys[other] or "") end
	)
end
function exports.findPaths(typed, spelling, isExpanded, files, pathOptions)
	local typedFolder = folderOf(typed, files)
	local isOwnName = not isExpanded and not startsWith(typedFolder, "~") and files.exists(typedFolder)
	local expanded = isOwnName and typedFolder or (import("paths/expand-path", "_paths").expandPath(typedFolder, spelling))
	if expanded == nil then
		return {paths = {}, typedFolder = typedFolder, folder = typedFolder}
	end
	local folder = exports.withSlashes(expanded, "/", files)
	local named = entriesLike(
		folder .. string.sub(typed, #typedFolder + 1),
		files,
		pathOptions
	)
	local all = #named > 0 and named or pathsMeantBy(typed, spelling, files, pathOptions)
	local _matches_result_4
	if matches(typed, "^[%%#<]") then
		_matches_result_4 = (import("paths/expand-path", "_paths").expandPath(typed, spelling))
	else
		_matches_result_4 = nil
	end
	local meant = _matches_result_4
	local paths = import("lualib", "_helpers").__TS__ArrayFilter(
		all,
		function(__, path) return path == meant or not pathOptions.isIgnored(path) end
	)
	local _opt_5 = import("paths/expand-path", "_paths").readSymbol(
		typed,
		1,
		import("paths/expand-path", "_paths").slashesOf(files)
	)
	local isOneSymbol = (_opt_5 and _opt_5.length) == #typed
	if #paths == 0 and isOneSymbol and meant ~= nil and meant ~= typed and meant ~= "" then
		paths[#paths + 1] = meant
	end
	sortPaths(paths, pathOptions)
	return {paths = paths, typedFolder = typedFolder, folder = folder}
end
return exports
end

-- src/cmdparse/nvim/host/neovim-folders.ts
modules["nvim/host/neovim-folders"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local endsWith = _strings.endsWith
local matches = _strings.matches
local splitAt = _strings.splitAt
function exports.entriesOf(folder)
	local entries = {}
	local scan = vim.uv.fs_scandir(folder)
	while scan ~= nil do
		local name, kind = vim.uv.fs_scandir_next(scan)
		if name == nil then
			break
		end
		local isKnown = kind == "file" or kind == "directory"
		local _isKnown_2
		if isKnown then
			_isKnown_2 = kind
		else
			local _opt_0 = vim.uv.fs_stat((folder .. "/") .. name)
			_isKnown_2 = _opt_0 and _opt_0.type
		end
		local target = _isKnown_2
		entries[#entries + 1] = {name = name, isFolder = target == "directory"}
	end
	return entries
end
local function itemsOf(option)
	local masked = string.gsub(option, "\\,", "\n")
	return import("lualib", "_helpers").__TS__ArrayMap(
		splitAt(masked, ","),
		function(__, item) return (string.gsub(
			capture(item, "^ *(.*)"),
			"\n",
			","
		)) end
	)
end
local function ignoredBy(patterns, ignoresCase)
	local tests = {}
	for __, pattern in ipairs(patterns) do
		local isValid, regex = pcall(function() return vim.regex((ignoresCase and "\\c" or "\\C") .. vim.fn.glob2regpat(pattern)) end)
		if isValid and pattern ~= "" then
			local function isIn(text)
				return regex:match_str(text) ~= nil
			end
			tests[#tests + 1] = function(path)
				local _contains_result_3
				if contains(pattern, "/") then
					_contains_result_3 = isIn(path) or isIn(vim.fs.normalize(
						vim.fn.fnamemodify(path, ":p"),
						{expand_env = false}
					))
				else
					_contains_result_3 = isIn(capture(path, "[^/]*$"))
				end
				return _contains_result_3
			end
		end
	end
	return function(path) return import("lualib", "_helpers").__TS__ArraySome(
		tests,
		function(__, test) return test(path) end
	) end
end
local function slashOf(isWindows)
	if not isWindows then
		return "/"
	end
	local _temp_4 = {vim.go, vim.o}
	local completeslash = _temp_4[1].completeslash
	local shellslash = _temp_4[2].shellslash
	return (completeslash == "slash" or completeslash ~= "backslash" and shellslash) and "/" or "\\"
end
function exports.pathOptionsOf(isWindows)
	if vim.in_fast_event() then
		return import("host/plain-host", "_helpers").PLAIN_PATH_OPTIONS
	end
	local _vim_o_5 = vim.o
	local fileignorecase = _vim_o_5.fileignorecase
	local suffixes = _vim_o_5.suffixes
	local wildignore = _vim_o_5.wildignore
	local wildignorecase = _vim_o_5.wildignorecase
	local endings = suffixes == "" and ({}) or itemsOf(suffixes)
	return {
		ignoresCase = fileignorecase or wildignorecase,
		ignoresFolderCase = wildignorecase or fileignorecase and isWindows,
		sortsWithoutCase = fileignorecase,
		slash = slashOf(isWindows),
		isIgnored = ignoredBy(
			itemsOf(wildignore),
			fileignorecase
		),
		isLast = function(path) return import("lualib", "_helpers").__TS__ArraySome(
			endings,
			function(__, it)
				local _temp_6
				if it == "" then
					_temp_6 = not matches(path, "%.[^/]*$")
				else
					_temp_6 = endsWith(path, it)
				end
				return _temp_6
			end
		) end
	}
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/find-paths.ts
modules["completion/find-paths"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local contains = ____strings.contains
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local ____matching = import("completion/matching", "_completion-offers")
local matcherFor = ____matching.matcherFor
local matchesOf = ____matching.matchesOf
local ____search = import("completion/search")
local searchPaths = ____search.searchPaths
function ____exports.withSlashes(path, slash, files)
	return files.isWindows() and (string.gsub(path, "[/\\]", slash)) or path
end
local function folderOf(path, files)
	local folder = capture(
		path,
		("^.*[" .. import("paths/expand", "_definition-refinements").slashesOf(files)) .. "]"
	)
	return folder == "" and files.isWindows() and capture(path, "^%a:") or folder
end
local function entriesLike(path, files, ____bindingPattern0)
	local ignoresCase
	ignoresCase = ____bindingPattern0.ignoresCase
	local folder = folderOf(path, files)
	local start = string.sub(path, #folder + 1)
	local matcher = matcherFor(start, nil, "prefix", ignoresCase)
	local paths = import("lualib", "_nvim-windows").__TS__ArrayMap(
		import("lualib", "_nvim-windows").__TS__ArrayFilter(
			matchesOf(
				matcher,
				files.list(folder == "" and "." or folder),
				function(it) return it.name end
			),
			function(____, ____bindingPattern0)
				local name
				name = ____bindingPattern0.name
				return start ~= "" or not startsWith(name, ".")
			end
		),
		function(____, ____bindingPattern0)
			local isFolder
			local name
			name = ____bindingPattern0.name
			isFolder = ____bindingPattern0.isFolder
			return (folder .. name) .. (isFolder and "/" or "")
		end
	)
	if start == ".." then
		paths[#paths + 1] = folder .. "../"
	end
	return paths
end
local function pathsMeantBy(typed, quote, files, habits)
	local expanded = import("paths/expand", "_definition-refinements").expandPath(typed, {quote = quote})
	if expanded == nil then
		expanded = typed
	end
	local path = ____exports.withSlashes(expanded, "/", files)
	local paths = expanded == typed and ({}) or entriesLike(path, files, habits)
	if matches(typed, "^~") and import("lualib", "_nvim-windows").__TS__ArrayIncludes(paths, path .. "/") then
		return {path .. "/"}
	end
	if #paths > 0 then
		return paths
	end
	local isEscaped = quote ~= nil or contains(typed, "\\*") and not files.isWindows()
	local ____contains_result_0
	if contains(path, "*") then
		____contains_result_0 = not isEscaped
	else
		____contains_result_0 = habits.ignoresFolderCase
	end
	local maySearch = ____contains_result_0
	return maySearch and searchPaths(files, path, habits.ignoresCase) or ({})
end
local function sortPaths(paths, habits)
	local keys = {}
	for ____, path in ipairs(paths) do
		local name = habits.sortsWithoutCase and (string.upper(path) .. "/") .. path or path
		keys[path] = (habits.isLast(path) and "1" or "0") .. (string.gsub(name, "/", ""))
	end
	table.sort(
		paths,
		function(one, other) return (keys[one] or "") < (keys[other] or "") end
	)
end
function ____exports.findPaths(typed, quote, files, habits)
	local typedFolder = folderOf(typed, files)
	local expanded = import("paths/expand", "_definition-refinements").expandPath(typedFolder, {quote = quote})
	if expanded == nil then
		return {paths = {}, typedFolder = typedFolder, folder = typedFolder}
	end
	local folder = ____exports.withSlashes(expanded, "/", files)
	local named = entriesLike(
		folder .. string.sub(typed, #typedFolder + 1),
		files,
		habits
	)
	local all = #named > 0 and named or pathsMeantBy(typed, quote, files, habits)
	local ____matches_result_1
	if matches(typed, "^[%%#<]") then
		____matches_result_1 = (import("paths/expand", "_definition-refinements").expandPath(typed, {quote = quote}))
	else
		____matches_result_1 = nil
	end
	local meant = ____matches_result_1
	local paths = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		all,
		function(____, path) return path == meant or not habits.isIgnored(path) end
	)
	sortPaths(paths, habits)
	return {paths = paths, typedFolder = typedFolder, folder = folder}
end
return ____exports
end

-- src/cmdparse/completion/paths.ts
modules["completion/paths"] = function(import)
local ____exports = {}
local spellBare
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____strings = import("text/strings", "_nvim-commands")
local endsWith = ____strings.endsWith
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local ____find_2Dpaths = import("completion/find-paths")
local findPaths = ____find_2Dpaths.findPaths
local withSlashes = ____find_2Dpaths.withSlashes
local ____matching = import("completion/matching", "_completion-offers")
local matcherFor = ____matching.matcherFor
local matchesOf = ____matching.matchesOf
local ____offers = import("completion/offers", "_completion-offers")
local offer = ____offers.offer
local spellEscaped = ____offers.spellEscaped
local spellQuoted = ____offers.spellQuoted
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
	local ____temp_0
	if style == "bare" then
		____temp_0 = nil
	else
		____temp_0 = style
	end
	return ____temp_0
end
local function spellPath(offers, slot, forms, readsBack)
	if slot.judge(slot.head .. forms[1]) == "never" then
		return nil
	end
	local ____opt_1 = offers.word.quoting
	local styles = {____opt_1 and ____opt_1.quote or "bare", "\"", "'"}
	for ____, style in ipairs(styles) do
		local quote = quoteOf(style)
		for ____, path in ipairs(forms) do
			if readsBack(path, quote) then
				local text = slot.head .. path
				local ____temp_3
				if quote == nil then
					____temp_3 = spellBare(offers, slot, text)
				else
					____temp_3 = spellQuoted(offers, slot, text, quote)
				end
				local word = ____temp_3
				if word ~= nil then
					return word
				end
			end
		end
	end
	return nil
end
local function offerVariables(offers, slot, typed)
	local names = import("lualib", "_nvim-windows").__TS__ArrayMap(
		host.files().variableNames(),
		function(____, name) return "$" .. name end
	)
	table.sort(names)
	for ____, name in ipairs(matchesOf(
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
end
function ____exports.offerPaths(offers, slot, rules, typed)
	if #typed > MAX_PATH_BYTES then
		return
	end
	local files = host.files()
	local habits = files.habits()
	local ____opt_4 = offers.word.quoting
	local quote = ____opt_4 and ____opt_4.quote
	if quote == nil and matches(typed, "^%$[%w_]*$") then
		if not import("lualib", "_nvim-windows").__TS__ArraySome(
			files.list("."),
			function(____, ____bindingPattern0)
				local name
				name = ____bindingPattern0.name
				return startsWith(name, typed)
			end
		) then
			return offerVariables(offers, slot, typed)
		end
	end
	local ____findPaths_result_6 = findPaths(typed, quote, files, habits)
	local paths = ____findPaths_result_6.paths
	local typedFolder = ____findPaths_result_6.typedFolder
	local folder = ____findPaths_result_6.folder
	local function written(path)
		return withSlashes(path, habits.slash, files)
	end
	for ____, path in ipairs(paths) do
		if not rules.foldersOnly or endsWith(path, "/") then
			local kept = startsWith(path, folder) and typedFolder .. string.sub(path, #folder + 1) or path
			local function readsBack(text, style)
				return not rules.isExpanded or written((import("paths/expand", "_definition-refinements").expandPath(text, {quote = style})) or "") == written(path)
			end
			offer(
				offers,
				spellPath(
					offers,
					slot,
					{
						written(kept),
						written(path)
					},
					readsBack
				),
				"value"
			)
		end
	end
end
return ____exports
end

-- src/cmdparse/completion/search.ts
modules["completion/search"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local contains = ____strings.contains
local endsWith = ____strings.endsWith
local matches = ____strings.matches
local splitAt = ____strings.splitAt
local startsWith = ____strings.startsWith
local ____matching = import("completion/matching", "_completion-offers")
local fitsWildcards = ____matching.fitsWildcards
local MAX_FOLDERS = 2000
local function entriesOf(search, folder)
	local entries = search.listed[folder]
	if entries == nil then
		local ____search_0, ____foldersLeft_1 = search, "foldersLeft"
		local ____search_foldersLeft_2 = ____search_0[____foldersLeft_1]
		____search_0[____foldersLeft_1] = ____search_foldersLeft_2 - 1
		entries = ____search_foldersLeft_2 > 0 and search.files.list(folder == "" and "." or folder) or ({})
		search.listed[folder] = entries
	end
	return entries
end
local function isVisible(name, part)
	return not startsWith(name, ".") or startsWith(part, ".")
end
local function withAllBelow(search, tops)
	local folders = import("lualib", "_nvim-windows").__TS__ArraySlice(tops)
	local seen = {}
	for ____, folder in ipairs(folders) do
		seen[folder] = true
	end
	for ____, folder in ipairs(folders) do
		for ____, ____value in ipairs(entriesOf(search, folder)) do
			local name = ____value.name
			local isFolder = ____value.isFolder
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
		return import("lualib", "_nvim-windows").__TS__ArraySlice(folders)
	end
	local isPlain = not isLast and not contains(part, "*") and (not search.ignoresCase or matches(part, "^%.*$") or endsWith(part, ":"))
	if isPlain then
		return import("lualib", "_nvim-windows").__TS__ArrayMap(
			folders,
			function(____, folder) return (folder .. part) .. "/" end
		)
	end
	return import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		folders,
		function(____, folder) return import("lualib", "_nvim-windows").__TS__ArrayMap(
			import("lualib", "_nvim-windows").__TS__ArrayFilter(
				import("lualib", "_nvim-windows").__TS__ArrayFilter(
					entriesOf(search, folder),
					function(____, ____bindingPattern0)
						local isFolder
						local name
						name = ____bindingPattern0.name
						isFolder = ____bindingPattern0.isFolder
						return (isFolder or isLast) and isVisible(name, part)
					end
				),
				function(____, ____bindingPattern0)
					local name
					name = ____bindingPattern0.name
					return fitsWildcards(name, part, search.ignoresCase)
				end
			),
			function(____, ____bindingPattern0)
				local isFolder
				local name
				name = ____bindingPattern0.name
				isFolder = ____bindingPattern0.isFolder
				return (folder .. name) .. (isFolder and "/" or "")
			end
		) end
	)
end
function ____exports.searchPaths(files, pattern, ignoresCase)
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
return ____exports
end

return modules

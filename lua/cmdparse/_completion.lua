-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/paths.ts
modules["completion/paths"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim")
local host = ____current.host
local ____strings = import("text/strings", "_nvim")
local capture = ____strings.capture
local startsWith = ____strings.startsWith
local ____offers = import("completion/offers", "_completion-complete")
local offer = ____offers.offer
local spellEscaped = ____offers.spellEscaped
local spellQuoted = ____offers.spellQuoted
local function quoteOf(style)
	local ____temp_0
	if style == "bare" then
		____temp_0 = nil
	else
		____temp_0 = style
	end
	return ____temp_0
end
local function spellPath(offers, slot, rules, typed, full)
	if slot.judge(slot.head .. typed) == "never" then
		return nil
	end
	local ____opt_1 = offers.word.quoting
	local styles = {____opt_1 and ____opt_1.quote or "bare", "\"", "'"}
	for ____, style in ipairs(styles) do
		local quote = quoteOf(style)
		for ____, path in ipairs({typed, full}) do
			if not rules.isExpanded or (import("paths/expand").expandPath(path, quote)) == full then
				local text = slot.head .. path
				local ____temp_3
				if quote == nil then
					____temp_3 = spellEscaped(slot, text)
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
function ____exports.offerPaths(offers, slot, rules, prefix)
	local typedFolder = capture(prefix, "^.*/")
	local start = string.sub(prefix, #typedFolder + 1)
	local ____importLater_result_expandPath_6 = import("paths/expand").expandPath
	local ____opt_4 = offers.word.quoting
	local folder = ____importLater_result_expandPath_6(typedFolder, ____opt_4 and ____opt_4.quote)
	if folder == nil then
		return
	end
	local entries = host.listFolder(folder == "" and "." or folder, start)
	if start == ".." then
		entries[#entries + 1] = {name = "..", isFolder = true}
	end
	table.sort(
		entries,
		function(one, other) return one.name < other.name end
	)
	for ____, ____value in ipairs(entries) do
		local name = ____value.name
		local isFolder = ____value.isFolder
		if (isFolder or not rules.foldersOnly) and (start ~= "" or not startsWith(name, ".")) then
			local entry = isFolder and name .. "/" or name
			offer(
				offers,
				spellPath(
					offers,
					slot,
					rules,
					typedFolder .. entry,
					folder .. entry
				),
				"value"
			)
		end
	end
end
return ____exports
end

-- src/cmdparse/paths/expand.ts
modules["paths/expand"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim")
local host = ____current.host
local ____strings = import("text/strings", "_nvim")
local matches = ____strings.matches
local ABSENT_FILES = {["%"] = "the current buffer has no file name", ["#"] = "there is no alternate file", ["<cfile>"] = "there is no file name under the cursor"}
local function expandVariables(text)
	local expanded = string.gsub(
		text,
		"%$({?)([A-Za-z_][A-Za-z0-9_]*)(}?)",
		function(open, name, close)
			local ____temp_0
			if open == "{" and close == "" then
				____temp_0 = nil
			else
				____temp_0 = os.getenv(name)
			end
			local value = ____temp_0
			if value == nil then
				return (("$" .. open) .. name) .. close
			end
			return open == "" and value .. close or value
		end
	)
	return expanded
end
local function splitSymbol(text)
	local symbol = (string.match(text, "^[%%#]")) or (string.match(text, "^<cfile>"))
	if symbol == nil then
		return
	end
	local ____end = #symbol
	while (string.find(text, "^:[phtre~.8S]", ____end + 1)) ~= nil do
		____end = ____end + 2
	end
	local rest = string.sub(text, ____end + 1)
	local nameGoesOn = ____end == #symbol and "^[^/]" or "^[A-Za-z0-9:]"
	if matches(rest, nameGoesOn) then
		return
	end
	return symbol, string.sub(text, #symbol + 1, ____end), rest
end
function ____exports.expandPath(text, quote)
	local dollar = string.find(text, "$", 1, true)
	if dollar == nil and not matches(text, "^[%%#<~]") then
		return text
	end
	local home = os.getenv("HOME") or os.getenv("USERPROFILE") or "~"
	if quote ~= nil then
		return quote == "\"" and matches(text, "^~/") and home .. string.sub(text, 2) or text
	end
	if text == "~" or matches(text, "^~/") then
		return home .. expandVariables(string.sub(text, 2))
	end
	local symbol, modifiers, rest = splitSymbol(text)
	if symbol == nil then
		return expandVariables(text)
	end
	local file = host.editorFile(symbol, modifiers)
	if file == nil then
		return nil, ABSENT_FILES[symbol]
	end
	return file .. expandVariables(rest)
end
return ____exports
end

return modules

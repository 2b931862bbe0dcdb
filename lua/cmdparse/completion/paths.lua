-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____expand = require("cmdparse.paths.expand")
local expandPath = ____expand.expandPath
local ____strings = require("cmdparse.text.strings")
local capture = ____strings.capture
local startsWith = ____strings.startsWith
local ____offers = require("cmdparse.completion.offers")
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
			if not rules.isExpanded or (expandPath(path, quote)) == full then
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
	local ____expandPath_6 = expandPath
	local ____opt_4 = offers.word.quoting
	local folder = ____expandPath_6(typedFolder, ____opt_4 and ____opt_4.quote)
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

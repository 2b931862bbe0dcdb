-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/reader/subcommands.ts
modules["reader/subcommands"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local hasChoice = ____choices.hasChoice
local listChoices = ____choices.listChoices
local ____strings = import("text/strings", "_nvim")
local startsWith = ____strings.startsWith
function ____exports.selectorsOf(members, purpose, knownValues, currentValue)
	local selectors = {}
	for ____, subcommand in ipairs(members) do
		local choices = subcommand.choices or subcommand.name or ({})
		local list = listChoices(
			choices,
			subcommand,
			purpose,
			knownValues,
			currentValue
		)
		for ____, choice in ipairs(list) do
			local help = choiceHelp(choice) or subcommand.help
			selectors[#selectors + 1] = {
				word = choiceText(choice),
				subcommand = subcommand,
				help = help
			}
		end
	end
	return selectors
end
function ____exports.subcommandsOf(definition)
	local subcommands = {}
	for ____, group in ipairs(definition.groups) do
		for ____, it in ipairs(group.members) do
			subcommands[#subcommands + 1] = it
		end
	end
	return subcommands
end
function ____exports.selectorsStartingWith(definition, selectors, prefix)
	local found = import("lualib", "_lualib").__TS__ArrayFilter(
		selectors,
		function(____, it) return startsWith(it.word, prefix) end
	)
	local matched = {}
	for ____, ____value in ipairs(found) do
		local subcommand = ____value.subcommand
		matched[subcommand] = true
	end
	for ____, subcommand in ipairs(____exports.subcommandsOf(definition)) do
		local ____opt_0 = subcommand.aliases
		local alias = ____opt_0 and import("lualib", "_lualib").__TS__ArrayFind(
			subcommand.aliases,
			function(____, it) return startsWith(it, prefix) end
		)
		if alias ~= nil and not (matched[subcommand] ~= nil) then
			found[#found + 1] = {word = alias, subcommand = subcommand, help = subcommand.help}
		end
	end
	return found
end
function ____exports.searchSubcommands(scope, word, purpose, known)
	local ____scope_2 = scope
	local definition = ____scope_2.definition
	for ____, subcommand in ipairs(definition.dynamicSubcommands or ({})) do
		local list = listChoices(
			subcommand.choices or ({}),
			subcommand,
			purpose,
			known,
			word.text
		)
		if hasChoice(list, word.text) then
			return {{word = word.text, subcommand = subcommand}}
		end
	end
	if scope.allowsAbbreviations ~= true or word.quoting ~= nil then
		return {}
	end
	local selectors = ____exports.selectorsOf(
		____exports.subcommandsOf(definition),
		purpose,
		known,
		word.text
	)
	local found = ____exports.selectorsStartingWith(definition, selectors, word.text)
	return import("lualib", "_lualib").__TS__ArrayFilter(
		found,
		function(____, it) return it.subcommand.hidden ~= true end
	)
end
return ____exports
end

-- src/cmdparse/words/quoted.ts
modules["words/quoted"] = function(import)
local ____exports = {}
local function keep(scan, text)
	local ____scan_pieces_0 = scan.pieces
	____scan_pieces_0[#____scan_pieces_0 + 1] = text
	scan.length = scan.length + #text
end
local function keepUntil(scan, characterClass)
	local found = string.find(scan.line, characterClass, scan.position)
	local ____end = found or #scan.line + 1
	keep(
		scan,
		string.sub(scan.line, scan.position, ____end - 1)
	)
	scan.position = ____end
	return string.sub(scan.line, ____end, ____end)
end
local function keepOne(scan)
	keep(
		scan,
		string.sub(scan.line, scan.position, scan.position)
	)
	scan.position = scan.position + 1
end
local function readBackslashes(scan, escapable)
	local found = string.find(scan.line, "[^\\]", scan.position)
	local ____end = found or #scan.line + 1
	local count = ____end - scan.position
	local escapes = string.find(scan.line, escapable, ____end)
	scan.position = ____end
	keep(
		scan,
		string.rep(
			"\\",
			escapes == nil and count or math.floor(count / 2)
		)
	)
	if escapes ~= nil and count % 2 == 1 then
		keepOne(scan)
	end
end
local function readInsideQuotes(scan, quote)
	do
		while true do
			local character = keepUntil(scan, quote == "'" and "'" or "[\"\\]")
			if character == "" then
				return false
			end
			if character == quote then
				scan.position = scan.position + 1
				return true
			end
			readBackslashes(scan, "^\"")
		end
	end
end
local function readQuoteIfAny(scan, isLiteral)
	local ____scan_1 = scan
	local position = ____scan_1.position
	local offset = ____scan_1.length
	local quote = string.sub(scan.line, position, position)
	if quote ~= "\"" and quote ~= "'" then
		return nil
	end
	scan.position = scan.position + 1
	return {
		quote = quote,
		position = position,
		offset = offset,
		isClosed = readInsideQuotes(scan, quote),
		isLiteral = isLiteral
	}
end
function ____exports.readQuotedWord(line, start)
	local scan = {line = line, position = start, pieces = {}, length = 0}
	local quoting = readQuoteIfAny(scan, true)
	local quotedEquals = string.find(
		table.concat(scan.pieces),
		"=",
		1,
		true
	)
	local hasEquals = quotedEquals ~= nil
	do
		while true do
			local character = keepUntil(scan, hasEquals and "[ \t-\r\\]" or "[ \t-\r\\=]")
			if character == "\\" then
				readBackslashes(scan, "^[ \t-\r\"']")
			elseif character == "=" then
				hasEquals = true
				keepOne(scan)
				quoting = readQuoteIfAny(scan, quoting ~= nil) or quoting
			else
				local stop = scan.position - 1
				return {
					text = table.concat(scan.pieces),
					start = start,
					stop = stop,
					quoting = quoting,
					typed = string.sub(line, start, stop)
				}
			end
		end
	end
end
return ____exports
end

return modules

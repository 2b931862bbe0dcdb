-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/reader/tables.ts
modules["reader/tables"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local minWordsOf = ____assembly.minWordsOf
local ____lexemes = import("literals/lexemes", "_literals")
local endOfTable = ____lexemes.endOfTable
local ____read = import("literals/read", "_literals")
local leafAt = ____read.leafAt
local readLiteral = ____read.readLiteral
local ____names = import("text/names", "_definition")
local isKeyName = ____names.isKeyName
local ____strings = import("text/strings", "_nvim-commands")
local contains = ____strings.contains
local splitAt = ____strings.splitAt
local startsWith = ____strings.startsWith
local ____split = import("words/split", "_nvim-commands")
local wordFrom = ____split.wordFrom
local ____model = import("reader/model", "_reader")
local isNamed = ____model.isNamed
local optionToken = ____model.optionToken
local ____options = import("reader/options", "_reader")
local lastOptionIn = ____options.lastOptionIn
local ____reading = import("reader/reading", "_reader")
local hasRoom = ____reading.hasRoom
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local findOption = ____scope.findOption
local optionsIn = ____scope.optionsIn
local ____walk = import("reader/walk", "_reader")
local takeOption = ____walk.takeOption
local function isLiteral(parameter)
	return (parameter and parameter.type) == "literal"
end
local function mayGoToLiteral(____bindingPattern0)
	local plain
	local scope
	scope = ____bindingPattern0.scope
	plain = ____bindingPattern0.plain
	local fewest, most = 0, 0
	for ____, positional in ipairs(scope.definition.positionals) do
		most = most + positional.maxUses * positional.maxValues
		if isLiteral(positional) and fewest <= #plain and #plain < most then
			return true
		end
		fewest = fewest + minWordsOf(positional)
	end
	return false
end
local function literalOffset(reading, word)
	local ____reading_2 = reading
	local scope = ____reading_2.scope
	local remainder = ____reading_2.remainder
	local openOption = ____reading_2.openOption
	if remainder ~= nil then
		return isLiteral(remainder.parameter) and 0 or nil
	end
	local ____temp_3
	if reading.optionsEnd == nil then
		____temp_3 = lastOptionIn(scope, word) or import("reader/pairs", "_command-preview").matchPair(reading, word)
	else
		____temp_3 = nil
	end
	local named = ____temp_3
	if named ~= nil then
		return isLiteral(named.parameter) and #word.text - #(named.value or "") or nil
	end
	if openOption ~= nil then
		return isLiteral(openOption.parameter) and 0 or nil
	end
	local ____hasRoom_result_4
	if hasRoom(reading) then
		____hasRoom_result_4 = mayGoToLiteral(reading)
	else
		____hasRoom_result_4 = isLiteral(scope.definition.remainder)
	end
	return ____hasRoom_result_4 and 0 or nil
end
local function joinedTable(line, first, offset)
	local words = {first}
	do
		while true do
			local text = table.concat(
				import("lualib", "_nvim-windows").__TS__ArrayMap(
					words,
					function(____, word) return word.text end
				),
				" "
			)
			local ____end = endOfTable(text, offset + 1)
			local length = -1
			local last = first
			for ____, word in ipairs(words) do
				if length < (____end or math.huge) then
					length, last = length + 1 + #word.text, word
				end
			end
			local ____temp_5
			if ____end == nil then
				____temp_5 = wordFrom(line, last.stop + 1)
			else
				____temp_5 = nil
			end
			local next = ____temp_5
			if next == nil then
				return {
					text = string.sub(text, 1, length),
					start = first.start,
					stop = last.stop,
					isTable = true
				}
			end
			do
				local more = #words
				while more > 0 and next ~= nil do
					words[#words + 1] = next
					next = wordFrom(line, next.stop + 1)
					more = more - 1
				end
			end
		end
	end
end
function ____exports.throughTable(reading, word)
	local ____reading_line_6 = reading.line
	local text = ____reading_line_6.text
	local isJoined = ____reading_line_6.isJoined
	local ____contains_result_7
	if contains(word.text, "{") then
		____contains_result_7 = literalOffset(reading, word)
	else
		____contains_result_7 = nil
	end
	local offset = ____contains_result_7
	local ____word_8 = word
	local start = ____word_8.start
	if offset == nil or string.sub(text, start + offset, start + offset) ~= "{" then
		return word
	end
	if isJoined == true then
		return joinedTable(text, word, offset)
	end
	local space = string.find(
		text,
		"[ \t-\r]",
		endOfTable(text, start + offset) or #text + 1
	)
	local stop = (space or #text + 1) - 1
	return {
		text = string.sub(text, start, stop),
		start = start,
		stop = stop,
		isTable = true
	}
end
function ____exports.partOf(line, word, value, ____bindingPattern0)
	local stop
	local start
	start = ____bindingPattern0.start
	stop = ____bindingPattern0.stop
	local text = string.sub(value, start, stop)
	if line.isJoined == true then
		return {text = text, start = word.start, stop = word.stop}
	end
	local offset = word.stop - #value
	return {text = text, start = offset + start, stop = offset + stop}
end
local function leafWord(line, owner, source, leaf)
	local word = ____exports.partOf(line, owner, source, leaf)
	if type(leaf.value) ~= "string" or leaf.value == word.text then
		return word
	end
	local quote = startsWith(word.text, "\"") and "\"" or "'"
	local quoting = {
		quote = quote,
		position = word.start,
		offset = 0,
		isClosed = true,
		isLiteral = true
	}
	return import("lualib", "_nvim-windows").__TS__ObjectAssign({}, word, {text = leaf.value, quoting = quoting})
end
function ____exports.readDeclaredLeaves(walk, word)
	local ____walk_9 = walk
	local scope = ____walk_9.scope
	local tokens = ____walk_9.tokens
	local line = ____walk_9.line
	local owner = tokens[#tokens]
	if owner == nil or not isNamed(owner) or deepest(scope, "pairs") == nil then
		return
	end
	local front = (import("definition/plain-options", "_command-fail").keyOf(owner.name) or "=") .. "."
	local source = owner.value or ""
	local literal
	for ____, option in ipairs(optionsIn(scope)) do
		for ____, name in ipairs(option.names) do
			if startsWith(name, front) and isKeyName(name) and findOption(scope, name) == option then
				if literal == nil then
					literal = readLiteral(source, true)
				end
				local leaf = leafAt(
					literal,
					splitAt(
						string.sub(name, #front + 1, -2),
						"."
					)
				)
				if leaf ~= nil and (type(leaf.value) ~= "table" or isLiteral(option)) then
					local part = leafWord(line, word, source, leaf)
					takeOption(
						walk,
						import("lualib", "_nvim-windows").__TS__ObjectAssign(
							{},
							optionToken(
								scope,
								part,
								option,
								name,
								part.text
							),
							{form = "leaf"}
						)
					)
				end
			end
		end
	end
end
return ____exports
end

return modules

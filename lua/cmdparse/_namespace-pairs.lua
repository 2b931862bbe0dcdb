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
	if import("lualib", "_nvim-windows").__TS__ArrayIncludes(path, "") then
		return {
			kind = "invalid_key",
			scope = scope,
			word = word,
			token = token,
			fault = "empty"
		}
	end
	if parameter.separator ~= nil and not (leaves[key] ~= nil) then
		local inTheWay = import("lualib", "_nvim-windows").__TS__ArrayFind(
			import("lualib", "_nvim-windows").__TS__ArrayMap(
				path,
				function(__, _, index) return table.concat(
					import("lualib", "_nvim-windows").__TS__ArraySlice(path, 0, index + 1),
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
	return import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		scopes,
		function(__, _bindingPattern0)
			local definition
			definition = _bindingPattern0.definition
			return import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
				definition.parameters,
				function(__, option)
					local key = import("definition/plain-options", "_reader-listing").declaredKeyOf(option)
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
	local first = import("lualib", "_nvim-windows").__TS__ArrayFindIndex(
		scopes,
		function(__, it)
			local _opt_4 = import("reader/pairs", "_command").pairsIn(it)
			return (_opt_4 and _opt_4.destination) == _pairs.destination
		end
	)
	return import("lualib", "_nvim-windows").__TS__ArraySome(
		declaredKeysOf(import("lualib", "_nvim-windows").__TS__ArraySlice(scopes, first)),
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
	local token = import("lualib", "_nvim-windows").__TS__ArrayFind(
		tokens,
		function(__, it) return it.kind == "pair" and import("definition/plain-options", "_reader-listing").isOnPath(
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
	local uses = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.kind == "option" end
	)
	local leaves = import("lualib", "_nvim-windows").__TS__ArrayFilter(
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
		local use = import("lualib", "_nvim-windows").__TS__ArrayFind(
			uses,
			function(__, it) return it.parameter == option end
		)
		if value ~= nil and use == nil then
			import("lualib", "_nvim-windows").__TS__ArrayUnshift(
				defaults,
				nested(path, value)
			)
		end
		if value ~= nil and use ~= nil then
			local inner = import("lualib", "_nvim-windows").__TS__ArrayFilter(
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
			_temp_8 = import("reader/pairs", "_command").pairsIn(scope)
		else
			_temp_8 = scope.definition.pairs
		end
		local destination = _temp_8 and _temp_8.destination
		if destination ~= nil and not (done[destination] ~= nil) then
			done[destination] = true
			local keys = declaredKeysOf(import("lualib", "_nvim-windows").__TS__ArraySlice(scopes, depth - 1))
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

-- src/cmdparse/reader/tables.ts
modules["reader/tables"] = function(import)
local exports = {}
local minWordsOf = import("definition/assembly", "_definition").minWordsOf
local endOfTable = import("literals/lexemes", "_literals").endOfTable
local _read = import("literals/read", "_literals")
local leafAt = _read.leafAt
local readLiteral = _read.readLiteral
local isKeyName = import("text/names", "_definition").isKeyName
local _strings = import("text/strings", "_nvim-commands")
local contains = _strings.contains
local splitAt = _strings.splitAt
local startsWith = _strings.startsWith
local wordFrom = import("words/split", "_nvim-commands").wordFrom
local _model = import("reader/model", "_reader")
local isNamed = _model.isNamed
local optionToken = _model.optionToken
local lastOptionIn = import("reader/options", "_reader").lastOptionIn
local hasRoom = import("reader/reading", "_reader").hasRoom
local _scope = import("reader/scope", "_reader")
local deepest = _scope.deepest
local findOption = _scope.findOption
local optionsIn = _scope.optionsIn
local takeOption = import("reader/walk", "_reader").takeOption
local function isLiteral(parameter)
	return (parameter and parameter.type) == "literal"
end
local function mayGoToLiteral(_bindingPattern0)
	local plain
	local scope
	scope = _bindingPattern0.scope
	plain = _bindingPattern0.plain
	local fewest, most = 0, 0
	for __, positional in ipairs(scope.definition.positionals) do
		most = most + positional.maxUses * positional.maxValues
		if isLiteral(positional) and fewest <= #plain and #plain < most then
			return true
		end
		fewest = fewest + minWordsOf(positional)
	end
	return false
end
local function literalOffset(reading, word)
	local _reading_2 = reading
	local scope = _reading_2.scope
	local remainder = _reading_2.remainder
	local openOption = _reading_2.openOption
	if remainder ~= nil then
		return isLiteral(remainder.parameter) and 0 or nil
	end
	local _temp_3
	if reading.optionsEnd == nil then
		_temp_3 = lastOptionIn(scope, word) or import("reader/pairs", "_command").matchPair(reading, word)
	else
		_temp_3 = nil
	end
	local named = _temp_3
	if named ~= nil then
		return isLiteral(named.parameter) and #word.text - #(named.value or "") or nil
	end
	if openOption ~= nil then
		return isLiteral(openOption.parameter) and 0 or nil
	end
	local _hasRoom_result_4
	if hasRoom(reading) then
		_hasRoom_result_4 = mayGoToLiteral(reading)
	else
		_hasRoom_result_4 = isLiteral(scope.definition.remainder)
	end
	return _hasRoom_result_4 and 0 or nil
end
local function joinedTable(line, first, offset)
	local words = {first}
	do
		while true do
			local text = table.concat(
				import("lualib", "_nvim-windows").__TS__ArrayMap(
					words,
					function(__, word) return word.text end
				),
				" "
			)
			local _end = endOfTable(text, offset + 1)
			local length = -1
			local last = first
			for __, word in ipairs(words) do
				if length < (_end or math.huge) then
					length, last = length + 1 + #word.text, word
				end
			end
			local _temp_5
			if _end == nil then
				_temp_5 = wordFrom(line, last.stop + 1)
			else
				_temp_5 = nil
			end
			local next = _temp_5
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
function exports.throughTable(reading, word)
	local _reading_line_6 = reading.line
	local text = _reading_line_6.text
	local isJoined = _reading_line_6.isJoined
	local _contains_result_7
	if contains(word.text, "{") then
		_contains_result_7 = literalOffset(reading, word)
	else
		_contains_result_7 = nil
	end
	local offset = _contains_result_7
	local _word_8 = word
	local start = _word_8.start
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
function exports.partOf(line, word, value, _bindingPattern0)
	local stop
	local start
	start = _bindingPattern0.start
	stop = _bindingPattern0.stop
	local text = string.sub(value, start, stop)
	if line.isJoined == true then
		return {text = text, start = word.start, stop = word.stop}
	end
	local offset = word.stop - #value
	return {text = text, start = offset + start, stop = offset + stop}
end
local function separated(items, separator)
	if separator == nil or #items == 0 or import("lualib", "_nvim-windows").__TS__ArraySome(
		items,
		function(__, it) return type(it) == "table" end
	) then
		return nil
	end
	return table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			items,
			function(__, it) return tostring(it) end
		),
		separator or ","
	)
end
local function leafWord(line, owner, source, leaf, option)
	local word = exports.partOf(line, owner, source, leaf)
	if type(leaf.value) == "table" then
		local text = isLiteral(option) and ("{" .. string.sub(word.text, 2, -2)) .. "}" or separated(leaf.value, option.separator)
		local _temp_9
		if text == nil then
			_temp_9 = nil
		else
			_temp_9 = import("lualib", "_nvim-windows").__TS__ObjectAssign({}, word, {text = text})
		end
		return _temp_9
	end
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
function exports.readDeclaredLeaves(walk, word)
	local _walk_10 = walk
	local scope = _walk_10.scope
	local tokens = _walk_10.tokens
	local line = _walk_10.line
	local owner = tokens[#tokens]
	if owner == nil or not isNamed(owner) or deepest(scope, "pairs") == nil then
		return
	end
	local front = (import("definition/plain-options", "_reader-listing").keyOf(owner.name) or "=") .. "."
	local source = owner.value or ""
	local literal
	for __, option in ipairs(optionsIn(scope)) do
		for __, name in ipairs(option.names) do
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
				local part = leaf and leafWord(
					line,
					word,
					source,
					leaf,
					option
				)
				if part ~= nil then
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
return exports
end

return modules

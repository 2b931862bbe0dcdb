-- Generated from src/ by `make build`. Do not edit.
local modules = {}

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

-- src/cmdparse/completion/shell.ts
modules["completion/shell"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local _offers = import("completion/offers", "_completion-matching")
local newOffers = _offers.newOffers
local offer = _offers.offer
local offerChoices = import("completion/spelling", "_completion-matching").offerChoices
local listEditorWords = import("completion/values", "_completion").listEditorWords
local SHELL_SIGNS = "[()&;|<>`*?!#%[%]{}]"
local LOOK_BACK_BYTES = 100
function exports.offerShellWords(offers, wordSlot, parameter, front)
	local _offers_word_0 = offers.word
	local quoting = _offers_word_0.quoting
	local head = quoting == nil and string.sub(
		capture(" " .. offers.word.text, "^.*[^\\][<>|;&(]"),
		2
	) or ""
	local text = string.sub(offers.word.text, #head + 1)
	local slot = head == "" and wordSlot or ({head = head, judge = wordSlot.judge})
	if matches(
		"|" .. string.sub(front .. head, -LOOK_BACK_BYTES),
		"[|;&(]%s*$"
	) and not contains(text, "/") then
		return offerChoices(
			offers,
			slot,
			listEditorWords(parameter, "shellcmd", text)
		)
	end
	local rules = {foldersOnly = false, isExpanded = false}
	if quoting ~= nil or parameter.isSplit == true or host.files().isWindows() then
		return import("completion/paths", "_completion-paths").offerPaths(offers, slot, rules, text)
	end
	local paths = newOffers(offers.request, offers.word)
	import("completion/paths", "_completion-paths").offerPaths(paths, slot, rules, (string.gsub(text, ("\\(" .. SHELL_SIGNS) .. ")", "%1")))
	for __, path in ipairs(paths.words) do
		local escaped = string.gsub(
			string.sub(path, #head + 1),
			SHELL_SIGNS,
			"\\%0"
		)
		offer(
			offers,
			startsWith(path, "\"") and path or head .. escaped,
			"value"
		)
	end
end
return exports
end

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

return modules

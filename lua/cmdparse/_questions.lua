-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/questions/gaps.ts
modules["questions/gaps"] = function(import)
local exports = {}
local _model = import("reader/model", "_reader")
local hasParameter = _model.hasParameter
local isNamed = _model.isNamed
local isKeyName = import("text/names", "_definition").isKeyName
local capture = import("text/strings", "_nvim-commands").capture
local wordFrom = import("words/split", "_nvim-commands").wordFrom
local frontAt = import("questions/prompts").frontAt
function exports.endOfPart(reading, scope)
	local _reading_0 = reading
	local tokens = _reading_0.tokens
	local scopes = _reading_0.scopes
	local optionsEnd = _reading_0.optionsEnd
	if optionsEnd == nil then
		optionsEnd = math.huge
	end
	local remainder = _reading_0.remainder
	local line = _reading_0.line
	local next = import("lualib", "_lualib").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.kind == "subcommand" end
	)[import("lualib", "_lualib").__TS__ArrayIndexOf(scopes, scope) + 1]
	return math.min(next and next.word.start or #line.text + 1, optionsEnd, remainder and remainder.word.start or math.huge) - 1
end
local function gapAfter(_bindingPattern0, stop, scope, parameter, before, head)
	if before == nil then
		before = ""
	end
	if head == nil then
		head = ""
	end
	local line
	line = _bindingPattern0.line
	local rest = capture(line.text, "^%s*(.*)", stop + 1)
	local takesSeveral = parameter.maxValues > 1 and parameter.choices == nil
	return {
		parameter = parameter,
		scope = scope,
		front = frontAt(line.text, stop) .. before,
		back = rest == "" and "" or " " .. rest,
		head = head,
		isOpen = head == "" and (takesSeveral or parameter.kind == "pairs")
	}
end
local function positionalGap(reading, parameter)
	local _reading_5 = reading
	local tokens = _reading_5.tokens
	local plain = _reading_5.plain
	local scope = _reading_5.scope
	local last = plain[#plain] or table.remove(import("lualib", "_lualib").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.kind == "subcommand" end
	))
	return gapAfter(reading, last and last.word.stop or 0, scope, parameter)
end
local function remainderGap(reading, scope, parameter)
	local dashes = reading.optionsEnd == nil and "-- " or ""
	local gap = gapAfter(
		reading,
		#reading.line.text,
		scope,
		parameter,
		dashes
	)
	return import("lualib", "_lualib").__TS__ObjectAssign({}, gap, {isOpen = parameter.isSplit ~= true or parameter.choices == nil})
end
function exports.gapForParameter(reading, scope, parameter)
	local _parameter_8 = parameter
	local kind = _parameter_8.kind
	local names = _parameter_8.names
	local minValues = _parameter_8.minValues
	local maxValues = _parameter_8.maxValues
	if kind == "positional" then
		return positionalGap(reading, parameter)
	end
	if kind == "remainder" then
		return remainderGap(reading, scope, parameter)
	end
	if maxValues == 0 then
		return nil
	end
	local stop = exports.endOfPart(reading, scope)
	if kind == "pairs" then
		return gapAfter(reading, stop, scope, parameter)
	end
	if minValues > 1 or maxValues > 1 and not isKeyName(names[1]) then
		return gapAfter(
			reading,
			stop,
			scope,
			parameter,
			names[1] .. " "
		)
	end
	return gapAfter(
		reading,
		stop,
		scope,
		parameter,
		"",
		isKeyName(names[1]) and names[1] or names[1] .. "="
	)
end
function exports.gapForValue(reading, use)
	local _use_9 = use
	local parameter = _use_9.parameter
	local scope = _use_9.scope
	local word = _use_9.word
	if isNamed(use) and use.value ~= nil then
		local whole = wordFrom(
			reading.line.text,
			#capture(
				string.sub(reading.line.text, 1, word.start),
				"^.*%s"
			) + 1
		) or word
		local gap = gapAfter(
			reading,
			word.stop,
			scope,
			parameter,
			"",
			whole.text
		)
		local _temp_10
		if parameter.minValues > 1 then
			_temp_10 = nil
		else
			_temp_10 = import("lualib", "_lualib").__TS__ObjectAssign(
				{},
				gap,
				{front = string.sub(reading.line.text, 1, whole.start - 1)}
			)
		end
		return _temp_10
	end
	local own = import("lualib", "_lualib").__TS__ArrayFilter(
		import("lualib", "_lualib").__TS__ArraySlice(
			reading.tokens,
			import("lualib", "_lualib").__TS__ArrayIndexOf(reading.tokens, use)
		),
		function(__, it) return hasParameter(it) and it.parameter == parameter end
	)
	local last = own[(use.kind == "positional" and use.valueCount - 1 or use.valueCount) + 1] or use
	return gapAfter(reading, last.word.stop, scope, parameter)
end
return exports
end

-- src/cmdparse/questions/prompts.ts
modules["questions/prompts"] = function(import)
local exports = {}
local _choices = import("definition/choices", "_nvim-commands")
local choiceHelp = _choices.choiceHelp
local choiceText = _choices.choiceText
local printable = import("display/clip", "_text").printable
local capture = import("text/strings", "_nvim-commands").capture
local splitWords = import("words/split", "_nvim-commands").splitWords
function exports.promptFor(path, name, help)
	local subject = table.concat(
		name == nil and path or import("lualib", "_lualib").__TS__ArrayConcat(path, {name}),
		" "
	)
	local meaning = (string.gsub(help or "", "%.$", ""))
	return printable(meaning == "" and subject .. ": " or ((subject .. " (") .. meaning) .. "): ")
end
function exports.described(choices)
	return import("lualib", "_lualib").__TS__ArrayMap(
		choices,
		function(__, choice) return {
			word = choiceText(choice),
			help = choiceHelp(choice)
		} end
	)
end
function exports.frontAt(line, stop)
	local last = table.remove(splitWords(string.sub(line, 1, stop)))
	if last == nil then
		return ""
	end
	local run = last.stop == #line and #last.text - #capture(last.text, "^.*[^\\]") or 0
	local isOpen = string.sub(line, last.stop, last.stop) == "\\"
	return (string.sub(line, 1, last.stop) .. string.rep("\\", isOpen and run or 0)) .. " "
end
function exports.insertWords(line, stop, words)
	local back = capture(line, "^%s*(.*)", stop + 1)
	return {
		front = exports.frontAt(line, stop),
		words = words,
		back = back == "" and "" or " " .. back
	}
end
return exports
end

-- src/cmdparse/questions/question.ts
modules["questions/question"] = function(import)
local exports = {}
local newOffers = import("completion/offers", "_completion-matching").newOffers
local wordSlot = import("completion/slots", "_completion-matching").wordSlot
local _spelling = import("completion/spelling", "_completion-matching")
local spell = _spelling.spell
local spellEscaped = _spelling.spellEscaped
local isAdvertised = import("definition/assembly", "_definition").isAdvertised
local pathWords = import("help/usage", "_help").pathWords
local _known = import("namespace/known", "_reader")
local knownValuesOf = _known.knownValuesOf
local valuesSoFar = _known.valuesSoFar
local readToCursor = import("reader/read", "_reader").readToCursor
local _scope = import("reader/scope", "_reader")
local deepest = _scope.deepest
local newScope = _scope.newScope
local matches = import("text/strings", "_nvim-commands").matches
local wordFrom = import("words/split", "_nvim-commands").wordFrom
local _gaps = import("questions/gaps")
local endOfPart = _gaps.endOfPart
local gapForParameter = _gaps.gapForParameter
local gapForValue = _gaps.gapForValue
local _prompts = import("questions/prompts")
local described = _prompts.described
local insertWords = _prompts.insertWords
local promptFor = _prompts.promptFor
local function readTo(root, front)
	return (readToCursor(root, {text = front}, "auto_completing", valuesSoFar))
end
local function spellAnswer(root, _bindingPattern0, answer)
	local head
	local front
	local parameter
	parameter = _bindingPattern0.parameter
	front = _bindingPattern0.front
	head = _bindingPattern0.head
	local reading = readTo(root, front)
	local offers = newOffers({before = front, after = ""})
	local takesPlainOptions = deepest(reading.scope, "hasPlainOptions") == true and reading.optionsEnd == nil
	local slot = (head ~= "" or reading.remainder ~= nil) and ({
		head = head,
		quoteOffset = #head,
		judge = function() return "bare" end
	}) or wordSlot(
		reading,
		nil,
		takesPlainOptions and import("completion/plain-options", "_completion").plainOptionTest(
			reading,
			import("completion/plain-options", "_completion").bareWordsAt(offers, reading)
		) or nil
	)
	if parameter.type == "literal" then
		slot = import("completion/literal-slot", "_literals").literalSlot(slot, offers.word)
	end
	local isPath = parameter.type == "file" or parameter.type == "directory"
	local _isPath_0
	if isPath then
		_isPath_0 = spellEscaped(slot, head .. answer)
	else
		_isPath_0 = nil
	end
	return _isPath_0 or spell(offers, slot, head .. answer)
end
local function completeAnswer(root, _bindingPattern0, text)
	local isOpen
	local head
	local front
	front = _bindingPattern0.front
	head = _bindingPattern0.head
	isOpen = _bindingPattern0.isOpen
	local before = (front .. head) .. (isOpen and text or import("words/spell", "_completion-suggestions").escapeWithBackslashes(text))
	local _importLater_result_complete_result_1 = import("completion/complete", "_completion").complete(root, {before = before, after = "", wantsItems = true})
	local word = _importLater_result_complete_result_1.word
	local items = _importLater_result_complete_result_1.items
	if items == nil then
		items = {}
	end
	local lacksList = _importLater_result_complete_result_1.lacksList
	if lacksList == true then
		return {}
	end
	return import("lualib", "_lualib").__TS__ArrayMap(
		import("lualib", "_lualib").__TS__ArrayFilter(
			items,
			function(__, _bindingPattern0)
				local kind
				kind = _bindingPattern0.kind
				return kind == "value" or isOpen
			end
		),
		function(__, item)
			local _isOpen_5
			if isOpen then
				_isOpen_5 = string.sub(before, #front + 1, word.start - 1) .. item.word
			else
				local _string_sub_4 = string.sub
				local _opt_2 = wordFrom(item.word, 1)
				_isOpen_5 = _string_sub_4(_opt_2 and _opt_2.text or "", #head + 1)
			end
			return _isOpen_5
		end
	)
end
local function valueQuestion(root, gap)
	if gap == nil then
		return nil
	end
	local _gap_6 = gap
	local parameter = _gap_6.parameter
	local scope = _gap_6.scope
	local front = _gap_6.front
	local back = _gap_6.back
	local head = _gap_6.head
	local isOpen = _gap_6.isOpen
	local source = parameter.choices or (parameter.type == "boolean" and ({"true", "false"}) or nil)
	local isChosen = source ~= nil and (parameter.kind ~= "pairs" or head ~= "")
	local choices = isChosen and (import("reader/listing", "_reader-clusters").listChoices(
		source,
		parameter,
		"auto_completing",
		knownValuesOf(readTo(root, front)),
		""
	)) or nil
	if (choices and #choices) == 0 then
		return nil
	end
	local name = parameter.kind == "pairs" and head ~= "" and head or parameter.names[1]
	return {
		prompt = promptFor(
			pathWords(scope),
			name,
			parameter.help
		),
		choices = choices and described(choices),
		complete = function(text) return completeAnswer(root, gap, text) end,
		lineWith = function(answer)
			if isOpen and not matches(answer, "%S") then
				return nil
			end
			local words = isOpen and answer or spellAnswer(root, gap, answer)
			local _temp_9
			if words == nil then
				_temp_9 = nil
			else
				_temp_9 = {front = front, words = words, back = back}
			end
			return _temp_9
		end
	}
end
local function nameQuestion(reading, scope, choices)
	if #choices == 0 then
		return nil
	end
	return {
		prompt = promptFor(pathWords(scope)),
		choices = choices,
		complete = function() return {} end,
		lineWith = function(answer) return insertWords(
			reading.line.text,
			endOfPart(reading, scope),
			import("words/spell", "_completion-suggestions").escapeWithBackslashes(answer)
		) end
	}
end
local function subcommandQuestion(reading)
	local _reading_10 = reading
	local scope = _reading_10.scope
	local selectors = import("reader/subcommands", "_reader-subcommands").selectorsOf(
		import("reader/subcommands", "_reader-subcommands").subcommandsOf(scope.definition),
		"auto_completing",
		knownValuesOf(reading),
		""
	)
	local choices = import("lualib", "_lualib").__TS__ArrayFilter(
		selectors,
		function(__, _bindingPattern0)
			local word
			local subcommand
			subcommand = _bindingPattern0.subcommand
			word = _bindingPattern0.word
			return isAdvertised(subcommand) and import("reader/occasion", "_definition-lazy").suits(newScope(subcommand, word, scope))
		end
	)
	table.sort(
		choices,
		function(one, other) return one.word < other.word end
	)
	return nameQuestion(reading, scope, choices)
end
function exports.questionFor(root, reading, problem)
	if reading.isLost == true then
		return nil
	end
	repeat
		local _switch25 = problem.kind
		local _cond25 = _switch25 == "missing_subcommand"
		if _cond25 then
			return subcommandQuestion(reading)
		end
		_cond25 = _cond25 or _switch25 == "missing_parameter"
		if _cond25 then
			return valueQuestion(
				root,
				gapForParameter(reading, problem.scope, problem.parameter)
			)
		end
		_cond25 = _cond25 or _switch25 == "missing_value"
		if _cond25 then
			return valueQuestion(
				root,
				gapForValue(reading, problem.token)
			)
		end
		_cond25 = _cond25 or _switch25 == "missing_member"
		if _cond25 then
			do
				local options = import("lualib", "_lualib").__TS__ArrayFilter(
					problem.members,
					function(__, it) return it.kind == "option" and isAdvertised(it) end
				)
				return nameQuestion(
					reading,
					problem.scope,
					import("lualib", "_lualib").__TS__ArrayMap(
						options,
						function(__, _bindingPattern0)
							local help
							local names
							names = _bindingPattern0.names
							help = _bindingPattern0.help
							return {word = names[1], help = help}
						end
					)
				)
			end
		end
		do
			return nil
		end
	until true
end
return exports
end

-- src/cmdparse/trees/question.ts
modules["trees/question"] = function(import)
local exports = {}
local _prompts = import("questions/prompts")
local described = _prompts.described
local insertWords = _prompts.insertWords
local promptFor = _prompts.promptFor
local matches = import("text/strings", "_nvim-commands").matches
local _model = import("trees/model")
local childNames = _model.childNames
local labelOf = _model.labelOf
local flagIndex = import("trees/walk", "_trees").flagIndex
function exports.treeQuestion(walk, line)
	local _walk_0 = walk
	local fault = _walk_0.fault
	local node = _walk_0.node
	local args = _walk_0.args
	local path = _walk_0.path
	local opening = (fault and fault.kind) == "missing_parameter" and fault.opening or nil
	local lacksSubcommand = (fault and fault.kind) == "missing_subcommand" and walk.hasParameters ~= true
	local choices = lacksSubcommand and childNames(node) or opening and opening.choices
	if opening == nil and not lacksSubcommand or (choices and #choices) == 0 then
		return nil
	end
	return {
		prompt = promptFor(
			import("lualib", "_lualib").__TS__ArrayConcat({args.name}, path),
			opening and labelOf(opening.declaration, opening.index)
		),
		choices = choices and described(choices),
		complete = function() return {} end,
		lineWith = function(answer)
			local isPlain = answer ~= "--help" and flagIndex(node, answer) == nil and matches(answer, "^[^%s\"'\\]+$")
			return insertWords(
				line.text,
				#line.text,
				isPlain and answer or (import("words/spell", "_completion-suggestions").enclose(answer, "\"") or "")
			)
		end
	}
end
return exports
end

return modules

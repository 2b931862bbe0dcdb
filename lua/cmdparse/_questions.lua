-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/questions/gaps.ts
modules["questions/gaps"] = function(import)
local ____exports = {}
local ____model = import("reader/model", "_reader")
local hasParameter = ____model.hasParameter
local isNamed = ____model.isNamed
local ____names = import("text/names", "_definition")
local isKeyName = ____names.isKeyName
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local ____split = import("words/split", "_nvim-commands")
local wordFrom = ____split.wordFrom
local ____prompts = import("questions/prompts")
local frontAt = ____prompts.frontAt
function ____exports.endOfPart(reading, scope)
	local ____reading_0 = reading
	local tokens = ____reading_0.tokens
	local scopes = ____reading_0.scopes
	local optionsEnd = ____reading_0.optionsEnd
	if optionsEnd == nil then
		optionsEnd = math.huge
	end
	local remainder = ____reading_0.remainder
	local line = ____reading_0.line
	local next = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		tokens,
		function(____, it) return it.kind == "subcommand" end
	)[import("lualib", "_nvim-windows").__TS__ArrayIndexOf(scopes, scope) + 1]
	return math.min(next and next.word.start or #line.text + 1, optionsEnd, remainder and remainder.word.start or math.huge) - 1
end
local function gapAfter(____bindingPattern0, stop, scope, parameter, before, head)
	if before == nil then
		before = ""
	end
	if head == nil then
		head = ""
	end
	local line
	line = ____bindingPattern0.line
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
	local ____reading_5 = reading
	local tokens = ____reading_5.tokens
	local plain = ____reading_5.plain
	local scope = ____reading_5.scope
	local last = plain[#plain] or table.remove(import("lualib", "_nvim-windows").__TS__ArrayFilter(
		tokens,
		function(____, it) return it.kind == "subcommand" end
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
	return import("lualib", "_nvim-windows").__TS__ObjectAssign({}, gap, {isOpen = parameter.isSplit ~= true or parameter.choices == nil})
end
function ____exports.gapForParameter(reading, scope, parameter)
	local ____parameter_8 = parameter
	local kind = ____parameter_8.kind
	local names = ____parameter_8.names
	local minValues = ____parameter_8.minValues
	local maxValues = ____parameter_8.maxValues
	if kind == "positional" then
		return positionalGap(reading, parameter)
	end
	if kind == "remainder" then
		return remainderGap(reading, scope, parameter)
	end
	if maxValues == 0 then
		return nil
	end
	local stop = ____exports.endOfPart(reading, scope)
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
function ____exports.gapForValue(reading, use)
	local ____use_9 = use
	local parameter = ____use_9.parameter
	local scope = ____use_9.scope
	local word = ____use_9.word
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
		local ____temp_10
		if parameter.minValues > 1 then
			____temp_10 = nil
		else
			____temp_10 = import("lualib", "_nvim-windows").__TS__ObjectAssign(
				{},
				gap,
				{front = string.sub(reading.line.text, 1, whole.start - 1)}
			)
		end
		return ____temp_10
	end
	local own = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		import("lualib", "_nvim-windows").__TS__ArraySlice(
			reading.tokens,
			import("lualib", "_nvim-windows").__TS__ArrayIndexOf(reading.tokens, use)
		),
		function(____, it) return hasParameter(it) and it.parameter == parameter end
	)
	local last = own[(use.kind == "positional" and use.valueCount - 1 or use.valueCount) + 1] or use
	return gapAfter(reading, last.word.stop, scope, parameter)
end
return ____exports
end

-- src/cmdparse/questions/prompts.ts
modules["questions/prompts"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local ____clip = import("display/clip", "_text")
local printable = ____clip.printable
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local ____split = import("words/split", "_nvim-commands")
local splitWords = ____split.splitWords
function ____exports.promptFor(path, name, help)
	local subject = table.concat(
		name == nil and path or import("lualib", "_nvim-windows").__TS__ArrayConcat(path, {name}),
		" "
	)
	local meaning = (string.gsub(help or "", "%.$", ""))
	return printable(meaning == "" and subject .. ": " or ((subject .. " (") .. meaning) .. "): ")
end
function ____exports.described(choices)
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		choices,
		function(____, choice) return {
			word = choiceText(choice),
			help = choiceHelp(choice)
		} end
	)
end
function ____exports.frontAt(line, stop)
	local last = table.remove(splitWords(string.sub(line, 1, stop)))
	if last == nil then
		return ""
	end
	local run = last.stop == #line and #last.text - #capture(last.text, "^.*[^\\]") or 0
	local isOpen = string.sub(line, last.stop, last.stop) == "\\"
	return (string.sub(line, 1, last.stop) .. string.rep("\\", isOpen and run or 0)) .. " "
end
function ____exports.insertWords(line, stop, words)
	local back = capture(line, "^%s*(.*)", stop + 1)
	return (____exports.frontAt(line, stop) .. words) .. (back == "" and "" or " " .. back)
end
return ____exports
end

-- src/cmdparse/questions/question.ts
modules["questions/question"] = function(import)
local ____exports = {}
local ____offers = import("completion/offers", "_completion-offers")
local newOffers = ____offers.newOffers
local spell = ____offers.spell
local spellEscaped = ____offers.spellEscaped
local ____slots = import("completion/slots", "_completion-offers")
local wordSlot = ____slots.wordSlot
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local ____usage = import("help/usage", "_help")
local pathWords = ____usage.pathWords
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local valuesSoFar = ____known.valuesSoFar
local ____read = import("reader/read", "_reader")
local readToCursor = ____read.readToCursor
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local newScope = ____scope.newScope
local ____strings = import("text/strings", "_nvim-commands")
local matches = ____strings.matches
local ____split = import("words/split", "_nvim-commands")
local wordFrom = ____split.wordFrom
local ____gaps = import("questions/gaps")
local endOfPart = ____gaps.endOfPart
local gapForParameter = ____gaps.gapForParameter
local gapForValue = ____gaps.gapForValue
local ____prompts = import("questions/prompts")
local described = ____prompts.described
local insertWords = ____prompts.insertWords
local promptFor = ____prompts.promptFor
local function readTo(root, front)
	return (readToCursor(root, {text = front}, "auto_completing", valuesSoFar))
end
local function spellAnswer(root, ____bindingPattern0, answer)
	local head
	local front
	local parameter
	parameter = ____bindingPattern0.parameter
	front = ____bindingPattern0.front
	head = ____bindingPattern0.head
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
		takesPlainOptions and import("completion/plain-options", "_completion-complete").plainOptionTest(
			reading,
			import("completion/plain-options", "_completion-complete").bareWordsAt(offers, reading)
		) or nil
	)
	if parameter.type == "literal" then
		slot = import("completion/literal-slot", "_literals").literalSlot(slot, offers.word)
	end
	local isPath = parameter.type == "file" or parameter.type == "directory"
	local ____isPath_0
	if isPath then
		____isPath_0 = spellEscaped(slot, head .. answer)
	else
		____isPath_0 = nil
	end
	return ____isPath_0 or spell(offers, slot, head .. answer)
end
local function completeAnswer(root, ____bindingPattern0, text)
	local isOpen
	local head
	local front
	front = ____bindingPattern0.front
	head = ____bindingPattern0.head
	isOpen = ____bindingPattern0.isOpen
	local before = (front .. head) .. (isOpen and text or import("words/spell", "_words-spell").escapeWithBackslashes(text))
	local ____importLater_result_complete_result_1 = import("completion/complete", "_completion-complete").complete(root, {before = before, after = "", wantsItems = true})
	local word = ____importLater_result_complete_result_1.word
	local items = ____importLater_result_complete_result_1.items
	if items == nil then
		items = {}
	end
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		import("lualib", "_nvim-windows").__TS__ArrayFilter(
			items,
			function(____, ____bindingPattern0)
				local kind
				kind = ____bindingPattern0.kind
				return kind == "value" or isOpen
			end
		),
		function(____, item)
			local ____isOpen_5
			if isOpen then
				____isOpen_5 = string.sub(before, #front + 1, word.start - 1) .. item.word
			else
				local ____string_sub_4 = string.sub
				local ____opt_2 = wordFrom(item.word, 1)
				____isOpen_5 = ____string_sub_4(____opt_2 and ____opt_2.text or "", #head + 1)
			end
			return ____isOpen_5
		end
	)
end
local function valueQuestion(root, gap)
	if gap == nil then
		return nil
	end
	local ____gap_6 = gap
	local parameter = ____gap_6.parameter
	local scope = ____gap_6.scope
	local front = ____gap_6.front
	local back = ____gap_6.back
	local head = ____gap_6.head
	local isOpen = ____gap_6.isOpen
	local source = parameter.choices or (parameter.type == "boolean" and ({"true", "false"}) or nil)
	local isChosen = source ~= nil and (parameter.kind ~= "pairs" or head ~= "")
	local choices = isChosen and (import("reader/listing", "_reader-listing").listChoices(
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
			local ____temp_9
			if words == nil then
				____temp_9 = nil
			else
				____temp_9 = (front .. words) .. back
			end
			return ____temp_9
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
			import("words/spell", "_words-spell").escapeWithBackslashes(answer)
		) end
	}
end
local function subcommandQuestion(reading)
	local ____reading_10 = reading
	local scope = ____reading_10.scope
	local selectors = import("reader/subcommands", "_reader-listing").selectorsOf(
		import("reader/subcommands", "_reader-listing").subcommandsOf(scope.definition),
		"auto_completing",
		knownValuesOf(reading),
		""
	)
	local choices = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		selectors,
		function(____, ____bindingPattern0)
			local word
			local subcommand
			subcommand = ____bindingPattern0.subcommand
			word = ____bindingPattern0.word
			return isAdvertised(subcommand) and import("reader/occasion", "_definition-slow-lists").suits(newScope(subcommand, word, scope))
		end
	)
	table.sort(
		choices,
		function(one, other) return one.word < other.word end
	)
	return nameQuestion(reading, scope, choices)
end
function ____exports.questionFor(root, reading, problem)
	if reading.isLost == true then
		return nil
	end
	repeat
		local ____switch24 = problem.kind
		local ____cond24 = ____switch24 == "missing_subcommand"
		if ____cond24 then
			return subcommandQuestion(reading)
		end
		____cond24 = ____cond24 or ____switch24 == "missing_parameter"
		if ____cond24 then
			return valueQuestion(
				root,
				gapForParameter(reading, problem.scope, problem.parameter)
			)
		end
		____cond24 = ____cond24 or ____switch24 == "missing_value"
		if ____cond24 then
			return valueQuestion(
				root,
				gapForValue(reading, problem.token)
			)
		end
		____cond24 = ____cond24 or ____switch24 == "missing_member"
		if ____cond24 then
			do
				local options = import("lualib", "_nvim-windows").__TS__ArrayFilter(
					problem.members,
					function(____, it) return it.kind == "option" and isAdvertised(it) end
				)
				return nameQuestion(
					reading,
					problem.scope,
					import("lualib", "_nvim-windows").__TS__ArrayMap(
						options,
						function(____, ____bindingPattern0)
							local help
							local names
							names = ____bindingPattern0.names
							help = ____bindingPattern0.help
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
return ____exports
end

-- src/cmdparse/trees/question.ts
modules["trees/question"] = function(import)
local ____exports = {}
local ____prompts = import("questions/prompts")
local described = ____prompts.described
local insertWords = ____prompts.insertWords
local promptFor = ____prompts.promptFor
local ____strings = import("text/strings", "_nvim-commands")
local matches = ____strings.matches
local ____model = import("trees/model")
local childNames = ____model.childNames
local labelOf = ____model.labelOf
local ____walk = import("trees/walk", "_trees")
local flagIndex = ____walk.flagIndex
function ____exports.treeQuestion(walk, line)
	local ____walk_0 = walk
	local fault = ____walk_0.fault
	local node = ____walk_0.node
	local args = ____walk_0.args
	local path = ____walk_0.path
	local opening = (fault and fault.kind) == "missing_parameter" and fault.opening or nil
	local lacksSubcommand = (fault and fault.kind) == "missing_subcommand" and walk.hasParameters ~= true
	local choices = lacksSubcommand and childNames(node) or opening and opening.choices
	if opening == nil and not lacksSubcommand or (choices and #choices) == 0 then
		return nil
	end
	return {
		prompt = promptFor(
			import("lualib", "_nvim-windows").__TS__ArrayConcat({args.name}, path),
			opening and labelOf(opening.declaration, opening.index)
		),
		choices = choices and described(choices),
		complete = function() return {} end,
		lineWith = function(answer)
			local isPlain = answer ~= "--help" and flagIndex(node, answer) == nil and matches(answer, "^[^%s\"'\\]+$")
			return insertWords(
				line.text,
				#line.text,
				isPlain and answer or (import("words/spell", "_words-spell").enclose(answer, "\"") or "")
			)
		end
	}
end
return ____exports
end

return modules

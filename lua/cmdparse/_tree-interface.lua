-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/trees/tree-as-parser.ts
modules["trees/tree-as-parser"] = function(import)
local exports = {}
local capture = import("text/strings", "_core").capture
local splitWords = import("words/split-words", "_core").splitWords
local function positionalFor(declaration, index, walk)
	local _declaration_0 = declaration
	local kind = _declaration_0.kind
	local choices = _declaration_0.choices
	local max = _declaration_0.max
	if max == nil then
		max = math.huge
	end
	local name = import("trees/tree-model").labelOf(declaration, index)
	local function listForHelp()
		local finished = import("lualib", "_helpers").__TS__ArrayFind(
			walk.taken,
			function(__, it) return it.index >= index end
		) or walk.taken[#walk.taken]
		local reach = finished and finished.word.stop or #capture(walk.args.args or "", "^.*%s")
		return import("trees/tree-walk", "_trees").askAt(
			import("lualib", "_helpers").__TS__ObjectAssign({}, walk, {reach = reach}),
			"help_message",
			index,
			function()
				local succeeded, list = pcall(
					choices or (function() return nil end),
					walk.args
				)
				local _succeeded_3
				if succeeded then
					_succeeded_3 = list
				else
					_succeeded_3 = nil
				end
				return {list = _succeeded_3}
			end
		).list
	end
	local required = import("trees/tree-model").isRequired(declaration)
	return {
		names = {name},
		kind = "positional",
		destination = name,
		action = "store",
		minValues = 1,
		maxValues = 1,
		minUses = required and 1 or 0,
		maxUses = kind == "repeat" and max or 1,
		required = required,
		choices = listForHelp
	}
end
local function optionFor(flag)
	return {
		names = {flag},
		kind = "option",
		destination = flag,
		action = "count",
		minValues = 0,
		maxValues = 0,
		minUses = 0,
		maxUses = math.huge,
		required = false
	}
end
local function definitionOf(node, walk, name)
	local definition = import("definition/define-parser", "_definitions").defineParser({name = name})
	definition.load = function(parser)
		parser.isTreeNode = true
		for position, declaration in ipairs(import("trees/tree-model").declarationsOf(node)) do
			if declaration.kind ~= "flag" then
				local _parser_positionals_4 = parser.positionals
				_parser_positionals_4[#_parser_positionals_4 + 1] = positionalFor(declaration, position - 1, walk)
			end
		end
		for __, flag in ipairs(import("trees/tree-model").flagsOf(node)) do
			if not (parser.parameterNamed[flag] ~= nil) then
				import("definition/define-parser", "_definitions").attachParameter(
					parser,
					optionFor(flag)
				)
			end
		end
		local group = import("definition/define-parser", "_definitions").addGroup(parser, {})
		for __, child in ipairs(import("trees/tree-model").childNames(node)) do
			import("definition/define-parser", "_definitions").attachSubcommand(
				group,
				definitionOf(node[child], walk, child)
			)
		end
	end
	return definition
end
local function scopeAt(walk, depth)
	local _temp_5
	if depth == 0 then
		_temp_5 = nil
	else
		_temp_5 = scopeAt(walk, depth - 1)
	end
	local parent = _temp_5
	local name = walk.path[depth] or walk.args.name
	local definition = parent and parent.definition.subcommandNamed[name] or definitionOf(walk.root, walk)
	import("definition/lazy-subcommands", "_authors-functions").loadSubcommand(definition)
	return import("reader/scope", "_parser").newScope(definition, name, parent)
end
local function asParserProblem(walk, problem)
	local scope = scopeAt(walk, walk.problemDepth or 0)
	if problem.kind == "look_alike" then
		return import("lualib", "_helpers").__TS__ObjectAssign(
			{},
			problem,
			{
				scope = scope,
				otherProblem = problem.otherProblem and asParserProblem(walk, problem.otherProblem)
			}
		)
	end
	if problem.kind ~= "invalid_choice" and problem.kind ~= "missing_parameter" then
		return import("lualib", "_helpers").__TS__ObjectAssign({}, problem, {scope = scope})
	end
	local _problem_taker_8 = problem.taker
	local index = _problem_taker_8.index
	local choices = _problem_taker_8.choices
	if choices == nil then
		choices = {}
	end
	local detail = _problem_taker_8.error
	local parameter = scope.definition.positionals[index + 1]
	if problem.kind == "missing_parameter" then
		return {
			kind = problem.kind,
			scope = scope,
			parameter = parameter,
			uses = 0,
			choices = choices
		}
	end
	local _problem_9 = problem
	local word = _problem_9.word
	local token = {kind = "value", word = word, scope = scope, parameter = parameter}
	local fields = {scope = scope, word = word, token = token, found = word.text}
	return detail == nil and import("lualib", "_helpers").__TS__ObjectAssign({kind = "invalid_choice"}, fields, {choices = choices}) or import("lualib", "_helpers").__TS__ObjectAssign({kind = "choices_error"}, fields, {detail = detail})
end
function exports.describeProblem(walk, problem, line, layout)
	local root = scopeAt(walk, 0)
	return import("messages/compose-message", "_messages").describe(
		asParserProblem(walk, problem),
		root,
		line,
		nil,
		layout
	)
end
function exports.describeReport(walk, line, message, name, layout)
	local index = import("lualib", "_helpers").__TS__ArrayFindIndex(
		import("trees/tree-model").declarationsOf(walk.node),
		function(__, it, at) return import("trees/tree-model").labelOf(it, at) == name end
	)
	local taken = import("lualib", "_helpers").__TS__ArrayFilter(
		walk.taken,
		function(__, it) return it.index == index or it.word.text == name and it.index == import("trees/tree-walk", "_trees").flagIndex(walk.node, name) end
	)
	local words = name == nil and splitWords(line) or import("lualib", "_helpers").__TS__ArrayMap(
		taken,
		function(__, it) return it.word end
	)
	local root = scopeAt(walk, 0)
	local problem = import("command/report-line", "_messages").reportedProblem(
		scopeAt(walk, #walk.path),
		line,
		message,
		words,
		name ~= nil
	)
	return import("messages/compose-message", "_messages").describe(
		problem,
		root,
		line,
		nil,
		layout
	)
end
function exports.treeHelp(walk, depth)
	return import("help/help-view", "_help").helpView(scopeAt(walk, depth))
end
function exports.treeHint(node, command, before)
	local walk, word = import("trees/tree-walk", "_trees").walkToCursor(node, command, before)
	if walk.problem ~= nil and walk.helpDepth == nil then
		local problem = asParserProblem(walk, walk.problem)
		return import("hints/hint-for-line", "_hints").problemHint(
			problem,
			import("reader/tokens", "_parser").nothingParsed(problem.scope)
		)
	end
	local scope = scopeAt(walk, #walk.path)
	local definition = scope.definition
	local _temp_10
	if word.startsQuoted == true then
		_temp_10 = nil
	else
		_temp_10 = import("reader/scope", "_parser").findOption(scope, word.text)
	end
	local flag = _temp_10
	local _temp_11
	if flag == nil then
		_temp_11 = import("trees/tree-walk", "_trees").nextParameter(walk)
	else
		_temp_11 = nil
	end
	local taker = _temp_11
	local takesSubcommand = walk.hasParameters ~= true and definition.hasSubcommands
	local _takesSubcommand_12
	if takesSubcommand then
		_takesSubcommand_12 = definition.groups[1]
	else
		_takesSubcommand_12 = nil
	end
	local group = _takesSubcommand_12
	return import("hints/hint-for-line", "_hints").usageHint(
		scope,
		import("reader/tokens", "_parser").nothingParsed(scope),
		flag or taker and definition.positionals[taker.index + 1] or group
	)
end
return exports
end

-- src/cmdparse/trees/tree-completion.ts
modules["trees/tree-completion"] = function(import)
local exports = {}
local host = import("host/current-host").host
local function itself(text)
	return text
end
local function offerFlags(offers, walk, matcher)
	if offers.word.quoting ~= nil then
		return
	end
	for __, flag in ipairs(import("completion/matching", "_completion").matchesOf(
		matcher,
		import("trees/tree-model").flagsOf(walk.node),
		itself
	)) do
		import("completion/offers", "_completion").offer(
			offers,
			flag,
			"option",
			nil,
			flag
		)
	end
	if walk.helpDepth == nil and import("completion/matching", "_completion").isMatch(matcher, "--help") and host.showsHelpFlag() then
		import("completion/offers", "_completion").offer(
			offers,
			"--help",
			"option",
			import("reader/scope", "_parser").HELP_OPTION.help,
			"--help"
		)
	end
end
local function offerNext(offers, walk)
	local _walk_0 = walk
	local node = _walk_0.node
	local matcher = import("completion/matching", "_completion").matcherFor(offers.asked.text, offers.request.matchOptions)
	local takesSubcommand = walk.hasParameters ~= true
	local slot = {
		head = "",
		quoteOffset = 0,
		judge = function(text)
			if takesSubcommand and import("trees/tree-model").childOf(node, text) ~= nil then
				return "never"
			end
			return (text == "--help" or import("trees/tree-walk", "_trees").flagIndex(node, text) ~= nil) and "quoted" or "plain"
		end
	}
	local taker = import("trees/tree-walk", "_trees").nextParameter(walk)
	import("completion/candidate-spelling", "_completion").offerChoices(offers, slot, taker and taker.choices or ({}), matcher)
	if offers.word.start > offers.word.stop and offers.request.leavesKeyword ~= true then
		local _temp_5 = taker and taker.declaration or ({})
		local kind = _temp_5.kind
		local name = _temp_5.name
		if kind == "optional" then
			import("completion/offers", "_completion").offer(offers, " ", "value")
		end
		if name ~= nil then
			import("completion/offers", "_completion").offer(offers, ("[" .. name) .. "]", "value")
		end
	end
	local nameSlot = import("lualib", "_helpers").__TS__ObjectAssign(
		{},
		slot,
		{judge = function() return "plain" end}
	)
	for __, name in ipairs(import("completion/matching", "_completion").matchesOf(
		matcher,
		takesSubcommand and import("trees/tree-model").childNames(node) or ({}),
		itself
	)) do
		import("completion/offers", "_completion").offer(
			offers,
			import("completion/candidate-spelling", "_completion").spell(offers, nameSlot, name),
			"subcommand",
			nil,
			name
		)
	end
	offerFlags(offers, walk, matcher)
	import("completion/offers", "_completion").rankAcrossKinds(offers)
end
function exports.completeTree(node, command, request)
	if import("completion/offers", "_completion").isOverLimit(request) then
		return import("completion/offers", "_completion").newOffers(request)
	end
	local walk, word = import("trees/tree-walk", "_trees").walkToCursor(node, command, request.before)
	local offers = import("completion/offers", "_completion").newOffers(request, word)
	if walk.isLost ~= true then
		offerNext(offers, walk)
	end
	return offers
end
return exports
end

-- src/cmdparse/trees/tree-problems.ts
modules["trees/tree-problems"] = function(import)
local exports = {}
local choiceText = import("definition/choices", "_core").choiceText
local host = import("host/current-host").host
local startsWith = import("text/strings", "_core").startsWith
local splitWords = import("words/split-words", "_core").splitWords
local describeProblem = import("trees/tree-as-parser").describeProblem
function exports.noteLookAlike(walk, line)
	local _walk_0 = walk
	local node = _walk_0.node
	local otherProblem = _walk_0.problem
	local vocabulary = {
		isOption = function(text) return text == "--help" or import("trees/tree-walk", "_trees").flagIndex(node, text) ~= nil end,
		isWord = function(text) return import("trees/tree-model").childOf(node, text) ~= nil end
	}
	for __, word in ipairs(walk.freeWords or ({})) do
		local mayExplain = otherProblem ~= nil and otherProblem.word ~= nil and otherProblem.word.stop >= word.start
		local last, late = import("words/look-alike-text", "_wrong-words").lateQuote(line, word, "")
		local isLate = mayExplain and last ~= nil
		local swap = isLate and late or (import("words/look-alike-text", "_wrong-words").swappedDash(word.text, vocabulary) or import("words/look-alike-text", "_wrong-words").swappedSpace(word.text, vocabulary))
		if swap ~= nil and word.quoting == nil and not host.files().exists(word.text) then
			walk.problem = {
				kind = "look_alike",
				word = isLate and import("lualib", "_helpers").__TS__ObjectAssign({}, word, {stop = last.stop}) or word,
				swap = swap,
				otherProblem = otherProblem
			}
			walk.problemDepth = #walk.path
			return
		end
	end
end
local function treeQuestion(walk, line, run)
	local _walk_1 = walk
	local problem = _walk_1.problem
	local root = _walk_1.root
	local node = _walk_1.node
	local args = _walk_1.args
	local path = _walk_1.path
	local taker = (problem and problem.kind) == "missing_parameter" and problem.taker or nil
	if taker == nil and (problem and problem.kind) ~= "missing_subcommand" then
		return nil
	end
	local choices = taker == nil and import("trees/tree-model").childNames(node) or taker.choices
	local place = import("questions/question-parts", "_questions").placeAfter(line, #line.text)
	local function lineWith(answer)
		for __, spelling in ipairs(import("namespace/trial", "_wrong-words").spellingsOfValue(line, answer)) do
			local text = place.front .. spelling
			local options = import("lualib", "_helpers").__TS__ObjectAssign({}, args, {args = text, params = nil, positional = nil})
			local trial = import("trees/tree-walk", "_trees").walkWords(
				root,
				options,
				splitWords({text = text})
			)
			local last = trial.taken[#trial.taken]
			local isTaken = #trial.taken == #walk.taken + 1 and (last and last.index) == (taker and taker.index) and (last and last.word.text) == answer
			local _temp_12
			if taker == nil then
				_temp_12 = #trial.path > #path
			else
				_temp_12 = isTaken
			end
			if _temp_12 then
				return {text = text}
			end
		end
		return nil
	end
	if not import("lualib", "_helpers").__TS__ArraySome(
		choices or ({"cmdparse"}),
		function(__, it) return lineWith(choiceText(it)) ~= nil end
	) then
		return nil
	end
	local name = taker and import("trees/tree-model").labelOf(taker.declaration, taker.index)
	return {
		prompt = import("questions/question-parts", "_questions").promptFor(
			import("lualib", "_helpers").__TS__ArrayConcat({args.name}, path),
			name
		),
		choices = choices and import("questions/question-parts", "_questions").described(choices),
		complete = function() return {} end,
		lineWith = function(answer)
			local answered = lineWith(answer)
			return answered == nil and import("questions/question-parts", "_questions").wrongAnswer(answer, name or args.name) or import("questions/question-parts", "_questions").answeredLine(answered, place, run)
		end
	}
end
function exports.treeMessage(walk, problem, line, options, run)
	local inquiry = {
		isWanted = false,
		options = options,
		question = function() return treeQuestion(
			walk,
			line,
			function(answered, newOptions, output) return run(walk.root, answered, newOptions, output) end
		) end
	}
	return {
		command = options.name,
		describe = function(layout) return describeProblem(walk, problem, line, layout) end,
		inquiry = startsWith(problem.kind, "missing") and inquiry or nil
	}
end
return exports
end

return modules

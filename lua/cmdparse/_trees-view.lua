-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/asking/ask.ts
modules["nvim/asking/ask"] = function(import)
local exports = {}
local _strings = import("text/strings", "_nvim-commands")
local contains = _strings.contains
local matches = _strings.matches
local splitWords = import("words/split", "_nvim-commands").splitWords
local escapeBars = import("nvim/cmdline/arguments", "_nvim-cmdline").escapeBars
local _origin = import("nvim/asking/origin")
local currentOrigin = _origin.currentOrigin
local runAtOrigin = _origin.runAtOrigin
local pose = import("nvim/asking/pose").pose
local function isInSourcedScript()
	local hasStack, frames = pcall(vim.fn.expand, "<stack>", true)
	local stack = string.gsub(hasStack and frames or "", " called at .-:%d+", "")
	return matches(stack, "[/\\]") or contains(stack, ":source")
end
local function mayAsk(isWanted)
	if vim.in_fast_event() or #vim.api.nvim_list_uis() == 0 then
		return false
	end
	local setting = import("nvim/settings/configuration", "_nvim-host").readSettings()("cmdparse.ask")
	if setting == "never" or setting == "auto" and not isWanted then
		return false
	end
	return vim.fn.reg_executing() == "" and not isInSourcedScript()
end
local function commandOf(_bindingPattern0)
	local reg
	local bang
	local line2
	local line1
	local range
	local mods
	local name
	name = _bindingPattern0.name
	mods = _bindingPattern0.mods
	range = _bindingPattern0.range
	line1 = _bindingPattern0.line1
	line2 = _bindingPattern0.line2
	bang = _bindingPattern0.bang
	reg = _bindingPattern0.reg
	local addresses = range == 2 and (tostring(line1) .. ",") .. tostring(line2) or (range == 1 and tostring(line2) or "")
	local words = {
		mods or "",
		(addresses .. tostring(name)) .. (bang == true and "!" or ""),
		reg or ""
	}
	return table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayFilter(
			words,
			function(__, it) return it ~= "" end
		),
		" "
	)
end
local function addToHistory(options)
	local info = import("nvim/cmdline/lookup", "_reader-pairs").commandInfo(options.name)
	if info == nil then
		return
	end
	vim.fn.histadd(
		":",
		(commandOf(options) .. " ") .. (info.hasBar and escapeBars(options.args) or options.args)
	)
end
local function runAnswer(inquiry, text, outlet)
	local options = import("lualib", "_nvim-windows").__TS__ObjectAssign(
		{},
		inquiry.options,
		{
			args = text,
			fargs = import("lualib", "_nvim-windows").__TS__ArrayMap(
				splitWords(text),
				function(__, it) return it.text end
			)
		}
	)
	inquiry.run(
		text,
		options,
		import("lualib", "_nvim-windows").__TS__ObjectAssign(
			{},
			outlet,
			{settle = function() return addToHistory(options) end}
		)
	)
end
function exports.askUser(inquiry, outlet)
	local _mayAsk_result_0
	if mayAsk(inquiry.isWanted) then
		_mayAsk_result_0 = inquiry.question()
	else
		_mayAsk_result_0 = nil
	end
	local question = _mayAsk_result_0
	if question == nil then
		return false
	end
	local origin = currentOrigin()
	local function ask()
		return pose(
			question,
			function(answer)
				local text = question.lineWith(answer)
				if text == nil then
					return
				end
				local obstacle = runAtOrigin(
					origin,
					inquiry.options,
					function() return runAnswer(inquiry, text, outlet) end
				)
				if obstacle ~= nil then
					outlet.notify((((":" .. inquiry.options.name) .. " did not run: ") .. obstacle) .. ".", "warn")
				end
			end
		)
	end
	local _opt_1 = inquiry.options.smods
	if (_opt_1 and _opt_1.silent) == true then
		vim.schedule(ask)
	else
		ask()
	end
	return true
end
return exports
end

-- src/cmdparse/nvim/asking/origin.ts
modules["nvim/asking/origin"] = function(import)
local exports = {}
function exports.currentOrigin()
	local _vim_api_0 = vim.api
	local nvim_get_current_win = _vim_api_0.nvim_get_current_win
	local nvim_get_current_buf = _vim_api_0.nvim_get_current_buf
	local nvim_buf_line_count = _vim_api_0.nvim_buf_line_count
	return {
		window = nvim_get_current_win(),
		buffer = nvim_get_current_buf(),
		lineCount = nvim_buf_line_count(0)
	}
end
function exports.runAtOrigin(_bindingPattern0, _bindingPattern1, work)
	local lineCount
	local buffer
	local window
	window = _bindingPattern0.window
	buffer = _bindingPattern0.buffer
	lineCount = _bindingPattern0.lineCount
	local line2
	line2 = _bindingPattern1.line2
	if line2 == nil then
		line2 = 0
	end
	if not vim.api.nvim_buf_is_loaded(buffer) then
		return "its buffer was closed"
	end
	if line2 <= lineCount and line2 > vim.api.nvim_buf_line_count(buffer) then
		return "its lines are gone"
	end
	local isShown = vim.api.nvim_win_is_valid(window) and vim.api.nvim_win_get_buf(window) == buffer
	if not isShown then
		vim.api.nvim_buf_call(buffer, work)
	elseif vim.api.nvim_get_current_win() == window then
		work()
	else
		vim.api.nvim_win_call(window, work)
	end
	return nil
end
return exports
end

-- src/cmdparse/nvim/asking/pose.ts
modules["nvim/asking/pose"] = function(import)
local exports = {}
local printable = import("display/clip", "_text").printable
local host = import("host/current", "_nvim-commands").host
local capture = import("text/strings", "_nvim-commands").capture
local MAX_WORD_COLUMN = 30
local function select(prompt, choices, reply)
	local helpOf = {}
	local column = 0
	for __, _value in ipairs(choices) do
		local word = _value.word
		local help = _value.help
		helpOf[word] = help
		column = math.max(
			column,
			math.min(
				host.width(printable(word)),
				MAX_WORD_COLUMN
			)
		)
	end
	local function format_item(word)
		local label, help = printable(word), helpOf[word]
		return help == nil and label or ((label .. string.rep(
			" ",
			column - host.width(label)
		)) .. "  ") .. printable(help)
	end
	vim.ui.select(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			choices,
			function(__, it) return it.word end
		),
		{prompt = prompt, format_item = format_item, kind = "cmdparse"},
		reply
	)
end
local function input(question, reply)
	local completer = {complete = function(typed) return import("diagnostics/notes", "_diagnostics").quietly(
		"completion",
		function() return question.complete(typed) end
	) or ({}) end}
	local name = "cmdparse_question_" .. capture(
		tostring(completer),
		"%w+$"
	)
	local modules = _G.package.loaded
	modules[name] = completer
	vim.ui.input(
		{prompt = question.prompt, completion = ("customlist,v:lua.require'" .. name) .. "'.complete"},
		function(answer)
			modules[name] = nil
			reply(answer)
		end
	)
end
function exports.pose(question, onAnswer)
	local isOpen = true
	local function reply(answer)
		if not isOpen then
			return
		end
		isOpen = false
		import("nvim/notify", "_host").whenSafe(function()
			vim.cmd("redraw")
			if type(answer) == "string" then
				onAnswer(answer)
			end
		end)
	end
	if question.choices == nil then
		input(question, reply)
	else
		select(question.prompt, question.choices, reply)
	end
end
return exports
end

-- src/cmdparse/trees/view.ts
modules["trees/view"] = function(import)
local exports = {}
local _assembly = import("definition/assembly", "_definition")
local attachParameter = _assembly.attachParameter
local attachSubcommand = _assembly.attachSubcommand
local _parser = import("definition/parser", "_definition")
local addGroup = _parser.addGroup
local defineParser = _parser.defineParser
local _layout = import("hints/layout", "_errors")
local problemHint = _layout.problemHint
local usageHint = _layout.usageHint
local _model = import("reader/model", "_reader")
local nothingKnown = _model.nothingKnown
local _scope = import("reader/scope", "_reader")
local findOption = _scope.findOption
local hasSubcommands = _scope.hasSubcommands
local newScope = _scope.newScope
local capture = import("text/strings", "_nvim-commands").capture
local splitWords = import("words/split", "_nvim-commands").splitWords
local _model = import("trees/model")
local childNames = _model.childNames
local declarationsOf = _model.declarationsOf
local flagsOf = _model.flagsOf
local isRequired = _model.isRequired
local labelOf = _model.labelOf
local _walk = import("trees/walk", "_trees")
local askAt = _walk.askAt
local flagIndex = _walk.flagIndex
local nextOpening = _walk.nextOpening
local walkToCursor = _walk.walkToCursor
local function positionalFor(declaration, index, walk)
	local _declaration_0 = declaration
	local kind = _declaration_0.kind
	local choices = _declaration_0.choices
	local max = _declaration_0.max
	if max == nil then
		max = math.huge
	end
	local name = labelOf(declaration, index)
	local function listForHelp()
		local finished = import("lualib", "_nvim-windows").__TS__ArrayFind(
			walk.taken,
			function(__, it) return it.index >= index end
		) or walk.taken[#walk.taken]
		local reach = finished and finished.word.stop or #capture(walk.args.args or "", "^.*%s")
		return askAt(
			import("lualib", "_nvim-windows").__TS__ObjectAssign({}, walk, {reach = reach}),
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
	local required = isRequired(declaration)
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
	local definition = defineParser({name = name})
	definition.load = function(parser)
		parser.isTreeNode = true
		for position, declaration in ipairs(declarationsOf(node)) do
			if declaration.kind ~= "flag" then
				local _parser_positionals_4 = parser.positionals
				_parser_positionals_4[#_parser_positionals_4 + 1] = positionalFor(declaration, position - 1, walk)
			end
		end
		for __, flag in ipairs(flagsOf(node)) do
			if not (parser.parameterNamed[flag] ~= nil) then
				attachParameter(
					parser,
					optionFor(flag)
				)
			end
		end
		local group = addGroup(parser, {})
		for __, child in ipairs(childNames(node)) do
			attachSubcommand(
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
	import("definition/lazy", "_reader-bare-words").loadSubcommand(definition)
	return newScope(definition, name, parent)
end
local function problemOf(walk, fault)
	local scope = scopeAt(walk, walk.faultDepth or 0)
	if fault.kind == "look_alike" then
		return import("lualib", "_nvim-windows").__TS__ObjectAssign(
			{},
			fault,
			{
				scope = scope,
				refusal = fault.refusal and problemOf(walk, fault.refusal)
			}
		)
	end
	if fault.kind ~= "invalid_choice" and fault.kind ~= "missing_parameter" then
		return import("lualib", "_nvim-windows").__TS__ObjectAssign({}, fault, {scope = scope})
	end
	local _fault_opening_8 = fault.opening
	local index = _fault_opening_8.index
	local choices = _fault_opening_8.choices
	if choices == nil then
		choices = {}
	end
	local detail = _fault_opening_8.failure
	local parameter = scope.definition.positionals[index + 1]
	if fault.kind == "missing_parameter" then
		return {
			kind = fault.kind,
			scope = scope,
			parameter = parameter,
			uses = 0,
			choices = choices
		}
	end
	local _fault_9 = fault
	local word = _fault_9.word
	local token = {kind = "value", word = word, scope = scope, parameter = parameter}
	local blame = {scope = scope, word = word, token = token, found = word.text}
	return detail == nil and import("lualib", "_nvim-windows").__TS__ObjectAssign({kind = "invalid_choice"}, blame, {choices = choices}) or import("lualib", "_nvim-windows").__TS__ObjectAssign({kind = "failed_choices"}, blame, {detail = detail})
end
function exports.describeFault(walk, fault, line, width)
	local root = scopeAt(walk, 0)
	return import("errors/describe", "_errors").describe(
		problemOf(walk, fault),
		root,
		line,
		{},
		nothingKnown(root),
		width
	)
end
function exports.describeReport(walk, line, message, name, width)
	local index = import("lualib", "_nvim-windows").__TS__ArrayFindIndex(
		declarationsOf(walk.node),
		function(__, it, at) return labelOf(it, at) == name end
	)
	local taken = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		walk.taken,
		function(__, it) return it.index == index or it.word.text == name and it.index == flagIndex(walk.node, name) end
	)
	local words = name == nil and splitWords(line.text) or import("lualib", "_nvim-windows").__TS__ArrayMap(
		taken,
		function(__, it) return it.word end
	)
	local root = scopeAt(walk, 0)
	local problem = import("command/fail", "_reader-listing").reportedProblem(
		scopeAt(walk, #walk.path),
		line,
		message,
		words
	)
	return import("errors/describe", "_errors").describe(
		problem,
		root,
		line,
		{},
		nothingKnown(root),
		width
	)
end
function exports.treeHelp(walk, depth)
	return import("help/show", "_help-page").helpView(scopeAt(walk, depth))
end
function exports.treeHint(node, command, before)
	local walk, word = walkToCursor(node, command, before)
	if walk.fault ~= nil and walk.helpDepth == nil then
		local problem = problemOf(walk, walk.fault)
		return problemHint(
			problem,
			{},
			nothingKnown(problem.scope)
		)
	end
	local scope = scopeAt(walk, #walk.path)
	local definition = scope.definition
	local _temp_12
	local _opt_10 = word.quoting
	if (_opt_10 and _opt_10.isLiteral) == true then
		_temp_12 = nil
	else
		_temp_12 = findOption(scope, word.text)
	end
	local flag = _temp_12
	local _temp_13
	if flag == nil then
		_temp_13 = nextOpening(walk)
	else
		_temp_13 = nil
	end
	local opening = _temp_13
	local takesSubcommand = walk.hasParameters ~= true and hasSubcommands(definition)
	local _takesSubcommand_14
	if takesSubcommand then
		_takesSubcommand_14 = definition.groups[1]
	else
		_takesSubcommand_14 = nil
	end
	local group = _takesSubcommand_14
	return usageHint(
		scope,
		nothingKnown(scope),
		flag or opening and definition.positionals[opening.index + 1] or group
	)
end
return exports
end

return modules

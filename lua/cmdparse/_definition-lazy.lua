-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/refusals.ts
modules["command/refusals"] = function(import)
local exports = {}
local knownValuesOf = import("namespace/known", "_reader").knownValuesOf
local _model = import("reader/model", "_reader")
local hasParameter = _model.hasParameter
local typedName = _model.typedName
local deepest = import("reader/scope", "_reader").deepest
local startsWith = import("text/strings", "_nvim-commands").startsWith
function exports.errorOf(_bindingPattern0, problem, layout)
	if layout == nil then
		layout = {}
	end
	local reading
	local line
	local root
	root = _bindingPattern0.root
	line = _bindingPattern0.line
	reading = _bindingPattern0.reading
	return import("errors/describe", "_errors").describe(
		problem,
		root,
		line,
		reading.tokens,
		knownValuesOf(reading),
		layout
	)
end
function exports.refusalOf(outcome, problem, options, run)
	local _outcome_0 = outcome
	local root = _outcome_0.root
	local reading = _outcome_0.reading
	local inquiry = {
		isWanted = deepest(reading.scope, "asks") == true,
		options = options,
		question = function() return import("questions/question", "_questions").questionFor(root, reading, problem) end,
		run = function(text, newOptions, outlet) return run(root, {text = text}, newOptions, outlet) end
	}
	return {
		command = root.name,
		describe = function(layout) return exports.errorOf(outcome, problem, layout) end,
		inquiry = startsWith(problem.kind, "missing") and inquiry or nil
	}
end
function exports.warnOfDeprecations(reading, outlet)
	local warnings = {}
	local warned = {}
	local function check(item, name)
		if name == nil then
			name = "This command"
		end
		if item.deprecated == nil or warned[item] ~= nil then
			return
		end
		warned[item] = true
		warnings[#warnings + 1] = (name .. " is deprecated: ") .. item.deprecated
	end
	for __, _value in ipairs(reading.scopes) do
		local definition = _value.definition
		local name = _value.name
		check(definition, name)
	end
	for __, token in ipairs(reading.tokens) do
		if hasParameter(token) then
			check(
				token.parameter,
				typedName(token)
			)
		end
	end
	local _outlet_notify_4 = outlet.notify
	local _table_concat_result_3 = table.concat(warnings, "\n")
	local _opt_1 = reading.scopes[1]
	_outlet_notify_4(_table_concat_result_3, "warn", _opt_1 and _opt_1.name)
end
return exports
end

-- src/cmdparse/definition/lazy.ts
modules["definition/lazy"] = function(import)
local exports = {}
local contains = import("text/strings", "_nvim-commands").contains
local STILL_LOADING = "it is still loading"
local function snapshot(tables)
	local copies = import("lualib", "_lualib").__TS__ArrayMap(
		tables,
		function(__, live) return {
			live = live,
			saved = import("lualib", "_lualib").__TS__ObjectAssign({}, live)
		} end
	)
	return function()
		for __, _value in ipairs(copies) do
			local live = _value.live
			local saved = _value.saved
			for key in pairs(live) do
				live[key] = nil
			end
			for key, value in pairs(saved) do
				live[key] = value
			end
		end
	end
end
local function snapshotOf(parser)
	local tables = {parser, parser.parameters, parser.positionals, parser.parameterNamed}
	import("lualib", "_lualib").__TS__ArrayPush(tables, parser.groups, parser.subcommandNamed)
	import("lualib", "_lualib").__TS__ArrayPush(tables, parser.dynamicSubcommands or ({}), parser.defaults or ({}))
	for __, group in ipairs(parser.groups) do
		tables[#tables + 1] = group.members
	end
	return snapshot(tables)
end
local attempts = setmetatable({}, {__mode = "k"})
function exports.loadSubcommand(parser)
	local load = parser.load
	if load == nil then
		return nil
	end
	local earlier = attempts[parser]
	local hasYielded = (earlier and earlier.thread) ~= nil and coroutine.status(earlier.thread) == "suspended"
	if earlier ~= nil and not hasYielded then
		return nil
	end
	local undo = snapshotOf(parser)
	if earlier ~= nil then
		earlier.undo()
	end
	local attempt = {
		thread = coroutine.running(),
		undo = earlier and earlier.undo or undo
	}
	attempts[parser] = attempt
	local succeeded, failure = pcall(load, parser)
	if attempts[parser] ~= attempt then
		local _temp_6
		if parser.load == nil then
			_temp_6 = nil
		else
			_temp_6 = STILL_LOADING
		end
		return _temp_6
	end
	local _parser_8 = parser
	local _succeeded_7
	if succeeded then
		_succeeded_7 = nil
	else
		_succeeded_7 = earlier
	end
	attempts[_parser_8] = _succeeded_7
	if succeeded then
		parser.load = nil
		return nil
	end
	undo()
	local isWaiting = earlier ~= nil and type(failure) == "string" and contains(failure, "yield")
	return isWaiting and STILL_LOADING or import("diagnostics/notes", "_reader-remainder").noteAuthorError("load of " .. (parser.name or "?"), failure)
end
return exports
end

-- src/cmdparse/nvim/windows/leave-help.ts
modules["nvim/windows/leave-help"] = function(import)
local exports = {}
local charactersOf = import("text/utf8", "_text").charactersOf
local surveyLine = import("nvim/cmdline/ex-syntax", "_nvim-cmdline").surveyLine
local function isSetHere(mark)
	local buffer, line = import("lualib", "_lualib").__TS__Unpack(vim.fn.getpos("'" .. mark))
	return line > 0 and (buffer == 0 or buffer == vim.api.nvim_get_current_buf())
end
local function refuseRange()
	import("nvim/pending-keys", "_nvim-cmdline").dropScriptedKeys()
	vim.schedule(function()
		vim.cmd("redraw")
		import("nvim/notify", "_reader-pairs").notify("Not run: its range was set in the help window.", "ERROR")
	end)
end
function exports.leaveHelpForLine(closeHelp)
	if vim.fn.getcmdtype() ~= ":" or vim.v.event.abort == true then
		return
	end
	local _surveyLine_result_0 = surveyLine(vim.fn.getcmdline())
	local hasUserCommand = _surveyLine_result_0.hasUserCommand
	local marks = _surveyLine_result_0.marks
	if hasUserCommand ~= true then
		return
	end
	if vim.w.cmdparse_close_help == nil or not import("lualib", "_lualib").__TS__ArraySome(
		marks,
		function(__, mark) return isSetHere(mark) end
	) then
		return closeHelp()
	end
	vim.cmd("let v:event.abort = v:true")
	refuseRange()
end
function exports.leaveHelpForCommand(options)
	local _options_1 = options
	local line1 = _options_1.line1
	local line2 = _options_1.line2
	local range = _options_1.range
	if range == nil then
		range = 0
	end
	local function isMarked(line)
		return import("lualib", "_lualib").__TS__ArraySome(
			charactersOf("<>abcdefghijklmnopqrstuvwxyz"),
			function(__, mark) return vim.fn.line("'" .. mark) == line end
		)
	end
	if range > 0 and (isMarked(line1) or isMarked(line2)) then
		refuseRange()
		return nil
	end
	local isWhole = line1 == 1 and line2 == vim.fn.line("$")
	local isCursor = line1 == vim.fn.line(".") and line2 == line1
	local _opt_2 = vim.w.cmdparse_close_help
	if _opt_2 ~= nil then
		_opt_2()
	end
	if isWhole then
		return import("lualib", "_lualib").__TS__ObjectAssign(
			{},
			options,
			{line2 = vim.fn.line("$")}
		)
	end
	return isCursor and import("lualib", "_lualib").__TS__ObjectAssign(
		{},
		options,
		{
			line1 = vim.fn.line("."),
			line2 = vim.fn.line(".")
		}
	) or options
end
return exports
end

-- src/cmdparse/reader/occasion.ts
modules["reader/occasion"] = function(import)
local exports = {}
local hasRange, faultIn, anySubcommandSuits
local host = import("host/current", "_nvim-commands").host
local _scope = import("reader/scope", "_reader")
local deepest = _scope.deepest
local hasSubcommands = _scope.hasSubcommands
local newScope = _scope.newScope
function hasRange(scope, _bindingPattern0)
	local name
	local range
	range = _bindingPattern0.range
	if range == nil then
		range = 0
	end
	name = _bindingPattern0.name
	return range > 1 or range == 1 and not host.takesCount(name or scope.name or "")
end
function faultIn(scope)
	local _scope_0 = scope
	local occasion = _scope_0.occasion
	if occasion == nil then
		return nil
	end
	local range = deepest(scope, "range")
	if range == "required" and not hasRange(scope, occasion) then
		return "no_range"
	end
	if range == false and hasRange(scope, occasion) then
		return "range"
	end
	return occasion.bang == true and deepest(scope, "bang") == false and "bang" or nil
end
function anySubcommandSuits(scope)
	return import("lualib", "_lualib").__TS__ArraySome(
		import("reader/subcommands", "_reader-subcommands").subcommandsOf(scope.definition),
		function(__, it) return exports.suits(newScope(it, it.name, scope)) end
	)
end
function exports.suits(scope)
	local _scope_1 = scope
	local definition = _scope_1.definition
	local needsMore = hasSubcommands(definition) and import("lualib", "_lualib").__TS__ArraySome(
		definition.groups,
		function(__, it) return it.required end
	)
	return not needsMore and faultIn(scope) == nil or anySubcommandSuits(scope)
end
function exports.checkOccasion(_bindingPattern0, mayGoOn)
	local tokens
	local scope
	scope = _bindingPattern0.scope
	tokens = _bindingPattern0.tokens
	local fault = faultIn(scope)
	if fault == nil or mayGoOn and anySubcommandSuits(scope) then
		return nil
	end
	local _opt_2 = table.remove(import("lualib", "_lualib").__TS__ArrayFilter(
		tokens,
		function(__, it) return it.kind == "subcommand" end
	))
	local word = _opt_2 and _opt_2.word
	return word == nil and ({kind = "wrong_occasion", scope = scope, fault = fault}) or ({kind = "wrong_occasion", scope = scope, word = word, fault = fault})
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/input.ts
modules["command/input"] = function(import)
local ____exports = {}
local function argumentOf(____bindingPattern0)
	local value
	local name
	local word
	word = ____bindingPattern0.word
	name = ____bindingPattern0.name
	value = ____bindingPattern0.value
	local range = {start_column = word.start, end_column = word.stop}
	if name == nil then
		return {argument_type = "__position", value = value, range = range}
	end
	return {argument_type = value == nil and "__flag" or "__named", name = name, value = value, range = range}
end
function ____exports.inputOf(reading)
	local ____reading_0 = reading
	local line = ____reading_0.line
	local remainder = ____reading_0.remainder
	local found = {}
	for ____, token in ipairs(reading.tokens) do
		if token ~= remainder then
			found[#found + 1] = argumentOf(token)
		end
	end
	local value = remainder and remainder.value or ""
	local isRejoined = line.isJoined == true and remainder ~= nil
	local text = isRejoined and string.sub(line.text, 1, remainder.word.start - 1) .. value or line.text
	return {text = text, arguments = found, remainder = {value = value}}
end
return ____exports
end

-- src/cmdparse/command/preview.ts
modules["command/preview"] = function(import)
local ____exports = {}
local ____collect = import("namespace/collect", "_reader")
local collect = ____collect.collect
local ____parse = import("parse")
local pathOf = ____parse.pathOf
local ____line = import("reader/line", "_definition")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____read = import("reader/read", "_reader")
local readLine = ____read.readLine
local ____scope = import("reader/scope", "_definition")
local deepest = ____scope.deepest
local ____words = import("reader/words", "_definition")
local splitWords = ____words.splitWords
local ____input = import("command/input")
local inputOf = ____input.inputOf
function ____exports.previewLine(root, line, options, previewNamespace, previewBuffer)
	if #line.text > MAX_LINE_BYTES then
		return 0
	end
	local reading = readLine(
		root,
		line,
		splitWords(line.text),
		"parsing"
	)
	local preview = deepest(reading.scope, "preview")
	if preview == nil or reading.helpScope ~= nil then
		return 0
	end
	return preview({
		namespace = collect(reading, "tolerant").namespace,
		path = pathOf(reading),
		options = options,
		input = inputOf(reading),
		preview_namespace = previewNamespace,
		preview_buffer = previewBuffer
	})
end
return ____exports
end

-- src/cmdparse/command/run.ts
modules["command/run"] = function(import)
local ____exports = {}
local ____checks = import("definition/checks", "_definition-checks")
local isCallable = ____checks.isCallable
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____parse = import("parse")
local parseLine = ____parse.parseLine
local ____line = import("reader/line", "_definition")
local lineOf = ____line.lineOf
local wordsOf = ____line.wordsOf
local ____scope = import("reader/scope", "_definition")
local rootScope = ____scope.rootScope
local ____input = import("command/input")
local inputOf = ____input.inputOf
local ____options = import("command/options", "_reader")
local optionsFor = ____options.optionsFor
local ____source = import("command/source", "_definition-checks")
local parserFrom = ____source.parserFrom
local function warnOfDeprecations(reading)
	local warnings = {}
	local warned = {}
	local function check(item, name)
		if name == nil then
			name = "This command"
		end
		if (item and item.deprecated) == nil or warned[item] ~= nil then
			return
		end
		warned[item] = true
		warnings[#warnings + 1] = (name .. " is deprecated: ") .. item.deprecated
	end
	for ____, ____value in ipairs(reading.scopes) do
		local definition = ____value.definition
		local name = ____value.name
		check(definition, name)
	end
	for ____, ____value in ipairs(reading.tokens) do
		local parameter = ____value.parameter
		local name = ____value.name
		check(parameter, name or parameter and parameter.names[1])
	end
	if #warnings > 0 then
		host.notify(
			table.concat(warnings, "\n"),
			"warn"
		)
	end
end
local function refuse(message)
	host.notify(message, "error")
	return false
end
function ____exports.runLine(root, line, options)
	local result, outcome = parseLine(root, line)
	if result == nil then
		return refuse(outcome.message)
	end
	local ____result_4 = result
	local namespace = ____result_4.namespace
	local reading = outcome
	if not isCallable(namespace.execute) then
		local problem = {kind = "missing_subcommand", scope = reading.scope}
		local ____require_result_5 = import("errors/describe", "_errors")
		local describe = ____require_result_5.describe
		return refuse(describe(
			problem,
			root,
			line,
			function() return namespace end
		).message)
	end
	local asksForHelp = reading.helpScope ~= nil
	if not asksForHelp then
		warnOfDeprecations(reading)
	end
	namespace.execute({
		namespace = namespace,
		path = result.path,
		options = options,
		input = inputOf(reading)
	})
	return not asksForHelp
end
function ____exports.runInput(source, input)
	local parser = parserFrom(source)
	local line = lineOf(input)
	return ____exports.runLine(
		rootScope(parser),
		line,
		optionsFor(
			parser.name or "",
			line.text,
			wordsOf(line),
			false
		)
	)
end
return ____exports
end

-- src/cmdparse/parse.ts
modules["parse"] = function(import)
local ____exports = {}
local knownIn
local ____collect = import("namespace/collect", "_reader")
local collect = ____collect.collect
local ____line = import("reader/line", "_definition")
local lineOf = ____line.lineOf
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____read = import("reader/read", "_reader")
local readLine = ____read.readLine
local ____scope = import("reader/scope", "_definition")
local deepest = ____scope.deepest
local rootScope = ____scope.rootScope
local ____words = import("reader/words", "_definition")
local splitWords = ____words.splitWords
function knownIn(reading)
	return import("namespace/known", "_reader").knownValuesOf(reading)
end
local function findMissing(reading)
	for ____, scope in ipairs(reading.scopes) do
		for ____, parameter in ipairs(scope.definition.parameters) do
			if parameter.minUses > 0 then
				local uses = reading.uses[parameter] or 0
				if uses < parameter.minUses then
					return {kind = "missing_parameter", scope = scope, parameter = parameter, uses = uses}
				end
			end
		end
	end
	local scope = reading.scope
	for ____, group in ipairs(scope.definition.groups) do
		if group.required then
			return {kind = "missing_subcommand", scope = scope, group = group}
		end
	end
	if deepest(scope, "hasRelations") == nil then
		return nil
	end
	return import("namespace/relations", "_command").checkRelations(reading)
end
local function hasCustomAction(reading)
	for ____, ____value in ipairs(reading.tokens) do
		local parameter = ____value.parameter
		if parameter ~= nil and type(parameter.action) ~= "string" then
			return true
		end
	end
	return false
end
function ____exports.pathOf(reading)
	local path = {}
	for depth = 2, #reading.scopes do
		local ____opt_0 = reading.scopes[depth]
		path[#path + 1] = ____opt_0 and ____opt_0.name
	end
	return path
end
local function evaluate(reading)
	local helpScope = reading.helpScope
	local ____opt_2 = reading.problem
	local isUnloaded = (____opt_2 and ____opt_2.kind) == "author_error" and reading.problem.scope == helpScope
	if helpScope ~= nil and not isUnloaded then
		local function execute()
			return import("help/show", "_help-page").showHelp(
				helpScope,
				knownIn(reading)
			)
		end
		return {execute = execute}, nil
	end
	if reading.problem ~= nil then
		return {}, reading.problem
	end
	local steps = hasCustomAction(reading) and ({}) or nil
	local collection = collect(reading, "strict", steps)
	local namespace = collection.namespace
	local problem = collection.problem or findMissing(reading)
	if problem == nil and steps ~= nil then
		local actions = import("namespace/actions", "_text")
		namespace, problem = actions.replayWithActions(reading, steps)
	end
	if namespace.execute == nil then
		namespace.execute = deepest(reading.scope, "execute")
	end
	return namespace, problem
end
function ____exports.parseLine(scope, line)
	local function errors()
		return import("errors/describe", "_errors")
	end
	if #line.text > MAX_LINE_BYTES then
		return nil, errors().describeLongLine(scope, line)
	end
	local reading = readLine(
		scope,
		line,
		splitWords(line.text),
		"parsing"
	)
	local namespace, problem = evaluate(reading)
	if problem == nil then
		return {
			namespace = namespace,
			path = ____exports.pathOf(reading)
		}, reading
	end
	return nil, errors().describe(
		problem,
		scope,
		line,
		knownIn(reading)
	)
end
function ____exports.parse(parser, input)
	local result, failure = ____exports.parseLine(
		rootScope(parser),
		lineOf(input)
	)
	if result == nil then
		return nil, failure
	end
	return result, nil
end
return ____exports
end

return modules

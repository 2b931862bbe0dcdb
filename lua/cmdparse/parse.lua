-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local knownIn
local ____collect = require("cmdparse.namespace.collect")
local collect = ____collect.collect
local ____line = require("cmdparse.reader.line")
local lineOf = ____line.lineOf
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____read = require("cmdparse.reader.read")
local readLine = ____read.readLine
local ____scope = require("cmdparse.reader.scope")
local deepest = ____scope.deepest
local rootScope = ____scope.rootScope
local ____words = require("cmdparse.reader.words")
local splitWords = ____words.splitWords
function knownIn(reading)
	return require("cmdparse.namespace.known").knownValuesOf(reading)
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
	return require("cmdparse.namespace.relations").checkRelations(reading)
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
			return require("cmdparse.help.show").showHelp(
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
		local actions = require("cmdparse.namespace.actions")
		namespace, problem = actions.replayWithActions(reading, steps)
	end
	if namespace.execute == nil then
		namespace.execute = deepest(reading.scope, "execute")
	end
	return namespace, problem
end
function ____exports.parseLine(scope, line)
	local function errors()
		return require("cmdparse.errors.describe")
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

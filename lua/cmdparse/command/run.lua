-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____checks = require("cmdparse.definition.checks")
local isCallable = ____checks.isCallable
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____parse = require("cmdparse.parse")
local parseLine = ____parse.parseLine
local ____line = require("cmdparse.reader.line")
local lineOf = ____line.lineOf
local wordsOf = ____line.wordsOf
local ____scope = require("cmdparse.reader.scope")
local rootScope = ____scope.rootScope
local ____input = require("cmdparse.command.input")
local inputOf = ____input.inputOf
local ____options = require("cmdparse.command.options")
local optionsFor = ____options.optionsFor
local ____source = require("cmdparse.command.source")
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
		local ____require_result_5 = require("cmdparse.errors.describe")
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

-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____parser = require("cmdparse.parser")
local newParser = ____parser.newParser
local ____line = require("cmdparse.reader.line")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____scope = require("cmdparse.reader.scope")
local newScope = ____scope.newScope
local ____words = require("cmdparse.reader.words")
local splitWords = ____words.splitWords
local ____walk = require("cmdparse.tree.walk")
local finish = ____walk.finish
local walkWords = ____walk.walkWords
local function errors()
	return require("cmdparse.errors.describe")
end
local function cursor()
	return require("cmdparse.tree.cursor")
end
local function run(node, line, options)
	if #line.text > MAX_LINE_BYTES then
		host.notify(
			errors().describeLongLine(
				newScope(newParser()),
				line
			).message,
			"error"
		)
		return false
	end
	local walk = walkWords(
		node,
		options,
		splitWords(line.text)
	)
	if walk.helpScope ~= nil then
		require("cmdparse.help.show").showHelp(walk.helpScope)
		return false
	end
	local problem = walk.problem or finish(walk)
	if problem ~= nil then
		host.notify(
			errors().describe(
				problem,
				walk.root,
				line,
				function() return {} end
			).message,
			"error"
		)
	else
		local ____opt_0 = walk.node._callback
		if ____opt_0 ~= nil then
			____opt_0(walk.args)
		end
	end
	return problem == nil
end
function ____exports.treeGrammar(node)
	return {
		run = function(line, options) return run(node, line, options) end,
		complete = function(command, before, after) return cursor().complete(node, command, before, after) end,
		hint = function(command, before) return cursor().hint(node, command, before) end
	}
end
return ____exports

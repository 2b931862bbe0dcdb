-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____known = require("cmdparse.namespace.known")
local knownValuesOf = ____known.knownValuesOf
local ____line = require("cmdparse.reader.line")
local lineOf = ____line.lineOf
local wordsOf = ____line.wordsOf
local ____read = require("cmdparse.reader.read")
local readWords = ____read.readWords
local ____scope = require("cmdparse.reader.scope")
local rootScope = ____scope.rootScope
local ____usage = require("cmdparse.help.usage")
local newHelpContext = ____usage.newHelpContext
local usageLine = ____usage.usageLine
local ____view = require("cmdparse.help.view")
local viewOf = ____view.viewOf
local function reach(parser, text)
	local line = lineOf(text)
	local reading = readWords(
		rootScope(parser),
		line,
		wordsOf(line),
		"help_message"
	)
	return reading.scope, newHelpContext(
		"help_message",
		knownValuesOf(reading)
	)
end
function ____exports.fullHelp(parser, text)
	local scope, context = reach(parser, text)
	return viewOf(scope, context).plain()
end
function ____exports.conciseHelp(parser, text)
	local scope, context = reach(parser, text)
	return usageLine(scope, context)
end
function ____exports.showHelp(scope, known)
	host.showHelp(viewOf(
		scope,
		newHelpContext("help_message", known)
	))
end
return ____exports

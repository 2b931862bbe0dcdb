-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____usage = require("cmdparse.help.usage")
local newHelpContext = ____usage.newHelpContext
local usageLine = ____usage.usageLine
local ____line = require("cmdparse.reader.line")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____display = require("cmdparse.text.display")
local clip = ____display.clip
local ____excerpt = require("cmdparse.errors.excerpt")
local excerpt = ____excerpt.excerpt
local ____wording = require("cmdparse.errors.wording")
local causeOf = ____wording.causeOf
local USAGE_WIDTH = 400
local function rangeOf(problem, line)
	local ____opt_0 = problem.token
	local word = ____opt_0 and ____opt_0.word
	local ____end = #line.text + 1
	return {start_column = word and word.start or ____end, end_column = word and word.stop or ____end}
end
function ____exports.describe(problem, root, line, known)
	local range = rangeOf(problem, line)
	local cause = causeOf(problem, known)
	local marked = excerpt(root.name == nil and "" or root.name .. " ", line.text, range)
	local usage = usageLine(
		problem.scope,
		newHelpContext("error_message", problem.knownValues or known)
	)
	return {
		kind = problem.kind,
		message = (((cause .. "\n") .. marked) .. "\n") .. clip(usage, USAGE_WIDTH),
		range = range
	}
end
function ____exports.describeLongLine(scope, line)
	local bytes = #line.text
	local kind = "line_too_long"
	local message = causeOf(
		{
			kind = kind,
			scope = scope,
			found = tostring(bytes)
		},
		function() return {} end
	)
	return {kind = kind, message = message, range = {start_column = MAX_LINE_BYTES + 1, end_column = bytes}}
end
return ____exports

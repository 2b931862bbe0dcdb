-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____checks = require("cmdparse.definition.checks")
local isCallable = ____checks.isCallable
function ____exports.parserFrom(source)
	local parser = source
	if isCallable(source) then
		parser = source()
	end
	if type(parser) ~= "table" or not (parser.parameterNamed ~= nil) then
		error(
			"cmdparse: expected a parser, or a function that returns one, but got " .. type(parser),
			0
		)
	end
	return parser
end
return ____exports

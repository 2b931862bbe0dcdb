-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.REMAINDER = "..."
____exports.ParameterParser = {new = function(options) return require("cmdparse.parser").newParser(options) end}
local function grammarOf(parser)
	return function() return require("cmdparse.command.parser-grammar").parserGrammar(parser) end
end
function ____exports.create_user_command(parser, name, attributes)
	local given = type(parser) == "table" and parser or nil
	if given == nil and type(parser) ~= "function" then
		error("cmdparse: create_user_command needs a parser, or a function that returns one", 0)
	end
	local ____require_result_0 = require("cmdparse.nvim.register")
	local register = ____require_result_0.register
	register(
		name or given and given.name,
		grammarOf(parser),
		attributes,
		given
	)
end
function ____exports.make_parser_triager(parser)
	return function(options) return require("cmdparse.nvim.callbacks").run(
		grammarOf(parser),
		options
	) end
end
function ____exports.make_parser_completer(parser)
	return function(_, line, column) return require("cmdparse.nvim.callbacks").complete(
		grammarOf(parser),
		line,
		column
	) end
end
function ____exports.run(parser, input)
	return require("cmdparse.command.run").runInput(parser, input)
end
return ____exports

-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____scope = require("cmdparse.reader.scope")
local rootScope = ____scope.rootScope
local ____source = require("cmdparse.command.source")
local parserFrom = ____source.parserFrom
function ____exports.parserGrammar(source)
	local parser = parserFrom(source)
	return {
		run = function(line, options) return require("cmdparse.command.run").runLine(
			rootScope(parser, options.name),
			line,
			options
		) end,
		complete = function(____bindingPattern0, before, after)
			local name
			name = ____bindingPattern0.name
			return require("cmdparse.completion.complete").complete(
				rootScope(parser, name),
				before,
				after
			)
		end,
		hint = function(____bindingPattern0, before)
			local name
			name = ____bindingPattern0.name
			return require("cmdparse.command.hint").hintFor(
				rootScope(parser, name),
				before
			)
		end,
		preview = function(line, options, namespace, buffer) return require("cmdparse.command.preview").previewLine(
			rootScope(parser, options.name),
			line,
			options,
			namespace,
			buffer
		) end
	}
end
return ____exports

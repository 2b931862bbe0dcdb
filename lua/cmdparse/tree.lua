-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____register = require("cmdparse.nvim.register")
local register = ____register.register
local ____check = require("cmdparse.tree.check")
local checkTree = ____check.checkTree
function ____exports.createCmd(tree, attributes)
	checkTree(tree)
	for name, node in pairs(tree) do
		register(
			name,
			function() return require("cmdparse.tree.grammar").treeGrammar(node) end,
			attributes
		)
	end
end
function ____exports.setup(_options)
end
local function declare(declaration)
	return declaration
end
function ____exports.requiredParams(choices)
	return declare({kind = "required", choices = choices})
end
function ____exports.repeatParams(choices, max)
	return declare({kind = "repeat", choices = choices, max = max})
end
function ____exports.optionalParams(choices)
	return declare({kind = "optional", choices = choices})
end
function ____exports.positionalParam(name, required)
	return declare({kind = "positional", name = name, required = required})
end
function ____exports.flagParam(flags)
	return declare({kind = "flag", flags = flags})
end
return ____exports

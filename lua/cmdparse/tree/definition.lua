-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____parser = require("cmdparse.parser")
local newParser = ____parser.newParser
local ____check = require("cmdparse.tree.check")
local isRequired = ____check.isRequired
function ____exports.declarationsOf(node)
	return node
end
function ____exports.childOf(node, name)
	local ____temp_0
	if name == "_callback" then
		____temp_0 = nil
	else
		____temp_0 = node[name]
	end
	return ____temp_0
end
local function positionalFor(declaration, index, args)
	local ____declaration_1 = declaration
	local kind = ____declaration_1.kind
	local choices = ____declaration_1.choices
	local name = ____declaration_1.name
	if name == nil then
		name = "arg" .. tostring(index)
	end
	local max = ____declaration_1.max
	if max == nil then
		max = math.huge
	end
	local function listForHelp()
		local succeeded, list = pcall(
			choices or (function() return nil end),
			args
		)
		local ____succeeded_2
		if succeeded then
			____succeeded_2 = list
		else
			____succeeded_2 = nil
		end
		return ____succeeded_2
	end
	local required = isRequired(declaration)
	return {
		names = {name},
		kind = "positional",
		destination = name,
		action = "store",
		minValues = 1,
		maxValues = 1,
		minUses = required and 1 or 0,
		maxUses = kind == "repeat" and max or 1,
		required = required,
		choices = listForHelp
	}
end
local function optionFor(flag)
	return {
		names = {flag},
		kind = "option",
		destination = flag,
		action = "count",
		minValues = 0,
		maxValues = 0,
		minUses = 0,
		maxUses = math.huge,
		required = false
	}
end
local function fill(parser, node, args)
	parser.isTreeNode = true
	for index, declaration in ipairs(____exports.declarationsOf(node)) do
		if declaration.kind ~= "flag" then
			local ____parser_positionals_3 = parser.positionals
			____parser_positionals_3[#____parser_positionals_3 + 1] = positionalFor(declaration, index, args)
		end
		for ____, flag in ipairs(__TS__ArrayFilter(
			declaration.flags or ({}),
			function(____, it) return not (parser.parameterNamed[it] ~= nil) end
		)) do
			local option = optionFor(flag)
			local ____parser_parameters_4 = parser.parameters
			____parser_parameters_4[#____parser_parameters_4 + 1] = option
			parser.parameterNamed[flag] = option
		end
	end
	local group = parser:add_subparsers()
	for name in pairs(node) do
		local ____temp_5
		if type(name) == "string" and name ~= "" then
			____temp_5 = ____exports.childOf(node, name)
		else
			____temp_5 = nil
		end
		local child = ____temp_5
		if child ~= nil then
			group:add_parser({
				name = name,
				load = function(it) return fill(it, child, args) end
			})
		end
	end
end
function ____exports.definitionOf(node, args)
	local parser = newParser()
	fill(parser, node, args)
	return parser
end
return ____exports

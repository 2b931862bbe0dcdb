-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/trees/view.ts
modules["trees/view"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local attachParameter = ____assembly.attachParameter
local attachSubcommand = ____assembly.attachSubcommand
local ____parser = import("definition/parser", "_definition")
local addGroup = ____parser.addGroup
local defineParser = ____parser.defineParser
local ____layout = import("hints/layout", "_errors")
local problemHint = ____layout.problemHint
local usageHint = ____layout.usageHint
local ____model = import("reader/model", "_reader")
local nothingKnown = ____model.nothingKnown
local ____scope = import("reader/scope", "_reader")
local findOption = ____scope.findOption
local hasSubcommands = ____scope.hasSubcommands
local newScope = ____scope.newScope
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local ____split = import("words/split", "_nvim-commands")
local splitWords = ____split.splitWords
local ____model = import("trees/model")
local childNames = ____model.childNames
local declarationsOf = ____model.declarationsOf
local flagsOf = ____model.flagsOf
local isRequired = ____model.isRequired
local labelOf = ____model.labelOf
local ____walk = import("trees/walk", "_trees")
local askAt = ____walk.askAt
local flagIndex = ____walk.flagIndex
local nextOpening = ____walk.nextOpening
local walkToCursor = ____walk.walkToCursor
local function positionalFor(declaration, index, walk)
	local ____declaration_0 = declaration
	local kind = ____declaration_0.kind
	local choices = ____declaration_0.choices
	local max = ____declaration_0.max
	if max == nil then
		max = math.huge
	end
	local name = labelOf(declaration, index)
	local function listForHelp()
		local finished = import("lualib", "_nvim-windows").__TS__ArrayFind(
			walk.taken,
			function(____, it) return it.index >= index end
		) or walk.taken[#walk.taken]
		local reach = finished and finished.word.stop or #capture(walk.args.args or "", "^.*%s")
		return askAt(
			import("lualib", "_nvim-windows").__TS__ObjectAssign({}, walk, {reach = reach}),
			"help_message",
			index,
			function()
				local succeeded, list = pcall(
					choices or (function() return nil end),
					walk.args
				)
				local ____succeeded_3
				if succeeded then
					____succeeded_3 = list
				else
					____succeeded_3 = nil
				end
				return {list = ____succeeded_3}
			end
		).list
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
local function definitionOf(node, walk, name)
	local definition = defineParser({name = name})
	definition.load = function(parser)
		parser.isTreeNode = true
		for position, declaration in ipairs(declarationsOf(node)) do
			if declaration.kind ~= "flag" then
				local ____parser_positionals_4 = parser.positionals
				____parser_positionals_4[#____parser_positionals_4 + 1] = positionalFor(declaration, position - 1, walk)
			end
		end
		for ____, flag in ipairs(flagsOf(node)) do
			if not (parser.parameterNamed[flag] ~= nil) then
				attachParameter(
					parser,
					optionFor(flag)
				)
			end
		end
		local group = addGroup(parser, {})
		for ____, child in ipairs(childNames(node)) do
			attachSubcommand(
				group,
				definitionOf(node[child], walk, child)
			)
		end
	end
	return definition
end
local function scopeAt(walk, depth)
	local ____temp_5
	if depth == 0 then
		____temp_5 = nil
	else
		____temp_5 = scopeAt(walk, depth - 1)
	end
	local parent = ____temp_5
	local name = walk.path[depth] or walk.args.name
	local definition = parent and parent.definition.subcommandNamed[name] or definitionOf(walk.root, walk)
	import("definition/lazy", "_definition-lazy").loadSubcommand(definition)
	return newScope(definition, name, parent)
end
local function problemOf(walk, fault)
	local scope = scopeAt(walk, walk.faultDepth or 0)
	if fault.kind == "look_alike" then
		return import("lualib", "_nvim-windows").__TS__ObjectAssign(
			{},
			fault,
			{
				scope = scope,
				refusal = fault.refusal and problemOf(walk, fault.refusal)
			}
		)
	end
	if fault.kind ~= "invalid_choice" and fault.kind ~= "missing_parameter" then
		return import("lualib", "_nvim-windows").__TS__ObjectAssign({}, fault, {scope = scope})
	end
	local ____fault_opening_8 = fault.opening
	local index = ____fault_opening_8.index
	local choices = ____fault_opening_8.choices
	if choices == nil then
		choices = {}
	end
	local detail = ____fault_opening_8.failure
	local parameter = scope.definition.positionals[index + 1]
	if fault.kind == "missing_parameter" then
		return {
			kind = fault.kind,
			scope = scope,
			parameter = parameter,
			uses = 0,
			choices = choices
		}
	end
	local ____fault_9 = fault
	local word = ____fault_9.word
	local token = {kind = "value", word = word, scope = scope, parameter = parameter}
	local blame = {scope = scope, word = word, token = token, found = word.text}
	return detail == nil and import("lualib", "_nvim-windows").__TS__ObjectAssign({kind = "invalid_choice"}, blame, {choices = choices}) or import("lualib", "_nvim-windows").__TS__ObjectAssign({kind = "failed_choices"}, blame, {detail = detail})
end
function ____exports.describeFault(walk, fault, line, width)
	local root = scopeAt(walk, 0)
	return import("errors/describe", "_errors").describe(
		problemOf(walk, fault),
		root,
		line,
		{},
		nothingKnown(root),
		width
	)
end
function ____exports.describeReport(walk, line, message, name, width)
	local index = import("lualib", "_nvim-windows").__TS__ArrayFindIndex(
		declarationsOf(walk.node),
		function(____, it, at) return labelOf(it, at) == name end
	)
	local taken = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		walk.taken,
		function(____, it) return it.index == index or it.word.text == name and it.index == flagIndex(walk.node, name) end
	)
	local words = name == nil and splitWords(line.text) or import("lualib", "_nvim-windows").__TS__ArrayMap(
		taken,
		function(____, it) return it.word end
	)
	local root = scopeAt(walk, 0)
	local problem = import("command/fail", "_command-fail").reportedProblem(
		scopeAt(walk, #walk.path),
		line,
		message,
		words
	)
	return import("errors/describe", "_errors").describe(
		problem,
		root,
		line,
		{},
		nothingKnown(root),
		width
	)
end
function ____exports.treeHelp(walk, depth)
	return import("help/show", "_help-page").helpView(scopeAt(walk, depth))
end
function ____exports.treeHint(node, command, before)
	local walk, word = walkToCursor(node, command, before)
	if walk.fault ~= nil and walk.helpDepth == nil then
		local problem = problemOf(walk, walk.fault)
		return problemHint(
			problem,
			{},
			nothingKnown(problem.scope)
		)
	end
	local scope = scopeAt(walk, #walk.path)
	local definition = scope.definition
	local ____temp_12
	local ____opt_10 = word.quoting
	if (____opt_10 and ____opt_10.isLiteral) == true then
		____temp_12 = nil
	else
		____temp_12 = findOption(scope, word.text)
	end
	local flag = ____temp_12
	local ____temp_13
	if flag == nil then
		____temp_13 = nextOpening(walk)
	else
		____temp_13 = nil
	end
	local opening = ____temp_13
	local takesSubcommand = walk.hasParameters ~= true and hasSubcommands(definition)
	local ____takesSubcommand_14
	if takesSubcommand then
		____takesSubcommand_14 = definition.groups[1]
	else
		____takesSubcommand_14 = nil
	end
	local group = ____takesSubcommand_14
	return usageHint(
		scope,
		nothingKnown(scope),
		flag or opening and definition.positionals[opening.index + 1] or group
	)
end
return ____exports
end

return modules

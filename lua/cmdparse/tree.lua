-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/text/lists.ts
modules["text/lists"] = function(import)
local exports = {}
function exports.withoutHoles(list)
	local count, last = 0, 0
	for key in pairs(list) do
		if type(key) == "number" and key >= 1 then
			count, last = count + 1, math.max(last, key)
		end
	end
	if count == last then
		return list
	end
	local positions = {}
	for key in pairs(list) do
		if type(key) == "number" and key >= 1 then
			positions[#positions + 1] = key
		end
	end
	table.sort(positions)
	local items = {}
	for __, position in ipairs(positions) do
		items[#items + 1] = list[position]
	end
	return items
end
function exports.isChoiceList(list)
	if type(list) ~= "table" then
		return false
	end
	for __, item in ipairs(list) do
		local itemType = type(item)
		if itemType == "table" then
			itemType = type(item.value)
		end
		if itemType ~= "string" and itemType ~= "number" then
			return false
		end
	end
	return true
end
return exports
end

-- src/cmdparse/tree.ts
modules["tree"] = function(import)
local exports = {}
local register = import("nvim/commands/register-command").register
local withoutHoles = import("text/lists").withoutHoles
local checkTree = import("trees/tree-model").checkTree
function exports.createCmd(tree, attributes)
	checkTree(tree)
	for name, node in pairs(tree) do
		register(
			name,
			function() return import("trees/tree-grammar", "_trees").treeGrammar(node) end,
			attributes
		)
	end
end
function exports.setup(_options)
end
local function declare(call, first, declaration)
	if type(first) == "table" and first[call] ~= nil then
		import("diagnostics/wrong-calls", "_diagnostics").checkNoColon(first, call)
	end
	return declaration
end
function exports.requiredParams(choices)
	return declare("requiredParams", choices, {kind = "required", choices = choices})
end
function exports.repeatParams(choices, max)
	return declare("repeatParams", choices, {kind = "repeat", choices = choices, max = max})
end
function exports.optionalParams(choices)
	return declare("optionalParams", choices, {kind = "optional", choices = choices})
end
function exports.positionalParam(name, required)
	return declare("positionalParam", name, {kind = "positional", name = name, required = required})
end
function exports.flagParam(flags)
	return declare(
		"flagParam",
		flags,
		{
			kind = "flag",
			flags = type(flags) == "table" and withoutHoles(flags) or flags
		}
	)
end
return exports
end

-- src/cmdparse/trees/tree-model.ts
modules["trees/tree-model"] = function(import)
local exports = {}
local isCallable = import("text/callable").isCallable
local withoutHoles = import("text/lists").withoutHoles
local compacted = setmetatable({}, {__mode = "k"})
local function passOverHoles(node)
	local declarations = withoutHoles(node)
	if declarations ~= node then
		compacted[node] = declarations
	end
end
function exports.declarationsOf(node)
	return compacted[node] or node
end
function exports.isRequired(declaration)
	return declaration.kind == "required" or declaration.required == true
end
function exports.childOf(node, name)
	local _temp_0
	if name == "_callback" or name == "" then
		_temp_0 = nil
	else
		_temp_0 = node[name]
	end
	return _temp_0
end
function exports.childNames(node)
	local names = {}
	for name in pairs(node) do
		if type(name) == "string" and exports.childOf(node, name) ~= nil then
			names[#names + 1] = name
		end
	end
	table.sort(names)
	return names
end
function exports.flagsOf(node)
	local flags = {}
	for __, declaration in ipairs(exports.declarationsOf(node)) do
		for __, flag in ipairs(declaration.flags or ({})) do
			flags[#flags + 1] = flag
		end
	end
	return flags
end
function exports.labelOf(declaration, index)
	return declaration.name or "arg" .. tostring(index + 1)
end
local function raiseInTree(path, mistake)
	import("definition/mistakes", "_diagnostics").raiseNamedMistake("tree", path, mistake)
end
local function isFlagList(flags)
	if type(flags) ~= "table" then
		return false
	end
	for __, flag in ipairs(flags) do
		if type(flag) ~= "string" or flag == "" then
			return false
		end
	end
	return true
end
local function mistakeIn(_bindingPattern0)
	local flags
	local name
	local max
	local choices
	local kind
	kind = _bindingPattern0.kind
	choices = _bindingPattern0.choices
	max = _bindingPattern0.max
	name = _bindingPattern0.name
	flags = _bindingPattern0.flags
	if kind == "positional" then
		local _temp_1
		if type(name) == "string" then
			_temp_1 = nil
		else
			_temp_1 = "needs a name"
		end
		return _temp_1
	end
	if kind == "flag" then
		local _isFlagList_result_2
		if isFlagList(flags) then
			_isFlagList_result_2 = nil
		else
			_isFlagList_result_2 = "needs a list of flags"
		end
		return _isFlagList_result_2
	end
	if kind ~= "required" and kind ~= "repeat" and kind ~= "optional" then
		return "was not made by cmdparse.tree"
	end
	if not isCallable(choices) then
		return "needs a function that returns its words"
	end
	local _temp_3
	if max == nil or type(max) == "number" and max >= 1 then
		_temp_3 = nil
	else
		_temp_3 = "needs a max of 1 or more"
	end
	return _temp_3
end
local function checkParameters(node, path)
	local previous
	local hasOptional = false
	for index, declaration in ipairs(exports.declarationsOf(node)) do
		local mistake = mistakeIn(type(declaration) == "table" and declaration or ({}))
		if mistake ~= nil then
			raiseInTree(
				path,
				(("parameter " .. tostring(index)) .. " ") .. mistake
			)
		end
		if hasOptional and exports.isRequired(declaration) then
			raiseInTree(
				path,
				("parameter " .. tostring(index)) .. " is required, so it cannot follow an optional one"
			)
		end
		if declaration.kind ~= "flag" then
			if (previous and previous.kind) == "flag" then
				raiseInTree(path, "flags must be declared last")
			end
			if (previous and previous.kind) == "optional" then
				raiseInTree(path, "optionalParams must be last, flags aside")
			end
		end
		local _declaration_8 = declaration
		local kind = _declaration_8.kind
		if not hasOptional then
			hasOptional = kind == "optional" or kind == "positional" and not exports.isRequired(declaration)
		end
		previous = declaration
	end
end
local function checkNode(node, path, above)
	if type(node) ~= "table" then
		raiseInTree(
			path,
			"expected a table, got " .. type(node)
		)
	end
	local _table = node
	if above[_table] ~= nil then
		raiseInTree(path, "a node cannot be below itself")
	end
	passOverHoles(_table)
	checkParameters(_table, path)
	local isLeaf = true
	above[_table] = true
	for key, child in pairs(node) do
		if type(key) == "string" and key ~= "_callback" then
			isLeaf = false
			checkNode(child, (path .. " ") .. key, above)
		end
	end
	above[_table] = nil
	local _temp_9
	if _table._callback == nil then
		_temp_9 = isLeaf
	else
		_temp_9 = not isCallable(_table._callback)
	end
	if _temp_9 then
		raiseInTree(path, "it needs a function as its _callback")
	end
end
function exports.checkTree(tree)
	if type(tree) ~= "table" then
		import("definition/mistakes", "_diagnostics").raiseNamedMistake(
			"createCmd",
			nil,
			"expected a table, got " .. type(tree)
		)
	end
	if tree.createCmd ~= nil then
		import("diagnostics/wrong-calls", "_diagnostics").checkNoColon(tree, "createCmd")
	end
	for key, node in pairs(tree) do
		local name = tostring(key)
		local isValid = string.find(name, "^[A-Z][A-Za-z0-9]*$")
		if isValid == nil then
			raiseInTree(name, "a command's name must start with an uppercase letter, and have only letters and digits")
		end
		checkNode(node, name, {})
	end
end
return exports
end

-- The main file is loaded when it is first needed.
local folder, loader = (... or ""):gsub("/", "."):match("^(.*)%."), nil
local function import(name, file)
	if not loader then
		local isBeside, main = pcall(require, folder)
		loader = getmetatable(isBeside and main or require("cmdparse"))
		loader.add(modules)
	end
	return loader.import(name, file)
end
---@type cmdparse.tree
local public = modules["tree"](import)
return public

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/idle-keys.ts
modules["definition/idle-keys"] = function(import)
local ____exports = {}
function ____exports.noteSpareNames(subject, name, options, keys)
	local given = import("lualib", "_nvim-host-files").__TS__ArrayFilter(
		keys,
		function(____, key) return options[key] ~= nil end
	)
	for ____, key in ipairs(import("lualib", "_nvim-host-files").__TS__ArraySlice(given, 1)) do
		import("diagnostics/notes", "_diagnostics").noteIdleKey(
			subject,
			name,
			type(key) == "number" and ("[" .. tostring(key)) .. "]" or key,
			("beside \"" .. tostring(given[1])) .. "\""
		)
	end
end
function ____exports.noteIdleKeys(parameter, options)
	local ____parameter_0 = parameter
	local action = ____parameter_0.action
	local choices = ____parameter_0.choices
	local complete = ____parameter_0.complete
	local kind = ____parameter_0.kind
	local maxValues = ____parameter_0.maxValues
	local names = ____parameter_0.names
	local function note(key, reason)
		if options[key] ~= nil then
			import("diagnostics/notes", "_diagnostics").noteIdleKey("parameter", names[1], key, reason)
		end
	end
	____exports.noteSpareNames("parameter", names[1], options, {"names", "name", 1})
	if kind == "pairs" then
		return
	end
	if choices ~= nil then
		note("complete", "beside \"choices\"")
	end
	if kind == "remainder" then
		note("count", "on a remainder")
	end
	if action == "store_true" or action == "store_false" or action == "count" then
		note("const", ("with action \"" .. action) .. "\"")
	end
	if maxValues == 0 then
		for ____, key in ipairs({
			"type",
			"choices",
			"value_hint",
			"match",
			"ignore_case"
		}) do
			note(key, "on an option that takes no value")
		end
	elseif choices == nil and parameter.type ~= "boolean" and (complete == nil or type(complete) == "string") then
		for ____, key in ipairs({"match", "ignore_case"}) do
			note(key, "with no list of values")
		end
	end
end
function ____exports.idleKeysOfCommand(parser)
	if parser.parent ~= nil then
		return {}
	end
	return import("lualib", "_nvim-host-files").__TS__ArrayFilter(
		{"aliases", "choices", "hidden", "load"},
		function(____, key) return parser[key] ~= nil end
	)
end
return ____exports
end

-- src/cmdparse/reader/occasion.ts
modules["reader/occasion"] = function(import)
local ____exports = {}
local hasRange, faultIn, anySubcommandSuits
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local hasSubcommands = ____scope.hasSubcommands
local newScope = ____scope.newScope
function hasRange(scope, ____bindingPattern0)
	local name
	local range
	range = ____bindingPattern0.range
	if range == nil then
		range = 0
	end
	name = ____bindingPattern0.name
	return range > 1 or range == 1 and not host.takesCount(name or scope.name or "")
end
function faultIn(scope)
	local ____scope_0 = scope
	local occasion = ____scope_0.occasion
	if occasion == nil then
		return nil
	end
	local range = deepest(scope, "range")
	if range == "required" and not hasRange(scope, occasion) then
		return "no_range"
	end
	if range == false and hasRange(scope, occasion) then
		return "range"
	end
	return occasion.bang == true and deepest(scope, "bang") == false and "bang" or nil
end
function anySubcommandSuits(scope)
	return import("lualib", "_nvim-host-files").__TS__ArraySome(
		import("reader/subcommands", "_reader-subcommands").subcommandsOf(scope.definition),
		function(____, it) return ____exports.suits(newScope(it, it.name, scope)) end
	)
end
function ____exports.suits(scope)
	local ____scope_1 = scope
	local definition = ____scope_1.definition
	local needsMore = hasSubcommands(definition) and import("lualib", "_nvim-host-files").__TS__ArraySome(
		definition.groups,
		function(____, it) return it.required end
	)
	return not needsMore and faultIn(scope) == nil or anySubcommandSuits(scope)
end
function ____exports.checkOccasion(____bindingPattern0, mayGoOn)
	local tokens
	local scope
	scope = ____bindingPattern0.scope
	tokens = ____bindingPattern0.tokens
	local fault = faultIn(scope)
	if fault == nil or mayGoOn and anySubcommandSuits(scope) then
		return nil
	end
	local ____opt_2 = table.remove(import("lualib", "_nvim-host-files").__TS__ArrayFilter(
		tokens,
		function(____, it) return it.kind == "subcommand" end
	))
	local word = ____opt_2 and ____opt_2.word
	return word == nil and ({kind = "wrong_occasion", scope = scope, fault = fault}) or ({kind = "wrong_occasion", scope = scope, word = word, fault = fault})
end
return ____exports
end

return modules

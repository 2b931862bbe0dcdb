-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/slow-lists.ts
modules["definition/slow-lists"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____choices = import("definition/choices", "_nvim-commands")
local readList = ____choices.readList
local ____mistakes = import("definition/mistakes")
local isCallable = ____mistakes.isCallable
____exports.PATIENCE_MS = 1000
function ____exports.newPendingList(start, name)
	return {start = start, name = name}
end
local function note(pending, fault)
	import("diagnostics/notes", "_diagnostics").noteAuthorError("slow list of " .. pending.name, fault)
end
function ____exports.noteLateness(pending)
	note(pending, "it did not answer within a second")
end
local function settle(pending, run, list)
	if pending.run ~= run then
		return
	end
	local ____temp_0 = {list, nil}
	pending.list = ____temp_0[1]
	pending.run = ____temp_0[2]
	for listener in pairs(run.listeners) do
		listener()
	end
end
local function begin(pending, run)
	local hasAnswered = false
	local function done(result)
		local list, fault = readList(result)
		if list == nil then
			list = {}
		end
		if hasAnswered then
			return note(pending, "it answered twice")
		end
		hasAnswered = true
		if fault ~= nil then
			note(pending, fault)
		end
		settle(pending, run, list)
	end
	pending.run = run
	local succeeded, result = pcall(pending.start, done)
	if not succeeded then
		note(pending, result)
		return settle(pending, run, {})
	end
	run.cancel = result
	host.clock().later(
		____exports.PATIENCE_MS,
		function()
			local ____temp_1
			if pending.run == run then
				____temp_1 = ____exports.noteLateness(pending)
			else
				____temp_1 = nil
			end
			return ____temp_1
		end
	)
end
function ____exports.abandon(pending)
	local ____opt_2 = pending.run
	local cancel = ____opt_2 and ____opt_2.cancel
	pending.run = nil
	if isCallable(cancel) then
		import("diagnostics/notes", "_diagnostics").quietly("slow list of " .. pending.name, cancel)
	end
end
function ____exports.listen(pending, listener)
	local run = pending.run or ({listeners = {}})
	run.listeners[listener] = true
	if pending.run == nil then
		begin(pending, run)
	end
	return function()
		run.listeners[listener] = nil
		if pending.run == run and next(run.listeners) == nil then
			____exports.abandon(pending)
		end
	end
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
	return import("lualib", "_nvim-windows").__TS__ArraySome(
		import("reader/subcommands", "_reader-listing").subcommandsOf(scope.definition),
		function(____, it) return ____exports.suits(newScope(it, it.name, scope)) end
	)
end
function ____exports.suits(scope)
	local ____scope_1 = scope
	local definition = ____scope_1.definition
	local needsMore = hasSubcommands(definition) and import("lualib", "_nvim-windows").__TS__ArraySome(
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
	local ____opt_2 = table.remove(import("lualib", "_nvim-windows").__TS__ArrayFilter(
		tokens,
		function(____, it) return it.kind == "subcommand" end
	))
	local word = ____opt_2 and ____opt_2.word
	return word == nil and ({kind = "wrong_occasion", scope = scope, fault = fault}) or ({kind = "wrong_occasion", scope = scope, word = word, fault = fault})
end
return ____exports
end

return modules

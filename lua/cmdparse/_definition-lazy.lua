-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/lazy.ts
modules["definition/lazy"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local contains = ____strings.contains
local STILL_LOADING = "it is still loading"
local function snapshot(tables)
	local copies = import("lualib", "_nvim-windows").__TS__ArrayMap(
		tables,
		function(____, live) return {
			live = live,
			saved = import("lualib", "_nvim-windows").__TS__ObjectAssign({}, live)
		} end
	)
	return function()
		for ____, ____value in ipairs(copies) do
			local live = ____value.live
			local saved = ____value.saved
			for key in pairs(live) do
				live[key] = nil
			end
			for key, value in pairs(saved) do
				live[key] = value
			end
		end
	end
end
local function snapshotOf(parser)
	local tables = {parser, parser.parameters, parser.positionals, parser.parameterNamed}
	import("lualib", "_nvim-windows").__TS__ArrayPush(tables, parser.groups, parser.subcommandNamed)
	import("lualib", "_nvim-windows").__TS__ArrayPush(tables, parser.dynamicSubcommands or ({}), parser.defaults or ({}))
	for ____, group in ipairs(parser.groups) do
		tables[#tables + 1] = group.members
	end
	return snapshot(tables)
end
local attempts = setmetatable({}, {__mode = "k"})
function ____exports.loadSubcommand(parser)
	local load = parser.load
	if load == nil then
		return nil
	end
	local earlier = attempts[parser]
	local hasYielded = (earlier and earlier.thread) ~= nil and coroutine.status(earlier.thread) == "suspended"
	if earlier ~= nil and not hasYielded then
		return nil
	end
	local undo = snapshotOf(parser)
	if earlier ~= nil then
		earlier.undo()
	end
	local attempt = {
		thread = coroutine.running(),
		undo = earlier and earlier.undo or undo
	}
	attempts[parser] = attempt
	local succeeded, failure = pcall(load, parser)
	if attempts[parser] ~= attempt then
		local ____temp_6
		if parser.load == nil then
			____temp_6 = nil
		else
			____temp_6 = STILL_LOADING
		end
		return ____temp_6
	end
	local ____parser_8 = parser
	local ____succeeded_7
	if succeeded then
		____succeeded_7 = nil
	else
		____succeeded_7 = earlier
	end
	attempts[____parser_8] = ____succeeded_7
	if succeeded then
		parser.load = nil
		return nil
	end
	undo()
	local isWaiting = earlier ~= nil and type(failure) == "string" and contains(failure, "yield")
	return isWaiting and STILL_LOADING or import("diagnostics/notes", "_diagnostics").noteAuthorError("load of " .. (parser.name or "?"), failure)
end
return ____exports
end

-- src/cmdparse/reader/bare-words.ts
modules["reader/bare-words"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____scope = import("reader/scope", "_reader")
local findOption = ____scope.findOption
local ignoresCase = ____scope.ignoresCase
local optionsIn = ____scope.optionsIn
local function bareOptionsIn(scope)
	return import("lualib", "_nvim-windows").__TS__ArrayFilter(
		optionsIn(scope),
		function(____, it) return it.isBare == true and findOption(scope, it.names[1]) == it end
	)
end
function ____exports.fixedBareWordsIn(scope)
	return import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		bareOptionsIn(scope),
		function(____, option) return import("definition/plain-options", "_command-fail").fixedBareWordsOf(option) end
	)
end
function ____exports.listedBareWords(known, purpose, text)
	return import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		bareOptionsIn(known.scope),
		function(____, option)
			if type(option.choices) ~= "function" then
				return {}
			end
			local choices = import("reader/listing", "_reader-listing").listChoices(
				option.choices,
				option,
				purpose,
				known,
				text
			)
			return import("definition/plain-options", "_command-fail").bareChoicesOf(option, choices)
		end
	)
end
function ____exports.isBareChoice(____bindingPattern0)
	local value
	local word
	word = ____bindingPattern0.word
	value = ____bindingPattern0.value
	return word == value
end
function ____exports.indexBareWords(scope, words)
	local index = {exact = {}, folded = {}}
	for ____, bare in ipairs(words) do
		if not (index.exact[bare.word] ~= nil) then
			index.exact[bare.word] = bare
		end
		local folded = ____exports.isBareChoice(bare) and ignoresCase(scope, bare.option) and host.lower(bare.word)
		if folded ~= false and not (index.folded[folded] ~= nil) then
			index.folded[folded] = bare
		end
	end
	return index
end
function ____exports.findBareWord(____bindingPattern0, text)
	local folded
	local exact
	exact = ____bindingPattern0.exact
	folded = ____bindingPattern0.folded
	local ____exact_text_1 = exact[text]
	if ____exact_text_1 == nil then
		local ____folded_isEmpty_result_0
		if next(folded) == nil then
			____folded_isEmpty_result_0 = nil
		else
			____folded_isEmpty_result_0 = folded[host.lower(text)]
		end
		____exact_text_1 = ____folded_isEmpty_result_0
	end
	return ____exact_text_1
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/options.ts
modules["command/options"] = function(import)
local ____exports = {}
local ____mistakes = import("definition/mistakes")
local checkTable = ____mistakes.checkTable
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____strings = import("text/strings", "_nvim-commands")
local splitAt = ____strings.splitAt
local SWITCHES = "browse confirm emsg_silent hide horizontal keepalt keepjumps keepmarks keeppatterns lockmarks " .. "noautocmd noswapfile sandbox silent unsilent vertical"
local function modifiersWith(given)
	if given == nil then
		given = {}
	end
	local modifiers = {split = "", tab = -1, verbose = -1}
	for ____, name in ipairs(splitAt(SWITCHES, " ")) do
		modifiers[name] = false
	end
	return import("lualib", "_nvim-windows").__TS__ObjectAssign({}, modifiers, given)
end
function ____exports.optionsFor(name, args, words, given)
	if given == nil then
		given = {}
	end
	checkTable(given, "run")
	local line1 = given.line1 or host.cursorLine()
	return import("lualib", "_nvim-windows").__TS__ObjectAssign(
		{
			name = name,
			args = args,
			fargs = import("lualib", "_nvim-windows").__TS__ArrayMap(
				words,
				function(____, word) return word.text end
			),
			bang = false,
			line1 = line1,
			line2 = line1,
			range = 0,
			count = -1,
			reg = "",
			mods = ""
		},
		given,
		{smods = modifiersWith(given.smods)}
	)
end
return ____exports
end

-- src/cmdparse/command/preview.ts
modules["command/preview"] = function(import)
local ____exports = {}
local ____collect = import("namespace/collect", "_reader")
local collect = ____collect.collect
local ____known = import("namespace/known", "_reader")
local valuesSoFar = ____known.valuesSoFar
local ____read = import("reader/read", "_reader")
local readLine = ____read.readLine
local ____reading = import("reader/reading", "_reader")
local pathOf = ____reading.pathOf
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local ____line = import("words/line", "_nvim-commands")
local isTooLong = ____line.isTooLong
local ____input = import("command/input", "_reader")
local inputOf = ____input.inputOf
local ____origins = import("command/origins", "_nvim-commands")
local origins = ____origins.origins
function ____exports.previewLine(root, line, options, previewNamespace, previewBuffer)
	if isTooLong(line) then
		return 0
	end
	local reading = readLine(root, line, "parsing", valuesSoFar)
	local preview = deepest(reading.scope, "preview")
	if preview == nil or reading.helpScope ~= nil then
		return 0
	end
	local data = {
		namespace = collect(reading, reading.tokens, "tolerant").namespace,
		path = pathOf(reading),
		options = options,
		input = inputOf(reading),
		preview_namespace = previewNamespace,
		preview_buffer = previewBuffer
	}
	origins[data] = function() return nil end
	return preview(data)
end
return ____exports
end

-- src/cmdparse/definition/answers.ts
modules["definition/answers"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
local readList = ____choices.readList
local ____mistakes = import("definition/mistakes")
local isCallable = ____mistakes.isCallable
local MAX_QUESTION_BYTES = 4096
function ____exports.recall(memory, question, ask)
	if memory == nil then
		return ask()
	end
	local key = question()
	local answer = memory[key] or ask()
	if #key <= MAX_QUESTION_BYTES or answer.pending ~= nil then
		memory[key] = answer
	end
	return answer
end
function ____exports.callForChoices(lister, data, name, mayBeSlow)
	if mayBeSlow == nil then
		mayBeSlow = false
	end
	local succeeded, result = pcall(lister, data)
	if succeeded and mayBeSlow and isCallable(result) then
		return {pending = import("definition/slow-lists", "_definition-slow-lists").newPendingList(result, name or "?")}
	end
	local list, fault = readList(result)
	if succeeded and fault == nil then
		return {list = list}
	end
	local ____importLater_result_noteAuthorError_2 = import("diagnostics/notes", "_diagnostics").noteAuthorError
	local ____temp_1 = "choices of " .. (name or "?")
	local ____succeeded_0
	if succeeded then
		____succeeded_0 = fault
	else
		____succeeded_0 = result
	end
	return {failure = ____importLater_result_noteAuthorError_2(____temp_1, ____succeeded_0)}
end
return ____exports
end

-- src/cmdparse/reader/pairs.ts
modules["reader/pairs"] = function(import)
local ____exports = {}
function ____exports.pairsIn(scope)
	if scope.definition.pairs ~= nil then
		return scope.definition.pairs
	end
	do
		local above = scope.parent
		while above ~= nil do
			local ____opt_0 = above.definition.pairs
			if (____opt_0 and ____opt_0.inherited) == true then
				return above.definition.pairs
			end
			above = above.parent
		end
	end
	return nil
end
function ____exports.matchPair(____bindingPattern0, word)
	local optionsEnd
	local openOption
	local scope
	scope = ____bindingPattern0.scope
	openOption = ____bindingPattern0.openOption
	optionsEnd = ____bindingPattern0.optionsEnd
	local ____temp_2
	if (openOption or optionsEnd) == nil then
		____temp_2 = ____exports.pairsIn(scope)
	else
		____temp_2 = nil
	end
	local parameter = ____temp_2
	local ____temp_5
	local ____opt_3 = word.quoting
	if (____opt_3 and ____opt_3.isLiteral) == true then
		____temp_5 = nil
	else
		____temp_5 = import("definition/plain-options", "_command-fail").keyOf(word.text)
	end
	local key = ____temp_5
	if parameter == nil or key == nil then
		return nil
	end
	local value = string.sub(word.text, #key + 2)
	local valueCount = value == "" and word.quoting == nil and 0 or 1
	return {
		kind = "pair",
		word = word,
		scope = scope,
		parameter = parameter,
		name = key .. "=",
		value = value,
		valueCount = valueCount
	}
end
return ____exports
end

return modules

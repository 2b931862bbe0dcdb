-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____assembly = require("cmdparse.definition.assembly")
local minWordsOf = ____assembly.minWordsOf
local ____positionals = require("cmdparse.reader.positionals")
local assignPositionals = ____positionals.assignPositionals
local ____words = require("cmdparse.reader.words")
local splitWords = ____words.splitWords
function ____exports.splitAtCursor(before)
	local words = splitWords(before)
	local last = words[#words]
	if last == nil or last.stop < #before then
		return words, {text = "", start = #before + 1, stop = #before}
	end
	table.remove(words)
	return words, last
end
function ____exports.horizonOf(scope)
	local words = 0
	for ____, positional in ipairs(scope.definition.positionals) do
		words = words + math.max(
			minWordsOf(positional),
			positional.minValues,
			1
		)
	end
	return math.min(words, scope.definition.maxWords - #scope.values)
end
function ____exports.takersOfNextWord(scope)
	local takers = {}
	for coming = 1, ____exports.horizonOf(scope) do
		local positional = assignPositionals(scope, coming)
		if positional ~= nil and not (takers[positional] ~= nil) then
			takers[positional] = coming
		end
	end
	return takers
end
return ____exports

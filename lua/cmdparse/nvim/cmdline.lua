-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____strings = require("cmdparse.text.strings")
local capture = ____strings.capture
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local ____ex_2Dsyntax = require("cmdparse.nvim.ex-syntax")
local findInvocation = ____ex_2Dsyntax.findInvocation
local guessInvocation = ____ex_2Dsyntax.guessInvocation
local ____registry = require("cmdparse.nvim.registry")
local commandInfo = ____registry.commandInfo
local function dropRegisterAndCount(name, text)
	if not matches(text, "^%S%d*%s") then
		return text
	end
	local info = commandInfo(name)
	local hasCount = (info and info.count) ~= nil
	if (info and info.register) == true and not (hasCount and matches(text, "^%d")) then
		text = string.gsub(text, "^[%w\"*+_.%%#:/-]%s*", "")
	end
	return hasCount and (string.gsub(text, "^%d+%s+", "")) or text
end
local function needsBarEscapes(name, text)
	local ____matches_result_6 = matches(text, "[\"|]")
	if ____matches_result_6 then
		local ____opt_4 = commandInfo(name)
		____matches_result_6 = (____opt_4 and ____opt_4.bar) == true
	end
	return ____matches_result_6
end
function ____exports.argumentsOf(____bindingPattern0, line)
	local ____end
	local name
	name = ____bindingPattern0.name
	____end = ____bindingPattern0["end"]
	local text = dropRegisterAndCount(
		name,
		capture(line, "^[ \t]*(.*)", ____end)
	)
	return needsBarEscapes(name, text) and (string.gsub(text, "\\([\"|])", "%1")) or text
end
local function keptLength(text)
	local kept = 0
	local position = 1
	while position <= #text do
		local byte = string.byte(text, position)
		if byte == 32 then
			kept = position
		end
		position = position + (byte == 92 and 2 or 1)
	end
	return kept
end
function ____exports.completeLine(grammar, line, column)
	local front = string.sub(line, 1, column)
	local invocation = findInvocation(front) or guessInvocation(front)
	local before = ____exports.argumentsOf(invocation, front)
	local ____grammar_complete_result_7 = grammar.complete(
		invocation,
		before,
		string.sub(line, column + 1)
	)
	local word = ____grammar_complete_result_7.word
	local words = ____grammar_complete_result_7.words
	local kept = keptLength(before)
	local keptOfWord = string.sub(before, word.start, kept)
	local lostBeforeWord = string.sub(before, kept + 1, word.start - 1)
	local escapesBar = needsBarEscapes(
		invocation.name,
		table.concat(words)
	)
	local candidates = {}
	for ____, candidate in ipairs(words) do
		if startsWith(candidate, keptOfWord) then
			local text = lostBeforeWord .. string.sub(candidate, #keptOfWord + 1)
			candidates[#candidates + 1] = escapesBar and (string.gsub(text, "[\"|]", "\\%0")) or text
		end
	end
	return candidates
end
return ____exports

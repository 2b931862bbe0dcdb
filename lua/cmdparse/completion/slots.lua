-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____options = require("cmdparse.reader.options")
local matchOptions = ____options.matchOptions
local ____subcommands = require("cmdparse.reader.subcommands")
local selectorsStartingWith = ____subcommands.selectorsStartingWith
local function optionsOf(reading, text)
	return matchOptions(reading.scope, {text = text, start = 1, stop = #text})
end
local function judgeAgainstOptions(reading, text)
	if reading.hasEndedOptions == true then
		return "bare"
	end
	return (text == "--" or optionsOf(reading, text) ~= nil) and "quoted" or "bare"
end
function ____exports.wordSlot(reading, selectors)
	if selectors == nil then
		return {
			head = "",
			quoteOffset = 0,
			judge = function(text) return judgeAgainstOptions(reading, text) end
		}
	end
	local ____reading_scope_0 = reading.scope
	local definition = ____reading_scope_0.definition
	local allowsAbbreviations = ____reading_scope_0.allowsAbbreviations
	local taken = {}
	for ____, ____value in ipairs(selectors) do
		local word = ____value.word
		taken[word] = true
	end
	local function judge(text)
		if taken[text] ~= nil or definition.subcommandNamed[text] ~= nil then
			return "never"
		end
		local abbreviates = allowsAbbreviations == true and #selectorsStartingWith(definition, selectors, text) > 0
		return abbreviates and "quoted" or judgeAgainstOptions(reading, text)
	end
	return {head = "", quoteOffset = 0, judge = judge}
end
function ____exports.attachedSlot(reading, option)
	local typed = option.word.text
	local head = string.sub(typed, 1, #typed - #option.value)
	if string.sub(head, -1) == "=" then
		return {
			head = head,
			quoteOffset = #head,
			judge = function() return "bare" end
		}
	end
	local function judge(text)
		local ____opt_1 = optionsOf(reading, text)
		local read = ____opt_1 and table.remove(optionsOf(reading, text))
		local isSame = (read and read.parameter) == option.parameter and head .. (read and read.value or "=") == text
		return isSame and "bare" or "never"
	end
	return {head = head, judge = judge}
end
return ____exports

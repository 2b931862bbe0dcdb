-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____choices = require("cmdparse.definition.choices")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local ____words = require("cmdparse.reader.words")
local endOfPlainText = ____words.endOfPlainText
local ____quoting = require("cmdparse.text.quoting")
local enclose = ____quoting.enclose
local escapeWithBackslashes = ____quoting.escapeWithBackslashes
local ____strings = require("cmdparse.text.strings")
local startsWith = ____strings.startsWith
function ____exports.newOffers(before, after, word, items)
	return {
		before = before,
		after = after,
		word = word,
		words = {},
		items = items,
		seen = {}
	}
end
function ____exports.offer(offers, word, kind, help)
	if word == nil or offers.seen[word] ~= nil then
		return
	end
	offers.seen[word] = true
	local ____offers_words_0 = offers.words
	____offers_words_0[#____offers_words_0 + 1] = word
	if offers.items ~= nil then
		local ____offers_items_1 = offers.items
		____offers_items_1[#____offers_items_1 + 1] = {word = word, kind = kind, help = help}
	end
end
function ____exports.spellQuoted(offers, slot, text, quote)
	local ____offers_2 = offers
	local word = ____offers_2.word
	local before = ____offers_2.before
	local after = ____offers_2.after
	local opened = word.quoting
	local keepsPlace = opened ~= nil and startsWith(
		text,
		string.sub(word.text, 1, opened.offset)
	) and (opened.isLiteral or slot.judge(text) == "bare")
	local offset = keepsPlace and opened.offset or slot.quoteOffset
	if offset == nil then
		return nil
	end
	local front = keepsPlace and string.sub(before, word.start, opened.position - 1) or string.sub(text, 1, offset)
	local inside = string.sub(text, offset + 1)
	local enclosed = enclose(inside, quote)
	if enclosed == nil then
		return nil
	end
	if opened == nil or opened.isClosed or not startsWith(after, opened.quote) then
		return front .. enclosed
	end
	local endsInIt = quote == opened.quote and (quote == "\"" or enclosed == ("'" .. inside) .. "'")
	return endsInIt and front .. string.sub(enclosed, 1, -2) or nil
end
function ____exports.spellEscaped(slot, text)
	local isEmpty = #text == (slot.quoteOffset or #slot.head)
	if isEmpty or string.sub(text, -1) == "\\" or slot.judge(text) ~= "bare" then
		return nil
	end
	return escapeWithBackslashes(text)
end
function ____exports.spell(offers, slot, text)
	local verdict = slot.judge(text)
	if verdict == "never" then
		return nil
	end
	local ____opt_3 = offers.word.quoting
	local quote = ____opt_3 and ____opt_3.quote
	if quote ~= nil then
		return ____exports.spellQuoted(offers, slot, text, quote) or ____exports.spellQuoted(offers, slot, text, "\"")
	end
	local isPlain = #text > #slot.head and endOfPlainText(text, 1) > #text
	if isPlain and verdict == "bare" then
		return text
	end
	local escaped = ____exports.spellEscaped(slot, text)
	return escaped == text and text or (____exports.spellQuoted(offers, slot, text, "\"") or escaped)
end
function ____exports.offerChoices(offers, slot, choices, prefix)
	local ____slot_5 = slot
	local head = ____slot_5.head
	for ____, choice in ipairs(choices) do
		local value = choiceText(choice)
		if startsWith(value, prefix) then
			____exports.offer(
				offers,
				____exports.spell(offers, slot, head == "" and value or head .. value),
				"value",
				choiceHelp(choice)
			)
		end
	end
end
return ____exports

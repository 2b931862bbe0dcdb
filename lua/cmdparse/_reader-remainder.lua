-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/completion/sources.ts
modules["nvim/completion/sources"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_text")
local printable = ____clip.printable
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local ____utf8 = import("text/utf8", "_text")
local charactersOf = ____utf8.charactersOf
local KINDS = {value = {12, "Value"}, subcommand = {14, "Subcommand"}, option = {24, "Option"}}
local cancelLast
local function menuItems(____bindingPattern0, completion, adapt)
	local column
	local row
	local line
	line = ____bindingPattern0.line
	row = ____bindingPattern0.row
	column = ____bindingPattern0.column
	local ____completion_0 = completion
	local start = ____completion_0.start_column
	local keyword = ____completion_0.keyword_column
	if keyword == nil then
		keyword = start
	end
	local items = ____completion_0.items
	local front = string.sub(line, start, keyword - 1)
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		items,
		function(____, ____bindingPattern0, index)
			local filter_text
			local help
			local kind
			local word
			word = ____bindingPattern0.word
			kind = ____bindingPattern0.kind
			help = ____bindingPattern0.help
			filter_text = ____bindingPattern0.filter_text
			local range = {start = {line = row, character = start - 1}, ["end"] = {line = row, character = column}}
			local ____word_2 = word
			local ____KINDS_kind__1_3 = KINDS[kind][1]
			local ____temp_4 = filter_text or word
			local ____string_format_result_5 = string.format("%07d", index)
			local ____temp_1
			if help == nil then
				____temp_1 = nil
			else
				____temp_1 = {description = printable(capture(help, "[^\n]*"))}
			end
			local item = {
				label = ____word_2,
				kind = ____KINDS_kind__1_3,
				filterText = ____temp_4,
				sortText = ____string_format_result_5,
				labelDetails = ____temp_1,
				textEdit = {newText = word, range = range}
			}
			return adapt(item, KINDS[kind][2], front)
		end
	)
end
local function typedLine()
	return vim.fn.getcmdtype() == "" and vim.api.nvim_get_current_line() or vim.fn.getcmdline()
end
function ____exports.serveMenu(cursor, adapt, done)
	local typed = typedLine()
	local earlier = cancelLast
	local function answer(completion)
		return done((completion == nil or typedLine() ~= typed) and ({}) or menuItems(cursor, completion, adapt))
	end
	local cancel = import("nvim/completion/cmdline", "_completion-offers").completeCmdlineLater(cursor.line, cursor.column, answer, {filter = false})
	if earlier ~= nil then
		earlier()
	end
	cancelLast = cancel
	return cancel
end
function ____exports.isOnExLine()
	local typing = vim.fn.getcmdtype()
	return (typing == "" and vim.fn.getcmdwintype() or typing) == ":"
end
function ____exports.triggerSigns()
	return charactersOf(" !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~")
end
return ____exports
end

-- src/cmdparse/reader/remainder.ts
modules["reader/remainder"] = function(import)
local ____exports = {}
local ____split = import("words/split", "_nvim-commands")
local isSpace = ____split.isSpace
local splitWords = ____split.splitWords
local wordFrom = ____split.wordFrom
local ____model = import("reader/model", "_reader")
local lacksValue = ____model.lacksValue
local ____scope = import("reader/scope", "_reader")
local hasSubcommands = ____scope.hasSubcommands
local ____walk = import("reader/walk", "_reader")
local closeOption = ____walk.closeOption
local countUse = ____walk.countUse
local function remainderFrom(line, position)
	local ____opt_0 = wordFrom(line.text, position)
	local start = ____opt_0 and ____opt_0.start or #line.text + 1
	if line.isJoined == true then
		local texts = import("lualib", "_nvim-windows").__TS__ArrayMap(
			splitWords(line.text, start),
			function(____, word) return word.text end
		)
		return {
			text = table.concat(texts, " "),
			start = start,
			stop = #line.text
		}
	end
	local stop = #line.text
	while stop >= start and isSpace(string.byte(line.text, stop)) do
		stop = stop - 1
	end
	return {
		text = string.sub(line.text, start, stop),
		start = start,
		stop = stop
	}
end
function ____exports.takeRemainderWord(walk, parameter, word)
	local ____walk_2 = walk
	local scope = ____walk_2.scope
	if walk.uses[parameter] ~= nil then
		local ____walk_tokens_3 = walk.tokens
		____walk_tokens_3[#____walk_tokens_3 + 1] = {kind = "value", word = word, scope = scope, parameter = parameter}
	else
		local ____walk_tokens_4 = walk.tokens
		____walk_tokens_4[#____walk_tokens_4 + 1] = {
			kind = "positional",
			word = word,
			scope = scope,
			parameter = parameter,
			valueCount = 1
		}
		countUse(walk, parameter)
	end
end
function ____exports.startRemainder(walk, parameter, position)
	local word = remainderFrom(walk.line, position)
	closeOption(
		walk,
		wordFrom(walk.line.text, position)
	)
	walk.remainder = {parameter = parameter, word = word}
	if word.text ~= "" and parameter.isSplit ~= true then
		____exports.takeRemainderWord(walk, parameter, word)
	end
end
function ____exports.strandedWord(____bindingPattern0)
	local tokens
	local plain
	local helpScope
	local scope
	scope = ____bindingPattern0.scope
	helpScope = ____bindingPattern0.helpScope
	plain = ____bindingPattern0.plain
	tokens = ____bindingPattern0.tokens
	local ____scope_5 = scope
	local definition = ____scope_5.definition
	if definition.remainder == nil or helpScope ~= nil then
		return nil
	end
	if hasSubcommands(definition) and definition.remainder.isGreedy ~= true then
		return nil
	end
	local uses = {}
	for ____, ____value in ipairs(plain) do
		local index = ____value.index
		local word = ____value.word
		local token = tokens[index + 1]
		if (token and token.kind) == "plain" then
			return word
		end
		if (token and token.kind) == "positional" then
			local count = (uses[token.parameter] or 0) + 1
			if count > token.parameter.minUses and lacksValue(token) then
				return word
			end
			uses[token.parameter] = count
		end
	end
	return nil
end
return ____exports
end

return modules

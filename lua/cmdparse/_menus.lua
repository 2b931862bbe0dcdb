-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/nvim/completion/menu-completion.ts
modules["nvim/completion/menu-completion"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local charactersOf = _strings.charactersOf
local hasControlCharacter = _strings.hasControlCharacter
local startsWith = _strings.startsWith
local function placeAt(line, column, options)
	if column == nil then
		column = #line
	end
	if type(line) ~= "string" then
		import("diagnostics/wrong-calls", "_diagnostics").checkNoColon(line, "get_cmdline_completion")
		error(
			"cmdparse: get_cmdline_completion needs a line, not a " .. type(line),
			0
		)
	end
	local cursor = column > 0 and math.floor(math.min(column, #line)) or 0
	local front = string.sub(line, 1, cursor)
	local command, invocation = import("nvim/cmdline/find-command", "_completion").commandAt(front, front)
	if command == nil or command.attributes.nargs == 0 then
		return nil
	end
	return {
		command = command,
		invocation = invocation,
		front = front,
		after = string.sub(line, cursor + 1),
		leavesKeyword = (options and options.filter) == false
	}
end
local function filterTextOf(offers, word, typed)
	local front = import("completion/offers", "_completion").withoutKeyword(typed)
	local _opt_2 = offers.chosen
	if (_opt_2 and _opt_2[word] ~= nil) == true and front ~= typed then
		return string.sub(typed, #front + 1)
	end
	return startsWith(word, front) and string.sub(word, #front + 1) or word
end
local function completeAt(place, cache, unanswered)
	local _place_4 = place
	local command = _place_4.command
	local invocation = _place_4.invocation
	local front = _place_4.front
	local after = _place_4.after
	local leavesKeyword = _place_4.leavesKeyword
	local before = import("nvim/cmdline/find-command", "_completion").argumentsOf(invocation, front)
	local matchOptions = leavesKeyword and ({ignoresCase = true, hasSmartCase = false, isFuzzy = false}) or import("nvim/cmdline/cmdline-state", "_completion").userMatchOptions()
	local request = {
		before = before,
		after = after,
		matchOptions = matchOptions,
		wantsItems = true,
		leavesKeyword = leavesKeyword,
		unanswered = unanswered
	}
	local offers = import("nvim/cmdline/cmdline-state", "_completion").inTargetWindow(function() return import("nvim/cmdline/cmdline-state", "_completion").quietly(
		"completion",
		function() return command.grammar().complete(
			import("nvim/cmdline/cmdline-state", "_completion").withAnswerCache(invocation, cache),
			request
		) end
	) end) or import("completion/offers", "_completion").newOffers(request)
	local typed = string.sub(before, offers.word.start)
	local hasBar = command.attributes.bar == true
	local function raw(text)
		return hasBar and import("nvim/cmdline/find-command", "_completion").escapeBars(text) or text
	end
	local items = import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ArrayFilter(
			offers.items or ({}),
			function(__, _bindingPattern0)
				local word
				word = _bindingPattern0.word
				return not (hasBar and hasControlCharacter(word))
			end
		),
		function(__, _bindingPattern0)
			local help
			local kind
			local word
			word = _bindingPattern0.word
			kind = _bindingPattern0.kind
			help = _bindingPattern0.help
			return {
				word = raw(word),
				kind = kind,
				help = help,
				filter_text = leavesKeyword and filterTextOf(offers, word, typed) or nil
			}
		end
	)
	local keyword_column = leavesKeyword and #import("completion/offers", "_completion").withoutKeyword(front) + 1 or nil
	return {
		start_column = #front - #raw(typed) + 1,
		keyword_column = keyword_column,
		items = items
	}
end
local function completeLater(place, done)
	local release = import("nvim/cmdline/cmdline-state", "_completion").markServed(place.front)
	local cache = {}
	local unanswered = {}
	local first = completeAt(place, cache, unanswered)
	local isOver = false
	local function finish()
		if isOver or import("lualib", "_helpers").__TS__ArraySome(
			unanswered,
			function(__, it) return it.list == nil end
		) then
			return
		end
		isOver = true
		vim.schedule(release)
		done(#unanswered == 0 and first or completeAt(place, cache, {}))
	end
	local stops = import("lualib", "_helpers").__TS__ArrayMap(
		unanswered,
		function(__, pending) return import("definition/slow-lists", "_slow-lists").listen(
			pending,
			function()
				local _cmdline_isWaiting_5
				if import("nvim/cmdline/cmdline-state", "_completion").cmdline.isWaiting then
					_cmdline_isWaiting_5 = vim.schedule(finish)
				else
					_cmdline_isWaiting_5 = import("nvim/notify", "_messages").whenSafe(finish)
				end
				return _cmdline_isWaiting_5
			end
		) end
	)
	finish()
	return function()
		isOver = true
		release()
		for __, stop in ipairs(stops) do
			stop()
		end
	end
end
function exports.completeCmdline(line, column, options)
	local place = placeAt(line, column, options)
	return place and completeAt(place)
end
function exports.completeCmdlineLater(line, column, done, options)
	local place = placeAt(line, column, options)
	if place ~= nil then
		return completeLater(place, done)
	end
	done(nil)
	return function() return nil end
end
local KINDS = {value = {12, "Value"}, subcommand = {14, "Subcommand"}, option = {24, "Option"}}
local function menuItems(_bindingPattern0, completion, adapt)
	local column
	local row
	local line
	line = _bindingPattern0.line
	row = _bindingPattern0.row
	column = _bindingPattern0.column
	local _completion_6 = completion
	local start = _completion_6.start_column
	local keyword = _completion_6.keyword_column
	if keyword == nil then
		keyword = start
	end
	local items = _completion_6.items
	local front = string.sub(line, start, keyword - 1)
	return import("lualib", "_helpers").__TS__ArrayMap(
		items,
		function(__, _bindingPattern0, index)
			local filter_text
			local help
			local kind
			local word
			word = _bindingPattern0.word
			kind = _bindingPattern0.kind
			help = _bindingPattern0.help
			filter_text = _bindingPattern0.filter_text
			local range = {start = {line = row, character = start - 1}, ["end"] = {line = row, character = column}}
			local _word_8 = word
			local _KINDS_kind__1_9 = KINDS[kind][1]
			local _temp_10 = filter_text or word
			local _string_format_result_11 = string.format("%07d", index)
			local _temp_7
			if help == nil then
				_temp_7 = nil
			else
				_temp_7 = {description = import("display/fit-text", "_help").printable(capture(help, "[^\n]*"))}
			end
			local item = {
				label = _word_8,
				kind = _KINDS_kind__1_9,
				filterText = _temp_10,
				sortText = _string_format_result_11,
				labelDetails = _temp_7,
				textEdit = {newText = word, range = range}
			}
			return adapt(item, KINDS[kind][2], front)
		end
	)
end
local function typedLine()
	return vim.fn.getcmdtype() == "" and vim.api.nvim_get_current_line() or vim.fn.getcmdline()
end
function exports.serveMenu(cursor, adapt, done)
	local typed = typedLine()
	local earlier = import("nvim/cmdline/cmdline-state", "_completion").cmdline.cancelMenu
	local function answer(completion)
		return done((completion == nil or typedLine() ~= typed) and ({}) or menuItems(cursor, completion, adapt))
	end
	local cancel = exports.completeCmdlineLater(cursor.line, cursor.column, answer, {filter = false})
	if earlier ~= nil then
		earlier()
	end
	import("nvim/cmdline/cmdline-state", "_completion").cmdline.cancelMenu = cancel
	return cancel
end
function exports.isOnExLine()
	local typing = vim.fn.getcmdtype()
	return (typing == "" and import("nvim/cmdline/cmdline-state", "_completion").isInCmdlineWindow() and vim.fn.getcmdwintype() or typing) == ":"
end
function exports.triggerSigns()
	return charactersOf(" !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~")
end
return exports
end

return modules

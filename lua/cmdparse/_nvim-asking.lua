-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/asking/ask.ts
modules["nvim/asking/ask"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local contains = ____strings.contains
local matches = ____strings.matches
local ____split = import("words/split", "_nvim-commands")
local splitWords = ____split.splitWords
local ____arguments = import("nvim/cmdline/arguments", "_nvim-cmdline")
local escapeBars = ____arguments.escapeBars
local ____origin = import("nvim/asking/origin")
local currentOrigin = ____origin.currentOrigin
local runAtOrigin = ____origin.runAtOrigin
local ____pose = import("nvim/asking/pose")
local pose = ____pose.pose
local function isInSourcedScript()
	local hasStack, frames = pcall(vim.fn.expand, "<stack>", true)
	local stack = string.gsub(hasStack and frames or "", " called at .-:%d+", "")
	return matches(stack, "[/\\]") or contains(stack, ":source")
end
local function mayAsk(isWanted)
	if vim.in_fast_event() or #vim.api.nvim_list_uis() == 0 then
		return false
	end
	local setting = import("nvim/settings/configuration", "_reader-clusters").readSettings()("cmdparse.ask")
	if setting == "never" or setting == "auto" and not isWanted then
		return false
	end
	return vim.fn.reg_executing() == "" and not isInSourcedScript()
end
local function commandOf(____bindingPattern0)
	local reg
	local bang
	local line2
	local line1
	local range
	local mods
	local name
	name = ____bindingPattern0.name
	mods = ____bindingPattern0.mods
	range = ____bindingPattern0.range
	line1 = ____bindingPattern0.line1
	line2 = ____bindingPattern0.line2
	bang = ____bindingPattern0.bang
	reg = ____bindingPattern0.reg
	local addresses = range == 2 and (tostring(line1) .. ",") .. tostring(line2) or (range == 1 and tostring(line2) or "")
	local words = {
		mods or "",
		(addresses .. tostring(name)) .. (bang == true and "!" or ""),
		reg or ""
	}
	return table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayFilter(
			words,
			function(____, it) return it ~= "" end
		),
		" "
	)
end
local function addToHistory(options)
	local info = import("nvim/cmdline/lookup", "_words-spell").commandInfo(options.name)
	if info == nil then
		return
	end
	vim.fn.histadd(
		":",
		(commandOf(options) .. " ") .. (info.hasBar and escapeBars(options.args) or options.args)
	)
end
local function runAnswer(inquiry, text, outlet)
	local options = import("lualib", "_nvim-windows").__TS__ObjectAssign(
		{},
		inquiry.options,
		{
			args = text,
			fargs = import("lualib", "_nvim-windows").__TS__ArrayMap(
				splitWords(text),
				function(____, it) return it.text end
			)
		}
	)
	inquiry.run(
		text,
		options,
		import("lualib", "_nvim-windows").__TS__ObjectAssign(
			{},
			outlet,
			{settle = function() return addToHistory(options) end}
		)
	)
end
function ____exports.askUser(inquiry, outlet)
	local ____mayAsk_result_0
	if mayAsk(inquiry.isWanted) then
		____mayAsk_result_0 = inquiry.question()
	else
		____mayAsk_result_0 = nil
	end
	local question = ____mayAsk_result_0
	if question == nil then
		return false
	end
	local origin = currentOrigin()
	local function ask()
		return pose(
			question,
			function(answer)
				local text = question.lineWith(answer)
				if text == nil then
					return
				end
				local obstacle = runAtOrigin(
					origin,
					inquiry.options,
					function() return runAnswer(inquiry, text, outlet) end
				)
				if obstacle ~= nil then
					outlet.notify((((":" .. inquiry.options.name) .. " did not run: ") .. obstacle) .. ".", "warn")
				end
			end
		)
	end
	local ____opt_1 = inquiry.options.smods
	if (____opt_1 and ____opt_1.silent) == true then
		vim.schedule(ask)
	else
		ask()
	end
	return true
end
return ____exports
end

-- src/cmdparse/nvim/asking/origin.ts
modules["nvim/asking/origin"] = function(import)
local ____exports = {}
function ____exports.currentOrigin()
	local ____vim_api_0 = vim.api
	local nvim_get_current_win = ____vim_api_0.nvim_get_current_win
	local nvim_get_current_buf = ____vim_api_0.nvim_get_current_buf
	local nvim_buf_line_count = ____vim_api_0.nvim_buf_line_count
	return {
		window = nvim_get_current_win(),
		buffer = nvim_get_current_buf(),
		lineCount = nvim_buf_line_count(0)
	}
end
function ____exports.runAtOrigin(____bindingPattern0, ____bindingPattern1, work)
	local lineCount
	local buffer
	local window
	window = ____bindingPattern0.window
	buffer = ____bindingPattern0.buffer
	lineCount = ____bindingPattern0.lineCount
	local line2
	line2 = ____bindingPattern1.line2
	if line2 == nil then
		line2 = 0
	end
	if not vim.api.nvim_buf_is_loaded(buffer) then
		return "its buffer was closed"
	end
	if line2 <= lineCount and line2 > vim.api.nvim_buf_line_count(buffer) then
		return "its lines are gone"
	end
	local isShown = vim.api.nvim_win_is_valid(window) and vim.api.nvim_win_get_buf(window) == buffer
	if not isShown then
		vim.api.nvim_buf_call(buffer, work)
	elseif vim.api.nvim_get_current_win() == window then
		work()
	else
		vim.api.nvim_win_call(window, work)
	end
	return nil
end
return ____exports
end

-- src/cmdparse/nvim/asking/pose.ts
modules["nvim/asking/pose"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_text")
local printable = ____clip.printable
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____strings = import("text/strings", "_nvim-commands")
local capture = ____strings.capture
local MAX_WORD_COLUMN = 30
local function select(prompt, choices, reply)
	local helpOf = {}
	local column = 0
	for ____, ____value in ipairs(choices) do
		local word = ____value.word
		local help = ____value.help
		helpOf[word] = help
		column = math.max(
			column,
			math.min(
				host.width(printable(word)),
				MAX_WORD_COLUMN
			)
		)
	end
	local function format_item(word)
		local label, help = printable(word), helpOf[word]
		return help == nil and label or ((label .. string.rep(
			" ",
			column - host.width(label)
		)) .. "  ") .. printable(help)
	end
	vim.ui.select(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			choices,
			function(____, it) return it.word end
		),
		{prompt = prompt, format_item = format_item, kind = "cmdparse"},
		reply
	)
end
local function input(question, reply)
	local completer = {complete = function(typed) return import("diagnostics/notes", "_diagnostics").quietly(
		"completion",
		function() return question.complete(typed) end
	) or ({}) end}
	local name = "cmdparse_question_" .. capture(
		tostring(completer),
		"%w+$"
	)
	local modules = _G.package.loaded
	modules[name] = completer
	vim.ui.input(
		{prompt = question.prompt, completion = ("customlist,v:lua.require'" .. name) .. "'.complete"},
		function(answer)
			modules[name] = nil
			reply(answer)
		end
	)
end
function ____exports.pose(question, onAnswer)
	local isOpen = true
	local function reply(answer)
		if not isOpen then
			return
		end
		isOpen = false
		import("nvim/notify", "_command").whenSafe(function()
			vim.cmd("redraw")
			if type(answer) == "string" then
				onAnswer(answer)
			end
		end)
	end
	if question.choices == nil then
		input(question, reply)
	else
		select(question.prompt, question.choices, reply)
	end
end
return ____exports
end

return modules

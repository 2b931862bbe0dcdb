-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/cmdline/state.ts
modules["nvim/cmdline/state"] = function(import)
local exports = {}
exports.lastPreview = {isShown = false}
exports.completer = {isWaiting = false}
return exports
end

-- src/cmdparse/nvim/commands/preview.ts
modules["nvim/commands/preview"] = function(import)
local exports = {}
local lastPreview = import("nvim/cmdline/state").lastPreview
function exports.previewCommand(grammar, options, namespace, buffer)
	local shown = import("diagnostics/notes", "_reader-remainder").quietly(
		"preview of :" .. options.name,
		function()
			local _opt_0 = grammar().preview
			return _opt_0 and _opt_0(
				import("nvim/cmdline/open-line", "_completion-suggestions").withMemory(options),
				import("nvim/commands/run", "_nvim-commands").lineOfCommand(options),
				options,
				namespace,
				buffer
			)
		end
	)
	lastPreview.isShown = shown == 1 or shown == 2
	return lastPreview.isShown and shown or 0
end
return exports
end

-- src/cmdparse/nvim/host/clock.ts
modules["nvim/host/clock"] = function(import)
local exports = {}
local completer = import("nvim/cmdline/state").completer
local lastKey = import("nvim/last-key").lastKey
local TIMED_OUT = -1
local function isCompletionKey(key)
	if key == nil then
		key = ""
	end
	local _vim_o_0 = vim.o
	local wildchar = _vim_o_0.wildchar
	local wildcharm = _vim_o_0.wildcharm
	local keys = import("lualib", "_lualib").__TS__ArrayMap(
		{
			"<Tab>",
			"<S-Tab>",
			"<C-A>",
			"<C-D>",
			"<C-L>",
			"<C-Z>"
		},
		function(__, it) return vim.keycode(it) end
	)
	local function keyOf(code)
		return code < 0 and string.char(
			128,
			-code % 256,
			math.floor(-code / 256)
		) or vim.fn.nr2char(code)
	end
	return key ~= "" and import("lualib", "_lualib").__TS__ArrayIncludes(
		import("lualib", "_lualib").__TS__ArrayConcat(
			keys,
			{
				keyOf(wildchar),
				keyOf(wildcharm)
			}
		),
		key
	)
end
local function isUnasked()
	local _lastKey_1 = lastKey
	local key = _lastKey_1.key
	local typed = _lastKey_1.typed
	if key == nil or vim.fn.getcmdtype() == "" then
		return false
	end
	local isFedAsTyped = typed == key and key ~= "\t" and import("lualib", "_lualib").__TS__ArrayIncludes(
		{26, vim.o.wildcharm},
		string.byte(key)
	)
	local isAsked = not isFedAsTyped and (isCompletionKey(key) or isCompletionKey(typed))
	local isUnaskedNow = not isAsked and not import("nvim/pending-keys", "_nvim-cmdline").areKeysScripted()
	local _temp_2 = {key, typed}
	lastKey.key = _temp_2[1]
	lastKey.typed = _temp_2[2]
	return isUnaskedNow
end
exports.neovimClock = {
	now = function() return vim.uv.hrtime() / 1000000 end,
	later = function(milliseconds, work) return vim.defer_fn(work, milliseconds) end,
	wait = function(milliseconds, isDone)
		if isDone() or vim.in_fast_event() then
			return import("host/plain-clock", "_nvim-host-matching").plainClock.wait(milliseconds, isDone)
		end
		local yieldsToKeys = isUnasked()
		local function isOver()
			return isDone() or yieldsToKeys and select(
				2,
				pcall(vim.fn.getcharstr, 1)
			) ~= ""
		end
		completer.isWaiting = true
		local hasEnded, reason = vim.wait(
			math.max(
				math.floor(milliseconds),
				0
			),
			isOver,
			5
		)
		completer.isWaiting = false
		if hasEnded then
			return isDone() and "done" or "typed_on"
		end
		return reason == TIMED_OUT and "late" or "given_up"
	end
}
return exports
end

-- src/cmdparse/nvim/windows/paint.ts
modules["nvim/windows/paint"] = function(import)
local exports = {}
local textOf = import("text/pieces").textOf
local LINKS = {
	Heading = "Title",
	Usage = "Statement",
	Label = "Identifier",
	Command = "Function",
	Deprecated = "DiagnosticDeprecated",
	Choice = "Constant",
	Note = "Comment",
	Example = "String",
	HintUsage = "NormalFloat",
	HintCurrent = "LspSignatureActiveParameter",
	HintHelp = "Comment",
	HintError = "DiagnosticError"
}
local namespace = vim.api.nvim_create_namespace("cmdparse")
function exports.scratchBuffer()
	for style, link in pairs(LINKS) do
		vim.api.nvim_set_hl(0, "Cmdparse" .. style, {link = link, default = true})
	end
	local buffer = vim.api.nvim_create_buf(false, true)
	vim.api.nvim_set_option_value("bufhidden", "wipe", {buf = buffer})
	return buffer
end
function exports.paint(buffer, lines)
	vim.api.nvim_set_option_value("modifiable", true, {buf = buffer})
	vim.api.nvim_buf_set_lines(
		buffer,
		0,
		-1,
		false,
		import("lualib", "_lualib").__TS__ArrayMap(
			lines,
			function(__, pieces) return textOf(pieces) end
		)
	)
	vim.api.nvim_set_option_value("modifiable", false, {buf = buffer})
	vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
	for row, pieces in ipairs(lines) do
		local column = 0
		for __, _value in ipairs(pieces) do
			local text = _value.text
			local style = _value.style
			if style ~= nil then
				local mark = {end_col = column + #text, hl_group = "Cmdparse" .. style}
				vim.api.nvim_buf_set_extmark(
					buffer,
					namespace,
					row - 1,
					column,
					mark
				)
			end
			column = column + #text
		end
	end
end
return exports
end

-- src/cmdparse/text/pieces.ts
modules["text/pieces"] = function(import)
local exports = {}
function exports.textOf(pieces)
	return table.concat(
		import("lualib", "_lualib").__TS__ArrayMap(
			pieces,
			function(__, piece) return piece.text end
		),
		""
	)
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/definition/slow-lists.ts
modules["definition/slow-lists"] = function(import)
local exports = {}
local host = import("host/current-host").host
local isCallable = import("text/callable").isCallable
exports.PATIENCE_MS = 1000
local function note(pending, listError)
	import("diagnostics/health-notes", "_diagnostics").noteAuthorError("slow list of " .. pending.name, listError)
end
function exports.noteLateness(pending)
	note(pending, "it did not answer within a second")
end
local function settle(pending, run, list)
	if pending.run ~= run then
		return
	end
	local _temp_0 = {list, nil}
	pending.list = _temp_0[1]
	pending.run = _temp_0[2]
	for listener in pairs(run.listeners) do
		listener()
	end
end
local function begin(pending, run)
	local hasAnswered = false
	local function done(result)
		local list, listError = import("definition/choice-functions", "_authors-functions").readList(result)
		if list == nil then
			list = {}
		end
		if hasAnswered then
			return note(pending, "it answered twice")
		end
		hasAnswered = true
		if listError ~= nil then
			note(pending, listError)
		end
		settle(pending, run, list)
	end
	pending.run = run
	local succeeded, result = pcall(pending.start, done)
	if not succeeded then
		note(pending, result)
		return settle(pending, run, {})
	end
	run.cancel = result
	host.clock().later(
		exports.PATIENCE_MS,
		function()
			local _temp_1
			if pending.run == run then
				_temp_1 = exports.noteLateness(pending)
			else
				_temp_1 = nil
			end
			return _temp_1
		end
	)
end
function exports.abandon(pending)
	local _opt_2 = pending.run
	local cancel = _opt_2 and _opt_2.cancel
	pending.run = nil
	if not isCallable(cancel) then
		return
	end
	local succeeded, _error = pcall(cancel)
	if not succeeded then
		note(pending, _error)
	end
end
function exports.listen(pending, listener)
	local run = pending.run or ({listeners = {}})
	run.listeners[listener] = true
	if pending.run == nil then
		begin(pending, run)
	end
	return function()
		run.listeners[listener] = nil
		if pending.run == run and next(run.listeners) == nil then
			exports.abandon(pending)
		end
	end
end
return exports
end

-- src/cmdparse/nvim/host/neovim-clock.ts
modules["nvim/host/neovim-clock"] = function(import)
local exports = {}
local lastKey = import("nvim/registry").lastKey
local TIMED_OUT = -1
local function isCompletionKey(key)
	if key == nil then
		key = ""
	end
	local _vim_o_0 = vim.o
	local wildchar = _vim_o_0.wildchar
	local wildcharm = _vim_o_0.wildcharm
	local keys = import("lualib", "_helpers").__TS__ArrayMap(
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
	return key ~= "" and import("lualib", "_helpers").__TS__ArrayIncludes(
		import("lualib", "_helpers").__TS__ArrayConcat(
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
	local isFedAsTyped = typed == key and key ~= "\t" and import("lualib", "_helpers").__TS__ArrayIncludes(
		{26, vim.o.wildcharm},
		string.byte(key)
	)
	local isAsked = not isFedAsTyped and (isCompletionKey(key) or isCompletionKey(typed))
	local isUnaskedNow = not isAsked and not import("nvim/pending-keys", "_messages").areKeysScripted()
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
			return import("host/plain-host", "_helpers").plainClock.wait(milliseconds, isDone)
		end
		local yieldsToKeys = isUnasked()
		local function isOver()
			return isDone() or yieldsToKeys and select(
				2,
				pcall(vim.fn.getcharstr, 1)
			) ~= ""
		end
		import("nvim/cmdline/cmdline-state", "_completion").cmdline.isWaiting = true
		local hasEnded, reason = vim.wait(
			math.max(
				math.floor(milliseconds),
				0
			),
			isOver,
			5
		)
		import("nvim/cmdline/cmdline-state", "_completion").cmdline.isWaiting = false
		if hasEnded then
			return isDone() and "done" or "typed_on"
		end
		return reason == TIMED_OUT and "late" or "given_up"
	end
}
return exports
end

return modules

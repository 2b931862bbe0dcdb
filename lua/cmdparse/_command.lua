-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/script.ts
modules["command/script"] = function(import)
local ____exports = {}
local ____plain = import("host/plain", "_nvim-commands")
local plainHost = ____plain.plainHost
local MISTAKE_STATUS = 2
function ____exports.runScript(source)
	local status
	local outlet = {
		columns = function() return nil end,
		notify = function(message, level)
			plainHost.notify(message, level)
			if level == "error" then
				status = MISTAKE_STATUS
			end
		end,
		showHelp = function(view)
			plainHost.showHelp(view)
			status = 0
		end
	}
	import("command/parsers", "_reader").runInput(source, _G.arg, nil, outlet)
	if status ~= nil then
		os.exit(status)
	end
end
return ____exports
end

-- src/cmdparse/completion/keyword.ts
modules["completion/keyword"] = function(import)
local ____exports = {}
local ____names = import("text/names", "_definition")
local isWordByte = ____names.isWordByte
local DASH = 45
function ____exports.withoutKeyword(text)
	local length = #text
	while length > 0 and (isWordByte(string.byte(text, length)) or string.byte(text, length) == DASH) do
		length = length - 1
	end
	while string.byte(text, length + 1) == DASH do
		length = length + 1
	end
	return string.sub(text, 1, length)
end
return ____exports
end

-- src/cmdparse/host/plain-clock.ts
modules["host/plain-clock"] = function(import)
local ____exports = {}
____exports.plainClock = {
	now = function() return 0 end,
	later = function() return nil end,
	wait = function(_, isDone) return isDone() and "done" or "given_up" end
}
return ____exports
end

-- src/cmdparse/nvim/notify.ts
modules["nvim/notify"] = function(import)
local ____exports = {}
function ____exports.whenSafe(work)
	if vim.in_fast_event() then
		vim.schedule(work)
	else
		work()
	end
end
function ____exports.notify(message, level)
	____exports.whenSafe(function() return vim.notify(message, vim.log.levels[level]) end)
end
return ____exports
end

return modules

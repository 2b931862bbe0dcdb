-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/host/plain-files.ts
modules["host/plain-files"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local startsWith = ____strings.startsWith
____exports.PLAIN_HABITS = {
	ignoresCase = false,
	ignoresFolderCase = false,
	sortsWithoutCase = false,
	slash = "/",
	isIgnored = function() return false end,
	isLast = function() return false end
}
____exports.plainFiles = {
	isWindows = function() return startsWith(_G.package.config, "\\") end,
	variable = function(name) return os.getenv(name) end,
	variableNames = function() return {} end,
	homeOf = function() return nil end,
	exists = function(path)
		local file = io.open(path)
		if file ~= nil then
			file:close()
		end
		return file ~= nil
	end,
	list = function() return {} end,
	editorName = function() return "" end,
	modify = function() return "" end,
	habits = function() return ____exports.PLAIN_HABITS end
}
return ____exports
end

-- src/cmdparse/namespace/choice-index.ts
modules["namespace/choice-index"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
local choiceText = ____choices.choiceText
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
function ____exports.lookUpChoice(choices, text, isAnyCase, indexes)
	local index = indexes and indexes[choices]
	if index == nil then
		index = {exact = {}}
		for ____, choice in ipairs(choices) do
			index.exact[choiceText(choice)] = true
		end
		local ____opt_2 = indexes
		if ____opt_2 ~= nil then
			____opt_2[choices] = index
		end
	end
	if index.exact[text] ~= nil then
		return text
	end
	if not isAnyCase then
		return nil
	end
	if index.folded == nil then
		index.folded = {}
		for ____, choice in ipairs(choices) do
			local folded = host.lower(choiceText(choice))
			if not (index.folded[folded] ~= nil) then
				index.folded[folded] = choiceText(choice)
			end
		end
	end
	return index.folded[host.lower(text)]
end
return ____exports
end

-- src/cmdparse/nvim/hints/switch.ts
modules["nvim/hints/switch"] = function(import)
local ____exports = {}
local group
local function switchOff()
	if group ~= nil then
		vim.api.nvim_del_augroup_by_id(group)
	end
	group = nil
end
function ____exports.switchHints()
	if not import("nvim/settings/configuration", "_reader-clusters").readSettings()("cmdparse.hints.enabled") then
		return switchOff()
	end
	if group ~= nil then
		return
	end
	group = vim.api.nvim_create_augroup(
		import("nvim/live", "_words-spell").ownName("hints"),
		{clear = true}
	)
	vim.api.nvim_create_autocmd(
		"CmdlineEnter",
		{
			group = group,
			pattern = ":",
			desc = "Show hints for cmdparse commands",
			callback = function()
				if import("nvim/settings/configuration", "_reader-clusters").readSettings()("cmdparse.hints.enabled") and import("nvim/live", "_words-spell").hasLiveCommand() then
					import("nvim/hints/follower", "_nvim-hints").followCmdline()
				else
					switchOff()
				end
			end
		}
	)
	if vim.fn.getcmdtype() == ":" then
		import("nvim/hints/follower", "_nvim-hints").followCmdline()
	end
end
return ____exports
end

-- src/cmdparse/nvim/host/clock.ts
modules["nvim/host/clock"] = function(import)
local ____exports = {}
local ____state = import("nvim/cmdline/state", "_nvim-commands")
local completer = ____state.completer
local TIMED_OUT = -1
____exports.neovimClock = {
	now = function() return vim.uv.hrtime() / 1000000 end,
	later = function(milliseconds, work) return vim.defer_fn(work, milliseconds) end,
	wait = function(milliseconds, isDone)
		if isDone() or vim.in_fast_event() then
			return import("host/plain-clock", "_command").plainClock.wait(milliseconds, isDone)
		end
		completer.isWaiting = true
		local hasEnded, reason = vim.wait(
			math.max(
				math.floor(milliseconds),
				0
			),
			isDone,
			5
		)
		completer.isWaiting = false
		return hasEnded and "done" or (reason == TIMED_OUT and "late" or "given_up")
	end
}
return ____exports
end

return modules

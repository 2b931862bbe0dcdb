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

-- src/cmdparse/nvim/host/help.ts
modules["nvim/host/help"] = function(import)
local ____exports = {}
function ____exports.displayHelp(view)
	import("nvim/notify", "_nvim-hints").whenSafe(function()
		local display = import("nvim/settings/configuration", "_reader-clusters").readSettings()("cmdparse.help.display")
		local hasWindow = display == "window" or display == "auto" and #vim.api.nvim_list_uis() > 0
		if hasWindow then
			import("nvim/windows/help", "_nvim-windows").openHelp(view)
		else
			import("nvim/notify", "_nvim-hints").notify(
				view.plain(),
				"INFO"
			)
		end
	end)
end
function ____exports.leaveHelpFor(options)
	local isWhole = options.line1 == 1 and options.line2 == vim.fn.line("$")
	local isCursor = options.line1 == vim.fn.line(".") and options.line2 == options.line1
	local ____opt_0 = vim.w.cmdparse_close_help
	if ____opt_0 ~= nil then
		____opt_0()
	end
	if isWhole then
		return import("lualib", "_nvim-host-files").__TS__ObjectAssign(
			{},
			options,
			{line2 = vim.fn.line("$")}
		)
	end
	return isCursor and import("lualib", "_nvim-host-files").__TS__ObjectAssign(
		{},
		options,
		{
			line1 = vim.fn.line("."),
			line2 = vim.fn.line(".")
		}
	) or options
end
return ____exports
end

-- src/cmdparse/nvim/host/matching.ts
modules["nvim/host/matching"] = function(import)
local ____exports = {}
local ____plain = import("host/plain", "_nvim-commands")
local plainHost = ____plain.plainHost
local ____strings = import("text/strings", "_nvim-commands")
local contains = ____strings.contains
local isAscii = ____strings.isAscii
local function isForVim(text)
	return not contains(text, "\0") and not vim.in_fast_event()
end
function ____exports.neovimLower(text)
	if isAscii(text) then
		return string.lower(text)
	end
	return isForVim(text) and vim.fn.tolower(text) or plainHost.lower(text)
end
function ____exports.neovimFuzzy(texts, typed)
	return isForVim(typed) and vim.fn.matchfuzzy(texts, typed, {matchseq = 1}) or plainHost.fuzzy(texts, typed)
end
function ____exports.userHabits()
	local ____vim_o_0 = vim.o
	local ignorecase = ____vim_o_0.ignorecase
	local smartcase = ____vim_o_0.smartcase
	local wildoptions = ____vim_o_0.wildoptions
	return {
		ignoresCase = ignorecase,
		hasSmartCase = smartcase,
		isFuzzy = contains(wildoptions, "fuzzy")
	}
end
return ____exports
end

return modules

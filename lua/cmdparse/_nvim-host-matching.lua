-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/script.ts
modules["command/script"] = function(import)
local exports = {}
local plainHost = import("host/plain", "_nvim-commands").plainHost
local MISTAKE_STATUS = 2
function exports.runScript(source)
	local status
	local outlet = {
		refuse = function(refusal)
			plainHost.refuse(refusal)
			status = MISTAKE_STATUS
		end,
		notify = function(message, level) return plainHost.notify(message, level) end,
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
return exports
end

-- src/cmdparse/completion/keyword.ts
modules["completion/keyword"] = function(import)
local exports = {}
local isWordByte = import("text/names", "_definition").isWordByte
local DASH = 45
function exports.withoutKeyword(text)
	local length = #text
	while length > 0 and (isWordByte(string.byte(text, length)) or string.byte(text, length) == DASH) do
		length = length - 1
	end
	while string.byte(text, length + 1) == DASH do
		length = length + 1
	end
	return string.sub(text, 1, length)
end
return exports
end

-- src/cmdparse/host/plain-clock.ts
modules["host/plain-clock"] = function(import)
local exports = {}
exports.plainClock = {
	now = function() return 0 end,
	later = function() return nil end,
	wait = function(_, isDone) return isDone() and "done" or "given_up" end
}
return exports
end

-- src/cmdparse/host/plain-files.ts
modules["host/plain-files"] = function(import)
local exports = {}
local startsWith = import("text/strings", "_nvim-commands").startsWith
exports.PLAIN_HABITS = {
	ignoresCase = false,
	ignoresFolderCase = false,
	sortsWithoutCase = false,
	slash = "/",
	isIgnored = function() return false end,
	isLast = function() return false end
}
exports.plainFiles = {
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
	habits = function() return exports.PLAIN_HABITS end
}
return exports
end

-- src/cmdparse/namespace/choice-index.ts
modules["namespace/choice-index"] = function(import)
local exports = {}
local choiceText = import("definition/choices", "_nvim-commands").choiceText
local host = import("host/current", "_nvim-commands").host
function exports.lookUpChoice(choices, text, isAnyCase, indexes)
	local index = indexes and indexes[choices]
	if index == nil then
		index = {exact = {}}
		for __, choice in ipairs(choices) do
			index.exact[choiceText(choice)] = true
		end
		local _opt_2 = indexes
		if _opt_2 ~= nil then
			_opt_2[choices] = index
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
		for __, choice in ipairs(choices) do
			local folded = host.lower(choiceText(choice))
			if not (index.folded[folded] ~= nil) then
				index.folded[folded] = choiceText(choice)
			end
		end
	end
	return index.folded[host.lower(text)]
end
return exports
end

-- src/cmdparse/nvim/host/help.ts
modules["nvim/host/help"] = function(import)
local exports = {}
function exports.displayHelp(view)
	import("nvim/notify", "_reader-pairs").whenSafe(function()
		local display = import("nvim/settings/configuration", "_reader-clusters").readSettings()("cmdparse.help.display")
		local hasWindow = display == "window" or display == "auto" and #vim.api.nvim_list_uis() > 0
		if hasWindow then
			import("nvim/windows/help", "_nvim-windows").openHelp(view)
		else
			import("nvim/notify", "_reader-pairs").notify(
				view.plain(),
				"INFO",
				view.title
			)
		end
	end)
end
return exports
end

-- src/cmdparse/nvim/host/matching.ts
modules["nvim/host/matching"] = function(import)
local exports = {}
local plainHost = import("host/plain", "_nvim-commands").plainHost
local _strings = import("text/strings", "_nvim-commands")
local contains = _strings.contains
local isAscii = _strings.isAscii
local function isForVim(text)
	return not contains(text, "\0") and not vim.in_fast_event()
end
function exports.neovimLower(text)
	if isAscii(text) then
		return string.lower(text)
	end
	return isForVim(text) and vim.fn.tolower(text) or plainHost.lower(text)
end
function exports.neovimFuzzy(texts, typed)
	return isForVim(typed) and vim.fn.matchfuzzy(texts, typed, {matchseq = 1}) or plainHost.fuzzy(texts, typed)
end
function exports.userHabits()
	local _vim_o_0 = vim.o
	local ignorecase = _vim_o_0.ignorecase
	local smartcase = _vim_o_0.smartcase
	local wildoptions = _vim_o_0.wildoptions
	return {
		ignoresCase = ignorecase,
		hasSmartCase = smartcase,
		isFuzzy = contains(wildoptions, "fuzzy")
	}
end
return exports
end

-- src/cmdparse/trees/refusals.ts
modules["trees/refusals"] = function(import)
local exports = {}
local startsWith = import("text/strings", "_nvim-commands").startsWith
function exports.treeRefusal(walk, fault, line, options, run)
	local inquiry = {
		isWanted = false,
		options = options,
		question = function() return import("trees/question", "_questions").treeQuestion(walk, line) end,
		run = function(text, newOptions, outlet) return run(walk.root, {text = text}, newOptions, outlet) end
	}
	return {
		command = options.name,
		describe = function(layout) return import("trees/view", "_errors").describeFault(walk, fault, line, layout) end,
		inquiry = startsWith(fault.kind, "missing") and inquiry or nil
	}
end
return exports
end

return modules

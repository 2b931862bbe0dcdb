-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/namespace/actions.ts
modules["namespace/actions"] = function(import)
local ____exports = {}
local ____store = import("namespace/store", "_reader")
local defaultsOf = ____store.defaultsOf
local store = ____store.store
function ____exports.replayWithActions(reading, steps)
	local namespace = defaultsOf(reading)
	for ____, ____value in ipairs(steps) do
		local token = ____value.token
		local value = ____value.value
		local ____token_0 = token
		local parameter = ____token_0.parameter
		local word = ____token_0.word
		local ____parameter_1 = parameter
		local action = ____parameter_1.action
		local name = ____parameter_1.destination
		if type(action) == "string" then
			store(namespace, parameter, value)
		else
			local succeeded, failure = pcall(action, {name = name, namespace = namespace, value = value})
			if not succeeded then
				local detail = import("diagnostics/notes", "_diagnostics").noteAuthorError("action of " .. parameter.names[1], failure)
				local scope = reading.scope
				return namespace, {
					kind = "failed_action",
					scope = scope,
					word = word,
					token = token,
					detail = detail
				}
			end
		end
	end
	return namespace, nil
end
return ____exports
end

-- src/cmdparse/nvim/host/help.ts
modules["nvim/host/help"] = function(import)
local ____exports = {}
function ____exports.displayHelp(view)
	import("nvim/notify", "_command").whenSafe(function()
		local display = import("nvim/settings/configuration", "_reader-clusters").readSettings()("cmdparse.help.display")
		local hasWindow = display == "window" or display == "auto" and #vim.api.nvim_list_uis() > 0
		if hasWindow then
			import("nvim/windows/help", "_nvim-windows").openHelp(view)
		else
			import("nvim/notify", "_command").notify(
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
		return import("lualib", "_nvim-windows").__TS__ObjectAssign(
			{},
			options,
			{line2 = vim.fn.line("$")}
		)
	end
	return isCursor and import("lualib", "_nvim-windows").__TS__ObjectAssign(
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

-- src/cmdparse/reader/suppose.ts
modules["reader/suppose"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local minWordsOf = ____assembly.minWordsOf
local ____positionals = import("reader/positionals", "_reader")
local shareWords = ____positionals.shareWords
function ____exports.tokensSupposing(reading, coming)
	local tokens = import("lualib", "_nvim-windows").__TS__ArraySlice(reading.tokens)
	shareWords(reading, coming, tokens)
	return tokens
end
function ____exports.horizonOf(____bindingPattern0)
	local plain
	local scope
	scope = ____bindingPattern0.scope
	plain = ____bindingPattern0.plain
	local words = 0
	for ____, positional in ipairs(scope.definition.positionals) do
		words = words + math.max(
			minWordsOf(positional),
			positional.minValues,
			1
		)
	end
	return math.min(words, scope.definition.maxWords - #plain)
end
function ____exports.takersOfNextWord(reading)
	local takers = {}
	for coming = 1, ____exports.horizonOf(reading) do
		local positional = shareWords(reading, coming)
		if positional ~= nil and not (takers[positional] ~= nil) then
			takers[positional] = coming
		end
	end
	return takers
end
return ____exports
end

return modules

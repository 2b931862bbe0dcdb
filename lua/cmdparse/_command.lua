-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/preview.ts
modules["command/preview"] = function(import)
local ____exports = {}
local ____collect = import("namespace/collect", "_reader")
local collect = ____collect.collect
local ____known = import("namespace/known", "_reader")
local valuesSoFar = ____known.valuesSoFar
local ____read = import("reader/read", "_reader")
local readLine = ____read.readLine
local ____reading = import("reader/reading", "_reader")
local pathOf = ____reading.pathOf
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local ____line = import("words/line", "_nvim")
local isTooLong = ____line.isTooLong
local ____input = import("command/input", "_reader")
local inputOf = ____input.inputOf
function ____exports.previewLine(root, line, options, previewNamespace, previewBuffer)
	if isTooLong(line) then
		return 0
	end
	local reading = readLine(root, line, "parsing", valuesSoFar)
	local preview = deepest(reading.scope, "preview")
	if preview == nil or reading.helpScope ~= nil then
		return 0
	end
	return preview({
		namespace = collect(reading, reading.tokens, "tolerant").namespace,
		path = pathOf(reading),
		options = options,
		input = inputOf(reading),
		preview_namespace = previewNamespace,
		preview_buffer = previewBuffer
	})
end
return ____exports
end

-- src/cmdparse/namespace/actions.ts
modules["namespace/actions"] = function(import)
local ____exports = {}
local ____store = import("namespace/store", "_reader")
local defaultsOf = ____store.defaultsOf
local store = ____store.store
function ____exports.replayWithActions(reading, steps)
	local namespace = defaultsOf(reading.scopes)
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
				local detail = import("diagnostics/notes", "_definition-refinements").noteAuthorError("action of " .. parameter.names[1], failure)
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
	if not import("nvim/settings/configuration", "_nvim-settings").readSettings()("cmdparse.hints.enabled") then
		return switchOff()
	end
	if group ~= nil then
		return
	end
	group = vim.api.nvim_create_augroup(
		import("nvim/live", "_words").ownName("hints"),
		{clear = true}
	)
	vim.api.nvim_create_autocmd(
		"CmdlineEnter",
		{
			group = group,
			pattern = ":",
			desc = "Show hints for cmdparse commands",
			callback = function()
				if import("nvim/settings/configuration", "_nvim-settings").readSettings()("cmdparse.hints.enabled") and import("nvim/live", "_words").hasLiveCommand() then
					import("nvim/hints/follower", "_nvim-windows").followCmdline()
				else
					switchOff()
				end
			end
		}
	)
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
	local tokens = import("lualib", "_lualib").__TS__ArraySlice(reading.tokens)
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

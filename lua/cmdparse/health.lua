-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/health.ts
modules["health"] = function(import)
local ____exports = {}
do
	local ____health = import("nvim/health")
	____exports.check = ____health.reportHealth
end
return ____exports
end

-- src/cmdparse/nvim/health.ts
modules["nvim/health"] = function(import)
local ____exports = {}
local ____completion_2Dtypes = import("diagnostics/completion-types", "_text")
local completionTypes = ____completion_2Dtypes.completionTypes
local ____nearest = import("text/nearest", "_text")
local nearest = ____nearest.nearest
local ____strings = import("text/strings", "_nvim-commands")
local endsWith = ____strings.endsWith
local splitAt = ____strings.splitAt
local startsWith = ____strings.startsWith
local function reportEach(messages, report, otherwise)
	for ____, message in ipairs(messages) do
		report(message)
	end
	if #messages == 0 then
		vim.health.ok(otherwise)
	end
end
local function checkVersions()
	vim.health.start("Versions")
	local ____vim_version_result_0 = vim.version()
	local major = ____vim_version_result_0.major
	local minor = ____vim_version_result_0.minor
	local patch = ____vim_version_result_0.patch
	vim.health.ok("cmdparse " .. "1.1.0")
	local report = vim.fn.has("nvim-0.10") == 1 and vim.health.ok or vim.health.error
	report(((((("Neovim " .. tostring(major)) .. ".") .. tostring(minor)) .. ".") .. tostring(patch)) .. " (0.10 or later is needed)")
end
local function nearestPath(path)
	local depth = #splitAt(path, ".")
	local paths = import("lualib", "_nvim-windows").__TS__ArrayMap(
		import("lualib", "_nvim-windows").__TS__ObjectKeys(import("nvim/settings/configuration", "_reader-clusters").RULES),
		function(____, known) return table.concat(
			import("lualib", "_nvim-windows").__TS__ArraySlice(
				splitAt(known, "."),
				0,
				depth
			),
			"."
		) end
	)
	table.sort(paths)
	local deeper = "cmdparse." .. path
	return import("lualib", "_nvim-windows").__TS__ArraySome(
		import("lualib", "_nvim-windows").__TS__ObjectKeys(import("nvim/settings/configuration", "_reader-clusters").RULES),
		function(____, known) return startsWith(known, deeper) end
	) and deeper or nearest(path, paths)
end
local function checkConfiguration()
	vim.health.start("Configuration")
	local ____importLater_result_inspectConfiguration_result_1 = import("nvim/settings/configuration", "_reader-clusters").inspectConfiguration()
	local settings = ____importLater_result_inspectConfiguration_result_1.settings
	local wrong = ____importLater_result_inspectConfiguration_result_1.wrong
	local unknown = ____importLater_result_inspectConfiguration_result_1.unknown
	table.sort(wrong)
	table.sort(unknown)
	reportEach(wrong, vim.health.error, "No wrong values")
	local function describe(path)
		local suggestion = nearestPath(path)
		return (("Unknown key " .. path) .. ".") .. (suggestion == nil and "" or (" Did you mean " .. suggestion) .. "?")
	end
	reportEach(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			unknown,
			function(____, path) return describe(path) end
		),
		vim.health.warn,
		"No unknown keys"
	)
	if settings["logging.use_file"] ~= true then
		return
	end
	local path = import("nvim/settings/log", "_definition-idle-keys").logPath(import("nvim/settings/configuration", "_reader-clusters").readSettings())
	if import("nvim/settings/log", "_definition-idle-keys").status.failure == nil then
		vim.health.info("The log goes to " .. path)
	else
		vim.health.warn((("The log cannot be written to " .. path) .. ": ") .. import("nvim/settings/log", "_definition-idle-keys").status.failure)
	end
end
local function checkCommands()
	local idle = {}
	vim.health.start("Commands")
	local commands = import("nvim/live", "_words-spell").liveCommands()
	table.sort(
		commands,
		function(a, b)
			local ____temp_2
			if a.name == b.name then
				____temp_2 = a.buffer < b.buffer
			else
				____temp_2 = a.name < b.name
			end
			return ____temp_2
		end
	)
	for ____, ____value in ipairs(commands) do
		local name = ____value.name
		local buffer = ____value.buffer
		local grammar = ____value.grammar
		local label = buffer == 0 and ":" .. name or (((":" .. name) .. " (buffer ") .. tostring(buffer)) .. ")"
		local succeeded, result = pcall(grammar)
		if succeeded then
			vim.health.ok(label)
		else
			vim.health.error((label .. " cannot be built: ") .. tostring(result))
		end
		for ____, key in ipairs(succeeded and result.parser ~= nil and import("definition/idle-keys", "_definition-idle-keys").idleKeysOfCommand(result.parser) or ({})) do
			idle[#idle + 1] = ((("The parser of " .. label) .. " has the key \"") .. key) .. "\", which has no effect outside a subcommand."
		end
	end
	if #commands == 0 then
		vim.health.info("None is registered")
	end
	return idle
end
local function unknownCompletionTypes()
	local messages = {}
	for name, parameter in pairs(completionTypes) do
		if name ~= "directory" and not import("nvim/host/editor-words", "_reader-plain-options").knowsCompletionType(name) then
			messages[#messages + 1] = ((("parameter \"" .. parameter) .. "\" has complete = \"") .. name) .. "\", which has no effect: Neovim has no such type."
		end
	end
	table.sort(messages)
	return messages
end
local MENUS = {{name = "blink.cmp", module = "blink.cmp", file = "lua/blink/cmp/init.lua", source = "cmdparse.blink"}, {name = "nvim-cmp", module = "cmp", file = "lua/cmp/init.lua", source = "cmdparse.cmp"}}
local function hasSource(modules, source)
	local ____opt_5 = modules["blink.cmp.config"]
	local ____opt_3 = ____opt_5 and ____opt_5.sources
	local providers = ____opt_3 and ____opt_3.providers or ({})
	local names = import("lualib", "_nvim-windows").__TS__ArrayConcat(
		import("lualib", "_nvim-windows").__TS__ObjectKeys(modules),
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			import("lualib", "_nvim-windows").__TS__ObjectValues(providers),
			function(____, it) return tostring(it.module) end
		)
	)
	return import("lualib", "_nvim-windows").__TS__ArraySome(
		names,
		function(____, name) return endsWith(
			tostring(name),
			source
		) end
	)
end
local function checkMenus()
	local modules = _G.package.loaded
	local present = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		MENUS,
		function(____, ____bindingPattern0)
			local file
			local module
			module = ____bindingPattern0.module
			file = ____bindingPattern0.file
			return modules[module] ~= nil or #vim.api.nvim_get_runtime_file(file, false) > 0
		end
	)
	if #present > 0 then
		vim.health.start("Completion plugins")
	end
	for ____, ____value in ipairs(present) do
		local name = ____value.name
		local source = ____value.source
		if hasSource(modules, source) then
			vim.health.ok(((name .. " has the source \"") .. source) .. "\"")
		else
			vim.health.info(((("For descriptions in " .. name) .. ", add the source \"") .. source) .. "\". See :help cmdparse-menus")
		end
	end
end
function ____exports.reportHealth()
	checkVersions()
	checkConfiguration()
	checkMenus()
	local idle = checkCommands()
	vim.health.start("Definitions")
	reportEach(
		import("lualib", "_nvim-windows").__TS__ArrayConcat(
			import("diagnostics/notes", "_diagnostics").idleKeys,
			idle,
			unknownCompletionTypes()
		),
		vim.health.warn,
		"Every key has an effect"
	)
	vim.health.start("Recent errors in plugins' functions")
	reportEach(
		import("diagnostics/notes", "_diagnostics").recentErrors,
		vim.health.warn,
		"None"
	)
end
return ____exports
end

-- The main file is loaded when it is first needed.
local folder, loader = (... or ""):gsub("/", "."):match("^(.*)%."), nil
local function import(name, file)
	if not loader then
		local isBeside, main = pcall(require, folder)
		loader = getmetatable(isBeside and main or require("cmdparse"))
		loader.add(modules)
	end
	return loader.import(name, file)
end
return modules["health"](import)

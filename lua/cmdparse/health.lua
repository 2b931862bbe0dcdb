-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/health.ts
modules["health"] = function(import)
local exports = {}
do
	local _health_2Dreport = import("nvim/health-report")
	exports.check = _health_2Dreport.reportHealth
end
return exports
end

-- src/cmdparse/nvim/health-report.ts
modules["nvim/health-report"] = function(import)
local exports = {}
local function reportEach(messages, report, otherwise)
	for __, message in ipairs(messages) do
		report(message)
	end
	if #messages == 0 then
		vim.health.ok(otherwise)
	end
end
local function checkVersions()
	vim.health.start("Versions")
	local _vim_version_result_0 = vim.version()
	local major = _vim_version_result_0.major
	local minor = _vim_version_result_0.minor
	local patch = _vim_version_result_0.patch
	vim.health.ok("cmdparse " .. "1.3.0")
	local report = vim.fn.has("nvim-0.10") == 1 and vim.health.ok or vim.health.error
	report(((((("Neovim " .. tostring(major)) .. ".") .. tostring(minor)) .. ".") .. tostring(patch)) .. " (0.10 or later is needed)")
end
local function nearestPath(path)
	local depth = #import("text/strings", "_core").splitAt(path, ".")
	local paths = import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ObjectKeys(import("nvim/settings/configuration", "_settings").RULES),
		function(__, known) return table.concat(
			import("lualib", "_helpers").__TS__ArraySlice(
				import("text/strings", "_core").splitAt(known, "."),
				0,
				depth
			),
			"."
		) end
	)
	table.sort(paths)
	local deeper = "cmdparse." .. path
	return import("lualib", "_helpers").__TS__ArraySome(
		import("lualib", "_helpers").__TS__ObjectKeys(import("nvim/settings/configuration", "_settings").RULES),
		function(__, known) return import("text/strings", "_core").startsWith(known, deeper) end
	) and deeper or import("text/nearest", "_help").nearest(path, paths)
end
local function checkConfiguration()
	vim.health.start("Configuration")
	local _import_result_inspectConfiguration_result_1 = import("nvim/settings/configuration", "_settings").inspectConfiguration()
	local settings = _import_result_inspectConfiguration_result_1.settings
	local wrong = _import_result_inspectConfiguration_result_1.wrong
	local unknown = _import_result_inspectConfiguration_result_1.unknown
	table.sort(wrong)
	table.sort(unknown)
	reportEach(wrong, vim.health.error, "No wrong values")
	local function describe(path)
		local suggestion = nearestPath(path)
		return (("Unknown key " .. path) .. ".") .. (suggestion == nil and "" or (" Did you mean " .. suggestion) .. "?")
	end
	reportEach(
		import("lualib", "_helpers").__TS__ArrayMap(
			unknown,
			function(__, path) return describe(path) end
		),
		vim.health.warn,
		"No unknown keys"
	)
	if settings["logging.use_file"] ~= true then
		return
	end
	local path = import("nvim/settings/log", "_settings").logPath(import("nvim/settings/configuration", "_settings").readSettings())
	if import("nvim/settings/log", "_settings").status.error == nil then
		vim.health.info("The log goes to " .. path)
	else
		vim.health.warn((("The log cannot be written to " .. path) .. ": ") .. import("nvim/settings/log", "_settings").status.error)
	end
end
local function lackingAttributes(parser, given)
	local function lacks(name)
		local _given_name_2 = given[name]
		if _given_name_2 == nil then
			_given_name_2 = false
		end
		return _given_name_2 == false
	end
	local lacking = {}
	if parser.wantsRange == true and lacks("range") and lacks("count") then
		lacking[#lacking + 1] = "range"
	end
	if parser.wantsBang == true and lacks("bang") then
		lacking[#lacking + 1] = "bang"
	end
	if parser.hasPreview == true and lacks("preview") then
		lacking[#lacking + 1] = "preview"
	end
	return lacking
end
local function checkCommands()
	local idle = {}
	vim.health.start("Commands")
	local commands = import("nvim/live-commands", "_settings").liveCommands()
	table.sort(
		commands,
		function(a, b)
			local _temp_3
			if a.name == b.name then
				_temp_3 = a.buffer < b.buffer
			else
				_temp_3 = a.name < b.name
			end
			return _temp_3
		end
	)
	for __, _value in ipairs(commands) do
		local name = _value.name
		local buffer = _value.buffer
		local grammar = _value.grammar
		local own = _value.parser
		local attributes = _value.attributes
		local label = buffer == 0 and ":" .. name or (((":" .. name) .. " (buffer ") .. tostring(buffer)) .. ")"
		local succeeded, result = pcall(grammar)
		if succeeded then
			vim.health.ok(label)
		else
			vim.health.error((label .. " cannot be built: ") .. tostring(result))
		end
		local _succeeded_6 = succeeded
		if _succeeded_6 then
			local _opt_4 = result.parser
			_succeeded_6 = (_opt_4 and _opt_4.hints) ~= nil
		end
		if _succeeded_6 and (own or attributes.hints) == nil then
			idle[#idle + 1] = ("The parser of " .. label) .. " has the key \"hints\", which has no effect in a factory. Pass it as an attribute."
		end
		local _temp_7
		if succeeded and own == nil then
			_temp_7 = result.parser
		else
			_temp_7 = nil
		end
		local built = _temp_7
		for __, attribute in ipairs(built == nil and ({}) or lackingAttributes(built, attributes)) do
			idle[#idle + 1] = ((((("The parser of " .. label) .. " wants a ") .. attribute) .. ", which a factory cannot add. Pass ") .. attribute) .. " = true as an attribute."
		end
		local _temp_11
		local _succeeded_10 = succeeded
		if _succeeded_10 then
			local _opt_8 = result.parser
			_succeeded_10 = (_opt_8 and _opt_8.parent) == nil
		end
		if _succeeded_10 then
			_temp_11 = result.parser
		else
			_temp_11 = nil
		end
		local parser = _temp_11
		for __, key in ipairs(parser == nil and ({}) or import("definition/parser-keys", "_definitions").subcommandKeysOf(parser)) do
			idle[#idle + 1] = ((("The parser of " .. label) .. " has the key \"") .. key) .. "\", which has no effect outside a subcommand."
		end
	end
	if #commands == 0 then
		vim.health.info("None is registered")
	end
	return idle
end
local function isOutdated(owner)
	local parser = owner
	if parser == nil then
		return false
	end
	local registeredAs = parser.registeredAs
	if registeredAs == nil then
		return isOutdated(import("definition/mistakes", "_diagnostics").parserAbove(parser))
	end
	return not import("lualib", "_helpers").__TS__ArraySome(
		import("nvim/live-commands", "_settings").liveCommands(),
		function(__, it) return it.grammar == registeredAs or it.parser == parser end
	)
end
local function unknownCompletionTypes()
	local messages = {}
	for name, _temp_12 in pairs(import("diagnostics/health-notes", "_diagnostics").notes.completionTypes) do
		local owner
		local parameter
		parameter = _temp_12.parameter
		owner = _temp_12.owner
		if name ~= "directory" and not isOutdated(owner) and not import("nvim/host/getcompletion", "_line-completion").knowsCompletionType(name) then
			messages[#messages + 1] = ((("parameter \"" .. parameter) .. "\" has complete = \"") .. name) .. "\", which has no effect: Neovim has no such type."
		end
	end
	table.sort(messages)
	return messages
end
local MENUS = {{name = "blink.cmp", module = "blink.cmp", file = "lua/blink/cmp/init.lua", source = "blink"}, {name = "nvim-cmp", module = "cmp", file = "lua/cmp/init.lua", source = "cmp"}}
local function ownModule()
	local _import_result_capture_15 = import("text/strings", "_core").capture
	local _opt_13 = debug.getinfo(1, "S")
	local folder = _import_result_capture_15(_opt_13 and _opt_13.source or "", "^.*[/\\]lua[/\\](.*)[/\\]")
	return import("text/strings", "_core").matches(folder, "^%D") and (string.gsub(folder, "[/\\]", ".")) or "cmdparse"
end
local function hasSource(modules, source)
	local _opt_18 = modules["blink.cmp.config"]
	local _opt_16 = _opt_18 and _opt_18.sources
	local providers = _opt_16 and _opt_16.providers or ({})
	local names = import("lualib", "_helpers").__TS__ArrayConcat(
		import("lualib", "_helpers").__TS__ObjectKeys(modules),
		import("lualib", "_helpers").__TS__ArrayMap(
			import("lualib", "_helpers").__TS__ObjectValues(providers),
			function(__, it) return tostring(it.module) end
		)
	)
	return import("lualib", "_helpers").__TS__ArraySome(
		names,
		function(__, name) return name == source end
	)
end
local function checkMenus()
	local modules = _G.package.loaded
	local present = import("lualib", "_helpers").__TS__ArrayFilter(
		MENUS,
		function(__, _bindingPattern0)
			local file
			local module
			module = _bindingPattern0.module
			file = _bindingPattern0.file
			return modules[module] ~= nil or #vim.api.nvim_get_runtime_file(file, false) > 0
		end
	)
	if #present > 0 then
		vim.health.start("Completion plugins")
	end
	for __, _value in ipairs(present) do
		local name = _value.name
		local file = _value.source
		local source = (ownModule() .. ".") .. file
		if hasSource(modules, source) then
			vim.health.ok(((name .. " has the source \"") .. source) .. "\"")
		else
			vim.health.info(((("For descriptions in " .. name) .. ", add the source \"") .. source) .. "\". See :help cmdparse-menus")
		end
	end
end
function exports.reportHealth()
	checkVersions()
	checkConfiguration()
	checkMenus()
	local idle = checkCommands()
	vim.health.start("Definitions")
	reportEach(
		import("lualib", "_helpers").__TS__ArrayConcat(
			import("lualib", "_helpers").__TS__ArrayFilter(
				import("diagnostics/health-notes", "_diagnostics").notes.idleKeys,
				function(__, it) return not isOutdated(import("diagnostics/health-notes", "_diagnostics").notes.owners[it]) end
			),
			idle,
			unknownCompletionTypes()
		),
		vim.health.warn,
		"Every key has an effect"
	)
	vim.health.start("Recent errors in plugins' functions")
	reportEach(
		import("diagnostics/health-notes", "_diagnostics").notes.recentErrors,
		vim.health.warn,
		"None"
	)
end
return exports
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
local public = modules["health"](import)
return public

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/host/current-host.ts
modules["host/current-host"] = function(import)
local exports = {}
exports.host = {}
function exports.installHost(choose)
	local services = exports.host
	setmetatable(
		services,
		{__index = function(self, name)
			for key, service in pairs(choose()) do
				services[key] = service
			end
			return rawget(services, name)
		end}
	)
end
return exports
end

-- src/cmdparse/init.ts
modules["init"] = function(import)
local exports = {}
local register = import("nvim/commands/register-command").register
local watchKeys = import("nvim/registry").watchKeys
local isCallable = import("text/callable").isCallable
exports.REMAINDER = "..."
exports.PAIRS = "key=value"
exports.ParameterParser = {new = function(first, second)
	local _import_result_makeParser_1 = import("entry-points", "_definitions").makeParser
	local _temp_0
	if first == exports.ParameterParser then
		_temp_0 = second
	else
		_temp_0 = first
	end
	return _import_result_makeParser_1(_temp_0)
end}
setmetatable(
	exports.ParameterParser,
	{__call = function() return import("diagnostics/wrong-calls", "_diagnostics").raiseWrongCall("make a parser with ParameterParser.new({ … })") end}
)
function exports.create_user_command(given, name, attributes)
	local parser = type(given) == "table" and not isCallable(given) and import("entry-points", "_definitions").checked(given, "create_user_command") or nil
	if name == nil then
		name = parser and parser.name
	end
	local isNamed = type(name) == "string" and (string.find(name, "^%u%w*$")) ~= nil
	if not isNamed or type(attributes or ({})) ~= "table" or parser == nil and not isCallable(given) then
		import("diagnostics/wrong-calls", "_diagnostics").raiseWrongRegistration(given, name, attributes)
	end
	local grammar
	grammar = function() return import("entry-points", "_definitions").grammarOfParser(parser or given, grammar) end
	if parser ~= nil then
		parser.registeredAs = grammar
	end
	register(name, grammar, attributes, parser)
	if parser ~= nil and parser ~= given then
		return parser
	end
end
local function grammarOf(given, call)
	local _isCallable_result_4
	if isCallable(given) then
		_isCallable_result_4 = given
	else
		_isCallable_result_4 = import("entry-points", "_definitions").checked(given, call)
	end
	local source = _isCallable_result_4
	if _G.vim ~= nil then
		watchKeys()
	end
	return function() return import("entry-points", "_definitions").grammarOfParser(source) end
end
function exports.make_parser_triager(parser)
	local grammar = grammarOf(parser, "make_parser_triager")
	return function(options) return import("nvim/commands/run-command", "_core").runCommand(grammar, options) end
end
function exports.make_parser_completer(parser)
	local grammar = grammarOf(parser, "make_parser_completer")
	return function(_, line, column) return import("nvim/completion/native-completer", "_completion").completeCommand(grammar, line, column) end
end
function exports.get_cmdline_completion(line, column, done, options)
	if done == nil then
		return import("nvim/completion/menu-completion", "_menus").completeCmdline(line, column, options)
	end
	return import("nvim/completion/menu-completion", "_menus").completeCmdlineLater(line, column, done, options)
end
function exports.run(parser, input, options)
	return import("entry-points", "_definitions").runParser(parser, input, options)
end
function exports.fail(data, message, name)
	import("entry-points", "_definitions").failWith(data, message, name)
end
function exports.main(parser)
	import("entry-points", "_definitions").runMain(parser)
end
return exports
end

-- src/cmdparse/nvim/commands/register-command.ts
modules["nvim/commands/register-command"] = function(import)
local exports = {}
local _registry = import("nvim/registry")
local ownName = _registry.ownName
local registrations = _registry.registrations
local watchKeys = _registry.watchKeys
import("nvim/host/install-host")
local group
local function switchOff()
	if group ~= nil then
		vim.api.nvim_del_augroup_by_id(group)
	end
	group = nil
end
local function followIfWanted()
	if import("nvim/live-commands", "_settings").areAnyHintsWanted() then
		import("nvim/hints/hint-follower", "_hints").followCmdline()
	else
		switchOff()
	end
end
local function switchHints(command)
	local _temp_0
	if vim.g.cmdparse_configuration == nil then
		_temp_0 = not command.hasHints
	else
		_temp_0 = not import("nvim/live-commands", "_settings").areAnyHintsWanted()
	end
	if _temp_0 then
		return
	end
	if group ~= nil then
		return
	end
	group = vim.api.nvim_create_augroup(
		ownName("hints"),
		{clear = true}
	)
	vim.api.nvim_create_autocmd("CmdlineEnter", {group = group, pattern = ":", desc = "Show hints for cmdparse commands", callback = followIfWanted})
	if vim.fn.getcmdtype() == ":" then
		followIfWanted()
	end
end
local function create(command)
	local _command_1 = command
	local name = _command_1.name
	local buffer = _command_1.buffer
	local grammar = _command_1.grammar
	local parser = _command_1.parser
	local run = _command_1.run
	local given = _command_1.attributes
	local _temp_11 = parser and parser.help
	local _temp_12 = parser and parser.hasPreview
	local _temp_13 = parser and parser.wantsBang
	local _temp_10
	if given.count == nil then
		_temp_10 = parser and parser.wantsRange
	else
		_temp_10 = nil
	end
	local attributes = {
		nargs = "*",
		desc = _temp_11,
		preview = _temp_12,
		bang = _temp_13,
		range = _temp_10,
		complete = function(_, line, column) return import("nvim/completion/native-completer", "_completion").completeCommand(grammar, line, column) end
	}
	for key, value in pairs(given) do
		if key ~= "buffer" and (key ~= "hints" or type(value) ~= "boolean") then
			attributes[key] = value
		end
	end
	if attributes.nargs == 0 then
		attributes.complete = given.complete
	end
	if attributes.preview == false then
		attributes.preview = nil
	end
	if attributes.preview == true then
		attributes.preview = function(options, namespace, split) return import("nvim/commands/run-command", "_core").previewCommand(grammar, options, namespace, split) end
	end
	if buffer == 0 then
		vim.api.nvim_create_user_command(name, run, attributes)
	else
		vim.api.nvim_buf_create_user_command(buffer, name, run, attributes)
	end
end
function exports.register(name, grammar, given, parser)
	if given == nil then
		given = {}
	end
	local command
	local attributes = {}
	for key, value in pairs(given) do
		attributes[key] = value
	end
	local function run(options)
		switchHints(command)
		import("nvim/commands/run-command", "_core").runCommand(grammar, options)
	end
	local buffer = given.buffer == nil and 0 or import("nvim/live-commands", "_settings").bufferFor(given.buffer)
	local _given_hints_16 = given.hints
	if _given_hints_16 == nil then
		_given_hints_16 = parser and parser.hints
	end
	local hasHints = _given_hints_16 == true
	command = {
		name = name,
		buffer = buffer,
		grammar = grammar,
		parser = parser,
		run = run,
		attributes = attributes,
		hasHints = hasHints
	}
	local isMade, _error = pcall(create, command)
	if not isMade then
		import("diagnostics/wrong-calls", "_diagnostics").raiseWrongAttributes(name, _error)
	end
	if parser ~= nil then
		parser.onNewTrait = function() return import("nvim/live-commands", "_settings").createAgain(parser, create) end
	end
	local named = registrations[buffer] or ({})
	named[name] = command
	registrations[buffer] = named
	watchKeys()
	switchHints(command)
	vim.schedule(function() return switchHints(command) end)
end
return exports
end

-- src/cmdparse/nvim/host/install-host.ts
modules["nvim/host/install-host"] = function(import)
local exports = {}
local installHost = import("host/current-host").installHost
installHost(function() return _G.vim == nil and import("host/plain-host", "_helpers").plainHost or import("nvim/host/neovim-host", "_core").neovimHost end)
return exports
end

-- src/cmdparse/nvim/registry.ts
modules["nvim/registry"] = function(import)
local exports = {}
exports.registrations = {}
function exports.ownName(name)
	return (("cmdparse." .. name) .. " ") .. string.sub(
		tostring(exports.registrations),
		#"table: " + 1
	)
end
exports.lastKey = {}
function exports.watchKeys()
	if exports.lastKey.isWatched == true then
		return
	end
	exports.lastKey.isWatched = true
	local _vim_api_nvim_create_namespace_2 = vim.api.nvim_create_namespace
	local _opt_0 = debug.getinfo(1, "S")
	local namespace = _vim_api_nvim_create_namespace_2("cmdparse.keys " .. tostring(_opt_0 and _opt_0.source))
	vim.on_key(
		function(key, typed)
			exports.lastKey.key = key
			exports.lastKey.typed = typed
			local endsLine = (key == "\r" or key == "\n") and vim.fn.getcmdtype() == ":"
			exports.lastKey.line = endsLine and vim.fn.getcmdline() or nil
			if typed ~= "" then
				exports.lastKey.isFromOutside = false
			end
			if exports.lastKey.isBusy == true then
				return
			end
			exports.lastKey.isFromOutside = typed == "" and vim.fn.getcmdtype() == ""
			exports.lastKey.isBusy = true
			local function callback()
				exports.lastKey.isBusy = false
				local __ = false
				return nil
			end
			vim.api.nvim_create_autocmd("SafeState", {once = true, callback = callback})
		end,
		namespace
	)
end
return exports
end

-- src/cmdparse/text/callable.ts
modules["text/callable"] = function(import)
local exports = {}
function exports.isCallable(value)
	if type(value) ~= "table" then
		return type(value) == "function"
	end
	local metatable = getmetatable(value)
	return metatable ~= nil and metatable.__call ~= nil
end
return exports
end

-- For tools that follow requires.
if false then require("cmdparse._files") end

-- The other files are found beside this one, under whatever name the folder has.
local folder = (... or "cmdparse"):gsub("/", "."):gsub("%.init$", "")
local loaded = {}
local function add(more)
	for name, module in pairs(more) do
		modules[name] = module
	end
end
local function import(name, file)
	if not loaded[name] then
		if not modules[name] then
			add(require(folder .. "." .. file))
		end
		loaded[name] = modules[name](import)
	end
	return loaded[name]
end
---@type cmdparse
local main = setmetatable(import("init"), { add = add, import = import })
return main

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/mistakes.ts
modules["definition/mistakes"] = function(import)
local ____exports = {}
function ____exports.mistake(subject, name, problem)
	local which = type(name) == "string" and (" \"" .. name) .. "\"" or ""
	error(((("cmdparse: " .. subject) .. which) .. ": ") .. problem, 0)
end
function ____exports.isCallable(value)
	if type(value) ~= "table" then
		return type(value) == "function"
	end
	local metatable = getmetatable(value)
	return metatable ~= nil and metatable.__call ~= nil
end
function ____exports.checkTable(options, call)
	if type(options) ~= "table" then
		____exports.mistake(
			call,
			nil,
			"expected a table, got " .. type(options)
		)
	end
end
return ____exports
end

-- src/cmdparse/init.ts
modules["init"] = function(import)
local ____exports = {}
local ____mistakes = import("definition/mistakes")
local isCallable = ____mistakes.isCallable
local ____register = import("nvim/commands/register")
local register = ____register.register
____exports.REMAINDER = "..."
____exports.PAIRS = "key=value"
____exports.ParameterParser = {new = function(options) return import("library", "_definition").newParser(options) end}
local function grammarOf(parser)
	return function() return import("library", "_definition").grammarOfParser(parser) end
end
function ____exports.create_user_command(parser, name, attributes)
	local ____isCallable_result_0
	if isCallable(parser) then
		____isCallable_result_0 = nil
	else
		____isCallable_result_0 = parser
	end
	local given = ____isCallable_result_0
	if type(given) ~= "table" and not isCallable(parser) then
		error("cmdparse: create_user_command needs a parser, or a function that returns one", 0)
	end
	register(
		name or given and given.name,
		grammarOf(parser),
		attributes,
		given
	)
end
function ____exports.make_parser_triager(parser)
	local grammar = grammarOf(parser)
	return function(options) return import("nvim/commands/run", "_nvim-commands").runCommand(grammar, options) end
end
function ____exports.make_parser_completer(parser)
	return function(_, line, column) return import("nvim/completion/native", "_nvim-cmdline").completeCommand(
		grammarOf(parser),
		line,
		column
	) end
end
function ____exports.get_cmdline_completion(line, column, done, options)
	if done == nil then
		return import("nvim/completion/cmdline", "_completion-offers").completeCmdline(line, column, options)
	end
	return import("nvim/completion/cmdline", "_completion-offers").completeCmdlineLater(line, column, done, options)
end
function ____exports.run(parser, input, options)
	return import("library", "_definition").runParser(parser, input, options)
end
function ____exports.fail(data, message, name)
	import("library", "_definition").failWith(data, message, name)
end
function ____exports.main(parser)
	import("library", "_definition").runMain(parser)
end
return ____exports
end

-- src/cmdparse/nvim/commands/register.ts
modules["nvim/commands/register"] = function(import)
local ____exports = {}
local ____registry = import("nvim/registry")
local registrations = ____registry.registrations
local function applyHintSetting()
	if vim.g.cmdparse_configuration ~= nil then
		import("nvim/hints/switch", "_nvim-hints-switch").switchHints()
	end
end
local function create(command)
	local ____command_0 = command
	local name = ____command_0.name
	local buffer = ____command_0.buffer
	local grammar = ____command_0.grammar
	local parser = ____command_0.parser
	local run = ____command_0.run
	local given = ____command_0.attributes
	local ____temp_10 = parser and parser.help
	local ____temp_11 = parser and parser.hasPreview
	local ____temp_12 = parser and parser.wantsBang
	local ____temp_9
	if given.count == nil then
		____temp_9 = parser and parser.wantsRange
	else
		____temp_9 = nil
	end
	local attributes = {
		nargs = "*",
		desc = ____temp_10,
		preview = ____temp_11,
		bang = ____temp_12,
		range = ____temp_9,
		complete = function(_, line, column) return import("nvim/completion/native", "_nvim-cmdline").completeCommand(grammar, line, column) end
	}
	for key, value in pairs(given) do
		if key ~= "buffer" then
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
		attributes.preview = function(options, namespace, split) return import("nvim/commands/run", "_nvim-commands").previewCommand(grammar, options, namespace, split) end
	end
	if buffer == 0 then
		vim.api.nvim_create_user_command(name, run, attributes)
	else
		vim.api.nvim_buf_create_user_command(buffer, name, run, attributes)
	end
end
local function createAgain(parser)
	for ____, command in ipairs(import("nvim/live", "_words-spell").liveCommands()) do
		if command.parser == parser then
			command.attributes.force = true
			create(command)
		end
	end
end
local function bufferOf(given)
	if given == nil then
		given = false
	end
	if given == false then
		return 0
	end
	import("nvim/live", "_words-spell").forgetWipedBuffers()
	return (given == true or given == 0) and vim.api.nvim_get_current_buf() or given
end
function ____exports.register(name, grammar, given, parser)
	if given == nil then
		given = {}
	end
	if type(name) ~= "string" then
		error("cmdparse: a command needs a name; with a factory, pass one", 0)
	end
	local attributes = {}
	for key, value in pairs(given) do
		attributes[key] = value
	end
	local function run(options)
		applyHintSetting()
		import("nvim/commands/run", "_nvim-commands").runCommand(grammar, options)
	end
	local buffer = bufferOf(given.buffer)
	local command = {
		name = name,
		buffer = buffer,
		grammar = grammar,
		parser = parser,
		run = run,
		attributes = attributes
	}
	create(command)
	if parser ~= nil then
		parser.onNewTrait = function() return createAgain(parser) end
	end
	local named = registrations[buffer] or ({})
	named[name] = command
	registrations[buffer] = named
	applyHintSetting()
	vim.schedule(applyHintSetting)
end
return ____exports
end

-- src/cmdparse/nvim/registry.ts
modules["nvim/registry"] = function(import)
local ____exports = {}
____exports.registrations = {}
return ____exports
end

-- For tools that follow requires.
if false then
	require("cmdparse._reader")
	require("cmdparse._definition")
	require("cmdparse._trees")
	require("cmdparse._nvim-commands")
	require("cmdparse._completion")
	require("cmdparse._completion-remainder")
	require("cmdparse._namespace")
	require("cmdparse._nvim-asking")
	require("cmdparse._nvim-hints")
	require("cmdparse._reader-tables")
	require("cmdparse._trees-view")
	require("cmdparse._help")
	require("cmdparse._text")
	require("cmdparse._diagnostics")
	require("cmdparse._help-page")
	require("cmdparse._literals")
	require("cmdparse._completion-complete")
	require("cmdparse._namespace-look-alikes")
	require("cmdparse._command")
	require("cmdparse._completion-suggestions")
	require("cmdparse._definition-idle-keys")
	require("cmdparse._questions")
	require("cmdparse._nvim-cmdline")
	require("cmdparse._definition-slow-lists")
	require("cmdparse._definition-lazy")
	require("cmdparse._reader-plain-options")
	require("cmdparse._words")
	require("cmdparse._reader-remainder")
	require("cmdparse._completion-offers")
	require("cmdparse._command-fail")
	require("cmdparse._nvim-hints-switch")
	require("cmdparse._reader-listing")
	require("cmdparse._reader-clusters")
	require("cmdparse._nvim-host")
	require("cmdparse._nvim-host-files")
	require("cmdparse._command-preview")
	require("cmdparse._errors")
	require("cmdparse._definition-refinements")
	require("cmdparse._words-spell")
	require("cmdparse._nvim-windows")
end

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
return setmetatable(import("init"), { add = add, import = import })

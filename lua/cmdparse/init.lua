-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/init.ts
modules["init"] = function(import)
local ____exports = {}
____exports.REMAINDER = "..."
____exports.ParameterParser = {new = function(options) return import("parser", "_tree").newParser(options) end}
local function grammarOf(parser)
	return function() return import("command/parser-grammar", "_definition-checks").parserGrammar(parser) end
end
function ____exports.create_user_command(parser, name, attributes)
	local given = type(parser) == "table" and parser or nil
	if given == nil and type(parser) ~= "function" then
		error("cmdparse: create_user_command needs a parser, or a function that returns one", 0)
	end
	local ____require_result_0 = import("nvim/register", "_nvim-register")
	local register = ____require_result_0.register
	register(
		name or given and given.name,
		grammarOf(parser),
		attributes,
		given
	)
end
function ____exports.make_parser_triager(parser)
	return function(options) return import("nvim/callbacks", "_nvim-hint-follower").run(
		grammarOf(parser),
		options
	) end
end
function ____exports.make_parser_completer(parser)
	return function(_, line, column) return import("nvim/callbacks", "_nvim-hint-follower").complete(
		grammarOf(parser),
		line,
		column
	) end
end
function ____exports.run(parser, input)
	return import("command/run", "_command-run").runInput(parser, input)
end
return ____exports
end

-- For tools that follow requires.
if false then
	require("cmdparse._reader")
	require("cmdparse._errors")
	require("cmdparse._tree")
	require("cmdparse._help")
	require("cmdparse._help-page")
	require("cmdparse._completion")
	require("cmdparse._completion-complete")
	require("cmdparse._nvim")
	require("cmdparse._text")
	require("cmdparse._command")
	require("cmdparse._definition")
	require("cmdparse._command-run")
	require("cmdparse._nvim-hint-follower")
	require("cmdparse._lualib")
	require("cmdparse._definition-checks")
	require("cmdparse._nvim-configuration")
	require("cmdparse._nvim-help-window")
	require("cmdparse._completion-paths")
	require("cmdparse._definition-refinements")
	require("cmdparse._reader-quoted-word")
	require("cmdparse._nvim-host")
	require("cmdparse._nvim-attributes")
	require("cmdparse._namespace")
	require("cmdparse._reader-remainder")
	require("cmdparse._host")
	require("cmdparse._nvim-register")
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

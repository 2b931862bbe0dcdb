-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/register.ts
modules["nvim/register"] = function(import)
local ____exports = {}
____exports.registrations = {}
local function switchHints()
	if vim.g.cmdparse_configuration ~= nil then
		import("nvim/hint-switch", "_nvim-configuration").switchHints(____exports.registrations)
	end
end
function ____exports.register(name, grammar, given, parser)
	if type(name) ~= "string" then
		error("cmdparse: a command needs a name; with a factory, pass one", 0)
	end
	local attributes = {
		nargs = "*",
		complete = function(_, line, column) return import("nvim/callbacks", "_nvim-hint-follower").complete(grammar, line, column) end
	}
	for key, value in pairs(given or ({})) do
		attributes[key] = value
	end
	local function run(options)
		switchHints()
		import("nvim/callbacks", "_nvim-hint-follower").run(grammar, options)
	end
	local command = {
		name = name,
		buffer = 0,
		grammar = grammar,
		parser = parser,
		run = run,
		attributes = attributes
	}
	if parser == nil and attributes.buffer == nil and attributes.preview == nil then
		vim.api.nvim_create_user_command(name, run, attributes)
	else
		import("nvim/attributes", "_nvim-attributes").createWithOurAttributes(command, ____exports.registrations)
	end
	local named = ____exports.registrations[command.buffer] or ({})
	named[name] = command
	____exports.registrations[command.buffer] = named
	switchHints()
	vim.schedule(switchHints)
end
return ____exports
end

return modules

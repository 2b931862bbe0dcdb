-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/nvim/attributes.ts
modules["nvim/attributes"] = function(import)
local ____exports = {}
local function registry()
	return import("nvim/registry", "_nvim")
end
local function create(command)
	local ____command_0 = command
	local name = ____command_0.name
	local buffer = ____command_0.buffer
	local grammar = ____command_0.grammar
	local parser = ____command_0.parser
	local run = ____command_0.run
	local attributes = {}
	for key, value in pairs(command.attributes) do
		if key ~= "buffer" then
			attributes[key] = value
		end
	end
	local ____attributes_preview_3 = attributes.preview
	if ____attributes_preview_3 == nil then
		____attributes_preview_3 = parser and parser.hasPreview
	end
	local preview = ____attributes_preview_3
	if preview == false then
		attributes.preview = nil
	end
	if preview == true then
		attributes.preview = function(options, namespace, split) return import("nvim/callbacks", "_nvim-hint-follower").preview(grammar, options, namespace, split) end
	end
	if buffer == 0 then
		vim.api.nvim_create_user_command(name, run, attributes)
	else
		vim.api.nvim_buf_create_user_command(buffer, name, run, attributes)
	end
end
local function createAgain(parser, registrations)
	for ____, command in ipairs(registry().liveCommands(registrations)) do
		if command.parser == parser then
			command.attributes.force = true
			create(command)
		end
	end
end
function ____exports.createWithOurAttributes(command, registrations)
	local ____command_4 = command
	local attributes = ____command_4.attributes
	local parser = ____command_4.parser
	local ____attributes_buffer_5 = attributes.buffer
	if ____attributes_buffer_5 == nil then
		____attributes_buffer_5 = false
	end
	local buffer = ____attributes_buffer_5
	if buffer ~= false then
		command.buffer = (buffer == true or buffer == 0) and vim.api.nvim_get_current_buf() or buffer
		registry().forgetWipedBuffers(registrations)
	end
	if parser ~= nil then
		if attributes.desc == nil then
			attributes.desc = parser.help
		end
		parser.onFirstPreview = function() return createAgain(parser, registrations) end
	end
	create(command)
end
return ____exports
end

return modules

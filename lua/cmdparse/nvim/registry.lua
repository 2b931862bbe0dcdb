-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local function commandsOf(buffer)
	return buffer == nil and vim.api.nvim_get_commands({}) or vim.api.nvim_buf_get_commands(buffer, {})
end
function ____exports.commandInfo(name)
	return commandsOf(0)[name] or commandsOf(nil)[name]
end
local function isLive(registration, info)
	if info == nil then
		return false
	end
	if info.callback ~= nil then
		return info.callback == registration.run
	end
	for ____, held in pairs(debug.getregistry()) do
		if held == registration.run then
			return true
		end
	end
	return false
end
function ____exports.forgetWipedBuffers(registrations)
	for buffer in pairs(registrations) do
		if buffer ~= 0 and not vim.api.nvim_buf_is_valid(buffer) then
			registrations[buffer] = nil
		end
	end
end
function ____exports.liveCommands(registrations)
	____exports.forgetWipedBuffers(registrations)
	local live = {}
	for buffer, named in pairs(registrations) do
		local ____commandsOf_1 = commandsOf
		local ____temp_0
		if buffer == 0 then
			____temp_0 = nil
		else
			____temp_0 = buffer
		end
		local infos = ____commandsOf_1(____temp_0)
		for name, registration in pairs(named) do
			if isLive(registration, infos[name]) then
				live[#live + 1] = registration
			end
		end
	end
	return live
end
function ____exports.findCommand(registrations, name)
	local buffer = vim.api.nvim_get_current_buf()
	local ____local = commandsOf(buffer)[name]
	local ____opt_2 = registrations[____local == nil and 0 or buffer]
	local registration = ____opt_2 and ____opt_2[name]
	return registration and isLive(
		registration,
		____local or commandsOf(nil)[name]
	) and registration or nil
end
return ____exports

-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.copyOf(value, copies)
	if type(value) ~= "table" then
		return value
	end
	local original = value
	if copies == nil then
		copies = {}
	end
	local copy = copies[original]
	if copy ~= nil then
		return copy
	end
	copy = {}
	copies[original] = copy
	for key, item in pairs(original) do
		copy[key] = ____exports.copyOf(item, copies)
	end
	local metatable = getmetatable(original)
	return type(metatable) == "table" and setmetatable(copy, metatable) or copy
end
function ____exports.defaultsOf(scopes)
	local namespace = {}
	for depth = #scopes, 1, -1 do
		local ____scopes_depth_definition_0 = scopes[depth].definition
		local defaults = ____scopes_depth_definition_0.defaults
		local parameters = ____scopes_depth_definition_0.parameters
		if defaults ~= nil then
			for key, value in pairs(defaults) do
				if namespace[key] == nil then
					namespace[key] = ____exports.copyOf(value)
				end
			end
		end
		for ____, parameter in ipairs(parameters) do
			if parameter.default ~= nil and namespace[parameter.destination] == nil then
				namespace[parameter.destination] = ____exports.copyOf(parameter.default)
			end
		end
	end
	return namespace
end
function ____exports.store(namespace, parameter, value)
	local ____parameter_1 = parameter
	local action = ____parameter_1.action
	local destination = ____parameter_1.destination
	local present = namespace[destination]
	if action == "append" or action == "extend" then
		local list = type(present) == "table" and present or ({})
		list[#list + 1] = value
		namespace[destination] = list
	elseif action == "count" then
		namespace[destination] = (type(present) == "number" and present or 0) + 1
	else
		namespace[destination] = value
	end
end
return ____exports

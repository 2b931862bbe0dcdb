-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____diagnostics = require("cmdparse.diagnostics")
local noteAuthorError = ____diagnostics.noteAuthorError
local ____store = require("cmdparse.namespace.store")
local defaultsOf = ____store.defaultsOf
local store = ____store.store
function ____exports.replayWithActions(reading, steps)
	local namespace = defaultsOf(reading.scopes)
	for ____, ____value in ipairs(steps) do
		local token = ____value.token
		local value = ____value.value
		local parameter = token.parameter
		local action = parameter.action
		local name = parameter.destination
		if type(action) == "string" then
			store(namespace, parameter, value)
		else
			local succeeded, failure = pcall(action, {name = name, namespace = namespace, value = value})
			if not succeeded then
				local detail = noteAuthorError("action of " .. parameter.names[1], failure)
				return namespace, {kind = "author_error", scope = reading.scope, token = token, detail = detail}
			end
		end
	end
	return namespace, nil
end
return ____exports

-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____positionals = require("cmdparse.reader.positionals")
local assignPositionals = ____positionals.assignPositionals
local ____collect = require("cmdparse.namespace.collect")
local collect = ____collect.collect
function ____exports.knownValuesOf(reading, coming, unfinished)
	if coming == nil then
		coming = 0
	end
	local namespace
	return function()
		if namespace == nil then
			assignPositionals(reading.scope, coming)
			if unfinished ~= nil then
				local ____reading_tokens_0 = reading.tokens
				____reading_tokens_0[#____reading_tokens_0 + 1] = unfinished
			end
			namespace = collect(reading, "trusting").namespace
			if unfinished ~= nil then
				table.remove(reading.tokens)
			end
		end
		return namespace
	end
end
return ____exports

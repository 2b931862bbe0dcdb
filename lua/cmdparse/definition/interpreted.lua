-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.keepInterpreted(functions)
	local jit = _G.jit
	if jit ~= nil then
		for ____, code in ipairs(functions) do
			jit.off(code)
		end
	end
end
return ____exports

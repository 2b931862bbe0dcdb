-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.startsWith(text, prefix)
	return string.sub(text, 1, #prefix) == prefix
end
function ____exports.matches(text, pattern)
	local found = string.find(text, pattern)
	return found ~= nil
end
function ____exports.splitAt(text, separator)
	local pieces = {}
	local start = 1
	do
		while true do
			local found = string.find(text, separator, start, true)
			pieces[#pieces + 1] = string.sub(text, start, (found or 0) - 1)
			if found == nil then
				return pieces
			end
			start = found + #separator
		end
	end
end
function ____exports.capture(text, pattern, start)
	local captured = string.match(text, pattern, start)
	return captured or ""
end
return ____exports

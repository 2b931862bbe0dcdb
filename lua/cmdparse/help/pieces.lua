-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
function ____exports.textOf(pieces)
	return table.concat(
		__TS__ArrayMap(
			pieces,
			function(____, piece) return piece.text end
		),
		""
	)
end
return ____exports

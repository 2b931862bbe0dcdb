-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
do
	local ____health = require("cmdparse.nvim.health")
	____exports.check = ____health.report
end
return ____exports

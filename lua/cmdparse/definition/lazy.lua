-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____diagnostics = require("cmdparse.diagnostics")
local noteAuthorError = ____diagnostics.noteAuthorError
local function snapshot(tables)
	local copies = __TS__ArrayMap(
		tables,
		function(____, live) return {
			live = live,
			saved = __TS__ObjectAssign({}, live)
		} end
	)
	return function()
		for ____, ____value in ipairs(copies) do
			local live = ____value.live
			local saved = ____value.saved
			for key in pairs(live) do
				live[key] = nil
			end
			for key, value in pairs(saved) do
				live[key] = value
			end
		end
	end
end
function ____exports.loadSubcommand(parser)
	local load = parser.load
	if load == nil then
		return nil
	end
	local tables = {parser, parser.parameters, parser.positionals, parser.parameterNamed}
	__TS__ArrayPush(tables, parser.groups, parser.subcommandNamed)
	__TS__ArrayPush(tables, parser.dynamicSubcommands or ({}), parser.defaults or ({}))
	for ____, group in ipairs(parser.groups) do
		tables[#tables + 1] = group.members
	end
	local restore = snapshot(tables)
	parser.load = nil
	local succeeded, failure = pcall(load, parser)
	if succeeded then
		return nil
	end
	restore()
	return noteAuthorError("load of " .. (parser.name or "?"), failure)
end
return ____exports

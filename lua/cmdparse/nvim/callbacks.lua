-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____line = require("cmdparse.reader.line")
local lineOf = ____line.lineOf
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____strings = require("cmdparse.text.strings")
local matches = ____strings.matches
local function lineOfCommand(options)
	local ____options_0 = options
	local args = ____options_0.args
	local fargs = ____options_0.fargs
	if fargs == nil then
		fargs = {}
	end
	if args == nil then
		return lineOf(fargs)
	end
	local hasBoundaries = #fargs > 1 and (matches(args, "\\ ") or matches(
		table.concat(fargs, ""),
		"[ \t]"
	)) and table.concat(fargs, " ") == args
	return lineOf(hasBoundaries and fargs or args)
end
function ____exports.quietly(source, work)
	local succeeded, result = pcall(work)
	if succeeded then
		return result
	end
	require("cmdparse.diagnostics").noteAuthorError(source, result)
	return nil
end
function ____exports.run(grammar, options)
	local hasRun = grammar().run(
		lineOfCommand(options),
		options
	)
	host.log(
		"debug",
		(((":" .. tostring(options.name)) .. " ") .. (hasRun and "ran" or "did not run")) .. " its callback"
	)
end
function ____exports.complete(grammar, line, column)
	if column == nil then
		column = #line
	end
	if #line > MAX_LINE_BYTES + 1024 then
		return {}
	end
	local ____require_result_1 = require("cmdparse.nvim.cmdline")
	local completeLine = ____require_result_1.completeLine
	return ____exports.quietly(
		"completion",
		function() return completeLine(
			grammar(),
			line,
			column
		) end
	) or ({})
end
____exports.lastPreview = {isShown = false}
function ____exports.preview(grammar, options, namespace, buffer)
	local shown = ____exports.quietly(
		"preview of :" .. options.name,
		function()
			local ____opt_2 = grammar().preview
			return ____opt_2 and ____opt_2(
				lineOfCommand(options),
				options,
				namespace,
				buffer
			)
		end
	)
	____exports.lastPreview.isShown = shown == 1 or shown == 2
	return ____exports.lastPreview.isShown and shown or 0
end
return ____exports

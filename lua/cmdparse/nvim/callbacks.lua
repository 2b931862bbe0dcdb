-- Generated from src/ by `make build`. Do not edit.
local function __TS__ArraySome(self, callbackfn, thisArg)
	for i = 1, #self do
		if callbackfn(thisArg, self[i], i - 1, self) then
			return true
		end
	end
	return false
end
local ____exports = {}
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____line = require("cmdparse.reader.line")
local lineOf = ____line.lineOf
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____strings = require("cmdparse.text.strings")
local matches = ____strings.matches
local function lineOfCommand(____bindingPattern0)
	local fargs
	local args
	args = ____bindingPattern0.args
	fargs = ____bindingPattern0.fargs
	if fargs == nil then
		fargs = {}
	end
	local wouldBeMisread = matches(args or "", "\\ ") or __TS__ArraySome(
		fargs,
		function(____, word) return matches(word, "[ \t]") end
	)
	local hasBoundaries = #fargs > 1 and wouldBeMisread and table.concat(fargs, " ") == args
	return lineOf(hasBoundaries and fargs or (args or fargs))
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
	local ____require_result_0 = require("cmdparse.nvim.cmdline")
	local completeLine = ____require_result_0.completeLine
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
			local ____opt_1 = grammar().preview
			return ____opt_1 and ____opt_1(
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

-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____collect = require("cmdparse.namespace.collect")
local collect = ____collect.collect
local ____parse = require("cmdparse.parse")
local pathOf = ____parse.pathOf
local ____line = require("cmdparse.reader.line")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____read = require("cmdparse.reader.read")
local readLine = ____read.readLine
local ____scope = require("cmdparse.reader.scope")
local deepest = ____scope.deepest
local ____words = require("cmdparse.reader.words")
local splitWords = ____words.splitWords
local ____input = require("cmdparse.command.input")
local inputOf = ____input.inputOf
function ____exports.previewLine(root, line, options, previewNamespace, previewBuffer)
	if #line.text > MAX_LINE_BYTES then
		return 0
	end
	local reading = readLine(
		root,
		line,
		splitWords(line.text),
		"parsing"
	)
	local preview = deepest(reading.scope, "preview")
	if preview == nil or reading.helpScope ~= nil then
		return 0
	end
	return preview({
		namespace = collect(reading, "tolerant").namespace,
		path = pathOf(reading),
		options = options,
		input = inputOf(reading),
		preview_namespace = previewNamespace,
		preview_buffer = previewBuffer
	})
end
return ____exports

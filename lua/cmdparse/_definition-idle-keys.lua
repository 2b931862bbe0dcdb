-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/idle-keys.ts
modules["definition/idle-keys"] = function(import)
local ____exports = {}
function ____exports.noteSpareNames(subject, name, options, keys)
	local given = import("lualib", "_lualib").__TS__ArrayFilter(
		keys,
		function(____, key) return options[key] ~= nil end
	)
	for ____, key in ipairs(import("lualib", "_lualib").__TS__ArraySlice(given, 1)) do
		import("diagnostics/notes", "_diagnostics").noteIdleKey(
			subject,
			name,
			type(key) == "number" and ("[" .. tostring(key)) .. "]" or key,
			("beside \"" .. tostring(given[1])) .. "\""
		)
	end
end
function ____exports.noteIdleKeys(parameter, options)
	local ____parameter_0 = parameter
	local action = ____parameter_0.action
	local choices = ____parameter_0.choices
	local complete = ____parameter_0.complete
	local kind = ____parameter_0.kind
	local maxValues = ____parameter_0.maxValues
	local names = ____parameter_0.names
	local function note(key, reason)
		if options[key] ~= nil then
			import("diagnostics/notes", "_diagnostics").noteIdleKey("parameter", names[1], key, reason)
		end
	end
	____exports.noteSpareNames("parameter", names[1], options, {"names", "name", 1})
	if choices ~= nil then
		note("complete", "beside \"choices\"")
	end
	if kind == "remainder" then
		note("count", "on a remainder")
	end
	if action == "store_true" or action == "store_false" or action == "count" then
		note("const", ("with action \"" .. action) .. "\"")
	end
	if maxValues == 0 then
		for ____, key in ipairs({
			"type",
			"choices",
			"value_hint",
			"match",
			"ignore_case"
		}) do
			note(key, "on an option that takes no value")
		end
	elseif choices == nil and parameter.type ~= "boolean" and (complete == nil or type(complete) == "string") then
		for ____, key in ipairs({"match", "ignore_case"}) do
			note(key, "with no list of values")
		end
	end
end
function ____exports.idleKeysOfCommand(parser)
	if parser.parent ~= nil then
		return {}
	end
	return import("lualib", "_lualib").__TS__ArrayFilter(
		{"aliases", "choices", "hidden", "load"},
		function(____, key) return parser[key] ~= nil end
	)
end
return ____exports
end

-- src/cmdparse/reader/remainder.ts
modules["reader/remainder"] = function(import)
local ____exports = {}
local ____split = import("words/split", "_nvim-commands")
local isSpace = ____split.isSpace
local splitWords = ____split.splitWords
local wordFrom = ____split.wordFrom
local ____model = import("reader/model", "_reader")
local lacksValue = ____model.lacksValue
local ____scope = import("reader/scope", "_reader")
local hasSubcommands = ____scope.hasSubcommands
function ____exports.remainderFrom(line, position)
	local ____opt_0 = wordFrom(line.text, position)
	local start = ____opt_0 and ____opt_0.start or #line.text + 1
	if line.isJoined == true then
		local texts = import("lualib", "_lualib").__TS__ArrayMap(
			splitWords(line.text, start),
			function(____, word) return word.text end
		)
		return {
			text = table.concat(texts, " "),
			start = start,
			stop = #line.text
		}
	end
	local stop = #line.text
	while stop >= start and isSpace(string.byte(line.text, stop)) do
		stop = stop - 1
	end
	return {
		text = string.sub(line.text, start, stop),
		start = start,
		stop = stop
	}
end
function ____exports.strandedWord(____bindingPattern0)
	local tokens
	local plain
	local helpScope
	local scope
	scope = ____bindingPattern0.scope
	helpScope = ____bindingPattern0.helpScope
	plain = ____bindingPattern0.plain
	tokens = ____bindingPattern0.tokens
	local ____scope_2 = scope
	local definition = ____scope_2.definition
	if definition.remainder == nil or hasSubcommands(definition) or helpScope ~= nil then
		return nil
	end
	local uses = {}
	for ____, ____value in ipairs(plain) do
		local index = ____value.index
		local word = ____value.word
		local token = tokens[index + 1]
		if (token and token.kind) == "plain" then
			return word
		end
		if (token and token.kind) == "positional" then
			local count = (uses[token.parameter] or 0) + 1
			if count > token.parameter.minUses and lacksValue(token) then
				return word
			end
			uses[token.parameter] = count
		end
	end
	return nil
end
return ____exports
end

return modules

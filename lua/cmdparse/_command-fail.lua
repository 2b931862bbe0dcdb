-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/command/fail.ts
modules["command/fail"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____known = import("namespace/known", "_reader")
local knownValuesOf = ____known.knownValuesOf
local ____model = import("reader/model", "_reader")
local hasParameter = ____model.hasParameter
local ____strings = import("text/strings", "_nvim-commands")
local startsWith = ____strings.startsWith
local ____origins = import("command/origins", "_nvim-commands")
local origins = ____origins.origins
local function isCalled(token, name)
	if token.kind == "pair" and (token.name == name or token.name == name .. "=") then
		return true
	end
	local ____token_parameter_0 = token.parameter
	local destination = ____token_parameter_0.destination
	local names = ____token_parameter_0.names
	return destination == name or import("lualib", "_nvim-windows").__TS__ArrayIncludes(names, name) or import("lualib", "_nvim-windows").__TS__ArrayIncludes(names, name .. "=")
end
local function wordsOf(tokens, name)
	local own = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		import("lualib", "_nvim-windows").__TS__ArrayFilter(
			tokens,
			function(____, it) return hasParameter(it) end
		),
		function(____, it) return isCalled(it, name) end
	)
	local function holder(it)
		return it.kind == "pair" and it.word.isTable == true and startsWith(
			name,
			(import("definition/plain-options").keyOf(it.name) or "") .. "."
		)
	end
	if #own == 0 then
		return import("lualib", "_nvim-windows").__TS__ArrayMap(
			import("lualib", "_nvim-windows").__TS__ArraySlice(
				import("lualib", "_nvim-windows").__TS__ArrayFilter(
					tokens,
					function(____, it) return holder(it) end
				),
				-1
			),
			function(____, it) return it.word end
		)
	end
	local words = {}
	for ____, token in ipairs(own) do
		if token.kind ~= "value" or #words == 0 then
			words = {}
		end
		words[#words + 1] = token.word
	end
	local use = own[#own - #words + 1]
	return (use and use.kind) == "option" and #words > 1 and import("lualib", "_nvim-windows").__TS__ArraySlice(words, 1) or words
end
function ____exports.reportedProblem(scope, line, message, words)
	local first, last = words[1], words[#words]
	if first == nil or last == nil then
		return {kind = "reported", scope = scope, message = message}
	end
	local word = {
		text = string.sub(line.text, first.start, last.stop),
		start = first.start,
		stop = last.stop
	}
	return {kind = "reported", scope = scope, word = word, message = message}
end
function ____exports.reportOnLine(reading, outlet, message, name)
	local ____reading_3 = reading
	local scope = ____reading_3.scope
	local scopes = ____reading_3.scopes
	local line = ____reading_3.line
	local tokens = ____reading_3.tokens
	local words = name == nil and import("lualib", "_nvim-windows").__TS__ArrayMap(
		tokens,
		function(____, it) return it.word end
	) or wordsOf(tokens, name)
	local problem = ____exports.reportedProblem(scope, line, message, words)
	local failure = import("errors/describe", "_errors").describe(
		problem,
		scopes[1] or scope,
		line,
		tokens,
		knownValuesOf(reading),
		outlet.columns()
	)
	outlet.notify(failure.message, "error")
end
function ____exports.reportFailure(data, message, name)
	local ____temp_4
	if type(data) == "table" then
		____temp_4 = origins[data]
	else
		____temp_4 = nil
	end
	local origin = ____temp_4
	local ____tostring_6 = tostring
	local ____message_5 = message
	if ____message_5 == nil then
		____message_5 = "The command failed."
	end
	local text = ____tostring_6(____message_5)
	if origin == nil then
		host.notify(text, "error")
	else
		origin(
			data,
			text,
			type(name) == "string" and name or nil
		)
	end
end
return ____exports
end

-- src/cmdparse/definition/plain-options.ts
modules["definition/plain-options"] = function(import)
local ____exports = {}
local ____names = import("text/names", "_definition")
local bareName = ____names.bareName
local ____utf8 = import("text/utf8", "_text")
local charactersOf = ____utf8.charactersOf
local ____choices = import("definition/choices", "_nvim-commands")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local listOf = ____choices.listOf
local ____mistakes = import("definition/mistakes")
local mistake = ____mistakes.mistake
function ____exports.keyOf(text)
	local key = string.match(text, "^([A-Za-z_][A-Za-z0-9_.-]*)=")
	return key
end
function ____exports.declaredKeyOf(option)
	if option.kind ~= "option" then
		return nil
	end
	for ____, name in ipairs(option.names) do
		if ____exports.keyOf(name) ~= nil then
			return ____exports.keyOf(name)
		end
	end
	return nil
end
function ____exports.bareNamesOf(option)
	local ____option_0 = option
	local names = ____option_0.names
	local negations = ____option_0.negations
	if negations == nil then
		negations = {}
	end
	local maxValues = ____option_0.maxValues
	local help = ____option_0.help
	if maxValues > 0 and option.type ~= "boolean" then
		return {}
	end
	local ____temp_1
	if maxValues == 0 then
		____temp_1 = nil
	else
		____temp_1 = "true"
	end
	local value = ____temp_1
	local long = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		names,
		function(____, name) return #charactersOf(bareName(name)) > 1 end
	)
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		import("lualib", "_nvim-windows").__TS__ArrayConcat(#long > 0 and long or ({names[1]}), negations),
		function(____, name) return {
			word = bareName(name),
			option = option,
			name = name,
			value = value,
			help = help
		} end
	)
end
function ____exports.bareChoicesOf(option, choices)
	return import("lualib", "_nvim-windows").__TS__ArrayMap(
		choices,
		function(____, choice)
			local word = choiceText(choice)
			return {
				word = word,
				option = option,
				name = option.names[1],
				value = word,
				help = choiceHelp(choice) or option.help
			}
		end
	)
end
function ____exports.fixedBareWordsOf(option)
	local ____option_2 = option
	local choices = ____option_2.choices
	if choices == nil then
		choices = {}
	end
	local fixed = (type(choices) == "function" or option.maxValues == 0) and ({}) or listOf(choices)
	return import("lualib", "_nvim-windows").__TS__ArrayConcat(
		____exports.bareChoicesOf(option, fixed),
		____exports.bareNamesOf(option)
	)
end
function ____exports.checkPlainOption(parser, parameter)
	local name = parameter.names[1]
	if parameter.kind == "pairs" then
		if parser.pairs ~= nil then
			mistake("parameter", name, "a parser can have only one PAIRS")
		end
		return
	end
	local words = {}
	for ____, ____value in ipairs(____exports.fixedBareWordsOf(parameter)) do
		local word = ____value.word
		words[word] = true
	end
	for ____, other in ipairs(parser.parameters) do
		for ____, ____value in ipairs(other.isBare == true and ____exports.fixedBareWordsOf(other) or ({})) do
			local word = ____value.word
			if words[word] ~= nil then
				mistake("parameter", name, (("the bare word \"" .. word) .. "\" is already that of ") .. other.names[1])
			end
		end
	end
end
return ____exports
end

return modules

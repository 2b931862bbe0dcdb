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
	return destination == name or import("lualib", "_nvim-host-files").__TS__ArrayIncludes(names, name) or import("lualib", "_nvim-host-files").__TS__ArrayIncludes(names, name .. "=")
end
local function wordsOf(tokens, name)
	local own = import("lualib", "_nvim-host-files").__TS__ArrayFilter(
		import("lualib", "_nvim-host-files").__TS__ArrayFilter(
			tokens,
			function(____, it) return hasParameter(it) end
		),
		function(____, it) return isCalled(it, name) end
	)
	local function holder(it)
		return it.kind == "pair" and it.word.isTable == true and startsWith(
			name,
			(import("definition/plain-options", "_definition-plain-options").keyOf(it.name) or "") .. "."
		)
	end
	if #own == 0 then
		return import("lualib", "_nvim-host-files").__TS__ArrayMap(
			import("lualib", "_nvim-host-files").__TS__ArraySlice(
				import("lualib", "_nvim-host-files").__TS__ArrayFilter(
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
	return (use and use.kind) == "option" and #words > 1 and import("lualib", "_nvim-host-files").__TS__ArraySlice(words, 1) or words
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
	local words = name == nil and import("lualib", "_nvim-host-files").__TS__ArrayMap(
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

-- src/cmdparse/reader/subcommands.ts
modules["reader/subcommands"] = function(import)
local ____exports = {}
local ____choices = import("definition/choices", "_nvim-commands")
local choiceHelp = ____choices.choiceHelp
local choiceText = ____choices.choiceText
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____strings = import("text/strings", "_nvim-commands")
local startsWith = ____strings.startsWith
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
function ____exports.selectorsOf(members, purpose, known, currentValue)
	local selectors = {}
	for ____, subcommand in ipairs(members) do
		local choices = subcommand.choices or subcommand.name or ({})
		local list = import("reader/listing", "_reader-listing").listChoices(
			choices,
			subcommand,
			purpose,
			known,
			currentValue
		)
		for ____, choice in ipairs(list) do
			local help = choiceHelp(choice) or subcommand.help
			selectors[#selectors + 1] = {
				word = choiceText(choice),
				subcommand = subcommand,
				help = help
			}
		end
	end
	return selectors
end
function ____exports.subcommandsOf(definition)
	local subcommands = {}
	for ____, group in ipairs(definition.groups) do
		for ____, it in ipairs(group.members) do
			subcommands[#subcommands + 1] = it
		end
	end
	return subcommands
end
function ____exports.matchingSelectors(definition, selectors, passes)
	local found = import("lualib", "_nvim-host-files").__TS__ArrayFilter(
		selectors,
		function(____, it) return passes(it.word) end
	)
	local matched = {}
	for ____, ____value in ipairs(found) do
		local subcommand = ____value.subcommand
		matched[subcommand] = true
	end
	for ____, subcommand in ipairs(____exports.subcommandsOf(definition)) do
		local ____opt_0 = subcommand.aliases
		local alias = ____opt_0 and import("lualib", "_nvim-host-files").__TS__ArrayFind(
			subcommand.aliases,
			function(____, it) return passes(it) end
		)
		if alias ~= nil and not (matched[subcommand] ~= nil) then
			found[#found + 1] = {word = alias, subcommand = subcommand, help = subcommand.help}
		end
	end
	return found
end
function ____exports.caseIn(scope)
	return deepest(scope, "ignoresCase") == true and (function(word) return host.lower(word) end) or (function(word) return word end)
end
function ____exports.selectorsStartingWith(scope, selectors, text)
	local fold = ____exports.caseIn(scope)
	local prefix = fold(text)
	return ____exports.matchingSelectors(
		scope.definition,
		selectors,
		function(word) return startsWith(
			fold(word),
			prefix
		) end
	)
end
function ____exports.searchSubcommands(scope, word, purpose, known)
	local ____scope_2 = scope
	local definition = ____scope_2.definition
	local mayAbbreviate = deepest(scope, "allowsAbbreviations") == true and word.quoting == nil
	local isLoose = mayAbbreviate or deepest(scope, "ignoresCase") == true
	local members = isLoose and ____exports.subcommandsOf(definition) or (definition.dynamicSubcommands or ({}))
	local selectors = ____exports.selectorsOf(members, purpose, known, word.text)
	local fold = ____exports.caseIn(scope)
	local typed = fold(word.text)
	local ____TS__ArrayFind_result_4 = import("lualib", "_nvim-host-files").__TS__ArrayFind(
		selectors,
		function(____, it) return it.word == word.text end
	)
	if ____TS__ArrayFind_result_4 == nil then
		local ____isLoose_3
		if isLoose then
			____isLoose_3 = ____exports.matchingSelectors(
				definition,
				selectors,
				function(it) return fold(it) == typed end
			)[1]
		else
			____isLoose_3 = nil
		end
		____TS__ArrayFind_result_4 = ____isLoose_3
	end
	local whole = ____TS__ArrayFind_result_4
	if whole ~= nil then
		return {whole}
	end
	if not mayAbbreviate then
		return {}
	end
	return import("lualib", "_nvim-host-files").__TS__ArrayFilter(
		____exports.selectorsStartingWith(scope, selectors, word.text),
		function(____, it) return it.subcommand.hidden ~= true end
	)
end
return ____exports
end

return modules

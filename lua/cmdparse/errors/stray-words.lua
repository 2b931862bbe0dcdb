-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____names = require("cmdparse.definition.names")
local bareName = ____names.bareName
local ____compressed_2Doptions = require("cmdparse.reader.compressed-options")
local matchCluster = ____compressed_2Doptions.matchCluster
local ____scope = require("cmdparse.reader.scope")
local deepest = ____scope.deepest
local ____nearest = require("cmdparse.text.nearest")
local nearest = ____nearest.nearest
local ____strings = require("cmdparse.text.strings")
local matches = ____strings.matches
local ____alternatives = require("cmdparse.errors.alternatives")
local aliasesIn = ____alternatives.aliasesIn
local nearestKey = ____alternatives.nearestKey
local optionNames = ____alternatives.optionNames
local subcommandAfterOption = ____alternatives.subcommandAfterOption
local subcommandFailure = ____alternatives.subcommandFailure
local subcommandNames = ____alternatives.subcommandNames
local subcommandWithOption = ____alternatives.subcommandWithOption
local ____phrases = require("cmdparse.errors.phrases")
local didYouMean = ____phrases.didYouMean
local expecting = ____phrases.expecting
local quoted = ____phrases.quoted
local sentence = ____phrases.sentence
local shown = ____phrases.shown
local AS_TEXT = " To pass it as text, put -- before it."
local MAX_SUSPECTS = 5
local function swallowedSubcommand(scope, names)
	for ____, ____value in ipairs(__TS__ArraySlice(scope.values, 0, MAX_SUSPECTS)) do
		local word = ____value.word
		local parameter = ____value.parameter
		local taken = ((" " .. quoted(word.text)) .. " was taken as ") .. shown(parameter and parameter.names[1] or "a value")
		if __TS__ArrayIncludes(names, word.text) then
			return taken .. ", which comes before the subcommand."
		end
		local suggestion = nearest(word.text, names)
		if suggestion ~= nil then
			return (taken .. ".") .. didYouMean(suggestion)
		end
	end
	return ""
end
local function misplacedOption(scope, name)
	local following = subcommandAfterOption(scope, name)
	if following ~= nil then
		return ((("The option " .. quoted(name)) .. " must come before ") .. quoted(following.name)) .. "."
	end
	local owner = subcommandWithOption(scope, name)
	return owner and ((("The option " .. quoted(name)) .. " must come after ") .. quoted(owner.name)) .. "."
end
local function takesAnyText(scope)
	local ____scope_definition_2 = scope.definition
	local positionals = ____scope_definition_2.positionals
	local maxWords = ____scope_definition_2.maxWords
	return #scope.values < maxWords and __TS__ArraySome(
		positionals,
		function(____, it) return (it.choices or it.type or "string") == "string" end
	)
end
function ____exports.unknownOption(____bindingPattern0, known)
	local token
	local scope
	scope = ____bindingPattern0.scope
	token = ____bindingPattern0.token
	local ____token_3 = token
	local name = ____token_3.name
	local word = ____token_3.word
	local ____temp_4
	if deepest(scope, "remainder") == nil then
		____temp_4 = nil
	else
		____temp_4 = AS_TEXT
	end
	local asText = ____temp_4
	local function swallowed()
		return swallowedSubcommand(
			scope,
			subcommandNames(scope, known)
		)
	end
	local misplaced = misplacedOption(scope, name)
	if misplaced ~= nil then
		return (misplaced .. swallowed()) .. (asText or "")
	end
	local suggestion = nearest(
		name,
		optionNames(scope)
	)
	if suggestion ~= nil then
		return ((("Unknown option " .. quoted(name)) .. ".") .. didYouMean(suggestion)) .. (asText or "")
	end
	local stranger = matchCluster(scope, word)
	local isCluster = stranger ~= string.sub(name, 1, #stranger)
	local cause = (("Unknown option " .. (isCluster and quoted(stranger) .. " in " or "")) .. quoted(name)) .. "."
	return (cause .. swallowed()) .. (asText or (takesAnyText(scope) and " To pass it as a value, quote it." or ""))
end
function ____exports.unknownSubcommand(____bindingPattern0, known)
	local token
	local scope
	scope = ____bindingPattern0.scope
	token = ____bindingPattern0.token
	local text = token.word.text
	local names = subcommandNames(scope, known)
	if __TS__ArrayIncludes(names, text) then
		return ("The subcommand " .. quoted(text)) .. " must come before any other argument."
	end
	local cause = (("Unknown subcommand " .. quoted(text)) .. expecting(names)) .. "."
	local failure = subcommandFailure(scope, known)
	if failure ~= nil then
		return (cause .. " Not all could be listed: ") .. sentence(failure)
	end
	local candidates = matches(text, "^%-") and __TS__ArrayConcat(
		optionNames(scope),
		names
	) or __TS__ArrayConcat(
		names,
		aliasesIn(scope)
	)
	local suggestion = nearestKey(scope, text) or nearest(text, candidates)
	return cause .. (suggestion == nil and swallowedSubcommand(scope, names) or didYouMean(suggestion))
end
function ____exports.unexpectedArgument(____bindingPattern0)
	local token
	local scope
	scope = ____bindingPattern0.scope
	token = ____bindingPattern0.token
	local text = token.word.text
	local room = scope.definition.maxWords
	local command = shown(scope.name or "the command")
	local cause = "Unexpected argument " .. quoted(text)
	if room == 0 then
		cause = cause .. (": " .. command) .. " takes no positional arguments"
	elseif #scope.values == room then
		cause = cause .. ((((": " .. command) .. " takes only ") .. tostring(room)) .. " argument") .. (room == 1 and "" or "s")
	end
	local suggestion = nearestKey(scope, text) or __TS__ArrayFind(
		optionNames(scope),
		function(____, name) return bareName(name) == text end
	)
	return ((cause .. ".") .. didYouMean(suggestion)) .. (deepest(scope, "remainder") == nil and "" or AS_TEXT)
end
function ____exports.missingSubcommand(____bindingPattern0, known)
	local group
	local scope
	scope = ____bindingPattern0.scope
	group = ____bindingPattern0.group
	local names = subcommandNames(scope, known)
	if group == nil and #names == 0 then
		return ("Nothing to run: " .. shown(scope.name or "the command")) .. " has no callback."
	end
	local isTelling = group ~= nil and not matches(
		string.lower(group.name),
		"command"
	)
	local which = isTelling and (" (" .. shown(group.name)) .. ")" or ""
	return ((("Missing subcommand" .. which) .. expecting(names)) .. ".") .. swallowedSubcommand(scope, names)
end
return ____exports

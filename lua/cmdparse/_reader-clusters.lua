-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/refinements.ts
modules["definition/refinements"] = function(import)
local ____exports = {}
local ____completion_2Dtypes = import("diagnostics/completion-types", "_text")
local completionTypes = ____completion_2Dtypes.completionTypes
local ____names = import("text/names", "_definition")
local prefixLength = ____names.prefixLength
local ____utf8 = import("text/utf8", "_text")
local characterLength = ____utf8.characterLength
local ____checks = import("definition/checks", "_definition")
local checkChoices = ____checks.checkChoices
local checkStrings = ____checks.checkStrings
local ____mistakes = import("definition/mistakes")
local mistake = ____mistakes.mistake
local function negationsOf(names)
	local negations = {}
	for ____, name in ipairs(names) do
		local prefix = prefixLength(name)
		if #name > 1 + characterLength(name, 2) then
			negations[#negations + 1] = (string.sub(name, 1, prefix) .. "no-") .. string.sub(name, prefix + 1)
		end
	end
	return negations
end
local function relatedNames(parameter, key, names)
	if names == nil then
		return nil
	end
	local related = checkStrings(names, key, "parameter", parameter.names[1])
	for ____, name in ipairs(related) do
		if import("lualib", "_lualib").__TS__ArrayIncludes(parameter.names, name) then
			mistake("parameter", name, "it lists itself in " .. key)
		end
	end
	return related
end
function ____exports.checkMatch(match, subject, name)
	if import("lualib", "_lualib").__TS__ArrayIncludes({"prefix", "substring", "fuzzy", "none"}, match) then
		return match
	end
	mistake(subject, name, ("unknown match \"" .. match) .. "\"; use prefix, substring, fuzzy or none")
end
function ____exports.refine(parameter, options, name)
	local function refuse(problem)
		return mistake("parameter", name, problem)
	end
	local isOption = parameter.kind == "option"
	local takesValues = parameter.maxValues > 0
	if options.const == nil then
		if options.action == "store_const" then
			refuse("action \"store_const\" needs a const")
		end
	elseif not isOption or takesValues and options.nargs ~= "?" then
		refuse("const is for an option with nargs = \"?\" or action = \"store_const\"")
	end
	parameter.const = options.const
	if options.negatable == true then
		if options.action ~= "store_true" then
			refuse("negatable needs action = \"store_true\"")
		end
		parameter.negations = negationsOf(parameter.names)
		if #parameter.negations == 0 then
			refuse("negatable needs a long name, such as --wrap")
		end
	end
	if options.complete ~= nil and not takesValues then
		refuse("it takes no value to complete")
	end
	parameter.complete = options.complete
	checkChoices(parameter.complete, "complete", "parameter", name)
	if type(options.complete) == "string" then
		completionTypes[options.complete] = name
	end
	if options.match ~= nil then
		parameter.match = ____exports.checkMatch(options.match, "parameter", name)
	end
	parameter.ignoresCase = options.ignore_case
	if options.separator == "" then
		refuse("the separator cannot be empty")
	end
	if options.separator ~= nil and not takesValues then
		refuse("it takes no value to separate")
	end
	parameter.separator = options.separator
	if options.inherited == true and not isOption then
		refuse("only an option can be inherited")
	end
	parameter.inherited = options.inherited
	parameter.conflicts = relatedNames(parameter, "conflicts", options.conflicts)
	parameter.requires = relatedNames(parameter, "requires", options.requires)
	for ____, other in ipairs(parameter.requires or ({})) do
		local ____opt_0 = parameter.conflicts
		if (____opt_0 and import("lualib", "_lualib").__TS__ArrayIncludes(parameter.conflicts, other)) == true then
			refuse(("it both requires and conflicts with \"" .. other) .. "\"")
		end
	end
	parameter.hidden = options.hidden
	parameter.deprecated = options.deprecated
end
return ____exports
end

-- src/cmdparse/reader/clusters.ts
modules["reader/clusters"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local spellingsOf = ____assembly.spellingsOf
local ____names = import("text/names", "_definition")
local isKeyName = ____names.isKeyName
local prefixLength = ____names.prefixLength
local ____strings = import("text/strings", "_nvim-commands")
local matches = ____strings.matches
local startsWith = ____strings.startsWith
local ____utf8 = import("text/utf8", "_text")
local characterLength = ____utf8.characterLength
local ____model = import("reader/model", "_reader")
local optionToken = ____model.optionToken
local ____scope = import("reader/scope", "_reader")
local deepest = ____scope.deepest
local findOption = ____scope.findOption
local optionsIn = ____scope.optionsIn
function ____exports.matchCluster(scope, word)
	local ____word_0 = word
	local text = ____word_0.text
	local start = ____word_0.start
	local quoting = ____word_0.quoting
	local sign = string.sub(text, 1, 1)
	local tokens = {}
	local position = 2
	repeat
		do
			local ____end = position + characterLength(text, position)
			local name = sign .. string.sub(text, position, ____end - 1)
			local parameter = findOption(scope, name)
			if parameter == nil then
				return name
			end
			local hasEquals = string.sub(text, ____end, ____end) == "="
			local takesRest = ____end <= #text and (parameter.maxValues > 0 or hasEquals)
			local value = takesRest and string.sub(text, hasEquals and ____end + 1 or ____end) or nil
			local part = {text = text, start = position == 2 and start or start + position - 1, stop = takesRest and word.stop or start + ____end - 2, quoting = quoting}
			tokens[#tokens + 1] = optionToken(
				scope,
				part,
				parameter,
				name,
				value
			)
			position = takesRest and #text + 1 or ____end
		end
	until not (position <= #text)
	return tokens
end
local function expandAbbreviation(scope, prefix)
	local meanings = {}
	if deepest(scope, "allowsAbbreviations") ~= true or prefixLength(prefix) == #prefix then
		return meanings
	end
	local function addFirstMatch(option, spellings)
		local match = import("lualib", "_lualib").__TS__ArrayFind(
			spellings,
			function(____, name) return startsWith(name, prefix) and not isKeyName(name) and findOption(scope, name) == option end
		)
		if match ~= nil then
			meanings[#meanings + 1] = {match, option}
		end
	end
	for ____, option in ipairs(optionsIn(scope)) do
		if option.hidden ~= true then
			addFirstMatch(option, option.names)
			addFirstMatch(option, option.negations or ({}))
		end
	end
	return meanings
end
local function declaresPlusOption(scope)
	return import("lualib", "_lualib").__TS__ArraySome(
		optionsIn(scope),
		function(____, option) return import("lualib", "_lualib").__TS__ArraySome(
			spellingsOf(option),
			function(____, it) return startsWith(it, "+") end
		) end
	)
end
function ____exports.matchSigned(scope, word, name, value)
	local text = word.text
	if #text == 1 then
		return nil
	end
	local cluster = ____exports.matchCluster(scope, word)
	if type(cluster) ~= "string" then
		return {kind = "cluster", options = cluster}
	end
	if matches(text, "^[-+][0-9.]") then
		return nil
	end
	local meanings = expandAbbreviation(scope, name)
	if #meanings > 1 then
		return {
			kind = "stray",
			word = word,
			name = name,
			value = value,
			meanings = import("lualib", "_lualib").__TS__ArrayMap(
				meanings,
				function(____, ____bindingPattern0)
					local full
					full = ____bindingPattern0[1]
					return full
				end
			)
		}
	end
	local meaning = meanings[1]
	if meaning ~= nil then
		return optionToken(
			scope,
			word,
			meaning[2],
			meaning[1],
			value
		)
	end
	local isUnknown = startsWith(text, "-") or startsWith(text, "+") and declaresPlusOption(scope)
	return isUnknown and ({kind = "stray", word = word, name = name, value = value}) or nil
end
return ____exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/refinements.ts
modules["definition/refinements"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____utf8 = import("text/utf8", "_lualib")
local characterLength = ____utf8.characterLength
local ____checks = import("definition/checks", "_definition-checks")
local checkChoices = ____checks.checkChoices
local checkStrings = ____checks.checkStrings
local mistake = ____checks.mistake
local ____names = import("definition/names", "_definition")
local prefixLength = ____names.prefixLength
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
		if __TS__ArrayIncludes(parameter.names, name) then
			mistake("parameter", name, "it lists itself in " .. key)
		end
	end
	return related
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
		if (____opt_0 and __TS__ArrayIncludes(parameter.conflicts, other)) == true then
			refuse(("it both requires and conflicts with \"" .. other) .. "\"")
		end
	end
	parameter.hidden = options.hidden
	parameter.deprecated = options.deprecated
end
return ____exports
end

return modules

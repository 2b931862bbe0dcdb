-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/refinements.ts
modules["definition/refinements"] = function(import)
local exports = {}
local completionTypes = import("diagnostics/completion-types", "_text").completionTypes
local prefixLength = import("text/names", "_definition").prefixLength
local characterLength = import("text/utf8", "_text").characterLength
local _checks = import("definition/checks", "_definition")
local checkChoices = _checks.checkChoices
local checkStrings = _checks.checkStrings
local mistake = import("definition/mistakes").mistake
local function negationsOf(names)
	local negations = {}
	for __, name in ipairs(names) do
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
	for __, name in ipairs(related) do
		if import("lualib", "_nvim-windows").__TS__ArrayIncludes(parameter.names, name) then
			mistake("parameter", name, "it lists itself in " .. key)
		end
	end
	return related
end
function exports.checkMatch(match, subject, name)
	if import("lualib", "_nvim-windows").__TS__ArrayIncludes({"prefix", "substring", "fuzzy", "none"}, match) then
		return match
	end
	mistake(subject, name, ("unknown match \"" .. match) .. "\"; use prefix, substring, fuzzy or none")
end
local function refinePairs(parameter, options, refuse)
	if parameter.action ~= "store" then
		refuse("PAIRS makes one table, so it takes no action")
	end
	if options.count ~= nil then
		refuse("PAIRS takes any number of pairs, so it takes no count")
	end
	if type(parameter.default) ~= "table" then
		refuse("the default of PAIRS must be a table")
	end
	if type(options.complete) == "string" then
		refuse("complete lists the keys of PAIRS, so it must be a list or a function")
	end
	parameter.keys = parameter.complete
	parameter.complete = nil
end
local function refineGrammar(parameter, options, refuse)
	local _parameter_0 = parameter
	local kind = _parameter_0.kind
	local choices = _parameter_0.choices
	local minValues = _parameter_0.minValues
	local maxValues = _parameter_0.maxValues
	if options.bare == true then
		if kind ~= "option" then
			refuse("only an option can be bare")
		end
		if maxValues > 0 and choices == nil and parameter.type ~= "boolean" then
			refuse("bare needs choices, a switch or type = \"boolean\"")
		end
		if minValues > 1 then
			refuse("a bare word gives one value, and nargs asks for more")
		end
		parameter.isBare = true
	end
	if options.attached == true then
		if kind ~= "option" or options.nargs ~= "?" then
			refuse("attached is for an option with nargs = \"?\"")
		end
		parameter.isAttached = true
	end
	for __, key in ipairs({"split", "greedy"}) do
		if options[key] == true and kind ~= "remainder" then
			refuse(key .. " is for nargs = REMAINDER")
		end
	end
	parameter.isSplit = options.split
	parameter.isGreedy = options.greedy
	if parameter.type == "literal" and options.separator ~= nil then
		refuse("type \"literal\" has lists of its own, so it takes no separator")
	end
	if kind == "pairs" then
		refinePairs(parameter, options, refuse)
	end
end
function exports.refine(parameter, options, name)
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
	local isOurs = parameter.kind == "remainder" and options.complete == "shellcmdline"
	if type(options.complete) == "string" and not isOurs then
		completionTypes[options.complete] = name
	end
	if options.match ~= nil then
		parameter.match = exports.checkMatch(options.match, "parameter", name)
	end
	parameter.ignoresCase = options.ignore_case
	if options.separator == "" then
		refuse("the separator cannot be empty")
	end
	if options.separator ~= nil and not takesValues then
		refuse("it takes no value to separate")
	end
	parameter.separator = options.separator
	if options.inherited == true and not isOption and parameter.kind ~= "pairs" then
		refuse("only an option can be inherited")
	end
	parameter.inherited = options.inherited
	parameter.conflicts = relatedNames(parameter, "conflicts", options.conflicts)
	parameter.requires = relatedNames(parameter, "requires", options.requires)
	for __, other in ipairs(parameter.requires or ({})) do
		local _opt_1 = parameter.conflicts
		if (_opt_1 and import("lualib", "_nvim-windows").__TS__ArrayIncludes(parameter.conflicts, other)) == true then
			refuse(("it both requires and conflicts with \"" .. other) .. "\"")
		end
	end
	parameter.hidden = options.hidden
	parameter.deprecated = options.deprecated
	refineGrammar(parameter, options, refuse)
end
return exports
end

-- src/cmdparse/paths/expand.ts
modules["paths/expand"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
local _strings = import("text/strings", "_nvim-commands")
local capture = _strings.capture
local contains = _strings.contains
local matches = _strings.matches
local startsWith = _strings.startsWith
local SYMBOLS = {"^#%d+", "^[%%#]", "^<cfile>", "^<cword>"}
local NAMELESS = {["%"] = "the current buffer has no file name", ["#"] = "there is no alternate file", ["<cfile>"] = "there is no file name under the cursor", ["<cword>"] = "there is no word under the cursor"}
local ESCAPED = "*?[{`$%#|!<"
function exports.slashesOf(files)
	return files.isWindows() and "/\\" or "/"
end
local function expandVariables(text, files)
	local expanded = string.gsub(
		text,
		"%$({?)([A-Za-z_][A-Za-z0-9_]*)(}?)",
		function(open, name, close)
			local _temp_0
			if open == "{" and close == "" then
				_temp_0 = nil
			else
				_temp_0 = files.variable(name)
			end
			local value = _temp_0
			if value == nil then
				return (("$" .. open) .. name) .. close
			end
			return open == "" and value .. close or value
		end
	)
	return expanded
end
local function readPlainPart(text, spelling, files)
	local escaped = (files.isWindows() and "" or ESCAPED) .. (spelling.isReady == true and " \t\n'\"" or "")
	local pieces = {}
	local start = 1
	for position = 1, #text - 1 do
		local next = string.byte(text, position) == 92 and string.sub(text, position + 1, position + 1)
		if next ~= false and contains(escaped, next) then
			pieces[#pieces + 1] = expandVariables(
				string.sub(text, start, position - 1),
				files
			) .. next
			start = position + 2
		end
	end
	return table.concat(pieces) .. expandVariables(
		string.sub(text, start),
		files
	)
end
local function readHome(text, files)
	local typed = capture(text, "^~[%w_.-]*")
	local rest = string.sub(text, #typed + 1)
	if typed == "" or matches(
		rest,
		("^[^" .. exports.slashesOf(files)) .. "]"
	) then
		return ""
	end
	if typed == "~" then
		return typed, files.variable("HOME") or files.variable("USERPROFILE")
	end
	local home, reason = files.homeOf(string.sub(typed, 2))
	return typed, home, reason
end
local function withHome(text, files)
	local typed, home = readHome(text, files)
	return home == nil and text or home .. string.sub(text, #typed + 1)
end
local function readSymbol(text, files)
	local symbol = import("lualib", "_nvim-windows").__TS__ArrayFind(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
			SYMBOLS,
			function(__, pattern) return capture(text, pattern) end
		),
		function(__, it) return it ~= "" end
	)
	if symbol == nil then
		return nil
	end
	local _end = #symbol
	while capture(text, "^:[phtre~.8S]", _end + 1) ~= "" do
		_end = _end + 2
	end
	local modifiers = string.sub(text, #symbol + 1, _end)
	local isSubstitution = capture(text .. " ", "^:g?s%W", _end + 1) ~= ""
	local dot = matches(symbol, "%d") and string.sub(text, _end + 1, _end + 1) ~= "<" and "" or "."
	local nameGoesOn = modifiers == "" and (("^[^" .. exports.slashesOf(files)) .. dot) .. "]" or "^[%w:]"
	if modifiers == "" and string.sub(text, _end + 1, _end + 1) == "<" then
		modifiers, _end = ":r", _end + 1
	end
	if not isSubstitution and capture(text, nameGoesOn, _end + 1) ~= "" then
		return nil
	end
	return {
		symbol = symbol,
		modifiers = modifiers,
		typed = string.sub(text, 1, _end),
		isSubstitution = isSubstitution
	}
end
local function expandSymbol(_bindingPattern0, files)
	local isSubstitution
	local modifiers
	local symbol
	symbol = _bindingPattern0.symbol
	modifiers = _bindingPattern0.modifiers
	isSubstitution = _bindingPattern0.isSubstitution
	if isSubstitution then
		return nil, "the modifiers :s and :gs are not supported"
	end
	local name, reason = files.editorName(symbol)
	if name == nil then
		return nil, reason
	end
	local hasFile = name ~= "" or symbol == "%" and startsWith(modifiers, ":p:h")
	local path = hasFile and files.modify(
		symbol == "<cfile>" and withHome(name, files) or name,
		modifiers
	) or ""
	if path ~= "" or name ~= "" then
		return path
	end
	return nil, NAMELESS[symbol] or "that buffer has no file name"
end
local function readFront(text, files)
	local symbol = readSymbol(text, files)
	if symbol ~= nil then
		local value, reason = expandSymbol(symbol, files)
		return symbol.typed, value, reason
	end
	local typed, home, reason = readHome(text, files)
	if (home or reason) ~= nil then
		return typed, home, reason
	end
	local isEscaped = not files.isWindows() and (matches(text, "^\\[+>]") or text == "\\-")
	return isEscaped and "\\" or "", ""
end
local function isAlwaysExpanded(text)
	local symbol = capture(text, "^[%%#~]") .. capture(text, "^<cfile>")
	local rest = string.sub(text, #symbol + 1)
	local isModified = matches(rest, "^:[phtre~.8S]") and not matches(rest, ":g?s%W")
	return symbol ~= "" and (rest == "" or startsWith(rest, "/") or isModified)
end
function exports.expandPath(text, spelling)
	if not contains(text, "$") and not contains(text, "\\") and not matches(text, "^[%%#<~]") then
		return text
	end
	local files = host.files()
	if spelling.quote ~= nil then
		local hasHome = spelling.quote == "\"" and matches(
			text,
			("^~[" .. exports.slashesOf(files)) .. "]"
		)
		return hasHome and withHome(text, files) or text
	end
	if not isAlwaysExpanded(text) then
		local asTyped = expandVariables(text, files)
		if files.exists(asTyped) then
			return asTyped
		end
	end
	local typed, front, reason = readFront(text, files)
	if front == nil then
		return nil, reason
	end
	return front .. readPlainPart(
		string.sub(text, #typed + 1),
		spelling,
		files
	)
end
return exports
end

return modules

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/definition/define-parameter.ts
modules["definition/define-parameter"] = function(import)
if _G.jit then jit.off(true, true) end
local exports = {}
local withoutHoles = import("text/lists").withoutHoles
local _parameter_2Dnames = import("text/parameter-names")
local isKeyName = _parameter_2Dnames.isKeyName
local isWordByte = _parameter_2Dnames.isWordByte
local nameWithoutSigns = _parameter_2Dnames.nameWithoutSigns
local prefixLength = _parameter_2Dnames.prefixLength
local _key_2Dchecks = import("definition/key-checks")
local checkRules = _key_2Dchecks.checkRules
local copyKeys = _key_2Dchecks.copyKeys
local _parameter_2Dkeys = import("definition/parameter-keys")
local actionOf = _parameter_2Dkeys.actionOf
local PARAMETER_KEYS = _parameter_2Dkeys.PARAMETER_KEYS
local REMAINDER = "..."
local PAIRS = "key=value"
local VALUE_RANGES = {
	["?"] = {0, 1},
	["*"] = {0, math.huge},
	["+"] = {1, math.huge},
	[REMAINDER] = {0, 1},
	[PAIRS] = {1, 1}
}
local NO_NAME = {""}
local function isWhole(value, least)
	return type(value) == "number" and value >= least and value % 1 == 0
end
local function readName(name)
	local dashes, word = string.match(name, "^(%-*)(%w[%w_-]*)$")
	if word ~= nil then
		return dashes ~= "", word
	end
	if isWordByte(string.byte(name)) and not isKeyName(name) then
		return false, name
	end
	local isTypable = name ~= "--" and (string.find(name, "^[^\"'= \t-\r][^= \t-\r]*=?$")) ~= nil
	local _isTypable_0
	if isTypable then
		_isTypable_0 = true
	else
		_isTypable_0 = nil
	end
	return _isTypable_0, nameWithoutSigns(name)
end
local function setKind(it, subject, destination)
	local _it_1 = it
	local names = _it_1.names
	local nargs = _it_1.nargs
	local isOption, withoutSigns = readName(names[1])
	it.destination = destination == nil and withoutSigns or nameWithoutSigns(destination)
	if nargs == REMAINDER then
		it.kind = "remainder"
	elseif nargs == PAIRS then
		it.kind = "pairs"
	elseif isOption == true then
		it.kind = "option"
	end
	if it.kind == "remainder" or it.kind == "pairs" then
		return
	end
	for __, name in ipairs(names) do
		local _temp_2
		if name == names[1] then
			_temp_2 = isOption
		else
			_temp_2 = (readName(name))
		end
		local isAlsoOption = _temp_2
		if isAlsoOption == nil then
			import("definition/mistakes", "_diagnostics").raiseMistake(
				import("lualib", "_helpers").__TS__ObjectAssign({}, subject, {name = name}),
				"this name cannot be typed as an option; for several, write names = { \"--all\", \"-a\" }"
			)
		end
		if isAlsoOption ~= isOption then
			import("definition/mistakes", "_diagnostics").raiseMistake(subject, ("positional and option names cannot be mixed, as with \"" .. name) .. "\"")
		end
	end
end
local function setValueRange(it, subject)
	local nargs = it.nargs or (actionOf(it).takesNoValue == true and 0 or 1)
	local range = VALUE_RANGES[nargs]
	if range == nil and not isWhole(nargs, 0) then
		import("definition/mistakes", "_diagnostics").raiseMistake(subject, ("unknown nargs " .. nargs) .. "; use a whole number with no quotes, \"?\", \"*\", \"+\", REMAINDER or PAIRS")
	end
	it.minValues = range and range[1] or nargs
	it.maxValues = nargs == REMAINDER and it.split == true and math.huge or (range and range[2] or it.minValues)
end
local function setUseRange(it, subject)
	local repeats = it.kind == "pairs" or it.kind == "option" and actionOf(it).repeats == true
	local count = it.count or (repeats and "*" or 1)
	local isUnlimited = count == "*" or count == "+"
	if not isUnlimited and not isWhole(count, 1) then
		import("definition/mistakes", "_diagnostics").raiseMistake(
			subject,
			("unknown count " .. tostring(count)) .. "; use a whole number from 1, \"*\" or \"+\""
		)
	end
	it.minUses = it.required and (isUnlimited and 1 or count) or 0
	it.maxUses = isUnlimited and math.huge or count
end
local function absentValueOf(parameter)
	local _parameter_7 = parameter
	local kind = _parameter_7.kind
	local nargs = _parameter_7.nargs
	local split = _parameter_7.split
	local negatable = _parameter_7.negatable
	if kind == "remainder" then
		return split == true and ({}) or ""
	end
	if kind == "pairs" or kind == "positional" and nargs == "*" then
		return {}
	end
	local _temp_8
	if negatable == true then
		_temp_8 = nil
	else
		_temp_8 = actionOf(parameter).default
	end
	return _temp_8
end
local function negationsOf(names)
	local negations = {}
	for __, name in ipairs(names) do
		local prefix = prefixLength(name)
		if #name > 1 + import("text/strings", "_core").characterLength(name, 2) then
			negations[#negations + 1] = (string.sub(name, 1, prefix) .. "no-") .. string.sub(name, prefix + 1)
		end
	end
	return negations
end
local function checkNames(_bindingPattern0, subject)
	local action
	local destination
	local maxValues
	local minValues
	local names
	local kind
	kind = _bindingPattern0.kind
	names = _bindingPattern0.names
	minValues = _bindingPattern0.minValues
	maxValues = _bindingPattern0.maxValues
	destination = _bindingPattern0.destination
	action = _bindingPattern0.action
	if kind == "option" and (maxValues == 0 or minValues > 1) then
		for __, name in ipairs(names) do
			if isKeyName(name) then
				import("definition/mistakes", "_diagnostics").raiseMistake(
					import("lualib", "_helpers").__TS__ObjectAssign({}, subject, {name = name}),
					"a key=value option takes its one value in the same word"
				)
			end
		end
	end
	if destination == "execute" and action ~= "store_const" and type(action) == "string" then
		import("definition/mistakes", "_diagnostics").raiseMistake(subject, "the namespace keeps the callback under \"execute\"; set another destination")
	end
end
local function withItemsAsNames(parser, options)
	local copy = {}
	for key, value in pairs(options) do
		copy[key] = value
	end
	local names = {}
	for position, name in ipairs(options) do
		local _temp_9 = {name, nil}
		names[position] = _temp_9[1]
		copy[position] = _temp_9[2]
	end
	if type(names[2]) == "string" and (string.find(names[2], " ")) ~= nil then
		import("definition/mistakes", "_diagnostics").raiseMistake({noun = "parameter", name = names[1], parser = parser}, ("its second item is one more name; write help = \"" .. names[2]) .. "\"")
	end
	copy.names = names
	return setmetatable(
		copy,
		getmetatable(options)
	)
end
function exports.defineParameter(parser, options, position)
	if type(options) ~= "table" then
		import("definition/mistakes", "_diagnostics").raiseWrongParameter(parser, options, position)
	end
	local hasItems = parser.strict == true and options[2] ~= nil and (options.names or options.name) == nil
	if hasItems then
		options = withItemsAsNames(parser, options)
	end
	local given = options.names or options.name or options[1]
	local _temp_10
	if type(given) == "table" then
		_temp_10 = given[1] or withoutHoles(given)[1]
	else
		_temp_10 = given
	end
	local name = _temp_10 or ""
	if name == "" then
		import("definition/mistakes", "_diagnostics").raiseWrongParameter(parser, options, position)
	end
	local subject = {noun = "parameter", name = name, parser = parser}
	local it = {
		names = NO_NAME,
		kind = "positional",
		destination = name,
		action = "store",
		minValues = 1,
		maxValues = 1,
		minUses = 0,
		maxUses = 1,
		required = false
	}
	copyKeys(it, options, PARAMETER_KEYS, subject)
	local _temp_11
	if options.names == nil then
		_temp_11 = it.name or it[1]
	else
		_temp_11 = it.names
	end
	local names = _temp_11
	it.names = type(names) == "string" and ({names}) or names
	setKind(it, subject, options.destination)
	setValueRange(it, subject)
	local _options_required_12 = options.required
	if _options_required_12 == nil then
		_options_required_12 = it.kind == "positional" and it.default == nil and it.count ~= "*" and it.minValues > 0
	end
	it.required = _options_required_12
	setUseRange(it, subject)
	if it.default == nil then
		it.default = absentValueOf(it)
	end
	if it.negatable == true then
		it.negations = negationsOf(it.names)
	end
	checkRules(it, options, PARAMETER_KEYS, subject)
	checkNames(it, subject)
	if it.kind == "pairs" then
		local _temp_13 = {it.complete, nil}
		it.keys = _temp_13[1]
		it.complete = _temp_13[2]
	end
	if type(it.complete) == "string" and it.complete ~= "shellcmdline" then
		import("definition/mistakes", "_diagnostics").checkCompletionType(subject, it.complete)
	end
	return it
end
return exports
end

-- src/cmdparse/definition/define-parser.ts
modules["definition/define-parser"] = function(import)
if _G.jit then jit.off(true, true) end
local exports = {}
local _definition_2Dmodel = import("definition/definition-model")
local isBare = _definition_2Dmodel.isBare
local minWordsOf = _definition_2Dmodel.minWordsOf
local spellingsOf = _definition_2Dmodel.spellingsOf
local _key_2Dchecks = import("definition/key-checks")
local checkRules = _key_2Dchecks.checkRules
local checkTable = _key_2Dchecks.checkTable
local copyKeys = _key_2Dchecks.copyKeys
local _parser_2Dkeys = import("definition/parser-keys")
local EXCLUSIVE_GROUP_KEYS = _parser_2Dkeys.EXCLUSIVE_GROUP_KEYS
local GROUP_KEYS = _parser_2Dkeys.GROUP_KEYS
local PARSER_KEYS = _parser_2Dkeys.PARSER_KEYS
local subcommandKeysOf = _parser_2Dkeys.subcommandKeysOf
local TRAITS = {
	hasPreview = function(_bindingPattern0)
		local preview
		preview = _bindingPattern0.preview
		return preview ~= nil
	end,
	wantsRange = function(_bindingPattern0)
		local range
		range = _bindingPattern0.range
		return range == true or range == "required"
	end,
	wantsBang = function(_bindingPattern0)
		local bang
		bang = _bindingPattern0.bang
		return bang == true
	end,
	checksRangeOrBang = function(_bindingPattern0)
		local bang
		local range
		range = _bindingPattern0.range
		bang = _bindingPattern0.bang
		return range == false or range == "required" or bang == false
	end
}
function exports.updateTraits(parser, child)
	for trait, hasIt in pairs(TRAITS) do
		local _temp_1 = parser[trait] ~= true
		if _temp_1 then
			local _temp_0
			if child == nil then
				_temp_0 = hasIt(parser)
			else
				_temp_0 = child[trait] == true
			end
			_temp_1 = _temp_0
		end
		if _temp_1 then
			parser[trait] = true
			local _opt_2 = parser.onNewTrait
			if _opt_2 ~= nil then
				_opt_2()
			end
			if parser.parent ~= nil then
				exports.updateTraits(parser.parent, parser)
			end
		end
	end
end
function exports.defineParser(options, madeIn, isStrict)
	checkTable(options, "ParameterParser.new")
	local name = options.name or options[1]
	local _temp_10 = {}
	local _temp_11 = {}
	local _temp_12 = {}
	local _temp_13 = {}
	local _temp_14 = {}
	local _name_15 = name
	local _madeIn_16 = madeIn
	local _options_strict_6 = options.strict
	if _options_strict_6 == nil then
		_options_strict_6 = madeIn and madeIn.strict
	end
	local _options_strict_6_7 = _options_strict_6
	if _options_strict_6_7 == nil then
		_options_strict_6_7 = isStrict
	end
	local parser = {
		parameters = _temp_10,
		positionals = _temp_11,
		parameterNamed = _temp_12,
		minWords = 0,
		maxWords = 0,
		groups = _temp_13,
		hasSubcommands = false,
		subcommandNamed = _temp_14,
		name = _name_15,
		madeIn = _madeIn_16,
		strict = _options_strict_6_7,
		isLoaded = madeIn and madeIn.isLoaded
	}
	local subject = {noun = "parser", name = name, parser = parser}
	copyKeys(parser, options, PARSER_KEYS, subject)
	checkRules(parser, options, PARSER_KEYS, subject)
	exports.updateTraits(parser)
	return parser
end
function exports.checkAsCommand(parser)
	if parser.strict ~= true or parser.parent ~= nil then
		return
	end
	for __, key in ipairs(subcommandKeysOf(parser)) do
		import("definition/mistakes", "_diagnostics").reportIdleKey({noun = "parser", name = parser.name, parser = parser}, key, "outside a subcommand")
	end
end
function exports.addGroup(owner, options)
	checkTable(options, "add_subparsers")
	local name = options.name or options[1] or options.destination or "command"
	local subject = {noun = "group", name = name, parser = owner}
	local group = {owner = owner, name = name, required = owner.subcommand_required == true, members = {}}
	copyKeys(group, options, GROUP_KEYS, subject)
	checkRules(group, options, GROUP_KEYS, subject)
	local _owner_groups_17 = owner.groups
	_owner_groups_17[#_owner_groups_17 + 1] = group
	return group
end
function exports.defineExclusiveGroup(owner, options)
	checkTable(options, "add_mutually_exclusive_group")
	local subject = {noun = "exclusive group", name = nil, parser = owner}
	local group = {owner = owner, required = false, members = {}}
	copyKeys(group, options, EXCLUSIVE_GROUP_KEYS, subject)
	return group
end
local function claim(index, names, item)
	for position, name in ipairs(names) do
		if index[name] ~= nil then
			for earlier = 1, position - 1 do
				index[names[earlier]] = nil
			end
			return name
		end
		index[name] = item
	end
	return nil
end
local function checkPairs(parser, parameter)
	local subject = {noun = "parameter", name = parameter.names[1], parser = parser}
	if parameter.kind == "pairs" and parser.pairs ~= nil then
		import("definition/mistakes", "_diagnostics").raiseMistake(subject, "a parser can have only one PAIRS")
	end
	for __, other in ipairs(parameter.kind == "pairs" and parser.parameters or ({parser.pairs})) do
		if (other and other.destination) == parameter.destination then
			import("definition/mistakes", "_diagnostics").raiseMistake(subject, ("PAIRS cannot share its destination, \"" .. other.destination) .. "\"")
		end
	end
end
function exports.attachParameter(parser, parameter)
	if parameter.kind == "remainder" and parser.remainder ~= nil then
		import("definition/mistakes", "_diagnostics").raiseMistake({noun = "parameter", name = parameter.names[1], parser = parser}, "a parser can have only one remainder")
	end
	if parameter.kind == "pairs" or parser.pairs ~= nil then
		checkPairs(parser, parameter)
	end
	local hasBareWords = isBare(parameter)
	if hasBareWords then
		import("definition/bare-words", "_pairs-and-literals").checkBareWords(parser, parameter)
	end
	local taken = claim(
		parser.parameterNamed,
		spellingsOf(parameter),
		parameter
	)
	if taken ~= nil then
		import("definition/mistakes", "_diagnostics").raiseMistake({noun = "parameter", name = taken, parser = parser}, "this name is declared twice")
	end
	local _parser_parameters_20 = parser.parameters
	_parser_parameters_20[#_parser_parameters_20 + 1] = parameter
	if parameter.kind == "pairs" or hasBareWords then
		parser.hasPlainOptions = true
	end
	if parameter.kind == "pairs" then
		parser.pairs = parameter
	end
	if parameter.kind == "remainder" then
		parser.remainder = parameter
	end
	if parameter.kind == "positional" then
		local _parser_positionals_21 = parser.positionals
		_parser_positionals_21[#_parser_positionals_21 + 1] = parameter
		parser.minWords = parser.minWords + minWordsOf(parameter)
		parser.maxWords = parser.maxWords + parameter.maxUses * parameter.maxValues
	end
	if (parameter.conflicts or parameter.requires or parameter.exclusiveGroup) ~= nil then
		parser.hasRelations = true
	end
end
function exports.anyBelow(parser, test, seen)
	if seen == nil then
		seen = {}
	end
	if seen[parser] ~= nil then
		return false
	end
	seen[parser] = true
	if test(parser) then
		return true
	end
	for __, group in ipairs(parser.groups) do
		for __, member in ipairs(group.members) do
			if exports.anyBelow(member, test, seen) then
				return true
			end
		end
	end
	return false
end
local function isBelow(parser, other)
	return exports.anyBelow(
		other,
		function(it) return it == parser end
	)
end
local function fixedWordsOf(child)
	local words = {}
	if child.choices == nil then
		words[#words + 1] = child.name
	elseif type(child.choices) ~= "function" then
		for __, choice in ipairs(import("definition/choices", "_core").listOf(child.choices)) do
			words[#words + 1] = import("definition/choices", "_core").choiceText(choice)
		end
	end
	for __, alias in ipairs(child.aliases or ({})) do
		words[#words + 1] = alias
	end
	return words
end
function exports.attachSubcommand(group, child, position)
	local parser = group.owner
	if (child.name or "") == "" and child.choices == nil then
		import("definition/mistakes", "_diagnostics").raiseWrongSubcommand(parser, child, position)
	end
	if child == parser or #child.groups > 0 and isBelow(parser, child) then
		import("definition/mistakes", "_diagnostics").raiseMistake({noun = "subcommand", name = child.name, parser = parser}, "a parser cannot be added below itself")
	end
	local taken = claim(
		parser.subcommandNamed,
		fixedWordsOf(child),
		child
	)
	if taken ~= nil then
		import("definition/mistakes", "_diagnostics").raiseMistake({noun = "subcommand", name = taken, parser = parser}, "this name is declared twice")
	end
	local _group_members_22 = group.members
	_group_members_22[#_group_members_22 + 1] = child
	parser.hasSubcommands = true
	child.parent = parser
	if type(child.choices) == "function" then
		local _parser_23, _dynamicSubcommands_24 = parser, "dynamicSubcommands"
		if _parser_23[_dynamicSubcommands_24] == nil then
			_parser_23[_dynamicSubcommands_24] = {}
		end
		local _parser_dynamicSubcommands_26 = parser.dynamicSubcommands
		_parser_dynamicSubcommands_26[#_parser_dynamicSubcommands_26 + 1] = child
	end
	exports.updateTraits(parser, child)
end
return exports
end

-- src/cmdparse/definition/definition-model.ts
modules["definition/definition-model"] = function(import)
local exports = {}
function exports.spellingsOf(_bindingPattern0)
	local negations
	local names
	names = _bindingPattern0.names
	negations = _bindingPattern0.negations
	return negations == nil and names or import("lualib", "_helpers").__TS__ArrayConcat(names, negations)
end
function exports.isAdvertised(item)
	return item.hidden ~= true and item.deprecated == nil
end
function exports.minWordsOf(positional)
	return positional.minUses * math.max(positional.minValues, 1)
end
function exports.isBare(_bindingPattern0)
	local bare
	bare = _bindingPattern0.bare
	return bare ~= nil and bare ~= false
end
function exports.isNameless(_bindingPattern0)
	local bare
	bare = _bindingPattern0.bare
	return bare == "only"
end
return exports
end

-- src/cmdparse/definition/key-checks.ts
modules["definition/key-checks"] = function(import)
if _G.jit then jit.off(true, true) end
local exports = {}
local isCallable = import("text/callable").isCallable
local _lists = import("text/lists")
local isChoiceList = _lists.isChoiceList
local withoutHoles = _lists.withoutHoles
exports.BOOLEAN = {boolean = true}
exports.FUNCTION = {["function"] = true}
exports.STRING = {string = true}
exports.TABLE = {table = true}
exports.ANY = {}
local function checkedList(given, name, _bindingPattern0, subject)
	local listOf
	listOf = _bindingPattern0.listOf
	local list = withoutHoles(given)
	if #list == 0 and (next(list)) ~= nil then
		import("definition/mistakes", "_diagnostics").raiseMistake(subject, (name .. " must be a list, as in ") .. (listOf == "tables" and "{ { name = \"a\" } }" or "{ \"a\", \"b\" }"))
	end
	if listOf == "choices" and not isChoiceList(list) then
		import("definition/mistakes", "_diagnostics").raiseMistake(subject, ("each item of " .. name) .. " must be a string, a number or { value, help }")
	end
	if listOf == "choices" then
		return list
	end
	if listOf == "tables" then
		for key in pairs(given) do
			if type(key) ~= "number" then
				import("definition/mistakes", "_diagnostics").reportKeyInList(subject, name, key)
			end
		end
		return nil
	end
	local strings = {}
	for __, item in ipairs(list) do
		if type(item) ~= "string" or item == "" then
			import("definition/mistakes", "_diagnostics").raiseMistake(subject, ("each item of " .. name) .. " must be a non-empty string")
		end
		strings[#strings + 1] = item
	end
	return strings
end
local function checkedValue(value, name, key, subject)
	local actual = type(value)
	if actual == "table" and key.types["function"] == true and isCallable(value) then
		return function(argument) return value(argument) end
	end
	if key.types[actual] == nil and key.types ~= exports.ANY then
		import("definition/mistakes", "_diagnostics").raiseWrongType(subject, name, key.types, actual)
	end
	if actual == "string" and key.oneOf ~= nil and not (key.oneOf[value] ~= nil) then
		import("definition/mistakes", "_diagnostics").raiseUnknownWord(
			subject,
			name,
			value,
			key.oneOf,
			key.types
		)
	end
	if actual ~= "table" or key.listOf == nil then
		return value
	end
	return checkedList(value, name, key, subject)
end
local function withInherited(options, keys)
	local all = import("lualib", "_helpers").__TS__ObjectAssign({}, options)
	for name in pairs(keys) do
		all[name] = options[name]
	end
	return all
end
function exports.copyKeys(owner, options, keys, subject)
	local known = keys
	local given = getmetatable(options) == nil and options or withInherited(options, keys)
	local copy = owner
	for name, value in pairs(given) do
		local key = known[name]
		if key == nil then
			import("definition/mistakes", "_diagnostics").reportUnknownKey(subject, name, keys)
		else
			local _name_1 = name
			local _checkedValue_result_0 = checkedValue(value, name, key, subject)
			if _checkedValue_result_0 == nil then
				_checkedValue_result_0 = copy[name]
			end
			copy[_name_1] = _checkedValue_result_0
		end
	end
end
function exports.checkRules(owner, options, keys, subject)
	for name, value in pairs(options) do
		local key = keys[name]
		if key ~= nil then
			local _temp_4 = value ~= false or key.types ~= exports.BOOLEAN
			if _temp_4 then
				local _opt_2 = key.mistake
				_temp_4 = _opt_2 and _opt_2(owner, options)
			end
			local mistake = _temp_4
			if type(mistake) == "string" then
				import("definition/mistakes", "_diagnostics").raiseMistake(subject, mistake)
			end
			local _opt_5 = key.noEffect
			local place = _opt_5 and _opt_5(owner, options)
			if type(place) == "string" then
				import("definition/mistakes", "_diagnostics").reportIdleKey(subject, name, place)
			end
		end
	end
end
function exports.checkTable(options, call)
	if type(options) ~= "table" then
		import("definition/mistakes", "_diagnostics").raiseNamedMistake(
			call,
			nil,
			("expected a table, got " .. type(options)) .. "; write { key = value }"
		)
	end
end
return exports
end

-- src/cmdparse/definition/parameter-keys.ts
modules["definition/parameter-keys"] = function(import)
if _G.jit then jit.off(true, true) end
local exports = {}
local nameWithoutSigns = import("text/parameter-names").nameWithoutSigns
local _key_2Dchecks = import("definition/key-checks")
local ANY = _key_2Dchecks.ANY
local BOOLEAN = _key_2Dchecks.BOOLEAN
local FUNCTION = _key_2Dchecks.FUNCTION
local STRING = _key_2Dchecks.STRING
local TABLE = _key_2Dchecks.TABLE
local _value_2Dtypes = import("definition/value-types")
local VALUE_TYPES = _value_2Dtypes.VALUE_TYPES
local wordsOfType = _value_2Dtypes.wordsOfType
local ACTIONS = {
	store = {},
	store_true = {takesNoValue = true, default = false},
	store_false = {takesNoValue = true, default = true},
	store_const = {takesNoValue = true},
	count = {takesNoValue = true, repeats = true},
	append = {repeats = true},
	extend = {repeats = true}
}
function exports.actionOf(_bindingPattern0)
	local action
	action = _bindingPattern0.action
	return ACTIONS[type(action) == "string" and action or "store"]
end
local NAMES = {string = true, table = true}
exports.CHOICES = {["function"] = true, string = true, table = true}
exports.MATCHES = {prefix = true, substring = true, fuzzy = true, none = true}
local function switchMistake(it)
	if it.kind ~= "option" then
		return "is for options, not positionals; start the name with \"--\""
	end
	if it.maxValues ~= 0 then
		return "takes no value, so nargs must be 0"
	end
	if it.choices ~= nil then
		return "takes no value, so no choices"
	end
	return it.action == "store_const" and it.const == nil and "needs a const"
end
local function actionMistake(it)
	if it.kind == "pairs" and it.action ~= "store" then
		return "PAIRS makes one table, so it takes no action"
	end
	local mistake = exports.actionOf(it).takesNoValue == true and switchMistake(it)
	return mistake ~= false and (("action \"" .. tostring(it.action)) .. "\" ") .. mistake
end
local function bareMistake(it)
	if it.bare == false then
		return false
	end
	if it.kind ~= "option" then
		return "only an option can be bare"
	end
	if it.bare == "only" and (it.greedy == true or it.attached == true) then
		return "with bare = \"only\" its name is never typed, so it cannot be greedy or attached"
	end
	if it.maxValues > 0 and it.choices == nil and it.type ~= "boolean" then
		return "bare needs choices, a switch or type = \"boolean\""
	end
	return it.minValues > 1 and "a bare word gives one value, and nargs asks for more"
end
local function completeMistake(it)
	if it.maxValues == 0 then
		return "it takes no value to complete"
	end
	return it.kind == "pairs" and type(it.complete) == "string" and "complete lists the keys of PAIRS, so it must be a list or a function"
end
local function separatorMistake(it)
	if it.separator == "" then
		return "the separator cannot be empty"
	end
	if it.maxValues == 0 then
		return "it takes no value to separate"
	end
	return it.type == "literal" and "type \"literal\" has lists of its own, so it takes no separator"
end
local function relationMistake(_bindingPattern0)
	local requires
	local conflicts
	local names
	names = _bindingPattern0.names
	conflicts = _bindingPattern0.conflicts
	if conflicts == nil then
		conflicts = {}
	end
	requires = _bindingPattern0.requires
	if requires == nil then
		requires = {}
	end
	if import("lualib", "_helpers").__TS__ArraySome(
		names,
		function(__, it) return import("lualib", "_helpers").__TS__ArrayIncludes(conflicts, it) end
	) then
		return "it lists itself in conflicts"
	end
	if import("lualib", "_helpers").__TS__ArraySome(
		names,
		function(__, it) return import("lualib", "_helpers").__TS__ArrayIncludes(requires, it) end
	) then
		return "it lists itself in requires"
	end
	local both = import("lualib", "_helpers").__TS__ArrayFind(
		requires,
		function(__, it) return import("lualib", "_helpers").__TS__ArrayIncludes(conflicts, it) end
	)
	return both ~= nil and ("it both requires and conflicts with \"" .. both) .. "\""
end
local function withoutValue(it)
	return it.maxValues == 0 and "on an option that takes no value"
end
local function withoutList(it)
	if it.maxValues == 0 then
		return withoutValue(it)
	end
	local isListed = it.choices ~= nil or it.complete ~= nil and type(it.complete) ~= "string"
	return not isListed and it.kind ~= "pairs" and #wordsOfType(it) == 0 and "with no list of values"
end
local MORE_NAMES = {
	types = ANY,
	noEffect = function() return "here. Did you mean \"names\"? Write names = { \"--all\", \"-a\" }" end
}
exports.PARAMETER_KEYS = {
	names = {types = NAMES, listOf = "strings"},
	name = {
		types = NAMES,
		listOf = "strings",
		noEffect = function(_, _bindingPattern0)
			local names
			names = _bindingPattern0.names
			return names ~= nil and "beside \"names\""
		end
	},
	[1] = {
		types = NAMES,
		listOf = "strings",
		noEffect = function(_, _bindingPattern0)
			local name
			local names
			names = _bindingPattern0.names
			name = _bindingPattern0.name
			return (names or name) ~= nil and ("beside \"" .. (names == nil and "name" or "names")) .. "\""
		end
	},
	[2] = MORE_NAMES,
	[3] = MORE_NAMES,
	destination = {types = STRING},
	nargs = {
		types = {number = true, string = true},
		mistake = function(it) return it.nargs == 0 and it.kind ~= "option" and "a positional cannot have nargs = 0" end,
		noEffect = function(it) return it.kind == "remainder" and nameWithoutSigns(it.names[1]) ~= it.names[1] and "as an option's, since a remainder's name is never typed; for an option that takes the rest of the line, use greedy = true" end
	},
	count = {
		types = {number = true, string = true},
		mistake = function(it) return it.kind == "pairs" and "PAIRS takes any number of pairs, so it takes no count" end,
		noEffect = function(it) return it.kind == "remainder" and "on a remainder" end
	},
	action = {types = {["function"] = true, string = true}, oneOf = ACTIONS, mistake = actionMistake},
	type = {types = {["function"] = true, string = true}, oneOf = VALUE_TYPES, noEffect = withoutValue},
	choices = {types = exports.CHOICES, listOf = "choices", noEffect = withoutValue},
	complete = {
		types = exports.CHOICES,
		listOf = "choices",
		mistake = completeMistake,
		noEffect = function(it) return it.choices ~= nil and it.kind ~= "pairs" and "beside \"choices\"" end
	},
	match = {types = STRING, oneOf = exports.MATCHES, noEffect = withoutList},
	ignore_case = {types = BOOLEAN, noEffect = withoutList},
	required = {
		types = BOOLEAN,
		mistake = function(_, given) return given.default ~= nil and "a default cannot go with required = true" end
	},
	default = {
		types = ANY,
		mistake = function(it) return it.kind == "pairs" and type(it.default) ~= "table" and "the default of PAIRS must be a table" end
	},
	const = {
		types = ANY,
		mistake = function(it) return it.kind ~= "pairs" and (it.kind ~= "option" or it.maxValues > 0 and it.nargs ~= "?") and "const is for an option with nargs = \"?\" or action = \"store_const\", or for PAIRS" end,
		noEffect = function(it) return exports.actionOf(it).takesNoValue == true and it.action ~= "store_const" and ("with action \"" .. tostring(it.action)) .. "\"" end
	},
	help = {types = STRING},
	value_hint = {types = STRING, noEffect = withoutValue},
	negatable = {
		types = BOOLEAN,
		mistake = function(it)
			local _temp_2
			if it.action ~= "store_true" then
				_temp_2 = "negatable needs action = \"store_true\""
			else
				local _opt_0 = it.negations
				_temp_2 = (_opt_0 and #_opt_0) == 0 and "negatable needs a long name, such as --wrap"
			end
			return _temp_2
		end
	},
	separator = {types = STRING, mistake = separatorMistake},
	bare = {types = {boolean = true, string = true}, oneOf = {only = true}, mistake = bareMistake},
	attached = {
		types = BOOLEAN,
		mistake = function(it) return (it.kind ~= "option" or it.nargs ~= "?") and "attached is for an option with nargs = \"?\"" end
	},
	split = {
		types = BOOLEAN,
		mistake = function(it) return it.kind ~= "remainder" and "split is for nargs = REMAINDER" end
	},
	greedy = {
		types = BOOLEAN,
		mistake = function(it) return it.kind ~= "remainder" and (it.kind ~= "option" or it.minValues ~= 1 or it.maxValues ~= 1) and "greedy is for nargs = REMAINDER, or for an option of one value" end
	},
	dashes = {
		types = STRING,
		oneOf = {keep = true, require = true},
		mistake = function(it) return it.kind ~= "remainder" and "dashes is for nargs = REMAINDER" or it.dashes == "require" and it.greedy == true and "a greedy remainder starts with no \"--\", so it cannot have dashes = \"require\"" end
	},
	spaced = {
		types = BOOLEAN,
		mistake = function(it) return it.kind ~= "pairs" and "spaced is for nargs = PAIRS" end
	},
	resolve = {
		types = FUNCTION,
		mistake = function(it) return it.type ~= "literal" and "resolve is for type = \"literal\"" end
	},
	conflicts = {types = TABLE, listOf = "strings", mistake = relationMistake},
	requires = {types = TABLE, listOf = "strings", mistake = relationMistake},
	inherited = {
		types = BOOLEAN,
		mistake = function(it) return it.kind ~= "option" and it.kind ~= "pairs" and "only an option can be inherited" end
	},
	hidden = {types = BOOLEAN},
	deprecated = {types = STRING}
}
return exports
end

-- src/cmdparse/definition/parser-keys.ts
modules["definition/parser-keys"] = function(import)
local exports = {}
local _key_2Dchecks = import("definition/key-checks")
local BOOLEAN = _key_2Dchecks.BOOLEAN
local FUNCTION = _key_2Dchecks.FUNCTION
local STRING = _key_2Dchecks.STRING
local TABLE = _key_2Dchecks.TABLE
local _parameter_2Dkeys = import("definition/parameter-keys")
local CHOICES = _parameter_2Dkeys.CHOICES
local MATCHES = _parameter_2Dkeys.MATCHES
local function belowTheTop(_bindingPattern0)
	local madeIn
	madeIn = _bindingPattern0.madeIn
	return madeIn ~= nil and "on a subcommand; put it on the command's top parser"
end
exports.PARSER_KEYS = {
	name = {types = STRING},
	[1] = {
		types = STRING,
		noEffect = function(_, _bindingPattern0)
			local name
			name = _bindingPattern0.name
			return name ~= nil and "beside \"name\""
		end
	},
	help = {types = STRING},
	choices = {types = CHOICES, listOf = "choices", isForSubcommands = true},
	aliases = {types = TABLE, listOf = "strings", isForSubcommands = true},
	hidden = {types = BOOLEAN, isForSubcommands = true},
	load = {types = FUNCTION, isForSubcommands = true},
	deprecated = {types = STRING},
	allow_abbreviations = {types = BOOLEAN},
	allow_repeats = {types = BOOLEAN},
	allow_unknown = {types = {boolean = true, string = true}, oneOf = {warn = true}},
	match = {types = STRING, oneOf = MATCHES},
	ignore_case = {types = BOOLEAN},
	range = {
		types = {boolean = true, string = true},
		mistake = function(_bindingPattern0)
			local range
			range = _bindingPattern0.range
			return type(range) == "string" and range ~= "required" and ("unknown range \"" .. range) .. "\"; use true, false or \"required\", and pass a default range among the attributes"
		end
	},
	bang = {types = BOOLEAN},
	shell_quoting = {
		types = BOOLEAN,
		mistake = function(_bindingPattern0)
			local quotes
			quotes = _bindingPattern0.quotes
			return quotes == false and "shell_quoting reads quotes, so it cannot go with quotes = false"
		end,
		noEffect = belowTheTop
	},
	quotes = {types = BOOLEAN, noEffect = belowTheTop},
	add_help = {types = {boolean = true, string = true}, oneOf = {anywhere = true}},
	strict = {types = BOOLEAN},
	hints = {types = BOOLEAN, noEffect = belowTheTop},
	ask = {types = BOOLEAN},
	subcommand_required = {types = BOOLEAN},
	parameters = {types = TABLE, listOf = "tables"},
	subcommands = {types = TABLE, listOf = "tables"},
	execute = {types = FUNCTION},
	preview = {types = FUNCTION},
	examples = {types = TABLE, listOf = "strings"}
}
exports.GROUP_KEYS = {
	name = {types = STRING},
	[1] = {
		types = STRING,
		noEffect = function(it, given) return it.name ~= given[1] and "beside \"name\"" end
	},
	destination = {
		types = STRING,
		noEffect = function(it, given) return it.name ~= given.destination and "beside a name" end
	},
	help = {types = STRING},
	required = {types = BOOLEAN}
}
exports.EXCLUSIVE_GROUP_KEYS = {required = {types = BOOLEAN}}
function exports.subcommandKeysOf(parser)
	local found = {}
	for name, key in pairs(exports.PARSER_KEYS) do
		if key.isForSubcommands == true and parser[name] ~= nil then
			found[#found + 1] = name
		end
	end
	table.sort(found)
	return found
end
return exports
end

-- src/cmdparse/definition/value-types.ts
modules["definition/value-types"] = function(import)
local exports = {}
local host = import("host/current-host").host
local function resolverOf(_bindingPattern0, declared)
	local resolve
	resolve = _bindingPattern0.resolve
	return function(word, start)
		if import("lualib", "_helpers").__TS__ArraySome(
			declared,
			function(__, it) return it.start <= start and start <= it.stop end
		) then
			return word
		end
		local succeeded, value, reason = pcall(resolve, word)
		if not succeeded then
			return nil, import("diagnostics/health-notes", "_diagnostics").messageOf(value)
		end
		if type(value) == "table" then
			import("literals/read-literal", "_pairs-and-literals").leafTables[value] = true
		end
		if value == nil and reason == nil then
			return word
		end
		return value, import("diagnostics/health-notes", "_diagnostics").messageOf(reason)
	end
end
local function toLiteral(text, _bindingPattern0, parameter)
	local declared
	local marks
	local quote
	quote = _bindingPattern0.quote
	marks = _bindingPattern0.marks
	if marks == nil then
		marks = ""
	end
	declared = _bindingPattern0.declared
	if declared == nil then
		declared = {}
	end
	local isEscapedBrace = import("text/strings", "_core").startsWith(marks, "\\") and import("text/strings", "_core").startsWith(text, "{")
	if quote ~= nil or isEscapedBrace then
		return text
	end
	local _import_result_readLiteral_result_0 = import("literals/read-literal", "_pairs-and-literals").readLiteral(
		text,
		false,
		parameter.resolve and resolverOf(parameter, declared)
	)
	local value = _import_result_readLiteral_result_0.value
	local problem = _import_result_readLiteral_result_0.problem
	return value, problem and ({problem = problem})
end
local BOOLEANS = {
	["true"] = true,
	yes = true,
	on = true,
	["1"] = true,
	["false"] = false,
	no = false,
	off = false,
	["0"] = false
}
local MAX_INTEGER = 2 ^ 53 - 1
local function unlessNil(value, reason)
	return value, value == nil and ({reason = reason}) or nil
end
local function toNumber(text)
	local _matches_result_1
	if import("text/strings", "_core").matches(text, "[^0-9.eE+-]") then
		_matches_result_1 = nil
	else
		_matches_result_1 = tonumber(text)
	end
	local value = _matches_result_1
	local _unlessNil_3 = unlessNil
	local _temp_2
	if value == math.huge or value == -math.huge then
		_temp_2 = nil
	else
		_temp_2 = value
	end
	return _unlessNil_3(_temp_2)
end
local function toInteger(text)
	if not import("text/strings", "_core").matches(text, "^[-+]?[0-9]+$") then
		return unlessNil(nil)
	end
	local value = tonumber(text) or math.huge
	if math.abs(value) > MAX_INTEGER then
		return unlessNil(nil, "it is too large")
	end
	return value == 0 and 0 or value
end
local function toPath(text, spelling)
	local path, reason = import("paths/expand-path", "_paths").expandPath(text, spelling)
	return unlessNil(path, reason)
end
exports.VALUE_TYPES = {
	string = {
		convert = function(text) return text end,
		noun = nil,
		candidates = {}
	},
	number = {convert = toNumber, noun = "a number", candidates = {}},
	integer = {convert = toInteger, noun = "an integer", candidates = {}},
	boolean = {
		convert = function(text) return unlessNil(BOOLEANS[string.lower(text)]) end,
		noun = "true or false",
		candidates = {"true", "false"}
	},
	file = {convert = toPath, noun = "a file name", candidates = "file"},
	directory = {convert = toPath, noun = "a directory name", candidates = "directory"},
	literal = {
		convert = function(text, spelling, parameter) return toLiteral(text, spelling, parameter) end,
		noun = nil,
		candidates = {}
	}
}
local AUTHORS_FUNCTION = {
	convert = function(text, _, parameter)
		local succeeded, value, reason = pcall(parameter.type, text)
		if succeeded and value ~= nil then
			return value
		end
		local _unlessNil_6 = unlessNil
		local _import_result_messageOf_5 = import("diagnostics/health-notes", "_diagnostics").messageOf
		local _succeeded_4
		if succeeded then
			_succeeded_4 = reason
		else
			_succeeded_4 = value
		end
		return _unlessNil_6(
			nil,
			_import_result_messageOf_5(_succeeded_4)
		)
	end,
	noun = nil,
	candidates = {}
}
function exports.valueTypeOf(_bindingPattern0)
	local given
	given = _bindingPattern0.type
	if given == nil then
		given = "string"
	end
	if type(given) == "string" then
		return exports.VALUE_TYPES[given]
	end
	return given == tonumber and import("lualib", "_helpers").__TS__ObjectAssign({}, AUTHORS_FUNCTION, {noun = exports.VALUE_TYPES.number.noun}) or AUTHORS_FUNCTION
end
function exports.numberFor(_bindingPattern0, text)
	local valueType
	valueType = _bindingPattern0.type
	if valueType ~= "integer" and valueType ~= "number" then
		return nil
	end
	return ((valueType == "integer" and toInteger or toNumber)(text))
end
function exports.isPath(parameter)
	return type(exports.valueTypeOf(parameter).candidates) == "string"
end
function exports.wordsOfType(parameter)
	local _exports_valueTypeOf_result_7 = exports.valueTypeOf(parameter)
	local candidates = _exports_valueTypeOf_result_7.candidates
	return type(candidates) == "string" and ({}) or candidates
end
function exports.separatorOf(parameter)
	local text = parameter.separator
	if text == nil then
		return nil
	end
	local isWindowsPath = exports.isPath(parameter) and host.files().isWindows()
	return {
		text = text,
		isEscapable = import("text/strings", "_core").matches(text, "[^%s\\]") and not isWindowsPath
	}
end
function exports.takesAnyText(_bindingPattern0)
	local valueType
	local choices
	choices = _bindingPattern0.choices
	valueType = _bindingPattern0.type
	if valueType == nil then
		valueType = "string"
	end
	return choices == nil and (valueType == "string" or valueType == "literal")
end
function exports.asOneItem(parameter, value)
	local separator = exports.separatorOf(parameter)
	return separator == nil and value or import("words/separated-items", "_helpers").joinItems({value}, separator)
end
return exports
end

-- src/cmdparse/entry-points.ts
modules["entry-points"] = function(import)
local exports = {}
local checkAsCommand = import("definition/define-parser").checkAsCommand
local host = import("host/current-host").host
local newParser = import("parser-methods").newParser
local isCallable = import("text/callable").isCallable
import("nvim/host/install-host")
function exports.makeParser(options)
	return newParser(options)
end
function exports.parserFrom(source, call)
	local given = source
	if isCallable(source) then
		given = source()
	end
	if type(given) ~= "table" then
		error(
			"cmdparse: expected a parser, a table for one, or a function that returns either, but got " .. type(given),
			0
		)
	end
	local isReadyMade = given.parameterNamed ~= nil
	if call ~= nil and (given.PAIRS ~= nil or given.vimdoc ~= nil) then
		import("diagnostics/wrong-calls", "_diagnostics").checkNoColon(given, call)
	end
	local parser = isReadyMade and given or newParser(given, nil, true)
	if given ~= source or not isReadyMade then
		checkAsCommand(parser)
	end
	return parser
end
function exports.checked(source, call)
	local parser = exports.parserFrom(source, call)
	if parser == source then
		checkAsCommand(parser)
	end
	return parser
end
function exports.grammarOfParser(source, registeredAs)
	local parser = exports.parserFrom(source)
	if registeredAs ~= nil then
		parser.registeredAs = registeredAs
	end
	return import("command/parser-uses", "_parser").parserGrammar(parser)
end
function exports.runParser(source, input, options)
	host.leaveHelp()
	return import("command/run-from-lua", "_helpers").runGivenLine(
		exports.parserFrom(source, "run"),
		import("words/line", "_core").lineOf(input),
		options,
		host
	)
end
function exports.runMain(source)
	import("command/run-from-lua", "_helpers").runScript(exports.parserFrom(source, "main"))
end
function exports.failWith(data, message, name)
	import("command/report-line", "_messages").handleFail(data, message, name)
end
return exports
end

-- src/cmdparse/parser-methods.ts
modules["parser-methods"] = function(import)
if _G.jit then jit.off(true, true) end
local exports = {}
local addSubcommand, parserType
local defineParameter = import("definition/define-parameter").defineParameter
local _define_2Dparser = import("definition/define-parser")
local addGroup = _define_2Dparser.addGroup
local attachParameter = _define_2Dparser.attachParameter
local attachSubcommand = _define_2Dparser.attachSubcommand
local defineExclusiveGroup = _define_2Dparser.defineExclusiveGroup
local defineParser = _define_2Dparser.defineParser
local updateTraits = _define_2Dparser.updateTraits
local checkTable = import("definition/key-checks").checkTable
local isCallable = import("text/callable").isCallable
local withoutHoles = import("text/lists").withoutHoles
function addSubcommand(group, given, position)
	if type(given) ~= "table" then
		import("definition/mistakes", "_diagnostics").raiseWrongSubcommand(group.owner, given, position)
	end
	local child = given.add_parameter ~= nil and given or exports.newParser(given, group.owner)
	attachSubcommand(group, child, position)
	return child
end
function exports.newParser(options, madeIn, isStrict)
	if options == nil then
		options = {}
	end
	local parser = setmetatable(
		defineParser(options, madeIn, isStrict),
		parserType
	)
	local _options_1 = options
	local parameters = _options_1.parameters
	local subcommands = _options_1.subcommands
	for position, parameter in ipairs(parameters == nil and ({}) or withoutHoles(parameters)) do
		attachParameter(
			parser,
			defineParameter(parser, parameter, position)
		)
	end
	if subcommands ~= nil then
		local group = addGroup(parser, {})
		for position, subcommand in ipairs(withoutHoles(subcommands)) do
			addSubcommand(group, subcommand, position)
		end
	end
	return parser
end
local function checkFunction(parser, call, value)
	if not isCallable(value) then
		import("definition/mistakes", "_diagnostics").raiseMistake({noun = "parser", name = parser.name, parser = parser}, call .. " needs a function")
	end
end
local function needingColon(owner, methods)
	local checked = {}
	for name, method in pairs(methods) do
		checked[name] = function(object, first, second, third)
			if type(object) ~= "table" or not (object[name] ~= nil) then
				import("diagnostics/wrong-calls", "_diagnostics").raiseDotCall(owner, name)
			end
			return method(object, first, second, third)
		end
	end
	return checked
end
local subcommandGroupType = {__index = needingColon(
	"group",
	{add_parser = function(self, given)
		return addSubcommand(self, given)
	end}
)}
local exclusiveGroupType = {__index = needingColon(
	"group",
	{add_parameter = function(self, options)
		local parameter = defineParameter(self.owner, options)
		if parameter.required then
			local subject = {noun = "parameter", name = parameter.names[1], parser = self.owner}
			import("definition/mistakes", "_diagnostics").raiseMistake(subject, "it cannot be required in an exclusive group; make the group required")
		end
		parameter.exclusiveGroup = self
		attachParameter(self.owner, parameter)
		local _self_members_0 = self.members
		_self_members_0[#_self_members_0 + 1] = parameter
		return parameter
	end}
)}
local methods = {
	add_parameter = function(self, options)
		local parameter = defineParameter(self, options)
		attachParameter(self, parameter)
		return parameter
	end,
	add_subparsers = function(self, options)
		if options == nil then
			options = {}
		end
		return setmetatable(
			addGroup(self, options),
			subcommandGroupType
		)
	end,
	add_mutually_exclusive_group = function(self, options)
		if options == nil then
			options = {}
		end
		return setmetatable(
			defineExclusiveGroup(self, options),
			exclusiveGroupType
		)
	end,
	set_execute = function(self, callback)
		checkFunction(self, "set_execute", callback)
		self.execute = callback
	end,
	set_preview = function(self, preview)
		checkFunction(self, "set_preview", preview)
		self.preview = preview
		updateTraits(self)
	end,
	set_defaults = function(self, defaults)
		checkTable(defaults, "set_defaults")
		if self.defaults == nil then
			self.defaults = {}
		end
		for key, value in pairs(defaults) do
			if key == "execute" then
				self:set_execute(value)
			else
				self.defaults[key] = value
			end
		end
	end,
	parse = function(self, input)
		return import("command/parser-uses", "_parser").parse(self, input)
	end,
	parse_arguments = function(self, input)
		local result, _error = import("command/parser-uses", "_parser").parse(self, input)
		if result == nil then
			error(_error.message, 0)
		end
		return result.namespace
	end,
	get_completion = function(self, text, column, options)
		if text == nil then
			text = ""
		end
		return import("completion/complete-line", "_completion").completeText(self, text, column, options).words
	end,
	get_completion_items = function(self, text, column, options)
		if text == nil then
			text = ""
		end
		return import("completion/complete-line", "_completion").completeText(
			self,
			text,
			column,
			options,
			true
		).items or ({})
	end,
	get_full_help = function(self, text)
		return import("help/help-view", "_help").fullHelp(self, text)
	end,
	get_concise_help = function(self, text)
		return import("help/help-view", "_help").conciseHelp(self, text)
	end
}
local FOREIGN_METHODS = {
	add_argument = "add_parameter({ … })",
	argument = "add_parameter({ name = \"title\" })",
	option = "add_parameter({ name = \"--title\" })",
	flag = "add_parameter({ name = \"--all\", action = \"store_true\" })",
	add_parser = "add_subparsers():add_parser({ … })",
	command = "add_subparsers():add_parser({ … })",
	parse_args = "parse_arguments(text)"
}
parserType = {__index = needingColon("parser", methods)}
for name, instead in pairs(FOREIGN_METHODS) do
	rawset(
		parserType.__index,
		name,
		function() return import("diagnostics/wrong-calls", "_diagnostics").raiseForeignMethod(name, instead) end
	)
end
return exports
end

-- src/cmdparse/text/lists.ts
modules["text/lists"] = function(import)
local exports = {}
function exports.withoutHoles(list)
	local count, last = 0, 0
	for key in pairs(list) do
		if type(key) == "number" and key >= 1 then
			count, last = count + 1, math.max(last, key)
		end
	end
	if count == last then
		return list
	end
	local positions = {}
	for key in pairs(list) do
		if type(key) == "number" and key >= 1 then
			positions[#positions + 1] = key
		end
	end
	table.sort(positions)
	local items = {}
	for __, position in ipairs(positions) do
		items[#items + 1] = list[position]
	end
	return items
end
function exports.isChoiceList(list)
	if type(list) ~= "table" then
		return false
	end
	for __, item in ipairs(list) do
		local itemType = type(item)
		if itemType == "table" then
			itemType = type(item.value)
		end
		if itemType ~= "string" and itemType ~= "number" then
			return false
		end
	end
	return true
end
return exports
end

-- src/cmdparse/text/parameter-names.ts
modules["text/parameter-names"] = function(import)
local exports = {}
function exports.isWordByte(byte)
	return byte >= 97 and byte <= 122 or byte >= 65 and byte <= 90 or byte >= 48 and byte <= 57 or byte == 95 or byte > 127
end
function exports.isKeyName(name)
	return string.byte(name, -1) == 61
end
function exports.prefixLength(name)
	local length = 0
	while length < #name and not exports.isWordByte(string.byte(name, length + 1)) do
		length = length + 1
	end
	return length
end
function exports.nameWithoutSigns(name)
	local bare = string.sub(
		name,
		exports.prefixLength(name) + 1,
		exports.isKeyName(name) and -2 or -1
	)
	return bare == "" and string.sub(name, -1) or bare
end
return exports
end

return modules

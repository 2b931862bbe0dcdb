-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/diagnostics/raised.ts
modules["diagnostics/raised"] = function(import)
local ____exports = {}
local ____clip = import("display/clip")
local clip = ____clip.clip
local MAX_WIDTH = 200
local POSITIONS = {"^.-%.lua:%d+: ", "^%[string \".-\"%]:%d+: ", "^[^%s:]*[^%s:%d]:%d+: "}
local function withoutPositions(message)
	for ____, position in ipairs(POSITIONS) do
		local ____, ____end = string.find(message, position)
		if ____end ~= nil then
			return withoutPositions(string.sub(message, ____end + 1))
		end
	end
	return message
end
local function textOf(raised)
	if type(raised) ~= "table" then
		return raised
	end
	local metatable = getmetatable(raised)
	if (metatable and metatable.__tostring) == nil then
		return raised.message
	end
	local ____, text = pcall(tostring, raised)
	return text
end
function ____exports.messageOf(raised)
	local text = textOf(raised)
	if type(text) ~= "string" then
		return nil
	end
	local firstLine = string.match(
		string.sub(text, 1, 10 * MAX_WIDTH),
		"[^\n]+"
	)
	local message = withoutPositions(firstLine or "")
	local ____temp_2
	if message == "" then
		____temp_2 = nil
	else
		____temp_2 = clip(message, MAX_WIDTH)
	end
	return ____temp_2
end
return ____exports
end

-- src/cmdparse/display/clip.ts
modules["display/clip"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim")
local host = ____current.host
local ____strings = import("text/strings", "_nvim")
local matches = ____strings.matches
local ____utf8 = import("text/utf8", "_nvim")
local charactersOf = ____utf8.charactersOf
____exports.ELLIPSIS = "…"
local BYTES_PER_CELL = 4
local function showCharacter(character)
	local byte = string.byte(character)
	if #character > 1 or byte >= 32 and byte < 127 then
		return character
	end
	return byte == 9 and " " or string.format("<%02x>", byte)
end
local function shownCharacters(text)
	return import("lualib", "_lualib").__TS__ArrayMap(
		charactersOf(text),
		function(____, character) return showCharacter(character) end
	)
end
function ____exports.printable(text)
	return matches(text, "[^ -~]") and table.concat(shownCharacters(text)) or text
end
local function countFitting(characters, width, fromBack)
	local count = 0
	while count < #characters do
		width = width - host.width(characters[(fromBack and #characters - 1 - count or count) + 1])
		if width < 0 then
			break
		end
		count = count + 1
	end
	return count
end
local function clipSide(text, width, keepsBack)
	local limit = (width + 2) * BYTES_PER_CELL
	local shown = shownCharacters(keepsBack and string.sub(text, -limit) or string.sub(text, 1, limit))
	local whole = table.concat(shown)
	if #text <= limit and host.width(whole) <= width then
		return whole
	end
	local count = countFitting(shown, width - 1, keepsBack)
	return keepsBack and ____exports.ELLIPSIS .. table.concat(shown, "", #shown - count + 1) or table.concat(shown, "", 1, count) .. ____exports.ELLIPSIS
end
function ____exports.clip(text, width)
	return clipSide(text, width, false)
end
function ____exports.clipFront(text, width)
	return clipSide(text, width, true)
end
return ____exports
end

-- src/cmdparse/display/wrap.ts
modules["display/wrap"] = function(import)
local ____exports = {}
local ____current = import("host/current", "_nvim")
local host = ____current.host
local ____strings = import("text/strings", "_nvim")
local splitAt = ____strings.splitAt
local ____utf8 = import("text/utf8", "_nvim")
local charactersOf = ____utf8.charactersOf
local ____clip = import("display/clip")
local printable = ____clip.printable
function ____exports.fill(pieces, width)
	local lines = {}
	local line = ""
	local function add(text, gap)
		if line ~= "" and host.width((line .. gap) .. text) > width then
			lines[#lines + 1] = line
			line = ""
		end
		line = line .. (line == "" and text or gap .. text)
	end
	for ____, piece in ipairs(pieces) do
		local shown = printable(piece)
		if host.width(shown) <= width then
			add(shown, " ")
		else
			for index, it in ipairs(charactersOf(shown)) do
				add(it, index == 1 and " " or "")
			end
		end
	end
	lines[#lines + 1] = line
	return lines
end
function ____exports.wrap(text, width)
	return import("lualib", "_lualib").__TS__ArrayFlatMap(
		splitAt(text, "\n"),
		function(____, paragraph) return ____exports.fill(
			import("lualib", "_lualib").__TS__ArrayFilter(
				splitAt(paragraph, " "),
				function(____, word) return word ~= "" end
			),
			width
		) end
	)
end
return ____exports
end

-- src/cmdparse/help/usage.ts
modules["help/usage"] = function(import)
local ____exports = {}
local ____assembly = import("definition/assembly", "_definition")
local isAdvertised = ____assembly.isAdvertised
local spellingsOf = ____assembly.spellingsOf
local ____choices = import("definition/choices", "_nvim")
local choiceText = ____choices.choiceText
local listChoices = ____choices.listChoices
local ____current = import("host/current", "_nvim")
local host = ____current.host
local ____scope = import("reader/scope", "_reader")
local findOption = ____scope.findOption
local HELP_OPTION = ____scope.HELP_OPTION
local optionsIn = ____scope.optionsIn
local ____names = import("text/names", "_definition")
local bareName = ____names.bareName
local isKeyName = ____names.isKeyName
____exports.MAX_SHOWN_CHOICES = 10
local MAX_REPEATED_NAMES = 10
function ____exports.newHelpContext(purpose, known)
	if known == nil then
		known = function() return {} end
	end
	return {purpose = purpose, known = known, asked = {}}
end
function ____exports.choicesOf(owner, context)
	local choices = context.asked[owner]
	if choices == nil then
		choices = listChoices(owner.choices or ({}), owner, context.purpose, context.known)
		context.asked[owner] = choices
	end
	return choices
end
local function capitals(name)
	local underscored = string.gsub(
		string.upper(bareName(name)),
		"%-",
		"_"
	)
	return underscored
end
local function braced(choices)
	if #choices == 0 or #choices > ____exports.MAX_SHOWN_CHOICES then
		return nil
	end
	return ("{" .. table.concat(
		import("lualib", "_lualib").__TS__ArrayMap(
			choices,
			function(____, choice) return choiceText(choice) end
		),
		","
	)) .. "}"
end
local function valuesLabel(parameter, context)
	local ____parameter_0 = parameter
	local minValues = ____parameter_0.minValues
	local maxValues = ____parameter_0.maxValues
	local separator = ____parameter_0.separator
	local names = ____parameter_0.names
	local value = parameter.valueHint or braced(____exports.choicesOf(parameter, context)) or capitals(names[1])
	if separator ~= nil then
		value = value .. ("[" .. separator) .. "...]"
	end
	if parameter.kind == "remainder" then
		return "-- " .. value
	end
	if minValues > MAX_REPEATED_NAMES then
		return ((value .. " (") .. tostring(minValues)) .. " times)"
	end
	if minValues == maxValues then
		return value .. string.rep(" " .. value, minValues - 1)
	end
	local isBare = parameter.kind == "positional" and minValues == 0
	local optional = maxValues == 1 and value or value .. " ..."
	if isBare and not parameter.required then
		return optional
	end
	return minValues == 0 and not isBare and ("[" .. optional) .. "]" or ((value .. " [") .. optional) .. "]"
end
function ____exports.positionalLabel(parameter, context)
	local repeats = parameter.maxUses > 1 and parameter.maxValues ~= math.huge
	local label = valuesLabel(parameter, context) .. (repeats and " ..." or "")
	return parameter.required and label or ("[" .. label) .. "]"
end
function ____exports.optionLabel(option, names, context)
	local label = table.concat(names, " ")
	if option.maxValues == 0 then
		return label
	end
	return (label .. (isKeyName(label) and "" or " ")) .. valuesLabel(option, context)
end
function ____exports.namesIn(scope, option)
	return import("lualib", "_lualib").__TS__ArrayFilter(
		spellingsOf(option),
		function(____, name) return findOption(scope, name) == option end
	)
end
function ____exports.sortedOptions(scope)
	local keys = {}
	local options = import("lualib", "_lualib").__TS__ArrayFilter(
		optionsIn(scope),
		function(____, option)
			local name = ____exports.namesIn(scope, option)[1]
			if name == nil or option.hidden == true then
				return false
			end
			keys[option] = name
			return option ~= HELP_OPTION
		end
	)
	table.sort(
		options,
		function(one, other) return keys[one] < keys[other] end
	)
	if keys[HELP_OPTION] ~= nil and host.showsHelpFlag() then
		options[#options + 1] = HELP_OPTION
	end
	return options
end
function ____exports.subcommandLabel(subcommand, context)
	return braced(____exports.choicesOf(subcommand, context)) or subcommand.name or "COMMAND"
end
local function groupLabel(group, context)
	local words = {}
	for ____, member in ipairs(import("lualib", "_lualib").__TS__ArrayFilter(
		group.members,
		function(____, it) return isAdvertised(it) end
	)) do
		local choices = ____exports.choicesOf(member, context)
		if braced(choices) == nil then
			words[#words + 1] = ____exports.subcommandLabel(member, context)
		else
			for ____, choice in ipairs(choices) do
				words[#words + 1] = choiceText(choice)
			end
		end
	end
	table.sort(words)
	local ____temp_1
	if #words == 0 then
		____temp_1 = nil
	else
		____temp_1 = braced(words) or capitals(group.name)
	end
	return ____temp_1
end
local function optionParts(scope, options, context)
	local ____options__1_2 = options[1]
	local required = ____options__1_2.required
	local exclusiveGroup = ____options__1_2.exclusiveGroup
	local open, close = import("lualib", "_lualib").__TS__Unpack(required and ({"", ""}) or ({"[", "]"}))
	local ____opt_3 = exclusiveGroup
	local hasPositional = (____opt_3 and import("lualib", "_lualib").__TS__ArraySome(
		exclusiveGroup and exclusiveGroup.members,
		function(____, it) return it.kind ~= "option" end
	)) == true
	if (exclusiveGroup and exclusiveGroup.required) == true and not hasPositional then
		open, close = "(", ")"
	end
	return import("lualib", "_lualib").__TS__ArrayMap(
		options,
		function(____, option, index)
			local label = ____exports.optionLabel(
				option,
				import("lualib", "_lualib").__TS__ArraySlice(
					____exports.namesIn(scope, option),
					0,
					1
				),
				context
			)
			if option.negations ~= nil then
				label = label .. " | " .. option.negations[1]
			end
			local text = ((index == 0 and open or "| ") .. label) .. (index == #options - 1 and close or "")
			return {text = text, subject = option}
		end
	)
end
function ____exports.pathWords(scope)
	local words = scope.parent == nil and ({}) or ____exports.pathWords(scope.parent)
	if scope.name ~= nil then
		words[#words + 1] = scope.name
	end
	return words
end
function ____exports.usageParts(scope, context)
	local ____scope_definition_9 = scope.definition
	local positionals = ____scope_definition_9.positionals
	local groups = ____scope_definition_9.groups
	local remainder = ____scope_definition_9.remainder
	local parts = import("lualib", "_lualib").__TS__ArrayMap(
		____exports.pathWords(scope),
		function(____, text) return {text = text} end
	)
	local function addPositional(subject)
		if isAdvertised(subject) then
			parts[#parts + 1] = {
				text = ____exports.positionalLabel(subject, context),
				subject = subject
			}
		end
	end
	for ____, positional in ipairs(positionals) do
		addPositional(positional)
	end
	local options = import("lualib", "_lualib").__TS__ArrayFilter(
		____exports.sortedOptions(scope),
		function(____, option) return isAdvertised(option) end
	)
	for ____, option in ipairs(options) do
		local group = option.exclusiveGroup
		local together = group == nil and ({option}) or import("lualib", "_lualib").__TS__ArrayFilter(
			options,
			function(____, it) return it.exclusiveGroup == group end
		)
		if together[1] == option and option ~= HELP_OPTION then
			for ____, part in ipairs(optionParts(scope, together, context)) do
				parts[#parts + 1] = part
			end
		end
	end
	for ____, subject in ipairs(groups) do
		local text = groupLabel(subject, context)
		if text ~= nil then
			parts[#parts + 1] = {text = text, subject = subject}
		end
	end
	if import("lualib", "_lualib").__TS__ArrayIncludes(options, HELP_OPTION) then
		parts[#parts + 1] = optionParts(scope, {HELP_OPTION}, context)[1]
	end
	if remainder ~= nil then
		addPositional(remainder)
	end
	return parts
end
function ____exports.usageLine(scope, context)
	return "Usage: " .. table.concat(
		import("lualib", "_lualib").__TS__ArrayMap(
			____exports.usageParts(scope, context),
			function(____, part) return part.text end
		),
		" "
	)
end
return ____exports
end

-- src/cmdparse/text/nearest.ts
modules["text/nearest"] = function(import)
local ____exports = {}
local ____names = import("text/names", "_definition")
local bareName = ____names.bareName
local ____strings = import("text/strings", "_nvim")
local startsWith = ____strings.startsWith
local MAX_LENGTH = 64
local PREFIX_SCORE = 1.5
local LONGER_SCORE = 3.5
local function distance(one, other, limit)
	if math.abs(#one - #other) > limit then
		return math.huge
	end
	local twoBack = {}
	local previous = {}
	local current = {}
	for column = 0, #other do
		previous[column + 1] = column
	end
	for row = 1, #one do
		local byte = string.byte(one, row)
		local least = row
		current[1] = row
		for column = 1, #other do
			local otherByte = string.byte(other, column)
			local edits = math.min(previous[column + 1] + 1, current[column] + 1, previous[column] + (byte == otherByte and 0 or 1))
			local mayBeSwap = row > 1 and column > 1 and byte == string.byte(other, column - 1)
			if mayBeSwap and otherByte == string.byte(one, row - 1) then
				edits = math.min(edits, twoBack[column - 2 + 1] + 1)
			end
			current[column + 1] = edits
			least = math.min(least, edits)
		end
		if least > limit then
			return math.huge
		end
		twoBack, previous, current = previous, current, twoBack
	end
	return previous[#other + 1]
end
function ____exports.nearest(word, candidates)
	if word == "" or #word > MAX_LENGTH then
		return nil
	end
	local typed = string.lower(bareName(word))
	local limit = #typed == 1 and 0 or math.min(
		math.ceil(#typed / 3),
		3
	)
	local best
	local bestScore = math.huge
	for ____, candidate in ipairs(candidates) do
		local name = string.lower(bareName(candidate))
		local score = distance(
			typed,
			name,
			math.min(limit, bestScore)
		)
		if score > limit or score >= #name then
			score = math.huge
		end
		if startsWith(name, typed) and #typed > 1 then
			score = math.min(score, PREFIX_SCORE)
		end
		if startsWith(typed, name) and #name > 2 then
			score = math.min(score, LONGER_SCORE)
		end
		if score < bestScore and candidate ~= word then
			best, bestScore = candidate, score
		end
	end
	return best
end
return ____exports
end

return modules

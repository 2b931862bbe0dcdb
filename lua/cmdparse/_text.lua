-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/lazy.ts
modules["definition/lazy"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____diagnostics = import("diagnostics")
local noteAuthorError = ____diagnostics.noteAuthorError
local function snapshot(tables)
	local copies = __TS__ArrayMap(
		tables,
		function(____, live) return {
			live = live,
			saved = __TS__ObjectAssign({}, live)
		} end
	)
	return function()
		for ____, ____value in ipairs(copies) do
			local live = ____value.live
			local saved = ____value.saved
			for key in pairs(live) do
				live[key] = nil
			end
			for key, value in pairs(saved) do
				live[key] = value
			end
		end
	end
end
function ____exports.loadSubcommand(parser)
	local load = parser.load
	if load == nil then
		return nil
	end
	local tables = {parser, parser.parameters, parser.positionals, parser.parameterNamed}
	__TS__ArrayPush(tables, parser.groups, parser.subcommandNamed)
	__TS__ArrayPush(tables, parser.dynamicSubcommands or ({}), parser.defaults or ({}))
	for ____, group in ipairs(parser.groups) do
		tables[#tables + 1] = group.members
	end
	local restore = snapshot(tables)
	parser.load = nil
	local succeeded, failure = pcall(load, parser)
	if succeeded then
		return nil
	end
	restore()
	return noteAuthorError("load of " .. (parser.name or "?"), failure)
end
return ____exports
end

-- src/cmdparse/diagnostics.ts
modules["diagnostics"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____raised = import("errors/raised")
local messageOf = ____raised.messageOf
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____display = import("text/display")
local clip = ____display.clip
local ____nearest = import("text/nearest")
local nearest = ____nearest.nearest
local ____strings = import("text/strings", "_lualib")
local capture = ____strings.capture
local startsWith = ____strings.startsWith
local MAX_UNKNOWN_KEYS = 100
local MAX_ERRORS = 20
____exports.unknownKeys = {}
____exports.recentErrors = {}
local isLogged = {}
local function callerPlace()
	local ____capture_2 = capture
	local ____opt_0 = debug.getinfo(1, "S")
	local ourFolder = ____capture_2(____opt_0 and ____opt_0.source or "", "^.*[/\\]")
	do
		local level = 2
		while true do
			local frame = debug.getinfo(level, "Sl")
			if frame == nil then
				return ""
			end
			local isAuthors = (frame.currentline or 0) > 0 and not startsWith(frame.source or "", ourFolder)
			if isAuthors then
				return (((" (" .. frame.short_src) .. ":") .. tostring(frame.currentline)) .. ")"
			end
			level = level + 1
		end
	end
end
function ____exports.noteUnknownKey(subject, name, key, known)
	local knownKeys = {}
	for knownKey in pairs(known) do
		if type(knownKey) == "string" then
			knownKeys[#knownKeys + 1] = knownKey
		end
	end
	table.sort(knownKeys)
	local suggestion = nearest(
		tostring(key),
		knownKeys
	)
	local owner = type(name) == "string" and ((subject .. " \"") .. name) .. "\"" or subject
	local advice = suggestion == nil and "" or (" Did you mean \"" .. suggestion) .. "\"?"
	local message = (((((owner .. " has the unknown key \"") .. tostring(key)) .. "\"") .. callerPlace()) .. ".") .. advice
	if not (isLogged[message] ~= nil) then
		if #____exports.unknownKeys >= MAX_UNKNOWN_KEYS then
			isLogged[table.remove(____exports.unknownKeys, 1)] = nil
		end
		local ____exports_unknownKeys_3 = ____exports.unknownKeys
		____exports_unknownKeys_3[#____exports_unknownKeys_3 + 1] = message
	end
	isLogged[message] = isLogged[message] == true or host.log("warn", message)
end
function ____exports.noteAuthorError(source, failure)
	local summary = messageOf(failure) or "it gave no reason"
	local message = (source .. ": ") .. clip(
		type(failure) == "string" and failure or summary,
		500
	)
	if not __TS__ArrayIncludes(____exports.recentErrors, message) then
		if #____exports.recentErrors >= MAX_ERRORS then
			table.remove(____exports.recentErrors, 1)
		end
		local ____exports_recentErrors_4 = ____exports.recentErrors
		____exports_recentErrors_4[#____exports_recentErrors_4 + 1] = message
	end
	host.log("error", message)
	return summary
end
return ____exports
end

-- src/cmdparse/errors/raised.ts
modules["errors/raised"] = function(import)
local ____exports = {}
local ____display = import("text/display")
local clip = ____display.clip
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

-- src/cmdparse/namespace/actions.ts
modules["namespace/actions"] = function(import)
local ____exports = {}
local ____diagnostics = import("diagnostics")
local noteAuthorError = ____diagnostics.noteAuthorError
local ____store = import("namespace/store", "_reader")
local defaultsOf = ____store.defaultsOf
local store = ____store.store
function ____exports.replayWithActions(reading, steps)
	local namespace = defaultsOf(reading.scopes)
	for ____, ____value in ipairs(steps) do
		local token = ____value.token
		local value = ____value.value
		local parameter = token.parameter
		local action = parameter.action
		local name = parameter.destination
		if type(action) == "string" then
			store(namespace, parameter, value)
		else
			local succeeded, failure = pcall(action, {name = name, namespace = namespace, value = value})
			if not succeeded then
				local detail = noteAuthorError("action of " .. parameter.names[1], failure)
				return namespace, {kind = "author_error", scope = reading.scope, token = token, detail = detail}
			end
		end
	end
	return namespace, nil
end
return ____exports
end

-- src/cmdparse/text/display.ts
modules["text/display"] = function(import)
local ____lualib = import("lualib", "_lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____current = import("host/current", "_lualib")
local host = ____current.host
local ____strings = import("text/strings", "_lualib")
local matches = ____strings.matches
local ____utf8 = import("text/utf8", "_lualib")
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
	return __TS__ArrayMap(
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

-- src/cmdparse/text/nearest.ts
modules["text/nearest"] = function(import)
local ____exports = {}
local ____names = import("definition/names", "_definition")
local bareName = ____names.bareName
local ____strings = import("text/strings", "_lualib")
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

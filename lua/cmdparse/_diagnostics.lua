-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/definition/mistakes.ts
modules["definition/mistakes"] = function(import)
local exports = {}
local _health_2Dnotes = import("diagnostics/health-notes")
local noteKey = _health_2Dnotes.noteKey
local notes = _health_2Dnotes.notes
local adviceOn = import("diagnostics/wrong-calls").adviceOn
local host = import("host/current-host").host
local startsWith = import("text/strings", "_core").startsWith
function exports.raiseNamedMistake(subject, name, mistake)
	local which = type(name) == "string" and (" \"" .. name) .. "\"" or ""
	error(((("cmdparse: " .. subject) .. which) .. ": ") .. mistake, 0)
end
local PARAMETER = "{ name = \"--title\" }"
local SUBCOMMAND = "{ name = \"open\" }"
function exports.parserAbove(parser)
	return parser.madeIn or parser.parent
end
local function placeOf(parser)
	if parser == nil then
		return ""
	end
	local names = {
		placeOf(exports.parserAbove(parser)),
		type(parser.name) == "string" and parser.name or ""
	}
	return table.concat(
		import("lualib", "_helpers").__TS__ArrayFilter(
			names,
			function(__, it) return it ~= "" end
		),
		" "
	)
end
local function raiseIn(parser, message)
	local place = placeOf(parser)
	error(("cmdparse: " .. (place == "" and "" or place .. ": ")) .. message, 0)
end
local function titleOf(_bindingPattern0)
	local name
	local noun
	noun = _bindingPattern0.noun
	name = _bindingPattern0.name
	return type(name) == "string" and ((noun .. " \"") .. name) .. "\"" or noun
end
local function holderOf(_bindingPattern0)
	local parser
	local noun
	noun = _bindingPattern0.noun
	parser = _bindingPattern0.parser
	local _temp_0
	if noun == "parser" and parser ~= nil and exports.parserAbove(parser) == nil then
		_temp_0 = nil
	else
		_temp_0 = parser
	end
	return _temp_0
end
function exports.raiseMistake(subject, mistake)
	raiseIn(
		holderOf(subject),
		(titleOf(subject) .. ": ") .. mistake
	)
end
function exports.raiseWrongType(subject, key, types, actual)
	local shown = type(key) == "string" and key or "its name"
	exports.raiseMistake(
		subject,
		(((shown .. " must be a ") .. table.concat(
			import("lualib", "_helpers").__TS__ArraySort(import("lualib", "_helpers").__TS__ObjectKeys(types)),
			" or "
		)) .. ", not a ") .. actual
	)
end
function exports.raiseUnknownWord(subject, key, word, allowed, types)
	local words = import("lualib", "_helpers").__TS__ArraySort(import("lualib", "_helpers").__TS__ObjectKeys(allowed))
	local others = import("lualib", "_helpers").__TS__ArrayMap(
		import("lualib", "_helpers").__TS__ObjectKeys(types),
		function(__, it) return it == "string" and "" or " or a " .. it end
	)
	exports.raiseMistake(
		subject,
		((((((("unknown " .. key) .. " \"") .. word) .. "\"; use ") .. table.concat(words, ", ")) .. table.concat(others, "")) .. ".") .. adviceOn(word, words)
	)
end
function exports.raiseWrongParameter(parser, options, position)
	if position == nil and type(options) == "table" then
		raiseIn(parser, "parameter: it needs a name, as in " .. PARAMETER)
	end
	if position == nil then
		raiseIn(
			parser,
			((("add_parameter: expected a table, got " .. type(options)) .. "; write add_parameter(") .. PARAMETER) .. ")"
		)
	end
	local mistake = type(options) == "table" and "needs a name" or "must be a table, not a " .. type(options)
	raiseIn(
		parser,
		(((("parameter " .. tostring(position)) .. " ") .. mistake) .. ", as in ") .. PARAMETER
	)
end
function exports.raiseWrongSubcommand(parser, options, position)
	if type(options) == "table" then
		local which = position == nil and "" or ("; subcommand " .. tostring(position)) .. " has none"
		exports.raiseNamedMistake(
			"subcommand of",
			placeOf(parser),
			("it needs a name, as in " .. SUBCOMMAND) .. which
		)
	end
	if position == nil then
		raiseIn(
			parser,
			((("add_parser: expected a table, got " .. type(options)) .. "; write add_parser(") .. SUBCOMMAND) .. ")"
		)
	end
	raiseIn(
		parser,
		(((("subcommand " .. tostring(position)) .. " must be a table, not a ") .. type(options)) .. ", as in ") .. SUBCOMMAND
	)
end
local function reportKey(subject, mistake, advice)
	if advice == nil then
		advice = ""
	end
	local _subject_1 = subject
	local parser = _subject_1.parser
	local message = (titleOf(subject) .. " ") .. mistake
	local _subject_isStrict_4 = subject.isStrict
	if _subject_isStrict_4 == nil then
		_subject_isStrict_4 = (parser and parser.strict) == true and parser.isLoaded ~= true
	end
	if _subject_isStrict_4 then
		raiseIn(
			holderOf(subject),
			(message .. ".") .. advice
		)
	end
	noteKey(message, advice, parser)
end
function exports.reportIdleKey(subject, key, place)
	local shown = type(key) == "string" and key or ("[" .. tostring(key)) .. "]"
	reportKey(subject, (("has the key \"" .. shown) .. "\", which has no effect ") .. place)
end
function exports.reportKeyInList(subject, list, key)
	local message = ((((titleOf(subject) .. " has the key \"") .. tostring(key)) .. "\" in its ") .. list) .. ", where it has no effect"
	local advice = " Is a brace misplaced?"
	local isNew = noteKey(message, advice, subject.parser)
	local _isNew_7 = isNew
	if _isNew_7 then
		local _opt_5 = subject.parser
		_isNew_7 = (_opt_5 and _opt_5.strict) == true
	end
	if _isNew_7 then
		host.notify((("cmdparse: " .. message) .. ".") .. advice, "warn")
	end
end
function exports.reportUnknownKey(subject, key, keys)
	local known = import("lualib", "_helpers").__TS__ArraySort(import("lualib", "_helpers").__TS__ArrayFilter(
		import("lualib", "_helpers").__TS__ObjectKeys(keys),
		function(__, it) return type(it) == "string" end
	))
	reportKey(
		subject,
		("has the unknown key \"" .. tostring(key)) .. "\"",
		adviceOn(key, known)
	)
end
function exports.checkCompletionType(subject, name)
	local _temp_10
	local _opt_8 = subject.parser
	if (_opt_8 and _opt_8.strict) == true then
		_temp_10 = host.completionTypes()
	else
		_temp_10 = nil
	end
	local types = _temp_10
	if types == nil then
		notes.completionTypes[name] = {parameter = subject.name, owner = subject.parser}
	elseif not import("lualib", "_helpers").__TS__ArrayIncludes(types, name) and not startsWith(name, "custom") then
		reportKey(
			subject,
			("has complete = \"" .. name) .. "\", which has no effect: Neovim has no such type",
			adviceOn(name, types)
		)
	end
end
return exports
end

-- src/cmdparse/diagnostics/health-notes.ts
modules["diagnostics/health-notes"] = function(import)
local exports = {}
local host = import("host/current-host").host
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local startsWith = _strings.startsWith
local MAX_WIDTH = 200
local POSITIONS = {"^.-%.lua:%d+: ", "^%[string \".-\"%]:%d+: ", "^[^%s:]*[^%s:%d]:%d+: "}
local function withoutPositions(message)
	for __, position in ipairs(POSITIONS) do
		local __, _end = string.find(message, position)
		if _end ~= nil then
			return withoutPositions(string.sub(message, _end + 1))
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
	local __, text = pcall(tostring, raised)
	return text
end
function exports.messageOf(raised)
	local text = textOf(raised)
	if type(text) ~= "string" then
		return nil
	end
	local firstLine = string.match(
		string.sub(text, 1, 10 * MAX_WIDTH),
		"[^\n]+"
	)
	local message = withoutPositions(firstLine or "")
	local _temp_2
	if message == "" then
		_temp_2 = nil
	else
		_temp_2 = import("display/fit-text", "_help").clip(message, MAX_WIDTH)
	end
	return _temp_2
end
local MAX_IDLE_KEYS = 100
local MAX_ERRORS = 20
exports.notes = {
	idleKeys = {},
	owners = {},
	recentErrors = {},
	isLogged = {},
	completionTypes = {}
}
function exports.callerLine()
	local _capture_5 = capture
	local _opt_3 = debug.getinfo(1, "S")
	local ourFolder = _capture_5(_opt_3 and _opt_3.source or "", "^.*[/\\]")
	do
		local level = 2
		while true do
			local frame = debug.getinfo(level, "Sl")
			if frame == nil then
				return nil
			end
			local isAuthors = (frame.currentline or 0) > 0 and not startsWith(frame.source or "", ourFolder)
			if isAuthors then
				return (frame.short_src .. ":") .. tostring(frame.currentline)
			end
			level = level + 1
		end
	end
end
function exports.noteKey(mistake, advice, owner)
	local idleKeys = exports.notes.idleKeys
	local isLogged = exports.notes.isLogged
	local owners = exports.notes.owners
	local line = exports.callerLine()
	local message = ((mistake .. (line == nil and "" or (" (" .. line) .. ")")) .. ".") .. advice
	local isNew = not import("lualib", "_helpers").__TS__ArraySome(
		idleKeys,
		function(__, it) return startsWith(it, mistake) end
	)
	if not (isLogged[message] ~= nil) then
		local _temp_6
		if #idleKeys >= MAX_IDLE_KEYS then
			_temp_6 = table.remove(idleKeys, 1)
		else
			_temp_6 = nil
		end
		local oldest = _temp_6
		if oldest ~= nil then
			isLogged[oldest] = nil
			owners[oldest] = nil
		end
		idleKeys[#idleKeys + 1] = message
	end
	owners[message] = owner
	isLogged[message] = isLogged[message] == true or host.log("warn", message)
	return isNew
end
function exports.noteAuthorError(source, _error)
	local recentErrors = exports.notes.recentErrors
	local summary = exports.messageOf(_error) or "it gave no reason"
	local message = (source .. ": ") .. import("display/fit-text", "_help").clip(
		type(_error) == "string" and _error or summary,
		500
	)
	if not import("lualib", "_helpers").__TS__ArrayIncludes(recentErrors, message) then
		if #recentErrors >= MAX_ERRORS then
			table.remove(recentErrors, 1)
		end
		recentErrors[#recentErrors + 1] = message
	end
	host.log("error", message)
	return summary
end
return exports
end

-- src/cmdparse/diagnostics/wrong-calls.ts
modules["diagnostics/wrong-calls"] = function(import)
local exports = {}
local _strings = import("text/strings", "_core")
local capture = _strings.capture
local contains = _strings.contains
local splitAt = _strings.splitAt
local _health_2Dnotes = import("diagnostics/health-notes")
local callerLine = _health_2Dnotes.callerLine
local messageOf = _health_2Dnotes.messageOf
local FOREIGN_WORDS = {
	{"names", "alias aliases short long flag flags"},
	{"name", "prog command cmd title"},
	{"help", "desc description summary doc"},
	{"destination", "dest target key"},
	{"value_hint", "metavar argname placeholder"},
	{"nargs", "args"},
	{"type", "convert converter validate"},
	{"choices", "options values enum"},
	{"complete", "completion completer completions"},
	{"action", "callback execute"},
	{"default", "init"},
	{"required", "optional"},
	{"execute", "callback _callback action func fn handler impl run"},
	{"parameters", "args arguments params options flags nargs complete type default"},
	{"subcommands", "commands subparsers children"},
	{"subcommand_required", "required require_command"},
	{"examples", "epilog usage"},
	{"number", "float double"},
	{"file", "path filename"}
}
local ONLY_ATTRIBUTES = "addr bar buffer count force keepscript register"
local function hasWord(words, word)
	return contains((" " .. words) .. " ", (" " .. word) .. " ")
end
local function meantBy(word, known)
	local found = import("lualib", "_helpers").__TS__ArrayFind(
		FOREIGN_WORDS,
		function(__, _bindingPattern0)
			local theirs
			local ours
			ours = _bindingPattern0[1]
			theirs = _bindingPattern0[2]
			return hasWord(theirs, word) and import("lualib", "_helpers").__TS__ArrayIncludes(known, ours)
		end
	)
	return found and found[1] or import("text/nearest", "_help").nearest(word, known)
end
function exports.adviceOn(word, known)
	if import("lualib", "_helpers").__TS__ArrayIncludes(known, "subcommands") and hasWord(
		ONLY_ATTRIBUTES,
		tostring(word)
	) then
		return " Pass it among the attributes, which are the third argument of create_user_command()."
	end
	if type(word) ~= "string" then
		return import("lualib", "_helpers").__TS__ArrayIncludes(known, "names") and " Did you mean \"names\"?" or " Only the name needs no key, so write help = … or the like."
	end
	local meant = meantBy(word, known)
	return meant == nil and "" or (" Did you mean \"" .. meant) .. "\"?"
end
function exports.raiseWrongCall(mistake)
	local line = callerLine()
	error(((line == nil and "" or line .. ": ") .. "cmdparse: ") .. mistake, 0)
end
function exports.raiseDotCall(owner, method)
	exports.raiseWrongCall(((((method .. " is a method, so call it with a colon, not a dot: ") .. owner) .. ":") .. method) .. "(…)")
end
function exports.checkNoColon(first, name)
	if type(first) == "table" and type(rawget(first, name)) == "function" then
		exports.raiseWrongCall(((name .. " is no method, so call it with a dot, not a colon: .") .. name) .. "(…)")
	end
end
function exports.raiseForeignMethod(method, instead)
	exports.raiseWrongCall((("a parser has no method " .. method) .. "; use ") .. instead)
end
function exports.raiseWrongRegistration(parser, name, attributes)
	local call = "create_user_command"
	if type(parser) ~= "table" and type(parser) ~= "function" then
		exports.raiseWrongCall(((call .. " needs a parser, a table or a factory first, and then the name: ") .. call) .. "({ name = \"Foo\", execute = … })")
	end
	if type(name) == "table" then
		exports.raiseWrongCall(((("the attributes are in the place of the name. They come third: " .. call) .. "(parser, ") .. (type(parser) == "function" and "\"Foo\"" or "nil")) .. ", { … })")
	end
	if type(name) ~= "string" then
		exports.raiseWrongCall(("a command needs a name: give its parser one, or with a factory pass one: " .. call) .. "(factory, \"Foo\")")
	end
	local _type_3 = type
	local _attributes_2 = attributes
	if _attributes_2 == nil then
		_attributes_2 = {}
	end
	if _type_3(_attributes_2) ~= "table" then
		exports.raiseWrongCall((("the attributes of " .. call) .. " must be a table, not a ") .. type(attributes))
	end
	exports.raiseWrongCall(("the command's name \"" .. name) .. "\" must start with an uppercase letter, and have only letters and digits")
end
local ATTRIBUTES = "addr bang bar buffer complete count desc force hints keepscript nargs preview range register"
function exports.raiseWrongAttributes(name, _error)
	local key = capture(
		tostring(_error),
		"[Ii]nvalid key: '?([%w_]+)"
	)
	local advice = key == "" and "" or exports.adviceOn(
		key,
		splitAt(ATTRIBUTES, " ")
	)
	local mistake = key == "hints" and "hints must be a boolean" or (messageOf(_error) or "")
	exports.raiseWrongCall((((("Neovim refuses :" .. name) .. ": ") .. mistake) .. ".") .. advice)
end
return exports
end

return modules

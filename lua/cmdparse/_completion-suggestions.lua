-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/completion/suggestions.ts
modules["completion/suggestions"] = function(import)
local exports = {}
local host = import("host/current", "_nvim-commands").host
local function waitFor(offers, pending, isRemembered)
	local clock = host.clock()
	if offers.deadline == nil then
		offers.deadline = clock.now() + import("definition/slow-lists", "_definition-slow-lists").PATIENCE_MS
	end
	local stop = import("definition/slow-lists", "_definition-slow-lists").listen(
		pending,
		function() return nil end
	)
	local outcome = clock.wait(
		offers.deadline - clock.now(),
		function() return pending.list ~= nil end
	)
	if outcome == "late" then
		import("definition/slow-lists", "_definition-slow-lists").noteLateness(pending)
	end
	if outcome ~= "done" then
		offers.lacksList = true
	end
	if outcome == "given_up" or not isRemembered then
		stop()
	end
end
function exports.suggestionsFrom(offers, lister, parameter, known, typed)
	local _importLater_result_askForChoices_result_0 = import("reader/listing", "_reader-clusters").askForChoices(
		lister,
		parameter,
		"auto_completing",
		known,
		typed
	)
	local list = _importLater_result_askForChoices_result_0.list
	if list == nil then
		list = {}
	end
	local pending = _importLater_result_askForChoices_result_0.pending
	if pending == nil then
		return list
	end
	if pending.list == nil then
		local _offers_request_1 = offers.request
		local unanswered = _offers_request_1.unanswered
		if unanswered ~= nil then
			unanswered[#unanswered + 1] = pending
		elseif offers.lacksList ~= true then
			local _waitFor_6 = waitFor
			local _offers_4 = offers
			local _pending_5 = pending
			local _opt_2 = known.scope.occasion
			_waitFor_6(_offers_4, _pending_5, (_opt_2 and _opt_2.memory) ~= nil)
		end
	end
	return pending.list or ({})
end
return exports
end

-- src/cmdparse/definition/traits.ts
modules["definition/traits"] = function(import)
local exports = {}
local mistake = import("definition/mistakes").mistake
local TRAITS = {"hasPreview", "wantsRange", "wantsBang", "isParticular"}
local function announce(parser, trait)
	if parser[trait] == true then
		return
	end
	parser[trait] = true
	parser.hasTraits = true
	local _opt_0 = parser.onNewTrait
	if _opt_0 ~= nil then
		_opt_0()
	end
	if parser.parent ~= nil then
		announce(parser.parent, trait)
	end
end
function exports.passTraitsUp(child, parent)
	for __, trait in ipairs(TRAITS) do
		if child[trait] == true then
			announce(parent, trait)
		end
	end
end
function exports.attachPreview(parser, preview)
	parser.preview = preview
	announce(parser, "hasPreview")
end
function exports.attachRangeAndBang(parser, _bindingPattern0)
	local bang
	local range
	range = _bindingPattern0.range
	bang = _bindingPattern0.bang
	if type(range) == "string" and range ~= "required" then
		mistake("parser", parser.name, ("unknown range \"" .. range) .. "\"; use true, false or \"required\"")
	end
	parser.range = range
	parser.bang = bang
	if range == true or range == "required" then
		announce(parser, "wantsRange")
	end
	if bang == true then
		announce(parser, "wantsBang")
	end
	if range == false or range == "required" or bang == false then
		announce(parser, "isParticular")
	end
end
return exports
end

-- src/cmdparse/nvim/cmdline/open-line.ts
modules["nvim/cmdline/open-line"] = function(import)
local exports = {}
local current
function exports.forgetLine()
	local line = current
	if line == nil then
		return
	end
	current = nil
	vim.api.nvim_del_augroup_by_id(line.group)
	for __, memory in pairs(line.memories) do
		for __, _temp_0 in pairs(memory) do
			local pending
			pending = _temp_0.pending
			if pending ~= nil then
				import("definition/slow-lists", "_definition-slow-lists").abandon(pending)
			end
		end
	end
end
function exports.openLine()
	if vim.fn.getcmdtype() ~= ":" then
		return nil
	end
	if current == nil then
		local group = vim.api.nvim_create_augroup(
			import("nvim/live", "_definition-slow-lists").ownName("line"),
			{clear = true}
		)
		vim.api.nvim_create_autocmd({"CmdlineEnter", "CmdlineLeave", "CmdwinEnter"}, {group = group, pattern = ":", callback = exports.forgetLine})
		current = {group = group, memories = {}}
	end
	return current
end
function exports.withMemory(command, otherwise)
	local _command_1 = command
	local name = _command_1.name
	local bang = _command_1.bang
	local range = _command_1.range
	local _opt_2 = exports.openLine()
	local memories = _opt_2 and _opt_2.memories
	local key = (((tostring(range) .. " ") .. name) .. " ") .. tostring(bang)
	local _temp_4
	if memories == nil then
		_temp_4 = otherwise
	else
		_temp_4 = memories[key] or ({})
	end
	local memory = _temp_4
	if memory ~= nil then
		if memories ~= nil then
			memories[key] = memory
		end
	end
	return {name = name, bang = bang, range = range, memory = memory}
end
return exports
end

-- src/cmdparse/words/spell.ts
modules["words/spell"] = function(import)
local exports = {}
local matches = import("text/strings", "_nvim-commands").matches
local function doubleBackslashes(text, before)
	local doubled = string.gsub(
		text,
		"(\\+)(.?)",
		function(run, next) return (next == "" or matches(next, before)) and (run .. run) .. next or run .. next end
	)
	return doubled
end
function exports.escapeWithBackslashes(text)
	local spaced = string.gsub(
		doubleBackslashes(text, "[ \t-\r\"']"),
		"[ \t-\r]",
		"\\%0"
	)
	local assigned = string.gsub(spaced, "^([^=]*=)([\"'])", "%1\\%2")
	return matches(assigned, "^[\"']") and "\\" .. assigned or assigned
end
function exports.enclose(text, quote)
	if quote == "\"" then
		local escaped = string.gsub(
			doubleBackslashes(text, "\""),
			"\"",
			"\\\""
		)
		return ("\"" .. escaped) .. "\""
	end
	local inner = string.find(text, "'", 1, true)
	if inner == nil then
		return ("'" .. text) .. "'"
	end
	if string.sub(text, -1) == "\\" then
		return nil
	end
	return (("'" .. string.sub(text, 1, inner - 1)) .. "'") .. exports.escapeWithBackslashes(string.sub(text, inner))
end
function exports.joinWords(words)
	local escaped = {}
	for __, word in ipairs(words) do
		escaped[#escaped + 1] = word == "" and "\"\"" or exports.escapeWithBackslashes(tostring(word))
	end
	local last = tostring(words[#words])
	local run = 0
	while run < #last and string.byte(last, -1 - run) == 92 do
		run = run + 1
	end
	return string.sub(
		table.concat(escaped, " "),
		1,
		-1 - run
	)
end
return exports
end

return modules

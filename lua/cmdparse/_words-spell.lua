-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/definition/traits.ts
modules["definition/traits"] = function(import)
local ____exports = {}
local ____mistakes = import("definition/mistakes")
local mistake = ____mistakes.mistake
local TRAITS = {"hasPreview", "wantsRange", "wantsBang", "isParticular"}
local function announce(parser, trait)
	if parser[trait] == true then
		return
	end
	parser[trait] = true
	parser.hasTraits = true
	local ____opt_0 = parser.onNewTrait
	if ____opt_0 ~= nil then
		____opt_0()
	end
	if parser.parent ~= nil then
		announce(parser.parent, trait)
	end
end
function ____exports.passTraitsUp(child, parent)
	for ____, trait in ipairs(TRAITS) do
		if child[trait] == true then
			announce(parent, trait)
		end
	end
end
function ____exports.attachPreview(parser, preview)
	parser.preview = preview
	announce(parser, "hasPreview")
end
function ____exports.attachRangeAndBang(parser, ____bindingPattern0)
	local bang
	local range
	range = ____bindingPattern0.range
	bang = ____bindingPattern0.bang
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
return ____exports
end

-- src/cmdparse/nvim/cmdline/lookup.ts
modules["nvim/cmdline/lookup"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local matches = ____strings.matches
local ____registry = import("nvim/registry")
local registrations = ____registry.registrations
local SAMPLES = {{"1", " x"}, {"1", ""}, {"", " x"}, {"", ""}}
function ____exports.commandInfo(name)
	if not matches(name, "^%u%w*$") then
		return nil
	end
	for ____, ____value in ipairs(SAMPLES) do
		local front = ____value[1]
		local back = ____value[2]
		local isRight, parsed = pcall(vim.api.nvim_parse_cmd, (front .. name) .. back, {})
		if isRight and parsed.cmd == name then
			return {hasBar = parsed.magic.bar, hasCount = parsed.count ~= nil, hasRegister = parsed.reg ~= nil}
		end
	end
	return nil
end
function ____exports.findCommand(name)
	local ____opt_0 = registrations[vim.api.nvim_get_current_buf()]
	local ____local = ____opt_0 and ____opt_0[name]
	if ____local ~= nil and import("nvim/live").isLive(____local) then
		return ____local
	end
	local ____opt_2 = registrations[0]
	local global = ____opt_2 and ____opt_2[name]
	if global == nil or not import("nvim/live").isLive(global) then
		return nil
	end
	local line = import("nvim/cmdline/open-line", "_completion-suggestions").openLine()
	local locals = line and line.localCommands or vim.api.nvim_buf_get_commands(0, {})
	if line ~= nil then
		line.localCommands = locals
	end
	return locals[name] == nil and global or nil
end
return ____exports
end

-- src/cmdparse/nvim/live.ts
modules["nvim/live"] = function(import)
local ____exports = {}
local ____registry = import("nvim/registry")
local registrations = ____registry.registrations
function ____exports.ownName(name)
	return (("cmdparse." .. name) .. " ") .. string.sub(
		tostring(registrations),
		#"table: " + 1
	)
end
function ____exports.isLive(registration)
	local ____registration_0 = registration
	local run = ____registration_0.run
	local slot = ____registration_0.slot
	local held = debug.getregistry()
	if slot == false or slot ~= nil and held[slot] == run then
		return slot ~= false
	end
	registration.slot = false
	for key, value in pairs(held) do
		if value == run then
			registration.slot = key
		end
	end
	return registration.slot ~= false
end
function ____exports.forgetWipedBuffers()
	for buffer in pairs(registrations) do
		if buffer ~= 0 and not vim.api.nvim_buf_is_valid(buffer) then
			registrations[buffer] = nil
		end
	end
end
function ____exports.liveCommands()
	____exports.forgetWipedBuffers()
	local live = {}
	for ____, named in pairs(registrations) do
		for ____, registration in pairs(named) do
			if ____exports.isLive(registration) then
				live[#live + 1] = registration
			end
		end
	end
	return live
end
function ____exports.hasLiveCommand()
	for ____, named in pairs(registrations) do
		for ____, registration in pairs(named) do
			if ____exports.isLive(registration) then
				return true
			end
		end
	end
	return false
end
return ____exports
end

-- src/cmdparse/words/spell.ts
modules["words/spell"] = function(import)
local ____exports = {}
local ____strings = import("text/strings", "_nvim-commands")
local matches = ____strings.matches
local function doubleBackslashes(text, before)
	local doubled = string.gsub(
		text,
		"(\\+)(.?)",
		function(run, next) return (next == "" or matches(next, before)) and (run .. run) .. next or run .. next end
	)
	return doubled
end
function ____exports.escapeWithBackslashes(text)
	local spaced = string.gsub(
		doubleBackslashes(text, "[ \t-\r\"']"),
		"[ \t-\r]",
		"\\%0"
	)
	local assigned = string.gsub(spaced, "^([^=]*=)([\"'])", "%1\\%2")
	return matches(assigned, "^[\"']") and "\\" .. assigned or assigned
end
function ____exports.enclose(text, quote)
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
	return (("'" .. string.sub(text, 1, inner - 1)) .. "'") .. ____exports.escapeWithBackslashes(string.sub(text, inner))
end
function ____exports.joinWords(words)
	local escaped = {}
	for ____, word in ipairs(words) do
		escaped[#escaped + 1] = word == "" and "\"\"" or ____exports.escapeWithBackslashes(tostring(word))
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
return ____exports
end

return modules

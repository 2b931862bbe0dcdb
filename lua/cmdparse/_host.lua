-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/host/plain.ts
modules["host/plain"] = function(import)
local ____exports = {}
local ____utf8 = import("text/utf8", "_lualib")
local charactersOf = ____utf8.charactersOf
local CELLS = {
	{768, 879, 0},
	{4352, 4447, 2},
	{8203, 8207, 0},
	{11904, 42191, 2},
	{44032, 55203, 2},
	{63744, 64255, 2},
	{65024, 65039, 0},
	{65072, 65135, 2},
	{65280, 65376, 2},
	{127744, 129791, 2},
	{131072, 262141, 2}
}
local function cellsOf(character)
	if #character == 1 then
		return 1
	end
	local code = string.byte(character) % 2 ^ (7 - #character)
	for index = 2, #character do
		code = code * 64 + string.byte(character, index) % 64
	end
	for ____, ____value in ipairs(CELLS) do
		local first = ____value[1]
		local last = ____value[2]
		local cells = ____value[3]
		if code >= first and code <= last then
			return cells
		end
	end
	return 1
end
____exports.plainHost = {
	width = function(text)
		local cells = 0
		for ____, character in ipairs(charactersOf(text)) do
			cells = cells + cellsOf(character)
		end
		return cells
	end,
	showsHelpFlag = function() return true end,
	notify = function(message)
		io.stderr:write(message, "\n")
	end,
	showHelp = function(view)
		io.stdout:write(view.plain())
	end,
	log = function() return false end,
	listFolder = function() return {} end,
	editorFile = function() return nil end,
	editorWords = function() return {} end,
	cursorLine = function() return 1 end
}
return ____exports
end

return modules

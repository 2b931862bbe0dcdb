-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/blink.ts
modules["blink"] = function(import)
local exports = {}
local source = {
	enabled = function() return import("nvim/completion/menu-completion", "_menus").isOnExLine() end,
	get_trigger_characters = function() return import("nvim/completion/menu-completion", "_menus").triggerSigns() end,
	get_completions = function(self, _bindingPattern0, done)
		local cursor
		local line
		line = _bindingPattern0.line
		cursor = _bindingPattern0.cursor
		return import("nvim/completion/menu-completion", "_menus").serveMenu(
			{line = line, row = cursor[1] - 1, column = cursor[2]},
			function(item, kind_name) return import("lualib", "_helpers").__TS__ObjectAssign({}, item, {kind_name = kind_name}) end,
			function(items) return done({items = items, is_incomplete_forward = true, is_incomplete_backward = true}) end
		)
	end
}
local function create()
	return setmetatable({}, {__index = source})
end
exports.new = create
return exports
end

-- The main file is loaded when it is first needed.
local folder, loader = (... or ""):gsub("/", "."):match("^(.*)%."), nil
local function import(name, file)
	if not loader then
		local isBeside, main = pcall(require, folder)
		loader = getmetatable(isBeside and main or require("cmdparse"))
		loader.add(modules)
	end
	return loader.import(name, file)
end
local public = modules["blink"](import)
return public

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/cmp.ts
modules["cmp"] = function(import)
local exports = {}
function exports.is_available(self)
	return import("nvim/completion/menu-completion", "_menus").isOnExLine()
end
function exports.get_position_encoding_kind(self)
	return "utf-8"
end
function exports.get_keyword_pattern(self)
	return "[^[:blank:]]*"
end
function exports.get_trigger_characters(self)
	local characters = {}
	for byte = 32, 255 do
		characters[#characters + 1] = string.char(byte)
	end
	return characters
end
function exports.complete(self, _bindingPattern0, done)
	local context
	context = _bindingPattern0.context
	import("nvim/completion/menu-completion", "_menus").serveMenu(
		{line = context.cursor_line, row = context.cursor.row - 1, column = context.cursor.col - 1},
		function(item, kind_text, front) return import("lualib", "_helpers").__TS__ObjectAssign({}, item, {word = item.label, filterText = front .. item.filterText, cmp = {kind_text = kind_text}}) end,
		function(items) return done({items = items, isIncomplete = true}) end
	)
end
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
local public = modules["cmp"](import)
return public

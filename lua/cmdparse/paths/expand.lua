-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____strings = require("cmdparse.text.strings")
local matches = ____strings.matches
local ABSENT_FILES = {["%"] = "the current buffer has no file name", ["#"] = "there is no alternate file", ["<cfile>"] = "there is no file name under the cursor"}
local function expandVariables(text)
	local expanded = string.gsub(
		text,
		"%$({?)([A-Za-z_][A-Za-z0-9_]*)(}?)",
		function(open, name, close)
			local ____temp_0
			if open == "{" and close == "" then
				____temp_0 = nil
			else
				____temp_0 = os.getenv(name)
			end
			local value = ____temp_0
			if value == nil then
				return (("$" .. open) .. name) .. close
			end
			return open == "" and value .. close or value
		end
	)
	return expanded
end
local function splitSymbol(text)
	local symbol = (string.match(text, "^[%%#]")) or (string.match(text, "^<cfile>"))
	if symbol == nil then
		return
	end
	local ____end = #symbol
	while (string.find(text, "^:[phtre~.8S]", ____end + 1)) ~= nil do
		____end = ____end + 2
	end
	local rest = string.sub(text, ____end + 1)
	local nameGoesOn = ____end == #symbol and "^[^/]" or "^[A-Za-z0-9:]"
	if matches(rest, nameGoesOn) then
		return
	end
	return symbol, string.sub(text, #symbol + 1, ____end), rest
end
function ____exports.expandPath(text, quote)
	local dollar = string.find(text, "$", 1, true)
	if dollar == nil and not matches(text, "^[%%#<~]") then
		return text
	end
	local home = os.getenv("HOME") or os.getenv("USERPROFILE") or "~"
	if quote ~= nil then
		return quote == "\"" and matches(text, "^~/") and home .. string.sub(text, 2) or text
	end
	if text == "~" or matches(text, "^~/") then
		return home .. expandVariables(string.sub(text, 2))
	end
	local symbol, modifiers, rest = splitSymbol(text)
	if symbol == nil then
		return expandVariables(text)
	end
	local file = host.editorFile(symbol, modifiers)
	if file == nil then
		return nil, ABSENT_FILES[symbol]
	end
	return file .. expandVariables(rest)
end
return ____exports

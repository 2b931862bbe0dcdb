-- Generated from src/ by `make build`. Do not edit.
local function __TS__ArrayMap(self, callbackfn, thisArg)
	local result = {}
	for i = 1, #self do
		result[i] = callbackfn(thisArg, self[i], i - 1, self)
	end
	return result
end

local function __TS__ArrayIsArray(value)
	return type(value) == "table" and (value[1] ~= nil or next(value) == nil)
end

local function __TS__ArrayConcat(self, ...)
	local items = {...}
	local result = {}
	local len = 0
	for i = 1, #self do
		len = len + 1
		result[len] = self[i]
	end
	for i = 1, #items do
		local item = items[i]
		if __TS__ArrayIsArray(item) then
			for j = 1, #item do
				len = len + 1
				result[len] = item[j]
			end
		else
			len = len + 1
			result[len] = item
		end
	end
	return result
end

local function __TS__ArrayFlatMap(self, callback, thisArg)
	local result = {}
	local len = 0
	for i = 1, #self do
		local value = callback(thisArg, self[i], i - 1, self)
		if __TS__ArrayIsArray(value) then
			for j = 1, #value do
				len = len + 1
				result[len] = value[j]
			end
		else
			len = len + 1
			result[len] = value
		end
	end
	return result
end
local ____exports = {}
local GAP = "    "
local function rowLines(row)
	local words = (row.help == nil or row.help == "") and ({}) or ({row.help})
	if #row.rules > 0 then
		words[#words + 1] = ("(" .. table.concat(row.rules, "; ")) .. ")"
	end
	local line = (GAP .. row.label) .. (#words > 0 and GAP .. table.concat(words, " ") or "")
	return __TS__ArrayConcat(
		{line},
		__TS__ArrayMap(
			row.describedChoices,
			function(____, it) return (((GAP .. GAP) .. it.value) .. GAP) .. it.help end
		)
	)
end
function ____exports.renderPlain(page)
	local blocks = {"Usage: " .. table.concat(page.usage, " ")}
	local function addBlock(title, lines)
		if #lines > 0 then
			blocks[#blocks + 1] = (title .. ":\n") .. table.concat(lines, "\n")
		end
	end
	for ____, ____value in ipairs(page.sections) do
		local title = ____value.title
		local rows = ____value.rows
		addBlock(
			title,
			__TS__ArrayFlatMap(
				rows,
				function(____, row) return row.isDeprecated and ({}) or rowLines(row) end
			)
		)
	end
	addBlock(
		"Examples",
		__TS__ArrayMap(
			page.examples,
			function(____, example) return GAP .. example end
		)
	)
	return table.concat(blocks, "\n\n") .. "\n"
end
return ____exports

-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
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

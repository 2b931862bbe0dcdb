-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____display = require("cmdparse.text.display")
local printable = ____display.printable
local ____strings = require("cmdparse.text.strings")
local matches = ____strings.matches
local splitAt = ____strings.splitAt
local MAX_HEADING_LEVEL = 6
local function oneLine(text)
	return printable((string.gsub(text, "[ \t-\r]+", " ")))
end
local function escape(text)
	local inline = string.gsub(
		oneLine(text),
		"[\\`*_%[%]<>|#&~$]",
		"\\%0"
	)
	local listless = string.gsub(inline, "^ ?([-+=])", "\\%1")
	return (string.gsub(listless, "^ ?(%d+)([.)])", "%1\\%2"))
end
local function paragraph(text, indent)
	if indent == nil then
		indent = ""
	end
	local lines = __TS__ArrayFilter(
		splitAt(text, "\n"),
		function(____, line) return matches(line, "%S") end
	)
	return table.concat(
		__TS__ArrayMap(
			lines,
			function(____, line) return escape(line) end
		),
		"\\\n" .. indent or ","
	)
end
local function fenceFor(text, least)
	local length = least
	for run in string.gmatch(text, "`+") do
		length = math.max(length, #run + 1)
	end
	return string.rep("`", length)
end
local function code(text)
	local edge = matches(text, "`") and " " or ""
	return (((fenceFor(text, 1) .. edge) .. oneLine(text)) .. edge) .. fenceFor(text, 1)
end
local function codeBlock(text)
	return (((fenceFor(text, 3) .. "\n") .. text) .. "\n") .. fenceFor(text, 3)
end
local function listItem(row)
	local notes = __TS__ArrayConcat(row.facts, row.rules)
	local words = (row.help == nil or row.help == "") and ({}) or ({row.help})
	if #notes > 0 then
		words[#words + 1] = ("(" .. table.concat(notes, "; ")) .. ")"
	end
	local text = #words > 0 and ": " .. paragraph(
		table.concat(words, " "),
		"  "
	) or ""
	local choices = __TS__ArrayMap(
		row.describedChoices,
		function(____, it) return (("\n  - " .. code(it.value)) .. ": ") .. escape(it.help) end
	)
	return (("- " .. code(row.label)) .. text) .. table.concat(choices, "")
end
local function pageBlocks(page)
	local level = math.min(
		math.max(#page.path, 1),
		MAX_HEADING_LEVEL
	)
	local blocks = {(string.rep("#", level) .. " ") .. code(":" .. table.concat(page.path, " "))}
	if page.description ~= nil and page.description ~= "" then
		blocks[#blocks + 1] = paragraph(page.description)
	end
	blocks[#blocks + 1] = codeBlock(table.concat(page.usage, " "))
	for ____, ____value in ipairs(page.sections) do
		local title = ____value.title
		local rows = ____value.rows
		__TS__ArrayPush(
			blocks,
			("**" .. title) .. "**",
			table.concat(
				__TS__ArrayMap(
					rows,
					function(____, row) return listItem(row) end
				),
				"\n"
			)
		)
	end
	if #page.examples > 0 then
		__TS__ArrayPush(
			blocks,
			"**Examples**",
			codeBlock(table.concat(page.examples, "\n"))
		)
	end
	return blocks
end
function ____exports.renderMarkdown(pages)
	return table.concat(
		__TS__ArrayFlatMap(
			pages,
			function(____, page) return pageBlocks(page) end
		),
		"\n\n"
	) .. "\n"
end
return ____exports

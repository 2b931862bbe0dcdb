-- Generated from src/ by `make build`. Do not edit.
local modules = {}

-- src/cmdparse/doc.ts
modules["doc"] = function(import)
local ____exports = {}
local ____markdown = import("help/markdown")
local renderMarkdown = ____markdown.renderMarkdown
local ____vimdoc = import("help/vimdoc")
local renderVimdoc = ____vimdoc.renderVimdoc
local ____reference = import("reference")
local pagesOf = ____reference.pagesOf
function ____exports.vimdoc(parser)
	return renderVimdoc(pagesOf(parser))
end
function ____exports.markdown(parser)
	return renderMarkdown(pagesOf(parser))
end
return ____exports
end

-- src/cmdparse/help/markdown.ts
modules["help/markdown"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_text")
local printable = ____clip.printable
local ____strings = import("text/strings", "_nvim-commands")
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
	local lines = import("lualib", "_nvim-windows").__TS__ArrayFilter(
		splitAt(text, "\n"),
		function(____, line) return matches(line, "%S") end
	)
	return table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayMap(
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
	local notes = import("lualib", "_nvim-windows").__TS__ArrayConcat(row.facts, row.rules)
	local words = (row.help == nil or row.help == "") and ({}) or ({row.help})
	if #notes > 0 then
		words[#words + 1] = ("(" .. table.concat(notes, "; ")) .. ")"
	end
	local text = #words > 0 and ": " .. paragraph(
		table.concat(words, " "),
		"  "
	) or ""
	local choices = import("lualib", "_nvim-windows").__TS__ArrayMap(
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
	if page.occasion ~= nil then
		blocks[#blocks + 1] = paragraph(page.occasion)
	end
	blocks[#blocks + 1] = codeBlock(table.concat(page.usage, " "))
	for ____, ____value in ipairs(page.sections) do
		local title = ____value.title
		local rows = ____value.rows
		import("lualib", "_nvim-windows").__TS__ArrayPush(
			blocks,
			("**" .. title) .. "**",
			table.concat(
				import("lualib", "_nvim-windows").__TS__ArrayMap(
					rows,
					function(____, row) return listItem(row) end
				),
				"\n"
			)
		)
	end
	if #page.examples > 0 then
		import("lualib", "_nvim-windows").__TS__ArrayPush(
			blocks,
			"**Examples**",
			codeBlock(table.concat(page.examples, "\n"))
		)
	end
	return blocks
end
function ____exports.renderMarkdown(pages)
	return table.concat(
		import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
			pages,
			function(____, page) return pageBlocks(page) end
		),
		"\n\n"
	) .. "\n"
end
return ____exports
end

-- src/cmdparse/help/vimdoc.ts
modules["help/vimdoc"] = function(import)
local ____exports = {}
local ____clip = import("display/clip", "_text")
local clip = ____clip.clip
local printable = ____clip.printable
local ____current = import("host/current", "_nvim-commands")
local host = ____current.host
local ____pieces = import("text/pieces", "_nvim-cmdline")
local textOf = ____pieces.textOf
local ____strings = import("text/strings", "_nvim-commands")
local matches = ____strings.matches
local ____layout = import("help/layout", "_help-page")
local layOut = ____layout.layOut
local WIDTH = 78
local INDENT = "    "
local MARKUP = "[*|<>~`]"
local function blockLines(block)
	local body = import("lualib", "_nvim-windows").__TS__ArrayMap(
		block.lines,
		function(____, line) return (string.gsub(
			INDENT .. textOf(line.pieces),
			" +$",
			""
		)) end
	)
	local heading = block.title == nil and ({}) or ({block.title .. " ~"})
	local isLiteral = import("lualib", "_nvim-windows").__TS__ArraySome(
		body,
		function(____, line) return matches(line, MARKUP) end
	)
	return isLiteral and import("lualib", "_nvim-windows").__TS__ArrayConcat(heading, {">"}, body, {"<"}) or import("lualib", "_nvim-windows").__TS__ArrayConcat(heading, body, {""})
end
local function tagOf(page, taken)
	local joined = string.gsub(
		printable(table.concat(page.path, "-")),
		"[ *|\"]",
		"_"
	)
	local base = clip(":" .. joined, WIDTH - 8)
	local tag = base
	do
		local copy = 2
		while taken[tag] ~= nil do
			tag = (base .. "-") .. tostring(copy)
			copy = copy + 1
		end
	end
	taken[tag] = true
	return tag
end
local function titleLines(page, tag)
	local safe = string.gsub(
		printable(table.concat(page.path, " ")),
		MARKUP,
		"_"
	)
	local title = clip(":" .. safe, WIDTH)
	local room = WIDTH - host.width(tag) - 2
	local gap = room - host.width(title)
	if gap > 0 then
		return {(((title .. string.rep(" ", gap)) .. "*") .. tag) .. "*"}
	end
	return {
		((string.rep(" ", room) .. "*") .. tag) .. "*",
		title
	}
end
function ____exports.renderVimdoc(pages)
	local tags = {}
	local lines = import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
		pages,
		function(____, page, index) return import("lualib", "_nvim-windows").__TS__ArrayConcat(
			{string.rep(index == 0 and "=" or "-", WIDTH)},
			titleLines(
				page,
				tagOf(page, tags)
			),
			{""},
			import("lualib", "_nvim-windows").__TS__ArrayFlatMap(
				layOut(page, WIDTH - #INDENT),
				function(____, block) return blockLines(block) end
			)
		) end
	)
	return ((table.concat(lines, "\n") .. "\n vim:tw=") .. tostring(WIDTH)) .. ":ft=help:norl:\n"
end
return ____exports
end

-- src/cmdparse/reference.ts
modules["reference"] = function(import)
local ____exports = {}
local ____source = import("command/source", "_reader")
local parserFrom = ____source.parserFrom
local ____page = import("help/page", "_help-page")
local pageOf = ____page.pageOf
local ____usage = import("help/usage", "_help")
local newHelpContext = ____usage.newHelpContext
import("nvim/host/install", "_nvim-commands")
local ____model = import("reader/model", "_reader")
local nothingKnown = ____model.nothingKnown
local ____scope = import("reader/scope", "_reader")
local rootScope = ____scope.rootScope
local function pagesFrom(scope, pages)
	if pages == nil then
		pages = {}
	end
	local page = pageOf(
		scope,
		newHelpContext(
			"help_message",
			nothingKnown(scope)
		)
	)
	pages[#pages + 1] = page
	for ____, ____value in ipairs(page.sections) do
		local rows = ____value.rows
		for ____, ____value in ipairs(rows) do
			local enter = ____value.enter
			if enter ~= nil then
				pagesFrom(
					enter(),
					pages
				)
			end
		end
	end
	return pages
end
function ____exports.pagesOf(source)
	return pagesFrom(rootScope(parserFrom(source)))
end
return ____exports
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
return modules["doc"](import)

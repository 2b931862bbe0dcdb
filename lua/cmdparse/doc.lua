-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable
local modules = {}

-- src/cmdparse/doc.ts
modules["doc"] = function(import)
local exports = {}
local _generated_2Dpages = import("help/generated-pages")
local renderMarkdown = _generated_2Dpages.renderMarkdown
local renderVimdoc = _generated_2Dpages.renderVimdoc
local PAGE_KEYS = {
	file = {types = import("definition/key-checks", "_definitions").STRING},
	dynamic = {types = import("definition/key-checks", "_definitions").BOOLEAN}
}
local function pagesFrom(scope, isStatic, pages)
	if pages == nil then
		pages = {}
	end
	local page = import("help/help-page", "_help").pageOf(
		scope,
		import("lualib", "_helpers").__TS__ObjectAssign(
			{},
			import("help/usage-labels", "_help").newHelpContext(
				"help_message",
				import("reader/tokens", "_parser").nothingParsed(scope)
			),
			{isStatic = isStatic}
		)
	)
	pages[#pages + 1] = page
	for __, _value in ipairs(page.sections) do
		local rows = _value.rows
		for __, _value in ipairs(rows) do
			local enter = _value.enter
			if enter ~= nil then
				pagesFrom(
					enter(),
					isStatic,
					pages
				)
			end
		end
	end
	return pages
end
local function pagesOf(parser, options)
	import("definition/key-checks", "_definitions").checkTable(options, "the options of a page")
	import("definition/key-checks", "_definitions").copyKeys({}, options, PAGE_KEYS, {noun = "the table of options", name = nil, isStrict = true})
	return pagesFrom(
		import("reader/scope", "_parser").rootScope(parser),
		options.dynamic == false
	)
end
function exports.vimdoc(parser, options)
	return renderVimdoc(
		pagesOf(
			import("entry-points", "_definitions").parserFrom(parser, "vimdoc"),
			options or ({})
		),
		options and options.file
	)
end
function exports.markdown(parser, options)
	return renderMarkdown(pagesOf(
		import("entry-points", "_definitions").parserFrom(parser, "markdown"),
		options or ({})
	))
end
return exports
end

-- src/cmdparse/help/generated-pages.ts
modules["help/generated-pages"] = function(import)
local exports = {}
local host = import("host/current-host").host
local MAX_HEADING_LEVEL = 6
local function oneLine(text)
	return import("display/fit-text", "_help").printable((string.gsub(text, "[ \t-\r]+", " ")))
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
	local lines = import("lualib", "_helpers").__TS__ArrayFilter(
		import("text/strings", "_core").splitAt(text, "\n"),
		function(__, line) return import("text/strings", "_core").matches(line, "%S") end
	)
	return table.concat(
		import("lualib", "_helpers").__TS__ArrayMap(
			lines,
			function(__, line) return escape(line) end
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
	local edge = import("text/strings", "_core").matches(text, "`") and " " or ""
	return (((fenceFor(text, 1) .. edge) .. oneLine(text)) .. edge) .. fenceFor(text, 1)
end
local function codeBlock(text)
	return (((fenceFor(text, 3) .. "\n") .. text) .. "\n") .. fenceFor(text, 3)
end
local function listItem(row)
	local notes = import("lualib", "_helpers").__TS__ArrayConcat(row.facts, row.rules)
	local words = (row.help == nil or row.help == "") and ({}) or ({row.help})
	if #notes > 0 then
		words[#words + 1] = ("(" .. table.concat(notes, "; ")) .. ")"
	end
	local text = #words > 0 and ": " .. paragraph(
		table.concat(words, " "),
		"  "
	) or ""
	local choices = import("lualib", "_helpers").__TS__ArrayMap(
		row.describedChoices,
		function(__, it) return (("\n  - " .. code(it.value)) .. ": ") .. escape(it.help) end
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
	if page.rangeAndBang ~= nil then
		blocks[#blocks + 1] = paragraph(page.rangeAndBang)
	end
	blocks[#blocks + 1] = codeBlock(table.concat(page.usage, " "))
	for __, _value in ipairs(page.sections) do
		local title = _value.title
		local rows = _value.rows
		import("lualib", "_helpers").__TS__ArrayPush(
			blocks,
			("**" .. title) .. "**",
			table.concat(
				import("lualib", "_helpers").__TS__ArrayMap(
					rows,
					function(__, row) return listItem(row) end
				),
				"\n"
			)
		)
	end
	if #page.examples > 0 then
		import("lualib", "_helpers").__TS__ArrayPush(
			blocks,
			"**Examples**",
			codeBlock(table.concat(page.examples, "\n"))
		)
	end
	return blocks
end
function exports.renderMarkdown(pages)
	return table.concat(
		import("lualib", "_helpers").__TS__ArrayFlatMap(
			pages,
			function(__, page) return pageBlocks(page) end
		),
		"\n\n"
	) .. "\n"
end
local WIDTH = 78
local INDENT = "    "
local MARKUP = "[*|<>~`]"
local function blockLines(block)
	local body = import("lualib", "_helpers").__TS__ArrayMap(
		block.lines,
		function(__, line) return (string.gsub(
			INDENT .. import("host/host-interface", "_helpers").textOf(line.pieces),
			" +$",
			""
		)) end
	)
	local heading = block.title == nil and ({}) or ({block.title .. " ~"})
	local isCodeBlock = import("lualib", "_helpers").__TS__ArraySome(
		body,
		function(__, line) return import("text/strings", "_core").matches(line, MARKUP) end
	)
	return isCodeBlock and import("lualib", "_helpers").__TS__ArrayConcat(heading, {">"}, body, {"<"}) or import("lualib", "_helpers").__TS__ArrayConcat(heading, body, {""})
end
local function tagOf(page, taken)
	local joined = string.gsub(
		import("display/fit-text", "_help").printable(table.concat(page.path, "-")),
		"[ *|\"]",
		"_"
	)
	local base = import("display/fit-text", "_help").clip(":" .. joined, WIDTH - 8)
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
		import("display/fit-text", "_help").printable(table.concat(page.path, " ")),
		MARKUP,
		"_"
	)
	local title = import("display/fit-text", "_help").clip(":" .. safe, WIDTH)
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
local function fileTitle(file, _bindingPattern0)
	local description
	local path
	path = _bindingPattern0.path
	description = _bindingPattern0.description
	if description == nil then
		description = ""
	end
	local summary = import("text/strings", "_core").capture(description, "[^\n]+")
	local safe = string.gsub(
		summary == "" and ":" .. table.concat(path, " ") or summary,
		MARKUP,
		"_"
	)
	local tag = string.gsub(
		import("text/strings", "_core").capture(file, "[^/\\]*$"),
		"[ *|\"]",
		"_"
	)
	return import("display/fit-text", "_help").clip((("*" .. tag) .. "*  ") .. safe, WIDTH)
end
function exports.renderVimdoc(pages, file)
	local tags = {}
	local lines = import("lualib", "_helpers").__TS__ArrayFlatMap(
		pages,
		function(__, page, index) return import("lualib", "_helpers").__TS__ArrayConcat(
			{string.rep(index == 0 and "=" or "-", WIDTH)},
			titleLines(
				page,
				tagOf(page, tags)
			),
			{""},
			import("lualib", "_helpers").__TS__ArrayFlatMap(
				import("help/page-layout", "_help").layOut(page, WIDTH - #INDENT),
				function(__, block) return blockLines(block) end
			)
		) end
	)
	if file ~= nil then
		import("lualib", "_helpers").__TS__ArrayUnshift(
			lines,
			fileTitle(file, pages[1]),
			""
		)
	end
	return ((table.concat(lines, "\n") .. "\n vim:tw=") .. tostring(WIDTH)) .. ":ft=help:norl:\n"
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
---@type cmdparse.doc
local public = modules["doc"](import)
return public

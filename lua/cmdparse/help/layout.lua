-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__Unpack = ____lualib.__TS__Unpack
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____current = require("cmdparse.host.current")
local host = ____current.host
local ____display = require("cmdparse.text.display")
local printable = ____display.printable
local ____wrap = require("cmdparse.text.wrap")
local fill = ____wrap.fill
local wrap = ____wrap.wrap
local GAP = 2
local MAX_LABEL_SHARE = 0.4
local function spaces(count)
	return {text = string.rep(" ", count)}
end
local function styled(texts, style)
	return __TS__ArrayMap(
		texts,
		function(____, text) return {{text = text, style = style}} end
	)
end
local function hang(lines)
	return __TS__ArrayMap(
		lines,
		function(____, pieces, index) return index == 0 and pieces or ({
			spaces(GAP),
			__TS__Unpack(pieces)
		}) end
	)
end
local function columnFor(labels, width)
	local column = GAP
	for ____, label in ipairs(labels) do
		local cells = host.width(printable(label))
		if cells <= width * MAX_LABEL_SHARE then
			column = math.max(column, cells)
		end
	end
	return column
end
local function beside(label, style, text, column, width)
	local shown = printable(label)
	local cells = host.width(shown)
	local sharesLine = cells <= column and #text > 0
	local fits = cells <= width
	local lines = sharesLine and ({}) or hang(styled(
		fits and ({shown}) or wrap(shown, width - GAP),
		style
	))
	for index, pieces in ipairs(text) do
		local isFirst = sharesLine and index == 1
		local left = isFirst and ({
			{text = shown, style = style},
			spaces(column + GAP - cells)
		}) or ({spaces(column + GAP)})
		local ____array_0 = __TS__SparseArrayNew(__TS__Unpack(left))
		__TS__SparseArrayPush(
			____array_0,
			__TS__Unpack(pieces)
		)
		lines[#lines + 1] = {__TS__SparseArraySpread(____array_0)}
	end
	return lines
end
local function rowText(row, width)
	local lines = (row.help == nil or row.help == "") and ({}) or styled(wrap(row.help, width))
	local notes = __TS__ArrayConcat(row.facts, row.rules)
	if #notes > 0 then
		lines = __TS__ArrayConcat(
			lines,
			styled(
				wrap(
					("(" .. table.concat(notes, "; ")) .. ")",
					width
				),
				"Note"
			)
		)
	end
	local column = columnFor(
		__TS__ArrayMap(
			row.describedChoices,
			function(____, it) return it.value end
		),
		width
	)
	for ____, ____value in ipairs(row.describedChoices) do
		local value = ____value.value
		local help = ____value.help
		local text = styled(wrap(help, width - column - GAP))
		lines = __TS__ArrayConcat(
			lines,
			beside(
				value,
				"Choice",
				text,
				column,
				width
			)
		)
	end
	return lines
end
local function rowLines(row, column, width)
	local kindStyle = row.enter == nil and "Label" or "Command"
	local text = rowText(row, width - column - GAP)
	local lines = beside(
		row.label,
		row.isDeprecated and "Deprecated" or kindStyle,
		text,
		column,
		width
	)
	return __TS__ArrayMap(
		lines,
		function(____, pieces) return {pieces = pieces, row = row} end
	)
end
function ____exports.layOut(page, width)
	local function plainLines(lines)
		return __TS__ArrayMap(
			lines,
			function(____, pieces) return {pieces = pieces} end
		)
	end
	local blocks = {}
	if page.description ~= nil and page.description ~= "" then
		blocks[#blocks + 1] = {lines = plainLines(styled(wrap(page.description, width)))}
	end
	blocks[#blocks + 1] = {
		title = "Usage",
		lines = plainLines(hang(styled(
			fill(page.usage, width - GAP),
			"Usage"
		)))
	}
	local labels = __TS__ArrayFlatMap(
		page.sections,
		function(____, section) return __TS__ArrayMap(
			section.rows,
			function(____, row) return row.label end
		) end
	)
	local column = columnFor(labels, width)
	for ____, ____value in ipairs(page.sections) do
		local title = ____value.title
		local rows = ____value.rows
		blocks[#blocks + 1] = {
			title = title,
			lines = __TS__ArrayFlatMap(
				rows,
				function(____, row) return rowLines(row, column, width) end
			)
		}
	end
	local examples = __TS__ArrayFlatMap(
		page.examples,
		function(____, it) return hang(styled(
			wrap(it, width - GAP),
			"Example"
		)) end
	)
	if #examples > 0 then
		blocks[#blocks + 1] = {
			title = "Examples",
			lines = plainLines(examples)
		}
	end
	return blocks
end
return ____exports

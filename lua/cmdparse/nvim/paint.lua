-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("cmdparse.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____pieces = require("cmdparse.help.pieces")
local textOf = ____pieces.textOf
local LINKS = {
	Heading = "Title",
	Usage = "Statement",
	Label = "Identifier",
	Command = "Function",
	Deprecated = "DiagnosticDeprecated",
	Choice = "Constant",
	Note = "Comment",
	Example = "String",
	HintUsage = "NormalFloat",
	HintCurrent = "LspSignatureActiveParameter",
	HintHelp = "Comment",
	HintError = "DiagnosticError"
}
local namespace = vim.api.nvim_create_namespace("cmdparse")
function ____exports.scratchBuffer()
	for style, link in pairs(LINKS) do
		vim.api.nvim_set_hl(0, "Cmdparse" .. style, {link = link, default = true})
	end
	local buffer = vim.api.nvim_create_buf(false, true)
	vim.api.nvim_set_option_value("bufhidden", "wipe", {buf = buffer})
	return buffer
end
function ____exports.paint(buffer, lines)
	vim.api.nvim_set_option_value("modifiable", true, {buf = buffer})
	vim.api.nvim_buf_set_lines(
		buffer,
		0,
		-1,
		false,
		__TS__ArrayMap(
			lines,
			function(____, pieces) return textOf(pieces) end
		)
	)
	vim.api.nvim_set_option_value("modifiable", false, {buf = buffer})
	vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
	for row, pieces in ipairs(lines) do
		local column = 0
		for ____, ____value in ipairs(pieces) do
			local text = ____value.text
			local style = ____value.style
			if style ~= nil then
				local mark = {end_col = column + #text, hl_group = "Cmdparse" .. style}
				vim.api.nvim_buf_set_extmark(
					buffer,
					namespace,
					row - 1,
					column,
					mark
				)
			end
			column = column + #text
		end
	end
end
return ____exports

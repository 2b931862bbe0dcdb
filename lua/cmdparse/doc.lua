-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____source = require("cmdparse.command.source")
local parserFrom = ____source.parserFrom
local ____markdown = require("cmdparse.help.markdown")
local renderMarkdown = ____markdown.renderMarkdown
local ____page = require("cmdparse.help.page")
local pageOf = ____page.pageOf
local ____usage = require("cmdparse.help.usage")
local newHelpContext = ____usage.newHelpContext
local ____vimdoc = require("cmdparse.help.vimdoc")
local renderVimdoc = ____vimdoc.renderVimdoc
local ____scope = require("cmdparse.reader.scope")
local rootScope = ____scope.rootScope
local function pagesFrom(scope, pages)
	if pages == nil then
		pages = {}
	end
	local page = pageOf(
		scope,
		newHelpContext("help_message")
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
function ____exports.vimdoc(parser)
	return renderVimdoc(pagesFrom(rootScope(parserFrom(parser))))
end
function ____exports.markdown(parser)
	return renderMarkdown(pagesFrom(rootScope(parserFrom(parser))))
end
return ____exports

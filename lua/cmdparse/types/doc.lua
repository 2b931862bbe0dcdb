---@meta cmdparse.doc
-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

---@class cmdparse.doc
local M = {}

---Returns the reference of a command and all its subcommands as a Vim help file, with tags such as `:Foo-open`.
---@param parser cmdparse.ParserSource
---@param options? cmdparse.PageOptions
---@return string
function M.vimdoc(parser, options) end

---Returns the reference of a command and all its subcommands as Markdown, with a heading for each subcommand.
---@param parser cmdparse.ParserSource
---@param options? cmdparse.PageOptions
---@return string
function M.markdown(parser, options) end

return M

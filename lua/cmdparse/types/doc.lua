---@meta cmdparse.doc
-- Generated from src/ by `make build`. Do not edit.

---@class cmdparse.doc
local M = {}

---Returns the whole reference of a command as a Vim help file, with a tag for each subcommand.
---@param parser cmdparse.ParserSource
---@return string
function M.vimdoc(parser) end

---Returns the whole reference of a command as Markdown, with a heading for each subcommand.
---@param parser cmdparse.ParserSource
---@return string
function M.markdown(parser) end

return M

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

-- For tools that find files by reading each `require`.
if false then
  require("cmdparse._authors-functions")
  require("cmdparse._clusters")
  require("cmdparse._completion")
  require("cmdparse._core")
  require("cmdparse._definitions")
  require("cmdparse._diagnostics")
  require("cmdparse._help")
  require("cmdparse._helpers")
  require("cmdparse._hints")
  require("cmdparse._line-completion")
  require("cmdparse._menus")
  require("cmdparse._messages")
  require("cmdparse._pairs-and-literals")
  require("cmdparse._parser")
  require("cmdparse._path-completion")
  require("cmdparse._paths")
  require("cmdparse._questions")
  require("cmdparse._relations")
  require("cmdparse._remainders")
  require("cmdparse._settings")
  require("cmdparse._slow-lists")
  require("cmdparse._tree-interface")
  require("cmdparse._trees")
  require("cmdparse._windows")
  require("cmdparse._wrong-words")
end

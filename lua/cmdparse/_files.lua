-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

-- For tools that find files by reading each `require`.
if false then
  require("cmdparse._clusters")
  require("cmdparse._completer")
  require("cmdparse._core")
  require("cmdparse._definition")
  require("cmdparse._editor")
  require("cmdparse._helpers")
  require("cmdparse._messages")
  require("cmdparse._parser")
  require("cmdparse._subcommands")
  require("cmdparse._syntax")
  require("cmdparse.features.docs")
  require("cmdparse.features.fixes")
  require("cmdparse.features.health-report")
  require("cmdparse.features.help-window")
  require("cmdparse.features.hints")
  require("cmdparse.features.look-alikes")
  require("cmdparse.features.menus")
  require("cmdparse.features.native-completion")
  require("cmdparse.features.pairs")
  require("cmdparse.features.paths")
  require("cmdparse.features.questions")
  require("cmdparse.features.slow-lists")
  require("cmdparse.features.trees")
end

-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local isInNeovim = _G.vim ~= nil
____exports.host = isInNeovim and require("cmdparse.nvim.host").neovimHost or require("cmdparse.host.plain").plainHost
return ____exports

---@meta cmdparse.tree
-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

---Neovim's table for a user command, with the words that were read.
---@class cmdparse.TreeArguments: cmdparse.CommandOptions
---@field params (string[]|nil)[] # For each declared parameter, its words. Words left over go to one more slot.
---@field positional table<string, string> # The word of each `positionalParam`, by name.

---Lists the words that fit, given the line so far. Returning nil skips the parameter.
---@alias cmdparse.TreeChoices fun(args: cmdparse.TreeArguments): cmdparse.Choice[]|nil

---Runs a node.
---@alias cmdparse.TreeCallback fun(args: cmdparse.TreeArguments)

---A parameter of a node, made by one of the five `…Param` functions.
---@class cmdparse.TreeParameter
---@field kind "required"|"repeat"|"optional"|"positional"|"flag" # Which function made it.

---A command or a subcommand.
---@class cmdparse.TreeNode
---@field _callback? cmdparse.TreeCallback # Makes the node runnable.
---@field [integer] cmdparse.TreeParameter # The parameters, in order from 1.
---@field [string] cmdparse.TreeNode|cmdparse.TreeParameter|cmdparse.TreeCallback|nil # The subcommands, by name.

---@class cmdparse.tree
local M = {}

---Registers each top-level key as a command. A wrong tree raises, and registers nothing.
---@param tree table<string, cmdparse.TreeNode>
---@param attributes? cmdparse.CommandAttributes
function M.createCmd(tree, attributes) end

---Does nothing. It is here for configurations that call it.
---@param options? any
function M.setup(options) end

---One word from the list that `choices` returns. It is skipped if that is nil.
---@param choices cmdparse.TreeChoices
---@return cmdparse.TreeParameter
function M.requiredParams(choices) end

---Words from `choices`, which is asked again for each, until it has none or `max` is reached.
---@param choices cmdparse.TreeChoices
---@param max? integer
---@return cmdparse.TreeParameter
function M.repeatParams(choices, max) end

---At most one word from the list that `choices` returns. Only flags may be declared after it.
---@param choices cmdparse.TreeChoices
---@return cmdparse.TreeParameter
function M.optionalParams(choices) end

---Any one word. It is also put in `positional`, under `name`.
---@param name string
---@param required? boolean
---@return cmdparse.TreeParameter
function M.positionalParam(name, required) end

---Any of these words, anywhere and any number of times. It must be declared last.
---@param flags string[]
---@return cmdparse.TreeParameter
function M.flagParam(flags) end

return M

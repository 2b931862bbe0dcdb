---@meta cmdparse.tree
-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

---The argument of a tree's functions: Neovim's table for the command, plus the parsed words.
---@class cmdparse.TreeArguments: cmdparse.CommandOptions
---@field params (string[]|nil)[] # One list of words for each parameter, and one more list for any words that are left over.
---@field positional table<string, string> # The word of each `positionalParam()`, under that parameter's name.

---A function that returns the allowed words for a parameter. `args` has the words that appear earlier on the line. To skip the parameter, return nil.
---@alias cmdparse.TreeChoices fun(args: cmdparse.TreeArguments): cmdparse.Choice[]|nil

---The function that runs a command or a subcommand of a tree.
---@alias cmdparse.TreeCallback fun(args: cmdparse.TreeArguments)

---A parameter of a node, from `requiredParams()`, `repeatParams()`, `optionalParams()`, `positionalParam()` or `flagParam()`.
---@class cmdparse.TreeParameter
---@field kind "required"|"repeat"|"optional"|"positional"|"flag" # Which of those functions made the parameter.

---A command or a subcommand in a command tree.
---@class cmdparse.TreeNode
---@field _callback? cmdparse.TreeCallback # The function to run. A node without subcommands must have a callback.
---@field [integer] cmdparse.TreeParameter # The items without a key are the node's parameters, in order.
---@field [string] cmdparse.TreeNode|cmdparse.TreeParameter|cmdparse.TreeCallback|nil # Each string key is the name of a subcommand, and its value is another node.

---@class cmdparse.tree
local M = {}

---Registers each top-level key of `tree` as a command. `attributes` are the same as for `cmdparse.create_user_command()`. If the tree has a mistake, an error is raised, and no command is registered.
---@param tree table<string, cmdparse.TreeNode>
---@param attributes? cmdparse.CommandAttributes
function M.createCmd(tree, attributes) end

---Does nothing. This function exists for configurations that were written for cmdTree.nvim.
---@param options? any
function M.setup(options) end

---Returns a parameter that takes one word from the list that `choices` returns. If `choices` returns nil, the parameter is skipped.
---@param choices cmdparse.TreeChoices
---@return cmdparse.TreeParameter
function M.requiredParams(choices) end

---Returns a parameter that takes several words. `choices` is called again for each word, until it returns nil or an empty list, or until there are `max` words.
---@param choices cmdparse.TreeChoices
---@param max? integer
---@return cmdparse.TreeParameter
function M.repeatParams(choices, max) end

---Returns a parameter that takes at most one word from the list that `choices` returns. Only flags may be declared after this parameter.
---@param choices cmdparse.TreeChoices
---@return cmdparse.TreeParameter
function M.optionalParams(choices) end

---Returns a parameter that takes any one word. The word is also stored in `args.positional[name]`.
---@param name string
---@param required? boolean
---@return cmdparse.TreeParameter
function M.positionalParam(name, required) end

---Returns a parameter that accepts any of `flags`, anywhere on the line, any number of times. This parameter must be declared last.
---@param flags string[]
---@return cmdparse.TreeParameter
function M.flagParam(flags) end

return M

-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

-- The main file has the loader. It is beside this file, under whatever name the folder has.
local isBeside, main = pcall(require, (... or ""):gsub("/", "."):match("^(.*)%."))
local loader = getmetatable(isBeside and main or require("cmdparse"))
local import, modules = loader.import, loader.modules

local Mistakes, WrongCalls = import("_messages", "definition/mistakes", "util/wrong-calls")
local TreeGrammar = import("features.trees", "features/trees/tree-grammar")
local RegisterCommand, Features = import("init", "commands/register-command", "util/features")
local LuaValues = import("init", "util/lua-values")
local TreeModel = import("tree", "definition/tree-model")

-- src/cmdparse/definition/tree-model.ts
modules["definition/tree-model"] = function(M)
  -- Checks a command tree when `createCmd()` is called, and gives access to a node's parameters.
  --
  --   { Lamp = { on = {} } }  ->  cmdparse: tree "Lamp on": it needs a function as its _callback

  -- For a node such as `{ a, nil, b }`, the list `{ a, b }`. The author's table is not changed.
  local compacted = setmetatable({}, { __mode = "k" })

  local function dropHoles(node)
    local declarations = LuaValues.withoutHoles(node)
    if declarations ~= node then compacted[node] = declarations end
  end

  -- A node's parameters, in order. `checkTree` must have seen the node.
  function M.declarationsOf(node) return compacted[node] or node end

  function M.isRequired(declaration) return declaration.kind == "required" or declaration.required == true end

  local function raiseInTree(path, mistake) Mistakes.raiseNamedMistake("tree", path, mistake) end

  local function isFlagList(flags)
    if type(flags) ~= "table" then return false end
    for _, flag in ipairs(flags) do
      if type(flag) ~= "string" or flag == "" then return false end
    end
    return true
  end

  -- The mistake in a parameter's arguments, such as `repeatParams(f, 0)`, or nil.
  local function mistakeIn(declaration)
    local kind, choices, max = declaration.kind, declaration.choices, declaration.max
    local name, flags = declaration.name, declaration.flags
    if kind == "positional" then
      if type(name) == "string" then return nil end
      return "needs a name"
    end
    if kind == "flag" then
      if isFlagList(flags) then return nil end
      return "needs a list of flags"
    end
    if kind ~= "required" and kind ~= "repeat" and kind ~= "optional" then return "was not made by cmdparse.tree" end
    if not LuaValues.isCallable(choices) then return "needs a function that returns its words" end
    if max == nil or type(max) == "number" and max >= 1 then return nil end
    return "needs a max of 1 or more"
  end

  -- Checks each parameter, and their order: required ones, then optional ones, then flags.
  local function checkParameters(node, path)
    local previous
    local hasOptional = false
    for index, declaration in ipairs(M.declarationsOf(node)) do
      local mistake = mistakeIn(type(declaration) == "table" and declaration or {})
      if mistake ~= nil then raiseInTree(path, "parameter " .. tostring(index) .. " " .. mistake) end
      if hasOptional and M.isRequired(declaration) then
        raiseInTree(path, "parameter " .. tostring(index) .. " is required, so it cannot follow an optional one")
      end
      if declaration.kind ~= "flag" then
        if (previous and previous.kind) == "flag" then raiseInTree(path, "flags must be declared last") end
        if (previous and previous.kind) == "optional" then
          raiseInTree(path, "optionalParams must be last, flags aside")
        end
      end
      local kind = declaration.kind
      if not hasOptional then
        hasOptional = kind == "optional" or kind == "positional" and not M.isRequired(declaration)
      end
      previous = declaration
    end
  end

  -- Checks a node and its subcommands. `above` has the node's ancestors, to detect a cycle.
  local function checkNode(node, path, above)
    if type(node) ~= "table" then raiseInTree(path, "expected a table, got " .. type(node)) end
    local table_ = node
    if above[table_] ~= nil then raiseInTree(path, "a node cannot be below itself") end
    dropHoles(table_)
    checkParameters(table_, path)

    local isLeaf = true
    above[table_] = true
    for key, child in pairs(node) do
      if type(key) == "string" and key ~= "_callback" then
        isLeaf = false
        checkNode(child, path .. " " .. key, above)
      end
    end
    above[table_] = nil
    -- Only a node that has subcommands may leave out `_callback`.
    local value
    if table_._callback == nil then
      value = isLeaf
    else
      value = not LuaValues.isCallable(table_._callback)
    end
    if value then raiseInTree(path, "it needs a function as its _callback") end
  end

  function M.checkTree(tree)
    -- Calling `checkTable` here would load the parser's definition code at start-up.
    if type(tree) ~= "table" then
      Mistakes.raiseNamedMistake("createCmd", nil, "expected a table, got " .. type(tree))
    end
    -- After `tree:createCmd(…)`, the first argument is our own module.
    if tree.createCmd ~= nil then WrongCalls.checkNoColon(tree, "createCmd") end
    for key, node in pairs(tree) do
      local name = tostring(key)
      local isValid = string.find(name, "^[A-Z][A-Za-z0-9]*$")
      if isValid == nil then
        raiseInTree(name, "a command's name must start with an uppercase letter, and have only letters and digits")
      end
      checkNode(node, name, {})
    end
  end
end

-- src/cmdparse/tree.ts
modules["tree"] = function(M)
  -- The module `require("cmdparse.tree")`, which has the interface of cmdTree.nvim.
  --
  --   createCmd({ Lamp = { on = { _callback = f } } })  ->  `:Lamp on` calls `f`

  Features.needFeature('require("cmdparse.tree")', "trees")

  -- Registers each top-level key of `tree` as a command. `attributes` are the same as for
  -- `cmdparse.create_user_command()`. If the tree has a mistake, an error is raised, and no command
  -- is registered.
  function M.createCmd(tree, attributes)
    TreeModel.checkTree(tree)
    for name, node in pairs(tree) do
      RegisterCommand.register(name, function() return TreeGrammar.treeGrammar(node) end, attributes)
    end
  end

  -- Does nothing. This function exists for configurations that were written for cmdTree.nvim.
  function M.setup(_options) end

  -- Raises for `tree:flagParam(…)`, where the colon makes this module the `first` argument.
  local function declare(call, first, declaration)
    if type(first) == "table" and first[call] ~= nil then WrongCalls.checkNoColon(first, call) end
    return declaration
  end

  -- Returns a parameter that takes one word from the list that `choices` returns. If `choices`
  -- returns nil, the parameter is skipped.
  function M.requiredParams(choices) return declare("requiredParams", choices, { kind = "required", choices = choices }) end

  -- Returns a parameter that takes several words. `choices` is called again for each word, until it
  -- returns nil or an empty list, or until there are `max` words.
  function M.repeatParams(choices, max)
    return declare("repeatParams", choices, { kind = "repeat", choices = choices, max = max })
  end

  -- Returns a parameter that takes at most one word from the list that `choices` returns. Only flags
  -- may be declared after this parameter.
  function M.optionalParams(choices) return declare("optionalParams", choices, { kind = "optional", choices = choices }) end

  -- Returns a parameter that takes any one word. The word is also stored in `args.positional[name]`.
  function M.positionalParam(name, required)
    return declare("positionalParam", name, { kind = "positional", name = name, required = required })
  end

  -- Returns a parameter that accepts any of `flags`, anywhere on the line, any number of times. This
  -- parameter must be declared last.
  function M.flagParam(flags)
    return declare(
      "flagParam",
      flags,
      { kind = "flag", flags = type(flags) == "table" and LuaValues.withoutHoles(flags) or flags }
    )
  end
end

---@type cmdparse.tree
local public = {}
modules["tree"](public)
return public

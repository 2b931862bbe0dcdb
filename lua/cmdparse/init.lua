-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

-- The other files are found beside this one, under whatever name the folder has.
local folder = (... or "cmdparse"):gsub("/", "."):gsub("%.init$", "")

-- For each module whose file has been read: a function that fills the module's table.
local modules = {}

local imported, names, files = {}, {}, {}
local import

-- A module is loaded when one of its fields is first read. After that, it is an ordinary table.
local NOT_LOADED = {
  __index = function(module, field)
    local name = names[module]
    if not modules[name] then require(folder .. "." .. files[module])(import, modules) end
    modules[name](setmetatable(module, nil))
    return module[field]
  end,
}

-- Returns the tables of some modules of one file, and loads nothing yet. A name without a folder is
-- in the folder of the name before it, so "util/host", "names" gives util/host and util/names.
function import(file, name, following, ...)
  if not name then return end
  if not imported[name] then
    local module = setmetatable({}, NOT_LOADED)
    imported[name], names[module], files[module] = module, name, file
  end
  if following and not following:find("/") then following = name:match(".*/") .. following end
  return imported[name], import(file, following, ...)
end

local CompleteCommand = import("_completer", "commands/complete-command")
local NeovimHost, RunCommand = import("_core", "commands/neovim-host", "run-command")
local EntryPoints, ParserMethods = import("_definition", "commands/entry-points", "parser-methods")
local LiveCommands = import("_editor", "nvim/live-commands")
local ReportLine, RunFromLua = import("_messages", "commands/report-line", "run-from-lua")
local LuaHost, WrongCalls = import("_messages", "util/lua-host", "wrong-calls")
local HintFollower = import("features.hints", "features/hints/hint-follower")
local MenuCompletion = import("features.menus", "features/menus/menu-completion")
local RegisterCommand, LastKey, Registry = import("init", "commands/register-command", "nvim/last-key", "registry")
local Features, Host, LuaValues = import("init", "util/features", "host", "lua-values")

-- src/cmdparse/commands/register-command.ts
modules["commands/register-command"] = function(M)
  -- Registers a user command with Neovim, and turns on hints if they are wanted. This file runs at
  -- start-up, so it avoids calling code in other files, which would load those files.
  --
  --   { name = "Foo", bang = true }  ->  nvim_create_user_command("Foo", run, { bang = true, … })

  -- The autocommand group that starts the hints, or nil while hints are off.
  local group

  -- Shows hints for this command line, or removes the autocommand if no command wants hints now.
  local function followIfWanted()
    if LiveCommands.areAnyHintsWanted() then return HintFollower.followCmdline() end
    if group ~= nil then vim.api.nvim_del_augroup_by_id(group) end
    group = nil
  end

  -- Creates the autocommand for hints, if it is wanted and does not exist yet.
  local function enableHints(command)
    -- Without a configuration, the command decides, and the code for settings need not load.
    local isWanted
    if vim.g.cmdparse_configuration == nil then
      isWanted = command.hasHints
    else
      isWanted = LiveCommands.areAnyHintsWanted()
    end
    if not isWanted or group ~= nil or not Features.hasFeature("hints") then return end
    group = vim.api.nvim_create_augroup(Registry.ownName("hints"), { clear = true })
    vim.api.nvim_create_autocmd(
      "CmdlineEnter",
      { group = group, pattern = ":", desc = "Show hints for cmdparse commands", callback = followIfWanted }
    )
    -- A plugin manager may load a plugin while its command is being typed.
    if vim.fn.getcmdtype() == ":" then followIfWanted() end
  end

  -- Calls Neovim. The author's attributes override those that come from the parser.
  local function create(command)
    local name, buffer, grammar = command.name, command.buffer, command.grammar
    local parser, run, given = command.parser, command.run, command.attributes
    -- A factory or a `load` may want a range or a bang later. The validator rejects what none wants.
    local mayWant = command.isFactory or (parser and parser.hasLoad) == true
    local help = parser and parser.help
    local hasPreview = parser and parser.hasPreview
    local value2 = mayWant or (parser and parser.wantsBang) ~= nil
    local value3
    if given.count == nil and (mayWant or (parser and parser.wantsRange) ~= nil) then value3 = true end
    local attributes = {
      nargs = "*",
      desc = help,
      preview = hasPreview,
      bang = value2,
      -- Neovim rejects a command that has both `range` and `count`.
      range = value3,
      complete = function(_, line, column) return CompleteCommand.completeCommand(grammar, line, column) end,
    }
    -- `buffer` and `hints` are ours. A wrong value such as `hints = 1` is left for Neovim to reject.
    for key, value in pairs(given) do
      if key ~= "buffer" and (key ~= "hints" or type(value) ~= "boolean") then attributes[key] = value end
    end

    -- Neovim rejects `complete` on a command that takes no arguments.
    if attributes.nargs == 0 then attributes.complete = given.complete end
    if attributes.preview == false then attributes.preview = nil end
    if attributes.preview == true then
      attributes.preview = function(options, namespace, split)
        return RunCommand.previewCommand(grammar, options, namespace, split)
      end
    end
    if buffer == 0 then
      vim.api.nvim_create_user_command(name, run, attributes)
    else
      vim.api.nvim_buf_create_user_command(buffer, name, run, attributes)
    end
  end

  -- Registers a command, and records it in `registrations`. `source` is nil for a tree.
  function M.register(name, grammar, given, source)
    if given == nil then given = {} end
    local command
    local isFactory = source == "factory"
    local parser
    if isFactory then
      parser = nil
    else
      parser = source
    end
    local attributes = {}
    for key, value in pairs(given) do
      attributes[key] = value
    end
    local function run(options)
      enableHints(command)
      RunCommand.runCommand(grammar, options)
    end
    local buffer = given.buffer == nil and 0 or LiveCommands.bufferFor(given.buffer)
    local hints = given.hints
    if hints == nil then hints = parser and parser.hints end
    local hasHints = hints == true
    command = {
      name = name,
      buffer = buffer,
      grammar = grammar,
      parser = parser,
      isFactory = isFactory,
      run = run,
      attributes = attributes,
      hasHints = hasHints,
    }
    local isMade, error_ = pcall(create, command)
    if not isMade then WrongCalls.raiseWrongAttributes(name, error_) end
    -- A later `set_preview()`, or a new subcommand with `bang = true`, needs other attributes.
    if parser ~= nil then parser.onNewTrait = function() return LiveCommands.createAgain(parser, create) end end

    local named = Registry.registrations[buffer] or {}
    named[name] = command
    Registry.registrations[buffer] = named

    -- Starts a `vim.on_key` listener that remembers the last key, for sent-line.ts and completion.
    LastKey.watchKeys()
    enableHints(command)
    -- The user may set the configuration later during start-up, so we check again afterwards.
    vim.schedule(function() return enableHints(command) end)
  end
end

-- src/cmdparse/init.ts
modules["init"] = function(M)
  -- The module `require("cmdparse")`. This file loads at start-up, so it only registers commands. The
  -- code that it imports is loaded when that code is first called.

  Host.installHost(function() return Host.hasNeovim() and NeovimHost.neovimHost or LuaHost.luaHost end)

  -- With this as its `nargs`, a parameter takes the rest of the line as raw text.
  M.REMAINDER = "..."

  -- With this as its `nargs`, a parameter collects the undeclared `key=value` words in one table.
  M.PAIRS = "key=value"

  -- Call `ParameterParser.new({ name = "Foo" })` to make a parser without registering a command.
  M.ParameterParser = {
    -- After a colon, the table comes second.
    new = function(first, second)
      local value
      if first == M.ParameterParser then
        value = second
      else
        value = first
      end
      return ParserMethods.newParser(value)
    end,
  }
  setmetatable(
    M.ParameterParser,
    { __call = function() return WrongCalls.raiseWrongCall("make a parser with ParameterParser.new({ … })") end }
  )
  function M.create_user_command(given, name, attributes)
    local parser = type(given) == "table"
        and not LuaValues.isCallable(given)
        and EntryPoints.checked(given, "create_user_command")
      or nil
    if name == nil then name = parser and parser.name end
    local isNamed = type(name) == "string" and (string.find(name, "^%u%w*$")) ~= nil
    if not isNamed or type(attributes or {}) ~= "table" or parser == nil and not LuaValues.isCallable(given) then
      WrongCalls.raiseWrongRegistration(given, name, attributes)
    end
    local grammar
    grammar = function() return EntryPoints.grammarOfParser(parser or given, grammar, attributes or {}) end
    if parser ~= nil then parser.registeredAs = grammar end
    RegisterCommand.register(name, grammar, attributes, parser or "factory")
    if parser ~= nil and parser ~= given then return parser end
  end

  local function grammarOf(given, call)
    local source
    if LuaValues.isCallable(given) then
      source = given
    else
      source = EntryPoints.checked(given, call)
    end
    if Host.hasNeovim() then LastKey.watchKeys() end
    return function() return EntryPoints.grammarOfParser(source) end
  end
  function M.make_parser_triager(parser)
    local grammar = grammarOf(parser, "make_parser_triager")
    return function(options) return RunCommand.runCommand(grammar, options) end
  end
  function M.make_parser_completer(parser)
    local grammar = grammarOf(parser, "make_parser_completer")
    return function(_, line, column) return CompleteCommand.completeCommand(grammar, line, column) end
  end
  function M.get_cmdline_completion(line, column, done, options)
    Features.needFeature("get_cmdline_completion()", "menus")
    if done == nil then return MenuCompletion.completeCmdline(line, column, options) end
    return MenuCompletion.completeCmdlineLater(line, column, done, options)
  end
  function M.run(parser, input, options) return EntryPoints.runParser(parser, input, options) end

  -- Reports a mistake that only your callback can find, in the same form as a wrong line. `data` is
  -- the callback's argument, and `name` is the parameter whose word the message marks. This function
  -- does not raise an error, so return after you call it.
  function M.fail(data, message, name) ReportLine.handleFail(data, message, name) end
  function M.main(parser) RunFromLua.runScript(EntryPoints.parserFrom(parser, "main")) end
end

-- src/cmdparse/nvim/last-key.ts
modules["nvim/last-key"] = function(M)
  -- Remembers the last key that Neovim has read, with a `vim.on_key` listener.
  --
  -- Neovim does not tell a command or a completer what triggered it. commands/sent-line.ts needs to
  -- know whether keys or a script ran a command, and completion whether the user pressed <Tab>. The
  -- listener keeps only the latest key, and the command line if that key was <CR> or <Tab>. Both stay
  -- in memory, and no key is changed or consumed.

  M.lastKey = {}

  -- Returns true to delete its autocommand. In `q:`, Neovim is idle between <CR> and the command.
  local function onIdle()
    M.lastKey.isBusy = M.lastKey.key == "\r" and vim.fn.getcmdwintype() ~= ""
    return not M.lastKey.isBusy
  end

  -- Starts the listener, once. The listener stays for the rest of the session.
  function M.watchKeys()
    if M.lastKey.isWatched then return end
    M.lastKey.isWatched = true
    -- The name has this file's path, so that a reload replaces the listener, and another copy of the
    -- library gets its own.
    local namespace = vim.api.nvim_create_namespace("cmdparse.keys " .. tostring((debug.getinfo(1, "S") or {}).source))
    -- Neovim calls this for every key, in every mode. It only fills in `lastKey`.
    vim.on_key(function(key, typed)
      M.lastKey.key = key
      M.lastKey.typed = typed
      local endsLine = (key == "\r" or key == "\n") and vim.fn.getcmdtype() == ":"
      M.lastKey.line = endsLine and vim.fn.getcmdline() or nil
      M.lastKey.tabLine = key == "\t" and typed == "\t" and vim.fn.getcmdline() or nil
      if typed ~= "" then M.lastKey.isFromOutside = false end
      if M.lastKey.isBusy then return end
      -- This is the first key since Neovim was idle. SafeState fires when Neovim is idle again.
      M.lastKey.isFromOutside = typed == "" and vim.fn.getcmdtype() == ""
      M.lastKey.isBusy = true
      vim.api.nvim_create_autocmd("SafeState", { callback = onIdle })
    end, namespace)
  end
end

-- src/cmdparse/nvim/registry.ts
modules["nvim/registry"] = function(M)
  -- The table of the commands that this copy of the library has registered.

  -- By buffer, and then by name. An entry may be stale, so check it with `isLive`.
  M.registrations = {}

  -- A name for an autocommand group or a namespace. The name includes a table's address, so that no
  -- other copy of the library shares it: "cmdparse.help 0x7f…".
  function M.ownName(name) return "cmdparse." .. name .. " " .. string.sub(tostring(M.registrations), #"table: " + 1) end
end

-- src/cmdparse/util/features.ts
modules["util/features"] = function(M)
  -- Tells which files of features/ this copy of the library has. A plugin that carries a copy may
  -- have deleted any of them, so each call into a feature is guarded, either by `hasFeature` or by a
  -- key that needs the feature.

  -- ENOENT, as `io.open` returns it.
  local NO_SUCH_FILE = 2

  local known = {}

  -- Whether a file exists in the folder of the running Lua file. An unreadable file counts as
  -- present, so that loading it reports the real error.
  local function isBeside(name)
    local folder = string.match((debug.getinfo(1, "S") or {}).source or "", "^@(.*[/\\])")
    local file, _, code = io.open((folder or "") .. name)
    if file ~= nil then file:close() end
    return code ~= NO_SUCH_FILE
  end

  -- Whether `features/NAME.lua` exists. The file is not loaded.
  function M.hasFeature(name)
    -- A library that was bundled into one file has no `_core.lua`, and has every feature.
    if known[name] == nil then known[name] = isBeside("features/" .. name .. ".lua") or not isBeside("_core.lua") end
    return known[name] == true
  end

  -- `subject` is what needs the feature, such as `type = "file"`.
  function M.missingFeatureText(subject, name)
    return subject .. " needs features/" .. name .. ".lua, which this copy of cmdparse does not have."
  end

  -- Raises an error if the feature's file has been deleted.
  function M.needFeature(subject, name)
    if not M.hasFeature(name) then error("cmdparse: " .. M.missingFeatureText(subject, name), 0) end
  end
end

-- src/cmdparse/util/host.ts
modules["util/host"] = function(M)
  -- The `host` object, through which the core reaches Neovim or plain Lua. Registering a command does
  -- not need the host, so the host is loaded only when one of its fields is first read.

  M.host = {}

  function M.hasNeovim() return _G.vim ~= nil end

  -- Delays the choice of a host until `host` is first used. Then `choose` is called, and the fields
  -- of its result are copied into `host`.
  function M.installHost(choose)
    local services = M.host
    setmetatable(services, {
      __index = function(self, name)
        for key, service in pairs(choose()) do
          services[key] = service
        end
        return rawget(services, name)
      end,
    })
  end
end

-- src/cmdparse/util/lua-values.ts
modules["util/lua-values"] = function(M)
  -- Checks and tidies the Lua values that an author passes in: lists and functions.

  -- Removes the nils: `{ "a", nil, "b" }` gives `{ "a", "b" }`. A list with no nils is not copied.
  function M.withoutHoles(list)
    local count, last = 0, 0
    for key in pairs(list) do
      if type(key) == "number" and key >= 1 then
        count, last = count + 1, math.max(last, key)
      end
    end
    if count == last then return list end

    local positions = {}
    for key in pairs(list) do
      if type(key) == "number" and key >= 1 then positions[#positions + 1] = key end
    end
    table.sort(positions)
    local items = {}
    for _, position in ipairs(positions) do
      items[#items + 1] = list[position]
    end
    return items
  end

  -- Whether each item is a string, a number, or a table with such a `value`.
  function M.isChoiceList(list)
    if type(list) ~= "table" then return false end
    for _, item in ipairs(list) do
      local itemType = type(item)
      if itemType == "table" then itemType = type(item.value) end
      if itemType ~= "string" and itemType ~= "number" then return false end
    end
    return true
  end

  -- Whether a value is a function, or a table with `__call`.
  function M.isCallable(value)
    if type(value) ~= "table" then return type(value) == "function" end
    local metatable = getmetatable(value)
    return metatable ~= nil and metatable.__call ~= nil
  end
end

-- For tools that find files by reading each `require`.
if false then require("cmdparse._files") end

---@type cmdparse
local public = {}
modules["init"](public)
setmetatable(public, { import = import, modules = modules })
return public

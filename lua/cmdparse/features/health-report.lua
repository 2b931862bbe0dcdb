-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Strings = import("_core", "util/strings")
  local ParserKeys = import("_definition", "definition/parser-keys")
  local Configuration, LiveCommands, Notify = import("_editor", "nvim/configuration", "live-commands", "notify")
  local JS = import("_helpers", "lualib")
  local Mistakes, Nearest, Notes = import("_messages", "definition/mistakes", "util/nearest", "notes")
  local Log = import("features.health-report", "features/health-report/log")
  local Getcompletion = import("features.native-completion", "features/native-completion/getcompletion")
  local Features = import("init", "util/features")

  -- src/cmdparse/features/health-report/health-report.ts
  modules["features/health-report/health-report"] = function(M)
    -- Writes the report of `:checkhealth cmdparse`: the user's configuration, completion plugins, the
    -- registered commands, keys that have no effect, and recent errors in plugins' functions.

    -- Reports each message, or reports `otherwise` as OK if there are no messages.
    local function reportEach(messages, report, otherwise)
      for _, message in ipairs(messages) do
        report(message)
      end
      if #messages == 0 then vim.health.ok(otherwise) end
    end

    -- The setting that an unknown key probably means: `logging.levl` gives `logging.level`.
    local function nearestPath(path)
      local depth = #Strings.splitAt(path, ".")
      local paths = JS.map(
        JS.keys(Configuration.RULES),
        function(known) return table.concat(JS.slice(Strings.splitAt(known, "."), 0, depth), ".") end
      )
      table.sort(paths)
      -- The user may have written `hints` for `cmdparse.hints`.
      local deeper = "cmdparse." .. path
      return JS.some(JS.keys(Configuration.RULES), function(known) return Strings.startsWith(known, deeper) end)
          and deeper
        or Nearest.nearest(path, paths)
    end

    local function checkConfiguration()
      vim.health.start("Configuration")
      local result = Configuration.inspectConfiguration()
      local settings, wrong, unknown = result.settings, result.wrong, result.unknown
      table.sort(wrong)
      table.sort(unknown)
      reportEach(wrong, vim.health.error, "No wrong values")
      local function describe(path)
        local suggestion = nearestPath(path)
        return "Unknown key " .. path .. "." .. (not suggestion and "" or " Did you mean " .. suggestion .. "?")
      end
      reportEach(JS.map(unknown, function(path) return describe(path) end), vim.health.warn, "No unknown keys")

      if settings["logging.use_file"] ~= true then return end
      local path = Log.logPath(Configuration.readSettings())
      if not Log.status.error then
        vim.health.info("The log goes to " .. path)
      else
        vim.health.warn("The log cannot be written to " .. path .. ": " .. Log.status.error)
      end
    end

    -- Describes the keys of a command's parser that have no effect. A factory runs after its command is
    -- registered, so the factory's parser cannot turn on hints or a preview.
    local function idleKeysOf(parser, registration)
      local name, isFactory, attributes = registration.name, registration.isFactory, registration.attributes
      local lacking = {}
      if isFactory and attributes.hints == nil then lacking.hints = parser.hints end
      if isFactory and attributes.preview == nil then lacking.preview = parser.hasPreview end
      local table_ = vim.inspect(JS.assign({}, attributes, lacking), { newline = " ", indent = "" })
      local call = 'create_user_command(factory, "' .. name .. '", ' .. table_ .. ")"
      local found = JS.map(
        JS.sort(JS.keys(lacking)),
        function(key)
          return 'has the key "' .. key .. '", which has no effect in a factory. Pass it as an attribute: ' .. call
        end
      )
      for _, key in ipairs(not parser.parent and ParserKeys.subcommandKeysOf(parser) or {}) do
        found[#found + 1] = 'has the key "' .. key .. '", which has no effect outside a subcommand.'
      end
      return found
    end

    -- Reports whether each command can be built. Returns warnings for the section "Definitions".
    local function checkCommands()
      local idle = {}
      vim.health.start("Commands")
      local commands = LiveCommands.liveCommands()
      table.sort(commands, function(a, b)
        if a.name == b.name then return a.buffer < b.buffer end
        return a.name < b.name
      end)
      for _, command in ipairs(commands) do
        local name, buffer, grammar = command.name, command.buffer, command.grammar
        local label = buffer == 0 and ":" .. name or ":" .. name .. " (buffer " .. tostring(buffer) .. ")"
        -- This calls the command's factory, if any, which adds its unknown keys to `notes`.
        local succeeded, result = pcall(grammar)
        if succeeded then
          vim.health.ok(label)
        else
          vim.health.error(label .. " cannot be built: " .. tostring(result))
        end
        if succeeded and result.parser then
          for _, text in ipairs(idleKeysOf(result.parser, command)) do
            idle[#idle + 1] = "The parser of " .. label .. " " .. text
          end
        end
      end
      if #commands == 0 then vim.health.info("None is registered") end
      return idle
    end

    -- Whether a parser belongs to a command that has been replaced or deleted.
    local function isOutdated(owner)
      local parser = owner
      if not parser then return false end
      local registeredAs = parser.registeredAs
      if registeredAs == nil then return isOutdated(Mistakes.parserAbove(parser)) end
      return not JS.some(
        LiveCommands.liveCommands(),
        function(it) return it.grammar == registeredAs or it.parser == parser end
      )
    end

    -- Warnings for keys such as `complete = "colour"`, which `checkCompletionType` has left to us.
    local function unknownCompletionTypes()
      local messages = {}
      if not Features.hasFeature("native-completion") then return messages end
      for name, value in pairs(Notes.notes.completionTypes) do
        local parameter, owner = value.parameter, value.owner
        if name ~= "directory" and not isOutdated(owner) and not Getcompletion.knowsCompletionType(name) then
          messages[#messages + 1] = 'parameter "'
            .. parameter
            .. '" has complete = "'
            .. name
            .. '", which has no effect: Neovim has no such type.'
        end
      end
      table.sort(messages)
      return messages
    end

    local MENUS = {
      { name = "blink.cmp", module = "blink.cmp", file = "lua/blink/cmp/init.lua", source = "blink" },
      { name = "nvim-cmp", module = "cmp", file = "lua/cmp/init.lua", source = "cmp" },
    }

    -- The name that this copy of the library is required by, such as `myplugin.cmdparse`.
    local function ownModule()
      local folder =
        Strings.capture((debug.getinfo(1, "S") or {}).source or "", "^.*[/\\]lua[/\\](.*)[/\\]features[/\\]")
      -- LuaRocks installs into `lua/5.1/cmdparse/`, where `5.1` is not part of the module's name.
      return Strings.hasPattern(folder, "^%D") and (folder:gsub("[/\\]", ".")) or "cmdparse"
    end

    -- Whether the module `source` is loaded, or is among blink.cmp's providers. blink.cmp does not load
    -- a provider before its first use.
    local function hasSource(modules, source)
      local value = modules["blink.cmp.config"]
      local sources = value and value.sources
      local providers = sources and sources.providers or {}
      for _, provider in pairs(providers) do
        if provider.module == source then return true end
      end
      return modules[source] ~= nil
    end

    local function checkMenus()
      local modules = _G.package.loaded
      local present = JS.filter(MENUS, function(fields)
        local file = fields.file
        return modules[fields.module] ~= nil or #vim.api.nvim_get_runtime_file(file, false) > 0
      end)
      if #present > 0 then vim.health.start("Completion plugins") end
      for _, value in ipairs(present) do
        local name, file = value.name, value.source
        local source = ownModule() .. "." .. file
        if hasSource(modules, source) then
          vim.health.ok(name .. ' has the source "' .. source .. '"')
        else
          vim.health.info(
            "For descriptions in " .. name .. ', add the source "' .. source .. '". See :help cmdparse-menus'
          )
        end
      end
    end

    function M.reportHealth()
      checkConfiguration()
      checkMenus()
      local idle = checkCommands()
      vim.health.start("Definitions")
      reportEach(
        JS.concat(
          JS.filter(Notes.notes.idleKeys, function(it) return not isOutdated(Notes.notes.owners[it]) end),
          idle,
          unknownCompletionTypes()
        ),
        vim.health.warn,
        "No command's definition has an unknown or ignored key"
      )
      vim.health.start("Recent errors in plugins' functions")
      reportEach(Notes.notes.recentErrors, vim.health.warn, "None")
    end
  end

  -- src/cmdparse/features/health-report/log.ts
  modules["features/health-report/log"] = function(M)
    -- Writes the log to `:messages` or to a file, as the user's `logging` settings ask.
    --
    --   2025-01-31 12:00:00 [DEBUG] :Foo ran its callback

    -- A file of this size is renamed to `NAME.old`, so the log takes about twice this size at most.
    local MAX_FILE_BYTES = 512 * 1024

    -- Why the last write to the file failed, for `:checkhealth`.
    M.status = {}

    function M.logPath(setting)
      return vim.fs.normalize(setting("logging.output_path") or vim.fn.stdpath("log") .. "/cmdparse.log")
    end

    local function append(path, line)
      vim.fn.mkdir(vim.fs.dirname(path), "p")
      local existing = vim.uv.fs_stat(path)
      if (existing and existing.type) == "file" and existing.size >= MAX_FILE_BYTES then
        -- Unlike `os.rename`, this replaces an old file on Windows too.
        vim.uv.fs_rename(path, path .. ".old")
      end
      local file, reason = io.open(path, "a")
      if not file then error(reason, 0) end
      file:write(line, "\n")
      file:close()
    end

    local function write(setting, entry)
      if setting("logging.use_console") then vim.api.nvim_echo({ { "cmdparse: " .. entry } }, true, {}) end
      if setting("logging.use_file") then
        local succeeded, reason = pcall(append, M.logPath(setting), os.date("%Y-%m-%d %H:%M:%S") .. " " .. entry)
        M.status.error = not succeeded and reason or nil
      end
    end

    -- Logs a message, unless its level is below `logging.level`. Returns whether it is logged.
    function M.writeLog(setting, level, message)
      local least = setting("logging.level")
      local threshold = type(least) == "number" and least or Configuration.LOG_LEVELS[least]
      if Configuration.LOG_LEVELS[level] < threshold then return false end
      Notify.whenSafe(function() return write(setting, "[" .. level:upper() .. "] " .. message) end)
      return true
    end
  end
end

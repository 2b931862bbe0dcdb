-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Lualib = import("lualib", "_helpers")
  local Notify = import("nvim/notify", "_messages")
  local Registry = import("nvim/registry")
  local Configuration = import("nvim/settings/configuration")

  -- src/cmdparse/nvim/live-commands.ts
  modules["nvim/live-commands"] = function(M)
    -- Which of the registered commands Neovim still has as we made them, and which of those get hints.

    -- Neovim holds a command's callback in Lua's registry until the command is replaced or deleted.
    function M.isLive(registration)
      local run = registration.run
      local slot = registration.slot

      local held = debug.getregistry()

      if slot == false or slot ~= nil and held[slot] == run then return slot ~= false end

      registration.slot = false

      for key, value in pairs(held) do
        if value == run then registration.slot = key end
      end

      return registration.slot ~= false
    end

    local function forgetWipedBuffers()
      for buffer in pairs(Registry.registrations) do
        if buffer ~= 0 and not vim.api.nvim_buf_is_valid(buffer) then Registry.registrations[buffer] = nil end
      end
    end

    function M.liveCommands()
      forgetWipedBuffers()

      local live = {}

      for _, named in pairs(Registry.registrations) do
        for _, registration in pairs(named) do
          if M.isLive(registration) then live[#live + 1] = registration end
        end
      end

      return live
    end

    -- The buffer that a new command's `buffer` attribute means: 0 for none.
    function M.bufferFor(given)
      if given == false then return 0 end

      forgetWipedBuffers()

      return (given == true or given == 0) and vim.api.nvim_get_current_buf() or given
    end

    -- A command's attributes are fixed, so one whose parser gains a trait is made again.
    function M.createAgain(parser, create)
      for _, command in ipairs(M.liveCommands()) do
        if command.parser == parser then
          command.attributes.force = true

          create(command)
        end
      end
    end

    function M.wantsHints(command, setting)
      if setting == nil then setting = Configuration.readSettings() end

      local enabled = setting("cmdparse.hints.enabled")

      if enabled == "auto" then return command.hasHints end
      return enabled
    end

    -- After a reload, an old copy that has no command left wants none.
    function M.areAnyHintsWanted()
      local setting = Configuration.readSettings()

      for _, named in pairs(Registry.registrations) do
        for _, command in pairs(named) do
          if M.wantsHints(command, setting) and M.isLive(command) then return true end
        end
      end

      return false
    end
  end

  -- src/cmdparse/nvim/settings/configuration.ts
  modules["nvim/settings/configuration"] = function(M)
    -- Reads `vim.g.cmdparse_configuration`. It is read at each use, so it needs no `setup()`.

    M.LOG_LEVELS = { trace = 0, debug = 1, info = 2, warn = 3, warning = 3, error = 4, fatal = 5 }

    local function flag(byDefault)
      return { default = byDefault, expected = "true or false", accepts = function(it) return type(it) == "boolean" end }
    end

    M.RULES = {
      ["cmdparse.auto_complete.display.help_flag"] = flag(true),
      ["cmdparse.ask"] = {
        default = "auto",
        expected = '"auto", "always" or "never"',
        accepts = function(it) return it == "auto" or it == "always" or it == "never" end,
      },
      ["cmdparse.errors.display"] = {
        default = "auto",
        expected = '"auto" or "full"',
        accepts = function(it) return it == "auto" or it == "full" end,
      },
      ["cmdparse.help.display"] = {
        default = "auto",
        expected = '"auto", "window" or "notify"',
        accepts = function(it) return it == "auto" or it == "window" or it == "notify" end,
      },
      ["cmdparse.hints.enabled"] = Lualib.objectAssign(
        {},
        flag(false),
        { default = "auto", accepts = function(it) return type(it) == "boolean" or it == "auto" end }
      ),
      ["logging.level"] = {
        default = "info",
        expected = "trace, debug, info, warn, error, fatal or a vim.log.levels number",
        accepts = function(it)
          if type(it) == "number" then return it % 1 == 0 and it >= 0 and it <= 5 end
          return M.LOG_LEVELS[it] ~= nil
        end,
      },
      ["logging.use_console"] = flag(false),
      ["logging.use_file"] = flag(false),
      ["logging.output_path"] = {
        expected = "a path",
        accepts = function(it) return type(it) == "string" and it ~= "" end,
      },
    }

    local ROOT = "vim.g.cmdparse_configuration"

    local function isSection(path)
      for known in pairs(M.RULES) do
        if string.sub(known, 1, #path + 1) == path .. "." then return true end
      end

      return false
    end

    local function noteWrong(inspection, path, expected, value)
      local shown = type(value) == "string" and '"' .. value .. '"'
        or (type(value) == "table" and "a table" or tostring(value))

      local item = M.RULES[path]
      local byDefault = item and item.default

      local which = type(byDefault) == "string" and ', "' .. byDefault .. '",' or ""

      inspection.wrong[#inspection.wrong + 1] = path
        .. " must be "
        .. expected
        .. ", not "
        .. shown
        .. ". The default"
        .. which
        .. " is used."
    end

    local function inspectSection(inspection, section, prefix)
      if type(section) ~= "table" then
        return noteWrong(inspection, prefix == "" and ROOT or string.sub(prefix, 1, -2), "a table", section)
      end

      for key, value in pairs(section) do
        local path = prefix .. tostring(key)

        local rule = M.RULES[path]

        if (rule and rule.accepts(value)) == true then
          inspection.settings[path] = value
        elseif rule ~= nil then
          noteWrong(inspection, path, rule.expected, value)
        elseif isSection(path) then
          inspectSection(inspection, value, path .. ".")
        else
          inspection.unknown[#inspection.unknown + 1] = path
        end
      end
    end

    function M.inspectConfiguration()
      local inspection = { settings = {}, wrong = {}, unknown = {} }

      local given = vim.g.cmdparse_configuration

      if type(given) == "function" then
        local succeeded, result = pcall(given)

        if not succeeded then inspection.wrong[#inspection.wrong + 1] = ROOT .. " raised: " .. tostring(result) end

        local succeeded2
        if succeeded then
          succeeded2 = result
        else
          succeeded2 = nil
        end
        given = succeeded2
      end

      if given ~= nil then inspectSection(inspection, given, "") end

      return inspection
    end

    local reported = {}

    -- A wrong value anywhere in the configuration is reported, once.
    function M.readSettings()
      local result = M.inspectConfiguration()
      local settings = result.settings
      local wrong = result.wrong

      for _, message in ipairs(wrong) do
        if not (reported[message] ~= nil) then
          reported[message] = true

          Notify.notify("cmdparse: " .. message, "WARN")
        end
      end

      return function(path)
        local path2 = settings[path]
        if path2 == nil then
          local item = M.RULES[path]
          path2 = item and item.default
        end
        return path2
      end
    end
  end

  -- src/cmdparse/nvim/settings/log.ts
  modules["nvim/settings/log"] = function(M)
    -- The log's two outputs.

    -- A file that reaches this size replaces the one before it, so the log never takes twice as much.
    local MAX_FILE_BYTES = 512 * 1024

    -- Why the file could not be written the last time, for `:checkhealth`.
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

      if file == nil then error(reason, 0) end

      file:write(line, "\n")

      file:close()
    end

    local function write(setting, entry)
      if setting("logging.use_console") then vim.api.nvim_echo({ { "cmdparse: " .. entry } }, true, {}) end

      if setting("logging.use_file") then
        local succeeded, reason = pcall(append, M.logPath(setting), os.date("%Y-%m-%d %H:%M:%S") .. " " .. entry)

        local succeeded2
        if succeeded then
          succeeded2 = nil
        else
          succeeded2 = reason
        end
        M.status.error = succeeded2
      end
    end

    function M.writeLog(setting, level, message)
      if not setting("logging.use_console") and not setting("logging.use_file") then return false end

      local least = setting("logging.level")

      local threshold = type(least) == "number" and least or Configuration.LOG_LEVELS[least]

      if Configuration.LOG_LEVELS[level] < threshold then return false end

      Notify.whenSafe(function() return write(setting, "[" .. string.upper(level) .. "] " .. message) end)

      return true
    end
  end
end

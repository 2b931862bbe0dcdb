-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Configuration, Notify = import("_editor", "nvim/configuration", "notify")
  local TemporaryOption = import("_editor", "nvim/temporary-option")
  local JS = import("_helpers", "lualib")
  local Display = import("_messages", "util/display")
  local Registry = import("init", "nvim/registry")

  -- src/cmdparse/nvim/configuration.ts
  modules["nvim/configuration"] = function(M)
    -- Reads and checks `vim.g.cmdparse_configuration`. The variable is read at each use, so no
    -- `setup()` is needed.
    --
    --   { logging = { level = "debug" } }  ->  readSettings()("logging.level") is "debug"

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
      ["cmdparse.hints.enabled"] = JS.assign(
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

    -- Whether a path has settings below it, as "logging" does.
    local function isSection(path)
      for known in pairs(M.RULES) do
        if known:sub(1, #path + 1) == path .. "." then return true end
      end
      return false
    end

    local function noteWrong(inspection, path, expected, value)
      local shown = type(value) == "string" and '"' .. value .. '"'
        or (type(value) == "table" and "a table" or tostring(value))
      local byDefault = (M.RULES[path] or {}).default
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
        return noteWrong(inspection, prefix == "" and ROOT or prefix:sub(1, -2), "a table", section)
      end
      for key, value in pairs(section) do
        local path = prefix .. tostring(key)
        local rule = M.RULES[path]
        if rule and rule.accepts(value) then
          inspection.settings[path] = value
        elseif rule then
          noteWrong(inspection, path, rule.expected, value)
        elseif isSection(path) then
          inspectSection(inspection, value, path .. ".")
        else
          inspection.unknown[#inspection.unknown + 1] = path
        end
      end
    end

    -- Sorts the configuration, a table or a function that returns one, into valid, wrong and unknown.
    function M.inspectConfiguration()
      local inspection = { settings = {}, wrong = {}, unknown = {} }
      local given = vim.g.cmdparse_configuration
      if type(given) == "function" then
        local succeeded, result = pcall(given)
        if not succeeded then inspection.wrong[#inspection.wrong + 1] = ROOT .. " raised: " .. tostring(result) end
        local succeeded2
        if succeeded then succeeded2 = result end
        given = succeeded2
      end
      if given ~= nil then inspectSection(inspection, given, "") end
      return inspection
    end

    local reported = {}

    -- Reads the configuration. Warns once about each invalid value.
    function M.readSettings()
      local result = M.inspectConfiguration()
      local settings, wrong = result.settings, result.wrong
      for _, message in ipairs(wrong) do
        if reported[message] == nil then
          reported[message] = true
          Notify.notify("cmdparse: " .. message, "WARN")
        end
      end
      return function(path)
        local path2 = settings[path]
        if path2 == nil then path2 = (M.RULES[path] or {}).default end
        return path2
      end
    end
  end

  -- src/cmdparse/nvim/live-commands.ts
  modules["nvim/live-commands"] = function(M)
    -- Tells which of our commands still exist in Neovim, and which of those get hints. Neovim sends no
    -- event when a command is deleted, or replaced by another plugin's.

    -- Whether Neovim still has the command that we registered.
    -- Neovim keeps a command's callback in Lua's registry until the command is replaced or deleted, so
    -- this looks for our callback in `debug.getregistry()`. The registry is only read. The callback's
    -- key is cached, which makes the usual case a single look-up.
    function M.isLive(registration)
      local run, registryKey = registration.run, registration.registryKey
      if registration.isGone then return false end
      local registry = debug.getregistry()
      if registryKey ~= nil and registry[registryKey] == run then return true end
      for key, value in pairs(registry) do
        if value == run then
          registration.registryKey = key
          return true
        end
      end
      registration.isGone = true
      return false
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

    -- The buffer number for a `buffer` attribute. `true` and 0 mean the current buffer, and `false`
    -- gives 0, which stands for a global command.
    function M.bufferFor(given)
      if given == false then return 0 end
      forgetWipedBuffers()
      return (given == true or given == 0) and vim.api.nvim_get_current_buf() or given
    end

    -- Creates a parser's commands again, since Neovim cannot change a command's attributes. That is
    -- needed when a parser gains a preview, a range or a bang after it was registered.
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

    -- Only live commands count, so that after a reload the old copy of the library shows no hints.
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

  -- src/cmdparse/nvim/notify.ts
  modules["nvim/notify"] = function(M)
    -- Shows messages through `vim.notify`, including messages that arise in a fast event.

    -- Runs `work` now, or schedules it if this is a fast event, where most of the API is forbidden.
    function M.whenSafe(work)
      if vim.in_fast_event() then
        vim.schedule(work)
      else
        work()
      end
    end

    -- Whether `vim.notify` is still Neovim's own, and not a plugin's replacement.
    function M.hasOwnNotify()
      if type(vim.notify) ~= "function" then return false end
      -- Neovim's own function is in the same file as `vim.schedule_wrap`, whose path differs between
      -- builds. `vim.schedule_wrap(notifier)` comes from that file too, but has an upvalue.
      local result = debug.getinfo(vim.notify, "Su")
      local nups = result.nups
      return result.source == debug.getinfo(vim.schedule_wrap, "S").source and nups == 0
    end

    -- Whether a plugin such as snacks.nvim draws the messages, in windows of its own width.
    function M.hasNotifier() return not M.hasOwnNotify() and #vim.api.nvim_list_uis() > 0 end

    function M.notify(message, level, command)
      M.whenSafe(function()
        if not M.hasNotifier() then return vim.notify(message, vim.log.levels[level]) end
        local title = (not command or command == "") and "cmdparse" or command
        -- Without `ft`, snacks.nvim draws Markdown, and `__init__.py` would lose its underscores.
        vim.notify(message, vim.log.levels[level], { title = title, ft = "text" })
      end)
    end
  end

  -- src/cmdparse/nvim/painting.ts
  modules["nvim/painting"] = function(M)
    -- Writes styled lines into a scratch buffer, for the help window and for hints.

    -- The default link of each highlight group: `CmdparseHeading` links to `Title`.
    local LINKS = {
      Heading = "Title",
      Usage = "Statement",
      Label = "Identifier",
      Command = "Function",
      Deprecated = "DiagnosticDeprecated",
      Choice = "Constant",
      Note = "Comment",
      Example = "String",
      HintUsage = "NormalFloat",
      HintCurrent = "LspSignatureActiveParameter",
      HintHelp = "Comment",
      HintError = "DiagnosticError",
    }

    -- Makes a buffer that is wiped when its window closes.
    function M.scratchBuffer()
      -- Define the groups each time, since a colour scheme's `:highlight clear` may have removed them.
      for style, link in pairs(LINKS) do
        vim.api.nvim_set_hl(0, "Cmdparse" .. style, { link = link, default = true })
      end
      local buffer = vim.api.nvim_create_buf(false, true)
      vim.api.nvim_set_option_value("bufhidden", "wipe", { buf = buffer })
      return buffer
    end

    -- Replaces the buffer's text and highlights.
    function M.paint(buffer, lines)
      vim.api.nvim_set_option_value("modifiable", true, { buf = buffer })
      vim.api.nvim_buf_set_lines(buffer, 0, -1, false, JS.map(lines, Display.textOf))
      vim.api.nvim_set_option_value("modifiable", false, { buf = buffer })
      local namespace = vim.api.nvim_create_namespace("cmdparse")
      vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
      for row, pieces in ipairs(lines) do
        local column = 0
        for _, value in ipairs(pieces) do
          local text, style = value.text, value.style
          if style then
            local mark = { end_col = column + #text, hl_group = "Cmdparse" .. style }
            vim.api.nvim_buf_set_extmark(buffer, namespace, row - 1, column, mark)
          end
          column = column + #text
        end
      end
    end
  end

  -- src/cmdparse/nvim/pending-keys.ts
  modules["nvim/pending-keys"] = function(M)
    -- Detects and drops the keys that are still to come from a macro, a mapping or `:normal`. Neovim
    -- has no API for those keys, so each function relies on a side effect, which
    -- spec/nvim/pending_keys_spec.lua pins.

    -- Drops the pending keys, as a failed Ex command does. Typed keys stay. Under `:silent!`, all stay.
    function M.dropScriptedKeys()
      -- An unknown window command beeps, and a beep drops the keys even when 'belloff' mutes it.
      pcall(function()
        return TemporaryOption.withOption("belloff", "all", function() return vim.cmd("noautocmd wincmd ?") end)
      end)
    end

    -- A key that does nothing, even if it ends up in a recorded macro.
    local NO_OPERATION = string.char(128, 253, 97)

    -- Whether the waiting keys were typed, as opposed to being the rest of a mapping.
    -- This puts a no-op key in front of the others and reads that key back, while a temporary
    -- `vim.on_key` listener watches. Neovim reports the key as typed only if no mapping has keys left.
    -- Returns nil after Neovim 0.12, where the listener is not called for `getchar()`.
    local function isNextKeyTyped()
      local isTyped
      local listener = vim.on_key(function(_, typed) isTyped = typed ~= "" end)
      vim.api.nvim_feedkeys(NO_OPERATION, "int", false)
      pcall(vim.fn.getcharstr, 0)
      vim.on_key(nil, listener)
      return isTyped
    end

    -- Whether a macro or `:normal` is running, or a mapping has keys left. Keys that were typed ahead
    -- do not count. `mayDropKeys` allows a last resort, which costs a mapping its remaining keys.
    function M.areKeysScripted(mayDropKeys)
      if mayDropKeys == nil then mayDropKeys = false end
      if vim.fn.reg_executing() ~= "" then return true end
      local _, next = pcall(vim.fn.getcharstr, 1)
      -- No key is queued. If there is a next key anyway, it is the <Esc> that `:normal` makes up when
      -- its own keys run out.
      if vim.fn.state("m") == "" then return next ~= "" end
      local isTyped = isNextKeyTyped()
      if isTyped ~= nil or not mayDropKeys then return isTyped == false end
      -- If dropping the scripted keys changes the next key, that key was scripted.
      M.dropScriptedKeys()
      return select(2, pcall(vim.fn.getcharstr, 1)) ~= next
    end
  end

  -- src/cmdparse/nvim/temporary-option.ts
  modules["nvim/temporary-option"] = function(M)
    -- Changes one of the user's options for the duration of a function call.

    -- Triggers no OptionSet autocommand, and restores the option even if `work` raises an error.
    function M.withOption(name, value, work)
      local function set(text) return vim.cmd("noautocmd let &" .. name .. " = " .. vim.fn.string(text)) end
      local saved = vim.o[name]
      if saved == value then return work() end
      set(value)
      local succeeded, result = pcall(work)
      set(saved)
      if not succeeded then error(result, 0) end
      return result
    end
  end
end

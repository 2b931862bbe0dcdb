-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Configuration, Notify = import("_editor", "nvim/configuration", "nvim/notify")
  local TemporaryOption = import("_editor", "nvim/temporary-option")
  local JS = import("_helpers", "lualib")
  local Display = import("_messages", "util/display")
  local Registry = import("init", "nvim/registry")

  -- src/cmdparse/nvim/configuration.ts
  modules["nvim/configuration"] = function(M)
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

    -- A wrong value anywhere in the configuration is reported, once.
    function M.readSettings()
      local result = M.inspectConfiguration()
      local settings, wrong = result.settings, result.wrong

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

  -- src/cmdparse/nvim/live-commands.ts
  modules["nvim/live-commands"] = function(M)
    -- Which of the registered commands Neovim still has as we made them, and which of those get hints.

    -- Neovim holds a command's callback in Lua's registry until the command is replaced or deleted.
    function M.isLive(registration)
      local run, slot = registration.run, registration.slot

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

  -- src/cmdparse/nvim/notify.ts
  modules["nvim/notify"] = function(M)
    -- Shows messages through `vim.notify`, also those that arise in a fast event.

    function M.whenSafe(work)
      if vim.in_fast_event() then
        vim.schedule(work)
      else
        work()
      end
    end

    -- Whether no plugin has replaced `vim.notify`.
    function M.hasOwnNotify()
      if type(vim.notify) ~= "function" then return false end
      -- The name of Neovim's file differs between builds, so it is taken from a function beside it.
      -- `vim.schedule_wrap(notifier)` comes from that file too, but keeps the notifier as an upvalue.
      local result = debug.getinfo(vim.notify, "Su")
      local source, nups = result.source, result.nups

      return source == debug.getinfo(vim.schedule_wrap, "S").source and nups == 0
    end

    -- Whether a plugin such as snacks.nvim draws the messages, in windows of its own width.
    function M.hasNotifier()
      return not M.hasOwnNotify() and #vim.api.nvim_list_uis() > 0
    end

    function M.notify(message, level, command)
      M.whenSafe(function()
        if not M.hasNotifier() then return vim.notify(message, vim.log.levels[level]) end

        local title = (not command or command == "") and "cmdparse" or command
        -- As Markdown, `__init__.py` would lose its underscores.
        vim.notify(message, vim.log.levels[level], { title = title, ft = "text" })
      end)
    end
  end

  -- src/cmdparse/nvim/painting.ts
  modules["nvim/painting"] = function(M)
    -- Puts styled lines into a scratch buffer, for the help window and for hints.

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

    -- A buffer that goes when its window does.
    function M.scratchBuffer()
      -- Set each time, since `:highlight clear` in a colour scheme may have dropped them.
      for style, link in pairs(LINKS) do
        vim.api.nvim_set_hl(0, "Cmdparse" .. style, { link = link, default = true })
      end

      local buffer = vim.api.nvim_create_buf(false, true)

      vim.api.nvim_set_option_value("bufhidden", "wipe", { buf = buffer })

      return buffer
    end

    function M.paint(buffer, lines)
      vim.api.nvim_set_option_value("modifiable", true, { buf = buffer })

      vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        JS.map(lines, function(pieces) return Display.textOf(pieces) end)
      )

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
    -- The keys that are still to come from a macro, a mapping or `:normal`. Neovim has no interface
    -- for them, so each function here leans on a side effect, which spec/nvim/pending_keys_spec.lua pins.

    -- Drops those keys as a failed Ex command does. Typed keys stay, and under `:silent!` all do.
    function M.dropScriptedKeys()
      -- An unknown window command beeps, and each beep drops those keys.
      pcall(function()
        return TemporaryOption.withOption("belloff", "all", function() return vim.cmd("noautocmd wincmd ?") end)
      end)
    end

    -- A key that does nothing, even if it ends up in a recorded macro.
    local NO_OPERATION = string.char(128, 253, 97)

    -- A key that is put in front of the others counts as typed only if no mapping has keys left.
    -- Returns nil after Neovim 0.12, where `vim.on_key()` does not hear what `getchar()` reads.
    local function isNextKeyTyped()
      local isTyped

      local listener = vim.on_key(function(_, typed)
        isTyped = typed ~= ""
      end)

      vim.api.nvim_feedkeys(NO_OPERATION, "int", false)

      pcall(vim.fn.getcharstr, 0)

      vim.on_key(nil, listener)

      return isTyped
    end

    -- Whether a macro or `:normal` is running, or a mapping has keys left. Keys typed ahead do not count.
    -- With `mayDropKeys`, a mapping may lose its keys where there is no other way to find them.
    function M.areKeysScripted(mayDropKeys)
      if mayDropKeys == nil then mayDropKeys = false end

      if vim.fn.reg_executing() ~= "" then return true end

      local _, next = pcall(vim.fn.getcharstr, 1)
      -- When `:normal` has run out of keys, it makes up an <Esc> that is in no queue.
      if vim.fn.state("m") == "" then return next ~= "" end

      local isTyped = isNextKeyTyped()

      if isTyped ~= nil or not mayDropKeys then return isTyped == false end

      M.dropScriptedKeys()

      return select(2, pcall(vim.fn.getcharstr, 1)) ~= next
    end
  end

  -- src/cmdparse/nvim/temporary-option.ts
  modules["nvim/temporary-option"] = function(M)
    -- Changes one of the user's options for a moment.

    -- No autocommand hears of the change, and the option is put back even if the work raises.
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

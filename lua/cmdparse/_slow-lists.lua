-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local ChoiceFunctions = import("definition/choice-functions", "_core")
  local HealthNotes = import("diagnostics/health-notes", "_diagnostics")
  local CurrentHost = import("host/current-host")
  local PlainHost = import("host/plain-host", "_helpers")
  local Lualib = import("lualib", "_helpers")
  local CmdlineState = import("nvim/cmdline/cmdline-state", "_completion")
  local PendingKeys = import("nvim/pending-keys", "_messages")
  local Registry = import("nvim/registry")
  local Callable = import("text/callable")

  -- src/cmdparse/definition/slow-lists.ts
  modules["definition/slow-lists"] = function(M)
    -- A list that an author's function delivers later. It runs for as long as someone listens.

    M.PATIENCE_MS = 1000

    local function note(pending, listError)
      HealthNotes.noteAuthorError("slow list of " .. pending.name, listError)
    end

    function M.noteLateness(pending)
      note(pending, "it did not answer within a second")
    end

    local function settle(pending, run, list)
      if pending.run ~= run then return end

      local value = { list, nil }
      pending.list = value[1]
      pending.run = value[2]

      for listener in pairs(run.listeners) do
        listener()
      end
    end

    local function begin(pending, run)
      local hasAnswered = false

      local function done(result)
        local list, listError = ChoiceFunctions.readList(result)
        if list == nil then list = {} end

        if hasAnswered then return note(pending, "it answered twice") end

        hasAnswered = true

        if listError ~= nil then note(pending, listError) end

        settle(pending, run, list)
      end

      pending.run = run

      local succeeded, result = pcall(pending.start, done)

      if not succeeded then
        note(pending, result)

        return settle(pending, run, {})
      end

      run.cancel = result

      CurrentHost.host.clock().later(M.PATIENCE_MS, function()
        if pending.run == run then return (M.noteLateness(pending)) end
        return nil
      end)
    end

    -- Stops the list, whoever listens. It may be started again.
    function M.abandon(pending)
      local run = pending.run
      local cancel = run and run.cancel

      pending.run = nil

      if not Callable.isCallable(cancel) then return end

      local succeeded, error_ = pcall(cancel)

      if not succeeded then note(pending, error_) end
    end

    -- `listener` may be called at once, or in a fast event. Returns a function that stops listening.
    function M.listen(pending, listener)
      local run = pending.run or { listeners = {} }

      run.listeners[listener] = true

      if pending.run == nil then begin(pending, run) end

      return function()
        run.listeners[listener] = nil

        if pending.run == run and next(run.listeners) == nil then M.abandon(pending) end
      end
    end
  end

  -- src/cmdparse/nvim/host/neovim-clock.ts
  modules["nvim/host/neovim-clock"] = function(M)
    -- Time, on Neovim's event loop.

    local TIMED_OUT = -1

    local function isCompletionKey(key)
      if key == nil then key = "" end

      local wildchar = vim.o.wildchar
      local wildcharm = vim.o.wildcharm

      local keys = Lualib.arrayMap(
        { "<Tab>", "<S-Tab>", "<C-A>", "<C-D>", "<C-L>", "<C-Z>" },
        function(_, it) return vim.keycode(it) end
      )
      -- The options hold a special key, such as <F2>, as its two bytes in one negative number.
      local function keyOf(code)
        return code < 0 and string.char(128, -code % 256, math.floor(-code / 256)) or vim.fn.nr2char(code)
      end

      return key ~= "" and Lualib.arrayIncludes(Lualib.arrayConcat(keys, { keyOf(wildchar), keyOf(wildcharm) }), key)
    end

    -- Whether a menu wants the list by itself, while the user is typing.
    local function isUnasked()
      local key = Registry.lastKey.key
      local typed = Registry.lastKey.typed

      if key == nil or vim.fn.getcmdtype() == "" then return false end
      -- Nobody presses <C-z> or 'wildcharm' for completion; a plugin feeds it as if they had.
      local isFedAsTyped = typed == key
        and key ~= "\t"
        and Lualib.arrayIncludes({ 26, vim.o.wildcharm }, string.byte(key))

      local isAsked = not isFedAsTyped and (isCompletionKey(key) or isCompletionKey(typed))

      local isUnaskedNow = not isAsked and not PendingKeys.areKeysScripted()
      -- `areKeysScripted` has fed a key of its own, which must not count as the last.
      local value = { key, typed }
      Registry.lastKey.key = value[1]
      Registry.lastKey.typed = value[2]

      return isUnaskedNow
    end

    M.neovimClock = {
      now = function() return vim.uv.hrtime() / 1000000 end,
      later = function(milliseconds, work) return vim.defer_fn(work, milliseconds) end,
      wait = function(milliseconds, isDone)
        if isDone() or vim.in_fast_event() then return PlainHost.plainClock.wait(milliseconds, isDone) end

        local yieldsToKeys = isUnasked()
        -- This only peeks: the key stays for the command line.
        local function isOver() return isDone() or yieldsToKeys and select(2, pcall(vim.fn.getcharstr, 1)) ~= "" end

        CmdlineState.cmdline.isWaiting = true

        local hasEnded, reason = vim.wait(math.max(math.floor(milliseconds), 0), isOver, 5)

        CmdlineState.cmdline.isWaiting = false

        if hasEnded then return isDone() and "done" or "typed_on" end

        return reason == TIMED_OUT and "late" or "given_up"
      end,
    }
  end
end

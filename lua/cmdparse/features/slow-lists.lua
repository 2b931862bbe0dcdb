-- Generated from src/ by `make build`. Do not edit.
---@diagnostic disable

return function(import, modules)
  local Cmdline = import("_completer", "nvim/cmdline")
  local ChoiceFunctions = import("_core", "candidates/choice-functions")
  local PendingKeys = import("_editor", "nvim/pending-keys")
  local JS = import("_helpers", "lualib")
  local Notes = import("_messages", "util/notes")
  local SlowLists = import("features.slow-lists", "features/slow-lists/slow-lists")
  local LastKey, Host, LuaValues = import("init", "nvim/last-key", "util/host", "lua-values")

  -- src/cmdparse/features/slow-lists/slow-lists.ts
  modules["features/slow-lists/slow-lists"] = function(M)
    -- Runs a slow list: a function that an author's `complete` function returns, and that delivers its
    -- choices later. A run starts with its first listener, and is cancelled when the last one leaves.
    --
    --   complete = function() return function(done) … done({ "main", "dev" }) end end

    -- How long completion waits for slow lists.
    M.PATIENCE_MS = 1000

    local function note(pending, listError) Notes.noteAuthorError("slow list of " .. pending.name, listError) end

    function M.noteLateness(pending) note(pending, "it did not answer within a second") end

    -- Stores a run's answer and tells the listeners, unless the run has been abandoned.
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
        if listError then note(pending, listError) end
        settle(pending, run, list)
      end
      pending.run = run
      local succeeded, result = pcall(pending.start, done)
      if not succeeded then
        note(pending, result)
        return settle(pending, run, {})
      end
      run.cancel = result
      if Host.hasNeovim() then
        vim.defer_fn(function()
          if pending.run == run then return (M.noteLateness(pending)) end
          return nil
        end, M.PATIENCE_MS)
      end
    end

    -- Cancels the current run, even if it has listeners. The list may be started again.
    local function abandon(pending)
      local cancel = pending.run and pending.run.cancel
      pending.run = nil
      if not LuaValues.isCallable(cancel) then return end
      local succeeded, error_ = pcall(cancel)
      if not succeeded then note(pending, error_) end
    end

    -- Starts the list unless it is running, and returns a function that stops listening. `listener` may
    -- be called at once, or in a fast event.
    function M.listen(pending, listener)
      local run = pending.run or { listeners = {}, abandon = function() return abandon(pending) end }
      run.listeners[listener] = true
      if not pending.run then begin(pending, run) end
      return function()
        run.listeners[listener] = nil
        if pending.run == run and next(run.listeners) == nil then abandon(pending) end
      end
    end
  end

  -- src/cmdparse/features/slow-lists/waiting.ts
  modules["features/slow-lists/waiting"] = function(M)
    -- Waits up to a second for a slow list, since Neovim's own completion needs its candidates at once.
    -- If a plugin asked, and not the user's <Tab>, the next key ends the wait.

    -- The second result of `vim.wait` after a timeout. After <C-c>, that result is -2.
    local TIMED_OUT = -1

    local function isCompletionKey(key)
      key = key or ""
      local wildchar, wildcharm = vim.o.wildchar, vim.o.wildcharm
      local keys = JS.map(
        { "<Tab>", "<S-Tab>", "<C-A>", "<C-D>", "<C-L>", "<C-Z>" },
        function(it) return vim.keycode(it) end
      )
      -- 'wildchar' and 'wildcharm' hold a special key, such as <F2>, as two bytes in a negative number.
      local function keyOf(code)
        return code < 0 and string.char(128, -code % 256, math.floor(-code / 256)) or vim.fn.nr2char(code)
      end
      return key ~= "" and JS.includes(JS.concat(keys, { keyOf(wildchar), keyOf(wildcharm) }), key)
    end

    -- Whether an automatic menu triggered this completion while the user types, and not a key like
    -- <Tab>.
    local function isUnasked()
      local key, typed = LastKey.lastKey.key, LastKey.lastKey.typed
      if not key or vim.fn.getcmdtype() == "" then return false end
      -- Users do not press <C-z> or 'wildcharm' to complete, but plugins feed those keys as if typed.
      local isFedAsTyped = typed == key and key ~= "\t" and JS.includes({ 26, vim.o.wildcharm }, key:byte())
      local isAsked = not isFedAsTyped and (isCompletionKey(key) or isCompletionKey(typed))
      local isUnaskedNow = not isAsked and not PendingKeys.areKeysScripted()
      -- `areKeysScripted` may have fed a key of its own, which must not count as the last key.
      local value = { key, typed }
      LastKey.lastKey.key = value[1]
      LastKey.lastKey.typed = value[2]
      return isUnaskedNow
    end

    -- Runs Neovim's event loop until the list has answered, or the request's deadline has passed.
    local function wait(candidates, pending)
      local function isDone() return pending.list ~= nil end
      if isDone() then return "done" end
      if not Host.hasNeovim() or vim.in_fast_event() then return "given_up" end

      local now = vim.uv.hrtime() / 1000000
      if candidates.deadline == nil then candidates.deadline = now + SlowLists.PATIENCE_MS end
      local yieldsToKeys = isUnasked()
      -- `getcharstr(1)` only peeks, so the key still reaches the command line.
      local function isOver() return isDone() or yieldsToKeys and select(2, pcall(vim.fn.getcharstr, 1)) ~= "" end
      Cmdline.cmdline.isWaiting = true
      local hasEnded, reason = vim.wait(math.max(math.floor(candidates.deadline - now), 0), isOver, 5)
      Cmdline.cmdline.isWaiting = false
      if hasEnded then return isDone() and "done" or "typed_on" end
      return reason == TIMED_OUT and "late" or "given_up"
    end

    -- Starts a list and waits for it. `isRemembered` means that the open line caches the answer.
    function M.waitFor(candidates, pending, isRemembered)
      local stop = SlowLists.listen(pending, function() return nil end)
      local outcome = wait(candidates, pending)
      if outcome == "late" then SlowLists.noteLateness(pending) end
      if outcome ~= "done" then candidates.lacksList = true end
      -- On an open line the list keeps running, so that the next <Tab> may find the answer.
      if outcome == "given_up" or not isRemembered then stop() end
    end
  end
end

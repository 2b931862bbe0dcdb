-- Generated from src/ by `make build`. Do not edit.
local function __TS__ObjectAssign(target, ...)
    local sources = {...}
    for i = 1, #sources do
        local source = sources[i]
        if type(source) == "table" then
            for key in pairs(source) do
                target[key] = source[key]
            end
        end
    end
    return target
end
local ____exports = {}
local ____line = require("cmdparse.reader.line")
local MAX_LINE_BYTES = ____line.MAX_LINE_BYTES
local ____strings = require("cmdparse.text.strings")
local capture = ____strings.capture
local matches = ____strings.matches
local ____callbacks = require("cmdparse.nvim.callbacks")
local quietly = ____callbacks.quietly
local ____cmdline = require("cmdparse.nvim.cmdline")
local argumentsOf = ____cmdline.argumentsOf
local ____ex_2Dsyntax = require("cmdparse.nvim.ex-syntax")
local findInvocation = ____ex_2Dsyntax.findInvocation
local ____paint = require("cmdparse.nvim.paint")
local paint = ____paint.paint
local scratchBuffer = ____paint.scratchBuffer
local ____registry = require("cmdparse.nvim.registry")
local findCommand = ____registry.findCommand
local LAYER = 90
local keyListener = vim.api.nvim_create_namespace("cmdparse.hints")
local shown
local group
local drawnFor
local function hide()
    if shown ~= nil and vim.api.nvim_win_is_valid(shown.window) then
        vim.api.nvim_win_close(shown.window, true)
    end
    shown = nil
end
local function show(lines)
    local ____vim_o_0 = vim.o
    local columns = ____vim_o_0.columns
    local cmdheight = ____vim_o_0.cmdheight
    local lineRows = math.floor((vim.api.nvim_strwidth(vim.fn.getcmdline()) + 1) / columns) + 1
    local row = vim.o.lines - math.max(cmdheight, lineRows) - #lines
    if row < 0 then
        return hide()
    end
    local config = {
        relative = "editor",
        row = row,
        col = 0,
        width = columns,
        height = #lines
    }
    if shown == nil or not vim.api.nvim_win_is_valid(shown.window) then
        local buffer = scratchBuffer()
        local look = {
            style = "minimal",
            border = "none",
            focusable = false,
            noautocmd = true,
            zindex = LAYER
        }
        shown = {
            buffer = buffer,
            window = vim.api.nvim_open_win(
                buffer,
                false,
                __TS__ObjectAssign({}, config, look)
            )
        }
    else
        vim.api.nvim_win_set_config(shown.window, config)
    end
    paint(shown.buffer, lines)
end
local function linesFor(registrations, line, cursor)
    local front = string.sub(line, 1, cursor) .. capture(line, "^[^ \t]*", cursor + 1)
    local ____temp_1
    if #front > MAX_LINE_BYTES then
        ____temp_1 = nil
    else
        ____temp_1 = findInvocation(front)
    end
    local invocation = ____temp_1
    if invocation == nil or not matches(
        string.sub(line, invocation["end"]),
        "^[ \t]"
    ) then
        return nil
    end
    local command = findCommand(registrations, invocation.name)
    return command and command.grammar().hint(
        command.name,
        argumentsOf(invocation, front)
    )(vim.o.columns)
end
local function update(registrations)
    local isTyped = vim.fn.reg_executing() == "" and vim.fn.state("m") == ""
    if group == nil or not isTyped or vim.fn.getcmdtype() ~= ":" then
        return false
    end
    local line, cursor = vim.fn.getcmdline(), vim.fn.getcmdpos() - 1
    local hasMenu = vim.fn.wildmenumode() ~= 0 or vim.fn.pumvisible() ~= 0
    local state = (((((tostring(vim.o.columns) .. " ") .. tostring(vim.o.lines)) .. " ") .. tostring(hasMenu and "menu" or cursor)) .. " ") .. line
    if state == drawnFor then
        return false
    end
    drawnFor = state
    local wasShown = shown ~= nil
    local ____hasMenu_4
    if hasMenu then
        ____hasMenu_4 = nil
    else
        ____hasMenu_4 = quietly(
            "hint",
            function() return linesFor(registrations, line, cursor) end
        )
    end
    local lines = ____hasMenu_4
    quietly(
        "hint",
        function()
            local ____temp_5
            if lines == nil then
                ____temp_5 = hide()
            else
                ____temp_5 = show(lines)
            end
            return ____temp_5
        end
    )
    return wasShown or shown ~= nil
end
local function stop()
    if group ~= nil then
        vim.api.nvim_del_augroup_by_id(group)
    end
    vim.on_key(nil, keyListener)
    group = nil
    drawnFor = nil
    local isHidden = pcall(hide)
    if not isHidden then
        vim.schedule(hide)
    end
end
function ____exports.followCmdline(registrations)
    stop()
    local function refresh()
        if vim.fn.getcmdtype() == "" then
            stop()
        elseif update(registrations) then
            vim.cmd("redraw")
        end
    end
    local function refreshSoon()
        return vim.schedule(refresh)
    end
    group = vim.api.nvim_create_augroup("cmdparse.hints.line", {clear = true})
    vim.api.nvim_create_autocmd("CmdlineLeave", {group = group, pattern = ":", callback = stop})
    vim.api.nvim_create_autocmd("CmdlineChanged", {group = group, pattern = ":", callback = refresh})
    vim.api.nvim_create_autocmd("VimResized", {group = group, callback = refreshSoon})
    vim.on_key(refreshSoon, keyListener)
end
return ____exports

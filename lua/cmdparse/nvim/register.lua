-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.registrations = {}
local function callbacks()
    return require("cmdparse.nvim.callbacks")
end
local function registry()
    return require("cmdparse.nvim.registry")
end
local function switchHints()
    if vim.g.cmdparse_configuration == nil then
        return
    end
    require("cmdparse.nvim.hint-switch").switchHints(____exports.registrations)
end
local function create(____bindingPattern0)
    local parser
    local attributes
    local run
    local grammar
    local buffer
    local name
    name = ____bindingPattern0.name
    buffer = ____bindingPattern0.buffer
    grammar = ____bindingPattern0.grammar
    run = ____bindingPattern0.run
    attributes = ____bindingPattern0.attributes
    parser = ____bindingPattern0.parser
    if attributes.preview == true or attributes.preview == nil and (parser and parser.hasPreview) == true then
        attributes.preview = function(options, namespace, previewBuffer) return callbacks().preview(grammar, options, namespace, previewBuffer) end
    end
    if buffer == nil then
        vim.api.nvim_create_user_command(name, run, attributes)
    else
        vim.api.nvim_buf_create_user_command(buffer, name, run, attributes)
    end
end
local function joinPreviews()
    for ____, it in ipairs(registry().liveCommands(____exports.registrations)) do
        local ____temp_4 = it.attributes.preview == nil
        if ____temp_4 then
            local ____opt_2 = it.parser
            ____temp_4 = (____opt_2 and ____opt_2.hasPreview) == true
        end
        if ____temp_4 then
            it.attributes.force = true
            create(it)
        end
    end
end
function ____exports.register(name, grammar, given, parser)
    if given == nil then
        given = {}
    end
    if type(name) ~= "string" then
        error("cmdparse: a command needs a name; with a factory, pass one", 0)
    end
    local attributes = {
        nargs = "*",
        desc = parser and parser.help,
        complete = function(_, line, column) return callbacks().complete(grammar, line, column) end
    }
    for key, value in pairs(given) do
        attributes[key] = value
    end
    attributes.buffer = nil
    if given.preview == false then
        attributes.preview = nil
    end
    local ____temp_7
    if given.buffer == false then
        ____temp_7 = nil
    else
        ____temp_7 = given.buffer
    end
    local buffer = ____temp_7
    if buffer == true or buffer == 0 then
        buffer = vim.api.nvim_get_current_buf()
    end
    local function run(options)
        switchHints()
        callbacks().run(grammar, options)
    end
    local ____name_9 = name
    local ____buffer_10 = buffer
    local ____grammar_11 = grammar
    local ____run_12 = run
    local ____attributes_13 = attributes
    local ____temp_8
    if given.preview == false then
        ____temp_8 = nil
    else
        ____temp_8 = parser
    end
    local registration = {
        name = ____name_9,
        buffer = ____buffer_10,
        grammar = ____grammar_11,
        run = ____run_12,
        attributes = ____attributes_13,
        parser = ____temp_8
    }
    create(registration)
    if buffer ~= nil then
        registry().forgetWipedBuffers(____exports.registrations)
    end
    local named = ____exports.registrations[buffer or 0] or ({})
    named[name] = registration
    ____exports.registrations[buffer or 0] = named
    if parser ~= nil then
        parser.onFirstPreview = joinPreviews
    end
    switchHints()
    vim.schedule(switchHints)
end
return ____exports

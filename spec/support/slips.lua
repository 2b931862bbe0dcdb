-- Everyday definitions, a correct line for each, and that line with one slip in it.
local M = {}

local OPTIONS = { "output", "format", "limit", "author", "verbose", "force", "branch", "depth", "quiet", "since" }
local SUBCOMMANDS = { "status", "commit", "remove", "export", "history" }
local CHOICES = { "left", "right", "center", "bottom", "markdown", "plain" }
local PHRASES = { "fix the bug", "my day", "two words", "a rather long title" }

--- A word of a correct line: `text`, and `slips`, the other ways that a person might type it.
local function word(text, slips)
  return { text = text, slips = slips or {} }
end

local function swapped(random, name)
  local at = random:upto(#name - 1)
  return name:sub(1, at - 1) .. name:sub(at + 1, at + 1) .. name:sub(at, at) .. name:sub(at + 2)
end

--- Gives a parameter a kind of value, and returns a word for it.
local function value_for(random, parameter)
  local kind = random:pick({ "text", "text", "choice", "integer", "file" })
  if kind == "choice" then
    parameter.choices = vim.list_slice(random:shuffle(vim.list_slice(CHOICES)), 1, 3)
    local choice = parameter.choices[1]
    return word(choice, { letter = swapped(random, choice), part = #choice > 4 and choice:sub(3) or nil })
  elseif kind == "integer" then
    parameter.type = "integer"
    return word(tostring(random:upto(99)))
  end
  parameter.type = kind == "file" and "file" or nil
  local phrase = random:pick(PHRASES)
  return random:one_in(2) and word("notes") or word('"' .. phrase .. '"', { quotes = phrase })
end

--- Returns the words of one use of an option.
local function option_for(random, parameter, name)
  local is_key = random:one_in(5)
  local signs, ending = is_key and "" or "--", is_key and "=" or ""
  parameter.names = { signs .. name .. ending }
  local first =
    word(signs .. name, { letter = signs .. swapped(random, name), dash = not is_key and "-" .. name or nil })
  if not is_key and random:one_in(3) then
    parameter.action = "store_true"
    return { first }
  end
  local value = value_for(random, parameter)
  if not is_key and random:one_in(2) then
    return { first, value }
  end
  local joined = word(first.text .. "=" .. value.text)
  for slip, text in pairs(first.slips) do
    joined.slips[slip] = text .. "=" .. value.text
  end
  joined.slips.quotes = value.slips.quotes and first.text .. "=" .. value.slips.quotes
  joined.slips.space = first.text .. "= " .. value.text
  joined.slips.choice = parameter.choices and signs .. value.text
  if random:one_in(3) then
    parameter.required = true
    joined.slips.nameless = not parameter.choices and value.text or nil
  end
  return { joined }
end

--- A parser's table. Adds the uses of its part of the line to `uses`.
local function part(random, names, uses, positionals)
  local parameters, own = {}, {}
  for index = 1, positionals do
    parameters[index] = { "p" .. index }
    own[index] = { value_for(random, parameters[index]), is_positional = true }
  end
  for _ = 1, random:upto(4) do
    local parameter = {}
    local use = option_for(random, parameter, table.remove(names))
    use.is_option = true
    table.insert(parameters, parameter)
    if parameter.required or random:one_in(2) then
      table.insert(own, random:upto(#own + 1), use)
    end
  end
  vim.list_extend(uses, own)
  return { parameters = parameters }
end

local function line_of(uses, changed, text)
  local texts = {}
  for _, use in ipairs(uses) do
    for _, each in ipairs(use) do
      table.insert(texts, each == changed and text or each.text)
    end
  end
  return table.concat(texts, " ")
end

--- Returns a definition, a correct line, and a list of `{ slip, line }`.
function M.make(random)
  local names, uses, slipped = random:shuffle(vim.list_slice(OPTIONS)), {}, {}
  local has_subcommands = random:one_in(2)
  local definition = part(random, names, uses, has_subcommands and 0 or random:upto(3) - 1)
  if has_subcommands then
    local subcommands = random:shuffle(vim.list_slice(SUBCOMMANDS))
    table.insert(uses, { word(subcommands[1], { letter = swapped(random, subcommands[1]) }) })
    local entry = #uses
    local child = part(random, names, uses, random:upto(3) - 1)
    child.name = subcommands[1]
    definition.subcommands = { child, { subcommands[2] }, { subcommands[3] } }
    if entry == 1 and random:one_in(2) then
      definition.subcommands[1] = { "stash", subcommands = { child } }
      uses[1] = { word("stash " .. child.name, { depth = child.name }) }
    end
    for index, use in ipairs(uses) do
      if use.is_option then
        local moved = vim.list_slice(uses)
        table.remove(moved, index)
        table.insert(moved, index < entry and entry - 1 + random:upto(#uses - entry + 1) or random:upto(entry), use)
        table.insert(slipped, { "place", line_of(moved) })
      end
    end
  end
  for index, use in ipairs(uses) do
    if use.is_positional and (uses[index + 1] or {}).is_positional then
      local reordered = vim.list_slice(uses)
      reordered[index], reordered[index + 1] = uses[index + 1], use
      table.insert(slipped, { "swap", line_of(reordered) })
    end
    for _, each in ipairs(use) do
      for slip, text in vim.spairs(each.slips) do
        table.insert(slipped, { slip, line_of(uses, each, text) })
      end
    end
  end
  return definition, line_of(uses), slipped
end

return M

local cmdparse = require("cmdparse")
local doc = require("cmdparse.doc")

local property = require("spec.support.property")(it)

local function with_values(random, parameter, nargs)
  parameter.nargs = random:pick(nargs)
  parameter.choices = random:one_in(3) and { "one", "two words" } or nil
  parameter.separator = random:one_in(8) and "," or nil
  return parameter
end

--- A definition whose values may be any text. A conflict or a requirement is not part of a usage.
local function definition_of(random, name, depth)
  local parameters, is_leaf = {}, depth == 2 or random:one_in(2)
  local function add(parameter)
    table.insert(parameters, parameter)
    return parameter
  end
  for index = 1, random:upto(3) - 1 do
    local positional = add(with_values(random, { ("p%d%d"):format(depth, index) }, { 1, 1, 2, "?", "*", "+" }))
    positional.count = positional.nargs == 1 and random:one_in(6) and 2 or nil
    -- Which of two positionals has a word is not for the usage to say.
    positional.choices = nil
  end
  for index = 1, random:upto(4) - 1 do
    local is_key = random:one_in(3)
    local option = add({
      (is_key and "k%d%d=" or "--o%d%d"):format(depth, index),
      required = random:one_in(3),
      inherited = random:one_in(4),
    })
    if not is_key and random:one_in(4) then
      option.action, option.negatable = "store_true", not option.required
    else
      with_values(random, option, is_key and { 1, "?", "*", "+" } or { 1, 1, 2, "?", "*", "+" })
      option.const = option.nargs == "?" and random:one_in(2) and "const" or nil
      option.attached = option.nargs == "?" and random:one_in(2)
      option.count = option.required and random:one_in(6) and 2 or nil
    end
  end
  if random:one_in(4) then
    add({
      "--w" .. depth,
      bare = "only",
      choices = { "left" .. depth, "far right" .. depth },
      required = random:one_in(2),
    })
  end
  if random:one_in(5) then
    add({ "pairs" .. depth, nargs = cmdparse.PAIRS })
  end
  local has_rest = is_leaf and random:one_in(2)
  if has_rest then
    local greedy = random:one_in(3)
    local dashes = ({ "keep", not greedy and "require" or nil })[random:upto(4)]
    add({
      "rest",
      nargs = cmdparse.REMAINDER,
      split = random:one_in(2),
      greedy = greedy,
      dashes = dashes,
      required = random:one_in(2),
    })
  end
  if is_leaf and random:one_in(4) then
    add({ "--greedy", greedy = true, required = not has_rest and random:one_in(2) })
  end
  local subcommands = not is_leaf
    and { definition_of(random, "go", depth + 1), definition_of(random, "look up", depth + 1) }
  return { name = name, parameters = parameters, subcommands = subcommands or nil }
end

--- Fills in a usage: it takes or leaves each optional part, picks among alternatives, and writes x for a value.
local function fill_in(random, usage)
  local function pick(text, separator)
    return random:pick(vim.split(text, separator, { plain = true }))
  end
  local function fill(text)
    text = text:gsub("%b[]", function(part)
      return random:one_in(2) and "" or pick(fill(part:sub(2, -2)), "|")
    end)
    return (text:gsub("%b()", function(part)
      return pick(part:sub(2, -2), "|")
    end))
  end
  local line = usage:gsub("%[%-%-help%]", ""):gsub("%[,%.%.%.%]", ""):gsub("%b{}", function(part)
    return pick(part:sub(2, -2), ",")
  end)
  return (fill(line):gsub("^Foo", ""):gsub("%.%.%.", ""):gsub("%u[%u%d]*", "x"))
end

describe("for any definition #property", function()
  property("a line that is made by filling in the usage of a subcommand is accepted", function(random, input)
    input.definition = definition_of(random, "Foo", 0)
    input.definition.shell_quoting = random:one_in(4)
    input.definition.quotes = input.definition.shell_quoting or not random:one_in(4)
    local parser = cmdparse.ParameterParser.new(input.definition)
    local count = 0
    for usage in doc.markdown(parser):gmatch("```\n(Foo.-)\n```") do
      -- Without its list of subcommands, this is a line that ends in that parser.
      usage = usage:gsub(" {go,.-}", "")
      for _ = 1, 5 do
        input.usage, input.line = usage, fill_in(random, usage)
        local result, failure = parser:parse(input.line)
        assert(result, failure and failure.message)
        count = count + 1
      end
    end
    assert.is_true(count > 0)
  end)
end)

-- Random definitions, and random lines for them.
local cmdparse = require("cmdparse")
local tree = require("cmdparse.tree")

local M = {}

local OPTION_NAMES = {
  { "--all", "-a" },
  { "--also" },
  { "-b" },
  { "-ab" },
  { "++enc" },
  { "@at" },
  { "k=", "--key" },
  { "--é", "-é" },
  { "-1" },
  { "-h" },
  { "v.x=" },
}
local SUBCOMMAND_NAMES = { "add", "adjust", "b", "two words", "-x", "日本" }

local VALUES = { "1", "all", "nil", "v=1", "=", "k =", "v.w", "v={", "{ w = 1 }", "}" }

local function failing()
  error("the author's mistake")
end

local function random_choices(random)
  local list = random:list(1, 3, function()
    return random:one_in(2) and random:text(3) or random:pick({ "a", "ad", "add", "ll", "one", "-b" })
  end)
  return random:pick({
    list,
    list,
    function()
      return list
    end,
    random:one_in(4) and failing or list,
  })
end

local function add_values(random, options)
  options.nargs = random:pick({ 1, 1, 1, 2, "?", "*", "+" })
  options.action = random:pick({ "store", "store", "append", "extend", random:one_in(3) and failing or function() end })
  options.count = random:one_in(4) and random:pick({ 2, "*", "+" }) or nil
  options.separator = random:one_in(6) and "," or nil
  options[random:pick({ "choices", "choices", "complete" })] = random:one_in(4) and "help" or random_choices(random)
  if random:one_in(3) then
    options.choices, options.complete = nil, nil
    options.type = random:pick({ "string", "number", "integer", "boolean", "file", "directory", tonumber, failing })
  end
  if random:one_in(6) then
    options.type, options.separator = "literal", nil
  end
  if options.choices then
    options.match = random:one_in(6) and random:pick({ "substring", "fuzzy", "none" }) or nil
    options.ignore_case = random:one_in(6) or nil
  end
  return options
end

local function random_option(random, names, others)
  local options = { names = names, help = random:text(), inherited = random:one_in(4), hidden = random:one_in(10) }
  local is_key = vim.endswith(names[1], "=")
  if not is_key and random:one_in(2) then
    options.action = random:pick({ "store_true", "store_false", "count" })
    options.negatable = options.action == "store_true" and #names[1] > 4
  else
    add_values(random, options).required = random:one_in(10)
    options.nargs = is_key and 1 or options.nargs
  end
  options.greedy = options.nargs == 1 and not options.choices and random:one_in(8) or nil
  options.attached = options.nargs == "?" and random:one_in(2)
  local can_be_bare = not options.nargs or options.nargs ~= 2 and (options.choices or options.type == "boolean")
  -- Two bare options could have the same word.
  options.bare = can_be_bare
      and random:one_in(2)
      and not vim.iter(others):any(function(other)
        return other.bare
      end)
    or nil
  if options.bare and not options.greedy and not options.attached and random:one_in(3) then
    options.bare = "only"
  end
  if #others > 0 and random:one_in(4) then
    options[random:pick({ "conflicts", "requires" })] = { random:pick(others).names[1] }
  end
  return options
end

--- A command as one table, with any of the features.
function M.definition(random, name, depth)
  depth = depth or 0
  local parameters = {}
  for _, names in ipairs(OPTION_NAMES) do
    if random:one_in(3) then
      table.insert(parameters, random_option(random, names, parameters))
    end
  end
  for index = 1, random:upto(4) - 1 do
    table.insert(parameters, add_values(random, { "p" .. index, required = random:one_in(2) }))
  end
  if random:one_in(4) then
    local rest = random:one_in(4) and {} or add_values(random, {})
    rest.name, rest.nargs, rest.split, rest.greedy = "rest", cmdparse.REMAINDER, random:one_in(2), random:one_in(2)
    rest.count, rest.dashes = nil, ({ "keep", not rest.greedy and "require" or nil })[random:upto(4)]
    if rest.complete and random:one_in(3) then
      rest.complete = random:pick({ "file", "cmdline" })
    end
    table.insert(parameters, rest)
  end
  if random:one_in(4) then
    local pairs = add_values(random, { "opts", inherited = random:one_in(2) })
    pairs.nargs, pairs.action, pairs.count, pairs.complete = cmdparse.PAIRS, nil, nil, { "add", "k", "v", "v.w" }
    pairs.spaced = random:one_in(3)
    table.insert(parameters, pairs)
  end

  local subcommands = {}
  for _, child in ipairs(depth < 2 and SUBCOMMAND_NAMES or {}) do
    if random:one_in(4) then
      local subcommand = M.definition(random, child, depth + 1)
      subcommand.aliases = random:one_in(4) and { child .. "2" } or nil
      subcommand.load = random:one_in(20) and failing or nil
      subcommand.choices = random:one_in(6) and function()
        return { child, child .. "!" }
      end or nil
      table.insert(subcommands, subcommand)
    end
  end
  local dialect = depth == 0 and random:pick({ "own", "own", "own", "shell", "fargs" })
  return {
    name = name or "Foo",
    help = random:text(),
    allow_abbreviations = random:one_in(4) or nil,
    ignore_case = random:one_in(6) or nil,
    range = ({ true, false, "required" })[random:upto(12)],
    bang = ({ true, false })[random:upto(8)],
    shell_quoting = dialect == "shell" or nil,
    quotes = ({ fargs = false })[dialect],
    add_help = ({ true, false, "anywhere" })[random:upto(12)],
    allow_repeats = ({ true, false })[random:upto(8)],
    allow_unknown = ({ true, false, "warn" })[random:upto(12)],
    subcommand_required = random:one_in(8),
    parameters = parameters,
    subcommands = subcommands,
    execute = function() end,
  }
end

function M.tree(random, depth)
  local function lister()
    local choices = random_choices(random)
    return type(choices) == "function" and choices or function()
      return choices
    end
  end
  local node = random:list(0, 2, function()
    return random:pick({
      tree.requiredParams(lister()),
      tree.repeatParams(lister(), 2),
      tree.positionalParam("p", true),
    })
  end)
  table.insert(node, random:one_in(2) and tree.optionalParams(lister()) or nil)
  table.insert(node, random:one_in(2) and tree.flagParam({ "-a", "b" }) or nil)
  node._callback = function() end
  for _, name in ipairs(depth and {} or SUBCOMMAND_NAMES) do
    node[name] = random:one_in(3) and M.tree(random, 1) or nil
  end
  return node
end

--- A line of names that definitions have, and of noise.
function M.line(random)
  return table.concat(random:list(0, 7, function()
    local word = random:pick({
      random:pick(random:pick(OPTION_NAMES)),
      random:pick(SUBCOMMAND_NAMES),
      random:text(3),
      random:pick(VALUES),
    })
    return word .. random:pick({ " ", " ", " ", " ", "=", "" })
  end))
end

return M

-- Large inputs. Each makes a parser and a line of a given size, and has the size to be tried in full.
local cmdparse = require("cmdparse")

local function numbered(format, count)
  local words = {}
  for index = 1, count do
    words[index] = format:format(index)
  end
  return words
end

local function with(parameter, line)
  return cmdparse.ParameterParser.new({ name = "Foo", parameters = { parameter, { "-v", action = "count" } } }), line
end

local function run_of(text, front, back)
  return function(size)
    return with({ "a", type = "number" }, (front or "") .. text:rep(size / #text) .. (back or ""))
  end
end

local function literal_of(text, front, back)
  return function(size)
    return with({ "a", type = "literal" }, (front or "") .. text:rep(size / #text) .. (back or ""))
  end
end

local function one_choice()
  return { "x" }
end

return {
  ["words"] = {
    100000,
    function(size)
      return with({ "a", nargs = "+", choices = one_choice }, ("x "):rep(size))
    end,
  },
  ["words between options"] = {
    100000,
    function(size)
      local parser, line = with({ "a", nargs = "+" }, ("x -v "):rep(size / 2))
      parser:add_parameter({ "b", nargs = 2, required = false })
      return parser, line
    end,
  },
  ["words before a subcommand from a function"] = {
    100000,
    function(size)
      local parser, line = with({ "a", nargs = "*" }, ("y "):rep(size))
      parser:add_subparsers():add_parser({ "any", choices = one_choice })
      return parser, line
    end,
  },
  ["pairs"] = {
    100000,
    function(size)
      local line = table.concat(numbered("k%d=1", size * 0.9), " ") .. (" a={}"):rep(size / 10) .. " "
      local parser = with({ "opts", nargs = cmdparse.PAIRS, type = "literal", complete = { "a.b" } })
      parser:add_parameter({ "a.side=" })
      return parser, line
    end,
  },
  ["pairs with commas, and a choices function"] = {
    50000,
    function(size)
      local line = table.concat(numbered("k%x=1,", size), " ") .. " k1=1"
      return with({
        "opts",
        nargs = cmdparse.PAIRS,
        type = "literal",
        choices = function()
          return { 1 }
        end,
      }, line)
    end,
  },
  ["quotes in the middle of words"] = { 500000, run_of('a"b c ') },
  ["words that lost their quotes"] = {
    100000,
    function(size)
      return with({ "--m" }, "--m " .. ("x "):rep(size))
    end,
  },
  ["lists that have taken a positional's word"] = {
    580,
    function(size)
      local parameters = { { "p" }, { "-t", nargs = "+", action = "append" } }
      return cmdparse.ParameterParser.new({ parameters = parameters }), ("-t a b "):rep(size)
    end,
  },
  ["repeats of one pair"] = {
    100000,
    function(size)
      local parameters = { { "opts", nargs = cmdparse.PAIRS, type = "literal" }, { "a.b=" } }
      return cmdparse.ParameterParser.new({ allow_repeats = true, parameters = parameters }),
        ("a=1 a.b=2 a={b=3} a.c=4 "):rep(size / 4)
    end,
  },
  ["declared keys that are replaced"] = {
    3000,
    function(size)
      local parameters = { { "opts", nargs = cmdparse.PAIRS, type = "literal" } }
      for _, name in ipairs(numbered("k%d.x=", size)) do
        table.insert(parameters, { name })
      end
      local line = table.concat(numbered("k%d", size), " "):gsub("%S+", "%0={x=1} %0=2")
      return cmdparse.ParameterParser.new({ allow_repeats = true, parameters = parameters }), line
    end,
  },
  ["unknown words that are passed over"] = {
    100000,
    function(size)
      local definition = { allow_unknown = true, quotes = false, parameters = { { "a" }, { "--all" } } }
      return cmdparse.ParameterParser.new(definition), ([[--x a\ b ]]):rep(size / 2)
    end,
  },
  ["spaced pairs"] = {
    100000,
    function(size)
      local line = table.concat(numbered("k%x =1", size * 0.9), " ") .. (" a = {}"):rep(size / 10) .. " b = "
      return with({ "opts", nargs = cmdparse.PAIRS, type = "literal", spaced = true }, line)
    end,
  },
  ["one literal"] = { 2 ^ 20 - 32, literal_of('{ a, "b\\n" }, ', "{", "}") },
  ["one string in a literal"] = { 2 ^ 20 - 8, literal_of("\\u{41}", '{"', '"}') },
  ["open braces"] = { 2 ^ 20, literal_of("{") },
  ["open brackets"] = { 2 ^ 20 - 8, literal_of("[", "{") },
  ["bare words"] = {
    100000,
    function(size)
      local words = numbered("w%d", size)
      return with({ "--a", action = "append", bare = true, choices = words }, table.concat(words, " ") .. " ")
    end,
  },
  ["words in a remainder"] = {
    100000,
    function(size)
      return with({ "a", nargs = cmdparse.REMAINDER, split = true, choices = one_choice }, ("x "):rep(size))
    end,
  },
  ["unknown options"] = { 100000, run_of("+x --x ") },
  ["items in one word"] = {
    100000,
    function(size)
      return with({ "a", separator = ",", choices = one_choice }, ("x,"):rep(size))
    end,
  },
  ["one word"] = { 2 ^ 20, run_of("x") },
  ["one number"] = { 2 ^ 20 - 8, run_of("1", "", "e") },
  ["one path"] = {
    2 ^ 20,
    function(size)
      return with({ "a", type = "file" }, ("$a"):rep(size / 2))
    end,
  },
  ["quotes"] = { 2 ^ 20, run_of('"') },
  ["pairs of quotes"] = { 2 ^ 18, run_of('"" ') },
  ["quotes after an option's letters"] = { 500000, run_of('-m"a ') },
  ["apostrophes after an option's letters"] = { 700000, run_of([[-m''' ]], "-m'a ") },
  ["shell quotes"] = {
    2 ^ 20 - 16,
    function(size)
      local definition = { shell_quoting = true, parameters = { { "a", type = "file" } } }
      return cmdparse.ParameterParser.new(definition), ([[$a'b'\c"d"]]):rep(size / 10)
    end,
  },
  ["backslashes"] = { 2 ^ 20, run_of("\\") },
  ["escaped quotes"] = { 2 ^ 20 - 8, run_of('\\"', '"') },
  ["white space"] = { 2 ^ 20 - 8, run_of(" ", "x", "x") },
  ["a cluster"] = { 100000, run_of("v", "-", "z") },
  ["choices"] = {
    100000,
    function(size)
      return with({ "a", choices = numbered("item%06d", size) }, "itme000001")
    end,
  },
  ["choices and as many words"] = {
    100000,
    function(size)
      local words = numbered("%d", size)
      return with({ "a", nargs = "+", choices = words }, table.concat(words, " ") .. " ")
    end,
  },
  ["subcommands"] = {
    1000,
    function(size)
      local subcommands = vim.tbl_map(function(name)
        return { name, aliases = { name .. "x" } }
      end, numbered("task%04d", size))
      return cmdparse.ParameterParser.new({ name = "Foo", allow_abbreviations = true, subcommands = subcommands }),
        "task"
    end,
  },
  ["levels"] = {
    100,
    function(size)
      local definition = { "go" }
      for _ = 1, size do
        definition =
          { "go", subcommands = { definition }, parameters = { { "-v", action = "count", inherited = true } } }
      end
      return cmdparse.ParameterParser.new(definition), ("go "):rep(size) .. "--nope"
    end,
  },
}

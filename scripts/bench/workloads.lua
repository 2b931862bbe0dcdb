-- One command, written three ways: with cmdparse, with lua-argparse, and by hand with no checks.
-- It has 20 subcommands, each with one positional and eight options.
local M = {
  LINE = "task17 green --value1=12 --value3 text --switch2 --switch4",
  TREE_LINE = "task17 green --switch2 --switch4",
  TYPED_LINE = 'task17 green --value1=12 --value2=./notes.md --value3 "some text"',
  UNFINISHED_LINE = "task17 green --switch2 --v",
}

function M.series(format, count)
  local names = {}
  for number = 1, count do
    names[number] = format:format(number)
  end
  return names
end

local colors = { "red", "green", "blue", "cyan", "pink" }
local tasks, values, switches = M.series("task%d", 20), M.series("--value%d", 4), M.series("--switch%d", 4)
M.OPTIONS = vim.list_extend(vim.list_slice(values), switches)

--- `types` gives some options a type, by name.
function M.build(types)
  local root = require("cmdparse").ParameterParser.new({ name = "Foo", help = "Text." })
  local group = root:add_subparsers({ destination = "command" })
  for _, task in ipairs(tasks) do
    local parser = group:add_parser({ name = task, help = "Text." })
    parser:add_parameter({ name = "color", choices = colors, help = "Text." })
    for _, value in ipairs(values) do
      parser:add_parameter({ name = value, type = types and types[value], help = "Text." })
    end
    for _, switch in ipairs(switches) do
      parser:add_parameter({ name = switch, action = "store_true", help = "Text." })
    end
  end
  return root
end

function M.tree(callback)
  local tree, node = require("cmdparse.tree"), {}
  for _, task in ipairs(tasks) do
    local color = tree.requiredParams(function()
      return colors
    end)
    node[task] = { color, tree.flagParam(switches), _callback = callback }
  end
  return node
end

function M.build_with_argparse()
  local root = require("argparse")("Foo", "Text.")
  for _, task in ipairs(tasks) do
    local command = root:command(task, "Text.")
    command:argument("color", "Text."):choices(colors)
    for index = 1, #values do
      command:option(values[index], "Text.")
    end
    for index = 1, #switches do
      command:flag(switches[index], "Text.")
    end
  end
  return root
end

function M.words_of(line)
  local words = {}
  for word in line:gmatch("%S+") do
    words[#words + 1] = word
  end
  return words
end

function M.parse_by_hand(line)
  local words = M.words_of(line)
  local namespace, position = { color = words[2] }, 3
  while position <= #words do
    local key, value = words[position]:match("^%-%-([^=]+)=?(.*)")
    if value == "" and key:sub(1, 1) == "v" then
      position = position + 1
      value = words[position]
    end
    namespace[key] = value == "" or value
    position = position + 1
  end
  return namespace
end

function M.filter_by_hand(candidates, prefix)
  local kept = {}
  for _, candidate in ipairs(candidates) do
    if candidate:sub(1, #prefix) == prefix then
      kept[#kept + 1] = candidate
    end
  end
  return kept
end

return M

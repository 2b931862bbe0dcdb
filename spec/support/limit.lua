-- Tries one large input: `limit.lua NAME`. It prints the longest message, and by how much the
-- work grows when the size is four times as large.
local cmdparse = require("cmdparse")
local full_size, make = unpack(require("spec.support.large")[arg[1]])

local longest = 0
local function exercise(size)
  local parser, line = make(size)
  local _, failure = parser:parse(line)
  longest = math.max(longest, failure and #failure.message or 0)
  parser:parse(vim.split(line, " ", { plain = true }))
  parser:get_full_help(line)
  cmdparse.make_parser_completer(parser)("", "Foo " .. line)
  parser:get_completion(line)
end

--- Lua instructions, in hundreds. Unlike time, they are the same on each run.
local function work_for(size)
  local count = 0
  debug.sethook(function()
    count = count + 1
  end, "", 100)
  exercise(size)
  debug.sethook()
  return count
end

exercise(full_size)
jit.off()
jit.flush()
local small = math.min(full_size / 4, 2000)
io.write(vim.json.encode({ longest = longest, growth = work_for(4 * small) / work_for(small) }))

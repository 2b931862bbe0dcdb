local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local property = require("spec.support.property")(it)

local function random_value(random, depth)
  if depth > 3 or depth > 0 and random:one_in(2) then
    local power = random:pick({ -1.5, 1, 25 }) * tonumber("1e" .. random:upto(35) - 21)
    return random:pick({
      tonumber(tostring(power)),
      random:text(),
      (random:upto(2001) - 1001) / 8,
      true,
      false,
      "true",
      "1",
      "}",
    })
  end
  if depth > 0 and random:one_in(3) then
    return random:list(0, 3, function()
      return random_value(random, depth + 1)
    end)
  end
  local entries = {}
  for _ = 1, random:upto(4) do
    entries[random:pick({ "a", "b_1", "end", "nil", random:text() })] = random_value(random, depth + 1)
  end
  return entries
end

describe("for any literal #property", function()
  local parser = define.parser({ "opts", nargs = cmdparse.PAIRS, type = "literal" })

  property("a table printed as Lua or as JSON reads back equal", function(random, input)
    local value = random_value(random, 0)
    for _, text in ipairs({ vim.inspect(value), vim.inspect(value, { newline = " " }), vim.json.encode(value) }) do
      input.line = "a=" .. text .. " z=1"
      assert.same({ a = value, z = 1 }, parser:parse_arguments(input.line).opts)
      assert.same({ a = value, z = 1 }, parser:parse_arguments({ "a=" .. text, "z=1" }).opts)
    end
  end)

  property("damaged text gives a value or a marked message", function(random, input)
    local text = random:pick({ vim.inspect, vim.json.encode })(random_value(random, 0))
    for _ = 1, 10 do
      local cut = random:upto(#text)
      local noise = random:pick({ "", "{", "}", "[", "[[", "]", "=", ":", "\\", "\\u", "nil", random:text() })
      text = text:sub(1, cut) .. noise .. text:sub(cut + random:upto(3))
      input.line = "a=" .. text
      local result, failure = parser:parse(input.line)
      if not result then
        assert.matches("^[^\n]+\n[^\n]+\n *%^+\nUsage: Foo", failure.message)
        assert.is_true(failure.range.start_column <= failure.range.end_column)
        assert.is_true(failure.range.end_column <= #input.line)
      end
      parser:get_completion(input.line)
      parser:parse(vim.split(input.line, " "))
    end
  end)
end)

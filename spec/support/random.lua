-- Seeded random choices, the same on every machine.
local Random = {}
Random.__index = Random

function Random.new(seed)
  local self = setmetatable({ state = seed % 2147483646 + 1 }, Random)
  -- Seeds that are neighbours start alike.
  for _ = 1, 5 do
    self:upto(2)
  end
  return self
end

--- A whole number from 1 to `most`.
function Random:upto(most)
  self.state = self.state * 48271 % 2147483647
  return self.state % most + 1
end

function Random:one_in(count)
  return self:upto(count) == 1
end

function Random:pick(list)
  return list[self:upto(#list)]
end

function Random:list(least, most, make)
  local list = {}
  for index = 1, least + self:upto(most - least + 1) - 1 do
    list[index] = make(index)
  end
  return list
end

function Random:shuffle(list)
  for index = #list, 2, -1 do
    local other = self:upto(index)
    list[index], list[other] = list[other], list[index]
  end
  return list
end

local AWKWARD = vim.list_extend(
  vim.split([[a b x - -- + = " ' \ \\ % # $ ~ , | [ ( * . / 1 é 日 😊 --help -h k=]], " "),
  { " ", " ", "\t", "\n", "\0", "\255", "\195" }
)

--- Text made of the bytes that break parsers.
function Random:text(most)
  return table.concat(self:list(0, most or 6, function()
    return self:one_in(10) and string.char(self:upto(256) - 1) or self:pick(AWKWARD)
  end))
end

return Random

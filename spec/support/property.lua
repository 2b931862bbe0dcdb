-- A spec that holds for each seed.
local Random = require("spec.support.random")

local ROUNDS = tonumber(vim.env.FUZZ_ROUNDS) or 300
local FIRST_SEED = tonumber(vim.env.FUZZ_SEED) or 1

--- Takes busted's `it`. Each `check` puts what it tries in `input`, for the failure's message.
return function(it)
  return function(name, check)
    it(name, function()
      for seed = FIRST_SEED, FIRST_SEED + ROUNDS - 1 do
        local input = {}
        local held, failure = pcall(check, Random.new(seed), input)
        if not held then
          local report = "%s\ninput: %s\nTo repeat it: make fuzz SEED=%d ROUNDS=1"
          error(report:format(type(failure) == "table" and failure.message or failure, vim.inspect(input), seed), 0)
        end
      end
    end)
  end
end

local cmdparse = require("cmdparse")
local define = require("spec.support.define")

describe("limits #limits", function()
  -- A gigabyte and 20 seconds of processor time. Anything quadratic at these sizes needs far more.
  local CAPPED = 'ulimit -v 1000000 && ulimit -t 20 && exec scripts/tools/nvim-lua spec/support/limit.lua "$0"'

  for name in vim.spairs(require("spec.support.large")) do
    it("hold for " .. name .. " #large", function()
      local result = vim.system({ "bash", "-c", CAPPED, name }):wait()
      assert.equal(0, result.code, result.stderr)
      local measured = vim.json.decode(result.stdout)
      assert.is_true(measured.longest < 1000, result.stdout)
      assert.is_true(measured.growth < 6, result.stdout)
    end)
  end

  it("refuse a line over 1 MiB without reading it", function()
    local watch, calls = define.recorder({})
    local parser = define.parser({ "a", choices = watch })
    local line = ("x"):rep(2 ^ 20 + 1)
    local _, failure = parser:parse(line)
    assert.same(
      { "line_too_long", "The line is too long: it has 1048577 bytes, and the limit is 1 MiB." },
      { failure.kind, failure.message }
    )
    assert.same({}, parser:get_completion(line, 0))
    assert.same({}, cmdparse.make_parser_completer(parser)("", "Foo " .. line .. line))
    assert.same({}, calls)
  end)

  it("reject a list of words at the limit, without reading the rest", function()
    local beyond = setmetatable({}, { __tostring = error })
    local half = ("x"):rep(2 ^ 19)
    local parser = define.parser({ "a", nargs = "*" })
    assert.equal(
      "The line is too long: it has at least 1048577 bytes, and the limit is 1 MiB.",
      define.cause(parser, { half, half, beyond })
    )
    assert.equal(2, #parser:parse_arguments({ half, half:sub(2) }).a)
  end)

  it("do not ask a bare option's function about each word of a long line that is wrong", function()
    local function calls_for(count)
      local choices, calls = define.recorder({ "left" })
      local words = vim.tbl_map(tostring, vim.fn.range(count))
      local _, failure = define
        .parser({ "title" }, { "--at", bare = true, choices = choices })
        :parse(table.concat(words, " "))
      assert.equal("unexpected_argument", failure.kind)
      return #calls
    end
    assert.equal(calls_for(200), calls_for(700))
  end)

  it("still ask a bare option's function about each word of a long line that is valid", function()
    local function choices(data)
      return data.current_value == "left" and { "left" } or {}
    end
    local parser = define.parser({ "words", nargs = "*" }, { "--at", bare = true, choices = choices })
    assert.equal("left", parser:parse_arguments(("x "):rep(200) .. "left").at)
  end)
end)

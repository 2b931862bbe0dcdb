local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")
local generate = require("spec.support.generate")

local property = require("spec.support.property")(it)

describe("for a plugin that has users #property", function()
  before_each(editor.reset)
  after_each(editor.restore)

  local function with_keys(definition, keys)
    local copy = vim.tbl_extend("force", definition, keys)
    copy.subcommands = vim.tbl_map(function(subcommand)
      return with_keys(subcommand, keys)
    end, definition.subcommands)
    return copy
  end

  --- A line that is mostly correct: candidates, and now and then a random word.
  local function likely_line(random, parser)
    local line = ""
    for _ = 1, random:upto(6) do
      local words = parser:get_completion(line)
      local word = #words > 0 and not random:one_in(4) and random:pick(words)
        or random:pick({ "1", "v=1", "v.w=2", "v={ x = 1 }" })
      line = line .. (word == "--help" and "" or word .. (word:sub(-1) == "=" and "1 " or " "))
    end
    return line
  end

  property("a correct line means the same with allow_repeats or allow_unknown", function(random, input)
    input.definition = generate.definition(random)
    local function parser_with(allow_repeats, allow_unknown)
      return cmdparse.ParameterParser.new(
        with_keys(input.definition, { allow_repeats = allow_repeats, allow_unknown = allow_unknown })
      )
    end
    local function meaning(parser)
      local result = parser:parse(input.line)
      if result then
        result.namespace.execute = nil
      end
      return result
    end
    local strict, lenient =
      parser_with(false, false), { parser_with(true, false), parser_with(false, true), parser_with(true, "warn") }
    for _ = 1, 10 do
      input.line = random:one_in(3) and generate.line(random) or likely_line(random, strict)
      local meant = meaning(strict)
      for _, parser in ipairs(meant and lenient or {}) do
        assert.same(meant, meaning(parser))
      end
    end
  end)

  property("words agree with a native command's fargs under quotes = false", function(random, input)
    local native, calls = define.recorder()
    vim.api.nvim_create_user_command("Native", native, { nargs = "*" })
    local parser =
      define.command({ quotes = false, parameters = { { "words", nargs = cmdparse.REMAINDER, split = true } } })
    for _ = 1, 10 do
      input.line = "x " .. random:text(12):gsub("[%z\n]", "\r")
      vim.api.nvim_command("Native " .. input.line)
      assert.same(calls[#calls].fargs, parser:parse_arguments(calls[#calls].args).words)
    end
  end)

  property("every candidate reads back under quotes = false", function(random, input)
    input.choice, input.front = "c" .. random:text(8), random:pick({ "", "--as ", "--as=", "k=" })
    local parameters = {
      { "as", choices = { input.choice }, nargs = "?" },
      { { "--as", "k=" }, choices = { input.choice } },
      { "-v", nargs = 0 },
    }
    local parser = define.command({ quotes = false, parameters = parameters })
    local item = parser:get_completion_items(input.front .. "c")[1]
    input.line = input.front:match("^.* ") and input.front .. item.word or item.word
    assert.same({ as = input.choice }, parser:parse_arguments(input.line))
    assert.same({ as = input.choice, v = true }, parser:parse_arguments(input.line .. " -v"))
  end)
end)

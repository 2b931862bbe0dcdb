local Random = require("spec.support.random")
local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")
local generate = require("spec.support.generate")
local slips = require("spec.support.slips")

local property = require("spec.support.property")(it)

describe("for any fix #property", function()
  before_each(editor.reset)
  after_each(editor.restore)

  --- The last byte of `fix` that differs from the line, counted from their ends.
  local function last_touched(line, fix)
    local same = 0
    while same < math.min(#line, #fix) and line:byte(-same - 1) == fix:byte(-same - 1) do
      same = same + 1
    end
    return #fix - same
  end

  property("a fix, parsed, no longer has the problem that it corrects", function(random, input)
    input.definition = generate.definition(random)
    local parser = cmdparse.ParameterParser.new(input.definition)
    for _ = 1, 20 do
      input.line = generate.line(random)
      local _, failure = parser:parse(input.line)
      input.fix = failure and failure.fix
      local next_failure = input.fix and select(2, parser:parse(input.fix))
      -- A dry run calls no action and loads nothing, so it cannot know that those will raise.
      if next_failure and next_failure.kind ~= "author_error" then
        assert(next_failure.range.end_column > last_touched(input.line, input.fix), next_failure.message)
        assert.not_equal(failure.message, next_failure.message)
      end
    end
  end)

  it("one slip in a correct line nearly always gets a fix with that line's values", function()
    local refused, fixed = {}, {}
    for seed = 1, 300 do
      local definition, line, slipped = slips.make(Random.new(seed))
      local parser = cmdparse.ParameterParser.new(definition)
      local meant = assert(parser:parse(line))
      for _, case in ipairs(slipped) do
        local slip, _, failure = case[1], parser:parse(case[2])
        if failure then
          refused[slip] = (refused[slip] or 0) + 1
          fixed[slip] = (fixed[slip] or 0)
            + (failure.fix and vim.deep_equal(meant, (parser:parse(failure.fix))) and 1 or 0)
        end
      end
    end
    for _, slip in ipairs({ "letter", "quotes", "dash", "place" }) do
      assert(refused[slip] > 100 and fixed[slip] > 0.85 * refused[slip], vim.inspect({ refused, fixed }))
    end
    for _, slip in ipairs({ "choice", "depth", "nameless", "part", "space", "swap" }) do
      assert(refused[slip] > 5 and fixed[slip] > 0.8 * refused[slip], vim.inspect({ refused, fixed }))
    end
  end)
end)

describe("for any answers #property", function()
  local saved

  before_each(function()
    editor.reset()
    saved = { vim.ui.input, vim.ui.select, vim.api.nvim_list_uis }
    vim.api.nvim_list_uis = define.recorder({ {} })
  end)
  after_each(function()
    vim.ui.input, vim.ui.select, vim.api.nvim_list_uis = unpack(saved)
    editor.restore()
  end)

  local function definition_of(random)
    local parameters = { { "-v", action = "count" }, { "--at", bare = true, choices = { "left" }, count = "*" } }
    for index = 1, random:upto(4) - 1 do
      table.insert(parameters, { "p" .. index, nargs = random:pick({ 1, 1, 2, "?", "*", "+", "+" }) })
    end
    for index = 1, random:upto(3) - 1 do
      table.insert(parameters, { "--o" .. index, nargs = random:pick({ 1, 2, "+" }), required = true })
    end
    local rest =
      { "rest", nargs = cmdparse.REMAINDER, split = true, required = random:one_in(2), greedy = random:one_in(2) }
    table.insert(parameters, random:one_in(3) and rest or nil)
    return {
      name = "Foo",
      ask = true,
      shell_quoting = random:one_in(3),
      parameters = random:shuffle(parameters),
      subcommands = random:one_in(2) and { { "go" } } or nil,
    }
  end

  property("each value reaches the parameter that was asked for, or nothing runs", function(random, input)
    local execute, calls = define.recorder()
    input.definition, input.answers = definition_of(random), {}
    input.definition.execute = execute
    local given, count = {}, 0
    function vim.ui.input(options, reply)
      local name, is_retry = options.prompt:match("(%w+): $"), options.prompt:find("[.?] Foo")
      given[name] = given[name] or {}
      if is_retry then
        table.remove(given[name])
      end
      local values = {}
      local words = random:list(1, 3, function()
        count = count + 1
        local other = random:one_in(4) and random:pick({ "go", "-v", "left", "--" })
        table.insert(values, not other and "x" .. count .. "y" or nil)
        return other or values[#values]
      end)
      table.insert(given[name], values)
      table.insert(input.answers, { options.prompt, table.concat(words, " ") })
      reply(#input.answers < 12 and table.concat(words, " ") or nil)
    end
    input.line = random:pick({ "", "", "a", "-v", "a b", { "a b" } })
    cmdparse.run(input.definition, input.line)

    for _, call in ipairs(calls) do
      for name, answers in pairs(given) do
        for _, value in ipairs(vim.iter(answers):flatten():totable()) do
          assert.matches(value, vim.inspect(call.namespace[name]), 1, true)
        end
      end
    end
    assert.is_true(#calls <= 1)
  end)
end)

describe("for any value of several words #property", function()
  before_each(function()
    editor.reset()
    editor.enter_folder({ "README.md", "my file.txt", "my notes/a b.md" })
  end)
  after_each(editor.restore)

  property("a candidate that is put in keeps the earlier words, and does not repeat them", function(random, input)
    local parameter = random:pick({ { "v=" }, { "v" }, { "v", nargs = cmdparse.REMAINDER }, { "--v", greedy = true } })
    local is_raw = parameter.nargs or parameter.greedy
    local phrases = { "fix the bug", "my day", "cat nap" }
    parameter.complete = random:pick({ "shellcmdline", "cmdline", "runtime", "buffer", "lua", phrases, false }) or nil
    parameter.type = not parameter.complete and "file" or nil
    parameter.match = is_raw
        and parameter.complete == phrases
        and random:pick({ "prefix", "substring", "fuzzy", "none" })
      or nil
    local parser = define.parser(parameter)
    cmdparse.create_user_command(parser)

    local earlier = random:pick({ "cat", "my", "the", "fix the", "edit" })
    local value = earlier .. " " .. random:pick({ "REA", "f", "b", "no", "d" })
    local written = is_raw and value or random:pick({ '"' .. value, "'" .. value, (value:gsub(" ", "\\ ")) })
    input.parameter, input.line =
      parameter, (parameter[1] == "v" and "" or parameter[1] .. (is_raw and " " or "")) .. written
    local completion = cmdparse.get_cmdline_completion("Foo " .. input.line)
    for _, item in ipairs(vim.list_slice(completion.items, 1, 20)) do
      input.completed = input.line:sub(1, completion.start_column - 5) .. item.word
      local result = parser:parse_arguments(input.completed).v
      assert.equal(earlier .. " ", result:sub(1, #earlier + 1))
      assert.is_nil(result:find(" " .. earlier .. " ", #earlier, true))
    end
  end)
end)

describe("for any parse #property", function()
  before_each(editor.reset)
  after_each(editor.restore)

  --- Makes some parameters return, or default to, the author's own tables.
  local function share_tables(random, definition, shared)
    for _, parameter in ipairs(definition.parameters) do
      if parameter.nargs and not parameter.bare and random:one_in(2) then
        parameter.type = random:pick({ define.recorder(shared), "literal" })
        parameter.resolve = parameter.type == "literal" and define.recorder(shared) or nil
        parameter.separator = nil
        parameter.default = not parameter.required and random:one_in(2) and shared or nil
        parameter.destination = parameter.nargs ~= cmdparse.PAIRS and random:one_in(3) and "both" or nil
      end
    end
    for _, subcommand in ipairs(definition.subcommands) do
      share_tables(random, subcommand, shared)
    end
  end

  property("nothing that the author gave or returned changes, and a line gives the same twice", function(random, input)
    local shared = { "item", x = { y = 1 } }
    input.definition = generate.definition(random)
    share_tables(random, input.definition, shared)
    local given = vim.deepcopy({ input.definition, shared })
    local parser = cmdparse.ParameterParser.new(input.definition)
    for _ = 1, 10 do
      input.line = random:pick({ generate.line(random), "v=a v.x.z=b v.w=c", "a b --all c --also d e" })
      local first = vim.deepcopy({ parser:parse(input.line) })
      local second = { parser:parse(input.line) }
      for _, result in ipairs({ first[1], second[1] }) do
        result.namespace.execute = nil
      end
      assert.same(first, second)
      assert.same(given, { input.definition, shared })
    end
  end)
end)

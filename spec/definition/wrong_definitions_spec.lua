local cmdparse = require("cmdparse")
local define = require("spec.support.define")

local function refuses(expected, work)
  local succeeded, message = pcall(work)
  assert.is_false(succeeded)
  assert.matches(expected, message, 1, true)
end

describe("a definition #core", function()
  it("takes its names from name, names or [1]", function()
    for _, key in ipairs({ "name", "names", 1 }) do
      assert.same({ "--a" }, define.parser():add_parameter({ [key] = "--a" }).names)
      assert.same({ "--a", "-b" }, define.parser():add_parameter({ [key] = { "--a", "-b" } }).names)
    end
  end)

  it("returns a parameter that can be read", function()
    local parser = define.parser()
    local a, b = parser:add_parameter({ "a", help = "A." }), parser:add_parameter({ "b", default = false })
    assert.same({ true, "A.", false, false }, { a.required, a.help, b.required, b.default })
  end)

  it("needs no name or help for a parser", function()
    assert.equal("Usage: [--help]", cmdparse.ParameterParser.new():get_concise_help())
  end)

  it("never changes the caller's tables, which may be passed twice", function()
    local options = { names = { "--tag", "-t" }, action = "append", default = { "a" }, choices = { "a", "b" } }
    local whole = { "go", parameters = { options }, aliases = { "g" } }
    local before = vim.deepcopy(whole)
    for _ = 1, 2 do
      assert.same({ tag = { "a", "b" } }, define.command({ subcommands = { whole } }):parse_arguments("go -t b"))
    end
    assert.same(before, whole)
  end)

  it("gives plain namespaces that share nothing", function()
    local default = { deep = { 1 } }
    default.self = default
    local parser = define.parser({ "--a", default = default })
    parser:set_defaults({ b = { 1 } })
    local first = parser:parse_arguments("")
    first.a.deep[1], first.b[1] = 2, 2
    local second = parser:parse_arguments("")
    assert.is_nil(getmetatable(second))
    assert.same({ 1, 1 }, { second.a.deep[1], second.b[1] })
    assert.equal(second.a, second.a.self)
  end)

  it("takes the keys that a table inherits", function()
    local options = setmetatable({ "--n" }, { __index = { type = "integer", hidden = true } })
    assert.same({ n = 1 }, define.parser(options):parse_arguments("--n 1"))
  end)

  it("survives an unknown key", function()
    assert.same({ a = "x" }, define.parser({ "a", colour = "red" }):parse_arguments("x"))
  end)

  local mistakes = {
    { { help = "x" }, "parameter: it needs a name" },
    { { "" }, "it needs a name" },
    { { names = {} }, "it needs a name" },
    { { names = { "--a", 3 } }, '"--a": each item of names must be a non-empty string' },
    { { names = { "a", "--a" } }, '"a": positional and option names cannot be mixed' },
    { { names = { "-a", "-a" } }, '"-a": this name is declared twice' },
    { { "--a b" }, '"--a b": this name cannot be typed' },
    { { { "-a", "'b" } }, [["'b": this name cannot be typed]] },
    { { "--a=b" }, '"--a=b": this name cannot be typed' },
    { { "--" }, '"--": this name cannot be typed' },
    { { "--a", default = false, required = true }, '"--a": a default cannot go with required' },
    { { "a", action = "store_true" }, '"a": action "store_true" is for options' },
    { { "a", action = "count" }, '"a": action "count" is for options' },
    { { "-a", action = "store_false", choices = { "x" } }, '"-a": action "store_false" takes no value, so no choices' },
    { { "-a", action = "count", nargs = 1 }, '"-a": action "count" takes no value, so nargs must be 0' },
    { { "a", nargs = 0 }, '"a": a positional cannot have nargs = 0' },
    { { "a", type = "float" }, '"a": unknown type "float"' },
    { { "a", action = "push" }, '"a": unknown action "push"' },
    { { "a", nargs = "many" }, '"a": unknown nargs many' },
    { { "a", nargs = -1 }, '"a": unknown nargs -1' },
    { { "a", nargs = 1.5 }, '"a": unknown nargs 1.5' },
    { { "a", count = 0 }, '"a": unknown count 0' },
    { { "a", count = "?" }, '"a": unknown count ?' },
    { { "a", required = "yes" }, '"a": required must be a boolean, not a string' },
    { { "a", choices = { true } }, '"a": each item of choices' },
    { { "a", choices = { x = "y" } }, '"a": choices must be a list' },
    { { "--execute" }, '"--execute": the namespace keeps the callback under "execute"' },
    { { "a=", action = "store_true" }, '"a=": a key=value option takes its one value' },
    { { "a", complete = 3 }, '"a": complete must be a function or string or table' },
    { { "a", complete = { { help = "x" } } }, '"a": each item of complete' },
    { { "-a", action = "count", complete = { "x" } }, '"-a": it takes no value to complete' },
    { { "-a", action = "store_const" }, '"-a": action "store_const" needs a const' },
    { { "-a", const = 1 }, '"-a": const is for an option with nargs = "?"' },
    { { "--aa", negatable = true }, '"--aa": negatable needs action = "store_true"' },
    { { "-a", action = "store_true", negatable = true }, '"-a": negatable needs a long name' },
    { { "-a", separator = "" }, '"-a": the separator cannot be empty' },
    { { "-a", action = "count", separator = "," }, '"-a": it takes no value to separate' },
    { { "a", inherited = true }, '"a": only an option can be inherited' },
    { { "-a", conflicts = "-b" }, '"-a": conflicts must be a table' },
    { { "-a", requires = { "-a" } }, '"-a": it lists itself in requires' },
    { { "-a", requires = { "-b" }, conflicts = { "-b" } }, '"-a": it both requires and conflicts with "-b"' },
    { { "-a", hidden = 1 }, '"-a": hidden must be a boolean' },
    { { "-a", deprecated = true }, '"-a": deprecated must be a string' },
    { "--a", "add_parameter: expected a table, got string" },
  }
  for _, mistake in ipairs(mistakes) do
    it("refuses " .. vim.inspect(mistake[1], { newline = "", indent = " " }), function()
      refuses(mistake[2], function()
        define.parser():add_parameter(mistake[1])
      end)
    end)
  end

  local parser_mistakes = {
    { { parameters = { { "a" }, { "a" } } }, '"a": this name is declared twice' },
    { { parameters = { { "--no-a1" }, define.switch("--a1", { negatable = true }) } }, '"--no-a1": this name is' },
    {
      { parameters = { { "a", nargs = cmdparse.REMAINDER }, { "b", nargs = cmdparse.REMAINDER } } },
      '"b": a parser can',
    },
    { { subcommands = { { help = "x" } } }, 'subcommand of "Foo": it needs a name' },
    { { subcommands = { { "a" }, { "a" } } }, 'subcommand "a": this name is declared twice' },
    { { subcommands = { { "a" }, { "b", aliases = { "a" } } } }, 'subcommand "a": this name is declared twice' },
    { { subcommands = { go = {} } }, '"Foo": subcommands must be a list' },
    { { subcommands = { { "a", load = "module" } } }, '"a": load must be a function' },
    { { examples = { 1 } }, '"Foo": each item of examples' },
    { { allow_abbreviations = "yes" }, '"Foo": allow_abbreviations must be a boolean' },
  }
  for _, mistake in ipairs(parser_mistakes) do
    it("refuses a parser of " .. vim.inspect(mistake[1], { newline = "", indent = "" }), function()
      refuses(mistake[2], function()
        define.command(mistake[1])
      end)
    end)
  end

  it("may have one parser under two others", function()
    local shared = cmdparse.ParameterParser.new({ "shared" })
    local both =
      define.command({ subcommands = { { "a", subcommands = { shared } }, { "b", subcommands = { shared } } } })
    local parser = define.command({ subcommands = { both } })
    assert.same({ "Foo", "a", "shared" }, parser:parse("Foo a shared").path)
    assert.equal("Usage: Foo Foo a shared [--help]", parser:get_concise_help("Foo a shared"))
  end)

  it("refuses a parser below itself", function()
    local parser = define.parser()
    local group = parser:add_subparsers()
    local lower = group:add_parser({ "child" }):add_subparsers()
    for _, it in ipairs({ group, lower }) do
      refuses('"Foo": a parser cannot be added below itself', function()
        it:add_parser(parser)
      end)
    end
  end)

  it("refuses a callback that is no function", function()
    refuses('"Foo": set_execute needs a function', function()
      define.parser():set_execute("run")
    end)
  end)

  it("is as it was after a refusal", function()
    local parser = define.parser({ "--a" })
    assert.is_false(pcall(parser.add_parameter, parser, { { "--b", "--a" } }))
    parser:add_parameter({ "--b" })
    assert.same({ "--a=", "--b=", "--help" }, parser:get_completion(""))
  end)
end)

describe("a call with the wrong kind of argument #core", function()
  it("says that it expected a table", function()
    refuses("add_subparsers: expected a table, got string", function()
      define.parser():add_subparsers("name")
    end)
    refuses("add_parser: expected a table, got string", function()
      define.parser():add_subparsers():add_parser("open")
    end)
    refuses("createCmd: expected a table, got nil", require("cmdparse.tree").createCmd)
    refuses("must be a table, not a string", function()
      cmdparse.create_user_command({ name = "Foo" }, nil, "bang")
    end)
  end)

  it("rejects a parameter that conflicts with itself", function()
    refuses("it lists itself in conflicts", function()
      define.parser({ "--a", conflicts = { "--a" } })
    end)
  end)
end)

local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local cause, command, switch = define.cause, define.command, define.switch

describe("subcommands #core", function()
  it("go to the path, not to the namespace", function()
    local parser = command({ subcommands = { { "log", subcommands = { { "show", parameters = { { "n" } } } } } } })
    assert.same({ namespace = { n = "1" }, path = { "log", "show" } }, (parser:parse("log show 1")))
    assert.same({ namespace = {}, path = {} }, (parser:parse("")))
  end)

  it("are entered once the required positionals have their words", function()
    local parser = command({ parameters = { { "a" }, { "more", nargs = "*" } }, subcommands = { { "go" } } })
    assert.same({ namespace = { a = "go", more = { "x" } }, path = { "go" } }, (parser:parse("go x go")))
  end)

  it("end an option's list that has its minimum", function()
    local parser = command({ parameters = { { "--tag", nargs = "+" } }, subcommands = { { "go" } } })
    assert.same({ namespace = { tag = { "go", "b" } }, path = { "go" } }, (parser:parse("--tag go b go")))
  end)

  it("come after their parent's options", function()
    local parser = command({ parameters = { switch("-q") }, subcommands = { { "a", subcommands = { { "b" } } } } })
    assert.same({ q = true }, parser:parse_arguments("-q a b"))
    assert.equal('The option "-q" must come before "a".', cause(parser, "a b -q"))
  end)

  it("can be made required later", function()
    local parser = define.parser()
    local group = parser:add_subparsers({ "action" })
    group:add_parser({ "go" })
    assert.same({}, parser:parse_arguments(""))
    group.required = true
    assert.equal("Missing subcommand (action): expected go.", cause(parser, ""))
  end)

  it("may be in several groups", function()
    local parser = define.parser()
    parser:add_subparsers({ name = "one", required = true }):add_parser({ "a" })
    parser:add_subparsers({ destination = "two" }):add_parser({ "b" })
    assert.same({ { "a" }, { "b" } }, { parser:parse("a").path, parser:parse("b").path })
    assert.equal("Usage: Foo {a} {b} [--help]", parser:get_concise_help())
  end)

  it("may be added after first use, as options or as a parser", function()
    local parser = define.parser()
    local group = parser:add_subparsers()
    assert.is_nil((parser:parse("late x")))
    local late = cmdparse.ParameterParser.new({ "late" })
    assert.equal(late, group:add_parser(late))
    late:add_parameter({ "a" })
    assert.same({ a = "x" }, parser:parse_arguments("late x"))
  end)

  it("are selected by their choices in place of their name", function()
    local choices, calls = define.recorder({ "red", "sea green" })
    local parser = command({
      parameters = { { "--n", type = "number" } },
      subcommands = { { "colour", choices = choices }, { "size", choices = { "s", "m" } } },
    })
    assert.same({ "sea green" }, parser:parse("--n 1 'sea green'").path)
    assert.same(
      { current_value = "sea green", contexts = { "parsing", "parameter_names" }, namespace = { n = 1 } },
      calls[1]
    )
    assert.same({ "m" }, parser:parse("m").path)
    assert.equal('Unknown subcommand "size": expected m, red, s or "sea green".', cause(parser, "size"))
  end)

  it("take their parents' inherited options when they are asked directly", function()
    local parent = define.parser({ "--n", type = "number", inherited = true })
    local child = parent:add_subparsers():add_parser({ "go" })
    assert.same({ n = 1 }, child:parse_arguments("--n 1"))
    assert.matches('^Invalid value "x" for %-%-n', cause(child, "--n x"))
  end)

  it("take the deepest defaults and callback, but never over a given value", function()
    local outer, inner = define.recorder(), define.recorder()
    local parser = command({ parameters = { { "--a", default = "own" } }, execute = outer })
    parser:set_defaults({ a = "root", b = "root" })
    local group = parser:add_subparsers()
    group:add_parser({ "plain" })
    group:add_parser({ "deep" }):set_defaults({ a = "deep", execute = inner })
    assert.same({ a = "root", b = "root", execute = outer }, parser:parse_arguments("plain"))
    assert.same({ a = "deep", b = "root", execute = inner }, parser:parse_arguments("deep"))
    assert.equal("given", parser:parse_arguments("--a given deep").a)
  end)
end)

describe("aliases #grammar", function()
  local parser = command({ subcommands = { { "remove", aliases = { "rm", "delete" }, help = "Drop." } } })

  it("select the subcommand under its main name", function()
    assert.same({ "remove" }, parser:parse("rm").path)
  end)

  it("are offered only when the main name does not match", function()
    assert.same({ { "remove" }, { "rm" } }, { parser:get_completion("r"), parser:get_completion("rm") })
  end)

  it("are in the help and in suggestions", function()
    assert.matches("    remove    Drop. (aliases: rm, delete)\n", parser:get_full_help(), 1, true)
    assert.matches('Did you mean "delete"?', cause(parser, "delte"), 1, true)
  end)
end)

describe("lazy subcommands #grammar", function()
  it("are filled once, when a line first enters them", function()
    local loads = 0
    local function load(parser)
      loads = loads + 1
      parser:add_parameter({ "a", choices = { "x" } })
    end
    local parser = command({ subcommands = { { "heavy", load = load, help = "Big." } } })
    parser:get_completion("heavy")
    parser:get_full_help()
    parser:parse("heavvy")
    assert.equal(0, loads)
    assert.same({ "x", "--help" }, parser:get_completion("heavy "))
    assert.same({ a = "x" }, parser:parse_arguments("heavy x"))
    assert.equal("Usage: Foo heavy {x} [--help]", parser:get_concise_help("heavy"))
    assert.equal(1, loads)
  end)

  it("can be tried again after a failure halfway", function()
    local is_broken = true
    local function load(parser)
      parser:add_parameter({ "a" })
      parser:add_subparsers():add_parser({ "below" })
      assert(not is_broken, "no module")
    end
    local parser = command({ subcommands = { { "heavy", load = load, subcommands = { { "early" } } } } })
    assert.equal('Cannot load "heavy": no module.', cause(parser, "heavy x"))
    assert.equal('Cannot load "heavy": no module.', cause(parser, "heavy --help"))
    assert.same({}, parser:get_completion("heavy "))
    is_broken = false
    assert.same({ namespace = { a = "x" }, path = { "heavy", "below" } }, (parser:parse("heavy x below")))
  end)
end)

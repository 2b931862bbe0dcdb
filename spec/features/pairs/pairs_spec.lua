local cmdparse = require("cmdparse")
local define = require("spec.support.define")

local function pairs_with(options)
  return vim.tbl_extend("keep", options or {}, { "opts", nargs = cmdparse.PAIRS })
end

describe("PAIRS", function()
  it("takes the key=value words that are not declared, nested at the dots", function()
    local parser = define.parser({ "where", nargs = "?" }, pairs_with(), define.switch("--all"))
    assert.same({ opts = {}, all = false }, parser:parse_arguments(""))
    assert.same(
      { where = "here", all = false, opts = { all = "1", execute = "a b", view = { ["--x"] = "", y = "=" } } },
      parser:parse_arguments('all=1 execute="a b" here view.--x="" view.y==')
    )
  end)

  it("leaves alone what is quoted, has no key, or follows --", function()
    local parser = define.parser({ "where" }, pairs_with())
    for line, where in pairs({ ['"a=b"'] = "a=b", ["-- a=b"] = "a=b", ["1a=b"] = "1a=b", ["a/?b=c"] = "a/?b=c" }) do
      assert.same({ where = where, opts = {} }, parser:parse_arguments(line))
    end
  end)

  it("gives way to an option that can take a value, and to a remainder that has begun", function()
    local parser = define.parser(pairs_with(), { "--env", nargs = "*" }, { "rest", nargs = cmdparse.REMAINDER })
    assert.same({ env = { "a=1", "b=2" }, opts = {}, rest = "" }, parser:parse_arguments("--env a=1 b=2"))
    assert.same({ opts = { a = "1" }, rest = "say b=2" }, parser:parse_arguments("a=1 say b=2"))
  end)

  it("checks and converts each value", function()
    local parser = define.parser(pairs_with({ type = "integer", separator = "," }))
    assert.same({ a = { 1, 2 }, b = { 3 } }, parser:parse_arguments("a=1,2 b=3").opts)
    assert.equal("a= can be given only once.", define.cause(parser, "a=1 a=2"))
    assert.matches("both a value and a table", define.cause(parser, "a=1 a.b=2"))
    assert.matches("both a value and a table", define.cause(parser, "a.b=2 a=1"))
    assert.equal('Invalid value "x" for b=: expected an integer.', define.cause(parser, "a=1 b=x"))
    parser = define.parser(pairs_with({ choices = { "on", "off" } }))
    assert.matches('Invalid value "of" for a=', define.cause(parser, "a=of"), 1, true)
    assert.same({ "a=on", "a=off" }, parser:get_completion("a="))
  end)

  it("explains a wrong pair", function()
    local parser = define.parser(pairs_with({ type = "literal" }))
    for line, cause in pairs({
      ["a="] = 'a= needs a value. For an empty one, write a="".',
      ["a=1 a=2"] = "a= can be given only once.",
      ["a=nil a=2"] = "a= can be given only once.",
      ["a={ b = 1 } a.b=2"] = "a.b= can be given only once.",
      ["a={ 1 } a={ 2 }"] = "a= can be given only once.",
      ["a=1 a.b=2"] = 'Cannot set a.b=: "a" would be both a value and a table.',
      ["a.b=2 a=1"] = 'Cannot set a=: "a" would be both a value and a table.',
      ["a..b=1"] = 'Invalid key "a..b=": a name must follow each dot.',
      ["depth = 2"] = 'There can be no space around "=". Did you mean "depth=2"?',
    }) do
      assert.equal(cause, define.cause(parser, line))
    end
    assert.truthy(parser:parse(("a."):rep(31) .. "a=1"))
    assert.matches("only 32 deep", define.cause(parser, ("a."):rep(32) .. "a=1"))
  end)

  it("merges tables and dotted keys in any order, over its default", function()
    local default = { win = { side = "top", border = true }, globs = { "a", "b" } }
    local parser = define.parser(pairs_with({ type = "literal", default = default }))
    local expected = { win = { side = "left", size = 3, border = true }, globs = { "c" } }
    assert.same(expected, parser:parse_arguments("win={side=left} win.size=3 globs={c}").opts)
    assert.same(expected, parser:parse_arguments("globs={c} win.size=3 win={side=left}").opts)
    assert.same(default, parser:parse_arguments("").opts)
  end)

  describe("beside declared keys", function()
    local parser = define.command({
      parameters = {
        pairs_with({ type = "literal", inherited = true }),
        { "view.side=", choices = { "left", "right" }, default = "left" },
        { "view.width=", type = "integer", conflicts = { "--full" } },
        { "--full", nargs = 0 },
      },
      subcommands = { { "grep", parameters = { { "limit=", type = "integer", default = 9 } } }, { "files" } },
    })

    it("has those of the parsers on the path", function()
      assert.same({ view = { side = "left" } }, parser:parse_arguments("files").opts)
      assert.same(
        { a = 1, b = 2, limit = 9, view = { side = "right" } },
        parser:parse_arguments("a=1 view.side=right grep b=2").opts
      )
    end)

    it("offers no key that a declared one would refuse", function()
      local keys = { "limit", "limit.max", "other" }
      local command = cmdparse.ParameterParser.new({
        name = "Foo",
        parameters = { { "limit=" }, { "opts", nargs = cmdparse.PAIRS, complete = keys, inherited = true } },
        subcommands = { { "grep" } },
      })
      assert.same({ "other=" }, command:get_completion("grep ", nil, { display = { help_flag = false } }))
      assert.equal("unknown_option", select(2, command:parse("grep limit=1")).kind)
      assert.equal("conflict", select(2, command:parse("grep limit.max=1")).kind)
    end)

    it("offers no declared key that a pair is in the way of", function()
      assert.same({}, parser:get_completion("view=1 view"))
      assert.same({}, parser:get_completion("limit=1 grep li"))
      assert.same({ "view.side=", "view.width=" }, parser:get_completion("view={ x = 1 } view"))
    end)

    it("counts a leaf in a literal as the option", function()
      assert.same(
        { ["view.side"] = "right", ["view.width"] = 3, opts = { view = { side = "right", width = 3, x = 1 } } },
        parser:parse_arguments('view={ side = "right", width = "3", x = 1 }')
      )
      local _, failure = parser:parse("view={ side = up }")
      assert.same({ "invalid_choice", { start_column = 15, end_column = 16 } }, { failure.kind, failure.range })
      assert.equal("view.side= can be given only once.", define.cause(parser, "view.side=left view={side=left}"))
      assert.equal("view.width= cannot be used with --full.", define.cause(parser, "--full view={width=1}"))
      assert.matches("view.side= needs a string", define.cause(parser, "view={ side = { 1 } }"))
      assert.matches("both a value and a table", define.cause(parser, "view.side.x=1"))
    end)

    it("is no option of its own where it is inherited", function()
      assert.equal(1, parser:parse_arguments("files opts=1").opts.opts)
      assert.equal("Usage: Foo files [KEY=VALUE ...] [--help]", parser:get_concise_help("files"))
    end)

    it("gives a list in a literal to an option that takes one", function()
      local lists = define.parser(
        pairs_with({ type = "literal" }),
        { "a.l=", type = "literal" },
        { "a.s=", separator = "," }
      )
      assert.same(
        { a = { l = { 1, 2 }, s = { "x", "y" } } },
        lists:parse_arguments('a={"l": [1, 2], "s": ["x", "y"]}').opts
      )
    end)

    it("lets what is typed win over a default", function()
      assert.same({ view = false }, parser:parse_arguments("view=false").opts)
    end)

    it("lets no declared key past its checks", function()
      assert.equal('The option "limit=" must come after "grep".', define.cause(parser, "limit=x grep"))
      assert.equal('The option "view.side=" must come before "files".', define.cause(parser, "files view.side=up"))
    end)

    it("has what a custom action made of one", function()
      local function action(data)
        data.namespace[data.name] = data.value:upper()
      end
      local acting = define.parser(pairs_with(), { "k=", action = action })
      assert.same({ k = "X", opts = { a = "1", k = "X" } }, acting:parse_arguments("a=1 k=x"))
    end)
  end)

  it("offers its keys until they are used", function()
    local keys = { "depth", { value = "view.width", help = "Columns." }, "side", "not a key" }
    local parser = define.parser(pairs_with({ type = "literal", complete = keys }), { "side=" })
    assert.same({ "depth=", "view.width=", "side=", "--help" }, parser:get_completion(""))
    assert.same({ { word = "view.width=", kind = "option", help = "Columns." } }, parser:get_completion_items("v"))
    for _, line in ipairs({ "depth=1 d", "view=1 v", "view={ width = 1 } v", "-- d", '"d' }) do
      assert.same({}, parser:get_completion(line), line)
    end
    assert.same({ "view.width=" }, parser:get_completion("view={ side = 1 } v"))
  end)

  it("has a value that looks like a pair quoted", function()
    assert.same({ '"a=b"' }, define.parser({ "x", choices = { "a=b" } }, pairs_with()):get_completion("a"))
  end)

  it("shows in help, in data.input and to a choices function", function()
    local choices, calls = define.recorder({ "x" })
    local execute, runs = define.recorder()
    local parser = define.command({
      parameters = { pairs_with({ complete = { "depth" }, help = "More." }), { "--as", choices = choices } },
      execute = execute,
    })
    cmdparse.run(parser, "a=1 --as x")
    assert.same({ a = "1" }, calls[1].namespace.opts)
    assert.same(
      { argument_type = "__named", name = "a=", value = "1", range = { start_column = 1, end_column = 3 } },
      runs[1].input.arguments[1]
    )
    assert.matches("[KEY=VALUE ...]    More. (keys: depth)", parser:get_full_help(), 1, true)
  end)

  it("refuses keys that make no sense with it", function()
    for problem, options in pairs({
      ["takes no action"] = { action = "append" },
      ["takes no count"] = { count = 2 },
      ["must be a table"] = { default = "x" },
      ["must be a list or a function"] = { complete = "file" },
      ["only an option can be bare"] = { bare = true },
    }) do
      assert.error_matches(function()
        define.parser(pairs_with(options))
      end, '"opts": .*' .. problem)
    end
    assert.error_matches(function()
      define.parser(pairs_with(), { "more", nargs = cmdparse.PAIRS })
    end, '"more": a parser can have only one PAIRS')
    assert.error_matches(function()
      define.parser(pairs_with(), { "opts=" })
    end, "cannot share its destination")
  end)
end)

describe("a key with no value #grammar", function()
  it("stores its const", function()
    local parser = define.parser(
      { "opts", nargs = cmdparse.PAIRS, const = true },
      { "query=", nargs = "?", const = "" }
    )
    assert.same({ a = { b = true }, c = "", query = "" }, parser:parse_arguments('a.b= c="" query=').opts)
  end)

  it("is refused with none, and told how to give an empty one", function()
    local parser = define.parser(
      { "title=" },
      { "n=", type = "integer", nargs = "?" },
      { "--as", nargs = "?", const = "x" }
    )
    assert.equal('title= needs a value. For an empty one, write title="".', define.cause(parser, "title="))
    assert.equal("n= needs a value: expected an integer.", define.cause(parser, "n="))
    assert.equal("--as needs a value.", define.cause(parser, "--as="))
  end)
end)

describe("the table of pairs #grammar", function()
  local opts = { "opts", nargs = cmdparse.PAIRS, inherited = true }
  local limit = { "limit=", type = "integer", default = 9, inherited = true }

  it("has its declared keys when a choices function sees it, in parsing as in completion", function()
    local choices, calls = define.recorder({ "x" })
    local parser = define.parser(opts, limit, { "side=" }, { "--pick", choices = choices })
    parser:parse("a=1 side=left --pick x b=2")
    parser:get_completion("a=1 side=left --pick ")
    for index = 1, 2 do
      assert.same({ a = "1", side = "left", limit = 9 }, calls[index].namespace.opts)
    end
  end)

  it("has them when an action sees it, and keeps what actions do", function()
    local seen
    local function look(use)
      seen = vim.deepcopy(use.namespace.opts)
      use.namespace.opts.looked = true
    end
    local function double(use)
      use.namespace[use.name] = use.value * 2
    end
    local parser = define.parser(
      opts,
      limit,
      { "n=", type = "integer", action = double },
      { "--look", nargs = 0, action = look }
    )
    assert.same({ a = "1", n = 4, limit = 9, looked = true }, parser:parse_arguments("a=1 n=2 --look").opts)
    assert.same({ a = "1", n = 4, limit = 9 }, seen)
  end)

  it("never changes a table that a type function returns", function()
    local shared = { "item" }
    local function share(text)
      return text == "x" and shared or text
    end
    local parser = define.parser({ "opts", nargs = cmdparse.PAIRS, type = share })
    assert.same({ win = { "item", k = "y" } }, parser:parse_arguments("win=x win.k=y").opts)
    parser = define.parser({ "--set", type = share }, { "--add", action = "append", destination = "set" })
    assert.same({ "item", "y" }, parser:parse_arguments("--set x --add y").set)
    assert.same({ "item" }, shared)
  end)

  it("takes an inherited declared key when a subcommand is run alone", function()
    local execute, calls = define.recorder()
    local go = define.parser(opts, limit):add_subparsers():add_parser({ "go", execute = execute })
    cmdparse.run(go, "limit=3 a=b")
    cmdparse.run(go, "")
    assert.same({ { a = "b", limit = 3 }, { limit = 9 } }, { calls[1].namespace.opts, calls[2].namespace.opts })
  end)
end)

describe("a comma between literal pairs #grammar", function()
  local function with(pairs, keys)
    local opts = vim.tbl_extend("keep", pairs or {}, { "opts", nargs = "key=value", type = "literal" })
    local declared =
      { { "n=", type = "integer" }, { "side=", choices = { "left" } }, { "title=" }, { "lit=", type = "literal" } }
    return define.command(
      vim.tbl_extend("keep", keys or {}, { parameters = { opts, { "words", nargs = "*" }, unpack(declared) } })
    )
  end

  for line, expected in pairs({
    ["focus=false, pinned=true"] = { focus = false, pinned = true },
    ["a=nil, b=1.5, c={ 1 }, d='x', e=\"\", n=2"] = { b = 1.5, c = { 1 }, d = "x", e = "", n = 2 },
    ["n=2, side=left, lit=false, a=1"] = { n = 2, side = "left", lit = false, a = 1 },
    ["hello=Hi, name=Al"] = { hello = "Hi,", name = "Al" },
    ["title=1, lit=x, a=1"] = { title = "1,", lit = "x,", a = 1 },
    ['sep=, b="x," c=1,'] = { sep = ",", b = "x,", c = "1," },
    ["a=1, word b=2,c=3"] = { a = "1,", b = "2,c=3" },
  }) do
    it("is read in " .. line, function()
      assert.same(expected, with():parse_arguments(line).opts)
      assert.same(expected, with(nil, { shell_quoting = true }):parse_arguments(line).opts)
    end)
  end

  it("separates spaced pairs", function()
    assert.same(
      { a = false, b = { 1 }, c = 2 },
      with({ spaced = true }):parse_arguments("a = false, b = { 1 }, c = 2").opts
    )
  end)

  it("stays in a list of words, and among pairs of another type", function()
    assert.same({ a = "1,", b = 2 }, with():parse_arguments({ "a=1,", "b=2" }).opts)
    assert.same({ a = "1,", b = "2" }, with({ type = "string" }):parse_arguments("a=1, b=2").opts)
  end)

  it("is read so while the next pair is being typed", function()
    local complete, calls = define.recorder({ "pinned" })
    assert.same({ "pinned=" }, with({ complete = complete }):get_completion("focus=false, pi"))
    assert.same({ focus = false }, calls[1].namespace.opts)
  end)
end)

local define = require("spec.support.define")
local editor = require("spec.support.editor")
local tree = require("cmdparse.tree")

describe("a tree #tree", function()
  local run, calls

  local function of(...)
    return (define.recorder({ ... }))
  end
  local function create(node, attributes)
    tree.createCmd({ Foo = node }, attributes)
  end
  local function params(line)
    vim.cmd(line)
    assert.same({}, editor.notes)
    return table.remove(calls).params
  end
  local function cause(line)
    local message = editor.refusal(line)
    editor.notes = {}
    assert.same({}, calls)
    return message:match("[^\n]*")
  end

  before_each(function()
    editor.reset()
    run, calls = define.recorder()
  end)
  after_each(editor.restore)

  it("makes a command of each top-level key, with the attributes", function()
    tree.setup()
    tree.createCmd({ One = { _callback = run }, Two = { _callback = run } }, { bang = true, buffer = true })
    vim.cmd("One!")
    vim.cmd("Two")
    assert.same({ "One", true, "Two" }, { calls[1].name, calls[1].bang, calls[2].name })
    assert.is_nil(vim.api.nvim_get_commands({}).One)
  end)

  it("follows string keys as subcommands", function()
    create({ b = { deep = { _callback = run } }, a = { _callback = run } })
    assert.same({}, params("Foo b deep"))
    assert.equal("Missing subcommand: expected deep.", cause("Foo b"))
    assert.equal('Unknown subcommand "depe": expected deep. Did you mean "deep"?', cause("Foo b depe"))
    assert.matches('^Unknown subcommand "_callback"', cause("Foo _callback"))
    assert.same({ { "a", "b", "--help" }, {} }, { editor.offers("Foo "), editor.offers("Foo zoo ") })
  end)

  it("takes a subcommand over a parameter, until a parameter is given", function()
    create({ tree.repeatParams(of("x", "sub")), sub = { _callback = run }, _callback = run })
    assert.same({}, params("Foo sub"))
    assert.same({ { "x", "sub" } }, params("Foo x sub"))
    assert.same({ "x", "sub", "--help" }, editor.offers("Foo "))
  end)

  it("puts left-over words in one more slot, dashed or not", function()
    create({ tree.positionalParam("a", true), tree.flagParam({ "-f" }), _callback = run })
    assert.same({ { "-x" }, [3] = { "-h", "--", "-f" } }, params("Foo -x -h -- '-f'"))
  end)

  it("has required parameters, which nil skips", function()
    create({
      tree.requiredParams(of("a b")),
      tree.requiredParams(function() end),
      tree.requiredParams(of("c")),
      _callback = run,
    })
    assert.same({ { "a b" }, [3] = { "c" } }, params("Foo 'a b' c"))
    assert.equal("Missing required argument arg3: expected c.", cause("Foo 'a b'"))
    assert.equal('Invalid value "ab" for arg1: expected "a b". Did you mean "a b"?', cause("Foo ab c"))
    assert.equal([[Missing the closing quote (") in "a b.]], cause('Foo "a b'))
    assert.equal('Foo "a b"', editor.tab("Foo a"))
    assert.same({ "c", "--help" }, editor.offers("Foo wrong "))
  end)

  it("repeats a parameter until its list or its max ends", function()
    local function twice(args)
      return #(args.params[1] or {}) < 2 and { "x" } or {}
    end
    create({ tree.repeatParams(twice), tree.repeatParams(of("y"), 1), _callback = run })
    assert.same({ { "x", "x" }, { "y" }, { "y" } }, params("Foo x x y y"))
    assert.same({}, params("Foo"))
    assert.matches('^Invalid value "y"', cause("Foo x y"))
  end)

  it("has an optional parameter", function()
    create({ tree.optionalParams(of("x")), _callback = run })
    assert.same({ { {} }, { { "x" }, { "x" } } }, { params("Foo"), params("Foo x x") })
    assert.matches('^Invalid value "y"', cause("Foo y"))
    assert.same({ { "x", " ", "--help" }, { "x" } }, { editor.offers("Foo "), editor.offers("Foo x") })
  end)

  it("has positionals by name", function()
    create({ tree.positionalParam("from", true), tree.positionalParam("to", false), _callback = run })
    vim.cmd("Foo a")
    assert.same({ from = "a" }, table.remove(calls).positional)
    assert.equal("Missing required argument from.", cause("Foo"))
    assert.same({ { "[to]", "--help" }, {} }, { editor.offers("Foo a "), editor.offers("Foo a b") })
  end)

  it("takes flags anywhere, any number of times", function()
    create({ tree.requiredParams(of("x", "all")), tree.flagParam({ "-f", "all" }), _callback = run })
    assert.same({ { "x" }, { "-f", "all", "-f" } }, params("Foo -f x all -f"))
    assert.same({ "x", '"all"', "-f", "all", "--help" }, editor.offers("Foo -f "))
  end)

  it("shows each function the line so far, also in completion", function()
    local seen = {}
    local function watch(args)
      table.insert(seen, vim.deepcopy({ args.name, args.params, args.positional }))
      return { "y" }
    end
    create({ tree.positionalParam("a", true), tree.requiredParams(watch), _callback = run })
    vim.cmd("Foo x y")
    editor.offers("Foo x ")
    assert.same({ { "Foo", { { "x" } }, { a = "x" } }, { "Foo", { { "x" } }, { a = "x" } } }, seen)
  end)

  it("shows a function the bang during completion", function()
    local function by_bang(args)
      return { args.bang and "forced" or "plain" }
    end
    create({ tree.requiredParams(by_bang), _callback = run }, { bang = true })
    assert.same({ "Foo! forced", "Foo plain" }, { editor.tab("Foo! "), editor.tab("Foo ") })
  end)

  it("explains a subcommand that comes too late, and a mistyped --help", function()
    create({ tree.flagParam({ "-v" }), sub = { _callback = run } })
    assert.equal('The subcommand "sub" must come before any other argument.', cause("Foo -v sub"))
    assert.matches('Did you mean "--help"?', cause("Foo --hlep"), 1, true)
  end)

  it("survives a function that raises", function()
    local function broken()
      error("no list")
    end
    create({ tree.requiredParams(broken), _callback = run })
    assert.equal('Cannot check "x" for arg1: no list.', cause("Foo x"))
    assert.same({ "--help" }, editor.offers("Foo "))
  end)

  it("has --help, which wins over an error", function()
    create({
      go = { tree.requiredParams(of("a", "b")), tree.repeatParams(error), tree.flagParam({ "-f" }), _callback = run },
    })
    vim.cmd("Foo go wrong --help")
    local expected = [[
Usage: Foo go {a,b} [ARG2 ...] [-f] [--help]

Positional Arguments:
    {a,b}
    [ARG2 ...]

Options:
    -f
    --help    Show this help message and exit.
]]
    assert.same({ { message = expected, level = vim.log.levels.INFO } }, editor.notes)
  end)

  it("refuses a line over 1 MiB", function()
    create({ _callback = run })
    assert.matches("too long", cause("Foo " .. ("x"):rep(2 ^ 20 + 1)))
    assert.same({}, editor.offers("Foo x" .. (" "):rep(2 ^ 20) .. "-"))
  end)

  describe("that is wrong", function()
    local function leaf(...)
      return { _callback = print, ... }
    end
    local circle = leaf()
    circle.again = circle

    local wrong = {
      { {}, "it needs a function as its _callback" },
      { { _callback = "run" }, "it needs a function as its _callback" },
      { "text", "expected a table" },
      { leaf(tree.optionalParams(print), tree.requiredParams(print)), "parameter 2 is required" },
      { leaf(tree.positionalParam("a"), tree.positionalParam("b", true)), "parameter 2 is required" },
      { leaf(tree.optionalParams(print), tree.repeatParams(print)), "optionalParams must be last" },
      { leaf(tree.flagParam({ "-f" }), tree.requiredParams(print)), "flags must be declared last" },
      { leaf(tree.requiredParams({ "a" })), "parameter 1 needs a function" },
      { leaf(tree.repeatParams(print, 0)), "parameter 1 needs a max" },
      { leaf(tree.positionalParam()), "parameter 1 needs a name" },
      { leaf(tree.flagParam("-f")), "parameter 1 needs a list of flags" },
      { leaf(tree.flagParam({ "-f", 1 })), "parameter 1 needs a list of flags" },
      { leaf(tree.flagParam({ "" })), "parameter 1 needs a list of flags" },
      { leaf("word"), "parameter 1 was not made by cmdparse.tree" },
    }
    for index, case in ipairs(wrong) do
      it(("raises with its path and registers nothing: %s (%d)"):format(case[2], index), function()
        local _, message = pcall(tree.createCmd, { Good = leaf(), Foo = { sub = case[1] } })
        assert.matches('tree "Foo sub": ' .. case[2], message, 1, true)
        assert.equal(0, vim.fn.exists(":Good"))
      end)
    end

    it("raises for a lower-case command and for a circle", function()
      assert.matches('"foo": a command.s name must start', select(2, pcall(tree.createCmd, { foo = leaf() })))
      assert.matches('"Foo again": a node cannot be below itself', select(2, pcall(create, circle)))
    end)
  end)
end)

describe("a tree's flags #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("are offered in the author's order", function()
    tree.createCmd({ Foo = { tree.flagParam({ "-z", "-a" }), _callback = print } })
    assert.same({ "-z", "-a", "--help" }, editor.offers("Foo -"))
  end)
end)

local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")
local switch = define.switch

describe("allow_unknown #editor", function()
  local function with(...)
    return define.command({ allow_unknown = true, parameters = { ... } })
  end
  local function read(parser, line)
    local result, failure = parser:parse(line)
    return result and { result.namespace, result.unknown } or failure.kind
  end

  before_each(editor.reset)
  after_each(editor.restore)

  it("passes over an unknown option and a word too many, and lists them", function()
    local parser = with({ "title" }, { "-v", nargs = 0 })
    assert.same({ { title = "a" }, { "--old=x y", "b", "-vz" } }, read(parser, "--old='x y' a b -vz"))
    assert.same({ { title = "a" } }, read(parser, "a"))
    assert.same(
      { { last = "1" }, { "2", "-z" } },
      read(with({ "two", nargs = 2, required = false }, { "last" }), "1 2 -z")
    )
  end)

  it("lets such a word end an option's list", function()
    local parser = with({ "--tags", nargs = "+" }, { "title", nargs = "?" })
    assert.same({ { tags = { "a" }, title = "b" }, { "--old" } }, read(parser, "--tags a --old b"))
    assert.equal("missing_value", read(parser, "--tags --old b"))
  end)

  it("still refuses every other problem", function()
    local parser = with({ "title" }, { "--by", choices = { "name" } }, switch("--force"), { "side=" })
    assert.equal("missing_parameter", read(parser, "--old"))
    assert.equal("invalid_choice", read(parser, "a --by=size"))
    assert.matches("has only one dash", define.cause(parser, "a -force"))
    assert.matches("has a typographic dash", define.cause(parser, "a —force"))
    assert.same({ "side", "=", "left" }, parser:parse("a side = left").unknown)
    assert.equal(
      "unknown_subcommand",
      read(define.command({ allow_unknown = true, subcommands = { { "open" } } }), "opne")
    )
  end)

  it("leaves a remainder what it took", function()
    local rest = { "rest", nargs = cmdparse.REMAINDER }
    assert.same({ { rest = "a -x" }, { "--old" } }, read(with(rest), "--old a -x"))
    assert.same({ { rest = "a" } }, read(with({ "two", nargs = 2, required = false }, rest), "a"))
    assert.same({ { rest = "--old a" } }, read(with({ "rest", nargs = cmdparse.REMAINDER, greedy = true }), "--old a"))
  end)

  it("passes over a declared key that stands outside its parser", function()
    local parser = with({ "opts", nargs = cmdparse.PAIRS })
    parser:add_subparsers():add_parser({ "go", parameters = { { "n=", type = "integer" } } })
    assert.same({ { opts = { a = "1" } }, { "n=x" } }, read(parser, "n=x a=1 go"))
  end)

  it("lets completion go on", function()
    assert.same({ "--by=name" }, with({ "--by", choices = { "name" } }):get_completion("--old x --by="))
  end)

  it('gives the callback the words, and with "warn" one warning', function()
    local execute, calls = define.recorder()
    for _, allow_unknown in ipairs({ true, "warn" }) do
      local command = { "Foo", allow_unknown = allow_unknown, parameters = { switch("--force") }, execute = execute }
      cmdparse.create_user_command(command)
      vim.cmd("Foo x --forse\nFoo")
      assert.is_nil(table.remove(calls).unknown)
      assert.same({ "x", "--forse" }, table.remove(calls).unknown)
    end
    assert.same(
      { { message = 'Ignored "x" and "--forse". Did you mean "--force"?', level = vim.log.levels.WARN } },
      editor.notes
    )
  end)

  it("takes no other word", function()
    assert.matches(
      'unknown allow_unknown "error"',
      select(2, pcall(define.command, { allow_unknown = "error" })),
      1,
      true
    )
  end)

  describe("with a table", function()
    local function lenient(...)
      return define.command({ allow_unknown = true, parameters = { { "focus=", type = "boolean" }, ... } })
    end

    for _, word in ipairs({ "old={ focus=true }", "--old={ focus=true }", "{ focus=true }", 'a={ "}" focus=no }' }) do
      it("is ignored as one word: " .. word, function()
        assert.same({ namespace = {}, path = {}, unknown = { word } }, lenient():parse(word))
        assert.same({ focus = false }, lenient():parse_arguments(word .. " focus=false"))
        assert.same({ word }, lenient():parse(vim.split(word, " ")).unknown)
      end)
    end

    it("is rejected if the table is not closed", function()
      assert.equal('Missing the closing "}" in old={ focus=true.', define.cause(lenient(), "old={ focus=true"))
    end)

    it("is read as before where a positional takes the word", function()
      local namespace = lenient({ "words", nargs = "*" }):parse_arguments("old={ focus=true }")
      assert.same({ focus = true, words = { "old={", "}" } }, namespace)
    end)
  end)

  describe("that is a parent's option", function()
    local function command(parent_allows)
      return define.command({
        allow_unknown = parent_allows,
        parameters = { { names = { "--dry-run", "-n" }, nargs = 0 }, { "keep=" }, { "--ask", nargs = 0, bare = true } },
        subcommands = { { "delete", allow_unknown = true, parameters = { { "-f", nargs = 0 } } } },
      })
    end

    it("is misplaced, and not unknown", function()
      assert.equal('The option "--dry-run" must come before "delete".', define.cause(command(true), "delete --dry-run"))
      assert.equal("--dry-run delete", select(2, command(true):parse("delete --dry-run")).fix)
      for _, word in ipairs({ "-n", "-fn", "keep=x", "ask" }) do
        assert.is_nil((command(true):parse("delete " .. word)), word)
      end
    end)

    it("is rejected at the start of a cluster, and as a look-alike", function()
      for _, word in ipairs({ "-nf", "—dry-run", "-dry-run" }) do
        assert.is_nil((command(true):parse("delete " .. word)), word)
        assert.same({ word }, command(nil):parse("delete " .. word).unknown)
      end
      assert.same({ "-name" }, command(true):parse("delete -name").unknown)
    end)

    it("is still ignored in quotes or after --, as other words are", function()
      assert.same({ "--old", "-n", "-n" }, command(true):parse("delete --old '-n' -- -n").unknown)
    end)

    it("is passed on by a subcommand that alone has the key", function()
      assert.same({ "--dry-run" }, command(nil):parse("delete --dry-run").unknown)
    end)
  end)
end)

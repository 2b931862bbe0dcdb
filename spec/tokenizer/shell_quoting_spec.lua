local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")
local property = require("spec.support.property")(it)

local function parser_of(...)
  return define.command({ shell_quoting = true, parameters = { ... } })
end

describe("shell_quoting #grammar", function()
  local parser = parser_of({ "--format" }, { "-m" }, { "words", nargs = "*" })

  it("opens a quote anywhere, and escapes with a backslash", function()
    assert.same(
      { format = "short:%h %s", m = "", words = { "ab", "ab cd", [[\a"\]], [[\"]] } },
      parser:parse_arguments([[--format=short:"%h %s" -m'' a\b a"b c"'d' "\a\"\\" '\"']])
    )
  end)

  it("refuses an open quote and a last backslash", function()
    for _, line in ipairs({ "don't", 'a"b\\"', "a\\", '"a"\\' }) do
      assert.equal("unclosed_quote", select(2, parser:parse(line)).kind)
    end
  end)

  it("takes no word for an option that starts with a quote or a backslash", function()
    assert.same({ "--format", "-m", "--", "-h" }, parser:parse_arguments([['--format' \-m \-- \-h]]).words)
  end)

  it("makes no pair at a quoted =, and a string of a quoted literal", function()
    local pairs = parser_of({ "o", nargs = cmdparse.PAIRS, type = "literal" }, { "k=" }, { "words", nargs = "*" })
    assert.same(
      { o = { a = "12", b = 1, t = { s = "it's", "a b" } }, words = { "c=1", "k=1" } },
      pairs:parse_arguments([[a=1"2" b=1 c\=1 k"="1 t={ s = "it's", 'a b' }]])
    )
  end)

  it("reads an escaped brace as text, and offers no bare word that would start escaped", function()
    assert.same({ a = "{x}" }, parser_of({ "a", type = "literal" }):parse_arguments([[\{x\}]]))
    assert.same(
      { [[a\ b]], "at=", "--help" },
      parser_of({ "at=", choices = { "'tis", "a b" }, bare = true }):get_completion("")
    )
  end)

  it("holds below the top parser, and leaves raw text and lists of words alone", function()
    local say = { "say", parameters = { { "who" }, { "text", nargs = cmdparse.REMAINDER } } }
    local top = define.command({ shell_quoting = true, subcommands = { say } })
    assert.same({ who = "a b", text = [[don't \]] }, top:parse_arguments([[say a" "b don't \]]))
    assert.same({ [[a\b]], "it's" }, parser:parse_arguments({ [[a\b]], "it's" }).words)
  end)

  it("gives a list's callback an input that parses to the same values", function()
    local execute, calls = define.recorder()
    local raw = parser_of({ "a" }, { "text", nargs = cmdparse.REMAINDER })
    raw:set_execute(execute)
    cmdparse.run(raw, { [[C:\x]], "--", "it's", "a b" })
    assert.same({ a = [[C:\x]], text = "it's a b", execute = execute }, raw:parse_arguments(calls[1].input))
  end)

  describe("in a path #editor", function()
    local paths = parser_of({ "to", type = "file" })

    before_each(function()
      editor.reset()
      editor.enter_folder({ "src/a.c", "src/it's b.c", "src/$HOME" })
      vim.cmd.edit("src/a.c")
    end)
    after_each(editor.restore)

    it("expands only what is neither quoted nor escaped", function()
      local home = vim.env.HOME
      for typed, path in pairs({
        ['%:h/"a b"'] = "src/a b",
        ['"my dir"/%:t'] = "my dir/a.c",
        ['$HOME"x"'] = home .. "x",
        ['"~/a b"'] = home .. "/a b",
        ['"$HOME"/\\%:t'] = "$HOME/%:t",
        ["\\~/'%:t'"] = "~/%:t",
        ["a\\\\*"] = "a\\*",
      }) do
        assert.equal(path, paths:parse_arguments(typed).to)
      end
    end)

    it("offers files so that they read back", function()
      assert.same({ [[%:h/it\'s\ b.c]] }, paths:get_completion("%:h/i"))
      assert.same({ [[src/"it's b.c"]] }, paths:get_completion('src/"i'))
      assert.same({ [["src/$HOME"]] }, paths:get_completion("src/\\$"))
    end)
  end)

  property("splits words as sh does #property", function(random, input)
    local PIECES = { "a", "b", "=", "é", " ", " ", "\t", '"', "'", "\\", "\\\\", '""', "'\\''" }
    input.line = table.concat(random:list(0, 10, function()
      return random:pick(PIECES)
    end)) .. "z"
    local shell = vim.system({ "sh", "-c", [[printf '%s\n' ]] .. input.line }):wait()
    local result = parser:parse(input.line)
    assert.same(shell.code == 0 and vim.split(shell.stdout:sub(1, -2), "\n") or nil, result and result.namespace.words)
  end)

  property("offers only candidates that read back #property", function(random, input)
    input.choice = random:text(8)
    local own = parser_of(
      { "as", choices = { input.choice }, nargs = "?" },
      { { "--as", "k=", "-m" }, choices = { input.choice } }
    )
    for _, front in ipairs({ "", "--as ", "--as=", "k=" }) do
      for _, quote in ipairs({ "", "'", '"' }) do
        input.line = front .. quote
        local item = own:get_completion_items(input.line)[1]
        assert.same({ as = input.choice }, own:parse_arguments(front:match(".* ") and front .. item.word or item.word))
      end
    end
  end)
end)

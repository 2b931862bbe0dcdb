local define = require("spec.support.define")
local editor = require("spec.support.editor")
local tree = require("cmdparse.tree")

describe("look-alikes #grammar", function()
  local parser = define.parser(
    { "files", nargs = "*", type = "file" },
    define.switch("--dry-run"),
    { { "--split", "-s" } },
    { "depth=" },
    { "--side", choices = { "left", "plit", "東京", "東京\u{3000}駅" } }
  )

  before_each(editor.reset)
  after_each(editor.restore)

  local refused = {
    { "a —dry-run", '"—dry-run" has a typographic dash. Did you mean "--dry-run"?' },
    { "–s x", '"–s" has a typographic dash. Did you mean "-s"?' },
    { "−−split=x", '"−−split=x" has a typographic dash. Did you mean "--split=x"?' },
    { "--dry–run", '"--dry–run" has a typographic dash. Did you mean "--dry-run"?', "unknown_option" },
    { "a\u{A0}--dry-run", 'Non-ASCII space in "a<U+00A0>--dry-run". Did you mean "a --dry-run"?' },
    { "-s\u{3000}x", 'Non-ASCII space in "-s<U+3000>x". Did you mean "-s x"?' },
    { "--side left\u{A0}a", 'Non-ASCII space in "left<U+00A0>a". Did you mean "left a"?', "invalid_choice" },
    { "“my day” b", 'Curly quotes do not quote. Did you mean "my day"?' },
    { "-split left", '"-split" has only one dash. Did you mean "--split"?' },
    { "-dry-run", '"-dry-run" has only one dash. Did you mean "--dry-run"?', "unknown_option" },
    { "depth = 2", 'There can be no space around "=". Did you mean "depth=2"?' },
    { "depth =2", 'There can be no space around "=". Did you mean "depth=2"?' },
    { [[C:\dir\ --dry-run]], [[The last backslash escapes the space. Did you mean "C:\dir --dry-run"?]] },
  }
  for _, case in ipairs(refused) do
    it("are refused: " .. case[1], function()
      assert.equal(case[2], define.cause(parser, case[1]))
      assert.equal(case[3] or "invalid_value", select(2, parser:parse(case[1])).kind)
    end)
  end

  it("are marked whole, with invisible characters by their code", function()
    assert.matches("\n  Foo a “b c” d\n        ^^^^^\n", select(2, parser:parse("a “b c” d")).message, 1, true)
    assert.matches("Foo a<U+00A0>-s\n      ^^^^^^^^^^^\n", select(2, parser:parse("a\u{A0}-s")).message, 1, true)
  end)

  it("do not include a stray byte, which is no character", function()
    assert.not_matches("U+00A0", select(2, parser:parse("--side a\160b")).message, 1, true)
  end)

  it("leave correct lines alone", function()
    editor.enter_folder({ "—split", "“x”" })
    local lines = {
      '"—dry-run"',
      "-- —dry-run",
      "—other",
      "—split “x”",
      "-sleft",
      "--side 東京\u{3000}駅",
      "--split=a\u{A0}b",
    }
    vim.list_extend(lines, { "--split “a”", "it’s", [[C:\my\ dir]], "other = 2", "東京\u{3000}タワー" })
    for _, line in ipairs(lines) do
      assert.truthy(parser:parse(line), line)
    end
    local text = define.parser(
      { "words", nargs = "*" },
      { "cwd=" },
      { "--all", nargs = 0 },
      { "-a", nargs = 0 },
      { "-l", action = "count" }
    )
    for _, line in ipairs({ "say “so be it”", "local cwd = 1", "-all" }) do
      assert.truthy(text:parse(line), line)
    end
    assert.truthy(define.parser({ "rest", nargs = "..." }, { "--all" }):parse("—all"))
    assert.truthy(define.parser({ { "--split", "-s" }, choices = { "plit" } }):parse("-split"))
  end)

  it("explain a line that is refused anyway, under its kind", function()
    local _, failure = define.parser({ "title" }):parse("‘my day’")
    assert.equal("unexpected_argument", failure.kind)
    assert.matches("Curly quotes do not quote. Did you mean \"'my day'\"?", failure.message, 1, true)
  end)

  it("run no action", function()
    local action, calls = define.recorder()
    define.parser({ "words", nargs = "*", action = action }, define.switch("--all")):parse("—all")
    assert.same({}, calls)
  end)

  it("are refused in a tree", function()
    tree.createCmd({ Foo = { tree.flagParam({ "--force" }), _callback = error } })
    assert.matches('^"—force" has a typographic dash', editor.refusal("Foo —force"))
  end)
end)

describe("one dash before a long name #grammar", function()
  local parameters = { { names = { "--message", "-m" } }, { names = { "--query", "-q" }, greedy = true } }

  for line, meant in pairs({
    ['-message="fix it"'] = '--message="fix it"',
    ["-message='x'"] = "--message='x'",
    [ [[-message=fix\ it]] ] = [[--message=fix\ it]],
    ['-message"fix it"'] = '--message="fix it"',
    ["-query foo"] = "--query",
    ["-query=foo bar"] = "--query=foo",
  }) do
    it("is refused in " .. line, function()
      for _, shell_quoting in ipairs({ false, true }) do
        local cause = define.cause(define.command({ parameters = parameters, shell_quoting = shell_quoting }), line)
        assert.matches("has only one dash", cause)
        assert.matches(meant, cause, 1, true)
      end
    end)
  end

  it("is not seen in another value", function()
    assert.same({ query = "foo bar" }, define.parser(unpack(parameters)):parse_arguments("-qfoo bar"))
  end)
end)

describe("a quote in the middle of a word #editor", function()
  local paths = define.parser({ "-L" }, { "--rev" }, { "paths", nargs = "*", type = "file" })
  local fault = "A quote cannot open inside a value."

  before_each(editor.reset)
  after_each(editor.restore)

  it("is refused where one of its words goes to a path", function()
    assert.equal(fault .. ' Did you mean -L"1,3:my file.c"?', define.cause(paths, '-L1,3:"my file.c"'))
    assert.matches('--rev="HEAD@{2 days ago}"', define.cause(paths, '--rev=HEAD@{"2 days ago"}'), 1, true)
  end)

  it("explains a line that is refused anyway, also in a tree", function()
    assert.matches(fault, define.cause(define.parser({ "rev" }), 'HEAD@{"2 days ago"}'), 1, true)
    tree.createCmd({ Foo = { tree.requiredParams(define.recorder({ "a" })), _callback = error } })
    assert.matches(fault, editor.refusal('Foo x:"b c"'), 1, true)
  end)

  it("is left alone in free text, when it is escaped or not closed, and in names that exist", function()
    editor.enter_folder({ 'a"b', 'c"' })
    assert.truthy(define.parser({ "words", nargs = "*" }):parse('5" by 3"'))
    for _, line in ipairs({ [[x\"y z\"]], 'x"y z', 'x"y" z"', 'x"y "z z"', 'a"b c"' }) do
      assert.truthy(paths:parse(line), line)
    end
    assert.truthy(paths:parse({ 'x"y', 'z"' }))
  end)
end)

describe("a backslash before a space #grammar", function()
  local parser = define.parser({ "files", nargs = "*" }, define.switch("--dry-run"))

  it("is a look-alike only in a word that starts with a drive", function()
    assert.same({ "dir --dry-run" }, parser:parse_arguments([[dir\ --dry-run]]).files)
    assert.same({ [[C:\dir]], "a b" }, parser:parse_arguments([[C:\dir a\ b]]).files)
  end)
end)

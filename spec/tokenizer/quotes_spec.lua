local define = require("spec.support.define")
local property = require("spec.support.property")(it)

describe("an apostrophe in single quotes #grammar", function()
  local parser = define.parser({ "cmd=" }, { "words", nargs = "*", complete = { "it's", [[a'\'']] } })

  it("is read as shellescape() writes it", function()
    assert.same(
      { cmd = "it's", words = { "Al's list", "'" } },
      parser:parse_arguments([[cmd='it'\''s' 'Al'\''s list' ''\''']])
    )
  end)

  it("leaves candidates reading back", function()
    assert.same({ "it's" }, parser:parse_arguments(parser:get_completion("'i")[1]).words)
    assert.same({ [[a'\'']] }, parser:parse_arguments(parser:get_completion("'a")[1]).words)
  end)

  it("stays in a word that is completed", function()
    assert.same({ [['it'\''s']] }, parser:get_completion([['it'\''s]]))
  end)

  it("is not looked for in ready-split words", function()
    assert.same({ [['it'\''s']] }, parser:parse_arguments({ [['it'\''s']] }).words)
  end)
end)

describe("a quote after an option's letters #grammar", function()
  local parser = define.parser(
    { "-m", complete = { "fix it", "=x" } },
    { "-a", nargs = 0 },
    { "-b", nargs = 0 },
    { "-mx", nargs = 0 },
    { "-query" },
    { "--message" },
    { "words", nargs = "*" }
  )

  for line, expected in pairs({
    ['-m"fix it" x'] = { m = "fix it", words = { "x" } },
    ["-am'fix it'"] = { a = true, m = "fix it", words = {} },
    ['-m"" x'] = { m = "", words = { "x" } },
    ['-am""'] = { a = true, m = "", words = {} },
    ['-am"=a=b"'] = { a = true, m = "=a=b", words = {} },
    ['-m"x"'] = { m = "x", words = {} },
    ['-query"a b"'] = { query = "a b", words = {} },
    ["-m' 'a b'"] = { m = "'", words = { "a b" } },
    ["-m'a b"] = { m = "'a", words = { "b" } },
  }) do
    it("reads " .. line, function()
      assert.same(expected, parser:parse_arguments(line))
    end)
  end

  it("is a value, and never more letters", function()
    assert.equal('-a takes no value, but got "b".', define.cause(parser, '-a"b"'))
    assert.matches([[Did you mean --message="a b"?]], define.cause(parser, '-message"a b"'), 1, true)
  end)

  it("is open for completion", function()
    assert.same({ '-m"fix it"' }, parser:get_completion('-m"fix i'))
    assert.same({ "-am'fix it'", "-am'=x'" }, parser:get_completion("-am'"))
  end)

  it("is not looked for in ready-split words", function()
    assert.same({ m = '"a', words = { 'b"' } }, parser:parse_arguments({ '-m"a', 'b"' }))
  end)

  property("gets only candidates that read back #property", function(random, input)
    input.choice = random:text(8)
    local own = define.parser({ "-m", choices = { input.choice } })
    for _, front in ipairs({ "-m'", '-m"' }) do
      assert.same({ m = input.choice }, own:parse_arguments(own:get_completion(front)[1]))
    end
  end)

  property("takes whatever shellescape() writes, as other places do #property", function(random, input)
    input.text = random:text(8):gsub("%z", "")
    local escaped = vim.fn.shellescape(input.text)
    local reader = define.parser({ "-m" }, { "key=" }, { "word" })
    assert.same(
      { m = input.text, key = input.text, word = input.text },
      reader:parse_arguments(("-m%s key=%s %s"):format(escaped, escaped, escaped))
    )
  end)
end)

describe("a quote after an = #grammar", function()
  local parser = define.parser({ "words", nargs = "*" })

  it("opens although a backslash is before the =, since that backslash is ordinary", function()
    assert.same({ [[a\=b c]] }, parser:parse_arguments([[a\="b c"]]).words)
    assert.same({ [[a\\=b c]] }, parser:parse_arguments([[a\\="b c"]]).words)
  end)

  it("opens only after the first =, even if that one is in quotes", function()
    assert.same({ 'a=b="c', 'd"' }, parser:parse_arguments('a=b="c d"').words)
    assert.same({ 'a=b="c', 'd"' }, parser:parse_arguments('"a=b"="c d"').words)
  end)
end)

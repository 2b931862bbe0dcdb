local define = require("spec.support.define")

describe("words #core", function()
  local parser = define.parser({ "words", nargs = "*" })
  local function words(input)
    return parser:parse_arguments(input).words
  end

  it("are separated by ASCII white space only", function()
    assert.same({ "a", "b", "c", "d", "e" }, words(" a\tb\nc\r\v\fd   e "))
    assert.same({ "à\194\160b", "\255\0x", "日本　語" }, words("à\194\160b \255\0x 日本　語"))
  end)

  it("open a quote at their start", function()
    assert.same({ "a b", "c d", "" }, words([["a b" 'c d' ""]]))
  end)

  it("open a quote after their first = only", function()
    assert.same({ "k=a b", 'k=v="a', 'b"' }, words([[k="a b" k=v="a b"]]))
    assert.same({ "k k=a b" }, words([["k k"='a b']]))
    assert.same({ "k=v='a'" }, words([["k=v"='a']]))
  end)

  it("keep a quote anywhere else", function()
    assert.same({ "don't", 'a"b', 'c"' }, words([[don't a"b c"]]))
  end)

  it("close a quote with the same character, and go on to white space", function()
    assert.same({ "it's", "my dir/f", 'a"b"' }, words([["it's" 'my dir'/f "a""b"]]))
  end)

  it("have no escapes inside single quotes", function()
    assert.same({ [[a\\ \"\]] }, words([['a\\ \"\']]))
  end)

  it("keep backslashes that stand before nothing special", function()
    assert.same({ [[C:\Users]], [[\\host\d+]], [[a\ b]], [[end\\]] }, words([[C:\Users \\host\d+ "a\ b" end\\]]))
  end)

  it("halve a run of backslashes before white space or a quote", function()
    assert.same({ "a b", [[c\]], [[d\ e]], '"f', [[g\'h]] }, words([[a\ b c\\ d\\\ e \"f g\\'h]]))
    assert.same({ 'a"b', [[c\]], [[d\"]], [[e\']] }, words([["a\"b" "c\\" "d\\\"" "e\'"]]))
  end)

  it("are never options if they start with a quote", function()
    assert.same({ "--help", "-x", "--" }, words([["--help" '-'x "--"]]))
  end)

  it("must close their quote", function()
    assert.equal([[Missing the closing quote (') in 'a b.]], define.cause(parser, "x 'a b"))
    assert.equal([[Missing the closing quote (") in --x="a.]], define.cause(parser, '--x="a'))
  end)

  it("may come ready-split, and are then taken as they are", function()
    local given = { "a b", "", '"q"', "it's", [[x\]], 'k="v"', [[y\ z]], 3, [[last\\]] }
    assert.same({ "a b", "", '"q"', "it's", [[x\]], 'k="v"', [[y\ z]], "3", [[last\\]] }, words(given))
    assert.same({}, words({}))
    assert.same({ name = "a b" }, define.parser({ "--name" }):parse_arguments({ [0] = "script", "--name=a b" }))
  end)

  it("are refused when they are neither text nor a list", function()
    assert.error_matches(function()
      words(7)
    end, "expected text or a list of words")
  end)
end)

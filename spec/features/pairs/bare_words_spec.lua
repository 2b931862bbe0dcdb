local define = require("spec.support.define")

describe("bare = true", function()
  local parser = define.parser(
    { "dir", nargs = "?", complete = { "left", "lib" } },
    { "side=", choices = { "left", { value = "right", help = "East." } }, bare = true },
    { "follow=", type = "boolean", bare = true },
    { { "-w", "--wrap" }, action = "store_true", negatable = true, bare = true },
    { "--tag", choices = { "RED", "-x" }, action = "append", bare = true, ignore_case = true },
    { "--title" },
    { "--color", nargs = "?", const = "auto" }
  )

  for line, values in pairs({
    ["follow right src wrap"] = { follow = true, side = "right", dir = "src", w = true },
    ["side=left follow=no no-wrap"] = { side = "left", follow = false, w = false },
    ["red -x RED"] = { tag = { "RED", "-x", "RED" } },
    ['"left"'] = { dir = "left" },
    ["-- left"] = { dir = "left" },
    ["w"] = { dir = "w" },
    ["--title left"] = { title = "left" },
    ["--color left"] = { color = "auto", side = "left" },
  }) do
    it("reads " .. line, function()
      assert.same(values, parser:parse_arguments(line))
    end)
  end

  it("explains a second word for one option, and a near miss", function()
    assert.equal('"right" sets side=, which can be given only once.', define.cause(parser, "left right"))
    assert.matches('Did you mean "left"?', define.cause(parser, "src lfet"), 1, true)
    assert.matches('Did you mean "follow"?', define.cause(parser, "src folow"), 1, true)
  end)

  it("offers the words of the options that are free", function()
    assert.same({ '"left"', "lib", "left" }, parser:get_completion("l"))
    assert.same({ { word = "right", kind = "value", help = "East." } }, parser:get_completion_items("ri"))
    assert.same({ "follow", "follow=" }, parser:get_completion("f"))
    assert.same({ "RED" }, parser:get_completion("re"))
    for _, line in ipairs({ "left ri", "--title ri", "-- ri", '"ri' }) do
      assert.same({}, parser:get_completion(line), line)
    end
  end)

  it("says so in the help", function()
    assert.matches("side={left,right}    (or just a choice)", parser:get_full_help(), 1, true)
    assert.matches("(or just wrap or no-wrap)", parser:get_full_help(), 1, true)
  end)

  it("gives way to a subcommand's name but not to its start, and is inherited", function()
    local command = define.command({
      allow_abbreviations = true,
      parameters = { { "view=", choices = { "open", "close" }, bare = true, inherited = true } },
      subcommands = { { "open" }, { "closet" } },
    })
    assert.same({ namespace = { view = "open" }, path = { "open" } }, (command:parse("open open")))
    assert.same({ namespace = { view = "close" }, path = {} }, (command:parse("close")))
    assert.same({ { word = "open", kind = "subcommand" } }, command:get_completion_items("o"))
    assert.matches('Did you mean "close"?', define.cause(command, "clsoe"), 1, true)
  end)

  it("leaves an option its own choices as values", function()
    local command = define.parser({ "--tag", nargs = "*", choices = { "a", "b" }, bare = true })
    assert.same({ tag = { "a", "b" } }, command:parse_arguments("--tag a b"))
    assert.same({ "b" }, command:get_completion("--tag a b"))
  end)

  it("leaves an option its own choices that start with a dash", function()
    local command = define.parser({ "--tag", nargs = "+", choices = { "a", "-b" }, bare = true })
    assert.same({ tag = { "a", "-b" } }, command:parse_arguments("--tag a -b"))
  end)

  it("offers no word that its separator would cut", function()
    local command = define.parser({ "--tag", separator = ",", choices = { "ab", "a,b" }, bare = true })
    assert.same({ "ab" }, command:get_completion("a"))
  end)

  it("takes the words that a function lists", function()
    local choices, calls = define.recorder({ "main" })
    local command = define.parser({ "branch=", choices = choices, bare = true })
    assert.same({ branch = "main" }, command:parse_arguments("main"))
    assert.equal(1, #calls)
    assert.matches('Did you mean "main"?', define.cause(command, "mian"), 1, true)
    assert.equal(3, #calls)
    assert.same({ "main" }, command:get_completion("m"))
  end)

  it("refuses what cannot be bare", function()
    for problem, parameters in pairs({
      ['"a": only an option'] = { { "a", choices = { "x" }, bare = true } },
      ['"--a": bare needs choices'] = { { "--a", bare = true } },
      ['"--a": a bare word gives one value'] = { { "--a", choices = { "x" }, nargs = 2, bare = true } },
      ['"--x": the bare word "x" is already that of a='] = {
        { "a=", choices = { "x" }, bare = true },
        define.switch("--x", { bare = true }),
      },
    }) do
      local _, failure = pcall(define.parser, unpack(parameters))
      assert.matches(problem, failure, 1, true)
    end
  end)
end)

describe("attached = true", function()
  local parser = define.parser(
    { "rev", nargs = "?" },
    { { "--untracked", "-u" }, nargs = "?", const = "all", attached = true, choices = { "all", "no" } }
  )

  it("takes a value only in the option's own word", function()
    assert.same({ untracked = "all", rev = "main" }, parser:parse_arguments("-u main"))
    assert.same({ untracked = "no" }, parser:parse_arguments("-uno"))
    assert.same({ untracked = "no", rev = "x" }, parser:parse_arguments("--untracked=no x"))
  end)

  it("shows so in completion and help", function()
    assert.same({}, parser:get_completion("-u n"))
    assert.same({ "--untracked=no" }, parser:get_completion("--untracked=n"))
    assert.equal("Usage: Foo [REV] [--untracked[={all,no}]] [--help]", parser:get_concise_help())
  end)

  it('needs nargs = "?"', function()
    assert.error_matches(function()
      define.parser({ "--a", attached = true })
    end, "attached is for an option with nargs")
  end)
end)

describe("an attached letter #grammar", function()
  it("offers its choices with no =, and itself", function()
    local parser = define.parser({ "-u", nargs = "?", const = "all", attached = true, choices = { "no", "all" } })
    assert.same({ "-uno", "-uall", "-u" }, parser:get_completion("-u"))
  end)
end)

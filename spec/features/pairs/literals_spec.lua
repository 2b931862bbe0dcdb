local cmdparse = require("cmdparse")
local define = require("spec.support.define")

describe('type = "literal"', function()
  local parser = define.parser({ "value", nargs = "?", type = "literal" }, define.switch("--after"))

  it("reads booleans, nil and plain decimal numbers, and leaves all else as text", function()
    for text, value in pairs({ ["true"] = true, ["false"] = false, ["0.50"] = 0.5, ["-12"] = -12, ["0"] = 0 }) do
      assert.equal(value, parser:parse_arguments(text).value)
    end
    assert.same({ after = false }, parser:parse_arguments("nil"))
    assert.equal(2 ^ 53, parser:parse_arguments("9007199254740992").value)
    for _, text in ipairs({ "1234e56", "0123", "0x10", "1.2.3", "9007199254740993", "True", "null", "os.exit()" }) do
      assert.equal(text, parser:parse_arguments(text).value)
    end
    assert.equal("12", parser:parse_arguments("'12'").value)
    assert.equal("{1}", parser:parse_arguments('"{1}"').value)
  end)

  for text, value in pairs({
    ["{}"] = {},
    ['{ "*.md", *.txt; 3, }'] = { "*.md", "*.txt", 3 },
    ['{side="far left"}'] = { side = "far left" },
    ["{ ['a }'] = '}', [2] = false, [true] = 1, gone = nil }"] = { ["a }"] = "}", [2] = false, [true] = 1 },
    ['{"a": [1, [2, {"b": true}]], "c": null, "d": [[1, 2], []]}'] = {
      a = { 1, { 2, { b = true } } },
      d = { { 1, 2 }, {} },
    },
    ["{ [[a } \\n]], [=[]]]=] }"] = { "a } \\n", "]]" },
    [ [[{ "\t\65\x42\u{e9}\u65e5\ud83d\ude0a\/\\\"", 'it\'s' }]] ] = { '\tABé日😊/\\"', "it's" },
    ["{ 0755, 1e5, --flag }"] = { "0755", "1e5", "--flag" },
  }) do
    it("reads " .. text, function()
      assert.same({ value = value, after = true }, parser:parse_arguments(text .. " --after"))
      assert.same({ value = value, after = true }, parser:parse_arguments({ text, "--after" }))
      assert.same({ value = value, after = true }, parser:parse_arguments(vim.split(text .. " --after", " ")))
    end)
  end

  for _, case in ipairs({
    { "{ os.exit() }", 'unexpected "os.exit()"', "os.exit()" },
    { "{ a b }", 'unexpected "b"', "b" },
    { '{ "a" .. "b" }', 'unexpected ".."', ".." },
    { "{ k: 1 }", 'unexpected ":"', ":" },
    { "{ 1 }x", 'unexpected "x"', "x" },
    { "{ 1, 2", 'the closing "}" is missing', "{ 1, 2" },
    { '{ "a }', "a string is not closed", '"a }' },
    { [[{ "C:\Users" }]], [[unknown escape "\U"]], [[\U]] },
    { "{ 1, nil }", "a list cannot hold nil", "nil" },
    { "{ a = [null] }", "a list cannot hold nil", "null" },
    { "{ a = 1, ['a'] = 2 }", "the key ['a'] is given twice", "['a']" },
    { ("{"):rep(33) .. ("}"):rep(33), "a table can be only 32 deep", "{" },
  }) do
    it("marks the place in " .. case[1], function()
      local _, failure = parser:parse(case[1])
      assert.equal(("Invalid value for value: %s."):format(case[2]), failure.message:match("[^\n]*"))
      assert.equal(case[3], case[1]:sub(failure.range.start_column, failure.range.end_column))
    end)
  end

  it("goes 32 deep", function()
    assert.truthy(parser:parse(("{"):rep(32) .. "[1] = 1" .. ("}"):rep(32)))
  end)

  it("runs across white space wherever a value can stand, and nowhere else", function()
    local all = define.parser(
      { { "--at", "-a" }, type = "literal", action = "append" },
      { "name", nargs = "?" },
      { "rest", nargs = cmdparse.REMAINDER, split = true, type = "literal" }
    )
    assert.same(
      { at = { { 1 }, { 2 }, { 3 } }, name = "{", rest = { { 4 }, true } },
      all:parse_arguments("--at { 1 } --at={ 2 } -a{ 3 } { { 4 } true")
    )
    assert.matches("a list cannot hold nil", define.cause(all, "--at nil"))
    assert.matches("a list cannot hold nil", define.cause(all, "-- nil"))
  end)

  it("gives a callback an input that parses to the same", function()
    local execute, calls = define.recorder()
    local command = define.command({ parameters = { { "v", type = "literal" } }, execute = execute })
    cmdparse.run(command, { '{ a = "b c" }' })
    assert.same({ a = "b c" }, command:parse_arguments(calls[1].input).v)
  end)

  it("offers nothing inside a table, and goes on after it", function()
    assert.same({}, parser:get_completion("{ a = 1, --"))
    assert.same({}, parser:get_completion("{ a = 1, "))
    assert.same({ "--after" }, parser:get_completion("{ a = 1 } --a"))
    local listed = define.parser({ "v", type = "literal", complete = { "{ a = 1 }", "{ open" } })
    assert.same({ "{ a = 1 }", '"{ open"', "--help" }, listed:get_completion(""))
  end)

  it("takes no separator", function()
    assert.error_matches(function()
      define.parser({ "v", type = "literal", separator = "," })
    end, '"v": .*takes no separator')
  end)

  it("is read by a library that can evaluate nothing", function()
    for _, path in ipairs(vim.fn.glob("lua/cmdparse/**/*.lua", true, true)) do
      local code = table.concat(vim.fn.readfile(path), "\n"):gsub('"[^"\n]*"', "")
      for _, name in ipairs({ "load", "loadstring", "dofile", "luaeval", "eval", "nvim_eval" }) do
        assert.is_nil(code:find("%f[%w_]" .. name .. "%("), path)
      end
    end
  end)
end)

describe("an exponent in a literal #grammar", function()
  local parser = define.parser({ "a", type = "literal" })
  local function assert_reads(text, value)
    assert.same(
      { value, { { value } } },
      { parser:parse_arguments(text).a, parser:parse_arguments("{{" .. text .. "}}").a }
    )
  end

  it("makes a number if it has a sign, or the number a dot", function()
    for text, value in pairs({ ["1e-05"] = 0.00001, ["2.5e3"] = 2500, ["-1E+2"] = -100, ["0e-1"] = 0 }) do
      assert_reads(text, value)
    end
    assert.same({ k = { { 0.01 } } }, parser:parse_arguments('{"k":[[1e-2]]}').a)
  end)

  it("leaves a string otherwise, and beyond what a float holds", function()
    for _, text in ipairs({ "1234e56", "1e5", "1e+16", "1.5e300", "1e-999", "01e-1", "1.e-1", "1e-" }) do
      assert_reads(text, text)
    end
  end)
end)

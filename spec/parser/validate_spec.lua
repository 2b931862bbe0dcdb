local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")
local cause, complete = define.cause, define.complete

local function is_port(number)
  return number >= 1 and number <= 65535, "expected 1 to 65535"
end

local function marked(parser, line)
  local range = select(2, parser:parse(line)).range
  return line:sub(range.start_column, range.end_column)
end

describe("validate #core", function()
  it("gets the converted value, and gives the reason for a rejection", function()
    local parser = define.parser({ "--port", type = "integer", validate = is_port })
    assert.same({ port = 80 }, parser:parse_arguments("--port 80"))
    assert.equal('Invalid value "0" for --port: expected 1 to 65535.', cause(parser, "--port 0"))
    assert.equal('Invalid value "x" for --port: expected an integer.', cause(parser, "--port x"))
    assert.equal("invalid_value", select(2, parser:parse("--port 0")).kind)
  end)

  it("gets each word and each item, but no default or const", function()
    local validate, values = define.recorder(true)
    define
      .parser(
        { "words", nargs = "+", validate = validate },
        { "--items", separator = ",", validate = validate },
        { "--alone", nargs = "?", const = "const", validate = validate },
        { "--absent", default = "default", validate = validate },
        { "on=", type = "boolean", validate = validate }
      )
      :parse_arguments("a b --items=c,d on=no --alone")
    assert.same({ "a", "b", "c", "d", false }, values)
  end)

  it("accepts any result but false and nil, and treats an error as a rejection", function()
    local results = { zero = 0, empty = "", no = false }
    local function validate(text)
      return text == "raise" and error("not today") or results[text]
    end
    local parser = define.parser({ "a", validate = validate })
    assert.truthy(parser:parse("zero"))
    assert.truthy(parser:parse("empty"))
    assert.equal('Invalid value "no" for a: it is not allowed.', cause(parser, "no"))
    assert.equal('Invalid value "nil" for a: it is not allowed.', cause(parser, "nil"))
    assert.equal('Invalid value "raise" for a: not today.', cause(parser, "raise"))
  end)

  it("marks the one value", function()
    local parser = define.parser(
      { "ports", nargs = "*", type = "integer", validate = is_port },
      { "-p", separator = ",", type = "integer", validate = is_port },
      define.switch("-v")
    )
    assert.equal("70000", marked(parser, "80 70000 81"))
    assert.equal("70000", marked(parser, "-p=80,70000,81"))
    assert.equal("70000", marked(parser, "-vp70000"))
    assert.equal('"80,70000"', marked(parser, '-p "80,70000"'))
  end)

  it("leaves rejected candidates out", function()
    local function is_short(text)
      return #text < 7
    end
    local words = { "aa", "a long one", "abcdefgh" }
    for _, parameter in ipairs({
      { "a", choices = words },
      { "a", complete = words, separator = "," },
      { "a", complete = words, nargs = cmdparse.REMAINDER },
      { "--a", choices = words, bare = true },
    }) do
      parameter.validate = is_short
      assert.same({ "aa" }, complete(define.parser(parameter), "a"))
    end
    assert.same(
      { "80" },
      complete(define.parser({ "a", type = "integer", complete = { 80, 80000 }, validate = is_port }), "8")
    )
  end)

  it("has no effect on a flag or on PAIRS", function()
    local validate, values = define.recorder(false)
    for _, parameter in ipairs({ define.switch("--a"), { "opts", nargs = cmdparse.PAIRS, complete = { "k" } } }) do
      parameter.validate = validate
      local parser = define.parser(parameter)
      assert.truthy(parser:parse(parameter.action and "--a" or "k=v"))
      complete(parser, "k=")
      assert.error_matches(function()
        define.command({ strict = true, parameters = { parameter } })
      end, '"validate", which has no effect')
    end
    assert.same({}, values)
  end)

  it("is the advice for the keys of other libraries", function()
    for _, key in ipairs({ "min", "max", "exists", "check" }) do
      assert.error_matches(function()
        define.command({ strict = true, parameters = { { "a", [key] = 1 } } })
      end, 'Did you mean "validate"')
    end
  end)
end)

describe("validate for paths #editor", function()
  local function exists(path)
    return vim.uv.fs_stat(path) ~= nil, "no such file"
  end
  local function is_png(path)
    return vim.endswith(path, ".png")
  end

  before_each(function()
    editor.reset()
    editor.enter_folder({ "a.c", "a.png", "all/b.png", "my notes/to do.md", "%" })
  end)
  after_each(editor.restore)

  it("leaves out rejected files, but no folder", function()
    for _, parameter in ipairs({
      { "a", type = "file" },
      { "a", complete = "file" },
      { "a", type = "file", nargs = cmdparse.REMAINDER },
    }) do
      parameter.validate = is_png
      assert.same({ "a.png", "all/" }, complete(define.parser(parameter), "a"))
    end
  end)

  it("gets the name of the file itself, even if that is %", function()
    local validate, values = define.recorder(true)
    complete(define.parser({ "a", type = "file", validate = validate }), "")
    assert.is_true(vim.list_contains(values, "%"))
  end)

  it("finds the words of a list that belong together", function()
    local parser = define.parser({ "files", nargs = "+", type = "file", validate = exists })
    assert.equal('a.c "my notes/to do.md" a.c', select(2, parser:parse("a.c my notes/to do.md a.c")).fix)
    assert.is_nil(select(2, parser:parse("a.c no such file")).fix)
  end)
end)

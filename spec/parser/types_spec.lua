local define = require("spec.support.define")
local cause = define.cause

describe("types #core", function()
  local function of(kind)
    return define.parser({ "v", type = kind })
  end
  local function value(kind, text)
    return of(kind):parse_arguments({ "--", text }).v
  end

  it("leave strings as they are", function()
    assert.equal("1e5", value("string", "1e5"))
    assert.equal("007", value(nil, "007"))
  end)

  it("read finite decimal numbers", function()
    assert.same({ -1.5, 0.5, 1000 }, { value("number", "-1.5"), value("number", ".5"), value("number", "1e3") })
    for _, text in ipairs({ "abc", "nan", "inf", "1e999", "0x10", "1-" }) do
      assert.equal(('Invalid value "%s" for v: expected a number.'):format(text), cause(of("number"), text))
    end
  end)

  it("read integers #grammar", function()
    assert.same({ -3, 7, "0" }, { value("integer", "-3"), value("integer", "+07"), tostring(value("integer", "-0")) })
    assert.equal('Invalid value "1.0" for v: expected an integer.', cause(of("integer"), "1.0"))
    assert.matches("it is too large", cause(of("integer"), "9007199254740993"))
  end)

  it("read and complete booleans #grammar", function()
    for text, expected in pairs({ TRUE = true, yes = true, On = true, ["1"] = true, NO = false, off = false }) do
      assert.equal(expected, value("boolean", text))
    end
    assert.equal('Invalid value "y" for v: expected true or false.', cause(of("boolean"), "y"))
    assert.matches('Did you mean "true"?', cause(of("boolean"), "ture"), 1, true)
    assert.same({ "true", "false", "--help" }, of("boolean"):get_completion(""))
  end)

  it("call a function with the text alone, and take false as a value", function()
    assert.equal(10, value(tonumber, "10"))
    assert.is_false(value(vim.is_callable, "x"))
  end)

  it("reject a value for which the function returns nil", function()
    assert.equal('Invalid value "x" for v: expected a number.', cause(of(tonumber), "x"))
    local function explains()
      return nil, "try a colour"
    end
    assert.equal('Invalid value "x" for v: try a colour.', cause(of(explains), "x"))
  end)

  it("report what the function raised, with no position or table", function()
    local function raising(raised, level)
      return of(function()
        error(raised, level)
      end)
    end
    local printable = setmetatable({}, {
      __tostring = function()
        return "odd"
      end,
    })
    assert.equal('Invalid value "x" for v: odd.', cause(raising("odd"), "x"))
    assert.equal('Invalid value "x" for v: odd!', cause(raising(debug.traceback("odd!")), "x"))
    assert.equal('Invalid value "x" for v: 12:30: late.', cause(raising("12:30: late", 0), "x"))
    assert.equal('Invalid value "x" for v: odd.', cause(raising({ message = "odd" }), "x"))
    assert.equal('Invalid value "x" for v: odd.', cause(raising(printable), "x"))
    assert.equal('Invalid value "x" for v.', cause(raising({}), "x"))
    assert.equal('Invalid value "x" for v: odd.', cause(of(loadstring("error('odd')")), "x"))
  end)

  it("do not convert defaults", function()
    assert.same({ n = "5" }, define.parser({ "--n", type = "number", default = "5" }):parse_arguments(""))
  end)
end)

describe("the edges of a type #core", function()
  local function value(type, text)
    local result = define.parser({ "v", type = type }):parse({ text })
    return result and result.namespace.v
  end

  it("are each of a boolean's words, in any case, and no other", function()
    for yes, no in pairs({ ["true"] = "false", yes = "no", on = "off", ["1"] = "0" }) do
      assert.same({ true, false }, { value("boolean", yes), value("boolean", no) })
      assert.same({ true, false }, { value("boolean", yes:upper()), value("boolean", no:upper()) })
    end
    for _, text in ipairs({ "2", "00", "y", "nil", "" }) do
      assert.is_nil(value("boolean", text))
    end
  end)

  it("are 2^53 - 1 for an integer, on either side of zero", function()
    for sign, factor in pairs({ [""] = 1, ["-"] = -1 }) do
      assert.equal(factor * (2 ^ 53 - 1), value("integer", sign .. "9007199254740991"))
      assert.is_nil(value("integer", sign .. "9007199254740992"))
    end
  end)

  it("are 2^53 for a literal's number, and the largest float for a number", function()
    assert.same(
      { 2 ^ 53, "9007199254740993" },
      { value("literal", "9007199254740992"), value("literal", "9007199254740993") }
    )
    assert.equal(1e308, value("number", "1e308"))
    assert.is_nil(value("number", "1e309") or value("number", "-1e309"))
  end)
end)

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

  it("is not looked for in ready-split words", function()
    assert.same({ [['it'\''s']] }, parser:parse_arguments({ [['it'\''s']] }).words)
  end)
end)

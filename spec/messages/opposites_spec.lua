local define = require("spec.support.define")

describe("an opposite #core", function()
  for _, case in ipairs({
    { "uninstall", "install" },
    { "decompress", "compress" },
    { "disconnect", "connect" },
    { "invisible", "visible" },
    { "encrypt", "decrypt" },
    { "increase", "decrease" },
    { "nonblocking", "blocking" },
    { "no-highlight", "highlight" },
    { "Uninstall", "install" },
  }) do
    for _, pair in ipairs({ case, { case[2], case[1] } }) do
      local typed, declared = pair[1], pair[2]
      it(("is not suggested: %s for %s"):format(declared, typed), function()
        for line, parser in pairs({
          [typed] = define.command({ subcommands = { { declared } } }),
          ["--" .. typed] = define.parser(define.switch("--" .. declared)),
          ["--as " .. typed] = define.parser({ "--as", choices = { declared } }),
        }) do
          local _, failure = parser:parse(line)
          assert.is_nil(failure.message:find("Did you mean"), failure.message)
          assert.is_nil(failure.fix)
        end
      end)
    end
  end

  it("does not hide a misspelling of the word itself", function()
    local parser = define.command({ subcommands = { { "install" }, { "uninstall" } } })
    assert.equal("uninstall", select(2, parser:parse("uninstal")).fix)
    assert.equal("install", select(2, parser:parse("instal")).fix)
  end)
end)

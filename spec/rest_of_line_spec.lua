local cmdparse = require("cmdparse")
local define = require("spec.support.define")

local function rest(keys)
  return vim.tbl_extend("force", { "args", nargs = cmdparse.REMAINDER, split = true }, keys)
end

describe("add_help = false #grammar", function()
  local parser = define.command({
    add_help = false,
    subcommands = { { "run", parameters = { rest({ greedy = true }) } }, { "own", add_help = true } },
  })

  it("leaves --help and -h to a greedy remainder", function()
    assert.same({ args = { "-h", "--help" } }, parser:parse_arguments("run -h --help"))
    assert.equal("unknown_option", select(2, parser:parse("--help")).kind)
  end)

  it("keeps them out of completion and help, unless a deeper parser wants them", function()
    assert.same({}, parser:get_completion("run --h"))
    assert.equal("Usage: Foo run [ARGS ...]", parser:get_full_help("run"):match("[^\n]*"))
    assert.same({ "--help" }, parser:get_completion("own --h"))
  end)
end)

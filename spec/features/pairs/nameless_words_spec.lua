local cmdparse = require("cmdparse")
local define = require("spec.support.define")

describe('bare = "only" #grammar', function()
  local function action(keys)
    return vim.tbl_extend("keep", keys or {}, { "--do", choices = { "open", "close" }, bare = "only", help = "What." })
  end
  local reveal = { "--reveal", action = "store_true", negatable = true, bare = "only" }

  it("accepts and offers the words, and not the name", function()
    local parser = define.parser(action(), reveal)
    assert.same({ ["do"] = "open", reveal = false }, parser:parse_arguments("open no-reveal"))
    assert.equal('Unknown option "--do".', define.cause(parser, "--do=open"))
    assert.same({ "open", "close", "reveal", "no-reveal", "--help" }, parser:get_completion(""))
  end)

  it("shows the words in the help and in the generated pages", function()
    local parser = define.parser(action(), reveal, { "--at", requires = { "--do" } })
    assert.equal("Usage: Foo [--at AT] [open|close] [reveal|no-reveal] [--help]", parser:get_concise_help())
    assert.matches("\n    open|close    What.\n", parser:get_full_help(), 1, true)
    local doc = require("cmdparse.doc")
    for _, text in ipairs({ parser:get_full_help(), doc.vimdoc(parser), doc.markdown(parser) }) do
      assert.is_nil(text:find("--do", 1, true) or text:find("--reveal", 1, true))
    end
    assert.equal("Usage: Foo (open|close) [--help]", define.parser(action({ required = true })):get_concise_help())
  end)

  it("shows the words in messages", function()
    local parser = define.parser(action({ required = true }), { "-a", nargs = 0, conflicts = { "--do" } })
    assert.equal("Missing a word: expected open or close.", define.cause(parser, ""))
    assert.equal('"close" sets open|close, which can be given only once.', define.cause(parser, "open close"))
    assert.equal("-a cannot be used with open.", define.cause(parser, "open -a"))
    assert.equal('"open" cannot be used with -a.', define.cause(parser, "-a open"))
  end)

  it("shows a placeholder in messages if a function gives the words", function()
    local function choices()
      return { "open" }
    end
    local flag = { "-a", nargs = 0, requires = { "--do" } }
    assert.equal(
      "-a can be used only with WORD.",
      define.cause(define.parser(action({ choices = choices }), flag), "-a")
    )
  end)

  it("does not offer a word that would go to another option", function()
    local parser = define.parser(action({ choices = { "open", "cwd=x" } }), { "cwd=" })
    assert.same({ "cwd=" }, parser:get_completion("c"))
  end)

  it("stays out of the table of pairs, whatever its name", function()
    local parser = define.parser(action({ "do=" }), { "opts", nargs = cmdparse.PAIRS })
    assert.same({ ["do"] = "open", opts = { ["do"] = "x" } }, parser:parse_arguments("open do=x"))
  end)

  it("is checked in the definition", function()
    assert.matches('unknown bare "all"', select(2, pcall(define.parser, action({ bare = "all" }))), 1, true)
    assert.matches("bare needs choices", select(2, pcall(define.parser, { "--a", bare = "only" })), 1, true)
    assert.matches('a flag or type = "boolean"', select(2, pcall(define.parser, { "--a", bare = true })), 1, true)
    assert.matches("cannot be greedy", select(2, pcall(define.parser, action({ greedy = true }))), 1, true)
  end)
end)

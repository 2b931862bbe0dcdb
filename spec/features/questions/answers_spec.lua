local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

describe("a question about the rest of a line or spaced pairs #editor", function()
  local saved, got

  before_each(function()
    editor.reset()
    saved = { vim.ui.input, vim.ui.select, vim.api.nvim_list_uis }
    vim.api.nvim_list_uis = function()
      return { {} }
    end
  end)
  after_each(function()
    vim.ui.input, vim.ui.select, vim.api.nvim_list_uis = unpack(saved)
    editor.restore()
  end)

  --- The namespace that a line gets with these answers, or nil if it does not run.
  local function answered(keys, line, ...)
    local answers = { ... }
    function vim.ui.input(_, reply)
      reply((assert(table.remove(answers, 1), "nothing should be asked")))
    end
    function vim.ui.select(_, _, reply)
      vim.ui.input(nil, reply)
    end
    got = nil
    local function execute(data)
      got = data.namespace
      got.execute = nil
    end
    local command = vim.tbl_extend("error", { name = "Foo", ask = true, execute = execute }, keys)
    cmdparse.run(command, line)
    return got
  end

  it("adds no -- to a remainder that would keep it", function()
    local rest = { "args", nargs = cmdparse.REMAINDER, split = true, dashes = "keep", required = true }
    assert.same({ args = { "a", "b" } }, answered({ parameters = { rest } }, "", "a b"))
  end)

  it("puts the answer in the right place in a list of words", function()
    local keys = { parameters = { { "--to" }, { "--from" }, { "-v", action = "count" } } }
    assert.same({ to = "a b c", from = "x", v = 1 }, answered(keys, { "--to", "a b c", "--from", "-v" }, "x"))
  end)

  it("asks for a subcommand after a list of words, if only the subcommands have callbacks", function()
    local execute, calls = define.recorder()
    function vim.ui.select(_, _, reply)
      reply("go")
    end
    local command = { "Foo", ask = true, parameters = { { "--to" } }, subcommands = { { "go", execute = execute } } }
    cmdparse.run(command, { "--to", "a b" })
    assert.equal("a b", calls[1].namespace.to)
  end)

  it("takes several words for an option's list, but one value for a key", function()
    local function asking_for(name)
      return { parameters = { { name, nargs = "+", required = true } } }
    end
    assert.same({ tags = { "a", "b" } }, answered(asking_for("--tags"), "", "a b"))
    assert.same({ tags = { "a b" } }, answered(asking_for("tags="), "", "a b"))
  end)

  it("takes a greedy option's answer as raw text, and puts it last", function()
    local query = { "-q", greedy = true, required = true, inherited = true }
    assert.same({ q = "it's  so" }, answered({ parameters = { query } }, "-q", "it's  so"))
    assert.same({ q = "a 'b'" }, answered({ parameters = { query }, subcommands = { { "go" } } }, "go", "a 'b'"))
  end)

  it("puts another answer before a greedy option", function()
    local parameters = { { "-q", greedy = true }, { "--by", required = true } }
    assert.same({ q = "a b", by = "x" }, answered({ parameters = parameters }, "-q a b", "x"))
  end)

  it("asks for each positional in turn, and gives each its own answer", function()
    local keys = { parameters = { { "files", nargs = "+" }, { "dest" }, { "-v", nargs = 0 } } }
    assert.same({ files = { "a", "b" }, dest = "c" }, answered(keys, "", "a b", "c"))
    assert.same({ files = { "a", "b" }, dest = "c", v = true }, answered(keys, "", "a -v b", "c"))
    table.insert(keys.parameters, 2, { "--to", required = true })
    assert.same({ files = { "a", "b" }, to = "t", dest = "c" }, answered(keys, "", "a b", "t", "c"))
  end)

  it("asks again if a value of the answer would go elsewhere", function()
    local files = { "files", nargs = "+" }
    assert.same({ files = { "x" } }, answered({ parameters = { files }, subcommands = { { "go" } } }, "", "x go", "x"))
    assert.same({ files = { "a" } }, answered({ parameters = { { "mode", nargs = "?" }, files } }, "", "a b", "a"))
    local at = { { "--at", nargs = 2, required = true }, { "name", nargs = "?" } }
    assert.same({ at = { "1", "2" } }, answered({ parameters = at }, "", "1 2 3", "1 2"))
    assert.same({}, editor.notes)
  end)

  it("ends at the same such answer twice, and keeps that line out of the history", function()
    vim.cmd("command -nargs=* Foo")
    local last = vim.fn.histget(":")
    assert.is_nil(
      answered({ parameters = { { "files", nargs = "+" } }, subcommands = { { "go" } } }, "", "x go", "x go")
    )
    assert.equal('"x go" cannot be given to files here.', editor.notes[1].message)
    assert.equal(last, vim.fn.histget(":"))
  end)

  it("does not let a tree's answer enter a subcommand", function()
    local tree = require("cmdparse.tree")
    local answers = { "go", "x" }
    function vim.ui.input(_, reply)
      reply(table.remove(answers, 1))
    end
    vim.g.cmdparse_configuration = { cmdparse = { ask = "always" } }
    local function keep(args)
      got = args.positional
    end
    tree.createCmd({ Foo = { tree.positionalParam("who", true), _callback = keep, go = { _callback = error } } })
    vim.cmd("Foo")
    assert.same({ who = "x" }, got)
  end)

  it("keeps the values of words that came as a list", function()
    local to = { "--to", required = true }
    for _, shell_quoting in ipairs({ false, true }) do
      for _, case in ipairs({
        { { "a", nargs = "+" }, { [[a\d]], "it's", "", [[b c\]] } },
        { { "a", nargs = cmdparse.REMAINDER }, { "a b", [["c\"]] } },
        { { "-a", greedy = true }, { "-a", "a b", "'c" } },
        { { "a", type = "file", nargs = "+" }, { [[my\ file]], [[50\%]], "~/a b" } },
        { { "a", type = "literal", nargs = cmdparse.PAIRS }, { "b=1,", "c={ 'x y',", "2 }" } },
      }) do
        local keys = { shell_quoting = shell_quoting, parameters = { case[1], to } }
        local expected = cmdparse.ParameterParser.new(keys):parse_arguments({ "--to=x y", unpack(case[2]) })
        assert.same(expected, answered(keys, case[2], "x y"))
      end
    end
  end)

  it("writes an answer with backslashes under quotes = false, or asks again", function()
    local keys = { quotes = false, parameters = { { "a" }, { "b" } } }
    assert.same({ a = [[x\]], b = [["it's" so]] }, answered(keys, [[x\]], "-z", [["it's" so]]))
  end)

  it("asks for one of the words of an option that has no name", function()
    local keys = { parameters = { { "--do", choices = { "open", "close" }, bare = "only", required = true } } }
    assert.same({ ["do"] = "close" }, answered(keys, "", "close"))
  end)

  it("never lets an answer become part of a pair", function()
    local pairs = { "o", nargs = cmdparse.PAIRS, spaced = true, const = true }
    assert.same({ t = "a", u = "=b", o = {} }, answered({ parameters = { pairs, { "t" }, { "u" } } }, "a", "=b"))
    assert.is_nil(answered({ parameters = { pairs }, subcommands = { { "go" } }, subcommand_required = true }, "a="))
  end)
end)

local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")
local cause, switch = define.cause, define.switch

local function fix(parser, line)
  return select(2, parser:parse(line)).fix
end

describe("a fix #core", function()
  local flat = define.parser(
    { "title" },
    { "n", type = "integer", nargs = "?" },
    { "-m" },
    { "--by", choices = { "my day", "name", "-xyz" } },
    { "--only", separator = ",", choices = { "lua", "vim" } },
    { "cwd=" },
    switch("--force")
  )
  local nested = define.command({
    parameters = { { "-q" }, { "--tags", nargs = "+" } },
    subcommands = { { "open", parameters = { { "file", type = "file" }, { "-s" }, { "k=" } } } },
  })

  local optional = define.command({
    parameters = { { "where", nargs = "?" }, { "--in" }, { "cwd=" } },
    subcommands = {
      { "push", parameters = { { "remote", nargs = "?" } } },
      { "show", parameters = { { "id", type = "integer", nargs = "?" } } },
      { "pick", parameters = { { "side", choices = { "left" }, nargs = "?" } } },
    },
  })

  for _, case in ipairs({
    { flat, "x --forse", "x --force" },
    { flat, "x --bye='name'", "x --by='name'" },
    { flat, "x --by nmae", "x --by name" },
    { flat, "x --by=-xzy", "x --by=-xyz" },
    { flat, "x --only=lua,vmi", "x --only=lua,vim" },
    { flat, "x cdw=a", "x cwd=a" },
    { flat, "x --cdw a", "x cwd=a" },
    { flat, "x —force", "x --force" },
    { flat, "x --by my day", 'x --by "my day"' },
    { flat, "my  big day 3", '"my  big day" 3' },
    { flat, "-m fix it --force x", '-m "fix it" --force x' },
    { flat, "x cwd=a b", 'x cwd="a b"' },
    { flat, "-zip", '"-zip"' },
    { flat, "x -m -z", 'x -m "-z"' },
    { flat, "x cwd=", 'x cwd=""' },
    { define.parser({ "title" }, { "cwd=" }), "cdw=a x", "cwd=a x" },
    {
      define.command({ parameters = { { "k=" } }, subcommands = { { "go", parameters = { { "a" } } } } }),
      "go k=1 x",
      "k=1 go x",
    },
    { nested, "opne x", "open x" },
    { nested, "open x -q a", "-q a open x" },
    { nested, "open x --tags a b", "--tags a b open x" },
    { optional, "push --in=a origin", "--in=a push origin" },
    { optional, "show cwd=a", "cwd=a show" },
    { optional, "pick cwd=a", "cwd=a pick" },
    { nested, "-s a open x", "open -s a x" },
    { nested, "k=1 open x", "open k=1 x" },
    { nested, "open $HOME/a b", [[open $HOME/a\ b]] },
    { define.parser({ "--by" }, switch("-r")), "--by -r name", "-r --by name" },
    { define.parser({ "--tags", nargs = "+" }, { "a" }, { "b" }), "--tags x y z", "y z --tags x" },
    { define.parser({ "rest", nargs = cmdparse.REMAINDER }), "-z a", "-- -z a" },
    { define.command({ parameters = { { "where" } }, subcommands = { { "open" } } }), "open x", "x open" },
  }) do
    it(("makes %s into %s"):format(case[2], case[3]), function()
      assert.equal(case[3], fix(case[1], case[2]))
      assert.truthy(case[1]:parse(case[3]))
    end)
  end

  it("is not advised if its words would be refused", function()
    local list = define.parser({ "--tags", nargs = "+" }, { "n", type = "integer" })
    assert.equal("Missing required argument n: expected an integer.", cause(list, "--tags a b"))
    assert.equal(
      '-m needs a value before "-x": expected an integer.',
      cause(define.parser({ "-m", type = "integer" }), "-m -x")
    )
    assert.is_nil(fix(list, "--tags a b"))
  end)

  it("holds on a line that still lacks something, or is wrong further on", function()
    assert.equal("--force", fix(flat, "--forse"))
    assert.equal("x --force --zzz", fix(flat, "x --forse --zzz"))
    assert.is_nil(fix(flat, "x y --forse"))
  end)

  it("is the only one in its message, and the nearest word is named even if it does not hold", function()
    local parser = define.parser(switch("--force"), { "text", nargs = cmdparse.REMAINDER })
    for _, line in ipairs({ "--forse", "--force --forse" }) do
      assert.equal('Unknown option "--forse". Did you mean "--force"?', cause(parser, line))
    end
    assert.is_nil(fix(parser, "--force --forse"))
  end)

  it("names a subcommand that a typed positional took", function()
    local parser =
      define.command({ parameters = { { "n", nargs = "?", type = "integer" } }, subcommands = { { "status" } } })
    assert.equal('Invalid value "staus" for n: expected an integer. Did you mean "status"?', cause(parser, "staus"))
    assert.equal("status", fix(parser, "staus"))
  end)

  it("says where a bang belongs, and has no fix for that", function()
    local parser = define.command({ name = "Note", subcommands = { { "add", bang = true }, { "list" } } })
    assert.equal('Unknown subcommand "add!". The ! follows :Note, as in :Note! add.', cause(parser, "add! x"))
    assert.is_nil(fix(parser, "add! x"))
    assert.equal("list", fix(parser, "list!"))
  end)

  it("has no fix for a list of words, or for a line over 4 KB", function()
    assert.is_nil(fix(flat, { "x", "--forse" }))
    assert.is_nil(cause(flat, { "my", "day" }):find("quote"))
    assert.truthy(fix(flat, ("x"):rep(4088) .. " --forse"))
    assert.is_nil(fix(flat, ("x"):rep(4089) .. " --forse"))
  end)

  it("is tried with no action and no load", function()
    local called, calls = define.recorder()
    local parser =
      define.command({ parameters = { { "--a", action = called } }, subcommands = { { "heavy", load = called } } })
    assert.equal("--a 1 heavy --deep", fix(parser, "--a 1 haevy --deep"))
    assert.same({}, calls)
  end)

  it("is tried with the lists that the line was given", function()
    local choices, calls = define.recorder({ "left" })
    local parser = define.parser({ "title" }, { "--at", bare = true, choices = choices }, switch("--force"))
    assert.equal("x left --force", fix(parser, "x left --forse"))
    local asked = vim.tbl_map(function(data)
      return data.current_value or data.contexts[1]
    end, calls)
    assert.same({ "x", "left", "--forse", "error_message" }, asked)
  end)
end)

describe("a fix #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("never runs by itself", function()
    local execute, calls = define.recorder()
    cmdparse.create_user_command({ "Foo", parameters = { switch("--force") }, execute = execute })
    editor.refusal("Foo --forse")
    assert.same({}, calls)
  end)
end)

describe("a fix behind an optional positional #core", function()
  local subcommands = { { "add", bang = true, parameters = { { "a" } } }, { "lazy", load = error } }
  local parser = define.command({ parameters = { { "n", nargs = "?" } }, subcommands = subcommands })

  it("says where a bang belongs, and holds for a subcommand that has not loaded", function()
    assert.matches("The ! follows :Foo", cause(parser, "add! x"), 1, true)
    assert.equal("lazy x", fix(parser, "lazzy x"))
  end)
end)

describe("lost or late quotes #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  it("are fixed with backslashes in a path that must expand", function()
    assert.equal([[$HOME/a\ b]], fix(define.parser({ "f", type = "file", nargs = "*" }), '$HOME/"a b"'))
  end)

  it("go around the name of a file that exists only as a last resort", function()
    editor.enter_folder({ "a.c" })
    local file = { "file", type = "file" }
    assert.equal('a.c "my title"', fix(define.parser(file, { "title" }), "a.c my title"))
    assert.equal('"a.c copy"', fix(define.parser(file), "a.c copy"))
  end)

  it("are named in a tree", function()
    local tree = require("cmdparse.tree")
    tree.createCmd({ Foo = { tree.requiredParams(define.recorder({ "a b", "left" })), _callback = error } })
    assert.matches('Did you mean "a b"?', editor.refusal("Foo a b"), 1, true)
  end)
end)

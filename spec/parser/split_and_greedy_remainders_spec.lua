local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")

local function rest(options)
  return vim.tbl_extend("keep", options, { "rest", nargs = cmdparse.REMAINDER })
end

describe("a remainder #editor", function()
  before_each(function()
    editor.reset()
    editor.enter_folder({ "src/a.lua", "my dir/b.lua", "notes (1).md" })
  end)
  after_each(editor.restore)

  describe("with split = true", function()
    local parser = define.parser({ "rev", nargs = "?" }, rest({ split = true, type = "file" }))

    it("is a list of words, in which dashes mean nothing", function()
      vim.cmd("silent edit src/a.lua")
      assert.same({ rev = "main", rest = {} }, parser:parse_arguments("main"))
      assert.same({ rest = { "src/a.lua" } }, parser:parse_arguments("-- %"))
      assert.same({ "my dir", "-x", "--", "--help" }, parser:parse_arguments('-- "my dir" -x -- --help').rest)
      assert.same({ "a b", "c" }, parser:parse_arguments({ "main", "a b", "c" }).rest)
      assert.matches("Missing the closing quote", define.cause(parser, '-- "my dir'))
    end)

    it("has each word checked and completed", function()
      assert.same({ [[my\ dir/]] }, parser:get_completion("main -- src my"))
      assert.same({ "src/" }, parser:get_completion("main sr"))
      local checked = define.parser(rest({ split = true, choices = { "-a", "b c" } }))
      assert.matches('Invalid value "z" for rest', define.cause(checked, "-- -a z"))
      assert.same({ "-a", '"b c"' }, checked:get_completion("-- -a "))
      assert.same({ '"-a"', '"b c"', "--help" }, checked:get_completion(""))
    end)

    it("starts at a word that an optional pair of values cannot use", function()
      local stranded = define.parser({ "at", nargs = 2, required = false }, rest({ split = true }))
      assert.same({ rest = { "a b" } }, stranded:parse_arguments('"a b"'))
    end)

    it("shows in the usage", function()
      assert.equal("Usage: Foo [REV] [--help] [-- REST ...]", parser:get_concise_help())
    end)
  end)

  describe("with greedy = true", function()
    it("starts at an unknown option", function()
      local parser = define.parser(
        { "name", nargs = "?" },
        define.switch("--watch"),
        rest({ split = true, greedy = true, complete = { "--nocapture", "word" } })
      )
      assert.same(
        { watch = true, rest = { "--threads=1", "a b", "--watch", "--help" } },
        parser:parse_arguments("--watch --threads=1 'a b' --watch --help")
      )
      assert.same({ "--nocapture", "--watch", "--help" }, parser:get_completion(""))
      assert.same({ "word" }, parser:get_completion("x w"))
      assert.equal("Usage: Foo [NAME] [--watch] [--help] [REST ...]", parser:get_concise_help())
    end)

    it("offers no first word that its quotes would give to a positional", function()
      local parser = define.parser({ "name" }, rest({ greedy = true, split = true, choices = { "-a", "-b c" } }))
      assert.same({ "-a", "--help" }, parser:get_completion(""))
      assert.same({ "-a", '"-b c"', "--help" }, parser:get_completion("x "))
    end)

    it("offers no first word that would be read as a bare option", function()
      local level = { "--level", choices = { "-q" }, bare = true }
      local parser = define.parser(level, rest({ greedy = true, split = true, choices = { "-a", "-q" } }))
      assert.same({ "-a", '"-q"', "--help" }, parser:get_completion("-q "))
    end)

    it("starts where a subcommand could stand", function()
      local parser = define.command({ parameters = { rest({ greedy = true }) }, subcommands = { { "toggle" } } })
      assert.same({ namespace = { rest = "why isn't it --fast?" }, path = {} }, (parser:parse("why isn't it --fast?")))
      assert.same({ namespace = { rest = "" }, path = { "toggle" } }, (parser:parse("toggle")))
      assert.same({ rest = "toggle it" }, parser:parse_arguments("-- toggle it"))
      assert.matches('Unexpected argument "it"', define.cause(parser, "toggle it"))
    end)
  end)

  it("is the only parameter that can be split or greedy", function()
    for _, key in ipairs({ "split", "greedy" }) do
      assert.error_matches(function()
        define.parser({ "a", [key] = true })
      end, '"a": ' .. key .. " is for nargs = REMAINDER")
    end
  end)

  for _, case in ipairs({
    { { "@buffer", "two words" }, "explain @b", "explain @buffer" },
    { { "@buffer", "two words" }, "isn't tw", "isn't two words" },
    { { "@buffer", "two words" }, "tw", "two words" },
    { { "@buffer", "two words" }, "two w", "two words" },
    { { "@buffer", "two words" }, "-- two w", "-- two words" },
    { { "@buffer", "two words" }, "'tis @b", "'tis @buffer" },
    { "shellcmdline", "ls >sr", "ls >src/" },
    { "shellcmdline", "ls|mkdi", "ls|mkdir" },
    { "cmdline", "set nonumb", "set nonumber" },
    { "cmdline", "1,2subst", "1,2substitute" },
    { "cmdline", "'<,'>sor", "'<,'>sort" },
    { "color", "use haba", "use habamax" },
    { "file", "see my", [[see my\ dir/]] },
    { "shellcmdline", "mkdi", "mkdir" },
    { "shellcmdline", "cat -n not", [[cat -n notes\ \(1\).md]] },
    { "shellcmdline", "ls | mkdi", "ls | mkdir" },
    { "shellcmdline", 'cat "my d', 'cat "my dir/"' },
    { "cmdline", "colorsc", "colorscheme" },
    { "cmdline", "colorscheme haba", "colorscheme habamax" },
    { "cmdline", "edit my", [[edit my\ dir/]] },
    { "cmdline", "edit `touch${IFS}ran`", "edit `touch${IFS}ran`" },
  }) do
    it(("completes %s to %s"):format(case[2], case[3]), function()
      cmdparse.create_user_command(define.parser(rest({ complete = case[1] })))
      assert.equal("Foo " .. case[3], (editor.tab("Foo " .. case[2]):gsub("\t$", "")))
      assert.is_nil(vim.uv.fs_stat("ran"))
    end)
  end

  it("tells a complete function of all its text so far", function()
    local complete, calls = define.recorder({ "@buffer" })
    assert.same({ "@buffer" }, define.parser(rest({ complete = complete })):get_completion("explain  @"))
    assert.equal("explain  @", calls[1].current_value)
  end)
end)

describe("a candidate in raw text #grammar", function()
  local function offered(match, text)
    return define
      .parser({ "text", nargs = "...", match = match, complete = { "fix the bug", "@buf" } })
      :get_completion(text)
  end

  it("is left out if it would repeat the words before it", function()
    assert.same({ "@buf" }, offered("fuzzy", "the b"))
    assert.same({ "@buf" }, offered("substring", "please the b"))
    assert.same({ "@buf" }, offered("none", "the b"))
    assert.same({}, offered("fuzzy", "fx th"))
    assert.same({}, offered("prefix", "fix f"))
  end)

  it("is offered after other words", function()
    assert.same({ "fix the bug" }, offered("fuzzy", "please fxbg"))
    assert.same({ "fix the bug" }, offered("prefix", "now f"))
    assert.same({ "the bug" }, offered("fuzzy", "fix t"))
  end)
end)

describe("raw text of the type file #editor", function()
  before_each(function()
    editor.reset()
    editor.enter_folder({ "my file.txt", "my notes/a b.md", "it's", "%" })
  end)
  after_each(editor.restore)

  for front, parameter in pairs({
    ["Foo "] = { "to", nargs = "...", type = "file" },
    ["Foo --to "] = { "--to", greedy = true, type = "file" },
    ["Foo --to="] = { "--to", greedy = true, type = "file" },
  }) do
    it("is completed as one path, with no escapes, after " .. front, function()
      require("cmdparse").create_user_command(define.parser(parameter))
      for typed, path in pairs({
        my = "my file.txt",
        ["my f"] = "my file.txt",
        ["my notes/a "] = "my notes/a b.md",
        ["it'"] = "it's",
      }) do
        assert.equal(front .. path, editor.tab(front .. typed))
      end
    end)
  end

  it("is offered only folders for the type directory, and no name that would read as another", function()
    assert.same({ "notes/" }, define.parser({ "to", nargs = "...", type = "directory" }):get_completion("my "))
    local parser = define.parser({ "to", nargs = "...", type = "file" })
    assert.same({ "it's", "my file.txt", "my notes/", "--help" }, parser:get_completion(""))
  end)
end)

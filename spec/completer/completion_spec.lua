local define = require("spec.support.define")
local command, complete, parser_with, switch = define.command, define.complete, define.parser, define.switch

describe("completion #core", function()
  local parser = command({
    parameters = {
      { "level", required = false, choices = { "low", "high" } },
      { { "--split", "-s" }, choices = { "right", "left" } },
      { "--pair", nargs = 2, choices = { "x" } },
      { "--all", nargs = "+", choices = { "y", "show" } },
      { "-v", action = "count", count = 2 },
    },
    subcommands = { { "show", parameters = { switch("--now") } }, { "edit" } },
  })

  local cases = {
    { "orders values, subcommands, options, help", "", "low high edit show --all --pair --split= -v --help" },
    { "reads only before the cursor", "--sp▮lit=left --nope", "--split=" },
    { "offers only values to a waiting option", "--split ", "right left" },
    { "offers no option to a waiting option", "--pair x -", "" },
    { "offers values after =", "-s=", "-s=right -s=left" },
    { "offers values in a cluster", "-vsl", "-vsleft" },
    { "offers nothing after = where one value is too few", "--pair=", "" },
    { "offers what may end a list that has its minimum", "--all y ", "y edit show --pair --split= -v --help" },
    { "offers a subcommand's name to a list that lacks its minimum", "--all s", "show" },
    { "offers an option by the first name that matches", "-s", "-s=" },
    { "offers help by its short name", "-h", "-h" },
    { "drops options that are spent", "-vv -s left --help -", "--all --pair" },
    { "offers no value to a spent option", "-s left --split=", "" },
    { "offers no separate value to it either", "-s left --split ", "" },
    { "counts an option that lacks its value", "--split --pair x x --", "--all --help" },
    { "follows subcommands", "low show ", "--now --help" },
    { "stops after an unknown option", "--nope ", "" },
    { "stops after an unknown subcommand", "low nope ", "" },
    { "goes on after a wrong value", "--split up e", "edit" },
    { "offers no option after --", "-- ", "low high edit show" },
    { "offers no option in a quote", "'-", "" },
    { "matches plain text", ".", "" },
    { "survives a broken pattern", "[%", "" },
  }
  for _, case in ipairs(cases) do
    it(case[1], function()
      assert.equal(case[3], table.concat(complete(parser, case[2]), " "))
    end)
  end

  it("takes any column", function()
    assert.same({ "edit" }, parser:get_completion("e", 99))
    assert.same(parser:get_completion(""), parser:get_completion("e", -1))
  end)

  it("takes no text as an empty line", function()
    assert.same(parser:get_completion(""), parser:get_completion())
    assert.same(parser:get_completion_items(""), parser:get_completion_items())
  end)

  it("can leave out --help", function()
    assert.same({ "--now" }, parser:get_completion("show ", nil, { display = { help_flag = false } }))
  end)

  it("offers the values of every positional that could take the word", function()
    local push = parser_with({ "remote", default = "up", choices = { "up" } }, { "branch", choices = { "main" } })
    assert.same({ "up", "main", "--help" }, complete(push, ""))
    assert.same({ "main", "--help" }, complete(push, "up "))
    local lists = parser_with({ "a", nargs = "*", choices = "a" }, { "b", nargs = "*", choices = "b" }, switch("-f"))
    assert.same({ "a", "-f", "--help" }, complete(lists, "a "))
    assert.same({ "b", "--help" }, complete(lists, "a -f "))
  end)

  it("offers subcommands once the required positionals have their words", function()
    local later = command({ parameters = { { "a" } }, subcommands = { { "go" } } })
    assert.same({ { "--help" }, { "go", "--help" } }, { complete(later, ""), complete(later, "x ") })
  end)

  it("shows all the alternatives that an option's function proposes", function()
    local function from(data)
      return { data.current_value, "8" }
    end
    assert.same({ "--n=7", "--n=8" }, complete(parser_with({ "--n", choices = from }), "--n=7"))
    assert.same({ "7" }, complete(parser_with({ "n", choices = from }), "7"))
    assert.same({ "--n=7" }, complete(parser_with({ "--n", choices = { "7", "8" } }), "--n=7"))
  end)

  it("runs no action or callback, and survives a function that raises", function()
    local watch, calls = define.recorder()
    local risky = command({ parameters = { { "--a", action = watch }, { "b", choices = error } }, execute = watch })
    assert.same({ "--help" }, complete(risky, "--a x "))
    assert.same({}, calls)
  end)

  describe("quotes", function()
    local function offered(choice, text)
      return complete(parser_with({ "a", choices = { choice } }, { "--as", choices = { choice } }), text)[1]
    end

    local quoted = {
      { "don't", "", "don't" },
      { [[C:\dir]], "", [[C:\dir]] },
      { "a b", "", '"a b"' },
      { "", "", '""' },
      { "-x", "-", '"-x"' },
      { "-1", "-", "-1" },
      { "--", "", '"--"' },
      { "'tis", "", [["'tis"]] },
      { 'k="v"', "", [["k=\"v\""]] },
      { [[dir\]], "", [["dir\\"]] },
      { "a b", "'a", "'a b'" },
      { "ab", '"a', '"ab"' },
      { "it's so", "'it", [['it'\'s\ so]] },
      { [[it's\]], "'it", [["it's\\"]] },
      { "a b", '"a▮"', '"a b' },
      { "a b/c", '"a b"/', '"a b/c"' },
      { "k=v w", "k='v", "k='v w'" },
      { "a b", [[a\ ]], '"a b"' },
      { "-x", "--as=", "--as=-x" },
      { "", "--as=", '--as=""' },
      { "a b", "--as=", '--as="a b"' },
      { "a b", "--as='a▮'", "--as='a b" },
      { "it's", "'it▮'", nil },
    }
    for _, case in ipairs(quoted) do
      it(("%q after %q"):format(case[1], case[2]), function()
        assert.equal(case[3], offered(case[1], case[2]))
      end)
    end

    it("with backslashes in a cluster, where no quote can open", function()
      local cluster = parser_with({ "-n", choices = { "a b", "all" } }, switch("-nall"))
      assert.same({ [[-na\ b]], "-nall" }, complete(cluster, "-na"))
    end)
  end)
end)

describe("suggestions #grammar", function()
  it("do not restrict", function()
    for _, suggestions in ipairs({ { "alpha", "beta" }, (define.recorder({ "alpha", "beta" })) }) do
      local parser = parser_with({ "name", complete = suggestions })
      assert.same({ "alpha" }, complete(parser, "a"))
      assert.same({ name = "other" }, parser:parse_arguments("other"))
      assert.equal("Usage: Foo NAME [--help]", parser:get_concise_help())
    end
  end)

  it("come from a getcompletion() type", function()
    assert.same({ "--c=habamax" }, complete(parser_with({ "--c", complete = "color" }), "--c=hab"))
    assert.same({ "getcmdline()" }, complete(parser_with({ "tag", complete = "help" }), "getcmdline("))
    local buffer = vim.fn.bufadd("my [draft].txt")
    vim.bo[buffer].buflisted = true
    assert.same({ "'my [draft].txt'" }, complete(parser_with({ "b", complete = "buffer" }), "'my ["))
    vim.api.nvim_buf_delete(buffer, {})
  end)

  it("never hand a backtick to Neovim, and survive a broken pattern", function()
    local marker = vim.fn.tempname()
    for _, kind in ipairs({ "color", "file_in_path", "shellcmd", "no such type" }) do
      for _, text in ipairs({ "\\(", "'`touch " .. marker .. "`" }) do
        assert.same({}, complete(parser_with({ "a", complete = kind }), text))
      end
    end
    assert.is_nil(vim.uv.fs_stat(marker))
  end)
end)

describe("a candidate for a value of several words #editor", function()
  local editor = require("spec.support.editor")

  before_each(function()
    editor.reset()
    editor.enter_folder({ "README.md", "my file.txt", "src/main.c" })
  end)
  after_each(editor.restore)

  local function register(parameter)
    local parser = define.parser(parameter)
    require("cmdparse").create_user_command(parser)
    return parser
  end

  it("keeps the earlier words of a shell line", function()
    local parser = register({ "cmd=", complete = "shellcmdline" })
    for typed, value in pairs({
      [ [[cmd=cat\ REA]] ] = "cat README.md",
      ['cmd="cat REA'] = "cat README.md",
      ["cmd='cat my"] = [[cat my\ file.txt]],
      ["cmd='ls | mkdi"] = "ls | mkdir",
    }) do
      assert.equal(value, parser:parse_arguments(editor.tab("Foo " .. typed):sub(5)).cmd)
    end
  end)

  it("keeps them for each type of getcompletion()", function()
    for _, name in ipairs({ "runtime", "expression", "help", "highlight", "command", "lua" }) do
      for _, word in ipairs(define.parser({ "--x", complete = name }):get_completion('--x="my f')) do
        assert.matches('^%-%-x="my ', word)
      end
    end
    assert.truthy(
      vim.list_contains(define.parser({ "x", complete = "runtime" }):get_completion('"ALL f'), '"ALL filetype.lua"')
    )
  end)
end)

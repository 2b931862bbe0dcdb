local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local editor = require("spec.support.editor")
local tree = require("cmdparse.tree")

local function verbs(keys)
  local sort = {
    "sort",
    aliases = { "Order" },
    parameters = {
      { "--by", choices = { "Number", "text", "TEXT", "Été" } },
      { "--only", separator = ",", choices = { "Lua", "vim" } },
      define.switch({ "--reverse", "-r" }),
    },
  }
  return define.command(vim.tbl_extend("keep", keys or {}, { subcommands = { { "Toggle" }, sort } }))
end

describe("matching #editor", function()
  before_each(editor.reset)
  after_each(editor.restore)

  local cases = {
    { {}, "tog", {} },
    { { ignorecase = true }, "tog", { "Toggle" } },
    { { ignorecase = true }, "sort --REV", { "--reverse" } },
    { { ignorecase = true }, "sort --only=vim,l", { "--only=vim,Lua" } },
    { { ignorecase = true, smartcase = true }, "sort --by=T", { "--by=TEXT" } },
    { { wildoptions = "fuzzy" }, "sort --rvs", { "--reverse" } },
    { { wildoptions = "fuzzy" }, "sort --by=mbr", { "--by=Number" } },
    { { wildoptions = "fuzzy" }, "e", vim.fn.matchfuzzy({ "Order", "Toggle", "--help" }, "e") },
  }
  for _, case in ipairs(cases) do
    it(("follows %s on the command line only: %s"):format(next(case[1]) or "nothing", case[2]), function()
      local parser = verbs()
      local unaffected = parser:get_completion(case[2])
      editor.set(case[1])
      cmdparse.create_user_command(parser)
      assert.same(case[3], editor.offers("Foo " .. case[2]))
      assert.same(unaffected, parser:get_completion(case[2]))
    end)
  end

  it("follows the user's options in trees", function()
    local node = { tree.requiredParams(define.recorder({ "Warm" })), tree.flagParam({ "-Slowly" }), _callback = print }
    tree.createCmd({ Foo = { Set = node } })
    editor.set({ ignorecase = true })
    assert.same({ "Foo Set", "Foo Set Warm" }, { editor.tab("Foo s"), editor.tab("Foo Set w") })
    editor.set({ wildoptions = "fuzzy" })
    assert.same({ "-Slowly" }, editor.offers("Foo Set slw"))
  end)

  it("is the author's with match, which changes nothing that is accepted", function()
    local parser = define.parser(
      { "rock", match = "substring", choices = { "oak-toml", "toml", "elm" } },
      { "--theme", match = "fuzzy", choices = { "paper white", "ink" } },
      { "--note", match = "none", complete = define.recorder({ "zebra", "apple" }) }
    )
    assert.same({ "oak-toml", "toml" }, parser:get_completion("toml"))
    assert.same({ '--theme="paper white"' }, parser:get_completion("--theme=PW"))
    assert.same({ "zebra", "apple" }, parser:get_completion("--note q"))
    assert.matches("^Invalid value", define.cause(parser, "oak"))
  end)

  it("holds for all below a parser, names included", function()
    local parser = verbs({ match = "substring" })
    assert.same(
      { { "sort" }, { "--by=text" } },
      { parser:get_completion("ort"), parser:get_completion("sort --by=ex") }
    )
    assert.same({ { "--reverse" }, { "-r" } }, { parser:get_completion("sort vers"), parser:get_completion("sort -r") })
  end)

  it("refuses an unknown match", function()
    assert.error_matches(function()
      define.parser({ "a", match = "regex" })
    end, 'parameter "a": unknown match "regex"')
  end)

  describe("with ignore_case", function()
    local parser = verbs({ ignore_case = true, allow_abbreviations = true })

    it("gives the declared spelling, and an exact match wins", function()
      local result = parser:parse("SORT --by=number --only=LUA,Vim")
      assert.same(
        { { "sort" }, "Number", { "Lua", "vim" } },
        { result.path, result.namespace.by, result.namespace.only }
      )
      for typed, expected in pairs({ TEXT = "TEXT", Text = "text", ["éTÉ"] = "Été" }) do
        assert.equal(expected, parser:parse_arguments("order --by " .. typed).by)
      end
      assert.same({ "Toggle" }, parser:parse("TOG").path)
    end)

    it("completes in any case, but options' names keep theirs", function()
      assert.same({ "Toggle" }, parser:get_completion("tog"))
      assert.same({ "--only=LUA,vim" }, parser:get_completion("sort --only=LUA,"))
      assert.same({}, parser:get_completion("sort --REV"))
      assert.matches("^Unknown option", define.cause(parser, "sort --REVERSE"))
    end)

    it("shows a later function the declared spelling", function()
      local later, calls = define.recorder({ "x" })
      local first = { "a", ignore_case = true, choices = define.recorder({ "Main" }) }
      define
        .parser({ "a", ignore_case = true, choices = first.choices }, { "b", choices = later })
        :get_completion("main ")
      assert.equal("Main", calls[1].namespace.a)
    end)
  end)

  it("lets nothing in the text run while Neovim completes it", function()
    editor.enter_folder({ "a" })
    vim.cmd("silent edit a")
    local attacks = {
      "`touch ran`",
      "%:s?a?\\=writefile([],'ran')?",
      "$NO/$(touch ran)",
      "{a,b}\ntouch ran\n",
      "`=writefile([],'ran')`",
    }
    for _, kind in ipairs({ "file", "file_in_path", "shellcmd", "runtime", "color", "help", "buffer", "command" }) do
      for _, text in ipairs(attacks) do
        local front = kind == "command" and "edit " or ""
        define.parser({ "a", complete = kind }):get_completion('"' .. front .. text)
      end
    end
    assert.same({ "a" }, vim.fn.readdir("."))
  end)
end)

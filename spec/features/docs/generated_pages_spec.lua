local define = require("spec.support.define")
local doc = require("cmdparse.doc")

describe("documentation from a definition #doc", function()
  local function build()
    local function load(parser)
      parser:add_parameter({ "--n", default = 3, type = "integer", help = ("日本語 word "):rep(20) })
    end
    return define.command({
      help = "Has *stars*, |bars| and <angles> >",
      parameters = { { "--by", choices = { { value = "a", help = "1. The `first`." } }, help = "- How." } },
      subcommands = {
        { "a", subcommands = { { "b" } }, examples = { "Foo a ```" } },
        { "a-b", load = load, deprecated = "use a b" },
        { "secret", hidden = true },
        { "odd *name*" },
      },
    })
  end

  it("is vimdoc that fits 78 columns and has a tag for each subcommand, and no other", function()
    local text = doc.vimdoc(build)
    local folder = vim.fn.tempname()
    vim.fn.mkdir(folder)
    vim.fn.writefile(vim.split(text, "\n"), folder .. "/foo.txt")
    vim.cmd.helptags(folder)
    local tags = vim.tbl_map(function(line)
      return line:match("^%S+")
    end, vim.fn.readfile(folder .. "/tags"))
    assert.same({ ":Foo", ":Foo-a", ":Foo-a-b", ":Foo-a-b-2", ":Foo-odd__name_" }, tags)
    for line in vim.gsplit(text, "\n") do
      assert.is_true(vim.fn.strwidth(line) <= 78, line)
    end
    assert.matches(">\n    Has *stars*, |bars| and <angles> >\n<\n", text, 1, true)
    assert.matches("(integer; default: 3)", text, 1, true)
    assert.matches("(deprecated: use a b)", text, 1, true)
  end)

  it("keeps every line of a long note and of a choice's description", function()
    local choices = { { value = ("v"):rep(40), help = ("word "):rep(30) .. "end" } }
    local text = doc.vimdoc(define.parser({ "--a", value_hint = "A", choices = choices, deprecated = ("so "):rep(40) }))
    assert.same({ 30, 40 }, { select(2, text:gsub("word", "")), select(2, text:gsub("%f[%a]so%f[%A]", "")) })
  end)

  it("keeps line breaks in Markdown", function()
    assert.matches("List:\\\n\\- one\n", doc.markdown(define.command({ help = "List:\n\n- one" })), 1, true)
  end)

  it("raises if a subcommand cannot be loaded", function()
    assert.error_matches(function()
      doc.vimdoc(define.command({ subcommands = { { "heavy", load = error } } }))
    end, 'cannot load "heavy"')
  end)

  it("breaks a word that is wider than the page", function()
    local text = doc.vimdoc(define.command({ help = ("語"):rep(40) }))
    assert.matches("\n    " .. ("語"):rep(37) .. "\n    語語語\n", text, 1, true)
  end)

  it("puts a tag that leaves no room for the title on its own line", function()
    local name = ("x"):rep(50)
    assert.matches("*:" .. name .. "*\n:" .. name .. "\n", doc.vimdoc(define.command({ name = name })), 1, true)
  end)

  it("is Markdown in which text stays text", function()
    local text = doc.markdown(build())
    local start = [[
# `:Foo`

Has \*stars\*, \|bars\| and \<angles\> \>

```
Foo [--by {a}] {a,"odd *name*"} [--help]
```

**Commands**

- `a`
- `a-b`: (deprecated: use a b)
- `odd *name*`

**Options**

- `--by {a}`: \- How.
  - `a`: 1\. The \`first\`.
- `--help -h`: Show this help message and exit.

## `:Foo a`
]]
    assert.equal(start, text:sub(1, #start))
    assert.matches("**Examples**\n\n````\nFoo a ```\n````\n\n### `:Foo a b`", text, 1, true)
  end)

  it("says what the usage line cannot", function()
    local parser = define.parser(
      { "--many", choices = vim.fn.range(60), required = true },
      { "--tag", action = "append", default = { "a", "b" } },
      { "--color", nargs = "?", const = "auto", default = print }
    )
    local text = doc.markdown(parser)
    assert.matches("`%-%-many MANY`: %(required; choices: 0, 1, .*, 49, and 10 more%)", text)
    assert.matches("(default: a, b; repeatable)", text, 1, true)
    assert.matches(": (without a value: auto)", text, 1, true)
  end)
end)

describe("the options of a page #doc", function()
  it("give a help file its title line", function()
    local text = doc.vimdoc({ name = "Notes", help = "Keep *notes*.\nMore." }, { file = "notes.txt" })
    assert.matches("^%*notes.txt%*  Keep _notes_.\n\n====", text)
  end)

  it("keep functions from being asked", function()
    local choices, calls = define.recorder({ "my-branch" })
    local command = {
      name = "Git",
      parameters = { { "--branch", choices = choices }, { "--side", choices = { "left" } } },
      subcommands = { { "remote", choices = choices } },
    }
    for _, render in ipairs({ doc.vimdoc, doc.markdown }) do
      assert.matches("[--branch BRANCH] [--side {left}] {remote}", render(command, { dynamic = false }), 1, true)
    end
    assert.same({}, calls)
    assert.matches("my-branch", doc.markdown(command), 1, true)
  end)
end)

describe("a usage outside plain help #core", function()
  local function usages(definition)
    local text = require("cmdparse.doc").markdown(vim.tbl_extend("keep", definition, { name = "Mark" }))
    return vim.iter(text:gmatch("```\n(.-)\n```")):totable()
  end
  local function usage(...)
    return usages({ parameters = { ... } })[1]
  end

  it("has the positionals and the required options of the parents", function()
    local parameters = { { "where", nargs = "?" }, { "--key", required = true }, { "--quiet" } }
    assert.equal(
      "Mark [WHERE] --key KEY add [--help]",
      usages({ parameters = parameters, subcommands = { { "add" } } })[2]
    )
  end)

  it("has a greedy option last, and shows that it takes the rest", function()
    assert.equal("Mark [--z Z] [--help] [--a A...]", usage({ "--a", greedy = true }, { "--z" }))
  end)

  it("has a parser's own greedy option before its subcommands, and a choice with a dash in quotes", function()
    assert.equal(
      "Mark [--q Q...] {s} [--help]",
      usages({ parameters = { { "--q", greedy = true } }, subcommands = { { "s" } } })[1]
    )
    assert.equal('Mark {"-x",-1} [--help]', usage({ "a", choices = { "-x", -1 } }))
  end)

  it("has a -- before a remainder only where one is needed", function()
    assert.equal("Mark WHO [--help] [TEXT]", usage({ "who" }, { "text", nargs = "..." }))
    assert.equal("Mark [WHO ...] [--help] [-- TEXT]", usage({ "who", nargs = "*" }, { "text", nargs = "..." }))
    assert.equal("Mark [--help] [-- TEXT]", usage({ "text", nargs = "...", dashes = "require" }))
  end)

  it("has a choice with a space in quotes", function()
    assert.equal('Mark {red,"warm white"} [--help]', usage({ "light", choices = { "red", "warm white" } }))
  end)

  it("has a range and a bang as Vim's help does", function()
    local subcommands = { { "add", range = true, bang = true }, { "cut", range = "required" }, { "list" } }
    assert.same(
      { ":[range]Mark[!] add [--help]", ":{range}Mark cut [--help]", "Mark list [--help]" },
      vim.list_slice(usages({ subcommands = subcommands }), 2)
    )
  end)
end)

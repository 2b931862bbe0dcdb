local cmdparse = require("cmdparse")
local define = require("spec.support.define")
local switch = define.switch

describe("a fix for the right word in the wrong place #core", function()
  local branches = { "main", "feature/login", "feature/logout", "my topic", "unlocked" }
  local function subcommand(name, ...)
    return { name, parameters = { ... } }
  end
  local git = define.command({
    subcommand_required = true,
    subcommands = {
      subcommand("commit", { names = { "--message", "-m" }, required = true }, switch("--amend")),
      subcommand("note", { "id", type = "integer" }, { "--text", required = true }),
      subcommand("tag", { "name=", required = true }),
      subcommand("send", { "--to", required = true }, { "--from", required = true }),
      subcommand("checkout", { "branch", choices = branches }),
      subcommand("push", { "remote", choices = { "origin" } }, { "branch", choices = branches }, switch("-f")),
      subcommand("move", { "name" }, { "line", type = "integer" }),
      subcommand(
        "log",
        { "rev", nargs = "?" },
        { "--format", choices = { "oneline", "full", "very long" } },
        { "notes=", choices = { "full", "hide" } },
        { "--debug", choices = { "trace" }, hidden = true }
      ),
      subcommand("sort", { "--by", choices = { "text", "number" } }),
      subcommand("find", { "cwd=" }, { "--in" }, { "--tags", separator = "," }, switch("-v")),
      {
        "stash",
        subcommands = { { "pop" }, { "list" }, { "old", subcommands = { { "prune" } } }, { "gc", hidden = true } },
      },
      { "remote", subcommands = { { "list" } } },
    },
  })

  local function fix(line, parser)
    return select(2, (parser or git):parse(line)).fix
  end

  for _, case in ipairs({
    { "log --oneline", "log --format=oneline" },
    { "log -oneline", "log --format=oneline" },
    { "log oneline HEAD", "log --format=oneline HEAD" },
    { "log --hide", "log notes=hide" },
    { 'log a "very long"', 'log a --format="very long"' },
    { "sort Number", "sort --by=number" },
    { "pop", "stash pop" },
    { "prune", "stash old prune" },
    { "stash prune", "stash old prune" },
    { 'commit "a fix" --amend', 'commit --message "a fix" --amend' },
    { "commit amend", "commit --amend" },
    { 'note 4 "a b"', 'note 4 --text "a b"' },
    { 'note "a b" 4', 'note --text "a b" 4' },
    { "tag v1", "tag name=v1" },
    { "push main origin", "push origin main" },
    { "push main -f origin", "push origin -f main" },
    { "move 3 'a b'", "move 'a b' 3" },
    { "checkout login", "checkout feature/login" },
    { "checkout top", 'checkout "my topic"' },
    { "help commit", "commit --help" },
    { "help stash pop", "stash pop --help" },
    { "stash help pop", "stash pop --help" },
    { "help", "--help" },
    { "find cwd= src", "find cwd=src" },
    { 'find --in=  "a b" -v', 'find --in="a b" -v' },
    { "find --tags a, b", "find --tags a,b" },
    { "find --tags=a , b ,c -v", "find --tags=a,b,c -v" },
  }) do
    it(("makes %s into %s"):format(case[1], case[2]), function()
      assert.equal(case[2], fix(case[1]))
    end)
  end

  for line, reason in pairs({
    ["list"] = "two subcommands have that name",
    ["gc"] = "the subcommand is hidden",
    ["checkout ure/"] = "two choices contain the word",
    ["checkout ai"] = "the part is too short",
    ["checkout lock"] = "the choice is the opposite",
    ["sort number --by=text"] = "the option is used already",
    ["commit two words"] = "the result is not accepted",
    ["commit |"] = "the word was meant to end the command",
    ["send me"] = "two required options are missing",
  }) do
    it(("has none for %s, because %s"):format(line, reason), function()
      assert.is_nil(fix(line))
    end)
  end

  it("falls back to quotes if two options, or only a hidden option, have the choice", function()
    assert.equal('log "--full"', fix("log --full"))
    assert.equal('log "--trace"', fix("log --trace"))
  end)

  it("joins a pair to its value", function()
    assert.equal("hidden=true", fix("hidden= true", define.parser({ "opts", nargs = cmdparse.PAIRS })))
  end)

  it("is worded as a question", function()
    assert.equal('Unknown option "--oneline". Did you mean "--format=oneline"?', define.cause(git, "log --oneline"))
    assert.matches('Did you mean --message "a fix"?', define.cause(git, 'commit "a fix"'), 1, true)
  end)

  it("does not load a subcommand to look for a deeper subcommand", function()
    local load, calls = define.recorder()
    assert.is_nil(fix("pop", define.command({ subcommands = { { "stash", load = load } } })))
    assert.same({}, calls)
  end)
end)

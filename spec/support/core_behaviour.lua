-- What the core does with no feature. spec/features/removing_spec.lua runs this after it has set `cmdparse`.
-- luacheck: globals cmdparse
local function check(expected, actual)
  assert(vim.deep_equal(expected, actual), vim.inspect(actual))
end

-- These ask for hints, questions and a window, which must be skipped in silence.
vim.g.cmdparse_configuration = { cmdparse = { hints = { enabled = true } }, logging = { use_console = true } }
local notes, ran = {}, nil
function vim.notify(message)
  table.insert(notes, message:match("[^\n]*"))
end

local parser = cmdparse.create_user_command({
  name = "Git",
  ask = true,
  parameters = { { "--verbose", "-v", action = "count", inherited = true } },
  subcommands = {
    {
      "log",
      parameters = {
        { "rev" },
        { "--limit", "-n", type = "integer", default = 9 },
        { "--format", choices = { "full", "one line" }, conflicts = { "--limit" } },
        { "--tags", separator = "," },
        { "paths", nargs = cmdparse.REMAINDER, split = true },
      },
    },
  },
  execute = function(data)
    data.namespace.execute = nil
    ran = data.namespace
  end,
})

vim.cmd([[Git -v log "é {x}" -vn3 --tags a,b -- -x]])
check({ verbose = 2, rev = "é {x}", limit = 3, tags = { "a", "b" }, paths = { "-x" } }, ran)
check({ '--format="one line"' }, vim.fn.getcompletion("Git log x --format=o", "cmdline"))
check("Usage: Git [--verbose] {log} [--help]", parser:get_concise_help())

vim.cmd("Git lgo\nGit log\nGit log x -n y\nGit log x -n 1 --format full\nGit --help")
check({
  'Unknown subcommand "lgo": expected log. Did you mean "log"?',
  "Missing required argument rev.",
  'Invalid value "y" for --limit: expected an integer.',
  "--format cannot be used with --limit.",
  "Usage: Git [--verbose] {log} [--help]",
}, notes)
vim.api.nvim_feedkeys(vim.keycode(":Git l<Tab> y<CR>"), "tx", false)
check({ "y", "" }, { ran.rev, vim.v.errmsg })
io.write("ok")

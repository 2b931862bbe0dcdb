-- `make bench`. Each row is timed beside its baseline in three new processes, and the run with the
-- median ratio is shown. doc/performance.md explains the rows.
-- With AGAINST=folder, another checkout of the library is measured by turns with this one.
vim.opt.runtimepath:prepend(vim.env.BENCH_LIBRARY or vim.fn.getcwd())
local work = dofile("scripts/bench/workloads.lua")
local clock = vim.uv.hrtime

local ROWS = {
  { "start", "lua-argparse" },
  { "start-table", "lua-argparse" },
  { "first", "lua-argparse" },
  { "first-60", "lua-argparse" },
  { "first-loader", "lua-argparse" },
  { "first-typed", "lua-argparse" },
  { "first-tab", "lua-argparse" },
  { "first-tree", "lua-argparse" },
  { "run-tree", "by hand" },
  { "build", "lua-argparse" },
  { "parse", "lua-argparse" },
  { "parse-floor", "by hand" },
  { "parse-wrong", "a valid line" },
  { "complete", "by hand" },
  { "complete-10k", "by hand" },
  { "fuzzy-10k", "matchfuzzy()" },
  { "words-10k", "1,000 words" },
}

local function in_new_process(...)
  local command = { vim.v.progpath, "--clean", "-l", arg[0], ... }
  local result = vim.system(command):wait()
  assert(result.code == 0, result.stderr)
  return vim.json.decode(result.stdout)
end

local function median(items, key)
  table.sort(items, function(one, other)
    return key(one) < key(other)
  end)
  return items[math.ceil(#items / 2)]
end

local function check_parsed(namespace)
  return namespace.color == "green" and namespace.value3 == "text" and namespace.switch4 == true
end

--- Microseconds for one call, from eleven batches of 20 ms.
local function time(call, check)
  assert(check(call()), "the workload gave a wrong result")
  local batches = {}
  for batch = 1, 11 do
    local start, calls = clock(), 0
    while clock() - start < 2e7 do
      call()
      calls = calls + 1
    end
    batches[batch] = (clock() - start) / calls / 1e3
  end
  return median(batches, tonumber)
end

local received

--- Each registers :Foo, and returns a line for it.
local register = {}

function register.cmdparse(types)
  require("cmdparse").create_user_command(function()
    local parser = work.build(types)
    parser:set_execute(function(data)
      received = data.namespace.color
    end)
    return parser
  end, "Foo")
  return work.LINE
end

function register.table()
  local task = {
    name = "task17",
    parameters = { { "color", help = "Text." }, { "--split", "-s", choices = { "left", "right" }, help = "Text." } },
    execute = function(data)
      received = data.namespace.color
    end,
  }
  require("cmdparse").create_user_command({ name = "Foo", subcommands = { task } })
  return "task17 green"
end

function register.typed()
  register.cmdparse({ ["--value1"] = "integer", ["--value2"] = "file" })
  return work.TYPED_LINE
end

function register.tab()
  register.cmdparse()
  return work.UNFINISHED_LINE
end

function register.tree()
  local function callback(args)
    received = args.params[1][1]
  end
  require("cmdparse.tree").createCmd({ Foo = work.tree(callback) })
  return work.TREE_LINE
end

function register.argparse()
  require("argparse")
  vim.api.nvim_create_user_command("Foo", function(options)
    received = work.build_with_argparse():parse(options.fargs).color
  end, { nargs = "*" })
  return work.LINE
end

function register.by_hand()
  vim.api.nvim_create_user_command("Foo", function(options)
    received = work.parse_by_hand(options.args).color
  end, { nargs = "*" })
  return work.TREE_LINE
end

local function run_command(line)
  received = nil
  vim.cmd("Foo " .. line)
  return received == "green"
end

local function time_command(name)
  local line = register[name]()
  return time(function()
    return run_command(line)
  end, assert)
end

--- The medians of the time to register, and to the end of a first run, for us and for lua-argparse.
--- The two take turns, so that a busy moment slows both.
local function time_cold(name, ...)
  local starts, firsts = { {}, {} }, { {}, {} }
  for run = 1, 15 do
    for side, library in ipairs({ name, "argparse" }) do
      starts[side][run], firsts[side][run] = unpack(in_new_process("cold", library, ...))
    end
  end
  local function medians(sides)
    return { median(sides[1], tonumber), median(sides[2], tonumber) }
  end
  return medians(firsts), medians(starts)
end

local function has(count)
  return function(result)
    return #(result.files or result) == count
  end
end

local function parser_of(parameter)
  return require("cmdparse").ParameterParser.new({ name = "Foo", parameters = { parameter } })
end

local function time_words(count)
  local line = table.concat(work.series("file%05d", count), " ")
  return time(function()
    return parser_of({ name = "files", nargs = "+" }):parse_arguments(line)
  end, has(count))
end

local modes = {}

function modes.cold(name, plugins, loader)
  vim.opt.runtimepath:prepend(plugins and vim.fn.glob(plugins .. "/*", true, true) or {})
  if loader then
    vim.loader.enable()
  end
  pcall(require, "absent") -- The first require has Neovim index 'runtimepath', whoever makes it.
  vim.cmd("")
  collectgarbage() -- Or else a cycle that this script began may end inside the timing.
  local start = clock()
  local line = register[name]()
  local registered = clock()
  if name == "tab" then
    assert(#vim.fn.getcompletion("Foo " .. line, "cmdline") == 4)
  else
    assert(run_command(line))
  end
  return { (registered - start) / 1e3, (clock() - start) / 1e3 }
end

function modes.rows()
  local plugins = vim.fn.tempname()
  for _, plugin in ipairs(work.series("p%d", 60)) do
    vim.fn.mkdir(("%s/%s/lua/%s"):format(plugins, plugin, plugin), "p")
  end
  local rows = {}
  rows.first, rows.start = time_cold("cmdparse")
  rows["start-table"] = select(2, time_cold("table"))
  rows["first-60"] = time_cold("cmdparse", plugins)
  rows["first-loader"] = time_cold("cmdparse", plugins, "loader")
  rows["first-typed"] = time_cold("typed", plugins)
  rows["first-tab"] = time_cold("tab", plugins)
  rows["first-tree"] = time_cold("tree", plugins)
  rows["run-tree"] = { time_command("tree"), time_command("by_hand") }
  rows.build = { time(work.build, assert), time(work.build_with_argparse, assert) }

  local ours, theirs = work.build(), work.build_with_argparse()
  local items = work.series("item%05d", 10000)
  local wide = parser_of({ name = "item", choices = items })
  -- stylua: ignore start
  local parse = time(function() return ours:parse_arguments(work.LINE) end, check_parsed)
  rows.parse = { parse, time(function() return theirs:parse(work.words_of(work.LINE)) end, check_parsed) }
  rows["parse-floor"] = { parse, time(function() return work.parse_by_hand(work.LINE) end, check_parsed) }
  local function is_suggested(_, failure) return failure.message:find('"green"?', 1, true) end
  local wrong_line = work.LINE:gsub("green", "grene")
  rows["parse-wrong"] = { time(function() return ours:parse(wrong_line) end, is_suggested), parse }
  rows.complete = {
    time(function() return ours:get_completion(work.UNFINISHED_LINE) end, has(4)),
    time(function() return work.filter_by_hand(work.OPTIONS, work.words_of(work.UNFINISHED_LINE)[4]) end, has(4)),
  }
  rows["complete-10k"] = {
    time(function() return wide:get_completion("item01") end, has(1000)),
    time(function() return work.filter_by_hand(items, "item01") end, has(1000)),
  }
  local fuzzy = parser_of({ name = "item", choices = items, match = "fuzzy" })
  local fuzzy_count = #vim.fn.matchfuzzy(items, "m17")
  rows["fuzzy-10k"] = {
    time(function() return fuzzy:get_completion("m17") end, has(fuzzy_count)),
    time(function() return vim.fn.matchfuzzy(items, "m17") end, has(fuzzy_count)),
  }
  -- stylua: ignore end
  rows["words-10k"] = { time_words(10000), time_words(1000) }
  return rows
end

function modes.memory()
  -- Compiled traces live in the same heap, and would be counted as ours.
  jit.off()
  local function heap()
    collectgarbage()
    collectgarbage()
    return collectgarbage("count")
  end
  local function parse_many(parser, count)
    for number = 1, count do
      assert(check_parsed(parser:parse_arguments(work.LINE .. " --value2=" .. number)))
    end
    return heap()
  end
  parse_many(work.build(), 1000)
  local empty = heap()
  local parser = work.build()
  local built = heap()
  return { parser = built - empty, left = parse_many(parser, 100000) - built, kept = parser.name }
end

if arg[1] then
  return io.write(vim.json.encode(modes[arg[1]](unpack(arg, 2))))
end

--- Three runs in each of some checkouts. They take turns, so that a busy moment slows them alike.
local function runs_in(folders)
  local runs = vim.tbl_map(function()
    return {}
  end, folders)
  for _ = 1, 3 do
    for index, folder in ipairs(folders) do
      vim.env.BENCH_LIBRARY = folder
      table.insert(runs[index], in_new_process("rows"))
    end
  end
  vim.env.BENCH_LIBRARY = nil
  return unpack(runs)
end

local function median_row(runs, name)
  return unpack(median(runs, function(run)
    return run[name][1] / run[name][2]
  end)[name])
end

local against = vim.env.AGAINST ~= "" and vim.env.AGAINST or nil
if against and vim.fn.isdirectory(against .. "/lua/cmdparse") == 0 then
  io.stderr:write(('AGAINST must be the folder of a checkout, and "%s" has no lua/cmdparse.\n'):format(against))
  os.exit(1)
end

local runs, other_runs = runs_in({ vim.fn.getcwd(), against })
io.write(("Neovim %s, %s\n\n"):format(vim.version(), vim.uv.cpu_info()[1].model))
io.write(("%-13s %12s %12s  %-13s %7s"):format("", "cmdparse, us", "baseline, us", "", "ratio"))
io.write(other_runs and "  other, us   ratio  change\n" or "\n")
for _, row in ipairs(ROWS) do
  local name, baseline = unpack(row)
  local ours, theirs = median_row(runs, name)
  io.write(("%-13s %12.1f %12.1f  %-13s %7.2f"):format(name, ours, theirs, baseline, ours / theirs))
  if other_runs then
    local other, its_baseline = median_row(other_runs, name)
    io.write((" %10.1f %7.2f %7.2f"):format(other, other / its_baseline, ours / theirs / (other / its_baseline)))
  end
  io.write("\n")
end
local memory = in_new_process("memory")
io.write(
  ("\nThe parser holds %.1f KB. After 100,000 parses the heap has grown by %.1f KB.\n"):format(
    memory.parser,
    memory.left
  )
)

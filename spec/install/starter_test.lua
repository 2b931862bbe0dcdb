local manual = require("spec.support.manual")
local support = require("spec.install.support")

local function read(path)
  return table.concat(vim.fn.readfile(path), "\n")
end

local function write(path, text)
  vim.fn.writefile(vim.split(text, "\n"), path)
end

local function replace(path, old, new)
  local text, count = read(path):gsub(vim.pesc(old), new)
  assert(count > 0, path .. " does not contain " .. old)
  write(path, text)
end

--- Runs a script in a new home folder that has a clone at `clone_path`. Returns the starter's copy.
local function follow_manual(script, clone_path)
  local home = support.new_folder()
  support.clone(home .. clone_path)
  local env = { HOME = home, npm_config_prefer_offline = "true", npm_config_audit = "false" }
  -- npm would look for its cache and its registry's address in the new home folder.
  for _, key in ipairs({ "cache", "userconfig" }) do
    env["npm_config_" .. key] = vim.trim(support.run({ "npm", "config", "get", key }))
  end
  support.run({ "bash", "-ec", script }, { cwd = home, env = env })
  return home .. "/wordcount.nvim"
end

--- Starts Neovim with the plugins and a buffer of 7 words, runs `code`, and returns the messages.
local function messages(plugins, code)
  local prelude = [[
    vim.opt.runtimepath:prepend(%s)
    vim.notify = function(message) io.write(message, "\n") end
    _G.print = vim.notify
    vim.cmd("runtime! plugin/*.lua")
    vim.api.nvim_buf_set_lines(0, 0, -1, true, { "to be or", "not  to\tbe", "", "café" })
  ]]
  return support.neovim(prelude:format(vim.inspect(plugins)) .. code)
end

describe("the TypeScript starter", function()
  local steps = manual.block("examples/wordcount.nvim .")
  local built

  setup(function()
    local from_git = vim.trim(manual.block("npm install --save-dev"))
    built = follow_manual(steps:gsub("~/src", "~/code"):gsub("npm install", from_git), "/code/cmdparse")
  end)

  --- A copy of the installed starter, without lua/, that a test may change.
  local function unbuilt_copy()
    local folder = support.new_folder()
    support.run({ "cp", "-RP", built .. "/.", folder })
    vim.fn.delete(folder .. "/lua", "rf")
    return folder
  end

  local function build(folder)
    support.run({ "npm", "run", "build" }, { cwd = folder })
  end

  it("works after a plain npm install, with a clone at ~/src/cmdparse", function()
    assert.equal("7 words\n", messages({ follow_manual(steps, "/src/cmdparse") }, "vim.cmd('WordCount')"))
  end)

  for line, expected in pairs({
    ["WordCount"] = "7 words",
    ["1,2WordCount"] = "6 words",
    ["0WordCount"] = "3 words",
    ["3WordCount"] = "0 words",
    ["$WordCount"] = "1 word",
    ["WordCount --unique"] = "5 words",
    ["WordCount --min-length 3"] = "2 words",
    ["WordCount -m 5"] = "0 words",
    ["2,$WordCount -u -m 4"] = "1 word",
  }) do
    it(("reports %s for :%s"):format(expected, line), function()
      assert.equal(expected .. "\n", messages({ built }, ("vim.cmd(%q)"):format(line)))
    end)
  end

  it("completes its options, has help, and rejects a wrong value", function()
    assert.equal("--unique\n", messages({ built }, "print(vim.fn.getcompletion('WordCount --u', 'cmdline')[1])"))
    assert.matches("^Usage: WordCount", messages({ built }, "vim.cmd('WordCount --help')"))
    assert.matches('Invalid value "x"', messages({ built }, "print(select(2, pcall(vim.cmd, 'WordCount -m x')))"))
  end)

  it("loads its compiled modules only when the command is used", function()
    assert.equal("nil\n", messages({ built }, "print(tostring(package.loaded['wordcount.command']))"))
  end)

  it("keeps every module under its own name, and the licence with the library", function()
    assert.same({ "wordcount" }, vim.fn.readdir(built .. "/lua"))
    assert.equal(read("LICENSE"), read(built .. "/lua/wordcount/cmdparse/LICENSE"))
  end)

  it("does not compile with a wrong type or an undeclared name behind the factory", function()
    local folder = unbuilt_copy()
    replace(folder .. "/src/wordcount/command.ts", 'type: "integer", default: 1', 'default: "1"')
    replace(folder .. "/src/wordcount/command.ts", "namespace.unique", "namespace.distinct")
    local result = vim.system({ "npm", "run", "build" }, { cwd = folder }):wait()
    assert.not_equal(0, result.code)
    assert.matches("Type '[^\n]*' is not assignable to type 'number'", result.stdout)
    assert.not_matches("'unknown' is not assignable", result.stdout)
    assert.matches("Property 'distinct' does not exist", result.stdout)
    assert.is_nil(vim.uv.fs_stat(folder .. "/lua"))
  end)

  it("can be renamed, and then works beside the original", function()
    local folder = unbuilt_copy()
    for _, file in ipairs({ "plugin/wordcount.lua", "package.json", "tsconfig.json" }) do
      replace(folder .. "/" .. file, "wordcount", "tally")
    end
    replace(folder .. "/plugin/wordcount.lua", "WordCount", "Tally")
    replace(folder .. "/src/wordcount/count.ts", '"%S+"', '"%%S"')
    assert(os.rename(folder .. "/plugin/wordcount.lua", folder .. "/plugin/tally.lua"))
    assert(os.rename(folder .. "/src/wordcount", folder .. "/src/tally"))
    build(folder)
    assert.same({ "tally" }, vim.fn.readdir(folder .. "/lua"))
    assert.equal("3 words\n6 words\n", messages({ built, folder }, "vim.cmd('1WordCount') vim.cmd('1Tally')"))
  end)

  it("can use an installed cmdparse instead of a copy", function()
    local folder = unbuilt_copy()
    write(folder .. "/tsconfig.json", (read(folder .. "/tsconfig.json"):gsub('"luaPlugins"[^\n]*', "")))
    replace(folder .. "/plugin/wordcount.lua", "wordcount.cmdparse", "cmdparse")
    build(folder)
    assert.same({ "command.lua", "count.lua" }, vim.fn.readdir(folder .. "/lua/wordcount"))
    assert.equal("7 words\n", messages({ folder, vim.fn.getcwd() }, "vim.cmd('WordCount')"))
  end)

  it("builds the examples of the README and the manual, and an import of cmdparse/doc", function()
    local folder, examples = unbuilt_copy(), {}
    for code in manual.TEXT:gmatch(">typescript\n(.-)\n<") do
      table.insert(examples, code)
    end
    write(folder .. "/src/wordcount/manual.ts", table.concat(examples, "\n"))
    write(folder .. "/src/wordcount/readme.ts", read("README.md"):match("```typescript\n(.-)```"))
    write(folder .. "/src/wordcount/page.ts", 'export { markdown } from "cmdparse/doc";')
    build(folder)
    local code = [[
      require("wordcount.manual")
      require("wordcount.readme")
      for _, line in ipairs({ "Double 4", "Half 5", "Hi you", "Greet you -t 2" }) do vim.cmd(line) end
      print(require("wordcount.page").markdown(require("wordcount.command").parser):match("[^\n]*"))
    ]]
    assert.equal("8\n2.5\nYOU\nHello, you! Hello, you! \n# `:WordCount`\n", messages({ folder }, code))
  end)
end)

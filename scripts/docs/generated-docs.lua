-- The documents that are made by running the library. Returns the text of each, by path.
local Screen = require("spec.support.screen")

local readme = assert(io.open("README.md")):read("*a")

local function example_transcript()
  local screen = Screen.start(80, 10, readme:match("```lua\n(.-)```"))
  local text = screen:lua([[
    local lines = {}
    function vim.notify(message) table.insert(lines, message) end
    for _, line in ipairs({ 'Notes open "my day"', "Notes open x -s <Tab>", "Notes open x -s rihgt" }) do
      table.insert(lines, ":" .. line)
      local typed = line:match("(.*)<Tab>")
      if typed then vim.notify(table.concat(vim.fn.getcompletion(typed, "cmdline"), "  ")) else vim.cmd(line) end
    end
    return table.concat(lines, "\n")
  ]])
  screen:stop()
  return text
end

local captures = {
  example = example_transcript(),
}

vim.opt.runtimepath:prepend(vim.fn.getcwd() .. "/examples/tidy.nvim")
return {
  ["examples/tidy.nvim/doc/tidy.txt"] = require("cmdparse.doc").vimdoc(
    require("tidy.command"),
    { file = "tidy.txt", dynamic = false }
  ),
  ["README.md"] = readme:gsub("(<!%-%- capture: (%a+) %-%->).-(<!%-%- end %-%->)", function(start, name, finish)
    return ("%s\n\n```text\n%s\n```\n\n%s"):format(start, captures[name], finish)
  end),
}

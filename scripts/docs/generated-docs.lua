-- The documents that are made by running the library. Returns the text of each, by path.
local Screen = require("spec.support.screen")

local readme = assert(io.open("README.md")):read("*a")

local function example_transcript()
  local screen = Screen.start(80, 10, readme:match("```lua\n(.-)```"))
  local lines = {}
  for _, step in ipairs({
    { 'Notes "my day"', "Opening" },
    { "Notes x -s <Tab>" },
    { "Notes x -s rihgt", "Invalid" },
    { "Notes my day", "Unexpected" },
  }) do
    local line, start_of_reply = unpack(step)
    table.insert(lines, ":" .. line)
    if start_of_reply then
      screen:type(":" .. line .. "<CR>")
      screen:wait(start_of_reply, function()
        return screen:text():find("^" .. start_of_reply .. "[^\n]*$") ~= nil
          and screen:lua("return vim.fn.mode()") == "n"
      end)
      table.insert(lines, screen:text())
    else
      table.insert(
        lines,
        table.concat(screen:lua("return vim.fn.getcompletion(..., 'cmdline')", line:match("(.*)<Tab>")), "  ")
      )
    end
  end
  screen:stop()
  return table.concat(lines, "\n")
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

-- Describes :Tidy. The work is in tidy.lines and tidy.clips.
local clips = require("tidy.clips")
local cmdparse = require("cmdparse")
local lines = require("tidy.lines")

local sort = {
  name = "sort",
  help = "Sort the lines.",
  parameters = {
    {
      name = "--by",
      default = "text",
      choices = {
        { value = "text", help = "Byte by byte." },
        { value = "number", help = "By the first number in each line." },
        { value = "length", help = "Shortest first." },
      },
      help = "What to compare.",
    },
    { names = { "--reverse", "-r" }, action = "store_true", help = "Last first." },
    { names = { "--unique", "-u" }, action = "store_true", help = "Drop repeated lines." },
  },
  examples = { ":'<,'>Tidy sort --by=number -ru" },
  execute = lines.sort,
}

local function filter(name, help, drops_matches)
  return {
    name = name,
    help = help,
    parameters = {
      { names = { "--ignore-case", "-i" }, action = "store_true", help = "Match in any case." },
      { name = "text", nargs = cmdparse.REMAINDER, required = true, help = "Plain text, not a pattern." },
    },
    execute = function(data)
      lines.filter(data, drops_matches)
    end,
    preview = function(data)
      return lines.preview_filter(data, drops_matches)
    end,
  }
end

local export = {
  name = "export",
  help = "Write the lines to a file. With !, replace one that exists.",
  parameters = { { name = "file", type = "file", help = "Where to write." } },
  examples = { ":1,20Tidy export %:h/excerpt.txt" },
  execute = lines.export,
}

-- A function, since clips come and go.
local saved_clip = { name = "name", choices = clips.choices, value_hint = "NAME", help = "A saved clip." }

local clip = {
  name = "clip",
  help = "Keep lines under a name until Neovim exits.",
  subcommands = {
    {
      name = "save",
      help = "Save the lines.",
      parameters = { { name = "name", complete = clips.choices, help = "A new or an old name." } },
      execute = clips.save,
    },
    { name = "put", help = "Put a clip below the cursor.", parameters = { saved_clip }, execute = clips.put },
    {
      name = "remove",
      aliases = { "rm" },
      help = "Forget a clip.",
      parameters = { saved_clip },
      execute = clips.remove,
    },
  },
}

local M = {}

function M.parser()
  return cmdparse.ParameterParser.new({
    name = "Tidy",
    help = "Sort, filter and keep the lines of a range, or of the whole buffer.",
    parameters = {
      { names = { "--quiet", "-q" }, action = "store_true", inherited = true, help = "Do not report." },
    },
    subcommands = {
      sort,
      filter("drop", "Delete the lines that have a text.", true),
      filter("keep", "Delete the lines that lack a text.", false),
      export,
      clip,
    },
  })
end

return M

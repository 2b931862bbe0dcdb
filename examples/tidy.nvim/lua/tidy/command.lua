-- Describes :Tidy.
local callbacks = require("tidy.callbacks")
local clips = require("tidy.clips")
local cmdparse = require("cmdparse")

---@type cmdparse.ParserOptions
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
    { "--reverse", "-r", action = "store_true", help = "Last first." },
    { "--unique", "-u", action = "store_true", help = "Drop repeated lines." },
  },
  examples = { ":'<,'>Tidy sort --by=number -ru" },
  execute = callbacks.sort,
}

---@param name string
---@param help string
---@return cmdparse.ParserOptions
local function filter(name, help)
  return {
    name = name,
    help = help,
    parameters = {
      {
        "--ignore-case",
        "-i",
        destination = "ignore_case",
        action = "store_true",
        help = "Match in any case.",
      },
      { name = "text", nargs = cmdparse.REMAINDER, required = true, help = "Plain text, not a pattern." },
    },
    execute = callbacks.filter,
    preview = callbacks.preview_filter,
  }
end

---@type cmdparse.Validator
local function is_not_folder(path)
  return vim.fn.isdirectory(path) == 0, "it is a folder"
end

---@type cmdparse.ParserOptions
local export = {
  name = "export",
  help = "Write the lines to a file. With !, replace one that exists.",
  bang = true,
  parameters = { { name = "file", type = "file", validate = is_not_folder, help = "Where to write." } },
  examples = { ":1,20Tidy export %:h/excerpt.txt" },
  execute = callbacks.export,
}

-- A function, since clips come and go.
---@type cmdparse.ParameterOptions
local saved_clip = { name = "name", choices = clips.choices, value_hint = "NAME", help = "A saved clip." }

---@type cmdparse.ParserOptions
local clip = {
  name = "clip",
  help = "Keep lines under a name until Neovim exits.",
  subcommands = {
    {
      name = "save",
      help = "Save the lines.",
      range = "required",
      parameters = { { name = "name", complete = clips.choices, help = "A new or an old name." } },
      execute = callbacks.save_clip,
    },
    { name = "put", help = "Put a clip below the cursor.", parameters = { saved_clip }, execute = callbacks.put_clip },
    {
      name = "remove",
      aliases = { "rm" },
      help = "Forget a clip.",
      parameters = { saved_clip },
      execute = callbacks.remove_clip,
    },
  },
}

---@type cmdparse.ParserOptions
return {
  name = "Tidy",
  help = "Sort, filter and keep the lines of a range, or of the whole buffer.",
  range = true,
  ask = true,
  -- So that `:Tidy keep pear --help` deletes nothing.
  add_help = "anywhere",
  parameters = {
    { "--quiet", "-q", action = "store_true", inherited = true, help = "Do not report." },
  },
  subcommands = {
    sort,
    filter("drop", "Delete the lines that have a text."),
    filter("keep", "Delete the lines that lack a text."),
    export,
    clip,
  },
}

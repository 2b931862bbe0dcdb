-- All that runs at start-up. The parser is built, and the plugin loaded, when :Tidy is first used.
require("cmdparse").create_user_command(function()
  return require("tidy.command").parser()
end, "Tidy", { range = "%", bang = true, preview = true, desc = "Sort, filter and keep lines." })

-- Neovim runs this file at start-up. The compiled modules load when :WordCount is first used.
require("wordcount.cmdparse").create_user_command(function()
  return require("wordcount.command").parser
end, "WordCount", { desc = "Count the words in the buffer or in a range." })

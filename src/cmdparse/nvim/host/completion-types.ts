// The names of Neovim's kinds of completion.

import { splitAt } from "../../text/strings";

// Those that `:command` does not list, in some version or in all. A plugin that has one of a later
// Neovim must still load in an earlier one.
const UNLISTED = "cmdline directory dir_in_path filetypecmd retab shellcmdline";

export function completionTypes(): string[] {
  return vim.fn.getcompletion("command -complete=", "cmdline").concat(splitAt(UNLISTED, " "));
}

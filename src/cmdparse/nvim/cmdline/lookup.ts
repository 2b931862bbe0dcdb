// Finds a user command by its full name, as Neovim would in the current buffer.
// @door
import { isLive } from "../live";
import { registrations, type Registration } from "../registry";

/** What Neovim knows of a command. It lists them all, so ask only when needed. */
export function commandInfo(name: string): VimCommandInfo | undefined {
  return vim.api.nvim_buf_get_commands(0, {})[name] ?? vim.api.nvim_get_commands({})[name];
}

/** The command of ours that has a name, if it is ours. */
export function findCommand(name: string): Registration | undefined {
  const isLocal = vim.api.nvim_buf_get_commands(0, {})[name] !== undefined;
  const registration = registrations.get(isLocal ? vim.api.nvim_get_current_buf() : 0)?.get(name);
  return registration && isLive(registration) ? registration : undefined;
}

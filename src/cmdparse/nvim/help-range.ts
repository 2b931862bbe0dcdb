// Moves a command that was given in the help window to the user's own buffer. This is in the core
// because the window may belong to another copy of the library.
import type { CommandOptions } from "../api/data-types";
import { charactersOf } from "../util/strings";
import { notify } from "./notify";
import { dropScriptedKeys } from "./pending-keys";

/** On the user's buffer, a mark of the help would stand for other lines. */
export function stopForRange(): void {
  dropScriptedKeys();
  // The message waits, since an error in an autocommand comes with a traceback.
  vim.schedule(() => {
    vim.cmd("redraw");
    notify("Not run: its range was set in the help window.", "ERROR");
  });
}

/**
 * Closes the help that a mapping was pressed in, and moves the range to the user's buffer. Returns
 * nil if that cannot be done: Neovim has made numbers of the range already, so a mark is told by its line.
 */
export function leaveHelpForCommand(options: CommandOptions): CommandOptions | undefined {
  const { line1, line2, range = 0 } = options as Partial<CommandOptions>;
  const isMarked = (line?: number): boolean =>
    charactersOf("<>abcdefghijklmnopqrstuvwxyz").some((mark) => vim.fn.line(`'${mark}`) === line);
  if (range > 0 && (isMarked(line1) || isMarked(line2))) {
    stopForRange();
    return undefined;
  }

  const isWhole = line1 === 1 && line2 === vim.fn.line("$");
  const isCursor = line1 === vim.fn.line(".") && line2 === line1;
  vim.w.cmdparse_close_help?.();
  if (isWhole) return { ...options, line2: vim.fn.line("$") };
  return isCursor ? { ...options, line1: vim.fn.line("."), line2: vim.fn.line(".") } : options;
}

// Shows help where the user wants it.
// @door
import type { CommandOptions } from "../../api/data";
import type { HelpView } from "../../host/model";
import { notify, whenSafe } from "../notify";
import { readSettings } from "../settings/configuration";
import { openHelp } from "../windows/help";

export function displayHelp(view: HelpView): void {
  whenSafe(() => {
    const display = readSettings()("cmdparse.help.display");
    const hasWindow =
      display === "window" || (display === "auto" && vim.api.nvim_list_uis().length > 0);
    if (hasWindow) openHelp(view);
    else notify(view.plain(), "INFO", view.title);
  });
}

/** Closes the help that a mapping was pressed in, and moves the range to the user's buffer. */
export function leaveHelpFor(options: CommandOptions): CommandOptions {
  const isWhole = options.line1 === 1 && options.line2 === vim.fn.line("$");
  const isCursor = options.line1 === vim.fn.line(".") && options.line2 === options.line1;
  vim.w.cmdparse_close_help?.();
  if (isWhole) return { ...options, line2: vim.fn.line("$") };
  return isCursor ? { ...options, line1: vim.fn.line("."), line2: vim.fn.line(".") } : options;
}

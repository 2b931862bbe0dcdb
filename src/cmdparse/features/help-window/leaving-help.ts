// Closes the help window before a command runs in it, so that the command acts on the user's own
// buffer. This applies to user commands, and to built-in commands such as `:edit`.
import type { CommandOptions } from "../../api/data-types";
import { setOf, surveyLine } from "../../nvim/find-command";
import { notify } from "../../nvim/notify";
import { dropScriptedKeys } from "../../nvim/pending-keys";
import { charactersOf, hasPattern } from "../../util/strings";

function isSetHere(mark: string): boolean {
  const [buffer, line] = vim.fn.getpos(`'${mark}`);
  return line > 0 && (buffer === 0 || buffer === vim.api.nvim_get_current_buf());
}

/** The built-in commands that would fail in the help window, because it has 'winfixbuf'. */
const SHOWS_ANOTHER_BUFFER = setOf(
  "edit enew ex view visual find drop recover terminal buffer bnext bNext bprevious bfirst brewind blast bmodified " +
    "args argument argedit next Next previous first rewind last wnext wNext wprevious " +
    "tag tjump tselect tnext tNext tprevious tfirst trewind tlast pop ltag " +
    "cc cnext cNext cprevious cfirst crewind clast cnfile cNfile cpfile cfile cbuffer cexpr grep vimgrep make " +
    "ll lnext lNext lprevious lfirst lrewind llast lnfile lNfile lpfile lfile lbuffer lexpr lgrep lvimgrep lmake " +
    "argdo bufdo cdo cfdo ldo lfdo",
);

/** Refuses a range from the help's marks, which would mean unrelated lines in the user's buffer. */
function stopForRange(): void {
  dropScriptedKeys();
  // Scheduled, since an error inside an autocommand is shown with a traceback.
  vim.schedule(() => {
    vim.cmd("redraw");
    notify("Not run: its range was set in the help window.", "ERROR");
  });
}

/**
 * Runs on CmdlineLeave, and closes the help if the line needs the user's window. A line such as
 * `:'<,'>Foo` is aborted instead, if its marks were set in the help.
 */
export function leaveHelpForLine(closeHelp: () => void): void {
  if (vim.fn.getcmdtype() !== ":" || vim.v.event.abort === true) return;
  const { names, marks } = surveyLine(vim.fn.getcmdline());
  if (!names.some((name) => hasPattern(name, "^%u") || SHOWS_ANOTHER_BUFFER.has(name))) return;
  if (vim.w.cmdparse_close_help === undefined || !marks.some((mark) => isSetHere(mark)))
    return closeHelp();
  vim.cmd("let v:event.abort = v:true");
  stopForRange();
}

/**
 * For a command that was not typed, such as one from a `<Cmd>` mapping: closes the help, and moves
 * a range of `%` or `.` to the user's buffer. Returns nil if the range may have come from a mark.
 * Neovim has already turned the range into numbers, so any line with a mark on it counts.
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

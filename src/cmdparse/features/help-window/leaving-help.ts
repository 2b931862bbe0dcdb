// A plugin's command that is given in the help window must act on the user's own buffer.
import { setOf, surveyLine } from "../../nvim/find-command";
import { stopForRange } from "../../nvim/help-range";
import { hasPattern } from "../../util/strings";

function isSetHere(mark: string): boolean {
  const [buffer, line] = vim.fn.getpos(`'${mark}`);
  return line > 0 && (buffer === 0 || buffer === vim.api.nvim_get_current_buf());
}

/** As a command line is left in the help: closes that for a plugin's command or an `:edit`, or stops the line. */
export function leaveHelpForLine(closeHelp: () => void): void {
  if (vim.fn.getcmdtype() !== ":" || vim.v.event.abort === true) return;
  const { names, marks } = surveyLine(vim.fn.getcmdline());
  if (!names.some((name) => hasPattern(name, "^%u") || SHOWS_ANOTHER_BUFFER.has(name))) return;
  if (vim.w.cmdparse_close_help === undefined || !marks.some((mark) => isSetHere(mark)))
    return closeHelp();
  vim.cmd("let v:event.abort = v:true");
  stopForRange();
}

const SHOWS_ANOTHER_BUFFER = setOf(
  "edit enew ex view visual find drop recover terminal buffer bnext bNext bprevious bfirst brewind blast bmodified " +
    "args argument argedit next Next previous first rewind last wnext wNext wprevious " +
    "tag tjump tselect tnext tNext tprevious tfirst trewind tlast pop ltag " +
    "cc cnext cNext cprevious cfirst crewind clast cnfile cNfile cpfile cfile cbuffer cexpr grep vimgrep make " +
    "ll lnext lNext lprevious lfirst lrewind llast lnfile lNfile lpfile lfile lbuffer lexpr lgrep lvimgrep lmake " +
    "argdo bufdo cdo cfdo ldo lfdo",
);

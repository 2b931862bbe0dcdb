// Writes styled lines into a scratch buffer, for the help window and for hints.
import { textOf } from "../util/display";
import type { Piece, Style } from "../util/host-types";

/** The default link of each highlight group: `CmdparseHeading` links to `Title`. */
const LINKS: Readonly<Record<Style, string>> = {
  Heading: "Title",
  Usage: "Statement",
  Label: "Identifier",
  Command: "Function",
  Deprecated: "DiagnosticDeprecated",
  Choice: "Constant",
  Note: "Comment",
  Example: "String",
  HintUsage: "NormalFloat",
  HintCurrent: "LspSignatureActiveParameter",
  HintHelp: "Comment",
  HintError: "DiagnosticError",
};

/** Makes a buffer that is wiped when its window closes. */
export function scratchBuffer(): number {
  // Define the groups each time, since a colour scheme's `:highlight clear` may have removed them.
  for (const [style, link] of pairs(LINKS))
    vim.api.nvim_set_hl(0, `Cmdparse${style}`, { link, default: true });
  const buffer = vim.api.nvim_create_buf(false, true);
  vim.api.nvim_set_option_value("bufhidden", "wipe", { buf: buffer });
  return buffer;
}

/** Replaces the buffer's text and highlights. */
export function paint(buffer: number, lines: readonly (readonly Piece[])[]): void {
  vim.api.nvim_set_option_value("modifiable", true, { buf: buffer });
  vim.api.nvim_buf_set_lines(
    buffer,
    0,
    -1,
    false,
    lines.map((pieces) => textOf(pieces)),
  );
  vim.api.nvim_set_option_value("modifiable", false, { buf: buffer });
  const namespace = vim.api.nvim_create_namespace("cmdparse");
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1);
  for (const [row, pieces] of ipairs(lines)) {
    let column = 0;
    for (const { text, style } of pieces) {
      if (style !== undefined) {
        const mark = { end_col: column + text.length, hl_group: `Cmdparse${style}` };
        vim.api.nvim_buf_set_extmark(buffer, namespace, row - 1, column, mark);
      }
      column += text.length;
    }
  }
}

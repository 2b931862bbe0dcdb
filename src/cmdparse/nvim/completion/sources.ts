// What the sources for blink.cmp and nvim-cmp share: both take items as a language server's.
import type { CmdlineCallback, CmdlineCompletion } from "../../api/data-types";
import type { Cancel } from "../../api/key-types";
import { printable } from "../../display/fit-text";
import { capture, charactersOf } from "../../text/strings";
import { cmdline } from "../cmdline/cmdline-state";
import { completeCmdlineLater } from "./menu-completion";

export interface MenuItem {
  readonly label: string;
  readonly kind: number;
  readonly filterText: string;
  readonly sortText: string;
  readonly labelDetails?: { readonly description: string };
  readonly textEdit: {
    readonly newText: string;
    readonly range: Record<"start" | "end", { line: number; character: number }>;
  };
}

/** Where a plugin's cursor is. `row` and `column` count from 0, and the column is in bytes. */
export interface MenuCursor {
  readonly line: string;
  readonly row: number;
  readonly column: number;
}

/** Makes a plugin's item. `front` is the typed part of the word that is before its keyword. */
export type ItemAdapter<Item> = (item: MenuItem, kindName: string, front: string) => Item;

// Value, Keyword and Operator. nvim-cmp sorts by these numbers before it looks at our order.
const KINDS = {
  value: [12, "Value"],
  subcommand: [14, "Subcommand"],
  option: [24, "Option"],
} as const;

function menuItems<Item>(
  { line, row, column }: MenuCursor,
  completion: CmdlineCompletion,
  adapt: ItemAdapter<Item>,
): Item[] {
  const { start_column: start, keyword_column: keyword = start, items } = completion;
  const front = string.sub(line, start, keyword - 1);
  return items.map(({ word, kind, help, filter_text }, index) => {
    const range = {
      start: { line: row, character: start - 1 },
      end: { line: row, character: column },
    };
    const item: MenuItem = {
      label: word,
      kind: KINDS[kind][0],
      filterText: filter_text ?? word,
      sortText: string.format("%07d", index),
      labelDetails:
        help === undefined ? undefined : { description: printable(capture(help, "[^\n]*")) },
      textEdit: { newText: word, range },
    };
    return adapt(item, KINDS[kind][1], front);
  });
}

function typedLine(): string {
  return vim.fn.getcmdtype() === "" ? vim.api.nvim_get_current_line() : vim.fn.getcmdline();
}

/** `done` gets no items for another command, or if the line has changed meanwhile. */
export function serveMenu<Item>(
  cursor: MenuCursor,
  adapt: ItemAdapter<Item>,
  done: (items: Item[]) => void,
): Cancel {
  const typed = typedLine();
  const earlier = cmdline.cancelMenu;
  const answer: CmdlineCallback = (completion) =>
    done(
      completion === undefined || typedLine() !== typed ? [] : menuItems(cursor, completion, adapt),
    );
  const cancel = completeCmdlineLater(cursor.line, cursor.column, answer, { filter: false });
  // Only now, so that a slow list that both want goes on.
  earlier?.();
  cmdline.cancelMenu = cancel;
  return cancel;
}

export function isOnExLine(): boolean {
  const typing = vim.fn.getcmdtype();
  return (typing === "" ? vim.fn.getcmdwintype() : typing) === ":";
}

/** The characters that start a new keyword. */
export function triggerSigns(): string[] {
  return charactersOf(" !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~");
}

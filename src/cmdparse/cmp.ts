// The completion source for nvim-cmp, which calls the functions below as methods.
//
//   cmp.register_source("cmdparse", require("cmdparse.cmp"))
import { isOnExLine, type MenuItem, serveMenu } from "./features/menus/menu-completion";
import { Byte } from "./util/bytes";
import { needFeature } from "./util/features";

needFeature('require("cmdparse.cmp")', "menus");

interface Parameters {
  readonly context: {
    readonly cursor_line: string;
    /** The row and the column count from 1, and the column is in bytes. */
    readonly cursor: { readonly row: number; readonly col: number };
  };
}

interface Response {
  readonly items: MenuItem[];
  readonly isIncomplete: boolean;
}

export function is_available(this: unknown): boolean {
  return isOnExLine();
}

export function get_position_encoding_kind(this: unknown): string {
  return "utf-8";
}

export function get_keyword_pattern(this: unknown): string {
  return "[^[:blank:]]*";
}

/** Every character is a trigger, because only a trigger makes nvim-cmp repeat a pending request. */
export function get_trigger_characters(this: unknown): string[] {
  const characters: string[] = [];
  for (const byte of $range(Byte.Space, Byte.Last)) characters.push(string.char(byte));
  return characters;
}

export function complete(
  this: unknown,
  { context }: Parameters,
  done: (this: void, response: Response) => void,
): void {
  serveMenu(
    { line: context.cursor_line, row: context.cursor.row - 1, column: context.cursor.col - 1 },
    // nvim-cmp filters by the whole word, so `filterText` needs the text before the keyword too.
    (item, kind_text, front) => ({
      ...item,
      word: item.label,
      filterText: front + item.filterText,
      cmp: { kind_text },
    }),
    (items) => done({ items, isIncomplete: true }),
  );
}

// The host outside Neovim: no editor, no folders, no configuration.
import { charactersOf } from "../text/utf8";
import type { Host } from "./model";

// The main blocks of wide and of zero-width characters. Neovim has the full tables.
const CELLS: readonly (readonly [first: number, last: number, cells: number])[] = [
  [0x0300, 0x036f, 0],
  [0x1100, 0x115f, 2],
  [0x200b, 0x200f, 0],
  [0x2e80, 0xa4cf, 2],
  [0xac00, 0xd7a3, 2],
  [0xf900, 0xfaff, 2],
  [0xfe00, 0xfe0f, 0],
  [0xfe30, 0xfe6f, 2],
  [0xff00, 0xff60, 2],
  [0x1f300, 0x1faff, 2],
  [0x20000, 0x3fffd, 2],
];

function cellsOf(character: string): number {
  if (character.length === 1) return 1;
  let code = string.byte(character) % 2 ** (7 - character.length);
  for (const index of $range(2, character.length)) {
    code = code * 64 + (string.byte(character, index) % 64);
  }
  for (const [first, last, cells] of CELLS) if (code >= first && code <= last) return cells;
  return 1;
}

export const plainHost: Host = {
  width(text) {
    let cells = 0;
    for (const character of charactersOf(text)) cells += cellsOf(character);
    return cells;
  },
  showsHelpFlag: () => true,
  notify(message) {
    io.stderr.write(message, "\n");
  },
  showHelp(view) {
    io.stdout.write(view.plain());
  },
  log: () => false,
  listFolder: () => [],
  editorFile: () => undefined,
  editorWords: () => [],
  cursorLine: () => 1,
};

// Display width, lower case and fuzzy matching for plain Lua, where Neovim's functions are missing.
// The tables cover only the most common parts of Unicode.
//
//   luaWidth("日本")  ->  4      luaLower("ÉTÉ")  ->  "été"
import { charactersOf, codeOf } from "./strings";

/** The ranges of code points that are not one cell wide. */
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

// Latin, Greek and Cyrillic capitals, with the distance to their lower case. In a range with a
// distance of 1, capitals and small letters alternate: Ā ā Ă ă.
const CAPITALS: readonly (readonly [first: number, last: number, distance: number])[] = [
  [0x00c0, 0x00d6, 32],
  [0x00d8, 0x00de, 32],
  [0x0100, 0x012e, 1],
  [0x0139, 0x0147, 1],
  [0x014a, 0x0176, 1],
  [0x0179, 0x017d, 1],
  [0x0391, 0x03ab, 32],
  [0x0400, 0x040f, 80],
  [0x0410, 0x042f, 32],
];

function cellsOf(character: string): number {
  const code = codeOf(character);
  for (const [first, last, cells] of CELLS) if (code >= first && code <= last) return cells;
  return 1;
}

export function luaWidth(text: string): number {
  let cells = 0;
  for (const character of charactersOf(text)) cells += cellsOf(character);
  return cells;
}

function lowerOf(character: string): string {
  const code = codeOf(character);
  for (const [first, last, distance] of CAPITALS) {
    if (code >= first && code <= last && (distance > 1 || (code - first) % 2 === 0)) {
      // Encode the small letter as two bytes of UTF-8.
      return string.char(
        0xc0 + math.floor((code + distance) / 64),
        0x80 + ((code + distance) % 64),
      );
    }
  }
  return character;
}

/** A character of two bytes. All of `CAPITALS` are that long. */
const TWO_BYTES = `[${string.char(0xc2)}-${string.char(0xdf)}][${string.char(0x80)}-${string.char(0xbf)}]`;

export function luaLower(text: string): string {
  const [lowered] = string.gsub(string.lower(text), TWO_BYTES, lowerOf);
  return lowered;
}

/** The byte at which an in-order match of the characters ends: "f" and "b" in "foobar" give 4. */
function reachOf(text: string, characters: readonly string[]): number | undefined {
  let reach = 0;
  for (const character of characters) {
    const [, end] = string.find(text, character, reach + 1, true);
    if (end === undefined) return undefined;
    reach = end;
  }
  return reach;
}

/** The texts that contain the typed characters in order. The match that ends earliest is first. */
export function luaFuzzy(texts: readonly string[], typed: string): string[] {
  const characters = charactersOf(luaLower(typed));
  const found: { text: string; score: number }[] = [];
  for (const [position, text] of ipairs(texts)) {
    const reach = reachOf(luaLower(text), characters);
    // The position breaks ties, since `table.sort` is not stable.
    if (reach !== undefined) found.push({ text, score: reach * texts.length + position });
  }
  table.sort(found, (one, other) => one.score < other.score);
  return found.map(({ text }) => text);
}

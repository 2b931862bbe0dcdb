// Makes any bytes fit to be shown on one line.
import { host } from "../host/current";
import { matches } from "../text/strings";
import { charactersOf } from "../text/utf8";

export const ELLIPSIS = "…";

// No character has more bytes than this for each of its cells, combining marks aside.
const BYTES_PER_CELL = 4;

function showCharacter(character: string): string {
  const byte = string.byte(character);
  if (character.length > 1 || (byte >= 32 && byte < 127)) return character;
  return byte === 9 ? " " : string.format("<%02x>", byte);
}

function shownCharacters(text: string): string[] {
  return charactersOf(text).map((character) => showCharacter(character));
}

/** Shows control characters and bytes that are not UTF-8 as `<1b>`. */
export function printable(text: string): string {
  return matches(text, "[^ -~]") ? table.concat(shownCharacters(text)) : text;
}

/** How many characters, from the front or from the back, fit in a width. */
function countFitting(characters: readonly string[], width: number, fromBack: boolean): number {
  let count = 0;
  while (count < characters.length) {
    width -= host.width(characters[fromBack ? characters.length - 1 - count : count] as string);
    if (width < 0) break;
    count++;
  }
  return count;
}

function clipSide(text: string, width: number, keepsBack: boolean): string {
  const limit = (width + 2) * BYTES_PER_CELL;
  const shown = shownCharacters(keepsBack ? string.sub(text, -limit) : string.sub(text, 1, limit));
  const whole = table.concat(shown);
  if (text.length <= limit && host.width(whole) <= width) return whole;
  const count = countFitting(shown, width - 1, keepsBack);
  return keepsBack
    ? ELLIPSIS + table.concat(shown, "", shown.length - count + 1)
    : table.concat(shown, "", 1, count) + ELLIPSIS;
}

/** The start of a text, printable and no wider than `width`. */
export function clip(text: string, width: number): string {
  return clipSide(text, width, false);
}

/** The end of a text, printable and no wider than `width`. */
export function clipFront(text: string, width: number): string {
  return clipSide(text, width, true);
}

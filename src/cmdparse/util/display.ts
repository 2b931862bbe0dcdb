// Prepares any bytes for display: makes them printable, clips them to a width, or wraps them. All
// widths are in screen cells.
//
//   printable("a\nb")  ->  "a<0a>b"      clip("abcdefgh", 5)  ->  "abcd…"
import { Byte } from "./bytes";
import { host } from "./host";
import type { Piece } from "./host-types";
import { charactersOf, codeOf, hasPattern, isAscii, splitAt } from "./strings";

export const ELLIPSIS = "…";

// The most bytes that one cell can take, apart from combining marks.
const BYTES_PER_CELL = 4;

function showCharacter(character: string): string {
  const byte = string.byte(character);
  if (character.length > 1 || (byte >= Byte.Space && byte < Byte.Delete)) return character;
  return byte === Byte.Tab ? " " : string.format("<%02x>", byte);
}

function shownCharacters(text: string): string[] {
  return charactersOf(text).map((character) => showCharacter(character));
}

/** Shows control characters and invalid UTF-8 in the form `<1b>`, and a tab as a space. */
export function printable(text: string): string {
  return hasPattern(text, "[^ -~]") ? table.concat(shownCharacters(text)) : text;
}

/** How many characters fit in `width`, counted from the front or from the back. */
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
  // The text may be a megabyte long, so look only at the bytes that could be shown.
  const limit = (width + 2) * BYTES_PER_CELL;
  const shown = shownCharacters(keepsBack ? string.sub(text, -limit) : string.sub(text, 1, limit));
  const whole = table.concat(shown);
  if (text.length <= limit && host.width(whole) <= width) return whole;
  const count = countFitting(shown, width - 1, keepsBack);
  return keepsBack
    ? ELLIPSIS + table.concat(shown, "", shown.length - count + 1)
    : table.concat(shown, "", 1, count) + ELLIPSIS;
}

/** Makes a text printable, and cuts its end to fit: "abcdefgh" in 5 cells is "abcd…". */
export function clip(text: string, width: number): string {
  return clipSide(text, width, false);
}

/** Like `clip`, but cuts the start: "…efgh". */
export function clipFront(text: string, width: number): string {
  return clipSide(text, width, true);
}

/** Like `clip`, but cuts the middle: "ab…gh". */
export function clipMiddle(text: string, width: number): string {
  const start = clip(text, width);
  // Either the whole text fits, or there is no room to show both ends.
  if (start === printable(string.sub(text, 1, start.length + 1)) || width < 3) return start;
  // Drop this half's ellipsis, since `clipFront` adds its own.
  const front = string.sub(clip(text, math.floor(width / 2) + 1), 1, -ELLIPSIS.length - 1);
  return front + clipFront(text, width - host.width(front));
}

/** Code points that look like a space or like nothing, such as the no-break space. */
const INVISIBLE: readonly (readonly [first: number, last: number])[] = [
  [0x0080, 0x00a0],
  [0x00ad, 0x00ad],
  [0x2000, 0x200c],
  [0x200e, 0x200f],
  [0x2028, 0x202f],
  [0x205f, 0x206f],
  [0x3000, 0x3000],
  [0xfeff, 0xfeff],
];

// No message shows this many bytes of either end of a text.
const MAX_BYTES = 1000;

function revealCharacter(character: string): string {
  const code = character.length > 1 ? codeOf(character) : 0;
  const isInvisible = INVISIBLE.some(([first, last]) => code >= first && code <= last);
  return isInvisible ? string.format("<U+%04X>", code) : character;
}

/** Shows invisible characters in the form `<U+00A0>`. A very long text loses its middle. */
export function revealed(text: string): string {
  if (text.length > 2 * MAX_BYTES) {
    return revealed(string.sub(text, 1, MAX_BYTES)) + revealed(string.sub(text, -MAX_BYTES));
  }
  return isAscii(text)
    ? text
    : charactersOf(text)
        .map((it) => revealCharacter(it))
        .join("");
}

/**
 * Joins pieces with spaces, into lines that fit `width`. A piece such as `[--limit N]` is broken
 * only if it is wider than a whole line.
 */
export function fill(pieces: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let line = "";
  const add = (text: string, gap: string): void => {
    if (line !== "" && host.width(line + gap + text) > width) {
      lines.push(line);
      line = "";
    }
    line += line === "" ? text : gap + text;
  };
  for (const piece of pieces) {
    const shown = printable(piece);
    if (host.width(shown) <= width) add(shown, " ");
    else for (const [index, it] of ipairs(charactersOf(shown))) add(it, index === 1 ? " " : "");
  }
  lines.push(line);
  return lines;
}

/** Wraps text at spaces, and keeps the line breaks that the text already has. */
export function wrap(text: string, width: number): string[] {
  return splitAt(text, "\n").flatMap((paragraph) =>
    fill(
      splitAt(paragraph, " ").filter((word) => word !== ""),
      width,
    ),
  );
}

/** Wraps only the lines that are too wide, so that the other lines keep their spacing. */
export function breakLongLines(text: string, width: number): string {
  return splitAt(text, "\n")
    .flatMap((line) =>
      host.width(printable(line)) > width ? fill(splitAt(line, " "), width) : line,
    )
    .join("\n");
}

export function textOf(pieces: readonly Piece[]): string {
  return pieces.map((piece) => piece.text).join("");
}

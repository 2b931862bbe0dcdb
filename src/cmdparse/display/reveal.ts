// Shows by their codes the characters that cannot be told from a space, or from nothing.
import { isAscii } from "../text/strings";
import { charactersOf, codeOf } from "../text/utf8";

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

// More than any message shows of either end of a text.
const MAX_BYTES = 1000;

function revealCharacter(character: string): string {
  const code = character.length > 1 ? codeOf(character) : 0;
  const isInvisible = INVISIBLE.some(([first, last]) => code >= first && code <= last);
  return isInvisible ? string.format("<U+%04X>", code) : character;
}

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

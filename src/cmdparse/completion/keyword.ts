// The part of a word that completion plugins match by themselves.
import { isWordByte } from "../text/parameter-names";

const DASH = 45;

/** As in blink.cmp, a keyword has letters, digits, `_` and `-`, and does not start with `-`. */
export function withoutKeyword(text: string): string {
  let length = text.length;
  while (
    length > 0 &&
    (isWordByte(string.byte(text, length)) || string.byte(text, length) === DASH)
  )
    length--;
  while (string.byte(text, length + 1) === DASH) length++;
  return string.sub(text, 1, length);
}

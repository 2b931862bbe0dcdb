// Takes a parameter's name apart: `--foo` has the prefix `--`, and `cwd=` ends in `=`.
import { Byte } from "./bytes";

/** Whether a byte is a letter, a digit, `_` or part of a non-ASCII character. */
export function isWordByte(byte: number): boolean {
  return (
    (byte >= Byte.LowerA && byte <= Byte.LowerZ) ||
    (byte >= Byte.UpperA && byte <= Byte.UpperZ) ||
    (byte >= Byte.Zero && byte <= Byte.Nine) ||
    byte === Byte.Underscore ||
    byte > Byte.Delete
  );
}

/** Whether a name ends in `=`, so that the name and its value are one word: `cwd=/tmp`. */
export function isKeyName(name: string): boolean {
  return string.byte(name, -1) === Byte.Equals;
}

/** The length of a name's prefix: 2 for `--foo`, and 0 for `title`. */
export function prefixLength(name: string): number {
  let length = 0;
  while (length < name.length && !isWordByte(string.byte(name, length + 1))) length++;
  return length;
}

/**
 * `--foo` and `foo=` give "foo". A name of only punctuation keeps its last byte: `-?` gives "?".
 */
export function nameWithoutSigns(name: string): string {
  const bare = string.sub(name, prefixLength(name) + 1, isKeyName(name) ? -2 : -1);
  return bare === "" ? string.sub(name, -1) : bare;
}

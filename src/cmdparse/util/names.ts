// What the shape of a parameter's name says about it.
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

/** Whether a name is typed with its value in one word, as `cwd=` is. */
export function isKeyName(name: string): boolean {
  return string.byte(name, -1) === Byte.Equals;
}

/** The number of signs that start a name: 2 for `--foo`, 0 for `title`. */
export function prefixLength(name: string): number {
  let length = 0;
  while (length < name.length && !isWordByte(string.byte(name, length + 1))) length++;
  return length;
}

/** A name without its prefix or final `=`. One that is all signs, such as `-?`, keeps the last. */
export function nameWithoutSigns(name: string): string {
  const bare = string.sub(name, prefixLength(name) + 1, isKeyName(name) ? -2 : -1);
  return bare === "" ? string.sub(name, -1) : bare;
}

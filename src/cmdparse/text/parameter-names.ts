// What the shape of a parameter's name says about it.

const EQUALS = 61;

/** Whether a byte is a letter, a digit, `_` or part of a non-ASCII character. */
export function isWordByte(byte: number): boolean {
  return (
    (byte >= 97 && byte <= 122) ||
    (byte >= 65 && byte <= 90) ||
    (byte >= 48 && byte <= 57) ||
    byte === 95 ||
    byte >= 128
  );
}

/** Whether a name is typed with its value in one word, as `cwd=` is. */
export function isKeyName(name: string): boolean {
  return string.byte(name, -1) === EQUALS;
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

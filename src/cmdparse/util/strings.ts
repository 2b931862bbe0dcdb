// String functions that work on bytes or on UTF-8 characters. Use these instead of JavaScript's
// string methods, some of which corrupt UTF-8 in Lua.
import { Byte } from "./bytes";

export function startsWith(text: string, prefix: string): boolean {
  // Comparing one byte first rejects most candidates without allocating a substring.
  const last = prefix.length;
  return (
    last === 0 ||
    (string.byte(text, last) === string.byte(prefix, last) && string.sub(text, 1, last) === prefix)
  );
}

/** Whether a Lua pattern matches. The pattern must never come from a user. */
export function hasPattern(text: string, pattern: string): boolean {
  const [found] = string.find(text, pattern);
  return found !== undefined;
}

/** Splits at a literal separator, and keeps empty pieces: "a,,b" gives "a", "" and "b". */
export function splitAt(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 1;
  for (;;) {
    const [found] = string.find(text, separator, start, true);
    pieces.push(string.sub(text, start, (found ?? 0) - 1));
    if (found === undefined) return pieces;
    start = found + separator.length;
  }
}

/** The first capture of a Lua pattern, or `""` if there is no match. */
export function capture(text: string, pattern: string, start?: number): string {
  const [captured] = string.match(text, pattern, start);
  return captured ?? "";
}

export function endsWith(text: string, suffix: string): boolean {
  return suffix === "" || string.sub(text, -suffix.length) === suffix;
}

export function contains(text: string, part: string): boolean {
  const [found] = string.find(text, part, 1, true);
  return found !== undefined;
}

export function isAscii(text: string): boolean {
  for (const position of $range(1, text.length))
    if (string.byte(text, position) > Byte.Delete) return false;
  return true;
}

// The control characters U+0080 to U+009F, in UTF-8.
const HIGH_CONTROLS = `${string.char(0xc2)}[${string.char(0x80)}-${string.char(0x9f)}]`;

/**
 * Whether a text has a control character other than a tab. Such a text is unsafe on a command line,
 * where a line break starts another command.
 */
export function hasControlCharacter(text: string): boolean {
  return hasPattern(text, "[^%C\t]") || hasPattern(text, HIGH_CONTROLS);
}

export function backslashesAtEnd(text: string): number {
  let count = 0;
  while (count < text.length && string.byte(text, -1 - count) === Byte.Backslash) count++;
  return count;
}

/** The length in bytes of the character at a 1-based position. Invalid UTF-8 gives 1. */
export function characterLength(text: string, position: number): number {
  const lead = string.byte(text, position) as number | undefined;
  if (lead === undefined || lead < Byte.LeadOfTwo || lead > Byte.LastLead) return 1;
  const length = lead < Byte.LeadOfThree ? 2 : lead < Byte.LeadOfFour ? 3 : 4;
  for (const offset of $range(1, length - 1)) {
    const byte = string.byte(text, position + offset) as number | undefined;
    if (byte === undefined || byte < Byte.FirstTrail || byte > Byte.LastTrail) return 1;
  }
  return length;
}

export function charactersOf(text: string): string[] {
  const characters: string[] = [];
  let position = 1;
  while (position <= text.length) {
    const next = position + characterLength(text, position);
    characters.push(string.sub(text, position, next - 1));
    position = next;
  }
  return characters;
}

/** The code point of one UTF-8 character: "é" gives 0xE9. */
export function codeOf(character: string): number {
  if (character.length === 1) return string.byte(character);
  let code = string.byte(character) % 2 ** (7 - character.length);
  for (const index of $range(2, character.length)) {
    code = code * 64 + (string.byte(character, index) % 64);
  }
  return code;
}

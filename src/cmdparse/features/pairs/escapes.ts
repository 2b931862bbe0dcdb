// Decodes the backslash escapes of Lua and JSON, in the strings inside a literal's table.
//
//   `"a\tb"`  ->  a tab between a and b      `"\u00e9"`  ->  "é"      `"\q"`  ->  a problem
import { Byte } from "../../util/bytes";
import { capture, characterLength, hasPattern } from "../../util/strings";
import { lexemeAt, type Span } from "./lexemes";

/**
 * For `quotes = false`: turns each `\ ` in a table into a space, as in `{w=1,\ h=2}` and
 * `{"a\ b"}`. Each lexeme is padded to its old length, so that a message can still mark the right
 * bytes.
 */
export function withoutEscapedSpaces(text: string): string {
  const pieces: string[] = [];
  let position = 1;
  for (;;) {
    const [kind, , stop] = lexemeAt(text, position);
    if (kind === "end") return table.concat(pieces) + string.sub(text, position);
    let piece = string.sub(text, position, stop);
    if (kind === "run" && capture(text, "^\\[ \t]", stop) !== "") piece = string.sub(piece, 1, -2);
    if (kind === "string")
      [piece] = string.gsub(piece, "\\(.)", (it) => (hasPattern(it, "[ \t]") ? it : `\\${it}`));
    pieces.push(piece + string.rep(" ", stop - position + 1 - piece.length));
    position = stop + 1;
  }
}

const SIMPLE: Readonly<Partial<Record<string, string>>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "\n",
  "\\": "\\",
  '"': '"',
  "'": "'",
  "/": "/",
};

const HEX4 = "%x%x%x%x";

/** Encodes a code point. Returns nil for a surrogate, or for a code beyond Unicode. */
function utf8Of(code: number | undefined): string | undefined {
  if (code === undefined || code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) return undefined;
  if (code < 0x80) return string.char(code);
  // The first byte holds a number below `room`, which halves with each continuation byte.
  let [tail, room] = ["", 0x40];
  while (code >= room) {
    tail = string.char(0x80 + (code % 0x40)) + tail;
    [code, room] = [math.floor(code / 0x40), math.floor(room / 2)];
  }
  return string.char(0x100 - 2 * room + code) + tail;
}

/**
 * Reads `u00e9`, or a surrogate pair such as `ud83d\ude00`. Returns the code point and the number
 * of bytes read.
 */
function readJsonCode(
  text: string,
  position: number,
): LuaMultiReturn<[number | undefined, number]> {
  const high = tonumber(capture(text, `^u(${HEX4})`, position), 16);
  const low = tonumber(capture(text, `^u${HEX4}\\u([dD][c-fC-F]%x%x)`, position), 16);
  if (high === undefined) return $multi(undefined, 1);
  if (low === undefined || high < 0xd800 || high >= 0xdc00) return $multi(high, 5);
  return $multi(0x10000 + (high - 0xd800) * 0x400 + low - 0xdc00, 11);
}

/** Reads the text after a backslash. Returns its meaning, or nil if it has none, and its length. */
function readEscape(text: string, position: number): LuaMultiReturn<[string | undefined, number]> {
  const first = string.sub(text, position, position);
  // `\z` skips the white space after it.
  if (first === "z") return $multi("", capture(text, "^z%s*", position).length);
  // `\u{e9}`
  const braced = capture(text, "^u{(%x%x?%x?%x?%x?%x?)}", position);
  if (braced !== "") return $multi(utf8Of(tonumber(braced, 16)), braced.length + 3);
  if (first === "u") {
    const [code, length] = readJsonCode(text, position);
    return $multi(utf8Of(code), length);
  }
  // `\x41` or `\65`; otherwise one character, as in `\n`.
  const digits = capture(text, first === "x" ? "^x%x%x" : "^%d%d?%d?", position);
  if (digits === "") return $multi(SIMPLE[first], characterLength(text, position));
  const byte = tonumber(first === "x" ? `0${digits}` : digits) ?? Infinity;
  return $multi(byte > Byte.Last ? undefined : string.char(byte), digits.length);
}

/** Returns the string between the quotes of a span, or else the span of an unknown escape. */
export function unescape(text: string, { start, stop }: Span): string | Span {
  const inside = string.sub(text, start + 1, stop - 1);
  const pieces: string[] = [];
  let position = 1;
  for (;;) {
    const [backslash] = string.find(inside, "\\", position, true);
    // With no backslash left, the piece ends at -1, which is the last byte.
    pieces.push(string.sub(inside, position, (backslash ?? 0) - 1));
    if (backslash === undefined) return table.concat(pieces);
    const [meant, length] = readEscape(inside, backslash + 1);
    if (meant === undefined) return { start: start + backslash, stop: start + backslash + length };
    pieces.push(meant);
    position = backslash + 1 + length;
  }
}

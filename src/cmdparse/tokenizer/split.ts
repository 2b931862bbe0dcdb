// Splits a line into words. A word with a quote or a backslash is read by the line's dialect.
//
//   `add "a b" c`  ->  `add`, `a b` and `c`
import { Byte } from "../util/bytes";
import { readFargsWord } from "./fargs-words";
import type { Line } from "./line";
import { readQuotedWord } from "./quoted-words";
import { readShellWord } from "./shell-words";
import { emptyWordAfter, type Word } from "./word";

export function isSpace(byte: number): boolean {
  return byte === Byte.Space || (byte >= Byte.Tab && byte <= Byte.Return);
}

/** The position of the next white space, quote or backslash, or else `line.length + 1`. */
export function endOfOrdinaryText(line: string, start: number): number {
  for (const position of $range(start, line.length)) {
    const byte = string.byte(line, position);
    if (
      byte === Byte.DoubleQuote ||
      byte === Byte.Apostrophe ||
      byte === Byte.Backslash ||
      isSpace(byte)
    )
      return position;
  }
  return line.length + 1;
}

/** The first word that starts at or after a position. */
export function wordFrom(line: Line, start: number): Word | undefined {
  const { text } = line;
  if (line.dialect === "fargs") return readFargsWord(text, start);
  while (start <= text.length && isSpace(string.byte(text, start))) start++;
  if (start > text.length) return undefined;
  const end = endOfOrdinaryText(text, start);
  if (end > text.length || isSpace(string.byte(text, end))) {
    return { text: string.sub(text, start, end - 1), start, stop: end - 1 };
  }
  return line.dialect === "shell" ? readShellWord(text, start) : readQuotedWord(line, start);
}

export function splitWords(line: Line, start = 1): Word[] {
  const words: Word[] = [];
  for (let word = wordFrom(line, start); word !== undefined; word = wordFrom(line, word.stop + 1)) {
    words.push(word);
  }
  return words;
}

/**
 * The word that is being typed at the end of the line: `b` for `a b`, and an empty word for `a `.
 */
export function wordAtEnd(line: Line, start = 1): Word {
  const last = splitWords(line, start).pop();
  return last?.stop === line.text.length ? last : emptyWordAfter(line.text);
}

// Splits a line into words, by the rules for white space, quotes and backslashes.
import type * as Quoting from "./quoted-word";

export type Quote = '"' | "'";

export interface Word {
  /** What the word stands for, without its quotes and escapes. */
  readonly text: string;
  /** Where it is on the line, in 1-based inclusive bytes. */
  readonly start: number;
  readonly stop: number;
  readonly quoting?: WordQuoting;
  /** The word as it stands on the line, if it has quotes or backslashes. */
  readonly typed?: string;
}

/** The last quote that was opened in a word. */
export interface WordQuoting {
  readonly quote: Quote;
  /** Where it is on the line. */
  readonly position: number;
  /** How many bytes of the word's text come before it. */
  readonly offset: number;
  readonly isClosed: boolean;
  /** Whether the word starts with a quote, and so is never an option. */
  readonly isLiteral: boolean;
}

export function isSpace(byte: number): boolean {
  return byte === 32 || (byte >= 9 && byte <= 13);
}

/** The position of the next white space, quote or backslash, or the one after the end. */
export function endOfPlainText(line: string, start: number): number {
  for (const position of $range(start, line.length)) {
    const byte = string.byte(line, position);
    if (byte === 34 || byte === 39 || byte === 92 || isSpace(byte)) return position;
  }
  return line.length + 1;
}

function readWord(line: string, start: number): Word {
  const end = endOfPlainText(line, start);
  if (end > line.length || isSpace(string.byte(line, end))) {
    return { text: string.sub(line, start, end - 1), start, stop: end - 1 };
  }
  return (require("./quoted-word") as typeof Quoting).readQuotedWord(line, start);
}

export function splitWords(line: string): Word[] {
  const words: Word[] = [];
  let position = 1;
  while (position <= line.length) {
    if (!isSpace(string.byte(line, position))) {
      const word = readWord(line, position);
      words.push(word);
      position = word.stop;
    }
    position++;
  }
  return words;
}

// Reads one word that has quotes or backslashes, by the default rules. A quote opens only at the
// start of a word, after the first `=`, or after the letters of a short option. A backslash escapes
// only white space and quotes, so apostrophes and Windows paths can be typed as they are.
//
//   `"a b"`  ->  `a b`      `--to="a b"`  ->  `--to=a b`      `-m"a b"`  ->  `-ma b`
//   `a\ b`   ->  `a b`      `it's`        ->  `it's`          `C:\new`   ->  `C:\new`
import { capture } from "../util/strings";
import type { Line } from "./line";
import { APOSTROPHE, LETTERS_BEFORE_QUOTE, type Quote, type Word, type WordQuoting } from "./word";

interface Scan {
  readonly line: string;
  /** The next byte of `line` to read. */
  position: number;
  /** The word's text so far. */
  readonly pieces: string[];
  /** The total number of bytes in `pieces`. */
  length: number;
}

function keep(scan: Scan, text: string): void {
  scan.pieces.push(text);
  scan.length += text.length;
}

/**
 * Keeps the text up to the next character of a class. Returns that character, or `""` at the end.
 */
function keepUntil(scan: Scan, characterClass: string): string {
  const [found] = string.find(scan.line, characterClass, scan.position);
  const end = found ?? scan.line.length + 1;
  keep(scan, string.sub(scan.line, scan.position, end - 1));
  scan.position = end;
  return string.sub(scan.line, end, end);
}

function keepOne(scan: Scan): void {
  keep(scan, string.sub(scan.line, scan.position, scan.position));
  scan.position++;
}

/**
 * Reads a run of backslashes. Before an `escapable` character, each pair gives one backslash, and
 * an odd backslash escapes the character: `\\\"` gives `\"`. Elsewhere the run is ordinary text.
 */
function readBackslashes(scan: Scan, escapable: string): void {
  const [found] = string.find(scan.line, "[^\\]", scan.position);
  const end = found ?? scan.line.length + 1;
  const count = end - scan.position;
  const [escapes] = string.find(scan.line, escapable, end);
  scan.position = end;
  keep(scan, string.rep("\\", escapes === undefined ? count : math.floor(count / 2)));
  if (escapes !== undefined && count % 2 === 1) keepOne(scan);
}

/** Starts after an opening quote. Returns whether the closing quote was found. */
function readInsideQuotes(scan: Scan, quote: Quote): boolean {
  for (;;) {
    const character = keepUntil(scan, quote === "'" ? "'" : '["\\]');
    if (character === "") return false;
    // `'it'\''s'` gives `it's`.
    if (string.sub(scan.line, scan.position, scan.position + 3) === APOSTROPHE) {
      keep(scan, "'");
      scan.position += APOSTROPHE.length;
    } else if (character === quote) {
      scan.position++;
      return true;
    } else {
      readBackslashes(scan, '^"');
    }
  }
}

function readQuoteIfAny(scan: Scan): WordQuoting | undefined {
  const { position, length: offset } = scan;
  const quote = string.sub(scan.line, position, position);
  if (quote !== '"' && quote !== "'") return undefined;
  scan.position++;
  return { quote, position, offset, isClosed: readInsideQuotes(scan, quote) };
}

/**
 * Reads `-m"fix it"`. The closing quote must end the word, so this returns nil for `-m' 'a b'`. An
 * unclosed quote counts only while the line is still being typed.
 */
function readLettersAndQuote({ text: line, isUnfinished }: Line, start: number): Word | undefined {
  const letters = capture(line, LETTERS_BEFORE_QUOTE, start);
  if (letters === "") return undefined;
  const scan: Scan = {
    line,
    position: start + letters.length,
    pieces: [letters],
    length: letters.length,
  };
  const quoting = readQuoteIfAny(scan);
  const stop = scan.position - 1;
  const isQuote =
    quoting?.isClosed === true
      ? capture(line, "^[^ \t-\r]", stop + 1) === ""
      : isUnfinished === true;
  if (!isQuote) return undefined;
  return {
    text: table.concat(scan.pieces),
    start,
    stop,
    quoting,
    lettersLength: letters.length,
    typed: string.sub(line, start, stop),
  };
}

function readOtherWord(line: string, start: number): Word {
  const scan: Scan = { line, position: start, pieces: [], length: 0 };
  let quoting = readQuoteIfAny(scan);
  const startsQuoted = quoting !== undefined;
  const [quotedEquals] = string.find(table.concat(scan.pieces), "=", 1, true);
  // Only the word's first `=` can be followed by an opening quote: in `a=b="c`, the `"` is text.
  let hasEquals = quotedEquals !== undefined;

  for (;;) {
    const character = keepUntil(scan, hasEquals ? "[ \t-\r\\]" : "[ \t-\r\\=]");
    if (character === "\\") {
      readBackslashes(scan, "^[ \t-\r\"']");
    } else if (character === "=") {
      hasEquals = true;
      keepOne(scan);
      quoting = readQuoteIfAny(scan) ?? quoting;
    } else {
      const stop = scan.position - 1;
      return {
        text: table.concat(scan.pieces),
        start,
        stop,
        quoting,
        startsQuoted,
        typed: string.sub(line, start, stop),
      };
    }
  }
}

export function readQuotedWord(line: Line, start: number): Word {
  return readLettersAndQuote(line, start) ?? readOtherWord(line.text, start);
}

// Characters that keyboards and web pages put in the place of ours.
import type { Swap } from "../../parser/problems";
import type { Line } from "../../tokenizer/line";
import { enclose, escapeWithBackslashes } from "../../tokenizer/quote";
import { wordFrom } from "../../tokenizer/split";
import type { Word } from "../../tokenizer/word";
import { quoted } from "../../util/phrases";
import { capture, charactersOf, contains, endsWith, splitAt, startsWith } from "../../util/strings";

/**
 * The words that mean something at a place on the line.
 * @noSelf
 */
export interface Vocabulary {
  /** Whether a text is a declared option, with its value or without. */
  isOption(text: string): boolean;
  /** Whether it is a subcommand or a choice. */
  isWord(text: string): boolean;
}

const DASHES = charactersOf("‐‑‒–—―−－");
const SPACES = charactersOf(
  "\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u200b\u202f\u205f\u3000\ufeff",
);
const DOUBLE_QUOTES = charactersOf("“”„");
const SINGLE_QUOTES = charactersOf("‘’");

function replaceEach(text: string, characters: readonly string[], replacement: string): string {
  for (const character of characters) text = table.concat(splitAt(text, character), replacement);
  return text;
}

export function swappedDash(text: string, vocabulary: Vocabulary): Swap | undefined {
  const name = capture(text, "^[^=]*");
  const straight = replaceEach(name, DASHES, "-");
  if (straight === name) return undefined;
  const rest = capture(straight, "^%-*(.*)") + string.sub(text, name.length + 1);
  // One long dash may stand for two short ones, and the other way round.
  const spellings = startsWith(straight, "-") ? [`--${rest}`, `-${rest}`] : [rest];
  const meant = spellings.find((it) => vocabulary.isOption(it));
  return meant === undefined ? undefined : { kind: "dash", meant };
}

/** `isValue` says that the word's start is an option's value, whatever it resembles. */
export function swappedSpace(
  text: string,
  vocabulary: Vocabulary,
  isValue = false,
): Swap | undefined {
  const spaced = replaceEach(text, SPACES, "\0");
  if (spaced === text) return undefined;
  const pieces = splitAt(spaced, "\0");
  const isKnown = (piece: string, index: number): boolean =>
    (index > 0 || !isValue) && (vocabulary.isOption(piece) || vocabulary.isWord(piece));
  if (!pieces.some((piece, index) => isKnown(piece, index))) return undefined;
  return { kind: "space", meant: pieces.filter((it) => it !== "").join(" ") };
}

/** Whether a word has a curly quote where a straight one would open. */
export function opensCurlyQuote(text: string): boolean {
  const value = capture(text, "^[^=]*=(.*)");
  return ["“", "„", "‘"].some((quote) => startsWith(text, quote) || startsWith(value, quote));
}

export function closesCurlyQuote(text: string): boolean {
  return ["”", "“", "’", '"', "'"].some((quote) => endsWith(text, quote));
}

export function withStraightQuotes(text: string): string {
  const doubled = replaceEach(text, DOUBLE_QUOTES, '"');
  // Inside double quotes, a curly single one is an apostrophe.
  return doubled === text ? replaceEach(text, SINGLE_QUOTES, "'") : doubled;
}

/** The positions on the line of a word's `"` that are neither escaped nor quotes to the reader. */
function idleQuotesIn(line: Line, word: Word): number[] {
  const positions: number[] = [];
  if (line.isJoined === true || line.dialect !== undefined || word.quoting !== undefined)
    return positions;
  for (const [at] of string.gmatch(word.typed ?? "", '()"')) {
    const position = word.start + (at as unknown as number) - 1;
    if (string.sub(line.text, position - 1, position - 1) !== "\\") positions.push(position);
  }
  return positions;
}

/**
 * For a `"` that opens in the middle of a word, as in `-L1,3:"my file.c"`: the later word that it
 * closes in, and the same text with all that follows `head` written as one value.
 */
export function lateQuote(
  line: Line,
  word: Word,
  head: string,
  needsEscapes?: (value: string) => boolean,
): LuaMultiReturn<[Word, Swap] | [undefined, undefined]> {
  if (idleQuotesIn(line, word).length % 2 === 0) return $multi(undefined, undefined);
  let last = wordFrom(line, word.stop + 1);
  while (last !== undefined && !contains(last.typed ?? "", '"'))
    last = wordFrom(line, last.stop + 1);
  if (last === undefined || idleQuotesIn(line, last).length === 0)
    return $multi(undefined, undefined);
  const value = string.gsub(string.sub(line.text, word.start + head.length, last.stop), '"', "")[0];
  const quoted = needsEscapes?.(value) === true ? undefined : enclose(value, '"');
  return $multi(last, {
    kind: "late_quote",
    meant: head + (quoted ?? escapeWithBackslashes(value)),
  });
}

export const SWAPS: Readonly<Record<Swap["kind"], (typed: string) => string>> = {
  dash: (typed) => `${quoted(typed)} has a typographic dash`,
  space: (typed) => `Non-ASCII space in ${quoted(typed)}`,
  quotes: () => "Curly quotes do not quote",
  late_quote: () => "A quote cannot open inside a value",
  single_dash: (typed) => `${quoted(typed)} has only one dash`,
  spaced_equals: () => 'There can be no space around "="',
  two_equals: (typed) => `${quoted(typed)} has two "=", and a key takes one`,
  backslash: () => "The last backslash escapes the space",
};

// The checks for look-alikes that need only the text of a word, and the wording of their messages.
// Parsers and command trees share them. A `Swap` says which look-alike it is, and what was meant.
//
//   `—force`  ->  { kind = "dash", meant = "--force" }
import type { Swap } from "../../parser/problems";
import type { Line } from "../../tokenizer/line";
import { enclose, escapeWithBackslashes } from "../../tokenizer/quote";
import { wordFrom } from "../../tokenizer/split";
import type { Word } from "../../tokenizer/word";
import { quoted } from "../../util/phrases";
import { capture, charactersOf, contains, endsWith, splitAt, startsWith } from "../../util/strings";

/**
 * The words that the command accepts at one position on the line.
 * @noSelf
 */
export interface Vocabulary {
  /** Whether a text is a declared option, with or without a value. */
  isOption(text: string): boolean;
  /** Whether a text is a subcommand, a choice or a bare word. */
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

/** Finds a typographic dash in the name of a declared option: `—force`, or `--dry‑run`. */
export function swappedDash(text: string, vocabulary: Vocabulary): Swap | undefined {
  const name = capture(text, "^[^=]*");
  const straight = replaceEach(name, DASHES, "-");
  if (straight === name) return undefined;
  const rest = capture(straight, "^%-*(.*)") + string.sub(text, name.length + 1);
  // The number of dashes may be wrong too: `—force` means `--force`, and `––f` means `-f`.
  const spellings = startsWith(straight, "-") ? [`--${rest}`, `-${rest}`] : [rest];
  const meant = spellings.find((it) => vocabulary.isOption(it));
  return meant === undefined ? undefined : { kind: "dash", meant };
}

/**
 * Finds a non-ASCII space next to a known word, as in `a --force` with a no-break space. If
 * `isValue` is true, the text before the first space is a value, and so does not count as known.
 */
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

/** Whether a word or its value starts with a curly quote: `“my` or `--title=“my`. */
export function opensCurlyQuote(text: string): boolean {
  const value = capture(text, "^[^=]*=(.*)");
  return ["“", "„", "‘"].some((quote) => startsWith(text, quote) || startsWith(value, quote));
}

/** A straight quote counts too, since a keyboard may replace only the opening quote. */
export function closesCurlyQuote(text: string): boolean {
  return ["”", "“", "’", '"', "'"].some((quote) => endsWith(text, quote));
}

export function withStraightQuotes(text: string): string {
  const doubled = replaceEach(text, DOUBLE_QUOTES, '"');
  // In `“it’s”`, the single quote is an apostrophe, and stays as it is.
  return doubled === text ? replaceEach(text, SINGLE_QUOTES, "'") : doubled;
}

/** Counts the unescaped `"` that the tokenizer took as text, such as the one in `1,3:"my`. */
function countLiteralQuotes(line: Line, word: Word): number {
  if (line.isJoined === true || line.dialect !== undefined || word.quoting !== undefined) return 0;
  let count = 0;
  for (const [at] of string.gmatch(word.typed ?? "", '()"')) {
    const position = word.start + (at as unknown as number) - 1;
    if (string.sub(line.text, position - 1, position - 1) !== "\\") count++;
  }
  return count;
}

/**
 * Finds a `"` that opens in the middle of a word and closes in a later word. Returns that later
 * word, and a spelling in which everything after `head` is one value. With the head `-L`,
 * `-L1,3:"my file.c"` gives `-L"1,3:my file.c"`. `needsEscapes` asks for backslashes instead of
 * quotes.
 */
export function lateQuote(
  line: Line,
  word: Word,
  head: string,
  needsEscapes?: (value: string) => boolean,
): LuaMultiReturn<[Word, Swap] | [undefined, undefined]> {
  if (countLiteralQuotes(line, word) % 2 === 0) return $multi(undefined, undefined);
  let last = wordFrom(line, word.stop + 1);
  while (last !== undefined && !contains(last.typed ?? "", '"'))
    last = wordFrom(line, last.stop + 1);
  if (last === undefined || countLiteralQuotes(line, last) === 0)
    return $multi(undefined, undefined);
  const value = string.gsub(string.sub(line.text, word.start + head.length, last.stop), '"', "")[0];
  const quoted = needsEscapes?.(value) === true ? undefined : enclose(value, '"');
  return $multi(last, {
    kind: "late_quote",
    meant: head + (quoted ?? escapeWithBackslashes(value)),
  });
}

/** The first sentence of the message for each kind of look-alike. */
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

// One word of a line: its text, its position, and how it was quoted.
//
//   the second word of `add "a b"`  ->  { text = "a b", start = 5, stop = 9, … }

export type Quote = '"' | "'";

export interface Word {
  /** The word without its quotes and escapes. */
  readonly text: string;
  /** Where the word is on the line, in 1-based inclusive bytes. */
  readonly start: number;
  readonly stop: number;
  readonly quoting?: WordQuoting;
  /** Whether the word starts with a quote or a shell's backslash, and so is never an option. */
  readonly startsQuoted?: boolean;
  /**
   * The number of bytes before the quote in `-am"fix it"`: 3. The quoted text is the value of `-m`.
   */
  readonly lettersLength?: number;
  /** Under shell quoting, for each byte of the text: what quoted it (`"`, `'` or `\`), or a space. */
  readonly marks?: string;
  /** Under shell quoting: whether the line ends in a backslash that has nothing to escape. */
  readonly hasLoneBackslash?: boolean;
  /** For `key = value`, which is read as the single word `key=value`: the word after the `=`. */
  readonly spacedValue?: Word;
  /** The word as it appears on the line. Set only if the word has quotes or backslashes. */
  readonly typed?: string;
  /**
   * Whether the word ends in a literal table, as `size={ 1, 2 }` does. The table is kept as typed.
   */
  readonly isTable?: boolean;
  /** The parts of that table's text that are the values of declared keys. */
  declared?: { readonly start: number; readonly stop: number }[];
}

/** The last quote that was opened in a word. */
export interface WordQuoting {
  readonly quote: Quote;
  /** Where the opening quote is on the line. */
  readonly position: number;
  /** How many bytes of the word's text come before the quote: 5 for `--to="a b"`. */
  readonly offset: number;
  readonly isClosed: boolean;
}

/** The word that a cursor after white space is about to start. */
export function emptyWordAfter(text: string): Word {
  return { text: "", start: text.length + 1, stop: text.length };
}

/** How a value was written. For example, a path expands `%` but does not expand `"%"`. */
export interface Spelling {
  readonly quote?: Quote;
  readonly declared?: Word["declared"];
  /** The part of the word's `marks` that belongs to the value. */
  readonly marks?: string;
  /**
   * Whether the word came already split, so that a path still has `fnameescape()`'s backslashes.
   */
  readonly isReady?: boolean;
  readonly isFromShell?: boolean;
}

/** An apostrophe inside single quotes, as `shellescape()` writes it. */
export const APOSTROPHE = "'\\''";

/** Captures the `-am` of `-am"fix it"`. */
export const LETTERS_BEFORE_QUOTE = "^(%-[A-Za-z]+)[\"']";

/**
 * Under shell quoting: whether a byte of the text was quoted or escaped, as the `=` of `a\=b` is.
 */
export function isQuotedAt({ marks }: Word, position: number): boolean {
  return marks !== undefined && string.sub(marks, position, position) !== " ";
}

export function isUnquoted(word: Word): boolean {
  return word.quoting === undefined && word.startsQuoted !== true;
}

/** Whether a word is an unquoted `|`, `||` or `&&`, which the user meant to start a second command. */
export function isShellOperator(word: Word): boolean {
  return word.typed === undefined && ["|", "||", "&&"].includes(word.text);
}

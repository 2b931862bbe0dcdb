// One word of a line: its text, its place, and how it was quoted.

export type Quote = '"' | "'";

export interface Word {
  /** What the word stands for, without its quotes and escapes. */
  readonly text: string;
  /** Where it is on the line, in 1-based inclusive bytes. */
  readonly start: number;
  readonly stop: number;
  readonly quoting?: WordQuoting;
  /** Whether it starts with a quote or a shell's backslash, and so is never an option. */
  readonly startsQuoted?: boolean;
  /** In `-am"fix it"`: how many bytes stand before the quote, whose text is the last letter's value. */
  readonly lettersLength?: number;
  /** Under shell quoting, for each byte of the text: what quoted it (`"`, `'` or `\`), or a space. */
  readonly marks?: string;
  /** Under shell quoting: whether the line ends in a backslash that has nothing to escape. */
  readonly hasLoneBackslash?: boolean;
  /** For `key = value`, which is read as the one word `key=value`: the word after the `=`. */
  readonly spacedValue?: Word;
  /** The word as it stands on the line, if it has quotes or backslashes. */
  readonly typed?: string;
  /** Whether it ends in a literal's table, which is kept as it was typed. */
  readonly isTable?: boolean;
  /** The places in that table's text that hold the values of declared keys. */
  declared?: { readonly start: number; readonly stop: number }[];
}

/** The last quote that was opened in a word. */
export interface WordQuoting {
  readonly quote: Quote;
  /** Where it is on the line. */
  readonly position: number;
  /** How many bytes of the word's text come before it. */
  readonly offset: number;
  readonly isClosed: boolean;
}

/** The word that a cursor after white space is about to start. */
export function emptyWordAfter(text: string): Word {
  return { text: "", start: text.length + 1, stop: text.length };
}

/** How a word was written, as far as that matters to its value. */
export interface Spelling {
  readonly quote?: Quote;
  readonly declared?: Word["declared"];
  /** The part of the word's `marks` that belongs to the value. */
  readonly marks?: string;
  /** Whether it came as a ready word, so that a path still has `fnameescape()`'s backslashes. */
  readonly isReady?: boolean;
  readonly isFromShell?: boolean;
}

/** An apostrophe inside single quotes, as `shellescape()` writes it. */
export const APOSTROPHE = "'\\''";

/** Captures the `-am` of `-am"fix it"`. */
export const LETTERS_BEFORE_QUOTE = "^(%-[A-Za-z]+)[\"']";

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

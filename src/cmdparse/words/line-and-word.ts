// A line of arguments in any of its forms, and one word of it.
import type { Input, ParserInput } from "../api/data-types";
import { joinWords } from "./write-words";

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
  /** As a word's, from the start of the value. */
  readonly marks?: string;
  /** Whether it is from a list of words, and so still has its escapes for white space and quotes. */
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

export const MAX_LINE_BYTES = 1024 * 1024;

/** A longer line gets no mend. Each trial reads all of it, and keeps each list that it was given. */
export const MAX_TRIED_BYTES = 4096;

export interface Line {
  readonly text: string;
  /** Whether the text was made from ready-split words, so that its escapes are ours. */
  readonly isJoined?: boolean;
  /** Whether those words are a script's, which a shell has read and expanded already. */
  readonly isFromShell?: boolean;
  /** Whether its quotes and backslashes are read as a POSIX shell's. */
  readonly hasShellQuoting?: boolean;
  /** How many more words questions will add for its positionals. Its own are shared out as if those were there. */
  readonly wordsToCome?: number;
  /** Whether it ends at a cursor, so that more may be typed. */
  readonly isUnfinished?: boolean;
}

/** Each `data.input` that came from a list of words, so that it can be parsed again as one. */
export const joinedInputs = setmetatable(new LuaMap<Input, Line>(), { __mode: "k" });

export function lineOf(input: ParserInput | undefined): Line {
  if (typeof input === "string") return { text: input };
  if (input === undefined) return { text: "" };
  if (type(input) !== "table")
    throw `cmdparse: expected text or a list of words, got ${type(input)}`;
  if ("fargs" in input)
    throw "cmdparse: expected text or a list of words, got a command's table; pass its args";
  if ("text" in input) return { ...joinedInputs.get(input), text: input.text };
  return { text: joinWords(input), isJoined: true };
}

export function isTooLong(line: Line): boolean {
  return line.text.length > MAX_LINE_BYTES;
}

/** How some bytes of a word's text were written. */
export function spellingFrom(line: Line, word: Word, position: number, length: number): Spelling {
  const marks =
    word.marks === undefined ? undefined : string.sub(word.marks, position, position + length - 1);
  return {
    quote: word.quoting?.quote,
    marks,
    declared: word.declared,
    isReady: line.isJoined,
    isFromShell: line.isFromShell,
  };
}

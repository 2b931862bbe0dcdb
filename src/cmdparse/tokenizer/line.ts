// A line of arguments. Every form of input becomes text, so that the parser has only one form to
// read.
//
//   { "add", "a b" }  ->  the text `add a\ b`
import type { Input, ParserInput } from "../api/data-types";
import { joinWords } from "./quote";
import type { Spelling, Word } from "./word";

export const MAX_LINE_BYTES = 1024 * 1024;

/** A longer line gets no fix, since each dry run parses the whole line and caches its lists. */
export const MAX_DRY_RUN_BYTES = 4096;

/**
 * Other rules for quotes and backslashes: "shell" for `shell_quoting`, and "fargs" for
 * `quotes = false`. Nil means the default rules, which are in quoted-words.ts.
 */
export type Dialect = "shell" | "fargs";

export interface Line {
  readonly text: string;
  /** Whether the text was joined from a list of words, so that we wrote its escapes. */
  readonly isJoined?: boolean;
  /** Whether those words are a script's arguments, which a shell has already expanded. */
  readonly isFromShell?: boolean;

  readonly dialect?: Dialect;
  /**
   * How many more positional words the answers to questions will add. The line's own words are
   * assigned to the positionals as if those words were already there.
   */
  readonly wordsToCome?: number;
  /** Whether the line ends at a cursor, so that more may be typed. */
  readonly isUnfinished?: boolean;
}

/**
 * The line behind each `data.input` that came from a list of words. If an author parses that input
 * again, the line is still treated as a list.
 */
export const joinedInputs = setmetatable(new LuaMap<Input, Line>(), { __mode: "k" });

/** Accepts text, a list of words, or the `data.input` of an earlier parse. */
export function lineOf(input: ParserInput | undefined): Line {
  if (typeof input === "string") return { text: input };
  if (input === undefined) return { text: "" };
  if (type(input) !== "table")
    throw `cmdparse: expected text or a list of words, got ${type(input)}`;
  if ("fargs" in input)
    throw "cmdparse: expected text or a list of words, got a command's table; pass its args";
  if ("text" in input) return { ...joinedInputs.get(input), text: input.text };
  return { text: joinWords(input, MAX_LINE_BYTES), isJoined: true };
}

export function isTooLong(line: Line): boolean {
  return line.text.length > MAX_LINE_BYTES;
}

/**
 * Whether the words were split by a caller or by Neovim's rules, so that quotes in them are text.
 */
export function hasReadyWords(line: Line): boolean {
  return line.isJoined ?? line.dialect === "fargs";
}

/** How `length` bytes of a word's text were quoted, from the 1-based `position` in that text. */
export function spellingFrom(line: Line, word: Word, position: number, length: number): Spelling {
  const marks =
    word.marks === undefined ? undefined : string.sub(word.marks, position, position + length - 1);
  return {
    quote: word.quoting?.quote,
    marks,
    declared: word.declared,
    isReady: hasReadyWords(line),
    isFromShell: line.isFromShell,
  };
}

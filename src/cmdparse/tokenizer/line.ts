// A line of arguments. Each form of input is brought to one: text.
import type { Input, ParserInput } from "../api/data-types";
import { joinWords } from "./quote";
import type { Spelling, Word } from "./word";

export const MAX_LINE_BYTES = 1024 * 1024;

/** A longer line gets no mend. Each trial reads all of it, and keeps each list that it was given. */
export const MAX_DRY_RUN_BYTES = 4096;

/** The rules for quotes and backslashes, if not our own: those of `shell_quoting`, or of `quotes = false`. */
export type Dialect = "shell" | "fargs";

export interface Line {
  readonly text: string;
  /** Whether the text was made from ready-split words, so that its escapes are ours. */
  readonly isJoined?: boolean;
  /** Whether those words are a script's, which a shell has read and expanded already. */
  readonly isFromShell?: boolean;

  readonly dialect?: Dialect;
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
  return { text: joinWords(input, MAX_LINE_BYTES), isJoined: true };
}

export function isTooLong(line: Line): boolean {
  return line.text.length > MAX_LINE_BYTES;
}

/** Whether a line's words are taken as they are, with no quotes to read in them. */
export function hasReadyWords(line: Line): boolean {
  return line.isJoined ?? line.dialect === "fargs";
}

/** How some bytes of a word's text were written. */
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

// Fits candidates of several words to raw text, where Neovim replaces only the last word.
//
//   the choice "fix the bug", after `fix t`  ->  the candidate `the bug`
import type { Choice } from "../api/key-types";
import { isSpace } from "../tokenizer/split";
import type { Word } from "../tokenizer/word";
import { Byte } from "../util/bytes";
import { host } from "../util/host";
import { capture, contains, startsWith } from "../util/strings";
import { choiceHelp, choiceText } from "./choices";
import type { Matcher } from "./matching";

const MAX_WORD_BYTES = 200;

/** The text after the last unescaped white space: `a b\ c` gives `b\ c`. */
export function lastRawWord(line: string, start: number): Word {
  let position = start;
  while (position <= line.length) {
    const byte = string.byte(line, position);
    position += byte === Byte.Backslash ? 2 : 1;
    if (isSpace(byte)) start = position;
  }
  return { text: string.sub(line, start), start, stop: line.length };
}

/** The choices that start with `front`, with `front` removed. */
export function endsAfter(front: string, choices: readonly Choice[], isAnyCase = false): Choice[] {
  const fold = (text: string): string => (isAnyCase ? host.lower(text) : text);
  return choices
    .filter((choice) => fold(string.sub(choiceText(choice), 1, front.length)) === fold(front))
    .map((choice) => ({
      value: string.sub(choiceText(choice), front.length + 1),
      help: choiceHelp(choice),
    }));
}

/**
 * Whether replacing the `last` word with a choice would repeat the words in `front`. After
 * `fix the b`, the choice "the bug" would give `fix the the bug`.
 */
export function repeats(front: string, last: string, choice: Choice, matcher?: Matcher): boolean {
  if (front === "") return false;
  const text = host.lower(choiceText(choice));
  const before = host.lower(capture(string.sub(front, -MAX_WORD_BYTES), "(%S*)%s*$"));
  if (startsWith(text, host.lower(front)) || contains(` ${text}`, ` ${before} `)) return true;
  // With fuzzy matching, `fx th` also stands for the start of "fix the bug".
  const isLoose = matcher?.match === "fuzzy" && !startsWith(text, host.lower(last));
  return isLoose && host.fuzzy([text], `${before} ${host.lower(last)}`).length > 0;
}

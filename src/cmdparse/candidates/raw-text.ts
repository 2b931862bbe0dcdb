// Fits candidates of several words to raw text, of which only the last word is replaced: after
// `fix t`, "fix the bug" gives `the bug`.
import type { Choice } from "../api/key-types";
import { isSpace } from "../tokenizer/split";
import type { Word } from "../tokenizer/word";
import { Byte } from "../util/bytes";
import { host } from "../util/host";
import { capture, contains, startsWith } from "../util/strings";
import { choiceHelp, choiceText } from "./choices";
import type { Matcher } from "./matching";

const MAX_WORD_BYTES = 200;

/** The raw text after the last white space that no backslash escapes. */
export function lastRawWord(line: string, start: number): Word {
  let position = start;
  while (position <= line.length) {
    const byte = string.byte(line, position);
    position += byte === Byte.Backslash ? 2 : 1;
    if (isSpace(byte)) start = position;
  }
  return { text: string.sub(line, start), start, stop: line.length };
}

/** The ends of the choices that go on from `front`, since only the last word is replaced. */
export function endsAfter(front: string, choices: readonly Choice[], isAnyCase = false): Choice[] {
  const fold = (text: string): string => (isAnyCase ? host.lower(text) : text);
  return choices
    .filter((choice) => fold(string.sub(choiceText(choice), 1, front.length)) === fold(front))
    .map((choice) => ({
      value: string.sub(choiceText(choice), front.length + 1),
      help: choiceHelp(choice),
    }));
}

/** Whether a choice that replaced the last word would say again what stands before that word. */
export function repeats(front: string, last: string, choice: Choice, matcher?: Matcher): boolean {
  if (front === "") return false;
  const text = host.lower(choiceText(choice));
  const before = host.lower(capture(string.sub(front, -MAX_WORD_BYTES), "(%S*)%s*$"));
  if (startsWith(text, host.lower(front)) || contains(` ${text}`, ` ${before} `)) return true;
  // `fx th` was on its way to "fix the bug", too.
  const isLoose = matcher?.match === "fuzzy" && !startsWith(text, host.lower(last));
  return isLoose && host.fuzzy([text], `${before} ${host.lower(last)}`).length > 0;
}

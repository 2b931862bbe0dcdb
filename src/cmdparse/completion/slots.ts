// The places that a value can have in a word, and what the reader would make of it there.

import { meaningOf, namedIn, type Meaning } from "../reader/meaning";
import type { OptionToken, PairToken, WordLists } from "../reader/model";
import type { Reading } from "../reader/reading";
import { endsWith } from "../text/strings";
import type { WordQuoting } from "../words/word";
import type { Slot, Verdict } from "./spelling";

const IN_QUOTES: WordQuoting = {
  quote: '"',
  position: 1,
  offset: 0,
  isClosed: true,
  startsWord: true,
};

/** What a candidate would be, as the next word. */
export function meaningOfText(
  reading: Reading,
  lists: WordLists,
  text: string,
  quoting?: WordQuoting,
): Meaning {
  return meaningOf(reading, { text, start: 1, stop: text.length, quoting }, () => lists);
}

/** A whole word, which must have a certain meaning. */
export function wordSlot(
  reading: Reading,
  lists: WordLists,
  isMeant: (meaning: Meaning) => boolean,
): Slot {
  const judge = (text: string): Verdict => {
    if (isMeant(meaningOfText(reading, lists, text))) return "plain";
    return isMeant(meaningOfText(reading, lists, text, IN_QUOTES)) ? "quoted" : "never";
  };
  return { head: "", quoteOffset: 0, judge };
}

/** The value in an option's own word: `--name=x`, `cwd=x` or `-nx`. */
export function attachedSlot(
  reading: Reading,
  lists: WordLists,
  option: OptionToken | PairToken,
): Slot {
  const typed = option.word.text;
  const head = string.sub(typed, 1, typed.length - (option.value ?? "").length);
  if (endsWith(head, "=")) return { head, quoteOffset: head.length, judge: () => "plain" };

  // In a cluster, a value could spell another option's name.
  const judge = (text: string): Verdict => {
    const read = namedIn(meaningOfText(reading, lists, text));
    const isSame = read?.parameter === option.parameter && head + (read?.value ?? "=") === text;
    return isSame ? "plain" : "never";
  };
  return { head, judge };
}

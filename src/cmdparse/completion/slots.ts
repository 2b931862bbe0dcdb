// The places that a value can have in a word, and what the reader would make of it there.

import { isSpacedValue } from "../reader/pair-spaces-and-commas";
import { hasSpacedPairs } from "../reader/pair-words";
import type { Reading } from "../reader/reading";
import type { OptionToken, PairToken, WordLists } from "../reader/tokens";
import { meaningOf, namedIn, type Meaning } from "../reader/word-meaning";
import { endsWith, startsWith } from "../text/strings";
import type { Word, WordQuoting } from "../words/line-and-word";
import type { Slot, Verdict } from "./candidate-spelling";

const IN_QUOTES: WordQuoting = {
  quote: '"',
  position: 1,
  offset: 0,
  isClosed: true,
};

function wholeWord(text: string, quoting?: WordQuoting): Word {
  return { text, start: 1, stop: text.length, quoting, startsQuoted: quoting !== undefined };
}

/** A whole word, which must have a certain meaning. */
export function wordSlot(
  reading: Reading,
  lists: WordLists,
  isMeant: (meaning: Meaning) => boolean,
): Slot {
  const listsFor = (): WordLists => lists;
  const judge = (text: string): Verdict => {
    // With spaced pairs, a leading `=` would make a key of the word before.
    const joinsWordBefore =
      reading.hasPlainOptions === true && startsWith(text, "=") && hasSpacedPairs(reading.scope);
    if (!joinsWordBefore && isMeant(meaningOf(reading, wholeWord(text), listsFor))) return "plain";
    return isMeant(meaningOf(reading, wholeWord(text, IN_QUOTES), listsFor)) ? "quoted" : "never";
  };
  return { head: "", quoteOffset: 0, judge };
}

/** The value in an option's own word: `--name=x`, `cwd=x` or `-nx`. */
export function attachedSlot(
  reading: Reading,
  lists: WordLists,
  option: OptionToken | PairToken,
): Slot {
  if (option.word.spacedValue !== undefined) {
    return {
      head: "",
      quoteOffset: 0,
      judge: (text) => (isSpacedValue(reading, wholeWord(text)) ? "plain" : "quoted"),
    };
  }
  const typed = option.word.text;
  const head = string.sub(typed, 1, typed.length - (option.value ?? "").length);
  if (endsWith(head, "=") || head.length === option.word.quoting?.offset)
    return { head, quoteOffset: head.length, judge: () => "plain" };

  // In a cluster, a value could spell another option's name.
  const judge = (text: string): Verdict => {
    const read = namedIn(meaningOf(reading, wholeWord(text), () => lists));
    const isSame = read?.parameter === option.parameter && head + (read?.value ?? "=") === text;
    return isSame ? "plain" : "never";
  };
  return { head, judge };
}

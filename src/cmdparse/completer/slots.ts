// Asks the parser how a candidate must be written, as a whole word or after `--name=`. For example,
// the choice `-x` must be quoted if `-x` would be read as an option.
import type { Slot, Verdict } from "../candidates/spelling";
import { hasSpacedPairs } from "../features/pairs/pair-words";
import { isSpacedValue } from "../features/pairs/spaces-and-commas";
import type { Matches } from "../parser/matches";
import { type Meaning, meaningOf, namedIn } from "../parser/meaning";
import type { OptionToken, PairToken, WordLists } from "../parser/tokens";
import type { Word, WordQuoting } from "../tokenizer/word";
import { endsWith, startsWith } from "../util/strings";

const IN_QUOTES: WordQuoting = {
  quote: '"',
  position: 1,
  offset: 0,
  isClosed: true,
};

function wholeWord(text: string, quoting?: WordQuoting): Word {
  return { text, start: 1, stop: text.length, quoting, startsQuoted: quoting !== undefined };
}

/** The slot for a whole word. `isMeant` tests whether the parser gives the word the intended meaning. */
export function wordSlot(
  matches: Matches,
  lists: WordLists,
  isMeant: (meaning: Meaning) => boolean,
): Slot {
  const listsFor = (): WordLists => lists;
  const judge = (text: string): Verdict => {
    // With spaced pairs, a leading `=` would make a key of the word before.
    const joinsWordBefore =
      matches.hasUnprefixedOptions === true &&
      startsWith(text, "=") &&
      hasSpacedPairs(matches.scope);
    if (!joinsWordBefore && isMeant(meaningOf(matches, wholeWord(text), listsFor)))
      return "unquoted";
    return isMeant(meaningOf(matches, wholeWord(text, IN_QUOTES), listsFor)) ? "quoted" : "never";
  };
  return { head: "", quoteOffset: 0, judge };
}

/** The slot for the value in an option's own word: `--name=x`, `cwd=x` or `-nx`. */
export function attachedSlot(
  matches: Matches,
  lists: WordLists,
  option: OptionToken | PairToken,
): Slot {
  if (option.word.spacedValue !== undefined) {
    return {
      head: "",
      quoteOffset: 0,
      judge: (text) => (isSpacedValue(matches, wholeWord(text)) ? "unquoted" : "quoted"),
    };
  }
  const typed = option.word.text;
  const head = string.sub(typed, 1, typed.length - (option.value ?? "").length);
  if (endsWith(head, "=") || head.length === option.word.quoting?.offset)
    return { head, quoteOffset: head.length, judge: () => "unquoted" };

  // In a cluster, a value could spell another option's name: `-a` with the value `ll` is `-all`.
  const judge = (text: string): Verdict => {
    const read = namedIn(meaningOf(matches, wholeWord(text), () => lists));
    const isSame = read?.parameter === option.parameter && head + (read?.value ?? "=") === text;
    return isSame ? "unquoted" : "never";
  };
  return { head, judge };
}

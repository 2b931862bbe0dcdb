// The places that a value can have in a word, and what the reader would make of it there.
import type { OptionToken, PairToken } from "../reader/model";
import { lastOptionIn, matchOption } from "../reader/options";
import type { Reading } from "../reader/reading";
import { deepest } from "../reader/scope";
import { caseIn, selectorsStartingWith, type Selector } from "../reader/subcommands";
import type { Word } from "../words/word";
import type { Slot, Verdict } from "./spelling";

export function wholeWord(text: string): Word {
  return { text, start: 1, stop: text.length };
}

function judgeAgainstOptions(reading: Reading, text: string): Verdict {
  if (reading.optionsEnd !== undefined) return "plain";
  return text === "--" || matchOption(reading.scope, wholeWord(text)) !== undefined
    ? "quoted"
    : "plain";
}

/** Whether a plain word would be read as an option. */
export type PlainOptionTest = (text: string) => boolean;

/** A whole word. `selectors` are the subcommands that it must not be taken for. */
export function wordSlot(
  reading: Reading,
  selectors?: readonly Selector[],
  isPlainOption?: PlainOptionTest,
): Slot {
  const judgeAsWord = (text: string): Verdict =>
    isPlainOption?.(text) === true ? "quoted" : judgeAgainstOptions(reading, text);
  if (selectors === undefined) return { head: "", quoteOffset: 0, judge: judgeAsWord };
  const { scope } = reading;
  const allowsAbbreviations = deepest(scope, "allow_abbreviations") === true;
  const fold = caseIn(scope);
  const taken = new LuaSet<string>();
  for (const { word } of selectors) taken.add(fold(word));
  for (const [word] of scope.definition.subcommandNamed) taken.add(fold(word));
  const judge = (text: string): Verdict => {
    if (taken.has(fold(text))) return "never";
    const abbreviates =
      allowsAbbreviations && selectorsStartingWith(scope, selectors, text).length > 0;
    return abbreviates ? "quoted" : judgeAsWord(text);
  };
  return { head: "", quoteOffset: 0, judge };
}

/** The value in an option's own word: `--name=x`, `cwd=x` or `-nx`. */
export function attachedSlot(reading: Reading, option: OptionToken | PairToken): Slot {
  const typed = option.word.text;
  const head = string.sub(typed, 1, typed.length - (option.value ?? "").length);
  if (string.sub(head, -1) === "=") return { head, quoteOffset: head.length, judge: () => "plain" };

  // In a cluster, a value could spell another option's name.
  const judge = (text: string): Verdict => {
    const read = lastOptionIn(reading.scope, wholeWord(text));
    const isSame = read?.parameter === option.parameter && head + (read?.value ?? "=") === text;
    return isSame ? "plain" : "never";
  };
  return { head, judge };
}

// A candidate for a literal.
import { readLiteral } from "../literals/read-literal";
import { startsWith } from "../text/strings";
import type { Word } from "../words/line-and-word";
import type { Slot, Verdict } from "./candidate-spelling";

/** A whole table goes in as it is. Other text that starts with `{` would take the words after it. */
export function literalSlot(slot: Slot, word: Word): Slot {
  const judge = (text: string): Verdict => {
    const verdict = slot.judge(text);
    const value = string.sub(text, slot.head.length + 1);
    if (verdict === "never" || !startsWith(value, "{")) return verdict;
    const isTable =
      verdict === "plain" && word.quoting === undefined && readLiteral(value).fault === undefined;
    return isTable ? "verbatim" : "quoted";
  };
  return { ...slot, judge };
}

// The word under the cursor, and which positionals could take it.
import type { Parameter } from "../definition/model";
import { minWordsOf } from "../definition/assembly";
import type { Scope } from "./model";
import { assignPositionals } from "./positionals";
import { splitWords, type Word } from "./words";

/** Splits the text before a cursor into the finished words and the one being typed. */
export function splitAtCursor(before: string): LuaMultiReturn<[Word[], Word]> {
  const words = splitWords(before);
  const last = words[words.length - 1];
  if (last === undefined || last.stop < before.length) {
    return $multi(words, { text: "", start: before.length + 1, stop: before.length });
  }
  words.pop();
  return $multi(words, last);
}

/** How many more words can change which positional has a word. Beyond that, none does. */
export function horizonOf(scope: Scope): number {
  let words = 0;
  for (const positional of scope.definition.positionals) {
    words += math.max(minWordsOf(positional), positional.minValues, 1);
  }
  return math.min(words, scope.definition.maxWords - scope.values.length);
}

/** Every positional that could take the next word, with the fewest words that must come for that. */
export function takersOfNextWord(scope: Scope): LuaMap<Parameter, number> {
  const takers = new LuaMap<Parameter, number>();
  for (const coming of $range(1, horizonOf(scope))) {
    const positional = assignPositionals(scope, coming);
    if (positional !== undefined && !takers.has(positional)) takers.set(positional, coming);
  }
  return takers;
}

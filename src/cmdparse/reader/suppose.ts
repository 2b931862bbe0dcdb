// What an unfinished line would mean if more words came.
import { minWordsOf, type Parameter } from "../definition/definition-model";
import { fitsExactly, shareWords } from "./positionals";
import type { Reading } from "./reading";
import type { Token } from "./tokens";

/** The line's tokens, as they would be if `coming` more plain words followed. */
export function tokensSupposing(reading: Reading, coming: number): Token[] {
  const tokens = reading.tokens.slice();
  shareWords(reading, coming, tokens);
  return tokens;
}

/** How many more words can change which positional has a word. Beyond that, none does. */
export function horizonOf({ scope, plain }: Reading): number {
  let words = 0;
  for (const positional of scope.definition.positionals) {
    words += math.max(minWordsOf(positional), positional.minValues, 1);
  }
  return math.min(words, scope.definition.maxWords - plain.length);
}

/** Every positional that could take the next word, with the fewest words that must come for that. */
export function takersOfNextWord(reading: Reading): LuaMap<Parameter, number> {
  const takers = new LuaMap<Parameter, number>();
  for (const coming of $range(1, horizonOf(reading))) {
    const fits = fitsExactly(reading.scope.definition, reading.plain.length + coming);
    const positional = fits ? shareWords(reading, coming) : undefined;
    if (positional !== undefined && !takers.has(positional)) takers.set(positional, coming);
  }
  return takers;
}

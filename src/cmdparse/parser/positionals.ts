// Shares a parser's plain words among its positionals, also as if more words came.
import { type Definition, type Draft, minWordsOf, type Parameter } from "../definition/model";
import type { Matches } from "./matches";
import type { PositionalToken, PositionalWordToken, Token } from "./tokens";

/** How many of the available words a positional wants, in whole uses. */
function shareOf(positional: Parameter, available: number): number {
  const { minValues, maxValues } = positional;
  const most = math.min(available, maxValues * positional.maxCount);
  return math.max(
    minValues === maxValues ? most - (most % maxValues) : most,
    minWordsOf(positional),
  );
}

/** Whether the positionals from `index` on, which need `needed` words, would use up exactly `count`. */
function fitAfter(positionals: Parameter[], index: number, needed: number, count: number): boolean {
  for (const positional of positionals.slice(index)) {
    needed -= minWordsOf(positional);
    count -= shareOf(positional, count - needed);
  }
  return count === 0;
}

/** Whether the positionals can share a number of words with no use left unfinished. */
function fitsExactly({ positionals, minWords }: Definition, count: number): boolean {
  return fitAfter(positionals, 0, minWords, count);
}

/**
 * Shares out the plain words, supposing that `coming` more follow, and puts a token for each into
 * `tokens`. Returns the positional that would take the first of those to come.
 */
export function shareWords(
  { scope, positionalWords }: Matches,
  coming: number,
  tokens?: Token[],
): Parameter | undefined {
  const definition = scope.definition;
  const total = positionalWords.length + coming;
  let reserved = definition.minWords;
  let next = 0;

  for (const [index, positional] of ipairs(definition.positionals)) {
    const { maxValues, maxCount } = positional;
    reserved -= minWordsOf(positional);
    // The last one also takes an unfinished use, so that the error can say what it lacks.
    const isLast = index === definition.positionals.length;
    const share = isLast ? maxValues * maxCount : shareOf(positional, total - next - reserved);
    const end = math.min(next + share, total);

    let occurrence: Draft<PositionalToken> | undefined;
    let occurrences = 0;
    while (next < end) {
      let startsOccurrence = occurrence === undefined || occurrence.valueCount === maxValues;
      if (!startsOccurrence && maxValues === Infinity) {
        const owed = positional.minCount - occurrences;
        const isAfterOption = (positionalWords[next - 1] as PositionalWordToken).isBeforeOption;
        startsOccurrence = end - next <= owed;
        if (isAfterOption && occurrences < maxCount && positional.action === "append")
          startsOccurrence = true;
        const mayEnd = isAfterOption && !startsOccurrence && owed <= 0;
        if (mayEnd && fitAfter(definition.positionals, index, reserved, total - next)) break;
      }

      const token = positionalWords[next];
      if (token === undefined) return positional;
      const word = token.word;
      if (startsOccurrence || occurrence === undefined) {
        occurrence = { kind: "positional", word, scope, parameter: positional, valueCount: 1 };
        occurrences++;
        if (tokens !== undefined) tokens[token.index] = occurrence;
      } else {
        occurrence.valueCount++;
        if (tokens !== undefined) {
          tokens[token.index] = { kind: "value", word, scope, parameter: positional };
        }
      }
      next++;
    }
  }
  return undefined;
}

/** The line's tokens, as they would be if `coming` more plain words followed. */
export function tokensSupposing(matches: Matches, coming: number): Token[] {
  const tokens = matches.tokens.slice();
  shareWords(matches, coming, tokens);
  return tokens;
}

/** How many more words can change which positional has a word. Beyond that, none does. */
export function horizonOf({ scope, positionalWords }: Matches): number {
  let words = 0;
  for (const positional of scope.definition.positionals) {
    words += math.max(minWordsOf(positional), positional.minValues, 1);
  }
  return math.min(words, scope.definition.maxWords - positionalWords.length);
}

/** Every positional that could take the next word, with the fewest words that must come for that. */
export function consumersOfNextWord(matches: Matches): LuaMap<Parameter, number> {
  const consumers = new LuaMap<Parameter, number>();
  for (const coming of $range(1, horizonOf(matches))) {
    const fits = fitsExactly(matches.scope.definition, matches.positionalWords.length + coming);
    const positional = fits ? shareWords(matches, coming) : undefined;
    if (positional !== undefined && !consumers.has(positional)) consumers.set(positional, coming);
  }
  return consumers;
}

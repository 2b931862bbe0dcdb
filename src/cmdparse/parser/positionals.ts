// Divides a parser's positional words among its positionals. That depends on the number of words,
// so it happens when the parser's part of the line ends. With `files` (nargs = "+") and `target`:
//
//   `a b c`  ->  files = a b, target = c
//
// Completion and hints also ask what would happen if `coming` more words followed.
import { type Draft, minWordsOf, type Parameter } from "../definition/model";
import type { Matches } from "./matches";
import type { PositionalToken, PositionalWordToken, Token } from "./tokens";

/** How many of the `available` words go to a positional. If `nargs = 2` repeats, 5 words give 4. */
function shareOf(positional: Parameter, available: number): number {
  const { minValues, maxValues } = positional;
  const most = math.min(available, maxValues * positional.maxCount);
  return math.max(
    minValues === maxValues ? most - (most % maxValues) : most,
    minWordsOf(positional),
  );
}

/**
 * Whether the positionals from the 0-based `index` on would use exactly `count` words, with no
 * incomplete occurrence. `needed` is the fewest words that those positionals require.
 */
function fitAfter(positionals: Parameter[], index: number, needed: number, count: number): boolean {
  for (const positional of positionals.slice(index)) {
    needed -= minWordsOf(positional);
    count -= shareOf(positional, count - needed);
  }
  return count === 0;
}

/**
 * Groups the positional words into occurrences, supposing that `coming` more words follow. Returns
 * the positional that would take the first coming word, and the occurrences in order. Each
 * occurrence has the next `valueCount` words. It changes nothing.
 */
export function shareWords(
  { scope, positionalWords }: Matches,
  coming: number,
): LuaMultiReturn<[nextConsumer: Parameter | undefined, occurrences: PositionalToken[]]> {
  const { positionals, minWords } = scope.definition;
  const total = positionalWords.length + coming;
  const occurrences: PositionalToken[] = [];
  // The words that later positionals require.
  let reserved = minWords;
  let next = 0;

  for (const [position, positional] of ipairs(positionals)) {
    const { maxValues, maxCount } = positional;
    reserved -= minWordsOf(positional);
    // The last positional also takes an incomplete group, so that the error can say what is missing.
    const isLast = position === positionals.length;
    const share = isLast ? maxValues * maxCount : shareOf(positional, total - next - reserved);
    const end = math.min(next + share, total);

    let current: Draft<PositionalToken> | undefined;
    let count = 0;
    while (next < end) {
      let startsOccurrence = current === undefined || current.valueCount === maxValues;

      // A list such as `nargs = "+"` is never full, so three other rules can end it.
      if (!startsOccurrence && maxValues === Infinity) {
        const owed = positional.minCount - count;
        const isAfterOption = (positionalWords[next - 1] as PositionalWordToken).isBeforeOption;
        if (end - next <= owed) {
          // Each occurrence that is still required needs a word: with `count = 2`, `a b c` gives
          // `a b` and `c`.
          startsOccurrence = true;
        } else if (isAfterOption && count < maxCount && positional.action === "append") {
          // An option separates two lists: `a b --flag c` gives `a b` and `c`.
          startsOccurrence = true;
        } else if (isAfterOption && owed <= 0) {
          // In `a --flag b c`, later positionals get `b c`, if they can take exactly those words.
          if (fitAfter(positionals, position, reserved, total - next)) break;
        }
      }

      const word = positionalWords[next]?.word;
      if (word === undefined) return $multi(positional, occurrences);
      if (startsOccurrence || current === undefined) {
        current = { kind: "positional", word, scope, parameter: positional, valueCount: 0 };
        occurrences.push(current);
        count++;
      }
      current.valueCount++;
      next++;
    }
  }
  return $multi(undefined, occurrences);
}

/**
 * In `tokens`, replaces each "positional_word" with a token that has the word's positional. A word
 * that no positional takes keeps its token.
 */
export function assignPositionals(matches: Matches, coming: number, tokens: Token[]): void {
  const [, occurrences] = shareWords(matches, coming);
  let next = 0;
  for (const occurrence of occurrences) {
    const { scope, parameter } = occurrence;
    for (const nth of $range(1, occurrence.valueCount)) {
      const { index, word } = matches.positionalWords[next] as PositionalWordToken;
      tokens[index] = nth === 1 ? occurrence : { kind: "value", word, scope, parameter };
      next++;
    }
  }
}

/** The line's tokens, as they would be if `coming` more positional words followed. */
export function tokensSupposing(matches: Matches, coming: number): Token[] {
  const tokens = matches.tokens.slice();
  assignPositionals(matches, coming, tokens);
  return tokens;
}

/** The largest `coming` worth trying. Further words do not change which positional has a word. */
export function horizonOf({ scope, positionalWords }: Matches): number {
  let words = 0;
  for (const positional of scope.definition.positionals) {
    words += math.max(minWordsOf(positional), positional.minValues, 1);
  }
  return math.min(words, scope.definition.maxWords - positionalWords.length);
}

/** Each positional that could take the next word, with the fewest words that must come for that. */
export function consumersOfNextWord(matches: Matches): LuaMap<Parameter, number> {
  const { positionals, minWords } = matches.scope.definition;
  const consumers = new LuaMap<Parameter, number>();
  for (const coming of $range(1, horizonOf(matches))) {
    if (fitAfter(positionals, 0, minWords, matches.positionalWords.length + coming)) {
      const [positional] = shareWords(matches, coming);
      if (positional !== undefined && !consumers.has(positional)) consumers.set(positional, coming);
    }
  }
  return consumers;
}

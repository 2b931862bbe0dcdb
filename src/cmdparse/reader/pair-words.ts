// Decides whether a word is a `key=value` pair.
import { keyOf } from "../definition/bare-words";
import type { Parameter } from "../definition/definition-model";
import { isQuotedAt, type Word } from "../words/line-and-word";
import type { Reading } from "./reading";
import { isValueGiven, type PairToken, type Scope } from "./tokens";

/** The parameter that takes pairs in a parser: its own, or the nearest inherited one. */
export function pairsIn(scope: Scope): Parameter | undefined {
  if (scope.definition.pairs !== undefined) return scope.definition.pairs;
  for (let above = scope.parent; above !== undefined; above = above.parent) {
    if (above.definition.pairs?.inherited === true) return above.definition.pairs;
  }
  return undefined;
}

/** What a word that is no declared option would be as a pair, at the end of a reading. */
export function matchPair(
  { scope, openOption, optionsEnd }: Reading,
  word: Word,
): PairToken | undefined {
  const parameter = (openOption ?? optionsEnd) === undefined ? pairsIn(scope) : undefined;
  const key = word.startsQuoted === true ? undefined : keyOf(word.text);
  if (parameter === undefined || key === undefined || isQuotedAt(word, key.length + 1))
    return undefined;
  const value = string.sub(word.text, key.length + 2);
  const valueCount = isValueGiven(word, value) ? 1 : 0;
  return { kind: "pair", word, scope, parameter, name: `${key}=`, value, valueCount };
}

export function hasSpacedPairs(scope: Scope | undefined): boolean {
  return (
    scope !== undefined && (scope.definition.pairs?.spaced === true || hasSpacedPairs(scope.parent))
  );
}

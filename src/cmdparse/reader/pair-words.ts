// Decides whether a word is a `key=value` pair.
import { isNameless, type Parameter } from "../definition/definition-model";
import { isKeyName, isWordByte } from "../text/parameter-names";
import { startsWith } from "../text/strings";
import { isQuotedAt, type Word } from "../words/word";
import type { Matches } from "./reading";
import { isValueGiven, type PairToken, type Scope } from "./tokens";

/** The key of a word that has the shape of a pair. */
export function keyOf(text: string): string | undefined {
  const [key] = string.match(text, "^([A-Za-z_][A-Za-z0-9_.-]*)=");
  return key;
}

/** Whether a dotted key is `outer`, or lies below it, as `win.size` lies below `win`. */
export function isWithinKey(key: string, outer: string): boolean {
  return startsWith(`${key}.`, `${outer}.`);
}

/** Whether one dotted key is the other, or leads to it. */
export function isOnPath(one: string, other: string): boolean {
  return isWithinKey(one, other) || isWithinKey(other, one);
}

/** The key under which an option also goes into a table of pairs. */
export function declaredKeyOf(option: Parameter): string | undefined {
  if (option.kind !== "option" || isNameless(option)) return undefined;
  for (const name of option.names)
    if (isKeyName(name) && isWordByte(string.byte(name))) return string.sub(name, 1, -2);
  return undefined;
}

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
  { scope, pendingOption, optionsEnd }: Matches,
  word: Word,
): PairToken | undefined {
  const parameter = (pendingOption ?? optionsEnd) === undefined ? pairsIn(scope) : undefined;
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

// Decides whether a word is a `key=value` pair.
import { isNameless, type Parameter } from "../../definition/model";
import type { Matches } from "../../parser/matches";
import { deepest, pairsIn } from "../../parser/scope";
import { isNamed, isValueGiven, type PairToken, type Scope, type Token } from "../../parser/tokens";
import { isQuotedAt, type Word } from "../../tokenizer/word";
import { isKeyName, isWordByte } from "../../util/names";
import { startsWith } from "../../util/strings";

/** The key of a word that has the shape of a pair. */
export function keyOf(text: string): string | undefined {
  const [key] = string.match(text, "^([A-Za-z_][A-Za-z0-9_.-]*)=");
  return key;
}

/** Whether a dotted key is `outer`, or lies below it, as `win.size` lies below `win`. */
function isWithinKey(key: string, outer: string): boolean {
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

/** Whether another parameter has put a value at a declared key's place in the table, or above it. */
export function isKeyBlocked(option: Parameter, tokens: readonly Token[]): boolean {
  const key = declaredKeyOf(option);
  if (key === undefined) return false;
  return tokens.some((token) => {
    if (
      !isNamed(token) ||
      token.parameter === option ||
      isNameless(token.parameter) ||
      token.word.isTable === true
    )
      return false;
    const used = deepest(token.scope, "pairs") && keyOf(token.name);
    return used !== undefined && isWithinKey(key, used);
  });
}

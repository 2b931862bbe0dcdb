// Decides whether a word is a `key=value` pair, and compares dotted keys.
//
//   `win.size=3`  ->  a pair with the key "win.size"      `"a=b"` and `1=2`  ->  not pairs
import { isNameless, type Parameter } from "../../definition/model";
import type { Matches } from "../../parser/matches";
import { deepest, pairsIn } from "../../parser/scope";
import { isNamed, isValueGiven, type PairToken, type Scope, type Token } from "../../parser/tokens";
import { isQuotedAt, type Word } from "../../tokenizer/word";
import { isKeyName, isWordByte } from "../../util/names";
import { startsWith } from "../../util/strings";

/** `win.size=3` gives "win.size". Returns nil if the text does not start with a key and `=`. */
export function keyOf(text: string): string | undefined {
  const [key] = string.match(text, "^([A-Za-z_][A-Za-z0-9_.-]*)=");
  return key;
}

/** Whether a dotted key is `outer` or is below it, as `win.size` is below `win`. */
function isWithinKey(key: string, outer: string): boolean {
  return startsWith(`${key}.`, `${outer}.`);
}

/**
 * True for `win` and `win.size`, in either order, and for equal keys. False for `a.b` and `a.c`.
 */
export function isOnPath(one: string, other: string): boolean {
  return isWithinKey(one, other) || isWithinKey(other, one);
}

/** An option's key in a table of pairs: "limit" for `limit=`, and nil for `--limit`. */
export function declaredKeyOf(option: Parameter): string | undefined {
  if (option.kind !== "option" || isNameless(option)) return undefined;
  for (const name of option.names)
    if (isKeyName(name) && isWordByte(string.byte(name))) return string.sub(name, 1, -2);
  return undefined;
}

/** Matches the next word as a pair. The caller has already ruled out the declared options. */
export function matchPair(
  { scope, pendingOption, optionsEnd }: Matches,
  word: Word,
): PairToken | undefined {
  // In `--title a=b` and in `-- a=b`, the word is not a pair.
  const parameter = (pendingOption ?? optionsEnd) === undefined ? pairsIn(scope) : undefined;
  // Neither is `"a=b"`, or `a\=b` under shell quoting.
  const key = word.startsQuoted === true ? undefined : keyOf(word.text);
  if (parameter === undefined || key === undefined || isQuotedAt(word, key.length + 1))
    return undefined;
  const value = string.sub(word.text, key.length + 2);
  const valueCount = isValueGiven(word, value) ? 1 : 0;
  return { kind: "pair", word, scope, parameter, name: `${key}=`, value, valueCount };
}

/** Whether this parser or one of its ancestors has PAIRS with `spaced = true`. */
export function hasSpacedPairs(scope: Scope | undefined): boolean {
  return (
    scope !== undefined && (scope.definition.pairs?.spaced === true || hasSpacedPairs(scope.parent))
  );
}

/**
 * Whether a declared key would clash with an earlier word, and so is not a candidate. `win=1`
 * blocks `win.size=`, but `win={}` does not.
 */
export function isKeyBlocked(option: Parameter, tokens: readonly Token[]): boolean {
  const key = declaredKeyOf(option);
  if (key === undefined) return false;
  return tokens.some((token) => {
    if (!isNamed(token) || token.word.isTable === true) return false;
    if (token.parameter === option || isNameless(token.parameter)) return false;
    const used = deepest(token.scope, "pairs") && keyOf(token.name);
    return used !== undefined && isWithinKey(key, used);
  });
}
